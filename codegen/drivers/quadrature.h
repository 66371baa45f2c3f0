/* Computes definite integrals by globally adaptive Clenshaw-Curtis quadrature, for several
 * integrands in one pass.
 *
 * The callback gets a panel's nodes and their logarithms, and gives a row of values for each
 * integrand. Each lane repeatedly splits the panel that has its largest error.
 */
#pragma once
#include "rule.h"
#include "survey.h"

/* The most panels that splitting may add to one integral. */
#define MOST_PANELS 1500

/* The fields that say in which half of a piece a panel lies: see anchored.h. HALF is their
 * number. */
enum { ANCHOR, DIRECTION, FOLD, HALF };

/* The state of one adaptive quadrature. */
typedef struct {
    Closure integrand;
    whole count;      /* the number of integrands */
    /* The number of leading integrands that must meet the tolerance. Any further integrands give
     * the errors in the values of the leading ones. */
    whole controlled;
    lanes lower, upper;
    Row *samples;
    lanes *spread; /* scratch for `sample_across_lanes`, or NULL if that is not used */
    int is_anchored;
    lanes half[HALF]; /* the anchor, direction and fold of the current panel */
} Quadrature;

/* The layout of a panel, which is an array of vectors: its two ends, the fields of its half, and
 * then for each integrand the integral, its estimated error and its rounding error. */
enum { PANEL_LEFT, PANEL_RIGHT, PANEL_HALF, PANEL_SUMS = PANEL_HALF + HALF };
enum { INTEGRAL, ERROR, ROUNDING, SUMS };

/* Evaluates the integrands at the nodes `x` into `q->samples`, with a different node in each lane.
 * This saves time when all the lanes hold the same parameter set. */
static inline void sample_across_lanes(const Quadrature *q, const lanes *x) {
    enum { VECTORS = (MOST_NODES + LANES - 1) / LANES, PLACES = VECTORS * LANES };
    lanes at[2 * VECTORS];
    for (int j = 0; j < 2 * PLACES; j++) LANE(at[0], j) = LANE(x[j / PLACES * MOST_NODES + LESSER(j % PLACES, MOST_NODES - 1)], 0);
    call_for_block(q->integrand, at, q->spread, VECTORS);
    for (whole k = 0; k < q->count; k++) EACH_NODE(&long_rule, j) q->samples[k][j] = splat(LANE(q->spread[k * VECTORS], j));
}

/* Returns the `sums` of an anchored panel, corrected for the integrand's behaviour at the anchor,
 * which the graded rule cannot see.
 *
 * The values f at the first nodes show a narrow peak, a pole or a pure power. `x` is measured from
 * the anchor, and only the `is_graded` lanes change. */
static inline Sums judge_end(Sums sums, const lanes *x, const lanes *f, mask is_graded) {
    const lanes first = magnitude(f[0]), second = magnitude(f[1]), third = magnitude(f[2]), fourth = magnitude(f[3]);
    /* Unless f falls as an integrable power does, the first node is on a peak, which adds error. */
    const mask is_falling = third > 1.01 * fourth, is_integrable = second * x[1] < 0.9999 * third * x[2];
    sums.error += only(is_graded & negate(is_falling & is_integrable) & (first != 0.0), long_rule.place[1][1] * magnitude(f[0] - f[1]));
    if (!any(is_graded &= is_falling)) return sums;
    /* A pole makes the integral diverge, however weak it is. */
    const lanes near = inline_log(second / third) / inline_log(x[2] / x[1]), next = inline_log(third / fourth) / inline_log(x[3] / x[2]);
    const mask is_pole = (negate(is_integrable) & (magnitude(near - next) < 1e-3)) | (first * x[0] > 0.5 * (second - third) * x[1]);
    sums.error = choose(is_graded & is_pole & (second > third), splat(INFINITY), sums.error);
    /* If f is a single power on the whole panel, its integral has a closed form. No rule could find
     * it, since much of the area may lie nearer to the anchor than the smallest double. */
    const int last = MOST_NODES - 1;
    const lanes inner = inline_log(f[0] / f[1]) / (inline_log(x[1]) - inline_log(x[0])), outer = inline_log(f[1] / f[last]) / inline_log(x[last] / x[1]);
    const lanes area = f[last] / (1.0 - inner);
    const lanes error = magnitude(area) * (2.0 * (magnitude(inner - outer) + magnitude(inner - near)) + 2e-16) / (1.0 - inner);
    const mask is_power = is_graded & (inner > 0.5) & (inner < 1.0) & (error < sums.error) & (error < 1e-6 * magnitude(area));
    return (Sums){choose(is_power, area, sums.integral), choose(is_power, error, sums.error), sums.size};
}

