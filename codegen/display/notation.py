"""Defines the notation that a printed equation needs beyond plain SymPy."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import sympy as sp
from sympy.core.symbol import Str

from ..declare import Scalar

Span = tuple[sp.Symbol, sp.Expr, sp.Expr]  # an index, with its first and last values


class Node(sp.Expr):
    """A base for the pieces of notation, which SymPy treats as opaque scalars."""

    is_commutative = True
    is_number = False


class State(Node):
    """A position on several axes. As an index of a `Ref`, it is printed as one index per axis."""


class Ref(Node):
    """A reference to a named quantity, printed as `name[index](at)`."""

    def __new__(
        cls, name: str | Str, index: Sequence[Scalar] = (), at: Sequence[Scalar] = ()
    ) -> Self:
        spread = (x for part in index for x in (part.args if isinstance(part, State) else [part]))
        return super().__new__(cls, Str(str(name)), sp.Tuple(*spread), sp.Tuple(*at))

    @property
    def name(self) -> str:
        return self.args[0].name


class Choice(Node):
    """`Choice(condition, value, otherwise)`: a choice between two values, kept as written.

    `Piecewise` would rewrite the condition, and slowly.
    """


class Reduction(Node):
    """`Reduction(term, variable, first, last)`: a sum, product or integral, kept as written."""

    @classmethod
    def class_key(cls) -> tuple[int, int, str]:
        return 9, 0, cls.__name__  # printed last in a product, after its coefficients


class Summed(Reduction):
    """The sum of a term over an index, from its first to its last value."""

    pass


class Multiplied(Reduction):
    """The product of a term over an index, from its first to its last value."""

    pass


class Integrated(Reduction):
    """The integral of a term over a variable, between two limits."""

    pass


class Inverted(Node):
    """`Inverted(transform, s, time)`: an inverse Laplace transform."""


class Variable(sp.Dummy):
    """A time, or a variable of integration."""


class Index(Variable):
    """An index that stays a symbol, because its range is not written out value by value."""


def variables_in(expr: sp.Basic) -> set[sp.Symbol]:
    """Returns the `Variable` symbols of an expression that no sum, integral or transform binds."""
    if isinstance(expr, Variable):
        return {expr}
    variables: set[sp.Symbol] = set().union(*map(variables_in, expr.args))
    return variables - {expr.args[1]} if isinstance(expr, Reduction | Inverted) else variables


@dataclass(frozen=True)
class Line:
    """One printed equation, `left = right`, which holds for each index in `over`.

    With `adds`, `right` is one of several terms of `left`, and the line is printed with `+=`. If
    `flow` holds a name, the line instead shows that flow of a Kolmogorov system: from the state
    `left` to the state `target` (None for out of the system), at the rate `right`.
    """

    left: sp.Expr
    right: sp.Expr
    over: Sequence[Span] = ()
    adds: bool = False
    flow: str = ""
    target: sp.Expr | None = None
