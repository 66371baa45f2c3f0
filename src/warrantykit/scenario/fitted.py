"""Fits a failure mode's lifetime to the file that its `data` key names.

The fits are cached, so a file is fitted again only if the file or the options change.
"""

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
from warrantykit.lifetimes.families import MODE_PARAMETERS, PROCESSES

from .distributions import READING, FittedFormula, Lifetime
from .estimates import FittedLife, estimate_of
from .schema import AfterRepair, Failure
from .units import Units

DATA_KEYS = (*READING, "defective", "method")  # the keys of a lifetime that need a data file
# The fields of `LifetimeRecords` and `Repairs` that hold ages, and so have a unit of time.
AGES = ("after", "by", "entry", "age", "start", "end", "cover")
# Stands for an after_repair rule whose gap_ratio or age_kept the scenario states as a number.
STATED_RULE = "given"


@dataclass(frozen=True)
class FileEstimate:
    """The `LifetimeEstimate` of a failure mode that was fitted to its own data file."""

    fit: Fit

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        """Returns `count` draws of the lifetime, and of the mode's fields fitted along with it."""
        # Each mode gets a different seed, since the fits to different files are independent.
        drawn = self.fit.draw(count, seed * len(terms.modes) + place)
        keys: dict[str, Any] = {
            key: x for key, x in self.fit._for_kernels(drawn).items() if key in MODE_PARAMETERS
        }
        if "age_kept" in keys:
            # If age_kept was estimated as 0, the mode holds the equivalent gap_ratio of 1. The
            # draws need not be 0, so that simplification is undone.
            keys["gap_ratio"] = None
        return self.fit._life(drawn), keys


def fit_of(life: Life | None) -> Fit | None:
    """Returns the `Fit` behind a lifetime that was fitted to its own data file, or else None."""
    return estimate.fit if (estimate := estimate_of(life, FileEstimate)) else None


def fit_lifetime(table: Failure, mode_key: str, units: Units) -> Life:
    """Fits a failure mode's lifetime to its data file, and returns it in the scenario's time unit.

    `mode_key` is the dotted path of the mode's table, for messages.
    """
    lifetime, rule, key = table.lifetime, table.after_repair, f"{mode_key}.lifetime"
    assert isinstance(lifetime, Lifetime | FittedFormula)
    path = Path(str(lifetime.data))
    version = version_of(path)
    model: dict[str, object]
    if isinstance(lifetime, FittedFormula):
        reading, model = lifetime._reading, {"family": _guess(lifetime, key, units)}
    else:
        reading = {k: x for k in READING if (x := getattr(lifetime, k)) is not None}
        if lifetime.family in PROCESSES:
            return _process(lifetime, key, Reading(**reading), units.time_unit)
        shape = _one_value(lifetime.shape, f"{key}.shape is fixed for a fit")
        model = {
            "family": lifetime.family,
            "shape": shape,
            "method": lifetime.method or "likelihood",
        }
    model["defective"] = bool(lifetime.defective)
    fit = _fit_file(path, version, Reading(**reading), units.time_unit, _rule_name(rule), **model)
    return FittedLife.of(fit._life(fit.parameters), FileEstimate(fit))


def _process(lifetime: Lifetime, key: str, reading: Reading, time_unit: str) -> Life:
    """Fits a gamma or Wiener process to readings of loss, and returns the lifetime that results.

    The threshold is no part of the fit, so it may be an array in a sweep.
    """
    path, power = (
        Path(str(lifetime.data)),
        _one_value(lifetime.power, f"{key}.power is fixed for a fit"),
    )
    if lifetime.threshold is None:
        raise InputError(f"{key}.threshold is missing; add the loss at which a unit has failed")
    fit = _fit_readings(
        path, version_of(path), reading, time_unit, lifetime.family, lifetime.loss, power
    )
    life = fit._life(fit.parameters | {"threshold": lifetime.threshold})
    return FittedLife.of(life, FileEstimate(with_threshold(fit, float(np.max(lifetime.threshold)))))


@lru_cache(maxsize=16)
def _fit_readings(
    path: Path, version: object, reading: Reading, time_unit: str, *model: Any
) -> Fit:
    """Returns the cached fit of a degradation process to a file of readings.

    `model` holds the family, the column of losses and the power. `version` identifies the state of
    the file, and serves only as part of the cache's key.
    """
    family, loss, power = model
    with naming(path):
        return _with_unit_warnings(fit_process(path, reading, family, loss, power, 0.95), time_unit)


