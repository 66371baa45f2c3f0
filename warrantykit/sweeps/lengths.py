"""One scenario at many lengths of warranty, as exactly as a plot can show."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..common.keys import SIMULATION
from ..errors import InputError
from ..methods import choice, simulation
from ..results.sweep import Sweep
from ..scenario.loading import labels_of, terms_of
from ..scenario.schema import Scenario
from .grids import as_sweep, group_terms

EFFORT = 0.02  # of a full simulation, for each length
RUNAWAY = 8  # times the cost of the terms given, past which a curve would flatten the rest


def over_lengths(scenario: Scenario, lengths: Any) -> Sweep:
    varied = {"warranty.length": lengths}
    terms = group_terms(scenario, {}, varied)
    if choice.methods_for(terms) == [SIMULATION]:
        outcome = replace(simulation.solve(terms, None, EFFORT), method=SIMULATION)
    else:
        outcome = choice.solve(terms, None, None)
    return as_sweep(outcome, lengths.shape, varied, labels_of(scenario))


def around_length(scenario: Scenario, cost: float) -> Sweep:
    """From nothing to half as long again, or to where the cost runs away, which is then NaN."""
    terms = terms_of(scenario)
    shares = np.maximum(np.linspace(0, 1.5, 13 if choice.is_slow(terms) else 61), 1e-3)
    try:
        found = over_lengths(scenario, terms.length * shares)
    except InputError:  # a formula need not be a hazard beyond the cover
        found = over_lengths(scenario, terms.length * (shares := shares[shares <= 1]))
    lost = (shares > 1) & ~(abs(found.expected_cost) <= RUNAWAY * abs(cost or np.inf))
    parts = {name: np.where(lost, np.nan, part) for name, part in found.breakdown.items()}
    return replace(
        found, expected_cost=np.where(lost, np.nan, found.expected_cost), breakdown=parts
    )
