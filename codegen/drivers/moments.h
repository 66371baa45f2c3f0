/* Computes the Chebyshev moments that the renewal equation's convolutions need: integrals of a
 * curve times the Chebyshev polynomials T_j.
 *
 * A curve that is singular at zero has many narrow panels there. Product integration replaces all
 * the panels up to a given one by a single rule. The rule's weights include the curve, and its
 * nodes are the zeros of T_DEGREE. It is exact for polynomials of a lower degree than DEGREE.
 */
#pragma once
#include "curve.h"

/* The weights of a product rule, which integrates a curve times a polynomial from 0 to the right
 * end of one of the curve's panels. */
typedef struct {
    lanes weight[NODE_VECTORS];
} ProductRule;

/* The constant tables that all product rules share. */
static struct {
    lanes place[NODE_VECTORS];        /* the zeros of T_DEGREE, mapped to (0, 1) */
    lanes dual[DEGREE][NODE_VECTORS]; /* maps the moments to the weights */
} product_nodes;

static inline void prepare_product_rules(void) {
    for (int i = 0; i < DEGREE; i++) {
        const double angle = acos(-1) * (i + 0.5) / DEGREE;
        ((double *)product_nodes.place)[i] = (1 + cos(angle)) / 2;
        for (int j = 0; j < DEGREE; j++) ((double *)product_nodes.dual[j])[i] = (j ? 2.0 : 1.0) / DEGREE * cos(j * angle);
    }
}

/* Computes the sum of `weights` times T_j(places), for each j below DEGREE. The sum is added to
 * `moments[j]` if `adds` is set, and otherwise stored there. Its lanes are still to be added up. */
INLINE void sum_moments(const lanes *places, const lanes *weights, int adds, lanes *restrict moments) {
    lanes twice[NODE_VECTORS], current[NODE_VECTORS], previous[NODE_VECTORS];
    EACH_VECTOR(v) {
        twice[v] = 2.0 * places[v];
        current[v] = weights[v];
        previous[v] = places[v] * weights[v];
    }
    _Pragma("GCC unroll 16") for (int j = 0; j < DEGREE; j++) {
        lanes sum = adds ? moments[j] + current[0] : current[0];
        EACH_VECTOR(v) {
            lanes following = twice[v] * current[v] - previous[v];
            if (v) sum += current[v];
            previous[v] = current[v];
            current[v] = following;
        }
        moments[j] = sum;
    }
}

/* Returns the product rule from 0 to the right end of `panel`. `before` is the rule up to the
 * panel's left end, or NULL for the first panel. */
static inline ProductRule extend_rule(const ProductRule *before, const Panel *panel) {
    const double width = panel->right - panel->left, scale = 2 / panel->right;
    lanes x[NODE_VECTORS], weights[NODE_VECTORS], moments[DEGREE];
    EACH_VECTOR(v) x[v] = panel->left + width * nodes.gauss_place[v];
    panel_values(panel, x, weights);
    EACH_VECTOR(v) {
        weights[v] *= width * nodes.gauss_weight[v];
        x[v] = x[v] * scale - 1.0;
    }
    sum_moments(x, weights, 0, moments);
    if (before) {
        EACH_VECTOR(v) x[v] = panel->left * scale * product_nodes.place[v] - 1.0;
        sum_moments(x, before->weight, 1, moments);
    }
    ProductRule rule;
    EACH_VECTOR(v) rule.weight[v] = splat(0);
    for (int j = 0; j < DEGREE; j++) {
        const double moment = lane_sum(moments[j]);
        EACH_VECTOR(v) rule.weight[v] += moment * product_nodes.dual[j][v];
    }
    return rule;
}

/* Writes the integrals of curve(t - x) T_j(x), over x from the left end of `panel` to t, to
 * `moments`. t lies in the panel, to which T_j is scaled. `rules` are the curve's product rules. */
static inline void current_moments(const Curve *curve, const ProductRule *rules, const Panel *panel, double t,
                                   lanes *restrict moments) {
    const double longest = t - panel->left, scale = 2 / (panel->right - panel->left);
    const Panel *last = panel_at(curve, longest);
    lanes lag[NODE_VECTORS], places[NODE_VECTORS], weights[NODE_VECTORS];
    EACH_VECTOR(v) lag[v] = last->left + (longest - last->left) * nodes.gauss_place[v];
    panel_values(last, lag, weights);
    EACH_VECTOR(v) {
        weights[v] *= (longest - last->left) * nodes.gauss_weight[v];
        places[v] = (longest - lag[v]) * scale - 1.0;
    }
    sum_moments(places, weights, 0, moments);
    if (last == curve->panels) return;
    EACH_VECTOR(v) places[v] = (longest - last->left * product_nodes.place[v]) * scale - 1.0;
    sum_moments(places, rules[last - curve->panels - 1].weight, 1, moments);
}

/* Writes the integrals of curve(t - x) T_j(x), over the whole of a panel that ends before t, to
 * `moments`. T_j is scaled to the panel. */
static inline void earlier_moments(const Curve *curve, const Panel *panel, double t, lanes *restrict moments) {
    lanes x[NODE_VECTORS], weights[NODE_VECTORS];
    const Panel *reflected = panel_at(curve, t - panel->left);
    double from = reflected_stretch(curve, &reflected, t, panel->left, panel->right, x, weights);
    EACH_VECTOR(v) x[v] = local_place(panel, x[v]);
    sum_moments(x, weights, 0, moments);
    while (from < panel->right) {
        from = reflected_stretch(curve, &reflected, t, from, panel->right, x, weights);
        EACH_VECTOR(v) x[v] = local_place(panel, x[v]);
        sum_moments(x, weights, 1, moments);
    }
}
