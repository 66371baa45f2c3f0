"""The expected cost and length of cover under some rules, from their equations."""

from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Workers
from warrantykit.codegen.runtime.status import NEGLIGIBLE_ERROR
from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.formulas import COMPARISONS
from warrantykit.engine.terms import case_count, select

from .contract import Values, parts_of
from .equations import CompiledEquations, slot_value
from .evaluating import check_law, value
from .mixing import average
from .phases import MOST_STATES, Cycle
from .skeleton import PRODUCT, Unsolvable

# The numbers of states that are tried in turn, until the cut-off is negligible.
BUDGETS = 24, 36, 54, 80, 130, 250, 600, 1700, MOST_STATES
NEGLIGIBLE_CHANCE = 1e-12
STRICTER = 1e-3  # times the tolerance, for the cases that miss it at first
CASES_AT_ONCE = 16  # under a sale's draws, where each case has hundreds of nodes
NODES_AT_ONCE = 8192


class Totals(NamedTuple):
    """The expected totals of some rules, and their errors.

    The names are "paid", "length", and those of any totals by case. Each value is an array if
    several sets of parameters were solved together.
    """

    values: dict[str, Any]
    errors: dict[str, Any]

    def size(self, name: str) -> Any:
        """Returns that to which a total's error is held. For one case's, it is all the cases'."""
        kind, _, number = name.partition("_")
        alike = (x for key, x in self.values.items() if key.startswith(f"{kind}_"))
        return sum(map(abs, alike)) if number else abs(self.values[name])

    def misses(self, tolerance: float = DEFAULT_TOLERANCE) -> Any:
        """Returns in which cases some total has too large an error."""
        is_met = (x <= tolerance * self.size(k) + NEGLIGIBLE_ERROR for k, x in self.errors.items())
        return np.logical_not(reduce(np.logical_and, is_met))

    def as_table(self, count: int) -> Floats:
        """Returns the values and the errors as one array, by total and by case."""
        return np.array([[np.broadcast_to(x, count) for x in rows.values()] for rows in self])


