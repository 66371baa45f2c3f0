"""The mean of an amount over an event's draws, on the outcomes in which a condition holds.

    mean = E[amount; condition]

With an amount of 1 this is the chance of a case, which thins the event's rate. The condition, and
each min and max of a draw, are split into disjoint conjunctions (Shannon's expansion). A test that
is linear in a draw then bounds that draw, and an amount that is linear in it has a closed form:

    E[a + b X; low < X < high] = a (S(low) - S(high)) + b (M(low) - M(high)),  M(y) = E[X; X > y]

Anything else is an integral over the draw.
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

LEAST_DRAW, GREATEST_DRAW = sp.Float(1e-300), sp.Float(1e100)
MOST_KINKS = 4  # of an amount that is split at them
_within = lesser(greater(t, low), high)  # unlike a condition, it needs no time of its change


class HeavyTail(Exception):
    """An amount is not linear in a draw whose tail may make its mean infinite."""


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
    """A random variable, whose chances and means are written as a textbook would write them."""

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
        survival = (
            (high - _within) / (high - low)
            if self.family.name == "uniform"
            else self.family.textbook_forms["survival"]
        )
        return self._between(survival, sp.S.One, start, end)

    def partial_mean(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        above = (
            mean_above(self.family.name)
            .rewrite(log_normal_tail, sp.erfc)
            .rewrite(log_gamma_tail, sp.uppergamma)
        )
        return self._between(above, moments()[self.family.name][0], start, end)

    def _between(self, above: sp.Expr, whole: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        return self.at(whole if start == 0 else above, start) - (
            0 if end == sp.oo else self.at(above, end)
        )

    def integral(
        self, amount: sp.Expr, start: sp.Expr = sp.S.Zero, end: sp.Expr = sp.oo
    ) -> sp.Expr:
        """Returns the integral of an amount against the density."""
        density = self.at(self.family.textbook_forms["density"], self.symbol)
        return sp.Integral(amount * density, (self.symbol, start, end))

    def integral_over_share(self, amount: sp.Expr, typical: sp.Expr) -> sp.Expr:
        """Returns an amount's mean as an integral from 0 to 1, over draw / (draw + typical)."""
        share = sp.Symbol(f"{self.symbol}_share", positive=True)
        value = typical * share / (1 - share)
        density = self.at(self.family.textbook_forms["density"], value) * typical / (1 - share) ** 2
        return sp.Integral(amount.xreplace({self.symbol: value}) * density, (share, 0, 1))


class DrawByHazard(Draw):
    """The same for a kernel, in the draw's cumulative hazard u, which is always exponential."""

    def hazard_at(self, value: sp.Expr) -> sp.Expr:
        if value in (0, sp.oo):
            return sp.S(LAST_HAZARD if value else 0)
        hazard = self.family.cumulative_hazard
        if self.family.name == "uniform":
            hazard = -sp.log((high - _within) / (high - low))
        return named("hazard_at", lesser(named("hazard", self.at(hazard, value)), LAST_HAZARD))

    def value_at(self, hazard: sp.Expr) -> sp.Expr:
        u = sp.Dummy(positive=True)
        return self.at(self.family.age_at(u), t).xreplace({u: hazard})

    def span(self, lower: list[sp.Expr], upper: list[sp.Expr]) -> tuple[sp.Expr, sp.Expr]:
        start = greater(LEAST_DRAW, *lower) if lower else sp.S.Zero
        return start, greater(LEAST_DRAW, *lower, lesser(GREATEST_DRAW, *upper)) if upper else sp.oo

    def chance(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        first, last = self.hazard_at(start), self.hazard_at(end)
        return sp.exp(-first) * (1 if end == sp.oo else named("within", 1 - sp.exp(first - last)))

    def partial_mean(self, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        name = self.family.name
        return named(
            "partial_mean", self._between(mean_above(name), moments()[name][0], start, end)
        )

    def integral(
        self, amount: sp.Expr, start: sp.Expr = sp.S.Zero, end: sp.Expr = sp.oo
    ) -> sp.Expr:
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
    return all(value.is_number for value, _ in pieces.args)


def expectation(amount: sp.Expr, condition: Boolean, draws: Sequence[Draw]) -> list[sp.Expr]:
    """Returns terms whose sum is the mean of an amount, counted only where a condition holds.

    Each term has one factor that is 1 or 0, by a condition that reads no draw.
    """
    symbols, by_gate = [draw.symbol for draw in draws], defaultdict[Boolean, sp.Expr](int)
    for holds, piece in _pieces(amount, symbols):
        for gate, tests in _conjunctions(condition & holds, symbols):
            parts = sp.Add.make_args(piece) if piece.has(*symbols) else [piece]
            by_gate[gate] += sum(_mean(part, tests, draws) for part in parts)
    return [when(gate) * total for gate, total in by_gate.items() if total != 0]


def _pieces(amount: sp.Expr, symbols: list[sp.Symbol]) -> Iterator[tuple[Boolean, sp.Expr]]:
    """Yields conditions on the draws, each with what an amount is where it holds."""
    kinds = sp.Min, sp.Max, sp.Abs, sp.Piecewise
    kinks = [x for x in sp.postorder_traversal(amount) if isinstance(x, kinds) and x.has(*symbols)]
    if not 0 < len(set(kinks)) <= MOST_KINKS:
        yield sp.true, amount
        return
    first, *rest = (kink := kinks[0]).args
    if isinstance(kink, sp.Piecewise):
        test, choices = first[1], (first[0], sp.Piecewise(*rest))
    elif isinstance(kink, sp.Abs):
        test, choices = first > 0, (first, -first)
    else:
        other = kink.func(*rest) if rest[1:] else rest[0]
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
    """Yields disjoint parts of a condition: what reads no draw, and tests that must all hold."""
    test = next((x for x in _tests_in(condition) if x.has(*symbols)), None)
    if test is None:
        yield from [] if condition == sp.false else [(condition, [])]
        return
    for chosen in (test, ~test):
        settled = condition.xreplace({chosen: sp.true, ~chosen: sp.false})
        yield from ((gate, [chosen, *rest]) for gate, rest in _conjunctions(settled, symbols))


def _mean(amount: sp.Expr, tests: list[Boolean], draws: Sequence[Draw]) -> sp.Expr:
    """Returns the mean where all the tests hold, by integrating out the last draw first."""
    if not draws or amount == 0:
        return amount
    *others, draw = draws
    factor, varying = amount.as_independent(x := draw.symbol, as_Add=False)
    lower: list[sp.Expr] = []
    upper: list[sp.Expr] = []
    curved = sp.S.One  # the tests that are not linear, as a factor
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
