/* Renewal equations g = h + g * dF, several with one F, by collocation on an adaptive mesh.
 *
 * With S = 1 - F the equation reads h(t) = integral of S(t - x) dg(x). That form has no density
 * in it, so one that is infinite at zero does no harm. On each panel g' is a polynomial of
 * degree 15. `terms` gives S, each h, and then the errors of all these.
 */
#pragma once
#include "curve.h"

typedef struct {
    Closure terms;
    whole count;
    lanes *out;
    double *largest, *noise; /* of S and each h, over all the ages seen */
    Curve survival;
    Curve *slopes; /* g' of each equation */
} Renewal;

static inline void evaluate_terms(Renewal *r, lanes age) {
    call(r->terms, &age, r->out);
    for (whole k = 0; k <= r->count; k++) EACH_LANE(lane) {
        r->largest[k] = fmax(r->largest[k], fabs(LANE(r->out[k], lane)));
        r->noise[k] = fmax(r->noise[k], LANE(r->out[r->count + 1 + k], lane));
    }
}

static void sample_survival(void *context, const lanes *x, lanes *values) {
    Renewal *r = context;
    for (int v = 0; v < NODE_VECTORS; v++) {
        evaluate_terms(r, x[v]);
        values[v] = r->out[0];
    }
}

/* A lower bound on the mean of min(gap, horizon): the time over which the equation remembers. */
static inline double memory_length(Renewal *r, double horizon) {
    double time_scale = 0;
    for (double top = horizon; top > time_scale && top > 1e-200; top = ldexp(top, -LANES)) {
        lanes x;
        EACH_LANE(lane) LANE(x, lane) = ldexp(top, -lane);
        evaluate_terms(r, x);
        EACH_LANE(lane) time_scale = fmax(time_scale, LANE(x, lane) * LANE(r->out[0], lane));
    }
    return time_scale > 0 ? time_scale : horizon;
}

/* The integrals of S(t - x) T_j(x) over the part of `panel` before t. */
static inline void panel_moments(const Curve *survival, const Panel *panel, double t, double *moments) {
    lanes sums[DEGREE], x[NODE_VECTORS], weighted[NODE_VECTORS];
    const Panel *reflected = panel_at(survival, t - panel->left);
    fill(sums, DEGREE, 0);
    for (double from = panel->left, to = fmin(t, panel->right); from < to;) {
        from = reflected_stretch(survival, &reflected, t, from, to, x, weighted);
        lanes twice[NODE_VECTORS], previous[NODE_VECTORS];
        for (int v = 0; v < NODE_VECTORS; v++) {
            twice[v] = 2.0 * local_place(panel, x[v]);
            previous[v] = 0.5 * twice[v] * weighted[v];
        }
        for (int j = 0; j < DEGREE; j++)
            _Pragma("GCC unroll 4") for (int v = 0; v < NODE_VECTORS; v++) {
                lanes following = twice[v] * weighted[v] - previous[v];
                sums[j] += weighted[v];
                previous[v] = weighted[v];
                weighted[v] = following;
            }
    }
    for (int j = 0; j < DEGREE; j++) moments[j] = lane_sum(sums[j]);
}

/* Gaussian elimination with pivoting. Each row is DEGREE coefficients, then `count` right sides. */
static inline void solve_collocation(double *rows, whole count) {
    const whole width = DEGREE + count;
    for (int k = 0; k < DEGREE; k++) {
        double *pivot = rows + k * width, *best = pivot;
        for (int i = k + 1; i < DEGREE; i++)
            if (fabs(rows[i * width + k]) > fabs(best[k])) best = rows + i * width;
        double inverse = 1 / best[k];
        for (whole j = k; j < width; j++) {
            double entry = best[j] * inverse;
            best[j] = pivot[j];
            pivot[j] = entry;
        }
        for (int i = k + 1; i < DEGREE; i++) {
            double *restrict row = rows + i * width, factor = row[k];
            for (whole j = k + 1; j < width; j++) row[j] -= factor * pivot[j];
        }
    }
    for (int k = DEGREE - 1; k > 0; k--)
        for (int i = 0; i < k; i++)
            for (whole j = DEGREE; j < width; j++) rows[i * width + j] -= rows[i * width + k] * rows[k * width + j];
}

static inline void collocate(Renewal *r, const Panel *panel, const double *at_zero, double memory, double *rows) {
    const whole width = DEGREE + r->count;
    for (int v = 0; v < NODE_VECTORS; v++) {
        lanes times = panel->left + (panel->right - panel->left) * nodes.place[v];
        evaluate_terms(r, times);
        EACH_LANE(lane) {
            double t = LANE(times, lane), *row = rows + (v * LANES + lane) * width, moments[DEGREE];
            panel_moments(&r->survival, panel, t, row);
            for (whole k = 0; k < r->count; k++)
                row[DEGREE + k] = LANE(r->out[1 + k], lane) - at_zero[k] * LANE(r->out[0], lane);
            for (whole p = r->slopes->count - 1; p >= 0 && t - r->slopes->panels[p].right < memory; p--) {
                panel_moments(&r->survival, r->slopes->panels + p, t, moments);
                for (whole k = 0; k < r->count; k++)
                    for (int j = 0; j < DEGREE; j++) row[DEGREE + k] -= moments[j] * r->slopes[k].panels[p].terms[j];
            }
        }
    }
    solve_collocation(rows, r->count);
}

