"""Finds the sudden changes in a stream's rate of claims, which the smooth effects would blur.

A change is a run of bad batches, a lasting jump or a recent surge. Each possible change gets Rao's
score test, given the effects that the model already holds. The clearest changes join the model as
new effects, and the search is repeated (forward selection). A jump that is likely but not
significant still counts, in proportion to its posterior probability (Bayesian model averaging).
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from warrantykit.common.arrays import Floats
from warrantykit.field.estimation.hierarchy import CellCounts, Posterior, fit_counts
from warrantykit.field.estimation.layout import SHARED, Effect

from .axes import Axes, Axis
from .effects import OF_TIME, POSSIBLE_JUMP

BATCH = "batch"  # some months of build are worse than those before and after them
JUMP = "jump"  # from some month of build on, the rate is higher or lower for good
SURGE = "calendar"  # the latest calendar months are worse, across all builds

FALSE_ALARMS = 0.03  # the greatest chance of finding a bad batch in a healthy fleet
LEAST_CLAIMS = 5  # claims that a run of bad batches or a surge must have
LEAST_RATIO = 1.2  # a smaller factor on the rate may be significant, but is not worth reporting
LENGTHS = 1, 2, 3, 4, 6  # the months that a run of bad batches or a surge may last
SHORTEST_JUMP = 3  # months of build that are needed on each side of a jump
# These are taken off the test statistic of a jump, and of a run of several bad batches, so that the
# simpler explanation wins.
JUMP_PENALTY, RUN_PENALTY = 2.0, 5.0
SIZE = 2.0  # the prior standard deviation of a change in the log rate
MOST_ROUNDS = 8  # rounds of forward selection
# The prior odds of a jump down, and of a jump up, in one month of build. A part is improved about
# once in three years.
FIX_ODDS, RISE_ODDS = 0.03, 0.005
USUAL_JUMP = 0.6  # the prior standard deviation of a possible jump in the log rate
# A jump that is not significant counts if its posterior probability is above LEAST_CHANCE, in at
# most MOST_POSSIBLE streams.
LEAST_CHANCE, MOST_POSSIBLE = 0.15, 20


class Change(NamedTuple):
    """A sudden change in the rate of claims, of one stream or of all the streams."""

    kind: str  # one of BATCH, JUMP and SURGE
    first: int  # the first period: on the calendar for a surge, and otherwise among the builds
    last: int  # the last period, inclusive
    stream: int = SHARED

    @property
    def name(self) -> str:
        """The name of the change's effect in the model."""
        return str(tuple(self))

    @property
    def lasting(self) -> float:
        """The share of a surge that is expected to last: n / (n + 1) after n months."""
        return (self.last - self.first + 1) / (self.last - self.first + 2)

    def column(self, axes: Axes) -> Floats:
        """Returns the change's basis: a column with 1 for each feature that the change affects.

        A surge also has the share `lasting` in every future period.
        """
        timeline = axes.calendar if self.kind == SURGE else axes.builds
        column = np.zeros(len(timeline))
        column[self.first : self.last + 1] = 1
        if self.kind == SURGE:
            column[timeline.ahead :] = self.lasting
        return axes.on(Axis.CALENDAR if self.kind == SURGE else Axis.BUILD, column)

    def effect(self, axes: Axes) -> Effect:
        """Returns the change as an effect on the log rate, with a wide prior of fixed size."""
        return Effect(self.name, self.column(axes), SIZE, self.stream, is_estimated=False)


class ClaimsByFeature(NamedTuple):
    """Counts of claims by feature and stream, with a last column for all the streams together."""

    claims: Floats
    repeats: Floats  # each claim is weighted by the number of claims of its unit in its stream


