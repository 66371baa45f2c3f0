/* Stores the transition matrix I + Q / rate of a uniformised chain, in a layout for many products
 * with a vector. One such product is called a jump.
 *
 * A row of the matrix is the state entered, and a column is the state left. Each pair of rows is
 * cut into tiles of 4 columns, since loops of one length are far quicker than many short loops, and
 * neighbouring states mostly share their sources.
 *
 * A tile often repeats along the diagonal, for example once for each count of repairs. It is then
 * stored once, and its values stay in registers. The layout is cached with the chain for as long as
 * the repeated values stay equal.
 */
#pragma once
#include "chain.h"

/* The number of columns in a tile. */
#define WIDTH 4
/* The number of tiles in a pair of rows for which repeats are tracked separately. */
#define MOST_REPEATING 8
/* The size in bytes of the probabilities of so many states. */
#define BYTES(states) ((states) * (whole)sizeof(lanes))

/* The source of one value in a tile: the index of an entry of the chain's rates, or -1 for none. On
 * the diagonal, that entry is the state's outflow. */
typedef struct {
    int32_t entry, is_diagonal;
} Origin;

/* A block of 2 rows and WIDTH columns of the matrix. Its rows and columns are stored as offsets in
 * bytes from the first state, since the inner loop adds them to an address. */
typedef struct {
    lanes value[2][WIDTH];
    whole column[WIDTH], row[2]; /* a last row with no partner is paired with itself */
    /* The tile repeats every period, in rows and columns, for this many bytes. */
    whole span;
    Origin origin[2][WIDTH];
    int has_more; /* whether further tiles add to the same rows */
} Tile;

/* The transition matrix of a uniformised chain. */
typedef struct Jumps {
    whole states, period; /* the period is in bytes */
    /* The tiles that set their rows of the product, and the tiles that then add to those rows. */
    Tile *first, *first_end, *adding, *adding_end;
    int32_t *repeats; /* for each entry of the rates, the equal entry that the tiles read */
    lanes rate;       /* the uniformisation rate, in jumps per unit of time */
    Closure written;  /* generated code that replaces the tiles, if there is any */
} Jumps;

/* An iterator over one row's inflows and its diagonal. It runs from the last column back, so that
 * the flows from an earlier block of states come last. */
typedef struct {
    const Rows *rates;
    whole row, at;
    int32_t outflow;
    int is_before_diagonal;
} RowWalk;

/* Returns an iterator over row i of a chain with n states. */
INLINE RowWalk walk_row(const Rows *rates, whole n, whole i) {
    return (RowWalk){rates, i, rates->first[i + 1] - 1, is_empty(rates, OUTFLOW(n, i)) ? -1 : rates->first[OUTFLOW(n, i)], 1};
}

/* Returns the iterator's next column without advancing, or -1 at the end of the row. */
INLINE whole next_column(const RowWalk *walk) {
    const whole column = walk->at >= walk->rates->first[walk->row] ? walk->rates->column[walk->at] : -1;
    return walk->is_before_diagonal ? GREATER(column, walk->row) : column;
}

/* Returns the origin of the row's value in `column`, and advances the iterator. If `column` is not
 * the row's next column, it returns an empty origin and does not advance. */
INLINE Origin take_column(RowWalk *walk, whole column) {
    if (column < 0 || next_column(walk) != column) return (Origin){-1, 0};
    if (column != walk->row || !walk->is_before_diagonal) return (Origin){(int32_t)walk->at--, 0};
    walk->is_before_diagonal = 0;
    return (Origin){walk->outflow, 1};
}

/* Sets a tile's rows, columns and origins from the next WIDTH columns of two rows' iterators. */
static inline void cut_tile(Tile *tile, RowWalk *walks) {
    for (int k = 0; k < WIDTH; k++) {
        const whole column = GREATER(next_column(walks), next_column(walks + 1));
        tile->column[k] = BYTES(column < 0 ? walks->row : column);
        for (int r = 0; r < 2; r++) tile->origin[r][k] = take_column(walks + r, column);
    }
    for (int r = 0; r < 2; r++) tile->row[r] = BYTES(walks[r].row);
    tile->span = tile->has_more = 0;
}

