"""The families and the classic policies as a user's models, held to closed forms by `verify`."""

import pytest
import sympy as sp

import warrantykit as wk
from warrantykit import families, kernels
from warrantykit.codegen import kolmogorov, renewal
from warrantykit.generated import FAMILIES

t, length, first, second = sp.symbols("t length first second", positive=True)
POINT = {length: 2, first: 1.5, second: 2.5}
EARLY = families.exponential(first)


def verified(cost, identity):
    """Returns the model's cost and the identity's verdict, once every check has held."""
    model = wk.Model({"expected_cost": cost}, POINT)
    result = wk.verify(model, [identity], points=3)
    assert result.agrees, result
    return model().expected_cost, result.identities[0].verdict


@pytest.mark.parametrize("name", ["weibull", "gamma", "loglogistic", "lognormal", "normal"])
def test_minimal_repairs_number_the_cumulative_hazard(name):
    life = getattr(families, name)(first, second)
    repairs = sp.Integral(life.hazard(t), (t, 0, length))
    identity = sp.Eq(life.density(length), life.hazard(length) * life.survival(length))
    cost, verdict = verified(repairs, identity)
    assert verdict == "proved"
    values = dict(zip(FAMILIES[name], (1.5, 2.5), strict=True))
    built_in = kernels.free_repair(length=2, repair_cost=1, family=name, **values)
    assert built_in.expected_cost == pytest.approx(cost, rel=2e-8)


def test_a_pro_rata_refund_of_an_exponential_life():
    refund = sp.Integral((1 - t / length) * EARLY.density(t), (t, 0, length))
    cost, verdict = verified(
        refund, sp.Eq(refund, 1 - first / length * (1 - EARLY.survival(length)))
    )
    assert verdict == "proved"
    built_in = kernels.pro_rata_refund(length=2, price=1, family="exponential", mean=1.5)
    assert built_in.expected_cost == pytest.approx(cost, rel=2e-8)


def test_the_renewal_function_of_an_erlang_life():
    failed = 1 - families.gamma(2, first).survival(t)
    renewals = renewal(failed, failed, t, length)
    closed = length / (2 * first) - (1 - sp.exp(-2 * length / first)) / 4
    cost, verdict = verified(renewals, sp.Eq(renewals, closed))
    assert verdict.startswith("holds at 3 points")
    built_in = kernels.free_replacement(
        length=2, replacement_cost=1, family="gamma", shape=2, scale=1.5
    )
    assert built_in.expected_cost == pytest.approx(cost, rel=2e-8)


def test_the_third_failure_comes_as_the_poisson_tail_says():
    life = families.weibull(first, second)
    counts = life.hazard(t) * sp.Matrix([[-1, 1, 0], [0, -1, 1], [0, 0, -1]])
    lemon = 1 - sum(kolmogorov(counts, [1, 0, 0], t, length).probabilities)
    mean = life.cumulative_hazard(length)
    _, verdict = verified(lemon, sp.Eq(lemon, 1 - sp.exp(-mean) * (1 + mean + mean**2 / 2)))
    assert verdict.startswith("holds at 3 points")
