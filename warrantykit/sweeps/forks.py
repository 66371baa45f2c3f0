"""Find the rows that are to blame when a batch is refused as a whole.

The checks of a scenario ask whether a condition holds in any case. Watching which cases it holds
in parts good rows from bad in one step, where halving would take a step for each bad row.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import WarrantyError
from .grids import Columns


def last_fork(check: Callable[[Columns], Any], columns: Columns) -> NDArray[np.bool_] | None:
    """The last condition that `check` met which holds in some cases, but not in all."""
    shapes = {column.shape for column in columns.values()}
    fork = None

    class Watched(np.ndarray):
        def any(self, *args: Any, **kwargs: Any) -> Any:
            nonlocal fork
            holds = np.asarray(self)
            if holds.shape in shapes and holds.any() and not holds.all():
                fork = holds.astype(bool)
            return holds.any(*args, **kwargs)

        def __array_function__(self, *call: Any) -> Any:
            found = super().__array_function__(*call)
            return found.view(Watched) if call[0] is np.where else found

    with suppress(WarrantyError):
        check({path: column.view(Watched) for path, column in columns.items()})
    return fork
