/* Solves Kolmogorov systems with constant rates by uniformisation (Jensen 1953).
 *
 * The solution is a Poisson mixture of the probabilities after 0, 1, 2, ... jumps of a discrete
 * chain. Every term is positive, so tiny probabilities keep their relative accuracy, and equal
 * rates need no special case.
 *
 * Within a step, a reward's weight is (level + slope t) exp(-decay t). The system's `weights` takes
 * the step's start as x[0], and a time within the piece as x[1]. It gives all the levels, then all
 * the slopes, then all the decays.
 */
#pragma once
#include "jumps.h"
#include "markov.h"
#include "series.h"

/* The largest mean number of jumps in one step. A piece with more is cut into equal steps. */
#define MOST_JUMPS_A_STEP 200.0
#define MOST_POISSON_TERMS 1024
/* The largest mean number of jumps in one piece that `solve_uniformised` attempts. */
#define MOST_JUMPS 1e7
/* The number of jumps that are made between two updates of the weighted sums. */
#define JUMPS_AT_ONCE 4

/* Writes the Poisson probabilities of 0, 1, 2, ... jumps to `terms`, and returns their number.
 *
 * The series ends once its tail is below `cutoff` for `judged_mean`, which is at least `mean`. One
 * further term is included, which the first moment of time needs. `omitted` gets a bound on the
 * tail that is left out. */
OUT_OF_LINE whole poisson_terms(lanes mean, lanes judged_mean, lanes cutoff, lanes *restrict terms, lanes *restrict omitted) {
    lanes term = inline_exp(-mean), judged = inline_exp(-judged_mean);
    mask open = mask_of(1), is_needed = open;
    whole k = 0;
    while (any(is_needed) && k < MOST_POISSON_TERMS) {
        terms[k] = only(is_needed, term);
        is_needed = open;
        *omitted = choose(open, judged, *omitted);
        double inverse = 1.0 / (double)++k;
        open &= (judged > cutoff) | (judged_mean * inverse > 0.5);
        term *= mean * inverse;
        judged *= judged_mean * inverse;
    }
    return k;
}

/* A weighted sum of the state probabilities after successive jumps. `weights` has an entry for each
 * number of jumps, and `sums` has one for each state.
 *
 * With Poisson weights, the sums are the probabilities at the step's end. With the weights from
 * `occupancy`, they are the integrals of t^moment exp(-decay t) p(t) over the step. */
typedef struct {
    lanes decay;
    int moment; /* the power of time: 0 or 1 */
    lanes *weights, *sums;
} Occupancy;

/* Returns the buffer in which `follow_jumps` will sum the occupancy for `decay` and `moment`.
 *
 * The occupancy is appended to the `*count` entries of `known`, unless it is there already.
 * `known[0]` must hold the `terms` Poisson probabilities. */
OUT_OF_LINE const lanes *occupancy(Work *work, Occupancy *known, whole *count, lanes decay, int moment,
                                     const Jumps *jumps, lanes step, whole terms) {
    for (whole i = 1; i < *count; i++)
        if (known[i].moment == moment && all(known[i].decay == decay)) return known[i].sums;
    const lanes *poisson = known[0].weights;
    lanes *weights = buffer(work, terms), inverse = 1.0 / jumps->rate, weight = splat(0);
    lanes growth = 1.0 + decay * inverse, shrink = inline_exp(-decay * step) * inverse;
    for (whole k = terms - 1; k >= 0; k--) {
        if (!moment) weights[k] = weight;
        else if (k) weights[k - 1] = weight * inverse * (double)k;
        weight = growth * weight + shrink * poisson[k];
    }
    weights[terms - 1] = splat(0);
    known[*count] = (Occupancy){decay, moment, weights, zeros(work, jumps->states)};
    return known[(*count)++].sums;
}

/* Adds the weighted probabilities after k, k + 1, k + 2 and k + 3 jumps to `count` occupancies.
 * `count` is 1 or 2, so that two sums can share their loads.
 *
 * `first` holds the n probabilities after k jumps, and `path` holds the three later vectors. */
INLINE void add_weighted(int count, const Occupancy *known, whole k, whole terms, mask open, const lanes *first,
                         const lanes *path, whole n) {
    lanes weight[2][JUMPS_AT_ONCE], *sums[2] = {known[0].sums, known[count - 1].sums};
    UNROLLED for (int o = 0; o < count; o++)
        UNROLLED for (int q = 0; q < JUMPS_AT_ONCE; q++) weight[o][q] = k + q < terms ? only(open, known[o].weights[k + q]) : splat(0);
    for (whole i = 0; i < n; i++) {
        const lanes before[JUMPS_AT_ONCE] = {first[i], path[i], path[n + i], path[2 * n + i]};
        UNROLLED for (int o = 0; o < count; o++) {
            lanes sum = sums[o][i];
            UNROLLED for (int q = 0; q < JUMPS_AT_ONCE; q++) sum += weight[o][q] * before[q];
            sums[o][i] = sum;
        }
    }
}

