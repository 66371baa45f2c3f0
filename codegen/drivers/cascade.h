/* One panel of a Kolmogorov system in which no flow leads back, as when counts only rise.
 *
 * The states are solved one after another, each by an integrating factor. With G the integral of
 * its rate of leaving,
 *
 *     p(t) = exp(-G(t)) (p(left) + integral of exp(G) inflow).
 *
 * Each state's error is bounded by a multiple of exp(-G), so a tiny probability keeps a small bound.
 */
#pragma once
#include "markov.h"
#include "rule.h"

/* A factor, stretched to the panel. Its integral is found once it is needed. */
typedef struct {
    Row integral, weighted;
    Sums sums;
    int is_integrated;
    lanes size; /* the integral of the magnitude */
    whole kind; /* of the weight in `weighted`, or -1 */
    const lanes *decay;
    lanes decayed_size; /* the integral of |weighted| times that decay */
} Factor;

typedef struct {
    Row chance, own_decay;
    const lanes *decay; /* exp(-G), which may be that of an earlier state */
    lanes decay_error;      /* relative */
    lanes undecayed, error; /* bounds on the chance over the decay, and on its error */
} State;

/* Times the decay, it bounds the error of the chance. */
INLINE lanes whole_error(const State *state) { return state->error + state->decay_error * state->undecayed; }

/* The integral of a weight times one column's factor and chance. */
typedef struct {
    Sums sums;
    lanes carried; /* rounding, and the error of the chance */
    whole kind;    /* of that weight, or -1 */
} Moment;

typedef struct {
    const System *system;
    const Chain *chain;
    const Rule *rule;
    lanes *weights; /* what the system's function gives */
    Factor *factors;
    State *states;
    Moment *moments;
    whole *same_as;    /* for each kind of weight, the first that is equal to it on this panel */
    lanes *next;       /* the results at the panel's right end, and their errors */
    lanes *own_errors; /* of the rewards, on this panel */
    lanes safety;
    lanes worst_added, last_added; /* the panel's own errors in probability: anywhere, and at its end */
} Cascade;

INLINE lanes *row_of(const Cascade *s, whole number) { return s->weights + number * s->rule->nodes; }

/* The integral of |f| g. It keeps two sums, so that each addition need not wait for the last. */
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

static inline int leave_alike(const Rows *rates, whole n, whole i, whole other) {
    const whole at = rates->first[OUTFLOW(n, i)], end = rates->first[OUTFLOW(n, i) + 1];
    const whole offset = rates->first[OUTFLOW(n, other)] - at;
    if (rates->first[OUTFLOW(n, other) + 1] != end + offset) return 0;
    for (whole k = at; k < end; k++)
        if (rates->column[k] - i != rates->column[k + offset] - other || any(rates->value[k] != rates->value[k + offset]))
            return 0;
    return 1;
}

/* exp(-G) and exp(G) for one state. */
static inline void integrating_factor(Cascade *s, whole i, lanes *restrict growth) {
    const whole n = s->system->states, first = s->chain->rates.first[OUTFLOW(n, i)];
    const Rows *rates = &s->chain->rates;
    const Rule *rule = s->rule;
    State *state = s->states + i;
    lanes *restrict decay = state->own_decay, error = splat(4 * DBL_EPSILON);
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

/* The flow into one state. Returns the integral of its error times `growth`. */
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
        if (source->decay != s->states[i].decay) { /* or else it cancels the growth, with its error */
            error = whole_error(source) + s->states[i].decay_error * source->undecayed;
            size = splat(0);
            EACH_NODE(rule, j) size += rule->weight[j] * magnitude(factor[j]) * source->decay[j] * growth[j];
        }
        inherited += magnitude(value) * size * error;
    }
    return inherited;
}

/* `now` holds the results and their errors at the panel's left end. */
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

INLINE void add_reward(Cascade *s, const lanes *now, whole reward, whole kind) {
    const whole n = s->system->states, size = n + s->system->rewards;
    const Rows *rates = &s->chain->rates;
    lanes earned = splat(0), own = splat(0), other = splat(0);
    const int is_weightless = is_zero_throughout(s->rule, row_of(s, s->system->factors + kind));
    for (whole at = rates->first[EARNING(n, reward)]; at < rates->first[EARNING(n, reward) + 1] && !is_weightless; at++) {
        Moment *moment = s->moments + rates->column[at];
        if (moment->kind != kind) *moment = find_moment(s, rates->column[at], kind);
        earned += rates->value[at] * moment->sums.integral;
        own += magnitude(rates->value[at]) * moment->sums.error;
        other += magnitude(rates->value[at]) * moment->carried;
    }
    s->next[reward] = now[reward] + earned;
    s->own_errors[reward] = s->safety * own;
    s->next[size + reward] = now[size + reward] + s->own_errors[reward] + other;
}

/* Rewards with equal weights share their moments. Without discounting, that is most of them. */
static inline void add_rewards(Cascade *s, const lanes *now) {
    const System *system = s->system;
    for (whole column = 0; column < system->states * system->factors; column++) s->moments[column].kind = -1;
    for (whole kind = 0; kind < system->kinds; kind++)
        for (whole r = 0; r < system->rewards && s->same_as[kind] == kind; r++)
            if (s->same_as[kind_of(system, r)] == kind) add_reward(s, now, r, kind);
}
