"""Hard cases for `compile_kernel`: name -> (arguments, expression, point, value).

Each value is a closed form, or mpmath's. `RIGHT` must hold, and `HONEST` may be flagged instead.
The classics are from Kahaner 1971, Piessens et al. 1983, Bailey 2005, and Davies and Martin 1979.
"""

from math import inf, nan

import mpmath as mp
import sympy as sp
from sympy import Abs, Integral, Piecewise, Sum, cos, exp, gamma, log, oo, pi, sin, sqrt

from warrantykit.codegen import kolmogorov, renewal

x, y, m, s = sp.symbols("x y m s", real=True)
t, a, b, c, T = sp.symbols("t a b c T", positive=True)
n, k = sp.symbols("n k", integer=True, nonnegative=True)
half = sp.S.Half
RIGHT, HONEST = {}, {}


def case(name, arguments, expr, truth, *points, into=RIGHT):
    with mp.workdps(50):
        for number, point in enumerate(points or [()]):
            value = truth(*map(mp.mpf, point)) if callable(truth) else truth
            into[f"{name} {number}"] = arguments, expr, point, float(value)


def normal(z, mean, sd):
    return exp(-((z - mean) ** 2) / (2 * sd**2)) / (sd * sqrt(2 * pi))


def weibull(z, shape, scale):
    return shape / scale * (z / scale) ** (shape - 1) * exp(-((z / scale) ** shape))


def over(integrand, lower=0, upper=oo):
    return Integral(integrand, (x, lower, upper))


def inverse(transform):
    return sp.InverseLaplaceTransform(transform, s, t, None)


def peaks():
    places = (1e3, 1), (1e9, 1e-3), (-5e4, 0.1), (1, 1e-20), (0, 1e-200), (1e200, 1e190)
    case("peak normal", [m, b], over(normal(x, m, b), -oo), 1, *places)
    ground = over(1 + normal(x, m, b) / 1000, 0, 10)
    case("peak on ground", [m, b], ground, 10.001, (3.3, 1e-4), (7, 1e-12), (7, 1e-30))
    variance = over((x - m) ** 2 * normal(x, m, b), -oo)
    case("peak variance", [m, b], variance, lambda m, b: b**2, (800, 1), (1e6, 1e-6))
    lognormal = over(normal(log(x), m, b))
    mean = lambda m, b: mp.exp(m + b**2 / 2)  # noqa: E731
    case("peak lognormal", [m, b], lognormal, mean, (10, 0.01), (-30, 1e-4), (100, 3), (0, 9))
    density = x ** (a - 1) * exp(-x / b) / (gamma(a) * b**a)
    case("peak gamma", [a, b], over(density), 1, (500, 1), (1e4, 1e-3), (0.1, 1e9), (3, 1e-100))
    life = lambda a, b: b * mp.gamma(1 + 1 / a)  # noqa: E731
    case("peak weibull", [a, b], over(x * weibull(x, a, b)), life, (200, 1e6), (0.2, 1), (5e3, 3))
    gompertz = over(a * b * exp(b * x) * exp(-a * (exp(b * x) - 1)))
    case("peak gompertz", [a, b], gompertz, 1, (1e-4, 0.09), (1, 1), (1e-30, 100))
    logistic = exp(-(x - m) / b) / (b * (1 + exp(-(x - m) / b)) ** 2)
    case("peak logistic", [m, b], over(logistic, -oo), 1, (0, 1), (1e4, 0.01))
    case("peak gumbel", [m], over(exp(-(x - m) - exp(-(x - m))), -oo), 1, (0,), (5e3,))
    cauchy = over(exp(-x) + b / (pi * ((x - m) ** 2 + b**2)))
    area = lambda m, b: 1.5 + mp.atan(m / b) / mp.pi  # noqa: E731
    case("peak cauchy", [m, b], cauchy, area, (30, 1e-12), (1e8, 1), (0, 1e-60))
    box = over(sp.tanh(a * (x - m)) - sp.tanh(a * (x - m - 1)), 0, 1e5)
    case("peak box", [m, a], box, 2, (31415.9, 1e3))
    hidden = over(exp(-((a * (x + exp(x) - 20)) ** 2)) * (1 + exp(x)), 0, 50)
    case("peak unsolved", [a], hidden, lambda a: mp.sqrt(mp.pi) / a, (1e4,))
    window = over(Piecewise((1, sin(x) > a), (0, True)), 0, 6 * pi)
    case("peak windows", [a], window, lambda a: 6 * mp.acos(a), (0.9999,))
    comb = over(Sum(normal(x, 100 * k, b), (k, 1, n)))
    case("peak comb", [n, b], comb, lambda n, b: n, (7, 0.01))
    nested = Integral(normal(x - y, m, 1) * normal(y, 500, 2), (y, 0, x), (x, 0, oo))
    case("peak nested", [m], nested, 1, (300,))
    sharp = 1 / sp.cosh(20 * x - 4) + 1 / sp.cosh(400 * x - 160) + 1 / sp.cosh(8000 * x - 4800)
    parts = (20, 4), (400, 160), (8000, 4800)
    total = sum(2 * (mp.atan(mp.exp(p - q)) - mp.atan(mp.exp(-q))) / p for p, q in parts)
    case("peak kahaner", [], over(sharp, 0, 1), total)
    case("peak layer", [b], over(1 + exp(-x / b) / b, 0, 1), 2, (1e-12,), (1e-200,))


