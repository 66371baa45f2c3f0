"""A user's formula lifetime: its speed beside the built-in family, and its time to compile."""

import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from typing import Any

import warrantykit as wk

from .measuring import Row, compare, printed_by, timed, varied

LOAD = """
import time, warrantykit as wk, warrantykit.codegen.cache, platformdirs
def scenario(life):
    return {"product": {"lifetime": life, "repair_cost": 1}, "warranty": {"length": 2}}
wk.cost(scenario({"family": "exponential", "mean": 1}))
start = time.perf_counter()
wk.cost(scenario({"cumulative_hazard": "(t/a)**0.5 + b*t + (t/c)**4", "a": 400, "b": 0.02, "c": 6}))
print(time.perf_counter() - start)
"""


def formula_lifetime() -> Iterator[Row]:
    values = varied({"product.lifetime.shape": (0.7, 3), "product.lifetime.scale": (1, 4)}, 100_000)

    def costs(kind: dict[str, str]) -> Any:
        product = {"lifetime": kind | {"shape": 1, "scale": 1}, "price": 100}
        scenario = {"product": product, "warranty": {"length": 2, "remedy": "refund"}}
        return wk.sweep(scenario, values, threads=1).expected_cost

    kinds = {"cumulative_hazard": "(t/scale)**shape"}, {"family": "weibull"}
    ours, built_in = (timed(partial(costs, kind), 100_000) for kind in kinds)
    yield compare("Formula lifetime", ours, "the built-in family", built_in)


def formula_cache() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        cold, warm = (
            float(printed_by(sys.executable, "-c", LOAD, WARRANTYKIT_CACHE=folder)) for _ in "12"
        )
    yield Row("Compiling a formula lifetime", cold)
    yield Row("Loading it from the cache", warm)
