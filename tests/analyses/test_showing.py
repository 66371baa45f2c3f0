"""Every result prints, shows in a notebook, converts, and can be pickled."""

import json
import pickle
from functools import cache
from html import escape
from xml.etree import ElementTree

import numpy as np
import pytest
from scenarios import HOSTILE, hostile, simple

import warrantykit as wk

DATA = {"age": [1, 3, 4], "status": [1, 1, 0], "count": [5, 5, 990]}
LENGTH = "warranty.length"
# Each result, its number of rows, and a column with the value of its first.
RESULTS = {
    "cost": (lambda: wk.cost(simple(), sensitivity=True), 1, "elasticity.warranty.length", 2),
    "comparison": (lambda: wk.cost([simple(length=3), simple()]), 2, "expected_cost", 40),
    "simulation": (lambda: wk.simulate(simple(), units=100), 1, "units", 100),
    "sweep": (lambda: wk.sweep(simple(), {LENGTH: [3, "1 year"]}), 2, "breakdown.repairs", 40),
    "optimum": (lambda: wk.optimize(simple(), {LENGTH: (1.5, 3)}), 1, "expected_cost", 10),
    "risk": (lambda: wk.risk(simple(length=3), sales=[2]), 3, "spend", 20 / 1.5**2),
    "fit": (lambda: wk.fit(DATA, family="exponential"), 1, "estimate", 398),
    "forecast": (lambda: wk.forecast(DATA, periods=3, new_units=7), 3, "new_units", 7),
}


@cache
def result_of(name):
    return RESULTS[name][0]()


@pytest.mark.parametrize("name", RESULTS)
def test_it_converts_to_a_frame(name):
    _, rows, column, value = RESULTS[name]
    frame = result_of(name).to_frame()
    assert (len(frame), frame[column][0]) == (rows, pytest.approx(value))
    assert column in frame.write_csv()


@pytest.mark.parametrize("name", RESULTS)
def test_the_table_in_a_notebook_holds_what_is_printed(name):
    tree = ElementTree.fromstring(result_of(name)._repr_html_())
    assert tree.find(".//table") is not None
    assert " ".join(tree.itertext()).split() == str(result_of(name)).split()


@pytest.mark.parametrize("name", RESULTS)
def test_it_is_strict_json_after_pickling(name):
    copy = pickle.loads(pickle.dumps(result := result_of(name)))
    assert json.loads(json.dumps(copy.to_dict(), allow_nan=False)) == result.to_dict()


def test_a_long_sweep_shows_its_first_rows():
    grid = wk.sweep(simple(), {LENGTH: np.linspace(1, 2, 1000)})
    assert str(grid).endswith("... and 975 more; to_frame() has them all")
    assert len(grid.to_frame()) == 1000


def test_users_text_stays_text():
    for result in (wk.cost(hostile()), wk.cost([hostile(), simple()]), wk.explain(hostile())):
        assert escape(HOSTILE[0]) in result._repr_html_()
        assert "<script" not in result._repr_html_()
        assert "\x1b" not in str(result)
