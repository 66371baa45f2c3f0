"""The characteristic function of one unit's cost, from a tilted Kolmogorov system.

*Tilting* multiplies the rate of each claim by exp(i w cost), for a frequency w. The system's
*rewards*, the totals that it accumulates, then give the characteristic function for one cycle of
the warranty. A system is *timed* if a claim's cost depends on its time. The equations are in
models_symbolic/tilting.py and cycles.py.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.engine.arguments import arguments_for, list_visits
from warrantykit.engine.features import Features
from warrantykit.engine.plan import Solver
from warrantykit.engine.solvers import best_rule, frailty, unit_life
from warrantykit.engine.solvers.tallies import tally_arguments
from warrantykit.engine.terms import Terms
from warrantykit.engine.time_limits import time_limits, visit_bound
from warrantykit.engine.variants import with_factor
from warrantykit.generated import reserves, tilting

from .tilted_claims import REPLACED, ClaimTypes, as_lengths, list_claims, outcomes
from .unit_cost import UnitCost, lattice_of

TOLERANCE = 1e-10  # tight, because the transform for many units magnifies one unit's error
TIMED_TOLERANCE = 1e-8
NEARLY_ZERO = 1e-30  # a frequency so low that the parts of the transform equal the moments
WORK = 3e7  # the budget for one inversion, in claim types * tallies * frequencies * jumps
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**9, 2**15
# The largest phase, in radians, of a typical claim in a timed system. The ODE solver's steps must
# follow that phase as it turns, so this caps the frequency.
MOST_TURNING = 400
# The most claim types * tallies * jumps under a frailty, where each of its nodes needs a run.
MOST_FRAIL_WORK = 1e4

Rewards = dict[str, Floats]


def _is_timed(terms: Terms, is_length: bool) -> bool:
    """Returns whether a claim's amount varies continuously with the time of the claim.

    It does under discounting. For replacements and refunds, it also does under linear pro rata, or
    if the quantity is the length of cover.
    """
    slides = is_length or terms.free_period < terms.length
    return bool(terms.discount_rate or (slides and outcomes(terms)[-1] >= REPLACED))


def _accepts(is_length: bool, terms: Terms, used: Features) -> bool:
    """Returns whether the tilted system can model the terms, and is small enough."""
    if terms.frailty and terms.inherits:
        return False
    if terms.discount_rate and terms.renews:
        return False  # each cycle would need the transform at a different frequency
    if _is_timed(terms, is_length) and used.keys() & {"spreads", "mode.spreads"}:
        return False  # a random amount would need another frequency at every time
    return terms.best_rule or unit_life.KOLMOGOROV.accepts(frailty.frailest(terms), used)


def solver(original: Terms, is_length: bool) -> Solver:
    """Returns the solver that uses the tilted system, for a cost or count, or for a length.

    `original` holds the terms with their real amounts. They decide any best rule, even if the
    solver is then given terms that only count claims.
    """
    return Solver(
        name="tilted",
        method="kolmogorov",
        solve=partial(_solve, original, is_length),
        accepts=partial(_accepts, is_length),
        is_best=True,
    )


@dataclass(frozen=True)
class _System:
    """The tilted Kolmogorov system of one cycle, whose rewards are averaged over any frailty."""

    terms: Terms
    claims: ClaimTypes
    rule: Arguments  # the switching times of the best rule, if there is one
    timed: bool
    workers: Workers

    @property
    def ageing(self) -> bool:
        return self.timed or any(mode.ages for mode in self.terms.modes)

    @property
    def tolerance(self) -> float:
        return TIMED_TOLERANCE if self.timed else TOLERANCE

    @cached_property
    def arguments(self) -> Arguments:
        """The kernel arguments that are the same at every frequency and every frailty factor."""
        limits = time_limits(frailty.frailest(self.terms), self.workers).arguments
        tallies = tally_arguments(self.terms, list_visits(self.terms), limits["visit_numbers"])
        costs = {"in_full": self.claims.in_full.tolist(), "shared": self.claims.shared.tolist()}
        return {**limits, **tallies, **self.rule, **self.claims.arguments, **costs, "layers": 3}

    def over_cycles(
        self, summary: Kernel, money: Real, frequency: Real, spread: Floats, any_cost: int = 0
    ) -> tuple[Rewards, Rewards, Rewards]:
        """Solves one cycle, and applies the kernel `summary` to get figures for the whole warranty.

        Returns the outputs of `summary`, the cycle's rewards, and the errors of those rewards.
        `money` is the unit in which costs and 1 / `frequency` are measured. For each claim type,
        `spread` is the sine of its random part plus i times its versine, as
        models_symbolic/tilting.py defines them. With `any_cost`, the system finds the chance of any
        cost.
        """
        tilt: dict[str, object] = {"money": money, "frequency": frequency, "any_cost": any_cost}
        tilt |= {"spread_sine": [*spread.real], "spread_versine": [*spread.imag]}
        values, errors = (self._mixed if self.terms.frailty else self._run)(self.terms, tilt)
        return (
            summary(**arguments_for(summary, self.terms, tilt, values), threads=1).values,
            values,
            errors,
        )

    def _run(self, terms: Terms, tilt: Arguments) -> tuple[Rewards, Rewards]:
        """Returns the rewards of one cycle and their errors, for terms that have no frailty."""
        plain = tilting.ageing if self.ageing else tilting.constant_rates
        kernel = tilting.timed if self.timed else plain
        arguments = arguments_for(
            kernel, terms, unit_life.describe(terms, self.ageing), self.arguments, tilt
        )
        result = kernel(**arguments, threads=self.workers, tolerance=self.tolerance)
        return result.values, result.errors

    def _mixed(self, terms: Terms, tilt: Arguments) -> tuple[Rewards, Rewards]:
        """Returns the rewards of one cycle and their errors, averaged over the frailty factor."""
        axes = (slice(None), *[None] * np.ndim(tilt["frequency"]))

        def rule(scores: Floats, step: float) -> tuple[Rewards, Rewards]:
            factors, densities = (x[axes] for x in frailty.nodes_at(terms.frailty, scores))
            values, errors = (
                {key: step * (x * densities).sum(0) for key, x in rewards.items()}
                for rewards in self._run(with_factor(terms, factors), tilt)
            )
            return values, errors

        values, errors, changes, _ = frailty.halve_until_settled(rule, 10 * self.tolerance)
        return values, {key: x + changes[key] for key, x in errors.items()}


def _rule(terms: Terms) -> Arguments:
    """Returns the best rule's switching times as kernel arguments, or {} without that rule."""
    if not terms.best_rule:
        return {}
    rule = [times for by_state in best_rule.find(terms).values() for times in by_state]
    count = max(map(len, rule))
    switches = [x for times in rule for x in (*times, *[math.inf] * (count - len(times)))]
    return {"switch_count": count, "switches": switches}


