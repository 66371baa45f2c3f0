"""The costs for draws from a fit, where each of them must be simulated."""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import ClaimProcess

PILOT_UNITS, MOST_UNITS = 5_000, 200_000
NOISE = 0.01  # the relative standard error sought for a simulated draw


def simulated_costs(
    estimate: ClaimProcess,
    drawn: ClaimProcess,
    count: int,
    expected_cost: float,
    threads: int | None,
) -> tuple[Floats, list[str]]:
    """Returns the simulated cost of each of `count` draws, and a note that they are rough."""
    error = estimate.sample(PILOT_UNITS, 0, threads).standard_errors["expected_cost"]
    wanted = NOISE * abs(expected_cost)
    needed = PILOT_UNITS * (error / wanted) ** 2 if error and wanted else MOST_UNITS
    units = int(min(max(needed, 1000), MOST_UNITS))

    def mean_cost(case: ClaimProcess) -> float:
        try:
            return float(case.sample(units, 0, threads).values["expected_cost"])
        except NoAnswerError:
            return math.inf

    # The draws share one seed, and so much of their noise, which the estimate's own run shows.
    noise = mean_cost(estimate) - expected_cost
    costs = np.array([mean_cost(drawn.case(number)) for number in range(count)])
    note = f"the interval is rough: it rests on {count} draws, each of them simulated"
    return costs - noise if math.isfinite(noise) else costs, [note]
