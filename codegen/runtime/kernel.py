"""Calls a generated kernel from Python, on machine code, on its NumPy twin or on an executor."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import twins
from .executors import Remote, Workers, run_as_tasks
from .packing import Packed, pack
from .recording import CALLS, RecordedCall
from .signature import Arguments, Floats, Signature, element_count
from .status import NEGLIGIBLE_ERROR, Status
from .targets import OVERRIDE, TWIN, address, available_targets, default_target, launcher
from .threads import ALIGNMENT, check_threads, run_in_chunks

DEFAULT_TOLERANCE = 1e-8  # the relative error that each output should stay within
# The drivers aim at this share of the tolerance, since an output combines several of their results.
DRIVER_SHARE = 0.35
# The smaller shares that are tried in turn where an output magnified the drivers' errors too much.
RETRY_SHARES = 2e-4, 2e-6
NEAR_MISS = 100  # a set is retried a second time if its errors are within this many tolerances
SCALAR_TOLERANCES = DEFAULT_TOLERANCE, DRIVER_SHARE * DEFAULT_TOLERANCE

# The values, the errors and the status, each with a column for each parameter set.
Rows = tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.uint8]]
Settings = tuple[tuple[int, int], int, str, float, float]  # the arguments of `_run` after `packed`


@dataclass(slots=True)
class Evaluation:
    """The results of one call of a kernel.

    `values` and their absolute `errors` are keyed by the outputs' names, and have the shape of the
    parameter sets. An output that is a table has one more axis in front, for its flattened entries.
    `status` holds a `Status` for each set, and `target` names the instruction set or the twin that
    ran.
    """

    values: dict[str, Floats]
    errors: dict[str, Floats]
    status: NDArray[np.uint8]
    target: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Kernel(Signature):
    """A generated function that evaluates its outputs and errors for many parameter sets."""

    def __call__(
        self,
        arguments: Arguments | None = None,
        /,
        *,
        threads: Workers = None,
        tolerance: float = DEFAULT_TOLERANCE,
        target: str | None = None,
        kept_errors: int | None = None,
        **by_keyword: Any,
    ) -> Evaluation:
        """Evaluates the kernel for every parameter set. The arguments broadcast as in NumPy.

        Arguments come by keyword, or in a mapping if their names may be any text. An array argument
        is a flat list, row by row, and each entry may be an array over the sets.

        `tolerance` is relative. Errors are stored for the first `kept_errors` outputs, or for all
        if that is None, but the status always judges every output.
        """
        bound = self.bind(arguments, **by_keyword)
        return bound(threads=threads, tolerance=tolerance, target=target, kept_errors=kept_errors)

    def bind(self, arguments: Arguments | None = None, /, **by_keyword: Any) -> BoundKernel:
        """Returns the kernel with its arguments checked and packed, for repeated calls."""
        self.check(arguments := by_keyword if arguments is None else {**arguments, **by_keyword})
        counts = [element_count(s, arguments) if s else 1 for s in self.outputs.values()]
        return BoundKernel(self, arguments, pack(self, arguments), counts)

    @cached_property
    def on_scalars(self) -> Callable[[tuple[object, ...]], list[np.float64] | None]:
        """A fast function that evaluates one parameter set, for a kernel that takes only scalars.

        The function takes a tuple of the arguments and returns the outputs. It returns None if a
        full call is needed: on the twin, for an argument that is not a plain number, or after a
        miss of the tolerance.
        """
        if (target := default_target()) == TWIN:
            return lambda values: None
        kernel, counts = (
            address(self.module, self.name, target),
            map(len, (self.scalars, self.outputs)),
        )
        return launcher().OnScalars(kernel, *counts, *SCALAR_TOLERANCES).run

    def _run(
        self,
        packed: Packed,
        rows: tuple[int, int],
        threads: Workers,
        target: str,
        tolerance: float,
        share: float,
    ) -> Rows:
        """Runs the kernel once on packed arguments, and returns the values, errors and status.

        `rows` holds the numbers of rows of values and of errors, and each row has a column for each
        parameter set. The drivers aim at `share` times the tolerance.
        """
        count = math.prod(packed.shape)
        results = np.empty((rows[0], count)), np.empty((rows[1], count)), np.zeros(count, np.uint8)
        if isinstance(threads, Remote):
            # A twin without drivers runs locally. It works on whole arrays, so its rounding could
            # depend on how the sets were split into tasks.
            if count > ALIGNMENT and (target != TWIN or self.driver_depth):
                settings = rows, threads.threads, target, tolerance, share
                self._ship(packed, settings, results, threads)
                return results
            threads = 1
        check_threads(threads)
        tolerances = tolerance, max(share * tolerance, 1e-14)
        if count and target == TWIN:
            twins.run_twin(self, packed, *results, *tolerances)
        elif count:
            if target not in packed.launches:
                curves = [(address(c.module, c.name, target), slot) for c, slot in packed.curves]
                kernel = address(self.module, self.name, target)
                launch = launcher().Launch(kernel, packed.integers, packed.reals, curves)
                packed.launches[target] = launch
            run = partial(packed.launches[target].run, *results, *tolerances)
            run_in_chunks(run, count, threads)
        return results

    def _ship(self, packed: Packed, settings: Settings, results: Rows, remote: Remote) -> None:
        """Runs the parameter sets as tasks on a remote executor, and fills in `results`."""
        values, errors, status = results

        def task_for(start: int, stop: int) -> Callable[[], Rows]:
            return partial(self._run_shipped, packed.select(np.arange(start, stop)), *settings)

        def keep(start: int, stop: int, task_results: Rows) -> None:
            values[:, start:stop], errors[:, start:stop], status[start:stop] = task_results

        run_as_tasks(task_for, keep, len(status), remote.executor)

    def _run_shipped(
        self, packed: Packed, rows: tuple[int, int], threads: int, target: str, *tolerances: float
    ) -> Rows:
        """Runs one task on an executor's worker, and returns the values, errors and status.

        Raises a `RuntimeError` if the worker cannot run the caller's target.
        """
        if target not in (usable := available_targets()):  # another target would round differently
            raise RuntimeError(
                f"a worker of the executor cannot run {target} kernels; "
                f"set {OVERRIDE}={usable[0]} in the process that submits the work"
            )
        return self._run(packed, rows, threads, target, *tolerances)


@dataclass(slots=True)
class BoundKernel:
    """A kernel together with its checked and packed arguments."""

    kernel: Kernel
    arguments: Arguments
    packed: Packed
    counts: list[int]  # the number of entries in each output

    def __call__(
        self,
        *,
        threads: Workers = None,
        tolerance: float = DEFAULT_TOLERANCE,
        target: str | None = None,
        kept_errors: int | None = None,
    ) -> Evaluation:
        """Evaluates the kernel for every parameter set. The options are as in `Kernel.__call__`."""
        kernel, packed, run = self.kernel, self.packed, self.kernel._run
        if (calls := CALLS.get()) is not None:
            calls.append(RecordedCall(kernel.module, kernel.name, dict(self.arguments)))
        target = target or default_target()
        rows = sum(self.counts), sum(self.counts[:kept_errors])
        values, errors, status = run(packed, rows, threads, target, tolerance, DRIVER_SHARE)
        if kernel.driver_depth and np.count_nonzero(status):
            self._retry((values, errors, status), threads, target, tolerance)
        status = status.reshape(packed.shape) if packed.shape else status[0]
        return Evaluation(self._named(values), self._named(errors), status, target)

    def _retry(self, results: Rows, threads: Workers, target: str, tolerance: float) -> None:
        """Reruns the inexact sets with stricter tolerances for the drivers, and updates `results`.

        A set is updated only if it then meets the tolerance. A set that still misses, but by no
        more than the factor `NEAR_MISS`, gets a second and stricter try.
        """
        values, errors, status = results
        retried, rows = np.flatnonzero(status == Status.INEXACT), (len(values), len(values))
        for share in RETRY_SHARES:
            sets = self.packed.select(retried)
            new_values, new_errors, new_status = self.kernel._run(
                sets, rows, threads, target, tolerance, share
            )
            met = new_status == Status.OK
            values[:, retried[met]], errors[:, retried[met]] = (
                new_values[:, met],
                new_errors[: len(errors), met],
            )
            status[retried[met]] = Status.OK
            is_near = (
                new_errors <= NEAR_MISS * tolerance * abs(new_values) + NEGLIGIBLE_ERROR
            ).all(axis=0)
            if not len(retried := retried[is_near & ~met]):
                break

    def _named(self, rows: NDArray[np.float64]) -> dict[str, Floats]:
        """Returns rows of values or errors by the outputs' names, in the shape of the sets."""
        outputs = self.kernel.outputs
        rows = rows.reshape(len(rows), *self.packed.shape)
        if not any(outputs.values()):
            return dict(zip(outputs, rows, strict=False))
        named, first = {}, 0
        for (name, shape), count in zip(outputs.items(), self.counts, strict=True):
            if first + count > len(rows):
                break
            named[name] = rows[first : first + count] if shape else rows[first]
            first += count
        return named
