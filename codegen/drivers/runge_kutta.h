/* Takes one adaptive step of the Runge-Kutta method DOP853. Each lane has its own step length. */
#pragma once
#include "dop853.h"
#include "series.h"
#include "work.h"

/* The limit on the attempted steps across one piece, after which a lane fails. */
#define MOST_STEPS 50000

/* The workspace of a Runge-Kutta step, for an ODE with `size` components. */
typedef struct {
    whole size;
    /* The number of leading components on which the slopes depend. The other components are plain
     * integrals. */
    whole coupled;
    lanes *slopes;  /* a row of `size` slopes for each stage */
    lanes *stage;   /* the slope function's input: the time, then the coupled components */
    lanes *next;    /* the step's result */
    lanes *errors;  /* each component's fifth- and third-order error estimates, side by side */
    int current;    /* the index of the stage that is being evaluated */
} Stepper;

/* Returns a stepper with its buffers allocated in scratch memory. */
static inline Stepper stepper(Work *work, whole size, whole coupled) {
    return (Stepper){size, coupled, buffer(work, STAGES * size), buffer(work, coupled + 1),
                     buffer(work, size), buffer(work, 2 * size), 0};
}

/* Returns the weighted sum of one component's slopes at the first `count` stages. Unrolling turns
 * the weights into constants, and drops those that are zero. */
INLINE lanes combine(const double *weights, int count, const lanes *slopes, whole stride) {
    lanes sum = splat(0);
    UNROLLED for (int j = 0; j < count; j++)
        if (weights[j] != 0) sum += weights[j] * slopes[j * stride];
    return sum;
}

/* Computes a step of length `step` from the values y at `time`, into `s->next` and `s->errors`. The
 * caller decides whether to accept the step. */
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

/* Returns the largest ratio of a component's error in the last step to its allowed error, which is
 * `tolerance * (|component| + floor)`.
 *
 * `credit` gets the factor that turns a component's fifth-order estimate into the error of the
 * eighth-order result. The factor is 1 in the `cautious` lanes. */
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

/* Returns the length of the next step, given the last step's ratio of error to allowed error. The
 * new length is between 0.1 and 5 times the old. */
INLINE lanes next_step(lanes step, lanes error) {
    lanes factor = 0.85 / lanes_sqrt(lanes_sqrt(lanes_sqrt(error + 1e-30)));
    return step * minimum(maximum(factor, splat(0.1)), splat(5));
}
