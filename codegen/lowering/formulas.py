"""Defines the lowering rules for numbers, arithmetic and functions."""

from functools import partial, reduce

import sympy as sp

from ..declare import scaled
from ..declare.equations import Better
from ..declare.functions import FUNCTIONS
from ..declare.symbols import free_symbols
from ..errors import CannotCompile
from ..runtime import DEFAULT_TOLERANCE
from ..stages.bound_errors import as_choice, carry
from . import complex_numbers as numbers
from .builder import may_overflow
from .complex_numbers import Number
from .program import Type, Value
from .scope import Complex, Scope, lowers

# The limit on the exponent of a wide number (see stages/widen.py). It stands in for infinity, so
# that the difference of two exponents cannot be NaN.
HIGHEST_EXPONENT = 1e300


@lowers(sp.Number, sp.NumberSymbol)
def _number(scope: Scope, number: sp.Expr) -> Value:
    """Lowers a constant to a literal, which is a whole value if the constant is a small integer."""
    small = number.is_Integer and abs(number) < 2**31
    return scope.builder.literal(int(number) if small else float(number))


@lowers(type(sp.I))
def _imaginary_unit(scope: Scope, _: sp.Expr) -> Complex:
    """Lowers the imaginary unit to the pair (0, 1)."""
    return Complex(scope.builder.literal(0.0), scope.builder.literal(1.0))


def _outermost_first(scope: Scope, parts: list[tuple[Number, bool]]) -> list[tuple[Number, bool]]:
    """Returns the operands of a sum or product, sorted with those of outer blocks first.

    Combining those operands first lets their result be hoisted. Each operand comes with a flag that
    says whether it is subtracted, or divided by.
    """
    return sorted(parts, key=lambda part: (numbers.depth(scope.builder, part[0]), part[1]))


@lowers(sp.Add)
def _sum(scope: Scope, total: sp.Add) -> Number:
    """Lowers a sum, subtracting its negative terms instead of negating them."""
    signs = [bool(term.as_coeff_Mul()[0].is_negative) for term in total.args]
    terms = [
        (scope.lower(-term if minus else term), minus)
        for term, minus in zip(total.args, signs, strict=True)
    ]
    (result, negated), *later_terms = _outermost_first(scope, terms)
    for term, minus in later_terms:
        if negated and not minus:
            result, negated = numbers.add(scope.builder, term, result, "-"), False
        else:
            result = numbers.add(scope.builder, result, term, "+" if minus == negated else "-")
    return numbers.negative(scope.builder, result) if negated else result


@lowers(sp.Mul)
def _product(scope: Scope, product: sp.Mul) -> Number:
    """Lowers a product, dividing by the factors whose exponent is a negative number."""
    builder, multiply = scope.builder, partial(numbers.multiply, scope.builder)
    factors, divisors = [], []
    for factor in product.args:
        if factor.is_Pow and factor.exp.is_Number and factor.exp.is_negative:
            divisors.append(scope.lower(factor.base**-factor.exp))
        elif factor != -1:
            factors.append(scope.lower(factor))
    # A complex division is slow, so the complex divisors share one.
    complex_divisors: list[Number] = [value for value in divisors if isinstance(value, Complex)]
    if complex_divisors:
        factors.append(numbers.reciprocal(builder, reduce(multiply, complex_divisors)))
    parts = [(value, False) for value in factors]
    parts += [(value, True) for value in divisors if isinstance(value, Value)]
    innermost = max(numbers.depth(builder, value) for value, _ in parts)
    result: Number = builder.literal(1)
    negated = sp.S.NegativeOne in product.args
    for value, divides in _outermost_first(scope, parts):
        # Taking the reciprocal in an outer block leaves only a multiplication in the inner one.
        # A quick formula shares one reciprocal among all its divisions by a number.
        if divides and (numbers.depth(builder, value) < innermost or scope.is_quick_formula):
            value, divides = numbers.reciprocal(builder, value), False
        result = numbers.divide(builder, result, value) if divides else multiply(result, value)
        if negated:
            result, negated = numbers.negative(builder, result), False
    return result


@lowers(sp.Pow)
def _power(scope: Scope, power: sp.Pow) -> Number:
    """Lowers a power to repeated squaring, a square root, exp(y log x) or the function `power`."""
    builder = scope.builder
    base, exponent = scope.lower(power.base), scope.lower(power.exp)
    if power.exp.is_Integer and abs(power.exp) <= 64:
        return numbers.whole_power(builder, base, int(power.exp))
    if isinstance(base, Complex) or isinstance(exponent, Complex):
        logarithm = numbers.apply(builder, "log", base)
        return numbers.apply(builder, "exp", numbers.multiply(builder, exponent, logarithm))
    if exponent.type is Type.WHOLE and not may_overflow(exponent):
        return builder.operation("whole_power", Type.LANES, builder.lanes(base), exponent)
    if power.exp.is_Rational and power.exp.q == 2 and abs(power.exp) < 8:
        return numbers.whole_power(builder, builder.function("sqrt", base), power.exp.p)
    # With exp(y log x), all the powers of a base share one logarithm. That form is not always
    # safe, because it makes 0**0 and (-1)**2 NaN.
    is_safe = power.base.is_positive or (power.base.is_nonnegative and power.exp.is_nonzero)
    if is_safe or (scope.is_quick_formula and not power.exp.is_integer):
        return builder.function("exp", builder.multiply(exponent, builder.function("log", base)))
    return builder.function("power", base, exponent)


