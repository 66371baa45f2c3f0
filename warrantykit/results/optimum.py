"""What `optimize` returns."""

from dataclasses import dataclass
from typing import Any

from ..common.wording import figure
from .base import Drawable
from .cost import Cost
from .summary import Summary, Table


@dataclass(frozen=True, kw_only=True)
class Optimum(Drawable):
    """The best terms, and what they cost."""

    best: dict[str, Any]  # each varied path's value
    result: Cost
    at_bound: list[str]  # the paths that ended on an end of their range
    flat: list[str]  # the paths whose value makes no difference, at the best point
    notes: list[str]

    def _for_frame(self) -> list[dict[str, Any]]:
        return [self.best | self.result._for_frame()[0]]

    def _summary(self) -> Summary:
        yield "Best terms:"
        yield Table(
            [(f"  {self.result._labels.key(p)}", figure(x, 6)) for p, x in self.best.items()]
        )
        yield from ["", *self.notes] if self.notes else []
        yield from ("", *self.result._summary())
