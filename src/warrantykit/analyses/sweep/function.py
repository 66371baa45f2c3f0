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
    """Returns the cost keys of many variants of one scenario, as arrays.

    Each variant is called a case. The cases are solved together, which is much quicker than calling
    `cost` for each.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario, RuleScenario or Model
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, a scenario from `load`, or a `Model`.
    vary : mapping of str to array_like
        The values of each varied input, by its path, such as ``"warranty.length"``. They may be
        numbers or names. A time is a number in the scenario's time unit, or text such as ``"18
        months"``. The arrays broadcast as in NumPy, so arrays of one shape pair up, and a column
        with a row makes a grid. There may be up to 50,000,000 cases.
    method : str, optional
        The method to use for every case, as in `cost`. By default each case takes the quickest
        method that applies.
    keys : sequence of str, optional
        The figures to keep, such as ``["expected_cost", "breakdown.repairs"]``. ``"breakdown"``
        stands for all its parts. The other cost keys are None in the result. Asking for the
        expected cost alone saves time as well as memory. By default all the figures are kept.
    by_mode : bool, default False
        Whether to fill in the result's `by_mode` and `lemon_causes`. This may take a run of the
        model for each failure mode.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        With an `executor`, it is the number of threads in each task, and the default is 1. The
        number never changes a result.
    executor : concurrent.futures.Executor, optional
        An executor that does the work in short tasks, such as a process pool, or Dask's
        ``client.get_executor()``. It never changes a result. By default the work is done on threads
        of this process.

    Returns
    -------
    Sweep
        Each figure as an array, in the shape to which the varied values broadcast.

    Warns
    -----
    AccuracyWarning
        If a case has no finite cost, or does not meet the tolerance.

    Examples
    --------
    >>> import warrantykit as wk
    >>> vary = {"warranty.length": [[1], [2]], "product.repair_cost": [100, 140, 200]}
    >>> grid = wk.sweep(wk.example("free-repair"), vary)
    >>> grid.expected_cost.round(2).tolist()
    [[12.32, 17.25, 24.65], [42.91, 60.08, 85.83]]
    """
    selected_keys = check_keys(statement := statement_of(scenario), keys)
    result = quiet_sweep(
        statement, vary, method, choose_workers(threads, executor), by_mode, selected_keys
    )
    statement.warn_for_sweep(vary)
    if not result.converged.all():
        unconverged, failed = (~result.converged).sum(), np.isnan(result.error).sum()
        problems = [f"{failed:,} have no finite cost, and are NaN"] if failed else []
        if unconverged > failed:
            problems.append(f"{unconverged - failed:,} did not meet the tolerance")
        message = (
            f"of {result.converged.size:,} cases, {' and '.join(problems)}; 'converged' is false "
            "for those cases"
        )
        warn(message, AccuracyWarning)
    return replace(result, _plots=sweep_plots(statement, selected_keys))
