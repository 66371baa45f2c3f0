"""Lowers each expression by the rule for its type, into the outermost block that can compute it.

A scope maps SymPy symbols to the program's values. A rule is a function that lowers one kind of
SymPy node within a scope, and is registered with `lowers`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import sympy as sp
from sympy.core.function import AppliedUndef

from ..declare.kernels import Guard
from ..declare.scaled import Rewritten
from ..declare.symbols import Container, Range, Scalar, bounds, free_symbols, unnamed
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from ..stages.gather import gather
from ..stages.stabilise import stabilise
from ..stages.widen import widen
from .builder import Builder
from .program import Block, Comment, Type, Value


class Complex(NamedTuple):
    """A complex number, lowered as two real values so that no back end needs a complex type."""

    re: Value
    im: Value


Rule = Callable[["Scope", Any], Any]
RULES: dict[type, Rule] = {}


def lowers(*kinds: type) -> Callable[[Rule], Rule]:
    """Returns a decorator that registers a function as the rule for these types of SymPy node."""

    def register(rule: Rule) -> Rule:
        RULES.update(dict.fromkeys(kinds, rule))
        return rule

    return register


def prepare(expressions: Sequence[Scalar]) -> list[sp.Expr]:
    """Returns the expressions after `stabilise` and `gather`, which must precede lowering."""
    return gather([stabilise(sp.S(expr)) for expr in expressions])


def _shown(expr: sp.Basic) -> str:
    """Returns an expression as text for a message, without the generator's names and rewrites."""
    expr = unnamed(expr)
    return f"{type(expr).__name__}(...)" if expr.has(Rewritten) else str(expr)


def _why_not(expr: sp.Basic) -> str:
    """Returns the reason, for a message, that an expression has no lowering rule."""
    if isinstance(expr, sp.Derivative | sp.Subs):
        return "SymPy knows no formula for this derivative"
    if isinstance(expr, AppliedUndef):
        return f"{expr.func} is not defined; substitute its formula"
    return f"{type(expr).__name__} is not among the generator's functions"


