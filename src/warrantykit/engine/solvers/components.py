"""Free minimal repair, under limits that each visit touches at most once, and with services."""

from bisect import bisect_left
from dataclasses import fields, replace
from functools import partial

import numpy as np

from warrantykit.codegen.runtime import BoundKernel, Kernel
from warrantykit.engine.arguments import hazards, list_visits, taken_by, visit_count, visiting_of
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import one_kernel
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.generated import components as kernels
from warrantykit.generated import cost_alone, maintenance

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


def _bind(kernel: Kernel, terms: Terms, **more: object) -> BoundKernel:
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
    return kernel.bind(taken_by(kernel, terms, hazards(terms), visiting_of(terms), counted, more))


def _free_repair(terms: Terms) -> BoundKernel:
    kernel = kernels.free_repair
    return kernel.bind(taken_by(kernel, terms, hazards(terms), visiting_of(terms)))


def _serviced(terms: Terms) -> BoundKernel:
    assert terms.maintenance
    services = {x.name: getattr(terms.maintenance, x.name) for x in fields(terms.maintenance)}
    # With no lemon law, a mode that only some units have counts in proportion.
    rate = [x.fraction * (x.rate or (1.0,))[0] for x in terms.modes]
    return _bind(maintenance.serviced, terms, intervals=_intervals(terms), rate=rate, **services)


def _intervals(terms: Terms) -> int:
    return 1 + int(np.max(terms.maintenance.most_services)) if terms.maintenance else 1


def _can_be_serviced(terms: Terms, used: Features) -> bool:
    is_linear = "mode.fraction" not in used or not used.keys() & {"lemon", "mode.induces"}
    is_new = "first_age" not in used or "renews" not in used
    return is_linear and is_new and _has_independent_counts(terms, used)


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
    replace(
        FREE_REPAIR,
        name="serviced",
        solve=one_kernel(_serviced),
        accepts=_can_be_serviced,
        seconds=lambda terms: 1e-6 * visit_count(terms) * _intervals(terms),
    ),
)
