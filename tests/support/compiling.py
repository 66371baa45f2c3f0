"""Build small kernels for tests, and judge what they return."""

import sys
from importlib import import_module
from itertools import product

import mpmath
import numpy as np

from warrantykit.codegen.build import build_in_folder
from warrantykit.codegen.generate import generate_module
from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.targets import TWIN, available_targets

TOLERANCE = 1e-8
NEGLIGIBLE = 1e-280  # kernels promise nothing about smaller errors
# The best target, the baseline and the twin: those of them that this installation has.
TARGETS = list(dict.fromkeys([available_targets()[0], *available_targets()[-2:]]))
COMPILED_TARGETS = [target for target in TARGETS if target != TWIN]


def compile_module(name, declarations, folder, targets=COMPILED_TARGETS):
    """Generates, compiles and imports a module. Its name must be new to the process."""
    if not (built := folder / f"{name}.built").exists():
        for file_name, text in generate_module(name, declarations).items():
            (folder / file_name).write_text(text, encoding="utf-8")
        if targets:
            build_in_folder(folder, name, targets)
        built.touch()
    sys.path.insert(0, str(folder))
    try:
        for target in targets:
            import_module(f"_{name}_{target}")
        return import_module(name)
    finally:
        sys.path.remove(str(folder))


def grid(**axes):
    """Every combination of the axes' values, as a column for each."""
    return dict(zip(axes, np.array(list(product(*axes.values())), dtype=float).T, strict=True))


def exactly(function, sets):
    """A function of mpmath numbers, for each set. If it gives several values, they come first."""
    rows = zip(*sets.values(), strict=True)
    named = (dict(zip(sets, map(mpmath.mpf, row), strict=True)) for row in rows)
    return np.array([function(**arguments) for arguments in named], dtype=float).T


def _require(holds, fault, result, name, expected):
    parts = holds, result.values[name], expected, result.errors[name], result.status
    rows = zip(*(part.ravel() for part in np.broadcast_arrays(*parts)), strict=True)
    faults = [
        f"[{k}] {value:.17g} for {truth:.17g}, off by {abs(value - truth):.2g}, "
        f"reported {error:.2g}, {Status(status).name}"
        for k, (good, value, truth, error, status) in enumerate(rows)
        if not good
    ]
    if faults:
        raise AssertionError("\n".join([f"{name} on {result.target} {fault}:", *faults[:12]]))


def assert_honest(result, **expected):
    """Each output is within its reported error, and within the tolerance where the status is OK.

    A set may also own up to a result that is not finite.
    """
    for name, truth in expected.items():
        truth = np.array(truth, dtype=float)
        with np.errstate(all="ignore"):
            # The truth itself was rounded to a double.
            miss = abs(result.values[name] - truth) - np.spacing(abs(truth)) - NEGLIGIBLE
            covered = (miss <= result.errors[name]) | (result.status == Status.NOT_FINITE)
            met = (miss <= TOLERANCE * abs(truth)) | (result.status != Status.OK)
        _require(covered, "understates its error", result, name, truth)
        _require(met, "claims a tolerance that it misses", result, name, truth)


def assert_exact(result, **expected):
    """The results are honest, and every status is OK."""
    assert_honest(result, **expected)
    for name, truth in expected.items():
        truth = np.array(truth, dtype=float)
        _require(result.status == Status.OK, "gives up", result, name, truth)
