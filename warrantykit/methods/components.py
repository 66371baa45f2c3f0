"""Free minimal repair, under limits that each visit touches at most once."""

from ..codegen.runtime import Workers
from ..common.kernels import generated
from ..scenario.terms import Limit, Terms, ever
from .arguments import (
    Arguments,
    Visit,
    hazards,
    inherits,
    list_visits,
    offsets_refunds,
    shared,
    visit_count,
    visiting,
)
from .outcome import Outcome, run

MOST_ALLOWED = 100  # in all the limits together, so that the Poisson series stay finite
MOST_VISITS = 4096


def _touched(visit: Visit, limits: tuple[Limit, ...]) -> list[int]:
    return [at for at, limit in enumerate(limits) for _ in visit.failed & limit.modes]


def applies(terms: Terms) -> bool:
    if len(terms.states) > 1 or terms.remedy != "repair" or terms.min_remaining or terms.best_rule:
        return False
    if ever(terms.extension + terms.extension_price > 0) or visit_count(terms) > MOST_VISITS:
        return False
    for mode in terms.modes:
        is_minimal = mode.gap_ratio is None and mode.age_kept is None
        if not is_minimal or ever(mode.fraction != 1) or ever(mode.repair_cost_step != 0):
            return False
    if (lemon := terms.lemon) is None:
        return True
    return (
        lemon.longest_repair is None
        and lemon.total_downtime is None
        and not ever(lemon.period < terms.length)
        and not (inherits(terms) or offsets_refunds(terms))
        and sum(limit.allowed for limit in lemon.limits) <= MOST_ALLOWED
        and all(len(_touched(visit, lemon.limits)) <= 1 for visit in list_visits(terms))
    )


def describe(terms: Terms) -> Arguments:
    visits, limits = list_visits(terms), terms.lemon.limits if terms.lemon else ()
    counted = {
        "limits": len(limits),
        "repairs_allowed": [limit.allowed for limit in limits],
        "limit_of": [min(_touched(visit, limits), default=len(limits)) for visit in visits],
    }
    return shared(terms) | hazards(terms) | visiting(terms, visits) | counted


def solve(terms: Terms, workers: Workers) -> Outcome:
    return run(generated("components").components, describe(terms), workers)
