"""Rules with values for their parameters, as the engine's `Warranty`."""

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

PLOT_EFFORT = 0.02  # of a full simulation, for each point
GIVEN_UP = 1e-3  # a relative error that only a solver which has given up reports
NO_FINITE_ANSWER = "their equations have no finite solution, or one that the solver cannot follow"


class Form:
    """What follows from the form of some rules, whatever their parameters' values."""

    def __init__(self, rules: Rules) -> None:
        self.rules, self.essential = rules, essential(rules)
        self.obstacle = next(obstacles(self.essential), None)

    @cached_property
    def equations(self) -> CompiledEquations:
        return CompiledEquations(self.essential)

    @cached_property
    def equations_by_case(self) -> CompiledEquations:
        return CompiledEquations(self.essential, by_case=True)

    @property
    def method(self) -> str:
        if self.obstacle:
            return SIMULATION
        return "renewal" if self.equations.form == RENEWAL else "kolmogorov"

    def in_words(self, error: Unsolvable) -> str:
        number, reason = error.args
        return reason if number is None else f"{self.rules.cases[number][1].key} {reason}"


@dataclass(frozen=True)
class RulesWarranty:
    form: Form
    values: Values

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Returns the cost keys. Rules without equations are simulated, if the method allows."""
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
                self._each(workers)
                if self._count
                else self._instead(self.form.in_words(error), workers)
            )
        if method or not np.any(failed := outcome.status == Status.NOT_FINITE):
            return outcome
        if not self._count:
            return self._instead(NO_FINITE_ANSWER, workers)
        cases = np.flatnonzero(np.broadcast_to(failed, self._count))
        return merge(
            [(slice(None), outcome), (cases, self._of(cases)._simulated(workers))], self._count
        )

    def _refusal(self, method: str | None, reason: str | None) -> InputError:
        usable = SIMULATION if reason else " or ".join(self.methods())
        since = f", since {reason}" if reason else ""
        return InputError(
            f"the method {method!r} does not apply to these rules{since}; use {usable}"
        )

    @property
    def _count(self) -> int | None:
        return case_count(self.values)

    def _of(self, cases: Any) -> RulesWarranty:
        return RulesWarranty(self.form, select(self.values, cases))

    def totals(self, workers: Workers = None) -> tuple[Totals, EquationSolver]:
        """Returns the solution of the equations, and the solver, which knows how it went."""
        solver = EquationSolver(self.form.equations, workers)
        return solver.solve(self.values), solver

    def _exact(self, workers: Workers) -> Outcome:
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
        totals = EquationSolver(self.form.equations_by_case, workers).solve(self.values)
        if totals.misses():
            warn("the counts and costs by event did not all meet the tolerance", AccuracyWarning)
        numbers = range(len(self.form.rules.cases))
        counts, costs = (
            np.array([totals.values[f"{x}_{k}"] for k in numbers]) for x in ("count", "paid")
        )
        return by_event(self.form.rules, counts, costs)

    def sample(self, units: int | None, seed: int, workers: Workers, effort: float = 1.0) -> Sample:
        return sample(self.form.rules, self.values, units, seed, workers, effort)

    def _instead(self, reason: str, workers: Workers) -> Outcome:
        outcome = self._simulated(workers)
        return replace(
            outcome, doubts=(*outcome.doubts, f"the rules are simulated, since {reason}")
        )

    def _simulated(self, workers: Workers, effort: float = 1.0) -> Outcome:
        if self._count:
            return self._each(workers, effort)
        # Every case gets the same seed, so that differences between cases are not mostly noise.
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

    def _each(self, workers: Workers, effort: float | None = None) -> Outcome:
        """Returns the outcome of a batch, case by case. With an effort, each one is simulated."""
        if (count := self._count or 0) > MOST_SIMULATED_CASES:
            raise InputError(
                f"these rules must be simulated, so sweep at most {MOST_SIMULATED_CASES:,} cases"
            )
        outcomes = []
        for one in map(self._of, counted(range(count))):
            try:
                outcomes.append(
                    one._simulated(workers, effort) if effort else one.solve(None, workers)
                )
            except NoAnswerError:
                outcomes.append(Outcome({}, np.nan, Status.NOT_FINITE, "compiled", SIMULATION))
        return merge(list(enumerate(outcomes)), count)

    def obstacle(self) -> str | None:
        """Returns why the first case is simulated, or None if its equations are solved."""
        if self.form.obstacle:
            return self.form.obstacle
        try:
            outcome = (self._of(0) if self._count else self)._exact(1)
        except Unsolvable as error:
            return self.form.in_words(error)
        return NO_FINITE_ANSWER if outcome.status == Status.NOT_FINITE else None

    def methods(self) -> list[str]:
        return [*dict.fromkeys([self.form.method, SIMULATION])]

    def why_no_answer(self) -> str:
        return f"{NO_FINITE_ANSWER}; leave out the method, so that the simulator can say why"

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
        try:
            return self.obstacle() is not None
        except NoAnswerError:
            return False

    @property
    def is_slow(self) -> bool:
        return bool(self.form.essential.draws) or self.is_simulated
