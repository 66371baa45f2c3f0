"""A cost against the warranty's length, its rule for replacing, and its sensitivities."""

from __future__ import annotations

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
from warrantykit.scenario.loading import terms_of
from warrantykit.scenario.schema import Scenario

from .lengths import around_length
from .result import Cost, part_name, replacing_spans

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PART_COLOURS = dict(zip(PARTS.values(), COLOURS, strict=False))
MOST_BARS, MOST_MODES = 10, 15


def plots_of(scenario: Scenario, has_rule: bool, has_sensitivity: bool = False) -> Plots:
    """The first is the default: what is most particular to this result."""
    plots: dict[str, Plot] = {"sensitivity": sensitivities} if has_sensitivity else {}
    plots |= {"regions": partial(regions, scenario)} if has_rule else {}
    plots["length"] = partial(by_length, scenario)
    if scenario.servicing and not scenario.servicing.rule:
        plots["regions"] = partial(regions, scenario)
    if scenario.field or len(scenario.product.failures or ()) > 1:
        plots["modes"] = modes
    return plots


def length_label(labels: Labels) -> str:
    return labels.with_units("Length of the warranty ({times})")


def by_length(scenario: Scenario, result: Cost, ax: Axes) -> Axes:
    labels, curve = result._labels, around_length(scenario, result.expected_cost)
    lengths, total = curve.varied["warranty.length"], curve.expected_cost
    title = "Cost by the warranty's length" + (", simulated" if SIMULATION in curve.method else "")
    with canvas(ax, title, length_label(labels), label("expected_cost", labels)) as ax:
        entries: list[Entry] = []
        floor = np.zeros(len(lengths))
        for name, part in curve.breakdown.items():
            if np.nan_to_num(part).any():
                below = np.zeros_like(floor) if name == "salvage" else floor
                style: Style = {"color": PART_COLOURS[name], "alpha": 0.75, "linewidth": 0}
                entries.append(
                    (ax.fill_between(lengths, below, below + part, **style), part_name(name))
                )
                floor = floor + part * (name != "salvage")
        entries = [(ax.plot(lengths, total, color=INK)[0], "total"), *entries[::-1]]
        length = float(terms_of(scenario).length)
        here = f"{labels.amount(result.expected_cost)} at {labels.span(scenario.warranty.length)}"
        legend(ax, [(mark(ax, length, result.expected_cost), here), *entries])
        ax.set_xlim(left=0, right=max(lengths[np.isfinite(total)].max(initial=0), length))
        if not np.nan_to_num(curve.breakdown["salvage"]).any():
            ax.set_ylim(bottom=0)
    return ax


def regions(scenario: Scenario, result: Cost, ax: Axes) -> Axes:
    terms = terms_of(scenario)
    least = zip(terms.states, terms.min_remaining or (), strict=False)
    rule = result.switching_times or {state: [float(time)] for state, time in least}
    title = "The best action at a failure" if result.switching_times else "The action at a failure"
    left = result._labels.with_units("Warranty left ({times})")
    with canvas(ax, title, left, "State of the failed unit") as ax:
        places = np.arange(len(rule))
        repair = ax.barh(places, terms.length, 0.7, color=PART_COLOURS["repairs"])
        spans = [
            (place, start, min(stop, terms.length) - start)
            for place, times in enumerate(rule.values())
            for start, stop in replacing_spans(times)
            if start < terms.length
        ]
        entries = [(repair, "repair")]
        if spans:
            at, starts, widths = zip(*spans, strict=True)
            entries.append((ax.barh(at, widths, 0.7, starts, color=ORANGE), "replace"))
        for place, start, width in spans if len(rule) <= MOST_BARS else ():
            if start > 0 and width > terms.length / 5:
                ax.text(start, place, f" from {figure(float(start), 3)}", va="center", fontsize=9)
        rows(ax, list(rule))
        ax.set_xlim(0, float(terms.length))
        legend(ax, entries)
    return ax


def modes(result: Cost, ax: Axes) -> Axes:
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
    paths = list(result.elasticity)[:MOST_BARS]
    changes = np.array([result.elasticity[path] for path in paths])
    some = (
        f": {len(paths)} of {len(result.elasticity)} keys"
        if len(result.elasticity) > MOST_BARS
        else ""
    )
    with canvas(ax, f"What moves the cost{some}", "Change in the cost for 1% more (%)") as ax:
        bars = ax.barh(range(len(paths)), changes, 0.7, color=np.where(changes > 0, ORANGE, BLUE))
        ax.bar_label(bars, [f"{change:+.2f}" for change in changes], padding=3, fontsize=8)
        ax.axvline(0, color=INK, linewidth=0.8)
        room = 0.22 * (np.ptp([0, *changes]) or 1)
        ax.set_xlim(
            changes.min(initial=0) - room * (changes < 0).any(), changes.max(initial=0) + room
        )
        rows(ax, [path.removeprefix("product.").removeprefix("failures.") for path in paths])
    return ax
