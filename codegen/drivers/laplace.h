/* Laplace inversion: the Bromwich integral by Euler summation (Abate and Whitt 1995).
 *
 * A vertical line passes to the right of every singularity. A Talbot contour can cut through
 * the poles of a peaked lifetime, and lose them without a sign. Two lines check each other.
 */
#pragma once
#include "elementary.h"
#include "work.h"

#define EULER_ORDER 16
#define FIRST_TERMS 20
#define MOST_LINE_TERMS 200000
#define UNKNOWN_FREQUENCY 0

static const double line_damping[2] = {24, 27}; /* a line aliases exp(-damping) f(3t) into f(t) */
static double euler_weights[EULER_ORDER + 2];

static inline void prepare_laplace(void) {
    double binomial = ldexp(1, -EULER_ORDER), remaining = 1;
    for (int j = 0; j <= EULER_ORDER; j++) {
        euler_weights[j] = remaining;
        remaining -= binomial;
        binomial *= (double)(EULER_ORDER - j) / (j + 1);
    }
}

typedef struct {
    Closure transform; /* the real parts of the transforms, at x[0] + i x[1] */
    whole count;
    lanes time, least_terms;
    lanes *window, *head, *size;
} Inversion;

INLINE void line_term(const Inversion *v, double damping, whole k, lanes *terms) {
    lanes s[2] = {0.5 * damping / v->time, (3.14159265358979324 * (double)k) / v->time};
    call(v->transform, s, terms);
    for (whole i = 0; i < v->count; i++) terms[i] *= k == 0 ? 0.5 : k % 2 ? -1.0 : 1.0;
}

/* Sums along one line, with more terms until they settle. `results`: values, then errors. */
static inline void sum_line(const Work *work, const Inversion *v, double damping, lanes *results) {
    const whole count = v->count, span = EULER_ORDER + 2;
    lanes scale = exp(damping / 2) / v->time;
    mask open = mask_of(1);
    fill(v->head, count, 0);
    fill(v->size, count, 0);
    for (whole k = 0, terms = FIRST_TERMS; any(open); terms += terms / 2) {
        for (; k < terms + span; k++) {
            lanes *slot = v->window + (k % span) * count;
            for (whole i = 0; k >= span && i < count; i++) {
                v->head[i] += slot[i];
                v->size[i] += magnitude(slot[i]);
            }
            line_term(v, damping, k, slot);
        }
        mask unsettled = v->least_terms > (double)terms;
        for (whole i = 0; i < count; i++) {
            lanes tail = splat(0), change = splat(0);
            for (whole j = 0; j < span; j++) {
                lanes term = v->window[((terms + j) % span) * count + i];
                double later = j ? euler_weights[j - 1] : 1;
                tail += later * term;
                change += (later - euler_weights[j]) * term;
            }
            lanes value = scale * (v->head[i] + tail), truncation = 4.0 * scale * magnitude(change);
            lanes rounding = 4 * DBL_EPSILON * scale * v->size[i];
            unsettled |= truncation > maximum(0.1 * work->tolerance * magnitude(value), rounding);
            results[i] = choose(open, value, results[i]);
            results[count + i] = choose(open, truncation + rounding, results[count + i]);
        }
        open &= unsettled & (v->least_terms <= MOST_LINE_TERMS) & mask_of(terms < MOST_LINE_TERMS);
    }
}

/* f(0) is the limit of s F(s). */
static inline void initial_values(const Inversion *v, mask at_zero, lanes *results) {
    lanes far[2] = {splat(1e100), splat(0)}, farther[2] = {splat(1e150), splat(0)};
    call(v->transform, far, v->head);
    call(v->transform, farther, v->size);
    for (whole i = 0; i < v->count; i++) {
        lanes before = 1e100 * v->head[i], limit = 1e150 * v->size[i];
        mask vanishes = magnitude(limit) <= 0.1 * magnitude(before);
        results[i] = choose(at_zero, only(negate(vanishes), limit), results[i]);
        lanes error = only(negate(vanishes), magnitude(limit - before));
        results[v->count + i] = choose(at_zero, error, results[v->count + i]);
    }
}

/* Every singularity lies within `radius` of the point -radius. `results`: values, then errors. */
static inline void invert(Work *work, Closure transform, whole count, lanes time, lanes radius,
                          lanes *results) {
    Mark saved = work->top;
    /* Go past each singularity whose term has not yet decayed to exp(-25). */
    lanes frequency = minimum(radius * time, lanes_sqrt(50.0 * radius * time));
    frequency = choose(is_finite(radius), frequency, splat(UNKNOWN_FREQUENCY));
    Inversion v = {transform, count, choose(time <= 0.0, splat(1), time), frequency / 3.14159265358979324,
                   buffer(work, (EULER_ORDER + 2) * count), buffer(work, count), buffer(work, count)};
    lanes *check = buffer(work, 2 * count);
    sum_line(work, &v, line_damping[0], check);
    sum_line(work, &v, line_damping[1], results);
    for (whole i = 0; i < count; i++) {
        lanes error = results[count + i] + 0.5 * magnitude(results[i] - check[i]);
        error = choose(v.least_terms > MOST_LINE_TERMS, splat(INFINITY), error);
        results[i] = only(negate(time < 0.0), results[i]);
        results[count + i] = only(negate(time < 0.0), error);
    }
    if (any(time == 0.0)) initial_values(&v, time == 0.0, results);
    work->top = saved;
}
