# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _CellLikelihood(runtime.Kernel):
    def __call__(
        self,
        *,
        log_rate: runtime.Numbers,
        exposure: runtime.Numbers,
        counts: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the Poisson log-likelihood of a cell's claims, without its constant terms."""

cell_likelihood: _CellLikelihood

class _UsageLikelihood(runtime.Kernel):
    def __call__(
        self,
        *,
        mu: runtime.Numbers,
        sigma: runtime.Numbers,
        age: runtime.Numbers,
        limit: runtime.Numbers,
        claims: runtime.Numbers,
        logs: runtime.Numbers,
        squared_logs: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the log-likelihood of the claims' rates of use at one age, up to a constant."""

usage_likelihood: _UsageLikelihood

class _ClaimsOfOneUnit(runtime.Kernel):
    def __call__(
        self,
        *,
        end: runtime.Numbers,
        log_level: runtime.Numbers,
        log_shape: runtime.Numbers,
        start: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A unit's mean claims in a band of ages."""

claims_of_one_unit: _ClaimsOfOneUnit

class _StillCovered(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        limit: runtime.Numbers,
        mu: runtime.Numbers,
        sigma: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The share of customers within the usage limit at an age."""

still_covered: _StillCovered

class _WeibullScale(runtime.Kernel):
    def __call__(
        self,
        *,
        log_level: runtime.Numbers,
        log_shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the scale of the Weibull whose cumulative hazard is level * t**shape."""

weibull_scale: _WeibullScale

class _PresentValue(runtime.Kernel):
    def __call__(
        self,
        *,
        discount_rate: runtime.Numbers,
        inflation: runtime.Numbers,
        years: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the present value of a payment `years` ahead that costs 1 at today's prices."""

present_value: _PresentValue

class _UnitVariance(runtime.Kernel):
    def __call__(
        self,
        *,
        frailty: runtime.Numbers,
        mean: runtime.Numbers,
        squares: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the variance of a unit's cost, from its mean and its claims' expected squares."""

unit_variance: _UnitVariance