/* Applies `add_weighted` to all `count` occupancies, two at a time. */
OUT_OF_LINE void add_to_occupancies(const Occupancy *known, whole count, whole k, whole terms, mask open,
                                    const lanes *first, const lanes *path, whole n) {
    for (whole o = 0; o + 1 < count; o += 2) add_weighted(2, known + o, k, terms, open, first, path, n);
    if (count % 2) add_weighted(1, known + count - 1, k, terms, open, first, path, n);
}

/* Makes up to `terms` jumps from the probabilities `now`, which it overwrites, and adds the
 * probabilities after each jump to the occupancies. Returns a bound on the probability that was
 * lost by stopping early.
 *
 * `drains` marks the lanes whose total probability cannot grow. Those lanes stop once the chance of
 * further jumps, times the remaining probability, is below `negligible`. */
OUT_OF_LINE lanes follow_jumps(Work *work, const Jumps *jumps, const Occupancy *known, whole count, whole terms,
                                 mask drains, lanes negligible, lanes *now) {
    const Jumps j = *jumps;
    const whole n = j.states;
    lanes *later = buffer(work, terms + 1), *path = buffer(work, JUMPS_AT_ONCE * n), cut_off = splat(0);
    later[terms] = splat(0);
    for (whole k = terms - 1; k >= 0; k--) later[k] = later[k + 1] + known[0].weights[k];
    mask open = mask_of(1);
    lanes mass = splat(0); /* the remaining probability, when it was last added up */
    for (whole k = 0; k < terms && any(open); k += JUMPS_AT_ONCE) {
        spend(work, JUMPS_AT_ONCE * (double)(2 * WIDTH * (j.adding_end - j.adding) + n * (count + WIDTH)));
        jump(&j, now, path);
        for (int q = 1; q < JUMPS_AT_ONCE - 1; q++) jump(&j, path + (q - 1) * n, path + q * n);
        add_to_occupancies(known, count, k, terms, open, now, path, n);
        jump(&j, path + (JUMPS_AT_ONCE - 2) * n, now);
        const lanes tail_chance = later[LESSER(k + JUMPS_AT_ONCE, terms)];
        const mask may_end = open & drains & (tail_chance < 1e-3) & (tail_chance * mass <= 30.0 * negligible);
        if (!any(may_end)) continue;
        mass = choose(may_end, total(now, n), mass);
        const lanes beyond = tail_chance * mass;
        const mask ends = may_end & (beyond <= negligible);
        cut_off = choose(ends, beyond, cut_off);
        open &= negate(ends);
    }
    return cut_off;
}

/* What one reward earns in a step. */
typedef struct {
    /* The sum over the states, the sum of absolute values, and the highest rate of any state. */
    lanes net, gross, richest;
} Earned;

/* Returns the earnings of one `row` of reward rates, given the weighted time spent in each
 * state. */
INLINE Earned add_earnings(const Rows *rates, whole row, const lanes *time_in) {
    Earned sums = {splat(0), splat(0), splat(0)};
    for (whole at = rates->first[row], end = rates->first[row + 1]; at < end; at++) {
        const lanes term = rates->value[at] * time_in[rates->column[at]];
        sums = (Earned){sums.net + term, sums.gross + magnitude(term), larger(magnitude(rates->value[at]), sums.richest)};
    }
    return sums;
}

/* Advances the probabilities in `results` by the time `step`, and adds the step's rewards and
 * errors. The error of the first state holds the bound on all the probability lost so far. */
static inline void uniform_step(Work *work, const System *system, const Chain *chain, const Jumps *jumps,
                                const lanes *weights, lanes step, lanes most_decay, lanes cutoff,
                                lanes *results) {
    Mark saved = work->top;
    const whole n = system->states, rewards = system->rewards;
    const lanes *level = weights, *slope = level + system->kinds, *decay = slope + system->kinds;
    lanes *probability = results + rewards, *errors = probability + n, omitted = splat(0);
    Occupancy *known = take(work, (size_t)(2 * rewards + 1) * sizeof(Occupancy));
    known[0] = (Occupancy){splat(0), 0, buffer(work, MOST_POISSON_TERMS), zeros(work, n)};
    whole count = 1, terms = poisson_terms(jumps->rate * step, (jumps->rate + most_decay) * step, cutoff,
                                           known[0].weights, &omitted);
    const lanes **time_in = take(work, (size_t)(2 * rewards) * sizeof(lanes *));
    const Rows *rates = &chain->rates;
    mask drains = mask_of(!chain->copies);
    for (whole r = 0; r < rewards; r++) {
        const whole k = kind_of(system, r);
        time_in[2 * r] = NULL;
        if (is_empty(rates, EARNING(n, r)) || !any((level[k] != 0.0) | (slope[k] != 0.0))) continue;
        time_in[2 * r] = occupancy(work, known, &count, decay[k], 0, jumps, step, terms);
        time_in[2 * r + 1] = any(slope[k] != 0.0) ? occupancy(work, known, &count, decay[k], 1, jumps, step, terms) : NULL;
        drains &= decay[k] >= 0.0;
    }
    lanes mass = total(probability, n);
    lanes cut_off = follow_jumps(work, jumps, known, count, terms, drains, cutoff * mass, probability);
    /* Flows that copy make the total probability grow with each jump. */
    lanes largest = maximum(mass, total(probability, n));
    copy(probability, known[0].sums, n);
    /* The probability that was cut off, in this step and earlier ones, could have earned at the
     * highest rate. */
    const lanes rounding = DBL_EPSILON * (8.0 + jumps->rate * step);
    const lanes unseen = errors[rewards] + 4.0 * omitted * largest + cut_off;
    for (whole r = 0; r < rewards; r++) {
        const lanes parts[2] = {level[kind_of(system, r)], slope[kind_of(system, r)]};
        for (int moment = 0; moment < 2 && time_in[2 * r + moment]; moment++) {
            const Earned sums = add_earnings(rates, EARNING(n, r), time_in[2 * r + moment]);
            results[r] += parts[moment] * sums.net;
            errors[r] += magnitude(parts[moment]) * (rounding * sums.gross + unseen * sums.richest * (moment ? step * step : step));
        }
    }
    lanes lost = errors[rewards] * total(probability, n) / (mass + DBL_MIN);
    errors[rewards] = lost + only(step > 0.0, 2.0 * omitted * largest + cut_off);
    work->top = saved;
}

