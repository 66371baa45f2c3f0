"""Field data once it is read, whatever the file looked like, and the options for reading it."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How to read a file. The first ten each name a column, or "none"; most files need none."""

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
        metadata={"help": "The column of the age by which it had failed; empty if it still runs."},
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
    """The units behind a history of returns, if each was watched from its sale until `as_of`."""

    days: Floats  # the distinct days of sale, and the units that were sold on each
    units: Floats
    ages: Floats  # of each return in the history


class History(NamedTuple):
    """When the returns came, where the ages are from dates."""

    as_of: int
    days: Floats
    counts: Floats
    sales: DatedSales | None = None


@dataclass(frozen=True, kw_only=True)
class Records:
    history: History | None = None
    time_unit: str | None = None  # known where the ages come from dates, or from a chart's labels
    cover: float | None = None  # None if the user has not said; infinite for "none"
    read_as: dict[str, str] = field(default_factory=dict)  # how each role was read, for the user
    cautions: tuple[str, ...] = ()  # why the reading may be wrong; each becomes a warning
    remarks: tuple[str, ...] = ()  # what was set aside


@dataclass(frozen=True, kw_only=True)
class LifetimeRecords(Records):
    """Each row is `counts` units, first seen at age `entry`, that failed in (after, by].

    `by` equals `after` for an exact time, and is infinite for a unit that is still running.
    The arrays may be read-only, or the caller's own, so copy one before changing it.
    """

    after: Floats
    by: Floats
    counts: Floats
    entry: Floats | None = None


@dataclass(frozen=True, kw_only=True)
class Repairs(Records):
    """Repeated repairs, sorted by unit and then by age. Units are numbered from 0."""

    unit: NDArray[np.intp]  # of each repair
    age: Floats
    start: Floats  # of each unit's observation
    end: Floats
    ends_with_repair: NDArray[np.bool_]  # for each unit: its last repair ended the observation
    pooled: bool = False  # the file gives some repairs only for a group of units


Data = LifetimeRecords | Repairs
