"""Solvers for minimal repair in which the counts of repairs are independent Poisson variables.

That holds if no visit counts more than once against the lemon law's limits. The solvers cover free
repair with no limit, repair under such limits, and repair with regular services.
"""

from bisect import bisect_left
from dataclasses import fields, replace
from functools import partial

import numpy as np

from warrantykit.codegen.runtime import BoundKernel, Kernel
from warrantykit.engine.arguments import (
    arguments_for,
    hazards,
    list_visits,
    visit_arguments,
    visit_count,
)
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import one_kernel
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.generated import components as kernels
from warrantykit.generated import cost_alone, maintenance

MOST_ALLOWED = 100  # repairs under one limit, so that the sum of its Poisson series stays finite
MOST_VISITS = 4096  # kinds of visit


def _limits_touched(terms: Terms) -> list[list[int]]:
    """Returns, for each kind of visit, the index of each limit that it counts against.

    A limit is listed once for each of its modes that fails at the visit.
    """
    of_mode: list[list[int]] = [[] for _ in terms.modes]
    for at, limit in enumerate(terms.lemon.limits if terms.lemon else ()):
        for mode in limit.modes:
            of_mode[mode].append(at)
    return [[at for mode in visit.failed for at in of_mode[mode]] for visit in list_visits(terms)]


def _has_independent_counts(terms: Terms, used: Features) -> bool:
    """Returns whether each visit counts at most once against the limits, and the model is small."""
    limits = terms.lemon.limits if terms.lemon else ()
    if visit_count(terms) > MOST_VISITS or any(x.allowed > MOST_ALLOWED for x in limits):
        return False
    return all(len(touched) <= 1 for touched in _limits_touched(terms))


def _bind(kernel: Kernel, terms: Terms, **overrides: object) -> BoundKernel:
    """Returns a kernel bound to the terms, to their limits on repairs, and to `overrides`.

    A *source* is a pair of a limit and a mode that causes visits which count against that limit.
    Visits that count against no limit get the index `len(limits)`.
    """
    visits, limits = list_visits(terms), terms.lemon.limits if terms.lemon else ()
    touched = zip(_limits_touched(terms), visits, strict=True)
    of_visit = [
        (min(visit_limits, default=len(limits)), visit.cause) for visit_limits, visit in touched
    ]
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
    return kernel.bind(
        arguments_for(kernel, terms, hazards(terms), visit_arguments(terms), counted, overrides)
    )


def _free_repair(terms: Terms) -> BoundKernel:
    """Returns the bound kernel for minimal repair with no limit on the number of repairs."""
    kernel = kernels.free_repair
    return kernel.bind(arguments_for(kernel, terms, hazards(terms), visit_arguments(terms)))


def _serviced(terms: Terms) -> BoundKernel:
    """Returns the bound kernel for minimal repair with regular services."""
    assert terms.maintenance
    services = {x.name: getattr(terms.maintenance, x.name) for x in fields(terms.maintenance)}
    # With no lemon law, a mode that only some units have just scales its rate by that fraction.
    rate = [x.fraction * (x.rate or (1.0,))[0] for x in terms.modes]
    return _bind(maintenance.serviced, terms, intervals=_intervals(terms), rate=rate, **services)


def _intervals(terms: Terms) -> int:
    """Returns the most intervals into which services divide the warranty, in any case."""
    return 1 + int(np.max(terms.maintenance.most_services)) if terms.maintenance else 1


def _can_be_serviced(terms: Terms, used: Features) -> bool:
    """Returns whether the kernel for regular services applies to the terms.

    Beyond independent counts, it needs a cost that is linear in any defective fraction. It cannot
    combine a used first unit with a renewing warranty.
    """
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
