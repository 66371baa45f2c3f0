"""Find the terms that are legal, but probably not what was meant."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from warrantykit.common.errors import warn
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.common.wording import percent
from warrantykit.engine import once_for
from warrantykit.engine.terms import Terms
from warrantykit.field.tables.cover import read_cover

from .amounts import Amount, lognormal_slip
from .events import events
from .schema import Scenario
from .sections import Section

LONGEST_YEARS = 30  # of any real cover
LARGE_LOGARITHM = 18  # of an amount: 66 million
_REMEDIES = ("warranty.remedy", "lemon", "servicing")
_AMOUNTS = (
    "repair_cost",
    "repair_cost_step",
    "long_repair_cost",
    "labour_cost",
    "price",
    "replacement_cost",
)


class Oversight(NamedTuple):
    text: str
    paths: tuple[str, ...]  # of the keys on which it depends
    is_slip: bool = False  # the cost may be far from the one meant


def oversights(scenario: Scenario, terms: Terms) -> list[Oversight]:
    """Returns the keys that have no effect, and the values that look like slips."""
    return once_for(
        terms,
        oversights,
        lambda: [*_idle_keys(terms, scenario.time_unit), *_months(scenario), *_amounts(scenario)],
    )


def note_oversights(scenario: Scenario, terms: Terms) -> list[str]:
    """Returns a note for each oversight, and warns of those that are slips."""
    notes = []
    for oversight in oversights(scenario, terms):
        notes.append(oversight.text)
        if oversight.is_slip:
            warn(oversight.text, UserWarning)
    return notes


def _idle_keys(terms: Terms, time_unit: str) -> Iterator[Oversight]:
    pro_rata = terms.share_steps or terms.free_period < terms.length
    if terms.first_age and not any(mode.ages for mode in terms.modes):
        text = "first_unit.age has no effect, since no mode's hazard changes with age"
        yield Oversight(text, ("product",))
    if terms.remedy != "replace" and (terms.renewing or pro_rata):
        can = events(terms)
        if terms.renewing and not can.replacements:
            text = "renewing has no effect, since no unit is replaced; see warranty.remedy"
            yield Oversight(text, ("warranty.renewing", *_REMEDIES))
        if pro_rata and not (can.replacements or can.refunds):
            text = "pro_rata has no effect, since repairs stay free; see warranty.remedy"
            yield Oversight(text, _REMEDIES)
    if terms.maintenance and not any(mode.ages for mode in terms.modes):
        text = "the services prevent no failure, since no mode's hazard changes with age"
        yield Oversight(text, ("product",))
    if terms.repair_guarantee and terms.remedy != "repair":
        text = "repair_guarantee has no effect, since nothing is repaired; see warranty.remedy"
        yield Oversight(text, _REMEDIES)
    if terms.usage and terms.extension_usage_limit <= terms.usage.limit < math.inf:
        text = (
            "extended.usage_limit counts all the usage since the sale, and is no more than the "
            "warranty's limit; add the two, if the contract's allowance comes on top"
        )
        yield Oversight(text, ("extended.usage_limit", "warranty.usage_limit"), is_slip=True)
    unit = terms.discount_rate and calendar_unit(time_unit)
    if unit and (yearly := terms.discount_rate * DAYS["year"] / DAYS[unit]) >= 1:
        text = f"discount_rate is per {unit}, and comes to {percent(yearly)} a year; 5% is 0.05"
        yield Oversight(text, ("warranty.discount_rate",))


def _months(scenario: Scenario) -> Iterator[Oversight]:
    """Yields the bare times that are read as years, but look like numbers of months."""
    warranty = scenario.warranty
    times: list[tuple[str, object]] = [("warranty.length", warranty.length)]
    if rule := warranty.pro_rata:
        times += [("warranty.pro_rata.after", rule.after)]
        times += [("warranty.pro_rata.steps", time) for time, _ in rule.steps or ()]
    times += [("lemon.period", scenario.lemon.period)] if scenario.lemon else []
    times += [("extended.period", scenario.extended.period)] if scenario.extended else []
    times += [(f"warranty.parts.{k}.length", x.length) for k, x in (warranty.parts or {}).items()]
    times += [("warranty.labour.length", warranty.labour.length)] if warranty.labour else []
    times += [("maintenance.every", scenario.maintenance.every)] if scenario.maintenance else []
    times += [("field.cover", read_cover(scenario.field.cover))] if scenario.field else []
    slips: dict[str, float] = {}
    for path, time in times:
        if isinstance(time, int | float) and 12 <= time <= 240 and time % 6 == 0:
            is_chosen = "time_unit" in scenario.model_fields_set and time <= LONGEST_YEARS
            if not is_chosen and calendar_unit(scenario.time_unit) == "year":
                slips.setdefault(path, time)
    for path, time in slips.items():
        text = (
            f'{path} has {time:g}, which is read as {time:g} years; write "{time:g} months" if '
            f'that was meant, and otherwise "{time:g} years"'
        )
        yield Oversight(text, (path, "time_unit"), is_slip=True)


def _amounts(scenario: Scenario) -> Iterator[Oversight]:
    """Yields the lognormal amounts whose mu looks like the amount itself."""
    sections: dict[str, Section | None] = {
        "product": scenario.product,
        "extended": scenario.extended,
    }
    sections |= {f"product.failures.{k}": x for k, x in (scenario.product.failures or {}).items()}
    for path, section in sections.items():
        for key in section.model_fields_set.intersection(_AMOUNTS) if section else ():
            given = getattr(section, key)
            for amount in given if isinstance(given, tuple) else [given]:
                if isinstance(amount, Amount) and (text := lognormal_slip(amount, LARGE_LOGARITHM)):
                    yield Oversight(f"{path}.{key}{text}", (f"{path}.{key}",), is_slip=True)
