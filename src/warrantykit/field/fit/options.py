"""Checks the options of a fit, and turns them into the models to try."""

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.field.estimation.coordinates import SHAPES
from warrantykit.field.estimation.guesses import Family, Guess
from warrantykit.field.tables.records import LifetimeRecords, Repairs
from warrantykit.lifetimes.families import FAMILIES, REPAIR_PARAMETERS

FITTED_FAMILIES = tuple(name for name in FAMILIES if name != "uniform")
REPAIRS = ("as-old", "as-new", "gap-ratio", "age-kept")
METHODS = ("likelihood", "regression")
NO_UNIFORM = "its likelihood peaks on an edge, where no standard error or AIC holds"


def families_to_try(
    family: Family | None, shape: float | None, method: str, repairs: tuple[str | None, ...]
) -> tuple[Family, ...]:
    """Returns the families to fit, or raises an `InputError` if the options conflict.

    `repairs` holds the models of repair that will be tried.
    """
    if isinstance(family, Guess):
        if shape is not None:
            raise InputError("a formula has no shape to fix; write the number into the formula")
        for repair, name in REPAIR_PARAMETERS.items():
            if repair in repairs and name in family.formula.names:
                raise InputError(f"{repair} fits its own {name}; rename the formula's parameter")
    if isinstance(family, str):
        family = checks.option("family", checks.word(*FAMILIES), family)
    if family == "uniform":
        raise InputError(
            f"a uniform lifetime cannot be fitted to data: {NO_UNIFORM}; choose another family, "
            "or give its low and high in a scenario"
        )
    if method == "regression":
        if shape is not None or family not in (None, "normal", "lognormal"):
            raise InputError(
                "the regression fits a normal or lognormal lifetime, with no fixed shape; "
                "use --method likelihood"
            )
        return (family or "normal",)
    if shape is None:
        return (family,) if family else FITTED_FAMILIES
    if family is not None and family not in SHAPES:
        raise InputError(
            f"the {family} family has no shape to fix; use one of {', '.join(map(str, SHAPES))}"
        )
    return (family or "weibull",)  # no ranking, since a shape means something else in each family


def repairs_to_try(
    records: LifetimeRecords | Repairs, after_repair: str | None, method: str, defective: bool
) -> tuple[str | None, ...]:
    """Returns the models of repair to fit, or raises an `InputError` if they do not suit the data.

    For lifetimes, which have no repairs, the result is `(None,)`.
    """
    if after_repair is not None:
        after_repair = checks.option("after_repair", checks.word(*REPAIRS, "rank"), after_repair)
    if isinstance(records, LifetimeRecords):
        if after_repair not in (None, "as-old") or method == "regression":
            option = "--method regression" if method == "regression" else "--after-repair"
            raise InputError(f"{option} needs repeated repairs; name the units' column with --unit")
        return (None,)
    if defective:
        raise InputError(
            "a defective fraction is fitted to first failures, not to repeated repairs; "
            "leave out --defective, or give one row for each unit"
        )
    if method == "regression" and after_repair not in (None, "gap-ratio"):
        raise InputError("the regression fits only a gap ratio; use --after-repair gap-ratio")
    return REPAIRS if after_repair == "rank" else (after_repair or "as-old",)


def check_frailty(
    records: LifetimeRecords | Repairs,
    family: Family | None,
    repairs: tuple[str | None, ...],
    method: str,
) -> None:
    """Raises an `InputError` unless a frailty can be fitted to these records with these options.

    A frailty needs the as-old repairs of at least 2 units, each unit's recorded separately.
    """
    if isinstance(records, LifetimeRecords) or records.pooled or not len(records.age):
        raise InputError(
            "--frailty needs each unit's own repeated repairs; name the units' column with --unit"
        )
    if repairs != ("as-old",) or method != "likelihood":
        raise InputError("--frailty is fitted to as-old repairs alone; leave out --after-repair")
    if len(records.end) < 2:
        raise InputError("--frailty measures how units differ, so it needs more than one unit")
    if isinstance(family, Guess) and "frailty" in family.formula.names:
        raise InputError("--frailty fits its own frailty; rename the formula's parameter")
