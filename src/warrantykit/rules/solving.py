"""Computes the expected cost and length of cover from the equations of some rules.

From the outside in, the solver averages over the sale's draws (mixing.py), finds how many states
are needed, adds up the cycles of a renewing warranty, and solves one cycle (phases.py).
"""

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
NEGLIGIBLE_CHANCE = 1e-12  # the chance of passing the cut-off must be below this
STRICTER = 1e-3  # the factor on the tolerance, for the batch cases that miss it at first
# How many batch cases are averaged together over a sale's first draw. Each has hundreds of nodes.
CASES_AT_ONCE = 16
NODES_AT_ONCE = 8192  # how many quadrature nodes are solved as one batch


class Totals(NamedTuple):
    """The expected totals of some rules, and their absolute errors, by name.

    The names are "paid" and "length", and on request paid_N and count_N for the case with each
    number N. Each value is an array if a batch was solved.
    """

    values: dict[str, Any]
    errors: dict[str, Any]

    def size(self, name: str) -> Any:
        """Returns the magnitude against which the error of the total `name` is judged.

        This is the total's absolute value. For one case's cost or count, it is the sum over all the
        cases, so that a rare case need not meet the relative tolerance by itself.
        """
        kind, _, number = name.partition("_")
        alike = (x for key, x in self.values.items() if key.startswith(f"{kind}_"))
        return sum(map(abs, alike)) if number else abs(self.values[name])

    def misses(self, tolerance: float = DEFAULT_TOLERANCE) -> Any:
        """Returns the mask of the batch cases in which some total misses the relative tolerance."""
        is_met = (x <= tolerance * self.size(k) + NEGLIGIBLE_ERROR for k, x in self.errors.items())
        return np.logical_not(reduce(np.logical_and, is_met))

    def as_table(self, count: int) -> Floats:
        """Returns the values and the errors as one array of shape (2, totals, count)."""
        return np.array([[np.broadcast_to(x, count) for x in rows.values()] for rows in self])


