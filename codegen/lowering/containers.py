"""Defines the lowering rules for arrays, tables, plug-ins, resolvents and entries of solutions.

It also has the helpers that pack values into buffers and call drivers.
"""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import sympy as sp

from ..declare.equations import Resolvent
from ..declare.symbols import Array, Entry, Named, Place, Plugins, Scalar
from ..declare.tables import Recurrence, Table
from ..errors import CannotCompile
from ..stages.bound_errors import DriverError, error_bound
from . import complex_numbers as numbers
from .builder import Operand
from .complex_numbers import Number
from .program import Type, Value
from .scope import Complex, Scope, lowers, prepare


class Solution(NamedTuple):
    """A driver's results: a buffer that holds `size` values, followed by their errors."""

    buffer: Value
    size: Value


class PluginCall(sp.Expr):
    """`PluginCall(plugins, index, *variables)`: all the outputs of one plug-in at one point."""


def size(scope: Scope, item: Scalar) -> Value:
    """Returns the number of entries in an array or a table, or 1 for any other expression."""
    shape = item.shape if isinstance(item, Array | Table) else ()
    return reduce(scope.builder.multiply, map(scope.whole, shape), scope.builder.literal(1))


def total_size(scope: Scope, items: Sequence[Scalar]) -> Value:
    """Returns the total number of entries in some expressions, arrays and tables."""
    return reduce(
        scope.builder.add, (size(scope, item) for item in items), scope.builder.literal(0)
    )


def write(scope: Scope, out: Value, items: Sequence[Scalar], at: Operand = 0) -> None:
    """Stores expressions, arrays and tables one after another in `out`, starting at index `at`."""
    builder = scope.builder
    for item, source in [(item, scope.real(item)) for item in items]:
        if isinstance(item, Array | Table):
            with builder.loop("i", 0, size(scope, item)) as i:
                builder.store(out, builder.add(at, i), builder.load(source, i))
        else:
            builder.store(out, at, source)
        at = builder.add(at, size(scope, item))


def packed(scope: Scope, items: Sequence[Scalar], label: str) -> tuple[Value, Value]:
    """Returns a new buffer that holds the items one after another, and the buffer's length."""
    count = total_size(scope, items)
    buffer = scope.builder.buffer(count, label)
    write(scope, buffer, items)
    return scope.builder.ready(buffer), count


def solve(scope: Scope, driver: str, count: Value, *operands: Operand, label: str) -> Solution:
    """Calls a driver that gives `count` values and their errors, and returns its `Solution`.

    The driver's arguments are the work state, the `operands` and a new buffer named `label`.
    """
    builder = scope.builder
    results = builder.buffer(builder.multiply(2, count), label)
    builder.comment(f"Solve for {label}: the values, and then their errors")
    builder.call(driver, builder.work, *operands, results, writes=results)
    return Solution(builder.ready(results), count)


def refuse_inexact(expressions: Sequence[sp.Expr], place: str) -> None:
    """Raises `CannotCompile` if an expression depends on a result whose error a driver reports.

    It is called for the inputs whose errors could not be carried into the result. `place` names
    such an input in the message.
    """
    for expr in expressions:
        if error_bound(expr, rounding=False) != 0:
            raise CannotCompile(
                f"an integral or equation cannot stand inside {place}; give it in closed form, "
                "or compute it first and pass its value as an argument"
            )


@lowers(Named)
def _named(scope: Scope, expr: Named) -> Number:
    """Lowers a named expression, and gives its name to the value in the generated code."""
    number = scope.lower(expr.expr)
    suffixes = ("_re", "_im") if isinstance(number, Complex) else ("",)
    for part, suffix in zip(numbers.parts(number), suffixes, strict=True):
        if not part.is_named and part.operation not in ("literal", "given", "index", "same"):
            part.label, part.is_named = expr.name + suffix, True
    return number


@lowers(Place)
def _place(scope: Scope, place: Place) -> Value:
    """Lowers a position in an array with several axes to its flat index."""
    return scope.flat_index(place.args[0], place.args[1:])


@lowers(Table)
def _table(scope: Scope, table: Table) -> Value | list[Value]:
    """Adds the loops that fill a table, and returns the table's buffer.

    A table with named columns gets a list of buffers, one for each column, so that a column which
    nothing reads can be dropped.
    """
    builder, shape = scope.builder, _axes(table)
    count = reduce(builder.multiply, map(scope.whole, shape), builder.literal(1))
    buffers = [builder.buffer(count, name) for name in table.columns or [table.name]]
    if not table.dense:
        for buffer in buffers:
            builder.call("fill", buffer, count, 0.0, writes=buffer)
    for cells in table.cells:
        with scope.looping(cells.over, heading=f"Tabulate {table.name}") as inner:
            if isinstance(table, Recurrence):  # Reads of earlier entries must stay in the loop.
                inner = inner.binding({table.earlier: builder.ready(buffers[0])})
            values = prepare(list(cells.values.values()))
            for position, value in zip(cells.values, values, strict=True):
                if value == 0 and not table.dense:
                    continue
                buffer = buffers[int(position[-1]) if table.columns else 0]
                index = inner.flat_index(shape, position[: len(shape)])
                builder.store(buffer, index, inner.real(value), "" if table.dense else "+")
    ready = [builder.ready(buffer) for buffer in buffers]
    return ready if table.columns else ready[0]


