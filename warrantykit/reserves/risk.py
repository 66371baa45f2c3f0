"""How much to set aside for a warranty, and when it will be spent."""

import math
import warnings
from collections.abc import Iterable
from dataclasses import replace
from numbers import Integral, Real
from typing import Any

import numpy as np

from ..analyses.cost import check_threads
from ..errors import AccuracyWarning, InputError
from ..scenario.loading import Source, naming, parse, terms_of
from ..scenario.terms import Terms
from ..scenario.units import Units
from ..scenario.values import split_time
from .results import Risk, Spend

MOST_UNITS = 10**12
LEAST_TAIL = 1e-6
MOST_PERIODS = 1200


def risk(
    scenario: Source,
    *,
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

    `sales` are made at the start of each period. Any of `sales`, `period_length` and `periods`
    adds the expected spend by period. `seed` matters only to a simulation or a fitted lifetime.
    """
    from . import choice, fits, fleet, spend  # they would slow the start of other commands

    check_threads(threads)
    schedule = _schedule(units, sales)
    if not isinstance(level, Real) or not LEAST_TAIL <= float(level) <= 1 - LEAST_TAIL:
        raise InputError(
            f"level must be a chance from {LEAST_TAIL:f} to {1 - LEAST_TAIL}, such as 0.95, "
            f"not {level!r}"
        )
    if not isinstance(seed, Integral) or not 0 <= seed < 2**63:
        raise InputError(f"seed must be a whole number from 0 to 2**63 - 1, not {seed!r}")
    count, level, seed = sum(schedule), float(level), int(seed)
    parsed = parse(scenario)
    with naming(scenario), np.errstate(all="ignore"):
        terms = terms_of(parsed)
        period = _period(period_length, parsed.time_unit)
        by_period = any(option is not None for option in (sales, period_length, periods))
        spans = _periods(periods, terms, period, len(schedule)) if by_period else 0
        unit = choice.unit_cost(terms, seed, threads)
        if fit_uncertainty and any(mode.life and mode.life.fitted for mode in terms.modes):
            result = fleet.with_common_fit(fits.stratify(terms, level, seed, threads), count, level)
        else:
            result = fleet.of_independent_units(unit, count, level)
        if by_period:
            found = spend.by_period(terms, schedule, period, spans, unit.mean, seed, threads)
            amounts, errors = ((x + 0.0).tolist() for x in found[:2])
            curve = Spend(
                period_length=period,
                amounts=amounts[:-1],
                later=amounts[-1],
                errors=errors[:-1],
                method=found[2],
            )
            result = replace(result, spend=curve)
    if not result.converged:
        message = (
            f"too few of {result.simulated_units:,} simulated units had a cost to trust the errors"
        )
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    return result


def _whole(value: Any, name: str, least: int, most: int) -> int:
    """A float will do if it is whole, so that ten billion can be 1e10."""
    number: Any = value if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    if not least <= number <= most or number % 1:
        raise InputError(f"{name} must be a whole number from {least} to {most:,}, not {value!r}")
    return int(number)


def _schedule(units: Any, sales: Any) -> list[int]:
    if sales is None:
        return [1 if units is None else _whole(units, "units", 1, MOST_UNITS)]
    if isinstance(sales, str) or not isinstance(sales, Iterable):
        raise InputError(f"sales must list the units sold in each period, not {sales!r}")
    schedule = [_whole(sold, "each entry of sales", 0, MOST_UNITS) for sold in sales]
    total = _whole(sum(schedule), "the sum of sales", 1, MOST_UNITS)
    if units is not None and units != total:
        raise InputError(f"sales add up to {total:,}, but units is {units!r}; leave units out")
    return schedule


def _period(given: Any, time_unit: str) -> float:
    if isinstance(given, str):
        try:
            split_time(given)
        except ValueError as error:
            raise InputError(f"period_length {error}") from None
        given = Units(time_unit, ()).time(given, "period_length")
    if given is not None and not (isinstance(given, Real) and 0 < float(given) < math.inf):
        raise InputError(f'period_length must be above 0, such as "1 month", not {given!r}')
    return 1.0 if given is None else float(given)


def _periods(given: Any, terms: Terms, period: float, selling: int) -> int:
    """By default, until the first cover of the last sale runs out."""
    if given is not None:
        return _whole(given, "periods", 1, MOST_PERIODS)
    needed = (terms.length + terms.extension) / period * (1 - 1e-12) + selling - 1
    if needed > MOST_PERIODS:
        raise InputError(
            f"the cover spans more than {MOST_PERIODS:,} periods; give a longer period_length, "
            "or a number of periods"
        )
    return max(math.ceil(needed), 1)
