"""Solves the backward equations of an optimal control problem, and finds when its choices switch.

Each choice, such as to replace and not repair, has an *advantage* that is positive while the choice
is taken. SciPy's DOP853 (the Dormand-Prince method of order 8) takes the steps, and finds each
change of sign as an event. This is the twin of drivers/backward.h.
"""

from functools import lru_cache, partial

import numpy as np

from .lanes import NAN
from .stepping import LEAST_TOLERANCE
from .work import Buffer, Closure, Floats, Work, evaluate

MOST_SLOPES = 200_000  # evaluations of the slopes, after which the solver gives up
LEAST_STEPS = 64  # over the horizon, so that a short spell of one choice is not stepped over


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
    """Solves `size` equations from their `initial` values at time 0 up to `horizon`.

    `slope` takes the time and the values. It gives their slopes, and then the advantage of each of
    the `choices`.

    `results` gets the final values, then `most` switching times for each choice, and then the
    errors of all these. A choice that is taken from the start has a switch at 0, and unused places
    hold twice the horizon. The errors come from solving at two tolerances. All is NaN if the solver
    fails.
    """
    from scipy.integrate import solve_ivp

    work.require_scalars()
    start = np.array(initial[:size])

    @lru_cache(maxsize=1)  # every event asks about the same point
    def at(time: float, *values: float) -> Floats:
        """Returns the slopes, and then the advantages, at one point."""
        if at.cache_info().misses > MOST_SLOPES:
            raise Unsolved
        return evaluate(slope, size + choices, time, *values)

    def advantage(choice: int, time: float, values: Floats) -> float:
        """Returns a choice's advantage, with a tie counted as slightly negative.

        SciPy would take an exact zero for a switch, at every step of the tie.
        """
        value = at(time, *values)[size + choice]
        return value if value > 0 or value < 0 else -1e-300

    def solve(tolerance: float) -> Floats:
        """Returns the final values and then the switching times, at one relative tolerance."""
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
        for choice, crossings in enumerate(solution.t_events or ()):
            switches = [0, *crossings] if advantage(choice, 0, start) > 0 else list(crossings)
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
