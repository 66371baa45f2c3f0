"""Sizes, arrays and sums, so that one kernel serves a model of any size."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Self, TypeAlias

import sympy as sp
from sympy.core.symbol import Str

Scalar: TypeAlias = sp.Expr | int | float
# (index, count) runs from 0, and (index, start, stop) from `start`. Neither reaches its end.
Range: TypeAlias = tuple[sp.Symbol, Scalar] | tuple[sp.Symbol, Scalar, Scalar]


def indices(names: str) -> sp.Symbol:
    """Whole-number symbols for sums and ranges: one or several, as in `sympy.symbols`."""
    return sp.symbols(names, integer=True)


def when(condition: sp.Basic | bool, value: Scalar = 1, otherwise: Scalar = 0) -> sp.Expr:
    """`value` where the condition holds, else `otherwise`."""
    return sp.Piecewise((value, condition), (otherwise, True))


class _AsWritten(sp.Expr):
    """SymPy rebuilds a sum to find its symbols, and lifts each `Piecewise` out of it. Both take
    time that multiplies with each level of nesting.
    """

    is_commutative = True
    is_number = False

    def __new__(cls, term: Scalar, *limits: Sequence[Scalar]) -> Self:
        return sp.Expr.__new__(cls, sp.S(term), *(sp.Tuple(*span) for span in limits))

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        found = set(free_symbols(self.args[0]))
        for index, first, last in self.args[1:]:
            found = (found - {index}) | free_symbols(first) | free_symbols(last)
        return found


class SumOver(_AsWritten, sp.Sum):
    pass


class ProductOver(_AsWritten, sp.Product):
    pass


class IntegralOver(_AsWritten, sp.Integral):
    pass


def _are_numbers(parts: Iterable[Scalar]) -> bool:
    """Returns whether all are numbers. SymPy's `evalf` never ends on a Min or Max of those."""
    return all(sp.S(part).is_Number for part in parts)


class lesser(sp.Min):
    """`Min`, without its slow attempts to order the arguments."""

    def __new__(cls, *parts: Scalar, **_: object) -> Self:
        return (
            sp.Min(*parts) if _are_numbers(parts) else super().__new__(cls, *parts, evaluate=False)
        )


class greater(sp.Max):
    def __new__(cls, *parts: Scalar, **_: object) -> Self:
        return (
            sp.Max(*parts) if _are_numbers(parts) else super().__new__(cls, *parts, evaluate=False)
        )


def sum_over(over: Sequence[Range], term: Scalar) -> sp.Expr:
    """The first range is the outermost."""
    return SumOver(term, *_limits(over))


def product_over(over: Sequence[Range], factor: Scalar) -> sp.Expr:
    return ProductOver(factor, *_limits(over))


def integral_over(x: sp.Symbol, lower: Scalar, upper: Scalar, integrand: Scalar) -> sp.Expr:
    return IntegralOver(integrand, (x, lower, upper)) if integrand != 0 else sp.S.Zero


def _limits(over: Sequence[Range]) -> list[tuple[sp.Symbol, sp.Expr, sp.Expr]]:
    return [(index, start, stop - 1) for index, start, stop in map(bounds, reversed(over))]


def bounds(span: Range) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    start, stop = (0, *span[1:])[-2:]
    return span[0], sp.S(start), sp.S(stop)


@lru_cache(maxsize=1 << 16)
def free_symbols(expr: sp.Basic) -> frozenset[sp.Symbol]:
    """As SymPy's, but remembered, for the passes that ask at every node."""
    if type(expr).free_symbols is sp.Basic.free_symbols:
        return frozenset().union(*map(free_symbols, expr.args))
    return frozenset(expr.free_symbols)


def symbols_in(expressions: Iterable[Scalar], over: Sequence[Range] = ()) -> set[sp.Symbol]:
    """The free symbols of expressions that stand inside the ranges `over`."""
    found: set[sp.Symbol] = set().union(*(sp.S(item).free_symbols for item in expressions))
    for index, start, stop in map(bounds, reversed(over)):
        found = (found - {index}) | start.free_symbols | stop.free_symbols
    return found


class Size(sp.Symbol):
    """A whole-number argument that all the parameter sets of one call share."""

    def __new__(cls, name: str) -> Self:
        return super().__new__(cls, name, integer=True)


