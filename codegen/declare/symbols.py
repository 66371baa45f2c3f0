"""Defines arrays and sums with run-time sizes, so that one kernel serves a model of any size."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Self, TypeAlias

import sympy as sp
from sympy.core.symbol import Str

Scalar: TypeAlias = sp.Expr | int | float
# A range is (index, stop), which starts at 0, or (index, start, stop). The stop is excluded.
Range: TypeAlias = tuple[sp.Symbol, Scalar] | tuple[sp.Symbol, Scalar, Scalar]


def indices(names: str) -> sp.Symbol:
    """Returns one or several integer symbols for sums and ranges, as `sympy.symbols` does."""
    return sp.symbols(names, integer=True)


def when(condition: sp.Basic | bool, value: Scalar = 1, otherwise: Scalar = 0) -> sp.Expr:
    """Returns an expression that is `value` if the condition holds, and else `otherwise`."""
    return sp.Piecewise((value, condition), (otherwise, True))


class _AsWritten(sp.Expr):
    """A base for sums, products and integrals that SymPy must leave as they were written.

    SymPy's own classes rebuild a sum to find its symbols, and lift each `Piecewise` out of it. The
    time for both multiplies with each level of nesting.
    """

    is_commutative = True
    is_number = False

    def __new__(cls, term: Scalar, *limits: Sequence[Scalar]) -> Self:
        return sp.Expr.__new__(cls, sp.S(term), *(sp.Tuple(*span) for span in limits))

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        """The symbols of the term and of the limits, without the bound indices."""
        symbols = set(free_symbols(self.args[0]))
        for index, first, last in self.args[1:]:
            symbols = (symbols - {index}) | free_symbols(first) | free_symbols(last)
        return symbols


class SumOver(_AsWritten, sp.Sum):
    """A `Sum` that is kept as written, and so is quick to build and to nest."""

    pass


class ProductOver(_AsWritten, sp.Product):
    """A `Product` that is kept as written, and so is quick to build and to nest."""

    pass


class IntegralOver(_AsWritten, sp.Integral):
    """An `Integral` that is kept as written, and so is quick to build and to nest."""

    pass


def _are_numbers(parts: Iterable[Scalar]) -> bool:
    """Returns whether all the parts are plain numbers.

    A Min or Max of numbers must be evaluated at once, or SymPy's `evalf` would never end on it.
    """
    return all(sp.S(part).is_Number for part in parts)


class lesser(sp.Min):
    """`Min`, without its slow attempts to order the arguments."""

    def __new__(cls, *parts: Scalar, **_: object) -> Self:
        return (
            sp.Min(*parts) if _are_numbers(parts) else super().__new__(cls, *parts, evaluate=False)
        )


class greater(sp.Max):
    """`Max`, without its slow attempts to order the arguments."""

    def __new__(cls, *parts: Scalar, **_: object) -> Self:
        return (
            sp.Max(*parts) if _are_numbers(parts) else super().__new__(cls, *parts, evaluate=False)
        )


def sum_over(over: Sequence[Range], term: Scalar) -> sp.Expr:
    """Returns the sum of `term` over nested ranges, of which the first is the outermost."""
    return SumOver(term, *_limits(over))


def product_over(over: Sequence[Range], factor: Scalar) -> sp.Expr:
    """Returns the product of `factor` over nested ranges, of which the first is the outermost."""
    return ProductOver(factor, *_limits(over))


def integral_over(x: sp.Symbol, lower: Scalar, upper: Scalar, integrand: Scalar) -> sp.Expr:
    """Returns the unevaluated integral over x, or 0 if the integrand is 0."""
    return IntegralOver(integrand, (x, lower, upper)) if integrand != 0 else sp.S.Zero


def _limits(over: Sequence[Range]) -> list[tuple[sp.Symbol, sp.Expr, sp.Expr]]:
    """Returns ranges as SymPy's limits (index, first, last), with the innermost first."""
    return [(index, start, stop - 1) for index, start, stop in map(bounds, reversed(over))]


