"""The three scenarios of yardstick.c, written in SymPy as a user would write them.

Each is timed for one parameter set. The integral is also timed from the expression to its first
answer, in a new process with an empty cache, beside two other ways to compile it.
"""

import math
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

import warrantykit as wk
from warrantykit.codegen import compile_kernel, kolmogorov

from .measuring import Row, compare, printed_by, timed, varied
from .yardstick import beside_c

SETS = 40_000
RANGES = {
    "shape_1": (1.5, 2.5),
    "scale_1": (0.3, 0.5),
    "shape_2": (1.5, 2.5),
    "scale_2": (0.6, 0.8),
}
t = sp.Symbol("t", positive=True)
ARGUMENTS = sp.symbols(list(RANGES), positive=True)
CRITICAL, OTHER = ((t / ARGUMENTS[k + 1]) ** ARGUMENTS[k] for k in (0, 2))  # cumulative hazards

Batch = Callable[..., Any]  # from a column for each argument to the costs


def integral() -> sp.Expr:
    """Each of two components may be repaired three times, and a fourth failure brings a refund."""
    rate = sp.S.Zero
    for failing, spared, repair_cost in ((CRITICAL, OTHER, 5), (OTHER, CRITICAL, 2.5)):
        own, others = (
            [sp.exp(-x) * x**k / math.factorial(k) for k in range(4)] for x in (failing, spared)
        )
        rate += failing.diff(t) * sum(others) * (repair_cost * sum(own[:3]) + 100 * own[3])
    return sp.Integral(rate, (t, 0, 1))


def constant_rates() -> sp.Expr:
    """Four states of wear, by four counts of repairs. The arguments are one mode's four rates."""
    wear = sp.Matrix([[0, 2.5, 2, 1.5], [3, 0, 2.5, 2], [2.5, 3, 0, 2.5], [2, 2.5, 3, 0]])
    failing = sp.Matrix(ARGUMENTS) + sp.Matrix([0.8, 1.7, 3, 4.5])
    overrun = math.exp(-30 / 365.25 / 0.0125)
    generator = sp.diag(*[wear - sp.diag(*(wear * sp.ones(4, 1) + failing))] * 4)
    for count in range(3):
        generator[4 * count : 4 * count + 4, 4 * count + 7] = failing * (1 - overrun)
    bills = [300 * (1 - overrun) + 8500 * overrun] * 3 + [7000]
    costs = [bill * rate for bill in bills for rate in failing]
    life = kolmogorov(generator, [1] + [0] * 15, t, 360 / 365.25, rewards=[costs])
    return life.rewards[0] / sum(life.probabilities)


def ageing() -> sp.Expr:
    """A third critical failure within half a year makes a lemon."""
    counted, billed = (CRITICAL + 0.8 * OTHER).diff(t), 5.75 * CRITICAL + 6.5 * OTHER
    generator = counted * sp.Matrix([[-1, 1, 0], [0, -1, 1], [0, 0, -1]])
    costs = [billed.diff(t), billed.diff(t), 0.5 * OTHER.diff(t) + 82 * counted]
    life = kolmogorov(generator, [1, 0, 0], t, sp.S.Half, rewards=[costs])
    kept, later = sum(life.probabilities), billed.subs(t, 1) - billed.subs(t, sp.S.Half)
    return (life.rewards[0] + kept * later) / (0.4 + 0.6 * kept)


def _fixed_rule() -> tuple[Any, Any]:
    """Returns 31 Gauss nodes in u, with t = u**2, and their weights. They reach 1e-8 here."""
    u, weights = np.polynomial.legendre.leggauss(31)
    return ((u + 1) / 2) ** 2, weights * (u + 1) / 2


def by_warrantykit(model: sp.Expr) -> Batch:
    kernel = compile_kernel(ARGUMENTS, model)
    return lambda *columns: kernel(*columns, threads=1)


def by_symengine(model: sp.Integral) -> Batch:
    import symengine

    rate = symengine.sympify(model.function)
    total = sum(w * rate.subs({t: x}) for x, w in zip(*_fixed_rule(), strict=True))
    compiled = symengine.Lambdify(ARGUMENTS, total, backend="llvm", cse=True)
    return lambda *columns: compiled(np.column_stack(columns)).ravel()


def by_numba(model: sp.Integral) -> Batch:
    import numba

    rate = numba.njit(sp.lambdify([t, *ARGUMENTS], model.function, "math", cse=True), fastmath=True)
    nodes, weights = _fixed_rule()

    @numba.njit(fastmath=True)
    def costs(a: Any, b: Any, c: Any, d: Any) -> Any:
        totals = np.zeros(len(a))
        for k in range(len(a)):
            for j in range(len(nodes)):
                totals[k] += weights[j] * rate(nodes[j], a[k], b[k], c[k], d[k])
        return totals

    return costs


MODELS = {
    "integral": "cost integral",
    "constant_rates": "constant rates",
    "ageing": "ageing system",
}
PEERS = {
    "by_symengine": "SymEngine's LLVM `Lambdify`, 31 nodes",
    "by_numba": "`lambdify` in Numba, 31 nodes",
}


def seconds_to_start(model: str, compiler: str) -> float:
    """Returns the time from an expression to its first answer. Imports are not counted."""
    import numba  # noqa: F401
    import symengine  # noqa: F401

    expression, start = globals()[model](), time.perf_counter()
    globals()[compiler](expression)(*np.array([[2.0], [0.4], [2.0], [0.7]]))
    return time.perf_counter() - start


def _best_start(model: str, compiler: str) -> float:
    code = f"from {__name__} import *; print(seconds_to_start({model!r}, {compiler!r}))"
    times = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as cache:
            times.append(float(printed_by(sys.executable, "-c", code, WARRANTYKIT_CACHE=cache)))
    return min(times)


def user_models() -> Iterator[Row]:
    values = varied(RANGES, SETS)

    def sweep(batch: Batch) -> Any:
        return timed(lambda: batch(*values.values()), SETS)

    for model, words in MODELS.items():
        work, ours = f"A user's {words}", sweep(by_warrantykit(globals()[model]()))
        start = _best_start(model, "by_warrantykit")
        yield from beside_c(work, ours, model, values)
        if model != "integral":
            yield Row(f"{work}: first answer", start)
            continue
        for compiler, peer in PEERS.items():
            yield compare(work, ours, peer, sweep(globals()[compiler](integral())))
        for compiler, peer in PEERS.items():
            yield Row(f"{work}: first answer", start, peer, _best_start(model, compiler))


def model_sweep() -> Iterator[Row]:
    """Times a sweep of each model as a `Model`, beside the bare kernel of the same expression."""
    values = varied(RANGES, SETS)
    vary = {f"parameters.{name}": column for name, column in values.items()}
    for name, words in MODELS.items():
        expression = globals()[name]()
        model = wk.Model({"expected_cost": expression}, dict.fromkeys(ARGUMENTS, 1))
        ours = timed(lambda model=model: wk.sweep(model, vary, threads=1).expected_cost, SETS)
        bare = timed(partial(by_warrantykit(expression), *values.values()), SETS)
        yield compare(f"`sweep` of a `Model`: {words}", ours, "its bare kernel", bare)
