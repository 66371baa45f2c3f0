"""Customers who use the product at different rates: each one's terms, and the integral of them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Arguments, Kernel, Status, Workers
from warrantykit.codegen.runtime.hosted import hosted
from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.errors import InputError
from warrantykit.common.keys import PARTS
from warrantykit.generated import customers as integrals
from warrantykit.generated import usage as kernels

from . import classic, components, features, groups
from .arguments import hazards, lives, plug_in, taken_by, visiting_of
from .model import Model, Outcome, run
from .prepared import prepared
from .terms import Terms, case_count, select
from .time_limits import Bound, visit_numbers

Scores = tuple[float, float]  # normal scores of the usage rate
Solver = Callable[[Terms, Scores, Workers], Outcome]

MOST_SCORES = -7.0, 7.0  # hold all but 3e-12 of the customers
FIRST_TAIL = 7.0, 9.0
HIGHEST_SCORE = 25.0
CUSTOMERS = 300  # about so many are solved for one integral


def describe(terms: Terms, scores: Scores = MOST_SCORES) -> Arguments:
    usage = terms.usage
    assert usage
    if not hasattr(usage.rate.kernels, "age_at"):
        raise InputError(f"usage.rate cannot be {usage.rate.family}, which has no inverse")
    return {
        "lowest_score": scores[0],
        "highest_score": scores[1],
        "rates": [plug_in(usage.rate)],
        "rate_at": [(usage.rate.kernels.age_at, usage.rate.parameters)],
        "usage_limit": usage.limit,
        "lemon_usage_limit": usage.lemon_limit,
        "usage_offset": usage.offset,
        "nominal_rate": usage.nominal_rate,
        "acceleration": usage.acceleration,
    }


def share_ended_by_usage(terms: Terms) -> Real:
    """Of the customers: those who reach the usage limit before the warranty's length."""
    if terms.usage is None or np.all(terms.usage.limit == np.inf):
        return 0.0
    rates, rate = [plug_in(terms.usage.rate)], terms.usage.limit / terms.length
    return kernels.heavier(rates=rates, usage_rate=rate, threads=1).values["share"]


def customers(terms: Terms, scores: Floats) -> Terms:
    """Their terms, on the product's own clock."""
    lemon, rules = terms.lemon, terms.min_remaining or ()
    given = {"score": scores, "rules": len(rules), "min_remaining": rules}
    own = kernels.customer(
        **taken_by(kernels.customer, terms, describe(terms), given), threads=1
    ).values
    if lemon:
        lemon = replace(lemon, period=own["own_lemon_period"], offset_age=own["own_offset_age"])
    return replace(
        terms,
        usage=None,
        length=own["own_length"],
        free_period=own["own_free_period"],
        discount_rate=own["own_discount_rate"],
        extension=own["own_extension"],
        min_remaining=tuple(own["own_min_remaining"]) or None,
        lemon=lemon,
    )


def typical_customers(terms: Terms) -> Terms:
    """From the lightest user to the heaviest, for the first case."""
    return customers(select(terms, 0), np.linspace(*MOST_SCORES, 15))


def most_visits(terms: Terms, scores: Scores = MOST_SCORES) -> int:
    """That must be told apart, for any customer of any case."""
    if not terms.lemon or terms.lemon.total_downtime is None:
        return 1
    top = max(scores[1], FIRST_TAIL[1])

    def count() -> int:
        assert terms.lemon
        kernel = kernels.longest_period
        given = taken_by(kernel, terms, describe(terms, (MOST_SCORES[0], top)))
        longest = kernel(**given, threads=1).values["period"]
        return visit_numbers(replace(terms, lemon=replace(terms.lemon, period=longest)))

    return prepared(terms, (most_visits, top), count)


def _integrated(solve: Solver) -> Callable[[Terms, Workers], Outcome]:
    def over_all(terms: Terms, workers: Workers) -> Outcome:
        assert terms.usage
        total = solve(terms, MOST_SCORES, workers)
        _add_heavy_users(total, terms, lambda some, scores: solve(some, scores, workers))
        given = {name: total.values.get(name, 0.0) for name in kernels.rates.arguments}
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
        shares = [abs(x) / (abs(values[key][cases]) + 1e-280) for key, x in more.values.items()]
        share, is_last = np.max(shares, axis=0), top >= HIGHEST_SCORE
        matters[cases] = counts = share > DEFAULT_TOLERANCE / 4
        error[cases] += more.error + abs(more.values["expected_cost"]) * (is_last | ~counts)
        own = np.where(counts, np.maximum(more.status, is_last * Status.INEXACT), Status.OK)
        own = np.where(np.isnan(share) | (is_last & (share > 0.01)), Status.NOT_FINITE, own)
        status[cases] = np.maximum(status[cases], own)
        matters &= (status != Status.NOT_FINITE) & (not is_last)
    total.values = {key: x[()] for key, x in values.items()}
    total.error, total.status = error[()], status[()]


def _compiled(
    kernel: Kernel, terms: Terms, scores: Scores, workers: Workers, own: Arguments
) -> Outcome:
    return run(kernel.bind(taken_by(kernel, terms, describe(terms, scores), own)), workers)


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
        return limits.bind(kernel, taken_by(kernel, terms, describe(terms, scores), own))

    if bound := prepared(terms, (_groups, scores), bind):
        return bound.run(workers)
    return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")


def has_heavy_tail(terms: Terms) -> bool:
    """For one case of independent groups: whether customers past the first tail may matter."""
    bulk, tail = (_groups(terms, x, 1).values["expected_cost"] for x in (MOST_SCORES, FIRST_TAIL))
    return not abs(tail) <= 1e-7 * abs(bulk)


def around(inner: Model, seconds: float, solve_some: Callable[[Terms, Workers], Outcome]) -> Model:
    """The integral around any model, which then solves each customer's terms apart."""
    keys = list(integrals.any_model.outputs)
    is_part = np.isin(keys, list(PARTS))[:, None]

    def solve(terms: Terms, scores: Scores, workers: Workers) -> Outcome:
        def costs(cases: Indices, at: Floats) -> Floats:
            found = solve_some(customers(select(terms, cases), at), workers)
            values = np.array(
                [np.broadcast_to(found.values.get(key, 0.0), len(at)) for key in keys]
            )
            # Rounding at a kink can leave a speck of a part that is otherwise 0.
            values[is_part & (abs(values) < 1e-24 * abs(found.values["expected_cost"]))] = 0
            # A model keeps only the error of its cost. The others meet its aim, or are unknown.
            errors = abs(values) * np.where(found.status, 1, DEFAULT_TOLERANCE / 4)
            errors[keys.index("expected_cost")] = found.error
            return np.vstack([values, errors])

        with hosted(costs, case_count(terms)) as plug:
            return _compiled(integrals.any_model, terms, scores, 1, {"cost_for": [plug]})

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


# In each of these, one kernel holds both the model and the integral.
MODELS = (
    _within(classic.FIRST_FAILURE, _first_failure),
    _within(components.FREE_REPAIR, _free_repair),
    replace(
        _within(groups.GROUPS, _groups),
        accepts=lambda terms, used: groups.fits(terms, most_visits(terms)),
        seconds=lambda terms: (
            1e-3 + groups.seconds(terms, 10 * groups.DIRECT_PACE, most_visits(terms))
        ),
    ),
)
