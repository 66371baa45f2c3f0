"""Extracts the *skeleton* of rules: the parts of their formulas that must be compiled.

Those are the parts that vary with the time or with an event's draw. Every other part of a formula
is constant within a state. It becomes a numbered *slot*, whose values are passed to the kernel as
arguments. So one kernel serves any parameters and any number of states, and none of the user's
names reaches the generated code.
"""

from typing import NamedTuple

from warrantykit.common.formulas import Tree

from .contract import TIME, Event, EventCase, Rules, names_in, substituted
from .states import at_start

ELAPSED = "x.elapsed"  # the name of the time since the start of the phase
# The forms of kernel in rule_kernels.py: a Kolmogorov system, its product form for independent
# events, and a renewal equation.
SYSTEM, PRODUCT, RENEWAL = "system", "product", "renewal"


class Unsolvable(Exception):
    """Raised if the equations of some rules cannot be derived or solved.

    The two arguments are the number of the case that is to blame (or None), and the reason in
    words.
    """


class Route(NamedTuple):
    """The skeleton of one case of an event.

    The leaves of its formulas are numbers, "x" for the time since the phase began, "slot_K" for a
    slot, and "draw_K" for one of the event's draws.
    """

    event: int  # the event's index in the rules
    is_timed: bool
    weight: Tree  # `pace`, or 0 in a state where the conditions that are constant rule the case out
    pace: Tree  # the event's rate or its clock's speed, or 1 for a timed event
    age: Tree | None  # the age at which the event's lifetime is read, if it has a lifetime
    has_lifetime_by_state: bool  # whether the lifetime's parameters differ between the states
    draws: tuple[tuple[str, tuple[Tree, ...]], ...]  # each draw's family and parameters
    condition: Tree  # the varying part of "this case's condition holds, and no earlier one does"
    pay: Tree
    then: str | None


class Skeleton(NamedTuple):
    """Everything about some rules that their generated kernels depend on."""

    routes: tuple[Route, ...]  # in the order of `Rules.cases`
    by_state: tuple[bool, ...]  # for each slot: whether it differs between the states
    is_discounted: bool
    sale_families: tuple[str, ...]  # the family of each of the sale's draws
    by_case: bool = False  # whether the kernels also give each case's cost and count


def skeleton_of(rules: Rules) -> tuple[Skeleton, dict[str, Tree]]:
    """Returns the skeleton of essential rules, and a dict from each slot's name to its formula."""
    slots: dict[Tree, str] = {}
    changing = {*rules.changing, *map(at_start, rules.changing & rules.clocks.keys())}
    for name, speed in rules.clocks.items():
        changing |= {at_start(name)} if names_in(speed) & changing else set()
    has_times = any(event.is_timed for event in rules.events)

    def slot(tree: Tree) -> str:
        """Returns the name of the slot for a formula, and adds the slot if it is new."""
        return slots.setdefault(tree, f"slot_{len(slots)}")

    def reading(clock: str) -> Tree:
        """Returns the formula for a clock's value during a phase."""
        speed = rules.speed_of(clock)
        gained = ELAPSED if speed == 1 else ("*", speed, ELAPSED)
        return ("+", at_start(clock), gained) if has_times else gained

    def route(event: Event, case: EventCase) -> Route:
        """Returns the skeleton of one case."""
        clocks = {x: at_start(x) if event.is_timed else reading(x) for x in (TIME, *rules.clocks)}
        open_names = {ELAPSED: "x"} | {name: f"draw_{k}" for k, name in enumerate(event.draws)}

        def is_open(tree: Tree) -> bool:
            """Returns whether a formula varies with the time or with one of the event's draws."""
            return not names_in(tree).isdisjoint(open_names)

        def compiled(tree: Tree) -> Tree:
            """Returns a formula with slots for its constant parts, and the kernel's names."""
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
            has_lifetime_by_state=not changing.isdisjoint(law_names),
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
    """Returns the conditions joined by "and", as a formula whose value is 1 or 0."""
    tree: Tree = 1.0
    for condition in conditions:
        tree = tree if condition == 1 else ("and", tree, condition)
    return tree
