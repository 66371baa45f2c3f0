"""The `cache` command, which shows and clears the cache of compiled formulas."""

import json
from typing import Annotated

import typer

from warrantykit.common.errors import InputError

from .options import Json


def cache(
    clear: Annotated[
        bool, typer.Option("--clear", help="Remove every compiled formula from the cache.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Show where compiled formulas are kept, or clear them."""
    from warrantykit.codegen import cache as modules

    try:
        if clear:
            modules.clear()
        entries = modules.entries()
        size = sum(file.stat().st_size for entry in entries for file in entry.rglob("*"))
    except OSError as error:
        raise InputError(f"{modules.folder()}: {error.strerror}; check its permissions") from None
    if as_json:
        print(json.dumps({"folder": str(modules.folder()), "entries": len(entries), "bytes": size}))
    else:
        print(f"{modules.folder()}: {len(entries)} entries, {size / 1e6:.1f} MB")
