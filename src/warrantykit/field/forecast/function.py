"""The function `forecast`, for the returns of units in the field and of units yet to be sold."""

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
MOST_CHANCES = 2 * 10**9  # the limit on the number of distinct ages times the number of periods
MOST_RETURNS = 1e15  # not far above this, a float cannot hold every whole number
DRAWS = 2000  # the number of parameter sets behind the prediction bounds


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
    """Fits a model to field data, and forecasts the returns in each coming period.

    The forecast covers the units in the data that are still running, and any that are yet to be
    sold. With lifetimes, only a unit's first return counts. Repeated repairs are forecast as-old.

    If the data have dates and no model is named, the forecast comes from the claims model behind
    `accrue`, which allows for seasons and for drift among the months of sale. That model needs at
    least 10 first returns, from at most 20% of the units. Otherwise the forecast comes from the
    lifetime that `fit` would give.

    Parameters
    ----------
    data : path, data frame, mapping, array or tuple
        The field data, in any form that `fit` takes for lifetimes or repeated repairs.
    periods : int, default 12
        The number of periods to forecast, from 1 to 600.
    period_length : float or str, default 1
        The length of each period, in the unit of the ages, which is a day for data with dates. If
        that unit is known, a time such as "1 month" works too.
    new_units : float or array_like, default 0
        The number of units sold at the start of each coming period: one number for all the periods,
        or one for each.
    warranty : float or str, optional
        The age past which returns do not count, given like `period_length`. The default is the
        reading option `cover`, or else no limit. If `cover` is not given, the warranty serves as
        the cover too, unless the data have failures beyond it.
    cost : float, optional
        The cost of one return, which is not discounted. By default, no costs are forecast.
    family : str, optional
        The family of the lifetime, such as "weibull". By default, the family with the lowest AIC.
    cumulative_hazard : str or sympy.Expr, optional
        A formula in the age `t`, such as ``"(t/a)**k"``, to fit in place of a family.
    start : mapping of str to float, optional
        A rough value for each parameter of `cumulative_hazard`, by name.
    defective : bool, default False
        Whether only a fraction of the units can fail.
    shape : float, optional
        A value at which to fix the shape, or a lognormal's sigma. By default, it is estimated.
    after_repair : str, optional
        The model of repeated repairs, as in `fit`. Only "as-old", the default, can be forecast.
    method : str, default "likelihood"
        The method of estimation, as in `fit`. "regression" fits a gap ratio, which cannot be
        forecast.
    level : float, default 0.95
        The level of the prediction bounds, between 0 and 1.
    threads : int, optional
        The most threads to use. By default, one for each core that the process may use.
    **reading
        Options for reading the data, as in `fit`, such as ``as_of="2025-06-30"`` or ``cover="24
        months"``.

    Returns
    -------
    Forecast
        The expected returns and costs in each period and up to its end, with prediction bounds.

    Raises
    ------
    InputError
        If the data cannot be read, or an option is not valid.
    NoAnswerError
        If no model has an estimate for these data, or the fitted model cannot be forecast.

    Warns
    -----
    DataWarning
        If the data may have been misread, or the model disagrees with them.
    ExtrapolationWarning
        If the forecast reaches past twice the oldest age in the data.

    Examples
    --------
    >>> import warrantykit as wk
    >>> result = wk.forecast(
    ...     wk.example("returns"),
    ...     as_of="2025-06-30",
    ...     warranty="24 months",
    ...     periods=3,
    ...     period_length="1 month",
    ... )
    >>> result.period_end
    ['2025-07-30', '2025-08-30', '2025-09-29']
    >>> round(float(result.cumulative_returns[-1]))
    15
    """
    options, threads = options_for(forecast, Reading, reading), checks.check_threads(threads)
    sales = _sales(new_units, periods)
    price = None if cost is None else checks.option("cost", checks.not_negative, cost)
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, replace(options, cover=None))
    model = {"family": chosen, "defective": defective, "shape": shape, "method": method}
    model |= {"after_repair": after_repair, "level": level, "threads": threads}
    with naming(data):
        length = as_age("period_length", period_length, records)
        limit = None if warranty is None else as_age("warranty", warranty, records)
        cover, remarks = _cover(records, options.cover, limit)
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
        data_cautions = [x for x in fit._cautions if not (by_fleet and cautions.DISAGREES in x)]
        if stop := fit._stop:
            covered_fit, covered_fleet = _fit_and_fleet(
                records, stop.cover, limit, sales, length, model
            )
            total = covered_fleet.moments(*_life(covered_fit), threads).mean[1, -1].item()
            outcome = f"{figure(total)} returns, not {figure(counts[0][1, -1])}"
            data_cautions = [cautions.of_stop(stop, outcome), *data_cautions]
    extrapolation = (
        far_beyond("the forecast", oldest_needed, fit.oldest, by_fleet, fit.time_unit or "")
        if len(fleet.ages) or sales.any()
        else []
    )
    dated = calendar_keys(history, fleet, returns_within) if history else {}
    past = past_periods(history, fleet) if history else None
    warn_of_data(data_cautions)
    warn_of_extrapolation(extrapolation)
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
        notes=[*data_cautions, *extrapolation, *_remarks(fleet), *remarks, *fit._remarks],
        fit=replace(fit, _plots=plots_of_fit(fit)),
        _plots=plots_of(price, past),
    )