def singularities():
    beta = over(x ** (a - 1) * (1 - x) ** (b - 1), 0, 1)
    case("singular beta", [a, b], beta, mp.beta, (0.1, 0.1), (0.5, 0.5), (300, 0.2), (2e4, 50))
    both = over(x ** (a - 1) * (T - x) ** (a - 1) * exp(-x), 0, T)
    exact = lambda a, T: T ** (2 * a - 1) * mp.beta(a, a) * mp.hyp1f1(a, 2 * a, -T)  # noqa: E731
    case("singular convolution", [a, T], both, exact, (0.3, 7.7))
    pair = over(weibull(x, a, 1) * weibull(T - x, a, 1), 0, T)
    angle = lambda u: mp.exp(-mp.sqrt(2) * (mp.sin(u) + mp.cos(u))) / 2  # noqa: E731
    case("singular weibulls", [a, T], pair, mp.quad(angle, [0, mp.pi / 2]), (0.5, 2))
    case("singular tangent", [], over(sqrt(sp.tan(x)), 0, pi / 2), mp.pi / mp.sqrt(2))
    case("singular log cos", [], over(log(cos(x)), 0, pi / 2), -mp.pi * mp.log(2) / 2)
    quadpack = 61 * mp.log(2) + 77 * mp.log(7) / 4 - 27
    case("singular logs", [], over(x**3 * log(Abs((x**2 - 1) * (x**2 - 2))), 0, 3), quadpack)
    sine = over(Abs(sin(x)) ** -a, 0, 2 * pi)
    case("singular sine", [a], sine, lambda a: 2 * mp.beta((1 - a) / 2, 0.5), (0.5,), (0.9,))
    case("singular log power", [a], over((-log(x)) ** (a - 1), 0, 1), mp.gamma, (0.2,), (3,))
    guarded = over(Piecewise(((x - a) ** -0.9, x > a), (0, True)), 0, a + 1)
    case("singular guarded", [a], guarded, 10, (0.7,))
    case("singular shifted", [a], over(exp(-x) / sqrt(x - a), a), mp.sqrt(mp.pi) / mp.e**3, (3,))
    near = over(1 / sqrt(1 - x), 0, T)
    case("singular near", [T], near, lambda T: 2 - 2 * mp.sqrt(1 - T), (1 - 1e-12,))
    case("singular floor", [], over(sp.floor(exp(x)), 0, 3), 60 - mp.log(mp.factorial(20)))
    case("singular planck", [], over(x**3 / (exp(x) - 1)), mp.pi**4 / 15)
    case("singular cosine", [], over((1 - cos(x)) / x**2 * exp(-x)), mp.pi / 4 - mp.log(2) / 2)
    kinks = over(exp(-x) * Abs(sin(x)))
    case("singular kinks", [], kinks, 1 / (2 * mp.tanh(mp.pi / 2)))
    ends = (-inf, inf), (inf, 0), (0, 1e300), (inf, inf)
    case("limit", [m, y], over(1 / (1 + x**2), m, y), lambda m, y: mp.atan(y) - mp.atan(m), *ends)
    case("limit heavy", [a], over((1 + x**2) ** -a), lambda a: mp.beta(0.5, a - 0.5) / 2, (0.6,))
    for name, divergent in {
        "mean": over(x / (1 + x**2), -oo),
        "high": over(x**3 / (1 + x**4), -oo),
        "pole": over(1 / (x - 1), 0, 2),
        "slow": over(1 / (x * log(x)), 2),
        "wave": over(sin(x), -oo),
        "small": over(1e-18 / (1 + x)),
        "tangent": over(sp.tan(x), 0, pi),
    }.items():
        case(f"divergent {name}", [], divergent, nan, into=HONEST)
    lost = over((exp(x) - 1 - x) / x**2.9, 0, 1)
    series = mp.nsum(lambda j: 1 / (mp.factorial(j) * (j - mp.mpf(1.9))), [2, mp.inf])
    case("singular cancelled", [], lost, series, into=HONEST)


