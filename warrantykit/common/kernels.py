"""Reach the generated kernels."""

from functools import cache
from importlib import import_module
from types import ModuleType


@cache
def generated(name: str) -> ModuleType:
    """Each generated module is imported when it is first needed."""
    return import_module(f"warrantykit.generated.{name}")
