/* The matrix I + Q / rate of a uniformised chain, laid out for many products with a vector.
 *
 * A row, by the state entered, is cut into pieces of four entries, since loops of one length are
 * far quicker than many short ones. Where a piece repeats, as it does for each count of repairs,
 * it is kept once, and its values stay in registers.
 */
#pragma once
#include "chain.h"

#define WIDTH 4
#define MOST_REPEATING 8 /* pieces of one row */

typedef struct {
    lanes value[WIDTH];
    whole column[WIDTH], row;
    whole span; /* it repeats every period, in rows and columns, up to this far */
} Entries;

typedef struct {
    whole states, period;
    Entries *first, *first_end, *rest, *rest_end; /* the pieces that start a row, and those that add to one */
    lanes rate;
} Jumps;

INLINE int continues(const Entries *run, const Entries *piece) {
    mask same = mask_of(run->row + run->span == piece->row);
    UNROLLED for (int k = 0; k < WIDTH; k++) {
        if (run->column[k] + run->span != piece->column[k]) return 0;
        same &= run->value[k] == piece->value[k];
    }
    return all(same);
}

INLINE lanes leaving_rate(const Rows *rates, whole n, whole i) {
    return is_empty(rates, OUTFLOW(n, i)) ? splat(0) : rates->value[rates->first[OUTFLOW(n, i)]];
}

/* `rate` is the least that will do. `period` is how far apart like states may be. */
static inline Jumps uniformise(Work *work, const Rows *rates, whole n, whole period, lanes rate) {
    for (whole i = 0; i < n; i++) rate = maximum(rate, 1.001 * leaving_rate(rates, n, i));
    const lanes inverse = 1.0 / rate;
    Entries *first = take(work, (size_t)(n + rates->first[n] / WIDTH) * sizeof(Entries));
    Jumps jumps = {n, period, first, first, first + n, first + n, rate};
    for (whole place = 0; place < period; place++) {
        Entries *runs[MOST_REPEATING + 1] = {NULL};
        for (whole i = place; i < n; i += period) {
            const whole end = rates->first[i + 1];
            /* The diagonal comes first. */
            for (whole at = rates->first[i] - 1, number = 0; at < end; at += WIDTH, number++) {
                Entries **next = number ? &jumps.rest_end : &jumps.first_end, *piece = *next;
                Entries **run = runs + LESSER(number, MOST_REPEATING);
                UNROLLED for (int k = 0; k < WIDTH; k++) {
                    const int is_entry = number + k > 0 && at + k < end;
                    piece->value[k] = is_entry ? rates->value[at + k] * inverse : splat(0);
                    piece->column[k] = is_entry ? rates->column[at + k] : i;
                }
                if (!number) piece->value[0] = 1.0 - leaving_rate(rates, n, i) * inverse;
                piece->row = i;
                piece->span = 0;
                if (!*run || !continues(*run, piece)) *run = (*next)++;
                (*run)->span += period;
            }
        }
    }
    return jumps;
}

INLINE void apply_pieces(const Entries *piece, const Entries *end, whole period, int adds, const lanes *before,
                         lanes *restrict after) {
    for (; piece < end; piece++) {
        const lanes a = piece->value[0], b = piece->value[1], c = piece->value[2], d = piece->value[3];
        const lanes *w = before + piece->column[0], *x = before + piece->column[1];
        const lanes *y = before + piece->column[2], *z = before + piece->column[3];
        lanes *restrict row = after + piece->row;
        for (whole at = 0, span = piece->span; at < span; at += period)
            row[at] = (adds ? row[at] + a * w[at] : a * w[at]) + b * x[at] + c * y[at] + d * z[at];
    }
}

INLINE void jump(const Jumps *j, const lanes *before, lanes *restrict after) {
    apply_pieces(j->first, j->first_end, j->period, 0, before, after);
    apply_pieces(j->rest, j->rest_end, j->period, 1, before, after);
}
