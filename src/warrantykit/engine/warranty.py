"""The one interface through which the analyses price a warranty, however it was stated."""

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

SLOW_SECONDS = 0.02  # for one case
PLOT_EFFORT = 0.02  # of a full simulation, for each point


class BoundWarranty(Protocol):
    """A warranty whose parameters have values, for one case or for a batch of cases."""

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Returns the outputs by name, with their error. `cost_alone` may leave the others out."""

    def methods(self) -> list[str]:
        """Returns the methods that apply, with the default first."""

    def why_no_answer(self) -> str:
        """Returns the reason why a single case has no finite cost, and the cure."""

    def solve_for_plot(self) -> Outcome:
        """Returns the outputs, only as exactly as a plot can show them."""

    def simpler_cases(self) -> Iterable[Cases]:
        """Returns sets of the cases that may fit a cheaper method without the others."""

    @property
    def mode_names(self) -> list[str]:
        """The names of the failure modes among which `causes` shares the cost."""

    def causes(self, whole: Outcome, workers: Workers = None) -> causes.Causes:
        """Returns the shares of the failure modes, and of the lemon law's limits, in an outcome."""

    @property
    def is_simulated(self) -> bool:
        """Whether the default method simulates, wholly or in part."""

    @property
    def is_slow(self) -> bool:
        """Whether work on many cases should make do with fewer. No clock decides this."""


@dataclass(frozen=True, slots=True)
class TermsWarranty:
    """A `BoundWarranty` that is stated as terms. It can be simulated and explained too."""

    terms: Terms

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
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
        """Returns the cost's change over a step and its error, or None if differences must do.

        `nudged` has three cases: this one, and the same with one parameter a step below and above.
        """
        with np.errstate(all="ignore"):
            return derivatives.derivative(self.terms, nudged.terms)

    def causes(self, whole: Outcome, workers: Workers = None) -> causes.Causes:
        totals: Mapping[str, Real] = whole.values
        is_sample = bool(np.all(whole.method == SIMULATION)) and not self.is_simulated
        return causes.find_causes(self.terms, totals, workers, is_sample)

    def plan(self, method: str | None = None) -> Plan:
        """Returns the default plan, or the best one with a method."""
        return means.plan_for(self.terms, check_method(method))[1]

    @property
    def is_simulated(self) -> bool:
        return self.plan().method == SIMULATION

    @property
    def seconds(self) -> float:
        """The estimated time for one case."""
        return self.plan().seconds / (case_count(self.terms) or 1)

    @property
    def is_slow(self) -> bool:
        return self.seconds > SLOW_SECONDS

    def solve_for_plot(self) -> Outcome:
        if self.is_simulated:
            return replace(simulation.solve(self.terms, None, PLOT_EFFORT), method=SIMULATION)
        return self.solve()

    def solve_each_way(self, most_seconds: float) -> Iterator[tuple[Plan, Outcome | None]]:
        """Yields each different exact plan, with its outcome, or None if it would take too long."""
        with np.errstate(all="ignore"):
            plans = means.MEAN.plans(terms := simplify(self.terms))
        for plan in {x.name: x for x in plans if x.method != SIMULATION}.values():
            with np.errstate(all="ignore"):
                is_quick = plan.seconds <= most_seconds
                outcome = means.UNAIDED.follow(plan, terms, None, plan.method) if is_quick else None
            yield plan, outcome

    def traced(self, method: str | None) -> tuple[Outcome, list[RecordedCall]]:
        """Returns the outcome, and the calls of kernels that it took.

        Under [usage] they are those for some typical customers, which read better than the kernel
        that holds the whole integral.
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
