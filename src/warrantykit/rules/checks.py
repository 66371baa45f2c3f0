"""Find the mistakes in rules before anything runs."""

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

MOST_STATES_CHECKED = 300
MOST_COMBINATIONS = 5000  # of the values at which an event's conditions are tried

Shown = tuple[tuple[str, float | None], ...]  # the variables' values, where they can be known
Transitions = dict[
    Shown, list[tuple[Event, EventCase, Shown]]
]  # from each state, with the next one


def check_start(rules: Rules, values: Values) -> None:
    """Raises an error if a formula is out of its range at the moment of the sale."""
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
    assert law.formula
    age, *numbers = (value(x, known) for x in (oldest, *law.parameters.values()))
    given = {k: x for k, x in zip(law.formula.arguments, numbers, strict=True) if x is not None}
    if len(given) == len(numbers):
        key = f"{law.key}.cumulative_hazard"
        check_hazard(law.formula, given, 1e-100 if age is None else np.maximum(age, 1e-100), key)


def check(rules: Rules, values: Values) -> list[str]:
    """Raises an error for the first mistake in some rules. Returns notes on what is only idle."""
    with np.errstate(all="ignore"):
        check_start(rules, values)
        for event in rules.events:
            _check_order(rules, event)
            if event.at is not None:
                _check_time(rules, event, values | first_state(rules, values))
        arrows = transitions(rules, values)
    applied = arrows and {case.key for leaving in arrows.values() for _, case, _ in leaving}
    read = names_in(*rules.formulas())
    notes = [
        f"no formula reads parameters.{x}"
        for x in rules.shapes
        if x.isidentifier() and x not in read
    ]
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
    """Raises an error for a case whose condition cannot hold unless an earlier one does.

    A name that is compared with numbers is tried at each of them, and between them. Any other test
    is tried as true and as false.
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
            cause = "its condition never holds within the cover; change that"
            if any_case(holds):
                cause = "an earlier case applies whenever it would; put the narrower case first"
            raise InputError(f"{case.key} can never be reached: {cause}")
        is_open = is_open & ~holds


def _with_tests_named(tree: Tree, points: dict[str, set[float]]) -> Tree:
    """Returns a condition that compares only names with numbers, and notes those numbers."""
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
    ends = points[0] - 1 - abs(points[0]), points[-1] + 1 + abs(points[-1])
    return [*points, *ends, *((low + high) / 2 for low, high in pairwise(points))]


def _check_time(rules: Rules, event: Event, known: Values) -> None:
    """Raises an error for an `at` that reads variables but stays where it is, or is never met."""
    assert event.at is not None
    read = names_in(event.at) & {*rules.variables, PAID}
    others = (case for other, case in rules.cases if other is not event)
    if PAID in read or any(read & case.sets.keys() for case in others):
        return
    if (time := require(event.at, known, True, f"{event.key}.at")) is None:
        return
    if time <= 0:
        raise InputError(
            f"{event.key}.at is {figure(float(time))} at the start, and t must reach it "
            "from below, "
            "so the event never happens and its time never moves on; give a time after 0"
        )
    lasting = [case for case in event.cases if not case.then]
    now = known | {TIME: time}
    times = [value(event.at, now | {k: value(x, now) for k, x in c.sets.items()}) for c in lasting]
    if read and lasting and not any(x is None or not x <= time for x in times):
        raise InputError(
            f"{event.key}.at never moves on: it reads {in_a_list(sorted(read))}, but no case makes "
            f"it later; set {min(read)} in this event, or give a fixed time if it happens once"
        )


def transitions(rules: Rules, values: Values) -> Transitions | None:
    """Returns the cases that can apply in each state, or None if not all of them could be listed.

    The walk checks each formula in each state that it meets. It goes no further where a condition
    hangs on a value that it cannot know, lest it complain of a state that cannot occur.
    """
    first = {k: x for k, x in first_state(rules, values).items() if k in rules.variables}
    waiting, seen = [(first, 0.0)], {identity(first | {TIME: 0.0})}
    arrows: Transitions = {}
    is_complete = True
    for state, passed in islice(waiting, MOST_STATES_CHECKED):  # it grows
        leaving = arrows.setdefault(_shown(state), [])
        for event, case, time in _steps(rules, values | state, passed):
            if case is None:
                is_complete = False
                continue
            new = state
            if not case.then:
                known = values | state | ({TIME: time} if event.is_timed else {})
                new = {k: x for k, x in after(case, state, known, True).items() if k in state}
                if event.is_timed:
                    refuse_crowding(event, values | new, time, True)
                if (key := identity(new | {TIME: time})) not in seen:
                    seen.add(key)
                    waiting.append((new, time))
            leaving += [arrow] if (arrow := (event, case, _shown(new))) not in leaving else []
    return arrows if is_complete and len(waiting) <= MOST_STATES_CHECKED else None


def _shown(state: State) -> Shown:
    return tuple(state.items())


def _steps(
    rules: Rules, known: State, passed: float
) -> Iterator[tuple[Event, EventCase | None, float]]:
    """Yields what may happen next, with the last time that `t` has surely passed by then."""
    until = require(rules.until, known, True, "rules.until")
    unknowable = {PAID, *rules.draws, *(name for name, x in known.items() if x is None)}
    for event in rules.events:
        time, then = passed, known
        if event.at is not None:
            if (at := require(event.at, known, True, f"{event.key}.at")) is None:
                yield event, None, passed
                continue
            is_due = is_ahead(at, passed) and (until is None or is_ahead(until, at))
            if not is_due and passed and np.abs(at - passed) < 1e-9 * passed:
                yield event, None, passed  # it may share its time with the event before
            if not is_due:
                continue
            time, then = float(at), known | {TIME: at}
        elif not can_happen(rules, event, known, True):
            continue
        tests = (x for case in event.cases for x in (case.condition, *parts_of(case.condition)))
        if any(names_in(x) & unknowable and truth(x, then) == MAYBE for x in tests):
            yield event, None, passed
        else:
            yield from ((event, case, time) for case, _ in possible_cases(event, then, True))
