"""Chooses the target that kernels run on, and finds their machine code for that target.

By default the target is the widest instruction set that was built and that this processor has. The
target "numpy" stands for the NumPy twins.
"""

import os
import warnings
from contextvars import Context
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

import numpy as np

from .hosted import HOSTED

TWIN = "numpy"
# In a user's package the model's module has the plain name, and the twin's module has this suffix.
TWIN_SUFFIX = "_twin"
OVERRIDE = "WARRANTYKIT_TARGET"  # the environment variable that chooses the target
BASELINE = "baseline"


@cache
def launcher() -> ModuleType:
    """Returns the compiled module that passes packed arguments to a kernel and runs it."""
    return import_module(f"{__package__}._launcher")


@cache
def available_targets() -> tuple[str, ...]:
    """Returns the targets that were built and can run here, from the widest to the NumPy twins."""
    if find_spec(f"{__package__}._launcher") is None:
        return (TWIN,)
    usable = launcher().usable_targets()
    return *(x for x in usable if find_spec(f"warrantykit.generated._classic_{x}")), TWIN


@cache
def default_target() -> str:
    """Returns the target that WARRANTYKIT_TARGET names, or else the widest available target.

    AVX-512 is chosen by default only if it passes a self-check. There is a warning if it fails, and
    also if only the NumPy twins are installed.
    """
    targets = available_targets()
    chosen = os.environ.get(OVERRIDE) or targets[0]
    if chosen not in targets:
        raise ValueError(
            f"{OVERRIDE} is {chosen!r}, which is not available on this machine; "
            f"unset it, or set it to one of {', '.join(targets)}"
        )
    if chosen == "avx512" and not os.environ.get(OVERRIDE) and not _agrees_with_baseline(chosen):
        chosen = targets[1]
        message = f"the AVX-512 kernels give wrong results on this machine, so {chosen} is used"
        warnings.warn(f"{message}; please report this", stacklevel=2)
    if targets == (TWIN,):
        warnings.warn(
            "warrantykit was installed without a C compiler, so it runs on its much slower "
            "NumPy twins. Install one of its wheels, or a compiler and then warrantykit again.",
            stacklevel=2,
        )
    return chosen


def _agrees_with_baseline(target: str) -> bool:
    """Returns whether `target` gives the baseline's results on the kernel of self_check.py.

    Few machines can test the widest code before a release, so each machine that would use that code
    tries it first.
    """
    kernel = import_module("warrantykit.generated.self_check").sample
    sets = {"a": np.linspace(0.6, 2.4, 9), "length": np.linspace(2, 1, 9)}
    # The calls run in an empty context, so that `recording` does not take them for a user's calls.
    wide, plain = (Context().run(kernel, sets, threads=1, target=x) for x in (target, BASELINE))
    pairs = zip(wide.values.values(), plain.values.values(), strict=True)
    return not wide.status.any() and all((abs(x - y) <= 1e-8 * abs(y)).all() for x, y in pairs)


def driver_library(target: str) -> ModuleType:
    """Returns the precompiled drivers for an instruction set."""
    return import_module(f"warrantykit.generated._drivers_{target}")


def special_functions() -> ModuleType:
    """Returns the precompiled special functions. Importing them imports SciPy."""
    return import_module(f"warrantykit.generated._special_functions_{BASELINE}")


@cache
def address(module: str, name: str, target: str) -> int:
    """Returns the address of a compiled kernel or curve, given the module of its twin."""
    if module == HOSTED.module:
        return int(launcher().hosted_address)
    if compile_now := getattr(import_module(module), "compiled_addresses", None):  # see cache.py
        return int(compile_now(target)[name])
    package, _, stem = module.removesuffix(TWIN_SUFFIX).rpartition(".")
    compiled = import_module(f"{package}._{stem}_{target}".removeprefix("."))
    compiled.link(driver_library(target))
    return int(compiled.addresses[name])
