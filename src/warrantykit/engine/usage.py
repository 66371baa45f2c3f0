"""The outer integral over customers' usage rates, around any deterministic model."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
from numpy.polynomial import chebyshev

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Status
from warrantykit.codegen.runtime.status import NEGLIGIBLE_ERROR
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import InputError
from warrantykit.common.keys import COST_KEYS, PARTS, RATES
from warrantykit.generated import usage as kernels

from .arguments import plug_in
from .model import Outcome
from .terms import Terms, case_count, select

Solver = Callable[[Terms], Outcome]

# Normal scores of the usage rate. Heavy users may matter beyond the last, so that end can move.
FIRST_ENDS = (-7.0, -4.0, -2.0, 0.0, 2.0, 4.0, 7.0)
HIGHEST_SCORE = 25.0
MOST_ROUNDS = 24
CASES_AT_ONCE = 500
SUMMED = [key for key in (*COST_KEYS, *PARTS) if key not in RATES and "usage" not in key]
COST = SUMMED.index("expected_cost")

# Clenshaw-Curtis. From a panel's samples: the integral, and the last terms for its error.
NODES = chebyshev.chebpts2(21)
TO_TERMS = np.linalg.inv(chebyshev.chebvander(NODES, 20))
WEIGHTS = np.array([0 if k % 2 else 2 / (1 - k * k) for k in range(21)]) @ TO_TERMS


def _heavier(terms: Terms, rate: Real) -> dict[str, Floats]:
    assert terms.usage
    return kernels.heavier(rates=[plug_in(terms.usage.rate)], usage_rate=rate, threads=1).values


def share_ended_by_usage(terms: Terms) -> Real:
    """Of the customers: those who reach the usage limit before the warranty's length."""
    if terms.usage is None or np.all(terms.usage.limit == np.inf):
        return 0.0
    return _heavier(terms, terms.usage.limit / terms.length)["share"]


def customers(terms: Terms, scores: Floats) -> tuple[Terms, dict[str, Floats]]:
    """Their terms on the product's own clock, and their `density` and `length_density`."""
    assert terms.usage
    usage, lemon, rules = terms.usage, terms.lemon, terms.min_remaining or ()
    if not hasattr(usage.rate.kernels, "age_at"):
        raise InputError(f"usage.rate cannot be {usage.rate.family}, which has no inverse")
    found = kernels.customer(
        score=scores,
        rate_at=[(usage.rate.kernels.age_at, usage.rate.parameters)],
        length=terms.length,
        free_period=terms.free_period,
        discount_rate=terms.discount_rate,
        extension=terms.extension,
        rules=len(rules),
        min_remaining=rules,
        lemon_period=lemon.period if lemon else 0.0,
        usage_limit=usage.limit,
        lemon_usage_limit=usage.lemon_limit,
        usage_offset=usage.offset,
        nominal_rate=usage.nominal_rate,
        acceleration=usage.acceleration,
        threads=1,
    ).values
    if lemon:
        lemon = replace(lemon, period=found["own_lemon_period"], offset_age=found["own_offset_age"])
    own = replace(
        terms,
        usage=None,
        length=found["own_length"],
        free_period=found["own_free_period"],
        discount_rate=found["own_discount_rate"],
        extension=found["own_extension"],
        min_remaining=tuple(found["own_min_remaining"]) or None,
        lemon=lemon,
    )
    return own, found


def typical_customers(terms: Terms) -> Terms:
    """From the lightest user to the heaviest, for the first case."""
    return customers(select(terms, 0), np.array(FIRST_ENDS))[0]


def _first_panels(terms: Terms, count: int) -> Floats:
    """Rows of the case, left and right, cut where a limit on usage overtakes one on time."""
    assert terms.usage
    usage, period = terms.usage, terms.lemon.period if terms.lemon else terms.length
    times = [terms.length, terms.free_period, period, *(terms.min_remaining or ())[:8]]
    pairs = [(usage.limit, time) for time in times]
    pairs += [(usage.lemon_limit, period), (usage.offset, period)]
    cuts = [np.nan_to_num(_heavier(terms, np.divide(*pair))["score"], nan=np.inf) for pair in pairs]
    edges: list[Real] = [*FIRST_ENDS, *cuts]
    ends = np.column_stack([np.broadcast_to(x, count) for x in edges])
    ends = np.sort(np.clip(ends, FIRST_ENDS[0], FIRST_ENDS[-1]), axis=1)
    cases = np.repeat(np.arange(count), ends.shape[1] - 1)
    panels = np.array([cases, ends[:, :-1].ravel(), ends[:, 1:].ravel()])
    return panels[:, panels[1] < panels[2]]


