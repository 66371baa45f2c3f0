"""The interval on an expected cost that comes from the uncertainty of fits to data."""

import math

import numpy as np

from warrantykit.statements import CostDraws


def cost_interval(draws: CostDraws, level: float) -> tuple[list[float | None], list[str]]:
    """Returns the equal-tailed interval that holds the share `level` of the drawn costs, and notes.

    An infinite end is None. If the data bound the cost only from above, the interval runs from the
    lowest drawn cost to the quantile at `level`.
    """
    costs, notes = draws.costs, [*draws.notes]
    ends = np.quantile(costs, [(1 - level) / 2, (1 + level) / 2], method="inverted_cdf")
    if draws.is_upper_bound:
        ends = np.array([costs.min(), np.quantile(costs, level, method="inverted_cdf")])
    low, high = (float(end) + 0.0 if math.isfinite(end) else None for end in ends)
    if infinite_share := np.isinf(costs).mean():
        notes.append(
            f"{100 * infinite_share:.2g}% of the parameter sets drawn from the fit have no finite "
            "cost"
            + (
                ", so the interval has no upper end"
                if high is None
                else "; the interval counts them as the highest costs"
            )
        )
    return [low, high], notes
