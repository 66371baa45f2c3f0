"""The derivative of the expected cost with respect to each continuous input, ranked by elasticity.

The elasticity is the derivative times the input, divided by the cost.
"""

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

# The most inputs to differentiate, for an exact cost and for a simulated one.
MOST_KEYS = 2_000
MOST_SIMULATED_KEYS = 40
# If a symbolic derivative leaves a larger error in the elasticity, finite differences do better.
WORST_SYMBOLIC_ERROR = 1e-6
LEVELS = 4  # the number of step sizes in Richardson's extrapolation


class Slope(NamedTuple):
    """A derivative of the cost, its absolute error, and its method: "symbolic" or "differences"."""

    value: float
    error: float
    method: str


def _symbolic(statement: Statement, path: str, value: float, cost: float) -> Slope | None:
    """Returns the cost's derivative with respect to a path, from a generated kernel.

    Returns None if there is no such kernel, or if its error is so large that finite differences
    would do better.
    """
    if not (derivative := statement.derivative(path, value)):
        return None
    slope, error = derivative
    size = abs(value) or 1.0
    is_exact = error * size <= WORST_SYMBOLIC_ERROR * max(abs(cost), abs(slope) * size)
    return Slope(slope, error, "symbolic") if is_exact else None


def _extrapolate(estimates: Floats, order: int) -> tuple[float, float]:
    """Returns the Richardson extrapolation of some estimates to a step of 0, and its error.

    Each estimate has half the step of the one before, and its error is a series in powers of
    `step**order`.
    """
    previous = estimates[-1]
    for level in range(1, len(estimates)):
        previous = estimates[-1]
        estimates = estimates[1:] + np.diff(estimates) / (2 ** (order * level) - 1)
    return float(estimates[0]), float(abs(estimates[0] - previous))


def _differences(
    statement: Statement, path: str, value: float, steps: Floats, result: Cost, threads: int | None
) -> Slope:
    """Returns the cost's derivative with respect to a path, by finite differences at these steps.

    The differences are central, or one-sided if one side is out of range or has no finite cost.
    They are extrapolated to a step of 0. If neither side can be used, the error is infinite.
    """
    quotients, noise = [], 0.0
    for side in (steps, -steps):
        try:
            moved = quiet_sweep(statement, {path: value + side}, None, threads)
        except InputError:  # this side is out of the input's range, so use the other alone
            continue
        if np.isfinite(moved.expected_cost).all():
            quotients.append((moved.expected_cost - result.expected_cost) / side)
            noise = max(noise, float((moved.error[-1] + result.error) / steps[-1]))
    if not quotients:
        return Slope(0.0, np.inf, "differences")
    slope, error = _extrapolate(np.mean(quotients, axis=0), order=len(quotients))
    if len(quotients) == 2 and len(steps) > 1:  # at a kink, the two one-sided slopes differ
        error += abs(_extrapolate(np.subtract(*quotients) / 2, order=1)[0])
    return Slope(slope, error + noise, "differences")


def _size_at_zero(statement: Statement, path: str, result: Cost, threads: int | None) -> float:
    """Returns a typical size for an input whose value is 0, from which to choose the steps.

    A value of 0 says nothing of the input's scale. So this searches for a value that changes the
    cost by about 10%.
    """
    size = 1e-2
    for _ in range(12):
        try:
            moved_cost = quiet_sweep(statement, {path: [size]}, None, threads).expected_cost[0]
        except InputError:  # the value is out of the input's range, as a chance above 1 is
            return size / 100
        if moved_cost == result.expected_cost or not result.expected_cost:
            break
        relative_change = (
            abs(moved_cost / result.expected_cost - 1) if np.isfinite(moved_cost) else np.inf
        )
        if 0.01 < relative_change < 0.3:
            break
        size *= 0.03 if relative_change > 0.1 else min(0.1 / relative_change, 100)
    return size


def _by_differences(
    statement: Statement, path: str, value: float, result: Cost, threads: int | None
) -> Slope:
    """Chooses the steps for a path, and returns the cost's derivative by finite differences.

    A simulated cost gets a single large step, of 5% of the input.
    """
    size = abs(value) or _size_at_zero(statement, path, result, threads)
    if result.method == SIMULATION:
        return _differences(statement, path, value, np.array([size / 20]), result, threads)
    slow = statement.warranty().is_slow  # a slow model gets fewer and smaller steps
    steps = size / (np.array([400, 800]) if slow else 50 * 2 ** np.arange(LEVELS))
    slope = _differences(statement, path, value, steps, result, threads)
    if slope.error * size > 1e-4 * abs(result.expected_cost):  # a kink may lie within the steps
        finer = _differences(statement, path, value, steps / 32, result, threads)
        return min(slope, finer, key=lambda x: x.error)
    return slope


def sensitivities(statement: Statement, result: Cost, threads: int | None) -> Json:
    """Returns the four attributes of `Cost` that describe its sensitivities, by name.

    In each, the paths are ranked by absolute elasticity. A path whose derivative cannot be computed
    is left out.
    """
    keys = statement.numbers()
    if len(keys) > (most := MOST_SIMULATED_KEYS if result.method == SIMULATION else MOST_KEYS):
        raise InputError(
            f"the sensitivity of this cost can be computed for at most {most:,} keys, but the "
            f"scenario has {len(keys):,}; use sweep to vary the keys that interest you"
        )
    slopes = {
        path: _symbolic(statement, path, value, result.expected_cost)
        or _by_differences(statement, path, value, result, threads)
        for path, value in counted(keys.items())
    }
    differentiable = [path for path in keys if np.isfinite(slopes[path].error)]
    scale = result.expected_cost or np.inf
    elasticity = {path: slopes[path].value * keys[path] / scale + 0.0 for path in differentiable}
    ranked = sorted(differentiable, key=lambda path: -abs(elasticity[path]))
    return {
        "sensitivity": {path: slopes[path].value + 0.0 for path in ranked},
        "elasticity": {path: elasticity[path] for path in ranked},
        "sensitivity_error": {path: slopes[path].error for path in ranked},
        "sensitivity_method": {path: slopes[path].method for path in ranked},
    }