/* Integrates every integrand over [left, right], and writes the ends and the sums to `panel`. */
static inline void integrate_panel(const Quadrature *q, lanes left, lanes right, lanes *panel) {
    const Rule *rule = &long_rule;
    lanes x[2 * MOST_NODES], room[MOST_NODES];
    const lanes width = right - left, *stretch = place_nodes(rule, left, right, left == q->lower, x, room);
    /* A landmark may be a peak of any width, so the first node moves almost onto it. */
    if (q->is_anchored) x[0] = choose((left > 0.0) | (q->half[FOLD] == 0.0), smaller(x[0], left * (1 + 4 * DBL_EPSILON) + 1e-305), x[0]);
    if (q->spread) sample_across_lanes(q, x);
    else call_for_block(q->integrand, x, q->samples[0], MOST_NODES);
    panel[PANEL_LEFT] = left;
    panel[PANEL_RIGHT] = right;
    copy(panel + PANEL_HALF, q->half, HALF);
    for (whole k = 0; k < q->count; k++) {
        drop_singular_ends(rule, q->samples[k]);
        Sums estimate = integrate_product(rule, q->samples[k], stretch);
        /* Grading gives the first node no weight. A step, or the whole integral, may lie before the
         * second node, so the error allows for that. */
        const lanes first = q->samples[k][0], second = q->samples[k][1];
        const lanes step = rule->place[1][1] * smaller(magnitude(first - second), magnitude(second));
        estimate.error += choose(estimate.size == 0.0, magnitude(first), only(left == q->lower, step));
        if (q->is_anchored && k < q->controlled) estimate = judge_end(estimate, x, q->samples[k], left == 0.0);
        lanes *sums = panel + PANEL_SUMS + SUMS * k;
        sums[INTEGRAL] = only(right != left, width * estimate.integral);
        sums[ERROR] = only(right != left, width * estimate.error);
        sums[ROUNDING] = only(right != left, SUM_ROUNDING * width * estimate.size);
    }
}

/* Adds up `count` panels, and returns the lanes whose integrals are finite but miss the tolerance.
 * `results` gets the integrals and then their errors. `allowed` gets the error that each controlled
 * integral may have. */
INLINE mask add_panels(const Work *work, const Quadrature *q, const lanes *panels, whole count,
                       lanes *results, lanes *allowed) {
    mask unmet = mask_of(0), finite = mask_of(1);
    for (whole k = q->count - 1; k >= 0; k--) {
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
        /* The error in the integrand's values is noise, which more panels would not remove. */
        if (q->count > q->controlled) allowed[k] = larger(0.5 * magnitude(results[q->controlled + k]), allowed[k]);
        unmet |= error > allowed[k];
        finite &= is_finite(integral);
    }
    return unmet & finite;
}

/* Splits the panel with the largest error in each `unmet` lane. Returns 0 if no lane's worst panel
 * is wide enough to split, and otherwise 1.
 *
 * The left part replaces the panel, and the right part is appended. `panels` needs room for
 * `count + 2` panels. */
