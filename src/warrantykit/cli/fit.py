"""`fit`, and the options that `forecast` shares with it."""

from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.field.fit.options import FITTED_FAMILIES, REPAIRS
from warrantykit.field.tables.records import Reading

from .options import Data, Json, Plot, PlotKind, with_options
from .output import draw, show
from .values import read_start

MODEL_OPTIONS = (
    ("family", str | None, None, f"{', '.join(FITTED_FAMILIES)}. Default: the best by AIC."),
    ("cumulative_hazard", str | None, None, "A formula in the age t, in place of a family."),
    ("start", list[str] | None, None, "A rough value, for each of the formula's parameters."),
    ("defective", bool, False, "Only a fraction of the units can fail."),
    ("shape", float | None, None, "Fix the shape, or a lognormal's sigma."),
    ("after_repair", str | None, None, f"{', '.join(REPAIRS)} or rank. Default: as-old."),
    ("method", str, "likelihood", "likelihood, or regression for a gap ratio."),
    ("level", float, 0.95, "The chance that an interval holds."),
    ("threads", int | None, None, "Default: every core that may be used."),
)
with_fit_options = with_options(Reading, MODEL_OPTIONS)


def as_keywords(options: dict[str, Any]) -> dict[str, Any]:
    return options | {"start": read_start(options["start"])}


@with_fit_options
def fit(
    data: Data,
    frailty: Annotated[
        bool, typer.Option("--frailty", help="Units differ in their rates of repeated repairs.")
    ] = False,
    threshold: Annotated[float | None, typer.Option(help="The loss at which a unit fails.")] = None,
    power: Annotated[
        float | None, typer.Option(help="Fix a gamma process's power of time.")
    ] = None,
    loss: Annotated[str | None, typer.Option(help="The column of measured losses.")] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **options: Any,
) -> None:
    """A lifetime, repeated repairs or a gradual loss, from field data."""
    of_process: dict[str, Any] = {"threshold": threshold, "power": power, "loss": loss}
    result = warrantykit.fit(data, frailty=frailty, **of_process, **as_keywords(options))
    draw(result, plot, plot_kind)
    show(result, as_json)
