"""The delay from a repair to its report.

A recent repair is in the file only if its delay was short, so the delays are truncated on the
right (Kalbfleisch, Lawless and Robinson, 1991). They have no assumed family. All of them follow one
distribution F, on a scale of time that may differ between groups, and may change for good in some
month of repair (an accelerated failure time model with change points):

    P(delay < d) = F(d / scale[group, month])

Delays are counted in bookings. Most firms book claims daily, but some do so only once a week or a
month, and no claim can arrive in between. Days count from the closing date, which is day 0.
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

LOG_SCALES = np.log(2) * np.arange(-80, 81) / 16  # that are tried; 0 is in the middle
MONTH_PENALTY, GROUP_PENALTY = 9.0, 4.0  # the log-likelihood that another scale must gain
LEAST_CHANGE = 0.15  # in the log scale; a smaller one is not worth a period of its own
STRAY = 0.02  # the share of the delays that may be slips of the pen
ROUNDS = 3  # between the distribution and the scales
UNNOTICED = 0.05  # the standard deviation of a recent change that the file cannot show yet
VAGUE = 0.5  # and that of the log scale, before any delay has been seen
LEAST_GAP, LEAST_PER_BOOKING, LEAST_BOOKINGS = 5, 5, 6  # for bookings that come in lots


@dataclass(frozen=True)
class Delay:
    days: Indices  # of repair
    bookings: Indices  # the days on which claims were booked, up to the closing date
    gap: float  # the days between later bookings
    within: Floats  # F: the chance of a report within 0, 1, 2, ... bookings after the next one
    scales: Floats  # by group and day of repair
    error: float  # the standard error of the latest log scale

    @classmethod
    def of(cls, book: Book, days: Indices) -> Delay:
        entries, groups = book.entries, len(book.groups)
        known = entries.delay != UNKNOWN
        repaired = np.maximum((entries.age - entries.present)[known], days[0])
        reported = np.clip(entries.booked[known] - book.closing, repaired, 0)
        bookings, gap = _bookings(reported, days[0])
        turn = np.searchsorted(bookings, repaired)
        delays, longest = np.searchsorted(bookings, reported) - turn, len(bookings) - 1 - turn
        months = months_of(book.closing + np.minimum(days, 0))
        months -= months[0]
        place = entries.group[known], months[repaired - days[0]]
        log_scales = np.zeros((groups, months[-1] + 1))
        within = cumulative_chances(delays, longest)
        for _ in range(ROUNDS):
            likelihood = _likelihood(within, delays, longest, place, log_scales.shape)
            if np.array_equal(log_scales, log_scales := _best_scales(likelihood)):
                break
            values, counts = np.unique(log_scales[place], return_counts=True)
            log_scales = log_scales - values[counts.argmax()]  # the commonest scale is 1
            scaled = ((x + 0.5) * np.exp(-log_scales[place]) for x in (delays, longest))
            within = cumulative_chances(*(x.astype(np.intp) for x in scaled))
        error = math.hypot(UNNOTICED, _latest_error(likelihood, log_scales))
        return cls(days, bookings, gap, within, np.exp(log_scales)[:, months], error)

    def exponential(self, mean: float) -> Delay:
        """Returns a delay for the same days that is exponential, with a mean in bookings."""
        return replace(self, within=-np.expm1(-(np.arange(round(20 * mean)) + 0.5) / mean))

    def ahead(self, days: int) -> Delay:
        """Returns the present delay, for the repairs on a number of days after the closing date."""
        scales = self.scales[:, -1:].repeat(days, axis=1)
        return replace(self, days=np.arange(1, days + 1), scales=scales)

    def slower(self, log_factor: float) -> Delay:
        return replace(self, scales=self.scales * math.exp(log_factor))

    @cached_property
    def reported(self) -> Floats:
        """The chance that a repair is in the file, by group and day of repair."""
        bookings_since = np.maximum(len(self.bookings) - self._turns, 0)
        return _chance_before(self.within, bookings_since / self.scales)

    @property
    def mean_days(self) -> Floats:
        """The mean delay, by group and day of repair."""
        return ((1 - self.within).sum() + 0.5) * self.scales * self.gap - 0.5

    @cached_property
    def paydays(self) -> Indices:
        """The days of all the bookings that a covered repair can reach, past and future."""
        needed = self._turns[-1] + len(self._chances(self.scales.max())) - len(self.bookings)
        later = self.bookings[-1] + self.gap * np.arange(1, needed + 2)
        return np.append(self.bookings, np.maximum(later.round(), 1).astype(np.intp))

    def expected_weight(self, of_paydays: Floats) -> Floats:
        """Returns the mean weight of the day of a repair's report, by group and day of repair."""
        weights = np.empty(self.scales.shape)
        for chances, chosen in self._by_scale():
            by_turn = np.correlate(of_paydays, chances)
            weights[chosen] = np.broadcast_to(by_turn[self._turns], chosen.shape)[chosen]
        return weights

    def by_payday(self, repairs: Floats) -> Floats:
        """Returns the reports on each payday, from the repairs by group and day."""
        reports = np.zeros(len(self.paydays))
        for chances, chosen in self._by_scale():
            booked = np.convolve(np.bincount(self._turns, (repairs * chosen).sum(axis=0)), chances)
            reports[: len(booked)] += booked
        return reports

    def in_days(self, repairs: Floats) -> Floats:
        """Returns the chance of a report within 0, 1, 2, ... days, for repairs by group and day."""
        shares = np.zeros(self.paydays[-1] - self.days[0] + 1)
        for chances, chosen in self._by_scale():
            by_day = (repairs * chosen).sum(axis=0)
            for at in np.flatnonzero(by_day):
                paydays = self.paydays[self._turns[at] :][: len(chances)]
                np.add.at(shares, np.maximum(paydays - self.days[at], 0), by_day[at] * chances)
        return np.minimum(np.cumsum(np.trim_zeros(shares, "b")) / shares.sum(), 1)

    @cached_property
    def _turns(self) -> Indices:
        """The index of the first booking on or after each day of repair."""
        after_last = np.ceil((self.days - self.bookings[-1]) / self.gap).astype(np.intp)
        past = np.searchsorted(self.bookings, self.days)
        return np.where(after_last > 0, len(self.bookings) - 1 + after_last, past)

    def _chances(self, scale: float) -> Floats:
        edges = np.arange(math.ceil(len(self.within) * scale) + 1) / scale
        return np.diff(_chance_before(self.within, edges))

    def _by_scale(self) -> Iterator[tuple[Floats, Indices]]:
        for scale in np.unique(self.scales):
            yield self._chances(scale), self.scales == scale