def engineering():
    """Survivals that cancel, hazards that underflow, and peaks that recur."""
    parallel = over(1 - (1 - exp(-x)) ** n)
    case("life parallel", [n], parallel, mp.harmonic, (3,), (1e6,))
    pair = over(1 - (1 - exp(-a * x)) * (1 - exp(-b * x)))
    case("life pair", [a, b], pair, lambda a, b: 1 / a + 1 / b - 1 / (a + b), (1e-4, 2e-4))
    case("life uniform", [b], over(sp.Max(0, 1 - x / b)), lambda b: b / 2, (5,))
    hazard = over(x * exp(-x) / (exp(-x) + x * exp(-x)), 0, T)
    case("life hazard", [T], hazard, lambda T: T - mp.log1p(T), (900,))
    rice = over(x * exp(-(x**2 + a**2) / 2) * sp.besseli(0, a * x))
    case("life rice", [a], rice, 1, (2,), (100,))
    case("life early", [a], over(x ** (a - 1) * exp(-x)), mp.gamma, (0.01,), (1e-4,))
    pulses = over(1 + exp(-(((sp.Mod(x, 30) - 11) / b) ** 2)), 0, 360)
    case("life pulses", [b], pulses, lambda b: 360 + 12 * b * mp.sqrt(mp.pi), (0.01,))
    comb = over(1 + cos(x - 1) ** (2 * n), 0, 10 * pi)
    case("life comb", [n], comb, lambda n: 10 * (mp.pi + mp.beta(n + 0.5, 0.5)), (1e6,))
    growing = kolmogorov([[-b]], [1], t, oo, rewards=[[exp(a * t)]]).rewards[0]
    case("life growing", [a, b], growing, lambda a, b: 1 / (b - a), (0.03, 0.5))
    rate = a**a * t ** (a - 1) * exp(-a * t) / gamma(a)
    spiked = kolmogorov([[-rate]], [1], t, 100).probabilities[0]
    case("life spiked", [a], spiked, 1 / mp.e, (1e4,))
    stages = inverse(sp.Product(k / (k + s), (k, 1, n)) / s)
    case("life stages", [t, n], stages, lambda t, n: (1 - mp.exp(-t)) ** n, (3, 30))
    likelier = Piecewise((1, exp(-x) > exp(-y)), (2, True))
    case("life likelier", [x, y], likelier, 1, (800, 900), (-900, -800))
    case("life reflected", [x], gamma(x) * gamma(1 - x), -mp.pi, (-200.5,))
    case("life compound", [x, n], 1 - (1 - x) ** n, 1e-15, (1e-18, 1000))
    case("life weak pole", [], over(1 + 1e-12 / (1 - x), 0, 1), nan, into=HONEST)
    lower = sp.lowergamma(a, x) / gamma(a)

    def tail(a, x):
        return x**a * mp.exp(-x) / mp.gamma(a + 1) * mp.hyp1f1(1, a + 1, x, maxterms=10**6)

    case("life lower tail", [a, x], lower, tail, (1e6, 995_000), into=HONEST)


