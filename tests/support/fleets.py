"""Simulated fleets, to count how often bounds hold.

Run it for the table in docs/explanation/estimation.md.
"""

import tempfile
from pathlib import Path

import numpy as np

import warrantykit as wk

SHAPE, PERIODS, WARRANTY = 1.5, 6, 18
DESIGNS = {  # units sold in each of 12 months past and 6 to come, the scale, and the fraction
    "few failures": (40, 80.0, 1.0),
    "some failures": (200, 60.0, 1.0),
}


def one_fleet(generator, monthly, scale, fraction):
    """The ages and statuses seen so far, and the returns that then really come."""
    ages = np.repeat(np.arange(1.0 - PERIODS, 13), monthly)  # not above 0: yet to be sold
    lives = scale * generator.weibull(SHAPE, len(ages))
    lives[generator.random(len(ages)) > fraction] = np.inf
    waits = (lives - ages)[(lives > ages) & (lives <= WARRANTY)]
    seen = np.minimum(lives, ages)[ages > 0], (lives <= ages)[ages > 0]
    return seen, np.histogram(waits, np.arange(PERIODS + 1))[0]


def coverage(design, repeats, level, folder=None):
    """The mean number of failures, and the shares of first periods and totals within bounds.

    With a folder for the data, also the share of intervals that hold the true cost.
    """
    monthly, scale, fraction = DESIGNS[design]
    generator, held = np.random.default_rng(1), []
    model = {"family": "weibull", "defective": fraction < 1}
    options = {"periods": PERIODS, "new_units": monthly, "warranty": WARRANTY, "level": level}
    true_cost = fraction * -np.expm1(-((WARRANTY / scale) ** SHAPE))
    for repeat in range(repeats):
        seen, real = one_fleet(generator, monthly, scale, fraction)
        found = wk.forecast(seen, threads=1, **options, **model)
        first = found.returns_lower[0] <= real[0] <= found.returns_upper[0]
        low, high = found.cumulative_returns_lower[-1], found.cumulative_returns_upper[-1]
        held.append([seen[1].sum(), first, low <= real.sum() <= high])
        if folder:
            low, high = cost_interval(seen, Path(folder) / f"{design} {repeat}.csv", model, level)
            held[-1].append(low <= true_cost <= high)
    return np.mean(held, axis=0)


def cost_interval(seen, path, model, level):
    np.savetxt(path, np.transpose(seen), "%.10g", ",", header="time,status", comments="")
    scenario = {
        "product": {"lifetime": {"data": path, **model}, "price": 1},
        "warranty": {"length": WARRANTY, "remedy": "refund"},
    }
    return wk.cost(scenario, level=level, threads=1).interval


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name in DESIGNS:
            failures, *shares = coverage(name, 400, 0.95, scratch)
            print(name, f"{failures:.0f}", *(f"{x:.1%}" for x in shares), sep=" | ")
