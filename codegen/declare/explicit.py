"""Provides `kolmogorov` and `renewal`, with which a user states equations in explicit SymPy.

They wrap the equations of `equations.py`, for matrices that are written out and have no run-time
sizes. SymPy cannot see into an `Equation`, so each result is a `Solved`: a function of the
equation's symbols, which can be substituted, differentiated and pickled. The `gather` stage later
turns it into an entry of the `Equation`.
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
    """The results of `kolmogorov`, as SymPy expressions to pass to `compile_kernel`.

    The expressions can be used inside others, differentiated, pickled, and given other values for
    their symbols by `subs`.

    Attributes
    ----------
    probabilities : list of sympy.Expr
        The probability of each state at the horizon.
    rewards : list of sympy.Expr
        The expected total of each reward from time 0 to the horizon, in the order of the rows of
        `rewards`.
    """

    probabilities: list[sp.Expr]
    rewards: list[sp.Expr]


class EquationAtom(sp.Atom):
    """The statement of a user's equation, whose inputs `parts` are functions of `time`.

    `parameters` are the other free symbols of the parts. The statement is an atom, so that SymPy
    cannot lift a `Piecewise` out of it.
    """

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
        """Returns the first `count` results at the horizon, as `Solved` expressions."""
        inputs = sp.Tuple(_expression(horizon), *self.parameters)
        return [Solved(self, sp.Integer(k), inputs) for k in range(count)]

    def entries(self, horizon: sp.Expr, *values: sp.Expr) -> list[sp.Expr]:
        """Returns the results as entries of an `Equation`, with `values` for the parameters."""
        time, parts = self.time, self.parts
        if list(values) != self.parameters:
            # Every symbol is replaced by a dummy first, so that a symbol in one of the values is
            # not mistaken for the time or for a variable of integration.
            symbols = sp.ordered(parts.atoms(sp.Symbol) | {time})
            dummies = {x: sp.Dummy(x.name, **x.assumptions0) for x in symbols}
            substitutions = zip(map(dummies.get, self.parameters), values, strict=True)
            time, parts = dummies[time], parts.xreplace(dummies).subs(list(substitutions))
        return self._entries(time, horizon, *parts)

    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        """Builds the `Equation` from its parts, and returns the entry for each result."""
        raise NotImplementedError

    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        """Returns the derivative of result k with respect to the horizon."""
        raise CannotCompile(
            "a renewal equation can be differentiated only once; "
            "take a finite difference for a higher derivative"
        )

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        """Returns the derivative of result k with respect to a parameter."""
        raise CannotCompile(
            "a renewal equation can be differentiated only once; "
            "take a finite difference for a higher derivative"
        )

    def _refuse_moving_conditions(self, parameter: sp.Symbol) -> None:
        """Raises `CannotCompile` if the parameter moves the time at which a condition changes.

        A jump that moves adds a term to the derivative, which differentiating each piece would
        leave out.
        """
        for test in self.parts.atoms(Relational, sp.Heaviside, sp.sign):
            if {self.time, parameter} <= test.free_symbols:
                raise CannotCompile(
                    f"the equation cannot be differentiated in {parameter}, which moves the time "
                    f"at which {test} changes; take a finite difference in {parameter} instead"
                )


class Solved(sp.Expr):
    """`Solved(problem, k, (horizon, *values))`: result k of an equation, at these parameters."""

    is_commutative = True
    is_number = False
    is_extended_real = True

    @property
    def horizon(self) -> sp.Expr:
        return self.args[2][0]

    def _eval_derivative(self, x: sp.Symbol) -> sp.Expr:
        """Returns the derivative in x, by the chain rule through the horizon and the parameters."""
        problem, k, inputs = self.args
        symbols = [horizon := sp.Dummy("horizon", positive=True), *problem.parameters]
        values = dict(zip(symbols, inputs, strict=True))
        partials = (
            (
                problem.slope(k, horizon)
                if symbol is horizon
                else problem.change(k, horizon, symbol),
                rate,
            )
            for symbol, value in values.items()
            if (rate := value.diff(x)) != 0
        )
        return sp.Add(*(partial.xreplace(values) * rate for partial, rate in partials))


class Kolmogorov(EquationAtom):
    """A user's Kolmogorov system, whose parts are the generator, the start and the reward rates.

    Its results are the states' probabilities, and then the rewards.
    """

    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        """Returns the derivative of result k with respect to the horizon, from p' = p Q."""
        rows, start, rates = self.parts
        column = [row[k] for row in rows] if k < len(start) else rates[k - len(start)]
        pairs = zip(self.results(len(start), horizon), column, strict=True)
        return sp.Add(*(chance * rate.subs(self.time, horizon) for chance, rate in pairs))

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        """Returns the derivative of result k with respect to a parameter.

        The forward sensitivity equations (dp)' = dp Q + p dQ are solved in a system of twice the
        size, in which a second copy of the states holds the derivatives dp.
        """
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
        """Builds the `KolmogorovSystem`, and returns its probabilities and then its rewards."""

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
        # The leaks are listed as a reward of weight 0, which the driver for stiff systems reads. In
        # the diagonal of the generator, a small leak would be lost to rounding.
        with_leaks = weights | {"lost": Weight(sp.S.Zero)}
        system = KolmogorovSystem("system", time, horizon, first, flows, with_leaks)
        return [*map(system.probability, range(len(start))), *map(system.reward, weights)]


