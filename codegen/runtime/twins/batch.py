"""The broadcast loop: runs a kernel's twin over the parameter sets, and judges the results."""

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

SETS_AT_ONCE = 8192  # every intermediate value stays alive, so this bounds the memory


def run_twin(
    kernel: Signature,
    packed: Packed,
    values: Floats,
    errors: Floats,
    status: NDArray[np.uint8],
    tolerance: float,
    driver_tolerance: float,
) -> None:
    """Fills `values`, `errors` and `status`, which have a column for each set."""
    sizes = dict(zip(kernel.sizes, packed.integers, strict=False))

    def run(sets: int | slice) -> None:
        range_left.clear()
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
        if range_left:
            status[sets] = Status.OUT_OF_RANGE

    range_left: list[object] = []
    watch: Any = "call" if kernel.watched else "ignore"
    with np.errstate(all="ignore", over=watch, under=watch, call=lambda *x: range_left.append(x)):
        if not kernel.driver_depth and len(status) > 1:
            try:
                for start in range(0, len(status), SETS_AT_ONCE):
                    run(slice(start, start + SETS_AT_ONCE))
                return
            except NeedsScalars:
                pass
        for one in range(len(status)):
            run(one)


def _unpacked(
    shapes: dict[str, Shape], flat: Sequence[object], sizes: dict[str, int]
) -> Iterator[object]:
    entries = iter(flat)
    for shape in shapes.values():
        yield list(islice(entries, element_count(shape, sizes))) if shape else next(entries)


def _rows(outputs: SimpleNamespace) -> Iterator[Lanes]:
    for output in vars(outputs).values():
        yield from output if isinstance(output, list) else [output]
