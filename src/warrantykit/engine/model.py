"""What a model is, and what it returns from a run of its kernel."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, BoundKernel, Evaluation, Status, Workers
from warrantykit.codegen.runtime.recording import recording
from warrantykit.codegen.runtime.status import NEGLIGIBLE_ERROR
from warrantykit.common.arrays import Floats, Indices, Real, any_case
from warrantykit.common.keys import ALL_KEYS, PARTS

from .features import Features, features_of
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


Solve = Callable[[Terms], Outcome]


@dataclass(frozen=True)
class Model:
    method: str
    supports: frozenset[str]  # it declines every other feature
    solve: Callable[[Terms, Workers], Outcome]
    # Further conditions: the features that it needs, those that it cannot combine, and its sizes.
    accepts: Callable[[Terms, Features], bool] = lambda terms, features: True
    seconds: Callable[[Terms], float] = lambda terms: 1e-5  # for one case, roughly
    inner: "Model | None" = None  # of an integral over customers
    solve_cost: Callable[[Terms, Workers], Outcome] | None = None  # quicker, for that key alone

    def applies(self, terms: Terms, features: Features | None = None) -> bool:
        features = features_of(terms) if features is None else features
        return self.supports.issuperset(features) and self.accepts(terms, features)


def one_kernel(bind: Callable[[Terms], BoundKernel]) -> Callable[[Terms, Workers], Outcome]:
    """The `solve` of a model that needs just one call."""
    return lambda terms, workers: run(prepared(terms, bind, lambda: bind(terms)), workers)


def run(kernel: BoundKernel, workers: Workers) -> Outcome:
    # Storing every error takes time, unless the kernel takes far longer.
    keeps_all = kernel.kernel.driver_depth > 1
    found = kernel(threads=workers, kept_errors=None if keeps_all else 1)
    if any_case(found.status) and np.any(found.status == Status.INEXACT):
        with recording():  # this is no new call for `explain` to show
            whole = found if keeps_all else kernel(threads=workers)
        found = _with_parts_held_to_the_total(whole)
    backend = "numpy" if found.target == "numpy" else "compiled"
    return Outcome({**found.values}, found.errors["expected_cost"], found.status, backend)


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


def merge(
    groups: Sequence[tuple[int | slice | Sequence[int] | Indices, Outcome]], count: int
) -> Outcome:
    """One outcome from those of groups, each given with its cases."""
    values: dict[str, Floats] = {key: np.zeros(count) for key in ALL_KEYS}
    error, status, method = np.zeros(count), np.zeros(count, int), np.empty(count, object)
    backend = "compiled"
    for cases, outcome in groups:
        for key, value in outcome.values.items():
            values[key][cases] = value
        error[cases], status[cases] = outcome.error, outcome.status
        method[cases], backend = outcome.method, outcome.backend
    return Outcome({**values}, error, status, backend, method)
