"""Special functions for the twins, from SciPy, with series for where SciPy's would underflow.

The *head* of a gamma distribution of shape a is the regularised lower incomplete gamma function
P(a, x), and its *tail* is Q(a, x) = 1 - P(a, x). This is the twin of drivers/special.pxi.
"""

from functools import cache
from importlib import import_module
from types import ModuleType

import numpy as np

from .lanes import NAN, Lanes, choose, noted, splat


@cache
def scipy_special() -> ModuleType:
    """Returns the module `scipy.special`, which is imported on first use."""
    return import_module("scipy.special")


def real_only(z: Lanes) -> Lanes:
    """Returns a complex number's real part if its imaginary part is 0, and otherwise NaN."""
    return choose(z.imag == 0, z.real, splat(NAN))


def unless_whole(n: Lanes) -> Lanes:
    """Returns 0 where n is a whole number from 0 to 1e7, and NaN elsewhere.

    Adding this to a function's result marks an invalid degree or order.
    """
    return np.where((n == np.floor(n)) & (n >= 0) & (n <= 1e7), 0, NAN)


def whole_part(n: Lanes) -> Lanes:
    """Returns n as an integer where it is a whole number from 0 to 1e7, and 0 elsewhere."""
    return np.where(unless_whole(n) == 0, n, 0).astype(np.long)


def erf(x: Lanes) -> Lanes:
    """Returns the error function of x."""
    return scipy_special().erf(x)


def erfc(x: Lanes) -> Lanes:
    """Returns the complementary error function of x, and signals any underflow."""
    return noted(scipy_special().erfc(x))


def gamma(x: Lanes) -> Lanes:
    """Returns the gamma function of x, and signals any overflow or underflow."""
    return noted(scipy_special().gamma(x))


def loggamma(x: Lanes) -> Lanes:
    """Returns the logarithm of the gamma function, or NaN unless x is positive."""
    return choose(x > 0, scipy_special().gammaln(x), splat(NAN))


def digamma(x: Lanes) -> Lanes:
    """Returns the derivative of the logarithm of the gamma function."""
    return scipy_special().psi(x)


def trigamma(x: Lanes) -> Lanes:
    """Returns the derivative of the digamma function, or NaN unless x is positive."""
    return scipy_special().zeta(2, choose(x > 0, x, NAN))


def log_normal_tail(z: Lanes) -> Lanes:
    """Returns log P(Z > z) for a standard normal Z."""
    return scipy_special().log_ndtr(-z)


def normal_tail_at(log_tail: Lanes) -> Lanes:
    """Returns the z at which `log_normal_tail` equals `log_tail`."""
    return -scipy_special().ndtri_exp(log_tail)


def log_gamma_tail(a: Lanes, x: Lanes) -> Lanes:
    """Returns log Q(a, x), even where the tail Q itself would underflow."""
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
    """Returns the sum of x**n / ((a + 1) ... (a + n)), and the derivative of its logarithm in a."""
    x = np.minimum(x, a + 1)  # callers use the series only up to a + 1
    term, total, harmonic, weighted = np.ones_like(a * x), 1.0, 0.0, 0.0
    for n in range(1, 10**6):
        term, harmonic = term * x / (a + n), harmonic + 1 / (a + n)
        total, weighted = total + term, weighted + term * harmonic
        if not np.any(term > 1e-17 * total):
            break
    return np.asarray(total), np.asarray(-weighted / total)


def log_gamma_head(a: Lanes, x: Lanes) -> Lanes:
    """Returns log P(a, x), even where the head P itself would underflow."""
    special = scipy_special()
    head, tail = special.gammainc(a, x), special.gammaincc(a, x)
    result = choose(tail < 0.5, np.log1p(-tail), np.log(head))
    if not (underflows := (head < 1e-290) & (a < np.inf)).any():
        return result
    far = a * np.log(x) - x - special.gammaln(a + 1) + np.log(_gamma_head_series(a, x)[0])
    return choose(underflows, far, result)


def gamma_head_slope(a: Lanes, x: Lanes) -> Lanes:
    """Returns the derivative of log P(a, x) with respect to the shape a.

    It differentiates the power series term by term, or Legendre's continued fraction if x > a + 1.
    """
    special, fraction, slope = scipy_special(), 0 * a, 0 * a
    plain, is_far = np.log(x) - special.psi(a + 1), x > a + 1
    for n in range(int(220 + 10 * np.cbrt(np.max(np.where(is_far, a, 0)))), 0, -1):
        denominator = (
            x - a + 2 * n + 1 + fraction
        )  # Legendre's continued fraction, with its slope in a
        fraction = n * (a - n) / denominator
        slope = (n - fraction * (slope - 1)) / denominator
    denominator = x - a + 1 + fraction
    # This is Q(a, x) / a, which stays finite where a is 0.
    tail = np.exp(a * np.log(x) - x - special.gammaln(a + 1)) / denominator
    far = -tail * (a * (plain - (slope - 1) / denominator) + 1) / (1 - a * tail)
    return choose(is_far, far, plain + _gamma_head_series(a, x)[1])


def gamma_tail_at(a: Lanes, log_tail: Lanes) -> Lanes:
    """Returns the x at which log Q(a, x) equals `log_tail`."""
    special = scipy_special()
    x = special.gammainccinv(a, np.exp(np.maximum(log_tail, -600)))
    for _ in range(8 if np.any(log_tail < -600) else 0):  # Newton's method, past the underflow
        reached = log_gamma_tail(a, x)
        inverse_hazard = np.exp(reached + x - (a - 1) * np.log(x) + special.gammaln(a))
        x = choose(log_tail < -600, x + (reached - log_tail) * inverse_hazard, x)
    return choose(log_tail > -0.5, special.gammaincinv(a, -np.expm1(log_tail)), x)
