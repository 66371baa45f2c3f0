"""Seeded draws: each value is within its stated error of mpmath's, and few are flagged."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from battery import inverse, normal, over, s, t, x

from warrantykit.codegen import compile_kernel, kolmogorov

pytestmark = pytest.mark.filterwarnings("ignore::warrantykit.codegen.ToleranceWarning")
a, b, c, d = sp.symbols("a b c d", positive=True)
m = sp.Symbol("m", real=True)


@pytest.fixture(params=["compiled", "numpy"])
def check(request):
    def check(arguments, expr, truth, columns, least_met=0.9):
        columns = np.array(columns)[:, : 200 if request.param == "compiled" else 25]
        kernel = compile_kernel(arguments, expr, backend=request.param)
        values, errors = kernel.with_errors(*columns)
        truths = np.array([float(truth(*map(mp.mpf, point))) for point in columns.T])
        with np.errstate(all="ignore"):
            slack = np.spacing(abs(truths)) + 1e-280
            is_off = np.isfinite(values) & (abs(values - truths) > errors + slack)
            is_met = (errors <= 1e-8 * abs(values) + 1e-280) | np.isinf(truths)
        assert not is_off.any(), columns[:, is_off].T
        assert is_met.mean() >= least_met

    return check


def powers_of_ten(seed, *spans):
    draw = np.random.default_rng(seed)
    return [10 ** draw.uniform(*span, 200) for span in spans]


def test_peaks_that_move_and_narrow(check):
    def area(m, b, c):
        return c + 1 - mp.ncdf(-m / b)

    columns = powers_of_ten(1, (-3, 12), (-15, 3), (-3, 3))
    columns[1][::2] = columns[0][::2] * np.geomspace(1e-18, 1e-13, 100)  # near a double's spacing
    check([m, b, c], over(c * sp.exp(-x) + normal(x, m, b)), area, columns)
    check([m, b, c], over(c * sp.exp(-x) + normal(3 * x, m, b) * 3), area, columns, least_met=0)


def test_peaks_of_a_power_times_an_exponential(check):
    def transform(a, b, c):
        return (1 + b * c) ** -a

    # A gamma density in x**3, with a discount.
    density = 3 * x ** (3 * a - 1) * sp.exp(-(x**3) / b - c * x**3) / (sp.gamma(a) * b**a)
    check([a, b, c], over(density), transform, powers_of_ten(2, (-1, 4), (-12, 12), (-16, -13)))


def test_arguments_at_the_ends_of_the_range(check):
    def truth(a, b, c, d):
        return a * b**2 / (c * mp.sqrt(a**2 + d**2))

    expr = a * b**2 / (c * sp.sqrt(a**2 + d**2))
    check([a, b, c, d], expr, truth, powers_of_ten(3, *[(-307, 308)] * 4))


def test_ratios_of_gammas_and_powers(check):
    def density(a, b, c):
        return mp.exp((a - 1) * mp.log(a * c) - a * c - mp.loggamma(a)) / b

    expr = (a * b * c) ** (a - 1) * sp.exp(-a * c) / (sp.gamma(a) * b**a)
    check([a, b, c], expr, density, powers_of_ten(4, (-2, 3.5), (-100, 100), (-0.3, 0.3)))


def test_rational_transforms_with_delays(check):
    def response(t, m, b, c, d):
        return 1 + (t > d) * c * mp.exp(m * (t - d)) * mp.sin(b * (t - d))

    time, growth, *others = powers_of_ten(5, (-1, 2.5), (-3, 0), (-1, 1.5), (-6, 0), (-2, 2))
    growth *= np.resize([-1, -1, 0.5], 200)
    transform = 1 / s + sp.exp(-d * s) * c * b / sp.expand((s - m) ** 2 + b**2)
    check([t, m, b, c, d], inverse(transform), response, [time, growth, *others], least_met=0.7)


@pytest.mark.slow
def test_stiff_systems(check):
    def downtime(a, b, c, d):
        rates = mp.matrix([[-2 * a, 2 * a, 0, 0], [b, -a - b, a, 0], [0, c, -c, 1], [0, 0, 0, 0]])
        return mp.expm(rates * d)[0, 3]

    rows = [[-2 * a, 2 * a, 0], [b, -a - b, a], [0, c, -c]]
    system = kolmogorov(rows, [1, 0, 0], t, d, rewards=[[0, 0, 1]])
    columns = powers_of_ten(6, (-9, -2), (-1, 5), (-2, 5), (1, 9))
    check([a, b, c, d], system.rewards[0], downtime, columns)
