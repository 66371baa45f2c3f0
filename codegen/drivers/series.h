/* Computes functions on lanes that the C library lacks: factorials, integer powers, the truncated
 * exponential series, and the logarithm of the normal tail.
 */
#pragma once
#include "exponential.h"

/* The largest n for which a double can hold n!. */
#define LARGEST_FACTORIAL 170
static double factorials[LARGEST_FACTORIAL + 1], reciprocals[LARGEST_FACTORIAL + 1];

/* Fills the tables of n! and 1 / n. */
static inline void prepare_series(void) {
    long double product = factorials[0] = 1;
    for (int n = 1; n <= LARGEST_FACTORIAL; n++) {
        factorials[n] = (double)(product *= n);
        reciprocals[n] = 1.0 / n;
    }
}

/* Returns n!, or infinity if n is negative or too large. A large n overflows in a real
 * multiplication, so that the processor raises the flag that scaled.h watches. */
INLINE lanes factorial(whole n) { return splat(n < 0 ? INFINITY : n <= LARGEST_FACTORIAL ? factorials[n] : DBL_MAX * (double)n); }

/* Returns base^exponent for an integer exponent, by repeated squaring. The exponents 1 to 3 are
 * written out, since they are common and the loop would cost more than the arithmetic. */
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

/* Returns the sum of x^n / n! for n from 0 to `last`, by Horner's rule. */
INLINE lanes exp_series(lanes x, whole last) {
    if (last == 2) return 1.0 + x * (1.0 + 0.5 * x);
    if (last == 1) return 1.0 + x;
    lanes sum = splat(last >= 0);
    for (whole n = last; n > 0; n--) sum = 1.0 + sum * (x * (n <= LARGEST_FACTORIAL ? reciprocals[n] : 1.0 / (double)n));
    return sum;
}

/* The largest magnitude of a sum's limit. A sum whose limits differ between lanes loops over the
 * terms of all the lanes, under a mask. */
#define MOST_TERMS 1e7

/* Returns the lanes in which a sum from `first` to `last` can be looped over: both limits are
 * integers within MOST_TERMS of 0, and the number of terms is not negative. */
INLINE mask countable(lanes first, lanes last) {
    return (lanes_floor(first) == first) & (lanes_floor(last) == last) & (last >= first - 1.0)
         & (magnitude(first) <= MOST_TERMS) & (magnitude(last) <= MOST_TERMS);
}

/* Returns the largest value in any lane of x, as an integer. */
INLINE whole highest(lanes x) {
    double most = LANE(x, 0);
    EACH_LANE(k) most = fmax(most, LANE(x, k));
    return (whole)most;
}

/* Returns log P(Z > z) for a standard normal Z. Beyond z = 30 it uses the asymptotic series of
 * Mills' ratio, so that the tail cannot underflow. */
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
