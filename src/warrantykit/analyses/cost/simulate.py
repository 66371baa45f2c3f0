"""The cost of one scenario, by following simulated units."""

from concurrent.futures import Executor
from functools import partial

from warrantykit.analyses.cost_keys import cost_keys
from warrantykit.analyses.fit_notes import describe_fits
from warrantykit.analyses.workers import choose_workers
from warrantykit.common.checks import check_seed, whole_option
from warrantykit.common.errors import AccuracyWarning, naming, warn
from warrantykit.common.keys import BY_MODE, COST_KEYS, SIMULATION
from warrantykit.engine import (
    MOST_UNITS,
    doubts_of,
    in_proportion,
    share_ended_by_usage,
    simulate_case,
)
from warrantykit.scenario.loading import Source, file_of, labels_of, parse, terms_of
from warrantykit.scenario.oversights import note_oversights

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
    seed, parsed = check_seed(seed), parse(scenario)
    with naming(file_of(scenario)):
        terms = terms_of(parsed)
        found = simulate_case(terms, units, seed, workers)
    if found.capped:
        message = f"{found.units:,} units were too few to trust the standard errors or reach 0.1%"
        warn(next(iter(doubts_of(found)), message), AccuracyWarning)
    totals = {key: found.values[name] for key, name in BY_MODE.items()}
    fitted, notes = describe_fits(parsed)
    return Simulation(
        **cost_keys(found.values | {"share_ended_by_usage": share_ended_by_usage(terms)}),
        error=found.standard_errors["expected_cost"],
        method=SIMULATION,
        backend="compiled",
        converged=not found.capped,
        fitted=fitted,
        notes=[*doubts_of(found), *note_oversights(parsed, terms), *notes],
        _modes=terms.modes,
        _find_causes=partial(in_proportion, found.by_mode, found.lemon_causes, totals),
        standard_errors={key: found.standard_errors.get(key, 0.0) for key in COST_KEYS},
        units=found.units,
        seed=seed,
        _labels=labels_of(parsed),
        _plots=plots_of(parsed, has_rule=False),
    )
