"""Packs a kernel's arguments into the flat lists that compiled code and the NumPy twins read."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .signature import Arguments, Curve, Shape, Signature, element_count


@dataclass(slots=True)
class Packed:
    """A kernel's arguments as flat lists, in the order in which the kernel reads them.

    Attributes
    ----------
    integers
        The sizes, and then the entries of the index arrays.
    reals
        The scalars, the entries of the arrays, and the plug-ins' parameters. Each is a float, or a
        flat array if it varies over the parameter sets.
    curves
        Each plug-in's curve, with the index in `reals` at which its parameters start.
    shape
        The broadcast shape of the parameter sets.
    launches
        The same arguments as C reads them, by target. Each is made at first use.
    """

    integers: list[int]
    reals: list[Any]
    curves: list[tuple[Curve, int]]
    shape: tuple[int, ...]
    launches: dict[str, Any] = field(init=False, default_factory=dict)

    def select(self, sets: NDArray[np.intp]) -> "Packed":
        """Returns the packed arguments of the parameter sets with these flat indices."""
        reals = [x if isinstance(x, float) else x[sets] for x in self.reals]
        return replace(self, reals=reals, shape=sets.shape)


def pack(kernel: Signature, arguments: Arguments) -> Packed:
    """Returns a kernel's arguments as flat lists, after checking the length of each array."""

    def entries(name: str, shape: Shape) -> Any:
        # Compiled code does not check bounds, so the lengths must be checked here.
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
    """Makes each item of `reals` a float or a flat contiguous array, in place.

    The arrays are broadcast against each other first. Returns their common shape, which is the
    shape of the parameter sets.
    """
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
