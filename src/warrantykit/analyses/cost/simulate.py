"""The cost of one scenario, by Monte Carlo simulation of single units."""

from concurrent.futures import Executor

from warrantykit.analyses.cost_keys import cost_keys
from warrantykit.analyses.workers import choose_workers
from warrantykit.common.checks import check_seed, whole_option
from warrantykit.common.errors import AccuracyWarning, naming, warn
from warrantykit.common.keys import COST_KEYS, SIMULATION
from warrantykit.engine import (
    MOST_UNITS,
)
from warrantykit.statements import Source, statement_of

from .plots import plots_of
from .result import Simulation


def simulate(
    scenario: Source,
    *,
    units: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    executor: Executor | None = None,
) -> Simulation:
    """Returns the cost of a warranty for each unit sold, estimated by Monte Carlo simulation.

    The simulator follows single units from their sale to the end of their cover. A seed gives the
    same result on any number of threads, and on any `executor`.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario or RuleScenario
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, or a scenario from `load`. A `Model` cannot be simulated.
    units : int, optional
        The number of units to simulate, from 2 to 10,000,000,000. By default, enough units are
        simulated for a standard error of 0.1% of the cost.
    seed : int, default 0
        The seed of the random numbers.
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
    Simulation
        The sample mean of each cost key, with its standard error.

    Warns
    -----
    AccuracyWarning
        If the sample is too small for its standard errors to be trusted, or to reach 0.1%.

    Examples
    --------
    >>> import warrantykit as wk
    >>> sample = wk.simulate(wk.example("free-repair"), units=100_000, seed=1)
    >>> sample.units
    100000

    The exact cost is 60.08:

    >>> abs(sample.expected_cost - 60.08) < 4 * sample.standard_errors["expected_cost"]
    True
    """
    workers = choose_workers(threads, executor)
    units = None if units is None else whole_option("units", units, 2, MOST_UNITS)
    seed, statement = check_seed(seed), statement_of(scenario)
    with naming(statement.origin):
        sample = statement.claims("simulate").sample(units, seed, workers)
    if not sample.converged:
        message = (
            f"{sample.units:,} simulated units were too few to trust the standard errors, or to "
            "reach a standard error of 0.1% of the cost; simulate more units"
        )
        warn(next(iter(sample.doubts), message), AccuracyWarning)
    fitted, notes = statement.remarks()
    keys = (key for key in COST_KEYS if key in statement.figures)
    return Simulation(
        **cost_keys(statement, sample.values),
        error=sample.standard_errors["expected_cost"],
        method=SIMULATION,
        backend="compiled",
        converged=sample.converged,
        fitted=fitted,
        notes=[*sample.doubts, *notes],
        _modes=statement.warranty().mode_names,
        _find_causes=sample.find_causes,
        _find_events=sample.by_event.copy,
        standard_errors={key: sample.standard_errors.get(key, 0.0) for key in keys},
        units=sample.units,
        seed=seed,
        _plots=plots_of(statement, has_rule=False),
    )
