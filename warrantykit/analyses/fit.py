"""A lifetime, or a model of repeated repairs, from field data."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..data.field import read_data
from ..errors import naming
from ..fitting.guesses import chosen_family
from ..fitting.ranking import fit_records
from ..plots.fits import plots_of
from ..results.fit import Fit
from .options import reading_for


def fit(
    data: Any,
    *,
    family: str | None = None,
    cumulative_hazard: Any = None,
    start: Mapping[str, float] | None = None,
    defective: bool = False,
    shape: float | None = None,
    after_repair: str | None = None,
    method: str = "likelihood",
    level: float = 0.95,
    threads: int | None = None,
    **reading: Any,
) -> Fit:
    """Fits a lifetime, or repeated repairs, to a file, a data frame or arrays.

    With no `family`, all are ranked by AIC. `defective` lets only a fraction of the units fail.
    `shape` fixes the shape, or a lognormal's sigma. `after_repair` is "as-old", "as-new",
    "gap-ratio", "age-kept" or "rank". In place of a family, `cumulative_hazard` is a formula in the
    age t, with a rough value for each parameter in `start`. The other keywords name columns, such
    as `time="km"`.
    """
    how = reading_for(fit, reading)
    chosen = chosen_family(family, cumulative_hazard, start)
    records = read_data(data, how)
    with naming(data):
        found = fit_records(
            records,
            family=chosen,
            defective=defective,
            shape=shape,
            after_repair=after_repair,
            method=method,
            level=level,
            threads=threads,
        )
    return replace(found, _plots=plots_of(found))
