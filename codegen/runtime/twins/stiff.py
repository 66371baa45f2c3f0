"""Solves a user's Kolmogorov system, which may be stiff or have an infinite horizon.

Such a system takes implicit Euler steps, extrapolated to order 8 (Hairer and Wanner, IV.9). Any
other is passed to stepping.py or uniformisation.py. markov.py defines the terms. This is the twin
of drivers/stiff.h.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from .lanes import INFINITY, NAN, splat
from .markov import Flows, RateMatrix
from .stepping import solve_ageing
from .uniformisation import solve_uniformised
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

# A system is stiff if, in some piece, the fastest rate times the piece's length exceeds these.
STIFF_IF_CONSTANT, STIFF_IF_AGEING = 3e4, 2e3
SUBSTEPS = np.array([1, 2, 3, 4, 6, 8, 12, 16])  # each step is taken in so many Euler steps
MOST_STEPS = 5000  # within one piece of time
MOST_PASSES = 8  # the most times that a system is solved, at ever tighter tolerances


def _extrapolation(counts: Floats) -> Floats:
    """Returns the Richardson weights that extrapolate these counts of substeps to infinity."""
    return np.array([np.prod([n / (n - m) for m in counts if m != n]) for n in counts])


# The weights of orders 8 and 7. The difference between their results estimates a step's error.
BEST, NEXT_BEST = _extrapolation(SUBSTEPS), np.append(0, _extrapolation(SUBSTEPS[1:]))


@dataclass
class TimePiece:
    """One piece of time, from `left` to `right`, with the system's rates in it.

    `middle` is a finite time inside the piece. `weigh(times, middle)` gives the factors by which
    the constant `rates` are multiplied.
    """

    left: float
    right: float
    middle: float
    rates: Floats  # by target or reward, then by factor, then by source state
    weigh: Callable[[Floats, float], Floats]

    def at(self, times: Floats) -> Floats:
        """Returns the rates at some times: by time, by source state, and by target or reward."""
        return np.einsum("jci,ct->tij", self.rates, self.weigh(times, self.middle))

    def fastest(self, time: float) -> float:
        """Returns the highest total rate at which any state is left, at one time."""
        return abs(self.at(np.array([time]))[0].diagonal()).max()


def solve_any(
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
    """Solves a Kolmogorov system by whichever method suits its stiffness and its horizon.

    The parameters and `results` are as for `stepping.solve_ageing`, but the horizon may be
    infinite. The last reward has no weight, and is earned at the rate at which probability leaves
    the system. The results are NaN if a rate has a peak too narrow for doubles to resolve.
    """
    work.require_scalars()

    def weigh(times: Floats, middle: Any) -> Floats:
        return work.sample(weights, factors + kinds, times, np.log(times), middle + 0 * times)

    def constant_weights(x: Any, out: Buffer) -> None:
        """Gives the rewards' weights as uniformisation takes them, with no slope and no decay."""
        out[:] = *weigh(np.array([x[1]]), x[1])[factors:, 0], *np.zeros(2 * kinds)

    results[:] = np.full(2 * (rewards + states), NAN)
    if not horizon >= 0:
        return
    pieces = []
    for left, right in pairwise(ends := piece_ends(0, horizon, cuts[:cut_count])):
        middle = (left + right) / 2 if right < INFINITY else 2 * left + 1
        flows.list([splat(middle)], chain := RateMatrix(states, factors, rewards, flows.scales))
        rates = (chain.matrix() @ np.eye(factors * states)).reshape(-1, factors, states)
        pieces.append(TimePiece(left, right, middle, rates, lambda *at: weigh(*at)[:factors]))
    # A peak that is narrower than the spacing of the doubles shows only on its landmark itself.
    beside = np.outer(1 + 16 * EPSILON * np.arange(-1, 2), ends[1:-1])
    before, on, after = np.moveaxis(abs(weigh(beside, beside)), 1, 0)
    if (np.isfinite(on) & (on > 1e6 * (before + after)) & (on * ends[1:-1] > 1)).any():
        return
    limit = STIFF_IF_AGEING if factors > 1 else STIFF_IF_CONSTANT
    if all(x.fastest(x.middle) * (x.right - x.left) <= limit for x in pieces):
        solve = solve_ageing if factors > 1 else solve_uniformised
        solver_weights = weights if factors > 1 else constant_weights
        sizes = states, factors, rewards
        solve(
            work,
            flows,
            *sizes,
            solver_weights,
            kinds,
            kind_of,
            start,
            horizon,
            cuts,
            cut_count,
            results,
        )
    if not np.isfinite(results).all():
        results[:] = _solve(work, pieces, np.array([*np.zeros(rewards), *start[:states]]), rewards)


