"""Time two ways to the same answers, and check that they are the same."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import warrantykit as wk
from warrantykit.codegen.runtime import targets

CASES = Path(__file__).parents[1] / "tests" / "cases"
AGREEMENT = 1e-7
TURNS, TURN_SECONDS = 7, 0.3


@dataclass(frozen=True)
class Timed:
    run: Callable[[], Any]
    sets: float
    answers: Any

    def turn(self) -> float:
        """The best time for one parameter set, over a short while."""
        times: list[float] = []
        while sum(times) < TURN_SECONDS:
            start = time.perf_counter()
            self.run()
            times.append(time.perf_counter() - start)
        return min(times) / self.sets

    @property
    def seconds(self) -> float:
        return min(self.turn() for _ in range(TURNS))


@dataclass(frozen=True)
class Row:
    work: str
    ours: float
    peer: str = ""
    theirs: float | None = None
    megabytes: float | None = None


def timed(run: Callable[[], Any], sets: float = 1) -> Timed:
    """Its first run warms up caches and just-in-time compilers."""
    return Timed(run, sets, run())


def looped(one: Callable[..., float], columns: Any, count: int) -> Timed:
    """A peer that takes one set at a time, on the first `count` of them."""
    rows = list(zip(*(column[:count].tolist() for column in columns), strict=True))
    return timed(lambda: np.array([one(*row) for row in rows]), count)


def race(work: str, ours: Timed, peer: str, theirs: Timed) -> Row:
    """The two take turns, since a machine's speed drifts."""
    own, other = np.min([(ours.turn(), theirs.turn()) for _ in range(TURNS)], axis=0)
    return Row(work, own, peer, other)


def compare(work: str, ours: Timed, peer: str, theirs: Timed) -> Row:
    np.testing.assert_allclose(ours.answers[: len(theirs.answers)], theirs.answers, rtol=AGREEMENT)
    return race(work, ours, peer, theirs)


def varied(ranges: dict[str, tuple[float, float]], count: int) -> dict[str, Any]:
    """Every set differs in every varied key, so no work can be shared."""
    generator = np.random.default_rng(1)
    return {path: generator.uniform(low, high, count) for path, (low, high) in ranges.items()}


def swept(case: str, values: dict[str, Any], threads: int = 1, every_key: bool = False) -> Timed:
    """Times a sweep. By default it computes the expected cost alone, as its peers do."""
    scenario, keys = wk.load(CASES / f"{case}.toml"), None if every_key else ["expected_cost"]
    count = len(next(iter(values.values())))
    return timed(
        lambda: wk.sweep(scenario, values, keys=keys, threads=threads).expected_cost, count
    )


def printed_by(*command: str | Path, **settings: str) -> str:
    """What a command prints, with these additions to its environment."""
    return subprocess.check_output(command, env=os.environ | settings, text=True).strip()


def in_fresh_process(work: str, measure: Callable[..., tuple[float, float]], *sizes: int) -> Row:
    """The seconds and megabytes of `measure`, where nothing has warmed a cache or taken memory."""
    name = measure.__name__
    code = f"from {measure.__module__} import {name}; print(*{name}(*{sizes}))"
    seconds, megabytes = map(float, printed_by(sys.executable, "-c", code).split())
    return Row(work, seconds, megabytes=megabytes)


def peak_megabytes() -> float:
    """Of this process alone. `getrusage` would count its parent's peak too."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


@contextmanager
def instruction_set(target: str) -> Iterator[None]:
    os.environ[targets.OVERRIDE] = target
    targets.default_target.cache_clear()
    yield
    del os.environ[targets.OVERRIDE]
    targets.default_target.cache_clear()
