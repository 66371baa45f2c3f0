"""Decides how many sales to simulate under some rules, and estimates the costs from them."""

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

RELATIVE_ERROR = 1e-3  # the standard error that a simulation aims for, as a share of the cost
# A sample should hold at least this many sales with a cost, and this many of each costly case.
FEWEST_COSTLY_UNITS, FEWEST_SEEN = 1000, 20
DOMINANT = 0.2  # a sale with over this share of a large sample's variance shows a heavy tail


def by_event(rules: Rules, counts: Floats, costs: Floats) -> dict[str, dict[str, object]]:
    """Returns the count and the cost of each event and of its cases, by the event's name.

    `counts` and `costs` have an entry for each case, in the order of `Rules.cases`.
    """
    rows = iter(zip((counts + 0.0).tolist(), (costs + 0.0).tolist(), strict=True))
    events: dict[str, dict[str, object]] = {}
    for event in rules.events:
        cases = [dict(zip(("count", "cost"), next(rows), strict=True)) for _ in event.cases]
        events[event.name] = {key: sum(x[key] for x in cases) for key in ("count", "cost")} | {
            "cases": cases
        }
    return events


def stated_payments(rules: Rules, values: Values) -> list[float]:
    """Returns the absolute size of each case's payment, if it were made at the moment of the sale.

    The size is 0 for a payment that depends on a draw, or that is not finite at that moment.
    """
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
    """Simulates `units` sales, and returns the estimates with their standard errors.

    If `units` is None, it simulates until the standard error is 0.1% of the cost, or until a limit
    on the work, which `effort` scales.
    """
    sales, payments = RuleSimulation(rules, values, seed, workers), stated_payments(rules, values)

    def shortfall() -> float:
        """Returns the factor by which the sample must grow. It is 1 or less if it is enough."""
        means, errors = _estimates(sales)
        if not means["expected_cost"]:
            return math.inf
        excess = errors["expected_cost"] / np.abs(means["expected_cost"]) / RELATIVE_ERROR
        is_doubtful = any(_doubts(rules, sales, payments))
        return max(excess**2, FEWEST_COSTLY_UNITS / sales.total[COSTLY], 2 * is_doubtful)

    if units is None:
        is_precise = run_until_precise(sales, shortfall, effort)
    else:
        run_for(sales, units)
        is_precise = True
    means, errors = _estimates(sales)
    if not sales.total[COSTLY]:  # seeing no cost does not show that there is none
        errors["expected_cost"], is_precise = max(payments) / sales.units, False
    doubts = tuple(_doubts(rules, sales, payments))
    events = by_event(rules, *(sales.total[STEPS + 1 :].reshape(-1, 2).T / sales.units))
    return Sample(means, errors, sales.units, is_precise and not doubts, doubts, by_event=events)


def _estimates(sales: RuleSimulation) -> tuple[dict[str, float], dict[str, float]]:
    """Returns the mean cost, the mean length and the cost rate, and then their standard errors.

    The standard error of the cost rate, which is a ratio, comes from the delta method.
    """
    total, keys = sales.total, ("expected_cost", "expected_length", "cost_rate")
    if not np.isfinite(total).all():
        raise NoAnswerError("the payments grow too large to simulate; check each case's pay")
    per_length = 1 / total[LENGTH] if total[LENGTH] else 0.0
    rate = total[COST] * per_length
    rate_squares = total[COST_SQUARES] - rate * (2 * total[PRODUCTS] - rate * total[LENGTH_SQUARES])
    squares = np.maximum(
        [total[COST_SQUARES], total[LENGTH_SQUARES], rate_squares * per_length**2], 0
    )
    errors = np.sqrt(squares / (sales.units * (sales.units - 1.0)))
    means = map(float, (total[COST], total[LENGTH], rate))
    return dict(zip(keys, means, strict=True)), dict(zip(keys, errors.tolist(), strict=True))


def _doubts(rules: Rules, sales: RuleSimulation, payments: list[float]) -> Iterator[str]:
    """Yields a warning for each sign that the standard error understates the true error.

    The signs are a costly case that was seldom seen, and a single sale that dominates the variance.
    `payments` comes from `stated_payments`.
    """
    total, units = sales.total, sales.units
    error = math.sqrt(total[COST_SQUARES]) / units
    material_cost = max(RELATIVE_ERROR * np.abs(total[COST]), error) * units
    for (_, case), seen, pay in zip(rules.cases, total[STEPS + 1 :: 2], payments, strict=True):
        if seen < FEWEST_SEEN and 3 * pay > material_cost and units >= FEWEST_COSTLY_UNITS:
            yield (
                f"{case.key} pays {pay:.6g}, but applied only {seen:.0f} times in {units:,} "
                "simulated sales, which is too few to estimate what may be a large part of the "
                "cost; simulate more units"
            )
    if total[COSTLY] > 100_000 and total[LARGEST] ** 2 > DOMINANT * total[COST_SQUARES] > 0:
        yield (
            f"one of {units:,} simulated sales holds over {DOMINANT:.0%} of the variance, so the "
            "payments have a heavy tail, and the cost may be far higher, or infinite"
        )
