"""A lifetime, or a model of repeated repairs, from field data."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.common.errors import naming
from warrantykit.common.wording import figure, percent
from warrantykit.field.estimation.guesses import chosen_family
from warrantykit.field.tables.cover import with_cover
from warrantykit.field.tables.reading import options_for, read_data
from warrantykit.field.tables.records import Reading

from . import cautions
from .cautions import warn_of_data
from .chances import failed_by
from .plots import plots_of
from .ranking import fit_records
from .result import Fit


def fit(
    data: object,
    *,
    family: str | None = None,
    cumulative_hazard: object = None,
    start: Mapping[str, float] | None = None,
    defective: bool = False,
    frailty: bool = False,
    shape: float | None = None,
    after_repair: str | None = None,
    method: str = "likelihood",
    level: float = 0.95,
    threads: int | None = None,
    **reading: Any,
) -> Fit:
    """Fits a lifetime, or repeated repairs, to a file, a data frame or arrays.

    With no `family`, all are ranked by AIC. `defective` lets only a fraction of the units fail.
    `frailty` lets units differ by a gamma factor on their hazard, whose variance repeated repairs
    show. `shape` fixes the shape, or a lognormal's sigma. `after_repair` is "as-old", "as-new",
    "gap-ratio", "age-kept" or "rank". In place of a family, `cumulative_hazard` is a formula in the
    age t, with a rough value for each parameter in `start`. The other keywords name columns, such
    as `time="km"`.
    """
    how = options_for(fit, Reading, reading)
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, how)
    model = {"family": chosen, "defective": defective, "shape": shape, "method": method}
    model |= {"after_repair": after_repair, "frailty": frailty, "level": level, "threads": threads}
    with naming(data):
        found = fit_records(records, **model)
    of_stop = []
    if stop := found._stop:
        covered = fit_records(with_cover(records, stop.cover), **model)
        of_stop = [cautions.of_stop(stop, _difference(covered, found))]
    warn_of_data([*of_stop, *found._cautions])
    return replace(found, notes=[*of_stop, *found.notes], _plots=plots_of(found))


def _difference(covered: Fit, found: Fit) -> str:
    age = np.array([covered.oldest])
    new, old = (percent(failed_by(x, x.parameters, age).item(), 3) for x in (covered, found))
    parameters = ", ".join(f"{name} {figure(x)}" for name, x in covered.parameters.items())
    return f"{new} failed by that age, not {old} ({covered.family}, {parameters})"