def overflows():
    ratio = gamma(x + half) / gamma(x + 1)
    case("range gamma", [x], ratio, lambda x: mp.rf(x + 1, -0.5), (171.2,), (1e5,), (3,))
    erlang = a**n / sp.factorial(n) / Sum(a**k / sp.factorial(k), (k, 0, n))
    blocked = lambda n, a: a**n * mp.exp(-a) / mp.gammainc(n + 1, a)  # noqa: E731
    case("range erlang", [n, a], erlang, blocked, (1000, 950), (5, 2), (0, 3), (200, 1))
    tail = Sum(sp.binomial(n, k) * x**k * (1 - x) ** (n - k), (k, 0, 600))
    below = lambda n, x: mp.betainc(n - 600, 601, 0, 1 - x, regularized=True)  # noqa: E731
    case("range binomial", [n, x], tail, below, (2000, 0.3), (2000, 0), (1500, 0.6))
    far = (1e-200, 1e-200, 1e-300), (1e200, -1e200, 1e300), (0, 1e300, 1e-300)
    case("range product", [x, y, m], x * y / m, lambda x, y, m: x * y / m, *far)
    hypot = x / sqrt(x**2 + y**2)
    case("range hypot", [x, y], hypot, 0.6, (3e200, 4e200), (3e-200, 4e-200))
    case("range share", [x, y], x / (x + y), 0.5, (1e308, 1e308))
    soft = lambda x: mp.log1p(mp.exp(x))  # noqa: E731
    case("range softplus", [x], log(1 + exp(x)), soft, (800,), (-600,))
    mills = lambda x: mp.exp(x**2) * mp.erfc(x)  # noqa: E731
    case("range erfc", [x], exp(x**2) * sp.erfc(x), mills, (26.7,), (100,))
    rice = lambda x: mp.besseli(0, x) * mp.exp(-x)  # noqa: E731
    case("range bessel", [x], sp.besseli(0, x) * exp(-x), rice, (1000,))
    case("range cosh", [x], sp.sinh(x) / sp.cosh(x + 1), -mp.e, (-800,))
    case("range constant", [x], x**200 / sp.factorial(200), 70**200 / mp.factorial(200), (70,))
    upper = lambda a, x: mp.gammainc(a, x, regularized=True)  # noqa: E731
    case("range upper gamma", [a, x], sp.uppergamma(a, x) / gamma(a), upper, (300, 320))
    product = sp.Product(a / (k + 1), (k, 0, n)) * exp(-a)
    poisson = lambda n, a: a ** (n + 1) / mp.factorial(n + 1) * mp.exp(-a)  # noqa: E731
    case("range products", [n, a], product, poisson, (900, 900))
    square = (sqrt(x + 1) - sqrt(x)) ** 2
    case("range cancelled", [x], square, 2.5e-18, (1e17,), into=HONEST)
    lower = lambda a, x: mp.gammainc(a, 0, x)  # noqa: E731
    case("range lower gamma", [a, x], sp.lowergamma(a, x), lower, (200, 1), into=HONEST)