class Container(sp.Dummy):
    """A leaf of an expression that is not a number itself. Its entries are."""

    _iterable = False
    holds_integers = False

    def __new__(cls, *args: object, **kwargs: object) -> Self:
        return super().__new__(cls, args[0] if args else cls.__name__.lower())

    def __getitem__(self, position: Scalar | tuple[Scalar, ...]) -> sp.Expr:
        return Entry(self, *(position if isinstance(position, tuple) else (position,)))


class Entry(sp.Expr):
    """One number of a container: `Entry(container, *position)`."""

    is_commutative = True
    is_number = False
    is_extended_real = True

    def __new__(cls, container: Container, *position: Scalar) -> Self:
        return super().__new__(cls, container, *map(sp.S, position))

    @property
    def container(self) -> sp.Dummy:
        return self.args[0]

    @property
    def position(self) -> tuple[sp.Expr, ...]:
        return self.args[1:]

    def _eval_is_integer(self) -> bool | None:
        return self.container.holds_integers or None

    def _eval_is_polynomial(self, symbols: set[sp.Symbol]) -> bool | None:
        """SymPy would take an equation's solution for a constant, and then differentiate it."""
        return self.free_symbols.isdisjoint(symbols) or None

    def _sympystr(self, printer: sp.StrPrinter) -> str:
        return f"{self.container.name}[{', '.join(map(printer.doprint, self.position))}]"


class Named(sp.Expr):
    """An expression under a name, which generated code and printed equations both use."""

    is_commutative = True
    is_number = False

    def __new__(cls, expr: sp.Expr, name: Str, *at: sp.Expr) -> sp.Expr:
        return expr if expr.is_Atom else super().__new__(cls, expr, name, *at)

    @property
    def expr(self) -> sp.Expr:
        return self.args[0]

    @property
    def name(self) -> str:
        return self.args[1].name

    @property
    def at(self) -> tuple[sp.Expr, ...]:
        return self.args[2:]

    def _eval_is_integer(self) -> bool | None:
        return self.expr.is_integer

    def _eval_is_extended_real(self) -> bool | None:
        return self.expr.is_extended_real

    def _eval_derivative(self, variable: sp.Symbol) -> sp.Expr:
        return self.expr.diff(variable)

    def _sympystr(self, printer: sp.StrPrinter) -> str:
        return self.name


def named(name: str, expr: Scalar, *at: sp.Expr) -> sp.Expr:
    """`at` is the time that it is printed as a function of. No rewrite looks past a name."""
    return Named(sp.S(expr), Str(name), *at)


class Kinked(Named):
    """A factor of an integrand, with places where the integrand has kinks that no rule can find."""

    at = ()

    @property
    def places(self) -> tuple[sp.Expr, ...]:
        return self.args[3:]


def kinked(factor: Named, variable: sp.Symbol, places: Iterable[Scalar]) -> sp.Expr:
    return Kinked(*factor.args[:2], variable, *map(sp.S, places))


def unnamed(expr: sp.Basic) -> sp.Basic:
    return expr.replace(lambda part: isinstance(part, Named), lambda part: part.expr)


class Place(sp.Expr):
    """`Place(shape, *position)`: the flat index of a position on several axes."""

    is_commutative = True
    is_number = False
    is_integer = True

    def __new__(cls, shape: Sequence[Scalar], *position: Scalar) -> Self:
        return super().__new__(cls, sp.Tuple(*shape), *map(sp.S, position))

    @property
    def flat(self) -> sp.Expr:
        shape, *position = self.args
        index = sp.S.Zero
        for size, at in zip(shape, position, strict=True):
            index = index * size + at
        return index


class Array(Container):
    """A real argument with a shape. Any of its entries may differ between parameter sets."""

    def __init__(self, name: str, *shape: Scalar) -> None:
        self.shape = tuple(map(sp.S, shape))

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return {self, *symbols_in(self.shape)}


class IndexArray(Array):
    """An array of whole numbers that all the parameter sets of one call share."""

    holds_integers = True


class Plugins(Array):
    """An argument that is a list of `Curve` kernels, each with its own parameters.

    `plugins[i, k, *variables]` is output `k` of curve `i`. With `gives_errors`, the second half of
    the outputs are the errors of the first.
    """

    def __init__(self, name: str, count: Scalar, outputs: int, gives_errors: bool = False) -> None:
        super().__init__(name, count)
        self.outputs, self.gives_errors = outputs, gives_errors

    @cached_property
    def partner(self) -> Plugins:
        """For `tangent`."""
        return Plugins(f"d_{self.name}", self.shape[0], outputs=2 * self.outputs)
