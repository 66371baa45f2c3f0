"""Plots a fit against its data: on probability paper, or as the mean number of repairs by age."""

from __future__ import annotations

from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.canvas import BLUE, INK, Entry, canvas, legend, logarithmic
from warrantykit.common.labels import Labels
from warrantykit.common.results import Plots
from warrantykit.common.wording import figure, in_prose, percent
from warrantykit.engine import TermsWarranty, counting_repairs
from warrantykit.field.estimation.degradation import Degradation
from warrantykit.field.estimation.regression import Regression
from warrantykit.field.estimation.rows import LikelihoodRows
from warrantykit.field.tables.headers import ages_header, unit_in_header

from .chances import failed_by
from .empirical import first_sound_age, shares_failed
from .result import Fit

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DRAWS = 1000  # the number of parameter sets behind the bounds on a probability plot
_normal_score = np.vectorize(NormalDist().inv_cdf, otypes=[float])
# Each family's probability paper: the transform of the share failed that makes it a straight line.
PAPERS: dict[str, Any] = {
    "weibull": lambda share: np.log(-np.log1p(-share)),
    "lognormal": _normal_score,
    "loglogistic": lambda share: np.log(share / (1 - share)),
    "normal": _normal_score,
}
# The shares at which the vertical axis has ticks, for a wide range and for a narrow one.
SHARES = np.array([*10.0 ** np.arange(-9, 0), 0.5, 0.9, 0.99, 0.999])
FINER_SHARES = np.array(
    [*np.outer(10.0 ** np.arange(-9, -1), (1, 2, 5)).flat, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99]
)


def plots_of(fit: Fit) -> Plots:
    """Returns the functions that draw a fit, by kind of plot. A process's fit has them already."""
    if fit.readings:
        return fit._plots
    return {"repairs": mean_cumulative} if fit.mean_cumulative else {"probability": probability}


def age_unit(fit: Fit) -> str:
    """Returns the unit of the ages for an axis label, or a description if the unit is not known."""
    if fit.time_unit:
        return Labels(time_unit=fit.time_unit).times
    if not (header := ages_header(fit.read_as)):
        return "periods"
    return unit_in_header(header) or f"units of the column {header!r}"


def probability(fit: Fit, ax: Axes) -> Axes:
    """Draws the data, the fitted lifetime and its pointwise bounds on probability paper.

    A family that has no paper in `PAPERS` is drawn on Weibull paper.
    """
    paper = fit.family if fit.family in PAPERS else "weibull"
    assert not isinstance(fit._solution, Regression | Degradation)
    assert isinstance(fit._solution.likelihood.data, LikelihoodRows)
    rows = fit._solution.likelihood.data.condensed
    start = first_sound_age(rows)  # the data are silent on earlier failures, so the fit stands in
    failed_by_start = failed_by(fit, fit.parameters, np.array([start])).item() if start else 0.0
    observed_ages, shares = shares_failed(rows, start, failed_by_start)
    data = f"the data, joined to the fit at {figure(start)}" if start else "the data"
    low, high = 0.7 * observed_ages.min(initial=fit.oldest / 10), 1.3 * fit.oldest
    ages = np.linspace(low, high, 120) if paper == "normal" else np.geomspace(low, high, 120)
    fitted = failed_by(fit, fit.parameters, ages)[0]

    def height(share: Floats) -> Floats:
        return PAPERS[paper](np.clip(share, 1e-12, 1 - 1e-12))

    x, y = f"Age ({age_unit(fit)})", "Units failed by that age (%)"
    with canvas(ax, f"The fit, on {in_prose(paper)} probability paper", x, y) as ax:
        entries: list[Entry] = [
            (ax.plot(ages, height(fitted), color=BLUE)[0], f"fitted {in_prose(fit.family)}")
        ]
        if fit.aic is None:
            entries = [(entries[0][0], f"upper {percent(fit.level)} bound, from no failures")]
        else:
            ends = (1 - fit.level) / 2, (1 + fit.level) / 2
            band = height(np.quantile(failed_by(fit, fit.draw(DRAWS), ages), ends, axis=0))
            area = ax.fill_between(ages, *band, color=BLUE, alpha=0.2, linewidth=0)
            dots = ax.plot(
                observed_ages, height(shares), "o", color=INK, markersize=3.5, alpha=0.75
            )[0]
            entries = [(dots, data), *entries, (area, f"{percent(fit.level)} bounds")]
        least = max(shares.min(initial=fitted[-1] / 10) / 2, 1e-9)
        most = min(1.5 * max(shares.max(initial=0), fitted[-1], 2 * least), 0.999)
        ticks = FINER_SHARES if least > most / 1500 else SHARES
        ax.set_yticks(height(ticks), [figure(100 * tick) for tick in ticks.tolist()])
        ax.set(xlim=(low, high), ylim=height(np.array([min(least, 0.2), most])))
        if paper != "normal":
            logarithmic(ax.xaxis, low, high)
        legend(ax, entries)
    return ax


def mean_cumulative(fit: Fit, ax: Axes) -> Axes:
    """Draws the observed mean number of repairs per unit by age, with bounds and the fitted
    curve.
    """
    observed = fit.mean_cumulative
    assert observed
    lengths = fit.oldest * np.linspace(1e-3, 1, 25)
    terms = counting_repairs(fit._life(fit.parameters), *fit._repair_rule(), lengths)
    repairs = TermsWarranty(terms).solve_for_plot().values["repairs"]
    x, y = f"Age ({age_unit(fit)})", "Repairs by that age (per unit)"
    with canvas(ax, "Mean cumulative repairs", x, y) as ax:
        ages = [0, *observed.age, fit.oldest]
        mean, lower, upper = (
            [0, *y, y[-1]] for y in (observed.repairs, observed.lower, observed.upper)
        )
        area = ax.fill_between(ages, lower, upper, step="post", color=INK, alpha=0.12, linewidth=0)
        (steps,) = ax.step(ages, mean, where="post", color=INK, linewidth=1)
        ax.set(xlim=(0, fit.oldest), ylim=(0, 1.1 * max(upper)))
        (line,) = ax.plot(lengths, repairs, color=BLUE)
        entries = [(steps, "the data"), (area, f"their {percent(fit.level)} bounds")]
        legend(ax, [*entries, (line, f"fitted {in_prose(fit.family)}, {fit.after_repair}")])
    return ax
