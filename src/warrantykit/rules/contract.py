"""The rules of a warranty, with their formulas parsed into trees.

Each leaf of a tree is a number or a name. A *variable* changes only when a case sets it. A *clock*
starts at 0 and runs at its speed. A *draw* is a random value, drawn once for each sale or each time
that an event happens. An event is *timed* if it happens at a set time, and *random* if it has a
lifetime or a rate.

Each field named `key` holds the object's path in the scenario, such as "rules.events.failure", for
use in messages.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from warrantykit.common.formulas import Tree, leaves
from warrantykit.lifetimes.parsing import Formula

# The built-in names: the age of the present warranty, and the undiscounted payments since the sale.
TIME, PAID = "t", "paid"
STOP, RENEW = "stop", "renew"  # the values that a user may give to a case's `then`
SAME_TIME = 1e-12  # two times count as equal if their relative difference is below this

# The value of each name: a number, an array over the batch cases, or nested tuples for a list.
Values = dict[str, Any]


@dataclass(frozen=True)
class Law:
    """The probability distribution of a lifetime or a draw, with a formula for each parameter."""

    key: str
    family: str
    parameters: dict[str, Tree]
    formula: Formula | None = None  # the user's cumulative hazard, if the family is "formula"


@dataclass(frozen=True)
class EventCase:
    """One alternative of an event: the condition under which it applies, and what it does."""

    key: str
    condition: Tree
    pay: Tree
    sets: dict[str, Tree]  # the new values of variables and clocks, by name
    then: str | None  # STOP, RENEW, `structure.RESTART`, or None if the cover simply goes on


@dataclass(frozen=True, kw_only=True)
class Event:
    """An event, with its draws, its cases and its trigger.

    The trigger is exactly one of `lifetime` (read on `clock`), `rate` and `at` (a set time). When
    the event happens, the first case whose condition holds is applied.
    """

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
        """Yields the formulas of the event's trigger, draws, conditions and payments.

        The formulas that its cases assign to variables and clocks are left out.
        """
        yield from self.trigger()
        yield from (x for law in self.draws.values() for x in law.parameters.values())
        yield from (x for case in self.cases for x in (case.condition, case.pay))


@dataclass(frozen=True, kw_only=True)
class Rules:
    """All the rules of one warranty, without the values of their parameters."""

    shapes: dict[str, tuple[int, ...]]  # each parameter's shape, which is () for a single number
    draws: dict[str, Law]  # the draws that are made once for each sale
    variables: dict[str, Tree]  # each variable's first value
    clocks: dict[str, Tree]  # each clock's speed
    until: Tree  # the value of t at which the cover ends
    discount_rate: Tree
    events: tuple[Event, ...]

    @property
    def cases(self) -> list[tuple[Event, EventCase]]:
        """Every case of every event. Tallies and kernels number the cases in this order."""
        return [(event, case) for event in self.events for case in event.cases]

    @property
    def changing(self) -> frozenset[str]:
        """The names of the variables and clocks that some case sets."""
        return frozenset(name for _, case in self.cases for name in case.sets)

    @property
    def renews(self) -> bool:
        return any(case.then == RENEW for _, case in self.cases)

    def speed_of(self, clock: str) -> Tree:
        """Returns the formula for a clock's speed. The built-in clock `t` has a speed of 1."""
        return self.clocks.get(clock, 1.0)

    def formulas(self) -> Iterator[Tree]:
        """Yields every formula of the rules."""
        yield from (self.until, self.discount_rate, *self.variables.values(), *self.clocks.values())
        yield from (x for law in self.draws.values() for x in law.parameters.values())
        yield from (x for event in self.events for x in event.formulas())
        yield from (x for _, case in self.cases for x in case.sets.values())


@lru_cache(maxsize=4096)
def names_in(*trees: Tree) -> frozenset[str]:
    """Returns all the names that the formulas read."""
    return frozenset(x for tree in trees for x in leaves(tree) if isinstance(x, str))


def parts_of(tree: Tree) -> Iterator[tuple[Any, ...]]:
    """Yields each operation within a formula as (name, *operands), from the outside in."""
    if isinstance(tree, tuple):
        yield tree
        for operand in tree[1:]:
            yield from parts_of(operand)


def substituted(tree: Tree, meanings: dict[str, Tree]) -> Tree:
    """Returns a formula in which each name in `meanings` is replaced by its formula there."""
    if isinstance(tree, tuple):
        return (tree[0], *(substituted(operand, meanings) for operand in tree[1:]))
    return meanings.get(tree, tree) if isinstance(tree, str) else tree
