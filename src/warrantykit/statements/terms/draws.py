"""The uncertainty that the data leave in a cost: the same terms, solved for draws from each fit."""

import math

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import TermsWarranty, simulate_case
from warrantykit.engine.terms import Terms, select
from warrantykit.scenario.estimates import affordable_draws, with_draws
from warrantykit.scenario.fitted import fitted_modes
from warrantykit.scenario.fleet import fleet_modes
from warrantykit.statements.base import DRAWS, Draws

FEWER_DRAWS = {"renewal": 1000, "convolution": 200, SIMULATION: 200}  # for slow methods
PILOT_UNITS, MOST_UNITS = 5_000, 200_000
NOISE = 0.01  # the relative standard error sought for a simulated draw


def draw_costs(terms: Terms, expected_cost: float, threads: int | None) -> Draws:
    """Returns the expected cost of the terms for many draws from their fits."""
    drawn = with_draws(terms, DRAWS)
    method = TermsWarranty(drawn).plan().method
    count, notes = FEWER_DRAWS.get(method, DRAWS), []
    if terms.usage:  # each draw is solved for a hundred customers or more
        count = max(count // 10, min(FEWER_DRAWS.values()))
    if (count := affordable_draws(terms, count)) < DRAWS:
        drawn = select(drawn, np.arange(count))
    if method == SIMULATION:
        costs = _simulated(terms, drawn, count, expected_cost, threads)
        notes.append(f"the interval is rough: it rests on {count} draws, each of them simulated")
    else:
        costs = _solved(drawn, threads)
    has_failures = any(fit.aic is not None for _, fit in fitted_modes(terms)) or fleet_modes(terms)
    return Draws(costs, notes, is_upper_bound=not has_failures)


def _solved(terms: Terms, threads: int | None) -> Floats:
    outcome = TermsWarranty(terms).solve(None, threads)
    return np.where(outcome.status == Status.NOT_FINITE, np.inf, outcome.values["expected_cost"])


def _simulated(
    terms: Terms, drawn: Terms, count: int, expected_cost: float, threads: int | None
) -> Floats:
    pilot = simulate_case(terms, PILOT_UNITS, 0, threads)
    error, wanted = pilot.standard_errors["expected_cost"], NOISE * abs(expected_cost)
    needed = PILOT_UNITS * (error / wanted) ** 2 if error and wanted else MOST_UNITS
    units = int(min(max(needed, 1000), MOST_UNITS))

    def mean_cost(case: Terms) -> float:
        try:
            return float(simulate_case(case, units, 0, threads).values["expected_cost"])
        except NoAnswerError:
            return math.inf

    # The draws share one seed, and so much of their noise, which the estimate's own run shows.
    noise = mean_cost(terms) - expected_cost
    costs = np.array([mean_cost(select(drawn, case)) for case in range(count)])
    return costs - noise if math.isfinite(noise) else costs
