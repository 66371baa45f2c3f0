/* Vector lanes: one `lanes` value holds the same quantity for several parameter sets.
 *
 * Each module is compiled once for each instruction set, with LANES set to 8, 4 or 1.
 * With one lane this is plain C on doubles, which any compiler builds.
 */
#pragma once
#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifndef LANES
#define LANES 1
#endif

typedef ptrdiff_t whole;

#if LANES > 1
#include <immintrin.h>
#define INLINE static inline __attribute__((always_inline))
typedef double lanes __attribute__((vector_size(8 * LANES)));
typedef int64_t mask __attribute__((vector_size(8 * LANES)));
#else
#define INLINE static inline
typedef double lanes;
typedef int64_t mask;
#endif

#define LANE(value, lane) (((double *)&(value))[lane])
#define LANE_IS_SET(flags, lane) (((const int64_t *)&(flags))[lane] != 0)
#define EACH_LANE(lane) for (int lane = 0; lane < LANES; lane++)

#if LANES == 8
INLINE lanes splat(double x) { return _mm512_set1_pd(x); }
INLINE int any(mask m) { return _mm512_test_epi64_mask((__m512i)m, (__m512i)m) != 0; }
INLINE lanes choose(mask m, lanes a, lanes b) { return (lanes)((m & (mask)a) | (~m & (mask)b)); }
INLINE lanes lanes_sqrt(lanes x) { return _mm512_sqrt_pd(x); }
#elif LANES == 4
INLINE lanes splat(double x) { return _mm256_set1_pd(x); }
INLINE int any(mask m) { return _mm256_movemask_pd((__m256d)m) != 0; }
INLINE lanes choose(mask m, lanes a, lanes b) { return _mm256_blendv_pd(b, a, (__m256d)m); }
INLINE lanes lanes_sqrt(lanes x) { return _mm256_sqrt_pd(x); }
#else
INLINE lanes splat(double x) { return x; }
INLINE int any(mask m) { return m != 0; }
INLINE lanes choose(mask m, lanes a, lanes b) { return m ? a : b; }
INLINE lanes lanes_sqrt(lanes x) { return sqrt(x); }
#endif

#if LANES > 1
INLINE lanes magnitude(lanes x) { return (lanes)((mask)x & INT64_MAX); }
#else
INLINE lanes magnitude(lanes x) { return fabs(x); }
#endif

INLINE mask less(lanes a, lanes b) { return a < b; }
INLINE mask at_most(lanes a, lanes b) { return a <= b; }
INLINE mask equal(lanes a, lanes b) { return a == b; }
INLINE mask negate(mask m) { return m == 0; }
INLINE mask mask_of(int truth) { return splat(truth) != 0.0; }
INLINE int all(mask m) { return !any(negate(m)); }
INLINE mask is_finite(lanes x) { return magnitude(x) <= DBL_MAX; }
INLINE lanes only(mask m, lanes x) { return choose(m, x, splat(0)); }

/* Unlike fmin and fmax, these pass a NaN on. */
INLINE lanes minimum(lanes a, lanes b) { return choose((a < b) | (a != a), a, b); }
INLINE lanes maximum(lanes a, lanes b) { return choose((a > b) | (a != a), a, b); }

/* A slope times an error. Zero times infinity is no error. */
INLINE lanes carry(lanes slope, lanes error) {
    lanes product = magnitude(slope) * error;
#if LANES == 4
    return _mm256_max_pd(product, splat(0)); /* the second operand, if the first is NaN */
#else
    return only(product == product, product);
#endif
}

INLINE double lane_sum(lanes x) {
    double sum = 0;
    EACH_LANE(lane) sum += LANE(x, lane);
    return sum;
}

INLINE void fill(lanes *buffer, whole count, double value) {
    for (whole i = 0; i < count; i++) buffer[i] = splat(value);
}

INLINE void copy(lanes *target, const lanes *source, whole count) {
    for (whole i = 0; i < count; i++) target[i] = source[i];
}
