"""Evaluates the formulas of rules and checks their ranges, even if some names are unknown.

`known` holds the values of the names that are known, as numbers or as arrays over the batch cases.
A formula that needs any other name has the value None, and a condition that needs one is MAYBE
(Kleene's three-valued logic). A formula or condition is NaN where it is not defined, as for an
index that is out of range, and `require` then says why.
"""

import math
from typing import Any

import numpy as np

from warrantykit.common.arrays import Cases, Real, any_case
from warrantykit.common.errors import refuse
from warrantykit.common.formulas import COMPARISONS, FOR_ARRAYS, INDEX, LOGIC, OPERATORS, Tree
from warrantykit.common.wording import figure

from .contract import Law, Values, names_in, parts_of

MAYBE = 0.5  # between false and true, so that min, max and 1 - x serve as "and", "or" and "not"
FUNCTIONS = OPERATORS | FOR_ARRAYS | {"/": np.divide}
# The ranges that a formula may be required to lie in, worded as the messages give them.
POSITIVE, NOT_NEGATIVE, FINITE = "greater than 0", "0 or more", "a finite number"


def value(tree: Tree, known: Values) -> Real | None:
    """Returns a formula's value, or None if it needs a name that is not known."""
    if not isinstance(tree, tuple):
        return known.get(tree) if isinstance(tree, str) else tree
    name, *operands = tree
    if name in COMPARISONS or name in LOGIC:
        holds = truth(tree, known)
        return None if any_case(holds == MAYBE) else holds
    numbers: list[Any] = [value(operand, known) for operand in operands]
    if any(x is None for x in numbers):
        return math.nan if name != INDEX and any_case(_is_undefined(numbers)) else None
    if name == INDEX:
        return _entry(numbers[0], numbers[1:])
    return (FUNCTIONS.get(name) or getattr(np, name))(*numbers)


def truth(tree: Tree, known: Values) -> Real:
    """Returns 1 where a condition holds, 0 where it fails, and MAYBE where that is unknown.

    The result is NaN where the condition is not defined. A number counts as true unless it is 0.
    """
    name = tree[0] if isinstance(tree, tuple) else ""
    if not isinstance(tree, tuple) or not (name in COMPARISONS or name in LOGIC):
        return truth(("!=", tree, 0.0), known)
    if name in COMPARISONS:
        left, right = sides = [value(side, known) for side in tree[1:]]
        holds = MAYBE if left is None or right is None else 1.0 * COMPARISONS[name](left, right)
        is_undefined = _is_undefined(sides)
        return np.where(is_undefined, np.nan, holds)[()] if any_case(is_undefined) else holds
    first = truth(tree[1], known)
    if name == "not":
        return 1 - first
    decisive = float(name == "or")  # a first operand with this value settles the result
    if not isinstance(first, np.ndarray) and first == decisive:
        return first
    both = (np.maximum if decisive else np.minimum)(first, truth(tree[2], known))
    return np.where(first == decisive, decisive, both) if isinstance(first, np.ndarray) else both


def _is_undefined(numbers: list[Any]) -> Cases:
    """Returns the mask of the batch cases in which any of the numbers is NaN. None is skipped."""
    is_undefined: Cases = False
    for number in numbers:
        is_undefined = is_undefined | (number is not None and number != number)
    return is_undefined


def _entry(table: Any, indices: list[Real]) -> Real:
    """Returns the entry of nested lists at `indices`, or NaN where there is no such entry."""
    if not indices:
        return table
    index, *inner_indices = indices
    if not isinstance(index, np.ndarray):
        is_in_range = 0 <= index < len(table) and index % 1 == 0
        return _entry(table[int(index)], inner_indices) if is_in_range else math.nan
    entries = [_entry(row, inner_indices) for row in table]
    return np.select([index == k for k in range(len(table))], entries, np.nan)


def require(tree: Tree, known: Values, where: Cases, key: str, kind: str = FINITE) -> Real | None:
    """Returns a formula's value, or None if it is unknown, after checking its range.

    Raises an `InputError` that names `key` unless the value is of the `kind` (FINITE, POSITIVE or
    NOT_NEGATIVE) in all the batch cases of the mask `where`.
    """
    if (number := value(tree, known)) is None:
        return None
    is_fine: Any = (number < math.inf) & (number > -math.inf)
    if kind != FINITE:
        is_fine = is_fine & (number > 0 if kind == POSITIVE else number >= 0)
    if is_fine is not True and any_case(is_wrong := where & np.logical_not(is_fine)):
        complain(tree, known, is_wrong, key, kind)
    return number


def complain(tree: Tree, known: Values, cases: Cases, key: str, kind: str = FINITE) -> None:
    """Raises an `InputError` that says why a formula is undefined, or is not of its `kind`.

    `cases` is the mask of the batch cases at fault. The message gives the values of the formula's
    names in the first such case.
    """

    def first(number: Any) -> float:
        """Returns a number's value in the first batch case that is at fault."""
        return float(np.ravel(number)[np.argmax(cases) if np.ndim(number) else 0])

    named = ((name, known.get(name)) for name in sorted(names_in(tree)) if name.isidentifier())
    readings = [f"{k} = {figure(first(x), 6)}" for k, x in named if not isinstance(x, tuple | None)]
    when = f" when {' and '.join(readings)}" if readings else ""
    for _, name, *indices in reversed([x for x in parts_of(tree) if x[0] == INDEX]):
        table = known[name]
        for index in (value(x, known) for x in indices):
            if index is None:
                break
            refuse(
                (first(index) not in range(len(table))) & cases,
                f"{key} reads {name} at the index {figure(first(index))}{when}, but its indices "
                f"run from 0 to {len(table) - 1}; add entries, or limit the index with min",
            )
            table = table[int(first(index))]
    number = first(value(tree, known))
    fault = f"is {figure(number, 6)}{when}, but must be {kind}"
    refuse(cases, f"{key} {fault if number == number else f'is not defined{when}'}; change it")


def kind_of(law: Law, parameter: str) -> str:
    """Returns the range that a distribution's parameter needs: FINITE, NOT_NEGATIVE or POSITIVE."""
    if law.formula or parameter == "mu" or (law.family, parameter) == ("normal", "mean"):
        return FINITE
    return NOT_NEGATIVE if parameter == "low" else POSITIVE


def check_law(law: Law, known: Values, where: Cases) -> None:
    """Raises an `InputError` if a distribution has a known parameter that is out of its range.

    Only the batch cases in the mask `where` are checked.
    """
    for name, tree in law.parameters.items():
        require(tree, known, where, f"{law.key}.{name}", kind_of(law, name))
    if law.family == "uniform":
        width = "-", law.parameters["high"], law.parameters["low"]
        require(width, known, where, f"{law.key}.high minus its low", POSITIVE)
