"""The laws behind a contract's terms: bills, services, covers by part, and gradual losses."""

import mpmath
import numpy as np
import pytest
import sympy as sp
from sympy import Rational
from unrolling import Unroller

from warrantykit import families
from warrantykit.codegen import compile_kernel
from warrantykit.codegen.declare.special import gamma_head_slope, log_gamma_head
from warrantykit.models_symbolic import bills, maintenance, processes, usage
from warrantykit.models_symbolic.lifetimes import scale, shape, t


@pytest.mark.parametrize(("bill", "paid"), [(10, 0), (25, 0), (100, 75), (175, 150), (400, 150)])
def test_a_bill_is_split_without_a_remainder(bill, paid):
    model = Unroller(bill=bill, deductible=25, claim_limit=150, repair_limit=175)
    parts = model.outputs(bills.fixed_bill_kernel())
    assert (parts["paid"], parts["withheld"]) == (paid, bill - paid)
    assert (parts["hazard_at_limit"] == 0) == (bill > 175)


def test_the_mean_parts_of_a_bill_within_the_repair_limit():
    given = {"fixed": 5, "factor": 2, "deductible": 25, "claim_limit": 60, "repair_limit": 205}
    model = Unroller(amount=[lambda x: x / 20], amount_at=[lambda u: 20 * u], **given)
    means = model.outputs(bills.random_bill_kernel())
    within, above = 1 - mpmath.exp(-5), lambda x: mpmath.exp(-(x - 5) / 40) - mpmath.exp(-5)
    paid, whole = mpmath.quad(above, [25, 85]) / within, 5 + mpmath.quad(above, [5, 205]) / within
    for name, expected in {"paid": paid, "withheld": whole - paid}.items():
        (integral,) = means[name].atoms(sp.Integral)
        assert integral.limits[0][1:] == (0, 5)
        value = mpmath.quad(sp.lambdify(bills.u, integral.function, "mpmath"), [0, 0.5, 2, 5])
        assert float(means[name].xreplace({integral: value})) == pytest.approx(float(expected))
    assert means["hazard_at_limit"] == 5


@pytest.mark.parametrize(("whole", "new"), [(Rational(1, 3), 1), (1, Rational(1, 3))])
def test_services_follow_kijimas_rules(whole, new):
    given = {"every": 2, "length": 8, "most_services": 9, "intervals": 4, "first_age": 1}
    model = Unroller(age_kept=whole, new_age_kept=new, modes=1, lifetimes=[lambda x: x**2], **given)
    ages, hazards = [1], [0]
    for _ in range(3):
        hazards.append(hazards[-1] + (ages[-1] + 2) ** 2 - ages[-1] ** 2)
        ages.append(whole * (ages[-1] + 2) if new == 1 else ages[-1] + 2 * new)
    assert model(maintenance.services) == 3  # the fourth would fall on the last day
    assert [model(maintenance.age[k]) for k in range(4)] == ages
    assert [model(maintenance.before[0, k]) for k in range(4)] == hazards
    assert [model(maintenance.span(k, 5)) for k in range(4)] == [2, 2, 1, 0]
    assert model(maintenance.span(3, 11)) == 5  # an extension has no services


@pytest.mark.parametrize(
    ("rate", "is_contract", "lasts"), [(10, 0, 5), (20, 0, 3), (10, 1, 3), (20, 1, Rational(6, 5))]
)
def test_a_cover_ends_at_its_time_or_its_usage(rate, is_contract, lasts):
    given = {"length": 3, "usage_limit": 36, "cover_length": 5, "cover_usage_limit": 60}
    model = Unroller(
        rate_at=[lambda _: sp.S(rate)],
        nominal_rate=5,
        acceleration=1,
        is_contract=is_contract,
        **given,
    )
    assert model.outputs(usage.customer_cover_kernel()) == {"length": lasts * Rational(rate, 5)}


def test_a_wiener_process_has_an_inverse_gaussian_lifetime():
    life = families.wiener_process(drift := Rational(1, 10), spread := Rational(1, 12), 3 * drift)
    missed = (3 * drift - drift * t) / spread
    density = 3 * drift * sp.exp(-(missed**2) / (2 * t)) / (spread * sp.sqrt(2 * sp.pi * t**3))
    for age in (Rational(1, 2), 3, 9):
        failed = mpmath.quad(sp.lambdify(t, density, "mpmath"), [0, float(age) / 2, float(age)])
        assert float(life.survival(age)) == pytest.approx(float(1 - failed), rel=1e-12)
        assert float(life.density(age)) == pytest.approx(float(density.subs(t, age)), rel=1e-12)


def test_a_gamma_process_survives_while_its_loss_is_below_the_threshold():
    family = processes.PROCESSES["gamma-process"]
    point = {
        shape: 3,
        processes.power: Rational(7, 10),
        scale: Rational(1, 20),
        processes.threshold: Rational(3, 10),
        t: 2,
    }

    def cumulative(age):
        return -mpmath.log(mpmath.gammainc(3 * age ** mpmath.mpf("0.7"), 0, 6, regularized=True))

    assert float(family.cumulative_hazard.subs(point)) == pytest.approx(float(cumulative(2)))
    assert float(family.hazard.subs(point)) == pytest.approx(float(mpmath.diff(cumulative, 2)))


@pytest.mark.parametrize("backend", ["compiled", "numpy"])
def test_the_gamma_head_and_its_slope_hold_far_into_both_tails(backend):
    a, x = sp.symbols("a x", positive=True)
    points = np.exp(
        np.random.default_rng(0).uniform(np.log([1e-4, 1e-2]), np.log([3e3, 500]), (60, 2))
    )
    functions = [log_gamma_head(a, x), gamma_head_slope(a, x)]
    values = compile_kernel([a, x], functions, backend=backend)(*points.T)
    with mpmath.workdps(300):

        def head(shape, end):
            return mpmath.log(mpmath.gammainc(shape, 0, end, regularized=True))

        step = mpmath.mpf(10) ** -25
        exact = [
            [float(head(p, q)), float((head(p + step, q) - head(p, q)) / step)] for p, q in points
        ]
    assert np.transpose(values) == pytest.approx(np.array(exact), rel=1e-10, abs=1e-270)
