"""Runs a kernel's twin over a batch of parameter sets, and gives each set its status.

This is the twin of drivers/batch.h.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..packing import Packed
from ..signature import Shape, Signature, element_count
from ..status import NEGLIGIBLE_ERROR, Status
from .lanes import Lanes, splat
from .work import Floats, NeedsScalars, Work

SETS_AT_ONCE = 8192  # a twin keeps all its intermediate arrays, so this bounds the memory


def run_twin(
    kernel: Signature,
    packed: Packed,
    values: Floats,
    errors: Floats,
    status: NDArray[np.uint8],
    tolerance: float,
    driver_tolerance: float,
) -> None:
    """Runs a kernel's twin on the packed arguments, and fills `values`, `errors` and `status`.

    Those arrays have a column for each parameter set. `errors` may have rows for only the first
    outputs. The drivers aim for the relative `driver_tolerance`, and the status is judged against
    the relative `tolerance`. A kernel that calls no driver runs on arrays of many sets, and any
    other kernel runs one set at a time.
    """
    sizes = dict(zip(kernel.sizes, packed.integers, strict=False))

    def run(sets: int | slice) -> None:
        """Computes one parameter set, or a slice of sets as arrays, and stores the results."""
        range_errors.clear()
        work = Work(driver_tolerance, on_arrays=isinstance(sets, slice))
        reals = [splat(x) if isinstance(x, float) else x[sets] for x in packed.reals]
        plugins = [
            curve.twin(work, *reals[slot : slot + len(curve.scalars)])
            for curve, slot in packed.curves
        ]
        results, bounds = SimpleNamespace(), SimpleNamespace()
        kernel.twin(
            work,
            *_unpacked(kernel.sizes | kernel.index_arrays, packed.integers, sizes),
            *_unpacked(kernel.scalars | kernel.arrays, reals, sizes),
            *_unpacked(kernel.plugins, plugins, sizes),
            results,
            bounds,
        )
        finite = exact = np.True_
        for row, (value, error) in enumerate(zip(_rows(results), _rows(bounds), strict=True)):
            values[row, sets] = value
            if row < len(errors):
                errors[row, sets] = error
            finite = finite & np.isfinite(value)
            exact = exact & (error <= tolerance * abs(value) + NEGLIGIBLE_ERROR)
        status[sets] = np.where(
            finite, np.where(exact, Status.OK, Status.INEXACT), Status.NOT_FINITE
        )
        if range_errors:
            status[sets] = Status.OUT_OF_RANGE

    range_errors: list[object] = []  # the overflows and underflows that NumPy has reported
    watch: Any = "call" if kernel.watched else "ignore"
    with np.errstate(all="ignore", over=watch, under=watch, call=lambda *x: range_errors.append(x)):
        if not kernel.driver_depth and len(status) > 1:
            try:
                for start in range(0, len(status), SETS_AT_ONCE):
                    run(slice(start, start + SETS_AT_ONCE))
                return
            except NeedsScalars:
                pass
        for index in range(len(status)):
            run(index)


def _unpacked(
    shapes: dict[str, Shape], flat: Sequence[object], sizes: dict[str, int]
) -> Iterator[object]:
    """Yields the arguments with these shapes from a flat sequence, each array as a list."""
    entries = iter(flat)
    for shape in shapes.values():
        yield list(islice(entries, element_count(shape, sizes))) if shape else next(entries)


def _rows(outputs: SimpleNamespace) -> Iterator[Lanes]:
    """Yields each scalar output, and each item of each array output, in order."""
    for output in vars(outputs).values():
        yield from output if isinstance(output, list) else [output]
