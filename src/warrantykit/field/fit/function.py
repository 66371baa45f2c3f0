"""A lifetime, a model of repeated repairs or a gradual loss, from field data."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.common.errors import InputError, naming
from warrantykit.common.wording import figure, percent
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
from .result import Fit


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

    Parameters
    ----------
    data
        A file, a data frame or arrays.
    family
        By default, every family of lifetimes is ranked by AIC. "gamma-process" and
        "wiener-process" take readings: in each row a unit, its age and its measured loss.
    cumulative_hazard, start
        A formula in the age t in place of a family, and a rough value for each of its parameters.
    defective
        Whether only a fraction of the units can fail.
    frailty
        Whether units differ by a gamma factor on their hazard. Repeated repairs show its variance.
    shape
        Fixes the shape, or a lognormal's sigma.
    after_repair
        "as-old", "as-new", "gap-ratio", "age-kept", or "rank" for the best of them.
    threshold, power, loss
        For a process: the loss at failure, a fixed power of time, and the column of losses.
    method
        "likelihood", or "regression" for a gap ratio.
    level
        The chance that an interval holds.
    threads
        By default, every core that may be used.
    **reading
        Options for reading the data, such as `time="km"`.

    Returns
    -------
    Fit
        The best model, with its intervals and the lines for a scenario.

    Examples
    --------
    >>> import warrantykit as wk
    >>> battery = wk.fit(wk.example("readings"), family="gamma-process", threshold=0.3)
    >>> list(battery.parameters)
    ['shape', 'power', 'scale', 'threshold']
    """
    how = options_for(fit, Reading, reading)
    model: dict[str, Any] = {"defective": defective, "shape": shape, "method": method}
    model |= {"after_repair": after_repair, "frailty": frailty}
    if (process := str(family).lower()) in PROCESSES:
        given = model | {"cumulative_hazard": cumulative_hazard, "start": start or None}
        for name in (x for x in given if given[x] != (fit.__kwdefaults__ or {})[x]):
            raise InputError(f"{option(name)} has no meaning for a {process}; leave it out")
        with naming(data):
            fitted = fit_process(data, how, process, loss, power, level)
        fitted = fitted if threshold is None else with_threshold(fitted, threshold)
        warn_of_data(fitted._cautions)
        return fitted
    for name, value in {"threshold": threshold, "power": power, "loss": loss}.items():
        if value is not None:
            raise InputError(f"{option(name)} needs the family {' or '.join(PROCESSES)}")
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, how)
    model |= {"family": chosen, "level": level, "threads": threads}
    with naming(data):
        found = fit_records(records, **model)
    of_stop = []
    if stop := found._stop:
        covered = fit_records(with_cover(records, stop.cover), **model)
        of_stop = [cautions.of_stop(stop, _difference(covered, found))]
    warn_of_data([*of_stop, *found._cautions])
    return replace(found, notes=[*of_stop, *found.notes], _plots=plots_of(found))


def _difference(covered: Fit, found: Fit) -> str:
    age = np.array([covered.oldest])
    new, old = (percent(failed_by(x, x.parameters, age).item(), 3) for x in (covered, found))
    parameters = ", ".join(f"{name} {figure(x)}" for name, x in covered.parameters.items())
    return f"{new} failed by that age, not {old} ({covered.family}, {parameters})"
