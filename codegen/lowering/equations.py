"""Defines the lowering rules that pass an equation to its driver, with its terms as callbacks.

Integrals, transforms and Kolmogorov systems have separate modules.
"""

from collections.abc import Sequence

import sympy as sp

from ..declare.equations import (
    BackwardEquation,
    ConvolutionChain,
    RenewalEquation,
    RunningIntegrals,
)
from ..declare.find_changes import find_changes
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from .containers import Solution, refuse_inexact, size, solve, total_size, write
from .control import share_loops
from .integrals import surveyed_horizon
from .program import Type, Value
from .scope import Scope, lowers, prepare


def callback(
    scope: Scope, name: str, variables: Sequence[sp.Symbol], items: Sequence[sp.Expr]
) -> Value:
    """Returns the closure of a new callback that computes `items` from `variables` at one point."""
    builder = scope.builder
    with builder.callback(name) as (closure, x, out):
        values = {symbol: builder.load(x, k, symbol.name) for k, symbol in enumerate(variables)}
        share_loops(inner := scope.binding(values), items)
        write(inner, out, items)
    return closure


@lowers(BackwardEquation)
def _backward(scope: Scope, equation: BackwardEquation) -> Solution:
    """Lowers a backward equation to a call of `solve_backward`, and returns the solution."""
    builder = scope.builder
    with builder.callback("slopes") as (closure, x, out):
        values = builder.operation("offset", Type.REALS, x, 1, label=equation.values.name)
        time = builder.load(x, 0, equation.time.name)
        inner = scope.binding({equation.time: time, equation.values: values})
        write(inner, out, [equation.slopes, equation.advantages])
    sizes = size(scope, equation.values), size(scope, equation.advantages)
    limit = scope.whole(equation.most_switches)
    count = builder.add(sizes[0], builder.multiply(sizes[1], limit))
    operands = closure, *sizes, limit, scope.real(equation.initial), scope.lanes(equation.horizon)
    return solve(scope, "solve_backward", count, *operands, label=equation.name)


def _curves(scope: Scope, driver: str, *operands: Value | int, label: str) -> Value:
    """Calls a driver whose solutions are functions of time, and returns the handle of those curves.

    Raises `CannotCompile` unless the call belongs in the kernel's outermost block.
    """
    builder = scope.builder
    if builder.block is not builder.top:
        raise CannotCompile(f"{label} cannot depend on the variable of a sum or an integral")
    return builder.fresh(driver, Type.CURVES, builder.work, *operands, label=label)


@lowers(RenewalEquation)
def _renewal(scope: Scope, equation: RenewalEquation) -> Value:
    """Lowers a renewal equation to a call of `solve_renewal`, and returns its solutions' curves."""
    refuse_inexact([equation.horizon], "the horizon of a renewal equation")
    terms = prepare([equation.survival, *equation.forcing.values()])
    guarded = list(map(scope.guarded, terms))
    errors = [error_bound(term, rounding=False) for term in guarded]
    closure = callback(scope, "terms", [equation.age], [*guarded, *errors])
    changes = find_changes(terms, equation.age, equation.free_symbols)
    span = surveyed_horizon(scope, terms, equation.age, equation.horizon, changes)
    operands = closure, len(equation.forcing), *span
    return _curves(scope, "solve_renewal", *operands, label=equation.name)


@lowers(RunningIntegrals)
def _running(scope: Scope, equation: RunningIntegrals) -> Value:
    """Lowers running integrals to a call of `accumulate`, and returns their curves."""
    builder, integrands = scope.builder, prepare(list(equation.integrands.values()))
    refuse_inexact([*integrands, equation.horizon], "a running integral")
    with builder.callback("rates", takes_blocks=True) as (closure, node, out):
        inner = scope.binding({equation.age: builder.with_logarithm(node, equation.age.name)})
        share_loops(inner, integrands)
        write(inner, out, integrands)
    spans = scope.lanes(equation.horizon), scope.lanes(equation.typical)
    return _curves(
        scope, "accumulate", closure, total_size(scope, integrands), *spans, label=equation.name
    )


@lowers(ConvolutionChain)
def _convolutions(scope: Scope, chain: ConvolutionChain) -> Value:
    """Lowers a convolution chain to a call of `convolve_gaps`, and returns its curves."""
    gap = prepare([chain.gap])
    refuse_inexact(gap, "the distribution of a gap")
    closure = callback(scope, "gap", [chain.time, chain.number], gap)
    limits = scope.whole(chain.most), scope.lanes(chain.negligible), scope.lanes(chain.horizon)
    return _curves(scope, "convolve_gaps", closure, *limits, label=chain.name)
