"""What a generated function takes and gives."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from typing import Any, TypeAlias

from numpy.typing import NDArray

Shape: TypeAlias = tuple[int | str, ...]  # numbers, and names of sizes
Floats: TypeAlias = NDArray[Any]  # a NumPy scalar, for a single parameter set
Numbers: TypeAlias = float | Floats  # one for all the sets, or one for each
Arguments: TypeAlias = Mapping[str, Any]  # by name, each of the type that the kernel's stub gives


@dataclass(frozen=True, kw_only=True, eq=False)
class Curve:
    """A function that kernels call. Pass it as a `Plugin`."""

    module: str
    name: str
    twin: Callable[..., object]
    outputs: dict[str, Shape]
    scalars: dict[str, Shape] = field(default_factory=dict)

    def __reduce__(self) -> tuple[Callable[..., object], tuple[str, ...]]:
        # A module that was made at run time has no importable name, so it says how to restore it.
        if restore := getattr(import_module(self.module), "restore", None):
            return restore, (self.name,)
        return _imported, (self.module, self.name)


def _imported(module: str, name: str) -> object:
    return getattr(import_module(module), name)


Plugin: TypeAlias = tuple[Curve, Mapping[str, Numbers]]  # with its parameters


@dataclass(frozen=True, kw_only=True, eq=False)
class Signature(Curve):
    """A kernel's arguments, by their kinds."""

    sizes: dict[str, Shape] = field(default_factory=dict)
    index_arrays: dict[str, Shape] = field(default_factory=dict)
    arrays: dict[str, Shape] = field(default_factory=dict)
    plugins: dict[str, Shape] = field(default_factory=dict)
    watched: bool = False  # for overflow and underflow
    driver_depth: int = 0

    @cached_property
    def arguments(self) -> dict[str, Shape]:
        return self.sizes | self.index_arrays | self.scalars | self.arrays | self.plugins

    def check(self, arguments: Arguments) -> None:
        if arguments.keys() != self.arguments.keys():
            if unknown := arguments.keys() - self.arguments.keys():
                raise TypeError(f"{self.name} takes no argument {', '.join(sorted(unknown))}")
            missing = self.arguments.keys() - arguments.keys()
            raise TypeError(f"{self.name} needs {', '.join(sorted(missing))}")


def element_count(shape: Shape, sizes: Mapping[str, int]) -> int:
    count = 1
    for size in shape:
        count *= sizes[size] if isinstance(size, str) else size
    return count
