# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Hazards(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        life: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Scalar lifetime's curves, to check a user's formula."""

hazards: _Hazards
