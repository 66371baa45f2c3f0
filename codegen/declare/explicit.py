"""The equations of `equations.py` for a user, who has explicit matrices and no run-time sizes.

SymPy cannot see into an `Equation`, so a result is a `Solved`: a function of the equation's
symbols, which can be substituted and pickled. `gather` turns it into the equation's entry.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self, TypeAlias

import sympy as sp
from sympy.core.relational import Relational

from ..errors import CannotCompile, refusing_sympy_errors
from .equations import Flow, KolmogorovSystem, RenewalEquation, Weight
from .expectations import without_randomness
from .leibniz import differentiate_integrals, with_jumps
from .symbols import Place, Scalar
from .tables import Cells, Table
from .tangent_equations import renewal_change

Rows: TypeAlias = Sequence[Sequence[Scalar]] | sp.MatrixBase


@dataclass(frozen=True)
class KolmogorovSolution:
    """Expressions for the end of a Kolmogorov system's horizon."""

    probabilities: list[sp.Expr]
    rewards: list[sp.Expr]


class EquationAtom(sp.Atom):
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

    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        """The derivative of result k in the horizon."""
        raise CannotCompile("a renewal equation can be differentiated only once")

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        """And in a parameter."""
        raise CannotCompile("a renewal equation can be differentiated only once")

    def _refuse_moving_conditions(self, parameter: sp.Symbol) -> None:
        """A jump that moves would add a term that differentiating each piece leaves out."""
        for test in self.parts.atoms(Relational, sp.Heaviside, sp.sign):
            if {self.time, parameter} <= test.free_symbols:
                raise CannotCompile(f"{parameter} moves {test}, so take a difference in it")


class Solved(sp.Expr):
    """`Solved(problem, k, (horizon, *values))`: result k, for those values of its parameters."""

    is_commutative = True
    is_number = False
    is_extended_real = True

    @property
    def horizon(self) -> sp.Expr:
        return self.args[2][0]

    def _eval_derivative(self, x: sp.Symbol) -> sp.Expr:
        problem, k, inputs = self.args
        symbols = [horizon := sp.Dummy("horizon", positive=True), *problem.parameters]
        values = dict(zip(symbols, inputs, strict=True))
        partials = (
            (problem.slope(k, horizon) if own is horizon else problem.change(k, horizon, own), rate)
            for own, value in values.items()
            if (rate := value.diff(x)) != 0
        )
        return sp.Add(*(partial.xreplace(values) * rate for partial, rate in partials))


