"""The families of distributions, each defined by its cumulative hazard H at the age t.

A family's other functions are derived from H:

    survival(t) = exp(-H(t))        hazard(t) = H'(t)        density(t) = hazard(t) survival(t)

A family is compiled into *curves*: small functions that a model's kernel calls as plug-ins. Models
see a lifetime only through `Lifetimes`, so a new family works with every model.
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
    """A family of distributions, defined by its cumulative hazard in the age `t`."""

    name: str
    parameters: tuple[sp.Symbol, ...]
    cumulative_hazard: sp.Expr
    # A user's formula in its original form, which is searched for spikes in the hazard.
    as_written: sp.Expr = sp.S.Zero
    # The hazard, for a family in which SymPy's derivative of H would lose digits by cancellation.
    stated_hazard: sp.Expr | None = None

    @property
    def hazard(self) -> sp.Expr:
        """The hazard, which is the derivative of the cumulative hazard unless it is stated."""
        return self.stated_hazard or self.cumulative_hazard.diff(t)

    @cached_property
    def textbook_forms(self) -> dict[str, sp.Expr]:
        """The cumulative hazard, hazard, survival and density, as a textbook would write them.

        They use SymPy's own special functions where it has them, and plain powers of the age.
        """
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
        """The first age at which the hazard changes its form, or 0 if it never does.

        A solver must not step over this age.
        """
        # Only conditions linear in t: others give spurious ages, which may be negative or NaN.
        changes = find_changes([self.cumulative_hazard], t, set(self.parameters), only_linear=True)
        return sp.Min(*changes, evaluate=False) if changes[1:] else (*changes, sp.S.Zero)[0]

    def age_at(self, cumulative_hazard: sp.Expr) -> sp.Expr | None:
        """Returns the age at which H reaches a value, or None if that has no closed form."""
        return _solve_for_age(self.cumulative_hazard, cumulative_hazard)


def _power_of_age() -> sp.Expr:
    """Returns (t / scale)**shape, written with log(t), which a product's modes can share."""
    return sp.exp(shape * (sp.log(t) - sp.log(scale)))


FAMILIES = {
    family.name: family
    for family in (
        Family("exponential", (mean,), t / mean),
        Family("weibull", (shape, scale), _power_of_age()),
        Family("gamma", (shape, scale), -log_gamma_tail(shape, t / scale)),
        Family("loglogistic", (shape, scale), sp.log(1 + _power_of_age())),
        Family("lognormal", (mu, sigma), -log_normal_tail((sp.log(t) - mu) / sigma)),
        # The normal distribution is truncated at zero.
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
    """Returns the Laplace transform E[exp(-s T)] of a gamma life T.

    The gamma, which includes the exponential, is the only family here with a simple transform.
    """
    return sp.exp(-shape * sp.log(1 + scale * s))


INVERSES = {
    sp.exp: sp.log,
    sp.log: sp.exp,
    log_normal_tail: normal_tail_at,
    log_gamma_tail: gamma_tail_at,
}


def _solve_for_age(expr: sp.Expr, value: sp.Expr) -> sp.Expr | None:
    """Returns the age t at which `expr` equals `value`, or None if it cannot be solved for.

    The operations around t are undone from the outside in, so t must occur in just one place.
    """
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
    """Returns the curve that gives the models a family's cumulative hazard, hazard and onset."""
    outputs = {
        "cumulative_hazard": family.cumulative_hazard,
        "hazard": family.hazard,
        "onset": family.onset,
    }
    doc = f"The cumulative hazard and the hazard of the {family.name} family."
    arguments, written = family.parameters, family.as_written
    return CurveSpec("hazards", doc, outputs, arguments, t, takes_logarithm=True, watch_for=written)


def used_curve(family: Family) -> CurveSpec:
    """Returns a curve like `hazards_curve`, for a unit that is `used_age` old when it is sold.

    The hazard is also multiplied by the argument `factor`.
    """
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
    """Returns a family's hazards curve, and the inverse of H if that has a closed form.

    The simulator draws lifetimes with the inverse, and falls back on Newton's method without it.
    """
    reached = sp.Symbol("cumulative_hazard", positive=True)
    if (age := family.age_at(reached)) is None:
        return [hazards_curve(family)]
    doc = "The age at which the cumulative hazard reaches a value."
    return [
        hazards_curve(family),
        CurveSpec("age_at", doc, {"age": age}, family.parameters, reached),
    ]


def change_curve(family: Family) -> CurveSpec:
    """Returns the curve of the derivatives of the outputs of `hazards_curve`.

    It gives each output's directional derivative in the parameters, and then each output's
    derivative in the age. A kernel that `tangent` has differentiated takes it as a plug-in.
    """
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
    """A kernel's argument that holds `count` distributions, each of any family.

    In each method, `which` is the index of a distribution.
    """

    def __init__(self, name: str, count: Scalar) -> None:
        self.plugins = Plugins(name, count, outputs=3)

    def cumulative_hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return named("cumulative_hazard", self.plugins[which, 0, age, sp.log(age)])

    def hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return named("hazard", self.plugins[which, 1, age, sp.log(age)])

    def onset(self, which: Scalar) -> sp.Expr:
        return self.plugins[which, 2, 1, 0]  # it is the same at any age


def hazards_kernel() -> KernelSpec:
    """Returns the kernel that evaluates any lifetime's cumulative hazard and hazard at an age."""
    life, age = Lifetimes("life", 1), sp.Symbol("age", positive=True)
    outputs = {"cumulative_hazard": life.cumulative_hazard(0, age), "hazard": life.hazard(0, age)}
    return KernelSpec(
        "hazards",
        "A lifetime's cumulative hazard and hazard at an age.",
        outputs,
        bounds_rounding=False,
    )
