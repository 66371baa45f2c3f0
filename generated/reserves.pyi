# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Characteristic(runtime.Kernel):
    def __call__(
        self,
        *,
        renews: int,
        a: runtime.Numbers,
        b: runtime.Numbers,
        claims: runtime.Numbers,
        ends: runtime.Numbers,
        frequency: runtime.Numbers,
        replaced_a: runtime.Numbers,
        replaced_b: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """E[exp(i w C)] - 1, for the cost C of all cycles."""

characteristic: _Characteristic

class _Moments(runtime.Kernel):
    def __call__(
        self,
        *,
        renews: int,
        a: runtime.Numbers,
        b: runtime.Numbers,
        claims: runtime.Numbers,
        ends: runtime.Numbers,
        money: runtime.Numbers,
        replaced_a: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The mean and the variance of the cost, from the tilted rewards at a frequency near 0."""

moments: _Moments

class _AnyCost(runtime.Kernel):
    def __call__(
        self,
        *,
        renews: int,
        b: runtime.Numbers,
        claims: runtime.Numbers,
        ends: runtime.Numbers,
        replaced_b: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The chance of any cost, and that the first cycle is the last and costs nothing."""

any_cost: _AnyCost

class _RepairCosts(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        most_gaps: int,
        states: int,
        repair_cost: Sequence[runtime.Numbers],
        repair_cost_step: Sequence[runtime.Numbers],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """What n + 1 repairs cost at the first one's price, and what the steps add to that."""

repair_costs: _RepairCosts

class _Blend(runtime.Kernel):
    def __call__(
        self,
        *,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        time: runtime.Numbers,
        with_pro_rata: runtime.Numbers,
        without_pro_rata: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The spend under pro rata until a time."""

blend: _Blend
