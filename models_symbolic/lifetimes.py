"""The distributions. Each is defined by its cumulative hazard H, and the rest is derived.

    survival(t) = exp(-H(t))        hazard(t) = H'(t)        density(t) = hazard(t) survival(t)

Models see a lifetime only through `Lifetimes`, so a new family works with all of them.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from ..codegen.declare import (
    CurveSpec,
    KernelSpec,
    Plugins,
    Scalar,
    find_changes,
    gamma_tail_at,
    log_gamma_tail,
    log_normal_tail,
    named,
    normal_tail_at,
    partner,
    when,
)

t = sp.Symbol("t", positive=True)
shape, scale, mean, sigma, sd, high = sp.symbols("shape scale mean sigma sd high", positive=True)
mu, centre = sp.symbols("mu mean", real=True)
low = sp.Symbol("low", nonnegative=True)


@dataclass(frozen=True)
class Family:
    name: str
    parameters: tuple[sp.Symbol, ...]
    cumulative_hazard: sp.Expr
    as_written: sp.Expr = sp.S.Zero  # a user's, in which the hazard's spikes are sought
    stated_hazard: sp.Expr | None = None  # where the slope of H, as SymPy takes it, would cancel

    @property
    def hazard(self) -> sp.Expr:
        return self.stated_hazard or self.cumulative_hazard.diff(t)

    @cached_property
    def textbook_forms(self) -> dict[str, sp.Expr]:
        """The four functions of age by name, in SymPy's own functions and with plain powers."""
        if self.stated_hazard is not None:  # a process, which SymPy's functions cannot express
            written, hazard = self.cumulative_hazard, self.stated_hazard
            forms = written, hazard, sp.exp(-written), hazard * sp.exp(-written)
            return dict(
                zip(("cumulative_hazard", "hazard", "survival", "density"), forms, strict=True)
            )
        written = self.cumulative_hazard.xreplace({_power_of_age(): (t / scale) ** shape})
        written = written.rewrite(log_normal_tail, sp.erfc).rewrite(log_gamma_tail, sp.uppergamma)
        hazard, survival = written.diff(t), sp.piecewise_fold(sp.exp(-written))
        return {
            "cumulative_hazard": written,
            "hazard": hazard,
            "survival": survival,
            "density": -survival.diff(t),
        }

    @property
    def onset(self) -> sp.Expr:
        """The first age at which the hazard changes its form. A stepper must not step over it."""
        # Only conditions linear in t: others give spurious ages, which may be negative or NaN.
        changes = find_changes([self.cumulative_hazard], t, set(self.parameters), only_linear=True)
        return sp.Min(*changes, evaluate=False) if changes[1:] else (*changes, sp.S.Zero)[0]

    def age_at(self, cumulative_hazard: sp.Expr) -> sp.Expr | None:
        """The inverse of H, if it has a closed form."""
        return _solve_for_age(self.cumulative_hazard, cumulative_hazard)


def _power_of_age() -> sp.Expr:
    """(t / scale)**shape, from the logarithm of the age, which all of a product's modes share."""
    return sp.exp(shape * (sp.log(t) - sp.log(scale)))


FAMILIES = {
    family.name: family
    for family in (
        Family("exponential", (mean,), t / mean),
        Family("weibull", (shape, scale), _power_of_age()),
        Family("gamma", (shape, scale), -log_gamma_tail(shape, t / scale)),
        Family("loglogistic", (shape, scale), sp.log(1 + _power_of_age())),
        Family("lognormal", (mu, sigma), -log_normal_tail((sp.log(t) - mu) / sigma)),
        # Cut off below zero, and rescaled.
        Family(
            "normal",
            (centre, sd),
            log_normal_tail(-centre / sd) - log_normal_tail((t - centre) / sd),
        ),
        Family(
            "uniform",
            (low, high),
            sp.Piecewise(
                (0, t <= low), (-sp.log(1 - (t - low) / (high - low)), t < high), (sp.oo, True)
            ),
        ),
    )
}


def gamma_density_transform(s: sp.Expr, shape: sp.Expr, scale: sp.Expr) -> sp.Expr:
    """E[exp(-s T)] for a gamma life. It is the only family here with a transform that is simple."""
    return sp.exp(-shape * sp.log(1 + scale * s))


INVERSES = {
    sp.exp: sp.log,
    sp.log: sp.exp,
    log_normal_tail: normal_tail_at,
    log_gamma_tail: gamma_tail_at,
}


