"""Kolmogorov systems, and the simulator."""

import math
from collections.abc import Iterator
from typing import Any

import numba
import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import expm

import warrantykit as wk

from .integrals import COMPONENTS
from .measuring import CASES, Row, compare, looped, race, swept, timed, varied
from .yardstick import beside_c

# Wang et al. 2023: four states, three repairs allowed, and a repair-time limit of 30 days.
WEAR = np.array([[0, 2.5, 2, 1.5], [3, 0, 2.5, 2], [2.5, 3, 0, 2.5], [2, 2.5, 3, 0]])
MODE_RATES = np.array([[1, 1.5, 2, 2.5], [0.5, 1, 1.5, 2], [0.2, 0.5, 1, 1.5], [0.1, 0.2, 0.5, 1]])
LENGTH, LONG = 360 / 365.25, math.exp(-30 / 365.25 / 0.0125)


def _wang_matrix(failure_rates: Any, wear: Any) -> Any:
    """16 living states, and a last column that gathers the cost."""
    matrix = np.zeros((17, 17))
    for repairs in range(4):
        block = slice(4 * repairs, 4 * repairs + 4)
        matrix[block, block] = wear - np.diag(wear.sum(axis=1) + failure_rates)
        matrix[block, 16] = failure_rates * (
            300 * (1 - LONG) + 8500 * LONG if repairs < 3 else 7000
        )
        if repairs < 3:
            matrix[block, 4 * repairs + 7] = failure_rates * (1 - LONG)
    return LENGTH * matrix


def constant_rates() -> Iterator[Row]:
    # The matrix is linear in the varied rates, so the peer builds it from fixed pieces.
    fixed_rates = MODE_RATES[1:].sum(axis=0)
    base = _wang_matrix(fixed_rates, WEAR)
    pieces = np.array([_wang_matrix(unit, 0 * WEAR).ravel() for unit in np.eye(4)])

    def by_expm(*rates: float) -> float:
        row = expm(base + (rates @ pieces).reshape(17, 17))[0]
        return float(row[16] / row[:16].sum())

    ranges = {
        f"product.failures.five.rate.{k}": (x / 2, 1.5 * x) for k, x in enumerate(MODE_RATES[0])
    }
    values = varied(ranges, 40_000)
    ours, peer = swept("lemon-wang-2023-count", values), looped(by_expm, values.values(), 2000)
    yield from beside_c("Constant-rate system", ours, "constant_rates", values)
    every_key = swept("lemon-wang-2023-count", values, every_key=True)
    yield from beside_c("Constant-rate system, every key", every_key, "constant_rates", values)
    yield compare("Constant-rate system", ours, "scipy.linalg.expm", peer)


def _by_solve_ivp(shape_1: float, scale_1: float, shape_2: float, scale_2: float) -> float:
    def hazards(t: float) -> tuple[float, float]:
        first = shape_1 / scale_1 * (t / scale_1) ** (shape_1 - 1)
        return first, shape_2 / scale_2 * (t / scale_2) ** (shape_2 - 1)

    def slopes(t: float, y: Any) -> list[float]:
        """Units with 0, 1 and 2 critical repairs, and the cost of their repairs."""
        critical, other = hazards(t)
        counted, spare = critical + 0.8 * other, 0.2 * other
        billed = 5 * counted + 2.5 * (0.3 * critical + 0.8 * other)
        cost = billed * (y[0] + y[1]) + 2.5 * spare * (y[0] + y[1] + y[2])
        return [-counted * y[0], counted * (y[0] - y[1]), counted * (y[1] - y[2]), cost]

    solved = solve_ivp(slopes, (0, 0.5), [1, 0, 0, 0], method="DOP853", rtol=1e-9, atol=1e-11)
    kept, cost = solved.y[:3, -1].sum(), solved.y[3, -1]
    first = (1 / scale_1) ** shape_1 - (0.5 / scale_1) ** shape_1
    second = (1 / scale_2) ** shape_2 - (0.5 / scale_2) ** shape_2
    cost += kept * (5.75 * first + 6.5 * second) + (1 - kept) * (0.4 * 100 + 0.6 * 70)
    return float(cost / (1 - 0.6 * (1 - kept)))


def ageing() -> Iterator[Row]:
    values = varied(COMPONENTS, 40_000)
    ours = swept("lemon-short-period-two-way", values)
    peer = looped(_by_solve_ivp, values.values(), 100)
    yield from beside_c("Age-dependent system", ours, "ageing", values)
    yield compare("Age-dependent system", ours, "solve_ivp, DOP853", peer)


@numba.njit(fastmath=True)
def _simulate_wang(units: int, moves: Any) -> Any:
    """`moves` holds each state's cumulative rates: to the four states, and then to a failure."""
    np.random.seed(1)
    total = squares = 0.0
    for _ in range(units):
        cost, time, state, repairs = 0.0, 0.0, 0, 0
        while True:
            time += np.random.exponential(1 / moves[state, 4])
            if time > LENGTH:
                break
            draw, target = np.random.random() * moves[state, 4], 0
            while draw > moves[state, target]:
                target += 1
            if target < 4:
                state = target
            elif repairs < 3 and np.random.random() > LONG:
                cost, state, repairs = cost + 300, 3, repairs + 1
            else:
                cost += 8500 if repairs < 3 else 7000
                time, state, repairs = 0.0, 0, 0
        total, squares = total + cost, squares + cost * cost
    return total / units, math.sqrt((squares / units - (total / units) ** 2) / units)


def simulator() -> Iterator[Row]:
    units, scenario = 300_000, wk.load(CASES / "lemon-wang-2023-count.toml")
    moves = np.column_stack([WEAR, MODE_RATES.sum(axis=0)]).cumsum(axis=1)
    ours = timed(lambda: wk.simulate(scenario, units=units, threads=1), units)
    peer = timed(lambda: _simulate_wang(units, moves), units)
    mean, error = peer.answers
    assert abs(ours.answers.expected_cost - mean) < 5 * math.hypot(error, ours.answers.error)
    yield race("Simulator, a unit", ours, "Numba loop", peer)
