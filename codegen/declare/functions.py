"""Lists the functions that a kernel can compute, with how each is called and how accurate it is.

To add a function, give it a row in `FUNCTIONS`, or define it in terms of the others in
`DEFINITIONS`. Its derivative is SymPy's, unless its row gives another.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy.codegen import cfunctions as c
from sympy.codegen import numpy_nodes, scipy_nodes

from . import special
from .scaled import if_below


@dataclass(frozen=True)
class Function:
    """How a kernel computes one mathematical function, and how large the error can be.

    Attributes
    ----------
    name
        The function's name in generated code.
    call
        The call of SciPy or C, with the arguments a, b, c and d. It is empty if the drivers provide
        a function called `name`.
    twin
        The call in the NumPy twin, if that differs from `call`.
    roundings
        A bound on the relative error in units of 2**-52, or a function of the arguments that
        returns the bound.
    has_roots
        Whether the function has roots near which the relative bound fails. Its error there is
        bounded as if its last argument had been rounded.
    derivative
        The derivative with respect to the last argument, in place of SymPy's.
    part
        For a call that gives several results, the index of this result and their number.
    """

    name: str
    call: str = ""
    twin: str = ""
    roundings: int | Callable[..., sp.Expr] = 4
    has_roots: bool = False
    derivative: Callable[..., sp.Expr] | None = None
    part: tuple[int, int] | None = None

    @property
    def arity(self) -> int:
        """The number of arguments that `call` takes."""
        return 1 if self.part else len(set(re.findall(r"\b[abcd]\b", self.call)))


class incomplete_beta(sp.Function):
    """`incomplete_beta(a, b, x)`: the regularised incomplete beta function, from 0 to x."""

    def fdiff(self, argindex: int = 3) -> sp.Expr:
        """Returns the derivative in x, the beta density. The other derivatives are not provided."""
        if argindex != 3:
            raise sp.core.function.ArgumentIndexError(self, argindex)
        a, b, x = self.args
        return x ** (a - 1) * (1 - x) ** (b - 1) / sp.beta(a, b)


class scaled_erfc(sp.Function):
    """The scaled complementary error function, erfc(x) exp(x**2)."""


class scaled_besseli(sp.Function):
    """The scaled modified Bessel function of the first kind, besseli(order, x) exp(-|x|)."""


class scaled_besselk(sp.Function):
    """The scaled modified Bessel function of the second kind, besselk(order, x) exp(x)."""


class lambert(sp.Function):
    """`lambert(branch, x)`: the Lambert W function, where it is real."""


class hurwitz_zeta(sp.Function):
    """The Hurwitz zeta function, which is SymPy's `zeta` with two arguments."""


class riemann_zeta(sp.Function):
    """The Riemann zeta function, which is SymPy's `zeta` with one argument."""


class complete_elliptic_e(sp.Function):
    """The complete elliptic integral of the second kind: SymPy's `elliptic_e` with one argument."""


class kummer(sp.Function):
    """The confluent hypergeometric function 1F1."""


def _as_gammas(*sizes: sp.Expr) -> sp.Expr:
    """Returns the relative error, in roundings, of a value computed from log-gamma functions.

    `sizes` are the arguments of the gamma functions.
    """
    return 64 + 16 * sum(abs(x) * sp.log(2 + abs(x)) for x in sizes)


def _gamma_tail(a: sp.Expr, x: sp.Expr) -> sp.Expr:
    """Returns the relative error, in roundings, of an incomplete gamma function of shape a at x.

    For a shape above 200,000 and x more than 4 standard deviations below the mean, SciPy ends its
    series too soon, so no digit is trusted.
    """
    return if_below(200_000, a, if_below(x, a - 4 * sp.sqrt(a), 2**52, 4096), 4096)


def _bessel(order: sp.Expr, x: sp.Expr) -> sp.Expr:
    """Returns the relative error, in roundings, of SciPy's Bessel functions of this order at x."""
    return 2048 + 32 * abs(order) * (4 + abs(sp.log(abs(x) + sp.Float(1e-300))))


def _of_whole(name: str, call: str, others: str, **fields: Any) -> Function:
    """Returns the `Function` for the SciPy function `call`, whose first argument must be whole.

    `others` lists the remaining arguments, as text. The value is NaN if the first argument is not a
    whole number, since SciPy's results can then lose every digit.
    """
    form = f"special.{call}({{}}, {others}) + {{}}unless_whole(a)"
    return Function(
        name,
        form.format("whole_part(a)", ""),
        form.format("twins.whole_part(a)", "twins."),
        **fields,
    )


