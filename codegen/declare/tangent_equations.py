"""The change of an equation's solution, as the solution of a larger equation of the same kind."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import sympy as sp

from ..errors import CannotCompile
from .equations import Equation, Flow, KolmogorovSystem, RenewalEquation, RunningIntegrals
from .symbols import Scalar, indices
from .tables import Cells, Table

Change = Callable[[Scalar], sp.Expr]

# A change that cancels to 0 could meet no relative tolerance. So each reward's is solved for with
# this multiple of the reward added, which is no likely elasticity.
OFFSET = sp.Rational(27, 11)


class EquationTangents:
    """`change` differentiates the expressions within the equations."""

    def __init__(self, change: Change) -> None:
        self.change = change
        self.extended: dict[Equation, Equation] = {}  # these hold the original curves too
        self.systems: dict[Equation, KolmogorovSystem] = {}

    def sharing_solutions(self, expr: sp.Expr) -> sp.Expr:
        """With the original curves read from the larger equations, which solve for them anyway."""
        return expr.xreplace(self.extended)

    def of(self, equation: Equation, position: Sequence[sp.Expr]) -> sp.Expr:
        if isinstance(equation, KolmogorovSystem):
            return self._kolmogorov(equation, *position)
        if len(position) == 2 and position[0].is_nonnegative:
            k, time = position
            moved = equation[-1 - k, time] * self.change(time)
            if isinstance(equation, RunningIntegrals):
                return self._running(equation)[len(equation.integrands) + k, time] + moved
            if isinstance(equation, RenewalEquation):
                return renewal_change(self._renewal(equation), k, time) + moved
        raise CannotCompile(f"this use of {equation.name} cannot be differentiated")

    def _with_changes(self, terms: dict[str, sp.Expr]) -> dict[str, sp.Expr]:
        both = terms | {f"d_{name}": self.change(term) for name, term in terms.items()}
        return {name: self.sharing_solutions(term) for name, term in both.items()}

    def _running(self, original: RunningIntegrals) -> Equation:
        if original not in self.extended:
            spans = original.age, original.horizon, original.typical
            both = self._with_changes(original.integrands)
            self.extended[original] = RunningIntegrals(original.name, *spans, both)
        return self.extended[original]

    def _renewal(self, original: RenewalEquation) -> RenewalEquation:
        if original not in self.extended:
            terms = self._with_changes(original.forcing | {"distribution": -original.survival})
            survival = -terms.pop("distribution")
            spans = original.age, original.horizon
            self.extended[original] = RenewalEquation(original.name, *spans, survival, terms)
        found = self.extended[original]
        assert isinstance(found, RenewalEquation)
        return found

    def _kolmogorov(self, system: KolmogorovSystem, k: sp.Expr) -> sp.Expr:
        """A second copy of the states holds their changes. The horizon must not move."""
        if self.change(system.horizon) != 0:
            raise CannotCompile(f"hold the horizon of {system.name}, to differentiate it")
        if system not in self.systems:
            self.systems[system] = _with_second_copy(system, self.change)
        if k.is_Integer and k < len(system.rewards):
            return self.systems[system][k] - OFFSET * system[k]
        return self.systems[system][k + system.states]


def renewal_change(extended: RenewalEquation, k: Scalar, time: sp.Expr) -> sp.Expr:
    """Its forcings are each h, then each change dh, then the change dF of the distribution.

    From g = h + g * F follows dg = dh + g * dF + dg * F. Solving commutes with convolving, so dg
    is the solution for dh, plus that for dF convolved with g.
    """
    count = len(extended.forcing) // 2
    return extended[count + k, time] + extended.convolved(2 * count, k, time)


def _with_second_copy(system: KolmogorovSystem, change: Change) -> KolmogorovSystem:
    """(dp)' = dp Q + p dQ. Each reward is now the change of the original, with its offset."""
    if any(change(weight.at(system.time)) != 0 for weight in system.rewards.values()):
        raise CannotCompile(f"hold the weights of {system.name}, to differentiate it")
    i, count = indices("state"), system.states
    starts = {(i,): system.start[i], (count + i,): change(system.start[i])}
    start = Table("start_and_change", (2 * count,), [Cells([(i, count)], starts)], dense=True)
    flows = [part for flow in system.flows for part in _parts(flow, count, change)]
    spans = system.time, system.horizon
    return KolmogorovSystem(
        f"d_{system.name}", *spans, start, flows, system.rewards, system.changes
    )


def _parts(flow: Flow, offset: sp.Expr, change: Change) -> Iterator[Flow]:
    moves = flow.copies or flow.target != flow.source
    target = None if flow.target is None else flow.target + offset
    earnings = {name: change(x) + OFFSET * x for name, x in flow.earns.items()}
    yield replace(flow, earns=earnings)
    yield replace(flow, source=flow.source + offset, target=target)
    for changed in (
        replace(flow, rate=change(flow.rate)),
        replace(flow, time_factor=change(flow.time_factor)),
    ):
        if changed.rate == 0 or changed.time_factor == 0:
            continue
        if flow.earns:
            yield replace(changed, target=flow.source, copies=False)
        copying = replace(changed, earns={}, copies=True)
        if moves and target is not None:
            yield replace(copying, target=target)
        if moves and not flow.copies:
            yield replace(copying, target=flow.source + offset, rate=-changed.rate)
