"""What an optimisation aims for, and what it must respect: formulas of figures and paths."""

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

Names = Mapping[str, str]  # from each name that a formula may use to its figure or path


@dataclass(frozen=True)
class GoalFormula:
    """A formula whose leaves are numbers, the keys of figures, and varied paths."""

    text: str
    tree: Tree

    @classmethod
    def read(cls, text: object, names: Names, role: str) -> GoalFormula:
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
        return [leaf for leaf in leaves(self.tree) if isinstance(leaf, str)]

    def values(self, result: Sweep) -> Floats:
        """Returns the formula's value in each case of a sweep, with NaN where it has none."""
        with np.errstate(all="ignore"):
            values = evaluate(self.tree, lambda key: _values_of(result, key))
        return np.broadcast_to(np.where(np.isfinite(values), values, np.nan), result.error.shape)


def _values_of(result: Sweep, key: str) -> Floats:
    if key not in result.varied:
        return column(result, key)
    if (given := result.varied[key]).dtype.kind in "iuf":
        return given.astype(float)
    try:
        numbers = [float(in_unit(x, result._labels.time_unit, key)) for x in given.flat]
    except (TypeError, ValueError):
        raise InputError(f"{key} is not a number, so it cannot be a goal or a constraint") from None
    return np.reshape(numbers, given.shape)


@dataclass(frozen=True)
class Constraint:
    """`lower` may not exceed `upper`."""

    lower: GoalFormula
    upper: GoalFormula

    def limit_on(self, tree: Tree) -> float | None:
        """Returns the number with which the constraint compares a formula, if it does just that."""
        sides = {self.lower.tree: self.upper.tree, self.upper.tree: self.lower.tree}
        return limit if isinstance(limit := sides.get(tree), float) else None

    def excess(self, result: Sweep) -> Floats:
        """Returns by how much each case breaks the constraint, as a share of any fixed limit."""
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
