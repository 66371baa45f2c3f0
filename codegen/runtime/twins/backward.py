"""Backward equations with choices, by SciPy's DOP853. The switches are its events."""

from functools import lru_cache, partial

import numpy as np

from .lanes import NAN
from .stepping import LEAST_TOLERANCE
from .work import Buffer, Closure, Floats, Work, evaluate

MOST_SLOPES = 200_000
LEAST_STEPS = 64  # so that a short spell of one choice is not stepped over


class Unsolved(Exception):
    """The steps failed, or a choice switched more often than there is room for."""


def solve_backward(
    work: Work,
    slope: Closure,
    size: int,
    choices: int,
    most: int,
    initial: Buffer,
    horizon: float,
    results: Buffer,
) -> None:
    """`results`: the final values, the `most` switches of each choice, and then the errors."""
    from scipy.integrate import solve_ivp

    work.require_scalars()
    start = np.array(initial[:size])

    @lru_cache(maxsize=1)  # every event asks about the same point
    def at(time: float, *values: float) -> Floats:
        if at.cache_info().misses > MOST_SLOPES:
            raise Unsolved
        return evaluate(slope, size + choices, time, *values)

    def advantage(choice: int, time: float, values: Floats) -> float:
        """Never zero, which SciPy would take for a switch at every step of a tie."""
        value = at(time, *values)[size + choice]
        return value if value > 0 or value < 0 else -1e-300

    def solve(tolerance: float) -> Floats:
        times = np.full((choices, most), 2 * horizon)
        if horizon <= 0:
            return np.append(start, times)
        step = horizon / LEAST_STEPS
        scale = np.max([abs(start), step * abs(at(horizon / 2, *start)[:size])])
        if not np.isfinite(scale):
            raise Unsolved
        solution = solve_ivp(
            lambda time, values: at(time, *values)[:size],
            (0, horizon),
            start,
            "DOP853",
            events=[partial(advantage, choice) for choice in range(choices)] or None,
            first_step=step,
            max_step=step,
            rtol=tolerance,
            atol=tolerance * scale + 1e-300,
        )
        if not solution.success:
            raise Unsolved
        for choice, found in enumerate(solution.t_events or ()):
            switches = [0, *found] if advantage(choice, 0, start) > 0 else list(found)
            if len(switches) > most:
                raise Unsolved
            times[choice, : len(switches)] = switches
        return np.append(solution.y[:, -1], times)

    tolerance = max(1e-4 * work.tolerance, LEAST_TOLERANCE)
    try:
        rough, fine = solve(30 * tolerance), solve(tolerance)
    except Unsolved:
        rough = fine = np.full(size + choices * most, NAN)
    results[:] = *fine, *(abs(fine - rough) + 300 * tolerance * abs(fine))
