"""Tell which columns of a catalogue are paths, which are labels, and which are mistakes."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from pydantic import BaseModel

from warrantykit.common.errors import InputError
from warrantykit.scenario.fleet import fleet_of, with_parts
from warrantykit.scenario.keys import is_per_state, tables_in
from warrantykit.scenario.schema import Failure, Scenario

WITH_ENTRIES = {"wear", "start", "state", "induces", "repairs_allowed"}
SECTIONS = ("product", "warranty", "lemon", "servicing", "extended", "customer")
NEARLY_THE_SAME = 0.93  # "waranty_length" is, but "product_date" is not product.rate


def find_paths(names: Sequence[str], base: Scenario) -> dict[str, str]:
    """The path of each column that has one.

    Undotted names such as "product" and "title" are labels, except for time_unit: it sets a price.
    """
    known = [path for path in _paths(Scenario, "") if "." in path or path == "time_unit"]
    for mode in with_parts(base, fleet_of(base)).product.failures or ():
        known += _paths(Failure, f"product.failures.{mode}.")
    entries = tuple(
        f"{path}."
        for path in known
        if is_per_state(path) or path.rpartition(".")[2] in WITH_ENTRIES
    )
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
        raise InputError("no column is named by a path, such as warranty.length; check the header")
    return paths


def resembles_path(name: str) -> bool:
    """Enough to tell a header from a title."""
    return bool(re.fullmatch(rf"({'|'.join(SECTIONS)})\.[\w.-]+|time_unit", name.lower()))


def _paths(section: type[BaseModel], prefix: str) -> Iterator[str]:
    for key, field in section.model_fields.items():
        yield prefix + key
        if key != "failures":  # each mode's paths come from the scenario
            for table in tables_in(field):
                yield from _paths(table, f"{prefix}{key}.")


def _words(name: str) -> str:
    return re.sub(r"[\W_]+", " ", name.lower()).strip()


def _meant(name: str, known: list[str]) -> str | None:
    """The path that a name seems to be a try at."""
    if ";" in name or "\t" in name:  # a whole header, with another separator
        return None
    cutoff = NEARLY_THE_SAME
    if "." in name:
        if ends := [path for path in known if path.endswith(f".{name.lower()}")]:
            return ends[0]
        section, _, rest = name.lower().partition(".")
        cutoff = 0 if rest and get_close_matches(section, SECTIONS, 1, 0.8) else 0.85
    spelt = {_words(path): path for path in known}
    nearest = get_close_matches(_words(name), spelt, 1, cutoff)
    return spelt[nearest[0]] if nearest else None
