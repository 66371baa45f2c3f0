"""How often a fit is doubted on data from its own model.

Run it for the table in docs/explanation/estimation.md.
"""

import warnings

import numpy as np

import warrantykit as wk


def censored(generator, units, scale, shape=1.5, fraction=1.0):
    life = scale * generator.weibull(shape, units)
    life[generator.random(units) > fraction] = np.inf
    watched = generator.uniform(0, 100, units)
    return {"time": np.minimum(life, watched), "status": life <= watched}


def one_end(generator, units, scale, shape):
    life = scale * generator.weibull(shape, units)
    return {"time": np.minimum(life, 100), "status": life <= 100}


def monthly(generator, units, scale):
    life, watched = np.ceil(scale * generator.weibull(1.5, units)), generator.integers(1, 25, units)
    failed = life <= watched
    return {"after": np.where(failed, life - 1, watched), "by": np.where(failed, life, np.inf)}


def late_entry(generator, units):
    data = censored(generator, units, 150)
    data["entry"] = generator.uniform(0, 40, units)
    return {name: column[data["time"] > data["entry"]] for name, column in data.items()}


def repairs(generator, units, as_new=False):
    gaps, watched = generator.exponential(size=(units, 30)), generator.uniform(20, 100, units)
    ages = 60 * ((gaps ** (1 / 1.5)).cumsum(axis=1) if as_new else gaps.cumsum(axis=1) ** (1 / 1.5))
    unit, number = np.nonzero(ages < watched[:, None])
    return {
        "unit": np.append(unit, np.arange(units)),
        "time": np.append(ages[unit, number], watched),
        "status": np.arange(len(unit) + units) < len(unit),
    }


WEIBULL = {"family": "weibull"}
DESIGNS = {
    "6 failures": (lambda g: censored(g, 300, 700), WEIBULL),
    "6 early failures, one end": (lambda g: one_end(g, 300, 2.5e5, 0.5), WEIBULL),
    "20 failures": (lambda g: censored(g, 300, 320), WEIBULL),
    "20 failures, every family": (lambda g: censored(g, 300, 320), {}),
    "100 failures, exponential": (
        lambda g: censored(g, 500, 210, 1),
        {"family": "exponential"},
    ),
    "200 failures, few survivors": (lambda g: censored(g, 250, 20), WEIBULL),
    "3,000 failures": (lambda g: censored(g, 20000, 180), WEIBULL),
    "Monthly intervals": (lambda g: monthly(g, 5000, 100), WEIBULL),
    "Late entry": (lambda g: late_entry(g, 600), WEIBULL),
    "A defective fraction": (
        lambda g: censored(g, 600, 20, 1.5, 0.1),
        WEIBULL | {"defective": True},
    ),
    "Repairs, as old": (lambda g: repairs(g, 60), WEIBULL),
    "Repairs, as new": (lambda g: repairs(g, 60, True), WEIBULL | {"after_repair": "as-new"}),
}


def alarms(design, repeats):
    """The number of fits that were doubted, and the number that had an answer."""
    (draw, model), generator, doubted = DESIGNS[design], np.random.default_rng(1), []
    for _ in range(repeats):
        with warnings.catch_warnings(action="ignore"):
            try:
                notes = " ".join(wk.fit(draw(generator), threads=1, **model).notes)
            except wk.NoAnswerError:
                continue
        doubted.append("beyond chance" in notes or "failures stop" in notes)
    return sum(doubted), len(doubted)


if __name__ == "__main__":
    for name in DESIGNS:
        print(name, *alarms(name, 2000), sep=" | ", flush=True)
