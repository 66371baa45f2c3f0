"""The paths of a scenario: those that can be set, and those that hold real numbers."""

from collections.abc import Iterator

from pydantic import BaseModel

from warrantykit.common.times import in_unit, is_time
from warrantykit.scenario.fleet import fleet_of, with_parts
from warrantykit.scenario.keys import is_per_state, tables_in
from warrantykit.scenario.product import failure_tables, modes_by_name
from warrantykit.scenario.schema import Cover, Failure, Scenario

WITH_ENTRIES = {"wear", "start", "state", "induces", "repairs_allowed"}
TEXTS = frozenset(("title", "currency", "time_unit", "group", "replace_from", "start", "state"))
NOT_CONTINUOUS = frozenset(("start", "state", "states"))  # probabilities cannot move one by one


def settable_paths(scenario: Scenario) -> dict[str, bool]:
    """Returns the paths that a table's column may set, each with whether it has entries.

    Undotted names such as "product" and "title" are left out. time_unit stays: it sets a price.
    """
    paths = [path for path in _paths(Scenario, "") if "." in path or path == "time_unit"]
    product = with_parts(scenario, fleet_of(scenario)).product
    for mode in product.failures or ():
        paths += _paths(Failure, f"product.failures.{mode}.")
    for name in modes_by_name(failure_tables(product)):
        paths += (
            x for table in ("warranty", "extended") for x in _paths(Cover, f"{table}.parts.{name}.")
        )
    return {path: is_per_state(path) or path.rpartition(".")[2] in WITH_ENTRIES for path in paths}


def _paths(section: type[BaseModel], prefix: str) -> Iterator[str]:
    for key, field in section.model_fields.items():
        yield prefix + key
        if key not in ("failures", "parts"):  # each mode's paths come from the scenario
            for table in tables_in(field):
                yield from _paths(table, f"{prefix}{key}.")


def real_numbers(
    item: object, path: tuple[str, ...], time_unit: str
) -> Iterator[tuple[str, float]]:
    """Yields the path and value of each real number in a table, with times in the time unit."""
    key = next((part for part in reversed(path) if not part.isdecimal()), "")
    if isinstance(item, dict) and "cumulative_hazard" in item and isinstance(item.get("data"), str):
        return  # its numbers only start a fit
    if path == ("field",):
        return
    if isinstance(item, dict | list):
        is_fitted = isinstance(item, dict) and isinstance(item.get("data"), str)
        if not (is_fitted or (isinstance(item, list) and key in NOT_CONTINUOUS)):
            for name, part in item.items() if isinstance(item, dict) else enumerate(item):
                yield from real_numbers(part, (*path, str(name)), time_unit)
    elif isinstance(item, str) and key not in TEXTS and is_time(item):
        yield ".".join(path), in_unit(item, time_unit, key)
    elif isinstance(item, float):
        no_wear = key == "wear" and (item == 0 or path[-1] == path[-2])
        stands_for_a_word = (key, item) in (("refund", 0), ("refund", 1), ("gap_ratio", 1))
        if not (no_wear or stands_for_a_word):
            yield ".".join(path), item
