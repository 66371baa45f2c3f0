"""The built-in cost integrals, beside C, Numba, NumPy and SciPy."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numba
import numpy as np
from scipy.integrate import quad

from .measuring import Row, compare, instruction_set, looped, swept, timed, varied
from .yardstick import beside_c, beside_exponentials

SETS = 40_000
COMPONENTS = {
    "product.failures.critical.lifetime.shape": (1.5, 2.5),
    "product.failures.critical.lifetime.scale": (0.3, 0.5),
    "product.failures.other.lifetime.shape": (1.5, 2.5),
    "product.failures.other.lifetime.scale": (0.6, 0.8),
}


def pro_rata() -> Iterator[Row]:
    def by_quad(shape: float, scale: float, length: float) -> float:
        def refunds(t: float) -> float:
            hazard = (t / scale) ** shape
            return (1 - t / length) * shape * hazard / t * math.exp(-hazard)

        return float(180 * quad(refunds, 0, length, epsabs=0, epsrel=1e-8)[0])

    ranges = {"product.lifetime.shape": (0.7, 3.5), "product.lifetime.scale": (40.0, 100.0)}
    values = varied(ranges | {"warranty.length": (24, 72)}, SETS)
    peer = looped(by_quad, values.values(), 2000)
    ours = swept("classic-pro-rata-refund", values)
    yield from beside_exponentials("Pro rata", ours, 2 * 41)
    yield compare("Pro rata", ours, "quad loop", peer)
    with instruction_set("baseline"):
        scalar = swept("classic-pro-rata-refund", values)
        row = compare("Pro rata, scalar path", scalar, "quad loop", peer)
    yield row


def _cost_rate(t: Any, first: Any, second: Any, shape_1: Any, shape_2: Any, exp: Any) -> Any:
    """Of a unit at age t, given the two components' cumulative hazards."""
    below_1, below_2 = 1 + first * (1 + first / 2), 1 + second * (1 + second / 2)
    last_1, last_2 = first * first * first / 6, second * second * second / 6
    critical = shape_1 * first * (5 * below_1 + 100 * last_1) * (below_2 + last_2)
    other = shape_2 * second * (2.5 * below_2 + 100 * last_2) * (below_1 + last_1)
    return (critical + other) * exp(-first - second) / t


def _by_quad(
    shape_1: float, scale_1: float, shape_2: float, scale_2: float, rtol: float = 1e-8
) -> float:
    def rate(t: float) -> Any:
        hazards = (t / scale_1) ** shape_1, (t / scale_2) ** shape_2
        return _cost_rate(t, *hazards, shape_1, shape_2, math.exp)

    return float(quad(rate, 0, 1, epsabs=0, epsrel=rtol)[0])


# 31 Gauss nodes in u, with t = u**2, reach 1e-8 over these ranges.
_u, _w = np.polynomial.legendre.leggauss(31)
NODES, WEIGHTS = ((_u + 1) / 2) ** 2, _w * (_u + 1) / 2
LOGS = np.log(NODES)
_jitted_rate = numba.njit(fastmath=True, inline="always")(_cost_rate)


def _by_numpy(*columns: Any) -> Any:
    costs = []
    for start in range(0, len(columns[0]), 256):  # in blocks that stay in the cache
        shape_1, scale_1, shape_2, scale_2 = (c[start : start + 256, None] for c in columns)
        first = np.exp(shape_1 * (LOGS - np.log(scale_1)))
        second = np.exp(shape_2 * (LOGS - np.log(scale_2)))
        costs.append(_cost_rate(NODES, first, second, shape_1, shape_2, np.exp) @ WEIGHTS)
    return np.concatenate(costs)


@numba.njit(fastmath=True)
def _by_numba(shape_1: Any, scale_1: Any, shape_2: Any, scale_2: Any) -> Any:
    costs = np.zeros(len(shape_1))
    for k in range(len(costs)):
        log_1, log_2 = math.log(scale_1[k]), math.log(scale_2[k])
        for j in range(len(NODES)):
            first = math.exp(shape_1[k] * (LOGS[j] - log_1))
            second = math.exp(shape_2[k] * (LOGS[j] - log_2))
            rate = _jitted_rate(NODES[j], first, second, shape_1[k], shape_2[k], math.exp)
            costs[k] += WEIGHTS[j] * rate
    return costs


def components() -> Iterator[Row]:
    values = varied(COMPONENTS, SETS)
    work, ours = "Cost integrals", swept("lemon-alifin-2024-model-1", values)
    yield from beside_c(work, ours, "integral", values)
    every_key = swept("lemon-alifin-2024-model-1", values, every_key=True)
    yield from beside_c(f"{work}, every key", every_key, "integral", values)
    yield from beside_c(work, ours, "integral_any_size", values, "The same, with sizes at run time")
    yield compare(work, ours, "Numba, 31 nodes", timed(lambda: _by_numba(*values.values()), SETS))
    yield compare(work, ours, "NumPy, 31 nodes", timed(lambda: _by_numpy(*values.values()), SETS))
    # quad is timed at 1e-8, but then misses 1e-7 on a rare set, so a stricter run checks us.
    answers = looped(partial(_by_quad, rtol=1e-11), values.values(), 1000).answers
    peer = replace(looped(_by_quad, values.values(), 1000), answers=answers)
    yield compare(work, ours, "quad loop", peer)


def threads() -> Iterator[Row]:
    values = varied(COMPONENTS, 25 * SETS)
    one, two = (swept("lemon-alifin-2024-model-1", values, count) for count in (1, 2))
    yield compare("Two threads", two, "one thread", one)
