"""Derives a first-order bound on an expression's error, from rounding and from the drivers.

This is a running error analysis: the bound is itself an expression, which the kernel computes
beside the value. Each operand's error is multiplied by the size of the derivative in that operand.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

import sympy as sp
from sympy.codegen.cfunctions import expm1
from sympy.core.function import ArgumentIndexError

from ..declare import scaled as wide
from ..declare.equations import Better, ComplexIntegral, Equation
from ..declare.functions import FUNCTIONS, Function
from ..declare.special import (
    gamma_head_slope,
    gamma_tail_at,
    log_gamma_tail,
    log_normal_tail,
    normal_tail_at,
)
from ..declare.symbols import Array, Entry, Named, Plugins, SumOver, named
from .stabilise import exponential_series, may_run_backwards, stabilise

ROUNDING = sp.Rational(1, 2**52)  # the relative error allowed for one arithmetic operation
FUNCTION_ROUNDING = 4 * ROUNDING  # the vector library's stated accuracy
CURVE_ROUNDING = 64 * ROUNDING  # assumed for a table or plug-in, whose formula is not examined
MOST_STRICT_FACTORS = 6  # in a longer product, even a strict bound omits products of errors
# The functions whose results count as having no error.
EXACT: tuple[type, ...] = (
    sp.floor,
    sp.ceiling,
    wide.balancing,
    wide.highest_exponent,
    wide.HighestOver,
)
EXACT += (ComplexIntegral,)  # Its error is only rounding, whose noise the inversion measures.


class carry(sp.Function):
    """`carry(slope, error)`: |slope| * error, but 0 where one is 0 and the other is infinite."""

    @classmethod
    def eval(cls, slope: sp.Expr, error: sp.Expr) -> sp.Expr | None:
        """Returns the product if a factor is 0 or the slope is rational, and otherwise None."""
        if slope == 0 or error == 0:
            return sp.S.Zero
        return abs(slope) * error if slope.is_Rational else None


class DriverError(sp.Expr):
    """The error that a driver reports for one entry of its solution."""

    is_commutative = True
    is_number = False


@lru_cache(maxsize=1 << 16)
def error_bound(expr: sp.Expr, rounding: bool = True, strict: bool = False) -> sp.Expr:
    """Returns an expression that bounds the absolute error of `expr`, to first order.

    Without `rounding`, only the errors that drivers and plug-ins report are carried through. A
    `strict` bound also holds for products and powers of parts that have cancelled to 0, and allows
    for the rounding of large integers.
    """

    def bound(part: sp.Expr) -> sp.Expr:
        return error_bound(part, rounding, strict)

    def rounded(share: sp.Expr, value: sp.Expr = expr) -> sp.Expr:
        return carry(value, share) if rounding else sp.S.Zero

    if _is_exact(expr, strict) or isinstance(expr, EXACT):
        return sp.S.Zero
    if isinstance(expr, wide.capped | wide.if_finite | wide.settled | wide.provided_zero):
        return bound(expr.args[0])
    if isinstance(expr, wide.may_underflow):
        return bound(expr.args[0]) + expr.args[1]
    if isinstance(expr, wide.unit):
        return wide.if_zero(expr.args[0], bound(expr.args[0]))
    if isinstance(expr, wide.if_below):
        return wide.if_below(*expr.args[:2], *map(bound, expr.args[2:]))
    if isinstance(expr, wide.scaled):
        mantissa, exponent = expr.args
        shift = carry(expr, bound(exponent)) + rounded(FUNCTION_ROUNDING)
        return shift + wide.scaled(bound(mantissa), exponent)
    if isinstance(expr, Better):
        return bound(as_choice(expr))
    if isinstance(expr, Named):
        return named(f"{expr.name}_error", bound(expr.expr))
    if rounding and (relative := _relative_bound(expr, strict)) is not None:
        return carry(expr, relative)
    if isinstance(expr, Entry):
        if isinstance(expr.container, Equation):
            return DriverError(expr) if expr.position else sp.S.Zero
        if getattr(plugins := expr.container, "gives_errors", False):
            which, output, *variables = expr.position
            return plugins[which, output + plugins.outputs // 2, *variables]
        is_argument = isinstance(expr.container, Array) and not isinstance(expr.container, Plugins)
        return sp.S.Zero if is_argument else rounded(CURVE_ROUNDING)
    if isinstance(expr, sp.Piecewise):
        pieces = ((bound(value), condition) for value, condition in expr.args)
        return sp.Piecewise(*pieces, evaluate=not strict)
    if isinstance(expr, sp.Sum) and (x := exponential_series(expr)) is not None:
        # The bound is summed by Horner's rule too, since a term's power or factorial may overflow.
        ((n, _, last),) = expr.limits
        size = expr if x.is_nonnegative else sp.Sum(abs(x) ** n / sp.factorial(n), (n, 0, last))
        roundings = 1 + sp.Min(abs(x), last, evaluate=False)
        return carry(size, bound(x) + rounded(2 * ROUNDING, roundings))
    if isinstance(expr, sp.Sum):
        term = bound(expr.function) + rounded(FUNCTION_ROUNDING, expr.function)
        return _added_up(term, expr.limits)
    if isinstance(expr, sp.Product):
        relative = carry(1 / expr.function, bound(expr.function)) + rounded(ROUNDING, sp.S.One)
        return carry(expr, _added_up(relative, expr.limits))
    if isinstance(expr, sp.Add):
        # One addition rounds only its result; in a longer sum, a partial sum may be larger.
        sizes = [expr] if len(expr.args) == 2 else expr.args
        return _collected(*map(bound, expr.args), *(rounded(ROUNDING, size) for size in sizes))
    # An argument that loses by more than its error adds nothing to the error of the result.
    if strict and isinstance(expr, sp.Min | sp.Max):
        beyond = (bound(x) - wide.size_of(x - expr) for x in expr.args if bound(x) != 0)
        return sp.Add(*(wide.if_below(x, 0, 0, x) for x in beyond))
    if isinstance(expr, sp.Min | sp.Max | sp.Abs):
        return sp.Add(*map(bound, expr.args))
    if rounding and isinstance(expr, sp.Mul):
        shares = {factor: _relative_bound(factor, strict) for factor in expr.args}
        relative = _product_rounding(expr) + sum(filter(None, shares.values()))
        factors, error = list(expr.args), carry(expr, relative)
        for k, (factor, share) in enumerate(shares.items()):
            if share is None:
                error += carry(sp.Mul(*factors[:k], *factors[k + 1 :]), bound(factor))
                if strict and len(factors) <= MOST_STRICT_FACTORS:
                    factors[k] = wide.size_of(factor) + bound(factor)
        return error
    function = FUNCTIONS.get(type(expr), Function(""))
    errors = list(map(bound, expr.args))
    if function.has_roots:
        errors[-1] += rounded(16 * ROUNDING, expr.args[-1])
    carried = [
        carry(slope, error)
        for k, error in enumerate(errors)
        if error != 0 and (slope := _slope(expr, k)) is not None
    ]
    if strict and expr.is_Pow and errors[0] != 0:
        carried.append(wide.if_zero(expr, sp.Pow(errors[0], expr.exp, evaluate=False)))
    if isinstance(expr, sp.loggamma | normal_tail_at):  # near a root, their error is absolute
        carried.append(rounded(FUNCTION_ROUNDING, sp.S.One))
    if isinstance(expr, log_normal_tail):  # below zero it is about exp(-z**2 / 2)
        carried.append(
            rounded(FUNCTION_ROUNDING, expr * sp.Min(*expr.args, 0, evaluate=False) ** 2)
        )
    count = function.roundings
    return sp.Add(*carried, rounded(ROUNDING * (count(*expr.args) if callable(count) else count)))


def as_choice(better: Better) -> sp.Expr:
    """Returns an expression that chooses whichever form in a `Better` has the smaller error bound.

    The first form is chosen in a tie, or if the second is NaN.
    """
    first, second = better.args
    second_error = error_bound(second, True, True) + ROUNDING**2 * wide.size_of(second)
    errors = map(wide.settled, (second_error, error_bound(first, True, True)))
    return wide.if_below(*errors, second, first)


def _is_exact(expr: sp.Expr, strict: bool) -> bool:
    """Returns whether an expression has no error, because it is a symbol, a number or an integer.

    A model's integers are small. A user's, such as a factorial, may have been rounded, so with
    `strict` only sums and constant multiples of exact integers count.
    """
    if strict and expr.is_integer and expr.args:
        is_small = expr.is_Add or (expr.is_Mul and len(expr.args) == 2 and expr.args[0].is_Number)
        return is_small and all(_is_exact(part, strict) for part in expr.args)
    return not expr.args or bool(expr.is_integer)


def _collected(*errors: sp.Expr) -> sp.Expr:
    """Returns the sum of some errors, merging the `carry` terms that have the same slope."""
    by_slope: dict[sp.Expr, sp.Expr] = {}
    for term in sp.Add.make_args(sp.Add(*errors)):
        slope, error = term.args if isinstance(term, carry) else (sp.S.One, term)
        by_slope[slope] = by_slope.get(slope, 0) + error
    return sp.Add(*(carry(*pair) for pair in by_slope.items()))


def _added_up(error: sp.Expr, limits: Sequence[sp.Tuple]) -> sp.Expr:
    """Returns the sum of a term's `error` over the `limits` of a sum or a product.

    A sum that runs backwards subtracts its terms, so the sign is corrected to make the errors add.
    """
    counts = (last - first + 1 for _, first, last in limits if may_run_backwards(first, last))
    signs = (sp.Max(-1, sp.Min(1, count)) for count in counts)
    return SumOver(sp.Mul(error, *signs), *limits) if error != 0 else error


def _product_rounding(product: sp.Mul) -> sp.Expr:
    """Returns the relative error from a product's multiplications. A factor of -1 adds none."""
    return (sum(factor != -1 for factor in product.args) - 1) * ROUNDING