def _chance_before(within: Floats, delays: Real) -> Floats:
    return np.interp(delays, np.arange(len(within) + 1), np.append(0, within))


def _bookings(reported: Indices, first_day: int) -> tuple[Indices, float]:
    """Returns the days on which claims were booked, and the usual gap between those days."""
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
    place: tuple[Indices, Indices],
    shape: tuple[int, ...],
) -> Floats:
    """Returns the log-likelihood of the delays by group, month and log scale.

    The delays are put in bins, since the estimate of F is rough from one day to the next.
    """
    edges = np.unique(np.append(0, 1.4 ** np.arange(32)).round())
    edges = edges[: np.searchsorted(edges, delays.max(initial=0), "right") + 4]
    bins, visible = (np.searchsorted(edges, x, "right") - 1 for x in (delays, longest + 1))
    before = _chance_before(within, edges[:, None] / np.exp(LOG_SCALES))
    before = (1 - STRAY) * before + STRAY * np.linspace(1e-9, 1, len(edges))[:, None]
    likelihood = np.zeros((*shape, len(LOG_SCALES)))
    for column, logs in ((bins, np.log(np.diff(before, axis=0))), (visible, -np.log(before))):
        counts = np.zeros((*shape, len(logs)))
        np.add.at(counts, (*place, column), bins < visible)
        likelihood += counts @ logs
    return likelihood


def _latest_error(likelihood: Floats, log_scales: Floats) -> float:
    """Returns the posterior standard deviation of the log scale, since it last changed."""
    logs = likelihood[:, log_scales[0] == log_scales[0, -1]].sum(axis=(0, 1))
    weights = np.exp(
        logs - logs.max() - (LOG_SCALES - LOG_SCALES[logs.argmax()]) ** 2 / (2 * VAGUE**2)
    )
    return float(np.cov(LOG_SCALES, aweights=weights, ddof=0) ** 0.5)


def _best_scales(likelihood: Floats) -> Floats:
    """Returns the log scale by group and month, as the sum of the group's and the month's."""
    places, middle = np.arange(len(LOG_SCALES)), len(LOG_SCALES) // 2
    of_months = _best_path(likelihood.sum(axis=0))
    if len(likelihood) == 1:
        return LOG_SCALES[of_months][None]

    def shifted(by: Indices) -> Floats:
        moved = np.clip(places + by[..., None] - middle, 0, len(places) - 1)
        return np.take_along_axis(likelihood, moved, axis=2)

    by_group = shifted(of_months[None]).sum(axis=1)
    of_groups = (by_group - GROUP_PENALTY * (places != middle)).argmax(axis=1)
    of_months = _best_path(shifted(of_groups[:, None]).sum(axis=0))
    return LOG_SCALES[of_groups][:, None] + LOG_SCALES[of_months]


def _best_path(likelihood: Floats) -> Indices:
    """Returns the place of each month's scale, by Viterbi's algorithm with a cost for changes."""
    change = abs(LOG_SCALES[:, None] - LOG_SCALES)
    costs = np.select([change == 0, change < LEAST_CHANGE], [0, np.inf], MONTH_PENALTY + change)
    best, choices = -GROUP_PENALTY * (LOG_SCALES != 0), []
    for of_month in likelihood:
        reached = best - costs
        choices.append(reached.argmax(axis=1))
        best = reached.max(axis=1) + of_month
    path = [int(best.argmax())]
    for earlier in choices[:0:-1]:
        path.append(int(earlier[path[-1]]))
    return np.array(path[::-1])
