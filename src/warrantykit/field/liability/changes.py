"""Find the sudden changes in a stream's rate, which the model's smooth effects would blur.

Each possible change gets Rao's score test, given all that the model holds already. The best ones
join the model as effects of their own, and the search is repeated (forward selection). A jump that
is likely but not clear still counts, as far as its posterior chance goes (model averaging).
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

FALSE_ALARMS = 0.03  # the chance of a bad batch in a healthy fleet, at most
LEAST_CLAIMS = 5
LEAST_RATIO = 1.2  # in a large fleet, smaller changes are real too, but are no news
LENGTHS = 1, 2, 3, 4, 6  # in months, of a run of bad batches or of a surge
SHORTEST_JUMP = 3  # months of build, on each side of a jump
JUMP_PENALTY, RUN_PENALTY = 2.0, 5.0  # on the squared score, so that the simpler story wins
SIZE = 2.0  # the prior standard deviation of a change in the log rate
MOST_ROUNDS = 8
FIX_ODDS, RISE_ODDS = 0.03, 0.005  # in a month. A part is improved about once in three years
USUAL_JUMP = 0.6  # in the log rate
LEAST_CHANCE, MOST_POSSIBLE = 0.15, 20  # of a jump that is not clear; and such streams


class Change(NamedTuple):
    kind: str
    first: int  # its periods, on the axis of builds or on the calendar
    last: int
    stream: int = SHARED

    @property
    def name(self) -> str:
        return str(tuple(self))

    @property
    def lasting(self) -> float:
        """The share of a surge that is expected to last: n / (n + 1) after n months."""
        return (self.last - self.first + 1) / (self.last - self.first + 2)

    def column(self, axes: Axes) -> Floats:
        """Returns the change's basis on the features."""
        timeline = axes.calendar if self.kind == SURGE else axes.builds
        column = np.zeros(len(timeline))
        column[self.first : self.last + 1] = 1
        if self.kind == SURGE:
            column[timeline.ahead :] = self.lasting
        return axes.on(Axis.CALENDAR if self.kind == SURGE else Axis.BUILD, column)

    def effect(self, axes: Axes) -> Effect:
        return Effect(self.name, self.column(axes), SIZE, self.stream, is_estimated=False)


class ClaimsByFeature(NamedTuple):
    """The claims by feature and stream, with a last column for all the streams."""

    claims: Floats
    repeats: Floats  # each claim counts as often as its unit has claimed in its stream


def fit_with_changes(
    data: CellCounts, effects: list[Effect], axes: Axes, tally: ClaimsByFeature
) -> tuple[Posterior, dict[Change, float]]:
    """Returns the posterior, and each change that was found with the logarithm of its ratio."""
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
    if doubts := [*_ends_of_surges(changes, axes), *(effect for effect, _ in possible)]:
        posterior = fit_counts(data, [*posterior.layout.effects, *doubts], posterior)
    return posterior.with_doubts([spread for _, spread in possible]), changes


class _Search:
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
        # Many claims on one unit are less of a sign than as many claims on different units.
        self._crowding = np.maximum(repeats / np.maximum(claims, 1) / usual_repeats, 1)
        self._is_open = self._is_jump | (claims >= LEAST_CLAIMS)
        self._streams = claims.shape[1] - 1
        self._tested = self._streams + (self._streams > 1)  # one stream is the same as all
        self._is_open[:, self._tested :] = False
        tests = axes.builds.ahead * self._tested
        self.threshold = float(ndtri(FALSE_ALARMS / max(tests, 12)) ** 2)

    def best(self, posterior: Posterior) -> list[Change]:
        """Returns each stream's clearest change, or else one change that all streams share."""
        # A change that is not in the model yet inflates the estimated sizes, which would hide it.
        effects = posterior.layout.effects
        caps = np.array([x.size / 2 if x.name in OF_TIME else np.inf for x in effects])
        if (posterior.sizes > 1.5 * caps).any():
            posterior = posterior.at_sizes(np.minimum(posterior.sizes, caps))
        score, information = posterior.score_tests(self._columns)
        information = np.maximum(information, 1e-6)
        step = np.where(self._is_jump, abs(score), np.maximum(score, 0)) / information
        # A Poisson's deviance, since a squared score overrates a few claims above a tiny mean.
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
        """Returns an effect for each stream that may have jumped, sized by the chance that it has.

        Beside each effect is the standard deviation that comes from not knowing whether it has.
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
                months = odds[:, stream] / odds[:, stream].sum()
                # At this size, the estimate is `chance` times that of a jump that is certain.
                size = USUAL_JUMP * (chance / (1 + (1 - chance) * gain[:, stream] @ months)) ** 0.5
                if_certain = (USUAL_JUMP**2 * score / (1 + gain))[:, stream] @ months
                owner = stream if stream < self._streams else SHARED
                effect = Effect(POSSIBLE_JUMP, (columns @ months)[:, None], size, owner, False)
                possible.append((effect, abs(if_certain) * (chance * (1 - chance)) ** 0.5))
        return possible

    def rule_out(self, candidates: list[Change], confirmed: dict[Change, float]) -> None:
        """Ends the search in each stream whose clearest change was not confirmed."""
        for change in candidates:
            row = self._changes.index(change._replace(stream=SHARED))
            self._is_open[row if change in confirmed else slice(None), change.stream] = False


def _possible(axes: Axes) -> Iterator[Change]:
    builds, months = axes.builds.ahead, axes.calendar.ahead
    for length in LENGTHS:
        if 2 * length <= builds or length == 1:
            yield from (Change(BATCH, k, k + length - 1) for k in range(builds - length + 1))
        if 2 * length <= months:
            yield Change(SURGE, months - length, months - 1)
    yield from (Change(JUMP, k, builds) for k in range(SHORTEST_JUMP, builds - SHORTEST_JUMP + 1))


def _confirmed(posterior: Posterior, tried: list[Change], threshold: float) -> dict[Change, float]:
    """Returns the changes that still pass Wald's test, now that the sizes are estimated again."""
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
    """Yields an effect on the future for each surge, since a surge may end or may last in full."""
    future = axes.on(Axis.CALENDAR, 1.0 * (np.arange(len(axes.calendar)) >= axes.calendar.ahead))
    for change, log in changes.items():
        if change.kind == SURGE:
            size = log * (change.lasting * (1 - change.lasting)) ** 0.5
            yield Effect(f"end of {change.name}", future, size, change.stream, is_estimated=False)
