"""The simulator against values that were computed without it."""

import json
from pathlib import Path

import numpy as np
import pytest

from warrantykit.scenario.loading import parse
from warrantykit.scenario.resolve import resolve

CASES = Path(__file__).parents[2] / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text())
PARTS = ("repair_cost", "long_repair_cost", "replacement_cost", "refund_cost", "extension_cost")
LONG_RUNNING = ("lemon-wang-2018", "lemon-alifin-2024-model-3", "lemon-alifin-2024-model-4")


def best_switching_times(terms, steps=3000):
    """Euler's method on the cost to go, for one mode with constant rates."""
    (mode,) = terms.modes
    rate, repair, new = map(np.array, (mode.rate, mode.repair_cost, terms.replacement_cost))
    wear = np.zeros((len(rate), len(rate)))
    for source, target, speed in terms.wear:
        wear[source, target] += speed
        wear[source, source] -= speed
    to_go, step, times = np.zeros(len(rate)), terms.length / steps, [[] for _ in rate]
    for remaining in step * np.arange(steps):
        replace = new + to_go[0] - to_go
        for state, switches in enumerate(times):
            if (replace[state] < repair[state]) != len(switches) % 2:
                switches.append(remaining)
        to_go = to_go + step * (wear @ to_go + rate * np.minimum(repair, replace))
    return {(0, frozenset({0})): times}


@pytest.mark.parametrize("name", EXPECTED)
def test_reference_values(name, simulate, agrees):
    path = CASES / f"{name}.toml"
    terms = resolve(parse(path))
    result = simulate(
        path,
        units=5000 if name.startswith(LONG_RUNNING) else 50_000,
        replacing=best_switching_times(terms) if terms.best_rule else None,
    )
    agrees(result, EXPECTED[name]["rtol"], **EXPECTED[name]["values"])
    assert result.standard_errors["expected_cost"] < 0.03 * result.values["expected_cost"]
    parts = sum(result.values[part] for part in (*PARTS, "salvage"))
    assert parts == pytest.approx(result.values["expected_cost"], rel=1e-10)
