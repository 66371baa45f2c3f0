"""The mean of an amount over an event's draws, counted only where a condition holds.

In a warranty that is stated as rules, a *draw* is a random variable that an event draws each time
that it happens, such as the size of a bill. A case's condition and payment may depend on draws.

    mean = E[amount; condition]

With an amount of 1 this is the chance of the case, which thins the event's rate. The condition, and
each min and max of a draw, are split into disjoint conjunctions of *tests*, or single comparisons
(Shannon's expansion). A test that is linear in a draw X then bounds that draw. An amount that is
linear in X has a closed form, in which S is the survival function of X:

    E[a + b X; low < X < high] = a (S(low) - S(high)) + b (M(low) - M(high)),  M(y) = E[X; X > y]

Anything else becomes an integral over the draw.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import sympy as sp
from sympy.logic.boolalg import Boolean, BooleanFunction

from ..codegen.declare import (
    find_changes,
    greater,
    integral_over,
    kinked,
    lesser,
    log_gamma_tail,
    log_normal_tail,
    named,
    when,
)
from ..codegen.declare.polynomials import coefficients
from .amounts import moments
from .bills import BEYOND_DEDUCTIBLE, LAST_HAZARD
from .lifetimes import FAMILIES, Family, centre, high, low, mean, mu, scale, sd, shape, sigma, t

# In a kernel, the bounds on a draw are kept positive and finite by these two values.
LEAST_DRAW, GREATEST_DRAW = sp.Float(1e-300), sp.Float(1e100)
# An amount with more kinks (min, max, abs or conditions) than this is not split at them.
MOST_KINKS = 4
# t clipped to a uniform draw's range. Unlike a Piecewise, this needs no solver to locate the time
# at which a condition changes.
_within = lesser(greater(t, low), high)


class HeavyTail(Exception):
    """Raised if an amount is not linear in a draw whose tail may make the mean infinite."""


def mean_above(family: str) -> sp.Expr:
    """Returns E[X; X > t], which is the part of the mean that lies above t."""
    whole, survival = moments()[family][0], sp.exp(-FAMILIES[family].cumulative_hazard)
    bell = sp.exp(-(((t - centre) / sd) ** 2) / 2 - log_normal_tail(-centre / sd))
    return {
        "exponential": (t + mean) * survival,
        "gamma": whole * sp.exp(log_gamma_tail(shape + 1, t / scale)),
        "weibull": whole * sp.exp(log_gamma_tail(1 + 1 / shape, (t / scale) ** shape)),
        "lognormal": whole * sp.exp(log_normal_tail((sp.log(t) - mu) / sigma - sigma)),
        "loglogistic": whole * sp.betainc_regularized(1 - 1 / shape, 1 + 1 / shape, 0, survival),
        "normal": centre * survival + sd * bell / sp.sqrt(2 * sp.pi),
        "uniform": (high**2 - _within**2) / (2 * (high - low)),
    }[family]


@dataclass(frozen=True)
class Draw:
    """A random variable, whose chances and means are written as a textbook would write them.

    `symbol` stands for the variable in formulas. `parameters` are the values of its family's
    parameters.
    """

    symbol: sp.Symbol
    family: Family
    parameters: Sequence[sp.Expr]

    def at(self, form: sp.Expr, value: sp.Expr) -> sp.Expr:
        """Returns one of the family's functions of t, with these parameters and at a value."""
        symbols, values = (t, *self.family.parameters), (value, *self.parameters)
        return form.xreplace(dict(zip(symbols, values, strict=True)))

    def span(self, lower: list[sp.Expr], upper: list[sp.Expr]) -> tuple[sp.Expr, sp.Expr]:
        """Returns the range of the draw that is above every lower bound and below every upper."""
        return (start := sp.Max(0, *lower)), sp.Max(start, sp.Min(sp.oo, *upper))

    def chance(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        """Returns the chance that the draw lies between `start` and `end`."""
        survival = (
            (high - _within) / (high - low)
            if self.family.name == "uniform"
            else self.family.textbook_forms["survival"]
        )
        return self._between(survival, sp.S.One, start, end)

    def partial_mean(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        """Returns the partial mean E[X; start < X < end] of the draw X."""
        above = (
            mean_above(self.family.name)
            .rewrite(log_normal_tail, sp.erfc)
            .rewrite(log_gamma_tail, sp.uppergamma)
        )
        return self._between(above, moments()[self.family.name][0], start, end)

    def _between(self, above: sp.Expr, whole: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        """Returns the part of a total that lies between two values of the draw.

        `above` is the part above t, and `whole` is the total over all values.
        """
        return self.at(whole if start == 0 else above, start) - (
            0 if end == sp.oo else self.at(above, end)
        )

    def integral(
        self, amount: sp.Expr, start: sp.Expr = sp.S.Zero, end: sp.Expr = sp.oo
    ) -> sp.Expr:
        """Returns the integral of an amount times the draw's density, from `start` to `end`."""
        density = self.at(self.family.textbook_forms["density"], self.symbol)
        return sp.Integral(amount * density, (self.symbol, start, end))

    def integral_over_share(self, amount: sp.Expr, typical: sp.Expr) -> sp.Expr:
        """Returns an amount's mean as an integral from 0 to 1, over draw / (draw + typical)."""
        share = sp.Symbol(f"{self.symbol}_share", positive=True)
        value = typical * share / (1 - share)
        density = self.at(self.family.textbook_forms["density"], value) * typical / (1 - share) ** 2
        return sp.Integral(amount.xreplace({self.symbol: value}) * density, (share, 0, 1))


class DrawByHazard(Draw):
    """A `Draw` whose chances and means are written for a compiled kernel.

    It works in the draw's cumulative hazard u, which is exponential with mean 1 for every family.
    """

    def hazard_at(self, value: sp.Expr) -> sp.Expr:
        """Returns the draw's cumulative hazard at a value, capped at `LAST_HAZARD`."""
        if value in (0, sp.oo):
            return sp.S(LAST_HAZARD if value else 0)
        hazard = self.family.cumulative_hazard
        if self.family.name == "uniform":
            hazard = -sp.log((high - _within) / (high - low))
        return named("hazard_at", lesser(named("hazard", self.at(hazard, value)), LAST_HAZARD))

    def value_at(self, hazard: sp.Expr) -> sp.Expr:
        """Returns the value of the draw at which its cumulative hazard is `hazard`."""
        u = sp.Dummy(positive=True)
        return self.at(self.family.age_at(u), t).xreplace({u: hazard})

    def span(self, lower: list[sp.Expr], upper: list[sp.Expr]) -> tuple[sp.Expr, sp.Expr]:
        """Returns the draw's range within the bounds, with each bound kept positive and finite."""
        start = greater(LEAST_DRAW, *lower) if lower else sp.S.Zero
        return start, greater(LEAST_DRAW, *lower, lesser(GREATEST_DRAW, *upper)) if upper else sp.oo

    def chance(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        first, last = self.hazard_at(start), self.hazard_at(end)
        return sp.exp(-first) * (1 if end == sp.oo else named("within", 1 - sp.exp(first - last)))

    def partial_mean(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        """Returns the partial mean E[X; start < X < end], in the generator's special functions."""
        name = self.family.name
        return named(
            "partial_mean", self._between(mean_above(name), moments()[name][0], start, end)
        )

    def integral(
        self, amount: sp.Expr, start: sp.Expr = sp.S.Zero, end: sp.Expr = sp.oo
    ) -> sp.Expr:
        """Returns the mean of an amount where the draw is between two values, as an integral in u.

        Raises `HeavyTail` for a log-logistic draw with no upper bound, unless the amount depends on
        the draw only through tests.
        """
        without_tests = amount.replace(
            lambda part: isinstance(part, sp.Piecewise) and _is_test(part), lambda _: sp.S.One
        )
        if (
            self.family.name == "loglogistic"
            and end == sp.oo
            and coefficients(without_tests, self.symbol, 0) is None
        ):
            raise HeavyTail
        first, u = self.hazard_at(start), sp.Symbol(f"u_{self.symbol}", positive=True)
        kinks = [
            self.hazard_at(greater(LEAST_DRAW, y))
            for y in find_changes([amount], self.symbol, amount.free_symbols)
        ]
        bulk = (y + step for y in (first, *kinks[-1:]) for step in BEYOND_DEDUCTIBLE)
        density = kinked(named("density", sp.exp(-u)), u, [*kinks, *bulk])
        drawn = amount.xreplace({self.symbol: named("drawn", self.value_at(u))})
        return integral_over(u, first, self.hazard_at(end), density * drawn)


def _is_test(pieces: sp.Piecewise) -> bool:
    """Returns whether a Piecewise only chooses between numbers, as a condition's indicator does."""
    return all(value.is_number for value, _ in pieces.args)


def expectation(amount: sp.Expr, condition: Boolean, draws: Sequence[Draw]) -> list[sp.Expr]:
    """Returns terms whose sum is the mean of an amount, counted only where a condition holds.

    Each term has one factor that is 1 or 0, by a condition that depends on no draw.
    """
    symbols, by_gate = [draw.symbol for draw in draws], defaultdict[Boolean, sp.Expr](int)
    for holds, piece in _pieces(amount, symbols):
        for gate, tests in _conjunctions(condition & holds, symbols):
            parts = sp.Add.make_args(piece) if piece.has(*symbols) else [piece]
            by_gate[gate] += sum(_mean(part, tests, draws) for part in parts)
    return [when(gate) * total for gate, total in by_gate.items() if total != 0]


def _pieces(amount: sp.Expr, symbols: list[sp.Symbol]) -> Iterator[tuple[Boolean, sp.Expr]]:
    """Yields disjoint conditions on the draws, each with the form that an amount takes under it.

    The amount is split at each min, max, abs and Piecewise that holds one of the draws' `symbols`.
    """
    kinds = sp.Min, sp.Max, sp.Abs, sp.Piecewise
    kinks = [x for x in sp.postorder_traversal(amount) if isinstance(x, kinds) and x.has(*symbols)]
    if not 0 < len(set(kinks)) <= MOST_KINKS:
        yield sp.true, amount
        return
    first, *other_args = (kink := kinks[0]).args
    if isinstance(kink, sp.Piecewise):
        test, choices = first[1], (first[0], sp.Piecewise(*other_args))
    elif isinstance(kink, sp.Abs):
        test, choices = first > 0, (first, -first)
    else:
        other = kink.func(*other_args) if other_args[1:] else other_args[0]
        test, choices = first > other if isinstance(kink, sp.Max) else first < other, (first, other)
    for holds, choice in zip((test, ~test), choices, strict=True):
        yield from (
            (holds & x, piece) for x, piece in _pieces(amount.xreplace({kink: choice}), symbols)
        )


def _tests_in(condition: Boolean) -> list[Boolean]:
    """Returns the comparisons that `and`, `or` and `not` join into a condition."""
    if isinstance(condition, BooleanFunction):
        return [test for part in condition.args for test in _tests_in(part)]
    return [condition]


def _conjunctions(
    condition: Boolean, symbols: list[sp.Symbol]
) -> Iterator[tuple[Boolean, list[Boolean]]]:
    """Yields the disjoint parts of a condition, by Shannon's expansion in its tests of the draws.

    Each part is a condition that depends on no draw, and a list of tests that must all hold.
    """
    test = next((x for x in _tests_in(condition) if x.has(*symbols)), None)
    if test is None:
        yield from [] if condition == sp.false else [(condition, [])]
        return
    for chosen in (test, ~test):
        settled = condition.xreplace({chosen: sp.true, ~chosen: sp.false})
        yield from (
            (gate, [chosen, *other_tests]) for gate, other_tests in _conjunctions(settled, symbols)
        )


def _mean(amount: sp.Expr, tests: list[Boolean], draws: Sequence[Draw]) -> sp.Expr:
    """Returns the mean of an amount, counted only where all the tests hold.

    The draws are integrated out one at a time, starting with the last.
    """
    if not draws or amount == 0:
        return amount
    *others, draw = draws
    factor, varying = amount.as_independent(x := draw.symbol, as_Add=False)
    lower: list[sp.Expr] = []
    upper: list[sp.Expr] = []
    curved = sp.S.One  # the product of the indicators of the tests that are not linear in the draw
    for test in (test for test in tests if test.has(x)):
        line = coefficients(test.gts - test.lts, x, 1) if hasattr(test, "gts") else None
        if not line or len(line) != 2:
            curved *= when(test)
        elif (slope := line[1]).is_positive or slope.is_negative:
            (lower if slope.is_positive else upper).append(-line[0] / slope)
        else:  # the slope's sign is known only when the kernel runs
            if_flat = when(
                test.func(*(line[0] if side is test.gts else 0 for side in test.args)),
                0,
                GREATEST_DRAW,
            )
            lower.append(when(slope > 0, -line[0] / slope, when(slope < 0, 0, if_flat)))
            upper.append(when(slope < 0, -line[0] / slope, GREATEST_DRAW))
    span = draw.span(lower, upper)
    if not (line := coefficients(varying, x, 1)):
        inner = draw.integral(varying * curved, *span)
    elif curved == 1:
        means = zip(line, (draw.chance, draw.partial_mean), strict=False)
        inner = sp.Add(*(share * between(*span) for share, between in means if share != 0))
    else:
        inner = sp.Add(
            *(y * draw.integral(x**k * curved, *span) for k, y in enumerate(line) if y != 0)
        )
    return _mean(factor * inner, [test for test in tests if not test.has(x)], others)
