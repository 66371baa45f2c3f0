"""Drop the parts of the terms that can never come into play, so that a cheaper model fits."""

from collections.abc import Iterator
from dataclasses import replace

from warrantykit.common.arrays import Cases, any_case, any_of

from .features import features_of
from .terms import Mode, Terms
from .time_limits import visit_bound
from .variants import with_labour_in_repairs

LOG_UNDERFLOW = -700.0
ALWAYS_COUNTED = 30  # a limit this low is not worth a test


def simplify(terms: Terms) -> Terms:
    """Returns the terms without their idle parts. Under [usage], each may matter to someone."""
    with_labour = [mode for mode in terms.modes if mode.labour_cost]
    if with_labour and not any(mode.spreads for mode in with_labour):
        terms = with_labour_in_repairs(terms)
    if terms.usage or any_case(terms.repair_guarantee):
        return terms
    if terms.min_remaining and not any(any_case(x < terms.length) for x in terms.min_remaining):
        terms = replace(terms, min_remaining=None)
    if any_case(terms.first_age) and not any(mode.ages for mode in terms.modes):
        terms = replace(terms, first_age=0.0)
    if terms.lemon:
        terms = _without_idle_limits(terms)
    repairs = (
        terms.remedy == "repair"
        or any_case(terms.extension > 0)
        or terms.covers
        or terms.extension_covers
    )
    if not repairs and not all(mode.is_minimally_repaired for mode in terms.modes):
        modes = tuple(replace(mode, gap_ratio=None, age_kept=None) for mode in terms.modes)
        terms = replace(terms, modes=modes)
    return terms


def _without_idle_limits(terms: Terms) -> Terms:
    assert terms.lemon
    lemon, limits = terms.lemon, terms.lemon.limits
    minimal = all(mode.is_minimally_repaired for mode in terms.modes)
    alike = not (any_case(terms.frailty) or any_case(terms.first_age))  # or the bound is too low
    alike &= terms.maintenance is None  # a younger unit may fail more often
    if minimal and alike and any(limit.allowed > ALWAYS_COUNTED for limit in limits):
        most = visit_bound(terms, LOG_UNDERFLOW)
        limits = tuple(limit for limit in limits if limit.allowed < most * len(limit.modes))
    if not any_case(lemon.period > 0) or not (limits or lemon.limits_time):
        return replace(terms, lemon=None, modes=tuple(map(_untimed, terms.modes)))
    return terms if limits == lemon.limits else replace(terms, lemon=replace(lemon, limits=limits))


def _untimed(mode: Mode) -> Mode:
    return replace(mode, repair_time=None) if mode.repair_time else mode


def simpler_alone(terms: Terms) -> Iterator[Cases]:
    """Sets of cases that may fit a cheaper model without the others."""
    features = features_of(terms)
    yield from (
        cases for name, cases in features.items() if name not in ("discount_rate", "pro_rata")
    )
    if terms.min_remaining:
        yield any_of(least < terms.length for least in terms.min_remaining)
    for mode in terms.modes:
        if mode.age_kept is not None:
            yield from (mode.age_kept == 0, mode.age_kept == 1)
