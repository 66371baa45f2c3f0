"""The features that terms can use, and the table of which solvers and steps support each one.

Every field of `Terms` that is in use is a feature with the field's name, such as "discount_rate" or
"mode.fraction". `_derived_features` adds the features that no single field shows. A feature with no
row in the table is supported by nothing, so a new field is never silently ignored.
"""

import math
from collections.abc import Iterator
from dataclasses import MISSING, fields
from typing import NamedTuple

from warrantykit.common.arrays import Cases, any_case, any_of

from .terms import LemonLaw, Mode, Terms, UsageTerms

Features = dict[str, Cases]  # maps each feature in use to the cases that use it

# These fields are not features. Either all terms have them, or they matter only together with
# another field that is a feature.
BASICS = frozenset(
    """states start modes length remedy renewing mode.name mode.key mode.life mode.rate price
    replacement_cost salvage mode.repair_cost replacement_loss repair_loss free_period repair_time
    mode.long_repair_cost mode.extension_repair_cost mode.extension_cost_step extension_price
    extension_repair_loss lemon.period lemon.refund_chance usage.rate usage.limit
    usage.lemon_limit usage.offset usage.nominal_rate usage.acceleration
    mode.extension_labour_cost mode.cover mode.extension_cover maintenance_cost maintenance_loss
    at_most""".split()  # noqa: SIM905
)
# Each row is a feature, and each column is a solver or step. An "x" means that the column supports
# the feature, and a blank that it does not. A "!" means support too, and that the column applies
# only if at least one of its "!" features is in use. From the left, the columns are the solvers of
# the mean, the solvers of the distribution, the simulator, and the steps.
TABLE = """
spend ------------------------------------------------------------------------------------------------------+
replacement_as_repair ------------------------------------------------------------------------------------+ |
no_repair_allowed --------------------------------------------------------------------------------------+ | |
covers -----------------------------------------------------------------------------------------------+ | | |
bills ----------------------------------------------------------------------------------------------+ | | | |
take_up ------------------------------------------------------------------------------------------+ | | | | |
independent_parts ------------------------------------------------------------------------------+ | | | | | |
parts ----------------------------------------------------------------------------------------+ | | | | | | |
customers ----------------------------------------------------------------------------------+ | | | | | | | |
shares -----------------------------------------------------------------------------------+ | | | | | | | | |
units ----------------------------------------------------------------------------------+ | | | | | | | | | |
cycles -------------------------------------------------------------------------------+ | | | | | | | | | | |
first_then_new ---------------------------------------------------------------------+ | | | | | | | | | | | |
used_unit ------------------------------------------------------------------------+ | | | | | | | | | | | | |
mean_unit ----------------------------------------------------------------------+ | | | | | | | | | | | | | |
simulator --------------------------------------------------------------------+ | | | | | | | | | | | | | | |
tilted ---------------------------------------------------------------------+ | | | | | | | | | | | | | | | |
counted_gaps -------------------------------------------------------------+ | | | | | | | | | | | | | | | | |
counted_repairs --------------------------------------------------------+ | | | | | | | | | | | | | | | | | |
compound -------------------------------------------------------------+ | | | | | | | | | | | | | | | | | | |
customers_groups ---------------------------------------------------+ | | | | | | | | | | | | | | | | | | | |
customers_free_repair --------------------------------------------+ | | | | | | | | | | | | | | | | | | | | |
customers_first_failure ----------------------------------------+ | | | | | | | | | | | | | | | | | | | | | |
serviced -----------------------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | |
scaled_gaps ------------------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | |
as_new ---------------------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | |
renewal ------------------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | |
wear_and_groups --------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | |
best_rule ------------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | |
kolmogorov ---------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
laplace ----------------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
unlike_groups --------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
group_renewals -----------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
groups -----------------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
components -----------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
free_repair --------------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
unlike_units -----------------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
free_replacement -----------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
gamma_replacement --------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
first_failure ----------------+ | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | | |
repair_all                            x x x x x x x x x x x x x   x x x x x x x x x x x x x x x x x x x     x
replace_all                   x x x x           x x     x       x           x x   x x x x x x     x x   ! x x
refund_all                    x                 x x     x       x           x x   x x x x x x     x x   !   x
renews                        x       x x x     x x x x       x x x x       x x     x x     x     x x x x
one_cycle                     x       x x x     x x x x   x x x x x x x x x x   x x     x x x x x       x   x
inheriting                      ! ! x       ! x x x x   !                   x x           x x     x x x x ! x
discount_rate                 x x x x x x x x x x x x x x x x x x x x x     x x x x x x x x x x x x x x x x x
pro_rata                      x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x   x
late_pro_rata                 x   x x x x x x x   x x x x x x x x x x x x x x x x x x x x x x x x x x x x   x
share_steps                                                                 x x x x x ! x ! x x x x x x     x
extension                                 x x x   x x x x x x x     x       x x x x x x x x x x x x x x     x
several_modes                 x   x x x x x x x x x x x x     x x x x x     x x x x x x x x x ! ! x x x x   x
ageing                        x x x x x x x x x   x   x x x x x x x x x x x x x x x x x x x x x x x x x x x x
mode.fraction                 x   x       x x x x x   x x x x x x   x     x x x x x x x x x x x x x x x x   x
mode.induces                  x x x x x x x x x x x x x x     x x x x       x x x x x x x x x x x x x x x x x
mode.repair_cost_step         x x x x     x x x x x   x x   x   x   x   x x   x   x x x x x x x x x x x x x x
mode.gap_ratio                x x x x                     ! !   x         !   x   x x x x x x x x x x x x x x
scaled_gaps                   x x x x                       x   x         x   x   x x x x x x x x x x x x x x
mode.age_kept                 x x x x                           x             x   x x x x x x x x x x x x x x
mode.state_after              x x x x x x x x x x x x x x x x x x x x x x x x x   x x x x x x x x x x x x x x
several_states                                  x x x ! x                   x x x x x x x x x x   x x x     x
wear                                            x x x x x                   x x x x x x x x x x   x x x     x
lemon                                   ! x x x x x   x x     x     x       x x   x x x x x x     x x x     x
lemon.limits                            x x x x x x   x x     x     x       x x   x x x x x x     x x x     x
short_lemon_period                        x x x   x   x x     x     x       x x   x x x x x x     x x x     x
lemon.offset_age                          x x x   x   x x     x     x       x x   x x x x x x     x x x     x
lemon.longest_repair                      x x x x x   x x           x       x x   x x x x x x     x x x     x
lemon.total_downtime                      x x x x x     x           x       x x   x x x x x x     x x x     x
mode.repair_time                          x x x x x   x x           x       x x   x x x x x x     x x x     x
downtime_by_mode                                                              x   x x x x x       x x x
min_remaining                                   x x     x                   x x   x x x x x x     x x x     x
rule_by_time                                      x                         x x   x x x x   x     x x x
best_rule                                           !                       x x   x         x
frailty                             !         !                       x x   x x ! x x ! ! x x x   x x x x   x
frail_life_ends               x   x x                           x             x x x x x x x x x   x x x x x x
first_age                           !         !               x               x x ! x x   x x x x x x x x   x
first_start                                     x x x                       x x x ! x x   x x x   x x x     x
first_unit_renewed                                                            x     !       x     x x x
usage                                                           ! ! !         x x x     x x ! x   x x x x   x
customer_cycles                                                 x x x         x             x     x x x x
spreads                       x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x
mode.spreads                  x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x
mode.mark                                 x x x x x x x x           x           x x x x x x x x   x x x x
verdict_marks                             x x x x x x x x           x           x x x x x x x x   x x x x
marked_refunds                                                                      x !     x     x x x
mode.labour_cost                                                              x             x x x x x x     x
covers                                                                        x             x x x x x !
labour_cover                                                                  x             x x x x x !
extension_covers                                                              x             x x x x x !
extension_usage_limit                                                         x             x x   x x
deductible                                                                    x               x x x !       x
claim_limit                                                                   x               x x x !       x
extension_deductible                                                          x               x x x !       x
extension_claim_limit                                                         x               x x x !       x
repair_limit                                                                  x                   x !       x
labour_with_parts                                                             x               x x x !       x
take_up                                                                       x               x   !         x
maintenance                                                   !               x x   x x x x x x x x x x x   x
total_limit                                                                   x
extension_total_limit                                                         x
repair_guarantee                                                              x
max_remaining                                                                 x
most_replacements                                                             x
lemon.offset_at_first_repair                                                  x
"""