class EquationSolver:
    """Solves some equations for any values of their parameters, or raises `Unsolvable`."""

    def __init__(self, equations: CompiledEquations, workers: Workers) -> None:
        self.equations, self.workers = equations, workers
        self.backend, self.is_cut, self.has_multiplied = "compiled", False, False
        numbers = range(len(equations.cases) * equations.skeleton.by_case)
        self.names = ["paid", "length", *(f"{x}_{k}" for x in ("paid", "count") for k in numbers)]
        self._first_budget = 0  # later nodes of a sale's draw start from what earlier ones needed

    def solve(self, values: Values) -> Totals:
        with np.errstate(all="ignore"):
            totals = self._mixed(values, 0, DEFAULT_TOLERANCE)
            if not np.any(again := totals.misses() & np.isfinite(totals.values["paid"])):
                return totals
            if not np.ndim(again):
                return self._mixed(values, 0, STRICTER * DEFAULT_TOLERANCE)
            cases, table = np.flatnonzero(again), totals.as_table(len(again))
            better = self._mixed(select(values, cases), 0, STRICTER * DEFAULT_TOLERANCE)
            table[..., cases] = better.as_table(len(cases))
            return self._named(table)

    def _named(self, table: Floats) -> Totals:
        return Totals(*(dict(zip(self.names, rows, strict=True)) for rows in table))

    def _mixed(self, values: Values, first: int, tolerance: float) -> Totals:
        """Returns the totals, averaged over the sale's draws from the `first` on."""
        if first == len(self.equations.rules.draws):
            return self._with_cut_off(values, tolerance)
        count, most = case_count(values), CASES_AT_ONCE * 16**first
        runs = np.split(np.arange(count or 1), range(most, count or 1, most))
        parts = [self._over_draw(select(values, x), len(x), first, tolerance) for x in runs]
        return self._named(np.concatenate(parts, axis=-1) if count else parts[0][..., 0])

    def _over_draw(self, values: Values, count: int, place: int, tolerance: float) -> Floats:
        name, law = list(self.equations.rules.draws.items())[place]
        check_law(law, values, True)
        form = PRODUCT if self.equations.may_multiply else self.equations.form
        kernel = getattr(self.equations.kernels(form), f"sale_{place}")

        def drawn(known: Values, score: Real = 0.0, bound: Real = 1.0) -> dict[str, Any]:
            given = {k: slot_value(x, known) for k, x in law.parameters.items()}
            return kernel(given, score=score, bound=bound, threads=1, kept_errors=0).values

        def integrand(cases: Indices, scores: Floats) -> Floats:
            tables = []
            for at in range(0, len(cases), NODES_AT_ONCE):
                known = select(values, cases[at : at + NODES_AT_ONCE])
                draw = drawn(known, scores[at : at + NODES_AT_ONCE])
                totals = self._mixed(known | {name: draw["value"]}, place + 1, tolerance / 4)
                tables.append(totals.as_table(len(draw["density"])) * draw["density"])
            return np.concatenate(tables, axis=-1)

        bounds = [x for tree in self._compared_with(name) if (x := value(tree, values)) is not None]
        cuts = [np.broadcast_to(drawn(values, bound=x)["score"], count) for x in bounds]

        def allowed(sums: Floats) -> Floats:
            totals = self._named(np.array([sums, sums]))
            return tolerance * np.array([totals.size(x) for x in self.names])

        return average(integrand, np.reshape(cuts, (-1, count)).T, allowed)

    def _compared_with(self, name: str) -> list[Any]:
        """Returns the formulas with which a draw is compared. The cost may jump at each of them."""
        parts = (part for tree in self.equations.rules.formulas() for part in parts_of(tree))
        pairs = (x[1:] for x in parts if x[0] in (*COMPARISONS, "min", "max") and name in x[1:])
        return list(dict.fromkeys(side for pair in pairs for side in pair if side != name))

    def _with_cut_off(self, values: Values, tolerance: float) -> Totals:
        """Returns the totals with enough states that what lies beyond them is within the error."""
        before = None
        for place, budget in enumerate(BUDGETS[self._first_budget :], self._first_budget):
            cycle = Cycle(self.equations, values, budget, tolerance, self.workers).solve()
            totals, self.backend = _over_cycles(cycle, self.names), cycle.backend
            self.has_multiplied = "served" not in cycle.module.phase.arguments
            self._first_budget = max(place - cycle.is_cut, self._first_budget)
            if not cycle.is_cut:
                return totals
            cycles = totals.values["length"] / cycle.totals["length"]
            self.is_cut, chance = True, cycle.totals["cut"] * cycles
            if np.all(np.isnan(chance)) or (cycle.runs_away and np.any(chance > NEGLIGIBLE_CHANCE)):
                break
            if before and np.all(chance < NEGLIGIBLE_CHANCE):
                # Payments may grow with the count, so the last gain shows what the rest may hold.
                share = np.minimum(1, (chance + 1e-17) / (before[1] + 1e-300)) ** 0.5
                rest = {
                    k: abs(x - before[0].values[k]) * share + chance * abs(x)
                    for k, x in totals.values.items()
                }
                if not np.any(totals._replace(errors=rest).misses(tolerance / 8)):
                    return totals._replace(
                        errors={k: x + rest[k] for k, x in totals.errors.items()}
                    )
            before = totals, chance
        raise Unsolvable(
            None,
            f"their variables are likely to take more than {MOST_STATES:,} sets of values, or "
            "a rate grows without bound",
        )


def _over_cycles(cycle: Cycle, names: list[str]) -> Totals:
    """Returns the totals over all the cycles of a warranty, from those of one."""
    values, errors = ({name: x[name] for name in names} for x in (cycle.totals, cycle.errors))
    if not cycle.rules.renews:
        return Totals(values, errors)
    given = {x: cycle.totals[x] for x in ("survives", "stopped", "faded")}
    given |= {"duration": cycle.until, "discount_rate": cycle.discount_rate}
    factors = cycle.module.cycles(given, threads=1, kept_errors=0).values
    for name in names:
        kind, ending = (
            ("on_money", "faded") if name.startswith("paid") else ("on_counts", "stopped")
        )
        values[name] = values[name] * factors[kind]
        from_endings = np.abs(values[name]) * (cycle.errors["survives"] + cycle.errors[ending])
        errors[name] = factors[kind] * (errors[name] + from_endings)
    return Totals(values, errors)