def fit_with_changes(
    data: CellCounts, effects: list[Effect], axes: Axes, tally: ClaimsByFeature
) -> tuple[Posterior, dict[Change, float]]:
    """Fits the model with any sudden changes that the claims show, by forward selection.

    Returns the posterior, and a mapping from each confirmed change to the logarithm of its factor
    on the rate. The posterior also allows for jumps that are only likely, and for surges that may
    end.
    """
    posterior = fit_counts(data, effects)
    search = _Search(axes, tally)
    changes: dict[Change, float] = {}
    for _ in range(MOST_ROUNDS):
        if not (candidates := search.best(posterior)):
            break
        tried = [*changes, *candidates]
        while True:
            posterior = fit_counts(data, effects + [x.effect(axes) for x in tried], posterior)
            changes = _confirmed(posterior, tried, search.threshold)
            if len(changes) == len(tried):
                break
            tried = [*changes]
        search.rule_out(candidates, changes)
    possible = search.possible_jumps(posterior)
    if uncertain_effects := [*_ends_of_surges(changes, axes), *(effect for effect, _ in possible)]:
        posterior = fit_counts(data, [*posterior.layout.effects, *uncertain_effects], posterior)
    return posterior.with_extra_spread([spread for _, spread in possible]), changes


class _Search:
    """The score tests of every possible sudden change, in each stream and in all streams together.

    `threshold` is the critical value of the squared score, with Bonferroni's correction for the
    number of batches and streams.
    """

    def __init__(self, axes: Axes, tally: ClaimsByFeature) -> None:
        self._changes = [*_possible(axes)]
        self._columns = np.hstack([change.column(axes) for change in self._changes])
        kinds = np.array([change.kind for change in self._changes])
        is_run = (kinds == BATCH) & [change.last > change.first for change in self._changes]
        self._is_jump = (kinds == JUMP)[:, None]
        self._penalty = JUMP_PENALTY * self._is_jump + RUN_PENALTY * is_run[:, None]
        claims, repeats = (self._columns.T @ x for x in tally)
        ages = axes.rows(Axis.AGE)
        usual_repeats = tally.repeats[ages].sum(axis=0) / tally.claims[ages].sum(axis=0)
        # Many claims on one unit are weaker evidence than as many claims on different units.
        self._crowding = np.maximum(repeats / np.maximum(claims, 1) / usual_repeats, 1)
        self._is_open = self._is_jump | (claims >= LEAST_CLAIMS)
        self._streams = claims.shape[1] - 1
        # With only one stream, the test of all the streams together would repeat that stream's
        # test.
        self._tested = self._streams + (self._streams > 1)
        self._is_open[:, self._tested :] = False
        tests = axes.builds.ahead * self._tested
        self.threshold = float(ndtri(FALSE_ALARMS / max(tests, 12)) ** 2)

    def best(self, posterior: Posterior) -> list[Change]:
        """Returns the most significant changes that the posterior does not yet hold, if any.

        The list has at most one change for each stream, or else a single change for all the
        streams.
        """
        # A change that is missing from the model inflates the estimated sizes of the effects of
        # time, and those effects would then hide the change. So their sizes are capped.
        effects = posterior.layout.effects
        caps = np.array([x.size / 2 if x.name in OF_TIME else np.inf for x in effects])
        if (posterior.sizes > 1.5 * caps).any():
            posterior = posterior.at_sizes(np.minimum(posterior.sizes, caps))
        score, information = posterior.score_tests(self._columns)
        information = np.maximum(information, 1e-6)
        step = np.where(self._is_jump, abs(score), np.maximum(score, 0)) / information
        # The Poisson deviance is used, as a squared score overrates a few claims above a tiny mean.
        deviance = 2 * information * ((1 + step) * np.log1p(step) - step)
        evidence = deviance / self._crowding - self._penalty
        evidence *= self._is_open & (step > math.log(LEAST_RATIO))
        rows, best = evidence.argmax(axis=0), evidence.max(axis=0)
        if best[-1] > max(self.threshold, *best[:-1]):
            return [self._changes[rows[-1]]]
        # A large change in one stream shows faintly in the others, so those wait for a round.
        streams = np.flatnonzero(best[:-1] > max(self.threshold, best[:-1].max() / 2))
        return [self._changes[rows[k]]._replace(stream=int(k)) for k in streams]

    def possible_jumps(self, posterior: Posterior) -> list[tuple[Effect, float]]:
        """Returns an effect for each stream whose rate may have jumped, though not significantly.

        The effect averages over the possible months of the jump, and is shrunk by the posterior
        probability of a jump. Each effect is paired with the standard deviation that comes from not
        knowing whether the jump happened.
        """
        possible: list[tuple[Effect, float]] = []
        if not (columns := self._columns[:, self._is_jump[:, 0]]).size:
            return possible
        score, information = (x[:, : self._tested] for x in posterior.score_tests(columns))
        gain = np.maximum(information, 1e-9) * USUAL_JUMP**2
        log_factor = ((score * USUAL_JUMP) ** 2 / (1 + gain) - np.log1p(gain)) / 2  # Bayes factor
        odds = np.where(score < 0, FIX_ODDS, RISE_ODDS) * np.exp(np.minimum(log_factor, 20))
        chances = odds.sum(axis=0) / (1 + odds.sum(axis=0))
        for stream in np.argsort(-chances, kind="stable")[:MOST_POSSIBLE].tolist():
            if (chance := chances[stream]) > LEAST_CHANCE:
                month_weights = odds[:, stream] / odds[:, stream].sum()
                # At this size, the estimate is `chance` times that of a jump that is certain.
                size = (
                    USUAL_JUMP
                    * (chance / (1 + (1 - chance) * gain[:, stream] @ month_weights)) ** 0.5
                )
                if_certain = (USUAL_JUMP**2 * score / (1 + gain))[:, stream] @ month_weights
                owner = stream if stream < self._streams else SHARED
                effect = Effect(
                    POSSIBLE_JUMP, (columns @ month_weights)[:, None], size, owner, False
                )
                possible.append((effect, abs(if_certain) * (chance * (1 - chance)) ** 0.5))
        return possible

    def rule_out(self, candidates: list[Change], confirmed: dict[Change, float]) -> None:
        """Excludes the `candidates` from later rounds of the search.

        If a candidate was not confirmed, the search ends for its whole stream.
        """
        for change in candidates:
            row = self._changes.index(change._replace(stream=SHARED))
            self._is_open[row if change in confirmed else slice(None), change.stream] = False