def _axes(table: Table) -> Sequence[sp.Expr]:
    """Returns the shape of each of a table's buffers, which leaves out an axis of named columns."""
    return table.shape[:-1] if table.columns else table.shape


@lowers(PluginCall)
def _plugin_call(scope: Scope, call: PluginCall) -> Value:
    """Calls one plug-in at one point, and returns the buffer that holds all its outputs."""
    plugins, plugin_index, *variables = call.args
    builder = scope.builder
    out = builder.buffer(plugins.outputs, f"{plugins.name}_out")
    x, _ = packed(scope, variables, "at")
    builder.call(
        "call", builder.load(scope.lower(plugins), scope.whole(plugin_index)), x, out, writes=out
    )
    return builder.ready(out)


@lowers(Resolvent)
def _resolvent(scope: Scope, resolvent: Resolvent) -> Value:
    """Returns a buffer that holds a resolvent's entries, with real and imaginary parts in turn."""
    builder, states = scope.builder, size(scope, resolvent.start)
    s = map(builder.lanes, numbers.as_complex(builder, scope.lower(resolvent.s)))
    matrix, start = scope.real(resolvent.matrix), scope.real(resolvent.start)
    out = builder.buffer(builder.multiply(2, states), resolvent.name)
    builder.call("resolve", builder.work, states, matrix, start, *s, out, writes=out)
    return builder.ready(out)


@lowers(Entry)
def _entry(scope: Scope, entry: Entry) -> Number:
    """Lowers one entry of an array, a table, a plug-in, a resolvent or an equation's solution.

    Where the solutions are functions of time, the position is (solution, time) for a value, or
    (solution, time, solution) for a convolution. An empty position stands for the length of a
    `ConvolutionChain`.
    """
    builder, container, position = scope.builder, entry.container, entry.position
    if isinstance(container, Plugins):
        plugin_index, output, *variables = position
        outputs = scope.lower(PluginCall(container, plugin_index, *variables))
        return builder.load(outputs, scope.whole(output))
    source = scope.lower(container)
    if isinstance(container, Table) and container.columns:
        index = scope.flat_index(_axes(container), position[:-1])
        return builder.load(source[position[-1]], index, f"{container.columns[position[-1]]}_here")
    if isinstance(container, Array | Table):
        index = scope.flat_index(container.shape, position)
        return builder.load(source, index, f"{container.name}_here")
    if isinstance(container, Resolvent):
        return Complex(*(builder.load(source, scope.whole(2 * position[0] + k)) for k in (0, 1)))
    if isinstance(source, Solution):
        return builder.load(source.buffer, scope.whole(position[0]))
    if not position:
        return builder.operation("sum_count", Type.WHOLE, source)
    if position[2:]:
        operands = *_convolved(scope, entry), scope.lanes(position[1])
        return builder.operation("curve_convolution", Type.LANES, *operands)
    return _on_curve(scope, "curve_value", entry)


def _convolved(scope: Scope, entry: Entry) -> tuple[Value, ...]:
    """Returns a renewal equation's curves, and the indices of the two solutions to convolve."""
    return scope.lower(entry.container), *map(scope.whole, entry.position[::2])


@lowers(DriverError)
def _driver_error(scope: Scope, error: DriverError) -> Value:
    """Lowers the error that a driver reports for one entry of its solution."""
    (entry,) = error.args
    source = scope.lower(entry.container)
    if entry.position[2:]:
        return scope.builder.operation("convolution_error", Type.LANES, *_convolved(scope, entry))
    if not isinstance(source, Solution):
        return _on_curve(scope, "curve_error", entry)
    index = scope.builder.add(source.size, scope.whole(entry.position[0]))
    return scope.builder.load(source.buffer, index)


def _on_curve(scope: Scope, function: str, entry: Entry) -> Value:
    """Returns the value or the error of a solution at the time that `entry` names.

    `function` is "curve_value" or "curve_error".
    """
    solution_index, time = entry.position
    operands = scope.lower(entry.container), scope.whole(solution_index), scope.lanes(time)
    return scope.builder.operation(function, Type.LANES, *operands)
