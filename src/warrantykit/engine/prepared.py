"""A cache of what is computed from terms before a kernel runs. It lasts as long as the terms.

Terms are immutable, so a loaded scenario has its plan chosen and its arguments packed only once.
"""

from collections.abc import Callable, Hashable
from typing import cast

from warrantykit.codegen.runtime.recording import CALLS
from warrantykit.common.identity import remember

from .terms import Item, Terms

_cache: dict[int, dict[Hashable, object]] = {}  # by the id of the terms, as hashing them is slow


def prepared(terms: Terms, key: Hashable, prepare: Callable[[], Item]) -> Item:
    """Returns the result of `prepare()`, which is cached under `key` for as long as `terms` lives.

    The result must hold no reference to `terms`, or the terms would never be freed.
    """
    if CALLS.get() is not None:  # `explain` is recording, and must see every kernel call
        return prepare()
    if (entries := _cache.get(id(terms))) is None:
        entries = {}
        remember(_cache, terms, entries)
    if key not in entries:
        entries[key] = prepare()
    return cast(Item, entries[key])
