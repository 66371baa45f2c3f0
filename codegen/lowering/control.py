"""Rules for conditions, `Piecewise`, sums and products."""

from collections.abc import Sequence
from functools import reduce

import sympy as sp
from sympy.core.relational import Relational
from sympy.logic.boolalg import ITE, Boolean, BooleanAtom

from ..declare.scaled import HighestOver
from ..declare.symbols import Entry, Named, Size, free_symbols
from ..errors import CannotCompile
from ..stages.stabilise import exponential_series, may_run_backwards
from . import complex_numbers as numbers
from .builder import may_overflow
from .complex_numbers import Number
from .formulas import HIGHEST_EXPONENT
from .program import Block, Type, Value
from .scope import Complex, Scope, lowers

ON_LANES = {"<": "less", "<=": "at_most", "==": "equal"}


@lowers(BooleanAtom)
def _truth(scope: Scope, truth: BooleanAtom) -> Value:
    return scope.builder.literal(bool(truth))


def _negation(scope: Scope, condition: Value) -> Value:
    name = "not" if condition.type is Type.TRUTH else "negate"
    return scope.builder.operation(name, condition.type, condition)


@lowers(Relational)
def _comparison(scope: Scope, relation: Relational) -> Value:
    builder = scope.builder
    if relation.rel_op in (">", ">="):
        relation = relation.reversed
    operator, sides = relation.rel_op, [scope.real(side) for side in relation.args]
    if all(side.type is Type.WHOLE for side in sides):
        if any(map(may_overflow, sides)):
            sides = [builder.real(side) for side in sides]
        return builder.operation(operator, Type.TRUTH, *sides)
    result = builder.operation(
        ON_LANES.get(operator, "equal"), Type.MASK, *map(builder.lanes, sides)
    )
    return _negation(scope, result) if operator == "!=" else result


@lowers(sp.And, sp.Or)
def _connective(scope: Scope, formula: sp.And | sp.Or) -> Value:
    builder, both = scope.builder, isinstance(formula, sp.And)

    def connect(a: Value, b: Value) -> Value:
        if a.type is b.type is Type.TRUTH:
            return builder.operation("and" if both else "or", Type.TRUTH, a, b)
        return builder.operation("&" if both else "|", Type.MASK, builder.mask(a), builder.mask(b))

    return reduce(connect, map(scope.real, formula.args))


@lowers(sp.Not)
def _not(scope: Scope, formula: sp.Not) -> Value:
    return _negation(scope, scope.real(formula.args[0]))


@lowers(ITE)
def _if_then_else(scope: Scope, formula: ITE) -> Value:
    return scope.real(formula.to_nnf(simplify=False))


@lowers(sp.Piecewise)
def _piecewise(scope: Scope, piecewise: sp.Piecewise) -> Number:
    return _first_that_holds(scope, piecewise.args, _stays_whole(piecewise))


def _stays_whole(expr: sp.Basic) -> bool:
    """Whether it only adds and chooses small whole numbers, and so fits a whole variable."""
    if isinstance(expr, sp.Piecewise):
        is_complete = expr.args[-1].cond == sp.true
        return is_complete and all(_stays_whole(part) for piece in expr.args for part in piece)
    if isinstance(expr, Named):
        return _stays_whole(expr.expr)
    if expr.is_Integer:
        return bool(abs(expr) < 2**31)
    if isinstance(expr, sp.Symbol | Entry):
        return bool(expr.is_integer)
    if expr.is_Mul:
        return len(expr.args) == 2 and expr.args[0] == -1 and _stays_whole(expr.args[1])
    return isinstance(expr, sp.Add | Boolean) and all(map(_stays_whole, expr.args))


def _first_that_holds(scope: Scope, pieces: tuple[sp.Tuple, ...], integer: bool) -> Number:
    builder = scope.builder
    if not pieces:
        return builder.literal(float("nan"))
    (value, condition), rest = pieces[0], pieces[1:]
    if condition == sp.true:
        return scope.lower(value)
    test = scope.real(condition)
    if test.type is Type.MASK:
        # Lanes compute both sides. The choice drops the other side's NaN, and nothing traps.
        chosen, other = scope.lower(value), _first_that_holds(scope, rest, integer)
        if isinstance(chosen, Value) and isinstance(other, Value):
            return builder.choose(test, chosen, other)
        pairs = zip(*(numbers.as_complex(builder, side) for side in (chosen, other)), strict=True)
        return Complex(*(builder.choose(test, *pair) for pair in pairs))
    if integer and (value, *rest[0]) == (1, 0, sp.true):
        return builder.operation("whole_of", Type.WHOLE, test)
    # A test on indices is a real branch, since it may guard an entry that does not exist.
    result = _variables(scope, sp.Tuple(*pieces), 0, integer)
    with scope.provided(test, free_symbols(condition)) as inner:
        _assign(scope, result, inner.lower(value))
    with scope.provided(_negation(scope, test), free_symbols(condition)) as inner:
        _assign(scope, result, _first_that_holds(inner, rest, integer))
    return result


