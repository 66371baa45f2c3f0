"""How hard an evaluation tries, and when it gives up."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sympy as sp

Values = dict[sp.Symbol, Any]  # mpmath's numbers
Function = Callable[[Values], Any]


class GivenUp(Exception):
    """The expression cannot be evaluated in this way, or not in good time."""


@dataclass
class EvaluationBudget:
    """The state of one evaluation. Two evaluations at different levels show their own error."""

    level: int = 0  # 0 for a first try, and 1 for a finer one
    operations_left: float = 0  # no clock decides, so that a result can be repeated

    def spend(self, operations: int) -> None:
        self.operations_left -= operations
        if self.operations_left < 0:
            raise GivenUp("it would take too long")
