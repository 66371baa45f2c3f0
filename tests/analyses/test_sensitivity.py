import math

import mpmath as mp
import numpy as np
import pytest
from scenarios import case, complete_data, simple

import warrantykit as wk


def check(result, expected, method):
    for path, slope in expected.items():
        assert result.sensitivity_method[path] == method
        missed = abs(result.sensitivity[path] - slope)
        assert missed <= result.sensitivity_error[path] + 1e-10 * abs(slope), path
        assert missed <= (1e-8 if method == "symbolic" else 1e-6) * abs(slope), path


def test_free_repair_is_ranked_by_elasticity():
    result, cost = wk.cost(case("classic-free-repair"), sensitivity=True), 140 * (2 / 3.2) ** 1.8
    expected = {
        "product.lifetime.shape": cost * math.log(2 / 3.2),
        "product.lifetime.scale": -1.8 * cost / 3.2,
        "warranty.length": 1.8 * cost / 2,
        "product.repair_cost": cost / 140,
    }
    check(result, expected, "symbolic")
    assert [*result.sensitivity][2:] == ["product.repair_cost", "product.lifetime.shape"]
    assert result.elasticity["warranty.length"] == pytest.approx(1.8)


@pytest.mark.parametrize("shape", [0.6, 2.5])
def test_a_discounted_renewing_pro_rata_warranty_with_a_gamma_life(shape):
    def cost(shape, scale, length, after, rate):
        def paid(t):
            return t ** (shape - 1) * mp.exp(-t / scale - rate * t) / mp.gamma(shape) / scale**shape

        free = mp.gammainc(shape, 0, after * (1 / scale + rate)) / mp.gamma(shape)
        free /= (1 + rate * scale) ** shape
        shared = mp.quad(lambda t: paid(t) * (length - t) / (length - after), [after, length])
        return 60 * (free + shared) / (1 - free - mp.quad(paid, [after, length]))

    life = {"family": "gamma", "shape": shape, "scale": 1.2}
    terms = {
        "remedy": "replace",
        "renewing": True,
        "pro_rata": {"after": 0.5},
        "discount_rate": 0.1,
    }
    paths = ["product.lifetime.shape", "product.lifetime.scale", "warranty.length"]
    paths += ["warranty.pro_rata.after", "warranty.discount_rate"]
    expected = {
        path: float(mp.diff(cost, (shape, 1.2, 2, 0.5, 0.1), [int(path == p) for p in paths]))
        for path in paths
    }
    check(wk.cost(simple(life, **terms), sensitivity=True), expected, "symbolic")


def test_a_lemon_law_agrees_with_differences_of_the_kolmogorov_system():
    scenario, path = case("lemon-alifin-2024-model-4"), "product.failures.other.induces.critical"
    near = wk.sweep(scenario, {path: [0.78, 0.79, 0.81, 0.82]}, method="kolmogorov").expected_cost
    result = wk.cost(scenario, sensitivity=True)
    assert result.sensitivity_method[path] == "symbolic"
    assert result.sensitivity[path] == pytest.approx(near @ [1, -8, 8, -1] / 0.12, rel=1e-6)


def test_a_renewal_equation_and_one_side_at_a_bound():
    # The renewal function of two exponential stages is x/2 - 1/4 + exp(-2x)/4, at x = 6.
    scenario = wk.load(case("classic-free-replacement-gamma"), {"product.salvage": 0})
    result, slope = wk.cost(scenario, sensitivity=True), 60 * (1 - math.exp(-12))
    check(result, {"warranty.length": slope, "product.lifetime.scale": -6 * slope}, "symbolic")
    check(result, {"product.salvage": -(2.75 + math.exp(-12) / 4)}, "differences")


def test_a_kolmogorov_system_holds_its_times():
    def cost(wear, worn, length):
        return 10 * (worn * length + (1 - worn) * -mp.expm1(-wear * length) / wear)

    states = {"states": ["new", "old"], "wear": [[0, 0.7], [0, 0]], "rate": [1, 3.0]}
    result = wk.cost(simple(product=states | {"lifetime": None}), sensitivity=True)
    wear, worn, length = (
        float(mp.diff(cost, (0.7, 3, 2), x)) for x in np.eye(3, dtype=int).tolist()
    )
    check(result, {"product.wear.0.1": wear, "product.rate.1": worn}, "symbolic")
    check(result, {"warranty.length": length}, "differences")


@pytest.mark.parametrize("offset", [36_000, 120_000], ids=["at the limit", "beyond it"])
def test_through_the_integral_over_customers(offset):
    def cost(mu, mean, limit, offset):
        def refund(z):
            rate = mp.exp(mu + z / 2)
            end, fall = min(2, limit / rate, offset / rate), rate / offset
            lasts = mp.exp(-end / mean)
            return mp.npdf(z) * 100 * (1 - lasts - fall * (mean - (mean + end) * lasts))

        turning = 2 * (mp.log(min(limit, offset) / 2) - mu)
        return mp.quad(refund, [-9, turning, 9], method="gauss-legendre")

    scenario = simple({"family": "exponential", "mean": 3.0}, usage_limit=36_000.0)
    scenario["lemon"] = {"repairs_allowed": 0, "remedy": "refund", "usage_offset": float(offset)}
    scenario["usage"] = {"rate": {"family": "lognormal", "mu": 9.3, "sigma": 0.5}}
    slopes = (
        mp.diff(cost, (9.3, 3, 36_000, offset), x) for x in np.eye(4, dtype=int)[[0, 1, 3]].tolist()
    )
    paths = "usage.rate.mu", "product.lifetime.mean", "lemon.usage_offset"
    expected = dict(zip(paths, map(float, slopes), strict=True))
    check(wk.cost(scenario, sensitivity=True), expected, "symbolic")


@pytest.mark.parametrize("length", [1e-6, 1, 1e6])
def test_a_key_at_zero_gets_a_step_in_its_own_unit(length):
    life = {"family": "weibull", "shape": 2, "scale": 2 * length}
    result = wk.cost(simple(life, length=length, discount_rate=0.0), sensitivity=True)
    check(result, {"warranty.discount_rate": -10 * length / 6}, "differences")


def test_a_kink_shows_in_the_error():
    scenario = simple(renewing=True) | {"lemon": {"repairs_allowed": 1, "period": 2}}
    result = wk.cost(scenario, sensitivity=True)
    slope, error = result.sensitivity["lemon.period"], result.sensitivity_error["lemon.period"]
    assert error >= 0.99 * abs(slope) > 0  # a period past the warranty changes nothing
    # A longer warranty leaves the period behind, and a shorter one takes it along.
    sides = [
        np.diff(wk.sweep(scenario, {"warranty.length": x}).expected_cost)[0] / 1e-5
        for x in ([2 - 1e-5, 2], [2, 2 + 1e-5])
    ]
    assert result.sensitivity["warranty.length"] == pytest.approx(np.mean(sides), rel=1e-4)
    assert result.sensitivity_error["warranty.length"] == pytest.approx(np.ptp(sides) / 2, rel=1e-3)


@complete_data
def test_a_shape_fixed_for_a_fit_is_left_out(tmp_path):
    (tmp_path / "ages.csv").write_text("time\n1\n2\n3\n")
    life = {"family": "weibull", "shape": 1, "data": tmp_path / "ages.csv"}
    result = wk.cost(simple(life), sensitivity=True)
    assert "product.lifetime.shape" not in result.sensitivity
    assert result.sensitivity["warranty.length"] == pytest.approx(10 / 2, rel=1e-7)
