"""Declares the equations that drivers solve: integrals, transforms, ODEs and renewal equations.

Indexing an equation gives one entry of its solution, which can be used in any expression.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property

import sympy as sp

from .symbols import Array, Container, Range, Scalar, indices, symbols_in
from .tables import Cells, Table


class Equation(Container):
    """A container whose entries a driver computes, each with an estimate of its error.

    `inside` lists the parts in which the equation's `variables` are bound, such as the integrands.
    `outside` lists its other inputs, such as the limits. Where the solutions are functions of time,
    entry [k, time] is the value of solution k, and [-1 - k, time] is its slope.
    """

    variables: tuple[sp.Symbol, ...] = ()
    inside: Sequence[sp.Basic | Flow] = ()
    outside: Sequence[Scalar] = ()

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        inner = set().union(*(getattr(part, "free_symbols", ()) for part in self.inside))
        return (inner - set(self.variables)) | symbols_in(self.outside)


class Quadrature(Equation):
    """Integrals over the same limits, which are computed in one pass. Entry k is integral k.

    The generator gathers them from `sympy.Integral`. The integrands may all be tables instead, as
    `side_by_side` makes them, and each entry of each table then has an integral.
    """

    def __init__(self, name: str, limits: sp.Tuple, integrands: Sequence[sp.Expr]) -> None:
        self.variable, self.lower, self.upper = limits
        self.integrands = integrands
        self.variables, self.inside, self.outside = (self.variable,), integrands, limits[1:]


class Inversion(Equation):
    """Laplace transforms that are inverted along one contour. Entry k is inverse k at `time`.

    The generator gathers them from `sympy.InverseLaplaceTransform`. The contour lies `shift` to the
    right of its usual place. It is followed past a disc of singularities of the given `radius`, and
    at least up to the imaginary part `height`. If `caution` is not 0, the driver may move the
    contour where that helps, and multiplies its estimate of the error by `caution`.
    """

    def __init__(self, name: str, contour: sp.Tuple, transforms: Sequence[sp.Expr]) -> None:
        self.variable, self.time, self.radius, self.shift, self.height, self.caution = contour
        self.transforms = transforms
        self.variables, self.inside, self.outside = (self.variable,), transforms, contour[1:]


class Better(sp.Expr):
    """`Better(x, y)`: whichever of two forms of the same value has the smaller estimated error."""

    is_commutative = True
    is_number = False


class _Inverse(sp.Expr):
    """An inverse Laplace transform, whose arguments start with the transform, `s` and the time."""

    is_commutative = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        transform, variable, *other_args = self.args
        return (transform.free_symbols - {variable}) | symbols_in(other_args)


class InverseAt(_Inverse):
    """An `InverseLaplaceTransform` with any expression as its time, and an optional plane."""


class BoundedInverseLaplace(_Inverse):
    """An inverse transform whose singularities are known to lie in a disc."""


def inverse_laplace(transform: Scalar, s: sp.Symbol, time: Scalar, radius: Scalar) -> sp.Expr:
    """Returns the inverse Laplace transform of a function of `s`, at `time`.

    Every singularity must lie in the disc with the centre `-radius` and the radius `radius`. That
    tells the driver how far up its contour a slow oscillation can hide.
    """
    if transform == 0:
        return sp.S.Zero
    return BoundedInverseLaplace(*map(sp.S, (transform, s, time, radius)))


class ComplexIntegral(sp.Expr):
    """An integral inside a Laplace transform: `ComplexIntegral(s, x, y, re, im, size, bandwidth)`.

    With s = x + iy, its real and imaginary parts `re` and `im` are real integrals that depend on
    the symbols x and y. `size` is the integral of the integrand's modulus. `bandwidth` is a
    function of x: where y exceeds it, the integral has become too small to cancel anything.
    """

    is_commutative = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        s, x, y, *parts = self.args[:5]
        return s.free_symbols | (symbols_in(parts) - {x, y})

    def bandwidth(self, real_part: sp.Expr) -> sp.Expr:
        """Returns the bandwidth on the vertical line where s has this real part."""
        return self.args[6].xreplace({self.args[1]: real_part})


class Resolvent(Container):
    """The row vector `start * (s*I - matrix)**-1`, for use inside a Laplace transform."""

    def __init__(self, name: str, start: Array | Table, matrix: Array | Table, s: Scalar) -> None:
        self.start, self.matrix, self.s = start, matrix, sp.S(s)

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return symbols_in([self.start, self.matrix, self.s])


@dataclass(frozen=True)
class Flow:
    """A family of transitions in a Kolmogorov system, with one transition for each index in `over`.

    Each transition goes from the state `source` to the state `target` at the rate `rate *
    time_factor`. `time_factor` may be any function of time and of the first index, while `rate` and
    `earns` may depend on time only through conditions.

    `earns` gives the amount of each reward that one transition earns. So a flow from a state to
    itself at rate 1 earns for the time spent in that state.
    """

    name: str
    _: KW_ONLY
    over: Sequence[Range] = ()
    source: Scalar
    target: Scalar | None  # None if the probability leaves the system
    rate: Scalar
    time_factor: Scalar = sp.S.One
    earns: dict[str, Scalar] = field(default_factory=dict)
    # Whether the flow adds to the target without taking from the source, as equations for moments
    # and derivatives need.
    copies: bool = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        parts = [self.source, self.target or 0, self.rate, self.time_factor]
        return symbols_in([*parts, *self.earns.values()], self.over)


@dataclass(frozen=True)
class Weight:
    """The weight `factor(t) * exp(-decay * t)` of a reward earned at time t, as for discounting."""

    factor: Scalar = sp.S.One
    decay: Scalar = sp.S.Zero

    def at(self, time: sp.Symbol) -> sp.Expr:
        return self.factor * sp.exp(-self.decay * time)


class KolmogorovSystem(Equation):
    """Kolmogorov's forward equations p' = p Q(t), p(0) = start, with rewards up to `horizon`.

    The `flows` make up the generator matrix Q, and `rewards` gives each reward's `Weight` by name.
    The solution's entries are the expected rewards, and then the states' final probabilities.

    `changes` are the times, single or in tables, at which a table or a plug-in changes its form.
    Conditions on time in the flows and weights need not be listed: the code generator locates those
    conditions, or refuses them.
    """

    def __init__(
        self,
        name: str,
        time: sp.Symbol,
        horizon: Scalar,
        start: Array | Table,
        flows: Sequence[Flow],
        rewards: dict[str, Weight],
        changes: Sequence[Scalar] = (),
    ) -> None:
        self.time, self.horizon, self.start = time, sp.S(horizon), start
        self.flows, self.rewards, self.changes = flows, rewards, changes
        (self.states,) = start.shape
        self.variables = (time,)
        self.inside = [*flows, *(weight.at(time) for weight in rewards.values())]
        self.outside = [horizon, start, *changes]

    def reward(self, name: str) -> sp.Expr:
        """Returns the expected weighted total of the named reward, up to the horizon."""
        return self[list(self.rewards).index(name)]

    def probability(self, state: Scalar) -> sp.Expr:
        """Returns the probability of being in a state at the horizon."""
        return self[len(self.rewards) + state]

    def mapped(self, function: Callable[[sp.Expr], sp.Expr]) -> KolmogorovSystem:
        """Returns a copy of the system, with `function` applied to each real-valued input."""

        def of(item: Scalar) -> sp.Expr:
            if isinstance(item, Table):
                return item.mapped("{}", function)
            return function(sp.S(item))

        flows = [
            replace(
                flow,
                rate=of(flow.rate),
                time_factor=of(flow.time_factor),
                earns={name: of(amount) for name, amount in flow.earns.items()},
            )
            for flow in self.flows
        ]
        rewards = {name: Weight(of(w.factor), of(w.decay)) for name, w in self.rewards.items()}
        horizon, start, changes = of(self.horizon), of(self.start), [*map(of, self.changes)]
        return KolmogorovSystem(self.name, self.time, horizon, start, flows, rewards, changes)

    def generator(self) -> Table:
        """Returns the generator matrix Q, with a row for each source state."""
        cells = []
        for flow in self.flows:
            rate = flow.rate * flow.time_factor
            if flow.target == flow.source and not flow.copies:
                continue
            if flow.target is not None:
                cells.append(Cells(flow.over, {(flow.source, flow.target): rate}))
            if not flow.copies:
                cells.append(Cells(flow.over, {(flow.source, flow.source): -rate}))
        return Table("generator", (self.states, self.states), cells)

    def earnings(self) -> Table:
        """Returns a table of the rate at which each state earns each reward, before weighting."""
        column = {name: k for k, name in enumerate(self.rewards)}
        cells = [
            Cells(
                flow.over,
                {
                    (flow.source, column[name]): flow.rate * flow.time_factor * amount
                    for name, amount in flow.earns.items()
                },
            )
            for flow in self.flows
        ]
        return Table("earnings", (self.states, len(column)), cells)


class BackwardEquation(Equation):
    """The ODEs values' = slopes(time, values) of an optimal control problem, from `initial`.

    The slopes take the better of some choices, and each entry of `advantages` is positive while its
    choice is taken. The solution holds the values at `horizon`, and up to `most_switches` times at
    which each choice starts or stops being taken.
    """

    def __init__(
        self,
        name: str,
        time: sp.Symbol,
        horizon: Scalar,
        values: Array,
        initial: Array | Table,
        slopes: Table,
        advantages: Table,
        most_switches: Scalar,
    ) -> None:
        self.time, self.horizon, self.values, self.initial = time, sp.S(horizon), values, initial
        self.slopes, self.advantages = slopes, advantages
        self.most_switches = sp.S(most_switches)
        self.variables, self.inside = (time, values), [slopes, advantages]
        self.outside = [horizon, initial, most_switches]

    def final_value(self, state: Scalar) -> sp.Expr:
        """Returns the value of a state at the horizon."""
        return self[state]

    def switch_time(self, choice: Scalar, k: Scalar) -> sp.Expr:
        """Returns the time of a choice's k-th switch, or twice the horizon if there are fewer."""
        return self[self.values.shape[0] + choice * self.most_switches + k]