@lru_cache(maxsize=1 << 16)
def _relative_bound(expr: sp.Expr, strict: bool) -> sp.Expr | None:
    """Returns a bound on the relative error of an expression, or None if no simple rule gives one.

    The rules cover products, powers, exponentials, and sums in which no error can be magnified by
    cancellation. The relative errors of a product's factors add, and are mostly constants, so this
    bound is cheap to compute.
    """

    def bound(part: sp.Expr) -> sp.Expr:
        return error_bound(part, True, strict)

    if _is_exact(expr, strict):
        return sp.S.Zero
    if isinstance(expr, Named | wide.settled):
        return _relative_bound(expr.args[0], strict)
    if isinstance(expr, sp.exp):
        return bound(expr.exp) + FUNCTION_ROUNDING
    if isinstance(expr, sp.Add) and all(term.is_nonnegative for term in expr.args):
        shares = [_relative_bound(term, strict) for term in expr.args]
        if all(share is not None and share.is_Rational for share in shares):  # nothing cancels
            return sp.Max(*shares) + (len(shares) - 1) * ROUNDING
    if isinstance(expr, sp.Add) and len(expr.args) == 2:
        return ROUNDING if all(bound(term) == 0 for term in expr.args) else None
    if isinstance(expr, sp.Mul):
        shares = [_relative_bound(factor, strict) for factor in expr.args]
        return None if None in shares else sp.Add(*shares, _product_rounding(expr))
    if not isinstance(expr, sp.Pow):
        return None
    base, exponent = expr.args
    share = _relative_bound(base, strict)
    if strict and share is None and not exponent.is_negative:
        return None
    relative = carry(exponent, carry(1 / base, bound(base)) if share is None else share)
    if not exponent.is_integer and abs(exponent) != sp.S.Half:
        slack = _collected(bound(exponent), carry(exponent, FUNCTION_ROUNDING))
        relative += carry(sp.log(base), slack)
    elif strict and not exponent.is_Number:  # each squaring doubles the error before it
        relative += carry(exponent, ROUNDING)
    return relative + FUNCTION_ROUNDING


