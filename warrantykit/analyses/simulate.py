"""The cost of one scenario, by following simulated units."""

import warnings
from concurrent.futures import Executor
from numbers import Integral

from ..errors import AccuracyWarning, InputError
from ..methods.choice import SIMULATION
from ..methods.outcome import COST_KEYS
from ..methods.simulation import simulate_case
from ..methods.usage import share_ended_by_usage
from ..scenario.loading import Source, naming, parse, terms_of
from .cost import plain
from .results import Simulation, cost_keys
from .uncertainty import describe_fits
from .workers import choose_workers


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
    if units is not None and (not isinstance(units, Integral) or units < 2):
        raise InputError(f"units must be a whole number, 2 or more, not {units!r}")
    if not isinstance(seed, Integral) or not 0 <= seed < 2**64:
        raise InputError(f"seed must be a whole number from 0 to 2**64 - 1, not {seed!r}")
    parsed = parse(scenario)
    with naming(scenario):
        terms = terms_of(parsed)
        found = simulate_case(terms, units and int(units), int(seed), workers)
    if found.capped:
        message = f"{found.units:,} units were too few to trust the standard errors or reach 0.1%"
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    fitted, notes = describe_fits(terms, parsed.time_unit)
    return Simulation(
        **cost_keys(found.values | {"share_ended_by_usage": share_ended_by_usage(terms)}, plain),
        error=found.standard_errors["expected_cost"],
        method=SIMULATION,
        backend="compiled",
        converged=not found.capped,
        fitted=fitted,
        notes=notes,
        standard_errors={key: found.standard_errors.get(key, 0.0) for key in COST_KEYS},
        units=found.units,
        seed=int(seed),
    )
