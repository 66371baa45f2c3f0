"""The terms of single customers under [usage], who use the product at different rates.

A customer is identified by a *score*: the standard normal quantile that matches the customer's
place in the distribution of usage rates. For one customer the warranty is an ordinary one on the
*product's clock*, which runs faster than the calendar if heavy use ages the product.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import Floats, Real, any_case
from warrantykit.common.errors import InputError
from warrantykit.generated import usage as kernels

from .arguments import arguments_for, plug_in
from .prepared import prepared
from .terms import CoverTerms, Terms, case_count, select
from .time_limits import visit_numbers

Scores = tuple[float, float]  # the lowest and the highest score of a range of customers

MOST_SCORES = -7.0, 7.0  # the range that holds all but 3e-12 of the customers
FIRST_TAIL = 7.0, 9.0  # the next range, of still heavier users
LOWEST_SCORE = -13.0  # the lightest user who is counted, under a cover that only usage ends


def describe_usage(terms: Terms, scores: Scores = MOST_SCORES) -> Arguments:
    """Returns the kernel arguments for the usage terms and for the customers between two scores."""
    usage = terms.usage
    assert usage
    if not hasattr(usage.rate.kernels, "age_at"):
        raise InputError(
            f"usage.rate cannot be {usage.rate.family}, because that distribution has no inverse "
            "(quantile function) to compute with; choose another family, such as lognormal"
        )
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
    """Returns the share of customers who reach the usage limit before the warranty's time is up."""
    if terms.usage is None or np.all(terms.usage.limit == np.inf):
        return 0.0
    rates, rate = [plug_in(terms.usage.rate)], terms.usage.limit / terms.length
    return kernels.heavier(rates=rates, usage_rate=rate, threads=1).values["share"]


def mean_longest_cover(terms: Terms, covers: Sequence[CoverTerms]) -> tuple[Real, Any]:
    """Returns the mean over customers of the time at which the last of `covers` ends, and a status.

    The covers are sorted by length. Between one length and the next, a customer is covered while
    under the highest usage limit of the covers that remain. The means of those spans are added up.
    """
    lengths_and_limits = np.array(
        np.broadcast_arrays(*(x for c in covers for x in (c.length, c.usage_limit)))
    )
    order = np.argsort(lengths_and_limits[::2], axis=0)
    lengths, limits = (np.take_along_axis(lengths_and_limits[k::2], order, axis=0) for k in (0, 1))
    limits = np.maximum.accumulate(limits[::-1], axis=0)[::-1]
    ends = np.maximum([lengths, np.concatenate([0 * lengths[:1], lengths[:-1]])], 1e-300)
    if (count := case_count(terms)) and ends.ndim == 2:
        ends, limits = np.repeat(ends[..., None], count, -1), limits[..., None]
    cover_arguments = {"cover_length": ends, "cover_usage_limit": limits}
    usage = describe_usage(terms, (LOWEST_SCORE, FIRST_TAIL[1]))
    result = kernels.mean_cover(
        **arguments_for(kernels.mean_cover, terms, usage, cover_arguments), threads=1
    )
    whole, earlier = result.values["length"]
    return (whole - earlier).sum(axis=0), result.status.max(axis=(0, 1))


def _set_times(terms: Terms) -> tuple[Real, ...]:
    """Returns the pro-rata steps' ends, each `min_remaining`, and the time between services."""
    every = [terms.maintenance.every] if terms.maintenance else []
    return *(time for time, _ in terms.share_steps or ()), *(terms.min_remaining or ()), *every


def kink_rates(terms: Terms) -> list[Real]:
    """Returns the usage rates at which one customer's cost has a kink or a jump.

    At such a rate, a usage limit is reached exactly at one of the times that the terms set. The
    kinks that the kernels locate by themselves are left out.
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


def customer_terms(terms: Terms, scores: Floats) -> Terms:
    """Returns the terms of the customers with these scores, as one case for each customer.

    The result has no [usage]. Its times and its discount rate are on the product's clock.
    """
    lemon, steps, usage = terms.lemon, terms.share_steps or (), describe_usage(terms)
    customers = {"score": scores, "rules": len(rules := _set_times(terms)), "min_remaining": rules}
    on_clock = kernels.customer(
        **arguments_for(kernels.customer, terms, usage, customers), threads=1
    ).values

    def customer_cover(cover: CoverTerms, is_contract: bool = False) -> CoverTerms:
        """Returns a part's cover, or a service contract's, as a length on the product's clock."""
        limits = {"cover_length": cover.length, "cover_usage_limit": cover.usage_limit}
        arguments = arguments_for(
            kernels.customer_cover,
            terms,
            usage,
            customers,
            limits,
            {"is_contract": float(is_contract)},
        )
        return CoverTerms(kernels.customer_cover(**arguments, threads=1).values["length"])

    if lemon:
        lemon = replace(
            lemon,
            period=on_clock["customers_lemon_period"],
            offset_age=on_clock["customers_offset_age"],
        )
    times = list(on_clock["customers_min_remaining"])
    extension: Real = on_clock["customers_extension"]
    maintenance = terms.maintenance and replace(terms.maintenance, every=times.pop())
    if any_case(terms.extension_usage_limit < np.inf):
        extension = customer_cover(
            CoverTerms(terms.extension, terms.extension_usage_limit), True
        ).length
    ends, min_remaining = times[: len(steps)], tuple(times[len(steps) :])
    return replace(
        terms,
        usage=None,
        share_steps=tuple(zip(ends, (share for _, share in steps), strict=True)) or None,
        length=on_clock["customers_length"],
        free_period=on_clock["customers_free_period"],
        discount_rate=on_clock["customers_discount_rate"],
        extension=extension,
        extension_usage_limit=np.inf,
        min_remaining=min_remaining or None,
        lemon=lemon,
        maintenance=maintenance,
        covers=tuple(map(customer_cover, terms.covers)),
        labour_cover=terms.labour_cover and customer_cover(terms.labour_cover),
        extension_covers=tuple(customer_cover(cover, True) for cover in terms.extension_covers),
    )


def typical_customers(terms: Terms) -> Terms:
    """Returns the terms of some customers of the first case, from the lightest to the heaviest."""
    return customer_terms(select(terms, 0), np.linspace(*MOST_SCORES, 15))


def most_visits(terms: Terms, scores: Scores = MOST_SCORES) -> int:
    """Returns how many visit numbers a model must track, for any customer of any case.

    time_limits.py explains visit numbers.
    """
    if not terms.lemon or terms.lemon.total_downtime is None:
        return 1
    highest_score = max(scores[1], FIRST_TAIL[1])

    def count() -> int:
        assert terms.lemon
        kernel = kernels.longest_period
        arguments = arguments_for(
            kernel, terms, describe_usage(terms, (MOST_SCORES[0], highest_score))
        )
        longest = kernel(**arguments, threads=1).values["period"]
        return visit_numbers(replace(terms, lemon=replace(terms.lemon, period=longest)))

    return prepared(terms, (most_visits, highest_score), count)
