"""Hold the exact figures of a warranty to the simulator's."""

import warnings

from warrantykit.analyses.cost.result import Cost, Simulation
from warrantykit.analyses.cost.simulate import simulate
from warrantykit.common.errors import WarrantyError
from warrantykit.common.keys import SIMULATION
from warrantykit.common.summary import SummaryTable
from warrantykit.common.wording import figure
from warrantykit.statements import Statement

from .result import Check

ALLOWED = 4  # standard errors
UNSEEN = 10  # rare claims, which a sample may lack without its standard error showing it
WEAK = 0.01  # a standard error, as a share of the cost
NAMES = {
    "expected_cost": "Cost",
    "expected_length": "Length of cover",
    "repairs": "Repairs",
    "replacements": "Replacements",
    "refunds": "Refunds",
    "lemon_probability": "Lemons",
    "customer_cost": "Customer's cost",
}


def unchecked(reason: str) -> Check:
    return Check(agrees=None, verdict=f"There is no independent check: {reason}.", simulation=None)


def check_by_simulation(
    statement: Statement, result: Cost, seed: int, threads: int | None
) -> Check:
    """Simulates a scenario, and returns whether its cost keys agree with the sample."""
    if result.method == SIMULATION:
        return unchecked("no other model covers these terms, so the cost itself is simulated")
    try:
        with warnings.catch_warnings(action="ignore"):  # the verdict says if the check is weak
            units = None if result.expected_cost else 100_000  # no error is ever 0.1% of nothing
            sample = simulate(statement.source, units=units, seed=seed, threads=threads)
    except WarrantyError as error:
        return unchecked(str(error).partition("; ")[0])  # the cure is not for the page's reader
    return check(statement.claims("the check").stakes(), result, sample)


def check(sizes: dict[str, float], result: Cost, sample: Simulation) -> Check:
    """Returns whether each figure lies within the sampling error of its simulated value.

    `sizes` says how much one rare claim may add to a figure.
    """
    apart = [
        name.lower()
        for key, name in NAMES.items()
        if key in sample.standard_errors
        and abs(getattr(sample, key) - getattr(result, key))
        > ALLOWED * sample.standard_errors[key] + UNSEEN * sizes.get(key, 1) / sample.units
    ]
    simulation = f"A simulation of {sample.units:,} units"
    verdict = f"{simulation} agrees, within its sampling error."
    if apart:
        verdict = f"{simulation} DISAGREES on: {', '.join(apart)}. Do not rely on these figures."
    elif sample.error > WEAK * abs(result.expected_cost):
        verdict += f" It is a weak check: that error is {figure(sample.error, 2)} for the cost."
    return Check(agrees=not apart, verdict=verdict, simulation=sample)


def check_table(result: Cost, sample: Simulation) -> SummaryTable:
    rows = [("Per unit sold", "Model", "Simulated, ± its standard error")]
    for key, name in NAMES.items():
        model, simulated = getattr(result, key), getattr(sample, key)
        if model or simulated:
            error = figure(sample.standard_errors[key], 2)
            rows.append((name, figure(model, 6), f"{figure(simulated, 6)} ± {error}"))
    return SummaryTable(rows, header=True)
