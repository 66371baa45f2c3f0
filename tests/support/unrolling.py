"""Writes the models out for concrete sizes, as plain SymPy that a proof can work on."""

import random
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, partial
from itertools import accumulate, pairwise, product

import mpmath
import sympy as sp
from sympy.core.relational import Relational
from sympy.logic.boolalg import ITE
from sympy.polys.matrices import DomainMatrix

from warrantykit.codegen.declare import (
    Array,
    IndexArray,
    Plugins,
    Recurrence,
    Resolvent,
    Size,
    Table,
)
from warrantykit.codegen.declare.symbols import Entry, Named, Place, bounds
from warrantykit.models_symbolic.terms import length


@dataclass(frozen=True)
class Explicit:
    """A Kolmogorov system p' = p * generator, where p is a row and each earning a column."""

    start: sp.Matrix
    generator: sp.Matrix
    earnings: dict
    weights: dict
    time: sp.Symbol

    def solve_one_state(self, horizon):
        """The rewards by `horizon`, as integrals, and the chance of the only state there."""
        (rate,), (start,), t = self.generator, self.start, self.time
        primitive = sp.integrate(sp.expand(rate), t)
        chance = start * sp.exp(sp.expand(primitive - primitive.subs(t, 0)))
        rewards = {
            name: sp.Integral(self.weights[name] * chance * column[0], (t, 0, horizon))
            for name, column in self.earnings.items()
        }
        return rewards, chance.subs(t, horizon)


class Unroller:
    """Call it on an expression of the models. Everything is `given` by its name.

    An array is nested lists, or if left out, a real symbol for each entry. Plug-in lifetimes are
    functions from an age to the cumulative hazard. The solution of an equation is a function of
    the equation and the entry's position. Conditions and minima are decided by the differences
    listed as `positive`, and otherwise stay as they are.
    """

    def __init__(self, positive=(), **given):
        self.positive = {sp.expand(difference) for difference in positive}
        self.given, self._tables, self._known = given, {}, {}

    def but(self, positive=(), **given):
        """The same model with more facts, or other values."""
        return Unroller([*self.positive, *positive], **(self.given | given))

    def __call__(self, expr, bound=None):
        expr, bound = sp.S(expr), bound or {}
        key = (expr, *(bound.get(index) for index in _indices_in(expr)))
        if key not in self._known:
            self._known[key] = self._unroll(expr, bound)
        return self._known[key]

    def _unroll(self, expr, bound):
        if isinstance(expr, Entry):
            return sp.S(self._entry(expr.container, [self(p, bound) for p in expr.position]))
        if isinstance(expr, Named | Place):
            return self(expr.expr if isinstance(expr, Named) else expr.flat, bound)
        if expr in bound:
            return bound[expr]
        if isinstance(expr, Size) or (expr.is_Symbol and expr.name in self.given):
            return sp.S(self.given[expr.name])
        if isinstance(expr, sp.Sum | sp.Product):
            over = [(index, first, last + 1) for index, first, last in reversed(expr.limits)]
            terms = [self(expr.function, inner) for inner in self._loop(over, bound)]
            return sp.Add(*terms) if isinstance(expr, sp.Sum) else sp.Mul(*terms)
        if isinstance(expr, sp.Piecewise):
            return self._piecewise(expr, bound)
        if isinstance(expr, ITE):
            condition, if_so, if_not = expr.args
            return self({sp.true: if_so, sp.false: if_not}[self(condition, bound)], bound)
        args = [self(arg, bound) for arg in expr.args]
        if isinstance(expr, Relational | sp.Min) and len(args) == 2:
            left, right = args
            for sign in (1, -1):
                if self.positive and sp.expand(sign * (right - left)) in self.positive:
                    return args[sign < 0] if isinstance(expr, sp.Min) else expr.func(0, sign)
        for kind in (
            sp.Min,
            sp.Max,
            sp.Integral,
        ):  # SymPy's own, in place of the models' quicker ones
            if isinstance(expr, kind):
                return kind(*args)
        return expr.func(*args) if args else expr

    def matrix(self, table):
        """A table of one axis, as a row, or of two."""
        shape = (1, *map(self, table.shape))[-2:]
        cells = self._table(table)
        return sp.Matrix(*shape, lambda *at: cells[at[-len(table.shape) :]])

    def outputs(self, kernel):
        """A table becomes a flat list."""
        return {
            name: [*self.entries(x).values()] if isinstance(x, Table) else self(x)
            for name, x in kernel.outputs.items()
        }

    def entries(self, table):
        places = product(*(range(self(size)) for size in table.shape))
        return {at: self._table(table)[at] for at in places}

    def explicit(self, system):
        earnings = self.matrix(system.earnings())
        columns = {name: earnings[:, column] for column, name in enumerate(system.rewards)}
        weights = {name: self(weight.at(system.time)) for name, weight in system.rewards.items()}
        start, generator = self.matrix(system.start), self.matrix(system.generator())
        return Explicit(start, generator, columns, weights, system.time)

    def _piecewise(self, expr, bound):
        """A piece that is ruled out is not read, as it may index out of range."""
        pieces = []
        for value, condition in expr.args:
            holds = self(condition, bound)
            if holds != sp.false:
                pieces.append((self(value, bound), holds))
            if holds == sp.true:
                break
        return sp.Piecewise(*pieces)

    def _loop(self, over, bound):
        if not over:
            yield bound
            return
        index, start, stop = bounds(over[0])
        for value in range(self(start, bound), self(stop, bound)):
            yield from self._loop(over[1:], bound | {index: sp.Integer(value)})

    def _inside(self, container, position):
        shape = [self(size) for size in container.shape]
        if not all(0 <= at < size for at, size in zip(position, shape, strict=True)):
            raise IndexError(f"{container.name}{list(position)} is outside its shape {shape}")
        return tuple(position)

    def _table(self, table):
        if table not in self._tables:
            cells = defaultdict(lambda: sp.S.Zero)
            if isinstance(table, Recurrence):
                self._tables[table.earlier] = cells
            for part in table.cells:
                for bound in self._loop(part.over, {}):
                    for position, value in part.values.items():
                        at = self._inside(table, [self(p, bound) for p in position])
                        cells[at] += self(value, bound)
            self._tables[table] = cells
        return self._tables[table]

    def _entry(self, container, position):
        name = container.name
        if isinstance(container, Table):
            return self._table(container)[self._inside(container, position)]
        if isinstance(container, Array) and container in self._tables:  # within a recurrence
            return self._tables[container][self._inside(container, position)]
        if isinstance(container, Resolvent):
            if container not in self._tables:
                start, matrix = self.matrix(container.start), self.matrix(container.matrix)
                self._tables[container] = resolvent(start, matrix, self(container.s))
            return self._tables[container][position[0]]
        if isinstance(container, Plugins):
            which, output, age, *logarithm = position
            assert logarithm in ([], [sp.log(age)])
            curve, x = self.given[name][which], sp.Dummy(positive=True)
            if output == 2:
                return entry("onset", which)
            return curve(x).diff(x).subs(x, age) if output else curve(age)
        if not isinstance(container, Array):
            return self.given[name](container, *position)
        self._inside(container, position)
        if name not in self.given and not isinstance(container, IndexArray):
            return entry(name, *position)
        value = self.given[name]
        for at in position:
            value = value[at]
        return value


