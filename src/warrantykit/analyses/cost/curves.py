"""The cost at many values of one path, such as the warranty's length, for a plot."""

from dataclasses import replace

import numpy as np

from warrantykit.analyses.sweep.grids import as_sweep
from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.statements import Statement

# A cost above this multiple of the scenario's cost is not drawn: it would flatten the rest of the
# curve.
RUNAWAY = 8


def _sweep_for_plot(statement: Statement, path: str, values: Floats) -> Sweep:
    """Returns the costs at some values of one path, solved with the effort that a plot needs."""
    outcome = statement.batch({}, {path: values}).solve_for_plot()
    return as_sweep(statement, outcome, values.shape, {path: values})


def curve_around(statement: Statement, kind: str, cost: float) -> Sweep:
    """Returns a sweep of one path around its value in the statement, for a plot of the cost.

    `kind` is a key of `statement.curves()`, which gives the path. The warranty's length runs from
    nearly 0 to 1.5 times its value, and any other path from 0.5 to 1.5 times its value. A cost
    above `RUNAWAY` times the statement's `cost` becomes NaN, except at lengths up to the stated
    length.
    """
    path, value = statement.curves()[kind]
    count = 13 if statement.warranty().is_slow else 61
    multiples = np.maximum(np.linspace(0 if kind == "length" else 0.5, 1.5, count), 1e-3)
    values = value * multiples if value else multiples - multiples[0]
    if statement.takes_whole_numbers(path):
        values = np.unique(np.append(values.round(), value + 1))
    values = (
        values[[not statement.refusal(path, x) for x in values]] if kind != "length" else values
    )
    try:
        curve = _sweep_for_plot(statement, path, values)
    except InputError:  # a lifetime's formula need not be a valid hazard beyond the cover
        curve = _sweep_for_plot(statement, path, values := values[values <= value])
    is_always_drawn = (values <= value) & (kind == "length")
    is_hidden = ~is_always_drawn & ~(abs(curve.expected_cost) <= RUNAWAY * abs(cost or np.inf))
    parts = {name: np.where(is_hidden, np.nan, part) for name, part in curve.breakdown.items()}
    return replace(
        curve, expected_cost=np.where(is_hidden, np.nan, curve.expected_cost), breakdown=parts
    )
