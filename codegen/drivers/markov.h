/* Defines the Kolmogorov system that all its solvers take: the forward equations of a
 * continuous-time Markov chain, with rewards.
 *
 * Time is cut into pieces, within which the flows keep their form. A reward accrues at a rate that
 * depends on the state, times a weight that depends on the time, such as a discount.
 *
 * Each solver writes its `results` in one order: the rewards, the probabilities at the horizon, and
 * then the errors of both.
 */
#pragma once
#include "chain.h"

/* The most states, summed over the pieces, whose chains are cached separately. Later pieces share
 * the first piece's cache entry. */
#define MOST_KEPT_STATES 20000

/* A Kolmogorov system, for one vector of parameter sets. */
typedef struct {
    Flows flows;
    whole states, factors, rewards; /* the number of each; chain.h explains the factors */
    Closure weights; /* the functions of time; each solver says what this takes and gives */
    whole kinds;     /* the number of distinct weights, which the rewards share */
    const lanes *kind_of; /* for each reward, the index of its weight */
    const lanes *start;   /* the probabilities at time 0 */
    const lanes *ends;    /* the `pieces + 1` ends of the pieces */
    whole pieces;
} System;

/* Returns the index of a reward's weight. */
INLINE whole kind_of(const System *system, whole reward) { return (whole)LANE(system->kind_of[reward], 0); }

/* Returns the horizon, or NaN if it is negative, since time only runs forward. */
INLINE lanes forward_horizon(lanes horizon) { return choose(horizon < 0.0, splat(NAN), horizon); }

/* Returns the matrix of the system's rates in one piece. `time` must lie within the piece. */
INLINE Chain *chain_of(Work *work, const System *system, whole piece, lanes time) {
    whole place = piece < 16 && (piece + 1) * system->states <= MOST_KEPT_STATES ? piece : 0;
    Memo *memo = memo_of(work, (const void *)(uintptr_t)system->flows.list.function, place);
    return find_chain(work, memo, &system->flows, system->states, system->factors, system->rewards, time);
}

/* Returns the sum of the absolute values of `count` vectors. */
INLINE lanes total(const lanes *values, whole count) {
    lanes even = count % 2 ? magnitude(values[count - 1]) : splat(0), odd = splat(0);
    for (whole i = 1; i < count; i += 2) even += magnitude(values[i - 1]), odd += magnitude(values[i]);
    return even + odd;
}

/* Returns the largest ratio of error to allowed error in `results`, over each reward and the total
 * probability. A ratio above 1 misses the tolerance. */
static inline lanes excess_error(const Work *work, const System *system, const lanes *results) {
    const lanes *errors = results + system->rewards + system->states;
    lanes worst = total(errors + system->rewards, system->states)
                / (work->tolerance * total(results + system->rewards, system->states) + 1e-285);
    for (whole r = 0; r < system->rewards; r++)
        worst = maximum(worst, errors[r] / (work->tolerance * magnitude(results[r]) + 1e-285));
    return worst;
}
