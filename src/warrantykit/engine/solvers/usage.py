"""The cost over all customers, by kernels that hold both a model and the integral around it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Arguments, Kernel, Status, Workers
from warrantykit.common.arrays import Cases, any_case, any_of
from warrantykit.engine.arguments import hazards, lives, quadrature_effort, taken_by, visiting_of
from warrantykit.engine.customers import (
    FIRST_TAIL,
    LOWEST_SCORE,
    MOST_SCORES,
    Scores,
    describe_usage,
    most_visits,
)
from warrantykit.engine.outcome import Outcome, run
from warrantykit.engine.plan import Solver
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import ENDLESS, Terms, select
from warrantykit.engine.time_limits import KernelWithShift
from warrantykit.generated import customers as integrals
from warrantykit.generated import usage as kernels

from . import classic, components, groups

Integral = Callable[[Terms, Scores, Workers], Outcome]  # over the customers between two scores

HIGHEST_SCORE = 25.0
CUSTOMERS = 300  # about so many are solved for one integral


def over_all_customers(solve: Integral, terms: Terms, workers: Workers) -> Outcome:
    total = solve(terms, MOST_SCORES, workers)
    assert terms.usage

    def beyond(some: Terms, scores: Scores) -> Outcome:
        return solve(some, scores, workers)

    # Where use speeds up failures, very few heavy users can still have much of the cost.
    _add_tail(total, terms, beyond, terms.usage.acceleration > 0, HIGHEST_SCORE)
    covers = (*terms.covers, terms.labour_cover, *terms.extension_covers)
    if any_case(
        endless := any_of(x >= ENDLESS for x in (terms.length, *(x.length for x in covers if x)))
    ):
        _add_tail(total, terms, beyond, endless, LOWEST_SCORE)  # so can light ones
    given: Arguments = {name: total.values.get(name, 0.0) for name in kernels.rates.arguments}
    total.values |= kernels.rates(**given, threads=1).values
    return total


def _add_tail(
    total: Outcome,
    terms: Terms,
    solve: Callable[[Terms, Scores], Outcome],
    wanted: Cases,
    end: float,
) -> None:
    """Adds the customers from the edge of the bulk towards the score `end`, while they matter."""
    status, error = np.array(total.status), np.array(total.error)
    values = {key: np.array(x) for key, x in total.values.items()}
    matters = np.array(wanted & (status != Status.NOT_FINITE))
    top = MOST_SCORES[1]
    while matters.any():
        cases = ... if matters.all() else np.flatnonzero(matters)
        more = solve(
            terms if cases is ... else select(terms, cases),
            (top, top + 2) if end > 0 else (-top - 2, -top),
        )
        top += 2
        for key, part in more.values.items():
            values[key][cases] += part
        shares = [
            np.abs(x) / (np.abs(values[key][cases]) + 1e-280) for key, x in more.values.items()
        ]
        share, is_last = np.max(shares, axis=0), top >= abs(end)
        matters[cases] = counts = share > DEFAULT_TOLERANCE / 4
        error[cases] += more.error + np.abs(more.values["expected_cost"]) * (is_last | ~counts)
        own = np.where(counts, np.maximum(more.status, is_last * Status.INEXACT), Status.OK)
        own = np.where(np.isnan(share) | (is_last & (share > 0.01)), Status.NOT_FINITE, own)
        status[cases] = np.maximum(status[cases], own)
        matters &= (status != Status.NOT_FINITE) & (not is_last)
    total.values = {key: x[()] for key, x in values.items()}
    total.error, total.status = error[()], status[()]


def run_integral(
    kernel: Kernel, terms: Terms, scores: Scores, workers: Workers, own: Arguments
) -> Outcome:
    return run(kernel.bind(taken_by(kernel, terms, describe_usage(terms, scores), own)), workers)


def _free_repair(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    own = {**hazards(terms), **visiting_of(terms)}
    return run_integral(integrals.free_repair, terms, scores, workers, own)


def _first_failure(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    kernel = integrals.refund_mixed if terms.remedy == "refund" else integrals.renewing_mixed
    return run_integral(kernel, terms, scores, workers, {"lifetimes": lives(terms)})


def _groups(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    def bind() -> KernelWithShift | None:
        if not groups.fits(terms, numbers := most_visits(terms, scores)):
            return None
        (own, limits), kernel = groups.describe(terms, workers, numbers), integrals.groups
        # The error of the time limits is a tiny share of a cost, and matters only in the bulk.
        limits = limits if scores == MOST_SCORES else replace(limits, shifted=None)
        return limits.bind(kernel, taken_by(kernel, terms, describe_usage(terms, scores), own))

    if bound := prepared(terms, (_groups, scores), bind):
        return bound.run(workers)
    return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")


def has_light_tail(terms: Terms) -> bool:
    """Returns whether the customers past the first tail are negligible, for independent groups."""
    bulk, tail = (_groups(terms, x, 1).values["expected_cost"] for x in (MOST_SCORES, FIRST_TAIL))
    return bool(np.all(np.abs(tail) <= 1e-7 * np.abs(bulk)))


def _around(solver: Solver, solve: Integral) -> Solver:
    return replace(
        solver,
        name=f"customers_{solver.name}",
        solve=partial(over_all_customers, solve),
        seconds=lambda terms: CUSTOMERS * solver.seconds(terms),
    )


GROUPS = replace(
    _around(groups.GROUPS, _groups),
    accepts=lambda terms, used: groups.fits(terms, most_visits(terms)),
    seconds=lambda terms: (
        1e-4
        + groups.seconds(terms, 10 * groups.DIRECT_PACE, most_visits(terms))
        * quadrature_effort(terms)
    ),
)
SOLVERS = (
    _around(classic.SOLVERS[0], _first_failure),
    _around(components.FREE_REPAIR, _free_repair),
    GROUPS,
)
