"""Sets up Matplotlib axes, ticks and legends in the style that all the plots share."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from warrantykit.common.arrays import Real

from .months import day_name, first_days, month_name, months_of
from .wording import printable

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.container import Container
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D
    from matplotlib.text import Text

Style = dict[str, Any]  # keyword arguments for Matplotlib
Entry = tuple["Artist | Container", str]  # one entry of a legend: its handle and its label

SIZE = 5.6, 4.0  # inches, so that the text can still be read at a phone's width
# Okabe and Ito's colours, which colour-blind readers can tell from each other.
BLUE, ORANGE, GREEN, PINK, SKY, RED = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
)
INK, GREY = "#1b1f24", "#8b939c"
COLOURS = (BLUE, ORANGE, GREEN, PINK, SKY, RED, INK, GREY)
LARGE_UNITS = {"trillions": 1e12, "billions": 1e9, "millions": 1e6}
MOST_NAMES = 26  # the most named ticks on a vertical axis


def new_axes() -> Axes:
    """Returns the axes of a new figure that pyplot does not manage.

    So no window opens, and the figure is freed once it is no longer used.
    """
    from matplotlib.figure import Figure

    return Figure(SIZE, layout="constrained").subplots()


@contextmanager
def canvas(ax: Axes | None, title: str, x: str, y: str = "") -> Iterator[Axes]:
    """Yields axes in the shared style, and adds the title and the axis labels `x` and `y` on exit.

    If `ax` is None, a new pyplot figure is made. No text drawn in the block is parsed as
    mathematics, since any of it may come from a user.
    """
    import matplotlib as mpl

    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=SIZE, layout="constrained").subplots()
    with mpl.rc_context({"text.parse_math": False, "text.usetex": False}):
        ax.spines[["top", "right"]].set_visible(False)
        ax.set_axisbelow(True)
        ax.grid(color="#e3e6ea", linewidth=0.6)
        plain_numbers(ax.xaxis)
        plain_numbers(ax.yaxis)
        yield ax
        _space_ticks(ax)
        has_tall_legend = (key := ax.get_legend()) and len(key.get_texts()) > 6
        literal(ax.set_title(wrapped(title, 46), loc="left", fontsize=11, fontweight="bold"))
        literal(ax.set_xlabel(wrapped(x, 52)))
        literal(ax.set_ylabel(wrapped(y, 22 if has_tall_legend else 36)))


def figure_of(ax: Axes) -> Figure:
    """Returns the top-level figure that holds the axes."""
    figure = ax.get_figure(root=True)
    assert figure
    return figure


def name_of(axis: Axis) -> str:
    """Returns "x" for a horizontal axis, and "y" for a vertical one."""
    return "x" if axis.axes and axis is axis.axes.xaxis else "y"


def _inches(ax: Axes) -> float:
    """Returns the width of the axes, in inches."""
    return float(ax.get_position().width * figure_of(ax).get_figwidth())


def _space_ticks(ax: Axes) -> None:
    """Limits the ticks on the x axis to as many as leave room for their labels.

    Thousands separators make the labels wider than Matplotlib expects.
    """
    from matplotlib.ticker import MaxNLocator

    if isinstance(locator := ax.xaxis.get_major_locator(), MaxNLocator):
        formatter = ax.xaxis.get_major_formatter()
        letters = max(len(formatter(tick)) for tick in locator.tick_values(*ax.get_xlim()))
        room = int(11 * _inches(ax) / (letters + 1))
        locator.set_params(nbins=min(max(room, 2), 7), min_n_ticks=3 if room >= 4 else 2)


def literal(text: Text) -> None:
    """Makes Matplotlib show a piece of text as it is written, and not as mathematics or TeX."""
    text.set(parse_math=False, usetex=False)


def wrapped(text: str, width: int) -> str:
    """Returns text wrapped to `width` characters, and cut off with an ellipsis after two lines."""
    lines = textwrap.wrap(printable(text), width)
    return "\n".join(lines[:2]) + ("…" if len(lines) > 2 else "")


def _number(value: float, _: float = 0) -> str:
    """Returns a tick's label, with thousands separators and a true minus sign."""
    text = f"{value:,.0f}" if 1e9 <= abs(value) < 1e15 else f"{value + 0.0:,.9g}"
    return text.replace("-", "\N{MINUS SIGN}")


def plain_numbers(axis: Axis) -> None:
    """Labels the ticks of an axis in full, with no shared offset or power of ten."""
    axis.set_major_formatter(_number)


