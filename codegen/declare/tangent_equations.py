"""Differentiates an equation's solution, by solving a larger equation of the same kind.

As in `tangents.py`, the change of an expression is its directional derivative.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import sympy as sp

from ..errors import CannotCompile
from .equations import Equation, Flow, KolmogorovSystem, RenewalEquation, RunningIntegrals
from .symbols import Scalar, indices
from .tables import Cells, Table

Change = Callable[[Scalar], sp.Expr]

# A derivative that cancels to 0 cannot meet a relative tolerance. So the driver solves for each
# reward's derivative plus this multiple of the reward, which is subtracted afterwards. The number
# is one that an elasticity is unlikely to equal, so that the sum does not cancel either.
OFFSET = sp.Rational(27, 11)


class EquationTangents:
    """Differentiates the entries of equations, and builds each larger equation only once.

    `change` returns the derivative of any expression inside an equation. `extended` maps each
    renewal equation or set of running integrals to its larger form, which solves for the original
    functions too. `systems` maps each Kolmogorov system to its larger form.
    """

    def __init__(self, change: Change) -> None:
        self.change = change
        self.extended: dict[Equation, Equation] = {}
        self.systems: dict[Equation, KolmogorovSystem] = {}

    def sharing_solutions(self, expr: sp.Expr) -> sp.Expr:
        """Returns the expression, reading the original solutions from the extended equations.

        Those equations compute the original solutions anyway, so nothing is then solved twice.
        """
        return expr.xreplace(self.extended)

    def of(self, equation: Equation, position: Sequence[sp.Expr]) -> sp.Expr:
        """Returns the derivative of an equation's entry, or raises `CannotCompile`."""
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
        """Returns the named terms, followed by the derivative of each under the name `d_NAME`."""
        both = terms | {f"d_{name}": self.change(term) for name, term in terms.items()}
        return {name: self.sharing_solutions(term) for name, term in both.items()}

    def _running(self, original: RunningIntegrals) -> Equation:
        """Returns the running integrals, extended by each integrand's derivative."""
        if original not in self.extended:
            spans = original.age, original.horizon, original.typical
            both = self._with_changes(original.integrands)
            self.extended[original] = RunningIntegrals(original.name, *spans, both)
        return self.extended[original]

    def _renewal(self, original: RenewalEquation) -> RenewalEquation:
        """Returns the renewal equation, extended by the forcing terms of `renewal_change`."""
        if original not in self.extended:
            terms = self._with_changes(original.forcing | {"distribution": -original.survival})
            survival = -terms.pop("distribution")
            spans = original.age, original.horizon
            self.extended[original] = RenewalEquation(original.name, *spans, survival, terms)
        equation = self.extended[original]
        assert isinstance(equation, RenewalEquation)
        return equation

    def _kolmogorov(self, system: KolmogorovSystem, k: sp.Expr) -> sp.Expr:
        """Returns the derivative of entry k of a Kolmogorov system, whose horizon must be fixed."""
        if self.change(system.horizon) != 0:
            raise CannotCompile(
                f"{system.name} cannot be differentiated in its horizon; "
                "hold the horizon fixed, by giving it a change of 0 in `known`"
            )
        if system not in self.systems:
            self.systems[system] = _with_second_copy(system, self.change)
        if k.is_Integer and k < len(system.rewards):
            return self.systems[system][k] - OFFSET * system[k]
        return self.systems[system][k + system.states]


def renewal_change(extended: RenewalEquation, k: Scalar, time: sp.Expr) -> sp.Expr:
    """Returns the derivative of solution k of a renewal equation, at a fixed time.

    The forcing terms of `extended` must be each original term h, then the derivative dh of each,
    and then the derivative dF of the distribution function.

    With a star for Stieltjes convolution, g = h + g * F gives dg = dh + g * dF + dg * F. Solving
    commutes with convolving, so dg is the solution for dh, plus the convolution of g with the
    solution for dF.
    """
    count = len(extended.forcing) // 2
    return extended[count + k, time] + extended.convolved(2 * count, k, time)


def _with_second_copy(system: KolmogorovSystem, change: Change) -> KolmogorovSystem:
    """Returns a Kolmogorov system with a second copy of the states, for the derivatives dp.

    The copy follows the forward sensitivity equations (dp)' = dp Q + p dQ. Each reward of the new
    system is the derivative of the original reward, plus `OFFSET` times the original reward.
    """
    if any(change(weight.at(system.time)) != 0 for weight in system.rewards.values()):
        raise CannotCompile(
            f"{system.name} cannot be differentiated in the weights of its rewards; "
            "hold the weights fixed, by giving their arguments a change of 0 in `known`"
        )
    i, count = indices("state"), system.states
    starts = {(i,): system.start[i], (count + i,): change(system.start[i])}
    start = Table("start_and_change", (2 * count,), [Cells([(i, count)], starts)], dense=True)
    flows = [part for flow in system.flows for part in _parts(flow, count, change)]
    spans = system.time, system.horizon
    return KolmogorovSystem(
        f"d_{system.name}", *spans, start, flows, system.rewards, system.changes
    )


def _parts(flow: Flow, offset: sp.Expr, change: Change) -> Iterator[Flow]:
    """Yields the flows that replace one flow, in the system with a second copy of the states.

    These are the flow within each copy, and then the flows for the term p dQ and its rewards.
    `offset` is the index of the second copy's first state.
    """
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
