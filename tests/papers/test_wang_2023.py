"""Wang, Song, Qiu and Yang 2023: multi-state products under lemon laws."""

import numpy as np
import pytest
from scipy.linalg import expm

import warrantykit as wk

from .independent import (
    COUNT,
    DOWN,
    SEVERITY,
    WORKING,
    wang_2023,
    wang_2023_equation_12,
    wang_2023_unit,
)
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


def test_the_papers_formulas_for_the_length_are_sound():
    _, days, survives, _ = wang_2023_unit(COUNT, 360, year=365)
    check(quoted("give the exact {} days"), wang_2023_equation_12(year=365), days / survives)
    undivided = wang_2023_equation_12(year=365, divided=False)
    assert undivided == shown(quoted("6 and 7 gives {} days"))
    assert undivided == pytest.approx(number(PRINTED["`wang-2023`, days of cover"]), rel=0.01)


def test_the_causes_of_a_lemon():
    """The fourth failure makes a lemon if all three repairs before it were in time."""
    after_repair = np.outer(DOWN.sum(1), [0, 0, 0, 1]) * -np.expm1(-80 * 30 / 365.25)
    rates = np.kron(np.eye(5), WORKING) + np.kron(np.eye(5, k=1), after_repair)
    rates[16:] = 0
    rates[12:16, -1] = DOWN.sum(1)
    too_many, causes = expm(rates * 360 / 365.25)[0, -1], wk.cost(example("wang-2023")).lemon_causes
    check(quoted("too many repairs with chance {}"), causes["repairs_allowed"], too_many)
    too_long = 1 - wang_2023_unit(COUNT, 360)[2] - too_many
    check(quoted("a long one with chance {}"), causes["longest_repair"], too_long)


def test_an_undivided_last_cycle_comes_near_the_printed_cost():
    cost, _, survives, last = wang_2023_unit(COUNT, 360, year=365)
    slipped = (cost - last) / survives + last
    assert slipped == shown(quoted("That mistake gives {} with"))
    assert slipped == pytest.approx(number(PRINTED["`wang-2023`, cost"]), rel=0.01)
