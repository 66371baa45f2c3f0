"""What every model returns."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..codegen.runtime import Evaluation
from ..common.keys import ALL_KEYS


@dataclass(slots=True)
class Outcome:
    """Floats for one case, and flat arrays for several. A value that is left out is zero."""

    values: dict[str, Any]
    error: Any  # of the expected cost
    status: Any
    backend: str
    method: Any = ""
    switching_times: dict[str, list[Any]] = field(default_factory=dict)

    @classmethod
    def of(cls, evaluation: Evaluation) -> "Outcome":
        backend = "numpy" if evaluation.target == "numpy" else "compiled"
        return cls(
            evaluation.values, evaluation.errors["expected_cost"], evaluation.status, backend
        )


def merge(groups: list[tuple[Any, Outcome]], count: int) -> Outcome:
    """One outcome from those of groups, each given with its cases."""
    values = {key: np.zeros(count) for key in ALL_KEYS}
    whole = Outcome(
        values, np.zeros(count), np.zeros(count, int), "compiled", np.empty(count, object)
    )
    for cases, outcome in groups:
        for key, value in outcome.values.items():
            values[key][cases] = value
        whole.error[cases], whole.status[cases] = outcome.error, outcome.status
        whole.method[cases], whole.backend = outcome.method, outcome.backend
    return whole
