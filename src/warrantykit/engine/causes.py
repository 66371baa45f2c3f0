"""Where a cost comes from: which modes, and which limits of the lemon law.

A model is run once for each mode, with only that mode's claims marked.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.keys import BY_MODE, LEMON_CAUSES

from . import apart, choice
from .model import Outcome
from .simulation import simulate_case
from .terms import Terms, case_count, select
from .time_limits import overrun_chances
from .variants import as_lemon_law

AT_ONCE = 2**22  # cases times modes squared, which bounds the memory
MOST_SECONDS = 30.0  # for one case, past which the shares are simulated
EFFORT = 0.1  # of a full simulation


class Causes(NamedTuple):
    """Each row is an array over the cases."""

    by_mode: dict[str, Floats]  # by key of BY_MODE, and then by mode
    lemon_causes: Floats  # in the order of LEMON_CAUSES
    is_simulated: bool = False
    converged: bool = True


def find_causes(terms: Terms, whole: Mapping[str, Real], workers: Workers = None) -> Causes:
    """`whole` holds the cost keys. Each figure adds up to one of them."""
    count = case_count(terms) or 1
    totals = {key: np.broadcast_to(whole.get(x, 0.0), count) for key, x in BY_MODE.items()}
    lemons, clusters = totals["lemon_probability"], apart.clusters(terms)
    parts = [apart.with_only(terms, modes) for modes in clusters] if terms.modes[1:] else []
    by_limit = _by_limit(terms)
    runs = [(len(x.modes), _marked(x)) for x in parts] + [(1, x) for x in by_limit]
    if any(choice.is_simulated(x) or n * choice.seconds(x) > MOST_SECONDS for n, x in runs):
        return _simulated(terms, totals, workers)
    by_mode = {key: np.tile(x, (len(terms.modes), 1)) for key, x in totals.items()}
    outcomes = [choice.solve(x, None, workers) for x in by_limit]
    causes = _lemon_causes(terms, lemons, [x.values["lemon_probability"] for x in outcomes])
    for modes, part in zip(clusters, parts, strict=False):
        for some in np.array_split(np.arange(count), -(-count * len(modes) ** 2 // AT_ONCE) or 1):
            outcomes.append(found := _each_mode(select(part, some), len(some), workers))
            for key, name in BY_MODE.items():
                values = np.broadcast_to(found.values.get(name, 0.0), len(some) * len(modes))
                by_mode[key][np.ix_(np.array(modes), some)] = values.reshape(
                    len(some), len(modes)
                ).T
    by_mode["lemon_probability"] *= terms.lemon is not None
    # A mode that costs next to nothing need only be exact beside the whole.
    slack = 1e-8 * np.nanmax(abs(by_mode["cost"]).sum(axis=0), initial=0)
    met = all(np.all((x.status == 0) | (x.error <= slack)) for x in outcomes)
    return Causes(by_mode, causes, converged=met)


def _marked(terms: Terms, marks: Floats | None = None) -> Terms:
    """Each mode's claims count by its mark. Without marks, the terms only choose a model."""
    if len(terms.modes) == 1:
        return terms
    is_classic = terms.remedy != "repair" and len(terms.states) == 1
    if is_classic and not (terms.lemon or np.any(terms.extension)):
        terms = as_lemon_law(terms)  # the classic models tell no causes
    own = np.zeros(len(terms.modes)).tolist() if marks is None else marks
    modes = tuple(replace(mode, mark=x) for mode, x in zip(terms.modes, own, strict=True))
    return replace(terms, modes=modes)


def _each_mode(terms: Terms, cases: int, workers: Workers) -> Outcome:
    """Case by case, and within each mode by mode."""
    modes = len(terms.modes)
    each = select(terms, np.repeat(np.arange(cases), modes))
    return choice.solve(_marked(each, np.tile(np.eye(modes), cases)), None, workers)


def _limits(terms: Terms) -> list[bool]:
    lemon = terms.lemon
    times = (lemon.longest_repair, lemon.total_downtime) if lemon else (None, None)
    return [bool(lemon and lemon.limits), *(x is not None for x in times)]


def _by_limit(terms: Terms) -> list[Terms]:
    """Terms whose lemons are those of each limit in use but the last, which has the rest."""
    on_repairs, on_one_visit, on_all_visits = _limits(terms)
    found = []
    if on_repairs and (on_one_visit or on_all_visits):
        found.append(replace(terms, verdict_marks=(1.0, 0.0, 0.0)))
    if on_one_visit and on_all_visits:  # every repair that is attempted may be the long one
        chances = zip(terms.modes, overrun_chances(terms), strict=True)
        modes = tuple(replace(mode, mark=chance) for mode, chance in chances)
        found.append(replace(terms, modes=modes, verdict_marks=(0.0, 1.0, 1.0)))
    return found


def _lemon_causes(terms: Terms, lemons: Floats, found: list[Real]) -> Floats:
    causes = np.zeros((len(LEMON_CAUSES), len(lemons)))
    if len(used := np.flatnonzero(_limits(terms))):
        for at, chance in zip(used, found, strict=False):
            causes[at] = chance
        causes[used[-1]] = np.maximum(lemons - causes.sum(axis=0), 0)
    return causes


def _simulated(terms: Terms, totals: dict[str, Floats], workers: Workers) -> Causes:
    each = []
    for case in range(len(totals["cost"])):
        whole = {key: x[case] for key, x in totals.items()}
        found = simulate_case(select(terms, case), None, 0, workers, EFFORT)
        each.append(in_proportion(found.by_mode, found.lemon_causes, whole))
    by_mode = {key: np.hstack([x.by_mode[key] for x in each]) for key in BY_MODE}
    return Causes(by_mode, np.hstack([x.lemon_causes for x in each]), is_simulated=True)


def in_proportion(
    by_mode: dict[str, Floats], lemon_causes: Floats, whole: Mapping[str, Real]
) -> Causes:
    """A sample's figures for one case. What they miss of the whole is shared out by size."""

    def adding_up(parts: Floats, total: Real) -> Floats:
        sizes = abs(parts) if parts.any() else np.ones(len(parts))
        return (parts + (total - parts.sum()) * sizes / sizes.sum())[:, None]

    found = {key: adding_up(x, whole[key]) for key, x in by_mode.items()}
    return Causes(found, adding_up(lemon_causes, whole["lemon_probability"]), is_simulated=True)
