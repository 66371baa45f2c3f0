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
        """The Poisson log-likelihood of the claims in a cell, less what the rate does not change."""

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
        """The log-likelihood of the rates of use in the claims at one age, less what is constant."""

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
        """Expected in a band of ages."""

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
        """The share within a limit of usage."""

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
        """The scale at which a Weibull's H is `level` times that of a scale of 1."""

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
        """Of a payment so many years ahead, for each unit of money at today's prices."""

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
        """Of a unit's cost, from its mean, and the expected sum of its claims' squared amounts."""

unit_variance: _UnitVariance
