"""Computes products, ratios and their sums in logarithms, so that only the result need be in range.

Each part becomes a wide number, which is a mantissa times exp(exponent). For example, gamma(x) /
x**k is exp(loggamma(x) - k log(x)). A sum first takes out the highest exponent of its terms, as
log-sum-exp does.
"""

from functools import lru_cache
from typing import NamedTuple

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p
from sympy.core.relational import Relational

from ..declare import functions
from ..declare.kernels import Guard
from ..declare.scaled import (
    HighestOver,
    balancing,
    capped,
    highest_exponent,
    if_below,
    if_finite,
    log_size,
    may_underflow,
    scaled,
    settled,
    size_of,
    unit,
)
from ..declare.special import log_gamma_tail, log_normal_tail
from ..declare.symbols import Entry, Named, ProductOver, SumOver, lesser
from ..runtime.guarded import ORDINARY

SMALL_POWER = 4  # a power of an ordinary number cannot overflow up to this exponent
# The absolute errors allowed for underflow: near the least subnormal double, and the least normal
# one. A library's function may return 0 for anything below the latter.
LEAST, LEAST_NORMAL = sp.Float(1e-322), sp.Float(2.3e-308)
# The functions that can leave the range of a double at an ordinary argument.
GROWING = (
    *(sp.exp, expm1, sp.sinh, sp.cosh, sp.erfc, sp.besseli, sp.besselk),
    *(sp.gamma, sp.factorial, sp.binomial, sp.beta, sp.RisingFactorial),
)
# Functions that may underflow early, and so get the error LEAST_NORMAL as a library's do.
FADING = sp.erfc, sp.gamma, log_gamma_tail, log_normal_tail
FAR_OUT = 10**8  # SciPy's Bessel functions fail at arguments not far above this


class Wide(NamedTuple):
    """A number written as mantissa * exp(exponent), which may lie outside the range of a double."""

    mantissa: sp.Expr
    exponent: sp.Expr = sp.S.Zero


def is_extreme(expr: sp.Basic) -> bool:
    """Returns whether `expr` is a finite, non-zero number beyond a factor of `ORDINARY` from 1."""
    return bool(
        expr.is_Number and expr.is_finite and expr and not 1 / ORDINARY < abs(expr) < ORDINARY
    )


@lru_cache(maxsize=1 << 16)
def widen(expr: sp.Basic, guard: Guard) -> sp.Basic:
    """Returns an equal expression whose parts are computed in logarithms where they could overflow.

    `guard` says which parts are at risk, and below `Guard.LOGARITHMS` nothing changes. Results that
    may underflow are marked, so that their error bounds allow for it.
    """
    if guard < Guard.LOGARITHMS or not expr.args or isinstance(expr, Entry | settled):
        return expr
    if isinstance(expr, sp.Mul | sp.Pow) and is_wide(expr, guard):
        return may_underflow(scaled(*_split(expr, guard)), LEAST)
    if isinstance(expr, sp.log) and is_wide(expr.args[0], guard):
        return _logarithm(_split(expr.args[0], guard))
    if isinstance(expr, log1p) and is_wide(expr.args[0], guard):
        z = _split(expr.args[0], guard)
        large = _logarithm(z) + log1p(scaled(1 / z.mantissa, -z.exponent))
        return if_below(1, scaled(*z), large, log1p(scaled(*z)))
    if isinstance(expr, sp.Sum | sp.Product):
        kind = SumOver if isinstance(expr, sp.Sum) else ProductOver
        return kind(widen(expr.function, guard), *expr.limits)
    if isinstance(expr, sp.Piecewise):
        return _cases(*((widen(value, guard), widen(test, guard)) for value, test in expr.args))
    if isinstance(expr, Relational):
        is_plain = not any(side.args and is_wide(side, guard) for side in expr.args)
        sides = (
            expr.args
            if is_plain or expr.rhs.is_infinite
            else (_compared(expr.lhs, expr.rhs, guard), 0)
        )
        return expr.func(*sides, evaluate=False)
    parts = [widen(part, guard) for part in expr.args]
    if (expr.is_Pow and expr.exp.is_negative) or isinstance(expr, sp.log | log1p):
        parts[0] = _checked(parts[0])
    value = expr if parts == list(expr.args) else expr.func(*parts)
    if _is_from_library(value) or isinstance(value, FADING):
        return may_underflow(value, LEAST_NORMAL)
    return may_underflow(value, LEAST) if isinstance(value, sp.exp) else value


def _is_from_library(expr: sp.Basic) -> bool:
    """Returns whether `expr` is a function that kernels compute by calling SciPy or C's library."""
    return bool(getattr(functions.FUNCTIONS.get(type(expr)), "call", ""))


def _cases(*pieces: tuple[sp.Expr | int, object]) -> sp.Expr:
    """Returns an unevaluated `Piecewise`, or the one value that it would take in every case."""
    values = {sp.S(value) for value, _ in pieces}
    is_one = len(values) == 1 and pieces[-1][1] == sp.true
    return values.pop() if is_one else sp.Piecewise(*pieces, evaluate=False)


