"""Solvers for free repair of one mode, where a repair renews the mode or scales its next gap.

A *gap* is the time between two failures. Repairs that are as good as new lead to a renewal
equation. Gaps that scale by `gap_ratio` (a geometric process) lead to a chain of convolutions.
"""

import numpy as np

from warrantykit.codegen.runtime import BoundKernel, Status, Workers
from warrantykit.common.arrays import Indices
from warrantykit.engine.arguments import arguments_for, lives
from warrantykit.engine.outcome import Outcome, merge, one_kernel, run
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Mode, Terms, select
from warrantykit.generated import gaps as kernels

MOST_GAPS = 1500  # the longest chain of convolutions


def _chain_lengths(mode: Mode) -> Indices:
    """Returns, for each case, how many gaps to convolve before the rest are negligibly short.

    The number is at most `MOST_GAPS`, which is also the result for gaps that do not shrink.
    """
    ratio = np.minimum(np.asarray(mode.gap_ratio), 1 - 1e-9)
    return np.minimum(MOST_GAPS, np.log(1e-6 * (1 - ratio)) // np.log(ratio) + 30).astype(int)


def most_gaps(mode: Mode) -> int:
    """Returns the most gaps that any case needs to convolve."""
    return int(_chain_lengths(mode).max())


def chain(terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys of one mode whose gaps scale. Endless repairs give NOT_FINITE."""
    (mode,) = terms.modes
    # Following a chain far past its end is slow, so cases are batched by the length of their
    # chains.
    if np.ptp(likeness := np.log2(_chain_lengths(mode)).round()):
        groups = [np.flatnonzero(likeness == kind) for kind in np.unique(likeness)]
        parts = [(cases, chain(select(terms, cases), workers)) for cases in groups]
        return merge(parts, len(likeness))
    assert mode.gap_ratio is not None
    kernel = kernels.scaled_gaps.bind(
        arguments_for(kernels.scaled_gaps, terms),
        lifetimes=lives(terms),
        gap_ratio=mode.gap_ratio,
        most_gaps=most_gaps(mode),
    )
    outcome = run(kernel, workers)
    unfinished = outcome.values.pop("unfinished") > 0
    outcome.status = np.where(unfinished, Status.NOT_FINITE, outcome.status)
    return outcome


def _renewal(terms: Terms) -> BoundKernel:
    """Returns the bound kernel of the renewal equation, for repairs that are as good as new."""
    return kernels.as_new.bind(arguments_for(kernels.as_new, terms), lifetimes=lives(terms))


SOLVERS = (
    Solver(name="as_new", method="renewal", solve=one_kernel(_renewal), seconds=lambda terms: 1e-4),
    Solver(name="scaled_gaps", method="convolution", solve=chain, seconds=lambda terms: 0.01),
)
