"""Each paper's assumptions, solved with SciPy alone. Nothing here comes from warrantykit."""

from functools import cache, partial
from itertools import product
from math import exp, factorial

import numpy as np
from scipy.integrate import quad, solve_ivp
from scipy.linalg import expm
from scipy.optimize import brentq
from scipy.special import gamma, gammainc, gammaincc
from scipy.stats import truncnorm


def integral(function, end):
    return quad(function, 0, end, epsabs=0, epsrel=1e-11)[0]


# Zuo, Liu and Murthy 2000. States count from 0, and t is the warranty that is left.

LEAVING = np.array([0.5, 2, 3, 3.5])
WORSENING = LEAVING * [0.9, 0.6, 0.6, 0]
FAILING = LEAVING - WORSENING
REPAIR = np.array([40, 50, 300, 400])
REPLACE = np.array([300, 500, 600, 800])
WEAR = np.diag(WORSENING[:-1], 1) - np.diag(LEAVING)


def zuo_actions(repaired):
    """Each state's cost and next state at a failure, if the first `repaired` get a repair."""
    repairs = np.arange(4) < repaired
    return np.where(repairs, REPAIR, REPLACE), np.where(repairs, np.arange(4), 0)


def zuo_system(repaired):
    """The matrix M of A' = M A, where A is the cost to come in each state, and then a 1."""
    costs, targets = zuo_actions(repaired)
    system = np.zeros((5, 5))
    system[:4, :4] = WEAR
    system[np.arange(4), targets] += FAILING
    system[:4, 4] = FAILING * costs
    return system


def zuo_cost(k, alpha, state=0):
    return (expm(zuo_system(k) * (3 - alpha)) @ expm(zuo_system(4) * alpha))[state, 4]


def zuo_best_alpha(k):
    def slope(alpha):
        change = zuo_system(4) - zuo_system(k)
        return (expm(zuo_system(k) * (3 - alpha)) @ change @ expm(zuo_system(4) * alpha))[0, 4]

    # At alpha = 3 the unit is still new, so the slope is 0 there for every k.
    grid = np.linspace(0, 2.99, 60)
    signs = np.sign([slope(alpha) for alpha in grid])
    roots = [brentq(slope, *grid[i : i + 2], xtol=1e-13) for i in np.flatnonzero(np.diff(signs))]
    return min([0, *roots, 3], key=lambda alpha: zuo_cost(k, alpha))


def zuo_best_rule():
    """The least cost of any rule, and the times at which states 2 to 4 change their action."""

    def slope(_, cost):
        return WEAR @ cost + FAILING * np.minimum(REPAIR + cost, REPLACE + cost[0])

    ties = [lambda _, cost, i=i: REPAIR[i] + cost[i] - REPLACE[i] - cost[0] for i in (1, 2, 3)]
    solved = solve_ivp(slope, (0, 3), np.zeros(4), "DOP853", events=ties, rtol=1e-13, atol=1e-12)
    return solved.y[0, -1], [times.item() for times in solved.t_events]


def zuo_rectangles(k, alpha, steps):
    """The cost by the paper's own algorithm, equations 31 and 32."""
    step = 3 / steps
    advance = expm(WEAR * step)
    pending, cost = np.zeros(4), np.zeros(4)
    for done in range(steps):
        paid, targets = zuo_actions(4 if done < round(alpha / step) else k)
        # f_ij(t) is exp(WEAR t)[i, j] * FAILING[j], so each sum extends the one before.
        pending = advance @ (pending + FAILING * (paid + cost[targets]) * step)
        cost = pending
    return cost[0]


# Chukova and Hayakawa 2005


@cache
def chukova():
    """For each n, the chance that the n-th repair falls in the cover.

    The gaps are normal, cut off below zero. Their sum's density is found on ever finer grids by
    the trapezoid rule, and extrapolated.
    """
    mean, sd, ratio, cover = 1322.5950663, 282.0871678, 1.8770581608, 36000
    first = truncnorm(-mean / sd, np.inf, mean, sd)

    def chances(steps):
        miles, step = np.linspace(0, cover, steps + 1, retstep=True)
        density, found = first.pdf(miles), [first.cdf(cover)]
        for scale in ratio ** np.arange(1, 9):
            found.append(np.trapezoid(density * first.cdf((cover - miles) / scale), dx=step))
            gap = first.pdf(miles / scale) / scale
            ends = (density[0] * gap + gap[0] * density) / 2
            density = (np.convolve(density, gap)[: steps + 1] - ends) * step
        return np.array(found)

    return (4 * chances(4000) - chances(2000)) / 3


# Wang, Pei, Zhu and Liu 2018


def wang_2018(
    k, limit=1 / 12, price=0.01, loss=0.035, base_repair=0.85, later_repair=1.02, aged=0.25
):
    """The cost rates after k quarters of extension, in each of which the unit ages by `aged`."""
    shape, scale, w = 1.097, 0.241, 6

    def hazard(t):
        return (t / scale) ** shape

    too_long = exp(-((limit / 0.033) ** 0.787))
    survives = exp(-too_long * hazard(w))
    replacements = 1 / survives - 1
    # The mean of min(w, time to a replacement), times the mean number of units.
    mean_life = scale * too_long ** (-1 / shape) * gamma(1 + 1 / shape)
    base_length = mean_life * gammainc(1 / shape, too_long * hazard(w)) / survives
    # Each failure is short or long by a fixed chance, so the two counts are in that ratio.
    repairs = replacements * (1 - too_long) / too_long
    later = hazard(w + k * aged) - hazard(w)
    used = (base_length - w) / w  # the customer's shares of all the replacements
    customer = 5.5 * used + 0.05 * replacements + 0.02 * repairs + loss * later + price * k
    maker = 5.5 * (replacements - used) + base_repair * repairs + later_repair * later
    length = base_length + k / 4
    return {"customer_cost_rate": customer / length, "cost_rate": maker / length}


