"""The NumPy twins, on which an installation with no compiler runs, beside the compiled kernels."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import warrantykit as wk

from .measuring import CASES, Row, Timed, compare, instruction_set, swept, timed, varied

MODELS = {
    "Cost integrals": "lemon-alifin-2024-model-1",
    "Constant-rate system": "lemon-wang-2023-count",
    "Age-dependent system": "lemon-short-period-two-way",
    "Renewal equation": "classic-free-replacement",
}


def _one_call(case: str) -> Timed:
    """Returns the timing of one `cost` call on a loaded scenario."""
    scenario = wk.load(CASES / f"{case}.toml")
    return timed(lambda: [wk.cost(scenario).expected_cost])


def _beside_compiled(work: str, timing: Callable[[], Timed]) -> Row:
    """Returns the row for some work on the twins, beside the same work on the compiled kernels."""
    with instruction_set("numpy"):
        twin = timing()
    twin = replace(twin, run=instruction_set("numpy")(twin.run))
    return compare(work, twin, "compiled", timing())


def twins() -> Iterator[Row]:
    """Yields the twins' time for one set of parameters, in a single call and within a sweep."""
    lengths = varied({"warranty.length": (1, 2)}, 1000)
    for model, case in MODELS.items():
        yield _beside_compiled(f"{model} on NumPy, one `cost` call", partial(_one_call, case))
        yield _beside_compiled(f"{model} on NumPy, a sweep of 1,000", partial(swept, case, lengths))
