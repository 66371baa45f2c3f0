"""Solve the equations of rules for one cycle of the warranty, from one set time to the next."""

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

MOST_PHASES = 2000
MOST_STATES = 5000
MOST_IN_PRODUCT = 400  # occurrences of one event. The chance of more may underflow
NEGLIGIBLE = 1e-15  # the chance of a state that is dropped between two phases, in a long chain
TOTALS = "paid", "length", "count", "stopped", "faded"  # the beginnings of their names

Holding = list[tuple[State, Cases, Real]]  # each state, where it can occur, and its chance


@dataclass
class Cycle:
    """The totals of one cycle, with their errors. They grow with each phase."""

    equations: CompiledEquations
    values: Values
    budget: int  # of new states in a phase
    tolerance: float
    workers: Workers
    totals: dict[str, Real] = field(default_factory=lambda: defaultdict(float))
    errors: dict[str, Real] = field(default_factory=lambda: defaultdict(float))
    drift: Real = 0.0  # the relative error that the chances of the states have gathered
    is_cut: bool = False
    runs_away: bool = False  # a rate grew so high that a larger budget would add no state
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
        result = kernel(arguments, threads=self.workers, tolerance=self.tolerance)
        self.backend = "numpy" if result.target == "numpy" else self.backend
        return result.values, result.errors

    def _add(self, name: str, amount: Real, error: Real) -> None:
        error = error + self.drift * np.abs(amount) if any_case(self.drift) else error
        is_first = name not in self.totals
        self.totals[name] = amount if is_first else self.totals[name] + amount
        self.errors[name] = error if is_first else self.errors[name] + error

    def _keep(self, values: dict[str, Any], errors: dict[str, Any]) -> None:
        """Adds the outputs of one phase to the totals."""
        if any_case(values.get("means", 0)):
            self.drift = self.drift + errors["means"] / np.maximum(values["means"], 1e-300)
        for name in (x for x in values if x.startswith(TOTALS)):
            self._add(name, values[name], errors[name])
        if "survives" in values:
            self.drift = self.drift + errors["survives"] / np.maximum(values["survives"], 1e-280)

    def _solve_phase(
        self, chain: StateGraph, chances: list[Real], now: Real, duration: Real
    ) -> dict[str, Any]:
        if (served := len(chain.states)) > MOST_STATES + 1:
            raise Unsolvable(None, f"their variables take more than {MOST_STATES:,} sets of values")
        count = served + chain.is_cut
        given = {
            "states": count,
            "served": served,
            "start": chances + [0.0] * (count - len(chances)),
        }
        given |= {"now": now, "duration": duration, "discount_rate": self.discount_rate}
        known = self.values | chain.states[0]
        values, errors = self._run(
            kernel := self.module.phase, self.equations.arguments(kernel, chain, known, given)
        )
        self._keep(values, errors)
        if chain.is_cut:
            self.is_cut = True
            self.runs_away |= served < self.budget
            self._add("cut", abs(values["one_plus_cut"] - 1), 0.0)
        return values

    def _solve_product(self) -> bool:
        """Solves independent events and returns True, if the states of each are a simple count."""
        whole, given = StateGraph(), {"duration": self.until, "discount_rate": self.discount_rate}
        for place, event in enumerate(self.rules.events):
            alone = replace(self.rules, events=(event,))
            chain = walk(alone, self.values, [(self.first, True)], MOST_IN_PRODUCT, self.until)
            steps = sorted(arrow[:2] for x in chain.arrows.values() for arrow in x.values())
            count, is_steady = len(chain.states), steps in ([], [(0, 0)])
            if not is_steady and steps != [
                *zip(range(count), [*range(1, count), LEAVES], strict=True)
            ]:
                return False
            if not is_steady and not _always_applies(event, chain):
                return False
            whole.arrows |= chain.arrows
            given |= {f"states_{place}": count, f"is_counted_{place}": int(not is_steady)}
        self.module = self.equations.kernels(PRODUCT)
        kernel, known = self.module.phase, self.values | self.first
        values, errors = self._run(kernel, self.equations.arguments(kernel, whole, known, given))
        self._keep(values, errors)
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
        assert event.at is not None
        return require(event.at, known, reach, f"{event.key}.at")

    def _aged(self, state: State, duration: Real, end: Real) -> State:
        speeds: dict[str, Any] = {
            k: value(x, self.values | state) for k, x in self.rules.clocks.items()
        }
        clocks = {at_start(k): state[at_start(k)] + x * duration for k, x in speeds.items()}
        return state | clocks | {at_start(TIME): end}

    def _jump(self, event: Event, holding: Holding, now: Real) -> Holding:
        """Returns the states after an event, in those states and cases in which it is due now."""
        moved: Holding = []
        for state, reach, chance in holding:
            clocks = {name: state[at_start(name)] for name in (TIME, *self.rules.clocks)}
            known = self.values | state | clocks
            is_due = reach & (abs(self._time_of(event, known, reach) - now) <= SAME_TIME * now)
            left, is_left = chance, reach
            for case, where in possible_cases(event, known, is_due):
                shares = self._pay(
                    self.equations.cases.index((event, case)), known, chance * where, now
                )
                left = left - shares["moved"]
                if case.then == STOP:
                    self._add("stopped", shares["moved"], 0.0)
                    self._add("faded", shares["faded"], 0.0)
                elif not case.then:
                    moved.append((new := after(case, state, known, where), where, shares["moved"]))
                    refuse_crowding(event, self.values | new, now, where)
                is_sure = (
                    case.condition == 1
                    or not names_in(*(x.condition for x in event.cases)) & event.draws.keys()
                )
                is_left = is_left & np.logical_not(where & is_sure)
            moved.append((state, is_left, np.maximum(left, 0) * is_left))
        merged, chances = StateGraph(), defaultdict[int, Real](float)
        for state, reach, chance in (x for x in moved if any_case(x[1])):
            chances[merged.place_of(state, reach)[0]] += chance
        return list(zip(merged.states, merged.reach, chances.values(), strict=True))

    def _pay(self, number: int, known: Values, mass: Real, now: Real) -> dict[str, Any]:
        """Adds the payment of a case at a set time. Returns the chance that the case applies."""
        kernel, slots = getattr(self.module, f"timed_{number}"), self.equations.slots
        given = {"mass": mass, "now": now, "discount_rate": self.discount_rate}
        values, errors = self._run(
            kernel,
            {x: given[x] if x in given else slot_value(slots[x], known) for x in kernel.arguments},
        )
        self._add("paid", values["paid"], errors["paid"])
        if self.equations.skeleton.by_case:
            self._add(f"paid_{number}", values["paid"], errors["paid"])
            self._add(f"count_{number}", values["moved"], errors["moved"])
        self.drift = self.drift + errors["moved"]
        return values

    def _pruned(self, holding: Holding) -> Holding:
        """Returns the states without the very unlikely ones, if a count has been cut off."""
        if not self.is_cut:
            return holding
        least = NEGLIGIBLE * sum(chance for _, _, chance in holding)
        self._add("cut", sum(x[2] for x in holding if not any_case(x[2] > least)), 0.0)
        return [x for x in holding if any_case(x[2] > least)]


def _always_applies(event: Event, chain: StateGraph) -> bool:
    """Returns whether the one arrow from each state is taken in every case of a batch."""
    return all(
        np.all(where)
        for arrows in chain.arrows.values()
        for arrow in arrows.values()
        for _, where in possible_cases(event, arrow.known, True)
    )