/* The panel of g, from that of g' and the value at its left end. */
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

/* What the rounding of a panel's nodes does to g. It is large only where g all but jumps. */
static inline double node_rounding(const Panel *slope) {
    double steepest = 0;
    for (int j = 0; j < DEGREE; j++) steepest += fabs(slope->terms[j]);
    return DBL_EPSILON * slope->right * steepest;
}

/* The mesh cannot follow a jump in S or h, and may step over a pair, so a jump counts as noise.
 * Unlike a steep slope, it does not shrink with the distance across the cut. */
static inline void count_jumps(Work *work, Renewal *r, lanes cut) {
    static const double places[4] = {1 - 1e-12, 1 + 1e-12, 1 - 1e-8, 1 + 1e-8};
    double *seen = take(work, (size_t)(r->count + 1) * sizeof places);
    for (int j = 0; j < 4; j++) {
        evaluate_terms(r, cut * places[j]);
        for (whole k = 0; k <= r->count; k++) seen[4 * k + j] = LANE(r->out[k], 0);
    }
    for (whole k = 0; k <= r->count; k++, seen += 4) {
        double narrow = fabs(seen[1] - seen[0]), wide = fabs(seen[3] - seen[2]);
        if (narrow > wide / 2) r->noise[k] = fmax(r->noise[k], narrow);
    }
}

/* The age past which S no longer counts. */
static inline double support_end(const Curve *survival, double time_scale) {
    const Panel *last = survival->panels + survival->count - 1;
    while (last > survival->panels && value_at(survival, last->left) * last->right < 1e-17 * time_scale) last--;
    return last->right;
}

static inline double *cleared(Work *work, whole count) {
    return memset(take(work, (size_t)count * sizeof(double)), 0, (size_t)count * sizeof(double));
}

static inline Curve *solve_renewal(Work *work, Closure terms, whole count, lanes horizon_lanes, const lanes *cuts,
                                   whole cut_count) {
    if (!all(is_finite(horizon_lanes) & (horizon_lanes >= 0.0))) return unknown_curves(work, count);
    const double horizon = fmax(LANE(horizon_lanes, 0), 1e-200), tolerance = work->tolerance;
    size_t bytes = (size_t)(2 * count) * sizeof(Curve);
    Curve *solutions = memset(take(work, bytes), 0, bytes);
    Renewal r = {terms, count, buffer(work, 2 * count + 2), cleared(work, count + 1), cleared(work, count + 1),
                 {NULL, 0, 0}, solutions + count};
    double *at_zero = cleared(work, count), *at_left = cleared(work, count);
    double *rows = cleared(work, DEGREE * (DEGREE + count));
    Panel *slopes = take(work, (size_t)(2 * count) * sizeof(Panel)), *values = slopes + count;
    double time_scale = memory_length(&r, horizon);
    for (whole i = 0; i < cut_count; i++)
        if (all((cuts[i] > 0.0) & (cuts[i] < horizon))) count_jumps(work, &r, cuts[i]);
    evaluate_terms(&r, splat(0));
    double survival_at_zero = LANE(r.out[0], 0);
    for (whole k = 0; k < count; k++) at_zero[k] = at_left[k] = LANE(r.out[1 + k], 0) / survival_at_zero;
    r.survival = fit_curve(work, sample_survival, &r, survival_at_zero, horizon, time_scale, tolerance / 16);
    double memory = support_end(&r.survival, time_scale);
    for (Walk walk = {0, fmin(horizon, 4 * time_scale), horizon, 0}; walk.left < horizon;) {
        Panel panel = next_panel(&walk);
        double weight = influence(panel.right - panel.left, time_scale), excess = 0;
        collocate(&r, &panel, at_zero, memory, rows);
        for (whole k = 0; k < count; k++) {
            slopes[k] = panel;
            for (int j = 0; j < DEGREE; j++) slopes[k].terms[j] = rows[j * (DEGREE + count) + DEGREE + k];
            values[k] = integrated(slopes + k, at_left[k]);
            double allowed = tolerance / 8 * fmax(r.largest[1 + k], fabs(at_left[k])) + 1e-290;
            excess = fmax(excess, values[k].error * weight / allowed);
        }
        if (!judge_panel(&walk, &panel, excess)) continue;
        for (whole k = 0; k < count; k++) {
            append_panel(work, r.slopes + k, slopes + k);
            append_panel(work, solutions + k, values + k);
            solutions[k].error += values[k].error * weight + node_rounding(slopes + k);
            at_left[k] = value_at(solutions + k, panel.right);
        }
    }
    for (whole k = 0; k < count; k++) {
        double relative = r.survival.error + r.noise[0] + r.noise[1 + k] / (r.largest[1 + k] + DBL_MIN);
        double rounding = DBL_EPSILON * (64 + 0.125 * horizon / time_scale); /* late lags lose digits */
        solutions[k].error += (relative + rounding) * fmax(r.largest[1 + k], fabs(at_left[k]));
    }
    return solutions;
}
