"""Solves the equations of rules for one cycle of the warranty, phase by phase.

A *cycle* is one warranty, up to its end or renewal. A *phase* is the part of a cycle between two
set times. Within a phase, a kernel solves for the chances of the states. Between phases, the timed
events move those chances from state to state. models_symbolic/rule_kernels.py defines the totals.
"""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import reduce
from types import ModuleType
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Kernel, Workers
from warrantykit.common.arrays import Cases, Real, any_case

from .contract import SAME_TIME, STOP, TIME, Event, Values, names_in
from .equations import CompiledEquations, slot_value
from .evaluating import NOT_NEGATIVE, POSITIVE, require, value
from .skeleton import PRODUCT, Unsolvable
from .states import (
    LEAVES,
    State,
    StateGraph,
    after,
    at_start,
    first_state,
    is_ahead,
    possible_cases,
    refuse_crowding,
    walk,
)

MOST_PHASES = 2000  # the most phases in one cycle
MOST_STATES = 5000  # the most states in one phase
# The most occurrences of one event that the product form counts. The Poisson chances of a longer
# count may underflow.
MOST_IN_PRODUCT = 400
# Once a count is cut off, a state is dropped between phases if it has less than this share of the
# total chance.
NEGLIGIBLE = 1e-15
# A kernel's output is added up over the phases if its name begins with one of these words.
TOTALS = "paid", "length", "count", "stopped", "faded"

# The states that a sale may be in, each with the batch cases in which it occurs, and its chance.
Holding = list[tuple[State, Cases, Real]]


