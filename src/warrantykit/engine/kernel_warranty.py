"""The `BoundWarranty` of a user's model, whose figures are the outputs of one kernel."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Evaluation, Status, Workers
from warrantykit.codegen.runtime.guarded import GuardedKernel
from warrantykit.codegen.runtime.targets import TWIN
from warrantykit.common.arrays import Cases, Real
from warrantykit.common.checks import check_method
from warrantykit.common.errors import InputError
from warrantykit.common.keys import OUTPUTS, RATES
from warrantykit.generated import usage

from .causes import Causes
from .outcome import Outcome


@dataclass(frozen=True, slots=True)
class KernelWarranty:
    """A `BoundWarranty` that runs one kernel. It has a single method, and no failure modes."""

    kernel: GuardedKernel
    arguments: Mapping[str, Real]
    keys: Sequence[str]  # the cost key of each output of the kernel; the first is "expected_cost"
    method: str

    def solve(
        self, method: str | None = None, workers: Workers = None, cost_alone: bool = False
    ) -> Outcome:
        """Runs the kernel, and returns its outputs with any cost rates that follow from them.

        A case is NOT_FINITE only if its expected cost is. Trouble in another output makes it
        INEXACT.
        """
        if (method := check_method(method)) not in (None, self.method):
            raise InputError(
                f"the method {method!r} does not apply to this model; use {self.method}"
            )
        result = self.kernel.run(self.arguments, workers, kept_errors=1)
        values = dict(zip(self.keys, self.kernel.reliable_values(result), strict=True))
        error, status = next(iter(result.errors.values())), result.status
        doubts: tuple[str, ...] = ()
        if status.any():
            has_cost = np.isfinite(values["expected_cost"])
            status = np.where(has_cost, np.minimum(status, Status.INEXACT), Status.NOT_FINITE)[()]
            error, doubts = np.where(has_cost, error, np.nan)[()], (self._describe_miss(result),)
        if rates := derived_keys(self.keys):
            totals: dict[str, Any] = {x: values.get(x, 0.0) for x in usage.rates.arguments}
            per_time = usage.rates(**totals).values
            values |= {key: per_time[key] for key in rates}
        backend = TWIN if result.target == TWIN else "compiled"
        return Outcome(values, error, status, backend, self.method, doubts=doubts)

    def _describe_miss(self, result: Evaluation) -> str:
        """Returns a message about the first case that missed the tolerance or is not finite."""
        subjects = [f"the output {key.removeprefix(OUTPUTS)}" for key in self.keys]
        return self.kernel.describe_miss(subjects, self.arguments, result).partition(". This")[0]

    def why_no_answer(self) -> str:
        return self._describe_miss(self.kernel.run(self.arguments, 1, None))

    def solve_for_plot(self) -> Outcome:
        return self.solve()

    def methods(self) -> list[str]:
        return [self.method]

    def simpler_cases(self) -> Iterable[Cases]:
        return ()

    def causes(self, whole: Outcome, workers: Workers = None) -> Causes:
        return Causes({}, np.empty(0))

    @property
    def mode_names(self) -> list[str]:
        return []

    @property
    def is_simulated(self) -> bool:
        return False

    @property
    def is_slow(self) -> bool:
        """Whether the kernel nests numerical methods, such as integrals, more than 2 deep."""
        return self.kernel.first.driver_depth > 2

    @staticmethod
    def figures(keys: Sequence[str]) -> tuple[str, ...]:
        """Returns all the keys of an outcome: the kernel's `keys`, and the cost rates they give."""
        return (*keys, *derived_keys(keys))


def derived_keys(keys: Sequence[str]) -> list[str]:
    """Returns the cost rates that are missing from `keys`, but can be computed from those keys."""
    has_length = "expected_length" in keys
    return [rate for rate, x in RATES.items() if has_length and x in keys and rate not in keys]
