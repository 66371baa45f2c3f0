/* Solves a Kolmogorov system without cycles on one panel of time, by integrating factors and
 * spectral integration. A system has no cycle when, for example, its counts only rise.
 *
 * The states are solved one after another, in topological order. If G is the integral of a state's
 * rate of leaving, its probability is
 *
 *     p(t) = exp(-G(t)) (p(left) + integral of exp(G) inflow).
 *
 * Here exp(-G) is called the decay, and exp(G) the growth. Each state's error is bounded by a
 * multiple of its decay, so a tiny probability keeps a small error bound.
 */
#pragma once
#include "markov.h"
#include "rule.h"

/* The cached integrals of one time factor on the panel. The factor's values include the panel's
 * width and stretch. `integral` and `sums` are computed when they are first needed. */
typedef struct {
    Row integral, weighted; /* the integral up to each node, and the factor times a weight */
    Sums sums;
    int is_integrated;
    lanes size; /* the integral of the absolute value */
    whole kind; /* the index of the weight in `weighted`, or -1 */
    const lanes *decay;
    lanes decayed_size; /* the integral of |weighted| times `decay` */
} Factor;

/* One state's solution on the panel. `chance` holds its probability at each node. */
typedef struct {
    Row chance, decay_storage;
    const lanes *decay;     /* exp(-G), which may be shared with an earlier state */
    lanes decay_error;      /* the relative error of the decay */
    lanes undecayed, error; /* bounds on chance / decay, and on the error of that ratio */
} State;

/* Returns a bound on the error of a state's probability, as a multiple of the state's decay. */
INLINE lanes whole_error(const State *state) { return state->error + state->decay_error * state->undecayed; }

/* The integral over the panel of a weight times one column's factor and state probability. */
typedef struct {
    Sums sums;
    lanes carried; /* the error from rounding and from the probability */
    whole kind;    /* the index of the weight, or -1 if the moment is not yet computed */
} Moment;

/* The workspace for solving one panel. */
typedef struct {
    const System *system;
    const Chain *chain;
    const Rule *rule;
    lanes *weights; /* a row of values at the nodes for each factor, then for each weight */
    Factor *factors;
    State *states;
    Moment *moments;
    whole *same_as;      /* for each weight, the first weight that equals it on this panel */
    lanes *next;         /* the results at the panel's right end, and their errors */
    lanes *panel_errors; /* each reward's quadrature error on this panel alone */
    lanes safety;        /* the factor on the rule's error estimates: see rule.h */
    /* The error that this panel adds to the probabilities: at most, and at its right end. */
    lanes worst_added, last_added;
} Cascade;

/* Returns the values at the nodes of the factor or weight with the given number. */
INLINE lanes *row_of(const Cascade *s, whole number) { return s->weights + number * s->rule->nodes; }

/* Returns the integral of |f| g over a panel of width 1. It keeps two partial sums, so that each
 * addition need not wait for the previous one. */
INLINE lanes integral_of_size(const Rule *rule, const lanes *f, const lanes *g) {
    const int half = rule->nodes / 2;
    lanes early = rule->weight[half] * magnitude(f[half]) * g[half], late = splat(0);
    for (int j = 0, k = 2 * half; j < k; j++, k--) {
        early += rule->weight[j] * magnitude(f[j]) * g[j];
        late += rule->weight[j] * magnitude(f[k]) * g[k];
    }
    return early + late;
}

INLINE int is_zero_throughout(const Rule *rule, const lanes *f) {
    EACH_NODE(rule, j) if (any(f[j] != 0.0)) return 0;
    return 1;
}

/* Evaluates the factors and the weights at the nodes of the panel [left, right], and resets the
 * factors' cached integrals. `middle` is the middle of the piece. */
