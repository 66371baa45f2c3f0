"""Renders a close as one self-contained HTML page."""

import math
from functools import partial

from warrantykit.common import pages
from warrantykit.field.fit.result import reading_table

from . import finance, sentences
from . import result as words
from .provenance import Provenance
from .result import Accrual

MOST_LISTED = 40  # the most parts, groups or alarms in a table
MOST_CAUTIONS = 3  # the most warnings at the top of the page; the others follow in a section


def as_page(result: Accrual, provenance: Provenance) -> str:
    """Returns the HTML page of a close, with its plots and the command that repeats it."""
    return pages.fill(
        "warrantykit.field.accrue",
        "close.html.j2",
        title=f"Warranty liability on {result.as_of}",
        result=result,
        labels=result._labels,
        words=words,
        finance=finance,
        sentences=sentences,
        most=MOST_LISTED,
        most_cautions=MOST_CAUTIONS,
        reading_table=reading_table,
        provenance=provenance,
        about=partial(rounded, width=result.liability_upper - result.liability_lower),
    )


def rounded(amount: float, width: float) -> str:
    """Returns an amount as text, rounded to the digits that the `width` of its bounds justifies.

    The last digit is worth a tenth to a hundredth of the width. A small amount keeps two digits.
    """
    if not (amount and math.isfinite(amount)):
        return f"{amount + 0.0:.0f}"
    place = math.floor(math.log10(min(abs(amount), width if width > 0 else math.inf))) - 1
    return f"{round(amount, -place):,.{min(max(-place, 0), 6)}f}"
