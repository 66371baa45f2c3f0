"""Defines the lowering rules for conditions, `Piecewise`, sums and products.

A condition on whole values lowers to a truth value, on which the code can branch. Any other
condition lowers to a mask, since it may differ between lanes. A reduction is a sum or a product.
"""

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

# The drivers' function for each comparison of lanes.
ON_LANES = {"<": "less", "<=": "at_most", "==": "equal"}


@lowers(BooleanAtom)
def _truth(scope: Scope, truth: BooleanAtom) -> Value:
    """Lowers `true` or `false` to a literal."""
    return scope.builder.literal(bool(truth))


def _negation(scope: Scope, condition: Value) -> Value:
    """Returns the logical negation of a truth value or a mask."""
    name = "not" if condition.type is Type.TRUTH else "negate"
    return scope.builder.operation(name, condition.type, condition)


@lowers(Relational)
def _comparison(scope: Scope, relation: Relational) -> Value:
    """Lowers a comparison to a truth value if both sides are whole, and otherwise to a mask."""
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
    """Lowers `And` or `Or`, to a mask if any operand is a mask and otherwise to a truth value."""
    builder, is_and = scope.builder, isinstance(formula, sp.And)

    def connect(a: Value, b: Value) -> Value:
        if a.type is b.type is Type.TRUTH:
            return builder.operation("and" if is_and else "or", Type.TRUTH, a, b)
        return builder.operation(
            "&" if is_and else "|", Type.MASK, builder.mask(a), builder.mask(b)
        )

    return reduce(connect, map(scope.real, formula.args))


@lowers(sp.Not)
def _not(scope: Scope, formula: sp.Not) -> Value:
    """Lowers `Not` to the negation of its operand."""
    return _negation(scope, scope.real(formula.args[0]))


@lowers(ITE)
def _if_then_else(scope: Scope, formula: ITE) -> Value:
    """Lowers SymPy's logical if-then-else, by rewriting it with `And`, `Or` and `Not`."""
    return scope.real(formula.to_nnf(simplify=False))


@lowers(sp.Piecewise)
def _piecewise(scope: Scope, piecewise: sp.Piecewise) -> Number:
    """Lowers a `Piecewise` to the value of its first piece whose condition holds."""
    return _first_that_holds(scope, piecewise.args, _stays_whole(piecewise))


def _stays_whole(expr: sp.Basic) -> bool:
    """Returns whether an expression only adds and chooses small integers, so fits a whole value."""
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
    """Returns the value of the first (value, condition) pair whose condition holds, or else NaN.

    `integer` says that all the values are small integers, so that the result may be a whole value.
    """
    builder = scope.builder
    if not pieces:
        return builder.literal(float("nan"))
    (value, condition), later_pieces = pieces[0], pieces[1:]
    if condition == sp.true:
        return scope.lower(value)
    test = scope.real(condition)
    if test.type is Type.MASK:
        # Every lane computes both sides. That is safe, because floating-point errors do not trap,
        # and the choice drops any NaN on the side that is not taken.
        chosen, other = scope.lower(value), _first_that_holds(scope, later_pieces, integer)
        if isinstance(chosen, Value) and isinstance(other, Value):
            return builder.choose(test, chosen, other)
        pairs = zip(*(numbers.as_complex(builder, side) for side in (chosen, other)), strict=True)
        return Complex(*(builder.choose(test, *pair) for pair in pairs))
    if integer and (value, *later_pieces[0]) == (1, 0, sp.true):
        return builder.operation("whole_of", Type.WHOLE, test)
    # A test on indices is a real branch, since it may guard an entry that does not exist.
    result = _variables(scope, sp.Tuple(*pieces), 0, integer)
    with scope.provided(test, free_symbols(condition)) as inner:
        _assign(scope, result, inner.lower(value))
    with scope.provided(_negation(scope, test), free_symbols(condition)) as inner:
        _assign(scope, result, _first_that_holds(inner, later_pieces, integer))
    return result


