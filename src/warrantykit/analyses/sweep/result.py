"""What `sweep` returns. Its rows need Polars, which is imported only for them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from warrantykit.analyses.cost_keys import CaseKeys, figures
from warrantykit.common.checks import Json
from warrantykit.common.summary import Summary

MOST_SHOWN = 25


@dataclass(frozen=True, kw_only=True, eq=False)
class Sweep(CaseKeys):
    """The cost keys as read-only arrays, in the shape to which the varied values broadcast.

    A case without a finite cost is NaN. A key that `keys` left out is None.
    """

    __eq__, __hash__ = object.__eq__, object.__hash__  # arrays have no one truth

    @property
    def rows(self) -> list[Json]:
        """For each case, its varied values and its cost keys. The arrays are far quicker."""
        from .rows import frames_of, nested

        return [row for frame in frames_of(self) for row in nested(frame).to_dicts()]

    def to_dict(self) -> Json:
        """What the command prints with --json."""
        return {"rows": self.rows}

    def _for_frame(self) -> Any:
        from .rows import columns_of, without_objects

        return without_objects(columns_of(self, slice(None)))

    def _summary(self) -> Summary:
        from .rows import Preview, columns_of

        preview = Preview(MOST_SHOWN)
        preview.add(columns_of(self, slice(MOST_SHOWN)))
        return preview.summary(self.error.size, "to_frame() has them all")


def column(result: Sweep, key: str) -> NDArray[np.float64]:
    """Returns one of the figures of a sweep, by its key."""
    return figures(result)[key]
