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
        """What is paid and withheld of a fixed bill, and -log P(bill > repair_limit)."""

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
        """The mean paid and withheld of a random bill, given that it is within the repair limit."""

random_bill: _RandomBill
