"""A generated kernel, as Python calls it."""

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

DEFAULT_TOLERANCE = 1e-8
DRIVER_SHARE = 0.35  # of the tolerance, since an output combines several drivers' results
RETRY_SHARES = 2e-4, 2e-6  # for the sets in which that still magnified the error too much
NEAR_MISS = 100  # times the tolerance
SCALAR_TOLERANCES = DEFAULT_TOLERANCE, DRIVER_SHARE * DEFAULT_TOLERANCE

Rows = tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.uint8]]
Settings = tuple[tuple[int, int], int, str, float, float]  # what `_run` takes, after the sets


@dataclass(slots=True)
class Evaluation:
    """Outputs by name, each in the shape of the sets. A table's entries come first, flattened."""

    values: dict[str, Floats]
    errors: dict[str, Floats]
    status: NDArray[np.uint8]
    target: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Kernel(Signature):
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
        """Evaluates the kernel for every parameter set, by NumPy's broadcasting.

        An array argument is a flat list, row by row, and each entry may be an array over the
        sets. Arguments come by keyword, or in a mapping if their names may be any text. The status
        judges every output, but only the first `kept_errors` errors are stored.
        """
        bound = self.bind(arguments, **by_keyword)
        return bound(threads=threads, tolerance=tolerance, target=target, kept_errors=kept_errors)

    def bind(self, arguments: Arguments | None = None, /, **by_keyword: Any) -> BoundKernel:
        """Checks and packs the arguments once, for any number of calls."""
        self.check(arguments := by_keyword if arguments is None else {**arguments, **by_keyword})
        counts = [element_count(s, arguments) if s else 1 for s in self.outputs.values()]
        return BoundKernel(self, arguments, pack(self, arguments), counts)

    @cached_property
    def on_scalars(self) -> Callable[[tuple[object, ...]], list[np.float64] | None]:
        """A short cut for a kernel of scalars. It gives None where a full call is needed."""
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
        count = math.prod(packed.shape)
        results = np.empty((rows[0], count)), np.empty((rows[1], count)), np.zeros(count, np.uint8)
        if isinstance(threads, Remote):
            # A twin without drivers works on whole arrays, so its bits may depend on the cuts.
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
        values, errors, status = results

        def task_for(start: int, stop: int) -> Callable[[], Rows]:
            return partial(self._run_shipped, packed.select(np.arange(start, stop)), *settings)

        def keep(start: int, stop: int, found: Rows) -> None:
            values[:, start:stop], errors[:, start:stop], status[start:stop] = found

        run_as_tasks(task_for, keep, len(status), remote.executor)

    def _run_shipped(
        self, packed: Packed, rows: tuple[int, int], threads: int, target: str, *tolerances: float
    ) -> Rows:
        if target not in (usable := available_targets()):  # another would give other bits
            raise RuntimeError(
                f"a worker cannot run {target} kernels; set {OVERRIDE}={usable[0]} for the caller"
            )
        return self._run(packed, rows, threads, target, *tolerances)


@dataclass(slots=True)
class BoundKernel:
    """A kernel with its arguments."""

    kernel: Kernel
    arguments: Arguments
    packed: Packed
    counts: list[int]  # of each output's entries

    def __call__(
        self,
        *,
        threads: Workers = None,
        tolerance: float = DEFAULT_TOLERANCE,
        target: str | None = None,
        kept_errors: int | None = None,
    ) -> Evaluation:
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
        """With stricter drivers, for the sets that are inexact, and again for the near misses."""
        values, errors, status = results
        again, rows = np.flatnonzero(status == Status.INEXACT), (len(values), len(values))
        for share in RETRY_SHARES:
            sets = self.packed.select(again)
            found, bounds, own = self.kernel._run(sets, rows, threads, target, tolerance, share)
            met = own == Status.OK
            values[:, again[met]], errors[:, again[met]] = found[:, met], bounds[: len(errors), met]
            status[again[met]] = Status.OK
            is_near = (bounds <= NEAR_MISS * tolerance * abs(found) + NEGLIGIBLE_ERROR).all(axis=0)
            if not len(again := again[is_near & ~met]):
                break

    def _named(self, rows: NDArray[np.float64]) -> dict[str, Floats]:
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
