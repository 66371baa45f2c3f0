"""One scenario at many lengths of warranty, as exactly as a plot can show."""

from dataclasses import replace

import numpy as np

from warrantykit.analyses.sweep.grids import as_sweep, group_warranty
from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.scenario.loading import labels_of, terms_of, warranty_of
from warrantykit.scenario.schema import Scenario

RUNAWAY = 8  # times the cost of the terms given, past which a curve would flatten the rest


def over_lengths(scenario: Scenario, lengths: Floats) -> Sweep:
    varied = {"warranty.length": lengths}
    outcome = group_warranty(scenario, {}, varied).solve_for_plot()
    return as_sweep(outcome, lengths.shape, varied, labels_of(scenario))


def around_length(scenario: Scenario, cost: float) -> Sweep:
    """From nothing to half as long again, or to where the cost runs away, which is then NaN."""
    terms = terms_of(scenario)
    shares = np.maximum(np.linspace(0, 1.5, 13 if warranty_of(scenario).is_slow else 61), 1e-3)
    try:
        found = over_lengths(scenario, terms.length * shares)
    except InputError:  # a formula need not be a hazard beyond the cover
        found = over_lengths(scenario, terms.length * (shares := shares[shares <= 1]))
    lost = (shares > 1) & ~(abs(found.expected_cost) <= RUNAWAY * abs(cost or np.inf))
    parts = {name: np.where(lost, np.nan, part) for name, part in found.breakdown.items()}
    return replace(
        found, expected_cost=np.where(lost, np.nan, found.expected_cost), breakdown=parts
    )
