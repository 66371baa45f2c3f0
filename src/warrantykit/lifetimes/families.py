"""The names of a lifetime's parameters: for each family, in a fit, and in a formula's kernels."""

from collections.abc import Mapping
from typing import TypeVar

from warrantykit import generated

from .parsing import Formula

Value = TypeVar("Value")

# The names of each family's parameters, by the family's name.
FAMILIES: Mapping[str, tuple[str, ...]] = generated.FAMILIES
# The same for the degradation processes, which can describe lifetimes but not amounts.
PROCESSES: Mapping[str, tuple[str, ...]] = generated.PROCESSES
# Parameters of a failure mode that are fitted along with its lifetime, but belong to no family.
MODE_PARAMETERS = ("fraction", "gap_ratio", "age_kept", "frailty")
# The parameter that is fitted for each model of imperfect repair.
REPAIR_PARAMETERS = {"gap-ratio": "gap_ratio", "age-kept": "age_kept"}


def in_users_names(values: Mapping[str, Value], formula: Formula | None) -> dict[str, Value]:
    """Returns the values with a formula's parameters renamed from p0, p1, ... to the user's names.

    Other keys stay as they are, and so do all keys if there is no formula.
    """
    names = dict(zip(formula.arguments, formula.names, strict=True)) if formula else {}
    return {names.get(name, name): value for name, value in values.items()}


def in_kernel_names(values: Mapping[str, Value], formula: Formula | None) -> dict[str, Value]:
    """Returns the values with a formula's parameters renamed from the user's names to p0, p1, ...

    The kernels use those names, since they clash with nothing. Other keys stay as they are.
    """
    names = dict(zip(formula.names, formula.arguments, strict=True)) if formula else {}
    return {names.get(name, name): value for name, value in values.items()}


def formula_text(value: object) -> object:
    """Returns a SymPy expression as the text of a formula, and any other value unchanged."""
    if not hasattr(value, "free_symbols"):
        return value
    from .symbolic import as_text  # the caller has imported SymPy already

    return as_text(value)
