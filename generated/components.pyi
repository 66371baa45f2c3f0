# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _FreeRepair(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        modes_and_one: int,
        states: int,
        ties: int,
        visits: int,
        fails: Sequence[int],
        first_visit: Sequence[int],
        tied: Sequence[int],
        discount_rate: runtime.Numbers,
        length: runtime.Numbers,
        repair_loss: runtime.Numbers,
        induces: Sequence[runtime.Numbers],
        rate: Sequence[runtime.Numbers],
        repair_cost: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Minimal repairs, with no limit on their number."""

free_repair: _FreeRepair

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
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        refund_chance: runtime.Numbers,
        repair_loss: runtime.Numbers,
        replacement_loss: runtime.Numbers,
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
        """Minimal repairs, until one too many brings a refund or a new unit with a new warranty."""

components: _Components
