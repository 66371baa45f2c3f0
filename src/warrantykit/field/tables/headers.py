"""Regular expressions for the headers that people and programs give their columns.

The patterns are matched against `header_key(header)`, so they ignore case, spaces, punctuation and
bracketed units. Most must match a whole header (`is_headed`). Those marked as words within headers
may match any part of it (`mentions`).
"""

import re

from .words import header_key

_SPAN = "(hours|hrs|days|weeks|months|years|minutes|miles|km|kilomet(er|re)s|cycles)"
_AGE = "(times?|ages?|life|lifetimes?|duration|ttf|mileage|distance|odometer)"
_SALE = "(sales?|sold|purchased?|ship|shipped|shipment|inservice|install(ed|ation)?|delivery)"
_RETURN = "(return(ed)?|claim(ed)?|failure|fail(ed)?|repair(ed)?)"
_NUMBER = "(total|units?|qty|quantity|number|num|no|n|count|pcs|pieces)"
CENSORING = "(is|right)?(censor(ed|ing)?|cens|suspended|suspension|survived|running)(flag)?"

_ID = "(id|no|nr|num|number|nummer|ref|reference)"
_COST = "(cost|costs|amount|amt|paid|value|kosten|betrag)"
_CODE = "(usd|eur|gbp|chf|cad|aud|inr|jpy|cny|pln|sek|nok|dkk|czk|huf|mxn|brl)?"
_QUANTITY = "(qty|quantity|quantities|units|pcs|pieces|count|volume|menge)"


def dated(events: str) -> str:
    """Returns the pattern for the date of some events, as in Sale Date or Date of Sale."""
    return f"({events})(date|dt|on|at|datum|month|week|period)|(date|month)(of)?({events})"


