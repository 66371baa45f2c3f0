"""The model of a fleet's claims, from the Poisson, Weibull and lognormal distributions."""

import sympy as sp
from sympy import Rational, exp, log, stats

from warrantykit.models_symbolic import claims as model

x = sp.Symbol("x", positive=True)
POINT = {
    **{model.log_level: Rational(-3, 2), model.log_shape: Rational(2, 5), model.exposure: 37},
    **{model.start: Rational(1, 5), model.end: Rational(7, 9), model.claims: 3},
    **{model.mu: Rational(7, 2), model.sigma: Rational(3, 5), model.age: 400, model.limit: 9000},
}


def number(expr, **changes):
    values = POINT | {getattr(model, name): value for name, value in changes.items()}
    return expr.rewrite(sp.erfc).subs(values).doit().evalf(30)


def agree(first, second):
    return abs(first - second) < 1e-20


def test_a_unit_s_claims_are_the_integral_of_the_hazard_of_a_weibull_with_that_scale():
    shape, scale = exp(model.log_shape), model.weibull_scale()
    hazard = (shape / scale * (x / scale) ** (shape - 1)).subs(POINT)
    for start in (0, Rational(1, 5)):
        expected = sp.Integral(hazard.evalf(35), (x, start, POINT[model.end])).doit().evalf(30)
        assert agree(number(model.claims_of_one_unit(), start=start), expected)


def test_a_cell_s_likelihood_is_a_poisson_s():
    mean = model.exposure * exp(model.log_rate)
    rest = model.cell_likelihood() - log(stats.density(stats.Poisson("n", mean))(model.counts))
    assert agree(number(rest, counts=3, log_rate=-2), number(rest, counts=3, log_rate=1))


def test_mileage_has_the_likelihood_of_a_lognormal_cut_off_at_the_limit():
    usage, rates = stats.LogNormal("usage", model.mu, model.sigma), (9, 14, 21)
    covered = stats.cdf(usage)(model.limit / model.age)
    assert agree(number(exp(model.log_still_covered())), number(covered))
    sums = {model.logs: sum(map(log, rates)), model.squared_logs: sum(log(r) ** 2 for r in rates)}
    rest = model.usage_likelihood().subs(sums)
    rest -= sum(log(stats.density(usage)(rate) / covered) for rate in rates)
    assert agree(number(rest), number(rest, mu=2, sigma=Rational(4, 3)))


def test_a_payment_grows_with_prices_and_shrinks_with_interest():
    value = model.present_value()
    assert value.subs(model.years, 0) == 1
    assert sp.simplify(value.diff(model.years) / value) == model.inflation - model.discount_rate


def test_a_unit_s_variance_is_that_of_a_compound_poisson_with_a_gamma_rate():
    s, rate, frailty, first, second = sp.symbols("s rate frailty first second", positive=True)
    of_amount = first * s + second * s**2 / 2  # its moment generating function, less 1
    cumulants = -log(1 - frailty * rate * of_amount) / frailty
    given = {model.mean: rate * first, model.squares: rate * second, model.frailty: frailty}
    assert sp.simplify(model.unit_variance().subs(given) - cumulants.diff(s, 2).subs(s, 0)) == 0
