"""Compile a user's own expression at run time, with the code that the build uses."""

import sys
import tempfile
import warnings
from collections.abc import Sequence
from importlib.util import module_from_spec, spec_from_file_location
from itertools import count
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
import sympy as sp

from . import runtime
from .build import build_in_folder
from .declare import Kernel
from .errors import CannotCompile, ToleranceWarning
from .generate import generate_module
from .runtime.targets import TWIN

_serials = count(1)


class CompiledFunction:
    """Call it with a number or an array for each argument. They broadcast as in NumPy."""

    def __init__(self, kernel: runtime.Kernel, target: str, single: bool) -> None:
        self._kernel, self._target, self._single = kernel, target, single

    def __call__(self, *values: Any, threads: int | None = None) -> Any:
        names = self._kernel.scalars
        if len(values) != len(names):
            raise TypeError(f"the kernel takes {len(names)} arguments, not {len(values)}")
        arguments = dict(zip(names, values, strict=True))
        found = self._kernel(arguments, threads=threads, target=self._target, kept_errors=0)
        if unmet := np.count_nonzero(found.status):
            message = (
                f"at {unmet:,} of {found.status.size:,} points, a value is not finite or did not "
                f"meet the relative tolerance of {runtime.DEFAULT_TOLERANCE:g}"
            )
            warnings.warn(message, ToleranceWarning, stacklevel=2)
        outputs = list(found.values.values())
        return outputs[0] if self._single else outputs


def compile_kernel(
    args: sp.Symbol | Sequence[sp.Symbol], expr: Any, *, backend: str = "compiled"
) -> CompiledFunction:
    """As `sympy.lambdify`, for an expression or a list of them, but compiled.

    The expression may hold `Integral`, `Sum`, `Piecewise` and `InverseLaplaceTransform`.
    With `backend="numpy"`, nothing is compiled and the NumPy twin runs.
    """
    if backend not in ("compiled", TWIN):
        raise ValueError(f'backend must be "compiled" or "numpy", not {backend!r}')
    single = not isinstance(expr, list | tuple)
    outputs = {f"output_{k}": item for k, item in enumerate([expr] if single else expr)}
    arguments = [args] if isinstance(args, sp.Symbol) else list(args)
    name = f"warrantykit_kernel_{next(_serials)}"
    files = generate_module(name, [Kernel("kernel", "A user's expression.", outputs, arguments)])
    target = TWIN if backend == TWIN else runtime.default_target()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        folder = Path(temporary)
        for file, text in files.items():
            (folder / file).write_text(text, encoding="utf-8")
        if target != TWIN:
            build_in_folder(folder, name, [target])
            if not (built := [*folder.glob(f"_{name}_{target}.*")]):
                raise CannotCompile('no C compiler works here; install one, or use backend="numpy"')
            _load(f"_{name}_{target}", built[0])
        return CompiledFunction(_load(name, folder / f"{name}.py").kernel, target, single)


def _load(name: str, path: Path) -> ModuleType:
    spec = spec_from_file_location(name, path)
    assert spec
    assert spec.loader
    module = sys.modules[name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
