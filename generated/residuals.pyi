# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _PopulationHazard(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        fraction: runtime.Numbers,
        lifetime: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The cumulative hazard of all the units, of which only a fraction may fail."""

population_hazard: _PopulationHazard

class _IntervalResidual(runtime.Kernel):
    def __call__(
        self,
        *,
        at_age: runtime.Numbers,
        at_end: runtime.Numbers,
        at_start: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The failures seen and expected by an age, from one failure within an interval."""

interval_residual: _IntervalResidual
