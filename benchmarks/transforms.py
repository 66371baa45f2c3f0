"""The renewal equation, Laplace inversion, and a plain formula."""

from collections.abc import Iterator
from typing import Any

import mpmath
import numba
import numpy as np
import sympy as sp
from relife.lifetime_models import Weibull
from relife.stochastic_processes import RenewalProcess
from scipy.stats import binom

from warrantykit.codegen import compile_kernel

from .measuring import Row, compare, looped, swept, timed, varied
from .yardstick import beside_exponentials


def renewal() -> Iterator[Row]:
    def by_relife(shape: float, scale: float) -> float:
        process = RenewalProcess(Weibull(shape, 1 / scale))
        return float(60 * np.ravel(process.renewal_function(3.0, 10_000)[1])[-1])

    ranges = {"product.lifetime.shape": (1.8, 2.5), "product.lifetime.scale": (0.8, 1.2)}
    values = varied(ranges, 2000)
    ours, peer = swept("classic-free-replacement", values), looped(by_relife, values.values(), 3)
    yield compare("Renewal equation", ours, "ReLife 3.0, 10,000 steps", peer)


def _by_contour(times: Any, shapes: Any) -> Any:
    """Our two Bromwich lines of 38 terms, of which one checks the other."""
    k, dampings = np.arange(38), np.array([[12], [13.5]])
    weights = (-1.0) ** k * binom.sf(k - 22, 16, 0.5) * np.where(k, 1, 0.5)
    blocks = []
    for start in range(0, len(times), 128):
        t, shape = (column[start : start + 128, None, None] for column in (times, shapes))
        s = (dampings + 1j * np.pi * k) / t
        blocks.append((1 / (s * ((1 + s) ** shape - 1))).real @ weights / t[:, 0])
    check, values = (np.concatenate(blocks) * np.exp(dampings.T)).T
    assert (abs(values - check) < 1e-8 * values).all()
    return values


def laplace() -> Iterator[Row]:
    def by_mpmath(time: float, shape: float) -> float:
        return float(mpmath.invertlaplace(lambda s: 1 / (s * ((1 + s) ** shape - 1)), time))

    t, s, a = sp.symbols("t s a", positive=True)
    renewals = compile_kernel(
        [t, a], sp.InverseLaplaceTransform(1 / (s * ((1 + s) ** a - 1)), s, t, None)
    )
    columns = list(varied({"time": (2, 10), "shape": (0.7, 3)}, 50_000).values())
    work, ours = "Laplace inversion", timed(lambda: renewals(*columns, threads=1), 50_000)
    yield from beside_exponentials(work, ours, 4 * 76)
    yield compare(work, ours, "mpmath.invertlaplace", looped(by_mpmath, columns, 20))
    yield compare(work, ours, "NumPy contour", timed(lambda: _by_contour(*columns), 50_000))


def _mixture() -> tuple[list[sp.Symbol], sp.Expr]:
    """The discounted hazard of a mixture of five Weibull lifetimes."""
    t, shape, scale, rate = sp.symbols("t shape scale rate", positive=True)
    density = survival = sp.S.Zero
    for k in range(1, 6):
        own_shape = shape + sp.Rational(k, 7)
        hazard = (t / (scale + sp.Rational(k, 3))) ** own_shape
        density += k * own_shape * hazard / t * sp.exp(-hazard) * (1 + rate * k * t)
        survival += k * sp.exp(-hazard)
    return [t, shape, scale, rate], sp.exp(-rate * t) * density / survival


def formula() -> Iterator[Row]:
    symbols, expr = _mixture()
    compiled, lambdified = compile_kernel(symbols, expr), sp.lambdify(symbols, expr, cse=True)
    ranges = {"t": (0.1, 3), "shape": (0.5, 2), "scale": (1, 3), "rate": (0.01, 0.1)}
    columns = list(varied(ranges, 10**6).values())
    ours = timed(lambda: compiled(*columns, threads=1), 10**6)
    work = f"Formula, {sp.count_ops(expr)} operations"
    plain = sp.lambdify(symbols, expr, "math", cse=True)
    jitted = numba.vectorize(["f8(f8, f8, f8, f8)"], fastmath=True)(plain)
    yield compare(work, ours, "Numba vectorize, fastmath", timed(lambda: jitted(*columns), 10**6))
    yield from beside_exponentials(work, ours, 17)
    yield compare(work, ours, "lambdify(cse=True)", timed(lambda: lambdified(*columns), 10**6))
    one_by_one = looped(compiled, columns, 5000), looped(plain, columns, 5000)
    yield compare("The same, called on scalars", one_by_one[0], "lambdify for math", one_by_one[1])


def second_derivative() -> Iterator[Row]:
    symbols = t, a, b, c = sp.symbols("t a b c", positive=True)
    expr = ((t / a) ** b * sp.log(1 + c * t) + t**c * sp.log(t + a)).diff(t, 2)
    compiled, lambdified = compile_kernel(symbols, expr), sp.lambdify(symbols, expr, cse=True)
    columns = list(varied(dict.fromkeys("tabc", (1.2, 2.5)), 10**6).values())
    ours = timed(lambda: compiled(*columns, threads=1), 10**6)
    peer = timed(lambda: lambdified(*columns), 10**6)
    yield compare("A second derivative of powers and logarithms", ours, "lambdify(cse=True)", peer)
