"""The monthly close: what is owed on the units in the field, and whether a batch is going wrong."""

import os
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.files import check_destination, replacing

from .result import Accrual

FORMATS = (".html", ".htm", ".xlsx")
_rate = checks.number("a rate per year from -0.5 to 0.5; 5% is 0.05", lambda x: abs(x) <= 0.5)


def accrue(
    sales: object,
    claims: object = None,
    *,
    warranty: str,
    as_of: str | date,
    since: str | date | None = None,
    usage_limit: float | None = None,
    group: str | None = None,
    cost: float | None = None,
    discount_rate: float = 0.0,
    inflation: float = 0.0,
    level: float = 0.95,
    currency: str | None = None,
    out: str | os.PathLike[str] | None = None,
    **reading: Any,
) -> Accrual:
    """The expected cost of all the claims, on the units sold by `as_of`, that are not yet on file.

    `sales` and `claims` are files or frames; one workbook may hold both. `warranty` is a time such
    as "24 months". `since` adds the roll-forward and the backtest from that date. `group` names a
    column of the sales, whose values are fitted apart. `cost` stands for a missing amount. The two
    rates are continuous, per year. `out` is a page (.html) or a workbook (.xlsx) to write.
    """
    # Polars would slow the start of other commands.
    from warrantykit.field.books.ledger import read_ledger
    from warrantykit.field.books.options import Exports, read_request
    from warrantykit.field.liability.payments import Basis
    from warrantykit.field.tables.reading import options_for

    from .assembling import assemble

    exports = options_for(accrue, Exports, reading)
    files = [os.fspath(x) for x in (sales, claims) if isinstance(x, str | os.PathLike)]
    if out is not None:
        check_destination(Path(out), FORMATS, files)
    request = read_request(exports, as_of, ("warranty", warranty), usage_limit, cost)
    request = request._replace(group=group)
    opening = None if since is None else exports.day("since", since)
    if opening is not None and opening >= request.closing:
        raise InputError("since is the previous closing date, so it must be before as_of")
    basis = Basis(
        inflation=checks.option("inflation", _rate, inflation),
        discount_rate=checks.option("discount_rate", _rate, discount_rate),
    )
    level = checks.check_level(level)
    ledger = read_ledger((sales, claims), exports, request)
    result = assemble(ledger, request, basis, level, opening)
    label = result.currency if currency is None else str(currency)
    result = replace(result, warranty=warranty.strip(), currency=label)
    if out is None:
        return result
    given = {"since": since, "usage_limit": usage_limit, "group": group, "cost": cost}
    _write(result, Path(out), files, given | {"currency": currency} | reading)
    return replace(result, file=os.fspath(out))


def _write(result: Accrual, path: Path, files: list[str], options: dict[str, Any]) -> None:
    if path.suffix.lower() == ".xlsx":
        from .workbook import as_workbook

        content = as_workbook(result)
    else:
        from .page import as_page

        content = as_page(result, files, options).encode()
    with replacing(path) as temporary:
        temporary.write_bytes(content)
