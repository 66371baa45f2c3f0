/* Solves a user's Kolmogorov system, which may be stiff or have an infinite horizon.
 *
 * Such systems are solved by implicit Euler steps, extrapolated to order 8 (Hairer and Wanner,
 * IV.9). The others go to uniformisation.h or spectral.h.
 *
 * The linear systems are solved by GTH elimination (Grassmann, Taksar and Heyman 1985). It forms
 * each pivot from the sum of its row, with no subtraction, so a slow rate keeps its digits beside a
 * fast one. The error is estimated from the difference between solutions at ever tighter
 * tolerances.
 *
 * The system's last reward is not a real reward, and has no weight. Its rates are the leaks: the
 * rates at which probability leaves the system.
 */
#pragma once
#include "spectral.h"
#include "uniformisation.h"

/* A piece is stiff if its fastest rate times its length exceeds these limits, which are for
 * constant rates and for rates that depend on time. */
#define STIFF_IF_CONSTANT 1e6
#define STIFF_IF_AGEING 2e4
/* The number of columns in the extrapolation table, which is also the order of the method. */
#define COLUMNS 8
/* The most attempted steps across one piece, and the most passes over the whole system. */
#define MOST_IMPLICIT_STEPS 20000
#define MOST_IMPLICIT_PASSES 8

/* The number of Euler steps into which each column of the table divides a step. */
static const int substeps[COLUMNS] = {1, 2, 3, 4, 6, 8, 12, 16};

/* The workspace of the implicit solver. */
typedef struct {
    const System *system;
    const Rows *rates;
    lanes middle;      /* a time within the piece */
    lanes *weights;    /* the factors and the weights at the current time */
    lanes *matrix;     /* step times the rates from row to column, after elimination */
    lanes *pivots, *flux;
    lanes *table;      /* the last row of the extrapolation */
    lanes *next;       /* the step's result */
    mask is_noisy;     /* the lanes that have negative rates: see `negative_flow` */
} Implicit;

/* Returns a time inside the piece: its middle, or a finite time if the piece has no end. */
INLINE lanes within_piece(lanes from, lanes to) { return choose(to < INFINITY, 0.5 * (from + to), 2.0 * from + 1.0); }

/* Evaluates the factors and the weights at `time`, into `s->weights`. */
INLINE void weigh_at(const Implicit *s, lanes time) {
    const lanes x[3] = {time, inline_log(time), s->middle};
    call(s->system->weights, x, s->weights);
}

/* Returns the matrix entry with the index `at`, times the current value of its factor. */
INLINE lanes rate_at(const Implicit *s, whole at) { return s->rates->value[at] * s->weights[s->rates->column[at] / s->system->states]; }

/* Returns the largest absolute value of any outflow entry at the current time. */
static inline lanes fastest_rate(const Implicit *s) {
    const whole n = s->system->states;
    lanes fastest = splat(0);
    for (whole at = s->rates->first[OUTFLOW(n, 0)]; at < s->rates->first[OUTFLOW(n, n)]; at++)
        fastest = larger(magnitude(rate_at(s, at)), fastest);
    return fastest;
}

/* Factorises I - step * Q by GTH elimination, into `s->matrix` and `s->pivots`. Q is the generator
 * at the current time. */
static inline void eliminate(const Implicit *s, lanes step) {
    const whole n = s->system->states, leaks = EARNING(n, s->system->rewards - 1);
    const Rows *rates = s->rates;
    /* Each entry holds its row's sum, at first 1 + step * leak, until that row becomes the pivot
     * row. */
    lanes *q = s->matrix, *pivots = s->pivots;
    fill(q, n * n, 0);
    fill(pivots, n, 1);
    for (whole j = 0; j < n; j++)
        for (whole at = rates->first[j]; at < rates->first[j + 1]; at++) q[rates->column[at] % n * n + j] += step * rate_at(s, at);
    for (whole at = rates->first[leaks]; at < rates->first[leaks + 1]; at++) pivots[rates->column[at] % n] += step * rate_at(s, at);
    for (whole k = 0; k < n; k++) {
        const lanes row_sum = pivots[k];
        for (whole j = k + 1; j < n; j++) pivots[k] += q[k * n + j];
        for (whole i = k + 1; i < n; i++) {
            if (!any(q[i * n + k] != 0.0)) continue;
            const lanes share = q[i * n + k] / pivots[k];
            for (whole j = k + 1; j < n; j++) q[i * n + j] += share * q[k * n + j];
            pivots[i] += share * row_sum;
        }
    }
}

