"""A scenario as plain numbers: times in its own unit, names as indices, defaults filled in.

In a sweep, any `Real` may be a flat array with an entry for each case.
"""

from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, TypeVar

import numpy as np

Real = Any  # a float, or an array of them
PerState = tuple[Real, ...]
Item = TypeVar("Item")


def ever(condition: Any) -> bool:
    """Whether a condition holds in any case."""
    return bool(condition.any()) if isinstance(condition, np.ndarray) else bool(condition)


@dataclass(frozen=True, slots=True)
class Fitted:
    """Where a lifetime's parameters came from."""

    columns: dict[str, str]
    units: int
    failures: int
    log_likelihood: float


@dataclass(frozen=True, slots=True)
class Life:
    """A distribution."""

    family: str
    parameters: dict[str, Real]
    fitted: Fitted | None = None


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


def select(item: Item, cases: Any) -> Item:
    """The same terms for some of the cases. One index gives plain floats."""
    found: Any = item
    if isinstance(item, np.ndarray):
        found = item[cases] if np.ndim(cases) else float(item[cases])
    elif isinstance(item, tuple):
        found = tuple(select(part, cases) for part in item)
    elif isinstance(item, dict):
        found = {key: select(part, cases) for key, part in item.items()}
    elif is_dataclass(item) and not isinstance(item, type):
        found = replace(
            item, **{f.name: select(getattr(item, f.name), cases) for f in fields(item)}
        )
    return found
