"""Alifin, Iskandar, Fasa and Debora 2024, tables 5 to 9: two components under a lemon law."""

import tomllib
from collections import Counter

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk

from .independent import alifin, alifin_equation_12, integral
from .page import check, example, number, quoted, shown, table

ROWS = table("Alifin")
each_row = pytest.mark.parametrize(
    "row", ROWS, ids=lambda row: "-".join(row[name] for name in ("Table", "Model", "k", "Scales"))
)


def terms(row):
    return int(row["Model"]), int(row["k"]), *map(float, row["Scales"].split(",")), float(row["W"])


def scenario(model, k, critical_scale, other_scale, w):
    """The bundled example, which is model 2, turned into any of the four."""
    source = tomllib.loads(example("alifin-2024").read_text(encoding="utf-8"))
    changes = {
        "product.failures.critical.lifetime.scale": critical_scale,
        "product.failures.other.lifetime.scale": other_scale,
        "lemon.repairs_allowed.critical": k - 1,
        "warranty.length": w,
    }
    if model in (1, 3):
        del source["product"]["failures"]["other"]["induces"]
        changes["lemon.repairs_allowed.other"] = k - 1
    if model in (3, 4):
        changes |= {"lemon.remedy": "replace", "warranty.renewing": True}
    return wk.load(source, changes)


def test_the_page_has_every_row():
    assert Counter(row["Table"] for row in ROWS) == {"5": 6, "6": 6, "7": 8, "8": 8, "9": 4}


@each_row
def test_our_figures_at_the_printed_period(row):
    result = wk.cost(scenario(*terms(row)))
    cost, length, _ = alifin(*terms(row))
    check(row["Our cost"], result.expected_cost, cost)
    check(row["Our length"], result.expected_length, length)
    check(row["Our rate"], result.cost_rate, cost / length)


@each_row
def test_the_printed_rate_is_the_printed_cost_over_the_printed_length(row):
    """Guards the copy of the paper's tables against a slip of ours."""
    ratio = number(row["Printed cost"]) / number(row["Printed length"])
    assert ratio == pytest.approx(number(row["Printed rate"]), rel=2e-4)


@each_row
def test_the_cost_rate_rises_with_the_period(row):
    periods = np.linspace(*map(number, quoted("the period, from {} to {} years")), 24)
    rates = wk.sweep(scenario(*terms(row)), {"warranty.length": periods}).cost_rate
    assert (np.diff(rates) > 0).all()
    exact = [alifin(*terms(row)[:-1], period) for period in periods]
    assert rates == pytest.approx([cost / length for cost, length, _ in exact], rel=1e-7)


def test_refunds_alone_exceed_the_printed_cost():
    (row,) = [row for row in ROWS if terms(row)[:2] == (1, 4)]
    result = wk.cost(scenario(*terms(row)))
    check(quoted("within W with chance {}"), result.lemon_probability, alifin(*terms(row))[2])
    assert result.breakdown["refunds"] > number(row["Printed cost"])


def test_printed_lengths_under_a_refund_exceed_the_period():
    for row in ROWS:
        if row["Table"] in ("5", "7"):
            assert number(row["Our length"]) < number(row["W"]) < number(row["Printed length"])


def test_equation_12_is_near_the_exact_cost():
    year = (1, 4, 0.4, 0.7, 1)
    check(quoted("the exact cost is {}"), wk.cost(scenario(*year)).expected_cost, alifin(*year)[0])
    assert alifin_equation_12(k=4, w=1) == shown(quoted("equation 12 gives {}"))


def test_which_component_makes_the_lemon():
    found = wk.cost(scenario(1, 4, 0.4, 0.7, 1.0)).by_mode
    for name, own, other in (("critical", 0.4**-2, 0.7**-2), ("other", 0.7**-2, 0.4**-2)):

        def density(t, own=own, other=other):
            fourth = 2 * own * t * stats.poisson.pmf(3, own * t**2)
            return fourth * stats.poisson.cdf(3, other * t**2)

        figure = quoted(f"the {name} one with chance {{}}")
        check(figure, found[name]["lemon_probability"], integral(density, 1))
