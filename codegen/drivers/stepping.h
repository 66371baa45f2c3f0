/* Kolmogorov systems whose rates depend on time, by adaptive Runge-Kutta steps.
 *
 * Steps are controlled relative to the probability that is left, so a tiny remainder
 * keeps its digits. Their errors are added up and carried into the rewards. Where that bound is
 * too coarse, as it is for a tiny result, the error is the difference of ever finer solutions.
 * The system's `weights` gives the factors, then the rewards' weights.
 */
#pragma once
#include "markov.h"
#include "runge_kutta.h"

#define MOST_REFINEMENTS 6
#define ESTIMATE_SAFETY 2
#define MIDDLE_STAGE 9 /* at 0.6 of a step */

/* A piece runs over u from 0 to 1. From time zero it is graded as u^3, for rates infinite there. */
typedef struct {
    const System *system;
    Rows slopes;    /* of the probabilities, then of the rewards that this piece can earn */
    whole *earned;  /* which rewards those are */
    lanes from, length;
    lanes *weights; /* the factors and the weights, at each stage of a step */
    lanes *flux;    /* each factor times each probability */
    const Stepper *stepper;
} Piece;

/* One pass over the system, in the order of the results: the rewards, then the probabilities. */
typedef struct {
    lanes tolerance;
    double floor_share; /* of the probability left: a state below it counts as that large */
    const lanes *sizes; /* of the rewards, from the pass before */
    lanes *values, *errors;
    lanes drift; /* the probabilities' summed errors, which a Markov chain never magnifies */
} Pass;

static inline Piece open_piece(Work *work, const System *system, lanes from, lanes length) {
    const whole n = system->states;
    Chain chain = describe_piece(work, system, from + 0.5 * length);
    Sparse all = empty_matrix(work, n + system->rewards);
    whole *earned = take(work, (size_t)(2 * system->rewards) * sizeof(whole)), *row = earned + system->rewards;
    whole rows = n;
    for (whole r = 0; r < system->rewards; r++) row[r] = -1;
    for (whole at = 0; at < system->factors * n; at++)
        if (any(chain.outflow[at] != 0.0)) append_entry(work, &all, at % n, at, 0, -chain.outflow[at]);
    for (const Entry *e = chain.inflow.entries; e < chain.inflow.entries + chain.inflow.count; e++)
        append_entry(work, &all, e->row, e->factor * n + e->column, 0, e->value);
    for (const Entry *e = chain.earnings.entries; e < chain.earnings.entries + chain.earnings.count; e++) {
        if (row[e->column] < 0) earned[(row[e->column] = rows++) - n] = e->column;
        append_entry(work, &all, row[e->column], e->factor * n + e->row, 0, e->value);
    }
    return (Piece){system, by_rows(work, &all, rows, splat(1)), earned, from, length,
                   buffer(work, STAGES * (system->factors + system->rewards)), buffer(work, system->factors * n), NULL};
}

/* These do not depend on the solution, so the processor can overlap the stages' exponentials. */
INLINE void weigh_stages(const Piece *piece, lanes start, lanes step) {
    const whole factors = piece->system->factors, width = factors + piece->system->rewards;
    mask graded = piece->from == 0.0;
    for (int stage = 0; stage < STAGES; stage++) {
        lanes u = start + stage_time[stage] * step, *weights = piece->weights + stage * width;
        lanes at[2] = {piece->from + piece->length * choose(graded, u * u * u, u), piece->from + 0.5 * piece->length};
        lanes stretch = piece->length * choose(graded, 3.0 * u * u, splat(1));
        mask moving = (stretch > 0.0) & (at[0] > 0.0);
        at[0] = choose(moving, at[0], at[1]);
        call(piece->system->weights, at, weights);
        for (whole c = 0; c < factors; c++) weights[c] = only(moving, weights[c] * stretch);
    }
}

static void piece_slopes(void *frame, const lanes *x, lanes *restrict slopes) {
    const Piece piece = *(const Piece *)frame;
    const whole n = piece.system->states, factors = piece.system->factors, stage = piece.stepper->current;
    const lanes *probability = x + 1, *weights = piece.weights + stage * (factors + piece.system->rewards);
    for (whole c = 0; c < factors; c++)
        for (whole i = 0; i < n; i++) piece.flux[c * n + i] = weights[c] * probability[i];
    for (whole i = 0; i < n; i++) slopes[i] = row_times(&piece.slopes, i, piece.flux, splat(0));
    for (whole i = n; i < piece.slopes.count && stage_weight[stage] != 0; i++)
        slopes[i] = row_times(&piece.slopes, i, piece.flux, splat(0)) * weights[factors + piece.earned[i - n]];
}

/* Adds a step's errors. A reward has its own, and what the drift could earn in any state. */
INLINE void account_step(const Piece *piece, Pass *pass, mask accepted, lanes credit, lanes step) {
    const whole n = piece->system->states, factors = piece->system->factors;
    const lanes *weights = piece->weights + MIDDLE_STAGE * (factors + piece->system->rewards);
    const Stepper *s = piece->stepper;
    lanes drift = splat(0);
    for (whole i = 0; i < n; i++) drift += credit * magnitude(s->errors[2 * i]) + 4 * DBL_EPSILON * magnitude(s->next[i]);
    pass->drift += only(accepted, ESTIMATE_SAFETY * drift);
    for (whole c = 0; c < factors; c++)
        for (whole i = 0; i < n; i++) piece->flux[c * n + i] = weights[c] * pass->drift * step;
    for (whole i = n; i < piece->slopes.count; i++) {
        whole r = piece->earned[i - n];
        lanes own = credit * magnitude(s->errors[2 * i]) + 4 * DBL_EPSILON * magnitude(s->next[i]);
        lanes carried = row_times(&piece->slopes, i, piece->flux, splat(0)) * weights[factors + r];
        pass->errors[r] += only(accepted, ESTIMATE_SAFETY * own + magnitude(carried));
    }
}

