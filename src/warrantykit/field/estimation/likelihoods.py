"""Joins the generated kernels into the log-likelihood of a whole data set.

models_symbolic/likelihood.py states the term that each kind of row adds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial, reduce
from operator import add

import numpy as np

from warrantykit.codegen.runtime import Curve, Kernel
from warrantykit.codegen.runtime.threads import usable_cores
from warrantykit.common.arrays import Flags, Floats, Real
from warrantykit.generated import likelihood_parts as terms
from warrantykit.lifetimes.families import MODE_PARAMETERS
from warrantykit.lifetimes.kernels import kernels_of

from .guesses import Family, Guess
from .jets import Jet, constant, through, value_of
from .rows import FrailRows, Gaps, Intervals, LikelihoodRows, Points, Watches, blocks

BLOCK = 32768  # rows times parameter sets in one call, so that a kernel's outputs stay in cache
# Beyond this cumulative hazard, the chance of a failure is 1 and squares in derivatives overflow.
CERTAIN = 300.0

Parameters = dict[str, Jet]


def _term(kernel: Kernel, **arguments: Jet | Real) -> Jet:
    """Returns the jet of a kernel's value, with the kernel's arguments given as keywords."""
    return through(kernel, arguments)


@dataclass(frozen=True)
class Likelihood:
    """The log-likelihood of some data under one family, as a function of the parameters.

    The parameters' names choose the model: `fraction`, `gap_ratio`, `age_kept` or `frailty` may
    stand beside those of the family.
    """

    family: Family
    data: LikelihoodRows | Gaps
    threads: int | None = None

    def __call__(self, parameters: Parameters) -> Jet:
        """Returns the log-likelihood for each parameter set, as a jet."""
        if "fraction" in parameters and (parameters["fraction"].value == 1).all():
            parameters = {name: jet for name, jet in parameters.items() if name != "fraction"}
        sets = max(len(jet.value) for jet in parameters.values())
        tasks = list(self._tasks(parameters, max(BLOCK // sets, 1)))
        threads = min(self.threads or usable_cores(), usable_cores(), len(tasks) // 4)
        if threads <= 1:
            return reduce(add, map(_quietly, tasks))
        with ThreadPoolExecutor(threads) as pool:  # summed in order, so threads change no digit
            return reduce(add, pool.map(_quietly, tasks))

    def _tasks(self, parameters: Parameters, size: int) -> Iterator[Callable[[], Jet]]:
        """Yields functions that each return the log-likelihood of a block of about `size` rows."""
        if isinstance(self.data, Gaps):
            model = self._gap_ratio if "gap_ratio" in parameters else self._age_kept
            yield from (partial(model, parameters, gaps) for gaps in self.data.blocks(size))
            return
        for points in blocks(self.data.points, size):
            yield partial(self._points, parameters, points)
        for intervals in blocks(self.data.intervals, size):
            yield partial(self._intervals, parameters, intervals)
        if isinstance(self.data, FrailRows) and parameters["frailty"].value.any():
            yield from (
                partial(self._frail, parameters, x) for x in blocks(self.data.watches, size)
            )

    def _rows(
        self,
        parameters: Parameters,
        age: Jet | Floats,
        failed: Flags | float,
        weights: Floats | None = None,
    ) -> Jet:
        """Returns log f(age) for each row that failed, and log S(age) for each other row.

        With `weights`, returns the weighted sum over the rows. No defective fraction is applied.
        """
        module = kernels_of(self.family.formula if isinstance(self.family, Guess) else self.family)
        kernel = module.likelihood_in_age if isinstance(age, Jet) else module.likelihood
        if kernel.driver_depth and not any(len(jet.gradient) for jet in parameters.values()):
            rows = _values_only(module.hazards, parameters, age, failed)
            return rows if weights is None else rows.total(weights)
        lifetime_parameters = {
            name: jet for name, jet in parameters.items() if name not in MODE_PARAMETERS
        }
        return through(kernel, {**lifetime_parameters, "t": age, "failed": failed}, weights)

    def _points(self, parameters: Parameters, points: Points) -> Jet:
        """Returns the log-likelihood of failures and survivors at exact ages."""
        if "fraction" not in parameters:
            return self._rows(parameters, *points)
        rows = self._rows(parameters, points.age, points.failed)
        return _with_fraction(parameters, rows, points.failed).total(points.weight)

    def _intervals(self, parameters: Parameters, intervals: Intervals) -> Jet:
        """Returns the log-likelihood of failures that are known only to lie within intervals."""
        after, by, weight = intervals
        at_start = self._rows(parameters, np.where(after > 0, after, by), 0.0).where(after > 0)
        at_end = self._rows(parameters, by, 0.0)
        outlasts = _term(terms.given_survival, log_chance=at_end, log_survival=at_start)
        rows = _term(terms.interval, log_survival=at_start, log_chance=_floored(outlasts, True))
        return _with_fraction(parameters, rows, 1.0).total(weight)

    def _frail(self, parameters: Parameters, watches: Watches) -> Jet:
        """Returns what the units' gamma frailties add to the log-likelihood of as-old repairs."""
        start, end, repairs, weight = watches
        at_start = self._rows(parameters, np.where(start > 0, start, end), 0.0).where(start > 0)
        at_end, frailty = self._rows(parameters, end, 0.0), parameters["frailty"]
        watched = _term(terms.given_survival, log_chance=at_end, log_survival=at_start)
        units = _term(terms.frail_unit, log_survival=watched, frailty=frailty, power=repairs)
        # The numbers of units that have a further repair after 0, 1, 2, ... earlier repairs.
        units_repaired_again = np.bincount(repairs.astype(np.intp), weight, 2)[:0:-1].cumsum()[::-1]
        earlier = np.arange(len(units_repaired_again), dtype=float)
        repair_terms = _term(terms.frail_repair, frailty=frailty, power=earlier)
        return units.total(weight) + repair_terms.total(units_repaired_again)

    def _gap_ratio(self, parameters: Parameters, gaps: Gaps) -> Jet:
        """Returns the log-likelihood of gaps whose scale each repair multiplies by `gap_ratio`."""
        ratio, repairs = parameters["gap_ratio"], gaps.repairs_before
        first = _term(terms.first_gap, gap=gaps.length, factor=ratio, power=repairs)
        rows = self._rows(parameters, first, gaps.failed)
        rows = _term(
            terms.scaled_gap, log_chance=rows, factor=ratio, power=repairs, failed=gaps.failed
        )
        return rows.total(np.ones(len(gaps)))

    def _age_kept(self, parameters: Parameters, gaps: Gaps) -> Jet:
        """Returns the log-likelihood of gaps where each repair multiplies the age by `age_kept`.

        This is Kijima's model II.
        """
        start = ages_after_repair(parameters["age_kept"], gaps)
        survived = self._rows(parameters, start, 0.0).where(start.value > 0)
        ended = self._rows(
            parameters, _term(terms.age_at_end, age=start, gap=gaps.length), gaps.failed
        )
        rows = _term(terms.given_survival, log_chance=ended, log_survival=survived)
        return rows.total(np.ones(len(gaps)))


