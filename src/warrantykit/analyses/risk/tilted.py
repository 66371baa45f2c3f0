"""One unit's transform, from the tilted Kolmogorov system of models_symbolic/tilting.py."""

import math

import numpy as np

from warrantykit.codegen.runtime import Arguments, Evaluation, Kernel, Workers
from warrantykit.common.arrays import Floats, Real, any_case
from warrantykit.engine import best_rule, features, unit_life
from warrantykit.engine.arguments import list_visits, taken_by
from warrantykit.engine.tallies import tallying
from warrantykit.engine.terms import Terms
from warrantykit.engine.time_limits import time_limits, visit_bound
from warrantykit.generated import reserves, tilting

from .unit_cost import UnitCost, lattice_of

REPAIRED, EXTENDED, REPLACED, REFUNDED, LATE_REPLACED, LATE_REFUNDED = range(6)
TOLERANCE = 1e-10  # a fleet's transform magnifies the error of one unit's
TIMED_TOLERANCE = 1e-8
NEARLY_ZERO = 1e-30  # a frequency at which the parts of the transform are the moments
WORK = 3e7  # for one inversion, in claims times tallies times frequencies times jumps
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**9, 2**15
MOST_TURNING = 400  # radians, of the phase of a cost that slides with time: steps must follow it


def applies(terms: Terms) -> bool:
    used = features.features_of(terms)
    if not features.TILTED.issuperset(used):
        return False
    if terms.discount_rate and terms.renews:
        return False  # each cycle would need the transform at a frequency of its own
    return terms.best_rule or unit_life.KOLMOGOROV.accepts(terms, used)


def _outcomes(terms: Terms) -> list[int]:
    lemon = terms.lemon
    timed = lemon and lemon.limits_time
    possible = {
        REPAIRED: terms.remedy == "repair",
        EXTENDED: terms.extension,
        REPLACED: any_case(terms.may_replace),
        REFUNDED: terms.remedy == "refund" or (lemon and lemon.refund_chance),
        LATE_REPLACED: lemon and timed and lemon.refund_chance < 1,
        LATE_REFUNDED: lemon and timed and lemon.refund_chance,
    }
    return [outcome for outcome, happens in possible.items() if happens]


def _describe(terms: Terms, ageing: bool, workers: Workers) -> Arguments:
    visits = list_visits(terms)
    arguments = {**unit_life.describe(terms, ageing), **time_limits(terms, workers).arguments}
    arguments |= tallying(terms, visits, arguments["visit_numbers"])
    if terms.best_rule:
        rule = [times for by_state in best_rule.find(terms).values() for times in by_state]
        count = max(map(len, rule))
        switches = [x for times in rule for x in (*times, *[math.inf] * (count - len(times)))]
        arguments |= {"switch_count": count, "switches": switches}
    claims = [
        (visit.cause, at, state, outcome)
        for at, visit in enumerate(visits)
        for state in range(len(terms.states))
        for outcome in _outcomes(terms)
    ]
    names = "claim_mode", "claim_visit", "claim_state", "claim_outcome"
    arguments |= dict(zip(names, map(list, zip(*claims, strict=True)), strict=True))
    first = [*map(arguments["claim_mode"].index, range(len(terms.modes))), len(claims)]
    return arguments | {"claims": len(claims), "first_claim": first, "layers": 3}


def solve(terms: Terms, workers: Workers) -> UnitCost:
    pro_rata = terms.free_period < terms.length and _outcomes(terms)[-1] >= REPLACED
    timed = bool(terms.discount_rate or pro_rata)
    ageing = timed or any(mode.ages for mode in terms.modes)
    kernel = tilting.timed if timed else tilting.ageing if ageing else tilting.constant_rates
    tolerance = TIMED_TOLERANCE if timed else TOLERANCE
    arguments = _describe(terms, ageing, workers)
    costs = tilting.claim_costs(**taken_by(tilting.claim_costs, terms, arguments), threads=1)
    fixed, shared = costs.values["in_full"], costs.values["shared"]
    dearest = float(np.max(abs(fixed) + abs(shared))) or 1.0

    def over_cycles(
        then: Kernel, money: Real, frequency: Real, any_cost: int = 0
    ) -> tuple[dict[str, Floats], Evaluation]:
        """What the kernel `then` makes of one cycle's tilted rewards, and those rewards."""
        tilt = {"money": money, "frequency": frequency, "any_cost": any_cost}
        given = taken_by(kernel, terms, arguments, tilt)
        cycle = kernel(**given, threads=workers, tolerance=tolerance)
        return then(**taken_by(then, terms, tilt, cycle.values), threads=1).values, cycle

    # In units of a typical claim, the parts are about as large as the count that offsets them.
    rough, cycle = over_cycles(reserves.moments, dearest, NEARLY_ZERO)
    claims = cycle.values["claims"]
    square = float(rough["cycle_square"] / claims) if claims > 0 else 2 * dearest**2
    typical = math.sqrt(max(square, 1e-12 * dearest**2))

    def cf_minus_one(frequencies: Floats) -> Floats:
        money = np.minimum(typical, 1 / frequencies)
        found, _ = over_cycles(reserves.characteristic, money, frequencies * money)
        return found["real"] + 1j * found["imaginary"]

    moments, cycle = over_cycles(reserves.moments, typical, NEARLY_ZERO)
    costly, costly_cycle = over_cycles(reserves.any_cost, 1.0, 1.0, any_cost=1)
    # A chance of no cost that is within the errors would stand out as a false atom.
    certain = costly["free_end"] <= 3 * costly_cycle.errors["b"]
    error = cycle.errors["ends"] / cycle.values["ends"]
    if moments["cycle_square"] > 0:
        error += 2 * typical**2 * cycle.errors["b"] / moments["cycle_square"]
    wear = sum(rate for _, _, rate in terms.wear) / len(terms.states) * terms.length
    jumps = (visit_bound(terms, -5) + wear) * (30 if timed else 10 if ageing else 1)
    affordable = WORK / (arguments["claims"] * arguments["tallies"] * (10 + jumps))
    return UnitCost(
        method="kolmogorov",
        mean=float(moments["mean"]),
        variance=max(float(moments["variance"]), 0.0),
        chance=1.0 if certain else max(float(costly["chance"]), 0.0),
        cf_minus_one=cf_minus_one,
        lattice=0.0 if timed else lattice_of(fixed + shared),
        signed=bool(((fixed if pro_rata else fixed + shared) < 0).any()),
        error=float(error) + tolerance,
        most_frequencies=int(np.clip(affordable, FEWEST_FREQUENCIES, MOST_FREQUENCIES)),
        highest_frequency=MOST_TURNING / typical if timed else math.inf,
        continuous=timed,
        converged=bool(error < 1e-6),
    )
