"""Set up one model for some records, and refuse those that plainly have no maximum."""

import numpy as np

from warrantykit.common.errors import InputError, NoAnswerError
from warrantykit.field.tables.records import LifetimeRecords, Repairs
from warrantykit.lifetimes.families import FAMILIES, REPAIR_PARAMETERS
from warrantykit.lifetimes.hazard_check import check_hazard

from .bounds import ScaleBound
from .coordinates import SHAPES, Coordinates
from .estimates import LikelihoodEstimate, maximise
from .guesses import KEY, Family, Guess
from .jets import constant
from .likelihoods import Likelihood, ages_after_repair
from .rows import FrailRows, Gaps, LikelihoodRows, as_old_rows, frail_rows, lifetime_rows

FIX_THE_SHAPE = "fix the shape with --shape, from experience of like products"


def rows_for(
    records: LifetimeRecords | Repairs, after_repair: str | None, frailty: bool = False
) -> LikelihoodRows | Gaps:
    if isinstance(records, LifetimeRecords):
        return lifetime_rows(records)
    if after_repair == "as-old":
        return frail_rows(records) if frailty else as_old_rows(records)
    if records.start.any():
        raise NoAnswerError(
            f"{after_repair} needs every repair since new, and some units were first seen later; "
            "use --after-repair as-old"
        )
    if records.pooled:
        raise NoAnswerError(
            f"{after_repair} needs each unit's own repairs, and some are given only for a group; "
            "use --after-repair as-old"
        )
    gaps = Gaps.of(records)
    return gaps.as_new_rows() if after_repair == "as-new" else gaps


def solve(
    likelihood: Likelihood,
    after_repair: str | None,
    defective: bool,
    shape: float | None,
    level: float,
) -> LikelihoodEstimate | ScaleBound:
    family, data = likelihood.family, likelihood.data
    names = family.formula.arguments if isinstance(family, Guess) else FAMILIES[family]
    if defective:
        names += ("fraction",)
    if isinstance(data, FrailRows):
        names += ("frailty",)
    if after_repair in REPAIR_PARAMETERS:
        names += (REPAIR_PARAMETERS[after_repair],)
    fixed = {} if shape is None else {SHAPES[family]: float(shape)}
    if isinstance(data, Gaps):
        check_gaps(family, data, after_repair, shape)
    elif not data.points.failed.any() and not len(data.intervals.by):
        return _bound(likelihood, data, names, fixed, level)
    else:
        _check_rows(family, data, after_repair, defective, shape)
    if isinstance(family, Guess):
        return _maximise_formula(family, likelihood, names)
    return maximise(likelihood, names, fixed)


def _maximise_formula(
    guess: Guess, likelihood: Likelihood, names: tuple[str, ...]
) -> LikelihoodEstimate:
    """Unlike a family, a formula may not be a cumulative hazard at all."""
    formula, data = guess.formula, likelihood.data
    try:
        found = maximise(likelihood, names, {})
    except NoAnswerError:  # say the plainer cause, if there is one
        check_hazard(formula, guess.start, _oldest_age(data, {}), f"at its start, {KEY}", "data")
        if not (data.length if isinstance(data, Gaps) else data.points.age).all():
            raise NoAnswerError(_at_zero("formula" if isinstance(data, Gaps) else None)) from None
        raise
    own = {name: found.parameters[name] for name in formula.arguments}
    try:
        check_hazard(formula, own, _oldest_age(data, found.parameters), f"the fitted {KEY}", "data")
    except InputError as error:
        raise NoAnswerError(str(error)) from None
    return found


def _oldest_age(data: LikelihoodRows | Gaps, parameters: dict[str, float]) -> float:
    """The greatest age at which the likelihood reads the lifetime."""
    if isinstance(data, LikelihoodRows):
        return max(data.points.age.max(initial=0), data.intervals.by.max(initial=0))
    if "age_kept" in parameters:
        return (ages_after_repair(constant(parameters["age_kept"]), data).value + data.length).max()
    return (data.length / parameters.get("gap_ratio", 1.0) ** data.repairs_before).max()


def _bound(
    likelihood: Likelihood, rows: LikelihoodRows, names: tuple[str, ...], fixed: dict, level: float
) -> ScaleBound:
    if not len(rows):
        raise NoAnswerError("there is no failure, and no unit has run for any time; check the ages")
    if isinstance(likelihood.family, Guess):
        raise NoAnswerError("there is no failure to fit a formula to; check the status column")
    if not fixed:
        raise NoAnswerError(
            f"there is no failure to fit; check the status column, or {FIX_THE_SHAPE}, "
            "which gives a lower bound on the scale"
        )
    if "fraction" in names:
        raise NoAnswerError("with no failure a fraction has no estimate; leave out --defective")
    oldest = float(rows.points.age.max())
    return ScaleBound(likelihood, Coordinates(likelihood.family, names, oldest, fixed), level)


def _check_rows(
    family: Family,
    rows: LikelihoodRows,
    after_repair: str | None,
    defective: bool,
    shape: float | None,
) -> None:
    age, failed, _ = rows.points
    after, by, _ = rows.intervals
    if not age.any() and not len(by):
        raise NoAnswerError("every failure is at time 0, and no unit ran longer; check the ages")
    if family in SHAPES and not age.all():
        raise NoAnswerError(_at_zero(after_repair))
    if family == "exponential" or isinstance(family, Guess) or shape is not None:
        return
    # With a fraction, the survivors may all be sound, so they cannot widen the failures' spread.
    latest = max((age[failed] if defective else age).max(initial=0), after.max(initial=0))
    if not (failed & (age < latest)).any() and latest <= by.min(initial=np.inf):
        raise NoAnswerError(
            f"all the failures {'may have ' if len(by) else ''}come at one time"
            f"{'' if defective else ', after every survivor'}, so the shape has no finite "
            f"estimate; {FIX_THE_SHAPE}, which gives bounds on the scale"
        )


def check_gaps(family: Family, gaps: Gaps, after_repair: str | None, shape: float | None) -> None:
    if not gaps.repairs_before[gaps.failed].any():
        raise NoAnswerError(
            f"{after_repair} has no estimate, since there is no failure after a repair; "
            "use --after-repair as-old"
        )
    if after_repair == "age-kept" and (
        family == "exponential" or (shape == 1 and family in ("weibull", "gamma"))
    ):
        raise NoAnswerError(
            "a constant hazard is the same at any age, so age_kept has no estimate; "
            "try another family"
        )
    instant = gaps.length == 0
    if family in SHAPES and instant.any():
        # As age_kept falls to 0 the second repair's hazard grows without bound, if the shape may.
        is_bounded = after_repair == "age-kept" and shape is not None and shape >= 1
        if not is_bounded or not gaps.repairs_before[instant].all():
            raise NoAnswerError(_at_zero(after_repair))


def _at_zero(after_repair: str | None) -> str:
    if after_repair in (None, "as-old"):
        return (
            "a failure at time 0 leaves the likelihood with no maximum; give it the status Left "
            "and the first age that your records tell from 0, such as 1 for whole days. For a "
            "repair use half that age. Or leave it out, and price units dead on arrival apart"
        )
    return (
        f"two repairs at one time, or one at time 0, leave the {after_repair} likelihood with no "
        "maximum; count them as one repair, or use --after-repair as-old"
    )
