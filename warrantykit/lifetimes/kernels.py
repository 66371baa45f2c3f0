"""The kernels of a lifetime, whether its family is built in or a user's formula."""

from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ..codegen import CannotCompile
from ..codegen.runtime import default_target
from ..codegen.runtime.targets import TWIN
from ..common.kernels import generated
from ..errors import InputError
from .parsing import Formula

# Each part is compiled when it is first needed, so a cost does not wait for a likelihood.
PARTS = {
    "hazards": "hazards",
    "hazard_changes": "changes",
    "likelihood": "likelihood",
    "likelihood_in_age": "likelihood",
}


class _FormulaKernels:
    def __init__(self, formula: Formula) -> None:
        self.formula = formula

    def __getattr__(self, name: str) -> Any:
        if name not in PARTS:
            raise AttributeError(name)
        return getattr(_compiled(self.formula, PARTS[name], default_target()), name)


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
