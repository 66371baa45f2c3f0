"""Pack a kernel's arguments into the flat lists that both back ends read."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .signature import Arguments, Curve, Shape, Signature, element_count


@dataclass(slots=True)
class Packed:
    integers: list[int]
    reals: list[Any]  # floats, and flat arrays for those that differ between the sets
    curves: list[tuple[Curve, int]]  # each with the place of its parameters among the reals
    shape: tuple[int, ...]  # of the sets
    launches: dict[str, Any] = field(init=False, default_factory=dict)  # as C reads it, by target

    def select(self, sets: NDArray[np.intp]) -> "Packed":
        reals = [x if isinstance(x, float) else x[sets] for x in self.reals]
        return replace(self, reals=reals, shape=sets.shape)


def pack(kernel: Signature, arguments: Arguments) -> Packed:
    def entries(name: str, shape: Shape) -> Any:
        # Compiled code trusts these lengths.
        if len(arguments[name]) != (count := element_count(shape, arguments)):
            raise ValueError(f"{name} needs {count} entries, not {len(arguments[name])}")
        return arguments[name]

    integers = [arguments[name] for name in kernel.sizes]
    reals = [arguments[name] for name in kernel.scalars]
    curves = []
    for name, shape in kernel.index_arrays.items():
        integers.extend(entries(name, shape))
    for name, shape in kernel.arrays.items():
        reals.extend(entries(name, shape))
    for name, shape in kernel.plugins.items():
        for curve, parameters in entries(name, shape):
            curves.append((curve, len(reals)))
            reals.extend([parameters[key] for key in curve.scalars])
    return Packed(integers, reals, curves, _broadcast(reals))


def _broadcast(reals: list[Any]) -> tuple[int, ...]:
    """Makes each real a float or a contiguous column, in place. Returns the sets' shape."""
    varying = {}
    for slot in [slot for slot, x in enumerate(reals) if type(x) is not float]:
        array = np.asarray(reals[slot])
        if array.dtype.kind not in "biuf":
            raise TypeError(f"kernels take real numbers, not {array.dtype}")
        if array.ndim:
            varying[slot] = array
        else:
            reals[slot] = float(array)
    if not varying:
        return ()
    shape = np.broadcast_shapes(*(array.shape for array in varying.values()))
    columns: dict[int, NDArray[np.float64]] = {}
    for slot, array in varying.items():
        if id(array) not in columns:
            spread = np.broadcast_to(array, shape)
            columns[id(array)] = np.require(spread, np.float64, ["C", "A"]).reshape(-1)
        reals[slot] = columns[id(array)]
    return shape
