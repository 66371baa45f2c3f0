"""The plots of a `Risk`: the distribution of a fleet's cost, and the spend by period."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common.canvas import BLUE, INK, RED, canvas, in_large_units, legend
from warrantykit.common.results import Plot, Plots
from warrantykit.common.wording import counted, figure, percent
from warrantykit.engine import COST, QUANTITIES

from .histogram import histogram
from .result import Risk
from .tails import Mixture

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# If the chance of no cost is over this many times the tallest other bar, it is stated in the
# legend instead of being drawn.
DWARFING = 5


def plots_of(mixture: Mixture, offset: float, by_period: bool) -> Plots:
    """Returns the plots of a `Risk` by kind. `offset` is added to the mixture's amounts."""
    plots: dict[str, Plot] = {"distribution": partial(distribution, mixture, offset)}
    return plots | ({"spend": spend} if by_period else {})


def distribution(mixture: Mixture, offset: float, result: Risk, ax: Axes) -> Axes:
    """Draws a histogram of the total, with lines at its mean and its reserve.

    The bars beyond the reserve are red. `offset` is added to the mixture's amounts.
    """
    labels, chance_of_no_cost = result._labels, result.probability_no_cost
    centres, width, chances, are_atoms = histogram(mixture, result.reserve - offset, result.level)
    at_zero = np.arange(len(centres)) == abs(centres).argmin()
    centres, quantity = centres + offset, QUANTITIES[result.of]
    total, bound = f"Total {quantity.noun}", "reserve" if quantity == COST else "bound"
    chances_with_cost = np.maximum(chances - chance_of_no_cost * at_zero, 0)
    omits_no_cost = chance_of_no_cost > DWARFING * chances_with_cost.max() > 0
    heights, is_beyond_reserve = (
        100 * (chances_with_cost if omits_no_cost else chances),
        centres > result.reserve + width / 99,
    )
    title = f"{total} of {counted(result.units, 'unit')}"
    bars = "" if are_atoms else f", in bars of {figure(width)}"
    large, ticks = in_large_units(centres.max())
    unit = ", ".join(filter(None, (quantity.unit(labels), large)))
    with canvas(ax, title, f"{total} ({unit}){bars}", "Chance (%)") as ax:
        ax.xaxis.set_major_formatter(ticks)
        colours = np.where(is_beyond_reserve, RED, BLUE)
        ax.bar(centres, heights, (0.4 if are_atoms else 0.9) * width, color=colours, alpha=0.75)
        reserve = f"{bound} at {percent(result.level, 6)}: {quantity.shown(result.reserve, labels)}"
        entries = [
            (ax.axvline(result.reserve, color=RED), reserve),
            (
                ax.axvline(result.mean, color=INK, linestyle="--"),
                f"mean: {quantity.shown(result.mean, labels)}",
            ),
        ]
        if omits_no_cost:
            chance = percent(chance_of_no_cost, 7 if chance_of_no_cost > 0.999 else 4)
            entries.append((ax.plot([], [], " ")[0], f"not drawn: no {quantity.noun}, {chance}"))
        legend(ax, entries)
    return ax


def spend(result: Risk, ax: Axes) -> Axes:
    """Draws a bar for the expected spend in each period."""
    assert result.spend
    labels, period, amounts = result._labels, result.spend.period_length, result.spend.amounts
    later = f"; {labels.amount(result.spend.later)} comes later" if result.spend.later else ""
    x = labels.with_units("Time from the first sale ({times})")
    y = labels.with_units("Expected spend ({money} a period)")
    with canvas(ax, f"Spend by period{later}", x, y) as ax:
        ax.bar(period * (np.arange(len(amounts)) + 0.5), amounts, 0.9 * period, color=BLUE)
        ax.set_xlim(0, period * len(amounts))
    return ax