def _solve(original: Terms, is_length: bool, terms: Terms, workers: Workers) -> UnitCost | None:
    """Returns the distribution from the tilted system, or None if that would take too long.

    The best rule comes from `original`, and all else from `terms`.
    """
    rule, timed, claims = _rule(original), _is_timed(terms, is_length), list_claims(terms)
    if is_length:
        terms, claims = replace(terms, free_period=0.0), as_lengths(terms, claims)
    system = _System(terms, claims, rule, timed, workers)
    wear = sum(rate for _, _, rate in terms.wear) / len(terms.states) * terms.length
    jumps = (visit_bound(terms, -5) + wear) * (30 if timed else 10 if system.ageing else 1)
    work = len(claims.in_full) * system.arguments["tallies"] * (10 + jumps)
    if terms.frailty and work > MOST_FRAIL_WORK:
        return None
    work *= frailty.USUAL_NODES if terms.frailty else 1
    work += sum(spread.work for spread, _ in claims.random)
    most_frequencies = int(np.clip(WORK / work, FEWEST_FREQUENCIES, MOST_FREQUENCIES))
    return _unit_cost(system, most_frequencies)


def _unit_cost(system: _System, most_frequencies: int) -> UnitCost:
    """Returns the distribution that a tilted system gives: its moments, transform and errors."""
    claims, timed, terms = system.claims, system.timed, system.terms
    fixed, shared = claims.in_full, claims.shared

    def moments_in(money: float) -> tuple[Rewards, Rewards, Rewards]:
        """Returns `over_cycles` for the moments, with costs measured in units of `money`."""
        spread = 0.5j * claims.variances / money**2
        return system.over_cycles(reserves.moments, money, NEARLY_ZERO, spread)

    # Each reward has the number of claims added to it, to keep it away from 0. With a typical claim
    # as the unit of money, the two are of like size. A first, rough run finds that typical claim.
    largest_claim = float(np.max(abs(fixed) + abs(shared))) or 1.0
    rough, cycle, _ = moments_in(largest_claim)
    count = cycle["claims"]
    square = float(rough["cycle_square"] / count) if count > 0 else 2 * largest_claim**2
    typical = math.sqrt(max(square, 1e-12 * largest_claim**2))

    def cf_minus_one(frequencies: Floats) -> Floats:
        money = np.minimum(typical, 1 / frequencies)
        turn, spread = frequencies * money, 0j * fixed
        if claims.random:
            spread = claims.about_the_mean(frequencies)
            spread = spread.imag / turn - 1j * spread.real / turn**2
        transform = system.over_cycles(reserves.characteristic, money, turn, spread)[0]
        return transform["real"] + 1j * transform["imaginary"]

    moments, cycle, errors = moments_in(typical)
    # A claim whose amounts cancel in the mean still costs something, if they are random.
    cancels = 1j * ((claims.variances > 0) & (fixed + shared == 0))
    costly, _, costly_errors = system.over_cycles(reserves.any_cost, 1.0, 1.0, cancels, any_cost=1)
    # A chance of no cost that lies within its error counts as 0, or it would show as a false atom.
    certain = costly["free_end"] <= 3 * costly_errors["b"]
    error = errors["ends"] / cycle["ends"]
    if moments["cycle_square"] > 0:
        error += 2 * typical**2 * errors["b"] / moments["cycle_square"]
    ends = (
        (fixed, fixed + shared) if timed and terms.free_period < terms.length else (fixed + shared,)
    )
    return UnitCost(
        method="kolmogorov",
        mean=float(moments["mean"]),
        variance=max(float(moments["variance"]), 0.0),
        chance=1.0 if certain else max(float(costly["chance"]), 0.0),
        cf_minus_one=cf_minus_one,
        lattice=0.0 if timed or claims.random else lattice_of(fixed + shared),
        signed=any((x < 0).any() for x in (*ends, *(part for _, part in claims.random))),
        error=float(error) + system.tolerance,
        most_frequencies=most_frequencies,
        highest_frequency=MOST_TURNING / typical if timed else math.inf,
        continuous=timed or bool(((claims.variances > 0) | (fixed + shared == 0)).all()),
        converged=bool(error < 1e-6),
    )
