"""The returns, and their cost, that the units in the field and those yet to be sold will bring."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.common import checks
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import InputError, NoAnswerError, naming
from warrantykit.common.wording import figure
from warrantykit.field.estimation.guesses import KEY, chosen_family
from warrantykit.field.fit import cautions
from warrantykit.field.fit.cautions import far_beyond, warn_of_data, warn_of_extrapolation
from warrantykit.field.fit.chances import failed_by
from warrantykit.field.fit.plots import plots_of as plots_of_fit
from warrantykit.field.fit.ranking import fit_records
from warrantykit.field.fit.result import Fit
from warrantykit.field.tables.cover import as_age, has_failures_beyond, with_cover
from warrantykit.field.tables.reading import options_for, read_data
from warrantykit.field.tables.records import Data, History, Reading, Repairs
from warrantykit.lifetimes.hazard_check import check_hazard
from warrantykit.lifetimes.parsing import Formula

from .dated import calendar_keys, dated_history, past_periods, suits_fleet_model
from .fleet import Fleet, predict
from .plots import plots_of
from .result import Forecast

MOST_PERIODS = 600
MOST_CHANCES = 2 * 10**9  # distinct ages times periods
MOST_RETURNS = 1e15  # counts are whole numbers in floats
DRAWS = 2000


def forecast(
    data: object,
    *,
    periods: int = 12,
    period_length: float | str = 1,
    new_units: ArrayLike = 0,
    warranty: float | str | None = None,
    cost: float | None = None,
    family: str | None = None,
    cumulative_hazard: object = None,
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
    of the ages; where that unit is known, a time may be a string such as "1 month". `warranty` and
    the reading option `cover` stand in for each other, unless failures lie beyond the warranty.

    Where the data have dates and no model is named, the forecast comes from the model behind
    `accrue`, which allows for seasons and for drift among the months of sale.
    """
    how, threads = options_for(forecast, Reading, reading), checks.check_threads(threads)
    sales = _sales(new_units, periods)
    price = None if cost is None else checks.option("cost", checks.not_negative, cost)
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, replace(how, cover=None))
    model = {"family": chosen, "defective": defective, "shape": shape, "method": method}
    model |= {"after_repair": after_repair, "level": level, "threads": threads}
    with naming(data):
        length = as_age("period_length", period_length, records)
        limit = None if warranty is None else as_age("warranty", warranty, records)
        cover, remarks = _cover(records, how.cover, limit)
        fit, fleet = _fit_and_fleet(records, cover, limit, sales, length, model)
        oldest_needed = min(fleet.warranty, fleet.ages.max(initial=0) + periods * length)
        _check_model(fit, oldest_needed)
        history = dated_history(records, fleet)
        is_named = any([chosen, defective, shape, after_repair, method != "likelihood"])
        by_fleet = not (is_named or fit._stop) and suits_fleet_model(history, records, fleet, cover)
        counts, returns_within = _predict(fit, fleet, history if by_fleet else None, level, threads)
        if not np.max(counts) < MOST_RETURNS:
            raise NoAnswerError(
                f"the forecast or its upper bound is past {MOST_RETURNS:g} returns; "
                "check period_length, or forecast fewer periods"
            )
        warned = [x for x in fit._cautions if not (by_fleet and cautions.DISAGREES in x)]
        if stop := fit._stop:
            other, covered = _fit_and_fleet(records, stop.cover, limit, sales, length, model)
            total = covered.moments(*_life(other), threads).mean[1, -1].item()
            outcome = f"{figure(total)} returns, not {figure(counts[0][1, -1])}"
            warned = [cautions.of_stop(stop, outcome), *warned]
    far = (
        far_beyond("the forecast", oldest_needed, fit.oldest, by_fleet)
        if len(fleet.ages) or sales.any()
        else []
    )
    dated = calendar_keys(history, fleet, returns_within) if history else {}
    past = past_periods(history, fleet) if history else None
    warn_of_data(warned)
    warn_of_extrapolation(far)
    return Forecast(
        **_columns("returns", counts, 1.0),
        **({} if price is None else _columns("costs", counts, price)),
        level=fit.level,
        at_risk=float(fleet.counts.sum()),
        new_units=sales,
        period_length=length,
        warranty=fleet.warranty if fleet.warranty < math.inf else None,
        **dated,
        model="fleet" if by_fleet else "lifetime",
        notes=[*warned, *far, *_remarks(fleet), *remarks, *fit._remarks],
        fit=replace(fit, _plots=plots_of_fit(fit)),
        _plots=plots_of(price, past),
    )


