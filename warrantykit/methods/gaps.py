"""Free repair of independent modes, some of whose repairs renew them or scale their gaps."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..codegen.runtime import Status, Workers
from ..scenario.terms import Mode, Terms, ever
from . import unit_life
from .arguments import generated, plug_in, run, shared, single_state_life
from .outcome import Outcome

MOST_GAPS = 1500
SHARED_KEYS = ("expected_length", "revenue")


def applies(terms: Terms) -> bool:
    free_repair = terms.remedy == "repair" and not (terms.lemon or terms.min_remaining)
    return (
        free_repair
        and len(terms.states) == 1
        and any(mode.gap_ratio is not None for mode in terms.modes)
        and not any(mode.induces or mode.age_kept is not None for mode in terms.modes)
    )


def is_renewal(terms: Terms) -> bool:
    return applies(terms) and not any(
        ever(mode.gap_ratio != 1) or ever(mode.repair_cost_step != 0)
        for mode in terms.modes
        if mode.gap_ratio is not None
    )


def most_gaps(mode: Mode) -> int:
    # Past this many shrinking gaps, all the rest add up to next to nothing.
    ratio = float(np.asarray(mode.gap_ratio).max())
    spent = math.log(1e-6 * (1 - ratio)) / math.log(ratio) if ratio < 1 else math.inf
    return int(min(MOST_GAPS, spent + 30))


def chain(terms: Terms, workers: Workers) -> Outcome:
    """For a single mode. Where its repairs may never end, the status is NOT_FINITE."""
    (mode,) = terms.modes
    arguments = shared(terms) | {
        "lifetimes": [plug_in(single_state_life(mode))],
        "gap_ratio": mode.gap_ratio,
        "most_gaps": most_gaps(mode),
    }
    outcome = run(generated("gaps").scaled_gaps, arguments, workers)
    unfinished = outcome.values.pop("unfinished") > 0
    outcome.status = np.where(unfinished, Status.NOT_FINITE, outcome.status)
    return outcome


def _renewal(terms: Terms, workers: Workers) -> Outcome:
    lives = [plug_in(single_state_life(terms.modes[0]))]
    return run(generated("gaps").as_new, shared(terms) | {"lifetimes": lives}, workers)


def _mode_by_mode(solve_one: Callable[[Terms, Workers], Outcome]) -> Callable[..., Outcome]:
    def solve(terms: Terms, workers: Workers) -> Outcome:
        total, *others = (
            (unit_life.kolmogorov if mode.gap_ratio is None else solve_one)(
                replace(terms, modes=(mode,), extension_price=0.0 if at else terms.extension_price),
                workers,
            )
            for at, mode in enumerate(terms.modes)
        )
        for other in others:
            for key in other.values.keys() - SHARED_KEYS:
                total.values[key] = total.values.get(key, 0.0) + other.values[key]
            total.error = total.error + other.error
            total.status = np.maximum(total.status, other.status)
        return total

    return solve


by_convolution, by_renewal = _mode_by_mode(chain), _mode_by_mode(_renewal)
