"""List the states that rules can reach. A state holds the value of each variable and each clock."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Cases, Real, any_case
from warrantykit.common.errors import NoAnswerError, refuse

from .contract import SAME_TIME, TIME, Event, EventCase, Rules, Values
from .evaluating import NOT_NEGATIVE, check_law, complain, require, truth, value

State = dict[str, Any]  # a clock's value is that at the start of the phase, under `at_start`
LEAVES = -1  # the target of a case that ends the cover, renews it, or starts the life again
MOST_EVENTS = 10**6  # of one sale
CLOSEST_TIMES = 1e-9  # of an `at` and the next, as a share of the time


def at_start(clock: str) -> str:
    """Returns the name of a clock's value at the start of a phase."""
    return f"{clock}.start"


def first_state(rules: Rules, values: Values) -> State:
    variables = {
        name: require(tree, values, True, f"rules.variables.{name}")
        for name, tree in rules.variables.items()
    }
    return variables | {at_start(clock): 0.0 for clock in (TIME, *rules.clocks)}


def identity(state: State) -> tuple[Any, ...]:
    """Returns a key that states share if they differ only by rounding."""
    return tuple(map(_rounded, state.values()))


def _rounded(number: Real | None) -> object:
    if isinstance(number, np.ndarray):
        return ((number + 0.0).view(np.int64) + 2**11 >> 12).tobytes()
    return number if number is None or number % 1 == 0 else f"{number:.12g}"


def can_happen(rules: Rules, event: Event, known: Values, reach: Cases) -> Cases:
    """Returns the cases in which an event has a rate above 0. It checks the event's trigger."""
    rate: Real | None
    if event.lifetime:
        check_law(event.lifetime, known, reach)
        key = f"rules.clocks.{event.clock}, on which {event.key} reads its lifetime,"
        rate = require(rules.speed_of(event.clock), known, reach, key, NOT_NEGATIVE)
        if (age := known.get(at_start(event.clock))) is not None:
            message = f"reads its lifetime at a negative {event.clock}; limit what sets it with max"
            refuse(reach & (age < -1e-9), f"{event.key} {message}")
    else:
        assert event.rate is not None
        rate = require(event.rate, known, reach, f"{event.key}.rate", NOT_NEGATIVE)
    return reach if rate is None else reach & (rate > 0)


def possible_cases(event: Event, known: Values, reach: Cases) -> Iterator[tuple[EventCase, Cases]]:
    """Yields each case that may apply when an event happens, and where. It checks the formulas."""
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
    """Returns the state that a case leaves. Every formula reads the old values."""
    changes = {
        name if name in state else at_start(name): require(
            x, known, where, f"{case.key}.set.{name}"
        )
        for name, x in case.sets.items()
    }
    return state | changes


def is_ahead(time: Real, now: Real) -> Cases:
    return time > now * (1 + SAME_TIME)


def refuse_crowding(event: Event, known: Values, now: Real, where: Cases) -> None:
    """Raises an error if the times of an event, which has just happened, close in on a limit."""
    assert event.at is not None
    if (time := value(event.at, known)) is not None:
        is_crowded = where & is_ahead(time, now) & (time < now * (1 + CLOSEST_TIMES))
        if any_case(is_crowded):
            raise NoAnswerError(crowding(event))


def crowding(event: Event) -> str:
    return (
        f"{event.key}.at comes ever sooner, so the event would happen endlessly in a finite time; "
        "let it move on by a step that does not shrink"
    )


class Arrow(NamedTuple):
    """One case of a random event, from one state."""

    source: int
    target: int
    known: Values


@dataclass
class StateGraph:
    """The states that random events can reach within one phase, and the arrows between them.

    An arrow to a state past the budget has the number of states as its target.
    """

    states: list[State] = field(default_factory=list)
    reach: list[Cases] = field(default_factory=list)  # in which cases each state can occur
    arrows: dict[str, dict[int, Arrow]] = field(default_factory=dict)  # by case's key, and source
    is_cut: bool = False
    _places: dict[tuple[Any, ...], int] = field(default_factory=dict)

    def place_of(self, state: State, reach: Cases) -> tuple[int, bool]:
        """Returns a state's number, and whether it now occurs in more cases than before."""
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
    """Returns the chain from some distinct states, with at most `budget` others, nearest first."""
    chain, beyond = StateGraph(), list[tuple[str, int]]()
    waiting = [chain.place_of(state, reach)[0] for state, reach in first]
    events = [event for event in rules.events if not event.is_timed]
    for source in waiting:  # it grows
        state, reach = chain.states[source], chain.reach[source]
        known = values | state
        for event in events:
            for case, where in possible_cases(event, known, can_happen(rules, event, known, reach)):
                target = LEAVES
                if not case.then:
                    new = after(case, state, known, where) if case.sets else state
                    if new is state:
                        target = source
                    elif chain.has(new) or _has_room(
                        chain, len(first) + budget, events, values | new, until
                    ):
                        target, has_grown = chain.place_of(new, where)
                        waiting += [target] * has_grown
                    else:
                        beyond.append((case.key, source))
                chain.arrows.setdefault(case.key, {})[source] = Arrow(source, target, known)
    for key, source in beyond:
        chain.is_cut = True
        chain.arrows[key][source] = chain.arrows[key][source]._replace(target=len(chain.states))
    return chain


def _has_room(
    chain: StateGraph, most: int, events: list[Event], known: Values, until: Real
) -> bool:
    """Returns whether a new state is within the budget, and has no rate that runs away."""
    if len(chain.states) >= most:
        return False
    if len(chain.states) < 16:  # so few states cannot have run away
        return True
    rates: Iterator[Any] = (value(x.rate, known) for x in events if x.rate is not None)
    highest = MOST_EVENTS if len(chain.states) < 128 else MOST_EVENTS / 10
    return not any(any_case(rate * until > highest) for rate in rates)
