"""The kernels of a warranty that is stated as rules, for any number of states.

Each case of a random event is a list of *arrows*, one from each state in which it may apply.

    rate of an arrow = weight * hazard(x) * chance(x)        x: the time since the phase began
    p' = p Q(x)                                              Q: made of those rates
    paid = integral of discount(x) * sum over arrows of p[source] weight hazard(x) payment(x)

`chance` and `payment` are means over the event's draws, from rule_draws.py. Three kernels give the
same totals for one phase of one cycle: the Kolmogorov system, its product form where the events are
independent Poisson processes, and a renewal equation around it where a case starts the life again.
On request they give each case's cost and count too. `cycles` then adds up the cycles of a renewing
warranty.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import sympy as sp
from sympy.core.relational import Relational

from ..codegen.declare import (
    Array,
    Cells,
    Flow,
    IndexArray,
    KernelSpec,
    KolmogorovSystem,
    Recurrence,
    RenewalEquation,
    Size,
    Weight,
    find_changes,
    greater,
    indices,
    integral_over,
    kinked,
    log_normal_tail,
    named,
    normal_tail_at,
    sum_over,
    tabulate,
    when,
)
from .rule_draws import LEAST_DRAW, DrawByHazard
from .usage import density, score

x = sp.Symbol("x", positive=True)
now, duration, discount_rate = sp.symbols("now duration discount_rate", nonnegative=True)
states, served = Size("states"), Size("served")  # a state past those served is the cut-off
start = Array("start", states)
f, i = indices("f i")  # an arrow, and a state
Totals = dict[str, sp.Expr]
ENDINGS: dict[str | None, str] = {"stop": "stopped", "renew": "renewed"}


@dataclass(frozen=True, kw_only=True)
class SymbolicRoute:
    """The arrows of one case. Its expressions may depend on the arrow f."""

    number: int  # among all the cases
    event: int
    arrows: Size
    source: IndexArray
    target: IndexArray  # -1 if the case ends the cover, renews it, or starts the life again
    weight: sp.Expr
    hazard: sp.Expr
    cumulative: sp.Expr  # the mean number of its events by x, if no state changes their rate
    onset: sp.Expr  # a time at which the hazard changes its form
    chance: Sequence[sp.Expr]  # these two are lists of terms
    payment: Sequence[sp.Expr]
    then: str | None

    @property
    def over(self) -> list[tuple[sp.Symbol, Size]]:
        return [(f, self.arrows)]


def cycles(totals: Totals, until: sp.Expr, discount_rate: sp.Expr) -> Totals:
    """Returns the sums of the geometric series of cycles: the factors on money and on counts.

    Each denominator is the chance of no renewal, with or without discounting. That can be tiny, so
    it is added up from the ways in which it happens, and never taken as 1 - p.
    """
    fades = totals["survives"] * sp.exp(-discount_rate * until) + totals["faded"]
    return {"on_money": 1 / fades, "on_counts": 1 / (totals["survives"] + totals["stopped"])}


def cycles_kernel() -> KernelSpec:
    totals = {name: sp.Symbol(name, real=True) for name in ("survives", "stopped", "faded")}
    outputs = cycles(totals, duration, discount_rate)
    return KernelSpec("cycles", "The factors for all the cycles.", outputs, bounds_rounding=False)


def timed_kernel(name: str, chance: sp.Expr, payment: sp.Expr) -> KernelSpec:
    """Returns the kernel for one case of an event at a set time, given the chance of its state."""
    mass, worth = sp.Symbol("mass", nonnegative=True), sp.exp(-discount_rate * now)
    outputs = {
        "paid": mass * worth * payment,
        "moved": mass * chance,
        "faded": mass * worth * chance,
    }
    return KernelSpec(name, "One case of an event at a set time.", outputs, bounds_rounding=False)


def sale_kernel(name: str, draw: DrawByHazard) -> KernelSpec:
    """Returns the kernel of a sale's draw at a normal score, and of the score of a `bound`."""
    outputs = {
        "value": draw.value_at(-log_normal_tail(score)),
        "density": density,
        "score": normal_tail_at(
            -draw.hazard_at(greater(LEAST_DRAW, sp.Symbol("bound", real=True)))
        ),
    }
    return KernelSpec(name, "A sale's draw, by its normal score.", outputs, bounds_rounding=False)


def _counted(route: SymbolicRoute, by_case: bool) -> list[str]:
    """Returns the totals to which a case adds 1."""
    return [ENDINGS[y] for y in ENDINGS if y == route.then] + [f"count_{route.number}"] * by_case


def _paid(route: SymbolicRoute, by_case: bool) -> list[str]:
    """Returns the totals to which a case adds its payment."""
    return ["paid"] + [f"paid_{route.number}"] * by_case


