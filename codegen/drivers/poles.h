/* Where a transform's denominators vanish: a polynomial's roots, and the zeros of any other function. */
#pragma once
#include "trigonometric.h"
#include "work.h"

#define MOST_ROOTS 40 /* as in stages/find_poles.py */
#define MOST_SWEEPS 2000

typedef struct {
    double re, im;
} Point;

INLINE Point point_times(Point a, Point b) { return (Point){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }

INLINE Point point_over(Point a, Point b) {
    const double size = fabs(b.re) + fabs(b.im), re = b.re / size, im = b.im / size, square = (re * re + im * im) * size;
    return (Point){(a.re * re + a.im * im) / square, (a.im * re - a.re * im) / square};
}

/* Moves one root by Aberth's rule. Returns 0 if it is as good as rounding allows. */
static inline int improve_root(const double *c, int degree, Point *roots, int k) {
    const Point z = roots[k];
    Point value = {c[degree], 0}, slope = {0, 0};
    double size = fabs(c[degree]), modulus = hypot(z.re, z.im);
    for (int j = degree - 1; j >= 0; j--) {
        slope = point_times(slope, z), slope.re += value.re, slope.im += value.im;
        value = point_times(value, z), value.re += c[j];
        size = size * modulus + fabs(c[j]);
    }
    if (hypot(value.re, value.im) <= 4 * degree * DBL_EPSILON * size && isfinite(size)) return 0;
    Point pull = point_over(slope, value);
    for (int j = 0; j < degree; j++) {
        if (j == k) continue;
        const Point push = point_over((Point){1, 0}, (Point){z.re - roots[j].re, z.im - roots[j].im});
        pull.re -= push.re, pull.im -= push.im;
    }
    const Point step = point_over((Point){1, 0}, pull);
    roots[k] = (Point){z.re - step.re, z.im - step.im};
    return 1;
}

/* Of one lane's polynomial, whose coefficients run from the constant up. Returns their number, or -1. */
static inline int find_roots(const lanes *coefficients, whole count, int lane, Point *roots) {
    double all[MOST_ROOTS + 1], *c = all;
    int degree = (int)count - 1, at_zero = 0;
    for (int j = 0; j <= degree; j++)
        if (!isfinite(all[j] = LANE(coefficients[j], lane))) return -1;
    while (degree > 0 && c[degree] == 0) degree--;
    for (; degree > 0 && c[0] == 0; c++, degree--) roots[at_zero++] = (Point){0, 0};
    roots += at_zero;
    for (int k = 0; k < degree; k++) {
        const double radius = exp((log(fabs(c[0])) - log(fabs(c[degree]))) / degree), angle = (6.2831853 * k + 1.2) / degree;
        roots[k] = degree == 1 ? (Point){-c[0] / c[1], 0} : (Point){radius * cos(angle), radius * sin(angle)};
    }
    for (int sweep = 0, moved = degree > 1; moved; sweep++) {
        if (sweep == MOST_SWEEPS) return -1;
        moved = 0;
        for (int k = 0; k < degree; k++) moved |= improve_root(c, degree, roots, k);
    }
    return at_zero + degree;
}

static inline lanes rightmost_root(const lanes *coefficients, whole count) {
    lanes found = splat(-INFINITY);
    Point roots[MOST_ROOTS];
    EACH_LANE(lane) {
        const int total = find_roots(coefficients, count, lane, roots);
        for (int k = 0; k < total; k++) LANE(found, lane) = fmax(LANE(found, lane), roots[k].re);
        if (total < 0) LANE(found, lane) = NAN;
    }
    return found;
}

static inline lanes highest_root(const lanes *coefficients, whole count, lanes beyond) {
    lanes found = splat(0);
    Point roots[MOST_ROOTS];
    EACH_LANE(lane)
        for (int k = 0, total = find_roots(coefficients, count, lane, roots); k < total; k++)
            if (roots[k].re > LANE(beyond, lane)) LANE(found, lane) = fmax(LANE(found, lane), fabs(roots[k].im));
    return found;
}

/* Any other function's zeros are counted by how often its argument turns along a path around them:
 * up a vertical line, across to the right, and down to the real axis. The lower half is its mirror image. */
#define MOST_PATH_STEPS 20000
#define HARMLESS_GROWTH 0.9713 /* Re s times t. Not round, so that no simple zero falls on it */
#define MOST_GROWTH 2048.0     /* exp of it overflows */
#define NEAR_THE_LINE 100.0    /* over the time: a step that must be shorter is passing a zero that has not faded */

typedef struct {
    Closure function;
    lanes re, im, angle, log_size; /* the place reached, and the function's value there */
    lanes turned, height;
    mask failed;
} Path;

INLINE lanes turn_between(lanes from, lanes to) {
    const lanes turn = to - from;
    return turn - 6.283185307179586 * lanes_floor(turn / 6.283185307179586 + 0.5);
}

/* Walks `length` in a direction, by steps within which the function's logarithm is nearly straight.
 * Upwards, it stops where the function nears the end of the range. */
static inline void walk_path(Work *work, Path *p, double right, double up, lanes length, lanes time, mask open) {
    const lanes first_size = p->log_size;
    lanes step = up > 0 ? 1.0 / time : length / 8;
    open &= negate(p->failed);
    for (int count = 0; any(open); count++) {
        spend(work, SOME_EFFORT / 100);
        step = minimum(step, length);
        const lanes s[4] = {p->re + 0.5 * right * step, p->re + right * step, p->im + 0.5 * up * step, p->im + up * step};
        lanes value[4];
        call_for_block(p->function, s, value, 2);
        const lanes middle = inline_atan2(value[2], value[0]), end = inline_atan2(value[3], value[1]);
        const lanes first = turn_between(p->angle, middle), second = turn_between(middle, end), size = log_modulus(value[1], value[3]);
        const lanes bend = magnitude(p->log_size + size - 2.0 * log_modulus(value[0], value[2]));
        const lanes reach = magnitude(p->im) + 1.0 / time, allowed = 0.3 + 8.0 * step / (reach + step) * step / (reach + step);
        const mask taken = open & (magnitude(first) < 0.7) & (magnitude(second) < 0.7) & (bend < allowed);
        if (up > 0) p->height = choose(open & negate(taken) & (step * time < NEAR_THE_LINE) & (step < 0.5 * reach), s[3], p->height);
        p->turned += only(taken, first + second);
        p->re = choose(taken, s[1], p->re), p->im = choose(taken, s[3], p->im);
        p->angle = choose(taken, end, p->angle), p->log_size = choose(taken, size, p->log_size);
        length -= only(taken, step);
        open &= (length > 0.0) & (mask_of(up <= 0) | (magnitude(p->log_size - first_size) < 230.0));
        step = choose(taken, up > 0 ? minimum(2.0 * step, p->im + 1.0 / time) : 1.5 * step, 0.5 * step);
        p->failed |= open & (mask_of(count > MOST_PATH_STEPS) | (step < 1e-13 * reach));
        open &= negate(p->failed);
    }
}

static inline Path path_around(Work *work, Closure function, lanes line, lanes top, lanes time, mask wanted) {
    lanes s[2] = {line, splat(0)}, value[2];
    call(function, s, value);
    Path p = {function, line, splat(0), inline_atan2(value[1], value[0]), log_modulus(value[0], value[1]), splat(0), splat(0), mask_of(0)};
    walk_path(work, &p, 0, 1, top, time, wanted);
    walk_path(work, &p, 1, 0, p.im, time, wanted);
    walk_path(work, &p, 0, -1, p.im, time, wanted);
    return p;
}

INLINE mask has_zeros(Path p) { return p.turned < -1.5; }

/* `function` has no singularity right of `beyond`. `results` gets a real part that its zeros do not
 * pass by more than 1 / time, and the height of those near it, which is infinite if unknown.
 * The search goes up to the height `top`. */
static inline void find_zeros(Work *work, Closure function, lanes time, lanes beyond, lanes top, lanes *results) {
    lanes low = splat(HARMLESS_GROWTH), high = splat(MOST_GROWTH);
    Path path = path_around(work, function, beyond + low / time, top, time, mask_of(1));
    const mask grows = has_zeros(path) & negate(path.failed);
    results[0] = beyond;
    results[1] = choose(path.failed, splat(INFINITY), path.height);
    if (!any(grows)) return;
    while (any(grows & (high - low > 0.5))) {
        const lanes middle = choose(high > 4.0 * low, lanes_sqrt(low * high), 0.5 * (low + high));
        const mask is_short = has_zeros(path_around(work, function, beyond + middle / time, top, time, grows));
        low = choose(is_short, middle, low);
        high = choose(is_short, high, middle);
    }
    path = path_around(work, function, beyond + (high + HARMLESS_GROWTH) / time, top, time, grows);
    results[0] += only(grows, high / time);
    results[1] = choose(grows, choose(path.failed | has_zeros(path), splat(INFINITY), path.height), results[1]);
}
