"""Describes, checks and draws from the fits that give a user's `Model` its parameter values."""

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

# The attributes of a `Fit` that a result repeats.
KEYS = "family", "after_repair", "units", "failures", "log_likelihood"


def _by_fit(model: Model) -> list[tuple["Fit", dict[str, Fitted]]]:
    """Returns each fit that a model uses, paired with the parameters taken from it, by name."""
    groups: dict[int, tuple[Fit, dict[str, Fitted]]] = {}
    for name, default in model._given.items():
        if isinstance(default, Fitted):
            groups.setdefault(id(default.fit), (default.fit, {}))[1][name] = default
    return list(groups.values())


def fits_of(model: Model) -> dict[str, "Fit"]:
    """Returns each fit that a model uses, keyed by its parameters' names, as in "a and b"."""
    return {in_a_list(list(parameters)): fit for fit, parameters in _by_fit(model)}


def describe(model: Model, with_extrapolation: bool = True) -> tuple[dict[str, Json], list[str]]:
    """Returns a summary of each fit that a model uses, and the notes on those fits.

    A summary's key is the path of the first parameter that comes from the fit. Cautions about the
    data are also issued as warnings. With `with_extrapolation`, so is a parameter `length` that
    lies far beyond the oldest age in the data.
    """
    summaries, notes = {}, []
    for fit, parameters in _by_fit(model):
        path, first = PARAMETERS + next(iter(parameters)), next(iter(parameters.values()))
        oldest = fit.oldest * first.units_per_age(model.time_unit)
        summaries[path] = {key: getattr(fit, key) for key in KEYS} | {
            "oldest": oldest,
            "parameters": {name: model._values[name] for name in parameters},
            "read_as": dict(fit.read_as),
            **({"readings": fit.readings} if fit.readings else {}),
        }
        warn_of_data(
            cautions := [f"{path}: {x}" for x in (*fit._cautions, *_mismatches(fit, parameters))]
        )
        notes += cautions + [f"{path}: {remark}" for remark in fit._remarks]
        if with_extrapolation and math.isfinite(length := model._values.get("length", math.inf)):
            warn_of_extrapolation(
                extrapolation_notes := far_beyond(
                    f"{path}: the cover", length, oldest, unit=model.time_unit
                )
            )
            notes += extrapolation_notes
    return summaries, notes


def _mismatches(fit: "Fit", parameters: dict[str, Fitted]) -> list[str]:
    """Returns cautions if the model's equations may not match the lifetime that was fitted.

    That is so if the fit chose among families, or if the model uses only some fitted parameters.
    """
    cautions = []
    if len({x.family for x in fit.ranking}) > 1:
        cautions.append(
            f"the fit chose the {in_prose(fit.family)} family among several, and the model's "
            "equations may assume another; pass `fit` the family that they assume"
        )
    if unused := sorted(fit.intervals.keys() - {x.name for x in parameters.values()}):
        cautions.append(
            f"the model does not take {in_a_list(unused)} from the fit, which estimated the other "
            "parameters along with it; give the model every fitted parameter, or hold the unused "
            "ones fixed in the fit"
        )
    return cautions


def drawn_parameters(model: Model) -> dict[str, Real]:
    """Returns `DRAWS` draws of each fitted parameter, by name, in the model's time unit.

    The parameters of one fit are drawn jointly.
    """
    drawn: dict[str, Real] = {}
    for seed, (fit, parameters) in enumerate(_by_fit(model)):
        fit_draws = fit.draw(DRAWS, seed)
        drawn |= {k: x.converted(fit_draws[x.name], model.time_unit) for k, x in parameters.items()}
    return drawn