class _Life:
    """The flows of some routes, with the times at which they change their form."""

    def __init__(self, routes: Sequence[SymbolicRoute], by_case: bool) -> None:
        self.flows = [
            Flow("in service", over=[(i, served)], source=i, target=i, rate=1, earns={"length": 1})
        ]
        self.changes: list[sp.Expr] = []
        self.means = sp.S.Zero  # the size of the integrals over draws, whose error is reported
        for route in routes:
            for term in route.chance:
                self._add(route, term, route.target[f], _counted(route, by_case))
            for term in route.payment:
                self._add(route, term, route.source[f], _paid(route, by_case))
            self._note(route, [route.onset])

    def _note(self, route: SymbolicRoute, times: list[sp.Expr]) -> None:
        tables = (tabulate("changes", route.over, y) if y.has(f) else y for y in times if y != 0)
        self.changes += [y for y in tables if y not in self.changes]

    def _with_means(self, route: SymbolicRoute, term: sp.Expr) -> sp.Expr:
        """Returns a term in which each integral that does not change with time is found once."""
        if isinstance(term, sp.Integral) and x not in term.free_symbols:
            over = route.over if term.has(f) else [(i, 1)]
            table = tabulate("means", over, term)
            self.means += sum_over(over, abs(table[over[0][0]]))
            return table[f if term.has(f) else 0]
        if isinstance(term, sp.Integral) or not term.has(sp.Integral):
            return term
        return term.func(*(self._with_means(route, part) for part in term.args))

    def _add(self, route: SymbolicRoute, term: sp.Expr, target: sp.Expr, earns: list[str]) -> None:
        factors = sp.Mul.make_args(route.weight * route.hazard * self._with_means(route, term))
        fixed = sp.Mul(*(y for y in factors if x not in y.free_symbols))
        gates = [y for y in factors if x in y.free_symbols and _is_gate(y)]
        varying = sp.Mul(*(y for y in factors if x in y.free_symbols and y not in gates))
        self._note(route, find_changes([term], x, term.free_symbols))
        rate = tabulate("rates", route.over, fixed)[f]
        gate, varying = (_by_arrow(route, y) for y in (sp.Mul(*gates), varying))
        ends = {"source": route.source[f], "target": target}
        self.flows.append(
            Flow(
                "case",
                over=route.over,
                **ends,
                rate=rate * gate,
                time_factor=varying,
                earns=dict.fromkeys(earns, 1),
            )
        )

    @property
    def earned(self) -> list[str]:
        return list(dict.fromkeys(name for flow in self.flows for name in flow.earns))

    def system(self, horizon: sp.Expr, rewards: dict[str, tuple[str, Weight]]) -> KolmogorovSystem:
        """Returns the system, where each reward is something that flows earn, with a weight."""
        flows = [
            replace(flow, earns={k: 1 for k, (y, _) in rewards.items() if y in flow.earns})
            for flow in self.flows
        ]
        weights = {name: weight for name, (_, weight) in rewards.items()}
        return KolmogorovSystem("life", x, horizon, start, flows, weights, self.changes)


def _is_gate(factor: sp.Expr) -> bool:
    return isinstance(factor, sp.Piecewise) and all(value.is_number for value, _ in factor.args)


def _by_arrow(route: SymbolicRoute, factor: sp.Expr) -> sp.Expr:
    """Returns a factor, as an entry of a table if the time of a condition differs by arrow."""
    differs = any(test.has(f) and test.has(x) for test in factor.atoms(Relational))
    return tabulate("by_time", route.over, factor)[f] if differs else factor


def _survivors(life: KolmogorovSystem) -> tuple[sp.Expr, sp.Expr]:
    """Returns the chance that the cover still runs, and that of having passed the cut-off."""
    return tuple(
        sum_over([span], life.probability(i)) for span in ((i, served), (i, served, states))
    )


def _phase(doc: str, totals: Totals, with_endings: bool) -> KernelSpec:
    """Returns the kernel of some totals. The chance of the cut-off needs no accuracy of its own."""
    kinds = (
        "paid",
        "length",
        "count",
        "means",
        "chances",
        *(("survives", "stopped", "faded") * with_endings),
    )
    outputs = {name: total for name, total in totals.items() if name.startswith(kinds)}
    outputs |= {"one_plus_cut": 1 + totals["cut"]} if "cut" in totals else {}
    return KernelSpec("phase", doc, outputs, bounds_rounding=False)


def system_kernel(
    routes: Sequence[SymbolicRoute],
    *,
    renews: bool,
    is_discounted: bool,
    by_case: bool,
    has_phases: bool,
) -> KernelSpec:
    """Returns the kernel of one phase, by its Kolmogorov system."""
    life = _Life(routes, by_case)
    money = Weight(sp.exp(-discount_rate * now), discount_rate) if is_discounted else Weight()
    wanted = (y for y in life.earned if y != "renewed" and (renews or y != "stopped"))
    rewards = {y: (y, money if y.startswith("paid") else Weight()) for y in wanted}
    if renews and is_discounted:
        rewards |= {f"worth_{y}": (y, money) for y in ("stopped", "length") if y in rewards}
    system = life.system(duration, rewards)
    totals = {"stopped": sp.S.Zero, "means": life.means} | {y: system.reward(y) for y in rewards}
    totals["faded"] = totals.get("worth_stopped", totals["stopped"])
    totals["faded"] += discount_rate * totals.get("worth_length", 0)
    totals["survives"], totals["cut"] = _survivors(system)
    if has_phases:  # with their sum added, each need be only as exact as that
        with_sum = totals["survives"] + system.probability(i)
        totals["chances"] = tabulate("chances", [(i, served)], with_sum)
    return _phase("One phase, by its Kolmogorov system.", totals, renews or has_phases)


