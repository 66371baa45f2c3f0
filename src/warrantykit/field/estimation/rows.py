"""Turns field records into the weighted rows whose terms add up to a log-likelihood.

With f the density of the lifetime and S its survival function, a point is a row that adds log f or
log S at one age, and an interval is a failure between two ages. A survivor's point with a negative
weight divides the likelihood by S, which is how late entry (left truncation) is expressed. Large
sets of rows can be merged into smaller sets that approximate them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices, Real
from warrantykit.field.tables.records import LifetimeRecords, Repairs

SAMPLE = 8192  # about how many rows of each kind a large fit starts its search on
LARGE = 8 * SAMPLE  # data with more rows than this are condensed
BINS = 128  # the number of bins of age for each kind of point, in a summary


class Points(NamedTuple):
    """Rows at exact ages. Each adds `weight` times log f(age) if it failed, or else log S(age)."""

    age: Floats
    failed: Flags
    weight: Floats


class Intervals(NamedTuple):
    """Interval-censored rows. Each is `weight` units that failed at an age in (after, by]."""

    after: Floats
    by: Floats
    weight: Floats


Table = TypeVar("Table", Points, Intervals, "Watches")


def select(table: Table, rows: Indices | slice) -> Table:
    """Returns a table of the same type that holds only the chosen rows."""
    return type(table)(*(column[rows] for column in table))


def blocks(table: Table, size: int) -> Iterator[Table]:
    """Yields a table in consecutive pieces of at most `size` rows."""
    return (select(table, slice(at, at + size)) for at in range(0, len(table.weight), size))


def _points(*kinds: tuple[Floats, Flags | bool, Real]) -> Points:
    """Returns one table of points from several (age, failed, weight) triples, each broadcast."""
    columns = zip(*(np.broadcast_arrays(*kind) for kind in kinds), strict=True)
    return Points(*map(np.concatenate, columns))


@dataclass(frozen=True)
class LikelihoodRows:
    """The points and the intervals whose terms add up to the log-likelihood of some data."""

    points: Points
    intervals: Intervals = field(default_factory=lambda: Intervals(*np.empty((3, 0))))

    def __len__(self) -> int:
        return len(self.points.age) + len(self.intervals.by)

    @cached_property
    def condensed(self) -> LikelihoodRows:
        """Some thousands of rows that approximate large data, or these rows if they are few.

        Points are merged in narrow bins of age, and intervals are sampled. The likelihood's maximum
        moves so little that one pass over all the rows can usually finish the search.
        """
        if len(self) <= LARGE:
            return self
        spans = select(self.intervals, slice(None, None, _step(len(self.intervals.by))))
        share = len(spans.by) / max(len(self.intervals.by), 1)
        return LikelihoodRows(
            _condense(self.points), spans._replace(weight=spans.weight / (share or 1))
        )

    def summary(self) -> LikelihoodRows:
        """Returns a few hundred rows that approximate these, by merging neighbours at their mean
        age.

        The result is small enough for its likelihood to be evaluated at many parameter sets.
        """
        kinds = []
        for rows, failed in self.condensed._kinds():
            ages, _, weights = select(self.condensed.points, rows)
            ages, weights = _means(_bins(ages, BINS), weights, ages)
            kinds.append((ages, failed, weights))
        after, by, weights = self.intervals
        cells = _bins(after, BINS // 4) * BINS + _bins(by, BINS // 4)
        return LikelihoodRows(_points(*kinds), Intervals(*_means(cells, weights, after, by)))

    def _kinds(self) -> Iterator[tuple[Indices, bool]]:
        """Yields the indices of each kind of point, and whether that kind is a failure.

        The kinds are failures, survivors, and survivors' rows with a negative weight.
        """
        _, failed, weight = self.points
        is_negative = weight < 0
        yield np.flatnonzero(failed), True
        yield np.flatnonzero(~(failed | is_negative)), False
        yield np.flatnonzero(is_negative), False


class Watches(NamedTuple):
    """Periods of observation, for repeated repairs.

    Each row is `weight` units that were watched from the age `start` to the age `end`, and that
    each had `repairs` repairs in that time.
    """

    start: Floats
    end: Floats
    repairs: Floats
    weight: Floats


@dataclass(frozen=True, kw_only=True)
class FrailRows(LikelihoodRows):
    """The rows of as-old repairs, with the periods of observation that a frailty needs too.

    A frailty is a random factor on each unit's hazard, so its likelihood depends on how the repairs
    are spread among the units.
    """

    watches: Watches

    def __len__(self) -> int:
        return super().__len__() + len(self.watches.end)

    @cached_property
    def condensed(self) -> LikelihoodRows:
        return self.summary() if len(self) > LARGE else self

    def summary(self) -> LikelihoodRows:
        """Returns fewer rows that approximate these, with similar periods of observation merged.

        Periods are merged only if they have the same number of repairs.
        """
        start, end, repairs, weight = self.watches
        kinds = np.unique(repairs, return_inverse=True)[1]
        cells = (kinds * BINS + _bins(start, BINS // 16)) * BINS + _bins(end, BINS // 4)
        watches = Watches(*_means(cells, weight, start, end, repairs))
        watches = watches._replace(repairs=watches.repairs.round())
        return FrailRows(LikelihoodRows(self.points).summary().points, watches=watches)


def _step(count: int) -> int:
    """Returns the stride that samples about `SAMPLE` of `count` rows, or all of them if fewer."""
    return count // SAMPLE | 1  # odd, since rows often alternate between two kinds


def _condense(points: Points) -> Points:
    """Returns the points merged at their mean age, within narrow bins of log age for each kind.

    The leading bits of a float serve as its bin, which saves computing any logarithm.
    """
    if len(points.age) <= SAMPLE:
        return points
    ends = [points.age.min() or points.age[points.age > 0].min(initial=1), points.age.max()]
    least, most = np.array(ends).view(np.int64).tolist()
    shift, size = ((most - least) // SAMPLE).bit_length(), 3 * SAMPLE
    totals, moments = np.zeros((2, size))
    for age, failed, weight in blocks(points, 4 * SAMPLE):
        cells = np.maximum(age.view(np.int64), least)
        cells -= least
        cells >>= shift
        cells *= 3  # each bin has a cell for survivors, for failures and for negative weights
        cells += failed.view(np.uint8) + (weight < 0).view(np.uint8) * np.uint8(2)
        totals += np.bincount(cells, weight, size)
        moments += np.bincount(cells, weight * age, size)
    used = np.flatnonzero(totals)
    return Points(moments[used] / totals[used], used % 3 == 1, totals[used])


def _bins(ages: Floats, count: int) -> Indices:
    """Returns the bin of each age, where at most `count` quantiles of the ages are the edges."""
    ordered = np.sort(ages[:: _step(len(ages))])
    # The bins are narrow at both ends, where a few rows say the most about the shape.
    shares = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    edges = ordered if len(ages) <= count else ordered[(shares * (len(ordered) - 1)).astype(int)]
    return np.searchsorted(edges, ages)


def _means(cells: Indices, weights: Floats, *columns: Floats) -> list[Floats]:
    """Returns the weighted mean of each column within each cell, and then the cells' weights.

    `cells` gives each row's cell. Cells with a total weight of 0 are left out.
    """
    totals = np.bincount(cells, weights)
    used = totals != 0
    return [*(np.bincount(cells, weights * c)[used] / totals[used] for c in columns), totals[used]]


def _has_many_ties(values: Floats) -> bool:
    """Returns whether ties are worth merging: the values are few, or over 10% of a sample
    repeat.
    """
    sample = values[:: _step(len(values))]
    return len(values) < SAMPLE or len(np.unique(sample)) < 0.9 * len(sample)


def _merge_ties(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Returns the distinct values in rising order, and the total weight of each."""
    if len(weights) and weights.min() == weights.max():  # a plain sort is much the faster
        distinct, counts = np.unique(values, return_counts=True)
        return distinct, counts * weights[0]
    distinct, place = np.unique(values, return_inverse=True)
    return distinct, np.bincount(place, weights).astype(float)


