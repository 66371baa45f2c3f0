"""A scenario as plain numbers: times in its own unit, names as indices, defaults filled in.

In a sweep, any `Real` may be a flat array with an entry for each case.
"""

import math
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ..lifetimes.kernels import kernels_of
from ..lifetimes.parsing import Formula
from ..results.fit import Fit

Real = Any  # a float, or an array of them
PerState = tuple[Real, ...]
Item = TypeVar("Item")


def ever(condition: Any) -> bool:
    """Whether a condition holds in any case."""
    return bool(condition.any()) if isinstance(condition, np.ndarray) else bool(condition)


@dataclass(frozen=True, slots=True)
class Life:
    """A distribution."""

    family: str
    parameters: dict[str, Real]
    fitted: Fit | None = None  # it belongs to no one case, so its arrays are not the batch's
    formula: Formula | None = None  # then the family is "formula"

    @property
    def kernels(self) -> Any:
        return kernels_of(self.formula or self.family)


@dataclass(frozen=True, slots=True)
class Mode:
    name: str
    key: str  # its table in the scenario, for messages
    life: Life | None  # it has either a lifetime or a rate
    rate: PerState | None
    fraction: Real
    repair_cost: PerState
    repair_cost_step: Real
    long_repair_cost: PerState
    extension_repair_cost: PerState
    extension_cost_step: Real
    induces: dict[int, Real]
    gap_ratio: Real | None  # 1 is as good as new. With all three None, a repair is minimal
    age_kept: Real | None
    state_after: PerState | None


@dataclass(frozen=True, slots=True)
class Limit:
    """So many repairs are allowed for these modes together."""

    modes: frozenset[int]
    allowed: int


@dataclass(frozen=True, slots=True)
class LemonLaw:
    period: Real  # never more than the warranty's length
    limits: tuple[Limit, ...]
    longest_repair: Real | None
    total_downtime: Real | None
    refund_chance: Real
    offset_age: Real = math.inf  # for one customer: the age at which a refund has fallen to 0


@dataclass(frozen=True, slots=True)
class Usage:
    """A limit or offset that the scenario does not give is infinite."""

    rate: Life
    limit: Real
    lemon_limit: Real
    offset: Real
    nominal_rate: Real
    acceleration: Real


@dataclass(frozen=True, slots=True)
class Terms:
    states: tuple[str, ...]
    wear: tuple[tuple[int, int, Real], ...]  # from, to, rate
    start: PerState
    modes: tuple[Mode, ...]
    price: PerState  # a cost that the terms never pay is 0
    replacement_cost: PerState
    salvage: PerState
    repair_time: Life | None
    length: Real
    remedy: str
    renewing: bool
    free_period: Real  # before pro rata starts; the length if it never does
    discount_rate: Real
    lemon: LemonLaw | None
    min_remaining: PerState | None  # for a replacement by choice; infinite where there is none
    best_rule: bool
    extension: Real  # the length and the price of all its periods
    extension_price: Real
    replacement_loss: Real
    repair_loss: Real
    extension_repair_loss: Real
    usage: Usage | None = None


def select(item: Item, cases: Any) -> Item:
    """The same terms for some of the cases. One index gives plain floats."""
    found: Any = item
    if isinstance(item, np.ndarray):
        found = item[cases] if np.ndim(cases) else float(item[cases])
    elif isinstance(item, tuple):
        found = tuple(select(part, cases) for part in item)
    elif isinstance(item, dict):
        found = {key: select(part, cases) for key, part in item.items()}
    elif isinstance(item, Life):
        found = replace(item, parameters=select(item.parameters, cases))
    elif is_dataclass(item) and not isinstance(item, type):
        found = replace(
            item, **{f.name: select(getattr(item, f.name), cases) for f in fields(item)}
        )
    return found


def case_count(item: Any) -> int | None:
    """None for a single case."""
    if isinstance(item, np.ndarray):
        return len(item)
    if isinstance(item, Life):
        item = item.parameters
    elif is_dataclass(item):
        item = tuple(getattr(item, field.name) for field in fields(item))
    parts = item.values() if isinstance(item, dict) else item if isinstance(item, tuple) else ()
    return next((count for count in map(case_count, parts) if count is not None), None)
