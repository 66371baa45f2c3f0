"""Refuses at once an expression that would take hours to compile, or that could not be called."""

from collections.abc import Iterable, Sequence

import sympy as sp

from ..declare.symbols import symbols_in
from ..errors import CannotCompile

MOST_OPERATIONS = 10_000  # in all the outputs of a kernel, counting a shared part once
GREATEST_DEPTH = 80  # levels of nesting in an expression


def accept(outputs: Iterable[object], arguments: Sequence[sp.Symbol] | None) -> list[sp.Symbol]:
    """Checks a kernel's outputs and arguments, and returns the arguments as a list.

    If `arguments` is None, they are the outputs' free symbols, sorted by name. Raises
    `CannotCompile` if an output is not a scalar or is too large, or if the arguments are not
    distinct symbols that include all the free ones.
    """
    expressions = [_expression(output) for output in outputs]
    _check_size(expressions)
    free = symbols_in(expressions)
    for non_symbol in sorted((x for x in free if not isinstance(x, sp.Symbol)), key=str):
        if isinstance(non_symbol, sp.Indexed | sp.IndexedBase | sp.MatrixSymbol):
            raise CannotCompile(
                f"{non_symbol} is an array; give each of its entries a symbol instead"
            )
        # SymPy takes a transform's time for a symbol, whatever it is.
        raise CannotCompile(
            f"a transform's time must be a symbol, not {non_symbol}; pass its value"
        )
    if arguments is None:
        return sorted(free, key=lambda symbol: symbol.name)
    for argument in arguments:
        if not isinstance(argument, sp.Symbol):
            raise CannotCompile(f"the argument {argument!r} is not a symbol")
    if len(set(arguments)) < len(arguments):
        raise CannotCompile("an argument is listed twice; list each symbol only once")
    if missing := sorted(symbol.name for symbol in free - set(arguments)):
        raise CannotCompile(
            f"some symbols have no value; add {', '.join(missing)} to the arguments"
        )
    return list(arguments)


def _expression(output: object) -> sp.Expr:
    """Returns an output as a SymPy expression, or raises `CannotCompile` if it is not a scalar."""
    # Text is never parsed: sympify would execute it.
    if not isinstance(output, sp.Expr | int | float) or getattr(output, "is_Matrix", False):
        raise CannotCompile(f"{output!r} is not a scalar SymPy expression")
    return sp.S(output)


def _check_size(expressions: list[sp.Expr]) -> None:
    """Raises `CannotCompile` if the expressions have too many operations or levels of nesting."""
    seen: set[int] = set()
    level: list[sp.Basic] = list(expressions)
    operations = 0
    for _ in range(GREATEST_DEPTH):
        for node in level:
            if id(node) not in seen and node.args:
                seen.add(id(node))
                operations += max(1, len(node.args) - 1)
        if operations > MOST_OPERATIONS:
            raise CannotCompile(
                f"the expression has more than {MOST_OPERATIONS:,} operations, which would take "
                "too long to compile; simplify it, or compile its parts separately"
            )
        level = list({id(part): part for node in level for part in node.args}.values())
        if not level:
            return
    raise CannotCompile(
        f"the expression is nested more than {GREATEST_DEPTH} deep; "
        "simplify it, or compile its parts separately"
    )
