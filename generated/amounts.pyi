# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _ExponentialMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        mean: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

exponential_moments: _ExponentialMoments

class _GammaMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

gamma_moments: _GammaMoments

class _WeibullMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

weibull_moments: _WeibullMoments

class _LognormalMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        mu: runtime.Numbers,
        sigma: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

lognormal_moments: _LognormalMoments

class _LoglogisticMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

loglogistic_moments: _LoglogisticMoments

class _NormalMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        mean: runtime.Numbers,
        sd: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

normal_moments: _NormalMoments

class _UniformMoments(runtime.Kernel):
    def __call__(
        self,
        *,
        high: runtime.Numbers,
        low: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """An amount's mean and variance."""

uniform_moments: _UniformMoments

class _WeibullAlongARay(runtime.Kernel):
    def __call__(
        self,
        *,
        angle: runtime.Numbers,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        u: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle)."""

weibull_along_a_ray: _WeibullAlongARay

class _LognormalAlongARay(runtime.Kernel):
    def __call__(
        self,
        *,
        angle: runtime.Numbers,
        mu: runtime.Numbers,
        sigma: runtime.Numbers,
        u: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle)."""

lognormal_along_a_ray: _LognormalAlongARay

class _LoglogisticAlongARay(runtime.Kernel):
    def __call__(
        self,
        *,
        angle: runtime.Numbers,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        u: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle)."""

loglogistic_along_a_ray: _LoglogisticAlongARay

class _NormalAlongARay(runtime.Kernel):
    def __call__(
        self,
        *,
        angle: runtime.Numbers,
        mean: runtime.Numbers,
        sd: runtime.Numbers,
        u: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle)."""

normal_along_a_ray: _NormalAlongARay

class _GammaTransform(runtime.Kernel):
    def __call__(
        self,
        *,
        frequency: runtime.Numbers,
        scale: runtime.Numbers,
        shape: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """E[exp(i w X)] - 1, for a gamma X."""

gamma_transform: _GammaTransform

class _UniformTransform(runtime.Kernel):
    def __call__(
        self,
        *,
        frequency: runtime.Numbers,
        high: runtime.Numbers,
        low: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """E[exp(i w X)] - 1, for a uniform X."""

uniform_transform: _UniformTransform

class _CompoundPoisson(runtime.Kernel):
    def __call__(
        self,
        *,
        frailty: runtime.Numbers,
        imaginary: runtime.Numbers,
        real: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """E[exp(i w C)] - 1, for a unit's cost C."""

compound_poisson: _CompoundPoisson
