"""The monthly close: what is owed on the units in the field, and whether a batch is going wrong."""

import os
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from .result import Accrual
from .settings import is_settings, read_settings

OPENINGS = {"since", "previous"}  # an argument for either overrides both in a settings file


class _Default(float):
    """The value of an argument that was left out, so that a settings file may give another."""


NO_RATE, USUAL_LEVEL = _Default(0.0), _Default(0.95)


def accrue(
    sales: object,
    claims: object = None,
    *,
    warranty: str | None = None,
    as_of: str | date | None = None,
    since: str | date | None = None,
    usage_limit: float | None = None,
    group: str | Sequence[str] | None = None,
    cost: float | None = None,
    discount_rate: float = NO_RATE,
    inflation: float = NO_RATE,
    level: float = USUAL_LEVEL,
    currency: str | None = None,
    history: bool | None = None,
    previous: str | os.PathLike[str] | None = None,
    adjustments: Sequence[Mapping[str, Any] | str] | None = None,
    fixes: Sequence[Mapping[str, Any] | str] | None = None,
    planned_sales: float | Sequence[float] | str | None = None,
    out: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    **reading: Any,
) -> Accrual:
    """Returns the expected cost of the claims that have yet to be paid, on the units sold so far.

    Parameters
    ----------
    sales, claims
        Each is a frame, a file, a folder, a pattern such as "claims-*.csv", or a list of files.
        One workbook may hold both. `sales` may instead be a settings file (.toml), whose keys
        the other arguments override.
    warranty
        The length of the cover, such as "24 months". `warranty_column` may take its place.
    as_of, since
        The closing date, and the previous one. `since` adds the roll-forward and the backtest.
    usage_limit
        The mileage at which the cover also ends.
    group
        One or more columns of the sales, whose values each get rates of their own.
    cost
        The amount of a claim that has none.
    discount_rate, inflation
        Continuous rates per year, for the payments after the closing date.
    level
        The chance that the bounds hold.
    currency
        The currency of the answer. `exchange` converts the other currencies to it.
    history
        Whether to test the model on up to eight earlier quarter-ends, as it does by default.
        That takes several times as long as the close itself.
    previous
        The saved close (.json) of the previous period. It takes the place of `since`, and makes the
        opening balance the figure that was booked.
    adjustments
        Amounts that judgement adds to the liability. Each is a dict with an `amount`, a `reason`
        and perhaps a `part`.
    fixes
        Changes of design whose effect is to be measured. Each is a dict with a `part`, and the date
        `built_from`.
    planned_sales
        The units to be sold in each coming month, for the budget. One number serves for all twelve.
    out
        One or more files to write: a page (.html), a workbook (.xlsx) or a saved close (.json).
    **reading
        What the columns and rows mean, such as `status`, `exchange` and `part_warranty`, and the
        `prior` of a young product. docs/accruals.md and docs/exports.md list them.

    Returns
    -------
    Accrual
        The liability with its bounds, its parts, the alarms and the reconciliation.

    Examples
    --------
    >>> import warrantykit as wk
    >>> close = wk.accrue(wk.example("close"))
    >>> close.liability_lower < close.liability < close.liability_upper
    True
    """
    options: dict[str, Any] = {
        **{"sales": sales, "claims": claims, "warranty": warranty, "as_of": as_of, "since": since},
        **{"usage_limit": usage_limit, "group": group, "cost": cost, "currency": currency},
        **{"discount_rate": discount_rate, "inflation": inflation, "level": level, "out": out},
        **{"history": history, "previous": previous, "adjustments": adjustments, "fixes": fixes},
        **{"planned_sales": planned_sales, **reading},
    }
    if is_settings(sales):
        given = {k: x for k, x in options.items() if not (x is None or isinstance(x, _Default))}
        settings = read_settings(Path(str(sales)))
        left_out = {"plot", "plot_kind"} | (OPENINGS if OPENINGS & given.keys() else set())
        settings = {key: x for key, x in settings.items() if key not in left_out}
        options |= settings | given | {"sales": settings["sales"]}
    # Polars would slow the start of other commands.
    from warrantykit.field.books.options import Exports
    from warrantykit.field.tables.reading import options_for

    from .closing import close

    sources = options.pop("sales"), options.pop("claims")
    reading = {
        key: options.pop(key) for key in [*options] if key not in (accrue.__kwdefaults__ or ())
    }
    return close(sources, options, options_for(accrue, Exports, reading))
