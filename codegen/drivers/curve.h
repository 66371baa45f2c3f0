/* Represents a function on [0, horizon] as a curve: a piecewise Chebyshev series, on panels whose
 * widths adapt to the function.
 *
 * A curve belongs to one parameter set, so the lanes here hold different nodes and not different
 * sets.
 */
#pragma once
#include "work.h"

/* The degree of a panel's polynomial, and the number of Gauss nodes. It is a multiple of LANES. */
#define DEGREE 16
/* The number of vectors that hold DEGREE nodes. */
#define NODE_VECTORS (DEGREE / LANES)
#define EACH_VECTOR(v) _Pragma("GCC unroll 4") for (int v = 0; v < NODE_VECTORS; v++)
/* A curve is finished without further refinement after 3 times this many attempted panels. */
#define MOST_CURVE_PANELS 1000

/* A polynomial on [left, right]. `terms` holds its Chebyshev coefficients, and `error` its
 * estimated absolute error. */
typedef struct {
    double left, right;
    double error;
    double terms[DEGREE + 1];
} Panel;

/* A piecewise polynomial, as `count` adjacent panels in ascending order. */
typedef struct {
    Panel *panels;
    whole count;
    double error; /* an absolute error that applies everywhere, on top of each panel's error */
} Curve;

/* The constant tables for a panel on [0, 1]: the Chebyshev fit, and the Gauss-Legendre rule. */
static struct {
    lanes place[NODE_VECTORS];            /* Chebyshev points on (0, 1]; the left end is not repeated */
    lanes fit[DEGREE + 1][NODE_VECTORS];  /* maps the values at those points to the coefficients */
    double fit_left[DEGREE + 1];          /* the weight of the value at 0 in each coefficient */
    lanes gauss_place[NODE_VECTORS], gauss_weight[NODE_VECTORS];
} nodes;

/* Fills the tables in `nodes`. The Gauss-Legendre nodes are found by Newton's method. */
static inline void prepare_curves(void) {
    const double pi = acos(-1);
    for (int j = 0; j <= DEGREE; j++)
        for (int k = 0; k <= DEGREE; k++)
            *(j ? (double *)nodes.fit[k] + j - 1 : nodes.fit_left + k) =
                cos(pi * k * (DEGREE - j) / DEGREE) * (j % DEGREE ? 2 : 1) * (k % DEGREE ? 1 : 0.5) / DEGREE;
    for (int j = 0; j < DEGREE; j++) {
        double x = -cos(pi * (j + 0.75) / (DEGREE + 0.5)), slope = 1;
        for (int newton = 0; newton < 6; newton++) {
            double legendre = x, previous = 1;
            for (int k = 1; k < DEGREE; k++) {
                double following = ((2 * k + 1) * x * legendre - k * previous) / (k + 1);
                previous = legendre;
                legendre = following;
            }
            slope = DEGREE * (x * legendre - previous) / (x * x - 1);
            x -= legendre / slope;
        }
        ((double *)nodes.place)[j] = pow(sin(pi * (j + 1) / (2 * DEGREE)), 2);
        ((double *)nodes.gauss_place)[j] = (1 + x) / 2;
        ((double *)nodes.gauss_weight)[j] = 1 / ((1 - x * x) * slope * slope);
    }
}

/* Returns x mapped from the panel to [-1, 1]. */
INLINE lanes local_place(const Panel *panel, lanes x) {
    return (x - panel->left) * (2 / (panel->right - panel->left)) - 1.0;
}

/* Evaluates the panel's polynomial at the DEGREE points x into `values`, by Clenshaw's
 * recurrence. */
INLINE void panel_values(const Panel *panel, const lanes *x, lanes *values) {
    lanes twice[NODE_VECTORS], next[NODE_VECTORS], after[NODE_VECTORS];
    EACH_VECTOR(v) {
        twice[v] = 2.0 * local_place(panel, x[v]);
        next[v] = splat(panel->terms[DEGREE]);
        after[v] = splat(0);
    }
    _Pragma("GCC unroll 16") for (int k = DEGREE - 1; k > 0; k--)
        EACH_VECTOR(v) {
            lanes current = twice[v] * next[v] + (panel->terms[k] - after[v]);
            after[v] = next[v];
            next[v] = current;
        }
    EACH_VECTOR(v) values[v] = 0.5 * twice[v] * next[v] + (panel->terms[0] - after[v]);
}

/* Returns the first panel whose right end is at least x, or the last panel if there is none. */
INLINE const Panel *panel_at(const Curve *curve, double x) {
    whole low = 0, high = curve->count - 1;
    while (low < high) {
        whole middle = (low + high) / 2;
        if (curve->panels[middle].right < x) low = middle + 1;
        else high = middle;
    }
    return curve->panels + low;
}

