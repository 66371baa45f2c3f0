/* Kolmogorov systems with constant rates, by uniformisation (Jensen 1953).
 *
 * Every term is positive, so tiny probabilities keep their relative accuracy, and equal rates
 * need no special case. A reward's weight is (level + slope t) exp(-decay t) within a step;
 * the system's `weights` gives all levels, then all slopes, then all decays.
 */
#pragma once
#include "markov.h"
#include "series.h"

#define MOST_JUMPS_A_STEP 200.0
#define MOST_POISSON_TERMS 1024
#define MOST_JUMPS 1e7

/* The matrix I + Q / rate, by the state entered. */
typedef struct {
    whole states;
    Rows moves;
    lanes *stay;
    lanes rate;
} Jumps;

static inline Jumps uniformise(Work *work, const Chain *chain, lanes rate) {
    const whole n = chain->states;
    for (whole i = 0; i < n; i++) rate = maximum(rate, 1.001 * chain->outflow[i]);
    lanes inverse = 1.0 / rate, *stay = buffer(work, n);
    for (whole i = 0; i < n; i++) stay[i] = 1.0 - chain->outflow[i] * inverse;
    return (Jumps){n, by_rows(work, &chain->inflow, n, inverse), stay, rate};
}

INLINE void jump(const Jumps *jumps, const lanes *restrict before, lanes *restrict after) {
    const Jumps j = *jumps;
    for (whole i = 0; i < j.states; i++) after[i] = row_times(&j.moves, i, before, j.stay[i] * before[i]);
}

/* Poisson probabilities until the rest is below `cutoff`, judged at a mean no smaller than `mean`.
 * Returns their number, with one to spare, which the first moment of time uses up.
 * `rest` bounds what is left out. */
static inline whole poisson_terms(lanes mean, lanes judged_mean, lanes cutoff, lanes *terms, lanes *rest) {
    lanes term = lanes_exp(-mean), judged = lanes_exp(-judged_mean);
    mask open = mask_of(1), kept = open;
    whole k = 0;
    while (any(kept) && k < MOST_POISSON_TERMS) {
        terms[k] = only(kept, term);
        kept = open;
        *rest = choose(open, judged, *rest);
        double inverse = 1.0 / (double)++k;
        open &= (judged > cutoff) | (judged_mean * inverse > 0.5);
        term *= mean * inverse;
        judged *= judged_mean * inverse;
    }
    return k;
}

/* A weighted sum of the successive jumps' probabilities. */
typedef struct {
    lanes decay;
    int moment; /* of time: 0 or 1 */
    lanes *weights, *sums;
} Occupancy;

static inline const lanes *occupancy(Work *work, Occupancy *known, whole *count, lanes decay, int moment,
                                     const Jumps *jumps, lanes step, whole terms) {
    for (whole i = 1; i < *count; i++)
        if (known[i].moment == moment && all(known[i].decay == decay)) return known[i].sums;
    const lanes *poisson = known[0].weights;
    lanes *weights = buffer(work, terms), inverse = 1.0 / jumps->rate, weight = splat(0);
    lanes growth = 1.0 + decay * inverse, shrink = lanes_exp(-decay * step) * inverse;
    for (whole k = terms - 1; k >= 0; k--) {
        if (!moment) weights[k] = weight;
        else if (k) weights[k - 1] = weight * inverse * (double)k;
        weight = growth * weight + shrink * poisson[k];
    }
    weights[terms - 1] = splat(0);
    known[*count] = (Occupancy){decay, moment, weights, zeros(work, jumps->states)};
    return known[(*count)++].sums;
}

