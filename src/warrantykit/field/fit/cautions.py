"""Words the warnings about a fit: what may make it mislead, and what the user can do."""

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

# If every unit has a repair, although chance should have left more than this many without one, the
# file may hold claims alone. The limit is higher for a file with rows that end the units'
# observation, since such a file is less likely to be a list of claims.
LEAST_SPARED, LEAST_SPARED_WITH_ENDS = 0.05, 5
DISAGREES = "fit disagrees with the data beyond chance"  # `forecast` finds the caution by this text
FAR = 2  # an age beyond this many times the oldest age observed is a far extrapolation


def of_bound(bound: ScaleBound) -> str:
    """Returns the caution that a fit to data with no failures is only a bound."""
    return (
        f"with no failure, {bound.coordinates.location} is not an estimate but its lower "
        f"{100 * bound.level:g}% confidence bound, so costs from it are upper bounds"
    )


def holds_claims_alone(records: LifetimeRecords | Repairs, units: float, failures: float) -> bool:
    """Returns whether the records seem to lack the units that never failed.

    For lifetimes, that is so if every unit has failed. For repeated repairs, it is so if every unit
    has a repair, although Poisson counts with the same mean would leave some units without one.
    """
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
    """Returns the caution that a fit expects too many or too few failures in a band of ages.

    `as_old` is true if repairs, if there are any, leave a unit's age unchanged.
    """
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
    """Returns the caution that failures stop dead at some age, with advice to set the cover.

    `setting` names the option or key to set. `outcome`, if given, states the result that the
    suggested cover would give.
    """
    caution = (
        f"{stop.finding}, as if claims end with the cover there; if so, set {setting} to "
        f'"{stop.cover}"{f", which gives {outcome}" if outcome else ""}'
    )
    return f"{caution}. If the file would show later failures too, set cover to none"


def far_beyond(
    subject: str, oldest_needed: float, oldest: float, is_in_bounds: bool = False, unit: str = ""
) -> list[str]:
    """Returns a list with one remark if an answer needs ages far beyond the data, or else [].

    `subject` names what reaches the age `oldest_needed`, and `oldest` is the greatest age observed.
    `unit` is the unit of both ages, if known. `is_in_bounds` says whether the answer's bounds allow
    for the extrapolation.
    """
    if oldest_needed <= FAR * oldest:
        return []
    outcome = "depends on the choice of family, and the bounds do not allow for a wrong choice"
    if is_in_bounds:
        outcome = "is extrapolated, and the bounds are widened to allow for that"
    times = f" {Labels(time_unit=unit).times}" if unit else ""
    return [
        f"{subject} reaches an age of {oldest_needed:.6g}{times}, but the oldest unit observed is "
        f"{oldest:.4g}{times}; beyond that age, the answer {outcome}"
    ]


def warn_of_extrapolation(remarks: list[str]) -> None:
    """Issues an `ExtrapolationWarning` for each remark."""
    for remark in remarks:
        warn(remark, ExtrapolationWarning)


def warn_of_data(cautions: list[str]) -> None:
    """Issues a `DataWarning` for each caution."""
    for caution in cautions:
        warn(caution, DataWarning)
