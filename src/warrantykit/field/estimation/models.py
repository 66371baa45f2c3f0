"""Sets up and fits one model, and explains why if the records plainly allow no estimate."""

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
    """Returns the records in the form that the likelihood of a repair model needs.

    Raises a `NoAnswerError` if the model needs each unit's full history, and the records lack it.
    """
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
    """Returns one model's maximum-likelihood estimate, or a bound on the scale if nothing failed.

    `shape` fixes the family's shape unless it is None, and `level` is the confidence level of a
    bound. Raises a `NoAnswerError` that gives the reason if there is neither an estimate nor a
    bound.
    """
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
    """Returns the maximum-likelihood estimate of the parameters in a user's formula.

    Unlike a family, a formula may not be a valid cumulative hazard, so the fitted formula is
    checked.
    """
    formula, data = guess.formula, likelihood.data
    try:
        estimate = maximise(likelihood, names, {})
    except NoAnswerError:  # report a more specific cause, if there is one
        check_hazard(formula, guess.start, _oldest_age(data, {}), f"at its start, {KEY}", "data")
        if not (data.length if isinstance(data, Gaps) else data.points.age).all():
            raise NoAnswerError(_at_zero("formula" if isinstance(data, Gaps) else None)) from None
        raise
    formula_parameters = {name: estimate.parameters[name] for name in formula.arguments}
    try:
        check_hazard(
            formula,
            formula_parameters,
            _oldest_age(data, estimate.parameters),
            f"the fitted {KEY}",
            "data",
        )
    except InputError as error:
        raise NoAnswerError(str(error)) from None
    return estimate


def _oldest_age(data: LikelihoodRows | Gaps, parameters: dict[str, float]) -> float:
    """Returns the greatest age at which the likelihood evaluates the lifetime distribution."""
    if isinstance(data, LikelihoodRows):
        return max(data.points.age.max(initial=0), data.intervals.by.max(initial=0))
    if "age_kept" in parameters:
        return (ages_after_repair(constant(parameters["age_kept"]), data).value + data.length).max()
    return (data.length / parameters.get("gap_ratio", 1.0) ** data.repairs_before).max()


def _bound(
    likelihood: Likelihood, rows: LikelihoodRows, names: tuple[str, ...], fixed: dict, level: float
) -> ScaleBound:
    """Returns the lower confidence bound on the scale, for data with no failures.

    Raises a `NoAnswerError` if the model allows no such bound, as when its shape is not fixed.
    """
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
    """Raises a `NoAnswerError` if the rows plainly leave the likelihood with no maximum.

    That is so for a failure at age 0 under a family with a shape, or for failures that may all be
    at one age while the shape is free.
    """
    age, failed, _ = rows.points
    after, by, _ = rows.intervals
    if not age.any() and not len(by):
        raise NoAnswerError("every failure is at time 0, and no unit ran longer; check the ages")
    if family in SHAPES and not age.all():
        raise NoAnswerError(_at_zero(after_repair))
    if family == "exponential" or isinstance(family, Guess) or shape is not None:
        return
    # With a defective fraction, the survivors may all be units that cannot fail. They are then no
    # evidence that the ages at failure vary.
    latest = max((age[failed] if defective else age).max(initial=0), after.max(initial=0))
    if not (failed & (age < latest)).any() and latest <= by.min(initial=np.inf):
        raise NoAnswerError(
            f"all the failures {'may have ' if len(by) else ''}come at one time"
            f"{'' if defective else ', after every survivor'}, so the shape has no finite "
            f"estimate; {FIX_THE_SHAPE}, which gives bounds on the scale"
        )


def check_gaps(family: Family, gaps: Gaps, after_repair: str | None, shape: float | None) -> None:
    """Raises a `NoAnswerError` if the gaps plainly give no estimate of a gap ratio or
    `age_kept`.
    """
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
    is_zero = gaps.length == 0
    if family in SHAPES and is_zero.any():
        # As age_kept falls to 0 the second repair's hazard grows without bound, if the shape may.
        is_bounded = after_repair == "age-kept" and shape is not None and shape >= 1
        if not is_bounded or not gaps.repairs_before[is_zero].all():
            raise NoAnswerError(_at_zero(after_repair))


def _at_zero(after_repair: str | None) -> str:
    """Returns the error message for a failure at age 0, or for a gap of length 0."""
    if after_repair in (None, "as-old"):
        return (
            "a failure at time 0 leaves the likelihood with no maximum; give that failure the "
            "status Left and the smallest age above 0 that your records can show, such as 1 for "
            "whole days. For a repair, use half that age. Or leave the failure out, and price "
            "the units that are dead on arrival separately"
        )
    return (
        f"two repairs at one time, or one at time 0, leave the {after_repair} likelihood with no "
        "maximum; count them as one repair, or use --after-repair as-old"
    )
