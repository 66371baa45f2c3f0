"""Each function of the generator, with the ranges in which it is held to mpmath."""

import mpmath as mp
import numpy as np
import sympy as sp
from sympy.codegen import cfunctions

a, b, c = ARGUMENTS = sp.symbols("a b c", real=True)


def either(low, high):
    return lambda draw, count: draw.choice([-1, 1], count) * sizes(low, high)(draw, count)


def sizes(low, high):
    return lambda draw, count: np.exp(draw.uniform(np.log(low), np.log(high), count))


def between(low, high):
    return lambda draw, count: draw.uniform(low, high, count)


def whole(low, high):
    return lambda draw, count: draw.integers(low, high + 1, count).astype(float)


ANY, POSITIVE, UNIT = either(1e-6, 1e3), sizes(1e-6, 1e3), between(-1, 1)
MODERATE, ORDER, ABOVE_ONE = either(1e-4, 25), between(0, 30), sizes(1, 1e4)
CASES = [
    *((f(a), ANY) for f in (sp.cot, sp.sec, sp.csc, sp.acot, sp.coth, sp.asinh, sp.acsch, sp.sign)),
    *((f(a), ANY) for f in (sp.sinc, sp.frac, sp.Si, sp.fresnels, sp.fresnelc, sp.re, sp.arg)),
    *((f(a), MODERATE) for f in (sp.sech, sp.csch, sp.erfi, sp.Ei, sp.Shi, sp.gamma, sp.zeta)),
    *((f(a), MODERATE) for f in (sp.airyai, sp.airybi, sp.airyaiprime, sp.airybiprime)),
    *((f(a), ABOVE_ONE) for f in (sp.asec, sp.acsc, sp.acosh, sp.acoth, sp.li, sp.Li)),
    *((f(a), UNIT) for f in (sp.atanh, sp.erfinv, sp.elliptic_k, sp.elliptic_e)),
    *((f(a), POSITIVE) for f in (sp.Ci, sp.LambertW, sp.harmonic, cfunctions.log2, sp.digamma)),
    (sp.asech(a), between(0, 1)),
    (sp.Chi(a), sizes(1e-6, 500)),
    (sp.erfcinv(a), sizes(1e-20, 2)),
    (sp.LambertW(a), between(-0.3678, 0)),
    (sp.LambertW(a, -1), between(-0.3678, 0)),
    (sp.Mod(a, b), ANY, ANY),
    (sp.beta(a, b), POSITIVE, POSITIVE),
    (sp.binomial(a, b), whole(100, 900), whole(0, 100)),
    (sp.binomial(a + 1 / sp.S(3), b), POSITIVE, between(0, 40)),
    (sp.rf(a, b), POSITIVE, between(0, 40)),
    (sp.ff(a, b), whole(20, 90), whole(0, 20)),
    (sp.catalan(a), whole(0, 300)),
    (sp.betainc_regularized(a, b, 0, c), sizes(0.01, 300), sizes(0.01, 300), between(0, 1)),
    (sp.betainc(a, b, c, 1), sizes(0.01, 30), sizes(0.01, 30), between(0, 1)),
    *((f(a, b), ORDER, sizes(1e-3, 600)) for f in (sp.besselj, sp.bessely, sp.besseli, sp.besselk)),
    *((f(a, b), whole(0, 9), sizes(1e-3, 600)) for f in (sp.besselj, sp.jn, sp.yn, sp.expint)),
    *((f(a, b), between(-4, 4), between(-3, 1)) for f in (sp.elliptic_f, sp.elliptic_e)),
    (sp.zeta(a, b), between(1, 30), POSITIVE),
    (sp.polygamma(3, a), POSITIVE),
    *((f(a, b), whole(0, 40), UNIT) for f in (sp.legendre, sp.chebyshevt, sp.chebyshevu)),
    (sp.assoc_laguerre(a, c, b), whole(0, 40), sizes(1e-3, 100), between(0, 5)),
    (sp.gegenbauer(a, c, b), whole(0, 40), UNIT, between(0.1, 5)),
    (sp.jacobi(a, c, 2, b), whole(0, 40), UNIT, between(0, 5)),
    (sp.hyper([a], [b], c), either(0.1, 30), sizes(0.1, 30), either(0.01, 200)),
    (sp.hermite(a, b), whole(0, 40), MODERATE),
    (sp.laguerre(a, b), whole(0, 40), sizes(1e-3, 100)),
]
IN_MPMATH = {
    "regularised": lambda *parts: mp.betainc(*parts, regularized=True),
    "assoc_laguerre": mp.laguerre,
    "laguerre": lambda n, x: mp.laguerre(n, 0, x),
    "erfcinv": lambda x: mp.erfinv(1 - x),
    "Li": lambda x: mp.li(x, offset=True),
    "catalan": lambda n: mp.binomial(2 * n, n) / (n + 1),
    "jn": lambda n, x: mp.sqrt(mp.pi / 2 / x) * mp.besselj(n + 0.5, x),
    "yn": lambda n, x: mp.sqrt(mp.pi / 2 / x) * mp.bessely(n + 0.5, x),
    "airyaiprime": lambda x: mp.airyai(x, 1),
    "airybiprime": lambda x: mp.airybi(x, 1),
}


def drawn(ranges, count):
    draw = np.random.default_rng(5)
    return np.array([*(own(draw, count) for own in ranges), *np.ones((3 - len(ranges), count))])


def exact(expr, points):
    expr = expr.replace(sp.betainc_regularized, sp.Function("regularised"))
    function = sp.lambdify(ARGUMENTS, expr, [IN_MPMATH, "mpmath"])
    with mp.workdps(120):
        return np.array([float(mp.re(function(*map(mp.mpf, point)))) for point in points.T])
