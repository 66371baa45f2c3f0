"""Tells which columns of a catalogue set paths, which are labels, and which are misspelt paths."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from warrantykit.common.errors import InputError
from warrantykit.common.keys import PARAMETERS

SECTIONS = ("product", "warranty", "lemon", "servicing", "extended", "maintenance", "customer")
# The similarity, by difflib's ratio, from which a column's name counts as a misspelt path. At this
# value "waranty_length" is taken for warranty.length, but "product_date" not for product.rate.
NEARLY_THE_SAME = 0.93


def find_paths(names: Sequence[str], settable: Mapping[str, bool]) -> dict[str, str]:
    """Returns the path that each column sets, by the column's name. Other columns are left out.

    `settable` maps each known path to whether it has entries that a column may set, as
    `product.rate.2` does. Raises an `InputError` if a name is nearly a path, if two columns set one
    path, or if no column sets any.
    """
    known = list(settable)
    entries = tuple(f"{path}." for path, has_entries in settable.items() if has_entries)
    spelt = {path.lower(): path for path in known} | {path: path for path in known}
    paths: dict[str, str] = {}
    for name in names:
        path = spelt.get(name) or spelt.get(name.lower(), name)
        if path in paths.values():
            raise InputError(f"has 2 columns for {path}; keep one")
        if path not in known and path.lower().startswith(entries):
            path = path.lower()
        if path in known or path.startswith(entries):
            paths[name] = path
        elif meant := _meant(path, known):
            raise InputError(
                f"the column {name!r:.80} is not a known path; did you mean {meant!r}? "
                "If it is a label, give it a name less like a path"
            )
    if not paths:
        example = "warranty.length" if "warranty.length" in known else known[0]
        raise InputError(f"no column is named by a path, such as {example}; check the header")
    return paths


def resembles_path(name: str) -> bool:
    """Returns whether a cell looks like a path, which tells a table's header row from a title."""
    return bool(
        re.fullmatch(rf"({'|'.join(SECTIONS)}|parameters|rules)\.[\w.-]+|time_unit", name.lower())
    )


def _words(name: str) -> str:
    """Returns a name in lower case, with single spaces in place of its punctuation."""
    return re.sub(r"[\W_]+", " ", name.lower()).strip()


def _meant(name: str, known: list[str]) -> str | None:
    """Returns the known path of which a column's name seems to be a misspelling, or None."""
    if ";" in name or "\t" in name:  # a whole header row, read with the wrong separator
        return None
    if PARAMETERS + name in known:
        return PARAMETERS + name
    cutoff = NEARLY_THE_SAME
    if "." in name:
        if ends := [path for path in known if path.endswith(f".{name.lower()}")]:
            return ends[0]
        section, _, key = name.lower().partition(".")
        sections = [*SECTIONS, *("parameters" for path in known if path.startswith(PARAMETERS))]
        cutoff = 0 if key and get_close_matches(section, sections, 1, 0.8) else 0.85
    spelt = {_words(path): path for path in known}
    nearest = get_close_matches(_words(name), spelt, 1, cutoff)
    return spelt[nearest[0]] if nearest else None