/* Returns the curve's value at the single point x. */
static inline double value_at(const Curve *curve, double x) {
    const Panel *panel = panel_at(curve, x);
    double u = 2 * (x - panel->left) / (panel->right - panel->left) - 1, next = 0, after = 0;
    for (int k = DEGREE; k > 0; k--) {
        double current = 2 * u * next + (panel->terms[k] - after);
        after = next;
        next = current;
    }
    return u * next + (panel->terms[0] - after);
}

/* Returns the value of curve k at x, which may differ between lanes. Kernels call this function. */
static inline lanes curve_value(const Curve *curves, whole k, lanes x) {
    const Panel *panel[LANES];
    lanes u = x, next = splat(0), after = splat(0), term = splat(0);
    EACH_LANE(lane) {
        const Panel *lane_panel = panel[lane] = panel_at(curves + k, LANE(x, lane));
        LANE(u, lane) = 2 * (LANE(x, lane) - lane_panel->left) / (lane_panel->right - lane_panel->left) - 1;
    }
    for (int j = DEGREE;; j--) {
        UNROLLED EACH_LANE(lane) LANE(term, lane) = panel[lane]->terms[j];
        if (j == 0) return u * next + (term - after);
        const lanes current = 2.0 * u * next + (term - after);
        after = next;
        next = current;
    }
}

/* Returns the estimated absolute error of curve k at x. */
static inline lanes curve_error(const Curve *curves, whole k, lanes x) {
    EACH_LANE(lane) LANE(x, lane) = curves[k].error + panel_at(curves + k, LANE(x, lane))->error;
    return x;
}

/* Appends a copy of the panel to the curve. */
INLINE void append_panel(Work *work, Curve *curve, const Panel *panel) {
    curve->panels = with_room(work, curve->panels, curve->count, sizeof(Panel));
    curve->panels[curve->count++] = *panel;
}

/* Returns scratch memory for `count` doubles, set to 0. */
static inline double *cleared(Work *work, whole count) {
    return memset(take(work, (size_t)count * sizeof(double)), 0, (size_t)count * sizeof(double));
}

/* Returns an array of curves without panels, indexed from `-count` to `count - 1`. The index
 * `-1 - k` is for the slope of curve k. */
static inline Curve *empty_curves(Work *work, whole count) {
    const size_t bytes = (size_t)(2 * count) * sizeof(Curve);
    return (Curve *)memset(take(work, bytes), 0, bytes) + count;
}

/* Returns an array like that of `empty_curves`, in which every curve is the constant `value`. The
 * errors are also `value`, which is meant to be 0 or NaN. */
static inline Curve *level_curves(Work *work, whole count, double value) {
    Curve *curves = empty_curves(work, count);
    Panel *panel = take(work, sizeof(Panel));
    *panel = (Panel){0, 1, value, {value}};
    for (whole k = -count; k < count; k++) curves[k] = (Curve){panel, 1, value};
    return curves;
}

/* Returns curves that are NaN everywhere, as the result for a horizon that cannot be reached. */
INLINE Curve *unknown_curves(Work *work, whole count) { return level_curves(work, count, NAN); }

/* Returns the summed magnitudes of the last two of `count` coefficients, as an error estimate. */
INLINE double tail_size(const double *terms, int count) { return fabs(terms[count - 1]) + fabs(terms[count - 2]); }

/* Sets the panel's Chebyshev coefficients and its error, by interpolating the value `at_left` at
 * its left end and the `values` at its other DEGREE nodes. */
INLINE void fit_terms(Panel *panel, double at_left, const lanes *values) {
    for (int k = 0; k <= DEGREE; k++) {
        lanes sum = splat(0);
        EACH_VECTOR(v) sum += nodes.fit[k][v] * values[v];
        panel->terms[k] = nodes.fit_left[k] * at_left + lane_sum(sum);
    }
    panel->error = tail_size(panel->terms, DEGREE + 1);
}

/* Returns the panel of the antiderivative of `slope` that has the value `at_left` at the left
 * end. */
static inline Panel integrated(const Panel *slope, double at_left) {
    Panel panel = *slope;
    const double *c = slope->terms, half = (slope->right - slope->left) / 2;
    panel.terms[0] = at_left;
    for (int k = 1; k <= DEGREE; k++) {
        panel.terms[k] = half * (c[k - 1] * (k == 1 ? 2 : 1) - (k < DEGREE ? c[k + 1] : 0)) / (2 * k);
        panel.terms[0] += k % 2 ? panel.terms[k] : -panel.terms[k];
    }
    panel.error = 2 * tail_size(panel.terms, DEGREE + 1);
    return panel;
}

/* Returns the weight, at most 1, of an error on a panel of this width. An error confined to a
 * narrow panel matters less, since it is averaged over about `time_scale`. */
INLINE double influence(double width, double time_scale) { return sqrt(fmin(1, width / time_scale)); }

