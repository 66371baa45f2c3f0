"""The cost at many values of one path, such as the warranty's length, for a plot."""

from dataclasses import replace

import numpy as np

from warrantykit.analyses.sweep.grids import as_sweep
from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.statements import Statement

RUNAWAY = 8  # times the cost of the terms given, past which a curve would flatten the rest


def _over(statement: Statement, path: str, values: Floats) -> Sweep:
    outcome = statement.batch({}, {path: values}).solve_for_plot()
    return as_sweep(statement, outcome, values.shape, {path: values})


def curve_around(statement: Statement, kind: str, cost: float) -> Sweep:
    """Returns the costs up to half as much again as a path's value. One that runs away is NaN.

    The curve of a length starts from nothing, and that of any other path from half its value.
    """
    path, value = statement.curves()[kind]
    count = 13 if statement.warranty().is_slow else 61
    shares = np.maximum(np.linspace(0 if kind == "length" else 0.5, 1.5, count), 1e-3)
    values = value * shares if value else shares - shares[0]
    if statement.takes_whole_numbers(path):
        values = np.unique(np.append(values.round(), value + 1))
    values = (
        values[[not statement.refusal(path, x) for x in values]] if kind != "length" else values
    )
    try:
        curve = _over(statement, path, values)
    except InputError:  # a formula need not be a hazard beyond the cover
        curve = _over(statement, path, values := values[values <= value])
    is_sure = (values <= value) & (kind == "length")
    lost = ~is_sure & ~(abs(curve.expected_cost) <= RUNAWAY * abs(cost or np.inf))
    parts = {name: np.where(lost, np.nan, part) for name, part in curve.breakdown.items()}
    return replace(
        curve, expected_cost=np.where(lost, np.nan, curve.expected_cost), breakdown=parts
    )
