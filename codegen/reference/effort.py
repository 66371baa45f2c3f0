"""Defines how hard a reference evaluation tries, and when it gives up."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sympy as sp

Values = dict[sp.Symbol, Any]  # the value of each symbol, as an mpmath number
Function = Callable[[Values], Any]  # evaluates one expression from the values of its symbols


class GivenUp(Exception):
    """Raised when the reference methods cannot evaluate an expression, or would take too long."""


@dataclass
class EvaluationBudget:
    """The level of accuracy of one evaluation, and the work that it may still do.

    The difference between evaluations at the two levels estimates their error.
    """

    level: int = 0  # 0 for a first try, and 1 for a finer one
    operations_left: float = 0  # work is counted and not timed, so that a result can be repeated

    def spend(self, operations: int) -> None:
        """Deducts some operations from the budget, and raises `GivenUp` if it is overspent."""
        self.operations_left -= operations
        if self.operations_left < 0:
            raise GivenUp("it would take too long")