def _polynomial(name: str, others: str = "b") -> Function:
    """Returns the `Function` for one of SciPy's orthogonal polynomials, of a whole degree."""
    return _of_whole(
        name, f"eval_{name}", others, roundings=lambda n, *_: 256 * (1 + abs(n)), has_roots=True
    )


def _part(name: str, call: str, part: tuple[int, int], roundings: int = 64) -> Function:
    """Returns the `Function` for one result of a SciPy function that gives several results."""
    return Function(name, f"special.{call}", roundings=roundings, has_roots=True, part=part)


FUNCTIONS: dict[type, Function] = {
    sp.exp: Function("exp"),
    c.expm1: Function("expm1"),
    sp.log: Function("log"),
    c.log1p: Function("log1p"),
    sp.sin: Function("sin"),
    sp.cos: Function("cos"),
    sp.tan: Function("tan"),
    sp.asin: Function("arcsin"),
    sp.acos: Function("arccos"),
    sp.atan: Function("arctan"),
    sp.atan2: Function("arctan2"),
    sp.sinh: Function("sinh"),
    sp.cosh: Function("cosh"),
    sp.tanh: Function("tanh"),
    sp.asinh: Function("arcsinh", "math.asinh(a)", "np.arcsinh(a)"),
    sp.acosh: Function("arccosh", "math.acosh(a)", "np.arccosh(a)"),
    sp.atanh: Function("arctanh", "math.atanh(a)", "np.arctanh(a)"),
    sp.Abs: Function("magnitude"),
    sp.floor: Function("floor"),
    sp.ceiling: Function("ceil"),
    sp.Mod: Function("modulo", "floored_remainder(a, b)", "np.mod(a, b)", 1),
    sp.erf: Function("erf"),
    sp.erfc: Function("erfc"),
    sp.erfi: Function("erfi", "special.erfi(a)", roundings=lambda x: 256 + 2 * x**2),
    sp.erfinv: Function("erfinv", "special.erfinv(a)", roundings=16),
    sp.erfcinv: Function("erfcinv", "special.erfcinv(a)", roundings=16, has_roots=True),
    scaled_erfc: Function("erfcx", "special.erfcx(a)", roundings=64),
    sp.gamma: Function("gamma", roundings=16),
    sp.loggamma: Function("loggamma"),
    sp.beta: Function("beta_function", "special.beta(a, b)", roundings=_as_gammas),
    sp.binomial: Function("binomial", "special.binom(a, b)", roundings=_as_gammas, has_roots=True),
    sp.RisingFactorial: Function("rising", "special.poch(a, b)", roundings=_as_gammas),
    incomplete_beta: Function(
        "betainc", "special.betainc(a, b, c)", roundings=lambda a, b, _: 2048 + _as_gammas(a, b)
    ),
    sp.besselj: Function("besselj", "special.jv(a, b)", roundings=_bessel, has_roots=True),
    sp.bessely: Function("bessely", "special.yv(a, b)", roundings=_bessel, has_roots=True),
    sp.besseli: Function("besseli", "special.iv(a, b)", roundings=_bessel, has_roots=True),
    sp.besselk: Function("besselk", "special.kv(a, b)", roundings=_bessel),
    scaled_besseli: Function("ive", "special.ive(a, b)", roundings=_bessel, has_roots=True),
    scaled_besselk: Function("kve", "special.kve(a, b)", roundings=_bessel),
    sp.airyai: _part("airyai", "airy", (0, 4), 2048),
    sp.airyaiprime: _part("airyaiprime", "airy", (1, 4), 2048),
    sp.airybi: _part("airybi", "airy", (2, 4), 2048),
    sp.airybiprime: _part("airybiprime", "airy", (3, 4), 2048),
    lambert: Function(
        "lambertw",
        "real_lambert(a, b)",
        "twins.real_only(special.lambertw(b, int(a), 1e-10))",
        roundings=16,
        has_roots=True,
        derivative=lambda k, x: 1 / (sp.exp(lambert(k, x)) + x),
    ),
    sp.Ei: Function("expi", "special.expi(a)", roundings=256, has_roots=True),
    sp.expint: _of_whole("expint", "expn", "b", roundings=lambda _, x: 256 + 2 * abs(x)),
    sp.Si: _part("sine_integral", "sici", (0, 2)),
    sp.Ci: _part("cosine_integral", "sici", (1, 2)),
    sp.Shi: _part("sinh_integral", "shichi", (0, 2)),
    sp.Chi: _part("cosh_integral", "shichi", (1, 2)),
    sp.fresnels: _part("fresnel_sine", "fresnel", (0, 2)),
    sp.fresnelc: _part("fresnel_cosine", "fresnel", (1, 2)),
    sp.elliptic_k: Function("ellipk", "special.ellipk(a)", roundings=16),
    complete_elliptic_e: Function("ellipe", "special.ellipe(a)", roundings=16),
    sp.elliptic_f: Function("ellipkinc", "special.ellipkinc(a, b)", roundings=2048),
    sp.elliptic_e: Function("ellipeinc", "special.ellipeinc(a, b)", roundings=2048),
    riemann_zeta: Function("zeta", "1 + special.zetac(a)", roundings=2048, has_roots=True),
    hurwitz_zeta: Function(
        "hurwitz",
        "hurwitz_sum(a, b)",
        "special.zeta(a, np.where(b > 0, b, np.nan))",
        roundings=256,
        derivative=lambda s, x: -s * hurwitz_zeta(s + 1, x),
    ),
    sp.legendre: _polynomial("legendre"),
    sp.chebyshevt: _polynomial("chebyt"),
    sp.chebyshevu: _polynomial("chebyu"),
    sp.hermite: _polynomial("hermite"),
    sp.laguerre: _polynomial("laguerre"),
    sp.assoc_laguerre: _polynomial("genlaguerre", "b, c"),
    sp.gegenbauer: _polynomial("gegenbauer", "b, c"),
    sp.jacobi: _polynomial("jacobi", "b, c, d"),
    kummer: Function("hyp1f1", "special.hyp1f1(a, b, c)", roundings=16384, has_roots=True),
    special.log_normal_tail: Function("log_normal_tail"),
    special.log_gamma_tail: Function("log_gamma_tail", roundings=_gamma_tail),
    special.log_gamma_head: Function("log_gamma_head", roundings=_gamma_tail),
    special.gamma_head_slope: Function("gamma_head_slope", roundings=_gamma_tail),
    special.normal_tail_at: Function("normal_tail_at", roundings=4096),
    special.gamma_tail_at: Function("gamma_tail_at", roundings=4096),
}
# The functions that the drivers lack, for which wrappers of SciPy or C are generated, by name.
GENERATED = {function.name: function for function in FUNCTIONS.values() if function.call}


