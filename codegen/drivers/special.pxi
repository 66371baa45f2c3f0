# Special functions, lane by lane from SciPy. Only a module that needs one includes this file.

from libc cimport math
from scipy.special cimport cython_special as special

cdef extern from "lanes.h":
    const int LANES

ctypedef double (*OfOne)(double) noexcept nogil
ctypedef double (*OfTwo)(double, double) noexcept nogil


cdef inline lanes by_lane(OfOne function, lanes x) noexcept nogil:
    cdef int k
    for k in range(LANES):
        (<double*>&x)[k] = function((<double*>&x)[k])
    return x


cdef inline lanes by_lanes(OfTwo function, lanes a, lanes x) noexcept nogil:
    cdef int k
    for k in range(LANES):
        (<double*>&x)[k] = function((<double*>&a)[k], (<double*>&x)[k])
    return x


cdef inline double one_loggamma(double x) noexcept nogil:
    return special.gammaln(x) if x > 0 else NAN


cdef inline double one_digamma(double x) noexcept nogil:
    return special.psi(x)


cdef inline double one_trigamma(double x) noexcept nogil:
    """The recurrence up to 20, then the asymptotic series. SciPy has no C form of it."""
    cdef double total = 0, r
    if not x > 0:
        return NAN
    while x < 20:
        total += 1 / (x * x)
        x += 1
    r = 1 / (x * x)
    return total + (1 + 0.5 / x + r * (1 / 6. - r * (1 / 30. - r * (1 / 42. - r * (1 / 30. - r * 5 / 66.))))) / x


cdef inline double one_log_gamma_tail(double a, double x) noexcept nogil:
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


cdef inline double one_gamma_tail_at(double a, double log_tail) noexcept nogil:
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
    return -special.ndtri_exp(log_tail)


cdef inline lanes loggamma(lanes x) noexcept nogil:
    return by_lane(one_loggamma, x)


cdef inline lanes digamma(lanes x) noexcept nogil:
    return by_lane(one_digamma, x)


cdef inline lanes trigamma(lanes x) noexcept nogil:
    return by_lane(one_trigamma, x)


cdef inline lanes log_gamma_tail(lanes a, lanes x) noexcept nogil:
    return by_lanes(one_log_gamma_tail, a, x)


cdef inline lanes gamma_tail_at(lanes a, lanes log_tail) noexcept nogil:
    return by_lanes(one_gamma_tail_at, a, log_tail)


cdef inline lanes normal_tail_at(lanes log_tail) noexcept nogil:
    return by_lane(one_normal_tail_at, log_tail)
