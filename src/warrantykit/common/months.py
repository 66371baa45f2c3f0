"""Calendar months. Days count as in `date.toordinal`, and months as 12 * year + month - 1."""

from datetime import date

import numpy as np

from .arrays import Indices, Real

EPOCH_DAY, EPOCH_MONTH = date(1970, 1, 1).toordinal(), 12 * 1970


def as_dates(days: Real) -> Indices:
    return (np.asarray(days).astype(np.int64) - EPOCH_DAY).astype("M8[D]")


def months_of(days: Real) -> Indices:
    return as_dates(days).astype("M8[M]").astype(np.int64) + EPOCH_MONTH


def first_days(months: Indices) -> Indices:
    return (months - EPOCH_MONTH).astype("M8[M]").astype("M8[D]").astype(np.int64) + EPOCH_DAY


def month_name(month: int) -> str:
    return f"{month // 12:04d}-{month % 12 + 1:02d}"


def day_name(day: float) -> str:
    return str(date.fromordinal(int(day)))


def month_number(name: str) -> int:
    return 12 * int(name[:4]) + int(name[5:7]) - 1


def months_later(day: int, months: Indices) -> Indices:
    """Returns the days that lie some whole months after a day. A month's end gives months' ends."""
    month = months_of(day)
    ends = first_days(month + months + 1) - 1
    if months_of(day + 1) > month:
        return ends
    return np.minimum(first_days(month + months) + day - first_days(month), ends)
