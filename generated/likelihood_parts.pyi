# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _ValueOfRow(runtime.Kernel):
    def __call__(
        self,
        *,
        failed: runtime.Numbers,
        t: runtime.Numbers,
        life: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The log density of a failure or the log survival of a survivor, for any family."""

value_of_row: _ValueOfRow

class _GivenSurvival(runtime.Kernel):
    def __call__(
        self,
        *,
        log_chance: runtime.Numbers,
        log_survival: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns a row's log-likelihood, given survival to an earlier age (left truncation)."""

given_survival: _GivenSurvival

class _Interval(runtime.Kernel):
    def __call__(
        self,
        *,
        log_survival: runtime.Numbers,
        log_chance: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the log-likelihood of a failure in (a, b), from log S(a) and log(S(b) / S(a))."""

interval: _Interval

class _Defective(runtime.Kernel):
    def __call__(
        self,
        *,
        log_chance: runtime.Numbers,
        fraction: runtime.Numbers,
        failed: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns a row's log-likelihood if only a fraction can fail, from its value if all can."""

defective: _Defective

class _FirstGap(runtime.Kernel):
    def __call__(
        self,
        *,
        factor: runtime.Numbers,
        gap: runtime.Numbers,
        power: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns a gap that follows `power` repairs, rescaled to the first gap of a new unit."""

first_gap: _FirstGap

class _ScaledGap(runtime.Kernel):
    def __call__(
        self,
        *,
        log_chance: runtime.Numbers,
        factor: runtime.Numbers,
        failed: runtime.Numbers,
        power: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns a later gap's log-likelihood, from the log-likelihood of its `first_gap`."""

scaled_gap: _ScaledGap

class _KeptAge(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        earlier: runtime.Numbers,
        factor: runtime.Numbers,
        power: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns `age`, plus what is left of the age `earlier` after `power` repairs."""

kept_age: _KeptAge

class _AgeAtEnd(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        gap: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the age at the end of a gap that starts at `age`."""

age_at_end: _AgeAtEnd

class _FrailUnit(runtime.Kernel):
    def __call__(
        self,
        *,
        log_survival: runtime.Numbers,
        frailty: runtime.Numbers,
        power: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns what a gamma frailty adds to the log-likelihood of a unit with `power` repairs."""

frail_unit: _FrailUnit

class _FrailRepair(runtime.Kernel):
    def __call__(
        self,
        *,
        frailty: runtime.Numbers,
        power: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns what a gamma frailty adds to the log-likelihood for a repair after `power` others."""

frail_repair: _FrailRepair

class _UniformPrior(runtime.Kernel):
    def __call__(
        self,
        *,
        share: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """Returns the log density of a share's log odds, if the share is uniform from 0 to 1."""

uniform_prior: _UniformPrior
