"""Solvers for [usage], whose kernels hold both a model and the integral over customers around it.

The integral runs over the normal score of the usage rate: see engine/customers.py.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Arguments, Kernel, Status, Workers
from warrantykit.common.arrays import Cases, any_case, any_of
from warrantykit.engine.arguments import (
    arguments_for,
    hazards,
    lives,
    quadrature_effort,
    visit_arguments,
)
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

Integral = Callable[[Terms, Scores, Workers], Outcome]  # integrates over a range of scores

HIGHEST_SCORE = 25.0  # the score of the heaviest user who is ever counted
CUSTOMERS = 300  # roughly how many customers one integral evaluates


def over_all_customers(solve: Integral, terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys averaged over all customers, given `solve` for a range of scores.

    The range `MOST_SCORES` is integrated first. Each tail is added where it can matter.
    """
    total = solve(terms, MOST_SCORES, workers)
    assert terms.usage

    def solve_range(tail_terms: Terms, scores: Scores) -> Outcome:
        return solve(tail_terms, scores, workers)

    # Where use speeds up failures, very few heavy users can still have much of the cost.
    _add_tail(total, terms, solve_range, terms.usage.acceleration > 0, HIGHEST_SCORE)
    covers = (*terms.covers, terms.labour_cover, *terms.extension_covers)
    if any_case(
        endless := any_of(x >= ENDLESS for x in (terms.length, *(x.length for x in covers if x)))
    ):
        # Where only usage ends a cover, very few light users can likewise have much of the cost.
        _add_tail(total, terms, solve_range, endless, LOWEST_SCORE)
    totals: Arguments = {name: total.values.get(name, 0.0) for name in kernels.rates.arguments}
    total.values |= kernels.rates(**totals, threads=1).values
    return total


def _add_tail(
    total: Outcome,
    terms: Terms,
    solve: Callable[[Terms, Scores], Outcome],
    wanted: Cases,
    end: float,
) -> None:
    """Adds one tail of the customers to `total`, in place, for the cases in `wanted`.

    The tail is added in bands 2 scores wide, from the edge of `MOST_SCORES` towards the score
    `end`, until a band is negligible. A case whose last band still matters becomes INEXACT, or
    NOT_FINITE if that band holds over 1% of any figure.
    """
    status, error = np.array(total.status), np.array(total.error)
    values = {key: np.array(x) for key, x in total.values.items()}
    matters = np.array(wanted & (status != Status.NOT_FINITE))
    edge = MOST_SCORES[1]
    while matters.any():
        cases = ... if matters.all() else np.flatnonzero(matters)
        band = solve(
            terms if cases is ... else select(terms, cases),
            (edge, edge + 2) if end > 0 else (-edge - 2, -edge),
        )
        edge += 2
        for key, part in band.values.items():
            values[key][cases] += part
        shares = [
            np.abs(x) / (np.abs(values[key][cases]) + 1e-280) for key, x in band.values.items()
        ]
        share, is_last = np.max(shares, axis=0), edge >= abs(end)
        matters[cases] = band_matters = share > DEFAULT_TOLERANCE / 4
        error[cases] += band.error + np.abs(band.values["expected_cost"]) * (
            is_last | ~band_matters
        )
        band_status = np.where(
            band_matters, np.maximum(band.status, is_last * Status.INEXACT), Status.OK
        )
        band_status = np.where(
            np.isnan(share) | (is_last & (share > 0.01)), Status.NOT_FINITE, band_status
        )
        status[cases] = np.maximum(status[cases], band_status)
        matters &= (status != Status.NOT_FINITE) & (not is_last)
    total.values = {key: x[()] for key, x in values.items()}
    total.error, total.status = error[()], status[()]


def run_integral(
    kernel: Kernel, terms: Terms, scores: Scores, workers: Workers, model_arguments: Arguments
) -> Outcome:
    """Runs a kernel that integrates over the customers between two scores. Returns its outcome."""
    return run(
        kernel.bind(arguments_for(kernel, terms, describe_usage(terms, scores), model_arguments)),
        workers,
    )


def _free_repair(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    """Returns the integral over a range of customers, under free minimal repair."""
    arguments = {**hazards(terms), **visit_arguments(terms)}
    return run_integral(integrals.free_repair, terms, scores, workers, arguments)


def _first_failure(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    """Returns the integral over some customers, for a refund or renewal at the first failure."""
    kernel = integrals.refund_mixed if terms.remedy == "refund" else integrals.renewing_mixed
    return run_integral(kernel, terms, scores, workers, {"lifetimes": lives(terms)})


def _groups(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    """Returns the integral over a range of customers, for the model of independent groups.

    The outcome is NOT_FINITE if these customers make the model too large.
    """

    def bind() -> KernelWithShift | None:
        if not groups.fits(terms, numbers := most_visits(terms, scores)):
            return None
        (arguments, limits), kernel = groups.describe(terms, workers, numbers), integrals.groups
        # The error from the time limits is a tiny share of the cost, so the tails ignore it.
        limits = limits if scores == MOST_SCORES else replace(limits, shifted=None)
        return limits.bind(
            kernel, arguments_for(kernel, terms, describe_usage(terms, scores), arguments)
        )

    if bound := prepared(terms, (_groups, scores), bind):
        return bound.run(workers)
    return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")


def has_light_tail(terms: Terms) -> bool:
    """Returns whether the users beyond `FIRST_TAIL` can be ignored, in the model of groups.

    They can if `FIRST_TAIL` itself adds at most 1e-7 of the cost, in every case.
    """
    bulk, tail = (_groups(terms, x, 1).values["expected_cost"] for x in (MOST_SCORES, FIRST_TAIL))
    return bool(np.all(np.abs(tail) <= 1e-7 * np.abs(bulk)))


def _over_customers(solver: Solver, solve: Integral) -> Solver:
    """Returns the version of a solver for [usage], which integrates over customers with `solve`."""
    return replace(
        solver,
        name=f"customers_{solver.name}",
        solve=partial(over_all_customers, solve),
        seconds=lambda terms: CUSTOMERS * solver.seconds(terms),
    )


GROUPS = replace(
    _over_customers(groups.GROUPS, _groups),
    accepts=lambda terms, used: groups.fits(terms, most_visits(terms)),
    seconds=lambda terms: (
        1e-4
        + groups.seconds(terms, 10 * groups.DIRECT_PACE, most_visits(terms))
        * quadrature_effort(terms)
    ),
)
SOLVERS = (
    _over_customers(classic.SOLVERS[0], _first_failure),
    _over_customers(components.FREE_REPAIR, _free_repair),
    GROUPS,
)
