/* Integrals of a user's expression: between landmarks, and over ranges that may be infinite.
 *
 * Each piece between two landmarks is halved, and each half is measured from its own end, its
 * anchor. A piece without an end is folded onto (0, 1], with infinity at 0, where the nodes are
 * finest. The halves' errors add, so two tails that diverge cannot cancel.
 *
 * The integrand takes x, its logarithm, the anchor, and the offset from it.
 */
#pragma once
#include "quadrature.h"

#define FAR_APART 1e4 /* a half this much longer than its neighbour starts with a panel of that length */

typedef struct {
    Closure integrand;
    const Quadrature *quadrature;
} Unfolding;

static void unfold(void *frame, const lanes *u, lanes *out, whole nodes) {
    const Unfolding *unfolding = frame;
    const Quadrature *q = unfolding->quadrature;
    const lanes anchor = q->half[ANCHOR], direction = q->half[DIRECTION], fold = q->half[FOLD];
    const mask is_folded = fold > 0.0;
    lanes x[4 * MOST_NODES];
    for (whole j = 0; j < nodes; j++) {
        const lanes distance = any(is_folded) ? choose(is_folded, fold / u[j], u[j]) : u[j];
        x[j] = anchor + direction * larger(distance, DBL_EPSILON * magnitude(anchor)); /* on its own side of a jump */
        x[nodes + j] = inline_log(magnitude(x[j])) + only(x[j] < 0.0, splat(NAN));
        x[2 * nodes + j] = anchor;
        x[3 * nodes + j] = direction * distance;
    }
    call_for_block(unfolding->integrand, x, out, nodes);
    if (!any(is_folded)) return;
    for (whole k = 0; k < q->count; k++, out += nodes)
        for (whole j = 0; j < nodes; j++) {
            const double underflow = k < q->controlled ? 0 : DBL_MIN; /* which the stretch magnifies */
            out[j] = choose(is_folded, (out[j] + underflow) * (fold / u[j]) / u[j], out[j]);
        }
}

typedef struct {
    lanes *panels;
    whole stride, count;
    int lane;
} Layout;

static inline void lay_panel(Layout *layout, double left, double right, double anchor, double direction, double fold) {
    const double head[PANEL_SUMS] = {left, right, anchor, direction, fold};
    for (int i = 0; i < PANEL_SUMS; i++) LANE(layout->panels[layout->count * layout->stride + i], layout->lane) = head[i];
    layout->count++;
}

/* What happens on the scale of the neighbouring piece, or of the anchor itself, may reach into this one. */
static inline void lay_half(Layout *layout, double anchor, double direction, double length, double neighbour) {
    const double scale = anchor ? fmin(neighbour, fabs(anchor)) : neighbour;
    const int is_far = length > FAR_APART * scale;
    lay_panel(layout, 0, is_far ? scale : length, anchor, direction, 0);
    if (is_far) lay_panel(layout, scale, length, anchor, direction, 0);
}

static inline void lay_tail(Layout *layout, double anchor, double direction, double neighbour) {
    double reach = fmax(fabs(anchor), isinf(neighbour) ? 0 : neighbour);
    reach = reach ? reach : 1;
    lay_half(layout, anchor, direction, reach, neighbour);
    lay_panel(layout, 0, 1, anchor, direction, reach);
}

/* Landmarks within rounding of each other become one, or each would be taken for the same singular
 * point. The middle one stands for them, or the limit among them. Returns how many ends are left. */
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

/* Most integrals have no landmark inside, and are done by one panel. */
static inline int is_done_at_once(Work *work, Quadrature *q, lanes lower, lanes upper, const lanes *ends, whole cut_count,
                                  lanes *results) {
    mask is_plain = is_finite(upper - lower) & ((lower == 0.0) | (upper - lower <= FAR_APART * magnitude(lower)));
    for (whole i = 1; i <= cut_count; i++) is_plain &= (ends[i] == lower) | (ends[i] == upper);
    if (!all(is_plain)) return 0;
    lanes *panel = buffer(work, PANEL_SUMS + SUMS * q->count), *allowed = buffer(work, q->count);
    q->half[ANCHOR] = lower, q->half[DIRECTION] = splat(1), q->half[FOLD] = splat(0);
    integrate_panel(q, splat(0), upper - lower, panel);
    mask is_done = negate(add_panels(work, q, panel, 1, results, allowed));
    for (whole k = 0; k < q->count; k++) is_done &= is_finite(results[k]);
    return all(is_done);
}

/* Past `surveyed` from zero, landmarks are missing. What lies there may be as large as what came just before. */
static inline void doubt_the_rest(const Quadrature *q, const lanes *panels, whole count, lanes surveyed, lanes *results) {
    for (whole p = 0; p < count; p++, panels += PANEL_SUMS + SUMS * q->count)
        for (whole k = 0; k < q->controlled; k++) {
            const lanes size = panels[PANEL_SUMS + SUMS * k + ROUNDING] / SUM_ROUNDING;
            results[q->count + k] += only(magnitude(panels[PANEL_HALF + ANCHOR]) >= 0.5 * surveyed, 2.0 * size);
        }
}

/* As `integrate`, with the landmarks for `cuts`. */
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
        double *own_ends = take(work, (size_t)(2 * cut_count + 4) * sizeof(double));
        whole used = 1;
        EACH_LANE(lane) {
            Layout layout = {panels, stride, 0, lane};
            lay_pieces(&layout, ends, cut_count + 2, own_ends);
            used = GREATER(used, layout.count);
        }
        for (lanes *panel = panels; panel < panels + used * stride; panel += stride) {
            spend(work, SOME_EFFORT);
            copy(q.half, panel + PANEL_HALF, HALF);
            integrate_panel(&q, panel[PANEL_LEFT], panel[PANEL_RIGHT], panel);
        }
        q.upper = panels[PANEL_RIGHT];
        used = refine(work, &q, &panels, used, room, results);
        if (any(surveyed < INFINITY)) doubt_the_rest(&q, panels, used, surveyed, results);
    }
    for (whole k = 0; k < count; k++) results[k] = choose(to < from, -results[k], choose(from <= to, results[k], splat(NAN)));
    work->top = saved;
}
