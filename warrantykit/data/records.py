"""Field data once it is read, whatever the file looked like, and the options for reading it."""

from dataclasses import dataclass, field
from datetime import date

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How to read a file. The first ten each name a column; most files need none."""

    time: str | None = None
    status: str | None = None
    count: str | None = None
    after: str | None = None
    by: str | None = None
    entry: str | None = None
    unit: str | None = None
    gap: str | None = None
    sold: str | None = None
    returned: str | None = None
    as_of: str | date | None = None
    failed: str | None = None  # another word for a failure
    ages: str = "interval"  # or "exact", which puts a return at the end of its interval


@dataclass(frozen=True, kw_only=True)
class Lifetimes:
    """Each row is `counts` units, first seen at age `entry`, that failed in (after, by].

    `by` equals `after` for an exact time, and is infinite for a unit that is still running.
    """

    after: Vector
    by: Vector
    counts: Vector
    entry: Vector | None = None
    time_unit: str | None = None  # "day" where the ages come from dates
    read_as: dict[str, str] = field(default_factory=dict)  # how each role was read, for the user


@dataclass(frozen=True, kw_only=True)
class Repairs:
    """Repeated repairs, sorted by unit and then by age. Units are numbered from 0."""

    unit: NDArray[np.intp]  # of each repair
    age: Vector
    start: Vector  # of each unit's observation
    end: Vector
    ends_with_repair: NDArray[np.bool_]  # for each unit: its last repair ended the observation
    time_unit: str | None = None
    read_as: dict[str, str] = field(default_factory=dict)
