/* Elementary functions on lanes: from glibc's libmvec where it has them, else lane by lane. */
#pragma once
#include "lanes.h"

#define BY_LANE_1(name) \
    INLINE lanes lanes_##name(lanes x) { EACH_LANE(k) LANE(x, k) = name(LANE(x, k)); return x; }
#define BY_LANE_2(name) \
    INLINE lanes lanes_##name(lanes x, lanes y) { \
        EACH_LANE(k) LANE(x, k) = name(LANE(x, k), LANE(y, k)); \
        return x; \
    }

#if LANES > 1 && defined(HAVE_LIBMVEC)
#if LANES == 8
#define LIBMVEC(signature) __asm__("_ZGVeN8" signature) __attribute__((const))
#else
#define LIBMVEC(signature) __asm__("_ZGVdN4" signature) __attribute__((const))
#endif
#define VECTOR_1(name) lanes lanes_##name(lanes) LIBMVEC("v_" #name);
#define VECTOR_2(name) lanes lanes_##name(lanes, lanes) LIBMVEC("vv_" #name);
#else
#define VECTOR_1 BY_LANE_1
#define VECTOR_2 BY_LANE_2
#endif

VECTOR_1(exp) VECTOR_1(expm1) VECTOR_1(log) VECTOR_1(log1p) VECTOR_2(pow)
VECTOR_1(sin) VECTOR_1(cos) VECTOR_1(tan) VECTOR_1(asin) VECTOR_1(acos) VECTOR_1(atan)
VECTOR_1(sinh) VECTOR_1(cosh) VECTOR_1(tanh) VECTOR_2(atan2) VECTOR_2(hypot)
VECTOR_1(erf) VECTOR_1(erfc)
BY_LANE_1(floor) BY_LANE_1(ceil) BY_LANE_1(tgamma)

INLINE lanes whole_power(lanes base, whole exponent) {
    lanes power = splat(1);
    for (whole bits = exponent < 0 ? -exponent : exponent; bits; bits >>= 1) {
        if (bits & 1) power *= base;
        base *= base;
    }
    return exponent < 0 ? 1.0 / power : power;
}

/* The sum of x^n / n! for n from 0 to `last`. */
INLINE lanes exp_series(lanes x, whole last) {
    lanes sum = splat(last >= 0);
    for (whole n = last; n > 0; n--) sum = 1.0 + sum * (x * (1.0 / (double)n));
    return sum;
}

/* A sum whose limits differ between lanes loops over all of them, under a mask. */
#define MOST_TERMS 1e7

INLINE mask countable(lanes first, lanes last) {
    return (lanes_floor(first) == first) & (lanes_floor(last) == last) & (last >= first - 1.0)
         & (magnitude(first) <= MOST_TERMS) & (magnitude(last) <= MOST_TERMS);
}

INLINE whole highest(lanes x) {
    double most = LANE(x, 0);
    EACH_LANE(k) most = fmax(most, LANE(x, k));
    return (whole)most;
}

/* log P(Z > z) for a standard normal Z, without underflow in the tail. */
INLINE lanes log_normal_tail(lanes z) {
    lanes small_side = 0.5 * lanes_erfc(minimum(magnitude(z), splat(37.5)) * 0.70710678118654752);
    lanes result = choose(z < 0.0, only(z > -37.5, lanes_log1p(-small_side)), lanes_log(small_side));
    if (any(z > 30.0)) {
        lanes series = splat(1), inverse_square = 1.0 / (z * z);
        for (int n = 8; n > 0; n--) series = 1.0 - (2.0 * n - 1) * inverse_square * series;
        lanes far = lanes_log(series / z) - 0.5 * z * z - 0.91893853320467274;
        result = choose(z > 30.0, far, result);
    }
    return result;
}
