"""The reserve for a large fleet: its time, and the memory of a process that finds it."""

import time
from collections.abc import Iterator

import warrantykit as wk

from .measuring import CASES, in_fresh_process, peak_megabytes


def _measure() -> None:
    start = time.perf_counter()
    found = wk.risk(CASES / "lemon-wang-2023-count.toml", units=10**6, level=0.995, threads=1)
    seconds = time.perf_counter() - start
    print(
        f"The 99.5% reserve for a million units of lemon-wang-2023-count is {found.reserve:,.0f}. "
        f"A first call takes {seconds:.3f} s (target 1), "
        f"in a process of {peak_megabytes():.0f} MB (target 300)"
    )


def fleet_reserve() -> Iterator[str]:
    yield in_fresh_process(_measure)
