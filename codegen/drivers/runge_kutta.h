/* One adaptive Runge-Kutta step, with its own length in each lane. */
#pragma once
#include "dop853.h"
#include "series.h"
#include "work.h"

#define MOST_STEPS 50000

typedef struct {
    whole size;
    whole coupled;  /* the slopes depend on the first so many components; the rest are integrals */
    lanes *slopes;  /* of each stage */
    lanes *stage;   /* the time, then the coupled components */
    lanes *next;    /* the step's result */
    lanes *errors;  /* fifth- and third-order estimates, side by side */
    int current;    /* the stage at hand */
} Stepper;

static inline Stepper stepper(Work *work, whole size, whole coupled) {
    return (Stepper){size, coupled, buffer(work, STAGES * size), buffer(work, coupled + 1),
                     buffer(work, size), buffer(work, 2 * size), 0};
}

/* Unrolling makes the coefficients constants, and drops those that are zero. */
INLINE lanes combine(const double *weights, int count, const lanes *slopes, whole stride) {
    lanes sum = splat(0);
    UNROLLED for (int j = 0; j < count; j++)
        if (weights[j] != 0) sum += weights[j] * slopes[j * stride];
    return sum;
}

INLINE void try_step(Stepper *s, Closure slope, lanes time, lanes step, const lanes *y) {
    UNROLLED for (int stage = 0; stage < STAGES; stage++) {
        s->stage[0] = time + stage_time[stage] * step;
        for (whole i = 0; i < s->coupled; i++)
            s->stage[1 + i] = y[i] + step * combine(stage_matrix[stage], stage, s->slopes + i, s->size);
        s->current = stage;
        call(slope, s->stage, s->slopes + stage * s->size);
    }
    for (whole i = 0; i < s->size; i++) {
        s->next[i] = y[i] + step * combine(stage_weight, STAGES, s->slopes + i, s->size);
        s->errors[2 * i] = step * combine(fifth_order_error, STAGES, s->slopes + i, s->size);
        s->errors[2 * i + 1] = step * combine(third_order_error, STAGES, s->slopes + i, s->size);
    }
}

/* The step's error as a share of what is allowed: tolerance * (|component| + its floor).
 * A `cautious` lane takes the fifth-order estimate as it is. `credit` gets the factor that turns
 * a component's fifth-order estimate into the error of the eighth-order result. */
INLINE lanes step_error(const Stepper *s, const lanes *floors, lanes tolerance, mask cautious, lanes *credit) {
    lanes fifth = splat(0), third = splat(0);
    for (whole i = 0; i < s->size; i++) {
        lanes inverse = 1.0 / (magnitude(s->next[i]) + floors[i] + 1e-300);
        fifth = maximum(magnitude(s->errors[2 * i]) * inverse, fifth);
        third = maximum(magnitude(s->errors[2 * i + 1]) * inverse, third);
    }
    *credit = choose(cautious, splat(1), fifth / (lanes_sqrt(fifth * fifth + 0.01 * third * third) + 1e-300));
    lanes error = fifth * *credit / tolerance;
    return choose(is_finite(error), error, splat(1e30));
}

INLINE lanes next_step(lanes step, lanes error) {
    lanes factor = 0.85 / lanes_sqrt(lanes_sqrt(lanes_sqrt(error + 1e-30)));
    return step * minimum(maximum(factor, splat(0.1)), splat(5));
}
