"""Tell failures from survivors, and never guess."""

import re

import numpy as np
from numpy.typing import NDArray

from .roles import CENSORING, usual_role
from .table import Table
from .words import MISSING, header_key, listed, option, tidy

RUNNING, FAILED, START, UNKNOWN = range(4)
FAILURES = {
    *("f", "fail", "failed", "failure", "repair", "repaired", "report", "action", "event"),
    *("returned", "return", "claim", "claimed", "broken", "dead", "replaced", "replacement"),
}
SURVIVORS = {
    *("s", "c", "censored", "censor", "right censored", "suspended", "suspension", "running"),
    *("end", "survived", "survivor", "working", "ok", "alive", "active", "in service"),
    *("not failed", "no failure", "unfailed", "still running", "operating"),
}
YES = {"1", "yes", "y", "true", "wahr", "vrai", "verdadero", "ja"}
NO = {"0", "no", "n", "false", "falsch", "faux", "falso", "nein"}
HINTS = "status|censor|suspen|surviv|event|failed|running|returned"
FEW_VALUES = 3


def read_statuses(table: Table, name: str) -> NDArray[np.int8]:
    """RUNNING, FAILED or START for each row."""
    reading, cells = table.reading, table.columns[name]
    inverted = bool(re.fullmatch(CENSORING, header_key(name)))
    if table.is_numeric(name) and not inverted and reading.failed is reading.running is None:
        failed = cells if cells.dtype == bool else cells == 1
        if failed is cells or np.count_nonzero(failed) + np.count_nonzero(cells == 0) == len(cells):
            table.notes["status"] = f"{name} (failed: 1; running: 0)"
            return failed.view(np.int8)
    spellings, places = table.distinct(name)
    words = [_word(spelling) for spelling in spellings]
    meanings = _meanings(table, name, set(words), inverted)
    statuses = np.array([meanings.get(word, UNKNOWN) for word in words], dtype=np.int8)[places]
    table.refuse(
        statuses == UNKNOWN,
        name,
        "is not a known status. Use 1 for a failure and 0 for a unit still running, or give your "
        f"word in {option('failed')} or {option('running')}",
    )
    kinds = {"failed": FAILED, "running": RUNNING, "start": START}
    used = {kind: sorted({x for x in words if meanings[x] == code}) for kind, code in kinds.items()}
    shown = "; ".join(
        f"{kind}: {', '.join(x or 'empty' for x in used[kind])}" for kind in used if used[kind]
    )
    table.notes["status"] = f"{name} ({shown})"
    return statuses


def _word(spelling: object) -> str:
    word = re.sub(r"^(\d+)[.,]0*$", r"\1", tidy(str(spelling)))
    return "" if word in (*MISSING, "empty") else re.sub(r"(?<=\w)[_-]", " ", word)


def _meanings(table: Table, name: str, words: set[str], inverted: bool) -> dict[str, int]:
    failed, running = (
        set() if given is None else {_word(given), *map(_word, str(given).split(","))}
        for given in (table.reading.failed, table.reading.running)
    )
    if both := failed & running:
        raise table.error(f"{option('failed')} and {option('running')} both have {min(both)!r}")
    yes, no = (YES | {"t"}, NO | {"f"}) if "t" in words else (YES, NO)  # F is then false
    if failed & no or running & yes:
        inverted = True
    elif failed & yes or running & no:
        inverted = False
    elif inverted and words & {"0", "1"}:  # programs differ on what 1 means under this header
        raise table.error(
            f"in the column {name!r:.60}, 1 may mean still running or, as elsewhere, failed; "
            f"set {option('failed')} to the value that marks a failure, 0 or 1"
        )
    if inverted:
        yes, no = no, yes
    meanings = {"start": START}
    # Later groups win, so that the options overrule the usual words.
    for group in ((FAILURES, SURVIVORS), (yes, no), (failed, running)):
        meanings |= dict.fromkeys(group[0], FAILED) | dict.fromkeys(group[1], RUNNING)
    return meanings


def find_status(table: Table, roles: dict[str, str]) -> str | None:
    """A column under any header that spells out both failures and survivors, and nothing else."""
    if table.reading.status is not None or "status" in roles or not roles.keys() & {"time", "gap"}:
        return None
    found = []
    for name in table.columns:
        if name not in roles.values() and not table.is_numeric(name):
            words = set(map(_word, table.distinct(name)[0][:20]))
            spelt = {word for word in words if len(word) > 1}  # C and F may be any category
            if spelt & FAILURES and spelt & SURVIVORS and words <= {*FAILURES, *SURVIVORS, "start"}:
                found.append(name)
    return found[0] if len(found) == 1 else None


def check_all_failed(table: Table, roles: dict[str, str]) -> None:
    """Taking survivors for failures would give a wrong cost without a sign."""
    reading = table.reading
    if reading.status is None:
        unread = [name for name in table.columns if name not in roles.values()]
        suspects = [name for name in unread if _may_be_status(table, name)]
        if suspects or reading.failed is not None or reading.running is not None:
            raise table.error(
                "no column is known to tell failures from survivors"
                + f", but {listed(suspects)} may" * bool(suspects)
                + f"; set {option('status')} to that column, or to none if every row is a failure"
            )
    table.notes["status"] = "none, so every row is a failure"


def _may_be_status(table: Table, name: str) -> bool:
    if re.search(HINTS, header_key(name)):
        return True
    if usual_role(name) == "unit":
        return False
    cells = table.columns[name]
    if table.is_numeric(name) and len(np.unique(cells[:1000])) > FEW_VALUES:
        return bool(np.isnan(cells).any())
    words = {"" if word in MISSING else word for word in table.distinct(name)[0]}
    if words <= FAILURES or words == {""}:
        return False
    if len(words) == 1:
        return bool(words & (SURVIVORS | NO))
    # A column that is partly empty, such as a failure's cause, may mark the survivors too.
    few = len(words) <= FEW_VALUES and (len(words) < len(table) or words <= YES | NO | FAILURES)
    return few or "" in words or bool(words & SURVIVORS)
