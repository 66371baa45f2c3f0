"""The products over groups equal a plain sum over every count of every visit."""

from itertools import product
from math import prod

import pytest
import sympy as sp
from parts import listed
from sympy import Rational as R
from unrolling import Unroller, vanishes

from warrantykit.models_symbolic.group_tables import rates_at, survivors_of

x = sp.Symbol("x", positive=True)
AGE, LATER, INDUCED = sp.Float(R(7, 10), 40), sp.Float(R(6, 5), 40), R(2, 5)
LIFE = {"family": "exponential", "mean": 1}
FAILURES = {
    "a": {"lifetime": LIFE, "group": "major", "induces": {"b": 0.4}, "repair_cost_step": 1},
    "b": {"lifetime": LIFE | {"fraction": 0.5}, "group": "major", "repair_cost_step": 1},
    "c": {"lifetime": LIFE | {"fraction": 0.5}, "group": "major"},
    "d": {"lifetime": LIFE},
    "e": {"lifetime": LIFE, "repair_cost_step": 1},
}
ALLOWED = {"major": 2, "b": 1, "d": 1}
LIMITS = [({0, 1, 2}, 2), ({1}, 1), ({3}, 1)]
HAZARDS = [x**2, x / 2, x**3 / 3, x / 5, x**2 / 10**4]  # the last is small, for a short series
RATE, FRACTION = [2, 1, 1, R(3, 2), 1], [1, R(3, 10), R(4, 5), 1, 1]
COST, LONG, STEP = [11, 13, 17, 19, 23], [2, 3, 5, 7, 29], [31, 37, 0, 0, 41]
MODE_IN_TIME, MARK = [R(4, 5), 1, R(2, 3), R(6, 7), R(1, 2)], [R(1, 3), 2, 5, R(3, 7), R(7, 4)]
VERDICTS = {"too_many_mark": 3, "overrun_mark": 5, "passed_mark": 7}
IN_TIME = {"one visit": [R(9, 10)], "downtime": [R(9, 10), R(7, 10), R(1, 3), 0, 0]}  # one to spare


def model(in_time):
    failures = {name: mode | {"repair_cost": 1} for name, mode in FAILURES.items()}
    lists, defects = listed(failures, ALLOWED, len(in_time))
    exact = {0.4: INDUCED, 1.0: 1, 0.0: 0}
    given = {
        "induces": [[exact[chance] for chance in row] for row in lists["induces"]],
        "defect_fraction": [FRACTION[mode] for mode in defects],
        "lifetimes": [sp.Lambda(x, H) for H in HAZARDS],
        "in_time": in_time,
        "overruns": [1 - chance for chance in in_time],
        "mode_in_time": MODE_IN_TIME,
        "mode_overruns": [1 - chance for chance in MODE_IN_TIME],
        "repair_cost_step": STEP,
        "mark": MARK,
        **VERDICTS,
    }
    columns = {"rate": RATE, "repair_cost": COST, "long_repair_cost": LONG}
    return Unroller(**lists | given | {name: [[a] for a in own] for name, own in columns.items()})


def units(in_time):
    """Each history of a unit in service at AGE: its chance, its repairs, and its next visits."""
    for has_b, has_c in product((0, 1), repeat=2):
        kind = prod(
            f if has else 1 - f for f, has in zip(FRACTION[1:3], (has_b, has_c), strict=True)
        )
        shares = {(0,): 1 - has_b * INDUCED, (0, 1): has_b * INDUCED, (1,): has_b, (2,): has_c}
        shares |= {(3,): 1, (4,): 1}
        means = {own: share * RATE[own[0]] * HAZARDS[own[0]] for own, share in shares.items()}
        at_age = [mean.subs(x, AGE) for mean in means.values()]
        quick = [a * MODE_IN_TIME[own[0]] for own, a in zip(means, at_age, strict=True)]
        for counts in product(*[range(3)] * 5, range(8)):
            repairs = [
                sum(n for own, n in zip(means, counts, strict=True) if m in own) for m in range(5)
            ]
            passes = [in_time[min(n, len(in_time) - 1)] for n in range(sum(counts) + 1)]
            if within(repairs) and all(passes[:-1]):
                ways = prod(a**n / sp.factorial(n) for a, n in zip(quick, counts, strict=True))
                yield (
                    kind * ways * prod(passes[:-1]) * sp.exp(-sum(at_age)),
                    repairs,
                    means,
                    passes[-1],
                )


def within(repairs):
    return all(sum(repairs[m] for m in modes) <= allowed for modes, allowed in LIMITS)


@pytest.mark.parametrize("limit", IN_TIME)
def test_the_rates_within_the_period(limit):
    stated = dict.fromkeys(rates_at(x), 0)
    for chance, repairs, means, in_time in units(IN_TIME[limit]):
        stated["in_service"] += chance
        for failed, mean in means.items():
            rate = chance * mean.diff(x).subs(x, AGE)
            has_room = int(within([n + (m in failed) for m, n in enumerate(repairs)]))
            repaired = rate * has_room * in_time * MODE_IN_TIME[failed[0]]
            verdicts = rate * (1 - has_room), (too_long := rate * has_room - repaired), repaired
            stated["all_lemons"] += rate - repaired
            for own, mark in zip(verdicts, VERDICTS.values(), strict=True):
                stated["lemons"] += MARK[failed[0]] * mark * own
            for m in failed:
                stated["repairs"] += MARK[m] * repaired
                stated["repair_cost"] += MARK[m] * repaired * (COST[m] + STEP[m] * repairs[m])
                stated["long_repair_cost"] += MARK[m] * too_long * LONG[m]
    unit = model(IN_TIME[limit])
    for name, rate in rates_at(AGE).items():
        assert vanishes(unit(rate) - stated[name]), name


@pytest.mark.parametrize("limit", [pytest.param("one visit", marks=pytest.mark.slow), "downtime"])
def test_the_totals_and_rates_after_it(limit):
    share = count = cost = 0
    for chance, repairs, means, _ in units(IN_TIME[limit]):
        share += chance
        for m, so_far in enumerate(repairs):
            new = sum(mean - mean.subs(x, AGE) for failed, mean in means.items() if m in failed)
            count += MARK[m] * chance * new
            cost += MARK[m] * chance * ((COST[m] + STEP[m] * so_far) * new + STEP[m] * new**2 / 2)
    unit, survivors = model(IN_TIME[limit]), survivors_of(AGE)
    assert vanishes(unit(survivors.share) - share)
    for name, stated in (("repairs", count), ("repair_cost", cost)):
        assert survivors.total(name, AGE) == 0
        assert vanishes(unit(survivors.total(name, LATER)) - stated.subs(x, LATER))
        assert vanishes(unit(survivors.rate(name, LATER)) - stated.diff(x).subs(x, LATER))
