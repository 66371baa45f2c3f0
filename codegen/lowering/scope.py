"""Lower an expression where its symbols have values, in the outermost block that knows them."""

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
    """A complex number is lowered as two real ones, so no back end has a complex type."""

    re: Value
    im: Value


Rule = Callable[["Scope", Any], Any]
RULES: dict[type, Rule] = {}


def lowers(*kinds: type) -> Callable[[Rule], Rule]:
    """Registers how to lower some kinds of SymPy node."""

    def register(rule: Rule) -> Rule:
        RULES.update(dict.fromkeys(kinds, rule))
        return rule

    return register


def prepare(expressions: Sequence[Scalar]) -> list[sp.Expr]:
    """The passes that every expression goes through before it is lowered."""
    return gather([stabilise(sp.S(expr)) for expr in expressions])


def _shown(expr: sp.Basic) -> str:
    """Without the generator's own names and rewrites."""
    expr = unnamed(expr)
    return f"{type(expr).__name__}(...)" if expr.has(Rewritten) else str(expr)


def _why_not(expr: sp.Basic) -> str:
    if isinstance(expr, sp.Derivative | sp.Subs):
        return "SymPy knows no formula for this derivative"
    if isinstance(expr, AppliedUndef):
        return f"{expr.func} is not defined; substitute its formula"
    return f"{type(expr).__name__} is not among the generator's functions"


@dataclass(frozen=True)
class Scope:
    builder: Builder
    values: Mapping[sp.Symbol, Value | Complex]
    lowered: dict[object, Any] = field(default_factory=dict)
    guard: Guard = Guard.NONE
    # For each quick form so far: 0 where it holds, else NaN. None if no quick form may be used.
    verdicts: list[Value] | None = None

    @property
    def is_quick_formula(self) -> bool:
        """Whether powers and quotients may take forms that are quicker, but round more often."""
        return self.guard is Guard.WATCH and self.verdicts is not None

    def guarded(self, expr: Scalar) -> sp.Expr:
        return widen(sp.S(expr), self.guard)

    def error(self, expr: sp.Expr, rounding: bool = False) -> sp.Expr:
        """Under a guard, rounding always counts."""
        return error_bound(expr, True, True) if self.guard else error_bound(expr, rounding)

    def binding(self, values: Mapping[sp.Symbol, Value | Complex]) -> Scope:
        return replace(self, values={**self.values, **values})

    def lower(self, expr: sp.Basic) -> Any:
        if expr in self.values:
            return self.values[expr]
        if missing := sorted(x.name for x in free_symbols(expr) if x not in self.values):
            raise CannotCompile(f"add {', '.join(missing)} to the arguments")  # as for a `plane`
        key = self.key(expr)
        if key not in self.lowered:
            rule = next((RULES[kind] for kind in type(expr).__mro__ if kind in RULES), None)
            if rule is None:
                raise CannotCompile(f"no kernel can compute {_shown(expr)}: {_why_not(expr)}")
            with self.builder.within(self.home(expr)):
                self.lowered[key] = rule(self, expr)
        return self.lowered[key]

    def key(self, expr: sp.Basic) -> tuple[sp.Basic, frozenset[tuple[sp.Symbol, Any]]]:
        """It holds the symbols' values, so that a term never leaves the sum that binds it."""
        return expr, frozenset((symbol, self.values[symbol]) for symbol in free_symbols(expr))

    def home(self, expr: sp.Basic) -> Block:
        """The outermost block that knows all its symbols."""
        values = (self.values[symbol] for symbol in free_symbols(expr))
        return self.builder.innermost(
            part for x in values for part in (x if isinstance(x, Complex) else [x])
        )

    def real(self, expr: Scalar) -> Value:
        value = self.lower(sp.S(expr))
        if isinstance(value, Complex):
            cause = "hold I" if sp.S(expr).has(sp.I) else "depend on the Laplace variable"
            raise CannotCompile(
                f"{_shown(sp.S(expr))} must be real where it stands, so it cannot {cause}"
            )
        return value

    def lanes(self, expr: Scalar) -> Value:
        return self.builder.lanes(self.real(expr))

    def whole(self, expr: Scalar) -> Value:
        value = self.real(expr)
        if value.type is not Type.WHOLE:
            raise CannotCompile(f"{expr} must be a whole number that all parameter sets share")
        return value

    def flat_index(self, shape: Sequence[Scalar], position: Sequence[Scalar]) -> Value:
        index = self.whole(position[0])
        for size, part in zip(shape[1:], position[1:], strict=True):
            index = self.builder.add(
                self.builder.multiply(index, self.whole(size)), self.whole(part)
            )
        return index

    @contextmanager
    def provided(self, condition: Value, symbols: frozenset[sp.Symbol]) -> Iterator[Scope]:
        """A branch. What depends on the indices that it tests stays inside it."""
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
        """A branch out of which nothing is hoisted."""
        with self.builder.branch_without_hoisting(condition):
            yield replace(self, lowered=dict(self.lowered))

    @contextmanager
    def looping(self, over: Sequence[Range], heading: str) -> Iterator[Scope]:
        """Nested loops."""
        if not over:
            self.builder.comment(heading)
        scope = self
        with ExitStack() as stack:
            for index, start, stop in map(bounds, over):
                loop = self.builder.loop(index.name, scope.whole(start), scope.whole(stop))
                scope = scope.binding({index: stack.enter_context(loop)})
            yield scope
        if over:  # only now, since what was hoisted out of the loops has come before them
            self.builder.block.statements.insert(-1, Comment(heading))
