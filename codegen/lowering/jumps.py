"""Writes out one jump of a small uniformised Markov chain, as straight code that reads no indices.

That is about twice as quick as the loops of drivers/jumps.h, which serve every other chain.
"""

from functools import reduce

import sympy as sp

from ..declare.equations import KolmogorovSystem
from ..declare.symbols import Place, Scalar, free_symbols
from .program import Value
from .scope import Scope

MOST_WRITTEN_FLOWS = 400  # a chain with more transitions uses the driver's loops


def write_jump(scope: Scope, system: KolmogorovSystem) -> tuple[Value, Value] | None:
    """Returns a callback for the jump p -> p (I + Q / rate), and a buffer that holds that rate.

    Q is the generator matrix, and the rate of uniformisation is a little above the greatest rate of
    leaving a state. Returns None unless the system is small, lists its flows one by one, and has
    constant rates.
    """
    builder = scope.builder
    flows = [flow for flow in system.flows if flow.source != flow.target]
    if len(flows) > MOST_WRITTEN_FLOWS or not _is_fixed(system):
        return None
    states = range(system.states)
    leaving = {state: builder.literal(0) for state in states}
    entering: dict[int, list[tuple[int, Value]]] = {state: [] for state in states}
    for flow in flows:
        source, rate = int(_flat(flow.source)), scope.lanes(scope.guarded(flow.rate))
        leaving[source] = builder.add(leaving[source], rate)
        if flow.target is not None:
            entering[int(_flat(flow.target))].append((source, rate))
    fastest = reduce(lambda a, b: builder.function("maximum", a, b), leaving.values())
    least_jump_rate = builder.divide(
        1e-3, builder.function("maximum", scope.lanes(scope.guarded(system.horizon)), 1e-300)
    )
    jump_rate = builder.function("maximum", builder.multiply(1.001, fastest), least_jump_rate)
    inverse = builder.divide(1, jump_rate)
    with builder.callback("jump") as (closure, before, after):
        for state in states:
            stays = builder.subtract(1, builder.multiply(leaving[state], inverse))
            shares = [(source, builder.multiply(rate, inverse)) for source, rate in entering[state]]
            terms = [
                builder.multiply(x, builder.load(before, i)) for i, x in [(state, stays), *shares]
            ]
            builder.store(after, state, reduce(builder.add, terms))
    builder.store(rate_buffer := builder.buffer(1, "jump_rate"), 0, jump_rate)
    return closure, builder.ready(rate_buffer)


def _is_fixed(system: KolmogorovSystem) -> bool:
    """Returns whether a system's flows are single transitions at constant rates, with no decay.

    The number of states, and each flow's source and target, must be known when the code is
    generated.
    """
    ends = (_flat(x or 0) for flow in system.flows for x in (flow.source, flow.target))
    return (
        all(state.is_Integer and state >= 0 for state in (system.states, *ends))
        and not any(flow.over or flow.copies or flow.time_factor != 1 for flow in system.flows)
        and not any(system.time in free_symbols(sp.S(flow.rate)) for flow in system.flows)
        and all(weight.decay == 0 for weight in system.rewards.values())
    )


def _flat(state: Scalar) -> sp.Expr:
    """Returns a state's index as plain arithmetic, flattening a `Place` on several axes."""
    return state.flat if isinstance(state, Place) else sp.S(state)
