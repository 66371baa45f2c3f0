"""Collects a close's plots, and draws its payments, changes, budget, parts and batches."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import (
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    Style,
    calendar_axis,
    canvas,
    legend,
    name_ticks,
    rows,
    wrapped,
)
from warrantykit.common.months import first_days, month_name, month_number, months_of
from warrantykit.common.results import Plot, Plots
from warrantykit.common.times import DAYS
from warrantykit.common.wording import figure, percent
from warrantykit.field.books.book import UNKNOWN
from warrantykit.field.liability.batch_map import BatchMap, batch_maps
from warrantykit.field.liability.changes import BATCH
from warrantykit.field.liability.curves import Curves
from warrantykit.field.liability.findings import mean_delays
from warrantykit.field.liability.model import ClaimsModel, has_delays

from . import model_plots
from .finance import CAUSES
from .model_plots import CurveWithBounds
from .result import Accrual

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# The most bars in the plot of the parts, and the most alarms outlined on a map of the batches.
MOST_PARTS, MOST_MARKS = 15, 8
WIDEST = 2  # the colours of a map of the batches span this many doublings each way
TAIL = 1e-3  # the share of the coming payments that may lie off the plot


def plots_of(curves: Curves, level: float, has_history: bool, has_changes: bool) -> Plots:
    """Returns the functions that draw a close's plots, by the kind of plot.

    Each function holds only the numbers that it draws, so the result does not keep the model alive.
    """
    model = curves.model
    plots: dict[str, Plot] = {"payments": payments, "parts": parts}
    for k, batch_map in enumerate(batch_maps(model)):
        plots[f"batches-{k}" if k else "batches"] = partial(batches, batch_map)
    reached = model.cells.axes.bands.reached / DAYS["month"]
    plots["ages"] = partial(model_plots.ages, CurveWithBounds.of(curves.ages, level, 1000), reached)
    plots["builds"] = partial(model_plots.builds, CurveWithBounds.of(curves.builds, level))
    plots["season"] = partial(model_plots.season, CurveWithBounds.of(curves.season, level))
    if has_delays(model.book):
        plots["delay"] = _delay_plot(model)
    if model.book.stock:
        plots["stock"] = partial(model_plots.stock, model.book.stock.within)
    plots |= {"budget": budget} | ({"changes": changes} if has_changes else {})
    return plots | ({"history": model_plots.history} if has_history else {})


def _delay_plot(model: ClaimsModel) -> Plot:
    """Returns the function that draws the estimated and the observed mean delay by month."""
    (months, means), entries = mean_delays(model), model.book.entries
    repaired = months_of(model.book.closing - entries.present + entries.age)
    month, is_known = np.maximum(repaired - months[0], 0), entries.delay != UNKNOWN
    days, claims = (np.bincount(month, is_known * x, len(months)) for x in (entries.delay, 1))
    return partial(model_plots.delay, months, means, days / np.where(claims, claims, np.nan))


def payments(result: Accrual, ax: Axes) -> Axes:
    """Draws the past and the expected payments on the units sold, as a bar for each month."""
    paid, coming = (np.array([x[key] for x in result.by_month]) for key in ("paid", "expected"))
    shown = (np.cumsum(coming[::-1])[::-1] > TAIL * coming.sum()) | (
        np.cumsum(paid[::-1])[::-1] != 0
    )
    shown[0] = True
    paid, coming = paid[shown], coming[shown]
    edges = first_days(month_number(result.by_month[0]["month"]) + np.arange(len(paid) + 1))
    y = result._labels.with_units("Payments ({money} a month)")
    with canvas(ax, "Payments on the units sold", "Month of report", y) as ax:
        where: Style = {"x": edges[:-1], "width": 0.85 * np.diff(edges), "align": "edge"}
        past = ax.bar(height=paid, color=GREY, **where)
        ahead = ax.bar(height=coming, bottom=np.maximum(paid, 0), color=BLUE, **where)
        ax.set_ylim(top=1.06 * (np.maximum(paid, 0) + coming).max() or 1)
        calendar_axis(ax, edges[0], edges[-1])
        legend(ax, [(past, "paid"), (ahead, "expected")])
    return ax


def changes(result: Accrual, ax: Axes) -> Axes:
    """Draws a waterfall chart from the opening balance to the closing balance."""
    rolled = result.roll_forward or {}
    steps = {"Claims paid": -rolled["paid"], "Warranties issued": rolled["issued"]}
    steps |= {CAUSES[key][0]: x for key, x in rolled["changes"].items() if round(x, 2)}
    sizes = np.array([rolled["opening"], *steps.values(), rolled["closing"]])
    ends = np.cumsum(sizes[:-1])
    starts, places = np.r_[0, ends[:-1], 0], np.arange(len(sizes))
    colours = [BLUE, *(RED if x > 0 else GREEN for x in steps.values()), BLUE]
    with canvas(
        ax, "Why the liability moved", result._labels.with_units("Liability ({money})")
    ) as ax:
        ax.barh(places, sizes, 0.7, left=starts, color=colours)
        ax.vlines(ends, places[:-1] + 0.35, places[1:] - 0.35, color=GREY, linewidth=0.8)
        for place, start, size in zip(places, starts, sizes, strict=True):
            sign = "+" * bool(size > 0 and 0 < place < places[-1])
            text = sign + figure(float(f"{size:.3g}"), 3)
            where = max(start, start + size), place
            ax.annotate(text, where, (4, 0), textcoords="offset points", va="center", size=8)
        ax.set_xlim(min(ends.min(), 0), 1.2 * ends.max() or 1)
        rows(ax, [rolled["since"], *steps, result.as_of])
    return ax


def budget(result: Accrual, ax: Axes) -> Axes:
    """Draws the cost of each of the next twelve months, with its bounds."""
    months = result.budget["by_month"]
    cost, lower, upper = (np.array([x[key] for x in months]) for key in ("cost", "lower", "upper"))
    y = result._labels.with_units("Payments ({money} a month)")
    with canvas(ax, "The next twelve months", "Month of report", y) as ax:
        bars = ax.bar(places := np.arange(len(months)), cost, 0.8, color=BLUE)
        spans = ax.vlines(places, lower, upper, color=INK, linewidth=1)
        name_ticks(ax.xaxis, [x["month"] for x in months], most=4)
        legend(ax, [(bars, "expected"), (spans, f"{percent(result.level)} bounds")])
    return ax


def parts(result: Accrual, ax: Axes) -> Axes:
    """Draws each part's liability and its payments so far, as stacked horizontal bars."""
    names, lines = [*result.by_part], result.by_part.values()
    owed, paid = (np.array([x[key] for x in lines]) for key in ("liability", "paid"))
    if len(names) > MOST_PARTS:
        names[MOST_PARTS - 1 :] = [f"{len(names) - MOST_PARTS + 1:,} others"]
        owed, paid = (np.add.reduceat(x, np.arange(MOST_PARTS)) for x in (owed, paid))
    x = result._labels.with_units("Cost on the units sold ({money})")
    with canvas(ax, "The parts, by their liability", x) as ax:
        places = np.arange(len(names))
        ahead = ax.barh(places, owed, 0.7, color=BLUE)
        past = ax.barh(places, np.maximum(paid, 0), 0.7, left=owed, color=GREY)
        rows(ax, names)
        legend(ax, [(ahead, "liability"), (past, "paid so far")])
    return ax


