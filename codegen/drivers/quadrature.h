/* Integrals: adaptive Clenshaw-Curtis quadrature, several integrands in one pass.
 *
 * The rule has nodes on both ends of a panel, so no kink or step can hide between two panels.
 * The panel at the lower limit is graded as 2u^3 - u^4, which smooths t^(shape-1) there.
 * The integrand gets each node with its logarithm, which from a limit of zero is only a sum.
 * The last Chebyshev coefficients estimate the error. Each lane splits its own worst panel.
 */
#pragma once
#include "series.h"
#include "work.h"

#define HALF_RULE 24
#define RULE_NODES (2 * HALF_RULE + 1)
#define INSIDE 1e-30 /* of a panel's width: how far its end nodes move in, at the least */
#define MOST_PANELS 1500
#define SINGULAR_SAFETY 20 /* beside a strong singularity the coefficients understate the error */
#define STEP_SAFETY 4      /* and across a step, which is one reason that a panel gets split */

static struct {
    double place[2][RULE_NODES], stretch[2][RULE_NODES]; /* plain and graded, on [0, 1] */
    double graded_log[RULE_NODES], weight[RULE_NODES], tail[3][RULE_NODES];
} rule;

static inline void prepare_quadrature(void) {
    const int n = 2 * HALF_RULE;
    const double pi = acos(-1);
    for (int j = 0; j <= n; j++) {
        double u = pow(sin(pi * j / (2 * n)), 2), share = (j == 0 || j == n ? 1.0 : 2.0) / n;
        rule.place[0][j] = u;
        rule.stretch[0][j] = 1;
        rule.place[1][j] = u * u * u * (2 - u);
        rule.stretch[1][j] = u * u * (6 - 4 * u);
        rule.graded_log[j] = log(j ? rule.place[1][j] : INSIDE);
        rule.weight[j] = 0;
        for (int k = 0; k <= n; k += 2)
            rule.weight[j] += share * (k == 0 || k == n ? 0.5 : 1) * cos(pi * j * k / n) / (1 - k * k);
        for (int k = 0; k < 3; k++) rule.tail[k][j] = share * cos(pi * j * (n - k) / n) / 2;
    }
}

typedef struct {
    Closure integrand;
    whole count;      /* of integrands */
    whole controlled; /* the first so many must meet the tolerance; the rest ride along */
    lanes lower;
    lanes *samples;
} Quadrature;

/* A panel is its two ends, then for each integrand the integral, its error, and its rounding. */
enum { PANEL_LEFT, PANEL_RIGHT, PANEL_SUMS };
enum { INTEGRAL, ERROR, ROUNDING, SUMS };

INLINE void sample_panel(const Quadrature *q, lanes left, lanes right, mask graded) {
    lanes width = right - left, log_width = inline_log(width), x[RULE_NODES][2];
    mask from_zero = graded & (left == 0.0);
    for (int j = 0; j < RULE_NODES; j++) {
        x[j][0] = left + width * choose(graded, splat(rule.place[1][j]), splat(rule.place[0][j]));
        x[j][1] = log_width + rule.graded_log[j];
    }
    /* The end nodes move just inside, to the panel's own side of a jump. */
    x[0][0] = left + minimum(4 * DBL_EPSILON * magnitude(left) + INSIDE * width, width);
    x[RULE_NODES - 1][0] = right - minimum(4 * DBL_EPSILON * magnitude(right) + INSIDE * width, width);
    if (!all(from_zero))
        for (int j = 0; j < RULE_NODES; j++) x[j][1] = choose(from_zero, x[j][1], inline_log(x[j][0]));
    for (int j = 0; j < RULE_NODES; j++) call(q->integrand, x[j], q->samples + j * q->count);
}

INLINE void integrate_panel(const Quadrature *q, lanes left, lanes right, lanes *panel) {
    mask graded = left == q->lower, wanted = right != left;
    lanes width = right - left, stretch[RULE_NODES];
    sample_panel(q, left, right, graded);
    for (int j = 0; j < RULE_NODES; j++) stretch[j] = choose(graded, splat(rule.stretch[1][j]), splat(1));
    panel[PANEL_LEFT] = left;
    panel[PANEL_RIGHT] = right;
    for (whole k = 0; k < q->count; k++) {
        lanes *f = q->samples + k, *last = f + (RULE_NODES - 1) * q->count;
        *f = only(is_finite(*f), *f); /* a singular end is left to the subdivision */
        *last = only(is_finite(*last), *last);
        lanes middle = f[HALF_RULE * q->count] * stretch[HALF_RULE];
        lanes sum = rule.weight[HALF_RULE] * middle, size = magnitude(sum);
        lanes top = rule.tail[0][HALF_RULE] * middle, odd = splat(0), even = rule.tail[2][HALF_RULE] * middle;
        for (int j = 0; j < HALF_RULE; j++) {
            lanes a = f[j * q->count] * stretch[j], b = last[-j * q->count] * stretch[RULE_NODES - 1 - j];
            sum += rule.weight[j] * (a + b);
            size += rule.weight[j] * magnitude(a + b);
            top += rule.tail[0][j] * (a + b);
            odd += rule.tail[1][j] * (a - b);
            even += rule.tail[2][j] * (a + b);
        }
        lanes error = magnitude(top) + magnitude(odd) + magnitude(even);
        error += only(size == 0.0, magnitude(*f)); /* all of it may lie before the first inner node */
        lanes *sums = panel + PANEL_SUMS + SUMS * k;
        sums[INTEGRAL] = only(wanted, width * sum);
        sums[ERROR] = only(wanted, width * error);
        sums[ROUNDING] = only(wanted, 32 * DBL_EPSILON * width * size);
    }
}

