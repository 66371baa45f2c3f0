"""The plots of a `Comparison`: each cost in its parts, and against the warranty's length."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import COLOURS, GREY, Entry, Style, canvas, legend, mark, rows
from warrantykit.common.labels import Labels
from warrantykit.common.results import Plots
from warrantykit.common.times import DAYS
from warrantykit.common.wording import money
from warrantykit.scenario.keys import label
from warrantykit.statements import Statement

from .comparison import LETTERS, Comparison
from .curves import curve_around
from .plots import PART_COLOURS, length_label
from .result import part_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LINES = ("-", "--", ":")


def plots_of(statements: Sequence[Statement], result: Comparison) -> Plots:
    """Returns the plots of a comparison, by kind.

    The plot against length is offered only if every scenario has a length, and their time units
    convert to one another.
    """
    units = {x._labels.time for x in result.results}
    has_lengths = all("length" in statement.curves() for statement in statements)
    shares_axis = has_lengths and (len(units) == 1 or units <= DAYS.keys())
    return {"parts": parts} | ({"length": partial(by_length, statements)} if shares_axis else {})


def _labels_and_names(result: Comparison) -> tuple[Labels, list[str]]:
    """Returns the units for the shared axes, and the label of each scenario.

    If the currencies differ, each scenario's label includes its currency.
    """
    currencies = [x._labels.currency for x in result.results]
    has_mixed_currencies = len({*currencies} - {""}) > 1
    labels = Labels(
        "",
        "own currency" if has_mixed_currencies else max(currencies),
        result.results[0]._labels.time_unit,
    )
    named = zip(LETTERS, currencies, result.names, strict=False)
    return labels, [
        f"{k} ({currency}): {name}" if has_mixed_currencies else f"{k}: {name}"
        for k, currency, name in named
    ]


def parts(result: Comparison, ax: Axes) -> Axes:
    """Draws a horizontal bar for each scenario, stacked from the parts of its cost.

    Salvage is negative, so it runs left from 0. A cost with no breakdown is a single grey bar.
    """
    (labels, names), places = _labels_and_names(result), np.arange(len(result.results))
    with canvas(ax, "Cost of each, in its parts", label("expected_cost", labels)) as ax:
        entries: list[Entry] = []
        end = np.zeros(len(places))
        for name, colour in PART_COLOURS.items():
            if (part := np.array([x.breakdown.get(name, 0) for x in result.results])).any():
                start = 0 if name == "salvage" else end
                entries.append((ax.barh(places, part, 0.6, start, color=colour), part_name(name)))
                end = end + part * (name != "salvage")
        if (
            undivided_costs := np.array(
                [0 if x.breakdown else x.expected_cost for x in result.results]
            )
        ).any():
            entries.append((ax.barh(places, undivided_costs, 0.6, color=GREY), "not broken down"))
            end = end + np.maximum(undivided_costs, 0)
        for place, right, x in zip(places.tolist(), end, result.results, strict=True):
            net = " net" if x.breakdown.get("salvage") else ""
            ax.text(right, place, f" {money(x.expected_cost)}{net}", va="center", fontsize=9)
        ax.set_xlim(right=1.3 * end.max() or 1)
        rows(ax, names)
        legend(ax, entries)
    return ax


def by_length(statements: Sequence[Statement], result: Comparison, ax: Axes) -> Axes:
    """Draws each scenario's cost against its warranty's length.

    Lengths are converted to the first scenario's time unit.
    """
    labels, names = _labels_and_names(result)
    entries: list[Entry] = []
    title = "Cost by length; a dot marks the terms given"
    with canvas(ax, title, length_label(labels), label("expected_cost", labels)) as ax:
        for k, (statement, cost) in enumerate(zip(statements, result.results, strict=True)):
            curve = curve_around(statement, "length", cost.expected_cost)
            path, length = statement.curves()["length"]
            scale = DAYS.get(cost._labels.time, 1) / DAYS.get(labels.time, 1)
            style: Style = {"color": COLOURS[k % len(COLOURS)], "linestyle": LINES[k % len(LINES)]}
            (line,) = ax.plot(scale * curve.varied[path], curve.expected_cost, **style)
            entries.append((line, names[k]))
            dot = mark(ax, scale * length, cost.expected_cost)
            dot.set_markerfacecolor(style["color"])
        ax.set_xlim(left=0)
        legend(ax, entries)
    return ax