def transforms():
    for number, (transform, truth) in enumerate(
        [
            (1 / sqrt(s**2 + 1), lambda t: mp.besselj(0, t)),
            (exp(-1 / s) / sqrt(s), lambda t: mp.cos(2 * mp.sqrt(t)) / mp.sqrt(mp.pi * t)),
            (1 / ((s + 0.2) ** 2 + 1), lambda t: mp.exp(-0.2 * t) * mp.sin(t)),
            (log(s) / s, lambda t: -mp.euler - mp.log(t)),
            ((s**2 - 1) / (s**2 + 1) ** 2, lambda t: t * mp.cos(t)),
            (
                sqrt(s + half) - sqrt(s + half / 2),
                lambda t: (mp.exp(-t / 4) - mp.exp(-t / 2)) / mp.sqrt(4 * mp.pi * t**3),
            ),
            (exp(-4 * sqrt(s)), lambda t: 2 * mp.exp(-4 / t) / mp.sqrt(mp.pi * t**3)),
            (sp.atan(1 / s), lambda t: mp.sin(t) / t),
            (1 / ((s + 1) * (s + 2)), lambda t: mp.exp(-t) - mp.exp(-2 * t)),
        ]
    ):
        case(f"inverse classic {number}", [t], inverse(transform), truth, (0.1,), (4,), (64,))
    ripple = inverse(1 / s + b * a / (s**2 + a**2))
    waves = (30.1, 7, 0.01), (1000, 6, 1e-5), (1e4, 3, 0.1)
    case("inverse ripple", [t, a, b], ripple, lambda t, a, b: 1 + b * mp.sin(a * t), *waves)
    power = inverse(sp.factorial(n) * (1 / s ** (n + 1) + 1 / (s + 1) ** (n + 1)))
    case("inverse power", [t, n], power, lambda t, n: t**n * (1 + mp.exp(-t)), (2, 20), (9, 60))
    root = lambda t: 1 / mp.sqrt(mp.pi * t) + mp.exp(t) * mp.erfc(-mp.sqrt(t))  # noqa: E731
    case("inverse growth", [t], inverse(1 / (sqrt(s) - 1)), root, (60,), (1,))
    two = lambda t: (2 * root(4 * t) - (root(t) - 2 * mp.exp(t))) / 3  # noqa: E731
    case("inverse searched", [t], inverse(1 / (s - sqrt(s) - 2)), two, (20,), (0.1,))

    def mittag_leffler(t, a):
        with mp.workdps(250):
            return mp.fsum((-(t**a)) ** j / mp.gamma(a * j + 1) for j in range(900))

    relaxing = inverse(s ** (a - 1) / (s**a + 1))
    case("inverse spiral", [t, a], relaxing, mittag_leffler, (90, 2.5), (200, 1.99), (3, 0.6))
    step = inverse(exp(-a * s) / (s * (s + 1)))
    late = lambda t, a: -mp.expm1(a - t) * (t > a)  # noqa: E731
    case("delay step", [t, a], step, late, (5.001, 5), (4, 5), (300, 5))
    pulse = inverse((1 - exp(-s)) ** 2 / s**2)
    case("delay hat", [t], pulse, lambda t: 1 - abs(t - 1), (0.5,), (1,), (1.999,))
    case("delay square", [t], inverse(sp.tanh(s / 2) / s), -1, (41.5,), (1.01,))
    saw = inverse(1 / s**2 - exp(-s) / (s * (1 - exp(-s))))
    case("delay saw", [t], saw, 0.25, (0.25,), (100.25,))

    def renewals(t):
        return mp.fsum(mp.gammainc(j, 0, t - j, regularized=True) for j in range(1, int(t) + 1))

    gap = exp(-s) / (1 + s)
    case("delay renewals", [t], inverse(gap / (s * (1 - gap))), renewals, (2.01,), (30.5,))

    def feedback(t):
        return mp.fsum((-1) ** j * (t - j) ** (j + 1) / mp.fac(j + 1) for j in range(int(t) + 1))

    case("delay feedback", [t], inverse(1 / (s * (s + exp(-s)))), feedback, (2.5,), (60,))
    stairs = inverse(exp(-3 * (1 - exp(-s))) / s)
    case("delay poisson", [t], stairs, mp.exp(-3) * 8.5, (2.5,), (2.01,), into=HONEST)
    coins = inverse(1 / (s * (2 - exp(-s) - exp(-2 * s))))
    case("delay two", [t], coins, 0.75, (1.5,), into=HONEST)

    def heated(t):
        odd = (mp.mpf(2 * j + 1) for j in range(99))
        terms = ((-1) ** (j // 2) / j * mp.exp(-((j * mp.pi) ** 2) * t / 4) for j in map(int, odd))
        return 1 - 4 / mp.pi * mp.fsum(terms)

    case("inverse heat", [t], inverse(1 / (s * sp.cosh(sqrt(s)))), heated, (0.1,), (2,))


def systems():
    repairable = kolmogorov([[-a, a], [b, -b]], [1, 0], t, T, rewards=[[0, 1]])
    stiff = (1e-9, 3600, 1e5), (1e-3, 1e6, 1e9), (1, 2, 3), (1e-4, 1, 1e200)
    down = lambda a, b, T: -a / (a + b) * mp.expm1(-(a + b) * T)  # noqa: E731
    case("stiff down", [a, b, T], repairable.probabilities[1], down, *stiff, (1, 2, inf))
    downtime = lambda a, b, T: (a * T - down(a, b, T)) / (a + b)  # noqa: E731
    case("stiff downtime", [a, b, T], repairable.rewards[0], downtime, *stiff)
    slope = repairable.probabilities[1].diff(a)
    settled = lambda a, b, T: b / (a + b) ** 2  # noqa: E731
    case("stiff slope", [a, b, T], slope, settled, stiff[0])
    # A derivative's negative rates cancel, which over so long a horizon costs it digits.
    case("stiff slope far", [a, b, T], slope, settled, stiff[1], into=HONEST)
    pair = kolmogorov([[-2 * a, 2 * a], [b, -a - b]], [1, 0], t, T, rewards=[[1, 1]])
    life = lambda a, b, T: (3 * a + b) / (2 * a**2)  # noqa: E731
    case("stiff life", [a, b, T], pair.rewards[0], life, (1e-9, 3600, inf), (1, 1, inf))

    def lasts(a, b, T):
        return mp.expm(mp.matrix([[-2 * a, 2 * a], [b, -a - b]]) * T)[0, 0]

    case("stiff lasts", [a, b, T], pair.probabilities[0], lasts, (1e-3, 1e3, 1e9), (1, 1e5, 5e6))
    ageing = kolmogorov([[-a * t ** (a - 1)]], [1], t, oo, rewards=[[1]]).rewards[0]
    case("stiff weibull", [a], ageing, lambda a: mp.gamma(1 + 1 / a), (0.5,), (3,))
    discounted = kolmogorov([[-a, a], [b, -b]], [1, 0], t, T, rewards=[[0, exp(-c * t)]])
    worth = lambda a, b, c, T: a / (c * (a + b + c))  # noqa: E731
    rates = (1e-3, 1e4, 1e-3, 1e6), (1, 2, 0.05, inf)
    case("stiff discounted", [a, b, c, T], discounted.rewards[0], worth, *rates)
    # With both rates in proportion to the time, the system is constant in t**2.
    quick = kolmogorov([[-2 * t * a, 2 * t * a], [2 * t * b, -2 * t * b]], [1, 0], t, T)
    case("stiff ageing", [a, b, T], quick.probabilities[1], down, (1e-3, 1e4, 1e3))
    decimals = kolmogorov([[-0.3, 0.1, 0.2], [1, -1, 0], [1, 0, -1]], [1, 0, 0], t, oo)
    case("stiff decimals", [], decimals.probabilities[0], 1 / 1.3)
    never = kolmogorov([[-a, a], [a, -a]], [1, 0], t, oo, rewards=[[1, 0]])
    case("stiff endless", [a], never.rewards[0], nan, (1,), into=HONEST)
    spike = kolmogorov([[-normal(t, a, b), normal(t, a, b)], [c, -c]], [1, 0], t, T)
    places = (100, 0.01, 0, 365), (1e5, 1, 1e-30, 1e7)
    case("spike", [a, b, c, T], spike.probabilities[0], 1 / mp.e, *places)
    case(
        "spike needle",
        [a, b, c, T],
        spike.probabilities[0],
        1 / mp.e,
        (9, 1e-20, 0, 20),
        into=HONEST,
    )
    echo = renewal(normal(t, a, b), 1 - exp(-t), t, T)
    case("spike renewal", [a, b, T], echo, 1, (30, 0.01, 100))


for build in (peaks, singularities, engineering, overflows, transforms, systems):
    build()