/* Adds up the panels, sets the error that each integral may have, and returns the lanes over it. */
INLINE mask add_panels(const Work *work, const Quadrature *q, const lanes *panels, whole count,
                       lanes *results, lanes *allowed) {
    mask unmet = mask_of(0), finite = mask_of(1);
    for (whole k = 0; k < q->count; k++) {
        lanes integral = splat(0), error = splat(0), rounding = splat(0);
        for (whole p = 0; p < count; p++) {
            const lanes *sums = panels + p * (PANEL_SUMS + SUMS * q->count) + PANEL_SUMS + SUMS * k;
            integral += sums[INTEGRAL];
            error += sums[ERROR];
            rounding += sums[ROUNDING];
        }
        results[k] = integral;
        results[q->count + k] = error + rounding;
        if (k >= q->controlled) continue;
        allowed[k] = maximum(work->tolerance * magnitude(integral), 4.0 * rounding) + DBL_MIN;
        unmet |= error > allowed[k];
        finite &= is_finite(integral);
    }
    return unmet & finite;
}

/* Splits the worst panel of each unmet lane. Returns 0 if none can be split. */
static inline int split_worst(const Quadrature *q, lanes *panels, whole count, mask unmet,
                              const lanes *allowed) {
    whole stride = PANEL_SUMS + SUMS * q->count;
    lanes worst = splat(0), most = splat(-1), left = q->lower, right = q->lower;
    for (whole p = 0; p < count; p++) {
        const lanes *panel = panels + p * stride;
        for (whole k = 0; k < q->controlled; k++) {
            lanes excess = panel[PANEL_SUMS + SUMS * k + ERROR] / allowed[k];
            mask worse = unmet & (excess > most);
            most = choose(worse, excess, most);
            worst = choose(worse, splat((double)p), worst);
            left = choose(worse, panel[PANEL_LEFT], left);
            right = choose(worse, panel[PANEL_RIGHT], right);
        }
    }
    unmet &= right - left > 64 * DBL_EPSILON * magnitude(left) + 1e-290;
    if (!any(unmet)) return 0;
    mask graded = left == q->lower;
    right = choose(unmet, right, left);
    lanes cut = left + (right - left) * choose(graded, splat(0.25), splat(0.5));
    lanes *added = panels + count * stride, *kept = added + stride;
    integrate_panel(q, left, cut, kept);
    integrate_panel(q, cut, right, added);
    for (whole k = 0; k < q->count; k++) {
        kept[PANEL_SUMS + SUMS * k + ERROR] *= choose(graded, splat(SINGULAR_SAFETY), splat(STEP_SAFETY));
        added[PANEL_SUMS + SUMS * k + ERROR] *= splat(STEP_SAFETY);
    }
    EACH_LANE(lane) if (LANE_IS_SET(unmet, lane))
        for (whole i = 0; i < stride; i++)
            LANE(panels[(whole)LANE(worst, lane) * stride + i], lane) = LANE(kept[i], lane);
    return 1;
}

/* `results` gets the `count` integrals, then their errors. */
static inline void integrate(Work *work, Closure integrand, whole count, whole controlled, lanes from,
                             lanes to, const lanes *cuts, whole cut_count, lanes *results) {
    Mark saved = work->top;
    Quadrature q = {integrand, count, controlled, minimum(from, to), buffer(work, RULE_NODES * count)};
    whole stride = PANEL_SUMS + SUMS * count, used = 0;
    lanes *ends = piece_ends(work, q.lower, maximum(from, to), cuts, cut_count);
    lanes *allowed = buffer(work, count), *panels = buffer(work, (MOST_PANELS + cut_count + 2) * stride);
    for (whole i = 0; i <= cut_count; i++)
        if (any(ends[i] != ends[i + 1])) integrate_panel(&q, ends[i], ends[i + 1], panels + stride * used++);
    for (;; used++) {
        mask unmet = add_panels(work, &q, panels, used, results, allowed);
        if (!any(unmet) || used >= MOST_PANELS || !split_worst(&q, panels, used, unmet, allowed)) break;
    }
    for (whole k = 0; k < count; k++) results[k] = choose(to < from, -results[k], results[k]);
    work->top = saved;
}
