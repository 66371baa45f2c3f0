"""A user's formula for the cumulative hazard, which a fit takes in place of a family's name.

Within a fit, the formula's parameters are called p0, p1, and so on, so that the user's names cannot
clash with names that have a meaning, such as "shape". The result restores the user's names.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from warrantykit.common.checks import any_number, option
from warrantykit.common.errors import InputError
from warrantykit.lifetimes.families import formula_text
from warrantykit.lifetimes.parsing import Formula, parse_formula

KEY = "cumulative_hazard"  # the option, or the scenario's key, that holds the formula
RESERVED = (KEY, "family", "fraction")  # a scenario would not read these as parameters


@dataclass(frozen=True)
class Guess:
    """A formula for the cumulative hazard, with a start value for each of its parameters."""

    formula: Formula
    values: tuple[float, ...]

    def __str__(self) -> str:
        return "formula"

    @property
    def start(self) -> dict[str, float]:
        """The start values, under the names p0, p1, and so on."""
        return dict(zip(self.formula.arguments, self.values, strict=True))


Family = str | Guess


def read_guess(text: object, start: object, key: str = KEY) -> Guess:
    """Returns a formula with its start values, or raises an `InputError` if either is not valid.

    `text` may also be a SymPy expression. `key` names the formula in error messages.
    """
    if not isinstance(text := formula_text(text), str):
        raise InputError(f'{key} must be a formula in the age t, such as "(t/a)**k", not {text!r}')
    if not isinstance(start, Mapping) or not start:
        raise InputError(f"{key} needs a start value for each parameter by name, as in a=400")
    values = {}
    for name, value in zip(map(str, start), start.values(), strict=True):
        if name in RESERVED:
            raise InputError(f"{key} cannot have a parameter called {name!r}; rename it")
        values[name] = option(f"the start of {name}", any_number, value)
        if not values[name]:
            raise InputError(
                f"the start of {name} cannot be 0, since a parameter keeps the sign of its start; "
                "give a rough value above or below 0"
            )
    formula = parse_formula(text, [*values], key)
    return Guess(formula, tuple(values[name] for name in formula.names))


def chosen_family(family: str | None, cumulative_hazard: object, start: object) -> Family | None:
    """Returns the family's name or the formula that the options ask for, or None if neither.

    Raises an `InputError` if both are given, or if start values come without a formula.
    """
    if cumulative_hazard is None:
        if start is not None:
            raise InputError("start values belong to a formula; add --cumulative-hazard")
        return family
    if family is not None:
        raise InputError(f"a fit takes either a family or a {KEY}; keep one of them")
    return read_guess(cumulative_hazard, start)