# Columns of sales and of claims. Each tuple runs from the likeliest wording to the least likely.
SERIALS = (
    f"(unit|product|machine)?serial{_ID}?|vin|s/?n|imei|seriennummer|sernr",
    f"(unit|system|vehicle|machine|engine|asset|equipment|device|chassis){_ID}",
)
SALE_DATES = (
    dated("warrantystart|inservice") + "|warrantystart",
    dated("sales?|sold|purchased?|retail|verkaufs?|kauf"),
    dated("install(ed|ation)?|registration|registered|activation|commissioning|delivery|start"),
)
SHIPPING_DATES = (
    dated("(actual)?(ship|shipped|shipment|shipping|dispatch|despatch|goodsissue)|versand|liefer"),
    dated("invoice|billing|wholesale"),
    dated("order"),
)
BUILD_DATES = (
    dated("build|built|production|prod|manufactured?|manufacturing|mfg|assembly|produktions")
    + "|built"
)
REPAIR_DATES = (
    dated("repair(ed)?|reparatur") + "|repaired",
    dated("fail(ure|ed)?|ausfall"),
    dated("service|incident|breakdown|replacement|workorder|ro|fault|defect|return(ed)?"),
    dated("claim(ed)?|rma|complaint|reklamations"),
)
REPORT_DATES = (
    dated("(claim)?report(ed|ing)?|melde") + "|reported",
    dated("(claim)?(received|receipt|entered|entry|submitted|submission|filed)"),
    dated("paid|payment|posted|posting|processed|approved"),
    dated("claim(ed)?"),
)
CLAIM_NUMBERS = f"(warranty)?claim{_ID}?", f"(rma|case|ticket|workorder|ro){_ID}?"
PARTS = (
    "(causal|failed)?(part|component)|bauteil|teil",
    "(causal|failed)?(part|component)name",
    f"(causal|failed)?(part|component)({_ID}|code)",
    "(failure|fault|defect)(mode|code|type)|subsystem|(part|component)description",
)
MILEAGES = (
    "(mileage|odometer|odo|miles|km|kilomet(er|re)s|usage)(reading)?(at(repair|failure))?"
    "|kilometerstand|laufleistung",
    "(operating|engine|run(ning)?)hours|hourmeter|cycles",
)
USUAL_AMOUNTS = (
    f"((claim)?total(claim)?{_COST}?|{_COST}total){_CODE}",
    f"((claim|warranty|paid|net|approved)?{_COST}|amountpaid){_CODE}",
    f"repair{_COST}{_CODE}",
)
WHOLE_AMOUNT = (  # the amount of a whole claim or line, and not a component such as labour
    "(?=.*(cost|amount|amt|paid|value|total|net|gross|claimed|approved|sum|payment|payable|payout"
    "|kosten|betrag))(claim(ed)?|total|grand|line|item|header|warranty|net(to)?|gross|brutto"
    f"|approved|granted|accepted|allowed|authori[sz]ed|requested|submitted|settle(d|ment)|final|{_COST}"
    "|pay(ment|able|out)|sum|reimbursed|credited|invoiced?|gesamt|(in|ex)(cl)?(vat|tax)"
    f"|(in)?(local|company|doc(ument)?|transaction)curr(ency)?|lc|dc)+{_CODE}"
)
CLAIMS_COUNTED = (
    f"{_QUANTITY}(returned|claimed|failed|replaced|defective)?|(return(ed)?|claim(ed)?|failed){_QUANTITY}"
    "|(number|no|num)(of)?(claims|returns|failures|units)|claims|returns|failures|anzahl"
)
LINE_TYPE = (
    "((claim)?line|item|claim|transaction|doc(ument)?|cost|posting|record|entry|charge|expense)?"
    "(type|category)|belegart|positionstyp"
)
CAMPAIGN = (
    "(recall|(service|field)?campaign|field(service)?action|rückruf|kampagne)"
    f"({_ID}|code|flag|name)?"
)
# Words within headers.
STATUS = (
    "status|disposition|decision|verdict|outcome|approval|^result|claimresult|(claim|order)state"
    "|stage|^stat$"
)
CURRENCY = "currency|^curr?$|ccy|währung|waers|waerk|devise|moneda|valuta"
AMOUNT = "cost|amount|amt|paid|value|total|charge|fee|expense|kosten|betrag|wert"
COMPONENT = (
    "^parts|parts?(cost|amount|amt|total|value)|spares|material|labou?r|travel|freight|shipping"
    "|transport|logistics|handling|sublet|callout|^misc|^other|lohn|arbeit|teile|fahrt|fracht"
    "|(repair|mileage|service|diagnos(is|tics?)|towing|trip|work(shop)?|technician)"
    "(cost|charge|amount|fee|expense)"
)
TAX = "^(vat|tax|gst|mwst|ust|iva|tva|salestax)"
NOT_ADDED = "recover|deduct|customer|discount|credit|reserve|estimate|budget|copay"
NOT_MONEY = (
    "price|rate|ratio|percent|pct|hours|hrs|time|days|qty|quantity|date|type|code|cent(er|re)|"
    "currency|status|descr|name|^age|weight|latitude|longitude|version|firmware|temp|(no|number|id)$"
)
GRANTED, NET = "approv|grant|accept|allow|authori|paid|pay|settle|reimburs", "net|excl|exvat"
QUANTITY = "qty|quant|^units|units$|pcs|pieces|count(?!r|y)|menge|anzahl|stück|fkimg"
PRICE = "price|cost|revenue|value|amount|margin|preis|kosten|umsatz"
COVER = "warrant|wty|cover|guarant|garanti|gewährleist|contract(term|end|length)|expir|^term"
DESCRIPTIVE = (
    "model|plant|factory|site|dealer|customer|region|country|state$|province|zip|post|year|month$"
    "|week|day|quarter|line|pos(ition)?$|item|shift|part|product|type|categor|class|size|version"
    "|severity|priority|group|lang|fail|fault|defect|symptom|cause|age|hours|volt|power|capacity"
    "|(id|no|nr|number)$"
)

