"""Every example in the docs runs: each page's blocks in order, in an empty folder."""

import re

import pytest
from pages import run_examples, steps
from scenarios import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", [p for p in PAGES if any(steps(p))], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path):
    run_examples(page, tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\(([\w./-]+\.\w+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("name", ["models.py", "setup.py", "pyproject.toml"])
def test_the_tutorial_shows_the_example_package(name):
    text = (ROOT / "examples" / "package" / name).read_text(encoding="utf-8")
    assert text in (ROOT / "docs" / "own-models.md").read_text(encoding="utf-8")
