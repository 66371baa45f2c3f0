"""The kernels of a warranty that is stated as rules, for any number of states.

A *state* is one set of values of the rules' variables. Each case of a random event is a list of
*arrows*: transitions, one from each state in which the case may apply. A *cycle* is one warranty,
up to its end or renewal, and a *phase* is the part of a cycle between two set times. A *life* lasts
until a case puts every variable and clock back to its start. With p the states' chances:

    rate of an arrow = weight * hazard(x) * chance(x)        x: the time since the phase began
    p' = p Q(x)                                              Q: made of those rates
    paid = integral of discount(x) * sum over arrows of p[source] weight hazard(x) payment(x)

`chance` and `payment` are means over the event's draws, from rule_draws.py. Three kernels give the
same totals for one phase of one cycle: the Kolmogorov system, its product form where the events are
independent Poisson processes, and a renewal equation around it where a case starts the life again.
The totals are:

    paid        the discounted payments
    length      the time under cover
    survives    the chance that the cover still runs at the end
    stopped     the chance that a case has ended the cover
    faded       the discounted `stopped`, plus discount_rate times the discounted `length`
    cut         the chance that a count with no limit has passed the last state that is kept

On request the kernels give each case's cost and count too. `cycles` then adds up the cycles of a
renewing warranty.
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
# `now` is the time at which the phase begins, and `duration` is the length of the phase.
now, duration, discount_rate = sp.symbols("now duration discount_rate", nonnegative=True)
# The first `served` states are the real ones. Any later state stands for the cut-off.
states, served = Size("states"), Size("served")
start = Array("start", states)
f, i = indices("f i")  # an arrow, and a state
Totals = dict[str, sp.Expr]
# The total that counts each value of a case's `then`.
ENDINGS: dict[str | None, str] = {"stop": "stopped", "renew": "renewed"}


@dataclass(frozen=True, kw_only=True)
class SymbolicRoute:
    """All the arrows of one case of a random event.

    The expressions may depend on the arrow's index f, and on the time x since the phase began.
    """

    number: int  # the case's index among the cases of all the events
    event: int
    arrows: Size
    source: IndexArray
    target: IndexArray  # -1 if the case ends the cover, renews it, or starts the life again
    weight: sp.Expr
    hazard: sp.Expr
    cumulative: sp.Expr  # the mean number of events by x, if their rate is the same in all states
    onset: sp.Expr  # a time at which the hazard changes its form
    # The case's chance and its mean payment, each as a list of terms to add up.
    chance: Sequence[sp.Expr]
    payment: Sequence[sp.Expr]
    then: str | None

    @property
    def over(self) -> list[tuple[sp.Symbol, Size]]:
        """The range of the index f over the case's arrows."""
        return [(f, self.arrows)]


def cycles(totals: Totals, until: sp.Expr, discount_rate: sp.Expr) -> Totals:
    """Returns the factors that turn one cycle's money and counts into totals over all cycles.

    Each factor is the sum of a geometric series, for cycles of length `until`. Its denominator is
    the chance of no renewal, with or without discounting. That chance can be tiny, so it is added
    up from the ways in which it happens, and never computed as 1 - p.
    """
    not_renewed = totals["survives"] * sp.exp(-discount_rate * until) + totals["faded"]
    return {"on_money": 1 / not_renewed, "on_counts": 1 / (totals["survives"] + totals["stopped"])}


def cycles_kernel() -> KernelSpec:
    """Returns the kernel that evaluates `cycles` from the totals of one cycle."""
    totals = {name: sp.Symbol(name, real=True) for name in ("survives", "stopped", "faded")}
    outputs = cycles(totals, duration, discount_rate)
    return KernelSpec(
        "cycles",
        "The factors from one cycle's totals to all cycles'.",
        outputs,
        bounds_rounding=False,
    )


def timed_kernel(name: str, chance: sp.Expr, payment: sp.Expr) -> KernelSpec:
    """Returns the kernel for one case of an event at a set time.

    The argument `mass` is the chance of the state that the case applies to. The outputs are the
    discounted payment, the chance that the case applies (`moved`), and that chance discounted.
    """
    mass, discount = sp.Symbol("mass", nonnegative=True), sp.exp(-discount_rate * now)
    outputs = {
        "paid": mass * discount * payment,
        "moved": mass * chance,
        "faded": mass * discount * chance,
    }
    return KernelSpec(name, "One case of an event at a set time.", outputs, bounds_rounding=False)