/* Advances `y`, in the order of the piece's rows. It turns NaN where the steps fail. */
static inline void step_through(Work *work, Piece *piece, Pass *pass, lanes *floors, lanes *y) {
    const whole n = piece->system->states, size = piece->slopes.count;
    Stepper s = stepper(work, size, n);
    piece->stepper = &s;
    lanes u = splat(0), step = splat(0.125), first_mass = total(y, n);
    mask open = (piece->length > 0.0) & (first_mass > 0.0), failed = mask_of(0);
    for (int count = 0; any(open); count++) {
        lanes mass = total(y, n);
        for (whole i = 0; i < n; i++) floors[i] = pass->floor_share * mass;
        step = only(open, minimum(step, 1.0 - u));
        weigh_stages(piece, u, step);
        try_step(&s, closure(piece_slopes, piece), u, step, y);
        /* Beside a pole of a rate, rounding in the time limits what a step can achieve. */
        lanes noise = 16 * DBL_EPSILON * u * total(s.slopes, n) / (mass + DBL_MIN);
        lanes tolerance = pass->tolerance + only(noise > 1e-9, noise);
        /* From a singular start the order is lost, so only the cautious estimate holds. */
        mask singular = (piece->from == 0.0) & (step > u);
        lanes credit, error = step_error(&s, floors, tolerance, singular, &credit);
        mask shortest = step < 8 * DBL_EPSILON * u + 1e-95;
        mask accepted = open & ((error <= 1.0) | (shortest & (error < 1e30)));
        /* A rate with a pole, such as 1 / (b - t), stops the steps with nothing left. */
        mask spent = open & ((mass < 1e-290) | (shortest & (mass < 1e-11 * first_mass)));
        account_step(piece, pass, accepted, credit * choose(singular, splat(10), splat(1)), step);
        pass->drift += only(spent, mass);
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

static inline void run_pass(Work *work, const System *system, mask wanted, Pass *pass) {
    const whole n = system->states, rewards = system->rewards;
    fill(pass->values, rewards, 0);
    fill(pass->errors, rewards, 0);
    copy(pass->values + rewards, system->start, n);
    pass->drift = splat(0);
    for (whole p = 0; p < system->pieces; p++) {
        lanes from = system->ends[p], length = only(wanted, system->ends[p + 1] - from);
        if (!any(length > 0.0)) continue;
        Mark saved = work->top;
        Piece piece = open_piece(work, system, from, length);
        lanes *y = buffer(work, n + rewards), *floors = buffer(work, n + rewards);
        copy(y, pass->values + rewards, n);
        for (whole i = n; i < piece.slopes.count; i++) {
            y[i] = pass->values[piece.earned[i - n]];
            floors[i] = magnitude(pass->sizes[piece.earned[i - n]]);
        }
        step_through(work, &piece, pass, floors, y);
        copy(pass->values + rewards, y, n);
        for (whole i = n; i < piece.slopes.count; i++) pass->values[piece.earned[i - n]] = y[i];
        work->top = saved;
    }
    for (whole i = 0; i < n; i++) pass->errors[rewards + i] = pass->drift;
}

static inline void solve_stepped(Work *work, whole states, whole factors, whole rewards, Closure describe,
                                 Closure weights, const lanes *start, lanes horizon, const lanes *cuts,
                                 whole cut_count, lanes *results) {
    Mark saved = work->top;
    horizon = forward_horizon(horizon);
    System system = {states, factors, rewards, describe, weights, start,
                     piece_ends(work, splat(0), horizon, cuts, cut_count), cut_count + 1};
    const whole size = rewards + states;
    lanes *found = buffer(work, 2 * size);
    /* A rough first pass finds the rewards' sizes, against which later steps are judged. */
    Pass pass = {splat(1e-2), 1, results, found, found + size, splat(0)};
    mask open = is_finite(horizon);
    fill(results, 2 * size, INFINITY);
    for (int level = 0; level <= MOST_REFINEMENTS && any(open); level++) {
        run_pass(work, &system, open, &pass);
        mask bounded = mask_of(level > 0) & (excess_error(work, &system, found) <= 1.0);
        for (whole i = 0; i < size; i++) {
            lanes change = 3.0 * magnitude(found[i] - results[i]) + 4.0 * pass.tolerance * magnitude(found[i]);
            results[size + i] = choose(open, choose(bounded, found[size + i], change), results[size + i]);
            results[i] = choose(open, found[i], results[i]);
        }
        open &= is_finite(total(found, size)) & (mask_of(!level) | (excess_error(work, &system, results) > 1.0));
        pass.tolerance = maximum(level ? 0.03 * pass.tolerance : splat(work->tolerance / 400), splat(1e-15));
        pass.floor_share *= level < 1 ? 0.3 : level < 2 ? 0.01 : 1e-3;
    }
    for (whole i = 0; i < size; i++) results[i] = choose(is_finite(horizon), results[i], splat(NAN));
    work->top = saved;
}
