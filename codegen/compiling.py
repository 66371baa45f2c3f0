"""Compile a user's own expression at run time, with the code that the build uses."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from . import cache, runtime
from .declare.equations import InverseAt
from .declare.expectations import without_randomness
from .declare.explicit import Problem, Solved
from .declare.kernels import Guard, Kernel
from .declare.leibniz import differentiate_integrals
from .declare.scaled import provided_zero
from .errors import CannotCompile, ToleranceWarning, refusing_sympy_errors
from .generate import generate_module
from .misses import describe_miss
from .runtime import Status
from .runtime.targets import TWIN
from .stages.accept import accept
from .stages.mend_derivatives import mend_derivatives
from .stages.separate_terms import separate_terms
from .stages.split_delays import split_delays
from .stages.split_integrals import split_integrals
from .stages.widen import ORDINARY, is_extreme

SMOOTH = sp.exp, sp.log, sp.sin, sp.cos, sp.tanh, sp.atan, sp.erf, sp.erfc, sp.gamma
# A place among the outputs, a matrix of them, or a list of either.
Form = int | np.ndarray | list["Form"]


class CompiledKernel:
    """Call it with a number or an array for each argument. They broadcast as in NumPy.

    Any value that misses the tolerance brings a `ToleranceWarning`. If the kernel holds an
    integral, a transform or an equation, a value whose error is not far below its own size comes
    back as NaN. A plain formula's comes back as computed, even if rounding has left no digit.
    """

    def __init__(self, declared: Kernel, form: Form, backend: str) -> None:
        self._declared, self._form, self._backend = declared, form, backend
        self._is_watched, self._is_single = declared.guard is Guard.WATCH, isinstance(form, int)
        self._kernel, self._sources = _load(declared)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restores a pickled kernel. One from a release that compiled Cython is generated anew."""
        if f"{cache.STEM}.ll" in state["_sources"]:
            self.__dict__.update(state)
        else:
            CompiledKernel.__init__(self, state["_declared"], state["_form"], state["_backend"])

    @cached_property
    def _careful(self) -> runtime.Kernel:
        """The kernel that searches for peaks. It is compiled when a call first needs it."""
        return _load(replace(self._declared, is_quick=False))[0]

    @cached_property
    def _for_extremes(self) -> runtime.Kernel:
        """The kernel that works in logarithms. It too is compiled when a call first needs it."""
        return _load(replace(self._declared, guard=Guard.EXTREMES, is_quick=False))[0]

    @property
    def source(self) -> str:
        """The kernel's program as Cython, or as Python if the NumPy twin runs it."""
        if self._target == TWIN:
            return self._sources[f"{cache.STEM}.py"]
        return generate_module(cache.STEM, [self._declared], users_names=True)[f"_{cache.STEM}.pyx"]

    @property
    def _target(self) -> str:
        return TWIN if self._backend == TWIN else runtime.default_target()

    def __call__(self, *values: Any, threads: int | None = None) -> Any:
        outputs = (
            self._kernel.on_scalars(values) if threads is None and self._backend != TWIN else None
        )
        if outputs is None or not (self._is_watched or all(map(_is_ordinary, values))):
            outputs, _ = self._evaluate(values, threads, with_errors=False)
        return outputs[0] if self._is_single else _arranged(outputs, self._form)

    def with_errors(self, *values: Any, threads: int | None = None) -> tuple[Any, Any]:
        """The values, and an estimate of the absolute error of each."""
        outputs, errors = self._evaluate(values, threads, with_errors=True)
        return _arranged(outputs, self._form), _arranged(errors, self._form)

    def _evaluate(
        self, values: tuple[Any, ...], threads: int | None, with_errors: bool
    ) -> tuple[list[Any], list[Any]]:
        """Returns the outputs and their errors, and warns if any point misses the tolerance."""
        kernel = self._kernel
        if len(values) != len(kernel.scalars):
            raise TypeError(f"the kernel takes {len(kernel.scalars)} arguments, not {len(values)}")
        arguments = dict(zip(kernel.scalars, values, strict=True))
        result = self._run(arguments, threads, with_errors or bool(kernel.driver_depth))
        outputs, errors = list(result.values.values()), list(result.errors.values())
        if result.status.any():
            warnings.warn(self._describe_miss(arguments, result), ToleranceWarning, stacklevel=3)
            if kernel.driver_depth:
                outputs = list(map(_if_reliable, outputs, errors))
        return outputs, errors

    def _run(
        self, arguments: dict[str, Any], threads: int | None, with_errors: bool
    ) -> runtime.Evaluation:
        """Runs the quickest kernel, and then a more careful one on the sets that need it."""

        def run(kernel: runtime.Kernel, given: dict[str, Any]) -> runtime.Evaluation:
            kept = None if with_errors else 0
            return kernel(given, threads=threads, kept_errors=kept, target=self._target)

        result, extreme = run(self._kernel, arguments), self._has_extreme_argument(arguments)
        if not (extreme.any() or result.status.any()):
            return result
        extreme = extreme | (result.status == Status.OUT_OF_RANGE)
        rough = np.asarray((result.status != Status.OK) & ~extreme)
        if self._declared.is_quick and rough.any() and self._careful is not self._kernel:
            result = _patched(result, rough, run(self._careful, _at(arguments, rough)))
        if (extreme := np.asarray(extreme | self._has_left_the_range(result.status))).any():
            result = _patched(result, extreme, run(self._for_extremes, _at(arguments, extreme)))
        return result

    def _has_extreme_argument(self, arguments: dict[str, Any]) -> Any:
        """Returns the sets in which a product of the arguments could leave the range unnoticed."""
        extreme: Any = np.False_
        if self._declared.guard is Guard.LOGARITHMS:
            for column in (np.asarray(value, float) for value in arguments.values()):
                if column.size and not 1 / ORDINARY < column.min() <= column.max() < ORDINARY:
                    extreme = extreme | ~_is_ordinary(column)
        return extreme

    def _has_left_the_range(self, status: Any) -> Any:
        """Returns the sets that the kernel for extremes may still be able to compute."""
        if self._is_watched:
            return status == Status.OUT_OF_RANGE
        return (status == Status.NOT_FINITE) & (self._declared.guard is not Guard.EXTREMES)

    def _describe_miss(self, arguments: dict[str, Any], result: runtime.Evaluation) -> str:
        """Returns the warning for the first point that missed the tolerance."""
        missed = np.asarray(result.status != Status.OK)
        first = np.unravel_index(missed.argmax(), missed.shape)

        def at_first(rows: dict[str, Any]) -> dict[str, Any]:
            return {name: np.broadcast_to(row, missed.shape)[first] for name, row in rows.items()}

        point = at_first(arguments)
        if result.errors:
            result = replace(result, values=at_first(result.values), errors=at_first(result.errors))
        else:  # a formula's errors are not stored, as that would slow every call
            result = self._run(point, 1, with_errors=True)
        is_integral = all(isinstance(x, sp.Integral) for x in self._declared.outputs.values())
        noun = "integral" if is_integral else "value"
        return describe_miss(noun, point, result, int(missed.sum()), missed.size)