def _if_below(x: sp.Expr | int, y: sp.Expr | int, value: Wide, otherwise: Wide) -> Wide:
    """Returns the wide number that is `value` where x < y, and `otherwise` elsewhere."""
    return Wide(*(if_below(x, y, *pair) for pair in zip(value, otherwise, strict=True)))


def _compared(x: sp.Expr, y: sp.Expr, guard: Guard) -> sp.Expr:
    """Returns an expression with the sign of x - y, even if x and y overflow or underflow."""
    plain = [widen(side, min(guard, Guard.LOGARITHMS)) for side in (x, y)]
    # In range the plain difference is used, since in logarithms equal sides could round apart.
    size = if_finite(size_of(plain[0]) + size_of(plain[1]))
    return if_below(LEAST_NORMAL, size, plain[0] - plain[1], _split(x - y, guard).mantissa)


def _checked(value: sp.Expr) -> sp.Expr:
    """Returns `value`, made NaN if it overflows.

    A bare symbol or number is left alone, since it may be infinite on purpose.
    """
    return if_finite(value) if value.args else value


def _logarithm(x: Wide) -> sp.Expr:
    """Returns the logarithm of a wide number, as an ordinary expression."""
    return sp.log(x.mantissa, evaluate=x.mantissa == 1) + x.exponent


@lru_cache(maxsize=1 << 16)
def is_wide(expr: sp.Basic, guard: Guard) -> bool:
    """Returns whether the expression could leave the range of a double, under this guard."""
    if guard is Guard.EXTREMES or isinstance(expr, GROWING) or is_extreme(expr):
        return True
    if isinstance(expr, sp.Pow) and not _is_small(expr.exp):
        return True
    if isinstance(expr, sp.Piecewise):
        return any(is_wide(value, guard) for value, _ in expr.args)
    if isinstance(expr, if_below):
        return any(is_wide(value, guard) for value in expr.args[2:])
    if isinstance(expr, sp.Pow | sp.Abs | sp.Sum | sp.Product | Named):
        return is_wide(expr.args[0], guard)
    return isinstance(expr, sp.Add | sp.Mul | sp.Min | sp.Max) and any(
        is_wide(x, guard) for x in expr.args
    )


def _is_small(power: sp.Expr) -> bool:
    """Returns whether an exponent is a number of magnitude `SMALL_POWER` or less."""
    return bool(power.is_Number and abs(power) <= SMALL_POWER)


@lru_cache(maxsize=1 << 16)
def _split(expr: sp.Expr, guard: Guard) -> Wide:
    """Returns an expression as a wide number, with a mantissa and an exponent."""
    if not is_wide(expr, guard):
        return _whole(expr, guard)
    if is_extreme(expr):
        return Wide(sp.sign(expr), sp.log(sp.Float(abs(expr), 20)))
    if isinstance(expr, Named):
        return _split(expr.expr, guard)
    if isinstance(expr, sp.Mul):
        mantissas, exponents = zip(*(_split(x, guard) for x in expr.args), strict=True)
        return Wide(sp.Mul(*mantissas), sp.Add(*exponents))
    if isinstance(expr, sp.Pow):
        return _power(expr, guard)
    if isinstance(expr, sp.Add):
        return _sum(expr, guard)
    if isinstance(expr, sp.Abs):
        mantissa, exponent = _split(expr.args[0], guard)
        return Wide(size_of(mantissa), exponent)
    if isinstance(expr, sp.Piecewise):
        pieces = [(_split(value, guard), widen(test, guard)) for value, test in expr.args]
        return Wide(*(_cases(*((x[k], test) for x, test in pieces)) for k in (0, 1)))
    if isinstance(expr, if_below):
        x, y, value, otherwise = expr.args
        return _if_below(x, y, _split(value, guard), _split(otherwise, guard))
    if isinstance(expr, sp.Min | sp.Max):
        first, *others = expr.args
        extreme_of_others = expr.func(*others, evaluate=False) if others[1:] else others[0]
        lower, higher = (
            (first, extreme_of_others) if isinstance(expr, sp.Min) else (extreme_of_others, first)
        )
        return _if_below(
            _compared(first, extreme_of_others, guard),
            0,
            _split(lower, guard),
            _split(higher, guard),
        )
    if isinstance(expr, sp.Sum):
        term = _split(expr.function, guard)
        top = HighestOver(highest_exponent(*term), *expr.limits)
        return Wide(SumOver(scaled(term.mantissa, capped(term.exponent) - top), *expr.limits), top)
    if isinstance(expr, sp.Product):
        mantissa, exponent = _split(expr.function, guard)
        size = SumOver(log_size(mantissa) + exponent, *expr.limits)
        return Wide(ProductOver(unit(mantissa), *expr.limits), size)
    return _growing(expr, guard) if isinstance(expr, GROWING) else _whole(expr, guard)


