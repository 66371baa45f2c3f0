"""A Weibull fit of censored rows in memory, from the arrays to the standard errors."""

import tracemalloc
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy.optimize import brentq

import warrantykit as wk

from .measuring import Row, compare, in_fresh_process, race, timed

ROWS = 1_000_000


def _field_data(rows: int) -> dict[str, Any]:
    """No two ages are the same, so no rows can be merged. About a third have failed."""
    generator = np.random.default_rng(1)
    life, watched = 1000 * generator.weibull(1.7, rows), generator.uniform(0, 1200, rows)
    return {"time": np.minimum(life, watched), "status": life <= watched}


def _ours(data: dict[str, Any]) -> Any:
    parameters = wk.fit(data, family="weibull", threads=1).parameters
    return np.array([parameters["shape"], parameters["scale"]])


def _root_search(data: dict[str, Any]) -> Any:
    """Given the shape, the best scale has a closed form. It gives no standard errors."""
    logs, failed = np.log(data["time"]), data["status"]
    mean_log = logs[failed].mean()

    def slope(shape: float) -> float:
        powers = np.exp(shape * logs)
        return 1 / shape + mean_log - powers @ logs / powers.sum()

    shape = brentq(slope, 0.1, 10, xtol=1e-9)
    return np.array([shape, (np.exp(shape * logs).sum() / failed.sum()) ** (1 / shape)])


def weibull_fit() -> Iterator[Row]:
    from surpyval import Weibull

    data, work = _field_data(ROWS), f"Weibull fit of {ROWS:,} rows"
    ours = timed(lambda: _ours(data))
    peer = timed(lambda: Weibull.fit(data["time"], c=1 - data["status"]).params[::-1])
    np.testing.assert_allclose(ours.answers, peer.answers, rtol=1e-4)  # it stops sooner
    yield race(work, ours, "SurPyval", peer)
    yield compare(work, ours, "NumPy root search", timed(lambda: _root_search(data)))


def _measure_large(rows: int) -> tuple[float, float]:
    data = _field_data(rows)
    seconds = timed(lambda: _ours(data)).seconds
    tracemalloc.start()
    _ours(data)
    return seconds, tracemalloc.get_traced_memory()[1] / 2**20


def large_fits() -> Iterator[Row]:
    work = f"Weibull fit of {10 * ROWS:,} rows, with its memory beyond the data"
    yield in_fresh_process(work, _measure_large, 10 * ROWS)
