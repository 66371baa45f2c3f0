/* Computes the distribution of the sum of the first n independent gaps, for n = 1, 2, ..., by
 * repeated convolution of Chebyshev curves with Gauss-Legendre quadrature.
 *
 * The callback `gap` gives the distribution function of gap number x[1] at the time x[0]. Each sum
 * is fitted relative to its value at the horizon, so the probability of very many gaps keeps its
 * digits.
 */
#pragma once
#include "curve.h"

/* The operands of one convolution, which adds the gap with the given `number` to the sum. */
typedef struct {
    Closure gap;
    double number;
    const Curve *sum; /* the distribution function of the sum of the earlier gaps */
    Curve density;    /* the density of this gap */
} Convolution;

/* Evaluates the current gap's distribution function, as a `Sampler`. */
static void sample_gap(void *context, const lanes *x, lanes *values) {
    const Convolution *c = context;
    for (int v = 0; v < NODE_VECTORS; v++) {
        lanes at[2] = {x[v], splat(c->number)};
        call(c->gap, at, values + v);
    }
}

/* Returns the integral of sum(t - x) density(x) over x from 0 to t. */
static inline double convolve_at(const Convolution *c, double t) {
    lanes sum = splat(0), x[NODE_VECTORS], weighted[NODE_VECTORS], density[NODE_VECTORS];
    const Panel *reflected = panel_at(c->sum, t);
    for (const Panel *p = c->density.panels; p < c->density.panels + c->density.count && p->left < t; p++)
        for (double from = p->left, to = fmin(t, p->right); from < to;) {
            from = reflected_stretch(c->sum, &reflected, t, from, to, x, weighted);
            panel_values(p, x, density);
            for (int v = 0; v < NODE_VECTORS; v++) sum += weighted[v] * density[v];
        }
    return lane_sum(sum);
}

/* Evaluates the distribution function of the sum that includes the current gap, as a `Sampler`. */
static void sample_sum(void *context, const lanes *x, lanes *values) {
    for (int j = 0; j < DEGREE; j++) ((double *)values)[j] = convolve_at(context, ((const double *)x)[j]);
}

/* Replaces the curve by its derivative, in place. */
static inline void differentiate(Curve *curve) {
    for (Panel *p = curve->panels; p < curve->panels + curve->count; p++) {
        double next = 0, after = 0, scale = 2 / (p->right - p->left);
        for (int k = DEGREE; k >= 0; k--) {
            double current = after + 2 * k * p->terms[k] * scale;
            p->terms[k] = k ? next : next / 2;
            after = next;
            next = current;
        }
    }
}

/* Returns an array of curves, in which curve n is the distribution function of the sum of the first
 * n gaps. Curve 0 holds only the number of sums: see `sum_count`.
 *
 * The array ends after `most` sums, or with the first sum whose probability at the horizon is at
 * most `negligible` times the probability of the first gap. */
static inline Curve *convolve_gaps(Work *work, Closure gap, whole most, lanes negligible, lanes horizon_lanes) {
    if (!all(is_finite(horizon_lanes))) return unknown_curves(work, 2);
    const double horizon = fmax(LANE(horizon_lanes, 0), 1e-200), tolerance = fmax(work->tolerance / 200, 1e-14);
    Curve *sums = take(work, (size_t)(most + 1) * sizeof(Curve));
    double relative_error = 0, first = 0;
    whole n = 0;
    while (n++ < most) {
        Convolution c = {gap, (double)n, sums + n - 1, {NULL, 0, 0}};
        lanes at[2] = {splat(horizon), splat(c.number)}, at_horizon;
        call(gap, at, &at_horizon);
        double chance = LANE(at_horizon, 0);
        sums[n] = c.density = fit_curve(work, sample_gap, &c, 0, horizon, horizon, tolerance * chance + DBL_MIN, NULL, 0);
        relative_error += c.density.error / (chance + DBL_MIN) + 16 * DBL_EPSILON;
        if (n == 1) {
            first = chance;
            sums[n].error = relative_error * chance;
        } else {
            differentiate(&c.density);
            double before = value_at(c.sum, horizon) * chance;
            chance = fabs(convolve_at(&c, horizon));
            /* A sum far less likely than the previous sum is only as accurate as the previous sum's
             * tail. */
            double scale = fmax(chance, 1e-3 * before);
            sums[n] = fit_curve(work, sample_sum, &c, 0, horizon, horizon, tolerance * scale + DBL_MIN, NULL, 0);
            relative_error += sums[n].error / (scale + DBL_MIN);
            sums[n].error = relative_error * scale;
        }
        if (!(chance > LANE(negligible, 0) * first)) break;
    }
    sums[0].count = n < most ? n : most;
    return sums;
}

/* Returns the number of sums in a result of `convolve_gaps`. */
INLINE whole sum_count(const Curve *sums) { return sums[0].count; }

/* Returns the Stieltjes convolution of the curves a and b at x: the integral of a(x - u) db(u),
 * including the jump of b at 0. Both curves must have their slopes in the array. */
static inline lanes curve_convolution(const Curve *curves, whole a, whole b, lanes x) {
    const Convolution c = {.sum = curves + a, .density = curves[-1 - b]};
    EACH_LANE(lane) LANE(x, lane) = convolve_at(&c, LANE(x, lane)) + value_at(c.sum, LANE(x, lane)) * value_at(curves + b, 0);
    return x;
}

/* Returns an upper bound on the curve's total variation, including its jump at 0. */
static inline double variation(const Curve *curve) {
    double sum = fabs(value_at(curve, 0));
    for (const Panel *p = curve->panels; p < curve->panels + curve->count; p++)
        for (int k = 1; k <= DEGREE; k++) sum += 2 * k * fabs(p->terms[k]);
    return sum;
}

/* Returns a bound on the error that the curves a and b pass on to `curve_convolution`. */
static inline lanes convolution_error(const Curve *curves, whole a, whole b) {
    return splat(curves[a].error * variation(curves + b) + curves[b].error * variation(curves + a));
}
