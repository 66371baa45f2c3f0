"""The figures that `cost` gives for one case, and `sweep` for many."""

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
IN_OUTCOME = {f"breakdown.{name}": key for key, name in PARTS.items()}


@dataclass(frozen=True, kw_only=True)
class CostKeys(Drawable, Generic[Number]):
    """The figures for each unit sold. Money is discounted to the sale; counts and lengths are not.

    A cost key that a user's model does not give is None.
    """

    expected_cost: Number
    breakdown: dict[str, Number]  # its parts, which sum to it
    expected_length: Number
    cost_rate: Number
    customer_cost: Number
    customer_cost_rate: Number
    revenue: Number  # from the extension
    repairs: Number
    replacements: Number
    refunds: Number
    lemon_probability: Number
    share_ended_by_usage: Number  # of the customers, whose cover ends at the usage limit
    error: Number  # of expected_cost: a bound, or the standard error where it was simulated
    backend: str
    outputs: dict[str, Any] = field(default_factory=dict)  # of a user's model, by name
    _other_figures: dict[str, Number] = field(default_factory=dict, repr=False, compare=False)
    _labels: Labels = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class CaseKeys(CostKeys[NDArray[np.float64]]):
    """For each case of a sweep."""

    method: Floats
    converged: NDArray[np.bool_]
    varied: dict[str, Floats]
    by_mode: dict[str, dict[str, Floats]] = field(default_factory=dict)  # these two on request
    lemon_causes: dict[str, Floats] = field(default_factory=dict)


def cost_keys(
    statement: Statement,
    values: Mapping[str, Real],
    convert: Callable[[Real], Real] = lambda x: float(x) + 0.0,
    keys: Keys | None = None,
) -> dict[str, Any]:
    """Returns an outcome's values as the attributes of a result: by default floats, never -0.0.

    `keys` are the figures to keep, by default all that the statement gives.
    """
    zero = convert(0.0)
    kept = {
        key: convert(values[name]) if (name := IN_OUTCOME.get(key, key)) in values else zero
        for key in keys or statement.figures
    }
    attributes: dict[str, Any] = {"outputs": statement.outputs(kept), "_labels": statement.labels}
    attributes |= {key: kept.pop(key, None) for key in COST_KEYS}
    parts = {name: kept.pop(key) for key, name in BREAKDOWN.items() if key in kept}
    return attributes | {"breakdown": parts, "_other_figures": kept}


def figures(result: CostKeys[Any]) -> dict[str, Any]:
    """Returns the numbers that the result holds, under the names of a frame's columns."""
    keys = {key: value for key in COST_KEYS if (value := getattr(result, key)) is not None}
    parts = dotted("breakdown", result.breakdown)
    return keys | parts | result._other_figures | {"error": result.error}
