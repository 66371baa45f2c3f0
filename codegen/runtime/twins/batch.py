"""The broadcast loop: runs a kernel's twin over the parameter sets, and judges the results."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ..status import NEGLIGIBLE_ERROR, Status
from .lanes import splat
from .work import Floats, NeedsScalars, Work, buffer

if TYPE_CHECKING:
    from ..kernel import Kernel
    from ..packing import Packed


SETS_AT_ONCE = 8192  # every intermediate value stays alive, so this bounds the memory


def run_twin(
    kernel: Kernel,
    packed: Packed,
    values: Floats,
    errors: Floats,
    status: NDArray[np.uint8],
    tolerance: float,
    driver_tolerance: float,
) -> None:
    """Fills `values`, `errors` and `status`, which have a column for each set."""

    def run(sets: int | slice) -> None:
        work = Work(driver_tolerance, on_arrays=isinstance(sets, slice))
        reals = [splat(x) if isinstance(x, float) else x[sets] for x in packed.reals]
        plugins = [curve.twin(work, reals[slot:]) for curve, slot in packed.curves]
        results, bounds = buffer(work, len(values)), buffer(work, len(values))
        kernel.twin(work, reals, packed.integers, plugins, results, bounds)
        finite = exact = np.True_
        for row, (value, error) in enumerate(zip(results, bounds, strict=True)):
            values[row, sets] = value
            if row < len(errors):
                errors[row, sets] = error
            finite = finite & np.isfinite(value)
            exact = exact & (error <= tolerance * abs(value) + NEGLIGIBLE_ERROR)
        status[sets] = np.where(
            finite, np.where(exact, Status.OK, Status.INEXACT), Status.NOT_FINITE
        )

    with np.errstate(all="ignore"):
        if not kernel.driver_depth and len(status) > 1:
            try:
                for start in range(0, len(status), SETS_AT_ONCE):
                    run(slice(start, start + SETS_AT_ONCE))
                return
            except NeedsScalars:
                pass
        for one in range(len(status)):
            run(one)
