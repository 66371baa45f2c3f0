"""Caches a value under an immutable object's identity, for objects that are slow to hash."""

import weakref
from typing import TypeVar

Value = TypeVar("Value")


def remember(cache: dict[int, Value], owner: object, value: Value) -> None:
    """Stores `value` in `cache` under `id(owner)`, and removes it when the owner is freed.

    The value must not refer to its owner, which would then never be freed.
    """
    cache[id(owner)] = value
    weakref.finalize(owner, cache.pop, id(owner), None)
