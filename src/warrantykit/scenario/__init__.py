"""Scenarios: the file format (`schema`), and the way from it to plain `Terms` (`resolve`).

The classes here build a scenario in Python, with a type checker's help.
"""

from .amounts import Amount
from .distributions import Distribution, FittedFormula, FormulaLifetime, Lifetime
from .schema import (
    AfterRepair,
    Cover,
    Customer,
    Extended,
    Failure,
    FieldData,
    FirstUnit,
    Lemon,
    LemonRemedy,
    Maintenance,
    Product,
    ProRata,
    Scenario,
    Servicing,
    Usage,
    Warranty,
)

__all__ = [
    "AfterRepair",
    "Amount",
    "Cover",
    "Customer",
    "Distribution",
    "Extended",
    "Failure",
    "FieldData",
    "FirstUnit",
    "FittedFormula",
    "FormulaLifetime",
    "Lemon",
    "LemonRemedy",
    "Lifetime",
    "Maintenance",
    "ProRata",
    "Product",
    "Scenario",
    "Servicing",
    "Usage",
    "Warranty",
]


def __dir__() -> list[str]:
    return __all__
