"""`Sweep`, which `sweep` returns. Polars is imported only when the cases are wanted as rows."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from warrantykit.analyses.cost_keys import CaseKeys, figures
from warrantykit.common.checks import Json
from warrantykit.common.summary import Summary

MOST_SHOWN = 25  # the most cases that printing a sweep shows


@dataclass(frozen=True, kw_only=True, eq=False)
class Sweep(CaseKeys):
    """The cost keys of many cases, as read-only arrays.

    A `Sweep` has the attributes of `CostKeys`, such as `expected_cost`, `breakdown`, `repairs` and
    `error`, and also those below. Every array has the shape to which the varied values broadcast. A
    case without a finite cost has NaN. A cost key that the option `keys` left out is None.

    Attributes
    ----------
    method : ndarray of str
        The method that priced each case.
    converged : ndarray of bool
        Whether each case has a finite cost and met the tolerance.
    varied : dict of str to ndarray
        The value of each varied input in each case, by the input's path.
    by_mode : dict of str to dict of str to ndarray
        The ``cost``, ``repairs`` and ``lemon_probability`` of each failure mode, by its name. It is
        empty unless `sweep` was called with ``by_mode=True``.
    lemon_causes : dict of str to ndarray
        The parts of `lemon_probability` that are due to ``repairs_allowed``, ``longest_repair`` and
        ``total_downtime``. It is empty unless `sweep` was called with ``by_mode=True``.
    """

    # Sweeps compare by identity, since comparing arrays gives no single truth value.
    __eq__, __hash__ = object.__eq__, object.__hash__

    @property
    def rows(self) -> list[Json]:
        """A dict for each case, with its varied values and its cost keys.

        The list is built at each use. For a large sweep, the arrays are far quicker.
        """
        from .rows import frames_of, nested

        return [row for frame in frames_of(self) for row in nested(frame).to_dicts()]

    def to_dict(self) -> Json:
        """Returns the cases as plain Python values, as the command prints them with ``--json``.

        Returns
        -------
        dict
            A single key, ``"rows"``, with a dict for each case, as in `rows`.

        Examples
        --------
        >>> import warrantykit as wk
        >>> result = wk.sweep(wk.example("free-repair"), {"warranty.length": [1, 2]})
        >>> row = result.to_dict()["rows"][1]
        >>> row["warranty.length"], round(row["expected_cost"], 2)
        (2, 60.08)
        """
        return {"rows": self.rows}

    def _for_frame(self) -> Any:
        """Returns the columns of a frame with a row for each case."""
        from .rows import columns_of, without_objects

        return without_objects(columns_of(self, slice(None)))

    def _summary(self) -> Summary:
        """Returns a table of the first `MOST_SHOWN` cases."""
        from .rows import Preview, columns_of

        preview = Preview(MOST_SHOWN)
        preview.add(columns_of(self, slice(MOST_SHOWN)))
        return preview.summary(self.error.size, "to_frame() has them all")


def column(result: Sweep, key: str) -> NDArray[np.float64]:
    """Returns one of the figures of a sweep, by its key."""
    return figures(result)[key]
