"""Free repair of one mode, whose repairs renew it or scale its gaps."""

import numpy as np

from warrantykit.codegen.runtime import BoundKernel, Status, Workers
from warrantykit.common.arrays import Indices
from warrantykit.engine.arguments import lives, taken_by
from warrantykit.engine.outcome import Outcome, merge, one_kernel, run
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Mode, Terms, select
from warrantykit.generated import gaps as kernels

MOST_GAPS = 1500


def _lengths(mode: Mode) -> Indices:
    """Returns for each case the number of shrinking gaps past which the rest are negligible."""
    ratio = np.minimum(np.asarray(mode.gap_ratio), 1 - 1e-9)
    return np.minimum(MOST_GAPS, np.log(1e-6 * (1 - ratio)) // np.log(ratio) + 30).astype(int)


def most_gaps(mode: Mode) -> int:
    return int(_lengths(mode).max())


def chain(terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys of one mode whose gaps scale. Endless repairs give NOT_FINITE."""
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


def _renewal(terms: Terms) -> BoundKernel:
    return kernels.as_new.bind(taken_by(kernels.as_new, terms), lifetimes=lives(terms))


SOLVERS = (
    Solver(name="as_new", method="renewal", solve=one_kernel(_renewal), seconds=lambda terms: 1e-4),
    Solver(name="scaled_gaps", method="convolution", solve=chain, seconds=lambda terms: 0.01),
)
