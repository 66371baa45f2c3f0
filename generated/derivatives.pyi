# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Components(runtime.Kernel):
    def __call__(
        self,
        *,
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
        d_discount_rate: runtime.Numbers,
        d_free_period: runtime.Numbers,
        d_length: runtime.Numbers,
        d_refund_chance: runtime.Numbers,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        refund_chance: runtime.Numbers,
        d_induces: Sequence[runtime.Numbers],
        d_price: Sequence[runtime.Numbers],
        d_rate: Sequence[runtime.Numbers],
        d_repair_cost: Sequence[runtime.Numbers],
        d_replacement_cost: Sequence[runtime.Numbers],
        d_salvage: Sequence[runtime.Numbers],
        induces: Sequence[runtime.Numbers],
        price: Sequence[runtime.Numbers],
        rate: Sequence[runtime.Numbers],
        repair_cost: Sequence[runtime.Numbers],
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        d_lifetimes: Sequence[runtime.Plugin],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The derivative of that cost, in a direction."""

components: _Components
