"""One unit's cost where it follows from its number of claims, whose gaps are independent."""

from dataclasses import replace

import numpy as np

from warrantykit.engine import classic, features, gaps
from warrantykit.engine.arguments import lives, taken_by
from warrantykit.engine.terms import Terms
from warrantykit.generated import tilting

from .unit_cost import UnitCost, from_atoms, lattice_of


def _as_repairs(terms: Terms) -> Terms:
    """A free replacement is a repair as good as new, at its net cost."""
    (mode,) = terms.modes
    if not classic.FREE_REPLACEMENT.applies(terms) or mode.fraction != 1:
        return terms
    if terms.free_period < terms.length:
        return terms
    cost = (float(tilting.replacement(**taken_by(tilting.replacement, terms)).values["cost"]),)
    mode = replace(mode, gap_ratio=1.0, age_kept=None, repair_cost=cost, repair_cost_step=0.0)
    return replace(terms, modes=(mode,), remedy="repair")


def applies(terms: Terms) -> bool:
    if len(terms.modes) > 1:
        return False
    used = features.features_of(_as_repairs(terms))
    return features.COUNTED.issuperset(used) and "mode.gap_ratio" in used


def solve(terms: Terms) -> UnitCost | None:
    """None if there may be more claims than the chain of convolutions holds."""
    terms = _as_repairs(terms)
    (mode,) = terms.modes
    assert mode.gap_ratio is not None
    found = tilting.counts(
        **taken_by(tilting.counts, terms),
        lifetimes=lives(terms),
        gap_ratio=mode.gap_ratio,
        most_gaps=gaps.most_gaps(mode),
        threads=1,
    )
    exceeded, costs = found.values["exceeded"], found.values["cost"]
    if not abs(exceeded[-1]) <= 1e-12:
        return None
    chances = -np.diff(exceeded, append=0.0)
    possible = chances > 0
    growth = np.diff(costs**2, prepend=0.0)
    error = abs(growth) @ found.errors["exceeded"] / (growth @ exceeded or 1.0) + 1e-12
    return from_atoms(
        costs[possible],
        chances[possible],
        method="convolution",
        lattice=lattice_of(costs[:2]),  # the rest are sums of these
        error=float(error),
        converged=bool(error < 1e-6),
    )
