"""The figures that `cost` gives for one case, and `sweep` for many."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.keys import COST_KEYS, PARTS
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, dotted

Number = TypeVar("Number", float, NDArray[np.float64])


@dataclass(frozen=True, kw_only=True)
class CostKeys(Drawable, Generic[Number]):
    """For each unit sold. Money is discounted to the sale; counts and lengths are not."""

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
    values: Mapping[str, Real], convert: Callable[[Real], Real] = lambda x: float(x) + 0.0
) -> dict[str, Any]:
    """A model's values as the attributes of a result: by default floats, and never -0.0."""
    zero = convert(0.0)
    keys: dict[str, Any] = {x: convert(values[x]) if x in values else zero for x in COST_KEYS}
    keys["breakdown"] = {
        name: convert(values[x]) if x in values else zero for x, name in PARTS.items()
    }
    return keys


def figures(result: CostKeys[Any]) -> dict[str, Any]:
    """Returns the numbers that the result holds, under the names of a frame's columns."""
    keys = {key: value for key in COST_KEYS if (value := getattr(result, key)) is not None}
    return keys | dotted("breakdown", result.breakdown) | {"error": result.error}
