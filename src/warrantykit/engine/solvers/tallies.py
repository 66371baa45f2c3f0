"""Lists the tallies of the Kolmogorov system, and the tally that follows each kind of visit.

A *tally* is what the terms must remember of a unit's history: its count against each limit on
repairs, its number of visits (if downtime adds up), and its *kind*, which says which of the
defective modes it has.
"""

import math
from functools import lru_cache
from itertools import product

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import any_case
from warrantykit.engine.arguments import Visit
from warrantykit.engine.terms import Limit, Terms


def defective(terms: Terms) -> list[int]:
    """Returns the indices of the defective modes: those that only a fraction of units has."""
    return [at for at, mode in enumerate(terms.modes) if any_case(mode.fraction != 1)]


def stepped(terms: Terms) -> list[int]:
    """Returns the indices of the modes whose cost changes with each repair (`repair_cost_step`)."""
    return [at for at, mode in enumerate(terms.modes) if any_case(mode.repair_cost_step != 0)]


def most_states(terms: Terms, visit_numbers: int) -> int:
    """Returns an upper bound on the Kolmogorov system's number of states."""
    limits = terms.lemon.limits if terms.lemon else ()
    counts = math.prod(limit.allowed + 1 for limit in limits)
    copies = 2 ** len(defective(terms)) * (1 + len(stepped(terms)))
    return len(terms.states) * counts * visit_numbers * copies


def tally_arguments(terms: Terms, visits: list[Visit], visit_numbers: int) -> Arguments:
    """Returns the kernel arguments that list the tallies and the layers of the Kolmogorov system.

    The first layer of states holds the probabilities. Each mode whose cost rises adds a layer, for
    its mean number of earlier repairs.
    """
    limits, layer_modes = terms.lemon.limits if terms.lemon else (), [0, *stepped(terms)]
    listed = _list_tallies(
        len(terms.modes), tuple(defective(terms)), limits, tuple(visits), visit_numbers
    )
    return {**listed, "layers": len(layer_modes), "layer_mode": layer_modes}


@lru_cache(maxsize=16)
def _list_tallies(
    modes: int,
    defective: tuple[int, ...],
    limits: tuple[Limit, ...],
    visits: tuple[Visit, ...],
    visit_numbers: int,
) -> Arguments:
    """Returns the kernel arguments that list the tallies which a unit can reach.

    `next_tally` gives the tally after each kind of visit, or -1 if that visit exceeds a limit on
    repairs. The visit number stops rising at the last of the `visit_numbers`.
    """
    kinds = [
        dict(zip(defective, present, strict=True))
        for present in product((1, 0), repeat=len(defective))
    ]
    steps = [[len(visit.failed & limit.modes) for limit in limits] for visit in visits]
    tallies = [(kind, 0, (0,) * len(limits)) for kind in range(len(kinds))]
    numbers = {tally: at for at, tally in enumerate(tallies)}
    next_tally = []
    for kind, visit_number, counts in tallies:  # a breadth-first search, which extends the list
        for step in steps:
            after = tuple(map(sum, zip(counts, step, strict=True)))
            if any(count > limit.allowed for count, limit in zip(after, limits, strict=True)):
                next_tally.append(-1)
                continue
            tally = (kind, min(visit_number + 1, visit_numbers - 1), after)
            if tally not in numbers:
                numbers[tally] = len(tallies)
                tallies.append(tally)
            next_tally.append(numbers[tally])
    return {
        "kinds": len(kinds),
        "has_mode": [kind.get(mode, 1) for kind in kinds for mode in range(modes)],
        "tallies": len(tallies),
        "kind_of": [tally[0] for tally in tallies],
        "visit_number": [tally[1] for tally in tallies],
        "next_tally": next_tally,
    }