@dataclass
class Cycle:
    """Solves one cycle of a warranty, and holds its totals and their absolute errors.

    `solve` adds each phase to `totals` and `errors`. `tolerance` is the relative tolerance of the
    kernels.
    """

    equations: CompiledEquations
    values: Values
    budget: int  # the most states that a phase may add to those that it starts with
    tolerance: float
    workers: Workers
    totals: dict[str, Real] = field(default_factory=lambda: defaultdict(float))
    errors: dict[str, Real] = field(default_factory=lambda: defaultdict(float))
    drift: Real = 0.0  # the relative error that the chances of the states have gathered
    is_cut: bool = False  # whether the list of states was cut off in any phase
    runs_away: bool = False  # whether a rate grew so high that a larger budget would add no state
    backend: str = "compiled"
    module: ModuleType = field(init=False)

    def __post_init__(self) -> None:
        self.rules, self.first = (
            self.equations.rules,
            first_state(self.equations.rules, self.values),
        )
        known = self.values | self.first
        self.until: Any = require(self.rules.until, known, True, "rules.until", POSITIVE)
        self.discount_rate: Any = require(
            self.rules.discount_rate, known, True, "rules.discount_rate", NOT_NEGATIVE
        )
        self.timed = [event for event in self.rules.events if event.is_timed]

    def solve(self) -> "Cycle":
        """Adds up the totals of all the phases and timed events, and returns this cycle.

        Raises `Unsolvable` if there are too many phases or states.
        """
        if self.equations.may_multiply and self._solve_product():
            return self
        self.module = self.equations.kernels(self.equations.form)
        holding: Holding = [(self.first, True, 1.0)]
        now: Real = 0.0
        for _ in range(MOST_PHASES):
            chain = walk(self.rules, self.values, [x[:2] for x in holding], self.budget, self.until)
            end = self._next_time(chain, now)
            result = self._solve_phase(chain, [x[2] for x in holding], now, end - now)
            is_last = end == self.until
            self._add("survives", result.get("survives", 0.0) * is_last, 0.0)
            if np.all(is_last):
                return self
            # The kernel returns each chance with the sum of all the chances added to it.
            chances = np.maximum(result["chances"] - result["survives"], 0)
            holding = [
                (
                    self._aged(state, end - now, end),
                    reach & np.logical_not(is_last),
                    chance * np.logical_not(is_last),
                )
                for state, reach, chance in zip(chain.states, chain.reach, chances, strict=True)
            ]
            for event in self.timed:
                holding = self._jump(event, holding, end)
            if not (holding := self._pruned(holding)):
                return self
            now = end
        raise Unsolvable(None, f"their events come at more than {MOST_PHASES:,} set times")

    def _run(
        self, kernel: Kernel, arguments: dict[str, Any]
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        """Runs a kernel, and returns its outputs and their errors. Notes if NumPy had to run it."""
        result = kernel(arguments, threads=self.workers, tolerance=self.tolerance)
        self.backend = "numpy" if result.target == "numpy" else self.backend
        return result.values, result.errors

    def _add(self, name: str, amount: Real, error: Real) -> None:
        """Adds an amount to the total `name`, and its error and drift to the total's error."""
        error = error + self.drift * np.abs(amount) if any_case(self.drift) else error
        is_first = name not in self.totals
        self.totals[name] = amount if is_first else self.totals[name] + amount
        self.errors[name] = error if is_first else self.errors[name] + error

    def _add_phase(self, values: dict[str, Any], errors: dict[str, Any]) -> None:
        """Adds the outputs of one phase to the totals, and their relative errors to the drift."""
        if any_case(values.get("means", 0)):
            self.drift = self.drift + errors["means"] / np.maximum(values["means"], 1e-300)
        for name in (x for x in values if x.startswith(TOTALS)):
            self._add(name, values[name], errors[name])
        if "survives" in values:
            self.drift = self.drift + errors["survives"] / np.maximum(values["survives"], 1e-280)

    def _solve_phase(
        self, chain: StateGraph, chances: list[Real], now: Real, duration: Real
    ) -> dict[str, Any]:
        """Solves the phase that begins at the time `now`, adds its totals, and returns its outputs.

        `chances` holds the starting chances of the first states in `chain`. The other states start
        with a chance of 0.
        """
        if (served := len(chain.states)) > MOST_STATES + 1:
            raise Unsolvable(None, f"their variables take more than {MOST_STATES:,} sets of values")
        count = served + chain.is_cut
        phase_arguments = {
            "states": count,
            "served": served,
            "start": chances + [0.0] * (count - len(chances)),
        }
        phase_arguments |= {"now": now, "duration": duration, "discount_rate": self.discount_rate}
        known = self.values | chain.states[0]
        values, errors = self._run(
            kernel := self.module.phase,
            self.equations.arguments(kernel, chain, known, phase_arguments),
        )
        self._add_phase(values, errors)
        if chain.is_cut:
            self.is_cut = True
            self.runs_away |= served < self.budget
            self._add("cut", abs(values["one_plus_cut"] - 1), 0.0)
        return values

    def _solve_product(self) -> bool:
        """Solves the whole cycle by the product form for independent events, and returns True.

        Each event must either keep a single state, or count its occurrences until one of them stops
        or renews the cover. If an event does neither, this adds nothing and returns False.
        """
        all_arrows, phase_arguments = (
            StateGraph(),
            {"duration": self.until, "discount_rate": self.discount_rate},
        )
        for place, event in enumerate(self.rules.events):
            one_event = replace(self.rules, events=(event,))
            chain = walk(one_event, self.values, [(self.first, True)], MOST_IN_PRODUCT, self.until)
            steps = sorted(arrow[:2] for x in chain.arrows.values() for arrow in x.values())
            count, is_steady = len(chain.states), steps in ([], [(0, 0)])
            if not is_steady and steps != [
                *zip(range(count), [*range(1, count), LEAVES], strict=True)
            ]:
                return False
            if not is_steady and not _always_applies(event, chain):
                return False
            all_arrows.arrows |= chain.arrows
            phase_arguments |= {f"states_{place}": count, f"is_counted_{place}": int(not is_steady)}
        self.module = self.equations.kernels(PRODUCT)
        kernel, known = self.module.phase, self.values | self.first
        values, errors = self._run(
            kernel, self.equations.arguments(kernel, all_arrows, known, phase_arguments)
        )
        self._add_phase(values, errors)
        self._add("survives", values.get("survives", 0.0), 0.0)
        return True

    def _next_time(self, chain: StateGraph, now: Real) -> Real:
        """Returns the end of a phase: the next set time of any state, or else the cover's end."""
        times = [self.until]
        for event in self.timed:
            for state, reach in zip(chain.states, chain.reach, strict=True):
                time = self._time_of(event, self.values | state, reach)
                is_due = reach & is_ahead(time, now) & is_ahead(self.until, time)
                times.append(np.where(is_due, time, np.inf)[()])
        return reduce(np.minimum, times)

    def _time_of(self, event: Event, known: Values, reach: Cases) -> Any:
        """Returns a timed event's set time in one state, and checks that it is finite."""
        assert event.at is not None
        return require(event.at, known, reach, f"{event.key}.at")

    def _aged(self, state: State, duration: Real, end: Real) -> State:
        """Returns a state with its clocks moved on by `duration`, to the time `end`."""
        speeds: dict[str, Any] = {
            k: value(x, self.values | state) for k, x in self.rules.clocks.items()
        }
        clocks = {at_start(k): state[at_start(k)] + x * duration for k, x in speeds.items()}
        return state | clocks | {at_start(TIME): end}

    def _jump(self, event: Event, holding: Holding, now: Real) -> Holding:
        """Applies a timed event wherever it is due at the time `now`, and returns the new states.

        The event's payments, and the chance that it stops the cover, are added to the totals. Equal
        states are merged.
        """
        moved: Holding = []
        for state, reach, chance in holding:
            clocks = {name: state[at_start(name)] for name in (TIME, *self.rules.clocks)}
            known = self.values | state | clocks
            is_due = reach & (abs(self._time_of(event, known, reach) - now) <= SAME_TIME * now)
            unmoved, may_stay = chance, reach
            for case, where in possible_cases(event, known, is_due):
                shares = self._pay(
                    self.equations.cases.index((event, case)), known, chance * where, now
                )
                unmoved = unmoved - shares["moved"]
                if case.then == STOP:
                    self._add("stopped", shares["moved"], 0.0)
                    self._add("faded", shares["faded"], 0.0)
                elif not case.then:
                    moved.append(
                        (next_state := after(case, state, known, where), where, shares["moved"])
                    )
                    refuse_crowding(event, self.values | next_state, now, where)
                is_sure = (
                    case.condition == 1
                    or not names_in(*(x.condition for x in event.cases)) & event.draws.keys()
                )
                may_stay = may_stay & np.logical_not(where & is_sure)
            moved.append((state, may_stay, np.maximum(unmoved, 0) * may_stay))
        merged, chances = StateGraph(), defaultdict[int, Real](float)
        for state, reach, chance in (x for x in moved if any_case(x[1])):
            chances[merged.place_of(state, reach)[0]] += chance
        return list(zip(merged.states, merged.reach, chances.values(), strict=True))

    def _pay(self, number: int, known: Values, mass: Real, now: Real) -> dict[str, Any]:
        """Adds a timed case's payment to the totals, and returns its kernel's outputs.

        `mass` is the chance of the state. The output "moved" is the chance of being in that state
        and having the case apply, and "faded" is that chance discounted.
        """
        kernel, slots = getattr(self.module, f"timed_{number}"), self.equations.slots
        event_arguments = {"mass": mass, "now": now, "discount_rate": self.discount_rate}
        values, errors = self._run(
            kernel,
            {
                x: event_arguments[x] if x in event_arguments else slot_value(slots[x], known)
                for x in kernel.arguments
            },
        )
        self._add("paid", values["paid"], errors["paid"])
        if self.equations.skeleton.by_case:
            self._add(f"paid_{number}", values["paid"], errors["paid"])
            self._add(f"count_{number}", values["moved"], errors["moved"])
        self.drift = self.drift + errors["moved"]
        return values

    def _pruned(self, holding: Holding) -> Holding:
        """Returns the states without the very unlikely ones, if a count has been cut off.

        The chance of the dropped states is added to the total "cut".
        """
        if not self.is_cut:
            return holding
        least = NEGLIGIBLE * sum(chance for _, _, chance in holding)
        self._add("cut", sum(x[2] for x in holding if not any_case(x[2] > least)), 0.0)
        return [x for x in holding if any_case(x[2] > least)]


def _always_applies(event: Event, chain: StateGraph) -> bool:
    """Returns whether each arrow of an event in `chain` is taken in all the batch cases."""
    return all(
        np.all(where)
        for arrows in chain.arrows.values()
        for arrow in arrows.values()
        for _, where in possible_cases(event, arrow.known, True)
    )
