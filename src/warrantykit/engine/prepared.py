"""What is worked out from some terms before a kernel runs, kept for as long as they live.

Terms never change, so a loaded scenario has its model chosen and its arguments packed only once.
"""

from collections.abc import Callable, Hashable
from typing import cast

from warrantykit.codegen.runtime.recording import CALLS
from warrantykit.common.identity import remember

from .terms import Item, Terms

_kept: dict[int, dict[Hashable, object]] = {}  # by identity, since hashing terms is slow


def prepared(terms: Terms, key: Hashable, prepare: Callable[[], Item]) -> Item:
    """What `prepare` returns must not hold `terms`, or they would never be freed."""
    if CALLS.get() is not None:  # `explain` must see every kernel that has a part
        return prepare()
    if (known := _kept.get(id(terms))) is None:
        known = {}
        remember(_kept, terms, known)
    if key not in known:
        known[key] = prepare()
    return cast(Item, known[key])