def renewal_kernel(routes: Sequence[SymbolicRoute], *, renews: bool, by_case: bool) -> KernelSpec:
    """Returns the kernel of g = reward + g * dF, where F is the distribution of a life's length."""
    life, age = _Life(routes, by_case), sp.Symbol("age", positive=True)
    system = life.system(age, {name: (name, Weight()) for name in life.earned})
    forcing = {name: system.reward(name) for name in life.earned}
    forcing["survives"], forcing["cut"] = _survivors(system)
    no_restart = sum(forcing.get(name, 0) for name in ("survives", "cut", "stopped", "renewed"))
    kinks = [time for time in life.changes if not hasattr(time, "shape")]
    unwanted = "renewed", *(() if renews else ("survives", "stopped"))
    forcing = {name: y for name, y in forcing.items() if name not in unwanted}
    survival = kinked(named("no_restart", no_restart), age, kinks)
    equation = RenewalEquation("lives", age, duration, survival, forcing)

    def discounted(name: str) -> sp.Expr:
        """Returns the integral of the discount against a total, by parts."""
        by_then = sp.exp(-discount_rate * x) * equation.solution(name, x)
        earlier = discount_rate * integral_over(x, 0, duration, by_then)
        return by_then.xreplace({x: duration}) + when(discount_rate > 0, earlier)

    totals = {"stopped": sp.S.Zero, "means": life.means}
    totals |= {
        y: discounted(y) if y.startswith("paid") else equation.solution(y, duration)
        for y in forcing
    }
    totals["faded"] = discount_rate * discounted("length")
    totals["faded"] += discounted("stopped") if "stopped" in forcing else 0
    return _phase("The lives within one cycle, by a renewal equation.", totals, renews)


def _by_event(
    routes: Sequence[SymbolicRoute], time: sp.Expr, by_case: bool
) -> Iterator[tuple[sp.Expr, Totals]]:
    """Yields for each event alone the chance that it has not ended the cover, and its rates.

    Its state is the Poisson number of its occurrences. That of an event with one state that no case
    leaves is not counted.
    """
    for event, group in groupby(routes, lambda route: route.event):
        cases = list(group)
        count, is_counted = Size(f"states_{event}"), Size(f"is_counted_{event}")
        mean = named("mean", when(is_counted > 0, cases[0].cumulative.xreplace({x: time})))
        earlier = Array(f"poisson_{event}", count)
        steps = Cells([(i, 1, count)], {(i,): earlier[i - 1] * mean / i})
        poisson = Recurrence(earlier, [Cells([], {(0,): sp.exp(-mean)}), steps])
        rates: Totals = defaultdict(int)
        for route in cases:
            for names, terms in (
                (_counted(route, by_case), route.chance),
                (_paid(route, by_case), route.payment),
            ):
                each = poisson[route.source[f]] * route.weight * sp.Add(*terms)
                rates |= {name: rates[name] + sum_over(route.over, each) for name in names if terms}
        kept = named("kept", sum_over([(i, count)], poisson[i]))
        yield kept, {name: cases[0].hazard * rate for name, rate in rates.items()}


def product_kernel(
    routes: Sequence[SymbolicRoute], *, renews: bool, is_discounted: bool, by_case: bool
) -> KernelSpec:
    """Returns the kernel for independent events, whose states' chances multiply."""
    kept, rates = sp.S.One, {"stopped": sp.S.Zero}
    for its_kept, its_rates in _by_event(routes, x, by_case):
        both = {
            y: rates.get(y, 0) * its_kept + kept * its_rates.get(y, 0) for y in rates | its_rates
        }
        rates = {name: named(name, rate) for name, rate in both.items()}
        kept = named("all_kept", kept * its_kept)
    payments = sp.Tuple(*(term for route in routes for term in route.payment))
    times = {route.onset for route in routes} | {
        *find_changes(payments, x, payments.free_symbols - {f})
    }
    kept = kinked(kept, x, sorted(times - {0}, key=sp.default_sort_key))
    worth = sp.exp(-discount_rate * x) if is_discounted else 1
    rates |= {name: worth * rate for name, rate in rates.items() if name.startswith("paid")}
    rates |= {"length": kept, "faded": worth * (rates["stopped"] + discount_rate * kept)}
    totals = {name: integral_over(x, 0, duration, rate) for name, rate in rates.items()}
    totals["survives"] = sp.Mul(*(chance for chance, _ in _by_event(routes, duration, False)))
    return _phase("Independent events, in product form.", totals, renews)