def _solve_for_age(expr: sp.Expr, value: sp.Expr) -> sp.Expr | None:
    """Undoes the operations around t, from the outside in, if t stands in just one place."""
    if expr == t:
        return value
    parts = [piece for piece, _ in expr.args] if isinstance(expr, sp.Piecewise) else expr.args
    inner, *others = (part for part in parts if part.has(t))
    if others:
        return None
    if isinstance(expr, sp.Piecewise):
        return _solve_for_age(inner, value)
    if isinstance(expr, sp.Add | sp.Mul):
        constant = expr.func(*(part for part in parts if not part.has(t)))
        return _solve_for_age(inner, value - constant if expr.is_Add else value / constant)
    if isinstance(expr, sp.Pow):
        base, exponent = expr.args
        undone = value ** (1 / exponent) if base.has(t) else sp.log(value) / sp.log(base)
        return _solve_for_age(inner, undone)
    if expr.func not in INVERSES:
        return None
    return _solve_for_age(inner, INVERSES[expr.func](*expr.args[:-1], value))


def hazards_curve(family: Family) -> CurveSpec:
    """The interface through which the models use a family."""
    outputs = {
        "cumulative_hazard": family.cumulative_hazard,
        "hazard": family.hazard,
        "onset": family.onset,
    }
    doc = f"The cumulative hazard and the hazard of the {family.name} family."
    arguments, written = family.parameters, family.as_written
    return CurveSpec("hazards", doc, outputs, arguments, t, takes_logarithm=True, watch_for=written)


def used_curve(family: Family) -> CurveSpec:
    """The same interface, for a unit that is `used_age` old, with a `factor` on its hazard."""
    used_age, factor = sp.Symbol("used_age", nonnegative=True), sp.Symbol("factor", positive=True)
    by_then = named("before", when(used_age > 0, family.cumulative_hazard.subs(t, used_age)))
    outputs = {
        "cumulative_hazard": factor * (family.cumulative_hazard.subs(t, t + used_age) - by_then),
        "hazard": factor * family.hazard.subs(t, t + used_age),
        "onset": sp.Max(family.onset - used_age, 0, evaluate=False) if family.onset else sp.S.Zero,
    }
    doc = f"The hazards of a used unit of the {family.name} family, times a factor."
    arguments = (*family.parameters, used_age, factor)
    written = family.as_written.subs(t, t + used_age)
    return CurveSpec(
        "used_hazards", doc, outputs, arguments, t, takes_logarithm=True, watch_for=written
    )


def curves(family: Family) -> list[CurveSpec]:
    """With the inverse, which the simulator uses, and otherwise finds by Newton's method."""
    used = sp.Symbol("cumulative_hazard", positive=True)
    if (age := family.age_at(used)) is None:
        return [hazards_curve(family)]
    doc = "The age at which the cumulative hazard reaches a value."
    return [hazards_curve(family), CurveSpec("age_at", doc, {"age": age}, family.parameters, used)]


def change_curve(family: Family) -> CurveSpec:
    """The partner that `tangent` gives the plug-in "hazards"."""
    hazards = hazards_curve(family)
    direction = {p: partner(p) for p in family.parameters}
    changes = {
        f"{name}_change": sum(output.diff(p) * step for p, step in direction.items())
        for name, output in hazards.outputs.items()
    }
    slopes = {f"{name}_slope": output.diff(t) for name, output in hazards.outputs.items()}
    doc = "How the hazards change with the parameters, in a direction, and with the age."
    arguments = [*direction, *direction.values()]
    return replace(
        hazards, name="hazard_changes", doc=doc, outputs=changes | slopes, arguments=arguments
    )


class Lifetimes:
    """A kernel's argument: `count` distributions of any families."""

    def __init__(self, name: str, count: Scalar) -> None:
        self.plugins = Plugins(name, count, outputs=3)

    def cumulative_hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return named("cumulative_hazard", self.plugins[which, 0, age, sp.log(age)])

    def hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return named("hazard", self.plugins[which, 1, age, sp.log(age)])

    def onset(self, which: Scalar) -> sp.Expr:
        return self.plugins[which, 2, 1, 0]  # it is the same at any age


def hazards_kernel() -> KernelSpec:
    life, age = Lifetimes("life", 1), sp.Symbol("age", positive=True)
    outputs = {"cumulative_hazard": life.cumulative_hazard(0, age), "hazard": life.hazard(0, age)}
    return KernelSpec(
        "hazards",
        "A lifetime's cumulative hazard and hazard at an age.",
        outputs,
        bounds_rounding=False,
    )
