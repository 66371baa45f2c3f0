"""Compare a model's compiled kernel with its NumPy twin and with mpmath, at seeded points."""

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

Points = dict[str, Floats]
SPREAD = 0.1  # of a default, to each side
MOST_OPERATIONS = 1_500_000  # of mpmath on one output, after which it starts on no further point


def points_near(model: Model, count: int, seed: int) -> Points:
    """Returns the defaults, and then seeded points at which each is up to a tenth more or less.

    A whole number moves by one, and a default of 0 by up to a tenth of a unit.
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
    """Returns a row of values and a row of errors for each output, and the target that ran."""
    result = kernel.run(points, None, None)
    values, errors = (
        np.reshape([*x.values()], (len(x), -1)) for x in (result.values, result.errors)
    )
    return if_reliable(values, errors), errors, result.target


def compare_with_references(model: Model, points: Points) -> Iterator[Finding]:
    """Yields the kernel's agreement with its twin, and then with mpmath for each output."""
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
    for name, expr, row, bounds in zip(
        program.entries, symbolic.expressions, values, errors, strict=True
    ):
        exact, own_errors = by_mpmath(expr, symbolic.symbols, points, row)
        sides = row[: len(exact)], exact
        yield compare_at_points(
            f"{name} against mpmath", sides, bounds[: len(exact)] + own_errors, points
        )


def by_mpmath(
    expr: Any, symbols: list[Any], points: Points, guesses: Floats
) -> tuple[Floats, Floats]:
    """Returns mpmath's values and their errors, at as many of the points as there is time for.

    A value that differs from its guess is computed again more finely, which shows its own error.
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