def _whole(expr: sp.Expr, guard: Guard) -> Wide:
    """Returns a wide number for a part that is computed directly, and not in logarithms.

    Under `Guard.EXTREMES` the value is then balanced, so that a product with it cannot overflow.
    """
    value = widen(expr, guard)
    value = if_finite(value) if _is_from_library(expr) else value
    return _balanced(value) if guard is Guard.EXTREMES and not value.is_Number else Wide(value)


def _balanced(value: sp.Expr) -> Wide:
    """Returns a value as a wide number whose mantissa is near 1 in magnitude."""
    return Wide(scaled(value, -balancing(value)), balancing(value))


def _power(power: sp.Pow, guard: Guard) -> Wide:
    """Returns a power as mantissa * exp(exponent), which may lie beyond the range of a double.

    `guard` says which parts are computed in logarithms.
    """
    (mantissa, exponent), y = _split(power.base, guard), widen(power.exp, guard)
    if guard is Guard.LOGARITHMS and not is_wide(power.base, guard):
        mantissa = _checked(mantissa)
    if _is_small(y):
        return Wide(mantissa**y, y * exponent)
    if power.base.is_positive and not y.is_integer:
        return Wide(sp.S.One, y * _logarithm(Wide(mantissa, exponent)))
    return Wide(unit(mantissa) ** y, y * (log_size(mantissa) + exponent))


def _sum(total: sp.Add, guard: Guard) -> Wide:
    """Returns a sum as a wide number, by taking out the highest exponent of its terms."""
    terms = [_split(term, guard) for term in total.args]
    top = highest_exponent(*(part for term in terms for part in term))
    wide = Wide(sp.Add(*(scaled(m, capped(e) - top) for m, e in terms)), top)
    if all(term.as_coeff_Mul()[1].is_Atom and not is_extreme(term) for term in total.args):
        # A plain sum such as x - y may be exact, so it is used unless it overflows.
        return _if_below(size_of(total), sp.oo, _balanced(total), wide)
    return wide


def _growing(call: sp.Function, guard: Guard) -> Wide:
    """Returns a call of one of the `GROWING` functions as a wide number."""
    arguments = [widen(part, guard) for part in call.args]
    x = arguments[-1]
    one, plain = sp.S.One, Wide(if_finite(widen(call, guard)))
    if isinstance(call, sp.exp):
        return Wide(one, x)
    if isinstance(call, expm1):
        return _if_below(1, x, Wide(-expm1(-x), x), _balanced(expm1(x)))
    if isinstance(call, sp.cosh):
        return Wide((1 + scaled(one, -2 * size_of(x))) / 2, size_of(x))
    if isinstance(call, sp.sinh):
        return _if_below(
            1, size_of(x), Wide(-unit(x) * expm1(-2 * size_of(x)) / 2, size_of(x)), plain
        )
    if isinstance(call, sp.erfc):
        return _if_below(1, x, Wide(functions.scaled_erfc(x), -(x**2)), plain)
    if isinstance(call, sp.besseli):
        near = may_underflow(functions.scaled_besseli(*arguments), LEAST_NORMAL)
        return Wide(_bessel(near, arguments[0], x, -1), size_of(x))
    if isinstance(call, sp.besselk):
        return Wide(
            _bessel(if_finite(functions.scaled_besselk(*arguments)), arguments[0], x, 1), -x
        )
    if isinstance(call, sp.gamma):
        reflected = Wide(sp.pi / sp.sin(sp.pi * x, evaluate=False), -_loggamma(1 - x))
        plain = _if_below(x, -150, reflected, plain)
    above, below = _gammas(call, *arguments)
    logs = sp.Add(*map(_loggamma, above)) - sp.Add(*map(_loggamma, below))
    return _if_below(0, lesser(*above, *below), Wide(one, logs), plain)


def _bessel(near: sp.Expr, order: sp.Expr, x: sp.Expr, sign: int) -> sp.Expr:
    """Returns a scaled Bessel function: `near`, or for a very large x, Hankel's expansion.

    Two terms of the expansion are used. `sign` is -1 for the function I, and 1 for K.
    """
    series = (1 + sign * (4 * order**2 - 1) / (8 * x)) * sp.sqrt(sp.pi**sign / (2 * x))
    return if_below(FAR_OUT + 10**6 * order**2, x, series, near)


def _loggamma(x: sp.Expr) -> sp.Expr:
    """Returns loggamma(x), which SymPy is kept from evaluating."""
    return sp.loggamma(x, evaluate=False)


def _gammas(call: sp.Function, x: sp.Expr, y: sp.Expr = sp.S.Zero) -> list[list[sp.Expr]]:
    """Writes a call as a ratio of gamma functions, and returns the arguments above and below.

    x and y are the call's arguments. For example, beta(x, y) gives [[x, y], [x + y]].
    """
    return {
        sp.gamma: [[x], []],
        sp.factorial: [[x + 1], []],
        sp.binomial: [[x + 1], [y + 1, x - y + 1]],
        sp.beta: [[x, y], [x + y]],
        sp.RisingFactorial: [[x + y], [x]],
    }[type(call)]
