"""Free repair of independent modes, some of whose repairs renew them or scale their gaps."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..codegen.runtime import Status, Workers
from ..common.kernels import generated
from ..scenario.terms import Mode, Terms, ever, select
from . import unit_life
from .arguments import plug_in, shared, single_state_life
from .outcome import Outcome, merge, run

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


def _lengths(mode: Mode) -> Any:
    """By case: past this many shrinking gaps, all the rest add up to next to nothing."""
    ratio = np.minimum(np.asarray(mode.gap_ratio), 1 - 1e-9)
    return np.minimum(MOST_GAPS, np.log(1e-6 * (1 - ratio)) // np.log(ratio) + 30).astype(int)


def most_gaps(mode: Mode) -> int:
    return int(_lengths(mode).max())


def chain(terms: Terms, workers: Workers) -> Outcome:
    """For a single mode. Where its repairs may never end, the status is NOT_FINITE."""
    (mode,) = terms.modes
    # A chain that is followed far past its own end is slow, so like ratios go together.
    if np.ptp(likeness := np.log2(_lengths(mode)).round()):
        groups = [np.flatnonzero(likeness == kind) for kind in np.unique(likeness)]
        parts = [(cases, chain(select(terms, cases), workers)) for cases in groups]
        return merge(parts, len(likeness))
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
