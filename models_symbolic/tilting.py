"""The characteristic function of one unit's cost C, by tilting each claim of unit_life.py.

To *tilt* a claim that costs x is to multiply its flow in the Kolmogorov system by exp(i w x), at
the frequency w. For one cycle, E[exp(i w C); state] is held in three parts, so that nothing cancels
at low frequencies or with rare claims. The part p is the chance of the state. As w falls to 0, a
tends to the mean of C, and b to half the mean of C^2.

    E[exp(i w C); state] = p + i w a - w^2 b
    exp(i w x) = 1 + i w sine - w^2 versine
    sine = sin(w x) / w        versine = (1 - cos(w x)) / w^2

A *claim* is a visit, in a state of wear, with one of the `OUTCOMES`, within a span of time. The
caller lists the claims by mode, with their amounts, which may be money, counts or times. Where an
amount is random, x is its mean, and exp(i w x) is multiplied by the characteristic function of the
deviation from that mean. The caller gives that function's sine and versine.

cycles.py combines the results over the cycles of a renewing warranty.
"""

from collections.abc import Iterator
from dataclasses import replace

import sympy as sp

from ..codegen.declare import (
    Array,
    Flow,
    IndexArray,
    KernelSpec,
    KolmogorovSystem,
    Scalar,
    Size,
    Weight,
    indices,
    named,
    tabulate,
    when,
)
from . import gaps
from . import unit_life as life
from .accounts import extension, paid, renews, replacement_bill
from .terms import (
    discount_rate,
    fraction,
    i,
    length,
    lifetimes,
    m,
    modes,
    modes_and_one,
    refund_chance,
    v,
    weights,
)
from .unit_life import Verdict, c, e, k, layer, n, r, t

# EXTENDED is a repair in the extension. The LATE outcomes follow a repair that ran over a limit on
# time.
OUTCOMES = REPAIRED, EXTENDED, REPLACED, REFUNDED, LATE_REPLACED, LATE_REFUNDED = range(6)
# The parts p, a and b, which take the place of the layers of unit_life.py.
P, A, B = range(3)

q = indices("q")
claims = Size("claims")
first_claim = IndexArray("first_claim", modes_and_one)
claim_mode, claim_visit, claim_state, claim_outcome = (
    IndexArray(f"claim_{name}", claims) for name in ("mode", "visit", "state", "outcome")
)
# Substitutes the mode, the visit and the state of wear of the claim q.
OF_CLAIM = {m: claim_mode[q], v: claim_visit[q], i: claim_state[q]}
claim_after, claim_until = Array("claim_after", claims), Array("claim_until", claims)
# The two parts of a claim's amount: paid in full, and shared under pro rata.
in_full, shared = Array("in_full", claims), Array("shared", claims)
# The sine and versine of a random amount's deviation from its mean.
spread_sine, spread_versine = Array("spread_sine", claims), Array("spread_versine", claims)

frequency = sp.Symbol("frequency", positive=True)
money = sp.Symbol("money", positive=True)  # the unit of the costs, and of 1 / frequency
# With `any_cost` set and a frequency of 1, a claim with any cost multiplies the transform by 0. The
# part b is then the chance of a cost.
any_cost = Size("any_cost")


def _comes_to(*outcomes: int) -> sp.Expr:
    """Returns an expression that is 1 if the claim q has one of these outcomes, and 0 otherwise."""
    return sum(when(sp.Eq(claim_outcome[q], outcome)) for outcome in outcomes)


repaired, overran = _comes_to(REPAIRED, EXTENDED), _comes_to(LATE_REPLACED, LATE_REFUNDED)
replaced, refunded = _comes_to(REPLACED, LATE_REPLACED), _comes_to(REFUNDED, LATE_REFUNDED)


def _amount(kind: str) -> sp.Expr:
    """Returns the part of the claim q's cost that has one kind of weight.

    This is what a visit pays when its verdict is certain to be the claim's outcome.
    """
    certain = Verdict(
        repaired=repaired,
        lemon=sp.S.Zero,
        overrun=overran,
        exchanged=replaced,
        bought_back=refunded,
    )
    return paid(life.payments(certain, 1 - _comes_to(EXTENDED)), kind).xreplace(OF_CLAIM)


