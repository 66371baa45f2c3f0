"""Reads a column of statuses, to tell failures from survivors, and cautions where that is a guess.

A flag is a status such as 1, 0, yes or no, whose meaning depends on the column's header.
"""

import re

import numpy as np
from numpy.typing import NDArray

from .headers import CENSORING, is_headed, mentions, usual_role
from .table import DataTable
from .words import MISSING, listed, option, tidy

# LEFT is a failure at some time before the age, and INTERVAL one between two ages.
RUNNING, FAILED, START, LEFT, INTERVAL, UNKNOWN = range(6)
KINDS = {
    FAILED: "failed",
    LEFT: "failed earlier",
    INTERVAL: "failed within an interval",
    RUNNING: "running",
    START: "start",
}
FAILURES = {
    *("f", "fail", "failed", "failure", "repair", "repaired", "report", "action", "event"),
    *("returned", "return", "claim", "claimed", "broken", "dead", "replaced", "replacement"),
    *("exact", "exact failure", "observed", "uncensored"),
}
SURVIVORS = {
    *("s", "c", "censored", "censor", "right censored", "suspended", "suspension", "running"),
    *("end", "survived", "survivor", "working", "ok", "alive", "active", "in service"),
    *("not failed", "no failure", "unfailed", "still running", "operating"),
}
CENSORED = {
    **dict.fromkeys(("left", "left censored", "leftcensored"), LEFT),
    **dict.fromkeys(("interval", "interval censored", "intervalcensored"), INTERVAL),
    **dict.fromkeys(("right", "rightcensored"), RUNNING),
}
# R without L may mean a repair or a return, and not right-censored.
INITIALS = {"l": LEFT, "i": INTERVAL, "r": RUNNING}  # used only if L and R both occur
HISTORY = {"s": START, "f": FAILED, "e": RUNNING}  # start, failure and end, as ReliaSoft has them
YES = {"1", "yes", "y", "true", "wahr", "vrai", "verdadero", "ja"}
NO = {"0", "no", "n", "false", "falsch", "faux", "falso", "nein"}
# Words within a header that suggest a column of statuses.
HINTS = "status|censor|suspen|surviv|event|failed|running|returned"
SAYS_FAILED = (  # a header under which 1 and yes are failures
    "^(?!no|un(?!it)|.*(cens|suspen|surviv|run))"
    ".*(fail|event|status|state|outcome|dead|death|broke|return|claim|repair)"
)
FEW_VALUES = 3  # a column with up to this many distinct values may hold statuses

Statuses = NDArray[np.int8]


def read_statuses(table: DataTable, name: str) -> Statuses:
    """Returns the status code of each row, one of the keys of `KINDS`, from the column `name`.

    Notes how each word was read, and raises an `InputError` for a word that is not known.
    """
    cells = table.columns[name]
    is_plain = not any(_declared_words(table, name)) and mentions(name, SAYS_FAILED)
    if table.is_numeric(name) and is_plain:
        failed = cells if cells.dtype == bool else cells == 1
        if failed is cells or np.count_nonzero(failed) + np.count_nonzero(cells == 0) == len(cells):
            table.notes["status"] = f"{name} (failed: 1; running: 0)"
            return failed.view(np.int8)
    words, places = _words(table, name)
    meanings = _meanings(table, name, set(words))
    statuses = np.array([meanings.get(word, UNKNOWN) for word in words], dtype=np.int8)[places]
    table.refuse(
        statuses == UNKNOWN,
        name,
        f"is not a known status. The column holds {listed(sorted(set(words)))}; list those that "
        f"mean a failure at the row's age in {option('failed')}, and those that mean still running "
        f"in {option('running')}, with the word empty for an empty cell. For a failure at some "
        "earlier age, write Left",
    )
    _check_flags(table, name, {word: meanings[word] for word in words})
    words_by_kind = {
        kind: sorted({x for x in words if meanings[x] == code}) for code, kind in KINDS.items()
    }
    shown = "; ".join(
        f"{kind}: {', '.join(x or 'empty' for x in words_by_kind[kind])}"
        for kind in words_by_kind
        if words_by_kind[kind]
    )
    table.notes["status"] = f"{name} ({shown})"
    return statuses


def holds_statuses(table: DataTable, name: str) -> bool:
    """Returns whether every cell of a column is a usual status, or one that the user has
    declared.
    """
    known = {*FAILURES, *SURVIVORS, *CENSORED, *YES, *NO, "t", "start"}
    return set(_words(table, name)[0]) <= known.union(*_declared_words(table, name))


def spelt_as_failures(table: DataTable, name: str) -> NDArray[np.bool_]:
    """Returns a mask of the rows that hold a whole word for a failure, such as Failed but not F.

    The column's other cells may hold anything.
    """
    words, places = _words(table, name)
    return np.array([len(word) > 1 and word in FAILURES for word in words])[places]


def _words(table: DataTable, name: str) -> tuple[list[str], NDArray[np.intp]]:
    """Returns a column's distinct cells as status words, and the index of each row's word."""
    spellings, places = table.distinct(name)
    return [_word(spelling) for spelling in spellings], places


def _word(spelling: object) -> str:
    """Returns a status in its standard spelling: "Right_Censored" is "right censored", and 1.0 is
    "1".

    An empty cell, or a word that stands for one, gives ''.
    """
    word = re.sub(r"^(-?\d+)[.,]0*$", r"\1", tidy(str(spelling)))
    return "" if word in (*MISSING, "empty") else re.sub(r"(?<=\w)[_-]", " ", word)


