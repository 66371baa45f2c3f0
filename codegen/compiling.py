"""Compile a user's own expression at run time, with the code that the build uses."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from . import cache, runtime
from .declare.equations import InverseAt
from .declare.expectations import without_randomness
from .declare.explicit import EquationAtom, Solved
from .declare.functions import DEFINITIONS
from .declare.kernels import Guard, KernelSpec
from .declare.leibniz import differentiate_integrals, with_jumps
from .declare.scaled import provided_zero
from .errors import CannotCompile, ToleranceWarning, refusing_sympy_errors
from .generate import generate_module
from .runtime.guarded import CAREFUL, EXTREMES, FIRST, GuardedKernel, is_ordinary
from .runtime.layouts import Layout, arranged
from .runtime.targets import TWIN
from .stages.accept import accept
from .stages.mend_derivatives import mend_derivatives
from .stages.name_tails import name_tails
from .stages.separate_terms import separate_terms
from .stages.split_delays import split_delays
from .stages.split_integrals import split_integrals
from .stages.widen import is_extreme

SMOOTH = sp.exp, sp.log, sp.sin, sp.cos, sp.tanh, sp.atan, sp.erf, sp.erfc, sp.gamma


class CompiledKernel:
    """Call it with a number or an array for each argument. They broadcast as in NumPy.

    Any value that misses the tolerance brings a `ToleranceWarning`. If the kernel holds an
    integral, a transform or an equation, a value whose error is not far below its own size comes
    back as NaN. A plain formula's comes back as computed, even if rounding has left no digit.
    """

    def __init__(self, declared: KernelSpec, form: Layout, backend: str) -> None:
        self._declared, self._form, self._backend = declared, form, backend
        self._is_watched, self._is_single = declared.guard is Guard.WATCH, isinstance(form, int)
        self._guarded = guarded_kernel(declared, TWIN if backend == TWIN else None)
        self._kernel = self._guarded.first

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restores a pickled kernel. One from an earlier release is generated anew."""
        if "_guarded" in state:
            self.__dict__.update(state)
        else:
            CompiledKernel.__init__(self, state["_declared"], state["_form"], state["_backend"])

    @property
    def source(self) -> str:
        """The kernel's program as Cython, or as Python if the NumPy twin runs it."""
        is_twin = TWIN in (self._backend, runtime.default_target())
        sources = generate_module(cache.STEM, [self._declared], users_names=True)
        return sources[f"{cache.STEM}.py" if is_twin else f"_{cache.STEM}.pyx"]

    def __call__(self, *values: Any, threads: int | None = None) -> Any:
        outputs = (
            self._kernel.on_scalars(values) if threads is None and self._backend != TWIN else None
        )
        if outputs is None or not (self._is_watched or all(map(is_ordinary, values))):
            outputs, _ = self._evaluate(values, threads, kept_errors=0)
        return outputs[0] if self._is_single else arranged(outputs, self._form)

    def with_errors(self, *values: Any, threads: int | None = None) -> tuple[Any, Any]:
        """Returns the values, and an estimate of the absolute error of each."""
        outputs, errors = self._evaluate(values, threads, kept_errors=None)
        return arranged(outputs, self._form), arranged(errors, self._form)

    def _evaluate(
        self, values: tuple[Any, ...], threads: int | None, kept_errors: int | None
    ) -> tuple[list[Any], list[Any]]:
        """Returns the outputs and their errors, and warns if any point misses the tolerance."""
        kernel = self._kernel
        if len(values) != len(kernel.scalars):
            raise TypeError(f"the kernel takes {len(kernel.scalars)} arguments, not {len(values)}")
        arguments = dict(zip(kernel.scalars, values, strict=True))
        result = self._guarded.run(arguments, threads, kept_errors)
        if result.status.any():
            miss = self._guarded.describe_miss(self._subjects(), arguments, result)
            message = f"{miss}; with_errors gives the error at each."
            warnings.warn(message, ToleranceWarning, stacklevel=3)
        return self._guarded.reliable_values(result), list(result.errors.values())

    def _subjects(self) -> list[str]:
        """Returns what a warning calls each output."""
        first, *others = outputs = list(self._declared.outputs.values())
        if others:
            return [f"Output {k + 1} of {len(outputs)}" for k in range(len(outputs))]
        return ["The integral" if isinstance(first, sp.Integral) else "The value"]


def forms_of(declared: KernelSpec) -> dict[str, KernelSpec]:
    """Returns the declarations of those forms that a `GuardedKernel` may ask for, by name."""
    forms = {FIRST: declared}
    if declared.is_quick:
        forms[CAREFUL] = replace(declared, is_quick=False)
    if declared.guard is not Guard.EXTREMES:
        forms[EXTREMES] = replace(declared, guard=Guard.EXTREMES, is_quick=False)
    return forms