class Renewal(EquationAtom):
    """A user's renewal equation, whose parts are the forcing term and the distribution function.

    Result 0 is the solution at the horizon, and result 1 is the solution's slope there.
    """

    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        """Builds the `RenewalEquation`, and returns its solution and slope at the horizon."""
        forcing, distribution = parts
        equation = RenewalEquation("renewals", time, horizon, 1 - distribution, {"g": forcing})
        return [equation.solution("g", horizon), equation[-1, horizon]]

    def slope(self, k: int, horizon: sp.Symbol) -> sp.Expr:
        return super().slope(k, horizon) if k else self.results(2, horizon)[1]

    def change(self, k: int, horizon: sp.Symbol, parameter: sp.Symbol) -> sp.Expr:
        """Returns the derivative of the solution with respect to a parameter. k must be 0."""
        if k:
            return super().change(k, horizon, parameter)
        self._refuse_moving_conditions(parameter)
        # The time is shifted a little, since at 0 the derivative of a power of the time would be
        # 0 times infinity.
        early = {self.time: self.time + sp.Float(1e-300)}
        changes = (with_jumps(part).diff(parameter).xreplace(early) for part in self.parts)
        return RenewalChange(self.time, sp.Tuple(*self.parts, *changes)).results(1, horizon)[0]


class RenewalChange(EquationAtom):
    """The derivative of a renewal equation's solution with respect to one parameter.

    Its parts are the forcing term and the distribution function, and then the derivative of each.
    """

    def _entries(self, time: sp.Symbol, horizon: sp.Expr, *parts: sp.Basic) -> list[sp.Expr]:
        """Builds the extended `RenewalEquation`, and returns the derivative as its one result."""
        forcing, distribution, *changes = parts
        terms = dict(zip(("g", "d_g", "d_distribution"), (forcing, *changes), strict=True))
        equation = RenewalEquation("renewals", time, horizon, 1 - distribution, terms)
        return [renewal_change(equation, 0, horizon)]


def _may_overflow(factor: sp.Expr) -> bool:
    """Returns whether the constant factor of a rate might overflow if it were computed alone.

    The normalising constant of a density can overflow, for example, where the density does not.
    """
    return factor.has(sp.Function) or any(not x.exp.is_Number for x in factor.atoms(sp.Pow))


def _period(rows: sp.Tuple) -> int:
    """Returns the size of the blocks of states whose rates repeat most often in the generator.

    A model has such a block for each count of repairs, for example. The driver for constant rates
    keeps a repeated block's rates in registers.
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

    The rates are expanded so that their terms cancel. Their conditions are not expanded, since the
    times at which those change might then not be found. What is left of decimals such as 0.1 + 0.2
    - 0.3 is only rounding, and does not count as a leak.
    """
    if len(rates := [rate for rate in row if rate != 0]) == 1:
        return -rates[0]
    masks = {step: sp.Dummy() for step in row.atoms(sp.Piecewise, sp.Heaviside, sp.sign)}
    masked = [rate.xreplace(masks) for rate in rates]
    # An unsplit power such as (a*t)**k can be shared with the other rates, so powers are split only
    # if more terms cancel as a result.
    sums = [_uncancelled(sp.expand(x, power_base=split) for x in masked) for split in (False, True)]
    return -sp.Add(*min(sums, key=len)).xreplace({mask: step for step, mask in masks.items()})


def _uncancelled(rates: Iterable[sp.Expr]) -> list[sp.Expr]:
    """Returns the terms of the rates' sum, without those that cancel to within rounding."""
    coefficients: dict[sp.Expr, list[sp.Expr]] = {}
    for rate in rates:
        for term, coefficient in rate.as_coefficients_dict().items():
            coefficients.setdefault(term, []).append(coefficient)
    totals = ((term, sp.Add(*parts), sum(map(abs, parts))) for term, parts in coefficients.items())
    return [
        total * term
        for term, total, gross in totals
        if total != 0 and not (total.is_Float and abs(total) < 4e-16 * gross)
    ]


def _expression(item: object) -> sp.Expr:
    """Returns a user's input as a scalar expression, or raises `CannotCompile` if it is not one.

    Expectations and the derivatives of integrals are written out.
    """
    if isinstance(item, str):
        raise CannotCompile(f"{item!r} is text, which is never parsed; give a SymPy expression")
    try:
        expr = sp.sympify(item, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, sp.Expr) or expr.is_Matrix:
        raise CannotCompile(f"{item!r} is not a scalar SymPy expression")
    return differentiate_integrals(without_randomness(expr))


