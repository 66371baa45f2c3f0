"""The base classes of all results, which print, show in a notebook, convert and plot."""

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

Plot = Callable[..., "Axes"]  # draws one plot, given the result and the axes
Plots = Mapping[str, Plot]  # keyed by the kind of plot; the first is the default
Row = dict[str, object]  # one row of a data frame, keyed by column


def plain(value: object) -> object:
    """Returns a value in the plain types that JSON can hold.

    Results and dataclasses become dicts, arrays and tuples become lists, and a float that is not
    finite becomes None.
    """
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
    """Returns a mapping's values as the columns of one row, each headed "name.key"."""
    return {f"{name}.{key}": value for key, value in values.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class Result(ABC):
    """The base class of results, which print as a summary and convert to a dict or a data frame.

    A field that is left out of the repr is left out of `to_dict` too.
    """

    def to_dict(self) -> Json:
        """Returns the result as plain Python values, as the command prints it with ``--json``.

        Returns
        -------
        dict
            The result's public fields by name. Inner results become dicts, arrays become lists, and
            a number that is not finite becomes None.

        Examples
        --------
        >>> import warrantykit as wk
        >>> result = wk.cost(wk.example("zuo-2000"))
        >>> result.to_dict()["expected_cost"] == result.expected_cost
        True
        """
        keys = (item.name for item in fields(self) if item.repr)
        return {key: plain(getattr(self, key)) for key in keys}

    def to_frame(self) -> pl.DataFrame:
        """Returns the result's main figures as a Polars data frame.

        Returns
        -------
        polars.DataFrame
            A table whose rows and columns depend on the kind of result. For example, a fit has a
            row for each parameter, and a forecast a row for each period. For pandas, call
            ``.to_pandas()`` on the table.

        Examples
        --------
        >>> import warrantykit as wk
        >>> fit = wk.fit(wk.example("claims"), as_of="2025-06-30", family="weibull")
        >>> fit.to_frame().columns
        ['parameter', 'estimate', 'standard_error', 'lower', 'upper']
        """
        import polars as pl

        return pl.DataFrame(self._for_frame(), infer_schema_length=None, strict=False)

    def __str__(self) -> str:
        return as_text(self._summary())

    def _repr_html_(self) -> str:
        # MathJax would read the text between two dollar signs as a formula.
        return f'<div class="tex2jax_ignore mathjax_ignore">{as_html(self._summary())}</div>'

    @abstractmethod
    def _summary(self) -> Summary:
        """Returns the lines and tables that the result prints."""

    @abstractmethod
    def _for_frame(self) -> list[Row] | Mapping[str, object]:
        """Returns the content of `to_frame`, as a list of rows or as a dict of columns."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Drawable(Result):
    """The base class of results that can also be plotted."""

    _plots: Plots = field(default_factory=dict, repr=False, compare=False)

    def plot(self, ax: Axes | None = None, *, kind: str | None = None) -> Axes:
        """Draws one of the result's plots with Matplotlib.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            The axes to draw on. By default, a new figure is made.
        kind : str, optional
            The name of the plot to draw. The default is the result's main plot. An unknown name
            raises an error that suggests the nearest name, or lists the result's plots.

        Returns
        -------
        matplotlib.axes.Axes
            The axes that hold the plot.

        Raises
        ------
        InputError
            If the result has no plot, or no plot of this kind.

        Examples
        --------
        >>> import warrantykit as wk
        >>> fit = wk.fit(wk.example("claims"), as_of="2025-06-30", family="weibull")
        >>> ax = fit.plot(kind="probability")
        >>> ax.get_xlabel()
        'Age (days)'
        """
        if not self._plots:
            raise InputError("this result has nothing to draw; give the model a parameter to vary")
        kind = next(iter(self._plots)) if kind is None else kind
        kind = checks.option("the kind of plot", checks.word(*self._plots), kind)
        return self._plots[kind](self, ax)
