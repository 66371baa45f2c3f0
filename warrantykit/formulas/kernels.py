"""The kernels of a lifetime, whether its family is built in or a user's formula."""

from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ..codegen import CannotCompile
from ..codegen.runtime import default_target
from ..codegen.runtime.targets import TWIN
from ..errors import InputError
from .parsing import Formula

# Each part is compiled when it is first needed, so a cost does not wait for a likelihood.
PARTS = {
    "hazards": "hazards",
    "hazard_changes": "changes",
    "likelihood": "likelihood",
    "likelihood_in_age": "likelihood",
}
CHECKED_AGES = np.concatenate([np.geomspace(1e-9, 1 / 512, 64), np.linspace(0, 1, 513)[2:]])
MOST_CHECKED = 2_000_000  # ages times cases, at once


class _FormulaKernels:
    def __init__(self, formula: Formula) -> None:
        self.formula = formula

    def __getattr__(self, name: str) -> Any:
        if name not in PARTS:
            raise AttributeError(name)
        return getattr(_compiled(self.formula, PARTS[name], default_target()), name)


@cache
def generated(name: str) -> ModuleType:
    """Each generated module is imported when it is first needed."""
    return import_module(f"warrantykit.generated.{name}")


def kernels_of(family: str | Formula) -> Any:
    """Something with the attributes of a family's generated module."""
    return generated(family) if isinstance(family, str) else _FormulaKernels(family)


@lru_cache(maxsize=256)
def _compiled(formula: Formula, part: str, target: str) -> ModuleType:
    from .. import models_symbolic
    from ..codegen import cache as modules

    def generate() -> dict[str, str]:
        from .symbolic import sources

        try:
            return sources(formula, part)
        except (CannotCompile, TypeError, ValueError) as error:  # such as a division by zero
            raise InputError(f"cumulative_hazard cannot be compiled: {error}") from None

    folders = (Path(file).parent for file in (__file__, models_symbolic.__file__))
    recipe = repr((formula.tree, part, *map(modules.fingerprint, folders)))
    for_simulator = ["baseline"] if part == "hazards" and target != TWIN else []
    return modules.load(recipe, generate, [target, *for_simulator])


def check_hazard(
    formula: Formula, parameters: dict[str, Any], oldest: Any, key: str, within: str = "cover"
) -> None:
    """A cumulative hazard must start from 0, and must not fall at any age that matters."""
    kernel, curve = generated("formulas").hazards, kernels_of(formula).hazards
    columns = np.broadcast_arrays(*map(np.atleast_1d, (oldest, *parameters.values())))

    def evaluate(cases: slice, ages: Any) -> dict[str, Any]:
        own = {
            name: column[cases, None] for name, column in zip(parameters, columns[1:], strict=True)
        }
        return kernel({"age": ages, "life": [(curve, own)]}, threads=1, kept_errors=0).values

    # A root of the age is still far from 0 at 1e-300, but it is on its way there.
    nearest, near = evaluate(slice(None), np.array([1e-300, 1e-150]))["cumulative_hazard"].T
    if not ((abs(nearest) <= 1e-12) | (abs(nearest) < 0.9 * abs(near))).all():
        raise InputError(f"{key} must be 0 at t = 0; subtract its value there")
    if formula.surely_rises and all((column >= 0).all() for column in columns):
        return
    for start in range(0, len(columns[0]), step := MOST_CHECKED // len(CHECKED_AGES)):
        cases = slice(start, start + step)
        ages = columns[0][cases, None] * CHECKED_AGES
        found = evaluate(cases, ages)
        cumulative, hazard = found["cumulative_hazard"], found["hazard"]
        slack = 1e-12 * np.maximum.accumulate(abs(cumulative), axis=1)
        with np.errstate(invalid="ignore"):
            rises = (hazard * ages >= -slack) & (np.diff(cumulative, prepend=0) >= -slack - 1e-15)
        if not (rises := rises | (cumulative == np.inf)).all():
            raise InputError(
                f"{key} decreases or is not defined near t = {ages[~rises].min():.4g}, within the "
                f"{within}; change the formula or its parameters"
            )
