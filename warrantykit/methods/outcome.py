"""What every model returns, from a run of its kernel."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..codegen.runtime import DEFAULT_TOLERANCE, Evaluation, Kernel, Status, Workers
from ..codegen.runtime.recording import recording
from ..codegen.runtime.status import NEGLIGIBLE_ERROR
from ..common.keys import ALL_KEYS, PARTS


@dataclass(slots=True)
class Outcome:
    """Floats for one case, and flat arrays for several. A value that is left out is zero."""

    values: dict[str, Any]
    error: Any  # of the expected cost
    status: Any
    backend: str
    method: Any = ""
    switching_times: dict[str, list[Any]] = field(default_factory=dict)


def run(kernel: Kernel, arguments: dict[str, Any], workers: Workers) -> Outcome:
    found = kernel(arguments, threads=workers, kept_errors=1)  # storing every error takes time
    if np.count_nonzero(found.status) and np.any(found.status == Status.INEXACT):
        with recording():  # this is no new call for `explain` to show
            found = _with_parts_held_to_the_total(kernel(arguments, threads=workers))
    backend = "numpy" if found.target == "numpy" else "compiled"
    return Outcome(found.values, found.errors["expected_cost"], found.status, backend)


def _with_parts_held_to_the_total(found: Evaluation) -> Evaluation:
    """A part that is next to nothing cannot meet a tolerance of its own, and need not."""
    met, total = found.status == Status.INEXACT, found.values["expected_cost"]
    for key, value in found.values.items():
        size = np.maximum(abs(total), abs(value)) if key in PARTS else abs(value)
        met = met & (found.errors[key] <= DEFAULT_TOLERANCE * size + NEGLIGIBLE_ERROR)
    for key in PARTS.keys() & found.values:
        is_noise = met & (abs(found.values[key]) <= found.errors[key])
        found.values[key] = np.where(is_noise, 0.0, found.values[key])[()]
    found.status = np.where(met, Status.OK, found.status)[()]
    return found


def merge(groups: list[tuple[Any, Outcome]], count: int) -> Outcome:
    """One outcome from those of groups, each given with its cases."""
    values = {key: np.zeros(count) for key in ALL_KEYS}
    whole = Outcome(
        values, np.zeros(count), np.zeros(count, int), "compiled", np.empty(count, object)
    )
    for cases, outcome in groups:
        for key, value in outcome.values.items():
            values[key][cases] = value
        whole.error[cases], whole.status[cases] = outcome.error, outcome.status
        whole.method[cases], whole.backend = outcome.method, outcome.backend
    return whole
