/* Solves the backward ODEs of an optimal control problem by adaptive Runge-Kutta steps (DOP853),
 * and finds the times at which each choice switches.
 *
 * The callback `slope` takes the time and the values. It gives the values' slopes and then each
 * choice's advantage, which is positive while the choice is taken. A step across a sign change is
 * shortened until linear interpolation can place the switch.
 */
#pragma once
#include "runge_kutta.h"

/* Integrates `size` values from `initial` at time 0 to `horizon`.
 *
 * `results` gets the final values, then `most` switching times for each choice, and then the errors
 * of all these. A switch is a time at which the advantage becomes positive or ceases to be. Unused
 * times are set to twice the horizon. A lane's results are NaN if a choice switches more than
 * `most` times, or if the steps fail. */
static inline void solve_backward(Work *work, Closure slope, whole size, whole choices, whole most,
                                  const lanes *initial, lanes horizon, lanes *results) {
    Mark saved = work->top;
    const whole count = size + choices * most;
    Stepper s = stepper(work, size, size);
    s.slopes = buffer(work, STAGES * size + choices); /* the advantages spill past the last stage */
    lanes *y = results, *times = results + size, *errors = results + count;
    lanes *before = zeros(work, choices), *after = buffer(work, size + choices) + size;
    lanes *switch_count = zeros(work, choices), *floors = buffer(work, size);
    lanes time = splat(0), step = splat(0), tolerance = splat(fmax(1e-3 * work->tolerance, 1e-14));
    lanes shortest = 1e-7 * horizon;
    mask failed = negate(is_finite(horizon)), open = (horizon > 0.0) & negate(failed);
    copy(y, initial, size);
    fill(errors, count, 0);
    for (whole i = 0; i < choices * most; i++) times[i] = 2.0 * horizon;
    for (int steps = 0; any(open); steps++) {
        spend(work, 100.0 * (double)(size + choices) + 1e3);
        step = only(open, minimum(minimum(step, horizon / 64.0), horizon - time));
        try_step(&s, slope, time, step, y);
        s.stage[0] = time + step;
        copy(s.stage + 1, s.next, size);
        call(slope, s.stage, after - size);
        lanes largest = splat(0);
        for (whole i = 0; i < size; i++) largest = maximum(largest, magnitude(s.next[i]));
        for (whole i = 0; i < size; i++) floors[i] = largest;
        lanes credit, error = step_error(&s, floors, tolerance, mask_of(0), &credit);
        mask switches = mask_of(0);
        for (whole c = 0; c < choices; c++) switches |= (before[c] > 0.0) != (after[c] > 0.0);
        mask accepted = open & ((step <= shortest) | ((error <= 1.0) & negate(switches)));
        for (whole c = 0; c < choices; c++) {
            mask here = accepted & ((before[c] > 0.0) != (after[c] > 0.0));
            lanes when = time + step * before[c] / (before[c] - after[c]);
            for (whole k = 0; k < most && any(here); k++)
                times[c * most + k] = choose(here & (switch_count[c] == (double)k), when, times[c * most + k]);
            switch_count[c] += only(here, splat(1));
            failed |= switch_count[c] > (double)most;
            before[c] = choose(accepted, after[c], before[c]);
        }
        for (whole i = 0; i < size; i++) {
            y[i] = choose(accepted, s.next[i], y[i]);
            errors[i] += only(accepted, (tolerance * minimum(error, splat(1)) + DBL_EPSILON) * largest);
        }
        open &= negate(accepted & (step >= horizon - time));
        failed |= open & (mask_of(steps >= 10 * MOST_STEPS) | (accepted & negate(is_finite(largest))));
        open &= negate(failed);
        time += only(accepted, step);
        step = choose(switches & negate(accepted), 0.25 * step, next_step(step, error));
        step = maximum(step, shortest);
    }
    for (whole i = 0; i < count; i++) {
        /* A margin for what local estimates miss: kinks, growth, and the placing of a switch. */
        errors[i] += 20.0 * tolerance * magnitude(results[i]);
        results[i] = choose(failed, splat(NAN), results[i]);
    }
    work->top = saved;
}
