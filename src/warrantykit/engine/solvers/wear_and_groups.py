"""Solvers that combine a Kolmogorov system for wear with independent groups for the other modes.

The *joint system* holds the modes that depend on the state of wear, and the modes tied to them.
Leaving the other modes out of it keeps its number of states small. The solver "renewal" puts the
same model inside a renewal equation, for replacements that inherit the warranty.
"""

from dataclasses import replace
from functools import partial

from warrantykit.codegen.runtime import Arguments, Kernel, Workers
from warrantykit.common.arrays import any_case
from warrantykit.engine.arguments import visit_arguments
from warrantykit.engine.features import COLUMNS, Features, features_of
from warrantykit.engine.outcome import Outcome
from warrantykit.engine.plan import Solver
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import Mode, Terms
from warrantykit.engine.variants import with_only
from warrantykit.generated import wear_and_groups as kernels

from . import groups, unit_life
from .grouping import connected, list_groups

MOST_NESTED_STATES = 5_000  # the most states of a joint system inside a renewal equation
NESTED_SOLVES = 3000  # roughly how often the renewal equation solves the joint system


def _depends_on_wear(mode: Mode) -> bool:
    """Returns whether a mode's rate or costs differ by state, or its repair changes the state."""
    amounts = mode.rate or (), mode.repair_cost, mode.long_repair_cost, mode.extension_repair_cost
    return bool(mode.state_after) or any(
        any_case(x != by_state[0]) for by_state in amounts for x in by_state
    )


def _joint_modes_first(terms: Terms) -> tuple[Terms, int]:
    """Returns the terms with the joint system's modes listed first, and the number of those modes.

    All the modes are in the joint system if the product has one state, or if the terms use a
    feature that ties all the modes together, such as a limit on total downtime.
    """
    modes, lemon = range(len(terms.modes)), terms.lemon
    ties = [(at, *terms.modes[at].induces) for at in modes]
    sets = connected(len(modes), [*ties, *(x.modes for x in (lemon.limits if lemon else ()))])
    joint = {
        at
        for tied_modes in sets
        if any(_depends_on_wear(terms.modes[x]) for x in tied_modes)
        for at in tied_modes
    }
    if len(terms.states) == 1 or features_of(terms).keys() - COLUMNS["wear_and_groups"].takes - {
        "inheriting"
    }:
        joint = {*modes}
    return with_only(terms, sorted(modes, key=lambda at: at not in joint)), len(joint)


def _joint_part(terms: Terms, count: int) -> Terms:
    """Returns the terms in which only the first `count` modes add to the joint system's tallies.

    The other modes stay in the terms, so that every mode keeps its index.
    """
    others = (replace(x, fraction=1.0, repair_cost_step=0.0) for x in terms.modes[count:])
    lemon = terms.lemon and replace(
        terms.lemon, limits=tuple(x for x in terms.lemon.limits if min(x.modes) < count)
    )
    return replace(terms, modes=(*terms.modes[:count], *others), lemon=lemon)


def _joint_system_alone(terms: Terms, count: int) -> Terms:
    """Returns terms with only the first `count` modes, to judge the joint system's size by."""
    if count:
        return with_only(terms, range(count))
    return replace(terms, modes=(replace(terms.modes[0], induces={}),), lemon=None)


def _solve(kernel: Kernel, terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys from a kernel of the combined model, which is bound only once."""
    return unit_life.run_calls(
        prepared(terms, kernel, lambda: _bind(kernel, terms, workers)), workers
    )


def _bind(kernel: Kernel, unordered: Terms, workers: Workers) -> unit_life.Calls:
    """Returns a kernel bound to both the joint system and the independent groups of the terms."""
    terms, count = _joint_modes_first(unordered)
    listing, first_visit = list_groups(terms, 1, count), visit_arguments(terms)["first_visit"]
    assert listing
    overrides: Arguments = {
        **groups.with_fractions(terms, listing),
        "first_visit": [min(first, first_visit[count]) for first in first_visit],
        "repair_cost_step": [mode.repair_cost_step for mode in terms.modes],
        "carries_on": 0,
    }
    return unit_life.bind(kernel, kernels.ageing, _joint_part(terms, count), workers, overrides)


def _fits(terms: Terms, used: Features, most: int) -> bool:
    """Returns whether the joint system has at most `most` states, and the groups can be listed."""
    ordered, count = _joint_modes_first(terms)
    return unit_life.fits(_joint_system_alone(ordered, count), used, most) and bool(
        list_groups(ordered, 1, count)
    )


def _has_groups(terms: Terms, used: Features) -> bool:
    """Returns whether some modes lie outside the joint system, and the model is small enough."""
    return _joint_modes_first(terms)[1] < len(terms.modes) and _fits(
        terms, used, unit_life.MOST_STATES
    )


def _seconds(terms: Terms) -> float:
    """Returns the estimated time to solve the joint system and the groups once, for one case."""
    ordered, count = _joint_modes_first(terms)
    listing = list_groups(ordered, 1, count)
    for_groups = 12 * groups.DIRECT_PACE * (listing.operations if listing else 0)
    return unit_life.seconds(_joint_system_alone(ordered, count), ageing=True) + for_groups


SOLVERS = (
    Solver(
        name="wear_and_groups",
        method="kolmogorov",
        solve=partial(_solve, kernels.ageing),
        accepts=_has_groups,
        seconds=_seconds,
    ),
    Solver(
        name="renewal",
        method="renewal",
        solve=partial(_solve, kernels.renewal),
        accepts=partial(_fits, most=MOST_NESTED_STATES),
        seconds=lambda terms: NESTED_SOLVES * _seconds(terms),
    ),
)
