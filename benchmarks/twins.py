"""The NumPy twins, on which an installation with no compiler runs, beside the compiled kernels."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from .measuring import Row, Timed, compare, instruction_set, swept, varied

CASES = {
    "Cost integrals": "lemon-alifin-2024-model-1",
    "Constant-rate system": "lemon-wang-2023-count",
    "Age-dependent system": "lemon-short-period-two-way",
    "Renewal equation": "classic-free-replacement",
}


def _on_numpy(case: str, values: dict[str, Any]) -> Timed:
    """Returns the timing of a sweep that switches to the twins for each of its runs."""
    with instruction_set("numpy"):
        timing = swept(case, values)
    return replace(timing, run=instruction_set("numpy")(timing.run))


def twins() -> Iterator[Row]:
    """Yields the twins' time for one set of parameters, alone and within a sweep."""
    for work, case in CASES.items():
        for count, size in ((1, "one set"), (1000, "in a sweep of 1,000 sets")):
            values = varied({"warranty.length": (1, 2)}, count)
            twin, compiled = _on_numpy(case, values), swept(case, values)
            yield compare(f"{work} on NumPy, {size}", twin, "compiled", compiled)