def _one_value(value: object, because: str) -> object:
    """Returns a setting of a fit as a single value, or raises an `InputError` if a sweep varies it.

    `because` opens the error's message, and says why the setting cannot vary.
    """
    if not isinstance(value, np.ndarray):
        return value
    if np.ptp(value):
        raise InputError(
            f"{because}, so it cannot vary here; to vary it, paste the lines that "
            "`warrantykit fit` prints into the scenario, in place of the key data"
        )
    return float(value[0])


def _guess(lifetime: FittedFormula, key: str, units: Units) -> Guess:
    """Returns the parsed formula to fit, with its start values in the scenario's time unit."""
    start = {}
    for name, value in lifetime._start.items():
        path = f"{key}.{name}"
        if isinstance(value, str) and not is_time(value):
            raise InputError(
                f"{path} is neither a start value nor an option for data; {suggest(name, READING)}"
            )
        start[name] = _one_value(units.time(value, path), f"{path} only starts a fit")
    return read_guess(lifetime.cumulative_hazard, start, f"{key}.cumulative_hazard")


def _rule_name(rule: AfterRepair | None) -> str | None:
    """Returns the name of the repair rule under which to fit a mode's data, or None by default.

    A gap ratio of 1 is "as-new". Any other number that the scenario states gives `STATED_RULE`.
    """
    if rule is None:
        return None
    if rule.gap_ratio is not None:
        return STATED_RULE if any_case(rule.gap_ratio != 1) else "as-new"
    return STATED_RULE if rule.age_kept is not None else rule.fit


@lru_cache(maxsize=16)
def _fit_file(
    path: Path,
    version: object,
    reading: Reading,
    time_unit: str,
    rule: str | None,
    **options: object,
) -> Fit:
    """Reads a file of failures or repairs, and returns its cached fit, with ages in `time_unit`.

    `rule` comes from `_rule_name`, and `options` go to `fit_records`. `version` identifies the
    state of the file, and serves only as part of the cache's key.
    """
    unit, cover = calendar_unit(time_unit), read_cover(reading.cover)
    # A cover without a unit is in the scenario's time unit, like any other time in a scenario.
    if unit and isinstance(cover, float) and math.isfinite(cover):
        reading = replace(reading, cover=f"{cover} {unit}s")
    records = read_data(path, reading, time_unit)
    with naming(path):
        if isinstance(records, LifetimeRecords) and rule in (STATED_RULE, "as-new"):
            rule = None  # first failures say nothing about repairs, so any rule may follow them
        elif rule == STATED_RULE:
            raise InputError(
                "the file holds repeated repairs, so the number in after_repair is fitted too, and "
                "cannot be given; write "
                'after_repair = "gap-ratio" or "age-kept"'
            )
        fit = fit_records(_in_unit(records, time_unit), after_repair=rule, **options)
    return _with_unit_warnings(fit, time_unit)


def _with_unit_warnings(fit: Fit, time_unit: str) -> Fit:
    """Returns the fit, with a caution if its column of ages is headed with another time unit."""
    header_unit = unit_in_header(header := ages_header(fit.read_as))
    if not header_unit or calendar_unit(header_unit) == calendar_unit(time_unit):
        return fit
    caution = (
        f"the column {header!r} is read in the time_unit, {time_unit!r}; if its ages are in "
        f"{header_unit}, set time_unit to that unit, and give the scenario's other times "
        "and rates in it too"
    )
    return replace(fit, notes=[caution, *fit.notes], _cautions=[caution, *fit._cautions])


def _in_unit(records: LifetimeRecords | Repairs, time_unit: str) -> LifetimeRecords | Repairs:
    """Returns the records with their ages converted to the scenario's `time_unit`.

    Records with no known unit are returned as they are. Converting the ages, rather than the fitted
    parameters, works for every family and for all of a fit's figures.
    """
    if records.time_unit is None:
        return records
    if not (unit := calendar_unit(time_unit)):
        # Without dates of sale the data are a chart, whose periods may stand for any time unit.
        if "sold" not in records.read_as:
            return replace(records, time_unit=None)
        raise InputError(
            f"the file's dates give ages in days, which cannot be converted to the time_unit "
            f"{time_unit!r}; name a column in that unit with time = ..."
        )
    ages: Json = {
        name: column * DAYS[records.time_unit] / DAYS[unit]
        for name in AGES
        if (column := getattr(records, name, None)) is not None
    }
    return replace(records, time_unit=unit, **ages)


def fitted_modes(terms: Terms) -> list[tuple[Mode, Fit]]:
    """Returns each failure mode that was fitted to its own data file, paired with its fit."""
    return [(mode, fit) for mode in terms.modes if (fit := fit_of(mode.life))]
