"""The `fit` command, and the options that `forecast` shares with it."""

from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.field.fit.options import FITTED_FAMILIES, REPAIRS
from warrantykit.field.tables.records import Reading

from .options import Data, Json, Plot, PlotKind, with_options
from .output import draw, show
from .values import read_start

# The name, type, default and help of each option that chooses the model to fit.
MODEL_OPTIONS = (
    (
        "family",
        str | None,
        None,
        f"The family to fit: {', '.join(FITTED_FAMILIES)}. Default: the best by AIC.",
    ),
    (
        "cumulative_hazard",
        str | None,
        None,
        "Fit this cumulative hazard in place of a family. It is a formula in the age "
        't, such as "(t/a)**k".',
    ),
    (
        "start",
        list[str] | None,
        None,
        "A rough value for a parameter of --cumulative-hazard, such as a=400. Repeat "
        "for each parameter.",
    ),
    (
        "defective",
        bool,
        False,
        "Assume that only a fraction of the units can fail, and estimate that fraction.",
    ),
    (
        "shape",
        float | None,
        None,
        "Fix the lifetime's shape, or a lognormal's sigma, at this value.",
    ),
    (
        "after_repair",
        str | None,
        None,
        f"What a repair does to a unit, for data with repeated repairs: {', '.join(REPAIRS)}. "
        "Give rank to fit them all and rank them by AIC. Default: as-old.",
    ),
    (
        "method",
        str,
        "likelihood",
        "The method of estimation: likelihood, or regression to fit a gap ratio by a "
        "line through the logarithms of the times between repairs.",
    ),
    ("level", float, 0.95, "The confidence level of the intervals and bounds."),
    (
        "threads",
        int | None,
        None,
        "The number of threads, which never changes a result. Default: one for each usable core.",
    ),
)
with_fit_options = with_options(Reading, MODEL_OPTIONS)


def as_keywords(options: dict[str, Any]) -> dict[str, Any]:
    """Returns the shared options as arguments for `fit` or `forecast`, with `--start` as a dict."""
    return options | {"start": read_start(options["start"])}


@with_fit_options
def fit(
    data: Data,
    frailty: Annotated[
        bool,
        typer.Option(
            "--frailty",
            help="Let units differ in their rates of repeated repairs, and estimate by how much.",
        ),
    ] = False,
    threshold: Annotated[
        float | None,
        typer.Option(help="The loss at which a unit has failed, in the unit of the readings."),
    ] = None,
    power: Annotated[
        float | None,
        typer.Option(
            help="Fix the power of time in a gamma process at this value. By default, it is "
            "estimated."
        ),
    ] = None,
    loss: Annotated[
        str | None, typer.Option(help="The column of the readings: each unit's loss since new.")
    ] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **options: Any,
) -> None:
    """Fit a lifetime, repeated repairs or a gradual loss to data.

    By default, each family of lifetimes is fitted to the field data by maximum likelihood, and the
    best by AIC is shown, with lines to paste into a scenario.
    """
    of_process: dict[str, Any] = {"threshold": threshold, "power": power, "loss": loss}
    result = warrantykit.fit(data, frailty=frailty, **of_process, **as_keywords(options))
    draw(result, plot, plot_kind)
    show(result, as_json)
