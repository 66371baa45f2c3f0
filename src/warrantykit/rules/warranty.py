"""Offers rules, with values for their parameters, as the engine's `BoundWarranty`.

This is where the choice is made between solving the derived equations and simulating.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import Cases
from warrantykit.common.checks import Json, check_method
from warrantykit.common.errors import AccuracyWarning, InputError, NoAnswerError, warn
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import MOST_SIMULATED_CASES, Causes, Outcome, Sample, merge
from warrantykit.engine.terms import case_count, select

from .contract import Rules, Values
from .equations import CompiledEquations
from .simulator.sampling import by_event, sample
from .skeleton import RENEWAL, Unsolvable
from .solving import EquationSolver, Totals
from .structure import essential, obstacles

PLOT_EFFORT = 0.02  # the share of a full simulation's work that each point of a plot may take
GIVEN_UP = 1e-3  # a relative error above this means that the solver has given up
NO_FINITE_ANSWER = "their equations have no finite solution, or one that the solver cannot follow"


class Form:
    """Some rules, with all that follows from their form, whatever their parameters' values.

    `essential` holds the rules without the parts that affect no result. `obstacle` is the first
    reason why no equations can be derived, or None.
    """

    def __init__(self, rules: Rules) -> None:
        self.rules, self.essential = rules, essential(rules)
        self.obstacle = next(obstacles(self.essential), None)

    @cached_property
    def equations(self) -> CompiledEquations:
        """The compiled equations for the total cost and length. The rules must have no obstacle."""
        return CompiledEquations(self.essential)

    @cached_property
    def equations_by_case(self) -> CompiledEquations:
        """The compiled equations that also give the cost and count of each case."""
        return CompiledEquations(self.essential, by_case=True)

    @property
    def method(self) -> str:
        """The default method for these rules: "kolmogorov", "renewal" or "simulation"."""
        if self.obstacle:
            return SIMULATION
        return "renewal" if self.equations.form == RENEWAL else "kolmogorov"

    def in_words(self, error: Unsolvable) -> str:
        """Returns the reason for an `Unsolvable` error, led by the key of any case to blame."""
        number, reason = error.args
        return reason if number is None else f"{self.rules.cases[number][1].key} {reason}"


@dataclass(frozen=True)
class RulesWarranty:
    """The engine's `BoundWarranty` for some rules, with one set of parameters or a batch."""

    form: Form
    values: Values

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Returns the expected cost, the expected length of cover and the cost rate.

        With no `method`, the equations are solved where possible, and the other batch cases are
        simulated. Raises an `InputError` if the `method` that was asked for does not apply.
        `cost_alone` is ignored.
        """
        if (method := check_method(method)) not in (None, SIMULATION, self.form.method):
            raise self._refusal(method, self.form.obstacle)
        if SIMULATION in (method, self.form.method):
            return self._simulated(workers)
        try:
            outcome = self._exact(workers)
        except Unsolvable as error:
            if method:
                raise self._refusal(method, self.form.in_words(error)) from None
            return (
                self._case_by_case(workers)
                if self._count
                else self._simulated_instead(self.form.in_words(error), workers)
            )
        if method or not np.any(failed := outcome.status == Status.NOT_FINITE):
            return outcome
        if not self._count:
            return self._simulated_instead(NO_FINITE_ANSWER, workers)
        cases = np.flatnonzero(np.broadcast_to(failed, self._count))
        return merge(
            [(slice(None), outcome), (cases, self._selected(cases)._simulated(workers))],
            self._count,
        )

    def _refusal(self, method: str | None, reason: str | None) -> InputError:
        """Returns the error for a method that does not apply. `reason` is why no equations do."""
        usable = SIMULATION if reason else " or ".join(self.methods())
        since = f", since {reason}" if reason else ""
        return InputError(
            f"the method {method!r} does not apply to these rules{since}; use {usable}"
        )

    @property
    def _count(self) -> int | None:
        """The number of batch cases, or None if the values are not a batch."""
        return case_count(self.values)

    def _selected(self, cases: Any) -> RulesWarranty:
        """Returns the warranty for the batch cases at an index, or at an array of indices."""
        return RulesWarranty(self.form, select(self.values, cases))

    def totals(self, workers: Workers = None) -> tuple[Totals, EquationSolver]:
        """Returns the totals from the equations, and the solver, which records how it went."""
        solver = EquationSolver(self.form.equations, workers)
        return solver.solve(self.values), solver

    def _exact(self, workers: Workers) -> Outcome:
        """Returns the outcome from the equations, or raises `Unsolvable`.

        A batch case that misses the tolerance has the status INEXACT, or NOT_FINITE if its result
        is not finite or its error is too large to be of use.
        """
        totals, solver = self.totals(workers)
        cost, length, error = totals.values["paid"], totals.values["length"], totals.errors["paid"]
        with np.errstate(all="ignore"):
            values = {"expected_cost": cost, "expected_length": length, "cost_rate": cost / length}
            status = totals.misses() * np.uint8(Status.INEXACT)
            if np.any(status):
                is_known = np.isfinite(cost + length) & (error <= GIVEN_UP * np.abs(cost))
                status = np.where((status > 0) & ~is_known, Status.NOT_FINITE, status)[()]
        events = partial(self._by_event, workers)
        return Outcome(values, error, status, solver.backend, self.form.method, find_events=events)

    def _by_event(self, workers: Workers) -> Json:
        """Returns the expected count and cost of each event and its cases, from the equations."""
        totals = EquationSolver(self.form.equations_by_case, workers).solve(self.values)
        if totals.misses():
            warn(
                "the counts and costs by event did not all meet the tolerance, so they are less "
                "accurate than usual; the total expected cost is computed separately",
                AccuracyWarning,
            )
        numbers = range(len(self.form.rules.cases))
        counts, costs = (
            np.array([totals.values[f"{x}_{k}"] for k in numbers]) for x in ("count", "paid")
        )
        return by_event(self.form.rules, counts, costs)

    def sample(self, units: int | None, seed: int, workers: Workers, effort: float = 1.0) -> Sample:
        """Simulates `units` sales, or if that is None, enough for a standard error of 0.1%."""
        return sample(self.form.rules, self.values, units, seed, workers, effort)

    def _simulated_instead(self, reason: str, workers: Workers) -> Outcome:
        """Returns a simulated outcome, with a note that gives the `reason` for simulating."""
        outcome = self._simulated(workers)
        return replace(
            outcome, doubts=(*outcome.doubts, f"the rules are simulated, since {reason}")
        )

    def _simulated(self, workers: Workers, effort: float = 1.0) -> Outcome:
        """Returns the outcome by simulation. `effort` scales the limit on the simulator's work."""
        if self._count:
            return self._case_by_case(workers, effort)
        # Every batch case gets the same seed (common random numbers), so that the differences
        # between them are not mostly noise.
        drawn = self.sample(None, 0, workers, effort)
        error, status = (
            drawn.standard_errors["expected_cost"],
            Status.OK if drawn.converged else Status.INEXACT,
        )
        return Outcome(
            {**drawn.values},
            error,
            status,
            "compiled",
            SIMULATION,
            doubts=drawn.doubts,
            find_events=drawn.by_event.copy,
        )

    def _case_by_case(self, workers: Workers, effort: float | None = None) -> Outcome:
        """Returns the outcome of a batch, by solving its cases one at a time.

        With an `effort`, every batch case is simulated. Without one, each uses its default method.
        A batch case that has no answer gets the status NOT_FINITE.
        """
        if (count := self._count or 0) > MOST_SIMULATED_CASES:
            raise InputError(
                f"these rules must be simulated, which is too slow for {count:,} cases; sweep at "
                f"most {MOST_SIMULATED_CASES:,} cases"
            )
        outcomes = []
        for warranty in map(self._selected, counted(range(count))):
            try:
                outcomes.append(
                    warranty._simulated(workers, effort)
                    if effort
                    else warranty.solve(None, workers)
                )
            except NoAnswerError:
                outcomes.append(Outcome({}, np.nan, Status.NOT_FINITE, "compiled", SIMULATION))
        return merge(list(enumerate(outcomes)), count)

    def obstacle(self) -> str | None:
        """Returns why the first batch case must be simulated, or None if its equations solve it."""
        if self.form.obstacle:
            return self.form.obstacle
        try:
            outcome = (self._selected(0) if self._count else self)._exact(1)
        except Unsolvable as error:
            return self.form.in_words(error)
        return NO_FINITE_ANSWER if outcome.status == Status.NOT_FINITE else None

    def methods(self) -> list[str]:
        """Returns the names of the methods that apply to the rules, with the default first."""
        return [*dict.fromkeys([self.form.method, SIMULATION])]

    def why_no_answer(self) -> str:
        """Returns the message for equations that gave no finite cost."""
        return (
            f"these rules have no exact cost, since {NO_FINITE_ANSWER}; leave out the method, so "
            "that the simulator can say why"
        )

    def solve_for_plot(self) -> Outcome:
        return self._simulated(None, PLOT_EFFORT) if self.is_simulated else self.solve()

    def simpler_cases(self) -> Iterable[Cases]:
        return ()

    @property
    def mode_names(self) -> list[str]:
        return []

    def causes(self, whole: Outcome, workers: Workers = None) -> Causes:
        return Causes({}, np.empty(0))

    @cached_property
    def is_simulated(self) -> bool:
        """Whether the default method simulates the rules, judging by the first batch case."""
        try:
            return self.obstacle() is not None
        except NoAnswerError:
            return False

    @property
    def is_slow(self) -> bool:
        """Whether each batch case is slow to solve, as with a sale's draws or a simulation."""
        return bool(self.form.essential.draws) or self.is_simulated
