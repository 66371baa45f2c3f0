/* A Kolmogorov system. Time falls into pieces, within which its flows keep their form. */
#pragma once
#include "chain.h"

#define MOST_KEPT_STATES 20000 /* in the chains of all the pieces; past that they take turns */

typedef struct {
    Flows flows;
    whole states, factors, rewards;
    Closure weights; /* each driver says what it takes and gives */
    whole kinds;     /* of weight, which the rewards share */
    const lanes *kind_of;
    const lanes *start;
    const lanes *ends; /* of the pieces */
    whole pieces;
} System;

INLINE whole kind_of(const System *system, whole reward) { return (whole)LANE(system->kind_of[reward], 0); }

/* Time runs forward only, so a negative horizon counts as NaN. */
INLINE lanes forward_horizon(lanes horizon) { return choose(horizon < 0.0, splat(NAN), horizon); }

/* `time` lies within the piece. */
INLINE Chain *chain_of(Work *work, const System *system, whole piece, lanes time) {
    whole place = piece < 16 && (piece + 1) * system->states <= MOST_KEPT_STATES ? piece : 0;
    Memo *memo = memo_of(work, (const void *)(uintptr_t)system->flows.list.function, place);
    return find_chain(work, memo, &system->flows, system->states, system->factors, system->rewards, time);
}

INLINE lanes total(const lanes *values, whole count) {
    lanes even = count % 2 ? magnitude(values[count - 1]) : splat(0), odd = splat(0);
    for (whole i = 1; i < count; i += 2) even += magnitude(values[i - 1]), odd += magnitude(values[i]);
    return even + odd;
}

/* Results are the rewards, the final probabilities, and then the errors of both.
 * Returns the largest ratio of error to allowed error, over the rewards and the total probability. */
static inline lanes excess_error(const Work *work, const System *system, const lanes *results) {
    const lanes *errors = results + system->rewards + system->states;
    lanes worst = total(errors + system->rewards, system->states)
                / (work->tolerance * total(results + system->rewards, system->states) + 1e-285);
    for (whole r = 0; r < system->rewards; r++)
        worst = maximum(worst, errors[r] / (work->tolerance * magnitude(results[r]) + 1e-285));
    return worst;
}
