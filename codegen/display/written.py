"""Shows a user's expressions as they were written, with the equations that stand inside them."""

from collections.abc import Iterator, Mapping

import sympy as sp

from ..declare.expectations import without_randomness
from ..declare.explicit import EquationAtom, Kolmogorov, Renewal, Solved
from ..declare.scaled import provided_zero
from .notation import Integrated, Inverted, Line, Multiplied, Ref, Summed

REDUCTIONS = {sp.Integral: Integrated, sp.Sum: Summed, sp.Product: Multiplied}


def lines_as_written(outputs: Mapping[str, sp.Expr]) -> list[Line]:
    """Returns a line for each output, and then the lines of each equation that the outputs solve.

    Where one output stands inside another, it is shown by its name.
    """
    systems: list[tuple[EquationAtom, tuple[sp.Expr, ...]]] = []  # with their parameters' values

    def shown(expr: sp.Basic) -> sp.Basic:
        """Returns an expression in printed notation, and adds its equations to `systems`."""
        if isinstance(expr, Solved):
            problem, which, (horizon, *values) = expr.args
            if (system := (problem, tuple(values))) not in systems:
                systems.append(system)
            return _result(problem, systems.index(system), int(which), shown(horizon))
        if isinstance(expr, provided_zero):
            return shown(expr.args[0])
        if isinstance(expr, sp.InverseLaplaceTransform):
            return Inverted(*map(shown, expr.args[:3]))
        if kind := next((x for base, x in REDUCTIONS.items() if isinstance(expr, base)), None):
            term = shown(expr.function)
            for span in expr.limits:
                term = kind(term, *map(shown, span))
            return term
        parts = [shown(part) for part in expr.args]
        return expr if parts == list(expr.args) else expr.func(*parts)

    plain = {name: without_randomness(expr) for name, expr in outputs.items()}
    names = {x: Ref(name) for name, x in reversed(plain.items()) if not x.is_Atom}
    lines = [
        Line(Ref(name), shown(x.xreplace({y: ref for y, ref in names.items() if y != x})))
        for name, x in plain.items()
    ]
    for number, (problem, values) in enumerate(systems):  # the list grows if equations are nested
        parts = problem.parts.xreplace(dict(zip(problem.parameters, values, strict=True)))
        show = _kolmogorov if isinstance(problem, Kolmogorov) else _renewal
        lines += show(problem, number, shown(parts))
    return lines


def _name(stem: str, number: int) -> str:
    """Returns a quantity's name in the equation with this index: `p` for 0, `p2` for 1, etc."""
    return f"{stem}{number + 1}" if number else stem


def _result(problem: EquationAtom, number: int, which: int, horizon: sp.Expr) -> Ref:
    """Returns the notation for result `which` of the equation with the index `number`."""
    if not isinstance(problem, Kolmogorov):
        prime = "'" * (which + (not isinstance(problem, Renewal)))
        return Ref(_name("g", number) + prime, (), [horizon])
    states = len(problem.parts[1])
    stem, index = ("p", which) if which < states else ("reward", which - states)
    return Ref(_name(stem, number), [index], [horizon])


def _kolmogorov(problem: EquationAtom, number: int, parts: sp.Tuple) -> Iterator[Line]:
    """Yields the forward equation of each state, the start, and each reward."""
    (rows, start, rewards), name = parts, _name("p", number)
    chances = [Ref(name, [i], [problem.time]) for i in range(len(start))]

    def weighted(rates: sp.Tuple | list[sp.Expr]) -> sp.Expr:
        return sp.Add(*(chance * rate for chance, rate in zip(chances, rates, strict=True)))

    for j in range(len(start)):
        yield Line(Ref(f"{name}'", [j], [problem.time]), weighted([row[j] for row in rows]))
    yield from (Line(Ref(name, [i], [0]), x) for i, x in enumerate(start) if x != 0)
    horizon = sp.Symbol("horizon")
    for k, rates in enumerate(rewards):
        earned = Integrated(weighted(rates), problem.time, sp.S.Zero, horizon)
        yield Line(Ref(_name("reward", number), [k], [horizon]), earned)


def _renewal(problem: EquationAtom, number: int, parts: sp.Tuple) -> Iterator[Line]:
    """Yields the lines of a renewal equation, and of the distribution function of its gaps."""
    time, gap = problem.time, sp.Dummy("gap")
    solution, distribution = _name("g", number), _name("F", number)
    later = Ref(solution, (), [time - gap]) * Ref(f"{distribution}'", (), [gap])
    yield Line(Ref(solution, (), [time]), parts[0] + Integrated(later, gap, sp.S.Zero, time))
    yield Line(Ref(distribution, (), [time]), parts[1])
