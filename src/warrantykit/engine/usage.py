"""The cost over all customers, as an integral around a model."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Arguments, Kernel, Status, Workers
from warrantykit.codegen.runtime.hosted import hosted
from warrantykit.common.arrays import Floats, Indices
from warrantykit.generated import customers as integrals
from warrantykit.generated import usage as kernels

from . import classic, components, features, groups
from .arguments import hazards, lives, taken_by, visiting_of
from .customers import (
    FIRST_TAIL,
    MOST_SCORES,
    Scores,
    describe_usage,
    most_visits,
    own_terms,
    set_times,
)
from .model import Model, Outcome, run
from .prepared import prepared
from .terms import Terms, case_count, select
from .time_limits import Bound

Solver = Callable[[Terms, Scores, Workers], Outcome]

HIGHEST_SCORE = 25.0
MOST_RULES = 8  # of servicing or pro rata, at whose kinks the integral is cut
CUSTOMERS = 300  # about so many are solved for one integral


def _integrated(solve: Solver) -> Callable[[Terms, Workers], Outcome]:
    def over_all(terms: Terms, workers: Workers) -> Outcome:
        total = solve(terms, MOST_SCORES, workers)
        _add_heavy_users(total, terms, lambda some, scores: solve(some, scores, workers))
        given: Arguments = {name: total.values.get(name, 0.0) for name in kernels.rates.arguments}
        total.values |= kernels.rates(**given, threads=1).values
        return total

    return over_all


def _add_heavy_users(
    total: Outcome, terms: Terms, solve: Callable[[Terms, Scores], Outcome]
) -> None:
    """Where use speeds up failures, very few customers can still have much of the cost."""
    assert terms.usage
    status, error = np.array(total.status), np.array(total.error)
    values = {key: np.array(x) for key, x in total.values.items()}
    matters = np.array((terms.usage.acceleration > 0) & (status != Status.NOT_FINITE))
    top = MOST_SCORES[1]
    while matters.any():
        cases = ... if matters.all() else np.flatnonzero(matters)
        more = solve(terms if cases is ... else select(terms, cases), (top, top := top + 2))
        for key, part in more.values.items():
            values[key][cases] += part
        shares = [
            np.abs(x) / (np.abs(values[key][cases]) + 1e-280) for key, x in more.values.items()
        ]
        share, is_last = np.max(shares, axis=0), top >= HIGHEST_SCORE
        matters[cases] = counts = share > DEFAULT_TOLERANCE / 4
        error[cases] += more.error + np.abs(more.values["expected_cost"]) * (is_last | ~counts)
        own = np.where(counts, np.maximum(more.status, is_last * Status.INEXACT), Status.OK)
        own = np.where(np.isnan(share) | (is_last & (share > 0.01)), Status.NOT_FINITE, own)
        status[cases] = np.maximum(status[cases], own)
        matters &= (status != Status.NOT_FINITE) & (not is_last)
    total.values = {key: x[()] for key, x in values.items()}
    total.error, total.status = error[()], status[()]


def _compiled(
    kernel: Kernel, terms: Terms, scores: Scores, workers: Workers, own: Arguments
) -> Outcome:
    return run(kernel.bind(taken_by(kernel, terms, describe_usage(terms, scores), own)), workers)


def _free_repair(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    own = {**hazards(terms), **visiting_of(terms)}
    return _compiled(integrals.free_repair, terms, scores, workers, own)


def _first_failure(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    kernel = integrals.refund_mixed if terms.remedy == "refund" else integrals.renewing_mixed
    return _compiled(kernel, terms, scores, workers, {"lifetimes": lives(terms)})


def _groups(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    def bind() -> Bound | None:
        if not groups.fits(terms, numbers := most_visits(terms, scores)):
            return None
        (own, limits), kernel = groups.describe(terms, workers, numbers), integrals.groups
        # The error of the time limits is a tiny share of a cost, and matters only in the bulk.
        limits = limits if scores == MOST_SCORES else replace(limits, shifted=None)
        return limits.bind(kernel, taken_by(kernel, terms, describe_usage(terms, scores), own))

    if bound := prepared(terms, (_groups, scores), bind):
        return bound.run(workers)
    return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")


def has_heavy_tail(terms: Terms) -> bool:
    """For one case of independent groups: whether customers past the first tail may matter."""
    bulk, tail = (_groups(terms, x, 1).values["expected_cost"] for x in (MOST_SCORES, FIRST_TAIL))
    return not np.abs(tail) <= 1e-7 * np.abs(bulk)


def around(inner: Model, seconds: float, solve_some: Callable[[Terms, Workers], Outcome]) -> Model:
    """The integral around any model, which then solves each customer's terms apart."""
    keys = list(integrals.any_model.outputs)

    def solve(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
        def costs(cases: Indices, at: Floats) -> Floats:
            found = solve_some(own_terms(select(terms, cases), at), workers)
            values = np.array(
                [np.broadcast_to(found.values.get(key, 0.0), len(at)) for key in keys]
            )
            # A model keeps only the error of its cost. The others meet its aim, or are unknown.
            errors = np.abs(values) * np.where(found.status, 1, DEFAULT_TOLERANCE / 4)
            errors[keys.index("expected_cost")] = found.error
            return np.vstack([values, errors])

        with hosted(costs, case_count(terms)) as plug:
            rules = set_times(terms)[:MOST_RULES]
            own = {"cost_for": [plug], "rules": len(rules), "min_remaining": rules}
            return _compiled(integrals.any_model, terms, scores, 1, own)

    return Model(
        inner.method,
        features.OVER_CUSTOMERS,
        _integrated(solve),
        seconds=lambda terms: seconds,
        inner=inner,
    )


def _within(model: Model, solve: Solver) -> Model:
    return replace(
        model, supports=model.supports | features.USAGE, solve=_integrated(solve), inner=model
    )


GROUPS = replace(
    _within(groups.GROUPS, _groups),
    accepts=lambda terms, used: groups.fits(terms, most_visits(terms)),
    seconds=lambda terms: 1e-3 + groups.seconds(terms, 10 * groups.DIRECT_PACE, most_visits(terms)),
)
# In each of these, one kernel holds both the model and the integral.
MODELS = (
    _within(classic.FIRST_FAILURE, _first_failure),
    _within(components.FREE_REPAIR, _free_repair),
    GROUPS,
)
