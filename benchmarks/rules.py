"""Warranties that are stated as rules, beside the same terms and beside hand-written simulators."""

import math
import sys
import tempfile
import time
import tomllib
from collections.abc import Iterator
from functools import partial
from typing import Any

import numba
import numpy as np

import warrantykit as wk

from .measuring import CASES, Row, compare, printed_by, race, swept, timed, varied

SETS, UNITS = 40_000, 1_000_000


def _with_parameters(name: str, **parameters: tuple[str, float]) -> Any:
    """Returns a reference case, with a parameter in place of the number at each of some paths."""
    scenario = tomllib.loads((CASES / "rules" / f"{name}.toml").read_text())
    scenario["parameters"] = scenario.get("parameters", {}) | {
        k: x for k, (_, x) in parameters.items()
    }
    return wk.load(scenario, {path: key for key, (path, _) in parameters.items()})


def sweeps() -> Iterator[Row]:
    events = "rules.events."
    alifin = _with_parameters(
        "alifin-2024", length=("rules.until", 1), scale=(f"{events}critical.lifetime.scale", 0.4)
    )
    wang = _with_parameters("wang-2023")
    contracts = {
        "alifin-2024": (
            alifin,
            "lemon-alifin-2024-model-1",
            {
                "length": ("warranty.length", 0.5, 1.5),
                "scale": ("product.failures.critical.lifetime.scale", 0.3, 0.6),
            },
        ),
        "wang-2023": (
            wang,
            "lemon-wang-2023-count",
            {"length": ("warranty.length", 0.5, 1.5), "wear.0.1": ("product.wear.0.1", 2, 3)},
        ),
    }
    for name, (scenario, twin, ranges) in contracts.items():
        values = varied({key: x[1:] for key, x in ranges.items()}, SETS)
        vary = {f"parameters.{key}": column for key, column in values.items()}
        run = partial(wk.sweep, scenario, vary, keys=["expected_cost"], threads=1)
        ours = timed(lambda run=run: run().expected_cost, SETS)
        terms = swept(twin, {ranges[key][0]: column for key, column in values.items()})
        yield compare(f"A sweep of `{name}` as rules", ours, "the same as terms", terms)


@numba.njit
def deductible(units: int) -> float:
    total = 0.0
    for _ in range(units):
        hazard = np.random.exponential()
        while 2 * math.sqrt(hazard) < 3:
            total += min(max(np.random.gamma(2.0, 50.0) - 25, 0), 150)
            hazard += np.random.exponential()
    return total / units


@numba.njit
def repair_guarantee(units: int) -> float:
    total = 0.0
    for _ in range(units):
        hazard, end = np.random.exponential(), 1.0
        age = 0.8 * hazard ** (1 / 1.5)
        while age < min(end, 3.0):
            total, end = total + 100, max(end, age + 0.2464065708418891)
            hazard += np.random.exponential()
            age = 0.8 * hazard ** (1 / 1.5)
    return total / units


@numba.njit
def alifin_2024(units: int) -> float:
    total = 0.0
    for _ in range(units):
        first, second, critical, other = np.random.exponential(), np.random.exponential(), 0, 0
        while True:
            a, b = 0.4 * math.sqrt(first), 0.7 * math.sqrt(second)
            if min(a, b) >= 1:
                break
            if (critical if a < b else other) == 3:
                total += 100
                break
            if a < b:
                total, critical, first = total + 5, critical + 1, first + np.random.exponential()
            else:
                total, other, second = total + 2.5, other + 1, second + np.random.exponential()
    return total / units


WEAR = np.array([[0, 2.5, 2, 1.5], [3, 0, 2.5, 2], [2.5, 3, 0, 2.5], [2, 2.5, 3, 0]]).cumsum(axis=1)
FAILING = np.array([1.8, 3.2, 5, 7])


@numba.njit
def wang_2023(units: int) -> float:
    total = 0.0
    for _ in range(units):
        now, state, repairs = 0.0, 0, 0
        while True:
            rate = WEAR[state, 3] + FAILING[state]
            now += np.random.exponential() / rate
            if now >= 360 / 365.25:
                break
            chosen = np.random.random() * rate
            if chosen < WEAR[state, 3]:
                state = (
                    int(chosen > WEAR[state, 0])
                    + int(chosen > WEAR[state, 1])
                    + int(chosen > WEAR[state, 2])
                )
            elif repairs == 3 or np.random.exponential(0.0125) > 30 / 365.25:
                total += 7000 if repairs == 3 else 8500
                now, state, repairs = 0.0, 0, 0
            else:
                total, state, repairs = total + 300, 3, repairs + 1
    return total / units


@numba.njit
def chukova_2005(units: int) -> float:
    total = 0.0
    for _ in range(units):
        miles, stretch, repairs = np.random.normal(1322.5950663, 282.0871678), 1.0, 0
        while miles < 36000:
            total, repairs, stretch = total + 1 + 2.5 * repairs, repairs + 1, stretch * 1.8770581608
            miles += stretch * np.random.normal(1322.5950663, 282.0871678)
    return total / units


def simulators() -> Iterator[Row]:
    for loop in (deductible, repair_guarantee, alifin_2024, wang_2023, chukova_2005):
        scenario = wk.load(CASES / "rules" / f"{(name := loop.__name__.replace('_', '-'))}.toml")
        ours = timed(partial(wk.simulate, scenario, units=UNITS, threads=1), UNITS)
        theirs = timed(partial(loop, UNITS), UNITS)
        assert abs(ours.answers.expected_cost - theirs.answers) < 7 * ours.answers.error
        yield race(f"Simulating `{name}` as rules, a unit", ours, "Numba loop", theirs)


def first_answers() -> Iterator[Row]:
    """Times the command on each reference case, and gives the slowest."""
    times = []
    for file in sorted((CASES / "rules").glob("*.toml")):
        with tempfile.TemporaryDirectory() as cache:
            for _ in range(2):
                start = time.perf_counter()
                printed_by(
                    sys.executable, "-m", "warrantykit", "cost", file, WARRANTYKIT_CACHE=cache
                )
                times.append(time.perf_counter() - start)
    yield Row(
        "The command `cost` on the slowest of 11 sets of rules, with an empty cache",
        max(times[::2]),
    )
    yield Row("The same, afterwards", max(times[1::2]))


def rules() -> Iterator[Row]:
    for benchmark in (sweeps, simulators, first_answers):
        yield from benchmark()