def in_large_units(largest: float) -> tuple[str, Callable[[float, float], str]]:
    """Returns a unit such as "millions" for values up to `largest`, and a tick formatter for it.

    The unit is "" below 10 million. The shorter labels leave room for more ticks.
    """
    word, size = next(((x, n) for x, n in LARGE_UNITS.items() if largest >= 10 * n), ("", 1))
    return word, lambda value, _=0: _number(value / size)


def logarithmic(axis: Axis, low: float, high: float) -> None:
    """Makes an axis logarithmic, with plain labels at steps that suit the range `low` to `high`."""
    from matplotlib.ticker import LogLocator, NullFormatter

    getattr(axis.axes, f"set_{name_of(axis)}scale")("log")
    steps = range(1, 10) if high < 4 * low else (1, 2, 5) if high < 300 * low else (1,)
    axis.set_major_locator(LogLocator(subs=steps, numticks=8))
    axis.set_major_formatter(_number)
    axis.set_minor_formatter(NullFormatter())


def name_ticks(axis: Axis, names: Sequence[str], width: int = 24, most: int = 0) -> None:
    """Labels the positions 0, 1, 2, ... of an axis with names, and skips some if there are many.

    Each name is wrapped to `width` characters. At most `most` names are shown, where 0 picks a
    number that suits the axis.
    """
    most = most or (MOST_NAMES if name_of(axis) == "y" else 8)
    places = range(0, len(names), -(-len(names) // most))
    size = 9 if len(places) <= 8 else 8 if len(places) <= 14 else 6
    labels = [wrapped(names[at], width) for at in places]
    axis.set_ticks(places, labels, fontsize=size, parse_math=False, usetex=False)
    axis.grid(False)


def calendar_axis(ax: Axes, first: float, last: float) -> None:
    """Labels the x axis with dates, from the day `first` to the day `last`.

    Days are numbered as by `date.toordinal`.
    """
    ax.set_xlim(first, last)
    months = np.arange(int(months_of(first - 1)) + 1, int(months_of(last)) + 1)
    step = next((x for x in (1, 2, 3, 6, 12, 24, 60) if len(months) <= 6 * x), 120)
    if len(months := months[months % step == 0]) < 2:
        days = np.unique(np.linspace(first, last, 4).round())
        ax.set_xticks(days, [*map(day_name, days)], fontsize=9)
    else:
        names = [month_name(month)[: 4 if step >= 12 else 7] for month in months.tolist()]
        ax.set_xticks(first_days(months), names, fontsize=9)


def rows(ax: Axes, names: Sequence[str]) -> None:
    """Labels the y axis with a name for each horizontal bar, with the first name at the top."""
    name_ticks(ax.yaxis, names)
    ax.set_ylim(max(len(names), 1) - 0.4, -0.6)
    ax.tick_params(axis="y", length=0)


def legend(ax: Axes, entries: Sequence[Entry]) -> None:
    """Adds a legend, which lies below the axes if the figure's layout can make room for it there.

    The labels are passed to Matplotlib separately from the handles, since it would otherwise skip a
    label that starts with an underscore.
    """
    from matplotlib.transforms import blended_transform_factory, offset_copy

    if not entries:
        return
    longest, figure = max(len(label) for _, label in entries), figure_of(ax)
    room = min(int(14 * _inches(ax)) + 8, 68)  # the legend's width, in characters
    columns = min(max(room // (longest + 7), 1 + (len(entries) > 3 and room > 60)), 3)
    labels = [wrapped(label, room // columns - 2) for _, label in entries]
    style: Style = {"fontsize": 9, "edgecolor": "none", "columnspacing": 1.2}
    if figure.get_layout_engine():
        is_alone = sum(x.get_label() != "<colorbar>" for x in figure.axes) == 1
        across = blended_transform_factory(
            figure.transFigure if is_alone else ax.transAxes, ax.transAxes
        )
        below = offset_copy(across, figure, y=-34, units="points")
        style |= {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": below}
        style |= {"ncols": columns, "handlelength": 1.5, "framealpha": 0}
    ax.legend([cast("Artist", handle) for handle, _ in entries], labels, **style)


def mark(ax: Axes, x: Real, y: Real) -> Line2D:
    """Draws a large dot at each point (x, y), above the rest of the plot, and returns the
    artist.
    """
    style: Style = {"color": INK, "markeredgecolor": "white", "markersize": 8}
    return ax.plot(x, y, "o", zorder=5, clip_on=False, **style)[0]
