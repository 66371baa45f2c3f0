"""Prices the cases of arrays that broadcast together, in batches that share a model."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.analyses.causes import CausesByCase
from warrantykit.analyses.cost_keys import IN_OUTCOME, cost_keys
from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, naming
from warrantykit.common.keys import Keys
from warrantykit.engine import Outcome, merge
from warrantykit.statements import Statement

from .result import Sweep
from .selection import needs_cost_alone, with_only

MOST_CASES = 50_000_000
Columns = dict[str, Floats]  # by path, its value in each case


def quiet_sweep(
    statement: Statement,
    values: Mapping[str, ArrayLike],
    method: str | None,
    workers: Workers,
    by_mode: bool = False,
    keys: Keys | None = None,
) -> Sweep:
    """Returns the result of `sweep`, with no plots and no warning of inexact cases."""
    arrays = {path: _as_array(path, path_values) for path, path_values in values.items()}
    shape = _common_shape(arrays)
    varied = {path: np.broadcast_to(array, shape) for path, array in arrays.items()}
    count, keys = math.prod(shape), keys or statement.figures
    groups, causes = [], CausesByCase(statement, count) if by_mode else None
    with naming(statement.origin):
        for cases, fixed, columns in _groups(statement, varied, count):
            warranty = statement.batch(fixed, columns)
            outcome = warranty.solve(method, workers, needs_cost_alone(keys, by_mode))
            groups.append((cases, with_only(outcome, keys)))
            if causes:
                causes.add(cases, warranty, outcome, workers)
    outcome = groups[0][1] if len(groups) == 1 else merge(groups, count)
    result = as_sweep(statement, outcome, shape, varied, keys)
    return replace(result, **causes.keys(shape)) if causes else result


def as_sweep(
    statement: Statement,
    outcome: Outcome,
    shape: tuple[int, ...],
    varied: Columns,
    keys: Keys | None = None,
) -> Sweep:
    """Returns an outcome's flat arrays as the result of a sweep of this shape."""

    def shaped(value: Real | str) -> Floats:
        """Returns a scalar or a flat array as a read-only array of the sweep's shape."""
        if not np.ndim(value):
            return np.broadcast_to(value, shape)
        (view := np.asarray(value).reshape(shape)).flags.writeable = False
        return view

    values, converged = outcome.values, np.logical_not(outcome.status)
    if not converged.all() and np.any(failed := outcome.status == Status.NOT_FINITE):
        names = (IN_OUTCOME.get(key, key) for key in keys or statement.figures)
        values = {name: np.where(failed, np.nan, values.get(name, 0)) for name in names}
    return Sweep(
        **cost_keys(statement, values, shaped, keys),
        error=shaped(outcome.error),
        method=shaped(outcome.method),
        backend=outcome.backend,
        converged=shaped(converged),
        varied=varied,
    )


def as_choices(choices: Sequence[object]) -> Floats:
    """Returns a list of choices as a one-dimensional array, for one axis of a sweep.

    Unless all the choices are numbers, it is an array of objects, since a choice may be a name, a
    list or a table.
    """
    is_numeric = all(type(choice) in (int, float) for choice in choices)
    return np.array(choices) if is_numeric else np.fromiter(choices, object)


def _as_array(path: str, values: ArrayLike) -> Floats:
    """Returns the values for a path as an array, or raises an `InputError` if they are ragged."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"the values for {path} must form a regular array") from None
    # NumPy would turn the numbers in a list such as [1, "18 months"] into text.
    return np.array(values, object) if array.dtype.kind == "U" else array


def _common_shape(arrays: Columns) -> tuple[int, ...]:
    """Returns the shape to which the arrays broadcast.

    Raises an `InputError` if they do not broadcast, or if the shape has too many cases.
    """
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{path} {array.shape}" for path, array in arrays.items())
        raise InputError(
            f"the shapes do not broadcast: {shapes}; use [:, None] for a grid"
        ) from None
    check_size(math.prod(shape))
    return shape


def check_size(count: int) -> None:
    """Raises an `InputError` if `count` is more cases than a sweep may hold."""
    if count > MOST_CASES:
        raise InputError(f"a sweep holds at most {MOST_CASES:,} cases, not {count:,}; split it")


def _groups(
    statement: Statement, varied: Columns, count: int
) -> Iterator[tuple[slice | list[int], Json, Columns]]:
    """Yields the groups of cases that have the same equations, and so can be solved as one batch.

    The cases of a group agree in every path that is not numeric, or that shapes the equations, as a
    count may. Each group comes as its positions in the flattened sweep, its shared values, and its
    columns of numbers.
    """
    flat = {path: array.reshape(-1) for path, array in varied.items()}
    columns = {
        path: column.astype(float, copy=False)
        for path, column in flat.items()
        if column.dtype.kind in "iuf" and not statement.shapes_the_equations(path)
    }
    discrete_columns = {
        path: column.tolist() for path, column in flat.items() if path not in columns
    }
    if not discrete_columns:
        if count:
            yield slice(None), {}, columns
        return
    members: dict[str, list[int]] = {}
    for case, row in enumerate(zip(*discrete_columns.values(), strict=True)):
        members.setdefault(repr(row), []).append(case)
    for cases in members.values():
        fixed = {path: column[cases[0]] for path, column in discrete_columns.items()}
        yield cases, fixed, {path: column[cases] for path, column in columns.items()}
