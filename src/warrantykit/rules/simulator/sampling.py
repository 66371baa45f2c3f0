"""Decide how many sales to simulate under some rules, and report what they cost."""

import math
from collections.abc import Iterator

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import Sample, run_for, run_until_precise
from warrantykit.rules.contract import Rules, Values
from warrantykit.rules.evaluating import value
from warrantykit.rules.states import first_state

from .sales import (
    COST,
    COST_SQUARES,
    COSTLY,
    LARGEST,
    LENGTH,
    LENGTH_SQUARES,
    PRODUCTS,
    STEPS,
    RuleSimulation,
)

RELATIVE_ERROR = 1e-3
FEWEST_COSTLY_UNITS, FEWEST_SEEN = 1000, 20
DOMINANT = 0.2  # the share of the variance that one sale in a large sample should never hold


def by_event(rules: Rules, counts: Floats, costs: Floats) -> dict[str, dict[str, object]]:
    """Returns the count and the cost of each event and of its cases, from a list by case."""
    rows = iter(zip((counts + 0.0).tolist(), (costs + 0.0).tolist(), strict=True))
    events: dict[str, dict[str, object]] = {}
    for event in rules.events:
        cases = [dict(zip(("count", "cost"), next(rows), strict=True)) for _ in event.cases]
        events[event.name] = {key: sum(x[key] for x in cases) for key in ("count", "cost")} | {
            "cases": cases
        }
    return events


def stated_payments(rules: Rules, values: Values) -> list[float]:
    """Returns the size of each case's payment at the moment of the sale, or 0 if it is random."""
    with np.errstate(all="ignore"):
        known = (
            values | first_state(rules, values) | dict.fromkeys(("t", "paid", *rules.clocks), 0.0)
        )
        return [
            float(np.nan_to_num(np.abs(value(case.pay, known) or 0), posinf=0))
            for _, case in rules.cases
        ]


def sample(
    rules: Rules,
    values: Values,
    units: int | None,
    seed: int,
    workers: Workers,
    effort: float = 1.0,
) -> Sample:
    """Simulates `units` sales, or enough for a standard error of 0.1% of the cost."""
    sales, payments = RuleSimulation(rules, values, seed, workers), stated_payments(rules, values)

    def shortfall() -> float:
        means, errors = _estimates(sales)
        if not means["expected_cost"]:
            return math.inf
        excess = errors["expected_cost"] / np.abs(means["expected_cost"]) / RELATIVE_ERROR
        is_doubtful = any(_doubts(rules, sales, payments))
        return max(excess**2, FEWEST_COSTLY_UNITS / sales.total[COSTLY], 2 * is_doubtful)

    is_precise = (
        run_until_precise(sales, shortfall, effort) if units is None else run_for(sales, units)
    )
    means, errors = _estimates(sales)
    if not sales.total[COSTLY]:  # seeing no cost does not show that there is none
        errors["expected_cost"], is_precise = max(payments) / sales.units, False
    doubts = tuple(_doubts(rules, sales, payments))
    events = by_event(rules, *(sales.total[STEPS + 1 :].reshape(-1, 2).T / sales.units))
    return Sample(means, errors, sales.units, is_precise and not doubts, doubts, by_event=events)


def _estimates(sales: RuleSimulation) -> tuple[dict[str, float], dict[str, float]]:
    """Returns the cost keys, and their standard errors. That of the rate is by the delta method."""
    total, keys = sales.total, ("expected_cost", "expected_length", "cost_rate")
    if not np.isfinite(total).all():
        raise NoAnswerError("the payments grow too large to simulate; check each case's pay")
    per_length = 1 / total[LENGTH] if total[LENGTH] else 0.0
    rate = total[COST] * per_length
    of_rate = total[COST_SQUARES] - rate * (2 * total[PRODUCTS] - rate * total[LENGTH_SQUARES])
    squares = np.maximum([total[COST_SQUARES], total[LENGTH_SQUARES], of_rate * per_length**2], 0)
    errors = np.sqrt(squares / (sales.units * (sales.units - 1.0)))
    means = map(float, (total[COST], total[LENGTH], rate))
    return dict(zip(keys, means, strict=True)), dict(zip(keys, errors.tolist(), strict=True))


def _doubts(rules: Rules, sales: RuleSimulation, payments: list[float]) -> Iterator[str]:
    """Yields each reason why the standard error may understate what the sample lacks."""
    total, units = sales.total, sales.units
    error = math.sqrt(total[COST_SQUARES]) / units
    matters = max(RELATIVE_ERROR * np.abs(total[COST]), error) * units
    for (_, case), seen, pay in zip(rules.cases, total[STEPS + 1 :: 2], payments, strict=True):
        if seen < FEWEST_SEEN and 3 * pay > matters and units >= FEWEST_COSTLY_UNITS:
            yield (
                f"{case.key} pays {pay:.6g}, but applied only {seen:.0f} times in {units:,} "
                "simulated sales, which is too little of what may be a large part of the cost"
            )
    if total[COSTLY] > 100_000 and total[LARGEST] ** 2 > DOMINANT * total[COST_SQUARES] > 0:
        yield (
            f"one of {units:,} simulated sales holds over {DOMINANT:.0%} of the variance, so the "
            "payments have a heavy tail, and the cost may be far higher, or infinite"
        )
