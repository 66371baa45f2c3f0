"""Takes directional derivatives through an expression's arrays, tables, plug-ins and equations.

This is forward-mode differentiation, done symbolically. Each real argument `x` gets a partner
`d_x`, a new argument that says how fast `x` changes. The resulting derivative of an expression is
called its change. One kernel then gives the derivative in any argument, and a batch of parameter
sets gives the whole gradient.
"""

from collections.abc import Mapping

import sympy as sp
from sympy.core.relational import Relational

from ..errors import CannotCompile
from .equations import BoundedInverseLaplace, Equation, inverse_laplace
from .polynomials import coefficients
from .symbols import (
    Array,
    Entry,
    Named,
    Plugins,
    ProductOver,
    Scalar,
    SumOver,
    free_symbols,
    named,
    when,
)
from .tables import Cells, Recurrence, Table, substituted
from .tangent_equations import EquationTangents


def tangent(expr: sp.Expr, known: Mapping[sp.Expr, sp.Expr] | None = None) -> sp.Expr:
    """Returns the directional derivative of an expression, in terms of its arguments' partners.

    `known` gives the derivatives of some parts, such as 0 for an argument that is held fixed.

    An integrand may jump only where a condition is linear in the variable of integration, and the
    times at which a Kolmogorov system's rates switch must not move. The partner of a plug-in has
    two outputs for each output of the plug-in: first come all the changes due to the parameters,
    and then all the slopes in the plug-in's variable.
    """
    differentiator = _Differentiator(free_symbols(expr), known or {})
    return differentiator.equations.sharing_solutions(differentiator.of(expr))


def partner(argument: sp.Symbol) -> sp.Symbol:
    """Returns the argument `d_NAME`, of the same shape, that says how fast an argument changes."""
    name = f"d_{argument.name}"
    if isinstance(argument, Plugins):
        return argument.partner
    return (
        Array(name, *argument.shape) if isinstance(argument, Array) else sp.Symbol(name, real=True)
    )


