"""Claims stop when the cover ends, so no unit is watched beyond that age."""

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

ROUNDING = 1 + 1e-12  # so that "18 months" reaches 1.5 years


def as_age(name: str, value: object, records: Records, unit: str | None = None) -> float:
    """A bare number is in the unit of the ages. `unit` is theirs, if the file does not give it."""
    value = checks.option(name, checks.time(checks.positive), value)
    unit = records.time_unit or unit or unit_in_header(ages_header(records.read_as)) or ""
    if isinstance(value, str) and not calendar_unit(unit):
        raise InputError(
            f"{name} is {value!r}, but the ages have no known unit of time; "
            "give it as a bare number in the unit of the ages"
        )
    return float(in_unit(value, unit, name))


def read_cover(given: object) -> object:
    """Text that is a number becomes one, and "none" infinity."""
    if not isinstance(given, str):
        return given
    try:
        return math.inf if tidy(given) == "none" else float(given)
    except ValueError:
        return given


def with_cover(records: Data, given: object, unit: str | None = None) -> Data:
    """As the option `cover` asks."""
    if (given := read_cover(given)) is None or given == math.inf:
        return replace(records, cover=given)
    cover = as_age("cover", given, records, unit)
    span = Labels(time_unit=records.time_unit or "").span(
        given if isinstance(given, str) else cover
    )
    cut = cut_at(records, cover)
    cut = replace(cut, read_as=cut.read_as | {"cover": span})
    if not (left_out := failure_count(records) - failure_count(cut)):
        return cut
    remark = f"left out: {counted(left_out, 'failure')} beyond the cover of {span}"
    if left_out > failure_count(cut) and not isinstance(given, str):
        caution = f"{remark}, which is most of them; check the unit of {option('cover')}"
        return replace(cut, cautions=(*cut.cautions, caution))
    return replace(cut, remarks=(*cut.remarks, remark))


def failure_count(records: LifetimeRecords | Repairs) -> int:
    if isinstance(records, Repairs):
        return len(records.age)
    return int(records.counts[records.by < np.inf].sum())


def has_failures_beyond(records: LifetimeRecords | Repairs, age: float) -> bool:
    """A failure within an interval is taken at its middle."""
    if isinstance(records, Repairs):
        return bool((records.age > _last_age(records, age)).any())
    middles = (records.after + records.by)[records.by < np.inf] / 2
    return bool((middles > _last_age(records, age)).any())


def cut_at(records: Data, cover: float) -> Data:
    """A unit that failed beyond the cover becomes a survivor of it."""
    last = _last_age(records, cover)
    if isinstance(records, Repairs):
        seen = records.age <= last
        end = np.minimum(records.end, cover)
        np.maximum.at(end, records.unit[seen], records.age[seen])
        return replace(
            records,
            unit=records.unit[seen],
            age=records.age[seen],
            start=np.minimum(records.start, cover),
            end=end,
            ends_with_repair=records.ends_with_repair & (records.end <= last),
            cover=cover,
        )
    after, by = records.after, records.by
    within: NDArray[np.bool_] = (by <= last) | ((after * ROUNDING < cover) & (by < np.inf))
    return replace(
        records,
        after=np.where(within, after, np.minimum(after, cover)),
        by=np.where(within, np.where(by <= last, by, cover), np.inf),
        entry=None if records.entry is None else np.minimum(records.entry, cover),
        cover=cover,
    )


def _last_age(records: Records, cover: float) -> float:
    """Dates give whole days, and the last day of "12 months" is the 366th in a leap year."""
    return math.ceil(cover / ROUNDING) if "sold" in records.read_as else cover * ROUNDING
