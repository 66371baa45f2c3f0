"""Solves Kolmogorov systems with constant rates, by uniformisation (Jensen 1953).

Every term of the series is positive, so tiny probabilities keep the digits that SciPy's `expm`
would lose. The series runs until its Poisson weights underflow, which leaves only rounding as its
error. markov.py defines the terms. This is the twin of drivers/uniformisation.h.
"""

import numpy as np

from .lanes import NAN
from .markov import Flows, pieces
from .special import scipy_special
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate

MOST_JUMPS = 1e6  # if a piece has a higher mean number of jumps, the results are NaN


def solve_uniformised(
    work: Work,
    flows: Flows,
    states: int,
    factors: int,
    rewards: int,
    weights: Closure,
    kinds: int,
    kind_of: Buffer,
    start: Buffer,
    horizon: float,
    cuts: Buffer,
    cut_count: int,
    results: Buffer,
) -> None:
    """Solves a Kolmogorov system whose rates are constant within each piece of time.

    The parameters and `results` are as for `stepping.solve_ageing`, except for `weights`. At the
    time t into a piece, a reward's weight is (level + slope * t) * exp(-decay * t). `weights` takes
    the piece's start and middle, and gives all the levels, then the slopes, and then the decays.
    """
    work.require_scalars()
    results[:] = np.full(2 * (rewards + states), NAN)
    if not 0 <= horizon < np.inf:
        return
    probability, (earned, gross), rounding = np.array(start[:states]), np.zeros((2, rewards)), 0.0
    for left, length, matrix in pieces((states, 1, rewards), flows, horizon, cuts[:cut_count]):
        at_left = evaluate(weights, 3 * kinds, left, left + length / 2)
        level, slope, decay = at_left.reshape(3, kinds)[:, np.array(kind_of, int)]
        rate = np.max([1 / length, *abs(matrix.diagonal()[:states]) * 1.01, *abs(decay) * 2])
        if not (mean := rate * length) <= MOST_JUMPS:
            return
        poisson = _poisson(mean)
        earning = np.empty((len(poisson), rewards))
        now, probability = probability, np.zeros(states)
        for k, chance in enumerate(poisson):
            probability += chance * now
            slopes = matrix @ now
            now, earning[k] = now + slopes[:states] / rate, slopes[states:]
        # The discounted time spent after k jumps, and its first moment.
        jumps, faster = np.arange(len(poisson))[:, None], rate + decay
        share = np.exp(-jumps * np.log1p(decay / rate)) / faster * earning
        reached = scipy_special().gammainc(np.arange(1, len(poisson) + 2)[:, None], faster * length)
        parts = level * share * reached[:-1], slope * share * reached[1:] * (jumps + 1) / faster
        earned += np.sum(parts, axis=(0, 1))
        gross += np.abs(parts).sum(axis=(0, 1))
        rounding += EPSILON * (len(poisson) + 2 * mean)
    results[:] = *earned, *probability, *(rounding * gross), *(rounding * abs(probability))


def _poisson(mean: float) -> Floats:
    """Returns the Poisson probabilities of 0, 1, 2, ... events, until they are negligible.

    They are built from ratios, outward from the mode, since the logarithms of large factorials
    would lose digits.
    """
    mode, count = int(mean), int(mean + 40 * np.sqrt(mean) + 140)
    below = np.cumprod(np.arange(mode, 0, -1) / mean)[::-1]
    terms = np.concatenate([below, [1], np.cumprod(mean / np.arange(mode + 1, count))])
    return terms / terms.sum()
