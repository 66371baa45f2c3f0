"""Keep a value for as long as an immutable object lives, where hashing the object is slow."""

import weakref
from typing import TypeVar

Kept = TypeVar("Kept")


def remember(known: dict[int, Kept], owner: object, value: Kept) -> None:
    """Under `id(owner)`. The value must not hold its owner, which would then never be freed."""
    known[id(owner)] = value
    weakref.finalize(owner, known.pop, id(owner), None)
