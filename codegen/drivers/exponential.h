/* exp, expm1, log and log1p, inline. They are most of every kernel's time.
 *
 * A call into libmvec spills every vector register and cannot overlap with the code around it.
 * These do the ordinary range in about 25 operations, within two units in the last place,
 * and leave the rest to the library.
 */
#pragma once
#include "library.h"

#if LANES > 1
#define ROUNDER 0x1.8p52 /* adding it rounds to a whole number, which lands in the low bits */
#define LOG_2_HIGH 0x1.62e42fee00000p-1
#define LOG_2_LOW 0x1.a39ef35793c76p-33

/* exp(x) = power * (1 + rest), by the Taylor series on half a doubling to either side. */
INLINE lanes exp_rest(lanes x, lanes *power) {
    lanes shifted = x * 0x1.71547652b82fep0 + ROUNDER, doublings = shifted - ROUNDER;
    lanes r = x - doublings * LOG_2_HIGH - doublings * LOG_2_LOW, r2 = r * r, r4 = r2 * r2;
    *power = (lanes)(((mask)shifted + 1023) << 52);
    lanes low = (1 / 2. + r * (1 / 6.)) + r2 * (1 / 24. + r * (1 / 120.));
    lanes middle = (1 / 720. + r * (1 / 5040.)) + r2 * (1 / 40320. + r * (1 / 362880.));
    lanes high = (1 / 3628800. + r * (1 / 39916800.)) + r2 * (1 / 479001600. + r * (1 / 6227020800.));
    return r + r2 * (low + r4 * (middle + r4 * high));
}

INLINE lanes inline_exp(lanes x) {
    if (__builtin_expect(any(magnitude(x) > 700.0), 0)) return lanes_exp(x);
    if (!any(x != 0.0)) return splat(1); /* a rate of zero, such as no discounting, is common */
    lanes power, rest = exp_rest(x, &power);
    return power + power * rest;
}

INLINE lanes inline_expm1(lanes x) {
    if (__builtin_expect(any(magnitude(x) > 700.0), 0)) return lanes_expm1(x);
    lanes power, rest = exp_rest(x, &power);
    return (power - 1.0) + power * rest;
}

/* With x = 2^k (1 + f) and s = f / (2 + f), log(1 + f) = 2 atanh(s). */
INLINE lanes inline_log(lanes x) {
    if (__builtin_expect(!all((x >= DBL_MIN) & (x <= DBL_MAX)), 0)) return lanes_log(x);
    typedef uint64_t bits __attribute__((vector_size(8 * LANES)));
    bits exponent = ((bits)x + (0x3ff0000000000000 - 0x3fe6a09e667f3bcd)) >> 52;
    lanes k = (lanes)(exponent | 0x4330000000000000) - (0x1p52 + 1023);
    lanes f = (lanes)((bits)x - ((exponent - 1023) << 52)) - 1.0;
    lanes s = f / (2.0 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
    lanes low = (2 / 3. + z * (2 / 5.)) + z2 * (2 / 7. + z * (2 / 9.));
    lanes high = (2 / 11. + z * (2 / 13.)) + z2 * (2 / 15. + z * (2 / 17.)) + z4 * (2 / 19. + z * (2 / 21.));
    return k * LOG_2_HIGH + (f + (s * (z * (low + z4 * high) - f) + k * LOG_2_LOW));
}

/* The second term restores what rounding 1 + x has lost. */
INLINE lanes inline_log1p(lanes x) {
    if (__builtin_expect(!all((x > -1.0) & (x < 1e300)), 0)) return lanes_log1p(x);
    lanes sum = 1.0 + x;
    return inline_log(sum) + (x - (sum - 1.0)) / sum;
}
#else
INLINE lanes inline_log1p(lanes x) { return log1p(x); }
INLINE lanes inline_exp(lanes x) { return x == 0 ? 1 : exp(x); }
INLINE lanes inline_expm1(lanes x) { return expm1(x); }
INLINE lanes inline_log(lanes x) { return log(x); }
#endif
