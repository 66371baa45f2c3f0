"""The weighted rows of a likelihood, and smaller sets of rows that stand in for many."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices, Real
from warrantykit.field.tables.records import LifetimeRecords, Repairs

SAMPLE = 8192  # the most rows of each kind from which a large fit starts
LARGE = 8 * SAMPLE
BINS = 128  # of each kind, in a summary


class Points(NamedTuple):
    """Each adds `weight` times log f(age) if it failed, or else times log S(age)."""

    age: Floats
    failed: Flags
    weight: Floats


class Intervals(NamedTuple):
    after: Floats
    by: Floats
    weight: Floats


Table = TypeVar("Table", Points, Intervals, "Watches")


def select(table: Table, rows: Indices | slice) -> Table:
    return type(table)(*(column[rows] for column in table))


def blocks(table: Table, size: int) -> Iterator[Table]:
    return (select(table, slice(at, at + size)) for at in range(0, len(table.weight), size))


def _points(*kinds: tuple[Floats, Flags | bool, Real]) -> Points:
    columns = zip(*(np.broadcast_arrays(*kind) for kind in kinds), strict=True)
    return Points(*map(np.concatenate, columns))


@dataclass(frozen=True)
class LikelihoodRows:
    points: Points
    intervals: Intervals = field(default_factory=lambda: Intervals(*np.empty((3, 0))))

    def __len__(self) -> int:
        return len(self.points.age) + len(self.intervals.by)

    @cached_property
    def condensed(self) -> LikelihoodRows:
        """A few thousand rows, whose maximum is so near that one pass over all can finish."""
        if len(self) <= LARGE:
            return self
        spans = select(self.intervals, slice(None, None, _step(len(self.intervals.by))))
        share = len(spans.by) / max(len(self.intervals.by), 1)
        return LikelihoodRows(
            _condense(self.points), spans._replace(weight=spans.weight / (share or 1))
        )

    def summary(self) -> LikelihoodRows:
        """A few hundred rows, for many parameter sets: neighbours merged at their mean age."""
        kinds = []
        for rows, failed in self.condensed._kinds():
            ages, _, weights = select(self.condensed.points, rows)
            ages, weights = _means(_bins(ages, BINS), weights, ages)
            kinds.append((ages, failed, weights))
        after, by, weights = self.intervals
        cells = _bins(after, BINS // 4) * BINS + _bins(by, BINS // 4)
        return LikelihoodRows(_points(*kinds), Intervals(*_means(cells, weights, after, by)))

    def _kinds(self) -> Iterator[tuple[Indices, bool]]:
        _, failed, weight = self.points
        taken_away = weight < 0
        yield np.flatnonzero(failed), True
        yield np.flatnonzero(~(failed | taken_away)), False
        yield np.flatnonzero(taken_away), False


class Watches(NamedTuple):
    """Each is `weight` units that were watched between two ages, and had so many repairs."""

    start: Floats
    end: Floats
    repairs: Floats
    weight: Floats


@dataclass(frozen=True, kw_only=True)
class FrailRows(LikelihoodRows):
    """As-old repairs, with what a factor on each unit's hazard needs too."""

    watches: Watches

    def __len__(self) -> int:
        return super().__len__() + len(self.watches.end)

    @cached_property
    def condensed(self) -> LikelihoodRows:
        return self.summary() if len(self) > LARGE else self

    def summary(self) -> LikelihoodRows:
        start, end, repairs, weight = self.watches
        kinds = np.unique(repairs, return_inverse=True)[1]
        cells = (kinds * BINS + _bins(start, BINS // 16)) * BINS + _bins(end, BINS // 4)
        watches = Watches(*_means(cells, weight, start, end, repairs))
        watches = watches._replace(repairs=watches.repairs.round())
        return FrailRows(LikelihoodRows(self.points).summary().points, watches=watches)


def _step(count: int) -> int:
    return count // SAMPLE | 1  # odd, since rows often alternate


def _condense(points: Points) -> Points:
    """Merges each kind in narrow bins of log age, which a float's leading bits give for free."""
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
        cells *= 3  # for survivors, failures, and rows that are taken away
        cells += failed.view(np.uint8) + (weight < 0).view(np.uint8) * np.uint8(2)
        totals += np.bincount(cells, weight, size)
        moments += np.bincount(cells, weight * age, size)
    used = np.flatnonzero(totals)
    return Points(moments[used] / totals[used], used % 3 == 1, totals[used])


def _bins(ages: Floats, count: int) -> Indices:
    ordered = np.sort(ages[:: _step(len(ages))])
    # Narrow at both ends, where a few rows say the most about the shape.
    shares = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    edges = ordered if len(ages) <= count else ordered[(shares * (len(ordered) - 1)).astype(int)]
    return np.searchsorted(edges, ages)


def _means(cells: Indices, weights: Floats, *columns: Floats) -> list[Floats]:
    totals = np.bincount(cells, weights)
    used = totals != 0
    return [*(np.bincount(cells, weights * c)[used] / totals[used] for c in columns), totals[used]]


def _has_many_ties(values: Floats) -> bool:
    some = values[:: _step(len(values))]
    return len(values) < SAMPLE or len(np.unique(some)) < 0.9 * len(some)


def _merge_ties(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    if len(weights) and weights.min() == weights.max():  # a plain sort is much the faster
        distinct, counts = np.unique(values, return_counts=True)
        return distinct, counts * weights[0]
    distinct, place = np.unique(values, return_inverse=True)
    return distinct, np.bincount(place, weights).astype(float)


def _tidy(points: Points) -> Points:
    """Merges ties, and leaves out the rows that add nothing."""
    age, failed, weight = points
    if _has_many_ties(age):
        failures, survivors = (_merge_ties(age[rows], weight[rows]) for rows in (failed, ~failed))
        points = _points((failures[0], True, failures[1]), (survivors[0], False, survivors[1]))
    telling = (points.weight != 0) & (points.failed | (points.age > 0))
    return points if telling.all() else select(points, telling)


def lifetime_rows(data: LifetimeRecords) -> LikelihoodRows:
    # Intervals are computed later, so the rows must not share the caller's arrays.
    after, by, counts = data.after.astype(float), data.by, data.counts
    is_even = (counts == counts[0]).all()
    counts = np.broadcast_to(float(counts[0]), len(counts)) if is_even else counts.astype(float)
    if data.entry is not None:  # a unit was working when it was first seen
        after = np.maximum(after, data.entry)
    exact = after == by
    spanned = ~exact & (by < np.inf)
    points, spans = Points(after, exact, counts), Intervals(*np.empty((3, 0)))
    if spanned.any():
        points = select(points, ~spanned)
        spans = select(Intervals(after, by, counts), spanned & (counts > 0))
        if _has_many_ties(pairs := spans.after + 1j * spans.by):
            pairs, weights = _merge_ties(pairs, spans.weight)
            spans = Intervals(pairs.real.copy(), pairs.imag.copy(), weights)
    if data.entry is not None:
        points = _points(points, (data.entry, False, -counts))
    return LikelihoodRows(_tidy(points), spans)


def as_old_rows(data: Repairs) -> LikelihoodRows:
    """A repair adds the log hazard, log f - log S, and a unit adds log S(end) - log S(start)."""
    repairs = (data.age, True, 1.0), (data.age, False, -1.0)
    return LikelihoodRows(
        _tidy(_points(*repairs, (data.end, False, 1.0), (data.start, False, -1.0)))
    )


def frail_rows(data: Repairs) -> FrailRows:
    repairs = np.bincount(data.unit, minlength=len(data.end))
    each = np.column_stack([data.start, data.end, repairs])[data.end > data.start]
    distinct, counts = np.unique(each, axis=0, return_counts=True)
    watches = Watches._make([*distinct.T.copy(), counts * 1.0])
    return FrailRows(as_old_rows(data).points, watches=watches)


@dataclass(frozen=True)
class Gaps:
    """Each unit's gaps in order. The last is open if no repair ended it."""

    length: Floats
    failed: Flags
    repairs_before: Indices

    def __len__(self) -> int:
        return len(self.length)

    @classmethod
    def of(cls, data: Repairs) -> Gaps:
        unit = np.concatenate([data.unit, np.arange(len(data.end))])
        order = np.argsort(unit, kind="stable")
        unit, age = unit[order], np.concatenate([data.age, data.end])[order]
        number = np.arange(len(unit)) - np.searchsorted(unit, unit)
        length, failed = age - np.where(number > 0, np.roll(age, 1), 0), order < len(data.age)
        telling = failed | (length > 0)
        return cls(length[telling], failed[telling], number[telling])

    def as_new_rows(self) -> LikelihoodRows:
        return LikelihoodRows(_tidy(Points(self.length, self.failed, np.ones(len(self)))))

    def blocks(self, size: int) -> Iterator[Gaps]:
        """Cut between units."""
        firsts = np.flatnonzero(self.repairs_before == 0)
        cuts = firsts[np.unique(firsts // size, return_index=True)[1]]
        for part in map(slice, cuts, [*cuts[1:], None]):
            yield Gaps(self.length[part], self.failed[part], self.repairs_before[part])