def _tidy(points: Points) -> Points:
    """Returns the points with ties merged if there are many, and without rows that add nothing."""
    age, failed, weight = points
    if _has_many_ties(age):
        failures, survivors = (_merge_ties(age[rows], weight[rows]) for rows in (failed, ~failed))
        points = _points((failures[0], True, failures[1]), (survivors[0], False, survivors[1]))
    contributes = (points.weight != 0) & (points.failed | (points.age > 0))
    return points if contributes.all() else select(points, contributes)


def lifetime_rows(data: LifetimeRecords) -> LikelihoodRows:
    """Returns the likelihood's rows for lifetimes, which may be censored and may enter late."""
    # Confidence intervals are computed on first use, and the caller may have changed its arrays by
    # then. So the rows must not share them.
    after, by, counts = data.after.astype(float), data.by, data.counts
    has_equal_counts = (counts == counts[0]).all()
    counts = (
        np.broadcast_to(float(counts[0]), len(counts)) if has_equal_counts else counts.astype(float)
    )
    if data.entry is not None:  # a unit was working when it was first seen
        after = np.maximum(after, data.entry)
    exact = after == by
    is_interval = ~exact & (by < np.inf)
    points, spans = Points(after, exact, counts), Intervals(*np.empty((3, 0)))
    if is_interval.any():
        points = select(points, ~is_interval)
        spans = select(Intervals(after, by, counts), is_interval & (counts > 0))
        if _has_many_ties(pairs := spans.after + 1j * spans.by):
            pairs, weights = _merge_ties(pairs, spans.weight)
            spans = Intervals(pairs.real.copy(), pairs.imag.copy(), weights)
    if data.entry is not None:
        points = _points(points, (data.entry, False, -counts))
    return LikelihoodRows(_tidy(points), spans)


