"""The step that opens a scenario's data files, and fits them. An analysis takes it once."""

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
    lives: dict[str, Life]  # of the modes that name a file, by the mode's name
    fleet: "FleetFit | None"  # from [field]


def modes_with_data(scenario: Scenario) -> dict[str, tuple[str, Failure]]:
    """Returns the key and the table of each mode whose lifetime names a file, by its name."""
    tables = failure_tables(scenario.product)
    return {name: x for name, x in tables.items() if getattr(x[1].lifetime, "data", None)}


def fit_data(scenario: Scenario) -> Fits:
    """Returns the fits to all of a scenario's data. A file that has not changed is fitted once."""
    units = Units(scenario.time_unit, ())
    lives = {
        name: fit_lifetime(table, key, units)
        for name, (key, table) in modes_with_data(scenario).items()
    }
    return Fits(lives, fleet_of(scenario))
