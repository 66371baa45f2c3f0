"""Which features some terms use, and which each model supports.

Every field of `Terms` that is in use is a feature, under its own name: "discount_rate",
"mode.fraction", "lemon.total_downtime". A model declines terms with a feature that it does not
list here, so a new field is never ignored.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import MISSING, fields
from functools import reduce
from operator import or_

from warrantykit.common.arrays import Cases, any_case

from .terms import LemonLaw, Mode, Terms, Usage

Features = dict[str, Cases]  # each with the cases that use it


def _names(*groups: Iterable[str]) -> frozenset[str]:
    words = (group.split() if isinstance(group, str) else group for group in groups)
    return frozenset().union(*words)


# All terms have these. Those of the last two lines count only under a feature of their own.
BASICS = _names(
    "states start modes length remedy renewing mode.name mode.key mode.life mode.rate",
    "free_period repair_time mode.long_repair_cost mode.extension_repair_cost",
    "mode.extension_cost_step extension_repair_loss",
)
# What every model's rewards hold, through models_symbolic/accounts.py.
PAYMENTS = _names("price replacement_cost salvage")  # the manufacturer's, when a unit leaves
LOSSES = _names("replacement_loss repair_loss")  # the customer's
SPREADS = _names("spreads mode.spreads")  # an expected cost needs only the means
AMOUNTS = _names(PAYMENTS, LOSSES, SPREADS, "mode.repair_cost discount_rate pro_rata one_cycle")
EXTENSION = _names("extension extension_price")
AFTER_REPAIR = _names("mode.gap_ratio scaled_gaps mode.age_kept mode.state_after")
LIMITS_ON_REPAIRS = _names("lemon lemon.period lemon.limits lemon.refund_chance")
LIMITS_ON_TIME = _names("lemon.longest_repair lemon.total_downtime mode.repair_time")
MARKS = _names("mode.mark verdict_marks")
# No model takes these as they are, unless it says so. reductions.py turns them into simpler terms.
REDUCED = _names("frailty first_age first_start first_unit_renewed share_steps")
USAGE = _names(
    "usage usage.rate usage.limit usage.lemon_limit usage.offset",
    "usage.nominal_rate usage.acceleration",
)

_ONE_STATE = _names(BASICS, AMOUNTS, "ageing late_pro_rata several_modes")
# With no repairs, what a repair would cost or do makes no difference.
FIRST_FAILURE = _names(
    _ONE_STATE,
    AFTER_REPAIR,
    "replace_all refund_all mode.fraction mode.induces mode.repair_cost_step",
)
FREE_REPLACEMENT = _names(FIRST_FAILURE, "inheriting")
UNLIKE_UNITS = _names(FREE_REPLACEMENT, "frailty first_age") - _names("mode.fraction")
GAMMA_REPLACEMENT = FREE_REPLACEMENT - _names("several_modes mode.fraction late_pro_rata")
FREE_REPAIR = _names(_ONE_STATE, "repair_all mode.induces mode.state_after")
COMPONENTS = _names(FREE_REPAIR, LIMITS_ON_REPAIRS)
GROUPS = _names(
    COMPONENTS,
    LIMITS_ON_TIME,
    EXTENSION,
    MARKS,
    "mode.fraction mode.repair_cost_step short_lemon_period lemon.offset_age",
)
GROUP_RENEWALS = _names(GROUPS, "inheriting")
AS_NEW = _names(
    _ONE_STATE,
    EXTENSION,
    "repair_all mode.fraction mode.repair_cost_step mode.gap_ratio mode.state_after",
)
SCALED_GAPS = _names(AS_NEW, "scaled_gaps")

_WEARING = _names(BASICS, AMOUNTS, MARKS, "several_states wear several_modes mode.induces")
_WEARING |= _names("mode.state_after repair_all inheriting")
BEST_RULE = _names(_WEARING, EXTENSION, "best_rule late_pro_rata first_start")
LAPLACE = _names(
    _WEARING,
    LIMITS_ON_REPAIRS,
    LIMITS_ON_TIME,
    "replace_all refund_all min_remaining mode.fraction mode.repair_cost_step first_start",
)
RENEWAL = _names(LAPLACE, EXTENSION, "ageing late_pro_rata short_lemon_period lemon.offset_age")
RENEWAL -= _names("first_start")
BESIDE_WEAR = RENEWAL - _names("lemon.total_downtime replace_all refund_all min_remaining")
KOLMOGOROV = _names(RENEWAL, "rule_by_time first_start")

# The transform of the cost, for `risk`.
TILTED = _names(KOLMOGOROV, "best_rule frailty share_steps") - _names("mode.repair_cost_step")
COUNTED = SCALED_GAPS - _names("extension several_modes discount_rate")
COMPOUND = _names(FREE_REPAIR, "frailty") - _names("discount_rate mode.induces")
# Each customer's terms are put on the product's clock, so a new time needs a line in usage.py.
OVER_CUSTOMERS = _names(KOLMOGOROV, AFTER_REPAIR, USAGE, REDUCED, "best_rule")
# Where the spend until a time is the cost of a cover that ends then.
CUT_SHORT = OVER_CUSTOMERS - _names("best_rule rule_by_time")
# The simulator shares no code with the models, so it has a list of its own.
SIMULATOR = _names(
    BASICS,
    EXTENSION,
    AFTER_REPAIR,
    LIMITS_ON_REPAIRS,
    LIMITS_ON_TIME,
    USAGE,
    REDUCED,
    SPREADS,
    "downtime_by_mode",
    "mode.repair_cost price replacement_cost salvage replacement_loss repair_loss",
    "discount_rate pro_rata late_pro_rata repair_all replace_all refund_all inheriting",
    "several_states wear several_modes ageing mode.fraction mode.induces mode.repair_cost_step",
    "short_lemon_period min_remaining rule_by_time best_rule",
)

_FIELDS: dict[type, list[tuple[str, str, object]]] = {
    kind: [
        (x.name, prefix + x.name, 0.0 if x.default is MISSING else x.default)
        for x in fields(kind)
        if prefix + x.name not in BASICS
    ]
    for kind, prefix in ((Terms, ""), (Mode, "mode."), (LemonLaw, "lemon."), (Usage, "usage."))
}


def features_of(terms: Terms) -> Features:
    found: Features = {}
    for name, cases in (*_fields_in_use(terms), *_kinds_of_terms(terms)):
        if cases is True or any_case(cases):
            found[name] = found[name] | cases if name in found else cases
    return found


def _fields_in_use(terms: Terms) -> Iterator[tuple[str, Cases]]:
    for part in (terms, *terms.modes, terms.lemon, terms.usage):
        for field, name, default in _FIELDS.get(type(part), ()):
            if (value := getattr(part, field)) is not default:
                yield name, default is None or _differs(value, default)


def _differs(value: object, default: object) -> Cases:
    if isinstance(value, tuple):
        return any_of(_differs(entry, 0.0) for entry in value)
    if isinstance(value, dict):
        return any_of(chance != 0 for chance in value.values())
    return value != default


def _kinds_of_terms(terms: Terms) -> Iterator[tuple[str, Cases]]:
    """The features that no single field shows."""
    yield f"{terms.remedy}_all", True
    yield "several_states", len(terms.states) > 1
    yield "several_modes", len(terms.modes) > 1
    yield "inheriting", not terms.renewing and terms.may_replace
    yield "pro_rata", (pro_rata := terms.free_period < terms.length)
    yield "late_pro_rata", pro_rata & (terms.free_period > 0)
    yield "rule_by_time", any_of((x > 0) & (x < math.inf) for x in terms.min_remaining or ())
    if terms.first_start or any_case(terms.first_age):
        yield "first_unit_renewed", terms.renews
    if terms.lemon:
        by_mode = terms.modes[0].repair_time is not None
        yield "downtime_by_mode", by_mode and terms.lemon.total_downtime is not None
        yield "short_lemon_period", terms.lemon.period < terms.length
    for mode in terms.modes:
        yield "ageing", mode.ages
        yield "scaled_gaps", mode.gap_ratio is not None and mode.gap_ratio != 1


def any_of(conditions: Iterable[Cases]) -> Cases:
    """Case by case."""
    return reduce(or_, conditions, False)