/* The state of an adaptive walk from 0 to the horizon, panel by panel. The next panel starts at
 * `left`. Its `width` shrinks where the function is hard to fit, and grows where it is easy. */
typedef struct {
    double left, width, horizon;
    int attempts;
    const lanes *cuts; /* the kinks, at each of which a panel must end */
    whole cut_count;
} Walk;

/* Returns the next panel to try, with only its ends set. The panel stops at the next cut or the
 * horizon, and is widened by up to 10% to reach it. */
INLINE Panel next_panel(const Walk *walk) {
    double end = walk->horizon;
    for (whole i = 0; i < walk->cut_count; i++)
        if (LANE(walk->cuts[i], 0) > walk->left * (1 + 1e-9) && LANE(walk->cuts[i], 0) < end * (1 - 1e-9)) end = LANE(walk->cuts[i], 0);
    return (Panel){.left = walk->left, .right = walk->left + 1.1 * walk->width >= end ? end : walk->left + walk->width};
}

/* Returns whether to accept the panel, and sets the width of the next attempt. `excess` is the
 * ratio of the panel's error to the allowed error. The walk moves past an accepted panel. */
static inline int judge_panel(Walk *walk, const Panel *panel, double excess) {
    double width = panel->right - panel->left;
    if (++walk->attempts > 3 * MOST_CURVE_PANELS) {
        walk->width = walk->horizon; /* finish at once, and report the error */
    } else if (excess > 1 && width > 1e-13 * panel->left + 1e-200) {
        walk->width = width * (panel->left == 0 && excess > 30 ? 0.125 : 0.5);
        return 0;
    } else {
        walk->width = width * (panel->left == 0 || excess < 1e-3 ? 3 : excess < 0.1 ? 1.5 : 1);
    }
    walk->left = panel->right;
    return 1;
}

/* A function that evaluates the DEGREE points x into `values`. */
typedef void (*Sampler)(void *context, const lanes *x, lanes *values);

/* Returns a curve that fits `function` on [0, horizon] to the absolute `tolerance`. `at_zero` is
 * the function's value at 0, and `cuts` are its kinks. `time_scale` is the time over which the
 * caller averages errors: see `influence`. */
static inline Curve fit_curve(Work *work, Sampler function, void *context, double at_zero, double horizon,
                              double time_scale, double tolerance, const lanes *cuts, whole cut_count) {
    Curve curve = {NULL, 0, 0};
    double at_left = at_zero;
    for (Walk walk = {0, fmin(horizon, 8 * time_scale), horizon, 0, cuts, cut_count}; curve.count == 0 || walk.left < horizon;) {
        Panel panel = next_panel(&walk);
        lanes x[NODE_VECTORS], sampled[NODE_VECTORS];
        const double *values = (const double *)sampled, width = panel.right - panel.left;
        EACH_VECTOR(v) x[v] = panel.left + width * nodes.place[v];
        spend(work, SOME_EFFORT);
        function(context, x, sampled);
        fit_terms(&panel, at_left, sampled);
        double error = panel.error * fmax(influence(width, time_scale), width / time_scale);
        int resolved = panel.error <= 8 * DBL_EPSILON * fmax(fabs(at_left), fabs(values[DEGREE - 1]));
        if (!judge_panel(&walk, &panel, resolved ? 0 : error / tolerance)) continue;
        append_panel(work, &curve, &panel);
        curve.error += error;
        at_left = values[DEGREE - 1];
    }
    return curve;
}

/* Builds a Gauss-Legendre rule for the integral of curve(t - x) times a polynomial in x, over one
 * stretch of x, and returns the end of the stretch.
 *
 * The stretch starts at `from`, and ends at `to` or where t - x leaves `*panel`. `x` gets the
 * nodes, and `weighted` gets the weights times curve(t - x). Start with
 * `*panel = panel_at(curve, t - from)`. Each call moves `*panel` on for the next stretch. */
INLINE double reflected_stretch(const Curve *curve, const Panel **panel, double t, double from, double to,
                                lanes *x, lanes *weighted) {
    const Panel *current = *panel;
    int has_next = current > curve->panels && t - current->left < to;
    double end = has_next ? GREATER(from, t - current->left) : to;
    /* Measured from the panel's own ends, the lags keep their digits where t - x would cancel. */
    double longest = LESSER(t - from, current->right), shortest = LESSER(longest, GREATER(t - to, current->left));
    lanes lag[NODE_VECTORS];
    EACH_VECTOR(v) {
        x[v] = from + (end - from) * nodes.gauss_place[v];
        lag[v] = longest - (longest - shortest) * nodes.gauss_place[v];
    }
    panel_values(current, lag, weighted);
    EACH_VECTOR(v) weighted[v] *= (end - from) * nodes.gauss_weight[v];
    *panel -= has_next;
    return end;
}
