"""The few things that a printed equation needs beyond plain SymPy."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import sympy as sp
from sympy.core.symbol import Str

from ..declare import Scalar

Span = tuple[sp.Symbol, sp.Expr, sp.Expr]  # an index, with its first and last values


class Node(sp.Expr):
    is_commutative = True
    is_number = False


class State(Node):
    """A position on several axes, which stands in an index as that many indices."""


class Ref(Node):
    """A named quantity: `name[index](at)`."""

    def __new__(
        cls, name: str | Str, index: Sequence[Scalar] = (), at: Sequence[Scalar] = ()
    ) -> Self:
        spread = (x for part in index for x in (part.args if isinstance(part, State) else [part]))
        return super().__new__(cls, Str(str(name)), sp.Tuple(*spread), sp.Tuple(*at))

    @property
    def name(self) -> str:
        return self.args[0].name


class Choice(Node):
    """`Choice(condition, value, otherwise)`. Piecewise would reshape its conditions, slowly."""


class Reduction(Node):
    """`Reduction(term, variable, first, last)`, which stays as it was written."""

    @classmethod
    def class_key(cls) -> tuple[int, int, str]:
        return 9, 0, cls.__name__  # printed last in a product, after its coefficients


class Summed(Reduction):
    pass


class Multiplied(Reduction):
    pass


class Integrated(Reduction):
    pass


class Inverted(Node):
    """`Inverted(transform, s, time)`."""


class Variable(sp.Dummy):
    """A time, or a variable of integration."""


class Index(Variable):
    """An index that was not written out."""


def variables_in(expr: sp.Basic) -> set[sp.Symbol]:
    """Those that no sum, integral or transform within the expression binds."""
    if isinstance(expr, Variable):
        return {expr}
    found: set[sp.Symbol] = set().union(*map(variables_in, expr.args))
    return found - {expr.args[1]} if isinstance(expr, Reduction | Inverted) else found


@dataclass(frozen=True)
class Line:
    """`left = right`, for each index in `over`. With `adds`, it is one of several terms."""

    left: sp.Expr
    right: sp.Expr
    over: Sequence[Span] = ()
    adds: bool = False
    # For a flow: its name. It runs from the state `left` to `target`, at the rate `right`.
    flow: str = ""
    target: sp.Expr | None = None
