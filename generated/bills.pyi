# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _FixedBill(runtime.Kernel):
    def __call__(
        self,
        *,
        bill: runtime.Numbers,
        claim_limit: runtime.Numbers,
        deductible: runtime.Numbers,
        repair_limit: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The parts of a fixed bill, and minus the logarithm of the chance that it is too high."""

fixed_bill: _FixedBill

class _RandomBill(runtime.Kernel):
    def __call__(
        self,
        *,
        claim_limit: runtime.Numbers,
        deductible: runtime.Numbers,
        factor: runtime.Numbers,
        fixed: runtime.Numbers,
        repair_limit: runtime.Numbers,
        amount: Sequence[runtime.Plugin],
        amount_at: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The mean parts of a random bill, given that it is within the limit on a repair."""

random_bill: _RandomBill
