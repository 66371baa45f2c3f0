"""Wang, Song, Qiu and Yang 2023: multi-state products under lemon laws."""

import pytest

import warrantykit as wk

from .independent import COUNT, SEVERITY, wang_2023, wang_2023_equation_12, wang_2023_unit
from .page import check, example, figures, number, quoted, shown

PRINTED, OURS = figures("Wang, Song", "Printed"), figures("Wang, Song", "Ours")


@pytest.mark.parametrize(
    ("name", "kinds", "warranty_days"),
    [("wang-2023", COUNT, 360), ("wang-2023-severity", SEVERITY, 540)],
)
def test_our_length_and_cost(name, kinds, warranty_days):
    result = wk.cost(example(name))
    days, cost = wang_2023(kinds, warranty_days)
    check(OURS[f"`{name}`, days of cover"], result.expected_length * 365.25, days)
    check(OURS[f"`{name}`, cost"], result.expected_cost, cost)


def test_weighting_twice_comes_near_the_printed_length():
    days = wang_2023_equation_12(year=365)
    assert days == shown(quoted("twice, which gives {} days"))
    assert days == pytest.approx(number(PRINTED["`wang-2023`, days of cover"]), rel=0.01)


def test_an_undivided_last_cycle_comes_near_the_printed_cost():
    cost, _, survives, last = wang_2023_unit(COUNT, 360, year=365)
    slipped = (cost - last) / survives + last
    assert slipped == shown(quoted("is the last, which gives {}"))
    assert slipped == pytest.approx(number(PRINTED["`wang-2023`, cost"]), rel=0.01)
