"""The choice of figures that a sweep computes and stores."""

from collections.abc import Sequence
from dataclasses import replace

from warrantykit.analyses.cost_keys import IN_OUTCOME
from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.keys import Keys
from warrantykit.engine import Outcome
from warrantykit.statements import Statement


def figure_names(statement: Statement, keys: Keys | None = None) -> dict[str, str]:
    """Returns a map from each name that a user may give a figure to that figure's key.

    It covers the figures in `keys`, by default all the statement's figures.
    """
    keys = keys or statement.figures
    others = {name: key for name, key in statement.other_names().items() if key in keys}
    return {key: key for key in keys} | others


def check_keys(statement: Statement, keys: str | Sequence[str] | None, name: str = "keys") -> Keys:
    """Checks the figures that a user asked for, and returns their keys in the usual order.

    None asks for all the figures. The name of a table, such as `breakdown`, stands for all its
    entries. `name` is what an error message calls the option.
    """
    if keys is None:
        return statement.figures
    meanings: dict[str, set[str]] = {}
    for spelling, key in figure_names(statement).items():
        words = spelling.split(".")
        for count in range(len(words), 0, -1):
            meanings.setdefault(".".join(words[:count]), set()).add(key)
    check = checks.listed(checks.word(*meanings))
    if not (asked := checks.option(name, check, [keys] if isinstance(keys, str) else keys)):
        raise InputError(f"{name} is empty; name a key such as expected_cost, or leave it out")
    return tuple(key for key in statement.figures if any(key in meanings[x] for x in asked))


def needs_cost_alone(keys: Keys, by_mode: bool) -> bool:
    """Returns whether only the expected cost is wanted, so that a solver may skip other keys."""
    return keys == ("expected_cost",) and not by_mode


def with_only(outcome: Outcome, keys: Keys) -> Outcome:
    """Returns the outcome without the values that were not asked for, which frees their memory."""
    if outcome.values.keys() <= (wanted := {IN_OUTCOME.get(key, key) for key in keys}):
        return outcome
    # A kernel's outputs are rows of one array, which any one of them would keep alive.
    values = {key: x + 0.0 for key, x in outcome.values.items() if key in wanted}
    return replace(outcome, values=values)
