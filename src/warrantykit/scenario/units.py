"""Turn a scenario's times, per-state values and names into numbers."""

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
    """Why a cost must be given, and in which cases."""

    reason: str
    cases: Cases = True


def index_of(name: str, names: Sequence[str], key: str) -> int:
    """A name matches exactly, or else in any letter case."""
    if name in names:
        return names.index(name)
    folded = [other.casefold() for other in names]
    if folded.count(name.casefold()) != 1:
        raise InputError(f"{key} names {name!r}, which does not exist; {suggest(name, names)}")
    return folded.index(name.casefold())


@dataclass(frozen=True, slots=True)
class Units:
    time_unit: str
    states: tuple[str, ...]

    def time(self, value: Any, key: str) -> Real:
        return in_unit(value, self.time_unit, key)

    def plain_keys(self, section: BaseModel, path: str, besides: Collection[str] = ()) -> Json:
        """A table's other keys, as fields of the same names. One with no such field is an error."""
        found = {}
        for name, field in type(section).model_fields.items():
            if name not in besides:
                value, kind, key = getattr(section, name), kind_of(field), f"{path}.{name}"
                if kind and kind.per_state:
                    value = tuple(self.time(x, key) for x in self.cost(value, key, None))
                elif kind and kind.unit == TIMES:
                    value = self.time(value, key)
                found[name] = value
        return found

    def per_state(self, value: Any, key: str) -> PerState:
        if not isinstance(value, tuple):
            return (value,) * len(self.states)
        if len(value) != len(self.states):
            raise InputError(
                f"{key} has {len(value)} entries, but product.states names {len(self.states)}; "
                "give one for each state"
            )
        return value

    def cost(self, value: Any, key: str, need: Need | None) -> PerState:
        if value is None and need:
            refuse(need.cases, f"{key} is missing, and {need.reason} needs it; add it")
        return self.per_state(0.0 if value is None else value, key)

    def chances(self, value: Any, key: str) -> PerState:
        """Of each state, from a state's name or a list."""
        if isinstance(value, str):
            chosen = index_of(value, self.states, key)
            return tuple(float(state == chosen) for state in range(len(self.states)))
        total = sum(self.per_state(value, key))
        refuse(np.abs(total - 1) > 1e-6, f"{key} holds probabilities, so they must add up to 1")
        return tuple(chance / total for chance in value)
