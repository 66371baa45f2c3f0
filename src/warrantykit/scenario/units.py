"""Converts a scenario's times, per-state values and names into plain numbers.

Throughout, `key` is the dotted path of the value in hand, for messages.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from pydantic import BaseModel

from warrantykit.common.arrays import Cases, Real
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, refuse, suggest
from warrantykit.common.times import in_unit
from warrantykit.engine.terms import PerState

from .values import TIMES, kind_of


class Need(NamedTuple):
    """The reason why a scenario must give a cost, and the cases of a sweep in which it must."""

    reason: str
    cases: Cases = True


def index_of(name: str, names: Sequence[str], key: str) -> int:
    """Returns the index of `name` in `names`, or raises an `InputError` about the key `key`.

    An exact match wins. Otherwise, exactly one name must match when letter case is ignored.
    """
    if name in names:
        return names.index(name)
    folded = [other.casefold() for other in names]
    if folded.count(name.casefold()) != 1:
        raise InputError(f"{key} names {name!r}, which does not exist; {suggest(name, names)}")
    return folded.index(name.casefold())


@dataclass(frozen=True, slots=True)
class Units:
    """A scenario's time unit and states of wear, with the conversions that depend on them."""

    time_unit: str
    states: tuple[str, ...]

    def time(self, value: Any, key: str) -> Real:
        """Returns a time, which may be text such as "30 days", in the scenario's time unit."""
        return in_unit(value, self.time_unit, key)

    def plain_keys(self, section: BaseModel, path: str, besides: Collection[str] = ()) -> Json:
        """Returns a table's values by key, except the keys in `besides`, ready to pass as fields.

        Times are converted, and per-state values are expanded. The caller passes the result as
        keyword arguments, so a new key that has no field of the same name fails at once.
        """
        fields = {}
        for name, field in type(section).model_fields.items():
            if name not in besides:
                value, kind, key = getattr(section, name), kind_of(field), f"{path}.{name}"
                if kind and kind.per_state:
                    value = tuple(self.time(x, key) for x in self.cost(value, key, None))
                elif kind and kind.unit == TIMES:
                    value = self.time(value, key)
                fields[name] = value
        return fields

    def per_state(self, value: Any, key: str) -> PerState:
        """Returns a tuple with a value for each state, from a single value or a full list."""
        if not isinstance(value, tuple):
            return (value,) * len(self.states)
        if len(value) != len(self.states):
            raise InputError(
                f"{key} has {len(value)} entries, but product.states names {len(self.states)}; "
                "give one for each state"
            )
        return value

    def cost(self, value: Any, key: str, need: Need | None) -> PerState:
        """Returns a cost for each state. A missing cost is 0, or an error if `need` requires it."""
        if value is None and need:
            refuse(need.cases, f"{key} is missing, and {need.reason} needs it; add it")
        return self.per_state(0.0 if value is None else value, key)

    def chances(self, value: Any, key: str) -> PerState:
        """Returns the probability of each state, from a state's name or a list of probabilities."""
        if isinstance(value, str):
            chosen = index_of(value, self.states, key)
            return tuple(float(state == chosen) for state in range(len(self.states)))
        total = sum(self.per_state(value, key))
        refuse(np.abs(total - 1) > 1e-6, f"{key} holds probabilities, so they must add up to 1")
        return tuple(chance / total for chance in value)
