"""The cost split by failure mode (`by_mode`), and the lemons split by cause (`lemon_causes`)."""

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

SIMULATED = "the splits by failure mode and by cause of lemon are simulated, but the totals are not"


def cause_keys(
    names: Sequence[str], causes: Causes, convert: Callable[[Floats], Any]
) -> tuple[dict[str, dict[str, Any]], dict[str, Any]]:
    """Returns the `by_mode` and `lemon_causes` attributes of a result, from the engine's `Causes`.

    `names` are the names of the failure modes. `convert` turns an array over all the cases into the
    value to store. Issues an `AccuracyWarning` if the split has not converged.
    """
    if not causes.converged:
        warn(
            "the shares of the failure modes did not all meet the tolerance, or do not add up to "
            "the totals; treat by_mode and lemon_causes as approximate",
            AccuracyWarning,
        )
    by_mode = {
        name: {key: convert(rows[mode_index]) for key, rows in causes.by_mode.items()}
        for mode_index, name in enumerate(names)
    }
    return by_mode, dict(zip(LEMON_CAUSES, map(convert, causes.lemon_causes), strict=True))


class CausesByCase:
    """Collects `by_mode` and `lemon_causes` for a sweep of `count` cases, batch by batch.

    A case without a finite cost has NaN.
    """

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
        """Splits one solved batch by failure mode and by lemon cause, and stores the split.

        `cases` gives the positions of the batch's cases in the flattened sweep.
        """
        rows, terms = np.arange(self._count)[cases], cast(TermsWarranty, warranty).terms
        priced = np.flatnonzero(np.broadcast_to(outcome.status != Status.NOT_FINITE, len(rows)))
        if not len(priced):
            return
        totals = {key: np.broadcast_to(x, len(rows))[priced] for key, x in outcome.values.items()}
        if case_count(terms) is None:  # no term varies, so one case stands for all the rows
            totals = select(totals, 0)
        causes = TermsWarranty(select(terms, priced)).causes(
            replace(outcome, values={**totals}), workers
        )
        if causes.is_simulated and np.any(outcome.method != SIMULATION):
            warn(SIMULATED, AccuracyWarning)
        by_mode, lemon_causes = cause_keys(warranty.mode_names, causes, np.asarray)
        paths = {
            ("by_mode", name, key): x
            for name, mode_figures in by_mode.items()
            for key, x in mode_figures.items()
        }
        for path, values in (
            paths | {("lemon_causes", k): x for k, x in lemon_causes.items()}
        ).items():
            self._columns.setdefault(path, np.full(self._count, np.nan))[rows[priced]] = values

    def keys(self, shape: tuple[int, ...]) -> dict[str, Any]:
        """Returns `by_mode` and `lemon_causes`, as nested dicts of read-only arrays."""
        attributes: dict[str, Any] = {"by_mode": {}, "lemon_causes": {}}
        for (*tables, key), column in self._columns.items():
            innermost = reduce(lambda table, name: table.setdefault(name, {}), tables, attributes)
            innermost[key] = np.broadcast_to(column.reshape(shape), shape)  # read-only
        return attributes
