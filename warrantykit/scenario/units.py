"""Turn a scenario's times, per-state values and names into numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..common.times import in_unit
from ..errors import InputError, suggest
from .terms import PerState, Real, ever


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

    def per_state(self, value: Any, key: str) -> PerState:
        if not isinstance(value, tuple):
            return (value,) * len(self.states)
        if len(value) != len(self.states):
            raise InputError(
                f"{key} has {len(value)} entries, but product.states names {len(self.states)}; "
                "give one for each state"
            )
        return value

    def cost(self, value: Any, key: str, needed_by: str | None) -> PerState:
        if value is None and needed_by:
            raise InputError(f"{key} is missing, and {needed_by} needs it; add it")
        return self.per_state(0.0 if value is None else value, key)

    def chances(self, value: Any, key: str) -> PerState:
        """Of each state, from a state's name or a list."""
        if isinstance(value, str):
            chosen = index_of(value, self.states, key)
            return tuple(float(state == chosen) for state in range(len(self.states)))
        total = sum(self.per_state(value, key))
        if ever(abs(total - 1) > 1e-6):
            raise InputError(f"{key} holds probabilities, so they must add up to 1")
        return tuple(chance / total for chance in value)
