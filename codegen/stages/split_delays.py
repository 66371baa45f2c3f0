"""Splits the delays off a Laplace transform: exp(-d s) G(s) is the transform of g(t - d).

A contour cannot follow the jumps and kinks that delays make. A delay in a denominator becomes a
geometric series, of which only finitely many terms have begun by any time.
"""

import zlib
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import sympy as sp

from ..declare.equations import Better, InverseAt
from ..declare.polynomials import coefficients
from ..declare.symbols import SumOver, free_symbols, greater

MOST_TERMS = 64  # the most terms into which a product of delayed sums is multiplied out
# The functions of s that are rewritten with exponentials, and with logarithms.
IN_EXPONENTIALS = sp.sinh, sp.cosh, sp.tanh, sp.coth, sp.sech, sp.csch, sp.sin, sp.cos, sp.tan
IN_LOGARITHMS = sp.atanh, sp.acoth, sp.asinh


class Term(NamedTuple):
    """One term of a split transform: `transform`, delayed by the time `delay`.

    Each pair (index, step) in `series` adds index * step to the delay, and the term is summed over
    that index from 0 up.
    """

    delay: sp.Expr
    transform: sp.Expr
    series: tuple[tuple[sp.Symbol, sp.Expr], ...] = ()


def plane_of(inverse: sp.InverseLaplaceTransform | InverseAt) -> sp.Expr | None:
    """Returns the `plane` that the user gave an inverse transform, or None if there is none.

    The plane is a real part that lies to the right of all the transform's singularities.
    """
    plane = (*inverse.args, -sp.oo)[3]
    is_stand_in = isinstance(plane, sp.Dummy) and plane.name == "None"  # SymPy's stand-in for None
    return None if is_stand_in or plane == -sp.oo else plane


def in_exponentials(transform: sp.Expr, s: sp.Symbol) -> sp.Expr:
    """Returns a transform with its functions of s written with `exp` and `log`.

    Kernels compute only those functions of a complex number. The rewrite covers trigonometric and
    hyperbolic functions, some of their inverses, products over a range, and powers with s in the
    exponent.
    """

    def rewritten(call: sp.Expr) -> sp.Expr:
        z = call.args[0]
        if isinstance(call, sp.Product):
            return sp.exp(SumOver(sp.log(z, evaluate=False), *call.limits), evaluate=False)
        if isinstance(call, sp.atan | sp.acot):
            z = z if isinstance(call, sp.atan) else 1 / z
            return (sp.log(1 + sp.I * z) - sp.log(1 - sp.I * z)) / (2 * sp.I)
        if isinstance(call, sp.tanh | sp.coth):  # This form cannot overflow for a large Re z.
            ratio = (1 - sp.exp(-2 * z)) / (1 + sp.exp(-2 * z))
            return ratio if isinstance(call, sp.tanh) else 1 / ratio
        if call.is_Pow:
            return sp.exp(call.exp * sp.log(z), evaluate=False)
        return call.rewrite(sp.exp if isinstance(call, IN_EXPONENTIALS) else sp.log, deep=False)

    def needs_rewriting(part: sp.Basic) -> bool:
        if part.is_Pow:
            return s in free_symbols(part.exp)
        kinds = *IN_EXPONENTIALS, *IN_LOGARITHMS, sp.atan, sp.acot, sp.Product
        return isinstance(part, kinds) and s in free_symbols(part)

    return transform.replace(needs_rewriting, rewritten)


def growth_order(expr: sp.Expr, s: sp.Symbol) -> sp.Expr:
    """Returns the power of s at which an expression grows as s becomes large.

    A function, or a power whose exponent is not a number, counts as order 0.
    """
    if s not in free_symbols(expr) or expr == s:
        return sp.Integer(expr == s)
    if expr.is_Add or expr.is_Mul:
        orders = [growth_order(part, s) for part in expr.args]
        return max(orders) if expr.is_Add else sp.Add(*orders)
    return (
        growth_order(expr.base, s) * expr.exp if expr.is_Pow and expr.exp.is_Number else sp.S.Zero
    )


