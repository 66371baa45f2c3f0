"""Refuse at once what would compile for hours, or could not be called."""

from collections.abc import Iterable, Sequence

import sympy as sp

from ..declare.symbols import symbols_in
from ..errors import CannotCompile

MOST_OPERATIONS = 10_000
GREATEST_DEPTH = 80


def accept(outputs: Iterable[object], arguments: Sequence[sp.Symbol] | None) -> list[sp.Symbol]:
    """Checks the outputs, and returns the kernel's arguments."""
    expressions = [_expression(output) for output in outputs]
    _check_size(expressions)
    free = symbols_in(expressions)
    for other in sorted((x for x in free if not isinstance(x, sp.Symbol)), key=str):
        if isinstance(other, sp.Indexed | sp.IndexedBase | sp.MatrixSymbol):
            raise CannotCompile(f"{other} is an array; give each of its entries a symbol instead")
        # SymPy takes a transform's time for a symbol, whatever it is.
        raise CannotCompile(f"a transform's time must be a symbol, not {other}; pass its value")
    if arguments is None:
        return sorted(free, key=lambda symbol: symbol.name)
    for argument in arguments:
        if not isinstance(argument, sp.Symbol):
            raise CannotCompile(f"the argument {argument!r} is not a symbol")
    if len(set(arguments)) < len(arguments):
        raise CannotCompile("an argument is listed twice")
    if missing := sorted(symbol.name for symbol in free - set(arguments)):
        raise CannotCompile(f"add {', '.join(missing)} to the arguments")
    return list(arguments)


def _expression(output: object) -> sp.Expr:
    # Text is never parsed: sympify would execute it.
    if not isinstance(output, sp.Expr | int | float) or getattr(output, "is_Matrix", False):
        raise CannotCompile(f"{output!r} is not a scalar SymPy expression")
    return sp.S(output)


def _check_size(expressions: list[sp.Expr]) -> None:
    seen: set[int] = set()
    level: list[sp.Basic] = list(expressions)
    operations = 0
    for _ in range(GREATEST_DEPTH):
        for node in level:
            if id(node) not in seen and node.args:
                seen.add(id(node))
                operations += max(1, len(node.args) - 1)
        if operations > MOST_OPERATIONS:
            raise CannotCompile(f"the expression has more than {MOST_OPERATIONS:,} operations")
        level = list({id(part): part for node in level for part in node.args}.values())
        if not level:
            return
    raise CannotCompile(f"the expression is nested more than {GREATEST_DEPTH} deep")
