/* Defines the elementary functions on lanes, such as `lanes_exp` and `lanes_pow`.
 *
 * They come from libmvec, glibc's vector maths library, where it is available. Otherwise the C
 * library's scalar function is called for each lane.
 */
#pragma once
#include "lanes.h"

/* These two macros define `lanes_<name>`, of one or two arguments, as a loop over the lanes. */
#define BY_LANE_1(name) \
    INLINE lanes lanes_##name(lanes x) { EACH_LANE(k) LANE(x, k) = name(LANE(x, k)); return x; }
#define BY_LANE_2(name) \
    INLINE lanes lanes_##name(lanes x, lanes y) { \
        EACH_LANE(k) LANE(x, k) = name(LANE(x, k), LANE(y, k)); \
        return x; \
    }

/* VECTOR_1 and VECTOR_2 bind `lanes_<name>` to libmvec's symbol, or fall back on the loop. */
#if LANES > 1 && defined(HAVE_LIBMVEC)
#if LANES == 8
#define LIBMVEC(signature) __asm__("_ZGVeN8" signature)
#else
#define LIBMVEC(signature) __asm__("_ZGVdN4" signature)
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
