"""The reference cases, small scenarios to vary, and a way to compare two results."""

import json
from pathlib import Path

import pytest

from warrantykit.common.keys import COST_KEYS

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted(x for x in ROOT.glob("examples/*.toml") if x.stem != "close")  # the scenarios
CASES = ROOT / "tests" / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text())


def case(name):
    return CASES / f"{name}.toml"


def weibull(shape, scale, **more):
    return {"family": "weibull", "shape": shape, "scale": scale, **more}


def simple(lifetime=None, *, product=(), **warranty):
    """One mode, with every cost given."""
    costs = {"repair_cost": 10, "replacement_cost": 60, "price": 100}
    return {
        "product": {"lifetime": lifetime or weibull(2, 1.5), **costs, **dict(product)},
        "warranty": {"length": 2, **warranty},
    }


def slow_from(first, seeds):
    return [pytest.param(x, marks=[pytest.mark.slow] if x >= first else []) for x in seeds]


def assert_same_keys(first, second, rel=2e-8):
    """Two results that each claim 1e-8 may differ by twice that."""
    for key in COST_KEYS:
        assert getattr(first, key) == pytest.approx(getattr(second, key), rel=rel, abs=1e-280), key
    assert first.breakdown == pytest.approx(second.breakdown, rel=rel, abs=1e-280)


# Each would run, vanish or break something if it were taken for markup or mathematics.
HOSTILE = [
    "<script>document.title = 'run'</script>",
    '</text></svg><img src="pixel.png" onerror="document.title = 1">',
    r"$\frac{1}{$ & US$",
    "_{{ 7 * 7 }} {money}",
    "保証 \x1b[31m",
]


def hostile():
    """A scenario with such text in every place that takes text."""
    title, currency, first, second, mode = HOSTILE
    return {
        "title": title,
        "currency": first,
        "time_unit": second,
        "product": {
            "states": [currency, second],
            "wear": [[0, 1], [0, 0]],
            "replacement_cost": 50,
            "failures": {mode: {"rate": [0.2, 2], "repair_cost": [10, 30]}},
        },
        "warranty": {"length": 2},
        "servicing": {"replace_from": second, "min_remaining": 0.5},
    }


# For a test whose data have no survivors on purpose.
complete_data = pytest.mark.filterwarnings("ignore:.*every unit in the data has failed")
