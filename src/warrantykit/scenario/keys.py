"""Looks up a scenario's key by its dotted path, to find its type, its unit and its label."""

from functools import cache

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from warrantykit.common.keys import OUTPUTS, PARAMETERS
from warrantykit.common.labels import Labels

from .schema import Scenario
from .values import MONEY, Kind, annotations_of, kind_of

# The label of each figure. `Labels.with_units` fills in {money}, {time} and {times}.
COST_KEY_NAMES = {
    "expected_cost": "Expected cost ({money} per unit sold)",
    "expected_length": "Length of cover ({times})",
    "cost_rate": "Cost rate ({money} per {time} of cover)",
    "customer_cost": "Customer's cost ({money} per unit sold)",
    "customer_cost_rate": "Customer's cost rate ({money} per {time})",
    "revenue": "Revenue ({money} per unit sold)",
    "repairs": "Repairs (per unit sold)",
    "replacements": "Replacements (per unit sold)",
    "refunds": "Refunds (per unit sold)",
    "lemon_probability": "Lemons (share of units sold)",
    "share_ended_by_usage": "Ended by usage (share of customers)",
}


def tables_in(field: FieldInfo) -> list[type[BaseModel]]:
    """Returns the classes of the tables that a pydantic field may hold."""
    return [x for x in annotations_of(field) if isinstance(x, type) and issubclass(x, BaseModel)]


@cache
def kind_at(path: str) -> Kind | None:
    """Returns the `Kind` of the value at a dotted path, or None if the schema gives it none.

    Parts of the path that are not keys of the schema, such as indices and mode names, are skipped.
    """
    if path.startswith((PARAMETERS, OUTPUTS, "rules.")):  # the user chose the names below these
        return None
    tables: list[type[BaseModel]] = [Scenario]
    kind = None
    for word in path.split("."):
        if field := next((x.model_fields[word] for x in tables if word in x.model_fields), None):
            tables, kind = tables_in(field), kind_of(field)
    return kind


def is_money(path: str) -> bool:
    """Returns whether the key at a dotted path holds an amount of money."""
    return (kind := kind_at(path)) is not None and kind.unit == MONEY


def is_per_state(path: str) -> bool:
    """Returns whether the key at a dotted path accepts a list with a value for each state."""
    return (kind := kind_at(path)) is not None and kind.per_state


def takes_whole_numbers(path: str) -> bool:
    """Returns whether the key at a dotted path accepts only whole numbers."""
    return (kind := kind_at(path)) is not None and kind.whole


def takes_names(path: str) -> bool:
    """Returns whether the key at a dotted path holds a name, such as a title or a state.

    Text such as "1/2" must not be read as a fraction there.
    """
    kind = kind_at(path)
    return path in ("title", "currency", "time_unit") or (kind is not None and kind.names)


def label(key: str, labels: Labels) -> str:
    """Returns the label, with its unit, of a result's figure or of a scenario's dotted path."""
    if key in COST_KEY_NAMES:
        return labels.with_units(COST_KEY_NAMES[key])
    unit = kind.unit if (kind := kind_at(key)) else ""
    if key.startswith(OUTPUTS):
        return key.removeprefix(OUTPUTS)
    if key in labels.time_paths:
        unit = "{times}"
    elif key.startswith("breakdown."):
        unit = "{money} per unit sold"
    elif unit and key.startswith("usage.rate."):
        unit = "usage per {time}"
    return f"{key} ({labels.with_units(unit)})" if unit else key
