"""The keys `by_mode` and `lemon_causes`, for one case or for a sweep."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, cast

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.errors import AccuracyWarning, warn
from warrantykit.common.keys import BY_MODE, LEMON_CAUSES, SIMULATION
from warrantykit.engine import BoundWarranty, Causes, Outcome, TermsWarranty
from warrantykit.engine.terms import case_count, select
from warrantykit.statements import Statement

SIMULATED = "the shares of the modes and of the lemons' causes are simulated"


def cause_keys(
    names: Sequence[str], found: Causes, convert: Callable[[Floats], Any]
) -> tuple[dict[str, dict[str, Any]], dict[str, Any]]:
    """`convert` takes the values of all the cases."""
    if not found.converged:
        warn("the modes' shares did not all meet the tolerance, or do not add up", AccuracyWarning)
    by_mode = {
        name: {key: convert(rows[at]) for key, rows in found.by_mode.items()}
        for at, name in enumerate(names)
    }
    return by_mode, dict(zip(LEMON_CAUSES, map(convert, found.lemon_causes), strict=True))


class CausesByCase:
    """Gathers the causes of a sweep's costs, batch by batch. A case without a cost has NaN."""

    def __init__(self, statement: Statement, count: int) -> None:
        paths = [("by_mode", name, key) for name in statement.mode_names() for key in BY_MODE]
        self._count = count
        self._columns: dict[tuple[str, ...], Floats] = {
            path: np.full(count, np.nan)
            for path in (*paths, *(("lemon_causes", x) for x in LEMON_CAUSES))
        }

    def add(
        self,
        cases: slice | Sequence[int] | Indices,
        warranty: BoundWarranty,
        outcome: Outcome,
        workers: Workers,
    ) -> None:
        rows, terms = np.arange(self._count)[cases], cast(TermsWarranty, warranty).terms
        priced = np.flatnonzero(np.broadcast_to(outcome.status != Status.NOT_FINITE, len(rows)))
        if not len(priced):
            return
        whole = {key: np.broadcast_to(x, len(rows))[priced] for key, x in outcome.values.items()}
        if case_count(terms) is None:  # the rows are all alike
            whole = select(whole, 0)
        found = TermsWarranty(select(terms, priced)).causes(
            replace(outcome, values={**whole}), workers
        )
        if found.is_simulated and np.any(outcome.method != SIMULATION):
            warn(SIMULATED, AccuracyWarning)
        by_mode, causes = cause_keys(warranty.mode_names, found, np.asarray)
        paths = {
            ("by_mode", name, key): x for name, own in by_mode.items() for key, x in own.items()
        }
        for path, values in (paths | {("lemon_causes", k): x for k, x in causes.items()}).items():
            self._columns.setdefault(path, np.full(self._count, np.nan))[rows[priced]] = values

    def keys(self, shape: tuple[int, ...]) -> dict[str, Any]:
        found: dict[str, Any] = {"by_mode": {}, "lemon_causes": {}}
        for (*tables, key), column in self._columns.items():
            inner = reduce(lambda table, name: table.setdefault(name, {}), tables, found)
            inner[key] = np.broadcast_to(column.reshape(shape), shape)  # read-only
        return found
