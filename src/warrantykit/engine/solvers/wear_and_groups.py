"""A joint system for the modes that wear ties together, and independent groups for the rest."""

from dataclasses import replace
from functools import partial

from warrantykit.codegen.runtime import Arguments, Kernel, Workers
from warrantykit.common.arrays import any_case
from warrantykit.engine.arguments import visiting_of
from warrantykit.engine.features import COLUMNS, Features, features_of
from warrantykit.engine.outcome import Outcome
from warrantykit.engine.plan import Solver
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import Mode, Terms
from warrantykit.engine.variants import with_only
from warrantykit.generated import wear_and_groups as kernels

from . import groups, unit_life
from .grouping import connected, list_groups

MOST_NESTED_STATES = 5_000  # inside a renewal equation
NESTED_SOLVES = 3000  # of the system, by that equation


def _depends_on_wear(mode: Mode) -> bool:
    amounts = mode.rate or (), mode.repair_cost, mode.long_repair_cost, mode.extension_repair_cost
    return bool(mode.state_after) or any(any_case(x != own[0]) for own in amounts for x in own)


def _sorted(terms: Terms) -> tuple[Terms, int]:
    """With the modes of the joint system first, and their number."""
    modes, lemon = range(len(terms.modes)), terms.lemon
    ties = [(at, *terms.modes[at].induces) for at in modes]
    sets = connected(len(modes), [*ties, *(x.modes for x in (lemon.limits if lemon else ()))])
    joint = {at for own in sets if any(_depends_on_wear(terms.modes[x]) for x in own) for at in own}
    if len(terms.states) == 1 or features_of(terms).keys() - COLUMNS["wear_and_groups"].takes - {
        "inheriting"
    }:
        joint = {*modes}
    return with_only(terms, sorted(modes, key=lambda at: at not in joint)), len(joint)


def _joint_part(terms: Terms, count: int) -> Terms:
    """The other modes keep their numbers, but add nothing to the tallies."""
    others = (replace(x, fraction=1.0, repair_cost_step=0.0) for x in terms.modes[count:])
    lemon = terms.lemon and replace(
        terms.lemon, limits=tuple(x for x in terms.lemon.limits if min(x.modes) < count)
    )
    return replace(terms, modes=(*terms.modes[:count], *others), lemon=lemon)


def _alone(terms: Terms, count: int) -> Terms:
    """The joint system of the first `count` modes by itself, to judge its size."""
    if count:
        return with_only(terms, range(count))
    return replace(terms, modes=(replace(terms.modes[0], induces={}),), lemon=None)


def _solve(kernel: Kernel, given: Terms, workers: Workers) -> Outcome:
    return unit_life.run_calls(
        prepared(given, kernel, lambda: _bind(kernel, given, workers)), workers
    )


def _bind(kernel: Kernel, given: Terms, workers: Workers) -> unit_life.Calls:
    terms, count = _sorted(given)
    listing, first_visit = list_groups(terms, 1, count), visiting_of(terms)["first_visit"]
    assert listing
    own: Arguments = {
        **groups.with_fractions(terms, listing),
        "first_visit": [min(first, first_visit[count]) for first in first_visit],
        "repair_cost_step": [mode.repair_cost_step for mode in terms.modes],
        "carries_on": 0,
    }
    return unit_life.bind(kernel, kernels.ageing, _joint_part(terms, count), workers, own)


def _fits(terms: Terms, used: Features, most: int) -> bool:
    ordered, count = _sorted(terms)
    return unit_life.fits(_alone(ordered, count), used, most) and bool(
        list_groups(ordered, 1, count)
    )


def _has_groups(terms: Terms, used: Features) -> bool:
    return _sorted(terms)[1] < len(terms.modes) and _fits(terms, used, unit_life.MOST_STATES)


def _seconds(terms: Terms) -> float:
    ordered, count = _sorted(terms)
    listing = list_groups(ordered, 1, count)
    for_groups = 12 * groups.DIRECT_PACE * (listing.operations if listing else 0)
    return unit_life.seconds(_alone(ordered, count), ageing=True) + for_groups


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