/* Advances y, which holds the rewards and then the probabilities, by one implicit Euler step.
 * `eliminate` must have been called for the same step. */
static inline void euler_step(const Implicit *s, lanes step, lanes *y) {
    const System *system = s->system;
    const whole n = system->states, rewards = system->rewards;
    lanes *p = y + rewards;
    for (whole k = 0; k < n; k++) {
        p[k] /= s->pivots[k];
        for (whole j = k + 1; j < n; j++) p[j] += p[k] * s->matrix[k * n + j];
    }
    for (whole i = n - 1; i > 0; i--)
        for (whole k = 0; k < i; k++) p[k] += p[i] * (s->matrix[i * n + k] / s->pivots[k]);
    for (whole c = 0; c < system->factors; c++)
        for (whole i = 0; i < n; i++) s->flux[c * n + i] = s->weights[c] * p[i];
    for (whole r = 0; r < rewards - 1; r++) y[r] += step * row_times(s->rates, EARNING(n, r), s->flux, splat(0));
}

/* Returns the total flow along negative rates, which the system for a derivative has. Such flows
 * cancel against others, and leave a rounding noise that no shorter step removes. */
static inline lanes negative_flow(const Implicit *s, const lanes *y) {
    const whole n = s->system->states;
    lanes flow = splat(0);
    for (whole at = 0; at < s->rates->first[n]; at++)
        flow += larger(-rate_at(s, at), splat(0)) * magnitude(y[s->system->rewards + s->rates->column[at] % n]);
    return flow;
}

/* Computes a step from y into `s->next`, by Aitken-Neville extrapolation of implicit Euler steps.
 * Returns the largest ratio of a component's error to its allowed error, which is
 * `tolerance * (|component| + floor)` plus any noise. */
static inline lanes extrapolated_step(Implicit *s, lanes time, lanes step, const lanes *y, const lanes *floors,
                                      double tolerance) {
    const whole size = s->system->states + s->system->rewards;
    lanes worst = splat(0), noise = splat(0);
    for (int c = 0; c < COLUMNS; c++) {
        const lanes part = step / (double)substeps[c];
        copy(s->next, y, size);
        for (int k = 1; k <= substeps[c]; k++) {
            if (k == 1 || s->system->factors > 1) weigh_at(s, time + (double)k * part), eliminate(s, part);
            euler_step(s, part, s->next);
        }
        if (c == COLUMNS - 1) noise = 500 * DBL_EPSILON * step * negative_flow(s, y);
        for (whole i = 0; i < size; i++) {
            lanes change = splat(0), *row = s->table + i * COLUMNS;
            for (int k = 0; k < c; k++) {
                change = (s->next[i] - row[k]) / ((double)substeps[c] / substeps[c - k - 1] - 1);
                row[k] = s->next[i];
                s->next[i] += change;
            }
            row[c] = s->next[i];
            /* A component that has no size yet is not judged. */
            const lanes floor = choose((floors[i] == 0.0) & (y[i] == 0.0), splat(INFINITY), floors[i]);
            if (c == COLUMNS - 1) worst = maximum(worst, magnitude(change) / (tolerance * (magnitude(s->next[i]) + floor) + noise));
        }
    }
    s->is_noisy |= noise > 0.0;
    return choose(is_finite(worst), worst, splat(1e30));
}

/* Returns the probability of the states that can still be left or still earn, as a test for 0. A
 * state counts once for each of its entries in the matrix. */
static inline lanes active_mass(const Implicit *s, const lanes *y) {
    const whole n = s->system->states, rewards = s->system->rewards;
    lanes mass = splat(0);
    for (whole at = 0; at < s->rates->first[EARNING(n, rewards)]; at++)
        mass += only(s->rates->value[at] != 0.0, magnitude(y[rewards + s->rates->column[at] % n]));
    return mass;
}

/* Advances y across one piece by adaptive extrapolated steps. y becomes NaN in the lanes where the
 * steps fail.
 *
 * An infinite piece ends when no active probability remains, or when the time nears the end of the
 * range of doubles. In the second case, a multiple of the last step's change is added to the error
 * `unsettled`. */
