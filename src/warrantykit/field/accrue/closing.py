"""Runs one close: checks the options, reads the tables, computes the result and writes the
files.
"""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.files import check_destination, replacing
from warrantykit.common.months import day_name
from warrantykit.field.books.ledger import Ledger, read_ledger
from warrantykit.field.books.options import Exports, Request, read_request
from warrantykit.field.liability.payments import Basis
from warrantykit.field.tables.archives import files_of

from .assembling import assemble
from .judgement import read_judgement
from .provenance import Provenance, as_plain
from .result import Accrual
from .rolling import Opening
from .saving import as_saved, read_saved

FORMATS = ".html", ".htm", ".xlsx", ".json"
# The roll-forward counts a change in these settings, or in the inflation or the discount rate, as a
# change of assumptions. The other settings only say how to read the files.
TERMS = "warranty", "usage_limit", "group", "cost"
TERMS_OF_EXPORTS = "warranty_column", "part_warranty", "campaigns", "exchange", "prior"
_rate = checks.number("a rate per year from -0.5 to 0.5; 5% is 0.05", lambda x: abs(x) <= 0.5)

Sources = tuple[object, object]  # the sales and the claims


def close(sources: Sources, options: dict[str, Any], exports: Exports) -> Accrual:
    """Returns the result of a close, and writes any files that the option `out` names.

    `options` holds the named arguments of `accrue`, and `exports` holds the options for reading the
    two tables.
    """
    if not isinstance(group := options["group"], str | None):
        options["group"] = ",".join(map(str, group)) if isinstance(group, Sequence) else str(group)
    request, judgement = _request(options, exports), read_judgement(options, exports)
    opening = _opening(sources, options, exports, request)
    outs = _destinations(
        options["out"], [x for y in (*sources, options["previous"]) for x in files_of(y)]
    )
    basis = Basis(
        *(checks.option(key, _rate, options[key]) + 0.0 for key in ("inflation", "discount_rate"))
    )
    level = checks.check_level(options["level"])
    if not isinstance(history := options["history"], bool | None):
        raise InputError(f"history must be true or false, not {history!r:.60}")
    ledger = read_ledger(sources, exports, request)
    if opening and (saved := opening.saved) and saved.currency != ledger.claims.currency:
        raise InputError(
            f"{saved.name} is in {saved.currency or 'no named currency'!r:.40}, and this close in "
            f"{ledger.claims.currency or 'no named currency'!r:.40}; give both the same currency"
        )
    result = assemble(ledger, request, basis, level, opening, judgement, history is not False)
    result = replace(result, warranty=_cover_in_words(options["warranty"], ledger, exports))
    if not outs:
        return result
    all_options = (
        options | vars(exports) | judgement._asdict() | {"as_of": result.as_of, "out": outs}
    )
    _write(result, outs, Provenance.of(sources, all_options))
    return replace(result, file=outs[0], files=outs)


def _request(options: dict[str, Any], exports: Exports) -> Request:
    """Returns the checked closing date, terms of cover, grouping and currency of a close."""
    cover, currency = ("warranty", options["warranty"]), options["currency"]
    request = read_request(
        exports, options["as_of"], cover, options["usage_limit"], options["cost"]
    )
    return request._replace(
        group=options["group"], currency=None if currency is None else str(currency)
    )


def _opening(
    sources: Sources, options: dict[str, Any], exports: Exports, request: Request
) -> Opening | None:
    """Returns the previous close that `since` or `previous` gives, or None if neither is given.

    Raises an `InputError` if both are given, or if the previous close is not before this one.
    """
    if options["previous"] is None:
        day = None if options["since"] is None else exports.day("since", options["since"])
        if day is not None and day >= request.closing:
            raise InputError("since is the previous closing date, so it must be before as_of")
        return None if day is None else Opening(day)
    if options["since"] is not None:
        raise InputError("previous takes the place of since; give only one of them")
    if (saved := read_saved(options["previous"])).day >= request.closing:
        raise InputError(
            f"previous: {saved.name} is the close of {day_name(saved.day)}, which is not before "
            "as_of; give an earlier close, or a later as_of"
        )
    terms, export_terms = ({k: saved.settings.get(k) for k in x} for x in (TERMS, TERMS_OF_EXPORTS))

    def reread() -> tuple[Ledger, Request]:
        """Reads today's files under the assumptions of the saved close."""
        earlier = replace(exports, **export_terms)
        request = _request(options | terms, earlier)
        return read_ledger(sources, earlier, request), request

    today = options | vars(exports)
    is_same = all(as_plain(today[key]) == x for key, x in (terms | export_terms).items())
    return Opening(saved.day, saved, None if is_same else reread)


def _destinations(out: Any, inputs: list[Path]) -> list[str]:
    """Returns the distinct paths that the option `out` names, once each is known to be writable.

    A path is refused if its format is unknown, or if it would overwrite one of the `inputs`.
    """
    paths = [] if out is None else out if isinstance(out, list | tuple) else [out]
    for path in paths:
        if not isinstance(path, str | os.PathLike):
            raise InputError(f"out must be a path or a list of paths, not {path!r:.60}")
        check_destination(Path(path), FORMATS, inputs)
    return [*dict.fromkeys(map(os.fspath, paths))]


def _cover_in_words(warranty: str | None, ledger: Ledger, exports: Exports) -> str:
    """Returns the length of the cover as text for the result, such as "24 months"."""
    column = ledger.read_as["sales"].get("warranty_column")
    words = f"by {column!r}" if column else str(warranty).strip()
    return f"{words}, or longer for some parts" if exports.part_warranty else words


def _write(result: Accrual, paths: list[str], provenance: Provenance) -> None:
    """Writes the result to each path, in the format that the path's suffix names.

    All the contents are made before any file is stored, so a failure to make one changes no file.
    """
    contents = {Path(x): _content(result, Path(x).suffix.lower(), provenance) for x in paths}
    for path, content in contents.items():
        with replacing(path) as temporary:
            temporary.write_bytes(content)


def _content(result: Accrual, suffix: str, provenance: Provenance) -> bytes:
    """Returns the bytes of a saved close (.json), a workbook (.xlsx) or otherwise an HTML page."""
    if suffix == ".json":
        text = as_saved(result.to_dict(), result._position, provenance.settings, provenance.files)
        return text.encode(errors="replace")
    if suffix == ".xlsx":
        from .workbook import as_workbook

        return as_workbook(result, provenance)
    from .page import as_page

    return as_page(result, provenance).encode()
