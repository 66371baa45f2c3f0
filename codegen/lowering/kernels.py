"""Lowers a whole kernel: reads its arguments, computes its outputs, and bounds their errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from ..declare.kernels import CurveSpec, Declaration, Guard, KernelSpec
from ..declare.symbols import Array, IndexArray, Plugins, Size, named
from ..declare.tables import Table
from ..errors import CannotCompile
from ..stages.cancel_constants import with_second_forms
from ..stages.find_landmarks import find_landmarks
from ..stages.special_cases import in_special_case

# Importing these modules registers their lowering rules.
from . import control, equations, formulas, integrals, kolmogorov, transforms  # noqa: F401
from .builder import Builder
from .containers import write
from .dead_code import remove_dead_code
from .program import Block, Type, Value
from .schedule import schedule
from .scope import Scope, prepare

# A shape is written as the factors of its size: numbers, and names of sizes.
Shape = tuple[int | str, ...]
# The type of each kind of argument, in the order in which the kinds are packed.
KINDS = {
    "sizes": Type.WHOLE,
    "index_arrays": Type.WHOLES,
    "scalars": Type.LANES,
    "arrays": Type.REALS,
    "plugins": Type.CLOSURES,
}


@dataclass(frozen=True)
class Argument:
    """One argument of a lowered kernel, with the value by which the program reads it."""

    name: str  # the name under which callers pass the argument
    kind: str  # one of KINDS
    shape: Shape
    value: Value


@dataclass(frozen=True)
class Output:
    """One output of a lowered kernel."""

    name: str
    shape: Shape
    field: Value  # the output's field in the records `values` and `errors`


@dataclass(frozen=True)
class Program:
    """A lowered kernel or curve, with what the runtime must know to call it."""

    name: str
    doc: str
    body: Block
    work: Value  # the parameter that every kernel takes first
    arguments: list[Argument]  # in the order in which they are packed
    outputs: list[Output]
    result: Value | None  # the closure that a curve returns, or None for a kernel
    one_set: bool  # whether its lanes run across nodes, so that it takes one set at a time
    watched: bool  # whether the processor's flags are checked for overflow and underflow
    is_quick_formula: bool  # whether powers and quotients take quicker forms that round more often


def lower(declaration: Declaration, symbols: list[sp.Symbol]) -> Program:
    """Returns the program for a kernel or a curve whose arguments are `symbols`."""
    builder = Builder()
    arguments = _arguments(builder, symbols)
    guard = declaration.guard if isinstance(declaration, KernelSpec) else Guard.NONE
    scope = Scope(builder, {symbol: x.value for symbol, x in arguments.items()}, guard=guard)
    if isinstance(declaration, KernelSpec) and declaration.is_quick:
        scope = replace(scope, verdicts=[])
    outputs = [
        Output(name, _shape(x), Value("output", (), _type_of(x), builder.top, name))
        for name, x in declaration.outputs.items()
    ]
    result = None
    if isinstance(declaration, CurveSpec):
        result = _curve(scope, declaration, _prepared(declaration.outputs))
    else:
        _cases(scope, declaration, outputs, declaration.special_cases)
    remove_dead_code(builder.top, result)
    schedule(builder.top)
    one_set = any(getattr(s, "type", None) is Type.CURVES for s in builder.top.statements)
    argument_list = list(arguments.values())
    flags = one_set, guard is Guard.WATCH, scope.is_quick_formula
    parts = builder.top, builder.work, argument_list, outputs, result
    return Program(declaration.name, declaration.doc, *parts, *flags)


def _prepared(outputs: Mapping[str, sp.Expr]) -> list[sp.Expr]:
    """Returns the outputs, each wrapped in its name, after the passes that precede lowering."""
    return prepare([named(name, x) for name, x in outputs.items()])


def _cases(
    scope: Scope,
    kernel: KernelSpec,
    outputs: list[Output],
    cases: Sequence[Mapping[sp.Symbol, sp.Expr]],
) -> None:
    """Adds a branch for each special case of a kernel, and a last branch for the general case.

    The first case that holds in every lane is the one that runs.
    """
    if not cases:
        _compute(scope, kernel, outputs, kernel.outputs)
        return
    builder, (case, *later_cases) = scope.builder, cases
    equal = sp.And(*(sp.Eq(*pair, evaluate=False) for pair in case.items()))
    holds = builder.operation("in_every_lane", Type.TRUTH, scope.real(equal))
    with scope.branch_without_hoisting(holds) as inner:
        builder.comment(f"Where {' and '.join(f'{x} is {value}' for x, value in case.items())}")
        special = {name: in_special_case(sp.S(x), case) for name, x in kernel.outputs.items()}
        _compute(inner, kernel, outputs, special)
    with scope.branch_without_hoisting(builder.operation("not", Type.TRUTH, holds)) as inner:
        _cases(inner, kernel, outputs, later_cases)


def _compute(
    scope: Scope, kernel: KernelSpec, outputs: list[Output], definitions: Mapping[str, sp.Expr]
) -> None:
    """Adds the code that computes the outputs from their `definitions`, with error bounds."""
    expressions = _prepared(definitions)
    if scope.guard:
        expressions = [scope.guarded(with_second_forms(x)) for x in expressions]
    errors = [_error(scope, x, kernel.bounds_rounding) for x in expressions]
    control.share_loops(scope, expressions)
    _return(scope, "values", outputs, expressions)
    scope.builder.comment("Bounds on their errors")
    _return(scope, "errors", outputs, errors)


def _type_of(output: sp.Expr) -> Type:
    """Returns the type of an output: an array for an `Array` or a `Table`, and otherwise lanes."""
    return Type.REALS if isinstance(output, Array | Table) else Type.LANES


def _return(scope: Scope, record: str, outputs: list[Output], expressions: list[sp.Expr]) -> None:
    """Lowers the expressions, and assigns them to the outputs in the record "values" or "errors".

    Every result is NaN in the lanes where a quick form was not valid.
    """
    builder = scope.builder
    results = [scope.real(x) if _type_of(x) is Type.REALS else scope.lanes(x) for x in expressions]
    # An invalid quick form makes its integral NaN, but a condition on the integral could hide that.
    for verdict in scope.verdicts or ():
        results = [builder.subtract(result, verdict) for result in results]
    builder.comment(f"Return the {record}")
    for output, value in zip(outputs, results, strict=True):
        builder.assign(Value("output", (output.field,), value.type, builder.top, record), value)


def _shape(item: sp.Expr) -> Shape:
    """Returns the shape of an argument or an output, as numbers and names of sizes."""
    factors = item.shape if isinstance(item, Array | Table) else ()
    if not all(factor.is_Integer or isinstance(factor, Size) for factor in factors):
        raise CannotCompile(f"the shape of {item.name} must be made of numbers and sizes")
    return tuple(int(factor) if factor.is_Integer else factor.name for factor in factors)


def _kind(argument: sp.Symbol) -> str:
    """Returns the key of `KINDS` to which an argument belongs."""
    kinds = {Size: "sizes", Plugins: "plugins", IndexArray: "index_arrays", Array: "arrays"}
    return next((kind for type, kind in kinds.items() if isinstance(argument, type)), "scalars")


def _arguments(builder: Builder, symbols: list[sp.Symbol]) -> dict[sp.Symbol, Argument]:
    """Returns an `Argument` with a unique name for each symbol, ordered by kind as in `KINDS`."""
    arguments: dict[sp.Symbol, Argument] = {}
    names = set()
    for kind, type in KINDS.items():
        for symbol in (x for x in symbols if _kind(x) == kind):
            name = symbol.name
            while name in names:
                name += "_"  # two symbols may share a name
            names.add(name)
            arguments[symbol] = Argument(name, kind, _shape(symbol), builder.given(name, type))
    return arguments


def _error(scope: Scope, output: sp.Expr, rounding: bool) -> sp.Expr:
    """Returns a bound on an output's error, which for a table is a table of bounds."""
    if isinstance(output, Table):
        return output.mapped("{}_errors", lambda value: scope.error(value, rounding))
    return scope.error(output, rounding)


def _curve(scope: Scope, curve: CurveSpec, outputs: list[sp.Expr]) -> Value:
    """Returns the closure of a callback that evaluates a curve's outputs at a block of nodes.

    A curve that has landmarks announces them to the drivers, and is computed in logarithms.
    """
    builder = scope.builder
    landmarks = find_landmarks(prepare([curve.watch_for]), curve.variable, set(curve.arguments))
    if any(landmarks):  # A curve that is steep enough to have landmarks can overflow too.
        scope = replace(scope, guard=Guard.LOGARITHMS)
        integrals.announce(scope, landmarks, curve.variable)
        outputs = list(map(scope.guarded, outputs))
    with builder.callback("evaluate", takes_blocks=True) as (closure, x, out):
        name = curve.variable.name
        variable = (
            builder.with_logarithm(x, name) if curve.takes_logarithm else builder.load(x, 0, name)
        )
        write(scope.binding({curve.variable: variable}), out, outputs)
    return closure
