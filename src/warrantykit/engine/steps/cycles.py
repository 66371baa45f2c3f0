"""The steps that split a renewing warranty into its first cycle and all that follows it.

A *cycle* runs from a unit's delivery until it is replaced or its cover ends. The equations are in
models_symbolic/reductions.py.
"""

from dataclasses import replace

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.common.keys import MONEY_KEYS, RATES
from warrantykit.engine.outcome import Outcome, Solve, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import counting
from warrantykit.generated import formulas


def _plus_later_units(first: Outcome, replaced: Outcome, later: Outcome) -> Outcome:
    """Returns the totals of the first unit, plus the `later` totals once for each replacement.

    `replaced` holds the expected number of replacements, and as its "expected_cost" their
    discounted number, which weights money. The lemon probability stays that of the first unit.
    """
    values, error = dict(first.values), first.error
    for key in later.values.keys() - {"lemon_probability", *RATES}:
        count = "expected_cost" if key in MONEY_KEYS else "replacements"
        total = formulas.followed(
            first=first.values.get(key, 0.0),
            replaced=replaced.values.get(count, 0.0),
            later=later.values[key],
            first_error=first.error,
            replaced_error=replaced.error,
            later_error=later.error,
            threads=1,
        ).values
        values[key], error = total["value"], total["error"] if key == "expected_cost" else error
    status = np.maximum(np.maximum(first.status, replaced.status), later.status)
    return with_rates_and_status(replace(first, values=values, error=error, status=status))


def _first_and_later(terms: Terms) -> list[Terms]:
    """Returns the terms of the used unit's cycle, and the terms of a warranty on a new unit."""
    return [replace(terms, one_cycle=True), replace(terms, first_age=0.0, first_start=None)]


def _used_then_new(terms: Terms, solve_first: Solve, solve_later: Solve) -> Outcome:
    """Returns the outcome of a renewing warranty whose first unit is used, and later units new."""
    first, later = _first_and_later(terms)
    return _plus_later_units(solve_first(first), solve_first(counting(first)), solve_later(later))


def _renewals(one_cycle: Terms, solve: Solve) -> Outcome:
    """Returns an outcome whose cost is the discounted number of replacements in all the cycles.

    It is the geometric series r / (1 - r), where r is the discounted chance that one cycle ends in
    a replacement.
    """
    once = solve(counting(one_cycle))
    chance = np.minimum(once.values["expected_cost"], 1.0)
    total = formulas.renewals(replaced=chance, replaced_error=once.error, threads=1).values
    values: dict[str, Real] = {"expected_cost": total["value"], "expected_length": 1.0}
    return with_rates_and_status(replace(once, values=values, error=total["error"]))


def _all_cycles(terms: Terms, solve: Solve) -> Outcome:
    """Returns the outcome of a renewing warranty, from one cycle and the number of replacements."""
    cycle = solve(one_cycle := replace(terms, one_cycle=True))
    # Where it can, a solver counts the renewals: it stays accurate if a renewal is nearly certain.
    if not any_case(terms.frailty):
        return _plus_later_units(cycle, solve(counting(terms)), cycle)
    replaced = counted = _renewals(one_cycle, solve)
    # The plain count needs a second run, and can be far less accurate than the discounted count.
    if any_case(terms.discount_rate):
        counted = _renewals(replace(one_cycle, discount_rate=0.0), solve)
    replaced.values["replacements"] = counted.values["expected_cost"]
    replaced.status = np.maximum(replaced.status, counted.status)
    return _plus_later_units(cycle, replaced, cycle)


FIRST_THEN_NEW = Step(
    name="first_then_new",
    reason=(
        "The used first unit is priced separately. If it is replaced, the cost of a whole "
        "warranty on a new unit is added."
    ),
    simpler=_first_and_later,
    combine=_used_then_new,
    calls=1.5,
)
CYCLES = Step(
    name="cycles",
    reason=(
        "The warranty renews, so the cost is computed up to the first replacement, and each "
        "replacement adds that cost again."
    ),
    accepts=lambda terms, used: "renews" in used,
    simpler=lambda terms: [replace(terms, one_cycle=True)],
    combine=_all_cycles,
    calls=2.5,
)
