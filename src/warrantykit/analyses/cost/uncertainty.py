"""The interval that the data leave on a cost."""

import math

import numpy as np

from warrantykit.statements import CostDraws


def cost_interval(draws: CostDraws, level: float) -> tuple[list[float | None], list[str]]:
    """Returns the central `level` of the draws' costs, and notes. An open end is None."""
    costs, notes = draws.costs, [*draws.notes]
    ends = np.quantile(costs, [(1 - level) / 2, (1 + level) / 2], method="inverted_cdf")
    if draws.is_upper_bound:
        ends = np.array([costs.min(), np.quantile(costs, level, method="inverted_cdf")])
    low, high = (float(end) + 0.0 if math.isfinite(end) else None for end in ends)
    if endless := np.isinf(costs).mean():
        notes.append(
            f"{100 * endless:.2g}% of the draws from the fit have no finite cost"
            + (", so the interval has no upper end" if high is None else "; they count as highest")
        )
    return [low, high], notes
