"""Each rule in a sentence. Formulas are quoted as they were written."""

from collections.abc import Iterator, Mapping
from typing import Any

from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure, in_a_list, in_prose
from warrantykit.scenario.rule_scenario import RuleScenario
from warrantykit.scenario.rule_schema import RuleCase, RuleEvent
from warrantykit.scenario.sections import as_table

MOST_ENTRIES = 30  # of a list that is shown
ENDINGS = {"stop": "the cover ends", "renew": "a new warranty starts"}


def said(value: Any) -> str:
    """Returns a number, a formula or a list as text."""
    if not isinstance(value, tuple):
        return value.strip() if isinstance(value, str) else figure(value, 6)
    if len(value) > MOST_ENTRIES:
        return f"a list of {len(value):,} entries"
    return f"[{', '.join(map(said, value))}]"


def _law(table: Any) -> str:
    keys = as_table(table)
    if "data" in keys:
        return "a distribution that is fitted to data"
    kind = (
        f"the cumulative hazard {keys.pop('cumulative_hazard')}"
        if "family" not in keys
        else f"the {in_prose(keys.pop('family'))} distribution"
    )
    return (
        f"{kind} with {in_a_list([f'{name} {said(x)}' for name, x in keys.items()])}"
        if keys
        else kind
    )


def _draws(draws: Mapping[str, Any] | None) -> str:
    return in_a_list([f"{name} is drawn from {_law(law)}" for name, law in (draws or {}).items()])


def effect(case: RuleCase, labels: Labels) -> str:
    """Returns what a case does, as a clause."""
    pay = labels.amount(case.pay) if isinstance(case.pay, float) else case.pay and said(case.pay)
    effects = [f"the manufacturer pays {pay}"] if case.pay else []
    effects += [f"{name} becomes {said(x)}" for name, x in (case.set or {}).items()]
    effects += [ENDINGS[case.then]] if case.then else []
    return (
        ", and ".join(filter(None, [", ".join(effects[:-1]), "".join(effects[-1:])]))
        or "nothing changes"
    )


def _event(name: str, event: RuleEvent, labels: Labels) -> Iterator[str]:
    if event.lifetime:
        law, clock = _law(event.lifetime), event.clock or "t"
        yield f"{name} happens at the hazard of {law}, read on {clock}."
    elif event.at is None:
        yield f"{name} happens at a rate of {said(event.rate)} per {labels.time}."
    else:
        yield f"{name} happens when t reaches {said(event.at)}."
    if event.draws:
        yield f"Each time, {_draws(event.draws)}."
    for place, case in enumerate(event.cases or [event]):
        if case.condition in (None, 1):
            yield f"{'Otherwise' if place else 'Then'} {effect(case, labels)}."
        else:
            opening = "Or else, if" if place else "If"
            yield f"{opening} {said(case.condition)}, {effect(case, labels)}."


def sentences(scenario: RuleScenario, labels: Labels) -> Iterator[str]:
    """Yields the parameters, the cover, the sale's draws, the variables, and then each event."""
    rules = scenario.rules
    if scenario.parameters:
        values = [f"{name} = {said(x)}" for name, x in scenario.parameters.items()]
        yield f"The parameters are {in_a_list(values)}."
    end = said(rules.until)
    yield f"The cover ends when t, the warranty's time in {labels.times}, reaches {end}."
    if rules.draws:
        yield f"Once for each sale, {_draws(rules.draws)}."
    if rules.variables:
        firsts = [f"{name} is {said(x)}" for name, x in rules.variables.items()]
        yield f"At the start, {in_a_list(firsts)}."
    for name, speed in (rules.clocks or {}).items():
        yield f"The clock {name} starts at 0, and runs at a speed of {said(speed)}."
    for name, event in rules.events.items():
        yield f"The event {' '.join(_event(name, event, labels))}"
    if rules.discount_rate:
        rate = said(rules.discount_rate)
        yield f"Money is discounted to the day of sale, at a rate of {rate} per {labels.time}."
