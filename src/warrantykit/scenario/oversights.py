"""Finds oversights: terms that are valid, but probably not what the user meant.

Every oversight gives a note. A slip is an oversight that may change the cost a lot, such as months
read as years, and it gives a warning too.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from warrantykit.common.errors import warn
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.common.wording import percent
from warrantykit.engine import cached_with_terms
from warrantykit.engine.terms import Terms
from warrantykit.field.tables.cover import read_cover

from .amounts import Amount, lognormal_slip
from .events import events
from .schema import Scenario
from .sections import Section

LONGEST_YEARS = 30  # no real cover lasts more years than this
LARGE_LOGARITHM = 18  # the natural logarithm of a suspiciously large mean amount, 66 million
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
    """A note about one term that is probably not what the user meant."""

    text: str
    paths: tuple[str, ...]  # the dotted paths of the keys that cause it
    is_slip: bool = False  # whether the cost may be far from the one intended


def oversights(scenario: Scenario, terms: Terms) -> list[Oversight]:
    """Returns an `Oversight` for each key that has no effect, and each value that looks wrong."""
    return cached_with_terms(
        terms,
        oversights,
        lambda: [*_idle_keys(terms, scenario.time_unit), *_months(scenario), *_amounts(scenario)],
    )


def note_oversights(scenario: Scenario, terms: Terms) -> list[str]:
    """Returns a note for each of a scenario's oversights, and issues a warning for each slip."""
    notes = []
    for oversight in oversights(scenario, terms):
        notes.append(oversight.text)
        if oversight.is_slip:
            warn(oversight.text, UserWarning)
    return notes


def _idle_keys(terms: Terms, time_unit: str) -> Iterator[Oversight]:
    """Yields the keys that have no effect under the terms, and an implausible discount rate."""
    pro_rata = terms.share_steps or terms.free_period < terms.length
    if terms.first_age and not any(mode.ages for mode in terms.modes):
        text = "first_unit.age has no effect, since no mode's hazard changes with age"
        yield Oversight(text, ("product",))
    if terms.remedy != "replace" and (terms.renewing or pro_rata):
        possible = events(terms)
        if terms.renewing and not possible.replacements:
            text = "renewing has no effect, since no unit is replaced; see warranty.remedy"
            yield Oversight(text, ("warranty.renewing", *_REMEDIES))
        if pro_rata and not (possible.replacements or possible.refunds):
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
            "warranty's limit; if the extension's allowance comes on top of that limit, set "
            "extended.usage_limit to the sum of the two"
        )
        yield Oversight(text, ("extended.usage_limit", "warranty.usage_limit"), is_slip=True)
    unit = terms.discount_rate and calendar_unit(time_unit)
    if unit and (yearly := terms.discount_rate * DAYS["year"] / DAYS[unit]) >= 1:
        text = (
            f"discount_rate is per {unit}, and comes to {percent(yearly)} a year; "
            "write it as a fraction, such as 0.05 for 5%"
        )
        yield Oversight(text, ("warranty.discount_rate",))


def _months(scenario: Scenario) -> Iterator[Oversight]:
    """Yields a slip for each time without a unit that is read as years but looks like months.

    Such a time is a multiple of 6 from 12 to 240. Up to `LONGEST_YEARS`, it is trusted if the
    scenario sets `time_unit` itself.
    """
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
            is_deliberate = "time_unit" in scenario.model_fields_set and time <= LONGEST_YEARS
            if not is_deliberate and calendar_unit(scenario.time_unit) == "year":
                slips.setdefault(path, time)
    for path, time in slips.items():
        text = (
            f'{path} has {time:g}, which is read as {time:g} years; write "{time:g} months" if '
            f'that was meant, and otherwise "{time:g} years"'
        )
        yield Oversight(text, (path, "time_unit"), is_slip=True)


def _amounts(scenario: Scenario) -> Iterator[Oversight]:
    """Yields a slip for each lognormal amount whose `mu` looks too large to be a logarithm."""
    sections: dict[str, Section | None] = {
        "product": scenario.product,
        "extended": scenario.extended,
    }
    sections |= {f"product.failures.{k}": x for k, x in (scenario.product.failures or {}).items()}
    for path, section in sections.items():
        for key in section.model_fields_set.intersection(_AMOUNTS) if section else ():
            value = getattr(section, key)
            for amount in value if isinstance(value, tuple) else [value]:
                if isinstance(amount, Amount) and (text := lognormal_slip(amount, LARGE_LOGARITHM)):
                    yield Oversight(f"{path}.{key}{text}", (f"{path}.{key}",), is_slip=True)
