"""The page in Chromium, which `.ci/run` installs."""

import os
import shutil

import pytest
from exports import TERMS
from playwright.sync_api import sync_playwright
from scenarios import HOSTILE, case, hostile

import warrantykit as wk

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OUTSIDE_ITS_PLOT = """svg => [...svg.querySelectorAll("text")].filter(text => {
    const inner = text.getBoundingClientRect(), outer = svg.getBoundingClientRect();
    return inner.left < outer.left - 2 || inner.right > outer.right + 2
        || inner.top < outer.top - 2 || inner.bottom > outer.bottom + 2;
}).map(text => text.textContent)"""


@pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="needs Chromium")
def test_the_page_stands_alone_fits_a_phone_and_prints(tmp_path):
    # One test, since a browser is slow to start.
    wk.report([hostile(), case("states-zuo-2000")], out=tmp_path / "page.html", units=50)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM).new_page()
        requests, complaints = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(address := (tmp_path / "page.html").as_uri())
        assert (requests, complaints, page.title()) == ([address], [], "Warranty terms compared")
        assert page.locator("script, img, iframe, object").count() == 0
        for text in HOSTILE[:4]:
            assert text in page.inner_text("main")
        ids = page.eval_on_selector_all("[id]", "nodes => nodes.map(node => node.id)")
        assert len(ids) == len(set(ids))
        for width in (1280, 360):
            page.set_viewport_size({"width": width, "height": 640})
            assert page.evaluate("document.documentElement.scrollWidth") == width
            answer = page.locator(".amount").first.bounding_box()
            assert answer["y"] + answer["height"] < 640
            plots = page.locator("svg").all()
            assert len(plots) == 5
            assert all(plot.bounding_box()["width"] > 300 for plot in plots)
            assert plots[-1].evaluate(OUTSIDE_ITS_PLOT) == []
        assert 3 <= page.pdf(format="A4").count(b"/Type /Page\n") <= 10

        fleet = wk.example("fleet-sales"), wk.example("fleet-claims")
        wk.accrue(*fleet, out=tmp_path / "close.html", **TERMS)
        page.goto(address := (tmp_path / "close.html").as_uri())
        assert (requests[1:], complaints) == ([address], [])
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        assert [plot.evaluate(OUTSIDE_ITS_PLOT) for plot in page.locator("svg").all()] == [[]] * 10
