/* Integrates over one panel by a Clenshaw-Curtis rule, and estimates the error.
 *
 * A panel is one subinterval of the range. The long rule has 41 nodes and the short rule 21. Both
 * have nodes on the panel's ends, so no kink or step can hide between two panels.
 *
 * The last four Chebyshev coefficients estimate the error. Their decay is not extrapolated, since a
 * small singular term can lie beneath a smooth one. However, roughness near an end, where the nodes
 * crowd, causes less error than the coefficients suggest, and it cancels in their differences. So
 * the differences count in full, and the coefficients themselves only with the weight END_SHARE.
 *
 * A panel at a lower limit is graded: its nodes u are mapped to 3.5u^3 - 4.5u^4 + 2u^5. That
 * smooths a singularity such as t^(shape-1) at the limit, and spaces the other nodes nearly evenly.
 * The derivative of the map is called the stretch.
 */
#pragma once
#include "series.h"
#include "work.h"

/* The numbers of nodes on each side of the middle node, in the long and the short rule. */
#define LONG_HALF (MOST_NODES / 2)
#define SHORT_HALF 10
/* The least distance by which the end nodes move into a panel, as a share of its width. */
#define INSIDE 1e-30
/* The weight of the last coefficients in the error. It is enough for t^-0.9 on a graded panel. */
#define END_SHARE 0.2
/* The factor on the error of a graded panel that came from a split. Beside a stronger singularity
 * than t^-0.9, the coefficients understate the error. */
#define SINGULAR_SAFETY 100
/* The factor on the error of any other panel that came from a split. The cause may have been a
 * step, across which the coefficients also understate the error. */
#define STEP_SAFETY 4

#define EACH_NODE(rule, j) for (int j = 0, end = (rule)->nodes; j < end; j++)

typedef lanes Row[MOST_NODES]; /* a function's values at the nodes */

/* The constant tables of a Clenshaw-Curtis rule on [0, 1]. */
typedef struct {
    int nodes;
    Row place[2], stretch[2], graded_log; /* index 0 is plain, and index 1 is graded */
    Row weight;
    lanes tail[LONG_HALF + 1][4]; /* each node's weights in the last 4 Chebyshev coefficients */
    /* These matrices give the integral from the middle to each node. `odd` gives its odd part from
     * the sums of opposite nodes' values, and `even` its even part from their differences. */
    double odd[LONG_HALF + 1][LONG_HALF], even[LONG_HALF][LONG_HALF];
} Rule;

static Rule long_rule, short_rule;

/* Fills the tables of the rule that has `2 * half + 1` nodes. */
static inline void prepare_rule(Rule *rule, int half) {
    const int n = 2 * half;
    const double pi = acos(-1);
    double cosine[4 * LONG_HALF];
    for (int k = 0; k < 2 * n; k++) cosine[k] = cos(pi * k / n);
    memset(rule, 0, sizeof *rule);
    rule->nodes = n + 1;
    EACH_NODE(rule, j) {
        double u = pow(sin(pi * j / (2 * n)), 2), share = (j == 0 || j == n ? 1.0 : 2.0) / n, weight = 0;
        double graded = u * u * u * (3.5 + u * (2 * u - 4.5));
        rule->place[0][j] = splat(u);
        rule->stretch[0][j] = splat(1);
        rule->place[1][j] = splat(graded);
        rule->stretch[1][j] = splat(u * u * (10.5 + u * (10 * u - 18)));
        rule->graded_log[j] = splat(log(j ? graded : INSIDE));
        for (int k = 0; k < 4 && j <= half; k++) rule->tail[j][k] = splat(share * cosine[j * (n - k) % (2 * n)] / 2);
        for (int k = 0; k <= n; k++) {
            double term = share * (k == 0 || k == n ? 0.5 : 1) * cosine[j * k % (2 * n)];
            if (k % 2 == 0) weight += term / (1 - k * k);
            for (int i = 0; i < half && j + k % 2 <= half; i++) {
                double above = cosine[i * (k + 1) % (2 * n)] / (k + 1);
                double below = k == 1 ? 0 : cosine[i * abs(k - 1) % (2 * n)] / (k - 1);
                double middle = k % 2 ? (k % 4 == 1 ? -1 : 1) * (1.0 / (k + 1) + (k > 1 ? 1.0 / (k - 1) : 0)) : 0;
                (k % 2 ? rule->even : rule->odd)[j][i] += term * (above - below - middle) / 4;
            }
        }
        rule->weight[j] = splat(weight);
    }
}

static inline void prepare_rules(void) {
    prepare_rule(&long_rule, LONG_HALF);
    prepare_rule(&short_rule, SHORT_HALF);
}

/* Writes the nodes of the panel [left, right] to `x`, followed by their logarithms, and returns the
 * stretch at each node.
 *
 * `graded` marks the lanes whose panel is graded. `mixed_stretch` is storage for the result, in
 * case only some lanes are. On a graded panel from 0, each logarithm needs only an addition. */