class FeatureSupport(NamedTuple):
    """One column of the table: the features that a solver or step supports."""

    takes: frozenset[str]  # all the supported features
    needs: frozenset[str]  # unless this is empty, at least one of these must be in use

    def admits(self, used: Features) -> bool:
        """Returns whether the solver or step applies to terms that use these features."""
        return self.takes.issuperset(used) and not (self.needs and self.needs.isdisjoint(used))


def _column(place: int) -> FeatureSupport:
    """Returns the column of `TABLE` whose marks stand at the character position `place`."""
    marks = {line.split()[0]: line[place : place + 1] for line in TABLE.strip().splitlines()}
    return FeatureSupport(
        *(frozenset(x for x in marks if marks[x] in wanted) for wanted in ({*"x!"}, {"!"}))
    )


COLUMNS = {line.split()[0]: _column(line.index("+")) for line in TABLE.splitlines() if "+" in line}
# By class: the attribute name, feature name and default value of each field that is a feature.
_FIELDS: dict[type, list[tuple[str, str, object]]] = {
    kind: [
        (x.name, prefix + x.name, 0.0 if x.default is MISSING else x.default)
        for x in fields(kind)
        if prefix + x.name not in BASICS
    ]
    for kind, prefix in ((Terms, ""), (Mode, "mode."), (LemonLaw, "lemon."), (UsageTerms, "usage."))
}