static inline int split_worst(Quadrature *q, lanes *panels, whole count, mask unmet,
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
    /* The other lanes integrate the whole range, and their results are dropped. An empty panel
     * would send them down the maths library's slow paths. */
    left = choose(unmet, left, q->lower);
    right = choose(unmet, right, q->upper);
    mask graded = left == q->lower;
    lanes cut = left + (right - left) * choose(graded, splat(0.25), splat(0.5));
    if (q->is_anchored) {
        worst = only(unmet, worst);
        EACH_LANE(lane) for (int i = 0; i < HALF; i++)
            LANE(q->half[i], lane) = LANE(panels[(whole)LANE(worst, lane) * stride + PANEL_HALF + i], lane);
        cut = choose(negate(graded) & (right > 16.0 * left), lanes_sqrt(left) * lanes_sqrt(right), cut);
    }
    lanes *right_part = panels + count * stride, *left_part = right_part + stride;
    integrate_panel(q, left, cut, left_part);
    integrate_panel(q, cut, right, right_part);
    for (whole i = 0; i < stride; i++) right_part[i] = only(unmet, right_part[i]);
    for (whole k = 0; k < q->count; k++) {
        left_part[PANEL_SUMS + SUMS * k + ERROR] *= choose(graded, splat(SINGULAR_SAFETY), splat(STEP_SAFETY));
        right_part[PANEL_SUMS + SUMS * k + ERROR] *= splat(STEP_SAFETY);
    }
    EACH_LANE(lane) if (LANE_IS_SET(unmet, lane))
        for (whole i = 0; i < stride; i++)
            LANE(panels[(whole)LANE(worst, lane) * stride + i], lane) = LANE(left_part[i], lane);
    return 1;
}

/* Returns the state for a new quadrature, with its scratch memory allocated. */
INLINE Quadrature start_quadrature(Work *work, Closure integrand, whole count, whole controlled, int is_outermost, lanes lower,
                                   lanes upper) {
    return (Quadrature){integrand, count, controlled, lower, upper, (Row *)buffer(work, MOST_NODES * count),
                        LANES > 1 && is_outermost && work->has_one_set ? buffer(work, MOST_NODES * count) : NULL};
}

/* Splits panels until the tolerance is met or no more can be split, and returns the final number of
 * panels. `results` gets the integrals and then their errors.
 *
 * `*panels` holds `used` panels and has the capacity `room`. It moves if it must grow. */
INLINE whole refine(Work *work, Quadrature *q, lanes **panels, whole used, whole room, lanes *results) {
    const whole stride = PANEL_SUMS + SUMS * q->count, most = used + MOST_PANELS;
    lanes *allowed = buffer(work, q->count);
    for (;; used++) {
        spend(work, SOME_EFFORT);
        mask unmet = add_panels(work, q, *panels, used, results, allowed);
        if (!any(unmet) || used >= most) return used;
        if (used + 2 > room) *panels = memcpy(buffer(work, (room *= 4) * stride), *panels, (size_t)(used * stride) * sizeof(lanes));
        if (!split_worst(q, *panels, used, unmet, allowed)) return used;
    }
}

/* Integrates `count` integrands from `from` to `to`. `results` gets the integrals and then their
 * errors.
 *
 * The first `controlled` integrals must meet the tolerance. The range is first split at the `cuts`,
 * and at the landmarks of any plug-ins. `is_outermost` says that the call is not inside another
 * driver's callback, so that a single parameter set may spread its nodes over the lanes. */
static inline void integrate(Work *work, Closure integrand, whole count, whole controlled, int is_outermost,
                             lanes from, lanes to, const lanes *cuts, whole cut_count, lanes *results) {
    Mark saved = work->top;
    Quadrature q = start_quadrature(work, integrand, count, controlled, is_outermost, minimum(from, to), maximum(from, to));
    if (work->landmarks) cuts = with_landmarks(work, from, to, cuts, &cut_count);
    whole stride = PANEL_SUMS + SUMS * count, used = 0, room = cut_count + 8;
    lanes *ends = piece_ends(work, q.lower, q.upper, cuts, cut_count), *panels = buffer(work, room * stride);
    for (whole i = 0; i <= cut_count; i++)
        if (any(ends[i] != ends[i + 1])) integrate_panel(&q, ends[i], ends[i + 1], panels + stride * used++);
    refine(work, &q, &panels, used, room, results);
    for (whole k = 0; k < count; k++) results[k] = choose(to < from, -results[k], results[k]);
    work->top = saved;
}
