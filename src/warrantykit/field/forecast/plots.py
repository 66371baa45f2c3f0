"""A forecast with its band."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import BLUE, canvas, legend
from warrantykit.common.labels import Labels
from warrantykit.common.results import Plots
from warrantykit.common.wording import percent

from .result import Forecast

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plots_of(has_costs: bool) -> Plots:
    keys = ["returns", "cumulative_returns", *(["costs", "cumulative_costs"] if has_costs else [])]
    return {key: partial(with_band, key) for key in keys}


def with_band(key: str, result: Forecast, ax: Axes) -> Axes:
    from matplotlib.ticker import MaxNLocator

    mean, lower, upper = (getattr(result, key + end) for end in ("", "_lower", "_upper"))
    events = "repairs" if result.fit.after_repair else "returns"
    what, unit = ("costs", "money") if key.endswith("costs") else (events, "number")
    y = f"{what.capitalize()} ({unit} {'so far' if 'cumulative' in key else 'in each period'})"
    span = Labels(time_unit=result.fit.time_unit or "").span(result.period_length)
    x = f"Coming period (of {span}{'' if result.fit.time_unit else ', in the unit of the ages'})"
    with canvas(ax, f"Forecast of {what}", x, y) as ax:
        periods = np.arange(1, len(mean) + 1)
        edges = np.append(periods, len(mean) + 1) - 0.5
        band = ax.stairs(
            upper, edges, baseline=lower, fill=True, color=BLUE, alpha=0.2, linewidth=0
        )
        (line,) = ax.plot(
            periods, mean, color=BLUE, marker=("o" if len(mean) <= 40 else ""), markersize=4
        )
        ax.set(xlim=edges[[0, -1]], ylim=(0, 1.08 * max(upper.max(), mean.max()) or 1))
        ax.xaxis.set_major_locator(MaxNLocator(12, integer=True, min_n_ticks=1))
        entries = [(line, "expected"), (band, f"{percent(result.level)} prediction bounds")]
        legend(ax, entries)
    return ax
