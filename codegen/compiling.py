"""Compile a user's own expression at run time, with the code that the build uses."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import sympy as sp

from . import cache, runtime
from .declare import Kernel
from .errors import CannotCompile, ToleranceWarning
from .generate import generate_module
from .runtime.targets import TWIN, UNCOMPILED
from .stages.mend_derivatives import mend_derivatives


class CompiledKernel:
    """Call it with a number or an array for each argument. They broadcast as in NumPy.

    Any value that misses the tolerance brings a `ToleranceWarning`. If the kernel holds an
    integral, a transform or an equation, a value whose error is not far below its own size comes
    back as NaN. A plain formula's comes back as computed, even if rounding has left no digit.
    """

    def __init__(self, kernel: runtime.Kernel, sources: cache.Sources, single: bool) -> None:
        self._kernel, self._sources, self._single = kernel, sources, single

    @property
    def source(self) -> str:
        """The code that a call runs: Cython, or the twin's Python."""
        is_twin = self._kernel.module in UNCOMPILED or runtime.default_target() == TWIN
        return self._sources[f"{cache.STEM}.py" if is_twin else f"_{cache.STEM}.pyx"]

    def __call__(self, *values: Any, threads: int | None = None) -> Any:
        outputs = self._kernel.on_scalars(values) if threads is None else None
        if outputs is None:
            outputs, _ = self._evaluate(values, threads, with_errors=False)
        return outputs[0] if self._single else outputs

    def with_errors(self, *values: Any, threads: int | None = None) -> tuple[Any, Any]:
        """The values, and an estimate of the absolute error of each."""
        outputs, errors = self._evaluate(values, threads, with_errors=True)
        return (outputs[0], errors[0]) if self._single else (outputs, errors)

    def _evaluate(
        self, values: tuple[Any, ...], threads: int | None, with_errors: bool
    ) -> tuple[list[Any], list[Any]]:
        kernel = self._kernel
        if len(values) != len(kernel.scalars):
            raise TypeError(f"the kernel takes {len(kernel.scalars)} arguments, not {len(values)}")
        arguments = dict(zip(kernel.scalars, values, strict=True))
        kept = None if with_errors or kernel.driver_depth else 0
        found = kernel(arguments, threads=threads, kept_errors=kept)
        outputs, errors = list(found.values.values()), list(found.errors.values())
        if unmet := np.count_nonzero(found.status):
            message = (
                f"at {unmet:,} of {found.status.size:,} points, a value is not finite or did not "
                f"meet the relative tolerance of {runtime.DEFAULT_TOLERANCE:g}"
            )
            warnings.warn(message, ToleranceWarning, stacklevel=3)
            if kernel.driver_depth:
                outputs = list(map(_if_reliable, outputs, errors))
        return outputs, errors


def _if_reliable(value: Any, error: Any) -> Any:
    """Near a root only the absolute error can be small, so that counts too."""
    return np.where(error <= np.maximum(1e-5 * abs(value), 1e-9), value, np.nan)[()]


def compile_kernel(
    args: sp.Symbol | Sequence[sp.Symbol], expr: Any, *, backend: str = "compiled"
) -> CompiledKernel:
    """As `sympy.lambdify`, for an expression or a list of them, but compiled.

    The expression may hold `Integral`, `Sum`, `Piecewise`, `InverseLaplaceTransform`, and the
    results of `kolmogorov` and `renewal`, and their derivatives by `sympy.diff`. With
    `backend="numpy"`, the NumPy twin runs.
    """
    if backend not in ("compiled", TWIN):
        raise ValueError(f'backend must be "compiled" or "numpy", not {backend!r}')
    if isinstance(args, sp.Expr) and not isinstance(args, sp.Symbol):
        raise CannotCompile(f"the arguments come first, and {args} is not a list of symbols")
    single = not isinstance(expr, list | tuple)
    outputs = {
        f"output_{k}": mend_derivatives(item) if isinstance(item, sp.Expr) else item
        for k, item in enumerate([expr] if single else expr)
    }
    arguments = [args] if isinstance(args, sp.Symbol) else list(args)
    declared = Kernel("kernel", "A user's expression.", outputs, arguments)
    sources = generate_module(cache.STEM, [declared], users_names=True)
    targets = [] if backend == TWIN else [runtime.default_target()]
    module = cache.load(repr(sources), lambda: sources, targets)
    return CompiledKernel(module.kernel, module.sources, single)