def _predict(
    fit: Fit, fleet: Fleet, history: History | None, level: float, threads: int | None
) -> tuple[tuple[Floats, Floats, Floats], Callable[[Floats], Floats]]:
    """Returns the expected returns with their bounds, and a function for the returns by any time.

    The first result is (mean, lower, upper), each with a row by period and a cumulative row. Both
    results come from the fleet model if a `history` is given, and otherwise from the fitted
    lifetime.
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


def _cover(records: Data, cover: object, warranty: float | None) -> tuple[object, list[str]]:
    """Returns the cover under which the data were collected, and notes on what was assumed.

    That is the option `cover` if it is given. Otherwise it is the warranty, unless the data have
    failures beyond the warranty.
    """
    if cover is not None or warranty is None:
        return cover, []
    if has_failures_beyond(records, warranty):
        return None, [
            "the file has failures beyond the warranty, so the fit assumes that failures are "
            "still recorded after the warranty ends"
        ]
    if (records.end if isinstance(records, Repairs) else records.after).max() <= warranty:
        return warranty, []
    return warranty, [
        "the file has no failure beyond the warranty, so the fit assumes that later failures go "
        "unrecorded, as with --cover; if they would be recorded too, add --cover none"
    ]


def _fit_and_fleet(
    records: Data,
    cover: object,
    warranty: float | None,
    sales: Floats,
    length: float,
    model: dict[str, Any],
) -> tuple[Fit, Fleet]:
    """Returns the fit to the records under a cover, and the fleet of units that can still return.

    `sales` holds the units to be sold in each period, `length` is a period's length, and `model`
    holds the options of the fit.
    """
    watched = with_cover(records, cover)
    end = watched.cover or math.inf
    ages, counts = _at_risk(records, warranty or end)
    fleet = Fleet(ages, counts, sales, length, warranty or end, isinstance(records, Repairs))
    _check_fleet(fleet)
    fit = fit_records(watched, **model)
    if not fleet.repaired and ages.max(initial=0) > end:
        # The warranty is longer than the cover. Some units past the cover have failed without a
        # claim, so each such unit counts with its chance of still working.
        survival = 1 - failed_by(fit, fit.parameters, np.append(end, np.maximum(ages, end)))[0]
        fleet = replace(fleet, counts=counts * survival[1:] / survival[0])
    return fit, fleet


def _life(fit: Fit) -> tuple[str | Formula, dict[str, Real]]:
    """Returns a fit's family or formula, and its parameters under the kernels' names."""
    return fit._formula or fit.family, fit._for_kernels(fit.parameters)


def _sales(new_units: object, periods: int) -> Floats:
    """Checks the options `new_units` and `periods`, and returns the units sold in each period."""
    periods = checks.whole_option("periods", periods, 1, MOST_PERIODS)
    entries = np.asarray(new_units, object).tolist()
    sales = checks.option("new_units", checks.per_state(checks.not_negative), entries)
    if isinstance(sales, tuple) and len(sales) != periods:
        raise InputError(
            f"new_units has {len(sales)} entries for {periods} periods; give one for each, "
            "or one number for all"
        )
    return np.broadcast_to(sales, periods)


def _at_risk(records: Data, warranty: float) -> tuple[Floats, Floats]:
    """Returns the distinct ages of the units still running under warranty, and the number
    at each.
    """
    if isinstance(records, Repairs):
        ages, counts = records.end, np.ones(len(records.end))
    else:
        running = (records.by == np.inf) & (records.counts > 0)
        ages, counts = records.after[running], records.counts[running]
    covered = ages < warranty * (1 - 1e-14)
    distinct, place = np.unique(ages[covered], return_inverse=True)
    return distinct, np.bincount(place, counts[covered], len(distinct)).astype(float)


def _check_fleet(fleet: Fleet) -> None:
    """Raises an `InputError` if the fleet has too many distinct ages for its number of periods."""
    if len(fleet.ages) * len(fleet.sales) > MOST_CHANCES:
        raise InputError(
            f"with {len(fleet.ages):,} distinct ages, forecast at most "
            f"{MOST_CHANCES // len(fleet.ages)} periods; raise period_length, or round the ages"
        )


def _check_model(fit: Fit, oldest_needed: float) -> None:
    """Raises an error if the fitted model cannot be forecast up to the age `oldest_needed`.

    A formula must be a valid cumulative hazard up to that age, and repeated repairs must be as-old.
    """
    if fit._formula:
        parameters = fit._life(fit.parameters).parameters
        check_hazard(fit._formula, parameters, oldest_needed, f"the fitted {KEY}", "forecast")
    memoryless = (fit.family, fit.after_repair) == ("exponential", "as-new")
    if fit.after_repair not in (None, "as-old") and not memoryless:
        raise NoAnswerError(
            f"repeated repairs are forecast only as-old, and this fit is {fit.after_repair}, where "
            "each unit's future depends on its past repairs; use --after-repair as-old, or put "
            "the data in a scenario for the cost of a new unit"
        )


def _remarks(fleet: Fleet) -> list[str]:
    """Returns a note if the fleet is empty, or if its units are assumed to be still in service."""
    if not len(fleet.ages) and not fleet.sales.any():
        return ["no unit in the data is still running under warranty; --new-units adds sales"]
    if fleet.repaired:
        return ["every unit is taken to be in service still, at the age when it was last seen"]
    return []


def _columns(name: str, counts: tuple[Floats, ...], factor: float) -> dict[str, Any]:
    """Returns the 6 arrays of a `Forecast` for `name`, which is "returns" or "costs".

    They are the mean and the bounds in `counts`, by period and cumulative, each times `factor`.
    """
    return {
        f"{prefix}{name}{suffix}": np.broadcast_to(factor * layer + 0.0, layer.shape)  # read-only
        for suffix, layers in zip(("", "_lower", "_upper"), counts, strict=True)
        for prefix, layer in zip(("", "cumulative_"), layers, strict=True)
    }