def _chance() -> sp.Expr:
    """Returns the chance that a visit at time t has the claim q's outcome; 0 outside its span."""
    in_warranty, in_period = life.phases(length)
    verdict = life.judge(in_warranty, in_period, length - t)
    late = verdict.overrun * (1 - refund_chance), verdict.overrun * refund_chance
    chances = (
        in_warranty * verdict.repaired,
        (1 - in_warranty) * verdict.repaired,
        verdict.replaced - late[0],
        verdict.refunded - late[1],
        *late,
    )
    in_span = tabulate("in_span", [(q, claims)], when((t > claim_after[q]) & (t <= claim_until[q])))
    return in_span[q] * sum(_comes_to(outcome) * chances[outcome] for outcome in OUTCOMES)


def _by_part(*values: Scalar) -> sp.Expr:
    """Returns the one of three values that belongs to the current part: P, A or B."""
    return when(sp.Eq(layer, P), values[P], when(sp.Eq(layer, A), values[A], values[B]))


def _tilts(timed: bool) -> Iterator[tuple[sp.Expr, sp.Expr, sp.Expr]]:
    """Yields the three terms of exp(i w x): 1, the sine and the versine.

    Multiplying by a term moves the current part into another part, with a factor. Each item is the
    term, that other part, and the factor. With `timed`, the cost x depends on the claim's time.
    """
    cost, size = in_full[q] + shared[q], abs(in_full[q] + shared[q])
    if timed:
        cost = weights(t)["money"].at(t) * in_full[q] + weights(t)["shared"].at(t) * shared[q]
        size = abs(in_full[q]) + abs(shared[q])
    angle = named("angle", frequency * cost / money)
    sine = named("sine", when(any_cost > 0, 0, sp.sin(angle) / frequency))
    halved = 2 * (sp.sin(angle / 2) / frequency) ** 2  # 1 - cos would cancel
    versine = named("versine", when(any_cost > 0, when(size > 0), halved))
    i_w_squared = -(frequency**2)
    if not timed:
        extra_sine, extra_versine = spread_sine[q], spread_versine[q]
        sine, versine = (
            named(
                "whole_sine",
                sine + extra_sine + i_w_squared * (sine * extra_versine + extra_sine * versine),
            ),
            named(
                "whole_versine",
                versine + extra_versine + sine * extra_sine + i_w_squared * versine * extra_versine,
            ),
        )
    yield sp.S.One, layer, sp.S.One
    yield sine, _by_part(A, B, A), _by_part(1, 1, i_w_squared)
    yield versine, _by_part(B, A, B), _by_part(1, i_w_squared, i_w_squared)


def _claim_flows(ageing: bool, timed: bool) -> Iterator[Flow]:
    """Yields the tilted flows of all the claims.

    One untilted flow takes each claim out of its state, and tilted flows copy it into the next
    state. So the rate of leaving a state stays the true rate.
    """
    by_mode = [(m, modes), (q, first_claim[m], first_claim[m + 1])]
    over = [*([(q, claims)] if timed else by_mode), (c, life.tallies), (layer, 3)]
    mode = claim_mode[q] if timed else m
    hazard = lifetimes.hazard(mode, t) if ageing else sp.S.One
    visit_rate_here = (life.visit_rate[life.kind_of[c], v, i] * _chance()).xreplace(OF_CLAIM)
    here = life.state(c, claim_state[q], layer)
    following = life.counts_after.xreplace(OF_CLAIM)
    fresh = life.start_states[e]

    yield Flow(
        "claim", over=over, source=here, target=None, rate=visit_rate_here, time_factor=hazard
    )
    for term, part, factor in _tilts(timed):
        rate = visit_rate_here * factor * (1 if timed else term)
        varying = hazard * term if timed else hazard
        flow = Flow("tilt", over=over, source=here, target=here, rate=rate, time_factor=varying)
        into = {"a": when(sp.Eq(part, A)), "b": when(sp.Eq(part, B))}
        earns = {f"replaced_{name}": replaced * amount for name, amount in into.items()}
        if term == 1:
            # A reward near 0 could not meet a relative tolerance, so the number of claims is added
            # to each. cycles.py subtracts it again.
            counted = when(sp.Eq(layer, P))
            earns = {name: earns.get(name, 0) + counted for name in ("claims", *into, *earns)}
            earns["refunds"] = counted * refunded
        else:
            earns |= into
        yield replace(flow, earns=earns)
        yield replace(
            flow,
            name="repair",
            over=[*over, life.routes_of(mode)],
            target=life.state(following, life.after_repair(claim_state[q]), part),
            rate=rate * repaired * life.route_chance[r],
            copies=True,
        )
        yield replace(
            flow,
            name="new unit",
            over=[*over, (k, life.kinds * life.carries_on), (e, life.start_count)],
            target=life.state(k, fresh, part),
            rate=rate * replaced * life.kind_chance * life.start[fresh],
            copies=True,
        )


