"""Estimates the distribution of a wait that is seen only once it has ended (right truncation).

The delay between a repair and its report is such a wait.
"""

import numpy as np

from warrantykit.common.arrays import Floats, Indices

USUAL = 0.95  # a wait above this quantile is unusual, and may be a slip in the data
LEAST_COMPARED = 0.25  # the least risk set for an unusual wait, as a share of all the waits
LEAST_SURPLUS = 0.01  # a number of waits added to each risk set, to keep every chance above 0


def cumulative_chances(waits: Indices, longest: Indices) -> Floats:
    """Returns the chance that a wait is at most 0, 1, 2, and so on up to the longest one seen.

    `longest` is the longest wait that each case could have shown. This is the product-limit
    estimate in reversed time, of Lynden-Bell (1971):

        F(k - 1) = F(k) (1 - cases with wait = k / cases with wait <= k <= longest)
    """
    if not len(waits):
        return np.ones(1)
    size = int(waits.max()) + 1
    exactly = np.bincount(waits, minlength=size)
    ended = np.bincount(np.maximum(longest, waits) + 1, minlength=size)[:size]
    # One long wait among the few oldest cases would otherwise halve every chance.
    is_unusual = np.arange(size) > np.quantile(waits, USUAL, method="lower")
    compared = np.maximum(np.cumsum(exactly - ended), is_unusual * LEAST_COMPARED * len(waits))
    shorter = 1 - exactly / (compared + LEAST_SURPLUS)
    return np.append(np.cumprod(shorter[:0:-1])[::-1], 1.0)
