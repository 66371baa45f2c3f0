"""Describes a product in plain sentences, for reports: how it fails, and what that costs."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from warrantykit.common.arrays import Real
from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure, in_a_list, in_prose, percent
from warrantykit.engine.terms import Life, Mode, Spreads, Terms
from warrantykit.lifetimes.families import PROCESSES
from warrantykit.scenario.estimates import FittedLife
from warrantykit.scenario.events import Events, events
from warrantykit.scenario.fleet import fleet_of, with_parts
from warrantykit.scenario.loading import labels_of, terms_of
from warrantykit.scenario.product import failure_tables
from warrantykit.scenario.schema import Failure, Scenario
from warrantykit.scenario.values import Says, annotations_of

from .contract import MOST_STATES_NAMED


def _by_state(terms: Terms, values: Sequence[Real], format_value: Callable[[Real], str]) -> str:
    """Returns a phrase for a value that may differ by state: one value, a list, or a range.

    `format_value` turns one number into text.
    """
    if len(set(values)) == 1:
        return format_value(values[0])
    if len(values) > MOST_STATES_NAMED:
        return (
            f"from {format_value(min(map(float, values)))} "
            f"to {format_value(max(map(float, values)))}, by its state"
        )
    return in_a_list(
        [f"{format_value(x)} ({state})" for x, state in zip(values, terms.states, strict=True)],
        "or",
    )


def _distribution(life: Life, unit: str) -> str:
    """Returns a phrase that names a distribution, its parameters and its `unit`."""
    values = life.parameters
    if life.formula:
        values = dict(zip(life.formula.names, values.values(), strict=True))
    listed = in_a_list([f"{name} {figure(float(x))}" for name, x in values.items()])
    kind = (
        f"the cumulative hazard {life.formula.text}"
        if life.formula
        else f"the {in_prose(life.family)} distribution"
    )
    source = ", fitted to data" if isinstance(life, FittedLife) else ""
    kind = f"{kind} with {listed}" if listed else kind
    return f"{kind} (in {unit}{source})"


def _process(life: Life, labels: Labels) -> str:
    """Returns the sentences that describe a lifetime which a gamma or Wiener process ends."""
    values = {name: figure(float(x)) for name, x in life.parameters.items()}
    threshold, kind = values.pop("threshold"), life.family.replace("-", " ").replace("wie", "Wie")
    listed = in_a_list([f"{name} {x}" for name, x in values.items()])
    source = ", fitted to readings" if isinstance(life, FittedLife) else ""
    return (
        f"It fails when a gradual loss first passes {threshold}. The loss is a {kind} with "
        f"{listed} (time in {labels.times}{source})."
    )


def _in_state(terms: Terms, chances: Sequence[Real]) -> str:
    """Returns a phrase such as "in the state worn", from the probability of each state."""
    likely = {state: chance for state, chance in zip(terms.states, chances, strict=True) if chance}
    if len(likely) > MOST_STATES_NAMED:
        return f"in one of {len(likely):,} states, at random"
    state_names = [
        state + (f" ({percent(x)})" if len(likely) > 1 else "") for state, x in likely.items()
    ]
    return f"in the state {in_a_list(state_names, 'or')}"


def after_repair(terms: Terms, mode: Mode) -> str:
    """Returns a clause that says what a repair does to a failure mode."""
    if mode.age_kept is not None:
        return f"a repair keeps {percent(mode.age_kept)} of the age"
    if mode.gap_ratio == 1:
        return "a repair makes it as good as new"
    if mode.gap_ratio is not None:
        return f"each gap between repairs is {mode.gap_ratio:g} times the last, in distribution"
    if mode.state_after:
        return f"a repair leaves the product {_in_state(terms, mode.state_after)}"
    return "a repair is minimal, and leaves it as it was just before"


def _failing(terms: Terms, mode: Mode, labels: Labels) -> Iterator[str]:
    """Yields sentences on when a failure mode occurs, in which units, and what it induces."""
    if mode.life and mode.life.family in PROCESSES:
        yield _process(mode.life, labels)
    elif mode.life:
        yield f"The time to failure follows {_distribution(mode.life, labels.times)}."
    else:
        rates = _by_state(terms, mode.rate or (), figure)
        yield f"The rate of failures per {labels.time} is {rates}."
    if mode.fraction != 1:
        yield f"Only {percent(mode.fraction)} of units can fail in this way."
    for other, chance in mode.induces.items():
        yield f"In {percent(chance)} of cases, {terms.modes[other].name} fails with it."


def _repairing(terms: Terms, mode: Mode, table: Failure, labels: Labels) -> Iterator[str]:
    """Yields sentences on the cost, the length and the effect of a failure mode's repair."""
    prices = {}  # by the kind of repair: its cost in each state, and its step
    if terms.remedy == "repair" and table.repair_cost is not None:
        prices[""] = mode.repair_cost, mode.repair_cost_step
    if events(terms).long_repairs:
        prices[" over a time limit"] = mode.long_repair_cost, 0.0
    if terms.extension:
        prices[" in the extension"] = mode.extension_repair_cost, mode.extension_cost_step
    for kind, (costs, step) in prices.items():
        if not kind or (costs, step) != prices.get(""):
            rise = f", and {labels.amount(step)} more for each earlier one" if step else ""
            yield f"A repair{kind} costs {_by_state(terms, costs, labels.amount)}{rise}."
    if mode.labour_cost and (terms.remedy == "repair" or terms.extension):
        yield f"The labour for a repair costs {_by_state(terms, mode.labour_cost, labels.amount)}."
    if prices and mode.spreads:
        yield from _random(mode.spreads, labels)
    if mode.repair_time and events(terms).long_repairs:
        yield f"The length of its repair follows {_distribution(mode.repair_time, labels.times)}."
    if prices:
        effect = after_repair(terms, mode)
        yield f"{effect[0].upper()}{effect[1:]}."