/* Advances `results` across one piece. Returns the mean number of jumps, which sets the rounding
 * error, or NaN in the lanes where that number exceeds `most_jumps`. */
static inline lanes uniform_piece(Work *work, const System *system, whole piece, double most_jumps, lanes cutoff, lanes *results) {
    Mark saved = work->top;
    const lanes from = system->ends[piece], to = system->ends[piece + 1];
    lanes at[2] = {from, 0.5 * (from + to)}, *weights = buffer(work, 3 * system->kinds);
    lanes most_decay = splat(0), length = to - from;
    Chain *chain = chain_of(work, system, piece, at[1]);
    call(system->weights, at, weights);
    for (whole k = 0; k < system->kinds; k++) most_decay = maximum(most_decay, magnitude(weights[2 * system->kinds + k]));
    const lanes least_rate = maximum(most_decay, 1e-3 / choose(length > 0.0, length, splat(1)));
    const Jumps jumps = uniformise(work, &system->flows, chain, system->states, least_rate);
    lanes count = (jumps.rate + most_decay) * length;
    mask feasible = count <= most_jumps;
    lanes steps = choose(feasible & (count > MOST_JUMPS_A_STEP), lanes_ceil(count / MOST_JUMPS_A_STEP), splat(1));
    for (double done = 0; any(steps > done); done++) {
        lanes step = only(feasible & (steps > done), length / steps);
        at[0] = from + done * step;
        if (done > 0) call(system->weights, at, weights);
        uniform_step(work, system, chain, &jumps, weights, step, most_decay, cutoff / steps, results);
    }
    work->top = saved;
    return choose(feasible, count, splat(NAN));
}

/* Solves a system with constant rates into `results`, and repeats with a longer series if the
 * tolerance is missed. A lane's results are NaN if a piece needs more than `most_jumps` jumps on
 * average. */
static inline void solve_constant(Work *work, const System *system, double most_jumps, lanes *results) {
    const whole states = system->states, rewards = system->rewards;
    const whole size = rewards + states;
    lanes cutoff = splat(LESSER(1e-3, 0.1 / (double)states) * work->tolerance), jumps;
    for (int attempt = 0; attempt < 3; attempt++) {
        fill(results, 2 * size, 0);
        copy(results + rewards, system->start, states);
        jumps = splat(8);
        for (whole p = 0; p < system->pieces; p++)
            if (any(system->ends[p] != system->ends[p + 1]))
                jumps += uniform_piece(work, system, p, most_jumps, cutoff, results);
        /* The probability that was cut off may be missing from any state. */
        for (whole i = 1; i < states; i++) results[size + rewards + i] = results[size + rewards];
        lanes excess = excess_error(work, system, results);
        if (!any(excess > 1.0)) break;
        /* A tiny result needs a longer series. */
        cutoff = choose(excess > 1.0, maximum(0.01 * cutoff / excess, splat(1e-300)), cutoff);
    }
    for (whole i = 0; i < size; i++) {
        results[i] += 0.0 * jumps; /* gives NaN where there were too many jumps */
        results[size + i] += DBL_EPSILON * jumps * magnitude(results[i]);
    }
}

/* Solves a Kolmogorov system whose rates are constant between the `cuts`, from time 0 to `horizon`.
 * markov.h describes the other arguments, as fields of `System`, and the order of `results`. */
static inline void solve_uniformised(Work *work, Flows flows, whole states, whole factors, whole rewards,
                                     Closure weights, whole kinds, const lanes *kind_of, const lanes *start,
                                     lanes horizon, const lanes *cuts, whole cut_count, lanes *results) {
    Mark saved = work->top;
    const System system = {flows, states, factors, rewards, weights, kinds, kind_of, start,
                           piece_ends(work, splat(0), forward_horizon(horizon), cuts, cut_count), cut_count + 1};
    solve_constant(work, &system, MOST_JUMPS, results);
    work->top = saved;
}