def _variables(scope: Scope, expr: sp.Basic, initial: float, integer: bool = False) -> Number:
    """Returns a new variable, set to `initial`, of a type that can hold the value of `expr`.

    The result is a pair of variables if a symbol of `expr` is complex. It is a whole variable if
    `integer` is true and all the symbols are whole.
    """
    builder = scope.builder
    values = [scope.values[symbol] for symbol in free_symbols(expr)]
    if any(isinstance(value, Complex) for value in values):
        return Complex(*(builder.variable(builder.lanes(part)) for part in (initial, 0)))
    shared = all(v.type in (Type.WHOLE, Type.WHOLES) for v in values if isinstance(v, Value))
    return builder.variable(
        builder.literal(initial) if integer and shared else builder.lanes(initial)
    )


def _assign(scope: Scope, target: Number, value: Number, operator: str = "") -> None:
    """Assigns a real or complex value to a variable.

    An `operator`, which is arithmetic or "maximum", combines the old value with the new one.
    """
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
    """Lowers in one loop the sums and products that have the same range and belong in one block.

    This is loop fusion: what their terms have in common, such as a call of a plug-in, is computed
    only once. It applies only to ranges that depend on a `Size`, as a model's do. The results go
    into the scope's cache, where the later lowering of the expressions finds them.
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
    """Lowers a group of sums and products in one loop from `first` to `last`, and caches them."""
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
    """Returns the sums and products in the expressions that lie inside no other sum or product.

    Those inside a `Piecewise` that tests an index are left out, since they must stay in its branch.
    """
    parts, seen = list(dict.fromkeys(expressions)), set(expressions)
    for part in parts:  # The list grows as the loop runs.
        tests = [piece.cond for piece in part.args] if isinstance(part, sp.Piecewise) else []
        tested = (x for test in tests for x in free_symbols(test) if not isinstance(x, Size))
        if not (isinstance(part, sp.Sum | sp.Product) or any(x.is_integer for x in tested)):
            parts += [x for x in dict.fromkeys(part.args) if x not in seen]
            seen.update(part.args)
    return [part for part in parts if isinstance(part, sp.Sum | sp.Product)]


@lowers(sp.Sum, sp.Product)
def _reduction(scope: Scope, reduction: sp.Sum | sp.Product) -> Number:
    """Lowers a sum, a product or a `HighestOver` to a loop.

    A partial sum of the exponential series becomes a call of `exp_series` instead. Limits that
    differ between parameter sets give NaN where they are not integers, are too large, or are out of
    order.
    """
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
        raise CannotCompile(
            "a product of complex factors cannot be compiled; "
            f"write {reduction} as the exponential of a sum of logarithms"
        )
    if start.type is end.type is Type.WHOLE:
        stop = scope.whole(last + 1)
        runs = [(start, stop, operator)]
        if may_run_backwards(first, last):
            runs.append((stop, start, {"+": "-", "*": "/"}.get(operator, operator)))
        for low, high, combine in runs:
            with builder.loop(index.name, low, high) as counter:
                _assign(scope, result, scope.binding({index: counter}).lower(term), combine)
        return result
    # The limits may differ between lanes. The loop covers the ranges of all the lanes, and each
    # lane leaves out the terms that are outside its range.
    start, end = builder.lanes(start), builder.lanes(end)
    valid = builder.operation("countable", Type.MASK, start, end)
    lowest, highest = (
        builder.operation("highest", Type.WHOLE, builder.choose(valid, limit, 0))
        for limit in (builder.negative(start), end)
    )
    with builder.loop(index.name, builder.negative(lowest), builder.add(highest, 1)) as counter:
        masked_term = sp.Piecewise((term, (first <= index) & (index <= last)), (neutral, True))
        _assign(scope, result, scope.binding({index: counter}).lower(masked_term), operator)
    for part in numbers.parts(result):
        _assign(scope, part, builder.choose(valid, neutral, float("nan")), operator)
    return result
