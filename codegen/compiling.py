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
from .declare.explicit import Problem, Solved
from .declare.kernels import Guard, Kernel
from .errors import CannotCompile, ToleranceWarning
from .generate import generate_module
from .runtime import Status
from .runtime.targets import TWIN
from .stages.accept import accept
from .stages.expectations import as_integrals
from .stages.mend_derivatives import mend_derivatives
from .stages.separate_terms import separate_terms
from .stages.split_delays import split_delays
from .stages.widen import ORDINARY, is_extreme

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
        self._kernel, self._sources = _load(declared, backend)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restores a pickled kernel. One from a release that compiled Cython is generated anew."""
        if f"{cache.STEM}.ll" in state["_sources"]:
            self.__dict__.update(state)
        else:
            CompiledKernel.__init__(self, state["_declared"], state["_form"], state["_backend"])

    @cached_property
    def _for_extremes(self) -> runtime.Kernel:
        """Few calls need it, so it is compiled when the first one does."""
        return _load(replace(self._declared, guard=Guard.EXTREMES), self._backend)[0]

    @property
    def source(self) -> str:
        """The code that a call runs: Cython, or the twin's Python."""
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
        kernel = self._kernel
        if len(values) != len(kernel.scalars):
            raise TypeError(f"the kernel takes {len(kernel.scalars)} arguments, not {len(values)}")
        arguments = dict(zip(kernel.scalars, values, strict=True))
        kept = None if with_errors or kernel.driver_depth else 0
        found = kernel(arguments, threads=threads, kept_errors=kept, target=self._target)
        outputs, errors = list(found.values.values()), list(found.errors.values())
        status = found.status
        if (status.any() or not self._is_watched) and (
            again := self._suspects(values, status)
        ).any():
            own = {x: np.broadcast_to(v, again.shape)[again] for x, v in arguments.items()}
            redone = self._for_extremes(own, threads=threads, kept_errors=kept, target=self._target)
            outputs = _patched(outputs, again, list(redone.values.values()))
            errors = _patched(errors, again, list(redone.errors.values()))
            (status,) = _patched([status], again, [redone.status])
        if unmet := np.count_nonzero(status):
            message = (
                f"at {unmet:,} of {status.size:,} points, a value is not finite or did not "
                f"meet the relative tolerance of {runtime.DEFAULT_TOLERANCE:g}"
            )
            warnings.warn(message, ToleranceWarning, stacklevel=3)
            if kernel.driver_depth:
                outputs = list(map(_if_reliable, outputs, errors))
        return outputs, errors

    def _suspects(self, values: tuple[Any, ...], status: Any) -> Any:
        """The sets in which something may have left the range of a double."""
        if self._is_watched:
            return np.asarray(status == Status.OUT_OF_RANGE)
        found = status == Status.NOT_FINITE
        for column in map(np.asarray, values):
            found = found | ~_is_ordinary(column.astype(float))
        return np.asarray(found & (self._declared.guard is not Guard.EXTREMES))


def _load(declared: Kernel, backend: str) -> tuple[runtime.Kernel, cache.Sources]:
    module = cache.module_of(generate_module(cache.STEM, [declared], True, for_llvm=True))
    return module.kernel, module.sources


def _is_ordinary(x: Any) -> Any:
    size = abs(x)
    return ((size < ORDINARY) & (size > 1 / ORDINARY)) | (size == 0) | (size == np.inf) | (x != x)


def _patched(rows: list[Any], places: Any, patches: list[Any]) -> list[Any]:
    rows = [np.asarray(row) for row in rows]
    for row, patch in zip(rows, patches, strict=True):
        row[places] = patch
    return [row[()] for row in rows]


def _arranged(outputs: list[Any], form: Form) -> Any:
    if isinstance(form, list):
        return [_arranged(outputs, part) for part in form]
    if isinstance(form, int):
        return outputs[form]
    return np.reshape([outputs[k] for k in form.flat], (*form.shape, *np.shape(outputs[0])))


def _if_reliable(value: Any, error: Any) -> Any:
    """Near a root only the absolute error can be small, so that counts too."""
    return np.where(error <= np.maximum(1e-5 * abs(value), 1e-9), value, np.nan)[()]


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
    items = [mend_derivatives(as_integrals(x)) if isinstance(x, sp.Expr) else x for x in items]
    arguments = accept(items, [args] if isinstance(args, sp.Symbol) else list(args))
    outputs = {f"output_{k}": separate_terms(split_delays(sp.S(x))) for k, x in enumerate(items)}
    guard = _guard(sp.Tuple(*outputs.values()))
    declared = Kernel("kernel", "A user's expression.", outputs, arguments, guard=guard)
    return CompiledKernel(declared, form, backend)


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
    return Guard.LOGARITHMS if outputs.has(sp.Integral, InverseAt, Solved) else Guard.WATCH