class EquationSolver:
    """Solves the compiled equations of some rules, for any values of their parameters.

    After `solve`, `backend` says what ran the kernels, `is_cut` whether the list of states was cut
    off, and `has_multiplied` whether the product form for independent events was used.
    """

    def __init__(self, equations: CompiledEquations, workers: Workers) -> None:
        self.equations, self.workers = equations, workers
        self.backend, self.is_cut, self.has_multiplied = "compiled", False, False
        numbers = range(len(equations.cases) * equations.skeleton.by_case)
        self.names = ["paid", "length", *(f"{x}_{k}" for x in ("paid", "count") for k in numbers)]
        # An index into BUDGETS. Later nodes of a sale's draw start from what earlier nodes needed.
        self._first_budget = 0

    def solve(self, values: Values) -> Totals:
        """Returns the totals for the parameters' `values`, or raises `Unsolvable`.

        The batch cases that miss the tolerance are solved once more, with a stricter tolerance.
        """
        with np.errstate(all="ignore"):
            totals = self._mixed(values, 0, DEFAULT_TOLERANCE)
            if not np.any(needs_retry := totals.misses() & np.isfinite(totals.values["paid"])):
                return totals
            if not np.ndim(needs_retry):
                return self._mixed(values, 0, STRICTER * DEFAULT_TOLERANCE)
            cases, table = np.flatnonzero(needs_retry), totals.as_table(len(needs_retry))
            retried = self._mixed(select(values, cases), 0, STRICTER * DEFAULT_TOLERANCE)
            table[..., cases] = retried.as_table(len(cases))
            return self._named(table)

    def _named(self, table: Floats) -> Totals:
        """Returns an array from `Totals.as_table` as `Totals` again."""
        return Totals(*(dict(zip(self.names, rows, strict=True)) for rows in table))

    def _mixed(self, values: Values, first: int, tolerance: float) -> Totals:
        """Returns the totals, averaged over the sale's draws from the index `first` onwards.

        `values` already holds a value for each earlier draw.
        """
        if first == len(self.equations.rules.draws):
            return self._with_cut_off(values, tolerance)
        count, most = case_count(values), CASES_AT_ONCE * 16**first
        runs = np.split(np.arange(count or 1), range(most, count or 1, most))
        parts = [self._over_draw(select(values, x), len(x), first, tolerance) for x in runs]
        return self._named(np.concatenate(parts, axis=-1) if count else parts[0][..., 0])

    def _over_draw(self, values: Values, count: int, place: int, tolerance: float) -> Floats:
        """Returns the totals of `count` batch cases, averaged over the sale's draw `place`.

        Any later draws are averaged inside the integral. The result is laid out as by
        `Totals.as_table`.
        """
        name, law = list(self.equations.rules.draws.items())[place]
        check_law(law, values, True)
        form = PRODUCT if self.equations.may_multiply else self.equations.form
        kernel = getattr(self.equations.kernels(form), f"sale_{place}")

        def drawn(known: Values, score: Real = 0.0, bound: Real = 1.0) -> dict[str, Any]:
            """Returns the draw's value and density at a normal score, and the score of `bound`."""
            parameters = {k: slot_value(x, known) for k, x in law.parameters.items()}
            return kernel(parameters, score=score, bound=bound, threads=1, kept_errors=0).values

        def integrand(cases: Indices, scores: Floats) -> Floats:
            """Returns the totals and their errors at each node, times the score's density."""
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
            """Returns the absolute error that each of the integrals `sums` may have."""
            totals = self._named(np.array([sums, sums]))
            return tolerance * np.array([totals.size(x) for x in self.names])

        return average(integrand, np.reshape(cuts, (-1, count)).T, allowed)

    def _compared_with(self, name: str) -> list[Any]:
        """Returns the formulas with which the draw `name` is compared, in a test, a min or a max.

        The cost may jump or have a kink where the draw equals one of them.
        """
        parts = (part for tree in self.equations.rules.formulas() for part in parts_of(tree))
        pairs = (x[1:] for x in parts if x[0] in (*COMPARISONS, "min", "max") and name in x[1:])
        return list(dict.fromkeys(side for pair in pairs for side in pair if side != name))

    def _with_cut_off(self, values: Values, tolerance: float) -> Totals:
        """Returns the totals for fixed values of the sale's draws, using as many states as needed.

        A count with no limit has infinitely many states. So the budget of states is raised until
        the states beyond it are negligible, and an estimate of their part is added to the errors.
        Raises `Unsolvable` if no budget is enough.
        """
        previous = None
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
            if previous and np.all(chance < NEGLIGIBLE_CHANCE):
                # Payments may grow with the count, so the part beyond the cut-off is estimated
                # from how much the totals changed since the previous budget.
                share = np.minimum(1, (chance + 1e-17) / (previous[1] + 1e-300)) ** 0.5
                cut_errors = {
                    k: abs(x - previous[0].values[k]) * share + chance * abs(x)
                    for k, x in totals.values.items()
                }
                if not np.any(totals._replace(errors=cut_errors).misses(tolerance / 8)):
                    return totals._replace(
                        errors={k: x + cut_errors[k] for k, x in totals.errors.items()}
                    )
            previous = totals, chance
        raise Unsolvable(
            None,
            f"their variables are likely to take more than {MOST_STATES:,} sets of values, or "
            "a rate grows without bound",
        )


def _over_cycles(cycle: Cycle, names: list[str]) -> Totals:
    """Returns the totals `names` over all the cycles of a warranty, as a geometric series.

    If the warranty never renews, they are the totals of the one solved `cycle`.
    """
    values, errors = ({name: x[name] for name in names} for x in (cycle.totals, cycle.errors))
    if not cycle.rules.renews:
        return Totals(values, errors)
    arguments = {x: cycle.totals[x] for x in ("survives", "stopped", "faded")}
    arguments |= {"duration": cycle.until, "discount_rate": cycle.discount_rate}
    factors = cycle.module.cycles(arguments, threads=1, kept_errors=0).values
    for name in names:
        kind, ending = (
            ("on_money", "faded") if name.startswith("paid") else ("on_counts", "stopped")
        )
        values[name] = values[name] * factors[kind]
        from_endings = np.abs(values[name]) * (cycle.errors["survives"] + cycle.errors[ending])
        errors[name] = factors[kind] * (errors[name] + from_endings)
    return Totals(values, errors)