static inline void weigh_nodes(Cascade *s, lanes left, lanes right, lanes middle) {
    const Rule *rule = s->rule;
    const whole factors = s->system->factors;
    lanes x[3 * MOST_NODES], room[MOST_NODES];
    const lanes *stretch = place_nodes(rule, left, right, left == 0.0, x, room);
    EACH_NODE(rule, j) x[2 * rule->nodes + j] = middle;
    call_for_block(s->system->weights, x, s->weights, rule->nodes);
    for (whole c = 0; c < factors; c++) {
        lanes *factor = row_of(s, c);
        drop_singular_ends(rule, factor);
        EACH_NODE(rule, j) factor[j] *= stretch[j] * (right - left);
        s->factors[c].size = integral_of_size(rule, factor, rule->stretch[0]);
        s->factors[c].is_integrated = 0;
        s->factors[c].kind = -1;
    }
    for (whole k = 0; k < s->system->kinds; k++) {
        const size_t bytes = (size_t)rule->nodes * sizeof(lanes);
        drop_singular_ends(rule, row_of(s, factors + k));
        for (s->same_as[k] = 0; s->same_as[k] < k; s->same_as[k]++)
            if (!memcmp(row_of(s, factors + k), row_of(s, factors + s->same_as[k]), bytes)) break;
    }
}

/* Returns whether the states i and `other` have the same rates of leaving, and so the same
 * decay. */
static inline int leave_alike(const Rows *rates, whole n, whole i, whole other) {
    const whole at = rates->first[OUTFLOW(n, i)], end = rates->first[OUTFLOW(n, i) + 1];
    const whole offset = rates->first[OUTFLOW(n, other)] - at;
    if (rates->first[OUTFLOW(n, other) + 1] != end + offset) return 0;
    for (whole k = at; k < end; k++)
        if (rates->column[k] - i != rates->column[k + offset] - other || any(rates->value[k] != rates->value[k + offset]))
            return 0;
    return 1;
}

/* Computes the decay exp(-G) of state i and its error, and writes exp(G) at the nodes to
 * `growth`. */
static inline void integrating_factor(Cascade *s, whole i, lanes *restrict growth) {
    const whole n = s->system->states, first = s->chain->rates.first[OUTFLOW(n, i)];
    const Rows *rates = &s->chain->rates;
    const Rule *rule = s->rule;
    State *state = s->states + i;
    lanes *restrict decay = state->decay_storage, error = splat(4 * DBL_EPSILON);
    state->decay = rule->stretch[0];
    state->decay_error = splat(0);
    if (is_empty(rates, OUTFLOW(n, i))) {
        fill(growth, rule->nodes, 1);
        return;
    }
    for (whole at = first; at < rates->first[OUTFLOW(n, i) + 1]; at++) {
        const whole c = rates->column[at] / n;
        const lanes value = rates->value[at];
        Factor *factor = s->factors + c;
        if (!factor->is_integrated) factor->sums = cumulate(rule, row_of(s, c), rule->stretch[0], splat(0), factor->integral);
        factor->is_integrated = 1;
        error += magnitude(value) * (s->safety * factor->sums.error + SUM_ROUNDING * factor->size);
        if (at == first) EACH_NODE(rule, j) decay[j] = -value * factor->integral[j];
        else EACH_NODE(rule, j) decay[j] -= value * factor->integral[j];
    }
    EACH_NODE(rule, j) growth[j] = 1.0 / (decay[j] = inline_exp(decay[j]));
    state->decay = decay;
    state->decay_error = error;
}

/* Writes the flow into state i at each node to `inflow`. Returns a bound on the integral of the
 * inflow's error times `growth`. */
static inline lanes find_inflow(const Cascade *s, whole i, const lanes *growth, lanes *restrict inflow) {
    const whole n = s->system->states, first = s->chain->rates.first[INFLOW(n, i)];
    const Rows *rates = &s->chain->rates;
    const Rule *rule = s->rule;
    lanes inherited = splat(0);
    for (whole at = first; at < rates->first[INFLOW(n, i) + 1]; at++) {
        const State *source = s->states + rates->column[at] % n;
        const lanes value = rates->value[at], *factor = row_of(s, rates->column[at] / n);
        lanes size = s->factors[rates->column[at] / n].size, error = source->error;
        if (at == first) EACH_NODE(rule, j) inflow[j] = value * factor[j] * source->chance[j];
        else EACH_NODE(rule, j) inflow[j] += value * factor[j] * source->chance[j];
        /* A shared decay would cancel the growth, and the decay's error with it. */
        if (source->decay != s->states[i].decay) {
            error = whole_error(source) + s->states[i].decay_error * source->undecayed;
            size = splat(0);
            EACH_NODE(rule, j) size += rule->weight[j] * magnitude(factor[j]) * source->decay[j] * growth[j];
        }
        inherited += magnitude(value) * size * error;
    }
    return inherited;
}

/* Computes every state's probability at the nodes, and writes the values and errors at the panel's
 * right end to `s->next`. `now` holds the results and their errors at the left end. */
