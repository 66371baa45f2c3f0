"""The equations of `equations.py` for a user, who has explicit matrices and no run-time sizes.

SymPy cannot see into an `Equation`, so a result is a `Solved`: a function of the equation's
symbols, which can be substituted and pickled. `gather` turns it into the equation's entry.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self, TypeAlias

import sympy as sp

from ..errors import CannotCompile
from .equations import Flow, KolmogorovSystem, RenewalEquation, Weight
from .symbols import Cells, Scalar, Table

Rows: TypeAlias = Sequence[Sequence[Scalar]] | sp.MatrixBase


@dataclass(frozen=True)
class KolmogorovSolution:
    """Expressions for the end of a Kolmogorov system's horizon."""

    probabilities: list[sp.Expr]
    rewards: list[sp.Expr]


class Problem(sp.Atom):
    """An equation's statement. As an atom, it keeps SymPy from lifting a `Piecewise` out of it."""

    time: sp.Symbol
    parts: sp.Tuple
    parameters: list[sp.Symbol]

    def __new__(cls, time: sp.Symbol, parts: sp.Tuple) -> Self:
        if not isinstance(time, sp.Symbol):
            raise CannotCompile(f"time must be a SymPy symbol, not {time!r}")
        problem = super().__new__(cls)
        problem.time, problem.parts = time, parts
        problem.parameters = list(sp.ordered(parts.free_symbols - {time}))
        return problem

    def __getnewargs__(self) -> tuple[sp.Symbol, sp.Tuple]:
        return self.time, self.parts

    def _hashable_content(self) -> tuple[sp.Symbol, sp.Tuple]:
        return self.time, self.parts

    def _sympystr(self, printer: sp.StrPrinter) -> str:
        return type(self).__name__ + printer.doprint((self.time, *self.parts))

    def results(self, count: int, horizon: object) -> list[sp.Expr]:
        inputs = sp.Tuple(_expression(horizon), *self.parameters)
        return [Solved(self, sp.Integer(k), inputs) for k in range(count)]

    def entries(self, horizon: sp.Expr, *values: sp.Expr) -> list[sp.Expr]:
        """The results as entries of an `Equation`, with these values for the parameters."""
        time, parts = self.time, self.parts
        if list(values) != self.parameters:
            # New symbols first, so that neither the time nor an integral captures one of a value.
            symbols = sp.ordered(parts.atoms(sp.Symbol) | {time})
            own = {x: sp.Dummy(x.name, **x.assumptions0) for x in symbols}
            given = zip(map(own.get, self.parameters), values, strict=True)
            time, parts = own[time], parts.xreplace(own).subs(list(given))
        return self._entries(time, horizon, *parts)

    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        raise NotImplementedError


class Solved(sp.Expr):
    """`Solved(problem, k, (horizon, *values))`: result k, for those values of its parameters."""

    is_commutative = True
    is_number = False
    is_extended_real = True

    @property
    def horizon(self) -> sp.Expr:
        return self.args[2][0]


class Kolmogorov(Problem):
    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        def flow(source: int, target: int | None, rate: sp.Expr, **earns: sp.Expr) -> Flow:
            constant, varying = rate.as_independent(time, as_Add=False)
            name = f"reward in state {source}" if earns else f"from state {source}"
            return Flow(
                name, source=source, target=target, rate=constant, time_factor=varying, earns=earns
            )

        rows, start, rates = parts
        flows = []
        for i, row in enumerate(rows):
            moves = {j: q for j, q in enumerate(row) if j != i} | {None: _leak(row)}
            flows += [flow(i, j, rate) for j, rate in moves.items() if rate != 0]
            flows += [flow(i, i, r[i], **{f"r{k}": 1}) for k, r in enumerate(rates) if r[i] != 0]
        weights = {f"r{k}": Weight() for k in range(len(rates))}
        chances = Cells([], {(i,): chance for i, chance in enumerate(start)})
        first = Table("start", (len(start),), [chances], dense=True)
        system = KolmogorovSystem("system", time, horizon, first, flows, weights)
        return [*map(system.probability, range(len(start))), *map(system.reward, weights)]


class Renewal(Problem):
    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        forcing, distribution = parts
        equation = RenewalEquation("renewals", time, horizon, 1 - distribution, {"g": forcing})
        return [equation.solution("g", horizon)]


def _leak(row: sp.Tuple) -> sp.Expr:
    """Expanded so that it cancels, but for its conditions, which might then not be solved."""
    total = -sp.Add(*row)
    masks = {step: sp.Dummy() for step in total.atoms(sp.Piecewise, sp.Heaviside, sp.sign)}
    return sp.expand(total.xreplace(masks)).xreplace({mask: step for step, mask in masks.items()})


def _expression(item: object) -> sp.Expr:
    if isinstance(item, str):
        raise CannotCompile("text is never parsed; give SymPy expressions")
    try:
        expr = sp.sympify(item, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, sp.Expr) or expr.is_Matrix:
        raise CannotCompile(f"{item!r} is not a scalar SymPy expression")
    return expr


def _listed(items: object, form: str) -> list[object]:
    if not isinstance(items, Iterable | sp.MatrixBase):
        raise CannotCompile(f"{form}, but {items!r} is not a list")
    return list(items)


def _rows(matrix: object, form: str) -> sp.Tuple:
    rows = _listed(matrix.tolist() if hasattr(matrix, "tolist") else matrix, form)
    return sp.Tuple(*(sp.Tuple(*map(_expression, _listed(row, form))) for row in rows))


def kolmogorov(
    generator: Rows,
    start: Sequence[Scalar],
    time: sp.Symbol,
    horizon: Scalar,
    *,
    rewards: Rows = (),
) -> KolmogorovSolution:
    """Solves p' = p Q(time) from p(0) = start, up to `horizon`.

    A row of the generator Q may sum to less than zero, for probability that leaves. Each row of
    `rewards` is a rate for each state, and its result is the integral of p . rate over time.
    """
    rows = _rows(generator, "the generator needs a row for each state")
    rates = _rows(rewards, "each reward needs a row of its own, with a rate for each state")
    chances = sp.Tuple(*map(_expression, _listed(start, "start needs a chance for each state")))
    states = len(chances)
    if len(rows) != states or any(len(row) != states for row in [*rows, *rates]):
        raise CannotCompile(f"the generator and each reward need {states} states, as start has")
    problem = Kolmogorov(time, sp.Tuple(rows, chances, rates))
    if time in chances.free_symbols:
        raise CannotCompile(f"start cannot depend on the time {time}")
    results = problem.results(states + len(rates), horizon)
    return KolmogorovSolution(results[:states], results[states:])


def renewal(forcing: Scalar, distribution: Scalar, time: sp.Symbol, horizon: Scalar) -> sp.Expr:
    """g(horizon), where g = forcing + g * dF, and F is the distribution function of a gap."""
    problem = Renewal(time, sp.Tuple(_expression(forcing), _expression(distribution)))
    return problem.results(1, horizon)[0]
