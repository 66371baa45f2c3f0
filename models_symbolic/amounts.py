"""Amounts that are drawn at random, and the cost of a unit whose claims are Poisson.

`cost` needs an amount's mean, and `risk` its variance and its characteristic function, less 1:

    gamma       (1 - i w scale)^-shape - 1
    uniform     exp(i w middle) sin(w half) / (w half) - 1
    any other   integral of x density(x) (exp(i w x) - 1) du, along the ray x = exp(u + i angle)

On that ray exp(i w x) decays instead of turning, so one set of nodes serves every frequency.

Under free minimal repair the modes' claims are Poisson, given the unit's frailty v. With H[m] their
mean numbers and cf[m] their amounts' characteristic functions:

    exponent = sum over m of H[m] (cf[m] - 1)
    E[exp(i w C)] = (1 - v exponent)^(-1 / v), which is exp(exponent) at v = 0
"""

from collections.abc import Iterator

import sympy as sp

from ..codegen.declare import KernelSpec, log_normal_tail, named, when
from .lifetimes import FAMILIES, centre, high, low, mean, mu, scale, sd, shape, sigma, t

frequency = sp.Symbol("frequency", positive=True)
u, angle, real, imaginary = sp.symbols("u angle real imaginary", real=True)
frailty = sp.Symbol("frailty", nonnegative=True)
ALONG_A_RAY = "weibull", "lognormal", "loglogistic", "normal"


def moments() -> dict[str, tuple[sp.Expr, sp.Expr]]:
    """The mean and the variance, by family."""

    def of_loglogistic(power: int) -> sp.Expr:
        turn = power * sp.pi / shape
        return turn / sp.sin(turn)

    first, second = (sp.exp(sp.loggamma(1 + power / shape)) for power in (1, 2))
    cut = -centre / sd
    hazard = sp.exp(-(cut**2) / 2 - log_normal_tail(cut)) / sp.sqrt(2 * sp.pi)
    return {
        "exponential": (mean, mean**2),
        "gamma": (shape * scale, shape * scale**2),
        "weibull": (scale * first, scale**2 * (second - first**2)),
        "lognormal": (
            sp.exp(mu + sigma**2 / 2),
            sp.exp(2 * mu + sigma**2) * (sp.exp(sigma**2) - 1),
        ),
        "loglogistic": (
            when(shape > 1, scale * of_loglogistic(1), sp.oo),
            when(shape > 2, scale**2 * (of_loglogistic(2) - of_loglogistic(1) ** 2), sp.oo),
        ),
        "normal": (centre + sd * hazard, sd**2 * (1 + cut * hazard - hazard**2)),
        "uniform": ((low + high) / 2, (high - low) ** 2 / 12),
    }


def less_one(log_size: sp.Expr, phase: sp.Expr) -> dict[str, sp.Expr]:
    """exp(log_size + i phase) - 1, in parts that do not cancel near 0."""
    log_size, phase = named("log_size", log_size), named("phase", phase)
    shrinks = named("shrinks", sp.exp(log_size) - 1)
    return {
        "real": shrinks * sp.cos(phase) - 2 * sp.sin(phase / 2) ** 2,
        "imaginary": sp.exp(log_size) * sp.sin(phase),
    }


def gamma_transform() -> dict[str, sp.Expr]:
    turn = frequency * scale
    return less_one(-shape * sp.log(1 + turn**2) / 2, shape * sp.atan(turn))


def uniform_transform() -> dict[str, sp.Expr]:
    half, phase = named("half", frequency * (high - low) / 2), frequency * (low + high) / 2
    series = sum((-(half**2)) ** n / sp.factorial(2 * n + 1) for n in range(1, 6))
    shrinks = named("shrinks", when(half < sp.Rational(1, 10), series, sp.sin(half) / half - 1))
    return {
        "real": shrinks * sp.cos(phase) - 2 * sp.sin(phase / 2) ** 2,
        "imaginary": (1 + shrinks) * sp.sin(phase),
    }


def along_a_ray(name: str) -> dict[str, sp.Expr]:
    """x density(x), at x = exp(u + i angle)."""
    family = FAMILIES[name]
    density = sp.powsimp(family.hazard * sp.exp(-family.cumulative_hazard), combine="exp")
    return dict(zip(("real", "imaginary"), _parts(t * density), strict=True))


def _parts(expr: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Real and imaginary, at t = exp(u + i angle). Kernels take and give only real numbers."""
    if not expr.has(t):
        return expr, sp.S.Zero
    if expr == sp.log(t):
        return u, angle
    if isinstance(expr, sp.Add):
        reals, imaginaries = zip(*map(_parts, expr.args), strict=True)
        return sp.Add(*reals), sp.Add(*imaginaries)
    if isinstance(expr, sp.Mul):
        (a, b), (c, d) = map(_parts, expr.as_two_terms())
        return named("real_part", a * c - b * d), named("imaginary_part", a * d + b * c)
    base, power = expr.as_base_exp()
    if base.is_Add:  # the power is whole
        a, b = _parts(base)
        size, phase = (a**2 + b**2) ** (power / 2), power * sp.atan2(b, a)
    else:
        log_size, phase = _parts(power * sp.expand_log(sp.log(base)))
        size = sp.exp(log_size)
    return size * sp.cos(phase), size * sp.sin(phase)


def compound_poisson() -> dict[str, sp.Expr]:
    """E[exp(i w C)] - 1, from the real and imaginary parts of the exponent."""
    across, up = -frailty * real, -frailty * imaginary
    log_size = -sp.log(1 + named("growth", across * (2 + across) + up**2)) / (2 * frailty)
    phase = -sp.atan(up / (1 + across)) / frailty
    return less_one(when(frailty > 0, log_size, real), when(frailty > 0, phase, imaginary))


def kernels() -> Iterator[KernelSpec]:
    def plain(name: str, doc: str, outputs: dict[str, sp.Expr]) -> KernelSpec:
        return KernelSpec(name, doc, outputs, bounds_rounding=False)

    for name, (first, second) in moments().items():
        yield plain(f"{name}_moments", "Of an amount.", {"mean": first, "variance": second})
    for name in ALONG_A_RAY:
        yield plain(f"{name}_along_a_ray", str(along_a_ray.__doc__), along_a_ray(name))
    yield plain("gamma_transform", "E[exp(i w X)] - 1.", gamma_transform())
    yield plain("uniform_transform", "E[exp(i w X)] - 1.", uniform_transform())
    yield plain("compound_poisson", "E[exp(i w C)] - 1.", compound_poisson())
