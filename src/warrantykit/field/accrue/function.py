"""Defines `accrue`, the public function that closes the warranty books on a date."""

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
    """Returns the warranty liability: the expected cost of the unpaid claims on the units sold.

    The function reads a table of sales and a table of claims, as business systems export them. It
    fits a hierarchical Poisson model, in which each part's rate of claims depends on age, month of
    build, calendar month and group:

        claims in the file ~ Poisson(days under cover x chance of a report by now x rate)

    The result also gives a budget for the next 12 months, alarms for bad batches and, given a
    previous close, the reasons why the liability has moved.

    Parameters
    ----------
    sales : path, list of paths, data frame or mapping
        The sales, with a row for each unit or for each period's total. Give a pandas or Polars
        frame, a mapping of names to arrays, a file, a folder, a pattern such as ``"sales-*.csv"``,
        or a list of files. It may instead be a settings file (.toml), whose keys the other
        arguments override.
    claims : path, list of paths, data frame or mapping, optional
        The claims, in any of the same forms. Each needs a date of repair, and a serial number or a
        date of sale. Leave it out if `sales` is a settings file, or a workbook with both tables.
    warranty : str, optional
        The length of the cover with its unit, such as "24 months". It is needed unless the settings
        file gives it, or `warranty_column` gives each unit's cover.
    as_of : str or date, optional
        The closing date, such as "2025-06-30". Later sales, and claims that were reported later,
        are set aside. It is needed unless the settings file gives it.
    since : str or date, optional
        The previous closing date, which adds the roll-forward and the backtest. The opening balance
        is computed again from today's files. By default there is no roll-forward.
    usage_limit : float, optional
        The mileage at which the cover also ends, in the unit of the claims' mileage. By default
        there is no limit.
    group : str or sequence of str, optional
        One or more columns of the sales, such as the model, whose values each get separate rates. A
        column that only the claims have splits the costs. By default the fleet is one group.
    cost : float, optional
        The amount of a claim that has no amount. If the claims have no amounts at all, each counts
        as 1 by default.
    discount_rate : float, default 0
        The continuous rate per year at which payments after the closing date are discounted, from
        -0.5 to 0.5. 5% is 0.05.
    inflation : float, default 0
        The continuous rate per year at which amounts rise after the closing date, from -0.5 to 0.5.
    level : float, default 0.95
        The chance that the bounds hold what is really paid.
    currency : str, optional
        The currency of the result, such as "EUR". `exchange` converts the other currencies to it.
        The default is the currency of the claims, if they name one.
    history : bool, optional
        Whether to backtest the model on up to 8 earlier quarter-ends, as is done by default. That
        takes several times as long as the close itself.
    previous : path, optional
        The saved close (.json) of the previous period. It takes the place of `since`, and makes the
        opening balance the figure that was booked.
    adjustments : sequence of dict, optional
        Amounts that your judgement adds to the liability; by default none. Each has an `amount`,
        which may be negative, a `reason`, and optionally a `part`.
    fixes : sequence of dict, optional
        Changes of design whose effect on the rate of claims is to be measured; by default none.
        Each has a `part`, and the date `built_from` of the first changed units.
    planned_sales : float or sequence of float, optional
        The units to be sold in each coming month, for the budget. One number serves for all 12
        months. By default the budget covers only the units already sold.
    out : path or sequence of paths, optional
        The files to write: a page (.html), a workbook (.xlsx) or a saved close (.json). By default
        nothing is written.
    **reading
        Options that say what the tables' columns and rows mean. The usual headers are recognised
        without them. An option for a column takes its header, or "none" if there is no such column.

        - Columns of either table: `serial`, `sold`, `count` and `status`. If the tables' headers
          differ, give both, as in "SN,Device".
        - Columns of the sales: `shipped`, `built`, and `warranty_column` for each unit's cover.
        - Columns of the claims: `claim` (its number), `repaired`, `reported`, `part`, `amount`,
          `mileage`, `currency_column`, `line_type` and `campaign`.
        - `rejected` and `pending`: further statuses that mean rejected, or not yet decided.
        - `exchange`: the worth of one unit of each other currency, such as ``{"SEK": 0.09}``.
        - `part_warranty`: longer covers for some parts, such as ``{"Motor": "36 months"}``.
        - `campaigns`: the recalls to provide for, by code. Each has its first and last date
          `built`, its `take_up` from 0 to 1, and optionally the `cost` of a repair.
        - `prior`: for a young product, the claims per unit that you expect within the cover, and
          the two ends of a 95% range, such as ``[0.3, 0.2, 0.45]``.
        - `sales_sheet`, `claims_sheet`, `date_order`, `decimal` and `encoding`: how to read a file
          that leaves doubt.

    Returns
    -------
    Accrual
        The liability with its bounds and breakdowns, the budget, the alarms, and the reconciliation
        of the rows that were read.

    Raises
    ------
    InputError
        If an option is invalid, or a table cannot be read.
    NoAnswerError
        If the data cannot support an estimate, as when there is no claim by the closing date.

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
        passed = {k: x for k, x in options.items() if not (x is None or isinstance(x, _Default))}
        settings = read_settings(Path(str(sales)))
        left_out = {"plot", "plot_kind"} | (OPENINGS if OPENINGS & passed.keys() else set())
        settings = {key: x for key, x in settings.items() if key not in left_out}
        options |= settings | passed | {"sales": settings["sales"]}
    # These modules import Polars, which would slow the start of every other command.
    from warrantykit.field.books.options import Exports
    from warrantykit.field.tables.reading import options_for

    from .closing import close

    sources = options.pop("sales"), options.pop("claims")
    reading = {
        key: options.pop(key) for key in [*options] if key not in (accrue.__kwdefaults__ or ())
    }
    return close(sources, options, options_for(accrue, Exports, reading))
