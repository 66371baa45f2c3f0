# Computes special functions lane by lane, mostly with SciPy. Only a module that needs one of them
# includes this file. A function named `one_...` is the scalar form of a function on lanes.
#
# The gamma head and the gamma tail are the regularised lower and upper incomplete gamma functions:
# the probabilities that a gamma variable of shape a and scale 1 is below x, and above x.

from libc cimport math
from scipy.special cimport cython_special as special

cdef extern from "lanes.h":
    const int LANES

ctypedef double (*OfOne)(double) noexcept nogil
ctypedef double (*OfTwo)(double, double) noexcept nogil


cdef inline lanes by_lane(OfOne function, lanes x) noexcept nogil:
    """Returns a scalar function of one argument, applied to each lane of x."""
    cdef int k
    for k in range(LANES):
        (<double*>&x)[k] = function((<double*>&x)[k])
    return x


cdef inline lanes by_lanes(OfTwo function, lanes a, lanes x) noexcept nogil:
    """Returns a scalar function of two arguments, applied to each lane of a and x."""
    cdef int k
    for k in range(LANES):
        (<double*>&x)[k] = function((<double*>&a)[k], (<double*>&x)[k])
    return x


cdef inline double floored_remainder(double x, double y) noexcept nogil:
    """Returns x modulo y. The result has the sign of y, as in SymPy and Python."""
    cdef double remainder = math.fmod(x, y)
    return remainder + y if remainder != 0 and (remainder < 0) != (y < 0) else remainder


cdef inline double real_lambert(double branch, double x) noexcept nogil:
    """Returns the Lambert W function of x on the real branch 0 or -1, or NaN outside its domain.

    It applies Newton's method to w + log(w / x) = 0 (Iacono and Boyd 2017). SciPy has no C form of
    this function.
    """
    cdef double w, root = (1 + 2 * branch) * math.sqrt(2 * (1 + math.M_E * x))
    cdef int _
    if not (branch == 0 or (branch == -1 and x <= 0)):
        return NAN
    if x == 0 or x == INFINITY:
        return -INFINITY if branch else x
    if x < -0.25:
        w = -1 + root * (1 + root * (-1 / 3. + root * (11 / 72. - root * 43 / 540.)))
        if not math.fabs(root) > 1e-3:
            return w
    else:
        w = math.log(-x) - math.log(-math.log(-x)) if branch else math.log1p(x)
    for _ in range(7):
        w *= (1 + (math.log(-x) - math.log(-w) if branch else math.log(x / w))) / (1 + w)
    return w


cdef inline double unless_whole(double n) noexcept nogil:
    """Returns 0 if n is an integer from 0 to 1e7, and otherwise NaN.

    Adding the result to a function's value makes that value NaN for an invalid degree or order.
    """
    return 0 if n == math.floor(n) and 0 <= n <= 1e7 else NAN


cdef inline long whole_part(double n) noexcept nogil:
    """Returns n as a C integer if it is an integer from 0 to 1e7, and otherwise 0."""
    return <long>n if unless_whole(n) == 0 else 0


cdef inline double hurwitz_sum(double s, double x) noexcept nogil:
    """Returns the Hurwitz zeta function: the sum of (x + k)**-s over k >= 0, for s > 1 and x > 0.

    At least 20 terms are added directly, and the Euler-Maclaurin formula gives the tail. SciPy has
    no C form of this function.
    """
    cdef double total = 0, term
    cdef double[6] bernoulli = [1 / 12., -1 / 720., 1 / 30240., -1 / 1209600., 1 / 47900160., -691 / 1307674368000.]
    cdef int k, count
    if not (s > 1 and x > 0):
        return INFINITY if s == 1 else NAN
    count = 20 + <int>min(2 * s, 2000.0)
    for k in range(count):
        total += math.pow(x + k, -s)
    x += count
    term = math.pow(x, -s)
    total += math.pow(x, 1 - s) / (s - 1) + term / 2
    term *= s / x
    for k in range(6):
        total += bernoulli[k] * term
        term *= (s + 2 * k + 1) * (s + 2 * k + 2) / (x * x)
    return total


cdef inline double one_loggamma(double x) noexcept nogil:
    return special.gammaln(x) if x > 0 else NAN


cdef inline double one_digamma(double x) noexcept nogil:
    return special.psi(x)


cdef inline double one_trigamma(double x) noexcept nogil:
    """Returns the trigamma function of x, or NaN unless x is positive.

    The recurrence raises x to at least 20, where the asymptotic series applies. SciPy has no C form
    of this function.
    """
    cdef double total = 0, r
    if not x > 0:
        return NAN
    while x < 20:
        total += 1 / (x * x)
        x += 1
    r = 1 / (x * x)
    return total + (1 + 0.5 / x + r * (1 / 6. - r * (1 / 30. - r * (1 / 42. - r * (1 / 30. - r * 5 / 66.))))) / x


