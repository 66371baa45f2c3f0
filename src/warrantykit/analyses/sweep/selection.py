"""The choice of cost keys that a sweep computes and stores."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.keys import BREAKDOWN, COST_KEYS, FIGURES, PARTS
from warrantykit.engine import Outcome

Keys = tuple[str, ...]  # some of FIGURES


def check_keys(keys: str | Sequence[str] | None, name: str = "keys") -> Keys:
    """Returns the figures that a user asked for, in their usual order. None asks for all."""
    if keys is None:
        return FIGURES
    check = checks.listed(checks.word(*FIGURES, "breakdown"))
    asked = checks.option(name, check, [keys] if isinstance(keys, str) else keys)
    if not asked:
        raise InputError(f"{name} is empty; name a key such as expected_cost, or leave it out")
    return tuple(key for key in FIGURES if key in asked or key.partition(".")[0] in asked)


def needs_cost_alone(keys: Keys, by_mode: bool) -> bool:
    return keys == ("expected_cost",) and not by_mode


def with_only(outcome: Outcome, keys: Keys) -> Outcome:
    """Returns the outcome without the values that were not asked for, which frees their memory."""
    if keys == FIGURES:
        return outcome
    wanted = {*keys, *(key for key, name in PARTS.items() if f"breakdown.{name}" in keys)}
    # A kernel's outputs are rows of one array, which any one of them would keep alive.
    values = {key: x + 0.0 for key, x in outcome.values.items() if key in wanted}
    return replace(outcome, values=values)


def blanked(attributes: dict[str, Any], keys: Keys) -> dict[str, Any]:
    """Returns a sweep's attributes, with None for each key that was not asked for."""
    parts = {name: attributes["breakdown"][name] for key, name in BREAKDOWN.items() if key in keys}
    return {key: attributes[key] if key in keys else None for key in COST_KEYS} | {
        "breakdown": parts
    }
