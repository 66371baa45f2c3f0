"""Repairs whose gaps are independent, and may scale with each repair: a quasi-renewal process.

From Chukova and Hayakawa 2005, equations 1, 3 and 4, with N(t) the number of repairs by t:

    G[n](t) = failure(t / gap_ratio^(n - 1))        the distribution of the n-th gap
    F[n] = F[n - 1] * dG[n]                         that of the time of the n-th repair
    E[N(t)] = sum over n of F[n](t)
    E[N (N - 1) / 2] = sum over n of (n - 1) F[n](t)
    cost = repair_cost E[N] + repair_cost_step E[N (N - 1) / 2]
"""

import sympy as sp

from ..codegen.declare import (
    ConvolutionChain,
    KernelSpec,
    RenewalEquation,
    Size,
    named,
    when,
)
from .accounts import cost_keys, extension, weighted
from .classic import age, one_life
from .terms import (
    discount_rate,
    extension_cost_step,
    extension_repair_cost,
    extension_repair_loss,
    fraction,
    length,
    repair_cost,
    repair_cost_step,
    repair_loss,
)

number = sp.Symbol("number", positive=True)
gap_ratio = sp.Symbol("gap_ratio", positive=True)
most_gaps = Size("most_gaps")
IGNORED_CHANCE = sp.Rational(1, 10**12)  # of more repairs than the chain holds


def repair_rewards(count: sp.Lambda, earlier: sp.Lambda) -> dict[str, sp.Expr]:
    """From the means of N and of N (N - 1) / 2, as functions of time."""
    x = sp.Symbol("x", positive=True)

    def in_warranty(total: sp.Lambda) -> sp.Expr:
        return fraction[0] * weighted("money", total)

    def in_extension(total: sp.Lambda) -> sp.Expr:
        since, fade = total(length + x) - total(length), sp.exp(-discount_rate * (length + x))
        parts = sp.Integral(discount_rate * fade * since, (x, 0, extension))
        return when(extension > 0, fraction[0] * ((fade * since).subs(x, extension) + parts))

    return {
        "length": length + extension,
        "extensions": sp.S.One,
        "repairs": fraction[0] * count(length + extension),
        "repair_cost": repair_cost[0, 0] * in_warranty(count)
        + repair_cost_step[0] * in_warranty(earlier),
        "customer_losses": repair_loss * in_warranty(count),
        "extension_cost": extension_repair_cost[0, 0] * in_extension(count)
        + extension_cost_step[0] * in_extension(earlier),
        "extension_losses": extension_repair_loss * in_extension(count),
    }


def sums_of_gaps() -> ConvolutionChain:
    _, gap = one_life(age / gap_ratio ** (number - 1))
    end = length + extension
    return ConvolutionChain("sums", age, end, number, gap, most_gaps, IGNORED_CHANCE)


def scaled_gaps_kernel() -> KernelSpec:
    """The n-th repair comes by time x if the first n gaps do, so E[N] is a sum of such chances."""
    chain, end = sums_of_gaps(), length + extension
    y = sp.Symbol("y", positive=True)
    rewards = repair_rewards(
        sp.Lambda(y, named("mean_repairs", chain.total(lambda n: chain.chance(n, y)), y)),
        sp.Lambda(y, named("mean_pairs", chain.total(lambda n: (n - 1) * chain.chance(n, y)), y)),
    )
    outputs = cost_keys(rewards) | {
        "unfinished": when(chain.chance(chain.length, end) > IGNORED_CHANCE)
    }
    return KernelSpec("scaled_gaps", "Repairs whose gaps scale by a ratio.", outputs)


def as_new_kernel() -> KernelSpec:
    """Repairs as good as new, at one cost, are a renewal process, however many there are."""
    intact, failed = one_life(age)
    equation = RenewalEquation("renewals", age, length + extension, intact, {"repairs": failed})
    y = sp.Symbol("y", positive=True)
    rewards = repair_rewards(sp.Lambda(y, equation.solution("repairs", y)), sp.Lambda(y, 0))
    return KernelSpec("as_new", "Repairs as good as new.", cost_keys(rewards))