cdef inline double one_log_gamma_tail(double a, double x) noexcept nogil:
    """Returns the logarithm of the gamma tail, even where the tail itself would underflow."""
    cdef double tail, fraction = 0
    cdef int n
    if x < a:
        tail = special.gammainc(a, x)
        if tail < 0.9:
            return math.log1p(-tail)
    tail = special.gammaincc(a, x)
    if not tail < 1e-290 or x == INFINITY:
        return math.log(tail)
    for n in range(60, 0, -1):  # Legendre's continued fraction, where the tail would underflow
        fraction = n * (a - n) / (x - a + 2 * n + 1 + fraction)
    return a * math.log(x) - x - special.gammaln(a) - math.log(x - a + 1 + fraction)


cdef inline double gamma_head_series(double a, double x, double* slope) noexcept nogil:
    """Returns the sum of x**n / ((a + 1) ... (a + n)) over n >= 0, the series of the gamma head.

    `slope` gets the derivative of the sum's logarithm with respect to a, or NaN if a million terms
    are not enough.
    """
    cdef double term = 1, total = 1, harmonic = 0, weighted = 0, n = 1
    while term > 1e-17 * total and n < 1e6:
        term *= x / (a + n)
        harmonic += 1 / (a + n)
        total += term
        weighted += term * harmonic
        n += 1
    slope[0] = -weighted / total if n < 1e6 else NAN
    return total


cdef inline double one_log_gamma_head(double a, double x) noexcept nogil:
    """Returns the logarithm of the gamma head, even where the head itself would underflow."""
    cdef double slope, chance = special.gammaincc(a, x)
    if chance < 0.5:
        return math.log1p(-chance)
    chance = special.gammainc(a, x)
    if not chance < 1e-290 or a == INFINITY:
        return math.log(chance)
    return a * math.log(x) - x - special.gammaln(a + 1) + math.log(gamma_head_series(a, x, &slope))


cdef inline double one_gamma_head_slope(double a, double x) noexcept nogil:
    """Returns the derivative of the logarithm of the gamma head with respect to the shape a.

    It differentiates the series, or Legendre's continued fraction if x > a + 1, term by term (Moore
    1982).
    """
    cdef double slope = 0, fraction = 0, below, tail
    cdef int n
    if not x > a + 1:
        gamma_head_series(a, x, &slope)
        return math.log(x) - special.psi(a + 1) + slope
    for n in range(<int>min(20 + 200 / x + 10 * math.cbrt(a), 1e6), 0, -1):
        below = x - a + 2 * n + 1 + fraction
        fraction = n * (a - n) / below
        slope = (n - fraction * (slope - 1)) / below
    below = x - a + 1 + fraction
    tail = math.exp(a * math.log(x) - x - special.gammaln(a + 1)) / below  # the tail / a, as a may be 0
    slope = a * (math.log(x) - special.psi(a + 1) - (slope - 1) / below) + 1
    return -tail * slope / (1 - a * tail)


cdef inline double one_gamma_tail_at(double a, double log_tail) noexcept nogil:
    """Returns the x at which the logarithm of the gamma tail of shape a equals `log_tail`."""
    cdef double x, reached
    cdef int _
    if log_tail > -0.5:
        return special.gammaincinv(a, -math.expm1(log_tail))
    x = special.gammainccinv(a, math.exp(max(log_tail, -600.0)))
    if log_tail < -600:
        for _ in range(8):  # Newton's method
            reached = one_log_gamma_tail(a, x)
            x += (reached - log_tail) * math.exp(reached + x - (a - 1) * math.log(x) + special.gammaln(a))
    return x


cdef inline double one_normal_tail_at(double log_tail) noexcept nogil:
    """Returns the z at which the logarithm of the standard normal's upper tail is `log_tail`."""
    return -special.ndtri_exp(log_tail)


cdef inline lanes loggamma(lanes x) noexcept nogil:
    return by_lane(one_loggamma, x)


cdef inline lanes digamma(lanes x) noexcept nogil:
    return by_lane(one_digamma, x)


cdef inline lanes trigamma(lanes x) noexcept nogil:
    return by_lane(one_trigamma, x)


cdef inline lanes log_gamma_tail(lanes a, lanes x) noexcept nogil:
    return by_lanes(one_log_gamma_tail, a, x)


cdef inline lanes log_gamma_head(lanes a, lanes x) noexcept nogil:
    return by_lanes(one_log_gamma_head, a, x)


cdef inline lanes gamma_head_slope(lanes a, lanes x) noexcept nogil:
    return by_lanes(one_gamma_head_slope, a, x)


cdef inline lanes gamma_tail_at(lanes a, lanes log_tail) noexcept nogil:
    return by_lanes(one_gamma_tail_at, a, log_tail)


cdef inline lanes normal_tail_at(lanes log_tail) noexcept nogil:
    return by_lane(one_normal_tail_at, log_tail)
