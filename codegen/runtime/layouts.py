"""Puts a kernel's flat outputs back into the lists and matrices in which a user wrote them."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

# A layout is the index of one output, an array of such indices, or a list of layouts.
Layout = int | np.ndarray | list["Layout"]


def arranged(outputs: Sequence[Any], layout: Layout) -> Any:
    """Returns the flat outputs as the scalar, array or nested list that `layout` describes.

    The axes of a matrix come before the axes of the parameter sets.
    """
    if isinstance(layout, list):
        return [arranged(outputs, part) for part in layout]
    if isinstance(layout, int):
        return outputs[layout]
    return np.reshape([outputs[k] for k in layout.flat], (*layout.shape, *np.shape(outputs[0])))


def entry_names(name: str, layout: Layout) -> Iterator[str]:
    """Yields a name for each scalar in a layout, in order: `name`, or `name.0`, `name.1`, etc."""
    if np.isscalar(layout):
        yield name
    else:
        for k, part in enumerate(layout):  # type: ignore[arg-type]
            yield from entry_names(f"{name}.{k}", part)
