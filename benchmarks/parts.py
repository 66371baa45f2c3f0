"""Products with a parts list. Each call starts from a fresh scenario, with nothing prepared."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

import warrantykit as wk
from warrantykit.engine import time_limits
from warrantykit.engine.solvers import grouping

from .measuring import CASES, Row, Timed, timed

ROOT = CASES.parents[1]
CAR = ROOT / "examples" / "car-lemon-law.toml"
Source = dict[str, Any]


def parts_list(count: int, groups: int = 0, fraction: float = 1) -> Source:
    """Synthetic Weibull parts, which have about 1.5 failures in all within three years."""
    draw, failures = np.random.default_rng(count), {}
    for k in range(count):
        shape, mean = draw.uniform(0.7, 3), draw.uniform(0.5, 2.5) / count
        life = {"family": "weibull", "shape": shape, "scale": 3 / mean ** (1 / shape)}
        failures[f"p{k}"] = {
            "lifetime": life | {"fraction": fraction},
            "repair_cost": draw.uniform(100, 800),
            **({"group": f"g{k % groups}"} if groups else {}),
        }
    amounts = {"price": 30_000, "replacement_cost": 24_000}
    return {"product": {"failures": failures, **amounts}, "warranty": {"length": 3}}


def own_limits(count: int) -> Source:
    source = parts_list(count)
    allowed = dict.fromkeys(source["product"]["failures"], 3)
    return source | {"lemon": {"repairs_allowed": allowed, "remedy": "refund"}}


def car(count: int) -> Source:
    source = own_limits(count)
    source["product"]["repair_time"] = {"family": "exponential", "mean": "5 days"}
    source["warranty"]["usage_limit"] = 36_000
    source["lemon"] |= {"period": "18 months", "usage_limit": 18_000, "total_downtime": "30 days"}
    rate = {"family": "lognormal", "mu": 9.3, "sigma": 0.5}
    return source | {"usage": {"rate": rate, "nominal_rate": 12_000, "acceleration": 1}}


def afresh(work: Callable[..., object], source: Any, *given: Any, **options: Any) -> Timed:
    """Reading the file is left out, and all that follows from its terms is counted."""
    loaded = wk.load(source)

    def run() -> object:
        grouping._listed.cache_clear()
        time_limits._one_downtime.cache_clear()
        return work(loaded.model_copy(), *given, threads=1, **options)

    return timed(run)


def real_sizes() -> Iterator[Row]:
    in_groups = {"lemon": {"repairs_allowed": {f"g{k}": 3 for k in range(6)}}}
    sources = {
        "20 parts in 6 groups, whose replacement inherits": parts_list(20, groups=6) | in_groups,
        "60 parts with their own limits": own_limits(60),
        "20 parts with a defective fraction": parts_list(20, fraction=0.3),
        "`car-lemon-law`": CAR,
        "`heat-pump`": ROOT / "tests" / "mixed" / "heat-pump.toml",
    }
    for name, source in sources.items():
        yield Row(f"`cost` of {name}", afresh(wk.cost, source).seconds)


def growth() -> Iterator[Row]:
    for count in (20, 60, 200):
        work = f"`cost` of {count} parts with their own limits, downtime and usage"
        yield Row(work, afresh(wk.cost, car(count)).seconds)


def analyses() -> Iterator[Row]:
    runs = {
        "`cost --sensitivity`": afresh(wk.cost, CAR, sensitivity=True),
        "`optimize` of the length": afresh(
            wk.optimize, CAR, {"warranty.length": (1, 6)}, minimize="cost_rate"
        ),
        "`risk` with 12 months of sales": afresh(
            wk.risk, CAR, sales=[1000] * 12, period_length="1 month"
        ),
    }
    for name, run in runs.items():
        yield Row(f"{name}, for `car-lemon-law`", min(run.turn() for _ in range(3)))