def _quietly(task: Callable[[], Jet]) -> Jet:
    """Returns the result of a task, which is run with NumPy's floating-point warnings off."""
    with np.errstate(all="ignore"):  # the search steps back from values that are not finite
        return task()


def _values_only(
    hazards: Curve, parameters: Parameters, age: Jet | Floats, failed: Flags | float
) -> Jet:
    """Returns log f or log S for each row, as a jet without derivatives.

    This skips the integrals that the derivatives of some families need, such as the gamma's.
    """
    life = hazards, {name: value_of(jet) for name, jet in parameters.items()}
    result = terms.value_of_row(
        life=[life], t=value_of(age), failed=failed, threads=1, kept_errors=0
    )
    return constant(result.values["value"])


def _floored(log_survival: Jet, rows: Flags | bool) -> Jet:
    """Returns the log survival, raised to at least -`CERTAIN` in the chosen `rows`.

    Where the floor applies, the derivatives are 0. A unit that is certain to have failed by some
    age says nothing more about the lifetime.
    """
    low = (log_survival.value < -CERTAIN) & rows
    return log_survival.where(~low) - CERTAIN * low


def _with_fraction(parameters: Parameters, rows: Jet, failed: Flags | float) -> Jet:
    """Returns the rows' log-likelihoods adjusted for a defective fraction, if the model has one."""
    if "fraction" not in parameters:
        return rows
    rows = _floored(rows, np.logical_not(failed))
    return _term(terms.defective, log_chance=rows, fraction=parameters["fraction"], failed=failed)


def ages_after_repair(age_kept: Jet, gaps: Gaps) -> Jet:
    """Returns the virtual age at the start of each gap, under Kijima's model II.

    Each repair multiplies the age by `age_kept`. The recurrence is solved as a prefix scan, in
    which each pass doubles the number of earlier gaps that are included.
    """
    number = gaps.repairs_before
    if not age_kept.value.any():
        return constant(np.zeros(len(gaps)), len(age_kept.gradient))
    earlier = np.where(number > 0, np.roll(gaps.length, 1), 0.0)
    age, span = _term(terms.kept_age, age=0.0, earlier=earlier, factor=age_kept, power=1.0), 1
    while span < number.max():
        older = age.map(partial(np.roll, shift=span, axis=-1)).where(number > span)
        age = _term(terms.kept_age, age=age, earlier=older, factor=age_kept, power=span)
        span *= 2
    return age
