"""Likelihoods written the textbook way with SciPy, and records to fit."""

import numpy as np
import pytest
from scipy import optimize, stats

from warrantykit.field.tables.records import LifetimeRecords, Repairs

DISTRIBUTIONS = {
    "exponential": lambda mean: (stats.expon, (0, mean)),
    "weibull": lambda shape, scale: (stats.weibull_min, (shape, 0, scale)),
    "gamma": lambda shape, scale: (stats.gamma, (shape, 0, scale)),
    "loglogistic": lambda shape, scale: (stats.fisk, (shape, 0, scale)),
    "lognormal": lambda mu, sigma: (stats.lognorm, (sigma, 0, np.exp(mu))),
    "normal": lambda mean, sd: (stats.truncnorm, (-mean / sd, np.inf, mean, sd)),
}


def lifetimes(after, by, counts=1, entry=None):
    after, by, counts = (np.array(c, float) for c in np.broadcast_arrays(after, by, counts))
    entry = None if entry is None else np.array(entry, float)
    return LifetimeRecords(after=after, by=by, counts=counts, entry=entry)


def censored(times, failed, counts=1):
    return lifetimes(times, np.where(failed, times, np.inf), counts)


def repairs(histories, ends, starts=0):
    ends = np.array(ends, float)
    return Repairs(
        unit=np.repeat(np.arange(len(ends)), [len(ages) for ages in histories]),
        age=np.concatenate(histories).astype(float),
        start=np.zeros(len(ends)) + starts,
        end=ends,
        ends_with_repair=np.array([end in h for h, end in zip(histories, ends, strict=True)]),
    )


def lifetime_likelihood(family, data):
    def value(fraction=1.0, **parameters):
        law, arguments = DISTRIBUTIONS[family](**parameters)
        entry = 0 * data.after if data.entry is None else data.entry
        ages = [np.maximum(data.after, entry), data.by, entry]
        after, by, seen = 1 - fraction + fraction * law.sf(ages, *arguments)
        exact = data.after == data.by
        chance = np.where(data.by == np.inf, after, after - by)
        chance[exact] = fraction * law.pdf(data.by[exact], *arguments)
        return data.counts @ np.log(chance / seen)

    return value


def repair_likelihood(family, data, after_repair):
    def value(gap_ratio=1.0, age_kept=float(after_repair == "as-old"), **parameters):
        rows = []
        for unit, end in enumerate(data.end):
            ages = [data.start[unit], *data.age[data.unit == unit], end]
            age = ages[0]
            for n, gap in enumerate(np.diff(ages)):
                rows.append((age, age + gap / gap_ratio**n, n, n < len(ages) - 2))
                age = age_kept * (age + gap)
        first, last, n, failed = map(np.array, zip(*rows, strict=True))
        law, arguments = DISTRIBUTIONS[family](**parameters)
        density = law.logpdf(last[failed], *arguments) - n[failed] * np.log(gap_ratio)
        survival = law.logsf(last[~failed], *arguments).sum() - law.logsf(first, *arguments).sum()
        return density.sum() + survival

    return value


def assert_is_maximum(fit, likelihood):
    """The value, a level slope and the standard errors, by central differences."""
    names = [name for name, error in fit.standard_errors.items() if error]
    steps = 1e-3 * np.array([fit.standard_errors[name] for name in names])

    def at(move):
        moved = {n: fit.parameters[n] + d for n, d in zip(names, move * steps, strict=True)}
        return likelihood(**fit.parameters | moved)

    axes = np.eye(len(names))
    assert fit.log_likelihood == pytest.approx(at(0), rel=1e-9)
    bend = [[at(u + v) + at(-u - v) - at(u - v) - at(v - u) for u in axes] for v in axes]
    covariance = np.linalg.inv(-np.array(bend) / 4)
    assert np.sqrt(np.diag(covariance)) == pytest.approx(1e3, rel=5e-3)
    assert abs(covariance @ [(at(u) - at(-u)) / 2 for u in axes]).max() < 0.1


def weibull_profile(times, failed, counts):
    """Given the shape, the best scale has a closed form. Gives the estimates and the profile."""
    times, failed, counts = np.broadcast_arrays(np.array(times, float), failed, counts)
    logs, failures = np.log(times / times.max()), counts @ failed
    mean_log = (counts * failed) @ logs / failures

    def slope(shape):
        return 1 / shape + mean_log - np.average(logs, weights=counts * np.exp(shape * logs))

    def profile(shape):
        rate = failures / (counts @ np.exp(shape * logs))
        return failures * (np.log(shape * rate / times.max()) + (shape - 1) * mean_log - 1)

    shape = optimize.brentq(slope, 1e-3, 1e7, xtol=1e-14)
    scale = times.max() * (counts @ np.exp(shape * logs) / failures) ** (1 / shape)
    return {"shape": shape, "scale": scale}, profile
