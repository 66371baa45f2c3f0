"""Offers rules as the engine's `ClaimProcess`, through which `simulate` and `risk` follow sales."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import InputError, NoAnswerError
from warrantykit.engine import COST, LENGTH, Quantity, Sample, UnitCost, from_sales, simulated_spend
from warrantykit.engine.terms import select

from .contract import names_in
from .evaluating import value
from .simulator.sales import RuleSimulation
from .simulator.sampling import stated_payments
from .states import first_state
from .warranty import RulesWarranty

PILOT_UNITS = 2000  # the number of sales that are simulated to estimate the horizon


@dataclass(frozen=True)
class RulesClaims:
    """The engine's `ClaimProcess` for a warranty that is stated as rules."""

    warranty: RulesWarranty

    def _sales(self, seed: int) -> RuleSimulation:
        """Returns a new simulation of the rules, which runs on one thread."""
        return RuleSimulation(self.warranty.form.rules, self.warranty.values, seed, 1)

    @cached_property
    def _until(self) -> float | None:
        """The time at which the cover ends, or None if it is random or an event can move it."""
        rules, values = self.warranty.form.rules, select(self.warranty.values, 0)
        until = value(rules.until, values | first_state(rules, values))
        return None if until is None or names_in(rules.until) & rules.changing else float(until)

    @cached_property
    def horizon(self) -> float:
        """The time at which the cover ends without renewals, if that time is fixed.

        Otherwise it is the 99th percentile of the length of cover in a pilot simulation.
        """
        if self._until is not None:
            return self._until
        lengths = self.case(0)._sales(0).follow(PILOT_UNITS, quantity=LENGTH.key).values
        return float(np.quantile(lengths, 0.99))

    @property
    def may_outlast_horizon(self) -> bool:
        return self.warranty.form.rules.renews or self._until is None

    def case(self, number: int) -> RulesClaims:
        return RulesClaims(RulesWarranty(self.warranty.form, select(self.warranty.values, number)))

    def sample(self, units: int | None, seed: int, workers: Workers) -> Sample:
        return self.warranty.sample(units, seed, workers)

    def largest_claims(self) -> dict[str, float]:
        """Returns the most that one rare claim may add to the cost, and to the length of cover."""
        payments = stated_payments(self.warranty.form.rules, self.warranty.values)
        return {"expected_cost": max(payments), "expected_length": self.horizon}

    def offset(self, quantity: Quantity) -> float:
        """Returns the constant that is subtracted from a quantity so that most units have 0.

        This is the end of the cover for the length, if that end is fixed, and otherwise 0. Raises
        an `InputError` for any quantity but the cost and the length.
        """
        if quantity not in (COST, LENGTH):
            raise InputError(
                f"rules do not say which events are {quantity.noun}; ask for the cost or the length"
            )
        return self._until or 0.0 if quantity == LENGTH else 0.0

    def exact_mean(self, quantity: Quantity, workers: Workers) -> Real | None:
        """Returns a quantity's mean from the equations, or None if the rules must be simulated."""
        if self.warranty.is_simulated:
            return None
        outcome = self.warranty.solve(None, workers)
        if np.any(outcome.status == Status.NOT_FINITE):
            raise NoAnswerError(self.warranty.why_no_answer())
        return outcome.values[quantity.key]

    def unit_cost(
        self,
        seed: int,
        workers: Workers,
        effort: float,
        quantity: Quantity,
        is_sampled: bool = False,
    ) -> UnitCost:
        """Returns the simulated distribution of a quantity for one unit sold, less its offset.

        The sample is reweighted to the exact mean, if that is known. `is_sampled` is ignored, since
        the distribution always comes from the simulator.
        """
        offset, mean = self.offset(quantity), self.exact_mean(quantity, workers)
        if offset and not any(case.then for _, case in self.warranty.form.rules.cases):
            mean = offset
        if mean is not None:
            mean = float(mean) - offset if np.abs(mean - offset) > 1e-10 * offset else 0.0

        def doubts(units: int, costly: int, sample_mean: float) -> Iterator[str]:
            """Yields the warnings of a simulation of `units` sales, for a cost at full effort."""
            if quantity == COST and effort == 1:
                yield from self.sample(units, seed, workers).doubts

        return from_sales(self._sales(seed), quantity, offset, mean, seed, effort, doubts)

    def spend(
        self,
        sales: Sequence[int],
        period: float,
        periods: int,
        mean: float,
        seed: int,
        workers: Workers,
    ) -> tuple[Floats, Floats, str]:
        """Returns the simulated spend in each period, its standard errors, and the method's name.

        `sales` holds the number of units sold in each period. The spend is adjusted so that its
        total is `mean` for each unit sold.
        """
        return simulated_spend(self._sales(seed), sales, period, periods, mean)
