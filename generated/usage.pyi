# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Customer(runtime.Kernel):
    def __call__(
        self,
        *,
        rules: int,
        acceleration: runtime.Numbers,
        discount_rate: runtime.Numbers,
        extension: runtime.Numbers,
        free_period: runtime.Numbers,
        lemon_period: runtime.Numbers,
        lemon_usage_limit: runtime.Numbers,
        length: runtime.Numbers,
        nominal_rate: runtime.Numbers,
        score: runtime.Numbers,
        usage_limit: runtime.Numbers,
        usage_offset: runtime.Numbers,
        min_remaining: Sequence[runtime.Numbers],
        rate_at: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The warranty's terms for one customer, measured in the product's age."""

customer: _Customer

class _Heavier(runtime.Kernel):
    def __call__(
        self,
        *,
        usage_rate: runtime.Numbers,
        rates: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The share of customers who use more than a given rate."""

heavier: _Heavier

class _CustomerCover(runtime.Kernel):
    def __call__(
        self,
        *,
        acceleration: runtime.Numbers,
        cover_length: runtime.Numbers,
        cover_usage_limit: runtime.Numbers,
        is_contract: runtime.Numbers,
        length: runtime.Numbers,
        nominal_rate: runtime.Numbers,
        score: runtime.Numbers,
        usage_limit: runtime.Numbers,
        rate_at: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The length of a part's cover or a contract for one customer, on the product's clock."""

customer_cover: _CustomerCover

class _MeanCover(runtime.Kernel):
    def __call__(
        self,
        *,
        cover_length: runtime.Numbers,
        cover_usage_limit: runtime.Numbers,
        highest_score: runtime.Numbers,
        lowest_score: runtime.Numbers,
        rate_at: Sequence[runtime.Plugin],
        rates: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A cover's mean length over all customers."""

mean_cover: _MeanCover

class _LongestPeriod(runtime.Kernel):
    def __call__(
        self,
        *,
        acceleration: runtime.Numbers,
        highest_score: runtime.Numbers,
        lemon_period: runtime.Numbers,
        lemon_usage_limit: runtime.Numbers,
        length: runtime.Numbers,
        lowest_score: runtime.Numbers,
        nominal_rate: runtime.Numbers,
        usage_limit: runtime.Numbers,
        rate_at: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The longest lemon period of any customer, on the product's clock."""

longest_period: _LongestPeriod

class _Rates(runtime.Kernel):
    def __call__(
        self,
        *,
        customer_cost: runtime.Numbers,
        expected_cost: runtime.Numbers,
        expected_length: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The cost rates, from the totals over all customers."""

rates: _Rates
