"""Differentiate an expression in a direction, through its arrays, tables, sums and plug-ins.

Each argument `x` gets a partner `d_x`, for how fast it changes. One kernel then gives the
derivative in any argument, and a batch of parameter sets gives them all.
"""

import sympy as sp

from ..errors import CannotCompile
from .symbols import Array, Entry, Named, Plugins, SumOver, Table, named, when


def tangent(expr: sp.Expr) -> sp.Expr:
    """Integrals must have fixed limits, and integrands with no jump that moves.

    The partner of a plug-in has two outputs for each of its own: first the changes with its
    parameters, then the slopes in its variable.
    """
    return _Differentiator(expr.free_symbols).of(expr)


def partner(argument: sp.Symbol) -> sp.Symbol:
    """The symbol for how fast an argument changes."""
    return sp.Symbol(f"d_{argument.name}", real=True)


class _Differentiator:
    def __init__(self, arguments: set[sp.Symbol]) -> None:
        self.moving = {
            a for a in arguments if not (a.is_integer or getattr(a, "holds_integers", 0))
        }
        self.known: dict[sp.Basic, sp.Expr] = {}

    def of(self, expr: sp.Expr) -> sp.Expr:
        expr = sp.S(expr)
        if expr not in self.known:
            self.known[expr] = self._derive(expr) if expr.free_symbols & self.moving else sp.S.Zero
        return self.known[expr]

    def _derive(self, expr: sp.Expr) -> sp.Expr:
        if isinstance(expr, sp.Symbol):
            return self._partner(expr)
        if isinstance(expr, Named):
            return named(f"d_{expr.name}", self.of(expr.expr))
        if isinstance(expr, Entry):
            return self._entry(expr)
        if isinstance(expr, sp.Piecewise):
            return sp.Piecewise(*((self.of(value), condition) for value, condition in expr.args))
        if isinstance(expr, sp.Sum | sp.Integral | sp.Product):
            return self._reduction(expr)
        if isinstance(expr, sp.Min | sp.Max):
            *others, last = expr.args
            cases = ((self.of(part), sp.Eq(part, expr, evaluate=False)) for part in others)
            return sp.Piecewise(*cases, (self.of(last), True))
        if isinstance(expr, sp.Pow) and expr.exp.is_integer:
            base, n = expr.args
            return when(sp.Ne(n, 0), n * base ** (n - 1)) * self.of(base)
        stand_ins = [sp.Dummy(real=True) for _ in expr.args]
        general, parts = expr.func(*stand_ins), dict(zip(stand_ins, expr.args, strict=True))
        slopes = (
            general.diff(x).xreplace(parts) * self.of(part)
            for x, part in parts.items()
            if self.of(part) != 0
        )
        return sp.Add(*slopes)

    def _partner(self, symbol: sp.Symbol) -> sp.Expr:
        change = partner(symbol)
        name = change.name
        if isinstance(symbol, Table):
            return symbol.mapped("d_{}", self.of)
        if isinstance(symbol, Plugins):
            return Plugins(name, symbol.shape[0], outputs=2 * symbol.outputs)
        if isinstance(symbol, Array):
            return Array(name, *symbol.shape)
        if isinstance(symbol, sp.Dummy):
            raise CannotCompile(f"the solution of {symbol.name} cannot be differentiated")
        return change

    def _entry(self, entry: Entry) -> sp.Expr:
        changes = self.of(entry.container)
        if not isinstance(changes, Plugins):
            return changes[entry.position]
        which, output, *variables = entry.position
        slope = changes[which, output + entry.container.outputs, *variables]
        return changes[entry.position] + slope * self.of(variables[0])

    def _reduction(self, expr: sp.Expr) -> sp.Expr:
        if any(self.of(limit) != 0 for limits in expr.limits for limit in limits[1:]):
            raise CannotCompile(f"give {expr} fixed limits, to differentiate it")
        change = self.of(expr.function)
        if isinstance(expr, sp.Product):
            return expr * SumOver(change / expr.function, *expr.limits)
        return expr.func(change, *expr.limits)