def _random(spreads: Spreads, labels: Labels) -> Iterator[str]:
    """Yields a sentence for each distinct distribution among the random amounts.

    Other sentences give the amounts' means.
    """
    described: list[Life] = []
    for name, lives in spreads.items():
        if (life := next(x for x in lives if x)) not in described:
            described.append(life)
            drawn = "once for each unit" if name == "repair_cost_step" else "for each claim"
            follows = "a distribution for each state"
            if all(x == life for x in lives):
                follows = _distribution(life, labels.currency or "money")
            yield f"The {name.replace('_', ' ')} is a mean: it is drawn {drawn}, from {follows}."


def unlike_units(terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on frailty, and on the unit that is sold if it is a used one."""
    if terms.frailty:
        yield (
            "Units differ: all of a unit's failure rates are multiplied by one gamma factor, with "
            f"a mean of 1 and a variance of {figure(float(terms.frailty))}."
        )
    used = [f"has an age of {labels.span(float(terms.first_age))}"] if terms.first_age else []
    used += [f"starts {_in_state(terms, terms.first_start)}"] if terms.first_start else []
    if used:
        yield f"The unit that is sold is a used one: it {in_a_list(used)}."


def _amounts(scenario: Scenario, terms: Terms, labels: Labels, possible: Events) -> Iterator[str]:
    """Yields the sentence of each key that has a `Says` annotation, if the key has any effect."""
    for section in filter(None, (scenario.product, scenario.warranty, scenario.customer)):
        for name, field in type(section).model_fields.items():
            for says in (x for x in annotations_of(field) if isinstance(x, Says)):
                values = np.atleast_1d(getattr(terms, name)).tolist()
                if any(values) and any(getattr(possible, event) for event in says.events):
                    yield says.sentence.format(_by_state(terms, values, labels.amount))


def _repair_losses(terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields a sentence on the customer's loss at each repair, if there is any loss."""
    losses = {"repair": terms.repair_loss} if terms.remedy == "repair" and terms.repair_loss else {}
    if terms.extension and terms.extension_repair_loss != losses.get("repair", 0):
        losses["repair in the extension"] = terms.extension_repair_loss
    if phrases := [f"{labels.amount(loss)} at each {event}" for event, loss in losses.items()]:
        yield f"The customer loses {in_a_list(phrases)}."


def describe(scenario: Scenario) -> Iterator[str]:
    """Yields sentences on a scenario's product: its wear, failure modes, costs and usage."""
    terms, labels = terms_of(scenario), labels_of(scenario)
    product = with_parts(scenario, fleet_of(scenario)).product
    possible, tables = events(terms), failure_tables(product)
    if len(terms.states) > 1:
        names = f": {in_a_list(terms.states)}" if len(terms.states) <= MOST_STATES_NAMED else ""
        start = _in_state(terms, terms.start)
        yield f"The product wears through {len(terms.states):,} states{names}. It starts {start}."
    for mode in terms.modes:
        _, table = tables[mode.name]
        sentences = *_failing(terms, mode, labels), *_repairing(terms, mode, table, labels)
        group = f", of the group {table.group}" if table.group else ""
        yield (f"{mode.name}{group}: " if product.failures else "") + " ".join(sentences)
    yield from unlike_units(terms, labels)
    yield from _amounts(scenario, terms, labels, possible)
    is_paid = possible.replacements or possible.refunds
    spreads = {k: x for k, x in (terms.spreads or {}).items() if is_paid or k == "maintenance_cost"}
    yield from _random(spreads, labels)
    if terms.repair_time and possible.long_repairs:
        yield f"The length of a repair follows {_distribution(terms.repair_time, labels.times)}."
    if usage := terms.usage:
        rates = _distribution(usage.rate, f"usage per {labels.time}")
        yield f"Customers' rates of use follow {rates}."
        if usage.acceleration:
            yield (
                f"Failures are as above at a rate of {figure(usage.nominal_rate, 6)}. At twice "
                f"that, the product ages {figure(np.exp2(usage.acceleration))} times as fast."
            )
    yield from _repair_losses(terms, labels)
    if terms.discount_rate:
        rate = f"{percent(terms.discount_rate)} per {labels.time}"
        yield f"Money is discounted to the day of sale, at {rate}."
