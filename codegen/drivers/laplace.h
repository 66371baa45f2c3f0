/* Inverts Laplace transforms by the Euler algorithm (Abate and Whitt 1995): the trapezoidal rule on
 * the Bromwich integral gives an alternating series, which Euler summation accelerates.
 *
 * The integral is taken along two vertical lines, at Re s = 12 / t and 13.5 / t, which check each
 * other. Unlike a Talbot contour, they pass to the right of every singularity in the left
 * half-plane. A singularity well to the right of both lines is missed without any warning, so the
 * caller must first shift the transform: see poles.h.
 */
#pragma once
#include "series.h"
#include "work.h"

/* The order of the binomial average of the partial sums. */
#define EULER_ORDER 16
/* The number of terms in the window: the last terms of the series, which Euler summation
 * weights. */
#define SPAN (EULER_ORDER + 2)
/* The number of terms before the window in the first attempt, and the number at which a line stops
 * lengthening its series. */
#define FIRST_TERMS 20
#define MOST_LINE_TERMS 200000
/* The most other positions of the lines that `move_lines` tries. */
#define MOST_MOVES 12

/* Each line lies at Re s = damping / (2 t), and aliases exp(-damping) f(3t) into f(t). */
static const double line_damping[2] = {24, 27};
static double euler_weights[SPAN];

/* Fills the weights of Euler summation, which are the tails of a binomial distribution. */
static inline void prepare_laplace(void) {
    double binomial = ldexp(1, -EULER_ORDER), remaining = 1;
    for (int j = 0; j <= EULER_ORDER; j++) {
        euler_weights[j] = remaining;
        remaining -= binomial;
        binomial *= (double)(EULER_ORDER - j) / (j + 1);
    }
}

/* The state of the inversion of `count` transforms at one time. */
typedef struct {
    /* Takes s = x[0] + i x[1], and gives all the real parts, then all the imaginary parts. */
    Closure transform;
    whole count;
    lanes frequency, least_terms; /* 1 / time, and the terms needed to pass the singularities */
    /* For each transform: the last SPAN terms, the sum of the earlier terms, the sum of those terms'
     * magnitudes, and the callback's output. */
    lanes *window, *head, *size, *out;
    double caution, tolerance;
} Inversion;

/* Evaluates the transforms into `v->out`, at `count` points on the line with the given damping.
 * `places` holds the points' imaginary parts, as multiples of pi / time. */
INLINE void transform_at(const Inversion *v, double damping, const double *places, whole count) {
    lanes s[2 * MOST_NODES];
    for (whole j = 0; j < count; j++) {
        s[j] = 0.5 * damping * v->frequency;
        s[count + j] = 3.14159265358979324 * places[j] * v->frequency;
    }
    call_for_block(v->transform, s, v->out, count);
}

/* Appends `count` terms, from term `first` on, to each transform's series. The window slides along,
 * and the terms that leave it are added to the head. */
static inline void add_terms(const Inversion *v, double damping, whole first, whole count) {
    double places[MOST_NODES];
    for (whole j = 0; j < count; j++) places[j] = (double)(first + j);
    transform_at(v, damping, places, count);
    for (whole i = 0; i < v->count; i++) {
        lanes terms[SPAN + MOST_NODES], head = v->head[i], size = v->size[i];
        copy(terms, v->window + i * SPAN, SPAN);
        if (first == 0) v->out[i * count] *= 0.5;
        lanes sign = splat(first % 2 ? -1 : 1);
        for (whole j = 0; j < count; j++, sign = -sign) {
            terms[SPAN + j] = sign * v->out[i * count + j];
            head += terms[j];
            size += magnitude(terms[j]);
        }
        copy(v->window + i * SPAN, terms + count, SPAN);
        v->head[i] = head;
        v->size[i] = size;
    }
}

/* Inverts the transforms along one line, and lengthens the series until the sums settle. `results`
 * gets the values and then their errors. */
static inline void sum_line(Work *work, const Inversion *v, double damping, lanes *results) {
    const whole count = v->count;
    lanes scale = exp(damping / 2) * v->frequency;
    mask open = mask_of(1);
    fill(v->head, count, 0);
    fill(v->size, count, 0);
    fill(v->window, count * SPAN, 0);
    for (whole k = 0, terms = FIRST_TERMS; any(open); terms += terms / 2) {
        for (whole block; k < terms + SPAN; k += block) {
            spend(work, SOME_EFFORT);
            add_terms(v, damping, k, block = terms + SPAN - k < MOST_NODES ? terms + SPAN - k : MOST_NODES);
        }
        mask unsettled = v->least_terms > (double)terms;
        for (whole i = 0; i < count; i++) {
            lanes tail = splat(0), change = splat(0);
            for (whole j = 0; j < SPAN; j++) {
                lanes term = v->window[i * SPAN + j];
                double later = j ? euler_weights[j - 1] : 1;
                tail += later * term;
                change += (later - euler_weights[j]) * term;
            }
            lanes value = scale * (v->head[i] + tail), truncation = 4.0 * scale * magnitude(change);
            /* On a kink the terms do not alternate, so only a longer series shows what is missing. */
            if (v->caution > 1 && terms > FIRST_TERMS) truncation += 0.15 * magnitude(value - results[i]);
            lanes rounding = 4 * DBL_EPSILON * scale * v->size[i];
            /* Cancellation within a transform leaves a noise, which more terms would only
             * increase. */
            const mask is_short = truncation > maximum(0.1 * v->tolerance * magnitude(value), rounding);
            const mask is_noise = mask_of(v->caution > 0 && terms > FIRST_TERMS) & is_short & (truncation < 1e-6 * magnitude(value))
                                & (truncation > 0.5 * results[count + i]);
            unsettled |= is_short & negate(is_noise);
            results[i] = choose(open, value, results[i]);
            results[count + i] = choose(open, choose(is_noise, 8.0 * truncation, truncation) + rounding, results[count + i]);
        }
        open &= unsettled & (v->least_terms <= MOST_LINE_TERMS) & mask_of(terms < MOST_LINE_TERMS);
    }
}