def _declared_words(table: DataTable, name: str) -> list[set[str]]:
    """Returns 2 sets: the words that the user declares to mean failed, and to mean still running.

    They come from the options `failed` and `running` or, if neither is set, from a key in the
    header `name`, as in "Status (1 = failed)".
    """
    if table.reading.failed is table.reading.running is None:
        pairs = [[*map(_word, x)] for x in re.findall(r"(\w[\w -]*?) *[=:] *(\w[\w -]*)", name)]
        codes = [(a, b) for pair in pairs for a, b in (pair, pair[::-1]) if a in YES | NO]
        return [{a for a, b in codes if b in words} for words in (FAILURES, SURVIVORS)]
    return [
        set() if setting is None else {_word(setting), *map(_word, str(setting).split(","))}
        for setting in (table.reading.failed, table.reading.running)
    ]


def _meanings(table: DataTable, name: str, words: set[str]) -> dict[str, int]:
    """Returns the status code of every word that is known in the column `name`.

    `words` holds the column's distinct words, which settle letters such as F, R and S. Raises an
    `InputError` if the options contradict each other, or if 0 and 1 stand under a header such as
    Censored and nothing says which is a failure.
    """
    failed, running = _declared_words(table, name)
    if both := failed & running:
        raise table.error(
            f"{option('failed')} and {option('running')} both have {min(both)!r}, "
            "but a status can mean only one of the two; remove it from one option"
        )
    yes, no = (YES | {"t"}, NO | {"f"}) if "t" in words else (YES, NO)  # F is then false
    inverted = is_headed(name, CENSORING)
    if failed & no or running & yes:
        inverted = True
    elif failed & yes or running & no:
        inverted = False
    elif words == {"1", "2"} and failed == {"2"}:  # as R's package survival codes them
        inverted = True
    elif inverted and words & {"0", "1"}:  # programs differ on what 1 means under this header
        raise table.error(
            f"in the column {name!r:.60}, 1 may mean still running or, as elsewhere, failed; "
            f"set {option('failed')} to the value that marks a failure, 0 or 1"
        )
    if inverted:
        yes, no = no, yes
    censored = CENSORED | (INITIALS if {"l", "r"} <= words else {})
    if "0" in failed and "1" not in failed:  # SurPyval's codes
        censored["-1"] = LEFT
    meanings = {"start": START} | censored
    is_history = words == HISTORY.keys() and "s" not in failed | running
    # Later groups win, so that the options overrule the usual words. Left stays an earlier failure.
    exact = {word for word in failed if censored.get(word) not in (LEFT, INTERVAL)}
    for group in ((FAILURES, SURVIVORS), (yes, no), (exact, running)):
        meanings |= dict.fromkeys(group[0], FAILED) | dict.fromkeys(group[1], RUNNING)
    return meanings | HISTORY if is_history else meanings


def _check_flags(table: DataTable, name: str, meanings: dict[str, int]) -> None:
    """Adds a caution if 1 or yes has a meaning that neither the header nor an option gave it."""
    failed, running = _declared_words(table, name)
    flags = sorted(meanings.keys() & YES)
    if not flags or (failed | running) & (YES | NO):
        return
    if meanings[flags[0]] == FAILED and not mentions(name, SAYS_FAILED):
        no = next(iter(sorted(meanings.keys() & NO)), "0")
        caution = (
            f"{flags[0]} in the column {name!r:.60} is read as a failure, but some programs mark "
            f"survivors that way; set {option('failed')} to {flags[0]} or to {no}, whichever marks "
            "a failure"
        )
    elif meanings[flags[0]] == RUNNING and "2" in failed:
        caution = (
            f"1 in the column {name!r:.60} is read as still running, since 2 is a failure; set "
            f"{option('running')} to 1 if that is right, or else {option('failed')} to 1,2"
        )
    else:
        return
    table.cautions.append(caution)


def find_status(table: DataTable, roles: dict[str, str]) -> str | None:
    """Returns the header of the one unassigned column whose cells are clearly statuses, or None.

    Whatever its header, the column must spell out both failures and survivors, and nothing else. A
    table of intervals needs no statuses, so it gives None.
    """
    if "by" in roles:
        return None
    candidates = []
    for name in table.columns:
        if name not in roles.values() and not table.is_numeric(name):
            words = set(map(_word, table.distinct(name)[0][:20]))
            spelt = {word for word in words if len(word) > 1}  # C and F may be any category
            known = words <= {*FAILURES, *SURVIVORS, *CENSORED, "start"}
            if known and spelt & FAILURES and spelt & {*SURVIVORS, "right"}:
                candidates.append(name)
    return candidates[0] if len(candidates) == 1 else None


def check_all_failed(table: DataTable, roles: dict[str, str]) -> None:
    """Checks that a table without statuses can be read as all failures, and notes that it was.

    Raises an `InputError` if an unread column may hold statuses, or if the options `failed` or
    `running` are set, unless the option `status` is "none". Taking survivors for failures would
    give a wrong cost with no sign of trouble.
    """
    reading = table.reading
    if reading.status is None:
        unread = [name for name in table.columns if name not in roles.values()]
        suspects = [name for name in unread if _may_be_status(table, name)]
        if suspects or reading.failed is not None or reading.running is not None:
            hint = f", but {listed(suspects)} may do so" if suspects else ""
            raise table.error(
                f"no column is known to tell failures from survivors{hint}; "
                f"set {option('status')} to that column, or to none if every row is a failure"
            )
    table.notes["status"] = "none, so every row is a failure"


def _may_be_status(table: DataTable, name: str) -> bool:
    """Returns whether an unread column's header or cells suggest that it may mark the survivors."""
    if mentions(name, HINTS):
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
    has_few_values = len(words) <= FEW_VALUES and (
        len(words) < len(table) or words <= YES | NO | FAILURES
    )
    return has_few_values or "" in words or bool(words & SURVIVORS) or words <= CENSORED.keys()
