"""Generates the module of kernels for the skeleton of some rules.

The skeleton's formulas are converted to SymPy, and put into the equations of
models_symbolic/rule_kernels.py.
"""

from collections.abc import Iterator
from functools import lru_cache, partial

import sympy as sp
from sympy.core.relational import Relational

from warrantykit.codegen import cache
from warrantykit.codegen.declare import Array, IndexArray, KernelSpec, Size, when
from warrantykit.codegen.declare.find_changes import locate
from warrantykit.codegen.generate import generate_module
from warrantykit.models_symbolic import rule_kernels as kernels
from warrantykit.models_symbolic.lifetimes import FAMILIES, Lifetimes
from warrantykit.models_symbolic.rule_draws import DrawByHazard, HeavyTail, expectation
from warrantykit.models_symbolic.rule_kernels import f, x

from .contract import RENEW
from .expressions import condition, expression
from .skeleton import PRODUCT, RENEWAL, Route, Skeleton, Unsolvable

# The most comparisons of draws in one case and in the conditions of the cases before it. Each
# comparison may double the number of terms.
MOST_TESTS = 6
DEEPEST_INTEGRAL = 2  # the most integrals over an event's draws that may be nested


def sources(skeleton: Skeleton, form: str) -> dict[str, str]:
    """Returns the source files of a skeleton's kernels, by file name.

    `form` is SYSTEM, PRODUCT or RENEWAL. Raises `Unsolvable` if a case has no equations.
    """
    return generate_module(cache.STEM, list(_kernels(skeleton, form)), for_llvm=True)


def _kernels(skeleton: Skeleton, form: str) -> Iterator[KernelSpec]:
    """Yields the specification of each kernel that a skeleton needs.

    There is one kernel for a phase, one for each case of a timed event, one for the cycles if the
    warranty renews, and one for each of the sale's draws.
    """
    numbered = list(enumerate(skeleton.routes))
    routes = [_route(skeleton, number, route) for number, route in numbered if not route.is_timed]
    renews = any(route.then == RENEW for route in skeleton.routes)
    options = {
        "renews": renews,
        "by_case": skeleton.by_case,
        "is_discounted": skeleton.is_discounted,
    }
    if form == PRODUCT:
        yield kernels.product_kernel(routes, **options)
    elif form == RENEWAL:
        yield kernels.renewal_kernel(routes, renews=renews, by_case=skeleton.by_case)
    else:
        yield kernels.system_kernel(routes, **options, has_phases=len(routes) < len(numbered))
    for number, route in numbered:
        if route.is_timed:
            means = _means(number, route, partial(_symbol, {}))
            yield kernels.timed_kernel(f"timed_{number}", *(sp.Add(*terms) for terms in means))
    if renews:
        yield kernels.cycles_kernel()
    for place, name in enumerate(skeleton.sale_families):
        family = FAMILIES[name]
        yield kernels.sale_kernel(f"sale_{place}", DrawByHazard(x, family, family.parameters))


def _symbol(by_arrow: dict[str, sp.Expr], name: str) -> sp.Expr:
    """Returns the SymPy expression for a name in a route's formulas.

    `by_arrow` holds the array entries that stand for the slots which differ between states. Any
    other name becomes a symbol.
    """
    if name == "x" or name.startswith("draw"):
        return sp.Symbol(name, positive=True)
    return by_arrow.get(name, sp.Symbol(name, real=True))


def _route(skeleton: Skeleton, number: int, route: Route) -> kernels.SymbolicRoute:
    """Returns the case `number`, of a random event, in the symbolic form that the kernels take."""
    arrows = Size(f"arrows_{number}")
    names = (f"slot_{k}" for k, differs in enumerate(skeleton.by_state) if differs)
    meaning = partial(_symbol, {y: Array(f"{y}_of_{number}", arrows)[f] for y in names})
    hazard, cumulative, onset = sp.S.One, expression(route.pace, meaning) * x, sp.S.Zero
    if route.age is not None:
        age, which = expression(route.age, meaning), f if route.has_lifetime_by_state else 0
        life = Lifetimes(f"lives_of_{number}", arrows) if which else _shared_life(route.event)
        hazard, cumulative = (
            life.hazard(which, age),
            when(age > 0, life.cumulative_hazard(which, age)),
        )
        onset = (life.onset(which) - age.xreplace({x: 0})) / age.diff(x)
    chance, payment = _means(number, route, meaning)
    return kernels.SymbolicRoute(
        number=number,
        event=route.event,
        arrows=arrows,
        source=IndexArray(f"source_{number}", arrows),
        target=IndexArray(f"target_{number}", arrows),
        weight=expression(route.weight, meaning),
        hazard=hazard,
        cumulative=cumulative,
        onset=onset,
        chance=chance,
        payment=payment,
        then=route.then,
    )


@lru_cache
def _shared_life(event: int) -> Lifetimes:
    """Returns the kernel argument for an event's lifetime, if that is the same in every state."""
    return Lifetimes(f"life_{event}", 1)


def _means(
    number: int, route: Route, meaning: partial[sp.Expr]
) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """Returns a case's chance and its mean payment over the event's draws, each as a list of terms.

    Raises `Unsolvable` if these means are too complex to derive, or if a condition cannot be solved
    for the time or the draw that it reads.
    """
    draws = [
        DrawByHazard(
            meaning(f"draw_{k}"), FAMILIES[family], [expression(y, meaning) for y in parameters]
        )
        for k, (family, parameters) in enumerate(route.draws)
    ]
    holds, pay = condition(route.condition, meaning), expression(route.pay, meaning)
    tests, symbols = sp.Tuple(holds, pay).atoms(Relational), [draw.symbol for draw in draws]
    if sum(test.has(*symbols) for test in tests) > MOST_TESTS:
        raise Unsolvable(
            number,
            f"depends on more than {MOST_TESTS} comparisons of draws, counting those in "
            "the conditions of earlier cases",
        )
    for test in tests:
        for unknown in [y for y in symbols if test.has(y)] or [x]:
            if locate(test.lhs - test.rhs, unknown, test.free_symbols) is None:
                subject = "the time" if unknown == x else "a draw"
                raise Unsolvable(number, f"has a condition that cannot be solved for {subject}")
    try:
        chance, payment = (expectation(amount, holds, draws) for amount in (sp.S.One, pay))
    except HeavyTail:
        raise Unsolvable(
            number, "is not linear in a loglogistic draw, whose tail is heavy"
        ) from None
    if max(map(_depth, (sp.S.One, *chance, *payment))) > DEEPEST_INTEGRAL:
        raise Unsolvable(number, f"needs nested integrals over more than {DEEPEST_INTEGRAL} draws")
    return chance, payment


def _depth(expr: sp.Basic) -> int:
    """Returns how deeply the integrals in an expression are nested, or 0 if it has none."""
    return isinstance(expr, sp.Integral) + max(map(_depth, expr.args), default=0)
