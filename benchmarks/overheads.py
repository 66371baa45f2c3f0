"""What is not a kernel: starting the command, one scalar call, and very large systems."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest.mock import patch

import warrantykit as wk
from warrantykit.codegen.runtime import kernel

from .measuring import CASES, Row, in_fresh_process, peak_megabytes, printed_by, timed


def cold_start() -> Iterator[Row]:
    command = Path(sys.executable).with_name("warrantykit")
    ours = timed(lambda: printed_by(command, "cost", CASES / "states-zuo-2000.toml"), budget=3)
    peer = timed(lambda: printed_by(sys.executable, "-c", "import scipy.stats"), budget=3)
    yield Row("Cold start", "import scipy.stats", ours.seconds, peer.seconds, 1)


def scalar_call() -> Iterator[str]:
    for name in ("classic-pro-rata-refund", "lemon-alifin-2024-model-1", "lemon-wang-2023-count"):
        yield _scalar_call(name)


def _scalar_call(name: str) -> str:
    scenario = wk.load(CASES / f"{name}.toml")
    with patch.object(kernel, "run_in_chunks", wraps=kernel.run_in_chunks) as spy:
        wk.cost(scenario)
    whole = timed(lambda: wk.cost(scenario)).seconds
    inside = timed(lambda: spy.call_args.args[0](0, 1)).seconds
    return (
        f"One cost call on {name} adds {(whole - inside) * 1e6:.0f} µs to its kernel (target 100)"
    )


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


def _measure_large(states: int) -> None:
    scenario = wk.load(wearing_product(states))
    seconds = timed(lambda: wk.cost(scenario, method="kolmogorov")).seconds
    print(
        f"{121 * states:,} states take {seconds:.3f} s, in a process of {peak_megabytes():.0f} MB"
    )


def large_systems() -> Iterator[str]:
    for states in (50, 500):
        yield in_fresh_process(_measure_large, states)