static inline void cross_implicitly(Work *work, Implicit *s, whole piece, mask open, double tolerance, const lanes *floors,
                                    lanes *y, lanes *unsettled) {
    const whole n = s->system->states, size = n + s->system->rewards;
    const lanes from = s->system->ends[piece], to = s->system->ends[piece + 1];
    if (!any(open &= to > from)) return;
    s->middle = within_piece(from, to);
    s->rates = &chain_of(work, s->system, piece, s->middle)->rates;
    weigh_at(s, s->middle);
    lanes done = splat(0), step = 1e-6 * minimum(s->middle - from, 1.0 / fastest_rate(s));
    for (int count = 0; any(open); count++) {
        spend(work, 50.0 * (double)(n * n) + 1e3);
        step = choose(open, minimum(step, (to - from) - done), splat(0));
        const lanes excess = extrapolated_step(s, choose(open, from + done, s->middle), step, y, floors, tolerance);
        const mask accepted = open & (excess <= 1.0), ends = step >= (to - from) - done;
        done += only(accepted, step);
        const mask is_far = accepted & (to == INFINITY) & ((done > 1e300) | (done * fastest_rate(s) > 1e200));
        for (whole i = 0; i < size; i++) {
            unsettled[i] += only(is_far, 1e4 * magnitude(s->next[i] - y[i]));
            y[i] = choose(accepted, only(magnitude(s->next[i]) > 1e-295, s->next[i]), y[i]);
        }
        open &= negate(is_far | (accepted & ends) | (active_mass(s, y) == 0.0));
        step *= minimum(maximum(0.7 / lanes_sqrt(lanes_sqrt(lanes_sqrt(excess + 1e-30))), splat(0.01)), splat(5));
        const mask failed = open & (mask_of(count > MOST_IMPLICIT_STEPS) | negate(step > DBL_EPSILON * done + 1e-300));
        for (whole i = 0; i < size; i++) y[i] = choose(failed, splat(NAN), y[i]);
        open &= negate(failed);
    }
}

/* Solves the `open` lanes by implicit passes at ever tighter tolerances, until successive passes
 * agree or the passes run out, and writes their `results`. */
static inline void solve_implicitly(Work *work, Implicit *s, mask open, lanes *results) {
    const System *system = s->system;
    const whole n = system->states, rewards = system->rewards, size = n + rewards;
    lanes *y = buffer(work, size), *floors = buffer(work, size), *unsettled = buffer(work, size);
    s->matrix = buffer(work, n * n), s->pivots = buffer(work, n), s->flux = buffer(work, n * system->factors);
    s->table = buffer(work, size * COLUMNS), s->next = buffer(work, size);
    /* The first pass finds each component's size, against which the next pass judges its errors. */
    const lanes rough = 1e-6 * total(system->start, n) + DBL_MIN;
    for (whole i = 0; i < size; i++) floors[i] = i < rewards ? splat(0) : rough;
    double tolerance = work->tolerance / 30;
    for (int pass = 0; pass < MOST_IMPLICIT_PASSES && any(open); pass++, tolerance = fmax(tolerance / 10, 2e-13)) {
        fill(y, rewards, 0);
        copy(y + rewards, system->start, n);
        fill(unsettled, size, 0);
        for (whole p = 0; p < system->pieces; p++) cross_implicitly(work, s, p, open, tolerance, floors, y, unsettled);
        mask unmet = mask_of(pass == 0) | (s->is_noisy & mask_of(pass < 4));
        for (whole i = 0; i < size; i++) {
            lanes change = 2.0 * magnitude(y[i] - results[i]) + 30.0 * tolerance * magnitude(y[i]);
            /* Two noisy solutions can agree by chance. */
            if (pass > 2) change = choose(s->is_noisy, maximum(change, 0.7 * results[size + i]), change);
            const mask is_lost = mask_of(pass > 0 && i >= rewards) & (change > 0.1 * magnitude(y[i]));
            unmet |= change > fmax(work->tolerance, 1e-11) * magnitude(y[i]) + unsettled[i] + 1e-285;
            results[i] = choose(open, y[i], results[i]);
            results[size + i] = choose(open, change + unsettled[i], results[size + i]);
            const lanes sized = maximum(magnitude(y[i]) * choose(is_lost, splat(1e-30), splat(1)), splat(1e-280));
            floors[i] = choose(y[i] == 0.0, i < rewards ? splat(0) : rough, sized);
        }
        open &= unmet & is_finite(total(y, size));
    }
}