def _variables(scope: Scope, expr: sp.Basic, initial: float, integer: bool = False) -> Number:
    """Somewhere to keep the value of `expr`."""
    builder = scope.builder
    values = [scope.values[symbol] for symbol in free_symbols(expr)]
    if any(isinstance(value, Complex) for value in values):
        return Complex(*(builder.variable(builder.lanes(part)) for part in (initial, 0)))
    shared = all(v.type in (Type.WHOLE, Type.WHOLES) for v in values if isinstance(v, Value))
    return builder.variable(
        builder.literal(initial) if integer and shared else builder.lanes(initial)
    )


def _assign(scope: Scope, target: Number, value: Number, operator: str = "") -> None:
    builder = scope.builder
    if isinstance(target, Complex):
        value = numbers.as_complex(builder, value)
    for variable, part in zip(numbers.parts(target), numbers.parts(value), strict=True):
        part = builder.lanes(part) if variable.type is Type.LANES else part
        if operator == "maximum":
            builder.assign(variable, builder.fresh(operator, Type.LANES, variable, part))
        else:
            builder.assign(variable, part, operator)


def share_loops(scope: Scope, expressions: Sequence[sp.Expr]) -> None:
    """Gives one loop to a model's sums and products that have one range, and belong in one block.

    What their terms have in common, such as a call of a plug-in, is then computed only once.
    """
    groups: dict[tuple[sp.Tuple, Block], list[sp.Sum | sp.Product]] = {}
    for reduction in _outermost_reductions(expressions):
        span, *others = reduction.limits
        is_known = scope.key(reduction) in scope.lowered
        if span.has(Size) and not (others or is_known or exponential_series(reduction)):
            groups.setdefault((span, scope.home(reduction)), []).append(reduction)
    for (span, home), group in groups.items():
        with scope.builder.within(home):
            _in_one_loop(scope, group, *span)


def _in_one_loop(
    scope: Scope, group: list[sp.Sum | sp.Product], index: sp.Symbol, first: sp.Expr, last: sp.Expr
) -> None:
    totals = [_variables(scope, x, int(isinstance(x, sp.Product))) for x in group]
    with scope.builder.loop(index.name, scope.whole(first), scope.whole(last + 1)) as counter:
        inner = scope.binding({index: counter})
        share_loops(inner, [x.function for x in group])
        terms = [inner.lower(x.function) for x in group]
        for reduction, total, term in zip(group, totals, terms, strict=True):
            _assign(scope, total, term, "+" if isinstance(reduction, sp.Sum) else "*")
    for reduction, total in zip(group, totals, strict=True):
        scope.lowered[scope.key(reduction)] = total


def _outermost_reductions(expressions: Sequence[sp.Basic]) -> list[sp.Sum | sp.Product]:
    """Not those that a test on an index guards."""
    parts, seen = list(dict.fromkeys(expressions)), set(expressions)
    for part in parts:  # it grows
        tests = [piece.cond for piece in part.args] if isinstance(part, sp.Piecewise) else []
        tested = (x for test in tests for x in free_symbols(test) if not isinstance(x, Size))
        if not (isinstance(part, sp.Sum | sp.Product) or any(x.is_integer for x in tested)):
            parts += [x for x in dict.fromkeys(part.args) if x not in seen]
            seen.update(part.args)
    return [part for part in parts if isinstance(part, sp.Sum | sp.Product)]


@lowers(sp.Sum, sp.Product)
def _reduction(scope: Scope, reduction: sp.Sum | sp.Product) -> Number:
    builder = scope.builder
    *inner, (index, first, last) = reduction.limits
    term = reduction.func(reduction.function, *inner) if inner else reduction.function
    neutral: float
    operator, neutral = ("+", 0) if isinstance(reduction, sp.Sum) else ("*", 1)
    if isinstance(reduction, HighestOver):
        operator, neutral = "maximum", -HIGHEST_EXPONENT
    if first.is_infinite or last.is_infinite:
        raise CannotCompile(f"{reduction} needs finite limits")
    start, end = scope.real(first), scope.real(last)
    base = exponential_series(reduction) if operator == "+" else None
    if start.type is end.type is Type.WHOLE and base:
        return builder.operation("exp_series", Type.LANES, scope.lanes(base), end)
    result = _variables(scope, reduction, neutral)
    if isinstance(result, Complex) and operator == "*":
        raise CannotCompile(f"write {reduction} as the exponential of a sum of logarithms")
    if start.type is end.type is Type.WHOLE:
        stop = scope.whole(last + 1)
        runs = [(start, stop, operator)]
        if may_run_backwards(first, last):
            runs.append((stop, start, {"+": "-", "*": "/"}.get(operator, operator)))
        for low, high, combine in runs:
            with builder.loop(index.name, low, high) as counter:
                _assign(scope, result, scope.binding({index: counter}).lower(term), combine)
        return result
    # The limits differ between lanes: loop over all of them, and leave out what is not one's own.
    start, end = builder.lanes(start), builder.lanes(end)
    valid = builder.operation("countable", Type.MASK, start, end)
    lowest, highest = (
        builder.operation("highest", Type.WHOLE, builder.choose(valid, limit, 0))
        for limit in (builder.negative(start), end)
    )
    with builder.loop(index.name, builder.negative(lowest), builder.add(highest, 1)) as counter:
        own = sp.Piecewise((term, (first <= index) & (index <= last)), (neutral, True))
        _assign(scope, result, scope.binding({index: counter}).lower(own), operator)
    for part in numbers.parts(result):
        _assign(scope, part, builder.choose(valid, neutral, float("nan")), operator)
    return result
