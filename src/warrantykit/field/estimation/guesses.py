"""A formula with start values, which stands in a fit wherever a family's name does.

Its parameters are p0, p1, ... until the result, so no name of the user's means anything to a fit.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from warrantykit.common.checks import any_number, option
from warrantykit.common.errors import InputError
from warrantykit.lifetimes.families import formula_text
from warrantykit.lifetimes.parsing import Formula, parse_formula

KEY = "cumulative_hazard"
RESERVED = (KEY, "family", "fraction")  # a scenario would not read these as parameters


@dataclass(frozen=True)
class Guess:
    formula: Formula
    values: tuple[float, ...]

    def __str__(self) -> str:
        return "formula"

    @property
    def start(self) -> dict[str, float]:
        return dict(zip(self.formula.arguments, self.values, strict=True))


Family = str | Guess


def read_guess(text: object, start: object, key: str = KEY) -> Guess:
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
    if cumulative_hazard is None:
        if start is not None:
            raise InputError("start values belong to a formula; add --cumulative-hazard")
        return family
    if family is not None:
        raise InputError(f"a fit takes either a family or a {KEY}; keep one of them")
    return read_guess(cumulative_hazard, start)
