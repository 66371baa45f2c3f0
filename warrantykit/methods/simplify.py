"""Drop the parts of the terms that can never come into play, so that a cheaper model fits."""

from dataclasses import replace

from ..scenario.terms import Terms, ever
from .time_limits import visits_beyond_reach

LOG_UNDERFLOW = -700.0
ALWAYS_COUNTED = 30  # a limit this low is not worth a test


def simplify(terms: Terms) -> Terms:
    if terms.min_remaining and not any(ever(x < terms.length) for x in terms.min_remaining):
        terms = replace(terms, min_remaining=None)
    if terms.lemon:
        terms = _without_idle_limits(terms)
    repairs = terms.remedy == "repair" or ever(terms.extension > 0)
    if not repairs and any(m.gap_ratio is not None or m.age_kept is not None for m in terms.modes):
        modes = tuple(replace(mode, gap_ratio=None, age_kept=None) for mode in terms.modes)
        terms = replace(terms, modes=modes)
    return terms


def _without_idle_limits(terms: Terms) -> Terms:
    assert terms.lemon
    lemon, limits = terms.lemon, terms.lemon.limits
    minimal = all(mode.gap_ratio is None and mode.age_kept is None for mode in terms.modes)
    if minimal and any(limit.allowed > ALWAYS_COUNTED for limit in limits):
        reach = visits_beyond_reach(terms, LOG_UNDERFLOW)
        limits = tuple(limit for limit in limits if limit.allowed < reach * len(limit.modes))
    timed = lemon.longest_repair is not None or lemon.total_downtime is not None
    if not ever(lemon.period > 0) or not (limits or timed):
        return replace(terms, lemon=None)
    return terms if limits == lemon.limits else replace(terms, lemon=replace(lemon, limits=limits))
