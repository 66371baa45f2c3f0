"""Average a solution over a draw that is made once for each sale.

The integral runs over the draw's normal score, by Clenshaw and Curtis's rule on panels that are
split until they meet the tolerance. The panels of all the cases are solved together.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from warrantykit.common.arrays import Floats, Indices

DEGREE = 16
FIRST_EDGES = np.arange(-7.5, 8, 1.5)
LAST_SCORE, STRIDE = 36.0, 1.5
MOST_ROUNDS = 30
MOST_PANELS = 2000  # of one case, in one round

# From each node's case and score, to the weighted values and errors, as (2, outputs, nodes).
Integrand = Callable[[Indices, Floats], Floats]


@cache
def _rule() -> tuple[Floats, Floats, Floats]:
    """Returns the nodes on [0, 1], the weights, and the rows that give the last coefficients."""
    nodes = chebyshev.chebpts2(DEGREE + 1) * (1 - 1e-12)  # each stays on its own side of a jump
    fit = np.linalg.inv(chebyshev.chebvander(nodes, DEGREE))
    integrals = [0 if k % 2 else 1 / (1 - k**2) for k in range(DEGREE + 1)]
    return (nodes + 1) / 2, np.array(integrals) @ fit, fit[-2:]


def average(integrand: Integrand, cuts: Floats, allowed_for: Callable[[Floats], Floats]) -> Floats:
    """Returns the integrals and their errors, as (2, outputs, cases).

    `cuts` has a row for each case, with the scores at which the integrand may jump. `allowed_for`
    takes the integrals so far, and returns the error that each may have.
    """
    count, (nodes, weights, tail) = len(cuts), _rule()
    edges = np.sort(
        np.hstack([np.tile(FIRST_EDGES, (count, 1)), np.clip(np.nan_to_num(cuts), -7.5, 7.5)])
    )
    case, left, right = (
        np.repeat(np.arange(count), edges.shape[1] - 1),
        edges[:, :-1].ravel(),
        edges[:, 1:].ravel(),
    )
    case, left, right = (x[right > left] for x in (case, left, right))
    outermost, done = np.full((2, count), FIRST_EDGES[-1]), np.zeros((2, 1, count))

    def by_case(rows: Floats) -> Floats:
        return np.array([np.bincount(case, row, count) for row in rows])

    for turn in range(MOST_ROUNDS):
        width = right - left
        scores = left[:, None] + width[:, None] * nodes
        values, inner = integrand(np.repeat(case, len(nodes)), scores.ravel()).reshape(
            2, -1, *scores.shape
        )
        sums, errors = values @ weights * width, abs(values @ tail.T).sum(axis=-1) * width / 2
        allowed = (allowed_for(done[0] + by_case(sums)) / 32 + 1e-300)[:, case]
        may_go_on = (np.bincount(case, minlength=count) < MOST_PANELS)[case] & (
            turn < MOST_ROUNDS - 1
        )
        is_split = (errors > allowed).any(axis=0) & may_go_on
        errors += inner @ weights * width
        further = []
        for side, (edge, sign) in enumerate(((left, -1), (right, 1))):
            is_end = (sign * edge == outermost[side, case]) & ~is_split
            beyond = abs(values[..., -side]) * is_end  # the tail holds less than the last value
            goes_on = (beyond > allowed).any(axis=0) & may_go_on & (sign * edge < LAST_SCORE)
            errors += beyond * ~goes_on
            outermost[side, case[goes_on]] += STRIDE
            further.append(
                (case[goes_on], *np.sort([edge[goes_on], edge[goes_on] + sign * STRIDE], axis=0))
            )
        done = done + np.array([by_case(np.where(is_split, 0, x)) for x in (sums, errors)])
        parts = np.linspace(left[is_split], right[is_split], 4, axis=1)
        further.append((np.repeat(case[is_split], 3), parts[:, :-1].ravel(), parts[:, 1:].ravel()))
        case, left, right = map(np.concatenate, zip(*further, strict=True))
        if not len(case):
            break
    return done
