"""The part of some rules that must be compiled: whatever varies with the time or with a draw.

Every other part of a formula is constant within a state. It becomes a numbered *slot*, whose values
are the kernel's arguments. So one kernel serves any parameters and any number of states, and none
of the user's names reaches it.
"""

from typing import NamedTuple

from warrantykit.common.formulas import Tree

from .contract import TIME, Event, EventCase, Rules, names_in, substituted
from .states import at_start

ELAPSED = "x.elapsed"  # since the start of the phase
SYSTEM, PRODUCT, RENEWAL = "system", "product", "renewal"  # the forms of rule_kernels.py


class Unsolvable(Exception):
    """No equations serve. Its arguments are the number of the case to blame or None, and why."""


class Route(NamedTuple):
    """One case. Its leaves are numbers, "x" for the time, and "slot_K" and "draw_K"."""

    event: int
    is_timed: bool
    weight: Tree  # the event's rate or its clock's speed, or 0 where the known conditions fail
    pace: Tree  # that rate or speed itself
    age: Tree | None  # at which its lifetime is read
    has_own_lifetimes: bool  # whether the lifetime's parameters differ between the states
    draws: tuple[tuple[str, tuple[Tree, ...]], ...]  # each family, with its parameters
    condition: Tree
    pay: Tree
    then: str | None


class Skeleton(NamedTuple):
    """All that a module of kernels depends on."""

    routes: tuple[Route, ...]
    by_state: tuple[bool, ...]  # for each slot: whether it differs between the states
    is_discounted: bool
    sale_families: tuple[str, ...]
    by_case: bool = False  # whether each case has totals of its own


def skeleton_of(rules: Rules) -> tuple[Skeleton, dict[str, Tree]]:
    """Returns the skeleton of some essential rules, and the formula of each slot by its name."""
    slots: dict[Tree, str] = {}
    changing = {*rules.changing, *map(at_start, rules.changing & rules.clocks.keys())}
    for name, speed in rules.clocks.items():
        changing |= {at_start(name)} if names_in(speed) & changing else set()
    has_times = any(event.is_timed for event in rules.events)

    def slot(tree: Tree) -> str:
        return slots.setdefault(tree, f"slot_{len(slots)}")

    def reading(clock: str) -> Tree:
        speed = rules.speed_of(clock)
        gained = ELAPSED if speed == 1 else ("*", speed, ELAPSED)
        return ("+", at_start(clock), gained) if has_times else gained

    def route(event: Event, case: EventCase) -> Route:
        clocks = {x: at_start(x) if event.is_timed else reading(x) for x in (TIME, *rules.clocks)}
        open_names = {ELAPSED: "x"} | {name: f"draw_{k}" for k, name in enumerate(event.draws)}

        def is_open(tree: Tree) -> bool:
            return not names_in(tree).isdisjoint(open_names)

        def compiled(tree: Tree) -> Tree:
            if not is_open(tree):
                return tree if isinstance(tree, float) else slot(tree)
            if isinstance(tree, tuple):
                return (tree[0], *map(compiled, tree[1:]))
            return open_names[str(tree)]

        pay = substituted(case.pay, clocks)
        earlier = event.cases[: event.cases.index(case)]
        tests = [
            substituted(x, clocks)
            for x in (*(("not", c.condition) for c in earlier), case.condition)
        ]
        pace = (
            1.0
            if event.is_timed
            else rules.speed_of(event.clock)
            if event.rate is None
            else event.rate
        )
        gate = _all([x for x in tests if not is_open(x)])
        law_names = names_in(*event.lifetime.parameters.values()) if event.lifetime else set()
        draws = (
            (
                law.family,
                tuple(
                    compiled(y) if is_open(y := substituted(x, clocks)) else slot(y)
                    for x in law.parameters.values()
                ),
            )
            for law in event.draws.values()
        )
        return Route(
            event=rules.events.index(event),
            is_timed=event.is_timed,
            weight=slot(pace if gate == 1 else ("*", pace, gate)),
            pace=1.0 if pace == 1 else slot(pace),
            age=compiled(clocks[event.clock]) if event.lifetime else None,
            has_own_lifetimes=not changing.isdisjoint(law_names),
            draws=tuple(draws),
            condition=compiled(_all([*filter(is_open, tests)])),
            pay=compiled(pay) if pay == 0 or is_open(pay) else slot(pay),
            then=case.then,
        )

    routes = tuple(route(*pair) for pair in rules.cases)
    by_state = tuple(not changing.isdisjoint(names_in(tree)) for tree in slots)
    families = tuple(law.family for law in rules.draws.values())
    skeleton = Skeleton(routes, by_state, rules.discount_rate != 0, families)
    return skeleton, {name: tree for tree, name in slots.items()}


def _all(conditions: list[Tree]) -> Tree:
    """Returns the condition that all of some hold, which is 1 or 0 as a number."""
    tree: Tree = 1.0
    for condition in conditions:
        tree = tree if condition == 1 else ("and", tree, condition)
    return tree
