/* Computes exp, expm1, log and log1p inline, by range reduction and polynomial approximation. These
 * functions take most of every kernel's time.
 *
 * A call into libmvec spills every vector register, and cannot overlap with the code around it. The
 * inline forms cover the ordinary range in about 20 operations, within 2 units in the last place,
 * and leave other arguments to the library. emit/llvm/elementary.py reads the tables of
 * coefficients from this file.
 */
#pragma once
#include "library.h"

#if LANES > 1
/* Adding this constant rounds a double to an integer, which lands in the mantissa's low bits. */
#define ROUNDER 0x1.8p52
/* log 2 in two parts, so that an exponent times the first part is exact. */
#define LOG_2_HIGH 0x1.62e42fee00000p-1
#define LOG_2_LOW 0x1.a39ef35793c76p-33

#define SELDOM(condition) __builtin_expect(condition, 0)

/* Polynomial coefficients, from the constant term up. EXP_FIT approximates (exp(r) - 1 - r) / r^2
 * in r, and LOG_FIT approximates (2 atanh(s) - 2 s) / s^3 in s^2. */
static const double EXP_FIT[] = {
    0.5000000000000001, 0.16666666666666669, 0.04166666666662413, 0.008333333333330062, 0.0013888888917213717,
    0.00019841269863053618, 2.4801521295954376e-5, 2.7557268459997064e-6, 2.7620088445409746e-7, 2.510038549551032e-8};
static const double LOG_FIT[] = {
    0.666666666666667, 0.3999999999989889, 0.28571428626253836, 0.22222211089379496, 0.1818289243253687,
    0.15331611722055008, 0.14617807153417325};

/* Returns the cubic in z with the coefficients c[0] to c[3], by Estrin's scheme. `z2` is z^2. */
INLINE lanes four_terms(const double *c, lanes z, lanes z2) { return (c[0] + z * c[1]) + z2 * (c[2] + z * c[3]); }

/* Splits exp(x) into power * (1 + fraction), where `power` is a power of 2. Returns the fraction,
 * which comes from a Chebyshev fit on |r| <= log(2) / 2. */
INLINE lanes exp_rest(lanes x, lanes *power) {
    lanes shifted = x * 0x1.71547652b82fep0 + (ROUNDER + 1023), doublings = shifted - (ROUNDER + 1023);
    lanes r = x - doublings * LOG_2_HIGH - doublings * LOG_2_LOW, r2 = r * r, r4 = r2 * r2;
    *power = (lanes)((mask)shifted << 52);
    lanes low = four_terms(EXP_FIT, r, r2), middle = four_terms(EXP_FIT + 4, r, r2), high = EXP_FIT[8] + r * EXP_FIT[9];
    return r + r2 * (low + r4 * (middle + r4 * high));
}

/* Returns exp(x). The test of the range comes last, so that the compiler can share the work of
 * `inline_exp` and `inline_expm1` when both have the same argument. */
INLINE lanes inline_exp(lanes x) {
    lanes power, fraction = exp_rest(x, &power);
    return SELDOM(any(magnitude(x) > 700.0)) ? lanes_exp(x) : power + power * fraction;
}

INLINE lanes inline_expm1(lanes x) {
    lanes power, fraction = exp_rest(x, &power);
    return SELDOM(any(magnitude(x) > 700.0)) ? lanes_expm1(x) : (power - 1.0) + power * fraction;
}

/* Returns log(x + *lost) for a positive x that is finite and not subnormal. `lost` may be NULL, or
 * points to a correction below the last digit of x.
 *
 * The argument is written as 2^k (1 + f). With s = f / (2 + f), log(1 + f) = 2 atanh(s). */
INLINE lanes log_of_normal(lanes x, const lanes *lost) {
    typedef uint64_t bits __attribute__((vector_size(8 * LANES)));
    bits exponent = ((bits)x + (0x3ff0000000000000 - 0x3fe6a09e667f3bcd)) >> 52, doublings = (exponent - 1023) << 52;
    lanes k = (lanes)(exponent | 0x4330000000000000) - (0x1p52 + 1023);
    lanes f = (lanes)((bits)x - doublings) - 1.0;
    if (lost) f += *lost * (lanes)(0x3ff0000000000000 - doublings);
    lanes s = f / (2.0 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
    lanes low = four_terms(LOG_FIT, z, z2), high = (LOG_FIT[4] + z * LOG_FIT[5]) + z2 * LOG_FIT[6];
    return k * LOG_2_HIGH + (f + (s * (z * (low + z4 * high) - f) + k * LOG_2_LOW));
}

INLINE lanes inline_log(lanes x) {
    return SELDOM(!all((x >= DBL_MIN) & (x <= DBL_MAX))) ? lanes_log(x) : log_of_normal(x, NULL);
}

INLINE lanes inline_log1p(lanes x) {
    const lanes sum = 1.0 + x, lost = x - (sum - 1.0);
    return SELDOM(!all((x > -1.0) & (x < 1e300))) ? lanes_log1p(x) : log_of_normal(sum, &lost);
}
#else
INLINE lanes inline_log1p(lanes x) { return log1p(x); }
INLINE lanes inline_exp(lanes x) { return x == 0 ? 1 : exp(x); }
INLINE lanes inline_expm1(lanes x) { return expm1(x); }
INLINE lanes inline_log(lanes x) { return log(x); }
#endif
