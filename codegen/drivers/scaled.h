/* Guards formulas against overflow and underflow in intermediate results.
 *
 * A formula first runs as written, while the processor's floating-point flags are watched. The sets
 * that raise a flag are marked, so that they can be computed again with scaled numbers, which have
 * the form mantissa * exp(exponent).
 */
#pragma once
#include <fenv.h>

#include "batch.h"
#include "exponential.h"

/* Returns mantissa * exp(exponent), or 0 if the mantissa is 0, whatever the exponent. */
INLINE lanes scaled(lanes mantissa, lanes exponent) { return only(mantissa != 0.0, mantissa * inline_exp(exponent)); }

/* Returns the sign of x as 1 or -1, or x itself if it is 0 or NaN. */
INLINE lanes unit(lanes x) { return choose(x > 0.0, splat(1), choose(x < 0.0, splat(-1), x)); }

/* Returns log |x|, or 0 if x is 0. */
INLINE lanes log_size(lanes x) { return inline_log(choose(x == 0.0, splat(1), magnitude(x))); }

/* Returns an exponent e that brings x * exp(-e) near 1 in size. It is clamped to [-700, 700]. */
INLINE lanes balancing(lanes x) { return larger(smaller(log_size(x), splat(700)), splat(-700)); }

/* Returns x if it is finite, and otherwise NaN. */
INLINE lanes if_finite(lanes x) { return choose(is_finite(x), x, splat(NAN)); }

#define LEFT_THE_RANGE (FE_OVERFLOW | FE_UNDERFLOW)
/* The number of sets that are marked together. It is the width of the widest vector, so that the
 * marks depend on neither the instruction set nor the number of threads. */
#define WATCHED_TOGETHER 8
/* The number of sets that run between two checks of the flags, while no flag is raised. */
#define WATCHED_AT_FIRST 512

/* Returns x, and raises the overflow flag if x is zero, subnormal or infinite. A library function
 * may return such a value without raising any flag. */
INLINE double noted(double x) {
    if (fabs(x) < DBL_MIN || fabs(x) > DBL_MAX) feraiseexcept(FE_OVERFLOW);
    return x;
}

/* Returns nonzero if the overflow or underflow flag is raised, and clears both flags. */
static inline int has_left_the_range(void) {
    const int flags = fetestexcept(LEFT_THE_RANGE);
    if (flags) feclearexcept(LEFT_THE_RANGE);
    return flags;
}

/* Runs a batch as `run_batch` does, and gives STATUS_OUT_OF_RANGE to the sets in which anything
 * overflowed or underflowed.
 *
 * The processor raises its flags at no cost, but reading them is slow. So they are read once for
 * many sets, and those sets are run again in small groups only if a flag was raised. */
static inline int run_watched_batch(Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    has_left_the_range();
    for (whole step = WATCHED_AT_FIRST, checked = start; start < stop;) {
        const whole end = LESSER(start + step, stop);
        if (run_batch(kernel, takes, batch, start, end)) return 1;
        if (has_left_the_range()) {
            if (end - start > WATCHED_TOGETHER) {
                step = WATCHED_TOGETHER, checked = end;
                continue;
            }
            memset(batch->status + start, STATUS_OUT_OF_RANGE, (size_t)(end - start));
        }
        if ((start = end) >= checked) step = WATCHED_AT_FIRST;
    }
    return 0;
}