def _predict(
    fit: Fit, fleet: Fleet, history: History | None, level: float, threads: int | None
) -> tuple[tuple[Floats, Floats, Floats], Callable[[Floats], Floats]]:
    """Returns the periods' means and bounds, and a function for the mean number by any times.

    With a history, they come from the fleet model, and otherwise from the fitted lifetime.
    """
    if history:
        from .fleet_model import FleetModel  # SciPy's sparse matrices are slow to import

        model = FleetModel.of(history, fleet)
        return model.predict(fleet, level), model.returns_within
    family, parameters = _life(fit)
    counts = predict(fleet, family, parameters, fit._for_kernels(fit.draw(DRAWS)), level, threads)
    return counts, partial(
        fleet.returns_within, family=family, parameters=parameters, threads=threads
    )


def _cover(records: Data, given: object, warranty: float | None) -> tuple[object, list[str]]:
    """The option `cover`, or else the warranty, if the data may have come from that warranty."""
    if given is not None or warranty is None:
        return given, []
    if has_failures_beyond(records, warranty):
        return None, [
            "the file has failures beyond the warranty, so units count as watched past it"
        ]
    if (records.end if isinstance(records, Repairs) else records.after).max() <= warranty:
        return warranty, []
    return warranty, [
        "the file has no failure beyond the warranty, so units count as watched only until it "
        "ends; --cover none counts them to this day"
    ]


def _fit_and_fleet(
    records: Data,
    cover: object,
    warranty: float | None,
    sales: Floats,
    length: float,
    model: dict[str, Any],
) -> tuple[Fit, Fleet]:
    watched = with_cover(records, cover)
    end = watched.cover or math.inf
    ages, counts = _at_risk(records, warranty or end)
    fleet = Fleet(ages, counts, sales, length, warranty or end, isinstance(records, Repairs))
    _check_fleet(fleet)
    fit = fit_records(watched, **model)
    if not fleet.repaired and ages.max(initial=0) > end:
        # Under a longer warranty, some of those past the cover have failed unseen.
        sound = 1 - failed_by(fit, fit.parameters, np.append(end, np.maximum(ages, end)))[0]
        fleet = replace(fleet, counts=counts * sound[1:] / sound[0])
    return fit, fleet


def _life(fit: Fit) -> tuple[str | Formula, dict[str, Real]]:
    return fit._formula or fit.family, fit._for_kernels(fit.parameters)


def _sales(new_units: object, periods: int) -> Floats:
    periods = checks.whole_option("periods", periods, 1, MOST_PERIODS)
    given = np.asarray(new_units, object).tolist()
    sales = checks.option("new_units", checks.per_state(checks.not_negative), given)
    if isinstance(sales, tuple) and len(sales) != periods:
        raise InputError(
            f"new_units has {len(sales)} entries for {periods} periods; give one for each, "
            "or one number for all"
        )
    return np.broadcast_to(sales, periods)


def _at_risk(records: Data, warranty: float) -> tuple[Floats, Floats]:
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


def _check_model(fit: Fit, oldest_needed: float) -> None:
    if fit._formula:
        own = fit._life(fit.parameters).parameters
        check_hazard(fit._formula, own, oldest_needed, f"the fitted {KEY}", "forecast")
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


def _columns(name: str, counts: tuple[Floats, ...], factor: float) -> dict[str, Any]:
    return {
        f"{prefix}{name}{suffix}": np.broadcast_to(factor * layer + 0.0, layer.shape)  # read-only
        for suffix, layers in zip(("", "_lower", "_upper"), counts, strict=True)
        for prefix, layer in zip(("", "cumulative_"), layers, strict=True)
    }
