"""Lifetimes that a scenario gives by their data, and the doubt that the fit leaves in them."""

import math
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..common.times import DAYS, calendar_unit, is_time
from ..data.cover import read_cover
from ..data.field import read_data
from ..data.headers import ages_header, unit_in_header
from ..data.records import Lifetimes, Reading, Repairs
from ..errors import InputError, naming, suggest
from ..fitting.guesses import read_guess
from ..fitting.ranking import fit_records
from ..lifetimes.families import OF_THE_MODE
from ..results.fit import Fit
from .distributions import READING, FittedFormula, Lifetime
from .schema import AfterRepair
from .terms import Life, Mode, Terms, ever
from .units import Units

DATA_KEYS = (*READING, "defective", "method")
AGES = ("after", "by", "entry", "age", "start", "end", "cover")
GIVEN = "given"  # a rule for repairs whose number is in the scenario


def life_from(fit: Fit, parameters: dict[str, Any]) -> Life:
    own = {k: x for k, x in fit._for_kernels(parameters).items() if k not in OF_THE_MODE}
    return Life(fit.family, own, fit, fit._formula)


def fit_lifetime(
    given: Lifetime | FittedFormula, rule: AfterRepair | None, key: str, units: Units
) -> Life:
    path = Path(str(given.data))
    try:
        details = path.stat()
        version = details.st_mtime_ns, details.st_size
    except (OSError, ValueError):
        version = 0, 0  # the reader says what is wrong
    if isinstance(given, FittedFormula):
        reading, model = given._reading, {"family": _guess(given, key, units)}
    else:
        reading = {k: x for k in READING if (x := getattr(given, k)) is not None}
        shape = _one_value(given.shape, f"{key}.shape is fixed for a fit")
        model = {"family": given.family, "shape": shape, "method": given.method or "likelihood"}
    model["defective"] = bool(given.defective)
    fit = _fit_file(path, version, Reading(**reading), units.time_unit, _rule_name(rule), **model)
    return life_from(fit, fit.parameters)


def _one_value(value: Any, because: str) -> Any:
    if not isinstance(value, np.ndarray):
        return value
    if np.ptp(value):
        raise InputError(
            f"{because}, so it cannot vary here; paste the lines that `warrantykit fit` prints in "
            "place of data"
        )
    return float(value[0])


def _guess(given: FittedFormula, key: str, units: Units) -> Any:
    start = {}
    for name, value in given._start.items():
        path = f"{key}.{name}"
        if isinstance(value, str) and not is_time(value):
            raise InputError(
                f"{path} is neither a start value nor an option for data; {suggest(name, READING)}"
            )
        start[name] = _one_value(units.time(value, path), f"{path} only starts a fit")
    return read_guess(given.cumulative_hazard, start, f"{key}.cumulative_hazard")


def _rule_name(rule: AfterRepair | None) -> str | None:
    if rule is None:
        return None
    if rule.gap_ratio is not None:
        return GIVEN if ever(rule.gap_ratio != 1) else "as-new"
    return GIVEN if rule.age_kept is not None else rule.fit


@lru_cache(maxsize=16)
def _fit_file(
    path: Path, version: object, reading: Reading, time_unit: str, rule: str | None, **options: Any
) -> Fit:
    unit, cover = calendar_unit(time_unit), read_cover(reading.cover)
    if unit and isinstance(cover, float) and math.isfinite(cover):  # as any bare time in a scenario
        reading = replace(reading, cover=f"{cover} {unit}s")
    records = read_data(path, reading, time_unit)
    with naming(path):
        if isinstance(records, Lifetimes) and rule in (GIVEN, "as-new"):
            rule = None  # first failures say nothing about repairs, so any rule may follow them
        elif rule == GIVEN:
            raise InputError(
                "holds repeated repairs, so the number in after_repair is fitted too; write "
                'after_repair = "gap-ratio" or "age-kept"'
            )
        fit = fit_records(_in_unit(records, time_unit), after_repair=rule, **options)
    doubts = _doubts_of_unit(fit, time_unit)
    return replace(fit, notes=[*doubts, *fit.notes], _cautions=[*doubts, *fit._cautions])


def _doubts_of_unit(fit: Fit, time_unit: str) -> list[str]:
    """Ages are not converted, so a header that names another unit means a wrong cost."""
    named, own = unit_in_header(header := ages_header(fit.read_as)), calendar_unit(time_unit)
    if not named or calendar_unit(named) == own:
        return []
    return [
        f"the column {header!r} is read in the time_unit, {time_unit!r}; if its ages are in "
        f"{named}, set time_unit to that, and give the other times and rates in it too"
    ]


def _in_unit(records: Lifetimes | Repairs, time_unit: str) -> Lifetimes | Repairs:
    """Converting the ages, not the parameters, serves every family and all of a fit's figures."""
    if records.time_unit is None:
        return records
    if not (unit := calendar_unit(time_unit)):
        if "sold" not in records.read_as:  # a chart, whose periods the scenario may call anything
            return replace(records, time_unit=None)
        raise InputError(
            f"its dates give ages in days, which cannot be converted to the time_unit "
            f"{time_unit!r}; name a column in that unit with time = ..."
        )
    ages: dict[str, Any] = {
        name: column * DAYS[records.time_unit] / DAYS[unit]
        for name in AGES
        if (column := getattr(records, name, None)) is not None
    }
    return replace(records, time_unit=unit, **ages)


def fitted_modes(terms: Terms) -> list[tuple[Mode, Fit]]:
    return [(mode, mode.life.fitted) for mode in terms.modes if mode.life and mode.life.fitted]


def with_draws(terms: Terms, count: int, seed: int = 0) -> Terms:
    """The terms as a batch of `count` cases, with a draw from each fit in every case."""
    modes = list(terms.modes)
    for at, mode in enumerate(modes):
        if mode.life and (fit := mode.life.fitted):
            drawn = fit.draw(count, seed * len(modes) + at)  # the fits are independent
            own = {k: x for k, x in fit._for_kernels(drawn).items() if k in OF_THE_MODE}
            if "age_kept" in own:
                own["gap_ratio"] = None  # an estimate of 0 was simplified to a ratio of 1
            modes[at] = replace(mode, life=life_from(fit, drawn), **own)
    return replace(terms, modes=tuple(modes))
