"""The interface through which `simulate` and `risk` follow single sales, and its form for terms."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Protocol

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats, Real

from .causes import Causes, sampled_causes
from .customers import share_ended_by_usage
from .distribution import question, spend
from .distribution.quantities import Quantity
from .distribution.unit_cost import UnitCost
from .simulation import doubts_of, simulate_case
from .simulator.rarity import largest_claim
from .terms import Terms, select


def _no_causes() -> Causes:
    """Returns empty causes, for a warranty that has no failure modes."""
    return Causes({}, np.empty(0))


@dataclass(frozen=True)
class Sample:
    """The cost keys, estimated as means over `units` simulated sales."""

    values: dict[str, float]
    standard_errors: dict[str, float]
    units: int
    converged: bool  # whether the standard errors are as small and as trustworthy as was aimed for
    doubts: tuple[str, ...]  # messages about why the standard errors may not be trustworthy
    find_causes: Callable[[], Causes] = _no_causes
    by_event: dict[str, Any] = field(default_factory=dict)  # for rules: the figures of each event


class ClaimProcess(Protocol):
    """A warranty whose single claims can be followed, for one case or for draws from its fits."""

    @property
    def horizon(self) -> float:
        """The time at which the last cover ends without renewals, or a typical such time."""

    @property
    def may_outlast_horizon(self) -> bool:
        """Whether claims can still arise after `horizon`, as they can if the warranty renews."""
        ...

    def case(self, number: int) -> ClaimProcess:
        """Returns one case of a batch."""

    def sample(self, units: int | None, seed: int, workers: Workers) -> Sample:
        """Simulates `units` sales, or if that is None, enough for a standard error of 0.1%."""

    def largest_claims(self) -> dict[str, float]:
        """Returns, by cost key, the most that one rare claim may add. A missing key means 1."""

    def offset(self, quantity: Quantity) -> float:
        """Returns the constant that is subtracted from a quantity so that most units have 0."""

    def exact_mean(self, quantity: Quantity, workers: Workers) -> Real | None:
        """Returns a quantity's mean in each case, or None if it would have to be simulated."""

    def unit_cost(
        self,
        seed: int,
        workers: Workers,
        effort: float,
        quantity: Quantity,
        is_sampled: bool = False,
    ) -> UnitCost:
        """Returns the distribution of a quantity for one unit sold, less the quantity's offset.

        `is_sampled` forces a simulation, and `effort` scales the size of any simulation.
        """

    def spend(
        self,
        sales: Sequence[int],
        period: float,
        periods: int,
        mean: float,
        seed: int,
        workers: Workers,
    ) -> tuple[Floats, Floats, str]:
        """Returns the expected spend in each period, its errors, and the name of the method.

        `sales` holds the units sold at the start of each period, and `mean` is one unit's expected
        cost. Both arrays have `periods` entries, and one more for all later spend.
        """


@dataclass(frozen=True, slots=True)
class TermsClaims:
    """The `ClaimProcess` of a warranty that is stated as `Terms`."""

    terms: Terms

    @property
    def horizon(self) -> float:
        return float(self.terms.horizon)

    @property
    def may_outlast_horizon(self) -> bool:
        covers = *self.terms.covers, self.terms.labour_cover, *self.terms.extension_covers
        return self.terms.renews or any(x and x.length > self.horizon for x in covers)

    def case(self, number: int) -> TermsClaims:
        return TermsClaims(select(self.terms, number))

    def sample(self, units: int | None, seed: int, workers: Workers) -> Sample:
        """Simulates `units` sales, or if that is None, enough for a standard error of 0.1%."""
        drawn = simulate_case(self.terms, units, seed, workers)
        values = drawn.values | {"share_ended_by_usage": float(share_ended_by_usage(self.terms))}
        causes = partial(sampled_causes, self.terms, drawn)
        return Sample(
            values, drawn.standard_errors, drawn.units, not drawn.capped, doubts_of(drawn), causes
        )

    def largest_claims(self) -> dict[str, float]:
        """Returns the most that one rare claim may add to each cost, and to the length of cover."""
        terms = self.terms
        money = float(largest_claim(terms) + terms.extension_price)
        with_losses = float(money + terms.repair_loss + terms.replacement_loss)
        return {
            "expected_cost": money,
            "customer_cost": with_losses,
            "expected_length": self.horizon,
        }

    def offset(self, quantity: Quantity) -> float:
        return quantity.offset(self.terms)

    def exact_mean(self, quantity: Quantity, workers: Workers) -> Real | None:
        outcome = question.exact_mean(self.terms, workers)
        return outcome.values.get(quantity.key, 0.0) if outcome else None

    def unit_cost(
        self,
        seed: int,
        workers: Workers,
        effort: float,
        quantity: Quantity,
        is_sampled: bool = False,
    ) -> UnitCost:
        """Returns the distribution of a quantity for one unit sold, less the quantity's offset."""
        solve = question.simulated_unit_cost if is_sampled else question.unit_cost
        return solve(self.terms, seed, workers, effort, quantity)

    def spend(
        self,
        sales: Sequence[int],
        period: float,
        periods: int,
        mean: float,
        seed: int,
        workers: Workers,
    ) -> tuple[Floats, Floats, str]:
        """Returns the expected spend in each period and after them, its errors, and the method."""
        return spend.spend_by_period(self.terms, sales, period, periods, mean, seed, workers)
