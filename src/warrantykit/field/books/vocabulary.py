"""The words that business systems write in the cells of their sales and claims.

Each pattern is searched for in a tidied cell. They follow SAP, Dynamics, Salesforce and dealers'
systems, in English and German, with the commonest words of other languages.
"""

import re

REJECTED = (
    r"reject|denied|deny|declin|refus|disallow|disapprov|cancel|void|withdr|invalid|duplicate"
    r"|delet|ineligible|\b(not|non|no|nicht)\W?(approved|accepted|covered|valid|warrant|genehmigt)"
    r"|unapproved|^reversed$|closed\W+lost|abgelehnt|abgewiesen|storn|annul|anulad|rechaz|rejet|respint"
)
UNDECIDED = (
    r"pending|^open|submitted|review|in\W?pro(gress|cess)|\bhold\b|await|waiting|investigat"
    r"|offen|bearbeitung|prüfung|eingereicht|attente|pendiente"
)
PENDING = (  # the words beyond UNDECIDED mean pending only in a column known to hold statuses
    rf"{UNDECIDED}|^new$|draft|escalat|^working|^received$|^entered$|^created$|not yet|unpaid"
    r"|suspended"
)
APPROVED = (
    r"approv|accept|\bpaid|closed|settled|complete|released|posted|^ok$|valid|authori[sz]ed"
    r"|granted|credited|reimbursed|processed|resolved|finali[sz]ed|done|repaired|replaced|goodwill"
    r"|invoiced|billed|shipped|delivered|activ|fulfilled|confirmed|sold|installed|registered"
    r"|in service|genehmigt|anerkannt|bezahlt|erledigt|abgeschlossen|fakturiert|geliefert|aprobad"
)
# These words are enough to suggest that a column with an unknown header holds statuses.
SETTLED = r"approved|accepted|^paid|settled|invoiced|billed|complete|fulfilled|delivered|shipped"
RETURNED = r"^returned?$|^retoure"  # a sale that was undone
RECOVERY = r"recover|charge\W?back|recharge|regress|recourse|subrogation"
SUPPLIER = r"supplier|vendor|lieferant"
RECALL = r"recall|campaign|field (action|fix|modification)|rückruf|kampagne|serviceaktion"
# In a column of recalls, these cells mark an ordinary claim.
NO_CAMPAIGN = r"^(no?|0+|false|nein|not applicable|normal|standard|regular|warranty)$"
# In a column of parts, these cells name some other cost of a repair.
NO_PART = (
    r"^(\(blank\)|labou?r|travel|freight|shipping|mileage|misc\w*|handling|sublet|lohn|arbeit)$"
)
_CODES = (
    "AED ARS AUD BDT BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HRK "
    "HUF IDR ILS INR ISK JPY KES KRW KWD MAD MXN MYR NGN NOK NZD PEN PHP PKR "
    "PLN QAR RMB RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR "
)
CURRENCIES = frozenset(_CODES.split())


def says(word: str, pattern: str) -> bool:
    """Returns whether a regular expression, such as `REJECTED`, matches within a tidied cell."""
    return bool(re.search(pattern, word))
