"""The scenario file format, with a class for each of its tables.

A scenario describes a product and its warranty. The classes exported here let you build one in
Python, with a type checker's help.

Inside the package, `loading.py` reads a scenario, `schema.py` checks each value alone, `fitting.py`
fits any data that the scenario names, and `resolve.py` turns the result into the plain numbers
(`Terms`) that the engine prices. The `rule_*.py` modules do the same for a warranty that is stated
as rules.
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
