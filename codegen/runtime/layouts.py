"""Put a kernel's flat outputs back into the lists and matrices in which a user wrote them."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

# A place among the outputs, a matrix of places, or a list of either.
Layout = int | np.ndarray | list["Layout"]


def arranged(outputs: Sequence[Any], layout: Layout) -> Any:
    """Returns the outputs in a layout. The axes of a matrix come before those of the sets."""
    if isinstance(layout, list):
        return [arranged(outputs, part) for part in layout]
    if isinstance(layout, int):
        return outputs[layout]
    return np.reshape([outputs[k] for k in layout.flat], (*layout.shape, *np.shape(outputs[0])))


def entry_names(name: str, layout: Layout) -> Iterator[str]:
    """Yields a name for each place in a layout, in order: `name`, or `name.0`, `name.1` and on."""
    if np.isscalar(layout):
        yield name
    else:
        for k, part in enumerate(layout):  # type: ignore[arg-type]
            yield from entry_names(f"{name}.{k}", part)
