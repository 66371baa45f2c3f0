"""Prices draws from a fit by simulation, for a warranty that no exact method can solve."""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import ClaimProcess

# The units simulated in the pilot run that measures the noise, and the most for any one draw.
PILOT_UNITS, MOST_UNITS = 5_000, 200_000
NOISE = 0.01  # the relative standard error sought for a simulated draw


def simulated_costs(
    estimate: ClaimProcess,
    drawn: ClaimProcess,
    count: int,
    expected_cost: float,
    threads: int | None,
) -> tuple[Floats, list[str]]:
    """Returns the simulated expected cost of each of `count` draws, and a note that they are rough.

    `estimate` simulates the warranty at the fitted values, whose cost is `expected_cost`. `drawn`
    has a case for each draw. A pilot run chooses how many units to simulate. A draw with no finite
    cost gives infinity.
    """
    error = estimate.sample(PILOT_UNITS, 0, threads).standard_errors["expected_cost"]
    target_error = NOISE * abs(expected_cost)
    units_needed = (
        PILOT_UNITS * (error / target_error) ** 2 if error and target_error else MOST_UNITS
    )
    units = int(min(max(units_needed, 1000), MOST_UNITS))

    def mean_cost(case: ClaimProcess) -> float:
        try:
            return float(case.sample(units, 0, threads).values["expected_cost"])
        except NoAnswerError:
            return math.inf

    # All the runs use one seed (common random numbers), so they share much of their noise. A run
    # at the fitted values, whose cost is known, measures that noise so that it can be subtracted.
    noise = mean_cost(estimate) - expected_cost
    costs = np.array([mean_cost(drawn.case(number)) for number in range(count)])
    note = f"the interval is rough: it rests on {count} draws from the fit, each of them simulated"
    return costs - noise if math.isfinite(noise) else costs, [note]
