"""The reserve for a large fleet: its time, and the memory of a process that finds it."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import warrantykit as wk

from .measuring import CASES


def _measure() -> None:
    start = time.perf_counter()
    found = wk.risk(CASES / "lemon-wang-2023-count.toml", units=10**6, level=0.995, threads=1)
    seconds = time.perf_counter() - start
    megabytes = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    print(
        f"The 99.5% reserve for a million units of lemon-wang-2023-count is {found.reserve:,.0f}. "
        f"A first call takes {seconds:.3f} s (target 1), "
        f"in a process of {megabytes:.0f} MB (target 300)"
    )


def fleet_reserve() -> Iterator[str]:
    command = sys.executable, "-c", "from benchmarks.reserves import _measure; _measure()"
    yield subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()
