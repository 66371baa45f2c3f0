"""Rules that hand an equation to its driver, with callbacks for its expressions."""

from collections.abc import Sequence

import sympy as sp

from ..declare.equations import (
    BackwardEquation,
    ConvolutionChain,
    Inversion,
    Quadrature,
    RenewalEquation,
    RunningIntegrals,
)
from ..declare.find_changes import find_changes
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from ..stages.find_poles import RootShift
from . import complex_numbers as numbers
from .containers import Solution, packed, size, write
from .control import share_loops
from .program import Type, Value
from .scope import Complex, Scope, lowers, prepare


def callback(
    scope: Scope, name: str, variables: Sequence[sp.Symbol], items: Sequence[sp.Expr]
) -> Value:
    """A function from the variables to the items."""
    builder = scope.builder
    with builder.callback(name) as (closure, x, out):
        values = {symbol: builder.load(x, k, symbol.name) for k, symbol in enumerate(variables)}
        share_loops(inner := scope.binding(values), items)
        write(inner, out, items)
    return closure


def solve(scope: Scope, driver: str, count: Value, *operands: Value | int, label: str) -> Solution:
    builder = scope.builder
    results = builder.buffer(builder.multiply(2, count), label)
    builder.comment(f"Solve for {label}: the values, and then their errors")
    builder.call(driver, builder.work, *operands, results, writes=results)
    return Solution(builder.ready(results), count)


def _refuse_inexact(expressions: Sequence[sp.Expr], place: str) -> None:
    for expr in expressions:
        if error_bound(expr, rounding=False) != 0:
            raise CannotCompile(f"an integral or equation cannot stand inside {place}")


@lowers(Quadrature)
def _quadrature(scope: Scope, quadrature: Quadrature) -> Solution:
    builder, x, integrands = scope.builder, quadrature.variable, list(quadrature.integrands)
    _refuse_inexact([quadrature.lower, quadrature.upper], "the limit of an integral")
    # The errors of what is solved inside an integrand are integrated beside it.
    inherited = [error_bound(f, rounding=False) for f in integrands]
    inherited = inherited if any(error != 0 for error in inherited) else []
    count = len(integrands) + len(inherited)
    with builder.callback("integrands", takes_blocks=True) as (closure, node, out):
        inner = scope.binding({x: builder.with_logarithm(node, x.name)})
        share_loops(inner, integrands)
        write(inner, out, [*integrands, *inherited])
    limits = scope.lanes(quadrature.lower), scope.lanes(quadrature.upper)
    cuts = packed(scope, find_changes(integrands, x, quadrature.free_symbols), "cuts")
    operands = closure, count, len(integrands), not builder.in_callback, *limits, *cuts
    solution = solve(scope, "integrate", builder.literal(count), *operands, label="integrals")
    for k in range(len(inherited)):
        error = builder.function("magnitude", builder.load(solution.buffer, len(integrands) + k))
        builder.store(solution.buffer, count + k, error, "+")
    return solution


@lowers(Inversion)
def _inversion(scope: Scope, inversion: Inversion) -> Solution:
    builder, count = scope.builder, len(inversion.transforms)
    _refuse_inexact([*inversion.transforms, inversion.time], "a Laplace transform")
    shift = scope.real(inversion.shift)
    with builder.callback("transforms", takes_blocks=True) as (closure, x, out):
        s = Complex(builder.add(builder.load(x, 0, "s_re"), shift), builder.load(x, 1, "s_im"))
        inner = scope.binding({inversion.variable: s})
        for k, transform in enumerate(inversion.transforms):
            value = numbers.as_complex(builder, inner.lower(transform))
            builder.store(out, k, value.re)
            builder.store(out, count + k, value.im)
    operands = closure, count, scope.lanes(inversion.time), scope.lanes(inversion.radius)
    solution = solve(scope, "invert", builder.literal(count), *operands, label="inverses")
    if inversion.shift != 0:  # F(s + shift) is the transform of exp(-shift t) f(t)
        growth = builder.function("exp", builder.multiply(shift, scope.lanes(inversion.time)))
        for k in range(2 * count):
            builder.store(solution.buffer, k, growth, "*")
    return solution


@lowers(RootShift)
def _root_shift(scope: Scope, shift: RootShift) -> Value:
    builder, (time, *terms) = scope.builder, shift.args
    coefficients = builder.buffer(len(terms), "coefficients")
    for k, term in enumerate(terms):  # they are real, though they may be written with I
        builder.store(coefficients, k, numbers.parts(scope.lower(term))[0])
    operands = builder.work, builder.ready(coefficients), len(terms), scope.lanes(time)
    return builder.operation("root_shift", Type.LANES, *operands, label="shift")


@lowers(BackwardEquation)
def _backward(scope: Scope, equation: BackwardEquation) -> Solution:
    builder = scope.builder
    with builder.callback("slopes") as (closure, x, out):
        values = builder.operation("offset", Type.REALS, x, 1, label=equation.values.name)
        time = builder.load(x, 0, equation.time.name)
        inner = scope.binding({equation.time: time, equation.values: values})
        write(inner, out, [equation.slopes, equation.advantages])
    sizes = size(scope, equation.values), size(scope, equation.advantages)
    most = scope.whole(equation.most_switches)
    count = builder.add(sizes[0], builder.multiply(sizes[1], most))
    operands = closure, *sizes, most, scope.real(equation.initial), scope.lanes(equation.horizon)
    return solve(scope, "solve_backward", count, *operands, label=equation.name)


def _curves(scope: Scope, driver: str, *operands: Value | int, label: str) -> Value:
    builder = scope.builder
    if builder.block is not builder.top:
        raise CannotCompile(f"{label} cannot depend on the variable of a sum or an integral")
    return builder.fresh(driver, Type.CURVES, builder.work, *operands, label=label)


@lowers(RenewalEquation)
def _renewal(scope: Scope, equation: RenewalEquation) -> Value:
    _refuse_inexact([equation.horizon], "the horizon of a renewal equation")
    terms = prepare([equation.survival, *equation.forcing.values()])
    errors = [error_bound(term, rounding=False) for term in terms]
    closure = callback(scope, "terms", [equation.age], [*terms, *errors])
    cuts = packed(scope, find_changes(terms, equation.age, equation.free_symbols), "cuts")
    operands = closure, len(equation.forcing), scope.lanes(equation.horizon), *cuts
    return _curves(scope, "solve_renewal", *operands, label=equation.name)


@lowers(RunningIntegrals)
def _running(scope: Scope, equation: RunningIntegrals) -> Value:
    builder, integrands = scope.builder, prepare(list(equation.integrands.values()))
    _refuse_inexact([*integrands, equation.horizon], "a running integral")
    with builder.callback("rates", takes_blocks=True) as (closure, node, out):
        inner = scope.binding({equation.age: builder.with_logarithm(node, equation.age.name)})
        share_loops(inner, integrands)
        write(inner, out, integrands)
    spans = scope.lanes(equation.horizon), scope.lanes(equation.typical)
    return _curves(scope, "accumulate", closure, len(integrands), *spans, label=equation.name)


@lowers(ConvolutionChain)
def _convolutions(scope: Scope, chain: ConvolutionChain) -> Value:
    gap = prepare([chain.gap])
    _refuse_inexact(gap, "the distribution of a gap")
    closure = callback(scope, "gap", [chain.time, chain.number], gap)
    limits = scope.whole(chain.most), scope.lanes(chain.negligible), scope.lanes(chain.horizon)
    return _curves(scope, "convolve_gaps", closure, *limits, label=chain.name)
