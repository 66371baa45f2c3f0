"""The derivative of the expected cost in each continuous key, ranked by elasticity."""

from typing import NamedTuple

import numpy as np

from warrantykit.analyses.sweep.grids import quiet_sweep
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.keys import SIMULATION
from warrantykit.statements import Statement

from .result import Cost

MOST_KEYS = 2_000
MOST_SIMULATED_KEYS = 40
WORST_SYMBOLIC_ERROR = 1e-6  # of an elasticity, past which differences do better
LEVELS = 4  # of Richardson's extrapolation


class Slope(NamedTuple):
    value: float
    error: float
    method: str


def _symbolic(statement: Statement, path: str, value: float, cost: float) -> Slope | None:
    """Returns the derivative from a generated kernel, unless differences would do better."""
    if not (derivative := statement.derivative(path, value)):
        return None
    slope, error = derivative
    size = abs(value) or 1.0
    is_exact = error * size <= WORST_SYMBOLIC_ERROR * max(abs(cost), abs(slope) * size)
    return Slope(slope, error, "symbolic") if is_exact else None


def _extrapolate(estimates: Floats, order: int) -> tuple[float, float]:
    """To a step of zero, from halving steps, where the error goes in powers of step**order."""
    previous = estimates[-1]
    for level in range(1, len(estimates)):
        previous = estimates[-1]
        estimates = estimates[1:] + np.diff(estimates) / (2 ** (order * level) - 1)
    return float(estimates[0]), float(abs(estimates[0] - previous))


def _differences(
    statement: Statement, path: str, value: float, steps: Floats, result: Cost, threads: int | None
) -> Slope:
    quotients, noise = [], 0.0
    for side in (steps, -steps):
        try:
            moved = quiet_sweep(statement, {path: value + side}, None, threads)
        except InputError:  # the key ends here, so the difference is one-sided
            continue
        if np.isfinite(moved.expected_cost).all():
            quotients.append((moved.expected_cost - result.expected_cost) / side)
            noise = max(noise, float((moved.error[-1] + result.error) / steps[-1]))
    if not quotients:
        return Slope(0.0, np.inf, "differences")
    slope, error = _extrapolate(np.mean(quotients, axis=0), order=len(quotients))
    if len(quotients) == 2 and len(steps) > 1:  # at a kink, the two sides keep apart
        error += abs(_extrapolate(np.subtract(*quotients) / 2, order=1)[0])
    return Slope(slope, error + noise, "differences")


def _size_at_zero(statement: Statement, path: str, result: Cost, threads: int | None) -> float:
    """A key at 0 does not show its unit. So this finds a value that moves the cost by a tenth."""
    size = 1e-2
    for _ in range(12):
        try:
            moved = quiet_sweep(statement, {path: [size]}, None, threads).expected_cost[0]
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
    statement: Statement, path: str, value: float, result: Cost, threads: int | None
) -> Slope:
    size = abs(value) or _size_at_zero(statement, path, result, threads)
    if result.method == SIMULATION:
        return _differences(statement, path, value, np.array([size / 20]), result, threads)
    slow = statement.warranty().is_slow  # then fewer and smaller steps must do
    steps = size / (np.array([400, 800]) if slow else 50 * 2 ** np.arange(LEVELS))
    slope = _differences(statement, path, value, steps, result, threads)
    if slope.error * size > 1e-4 * abs(result.expected_cost):  # a kink may lie within the steps
        finer = _differences(statement, path, value, steps / 32, result, threads)
        return min(slope, finer, key=lambda x: x.error)
    return slope


def sensitivities(statement: Statement, result: Cost, threads: int | None) -> Json:
    """Returns the attributes of `Cost` that describe its sensitivities."""
    keys = statement.numbers()
    if len(keys) > (most := MOST_SIMULATED_KEYS if result.method == SIMULATION else MOST_KEYS):
        raise InputError(
            f"a sensitivity here takes at most {most:,} keys, not {len(keys):,}; use sweep"
        )
    slopes = {
        path: _symbolic(statement, path, value, result.expected_cost)
        or _by_differences(statement, path, value, result, threads)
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
