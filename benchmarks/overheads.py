"""What is not a kernel: starting the command, one scalar call, and very large systems."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import warrantykit as wk

from .measuring import CASES, Row, in_fresh_process, peak_megabytes, printed_by, race, timed


def cold_start() -> Iterator[Row]:
    command = Path(sys.executable).with_name("warrantykit")
    ours = timed(lambda: printed_by(command, "cost", CASES / "states-zuo-2000.toml"))
    peer = timed(lambda: printed_by(sys.executable, "-c", "import scipy.stats"))
    yield race("Cold start", ours, "import scipy.stats", peer)


def scalar_call() -> Iterator[Row]:
    for name in ("classic-pro-rata-refund", "lemon-alifin-2024-model-1", "lemon-wang-2023-count"):
        call = partial(wk.cost, wk.load(CASES / f"{name}.toml"))
        yield Row(f"One `cost` call on `{name}`, loaded", timed(call).seconds)


def wearing_product(states: int) -> dict[str, Any]:
    """A chain of wear, with ten repairs allowed in each of two groups: 121 tallies a state."""
    wear = [[12.5 * (j == i + 1) for j in range(states)] for i in range(states)]
    modes = {
        name: {"rate": [rate * (1 + i / states) for i in range(states)], "repair_cost": 50}
        for name, rate in (("minor", 3), ("major", 2))
    }
    return {
        "product": {
            "states": [*range(states)],
            "wear": wear,
            "failures": modes,
            "replacement_cost": 900,
        },
        "warranty": {"length": 2, "renewing": True},
        "lemon": {"repairs_allowed": {"minor": 10, "major": 10}},
    }


def _measure_large(states: int) -> tuple[float, float]:
    scenario = wk.load(wearing_product(states))
    return timed(lambda: wk.cost(scenario, method="kolmogorov")).seconds, peak_megabytes()


def large_systems() -> Iterator[Row]:
    for states in (50, 500):
        work = f"{states} states of wear with two limits: {121 * states:,} in the system"
        yield in_fresh_process(work, _measure_large, states)
