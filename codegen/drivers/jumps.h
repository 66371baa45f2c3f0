/* The matrix I + Q / rate of a uniformised chain, laid out for many products with a vector.
 *
 * Its rows are the states entered. Each pair of rows is cut into tiles of four columns, since loops
 * of one length are far quicker than many short ones, and neighbouring states mostly share their
 * sources. Where a tile repeats, as it does for each count of repairs, it is kept once, and its
 * values stay in registers. The layout is kept with the chain for as long as the repeats hold.
 */
#pragma once
#include "chain.h"

#define WIDTH 4
#define MOST_REPEATING 8 /* tiles of one pair of rows */
#define BYTES(states) ((states) * (whole)sizeof(lanes))

/* Where a value of the matrix comes from: an entry of the chain's rates, or none if that is -1. */
typedef struct {
    int32_t entry, is_diagonal;
} Origin;

/* Its places are in bytes from the first state, as the inner loop adds them to an address. */
typedef struct {
    lanes value[2][WIDTH];
    whole column[WIDTH], row[2]; /* a last row with no partner is paired with itself */
    whole span;                  /* it repeats every period, in rows and columns, for this many bytes */
    Origin origin[2][WIDTH];
    int has_more;
} Tile;

typedef struct Jumps {
    whole states, period; /* the period is in bytes */
    Tile *first, *first_end, *rest, *rest_end; /* the tiles that start their rows, and those that add to them */
    int32_t *repeats;                          /* for each entry of the rates, the one that stands for it */
    lanes rate;
    Closure written; /* generated code that stands in for the tiles, if there is any */
} Jumps;

/* Walks along one row from its last column back, so that the flows from an earlier block come last. */
typedef struct {
    const Rows *rates;
    whole row, at;
    int32_t outflow;
    int is_before_diagonal;
} RowWalk;

INLINE RowWalk walk_row(const Rows *rates, whole n, whole i) {
    return (RowWalk){rates, i, rates->first[i + 1] - 1, is_empty(rates, OUTFLOW(n, i)) ? -1 : rates->first[OUTFLOW(n, i)], 1};
}

/* Returns -1 at the end of the row. */
INLINE whole next_column(const RowWalk *walk) {
    const whole column = walk->at >= walk->rates->first[walk->row] ? walk->rates->column[walk->at] : -1;
    return walk->is_before_diagonal ? GREATER(column, walk->row) : column;
}

INLINE Origin take_column(RowWalk *walk, whole column) {
    if (column < 0 || next_column(walk) != column) return (Origin){-1, 0};
    if (column != walk->row || !walk->is_before_diagonal) return (Origin){(int32_t)walk->at--, 0};
    walk->is_before_diagonal = 0;
    return (Origin){walk->outflow, 1};
}

static inline void cut_tile(Tile *tile, RowWalk *walks) {
    for (int k = 0; k < WIDTH; k++) {
        const whole column = GREATER(next_column(walks), next_column(walks + 1));
        tile->column[k] = BYTES(column < 0 ? walks->row : column);
        for (int r = 0; r < 2; r++) tile->origin[r][k] = take_column(walks + r, column);
    }
    for (int r = 0; r < 2; r++) tile->row[r] = BYTES(walks[r].row);
    tile->span = tile->has_more = 0;
}

static inline int continues(const Tile *run, const Tile *tile, const lanes *rates) {
    for (int r = 0; r < 2; r++)
        for (int k = 0; k < WIDTH; k++) {
            const Origin a = run->origin[r][k], b = tile->origin[r][k];
            if (run->row[r] + run->span != tile->row[r] || run->column[k] + run->span != tile->column[k]) return 0;
            if (a.is_diagonal != b.is_diagonal || (a.entry < 0) != (b.entry < 0)) return 0;
            if (a.entry >= 0 && any(rates[a.entry] != rates[b.entry])) return 0;
        }
    return 1;
}

