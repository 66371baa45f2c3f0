"""Finds the mistakes in rules before they are solved or simulated.

The mistakes are formulas that leave their range, cases that can never apply, and set times that
never move on.
"""

import math
from collections.abc import Iterator
from itertools import islice, pairwise, product

import numpy as np

from warrantykit.common.arrays import any_case
from warrantykit.common.errors import InputError
from warrantykit.common.formulas import COMPARISONS, LOGIC, Tree
from warrantykit.common.wording import figure, in_a_list
from warrantykit.lifetimes.hazard_check import check_hazard

from .contract import PAID, TIME, Event, EventCase, Law, Rules, Values, names_in, parts_of
from .evaluating import MAYBE, NOT_NEGATIVE, POSITIVE, check_law, require, truth, value
from .states import (
    State,
    after,
    can_happen,
    first_state,
    identity,
    is_ahead,
    possible_cases,
    refuse_crowding,
)

MOST_STATES_CHECKED = 300  # the search for mistakes stops after this many states
MOST_COMBINATIONS = 5000  # the most grid points at which an event's conditions are tried

# A state, as each variable's name and value. A value that cannot be known is None.
Shown = tuple[tuple[str, float | None], ...]
# For each state: the event, the case and the next state of each transition out of it.
Transitions = dict[Shown, list[tuple[Event, EventCase, Shown]]]


def check_start(rules: Rules, values: Values) -> None:
    """Raises an `InputError` if a formula is out of its range at the moment of the sale."""
    known = values | first_state(rules, values)
    require(rules.until, known, True, "rules.until", POSITIVE)
    require(rules.discount_rate, known, True, "rules.discount_rate", NOT_NEGATIVE)
    for law in rules.draws.values():
        check_law(law, known, True)
    for name, speed in rules.clocks.items():
        require(speed, known, True, f"rules.clocks.{name}")
    for event in rules.events:
        if not event.is_timed:
            can_happen(rules, event, known, True)
        if event.lifetime and event.lifetime.formula:
            _check_formula(event.lifetime, known, ("*", rules.until, rules.speed_of(event.clock)))


def _check_formula(law: Law, known: Values, oldest: Tree) -> None:
    """Raises an `InputError` if a formula lifetime is not a valid cumulative hazard.

    `oldest` is the formula for the greatest age that the cover reaches. Nothing is checked if one
    of the lifetime's parameters is unknown.
    """
    assert law.formula
    age, *numbers = (value(x, known) for x in (oldest, *law.parameters.values()))
    arguments = {k: x for k, x in zip(law.formula.arguments, numbers, strict=True) if x is not None}
    if len(arguments) == len(numbers):
        key = f"{law.key}.cumulative_hazard"
        check_hazard(
            law.formula, arguments, 1e-100 if age is None else np.maximum(age, 1e-100), key
        )


def check(rules: Rules, values: Values) -> list[str]:
    """Raises an error for the first mistake in the rules, and otherwise returns notes on them.

    The notes name the parameters that no formula reads, and the cases that never apply with these
    values of the parameters.
    """
    with np.errstate(all="ignore"):
        check_start(rules, values)
        for event in rules.events:
            _check_order(rules, event)
            if event.at is not None:
                _check_time(rules, event, values | first_state(rules, values))
        arrows = transitions(rules, values)
    applied = arrows and {case.key for leaving in arrows.values() for _, case, _ in leaving}
    names_read = names_in(*rules.formulas())
    notes = [
        f"no formula reads parameters.{x}"
        for x in rules.shapes
        if x.isidentifier() and x not in names_read
    ]
    # If a parameter steers which cases apply, an unreached case may be meant for other values.
    steering = [x for _, case in rules.cases for x in (case.condition, *case.sets.values())]
    steering += [rules.until, *rules.variables.values(), *rules.clocks.values()]
    steering += [x for event in rules.events if not event.lifetime for x in event.trigger()]
    has_parameters = not names_in(*steering).isdisjoint(rules.shapes)
    for _, case in rules.cases:
        if applied is not None and case.key not in applied:
            if not has_parameters and not any(x.rate == 0 for x in rules.events):
                raise InputError(
                    f"{case.key} can never be reached: no values that the variables take within "
                    "the cover lead to it; check its condition, and what sets those variables"
                )
            notes.append(f"{case.key} never applies, with these values of the parameters")
    return notes


def _check_order(rules: Rules, event: Event) -> None:
    """Raises an `InputError` for a case that never holds, or that earlier cases always pre-empt.

    The conditions are tried on a grid. A name that is compared with numbers is tried at each of
    those numbers, between them and beyond them. Any other test is tried as true and as false.
    Nothing is checked if the grid is too large.
    """
    points: dict[str, set[float]] = {}
    conditions = [_with_tests_named(case.condition, points) for case in event.cases]
    grids = {name: _around(sorted(x)) for name, x in points.items()}
    for name in grids.keys() & {TIME, *rules.draws, *event.draws}:
        end = rules.until if name == TIME and isinstance(rules.until, float) else math.inf
        grids[name] = [
            x for x in _around(sorted({0.0, *points[name], min(end, 1e300)})) if 0 < x < end
        ]
    if math.prod(map(len, grids.values())) > MOST_COMBINATIONS:
        return
    columns = np.transpose(list(product(*grids.values())))
    known, is_open = dict(zip(grids, columns, strict=True)), np.array(True)
    for case, condition in zip(event.cases, conditions, strict=True):
        holds = np.equal(truth(condition, known), 1)
        if not any_case(is_open & holds):
            cause = "its condition never holds within the cover; change the condition"
            if any_case(holds):
                cause = "an earlier case applies whenever it would; put the narrower case first"
            raise InputError(f"{case.key} can never be reached: {cause}")
        is_open = is_open & ~holds