@cache
def _indices_in(expr):
    return tuple(symbol for symbol in expr.atoms(sp.Symbol) if symbol.is_integer)


def entry(name, *position):
    """The symbol for an entry of an array that was not given."""
    return sp.Symbol("_".join(map(str, (name, *position))), real=True)


def unit(visits=([[1]],), states=1, wear=None, routes=None, stepped=(), **given):
    """A product under a free-repair warranty without discounting, unless `given` says otherwise.

    `visits` lists, for each mode, its rows of `fails`. `wear` maps pairs of states to rates.
    `routes` maps, for each mode, the states after a repair to their chances. `stepped` lists
    the modes whose repairs grow dearer.
    """
    fails = [row for rows in visits for row in rows]
    wear, routes = wear or {}, routes or [{-1: 1}] * len(visits)
    next_tally = given.get("next_tally", [[0] * len(fails)])
    count, tallies = len(visits), len(next_tally)
    terms = {"modes": count, "modes_and_one": count + 1, "visits": len(fails), "fails": fails}
    terms |= {"first_visit": _offsets(visits), "induces": sp.eye(count).tolist()}
    terms |= {"ties": count, "tied": [range(count)] * len(fails)}
    terms |= {"rate": [[1] * states] * count, "salvage": [0] * states}
    terms |= {"kinds": 1, "fraction": [1] * count, "has_mode": [[1] * count]}
    terms |= {"states": states, "start": sp.eye(states)[0, :]}
    terms |= {"start_count": states, "start_states": range(states)}
    terms |= {"wear_steps": len(wear), "wear_rate": list(wear.values())}
    terms |= {"wear_from": [i for i, _ in wear], "wear_to": [j for _, j in wear]}
    terms |= {"routes": sum(map(len, routes)), "first_route": _offsets(routes)}
    terms |= {"route_to": [target for route in routes for target in route]}
    terms |= {"route_chance": [chance for route in routes for chance in route.values()]}
    terms |= {"tallies": tallies, "next_tally": next_tally, "kind_of": [0] * tallies}
    terms |= {"visit_numbers": 1, "visit_number": [0] * tallies, "overruns": [0], "in_time": [1]}
    terms |= {"layers": 1 + len(stepped), "layer_mode": [0, *stepped]}
    terms |= {"lemon_period": length, "free_period": length}
    terms |= whole_cost(count) | {"first_start": given.get("start", terms["start"])}
    off = "switch_count refunds_all carries_on renews refund_chance discount_rate extension"
    return Unroller(**(terms | dict.fromkeys(off.split(), 0) | given))