/* Returns the lanes in which a factor has a peak narrower than the spacing of the doubles, which no
 * solver can integrate. Such a peak shows only exactly on its landmark, where two pieces meet. */
static inline mask has_needle(Implicit *s) {
    const whole factors = s->system->factors;
    mask is_needle = mask_of(0);
    for (whole p = 1; p < s->system->pieces; p++) {
        const lanes at = s->system->ends[p];
        for (whole c = 1; c < factors; c++) {
            lanes sizes[3];
            for (int k = 0; k < 3; k++) {
                weigh_at(s, s->middle = at * (1 + 16 * DBL_EPSILON * (k - 1)));
                sizes[k] = magnitude(s->weights[c]);
            }
            const mask is_inside = (at > 0.0) & (at < s->system->ends[s->system->pieces]);
            is_needle |= is_inside & is_finite(sizes[1]) & (sizes[1] > 1e6 * (sizes[0] + sizes[2])) & (sizes[1] * at > 1.0);
        }
    }
    return is_needle;
}

/* Writes the weights of a constant system in the form that uniformisation.h takes: the levels, and
 * then slopes and decays of 0. `frame` is the `Implicit` workspace. */
static void constant_weights(void *frame, const lanes *x, lanes *out, whole nodes) {
    Implicit *s = frame;
    weigh_at(s, s->middle = x[1]);
    fill(out, 3 * s->system->kinds, 0);
    copy(out, s->weights + 1, s->system->kinds);
}

/* Returns the lanes in which some piece is stiff, judged by its rates in the middle of the
 * piece. */
static inline mask is_stiff_while_ageing(Work *work, Implicit *s) {
    mask is_stiff = mask_of(0);
    for (whole p = 0; p < s->system->pieces; p++) {
        const lanes from = s->system->ends[p], to = s->system->ends[p + 1];
        if (!any(to > from)) continue;
        s->middle = within_piece(from, to);
        s->rates = &chain_of(work, s->system, p, s->middle)->rates;
        weigh_at(s, s->middle);
        is_stiff |= fastest_rate(s) * (to - from) > STIFF_IF_AGEING;
    }
    return is_stiff;
}

/* Solves a user's Kolmogorov system by whichever method suits each lane. The arguments and the
 * results are as for `solve_ageing` in spectral.h, but the horizon may be infinite.
 *
 * A lane is solved implicitly if it is stiff, if its horizon is infinite, or if the usual method
 * gave a result that is not finite. */
static inline void solve_any(Work *work, Flows flows, whole states, whole factors, whole rewards, Closure weights, whole kinds,
                             const lanes *kind_of, const lanes *start, lanes horizon, const lanes *cuts, whole cut_count,
                             lanes *results) {
    Mark saved = work->top;
    horizon = forward_horizon(horizon);
    const System system = {flows, states, factors, rewards, weights, kinds, kind_of, start,
                           piece_ends(work, splat(0), horizon, cuts, cut_count), cut_count + 1};
    Implicit s = {&system, NULL, splat(0), buffer(work, factors + kinds)};
    mask is_stiff = horizon == INFINITY;
    if (factors > 1) {
        is_stiff |= is_stiff_while_ageing(work, &s);
        const lanes usual = only(negate(is_stiff), horizon);
        solve_ageing(work, flows, states, factors, rewards, weights, kinds, kind_of, start, usual, cuts, cut_count, results);
    } else {
        System constant = system;
        constant.weights = closure(constant_weights, &s);
        if (any(is_stiff)) constant.ends = piece_ends(work, splat(0), only(negate(is_stiff), horizon), cuts, cut_count);
        solve_constant(work, &constant, STIFF_IF_CONSTANT, results);
    }
    is_stiff |= (horizon > 0.0) & negate(is_finite(total(results, rewards + states)));
    if (any(is_stiff)) solve_implicitly(work, &s, is_stiff, results);
    const mask is_unknown = has_needle(&s);
    for (whole i = 0; i < rewards + states; i++) results[i] = choose(is_unknown, splat(NAN), results[i]);
    work->top = saved;
}
