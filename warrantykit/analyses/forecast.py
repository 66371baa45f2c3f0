"""The returns, and their cost, that the units in the field and those yet to be sold will bring."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..common import checks
from ..common.times import in_unit
from ..data.field import read_data
from ..data.records import Lifetimes, Repairs, Vector
from ..errors import InputError, NoAnswerError, naming
from ..fitting.guesses import KEY, chosen_family
from ..fitting.ranking import fit_records
from ..fitting.returns import Fleet, predict
from ..lifetimes.hazard_check import check_hazard
from ..plots import fits, forecasts
from ..results.fit import Fit
from ..results.forecast import Forecast
from ..scenario.fitted import life_from
from .options import reading_for
from .uncertainty import far_beyond, warn_of_reach

MOST_PERIODS = 600
MOST_CHANCES = 2 * 10**9  # distinct ages times periods
MOST_RETURNS = 1e15  # counts are whole numbers in floats
DRAWS = 2000


def forecast(
    data: Any,
    *,
    periods: int = 12,
    period_length: float | str = 1,
    new_units: ArrayLike = 0,
    warranty: float | str | None = None,
    cost: float | None = None,
    family: str | None = None,
    cumulative_hazard: Any = None,
    start: Mapping[str, float] | None = None,
    defective: bool = False,
    shape: float | None = None,
    after_repair: str | None = None,
    method: str = "likelihood",
    level: float = 0.95,
    threads: int | None = None,
    **reading: Any,
) -> Forecast:
    """Fits the data as `fit` does, and forecasts the returns of each coming period.

    `new_units` are sold at the start of each period: one number, or one for each. Returns past
    the age `warranty` do not count, and each of the others costs `cost`. Times are in the unit
    of the ages; where those come from dates, a time may be a string such as "1 month".
    """
    how, threads = reading_for(forecast, reading), checks.check_threads(threads)
    sales = _sales(new_units, periods)
    price = None if cost is None else checks.option("cost", checks.not_negative, cost)
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, how)
    with naming(data):
        length = _time("period_length", period_length, records)
        cover = math.inf if warranty is None else _time("warranty", warranty, records)
        fleet = Fleet(*_at_risk(records, cover), sales, length, cover, isinstance(records, Repairs))
        _check_fleet(fleet)
        fit = fit_records(
            records,
            family=chosen,
            defective=defective,
            shape=shape,
            after_repair=after_repair,
            method=method,
            level=level,
            threads=threads,
        )
        reach = min(cover, fleet.ages.max(initial=0) + periods * length)
        _check_model(fit, reach)
        estimate, draws = fit._for_kernels(fit.parameters), fit._for_kernels(fit.draw(DRAWS))
        found = predict(fleet, fit._formula or fit.family, estimate, draws, level, threads)
        if not np.max(found) < MOST_RETURNS:
            raise NoAnswerError(
                f"the forecast or its upper bound is past {MOST_RETURNS:g} returns; "
                "check period_length, or forecast fewer periods"
            )
    far = far_beyond("the forecast", reach, fit.oldest) if len(fleet.ages) or sales.any() else []
    warn_of_reach(far)
    return Forecast(
        **_columns("returns", found, 1.0),
        **({} if price is None else _columns("costs", found, price)),
        level=fit.level,
        at_risk=float(fleet.counts.sum()),
        new_units=sales,
        period_length=length,
        warranty=None if warranty is None else cover,
        notes=[*far, *_remarks(fleet)],
        fit=replace(fit, _plots=fits.plots_of(fit)),
        _plots=forecasts.plots_of(has_costs=price is not None),
    )


def _time(name: str, value: float | str, records: Lifetimes | Repairs) -> float:
    value = checks.option(name, checks.time(checks.positive), value)
    if isinstance(value, str) and records.time_unit is None:
        raise InputError(
            f"{name} is {value!r}, but only ages from dates have a known unit; "
            "give it as a bare number in the unit of the ages"
        )
    return float(in_unit(value, records.time_unit or "", name))


def _sales(new_units: Any, periods: int) -> Vector:
    periods = checks.whole_option("periods", periods, 1, MOST_PERIODS)
    given = np.asarray(new_units, object).tolist()
    sales = checks.option("new_units", checks.per_state(checks.not_negative), given)
    if isinstance(sales, tuple) and len(sales) != periods:
        raise InputError(
            f"new_units has {len(sales)} entries for {periods} periods; give one for each, "
            "or one number for all"
        )
    return np.broadcast_to(sales, periods)


def _at_risk(records: Lifetimes | Repairs, warranty: float) -> tuple[Vector, Vector]:
    """The distinct ages of the units that still run under warranty, and the number at each."""
    if isinstance(records, Repairs):
        ages, counts = records.end, np.ones(len(records.end))
    else:
        running = (records.by == np.inf) & (records.counts > 0)
        ages, counts = records.after[running], records.counts[running]
    covered = ages < warranty * (1 - 1e-14)
    distinct, place = np.unique(ages[covered], return_inverse=True)
    return distinct, np.bincount(place, counts[covered], len(distinct)).astype(float)


def _check_fleet(fleet: Fleet) -> None:
    if len(fleet.ages) * len(fleet.sales) > MOST_CHANCES:
        raise InputError(
            f"with {len(fleet.ages):,} distinct ages, forecast at most "
            f"{MOST_CHANCES // len(fleet.ages)} periods; raise period_length, or round the ages"
        )


def _check_model(fit: Fit, reach: float) -> None:
    if fit._formula:
        own = life_from(fit, fit.parameters).parameters
        check_hazard(fit._formula, own, reach, f"the fitted {KEY}", "forecast")
    memoryless = (fit.family, fit.after_repair) == ("exponential", "as-new")
    if fit.after_repair not in (None, "as-old") and not memoryless:
        raise NoAnswerError(
            f"repeated repairs are forecast only as-old, and this fit is {fit.after_repair}, where "
            "each unit's future depends on its past repairs; use --after-repair as-old, or put "
            "the data in a scenario for the cost of a new unit"
        )


def _remarks(fleet: Fleet) -> list[str]:
    if not len(fleet.ages) and not fleet.sales.any():
        return ["no unit in the data is still running under warranty; --new-units adds sales"]
    if fleet.repaired:
        return ["every unit is taken to be in service still, at the age when it was last seen"]
    return []


def _columns(name: str, found: tuple[Vector, ...], factor: float) -> dict[str, Any]:
    return {
        f"{prefix}{name}{suffix}": np.broadcast_to(factor * layer + 0.0, layer.shape)  # read-only
        for suffix, layers in zip(("", "_lower", "_upper"), found, strict=True)
        for prefix, layer in zip(("", "cumulative_"), layers, strict=True)
    }
