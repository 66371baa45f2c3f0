"""Arithmetic on calendar days and months.

A day number is that of `date.toordinal`. A month number is 12 * year + month - 1.
"""

from datetime import date

import numpy as np

from .arrays import Indices, Real

EPOCH_DAY, EPOCH_MONTH = date(1970, 1, 1).toordinal(), 12 * 1970


def as_dates(days: Real) -> Indices:
    """Returns day numbers as NumPy dates."""
    return (np.asarray(days).astype(np.int64) - EPOCH_DAY).astype("M8[D]")


def months_of(days: Real) -> Indices:
    """Returns the number of the month in which each day lies."""
    return as_dates(days).astype("M8[M]").astype(np.int64) + EPOCH_MONTH


def first_days(months: Indices) -> Indices:
    """Returns the day number of the first day of each month."""
    return (months - EPOCH_MONTH).astype("M8[M]").astype("M8[D]").astype(np.int64) + EPOCH_DAY


def month_name(month: int) -> str:
    """Returns a month number as text, such as "2025-06"."""
    return f"{month // 12:04d}-{month % 12 + 1:02d}"


def day_name(day: float) -> str:
    """Returns a day number as text, such as "2025-06-30"."""
    return str(date.fromordinal(int(day)))


def month_number(name: str) -> int:
    """Returns the number of the month in text such as "2025-06" or "2025-06-30"."""
    return 12 * int(name[:4]) + int(name[5:7]) - 1


def months_later(day: int, months: Indices) -> Indices:
    """Returns the days that lie the given numbers of whole months after `day`.

    If `day` is the last of its month, so is each result. A result never runs over into the month
    after the one asked for: a month after 30 January is the last day of February.
    """
    month = months_of(day)
    ends = first_days(month + months + 1) - 1
    if months_of(day + 1) > month:
        return ends
    return np.minimum(first_days(month + months) + day - first_days(month), ends)
