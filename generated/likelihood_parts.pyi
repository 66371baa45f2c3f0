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
        """A row's log-likelihood, given that the unit survived to some earlier age."""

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
        """From the log survival to its start, and the log of the chance to outlast it from there."""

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
        """A row's log-likelihood where only a fraction can fail, from that of a unit that can."""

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
        """The gap of a new unit that stands for one after `power` repairs."""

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
        """A later gap's log-likelihood, from that of `first_gap`."""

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
        """An age, with what `power` repairs have left of an earlier one."""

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
        """Of a gap that starts at `age`."""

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
        """What a gamma factor on its hazard adds to a unit's log-likelihood, for `power` repairs."""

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
        """And what it adds for a repair that follows `power` others."""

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
        """The log density of the log odds of a share that is uniform between 0 and 1."""

uniform_prior: _UniformPrior
