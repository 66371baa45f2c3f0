"""The kernels of a lifetime, whether its family is built in or a user's formula."""

from functools import lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Protocol, cast

from warrantykit.codegen import CannotCompile
from warrantykit.codegen.runtime import Curve, Kernel
from warrantykit.common.errors import InputError

from .parsing import Formula

# The part that holds each of a formula's kernels. Each part is compiled when it is first needed, so
# that `cost` does not wait for a likelihood to compile.
PARTS = {
    "hazards": "hazards",
    "used_hazards": "used",
    "hazard_changes": "changes",
    "likelihood": "likelihood",
    "likelihood_in_age": "likelihood",
}


class FamilyKernels(Protocol):
    """The curves and kernels of a family's generated module.

    `age_at` is missing if the cumulative hazard has no inverse in closed form.
    """

    hazards: Curve
    used_hazards: Curve
    hazard_changes: Curve
    age_at: Curve
    likelihood: Kernel
    likelihood_in_age: Kernel


class _FormulaKernels:
    """The `FamilyKernels` of a user's formula, each of which is compiled when it is first read."""

    def __init__(self, formula: Formula) -> None:
        self.formula = formula

    def __getattr__(self, name: str) -> Curve:
        if name not in PARTS:
            raise AttributeError(name)
        return getattr(_compiled(self.formula, PARTS[name]), name)


@lru_cache(maxsize=256)
def kernels_of(family: str | Formula) -> FamilyKernels:
    """Returns the compiled curves and kernels of a built-in family, by name, or of a formula."""
    if isinstance(family, str):
        return cast(
            FamilyKernels, import_module(f"warrantykit.generated.{family.replace('-', '_')}")
        )
    return cast(FamilyKernels, _FormulaKernels(family))


@lru_cache(maxsize=256)
def _compiled(formula: Formula, part: str) -> ModuleType:
    """Returns the module that holds one part of a formula lifetime, from the cache if possible."""
    from warrantykit import models_symbolic
    from warrantykit.codegen import cache as modules

    def generate() -> dict[str, str]:
        from .symbolic import sources

        try:
            return sources(formula, part)
        except (CannotCompile, TypeError, ValueError) as error:  # such as a division by zero
            raise InputError(f"cumulative_hazard cannot be compiled: {error}") from None

    folders = (Path(file).parent for file in (__file__, models_symbolic.__file__))
    recipe = repr((formula.tree, part, *map(modules.fingerprint, folders)))
    return modules.load(recipe, generate)