def _integrate(terms: Terms, panels: Floats, solve: Solver) -> tuple[Floats, Outcome]:
    """By key and panel: the integral, its error, the model's error, and the value at the right."""
    cases, left, right = panels
    half = (right - left) / 2
    scores = (left + half)[:, None] + half[:, None] * NODES
    own, found = customers(select(terms, np.repeat(cases.astype(int), len(NODES))), scores.ravel())
    outcome = solve(own)
    densities = (
        found["length_density" if key == "expected_length" else "density"] for key in SUMMED
    )
    samples = np.array(
        [outcome.values.get(key, 0.0) * x for key, x in zip(SUMMED, densities, strict=True)]
    )
    model_errors = abs(samples) * (outcome.status != Status.OK)
    model_errors[COST] = outcome.error * found["density"]
    samples, model_errors = (
        rows.reshape(len(SUMMED), *scores.shape) for rows in (samples, model_errors)
    )
    errors = abs(samples @ TO_TERMS[-2:].T).sum(axis=-1)
    sums = [
        half * (samples @ WEIGHTS),
        half * errors,
        half * (model_errors @ WEIGHTS),
        abs(samples[..., -1]),
    ]
    return np.array(sums), outcome


def _solve_cases(terms: Terms, count: int, solve: Solver) -> Outcome:
    panels = _first_panels(terms, count)
    sums, inner = _integrate(terms, panels, solve)
    top = np.full(count, FIRST_ENDS[-1])
    for attempt in range(MOST_ROUNDS + 1):
        cases = panels[0].astype(int)
        sums[3] *= panels[2] == top[cases]  # what lies beyond is about the last value, or less
        total, error, model_error, beyond = (
            np.array([np.bincount(cases, row, count) for row in rows]) for rows in sums
        )
        allowed = DEFAULT_TOLERANCE * abs(total) + NEGLIGIBLE_ERROR
        unmet = (error > allowed / 4)[:, cases]
        split = (unmet & (sums[1] > allowed[:, cases] / 4 / np.bincount(cases)[cases])).any(axis=0)
        grow = np.flatnonzero((beyond > allowed / 4).any(axis=0) & (top < HIGHEST_SCORE))
        if attempt == MOST_ROUNDS or not (split.any() or grow.size):
            break
        case, left, right = panels[:, split]
        middle = (left + right) / 2
        added = np.hstack(
            [[case, left, middle], [case, middle, right], [grow, top[grow], top[grow] + 2]]
        )
        top[grow] += 2
        panels = np.hstack([panels[:, ~split], added])
        sums = np.concatenate([sums[..., ~split], _integrate(terms, added, solve)[0]], axis=-1)
    error += model_error + beyond
    diverges = ~np.isfinite(total).all(axis=0) | (beyond[COST] > abs(total[COST]) / 100)
    status = np.where(diverges, Status.NOT_FINITE, (error > allowed).any(axis=0))
    method = np.ravel(inner.method)[0]
    return Outcome(
        dict(zip(SUMMED, total, strict=True)), error[COST], status, inner.backend, method
    )


def over_customers(terms: Terms, solve: Solver) -> Outcome:
    count = case_count(terms)
    chunks = np.array_split(np.arange(count or 1), -(-(count or 1) // CASES_AT_ONCE))
    parts = [_solve_cases(select(terms, chunk), len(chunk), solve) for chunk in chunks]

    def joined(arrays: Iterable[Real]) -> Floats:
        whole = np.hstack(list(arrays))
        return whole if count else whole[0]

    values = {key: joined(part.values[key] for part in parts) for key in SUMMED}
    values |= kernels.rates(
        expected_cost=values["expected_cost"],
        customer_cost=values["customer_cost"],
        expected_length=values["expected_length"],
        threads=1,
    ).values
    errors, statuses = joined(part.error for part in parts), joined(part.status for part in parts)
    return Outcome({**values}, errors, statuses, parts[0].backend, parts[0].method)