@refusing_sympy_errors()
def _load(declared: Kernel) -> tuple[runtime.Kernel, cache.Sources]:
    module = cache.module_of(generate_module(cache.STEM, [declared], True, for_llvm=True))
    return module.kernel, module.sources


def _is_ordinary(x: Any) -> Any:
    size = abs(x)
    return ((size < ORDINARY) & (size > 1 / ORDINARY)) | (size == 0) | (size == np.inf) | (x != x)


def _at(arguments: dict[str, Any], sets: Any) -> dict[str, Any]:
    """Returns the arguments of the sets that a mask selects."""
    return {name: np.broadcast_to(value, sets.shape)[sets] for name, value in arguments.items()}


def _patched(
    result: runtime.Evaluation, sets: Any, patch: runtime.Evaluation
) -> runtime.Evaluation:
    """Returns the result, with the patch in place of the sets that a mask selects."""

    def mended(row: Any, replacement: Any) -> Any:
        (row := np.asarray(row))[sets] = replacement
        return row[()]

    values = {name: mended(row, patch.values[name]) for name, row in result.values.items()}
    errors = {name: mended(row, patch.errors[name]) for name, row in result.errors.items()}
    return runtime.Evaluation(values, errors, mended(result.status, patch.status), result.target)


def _arranged(outputs: list[Any], form: Form) -> Any:
    if isinstance(form, list):
        return [_arranged(outputs, part) for part in form]
    if isinstance(form, int):
        return outputs[form]
    return np.reshape([outputs[k] for k in form.flat], (*form.shape, *np.shape(outputs[0])))


def _if_reliable(value: Any, error: Any) -> Any:
    """Near a root only the absolute error can be small, so that counts too."""
    return np.where(error <= np.maximum(1e-5 * abs(value), 1e-9), value, np.nan)[()]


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
    form = _listed(expr, items)
    items = [_written_out(x) if isinstance(x, sp.Expr) else x for x in items]
    arguments = accept(items, [args] if isinstance(args, sp.Symbol) else list(args))
    outputs = {
        f"output_{k}": separate_terms(split_delays(split_integrals(sp.S(x))))
        for k, x in enumerate(items)
    }
    guard = _guard(together := sp.Tuple(*outputs.values()))
    is_quick = guard is Guard.LOGARITHMS or (guard is Guard.WATCH and _is_long_and_smooth(together))
    doc = "A user's expression."
    declared = Kernel("kernel", doc, outputs, arguments, guard=guard, is_quick=is_quick)
    return CompiledKernel(declared, form, backend)


def _written_out(expr: sp.Expr) -> sp.Expr:
    return mend_derivatives(differentiate_integrals(without_randomness(expr)))


def _listed(expr: Any, items: list[Any]) -> Form:
    """Adds the scalars of `expr` to `items`, and says where each went."""
    if isinstance(expr, list | tuple | sp.Tuple):
        return [_listed(part, items) for part in expr]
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
    numbers = outputs.atoms(sp.Number).union(*(x.parts.atoms() for x in outputs.atoms(Problem)))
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
