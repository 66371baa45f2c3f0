"""A joint system for the modes that wear ties together, and independent groups for the rest."""

from dataclasses import replace
from functools import partial

from warrantykit.codegen.runtime import Arguments, Kernel, Workers
from warrantykit.common.arrays import any_case
from warrantykit.generated import beside_wear as kernels

from . import features, groups, unit_life
from .apart import with_only
from .arguments import visiting_of
from .grouping import connected, list_groups
from .model import Model, Outcome
from .terms import Mode, Terms

LEAST_SECONDS = 1e-3  # of a system that holds every mode, for the groups to be worth taking out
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
    if len(terms.states) == 1 or not features.BESIDE_WEAR.issuperset(features.features_of(terms)):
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
    terms, count = _sorted(given)
    listing, first_visit = list_groups(terms, 1, count), visiting_of(terms)["first_visit"]
    assert listing
    own: Arguments = {
        **groups.with_fractions(terms, listing),
        "first_visit": [min(first, first_visit[count]) for first in first_visit],
        "repair_cost_step": [mode.repair_cost_step for mode in terms.modes],
        "carries_on": 0,
    }
    return unit_life.solve(kernel, kernels.ageing, _joint_part(terms, count), workers, own)


def _fits(terms: Terms, used: features.Features, most: int) -> bool:
    ordered, count = _sorted(terms)
    return unit_life.fits(_alone(ordered, count), used, most) and bool(
        list_groups(ordered, 1, count)
    )


def _suits_steps(terms: Terms, used: features.Features) -> bool:
    has_groups = "several_states" in used and _sorted(terms)[1] < len(terms.modes)
    if not has_groups or terms.inherits or unit_life.seconds(terms) < LEAST_SECONDS:
        return False
    return _fits(terms, used, unit_life.MOST_STATES)


def _suits_renewals(terms: Terms, used: features.Features) -> bool:
    return "inheriting" in used and _fits(terms, used, MOST_NESTED_STATES)


def _seconds(terms: Terms) -> float:
    ordered, count = _sorted(terms)
    listing = list_groups(ordered, 1, count)
    for_groups = groups.DIRECT_PACE * (listing.operations if listing else 0)
    return unit_life.seconds(_alone(ordered, count), ageing=True) + for_groups


BESIDE_WEAR = Model(
    "kolmogorov", features.BESIDE_WEAR, partial(_solve, kernels.ageing), _suits_steps, _seconds
)
RENEWAL = Model(
    "renewal",
    features.RENEWAL,
    partial(_solve, kernels.renewal),
    _suits_renewals,
    lambda terms: NESTED_SOLVES * _seconds(terms),
)
