"""Minimal repair of modes that fall into independent groups, under any lemon law."""

from collections.abc import Callable

from warrantykit.codegen.runtime import Arguments, Kernel, Workers
from warrantykit.generated import groups as kernels

from . import features
from .arguments import hazards, taken_by, visiting_of
from .grouping import Listing, list_groups
from .model import Model, Outcome
from .prepared import prepared
from .terms import Terms
from .time_limits import MOST_VISIT_NUMBERS, Bound, TimeLimits, time_limits, visit_numbers

# The seconds for each operation at one age.
DIRECT_PACE, RENEWAL_PACE = 1e-7, 2e-6


def _with_spare_visit(terms: Terms, numbers: int) -> Listing | None:
    return list_groups(terms, numbers + (numbers > 1))


def fits(terms: Terms, numbers: int) -> bool:
    return numbers <= MOST_VISIT_NUMBERS and bool(_with_spare_visit(terms, numbers))


def with_fractions(terms: Terms, listing: Listing) -> Arguments:
    fractions = [terms.modes[mode].fraction for mode in listing.defect_modes]
    return {**listing.arguments, "defect_fraction": fractions}


def describe(
    terms: Terms, workers: Workers, numbers: int | None = None
) -> tuple[Arguments, TimeLimits]:
    """`numbers` is as in `time_limits`."""
    limits = time_limits(terms, workers, numbers).with_spare_visit()
    listing = list_groups(terms, limits.arguments["visit_numbers"])
    assert listing
    own = with_fractions(terms, listing)
    return {**hazards(terms), **visiting_of(terms), **own, **limits.arguments}, limits


def _solver(kernel: Kernel) -> Callable[[Terms, Workers], Outcome]:
    def solve(terms: Terms, workers: Workers) -> Outcome:
        def bind() -> Bound:
            own, limits = describe(terms, workers)
            return limits.bind(kernel, taken_by(kernel, terms, own))

        return prepared(terms, kernel, bind).run(workers)

    return solve


def seconds(terms: Terms, pace: float, numbers: int | None = None) -> float:
    listing = _with_spare_visit(terms, numbers or visit_numbers(terms))
    return pace * (listing.operations if listing else 0)


GROUPS = Model(
    "integral",
    features.GROUPS,
    _solver(kernels.cycle),
    lambda terms, used: fits(terms, visit_numbers(terms)),
    lambda terms: seconds(terms, DIRECT_PACE),
)
GROUP_RENEWALS = Model(
    "renewal",
    features.GROUP_RENEWALS,
    _solver(kernels.renewal),
    lambda terms, used: "inheriting" in used and fits(terms, visit_numbers(terms)),
    lambda terms: 2e-3 + seconds(terms, RENEWAL_PACE),
)
