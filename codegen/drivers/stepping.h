/* Solves Kolmogorov systems whose rates depend on time and whose flows may form cycles, by adaptive
 * Runge-Kutta steps (DOP853).
 *
 * A step's error is controlled relative to the probability that remains in the system, so a tiny
 * remainder keeps its digits. The steps' errors are added up and propagated into the rewards. Where
 * that bound is too coarse, as it is for a tiny result, the error is estimated from the difference
 * between solutions at ever tighter tolerances.
 */
#pragma once
#include "markov.h"
#include "runge_kutta.h"

/* The most passes over the system after the first, rough pass. */
#define MOST_REFINEMENTS 6
/* The safety factor on each step's error estimate. */
#define ESTIMATE_SAFETY 2
/* The stage whose factors and weights stand for a whole step in the error bound. It lies at 0.6 of
 * the step. */
#define MIDDLE_STAGE 9

/* One piece of time, as an ODE in a variable u from 0 to 1. A piece that starts at time 0 is graded
 * as time = length * u^3, since a rate may be infinite there. */
typedef struct {
    const System *system;
    const Rows *rates;
    whole size;    /* the number of states, plus the number of rewards that this piece can earn */
    whole *earned; /* the indices of those rewards */
    lanes from, length;
    lanes *weights; /* the factors and the weights, each at the stages of a step */
    lanes *flux;    /* each factor times each probability */
    const Stepper *stepper;
} Piece;

/* One solution of the whole system at one tolerance. `values` and `errors` each hold the rewards
 * and then the probabilities. */
typedef struct {
    lanes tolerance;
    /* A state's error is judged against at least this share of the remaining probability. */
    double floor_share;
    const lanes *sizes; /* the rewards from the previous pass */
    lanes *values, *errors;
    lanes drift; /* the probabilities' summed errors, which a Markov chain never magnifies */
} Pass;

/* Returns the piece with the index `number`, with its rates found and its buffers allocated. */
static inline Piece open_piece(Work *work, const System *system, whole number, lanes from, lanes length) {
    const whole n = system->states;
    const Rows *rates = &chain_of(work, system, number, from + 0.5 * length)->rates;
    whole *earned = take(work, (size_t)system->rewards * sizeof(whole)), size = n;
    for (whole r = 0; r < system->rewards; r++)
        if (!is_empty(rates, EARNING(n, r))) earned[size++ - n] = r;
    return (Piece){system, rates, size, earned, from, length,
                   buffer(work, STAGES * (system->factors + system->kinds)), buffer(work, system->factors * n), NULL};
}

/* Evaluates the factors and the weights at every stage of the step from u = `start`, and multiplies
 * the factors by d(time)/du. They do not depend on the solution, so all the stages form one block
 * of nodes. */
INLINE void weigh_stages(const Piece *piece, lanes start, lanes step) {
    const lanes middle = piece->from + 0.5 * piece->length;
    lanes x[3][STAGES], stretch[STAGES];
    mask graded = piece->from == 0.0;
    for (int stage = 0; stage < STAGES; stage++) {
        lanes u = start + stage_time[stage] * step;
        lanes time = piece->from + piece->length * choose(graded, u * u * u, u);
        stretch[stage] = only(time > 0.0, piece->length * choose(graded, 3.0 * u * u, splat(1)));
        x[0][stage] = choose(stretch[stage] > 0.0, time, middle);
        x[1][stage] = inline_log(x[0][stage]);
        x[2][stage] = middle;
    }
    call_for_block(piece->system->weights, x[0], piece->weights, STAGES);
    for (lanes *factor = piece->weights; factor < piece->weights + piece->system->factors * STAGES;)
        for (int stage = 0; stage < STAGES; stage++, factor++) *factor = only(stretch[stage] > 0.0, *factor * stretch[stage]);
}

/* Writes the derivatives in u of the probabilities and the rewards, at the stepper's current stage.
 * `frame` is the `Piece`, and `x` holds u and then the probabilities. */
static void piece_slopes(void *frame, const lanes *x, lanes *restrict slopes, whole nodes) {
    const Piece piece = *(const Piece *)frame;
    const Rows rates = *piece.rates;
    const whole n = piece.system->states, factors = piece.system->factors, stage = piece.stepper->current;
    const lanes *probability = x + 1, *weights = piece.weights + stage;
    for (whole c = 0; c < factors; c++)
        for (whole i = 0; i < n; i++) piece.flux[c * n + i] = weights[c * STAGES] * probability[i];
    for (whole i = 0; i < n; i++)
        slopes[i] = row_times(&rates, INFLOW(n, i), piece.flux, splat(0)) - row_times(&rates, OUTFLOW(n, i), piece.flux, splat(0));
    for (whole i = n; i < piece.size && stage_weight[stage] != 0; i++) {
        whole r = piece.earned[i - n];
        slopes[i] = row_times(&rates, EARNING(n, r), piece.flux, splat(0)) * weights[(factors + kind_of(piece.system, r)) * STAGES];
    }
}

/* Adds the errors of the last step to the pass, in the `accepted` lanes. A reward's error is its
 * local error, plus what the probabilities' summed error could earn in any state. */
