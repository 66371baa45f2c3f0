"""Averages the totals of a warranty over a draw that is made once for each sale.

The integral runs over the draw's *normal score*: the standard normal value that has the same
quantile as the draw. The method is adaptive Clenshaw-Curtis quadrature, on panels that are split
until they meet the tolerance. The panels of all the batch cases are evaluated together.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from warrantykit.common.arrays import Floats, Indices

DEGREE = 16  # the degree of the Chebyshev polynomial on each panel
FIRST_EDGES = np.arange(-7.5, 8, 1.5)  # the normal scores that bound the first panels
# A tail is extended by panels of width STRIDE, up to a score of plus or minus LAST_SCORE.
LAST_SCORE, STRIDE = 36.0, 1.5
MOST_ROUNDS = 30  # the most rounds of splitting and extending
MOST_PANELS = 2000  # a batch case with this many panels in one round is not refined further

# Takes each node's batch case and normal score. Returns the values and their errors, both times the
# score's density, with shape (2, outputs, nodes).
Integrand = Callable[[Indices, Floats], Floats]


@cache
def _rule() -> tuple[Floats, Floats, Floats]:
    """Returns the Clenshaw-Curtis nodes on [0, 1], their weights, and a matrix for the error.

    The matrix turns the values at the nodes into the last two Chebyshev coefficients.
    """
    # The end nodes move slightly inwards, so that they stay on their panel's side of a jump.
    nodes = chebyshev.chebpts2(DEGREE + 1) * (1 - 1e-12)
    fit = np.linalg.inv(chebyshev.chebvander(nodes, DEGREE))
    integrals = [0 if k % 2 else 1 / (1 - k**2) for k in range(DEGREE + 1)]
    return (nodes + 1) / 2, np.array(integrals) @ fit, fit[-2:]


def average(integrand: Integrand, cuts: Floats, allowed_for: Callable[[Floats], Floats]) -> Floats:
    """Returns the integrals over the normal score and their errors, with shape (2, outputs, cases).

    `cuts` has a row for each batch case, with the scores at which the integrand may jump.
    `allowed_for` takes the present estimates of the integrals, and returns the error that each may
    have. A panel whose error is too large is split in three, and the range is extended while a tail
    still matters.
    """
    count, (nodes, weights, to_last_terms) = len(cuts), _rule()
    edges = np.sort(
        np.hstack([np.tile(FIRST_EDGES, (count, 1)), np.clip(np.nan_to_num(cuts), -7.5, 7.5)])
    )
    case, left, right = (
        np.repeat(np.arange(count), edges.shape[1] - 1),
        edges[:, :-1].ravel(),
        edges[:, 1:].ravel(),
    )
    case, left, right = (x[right > left] for x in (case, left, right))
    outermost, finished = np.full((2, count), FIRST_EDGES[-1]), np.zeros((2, 1, count))

    def by_case(rows: Floats) -> Floats:
        """Returns each row's sums over the panels of each batch case."""
        return np.array([np.bincount(case, row, count) for row in rows])

    for turn in range(MOST_ROUNDS):
        width = right - left
        scores = left[:, None] + width[:, None] * nodes
        values, node_errors = integrand(np.repeat(case, len(nodes)), scores.ravel()).reshape(
            2, -1, *scores.shape
        )
        sums, errors = (
            values @ weights * width,
            abs(values @ to_last_terms.T).sum(axis=-1) * width / 2,
        )
        allowed = (allowed_for(finished[0] + by_case(sums)) / 32 + 1e-300)[:, case]
        may_go_on = (np.bincount(case, minlength=count) < MOST_PANELS)[case] & (
            turn < MOST_ROUNDS - 1
        )
        is_split = (errors > allowed).any(axis=0) & may_go_on
        errors += node_errors @ weights * width
        next_panels = []
        for side, (edge, sign) in enumerate(((left, -1), (right, 1))):
            is_end = (sign * edge == outermost[side, case]) & ~is_split
            # The integral over the tail is taken to be less than the value at the outermost node.
            tail_bound = abs(values[..., -side]) * is_end
            goes_on = (tail_bound > allowed).any(axis=0) & may_go_on & (sign * edge < LAST_SCORE)
            errors += tail_bound * ~goes_on
            outermost[side, case[goes_on]] += STRIDE
            next_panels.append(
                (case[goes_on], *np.sort([edge[goes_on], edge[goes_on] + sign * STRIDE], axis=0))
            )
        finished = finished + np.array([by_case(np.where(is_split, 0, x)) for x in (sums, errors)])
        parts = np.linspace(left[is_split], right[is_split], 4, axis=1)
        next_panels.append(
            (np.repeat(case[is_split], 3), parts[:, :-1].ravel(), parts[:, 1:].ravel())
        )
        case, left, right = map(np.concatenate, zip(*next_panels, strict=True))
        if not len(case):
            break
    return finished
