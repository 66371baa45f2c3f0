"""The formulas of rules as SymPy expressions, and SymPy expressions as formulas."""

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

Meaning = Callable[[str], Any]  # from a name to its expression, or to nested tuples of them
OPERATIONS = symbolic.OPERATIONS | {"abs": sp.Abs, "min": lesser, "max": greater}
RELATIONS = COMPARISONS | {"==": sp.Eq, "!=": sp.Ne}
CONNECTIVES = {"and": sp.And, "or": sp.Or, "not": sp.Not}


def family_of(law: Law) -> Family:
    return symbolic.family_of(law.formula) if law.formula else (FAMILIES | PROCESSES)[law.family]


def number(value: float) -> sp.Expr:
    return sp.Integer(value) if value % 1 == 0 and abs(value) < 2**53 else sp.Float(value)


def expression(tree: Tree, meaning: Meaning) -> sp.Expr:
    """Returns a formula's expression. Raises a LookupError for an index that is not a number."""
    if not isinstance(tree, tuple):
        return meaning(tree) if isinstance(tree, str) else number(tree)
    name, *operands = tree
    if name in COMPARISONS or name in LOGIC:
        return when(condition(tree, meaning))
    first, *rest = parts = [expression(operand, meaning) for operand in operands]
    if name == INDEX:
        for index in rest:
            if not (index.is_number and index >= 0):
                raise LookupError(operands[0])
            first = first[int(index)]
        return first
    return (OPERATIONS.get(name) or getattr(sp, name))(*parts)


def condition(tree: Tree, meaning: Meaning) -> Boolean:
    """Returns a formula as a condition. A number holds unless it is 0."""
    if isinstance(tree, tuple) and tree[0] in LOGIC:
        first = condition(tree[1], meaning)
        if first == {"and": sp.false, "or": sp.true}.get(tree[0]):
            return first
        return CONNECTIVES[tree[0]](first, *(condition(x, meaning) for x in tree[2:]))
    if isinstance(tree, tuple) and tree[0] in COMPARISONS:
        left, right = (expression(side, meaning) for side in tree[1:])
        if left.is_number and right.is_number:  # to SymPy, 1.0 is not 1
            return sp.S(COMPARISONS[tree[0]](float(left), float(right)))
        return RELATIONS[tree[0]](left, right)
    return condition(("!=", tree, 0.0), meaning)


def as_tree(expr: sp.Basic, meanings: dict[sp.Symbol, Tree]) -> Tree:
    """Returns the formula of one of a lifetime's expressions, given those of its symbols."""
    if expr.is_Symbol or expr.is_number or expr == sp.true:
        return meanings[expr] if expr.is_Symbol else float(expr if expr.is_number else 1)
    if isinstance(expr, sp.Piecewise):
        (first, test), *rest = expr.args
        pieces = test, first, sp.Piecewise(*rest)
        return (
            ("choose", *(as_tree(x, meanings) for x in pieces))
            if rest
            else as_tree(first, meanings)
        )
    fixed_first = (
        sorted(expr.args, key=lambda x: x.has(symbolic.t))
        if expr.is_Add or expr.is_Mul
        else expr.args
    )
    tree, *parts = (as_tree(x, meanings) for x in fixed_first)
    if expr.is_Pow and not expr.exp.is_Integer and parts[0] != 0.5:  # inline, unlike a power
        return "exp", ("*", parts[0], ("log", tree))
    joints = {sp.Add: "+", sp.Mul: "*", sp.Pow: "**", sp.And: "and", sp.Or: "or"}
    if joint := joints.get(expr.func) or getattr(expr, "rel_op", None):
        for part in parts:
            tree = joint, tree, part
        return tree
    return (expr.func.__name__.lower(), tree, *parts)
