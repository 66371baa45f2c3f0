"""Splits an integral inside a Laplace transform into its real and imaginary parts.

The transform of a Weibull density, for example, has no closed form. Its integral is then computed
at every node of the contour, as two real integrals.
"""

from functools import reduce

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.equations import ComplexIntegral
from ..declare.symbols import IntegralOver, free_symbols
from ..errors import CannotCompile
from .find_poles import is_analytic_to_the_right
from .split_delays import growth_order, has_delay, in_exponentials, plane_of

KINKED = sp.Piecewise, sp.Heaviside, sp.sign, sp.Min, sp.Max, sp.Abs, sp.floor, sp.ceiling
Parts = tuple[sp.Expr, sp.Expr]  # real and imaginary
REAL, IMAGINARY = (sp.Symbol(f"{part} part of s", real=True) for part in ("real", "imaginary"))


def split_integrals(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each integral that depends on a Laplace variable split."""
    return expr.replace(
        lambda x: (
            isinstance(x, sp.InverseLaplaceTransform)
            and x.args[0].has(sp.Integral, sp.LaplaceTransform)
        ),
        _in_inverse,
    )


def _in_inverse(inverse: sp.InverseLaplaceTransform) -> sp.Expr:
    """Returns an inverse transform in which each integral that depends on s is a `ComplexIntegral`.

    If an integral cannot be split but the transform is linear in it, the inversion moves inside
    that integral instead.
    """
    transform, s, time = inverse.args[:3]
    plane = plane_of(inverse)
    transform = transform.replace(
        sp.LaplaceTransform, lambda f, x, rate: IntegralOver(sp.exp(-rate * x) * f, (x, 0, sp.oo))
    )

    def split(part: sp.Basic) -> sp.Basic:
        if s not in free_symbols(part) or not part.args:
            return part
        if isinstance(part, sp.Integral):
            return _complex_integral(part, s, is_plane_given=plane is not None)
        return part.func(*map(split, part.args))

    def inverted(term: sp.Expr) -> sp.Expr:
        try:
            return sp.InverseLaplaceTransform(split(term), s, time, plane)
        except CannotCompile:
            if term.is_Add:
                return sp.Add(*map(inverted, term.args))
            if not (integral := _linear_in(term, s)):
                raise
            return IntegralOver(inverted(term / integral * integral.function), *integral.limits)

    return inverted(transform)


def _linear_in(term: sp.Expr, s: sp.Symbol) -> sp.Integral | None:
    """Returns a factor of the term that is an integral, if the inversion can move inside it.

    The integrand times the other factors must fall off with s, or its inverse would hold an
    impulse. Returns None if there is no such factor.
    """
    for factor in sp.Mul.make_args(term):
        if isinstance(factor, sp.Integral) and s in free_symbols(factor.function):
            cofactor, limits = term / factor, sp.Tuple(*(ends[1:] for ends in factor.limits))
            is_free = s not in free_symbols(limits) and free_symbols(cofactor).isdisjoint(
                factor.variables
            )
            if is_free and growth_order(cofactor * factor.function, s) < 0:
                return factor
    return None


def _complex_integral(integral: sp.Integral, s: sp.Symbol, is_plane_given: bool) -> sp.Expr:
    """Returns an integral that depends on s as a `ComplexIntegral`.

    Raises `CannotCompile` unless the integral has one variable and limits without s, if its
    singularities are unknown and no plane is given, or if its inverse would have jumps or kinks.
    """
    (x, *ends), *others = integral.limits
    if others or len(ends) != 2 or s in free_symbols(sp.Tuple(*ends)):
        raise CannotCompile(f"inside a transform, {integral} needs one variable and real limits")
    integrand = in_exponentials(integral.function, s)
    age = sp.Dummy(positive=True) if ends[0].is_nonnegative else x
    if not (is_plane_given or is_analytic_to_the_right(integrand.xreplace({x: age}), s)):
        raise CannotCompile(
            f"cannot tell where {integral} is singular; give InverseLaplaceTransform a plane "
            "that lies to the right of all its singularities"
        )
    real, imaginary = _parts(integrand, s)
    modulus, bandwidth = sp.sqrt(real**2 + imaginary**2), sp.oo
    if has_delay(integrand, s):
        if ends != [0, sp.oo] or integrand.has(*KINKED):
            raise CannotCompile(
                f"the inverse of {integral} has jumps or kinks, which a contour cannot follow; "
                "give the integral in closed form, or use renewal()"
            )
        # The integral fades once Im s is well above 1 / (the standard deviation of x), where x is
        # weighted by the integrand's modulus.
        modulus = sp.Abs(integrand.xreplace({s: REAL}), evaluate=False)
        mass, first, second = (IntegralOver(modulus * x**k, (x, *ends)) for k in range(3))
        bandwidth = 20 / sp.sqrt(second / mass - (first / mass) ** 2)
    integrals = (IntegralOver(part, (x, *ends)) for part in (real, imaginary, modulus))
    return ComplexIntegral(s, REAL, IMAGINARY, *integrals, bandwidth)


def _parts(expr: sp.Expr, s: sp.Symbol) -> Parts:
    """Returns the real and imaginary parts of a function of s, on the principal branch."""
    if expr == s:
        return REAL, IMAGINARY
    if expr == sp.I:
        return sp.S.Zero, sp.S.One
    if s not in free_symbols(expr) and not expr.has(sp.I):
        return expr, sp.S.Zero
    if expr.is_Add:
        real, imaginary = zip(*(_parts(term, s) for term in expr.args), strict=True)
        return sp.Add(*real), sp.Add(*imaginary)
    if expr.is_Mul:
        return reduce(_product, (_parts(factor, s) for factor in expr.args))
    if isinstance(expr, sp.Piecewise):
        pieces = [(_parts(value, s), test) for value, test in expr.args]
        real, imaginary = (sp.Piecewise(*((x[k], test) for x, test in pieces)) for k in (0, 1))
        return real, imaginary
    if isinstance(expr, expm1 | log1p):
        return _parts(expr.expand(func=True), s)
    if not (expr.is_Pow or isinstance(expr, sp.exp | sp.log)):
        raise CannotCompile(f"{expr} cannot depend on the Laplace variable {s}")
    a, b = _parts(expr.args[0], s)
    if isinstance(expr, sp.exp):
        return sp.exp(a) * sp.cos(b), sp.exp(a) * sp.sin(b)
    if expr.is_Pow and expr.exp == -1:
        return a / (a**2 + b**2), -b / (a**2 + b**2)
    angle = sp.atan2(b, a, evaluate=False)
    if isinstance(expr, sp.log):
        return sp.log(a**2 + b**2) / 2, angle
    size = (a**2 + b**2) ** (expr.exp / 2)
    return size * sp.cos(expr.exp * angle), size * sp.sin(expr.exp * angle)


def _product(x: Parts, y: Parts) -> Parts:
    """Returns the product of two complex numbers, each given as its real and imaginary parts."""
    return x[0] * y[0] - x[1] * y[1], x[0] * y[1] + x[1] * y[0]
