"""Run a user's kernel in its quickest form, and in a more careful form where a set needs that."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from .executors import Workers
from .kernel import Evaluation, Kernel
from .misses import describe_miss
from .signature import Arguments
from .status import Status

ORDINARY = 1e20  # within this factor of 1, no product of a few numbers leaves the range
FIRST, CAREFUL, EXTREMES = "kernel", "careful", "extremes"  # the names of the forms


class Guard(IntEnum):
    """What a kernel does about expressions that nobody has vetted. A model needs no guard.

    Under any other, integrals and equations look for peaks and singular points first, and the
    error bounds leave less out.
    """

    NONE = 0
    WATCH = 1  # computes as written, and marks the sets in which something left the range
    LOGARITHMS = 2  # for exponentials, gamma functions and high powers
    EXTREMES = 3  # takes every factor in logarithms, since an argument may be extreme


@dataclass(eq=False)
class GuardedKernel:
    """A user's kernel, in up to three forms. `load` returns a form by its name, at first need."""

    load: Callable[[str], Kernel]
    guard: Guard
    is_quick: bool  # whether the first form leaves some sets to the careful one
    target: str | None = None  # by default, the widest instruction set

    @cached_property
    def first(self) -> Kernel:
        return self.load(FIRST)

    @cached_property
    def careful(self) -> Kernel:
        """The form that searches for peaks."""
        return self.load(CAREFUL)

    @cached_property
    def extremes(self) -> Kernel:
        """The form that works in logarithms."""
        return self.load(EXTREMES)

    def run(self, arguments: Arguments, threads: Workers, kept_errors: int | None) -> Evaluation:
        """Returns the outputs for every set, with the first `kept_errors` of their errors.

        A kernel that holds a driver keeps all its errors, which then cost next to nothing.
        """
        kept = None if self.first.driver_depth else kept_errors

        def run(kernel: Kernel, given: Arguments) -> Evaluation:
            return kernel(given, threads=threads, kept_errors=kept, target=self.target)

        result, extreme = run(self.first, arguments), self._has_extreme_argument(arguments)
        if not (extreme.any() or result.status.any()):
            return result
        extreme = extreme | (result.status == Status.OUT_OF_RANGE)
        rough = np.asarray((result.status != Status.OK) & ~extreme)
        if self.is_quick and rough.any() and self.careful is not self.first:
            result = _patched(result, rough, run(self.careful, _at(arguments, rough)))
        if (extreme := np.asarray(extreme | self._has_left_the_range(result.status))).any():
            result = _patched(result, extreme, run(self.extremes, _at(arguments, extreme)))
        return result

    def reliable_values(self, result: Evaluation) -> list[Any]:
        """Returns the outputs, with NaN wherever a driver's error is not far below the value."""
        if not (self.first.driver_depth and result.status.any()):
            return list(result.values.values())
        return list(map(if_reliable, result.values.values(), result.errors.values()))

    def describe_miss(
        self, subjects: Sequence[str], arguments: Arguments, result: Evaluation
    ) -> str:
        """Returns a sentence on the first set that missed the tolerance, and how many did."""
        missed = np.asarray(result.status != Status.OK)
        first = np.unravel_index(missed.argmax(), missed.shape)

        def at_first(rows: Arguments) -> dict[str, Any]:
            return {name: np.broadcast_to(row, missed.shape)[first] for name, row in rows.items()}

        point = at_first(arguments)
        if len(result.errors) == len(result.values):
            result = replace(result, values=at_first(result.values), errors=at_first(result.errors))
        else:  # a formula's errors are not stored, as that would slow every call
            result = self.run(point, 1, None)
        extent = f"This concerns {missed.sum():,} of {missed.size:,} points"
        return f"{describe_miss(subjects, point, result)} {extent}"

    def _has_extreme_argument(self, arguments: Arguments) -> Any:
        """Returns the sets in which a product of the arguments could leave the range unnoticed."""
        extreme: Any = np.False_
        if self.guard is Guard.LOGARITHMS:
            for column in (np.asarray(value, float) for value in arguments.values()):
                if column.size and not 1 / ORDINARY < column.min() <= column.max() < ORDINARY:
                    extreme = extreme | ~is_ordinary(column)
        return extreme

    def _has_left_the_range(self, status: Any) -> Any:
        """Returns the sets that the form for extremes may still be able to compute."""
        if self.guard is Guard.WATCH:
            return status == Status.OUT_OF_RANGE
        return (status == Status.NOT_FINITE) & (self.guard is not Guard.EXTREMES)


def is_ordinary(x: Any) -> Any:
    """Returns whether an argument is of a size that the first form can take."""
    size = abs(x)
    return ((size < ORDINARY) & (size > 1 / ORDINARY)) | (size == 0) | (size == np.inf) | (x != x)


def if_reliable(value: Any, error: Any) -> Any:
    """Returns the value, or NaN unless its error is relatively small or, near a root, tiny."""
    return np.where(error <= np.maximum(1e-5 * abs(value), 1e-9), value, np.nan)[()]


def _at(arguments: Arguments, sets: Any) -> Arguments:
    """Returns the arguments of the sets that a mask selects."""
    return {name: np.broadcast_to(value, sets.shape)[sets] for name, value in arguments.items()}


def _patched(result: Evaluation, sets: Any, patch: Evaluation) -> Evaluation:
    """Returns the result, with the patch in place of the sets that a mask selects."""

    def mended(row: Any, replacement: Any) -> Any:
        (row := np.asarray(row))[sets] = replacement
        return row[()]

    values = {name: mended(row, patch.values[name]) for name, row in result.values.items()}
    errors = {name: mended(row, patch.errors[name]) for name, row in result.errors.items()}
    return Evaluation(values, errors, mended(result.status, patch.status), result.target)
