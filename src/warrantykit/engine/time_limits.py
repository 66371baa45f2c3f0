"""The chance that a visit runs over a lemon law's limits on time."""

import math
from dataclasses import dataclass

import numpy as np

from warrantykit.codegen.runtime import Arguments, Workers
from warrantykit.generated import gaps, unit_life

from .arguments import hazards, largest, plug_in
from .terms import Terms

MOST_VISIT_NUMBERS = 1000


@dataclass(frozen=True)
class TimeLimits:
    arguments: Arguments
    shifted: Arguments | None = None  # the same, off by their errors, where those can matter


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
    most = min(visit_bound(terms, math.log(1e-20)), MOST_VISIT_NUMBERS + 1)
    if len(frozenset().union(*(limit.modes for limit in lemon.limits))) == len(terms.modes):
        most = min(most, 1 + sum(limit.allowed for limit in lemon.limits))
    return int(most)


def time_limits(terms: Terms, workers: Workers) -> TimeLimits:
    lemon, life = terms.lemon, terms.repair_time
    if not (lemon and life and lemon.limits_time):
        return TimeLimits({"visit_numbers": 1, "overruns": [0.0], "in_time": [1.0]})
    longest = math.inf if lemon.longest_repair is None else lemon.longest_repair
    if lemon.total_downtime is None:
        found = gaps.one_visit(repair_time=[plug_in(life)], longest_repair=longest, threads=workers)
        return TimeLimits({"visit_numbers": 1} | {key: [x] for key, x in found.values.items()})
    found = gaps.downtime(
        repair_time=[plug_in(life)],
        longest_repair=longest,
        total_downtime=lemon.total_downtime,
        most_gaps=(most := visit_numbers(terms)),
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
