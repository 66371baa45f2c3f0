/* Computes running integrals: for each integrand, the curve of its integral from 0, by adaptive
 * piecewise Chebyshev interpolation.
 *
 * The tolerance is relative to an integral's size at a `typical` time, or at any later time. Before
 * the typical time, the relative error may therefore be larger.
 */
#pragma once
#include "curve.h"
#include "quadrature.h"

/* The relative tolerance of the first quadrature, which finds each integral's typical size. */
#define ROUGH_TOLERANCE 1e-3

/* Fits each of `count` integrands on the panel's interval, into `fitted`. `out` is scratch for the
 * samples. In both `x` and `out`, the left end takes an extra vector after the other nodes. */
static inline void fit_integrands(Closure integrands, whole count, Panel panel, lanes *out, Panel *fitted) {
    enum { VECTORS = NODE_VECTORS + 1 };
    const double width = panel.right - panel.left;
    lanes x[2 * VECTORS];
    EACH_VECTOR(v) x[v] = panel.left + width * nodes.place[v];
    /* The end nodes move just inside the panel, so that they lie on its side of any jump. */
    LANE(x[NODE_VECTORS - 1], LANES - 1) = panel.right * (1 - 4 * DBL_EPSILON);
    x[NODE_VECTORS] = splat(panel.left * (1 + 4 * DBL_EPSILON) + INSIDE * width);
    for (int v = 0; v < VECTORS; v++) x[VECTORS + v] = inline_log(x[v]);
    call_for_block(integrands, x, out, VECTORS);
    for (whole k = 0; k < count; k++, out += VECTORS) {
        const double second = LANE(out[0], 0), first = LANE(out[NODE_VECTORS], 0);
        const int is_singular = panel.left == 0 && !(fabs(first) <= 4 * fabs(second));
        fitted[k] = panel;
        fit_terms(fitted + k, is_singular ? second : first, out);
        /* No polynomial can follow a singularity, so the whole panel beside one counts as error. */
        if (is_singular) fitted[k].error += second ? 20 * fabs(second) : fabs(first);
    }
}

/* Returns the running integrals of `count` integrands on [0, horizon]. Curve k is the integral of
 * integrand k, and curve `-1 - k` is the integrand itself. The curves are NaN if the horizon is
 * negative or not finite. */
static inline Curve *accumulate(Work *work, Closure integrands, whole count, lanes horizon_lanes, lanes typical_lanes) {
    if (!all(is_finite(horizon_lanes) & (horizon_lanes >= 0.0))) return unknown_curves(work, count);
    const double horizon = LANE(horizon_lanes, 0), tolerance = work->tolerance;
    if (horizon == 0) return level_curves(work, count, 0);
    const double typical = LANE(typical_lanes, 0) > 0 ? fmin(LANE(typical_lanes, 0), horizon) : horizon;
    lanes *rough = buffer(work, 2 * count), *out = buffer(work, (NODE_VECTORS + 1) * count);
    work->tolerance = ROUGH_TOLERANCE;
    integrate(work, integrands, count, count, 1, splat(0), splat(typical), NULL, 0, rough);
    work->tolerance = tolerance;

    Curve *curves = empty_curves(work, count);
    Panel *fitted = take(work, (size_t)count * sizeof(Panel));
    double *total = cleared(work, count), *size = cleared(work, count), *error = cleared(work, count);
    whole cut_count = 0;
    const lanes *cuts = with_landmarks(work, splat(0), horizon_lanes, NULL, &cut_count);
    for (Walk walk = {0, typical, horizon, 0, cuts, cut_count}; walk.left < horizon;) {
        const Panel panel = next_panel(&walk);
        const double width = panel.right - panel.left;
        double excess = 0;
        spend(work, SOME_EFFORT);
        fit_integrands(integrands, count, panel, out, fitted);
        for (whole k = 0; k < count; k++) {
            const double scale = fmax(fabs(LANE(rough[k], 0)), size[k] + width * fabs(fitted[k].terms[0]));
            excess = fmax(excess, width * fitted[k].error / (tolerance / 32 * scale + 1e-290));
        }
        if (!judge_panel(&walk, &panel, excess)) {
            if (panel.left == 0) walk.width *= fmax(fmin(1, 30 / sqrt(excess)), 1e-6);
            continue;
        }
        for (whole k = 0; k < count; k++) {
            Panel integral = integrated(fitted + k, total[k]);
            size[k] += width * fabs(fitted[k].terms[0]);
            error[k] += width * fitted[k].error;
            integral.error = error[k] + 64 * DBL_EPSILON * size[k];
            fitted[k].error *= 4;
            append_panel(work, curves + k, &integral);
            append_panel(work, curves - 1 - k, fitted + k);
            total[k] = value_at(curves + k, panel.right);
        }
    }
    /* The rough quadrature used other nodes, and may have seen a peak that the panels missed. */
    for (whole k = 0; k < count; k++) {
        const double discrepancy = fabs(value_at(curves + k, typical) - LANE(rough[k], 0));
        if (discrepancy > 10 * (LANE(rough[count + k], 0) + error[k]) + ROUGH_TOLERANCE * size[k]) curves[k].error = discrepancy;
    }
    return curves;
}