class RenewalEquation(Equation):
    """The renewal equations g = h + g * dF on [0, horizon], one for each term h in `forcing`.

    F = 1 - `survival` is the distribution function of the time between renewals, and the star is
    convolution. `survival` and the forcing terms are functions of `age`.
    """

    def __init__(
        self,
        name: str,
        age: sp.Symbol,
        horizon: Scalar,
        survival: Scalar,
        forcing: dict[str, Scalar],
    ) -> None:
        self.age, self.horizon, self.survival = age, sp.S(horizon), sp.S(survival)
        self.forcing = {key: sp.S(term) for key, term in forcing.items()}
        self.variables, self.outside = (age,), [horizon]
        self.inside = [self.survival, *self.forcing.values()]

    def solution(self, name: str, time: Scalar) -> sp.Expr:
        """Returns the solution g for the named forcing term, at a time within the horizon."""
        return self[list(self.forcing).index(name), time]

    def convolved(self, first: Scalar, second: Scalar, time: Scalar) -> sp.Expr:
        """Returns the Stieltjes convolution of two solutions, which are given by their indices.

        That is the integral of one solution at `time - u` with respect to the other at u.
        """
        return self[first, time, second]


class RunningIntegrals(Equation):
    """Integrals from 0 to any time within `horizon`, computed once and kept as functions of time.

    The integrals meet the tolerance at the time `typical`, and at any later time. Each integrand is
    a function of `age`. It may be a table with one axis, which then has an integral for each entry.
    """

    def __init__(
        self,
        name: str,
        age: sp.Symbol,
        horizon: Scalar,
        typical: Scalar,
        integrands: dict[str, sp.Expr],
    ) -> None:
        self.age, self.horizon, self.typical = age, sp.S(horizon), sp.S(typical)
        self.integrands = integrands
        self.variables, self.outside = (age,), [horizon, typical]
        self.inside = [*integrands.values()]

    def until(self, name: str, time: Scalar, entry: Scalar = 0) -> sp.Expr:
        """Returns the integral up to a time, of an integrand or of one entry of a table."""
        earlier = list(self.integrands.values())[: list(self.integrands).index(name)]
        return self[sum(x.shape[0] if isinstance(x, Table) else 1 for x in earlier) + entry, time]

    def rate(self, name: str, time: Scalar) -> sp.Expr:
        """Returns the named integrand at a time, as the slope of its stored integral."""
        return self[-1 - list(self.integrands).index(name), time]


