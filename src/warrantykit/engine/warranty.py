"""`BoundWarranty`, through which the analyses price any warranty, and its form for `Terms`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.codegen.runtime.recording import RecordedCall, recording
from warrantykit.common.arrays import Cases, Real
from warrantykit.common.checks import check_method
from warrantykit.common.keys import SIMULATION

from . import causes, derivatives, endless, means, simulation
from .customers import typical_customers
from .outcome import Outcome
from .plan import Plan
from .simplify import simpler_alone, simplify
from .terms import Terms, case_count

SLOW_SECONDS = 0.02  # a warranty is slow if one case is estimated to take longer
PLOT_EFFORT = 0.02  # the share of a full simulation's work that each point of a plot gets


class BoundWarranty(Protocol):
    """A warranty whose parameters have values, for one case or for a batch of cases."""

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Returns the outcome for each case, by the default method or by `method`.

        With `cost_alone`, the outcome may hold only the expected cost and its error.
        """

    def methods(self) -> list[str]:
        """Returns the methods that apply, with the default first."""

    def why_no_answer(self) -> str:
        """Returns a message that says why a single case has no finite cost, and what to change."""

    def solve_for_plot(self) -> Outcome:
        """Returns the outcome, computed only as precisely as a plot needs."""

    def simpler_cases(self) -> Iterable[Cases]:
        """Returns masks that split a batch, so that one side may fit a cheaper method by itself."""

    @property
    def mode_names(self) -> list[str]:
        """The names of the failure modes among which `causes` shares the cost."""

    def causes(self, whole: Outcome, workers: Workers = None) -> causes.Causes:
        """Returns how the outcome `whole` divides among failure modes and lemon law limits."""

    @property
    def is_simulated(self) -> bool:
        """Whether the default method simulates, wholly or in part."""

    @property
    def is_slow(self) -> bool:
        """Whether each case is so slow that an analysis should make do with fewer cases.

        This is an estimate and not a timing, so results do not depend on the machine's load.
        """


@dataclass(frozen=True, slots=True)
class TermsWarranty:
    """A `BoundWarranty` for `Terms`. It can also give derivatives, and show its plans."""

    terms: Terms

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Returns the outcome for each case, by the default plan or by the best with `method`."""
        return means.solve(self.terms, check_method(method), workers, cost_alone)

    def methods(self) -> list[str]:
        return means.methods_for(self.terms)

    def why_no_answer(self) -> str:
        return endless.explain(self.terms)

    def simpler_cases(self) -> Iterator[Cases]:
        return simpler_alone(self.terms)

    @property
    def mode_names(self) -> list[str]:
        return causes.cause_names(self.terms)

    def derivative(self, nudged: TermsWarranty) -> tuple[float, float] | None:
        """Returns the derivative of the cost in one parameter, times a step, and its error.

        `nudged` has three cases: this one, and the same with the parameter a step below and a step
        above. The result is None if the caller must use finite differences instead.
        """
        with np.errstate(all="ignore"):
            return derivatives.derivative(self.terms, nudged.terms)

    def causes(self, whole: Outcome, workers: Workers = None) -> causes.Causes:
        """Returns how the outcome `whole` divides among failure modes and lemon law limits.

        If the outcome was simulated, the shares are simulated too.
        """
        totals: Mapping[str, Real] = whole.values
        is_sample = bool(np.all(whole.method == SIMULATION)) and not self.is_simulated
        return causes.find_causes(self.terms, totals, workers, is_sample)

    def plan(self, method: str | None = None) -> Plan:
        """Returns the default plan, or the best plan with the given method."""
        return means.plan_for(self.terms, check_method(method))[1]

    @property
    def is_simulated(self) -> bool:
        return self.plan().method == SIMULATION

    @property
    def seconds(self) -> float:
        """The estimated time to solve one case, in seconds."""
        return self.plan().seconds / (case_count(self.terms) or 1)

    @property
    def is_slow(self) -> bool:
        return self.seconds > SLOW_SECONDS

    def solve_for_plot(self) -> Outcome:
        """Returns the outcome, from a much shorter simulation than usual if one is needed."""
        if self.is_simulated:
            return replace(simulation.solve(self.terms, None, PLOT_EFFORT), method=SIMULATION)
        return self.solve()

    def solve_each_way(self, most_seconds: float) -> Iterator[tuple[Plan, Outcome | None]]:
        """Yields each distinct exact plan with its outcome, so that the plans can be compared.

        No plan falls back on another. The outcome is None for a plan that is estimated to take more
        than `most_seconds`.
        """
        with np.errstate(all="ignore"):
            plans = means.MEAN.plans(terms := simplify(self.terms))
        for plan in {x.name: x for x in plans if x.method != SIMULATION}.values():
            with np.errstate(all="ignore"):
                is_quick = plan.seconds <= most_seconds
                outcome = means.UNAIDED.follow(plan, terms, None, plan.method) if is_quick else None
            yield plan, outcome

    def traced(self, method: str | None) -> tuple[Outcome, list[RecordedCall]]:
        """Returns the outcome, and the kernel calls that computed it, for `explain` to print.

        Under [usage], the calls are those for some typical customers. Their equations are easier to
        read than those of the kernel that holds the whole integral over customers.
        """
        with recording() as calls:
            outcome = self.solve(method, 1)
        if self.terms.usage:
            name = self.plan(method).solvers[0].name.removeprefix("customers_")
            with recording() as calls, np.errstate(all="ignore"):
                plans = means.MEAN.plans(typical := simplify(typical_customers(self.terms)))
                alike = (x for x in plans if x.solvers[0].name == name)
                means.MEAN.follow(next(alike, plans[0]), typical, 1, None)
        return outcome, calls
