"""Customers who use the product at different rates, and each one's own terms."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import Floats, Real, any_case
from warrantykit.common.errors import InputError
from warrantykit.generated import usage as kernels

from .arguments import plug_in, taken_by
from .prepared import prepared
from .terms import CoverTerms, Terms, case_count, select
from .time_limits import visit_numbers

Scores = tuple[float, float]  # normal scores of the usage rate

MOST_SCORES = -7.0, 7.0  # hold all but 3e-12 of the customers
FIRST_TAIL = 7.0, 9.0
LOWEST_SCORE = -13.0  # that is followed, under a cover that only usage ends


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


def mean_longest_cover(terms: Terms, covers: Sequence[CoverTerms]) -> tuple[Real, Any]:
    """Returns the customers' mean time to the end of the last of some covers, and its status.

    In order of length, each cover adds the time by which it outlasts the one before it.
    """
    both = np.array(np.broadcast_arrays(*(x for c in covers for x in (c.length, c.usage_limit))))
    order = np.argsort(both[::2], axis=0)
    lengths, limits = (np.take_along_axis(both[k::2], order, axis=0) for k in (0, 1))
    limits = np.maximum.accumulate(limits[::-1], axis=0)[::-1]
    ends = np.maximum([lengths, np.concatenate([0 * lengths[:1], lengths[:-1]])], 1e-300)
    if (count := case_count(terms)) and ends.ndim == 2:
        ends, limits = np.repeat(ends[..., None], count, -1), limits[..., None]
    given = {"cover_length": ends, "cover_usage_limit": limits}
    usage = describe_usage(terms, (LOWEST_SCORE, FIRST_TAIL[1]))
    result = kernels.mean_cover(**taken_by(kernels.mean_cover, terms, usage, given), threads=1)
    whole, earlier = result.values["length"]
    return (whole - earlier).sum(axis=0), result.status.max(axis=(0, 1))


def _set_times(terms: Terms) -> tuple[Real, ...]:
    """Returns the times of the steps of pro rata, of servicing, and between services."""
    every = [terms.maintenance.every] if terms.maintenance else []
    return *(time for time, _ in terms.share_steps or ()), *(terms.min_remaining or ()), *every


def kink_rates(terms: Terms) -> list[Real]:
    """Returns usage rates at which the cost has a kink or a jump, beyond those the kernels know.

    There a limit on usage is reached at just one of the times that the terms set.
    """
    assert terms.usage
    limits, times = [terms.usage.limit, terms.usage.lemon_limit], [*_set_times(terms)]
    covers = [cover for cover in (*terms.covers, terms.labour_cover) if cover]
    contracts = [CoverTerms(terms.extension, terms.extension_usage_limit), *terms.extension_covers]
    contracts = (
        contracts if terms.extension_covers or any_case(contracts[0].usage_limit < np.inf) else []
    )
    if terms.maintenance:
        count = int(np.max(terms.maintenance.most_services))
        times += [k * terms.maintenance.every for k in range(2, count + 1)]
    if covers or contracts:
        limits += [x.usage_limit for x in (*covers, *contracts)]
        times += [
            terms.length,
            *(x.length for x in covers),
            *(terms.length + x.length for x in contracts),
        ]
    pairs = [(limit, time) for limit in limits for time in times]
    pairs += [(x.usage_limit - terms.usage.limit, x.length) for x in contracts]
    rates = (np.divide(limit, time) for limit, time in pairs)
    return [np.where(x > 0, x, np.inf)[()] for x in rates if any_case((x > 0) & (x < np.inf))]


def own_terms(terms: Terms, scores: Floats) -> Terms:
    """Returns the terms of the customers with these scores, on the product's own clock."""
    lemon, steps, usage = terms.lemon, terms.share_steps or (), describe_usage(terms)
    given = {"score": scores, "rules": len(rules := _set_times(terms)), "min_remaining": rules}
    own = kernels.customer(**taken_by(kernels.customer, terms, usage, given), threads=1).values

    def customer_cover(cover: CoverTerms, is_contract: bool = False) -> CoverTerms:
        limits = {"cover_length": cover.length, "cover_usage_limit": cover.usage_limit}
        taken = taken_by(
            kernels.customer_cover, terms, usage, given, limits, {"is_contract": float(is_contract)}
        )
        return CoverTerms(kernels.customer_cover(**taken, threads=1).values["length"])

    if lemon:
        lemon = replace(
            lemon, period=own["customers_lemon_period"], offset_age=own["customers_offset_age"]
        )
    times = list(own["customers_min_remaining"])
    extension: Real = own["customers_extension"]
    maintenance = terms.maintenance and replace(terms.maintenance, every=times.pop())
    if any_case(terms.extension_usage_limit < np.inf):
        extension = customer_cover(
            CoverTerms(terms.extension, terms.extension_usage_limit), True
        ).length
    ends, least = times[: len(steps)], tuple(times[len(steps) :])
    return replace(
        terms,
        usage=None,
        share_steps=tuple(zip(ends, (share for _, share in steps), strict=True)) or None,
        length=own["customers_length"],
        free_period=own["customers_free_period"],
        discount_rate=own["customers_discount_rate"],
        extension=extension,
        extension_usage_limit=np.inf,
        min_remaining=least or None,
        lemon=lemon,
        maintenance=maintenance,
        covers=tuple(map(customer_cover, terms.covers)),
        labour_cover=terms.labour_cover and customer_cover(terms.labour_cover),
        extension_covers=tuple(customer_cover(cover, True) for cover in terms.extension_covers),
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