def _slope(expr: sp.Expr, k: int) -> sp.Expr | None:
    """Returns the derivative of `expr` in its argument k, or a bound or an estimate of its size.

    It is written with values that the kernel computes anyway, where possible. None means that the
    error in that argument is not carried.
    """
    if isinstance(expr, sp.Mul):
        return sp.Mul(*expr.args[:k], *expr.args[k + 1 :])
    if isinstance(expr, sp.Pow):
        factors = (expr.exp, 1 / expr.base) if k == 0 else (sp.log(expr.base),)
        return sp.Mul(expr, *factors, evaluate=False)
    if isinstance(expr, expm1):
        return expr + 1
    if isinstance(expr, wide.log_size):
        return 1 / expr.args[0]
    if isinstance(expr, sp.Mod):
        return sp.floor(expr.args[0] / expr.args[1], evaluate=False) if k else sp.S.One
    if isinstance(expr, gamma_head_slope):
        return _secant(expr, k)
    if isinstance(expr, log_gamma_tail | gamma_tail_at) and k == 0:
        return None  # rounding in the shape is not worth an integral
    if isinstance(expr, sp.polygamma) and expr.args[0] == 1:
        return 2 * expr / expr.args[1]  # bounds the next polygamma
    function = FUNCTIONS.get(type(expr), Function(""))
    if function.derivative and k == len(expr.args) - 1:
        return function.derivative(*expr.args)
    if function.call:
        return _derivative_or_secant(expr, k)
    is_known = function.name or isinstance(expr, sp.factorial | sp.polygamma)
    return stabilise(expr.fdiff(k + 1)) if is_known else None


def _derivative_or_secant(call: sp.Function, k: int) -> sp.Expr:
    """Returns SymPy's derivative of a call in argument k if usable, or else a finite difference.

    SymPy knows few derivatives in an order or a shape, and an error bound needs only a rough one.
    """
    with suppress(ArgumentIndexError):
        slope = stabilise(call.fdiff(k + 1))
        if not slope.has(sp.Derivative, sp.Subs, sp.meijerg, sp.polygamma):
            return slope
    return _secant(call, k)


def _secant(call: sp.Function, k: int) -> sp.Expr:
    """Returns a forward difference that estimates the derivative of a call in its argument k."""
    step = sp.Rational(1, 2**26) * (wide.size_of(call.args[k]) + sp.Rational(1, 2**26))
    moved = call.func(*call.args[:k], call.args[k] + step, *call.args[k + 1 :], evaluate=False)
    return (moved - call) / step
