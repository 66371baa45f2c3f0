"""Mends what `sympy.diff` makes of an inverse Laplace transform.

SymPy applies the chain rule as if the transform were a number, and leaves the transform's
derivative outside the inversion.
"""

import sympy as sp


def mend_derivatives(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each derivative of an inverse transform as an inverse transform.

    It mends first derivatives, in a parameter or in the time.
    """
    if not expr.has(sp.InverseLaplaceTransform):
        return expr
    expr = expr.replace(lambda x: x.is_Mul and any(map(_in_transform, x.args)), _by_parameter)
    return expr.replace(_is_by_time, _by_time)


def _in_transform(factor: sp.Basic) -> sp.InverseLaplaceTransform | None:
    """Returns the inverse transform that `factor` differentiates with respect to its transform.

    SymPy's chain rule leaves such a factor, as a `Subs` of a `Derivative`. Returns None for any
    other factor.
    """
    if not (isinstance(factor, sp.Subs) and isinstance(factor.expr, sp.Derivative)):
        return None
    inversion, variables = factor.expr.expr, factor.expr.variables
    is_one = isinstance(inversion, sp.InverseLaplaceTransform) and variables == inversion.args[:1]
    return inversion if is_one else None


def _by_parameter(product: sp.Mul) -> sp.Expr:
    """Returns a product from SymPy's chain rule as the inverse of the transform's derivative.

    Inversion is linear, so the factors that hold s belong inside it. A product with several
    differentiated inversions is returned unchanged.
    """
    (marker, inversion), *others = ((x, y) for x in product.args if (y := _in_transform(x)))
    if others:
        return product
    _, s, time, *plane = inversion.args
    outside, inside = (product / marker).as_independent(s, as_Add=False)
    return outside * sp.InverseLaplaceTransform(inside, s, time, (*plane, None)[0])


def _is_by_time(expr: sp.Basic) -> bool:
    """Returns whether `expr` is the first derivative of an inverse transform in its time."""
    if not (isinstance(expr, sp.Derivative) and isinstance(expr.expr, sp.InverseLaplaceTransform)):
        return False
    return bool(expr.variables == expr.expr.args[2:3])


def _by_time(derivative: sp.Derivative) -> sp.Expr:
    """Returns the derivative in time of an inverse transform f, as the inverse of -(s F)' over t.

    t f'(t) has the transform -(s F)', which falls off even where s F does not.
    """
    transform, s, time, *plane = derivative.expr.args
    scaled = -(s * transform).diff(s)
    return sp.InverseLaplaceTransform(scaled, s, time, (*plane, None)[0]) / time
