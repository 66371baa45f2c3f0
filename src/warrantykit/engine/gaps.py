"""Free repair of independent modes, some of whose repairs renew them or scale their gaps."""

from collections.abc import Callable

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Indices, any_case
from warrantykit.generated import gaps as kernels

from . import features, unit_life
from .apart import added_up, with_only
from .arguments import lives, taken_by
from .model import Model, Outcome, merge, run
from .terms import Mode, Terms, select

MOST_GAPS = 1500


def _has_gaps(terms: Terms, used: features.Features) -> bool:
    return "mode.gap_ratio" in used


def _is_renewal(terms: Terms, used: features.Features) -> bool:
    renewed = [mode for mode in terms.modes if mode.gap_ratio is not None]
    return bool(renewed) and not any(any_case(mode.repair_cost_step != 0) for mode in renewed)


def _lengths(mode: Mode) -> Indices:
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
    assert mode.gap_ratio is not None
    kernel = kernels.scaled_gaps.bind(
        taken_by(kernels.scaled_gaps, terms),
        lifetimes=lives(terms),
        gap_ratio=mode.gap_ratio,
        most_gaps=most_gaps(mode),
    )
    outcome = run(kernel, workers)
    unfinished = outcome.values.pop("unfinished") > 0
    outcome.status = np.where(unfinished, Status.NOT_FINITE, outcome.status)
    return outcome


def _renewal(terms: Terms, workers: Workers) -> Outcome:
    kernel = kernels.as_new
    return run(kernel.bind(taken_by(kernel, terms), lifetimes=lives(terms)), workers)


def _mode_by_mode(solve_one: Callable[[Terms, Workers], Outcome]) -> Callable[..., Outcome]:
    def solve(terms: Terms, workers: Workers) -> Outcome:
        return added_up(
            (unit_life.kolmogorov if mode.gap_ratio is None else solve_one)(
                with_only(terms, [at]), workers
            )
            for at, mode in enumerate(terms.modes)
        )

    return solve


AS_NEW = Model("renewal", features.AS_NEW, _mode_by_mode(_renewal), _is_renewal)
SCALED_GAPS = Model(
    "convolution", features.SCALED_GAPS, _mode_by_mode(chain), _has_gaps, lambda terms: 0.05
)
