/* Defines the SIMD vector type `lanes` and its basic operations.
 *
 * A `lanes` value holds the same quantity for several parameter sets, one set in each lane. A
 * `mask` holds a truth value for each lane. Throughout the drivers, a mask named `open` marks the
 * lanes that are still being worked on.
 *
 * Each module is compiled once for each instruction set, with LANES set to 8, 4 or 1. With one lane
 * this is plain C on doubles, which any compiler builds.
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

/* The integer type of all counts and indices. */
typedef ptrdiff_t whole;

#if LANES > 1
#include <immintrin.h>
#define INLINE static inline __attribute__((always_inline))
/* OUT_OF_LINE is for a function whose hot loop needs every register. */
#define OUT_OF_LINE static __attribute__((noinline, unused))
typedef double lanes __attribute__((vector_size(8 * LANES)));
typedef int64_t mask __attribute__((vector_size(8 * LANES)));
#else
#define INLINE static inline
#define OUT_OF_LINE static inline
typedef double lanes;
typedef int64_t mask;
#endif

/* Hints to unroll the next loop, up to 12 times or 4 times. */
#if defined(_MSC_VER) && !defined(__clang__)
#define UNROLLED
#define IN_FOURS
#else
#define UNROLLED _Pragma("GCC unroll 12")
#define IN_FOURS _Pragma("GCC unroll 4")
#endif

/* The minimum and the maximum of two scalars, or b if either is NaN. Unlike fmin and fmax, they
 * need no function call. */
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

/* Access to the single lanes of a vector or a mask. */
#define LANE(value, lane) (((double *)&(value))[lane])
#define LANE_IS_SET(flags, lane) (((const int64_t *)&(flags))[lane] != 0)
#define EACH_LANE(lane) for (int lane = 0; lane < LANES; lane++)

/* `splat` returns x in every lane. `any` returns whether some lane of the mask is set. `choose`
 * returns a in the lanes where the mask is set, and b in the others. */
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

/* `magnitude` returns |x|. `only` returns x in the lanes where the mask is set, and 0 elsewhere. */
#if LANES > 1
INLINE lanes magnitude(lanes x) { return (lanes)((mask)x & INT64_MAX); }
INLINE lanes only(mask m, lanes x) { return (lanes)(m & (mask)x); }
#else
INLINE lanes magnitude(lanes x) { return fabs(x); }
INLINE lanes only(mask m, lanes x) { return m ? x : 0; }
#endif

INLINE mask less(lanes a, lanes b) { return a < b; }
INLINE mask at_most(lanes a, lanes b) { return a <= b; }
INLINE mask equal(lanes a, lanes b) { return a == b; }
INLINE mask negate(mask m) { return m == 0; }

/* Returns a mask that has the same truth value in every lane. */
INLINE mask mask_of(int truth) { return splat(truth) != 0.0; }
#if LANES == 4
INLINE int all(mask m) { return _mm256_movemask_pd((__m256d)m) == 15; }
#else
INLINE int all(mask m) { return !any(negate(m)); }
#endif
INLINE mask is_finite(lanes x) { return magnitude(x) <= DBL_MAX; }

/* These return the minimum and the maximum in each lane, or b if either operand is NaN. */
#if LANES == 4
INLINE lanes smaller(lanes a, lanes b) { return _mm256_min_pd(a, b); }
INLINE lanes larger(lanes a, lanes b) { return _mm256_max_pd(a, b); }
#else
INLINE lanes smaller(lanes a, lanes b) { return choose(a < b, a, b); }
INLINE lanes larger(lanes a, lanes b) { return choose(a > b, a, b); }
#endif

/* These return the minimum and the maximum in each lane, or NaN if either operand is NaN, unlike
 * fmin and fmax. The vector forms rely on the bits of a set mask being a NaN. */
#if LANES > 1
INLINE lanes minimum(lanes a, lanes b) { return (lanes)((mask)smaller(a, b) | (a != a)); }
INLINE lanes maximum(lanes a, lanes b) { return (lanes)((mask)larger(a, b) | (a != a)); }
#else
INLINE lanes minimum(lanes a, lanes b) { return a != a ? a : smaller(a, b); }
INLINE lanes maximum(lanes a, lanes b) { return a != a ? a : larger(a, b); }
#endif

/* Returns 1 / x to within a factor of 2, for a positive x. It serves for scaling, and the vector
 * form needs no division. */
#if LANES > 1
INLINE lanes rough_inverse(lanes x) { return (lanes)(0x7fe0000000000000 - (mask)x); }
#else
INLINE lanes rough_inverse(lanes x) { return 1 / x; }
#endif

/* Returns |slope| * error, which is an operand's error propagated to the result. A product that is
 * NaN, as zero times infinity is, counts as no error. */
INLINE lanes carry(lanes slope, lanes error) { return larger(magnitude(slope) * error, splat(0)); }

/* Returns the sum of the lanes of x. */
INLINE double lane_sum(lanes x) {
#if LANES == 8
    return _mm512_reduce_add_pd(x);
#elif LANES == 4
    __m128d halves = _mm256_castpd256_pd128(x) + _mm256_extractf128_pd(x, 1);
    return halves[0] + halves[1];
#else
    return x;
#endif
}

INLINE void fill(lanes *buffer, whole count, double value) {
    for (whole i = 0; i < count; i++) buffer[i] = splat(value);
}

INLINE void copy(lanes *target, const lanes *source, whole count) {
    for (whole i = 0; i < count; i++) target[i] = source[i];
}