INLINE void account_step(const Piece *piece, Pass *pass, mask accepted, lanes credit, lanes step) {
    const whole n = piece->system->states, factors = piece->system->factors;
    const lanes *weights = piece->weights + MIDDLE_STAGE;
    const Stepper *s = piece->stepper;
    lanes drift = splat(0);
    for (whole i = 0; i < n; i++) drift += credit * magnitude(s->errors[2 * i]) + 4 * DBL_EPSILON * magnitude(s->next[i]);
    pass->drift += only(accepted, ESTIMATE_SAFETY * drift);
    for (whole c = 0; c < factors; c++)
        for (whole i = 0; i < n; i++) piece->flux[c * n + i] = weights[c * STAGES] * pass->drift * step;
    for (whole i = n; i < piece->size; i++) {
        whole r = piece->earned[i - n];
        lanes local_error = credit * magnitude(s->errors[2 * i]) + 4 * DBL_EPSILON * magnitude(s->next[i]);
        lanes carried = row_times(piece->rates, EARNING(n, r), piece->flux, splat(0)) * weights[(factors + kind_of(piece->system, r)) * STAGES];
        pass->errors[r] += only(accepted, ESTIMATE_SAFETY * local_error + magnitude(carried));
    }
}

/* Advances y, which holds the probabilities and then the piece's rewards, across the piece by
 * adaptive steps. y becomes NaN in the lanes where the steps fail. `floors` is as for `step_error`,
 * and the caller sets its entries for the rewards. */
static inline void step_through(Work *work, Piece *piece, Pass *pass, lanes *floors, lanes *y) {
    const whole n = piece->system->states, size = piece->size;
    Stepper s = stepper(work, size, n);
    piece->stepper = &s;
    lanes u = splat(0), step = splat(0.125), first_mass = total(y, n);
    mask open = (piece->length > 0.0) & (first_mass > 0.0), failed = mask_of(0);
    for (int count = 0; any(open); count++) {
        spend(work, STAGES * (double)(piece->rates->first[n] + n * piece->system->factors) + 1e3);
        lanes mass = total(y, n);
        for (whole i = 0; i < n; i++) floors[i] = pass->floor_share * mass;
        step = only(open, minimum(step, 1.0 - u));
        weigh_stages(piece, u, step);
        try_step(&s, closure(piece_slopes, piece), u, step, y);
        /* Beside a pole of a rate, rounding in the time limits what a step can achieve. */
        lanes noise = 16 * DBL_EPSILON * u * total(s.slopes, n) / (mass + DBL_MIN);
        lanes tolerance = pass->tolerance + only(noise > 1e-9, noise);
        /* Near a singular start the method loses its order, so only the cautious estimate holds. */
        mask singular = (piece->from == 0.0) & (step > u);
        lanes credit, error = step_error(&s, floors, tolerance, singular, &credit);
        mask shortest = step < 8 * DBL_EPSILON * u + 1e-95;
        mask accepted = open & ((error <= 1.0) | (shortest & (error < 1e30)));
        /* A rate with a pole, such as 1 / (b - t), stalls the steps once almost no probability
         * remains. Such a lane is finished, and the remainder counts as error. */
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

/* Solves the system across all its pieces at the pass's tolerance, in the `wanted` lanes. */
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
        Piece piece = open_piece(work, system, p, from, length);
        lanes *y = buffer(work, n + rewards), *floors = buffer(work, n + rewards);
        copy(y, pass->values + rewards, n);
        for (whole i = n; i < piece.size; i++) {
            y[i] = pass->values[piece.earned[i - n]];
            floors[i] = magnitude(pass->sizes[piece.earned[i - n]]);
        }
        step_through(work, &piece, pass, floors, y);
        copy(pass->values + rewards, y, n);
        for (whole i = n; i < piece.size; i++) pass->values[piece.earned[i - n]] = y[i];
        work->top = saved;
    }
    for (whole i = 0; i < n; i++) pass->errors[rewards + i] = pass->drift;
}

/* Solves the `open` lanes by Runge-Kutta passes at ever tighter tolerances, until their errors are
 * small enough or the passes run out, and writes their `results`. */
static inline void solve_stepped(Work *work, const System *system, mask open, lanes *results) {
    const whole size = system->rewards + system->states;
    lanes *latest = buffer(work, 2 * size);
    /* A rough first pass finds the rewards' sizes, against which later steps are judged. */
    Pass pass = {splat(1e-2), 1, results, latest, latest + size, splat(0)};
    for (whole i = 0; i < 2 * size; i++) results[i] = choose(open, splat(INFINITY), results[i]);
    for (int level = 0; level <= MOST_REFINEMENTS && any(open); level++) {
        run_pass(work, system, open, &pass);
        mask bounded = mask_of(level > 0) & (excess_error(work, system, latest) <= 1.0);
        for (whole i = 0; i < size; i++) {
            lanes change = 3.0 * magnitude(latest[i] - results[i]) + 4.0 * pass.tolerance * magnitude(latest[i]);
            results[size + i] = choose(open, choose(bounded, latest[size + i], change), results[size + i]);
            results[i] = choose(open, latest[i], results[i]);
        }
        open &= is_finite(total(latest, size)) & (mask_of(!level) | (excess_error(work, system, results) > 1.0));
        pass.tolerance = maximum(level ? 0.03 * pass.tolerance : splat(work->tolerance / 400), splat(1e-15));
        pass.floor_share *= level < 1 ? 0.3 : level < 2 ? 0.01 : 1e-3;
    }
}