def as_old_rows(data: Repairs) -> LikelihoodRows:
    """Returns the likelihood's rows for as-old repairs (a non-homogeneous Poisson process).

    Each repair adds the log hazard, log f - log S, and each unit adds log S(end) - log S(start).
    """
    repairs = (data.age, True, 1.0), (data.age, False, -1.0)
    return LikelihoodRows(
        _tidy(_points(*repairs, (data.end, False, 1.0), (data.start, False, -1.0)))
    )


def frail_rows(data: Repairs) -> FrailRows:
    """Returns the likelihood's rows for as-old repairs of units that differ by a frailty."""
    repairs = np.bincount(data.unit, minlength=len(data.end))
    by_unit = np.column_stack([data.start, data.end, repairs])[data.end > data.start]
    distinct, counts = np.unique(by_unit, axis=0, return_counts=True)
    watches = Watches._make([*distinct.T.copy(), counts * 1.0])
    return FrailRows(as_old_rows(data).points, watches=watches)


@dataclass(frozen=True)
class Gaps:
    """The times between each unit's successive repairs, in order, one unit after another.

    A unit's first gap starts at age 0. `failed` says whether a repair ended the gap, and is false
    for a last gap that was still open when the observation ended. `repairs_before` counts the
    unit's earlier repairs.
    """

    length: Floats
    failed: Flags
    repairs_before: Indices

    def __len__(self) -> int:
        return len(self.length)

    @classmethod
    def of(cls, data: Repairs) -> Gaps:
        """Returns the gaps in the histories of units that were watched from new."""
        unit = np.concatenate([data.unit, np.arange(len(data.end))])
        order = np.argsort(unit, kind="stable")
        unit, age = unit[order], np.concatenate([data.age, data.end])[order]
        number = np.arange(len(unit)) - np.searchsorted(unit, unit)
        length, failed = age - np.where(number > 0, np.roll(age, 1), 0), order < len(data.age)
        contributes = failed | (length > 0)
        return cls(length[contributes], failed[contributes], number[contributes])

    def as_new_rows(self) -> LikelihoodRows:
        """Returns the likelihood's rows for as-new repairs, where each gap is a new lifetime."""
        return LikelihoodRows(_tidy(Points(self.length, self.failed, np.ones(len(self)))))

    def blocks(self, size: int) -> Iterator[Gaps]:
        """Yields the gaps in pieces of about `size` rows, without splitting any unit's gaps."""
        firsts = np.flatnonzero(self.repairs_before == 0)
        cuts = firsts[np.unique(firsts // size, return_index=True)[1]]
        for part in map(slice, cuts, [*cuts[1:], None]):
            yield Gaps(self.length[part], self.failed[part], self.repairs_before[part])
