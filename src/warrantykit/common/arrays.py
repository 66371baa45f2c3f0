"""Type aliases for numbers and arrays, and tests of conditions over the cases of a sweep."""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# NumPy's stubs lose track of dtypes in arithmetic, so these three aliases differ only in name.
Floats: TypeAlias = NDArray[Any]
Indices: TypeAlias = NDArray[Any]
Flags: TypeAlias = NDArray[Any]

# In a sweep, each of these may be a flat array with an entry for each case.
Real: TypeAlias = float | Floats
Cases: TypeAlias = bool | np.bool_ | Flags  # where a condition holds
Selection: TypeAlias = int | Indices


def any_case(condition: Cases | Real) -> bool:
    """Returns whether a condition holds in at least one case of a sweep, or in the only case."""
    return bool(condition.any()) if isinstance(condition, np.ndarray) else bool(condition)


def any_of(conditions: Iterable[Cases]) -> Cases:
    """Returns, case by case, whether any of the conditions holds."""
    return reduce(or_, conditions, False)
