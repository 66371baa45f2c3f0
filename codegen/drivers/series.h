/* Functions on lanes that no library has: whole powers, short series, and a tail's logarithm. */
#pragma once
#include "exponential.h"

#define LARGEST_FACTORIAL 170
static double factorials[LARGEST_FACTORIAL + 1], reciprocals[LARGEST_FACTORIAL + 1];

static inline void prepare_series(void) {
    long double product = factorials[0] = 1;
    for (int n = 1; n <= LARGEST_FACTORIAL; n++) {
        factorials[n] = (double)(product *= n);
        reciprocals[n] = 1.0 / n;
    }
}

/* A real overflow, so that the processor notes it. */
INLINE lanes factorial(whole n) { return splat(n < 0 ? INFINITY : n <= LARGEST_FACTORIAL ? factorials[n] : DBL_MAX * (double)n); }

/* Most counts are small, and their loops would take more instructions than their arithmetic. */
INLINE lanes whole_power(lanes base, whole exponent) {
    if (exponent == 3) return base * base * base;
    if (exponent == 2) return base * base;
    if (exponent == 1) return base;
    lanes power = splat(1);
    for (whole bits = exponent < 0 ? -exponent : exponent; bits; bits >>= 1) {
        if (bits & 1) power *= base;
        base *= base;
    }
    return exponent < 0 ? 1.0 / power : power;
}

/* The sum of x^n / n! for n from 0 to `last`. */
INLINE lanes exp_series(lanes x, whole last) {
    if (last == 2) return 1.0 + x * (1.0 + 0.5 * x);
    if (last == 1) return 1.0 + x;
    lanes sum = splat(last >= 0);
    for (whole n = last; n > 0; n--) sum = 1.0 + sum * (x * (n <= LARGEST_FACTORIAL ? reciprocals[n] : 1.0 / (double)n));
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