static inline void solve_states(Cascade *s, const lanes *now) {
    const whole n = s->system->states, size = n + s->system->rewards, last = s->rule->nodes - 1;
    const int32_t *order = s->chain->order;
    const Rows *rates = &s->chain->rates;
    Row growth, inflow;
    s->worst_added = s->last_added = splat(0);
    for (whole k = 0; k < n; k++) {
        const whole i = order[k], place = s->system->rewards + i;
        State *state = s->states + i;
        if (k > 0 && leave_alike(rates, n, i, order[k - 1])) {
            const State *before = s->states + order[k - 1];
            state->decay = before->decay;
            state->decay_error = before->decay_error;
        } else {
            integrating_factor(s, i, growth);
        }
        const lanes start = now[place], *decay = state->decay;
        lanes added = splat(0), inherited = now[size + place];
        state->undecayed = magnitude(start);
        if (is_empty(rates, INFLOW(n, i))) {
            EACH_NODE(s->rule, j) state->chance[j] = start * decay[j];
        } else {
            inherited += find_inflow(s, i, growth, inflow);
            const Sums sums = cumulate(s->rule, inflow, growth, start, state->chance);
            added = s->safety * sums.error + SUM_ROUNDING * sums.size;
            state->undecayed += sums.size;
            EACH_NODE(s->rule, j) state->chance[j] *= decay[j];
        }
        state->error = inherited + added;
        s->next[place] = state->chance[last];
        s->next[size + place] = whole_error(state) * decay[last];
        added += state->decay_error * state->undecayed;
        s->worst_added += added;
        s->last_added += added * decay[last];
    }
}

/* Returns the moment of one column of the matrix, with the weight whose index is `kind`. */
static inline Moment find_moment(Cascade *s, whole column, whole kind) {
    const whole n = s->system->states;
    const Rule *rule = s->rule;
    Factor *factor = s->factors + column / n;
    if (factor->kind != kind) {
        const lanes *plain = row_of(s, column / n), *weight = row_of(s, s->system->factors + kind);
        EACH_NODE(rule, j) factor->weighted[j] = plain[j] * weight[j];
        factor->kind = kind;
        factor->decay = NULL;
    }
    const State *state = s->states + column % n;
    if (factor->decay != state->decay) factor->decayed_size = integral_of_size(rule, factor->weighted, factor->decay = state->decay);
    const Sums sums = integrate_product(rule, factor->weighted, state->chance);
    return (Moment){sums, SUM_ROUNDING * sums.size + whole_error(state) * factor->decayed_size, kind};
}

/* Writes one reward and its error at the panel's right end to `s->next`, by adding the panel's
 * earnings to the values in `now`. */
INLINE void add_reward(Cascade *s, const lanes *now, whole reward, whole kind) {
    const whole n = s->system->states, size = n + s->system->rewards;
    const Rows *rates = &s->chain->rates;
    lanes earned = splat(0), rule_error = splat(0), carried = splat(0);
    const int is_weightless = is_zero_throughout(s->rule, row_of(s, s->system->factors + kind));
    for (whole at = rates->first[EARNING(n, reward)]; at < rates->first[EARNING(n, reward) + 1] && !is_weightless; at++) {
        Moment *moment = s->moments + rates->column[at];
        if (moment->kind != kind) *moment = find_moment(s, rates->column[at], kind);
        earned += rates->value[at] * moment->sums.integral;
        rule_error += magnitude(rates->value[at]) * moment->sums.error;
        carried += magnitude(rates->value[at]) * moment->carried;
    }
    s->next[reward] = now[reward] + earned;
    s->panel_errors[reward] = s->safety * rule_error;
    s->next[size + reward] = now[size + reward] + s->panel_errors[reward] + carried;
}

/* Advances all the rewards across the panel. Rewards with equal weights are taken together, so that
 * they share their moments. Without discounting, most weights are equal. */
static inline void add_rewards(Cascade *s, const lanes *now) {
    const System *system = s->system;
    for (whole column = 0; column < system->states * system->factors; column++) s->moments[column].kind = -1;
    for (whole kind = 0; kind < system->kinds; kind++)
        for (whole r = 0; r < system->rewards && s->same_as[kind] == kind; r++)
            if (s->same_as[kind_of(system, r)] == kind) add_reward(s, now, r, kind);
}
