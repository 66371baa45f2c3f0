"""Describes a scenario's rules in sentences. Formulas are quoted as the user wrote them."""

from collections.abc import Iterator, Mapping
from typing import Any

from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure, in_a_list, in_prose
from warrantykit.scenario.rule_scenario import RuleScenario
from warrantykit.scenario.rule_schema import RuleCase, RuleEvent
from warrantykit.scenario.sections import as_table

MOST_ENTRIES = 30  # a longer list is described only by its length
ENDINGS = {"stop": "the cover ends", "renew": "a new warranty starts"}


def as_text(value: Any) -> str:
    """Returns a number, a formula or a list as text. A long list is described by its length."""
    if not isinstance(value, tuple):
        return value.strip() if isinstance(value, str) else figure(value, 6)
    if len(value) > MOST_ENTRIES:
        return f"a list of {len(value):,} entries"
    return f"[{', '.join(map(as_text, value))}]"


def _law(table: Any) -> str:
    """Returns a phrase for a distribution's table, such as "the gamma distribution with ..."."""
    keys = as_table(table)
    if "data" in keys:
        return "a distribution that is fitted to data"
    kind = (
        f"the cumulative hazard {keys.pop('cumulative_hazard')}"
        if "family" not in keys
        else f"the {in_prose(keys.pop('family'))} distribution"
    )
    return (
        f"{kind} with {in_a_list([f'{name} {as_text(x)}' for name, x in keys.items()])}"
        if keys
        else kind
    )


def _draws(draws: Mapping[str, Any] | None) -> str:
    """Returns a clause that says from which distribution each named value is drawn."""
    return in_a_list([f"{name} is drawn from {_law(law)}" for name, law in (draws or {}).items()])


def effect(case: RuleCase, labels: Labels) -> str:
    """Returns a clause that says what an event's case pays and changes, and whether cover ends."""
    pay = labels.amount(case.pay) if isinstance(case.pay, float) else case.pay and as_text(case.pay)
    effects = [f"the manufacturer pays {pay}"] if case.pay else []
    effects += [f"{name} becomes {as_text(x)}" for name, x in (case.set or {}).items()]
    effects += [ENDINGS[case.then]] if case.then else []
    return (
        ", and ".join(filter(None, [", ".join(effects[:-1]), "".join(effects[-1:])]))
        or "nothing changes"
    )


def _event(name: str, event: RuleEvent, labels: Labels) -> Iterator[str]:
    """Yields the sentences that describe an event: its trigger, its draws and each of its cases."""
    if event.lifetime:
        law, clock = _law(event.lifetime), event.clock or "t"
        yield f"{name} happens at the hazard of {law}, read on {clock}."
    elif event.at is None:
        yield f"{name} happens at a rate of {as_text(event.rate)} per {labels.time}."
    else:
        yield f"{name} happens when t reaches {as_text(event.at)}."
    if event.draws:
        yield f"Each time, {_draws(event.draws)}."
    for place, case in enumerate(event.cases or [event]):
        if case.condition in (None, 1):
            yield f"{'Otherwise' if place else 'Then'} {effect(case, labels)}."
        else:
            opening = "Or else, if" if place else "If"
            yield f"{opening} {as_text(case.condition)}, {effect(case, labels)}."


def sentences(scenario: RuleScenario, labels: Labels) -> Iterator[str]:
    """Yields sentences that describe a scenario of rules in full.

    They cover the parameters, the end of cover, the sale's draws, the variables, the clocks, each
    event and the discounting.
    """
    rules = scenario.rules
    if scenario.parameters:
        values = [f"{name} = {as_text(x)}" for name, x in scenario.parameters.items()]
        yield f"The parameters are {in_a_list(values)}."
    end = as_text(rules.until)
    yield f"The cover ends when t, the warranty's time in {labels.times}, reaches {end}."
    if rules.draws:
        yield f"Once for each sale, {_draws(rules.draws)}."
    if rules.variables:
        first_values = [f"{name} is {as_text(x)}" for name, x in rules.variables.items()]
        yield f"At the start, {in_a_list(first_values)}."
    for name, speed in (rules.clocks or {}).items():
        yield f"The clock {name} starts at 0, and runs at a speed of {as_text(speed)}."
    for name, event in rules.events.items():
        yield f"The event {' '.join(_event(name, event, labels))}"
    if rules.discount_rate:
        rate = as_text(rules.discount_rate)
        yield f"Money is discounted to the day of sale, at a rate of {rate} per {labels.time}."
