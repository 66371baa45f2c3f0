# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Serviced(runtime.Kernel):
    def __call__(
        self,
        *,
        intervals: int,
        limits: int,
        limits_and_one: int,
        modes: int,
        modes_and_one: int,
        renews: int,
        shares_limits: int,
        sources: int,
        states: int,
        ties: int,
        visits: int,
        fails: Sequence[int],
        first_source: Sequence[int],
        first_visit: Sequence[int],
        repairs_allowed: Sequence[int],
        source_mode: Sequence[int],
        source_of: Sequence[int],
        tied: Sequence[int],
        age_kept: runtime.Numbers,
        discount_rate: runtime.Numbers,
        every: runtime.Numbers,
        extension: runtime.Numbers,
        extension_price: runtime.Numbers,
        extension_repair_loss: runtime.Numbers,
        first_age: runtime.Numbers,
        free_period: runtime.Numbers,
        lemon_period: runtime.Numbers,
        length: runtime.Numbers,
        maintenance_cost: runtime.Numbers,
        maintenance_loss: runtime.Numbers,
        most_services: runtime.Numbers,
        new_age_kept: runtime.Numbers,
        offset_age: runtime.Numbers,
        refund_chance: runtime.Numbers,
        repair_loss: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        extension_repair_cost: Sequence[runtime.Numbers],
        induces: Sequence[runtime.Numbers],
        price: Sequence[runtime.Numbers],
        rate: Sequence[runtime.Numbers],
        repair_cost: Sequence[runtime.Numbers],
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Minimal repairs between regular services, until one too many makes a lemon."""

serviced: _Serviced
