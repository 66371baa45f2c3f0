/* Kolmogorov systems whose rates depend on time, by adaptive Runge-Kutta steps.
 *
 * The error is the difference of two solutions at different tolerances, since a stepper's own
 * estimate is only local. Steps are controlled relative to the probability that is left, so a
 * tiny chance of survival keeps its digits. The system's `weights` gives the paces, then the
 * rewards' weights.
 */
#pragma once
#include "chain.h"
#include "runge_kutta.h"

#define MOST_REFINEMENTS 6

/* A piece runs over u from 0 to 1. From time zero it is graded as u^3, for early failures. */
typedef struct {
    const System *system;
    Chain chain;
    lanes from, length;
    lanes *weights;
} Piece;

static void piece_slopes(void *frame, const lanes *x, lanes *restrict slopes) {
    const Piece *piece = frame;
    const whole n = piece->system->states, paces = piece->system->paces, rewards = piece->system->rewards;
    const lanes u = x[0], *probability = x + 1;
    mask graded = piece->from == 0.0;
    lanes at[2] = {piece->from + piece->length * choose(graded, u * u * u, u), piece->from + 0.5 * piece->length};
    lanes stretch = piece->length * choose(graded, 3.0 * u * u, splat(1)), *pace = piece->weights;
    mask moving = (stretch > 0.0) & (at[0] > 0.0);
    at[0] = choose(moving, at[0], at[1]);
    call(piece->system->weights, at, pace);
    for (whole c = 0; c < paces; c++) pace[c] = only(moving, pace[c] * stretch);
    for (whole i = 0; i < n; i++) {
        lanes outflow = splat(0);
        for (whole c = 0; c < paces; c++) outflow += pace[c] * piece->chain.outflow[c * n + i];
        slopes[i] = -outflow * probability[i];
    }
    fill(slopes + n, rewards, 0);
    const Sparse *inflow = &piece->chain.inflow, *earnings = &piece->chain.earnings;
    for (const Entry *e = inflow->entries; e < inflow->entries + inflow->count; e++)
        slopes[e->row] += e->value * pace[e->pace] * probability[e->column];
    for (const Entry *e = earnings->entries; e < earnings->entries + earnings->count; e++)
        slopes[n + e->column] += e->value * pace[e->pace] * probability[e->row];
    for (whole r = 0; r < rewards; r++) slopes[n + r] *= pace[paces + r];
}

/* Advances `y`, the probabilities and then the rewards. It turns NaN where the steps fail. */
static inline void step_through(Work *work, Piece *piece, lanes tolerance, double floor_share, lanes *floors,
                                lanes *y) {
    const whole n = piece->system->states, size = n + piece->system->rewards;
    Stepper s = stepper(work, size, n);
    lanes u = splat(0), step = splat(0.25), first_mass = total(y, n);
    mask open = (piece->length > 0.0) & (first_mass > 0.0), failed = mask_of(0);
    for (int count = 0; any(open); count++) {
        lanes mass = total(y, n);
        for (whole i = 0; i < n; i++) floors[i] = floor_share * mass;
        step = only(open, minimum(step, 1.0 - u));
        try_step(&s, closure(piece_slopes, piece), u, step, y);
        /* Beside a pole of a hazard, rounding in the time limits what a step can achieve. */
        lanes noise = 16 * DBL_EPSILON * u * total(s.slopes, n) / (mass + DBL_MIN);
        lanes error = step_error(&s, floors, tolerance + only(noise > 1e-9, noise));
        mask shortest = step < 8 * DBL_EPSILON * u + 1e-95;
        mask accepted = open & ((error <= 1.0) | (shortest & (error < 1e30)));
        /* A hazard with a pole, as at the end of a uniform life, stops the steps with nothing left. */
        mask spent = open & ((mass < 1e-290) | (shortest & (mass < 1e-11 * first_mass)));
        for (whole i = 0; i < size; i++) y[i] = choose(accepted & negate(spent), s.next[i], y[i]);
        for (whole i = 0; i < n; i++) y[i] = only(negate(spent), y[i]);
        open &= negate(spent | (accepted & (step >= 1.0 - u)));
        failed |= open & ((shortest & negate(accepted)) | mask_of(count >= MOST_STEPS));
        open &= negate(failed);
        u += only(accepted, step);
        step = choose(shortest, step, next_step(step, error)) + only(shortest & (error <= 1.0), step);
    }
    for (whole i = 0; i < size; i++) y[i] = choose(failed, splat(NAN), y[i]);
}

static inline void step_system(Work *work, const System *system, mask wanted, lanes tolerance,
                               double floor_share, lanes *floors, lanes *y) {
    copy(y, system->start, system->states);
    fill(y + system->states, system->rewards, 0);
    for (whole p = 0; p < system->pieces; p++) {
        lanes from = system->ends[p], length = only(wanted, system->ends[p + 1] - from);
        if (!any(length > 0.0)) continue;
        Mark saved = work->top;
        Piece piece = {system, describe_piece(work, system, from + 0.5 * length), from, length,
                       buffer(work, system->paces + system->rewards)};
        step_through(work, &piece, tolerance, floor_share, floors, y);
        work->top = saved;
    }
}

static inline void solve_stepped(Work *work, whole states, whole paces, whole rewards, Closure describe,
                                 Closure weights, const lanes *start, lanes horizon, const lanes *cuts,
                                 whole cut_count, lanes *results) {
    Mark saved = work->top;
    System system = {states, paces, rewards, describe, weights, start,
                     piece_ends(work, splat(0), horizon, cuts, cut_count), cut_count + 1};
    const whole size = rewards + states;
    lanes *y = buffer(work, size), *floors = buffer(work, size);
    /* A rough first solution finds the rewards' sizes, against which later steps are judged. */
    lanes tolerance = splat(1e-4);
    double floor_share = 1;
    mask open = is_finite(horizon);
    fill(floors + states, rewards, INFINITY);
    fill(results, 2 * size, 0);
    for (int level = 0; level <= MOST_REFINEMENTS && any(open); level++) {
        step_system(work, &system, open, tolerance, floor_share, floors, y);
        for (whole i = 0; i < size; i++) {
            whole to = i < states ? rewards + i : i - states;
            lanes error = 3.0 * magnitude(y[i] - results[to]) + 4.0 * tolerance * magnitude(y[i]);
            results[size + to] = choose(open, error, results[size + to]);
            results[to] = choose(open, y[i], results[to]);
            floors[i] = magnitude(y[i]);
        }
        open &= excess_error(work, &system, results) > 1.0;
        tolerance = level ? maximum(0.03 * tolerance, splat(1e-15)) : splat(work->tolerance);
        floor_share *= level < 2 ? 0.1 : 1e-3;
    }
    for (whole i = 0; i < size; i++) results[i] = choose(is_finite(horizon), results[i], splat(NAN));
    work->top = saved;
}
