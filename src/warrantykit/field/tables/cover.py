"""Censors field data at the end of the warranty's cover.

The cover is the age past which a failure brings no claim, and so does not reach the data. No unit
can count as watched beyond that age.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.labels import Labels
from warrantykit.common.times import calendar_unit, in_unit
from warrantykit.common.wording import counted

from .headers import ages_header, unit_in_header
from .records import Data, LifetimeRecords, Records, Repairs
from .words import option, tidy

ROUNDING = 1 + 1e-12  # a margin for rounding errors, so that "18 months" reaches 1.5 years


def as_age(name: str, value: object, records: Records, unit: str | None = None) -> float:
    """Returns the value of the option `name`, such as "24 months", in the unit of the records'
    ages.

    A bare number is taken to be in that unit already. `unit` is the unit of the ages, for records
    that have no `time_unit`; failing that, the header of the ages may give it.
    """
    value = checks.option(name, checks.time(checks.positive), value)
    unit = records.time_unit or unit or unit_in_header(ages_header(records.read_as)) or ""
    if isinstance(value, str) and not calendar_unit(unit):
        raise InputError(
            f"{name} is {value!r}, but the ages have no known unit of time; "
            "give it as a bare number in the unit of the ages"
        )
    return float(in_unit(value, unit, name))


def read_cover(cover: object) -> object:
    """Returns the option `cover` with numeric text as a float, and "none" as infinity.

    Any other value, such as "24 months" or None, is returned unchanged.
    """
    if not isinstance(cover, str):
        return cover
    try:
        return math.inf if tidy(cover) == "none" else float(cover)
    except ValueError:
        return cover


def with_cover(records: Data, setting: object, unit: str | None = None) -> Data:
    """Returns the records censored at the age that `setting`, the value of the option `cover`,
    gives.

    With None or "none", nothing is censored. Failures beyond the cover are counted in a remark, or
    in a caution if a bare number cuts off most failures. `unit` is the unit of the ages, for
    records that have no `time_unit`.
    """
    if (setting := read_cover(setting)) is None or setting == math.inf:
        return replace(records, cover=setting)
    cover = as_age("cover", setting, records, unit)
    span = Labels(time_unit=records.time_unit or "").span(
        setting if isinstance(setting, str) else cover
    )
    censored = cut_at(records, cover)
    censored = replace(censored, read_as=censored.read_as | {"cover": span})
    if not (left_out := failure_count(records) - failure_count(censored)):
        return censored
    remark = f"left out: {counted(left_out, 'failure')} beyond the cover of {span}"
    if left_out > failure_count(censored) and not isinstance(setting, str):
        caution = (
            f"{remark}, which is most of the failures; check the unit of {option('cover')}, "
            "since a bare number is in the unit of the ages"
        )
        return replace(censored, cautions=(*censored.cautions, caution))
    return replace(censored, remarks=(*censored.remarks, remark))


def failure_count(records: LifetimeRecords | Repairs) -> int:
    """Returns the number of failed units, or of repairs, in the records."""
    if isinstance(records, Repairs):
        return len(records.age)
    return int(records.counts[records.by < np.inf].sum())


def has_failures_beyond(records: LifetimeRecords | Repairs, age: float) -> bool:
    """Returns whether any failure or repair came after `age`.

    A failure within an interval counts at the middle of the interval.
    """
    if isinstance(records, Repairs):
        return bool((records.age > _last_age(records, age)).any())
    middles = (records.after + records.by)[records.by < np.inf] / 2
    return bool((middles > _last_age(records, age)).any())


def cut_at(records: Data, cover: float) -> Data:
    """Returns the records with every unit's observation ended at the age `cover`, at the latest.

    A unit that failed beyond the cover becomes a survivor at that age, and later repairs are
    dropped. An interval that straddles the cover is shortened to end there.
    """
    last_age = _last_age(records, cover)
    if isinstance(records, Repairs):
        seen = records.age <= last_age
        end = np.minimum(records.end, cover)
        np.maximum.at(end, records.unit[seen], records.age[seen])
        return replace(
            records,
            unit=records.unit[seen],
            age=records.age[seen],
            start=np.minimum(records.start, cover),
            end=end,
            ends_with_repair=records.ends_with_repair & (records.end <= last_age),
            cover=cover,
        )
    after, by = records.after, records.by
    within: NDArray[np.bool_] = (by <= last_age) | ((after * ROUNDING < cover) & (by < np.inf))
    return replace(
        records,
        after=np.where(within, after, np.minimum(after, cover)),
        by=np.where(within, np.where(by <= last_age, by, cover), np.inf),
        entry=None if records.entry is None else np.minimum(records.entry, cover),
        cover=cover,
    )


def _last_age(records: Records, cover: float) -> float:
    """Returns the greatest age at which a failure still counts as within the cover.

    For ages from dates, the cover is rounded up to whole days, since the last day of "12 months" is
    the 366th in a leap year.
    """
    return math.ceil(cover / ROUNDING) if "sold" in records.read_as else cover * ROUNDING
