# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _FirstReturn(runtime.Kernel):
    def __call__(
        self,
        *,
        edges: int,
        periods: int,
        age: runtime.Numbers,
        fraction: runtime.Numbers,
        period_length: runtime.Numbers,
        warranty: runtime.Numbers,
        lifetime: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The chance that a survivor first fails in each period."""

first_return: _FirstReturn

class _MinimalRepairs(runtime.Kernel):
    def __call__(
        self,
        *,
        edges: int,
        periods: int,
        age: runtime.Numbers,
        period_length: runtime.Numbers,
        warranty: runtime.Numbers,
        lifetime: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The expected repairs in each period, where a repair leaves the unit as old as it was."""

minimal_repairs: _MinimalRepairs