def _with_tests_named(tree: Tree, points: dict[str, set[float]]) -> Tree:
    """Returns a condition rewritten so that each test compares a name with a number.

    Any other test is replaced by a test of an invented name. The numbers with which each name is
    compared are added to `points`.
    """
    if isinstance(tree, float):
        return tree
    if isinstance(tree, tuple) and tree[0] in LOGIC:
        return (tree[0], *(_with_tests_named(x, points) for x in tree[1:]))
    if not (
        isinstance(tree, tuple)
        and tree[0] in COMPARISONS
        and {*map(type, tree[1:])} == {str, float}
    ):
        tree = ">", f"whether {tree}", 0.0
    name, number = sorted(tree[1:], key=lambda side: isinstance(side, float))
    points.setdefault(name, set()).add(number)
    return tree


def _around(points: list[float]) -> list[float]:
    """Returns the sorted `points`, then a value beyond each end, and the midpoints between them."""
    ends = points[0] - 1 - abs(points[0]), points[-1] + 1 + abs(points[-1])
    return [*points, *ends, *((low + high) / 2 for low, high in pairwise(points))]


def _check_time(rules: Rules, event: Event, known: Values) -> None:
    """Raises an `InputError` if a timed event's `at` starts at 0 or less, or never moves on.

    An `at` never moves on if it reads variables, but no case makes it later. Nothing is checked if
    it reads `paid`, a sale's draw, or a variable that another event sets.
    """
    assert event.at is not None
    variables_read = names_in(event.at) & {*rules.variables, PAID}
    other_cases = (case for other, case in rules.cases if other is not event)
    if PAID in variables_read or any(variables_read & case.sets.keys() for case in other_cases):
        return
    if (time := require(event.at, known, True, f"{event.key}.at")) is None:
        return
    if time <= 0:
        raise InputError(
            f"{event.key}.at is {figure(float(time))} at the start, and t must reach it from "
            "below, so the event never happens and its time never moves on; give a time after 0"
        )
    lasting = [case for case in event.cases if not case.then]
    known_when_due = known | {TIME: time}
    times = [
        value(event.at, known_when_due | {k: value(x, known_when_due) for k, x in c.sets.items()})
        for c in lasting
    ]
    if variables_read and lasting and not any(x is None or not x <= time for x in times):
        raise InputError(
            f"{event.key}.at never moves on: it reads {in_a_list(sorted(variables_read))}, but no "
            f"case makes it later; set {min(variables_read)} in this event, or give a fixed time "
            "if it happens once"
        )


def transitions(rules: Rules, values: Values) -> Transitions | None:
    """Returns the transitions out of each reachable state, or None if they cannot all be listed.

    The search is breadth-first, and checks each formula in each state that it meets. It does not
    follow an event whose condition depends on an unknown value, such as `paid` or a sale's draw.
    Otherwise it might report a mistake in a state that cannot occur.
    """
    first = {k: x for k, x in first_state(rules, values).items() if k in rules.variables}
    waiting, seen = [(first, 0.0)], {identity(first | {TIME: 0.0})}
    arrows: Transitions = {}
    is_complete = True
    for state, passed in islice(waiting, MOST_STATES_CHECKED):  # the loop appends to `waiting`
        leaving = arrows.setdefault(_shown(state), [])
        for event, case, time in _steps(rules, values | state, passed):
            if case is None:
                is_complete = False
                continue
            next_state = state
            if not case.then:
                known = values | state | ({TIME: time} if event.is_timed else {})
                next_state = {
                    k: x for k, x in after(case, state, known, True).items() if k in state
                }
                if event.is_timed:
                    refuse_crowding(event, values | next_state, time, True)
                if (key := identity(next_state | {TIME: time})) not in seen:
                    seen.add(key)
                    waiting.append((next_state, time))
            leaving += (
                [arrow] if (arrow := (event, case, _shown(next_state))) not in leaving else []
            )
    return arrows if is_complete and len(waiting) <= MOST_STATES_CHECKED else None


def _shown(state: State) -> Shown:
    """Returns a state as a tuple of (name, value) pairs, which can be a key of a dict."""
    return tuple(state.items())


def _steps(
    rules: Rules, known: State, passed: float
) -> Iterator[tuple[Event, EventCase | None, float]]:
    """Yields each event and case that may come next in a state, with the earliest time for it.

    `passed` is a time that `t` has surely reached in this state. The case is None if it cannot be
    known what the event does.
    """
    until = require(rules.until, known, True, "rules.until")
    unknowable = {PAID, *rules.draws, *(name for name, x in known.items() if x is None)}
    for event in rules.events:
        time, known_then = passed, known
        if event.at is not None:
            if (at := require(event.at, known, True, f"{event.key}.at")) is None:
                yield event, None, passed
                continue
            is_due = is_ahead(at, passed) and (until is None or is_ahead(until, at))
            if not is_due and passed and np.abs(at - passed) < 1e-9 * passed:
                yield event, None, passed  # it may share its time with the event before
            if not is_due:
                continue
            time, known_then = float(at), known | {TIME: at}
        elif not can_happen(rules, event, known, True):
            continue
        tests = (x for case in event.cases for x in (case.condition, *parts_of(case.condition)))
        if any(names_in(x) & unknowable and truth(x, known_then) == MAYBE for x in tests):
            yield event, None, passed
        else:
            yield from ((event, case, time) for case, _ in possible_cases(event, known_then, True))
