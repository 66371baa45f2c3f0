"""The names of a lifetime's parameters: by family, in a fit, and in a formula's kernels."""

from collections.abc import Mapping
from typing import TypeVar

from warrantykit import generated

from .parsing import Formula

Value = TypeVar("Value")

FAMILIES: Mapping[str, tuple[str, ...]] = generated.FAMILIES
PROCESSES: Mapping[str, tuple[str, ...]] = generated.PROCESSES  # only lifetimes can be these
OF_THE_MODE = ("fraction", "gap_ratio", "age_kept", "frailty")  # fitted along with the lifetime
REPAIR_PARAMETERS = {"gap-ratio": "gap_ratio", "age-kept": "age_kept"}


def in_users_names(values: Mapping[str, Value], formula: Formula | None) -> dict[str, Value]:
    names = dict(zip(formula.arguments, formula.names, strict=True)) if formula else {}
    return {names.get(name, name): value for name, value in values.items()}


def in_kernel_names(values: Mapping[str, Value], formula: Formula | None) -> dict[str, Value]:
    """With a formula's parameters as p0, p1, ..., which clash with nothing."""
    names = dict(zip(formula.names, formula.arguments, strict=True)) if formula else {}
    return {names.get(name, name): value for name, value in values.items()}


def formula_text(value: object) -> object:
    """A SymPy expression stands for its text."""
    if not hasattr(value, "free_symbols"):
        return value
    from .symbolic import as_text  # the caller has imported SymPy already

    return as_text(value)