class _Differentiator:
    """Takes the directional derivative of an expression, part by part.

    `moving` holds the real arguments that are not held fixed, and `known` caches the derivative of
    each part.
    """

    def __init__(self, arguments: frozenset[sp.Symbol], known: Mapping[sp.Expr, sp.Expr]) -> None:
        self.moving = {
            a for a in arguments if not (a.is_integer or getattr(a, "holds_integers", 0))
        } - {a for a, change in known.items() if change == 0}
        self.known = dict(known)
        self.equations = EquationTangents(self.of)

    def of(self, expr: Scalar) -> sp.Expr:
        """Returns the derivative of an expression, from the cache if it is there."""
        expr = sp.S(expr)
        if expr not in self.known:
            self.known[expr] = self._derive(expr) if free_symbols(expr) & self.moving else sp.S.Zero
        return self.known[expr]

    def _derive(self, expr: sp.Expr) -> sp.Expr:
        """Returns the derivative of an expression by the rule for its type, or the chain rule."""
        if isinstance(expr, Table):
            return self._table(expr)
        if isinstance(expr, sp.Symbol):
            return partner(expr)
        if isinstance(expr, Named):
            return named(f"d_{expr.name}", self.of(expr.expr))
        if isinstance(expr, Entry):
            return self._entry(expr)
        if isinstance(expr, sp.Piecewise):
            return sp.Piecewise(*((self.of(value), condition) for value, condition in expr.args))
        if isinstance(expr, sp.Integral):
            return self._integral(expr)
        if isinstance(expr, sp.Product):
            return self._product(expr)
        if isinstance(expr, sp.Sum):
            return SumOver(change, *expr.limits) if (change := self.of(expr.function)) else change
        if isinstance(expr, BoundedInverseLaplace):
            return self._inversion(expr)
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

    def _product(self, product: sp.Product) -> sp.Expr:
        """Returns the derivative of a product over a range, by the product rule.

        Each factor is differentiated in turn. Nothing is divided, since a factor may be 0.
        """
        factor, (index, *ends) = product.args
        turn = sp.Symbol(f"{index.name}_changed", integer=True)
        changed = when(sp.Eq(index, turn), self.of(factor), factor)
        return SumOver(ProductOver(changed, (index, *ends)), (turn, *ends))

    def _table(self, table: Table) -> Table:
        """Returns the table of the derivatives of a table's entries."""
        if not isinstance(table, Recurrence):
            return table.mapped("d_{}", self.of)
        self.moving.add(table.earlier)
        cells = [
            Cells(part.over, {at: self.of(x) for at, x in part.values.items()})
            for part in table.cells
        ]
        # The original table is complete when its derivative is computed, so it is read directly.
        changes = Recurrence(self.of(table.earlier), cells)
        return changes.mapped("{}", lambda x: x.xreplace({table.earlier: table}))

    def _entry(self, entry: Entry) -> sp.Expr:
        """Returns the derivative of an entry of an equation, array, table or plug-in."""
        container = entry.container
        if isinstance(container, Equation):
            return self.equations.of(container, entry.position)
        if not isinstance(container, Array | Table):
            raise CannotCompile(f"{container.name} cannot be differentiated")
        if not isinstance(container, Plugins):
            return self.of(container)[entry.position]
        which, output, *variables = entry.position
        slope = container.partner[which, output + container.outputs, *variables]
        return container.partner[entry.position] + slope * self.of(variables[0])

    def _integral(self, integral: sp.Integral) -> sp.Expr:
        """Returns an integral's derivative by Leibniz's rule, with a term for each moving jump."""
        integrand, (x, lower, upper) = integral.args

        def crossing(place: sp.Expr, height: sp.Expr) -> sp.Expr:
            speed = self.of(place)
            return speed * substituted(height, {x: place}) if speed != 0 else speed

        inside = self.of(integrand)
        change = integral.func(inside, (x, lower, upper)) if inside != 0 else inside
        change += crossing(upper, integrand) - crossing(lower, integrand)
        tests = {x.canonical for x in integrand.atoms(Relational) if x.rel_op not in ("==", "!=")}
        strict = {x if "=" not in x.rel_op else x.negated.canonical for x in tests}
        for test in sorted(strict, key=sp.default_sort_key):
            if len(line := coefficients(test.lhs - test.rhs, x, 1) or []) == 2:
                place, holds_below = -line[0] / line[1], bool(line[1] > 0) == (test.rel_op == "<")
                below, above = (
                    _settled(integrand, test, x) for x in (holds_below, not holds_below)
                )
                jump = crossing(place, below - above)
                change += _if_within(lower, place, upper, jump, closed_above=holds_below)
        return change

    def _inversion(self, inversion: BoundedInverseLaplace) -> sp.Expr:
        """Returns the derivative of an inverse Laplace transform, whose time may move too.

        The inverse must start from 0, since only then is s times the transform the transform of its
        slope.
        """
        transform, s, time, radius = inversion.args
        return inverse_laplace(self.of(transform) + s * transform * self.of(time), s, time, radius)


def _settled(expr: sp.Expr, test: Relational, holds: bool) -> sp.Expr:
    """Returns the expression with `holds` for the condition `test`, also where it is negated."""
    outcomes = {test: sp.S(holds), test.negated.canonical: sp.S(not holds)}
    replacements = {
        x: outcomes[x.canonical] for x in expr.atoms(Relational) if x.canonical in outcomes
    }
    return expr.xreplace(replacements)


def _if_within(
    lower: sp.Expr, place: sp.Expr, upper: sp.Expr, value: sp.Expr, closed_above: bool
) -> sp.Expr:
    """Returns `value` if the jump at `place` lies between the limits, and otherwise 0.

    A jump exactly on a limit counts if the integrand there takes its value from outside the range.
    `closed_above` makes that the upper limit, and otherwise it is the lower limit.
    """
    choice = upper.expr if isinstance(upper, Named) else upper
    if isinstance(choice, sp.Piecewise):  # SymPy is slow to lift a Piecewise out of a condition
        pieces = ((_if_within(lower, place, x, value, closed_above), c) for x, c in choice.args)
        return sp.Piecewise(*pieces)
    if closed_above:
        return when((lower < place) & (place <= upper), value)
    return when((lower <= place) & (place < upper), value)
