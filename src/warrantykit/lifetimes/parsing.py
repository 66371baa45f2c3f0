"""Read the formula of a cumulative hazard, and check it against the limits.

The result is a tree in which each parameter is only a number, so no name reaches generated code.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from warrantykit.common.errors import InputError
from warrantykit.common.formulas import Tree, leaves, read_formula

MOST_PARAMETERS = 20
MOST_KINKS = 3  # each doubles the cases that are differentiated
GREATEST_POWER = 1000.0  # of the constant exponents on any one path, multiplied
AGE = "t"


@dataclass(frozen=True)
class Formula:
    """A cumulative hazard."""

    text: str
    tree: Tree  # its leaves are floats, AGE, and the places of the parameters
    names: tuple[str, ...]  # of its parameters, in the order of their first use

    @property
    def arguments(self) -> tuple[str, ...]:
        """What its kernels call the parameters."""
        return tuple(f"p{place}" for place in range(len(self.names)))

    @property
    def kinks(self) -> int:
        return _kinks(self.tree)

    @property
    def surely_rises(self) -> bool:
        """Whether its form alone shows that it never falls, given parameters of 0 or more."""
        return _rises(self.tree)


def _rises(tree: Tree) -> bool:
    """Returns whether a formula never falls and is never negative, by its form alone."""
    if not isinstance(tree, tuple):
        return not isinstance(tree, float) or tree >= 0
    name, *operands = tree
    by_constant = name in ("/", "**") and AGE not in leaves(operands[1])
    keeps_order = name in ("+", "*", "exp", "expm1", "log1p", "sqrt", "min", "max")
    return (by_constant or keeps_order) and all(map(_rises, operands))


def parse_formula(text: str, known: Sequence[str], key: str) -> Formula:
    """Returns a checked formula. `known` are the names that have values, and each must be used."""
    names: list[str] = []

    def leaf_for(name: str) -> Tree:
        if name == AGE:
            return AGE
        if name not in known:
            if name == "pi":
                return math.pi
            raise ValueError(f"uses {name!r}, which has no value; add {name} = ... beside it")
        if name not in names:
            names.append(name)
        return names.index(name)

    try:
        _check_limits(tree := read_formula(text, leaf_for), names)
    except ValueError as error:
        raise InputError(f"{key} {error}") from None
    if unused := [name for name in known if name not in names]:
        raise InputError(f"{key} does not use the parameter {unused[0]!r}; remove it")
    return Formula(text, tree, tuple(names))


def _check_limits(tree: Tree, names: list[str]) -> None:
    if AGE not in leaves(tree):
        raise ValueError(f"must depend on the age {AGE}")
    if len(names) > MOST_PARAMETERS:
        raise ValueError(f"may have at most {MOST_PARAMETERS} parameters")
    if _kinks(tree) > MOST_KINKS:
        raise ValueError(f"may use abs, min and max at most {MOST_KINKS} times")
    if _power(tree) > GREATEST_POWER:
        raise ValueError(f"has powers that multiply to more than {GREATEST_POWER:g}; lower them")


def _kinks(tree: Tree) -> int:
    if not isinstance(tree, tuple):
        return 0
    return (tree[0] in ("abs", "min", "max")) + sum(map(_kinks, tree[1:]))


def _power(tree: Tree) -> float:
    if not isinstance(tree, tuple):
        return 1
    exponent = abs(tree[2]) if tree[0] == "**" and isinstance(tree[2], float) else 1
    return max(exponent, 1) * max(map(_power, tree[1:]))
