"""Describe a Kolmogorov system's flows, so that the driver finds their structure once for a batch.

Each rate is split into a scale, such as an entry of an array of rates, and a coefficient. The
flows are listed again only when something that the coefficients read has changed.
"""

from collections.abc import Iterator
from itertools import groupby

import sympy as sp
from sympy.logic.boolalg import Boolean

from ..declare.equations import Flow, KolmogorovSystem
from ..declare.symbols import (
    Array,
    Container,
    Entry,
    IndexArray,
    Place,
    Plugins,
    Size,
    bounds,
    free_symbols,
    named,
    when,
)
from ..declare.tables import Table
from ..errors import CannotCompile
from .containers import packed, total_size
from .equations import callback
from .jumps import write_jump
from .program import Type, Value
from .scope import Scope

# With the first index of its flow and that index's count, if it depends on the index.
TimeFactor = tuple[sp.Expr, tuple[sp.Symbol, sp.Expr] | None]
UNKNOWN = sp.nan  # an input that cannot be written down, so that the flows are always listed


def time_factor(flow: Flow) -> TimeFactor:
    factor = sp.S(flow.time_factor)
    used = [bounds(span) for span in flow.over if span[0] in factor.free_symbols]
    if not used:
        return factor, None
    index, start, count = used[0]
    if len(used) > 1 or index != flow.over[0][0] or start != 0:
        raise CannotCompile(f"the time factor {factor} may depend only on its flow's first index")
    return factor, (index, count)


def describe_flows(scope: Scope, system: KolmogorovSystem, first: dict[TimeFactor, Value]) -> Value:
    """The driver's `Flows`. `first` says where each time factor starts among all of them."""
    builder, rewards = scope.builder, list(system.rewards)
    sources = [sp.S.One, *(_source(_split(flow, system.time)[0]) for flow in system.flows)]
    sources = list(dict.fromkeys(sources))
    starts = {source: total_size(scope, sources[:k]) for k, source in enumerate(sources)}
    inputs = list(dict.fromkeys(x for flow in system.flows for x in _inputs(flow, system.time)))

    def add(flow: Flow, inner: Scope, out: Value) -> None:
        _, span = key = time_factor(flow)
        factor = builder.add(first[key], inner.whole(span[0]) if span else 0)
        scale, coefficient = _split(flow, system.time)
        place = starts[_source(scale)]
        if _source(scale) is not scale:
            place = builder.add(place, inner.flat_index(scale.container.shape, scale.position))
        share = inner.real(named(f"{flow.name}_coefficient", coefficient))
        source = inner.whole(named("source", flow.source))
        if flow.copies or flow.target != flow.source:
            target = inner.whole(-1 if flow.target is None else named("target", flow.target))
            operands = source, target, flow.copies, factor, place, builder.lanes(share)
            builder.call("add_flow", out, *operands, writes=out)
        for name, amount in flow.earns.items():
            earned = builder.lanes(builder.multiply(share, inner.real(named(name, amount))))
            reward = rewards.index(name)
            builder.call("add_earning", out, source, reward, factor, place, earned, writes=out)

    with builder.callback("list_flows") as (listing, x, out):
        # Tables that only the listing reads are filled inside it, and so as seldom as it runs.
        arrays = {a: builder.ready(scope.lower(a)) for a in inputs if type(a) is Array}
        at_time = scope.binding({system.time: builder.load(x, 0, system.time.name), **arrays})
        for over, group in groupby(system.flows, lambda flow: flow.over):
            alike = list(group)
            names = ", ".join(dict.fromkeys(flow.name for flow in alike))
            with at_time.looping(over, heading=f"Flows: {names}") as inner:
                for flow in alike:
                    add(flow, inner, out)

    is_known = UNKNOWN not in inputs
    inputs = sorted(inputs, key=lambda x: isinstance(x, Container)) if is_known else []
    operands = callback(scope, "flow_inputs", [system.time], inputs), total_size(scope, inputs)
    scales = packed(scope, list(map(scope.guarded, sources)), "scales")
    # States on several axes tend to repeat along all but the last.
    places = (flow.source for flow in system.flows if isinstance(flow.source, Place))
    period = scope.whole(next((place.args[0][-1] for place in places), 1))
    flows = builder.fresh("flows", Type.FLOWS, listing, *operands, is_known, *scales, period)
    jump = write_jump(scope, system)
    return builder.fresh("with_jump", Type.FLOWS, flows, *jump) if jump else flows


def _indices(flow: Flow) -> frozenset[sp.Symbol]:
    return frozenset(span[0] for span in flow.over)


def _is_scalable(expr: sp.Basic, varying: frozenset[sp.Symbol]) -> bool:
    """Whether it is an entry of a plain array or table that depends on nothing in `varying`."""
    if not isinstance(expr, Entry) or type(container := expr.container) not in (Array, Table):
        return False
    return not getattr(container, "columns", ()) and varying.isdisjoint(free_symbols(container))


def _split(flow: Flow, time: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """The scale and the coefficient. The scale is the entry with the most indices, if any."""
    factors, varying = sp.Mul.make_args(flow.rate), _indices(flow) | {time}
    chosen = [x for x in factors if _is_scalable(x, varying) and varying & free_symbols(x)]
    if chosen:
        chosen = [max(chosen, key=lambda entry: len(entry.position))]
    else:
        chosen = [x for x in factors if varying.isdisjoint(free_symbols(x))]
    return sp.Mul(*chosen), sp.Mul(*(x for x in factors if x not in chosen))


def _source(scale: sp.Expr) -> sp.Expr:
    """What goes into the list of scales."""
    return scale.container if _is_scalable(scale, frozenset()) else scale


def _inputs(flow: Flow, time: sp.Symbol) -> Iterator[sp.Expr]:
    """The expressions and tables that settle all of a flow but its scale."""
    scale, coefficient = _split(flow, time)
    places = [flow.source, flow.target or 0, *(x for span in flow.over for x in span[1:])]
    if _source(scale) is not scale:
        places += scale.position
    for part in (coefficient, *flow.earns.values(), *places):
        yield from _read_by(sp.S(part), _indices(flow), time)


def _read_by(expr: sp.Basic, indices: frozenset[sp.Symbol], time: sp.Symbol) -> Iterator[sp.Expr]:
    symbols = free_symbols(expr)
    if time not in symbols:
        for symbol in sorted(symbols - indices, key=lambda x: x.name):
            if not isinstance(symbol, Size | IndexArray):  # those are the same for the whole batch
                yield UNKNOWN if isinstance(symbol, Plugins) else symbol
    elif not isinstance(expr, sp.Expr | Boolean) or not indices.isdisjoint(symbols):
        if isinstance(expr, sp.Sum | sp.Product):
            indices |= frozenset(expr.variables)
        if isinstance(expr, Container):
            yield UNKNOWN
        for part in expr.args:
            yield from _read_by(part, indices, time)
    elif isinstance(expr, Container):
        yield expr if isinstance(expr, Table) and not expr.columns else UNKNOWN
    else:
        # What holds at this time, and not the time itself, which moves with the horizon.
        yield expr if isinstance(expr, sp.Expr) else when(expr)