def _possible(axes: Axes) -> Iterator[Change]:
    """Yields every run of bad batches, surge and jump that is to be tested."""
    builds, months = axes.builds.ahead, axes.calendar.ahead
    for length in LENGTHS:
        if 2 * length <= builds or length == 1:
            yield from (Change(BATCH, k, k + length - 1) for k in range(builds - length + 1))
        if 2 * length <= months:
            yield Change(SURGE, months - length, months - 1)
    yield from (Change(JUMP, k, builds) for k in range(SHORTEST_JUMP, builds - SHORTEST_JUMP + 1))


def _confirmed(posterior: Posterior, tried: list[Change], threshold: float) -> dict[Change, float]:
    """Returns the changes in `tried` that pass Wald's test, each with its log factor on the rate.

    `posterior` has been fitted again, with those changes as its last effects. A change must also be
    by a factor of over `LEAST_RATIO`, and only a jump may lower the rate.
    """
    layout, last = posterior.layout, slice(len(posterior.layout.effects) - len(tried), None)
    logs = layout.totals(posterior.mode)[last]
    variances = layout.totals(posterior.curvature.variances())[last]
    return {
        change: float(log)
        for change, log, variance in zip(tried, logs, variances, strict=True)
        if log**2 > 0.9 * threshold * variance
        and (abs(log) if change.kind == JUMP else log) > math.log(LEAST_RATIO)
    }


def _ends_of_surges(changes: dict[Change, float], axes: Axes) -> Iterator[Effect]:
    """Yields, for each surge, an effect on the future for the doubt whether the surge will last.

    The effect's size is the standard deviation between the surge ending and lasting in full.
    """
    future = axes.on(Axis.CALENDAR, 1.0 * (np.arange(len(axes.calendar)) >= axes.calendar.ahead))
    for change, log in changes.items():
        if change.kind == SURGE:
            size = log * (change.lasting * (1 - change.lasting)) ** 0.5
            yield Effect(f"end of {change.name}", future, size, change.stream, is_estimated=False)
