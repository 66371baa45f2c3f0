"""Describes the arguments and outputs of generated kernels and curves."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from typing import Any, TypeAlias

from numpy.typing import NDArray

Shape: TypeAlias = tuple[int | str, ...]  # each axis has a length, or the name of a size argument
Floats: TypeAlias = NDArray[Any]  # an array over the parameter sets, or a NumPy scalar for one set
Numbers: TypeAlias = float | Floats  # one number for all the parameter sets, or one for each set
Arguments: TypeAlias = Mapping[str, Any]  # by name, each of the type that the kernel's stub gives


@dataclass(frozen=True, kw_only=True, eq=False)
class Curve:
    """A generated function, such as a lifetime's hazard, that kernels call through a pointer.

    Pass it to a kernel as a `Plugin`. `module` and `name` say where it is defined, and `twin` is
    its NumPy form. `outputs` and `scalars` give the shape of each output and each parameter, by
    name.
    """

    module: str
    name: str
    twin: Callable[..., object]
    outputs: dict[str, Shape]
    scalars: dict[str, Shape] = field(default_factory=dict)

    def __reduce__(self) -> tuple[Callable[..., object], tuple[str, ...]]:
        # Another process cannot import a module that was made at run time, so such a module has a
        # `restore` function that rebuilds it from its sources.
        if restore := getattr(import_module(self.module), "restore", None):
            return restore, (self.name,)
        return _imported, (self.module, self.name)


def _imported(module: str, name: str) -> object:
    """Imports a module, and returns its kernel or curve called `name`. Pickles call this."""
    return getattr(import_module(module), name)


Plugin: TypeAlias = tuple[Curve, Mapping[str, Numbers]]  # a curve, and its parameters by name


@dataclass(frozen=True, kw_only=True, eq=False)
class Signature(Curve):
    """The arguments of a kernel, grouped by kind, each with its shape.

    `sizes` and `index_arrays` hold whole numbers that all the parameter sets share. `scalars` and
    `arrays` hold real numbers, which may vary over the sets.
    """

    sizes: dict[str, Shape] = field(default_factory=dict)
    index_arrays: dict[str, Shape] = field(default_factory=dict)
    arrays: dict[str, Shape] = field(default_factory=dict)
    plugins: dict[str, Shape] = field(default_factory=dict)
    watched: bool = False  # whether the kernel marks the sets that overflow or underflow
    driver_depth: int = 0  # 0 for a formula, 1 if it calls drivers, and 2 if drivers are nested

    @cached_property
    def arguments(self) -> dict[str, Shape]:
        """The shape of every argument, by name."""
        return self.sizes | self.index_arrays | self.scalars | self.arrays | self.plugins

    def check(self, arguments: Arguments) -> None:
        """Raises a `TypeError` if an argument is unknown or missing."""
        if arguments.keys() != self.arguments.keys():
            if unknown := arguments.keys() - self.arguments.keys():
                raise TypeError(
                    f"the kernel {self.name} takes no argument {', '.join(sorted(unknown))}"
                )
            missing = self.arguments.keys() - arguments.keys()
            raise TypeError(f"the kernel {self.name} needs {', '.join(sorted(missing))}")


def element_count(shape: Shape, sizes: Mapping[str, int]) -> int:
    """Returns the number of entries in an array of this shape. `sizes` gives the named lengths."""
    count = 1
    for size in shape:
        count *= sizes[size] if isinstance(size, str) else size
    return count
