"""A gamma factor on each unit's hazard, fitted to repeated repairs."""

import tomllib

import numpy as np
import pytest
from scipy import optimize, stats

import warrantykit as wk

OPTIONS = {"unit": "car", "time": "age", "status": "status", "family": "weibull", "frailty": True}


def fleet(counts, ends):
    """Each car's repairs, at ages of a Weibull hazard with shape 1.5, and the end of its watch."""
    cars = np.repeat(np.arange(len(ends)), counts)
    ages = ends[cars] * np.random.default_rng(2).random(len(cars)) ** (1 / 1.5)
    ages = ages[np.lexsort((ages, cars))]
    status = ["failed"] * len(cars) + ["running"] * len(ends)
    return {"car": [*cars, *range(len(ends))], "age": [*ages, *ends], "status": status}, cars, ages


@pytest.fixture(scope="module")
def frail():
    random = np.random.default_rng(1)
    ends = random.uniform(1, 3, 1500)
    counts = random.poisson(random.gamma(1 / 2, 2, len(ends)) * (ends / 2.5) ** 1.5)
    data, cars, ages = fleet(counts, ends)

    def log_likelihood(shape, scale, frailty):
        """Negative binomial counts, and given those, ages that are independent."""
        of_counts = stats.nbinom.logpmf(
            counts, 1 / frailty, 1 / (1 + frailty * (ends / scale) ** shape)
        )
        return of_counts.sum() + np.log(shape * ages ** (shape - 1) / ends[cars] ** shape).sum()

    return wk.fit(data, **OPTIONS), log_likelihood


def highest(function, start):
    options = {"xatol": 1e-8, "fatol": 1e-10}
    found = optimize.minimize(lambda x: -function(*x), start, method="Nelder-Mead", options=options)
    return found.x, -found.fun


def test_the_estimate_and_its_profile_are_scipys(frail):
    fit, log_likelihood = frail
    best, top = highest(log_likelihood, [1.5, 2.5, 2])
    assert [fit.parameters[x] for x in ("shape", "scale", "frailty")] == pytest.approx(
        best, rel=1e-5
    )
    for end in fit.intervals["frailty"]:
        _, at_end = highest(lambda *x, end=end: log_likelihood(*x, end), best[:2])
        assert 2 * (top - at_end) == pytest.approx(stats.chi2.ppf(0.95, 1), abs=1e-3)
    drawn = fit.draw(4000, 0)["frailty"]
    assert drawn.std() == pytest.approx(fit.standard_errors["frailty"], rel=0.1)


def test_its_lines_carry_the_frailty_into_a_scenario(frail):
    fit, _ = frail
    product = tomllib.loads(fit.scenario_lines) | {"price": 1}
    found = wk.cost({"product": product, "warranty": {"length": 2, "remedy": "refund"}})
    shape, scale, frailty = (fit.parameters[x] for x in ("shape", "scale", "frailty"))
    assert found.refunds == pytest.approx(
        1 - (1 + frailty * (2 / scale) ** shape) ** (-1 / frailty)
    )


def test_units_that_are_alike_have_none():
    data, _, _ = fleet(np.tile([0, 1, 1], 70), np.full(210, 2.0))
    fit, plain = wk.fit(data, **OPTIONS), wk.fit(data, **OPTIONS | {"frailty": False})
    assert fit.parameters["frailty"] < 1e-6
    assert fit.log_likelihood == pytest.approx(plain.log_likelihood, abs=1e-4)
    assert fit.intervals["frailty"][1] < 0.2


def test_first_failures_cannot_tell_it():
    with pytest.raises(wk.InputError, match="repeated repairs"):
        wk.fit(([1.0, 2.0, 3.0], [True, True, False]), frailty=True)
