"""Builds the kernel arguments that several models share, under their names in models_symbolic/."""

from collections.abc import Iterable
from functools import reduce
from itertools import accumulate, combinations
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Plugin
from warrantykit.common.arrays import Real

from .terms import UNIT_HAZARD, LemonLaw, Life, Mode, PerState, Terms

NO_LEMON_LAW = LemonLaw(period=0.0, limits=())
# The kernels' names for the entries of `Terms.verdict_marks`, and the values that count all lemons.
VERDICT_MARKS, ALL_LEMONS = ("too_many_mark", "overrun_mark", "passed_mark"), (1.0, 1.0, 0.0)
# Each mode's chances of running over a time limit, and of not, unless the modes have separate ones.
NO_MODE_LIMIT = {"mode_overruns": 0.0, "mode_in_time": 1.0}


class Visit(NamedTuple):
    """A kind of visit to the workshop: the mode that caused it, and all the modes that failed."""

    cause: int
    failed: frozenset[int]


def plug_in(life: Life) -> Plugin:
    """Returns a distribution as kernels take it: its compiled hazards and its parameters."""
    return life.kernels.hazards, life.parameters


def largest(values: Iterable[Real]) -> Real:
    """Returns the largest of some floats or arrays, case by case."""
    values = list(values)
    return max(values) if {*map(type, values)} == {float} else reduce(np.maximum, values)


def constant_rates(mode: Mode) -> PerState | None:
    """Returns a mode's failure rate in each state, or None if the mode ages.

    An exponential lifetime gives a single rate, which holds in all states.
    """
    if mode.life and mode.life.family == "exponential":
        return (1 / mode.life.parameters["mean"],)
    return mode.rate


def quadrature_effort(terms: Terms) -> float:
    """Returns a factor on an integral's estimated time: 20 with a uniform lifetime, or else 1.

    Adaptive quadrature has to locate the jump in the hazard where a uniform life starts.
    """
    return 20 if any(x.life and x.life.family == "uniform" for x in terms.modes) else 1


def single_state_life(mode: Mode) -> Life:
    """Returns a mode's lifetime in a product with one state. A rate gives an exponential life."""
    if mode.life:
        return mode.life
    assert mode.rate
    with np.errstate(divide="ignore"):
        return Life("exponential", {"mean": np.divide(1.0, mode.rate[0])})


def visit_count(terms: Terms) -> int:
    """Returns the number of kinds of visit, without listing them."""
    return sum(2 ** len(mode.induces) for mode in terms.modes)


def list_visits(terms: Terms) -> list[Visit]:
    """Returns every kind of visit: each mode, with each subset of the modes that it may induce."""
    return [
        Visit(cause, frozenset((cause, *induced)))
        for cause, mode in enumerate(terms.modes)
        for size in range(len(mode.induces) + 1)
        for induced in combinations(mode.induces, size)
    ]


def arguments_for(kernel: Kernel, terms: Terms, *computed: Arguments) -> Arguments:
    """Returns the arguments that a kernel takes, from `computed` or else from the terms.

    A later mapping in `computed` overrides an earlier one. Any other argument is read from the
    field of the same name in the terms, their lemon law or their modes. A field of the modes is
    flattened mode by mode, and within each mode state by state. An argument with no source is left
    out.
    """
    lemon = terms.lemon or NO_LEMON_LAW
    known: dict[str, object] = {
        "modes": len(terms.modes),
        "states": len(terms.states),
        "renews": int(terms.renews),
        "lemon_period": lemon.period,
    }
    for arguments in computed:
        known |= arguments
    selected = {}
    for name in kernel.arguments:
        if name in known:
            selected[name] = known[name]
        elif name in Terms.__slots__ or name in LemonLaw.__slots__:
            selected[name] = getattr(terms if name in Terms.__slots__ else lemon, name)
        elif name in Mode.__slots__ and name in kernel.arrays:
            values = [getattr(mode, name) for mode in terms.modes]
            selected[name] = [
                x for value in values for x in (value if type(value) is tuple else [value])
            ]
        elif name in VERDICT_MARKS:
            selected[name] = (terms.verdict_marks or ALL_LEMONS)[VERDICT_MARKS.index(name)]
        elif name in NO_MODE_LIMIT:
            selected[name] = [NO_MODE_LIMIT[name]] * len(terms.modes)
    return selected


def lives(terms: Terms) -> list[Plugin]:
    """Returns each mode's lifetime as a kernel plug-in, for a product with one state."""
    return [plug_in(single_state_life(mode)) for mode in terms.modes]


def hazards(terms: Terms) -> Arguments:
    """Returns the arguments `lifetimes` and `rate`. A mode's hazard is the product of the two."""
    ones = (1.0,) * len(terms.states)
    return {
        "lifetimes": [plug_in(mode.life or UNIT_HAZARD) for mode in terms.modes],
        "rate": [rate for mode in terms.modes for rate in mode.rate or ones],
    }


def visit_arguments(terms: Terms) -> Arguments:
    """Returns the kernel arguments that list the kinds of visit and the induced failures.

    The modes *tied* to a visit are its cause and the modes that the cause may induce. Each row of
    `tied`, `fails` and `induces` is padded to the same length, `ties`.
    """
    visits = list_visits(terms)
    ties = 1 + max(len(mode.induces) for mode in terms.modes)
    chances = [sorted({cause: 1.0, **x.induces}.items()) for cause, x in enumerate(terms.modes)]
    rows = [[*mode_chances, *[(0, 0.0)] * (ties - len(mode_chances))] for mode_chances in chances]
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
