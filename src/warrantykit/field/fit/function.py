"""The function `fit`, which fits a lifetime, repeated repairs or a gradual loss to field data."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.common.errors import InputError, naming
from warrantykit.common.wording import percent
from warrantykit.field.estimation.guesses import chosen_family
from warrantykit.field.tables.cover import with_cover
from warrantykit.field.tables.reading import options_for, read_data
from warrantykit.field.tables.records import Reading
from warrantykit.field.tables.words import option
from warrantykit.lifetimes.families import PROCESSES

from . import cautions
from .cautions import warn_of_data
from .chances import failed_by
from .plots import plots_of
from .processes import fit_process, with_threshold
from .ranking import fit_records
from .result import Fit, parameters_text


def fit(
    data: object,
    *,
    family: str | None = None,
    cumulative_hazard: object = None,
    start: Mapping[str, float] | None = None,
    defective: bool = False,
    frailty: bool = False,
    shape: float | None = None,
    after_repair: str | None = None,
    threshold: float | None = None,
    power: float | None = None,
    loss: str | None = None,
    method: str = "likelihood",
    level: float = 0.95,
    threads: int | None = None,
    **reading: Any,
) -> Fit:
    """Fits a lifetime, repeated repairs or a gradual loss to field data.

    By default, each family of lifetimes is fitted by maximum likelihood, and the family with the
    lowest AIC is returned. Ages at failure may be exact, or right-, left- or interval-censored, and
    units may have been first seen later than new.

    Parameters
    ----------
    data : path, data frame, mapping, array or tuple
        The field data: a CSV, TSV, Excel or Parquet file, a pandas or Polars frame, a mapping of
        column names to arrays, an array of ages at failure, or a tuple ``(times, status)`` or
        ``(times, status, counts)``.
    family : str, optional
        The family of the lifetime: "exponential", "weibull", "gamma", "loglogistic", "lognormal" or
        "normal". By default, all of these are ranked by AIC. "gamma-process" and "wiener-process"
        fit a gradual loss to readings, where each row holds a unit, its age and its loss since new.
    cumulative_hazard : str or sympy.Expr, optional
        A formula in the age `t`, such as ``"(t/a)**k"``, to fit in place of a family.
    start : mapping of str to float, optional
        A rough value for each parameter of `cumulative_hazard`, by name. Each parameter keeps the
        sign of its start, which therefore cannot be 0.
    defective : bool, default False
        Whether only a fraction of the units can fail. That share is fitted as the parameter
        `fraction`. It cannot be used with repeated repairs.
    frailty : bool, default False
        Whether each unit's hazard has a gamma-distributed factor with a mean of 1. The factor's
        variance is fitted as the parameter `frailty`, which needs as-old repairs of several units.
    shape : float, optional
        A value at which to fix the shape, or a lognormal's sigma. The default family is then
        "weibull". If no unit has failed, the result is a lower confidence bound on the scale.
    after_repair : str, optional
        What a repair does, for data with repeated repairs:

        - "as-old", the default, leaves the unit's age as it was.
        - "as-new" sets the age to 0.
        - "gap-ratio" makes each gap between repairs `gap_ratio` times the one before, in
          distribution.
        - "age-kept" multiplies the age by `age_kept`, from 0 to 1 (Kijima's model II).
        - "rank" fits all four, and ranks them by AIC.
    threshold : float, optional
        For a process, the loss at which a unit has failed, in the unit of the readings.
        `Fit.failed_by` and `Fit.b10` need it.
    power : float, optional
        For a gamma process, a value at which to fix the power of time. By default, the power is
        estimated.
    loss : str, optional
        For a process, the header of the column of losses. By default, the usual headers are
        recognised.
    method : {"likelihood", "regression"}, default "likelihood"
        The method of estimation. "regression" fits a gap ratio and a normal or lognormal lifetime,
        by Chukova and Hayakawa's line through the logarithms of the gaps.
    level : float, default 0.95
        The confidence level of the intervals and bounds, between 0 and 1.
    threads : int, optional
        The most threads to use. By default, one for each core that the process may use. The result
        does not depend on it.
    **reading
        Options for reading the data, which most files do not need:

        - `time`, `status`, `count`, `after`, `by`, `entry`, `unit`, `gap`, `sold` and `returned`
          each name a column, as in ``time="km"``.
        - `as_of` is the date up to which returns are known, for data with dates.
        - `cover` is the age past which failures do not reach the data, such as "24 months".
        - `failed` and `running` give further words for the two statuses.
        - ``ages="exact"`` puts each failure at the end of its interval.
        - `cumulative` says whether a Nevada chart holds running totals.
        - `date_order`, `decimal`, `encoding` and `sheet` describe the file's format.

    Returns
    -------
    Fit
        The best model, with its parameters, their intervals, the ranking of the models, and the
        lines to paste into a scenario.

    Raises
    ------
    InputError
        If the data cannot be read, or an option is not valid.
    NoAnswerError
        If no model has an estimate for these data. The message says why.

    Warns
    -----
    DataWarning
        If the data may have been misread, or the best model disagrees with them.

    Examples
    --------
    >>> import warrantykit as wk
    >>> fit = wk.fit(wk.example("claims"), as_of="2025-06-30")
    >>> fit.family, round(fit.parameters["sigma"], 2)
    ('lognormal', 1.51)

    A gradual loss, such as a battery's loss of capacity:

    >>> battery = wk.fit(wk.example("readings"), family="gamma-process", threshold=0.3)
    >>> list(battery.parameters)
    ['shape', 'power', 'scale', 'threshold']
    """
    reading_options = options_for(fit, Reading, reading)
    model: dict[str, Any] = {"defective": defective, "shape": shape, "method": method}
    model |= {"after_repair": after_repair, "frailty": frailty}
    if (process := str(family).lower()) in PROCESSES:
        other_options = model | {"cumulative_hazard": cumulative_hazard, "start": start or None}
        for name in (x for x in other_options if other_options[x] != (fit.__kwdefaults__ or {})[x]):
            raise InputError(f"{option(name)} has no meaning for a {process}; leave it out")
        with naming(data):
            fitted = fit_process(data, reading_options, process, loss, power, level)
        fitted = fitted if threshold is None else with_threshold(fitted, threshold)
        warn_of_data(fitted._cautions)
        return fitted
    for name, value in {"threshold": threshold, "power": power, "loss": loss}.items():
        if value is not None:
            raise InputError(f"{option(name)} needs the family {' or '.join(PROCESSES)}")
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, reading_options)
    model |= {"family": chosen, "level": level, "threads": threads}
    with naming(data):
        result = fit_records(records, **model)
    stop_cautions = []
    if stop := result._stop:
        covered = fit_records(with_cover(records, stop.cover), **model)
        stop_cautions = [cautions.of_stop(stop, _difference(covered, result))]
    warn_of_data([*stop_cautions, *result._cautions])
    return replace(result, notes=[*stop_cautions, *result.notes], _plots=plots_of(result))


def _difference(covered: Fit, original: Fit) -> str:
    """Returns a phrase that compares the share failed under a fit with a cover and one without.

    Both shares are taken at the oldest age that the fit with the cover has seen.
    """
    age = np.array([covered.oldest])
    new, old = (percent(failed_by(x, x.parameters, age).item(), 3) for x in (covered, original))
    parameters = parameters_text(covered.family, covered.parameters, covered.time_unit)
    return f"{new} failed by that age ({covered.family}, {parameters}), not {old}"
