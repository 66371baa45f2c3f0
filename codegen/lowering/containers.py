"""Rules for arrays, tables, plug-ins and resolvents, and for reading an equation's solution."""

from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import sympy as sp

from ..declare.equations import Resolvent
from ..declare.symbols import Array, Entry, Plugins, Table
from ..stages.bound_errors import DriverError
from . import complex_numbers as numbers
from .builder import Operand
from .complex_numbers import Number
from .program import Type, Value
from .scope import Complex, Scope, lowers, prepare


class Solution(NamedTuple):
    """A driver's results: `size` values, and then their errors."""

    buffer: Value
    size: Value


class PluginCall(sp.Expr):
    """All the outputs of one plug-in at one point."""


def size(scope: Scope, item: Any) -> Value:
    """How many numbers an expression, array or table holds."""
    shape = item.shape if isinstance(item, Array | Table) else ()
    return reduce(scope.builder.multiply, map(scope.whole, shape), scope.builder.literal(1))


def total_size(scope: Scope, items: Sequence[Any]) -> Value:
    return reduce(
        scope.builder.add, (size(scope, item) for item in items), scope.builder.literal(0)
    )


def write(scope: Scope, out: Value, items: Sequence[Any], at: Operand = 0) -> None:
    """Stores expressions and whole tables one after another."""
    builder = scope.builder
    for item, source in [(item, scope.real(item)) for item in items]:
        if isinstance(item, Array | Table):
            with builder.loop("i", 0, size(scope, item)) as i:
                builder.store(out, builder.add(at, i), builder.load(source, i))
        else:
            builder.store(out, at, source)
        at = builder.add(at, size(scope, item))


def packed(scope: Scope, items: Sequence[Any], label: str) -> tuple[Value, Value]:
    """A buffer that holds the items, and its length."""
    count = total_size(scope, items)
    buffer = scope.builder.buffer(count, label)
    write(scope, buffer, items)
    return scope.builder.ready(buffer), count


@lowers(Table)
def _table(scope: Scope, table: Table) -> Value:
    builder = scope.builder
    buffer = builder.buffer(size(scope, table), table.name)
    if not table.dense:
        builder.call("fill", buffer, size(scope, table), 0.0)
    for cells in table.cells:
        with scope.looping(cells.over) as inner:
            values = prepare(list(cells.values.values()))
            for position, value in zip(cells.values, values, strict=True):
                index = inner.flat_index(table.shape, position)
                builder.store(buffer, index, inner.real(value), "" if table.dense else "+")
    return builder.ready(buffer)


@lowers(PluginCall)
def _plugin_call(scope: Scope, call: PluginCall) -> Value:
    plugins, which, *variables = call.args
    builder = scope.builder
    out = builder.buffer(plugins.outputs, plugins.name)
    x, _ = packed(scope, variables, "at")
    builder.call("call", builder.load(scope.lower(plugins), scope.whole(which)), x, out)
    return builder.ready(out)


@lowers(Resolvent)
def _resolvent(scope: Scope, resolvent: Resolvent) -> Value:
    builder, states = scope.builder, size(scope, resolvent.start)
    s = map(builder.lanes, numbers.as_complex(builder, scope.lower(resolvent.s)))
    matrix, start = scope.real(resolvent.matrix), scope.real(resolvent.start)
    out = builder.buffer(builder.multiply(2, states), resolvent.name)
    builder.call("resolve", builder.work, states, matrix, start, *s, out)
    return builder.ready(out)


@lowers(Entry)
def _entry(scope: Scope, entry: Entry) -> Number:
    builder, container, position = scope.builder, entry.container, entry.position
    if isinstance(container, Plugins):
        which, output, *variables = position
        outputs = scope.lower(PluginCall(container, which, *variables))
        return builder.load(outputs, scope.whole(output), container.name)
    source = scope.lower(container)
    if isinstance(container, Array | Table):
        return builder.load(source, scope.flat_index(container.shape, position), container.name)
    if isinstance(container, Resolvent):
        return Complex(*(builder.load(source, scope.whole(2 * position[0] + k)) for k in (0, 1)))
    if isinstance(source, Solution):
        return builder.load(source.buffer, scope.whole(position[0]), container.name)
    if not position:
        return builder.operation("sum_count", Type.WHOLE, source)
    return _on_curve(scope, "curve_value", entry)


@lowers(DriverError)
def _driver_error(scope: Scope, error: DriverError) -> Value:
    (entry,) = error.args
    source = scope.lower(entry.container)
    if not isinstance(source, Solution):
        return _on_curve(scope, "curve_error", entry)
    index = scope.builder.add(source.size, scope.whole(entry.position[0]))
    return scope.builder.load(source.buffer, index, "error")


def _on_curve(scope: Scope, function: str, entry: Entry) -> Value:
    which, time = entry.position
    operands = scope.lower(entry.container), scope.whole(which), scope.lanes(time)
    return scope.builder.operation(function, Type.LANES, *operands)
