"""Defines a twin's working state, its buffers, and the ways to call a closure at many nodes.

This is the twin of drivers/work.h.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .lanes import NAN, Lanes, splat

Floats = NDArray[np.floating[Any]]
Buffer = list[Lanes]
Closure = Callable[[Sequence[Lanes], Any], None]

EPSILON = 2.0**-52  # the spacing of doubles at 1


class NeedsScalars(Exception):
    """A driver, which takes only scalars, was called from code that is running on arrays.

    The code that passed the arrays catches this, and starts again with one set or node at a time.
    """


@dataclass
class Work:
    """The state that a twin passes to every driver during one run."""

    tolerance: float  # relative; what each driver aims for
    on_arrays: bool = False  # whether the lanes now hold arrays, of parameter sets or of nodes
    landmarks: list[tuple[Any, ...]] = field(default_factory=list)  # filled by `survey.announce`

    def require_scalars(self) -> None:
        """Raises `NeedsScalars` if the code is running on arrays.

        Drivers check this at run time, since a kernel cannot know which of its plug-ins call a
        driver.
        """
        if self.on_arrays:
            raise NeedsScalars

    def sample(self, function: Closure, count: int, *variables: Floats) -> Floats:
        """Returns a closure's `count` outputs at every node, by output and then as the nodes lie.

        `variables` holds an array of nodes for each input of the closure. All the nodes are
        computed at once, unless the closure calls a driver.
        """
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
    """Returns a closure's `count` outputs at one point."""
    out = [NAN] * count
    function([splat(x) for x in variables], out)
    return np.array(out)


def buffer(work: Work, count: int) -> Buffer:
    """Returns a new buffer of `count` entries, all NaN."""
    return [splat(NAN)] * count


def fill(target: Buffer, count: int, value: float) -> None:
    """Sets the first `count` entries of a buffer to `value`."""
    target[:count] = [splat(value)] * count


def call(function: Closure, x: Buffer, out: Buffer) -> None:
    """Calls a closure, which reads `x` and fills `out`."""
    function(x, out)


def piece_ends(lower: float, upper: float, cuts: Sequence[float]) -> Floats:
    """Returns the sorted ends of the pieces into which `cuts` divide [lower, upper]."""
    return np.unique([lower, upper, *(cut for cut in cuts if lower < cut < upper)])
