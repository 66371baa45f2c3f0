/* Laplace inversion: the Bromwich integral by Euler summation (Abate and Whitt 1995).
 *
 * Two vertical lines check each other, at Re s = 12 / t and 13.5 / t. Unlike a Talbot contour, they
 * pass to the right of every singularity of the left half-plane. One that lies well to the right
 * of both is lost without a sign, so the caller must first shift the transform: see `root_shift`.
 */
#pragma once
#include "series.h"
#include "work.h"

#define EULER_ORDER 16
#define SPAN (EULER_ORDER + 2) /* of the last terms, which Euler summation weights */
#define FIRST_TERMS 20
#define MOST_LINE_TERMS 200000
#define PROBES 24 /* each a quarter farther up the line than the last */
#define HARMLESS_GROWTH 0.9713 /* Re s times t. Not round, so that no simple root falls on it */
#define MOST_GROWTH 2048.0     /* exp of it overflows */

static const double line_damping[2] = {24, 27}; /* a line aliases exp(-damping) f(3t) into f(t) */
static double euler_weights[SPAN], probes[PROBES];

static inline void prepare_laplace(void) {
    double binomial = ldexp(1, -EULER_ORDER), remaining = 1;
    for (int j = 0; j <= EULER_ORDER; j++) {
        euler_weights[j] = remaining;
        remaining -= binomial;
        binomial *= (double)(EULER_ORDER - j) / (j + 1);
    }
    for (int j = 0; j < PROBES; j++) probes[j] = FIRST_TERMS * pow(1.25, j);
}

typedef struct {
    Closure transform; /* at x[0] + i x[1]: all the real parts, then the imaginary ones */
    whole count;
    lanes frequency, least_terms; /* the frequency is 1 / time */
    lanes *window, *head, *size, *out;
} Inversion;

/* At a block of places on one line, given as multiples of i pi / time. */
INLINE void transform_at(const Inversion *v, double damping, const double *places, whole count) {
    lanes s[2 * MOST_NODES];
    for (whole j = 0; j < count; j++) {
        s[j] = 0.5 * damping * v->frequency;
        s[count + j] = 3.14159265358979324 * places[j] * v->frequency;
    }
    call_for_block(v->transform, s, v->out, count);
}

/* Where nothing is known of the poles, looks for them: a transform that has begun to fall and
 * rises again is passing one. Returns the number of terms that goes beyond the last such rise. */
static inline lanes probe_for_poles(const Inversion *v) {
    lanes terms = splat(0);
    transform_at(v, line_damping[1], probes, PROBES);
    for (whole i = 0; i < v->count; i++) {
        const lanes *re = v->out + i * PROBES, *im = re + v->count * PROBES;
        lanes previous = splat(INFINITY);
        for (int j = 0; j < PROBES; j++) {
            lanes power = probes[j] * (re[j] * re[j] + im[j] * im[j]);
            terms = larger(only(power > 1.02 * previous, splat(j + 1 < PROBES ? 1.5 * probes[j] : INFINITY)), terms);
            previous = power;
        }
    }
    return terms;
}

/* Slides each window along the line from term `first`, and adds what leaves it to the head. */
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

/* Sums along one line, with more terms until they settle. `results`: values, then errors. */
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

/* Routh's test for a root to the right of `line`. It reads the polynomial in 1 / (s - line), so
 * that the highest coefficients may vanish. `q` is scratch. */
static inline mask has_root_beyond(const lanes *coefficients, whole count, lanes line, lanes *q) {
    mask found = mask_of(0);
    copy(q, coefficients, count);
    for (whole i = 0; i < count - 1; i++)
        for (whole j = count - 2; j >= i; j--) q[j] += line * q[j + 1];
    for (whole k = 0; k < count - 1; k++) {
        lanes ratio = q[k] / q[k + 1];
        found |= (ratio < 0.0) & (q[k + 1] != 0.0);
        for (whole j = k + 2; j < count - 1; j += 2) q[j] -= ratio * q[j + 1];
    }
    return found;
}

/* The real part of a polynomial's rightmost root, to within 1 / time, or 0 if it does no harm.
 * The coefficients run from the constant up. */
static inline lanes root_shift(Work *work, const lanes *coefficients, whole count, lanes time) {
    Mark saved = work->top;
    lanes *q = buffer(work, count), low = splat(HARMLESS_GROWTH), high = splat(MOST_GROWTH);
    mask needed = (time > 0.0) & has_root_beyond(coefficients, count, low / time, q);
    while (any(needed & (high - low > 0.5))) {
        lanes middle = 0.5 * (low + high);
        mask beyond = has_root_beyond(coefficients, count, middle / time, q);
        low = choose(beyond, middle, low);
        high = choose(beyond, high, middle);
    }
    work->top = saved;
    return only(needed, high / time);
}

/* Every singularity lies within `radius` of the point -radius, if that is finite.
 * `results`: values, then errors. */
static inline void invert(Work *work, Closure transform, whole count, lanes time, lanes radius,
                          lanes *results) {
    Mark saved = work->top;
    /* Go past each singularity whose term has not yet decayed to exp(-25). */
    lanes terms = minimum(radius * time, lanes_sqrt(50.0 * radius * time)) / 3.14159265358979324;
    Inversion v = {transform, count, 1.0 / choose(time <= 0.0, splat(1), time), terms,
                   buffer(work, SPAN * count), buffer(work, count), buffer(work, count),
                   buffer(work, 2 * count * MOST_NODES)};
    if (any(radius == INFINITY)) v.least_terms = choose(radius == INFINITY, probe_for_poles(&v), terms);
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
