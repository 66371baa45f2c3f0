"""Terms that need a plan of several steps, and how near the default plan is to the quickest."""

import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

import warrantykit as wk
from warrantykit.engine import Plan
from warrantykit.engine.means import MEAN, plan_for
from warrantykit.engine.terms import Terms, select
from warrantykit.scenario.loading import terms_of

from .measuring import CASES, Row, compare, timed, varied
from .parts import afresh, car, own_limits

MANY = 10_000
TIMED_SECONDS = 0.05  # of a sweep, whose first cases stand for all of it


def hard_terms() -> Iterator[Row]:
    def by_mode(scenario: Any, threads: int) -> object:
        return wk.cost(scenario, threads=threads).by_mode

    for name in ("frailty-lemon", "steps-usage-renewing"):
        yield Row(f"`cost` of `{name}`", afresh(wk.cost, CASES / "plans" / f"{name}.toml").seconds)
    for name, source in {
        "two modes under usage, renewal and a chance of refund": (
            CASES / "plans" / "modes-under-usage.toml"
        ),
        "200 parts with their own limits": own_limits(200),
        "200 parts with their own limits, downtime and usage": car(200),
    }.items():
        yield Row(f"`cost` with `by_mode`, for {name}", afresh(by_mode, source).seconds)
    scenario = wk.load(CASES / "lemon-alifin-2024-model-1.toml", {"extended.period": 0.5})
    lengths = varied({"warranty.length": (1, 3)}, MANY)
    default, forced = (
        timed(lambda x=x: wk.sweep(scenario, lengths, method=x, threads=1).expected_cost, MANY)  # type: ignore[misc]
        for x in (None, "integral")
    )
    yield compare(
        "A sweep of a lemon law with an extension", default, "`--method integral`", forced
    )


def _seconds(plan: Plan, terms: Terms, cases: int) -> float:
    """Returns the best time for one case, of a few runs."""
    count = int(np.clip(TIMED_SECONDS * cases / plan.seconds, min(cases, 8), min(cases, 2000)))
    some, times = select(terms, np.arange(count)) if cases > 1 else terms, []
    for _ in range(3):
        start = time.perf_counter()
        MEAN.follow(plan, some, 1, None)
        times.append(time.perf_counter() - start)
    return min(times) / count


def default_plans() -> Iterator[Row]:
    """Yields, for the tests' drawn scenarios, the one whose default plan is furthest behind."""
    sys.path.append(str(CASES.parent / "support"))
    drawing = __import__("drawing")
    counts = {"": 150, "usage_": 50, "outcome_": 130, "parts_": 40}
    drawn = [
        terms_of(wk.load(getattr(drawing, f"draw_{kind}scenario")(seed)))
        for kind, count in counts.items()
        for seed in range(count)
    ]
    for cases in (1, MANY):
        pairs, factors = [], np.linspace(0.99, 1.01, cases) if cases > 1 else 1.0
        for one in drawn:
            changes = {"discount_rate": one.discount_rate * factors, "repair_loss": factors}
            terms, default = plan_for(replace(one, **changes))  # type: ignore[arg-type]
            with np.errstate(all="ignore"):
                plans = [x for x in MEAN.plans(terms) if x.method != "simulation"]
                plans = [x for x in plans if x.seconds < cases]
                if len({str(x) for x in plans}) > 1:
                    rivals = (x for x in plans if x.seconds < 30 * default.seconds + 0.01 * cases)
                    best = min(_seconds(x, terms, cases) for x in rivals)
                    pairs.append((_seconds(default, terms, cases), best))
        ours, theirs = max(pairs, key=lambda pair: pair[0] / pair[1])
        near = sum(own <= 2 * best for own, best in pairs)
        size = "one case" if cases == 1 else f"{cases:,} cases"
        work = f"The default plan for {size}, at worst; {near} of {len(pairs)} are within twice"
        yield Row(work, ours, "the quickest plan", theirs)
