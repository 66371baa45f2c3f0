"""Detects failures that stop dead at some age, as at the end of a cover that the user did not set.

The test is a likelihood ratio. The model is fitted again as if no failure could be seen past the
last one, and the gain in log-likelihood is the statistic.
"""

import math
from collections.abc import Callable

import numpy as np

from warrantykit.common.errors import NoAnswerError
from warrantykit.common.labels import Labels
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.common.wording import counted, figure
from warrantykit.field.estimation.statistics import Stop
from warrantykit.field.tables.cover import cut_at
from warrantykit.field.tables.headers import ages_header, unit_in_header
from warrantykit.field.tables.records import Data, Repairs

# The test needs this many failures, and this many units that have passed the last failure's age.
LEAST_FAILURES, LEAST_UNITS = 4, 5
# The gain must reach LEAST_GAIN + FEW_FAILURES / sqrt(failures). If the model is right, the gain is
# nearly exponentially distributed, with a longer tail where failures are few.
LEAST_GAIN, FEW_FAILURES = 5.5, 4.0
LAST_FAILURES = 10  # the spacing of this many last failures says how much later the cover may end


def find_stop(
    records: Data,
    failures: float,
    expected_beyond: Callable[[float], float],
    gain: Callable[[Data], float],
) -> Stop | None:
    """Returns the age at which failures stop dead, with the evidence, or None if they do not.

    `expected_beyond` returns the failures that the fit expects past an age, and serves as a cheap
    first check. `gain` refits the model to records that are cut off at an age, and returns the rise
    in log-likelihood.
    """
    if records.cover is not None or failures < LEAST_FAILURES:
        return None
    ends = records.age if isinstance(records, Repairs) else records.by
    with np.errstate(invalid="ignore"):  # a survivor's infinity becomes NaN, which fmax skips
        last = float(np.fmax.reduce(ends * (ends < np.inf), initial=0))
    if expected_beyond(last) < min(4, failures / 20):
        return None
    if (passed := _units_past(records, last)) < LEAST_UNITS:
        return None
    try:
        if gain(cut_at(records, last)) < LEAST_GAIN + FEW_FAILURES / math.sqrt(failures):
            return None
    except NoAnswerError:
        return None
    span = Labels(time_unit=records.time_unit or "").span(last)
    finding = f"failures stop at an age of {span}, which {counted(passed, 'unit')} have passed"
    # A cover that ends where the oldest units are would explain nothing.
    oldest = (records.end if isinstance(records, Repairs) else records.after).max()
    slack = min(_slack(records, last), (oldest - last) / 2)
    unit = records.time_unit or calendar_unit(unit_in_header(ages_header(records.read_as)) or "")
    return Stop(_round_age(last, slack, None if unit == "hour" else unit), finding)


def _units_past(records: Data, age: float) -> int:
    """Returns the number of units that were still watched beyond an age."""
    if isinstance(records, Repairs):
        return int(np.count_nonzero(records.end > age))
    return int(records.counts[records.after > age].sum())


def _slack(records: Data, last: float) -> float:
    """Returns how far past the `last` failure the cover may end: 5 mean spacings of late
    failures.
    """
    if isinstance(records, Repairs):
        ages = np.sort(records.age)[-LAST_FAILURES:]
    elif (records.after < records.by)[records.by == last].all():
        return 0  # the last failure's age is already the end of an interval
    else:
        ages = np.sort(records.by[records.by < np.inf])[-LAST_FAILURES:]
    return 5 * float(np.diff(ages).mean()) if len(ages) > 1 else 0


def _round_age(last: float, slack: float, unit: str | None) -> str:
    """Returns the roundest age from `last` to `last + slack`, as text for the option `cover`.

    If `unit` is a calendar unit, a multiple of 12, 6 or 3 months is preferred.
    """
    if unit in DAYS:
        months, spare = last * DAYS[unit] / DAYS["month"], slack * DAYS[unit] / DAYS["month"]
        for step in (12, 6, 3):  # the last day of a cover may lie just past its mean length
            whole = step * math.ceil((months - 0.025) / step)
            if 0 < whole <= months + spare + 0.025:
                return f"{whole} months"
    power = 10.0 ** math.ceil(math.log10(last))
    steps = (power / 10**digits / part for digits in range(6) for part in (1, 2))
    ends = (step * math.ceil(last / step - 1e-9) for step in steps)
    end = next((x for x in ends if x <= (last + slack) * (1 + 1e-9)), last)
    number = figure(end, 6).replace(",", "")
    return f"{number} {unit}s" if unit in DAYS else number