class ConvolutionChain(Equation):
    """The distributions of the times of successive events, whose gaps are independent.

    `gap` is the distribution function, in `time`, of the gap with the index `number`. The chain
    ends after `most` events, or once the probability of one more within the horizon is below
    `negligible` times the probability of the first.
    """

    def __init__(
        self,
        name: str,
        time: sp.Symbol,
        horizon: Scalar,
        number: sp.Symbol,
        gap: Scalar,
        most: Scalar,
        negligible: Scalar,
    ) -> None:
        self.time, self.horizon, self.number, self.gap = time, sp.S(horizon), number, sp.S(gap)
        self.most, self.negligible = sp.S(most), sp.S(negligible)
        self.variables, self.inside = (time, number), [self.gap]
        self.outside = [horizon, most, negligible]

    @property
    def length(self) -> sp.Expr:
        """The number of events in the chain."""
        return self[()]

    def chance(self, count: Scalar, time: Scalar) -> sp.Expr:
        """Returns the probability that the first `count` gaps end by `time`."""
        return self[count, time]

    def total(self, term: Callable[[sp.Symbol], sp.Expr]) -> sp.Expr:
        """Returns the sum of `term(n)`, for n from 1 to the length of the chain."""
        n = indices("n")
        return sp.Sum(term(n), (n, 1, self.length))