def bounds(span: Range) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    """Returns a range as (index, start, stop), where `stop` is excluded."""
    start, stop = (0, *span[1:])[-2:]
    return span[0], sp.S(start), sp.S(stop)


@lru_cache(maxsize=1 << 16)
def free_symbols(expr: sp.Basic) -> frozenset[sp.Symbol]:
    """Returns the free symbols of an expression, cached for the passes that ask at every node."""
    if type(expr).free_symbols is sp.Basic.free_symbols:
        return frozenset().union(*map(free_symbols, expr.args))
    return frozenset(expr.free_symbols)


def symbols_in(expressions: Iterable[Scalar], over: Sequence[Range] = ()) -> set[sp.Symbol]:
    """Returns the free symbols of expressions that stand inside the nested ranges `over`."""
    symbols: set[sp.Symbol] = set().union(*(sp.S(item).free_symbols for item in expressions))
    for index, start, stop in map(bounds, reversed(over)):
        symbols = (symbols - {index}) | start.free_symbols | stop.free_symbols
    return symbols


class Size(sp.Symbol):
    """A whole-number argument that all the parameter sets of one call share."""

    def __new__(cls, name: str) -> Self:
        return super().__new__(cls, name, integer=True)


class Container(sp.Dummy):
    """A leaf of an expression that holds many numbers. Indexing it gives an `Entry`."""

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
        """Returns True if the entry depends on none of the symbols, and otherwise None (unknown).

        By default SymPy would take an equation's solution for a constant, and then differentiate
        it.
        """
        return self.free_symbols.isdisjoint(symbols) or None

    def _sympystr(self, printer: sp.StrPrinter) -> str:
        return f"{self.container.name}[{', '.join(map(printer.doprint, self.position))}]"


class Named(sp.Expr):
    """An expression with a name, which generated code and printed equations both use."""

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
        """The arguments with which the name is printed, such as the time in `name(t)`."""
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
    """Returns the expression under a name. A bare symbol or number is returned unchanged.

    The name is printed as a function of `at`, which is usually a time. No rewrite combines the
    named expression with what surrounds it.
    """
    return Named(sp.S(expr), Str(name), *at)


class Kinked(Named):
    """A named factor of an integrand, with a list of kinks that the generator cannot find."""

    at = ()

    @property
    def places(self) -> tuple[sp.Expr, ...]:
        """The values of the variable of integration at which the integrand has kinks."""
        return self.args[3:]


def kinked(factor: Named, variable: sp.Symbol, places: Iterable[Scalar]) -> sp.Expr:
    """Returns a named factor, marked as having kinks where `variable` equals one of `places`."""
    return Kinked(*factor.args[:2], variable, *map(sp.S, places))


def unnamed(expr: sp.Basic) -> sp.Basic:
    """Returns the expression with each `Named` part replaced by the expression that it names."""
    return expr.replace(lambda part: isinstance(part, Named), lambda part: part.expr)


class Place(sp.Expr):
    """`Place(shape, *position)`: the flat index of a position in an array with several axes."""

    is_commutative = True
    is_number = False
    is_integer = True

    def __new__(cls, shape: Sequence[Scalar], *position: Scalar) -> Self:
        return super().__new__(cls, sp.Tuple(*shape), *map(sp.S, position))

    @property
    def flat(self) -> sp.Expr:
        """The flat index as plain arithmetic, in row-major order."""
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
    """An argument that is a list of plug-ins: `Curve` functions, each with its parameters.

    `plugins[i, k, *variables]` is output `k` of curve `i`, and each curve has `outputs` outputs.
    With `gives_errors`, the second half of the outputs are the errors of the first half.
    """

    def __init__(self, name: str, count: Scalar, outputs: int, gives_errors: bool = False) -> None:
        super().__init__(name, count)
        self.outputs, self.gives_errors = outputs, gives_errors

    @cached_property
    def partner(self) -> Plugins:
        """The argument through which `tangent` reads the derivatives of these plug-ins."""
        return Plugins(f"d_{self.name}", self.shape[0], outputs=2 * self.outputs)
