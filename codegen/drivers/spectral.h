/* Solves Kolmogorov systems whose rates depend on time, by spectral integration on adaptive panels.
 *
 * cascade.h solves each panel. A system with a cycle, or a lane whose error bound stays too large,
 * goes to the Runge-Kutta solver of stepping.h.
 *
 * The system's `weights` takes the time, its logarithm, and the middle of the piece. It gives the
 * factors, and then the rewards' distinct weights.
 */
#pragma once
#include "cascade.h"
#include "stepping.h"
#include "survey.h"

/* The limit on states times factors, since each such column takes memory. */
#define MOST_SPECTRAL_COLUMNS 30000
/* The most panels that are tried in one piece, and the most passes over the whole system. */
#define MOST_SPECTRAL_PANELS 120
#define MOST_SPECTRAL_PASSES 2

/* Returns the largest ratio of an error that the panel adds to the error that it may add. `sizes`
 * holds estimates of the final rewards, against which the rewards' errors are judged. */
INLINE lanes panel_excess(const Cascade *s, const lanes *now, const lanes *sizes, lanes tolerance) {
    const whole n = s->system->states, rewards = s->system->rewards;
    const lanes before = total(now + rewards, n), after = total(s->next + rewards, n);
    lanes worst = maximum(s->worst_added / (maximum(before, after) + 1e-285), s->last_added / (after + 1e-285));
    for (whole r = 0; r < rewards; r++)
        worst = maximum(worst, s->panel_errors[r] / (larger(magnitude(sizes[r]), magnitude(s->next[r])) + 1e-285));
    return choose(is_finite(worst + after), worst / tolerance, splat(1e30));
}

/* Advances the results `now` from `from` to `to`, by adaptive panels. Returns those of the `wanted`
 * lanes that reached the end. */
static inline mask cross_piece(Work *work, Cascade *s, lanes from, lanes to, mask wanted, lanes tolerance, lanes *sizes, lanes *now) {
    const whole rewards = s->system->rewards, size = rewards + s->system->states;
    lanes left = from, width = to - from;
    mask open = wanted & (to > from);
    for (int count = 0; any(open) && count < MOST_SPECTRAL_PANELS; count++) {
        const lanes right = choose(left + 1.1 * width >= to, to, left + width);
        const mask graded = left == 0.0;
        /* Away from zero most rates are smooth, and one panel of the short rule is often enough. */
        const int is_short = count == 0 && !any(open & graded);
        s->rule = is_short ? &short_rule : &long_rule;
        const mask is_whole = (left == from) & (right == to);
        s->safety = choose(is_whole, splat(1), choose(graded, splat(SINGULAR_SAFETY), splat(STEP_SAFETY)));
        spend(work, 200.0 * (double)(s->system->states * s->system->factors));
        weigh_nodes(s, left, right, 0.5 * (from + to));
        solve_states(s, now);
        add_rewards(s, now);
        const lanes excess = panel_excess(s, now, sizes, choose(is_whole, 4.0 * tolerance, tolerance));
        const mask accepted = open & (excess <= 1.0);
        /* Beside a singularity, the first panel's relative error does not shrink with its width. So
         * a reward's error there is judged against a rough value from a wider panel. */
        for (whole r = 0; r < rewards; r++)
            sizes[r] = choose(open & (sizes[r] == 0.0) & (excess * tolerance < 0.5), s->next[r], sizes[r]);
        for (whole i = 0; i < 2 * size; i++) now[i] = choose(accepted, s->next[i], now[i]);
        const lanes wider = choose(graded | (excess < 1e-4), splat(5), choose(excess < 0.02, splat(2), splat(1)));
        const mask is_singular = graded & (excess > 100.0) & mask_of(count > 1);
        const lanes narrower = choose(is_singular, splat(1 / 64.), choose(graded, splat(0.25), splat(0.5)));
        if (!is_short) width = (right - left) * choose(accepted, wider, narrower);
        open &= negate(accepted & (right == to));
        left = choose(accepted & open, right, left);
    }
    return wanted & negate(open);
}

/* Solves the `open` lanes by spectral integration, and writes the results of those that meet the
 * tolerance. Returns the lanes that remain unsolved. */
static inline mask solve_spectral(Work *work, const System *system, mask open, lanes *results) {
    const whole n = system->states, factors = system->factors, rewards = system->rewards, size = n + rewards;
    if (n * factors > MOST_SPECTRAL_COLUMNS) return open;
    Cascade s = {
        .system = system,
        .weights = buffer(work, (factors + system->kinds) * MOST_NODES),
        .factors = take(work, (size_t)factors * sizeof(Factor)),
        .states = take(work, (size_t)n * sizeof(State)),
        .moments = take(work, (size_t)(n * factors) * sizeof(Moment)),
        .same_as = take(work, (size_t)system->kinds * sizeof(whole)),
        .next = buffer(work, 2 * size),
        .panel_errors = buffer(work, rewards),
    };
    lanes *now = buffer(work, 2 * size), *sizes = zeros(work, rewards), tolerance = splat(work->tolerance / 8);
    mask wanted = open;
    for (int pass = 0; pass < MOST_SPECTRAL_PASSES && any(wanted); pass++) {
        fill(now, 2 * size, 0);
        copy(now + rewards, system->start, n);
        for (whole p = 0; p < system->pieces; p++) {
            const lanes from = system->ends[p], to = system->ends[p + 1];
            if (!any(wanted & (to > from))) continue;
            s.chain = chain_of(work, system, p, 0.5 * (from + to));
            if (!s.chain->order) return open;
            wanted = cross_piece(work, &s, from, to, wanted, tolerance, sizes, now);
        }
        const lanes excess = excess_error(work, system, now);
        const mask met = wanted & (excess <= 1.0);
        for (whole i = 0; i < 2 * size; i++) results[i] = choose(met, now[i], results[i]);
        open &= negate(met);
        wanted &= negate(met);
        tolerance = maximum(0.25 * tolerance / excess, splat(3e-14));
        copy(sizes, now, rewards);
    }
    return open;
}

/* Solves a Kolmogorov system whose rates depend on time, from time 0 to `horizon`. The pieces end
 * at the `cuts`. markov.h describes the other arguments, as fields of `System`, and the order of
 * `results`. */
static inline void solve_ageing(Work *work, Flows flows, whole states, whole factors, whole rewards, Closure weights,
                                whole kinds, const lanes *kind_of, const lanes *start, lanes horizon, const lanes *cuts,
                                whole cut_count, lanes *results) {
    Mark saved = work->top;
    horizon = forward_horizon(horizon);
    if (work->landmarks) cuts = with_landmarks(work, splat(0), horizon, cuts, &cut_count);
    System system = {flows, states, factors, rewards, weights, kinds, kind_of, start,
                     piece_ends(work, splat(0), horizon, cuts, cut_count), cut_count + 1};
    fill(results, rewards + states, NAN);
    fill(results + rewards + states, rewards + states, INFINITY);
    Mark before = work->top;
    const mask open = solve_spectral(work, &system, is_finite(horizon), results);
    work->top = before;
    if (any(open)) solve_stepped(work, &system, open, results);
    work->top = saved;
}
