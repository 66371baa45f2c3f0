"""The forms that field data take once they are read, and the options for reading them."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats


@dataclass(frozen=True, kw_only=True)
class Reading:
    """The user's options for reading a table of field data. Most files need no options.

    The first 10 fields each name the column for a role, or are "none" to say that there is no such
    column. Each field's help text is in its metadata.
    """

    time: str | None = field(default=None, metadata={"help": "The column of ages."})
    status: str | None = field(
        default=None,
        metadata={
            "help": "The column that tells failures from survivors; none if every row is a failure."
        },
    )
    count: str | None = field(
        default=None, metadata={"help": "The column of how many units each row stands for."}
    )
    after: str | None = field(
        default=None, metadata={"help": "The column of the last age at which a unit worked."}
    )
    by: str | None = field(
        default=None,
        metadata={
            "help": "The column of the age by which a unit had failed; empty if it still runs."
        },
    )
    entry: str | None = field(
        default=None, metadata={"help": "The column of ages at which units were first seen."}
    )
    unit: str | None = field(
        default=None, metadata={"help": "The column that names each unit, for repeated repairs."}
    )
    gap: str | None = field(
        default=None, metadata={"help": "The column of times between repairs, in place of ages."}
    )
    sold: str | None = field(default=None, metadata={"help": "The column of dates of sale."})
    returned: str | None = field(
        default=None,
        metadata={"help": "The column of dates of return; empty if the unit still runs."},
    )
    as_of: str | date | None = field(
        default=None,
        metadata={"help": "The date up to which returns are known, such as 2025-06-30."},
    )
    cover: str | float | None = field(
        default=None,
        metadata={
            "help": 'The age past which failures do not reach the file, such as "24 months"; '
            "or none."
        },
    )
    cumulative: str | bool | None = field(
        default=None,
        metadata={"help": "yes if a Nevada chart holds running totals of returns; otherwise no."},
    )
    failed: str | None = field(
        default=None,
        metadata={"help": "Other statuses that mean a failure, with commas between them."},
    )
    running: str | None = field(
        default=None,
        metadata={"help": "Other statuses that mean still running, with commas between them."},
    )
    ages: str = field(
        default="interval",
        metadata={"help": "interval, or exact to put each failure at the end of its interval."},
    )
    date_order: str | None = field(
        default=None, metadata={"help": "dmy, mdy or ymd: how to read a date such as 03/04/2025."}
    )
    decimal: str | None = field(
        default=None, metadata={"help": "The decimal mark: point or comma."}
    )
    encoding: str | None = field(
        default=None, metadata={"help": "The encoding of a text file, such as cp1252."}
    )
    sheet: str | None = field(
        default=None, metadata={"help": "The name of the sheet in a workbook."}
    )


class DatedSales(NamedTuple):
    """The sales behind a `History`, for data in which each unit was watched from sale to
    `as_of`.
    """

    days: Floats  # the distinct days of sale
    units: Floats  # the number of units sold on each of those days
    ages: Floats  # the age, in days, of each return in the history


class History(NamedTuple):
    """The calendar dates of the returns, for data whose ages come from dates.

    Dates are day numbers, as `date.toordinal` counts them.
    """

    as_of: int  # the day up to which returns are known
    days: Floats  # the day of each row's return
    counts: Floats  # the number of returns in each of those rows
    sales: DatedSales | None = None  # None if some survivor was last seen before `as_of`


@dataclass(frozen=True, kw_only=True)
class Records:
    """What every kind of field data carries besides its numbers: how it was read, and any
    doubts.
    """

    history: History | None = None
    time_unit: str | None = None  # known where the ages come from dates, or from a chart's labels
    cover: float | None = None  # the age at which cover ends; None if not set, infinite for "none"
    read_as: dict[str, str] = field(default_factory=dict)  # how each role was read, for the user
    cautions: tuple[str, ...] = ()  # why the reading may be wrong; each becomes a warning
    remarks: tuple[str, ...] = ()  # what was set aside


@dataclass(frozen=True, kw_only=True)
class LifetimeRecords(Records):
    """Lifetimes that may be censored or left-truncated, as arrays with an element for each row.

    A row stands for `counts` units, first seen at the age `entry`, that failed in (after, by]. `by`
    equals `after` for an exact time, and is infinite for a unit that is still running. `entry` is
    None if every unit was watched from new. The arrays may be read-only, or belong to the caller,
    so copy one before changing it.
    """

    after: Floats
    by: Floats
    counts: Floats
    entry: Floats | None = None


@dataclass(frozen=True, kw_only=True)
class Repairs(Records):
    """Histories of repeated repairs, sorted by unit and then by age. Units are numbered from 0."""

    unit: NDArray[np.intp]  # for each repair: the unit that was repaired
    age: Floats  # for each repair: the unit's age
    start: Floats  # for each unit: the age at which its observation started
    end: Floats  # for each unit: the age at which its observation ended
    ends_with_repair: NDArray[np.bool_]  # for each unit: its last repair ended the observation
    pooled: bool = False  # the file gives some repairs only for a group of units


Data = LifetimeRecords | Repairs
