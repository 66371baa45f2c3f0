"""The plots of a `Cost`: by input, by failure mode, its replacement rule and its sensitivities."""

from __future__ import annotations

import re
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import (
    BLUE,
    COLOURS,
    INK,
    ORANGE,
    Entry,
    Style,
    canvas,
    legend,
    mark,
    rows,
)
from warrantykit.common.keys import PARTS, SIMULATION
from warrantykit.common.labels import Labels
from warrantykit.common.results import Plot, Plots
from warrantykit.common.wording import figure, money
from warrantykit.scenario.keys import label
from warrantykit.statements import Statement

from .curves import curve_around
from .result import Cost, part_name, replacing_spans

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PART_COLOURS = dict(zip(PARTS.values(), COLOURS, strict=False))
# The most bars in a plot of sensitivities, and in a plot of failure modes.
MOST_BARS, MOST_MODES = 10, 15


def plots_of(statement: Statement, has_rule: bool, has_sensitivity: bool = False) -> Plots:
    """Returns the plots of a `Cost` by kind, with the default first.

    The default is the plot of the sensitivities if there are any, and otherwise the best
    repair-or-replace rule if one was computed (`has_rule`).
    """
    plots: dict[str, Plot] = {"sensitivity": sensitivities} if has_sensitivity else {}
    plots |= {"regions": partial(regions, statement)} if has_rule else {}
    plots |= {kind: partial(by_path, statement, kind) for kind in statement.curves()}
    if statement.replacement_rule() is not None:
        plots["regions"] = partial(regions, statement)
    if statement.has_several_modes():
        plots["modes"] = modes
    return plots


def length_label(labels: Labels) -> str:
    """Returns the label for an axis of the warranty's length, with its time unit."""
    return labels.with_units("Length of the warranty ({times})")


def by_path(statement: Statement, kind: str, result: Cost, ax: Axes) -> Axes:
    """Draws the cost and its stacked parts against one path, and marks the scenario's value.

    `kind` is a key of `statement.curves()`, which gives the path.
    """
    labels, curve = result._labels, curve_around(statement, kind, result.expected_cost)
    path, value = statement.curves()[kind]
    values, total = curve.varied[path], curve.expected_cost
    name = "the warranty's length" if kind == "length" else path.partition(".")[2]
    title = f"Cost by {name}" + (", simulated" if SIMULATION in curve.method else "")
    axis = length_label(labels) if kind == "length" else label(path, labels)
    with canvas(ax, title, axis, label("expected_cost", labels)) as ax:
        entries: list[Entry] = []
        stack_top = np.zeros(len(values))
        for name, part in curve.breakdown.items():
            if np.nan_to_num(part).any():
                below = np.zeros_like(stack_top) if name == "salvage" else stack_top
                style: Style = {"color": PART_COLOURS[name], "alpha": 0.75, "linewidth": 0}
                entries.append(
                    (ax.fill_between(values, below, below + part, **style), part_name(name))
                )
                stack_top = stack_top + part * (name != "salvage")
        entries = [(ax.plot(values, total, color=INK)[0], "total"), *entries[::-1]]
        is_time = kind == "length" or path in labels.time_paths
        place = labels.span(value) if is_time else figure(value)
        marker_label = f"{labels.amount(result.expected_cost)} at {place}"
        legend(ax, [(mark(ax, value, result.expected_cost), marker_label), *entries])
        if kind == "length" and value > 0:
            ax.set_xlim(left=0, right=max(values[np.isfinite(total)].max(initial=0), value))
        if not any((x < 0).any() for x in (total, *curve.breakdown.values())):
            ax.set_ylim(bottom=0)
    return ax


def regions(statement: Statement, result: Cost, ax: Axes) -> Axes:
    """Draws whether a failed unit is repaired or replaced, by its state and the warranty left."""
    _, length = statement.curves()["length"]
    rule = result.switching_times or statement.replacement_rule() or {}
    title = "The best action at a failure" if result.switching_times else "The action at a failure"
    x_label = result._labels.with_units("Warranty left ({times})")
    with canvas(ax, title, x_label, "State of the failed unit") as ax:
        places = np.arange(len(rule))
        repair = ax.barh(places, length, 0.7, color=PART_COLOURS["repairs"])
        spans = [
            (place, start, min(stop, length) - start)
            for place, times in enumerate(rule.values())
            for start, stop in replacing_spans(times)
            if start < min(stop, length)
        ]
        entries = [(repair, "repair")]
        if spans:
            span_rows, starts, widths = zip(*spans, strict=True)
            entries.append((ax.barh(span_rows, widths, 0.7, starts, color=ORANGE), "replace"))
        for place, start, width in spans if len(rule) <= MOST_BARS else ():
            if start > 0 and width > length / 5:
                ax.text(start, place, f" from {figure(float(start), 3)}", va="center", fontsize=9)
        rows(ax, list(rule))
        ax.set_xlim(0, length)
        legend(ax, entries)
    return ax


def modes(result: Cost, ax: Axes) -> Axes:
    """Draws a bar for the cost of each failure mode. The cheapest of many modes share a bar."""
    names, costs = [*result.by_mode], np.array([x["cost"] for x in result.by_mode.values()])
    if len(names) > MOST_MODES:
        names[MOST_MODES - 1 :] = [f"{len(names) - MOST_MODES + 1:,} others"]
        costs = np.add.reduceat(costs, np.arange(MOST_MODES))
    title = "Cost by failure mode" + ", simulated" * result.causes_simulated
    with canvas(ax, title, label("expected_cost", result._labels)) as ax:
        bars = ax.barh(range(len(names)), costs, 0.7, color=BLUE)
        ax.bar_label(bars, [*map(money, costs.tolist())], padding=3, fontsize=8)
        ax.margins(x=0.16)
        rows(ax, names)
    return ax


def sensitivities(result: Cost, ax: Axes) -> Axes:
    """Draws a bar for the elasticity of each input, for those that move the cost the most."""
    paths = list(result.elasticity)[:MOST_BARS]
    changes = np.array([result.elasticity[path] for path in paths])
    title_suffix = (
        f": {len(paths)} of {len(result.elasticity)} keys"
        if len(result.elasticity) > MOST_BARS
        else ""
    )
    with canvas(
        ax, f"What moves the cost{title_suffix}", "Change in the cost for 1% more (%)"
    ) as ax:
        bars = ax.barh(range(len(paths)), changes, 0.7, color=np.where(changes > 0, ORANGE, BLUE))
        ax.bar_label(bars, [f"{change:+.2f}" for change in changes], padding=3, fontsize=8)
        ax.axvline(0, color=INK, linewidth=0.8)
        padding = 0.22 * (np.ptp([0, *changes]) or 1)
        ax.set_xlim(
            changes.min(initial=0) - padding * (changes < 0).any(), changes.max(initial=0) + padding
        )
        rows(ax, [re.sub(r"^(product\.(failures\.)?|parameters\.)", "", path) for path in paths])
    return ax
