"""The derivative of the expected cost in each continuous key, ranked by elasticity."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from warrantykit.analyses.sweep.grids import group_warranty, quiet_sweep
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.keys import SIMULATION
from warrantykit.common.times import in_unit, is_time
from warrantykit.scenario.loading import warranty_of
from warrantykit.scenario.schema import Scenario
from warrantykit.scenario.sections import as_table

from .result import Cost

MOST_KEYS = 2_000
MOST_SIMULATED_KEYS = 40
TEXTS = frozenset(("title", "currency", "time_unit", "group", "replace_from", "start", "state"))
NOT_CONTINUOUS = frozenset(("start", "state", "states"))  # probabilities cannot move one by one
NUDGE = 2**-16  # of a key's value, to find how the kernel's arguments move with it
WORST_SYMBOLIC_ERROR = 1e-6  # of an elasticity, past which differences do better
LEVELS = 4  # of Richardson's extrapolation


class Slope(NamedTuple):
    value: float
    error: float
    method: str


def _continuous_keys(
    item: object, path: tuple[str, ...], time_unit: str
) -> Iterator[tuple[str, float]]:
    """Each real number that the scenario gives, with times in its own unit."""
    key = next((part for part in reversed(path) if not part.isdecimal()), "")
    if isinstance(item, dict) and "cumulative_hazard" in item and isinstance(item.get("data"), str):
        return  # its numbers only start a fit
    if path == ("field",):
        return
    if isinstance(item, dict | list):
        is_fitted = isinstance(item, dict) and isinstance(item.get("data"), str)
        if not (is_fitted or (isinstance(item, list) and key in NOT_CONTINUOUS)):
            for name, part in item.items() if isinstance(item, dict) else enumerate(item):
                yield from _continuous_keys(part, (*path, str(name)), time_unit)
    elif isinstance(item, str) and key not in TEXTS and is_time(item):
        yield ".".join(path), in_unit(item, time_unit, key)
    elif isinstance(item, float):
        no_wear = key == "wear" and (item == 0 or path[-1] == path[-2])
        stands_for_a_word = (key, item) in (("refund", 0), ("refund", 1), ("gap_ratio", 1))
        if not (no_wear or stands_for_a_word):
            yield ".".join(path), item


def _symbolic(scenario: Scenario, path: str, value: float, cost: float) -> Slope | None:
    if value == 0:  # a model may take another form there
        return None
    try:
        nudged = group_warranty(scenario, {}, {path: value * (1 + NUDGE * np.array([0, -1, 1]))})
    except InputError:
        return None
    if not (change := warranty_of(scenario).derivative(nudged)):
        return None
    found = change[0] / NUDGE, change[1] / NUDGE
    if not found[1] <= WORST_SYMBOLIC_ERROR * max(abs(cost), abs(found[0])):
        return None
    slope, error = found[0] / value, found[1] / abs(value)
    return Slope(slope, error + NUDGE**2 * abs(slope), "symbolic")


def _extrapolate(estimates: Floats, order: int) -> tuple[float, float]:
    """To a step of zero, from halving steps, where the error goes in powers of step**order."""
    previous = estimates[-1]
    for level in range(1, len(estimates)):
        previous = estimates[-1]
        estimates = estimates[1:] + np.diff(estimates) / (2 ** (order * level) - 1)
    return float(estimates[0]), float(abs(estimates[0] - previous))


def _differences(
    scenario: Scenario, path: str, value: float, steps: Floats, result: Cost, threads: int | None
) -> Slope:
    quotients, noise = [], 0.0
    for side in (steps, -steps):
        try:
            found = quiet_sweep(scenario, {path: value + side}, None, threads)
        except InputError:  # the key ends here, so the difference is one-sided
            continue
        if np.isfinite(found.expected_cost).all():
            quotients.append((found.expected_cost - result.expected_cost) / side)
            noise = max(noise, float((found.error[-1] + result.error) / steps[-1]))
    if not quotients:
        return Slope(0.0, np.inf, "differences")
    slope, error = _extrapolate(np.mean(quotients, axis=0), order=len(quotients))
    if len(quotients) == 2 and len(steps) > 1:  # at a kink, the two sides keep apart
        error += abs(_extrapolate(np.subtract(*quotients) / 2, order=1)[0])
    return Slope(slope, error + noise, "differences")


def _size_at_zero(scenario: Scenario, path: str, result: Cost, threads: int | None) -> float:
    """A key at 0 does not show its unit. So this finds a value that moves the cost by a tenth."""
    size = 1e-2
    for _ in range(12):
        try:
            moved = quiet_sweep(scenario, {path: [size]}, None, threads).expected_cost[0]
        except InputError:  # the key ends before here, as a chance does
            return size / 100
        if moved == result.expected_cost or not result.expected_cost:
            break
        share = abs(moved / result.expected_cost - 1) if np.isfinite(moved) else np.inf
        if 0.01 < share < 0.3:
            break
        size *= 0.03 if share > 0.1 else min(0.1 / share, 100)
    return size


def _by_differences(
    scenario: Scenario, path: str, value: float, result: Cost, threads: int | None
) -> Slope:
    size = abs(value) or _size_at_zero(scenario, path, result, threads)
    if result.method == SIMULATION:
        return _differences(scenario, path, value, np.array([size / 20]), result, threads)
    slow = warranty_of(scenario).is_slow  # then fewer and smaller steps must do
    steps = size / (np.array([400, 800]) if slow else 50 * 2 ** np.arange(LEVELS))
    slope = _differences(scenario, path, value, steps, result, threads)
    if slope.error * size > 1e-4 * abs(result.expected_cost):  # a kink may lie within the steps
        finer = _differences(scenario, path, value, steps / 32, result, threads)
        return min(slope, finer, key=lambda found: found.error)
    return slope


def sensitivities(scenario: Scenario, result: Cost, threads: int | None) -> Json:
    """The attributes of `Cost` that describe them."""
    keys = dict(_continuous_keys(as_table(scenario), (), scenario.time_unit))
    if len(keys) > (most := MOST_SIMULATED_KEYS if result.method == SIMULATION else MOST_KEYS):
        raise InputError(
            f"a sensitivity here takes at most {most:,} keys, not {len(keys):,}; use sweep"
        )
    slopes = {
        path: _symbolic(scenario, path, value, result.expected_cost)
        or _by_differences(scenario, path, value, result, threads)
        for path, value in counted(keys.items())
    }
    known = [path for path in keys if np.isfinite(slopes[path].error)]
    scale = result.expected_cost or np.inf
    elasticity = {path: slopes[path].value * keys[path] / scale + 0.0 for path in known}
    ranked = sorted(known, key=lambda path: -abs(elasticity[path]))
    return {
        "sensitivity": {path: slopes[path].value + 0.0 for path in ranked},
        "elasticity": {path: elasticity[path] for path in ranked},
        "sensitivity_error": {path: slopes[path].error for path in ranked},
        "sensitivity_method": {path: slopes[path].method for path in ranked},
    }
