"""Free minimal repair, under limits that each visit touches at most once."""

from bisect import bisect_left
from dataclasses import replace
from functools import partial

from warrantykit.codegen.runtime import BoundKernel, Kernel
from warrantykit.engine.arguments import hazards, list_visits, taken_by, visit_count, visiting_of
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import one_kernel
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.generated import components as kernels
from warrantykit.generated import cost_alone

MOST_ALLOWED = 100  # in one limit, so that its Poisson series stays finite
MOST_VISITS = 4096


def _limits_touched(terms: Terms) -> list[list[int]]:
    """By visit, once for each mode that counts."""
    of_mode: list[list[int]] = [[] for _ in terms.modes]
    for at, limit in enumerate(terms.lemon.limits if terms.lemon else ()):
        for mode in limit.modes:
            of_mode[mode].append(at)
    return [[at for mode in visit.failed for at in of_mode[mode]] for visit in list_visits(terms)]


def _has_independent_counts(terms: Terms, used: Features) -> bool:
    limits = terms.lemon.limits if terms.lemon else ()
    if visit_count(terms) > MOST_VISITS or any(x.allowed > MOST_ALLOWED for x in limits):
        return False
    return all(len(touched) <= 1 for touched in _limits_touched(terms))


def _bind(kernel: Kernel, terms: Terms) -> BoundKernel:
    visits, limits = list_visits(terms), terms.lemon.limits if terms.lemon else ()
    touched = zip(_limits_touched(terms), visits, strict=True)
    of_visit = [(min(own, default=len(limits)), visit.cause) for own, visit in touched]
    sources = {source: at for at, source in enumerate(sorted({*of_visit}))}
    limit_of = [limit for limit, _ in sources]
    counted = {
        "limits": len(limits),
        "limits_and_one": len(limits) + 1,
        "repairs_allowed": [limit.allowed for limit in limits],
        "sources": len(sources),
        "source_of": [sources[source] for source in of_visit],
        "source_mode": [mode for _, mode in sources],
        "first_source": [bisect_left(limit_of, limit) for limit in range(len(limits) + 1)],
        "shares_limits": int(limit_of != [*range(len(limits))]),
    }
    return kernel.bind(taken_by(kernel, terms, hazards(terms), visiting_of(terms), counted))


def _free_repair(terms: Terms) -> BoundKernel:
    kernel = kernels.free_repair
    return kernel.bind(taken_by(kernel, terms, hazards(terms), visiting_of(terms)))


FREE_REPAIR = Solver(
    name="free_repair",
    method="integral",
    solve=one_kernel(_free_repair),
    accepts=_has_independent_counts,
    seconds=lambda terms: 1e-7 * visit_count(terms),
    is_best=True,
)
SOLVERS = (
    FREE_REPAIR,
    replace(
        FREE_REPAIR,
        name="components",
        solve=one_kernel(partial(_bind, kernels.components)),
        solve_cost=one_kernel(partial(_bind, cost_alone.components)),
        seconds=lambda terms: 3e-7 * visit_count(terms),
    ),
)
