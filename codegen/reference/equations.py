"""Solves a user's Kolmogorov system or renewal equation by textbook methods."""

import math
import warnings
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any

import mpmath as mp
import numpy as np
import sympy as sp

from ..declare.explicit import EquationAtom, Kolmogorov, Renewal
from .effort import EvaluationBudget, GivenUp, Values
from .quadrature import Compiler, cut_finder

# Returns an equation's results from the parameters' values, the horizon and the level of accuracy.
Solver = Callable[[Values, Any, int], list[Any]]
MOST_STATES_IN_MPMATH = 12  # the largest system that is solved by mpmath's matrix exponential
# The time at which stepping starts, as a fraction of the first piece. A rate may be infinite at 0.
EARLIEST = 1e-80
STEPS = 250  # the number of steps in the coarsest grid for a renewal equation


def solver(
    problem: EquationAtom, compiled: Compiler, effort: EvaluationBudget
) -> Callable[[Any], Any]:
    """Returns a function that gives all the results of a user's equation.

    The function takes one tuple: the horizon, followed by the parameters' values. `compiled` turns
    a SymPy expression into a function of its symbols' values.
    """
    make = {Kolmogorov: _kolmogorov, Renewal: _renewal}.get(type(problem))
    solve = make and make(problem, compiled, effort)

    @lru_cache(8)
    def results(inputs: tuple[Any, ...], level: int) -> list[Any]:
        if solve is None:
            raise GivenUp("there is no second method for the derivative of a renewal equation")
        return solve(dict(zip(problem.parameters, inputs[1:], strict=True)), inputs[0], level)

    return lambda inputs: results(inputs, effort.level)


def _kolmogorov(problem: EquationAtom, compiled: Compiler, effort: EvaluationBudget) -> Solver:
    """Returns a solver for the Kolmogorov system y' = y A(t), with the rewards as extra states.

    A small system with constant rates is solved by mpmath's matrix exponential, which takes a very
    long time in place of an infinite horizon. Any other system is solved by LSODA, piece by piece
    between the jumps of its rates.
    """
    rows, start, rewards = problem.parts
    time, count, size = problem.time, len(start), len(start) + len(rewards)
    table = [[*row, *(reward[i] for reward in rewards)] for i, row in enumerate(rows)]
    entries = {
        (i, j): compiled(x) for i, row in enumerate(table) for j, x in enumerate(row) if x != 0
    }
    is_constant = time not in problem.parts.free_symbols
    find_cuts = cut_finder(sp.Tuple(rows, rewards), time, compiled)

    def solve(values: Values, horizon: Any, level: int) -> list[Any]:
        @lru_cache(4)
        def matrix(at: float) -> Any:
            effort.spend(50 + len(entries))
            rates, values_at_time = np.zeros((size, size), object), values | {time: mp.mpf(at)}
            for place, entry in entries.items():
                rates[place] = entry(values_at_time)
            return rates

        initial = [*compiled(start)(values), *[0] * len(rewards)]
        if is_constant and count <= MOST_STATES_IN_MPMATH:
            effort.spend(50 * size**3)
            rates = mp.matrix(matrix(0).tolist())
            span = horizon if mp.isfinite(horizon) else 10 ** (30 + 5 * level) / mp.mnorm(rates, 1)
            with mp.extradps(40):
                return list(mp.matrix([initial]) * mp.expm(rates * span))
        if mp.isinf(horizon):
            raise GivenUp("the horizon is infinite")
        state = np.array(initial, float)
        for a, b in pairwise(map(float, find_cuts(values, mp.mpf(0), horizon))):
            state = _advance(lambda at: matrix(0 if is_constant else at), state, a, b, level)
        return [*map(mp.mpf, state)]

    return solve


def _advance(matrix: Callable[[float], Any], state: Any, a: float, b: float, level: int) -> Any:
    """Returns the state at time b from the state at time a, by LSODA in the logarithm of time.

    `matrix(time)` gives the rates, which must be smooth between a and b.
    """
    from scipy.integrate import solve_ivp

    def jacobian(log_time: float, _: Any) -> Any:
        time = math.exp(log_time)
        return time * matrix(min(max(time, a * (1 + 1e-14)), b * (1 - 1e-14))).astype(float).T

    with warnings.catch_warnings(action="ignore"):
        solution = solve_ivp(
            lambda log_time, y: jacobian(log_time, y) @ y,
            (math.log(a or EARLIEST * b), math.log(b)),
            state,
            method="LSODA",
            jac=jacobian,
            rtol=(1e-11, 1e-13)[level],
            atol=(1e-20, 1e-24)[level],
            max_step=2,
        )
    if not solution.success:
        raise GivenUp(solution.message)
    return solution.y[:, -1]


def _renewal(problem: EquationAtom, compiled: Compiler, effort: EvaluationBudget) -> Solver:
    """Returns a solver for a renewal equation, by Xie's Riemann-Stieltjes method.

    The solutions on three grids are combined by Aitken's extrapolation. The second result, the
    solution's slope, is not computed and is NaN.
    """
    functions = [compiled(part) for part in problem.parts]

    def solve(values: Values, horizon: Any, level: int) -> list[Any]:
        finest = 4 * STEPS * 4**level
        times = [horizon * (k or 1e-200) / (2 * finest) for k in range(2 * finest + 1)]
        forcing, distribution = (
            np.array([float(f(values | {problem.time: x})) for x in times]) for f in functions
        )
        coarse, middle, fine = (_on_grid(forcing[::k], distribution[::k]) for k in (4, 2, 1))
        second_difference = fine - 2 * middle + coarse
        is_settled = abs(second_difference) <= 1e-13 * abs(fine)
        return [
            mp.mpf(fine if is_settled else fine - (fine - middle) ** 2 / second_difference),
            mp.nan,
        ]

    return solve


def _on_grid(forcing: Any, distribution: Any) -> float:
    """Returns g at the last time of a uniform grid, where g = forcing + g * dF.

    `forcing` and the distribution function F are arrays of values at every half step from time 0.
    """
    midway, first = distribution[1::2], forcing[0] / (1 - distribution[0])
    rises, total = np.zeros(len(midway)), first
    for n in range(len(midway)):
        known = forcing[2 * n + 2] + first * distribution[2 * n + 2] + rises[:n] @ midway[n:0:-1]
        rises[n] = (known - total) / (1 - midway[0])
        total += rises[n]
    return float(total)
