"""Lets a kernel call a Python function as a plug-in, for work that no single kernel can do.

Such a function is said to be hosted. The kernel knows it by a handle, a number that is passed as
one of the plug-in's parameters.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

import numpy as np
from numpy.typing import NDArray

from .signature import Curve, Floats, Plugin

# A hosted function takes the index of each node's parameter set, and the nodes. It returns a row
# for each output.
Function = Callable[[NDArray[np.intp], Floats], Floats]

_functions: dict[float, Function] = {}
_handles = count()


@contextmanager
def hosted(function: Function, sets: int | None) -> Iterator[Plugin]:
    """Yields a plug-in that calls the Python `function`, for use within the `with` block.

    `sets` is the number of parameter sets, or None for a single set. The kernel must run in this
    process.
    """
    _functions[handle := float(next(_handles))] = function
    try:
        yield HOSTED, {"handle": handle, "set": 0.0 if sets is None else np.arange(sets)}
    finally:
        del _functions[handle]


def evaluate(handle: float, sets: Floats, nodes: Floats) -> Floats:
    """Returns a hosted function's outputs at the nodes, with the shape (outputs, *nodes.shape).

    `sets` gives the index of each node's parameter set. Each distinct pair of set and node is
    evaluated only once, because a kernel pads its last vector by repeating the final set.
    """
    pairs, pair_of_node = np.unique(np.ravel(sets + 1j * nodes), return_inverse=True)
    rows = _functions[handle](pairs.real.astype(np.intp), pairs.imag)
    return np.ascontiguousarray(rows[:, pair_of_node]).reshape(len(rows), *np.shape(nodes))


def _twin(work: object, handle: float, number: Floats) -> Callable[..., None]:
    """Returns the callback through which a NumPy twin evaluates a hosted function."""

    def call(x: list[Floats], out: list[Floats]) -> None:
        out[:] = evaluate(handle, number, x[0])

    return call


HOSTED = Curve(
    module=__name__, name="hosted", twin=_twin, outputs={}, scalars={"handle": (), "set": ()}
)
