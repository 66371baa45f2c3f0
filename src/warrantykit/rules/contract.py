"""Rules as parsed formulas. Each leaf of a formula is a number or a name."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from warrantykit.common.formulas import Tree, leaves
from warrantykit.lifetimes.parsing import Formula

TIME, PAID = "t", "paid"
STOP, RENEW = "stop", "renew"
SAME_TIME = 1e-12  # two times that differ by a smaller share than this are one

Values = dict[str, Any]  # by name: a number, an array over the cases, or nested tuples of those


@dataclass(frozen=True)
class Law:
    """A distribution, of a lifetime or of a draw."""

    key: str  # its path in the scenario, for messages. So is every other `key` here
    family: str
    parameters: dict[str, Tree]
    formula: Formula | None = None  # then the family is "formula"


@dataclass(frozen=True)
class EventCase:
    key: str
    condition: Tree
    pay: Tree
    sets: dict[str, Tree]
    then: str | None


@dataclass(frozen=True, kw_only=True)
class Event:
    """An event with its cases and its one trigger: a lifetime on a clock, a rate, or a time."""

    name: str
    key: str
    lifetime: Law | None = None
    clock: str = TIME
    rate: Tree | None = None
    at: Tree | None = None
    draws: dict[str, Law]
    cases: tuple[EventCase, ...]

    @property
    def is_timed(self) -> bool:
        return self.at is not None

    def trigger(self) -> list[Tree]:
        """Returns the formulas that decide when the event happens, with its clock if it has one."""
        if self.lifetime:
            return [self.clock, *self.lifetime.parameters.values()]
        return [x for x in (self.rate, self.at) if x is not None]

    def formulas(self) -> Iterator[Tree]:
        """Yields the formulas of its trigger, draws, conditions and payments, but not of `set`."""
        yield from self.trigger()
        yield from (x for law in self.draws.values() for x in law.parameters.values())
        yield from (x for case in self.cases for x in (case.condition, case.pay))


@dataclass(frozen=True, kw_only=True)
class Rules:
    shapes: dict[str, tuple[int, ...]]  # of each parameter. That of a number is empty
    draws: dict[str, Law]  # once for each sale
    variables: dict[str, Tree]  # their first values
    clocks: dict[str, Tree]  # their speeds
    until: Tree
    discount_rate: Tree
    events: tuple[Event, ...]

    @property
    def cases(self) -> list[tuple[Event, EventCase]]:
        """Every case of every event. Tallies and kernels number the cases in this order."""
        return [(event, case) for event in self.events for case in event.cases]

    @property
    def changing(self) -> frozenset[str]:
        """The variables and clocks that some case sets."""
        return frozenset(name for _, case in self.cases for name in case.sets)

    @property
    def renews(self) -> bool:
        return any(case.then == RENEW for _, case in self.cases)

    def speed_of(self, clock: str) -> Tree:
        return self.clocks.get(clock, 1.0)

    def formulas(self) -> Iterator[Tree]:
        """Yields every formula of the rules."""
        yield from (self.until, self.discount_rate, *self.variables.values(), *self.clocks.values())
        yield from (x for law in self.draws.values() for x in law.parameters.values())
        yield from (x for event in self.events for x in event.formulas())
        yield from (x for _, case in self.cases for x in case.sets.values())


@lru_cache(maxsize=4096)
def names_in(*trees: Tree) -> frozenset[str]:
    """Returns the names that some formulas read."""
    return frozenset(x for tree in trees for x in leaves(tree) if isinstance(x, str))


def parts_of(tree: Tree) -> Iterator[tuple[Any, ...]]:
    """Yields each operation within a formula, from the outside in."""
    if isinstance(tree, tuple):
        yield tree
        for operand in tree[1:]:
            yield from parts_of(operand)


def substituted(tree: Tree, meanings: dict[str, Tree]) -> Tree:
    """Returns a formula with other formulas in place of some names."""
    if isinstance(tree, tuple):
        return (tree[0], *(substituted(operand, meanings) for operand in tree[1:]))
    return meanings.get(tree, tree) if isinstance(tree, str) else tree
