"""Lifetimes that a scenario gives by a file of data."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from warrantykit.common.arrays import any_case
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, naming, suggest
from warrantykit.common.files import version_of
from warrantykit.common.times import DAYS, calendar_unit, is_time
from warrantykit.engine.terms import Life, Mode, Terms
from warrantykit.field.estimation.guesses import Guess, read_guess
from warrantykit.field.fit.processes import fit_process, with_threshold
from warrantykit.field.fit.ranking import fit_records
from warrantykit.field.fit.result import Fit
from warrantykit.field.tables.cover import read_cover
from warrantykit.field.tables.headers import ages_header, unit_in_header
from warrantykit.field.tables.reading import read_data
from warrantykit.field.tables.records import LifetimeRecords, Reading, Repairs
from warrantykit.lifetimes.families import OF_THE_MODE, PROCESSES

from .distributions import READING, FittedFormula, Lifetime
from .estimates import FittedLife, estimate_of
from .schema import AfterRepair, Failure
from .units import Units

DATA_KEYS = (*READING, "defective", "method")
AGES = ("after", "by", "entry", "age", "start", "end", "cover")
GIVEN = "given"  # a rule for repairs whose number is in the scenario


@dataclass(frozen=True)
class FileEstimate:
    fit: Fit

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        drawn = self.fit.draw(count, seed * len(terms.modes) + place)  # the fits are independent
        keys: dict[str, Any] = {
            key: x for key, x in self.fit._for_kernels(drawn).items() if key in OF_THE_MODE
        }
        if "age_kept" in keys:
            keys["gap_ratio"] = None  # an estimate of 0 was simplified to a ratio of 1
        return self.fit._life(drawn), keys


def fit_of(life: Life | None) -> Fit | None:
    """Returns the fit of a lifetime that has a file of data."""
    return estimate.fit if (estimate := estimate_of(life, FileEstimate)) else None


def fit_lifetime(table: Failure, mode_key: str, units: Units) -> Life:
    """Returns the lifetime that is fitted to a mode's file of data."""
    given, rule, key = table.lifetime, table.after_repair, f"{mode_key}.lifetime"
    assert isinstance(given, Lifetime | FittedFormula)
    path = Path(str(given.data))
    version = version_of(path)
    model: dict[str, object]
    if isinstance(given, FittedFormula):
        reading, model = given._reading, {"family": _guess(given, key, units)}
    else:
        reading = {k: x for k in READING if (x := getattr(given, k)) is not None}
        if given.family in PROCESSES:
            return _process(given, key, Reading(**reading), units.time_unit)
        shape = _one_value(given.shape, f"{key}.shape is fixed for a fit")
        model = {"family": given.family, "shape": shape, "method": given.method or "likelihood"}
    model["defective"] = bool(given.defective)
    fit = _fit_file(path, version, Reading(**reading), units.time_unit, _rule_name(rule), **model)
    return FittedLife.of(fit._life(fit.parameters), FileEstimate(fit))


def _process(given: Lifetime, key: str, reading: Reading, time_unit: str) -> Life:
    """Returns the lifetime of a process that is fitted to readings. Its threshold may be swept."""
    path, power = Path(str(given.data)), _one_value(given.power, f"{key}.power is fixed for a fit")
    if given.threshold is None:
        raise InputError(f"{key}.threshold is missing; add the loss at which a unit has failed")
    fit = _fit_readings(path, version_of(path), reading, time_unit, given.family, given.loss, power)
    life = fit._life(fit.parameters | {"threshold": given.threshold})
    return FittedLife.of(life, FileEstimate(with_threshold(fit, float(np.max(given.threshold)))))


@lru_cache(maxsize=16)
def _fit_readings(
    path: Path, version: object, reading: Reading, time_unit: str, *model: Any
) -> Fit:
    family, loss, power = model
    with naming(path):
        return _with_unit_warnings(fit_process(path, reading, family, loss, power, 0.95), time_unit)


def _one_value(value: object, because: str) -> object:
    if not isinstance(value, np.ndarray):
        return value
    if np.ptp(value):
        raise InputError(
            f"{because}, so it cannot vary here; paste the lines that `warrantykit fit` prints in "
            "place of data"
        )
    return float(value[0])


def _guess(given: FittedFormula, key: str, units: Units) -> Guess:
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
        return GIVEN if any_case(rule.gap_ratio != 1) else "as-new"
    return GIVEN if rule.age_kept is not None else rule.fit


@lru_cache(maxsize=16)
def _fit_file(
    path: Path,
    version: object,
    reading: Reading,
    time_unit: str,
    rule: str | None,
    **options: object,
) -> Fit:
    unit, cover = calendar_unit(time_unit), read_cover(reading.cover)
    if unit and isinstance(cover, float) and math.isfinite(cover):  # as any bare time in a scenario
        reading = replace(reading, cover=f"{cover} {unit}s")
    records = read_data(path, reading, time_unit)
    with naming(path):
        if isinstance(records, LifetimeRecords) and rule in (GIVEN, "as-new"):
            rule = None  # first failures say nothing about repairs, so any rule may follow them
        elif rule == GIVEN:
            raise InputError(
                "holds repeated repairs, so the number in after_repair is fitted too; write "
                'after_repair = "gap-ratio" or "age-kept"'
            )
        fit = fit_records(_in_unit(records, time_unit), after_repair=rule, **options)
    return _with_unit_warnings(fit, time_unit)


def _with_unit_warnings(fit: Fit, time_unit: str) -> Fit:
    """Returns the fit, with a caution if the header of its ages names another unit of time."""
    named = unit_in_header(header := ages_header(fit.read_as))
    if not named or calendar_unit(named) == calendar_unit(time_unit):
        return fit
    caution = (
        f"the column {header!r} is read in the time_unit, {time_unit!r}; if its ages are in "
        f"{named}, set time_unit to that, and give the other times and rates in it too"
    )
    return replace(fit, notes=[caution, *fit.notes], _cautions=[caution, *fit._cautions])


def _in_unit(records: LifetimeRecords | Repairs, time_unit: str) -> LifetimeRecords | Repairs:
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
    ages: Json = {
        name: column * DAYS[records.time_unit] / DAYS[unit]
        for name in AGES
        if (column := getattr(records, name, None)) is not None
    }
    return replace(records, time_unit=unit, **ages)


def fitted_modes(terms: Terms) -> list[tuple[Mode, Fit]]:
    return [(mode, fit) for mode in terms.modes if (fit := fit_of(mode.life))]