INLINE const lanes *place_nodes(const Rule *rule, lanes left, lanes right, mask graded, lanes *restrict x,
                                Row mixed_stretch) {
    const lanes width = right - left, log_width = inline_log(width), *stretch = rule->stretch[any(graded)];
    const mask from_zero = graded & (left == 0.0);
    lanes *logs = x + rule->nodes;
    if (any(graded) && !all(graded)) {
        EACH_NODE(rule, j) x[j] = left + width * choose(graded, rule->place[1][j], rule->place[0][j]);
        EACH_NODE(rule, j) mixed_stretch[j] = choose(graded, rule->stretch[1][j], splat(1));
        stretch = mixed_stretch;
    } else {
        const lanes *place = rule->place[any(graded)];
        EACH_NODE(rule, j) x[j] = left + width * place[j];
    }
    /* The end nodes move just inside the panel, so that they lie on its side of any jump. */
    x[0] = left + minimum(4 * DBL_EPSILON * magnitude(left) + INSIDE * width, width);
    x[rule->nodes - 1] = right - minimum(4 * DBL_EPSILON * magnitude(right) + INSIDE * width, width);
    if (all(from_zero)) EACH_NODE(rule, j) logs[j] = log_width + rule->graded_log[j];
    else EACH_NODE(rule, j) logs[j] = choose(from_zero, log_width + rule->graded_log[j], inline_log(x[j]));
    return stretch;
}

/* Sets the first and the last value of f to 0 if they are not finite. Subdividing the panel then
 * deals with the singularity. */
INLINE void drop_singular_ends(const Rule *rule, lanes *f) {
    f[0] = only(is_finite(f[0]), f[0]);
    f[rule->nodes - 1] = only(is_finite(f[rule->nodes - 1]), f[rule->nodes - 1]);
}

/* The rounding error of a rule's sum, relative to `Sums.size`. */
#define SUM_ROUNDING (32 * DBL_EPSILON)

/* The result of a rule on one panel. */
typedef struct {
    lanes integral, error;
    lanes size; /* roughly the integral of the integrand's absolute value */
} Sums;

/* Returns the integral of f * g over a panel of width 1, with its estimated error. Unless `pairs`
 * is NULL, its two rows get the sums and the differences of f * g at opposite nodes. */
INLINE Sums integrate_pairs(const Rule *rule, const lanes *f, const lanes *g, lanes (*restrict pairs)[LONG_HALF + 1]) {
    const int half = rule->nodes / 2;
    lanes middle = f[half] * g[half], sum = rule->weight[half] * middle, size = magnitude(sum);
    lanes last[4] = {rule->tail[half][0] * middle, splat(0), rule->tail[half][2] * middle, splat(0)};
    for (int j = 0, k = 2 * half; j < k; j++, k--) {
        lanes a = f[j] * g[j], b = f[k] * g[k];
        sum += rule->weight[j] * (a + b);
        size += rule->weight[j] * magnitude(a + b);
        UNROLLED for (int m = 0; m < 4; m++) last[m] += rule->tail[j][m] * (m % 2 ? a - b : a + b);
        if (pairs) pairs[0][j] = a + b, pairs[1][j] = a - b;
    }
    if (pairs) pairs[0][half] = middle;
    const lanes inner = magnitude(last[0] - last[2]) + 0.5 * magnitude(last[1] - last[3]);
    return (Sums){sum, inner + END_SHARE * (magnitude(last[0]) + magnitude(last[1])), size};
}

/* Returns the integral of f * g over a panel of width 1, with its estimated error. */
INLINE Sums integrate_product(const Rule *rule, const lanes *f, const lanes *g) { return integrate_pairs(rule, f, g, NULL); }

/* The number of sums that `times_matrix` keeps in registers. It divides LONG_HALF and
 * SHORT_HALF. */
#define AT_ONCE 10

/* Writes the row vector x times the matrix to `product`. */
INLINE void times_matrix(const double (*matrix)[LONG_HALF], const lanes *x, int rows, int columns, lanes *restrict product) {
    for (int i = 0; i < columns; i += AT_ONCE) {
        lanes sums[AT_ONCE];
        UNROLLED for (int k = 0; k < AT_ONCE; k++) sums[k] = matrix[0][i + k] * x[0];
        for (int j = 1; j < rows; j++) UNROLLED for (int k = 0; k < AT_ONCE; k++) sums[k] += matrix[j][i + k] * x[j];
        UNROLLED for (int k = 0; k < AT_ONCE; k++) product[i + k] = sums[k];
    }
}

/* Writes `start` plus the integral of f * g up to each node to `integrals`, by spectral integration
 * on a panel of width 1. Returns the integral over the whole panel, with its error. */
static inline Sums cumulate(const Rule *rule, const lanes *f, const lanes *g, lanes start, lanes *integrals) {
    const int half = rule->nodes / 2;
    lanes pairs[2][LONG_HALF + 1], odd[LONG_HALF], even[LONG_HALF];
    const Sums sums = integrate_pairs(rule, f, g, pairs);
    odd[0] = even[0] = splat(0);
    times_matrix(rule->odd, pairs[0], half + 1, half, odd);
    times_matrix(rule->even, pairs[1], half, half, even);
    for (int i = 0; i < half; i++) {
        integrals[i] = start + ((odd[0] - odd[i]) + (even[0] - even[i]));
        integrals[2 * half - i] = start + ((odd[0] + odd[i]) + (even[0] - even[i]));
    }
    integrals[half] = start + (odd[0] + even[0]);
    return sums;
}
