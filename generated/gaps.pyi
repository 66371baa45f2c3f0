# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _ScaledGaps(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        most_gaps: int,
        states: int,
        discount_rate: runtime.Numbers,
        extension: runtime.Numbers,
        extension_price: runtime.Numbers,
        extension_repair_loss: runtime.Numbers,
        gap_ratio: runtime.Numbers,
        length: runtime.Numbers,
        repair_loss: runtime.Numbers,
        extension_cost_step: Sequence[runtime.Numbers],
        extension_repair_cost: Sequence[runtime.Numbers],
        fraction: Sequence[runtime.Numbers],
        repair_cost: Sequence[runtime.Numbers],
        repair_cost_step: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Repairs whose gaps scale by a ratio: a quasi-renewal process."""

scaled_gaps: _ScaledGaps

class _AsNew(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        states: int,
        discount_rate: runtime.Numbers,
        extension: runtime.Numbers,
        extension_price: runtime.Numbers,
        extension_repair_loss: runtime.Numbers,
        length: runtime.Numbers,
        repair_loss: runtime.Numbers,
        extension_cost_step: Sequence[runtime.Numbers],
        extension_repair_cost: Sequence[runtime.Numbers],
        fraction: Sequence[runtime.Numbers],
        repair_cost: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Repairs as good as new, by the renewal equation."""

as_new: _AsNew

class _OneVisit(runtime.Kernel):
    def __call__(
        self,
        *,
        longest_repair: runtime.Numbers,
        repair_time: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The chance that a visit takes longer than the lemon law allows."""

one_visit: _OneVisit

class _Downtime(runtime.Kernel):
    def __call__(
        self,
        *,
        most_gaps: int,
        longest_repair: runtime.Numbers,
        total_downtime: runtime.Numbers,
        repair_time: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The chance that each visit in turn runs over a time limit."""

downtime: _Downtime
