"""The moments and characteristic functions of random amounts, and of compound Poisson costs.

`cost` needs only an amount's mean. `risk` also needs its variance, and its characteristic function
minus 1, E[exp(i w X)] - 1, at a frequency w. For a uniform amount, `middle` is the midpoint of its
range and `half` is half the width.

    gamma       (1 - i w scale)^-shape - 1
    uniform     exp(i w middle) sin(w half) / (w half) - 1
    any other   integral of x density(x) (exp(i w x) - 1) du, along the ray x = exp(u + i angle)

The ray lies in the complex plane. On it exp(i w x) decays and does not oscillate, so one set of
quadrature nodes serves every frequency.

Under free minimal repair, each mode's claims are Poisson, given the unit's gamma factor on the
failure rates. Let v be the variance of that factor (the frailty), H[m] the mean number of claims of
mode m, and cf[m] the characteristic function of their amounts. The unit's cost C then has:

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
# The families whose characteristic function is computed by the integral along a ray.
ALONG_A_RAY = "weibull", "lognormal", "loglogistic", "normal"


def moments() -> dict[str, tuple[sp.Expr, sp.Expr]]:
    """Returns the mean and the variance of each family, by the family's name."""

    def loglogistic_moment(power: int) -> sp.Expr:
        moment_angle = power * sp.pi / shape
        return moment_angle / sp.sin(moment_angle)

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
            when(shape > 1, scale * loglogistic_moment(1), sp.oo),
            when(shape > 2, scale**2 * (loglogistic_moment(2) - loglogistic_moment(1) ** 2), sp.oo),
        ),
        "normal": (centre + sd * hazard, sd**2 * (1 + cut * hazard - hazard**2)),
        "uniform": ((low + high) / 2, (high - low) ** 2 / 12),
    }


def less_one(log_size: sp.Expr, phase: sp.Expr) -> dict[str, sp.Expr]:
    """Returns the real and imaginary parts of exp(log_size + i phase) - 1, accurately near 0."""
    log_size, phase = named("log_size", log_size), named("phase", phase)
    shrinks = named("shrinks", sp.exp(log_size) - 1)
    return {
        "real": shrinks * sp.cos(phase) - 2 * sp.sin(phase / 2) ** 2,
        "imaginary": sp.exp(log_size) * sp.sin(phase),
    }


def gamma_transform() -> dict[str, sp.Expr]:
    """Returns the real and imaginary parts of E[exp(i w X)] - 1, for a gamma amount X."""
    scaled_frequency = frequency * scale
    return less_one(-shape * sp.log(1 + scaled_frequency**2) / 2, shape * sp.atan(scaled_frequency))


def uniform_transform() -> dict[str, sp.Expr]:
    """Returns the real and imaginary parts of E[exp(i w X)] - 1, for a uniform amount X.

    For small x, sin(x) / x - 1 comes from its Taylor series, since the subtraction loses digits.
    """
    half, phase = named("half", frequency * (high - low) / 2), frequency * (low + high) / 2
    series = sum((-(half**2)) ** n / sp.factorial(2 * n + 1) for n in range(1, 6))
    shrinks = named("shrinks", when(half < sp.Rational(1, 10), series, sp.sin(half) / half - 1))
    return {
        "real": shrinks * sp.cos(phase) - 2 * sp.sin(phase / 2) ** 2,
        "imaginary": (1 + shrinks) * sp.sin(phase),
    }


def along_a_ray(name: str) -> dict[str, sp.Expr]:
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle)."""
    family = FAMILIES[name]
    density = sp.powsimp(family.hazard * sp.exp(-family.cumulative_hazard), combine="exp")
    return dict(zip(("real", "imaginary"), _parts(t * density), strict=True))


def _parts(expr: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Returns the real and imaginary parts of an expression in t, at t = exp(u + i angle).

    The split is needed because kernels take and return only real numbers.
    """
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
    if base.is_Add:  # a sum is only ever raised to a whole power
        a, b = _parts(base)
        size, phase = (a**2 + b**2) ** (power / 2), power * sp.atan2(b, a)
    else:
        log_size, phase = _parts(power * sp.expand_log(sp.log(base)))
        size = sp.exp(log_size)
    return size * sp.cos(phase), size * sp.sin(phase)


def compound_poisson() -> dict[str, sp.Expr]:
    """Returns the real and imaginary parts of E[exp(i w C)] - 1, for one unit's cost C.

    The symbols `real` and `imaginary` are the parts of `exponent` in the module's docstring.
    """
    shift_real, shift_imaginary = -frailty * real, -frailty * imaginary
    log_size = -sp.log(1 + named("growth", shift_real * (2 + shift_real) + shift_imaginary**2)) / (
        2 * frailty
    )
    phase = -sp.atan(shift_imaginary / (1 + shift_real)) / frailty
    return less_one(when(frailty > 0, log_size, real), when(frailty > 0, phase, imaginary))


def kernels() -> Iterator[KernelSpec]:
    """Yields the kernels for every family's moments and characteristic function."""

    def plain(name: str, doc: str, outputs: dict[str, sp.Expr]) -> KernelSpec:
        return KernelSpec(name, doc, outputs, bounds_rounding=False)

    for name, (expected, variance) in moments().items():
        yield plain(
            f"{name}_moments",
            "An amount's mean and variance.",
            {"mean": expected, "variance": variance},
        )
    for name in ALONG_A_RAY:
        yield plain(f"{name}_along_a_ray", str(along_a_ray.__doc__), along_a_ray(name))
    yield plain("gamma_transform", "E[exp(i w X)] - 1, for a gamma X.", gamma_transform())
    yield plain("uniform_transform", "E[exp(i w X)] - 1, for a uniform X.", uniform_transform())
    yield plain("compound_poisson", "E[exp(i w C)] - 1, for a unit's cost C.", compound_poisson())
