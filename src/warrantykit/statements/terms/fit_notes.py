"""The notes and warnings that go with a result when a scenario was fitted to field data."""

from collections.abc import Collection
from contextlib import suppress
from typing import TYPE_CHECKING

from warrantykit.common.checks import Json
from warrantykit.common.errors import WarrantyError, warn
from warrantykit.common.times import in_unit
from warrantykit.engine.terms import Terms
from warrantykit.field.fit.cautions import far_beyond, of_stop, warn_of_data, warn_of_extrapolation
from warrantykit.scenario.fitted import fitted_modes
from warrantykit.scenario.fleet import fleet_modes, fleet_of
from warrantykit.scenario.loading import labels_of, parse, terms_of, warranty_of
from warrantykit.scenario.oversights import oversights
from warrantykit.scenario.schema import Scenario

if TYPE_CHECKING:
    from warrantykit.field.liability.fleet_fit import FleetFit


def describe_fits(scenario: Scenario) -> tuple[dict[str, Json], list[str]]:
    """Returns a summary of each of a scenario's fits, by path, and the notes on the fits.

    Cautions about the data, and about extrapolation far beyond them, are also issued as warnings.
    """
    terms, summaries, unit = terms_of(scenario), {}, scenario.time_unit
    warn_of_data(notes := _cautions(scenario))
    for mode, fit in fitted_modes(terms):
        path = f"{mode.key}.lifetime"
        summaries[path] = fit._main_figures()
        extrapolation_notes = far_beyond(
            f"{path}: the cover", float(terms.horizon), fit.oldest, unit=unit
        )
        warn_of_extrapolation(extrapolation_notes)
        notes += extrapolation_notes + [f"{path}: {note}" for note in fit._remarks]
    if fleet := fleet_of(scenario):
        summaries |= _parts(terms, fleet)
        oldest = in_unit(f"{fleet.reached} days", scenario.time_unit, "field")
        extrapolation_notes = far_beyond(
            "[field]: the cover", float(terms.horizon), float(oldest), unit=unit
        )
        warn_of_extrapolation(extrapolation_notes)
        notes += extrapolation_notes + [f"[field]: {note}" for note in fleet.remarks]
        if fleet.has_usage and not terms.usage:
            notes.append(
                "these terms have no limit on usage, though the claims' cover had one; "
                "to price such a limit, set warranty.usage_limit"
            )
    return summaries, notes


def _parts(terms: Terms, fleet: "FleetFit") -> dict[str, Json]:
    """Returns a summary of the fit to each part in [field], by the path of the part's lifetime.

    A summary has the keys of any fitted lifetime's summary, and the mean cost of the part's claims.
    """
    amounts = fleet.estimate.amount
    return {
        f"{mode.key}.lifetime": {
            "family": mode.life.family,
            "after_repair": "as-old",
            "units": fleet.units,
            "failures": fleet.claims[estimate.part],
            "oldest": fleet.reached / estimate.days,
            "log_likelihood": None,
            "parameters": dict(mode.life.parameters),
            "read_as": {"part": fleet.parts[estimate.part]},
            "mean_cost": float(amounts[estimate.part]),
        }
        for mode, estimate in fleet_modes(terms)
        if mode.life and estimate.part is not None
    }


def warn_for_sweep(scenario: Scenario, varied: Collection[str]) -> None:
    """Warns of a scenario's oversights and doubtful data, except where a sweep varies the cause.

    `varied` holds the paths that the sweep varies.
    """
    modes = scenario.product, *(scenario.product.failures or {}).values()
    has_data = scenario.field or any(getattr(mode.lifetime, "data", None) for mode in modes)
    if has_data and any(".lifetime." in path or path.startswith("field.") for path in varied):
        # The sweep may change how the data are read, so a check here would need an extra fit.
        return
    with suppress(WarrantyError):  # the scenario may lack a key that the sweep supplies
        for oversight in oversights(scenario, terms_of(scenario)):
            if not any(path.startswith(oversight.paths) for path in varied):
                warn(oversight.text, UserWarning)
        if has_data:
            warn_of_data(_cautions(scenario))


def _cautions(scenario: Scenario) -> list[str]:
    """Returns the cautions about a scenario's data, each opening with the path that it concerns.

    If a file's failures seem to stop at the end of a cover that was not declared, the caution also
    gives the cost with that cover declared.
    """
    fits = {f"{mode.key}.lifetime": fit for mode, fit in fitted_modes(terms_of(scenario))}
    stops = {path: fit._stop for path, fit in fits.items() if fit._stop}
    covers = {f"{path}.cover": stop.cover for path, stop in stops.items()}
    outcome = _cost_with(scenario, covers) if covers else None
    fleet = fleet_of(scenario)
    return [
        *(f"[field]: {caution}" for caution in (fleet.cautions if fleet else ())),
        *(f"{path}: {of_stop(x, outcome, 'cover, beside data,')}" for path, x in stops.items()),
        *(f"{path}: {caution}" for path, fit in fits.items() for caution in fit._cautions),
    ]


def _cost_with(scenario: Scenario, settings: dict[str, str]) -> str | None:
    """Returns "an expected cost of ..." for the scenario with `settings`, or None on an error."""
    try:
        outcome = warranty_of(parse(scenario, settings)).solve()
    except WarrantyError:
        return None
    amount = labels_of(scenario).amount(float(outcome.values["expected_cost"]))
    return f"an expected cost of {amount}"
