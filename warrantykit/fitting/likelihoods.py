"""Join the generated kernels into the log-likelihood of a whole data set."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial, reduce
from operator import add
from typing import Any

import numpy as np

from ..codegen.runtime import Curve
from ..codegen.runtime.threads import usable_cores
from ..common.kernels import generated
from ..lifetimes.kernels import kernels_of
from .guesses import Family, Guess
from .jets import Jet, constant, through, value_of
from .rows import Gaps, Intervals, Points, Rows, blocks

BLOCK = 32768  # rows times parameter sets, so that a kernel's outputs stay in the cache
CERTAIN = 300.0  # a cumulative hazard beyond which a failure's chance is 1, and squares overflow

Parameters = dict[str, Jet]


def _part(name: str, **arguments: Any) -> Jet:
    return through(getattr(generated("likelihood_parts"), name), arguments)


@dataclass(frozen=True)
class Likelihood:
    """The parameters' names choose the model: `fraction`, `gap_ratio` or `age_kept`."""

    family: Family
    data: Rows | Gaps
    threads: int | None = None

    def __call__(self, parameters: Parameters) -> Jet:
        if "fraction" in parameters and (parameters["fraction"].value == 1).all():
            parameters = {name: jet for name, jet in parameters.items() if name != "fraction"}
        sets = max(len(jet.value) for jet in parameters.values())
        tasks = list(self._tasks(parameters, max(BLOCK // sets, 1)))
        threads = min(self.threads or usable_cores(), usable_cores(), len(tasks) // 4)
        if threads <= 1:
            return reduce(add, map(_quietly, tasks))
        with ThreadPoolExecutor(threads) as pool:  # summed in order, so the bits are the same
            return reduce(add, pool.map(_quietly, tasks))

    def _tasks(self, parameters: Parameters, size: int) -> Iterator[Callable[[], Jet]]:
        if isinstance(self.data, Gaps):
            model = self._gap_ratio if "gap_ratio" in parameters else self._age_kept
            yield from (partial(model, parameters, gaps) for gaps in self.data.blocks(size))
            return
        for points in blocks(self.data.points, size):
            yield partial(self._points, parameters, points)
        for intervals in blocks(self.data.intervals, size):
            yield partial(self._intervals, parameters, intervals)

    def _rows(self, parameters: Parameters, age: Any, failed: Any, weights: Any = None) -> Jet:
        module = kernels_of(self.family.formula if isinstance(self.family, Guess) else self.family)
        kernel = module.likelihood_in_age if isinstance(age, Jet) else module.likelihood
        if kernel.driver_depth and not any(len(jet.gradient) for jet in parameters.values()):
            rows = _values_only(module.hazards, parameters, age, failed)
            return rows if weights is None else rows.total(weights)
        return through(kernel, {**parameters, "t": age, "failed": failed}, weights)

    def _points(self, parameters: Parameters, points: Points) -> Jet:
        if "fraction" not in parameters:
            return self._rows(parameters, *points)
        rows = self._rows(parameters, points.age, points.failed)
        return _with_fraction(parameters, rows, points.failed).total(points.weight)

    def _intervals(self, parameters: Parameters, intervals: Intervals) -> Jet:
        after, by, weight = intervals
        reached = self._rows(parameters, np.where(after > 0, after, by), 0.0).where(after > 0)
        hazard = reached - self._rows(parameters, by, 0.0)
        within = _part("failure_within", hazard_within=hazard).where(~(hazard.value > CERTAIN))
        return _with_fraction(parameters, reached + within, 1.0).total(weight)

    def _gap_ratio(self, parameters: Parameters, gaps: Gaps) -> Jet:
        scaling = {"factor": parameters["gap_ratio"], "power": -gaps.repairs_before}
        fresh = _part("scaled_age", age=gaps.length, **scaling)
        stretch = _part("log_stretch", **scaling).where(gaps.failed)
        return (self._rows(parameters, fresh, gaps.failed) + stretch).total(np.ones(len(gaps)))

    def _age_kept(self, parameters: Parameters, gaps: Gaps) -> Jet:
        start = ages_after_repair(parameters["age_kept"], gaps)
        survived = self._rows(parameters, start, 0.0).where(start.value > 0)
        ended = self._rows(parameters, start + gaps.length, gaps.failed)
        return (ended - survived).total(np.ones(len(gaps)))


def _quietly(task: Callable[[], Jet]) -> Jet:
    with np.errstate(all="ignore"):  # the search steps back from what is not finite
        return task()


def _values_only(hazards: Curve, parameters: Parameters, age: Any, failed: Any) -> Jet:
    life = hazards, {name: value_of(jet) for name, jet in parameters.items()}
    arguments = {"life": [life], "t": value_of(age), "failed": failed}
    kernel = generated("likelihood_parts").value_of_row
    return constant(kernel(arguments, threads=1, kept_errors=0).values["value"])


def _with_fraction(parameters: Parameters, rows: Jet, failed: Any) -> Jet:
    if "fraction" not in parameters:
        return rows
    # A unit that must have failed by now, if it could, says nothing more about the lifetime.
    spent = (rows.value < -CERTAIN) & np.logical_not(failed)
    rows = rows.where(~spent) - CERTAIN * spent
    return _part("defective", log_chance=rows, fraction=parameters["fraction"], failed=failed)


def ages_after_repair(kept: Jet, gaps: Gaps) -> Jet:
    """The age at the start of each gap. Each pass doubles the earlier gaps that it includes."""
    number = gaps.repairs_before
    if not kept.value.any():
        return constant(np.zeros(len(gaps)), len(kept.gradient))
    earlier = np.where(number > 0, np.roll(gaps.length, 1), 0.0)
    age, reach = _part("scaled_age", age=earlier, factor=kept, power=1.0), 1
    while reach < number.max():
        older = age.map(partial(np.roll, shift=reach, axis=-1)).where(number > reach)
        age += _part("scaled_age", age=older, factor=kept, power=reach)
        reach *= 2
    return age
