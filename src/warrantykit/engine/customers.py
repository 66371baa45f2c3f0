"""Customers who use the product at different rates, and each one's own terms."""

from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import InputError
from warrantykit.generated import usage as kernels

from .arguments import plug_in, taken_by
from .prepared import prepared
from .terms import Terms, select
from .time_limits import visit_numbers

Scores = tuple[float, float]  # normal scores of the usage rate

MOST_SCORES = -7.0, 7.0  # hold all but 3e-12 of the customers
FIRST_TAIL = 7.0, 9.0


def describe_usage(terms: Terms, scores: Scores = MOST_SCORES) -> Arguments:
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


def set_times(terms: Terms) -> tuple[Real, ...]:
    """Of the steps of pro rata, and of servicing. The cost has a kink where a cover ends at one."""
    return *(time for time, _ in terms.share_steps or ()), *(terms.min_remaining or ())


def own_terms(terms: Terms, scores: Floats) -> Terms:
    """Their terms, on the product's own clock."""
    lemon, rules, steps = terms.lemon, set_times(terms), terms.share_steps or ()
    given = {"score": scores, "rules": len(rules), "min_remaining": rules}
    own = kernels.customer(
        **taken_by(kernels.customer, terms, describe_usage(terms), given), threads=1
    ).values
    if lemon:
        lemon = replace(lemon, period=own["own_lemon_period"], offset_age=own["own_offset_age"])
    times = tuple(own["own_min_remaining"])
    ends, least = times[: len(steps)], times[len(steps) :]
    return replace(
        terms,
        usage=None,
        share_steps=tuple(zip(ends, (share for _, share in steps), strict=True)) or None,
        length=own["own_length"],
        free_period=own["own_free_period"],
        discount_rate=own["own_discount_rate"],
        extension=own["own_extension"],
        min_remaining=least or None,
        lemon=lemon,
    )


def typical_customers(terms: Terms) -> Terms:
    """Returns the terms of some customers of the first case, from the lightest to the heaviest."""
    return own_terms(select(terms, 0), np.linspace(*MOST_SCORES, 15))


def most_visits(terms: Terms, scores: Scores = MOST_SCORES) -> int:
    """That must be told apart, for any customer of any case."""
    if not terms.lemon or terms.lemon.total_downtime is None:
        return 1
    top = max(scores[1], FIRST_TAIL[1])

    def count() -> int:
        assert terms.lemon
        kernel = kernels.longest_period
        given = taken_by(kernel, terms, describe_usage(terms, (MOST_SCORES[0], top)))
        longest = kernel(**given, threads=1).values["period"]
        return visit_numbers(replace(terms, lemon=replace(terms.lemon, period=longest)))

    return prepared(terms, (most_visits, top), count)
