"""The monthly close: what is owed on the units in the field, and whether a batch is going wrong."""

import os
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.files import check_destination, replacing
from warrantykit.field.tables.archives import files_of

from .result import Accrual
from .settings import is_settings, read_settings

FORMATS = (".html", ".htm", ".xlsx")
_rate = checks.number("a rate per year from -0.5 to 0.5; 5% is 0.05", lambda x: abs(x) <= 0.5)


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
    out: str | os.PathLike[str] | None = None,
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
    out
        A page (.html) or a workbook (.xlsx) to write.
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
        **{"history": history, **reading},
    }
    if is_settings(sales):
        given = {k: x for k, x in options.items() if not (x is None or isinstance(x, _Default))}
        settings = read_settings(Path(str(sales)))
        settings = {key: x for key, x in settings.items() if key not in ("plot", "plot_kind")}
        options |= settings | given | {"sales": settings["sales"]}
    return _close(options)


def _close(options: dict[str, Any]) -> Accrual:
    # Polars would slow the start of other commands.
    from warrantykit.field.books.ledger import read_ledger
    from warrantykit.field.books.options import Exports, read_request
    from warrantykit.field.liability.payments import Basis
    from warrantykit.field.tables.reading import options_for

    from .assembling import assemble

    sources, out = (options.pop("sales"), options.pop("claims")), options.pop("out")
    reading = {key: x for key, x in options.items() if key not in (accrue.__kwdefaults__ or ())}
    exports = options_for(accrue, Exports, reading)
    if out is not None:
        check_destination(Path(out), FORMATS, [file for x in sources for file in files_of(x)])
    if not isinstance(group := options["group"], str | None):
        group = options["group"] = (
            ",".join(map(str, group)) if isinstance(group, Sequence) else str(group)
        )
    cover, currency = ("warranty", options["warranty"]), options["currency"]
    request = read_request(
        exports, options["as_of"], cover, options["usage_limit"], options["cost"]
    )
    request = request._replace(group=group, currency=None if currency is None else str(currency))
    opening = None if options["since"] is None else exports.day("since", options["since"])
    if opening is not None and opening >= request.closing:
        raise InputError("since is the previous closing date, so it must be before as_of")
    basis = Basis(
        *(checks.option(key, _rate, options[key]) + 0.0 for key in ("inflation", "discount_rate"))
    )
    level = checks.check_level(options["level"])
    if not isinstance(history := options["history"], bool | None):
        raise InputError(f"history must be true or false, not {history!r:.60}")
    ledger = read_ledger(sources, exports, request)
    result = assemble(ledger, request, basis, level, opening, history is not False)
    result = replace(
        result, warranty=_cover_in_words(options["warranty"], ledger.read_as, exports.part_warranty)
    )
    if out is None:
        return result
    _write(result, Path(out), sources, options)
    return replace(result, file=os.fspath(out))


def _cover_in_words(
    warranty: str | None, read_as: dict[str, dict[str, str]], by_part: object
) -> str:
    column = read_as["sales"].get("warranty_column")
    words = f"by {column!r}" if column else str(warranty).strip()
    return f"{words}, or longer for some parts" if by_part else words


def _write(
    result: Accrual, path: Path, sources: tuple[object, ...], options: dict[str, Any]
) -> None:
    if path.suffix.lower() == ".xlsx":
        from .workbook import as_workbook

        content = as_workbook(result)
    else:
        from .page import as_page

        content = as_page(result, sources, options).encode()
    with replacing(path) as temporary:
        temporary.write_bytes(content)