def guarded_kernel(declared: KernelSpec, target: str | None = None) -> GuardedKernel:
    """Returns the kernel of a declaration. LLVM compiles each form when a call first needs it."""
    return GuardedKernel(partial(_load, declared), declared.guard, declared.is_quick, target)


@refusing_sympy_errors()
def _load(declared: KernelSpec, form: str) -> runtime.Kernel:
    sources = generate_module(cache.STEM, [forms_of(declared)[form]], True, for_llvm=True)
    return cache.module_of(sources).kernel


@refusing_sympy_errors()
def compile_kernel(
    args: sp.Symbol | Sequence[sp.Symbol], expr: Any, *, backend: str = "compiled"
) -> CompiledKernel:
    """As `sympy.lambdify`, for an expression, a `Matrix` or a list of them, but compiled.

    The expression may hold `Integral`, `Sum`, `Piecewise`, `InverseLaplaceTransform`, the
    expectations of `sympy.stats`, the results of `kolmogorov` and `renewal`, and derivatives by
    `sympy.diff`. With `backend="numpy"`, the NumPy twin runs.
    """
    if backend not in ("compiled", TWIN):
        raise ValueError(f'backend must be "compiled" or "numpy", not {backend!r}')
    if isinstance(args, sp.Expr) and not (isinstance(args, sp.Symbol) or args.is_Matrix):
        raise CannotCompile(f"the arguments come first, and {args} is not a list of symbols")
    items: list[Any] = []
    layout = flatten(expr, items)
    declared = declare_kernel([args] if isinstance(args, sp.Symbol) else list(args), items)
    return CompiledKernel(declared, layout, backend)


@refusing_sympy_errors()
def declare_kernel(symbols: Sequence[sp.Symbol], items: Sequence[Any]) -> KernelSpec:
    """Returns the guarded kernel whose outputs are a user's scalar expressions."""
    items = [_written_out(x) if isinstance(x, sp.Expr) else x for x in items]
    arguments = accept(items, symbols)
    outputs = {
        f"output_{k}": separate_terms(split_delays(split_integrals(sp.S(x))))
        for k, x in enumerate(items)
    }
    guard = _guard(together := sp.Tuple(*outputs.values()))
    is_quick = guard is Guard.LOGARITHMS or (guard is Guard.WATCH and _is_long_and_smooth(together))
    return KernelSpec(
        FIRST, "A user's expression.", outputs, arguments, guard=guard, is_quick=is_quick
    )


@refusing_sympy_errors()
def derivative_of(expr: sp.Expr, symbol: sp.Symbol) -> sp.Expr:
    """Returns the derivative of a user's expression, with the terms of any jumps that move."""
    steps_as_pieces = _written_out(expr).replace(
        lambda part: isinstance(part, sp.Heaviside | sp.sign),
        lambda step: DEFINITIONS[type(step)](*step.args),
    )
    return with_jumps(steps_as_pieces).diff(symbol)


def _written_out(expr: sp.Expr) -> sp.Expr:
    return name_tails(mend_derivatives(differentiate_integrals(without_randomness(expr))))


def flatten(expr: Any, items: list[Any]) -> Layout:
    """Adds the scalars of `expr` to `items`, and returns where each went."""
    if isinstance(expr, list | tuple | sp.Tuple):
        return [flatten(part, items) for part in expr]
    if isinstance(expr, sp.MatrixExpr) and not expr.has(sp.MatrixSymbol):
        expr = expr.as_explicit()
    if isinstance(expr, sp.MatrixBase | sp.NDimArray):
        entries = sp.flatten(expr.tolist())
        items += entries
        return np.arange(len(items) - len(entries), len(items)).reshape(expr.shape)
    items.append(expr)
    return len(items) - 1


def _guard(outputs: sp.Tuple) -> Guard:
    """Drivers meet underflow in every tail, so watching for it would tell nothing."""
    numbers = outputs.atoms(sp.Number).union(
        *(x.parts.atoms() for x in outputs.atoms(EquationAtom))
    )
    if any(is_extreme(x) and not 1e-150 < abs(x) < 1e150 for x in numbers):
        return Guard.EXTREMES
    return (
        Guard.LOGARITHMS
        if outputs.has(sp.Integral, InverseAt, Solved, provided_zero)
        else Guard.WATCH
    )


def _is_long_and_smooth(outputs: sp.Tuple) -> bool:
    """Returns whether a formula gains from its quick form, and has no step that would notice it.

    A short formula keeps its exact results, such as 2**3 and 49/49.
    """
    is_long = sum(not (x.exp.is_Integer and x.exp > 0) for x in outputs.atoms(sp.Pow)) > 2
    return is_long and all(
        isinstance(x, SMOOTH) for x in outputs.atoms(sp.Function, sp.Sum, sp.Product)
    )
