"""Lists the states that rules can reach, and the transitions between those states.

A *state* holds the value of each variable, and the value of each clock at the start of the phase. A
*phase* is the time between two set times. An *arrow* is a transition from one state, by one case of
a random event. A state's *reach* is the mask of the batch cases in which the state can occur.
Formulas are checked only within that mask.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Cases, Real, any_case
from warrantykit.common.errors import NoAnswerError, refuse

from .contract import SAME_TIME, TIME, Event, EventCase, Rules, Values
from .evaluating import NOT_NEGATIVE, check_law, complain, require, truth, value

State = dict[str, Any]  # each variable under its name, and each clock under `at_start(clock)`
LEAVES = -1  # the target of a case that ends the cover, renews it, or starts the life again
MOST_EVENTS = 10**6  # the most events that one sale may have
CLOSEST_TIMES = 1e-9  # the least relative gap allowed between two set times of one event


def at_start(clock: str) -> str:
    """Returns the name under which a state holds a clock's value at the start of the phase."""
    return f"{clock}.start"


def first_state(rules: Rules, values: Values) -> State:
    """Returns the state at the sale: each variable at its first value, and each clock at 0."""
    variables = {
        name: require(tree, values, True, f"rules.variables.{name}")
        for name, tree in rules.variables.items()
    }
    return variables | {at_start(clock): 0.0 for clock in (TIME, *rules.clocks)}


def identity(state: State) -> tuple[Any, ...]:
    """Returns a hashable key that two states share if they differ only by rounding."""
    return tuple(map(_rounded, state.values()))


def _rounded(number: Real | None) -> object:
    """Returns a hashable form of a number or an array, rounded to about 12 significant digits."""
    if isinstance(number, np.ndarray):
        return ((number + 0.0).view(np.int64) + 2**11 >> 12).tobytes()
    return number if number is None or number % 1 == 0 else f"{number:.12g}"


def can_happen(rules: Rules, event: Event, known: Values, reach: Cases) -> Cases:
    """Returns the mask of the batch cases, within `reach`, in which a random event may happen.

    These are the batch cases in which its rate, or its clock's speed, is above 0 or unknown. Raises
    an `InputError` if a formula of the event's trigger is out of its range.
    """
    rate: Real | None
    if event.lifetime:
        check_law(event.lifetime, known, reach)
        key = f"rules.clocks.{event.clock}, on which {event.key} reads its lifetime,"
        rate = require(rules.speed_of(event.clock), known, reach, key, NOT_NEGATIVE)
        if (age := known.get(at_start(event.clock))) is not None:
            message = (
                f"reads its lifetime at a negative {event.clock}; use max(0, ...) in the formulas "
                "that set this clock"
            )
            refuse(reach & (age < -1e-9), f"{event.key} {message}")
    else:
        assert event.rate is not None
        rate = require(event.rate, known, reach, f"{event.key}.rate", NOT_NEGATIVE)
    return reach if rate is None else reach & (rate > 0)


def possible_cases(event: Event, known: Values, reach: Cases) -> Iterator[tuple[EventCase, Cases]]:
    """Yields each case that may apply when an event happens, with a mask of its batch cases.

    Only the batch cases in `reach` are considered. Raises an `InputError` if a draw's parameter, a
    condition or a payment is undefined or out of its range there.
    """
    for law in event.draws.values():
        check_law(law, known, reach)
    for case in event.cases:
        if not any_case(reach):
            return
        holds = truth(case.condition, known)
        if any_case(is_undefined := reach & (holds != holds)):
            complain(case.condition, known, is_undefined, f"{case.key}.if")
        if any_case(applies := reach & (holds > 0)):
            require(case.pay, known, applies, f"{case.key}.pay")
            yield case, applies
        reach = reach & (holds < 1)


def after(case: EventCase, state: State, known: Values, where: Cases) -> State:
    """Returns the state after a case has set its variables and clocks.

    Every formula reads the old values, from `known`, and is checked in the batch cases of the mask
    `where`.
    """
    changes = {
        name if name in state else at_start(name): require(
            x, known, where, f"{case.key}.set.{name}"
        )
        for name, x in case.sets.items()
    }
    return state | changes


def is_ahead(time: Real, now: Real) -> Cases:
    """Returns whether `time` is later than `now` by more than rounding."""
    return time > now * (1 + SAME_TIME)


