"""Describes a Kolmogorov system's flows so that the driver finds their structure once per batch.

Each rate is split into a scale, such as an entry of an array of rates, and a coefficient. The
driver reads the scales afresh for each parameter set. It lists the flows again only when one of
their inputs has changed, where an input is anything that the coefficients, amounts or states read.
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

# A flow's time factor, and the flow's first (index, count) if the factor depends on that index.
TimeFactor = tuple[sp.Expr, tuple[sp.Symbol, sp.Expr] | None]
# Stands for an input whose changes cannot be detected. The flows are then listed every time.
UNKNOWN = sp.nan


def time_factor(flow: Flow) -> TimeFactor:
    """Returns a flow's time factor, with the (index, count) that it depends on, or with None.

    Raises `CannotCompile` if the factor depends on any index but the flow's first, or if the range
    of that index does not start at 0.
    """
    factor = sp.S(flow.time_factor)
    used_ranges = [bounds(span) for span in flow.over if span[0] in factor.free_symbols]
    if not used_ranges:
        return factor, None
    index, start, count = used_ranges[0]
    if len(used_ranges) > 1 or index != flow.over[0][0] or start != 0:
        raise CannotCompile(f"the time factor {factor} may depend only on its flow's first index")
    return factor, (index, count)


def describe_flows(
    scope: Scope, system: KolmogorovSystem, factor_starts: dict[TimeFactor, Value]
) -> Value:
    """Returns the driver's `Flows` for a system: its scales, and callbacks that list its flows.

    `factor_starts` gives the index at which each time factor starts in the array of all the
    factors.
    """
    builder, rewards = scope.builder, list(system.rewards)
    sources = [sp.S.One, *(_source(_split(flow, system.time)[0]) for flow in system.flows)]
    sources = list(dict.fromkeys(sources))
    starts = {source: total_size(scope, sources[:k]) for k, source in enumerate(sources)}
    inputs = list(dict.fromkeys(x for flow in system.flows for x in _inputs(flow, system.time)))

    def add(flow: Flow, inner: Scope, out: Value) -> None:
        """Adds the calls that report one transition and its earnings to the driver."""
        _, span = key = time_factor(flow)
        factor = builder.add(factor_starts[key], inner.whole(span[0]) if span else 0)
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
        # A table that only this callback reads is filled inside it, and so only when it runs.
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
    # When the states lie on several axes, the pattern of flows tends to repeat with a period that
    # is the length of the last axis.
    places = (flow.source for flow in system.flows if isinstance(flow.source, Place))
    period = scope.whole(next((place.args[0][-1] for place in places), 1))
    flows = builder.fresh("flows", Type.FLOWS, listing, *operands, is_known, *scales, period)
    jump = write_jump(scope, system)
    return builder.fresh("with_jump", Type.FLOWS, flows, *jump) if jump else flows


def _indices(flow: Flow) -> frozenset[sp.Symbol]:
    """Returns the index symbols of a flow's ranges."""
    return frozenset(span[0] for span in flow.over)


def _is_scalable(expr: sp.Basic, varying: frozenset[sp.Symbol]) -> bool:
    """Returns whether `expr` is an entry of an array or table that can serve as a list of scales.

    That must be a plain array or table, without named columns, which depends on no symbol in
    `varying`.
    """
    if not isinstance(expr, Entry) or type(container := expr.container) not in (Array, Table):
        return False
    return not getattr(container, "columns", ()) and varying.isdisjoint(free_symbols(container))


def _split(flow: Flow, time: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """Returns a flow's rate as two factors: the scale and the coefficient.

    If some factors are entries of arrays or tables whose position varies, the scale is the entry
    with the most indices. Otherwise it is the product of the factors that depend on neither the
    flow's indices nor the time.
    """
    factors, varying = sp.Mul.make_args(flow.rate), _indices(flow) | {time}
    scale_factors = [x for x in factors if _is_scalable(x, varying) and varying & free_symbols(x)]
    if scale_factors:
        scale_factors = [max(scale_factors, key=lambda entry: len(entry.position))]
    else:
        scale_factors = [x for x in factors if varying.isdisjoint(free_symbols(x))]
    return sp.Mul(*scale_factors), sp.Mul(*(x for x in factors if x not in scale_factors))


def _source(scale: sp.Expr) -> sp.Expr:
    """Returns what to pack for a scale: an entry's array or table, or else the scale itself."""
    return scale.container if _is_scalable(scale, frozenset()) else scale


def _inputs(flow: Flow, time: sp.Symbol) -> Iterator[sp.Expr]:
    """Yields the expressions and tables that determine a flow, but for its scale and time
    factor.
    """
    scale, coefficient = _split(flow, time)
    places = [flow.source, flow.target or 0, *(x for span in flow.over for x in span[1:])]
    if _source(scale) is not scale:
        places += scale.position
    for part in (coefficient, *flow.earns.values(), *places):
        yield from _read_by(sp.S(part), _indices(flow), time)


def _read_by(expr: sp.Basic, indices: frozenset[sp.Symbol], time: sp.Symbol) -> Iterator[sp.Expr]:
    """Yields the inputs whose values determine `expr` for all values of the `indices`.

    An input is a symbol, a table, or a part of `expr` that depends on the time but on no index.
    `UNKNOWN` is yielded for anything else that may change, such as a plug-in.
    """
    symbols = free_symbols(expr)
    if time not in symbols:
        for symbol in sorted(symbols - indices, key=lambda x: x.name):
            if not isinstance(symbol, Size | IndexArray):  # Those never change within a batch.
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
        # The input is the value of this part, such as a condition on the time. The time itself
        # would be a poor input, since it changes whenever the horizon does.
        yield expr if isinstance(expr, sp.Expr) else when(expr)
