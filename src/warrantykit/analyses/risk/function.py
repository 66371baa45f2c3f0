"""How much to set aside for a warranty, and when it will be spent."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from warrantykit.common import checks
from warrantykit.common.checks import check_seed, check_threads, whole_option
from warrantykit.common.errors import AccuracyWarning, InputError, naming, warn
from warrantykit.common.times import in_unit
from warrantykit.engine import COST, QUANTITIES, ClaimProcess
from warrantykit.statements import Source, statement_of

from . import fits, fleet
from .plots import plots_of
from .result import Risk, Spend
from .tails import MOST_COUNTS, Mixture, chances_of_counts

MOST_UNITS = 10**12
LEAST_TAIL = 1e-6
MOST_PERIODS = 1200

_level = checks.number(
    f"a chance from {LEAST_TAIL:f} to {1 - LEAST_TAIL}, such as 0.95",
    lambda level: LEAST_TAIL <= level <= 1 - LEAST_TAIL,
)


def risk(
    scenario: Source,
    *,
    of: str = "cost",
    units: int | None = None,
    level: float = 0.95,
    sales: Iterable[int] | None = None,
    period_length: float | str | None = None,
    periods: int | None = None,
    fit_uncertainty: bool = True,
    seed: int = 0,
    threads: int | None = None,
) -> Risk:
    """The distribution of the total cost of `units` units: 1, or all those in `sales`.

    `of` may ask for that of their "repairs", "replacements" or "length" of cover instead.
    `sales` are made at the start of each period. Any of `sales`, `period_length` and `periods`
    adds the expected spend by period. `seed` matters only to a simulation or a fitted lifetime.
    """
    threads, seed = check_threads(threads), check_seed(seed)
    quantity = QUANTITIES[of := checks.option("of", checks.word(*QUANTITIES), of)]
    schedule = _schedule(units, sales)
    count, level = sum(schedule), checks.option("level", _level, level)
    statement = statement_of(scenario)
    with naming(statement.origin), np.errstate(all="ignore"):
        claims = statement.claims("risk")
        offset, period = (
            count * claims.offset(quantity),
            _period(period_length, statement.labels.time_unit),
        )
        by_period = any(option is not None for option in (sales, period_length, periods))
        spans = _periods(periods, claims, period, len(schedule)) if by_period else 0
        _, notes = statement.remarks()
        if by_period and quantity != COST:
            raise InputError("the spend by period is of the cost; give units, and no periods")
        unit = claims.unit_cost(seed, threads, 1.0, quantity)
        if fit_uncertainty and (drawn := statement.drawn_claims(fits.DRAWS, seed)):
            strata = fits.stratify(*drawn, level, seed, threads, quantity)
            result, mixture = fleet.with_common_fit(strata, count, level)
            if any(fit.aic is None for fit in statement.fits().values()):
                notes.append(
                    "the figures here mix all the scales that the survivors allow, so the mean "
                    "lies below the cost at that bound; --no-fit-uncertainty uses the bound alone"
                )
        else:
            sample = partial(claims.unit_cost, seed, threads, 1.0, quantity, is_sampled=True)
            result, mixture = fleet.sharpened(
                fleet.of_independent_units(unit, count, level),
                sample,
                not (unit.sampled and unit.atoms),
            )
        if by_period:
            amounts, errors, method = claims.spend(
                schedule, period, spans, unit.mean, seed, threads
            )
            *amounts_in_periods, later = (amounts + 0.0).tolist()
            spend = Spend(
                period_length=period,
                amounts=amounts_in_periods,
                later=later,
                errors=errors[:-1].tolist(),
                method=method,
            )
            result = replace(result, spend=spend)
            if result.fit_draws:
                notes.append("the spend uses the fitted values alone, so its sum is not the mean")
        if quantity.is_count:
            result = _with_probabilities(result, mixture, notes)
    result = fleet.checked(result, unit.signed)
    for doubt in result.notes:
        warn(doubt, AccuracyWarning)
    return replace(
        _shifted(result, offset, most=math.inf if claims.may_outlast_horizon else offset),
        of=of,
        notes=[*result.notes, *notes],
        _labels=statement.labels,
        _plots=plots_of(mixture, offset, by_period),
    )


def _with_probabilities(result: Risk, mixture: Mixture, notes: list[str]) -> Risk:
    if (chances := chances_of_counts(mixture)) is None:
        notes.append(f"probabilities are listed only for counts below {MOST_COUNTS:,}")
        return result
    return replace(result, probabilities=chances.tolist())


def _shifted(result: Risk, offset: float, most: float) -> Risk:
    """Only a renewal lengthens the cover, so anything past `most` is blur."""
    if not offset:
        return result
    keys = "mean", *fleet.TAIL_KEYS
    moved: dict[str, Any] = {key: min(getattr(result, key) + offset, most) for key in keys}
    errors = result.errors | {"probability_no_cost": 0.0}
    return replace(result, **moved, probability_no_cost=0.0, errors=errors)


def _schedule(units: object, sales: object) -> list[int]:
    if sales is None:
        return [1 if units is None else whole_option("units", units, 1, MOST_UNITS)]
    if isinstance(sales, str) or not isinstance(sales, Iterable):
        raise InputError(f"sales must list the units sold in each period, not {sales!r}")
    schedule = [whole_option("each entry of sales", sold, 0, MOST_UNITS) for sold in sales]
    total = whole_option("the sum of sales", sum(schedule), 1, MOST_UNITS)
    if units is not None and units != total:
        raise InputError(f"sales add up to {total:,}, but units is {units!r}; leave units out")
    return schedule


def _period(given: object, time_unit: str) -> float:
    given = checks.option(
        "period_length", checks.time(checks.positive), 1 if given is None else given
    )
    return float(in_unit(given, time_unit, "period_length"))


def _periods(given: object, claims: ClaimProcess, period: float, selling: int) -> int:
    """By default, until the first cover of the last sale runs out."""
    if given is not None:
        return whole_option("periods", given, 1, MOST_PERIODS)
    needed = claims.horizon / period * (1 - 1e-12) + selling - 1
    if needed > MOST_PERIODS:
        raise InputError(
            f"the cover spans more than {MOST_PERIODS:,} periods; give a longer period_length, "
            "or a number of periods"
        )
    return max(math.ceil(needed), 1)