/* Writes f(0) and its error to `results`, in the `at_zero` lanes. By the initial value theorem,
 * f(0) is the limit of s F(s) for large s, which is judged at s = 1e100 and s = 1e150. */
static inline void initial_values(const Inversion *v, mask at_zero, lanes *results) {
    lanes far[2] = {splat(1e100), splat(0)}, farther[2] = {splat(1e150), splat(0)};
    call(v->transform, far, v->out);
    copy(v->head, v->out, v->count);
    call(v->transform, farther, v->out);
    for (whole i = 0; i < v->count; i++) {
        lanes before = 1e100 * v->head[i], limit = 1e150 * v->out[i];
        mask vanishes = magnitude(limit) <= 0.1 * magnitude(before);
        results[i] = choose(at_zero, only(negate(vanishes), limit), results[i]);
        lanes error = only(negate(vanishes), magnitude(limit - before));
        results[v->count + i] = choose(at_zero, error, results[v->count + i]);
    }
}

/* Inverts the transforms along both lines, with `extra` added to their damping. `check` gets the
 * first line's results and `results` the second's. `doubt` times their difference is added to the
 * errors. */
static inline void sum_lines(Work *work, const Inversion *v, double extra, lanes doubt, lanes *check, lanes *results) {
    sum_line(work, v, line_damping[0] + extra, check);
    sum_line(work, v, line_damping[1] + extra, results);
    for (whole i = 0; i < v->count; i++) results[v->count + i] += doubt * magnitude(results[i] - check[i]);
}

/* Tries other positions of the lines in the `open` lanes that miss the tolerance, and keeps the
 * `results` that have the smallest errors.
 *
 * Lines farther left magnify rounding less, and are tried first. Lines farther right help where f
 * rises steeply, as t^20 does, so that the aliased f(3t) is large. */
static inline void move_lines(Work *work, const Inversion *v, lanes doubt, mask open, lanes *check, lanes *results) {
    const whole count = v->count;
    lanes *moved = buffer(work, 2 * count);
    double extra = 0;
    for (int move = 0; move < MOST_MOVES; move++) {
        mask unmet = mask_of(0), improved = mask_of(0);
        for (whole i = 0; i < count; i++) unmet |= results[count + i] > v->tolerance * magnitude(results[i]);
        if (!any(open &= unmet)) return;
        if (move) extra += 0.3 * (line_damping[1] + extra);
        sum_lines(work, v, move ? extra : -5, doubt, check, moved);
        for (whole i = 0; i < count; i++) {
            const mask is_better = open & (moved[count + i] < results[count + i]);
            results[i] = choose(is_better, moved[i], results[i]);
            results[count + i] = choose(is_better, moved[count + i], results[count + i]);
            improved |= is_better;
        }
        open &= improved | mask_of(!move);
    }
}

/* Computes the inverses of `count` Laplace transforms at `time`. `results` gets the values and then
 * their errors. The inverse at a negative time is 0.
 *
 * Every singularity that matters must have an imaginary part below `height`, or, if `height` is 0,
 * lie within `radius` of the point -radius. If `caution` is not 0, the lines may move. If it is
 * above 1, the errors are multiplied by it. */
static inline void invert(Work *work, Closure transform, whole count, lanes time, lanes radius, lanes height,
                          double caution, lanes *results) {
    Mark saved = work->top;
    /* The series must pass each singularity whose contribution has not yet decayed to exp(-25). */
    const lanes in_disc = minimum(radius * time, lanes_sqrt(50.0 * radius * time)) / 3.14159265358979324;
    const lanes terms = choose(height == 0.0, in_disc, 10.0 + 1.1 * height * time / 3.14159265358979324);
    Inversion v = {transform, count, 1.0 / choose(time <= 0.0, splat(1), time), terms,
                   buffer(work, SPAN * count), buffer(work, count), buffer(work, count),
                   buffer(work, 2 * count * MOST_NODES), caution, work->tolerance};
    /* The sum magnifies a transform's error a million times, so an integral inside it must be exact. */
    work->tolerance = 0;
    /* Far up a line, the rounding of the nodes matters. That error is much alike on both lines, so
     * their difference understates it. */
    const lanes doubt = choose(height * time > 300.0, splat(2), splat(0.5));
    lanes *check = buffer(work, 2 * count);
    sum_lines(work, &v, 0, doubt, check, results);
    if (caution) move_lines(work, &v, doubt, time > 0.0, check, results);
    for (whole i = 0; i < count; i++) {
        const lanes error = choose(terms <= MOST_LINE_TERMS, GREATER(caution, 1) * results[count + i], splat(INFINITY));
        results[i] = only(negate(time < 0.0), results[i]);
        results[count + i] = only(negate(time < 0.0), error);
    }
    if (any(time == 0.0)) initial_values(&v, time == 0.0, results);
    work->tolerance = v.tolerance;
    work->top = saved;
}
