/* Solves renewal equations g = h + g * dF by piecewise Chebyshev collocation on an adaptive mesh.
 * Several equations with different forcing terms h can share one distribution F.
 *
 * With the survival function S = 1 - F, the equation reads
 *
 *     h(t) = integral of S(t - x) dg(x).
 *
 * That form has no density in it, so a density that is infinite at zero does no harm. On each panel
 * the slope g' is a polynomial of degree 15.
 *
 * The callback `terms` takes an age. It gives S, each h, and then the errors of all these.
 */
#pragma once
#include "moments.h"

/* The number of multiples of each kink's time, itself included, at which a panel must end. */
#define ECHOES 3

/* The state of the solver for `count` renewal equations. `out` holds the latest output of
 * `terms`. */
typedef struct {
    Closure terms;
    whole count;
    lanes *out;
    /* The largest magnitude and the largest error of S and of each h, over all the ages seen. */
    double *largest, *noise;
    Curve survival;
    Curve *slopes; /* g' of each equation */
    /* The product rules of S for each panel, and of g' for each panel and then each equation. */
    ProductRule *survival_rules, *slope_rules;
} Renewal;

/* Evaluates S and each h at `age` into `r->out`, and updates their largest magnitudes and
 * errors. */
static inline void evaluate_terms(Renewal *r, lanes age) {
    call(r->terms, &age, r->out);
    for (whole k = 0; k <= r->count; k++) EACH_LANE(lane) {
        r->largest[k] = GREATER(fabs(LANE(r->out[k], lane)), r->largest[k]);
        r->noise[k] = GREATER(LANE(r->out[r->count + 1 + k], lane), r->noise[k]);
    }
}

/* Evaluates the survival function S, as a `Sampler`. */
static void sample_survival(void *context, const lanes *x, lanes *values) {
    Renewal *r = context;
    for (int v = 0; v < NODE_VECTORS; v++) {
        evaluate_terms(r, x[v]);
        values[v] = r->out[0];
    }
}

/* Returns the time scale over which the equation remembers its past. That is the largest x S(x) at
 * x = horizon / 2^k, which is a lower bound on the mean of min(gap, horizon). */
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

/* Solves a linear system in place, by Gauss-Jordan elimination with partial pivoting. Each row is
 * `vectors` vectors long, and holds DEGREE coefficients and then the right-hand sides, which become
 * the solutions. */
static inline void solve_collocation(lanes *rows, whole vectors) {
    for (int k = 0; k < DEGREE; k++) {
        lanes *pivot = rows + k * vectors, *best = pivot;
        for (lanes *row = pivot + vectors; row < rows + DEGREE * vectors; row += vectors)
            if (fabs(LANE(*row, k)) > fabs(LANE(*best, k))) best = row;
        const double inverse = 1 / LANE(*best, k);
        for (whole j = k / LANES; j < vectors; j++) {
            lanes entries = best[j] * inverse;
            best[j] = pivot[j];
            pivot[j] = entries;
        }
        for (lanes *row = rows; row < rows + DEGREE * vectors; row += vectors) {
            const double factor = row == pivot ? 0 : LANE(*row, k);
            for (whole j = k / LANES; j < vectors; j++) row[j] -= factor * pivot[j];
        }
    }
}

/* Returns the number of vectors in one row of the collocation system for `count` equations. */
INLINE whole row_vectors(whole count) { return (DEGREE + count + LANES - 1) / LANES; }

/* Subtracts the integral of S(t - x) g'(x) over the panels already solved from each equation's
 * right-hand side in `sides`. Panels that end more than `memory` before t are skipped. */
static inline void subtract_history(const Renewal *r, double t, double memory, double *sides) {
    const Panel *oldest = panel_at(&r->survival, t);
    lanes moments[DEGREE];
    for (whole p = r->slopes->count - 1; p >= 0 && t - r->slopes->panels[p].right < memory; p--) {
        const double right = r->slopes->panels[p].right;
        if (t - right >= oldest->left) { /* from here back to zero, S is one polynomial */
            lanes lag[NODE_VECTORS], survival[NODE_VECTORS];
            EACH_VECTOR(v) lag[v] = t - right * product_nodes.place[v];
            panel_values(oldest, lag, survival);
            for (whole k = 0; k < r->count; k++) {
                lanes sum = splat(0);
                EACH_VECTOR(v) sum += survival[v] * r->slope_rules[p * r->count + k].weight[v];
                sides[k] -= lane_sum(sum);
            }
            return;
        }
        earlier_moments(&r->survival, r->slopes->panels + p, t, moments);
        for (whole k = 0; k < r->count; k++) {
            lanes sums[4] = {splat(0), splat(0), splat(0), splat(0)};
            _Pragma("GCC unroll 16") for (int j = 0; j < DEGREE; j++) sums[j % 4] += moments[j] * r->slopes[k].panels[p].terms[j];
            sides[k] -= lane_sum((sums[0] + sums[1]) + (sums[2] + sums[3]));
        }
    }
}

/* Builds and solves the collocation system on one panel. Row j of `rows` then holds Chebyshev
 * coefficient j of each equation's g', from column DEGREE on. `at_zero` holds each g(0). */