# For each role in a table of lifetimes or repairs, the headers that clearly have that role.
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
# These headers may mean other things too, so they serve only where no usual header does.
FURTHER_HEADERS = {
    "time": "stateendtime|timetofors|timetoevent|dis|mis",
    "status": "(state|status)?f(or)?s",
    "count": f"{_NUMBER}(of)?(units|items|pieces)?(sold|shipped|inservice|instate|ingroup)"
    f"|{_NUMBER}of(units|items|pieces)|(units?|sales?|sold|ship|shipped)(qty|quantity|count)"
    "|units|pcs|pieces|anzahl|menge|stück(zahl)?|cantidad|quantit[éà]|quantidade|aantal",
    "after": "t?start|from|xl|lower(bound|limit)|lastinspection(time|age)",
    "by": "t?stop|end|to|xr|upper(bound|limit)|stoptime|stateendtime",
    "unit": "|".join([*SERIALS, "equipment|device|chassis"]),
    "gap": f"tbf|interarrival(times?)?|({_AGE}|{_SPAN})(between|since(last|previous))"
    "(failures?|repairs?|claims?)?",
    "sold": "|".join([*SALE_DATES, *SHIPPING_DATES]),
    "returned": "|".join(REPAIR_DATES),
}

# Columns of counts, in a chart or a table of inspections.
SOLD = (
    f"{_NUMBER}?(of)?(units)?(shipments?|shipped|ship|sold|sales|inservice|produced)"
    "(units|qty|quantity)?"
)
SHIPPED = f"{SOLD}|units|quantity|qty|vol(ume)?"
UNITS_SOLD = (
    f"{USUAL_HEADERS['count']}|{FURTHER_HEADERS['count']}|volume"
    f"|(bill(ed|ing)|invoiced?|deliver(ed|y)|order(ed)?|net|total){_QUANTITY}"
    f"|{_QUANTITY}(billed|invoiced|delivered|ordered)|fkimg"
)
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
# Columns of readings of a gradual loss.
READ_UNIT = f"(cell|battery|pack|module|specimen|sample|item|part|laser|led|panel){_ID}?"
READ_AGE = "cycle(s|count|number)?|(inspection|measurement|test)(time|age)|day|week|month|year"
LOSS = (
    "(measured|capacity|total|cumulative)?(loss|wear|degradation|fade|damage|crack(length)?)"
    "(pct|percent|mm)?"
)
REMAINING = "(remaining|relative|residual)?(capacity|soh|stateofhealth|health|retention)(pct|ah)?"
# Words within the headers of a chart's labels.
PERIOD = "month|monat|mois|period|week|quarter|year|date|cohort"
AGE = "^age|inservice|^mis$|^mop$|^lag"
BEFORE_SERVICE = "ship|d[ie]spatch|invoice|order|billing|goodsissue|wholesale|versand"
INTO_SERVICE = "commission|install|inservice|regist|activat|deliver|start|sold|sale|purchas"
OF_SALE, OF_RETURN = "ship|sale|sold|cohort|install|deliver", "return|claim|fail|repair|rma"


def is_headed(header: str, pattern: str) -> bool:
    """Returns whether the whole of a header matches a pattern, ignoring case and punctuation."""
    return bool(re.fullmatch(pattern, header_key(header)))


def mentions(header: str, pattern: str) -> bool:
    """Returns whether any part of a header matches a pattern, ignoring case and punctuation."""
    return bool(re.search(pattern, header_key(header)))


def usual_role(header: str) -> str | None:
    """Returns the role, such as "time", for which a header is one of `USUAL_HEADERS`, or None."""
    return next((role for role, usual in USUAL_HEADERS.items() if is_headed(header, usual)), None)


def further_roles(header: str) -> list[str]:
    """Returns the roles that a header may have by the less certain patterns in
    `FURTHER_HEADERS`.
    """
    return [role for role, further in FURTHER_HEADERS.items() if is_headed(header, further)]


def ages_header(read_as: dict[str, str]) -> str:
    """Returns the header of the column from which the ages were read, or '' if there is none."""
    return read_as.get("time") or read_as.get("by") or read_as.get("gap") or ""


def unit_in_header(header: str) -> str | None:
    """Returns the unit that a header such as "Age (hours)" or "days_in_service" names, or None."""
    if unit := {"dis": "days", "mis": "months"}.get(header_key(header)):  # days, months in service
        return unit
    match = re.search(f"(?<![a-z]){_SPAN}(?![a-z])", header.lower())
    return match and match[0].replace("hrs", "hours")