def split_delays(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each inverse Laplace transform split into delayed terms."""
    return expr.replace(lambda x: isinstance(x, sp.InverseLaplaceTransform), _inverse)


def _inverse(inverse: sp.InverseLaplaceTransform) -> sp.Expr:
    """Returns one `InverseLaplaceTransform` as a sum of delayed inverses."""
    transform, s, time = inverse.args[:3]
    plane = [] if (users_plane := plane_of(inverse)) is None else [users_plane]
    return _split(in_exponentials(transform, s), s, time, plane)


def _split(transform: sp.Expr, s: sp.Symbol, time: sp.Expr, plane: Sequence[sp.Expr]) -> sp.Expr:
    """Returns the inverse of a transform at `time`, with the delays split off where possible.

    Inversion is linear, so it moves inside each `Sum` and `Piecewise` that holds a delay. `plane`
    holds the user's plane, or is empty.
    """
    factors = sp.Mul.make_args(transform)
    for k, factor in enumerate(factors):
        cofactor = sp.Mul(*factors[:k], *factors[k + 1 :])
        if isinstance(factor, sp.Sum) and free_symbols(cofactor).isdisjoint(factor.variables):
            if has_delay(factor.function, s):
                return SumOver(_split(cofactor * factor.function, s, time, plane), *factor.limits)
        elif isinstance(factor, sp.Piecewise) and has_delay(factor, s):
            return sp.Piecewise(
                *((_split(cofactor * x, s, time, plane), c) for x, c in factor.args)
            )
    terms = _terms(transform, s)
    # If a delay remains, the transform is kept whole, since its terms would only cancel.
    if any(has_delay(term.transform, s) for term in terms):
        terms = [Term(sp.S.Zero, transform)]
    total = sp.Add(*(_delayed(term, s, time, plane) for term in terms))
    # At late times, a series whose terms alternate and grow loses its digits. The inverse is smooth
    # by then, so the unsplit transform does better.
    if any(term.series and _is_growing(term, s) for term in terms):
        return Better(total, InverseAt(transform, s, time, *plane))
    return total


def has_delay(expr: sp.Expr, s: sp.Symbol) -> bool:
    """Returns whether an expression holds an `exp` whose argument grows at least as fast as s."""
    return any(growth_order(x.exp, s) >= 1 for x in expr.atoms(sp.exp))


def _is_growing(term: Term, s: sp.Symbol) -> bool:
    """Returns whether a series raises a function of s to a power that depends on its index."""
    indices = {index for index, _ in term.series}
    powers = (x for x in term.transform.atoms(sp.Pow) if indices & free_symbols(x.exp))
    return any(s in free_symbols(power.base) for power in powers)


def _terms(expr: sp.Expr, s: sp.Symbol) -> list[Term]:
    """Returns a transform as a list of delayed terms that add up to it.

    A part that cannot be split becomes one term, with its delays still inside.
    """
    unsplit = [Term(sp.S.Zero, expr)]
    if not has_delay(expr, s):
        return unsplit
    if isinstance(expr, sp.exp):
        parts = sp.Add.make_args(sp.expand_mul(expr.exp, deep=False))
        lines = [(coefficients(part, s, 1) or [part, 0], part) for part in parts]
        delay = -sp.Add(*(line[1] for line, _ in lines if line[1:]))
        return (
            unsplit if delay.has(sp.I) else [Term(delay, sp.exp(sp.Add(*(x[0] for x, _ in lines))))]
        )
    if expr.is_Add:
        split_terms = [term for part in expr.args for term in _terms(part, s)]
    elif expr.is_Mul:
        split_terms = _multiplied([_terms(part, s) for part in expr.args])
    elif expr.is_Pow:
        split_terms = _power(_terms(expr.base, s), expr.exp, s)
    else:
        return unsplit
    return _collected(split_terms) if split_terms else unsplit


def _collected(terms: list[Term]) -> list[Term]:
    """Returns the terms, with those that have the same delay and series added together."""
    totals: dict[tuple[sp.Expr, tuple[tuple[sp.Symbol, sp.Expr], ...]], sp.Expr] = {}
    for delay, transform, series in terms:
        totals[delay, series] = totals.get((delay, series), 0) + transform
    return [Term(delay, transform, series) for (delay, series), transform in totals.items()]


def _multiplied(factors: list[list[Term]]) -> list[Term]:
    """Multiplies out some sums of terms. Returns an empty list if that exceeds `MOST_TERMS`."""
    expanded = [Term(sp.S.Zero, sp.S.One)]
    for terms in factors:
        expanded = _collected(
            [
                Term(a.delay + b.delay, a.transform * b.transform, a.series + b.series)
                for a, b in product(expanded, terms)
            ]
        )
        if len(expanded) > MOST_TERMS:
            return []
    return expanded


def _power(terms: list[Term], power: sp.Expr, s: sp.Symbol) -> list[Term]:
    """Returns the terms of a power of a sum of terms, or an empty list if it cannot be split.

    A small positive integer power is multiplied out. Any other integer power of two terms becomes a
    binomial series, which for the power -1 is the geometric series.
    """
    if any(term.series for term in terms):
        return []
    if len(terms) == 1:
        return [Term(terms[0].delay * power, terms[0].transform ** power)]
    if power.is_Integer and 0 < power <= MOST_TERMS:
        return _multiplied([terms] * int(power))
    if len(terms) > 2 or not power.is_integer:
        return []
    first, second = terms
    if (second.delay - first.delay).could_extract_minus_sign():
        first, second = second, first
    # The checksum gives the index a name that is the same in every run, and differs between series.
    name = zlib.crc32(str(terms).encode())
    n = sp.Symbol(f"repeat {name}", integer=True, nonnegative=True)
    ratio = second.transform / first.transform
    if power.is_Integer:
        ratio, count = -ratio, sp.Mul(*((n + k) / sp.S(k) for k in range(1, -power)))
    else:
        count = sp.binomial(power, n)
    powers = sp.Mul(*(x**n for x in ratio.as_independent(s, as_Add=False)))
    step = second.delay - first.delay
    return [Term(first.delay * power, count * powers * first.transform**power, ((n, step),))]


def _delayed(term: Term, s: sp.Symbol, time: sp.Expr, plane: Sequence[sp.Expr]) -> sp.Expr:
    """Returns the inverse of one delayed term at `time`, which is 0 before the delay has passed.

    A series is summed over the terms that have begun. At a jump the value is the mean of both
    sides, as for SymPy's `Heaviside`.
    """
    delay = term.delay + sp.Add(*(index * step for index, step in term.series))
    since = time - delay
    constant, transform = term.transform.as_independent(s, as_Add=False)
    if constant.has(sp.I):
        constant, transform = sp.S.One, term.transform
    value = constant * _inverted(transform, s, since, plane)
    at_jump = sp.Eq(since, 0, evaluate=False) & sp.Ne(delay, 0)
    cases = (0, sp.Lt(since, 0, evaluate=False)), (value / 2, at_jump), (value, True)
    value = sp.Piecewise(*cases, evaluate=False)
    for index, step in term.series:
        last = greater(sp.floor((time - term.delay) / step, evaluate=False), -1)
        value = sp.Piecewise((SumOver(value, (index, 0, last)), step > 0), evaluate=False)
    return value


def _inverted(transform: sp.Expr, s: sp.Symbol, time: sp.Expr, plane: Sequence[sp.Expr]) -> sp.Expr:
    """Returns the inverse of a transform at `time`, in closed form if it is a power of s + a.

    Steps, ramps and their sums are therefore exact, and need no contour. A constant gives 0, since
    its inverse is only an impulse.
    """
    if s not in free_symbols(transform):
        return sp.S.Zero
    bases, powers = zip(*map(_as_power, sp.Mul.make_args(transform)), strict=True)
    line, order = coefficients(bases[0], s, 1) or [], -sp.Add(*powers)
    is_power = len(set(bases)) == 1 and line[1:] == [1] and s not in free_symbols(order)
    if not is_power or transform.has(sp.I) or order.is_nonpositive:
        return InverseAt(transform, s, time, *plane)
    return time ** (order - 1) * sp.exp(-line[0] * time) / sp.gamma(order)


def _as_power(factor: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Returns a factor as (base, exponent), merging nested powers under an integer exponent."""
    if not factor.is_Pow:
        return factor, sp.S.One
    base, power = _as_power(factor.base) if factor.exp.is_integer else (factor.base, 1)
    return base, power * factor.exp
