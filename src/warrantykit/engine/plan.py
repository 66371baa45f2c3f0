"""The planner, which lists the ways to answer a question about terms, and follows the quickest.

A *solver* answers for some terms directly, with generated kernels. A *step* turns the terms into
one or more simpler terms, its *branches*, and combines their answers. A *plan* is a small tree of
steps with a solver at each leaf. A `Question`, such as the mean or the distribution of the cost,
names the solvers and steps that can answer it. features.py says which terms each of them supports.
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
CALL_SECONDS = 3e-5  # Python's overhead in calling a kernel whose arguments are already packed
STEP_SECONDS = 4e-4  # the time for a step to make simpler terms, and for a solver to pack them
MANY_CASES = 1000  # with this many cases, the time spent on planning is negligible
MOST_SECONDS = 120.0  # per case. A slower plan runs only if the user asks for its method


@dataclass(frozen=True, kw_only=True)
class Way:
    """What solvers and steps have in common: a name, and a test of which terms they apply to."""

    name: str  # its column in the table of features
    # Any further condition that the table cannot express, such as a limit on the model's size.
    accepts: Callable[[Terms, Features], bool] = lambda terms, used: True
    # True if no later way in the question's list could save more time than it takes to plan it. The
    # planner may then stop at this one.
    is_best: bool = False

    def applies(self, terms: Terms, used: Features) -> bool:
        """Returns whether this solver or step can handle the terms, whose features are `used`."""
        return COLUMNS[self.name].admits(used) and self.accepts(terms, used)


@dataclass(frozen=True, kw_only=True)
class Solver(Way):
    """A leaf of a plan: a model that answers for terms directly."""

    method: str  # the name that users see and may ask for, such as "integral"
    solve: Callable[[Terms, Workers], Any]
    solve_cost: Callable[[Terms, Workers], Any] | None = None  # quicker; gives the cost alone
    seconds: Callable[[Terms], float] = lambda terms: 1e-6  # the rough time per case in a batch


@dataclass(frozen=True, kw_only=True)
class Step(Way):
    """An inner node of a plan: it reduces terms to simpler terms, and combines their answers."""

    reason: str  # the sentence that `explain` prints
    # Takes the terms and, for each branch, a function that answers for simpler terms. Returns the
    # answer for the terms themselves.
    combine: Callable[..., Any]
    # Returns typical terms for each branch, from which that branch is planned.
    simpler: Callable[[Terms], list[Terms]] = lambda terms: []
    # In place of `simpler`, for a step that splits the failure modes: returns each branch's modes.
    parts: Callable[[Terms], list[list[int]]] | None = None
    calls: float = 1  # roughly how often `combine` calls each branch
    cases: float = 1  # how many cases such a call holds, for each case of the step's terms
    overhead: float = 1e-6  # the seconds that the step adds to each of those cases


@dataclass(frozen=True)
class Plan:
    """A solver, or a step with a plan for each of its branches."""

    way: Solver | Step
    seconds: float  # the estimated time for all the cases
    branches: tuple[Plan, ...] = ()
    modes: Sequence[int] | None = None  # the indices of its failure modes, if it has only some

    @property
    def name(self) -> str:
        """The name of the step or solver, followed by the names of its branches in brackets."""
        inner = ", ".join(dict.fromkeys(branch.name for branch in self.branches))
        return f"{self.way.name}({inner})" if inner else self.way.name

    @property
    def solvers(self) -> list[Solver]:
        """The solvers at the leaves of the plan."""
        if isinstance(self.way, Solver):
            return [self.way]
        return [solver for branch in self.branches for solver in branch.solvers]

    @property
    def method(self) -> str:
        """The most elaborate method among the plan's solvers."""
        return max((solver.method for solver in self.solvers), key=[*DESCRIPTIONS].index)


