"""Puts a forecast on the calendar, for data whose ages came from dates."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.months import day_name, first_days, month_name, months_of
from warrantykit.field.tables.cover import with_cover
from warrantykit.field.tables.records import Data, History, LifetimeRecords, Records

from .fleet import Fleet

MOST_DAYS = 36_525  # a forecast that reaches further ahead than this (100 years) has no dates
SLIVER = 2  # if a forecast ends at most this many days into a month, they count in the month before
# A plot shows up to 24 past periods, or up to 3 for each coming period if that is more.
LEAST_PAST, PAST_PER_PERIOD = 24, 3
# The fleet model needs at least this many returns, and at most this share of the units returned.
LEAST_RETURNS, MOST_RETURNED = 10, 0.2


class Past(NamedTuple):
    """The returns in recent periods, which a plot shows before the forecast."""

    as_of: int  # the last day of the data, numbered as by `date.toordinal`
    returns: Floats  # in periods of the forecast's length, of which the last ends on `as_of`


def dated_history(records: Records, fleet: Fleet) -> History | None:
    """Returns the dates of the past returns, or None if the forecast cannot be put on a calendar.

    It cannot if the records have no dates, a period is shorter than a day, or the forecast is too
    long.
    """
    fits = fleet.period_length >= 1 and len(fleet.sales) * fleet.period_length <= MOST_DAYS
    return records.history if fits else None


def suits_fleet_model(history: History | None, records: Data, fleet: Fleet, cover: object) -> bool:
    """Returns whether the claims model behind `accrue` can forecast these data.

    That model needs dated first returns of units that were watched from their sale, under a cover
    at least as long as the warranty. The returns must be neither too few nor too large a share of
    the units.
    """
    if not (
        history and history.sales and isinstance(records, LifetimeRecords) and records.entry is None
    ):
        return False
    returns = history.counts[history.sales.ages <= fleet.warranty].sum()
    oldest = history.as_of - history.sales.days.min()
    watched = with_cover(records, cover).cover or np.inf
    is_in_range = 0 < oldest <= MOST_DAYS / 2 and 1 <= fleet.warranty <= watched
    return bool(
        is_in_range and LEAST_RETURNS <= returns <= MOST_RETURNED * history.sales.units.sum()
    )


def past_periods(history: History, fleet: Fleet) -> Past:
    """Returns the numbers of returns in the latest past periods, oldest first."""
    ago = ((history.as_of - history.days) // fleet.period_length).astype(np.intp)
    shown = ago < max(LEAST_PAST, PAST_PER_PERIOD * len(fleet.sales))
    return Past(history.as_of, np.bincount(ago[shown], history.counts[shown])[::-1])


def calendar_keys(
    history: History, fleet: Fleet, returns_within: Callable[[Floats], Floats]
) -> Json:
    """Returns the fields `as_of`, `period_end` and `by_month` of a `Forecast`.

    `returns_within` gives the expected number of returns within given numbers of days from now. The
    months' expected returns add up to the same total as the periods' do.
    """
    as_of, ends = history.as_of, fleet.period_length * np.arange(1, len(fleet.sales) + 1)
    first = int(months_of(history.days.min(initial=as_of + 1)))
    last = int(months_of(as_of + max(ends[-1] - SLIVER, 1)))
    months = np.arange(first, last + 1)
    month_ends = np.append(first_days(months[1:]) - 1.0 - as_of, ends[-1])
    expected = np.diff(returns_within(np.maximum(month_ends, 0)), prepend=0)
    returned = np.bincount(months_of(history.days) - first, history.counts, len(months))
    return {
        "as_of": day_name(as_of),
        "period_end": [day_name(as_of + round(end)) for end in ends],
        "by_month": [
            {"month": month_name(month), "returned": float(past), "expected": float(ahead)}
            for month, past, ahead in zip(months.tolist(), returned, expected, strict=True)
        ],
    }
