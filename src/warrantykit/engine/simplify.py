"""Removes the parts of the terms that can never take effect, so that a cheaper model fits."""

from collections.abc import Iterator
from dataclasses import replace

from warrantykit.common.arrays import Cases, any_case, any_of

from .features import features_of
from .terms import Mode, Terms
from .time_limits import visit_bound
from .variants import with_labour_in_repairs

LOG_UNDERFLOW = -700.0  # the logarithm of a chance so small that it nearly underflows
ALWAYS_COUNTED = 30  # a limit of at most this many repairs is not worth testing for removal


def simplify(terms: Terms) -> Terms:
    """Returns equivalent terms without the rules and limits that can never take effect.

    Labour is added to the repair cost where possible. Nothing is removed under [usage] or a repair
    guarantee, where the cover differs from one customer to the next.
    """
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
    has_repairs = (
        terms.remedy == "repair"
        or any_case(terms.extension > 0)
        or terms.covers
        or terms.extension_covers
    )
    if not has_repairs and not all(mode.is_minimally_repaired for mode in terms.modes):
        modes = tuple(replace(mode, gap_ratio=None, age_kept=None) for mode in terms.modes)
        terms = replace(terms, modes=modes)
    return terms


def _without_idle_limits(terms: Terms) -> Terms:
    """Returns the terms without the lemon law's limits on repairs that no unit can reach.

    The whole law is removed if it has no limit left, or if its period is 0.
    """
    assert terms.lemon
    lemon, limits = terms.lemon, terms.lemon.limits
    minimal = all(mode.is_minimally_repaired for mode in terms.modes)
    # `visit_bound` would be too low for a frail or used unit. It may be too low for a serviced unit
    # too, because a younger unit can fail more often.
    is_bound_valid = not (any_case(terms.frailty) or any_case(terms.first_age))
    is_bound_valid &= terms.maintenance is None
    if minimal and is_bound_valid and any(limit.allowed > ALWAYS_COUNTED for limit in limits):
        most_visits = visit_bound(terms, LOG_UNDERFLOW)
        limits = tuple(limit for limit in limits if limit.allowed < most_visits * len(limit.modes))
    if not any_case(lemon.period > 0) or not (limits or lemon.limits_time):
        return replace(terms, lemon=None, modes=tuple(map(_untimed, terms.modes)))
    return terms if limits == lemon.limits else replace(terms, lemon=replace(lemon, limits=limits))


def _untimed(mode: Mode) -> Mode:
    """Returns the failure mode without a repair time, which only a lemon law reads."""
    return replace(mode, repair_time=None) if mode.repair_time else mode


def simpler_alone(terms: Terms) -> Iterator[Cases]:
    """Yields masks that split a batch of cases, so that one side may fit a cheaper model."""
    features = features_of(terms)
    yield from (
        cases for name, cases in features.items() if name not in ("discount_rate", "pro_rata")
    )
    if terms.min_remaining:
        yield any_of(least < terms.length for least in terms.min_remaining)
    for mode in terms.modes:
        if mode.age_kept is not None:
            yield from (mode.age_kept == 0, mode.age_kept == 1)