def batches(batch_map: BatchMap, result: Accrual, ax: Axes) -> Axes:
    """Draws a heat map of the claims by batch and age, and outlines the batches with alarms."""
    from matplotlib.ticker import MaxNLocator

    count, months = batch_map.ratios.shape
    title = f"{batch_map.part or 'Claims'} by {result._batch} and age"
    with canvas(ax, title, "Months in service", result._batch.capitalize()) as ax:
        doublings = np.log2(np.clip(batch_map.ratios, 2.0**-WIDEST, 2.0**WIDEST))
        where: Style = {"extent": (0, months, count - 0.5, -0.5), "aspect": "auto"}
        image = ax.imshow(
            doublings, "RdBu_r", vmin=-WIDEST, vmax=WIDEST, interpolation="none", **where
        )
        names = [month_name(batch_map.first + k) for k in range(count)]
        name_ticks(ax.yaxis, names, most=12)
        ax.xaxis.set_major_locator(MaxNLocator(integer=True))
        ax.grid(False)
        ax.set_facecolor("#c9cdd2")
        bar = ax.figure.colorbar(image, ax=ax, label="Claims up to that age, over the average")
        steps = range(-WIDEST, WIDEST + 1)
        bar.set_ticks(steps, labels=[f"{2.0**step:g}" for step in steps])
        flagged: dict[str, list[str]] = {}
        for alarm in result.alarms:
            is_here = alarm["batch"] in names and batch_map.part in (None, alarm["part"])
            if is_here and alarm.get("kind", BATCH) == BATCH:
                flagged.setdefault(alarm["batch"], []).append(alarm["part"])
        for batch, part_names in [*flagged.items()][:MOST_MARKS]:
            at = names.index(batch)
            ax.axhspan(at - 0.5, at + 0.5, fill=False, edgecolor=INK, linewidth=1)
            label = wrapped(", ".join(part_names), 16).replace("\n", " ")
            background = {"facecolor": "white", "edgecolor": "none", "pad": 1, "alpha": 0.8}
            ax.text(
                0.99 * months, at, label, ha="right", va="center", size=7, c=INK, bbox=background
            )
    return ax
