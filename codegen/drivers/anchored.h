/* Integrates a user's expression by adaptive quadrature between its landmarks, over a range that
 * may be infinite. A landmark is a place where the integrand may have a peak, a step or a
 * singularity.
 *
 * Each piece between two landmarks is cut into two halves. Each half is measured from the landmark
 * at its end, called its anchor, so that small distances from the landmark are not rounded away.
 *
 * An infinite tail is folded onto (0, 1] by the substitution distance = fold / u. Infinity is then
 * at u = 0, where the nodes are finest. The errors of the halves add up, so two tails that diverge
 * cannot cancel.
 *
 * The integrand takes x, its logarithm, the anchor, and the offset of x from the anchor.
 */
#pragma once
#include "quadrature.h"

/* A half that is this many times as long as the scale near its anchor starts as two panels, of
 * which the first has the length of that scale. */
#define SCALE_RATIO 1e4

/* The frame of `unfold`: the user's integrand, and the quadrature that knows the current half. */
typedef struct {
    Closure integrand;
    const Quadrature *quadrature;
} Unfolding;

/* Evaluates the user's integrand at the nodes `u` of the current half. On a folded tail, the values
 * are multiplied by the substitution's Jacobian. */
static void unfold(void *frame, const lanes *u, lanes *out, whole nodes) {
    const Unfolding *unfolding = frame;
    const Quadrature *q = unfolding->quadrature;
    const lanes anchor = q->half[ANCHOR], direction = q->half[DIRECTION], fold = q->half[FOLD];
    const mask is_folded = fold > 0.0;
    lanes x[4 * MOST_NODES];
    for (whole j = 0; j < nodes; j++) {
        const lanes distance = any(is_folded) ? choose(is_folded, fold / u[j], u[j]) : u[j];
        /* The node stays off the anchor, so that it lies on this half's side of any jump. */
        x[j] = anchor + direction * larger(distance, DBL_EPSILON * magnitude(anchor));
        x[nodes + j] = inline_log(magnitude(x[j])) + only(x[j] < 0.0, splat(NAN));
        x[2 * nodes + j] = anchor;
        x[3 * nodes + j] = direction * distance;
    }
    call_for_block(unfolding->integrand, x, out, nodes);
    if (!any(is_folded)) return;
    for (whole k = 0; k < q->count; k++, out += nodes)
        for (whole j = 0; j < nodes; j++) {
            /* The Jacobian magnifies what underflow lost, so the errors allow for it. */
            const double underflow = k < q->controlled ? 0 : DBL_MIN;
            out[j] = choose(is_folded, (out[j] + underflow) * (fold / u[j]) / u[j], out[j]);
        }
}

/* The list of initial panels, while it is being written for one lane. */
typedef struct {
    lanes *panels;
    whole stride, count;
    int lane;
} Layout;

/* Appends a panel's ends and the fields of its half to the layout. `fold` is 0 unless the panel is
 * a folded tail. */
static inline void lay_panel(Layout *layout, double left, double right, double anchor, double direction, double fold) {
    const double head[PANEL_SUMS] = {left, right, anchor, direction, fold};
    for (int i = 0; i < PANEL_SUMS; i++) LANE(layout->panels[layout->count * layout->stride + i], layout->lane) = head[i];
    layout->count++;
}

/* Appends one or two panels that cover `length` from the anchor, in the `direction` 1 or -1.
 *
 * A feature as wide as the `neighbour` piece, or as the anchor's distance from 0, may reach into
 * this half. So a much longer half gets a first panel of that width. */
static inline void lay_half(Layout *layout, double anchor, double direction, double length, double neighbour) {
    const double scale = anchor ? fmin(neighbour, fabs(anchor)) : neighbour;
    const int is_far = length > SCALE_RATIO * scale;
    lay_panel(layout, 0, is_far ? scale : length, anchor, direction, 0);
    if (is_far) lay_panel(layout, scale, length, anchor, direction, 0);
}

/* Appends the panels from the anchor to infinity: a finite half, and then a folded panel. */
static inline void lay_tail(Layout *layout, double anchor, double direction, double neighbour) {
    double reach = fmax(fabs(anchor), isinf(neighbour) ? 0 : neighbour);
    reach = reach ? reach : 1;
    lay_half(layout, anchor, direction, reach, neighbour);
    lay_panel(layout, 0, 1, anchor, direction, reach);
}

/* Merges one lane's sorted landmarks where they lie within rounding of each other, and returns the
 * number that remain, or 0 if the range is empty. Unmerged, each would be taken for the same
 * singular point.
 *
 * `ends` gets the middle landmark of each cluster, or the limit of integration if the cluster has
 * one. `spreads` gets each cluster's width, or infinity if the width is 0. */
static inline whole merge_ends(const lanes *all, whole total, int lane, double *ends, double *spreads) {
    const double lower = LANE(all[0], lane), upper = LANE(all[total - 1], lane);
    whole count = 0;
    for (whole first = 0, last; first < total; first = last + 1) {
        for (last = first; last + 1 < total; last++) {
            const double here = LANE(all[last], lane), next = LANE(all[last + 1], lane);
            const int is_same = here == next || next - here < 32 * DBL_EPSILON * fmin(fabs(here), fabs(next));
            if (!is_same || (!first && next == upper && lower < upper)) break;
        }
        ends[count] = !first ? lower : last == total - 1 ? upper : LANE(all[(first + last) / 2], lane);
        const double spread = LANE(all[last], lane) - LANE(all[first], lane);
        spreads[count++] = spread > 0 ? spread : INFINITY;
    }
    return lower < upper ? count : 0;
}

