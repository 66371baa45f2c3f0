"""What `cost`, `sweep` and `simulate` return. Each attribute is a key of the command's JSON."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..methods.outcome import COST_KEYS, PARTS

Number = TypeVar("Number", float, NDArray[np.float64])


@dataclass(frozen=True, kw_only=True)
class _CostKeys(Generic[Number]):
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


@dataclass(frozen=True, kw_only=True)
class Cost(_CostKeys[float]):
    """The expected cost of a warranty, and what goes with it."""

    method: str
    converged: bool  # whether every key met its tolerance
    # Under the best rule: by state, the remaining times at which replacing starts, stops, ...
    switching_times: dict[str, list[float]] = field(default_factory=dict)
    # For lifetimes given by data: the fitted parameters, by the lifetime's path.
    fitted: dict[str, dict[str, Any]] = field(default_factory=dict)
    # Where expected_cost lies with chance `level`, given those data. An open end is None.
    interval: list[float | None] | None = None
    level: float | None = None
    notes: list[str] = field(default_factory=list)
    # On request, by path, from the most elastic: the cost's derivative, and how it was found.
    sensitivity: dict[str, float] = field(default_factory=dict)
    elasticity: dict[str, float] = field(default_factory=dict)
    sensitivity_error: dict[str, float] = field(default_factory=dict)
    sensitivity_method: dict[str, str] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True, kw_only=True)
class Simulation(Cost):
    """The same keys as sample means, with their standard errors."""

    standard_errors: dict[str, float]
    units: int
    seed: int


@dataclass(frozen=True, kw_only=True)
class Sweep(_CostKeys[NDArray[np.float64]]):
    """The same keys as read-only arrays, in the shape to which the varied values broadcast.

    A case without a finite cost is NaN.
    """

    method: NDArray[Any]
    converged: NDArray[np.bool_]
    varied: dict[str, NDArray[Any]]


def cost_keys(values: dict[str, Any], convert: Callable[[Any], Any]) -> dict[str, Any]:
    """A model's values as the attributes of a result."""
    keys = {key: convert(values.get(key, 0.0)) for key in COST_KEYS}
    return keys | {
        "breakdown": {name: convert(values.get(key, 0.0)) for key, name in PARTS.items()}
    }
