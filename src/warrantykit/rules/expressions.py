"""Converts the formulas of rules to SymPy expressions, and SymPy expressions back to formulas."""

from collections.abc import Callable
from typing import Any

import sympy as sp
from sympy.logic.boolalg import Boolean

from warrantykit.codegen.declare import greater, lesser, when
from warrantykit.common.formulas import COMPARISONS, INDEX, LOGIC, Tree
from warrantykit.lifetimes import symbolic
from warrantykit.models_symbolic.lifetimes import FAMILIES, Family
from warrantykit.models_symbolic.processes import PROCESSES

from .contract import Law

# Maps a name to its SymPy expression, or the name of a list to nested tuples of expressions.
Meaning = Callable[[str], Any]
OPERATIONS = symbolic.OPERATIONS | {"abs": sp.Abs, "min": lesser, "max": greater}
RELATIONS = COMPARISONS | {"==": sp.Eq, "!=": sp.Ne}
CONNECTIVES = {"and": sp.And, "or": sp.Or, "not": sp.Not}


def family_of(law: Law) -> Family:
    """Returns the symbolic family of a distribution, which may be built from a user's formula."""
    return symbolic.family_of(law.formula) if law.formula else (FAMILIES | PROCESSES)[law.family]


def number(value: float) -> sp.Expr:
    """Returns a float as a SymPy number: an exact Integer if it is whole and below 2**53."""
    return sp.Integer(value) if value % 1 == 0 and abs(value) < 2**53 else sp.Float(value)


def expression(tree: Tree, meaning: Meaning) -> sp.Expr:
    """Returns a formula as a SymPy expression, in which `meaning` supplies each name.

    A condition becomes 1 or 0. Raises a `LookupError` if a list's index is symbolic or out of
    range.
    """
    if not isinstance(tree, tuple):
        return meaning(tree) if isinstance(tree, str) else number(tree)
    name, *operands = tree
    if name in COMPARISONS or name in LOGIC:
        return when(condition(tree, meaning))
    first, *indices = parts = [expression(operand, meaning) for operand in operands]
    if name == INDEX:
        for index in indices:
            if not (index.is_number and index >= 0):
                raise LookupError(operands[0])
            first = first[int(index)]
        return first
    return (OPERATIONS.get(name) or getattr(sp, name))(*parts)


def condition(tree: Tree, meaning: Meaning) -> Boolean:
    """Returns a formula as a SymPy condition. A number counts as true unless it is 0."""
    if isinstance(tree, tuple) and tree[0] in LOGIC:
        first = condition(tree[1], meaning)
        if first == {"and": sp.false, "or": sp.true}.get(tree[0]):
            return first
        return CONNECTIVES[tree[0]](first, *(condition(x, meaning) for x in tree[2:]))
    if isinstance(tree, tuple) and tree[0] in COMPARISONS:
        left, right = (expression(side, meaning) for side in tree[1:])
        if left.is_number and right.is_number:  # compared as floats, since SymPy's 1.0 != 1
            return sp.S(COMPARISONS[tree[0]](float(left), float(right)))
        return RELATIONS[tree[0]](left, right)
    return condition(("!=", tree, 0.0), meaning)


def as_tree(expr: sp.Basic, meanings: dict[sp.Symbol, Tree]) -> Tree:
    """Returns a SymPy expression of a distribution as a formula tree, for the simulator.

    `meanings` gives the formula that replaces each symbol. A Piecewise becomes the operation
    ("choose", condition, value if true, value if false).
    """
    if expr.is_Symbol or expr.is_number or expr == sp.true:
        return meanings[expr] if expr.is_Symbol else float(expr if expr.is_number else 1)
    if isinstance(expr, sp.Piecewise):
        (first, test), *later_pieces = expr.args
        pieces = test, first, sp.Piecewise(*later_pieces)
        return (
            ("choose", *(as_tree(x, meanings) for x in pieces))
            if later_pieces
            else as_tree(first, meanings)
        )
    # Operands without the time come first, so that the simulator can combine them only once.
    fixed_first = (
        sorted(expr.args, key=lambda x: x.has(symbolic.t))
        if expr.is_Add or expr.is_Mul
        else expr.args
    )
    tree, *parts = (as_tree(x, meanings) for x in fixed_first)
    # The simulator inlines exp and log, whereas a general power would be a library call.
    if expr.is_Pow and not expr.exp.is_Integer and parts[0] != 0.5:
        return "exp", ("*", parts[0], ("log", tree))
    operators = {sp.Add: "+", sp.Mul: "*", sp.Pow: "**", sp.And: "and", sp.Or: "or"}
    if operator := operators.get(expr.func) or getattr(expr, "rel_op", None):
        for part in parts:
            tree = operator, tree, part
        return tree
    return (expr.func.__name__.lower(), tree, *parts)
