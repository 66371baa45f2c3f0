"""Choose, at load time, the widest instruction set that was built and that this processor has."""

import os
import warnings
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from .hosted import HOSTED

TWIN = "numpy"
OVERRIDE = "WARRANTYKIT_TARGET"
UNCOMPILED: set[str] = set()  # modules made at run time that have only their twins


@cache
def launcher() -> ModuleType:
    return import_module(f"{__package__}._launcher")


@cache
def available_targets() -> tuple[str, ...]:
    """From the fastest to the twins."""
    if find_spec(f"{__package__}._launcher") is None:
        return (TWIN,)
    return (*launcher().usable_targets(), TWIN)


@cache
def default_target() -> str:
    targets = available_targets()
    chosen = os.environ.get(OVERRIDE) or targets[0]
    if chosen not in targets:
        raise ValueError(f"{OVERRIDE} is {chosen!r}; here it can be {', '.join(targets)}")
    if targets == (TWIN,):
        warnings.warn(
            "warrantykit was installed without a C compiler, so it runs on its much slower "
            "NumPy twins. Install a compiler, then reinstall warrantykit.",
            stacklevel=2,
        )
    return chosen


@cache
def address(module: str, name: str, target: str) -> int:
    """Where a compiled function is, given the module of its twin."""
    if module == HOSTED.module:
        return int(launcher().hosted_address)
    package, _, stem = module.rpartition(".")
    compiled = import_module(f"{package}._{stem}_{target}".removeprefix("."))
    return int(compiled.addresses[name])
