"""Pools the summaries of blocks, and turns them into estimates with standard errors."""

import math

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.keys import RATES

# What is totalled for each sale, in the order of the enum in payments.pxi.
QUANTITIES = (
    "expected_cost",
    "repair_cost",
    "long_repair_cost",
    "replacement_cost",
    "refund_cost",
    "extension_cost",
    "maintenance_cost",
    "salvage",
    "expected_length",
    "customer_cost",
    "revenue",
    "repairs",
    "replacements",
    "refunds",
    "lemon_probability",
)
LENGTH = QUANTITIES.index("expected_length")
# The table by mode has a column for each key of BY_MODE. Its last column, SEEN, counts the
# simulated failures without their weights.
MODE_COLUMNS, SEEN = 4, 3
# The numbers of sales, of sales whose cost is not 0, and of steps of work.
COUNTS = ("units", "costly_units", "steps")
# The summary of some sales, laid out as `Summary` in _engine.pyx. For each quantity, `squares` sums
# the squared deviations from its mean, and `with_length` sums its deviations times the length's.
SUMMARY = np.dtype(
    [(name, np.float64) for name in COUNTS]
    + [(name, np.float64, len(QUANTITIES)) for name in ("means", "squares", "with_length")]
)


def pool(summaries: NDArray[np.void]) -> np.void:
    """Returns one summary of all the sales in several summaries.

    The pooled sums of squares are those within the blocks, plus those between the blocks' means.
    """
    pooled: np.void = np.zeros(1, SUMMARY)[0]
    for name in COUNTS:
        pooled[name] = summaries[name].sum()
    units, means = summaries["units"][:, None], summaries["means"]
    with np.errstate(over="ignore", invalid="ignore"):  # the caller refuses what is not finite
        pooled["means"] = means[0] + (units * (means - means[0])).sum(axis=0) / pooled["units"]
        deviations = means - pooled["means"]
        for name, other in (("squares", deviations), ("with_length", deviations[:, [LENGTH]])):
            pooled[name] = (summaries[name] + units * deviations * other).sum(axis=0)
    return pooled


def estimates(summary: np.void) -> tuple[dict[str, float], dict[str, float]]:
    """Returns the mean of each quantity and each cost rate, and their standard errors, by key."""
    values, squares, with_length = (
        dict(zip(QUANTITIES, summary[name].tolist(), strict=True))
        for name in ("means", "squares", "with_length")
    )
    length = values["expected_length"]
    per_length = 1 / length if length else 0.0  # without cover there is no cost
    for key, cost in RATES.items():
        # The delta method: a ratio of means varies as (cost - rate * length) / mean length does.
        rate = values[key] = values[cost] * per_length
        spread = squares[cost] - rate * (2 * with_length[cost] - rate * squares["expected_length"])
        squares[key] = spread * per_length * per_length
    units = float(summary["units"])
    errors = {key: math.sqrt(max(x, 0.0) / (units * (units - 1))) for key, x in squares.items()}
    return values, errors
