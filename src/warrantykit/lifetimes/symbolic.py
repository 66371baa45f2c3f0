"""Converts a parsed formula into a SymPy family, and a SymPy expression into a formula's text."""

import operator
from collections.abc import Callable, Iterable, Sequence

import sympy as sp
from sympy.printing.str import StrPrinter

from warrantykit.codegen import cache
from warrantykit.codegen.declare import Declaration
from warrantykit.codegen.generate import generate_module
from warrantykit.common.formulas import Tree
from warrantykit.models_symbolic.lifetimes import Family, change_curve, hazards_curve, t, used_curve
from warrantykit.models_symbolic.likelihood import family_kernels

from .parsing import AGE, Formula

CURVES = {"hazards": hazards_curve, "used": used_curve, "changes": change_curve}
OPERATIONS: dict[str, Callable[..., sp.Expr]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    **{"negative": operator.neg, "**": sp.Pow},
    "expm1": lambda x: sp.exp(x) - 1,  # the generator turns these two back into expm1 and log1p
    "log1p": lambda x: sp.log(1 + x),
    "abs": lambda x: sp.Piecewise((x, x >= 0), (-x, True)),
    "min": lambda x, y: sp.Piecewise((x, x <= y), (y, True)),
    "max": lambda x, y: sp.Piecewise((x, x >= y), (y, True)),
}


def _expression(tree: Tree, parameters: Sequence[sp.Symbol]) -> sp.Expr:
    """Returns a formula's tree as a SymPy expression in `t` and the parameters' symbols."""
    if isinstance(tree, float):
        return sp.Integer(tree) if tree.is_integer() and abs(tree) <= 64 else sp.Float(tree)
    if not isinstance(tree, tuple):
        return t if tree == AGE else parameters[int(tree)]
    name, *operands = tree
    operation = OPERATIONS.get(name) or getattr(sp, name)
    return sp.piecewise_fold(operation(*(_expression(part, parameters) for part in operands)))


def as_written(formula: Formula) -> sp.Expr:
    """Returns a formula as a SymPy expression, with the user's names for its parameters."""
    return _expression(formula.tree, [sp.Symbol(name, real=True) for name in formula.names])


def _from_logarithm(power: sp.Pow) -> sp.Expr:
    """Returns (factor * t)**p as exp(p * (log(t) + log(factor))), and other powers unchanged.

    The models pass log(t) along with the age, so this form need not compute that logarithm again.
    """
    factor = power.base / t
    return power if factor.has(t) else sp.exp(power.exp * (sp.log(t) + sp.log(factor)))


def family_of(formula: Formula) -> Family:
    """Returns the symbolic family whose cumulative hazard is a user's formula."""
    parameters = tuple(sp.Symbol(name, real=True) for name in formula.arguments)
    written = _expression(formula.tree, parameters)
    # No age is negative, and 0**p is 0 for every power that a cumulative hazard can have.
    written = written.replace(lambda x: x.is_Pow and x.base == 0, lambda _: sp.S.Zero)
    hazard = written.replace(lambda x: x.is_Pow and not x.exp.is_Integer, _from_logarithm)
    return Family("formula", parameters, hazard, written)


def _log_hazard(family: Family) -> sp.Expr:
    """Returns the logarithm of a formula's hazard, for its likelihood.

    Exponential factors are taken out of the logarithm, so that they cannot underflow. The other
    factors stay inside one logarithm, since they may be negative in pairs.
    """
    factors = sp.Mul.make_args(family.hazard)
    other_factors = sp.Mul(*(factor for factor in factors if not isinstance(factor, sp.exp)))
    return sp.log(other_factors) + sum(
        factor.exp for factor in factors if isinstance(factor, sp.exp)
    )


def sources(formula: Formula, part: str) -> dict[str, str]:
    """Returns the generated source files for one part of a formula's kernels.

    `part` is "likelihood", or a key of `CURVES`.
    """
    family = family_of(formula)
    declarations: Sequence[Declaration]
    if part == "likelihood":
        declarations = family_kernels(family, _log_hazard(family))
    else:
        declarations = [CURVES[part](family)]
    return generate_module(cache.STEM, declarations, for_llvm=True)


class _Printer(StrPrinter):
    """Prints a SymPy expression in the syntax of a scenario's formulas."""

    def _print_Float(self, number: sp.Float) -> str:
        return repr(float(number))

    def _print_Exp1(self, _: sp.Expr) -> str:
        return "exp(1)"

    def _print_Relational(self, test: sp.Rel) -> str:
        return f"({self._print(test.lhs)} {test.rel_op} {self._print(test.rhs)})"

    def _joined(self, joint: str, parts: Iterable[sp.Basic]) -> str:
        return f"({joint.join(map(self._print, parts))})"

    def _print_And(self, test: sp.And) -> str:
        return self._joined(" and ", test.args)

    def _print_Or(self, test: sp.Or) -> str:
        return self._joined(" or ", test.args)

    def _print_Not(self, test: sp.Not) -> str:
        return f"(not {self._print(test.args[0])})"

    def _print_Indexed(self, entry: sp.Indexed) -> str:
        return self._print(entry.base) + "".join(f"[{self._print(x)}]" for x in entry.indices)

    def _print_Piecewise(self, pieces: sp.Piecewise) -> str:
        """Returns the pieces as the text of a formula, in which a condition counts as 1 or 0."""
        disjoint = sp.piecewise_exclusive(pieces, skip_nan=True).args
        return f"({' + '.join(f'{self._print(test)}*({self._print(x)})' for x, test in disjoint)})"


def as_text(expr: sp.Basic) -> str:
    """Returns a SymPy expression as the text of a formula.

    A scenario stores this text, so it stays plain data, and gets the same checks as a typed
    formula.
    """
    return str(_Printer().doprint(expr))
