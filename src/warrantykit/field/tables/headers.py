"""The headers that people and programs use. Patterns ignore case, spaces and punctuation."""

import re

from .words import header_key

_SPAN = "(hours|hrs|days|weeks|months|years|minutes|miles|km|kilomet(er|re)s|cycles)"
_AGE = "(times?|ages?|life|lifetimes?|duration|ttf|mileage|distance|odometer)"
_SALE = "(sales?|sold|purchased?|ship|shipped|shipment|inservice|install(ed|ation)?|delivery)"
_RETURN = "(return(ed)?|claim(ed)?|failure|fail(ed)?|repair(ed)?)"
_START = "(registration|registered|invoice|order|activation|commissioning|warrantystart|dispatch)"
_VISIT = "(rma|service|complaint|incident|breakdown|replacement|workorder|ro|fault|defect)"
_NUMBER = "(total|units?|qty|quantity|number|num|no|n|count|pcs|pieces)"
CENSORING = "(is|right)?(censor(ed|ing)?|cens|suspended|suspension|survived|running)(flag)?"

USUAL_HEADERS = {
    "time": f"(failure|operating|service|run)?({_AGE}((in)?{_SPAN})?|{_SPAN})"
    "(tofailure|atfailure|inservice)?|t",
    "status": f"status|event(type)?|state|outcome|(is|has)?failed|failure|fail|{CENSORING}",
    "count": "counts?|quantity|quantities|qty|frequency|frequencies|freq|n|numberofunits",
    "after": "after|starttime|intervalstart|(last|previous|prior)inspect(ed|ion)|lower|left",
    "by": "by|endtime|intervalend|upper|right",
    "entry": "entry(time|age)?|ageatentry",
    "unit": "(unit|system|vehicle|machine|engine|asset)(id|no|number)?|id|vin|serial(no|number)?",
    "gap": "gaps?|timebetween(failures|repairs)",
    "sold": f"{_SALE}(date|on|at)|date(of)?{_SALE}|sold|sale|purchased",
    "returned": f"{_RETURN}(date|on|at)|date(of)?{_RETURN}|returned|return",
}
# These may mean other things too, so they serve only where no usual header does.
FURTHER_HEADERS = {
    "time": "stateendtime|timetofors|timetoevent|dis|mis",
    "status": "(state|status)?f(or)?s",
    "count": f"{_NUMBER}(of)?(units|items|pieces)?(sold|shipped|inservice|instate|ingroup)"
    f"|{_NUMBER}of(units|items|pieces)|(units?|sales?|sold|ship|shipped)(qty|quantity|count)"
    "|units|pcs|pieces|anzahl|menge|stück(zahl)?|cantidad|quantit[éà]|quantidade|aantal",
    "after": "t?start|from|xl|lower(bound|limit)|lastinspection(time|age)",
    "by": "t?stop|end|to|xr|upper(bound|limit)|stoptime|stateendtime",
    "unit": "s/?n|serial(nr|num)|(equipment|device|chassis)(id|no|number)?|imei",
    "gap": f"tbf|interarrival(times?)?|({_AGE}|{_SPAN})(between|since(last|previous))"
    "(failures?|repairs?|claims?)?",
    "sold": f"({_START}|start)date|date(of)?{_START}|{_SALE}dt|(ver)?kaufdatum|verkaufsdatum",
    "returned": f"{_VISIT}d(ate|t)|date(of)?{_VISIT}|{_RETURN}dt"
    "|(ausfall|reklamations|reparatur)datum",
}

# Columns of counts, in a chart or a table of inspections.
SOLD = (
    f"{_NUMBER}?(of)?(units)?(shipments?|shipped|ship|sold|sales|inservice|produced)"
    "(units|qty|quantity)?"
)
SHIPPED = f"{SOLD}|units|quantity|qty|vol(ume)?"
MONEY = "price|cost|revenue|value|preis|kosten"
RETURNS = (
    f"{_NUMBER}?(of)?(units)?(returns|returned|claims|failures|failed|fails|repairs|rmas|cracked)"
    f"{_NUMBER}?|(return|claim|failure|rma){_NUMBER}|nevents?"
)
SURVIVORS = (
    f"{_NUMBER}?(of)?(right)?(censored|suspended|suspensions|survivors|survived|running|notfailed)"
    "|ncensor"
)
INSPECTED = f"{_NUMBER}?(of)?(units)?(inspected|tested|examined|checked|sampled|atrisk)|samplesize"
# Columns of ages, where failures and survivors stand side by side.
FAILURE_LIST = f"(failures?|failed)({_AGE}|{_SPAN})?|(times?|ages?)(to|at)failure|ttf"
SURVIVOR_LIST = (
    f"(right)?(censored|censoring|suspended|suspensions?|survivors?|running)({_AGE}|{_SPAN})?"
)
# Words within the headers of a chart's labels.
PERIOD = "month|monat|mois|period|week|quarter|year|date|cohort"
AGE = "^age|inservice|^mis$|^mop$|^lag"
BEFORE_SERVICE = "ship|dispatch|invoice|order"
INTO_SERVICE = "commission|install|inservice|regist|activat|deliver|start|sold|sale|purchas"
OF_SALE, OF_RETURN = "ship|sale|sold|cohort|install|deliver", "return|claim|fail|repair|rma"


def is_headed(header: str, pattern: str) -> bool:
    return bool(re.fullmatch(pattern, header_key(header)))


def mentions(header: str, pattern: str) -> bool:
    return bool(re.search(pattern, header_key(header)))


def usual_role(header: str) -> str | None:
    return next((role for role, usual in USUAL_HEADERS.items() if is_headed(header, usual)), None)


def further_roles(header: str) -> list[str]:
    return [role for role, further in FURTHER_HEADERS.items() if is_headed(header, further)]


def ages_header(read_as: dict[str, str]) -> str:
    return read_as.get("time") or read_as.get("by") or read_as.get("gap") or ""


def unit_in_header(header: str) -> str | None:
    """As in "Age (hours)" or "days_in_service"."""
    if short := {"dis": "days", "mis": "months"}.get(header_key(header)):  # ... in service
        return short
    found = re.search(f"(?<![a-z]){_SPAN}(?![a-z])", header.lower())
    return found and found[0].replace("hrs", "hours")
