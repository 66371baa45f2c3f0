"""The groups of models_symbolic/group_tables.py for small products, written out for a proof."""

from unrolling import Unroller, whole_cost

import warrantykit as wk
from warrantykit.engine.arguments import visit_arguments
from warrantykit.engine.solvers.grouping import list_groups
from warrantykit.generated import groups as kernels
from warrantykit.scenario.resolve import resolve


def listed(failures, allowed, visit_numbers=1):
    """The engine's lists for these modes and limits, and the modes whose fractions they want."""
    product = {"failures": failures, "replacement_cost": 1}
    source = {"product": product, "warranty": {"length": 1}, "lemon": {"repairs_allowed": allowed}}
    terms = resolve(wk.load(source))
    listing = list_groups(terms, visit_numbers)
    given = {**listing.arguments, **visit_arguments(terms), "modes": len(failures), "states": 1}
    for name, shape in (kernels.cycle.index_arrays | kernels.cycle.arrays).items():
        if name in given and len(shape) == 2:
            flat, width = given[name], given[shape[1]]
            given[name] = [flat[at : at + width] for at in range(0, len(flat), width)]
    given |= {"visit_numbers": visit_numbers, "rate": [[1]] * len(failures)}
    return given | whole_cost(len(failures)), listing.defect_modes


def one_part(**given):
    """One mode that grows dearer, with one repair allowed."""
    mode = {"rate": 1, "repair_cost": 1, "repair_cost_step": 1}
    lists, _ = listed({"only": mode}, 1)
    return Unroller(**lists | {"induces": [[1]], "overruns": [0], "in_time": [1]} | given)
