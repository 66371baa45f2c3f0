"""Fits a gamma or a Wiener process to readings of a loss, checks the fit, and plots it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from warrantykit.common import checks
from warrantykit.common.canvas import BLUE, INK, RED, Entry, canvas, legend
from warrantykit.common.errors import InputError
from warrantykit.common.wording import figure, percent
from warrantykit.field.estimation.degradation import GAMMA, Degradation, Process
from warrantykit.field.tables.readings import read_increments
from warrantykit.field.tables.records import Reading

from .landmarks import landmarks
from .plots import age_unit
from .result import Fit, Ranked

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FALSE_ALARMS = 0.001  # the chance of a false alarm, for each side of each check
MOST_PATHS = 200  # the most units whose readings are drawn


def fit_process(
    data: object, reading: Reading, family: str, loss: str | None, power: float | None, level: float
) -> Fit:
    """Returns the fit of a gamma or a Wiener process to readings, without a threshold.

    `loss` names the column of losses, and `power` fixes a gamma process's power of time. Cautions
    are put in the fit's notes, and the caller issues the warnings.
    """
    if power is not None and family != GAMMA:
        raise InputError("a wiener-process has no power; leave it out, or fit a gamma-process")
    power = None if power is None else checks.option("power", checks.positive, power)
    increments = read_increments(data, reading, loss, only_rises=family == GAMMA)
    remarks = [*increments.remarks]
    if family == GAMMA and power is None and np.ptp(increments.end) == 0:
        remarks.append("the power is taken as 1, since all the readings are at one age")
        power = 1.0
    best = Process(family, increments, power if family == GAMMA else 1.0).maximise()
    cautions = [*increments.cautions, *_broken_assumptions(best)]
    return Fit(
        family=family,
        parameters=best.parameters,
        standard_errors=best.standard_errors,
        log_likelihood=best.log_likelihood,
        aic=best.aic,
        level=checks.check_level(level),
        method="likelihood",
        ranking=[Ranked(family, None, best.parameters, best.log_likelihood, best.aic)],
        notes=[*cautions, *remarks],
        read_as=dict(increments.read_as),
        time_unit=None,
        units=int(increments.unit.max()) + 1,
        failures=0,
        readings=increments.readings,
        oldest=best.process.oldest,
        _cautions=cautions,
        _remarks=remarks,
        _formula=None,
        _solution=best,
        _find_landmarks=landmarks,
        _plots={"readings": draw_readings},
    )


def with_threshold(fit: Fit, threshold: float) -> Fit:
    """Returns the fit as a lifetime, which ends when the loss first passes the threshold."""
    assert isinstance(fit._solution, Degradation)
    threshold = checks.option("threshold", checks.positive, threshold)
    best, data = replace(fit._solution, threshold=threshold), fit._solution.process.data
    cautions = []
    if threshold < np.quantile(data.loss, 0.05):
        cautions.append(
            f"nearly every reading is above the threshold of {figure(threshold)}; check that both "
            "are in one unit, such as shares or percent"
        )
    return replace(
        fit,
        parameters=best.parameters,
        standard_errors=best.standard_errors,
        failures=len(np.unique(data.unit[data.loss >= threshold])),
        notes=[*cautions, *fit.notes],
        _cautions=[*cautions, *fit._cautions],
        _solution=best,
    )


def _broken_assumptions(best: Degradation) -> Iterator[str]:
    """Yields a caution for each way in which the readings break the process's assumptions.

    An analysis of variance compares the units' total losses with the increments. A score test
    looks for a trend with age in the increments' residuals.
    """
    from scipy import special

    data, count = best.process.data, len(best.top.x)
    mean, variance = best.process.moments(best.top.x, data.start, data.end)
    residual, units = data.gain - mean, int(data.unit.max()) + 1
    total = (residual**2 / variance).sum()
    if units > 2 and (within := len(mean) - units - (count - 2)) > 2:
        between = (np.bincount(data.unit, residual) ** 2 / np.bincount(data.unit, variance)).sum()
        chance = special.betainc((units - 1) / 2, within / 2, min(between / total, 1))
        ratio = figure(float(between / (units - 1) * within / max(total - between, 1e-300)), 2)
        differ = f"the units' total losses vary {ratio} times as much as the process implies"
        if chance > 1 - FALSE_ALARMS:
            yield (
                f"{differ}, so some units always degrade faster; the early failures and the cost "
                "are probably underestimated. Fit each kind of unit by itself"
            )
        elif chance < FALSE_ALARMS:
            yield (
                f"{differ}, as when the readings have errors of measurement; the early failures "
                "are probably overestimated. Keep fewer readings of each unit, further apart"
            )
    age = np.log(data.start + data.end)
    age -= np.average(age, weights=variance)
    if (spread := (variance * age**2).sum()) > 1e-12 * variance.sum():
        score = residual @ age / np.sqrt(spread * total / len(mean))
        if best.process.power is not None and special.ndtr(-abs(score)) < FALSE_ALARMS:
            yield (
                f"the loss {'speeds up' if score > 0 else 'slows down'} with age, beyond what the "
                "fit allows; fit a gamma-process, and leave out its power"
            )


def draw_readings(fit: Fit, ax: Axes) -> Axes:
    """Draws each unit's readings, with the mean and the central range of the fitted loss."""
    from scipy import special

    best = fit._solution
    assert isinstance(best, Degradation)
    data, ages = best.process.data, fit.oldest * np.linspace(1e-6, 1.3, 120)
    mean, variance = best.process.moments(best.top.x, 0.0, ages)
    ends = np.array([[(1 - fit.level) / 2], [(1 + fit.level) / 2]])
    band = mean + np.sqrt(variance) * special.ndtri(ends)
    if fit.family == GAMMA:
        band = special.gammaincinv(mean**2 / variance, ends) * variance / mean
    shown, gaps = data.unit < MOST_PATHS, np.full(len(data.end), np.nan)
    paths = (data.start, data.end, gaps), (data.loss - data.gain, data.loss, gaps)
    x, y = f"Age ({age_unit(fit)})", f"Loss (as in {fit.read_as['loss']!r})"
    with canvas(ax, "The readings, and the fitted process", x, y) as ax:
        area = ax.fill_between(ages, *band, color=BLUE, alpha=0.2, linewidth=0)
        points = (np.transpose(axis)[shown].ravel() for axis in paths)
        entries: list[Entry] = [
            (ax.plot(*points, color=INK, linewidth=0.6, alpha=0.5)[0], "each unit's readings"),
            (ax.plot(ages, mean, color=BLUE)[0], "the fitted mean"),
            (area, f"{percent(fit.level)} of units"),
        ]
        if best.threshold is not None:
            entries.append((ax.axhline(best.threshold, color=RED, linestyle="--"), "the threshold"))
        ax.set_xlim(0, ages[-1])
        legend(ax, entries)
    return ax