/* Lays out the tiles in the chain's own memory. `period` is how far apart like states may be. */
static inline Jumps *lay_out(Work *work, const Chain *chain, whole n, whole period) {
    const Rows *rates = &chain->rates;
    const whole pairs = (n + 1) / 2;
    Mark saved = work->top;
    work->top = chain->spare;
    period *= 1 + period % 2;
    Tile *first = take(work, (size_t)(pairs + (rates->first[n] + 2 * n) / WIDTH + 1) * sizeof(Tile));
    Jumps *jumps = take(work, sizeof(Jumps));
    *jumps = (Jumps){n, BYTES(period), first, first, first + pairs, first + pairs, integers_of(work, rates->first[2 * n]), splat(0)};
    for (int32_t entry = 0; entry < rates->first[2 * n]; entry++) jumps->repeats[entry] = entry;
    for (whole place = 0; place < period; place += 2) {
        Tile *runs[MOST_REPEATING + 1] = {NULL};
        for (whole i = place; i < n; i += period) {
            RowWalk walks[2] = {walk_row(rates, n, i), walk_row(rates, n, LESSER(i + 1, n - 1))};
            for (whole number = 0; next_column(walks) >= 0 || next_column(walks + 1) >= 0; number++) {
                Tile **next = number ? &jumps->rest_end : &jumps->first_end, *tile = *next;
                Tile **run = runs + LESSER(number, MOST_REPEATING);
                cut_tile(tile, walks);
                if (!*run || !continues(*run, tile, rates->value)) *run = (*next)++;
                (*run)->span += jumps->period;
                runs[0]->has_more |= number > 0;
                for (int r = 0; r < 2; r++)
                    for (int k = 0; k < WIDTH; k++)
                        if (tile->origin[r][k].entry >= 0) jumps->repeats[tile->origin[r][k].entry] = (*run)->origin[r][k].entry;
            }
        }
    }
    /* A row that has more tiles starts early, so that its additions need not wait. */
    for (Tile *tile = first, *front = first; tile < jumps->first_end; tile++)
        if (tile->has_more) {
            const Tile other = *front;
            *front++ = *tile, *tile = other;
        }
    work->top = saved;
    return jumps;
}

INLINE int repeats_hold(const Jumps *jumps, const Rows *rates) {
    const whole count = rates->first[2 * jumps->states];
    mask differs = mask_of(0);
    IN_FOURS for (whole entry = 0; entry < count; entry++)
        differs |= rates->value[entry] != rates->value[jumps->repeats[entry]];
    return !any(differs);
}

INLINE void fill_tiles(Tile *tile, const Tile *end, const lanes *rates, lanes inverse) {
    for (; tile < end; tile++)
        UNROLLED for (int r = 0; r < 2; r++)
            UNROLLED for (int k = 0; k < WIDTH; k++) {
                const Origin origin = tile->origin[r][k];
                const lanes share = origin.entry < 0 ? splat(0) : rates[origin.entry] * inverse;
                tile->value[r][k] = origin.is_diagonal ? 1.0 - share : share;
            }
}

/* Returns the chain's matrix. Unless the flows bring their own, its rate of jumps is at least `rate`. */
OUT_OF_LINE Jumps uniformise(Work *work, const Flows *flows, Chain *chain, whole n, lanes rate) {
    if (flows->jump_rate) return (Jumps){.states = n, .rate = *flows->jump_rate, .written = flows->jump};
    const Rows *rates = &chain->rates;
    if (!chain->jumps || !repeats_hold(chain->jumps, rates)) chain->jumps = lay_out(work, chain, n, flows->period);
    Jumps *jumps = chain->jumps;
    lanes fastest = splat(0);
    for (whole at = rates->first[OUTFLOW(n, 0)]; at < rates->first[OUTFLOW(n, n)]; at++) fastest = larger(rates->value[at], fastest);
    jumps->rate = maximum(rate, 1.001 * fastest);
    fill_tiles(jumps->first, jumps->first_end, rates->value, 1.0 / jumps->rate);
    fill_tiles(jumps->rest, jumps->rest_end, rates->value, 1.0 / jumps->rate);
    return *jumps;
}

#define AT(address, bytes) (*(lanes *)((char *)(address) + (bytes)))

INLINE void apply_tiles(const Tile *tile, const Tile *end, whole period, int adds, const lanes *before, lanes *after) {
    for (; tile < end; tile++) {
        const lanes a = tile->value[0][0], b = tile->value[0][1], c = tile->value[0][2], d = tile->value[0][3];
        const lanes e = tile->value[1][0], f = tile->value[1][1], g = tile->value[1][2], h = tile->value[1][3];
        const whole i = tile->row[0], j = tile->row[1], *column = tile->column;
        const whole c0 = column[0], c1 = column[1], c2 = column[2], c3 = column[3];
        const lanes *from = before, *stop = &AT(before, tile->span);
        lanes *to = after;
        do {
            const lanes w = AT(from, c0), x = AT(from, c1), y = AT(from, c2), z = AT(from, c3);
            const lanes first = a * w + b * x + c * y + d * z, second = e * w + f * x + g * y + h * z;
            const lanes sums[2] = {adds ? AT(to, i) + first : first, adds ? AT(to, j) + second : second};
            AT(to, i) = sums[0], AT(to, j) = sums[1];
            to = &AT(to, period);
        } while ((from = &AT(from, period)) < stop);
    }
}

OUT_OF_LINE void jump_by_tiles(const Jumps *j, const lanes *before, lanes *after) {
    apply_tiles(j->first, j->first_end, j->period, 0, before, after);
    apply_tiles(j->rest, j->rest_end, j->period, 1, before, after);
}

INLINE void jump(const Jumps *j, const lanes *before, lanes *after) {
    if (j->written.function) call(j->written, before, after);
    else jump_by_tiles(j, before, after);
}
