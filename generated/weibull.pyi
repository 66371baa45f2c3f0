# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

hazards: runtime.Curve

age_at: runtime.Curve

used_hazards: runtime.Curve

class _Likelihood(runtime.Kernel):
    def __call__(
        self,
        *,
        shape: runtime.Numbers,
        scale: runtime.Numbers,
        t: runtime.Numbers,
        failed: runtime.Numbers,
        inverse_of_scale: runtime.Numbers,
        inverse_of_shape: runtime.Numbers,
        log_of_scale: runtime.Numbers,
        log_of_shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The log-likelihood of a failure or a survivor, with derivatives in the parameters."""

likelihood: _Likelihood

class _LikelihoodInAge(runtime.Kernel):
    def __call__(
        self,
        *,
        shape: runtime.Numbers,
        scale: runtime.Numbers,
        t: runtime.Numbers,
        failed: runtime.Numbers,
        inverse_of_scale: runtime.Numbers,
        inverse_of_shape: runtime.Numbers,
        log_of_scale: runtime.Numbers,
        log_of_shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t."""

likelihood_in_age: _LikelihoodInAge

hazard_changes: runtime.Curve