static inline void collocate(Renewal *r, const Panel *panel, const double *at_zero, double memory, lanes *rows) {
    const whole vectors = row_vectors(r->count);
    for (int v = 0; v < NODE_VECTORS; v++) {
        lanes times = panel->left + (panel->right - panel->left) * nodes.place[v], moments[DEGREE];
        evaluate_terms(r, times);
        EACH_LANE(lane) {
            double t = LANE(times, lane), *row = (double *)(rows + (v * LANES + lane) * vectors);
            current_moments(&r->survival, r->survival_rules, panel, t, moments);
            for (int j = 0; j < DEGREE; j++) row[j] = lane_sum(moments[j]);
            for (whole k = 0; k < r->count; k++)
                row[DEGREE + k] = LANE(r->out[1 + k], lane) - at_zero[k] * LANE(r->out[0], lane);
            subtract_history(r, t, memory, row + DEGREE);
        }
    }
    solve_collocation(rows, vectors);
}

/* Returns a bound on the error in g from rounding the positions of a panel's nodes. It is large
 * only where g almost jumps. */
static inline double node_rounding(const Panel *slope) {
    double steepest = 0;
    for (int j = 0; j < DEGREE; j++) steepest += fabs(slope->terms[j]);
    return DBL_EPSILON * slope->right * steepest;
}

/* Raises `r->noise` to the size of any jump in S or an h at `cut`. The mesh cannot follow a jump,
 * and may step over a pair of jumps, so a jump counts as error.
 *
 * A jump is told from a steep slope in that the difference across the cut does not shrink with the
 * distance. */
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

/* Returns the age beyond which the survival function is negligible. */
static inline double support_end(const Curve *survival, double time_scale) {
    const Panel *last = survival->panels + survival->count - 1;
    while (last > survival->panels && value_at(survival, last->left) * last->right < 1e-17 * time_scale) last--;
    return last->right;
}

/* Returns the solutions of `count` renewal equations on [0, horizon]. Curve k is solution k, and
 * curve `-1 - k` is its slope. `cuts` are the kinks of S and the forcing terms. The curves are NaN
 * if the horizon is negative or not finite. */
static inline Curve *solve_renewal(Work *work, Closure terms, whole count, lanes horizon_lanes, const lanes *cuts,
                                   whole cut_count) {
    if (!all(is_finite(horizon_lanes) & (horizon_lanes >= 0.0))) return unknown_curves(work, count);
    const double horizon = fmax(LANE(horizon_lanes, 0), 1e-200), tolerance = work->tolerance;
    Curve *solutions = empty_curves(work, count);
    Renewal r = {terms, count, buffer(work, 2 * count + 2), cleared(work, count + 1), cleared(work, count + 1),
                 {NULL, 0, 0}, empty_curves(work, count), NULL, NULL};
    double *at_zero = cleared(work, count), *at_left = cleared(work, count);
    lanes *rows = zeros(work, DEGREE * row_vectors(count));
    Panel *slopes = take(work, (size_t)(2 * count) * sizeof(Panel)), *values = slopes + count;
    double time_scale = memory_length(&r, horizon);
    for (whole i = 0; i < cut_count; i++)
        if (all((cuts[i] > 0.0) & (cuts[i] < horizon))) count_jumps(work, &r, cuts[i]);
    evaluate_terms(&r, splat(0));
    double survival_at_zero = LANE(r.out[0], 0);
    for (whole k = 0; k < count; k++) at_zero[k] = at_left[k] = LANE(r.out[1 + k], 0) / survival_at_zero;
    r.survival = fit_curve(work, sample_survival, &r, survival_at_zero, horizon, time_scale, tolerance / 16, cuts, cut_count);
    r.survival_rules = take(work, (size_t)r.survival.count * sizeof(ProductRule));
    for (whole p = 0; p < r.survival.count; p++)
        r.survival_rules[p] = extend_rule(p ? r.survival_rules + p - 1 : NULL, r.survival.panels + p);
    double memory = support_end(&r.survival, time_scale);
    /* A kink comes back, ever weaker, after each renewal. */
    lanes *echoes = buffer(work, ECHOES * cut_count);
    for (whole i = 0; i < ECHOES * cut_count; i++) echoes[i] = cuts[i / ECHOES] * (double)(1 + i % ECHOES);
    /* g is usually as hard to fit near zero as S is, so the first panel is no wider than S's. */
    for (Walk walk = {0, fmin(r.survival.panels->right, 4 * time_scale), horizon, 0, echoes, ECHOES * cut_count}; walk.left < horizon;) {
        Panel panel = next_panel(&walk);
        double weight = influence(panel.right - panel.left, time_scale), excess = 0;
        spend(work, SOME_EFFORT * (double)(1 + r.slopes->count));
        collocate(&r, &panel, at_zero, memory, rows);
        for (whole k = 0; k < count; k++) {
            slopes[k] = panel;
            for (int j = 0; j < DEGREE; j++) slopes[k].terms[j] = LANE(rows[j * row_vectors(count)], DEGREE + k);
            values[k] = integrated(slopes + k, at_left[k]);
            double allowed = tolerance / 8 * fmax(r.largest[1 + k], fabs(at_left[k])) + 1e-290;
            excess = fmax(excess, values[k].error * weight / allowed);
        }
        if (!judge_panel(&walk, &panel, excess)) continue;
        const whole done = r.slopes->count;
        r.slope_rules = with_room(work, r.slope_rules, done, (size_t)count * sizeof(ProductRule));
        for (whole k = 0; k < count; k++) {
            ProductRule *rule = r.slope_rules + done * count + k;
            *rule = extend_rule(done ? rule - count : NULL, slopes + k);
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
        solutions[-1 - k] = r.slopes[k];
        for (Panel *p = r.slopes[k].panels; p < r.slopes[k].panels + r.slopes[k].count; p++)
            p->error = 4 * tail_size(p->terms, DEGREE) + DEGREE * solutions[k].error / (p->right - p->left);
    }
    return solutions;
}
