"""Loads a model from the files that `generate` wrote.

Users' generated packages call `load_model`, so its module, its name and its arguments must stay as
they are.
"""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from functools import cache, partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime.guarded import CAREFUL, Guard, GuardedKernel
from warrantykit.codegen.runtime.layouts import Layout
from warrantykit.codegen.runtime.targets import TWIN, TWIN_SUFFIX, available_targets
from warrantykit.common.errors import warn

from .model import Model
from .parameters import Parameter
from .program import ModelProgram

if TYPE_CHECKING:
    from .symbolic import Symbolic


@cache
def interface() -> str:
    """Returns a hash of the source that generated code relies on: the drivers and their twins.

    The drivers are the numerical routines, such as quadrature, that kernels call. A kernel that was
    generated under another hash is never run.
    """
    folder = Path(runtime.__file__).parent
    files = [*folder.glob("twins/*.py"), folder / "signature.py"]
    files += (x for x in folder.with_name("drivers").iterdir() if x.suffix in (".h", ".pxi"))
    contents = (x.read_bytes().replace(b"\r", b"") for x in sorted(files, key=lambda x: x.name))
    return hashlib.sha256(b"".join(contents)).hexdigest()[:24]


def load_model(
    module: str,
    *,
    labels: Mapping[str, str],
    parameters: Sequence[Sequence[Any]],
    layouts: Mapping[str, Any],
    method: str,
    guard: int,
    generated_for: str,
    digest: str,
    expressions: Sequence[list[Any]],
) -> Model:
    """Returns the `Model` that a generated module describes. Its kernel is imported on first use.

    `module` is that module's dotted name. Each of the `parameters` is a name, a default, a lower
    and an upper limit, and whether the parameter is a whole number. Numbers that are not finite
    come as text. `guard` is the value of the kernel's `Guard`.

    `generated_for` is the `interface()` under which the module was written. If that has changed,
    the kernel is compiled anew from `expressions`, the stored SymPy. `digest` identifies the Cython
    source, so that a build of an older source is not used.
    """
    checks = {
        k: Parameter(k, float(low), float(high), whole) for k, _, low, high, whole in parameters
    }
    defaults = {name: float(x) if x in ("inf", "-inf") else x for name, x, *_ in parameters}
    load_symbolic = partial(_symbolic, expressions, len(parameters))
    if generated_for == interface():
        load_kernel = partial(_kernel, module, Guard(guard), digest)
    else:
        load_kernel = partial(_compiled_anew, module, load_symbolic)
    shapes = {name: _layout(layout) for name, layout in layouts.items()}
    model = Model.__new__(Model)
    model._begin(ModelProgram(checks, shapes, method, load_kernel, load_symbolic), defaults, labels)
    return model


def _layout(stored: Any) -> Layout:
    """Returns an output's layout from its stored form, in which a matrix is a dict."""
    if isinstance(stored, dict):
        return np.array(stored["matrix"], int)
    return [_layout(part) for part in stored] if isinstance(stored, list) else stored


def _symbolic(nodes: Sequence[list[Any]], parameter_count: int) -> Symbolic:
    """Rebuilds a model's symbols and expressions from their stored nodes. This imports SymPy."""
    from warrantykit.codegen.storing import from_nodes

    from .symbolic import Symbolic

    parts = from_nodes(nodes)
    return Symbolic(parts[:parameter_count], parts[parameter_count:])


def _kernel(module: str, guard: Guard, digest: str) -> GuardedKernel:
    """Returns a generated kernel, for the widest usable instruction set with a current build.

    If no build matches `digest`, the kernel runs on its NumPy twin. That brings a warning, unless
    the twin is already the default.
    """
    twin = module + TWIN_SUFFIX
    package, _, stem = module.rpartition(".")
    usable = available_targets()[available_targets().index(runtime.default_target()) :]

    def is_built(target: str) -> bool:
        name = f"{package}._{stem}_{target}".removeprefix(".")
        return bool(find_spec(name)) and getattr(import_module(name), "digest", None) == digest

    target = next(x for x in usable if x == TWIN or is_built(x))
    if target == TWIN != usable[0]:
        warn(
            f"{module} has not been compiled since it was generated, so it runs on its much slower "
            "NumPy twin; run `warrantykit generate` with --build, or build its package again",
            RuntimeWarning,
        )
    return GuardedKernel(partial(_form, twin), guard, hasattr(import_module(twin), CAREFUL), target)


def _form(twin: str, form: str) -> runtime.Kernel:
    """Imports a generated twin module, and returns one form of its kernel, such as `CAREFUL`."""
    return getattr(import_module(twin), form)


def _compiled_anew(module: str, load_symbolic: partial[Symbolic]) -> GuardedKernel:
    """Warns that a generated module is out of date, and returns a kernel from its expressions."""
    warn(
        f"{module} was generated by another version of warrantykit, so it is being compiled anew "
        "from its expressions; to save that time at each start, generate and build it again",
        RuntimeWarning,
    )
    return load_symbolic().kernel()
