"""Special functions, from SciPy."""

from functools import cache
from importlib import import_module
from types import ModuleType

import numpy as np

from .lanes import NAN, Lanes, choose, noted, splat


@cache
def scipy_special() -> ModuleType:
    return import_module("scipy.special")


def real_only(z: Lanes) -> Lanes:
    return choose(z.imag == 0, z.real, splat(NAN))


def unless_whole(n: Lanes) -> Lanes:
    return np.where((n == np.floor(n)) & (n >= 0) & (n <= 1e7), 0, NAN)


def whole_part(n: Lanes) -> Lanes:
    return np.where(unless_whole(n) == 0, n, 0).astype(np.long)


def erf(x: Lanes) -> Lanes:
    return scipy_special().erf(x)


def erfc(x: Lanes) -> Lanes:
    return noted(scipy_special().erfc(x))


def gamma(x: Lanes) -> Lanes:
    return noted(scipy_special().gamma(x))


def loggamma(x: Lanes) -> Lanes:
    return choose(x > 0, scipy_special().gammaln(x), splat(NAN))


def digamma(x: Lanes) -> Lanes:
    return scipy_special().psi(x)


def trigamma(x: Lanes) -> Lanes:
    return scipy_special().zeta(2, choose(x > 0, x, NAN))


def log_normal_tail(z: Lanes) -> Lanes:
    return scipy_special().log_ndtr(-z)


def normal_tail_at(log_tail: Lanes) -> Lanes:
    return -scipy_special().ndtri_exp(log_tail)


def log_gamma_tail(a: Lanes, x: Lanes) -> Lanes:
    special = scipy_special()
    head, tail = special.gammainc(a, x), special.gammaincc(a, x)
    result = choose(head < 0.5, np.log1p(-head), np.log(tail))
    underflows = (tail < 1e-290) & (x < np.inf)
    if not underflows.any():
        return result
    fraction = 0
    for n in range(60, 0, -1):  # Legendre's continued fraction
        fraction = n * (a - n) / (x - a + 2 * n + 1 + fraction)
    far = a * np.log(x) - x - special.gammaln(a) - np.log(x - a + 1 + fraction)
    return choose(underflows, far, result)


def _gamma_head_series(a: Lanes, x: Lanes) -> tuple[Lanes, Lanes]:
    """Returns the sum of x**n / ((a + 1) ... (a + n)), and its logarithm's slope in a."""
    x = np.minimum(x, a + 1)  # only there is it used
    term, total, harmonic, weighted = np.ones_like(a * x), 1.0, 0.0, 0.0
    for n in range(1, 10**6):
        term, harmonic = term * x / (a + n), harmonic + 1 / (a + n)
        total, weighted = total + term, weighted + term * harmonic
        if not np.any(term > 1e-17 * total):
            break
    return np.asarray(total), np.asarray(-weighted / total)


def log_gamma_head(a: Lanes, x: Lanes) -> Lanes:
    special = scipy_special()
    head, tail = special.gammainc(a, x), special.gammaincc(a, x)
    result = choose(tail < 0.5, np.log1p(-tail), np.log(head))
    if not (underflows := (head < 1e-290) & (a < np.inf)).any():
        return result
    far = a * np.log(x) - x - special.gammaln(a + 1) + np.log(_gamma_head_series(a, x)[0])
    return choose(underflows, far, result)


def gamma_head_slope(a: Lanes, x: Lanes) -> Lanes:
    special, fraction, slope = scipy_special(), 0 * a, 0 * a
    plain, is_far = np.log(x) - special.psi(a + 1), x > a + 1
    for n in range(int(220 + 10 * np.cbrt(np.max(np.where(is_far, a, 0)))), 0, -1):
        below = x - a + 2 * n + 1 + fraction  # Legendre's continued fraction, with its slope in a
        fraction = n * (a - n) / below
        slope = (n - fraction * (slope - 1)) / below
    below = x - a + 1 + fraction
    tail = np.exp(a * np.log(x) - x - special.gammaln(a + 1)) / below  # over a, which may be 0
    far = -tail * (a * (plain - (slope - 1) / below) + 1) / (1 - a * tail)
    return choose(is_far, far, plain + _gamma_head_series(a, x)[1])


def gamma_tail_at(a: Lanes, log_tail: Lanes) -> Lanes:
    special = scipy_special()
    x = special.gammainccinv(a, np.exp(np.maximum(log_tail, -600)))
    for _ in range(8 if np.any(log_tail < -600) else 0):  # Newton's method, past the underflow
        reached = log_gamma_tail(a, x)
        inverse_hazard = np.exp(reached + x - (a - 1) * np.log(x) + special.gammaln(a))
        x = choose(log_tail < -600, x + (reached - log_tail) * inverse_hazard, x)
    return choose(log_tail > -0.5, special.gammaincinv(a, -np.expm1(log_tail)), x)
