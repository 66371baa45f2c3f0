"""Repairs whose gaps are independent, and may scale with each repair: a quasi-renewal process.

A *gap* is the time from one repair to the next, and each gap is `gap_ratio` times as long as the
one before, in distribution. N(t) is the number of repairs by the time t, failure(t) is the
distribution function of the first gap, and * is a convolution. From Chukova and Hayakawa 2005,
equations 1, 3 and 4:

    G[n](t) = failure(t / gap_ratio^(n - 1))        the distribution of the n-th gap
    F[n] = F[n - 1] * dG[n]                         that of the time of the n-th repair
    E[N(t)] = sum over n of F[n](t)
    E[N (N - 1) / 2] = sum over n of (n - 1) F[n](t)
    cost = repair_cost E[N] + repair_cost_step E[N (N - 1) / 2]

Each repair costs `repair_cost_step` more than the one before, so N repairs pay that step N (N - 1)
/ 2 times.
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

# The number of a gap, counted from 1.
number = sp.Symbol("number", positive=True)
gap_ratio = sp.Symbol("gap_ratio", positive=True)
most_gaps = Size("most_gaps")
# The convolutions stop once the chance of a further repair is below this.
IGNORED_CHANCE = sp.Rational(1, 10**12)


def repair_rewards(count: sp.Lambda, earlier: sp.Lambda) -> dict[str, sp.Expr]:
    """Returns the rewards of the repairs in the warranty and in its extension.

    `count` is the mean number of repairs, E[N], and `earlier` is E[N (N - 1) / 2]. Both are
    functions of time, for a unit that has the failure mode.
    """
    x = sp.Symbol("x", positive=True)

    def in_warranty(total: sp.Lambda) -> sp.Expr:
        return fraction[0] * weighted("money", total)

    def in_extension(total: sp.Lambda) -> sp.Expr:
        """Returns the discounted growth of a total during the extension, integrated by parts."""
        growth, discount = total(length + x) - total(length), sp.exp(-discount_rate * (length + x))
        parts = sp.Integral(discount_rate * discount * growth, (x, 0, extension))
        return when(extension > 0, fraction[0] * ((discount * growth).subs(x, extension) + parts))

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
    """Returns the chain of convolutions that gives the distribution of each repair's time."""
    _, gap = one_life(age / gap_ratio ** (number - 1))
    end = length + extension
    return ConvolutionChain("sums", age, end, number, gap, most_gaps, IGNORED_CHANCE)


def scaled_gaps_kernel() -> KernelSpec:
    """Returns the kernel for the cost of repairs whose gaps scale by `gap_ratio`.

    E[N] is the sum over n of the chance that the first n gaps fit into the time. The output
    `unfinished` is 1 if the chain ended while the chance of more repairs still mattered.
    """
    chain, end = sums_of_gaps(), length + extension
    y = sp.Symbol("y", positive=True)
    rewards = repair_rewards(
        sp.Lambda(y, named("mean_repairs", chain.total(lambda n: chain.chance(n, y)), y)),
        sp.Lambda(y, named("mean_pairs", chain.total(lambda n: (n - 1) * chain.chance(n, y)), y)),
    )
    outputs = cost_keys(rewards) | {
        "unfinished": when(chain.chance(chain.length, end) > IGNORED_CHANCE)
    }
    return KernelSpec(
        "scaled_gaps", "Repairs whose gaps scale by a ratio: a quasi-renewal process.", outputs
    )


def as_new_kernel() -> KernelSpec:
    """Returns the kernel for repairs that are as good as new, and all cost the same.

    Such repairs are a renewal process, so one renewal equation serves for any number of them.
    """
    intact, failed = one_life(age)
    equation = RenewalEquation("renewals", age, length + extension, intact, {"repairs": failed})
    y = sp.Symbol("y", positive=True)
    rewards = repair_rewards(sp.Lambda(y, equation.solution("repairs", y)), sp.Lambda(y, 0))
    return KernelSpec(
        "as_new", "Repairs as good as new, by the renewal equation.", cost_keys(rewards)
    )