def _beta_between(a: sp.Expr, b: sp.Expr, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """Returns the probability that a beta(a, b) variable lies between `low` and `high`."""
    if high == 1:  # by symmetry, since subtracting from 1 would lose a small tail's digits
        return incomplete_beta(b, a, 1 - low)
    return incomplete_beta(a, b, high) - (incomplete_beta(a, b, low) if low != 0 else 0)


def _polygamma(order: sp.Expr, x: sp.Expr) -> sp.Expr | None:
    """Returns a polygamma function as a Hurwitz zeta, or None if the order is 0, 1 or not whole."""
    if order in (0, 1) or not order.is_Integer:
        return None
    return (-1) ** (order + 1) * sp.factorial(order) * hurwitz_zeta(order + 1, x)


def _harmonic(n: sp.Expr, power: sp.Expr = sp.S.One) -> sp.Expr:
    """Returns the generalised harmonic number, in terms of the digamma or Hurwitz zeta function."""
    if power == 1:
        return sp.Piecewise((0, sp.Eq(n, 0)), (sp.digamma(n + 1) + sp.EulerGamma, True))
    return hurwitz_zeta(power, 1) - hurwitz_zeta(power, n + 1)


def _double_factorial(n: sp.Expr) -> sp.Expr:
    """Returns the double factorial n!! in terms of the gamma function."""
    return 2 ** (n / 2) * sp.gamma(n / 2 + 1) * (2 / sp.pi) ** (sp.Mod(n, 2) / 2)


def _singularity(x: sp.Expr, start: sp.Expr, n: sp.Expr) -> sp.Expr | None:
    """Returns a `SingularityFunction` as a `Piecewise`, or None if its power n may be negative."""
    return sp.Piecewise(((x - start) ** n, x >= start), (0, True)) if n.is_nonnegative else None


def _spherical(bessel: type) -> Callable[..., sp.Expr]:
    """Returns the definition of a spherical Bessel function, given the ordinary Bessel function."""
    return lambda n, x: sp.sqrt(sp.pi / (2 * x)) * bessel(n + sp.S.Half, x)


def _if_real(definition: Callable[[sp.Expr], sp.Expr]) -> Callable[..., sp.Expr | None]:
    """Returns `definition`, changed to give None for an argument that holds the imaginary unit."""
    return lambda x: None if x.has(sp.I) else definition(x)


# Functions that are rewritten in terms of others. Each definition takes the function's arguments,
# and returns None to leave the function as it is.
DEFINITIONS: dict[type, Callable[..., sp.Expr | None]] = {
    sp.cot: lambda x: sp.cos(x) / sp.sin(x),
    sp.sec: lambda x: 1 / sp.cos(x),
    sp.csc: lambda x: 1 / sp.sin(x),
    sp.acot: lambda x: sp.atan(1 / x),
    sp.asec: lambda x: sp.acos(1 / x),
    sp.acsc: lambda x: sp.asin(1 / x),
    sp.coth: lambda x: 1 / sp.tanh(x),
    sp.sech: lambda x: 1 / sp.cosh(x),
    sp.csch: lambda x: 1 / sp.sinh(x),
    sp.acoth: lambda x: sp.atanh(1 / x),
    sp.asech: lambda x: sp.acosh(1 / x),
    sp.acsch: lambda x: sp.asinh(1 / x),
    sp.sinc: lambda x: sp.Piecewise((1, sp.Eq(x, 0)), (sp.sin(x) / x, True)),
    sp.sign: lambda x: sp.Piecewise((1, x > 0), (-1, x < 0), (0, sp.Eq(x, 0))),
    sp.Heaviside: lambda *parts: sp.Heaviside(*parts).rewrite(sp.Piecewise, deep=False),
    sp.KroneckerDelta: lambda i, j: sp.Piecewise((1, sp.Eq(i, j)), (0, True)),
    sp.frac: lambda x: x - sp.floor(x),
    sp.re: _if_real(lambda x: x),
    sp.im: _if_real(lambda _: sp.S.Zero),
    sp.conjugate: _if_real(lambda x: x),
    sp.arg: _if_real(lambda x: sp.atan2(0, x, evaluate=False)),
    sp.UnevaluatedExpr: lambda x: x,
    c.exp2: lambda x: 2**x,
    c.log2: lambda x: sp.log(x) / sp.log(2),
    c.log10: lambda x: sp.log(x) / sp.log(10),
    c.hypot: lambda x, y: sp.sqrt(x**2 + y**2),
    c.Sqrt: sp.sqrt,
    c.Cbrt: lambda x: sp.sign(x) * abs(x) ** sp.Rational(1, 3),
    c.fma: lambda x, y, z: x * y + z,
    numpy_nodes.logaddexp: lambda x, y: sp.Max(x, y) + c.log1p(sp.exp(-abs(x - y))),
    scipy_nodes.cosm1: lambda x: -2 * sp.sin(x / 2) ** 2,
    sp.erf2: lambda x, y: sp.erf(y) - sp.erf(x),
    sp.li: lambda x: sp.Ei(sp.log(x)),
    sp.Li: lambda x: sp.Ei(sp.log(x)) - sp.Ei(sp.log(2)),
    sp.LambertW: lambda x, branch=sp.S.Zero: lambert(branch, x) if branch.is_Integer else None,
    sp.elliptic_e: lambda *both: None if both[1:] else complete_elliptic_e(*both),
    sp.zeta: lambda s, x=1: riemann_zeta(s) if x == 1 else hurwitz_zeta(s, x),
    sp.polygamma: _polygamma,
    sp.harmonic: _harmonic,
    sp.FallingFactorial: lambda x, k: sp.rf(x - k + 1, k),
    sp.catalan: lambda n: sp.binomial(2 * n, n) / (n + 1),
    sp.betainc_regularized: _beta_between,
    sp.betainc: lambda a, b, *ends: sp.beta(a, b) * _beta_between(a, b, *ends),
    # SciPy's 2F1 can be wrong in its fourth digit, so it is left out.
    sp.hyper: lambda p, q, x: kummer(*p, *q, x) if len(p) == len(q) == 1 else None,
    sp.factorial2: _double_factorial,
    sp.dirichlet_eta: lambda s, *x: None if x else -c.expm1((1 - s) * sp.log(2)) * sp.zeta(s),
    sp.SingularityFunction: _singularity,
    sp.Contains: lambda x, where: (
        where.as_relational(x) if isinstance(where, sp.Interval) else None
    ),
    sp.Xor: lambda *tests: sp.Xor(*tests).to_nnf(simplify=False),
    sp.Implies: lambda first, then: ~first | then,
    sp.jn: _spherical(sp.besselj),
    sp.yn: _spherical(sp.bessely),
}
