"""What the page says."""

import dataclasses
import html
import re
import tomllib

import pytest
from scenarios import ROOT, case, complete_data, simple

import warrantykit as wk
from warrantykit.analyses.verify.simulating import check
from warrantykit.statements import statement_of


def text_of(report):
    bare = re.sub(r"<style>.*?</style>|<svg.*?</svg>|<[^>]*>", " ", report.html, flags=re.DOTALL)
    return " ".join(html.unescape(bare).split())


def test_the_answer_comes_first_and_the_page_reproduces_it(tmp_path):
    scenario = wk.load(case("states-zuo-2000"), {"currency": "EUR"})
    report = wk.report(scenario, out=tmp_path / "page.html", units=10, seed=3)
    assert (tmp_path / "page.html").read_text(encoding="utf-8") == report.html
    order = [
        *(
            "423.33 EUR per unit sold",
            "For 10 units, a reserve of",
            "The warranty runs for 3 years",
        ),
        *("agrees, within its sampling error", "Kolmogorov equations", "Numerical error"),
        *("made by warrantykit 0.", "report scenario.toml --units 10 --seed 3"),
    ]
    assert re.search(".*".join(map(re.escape, order)), text_of(report))
    assert report.html.count("<svg") == 4
    written = re.search(r'<pre class="scenario">(.*?)</pre>', report.html, re.DOTALL)[1]
    assert wk.load(tomllib.loads(html.unescape(written))) == scenario


def test_a_fit_is_shown_without_the_path_of_its_data():
    life = {"family": "weibull", "data": wk.example("claims"), "as_of": "2025-06-30"}
    report = wk.report(simple(life, length=3), sensitivity=False)
    for words in ("95% interval is", "74 failures among 2,557 units", "claims.csv beside it"):
        assert words in text_of(report)
    assert "probability paper" in report.html
    assert str(ROOT) not in report.html


def test_a_simulated_cost_claims_no_check():
    report = wk.report([case("imperfect-age-kept"), simple()])
    assert [x.agrees for x in report.checks] == [None, True]
    assert "There is no independent check" in text_of(report)


def test_a_wrong_figure_would_be_caught_but_an_unseen_rare_claim_is_no_alarm():
    scenario = wk.load(simple())
    exact, sample = wk.cost(scenario), wk.simulate(scenario, units=500_000)
    wrong = dataclasses.replace(exact, expected_cost=1.01 * exact.expected_cost)
    assert (
        "DISAGREES on: cost."
        in check(statement_of(scenario).claims("").largest_claims(), wrong, sample).verdict
    )
    rare = wk.load(simple() | {"lemon": {"repairs_allowed": 14}})
    assert check(
        statement_of(rare).claims("").largest_claims(),
        wk.cost(rare),
        wk.simulate(rare, units=10_000),
    ).agrees


@pytest.mark.parametrize("name", ["pump.toml", "missing/page.html"])
def test_a_bad_destination_is_refused_before_anything_is_written(name, tmp_path):
    with pytest.raises(wk.InputError, match=r"must end in \.html|folder does not exist"):
        wk.report(simple(), out=tmp_path / name)
    assert not any(tmp_path.iterdir())


@complete_data
def test_data_of_one_name_are_told_apart_and_read_as_they_are_now(tmp_path):
    scenarios = []
    for name in ("old", "new"):
        (tmp_path / name).mkdir()
        (data := tmp_path / name / "claims.csv").write_text("time\n1\n3\n")
        scenarios.append(wk.load(simple({"family": "exponential", "data": data})))
    data.write_text("time\n1\n3\n11\n")
    report = wk.report(scenarios)
    assert [x.expected_cost for x in report.results] == pytest.approx([10, 4])
    assert all(f'data = "{name}/claims.csv"' in text_of(report) for name in ("old", "new"))
