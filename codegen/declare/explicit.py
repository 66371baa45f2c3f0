"""The equations of `equations.py` for a user, who has explicit matrices and no run-time sizes."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import sympy as sp

from ..errors import CannotCompile
from .equations import Flow, KolmogorovSystem, RenewalEquation, Weight
from .symbols import Cells, Table


class Solution(NamedTuple):
    """Expressions for the end of a Kolmogorov system's horizon."""

    probabilities: list[sp.Expr]
    rewards: list[sp.Expr]


def _expressions(items: Any) -> list[sp.Expr]:
    if isinstance(items, str) or any(isinstance(item, str) for item in items):
        raise CannotCompile("text is never parsed; give SymPy expressions")
    return [sp.S(item) for item in items]


def kolmogorov(
    generator: Any, start: Sequence[Any], time: sp.Symbol, horizon: Any, rewards: Sequence[Any] = ()
) -> Solution:
    """Solves p' = p Q(time) from p(0) = start, up to `horizon`.

    A row of the generator Q may sum to less than zero, for probability that leaves. Each reward
    is a rate for each state, and its result is the integral of p . rate over time.
    """
    rows = [_expressions(row) for row in getattr(generator, "tolist", lambda: generator)()]
    start, rates = _expressions(start), [_expressions(reward) for reward in rewards]
    states = len(start)
    if len(rows) != states or any(len(row) != states for row in [*rows, *rates]):
        raise CannotCompile(f"the generator and each reward need {states} states, as start has")

    def flow(source: int, target: int | None, rate: sp.Expr, **earns: int) -> Flow:
        constant, pace = rate.as_independent(time, as_Add=False)
        return Flow([], source, target, constant, pace, earns)

    flows = []
    for i, row in enumerate(rows):
        moves = {j: rate for j, rate in enumerate(row) if j != i} | {None: sp.expand(-sum(row))}
        flows += [flow(i, j, rate) for j, rate in moves.items() if rate != 0]
        flows += [flow(i, i, r[i], **{f"r{k}": 1}) for k, r in enumerate(rates) if r[i] != 0]
    weights = {f"r{k}": Weight() for k in range(len(rates))}
    (end,), chances = _expressions([horizon]), {(i,): chance for i, chance in enumerate(start)}
    first = Table("start", (states,), [Cells([], chances)], dense=True)
    system = KolmogorovSystem("system", time, end, first, flows, weights)
    return Solution([*map(system.probability, range(states))], [*map(system.reward, weights)])


def renewal(forcing: Any, distribution: Any, time: sp.Symbol, horizon: Any) -> sp.Expr:
    """g(horizon), where g = forcing + g * dF, and F is the distribution function of a gap."""
    forcing, distribution, horizon = _expressions([forcing, distribution, horizon])
    equation = RenewalEquation("renewals", time, horizon, 1 - distribution, {"g": forcing})
    return equation.solution("g", horizon)
