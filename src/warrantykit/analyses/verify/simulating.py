"""Checks the exact figures of a warranty against the simulator's."""

import warnings

from warrantykit.analyses.cost.result import Cost, Simulation
from warrantykit.analyses.cost.simulate import simulate
from warrantykit.common.errors import WarrantyError
from warrantykit.common.keys import SIMULATION
from warrantykit.common.summary import SummaryTable
from warrantykit.common.wording import figure
from warrantykit.statements import Statement

from .result import Check

ALLOWED_STANDARD_ERRORS = 4  # the most that an exact and a simulated figure may differ by
# A sample may lack this many rare claims without its standard error showing it.
UNSEEN_CLAIMS = 10
WEAK_ERROR = 0.01  # a check is called weak if its standard error exceeds this share of the cost
NAMES = {  # the cost keys that are compared, with their printed names
    "expected_cost": "Cost",
    "expected_length": "Length of cover",
    "repairs": "Repairs",
    "replacements": "Replacements",
    "refunds": "Refunds",
    "lemon_probability": "Lemons",
    "customer_cost": "Customer's cost",
}


def unchecked(reason: str) -> Check:
    """Returns a `Check` that says that no independent check could be made, and why."""
    return Check(agrees=None, verdict=f"There is no independent check: {reason}.", simulation=None)


def check_by_simulation(
    statement: Statement, result: Cost, seed: int, threads: int | None
) -> Check:
    """Simulates a scenario, and returns whether its cost keys agree with the sample."""
    if result.method == SIMULATION:
        return unchecked("no other model covers these terms, so the cost itself is simulated")
    try:
        with warnings.catch_warnings(action="ignore"):  # the verdict says if the check is weak
            # The default aims for an error of 0.1% of the cost, which a cost of 0 never allows.
            units = None if result.expected_cost else 100_000
            sample = simulate(statement.source, units=units, seed=seed, threads=threads)
    except WarrantyError as error:
        # The advice after the semicolon is of no use to the reader of a report.
        return unchecked(str(error).partition("; ")[0])
    return check(statement.claims("the check").largest_claims(), result, sample)


def check(claim_sizes: dict[str, float], result: Cost, sample: Simulation) -> Check:
    """Returns a `Check` of whether each exact figure agrees with the simulated figure.

    `claim_sizes` gives, by cost key, how much one rare claim may add to that figure. The default is
    1.
    """
    disagreeing = [
        name.lower()
        for key, name in NAMES.items()
        if key in sample.standard_errors
        and abs(getattr(sample, key) - getattr(result, key))
        > ALLOWED_STANDARD_ERRORS * sample.standard_errors[key]
        + UNSEEN_CLAIMS * claim_sizes.get(key, 1) / sample.units
    ]
    simulation = f"A simulation of {sample.units:,} units"
    verdict = f"{simulation} agrees, within its sampling error."
    if disagreeing:
        verdict = (
            f"{simulation} DISAGREES on: {', '.join(disagreeing)}. Do not rely on these figures."
        )
    elif sample.error > WEAK_ERROR * abs(result.expected_cost):
        verdict += (
            " It is a weak check: the standard error of the simulated cost is "
            f"{sample._labels.priced(figure(sample.error, 2))} per unit."
        )
    return Check(agrees=not disagreeing, verdict=verdict, simulation=sample)


def check_table(result: Cost, sample: Simulation) -> SummaryTable:
    """Returns a table of the exact figures beside the simulated ones and their standard errors."""
    rows = [("Per unit sold", "Model", "Simulated, ± its standard error")]
    for key, name in NAMES.items():
        model, simulated = getattr(result, key), getattr(sample, key)
        if model or simulated:
            error = figure(sample.standard_errors[key], 2)
            rows.append((name, figure(model, 6), f"{figure(simulated, 6)} ± {error}"))
    return SummaryTable(rows, header=True)
