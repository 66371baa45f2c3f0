"""Free minimal repair, under limits that each visit touches at most once."""

from bisect import bisect_left

from warrantykit.codegen.runtime import Arguments, BoundKernel
from warrantykit.generated import components as kernels

from . import features
from .arguments import Visit, hazards, list_visits, taken_by, visit_count, visiting
from .model import Model, one_kernel
from .terms import Limit, Terms

MOST_ALLOWED = 100  # in all the limits together, so that the Poisson series stay finite
MOST_VISITS = 4096


def _touched(visit: Visit, limits: tuple[Limit, ...]) -> list[int]:
    return [at for at, limit in enumerate(limits) for _ in visit.failed & limit.modes]


def _has_independent_counts(terms: Terms, used: features.Features) -> bool:
    if visit_count(terms) > MOST_VISITS:
        return False
    limits = terms.lemon.limits if terms.lemon else ()
    return sum(limit.allowed for limit in limits) <= MOST_ALLOWED and all(
        len(_touched(visit, limits)) <= 1 for visit in list_visits(terms)
    )


def describe(terms: Terms) -> Arguments:
    visits, limits = list_visits(terms), terms.lemon.limits if terms.lemon else ()
    of_visit = [(min(_touched(x, limits), default=len(limits)), x.cause) for x in visits]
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
    return taken_by(kernels.components, terms, hazards(terms), visiting(terms, visits), counted)


def _components(terms: Terms) -> BoundKernel:
    return kernels.components.bind(describe(terms))


def _free_repair(terms: Terms) -> BoundKernel:
    kernel = kernels.free_repair
    return kernel.bind(taken_by(kernel, terms, hazards(terms), visiting(terms, list_visits(terms))))


FREE_REPAIR = Model(
    "integral", features.FREE_REPAIR, one_kernel(_free_repair), _has_independent_counts
)
COMPONENTS = Model(
    "integral", features.COMPONENTS, one_kernel(_components), _has_independent_counts
)