def _solve(work: Work, pieces: list[TimePiece], start: Floats, rewards: int) -> Floats:
    """Returns the rewards and final probabilities by implicit steps, and then their errors.

    `start` holds the rewards and probabilities at time 0. The system is solved at ever tighter
    tolerances until two passes agree. Each pass finds the entries' sizes, against which the next
    pass judges its steps.
    """
    is_state = np.arange(len(start)) >= rewards
    floors = rough = np.where(is_state, 1e-6 * abs(start).sum() + 1e-300, 0)
    tolerance, before = work.tolerance / 30, start * NAN
    for _ in range(MOST_PASSES):
        y, unsettled = start, 0 * start
        for piece in pieces:
            y, unsettled = _cross(piece, y, rewards, tolerance, floors)
        change = 2 * abs(y - before) + 30 * tolerance * abs(y)
        allowed = max(work.tolerance, 1e-11) * abs(y) + unsettled + 1e-285
        if (change <= allowed).all() or not np.isfinite(y).all():
            break
        is_lost = is_state & (change > 0.1 * abs(y))
        floors = np.where(y == 0, rough, np.maximum(abs(y) * np.where(is_lost, 1e-30, 1), 1e-280))
        tolerance, before = max(tolerance / 10, 2e-13), y
    return np.concatenate([y, change + unsettled])


def _cross(
    piece: TimePiece, y: Floats, rewards: int, tolerance: float, floors: Floats
) -> tuple[Floats, Floats]:
    """Returns `y`, the rewards and then the probabilities, advanced over one piece of time.

    The second result is an extra error, for an infinite piece that had not settled when its steps
    neared the largest doubles. An entry's error is judged against its size plus its entry in
    `floors`. Both results are NaN if the steps fail.
    """
    length, elapsed, is_active = piece.right - piece.left, 0.0, piece.rates.any(axis=(0, 1))
    step = 1e-6 * min(piece.middle - piece.left, 1 / piece.fastest(piece.middle))
    for _ in range(MOST_STEPS):
        if elapsed >= length or not y[rewards:][is_active].any():
            return y, 0 * y
        step = min(step, length - elapsed)
        solutions = _euler_steps(piece, piece.left + elapsed, step, y, rewards)
        after = solutions[-1] + BEST @ (solutions - solutions[-1])
        error = (BEST - NEXT_BEST) @ (solutions - solutions[-1])
        # A differentiated system has negative rates. They cancel, and leave rounding noise that no
        # shorter step removes.
        rates = piece.at(np.array([piece.left + elapsed + step]))[0, :, :-rewards]
        negative = np.maximum(np.diag(rates.diagonal()) - rates, 0).sum(axis=1)
        noise = 500 * EPSILON * step * (negative @ abs(y[rewards:]))
        allowed = (
            tolerance * (abs(after) + np.where((floors == 0) & (y == 0), INFINITY, floors)) + noise
        )
        excess = np.nan_to_num((abs(error) / allowed).max(), nan=1e30)
        if excess <= 1:
            elapsed = length if step >= length - elapsed else elapsed + step
            before, y = y, np.where(abs(after) > 1e-295, after, 0)
            is_far = elapsed > 1e300 or elapsed * piece.fastest(piece.left + elapsed) > 1e200
            if is_far and length == INFINITY:
                return y, 1e4 * abs(y - before)
        step *= np.clip(0.7 / (excess + 1e-30) ** 0.125, 0.01, 5)
        if not step > EPSILON * elapsed + 1e-300:
            break
    return y * NAN, y * NAN


def _euler_steps(piece: TimePiece, time: float, step: float, y: Floats, rewards: int) -> Floats:
    """Returns `y` advanced by `step` with implicit Euler steps, in a row for each of SUBSTEPS."""
    n, parts = len(y) - rewards, np.repeat(step / SUBSTEPS, SUBSTEPS)
    numbers = np.concatenate([np.arange(1, count + 1) for count in SUBSTEPS])
    rates = piece.at(time + numbers * parts) * parts[:, None, None]
    moves, earnings = _inverses(rates[:, :, :n], rates[:, :, -1]), rates[:, :, n:].copy()
    earnings[:, :, -1] = 0
    solutions = np.tile(y, (len(SUBSTEPS), 1))
    for k in range(SUBSTEPS[-1]):
        is_unfinished = k < SUBSTEPS
        substep = (np.cumsum(SUBSTEPS) - SUBSTEPS + k)[is_unfinished]
        chances = solutions[is_unfinished, None, rewards:] @ moves[substep]
        solutions[is_unfinished, rewards:] = chances[:, 0]
        solutions[is_unfinished, :rewards] += (chances @ earnings[substep])[:, 0]
    return solutions


def _inverses(rates: Floats, leaks: Floats) -> Floats:
    """Returns the inverse of I - R for each matrix R in `rates`, as an implicit Euler step needs.

    `leaks` holds what leaves the system from each state. The diagonal of R is never read: each
    pivot is the sum of its row, with no subtraction (Grassmann, Taksar and Heyman 1985).
    """
    n = rates.shape[1]
    # The leaks form one more column. The rows of the identity go beneath, as the right-hand sides.
    q = np.zeros((len(rates), 2 * n, n + 1))
    q[:, :n, :n], q[:, :n, n], q[:, n:, :n] = rates, 1 + leaks, np.eye(n)
    for k in range(n):
        q[:, k + 1 :, k] /= q[:, k, k + 1 :].sum(axis=1, keepdims=True)
        q[:, k + 1 :, k + 1 :] += q[:, k + 1 :, k, None] * q[:, None, k, k + 1 :]
    x = q[:, n:, :n]
    for k in reversed(range(1, n)):
        x[:, :, :k] += x[:, :, k, None] * q[:, None, k, :k]
    return x
