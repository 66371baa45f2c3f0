"""A plug-in that is a Python function, for work that no single kernel can do."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count

import numpy as np
from numpy.typing import NDArray

from .signature import Curve, Floats, Plugin

# From the number of each node's parameter set, and the nodes, to a row for each output.
Function = Callable[[NDArray[np.intp], Floats], Floats]

_functions: dict[float, Function] = {}
_handles = count()


@contextmanager
def hosted(function: Function, sets: int | None) -> Iterator[Plugin]:
    """`sets` is None for a single one. The kernel must run in this process."""
    _functions[handle := float(next(_handles))] = function
    try:
        yield HOSTED, {"handle": handle, "set": 0.0 if sets is None else np.arange(sets)}
    finally:
        del _functions[handle]


def evaluate(handle: float, sets: Floats, nodes: Floats) -> Floats:
    """A short last vector repeats its final set, which need not be worked out again."""
    pairs, spread = np.unique(np.ravel(sets + 1j * nodes), return_inverse=True)
    rows = _functions[handle](pairs.real.astype(np.intp), pairs.imag)
    return np.ascontiguousarray(rows[:, spread]).reshape(len(rows), *np.shape(nodes))


def _twin(work: object, handle: float, number: Floats) -> Callable[..., None]:
    def call(x: list[Floats], out: list[Floats]) -> None:
        out[:] = evaluate(handle, number, x[0])

    return call


HOSTED = Curve(
    module=__name__, name="hosted", twin=_twin, outputs={}, scalars={"handle": (), "set": ()}
)
