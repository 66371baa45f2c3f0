"""Runs a user's kernel in its quickest form, and in a slower form for the sets that need one.

A user's expression may hide a narrow peak, or overflow on the way to an ordinary result. Its kernel
therefore has up to three forms, each compiled when it is first needed:

- The first form runs on every parameter set.
- The careful form searches for peaks, steps and singular points. It reruns the sets at which a
  quick first form failed.
- The form for extremes works in logarithms. It reruns the sets that have a huge or tiny argument,
  or in which a number overflowed or underflowed.
"""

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

# A product of a few numbers that are within this factor of 1 cannot overflow or underflow.
ORDINARY = 1e20
FIRST, CAREFUL, EXTREMES = "kernel", "careful", "extremes"  # the names of the forms


class Guard(IntEnum):
    """How a kernel protects itself against overflow and underflow in a user's expression.

    A built-in model is written to stay in range, and has the guard NONE. Under any other guard,
    integrals and equations also look for peaks and singular points first, and the error bounds are
    stricter.
    """

    NONE = 0
    WATCH = 1  # computes as written, and marks the sets in which a number overflowed or underflowed
    LOGARITHMS = 2  # takes exponentials, gamma functions and high powers in logarithms
    EXTREMES = 3  # takes every factor in logarithms, since an argument may be extreme


@dataclass(eq=False)
class GuardedKernel:
    """A user's kernel in up to three forms. `load(name)` returns a form when it is first needed."""

    load: Callable[[str], Kernel]
    guard: Guard
    is_quick: bool  # whether the first form leaves some sets to the careful one
    target: str | None = None  # by default, the widest instruction set

    @cached_property
    def first(self) -> Kernel:
        """The form that runs on every parameter set."""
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
        """Evaluates every parameter set, and reruns in a slower form the sets that need it.

        Errors are stored for the first `kept_errors` outputs, or for all if that is None. A kernel
        that calls a driver always stores all its errors, since they then cost next to nothing.
        """
        errors_to_keep = None if self.first.driver_depth else kept_errors

        def run(kernel: Kernel, selected_arguments: Arguments) -> Evaluation:
            return kernel(
                selected_arguments, threads=threads, kept_errors=errors_to_keep, target=self.target
            )

        result, extreme = run(self.first, arguments), self._has_extreme_argument(arguments)
        if not (extreme.any() or result.status.any()):
            return result
        extreme = extreme | (result.status == Status.OUT_OF_RANGE)
        needs_care = np.asarray((result.status != Status.OK) & ~extreme)
        if self.is_quick and needs_care.any() and self.careful is not self.first:
            result = _patched(result, needs_care, run(self.careful, _at(arguments, needs_care)))
        if (extreme := np.asarray(extreme | self._has_left_the_range(result.status))).any():
            result = _patched(result, extreme, run(self.extremes, _at(arguments, extreme)))
        return result

    def reliable_values(self, result: Evaluation) -> list[Any]:
        """Returns the values of the outputs, with NaN for each value that fails `if_reliable`.

        The values of a plain formula, which calls no driver, are returned as computed.
        """
        if not (self.first.driver_depth and result.status.any()):
            return list(result.values.values())
        return list(map(if_reliable, result.values.values(), result.errors.values()))

    def describe_miss(
        self, subjects: Sequence[str], arguments: Arguments, result: Evaluation
    ) -> str:
        """Returns a warning's text on the first set that missed the tolerance, and how many did.

        `subjects` has the words by which the text names each output. The text has no final full
        stop, so that the caller can add to it.
        """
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
        """Returns a mask of the sets whose arguments could overflow or underflow unnoticed."""
        extreme: Any = np.False_
        if self.guard is Guard.LOGARITHMS:
            for column in (np.asarray(value, float) for value in arguments.values()):
                if column.size and not 1 / ORDINARY < column.min() <= column.max() < ORDINARY:
                    extreme = extreme | ~is_ordinary(column)
        return extreme

    def _has_left_the_range(self, status: Any) -> Any:
        """Returns a mask of the failed sets that the form for extremes may be able to compute."""
        if self.guard is Guard.WATCH:
            return status == Status.OUT_OF_RANGE
        return (status == Status.NOT_FINITE) & (self.guard is not Guard.EXTREMES)


def is_ordinary(x: Any) -> Any:
    """Returns whether an argument is of a size that the first form can take, element by element.

    That is a size between 1e-20 and 1e20. Zero, infinity and NaN count as ordinary too.
    """
    size = abs(x)
    return ((size < ORDINARY) & (size > 1 / ORDINARY)) | (size == 0) | (size == np.inf) | (x != x)


def if_reliable(value: Any, error: Any) -> Any:
    """Returns the value, or NaN if its error exceeds both 1e-5 of its size and 1e-9.

    The absolute bound lets a value near a root pass.
    """
    return np.where(error <= np.maximum(1e-5 * abs(value), 1e-9), value, np.nan)[()]


def _at(arguments: Arguments, sets: Any) -> Arguments:
    """Returns the arguments of the parameter sets that the mask `sets` selects."""
    return {name: np.broadcast_to(value, sets.shape)[sets] for name, value in arguments.items()}


def _patched(result: Evaluation, sets: Any, patch: Evaluation) -> Evaluation:
    """Returns `result`, with the sets that the mask `sets` selects taken from `patch`.

    The arrays of `result` are overwritten in place.
    """

    def mended(row: Any, replacement: Any) -> Any:
        (row := np.asarray(row))[sets] = replacement
        return row[()]

    values = {name: mended(row, patch.values[name]) for name, row in result.values.items()}
    errors = {name: mended(row, patch.errors[name]) for name, row in result.errors.items()}
    return Evaluation(values, errors, mended(result.status, patch.status), result.target)
