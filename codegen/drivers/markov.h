/* A Kolmogorov system, and the sparse matrix that its generated description fills in.
 *
 * Time falls into pieces. Within one, each rate is a constant times one of a few factors,
 * which are functions of time; factor 0 is the constant 1.
 */
#pragma once
#include "work.h"

typedef struct {
    lanes value;
    int32_t row, column, factor;
    int32_t next; /* the entry before this one in its row, or -1 */
} Entry;

typedef struct {
    Entry *entries;
    whole count;
    int32_t *last; /* of each row */
} Sparse;

typedef struct {
    Work *work;
    whole states;
    Sparse inflow;   /* row: the state entered; column: the state left */
    Sparse earnings; /* row: the state that earns; column: the reward */
    lanes *outflow;  /* by factor, then state */
} Chain;

typedef struct {
    whole states, factors, rewards;
    Closure describe; /* at the time x[0], calls add_flow and add_earning on `out` */
    Closure weights;  /* at the time x[0] of the piece around x[1]: each driver says what */
    const lanes *start;
    const lanes *ends; /* of the pieces */
    whole pieces;
} System;

/* Time runs forward only, so a negative horizon counts as NaN. */
INLINE lanes forward_horizon(lanes horizon) { return choose(horizon < 0.0, splat(NAN), horizon); }

INLINE void append_entry(Work *work, Sparse *matrix, whole row, whole column, whole factor, lanes value) {
    matrix->entries = with_room(work, matrix->entries, matrix->count, sizeof(Entry));
    matrix->entries[matrix->count] = (Entry){value, (int32_t)row, (int32_t)column, (int32_t)factor, matrix->last[row]};
    matrix->last[row] = (int32_t)matrix->count++;
}

INLINE void add_entry(Work *work, Sparse *matrix, whole row, whole column, whole factor, lanes value) {
    /* A short search merges most repeats; those that it misses are only slower. */
    int32_t at = matrix->last[row];
    for (int tries = 0; at >= 0 && tries < 16; tries++, at = matrix->entries[at].next) {
        Entry *entry = matrix->entries + at;
        if (entry->column == column && entry->factor == factor) {
            entry->value += value;
            return;
        }
    }
    append_entry(work, matrix, row, column, factor, value);
}

/* A target of -1 leaves the system. A flow that `copies` takes nothing from its source. */
static inline void add_flow(lanes *out, whole source, whole target, int copies, whole factor, lanes rate) {
    Chain *chain = (Chain *)out;
    if (!any(rate != 0.0) || (source == target && !copies)) return;
    if (!copies) chain->outflow[factor * chain->states + source] += rate;
    if (target >= 0) add_entry(chain->work, &chain->inflow, target, source, factor, rate);
}

INLINE void add_earning(lanes *out, whole source, whole reward, whole factor, lanes rate) {
    Chain *chain = (Chain *)out;
    if (any(rate != 0.0)) add_entry(chain->work, &chain->earnings, source, reward, factor, rate);
}

static inline Sparse empty_matrix(Work *work, whole rows) {
    size_t bytes = (size_t)rows * sizeof(int32_t);
    return (Sparse){NULL, 0, memset(take(work, bytes), -1, bytes)};
}

/* A sparse matrix once it is complete, row by row, for fast products. */
typedef struct {
    whole count;
    int32_t *first, *column;
    lanes *value;
} Rows;

static inline Rows by_rows(Work *work, const Sparse *matrix, whole count, lanes scale) {
    Rows rows = {count, take(work, (size_t)(count + 1) * sizeof(int32_t)),
                 take(work, (size_t)matrix->count * sizeof(int32_t)), buffer(work, matrix->count)};
    int32_t used = rows.first[0] = 0;
    for (whole i = 0; i < count; i++) {
        for (int32_t at = matrix->last[i]; at >= 0; at = matrix->entries[at].next) {
            rows.column[used] = matrix->entries[at].column;
            rows.value[used++] = matrix->entries[at].value * scale;
        }
        rows.first[i + 1] = used;
    }
    return rows;
}

INLINE lanes row_times(const Rows *rows, whole i, const lanes *vector, lanes sum) {
    for (whole at = rows->first[i], end = rows->first[i + 1]; at < end; at++)
        sum += rows->value[at] * vector[rows->column[at]];
    return sum;
}

static inline Chain describe_piece(Work *work, const System *system, lanes time) {
    whole n = system->states;
    Chain chain = {work, n, empty_matrix(work, n), empty_matrix(work, n), zeros(work, system->factors * n)};
    call(system->describe, &time, (lanes *)&chain);
    return chain;
}

INLINE lanes total(const lanes *values, whole count) {
    lanes sum = splat(0);
    for (whole i = 0; i < count; i++) sum += magnitude(values[i]);
    return sum;
}

/* Results are the rewards, the final probabilities, and then the errors of both.
 * Returns the largest ratio of error to allowed error, over the rewards and the total probability. */
static inline lanes excess_error(const Work *work, const System *system, const lanes *results) {
    const lanes *errors = results + system->rewards + system->states;
    lanes worst = total(errors + system->rewards, system->states)
                / (work->tolerance * total(results + system->rewards, system->states) + 1e-285);
    for (whole r = 0; r < system->rewards; r++)
        worst = maximum(worst, errors[r] / (work->tolerance * magnitude(results[r]) + 1e-285));
    return worst;
}
