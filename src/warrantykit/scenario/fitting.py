"""Opens and fits all the data files that a scenario names.

An analysis does this once, and passes the fits to `resolve`, which opens no file.
"""

from typing import TYPE_CHECKING, NamedTuple

from warrantykit.engine.terms import Life

from .fitted import fit_lifetime
from .fleet import fleet_of
from .product import failure_tables
from .schema import Failure, Scenario
from .units import Units

if TYPE_CHECKING:
    from warrantykit.field.liability.fleet_fit import FleetFit


class Fits(NamedTuple):
    """The fits to all of a scenario's data."""

    lives: dict[str, Life]  # the fitted lifetime of each mode that names a file, by mode name
    fleet: "FleetFit | None"  # the fit to the sales and claims in [field], if any


def modes_with_data(scenario: Scenario) -> dict[str, tuple[str, Failure]]:
    """Returns the dotted path and the table of each mode that names a data file, by mode name."""
    tables = failure_tables(scenario.product)
    return {name: x for name, x in tables.items() if getattr(x[1].lifetime, "data", None)}


def fit_data(scenario: Scenario) -> Fits:
    """Returns the fits to all of a scenario's data. An unchanged file reuses its cached fit."""
    units = Units(scenario.time_unit, ())
    lives = {
        name: fit_lifetime(table, key, units)
        for name, (key, table) in modes_with_data(scenario).items()
    }
    return Fits(lives, fleet_of(scenario))
