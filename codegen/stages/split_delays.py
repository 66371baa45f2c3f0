"""Split the delays off a Laplace transform: exp(-d s) G(s) is the transform of g(t - d).

A contour cannot follow the jumps and kinks that delays make. One in a denominator becomes a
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

MOST_TERMS = 64
IN_EXPONENTIALS = sp.sinh, sp.cosh, sp.tanh, sp.coth, sp.sech, sp.csch, sp.sin, sp.cos, sp.tan
IN_LOGARITHMS = sp.atanh, sp.acoth, sp.asinh


class Term(NamedTuple):
    """`transform`, delayed by `delay`, and by each step times its index, summed over those."""

    delay: sp.Expr
    transform: sp.Expr
    series: tuple[tuple[sp.Symbol, sp.Expr], ...] = ()


def plane_of(inverse: sp.InverseLaplaceTransform | InverseAt) -> sp.Expr | None:
    plane = (*inverse.args, -sp.oo)[3]
    is_stand_in = isinstance(plane, sp.Dummy) and plane.name == "None"  # SymPy's own
    return None if is_stand_in or plane == -sp.oo else plane


def in_exponentials(transform: sp.Expr, s: sp.Symbol) -> sp.Expr:
    """With only those functions of s that take complex numbers here."""

    def rewritten(call: sp.Expr) -> sp.Expr:
        z = call.args[0]
        if isinstance(call, sp.Product):
            return sp.exp(SumOver(sp.log(z, evaluate=False), *call.limits), evaluate=False)
        if isinstance(call, sp.atan | sp.acot):
            z = z if isinstance(call, sp.atan) else 1 / z
            return (sp.log(1 + sp.I * z) - sp.log(1 - sp.I * z)) / (2 * sp.I)
        if isinstance(call, sp.tanh | sp.coth):  # this form cannot overflow to the right
            ratio = (1 - sp.exp(-2 * z)) / (1 + sp.exp(-2 * z))
            return ratio if isinstance(call, sp.tanh) else 1 / ratio
        if call.is_Pow:
            return sp.exp(call.exp * sp.log(z), evaluate=False)
        return call.rewrite(sp.exp if isinstance(call, IN_EXPONENTIALS) else sp.log, deep=False)

    def is_due(part: sp.Basic) -> bool:
        if part.is_Pow:
            return s in free_symbols(part.exp)
        kinds = *IN_EXPONENTIALS, *IN_LOGARITHMS, sp.atan, sp.acot, sp.Product
        return isinstance(part, kinds) and s in free_symbols(part)

    return transform.replace(is_due, rewritten)


def growth_order(expr: sp.Expr, s: sp.Symbol) -> sp.Expr:
    """The power of s that it grows as. A power that is not a number counts as 0."""
    if s not in free_symbols(expr) or expr == s:
        return sp.Integer(expr == s)
    if expr.is_Add or expr.is_Mul:
        orders = [growth_order(part, s) for part in expr.args]
        return max(orders) if expr.is_Add else sp.Add(*orders)
    return (
        growth_order(expr.base, s) * expr.exp if expr.is_Pow and expr.exp.is_Number else sp.S.Zero
    )


def split_delays(expr: sp.Expr) -> sp.Expr:
    return expr.replace(lambda x: isinstance(x, sp.InverseLaplaceTransform), _inverse)


def _inverse(inverse: sp.InverseLaplaceTransform) -> sp.Expr:
    transform, s, time = inverse.args[:3]
    plane = [] if (given := plane_of(inverse)) is None else [given]
    return _split(in_exponentials(transform, s), s, time, plane)


def _split(transform: sp.Expr, s: sp.Symbol, time: sp.Expr, plane: Sequence[sp.Expr]) -> sp.Expr:
    """Inversion is linear, so it goes inside the sums and the choices that hold a delay."""
    factors = sp.Mul.make_args(transform)
    for k, factor in enumerate(factors):
        rest = sp.Mul(*factors[:k], *factors[k + 1 :])
        if isinstance(factor, sp.Sum) and free_symbols(rest).isdisjoint(factor.variables):
            if has_delay(factor.function, s):
                return SumOver(_split(rest * factor.function, s, time, plane), *factor.limits)
        elif isinstance(factor, sp.Piecewise) and has_delay(factor, s):
            return sp.Piecewise(*((_split(rest * x, s, time, plane), c) for x, c in factor.args))
    terms = _terms(transform, s)
    if any(has_delay(term.transform, s) for term in terms):  # its parts would only cancel
        terms = [Term(sp.S.Zero, transform)]
    total = sp.Add(*(_delayed(term, s, time, plane) for term in terms))
    # Late in a series whose terms alternate and grow, the unsplit transform is smooth, and better.
    if any(term.series and _is_growing(term, s) for term in terms):
        return Better(total, InverseAt(transform, s, time, *plane))
    return total


def has_delay(expr: sp.Expr, s: sp.Symbol) -> bool:
    return any(growth_order(x.exp, s) >= 1 for x in expr.atoms(sp.exp))


def _is_growing(term: Term, s: sp.Symbol) -> bool:
    indices = {index for index, _ in term.series}
    powers = (x for x in term.transform.atoms(sp.Pow) if indices & free_symbols(x.exp))
    return any(s in free_symbols(power.base) for power in powers)


def _terms(expr: sp.Expr, s: sp.Symbol) -> list[Term]:
    """What cannot be split is one term, with its delays still in it."""
    whole = [Term(sp.S.Zero, expr)]
    if not has_delay(expr, s):
        return whole
    if isinstance(expr, sp.exp):
        parts = sp.Add.make_args(sp.expand_mul(expr.exp, deep=False))
        lines = [(coefficients(part, s, 1) or [part, 0], part) for part in parts]
        delay = -sp.Add(*(line[1] for line, _ in lines if line[1:]))
        return (
            whole if delay.has(sp.I) else [Term(delay, sp.exp(sp.Add(*(x[0] for x, _ in lines))))]
        )
    if expr.is_Add:
        found = [term for part in expr.args for term in _terms(part, s)]
    elif expr.is_Mul:
        found = _multiplied([_terms(part, s) for part in expr.args])
    elif expr.is_Pow:
        found = _power(_terms(expr.base, s), expr.exp, s)
    else:
        return whole
    return _collected(found) if found else whole


def _collected(terms: list[Term]) -> list[Term]:
    totals: dict[tuple[sp.Expr, tuple[tuple[sp.Symbol, sp.Expr], ...]], sp.Expr] = {}
    for delay, transform, series in terms:
        totals[delay, series] = totals.get((delay, series), 0) + transform
    return [Term(delay, transform, series) for (delay, series), transform in totals.items()]


def _multiplied(factors: list[list[Term]]) -> list[Term]:
    found = [Term(sp.S.Zero, sp.S.One)]
    for terms in factors:
        found = _collected(
            [
                Term(a.delay + b.delay, a.transform * b.transform, a.series + b.series)
                for a, b in product(found, terms)
            ]
        )
        if len(found) > MOST_TERMS:
            return []
    return found


def _power(terms: list[Term], power: sp.Expr, s: sp.Symbol) -> list[Term]:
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
    name = zlib.crc32(str(terms).encode())  # the same in every run, and no other series's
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
    """At the jump itself, the mean of both sides, as for SymPy's `Heaviside`."""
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
    """A power of s + a needs no contour, so steps, ramps and their sums are exact."""
    if s not in free_symbols(transform):
        return sp.S.Zero
    bases, powers = zip(*map(_as_power, sp.Mul.make_args(transform)), strict=True)
    line, order = coefficients(bases[0], s, 1) or [], -sp.Add(*powers)
    is_power = len(set(bases)) == 1 and line[1:] == [1] and s not in free_symbols(order)
    if not is_power or transform.has(sp.I) or order.is_nonpositive:
        return InverseAt(transform, s, time, *plane)
    return time ** (order - 1) * sp.exp(-line[0] * time) / sp.gamma(order)


def _as_power(factor: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    if not factor.is_Pow:
        return factor, sp.S.One
    base, power = _as_power(factor.base) if factor.exp.is_integer else (factor.base, 1)
    return base, power * factor.exp
