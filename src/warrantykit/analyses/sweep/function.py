"""The cost of many variants of one scenario, in batches."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.analyses.workers import choose_workers
from warrantykit.common.errors import AccuracyWarning, warn
from warrantykit.statements import Source, statement_of

from .grids import quiet_sweep
from .plots import sweep_plots
from .result import Sweep
from .selection import check_keys


def sweep(
    scenario: Source,
    vary: Mapping[str, ArrayLike],
    *,
    method: str | None = None,
    keys: Sequence[str] | None = None,
    by_mode: bool = False,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Sweep:
    """Returns the cost keys of many variants of one scenario.

    Parameters
    ----------
    scenario
        A file, a mapping, a loaded scenario or a `Model`.
    vary
        Maps paths, such as "warranty.length", to arrays of numbers or of names. The arrays
        broadcast as in NumPy, so arrays of one shape pair up.
    method
        The method for every case. By default each takes the quickest one that applies.
    keys
        The cost keys to keep, such as ["expected_cost", "breakdown.repairs"]. The others are None.
        Asking for the expected cost alone saves time as well as memory.
    by_mode
        Adds the keys `by_mode` and `lemon_causes`, at the price of a run for each mode.
    threads
        By default, the cores that the process may use. The number never changes a result.
    executor
        Does the work, with `threads` (default 1) for each task. It never changes a result.

    Returns
    -------
    Sweep
        Each key as an array, in the shape to which the varied values broadcast.
    """
    chosen = check_keys(statement := statement_of(scenario), keys)
    result = quiet_sweep(
        statement, vary, method, choose_workers(threads, executor), by_mode, chosen
    )
    statement.warn_for_sweep(vary)
    if not result.converged.all():
        unmet, failed = (~result.converged).sum(), np.isnan(result.error).sum()
        problems = [f"{failed:,} have no finite cost, and are NaN"] if failed else []
        if unmet > failed:
            problems.append(f"{unmet - failed:,} did not meet the tolerance")
        message = f"of {result.converged.size:,} cases, {' and '.join(problems)}; see 'converged'"
        warn(message, AccuracyWarning)
    return replace(result, _plots=sweep_plots(statement, chosen))
