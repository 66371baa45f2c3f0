"""Put into words what may make a fit mislead, and what the user can do about it."""

import math

import numpy as np

from warrantykit.common.errors import DataWarning, ExtrapolationWarning, warn
from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure, in_prose
from warrantykit.field.estimation.bounds import ScaleBound
from warrantykit.field.estimation.statistics import Stop
from warrantykit.field.tables.records import LifetimeRecords, Repairs
from warrantykit.field.tables.words import option

from .residuals import AgeBand

# The units that would by chance have no repair, above which their absence is suspect. A file with
# a row for each unit's end is less likely to be a list of claims.
LEAST_SPARED, LEAST_SPARED_WITH_ENDS = 0.05, 5
DISAGREES = "fit disagrees with the data beyond chance"
FAR = 2  # times the oldest age observed


def of_bound(bound: ScaleBound) -> str:
    return (
        f"with no failure, {bound.coordinates.location} is not an estimate but its lower "
        f"{100 * bound.level:g}% confidence bound, so costs from it are upper bounds"
    )


def holds_claims_alone(records: LifetimeRecords | Repairs, units: float, failures: float) -> bool:
    if isinstance(records, LifetimeRecords):
        return failures == units
    has_ends = "sold" not in records.read_as and not records.ends_with_repair.all()
    spared = units * math.exp(-failures / units)
    is_suspect = units > 1 and spared > (LEAST_SPARED_WITH_ENDS if has_ends else LEAST_SPARED)
    return is_suspect and bool(np.bincount(records.unit, minlength=len(records.end)).all())


CLAIMS_ALONE = (
    "every unit in the data has failed, as in a file of claims alone; if other units were sold, "
    "add them, or the lifetime will be far too short and any cost far too high"
)


def of_disagreement(
    band: AgeBand, family: str, records: LifetimeRecords | Repairs, as_old: bool
) -> str:
    span = Labels(time_unit=records.time_unit or "").span
    age = "age" if as_old else "age (as repairs leave it)"
    where = f"from an {age} of {figure(band.after)} to {span(band.by)}"
    if not band.after:
        where = f"up to an {age} of {span(band.by)}"
    elif band.by == math.inf:
        where = f"past an {age} of {span(band.after)}"
    cure = "check how the file was read, and look at the plot before you trust the figures"
    if band.by == math.inf and band.seen < band.expected and records.cover is None:
        cure = f"if most claims stop when the cover ends, set {option('cover')}; or else {cure}"
    return (
        f"the {in_prose(family)} {DISAGREES}: {where}, it expects "
        f"{figure(band.expected, 3)} failures, and there are {band.seen:,.0f}; {cure}"
    )


def of_stop(stop: Stop, outcome: str | None, setting: str = option("cover")) -> str:
    """`outcome` is the figure that the setting would give."""
    caution = (
        f"{stop.finding}, as if claims end with the cover there; if so, set {setting} to "
        f'"{stop.cover}"{f", which gives {outcome}" if outcome else ""}'
    )
    return f"{caution}. If later failures would be in the file, set it to none"


def far_beyond(
    subject: str, oldest_needed: float, oldest: float, is_in_bounds: bool = False
) -> list[str]:
    """Returns a remark if an answer rests on ages at which no unit has been seen."""
    if oldest_needed <= FAR * oldest:
        return []
    outcome = "rests on the choice of family, which the bounds do not cover"
    if is_in_bounds:
        outcome = "is extrapolated, and the bounds are wider for that"
    return [
        f"{subject} reaches an age of {oldest_needed:.6g}, but the oldest unit observed is "
        f"{oldest:.4g}; beyond that the answer {outcome}"
    ]


def warn_of_extrapolation(remarks: list[str]) -> None:
    for remark in remarks:
        warn(remark, ExtrapolationWarning)


def warn_of_data(cautions: list[str]) -> None:
    for caution in cautions:
        warn(caution, DataWarning)
