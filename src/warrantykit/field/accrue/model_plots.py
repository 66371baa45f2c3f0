"""Draws the plots of the fitted model: by age, build and season, the delays, and the backtests."""

from __future__ import annotations

from calendar import month_abbr
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.canvas import (
    BLUE,
    GREY,
    INK,
    RED,
    Entry,
    calendar_axis,
    canvas,
    in_large_units,
    legend,
    name_ticks,
)
from warrantykit.common.months import first_days
from warrantykit.common.wording import percent
from warrantykit.field.liability.curves import FittedCurve

from .result import Accrual

if TYPE_CHECKING:
    from matplotlib.axes import Axes

HEADROOM = 2.5  # the y axis shows the bounds only up to this many times the highest estimate


class CurveWithBounds(NamedTuple):
    """A fitted curve with its lower and upper bounds, and the observed values as `dots`."""

    x: Floats
    line: Floats
    lower: Floats
    upper: Floats
    dots: Floats

    @classmethod
    def of(cls, curve: FittedCurve, level: float, factor: float = 1.0) -> CurveWithBounds:
        """Returns a curve with bounds at `level` from its draws, all multiplied by `factor`."""
        lower, upper = np.quantile(curve.draws, [(1 - level) / 2, (1 + level) / 2], axis=1)
        return cls(curve.x, *(factor * y for y in (curve.line, lower, upper, curve.dots)))

    def draw(self, ax: Axes, level: float) -> list[Entry]:
        """Draws the line, its shaded bounds and the dots, and returns the entries for the
        legend.
        """
        shade = ax.fill_between(self.x, self.lower, self.upper, color=BLUE, alpha=0.2, linewidth=0)
        (line,) = ax.plot(self.x, self.line, color=BLUE)
        (dots,) = ax.plot(self.x, self.dots, "o", color=INK, markersize=3)
        highest = np.nanmax([self.line, self.dots])
        ax.set_ylim(0, 1.08 * max(highest, min(self.upper.max(), HEADROOM * highest)))
        return [(dots, "claims"), (line, "model"), (shade, f"{percent(level)} bounds")]


def ages(band: CurveWithBounds, reached: float, result: Accrual, ax: Axes) -> Axes:
    """Draws a new unit's rate of claims by age, and shades the ages beyond `reached` months."""
    y = "Claims a month, per 1,000 units"
    with canvas(ax, "Claims of a new unit, by age", "Months in service", y) as ax:
        entries = band.draw(ax, result.level)
        if band.x[-1] > reached:
            unseen = ax.axvspan(reached, band.x[-1], color=GREY, alpha=0.2, linewidth=0)
            entries.append((unseen, "ages not yet seen"))
        ax.set_xlim(left=0)
        legend(ax, entries)
    return ax


def builds(band: CurveWithBounds, result: Accrual, ax: Axes) -> Axes:
    """Draws the rate of claims of each month of build, relative to the fleet's rate."""
    title, days = f"Quality by {result._batch}", first_days(band.x)
    with canvas(ax, title, result._batch.capitalize(), "Claim rate ÷ fleet average") as ax:
        entries = band._replace(x=days + 15).draw(ax, result.level)
        calendar_axis(ax, days[0], days[-1] + 30)
        legend(ax, entries)
    return ax


def season(band: CurveWithBounds, result: Accrual, ax: Axes) -> Axes:
    """Draws the rate of claims in each month of the year, relative to the year's mean."""
    y = "Rate of claims, over the year's"
    with canvas(ax, "Claims by time of year", "Month of repair", y) as ax:
        entries = band.draw(ax, result.level)
        name_ticks(ax.xaxis, month_abbr[1:], most=12)
        legend(ax, entries)
    return ax


def delay(months: Floats, means: Floats, observed_means: Floats, result: Accrual, ax: Axes) -> Axes:
    """Draws the mean reporting delay in days, by month of repair.

    `means` is the model's estimate, and `observed_means` covers only the claims reported so far.
    """
    with canvas(ax, "From repair to report", "Month of repair", "Mean delay (days)") as ax:
        edges = first_days(np.append(months, months[-1] + 1))
        steps = ax.stairs(means, edges, baseline=None, color=BLUE, linewidth=1.5)
        (dots,) = ax.plot(edges[:-1] + 15, observed_means, "o", color=INK, markersize=3)
        ax.set_ylim(0, 1.1 * np.nanmax([means, observed_means]) or 1)
        calendar_axis(ax, edges[0], edges[-1])
        legend(ax, [(dots, "reported so far"), (steps, "with those yet to come")])
    return ax


def stock(within: Floats, result: Accrual, ax: Axes) -> Axes:
    """Draws the share of units that is sold `within` 0, 1, 2, ... days of shipment."""
    with canvas(ax, "Time in stock", "Days since shipment", "Units sold by then (%)") as ax:
        ax.stairs(100 * within, baseline=None, color=BLUE, linewidth=1.5)
        ax.set(xlim=(0, len(within)), ylim=(0, 102))
    return ax


def history(result: Accrual, ax: Axes) -> Axes:
    """Draws each earlier close's predicted payments and bounds, beside the actual payments."""
    rows = result.history or []
    predicted, lower, upper, actual, held = (
        np.array([row[key] for row in rows])
        for key in ("predicted", "lower", "upper", "actual", "within_bounds")
    )
    highest = max(predicted.max(), actual.max())
    top = 1.08 * max(highest, min(upper.max(), HEADROOM * highest))
    word, in_words = in_large_units(top)
    y = result._labels.with_units(f"Paid since then ({word}{' of ' * bool(word)}{{money}})")
    with canvas(ax, "Earlier closes, and what came", "Closing date", y) as ax:
        places = np.arange(len(rows))
        bars = ax.bar(places, upper - lower, 0.5, bottom=lower, color=BLUE, alpha=0.25)
        entries: list[Entry] = [
            (ax.hlines(predicted, places - 0.25, places + 0.25, color=BLUE), "predicted"),
            (bars, f"{percent(result.level)} bounds"),
        ]
        for chosen, colour, label in ((held, INK, "came"), (~held, RED, "came, out of bounds")):
            if chosen.any():
                entries.append((ax.plot(places[chosen], actual[chosen], "o", c=colour)[0], label))
        name_ticks(ax.xaxis, [row["as_of"][:7] for row in rows])
        ax.tick_params(axis="x", labelsize=8)
        ax.set(xlim=(-0.7, len(rows) - 0.3), ylim=(0, top))
        ax.yaxis.set_major_formatter(in_words)
        legend(ax, entries)
    return ax
