"""Wang, Pei, Zhu and Liu 2018, tables 2 to 5: the best number of quarters of extension."""

from collections import Counter
from typing import NamedTuple

import numpy as np
import pytest

import warrantykit as wk

from .independent import integral, wang_2018
from .page import check, example, number, quoted, shown, table

SCENARIO = example("wang-2018")
QUARTERS = np.arange(13)
PATHS = {
    "price": "extended.price",
    "loss": "customer.extended_repair_loss",
    "base_repair": "product.repair_cost",
    "later_repair": "extended.repair_cost",
    "limit": "lemon.longest_repair",
}
NEAR_TIE = {"price": 0.01, "loss": 0.035}
MISPRINT = {"price": 0.02, "loss": 0.034}


class Cell(NamedTuple):
    table: int
    terms: dict[str, float]
    printed_rate: str
    printed_k: int
    our_rate: str
    our_k: int

    @property
    def key(self):
        return "customer_cost_rate" if self.table in (2, 4) else "cost_rate"


def place(heading, row, column):
    """The paper's table and the terms that a cell stands for."""
    if heading == "Table 2":
        return 2, {"price": float(row["Price"]), "loss": float(column)}
    if heading == "Table 3":
        return 3, {"base_repair": float(row["Repair"]), "later_repair": float(column)}
    limit = {"limit": 1 / float(column.removeprefix("1/"))}
    return (4, limit | {"price": 0.04, "loss": 0.031}) if row["Table"] == "4" else (5, limit)


def rate_and_k(text):
    rate, k = text.split()
    return rate, int(k.strip("()"))


def cells():
    for heading in ("Table 2", "Table 3", "Tables 4 and 5"):
        rows = table(heading)
        for printed, ours in zip(rows[::2], rows[1::2], strict=True):
            assert (printed["Source"], ours["Source"]) == ("printed", "ours")
            for column in list(ours)[2:]:
                where = place(heading, ours, column)
                assert where == place(heading, printed, column)
                yield Cell(*where, *rate_and_k(printed[column]), *rate_and_k(ours[column]))


CELLS = list(cells())


def each_cell_of(*tables):
    def name(cell):
        return "-".join(f"{value:.4g}" for value in (cell.table, *cell.terms.values()))

    return pytest.mark.parametrize("cell", [c for c in CELLS if c.table in tables], ids=name)


def test_the_page_has_every_row():
    assert Counter(cell.table for cell in CELLS) == {2: 20, 3: 24, 4: 7, 5: 7}


@each_cell_of(2, 3, 4, 5)
def test_our_best_extension(cell):
    scenario = wk.load(SCENARIO, {PATHS[name]: value for name, value in cell.terms.items()})
    found = wk.optimize(scenario, {"extended.periods": (0, 12)}, minimize=cell.key)
    rates = wang_2018(QUARTERS, **cell.terms)[cell.key]
    assert found.best["extended.periods"] == cell.our_k == rates.argmin()
    check(cell.our_rate, getattr(found.result, cell.key), rates.min())


def test_both_rates_for_every_length_of_extension():
    result = wk.sweep(SCENARIO, {"extended.periods": QUARTERS})
    expected = wang_2018(QUARTERS)
    for key, rates in expected.items():
        assert getattr(result, key) == pytest.approx(rates, rel=1e-7)
    unextended = quoted("at k = 0, where both are {}")
    check(unextended, result.customer_cost_rate[0], expected["customer_cost_rate"][0])
    assert {c.printed_rate for c in CELLS if (c.table, c.printed_k) == (2, 0)} == {unextended}


@each_cell_of(2, 4)
def test_ageing_a_year_in_each_quarter_gives_the_printed_customer_rate(cell):
    rates = wang_2018(QUARTERS, aged=1, **cell.terms)[cell.key]
    rate = rates[cell.printed_k]
    if cell.terms == MISPRINT:
        assert rate == shown(quoted("loss 0.034 the rate is {}"))
        assert sum(a != b for a, b in zip(f"{rate:.6f}", cell.printed_rate, strict=True)) == 1
    else:
        assert abs(rate - number(cell.printed_rate)) < number(quoted("every printed rate to {}"))
    if cell.terms == NEAR_TIE:
        assert rates.argmin() == number(quoted("k = {} beats"))
        assert 0 < rate - rates.min() < number(quoted("printed 8 by less than {}"))
    else:
        assert rates.argmin() == cell.printed_k


@each_cell_of(3, 5)
def test_the_printed_manufacturer_rate_is_nearly_ours(cell):
    assert cell.printed_k == cell.our_k
    gap = number(cell.our_rate) / number(cell.printed_rate) - 1
    assert 0 < gap < number(quoted("less than {} parts in a million")) * 1e-6


@pytest.mark.slow
def test_the_spread_of_the_length_and_of_the_replacements():
    """The replaced units are a geometric number, and each adds its age to the cover."""
    too_long = np.exp(-((1 / 12 / 0.033) ** 0.787))

    def survival(t):
        return np.exp(-too_long * (t / 0.241) ** 1.097)

    last, base = survival(6), wk.load(SCENARIO, {"extended.periods": 0})
    first, second = (
        integral(lambda t, n=n: n * t ** (n - 1) * (survival(t) - last), 6) / last for n in (1, 2)
    )
    length, count = wk.risk(base, of="length"), wk.risk(base, of="replacements")
    check(quoted("the cover lasts {} years"), length.mean, 6 + first)
    check(quoted("with a standard deviation of {}."), length.std, (second + first**2) ** 0.5)
    check(quoted("number of replacements is {}."), count.std, (1 - last) ** 0.5 / last)
