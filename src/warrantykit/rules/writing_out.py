"""Writes out the equations of some rules as plain SymPy, for `to_model` and `explain`.

The parameters stay symbolic. But the list of states and the order of the set times are those for
the parameters' present values, so the equations hold only while these stay the same. The equations
themselves are in models_symbolic/rule_equations.py.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import reduce
from typing import Any

import sympy as sp

from warrantykit.codegen.declare import when
from warrantykit.codegen.declare.explicit import Solved
from warrantykit.common.errors import InputError
from warrantykit.common.formulas import COMPARISONS, Tree
from warrantykit.models_symbolic import rule_equations
from warrantykit.models_symbolic.lifetimes import t
from warrantykit.models_symbolic.rule_draws import Draw, expectation
from warrantykit.models_symbolic.rule_equations import SymbolicArrow
from warrantykit.models_symbolic.rule_kernels import cycles

from .checks import check
from .contract import (
    RENEW,
    SAME_TIME,
    STOP,
    TIME,
    Event,
    EventCase,
    Law,
    Rules,
    Values,
    names_in,
    parts_of,
)
from .expressions import condition, expression, family_of, number
from .structure import RESTART, essential, obstacles, restarts, whole_parameters, with_restarts

# A phase that reaches more than MOST_STATES states is cut off after STATES_BEFORE_CUT new ones.
# Rules with more than MOST_PHASES phases are not written out.
MOST_STATES, STATES_BEFORE_CUT, MOST_PHASES = 150, 40, 24
NEGLIGIBLE_CHANCE = sp.Float(1e-10)  # the model is valid while the cut-off is less likely than this
# The total that counts each value of a case's `then`.
ENDINGS = {STOP: "stopped", RENEW: "renewed", RESTART: "restarted"}

# The name and value of each variable, and of each clock at the start of the phase.
State = tuple[tuple[str, sp.Expr], ...]


def write_out(rules: Rules, values: Values) -> tuple[dict[str, sp.Expr], dict[sp.Symbol, float]]:
    """Returns the outputs of a model of the rules, and the default value of each of its symbols.

    Raises an `InputError` that gives the reason if the rules cannot be written as a model.
    """
    check(rules, values)
    try:
        for obstacle in obstacles(rules := essential(rules)):
            raise InputError(obstacle)
        written = WrittenOut(with_restarts(rules), values)
        return written.outputs(), written.defaults
    except InputError as error:
        raise InputError(
            f"these rules cannot be written as a model, since {error}; pass the rules themselves "
            "to the analyses"
        ) from None


class WrittenOut:
    """Builds the outputs and the parameters of a model, from rules that have no obstacle.

    `defaults` maps each parameter's symbol to its present value. A parameter that is a count or an
    index, and an entry of a list that is 0, become numbers instead of symbols, since the list of
    states depends on them.
    """

    def __init__(self, rules: Rules, values: Values) -> None:
        self.rules, self.defaults = rules, dict[sp.Symbol, float]()
        tests = [x for tree in rules.formulas() for x in parts_of(tree) if x[0] in COMPARISONS]
        varying = {TIME, *rules.clocks, *(name for event in rules.events for name in event.draws)}
        # The names in the conditions that depend on neither the time nor an event's draw.
        self._compared = names_in(*(x for x in tests if not names_in(x) & varying))
        self._compared |= {
            case.condition for _, case in rules.cases if isinstance(case.condition, str)
        }
        whole, names_read = whole_parameters(rules), names_in(*rules.formulas())
        self.meanings: dict[str, Any] = {
            name: self._symbols(name, name, values[name], name in whole)
            for name in rules.shapes
            if name in names_read
        }
        self.meanings |= {name: sp.Symbol(name, positive=True) for name in rules.draws}
        self.totals: dict[str, sp.Expr] = defaultdict(lambda: sp.S.Zero)
        self.validity: list[sp.Basic] = []  # conditions under which the phases keep their order
        self.legends: list[list[State]] = []  # the states of each phase
        first = {name: self._expression(tree, {}) for name, tree in rules.variables.items()}
        self.first: State = tuple((first | dict.fromkeys((TIME, *rules.clocks), sp.S.Zero)).items())
        self.until, self.discount_rate = (
            self._expression(rules.until, first),
            self._expression(rules.discount_rate, {}),
        )

    def _symbols(self, name: str, label: str, value: Any, is_whole: bool) -> Any:
        """Returns the symbol or number for a parameter, or nested tuples of them for a list.

        `label` gives the symbol its name, and the symbol's value is recorded in `defaults`. A
        parameter in `_compared` is not declared positive, or SymPy might settle its comparisons in
        advance.
        """
        if isinstance(value, tuple):
            return tuple(
                self._symbols(name, f"{label}_{k}", x, is_whole or x == 0)
                for k, x in enumerate(value)
            )
        if is_whole and value % 1 == 0:
            return number(value)
        assumptions = (
            {"positive": True} if value > 0 and name not in self._compared else {"real": True}
        )
        label = label.removeprefix("rules.events.").replace(".", "_")
        self.defaults[symbol := sp.Symbol(label, **assumptions)] = float(value)
        return symbol

    def _expression(self, tree: Tree, known: dict[str, Any]) -> sp.Expr:
        """Returns a formula as a SymPy expression, with the variables and clocks from `known`."""
        try:
            return expression(tree, (self.meanings | known).__getitem__)
        except LookupError:
            raise InputError("an index of a list depends on a parameter or a sale's draw") from None

    def _draws(self, laws: dict[str, Law], known: dict[str, Any]) -> list[Draw]:
        """Returns a symbolic `Draw` for each of the named distributions."""
        return [
            Draw(
                sp.Symbol(name, positive=True),
                family_of(law),
                [self._expression(x, known) for x in law.parameters.values()],
            )
            for name, law in laws.items()
        ]

    def _cases(
        self, event: Event, known: dict[str, Any]
    ) -> Iterator[tuple[EventCase, sp.Expr, sp.Expr]]:
        """Yields each case of an event that may apply, with its chance and its mean payment."""
        draws, is_open = self._draws(event.draws, known), sp.true
        known = known | {draw.symbol.name: draw.symbol for draw in draws}
        for case in event.cases:
            holds = condition(case.condition, (self.meanings | known).__getitem__)
            if (chance := sp.Add(*expectation(sp.S.One, is_open & holds, draws))) != 0:
                yield (
                    case,
                    chance,
                    sp.Add(*expectation(self._expression(case.pay, known), is_open & holds, draws)),
                )
            if (is_open := is_open & ~holds) == sp.false:
                return

    def _intensity(self, event: Event, known: dict[str, Any]) -> sp.Expr:
        """Returns a random event's rate, or else its lifetime's hazard times its clock's speed."""
        if not event.lifetime:
            assert event.rate is not None
            return self._expression(event.rate, known)
        (life,) = self._draws({TIME: event.lifetime}, known)
        hazard = life.at(life.family.textbook_forms["hazard"], known[event.clock])
        return self._expression(self.rules.speed_of(event.clock), known) * hazard

    def _aged(self, state: State, duration: sp.Expr) -> dict[str, sp.Expr]:
        """Returns a state's values by name, with the clocks moved on by `duration`."""
        known = dict(state)
        gains = {
            x: self._expression(self.rules.speed_of(x), known) * duration
            for x in (TIME, *self.rules.clocks)
        }
        return {name: value + gains.get(name, 0) for name, value in state}

    def _after(self, case: EventCase, state: State, known: dict[str, Any]) -> State:
        """Returns the state after a case has set its variables and clocks."""
        return tuple(
            (dict(state) | {k: self._expression(x, known) for k, x in case.sets.items()}).items()
        )

    def _walk(self, first: list[State], most: int) -> tuple[list[State], list[SymbolicArrow]]:
        """Returns the states that random events can reach from `first`, and their arrows.

        At most `most` states are listed, and an arrow to any other state ends as "cut". If even
        MOST_STATES are too few, the search is repeated with a shorter list. The states are recorded
        for `legend`.
        """
        states, arrows = list(first), []
        for source, state in enumerate(states):  # the loop appends to `states`
            known = self._aged(state, t)
            for event in (x for x in self.rules.events if not x.is_timed):
                intensity = self._intensity(event, known)
                for case, chance, payment in self._cases(event, known) if intensity != 0 else ():
                    next_state, ending = (
                        self._after(case, state, known),
                        ENDINGS.get(case.then or ""),
                    )
                    if not ending and next_state not in states:
                        states += [next_state] * (len(states) < most)
                        ending = None if next_state in states else "cut"
                    target = None if ending else states.index(next_state)
                    arrows.append(
                        SymbolicArrow(
                            source, target, intensity * chance, intensity * payment, ending
                        )
                    )
        if most == MOST_STATES and any(arrow.ending == "cut" for arrow in arrows):
            return self._walk(first, len(first) + STATES_BEFORE_CUT)
        self.legends.append(states)
        return states, arrows

    def _evaluated(self, time: sp.Expr) -> float:
        """Returns the value of a symbolic time at the parameters' present values.

        Raises an `InputError` if the time depends on a sale's draw.
        """
        if not (value := sp.S(time.xreplace(self.defaults))).is_number:
            raise InputError("the order of the set times depends on a sale's draw")
        return float(value)

    def _add_phases(self) -> None:
        """Adds each phase to the totals, in the order that the parameters' present values give."""
        holding, now = {self.first: sp.S.One}, sp.S.Zero
        timed = [event for event in self.rules.events if event.at is not None]
        while holding:
            if len(self.legends) == MOST_PHASES:
                raise InputError(f"the events come at more than {MOST_PHASES} set times")
            states, arrows = self._walk(list(holding), MOST_STATES)
            end = self._end_of_phase(
                [
                    self._expression(x.at, dict(y))
                    for x in timed
                    for y in states
                    if x.at is not None
                ],
                now,
            )
            start = [holding.get(state, sp.S.Zero) for state in states]
            chances, totals = rule_equations.one_life(
                arrows, start, t, now, end - now, self.discount_rate
            )
            for name, total in totals.items():
                self.totals[name] += total
            if end is self.until:
                self.totals["survives"] = sp.Add(*chances)
                return
            holding = {
                tuple(self._aged(x, end - now).items()): p
                for x, p in zip(states, chances, strict=True)
            }
            for event in timed:
                holding = self._jump(event, holding, end)
            now = end

    def _end_of_phase(self, times: list[sp.Expr], now: sp.Expr) -> sp.Expr:
        """Returns the first of the set `times` after `now`, or else the end of the cover.

        The conditions under which this choice stays right are added to `validity`.
        """
        if not times:
            return self.until
        ahead = [x for x in times if self._evaluated(x) > self._evaluated(now) * (1 + SAME_TIME)]
        end = min(ahead, key=self._evaluated, default=self.until)
        end = (
            end
            if self._evaluated(end) * (1 + SAME_TIME) < self._evaluated(self.until)
            else self.until
        )
        slack = 1 + sp.Float(SAME_TIME)
        self.validity += [x * slack >= end if x in ahead else x <= now * slack for x in times]
        self.validity += [now * slack < end] if end is self.until else [end * slack < self.until]
        self.validity += [
            x <= end * slack
            for x in ahead
            if end is not self.until
            and self._evaluated(x) <= self._evaluated(end) * (1 + SAME_TIME)
        ]
        return end

    def _jump(
        self, event: Event, holding: dict[State, sp.Expr], now: sp.Expr
    ) -> dict[State, sp.Expr]:
        """Applies a timed event wherever it is due at `now`, and returns the states' new chances.

        `holding` maps each state to its chance before the event. The event's payments, and the
        chance that it stops the cover, are added to the totals.
        """
        assert event.at is not None
        moved: dict[State, sp.Expr] = defaultdict(lambda: sp.S.Zero)
        discount = sp.exp(-self.discount_rate * now)
        for state, mass in holding.items():
            unmoved, time = (
                sp.S.One,
                self._evaluated(self._expression(event.at, known := dict(state))),
            )
            is_due = abs(time - self._evaluated(now)) <= SAME_TIME * time
            for case, chance, payment in self._cases(event, known) if is_due else ():
                self.totals["paid"] += mass * discount * payment
                unmoved -= chance
                if case.then == STOP:
                    self.totals["stopped"] += mass * chance
                    self.totals["faded"] += mass * discount * chance
                elif not case.then:
                    moved[self._after(case, state, known)] += mass * chance
            if unmoved != 0:
                moved[state] += mass * unmoved
        return moved

    def _over_draw(self, total: sp.Expr, draw: Draw) -> sp.Expr:
        """Returns the mean of a total over one of the sale's draws.

        If the draw sets the horizon of a system or a renewal equation, the integral needs finite
        limits, so it is mapped onto [0, 1].
        """
        if draw.symbol not in total.free_symbols:
            return total
        if not any(draw.symbol in x.horizon.free_symbols for x in total.atoms(Solved)):
            return draw.integral(total)
        typical = sp.S(draw.partial_mean(sp.S.Zero, sp.oo).xreplace(self.defaults))
        is_known = typical.is_finite and typical.is_number
        return draw.integral_over_share(
            total, sp.Rational(f"{float(typical):.2g}" if is_known else 1)
        )

    def outputs(self, with_guard: bool = True) -> dict[str, sp.Expr]:
        """Returns the expressions for the expected cost and the expected length of cover.

        With `with_guard`, they are NaN for parameters that would change the order of the set times,
        or that make the states beyond the cut-off matter. Call this only once, since it adds to
        `totals`.
        """
        if restarts(self.rules):
            if self.rules.draws:
                raise InputError(
                    "a renewal equation cannot stand inside the integral over a sale's draw"
                )
            states, arrows = self._walk([self.first], MOST_STATES)
            self.totals |= rule_equations.many_lives(
                arrows, len(states), t, self.until, self.discount_rate
            )
        else:
            self._add_phases()
        totals = self.totals
        if self.rules.renews:
            factors = cycles(totals, self.until, self.discount_rate)
            totals["paid"] *= factors["on_money"]
            totals["length"] *= factors["on_counts"]
        draws = self._draws(self.rules.draws, {})[::-1]

        def averaged(total: sp.Expr) -> sp.Expr:
            return reduce(self._over_draw, draws, total)

        is_valid = sp.And(*self.validity, averaged(totals["cut"]) < NEGLIGIBLE_CHANCE)
        keys = {
            "expected_cost": averaged(totals["paid"]),
            "expected_length": averaged(totals["length"]),
        }
        return {key: when(is_valid if with_guard else True, x, sp.nan) for key, x in keys.items()}

    def legend(self) -> list[str]:
        """Returns notes that say what the symbols in the equations mean. Call `outputs` first."""
        notes = ["In each integral and system, t is the time since its phase began."] * (
            len(self.legends) > 1
        )
        for phase, states in enumerate(x for x in self.legends if x[1:]):
            descriptions = (
                ", ".join(f"{k} = {x}" for k, x in state if k in self.rules.variables)
                for state in states
            )
            listed = "; ".join(f"{number}: {x}" for number, x in enumerate(descriptions))
            notes.append(
                f"p{phase + 1 if phase else ''}[i] is the chance of the state i. {listed}."
            )
        return notes

    def rates(self) -> dict[str, sp.Expr]:
        """Returns each random case's rate, and the rate at which it pays, in the first state.

        A case is left out if its formulas cannot be written, as are the later cases of its event.
        """
        rates, known = {}, self._aged(self.first, t)
        for event in (x for x in self.rules.events if not x.is_timed):
            with suppress(InputError):
                for case, chance, payment in self._cases(event, known):
                    name = f"{event.name} {event.cases.index(case)}"
                    rates[f"rate of {name}"] = self._intensity(event, known) * chance
                    rates[f"paying for {name}"] = self._intensity(event, known) * payment
        return rates