def refuse_crowding(event: Event, known: Values, now: Real, where: Cases) -> None:
    """Raises a `NoAnswerError` if a timed event's times are closing in on a limit.

    The event has just happened at the time `now`, and `known` holds the values after it.
    """
    assert event.at is not None
    if (time := value(event.at, known)) is not None:
        is_crowded = where & is_ahead(time, now) & (time < now * (1 + CLOSEST_TIMES))
        if any_case(is_crowded):
            raise NoAnswerError(crowding(event))


def crowding(event: Event) -> str:
    """Returns the message for a timed event that would happen infinitely often in a finite time."""
    return (
        f"{event.key}.at comes ever sooner, so the event would happen endlessly in a finite time; "
        "let it move on by a step that does not shrink"
    )


class Arrow(NamedTuple):
    """A transition from one state, by one case of a random event.

    `source` and `target` are the numbers of states, and `target` may be LEAVES. `known` holds the
    parameters and the source state's values.
    """

    source: int
    target: int
    known: Values


@dataclass
class StateGraph:
    """The states that random events can reach within one phase, and the arrows between them.

    If the list of states was cut off (`is_cut`), each arrow to a state that was left out has the
    target `len(states)`.
    """

    states: list[State] = field(default_factory=list)
    reach: list[Cases] = field(default_factory=list)  # the batch cases in which each state occurs
    # The arrows, by the key of their case and then by the number of their source state.
    arrows: dict[str, dict[int, Arrow]] = field(default_factory=dict)
    is_cut: bool = False
    _places: dict[tuple[Any, ...], int] = field(default_factory=dict)

    def place_of(self, state: State, reach: Cases) -> tuple[int, bool]:
        """Returns a state's number, and whether the state is new or its reach has grown.

        A new state is added to the graph. For a known state, `reach` is added to its reach.
        """
        place = self._places.setdefault(identity(state), len(self.states))
        if place == len(self.states):
            self.states.append(state)
            self.reach.append(reach)
            return place, True
        has_grown = reach is not self.reach[place] and any_case(reach > self.reach[place])
        if has_grown:
            self.reach[place] = self.reach[place] | reach
        return place, has_grown

    def has(self, state: State) -> bool:
        return identity(state) in self._places


def walk(
    rules: Rules, values: Values, first: Sequence[tuple[State, Cases]], budget: int, until: Real
) -> StateGraph:
    """Returns the graph of the states that random events can reach from the states in `first`.

    `first` holds distinct states, each with its reach. The search is breadth-first, and adds at
    most `budget` other states. `until` is the length of the cover, by which a rate is judged to
    have run away.
    """
    chain, cut_arrows = StateGraph(), list[tuple[str, int]]()
    waiting = [chain.place_of(state, reach)[0] for state, reach in first]
    events = [event for event in rules.events if not event.is_timed]
    for source in waiting:  # the loop appends to `waiting`
        state, reach = chain.states[source], chain.reach[source]
        known = values | state
        for event in events:
            for case, where in possible_cases(event, known, can_happen(rules, event, known, reach)):
                target = LEAVES
                if not case.then:
                    next_state = after(case, state, known, where) if case.sets else state
                    if next_state is state:
                        target = source
                    elif chain.has(next_state) or _has_room(
                        chain, len(first) + budget, events, values | next_state, until
                    ):
                        target, has_grown = chain.place_of(next_state, where)
                        waiting += [target] * has_grown
                    else:
                        cut_arrows.append((case.key, source))
                chain.arrows.setdefault(case.key, {})[source] = Arrow(source, target, known)
    for key, source in cut_arrows:
        chain.is_cut = True
        chain.arrows[key][source] = chain.arrows[key][source]._replace(target=len(chain.states))
    return chain


def _has_room(
    chain: StateGraph, most: int, events: list[Event], known: Values, until: Real
) -> bool:
    """Returns whether a new state, whose values are in `known`, may be added to the graph.

    The graph must hold fewer than `most` states. Once it holds 16 states, no rate in the new state
    may be so high that the cover would hold a vast number of events.
    """
    if len(chain.states) >= most:
        return False
    if len(chain.states) < 16:  # a rate cannot have run away within so few states
        return True
    rates: Iterator[Any] = (value(x.rate, known) for x in events if x.rate is not None)
    highest = MOST_EVENTS if len(chain.states) < 128 else MOST_EVENTS / 10
    return not any(any_case(rate * until > highest) for rate in rates)
