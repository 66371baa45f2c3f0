"""The arguments that the models' kernels share, named as in models_symbolic/."""

from collections.abc import Iterable
from functools import reduce
from itertools import accumulate, combinations
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Plugin
from warrantykit.common.arrays import Real

from .terms import UNIT_HAZARD, LemonLaw, Life, Mode, PerState, Terms

NO_LEMON_LAW = LemonLaw(period=0.0, limits=())
VERDICT_MARKS, ALL_LEMONS = ("too_many_mark", "overrun_mark", "passed_mark"), (1.0, 1.0, 0.0)
NO_MODE_LIMIT = {"mode_overruns": 0.0, "mode_in_time": 1.0}


class Visit(NamedTuple):
    cause: int
    failed: frozenset[int]


def plug_in(life: Life) -> Plugin:
    return life.kernels.hazards, life.parameters


def largest(values: Iterable[Real]) -> Real:
    values = list(values)
    return max(values) if {*map(type, values)} == {float} else reduce(np.maximum, values)


def constant_rates(mode: Mode) -> PerState | None:
    """By state, or just one for an exponential life. None if the mode ages."""
    if mode.life and mode.life.family == "exponential":
        return (1 / mode.life.parameters["mean"],)
    return mode.rate


def quadrature_effort(terms: Terms) -> float:
    """Returns how much longer an integral takes, if it must find where a uniform life starts."""
    return 20 if any(x.life and x.life.family == "uniform" for x in terms.modes) else 1


def single_state_life(mode: Mode) -> Life:
    if mode.life:
        return mode.life
    assert mode.rate
    with np.errstate(divide="ignore"):
        return Life("exponential", {"mean": np.divide(1.0, mode.rate[0])})


def visit_count(terms: Terms) -> int:
    return sum(2 ** len(mode.induces) for mode in terms.modes)


def list_visits(terms: Terms) -> list[Visit]:
    """Each mode with each subset of the modes that it may induce."""
    return [
        Visit(cause, frozenset((cause, *induced)))
        for cause, mode in enumerate(terms.modes)
        for size in range(len(mode.induces) + 1)
        for induced in combinations(mode.induces, size)
    ]


def taken_by(kernel: Kernel, terms: Terms, *worked_out: Arguments) -> Arguments:
    """Those of a kernel's arguments that are `worked_out`, or else are fields of the terms.

    A field of the modes is listed mode by mode, and within each state by state.
    """
    lemon = terms.lemon or NO_LEMON_LAW
    known: dict[str, object] = {
        "modes": len(terms.modes),
        "states": len(terms.states),
        "renews": int(terms.renews),
        "lemon_period": lemon.period,
    }
    for arguments in worked_out:
        known |= arguments
    taken = {}
    for name in kernel.arguments:
        if name in known:
            taken[name] = known[name]
        elif name in Terms.__slots__ or name in LemonLaw.__slots__:
            taken[name] = getattr(terms if name in Terms.__slots__ else lemon, name)
        elif name in Mode.__slots__ and name in kernel.arrays:
            values = [getattr(mode, name) for mode in terms.modes]
            taken[name] = [x for own in values for x in (own if type(own) is tuple else [own])]
        elif name in VERDICT_MARKS:
            taken[name] = (terms.verdict_marks or ALL_LEMONS)[VERDICT_MARKS.index(name)]
        elif name in NO_MODE_LIMIT:
            taken[name] = [NO_MODE_LIMIT[name]] * len(terms.modes)
    return taken


def lives(terms: Terms) -> list[Plugin]:
    """For a product with one state."""
    return [plug_in(single_state_life(mode)) for mode in terms.modes]


def hazards(terms: Terms) -> Arguments:
    """Each mode as a rate for each state, times the hazard of a lifetime."""
    ones = (1.0,) * len(terms.states)
    return {
        "lifetimes": [plug_in(mode.life or UNIT_HAZARD) for mode in terms.modes],
        "rate": [rate for mode in terms.modes for rate in mode.rate or ones],
    }


def visiting_of(terms: Terms) -> Arguments:
    visits = list_visits(terms)
    ties = 1 + max(len(mode.induces) for mode in terms.modes)
    chances = [sorted({cause: 1.0, **x.induces}.items()) for cause, x in enumerate(terms.modes)]
    rows = [[*own, *[(0, 0.0)] * (ties - len(own))] for own in chances]
    return {
        "visits": len(visits),
        "modes_and_one": len(rows) + 1,
        "first_visit": [0, *accumulate(2 ** len(mode.induces) for mode in terms.modes)],
        "ties": ties,
        "tied": [mode for visit in visits for mode, _ in rows[visit.cause]],
        "fails": [
            int(at < len(chances[visit.cause]) and mode in visit.failed)
            for visit in visits
            for at, (mode, _) in enumerate(rows[visit.cause])
        ],
        "induces": [chance for row in rows for _, chance in row],
    }
