/* Locates the poles of a Laplace transform, which are the zeros of its denominators, so that
 * laplace.h can pass to the right of them.
 *
 * A polynomial's roots are found by the Aberth-Ehrlich method. The zeros of any other function are
 * bounded by the argument principle.
 */
#pragma once
#include "trigonometric.h"
#include "work.h"

/* The highest degree of a polynomial. stages/find_poles.py has the same limit. */
#define MOST_ROOTS 40
/* The most sweeps of Aberth's iteration over all the roots. */
#define MOST_SWEEPS 2000

/* A complex number, for one lane. */
typedef struct {
    double re, im;
} Point;

INLINE Point point_times(Point a, Point b) { return (Point){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }

/* Returns a / b, scaled so that squaring b cannot overflow. */
INLINE Point point_over(Point a, Point b) {
    const double size = fabs(b.re) + fabs(b.im), re = b.re / size, im = b.im / size, square = (re * re + im * im) * size;
    return (Point){(a.re * re + a.im * im) / square, (a.im * re - a.re * im) / square};
}

/* Moves root k of the polynomial with the coefficients c by one step of Aberth's iteration. Returns
 * 0, without moving the root, if it is already as accurate as rounding allows. */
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

/* Writes the complex roots of one lane's polynomial to `roots`. Returns their number, or -1 if a
 * coefficient is not finite or the iteration does not converge. The `count` coefficients run from
 * the constant term up. */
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

/* Returns the largest real part of any root of the polynomial. The result is minus infinity if
 * there is no root, and NaN if the roots cannot be found. */
static inline lanes rightmost_root(const lanes *coefficients, whole count) {
    lanes rightmost = splat(-INFINITY);
    Point roots[MOST_ROOTS];
    EACH_LANE(lane) {
        const int total = find_roots(coefficients, count, lane, roots);
        for (int k = 0; k < total; k++) LANE(rightmost, lane) = fmax(LANE(rightmost, lane), roots[k].re);
        if (total < 0) LANE(rightmost, lane) = NAN;
    }
    return rightmost;
}

/* Returns the largest imaginary part of the polynomial's roots whose real part exceeds `beyond`, or
 * 0 if no such root is found. */
static inline lanes highest_root(const lanes *coefficients, whole count, lanes beyond) {
    lanes height = splat(0);
    Point roots[MOST_ROOTS];
    EACH_LANE(lane)
        for (int k = 0, total = find_roots(coefficients, count, lane, roots); k < total; k++)
            if (roots[k].re > LANE(beyond, lane)) LANE(height, lane) = fmax(LANE(height, lane), fabs(roots[k].im));
    return height;
}

/* The most attempted steps along one side of a path. */
#define MOST_PATH_STEPS 20000
/* The value of Re s * time up to which a zero needs no shift of the transform. It is not a round
 * number, so that no zero at a simple value falls on the path. */
#define HARMLESS_GROWTH 0.9713
/* The largest Re s * time that is searched. Its exponential already overflows. */
#define MOST_GROWTH 2048.0
/* If a step up the line must be shorter than this constant divided by the time, it is passing a
 * zero whose contribution has not yet decayed. */
#define NEAR_THE_LINE 100.0

/* A walk around a rectangle of the complex plane, which counts the zeros of `function` inside by
 * how far the function's argument turns.
 *
 * The path starts on the real axis, and goes up a vertical line, across to the right, and down to
 * the real axis. The lower half of the rectangle is the mirror image, and need not be walked. */
typedef struct {
    Closure function;
    /* The point reached, and the function's argument and log modulus there. */
    lanes re, im, angle, log_size;
    /* The total turn of the argument in radians, and the height of the last zero near the line. */
    lanes turned, height;
    mask failed;
} Path;

/* Returns the change from one angle to another, reduced to [-pi, pi). */
INLINE lanes turn_between(lanes from, lanes to) {
    const lanes turn = to - from;
    return turn - 6.283185307179586 * lanes_floor(turn / 6.283185307179586 + 0.5);
}

/* Advances the path by `length` in the direction (`right`, `up`), by steps within which the
 * function's logarithm is nearly linear. An upward walk stops early once the function's modulus has
 * changed by a factor of exp(230), before it can overflow or underflow. */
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
        const mask accepted = open & (magnitude(first) < 0.7) & (magnitude(second) < 0.7) & (bend < allowed);
        if (up > 0) p->height = choose(open & negate(accepted) & (step * time < NEAR_THE_LINE) & (step < 0.5 * reach), s[3], p->height);
        p->turned += only(accepted, first + second);
        p->re = choose(accepted, s[1], p->re), p->im = choose(accepted, s[3], p->im);
        p->angle = choose(accepted, end, p->angle), p->log_size = choose(accepted, size, p->log_size);
        length -= only(accepted, step);
        open &= (length > 0.0) & (mask_of(up <= 0) | (magnitude(p->log_size - first_size) < 230.0));
        step = choose(accepted, up > 0 ? minimum(2.0 * step, p->im + 1.0 / time) : 1.5 * step, 0.5 * step);
        p->failed |= open & (mask_of(count > MOST_PATH_STEPS) | (step < 1e-13 * reach));
        open &= negate(p->failed);
    }
}

/* Returns the path after a walk around the square whose left side is at Re s = `line`, and whose
 * height is at most `top`. */
static inline Path path_around(Work *work, Closure function, lanes line, lanes top, lanes time, mask wanted) {
    lanes s[2] = {line, splat(0)}, value[2];
    call(function, s, value);
    Path p = {function, line, splat(0), inline_atan2(value[1], value[0]), log_modulus(value[0], value[1]), splat(0), splat(0), mask_of(0)};
    walk_path(work, &p, 0, 1, top, time, wanted);
    walk_path(work, &p, 1, 0, p.im, time, wanted);
    walk_path(work, &p, 0, -1, p.im, time, wanted);
    return p;
}

/* Returns the lanes in which the path encloses a zero. The path runs clockwise, so a real zero
 * turns the argument by -pi, and a conjugate pair by -2 pi. */
INLINE mask has_zeros(Path p) { return p.turned < -1.5; }

/* Bounds the zeros of `function` up to the height `top`, by bisection on the position of the path's
 * left side. The function must have no singularity to the right of Re s = `beyond`.
 *
 * `results[0]` gets a real part that no zero exceeds by more than 1 / time. `results[1]` gets the
 * height of the zeros near that line, or infinity if it is unknown. */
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
