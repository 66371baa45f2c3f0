"""Terms that are legal, but probably not what was meant."""

from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.common.wording import percent
from warrantykit.engine.terms import Terms

from .events import events


def oversights(terms: Terms, time_unit: str) -> list[str]:
    notes = []
    pro_rata = terms.share_steps or terms.free_period < terms.length
    if terms.first_age and not any(mode.ages for mode in terms.modes):
        notes.append("first_unit.age has no effect, since no mode's hazard changes with age")
    if terms.remedy != "replace" and (terms.renewing or pro_rata):
        can = events(terms)
        if terms.renewing and not can.replacements:
            notes.append("renewing has no effect, since no unit is replaced; see warranty.remedy")
        if pro_rata and not (can.replacements or can.refunds):
            notes.append("pro_rata has no effect, since repairs stay free; see warranty.remedy")
    unit = terms.discount_rate and calendar_unit(time_unit)
    if unit and (yearly := terms.discount_rate * DAYS["year"] / DAYS[unit]) >= 1:
        notes.append(
            f"discount_rate is per {unit}, and comes to {percent(yearly)} a year; 5% is 0.05"
        )
    return notes
