"""A generated kernel, as Python calls it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import twins
from .executors import Remote, Workers, run_as_tasks
from .packing import Packed, pack
from .recording import CALLS, Call
from .signature import Arguments, Floats, Signature, element_count
from .status import Status
from .targets import (
    OVERRIDE,
    TWIN,
    UNCOMPILED,
    address,
    available_targets,
    default_target,
    launcher,
)
from .threads import ALIGNMENT, check_threads, run_in_chunks

DEFAULT_TOLERANCE = 1e-8
DRIVER_SHARE = 0.25  # of the tolerance, since an output combines several drivers' results
RETRY_SHARE = 2e-4  # for the sets in which that combination still magnified the error too much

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
        self.check(arguments := by_keyword if arguments is None else {**arguments, **by_keyword})
        if (calls := CALLS.get()) is not None:
            calls.append(Call(self.module, self.name, dict(arguments)))
        target = target or default_target()
        packed = pack(self, arguments)
        if UNCOMPILED and UNCOMPILED & {self.module, *(c.module for c, _ in packed.curves)}:
            target = TWIN
        counts = [element_count(s, arguments) if s else 1 for s in self.outputs.values()]
        rows = sum(counts), sum(counts[:kept_errors])
        values, errors, status = self._run(packed, rows, threads, target, tolerance, DRIVER_SHARE)
        if self.driver_depth and np.count_nonzero(status):
            again = np.flatnonzero(status == Status.INEXACT)
            retried = self._run(packed.select(again), rows, threads, target, tolerance, RETRY_SHARE)
            met = retried[2] == Status.OK
            values[:, again[met]], errors[:, again[met]] = retried[0][:, met], retried[1][:, met]
            status[again[met]] = Status.OK
        return Evaluation(
            self._named(values, counts, packed.shape),
            self._named(errors, counts, packed.shape),
            status.reshape(packed.shape)[()],
            target,
        )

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
            curves = [(address(c.module, c.name, target), slot) for c, slot in packed.curves]
            kernel = address(self.module, self.name, target)
            launch = launcher().Launch(
                kernel, packed.integers, packed.reals, curves, *results, *tolerances
            )
            run_in_chunks(launch.run, count, threads)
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

    def _named(
        self, rows: NDArray[np.float64], counts: list[int], shape: tuple[int, ...]
    ) -> dict[str, Floats]:
        rows = rows.reshape(len(rows), *shape)
        named, first = {}, 0
        for (name, output_shape), count in zip(self.outputs.items(), counts, strict=True):
            if first + count > len(rows):
                break
            named[name] = rows[first : first + count] if output_shape else rows[first]
            first += count
        return named
