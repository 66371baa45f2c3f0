/* Computes sin, cos, atan2 and log |z| inline, for the reasons given in exponential.h. These
 * functions take most of the time of evaluating a Laplace transform.
 */
#pragma once
#include "exponential.h"

#if LANES > 1
#define SIGN_OF(x) ((mask)(x) & INT64_MIN)

/* Polynomial coefficients in the square of the reduced argument, from the constant term up. They
 * leave out the leading terms: r for the sine and arctangent, and 1 - r^2 / 2 for the cosine. */
static const double SINE_FIT[] = {
    -0.16666666666666666, 0.008333333333330946, -0.0001984126983675497, 2.755731610068303e-6, -2.5051131455427946e-8,
    1.591810123027412e-10};
static const double COSINE_FIT[] = {
    0.041666666666666664, -0.0013888888888887395, 2.4801587298763433e-5, -2.7557317270560326e-7, 2.0876146024689747e-9,
    -1.1382614868556325e-11};
static const double ARCTANGENT_FIT[] = {
    -0.3333333333333333, 0.19999999999995513, -0.1428571428466482, 0.11111111015117626, -0.09090904572487347,
    0.07692183059894114, -0.06664509603255386, 0.05858132894427922, -0.05085365922344248, 0.03922923713835943,
    -0.01917392228554793};

/* Returns sin(x + quarters * pi / 2). It reduces x to |r| <= pi / 4 by the method of Cody and
 * Waite, and uses Chebyshev fits there. */
INLINE lanes turned_sine(lanes x, int quarters) {
    lanes shifted = x * 0.6366197723675814 + ROUNDER, k = shifted - ROUNDER;
    /* pi / 2 is split in three. The leading parts have 33 bits or fewer, so that their products
     * with k are exact. */
    lanes r = x - k * 0x1.921fb544p0 - k * 0x1.0b4611a6p-34 - k * 0x1.3198a2e037073p-69, z = r * r, z2 = z * z;
    lanes odd = (SINE_FIT[0] + z * SINE_FIT[1]) + z2 * four_terms(SINE_FIT + 2, z, z2);
    lanes even = (COSINE_FIT[0] + z * COSINE_FIT[1]) + z2 * four_terms(COSINE_FIT + 2, z, z2);
    mask quadrant = (mask)shifted + quarters;
    lanes value = choose((quadrant & 1) != 0, 1.0 + z * (z * even - 0.5), r + r * z * odd);
    return (lanes)((mask)value ^ SIGN_OF(quadrant << 62));
}

INLINE lanes inline_sin(lanes x) {
    lanes sine = turned_sine(x, 0);
    return SELDOM(any(magnitude(x) > 1e5)) ? lanes_sin(x) : sine;
}

INLINE lanes inline_cos(lanes x) {
    lanes cosine = turned_sine(x, 1);
    return SELDOM(any(magnitude(x) > 1e5)) ? lanes_cos(x) : cosine;
}

/* Returns atan2(y, x), by a polynomial fit within pi / 8 of the nearest axis or diagonal. */
INLINE lanes inline_atan2(lanes y, lanes x) {
    const lanes a = magnitude(x), b = magnitude(y), least = smaller(a, b), most = larger(a, b);
    if (SELDOM(!all((a + b > 1e-290) & (a + b < 1e290)))) return lanes_atan2(y, x);
    const mask diagonal = least > 0.41421356237309503 * most;
    lanes t = (least - only(diagonal, most)) / (most + only(diagonal, least)), z = t * t, z2 = z * z, z4 = z2 * z2;
    lanes low = four_terms(ARCTANGENT_FIT, z, z2), middle = four_terms(ARCTANGENT_FIT + 4, z, z2);
    lanes high = (ARCTANGENT_FIT[8] + z * ARCTANGENT_FIT[9]) + z2 * ARCTANGENT_FIT[10];
    lanes angle = only(diagonal, splat(0.7853981633974483)) + (t + t * z * (low + z4 * (middle + z4 * high)));
    angle = choose(b > a, 1.5707963267948966 - angle, angle);
    angle = choose(x < 0.0, 3.141592653589793 - angle, angle);
    return (lanes)((mask)angle | SIGN_OF(y));
}

/* Returns log |re + i im|, even where the squares would overflow or underflow. */
INLINE lanes log_modulus(lanes re, lanes im) {
    const lanes square = re * re + im * im;
    if (SELDOM(!all((square > 1e-290) & (square < 1e290)))) return lanes_log(lanes_hypot(re, im));
    return 0.5 * inline_log(square);
}
#else
INLINE lanes inline_sin(lanes x) { return sin(x); }
INLINE lanes inline_cos(lanes x) { return cos(x); }
INLINE lanes inline_atan2(lanes y, lanes x) { return atan2(y, x); }
INLINE lanes log_modulus(lanes re, lanes im) { return log(hypot(re, im)); }
#endif
