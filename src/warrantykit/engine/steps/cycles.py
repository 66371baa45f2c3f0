"""A renewing warranty, as a first cycle and all that follows it: models_symbolic/reductions.py."""

from dataclasses import replace

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.common.keys import MONEY_KEYS, RATES
from warrantykit.engine.outcome import Outcome, Solve, finished
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import counting
from warrantykit.generated import formulas


def _followed(first: Outcome, replaced: Outcome, later: Outcome) -> Outcome:
    """Returns the totals of the first unit, plus those of the `later` units after each replacement.

    `replaced` holds the number of replacements, and as its cost their discounted number.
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
    return finished(replace(first, values=values, error=error, status=status))


def _first_and_later(terms: Terms) -> list[Terms]:
    return [replace(terms, one_cycle=True), replace(terms, first_age=0.0, first_start=None)]


def _used_then_new(terms: Terms, solve_first: Solve, solve_later: Solve) -> Outcome:
    first, later = _first_and_later(terms)
    return _followed(solve_first(first), solve_first(counting(first)), solve_later(later))


def _renewals(one_cycle: Terms, solve: Solve) -> Outcome:
    """Returns an outcome whose cost is the discounted number of replacements in all the cycles."""
    once = solve(counting(one_cycle))
    chance = np.minimum(once.values["expected_cost"], 1.0)
    total = formulas.renewals(replaced=chance, replaced_error=once.error, threads=1).values
    values: dict[str, Real] = {"expected_cost": total["value"], "expected_length": 1.0}
    return finished(replace(once, values=values, error=total["error"]))


def _all_cycles(terms: Terms, solve: Solve) -> Outcome:
    cycle = solve(one := replace(terms, one_cycle=True))
    if not any_case(terms.frailty):  # a solver keeps its digits where renewal is nearly certain
        return _followed(cycle, solve(counting(terms)), cycle)
    replaced = counted = _renewals(one, solve)
    if any_case(terms.discount_rate):  # the count can be far less exact than the discounted one
        counted = _renewals(replace(one, discount_rate=0.0), solve)
    replaced.values["replacements"] = counted.values["expected_cost"]
    replaced.status = np.maximum(replaced.status, counted.status)
    return _followed(cycle, replaced, cycle)


FIRST_THEN_NEW = Step(
    name="first_then_new",
    reason="The used unit is solved apart: total = its cost + its replacements * a new unit's.",
    simpler=_first_and_later,
    combine=_used_then_new,
    calls=1.5,
)
CYCLES = Step(
    name="cycles",
    reason="One cycle is solved, and each replacement adds the cost of another.",
    accepts=lambda terms, used: "renews" in used,
    simpler=lambda terms: [replace(terms, one_cycle=True)],
    combine=_all_cycles,
    calls=2.5,
)