@dataclass(frozen=True)
class Question(Generic[Answer]):
    """Something to compute from terms, with the solvers and steps that can compute it.

    `simulator` is the last resort. `amend` checks each solver's answer, and returns that answer or
    a better one. Its arguments are the answer, the plan, the terms, and an iterator over the
    fallback plans, each paired with a function that follows it.
    """

    ways: Sequence[Solver | Step]  # the solvers must come before the steps
    simulator: Solver | None = None
    amend: Callable[..., Answer] = field(default=lambda answer, *_: answer)

    def plans(self, terms: Terms, cases: float = 0, in_full: bool = True) -> list[Plan]:
        """Returns the plans that apply to simplified terms, with the best first.

        `cases` is the number of cases for which to estimate the time; by default, the number in the
        terms. Unless `in_full` is set, the list may leave out plans that cannot be the best.
        """
        cases, used = cases or case_count(terms) or 1, features_of(terms)
        plans: list[Plan] = []
        for way in self.ways:
            if isinstance(way, Step) and not in_full:
                python_seconds = way.calls * STEP_SECONDS * (1 + len(terms.modes))
                if any(plan.seconds < python_seconds for plan in plans):
                    continue
            if way.applies(terms, used):
                if isinstance(way, Step):
                    plans += self._plans_with_step(way, terms, cases, in_full)
                else:
                    plans.append(Plan(way, CALL_SECONDS + way.seconds(terms) * cases))
                is_final = way.is_best and (isinstance(way, Step) or cases < MANY_CASES)
                if is_final and plans and not in_full:
                    break
        plans += [Plan(self.simulator, cases)] if self.simulator else []
        return sorted(plans, key=partial(_rank, cases))

    def best(self, terms: Terms, method: str | None = None) -> Plan | None:
        """Returns the best plan for simplified terms, or None if there is none.

        If `method` is given, only plans with that method count.
        """
        if method == SIMULATION and self.simulator:
            return Plan(self.simulator, 1.0)
        plans = self.plans(terms, in_full=method is not None)
        return next((plan for plan in plans if method in (None, plan.method)), None)

    def _plans_with_step(
        self, step: Step, terms: Terms, cases: float, in_full: bool
    ) -> Iterator[Plan]:
        """Yields the plans that start with this step, or nothing if some branch has no plan.

        The first plan takes the best plan of every branch. With `in_full`, one more follows for
        each exact solver that some branch can use. Branches that must be simulated are joined into
        one, and the step is not used if all of them must be.
        """

        def options(simpler: Terms, modes: Sequence[int] | None = None) -> list[Plan]:
            """Returns the plans that one branch may use, with the best first."""
            plans = self.plans(simplify(simpler), cases * step.cases, in_full)
            # A branch may be simulated only if the step can pass on the sampling error: the step
            # must add up parts, or merely restate the terms.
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
            simulated_modes = sorted(mode for plan in simulated for mode in plan.modes or ())
            branches = [x for x in branches if x[0].way is not self.simulator]
            branches.append([replace(simulated[0], modes=simulated_modes)])
        names = {x.name: None for plans in branches for plan in plans for x in plan.solvers}
        for name in [None, *names] if in_full else [None]:
            if name != "simulator":
                chosen = [
                    next((x for x in plans if name in [y.name for y in x.solvers]), plans[0])
                    for plans in branches
                ]
                step_seconds = STEP_SECONDS + step.overhead * step.cases * cases
                seconds = step.calls * sum(step_seconds + x.seconds for x in chosen)
                yield Plan(step, seconds, tuple(chosen))

    def follow(self, plan: Plan, terms: Terms, workers: Workers, method: str | None) -> Answer:
        """Runs a plan, and returns its answer for the terms that the plan was made for.

        If `method` is given, a solver falls back only on plans with the same method.
        """
        if isinstance(plan.way, Step):
            branches = (partial(self._follow_branch, x, workers, method) for x in plan.branches)
            return plan.way.combine(terms, *branches)
        others = self._fallbacks(plan, terms, workers, method)
        return self.amend(plan.way.solve(terms, workers), plan, terms, others)

    def _follow_branch(
        self, plan: Plan, workers: Workers, method: str | None, terms: Terms
    ) -> Answer:
        """Returns the answer of one branch of a step, for the simpler terms that the step made.

        The branch was planned for typical terms. If its plan does not apply to these terms, they
        are planned again.
        """
        terms = simplify(terms if plan.modes is None else with_only(terms, plan.modes))
        if not plan.way.applies(terms, features_of(terms)):
            plan = self.best(terms, method and plan.method) or self.best(terms) or plan
        return self.follow(plan, terms, workers, method and plan.method)

    def _fallbacks(
        self, plan: Plan, terms: Terms, workers: Workers, method: str | None
    ) -> Iterator[tuple[Plan, Callable[[Terms], Answer]]]:
        """Yields the other plans for the terms, best first, each with a function that follows it.

        A fallback that is a single solver does not fall back in its turn. The solvers within a step
        do.
        """
        tried, without_fallbacks = {plan.way.name}, replace(self, amend=lambda answer, *_: answer)
        for other in self.plans(terms):
            if other.way.name not in tried and method in (None, other.method):
                tried.add(other.way.name)
                question = without_fallbacks if isinstance(other.way, Solver) else self
                yield other, partial(question.follow, other, workers=workers, method=method)


def _rank(cases: float, plan: Plan) -> tuple[bool, bool, bool, float]:
    """Returns the key by which plans are sorted, with the best first.

    Exact plans come first, then plans that simulate some parts, then the simulator, and last any
    plan that is too slow. Within each class, the quickest comes first.
    """
    is_simulated = plan.method == SIMULATION
    is_too_slow = plan.seconds > MOST_SECONDS * cases
    return is_too_slow, is_simulated, is_simulated and not plan.branches, plan.seconds
