/* Numbers that are kept as a mantissa and an exponent, and a watch for those that were not. */
#pragma once
#include <fenv.h>

#include "batch.h"
#include "exponential.h"

INLINE lanes scaled(lanes mantissa, lanes exponent) { return only(mantissa != 0.0, mantissa * inline_exp(exponent)); }
INLINE lanes unit(lanes x) { return choose(x > 0.0, splat(1), choose(x < 0.0, splat(-1), x)); }
INLINE lanes log_size(lanes x) { return inline_log(choose(x == 0.0, splat(1), magnitude(x))); }
INLINE lanes balancing(lanes x) { return larger(smaller(log_size(x), splat(700)), splat(-700)); }
INLINE lanes if_finite(lanes x) { return choose(is_finite(x), x, splat(NAN)); }

#define LEFT_THE_RANGE (FE_OVERFLOW | FE_UNDERFLOW)
#define WATCHED_TOGETHER 8 /* sets: the widest vector, so that no target or thread changes which are marked */
#define WATCHED_AT_FIRST 512

/* A library may return 0 or infinity without telling the processor. */
INLINE double noted(double x) {
    if (fabs(x) < DBL_MIN || fabs(x) > DBL_MAX) feraiseexcept(FE_OVERFLOW);
    return x;
}

static inline int has_left_the_range(void) {
    const int has = fetestexcept(LEFT_THE_RANGE);
    if (has) feclearexcept(LEFT_THE_RANGE);
    return has;
}

/* As `run_batch`, but marks the sets in which anything overflowed or underflowed. The processor
 * notes that at no cost. Asking it does cost, so it is first asked about many sets at once. */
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
