"""Tell which columns of a catalogue are paths, which are labels, and which are mistakes."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from warrantykit.common.errors import InputError
from warrantykit.common.keys import PARAMETERS

SECTIONS = ("product", "warranty", "lemon", "servicing", "extended", "maintenance", "customer")
NEARLY_THE_SAME = 0.93  # "waranty_length" is, but "product_date" is not product.rate


def find_paths(names: Sequence[str], settable: Mapping[str, bool]) -> dict[str, str]:
    """Returns the path of each column that has one. `settable` says which paths have entries."""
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
    """Returns whether a name is enough like a path to tell a header from a title."""
    return bool(
        re.fullmatch(rf"({'|'.join(SECTIONS)}|parameters|rules)\.[\w.-]+|time_unit", name.lower())
    )


def _words(name: str) -> str:
    return re.sub(r"[\W_]+", " ", name.lower()).strip()


def _meant(name: str, known: list[str]) -> str | None:
    """Returns the path that a name seems to be a try at."""
    if ";" in name or "\t" in name:  # a whole header, with another separator
        return None
    if PARAMETERS + name in known:
        return PARAMETERS + name
    cutoff = NEARLY_THE_SAME
    if "." in name:
        if ends := [path for path in known if path.endswith(f".{name.lower()}")]:
            return ends[0]
        section, _, rest = name.lower().partition(".")
        sections = [*SECTIONS, *("parameters" for path in known if path.startswith(PARAMETERS))]
        cutoff = 0 if rest and get_close_matches(section, sections, 1, 0.8) else 0.85
    spelt = {_words(path): path for path in known}
    nearest = get_close_matches(_words(name), spelt, 1, cutoff)
    return spelt[nearest[0]] if nearest else None