@lowers(*FUNCTIONS)
def _function(scope: Scope, call: sp.Function) -> Number:
    """Lowers a call of one of the `FUNCTIONS`. Only `COMPLEX_FUNCTIONS` take complex numbers."""
    name = FUNCTIONS[type(call)].name
    if name in numbers.COMPLEX_FUNCTIONS:
        return numbers.apply(scope.builder, name, scope.lower(call.args[0]))
    return scope.builder.function(name, *map(scope.real, call.args))


@lowers(carry)
def _carry(scope: Scope, call: carry) -> Value:
    """Lowers `carry(slope, error)`, which is |slope| * error with 0 times infinity taken as 0."""
    builder, (slope, error) = scope.builder, call.args
    if error.is_Rational:  # A constant error is never 0, so a plain product is safe.
        return builder.multiply(builder.function("magnitude", scope.real(slope)), scope.real(error))
    return builder.function("carry", scope.real(slope), scope.real(error))


@lowers(sp.factorial)
def _factorial(scope: Scope, call: sp.Function) -> Value:
    """Lowers n! to the drivers' `factorial` if n is a whole value, or else to gamma(n + 1)."""
    builder, n = scope.builder, scope.real(call.args[0])
    if n.type is Type.WHOLE and not may_overflow(n):
        return builder.operation("factorial", Type.LANES, n)
    return builder.function("gamma", builder.add(n, 1))


@lowers(sp.polygamma)
def _polygamma(scope: Scope, call: sp.Function) -> Value:
    """Lowers the digamma or trigamma function, and raises `CannotCompile` for any other order.

    Higher whole orders have already been rewritten as a Hurwitz zeta function.
    """
    order, argument = call.args
    if order not in (0, 1):
        raise CannotCompile(f"no kernel can compute {call}: the order must be a fixed whole number")
    return scope.builder.function("trigamma" if order else "digamma", scope.real(argument))


@lowers(sp.Min, sp.Max)
def _extreme(scope: Scope, call: sp.Min | sp.Max) -> Value:
    """Lowers `Min` or `Max`, starting with the arguments that have the fewest symbols."""
    name = "minimum" if isinstance(call, sp.Min) else "maximum"
    parts = sorted(call.args, key=lambda part: (len(free_symbols(part)), sp.default_sort_key(part)))
    return reduce(partial(scope.builder.function, name), map(scope.real, parts))


@lowers(scaled.least, scaled.greatest)
def _extreme_in_order(scope: Scope, call: scaled.least | scaled.greatest) -> Value:
    """Lowers `least` or `greatest`, taking the arguments in the order given."""
    name = "minimum" if call.is_least else "maximum"
    return reduce(partial(scope.builder.function, name), map(scope.real, call.args))


@lowers(scaled.scaled, scaled.unit, scaled.log_size, scaled.balancing, scaled.if_finite)
def _part_of_wide_number(scope: Scope, call: sp.Function) -> Value:
    """Lowers a helper function for wide numbers to the drivers' function of the same name."""
    operands = list(map(scope.real, call.args))
    if isinstance(call, scaled.scaled) and call.args[0] == 1:
        return scope.builder.function("exp", operands[1])
    return scope.builder.function(type(call).__name__, *operands)


@lowers(scaled.may_underflow, scaled.settled)
def _unchanged(scope: Scope, call: sp.Function) -> Value:
    """Lowers a marker that matters only to the rewriting stages, by lowering its first argument."""
    return scope.real(call.args[0])


@lowers(scaled.provided_zero)
def _provided_zero(scope: Scope, call: sp.Function) -> Value:
    """Lowers `provided_zero` to its value where the gap is within the tolerance, or else NaN."""
    value, gap = call.args
    return scope.real(scaled.if_below(scaled.size_of(gap), DEFAULT_TOLERANCE, value, sp.nan))


@lowers(scaled.capped)
def _capped(scope: Scope, call: sp.Function) -> Value:
    """Lowers `capped(x)` to the lesser of x and `HIGHEST_EXPONENT`."""
    return scope.builder.function("minimum", scope.real(call.args[0]), HIGHEST_EXPONENT)


@lowers(scaled.highest_exponent)
def _highest_exponent(scope: Scope, call: sp.Function) -> Value:
    """Lowers `highest_exponent` to the greatest capped exponent whose mantissa is not 0."""
    builder, top = scope.builder, scope.builder.lanes(-HIGHEST_EXPONENT)
    for mantissa, exponent in zip(call.args[::2], call.args[1::2], strict=True):
        higher = builder.function("maximum", top, scope.real(scaled.capped(exponent)))
        is_zero = builder.operation("equal", Type.MASK, scope.lanes(mantissa), builder.lanes(0))
        top = builder.choose(is_zero, top, higher)
    return top


@lowers(scaled.if_below)
def _if_below(scope: Scope, choice: sp.Function) -> Value:
    """Lowers `if_below` to a choice in each lane. Both options are computed."""
    x, y, *options = map(scope.lanes, choice.args)
    return scope.builder.choose(scope.builder.operation("less", Type.MASK, x, y), *options)


@lowers(Better)
def _better(scope: Scope, choice: Better) -> Value:
    """Lowers `Better` to a choice of the form that has the smaller error bound."""
    return scope.real(as_choice(choice))
