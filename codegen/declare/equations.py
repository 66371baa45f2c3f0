"""Equations that a driver solves. Their solutions are entries, to use in any expression."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property

import sympy as sp

from .symbols import Array, Container, Range, Scalar, indices, symbols_in
from .tables import Cells, Table


class Equation(Container):
    """A container whose entries a driver finds, each with an estimate of its error.

    Where the solutions are curves, entry [k, time] is a value, and [-1 - k, time] its slope.
    """

    variables: tuple[sp.Symbol, ...] = ()  # bound within `inside`
    inside: Sequence[sp.Basic | Flow] = ()
    outside: Sequence[Scalar] = ()

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        inner = set().union(*(getattr(part, "free_symbols", ()) for part in self.inside))
        return (inner - set(self.variables)) | symbols_in(self.outside)


class Quadrature(Equation):
    """Integrals that share one pass. The generator gathers them from `sympy.Integral`.

    The integrands may all be tables instead, as `side_by_side` makes them.
    """

    def __init__(self, name: str, limits: sp.Tuple, integrands: Sequence[sp.Expr]) -> None:
        self.variable, self.lower, self.upper = limits
        self.integrands = integrands
        self.variables, self.inside, self.outside = (self.variable,), integrands, limits[1:]


class Inversion(Equation):
    """Transforms that share one contour, gathered from `sympy.InverseLaplaceTransform`.

    The contour lies `shift` to the right of its usual place. It is followed past a disc of
    `radius`, and up to `height`. With any `caution` the contour moves if that helps, and the
    estimate of the error is multiplied by it.
    """

    def __init__(self, name: str, contour: sp.Tuple, transforms: Sequence[sp.Expr]) -> None:
        self.variable, self.time, self.radius, self.shift, self.height, self.caution = contour
        self.transforms = transforms
        self.variables, self.inside, self.outside = (self.variable,), transforms, contour[1:]


class Better(sp.Expr):
    """Of two forms of one value, that with the smaller error."""

    is_commutative = True
    is_number = False


class _Inverse(sp.Expr):
    is_commutative = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        transform, variable, *rest = self.args
        return (transform.free_symbols - {variable}) | symbols_in(rest)


class InverseAt(_Inverse):
    """`InverseLaplaceTransform`, but its time may be any expression, and its plane left out."""


class BoundedInverseLaplace(_Inverse):
    """An inverse transform whose singularities are known to lie in a disc."""


def inverse_laplace(transform: Scalar, s: sp.Symbol, time: Scalar, radius: Scalar) -> sp.Expr:
    """`InverseLaplaceTransform`, where every singularity is within `radius` of `-radius`.

    The radius tells the driver how far up its contour a slow oscillation can hide.
    """
    if transform == 0:
        return sp.S.Zero
    return BoundedInverseLaplace(*map(sp.S, (transform, s, time, radius)))


class ComplexIntegral(sp.Expr):
    """An integral in a transform: `ComplexIntegral(s, x, y, re, im, size, bandwidth)`.

    Its parts `re` and `im` are integrals in the symbols x and y, where s = x + iy, and `size` is
    the integral of its modulus. Above the `bandwidth`, a function of x, it has faded too far to
    cancel anything.
    """

    is_commutative = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        s, x, y, *parts = self.args[:5]
        return s.free_symbols | (symbols_in(parts) - {x, y})

    def bandwidth(self, real_part: sp.Expr) -> sp.Expr:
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
    """Transitions of a Kolmogorov system: one for every index in `over`.

    Each runs at `rate * time_factor`. Time may enter `rate` and `earns` only through conditions.
    `time_factor` is any function of time, and of the first index. A flow earns its rewards each
    time that it runs, so one from a state to itself at rate 1 earns for the time spent there.
    """

    name: str
    _: KW_ONLY
    over: Sequence[Range] = ()
    source: Scalar
    target: Scalar | None  # None leaves the system
    rate: Scalar
    time_factor: Scalar = sp.S.One
    earns: dict[str, Scalar] = field(default_factory=dict)
    copies: bool = False  # adds to the target and takes nothing from the source, as moments do

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        parts = [self.source, self.target or 0, self.rate, self.time_factor]
        return symbols_in([*parts, *self.earns.values()], self.over)


@dataclass(frozen=True)
class Weight:
    """What a reward earned at time t is multiplied by: `factor(t) * exp(-decay * t)`."""

    factor: Scalar = sp.S.One
    decay: Scalar = sp.S.Zero

    def at(self, time: sp.Symbol) -> sp.Expr:
        return self.factor * sp.exp(-self.decay * time)


class KolmogorovSystem(Equation):
    """The forward equations p' = p Q(t), p(0) = start, with the rewards earned by `horizon`.

    `changes` are the times, single or in tables, at which a table or a plug-in changes its form.
    The generator locates the flows' and weights' own conditions on time, or refuses them.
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
        return self[list(self.rewards).index(name)]

    def probability(self, state: Scalar) -> sp.Expr:
        """The chance of a state at the horizon."""
        return self[len(self.rewards) + state]

    def mapped(self, function: Callable[[sp.Expr], sp.Expr]) -> KolmogorovSystem:
        """The system with a function of each of its real quantities."""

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
        """The matrix Q."""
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
        """The rate at which each state earns each reward, before its weight."""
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
    """values' = slopes(time, values), where the slopes take the better of some choices.

    Each entry of `advantages` is positive while its choice is taken. The solution holds the
    final values, and up to `most_switches` times at which each choice starts or stops.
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
        return self[state]

    def switch_time(self, choice: Scalar, k: Scalar) -> sp.Expr:
        """The k-th switch of a choice, or twice the horizon if there are fewer."""
        return self[self.values.shape[0] + choice * self.most_switches + k]


class RenewalEquation(Equation):
    """g = h + g * dF on [0, horizon], for each h in `forcing`, with F = 1 - `survival`."""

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
        return self[list(self.forcing).index(name), time]

    def convolved(self, first: Scalar, second: Scalar, time: Scalar) -> sp.Expr:
        """The integral of one solution at `time - u` against another at u, by their numbers."""
        return self[first, time, second]


class RunningIntegrals(Equation):
    """The integrals from 0 to any time within `horizon`, found once and kept as curves.

    They meet the tolerance at the time `typical`, and at any later one. An integrand may be a table
    with one axis, which then has a curve for each entry.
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
        """The integrand, as its curve has it."""
        return self[-1 - list(self.integrands).index(name), time]


class ConvolutionChain(Equation):
    """The sums of independent gaps, of which gap `number` has the distribution function `gap`.

    The chain ends at `most` sums, or where the chance of one more within the horizon is
    `negligible` beside the chance of the first.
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
        """The number of sums in the chain."""
        return self[()]

    def chance(self, count: Scalar, time: Scalar) -> sp.Expr:
        """The chance that the first `count` gaps end by `time`."""
        return self[count, time]

    def total(self, term: Callable[[sp.Symbol], sp.Expr]) -> sp.Expr:
        """The sum of `term(n)` over the chain."""
        n = indices("n")
        return sp.Sum(term(n), (n, 1, self.length))
