"""The cost keys that a plan returns, and the run of a kernel that gives them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, BoundKernel, Evaluation, Status, Workers
from warrantykit.codegen.runtime.recording import recording
from warrantykit.codegen.runtime.status import NEGLIGIBLE_ERROR
from warrantykit.common.arrays import Floats, Indices, Real, any_case
from warrantykit.common.keys import ALL_KEYS, PARTS, RATES
from warrantykit.generated import usage

from .prepared import prepared
from .terms import Terms


@dataclass(slots=True)
class Outcome:
    """Floats for one case, and flat arrays for several. A value that is left out is zero."""

    values: dict[str, Real]
    error: Real  # of the expected cost
    status: int | Indices
    backend: str
    method: str | Indices = ""  # an array of names, where the cases differ
    switching_times: dict[str, list[float]] = field(default_factory=dict)
    doubts: tuple[str, ...] = ()  # of a simulation, which are why it has not converged
    find_events: Callable[[], dict[str, Any]] = dict  # of one case of rules: the key `by_event`


Solve = Callable[[Terms], Outcome]


def one_kernel(bind: Callable[[Terms], BoundKernel]) -> Callable[[Terms, Workers], Outcome]:
    """Returns the `solve` of a solver that needs just one call."""
    return lambda terms, workers: run(prepared(terms, bind, lambda: bind(terms)), workers)


def run(kernel: BoundKernel, workers: Workers) -> Outcome:
    # Storing every error takes time, unless the kernel takes far longer.
    keeps_all = kernel.kernel.driver_depth > 1
    result = kernel(threads=workers, kept_errors=None if keeps_all else 1)
    if any_case(result.status) and np.any(result.status == Status.INEXACT):
        with recording():  # this is no new call for `explain` to show
            whole = result if keeps_all else kernel(threads=workers)
        result = _with_parts_held_to_the_total(whole)
    backend = "numpy" if result.target == "numpy" else "compiled"
    return Outcome({**result.values}, result.errors["expected_cost"], result.status, backend)


def _with_parts_held_to_the_total(result: Evaluation) -> Evaluation:
    """A part that is next to nothing cannot meet a tolerance of its own, and need not."""
    met, total = result.status == Status.INEXACT, result.values["expected_cost"]
    for key, value in result.values.items():
        size = np.maximum(abs(total), abs(value)) if key in PARTS else abs(value)
        met = met & (result.errors[key] <= DEFAULT_TOLERANCE * size + NEGLIGIBLE_ERROR)
    for key in PARTS.keys() & result.values:
        is_noise = met & (abs(result.values[key]) <= result.errors[key])
        result.values[key] = np.where(is_noise, 0.0, result.values[key])[()]
    result.status = np.where(met, Status.OK, result.status)[()]
    return result


def finished(outcome: Outcome) -> Outcome:
    """Returns an outcome that steps have combined, with its cost rates and its status."""
    values, cost = outcome.values, outcome.values["expected_cost"]
    taken: dict[str, Any] = {x: values.get(x, 0.0) for x in usage.rates.arguments}
    values |= usage.rates(**taken).values
    is_inexact = np.logical_not(
        outcome.error <= DEFAULT_TOLERANCE * np.abs(cost) + NEGLIGIBLE_ERROR
    )
    status = np.where(np.isfinite(cost), is_inexact * Status.INEXACT, Status.NOT_FINITE)
    return replace(outcome, status=np.maximum(outcome.status, status)[()])


def weighted_sum(*weighted: tuple[Real, Outcome]) -> Outcome:
    """Returns the sum of some outcomes, each times its weight, with their errors added up."""
    keys = {key for _, outcome in weighted for key in outcome.values} - RATES.keys()
    values = {key: sum(x * outcome.values.get(key, 0.0) for x, outcome in weighted) for key in keys}
    error = sum(np.abs(x) * outcome.error for x, outcome in weighted)
    status = reduce(np.maximum, (outcome.status for _, outcome in weighted))
    return Outcome(values, error, status, weighted[0][1].backend)


def merge(
    groups: Sequence[tuple[int | slice | Sequence[int] | Indices, Outcome]], count: int
) -> Outcome:
    """Returns one outcome from those of several groups, each given with its cases."""
    values: dict[str, Floats] = {key: np.zeros(count) for key in ALL_KEYS}
    error, status, method = np.zeros(count), np.zeros(count, int), np.empty(count, object)
    backend = "compiled"
    for cases, outcome in groups:
        for key, value in outcome.values.items():
            if key not in values:  # a model's own output
                values[key] = np.zeros(count)
            values[key][cases] = value
        error[cases], status[cases] = outcome.error, outcome.status
        method[cases], backend = outcome.method, outcome.backend
    return Outcome({**values}, error, status, backend, method)
