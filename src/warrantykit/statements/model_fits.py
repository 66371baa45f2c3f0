"""The fits from which a model takes defaults: their descriptions, cautions and draws."""

import math
from typing import TYPE_CHECKING

from warrantykit.common.arrays import Real
from warrantykit.common.checks import Json
from warrantykit.common.keys import PARAMETERS
from warrantykit.common.wording import in_a_list, in_prose
from warrantykit.field.fit.cautions import far_beyond, warn_of_data, warn_of_extrapolation
from warrantykit.user_models.model import Model
from warrantykit.user_models.parameters import Fitted

from .base import DRAWS

if TYPE_CHECKING:
    from warrantykit.field.fit.result import Fit

KEYS = "family", "after_repair", "units", "failures", "log_likelihood"


def _by_fit(model: Model) -> list[tuple["Fit", dict[str, Fitted]]]:
    """Returns each fit, with the model's parameters that come from it."""
    groups: dict[int, tuple[Fit, dict[str, Fitted]]] = {}
    for name, given in model._given.items():
        if isinstance(given, Fitted):
            groups.setdefault(id(given.fit), (given.fit, {}))[1][name] = given
    return list(groups.values())


def fits_of(model: Model) -> dict[str, "Fit"]:
    """Returns each fit, by the names of the parameters that come from it."""
    return {in_a_list(list(taken)): fit for fit, taken in _by_fit(model)}


def describe(model: Model, with_extrapolation: bool = True) -> tuple[dict[str, Json], list[str]]:
    """Returns each fit under the path of its first parameter, and notes, of which it warns."""
    described, notes = {}, []
    for fit, taken in _by_fit(model):
        path, first = PARAMETERS + next(iter(taken)), next(iter(taken.values()))
        oldest = fit.oldest * first.units_per_age(model.time_unit)
        described[path] = {key: getattr(fit, key) for key in KEYS} | {
            "oldest": oldest,
            "parameters": {name: model._values[name] for name in taken},
            "read_as": dict(fit.read_as),
            **({"readings": fit.readings} if fit.readings else {}),
        }
        warn_of_data(
            cautions := [f"{path}: {x}" for x in (*fit._cautions, *_mismatches(fit, taken))]
        )
        notes += cautions + [f"{path}: {remark}" for remark in fit._remarks]
        if with_extrapolation and math.isfinite(length := model._values.get("length", math.inf)):
            warn_of_extrapolation(far := far_beyond(f"{path}: the cover", length, oldest))
            notes += far
    return described, notes


def _mismatches(fit: "Fit", taken: dict[str, Fitted]) -> list[str]:
    """Returns cautions where the model's equations may not be those of the fitted lifetime."""
    cautions = []
    if len({x.family for x in fit.ranking}) > 1:
        cautions.append(
            f"the fit chose the {in_prose(fit.family)} family among several, and the model's "
            "equations may assume another; pass `fit` the family that they assume"
        )
    if unused := sorted(fit.intervals.keys() - {x.name for x in taken.values()}):
        cautions.append(
            f"the model does not take {in_a_list(unused)} from the fit, which estimated the others "
            "along with it; give the model that too, or hold it fixed in the fit"
        )
    return cautions


def drawn_parameters(model: Model) -> dict[str, Real]:
    """Returns draws of each fitted parameter. Those of one fit are drawn jointly."""
    drawn: dict[str, Real] = {}
    for seed, (fit, taken) in enumerate(_by_fit(model)):
        sets = fit.draw(DRAWS, seed)
        drawn |= {k: x.converted(sets[x.name], model.time_unit) for k, x in taken.items()}
    return drawn