def sale_kernel(name: str, draw: DrawByHazard) -> KernelSpec:
    """Returns the kernel for a draw that is made once for each sale, indexed by its normal score.

    The outputs are the draw's value at `score`, that score's density, and the score of the value
    `bound`.
    """
    outputs = {
        "value": draw.value_at(-log_normal_tail(score)),
        "density": density,
        "score": normal_tail_at(
            -draw.hazard_at(greater(LEAST_DRAW, sp.Symbol("bound", real=True)))
        ),
    }
    return KernelSpec(name, "A sale's draw, by its normal score.", outputs, bounds_rounding=False)


def _counted(route: SymbolicRoute, by_case: bool) -> list[str]:
    """Returns the names of the totals to which a case adds 1 each time that it applies."""
    return [ENDINGS[y] for y in ENDINGS if y == route.then] + [f"count_{route.number}"] * by_case


def _paid(route: SymbolicRoute, by_case: bool) -> list[str]:
    """Returns the names of the totals to which a case adds its payment."""
    return ["paid"] + [f"paid_{route.number}"] * by_case


class _Life:
    """The flows of a Kolmogorov system for some cases, and the times at which they change form."""

    def __init__(self, routes: Sequence[SymbolicRoute], by_case: bool) -> None:
        self.flows = [
            Flow("in service", over=[(i, served)], source=i, target=i, rate=1, earns={"length": 1})
        ]
        self.changes: list[sp.Expr] = []
        # The summed size of the integrals over draws. It is an output so that their error is
        # reported.
        self.means = sp.S.Zero
        for route in routes:
            for term in route.chance:
                self._add(route, term, route.target[f], _counted(route, by_case))
            for term in route.payment:
                self._add(route, term, route.source[f], _paid(route, by_case))
            self._note(route, [route.onset])

    def _note(self, route: SymbolicRoute, times: list[sp.Expr]) -> None:
        """Records times at which a case's flows change their form, for the solver to stop at."""
        tables = (tabulate("changes", route.over, y) if y.has(f) else y for y in times if y != 0)
        self.changes += [y for y in tables if y not in self.changes]

    def _with_means(self, route: SymbolicRoute, term: sp.Expr) -> sp.Expr:
        """Returns a term whose integrals are read from tables, if they do not depend on the time.

        Each such integral is then computed only once.
        """
        if isinstance(term, sp.Integral) and x not in term.free_symbols:
            over = route.over if term.has(f) else [(i, 1)]
            table = tabulate("means", over, term)
            self.means += sum_over(over, abs(table[over[0][0]]))
            return table[f if term.has(f) else 0]
        if isinstance(term, sp.Integral) or not term.has(sp.Integral):
            return term
        return term.func(*(self._with_means(route, part) for part in term.args))

    def _add(self, route: SymbolicRoute, term: sp.Expr, target: sp.Expr, earns: list[str]) -> None:
        """Adds the flow for one term of a case's chance or payment, which earns the named totals.

        The factors of its rate are sorted into constants, conditions on the time, and other
        functions of the time, as a `Flow` requires.
        """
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
        """The names of the totals that any of the flows earns."""
        return list(dict.fromkeys(name for flow in self.flows for name in flow.earns))

    def system(self, horizon: sp.Expr, rewards: dict[str, tuple[str, Weight]]) -> KolmogorovSystem:
        """Returns the Kolmogorov system of the flows, up to the time `horizon`.

        `rewards` maps the name of each reward to the total that flows earn for it, and to its
        weight.
        """
        flows = [
            replace(flow, earns={k: 1 for k, (y, _) in rewards.items() if y in flow.earns})
            for flow in self.flows
        ]
        weights = {name: weight for name, (_, weight) in rewards.items()}
        return KolmogorovSystem("life", x, horizon, start, flows, weights, self.changes)


def _is_gate(factor: sp.Expr) -> bool:
    """Returns whether a factor only chooses between numbers, as a condition's indicator does."""
    return isinstance(factor, sp.Piecewise) and all(value.is_number for value, _ in factor.args)


def _by_arrow(route: SymbolicRoute, factor: sp.Expr) -> sp.Expr:
    """Returns a factor, as an entry of a table if it has a condition on both time and arrow."""
    differs = any(test.has(f) and test.has(x) for test in factor.atoms(Relational))
    return tabulate("by_time", route.over, factor)[f] if differs else factor


