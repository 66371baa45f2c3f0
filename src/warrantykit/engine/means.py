"""Computes the expected cost and the other cost keys: plans the work, and checks each answer."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Indices, any_case
from warrantykit.common.errors import InputError
from warrantykit.common.keys import PARTS, SIMULATION

from . import endless, simulation
from .customers import share_ended_by_usage
from .outcome import Outcome
from .plan import MOST_SECONDS, Plan, Question, Solver
from .prepared import prepared
from .simplify import simplify
from .solvers import best_rule, classic, components, gaps, groups, unit_life, usage, wear_and_groups
from .steps import bills, covers, customers, cycles, parts, rewrites, shares, take_up, units
from .terms import Terms, case_count, select

ROUNDING = 1e-9  # how far the breakdown may miss the total, relative to the sizes of its parts


def _with_fallbacks(
    outcome: Outcome, plan: Plan, terms: Terms, others: Iterator[tuple[Plan, Callable]]
) -> Outcome:
    """Returns a solver's outcome, after retrying its failed cases with the plans in `others`.

    The retries stop at a plan that simulates or is too slow. A case whose cost is known to be
    infinite is marked NOT_FINITE, and is not retried.
    """
    outcome.method = method = plan.way.method  # type: ignore[union-attr]
    if any_case(infinite := not terms.usage and endless.surely_infinite(terms)):
        outcome.status = np.where(infinite, Status.NOT_FINITE, outcome.status)
    while method != SIMULATION and any_case(outcome.status):
        if not any_case(unmet := np.where(infinite, False, outcome.status > Status.OK)):
            break
        other, follow = next(others, (None, None))
        if not (other and follow) or other.method == SIMULATION:
            break
        if other.seconds > MOST_SECONDS * (case_count(terms) or 1):
            break
        # If one renewal solver misses the tolerance, a slower one will miss it too.
        if other.method == method == "renewal":
            unmet = unmet & (outcome.status > Status.INEXACT)
        if any_case(unmet):
            cases = np.flatnonzero(unmet) if np.ndim(unmet) else ...
            retried = follow(terms if cases is ... else select(terms, cases))
            _keep_better(outcome, replace(retried, method=other.method), unmet)
    return outcome


def _keep_better(outcome: Outcome, other: Outcome, unmet: Indices) -> None:
    """Copies a retry's results into `outcome`, for the cases in which the retry's status is better.

    `unmet` is the mask of the cases that were retried, and `other` holds only those cases.
    """
    cases = np.flatnonzero(unmet) if np.ndim(unmet) else ...
    is_better = other.status < np.broadcast_to(outcome.status, np.shape(unmet))[cases]

    def merged(old: object, new: object, dtype: type = float) -> Indices:
        whole: Indices = np.array(np.broadcast_to(np.asarray(old), np.shape(unmet)), dtype)
        whole[cases] = np.where(is_better, np.asarray(new), whole[cases])
        return whole[()]

    outcome.values = {
        key: merged(outcome.values.get(key, 0.0), other.values.get(key, 0.0))
        for key in outcome.values | other.values
    }
    outcome.error = merged(outcome.error, other.error)
    outcome.status = merged(outcome.status, other.status, int)
    outcome.method = merged(outcome.method, other.method, object)


# The solvers and steps that give the cost keys. The planner tries them in this order.
MEAN = Question[Outcome](
    (
        *(best_rule.BEST_RULE, *classic.SOLVERS, *components.SOLVERS, *unit_life.SOLVERS),
        *(*groups.SOLVERS, *wear_and_groups.SOLVERS, *gaps.SOLVERS, *usage.SOLVERS),
        *(take_up.TAKE_UP, bills.BILLS, covers.COVERS),
        *(rewrites.MEAN_UNIT, rewrites.USED_UNIT, cycles.FIRST_THEN_NEW, cycles.CYCLES),
        *(units.UNITS, shares.SHARES, parts.PARTS, rewrites.NO_REPAIR_ALLOWED, customers.CUSTOMERS),
    ),
    Solver(name="simulator", method=SIMULATION, solve=simulation.solve),
    _with_fallbacks,
)

# The same plans without fallbacks, so that each solver's answer can be seen as it is.
UNAIDED = Question[Outcome](MEAN.ways, MEAN.simulator)


def plan_for(terms: Terms, method: str | None = None) -> tuple[Terms, Plan]:
    """Returns the simplified terms and their best plan. Both are cached with the terms."""
    simpler, plan = prepared(terms, (plan_for, method), lambda: _planned(terms, method))
    return simpler or terms, plan


def _planned(terms: Terms, method: str | None) -> tuple[Terms | None, Plan]:
    """Returns the simplified terms and their best plan, or raises if `method` does not apply.

    None stands for terms that are already simple, since the cache must not refer to its own key.
    """
    if terms.best_rule:
        best_rule.check(terms)
    with np.errstate(all="ignore"):
        plan = MEAN.best(simpler := simplify(terms), method)
    if plan is None:
        usable = ", ".join(methods_for(terms))
        raise InputError(f"the method {method!r} does not apply to this scenario; use {usable}")
    return None if simpler is terms else simpler, plan


def methods_for(terms: Terms) -> list[str]:
    """Returns the methods that apply: the default, the other exact methods, and simulation."""
    simpler, best = plan_for(terms)
    with np.errstate(all="ignore"):
        exact = (plan.method for plan in MEAN.plans(simpler) if plan.method != SIMULATION)
        return [*dict.fromkeys([best.method, *exact, SIMULATION])]


def solve(terms: Terms, method: str | None, workers: Workers, cost_alone: bool = False) -> Outcome:
    """Returns the cost keys of each case. A case with no answer is NaN, and has status NOT_FINITE.

    With `cost_alone`, the caller may read only the expected cost and its error.
    """
    simpler, plan = plan_for(terms, method)
    if cost_alone and isinstance(plan.way, Solver) and plan.way.solve_cost:
        plan = replace(plan, way=replace(plan.way, solve=plan.way.solve_cost))
    with np.errstate(all="ignore"):
        outcome = MEAN.follow(plan, simpler, workers, method)
        if plan.branches:
            outcome.method = plan.method
            _check_breakdown(outcome)
        if terms.usage:
            outcome.values["share_ended_by_usage"] = share_ended_by_usage(terms)
    if any_case(outcome.status) and any_case(failed := outcome.status == Status.NOT_FINITE):
        outcome.values = {key: np.where(failed, np.nan, x) for key, x in outcome.values.items()}
        outcome.error = np.where(failed, np.nan, outcome.error)
    return outcome


def _check_breakdown(outcome: Outcome) -> None:
    """Marks as INEXACT the cases whose breakdown does not add up to the expected cost.

    Only plans with steps need this check, since a solver computes its total as that very sum.
    """
    amounts: list[Any] = [outcome.values.get(key, 0.0) for key in PARTS]
    missed = abs(sum(amounts) - outcome.values["expected_cost"])
    if any_case(is_wrong := missed > 2 * outcome.error + ROUNDING * sum(abs(x) for x in amounts)):
        outcome.status = np.maximum(outcome.status, is_wrong * Status.INEXACT)
        outcome.doubts += ("the parts of the breakdown do not add up to the cost",)
