"""One unit's transform, from the tilted Kolmogorov system of models_symbolic/tilting.py."""

import math
from typing import Any

import numpy as np

from ..codegen.runtime import Workers
from ..common.kernels import generated
from ..methods import best_rule, unit_life
from ..methods.arguments import Arguments, can_replace, constant_rates, list_visits
from ..methods.tallies import tallying
from ..methods.time_limits import time_limits, visits_beyond_reach
from ..scenario.terms import Terms
from .unit_cost import UnitCost, lattice_of

REPAIRED, EXTENDED, REPLACED, REFUNDED, LATE_REPLACED, LATE_REFUNDED = range(6)
TOLERANCE = 1e-10  # a fleet's transform magnifies the error of one unit's
TIMED_TOLERANCE = 1e-8
NEARLY_ZERO = 1e-30  # a frequency at which the parts of the transform are the moments
WORK = 3e7  # for one inversion, in claims times tallies times frequencies times jumps
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**9, 2**15
MOST_TURNING = 400  # radians, of the phase of a cost that slides with time: steps must follow it


def applies(terms: Terms) -> bool:
    if terms.usage or any(
        mode.repair_cost_step or mode.extension_cost_step for mode in terms.modes
    ):
        return False
    if terms.discount_rate and terms.renewing and can_replace(terms):
        return False  # each cycle would need the transform at a frequency of its own
    return terms.best_rule or unit_life.kolmogorov_applies(terms)


def _outcomes(terms: Terms) -> list[int]:
    lemon = terms.lemon
    timed = lemon and (lemon.longest_repair is not None or lemon.total_downtime is not None)
    possible = {
        REPAIRED: terms.remedy == "repair",
        EXTENDED: terms.extension,
        REPLACED: can_replace(terms),
        REFUNDED: terms.remedy == "refund" or (lemon and lemon.refund_chance),
        LATE_REPLACED: lemon and timed and lemon.refund_chance < 1,
        LATE_REFUNDED: lemon and timed and lemon.refund_chance,
    }
    return [outcome for outcome, happens in possible.items() if happens]


def _describe(terms: Terms, ageing: bool, workers: Workers) -> Arguments:
    visits = list_visits(terms)
    arguments = unit_life.describe(terms, ageing) | time_limits(terms, workers).arguments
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
    module = generated("tilting")
    pro_rata = terms.free_period < terms.length and _outcomes(terms)[-1] >= REPLACED
    timed = bool(terms.discount_rate or pro_rata)
    ageing = timed or any(constant_rates(mode) is None for mode in terms.modes)
    kernel = module.timed if timed else module.ageing if ageing else module.constant_rates
    tolerance = TIMED_TOLERANCE if timed else TOLERANCE
    arguments = _describe(terms, ageing, workers)
    fixed, shared = module.claim_costs(arguments, threads=1).values["costs"].reshape(-1, 2).T
    dearest = float(np.max(abs(fixed) + abs(shared))) or 1.0

    def cycle(money: Any, frequency: Any, any_cost: int = 0) -> tuple[dict[str, Any], Any]:
        given = arguments | {"money": money, "frequency": frequency, "any_cost": any_cost}
        found = kernel(given, threads=workers, tolerance=tolerance)
        parts = found.values
        for name in ("a", "b", "replaced_a", "replaced_b"):
            parts[name] = parts[name] - parts["claims"]
            if name.startswith("replaced") and not arguments["renews"]:
                parts[name] = 0.0
        return parts, found.errors

    # In units of a typical claim, the parts are about as large as the count that offsets them.
    rough, _ = cycle(dearest, NEARLY_ZERO)
    share = rough["b"] / rough["claims"] if rough["claims"] > 0 else 1.0
    typical = dearest * math.sqrt(max(2 * share, 1e-12))

    def deviation(frequencies: Any) -> Any:
        money = np.minimum(typical, 1 / frequencies)
        parts, _ = cycle(money, w := frequencies * money)
        whole = 1j * w * parts["a"] - w**2 * parts["b"]
        renewed = 1j * w * parts["replaced_a"] - w**2 * parts["replaced_b"]
        return whole / (parts["ends"] - renewed)  # the cycles form a geometric series

    parts, errors = cycle(typical, NEARLY_ZERO)
    mean = parts["a"] / parts["ends"]
    square = 2 * (parts["b"] + mean * parts["replaced_a"]) / parts["ends"]
    costly, doubts = cycle(1.0, 1.0, any_cost=1)
    ways = costly["ends"] + costly["replaced_b"]
    # A chance of no cost that is within the errors would stand out as a false atom.
    certain = ways - costly["b"] <= 3 * doubts["b"]
    error = errors["ends"] / parts["ends"] + (errors["b"] / parts["b"] if parts["b"] > 0 else 0.0)
    wear = sum(rate for _, _, rate in terms.wear) / len(terms.states) * terms.length
    jumps = (visits_beyond_reach(terms, -5) + wear) * (30 if timed else 10 if ageing else 1)
    affordable = WORK / (arguments["claims"] * arguments["tallies"] * (10 + jumps))
    return UnitCost(
        method="kolmogorov",
        mean=float(typical * mean),
        variance=float(typical**2 * max(square - mean**2, 0.0)),
        chance=1.0 if certain else float(max(costly["b"] / ways, 0.0)),
        deviation=deviation,
        lattice=0.0 if timed else lattice_of(fixed + shared),
        signed=bool((fixed + shared * (not pro_rata) < 0).any()),
        error=float(error) + tolerance,
        most_frequencies=int(np.clip(affordable, FEWEST_FREQUENCIES, MOST_FREQUENCIES)),
        highest_frequency=MOST_TURNING / typical if timed else math.inf,
        continuous=timed,
        converged=bool(error < 1e-6),
    )
