"""A plan is a small tree of steps, with solvers at its leaves. One planner lists and ranks them.

A `Question`, such as the mean or the distribution of the cost, names the solvers and steps that
can answer it. features.py says which terms each of them takes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Generic, TypeVar

from warrantykit.codegen.runtime import Workers
from warrantykit.common.keys import DESCRIPTIONS, SIMULATION

from .features import COLUMNS, Features, features_of
from .simplify import simplify
from .terms import Terms, case_count
from .variants import with_only

Answer = TypeVar("Answer")
CALL_SECONDS = 3e-5  # of Python, around a kernel whose arguments are packed already
STEP_SECONDS = 4e-4  # for a step to make simpler terms, and for a solver to pack them
MANY_CASES = 1000  # beside which the time to plan is nothing
MOST_SECONDS = 120.0  # for one case. A plan that would take longer runs only if it is asked for


@dataclass(frozen=True, kw_only=True)
class Way:
    name: str  # its column in the table of features
    accepts: Callable[[Terms, Features], bool] = lambda terms, used: True  # such as their size
    is_best: bool = False  # nothing that is listed after it is quicker by more than the planning

    def applies(self, terms: Terms, used: Features) -> bool:
        return COLUMNS[self.name].admits(used) and self.accepts(terms, used)


@dataclass(frozen=True, kw_only=True)
class Solver(Way):
    method: str
    solve: Callable[[Terms, Workers], Any]
    solve_cost: Callable[[Terms, Workers], Any] | None = None  # quicker, for that key alone
    seconds: Callable[[Terms], float] = lambda terms: 1e-6  # for each of many cases, roughly


@dataclass(frozen=True, kw_only=True)
class Step(Way):
    """`combine` takes the terms, and for each branch a function that answers any such terms."""

    reason: str
    combine: Callable[..., Any]
    simpler: Callable[[Terms], list[Terms]] = lambda terms: []  # typical ones, for each branch
    parts: Callable[[Terms], list[list[int]]] | None = None  # or else each branch's modes
    calls: float = 1  # of each branch, roughly, and the cases in each call for one of its own
    cases: float = 1
    overhead: float = 1e-6  # the seconds that it adds to each of those cases


@dataclass(frozen=True)
class Plan:
    way: Solver | Step
    seconds: float  # for all the cases
    branches: tuple[Plan, ...] = ()
    modes: Sequence[int] | None = None  # of the step above it, if it has only some of them

    @property
    def name(self) -> str:
        """Its step or solver, with those of its branches in brackets."""
        inner = ", ".join(dict.fromkeys(branch.name for branch in self.branches))
        return f"{self.way.name}({inner})" if inner else self.way.name

    @property
    def solvers(self) -> list[Solver]:
        if isinstance(self.way, Solver):
            return [self.way]
        return [solver for branch in self.branches for solver in branch.solvers]

    @property
    def method(self) -> str:
        """The most elaborate method among its solvers."""
        return max((solver.method for solver in self.solvers), key=[*DESCRIPTIONS].index)


@dataclass(frozen=True)
class Question(Generic[Answer]):
    """`amend` takes a solver's answer, its plan, the terms, and the other plans, each with a
    function that follows it. It returns that answer, or a better one."""

    ways: Sequence[Solver | Step]  # the solvers first
    simulator: Solver | None = None
    amend: Callable[..., Answer] = field(default=lambda answer, *_: answer)

    def plans(self, terms: Terms, cases: float = 0, in_full: bool = True) -> list[Plan]:
        """Returns the plans for simplified terms, from the best. Unless `in_full`, the list may
        leave out plans that cannot be the best."""
        cases, used = cases or case_count(terms) or 1, features_of(terms)
        plans: list[Plan] = []
        for way in self.ways:
            if isinstance(way, Step) and not in_full:
                least = way.calls * STEP_SECONDS * (1 + len(terms.modes))  # its Python alone
                if any(plan.seconds < least for plan in plans):
                    continue
            if way.applies(terms, used):
                if isinstance(way, Step):
                    plans += self._through(way, terms, cases, in_full)
                else:
                    plans.append(Plan(way, CALL_SECONDS + way.seconds(terms) * cases))
                is_final = way.is_best and (isinstance(way, Step) or cases < MANY_CASES)
                if is_final and plans and not in_full:
                    break
        plans += [Plan(self.simulator, cases)] if self.simulator else []
        return sorted(plans, key=partial(_rank, cases))

    def best(self, terms: Terms, method: str | None = None) -> Plan | None:
        """Returns the best plan for simplified terms, or the best of those with a method."""
        if method == SIMULATION and self.simulator:
            return Plan(self.simulator, 1.0)
        plans = self.plans(terms, in_full=method is not None)
        return next((plan for plan in plans if method in (None, plan.method)), None)

    def _through(self, step: Step, terms: Terms, cases: float, in_full: bool) -> Iterator[Plan]:
        """Yields a plan with this step for each solver that some branch can use."""

        def options(simpler: Terms, modes: Sequence[int] | None = None) -> list[Plan]:
            plans = self.plans(simplify(simpler), cases * step.cases, in_full)
            # Only a sum of parts can carry the error of a simulation.
            takes_samples = modes or (step.is_best and step.cases == 1)
            usable = (x for x in plans if takes_samples or x.method != SIMULATION)
            return [replace(x, modes=modes) for x in usable]

        parts = step.parts(terms) if step.parts else []
        branches = [options(x) for x in step.simpler(terms)]
        branches += [options(with_only(terms, modes), modes) for modes in parts if parts[1:]]
        if not (branches and all(branches)):
            return
        if simulated := [x[0] for x in branches if x[0].way is self.simulator]:
            if len(simulated) == len(branches):
                return
            together = sorted(mode for plan in simulated for mode in plan.modes or ())
            branches = [x for x in branches if x[0].way is not self.simulator]
            branches.append([replace(simulated[0], modes=together)])
        names = {x.name: None for plans in branches for plan in plans for x in plan.solvers}
        for name in [None, *names] if in_full else [None]:
            if name != "simulator":
                chosen = [
                    next((x for x in plans if name in [y.name for y in x.solvers]), plans[0])
                    for plans in branches
                ]
                around = STEP_SECONDS + step.overhead * step.cases * cases
                seconds = step.calls * sum(around + x.seconds for x in chosen)
                yield Plan(step, seconds, tuple(chosen))

    def follow(self, plan: Plan, terms: Terms, workers: Workers, method: str | None) -> Answer:
        """Returns the answer for the terms that the plan was made for."""
        if isinstance(plan.way, Step):
            branches = (partial(self._branch, x, workers, method) for x in plan.branches)
            return plan.way.combine(terms, *branches)
        others = self._others(plan, terms, workers, method)
        return self.amend(plan.way.solve(terms, workers), plan, terms, others)

    def _branch(self, plan: Plan, workers: Workers, method: str | None, terms: Terms) -> Answer:
        """A branch was planned for typical terms, so unusual ones may need another plan."""
        terms = simplify(terms if plan.modes is None else with_only(terms, plan.modes))
        if not plan.way.applies(terms, features_of(terms)):
            plan = self.best(terms, method and plan.method) or self.best(terms) or plan
        return self.follow(plan, terms, workers, method and plan.method)

    def _others(
        self, plan: Plan, terms: Terms, workers: Workers, method: str | None
    ) -> Iterator[tuple[Plan, Callable[[Terms], Answer]]]:
        """Yields the plans to fall back on. Within a step, the solvers fall back by themselves."""
        tried, last_try = {plan.way.name}, replace(self, amend=lambda answer, *_: answer)
        for other in self.plans(terms):
            if other.way.name not in tried and method in (None, other.method):
                tried.add(other.way.name)
                question = last_try if isinstance(other.way, Solver) else self
                yield other, partial(question.follow, other, workers=workers, method=method)


def _rank(cases: float, plan: Plan) -> tuple[bool, bool, bool, float]:
    """Exact plans come first, then those that simulate some parts, and then the simulator."""
    is_simulated = plan.method == SIMULATION
    is_too_slow = plan.seconds > MOST_SECONDS * cases
    return is_too_slow, is_simulated, is_simulated and not plan.branches, plan.seconds