@dataclass(frozen=True)
class Scope:
    """The context in which expressions are lowered: the symbols' values, the builder and the guard.

    `lowered` caches the result for each expression, under the key that `key` returns. Scopes made
    by `binding` share that cache.
    """

    builder: Builder
    values: Mapping[sp.Symbol, Value | Complex]
    lowered: dict[object, Any] = field(default_factory=dict)
    guard: Guard = Guard.NONE
    # One value for each quick form used so far (see stages/prove_smooth.py), which is 0 in the
    # lanes where the form is valid and NaN in the others. None if no quick form may be used.
    verdicts: list[Value] | None = None

    @property
    def is_quick_formula(self) -> bool:
        """Whether powers and quotients may take forms that are quicker, but round more often."""
        return self.guard is Guard.WATCH and self.verdicts is not None

    def guarded(self, expr: Scalar) -> sp.Expr:
        """Returns the expression, rewritten against overflow as this scope's guard requires."""
        return widen(sp.S(expr), self.guard)

    def error(self, expr: sp.Expr, rounding: bool = False) -> sp.Expr:
        """Returns an expression that bounds the error of `expr`.

        Under a guard the bound is strict, and includes rounding whatever `rounding` says.
        """
        return error_bound(expr, True, True) if self.guard else error_bound(expr, rounding)

    def binding(self, values: Mapping[sp.Symbol, Value | Complex]) -> Scope:
        """Returns a copy of the scope in which some more symbols have values."""
        return replace(self, values={**self.values, **values})

    def lower(self, expr: sp.Basic) -> Any:
        """Adds the code for an expression unless it is cached, and returns the result.

        The result is a `Value` or a `Complex`, or for a container whatever its rule returns. Raises
        `CannotCompile` if a symbol has no value, or no rule covers the expression.
        """
        if expr in self.values:
            return self.values[expr]
        if missing := sorted(x.name for x in free_symbols(expr) if x not in self.values):
            # `accept` does not see every symbol, such as one in a transform's `plane`.
            raise CannotCompile(
                f"some symbols have no value; add {', '.join(missing)} to the arguments"
            )
        key = self.key(expr)
        if key not in self.lowered:
            rule = next((RULES[kind] for kind in type(expr).__mro__ if kind in RULES), None)
            if rule is None:
                raise CannotCompile(f"no kernel can compute {_shown(expr)}: {_why_not(expr)}")
            with self.builder.within(self.home(expr)):
                self.lowered[key] = rule(self, expr)
        return self.lowered[key]

    def key(self, expr: sp.Basic) -> tuple[sp.Basic, frozenset[tuple[sp.Symbol, Any]]]:
        """Returns the key of an expression in the cache `lowered`.

        The key includes the values of the symbols, so that a term is never reused outside the sum
        that binds its index.
        """
        return expr, frozenset((symbol, self.values[symbol]) for symbol in free_symbols(expr))

    def home(self, expr: sp.Basic) -> Block:
        """Returns the outermost block in which all the expression's symbols have values."""
        values = (self.values[symbol] for symbol in free_symbols(expr))
        return self.builder.innermost(
            part for x in values for part in (x if isinstance(x, Complex) else [x])
        )

    def real(self, expr: Scalar) -> Value:
        """Lowers an expression, and raises `CannotCompile` if the result is complex."""
        value = self.lower(sp.S(expr))
        if isinstance(value, Complex):
            cause = "hold I" if sp.S(expr).has(sp.I) else "depend on the Laplace variable"
            raise CannotCompile(
                f"{_shown(sp.S(expr))} must be real where it stands, so it cannot {cause}"
            )
        return value

    def lanes(self, expr: Scalar) -> Value:
        """Lowers a real expression to a value with one number for each parameter set."""
        return self.builder.lanes(self.real(expr))

    def whole(self, expr: Scalar) -> Value:
        """Lowers an expression to an integer that all lanes share, or raises `CannotCompile`."""
        value = self.real(expr)
        if value.type is not Type.WHOLE:
            raise CannotCompile(f"{expr} must be a whole number that all parameter sets share")
        return value

    def flat_index(self, shape: Sequence[Scalar], position: Sequence[Scalar]) -> Value:
        """Returns the row-major index of a position in an array of the given shape."""
        index = self.whole(position[0])
        for size, part in zip(shape[1:], position[1:], strict=True):
            index = self.builder.add(
                self.builder.multiply(index, self.whole(size)), self.whole(part)
            )
        return index

    @contextmanager
    def provided(self, condition: Value, symbols: frozenset[sp.Symbol]) -> Iterator[Scope]:
        """Opens a branch on `condition`, and yields the scope for the branch's body.

        `symbols` are the condition's symbols. Code that depends on a loop index among them is not
        hoisted out of the branch, since the condition may keep that index within an array.
        """
        with self.builder.branch(condition):
            values = ((symbol, self.values[symbol]) for symbol in symbols)
            yield self.binding(
                {
                    symbol: self.builder.ready(value)
                    for symbol, value in values
                    if isinstance(value, Value)
                    and value.operation in ("index", "same")
                    and not isinstance(symbol, Container)
                }
            )

    @contextmanager
    def branch_without_hoisting(self, condition: Value) -> Iterator[Scope]:
        """Opens a branch out of which no code is hoisted, and yields the scope for its body."""
        with self.builder.branch_without_hoisting(condition):
            yield replace(self, lowered=dict(self.lowered))

    @contextmanager
    def looping(self, over: Sequence[Range], heading: str) -> Iterator[Scope]:
        """Opens nested loops over the ranges, and yields a scope that binds their indices.

        `heading` is printed as a comment above the loops.
        """
        if not over:
            self.builder.comment(heading)
        scope = self
        with ExitStack() as stack:
            for index, start, stop in map(bounds, over):
                loop = self.builder.loop(index.name, scope.whole(start), scope.whole(stop))
                scope = scope.binding({index: stack.enter_context(loop)})
            yield scope
        if over:  # The heading is inserted last, so that it follows the code that was hoisted.
            self.builder.block.statements.insert(-1, Comment(heading))