# Wang, Song, Qiu and Yang 2023

WORKING = np.array(
    [[-7.8, 2.5, 2, 1.5], [3, -10.7, 2.5, 2], [2.5, 3, -13, 2.5], [2, 2.5, 3, -14.5]]
)
DOWN = np.array([[1, 0.5, 0.2, 0.1], [1.5, 1, 0.5, 0.2], [2, 1.5, 1, 0.5], [2.5, 2, 1.5, 1]])
# For each kind of failure: its rates, the repairs allowed, and a short and a long repair's cost.
COUNT = [(DOWN.sum(1), 3, 300, 1500)]
SEVERITY = [(DOWN[:, :2].sum(1), 3, 300, 1000), (DOWN[:, 2:].sum(1), 1, 500, 2000)]


def wang_2023_unit(kinds, days, year=365.25):
    """One unit, to its replacement or the end of its warranty, as a chain over counts and wear.

    Returns the mean cost, the mean days, the chance of no replacement, and the mean of the cost
    times the indicator of no replacement.
    """
    too_long = exp(-80 * 30 / year)
    counts = list(product(*(range(allowed + 1) for _, allowed, _, _ in kinds)))
    size = 4 * len(counts)
    rates = np.zeros((size + 2, size + 2))  # the last two columns gather cost and days
    rates[:size, :size] = np.kron(np.eye(len(counts)), WORKING)
    rates[:size, -1] = year
    for at, count in enumerate(counts):
        rows = slice(4 * at, 4 * at + 4)
        for kind, (rate, allowed, short, long) in enumerate(kinds):
            if count[kind] == allowed:
                rates[rows, -2] += rate * 7000
            else:
                after = counts.index(tuple(n + (i == kind) for i, n in enumerate(count)))
                rates[rows, 4 * after + 3] += rate * (1 - too_long)
                rates[rows, -2] += rate * ((1 - too_long) * short + too_long * (long + 7000))
    *alive, cost, length = expm(rates * days / year)[0]
    spent = np.repeat(np.array(counts) @ [short for _, _, short, _ in kinds], 4)
    return cost, length, sum(alive), spent @ alive


def wang_2023(kinds, days):
    cost, length, survives, _ = wang_2023_unit(kinds, days)
    return length / survives, cost / survives


def wang_2023_equation_12(year, divided=True):
    """The days of cover. Equations 6 and 7 divide each cycle's length by its chance."""
    w, short = 360 / year, 1 - exp(-80 * 30 / year)
    rates = np.kron(np.eye(4), WORKING) + np.kron(
        np.eye(4, k=1), np.outer(DOWN.sum(1), [0] * 3 + [1])
    )

    def reached(n, t):
        """The chance of n failures or more by t."""
        return 1 - expm(rates * t)[0, : 4 * n].sum()

    renews = weighted = 0
    for n in (1, 2, 3, 4):
        chance = reached(n, w) * short ** (n - 1) * (1 - short if n < 4 else 1)
        renews += chance
        lasts = w * reached(n, w) - integral(partial(reached, n), w)
        weighted += chance * lasts / (reached(n, w) if divided else 1)
    return year * (weighted / (1 - renews) + w)


# Alifin, Iskandar, Fasa and Debora 2024


@cache
def alifin(model, k, critical_scale, other_scale, w):
    """The mean cost and length of cover, and the chance of a lemon, with a lemon at failure k."""
    interacting, renewing = model in (2, 4), model in (3, 4)
    # Every intensity is a constant times 2t.
    other = other_scale**-2
    critical = critical_scale**-2 + 0.8 * other * interacting

    def below(n, constant, t):
        """The chance of fewer than n failures by t."""
        return gammaincc(n, constant * t**2)

    def alive(t):
        return below(k, critical, t) * (1 if interacting else below(k, other, t))

    def repair_spending(t):
        spare, still = below(k - 1, critical, t), below(k, critical, t)
        if interacting:  # an inducing failure that makes the lemon is not repaired
            return 2 * t * (5 * critical * spare + 2.5 * other * (0.8 * spare + 0.2 * still))
        of_critical = 5 * critical * spare * below(k, other, t)
        return 2 * t * (of_critical + 2.5 * other * below(k - 1, other, t) * still)

    lemon = 1 - alive(w)
    cost = integral(repair_spending, w) + (70 if renewing else 100) * lemon
    units = 1 / alive(w) if renewing else 1
    return cost * units, integral(alive, w) * units, lemon


def alifin_equation_12(k, w):
    """The paper's own formula for model 1."""
    critical, other = 0.4**-2, 0.7**-2

    def poisson(n, mean):
        return exp(-mean) * mean**n / factorial(n)

    def first(one, two):
        return integral(
            lambda t: 2 * one * t * poisson(k - 1, one * t**2) * gammaincc(k, two * t**2), w
        )

    of_critical = 5 * sum(n * poisson(n, critical * w**2) for n in range(k))
    of_other = 2.5 * sum(n * poisson(n, other * w**2) for n in range(k))
    by_critical, by_other = first(critical, other), first(other, critical)
    return (
        (5 * (k - 1) + 100 + of_other) * by_critical
        + (2.5 * (k - 1) + 100 + of_critical) * by_other
        + (of_critical + of_other) * (1 - by_critical - by_other)
    )
