"""Parses a user's formula for a cumulative hazard, and checks it against the limits on its size.

The result is a tree in which each parameter is only an index, so no name that a user wrote reaches
generated code.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from warrantykit.common.errors import InputError
from warrantykit.common.formulas import Tree, leaves, read_formula

MOST_PARAMETERS = 20
# The most uses of abs, min and max. Each one doubles the cases that must be differentiated.
MOST_KINKS = 3
# The largest product of nested constant exponents: (t**10)**100 just reaches it.
GREATEST_POWER = 1000.0
AGE = "t"


@dataclass(frozen=True)
class Formula:
    """A user's formula for a cumulative hazard, as text and as a parsed tree."""

    text: str
    tree: Tree  # its leaves are floats, AGE, and whole numbers that index `names`
    names: tuple[str, ...]  # the user's names for the parameters, in the order of first use

    @property
    def arguments(self) -> tuple[str, ...]:
        """The names by which the kernels know the parameters: p0, p1, and so on."""
        return tuple(f"p{place}" for place in range(len(self.names)))

    @property
    def kinks(self) -> int:
        """The number of uses of abs, min and max."""
        return _kinks(self.tree)

    @property
    def surely_rises(self) -> bool:
        """Whether the formula's form shows that it never falls, for parameters of 0 or more."""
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
    """Returns the parsed formula of a cumulative hazard, or raises an `InputError` about `key`.

    `known` lists the parameters that have values. The formula must use all of them, and no others.
    """
    names: list[str] = []

    def leaf_for(name: str) -> Tree:
        """Returns the tree's leaf for a name, and numbers each parameter at its first use."""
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
    """Raises a `ValueError` if a formula does not depend on the age, or is too complex to compile.

    The message lacks its subject, which the caller puts in front.
    """
    if AGE not in leaves(tree):
        raise ValueError(f"must depend on the age {AGE}")
    if len(names) > MOST_PARAMETERS:
        raise ValueError(
            f"may have at most {MOST_PARAMETERS} parameters, but has {len(names)}; "
            "write some of them as numbers"
        )
    if _kinks(tree) > MOST_KINKS:
        raise ValueError(
            f"may use abs, min and max at most {MOST_KINKS} times in all; remove some of them"
        )
    if _power(tree) > GREATEST_POWER:
        raise ValueError(f"has powers that multiply to more than {GREATEST_POWER:g}; lower them")


def _kinks(tree: Tree) -> int:
    """Returns the number of uses of abs, min and max in a formula."""
    if not isinstance(tree, tuple):
        return 0
    return (tree[0] in ("abs", "min", "max")) + sum(map(_kinks, tree[1:]))


def _power(tree: Tree) -> float:
    """Returns the largest product of nested constant exponents in a formula.

    An exponent counts by its absolute value, and as at least 1.
    """
    if not isinstance(tree, tuple):
        return 1
    exponent = abs(tree[2]) if tree[0] == "**" and isinstance(tree[2], float) else 1
    return max(exponent, 1) * max(map(_power, tree[1:]))