/* Appends the initial panels of all the pieces between one lane's landmarks. `ends` is scratch for
 * `2 * end_count` doubles. */
static inline void lay_pieces(Layout *layout, const lanes *all_ends, whole end_count, double *ends) {
    double *spreads = ends + end_count;
    const whole count = merge_ends(all_ends, end_count, layout->lane, ends, spreads);
    for (whole i = 0; i + 1 < count; i++) {
        const double left = ends[i], right = ends[i + 1];
        const double before = fmin(spreads[i], i ? left - ends[i - 1] : INFINITY);
        const double after = fmin(spreads[i + 1], i + 2 < count ? ends[i + 2] - right : INFINITY);
        if (isinf(right)) lay_tail(layout, left, 1, before);
        else if (isinf(left)) lay_tail(layout, right, -1, after);
        else {
            lay_half(layout, left, 1, right / 2 - left / 2, before);
            lay_half(layout, right, -1, right / 2 - left / 2, after);
        }
    }
}

/* Tries a single panel over the whole range, and returns whether its `results` meet the tolerance
 * in every lane. Most integrals have no landmark inside the range, and need no more. */
static inline int is_done_at_once(Work *work, Quadrature *q, lanes lower, lanes upper, const lanes *ends, whole cut_count,
                                  lanes *results) {
    mask is_plain = is_finite(upper - lower) & ((lower == 0.0) | (upper - lower <= SCALE_RATIO * magnitude(lower)));
    for (whole i = 1; i <= cut_count; i++) is_plain &= (ends[i] == lower) | (ends[i] == upper);
    if (!all(is_plain)) return 0;
    lanes *panel = buffer(work, PANEL_SUMS + SUMS * q->count), *allowed = buffer(work, q->count);
    q->half[ANCHOR] = lower, q->half[DIRECTION] = splat(1), q->half[FOLD] = splat(0);
    integrate_panel(q, splat(0), upper - lower, panel);
    mask is_done = negate(add_panels(work, q, panel, 1, results, allowed));
    for (whole k = 0; k < q->count; k++) is_done &= is_finite(results[k]);
    return all(is_done);
}

/* Adds an error to `results` for the range farther than `surveyed` from 0, where landmarks are
 * missing. That range may contribute as much as the range just before it, so every panel anchored
 * beyond `surveyed / 2` counts as error. */
static inline void add_unsurveyed_error(const Quadrature *q, const lanes *panels, whole count, lanes surveyed, lanes *results) {
    for (whole p = 0; p < count; p++, panels += PANEL_SUMS + SUMS * q->count)
        for (whole k = 0; k < q->controlled; k++) {
            const lanes size = panels[PANEL_SUMS + SUMS * k + ROUNDING] / SUM_ROUNDING;
            results[q->count + k] += only(magnitude(panels[PANEL_HALF + ANCHOR]) >= 0.5 * surveyed, 2.0 * size);
        }
}

/* Integrates `count` integrands from `from` to `to`, either of which may be infinite. `results`
 * gets the integrals and then their errors.
 *
 * `cuts` holds the landmarks, which are complete up to the distance `surveyed` from 0. The other
 * arguments are as for `integrate` in quadrature.h. */
static inline void integrate_anchored(Work *work, Closure integrand, whole count, whole controlled, int is_outermost, lanes from,
                                      lanes to, const lanes *cuts, whole cut_count, lanes surveyed, lanes *results) {
    Mark saved = work->top;
    const lanes lower = minimum(from, to), upper = maximum(from, to);
    Quadrature q = start_quadrature(work, integrand, count, controlled, is_outermost, splat(0), splat(0));
    Unfolding unfolding = {integrand, &q};
    q.integrand = closure(unfold, &unfolding);
    q.is_anchored = 1;
    lanes *all_cuts = buffer(work, cut_count + 1);
    copy(all_cuts, cuts, cut_count);
    all_cuts[cut_count++] = choose((lower == -INFINITY) & (upper == INFINITY), splat(0), lower);
    const lanes *ends = piece_ends(work, lower, upper, all_cuts, cut_count);
    if (!is_done_at_once(work, &q, lower, upper, ends, cut_count, results)) {
        const whole stride = PANEL_SUMS + SUMS * count, room = 4 * cut_count + 16;
        lanes *panels = zeros(work, room * stride);
        double *lane_ends = take(work, (size_t)(2 * cut_count + 4) * sizeof(double));
        whole used = 1;
        EACH_LANE(lane) {
            Layout layout = {panels, stride, 0, lane};
            lay_pieces(&layout, ends, cut_count + 2, lane_ends);
            used = GREATER(used, layout.count);
        }
        for (lanes *panel = panels; panel < panels + used * stride; panel += stride) {
            spend(work, SOME_EFFORT);
            copy(q.half, panel + PANEL_HALF, HALF);
            integrate_panel(&q, panel[PANEL_LEFT], panel[PANEL_RIGHT], panel);
        }
        q.upper = panels[PANEL_RIGHT];
        used = refine(work, &q, &panels, used, room, results);
        if (any(surveyed < INFINITY)) add_unsurveyed_error(&q, panels, used, surveyed, results);
    }
    for (whole k = 0; k < count; k++) results[k] = choose(to < from, -results[k], choose(from <= to, results[k], splat(NAN)));
    work->top = saved;
}
