"""The goal and the constraints of an optimisation, as formulas of figures and varied paths."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from warrantykit.analyses.sweep.result import Sweep, column
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.formulas import Tree, evaluate, leaves, read_formula
from warrantykit.common.times import in_unit

Names = Mapping[str, str]  # maps each name that a formula may use to its figure or path


@dataclass(frozen=True)
class GoalFormula:
    """A goal, or one side of a constraint: its text, and its parsed expression tree.

    The leaves of the tree are numbers, the keys of figures, and varied paths.
    """

    text: str
    tree: Tree

    @classmethod
    def read(cls, text: object, names: Names, role: str) -> GoalFormula:
        """Parses a formula that may use these `names`, or raises an `InputError`.

        `role` opens the error message, as in "the goal".
        """

        def leaf_for(name: str) -> Tree:
            if name in names or name == "pi":
                return names.get(name, math.pi)
            raise ValueError(
                f"has {name!r}, which is no cost key or varied path; {suggest(name, names)}"
            )

        if not isinstance(text, str):
            raise InputError(f'{role} must be text, such as "expected_cost", not {text!r:.60}')
        if (text := text.strip()) in names:
            return cls(text, names[text])
        with suppress(ValueError):
            if math.isfinite(number := float(text)):
                return cls(text, number)
        try:
            paths = [name for name in names if re.match(r"[^\W\d]\w*(\.|$)", name)]
            return cls(text, read_formula(text, leaf_for, paths))
        except ValueError as error:
            raise InputError(f"{role} {text!r:.100} {error}") from None

    @property
    def keys(self) -> list[str]:
        """The figures and the paths that the formula names."""
        return [leaf for leaf in leaves(self.tree) if isinstance(leaf, str)]

    def values(self, result: Sweep) -> Floats:
        """Returns the formula's value in each case of a sweep, with NaN where it is not finite."""
        with np.errstate(all="ignore"):
            values = evaluate(self.tree, lambda key: _values_of(result, key))
        return np.broadcast_to(np.where(np.isfinite(values), values, np.nan), result.error.shape)


def _values_of(result: Sweep, key: str) -> Floats:
    """Returns the values of a figure or a varied path in each case of a sweep, as floats.

    A time such as "18 months" is converted to the scenario's time unit.
    """
    if key not in result.varied:
        return column(result, key)
    if (settings := result.varied[key]).dtype.kind in "iuf":
        return settings.astype(float)
    try:
        numbers = [float(in_unit(x, result._labels.time_unit, key)) for x in settings.flat]
    except (TypeError, ValueError):
        raise InputError(f"{key} is not a number, so it cannot be a goal or a constraint") from None
    return np.reshape(numbers, settings.shape)


@dataclass(frozen=True)
class Constraint:
    """The constraint `lower <= upper`, between two formulas."""

    lower: GoalFormula
    upper: GoalFormula

    def limit_on(self, tree: Tree) -> float | None:
        """Returns the constant limit on the formula `tree`, or None if the constraint sets none.

        There is such a limit if one side is exactly that formula, and the other side is a number.
        """
        sides = {self.lower.tree: self.upper.tree, self.upper.tree: self.lower.tree}
        return limit if isinstance(limit := sides.get(tree), float) else None

    def excess(self, result: Sweep) -> Floats:
        """Returns `lower - upper` for each case, which is positive where the constraint is broken.

        If one side is a constant other than 0, the difference is divided by its size.
        """
        size = abs(self.limit_on(self.lower.tree) or self.limit_on(self.upper.tree) or 1.0)
        return (self.lower.values(result) - self.upper.values(result)) / size


def read_constraints(text: object, names: Names) -> list[Constraint]:
    """Returns the constraint of each <= or >= in a text such as "40 <= expected_cost <= 50"."""
    parts = re.split(r"([<>])=?", text) if isinstance(text, str) else []
    if len(parts) < 3 or not all(map(str.strip, parts)):
        raise InputError(f'the constraint {text!r:.100} must read like "expected_cost<=50"')
    role = f"in the constraint {text!r:.100},"
    sides = [GoalFormula.read(part, names, role) for part in parts[::2]]
    if not any(side.keys for side in sides):
        raise InputError(f"the constraint {text!r:.100} names no cost key or varied path; add one")
    pairs = zip(pairwise(sides), parts[1::2], strict=True)
    return [Constraint(*(pair if sign == "<" else pair[::-1])) for pair, sign in pairs]
