# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Refund(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        price: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A refund at the first failure."""

refund: _Refund

class _Renewing(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        renews: int,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A new unit with a new warranty at each failure."""

renewing: _Renewing

class _RefundMixed(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        fraction: Sequence[runtime.Numbers],
        price: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A refund at the first failure."""

refund_mixed: _RefundMixed

class _RenewingMixed(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        renews: int,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        fraction: Sequence[runtime.Numbers],
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A new unit with a new warranty at each failure."""

renewing_mixed: _RenewingMixed

class _Replacement(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        fraction: Sequence[runtime.Numbers],
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Free replacement for the rest of the warranty, by the renewal equation."""

replacement: _Replacement

class _UnlikeUnits(runtime.Kernel):
    def __call__(
        self,
        *,
        modes: int,
        states: int,
        discount_rate: runtime.Numbers,
        frailty: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        first_lifetimes: Sequence[runtime.Plugin],
        lifetimes: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Free replacement for the rest of the warranty, with a frailty or a used first unit."""

unlike_units: _UnlikeUnits

class _GammaReplacement(runtime.Kernel):
    def __call__(
        self,
        *,
        states: int,
        discount_rate: runtime.Numbers,
        free_period: runtime.Numbers,
        length: runtime.Numbers,
        replacement_loss: runtime.Numbers,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        replacement_cost: Sequence[runtime.Numbers],
        salvage: Sequence[runtime.Numbers],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Free replacement for the rest of the warranty, by a gamma life's Laplace transform."""

gamma_replacement: _GammaReplacement
