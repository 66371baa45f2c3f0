"""Single sales under some rules, as `simulate` and `risk` need them."""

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

PILOT_UNITS = 2000


@dataclass(frozen=True)
class RulesClaims:
    warranty: RulesWarranty

    def _sales(self, seed: int) -> RuleSimulation:
        return RuleSimulation(self.warranty.form.rules, self.warranty.values, seed, 1)

    @cached_property
    def _until(self) -> float | None:
        """The end of the cover, if it is the same for every sale."""
        rules, values = self.warranty.form.rules, select(self.warranty.values, 0)
        until = value(rules.until, values | first_state(rules, values))
        return None if until is None or names_in(rules.until) & rules.changing else float(until)

    @cached_property
    def horizon(self) -> float:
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

    def stakes(self) -> dict[str, float]:
        payments = stated_payments(self.warranty.form.rules, self.warranty.values)
        return {"expected_cost": max(payments), "expected_length": self.horizon}

    def offset(self, quantity: Quantity) -> float:
        if quantity not in (COST, LENGTH):
            raise InputError(
                f"rules do not say which events are {quantity.noun}; ask for the cost or the length"
            )
        return self._until or 0.0 if quantity == LENGTH else 0.0

    def exact_mean(self, quantity: Quantity, workers: Workers) -> Real | None:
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
        offset, mean = self.offset(quantity), self.exact_mean(quantity, workers)
        if offset and not any(case.then for _, case in self.warranty.form.rules.cases):
            mean = offset
        if mean is not None:
            mean = float(mean) - offset if np.abs(mean - offset) > 1e-10 * offset else 0.0

        def doubts(units: int, costly: int, seen: float) -> Iterator[str]:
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
        return simulated_spend(self._sales(seed), sales, period, periods, mean)
