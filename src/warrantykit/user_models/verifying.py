"""Compares a model's compiled kernel with its NumPy twin and with mpmath, for `verify`.

A *point* is one set of values for all the model's parameters.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.reference import Reference
from warrantykit.codegen.runtime.guarded import GuardedKernel, if_reliable
from warrantykit.codegen.runtime.targets import TWIN
from warrantykit.common.arrays import Floats
from warrantykit.common.findings import AGREEMENT, Finding, compare_at_points

from .model import Model

Points = dict[str, Floats]  # for each parameter, its value at each point
SPREAD = 0.1  # how far a point may lie to each side of a default, as a share of that default
# After this many operations on one output, mpmath starts on no further point.
MOST_OPERATIONS = 1_500_000


def points_near(model: Model, count: int, seed: int) -> Points:
    """Returns `count` points: the model's defaults, and then random points within 10% of them.

    A whole number moves by up to 1, and a default of 0 by up to 0.1. Every value stays within its
    parameter's limits.
    """
    generator, points = np.random.default_rng(seed), {}
    for name, parameter in model._program.parameters.items():
        default = model._values[name]
        steps = np.append(0, generator.uniform(-1, 1, count - 1))
        if parameter.is_whole:
            values = default + np.round(1.49 * steps)
        else:
            values = default * (1 + SPREAD * steps) if default else SPREAD * steps
        points[name] = np.clip(values, parameter.low, parameter.high)
    return points


def evaluated(kernel: GuardedKernel, points: Points) -> tuple[Floats, Floats, str]:
    """Runs a kernel at the points, and returns its values, their errors, and the target that ran.

    Both arrays have a row for each output and a column for each point. An unreliable value is NaN.
    The target is an instruction set, or the twin.
    """
    result = kernel.run(points, None, None)
    values, errors = (
        np.reshape([*x.values()], (len(x), -1)) for x in (result.values, result.errors)
    )
    return if_reliable(values, errors), errors, result.target


def compare_with_references(model: Model, points: Points) -> Iterator[Finding]:
    """Yields the findings from comparing the kernel with its twin, and each output with mpmath.

    A failed finding comes first if an output has no reliable value at the model's defaults.
    """
    program = model._program
    values, errors, target = evaluated(program.kernel, points)
    subject = "The compiled kernel against its NumPy twin"
    if lacking := [
        name for name, x in zip(program.entries, values[:, 0], strict=True) if np.isnan(x)
    ]:
        verdict = f"{lacking[0]} has no reliable value at the model's own parameters"
        yield Finding(
            subject="The kernel", agrees=False, verdict=verdict, fails_at=model.parameters
        )
    if target == TWIN:
        verdict = "could not be checked, since the kernel is not compiled here"
        yield Finding(subject=subject, agrees=None, verdict=verdict)
    else:
        twins, twin_errors, _ = evaluated(replace(program.kernel, target=TWIN), points)
        yield compare_at_points(subject, (values, twins), errors + twin_errors, points)
    symbolic = program.symbolic
    for name, expr, row, kernel_errors in zip(
        program.entries, symbolic.expressions, values, errors, strict=True
    ):
        exact, mpmath_errors = by_mpmath(expr, symbolic.symbols, points, row)
        sides = row[: len(exact)], exact
        yield compare_at_points(
            f"{name} against mpmath", sides, kernel_errors[: len(exact)] + mpmath_errors, points
        )


def by_mpmath(
    expr: Any, symbols: list[Any], points: Points, guesses: Floats
) -> tuple[Floats, Floats]:
    """Returns mpmath's values of an expression and their errors, at the first points or at all.

    It stops once the work exceeds `MOST_OPERATIONS`. `guesses` holds the kernel's value at each
    point. A value that differs from its guess is computed again more finely, and the change gives
    its error. The other errors are 0.
    """
    reference, values, errors = Reference(expr), [], []
    for k, guess in enumerate(guesses):
        point = {x: points[x.name][k] for x in symbols}
        value, error = reference(point, level=0), 0.0
        if math.isfinite(value) and not math.isclose(value, guess, rel_tol=AGREEMENT / 10):
            rough, value = value, reference(point, level=1)
            error = 2 * abs(value - rough)
        values.append(if_reliable(value, error))
        errors.append(error)
        if reference.operations > MOST_OPERATIONS:
            break
    return np.array(values), np.array(errors)
