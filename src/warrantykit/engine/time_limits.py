"""The chance that a visit runs over a lemon law's limits on time."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from warrantykit.codegen.runtime import (
    DEFAULT_TOLERANCE,
    Arguments,
    BoundKernel,
    Curve,
    Kernel,
    Status,
    Workers,
)
from warrantykit.codegen.runtime.recording import CALLS
from warrantykit.common.arrays import Real
from warrantykit.generated import gaps, unit_life

from .arguments import hazards, largest, plug_in
from .outcome import Outcome, run
from .prepared import prepared
from .terms import Terms

MOST_VISIT_NUMBERS = 1000


class KernelWithShift(NamedTuple):
    """A model's kernel, and the same with the chances of the time limits off by their errors."""

    main: BoundKernel
    shifted: BoundKernel | None

    def run(self, workers: Workers) -> Outcome:
        """What the shift does to the cost counts as error."""
        outcome = run(self.main, workers)
        if self.shifted:
            cost, other = outcome.values["expected_cost"], run(self.shifted, workers)
            outcome.error = outcome.error + np.abs(other.values["expected_cost"] - cost)
            inexact = np.logical_not(outcome.error <= DEFAULT_TOLERANCE * np.abs(cost))
            outcome.status = np.maximum(outcome.status, inexact * Status.INEXACT)
        return outcome


@dataclass(frozen=True)
class TimeLimits:
    arguments: Arguments
    shifted: Arguments | None = None  # the same, off by their errors, where those can matter

    def with_spare_visit(self) -> "TimeLimits":
        """For a model that lists no further visits, so that the last one's verdict still counts."""
        if (count := self.arguments["visit_numbers"]) == 1:
            return self

        def longer(own: Arguments) -> Arguments:
            return {"overruns": [*own["overruns"], 1.0], "in_time": [*own["in_time"], 0.0]}

        arguments = {**longer(self.arguments), "visit_numbers": count + 1}
        return TimeLimits(arguments, self.shifted and longer(self.shifted))

    def bind(self, kernel: Kernel, arguments: Arguments) -> KernelWithShift:
        shifted = kernel.bind({**arguments, **self.shifted}) if self.shifted else None
        return KernelWithShift(kernel.bind(arguments), shifted)


def visit_bound(terms: Terms, log_chance: float) -> float:
    """A number of visits that one unit passes only with this chance (by Chernoff's bound)."""
    rates = [largest(mode.rate or (1.0,)) for mode in terms.modes]
    found = unit_life.most_visits(
        modes=len(rates),
        highest_rate=rates,
        length=terms.length,
        lifetimes=hazards(terms)["lifetimes"],
        threads=1,
    )
    mean = float(np.max(found.values["mean"]))
    if not mean < 1e15:
        return math.inf
    count = math.ceil(mean) + 1
    while mean > 0 and count - mean + count * math.log(mean / count) > log_chance:
        count += 1 + count // 16
    return count


def visit_numbers(terms: Terms) -> int:
    """How many visits must be told apart. Total downtime makes each riskier than the last."""
    lemon = terms.lemon
    if lemon is None or lemon.total_downtime is None:
        return 1
    in_period = partial(visit_bound, replace(terms, length=lemon.period), math.log(1e-20))
    most = min(prepared(terms, visit_numbers, in_period), MOST_VISIT_NUMBERS + 1)
    if len(frozenset().union(*(limit.modes for limit in lemon.limits))) == len(terms.modes):
        most = min(most, 1 + sum(limit.allowed for limit in lemon.limits))
    return int(most)


def time_limits(terms: Terms, workers: Workers, numbers: int | None = None) -> TimeLimits:
    """`numbers` takes the place of `visit_numbers(terms)`."""
    lemon, life = terms.lemon, terms.repair_time
    if not (lemon and life and lemon.limits_time):
        own = _own_chances(terms) if lemon and terms.modes[0].repair_time else {}
        return TimeLimits({"visit_numbers": 1, "overruns": [0.0], "in_time": [1.0], **own})
    longest = math.inf if lemon.longest_repair is None else lemon.longest_repair
    if lemon.total_downtime is None:
        found = gaps.one_visit(repair_time=[plug_in(life)], longest_repair=longest, threads=workers)
        return TimeLimits({"visit_numbers": 1} | {key: [x] for key, x in found.values.items()})
    most, given = numbers or visit_numbers(terms), (longest, lemon.total_downtime)
    arguments: tuple[Any, ...] = life.kernels.hazards, tuple(life.parameters.items()), *given, most
    if CALLS.get() is None and not any(map(np.ndim, (*given, *life.parameters.values()))):
        return _one_downtime(*arguments)
    return _downtime(*arguments, workers=workers)


def _own_chances(terms: Terms) -> dict[str, list[Real]]:
    """By a visit's cause: that it runs over the longest allowed, and that it does not."""
    assert terms.lemon
    lives = (mode.repair_time or terms.repair_time for mode in terms.modes)
    longest = terms.lemon.longest_repair
    assert longest is not None
    each = [
        gaps.one_visit(repair_time=[plug_in(x)], longest_repair=longest, threads=1)
        for x in lives
        if x
    ]
    return {f"mode_{key}": [x.values[key] for x in each] for key in ("overruns", "in_time")}


def overrun_chances(terms: Terms) -> list[Real]:
    return _own_chances(terms)["mode_overruns"]


def _downtime(
    curve: Curve,
    parameters: tuple[tuple[str, Real], ...],
    longest: Real,
    total: Real,
    most: int,
    *,
    workers: Workers = 1,
) -> TimeLimits:
    found = gaps.downtime(
        repair_time=[(curve, dict(parameters))],
        longest_repair=longest,
        total_downtime=total,
        most_gaps=most,
        threads=workers,
        tolerance=1e-9,
    )
    possible = np.any(found.values["in_time"].reshape(most, -1) != 0, axis=1)
    count = min(len(possible), int(possible.sum()) + 1)
    overruns, in_time = (found.values[key][:count] for key in ("overruns", "in_time"))
    shift = np.minimum(found.errors["in_time"][:count], in_time)
    return TimeLimits(
        {"visit_numbers": count, "overruns": list(overruns), "in_time": list(in_time)},
        {"overruns": list(overruns + shift), "in_time": list(in_time - shift)},
    )


# Customers, the points of a search, and most keys of a sensitivity all share these chances.
_one_downtime = lru_cache(maxsize=32)(_downtime)