class Kolmogorov(EquationAtom):
    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        rows, start, rates = self.parts
        column = [row[k] for row in rows] if k < len(start) else rates[k - len(start)]
        pairs = zip(self.results(len(start), horizon), column, strict=True)
        return sp.Add(*(chance * rate.subs(self.time, horizon) for chance, rate in pairs))

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        """A second copy of the states holds their changes: (dp)' = dp Q + p dQ."""
        self._refuse_moving_conditions(parameter)

        def changes(row: sp.Tuple) -> list[sp.Expr]:
            return [with_jumps(x).diff(parameter) for x in row]

        rows, start, rates = self.parts
        count = len(start)
        larger = kolmogorov(
            [*([*row, *changes(row)] for row in rows), *([*[0] * count, *row] for row in rows)],
            [*start, *changes(start)],
            self.time,
            horizon,
            rewards=[[*changes(row), *row] for row in rates],
        )
        return [*larger.probabilities[count:], *larger.rewards][k]

    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        def flow(source: int, target: int | None, rate: sp.Expr, **earns: sp.Expr) -> Flow:
            constant, varying = rate.as_independent(time, as_Add=False)
            if varying != 1 and _may_overflow(constant):
                constant, varying = sp.S.One, rate
            name = f"reward in state {source}" if source == target else f"from state {source}"
            return Flow(
                name,
                source=place(source),
                target=None if target is None else place(target),
                rate=constant,
                time_factor=varying,
                earns=earns,
            )

        def place(state: int) -> Place:
            return Place((len(start) // period, period), *divmod(state, period))

        rows, start, rates = parts
        period = _period(rows)
        flows = []
        for i, row in enumerate(rows):
            flows += [flow(i, j, rate) for j, rate in enumerate(row) if j != i and rate != 0]
            flows += [flow(i, None, leak, lost=1)] if (leak := _leak(row)) != 0 else []
            flows += [flow(i, i, r[i], **{f"r{k}": 1}) for k, r in enumerate(rates) if r[i] != 0]
        weights = {f"r{k}": Weight() for k in range(len(rates))}
        chances = Cells([], {(i,): chance for i, chance in enumerate(start)})
        first = Table("start", (len(start),), [chances], dense=True)
        # The driver for stiff systems reads the leaks here, as a diagonal would round them away.
        with_leaks = weights | {"lost": Weight(sp.S.Zero)}
        system = KolmogorovSystem("system", time, horizon, first, flows, with_leaks)
        return [*map(system.probability, range(len(start))), *map(system.reward, weights)]


class Renewal(EquationAtom):
    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        forcing, distribution = parts
        equation = RenewalEquation("renewals", time, horizon, 1 - distribution, {"g": forcing})
        return [equation.solution("g", horizon), equation[-1, horizon]]

    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        return super().slope(k, horizon) if k else self.results(2, horizon)[1]

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        if k:
            return super().change(k, horizon, parameter)
        self._refuse_moving_conditions(parameter)
        # At 0 itself, the change of a power of the time would be 0 times infinity.
        early = {self.time: self.time + sp.Float(1e-300)}
        changes = (with_jumps(part).diff(parameter).xreplace(early) for part in self.parts)
        return RenewalChange(self.time, sp.Tuple(*self.parts, *changes)).results(1, horizon)[0]


class RenewalChange(EquationAtom):
    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        forcing, distribution, *changes = parts
        terms = dict(zip(("g", "d_g", "d_distribution"), (forcing, *changes), strict=True))
        equation = RenewalEquation("renewals", time, horizon, 1 - distribution, terms)
        return [renewal_change(equation, 0, horizon)]


def _may_overflow(factor: sp.Expr) -> bool:
    """Alone, as a density's constant can, where the whole rate does not."""
    return factor.has(sp.Function) or any(not x.exp.is_Number for x in factor.atoms(sp.Pow))


def _period(rows: sp.Tuple) -> int:
    """Returns the size of the blocks of states that repeat, as they do for each count of repairs.

    The driver for constant rates keeps a repeated block's rates in registers.
    """
    count = len(rows)
    inflows = [
        tuple((i - j, row[j]) for i, row in enumerate(rows) if row[j] != 0) for j in range(count)
    ]

    def repeats(period: int) -> int:
        pairs = zip(inflows, inflows[period:], strict=False)
        return sum(earlier == later for earlier, later in pairs)

    return max((size for size in sp.divisors(count)), key=repeats, default=1)


def _leak(row: sp.Tuple) -> sp.Expr:
    """Returns the rate at which probability leaves the system from one state: minus the row's sum.

    The rates are expanded so that they cancel, except for their conditions, which might then not
    be solved. What is left of decimals such as 0.1 + 0.2 - 0.3 is only rounding, and no leak.
    """
    if len(rates := [rate for rate in row if rate != 0]) == 1:
        return -rates[0]
    masks = {step: sp.Dummy() for step in row.atoms(sp.Piecewise, sp.Heaviside, sp.sign)}
    masked = [rate.xreplace(masks) for rate in rates]
    # Whole powers can be shared with the other rates, so they are split only if more cancels then.
    sums = [_uncancelled(sp.expand(x, power_base=split) for x in masked) for split in (False, True)]
    return -sp.Add(*min(sums, key=len)).xreplace({mask: step for step, mask in masks.items()})


def _uncancelled(rates: Iterable[sp.Expr]) -> list[sp.Expr]:
    """Returns the terms of the rates' sum, without those that cancel to within rounding."""
    shares: dict[sp.Expr, list[sp.Expr]] = {}
    for rate in rates:
        for term, share in rate.as_coefficients_dict().items():
            shares.setdefault(term, []).append(share)
    totals = ((term, sp.Add(*parts), sum(map(abs, parts))) for term, parts in shares.items())
    return [
        total * term
        for term, total, gross in totals
        if total != 0 and not (total.is_Float and abs(total) < 4e-16 * gross)
    ]


def _expression(item: object) -> sp.Expr:
    if isinstance(item, str):
        raise CannotCompile("text is never parsed; give SymPy expressions")
    try:
        expr = sp.sympify(item, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, sp.Expr) or expr.is_Matrix:
        raise CannotCompile(f"{item!r} is not a scalar SymPy expression")
    return differentiate_integrals(without_randomness(expr))


def _listed(items: object, form: str) -> list[object]:
    if not isinstance(items, Iterable | sp.MatrixBase):
        raise CannotCompile(f"{form}, but {items!r} is not a list")
    return list(items)


def _rows(matrix: object, form: str) -> sp.Tuple:
    rows = _listed(matrix.tolist() if hasattr(matrix, "tolist") else matrix, form)
    return sp.Tuple(*(sp.Tuple(*map(_expression, _listed(row, form))) for row in rows))


@refusing_sympy_errors()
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


@refusing_sympy_errors()
def renewal(forcing: Scalar, distribution: Scalar, time: sp.Symbol, horizon: Scalar) -> sp.Expr:
    """g(horizon), where g = forcing + g * dF, and F is the distribution function of a gap."""
    problem = Renewal(time, sp.Tuple(_expression(forcing), _expression(distribution)))
    return problem.results(1, horizon)[0]
