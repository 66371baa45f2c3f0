"""The reserve for a large fleet: its time, and the memory of a process that finds it."""

import time
from collections.abc import Iterator

import warrantykit as wk

from .measuring import CASES, Row, in_fresh_process, peak_megabytes


def _measure() -> tuple[float, float]:
    risk, start = wk.risk, time.perf_counter()  # its import is part of the cold start
    risk(CASES / "lemon-wang-2023-count.toml", units=10**6, level=0.995, threads=1)
    return time.perf_counter() - start, peak_megabytes()


def fleet_reserve() -> Iterator[Row]:
    yield in_fresh_process("A first 99.5% reserve, for a million units of Wang 2023", _measure)