def transform_kernel(name: str, ageing: bool, timed: bool) -> KernelSpec:
    """Returns the kernel for the parts a and b of one cycle's characteristic function.

    The outputs `replaced_a` and `replaced_b` count only the cycles that end in a replacement, and
    `ends` is the chance that no further cycle follows. The argument `layers` must be 3.

    With `ageing`, the hazards may depend on the age. With `timed`, a claim's cost may depend on its
    time, by pro rata or by discounting.
    """
    plain = life.system(ageing)
    rewards = ("claims", "a", "b", "replaced_a", "replaced_b")
    tilted = KolmogorovSystem(
        "tilted",
        t,
        plain.horizon,
        plain.start,
        [life.wear_flow(), *_claim_flows(ageing, timed)],
        dict.fromkeys((*rewards, "refunds"), Weight()),
        [*plain.changes, tabulate("span_ends", [(q, claims)], claim_until[q])],
    )
    ends = life.in_service(tilted.probability) + tilted.reward("refunds")
    outputs = {reward: tilted.reward(reward) for reward in rewards}
    outputs["ends"] = when(renews > 0, ends, 1)
    return KernelSpec(
        name, "The characteristic function of one cycle's cost.", outputs, bounds_rounding=False
    )


def counts_kernel() -> KernelSpec:
    """Returns the kernel for the chance of more than n repairs, for each n, where gaps scale."""
    chain = gaps.sums_of_gaps()
    exceeded = when(n < chain.length, fraction[0] * chain.chance(n + 1, length + extension))
    outputs = {"exceeded": tabulate("exceeded", [(n, gaps.most_gaps)], exceeded)}
    return KernelSpec("counts", "The distribution of the number of repairs.", outputs)


def repair_costs_kernel() -> KernelSpec:
    """Returns the kernel for the undiscounted cost of exactly n + 1 repairs, for each n.

    The output `plain` prices every repair like the first, and `rises` is what `repair_cost_step`
    adds to that.
    """
    y = sp.Symbol("y", positive=True)
    counts = {"plain": (n + 1, 0), "rises": (0, (n + 1) * n / 2)}
    outputs = {}
    for name, means in counts.items():
        cost = gaps.repair_rewards(*(sp.Lambda(y, mean) for mean in means))["repair_cost"]
        cost = cost.xreplace({discount_rate: 0, fraction[0]: 1}).doit()
        outputs[name] = tabulate(name, [(n, gaps.most_gaps)], cost)
    doc = "What n + 1 repairs cost at the first one's price, and what the steps add to that."
    return KernelSpec("repair_costs", doc, outputs)


def kernels() -> Iterator[KernelSpec]:
    """Yields the kernels for the claims' costs, their transforms, and the number of repairs."""
    kinds = {"in_full": "money", "shared": "shared"}
    costs = {name: tabulate(name, [(q, claims)], _amount(kind)) for name, kind in kinds.items()}
    yield KernelSpec("claim_costs", "What each claim costs, before any discount or share.", costs)
    yield transform_kernel("constant_rates", ageing=False, timed=False)
    yield transform_kernel("ageing", ageing=True, timed=False)
    yield transform_kernel("timed", ageing=True, timed=True)
    yield counts_kernel()
    yield KernelSpec(
        "replacement", "What one free replacement costs.", {"cost": replacement_bill(0, 1)}
    )
