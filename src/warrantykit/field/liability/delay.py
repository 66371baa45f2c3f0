"""Estimates the distribution of the delay from a repair to its report.

A recent repair is in the file only if its delay was short, so the delays are truncated on the right
(Kalbfleisch, Lawless and Robinson, 1991). No parametric family is assumed. All the delays follow
one distribution F, on a scale of time that may differ between groups, and may change for good in
some month of repair (an accelerated failure time model with change points):

    P(delay < d) = F(d / scale[group, month])

A booking is a day on which claims enter the file, and delays are counted in bookings. Most firms
book claims daily, but some do so only once a week or a month, and no claim can arrive in between. A
claim counts as paid when it is booked, so the past and future bookings are also called paydays.
Days count from the closing date, which is day 0.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.months import months_of
from warrantykit.field.books.book import UNKNOWN, Book
from warrantykit.field.estimation.truncation import cumulative_chances

LOG_SCALES = np.log(2) * np.arange(-80, 81) / 16  # the grid of log scales tried, centred on 0
# The log-likelihood that a new scale must gain: from some month on, and for a group.
MONTH_PENALTY, GROUP_PENALTY = 9.0, 4.0
LEAST_CHANGE = 0.15  # the smallest change in the log scale that starts a new period
STRAY = 0.02  # the share of the delays that may be errors of data entry
ROUNDS = 3  # the most alternations between estimating F and estimating the scales
# The standard deviation of a recent change in the log scale that the file cannot show yet.
UNNOTICED = 0.05
VAGUE = 0.5  # the prior standard deviation of the log scale
# Claims count as booked periodically if the median gap between bookings is at least LEAST_GAP days,
# there are LEAST_PER_BOOKING claims to a booking, and there are LEAST_BOOKINGS bookings.
LEAST_GAP, LEAST_PER_BOOKING, LEAST_BOOKINGS = 5, 5, 6


@dataclass(frozen=True)
class Delay:
    """The fitted distribution of the delay from a repair to its report, by group and day of
    repair.
    """

    days: Indices  # the days of repair that the arrays cover
    bookings: Indices  # the days on which claims were booked, up to the closing date
    gap: float  # the days between future bookings
    within: Floats  # F: the chance of a report within 0, 1, 2, ... bookings after the next one
    scales: Floats  # the factor on the delay, by group and day of repair
    error: float  # the standard error of the latest log scale

    @classmethod
    def of(cls, book: Book, days: Indices) -> Delay:
        """Returns the delay that a book's claims show, for repairs on the given `days`.

        The fit alternates between Lynden-Bell's product-limit estimate of F, and the most likely
        scales for that F. If no claim has a date of report, every repair is reported at once.
        """
        entries, groups = book.entries, len(book.groups)
        known = entries.delay != UNKNOWN
        repaired = np.maximum((entries.age - entries.present)[known], days[0])
        reported = np.clip(entries.booked[known] - book.closing, repaired, 0)
        bookings, gap = _bookings(reported, days[0])
        next_booking = np.searchsorted(bookings, repaired)
        delays, longest = (
            np.searchsorted(bookings, reported) - next_booking,
            len(bookings) - 1 - next_booking,
        )
        months = months_of(book.closing + np.minimum(days, 0))
        months -= months[0]
        group_and_month = entries.group[known], months[repaired - days[0]]
        log_scales = np.zeros((groups, months[-1] + 1))
        within = cumulative_chances(delays, longest)
        for _ in range(ROUNDS):
            likelihood = _likelihood(within, delays, longest, group_and_month, log_scales.shape)
            if np.array_equal(log_scales, log_scales := _best_scales(likelihood)):
                break
            values, counts = np.unique(log_scales[group_and_month], return_counts=True)
            log_scales = log_scales - values[counts.argmax()]  # the commonest scale is 1
            scaled = ((x + 0.5) * np.exp(-log_scales[group_and_month]) for x in (delays, longest))
            within = cumulative_chances(*(x.astype(np.intp) for x in scaled))
        error = math.hypot(UNNOTICED, _latest_error(likelihood, log_scales))
        return cls(days, bookings, gap, within, np.exp(log_scales)[:, months], error)

    def exponential(self, mean: float) -> Delay:
        """Returns a copy of this delay in which F is exponential, with a `mean` in bookings."""
        return replace(self, within=-np.expm1(-(np.arange(round(20 * mean)) + 0.5) / mean))

    def ahead(self, days: int) -> Delay:
        """Returns the latest delay, applied to repairs on days 1 to `days` after the
        closing date.
        """
        scales = self.scales[:, -1:].repeat(days, axis=1)
        return replace(self, days=np.arange(1, days + 1), scales=scales)

    def slower(self, log_factor: float) -> Delay:
        """Returns a copy of this delay, stretched in time by the factor exp(`log_factor`)."""
        return replace(self, scales=self.scales * math.exp(log_factor))

    @cached_property
    def reported(self) -> Floats:
        """The chance that a repair is in the file by the closing date, by group and day of
        repair.
        """
        bookings_since = np.maximum(len(self.bookings) - self._next_bookings, 0)
        return _chance_before(self.within, bookings_since / self.scales)

    @property
    def mean_days(self) -> Floats:
        """The mean delay in days, by group and day of repair."""
        return ((1 - self.within).sum() + 0.5) * self.scales * self.gap - 0.5

    @cached_property
    def paydays(self) -> Indices:
        """The days of all the bookings, past and future, on which a covered repair may be
        reported.
        """
        needed = (
            self._next_bookings[-1] + len(self._chances(self.scales.max())) - len(self.bookings)
        )
        later = self.bookings[-1] + self.gap * np.arange(1, needed + 2)
        return np.append(self.bookings, np.maximum(later.round(), 1).astype(np.intp))

    def expected_weight(self, payday_weights: Floats) -> Floats:
        """Returns the expected weight of the payday on which a repair is reported.

        `payday_weights` has a weight for each of `paydays`. The result is by group and day of
        repair.
        """
        weights = np.empty(self.scales.shape)
        for chances, has_scale in self._by_scale():
            by_next_booking = np.correlate(payday_weights, chances)
            weights[has_scale] = np.broadcast_to(
                by_next_booking[self._next_bookings], has_scale.shape
            )[has_scale]
        return weights

    def by_payday(self, repairs: Floats) -> Floats:
        """Returns the expected reports on each payday, given the repairs by group and day."""
        reports = np.zeros(len(self.paydays))
        for chances, has_scale in self._by_scale():
            booked = np.convolve(
                np.bincount(self._next_bookings, (repairs * has_scale).sum(axis=0)), chances
            )
            reports[: len(booked)] += booked
        return reports

    def in_days(self, repairs: Floats) -> Floats:
        """Returns the chance of a report within 0, 1, 2, ... days, averaged over some repairs.

        `repairs` holds the number of repairs by group and day.
        """
        shares = np.zeros(self.paydays[-1] - self.days[0] + 1)
        for chances, has_scale in self._by_scale():
            by_day = (repairs * has_scale).sum(axis=0)
            for at in np.flatnonzero(by_day):
                paydays = self.paydays[self._next_bookings[at] :][: len(chances)]
                np.add.at(shares, np.maximum(paydays - self.days[at], 0), by_day[at] * chances)
        return np.minimum(np.cumsum(np.trim_zeros(shares, "b")) / shares.sum(), 1)

    @cached_property
    def _next_bookings(self) -> Indices:
        """The index of the first booking on or after each day of repair."""
        after_last = np.ceil((self.days - self.bookings[-1]) / self.gap).astype(np.intp)
        past = np.searchsorted(self.bookings, self.days)
        return np.where(after_last > 0, len(self.bookings) - 1 + after_last, past)

    def _chances(self, scale: float) -> Floats:
        """Returns the chance that a delay is exactly 0, 1, 2, ... bookings, at one scale of
        time.
        """
        edges = np.arange(math.ceil(len(self.within) * scale) + 1) / scale
        return np.diff(_chance_before(self.within, edges))

    def _by_scale(self) -> Iterator[tuple[Floats, Indices]]:
        """Yields, for each distinct scale, the chances of each delay and a mask of where they
        apply.

        The mask is by group and day of repair.
        """
        for scale in np.unique(self.scales):
            yield self._chances(scale), self.scales == scale


def _chance_before(within: Floats, delays: Real) -> Floats:
    """Returns the chance of a delay shorter than each of `delays`, by linear interpolation.

    `within` holds the chance of a delay of at most 0, 1, 2, ... bookings.
    """
    return np.interp(delays, np.arange(len(within) + 1), np.append(0, within))


def _bookings(reported: Indices, first_day: int) -> tuple[Indices, float]:
    """Returns the days on which claims were booked, and the usual gap between them in days.

    Unless the days in `reported` are clearly periodic, every day from `first_day` is a booking.
    """
    days = np.unique(reported)
    if LEAST_BOOKINGS <= len(days) <= len(reported) / LEAST_PER_BOOKING:
        gaps = np.diff(days)
        if (median := np.median(gaps)) >= LEAST_GAP:
            return days, float(gaps[abs(gaps - median) <= median / 2].mean())
    return np.arange(first_day, 1), 1.0


def _likelihood(
    within: Floats,
    delays: Indices,
    longest: Indices,
    group_and_month: tuple[Indices, Indices],
    shape: tuple[int, ...],
) -> Floats:
    """Returns the log-likelihood of the right-truncated delays, by group, month and log scale.

    `within` is the distribution F, and `longest` is the longest delay that each claim could have
    shown. `shape` holds the numbers of groups and months. The delays are put into bins of growing
    width, since the estimate of F is rough from one day to the next.
    """
    edges = np.unique(np.append(0, 1.4 ** np.arange(32)).round())
    edges = edges[: np.searchsorted(edges, delays.max(initial=0), "right") + 4]
    bins, visible = (np.searchsorted(edges, x, "right") - 1 for x in (delays, longest + 1))
    before = _chance_before(within, edges[:, None] / np.exp(LOG_SCALES))
    before = (1 - STRAY) * before + STRAY * np.linspace(1e-9, 1, len(edges))[:, None]
    likelihood = np.zeros((*shape, len(LOG_SCALES)))
    for column, logs in ((bins, np.log(np.diff(before, axis=0))), (visible, -np.log(before))):
        counts = np.zeros((*shape, len(logs)))
        np.add.at(counts, (*group_and_month, column), bins < visible)
        likelihood += counts @ logs
    return likelihood


def _latest_error(likelihood: Floats, log_scales: Floats) -> float:
    """Returns the posterior standard deviation of the latest log scale of the delay.

    It rests on all the months that have the same scale as the last month.
    """
    logs = likelihood[:, log_scales[0] == log_scales[0, -1]].sum(axis=(0, 1))
    weights = np.exp(
        logs - logs.max() - (LOG_SCALES - LOG_SCALES[logs.argmax()]) ** 2 / (2 * VAGUE**2)
    )
    return float(np.cov(LOG_SCALES, aweights=weights, ddof=0) ** 0.5)


def _best_scales(likelihood: Floats) -> Floats:
    """Returns the most likely log scales by group and month, with a penalty on each difference.

    Each log scale is the sum of a group's term and a month's term, which are fitted in turn.
    `likelihood` holds the log-likelihood by group, month and item of `LOG_SCALES`.
    """
    places, middle = np.arange(len(LOG_SCALES)), len(LOG_SCALES) // 2
    month_scales = _best_path(likelihood.sum(axis=0))
    if len(likelihood) == 1:
        return LOG_SCALES[month_scales][None]

    def shifted(by: Indices) -> Floats:
        """Returns the log-likelihood over the grid, once the log scales at `by` are added to it."""
        moved = np.clip(places + by[..., None] - middle, 0, len(places) - 1)
        return np.take_along_axis(likelihood, moved, axis=2)

    by_group = shifted(month_scales[None]).sum(axis=1)
    group_scales = (by_group - GROUP_PENALTY * (places != middle)).argmax(axis=1)
    month_scales = _best_path(shifted(group_scales[:, None]).sum(axis=0))
    return LOG_SCALES[group_scales][:, None] + LOG_SCALES[month_scales]


def _best_path(likelihood: Floats) -> Indices:
    """Returns each month's best index into `LOG_SCALES`, by Viterbi's algorithm.

    `likelihood` holds the log-likelihood by month and log scale. Each change of scale has a
    penalty.
    """
    change = abs(LOG_SCALES[:, None] - LOG_SCALES)
    costs = np.select([change == 0, change < LEAST_CHANGE], [0, np.inf], MONTH_PENALTY + change)
    best, choices = -GROUP_PENALTY * (LOG_SCALES != 0), []
    for month_likelihood in likelihood:
        reached = best - costs
        choices.append(reached.argmax(axis=1))
        best = reached.max(axis=1) + month_likelihood
    path = [int(best.argmax())]
    for earlier in choices[:0:-1]:
        path.append(int(earlier[path[-1]]))
    return np.array(path[::-1])