def whole_cost(modes):
    """Every claim is marked, and no mode has a repair time of its own."""
    marks = {"mark": [1] * modes, "too_many_mark": 1, "overrun_mark": 1, "passed_mark": 0}
    return marks | {"mode_overruns": [0] * modes, "mode_in_time": [1] * modes}


def counted(first_visit, limit_of, limits):
    """The sources of components.py, from the limit that each visit counts against."""
    causes = [m for m, (a, b) in enumerate(pairwise(first_visit)) for _ in range(a, b)]
    sources = sorted({*zip(limit_of, causes, strict=True)})
    return {
        "limits": limits,
        "limit_of": limit_of,
        "limits_and_one": limits + 1,
        "sources": len(sources),
        "source_of": [sources.index(pair) for pair in zip(limit_of, causes, strict=True)],
        "source_mode": [mode for _, mode in sources],
        "first_source": [sum(limit < c for limit, _ in sources) for c in range(limits + 1)],
        "shares_limits": 1,
    }


def _offsets(lists):
    return [0, *accumulate(map(len, lists))]


def solved(rewards, probabilities):
    """A solution to give for a Kolmogorov system, from its rewards by name and its last row p."""
    return lambda system, at: [*(rewards[name] for name in system.rewards), *probabilities][at]


def resolvent(start, generator, s):
    """start * (s I - generator)**-1."""
    system = (s * sp.eye(generator.rows) - generator).col_join(start).T
    both = DomainMatrix.from_Matrix(system).to_field()
    return both[:, :-1].lu_solve(both[:, -1:]).to_Matrix().T


def arbitrary(name):
    """An unknown smooth function that is 0 at 0, such as any cumulative hazard."""
    at_zero = classmethod(lambda cls, x: sp.S.Zero if x == 0 else None)
    return type(name, (sp.Function,), {"eval": at_zero, "is_real": True, "is_arbitrary": True})


def split_integrals(expr):
    """Takes sums and constants out of integrals, so that equal integrals look the same."""
    common = sp.Symbol("u", positive=True)

    def split(integral):
        ((x, lower, upper),) = integral.limits
        terms = sp.Add.make_args(sp.expand(integral.function)) if lower != upper else ()
        parts = [term.as_independent(x, as_Add=False) for term in terms if term != 0]
        return sum(c * sp.Integral(f.subs(x, common), (common, lower, upper)) for c, f in parts)

    return expr.replace(lambda e: isinstance(e, sp.Integral), lambda e: sp.S(split(e)))


def reduced(expr):
    """The expanded numerator of a rational function of exponentials. Where it is 0, so is that."""
    if isinstance(expr, sp.MatrixBase):
        return expr.applyfunc(reduced)
    expr = sp.expand(expr, mul=False, multinomial=False)
    return sp.expand(sp.together(expr).as_numer_denom()[0])


def start_and_slope(expr, x, order=1):
    """The lower derivatives at x = 0, and that of `order`. If all are 0, `expr` is for every x."""
    expr = split_integrals(expr)
    starts = [reduced(split_integrals(expr.diff(x, n).subs(x, 0))) for n in range(order)]
    return *starts, reduced(expr.diff(x, order))


def vanishes(expr):
    """Whether it is 0 at a point drawn at random, to 25 digits, as only an identity would be.

    Each unknown function becomes a sum of two powers, so that integrals can be taken too.
    """
    if isinstance(expr, sp.MatrixBase):
        return all(map(vanishes, expr))

    def drawn(name):
        return sp.Float(random.Random(name).randrange(300, 900), 40) / 997

    def concrete(call):
        (x,), name = call.args, type(call).__name__
        return drawn(name) * x**2 + drawn(name + "'") * x

    expr = sp.S(expr).replace(lambda x: getattr(x, "is_arbitrary", False), concrete)
    expr = expr.replace(lambda x: isinstance(x, sp.Derivative | sp.Subs), lambda x: x.doit())
    expr = expr.xreplace({x: drawn(x.name) for x in expr.free_symbols})
    expr = expr.xreplace({x: _integrated(x) for x in expr.atoms(sp.Integral) if x.is_number})
    return abs(complex(expr.evalf(30))) < 1e-25


@cache
def _integrated(integral):
    quad = partial(mpmath.quad, method="gauss-legendre")
    with mpmath.workdps(32):
        return sp.sympify(sp.lambdify((), integral, [{"quad": quad}, "mpmath"])())


def equation_in(expr, kind):
    """The one equation of this kind whose solution the expression reads."""
    (found,) = {x.container for x in expr.atoms(Entry) if isinstance(x.container, kind)}
    return found


def differences(ours, stated):
    """The names of the outputs that are not as stated. One that is left out is 0."""
    return [key for key in ours | stated if not vanishes(ours.get(key, 0) - stated.get(key, 0))]
