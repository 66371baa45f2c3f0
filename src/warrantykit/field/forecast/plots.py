"""Plots a forecast with its prediction bounds."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import BLUE, GREY, Entry, calendar_axis, canvas, legend
from warrantykit.common.labels import Labels
from warrantykit.common.results import Plots
from warrantykit.common.wording import percent

from .dated import Past
from .result import Forecast

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plots_of(price: float | None, past: Past | None) -> Plots:
    """Returns the functions that draw a forecast, by kind of plot.

    Costs can be drawn only if `price`, the cost of one return, is given. `past` holds the returns
    so far, for data with dates.
    """
    factors = {"returns": 1.0} | ({} if price is None else {"costs": price})
    return {
        prefix + key: partial(
            with_band, prefix + key, past and past._replace(returns=x * past.returns)
        )
        for key, x in factors.items()
        for prefix in ("", "cumulative_")
    }


def with_band(key: str, past: Past | None, result: Forecast, ax: Axes) -> Axes:
    """Draws the forecast's attribute `key`, such as "returns", with its prediction bounds as a
    band.

    With `past`, the x axis shows dates, and a plot that is not cumulative shows the past periods as
    bars.
    """
    from matplotlib.ticker import MaxNLocator

    mean, lower, upper = (getattr(result, key + end) for end in ("", "_lower", "_upper"))
    events = "repairs" if result.fit.after_repair else "returns"
    what, unit = ("costs", "money") if key.endswith("costs") else (events, "number")
    y = f"{what.capitalize()} ({unit} {'so far' if 'cumulative' in key else 'in each period'})"
    span = Labels(time_unit=result.fit.time_unit or "").span(result.period_length)
    x = f"Coming period (of {span}{'' if result.fit.time_unit else ', in the unit of the ages'})"
    start, step = (past.as_of, result.period_length) if past else (0.5, 1.0)
    before = past.returns if past and "cumulative" not in key else np.zeros(0)
    with canvas(ax, f"Forecast of {what}", f"Date (periods of {span})" if past else x, y) as ax:
        edges = start + step * np.arange(len(mean) + 1)
        band = ax.stairs(
            upper, edges, baseline=lower, fill=True, color=BLUE, alpha=0.2, linewidth=0
        )
        marker = "o" if len(mean) + len(before) <= 60 else ""
        (line,) = ax.plot(edges[1:] - step / 2, mean, color=BLUE, marker=marker, markersize=4)
        entries: list[Entry] = [
            (line, "expected"),
            (band, f"{percent(result.level)} prediction bounds"),
        ]
        if len(before):
            middles = start - step * (np.arange(len(before), 0, -1) - 0.5)
            entries.append((ax.bar(middles, before, 0.85 * step, color=GREY), "so far"))
        ax.set_ylim(0, 1.08 * max(upper.max(), mean.max(), before.max(initial=0)) or 1)
        if past:
            calendar_axis(ax, start - step * len(before), edges[-1])
        else:
            ax.set_xlim(edges[0], edges[-1])
            ax.xaxis.set_major_locator(MaxNLocator(12, integer=True, min_n_ticks=1))
        legend(ax, entries)
    return ax
