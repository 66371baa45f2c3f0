"""A scenario in plain words: what the warranty promises, and how the product fails."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..common.labels import Labels
from ..common.wording import counted, figure, in_a_list, percent
from ..methods.arguments import can_replace
from ..scenario.loading import labels_of, terms_of
from ..scenario.schema import Scenario
from ..scenario.terms import Life, Mode, Terms

MOST_STATES_NAMED = 8
REMEDIES = {
    "repair": "A unit that fails is repaired free of charge.",
    "replace": "A unit that fails is replaced.",
    "refund": "A unit that fails is refunded, which ends the cover.",
}


def _by_state(terms: Terms, values: Sequence[float], say: Callable[[float], str]) -> str:
    if len(set(values)) == 1:
        return say(values[0])
    if len(values) > MOST_STATES_NAMED:
        return f"from {say(min(values))} to {say(max(values))}, by its state"
    return in_a_list(
        [f"{say(x)} ({state})" for x, state in zip(values, terms.states, strict=True)], "or"
    )


def _distribution(life: Life, unit: str) -> str:
    values = life.parameters
    if life.formula:
        values = dict(zip(life.formula.names, values.values(), strict=True))
    listed = in_a_list([f"{name} {figure(float(x))}" for name, x in values.items()])
    kind = (
        f"the cumulative hazard {life.formula.text}"
        if life.formula
        else f"the {life.family} distribution"
    )
    source = ", fitted to data" * bool(life.fitted)
    return f"{kind}{f' with {listed}' * bool(listed)} (in {unit}{source})"


def promises(scenario: Scenario) -> Iterator[str]:
    terms, labels, warranty = terms_of(scenario), labels_of(scenario), scenario.warranty
    limit = f", or to a usage of {figure(warranty.usage_limit, 6)} if that comes first"
    limit *= bool(warranty.usage_limit)
    yield f"The warranty runs for {labels.span(warranty.length)}{limit}."
    yield REMEDIES[terms.remedy]
    yield from _servicing(terms, labels)
    yield from _lemon_law(scenario, terms, labels)
    if can_replace(terms):
        cover = "a full new warranty" if terms.renewing else "what is left of the warranty"
        yield f"A replacement is a new unit, and comes with {cover}."
    if warranty.pro_rata and terms.free_period < terms.length:
        start = f"for {labels.span(warranty.pro_rata.after)}" if terms.free_period else "at first"
        yield (
            f"Replacements and refunds are pro rata: the manufacturer bears the whole cost "
            f"{start}, and then a share that falls steadily to nothing at the end of the cover."
        )
    if (extended := scenario.extended) and terms.extension:
        more = labels.span(extended.period)
        more = more if extended.periods == 1 else f"{extended.periods} periods of {more}"
        yield (
            f"When the warranty ends, the customer extends it by {more}, for "
            f"{labels.amount(terms.extension_price)} in all. Every failure is then repaired. "
            "That price is not taken off the cost."
        )


def _servicing(terms: Terms, labels: Labels) -> Iterator[str]:
    if terms.best_rule:
        yield "The manufacturer replaces it instead whenever that is cheaper in the long run."
    states: dict[float, list[str]] = {}
    for state, least in zip(terms.states, terms.min_remaining or (), strict=False):
        states.setdefault(least, []).append(state)
    for least, names in list(states.items())[:MOST_STATES_NAMED]:
        which = (
            in_a_list(names, "or") if len(names) <= MOST_STATES_NAMED else f"{names[0]} or later"
        )
        conditions = [f"it fails in the state {which}"] * (len(names) < len(terms.states))
        conditions += [f"the warranty has at least {labels.span(least)} left"] * (
            0 < least < math.inf
        )
        if least < math.inf:
            when = f" if {in_a_list(conditions)}" * bool(conditions)
            yield f"The manufacturer replaces it instead{when}."
    if len(states) > MOST_STATES_NAMED:
        yield "The later states have rules of their own, which the scenario lists."


def _lemon_law(scenario: Scenario, terms: Terms, labels: Labels) -> Iterator[str]:
    if not (lemon := scenario.lemon) or not terms.lemon:
        return
    allowed = lemon.repairs_allowed
    limits = allowed if isinstance(allowed, dict) else {} if allowed is None else {"": allowed}
    causes = [
        f"it has more than {counted(count, 'failure')}{f' of {name}' * bool(name)}"
        for name, count in limits.items()
    ]
    if lemon.longest_repair:
        causes.append(f"one repair takes longer than {labels.span(lemon.longest_repair)}")
    if lemon.total_downtime:
        causes.append(f"its repairs take longer than {labels.span(lemon.total_downtime)} in all")
    ends = [] if lemon.period is None else [f"{labels.span(lemon.period)} of its delivery"]
    ends += [f"a usage of {figure(lemon.usage_limit, 6)}"] if lemon.usage_limit else []
    within = f"Within {in_a_list(ends)}, a" if ends else "A"
    yield f"{within} unit is a lemon if {in_a_list(causes, 'or')}."
    chance = terms.lemon.refund_chance
    mixed = f"refunded for {percent(chance)} of customers, and replaced for the rest"
    yield f"A lemon is {({0: 'replaced', 1: 'refunded, which ends the cover'}).get(chance, mixed)}."
    if lemon.usage_offset and chance:
        yield f"That refund falls with usage, to nothing at {figure(lemon.usage_offset, 6)}."


def _mode(terms: Terms, mode: Mode, labels: Labels) -> Iterator[str]:
    if mode.life:
        yield f"The time to failure follows {_distribution(mode.life, labels.times)}."
    else:
        rates = _by_state(terms, mode.rate or (), figure)
        yield f"The rate of failures per {labels.time} is {rates}."
    if mode.fraction != 1:
        yield f"Only {percent(mode.fraction)} of units can fail in this way."
    for other, chance in mode.induces.items():
        yield f"In {percent(chance)} of cases, {terms.modes[other].name} fails with it."
    if terms.remedy == "repair" or terms.extension:
        step = f", and {labels.amount(mode.repair_cost_step)} more each time"
        cost = _by_state(terms, mode.repair_cost, labels.amount)
        if terms.remedy == "repair" or mode.extension_repair_cost == mode.repair_cost:
            yield f"A repair costs {cost}{step * bool(mode.repair_cost_step)}."
        others = {
            "over a time limit": mode.long_repair_cost,
            "in the extension": mode.extension_repair_cost,
        }
        for when, costs in others.items():
            if costs != mode.repair_cost:
                yield f"A repair {when} costs {_by_state(terms, costs, labels.amount)}."
        yield f"{after_repair(mode).capitalize()}."


def after_repair(mode: Mode) -> str:
    if mode.age_kept is not None:
        return f"a repair keeps {percent(mode.age_kept)} of the age"
    if mode.gap_ratio == 1:
        return "a repair makes it as good as new"
    if mode.gap_ratio is not None:
        return f"each gap between repairs is {mode.gap_ratio:g} times the last, in distribution"
    if mode.state_after:
        return "a repair moves the product to a state drawn afresh"
    return "a repair is minimal, and leaves it as it was just before"


def product(scenario: Scenario) -> Iterator[str]:
    terms, labels = terms_of(scenario), labels_of(scenario)
    if len(terms.states) > 1:
        names = f": {in_a_list(terms.states)}" * (len(terms.states) <= MOST_STATES_NAMED)
        yield f"The product wears through {len(terms.states):,} states{names}."
    for mode in terms.modes:
        yield f"{mode.name}: " * bool(scenario.product.failures) + " ".join(
            _mode(terms, mode, labels)
        )
    refunds = terms.remedy == "refund" or bool(terms.lemon and terms.lemon.refund_chance)
    amounts = {
        "A replacement costs": can_replace(terms) and terms.replacement_cost,
        "A full refund pays": refunds and terms.price,
        "A unit that is taken back is worth": any(terms.salvage) and terms.salvage,
    }
    yield from (f"{what} {_by_state(terms, x, labels.amount)}." for what, x in amounts.items() if x)
    if terms.repair_time and terms.lemon:
        yield f"The length of a repair follows {_distribution(terms.repair_time, labels.times)}."
    if usage := terms.usage:
        rates = _distribution(usage.rate, f"usage per {labels.time}")
        yield f"Customers' rates of use follow {rates}."
        if usage.acceleration:
            yield (
                f"Failures are as above at a rate of {figure(usage.nominal_rate, 6)}. At twice "
                f"that, the product ages {figure(np.exp2(usage.acceleration))} times as fast."
            )
    losses = {"repair": terms.repair_loss, "replacement": terms.replacement_loss}
    losses["repair in the extension"] = terms.extension and terms.extension_repair_loss
    if said := [f"{labels.amount(x)} at each {event}" for event, x in losses.items() if x]:
        yield f"The customer loses {in_a_list(said)}."
    if terms.discount_rate:
        rate = f"{percent(terms.discount_rate)} per {labels.time}"
        yield f"Money is discounted to the day of sale, at {rate}."
