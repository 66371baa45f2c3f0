"""What a twin works with: buffers, a tolerance, and a way to call a closure on many nodes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .lanes import NAN, Lanes, splat

Floats = NDArray[np.floating[Any]]
Buffer = list[Lanes]
Closure = Callable[[Sequence[Lanes], Any], None]

EPSILON = 2.0**-52


class NeedsScalars(Exception):
    """A driver was reached from code that is running on arrays."""


@dataclass
class Work:
    tolerance: float  # relative; what each driver aims for
    on_arrays: bool = False
    landmarks: list[tuple[Any, ...]] = field(default_factory=list)  # that the plug-ins announced

    def require_scalars(self) -> None:
        """Drivers start with this. A kernel cannot know which of its plug-ins call one."""
        if self.on_arrays:
            raise NeedsScalars

    def sample(self, function: Closure, count: int, *variables: Floats) -> Floats:
        """The `count` outputs at every node, on a new first axis: all at once, if that can be."""
        samples = np.empty((count, *variables[0].shape))
        self.on_arrays = True
        try:
            out = buffer(self, count)
            function(variables, out)
            for k, row in enumerate(out):
                samples[k] = row
            return samples
        except NeedsScalars:
            pass
        finally:
            self.on_arrays = False
        for node in np.ndindex(variables[0].shape):
            samples[:, *node] = evaluate(function, count, *(x[node] for x in variables))
        return samples


def evaluate(function: Closure, count: int, *variables: Lanes) -> Floats:
    """The `count` outputs at one point."""
    out = [NAN] * count
    function([splat(x) for x in variables], out)
    return np.array(out)


def buffer(work: Work, count: int) -> Buffer:
    return [splat(NAN)] * count


def fill(target: Buffer, count: int, value: float) -> None:
    target[:count] = [splat(value)] * count


def call(function: Closure, x: Buffer, out: Buffer) -> None:
    function(x, out)


def piece_ends(lower: float, upper: float, cuts: Sequence[float]) -> Floats:
    """The ends of the pieces into which `cuts` divide [lower, upper], in order."""
    return np.unique([lower, upper, *(cut for cut in cuts if lower < cut < upper)])