def _listed(items: object, form: str) -> list[object]:
    """Returns the items as a list, or raises `CannotCompile`, quoting the expected `form`."""
    if not isinstance(items, Iterable | sp.MatrixBase):
        raise CannotCompile(f"{form}, but {items!r} is not a list")
    return list(items)


def _rows(matrix: object, form: str) -> sp.Tuple:
    """Returns a matrix as a tuple of rows of expressions. An error quotes the expected `form`."""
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
    """Returns the state probabilities and expected rewards of a continuous-time Markov chain.

    They solve Kolmogorov's forward equations p' = p Q(time) from p(0) = start. The results are
    SymPy expressions, and the equations are solved when a kernel from `compile_kernel` is called.
    The system may be stiff.

    Parameters
    ----------
    generator : sympy.Matrix or list of lists
        The square matrix Q. Entry [i][j] is the rate from state i to state j, per unit of time, and
        the diagonal holds minus the total rate out of each state. A row may sum to less than 0, for
        probability that leaves the system. The rates may depend on `time`.
    start : sequence of sympy.Expr or float
        The probability of each state at time 0.
    time : sympy.Symbol
        The symbol that stands for time in the rates.
    horizon : sympy.Expr or float
        The time at which the results are taken. It may be infinite.
    rewards : sympy.Matrix or list of lists, optional
        A row for each reward, with the rate at which each state earns it, per unit of time. The
        rates may depend on `time`. The default is no rewards.

    Returns
    -------
    KolmogorovSolution
        The `probabilities` of the states at the horizon, and the expected `rewards` earned by then.

    Raises
    ------
    CannotCompile
        If the sizes do not match, if an entry is not a scalar expression, or if `start` depends on
        `time`.

    Examples
    --------
    A unit fails at the rate `rate` and is repaired at the rate 9. These are its availability at
    time 2, and its expected downtime until then:

    >>> import sympy as sp
    >>> from warrantykit.codegen import compile_kernel, kolmogorov
    >>> t, rate = sp.symbols("t rate", positive=True)
    >>> unit = kolmogorov([[-rate, rate], [9, -9]], [1, 0], t, 2, rewards=[[0, 1]])
    >>> kernel = compile_kernel([rate], [unit.probabilities[0], unit.rewards[0]])
    >>> [round(float(x), 4) for x in kernel(1)]
    [0.9, 0.19]
    """
    rows = _rows(generator, "the generator needs a row for each state")
    rates = _rows(rewards, "each reward needs a row of its own, with a rate for each state")
    chances = sp.Tuple(*map(_expression, _listed(start, "start needs a chance for each state")))
    states = len(chances)
    if len(rows) != states or any(len(row) != states for row in [*rows, *rates]):
        raise CannotCompile(
            f"start has {states} states, so the generator must be {states} by {states}, "
            f"and each reward needs {states} rates"
        )
    problem = Kolmogorov(time, sp.Tuple(rows, chances, rates))
    if time in chances.free_symbols:
        raise CannotCompile(f"start cannot depend on the time {time}")
    results = problem.results(states + len(rates), horizon)
    return KolmogorovSolution(results[:states], results[states:])


@refusing_sympy_errors()
def renewal(forcing: Scalar, distribution: Scalar, time: sp.Symbol, horizon: Scalar) -> sp.Expr:
    """Returns the solution of a renewal equation at the horizon, as a SymPy expression.

    The equation is g(t) = h(t) + the integral of g(t - u) dF(u) for u from 0 to t. It is solved
    when a kernel from `compile_kernel` is called.

    Parameters
    ----------
    forcing : sympy.Expr or float
        The term h, as a function of `time`. With h = F, the solution is the renewal function: the
        expected number of renewals.
    distribution : sympy.Expr
        The distribution function F of the time between renewals, as a function of `time`.
    time : sympy.Symbol
        The symbol that stands for time in `forcing` and `distribution`.
    horizon : sympy.Expr or float
        The time at which the solution is taken.

    Returns
    -------
    sympy.Expr
        The value g(horizon). It can be used inside other expressions, and differentiated once.

    Raises
    ------
    CannotCompile
        If `time` is not a symbol, or another argument is not a scalar expression.

    Notes
    -----
    The value is NaN if `forcing` or `distribution` jumps between 0 and the horizon, unless the jump
    is tiny. Kinks are allowed.

    Examples
    --------
    The expected number of replacements of a part with a Weibull life, within 3 years:

    >>> import sympy as sp
    >>> from warrantykit.codegen import compile_kernel, renewal
    >>> t, length = sp.symbols("t length", positive=True)
    >>> failed = 1 - sp.exp(-t**2)
    >>> replacements = compile_kernel([length], renewal(failed, failed, t, length))
    >>> round(float(replacements(3)), 4)
    3.0217
    """
    problem = Renewal(time, sp.Tuple(_expression(forcing), _expression(distribution)))
    return problem.results(1, horizon)[0]