def _survivors(life: KolmogorovSystem) -> tuple[sp.Expr, sp.Expr]:
    """Returns the chance that the cover still runs at the end of a phase, and the chance cut off.

    The second is the chance that a count with no limit has passed the last state that is kept.
    """
    return tuple(
        sum_over([span], life.probability(i)) for span in ((i, served), (i, served, states))
    )


def _phase(doc: str, totals: Totals, with_endings: bool) -> KernelSpec:
    """Returns the kernel whose outputs are the totals of a phase that the caller needs.

    `with_endings` includes "survives", "stopped" and "faded". The chance of the cut-off is returned
    with 1 added, so that it need not meet a relative tolerance.
    """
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
    """Returns the kernel of one phase, by its Kolmogorov system.

    `by_case` adds each case's cost and count. `has_phases` adds the states' chances at the end,
    from which the next phase starts.
    """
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
    # The sum of the chances is added to each one, so that a tiny chance need only be accurate
    # relative to that sum.
    if has_phases:
        with_sum = totals["survives"] + system.probability(i)
        totals["chances"] = tabulate("chances", [(i, served)], with_sum)
    return _phase(
        "The totals of one phase, by its Kolmogorov system.", totals, renews or has_phases
    )


def renewal_kernel(routes: Sequence[SymbolicRoute], *, renews: bool, by_case: bool) -> KernelSpec:
    """Returns the kernel of one cycle in which a case can restart the life.

    Each total g solves the renewal equation g = reward + g * dF, where F is the distribution of the
    time to a restart.
    """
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
        """Returns the discounted value of a total over the cycle, integrated by parts."""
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
    return _phase("The totals of the lives in one cycle, by a renewal equation.", totals, renews)


def _by_event(
    routes: Sequence[SymbolicRoute], time: sp.Expr, by_case: bool
) -> Iterator[tuple[sp.Expr, Totals]]:
    """Yields, for each event alone, the chance that it has not ended the cover, and its rates.

    The rates are those at which the event adds to each total at `time`. An event's state is the
    Poisson number of its occurrences so far. The occurrences are not counted for an event with a
    single state that no case leaves.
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
                arrow_rate = poisson[route.source[f]] * route.weight * sp.Add(*terms)
                rates |= {
                    name: rates[name] + sum_over(route.over, arrow_rate) for name in names if terms
                }
        still_covered = named("kept", sum_over([(i, count)], poisson[i]))
        yield still_covered, {name: cases[0].hazard * rate for name, rate in rates.items()}


def product_kernel(
    routes: Sequence[SymbolicRoute], *, renews: bool, is_discounted: bool, by_case: bool
) -> KernelSpec:
    """Returns the kernel for the expected payments and time under cover, for independent events.

    Each event is a Poisson process, so the chances of the events' states multiply. `by_case` adds
    each case's cost and count. `renews` adds the totals that a renewal needs, such as the chance
    that the cover still runs.
    """
    still_covered, rates = sp.S.One, {"stopped": sp.S.Zero}
    for event_covered, event_rates in _by_event(routes, x, by_case):
        joint_rates = {
            y: rates.get(y, 0) * event_covered + still_covered * event_rates.get(y, 0)
            for y in rates | event_rates
        }
        rates = {name: named(name, rate) for name, rate in joint_rates.items()}
        still_covered = named("all_kept", still_covered * event_covered)
    payments = sp.Tuple(*(term for route in routes for term in route.payment))
    times = {route.onset for route in routes} | {
        *find_changes(payments, x, payments.free_symbols - {f})
    }
    still_covered = kinked(still_covered, x, sorted(times - {0}, key=sp.default_sort_key))
    discount = sp.exp(-discount_rate * x) if is_discounted else 1
    rates |= {name: discount * rate for name, rate in rates.items() if name.startswith("paid")}
    rates |= {
        "length": still_covered,
        "faded": discount * (rates["stopped"] + discount_rate * still_covered),
    }
    totals = {name: integral_over(x, 0, duration, rate) for name, rate in rates.items()}
    totals["survives"] = sp.Mul(*(chance for chance, _ in _by_event(routes, duration, False)))
    return _phase("The totals of independent events, in product form.", totals, renews)
