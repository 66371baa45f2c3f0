"""Solve arrays of values that broadcast together, in batches that share a model."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from warrantykit.analyses.causes import CausesByCase
from warrantykit.analyses.cost_keys import cost_keys
from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, naming
from warrantykit.common.keys import ALL_KEYS, FIGURES
from warrantykit.common.labels import Labels
from warrantykit.engine import Outcome, TermsWarranty, merge
from warrantykit.scenario.keys import takes_whole_numbers
from warrantykit.scenario.loading import Source, file_of, fitted_terms, labels_of, parse
from warrantykit.scenario.paths import holds_a_number, with_column
from warrantykit.scenario.schema import Scenario

from .result import Sweep
from .selection import Keys, blanked, needs_cost_alone, with_only

MOST_CASES = 50_000_000
Columns = dict[str, Floats]


def quiet_sweep(
    scenario: Source,
    values: Mapping[str, ArrayLike],
    method: str | None,
    workers: Workers,
    by_mode: bool = False,
    keys: Keys = FIGURES,
) -> Sweep:
    """Returns the result of `sweep`, with no plots and no warning of inexact cases."""
    arrays = {path: _as_array(path, given) for path, given in values.items()}
    shape = _common_shape(arrays)
    varied = {path: np.broadcast_to(array, shape) for path, array in arrays.items()}
    base, count = parse(scenario), math.prod(shape)
    groups, causes = [], CausesByCase(base, count) if by_mode else None
    with naming(file_of(scenario)):
        for cases, fixed, columns in _groups(varied, count):
            warranty = group_warranty(base, fixed, columns)
            outcome = warranty.solve(method, workers, needs_cost_alone(keys, by_mode))
            groups.append((cases, with_only(outcome, keys)))
            if causes:
                causes.add(cases, warranty, outcome, workers)
    outcome = groups[0][1] if len(groups) == 1 else merge(groups, count)
    result = as_sweep(outcome, shape, varied, labels_of(base), keys)
    return replace(result, **causes.keys(shape)) if causes else result


def as_sweep(
    outcome: Outcome, shape: tuple[int, ...], varied: Columns, labels: Labels, keys: Keys = FIGURES
) -> Sweep:
    def shaped(value: Real | str) -> Floats:
        return np.broadcast_to(np.reshape(value, shape) if np.ndim(value) else value, shape)

    attributes = cost_keys(outcome.values, shaped)
    if np.any(failed := outcome.status == Status.NOT_FINITE):  # also the keys that a model omits
        whole = {key: np.where(failed, np.nan, outcome.values.get(key, 0)) for key in ALL_KEYS}
        attributes = cost_keys(whole, shaped)
    return Sweep(
        **blanked(attributes, keys),
        error=shaped(outcome.error),
        method=shaped(outcome.method),
        backend=outcome.backend,
        converged=shaped(outcome.status == Status.OK),
        varied=varied,
        _labels=labels,
    )


def as_choices(choices: Sequence[object]) -> Floats:
    """One axis. A choice may be a name, or itself a list or a table."""
    is_numeric = all(type(choice) in (int, float) for choice in choices)
    return np.array(choices) if is_numeric else np.fromiter(choices, object)


def _as_array(path: str, given: ArrayLike) -> Floats:
    try:
        array = np.asarray(given)
    except ValueError:
        raise InputError(f"the values for {path} must form a regular array") from None
    # NumPy would turn the numbers in a list such as [1, "18 months"] into text.
    return np.array(given, object) if array.dtype.kind == "U" else array


def _common_shape(arrays: Columns) -> tuple[int, ...]:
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
    if count > MOST_CASES:
        raise InputError(f"a sweep holds at most {MOST_CASES:,} cases, not {count:,}; split it")


def _groups(varied: Columns, count: int) -> Iterator[tuple[slice | list[int], Json, Columns]]:
    """Cases that share their names and whole numbers, and so their model's structure."""
    flat = {path: array.reshape(-1) for path, array in varied.items()}
    columns = {
        path: column.astype(float, copy=False)
        for path, column in flat.items()
        if column.dtype.kind in "iuf" and not takes_whole_numbers(path)
    }
    named = {path: column.tolist() for path, column in flat.items() if path not in columns}
    if not named:
        if count:
            yield slice(None), {}, columns
        return
    members: dict[str, list[int]] = {}
    for case, row in enumerate(zip(*named.values(), strict=True)):
        members.setdefault(repr(row), []).append(case)
    for cases in members.values():
        fixed = {path: column[cases[0]] for path, column in named.items()}
        yield cases, fixed, {path: column[cases] for path, column in columns.items()}


def group_warranty(base: Scenario, fixed: Json, columns: Columns) -> TermsWarranty:
    """Returns a batch of cases, which share the `fixed` values and differ in the columns."""
    # Each key's range is an interval, so the two extremes stand for all the values between.
    parse(base, fixed | {path: float(column.max()) for path, column in columns.items()})
    scenario = parse(base, fixed | {path: float(column.min()) for path, column in columns.items()})
    for path, column in columns.items():
        if not holds_a_number(scenario, path):
            raise InputError(f"{path} takes names; give them as text")
        scenario = with_column(scenario, path, column)
    return TermsWarranty(fitted_terms(scenario))