def features_of(terms: Terms) -> Features:
    """Returns the features that the terms use, each with the cases that use it."""
    used: Features = {}
    for name, cases in (*_fields_in_use(terms), *_derived_features(terms)):
        if cases is True or any_case(cases):
            used[name] = used[name] | cases if name in used else cases
    return used


def _fields_in_use(terms: Terms) -> Iterator[tuple[str, Cases]]:
    """Yields the feature name of each field that may be in use, with the cases that use it."""
    for part in (terms, *terms.modes, terms.lemon, terms.usage):
        for field, name, default in _FIELDS.get(type(part), ()):
            if (value := getattr(part, field)) is not default:
                yield name, default is None or _differs(value, default)


def _differs(value: object, default: object) -> Cases:
    """Returns, for each case, whether a field's value differs from its default.

    A tuple or dict differs if any of its entries is not 0.
    """
    if isinstance(value, tuple):
        return any_of(_differs(entry, 0.0) for entry in value)
    if isinstance(value, dict):
        return any_of(chance != 0 for chance in value.values())
    return value != default


def _derived_features(terms: Terms) -> Iterator[tuple[str, Cases]]:
    """Yields the features that no single field shows, each with the cases (if any) that use it."""
    yield f"{terms.remedy}_all", True
    yield "several_states", len(terms.states) > 1
    yield "several_modes", len(terms.modes) > 1
    yield "inheriting", not terms.renewing and terms.may_replace
    if terms.renews:
        yield "renews", True
        yield "customer_cycles", terms.usage is not None  # the number of cycles varies by customer
        yield "first_unit_renewed", bool(terms.first_start) or any_case(terms.first_age)
        if terms.lemon and any(any_case(mode.mark != 1) for mode in terms.modes):
            yield "marked_refunds", terms.lemon.refund_chance > 0  # every refund ends the cycles
    yield "pro_rata", (pro_rata := terms.free_period < terms.length)
    yield "late_pro_rata", pro_rata & (terms.free_period > 0)
    yield "rule_by_time", any_of((x > 0) & (x < math.inf) for x in terms.min_remaining or ())
    yield "labour_with_parts", not terms.labour_cover and any(x.labour_cost for x in terms.modes)
    if terms.lemon:
        by_mode = terms.modes[0].repair_time is not None
        yield "downtime_by_mode", by_mode and terms.lemon.total_downtime is not None
        yield "short_lemon_period", terms.lemon.period < terms.length
    for mode in terms.modes:
        yield "ageing", mode.ages
        yield "scaled_gaps", mode.gap_ratio is not None and mode.gap_ratio != 1
        if mode.life and mode.life.family == "uniform":
            # Under a frailty, a unit with a low factor fails within rounding error of the end of a
            # uniform life, where no quadrature rule has a node.
            parameters, speeds_up = (
                mode.life.parameters,
                terms.usage and terms.usage.acceleration > 0,
            )
            oldest = parameters.get("used_age", terms.first_age) + terms.horizon
            is_frail = (terms.frailty > 0) | (parameters.get("factor", 1) != 1)
            yield (
                "frail_life_ends",
                is_frail & ((parameters["high"] <= oldest) | (speeds_up or False)),
            )
