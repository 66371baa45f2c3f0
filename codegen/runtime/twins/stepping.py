"""Solves Kolmogorov systems whose rates depend on time, by adaptive Runge-Kutta steps.

The steps are SciPy's DOP853, the Dormand-Prince method of order 8. The vector of probabilities is
kept as a direction and the logarithm of its size, so a tiny remaining probability keeps its digits.
The error is the difference between two solutions at different tolerances. markov.py defines the
terms. This is the twin of drivers/stepping.h.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from .lanes import NAN
from .markov import Flows, pieces
from .survey import with_landmarks
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate

MOST_STEPS = 20_000  # within one piece of time
MOST_REFINEMENTS = 4  # the most times that a system is solved again at a tighter tolerance
LEAST_TOLERANCE = 128 * EPSILON  # SciPy warns below 100 * EPSILON
GRADING = 4  # in the first piece, time runs as u**4, to smooth rates that are infinite at time 0


def solve_ageing(
    work: Work,
    flows: Flows,
    states: int,
    factors: int,
    rewards: int,
    weights: Closure,
    kinds: int,
    kind_of: Buffer,
    start: Buffer,
    horizon: float,
    cuts: Buffer,
    cut_count: int,
    results: Buffer,
) -> None:
    """Solves a Kolmogorov system with ageing rates, from the probabilities `start` up to `horizon`.

    `states`, `factors` and `rewards` are counts. `weights` takes the time, its logarithm and the
    middle of its piece. It gives the factors, and then `kinds` weights, such as a discount. Reward
    r is earned with the weight number `kind_of[r]`. Time is cut into pieces at the `cuts`.

    `results` gets the rewards, the final probabilities, and then the errors of both.
    """
    work.require_scalars()
    if not 0 <= horizon < np.inf:
        results[:] = np.full(2 * (rewards + states), NAN)
        return
    cuts = with_landmarks(work, 0, horizon, cuts[:cut_count])
    time_pieces = list(pieces((states, factors, rewards), flows, horizon, cuts))

    rows = np.array([*range(factors), *(factors + kind for kind in kind_of)], int)

    def weigh(time: float, middle: float) -> Floats:
        """Returns the factors at a time, and then each reward's weight."""
        return evaluate(weights, factors + kinds, time, np.log(time), middle)[rows]

    def solve(tolerance: float, floor: float, sizes: Floats) -> Floats:
        """Returns the rewards and the final probabilities, at one tolerance.

        The absolute tolerances scale with `sizes` for the rewards, and `floor` for the states.
        """
        y = np.array([*np.zeros(rewards), *start[:states]])
        floors = np.array([*sizes + 1e-280, *np.full(states, floor), 1])
        for piece in time_pieces:
            y = _cross(piece, weigh, factors, rewards, y, tolerance, floors)
        return y

    # The first solution finds the rewards' sizes, against which later steps are judged.
    tolerance, floor = max(0.1 * work.tolerance, 30 * LEAST_TOLERANCE), 0.1
    y = solve(tolerance, floor, np.full(rewards, 1e280))
    errors = abs(y)
    for _ in range(MOST_REFINEMENTS if np.isfinite(y).all() else 0):
        tolerance, floor = max(tolerance / 30, LEAST_TOLERANCE), floor * floor
        before, y = y, solve(tolerance, floor, abs(y[:rewards]))
        errors = abs(y - before) + 30 * tolerance * abs(y)
        shortfall = errors - work.tolerance * abs(y)
        if not ((shortfall[:rewards] > 1e-285).any() or shortfall[rewards:].sum() > 1e-285):
            break
    results[:] = *y, *errors


def _cross(
    piece: tuple[float, float, Any],
    weigh: Callable[[float, float], Floats],
    factors: int,
    rewards: int,
    y: Floats,
    tolerance: float,
    floors: Floats,
) -> Floats:
    """Returns `y`, the rewards and then the probabilities, advanced over one piece of time.

    `piece` holds the start, length and matrix. Each entry's absolute tolerance is `floors` times
    the relative `tolerance`. The result is NaN if the steps fail while some probability remains.
    """
    from scipy.integrate import DOP853

    left, length, matrix = piece
    states, mass = len(y) - rewards, abs(y[rewards:]).sum()
    if mass == 0 or not np.isfinite(y).all():
        return y
    grading = GRADING if left == 0 else 1

    def slopes(u: float, state: Floats) -> Floats:
        """Returns the derivatives of the rewards, the direction and the logarithm of the size.

        They are with respect to u, which runs from 0 to 1 over the piece.
        """
        time, direction = left + length * u**grading, state[rewards:-1]
        if time == 0:
            return np.zeros(len(state))
        values = weigh(time, left + length / 2)
        stretched = values[:factors] * (length * grading * u ** (grading - 1))
        rates = matrix @ np.outer(stretched, direction).ravel()
        growth = rates[:states] @ direction / (direction @ direction)
        earning = rates[states:] * values[factors:] * (mass * np.exp(state[-1]))
        return np.concatenate([earning, rates[:states] - growth * direction, [growth]])

    state = np.array([*y[:rewards], *y[rewards:] / mass, 0])
    longest = 4 * tolerance**0.125  # so that two solutions never agree by taking the same steps
    step, slack = min(longest, 1), tolerance
    solver = DOP853(slopes, 0, state, 1, longest, tolerance, floors * slack, first_step=step)
    for _ in range(MOST_STEPS):
        if solver.status != "running" or solver.y[-1] < -700:
            break
        # Beside a pole of a rate, rounding in the time limits what a step can achieve.
        u, state = solver.t, solver.y
        if (noise := 16 * EPSILON * abs(slopes(u, state)[-1]) * u) > slack:
            step, slack = min(solver.step_size, 1 - u), 2 * noise
            solver = DOP853(
                slopes, u, state, 1, longest, tolerance, floors * slack, first_step=step
            )
        solver.step()
    remaining = np.exp(solver.y[-1])
    if solver.status != "finished":
        # A rate with a pole, such as 1 / (b - t), stops the steps with nothing left.
        if not remaining < (1e-11 if solver.status == "failed" else 1e-300):
            return y * NAN
        remaining = 0
    return np.concatenate([solver.y[:rewards], mass * remaining * solver.y[rewards:-1]])