/* Advances the probabilities by one step, and adds what it earns to `results`. */
static inline void uniform_step(Work *work, const System *system, const Chain *chain, const Jumps *jumps,
                                const lanes *weights, lanes step, lanes most_decay, lanes cutoff,
                                lanes *results) {
    Mark saved = work->top;
    const whole n = system->states, rewards = system->rewards;
    const lanes *level = weights, *slope = level + rewards, *decay = slope + rewards;
    lanes *probability = results + rewards, *errors = probability + n, rest = splat(0);
    Occupancy *known = take(work, (size_t)(2 * rewards + 1) * sizeof(Occupancy));
    known[0] = (Occupancy){splat(0), 0, buffer(work, MOST_POISSON_TERMS), zeros(work, n)};
    whole count = 1, terms = poisson_terms(jumps->rate * step, (jumps->rate + most_decay) * step, cutoff,
                                           known[0].weights, &rest);
    const lanes **time_in = take(work, (size_t)(2 * rewards) * sizeof(lanes *));
    for (whole r = 0; r < rewards; r++) {
        time_in[2 * r] = occupancy(work, known, &count, decay[r], 0, jumps, step, terms);
        int sloped = any(slope[r] != 0.0);
        time_in[2 * r + 1] = occupancy(work, known, &count, decay[r], sloped, jumps, step, terms);
    }
    lanes *now = buffer(work, n), *next = buffer(work, n), mass = total(probability, n);
    copy(now, probability, n);
    for (whole k = 0; k < terms; k++) {
        for (whole o = 0; o < count; o++) {
            lanes weight = known[o].weights[k], *sums = known[o].sums;
            for (whole i = 0; i < n; i++) sums[i] += weight * now[i];
        }
        jump(jumps, now, next);
        lanes *swap = now;
        now = next;
        next = swap;
    }
    copy(probability, known[0].sums, n);
    /* What was cut off, now and in earlier steps, could have earned at the highest rate. */
    lanes rounding = DBL_EPSILON * (8.0 + jumps->rate * step), *richest = zeros(work, rewards);
    lanes lost = errors[rewards] * total(probability, n) / (mass + DBL_MIN);
    mass = maximum(mass, total(now, n)); /* flows that copy make it grow with each jump */
    lanes unseen = errors[rewards] + 4.0 * rest * mass;
    for (const Entry *e = chain->earnings.entries; e < chain->earnings.entries + chain->earnings.count; e++) {
        lanes flat = e->value * level[e->column] * time_in[2 * e->column][e->row];
        lanes sloped = e->value * slope[e->column] * time_in[2 * e->column + 1][e->row];
        results[e->column] += flat + sloped;
        errors[e->column] += rounding * (magnitude(flat) + magnitude(sloped));
        richest[e->column] = maximum(richest[e->column], magnitude(e->value));
    }
    for (whole r = 0; r < rewards; r++)
        errors[r] += unseen * richest[r] * step * (magnitude(level[r]) + magnitude(slope[r]) * step);
    errors[rewards] = lost + only(step > 0.0, 2.0 * rest * mass);
    work->top = saved;
}

/* Returns the mean number of jumps, which sets the rounding error. */
static inline lanes uniform_piece(Work *work, const System *system, lanes from, lanes to, lanes cutoff,
                                  lanes *results) {
    Mark saved = work->top;
    lanes at[2] = {from, 0.5 * (from + to)}, *weights = buffer(work, 3 * system->rewards);
    lanes most_decay = splat(0), length = to - from;
    Chain chain = describe_piece(work, system, at[1]);
    call(system->weights, at, weights);
    for (whole r = 0; r < system->rewards; r++)
        most_decay = maximum(most_decay, magnitude(weights[2 * system->rewards + r]));
    Jumps jumps = uniformise(work, &chain, maximum(most_decay, 1e-3 / choose(length > 0.0, length, splat(1))));
    lanes count = (jumps.rate + most_decay) * length;
    mask feasible = count <= MOST_JUMPS;
    lanes steps = choose(feasible & (count > MOST_JUMPS_A_STEP), lanes_ceil(count / MOST_JUMPS_A_STEP), splat(1));
    for (double done = 0; any(steps > done); done++) {
        lanes step = only(feasible & (steps > done), length / steps);
        at[0] = from + done * step;
        if (done > 0) call(system->weights, at, weights);
        uniform_step(work, system, &chain, &jumps, weights, step, most_decay, cutoff / steps, results);
    }
    work->top = saved;
    return choose(feasible, count, splat(NAN));
}

static inline void solve_uniformised(Work *work, whole states, whole factors, whole rewards, Closure describe,
                                     Closure weights, const lanes *start, lanes horizon, const lanes *cuts,
                                     whole cut_count, lanes *results) {
    Mark saved = work->top;
    horizon = forward_horizon(horizon);
    System system = {states, factors, rewards, describe, weights, start,
                     piece_ends(work, splat(0), horizon, cuts, cut_count), cut_count + 1};
    const whole size = rewards + states;
    lanes cutoff = splat(fmin(1e-3, 0.1 / (double)states) * work->tolerance), jumps;
    for (int attempt = 0; attempt < 3; attempt++) {
        fill(results, 2 * size, 0);
        copy(results + rewards, start, states);
        jumps = splat(8);
        for (whole p = 0; p < system.pieces; p++)
            if (any(system.ends[p] != system.ends[p + 1]))
                jumps += uniform_piece(work, &system, system.ends[p], system.ends[p + 1], cutoff, results);
        /* The probability that was cut off may be missing from any state. */
        for (whole i = 1; i < states; i++) results[size + rewards + i] = results[size + rewards];
        lanes excess = excess_error(work, &system, results);
        if (!any(excess > 1.0)) break;
        /* A tiny result needs a longer series. */
        cutoff = choose(excess > 1.0, maximum(0.01 * cutoff / excess, splat(1e-300)), cutoff);
    }
    for (whole i = 0; i < size; i++) {
        results[i] += 0.0 * jumps; /* NaN where there were too many */
        results[size + i] += DBL_EPSILON * jumps * magnitude(results[i]);
    }
    work->top = saved;
}
