"""`risk`: how much to set aside for a warranty, and when it will be spent."""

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
LEAST_TAIL = 1e-6  # the level must be at least this far from both 0 and 1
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
    """Returns the distribution of a fleet's total warranty cost, and the reserve that covers it.

    Units are taken to fail independently. No normal approximation is made. If any of `sales`,
    `period_length` and `periods` is given, the result also has the expected spend in each period.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario or RuleScenario
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, or a scenario from `load`.
    of : {"cost", "repairs", "replacements", "length"}, default "cost"
        The quantity whose total is described: the cost, the number of repairs, the number of
        replacements, or the length of cover. The spend by period is available only for the cost.
    units : int, optional
        The number of units sold. The default is the sum of `sales`, or 1 without `sales`.
    level : float, default 0.95
        The probability with which the reserve must suffice, from 0.000001 to 0.999999.
    sales : iterable of int, optional
        The number of units sold in each period. They are sold at the start of the period. By
        default all the units are sold at the start of the first period.
    period_length : float or str, optional
        The length of a period: a number in the scenario's time unit, or text such as ``"6
        months"``. The default is 1 time unit.
    periods : int, optional
        The number of periods for which to give the spend, up to 1,200. By default they run until
        the cover of the last sale ends, not counting renewals.
    fit_uncertainty : bool, default True
        Whether to include the uncertainty of lifetimes that were fitted to data, which all the
        units share. If False, the fitted values are treated as exact.
    seed : int, default 0
        The seed of the random numbers. It matters only if the distribution is simulated, or a
        lifetime is fitted to data.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        The number never changes a result.

    Returns
    -------
    Risk
        The mean, the standard deviation, the reserve and the expected shortfall of the total, with
        their errors.

    Examples
    --------
    >>> import warrantykit as wk
    >>> fleet = wk.risk(wk.example("free-repair"), units=1000)
    >>> round(fleet.mean), round(fleet.reserve)
    (60078, 64820)

    The expected spend in each year, for two years of sales:

    >>> fleet = wk.risk(wk.example("free-repair"), sales=[100, 200], period_length="1 year")
    >>> [round(amount) for amount in fleet.spend.amounts]
    [1725, 7733, 8565]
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
        period_count = _periods(periods, claims, period, len(schedule)) if by_period else 0
        _, notes = statement.remarks()
        if by_period and quantity != COST:
            raise InputError(
                f"the spend by period is available only for the cost, not for {of!r}; give units, "
                "and leave out sales, period_length and periods"
            )
        unit = claims.unit_cost(seed, threads, 1.0, quantity)
        if fit_uncertainty and (drawn := statement.drawn_claims(fits.DRAWS, seed)):
            strata = fits.stratify(*drawn, level, seed, threads, quantity)
            result, mixture = fleet.with_common_fit(strata, count, level)
            if any(fit.aic is None for fit in statement.fits().values()):
                notes.append(
                    "data with no failures only bound the lifetime's scale, and these figures "
                    "average over all the scales that the survivors allow, so the mean lies below "
                    "the cost at that bound; --no-fit-uncertainty uses the bound alone"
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
                schedule, period, period_count, unit.mean, seed, threads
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
                notes.append(
                    "the spend by period uses the fitted values alone, without their uncertainty, "
                    "so its total differs from the expected cost above"
                )
        if quantity.is_count:
            result = _with_probabilities(result, mixture, notes)
    result = fleet.checked(result, unit.signed)
    for doubt in result.notes:
        warn(doubt, AccuracyWarning)
    return replace(
        _shifted(result, offset, upper_limit=math.inf if claims.may_outlast_horizon else offset),
        of=of,
        notes=[*result.notes, *notes],
        _labels=statement.labels,
        _plots=plots_of(mixture, offset, by_period),
    )


def _with_probabilities(result: Risk, mixture: Mixture, notes: list[str]) -> Risk:
    """Returns the result with the chance of each count added.

    If there are too many counts, it appends a note to `notes` instead.
    """
    if (chances := chances_of_counts(mixture)) is None:
        notes.append(f"probabilities are listed only for counts below {MOST_COUNTS:,}")
        return result
    return replace(result, probabilities=chances.tolist())


def _shifted(result: Risk, offset: float, upper_limit: float) -> Risk:
    """Returns the result with `offset` added back to its mean, reserve and expected shortfall.

    Only a length of cover has an offset: it is computed as a difference from the full cover. The
    figures are capped at `upper_limit`. Unless the cover can be lengthened, as by a renewal,
    anything beyond the full cover is an effect of smoothing.
    """
    if not offset:
        return result
    keys = "mean", *fleet.TAIL_KEYS
    shifted_figures: dict[str, Any] = {
        key: min(getattr(result, key) + offset, upper_limit) for key in keys
    }
    errors = result.errors | {"probability_no_cost": 0.0}
    return replace(result, **shifted_figures, probability_no_cost=0.0, errors=errors)


def _schedule(units: object, sales: object) -> list[int]:
    """Checks the options `units` and `sales`, and returns the units sold in each period."""
    if sales is None:
        return [1 if units is None else whole_option("units", units, 1, MOST_UNITS)]
    if isinstance(sales, str) or not isinstance(sales, Iterable):
        raise InputError(f"sales must list the units sold in each period, not {sales!r}")
    schedule = [whole_option("each entry of sales", sold, 0, MOST_UNITS) for sold in sales]
    total = whole_option("the sum of sales", sum(schedule), 1, MOST_UNITS)
    if units is not None and units != total:
        raise InputError(f"sales add up to {total:,}, but units is {units!r}; leave units out")
    return schedule


def _period(period_length: object, time_unit: str) -> float:
    """Checks the option `period_length`, and returns it in the time unit. The default is 1."""
    period_length = checks.option(
        "period_length", checks.time(checks.positive), 1 if period_length is None else period_length
    )
    return float(in_unit(period_length, time_unit, "period_length"))


def _periods(periods: object, claims: ClaimProcess, period: float, selling_periods: int) -> int:
    """Checks the option `periods`, and returns the number of periods for which to give the spend.

    By default they run until the cover of the last sale ends, not counting renewals.
    """
    if periods is not None:
        return whole_option("periods", periods, 1, MOST_PERIODS)
    needed = claims.horizon / period * (1 - 1e-12) + selling_periods - 1
    if needed > MOST_PERIODS:
        raise InputError(
            f"the cover spans more than {MOST_PERIODS:,} periods; give a longer period_length, "
            "or a number of periods"
        )
    return max(math.ceil(needed), 1)
