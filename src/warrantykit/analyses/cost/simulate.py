"""The cost of one scenario, by following simulated units."""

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
    """Follows `units` units, or enough for a standard error of 0.1% of the cost.

    A seed gives the same result on any number of threads, and on any `executor`. With one,
    `threads` is for each task, and defaults to 1.
    """
    workers = choose_workers(threads, executor)
    units = None if units is None else whole_option("units", units, 2, MOST_UNITS)
    seed, statement = check_seed(seed), statement_of(scenario)
    with naming(statement.origin):
        sample = statement.claims("simulate").sample(units, seed, workers)
    if not sample.converged:
        message = f"{sample.units:,} units were too few to trust the standard errors or reach 0.1%"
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
