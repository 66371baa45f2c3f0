"""Lists a scenario's dotted paths: those that can be set, and those that hold real numbers."""

from collections.abc import Iterator

from pydantic import BaseModel

from warrantykit.common.times import in_unit, is_time
from warrantykit.scenario.fleet import fleet_of, with_parts
from warrantykit.scenario.keys import is_per_state, tables_in
from warrantykit.scenario.product import failure_tables, modes_by_name
from warrantykit.scenario.schema import Cover, Failure, Scenario

# The keys, besides the per-state ones, whose path may go on to one entry of a list or a table.
WITH_ENTRIES = {"wear", "start", "state", "induces", "repairs_allowed"}
# The keys whose text is a name, even if it looks like a time.
TEXTS = frozenset(("title", "currency", "time_unit", "group", "replace_from", "start", "state"))
# The keys whose lists hold names, or probabilities that add up to 1 and so cannot vary singly.
NOT_CONTINUOUS = frozenset(("start", "state", "states"))


def settable_paths(scenario: Scenario) -> dict[str, bool]:
    """Returns the paths that a column of a table of cases may set in a scenario.

    Each maps to whether the path may go on to a single entry, such as one state's value. Names
    without a dot, such as "product" and "title", are left out, except for "time_unit", which
    affects the cost.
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
    """Yields the path of every key in a table's class and its nested tables, after `prefix`."""
    for key, field in section.model_fields.items():
        yield prefix + key
        if key not in ("failures", "parts"):  # the paths below these depend on the modes' names
            for table in tables_in(field):
                yield from _paths(table, f"{prefix}{key}.")


def real_numbers(
    item: object, path: tuple[str, ...], time_unit: str
) -> Iterator[tuple[str, float]]:
    """Yields the dotted path and the value of each number that can vary smoothly in a raw scenario.

    `item` is the part of the scenario at `path`. Times are converted to `time_unit`. Left out are
    the settings of fits, the probabilities of states, the wear matrix's zeros and diagonal, and
    numbers that stand for a word such as "as-new".
    """
    key = next((part for part in reversed(path) if not part.isdecimal()), "")
    if isinstance(item, dict) and "cumulative_hazard" in item and isinstance(item.get("data"), str):
        return  # a fitted formula's numbers are only start values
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
