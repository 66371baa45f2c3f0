# Generated from SymPy by warrantykit.codegen. Do not edit.
# mypy: disable-error-code="override"

from collections.abc import Sequence

from warrantykit.codegen import runtime

class _Hazards(runtime.Kernel):
    def __call__(
        self,
        *,
        age: runtime.Numbers,
        life: Sequence[runtime.Plugin],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A lifetime's cumulative hazard and hazard at an age."""

hazards: _Hazards

class _FrailtyFactor(runtime.Kernel):
    def __call__(
        self,
        *,
        frailty: runtime.Numbers,
        score: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The gamma factor on a unit's failure rates, from the unit's normal score."""

frailty_factor: _FrailtyFactor

class _Followed(runtime.Kernel):
    def __call__(
        self,
        *,
        first: runtime.Numbers,
        first_error: runtime.Numbers,
        later: runtime.Numbers,
        later_error: runtime.Numbers,
        replaced: runtime.Numbers,
        replaced_error: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """A reward of the first cycle, plus the same reward after each replacement."""

followed: _Followed

class _Renewals(runtime.Kernel):
    def __call__(
        self,
        *,
        replaced: runtime.Numbers,
        replaced_error: runtime.Numbers,
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The replacements of all the cycles, from the chance that one ends in a replacement."""

renewals: _Renewals

class _Stepped(runtime.Kernel):
    def __call__(
        self,
        *,
        steps: int,
        cost_until: Sequence[runtime.Numbers],
        step_share: Sequence[runtime.Numbers],
        threads: runtime.Workers = ...,
        tolerance: float = ...,
        target: str | None = ...,
        kept_errors: int | None = ...,
    ) -> runtime.Evaluation:
        """The manufacturer's part of a cost, under a share that falls in steps."""

stepped: _Stepped
