"""Lower a whole kernel: read its arguments, compute its outputs, and bound their errors."""

from dataclasses import dataclass
from typing import Any

import sympy as sp

from ..declare.kernels import Curve, Declaration
from ..declare.symbols import Array, IndexArray, Plugins, Size, Table
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from . import control, equations, formulas, kolmogorov  # noqa: F401  (they register their rules)
from .builder import Builder
from .containers import size, write
from .program import Block, Type, Value
from .schedule import schedule
from .scope import Scope, prepare

# A shape is written as the factors of its size: numbers, and names of sizes.
Shape = tuple[int | str, ...]


@dataclass(frozen=True)
class Program:
    """A lowered kernel or curve, with what the runtime must know to call it."""

    name: str
    doc: str
    body: Block
    arguments: dict[str, dict[str, Shape]]  # by kind, in the order in which they are packed
    outputs: dict[str, Shape]
    result: Value | None  # a curve's closure
    one_set: bool  # whether its lanes run across nodes, so that it takes one set at a time


def lower(declaration: Declaration, arguments: list[sp.Symbol]) -> Program:
    builder = Builder()
    scope, signature = _read_arguments(builder, arguments)
    outputs = prepare(list(declaration.outputs.values()))
    result = None
    if isinstance(declaration, Curve):
        result = _curve(scope, declaration, outputs)
    else:
        write(scope, builder.given("values", Type.BUFFER), outputs)
        errors = [_error(item, declaration.bounds_rounding) for item in outputs]
        write(scope, builder.given("errors", Type.BUFFER), errors)
    schedule(builder.top)
    shapes = dict(zip(declaration.outputs, map(_shape, outputs), strict=True))
    one_set = any(getattr(s, "type", None) is Type.CURVES for s in builder.top.statements)
    return Program(
        declaration.name, declaration.doc, builder.top, signature, shapes, result, one_set
    )


def _shape(item: Any) -> Shape:
    factors = item.shape if isinstance(item, Array | Table) else ()
    if not all(factor.is_Integer or isinstance(factor, Size) for factor in factors):
        raise CannotCompile(f"the shape of {item.name} must be made of numbers and sizes")
    return tuple(int(factor) if factor.is_Integer else factor.name for factor in factors)


def _kind(argument: sp.Symbol) -> str:
    kinds = {Size: "sizes", Plugins: "plugins", IndexArray: "index_arrays", Array: "arrays"}
    return next((kind for type, kind in kinds.items() if isinstance(argument, type)), "scalars")


def _read_arguments(
    builder: Builder, arguments: list[sp.Symbol]
) -> tuple[Scope, dict[str, dict[str, Shape]]]:
    values: dict[sp.Symbol, Value] = {}
    scope = Scope(builder, values)
    signature: dict[str, dict[str, Shape]] = {}
    for name, type, kinds in (
        ("integers", Type.WHOLES, ("sizes", "index_arrays")),
        ("reals", Type.REALS, ("scalars", "arrays")),
        ("plugins", Type.CLOSURES, ("plugins",)),
    ):
        source, offset = builder.given(name, type), builder.literal(0)
        for kind in kinds:
            for argument in (a for a in arguments if _kind(a) == kind):
                if isinstance(argument, Array):
                    value = builder.fresh("offset", type, source, offset, label=argument.name)
                else:
                    value = builder.load(source, offset, argument.name)
                values[argument] = value
                offset = builder.add(offset, size(scope, argument))
                key = argument.name
                while any(key in names for names in signature.values()):
                    key += "_"  # two symbols may share a name
                signature.setdefault(kind, {})[key] = _shape(argument)
    return scope, signature


def _error(output: Any, rounding: bool) -> Any:
    if isinstance(output, Table):
        return output.mapped("errors", lambda value: error_bound(value, rounding))
    return error_bound(output, rounding)


def _curve(scope: Scope, curve: Curve, outputs: list[sp.Expr]) -> Value:
    builder = scope.builder
    with builder.callback("evaluate") as (closure, x, out):
        name = curve.variable.name
        variable = (
            builder.with_logarithm(x, name) if curve.takes_logarithm else builder.load(x, 0, name)
        )
        write(scope.binding({curve.variable: variable}), out, outputs)
    return closure