/* Returns whether `tile` is the next repeat of the tile `run`, in both its position and its
 * values. */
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

/* Returns a new layout of the chain's matrix in tiles, whose values are not yet set. It is stored
 * in the chain's spare memory. States that are `period` apart are checked for repeats. */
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
                Tile **next = number ? &jumps->adding_end : &jumps->first_end, *tile = *next;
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
    /* Rows that have further tiles move to the front, so that the later additions need not wait for
     * their stores. */
    for (Tile *tile = first, *front = first; tile < jumps->first_end; tile++)
        if (tile->has_more) {
            const Tile other = *front;
            *front++ = *tile, *tile = other;
        }
    work->top = saved;
    return jumps;
}

/* Returns whether the entries that the layout treats as repeats are still equal. */
INLINE int repeats_hold(const Jumps *jumps, const Rows *rates) {
    const whole count = rates->first[2 * jumps->states];
    mask differs = mask_of(0);
    IN_FOURS for (whole entry = 0; entry < count; entry++)
        differs |= rates->value[entry] != rates->value[jumps->repeats[entry]];
    return !any(differs);
}

/* Sets the tiles' values from the chain's rates. `inverse` is 1 over the uniformisation rate. */
INLINE void fill_tiles(Tile *tile, const Tile *end, const lanes *rates, lanes inverse) {
    for (; tile < end; tile++)
        UNROLLED for (int r = 0; r < 2; r++)
            UNROLLED for (int k = 0; k < WIDTH; k++) {
                const Origin origin = tile->origin[r][k];
                const lanes share = origin.entry < 0 ? splat(0) : rates[origin.entry] * inverse;
                tile->value[r][k] = origin.is_diagonal ? 1.0 - share : share;
            }
}

/* Returns the transition matrix of the uniformised chain of n states. Its uniformisation rate is at
 * least `rate`, unless the flows bring a generated jump, which has a rate already. */
OUT_OF_LINE Jumps uniformise(Work *work, const Flows *flows, Chain *chain, whole n, lanes rate) {
    if (flows->jump_rate) return (Jumps){.states = n, .rate = *flows->jump_rate, .written = flows->jump};
    const Rows *rates = &chain->rates;
    if (!chain->jumps || !repeats_hold(chain->jumps, rates)) chain->jumps = lay_out(work, chain, n, flows->period);
    Jumps *jumps = chain->jumps;
    lanes fastest = splat(0);
    for (whole at = rates->first[OUTFLOW(n, 0)]; at < rates->first[OUTFLOW(n, n)]; at++) fastest = larger(rates->value[at], fastest);
    jumps->rate = maximum(rate, 1.001 * fastest);
    fill_tiles(jumps->first, jumps->first_end, rates->value, 1.0 / jumps->rate);
    fill_tiles(jumps->adding, jumps->adding_end, rates->value, 1.0 / jumps->rate);
    return *jumps;
}

/* The vector that lies so many bytes after an address. */
#define AT(address, bytes) (*(lanes *)((char *)(address) + (bytes)))

/* Multiplies the vector `before` by each tile and its repeats. The products are added to `after` if
 * `adds` is set, and otherwise overwrite their rows of `after`. */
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

/* Writes the matrix times `before` to `after`, by applying the tiles that set rows and then the
 * tiles that add to them. */
OUT_OF_LINE void jump_by_tiles(const Jumps *j, const lanes *before, lanes *after) {
    apply_tiles(j->first, j->first_end, j->period, 0, before, after);
    apply_tiles(j->adding, j->adding_end, j->period, 1, before, after);
}

/* Writes the probabilities one jump after `before` to `after`. */
INLINE void jump(const Jumps *j, const lanes *before, lanes *after) {
    if (j->written.function) call(j->written, before, after);
    else jump_by_tiles(j, before, after);
}
