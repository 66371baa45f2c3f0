"""`Outcome`, the result of a solver or plan, and the functions that make and combine outcomes.

The *cost keys* are the figures that an outcome holds, such as "expected_cost" and "repairs".
common/keys.py lists them.
"""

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
    """The cost keys of a warranty, with the error of the expected cost and a `Status`.

    Values are floats for one case, and flat arrays for several. A key that is missing means zero.
    """

    values: dict[str, Real]
    error: Real  # the absolute error of the expected cost
    status: int | Indices
    backend: str  # "compiled" or "numpy"
    method: str | Indices = ""  # an array of names, if the cases used different methods
    switching_times: dict[str, list[float]] = field(default_factory=dict)  # of the best rule
    # Messages for the user, such as why a simulation has not converged.
    doubts: tuple[str, ...] = ()
    find_events: Callable[[], dict[str, Any]] = dict  # computes `by_event`, for one case of rules


Solve = Callable[[Terms], Outcome]


def one_kernel(bind: Callable[[Terms], BoundKernel]) -> Callable[[Terms, Workers], Outcome]:
    """Returns a solver's `solve` function that runs the one kernel which `bind` sets up.

    The bound kernel is cached with the terms.
    """
    return lambda terms, workers: run(prepared(terms, bind, lambda: bind(terms)), workers)


def run(kernel: BoundKernel, workers: Workers) -> Outcome:
    """Runs a bound kernel, and returns its outputs as an outcome.

    Cases that miss the tolerance are judged again by `_with_parts_held_to_the_total`.
    """
    # Storing the error of every output slows a quick kernel, so only slow kernels do it at once.
    keeps_all_errors = kernel.kernel.driver_depth > 1
    result = kernel(threads=workers, kept_errors=None if keeps_all_errors else 1)
    if any_case(result.status) and np.any(result.status == Status.INEXACT):
        with recording():  # hides the repeated call from `explain`
            with_all_errors = result if keeps_all_errors else kernel(threads=workers)
        result = _with_parts_held_to_the_total(with_all_errors)
    backend = "numpy" if result.target == "numpy" else "compiled"
    return Outcome({**result.values}, result.errors["expected_cost"], result.status, backend)


def _with_parts_held_to_the_total(result: Evaluation) -> Evaluation:
    """Returns a kernel's result with the breakdown's errors judged against the total cost.

    A part of the breakdown that is nearly zero cannot meet a relative tolerance, and need not. An
    inexact case becomes OK if all its outputs pass this test. Its parts that are no larger than
    their errors are then set to 0. The result is changed in place.
    """
    meets_tolerance, total = result.status == Status.INEXACT, result.values["expected_cost"]
    for key, value in result.values.items():
        size = np.maximum(abs(total), abs(value)) if key in PARTS else abs(value)
        meets_tolerance = meets_tolerance & (
            result.errors[key] <= DEFAULT_TOLERANCE * size + NEGLIGIBLE_ERROR
        )
    for key in PARTS.keys() & result.values:
        is_noise = meets_tolerance & (abs(result.values[key]) <= result.errors[key])
        result.values[key] = np.where(is_noise, 0.0, result.values[key])[()]
    result.status = np.where(meets_tolerance, Status.OK, result.status)[()]
    return result


def with_rates_and_status(outcome: Outcome) -> Outcome:
    """Returns a combined outcome with its cost rates computed and its status checked.

    A case becomes INEXACT if the error of its cost exceeds the tolerance, and NOT_FINITE if the
    cost is not finite.
    """
    values, cost = outcome.values, outcome.values["expected_cost"]
    totals: dict[str, Any] = {x: values.get(x, 0.0) for x in usage.rates.arguments}
    values |= usage.rates(**totals).values
    is_inexact = np.logical_not(
        outcome.error <= DEFAULT_TOLERANCE * np.abs(cost) + NEGLIGIBLE_ERROR
    )
    status = np.where(np.isfinite(cost), is_inexact * Status.INEXACT, Status.NOT_FINITE)
    return replace(outcome, status=np.maximum(outcome.status, status)[()])


def weighted_sum(*weighted: tuple[Real, Outcome]) -> Outcome:
    """Returns the weighted sum of outcomes, with their errors added up and their worst status.

    The cost rates are left out, since ratios do not add.
    """
    keys = {key for _, outcome in weighted for key in outcome.values} - RATES.keys()
    values = {key: sum(x * outcome.values.get(key, 0.0) for x, outcome in weighted) for key in keys}
    error = sum(np.abs(x) * outcome.error for x, outcome in weighted)
    status = reduce(np.maximum, (outcome.status for _, outcome in weighted))
    return Outcome(values, error, status, weighted[0][1].backend)


def merge(
    groups: Sequence[tuple[int | slice | Sequence[int] | Indices, Outcome]], count: int
) -> Outcome:
    """Returns one outcome for `count` cases, from pairs of (indices of cases, their outcome)."""
    values: dict[str, Floats] = {key: np.zeros(count) for key in ALL_KEYS}
    error, status, method = np.zeros(count), np.zeros(count, int), np.empty(count, object)
    backend = "compiled"
    for cases, outcome in groups:
        for key, value in outcome.values.items():
            if key not in values:  # an extra output of a user's model
                values[key] = np.zeros(count)
            values[key][cases] = value
        error[cases], status[cases] = outcome.error, outcome.status
        method[cases], backend = outcome.method, outcome.backend
    return Outcome({**values}, error, status, backend, method)
