"""The cost keys: the figures that `cost` gives for one case, and `sweep` for many."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.keys import BREAKDOWN, COST_KEYS, PARTS, Keys
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, dotted
from warrantykit.statements import Statement

Number = TypeVar("Number", float, NDArray[np.float64])
# For each part of the breakdown, the name of its value in the engine's `Outcome`.
IN_OUTCOME = {f"breakdown.{name}": key for key, name in PARTS.items()}


@dataclass(frozen=True, kw_only=True)
class CostKeys(Drawable, Generic[Number]):
    """The expected figures for each unit sold, which `Cost`, `Simulation` and `Sweep` share.

    Money is in the scenario's currency, and is discounted to the date of sale. Counts and lengths
    are not discounted. A cost key that a user's `Model` does not give is None.

    Attributes
    ----------
    expected_cost
        The manufacturer's expected cost.
    breakdown
        The parts of `expected_cost`, which add up to it: ``repairs``, ``long_repairs``,
        ``replacements``, ``refunds``, ``extension``, ``maintenance`` and ``salvage``, which is
        negative.
    expected_length
        The expected time from the sale to the end of all cover, including renewals and any extended
        warranty, in the scenario's time unit.
    cost_rate
        The manufacturer's cost per unit of time: `expected_cost` divided by `expected_length`.
    customer_cost
        The customer's expected cost.
    customer_cost_rate
        The customer's cost per unit of time: `customer_cost` divided by `expected_length`.
    revenue
        The expected income from selling the extended warranty.
    repairs
        The expected number of repairs. Two failure modes that are mended in one visit count as two
        repairs.
    replacements
        The expected number of replacements.
    refunds
        The expected number of refunds.
    lemon_probability
        The probability that the unit first sold becomes a lemon, by passing a limit of the lemon
        law.
    share_ended_by_usage
        The share of customers, from 0 to 1, who reach the usage limit before the warranty's length
        has passed.
    error
        The estimated absolute error of `expected_cost`, or its standard error if it was simulated.
    backend
        What did the computation: ``"compiled"`` for compiled kernels, or ``"numpy"``.
    outputs
        The outputs of a user's `Model`, by name. It is empty for a scenario.
    """

    expected_cost: Number
    breakdown: dict[str, Number]
    expected_length: Number
    cost_rate: Number
    customer_cost: Number
    customer_cost_rate: Number
    revenue: Number
    repairs: Number
    replacements: Number
    refunds: Number
    lemon_probability: Number
    share_ended_by_usage: Number
    error: Number
    backend: str
    outputs: dict[str, Any] = field(default_factory=dict)
    # The outputs of a user's model that are not cost keys, by their names as columns of a frame.
    _other_figures: dict[str, Number] = field(default_factory=dict, repr=False, compare=False)
    _labels: Labels = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class CaseKeys(CostKeys[NDArray[np.float64]]):
    """The fields of a `Sweep`, which documents them. Each array has an entry for each case."""

    method: NDArray[np.str_]
    converged: NDArray[np.bool_]
    varied: dict[str, Floats]
    by_mode: dict[str, dict[str, Floats]] = field(default_factory=dict)
    lemon_causes: dict[str, Floats] = field(default_factory=dict)


def cost_keys(
    statement: Statement,
    values: Mapping[str, Real],
    convert: Callable[[Real], Real] = lambda x: float(x) + 0.0,
    keys: Keys | None = None,
) -> dict[str, Any]:
    """Returns the keyword arguments of `CostKeys` that come from the values of an outcome.

    `convert` is applied to each value. By default it gives a float, and turns -0.0 into 0.0. `keys`
    names the figures to keep, by default all that the statement gives. A figure that is missing
    from `values` is 0, and a cost key that is not kept is None.
    """
    zero = convert(0.0)
    figure_values = {
        key: convert(values[name]) if (name := IN_OUTCOME.get(key, key)) in values else zero
        for key in keys or statement.figures
    }
    attributes: dict[str, Any] = {
        "outputs": statement.outputs(figure_values),
        "_labels": statement.labels,
    }
    attributes |= {key: figure_values.pop(key, None) for key in COST_KEYS}
    parts = {
        name: figure_values.pop(key) for key, name in BREAKDOWN.items() if key in figure_values
    }
    return attributes | {"breakdown": parts, "_other_figures": figure_values}


def figures(result: CostKeys[Any]) -> dict[str, Any]:
    """Returns a result's figures and its `error`, keyed by their names as columns of a frame."""
    keys = {key: value for key in COST_KEYS if (value := getattr(result, key)) is not None}
    parts = dotted("breakdown", result.breakdown)
    return keys | parts | result._other_figures | {"error": result.error}
