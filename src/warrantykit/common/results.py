"""What every result can do: print, show in a notebook, convert, and draw itself."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import TYPE_CHECKING

import numpy as np

from . import checks
from .checks import Json
from .errors import InputError
from .summary import Summary, as_html, as_text

if TYPE_CHECKING:
    import polars as pl
    from matplotlib.axes import Axes

Plot = Callable[..., "Axes"]  # it takes the result and the axes
Plots = Mapping[str, Plot]  # by kind
Row = dict[str, object]  # of a frame


def plain(value: object) -> object:
    """As JSON holds it."""
    if isinstance(value, Result):
        return value.to_dict()
    if is_dataclass(value):
        value = vars(value)
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def dotted(name: str, values: Mapping[str, object]) -> Row:
    """A table of values as columns of a frame."""
    return {f"{name}.{key}": value for key, value in values.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class Result(ABC):
    """A field that is left out of the repr is no key of the JSON either."""

    def to_dict(self) -> Json:
        """What the command prints with --json."""
        keys = (item.name for item in fields(self) if item.repr)
        return {key: plain(getattr(self, key)) for key in keys}

    def to_frame(self) -> pl.DataFrame:
        """The figures as a Polars data frame. For pandas, add `.to_pandas()`."""
        import polars as pl

        return pl.DataFrame(self._for_frame(), infer_schema_length=None, strict=False)

    def __str__(self) -> str:
        return as_text(self._summary())

    def _repr_html_(self) -> str:
        # MathJax would read the text between two dollar signs as a formula.
        return f'<div class="tex2jax_ignore mathjax_ignore">{as_html(self._summary())}</div>'

    @abstractmethod
    def _summary(self) -> Summary: ...

    @abstractmethod
    def _for_frame(self) -> list[Row] | Mapping[str, object]:
        """A list of rows, or a dict of columns."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Drawable(Result):
    _plots: Plots = field(default_factory=dict, repr=False, compare=False)

    def plot(self, ax: Axes | None = None, *, kind: str | None = None) -> Axes:
        """Draws on Matplotlib axes, by default those of a new figure, and returns them.

        `kind` picks another of the result's plots; a wrong one lists those that it has.
        """
        if not self._plots:
            raise InputError("this result has nothing to draw; give the model a parameter")
        kind = next(iter(self._plots)) if kind is None else kind
        kind = checks.option("the kind of plot", checks.word(*self._plots), kind)
        return self._plots[kind](self, ax)
