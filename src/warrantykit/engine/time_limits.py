"""Computes the chance that a visit to the workshop runs over a lemon law's limits on time.

Under `longest_repair` alone, that chance is the same for every visit. Under `total_downtime` it
grows with each visit, so a model must track a unit's *visit number*: how many visits it has had.
"""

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

MOST_VISIT_NUMBERS = 1000  # the most visit numbers that an exact model tracks


class KernelWithShift(NamedTuple):
    """A bound kernel, and a copy whose chances of running over are shifted by their errors.

    The copy shows how much those errors matter to the cost. It is None if they cannot matter.
    """

    main: BoundKernel
    shifted: BoundKernel | None

    def run(self, workers: Workers) -> Outcome:
        """Returns the main kernel's outcome, adding the shift's effect on the cost to its error."""
        outcome = run(self.main, workers)
        if self.shifted:
            cost, other = outcome.values["expected_cost"], run(self.shifted, workers)
            outcome.error = outcome.error + np.abs(other.values["expected_cost"] - cost)
            inexact = np.logical_not(outcome.error <= DEFAULT_TOLERANCE * np.abs(cost))
            outcome.status = np.maximum(outcome.status, inexact * Status.INEXACT)
        return outcome


@dataclass(frozen=True)
class TimeLimits:
    """The kernel arguments that give, by visit number, the chances of running over and of not."""

    arguments: Arguments
    shifted: Arguments | None = None  # the chances shifted by their errors, if those can matter

    def with_spare_visit(self) -> "TimeLimits":
        """Returns the chances with one more visit number, at which every visit runs over.

        The model of independent groups drops a unit that passes the last visit number. The spare
        number keeps the units whose last real visit was in time. A single visit number needs no
        spare.
        """
        if (count := self.arguments["visit_numbers"]) == 1:
            return self

        def longer(chances: Arguments) -> Arguments:
            return {"overruns": [*chances["overruns"], 1.0], "in_time": [*chances["in_time"], 0.0]}

        arguments = {**longer(self.arguments), "visit_numbers": count + 1}
        return TimeLimits(arguments, self.shifted and longer(self.shifted))

    def bind(self, kernel: Kernel, arguments: Arguments) -> KernelWithShift:
        """Returns the kernel bound to `arguments`, with a copy bound to any shifted chances."""
        shifted = kernel.bind({**arguments, **self.shifted}) if self.shifted else None
        return KernelWithShift(kernel.bind(arguments), shifted)


def visit_bound(terms: Terms, log_chance: float) -> float:
    """Returns a number of visits that one unit exceeds with a chance of at most exp(`log_chance`).

    This is Chernoff's bound for a Poisson count over the warranty's length, under minimal repair
    and at each mode's highest rate. It holds for all the cases, and may be infinite.
    """
    rates = [largest(mode.rate or (1.0,)) for mode in terms.modes]
    result = unit_life.most_visits(
        modes=len(rates),
        highest_rate=rates,
        length=terms.length,
        lifetimes=hazards(terms)["lifetimes"],
        threads=1,
    )
    mean = float(np.max(result.values["mean"]))
    if not mean < 1e15:
        return math.inf
    count = math.ceil(mean) + 1
    while mean > 0 and count - mean + count * math.log(mean / count) > log_chance:
        count += 1 + count // 16
    return count


def visit_numbers(terms: Terms) -> int:
    """Returns how many visit numbers a model must track: 1, unless total downtime is limited.

    Visits that a unit reaches with a chance below 1e-20, or that the limits on repairs rule out,
    are not tracked. A result above `MOST_VISIT_NUMBERS` means that there are too many.
    """
    lemon = terms.lemon
    if lemon is None or lemon.total_downtime is None:
        return 1
    in_period = partial(visit_bound, replace(terms, length=lemon.period), math.log(1e-20))
    most = min(prepared(terms, visit_numbers, in_period), MOST_VISIT_NUMBERS + 1)
    if len(frozenset().union(*(limit.modes for limit in lemon.limits))) == len(terms.modes):
        most = min(most, 1 + sum(limit.allowed for limit in lemon.limits))
    return int(most)


def time_limits(terms: Terms, workers: Workers, numbers: int | None = None) -> TimeLimits:
    """Returns the chances that each visit runs over the lemon law's limits on time, or does not.

    `numbers` is how many visit numbers to track; by default, `visit_numbers(terms)`.
    """
    lemon, life = terms.lemon, terms.repair_time
    if not (lemon and life and lemon.limits_time):
        by_mode = _chances_by_mode(terms) if lemon and terms.modes[0].repair_time else {}
        return TimeLimits({"visit_numbers": 1, "overruns": [0.0], "in_time": [1.0], **by_mode})
    longest = math.inf if lemon.longest_repair is None else lemon.longest_repair
    if lemon.total_downtime is None:
        result = gaps.one_visit(
            repair_time=[plug_in(life)], longest_repair=longest, threads=workers
        )
        return TimeLimits({"visit_numbers": 1} | {key: [x] for key, x in result.values.items()})
    most, limits = numbers or visit_numbers(terms), (longest, lemon.total_downtime)
    arguments: tuple[Any, ...] = life.kernels.hazards, tuple(life.parameters.items()), *limits, most
    if CALLS.get() is None and not any(map(np.ndim, (*limits, *life.parameters.values()))):
        return _one_downtime(*arguments)
    return _downtime(*arguments, workers=workers)


def _chances_by_mode(terms: Terms) -> dict[str, list[Real]]:
    """Returns, by a visit's cause, the chances that it exceeds `longest_repair` and does not."""
    assert terms.lemon
    lives = (mode.repair_time or terms.repair_time for mode in terms.modes)
    longest = terms.lemon.longest_repair
    assert longest is not None
    results = [
        gaps.one_visit(repair_time=[plug_in(x)], longest_repair=longest, threads=1)
        for x in lives
        if x
    ]
    return {f"mode_{key}": [x.values[key] for x in results] for key in ("overruns", "in_time")}


def overrun_chances(terms: Terms) -> list[Real]:
    """Returns, for each mode, the chance that a visit it causes exceeds `longest_repair`."""
    return _chances_by_mode(terms)["mode_overruns"]


def _downtime(
    curve: Curve,
    parameters: tuple[tuple[str, Real], ...],
    longest: Real,
    total: Real,
    most: int,
    *,
    workers: Workers = 1,
) -> TimeLimits:
    """Returns each visit's chances of running over a time limit, given that no earlier visit did.

    `curve` and `parameters` give the distribution of a visit's length, which the kernel convolves
    with itself. `longest` limits one visit, and `total` their sum. The list ends after `most`
    visits, or at the first visit that is sure to run over.
    """
    result = gaps.downtime(
        repair_time=[(curve, dict(parameters))],
        longest_repair=longest,
        total_downtime=total,
        most_gaps=most,
        threads=workers,
        tolerance=1e-9,
    )
    possible = np.any(result.values["in_time"].reshape(most, -1) != 0, axis=1)
    count = min(len(possible), int(possible.sum()) + 1)
    overruns, in_time = (result.values[key][:count] for key in ("overruns", "in_time"))
    shift = np.minimum(result.errors["in_time"][:count], in_time)
    return TimeLimits(
        {"visit_numbers": count, "overruns": list(overruns), "in_time": list(in_time)},
        {"overruns": list(overruns + shift), "in_time": list(in_time - shift)},
    )


# The chances for a single case are cached. All customers, the points of a search and most keys of a
# sensitivity analysis share them.
_one_downtime = lru_cache(maxsize=32)(_downtime)
