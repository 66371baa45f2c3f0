"""A user's Kolmogorov system, which may be stiff, or have an infinite horizon.

Those go to extrapolated implicit Euler steps, as drivers/stiff.h tells.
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

STIFF_IF_CONSTANT, STIFF_IF_AGEING = 3e4, 2e3  # the fastest rate times the length of a piece
SUBSTEPS = np.array([1, 2, 3, 4, 6, 8, 12, 16])
MOST_STEPS = 5000
MOST_PASSES = 8


def _extrapolation(counts: Floats) -> Floats:
    """The weights that take solutions with these numbers of substeps to infinitely many."""
    return np.array([np.prod([n / (n - m) for m in counts if m != n]) for n in counts])


BEST, NEXT_BEST = _extrapolation(SUBSTEPS), np.append(0, _extrapolation(SUBSTEPS[1:]))


@dataclass
class TimePiece:
    left: float
    right: float
    middle: float
    rates: Floats  # by target or reward, then by factor, then by the state left
    weigh: Callable[[Floats, float], Floats]

    def at(self, times: Floats) -> Floats:
        """The rates by time, by the state left, and by target or reward."""
        return np.einsum("jci,ct->tij", self.rates, self.weigh(times, self.middle))

    def fastest(self, time: float) -> float:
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
    """As `solve_ageing`. The last reward has no weight; it is earned as probability leaves."""
    work.require_scalars()

    def weigh(times: Floats, middle: Any) -> Floats:
        return work.sample(weights, factors + kinds, times, np.log(times), middle + 0 * times)

    def constant_weights(x: Any, out: Buffer) -> None:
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
        own = weights if factors > 1 else constant_weights
        sizes = states, factors, rewards
        solve(work, flows, *sizes, own, kinds, kind_of, start, horizon, cuts, cut_count, results)
    if not np.isfinite(results).all():
        results[:] = _solve(work, pieces, np.array([*np.zeros(rewards), *start[:states]]), rewards)


def _solve(work: Work, pieces: list[TimePiece], start: Floats, rewards: int) -> Floats:
    """The first pass finds each entry's size, against which the next judges it."""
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
    """Also gives what an endless piece left unsettled, when its steps neared the range's end."""
    length, done, is_active = piece.right - piece.left, 0.0, piece.rates.any(axis=(0, 1))
    step = 1e-6 * min(piece.middle - piece.left, 1 / piece.fastest(piece.middle))
    for _ in range(MOST_STEPS):
        if done >= length or not y[rewards:][is_active].any():
            return y, 0 * y
        step = min(step, length - done)
        changes = _euler_steps(piece, piece.left + done, step, y, rewards)
        after = changes[-1] + BEST @ (changes - changes[-1])
        error = (BEST - NEXT_BEST) @ (changes - changes[-1])
        # A derivative's negative rates cancel, which leaves a noise that no shorter step removes.
        rates = piece.at(np.array([piece.left + done + step]))[0, :, :-rewards]
        negative = np.maximum(np.diag(rates.diagonal()) - rates, 0).sum(axis=1)
        noise = 500 * EPSILON * step * (negative @ abs(y[rewards:]))
        allowed = (
            tolerance * (abs(after) + np.where((floors == 0) & (y == 0), INFINITY, floors)) + noise
        )
        excess = np.nan_to_num((abs(error) / allowed).max(), nan=1e30)
        if excess <= 1:
            done = length if step >= length - done else done + step
            before, y = y, np.where(abs(after) > 1e-295, after, 0)
            is_far = done > 1e300 or done * piece.fastest(piece.left + done) > 1e200
            if is_far and length == INFINITY:
                return y, 1e4 * abs(y - before)
        step *= np.clip(0.7 / (excess + 1e-30) ** 0.125, 0.01, 5)
        if not step > EPSILON * done + 1e-300:
            break
    return y * NAN, y * NAN


def _euler_steps(piece: TimePiece, time: float, step: float, y: Floats, rewards: int) -> Floats:
    """The result for each number of substeps."""
    n, parts = len(y) - rewards, np.repeat(step / SUBSTEPS, SUBSTEPS)
    numbers = np.concatenate([np.arange(1, count + 1) for count in SUBSTEPS])
    rates = piece.at(time + numbers * parts) * parts[:, None, None]
    moves, earnings = _inverses(rates[:, :, :n], rates[:, :, -1]), rates[:, :, n:].copy()
    earnings[:, :, -1] = 0
    found = np.tile(y, (len(SUBSTEPS), 1))
    for k in range(SUBSTEPS[-1]):
        busy = k < SUBSTEPS
        own = (np.cumsum(SUBSTEPS) - SUBSTEPS + k)[busy]
        chances = found[busy, None, rewards:] @ moves[own]
        found[busy, rewards:] = chances[:, 0]
        found[busy, :rewards] += (chances @ earnings[own])[:, 0]
    return found


def _inverses(rates: Floats, leaks: Floats) -> Floats:
    """Of each I - rates, whose diagonal is never read: a pivot is the sum of its row."""
    n = rates.shape[1]
    # What leaks is one more column, and the rows of the identity are solved for beneath.
    q = np.zeros((len(rates), 2 * n, n + 1))
    q[:, :n, :n], q[:, :n, n], q[:, n:, :n] = rates, 1 + leaks, np.eye(n)
    for k in range(n):
        q[:, k + 1 :, k] /= q[:, k, k + 1 :].sum(axis=1, keepdims=True)
        q[:, k + 1 :, k + 1 :] += q[:, k + 1 :, k, None] * q[:, None, k, k + 1 :]
    x = q[:, n:, :n]
    for k in reversed(range(1, n)):
        x[:, :, :k] += x[:, :, k, None] * q[:, None, k, :k]
    return x
