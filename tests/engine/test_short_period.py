"""A lemon period shorter than the cover, where one ageing mode gives closed forms."""

import mpmath as mp
import pytest

import warrantykit as wk


def cost(lifetime, allowed, period):
    return wk.cost(
        {
            "product": {"lifetime": lifetime, "repair_cost": 10, "price": 900},
            "warranty": {"length": 1},
            "lemon": {"repairs_allowed": allowed, "period": period, "remedy": "refund"},
        }
    )


def test_a_hazard_that_sets_in_after_the_period_is_within_the_stated_error():
    found = cost({"family": "uniform", "low": 0.75, "high": 3.25}, allowed=0, period=0.15)
    with mp.workdps(30):
        assert abs(found.expected_cost + 10 * mp.log(mp.mpf(9) / 10)) <= found.error


@pytest.mark.parametrize(("sigma", "allowed"), [(0.45, 1), (0.175, 3)])
def test_a_vanishing_chance_of_a_lemon_keeps_its_digits(sigma, allowed):
    found = cost({"family": "lognormal", "mu": 0.84, "sigma": sigma}, allowed, period=0.27)
    with mp.workdps(200):
        mean = -mp.log(1 - mp.ncdf((mp.log(0.27) - 0.84) / sigma))
        chance = float(mp.gammainc(allowed + 1, 0, mean, regularized=True))
    assert found.lemon_probability == pytest.approx(chance, rel=1e-8, abs=0)
