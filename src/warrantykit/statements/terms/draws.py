"""Prices a scenario's terms for many draws from its fits, to show the cost's uncertainty."""

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Floats
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import TermsClaims, TermsWarranty
from warrantykit.engine.terms import Terms, select
from warrantykit.scenario.estimates import affordable_draws, with_draws
from warrantykit.scenario.fitted import fitted_modes
from warrantykit.scenario.fleet import fleet_modes
from warrantykit.statements.base import DRAWS, CostDraws
from warrantykit.statements.simulated_draws import simulated_costs

# The number of draws for each method that is too slow for the full `DRAWS`.
FEWER_DRAWS = {"renewal": 1000, "convolution": 200, SIMULATION: 200}


def draw_costs(terms: Terms, expected_cost: float, threads: int | None) -> CostDraws:
    """Returns the expected cost of the terms for many draws from their fits.

    Slow methods get fewer draws. `expected_cost` is the cost at the fitted values themselves.
    """
    drawn = with_draws(terms, DRAWS)
    method = TermsWarranty(drawn).plan().method
    count, notes = FEWER_DRAWS.get(method, DRAWS), list[str]()
    if terms.usage:  # each draw is solved for a hundred customers or more
        count = max(count // 10, min(FEWER_DRAWS.values()))
    if (count := affordable_draws(terms, count)) < DRAWS:
        drawn = select(drawn, np.arange(count))
    if method == SIMULATION:
        claims = TermsClaims(terms), TermsClaims(drawn)
        costs, notes = simulated_costs(*claims, count, expected_cost, threads)
    else:
        costs = _solved(drawn, threads)
    has_failures = any(fit.aic is not None for _, fit in fitted_modes(terms)) or fleet_modes(terms)
    return CostDraws(costs, notes, is_upper_bound=not has_failures)


def _solved(terms: Terms, threads: int | None) -> Floats:
    """Returns the expected cost of each case of a batch, or infinity where there is none."""
    outcome = TermsWarranty(terms).solve(None, threads)
    return np.where(outcome.status == Status.NOT_FINITE, np.inf, outcome.values["expected_cost"])
