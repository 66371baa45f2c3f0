"""Lifetimes that a scenario gives by their data, and the doubt that the fit leaves in them."""

from __future__ import annotations

from dataclasses import fields, replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..data.records import Lifetimes, Reading, Repairs
from ..errors import InputError, WarrantyError
from .schema import AfterRepair, Lifetime
from .terms import Life, Mode, Terms, ever
from .values import DAYS, calendar_unit

if TYPE_CHECKING:
    from ..fitting.results import Fit

READING = tuple(item.name for item in fields(Reading))
DATA_KEYS = (*READING, "defective", "method")
OF_THE_MODE = ("fraction", "gap_ratio", "age_kept")  # fitted along with the lifetime
AGES = ("after", "by", "entry", "age", "start", "end")
GIVEN = "given"  # a rule for repairs whose number is in the scenario


def life_from(family: str, parameters: dict[str, Any], fit: Fit) -> Life:
    return Life(family, {k: x for k, x in parameters.items() if k not in OF_THE_MODE}, fit)


def fit_lifetime(given: Lifetime, rule: AfterRepair | None, key: str, time_unit: str) -> Life:
    path = Path(str(given.data))
    try:
        details = path.stat()
        version = details.st_mtime_ns, details.st_size
    except (OSError, ValueError):
        version = 0, 0  # the reader says what is wrong
    shape: Any = given.shape
    if isinstance(shape, np.ndarray):
        if np.ptp(shape):
            raise InputError(
                f"{key}.shape is fixed for a fit, so it cannot vary here; paste the lines that "
                "`warrantykit fit` prints in place of data"
            )
        shape = float(shape[0])
    reading = Reading(**{k: x for k in READING if (x := getattr(given, k)) is not None})
    fit = _fit_file(
        path,
        version,
        reading,
        time_unit,
        _rule_name(rule),
        family=given.family,
        defective=bool(given.defective),
        shape=shape,
        method=given.method or "likelihood",
    )
    return life_from(fit.family, fit.parameters, fit)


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
    from ..data.field import read_data  # Polars would slow the start of other scenarios
    from ..fitting.fit import fit_records

    records = read_data(path, reading)
    try:
        if isinstance(records, Lifetimes) and rule in (GIVEN, "as-new"):
            rule = None  # first failures say nothing about repairs, so any rule may follow them
        elif rule == GIVEN:
            raise InputError(
                "holds repeated repairs, so the number in after_repair is fitted too; write "
                'after_repair = "gap-ratio" or "age-kept"'
            )
        return fit_records(_in_unit(records, time_unit), after_repair=rule, **options)
    except WarrantyError as error:
        raise type(error)(f"{path}: {error}") from None


def _in_unit(records: Lifetimes | Repairs, time_unit: str) -> Lifetimes | Repairs:
    """Converting the ages, not the parameters, serves every family and all of a fit's figures."""
    if records.time_unit is None:
        return records
    if not (unit := calendar_unit(time_unit)):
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
            own: dict[str, Any] = {name: drawn[name] for name in OF_THE_MODE if name in drawn}
            if "age_kept" in own:
                own["gap_ratio"] = None  # an estimate of 0 was simplified to a ratio of 1
            modes[at] = replace(mode, life=life_from(fit.family, drawn, fit), **own)
    return replace(terms, modes=tuple(modes))
