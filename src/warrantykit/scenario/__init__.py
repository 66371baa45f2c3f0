"""Scenarios: the file format (`schema`), and the plain numbers that it comes to (`terms`).

The classes here build a scenario in Python, with a type checker's help.
"""

from .distributions import Distribution, FittedFormula, FormulaLifetime, Lifetime
from .schema import (
    AfterRepair,
    Customer,
    Extended,
    Failure,
    FieldData,
    Lemon,
    LemonRemedy,
    Product,
    ProRata,
    Scenario,
    Servicing,
    Usage,
    Warranty,
)

__all__ = [
    "AfterRepair",
    "Customer",
    "Distribution",
    "Extended",
    "Failure",
    "FieldData",
    "FittedFormula",
    "FormulaLifetime",
    "Lemon",
    "LemonRemedy",
    "Lifetime",
    "ProRata",
    "Product",
    "Scenario",
    "Servicing",
    "Usage",
    "Warranty",
]


def __dir__() -> list[str]:
    return __all__
