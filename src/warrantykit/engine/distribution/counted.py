"""The distribution of one unit's cost for one failure mode, from that of its number of claims."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats
from warrantykit.engine.arguments import arguments_for, lives
from warrantykit.engine.plan import Solver
from warrantykit.engine.solvers import gaps
from warrantykit.engine.steps.rewrites import rewrite
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import counting
from warrantykit.generated import reserves, tilting

from . import compound
from .spreads import AmountSpread, cf_minus_one, of_sum, spread_of
from .unit_cost import UnitCost, from_atoms, lattice_of

MOST_COUNTS = 10**5  # the most numbers of claims whose chances are listed
WORK = 2**22  # the budget for one Fourier inversion, in numbers of claims times frequencies


class CountDistribution(NamedTuple):
    """The distribution of one unit's number of claims, with its errors and the method's name."""

    exceeded: Floats  # the chance of more than 0, 1, ... claims
    errors: Floats
    method: str


def _as_repairs(terms: Terms) -> Terms:
    """Returns free replacement as an as-good-as-new repair, priced at its cost less salvage."""
    (mode,), spreads = terms.modes, terms.spreads or {}
    cost = (float(tilting.replacement(**arguments_for(tilting.replacement, terms)).values["cost"]),)
    repair_spreads = (
        {"repair_cost": spreads["replacement_cost"]} if "replacement_cost" in spreads else None
    )
    mode = replace(
        mode,
        gap_ratio=1.0,
        age_kept=None,
        repair_cost=cost,
        repair_cost_step=0.0,
        spreads=repair_spreads,
    )
    return replace(terms, modes=(mode,), remedy="repair")


def _of_gaps(terms: Terms) -> CountDistribution | None:
    """Returns the distribution of the number of repairs, by convolving the gaps between them.

    The result is None if the chance of more repairs than are listed is above 1e-12.
    """
    (mode,) = terms.modes
    assert mode.gap_ratio is not None
    result = tilting.counts(
        **arguments_for(tilting.counts, terms),
        lifetimes=lives(terms),
        gap_ratio=mode.gap_ratio,
        most_gaps=gaps.most_gaps(mode),
        threads=1,
    )
    exceeded, errors = result.values["exceeded"], result.errors["exceeded"]
    return (
        CountDistribution(exceeded, errors, "convolution") if abs(exceeded[-1]) <= 1e-12 else None
    )


def _of_minimal_repairs(terms: Terms) -> CountDistribution | None:
    """Returns the distribution of the number of minimal repairs, by an inverse Fourier transform.

    The result is None if the mean count is extreme, or if the tail is too long to list.
    """
    unit = compound.solve(counting(terms, repair=1.0))
    if not 1e-4 < unit.mean < 1e3:  # beyond these, the inversion's rounding would show
        return None
    # The chances are the Fourier coefficients of the count's characteristic function.
    size = 64 + int(unit.mean + 12 * unit.variance**0.5 + 40 * unit.variance / unit.mean)
    transform = 1 + unit.cf_minus_one(2 * np.pi * np.arange(size // 2 + 1) / size)
    chances = np.maximum(np.fft.irfft(transform.conj(), size), 0)
    if size > MOST_COUNTS or chances[-1] > 1e-14:
        return None
    chances = chances[: np.flatnonzero(chances > 1e-14)[-1] + 1]
    exceeded = np.cumsum(chances[:0:-1])[::-1]
    return CountDistribution(exceeded, np.full(len(exceeded), 1e-14), unit.method)


def solve(terms: Terms, workers: Workers = None) -> UnitCost | None:
    """Returns the distribution of one unit's cost, or None if its counts cannot be listed."""
    (mode,) = terms.modes
    if not (counts := (_of_minimal_repairs if mode.gap_ratio is None else _of_gaps)(terms)):
        return None
    exceeded, kernel = counts.exceeded, reserves.repair_costs
    parts = kernel(**arguments_for(kernel, terms), most_gaps=len(exceeded), threads=1).values
    costs, chances = parts["plain"] + parts["rises"], -np.diff(exceeded, append=0.0)
    possible = chances > 0
    growth = np.diff(costs**2, prepend=0.0)
    error = abs(growth) @ counts.errors / (growth @ exceeded or 1.0) + 1e-12
    unit = from_atoms(
        costs[possible],
        chances[possible],
        method=counts.method,
        lattice=lattice_of(costs[:2]),  # later costs are whole combinations of the first two
        error=float(error),
        converged=bool(error < 1e-6),
    )
    cost_spread, step_spread = spread_of(mode, "repair_cost"), spread_of(mode, "repair_cost_step")
    if not (cost_spread or step_spread):
        return unit
    numbers = np.flatnonzero(possible) + 1
    by_count = (x[possible] for x in (chances, parts["plain"], parts["rises"]))
    return _with_spreads(unit, numbers, *by_count, cost_spread=cost_spread, step_spread=step_spread)


def _with_spreads(
    unit: UnitCost,
    numbers: Floats,
    chances: Floats,
    plain: Floats,
    rises: Floats,
    *,
    cost_spread: AmountSpread | None,
    step_spread: AmountSpread | None,
) -> UnitCost:
    """Returns the distribution `unit` with a random repair cost or a random cost step added.

    Each repair draws its cost afresh, but one draw of the step serves all of a unit's repairs. For
    each of the `numbers` of repairs, `chances` holds its chance, `plain` the mean cost without
    steps, and `rises` the mean that the steps add.
    """

    def transform(frequencies: Floats) -> Floats:
        one = cf_minus_one(cost_spread, frequencies * plain[0] / numbers[0])
        with np.errstate(divide="ignore", invalid="ignore"):
            # NumPy's complex log1p loses the digits of a small argument.
            log_size = np.log1p(np.maximum(2 * one.real + abs(one) ** 2, 1e-16 - 1)) / 2
        of_plain = np.expm1(np.outer(log_size + 1j * np.angle(1 + one), numbers))
        return of_sum([of_plain, cf_minus_one(step_spread, np.outer(frequencies, rises))]) @ chances

    added_variance = (cost_spread.relative_variance if cost_spread else 0) * plain**2 / numbers
    added_variance += (step_spread.relative_variance if step_spread else 0) * rises**2
    work = len(numbers) * (step_spread.work if step_spread else 1) + (
        cost_spread.work if cost_spread else 0
    )
    return replace(
        unit,
        variance=unit.variance + float(chances @ added_variance),
        cf_minus_one=transform,
        lattice=0.0,
        atoms=None,
        most_frequencies=int(np.clip(WORK / work, 2**10, 2**15)),
        continuous=bool(cost_spread) or not chances[rises == 0].sum() > 1e-12,
    )


WAYS = (
    Solver(name="counted_repairs", method="integral", solve=solve, seconds=lambda terms: 2e-4),
    Solver(name="counted_gaps", method="convolution", solve=solve, seconds=lambda terms: 2e-4),
    rewrite(
        _as_repairs,
        name="replacement_as_repair",
        reason="A free replacement is a repair that is as good as new.",
        accepts=lambda terms, used: (
            not (terms.spreads and (terms.salvage[0] or "salvage" in terms.spreads))
        ),
    ),
)
