"""The cost of many variants of one scenario, in batches."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.analyses.fit_notes import warn_for_sweep
from warrantykit.analyses.workers import choose_workers
from warrantykit.common.errors import AccuracyWarning, warn
from warrantykit.scenario.loading import Source, parse

from .grids import quiet_sweep
from .plots import SWEEP_PLOTS
from .result import Sweep


def sweep(
    scenario: Source,
    vary: Mapping[str, ArrayLike],
    *,
    method: str | None = None,
    by_mode: bool = False,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Sweep:
    """The cost keys for each case, by NumPy's broadcasting: arrays of one shape pair up.

    `vary` maps paths, such as "warranty.length", to arrays of numbers or of names.
    `by_mode` adds the keys `by_mode` and `lemon_causes`, at the price of a run for each mode.
    `threads` defaults to the cores that the process may use, and never changes a result.
    Nor does an `executor`, which then does the work, with `threads` (default 1) for each task.
    """
    scenario = parse(scenario)
    result = quiet_sweep(scenario, vary, method, choose_workers(threads, executor), by_mode)
    warn_for_sweep(scenario, vary)
    if not result.converged.all():
        unmet, failed = (~result.converged).sum(), np.isnan(result.expected_cost).sum()
        problems = [f"{failed:,} have no finite cost, and are NaN"] if failed else []
        if unmet > failed:
            problems.append(f"{unmet - failed:,} did not meet the tolerance")
        message = f"of {result.converged.size:,} cases, {' and '.join(problems)}; see 'converged'"
        warn(message, AccuracyWarning)
    return replace(result, _plots=SWEEP_PLOTS)
