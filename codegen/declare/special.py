"""Defines the logarithms of the normal and gamma distributions' tails, and their inverses.

The logarithms stay finite where a tail underflows. Here the tail is P(X > x), and the head is P(X
<= x).
"""

from typing import Any

import mpmath
import sympy as sp


class log_normal_tail(sp.Function):
    """log P(Z > z), for a standard normal Z."""

    is_extended_real = True

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        (z,) = self.args
        return -sp.exp(-(z**2) / 2 - self) / sp.sqrt(2 * sp.pi)

    def _eval_mpmath(self) -> tuple[Any, tuple[sp.Expr, ...]]:
        return _log_normal_tail, self.args

    def _eval_rewrite_as_erfc(self, z: sp.Expr, **hints: Any) -> sp.Expr:
        return sp.log(sp.erfc(z / sp.sqrt(2)) / 2)


def _log_normal_tail(z: Any) -> Any:
    """Returns log P(Z > z) for a standard normal Z, computed with mpmath."""
    return mpmath.log(mpmath.ncdf(-z)) if z > 0 else mpmath.log1p(-mpmath.ncdf(z))


class log_gamma_tail(sp.Function):
    """log P(X > x), for X of the gamma distribution with shape a and scale 1."""

    is_extended_real = True

    def fdiff(self, argindex: int = 2) -> sp.Expr:
        """Returns the derivative in the shape a (`argindex` 1) or in x (`argindex` 2)."""
        a, x = self.args
        if argindex == 1:
            return gamma_tail_log_moment(1, a, x)
        return -sp.exp((a - 1) * sp.log(x) - x - sp.loggamma(a) - self)

    def _eval_rewrite_as_uppergamma(self, a: sp.Expr, x: sp.Expr, **hints: Any) -> sp.Expr:
        return sp.log(sp.uppergamma(a, x) / sp.gamma(a))


class log_gamma_head(sp.Function):
    """log P(X <= x), for X of the gamma distribution with shape a and scale 1."""

    is_extended_real = True

    def fdiff(self, argindex: int = 2) -> sp.Expr:
        """Returns the derivative in the shape a (`argindex` 1) or in x (`argindex` 2)."""
        a, x = self.args
        if argindex == 1:
            return gamma_head_slope(a, x)
        return sp.exp((a - 1) * sp.log(x) - x - sp.loggamma(a) - self)

    def _eval_mpmath(self) -> tuple[Any, tuple[sp.Expr, ...]]:
        return _log_head, self.args


class gamma_head_slope(sp.Function):
    """The derivative of `log_gamma_head(a, x)` in the shape a. It needs no integral."""

    is_extended_real = True

    def _eval_mpmath(self) -> tuple[Any, tuple[sp.Expr, ...]]:
        return lambda a, x: mpmath.diff(lambda b: _log_head(b, x), a, direction=1), self.args


def _log_head(a: Any, x: Any) -> Any:
    """Returns log P(X <= x) for a gamma variable X of shape a and scale 1, computed with mpmath."""
    if x > a:
        return mpmath.log1p(-mpmath.gammainc(a, x, regularized=True))
    return mpmath.log(mpmath.gammainc(a, 0, x, regularized=True))


class gamma_tail_log_moment(sp.Function):
    """E[(log X - digamma(a))**k | X > x], for a gamma variable X with shape a and scale 1.

    The derivatives of `log_gamma_tail` in its shape are made of these moments.
    """

    is_extended_real = True

    @classmethod
    def eval(cls, k: sp.Expr, a: sp.Expr, x: sp.Expr) -> sp.Expr | None:
        return sp.S.One if k == 0 else None

    def fdiff(self, argindex: int = 2) -> sp.Expr:
        """Returns the derivative in x (`argindex` 3), or otherwise in the shape a."""
        k, a, x = self.args
        if argindex == 3:
            hazard = -log_gamma_tail(a, x).fdiff(2)
            return hazard * (self - (sp.log(x) - sp.digamma(a)) ** k)
        lower, first, higher = (gamma_tail_log_moment(n, a, x) for n in (k - 1, 1, k + 1))
        return higher - k * sp.trigamma(a) * lower - first * self

    def as_integral(self) -> sp.Expr:
        """Returns the moment as an integral over log X.

        The range is split at the density's peak, and ends where the density has become negligible.
        """
        k, a, x = self.args
        v = sp.Symbol("log_x", real=True)
        density = sp.exp(a * v - sp.exp(v) - sp.loggamma(a) - log_gamma_tail(a, x))
        integrand = (v - sp.digamma(a)) ** k * density
        peak = sp.Max(x, a)
        rising = sp.Integral(integrand, (v, sp.log(x), sp.log(peak)))
        end = sp.log(peak + 60 + 12 * sp.sqrt(a))
        return rising + sp.Integral(integrand, (v, sp.log(peak), end))


class normal_tail_at(sp.Function):
    """`normal_tail_at(y)`: the z at which `log_normal_tail(z)` equals y."""

    is_extended_real = True

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return 1 / log_normal_tail(self).fdiff()


class gamma_tail_at(sp.Function):
    """`gamma_tail_at(a, y)`: the x at which `log_gamma_tail(a, x)` equals y."""

    is_extended_real = True

    def fdiff(self, argindex: int = 2) -> sp.Expr:
        tail = log_gamma_tail(self.args[0], self)
        return (1 if argindex == 2 else -tail.fdiff(1)) / tail.fdiff(2)
