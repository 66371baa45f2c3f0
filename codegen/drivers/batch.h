/* The broadcast loop: runs a kernel over a range of parameter sets, a vector of them at a time. */
#pragma once
#include "work.h"

enum { STATUS_OK, STATUS_INEXACT, STATUS_NOT_FINITE, STATUS_OUT_OF_RANGE }; /* as in runtime/status.py */
#define NEGLIGIBLE_ERROR 1e-280
#define STACK_SCRATCH 32768 /* bytes, so that a small call needs no malloc */

typedef void (*Plugin)(Work *work, const lanes *reals, Closure *made);
typedef void (*Kernel)(Work *work, const lanes *reals, const whole *integers, const Closure *plugins,
                       lanes *values, lanes *errors);

/* Mirrored by runtime/_launcher.pyx. A real argument is a constant unless a column varies it. */
typedef struct {
    const whole *integers;
    const double *constants;
    whole real_count;
    const double **columns;
    const whole *column_slots;
    whole column_count;
    const Plugin *plugins;
    const whole *plugin_slots;
    whole plugin_count;
    double *values, *errors; /* a row for each output, a column for each set */
    uint8_t *status;
    whole output_count, error_count, set_count;
    double tolerance, driver_tolerance;
    int (*pause)(void *host);
    void *host;
} Batch;

/* Arguments and results are flat lists. Each of these moves along its list. */
INLINE const whole *next_integers(const whole **list, whole count) { return (*list += count) - count; }
INLINE const lanes *next_reals(const lanes **list, whole count) { return (*list += count) - count; }
INLINE const Closure *next_plugins(const Closure **list, whole count) { return (*list += count) - count; }
INLINE whole next_integer(const whole **list) { return *(*list)++; }
INLINE lanes next_real(const lanes **list) { return *(*list)++; }

INLINE void put(lanes **values, lanes **errors, lanes value, lanes error) {
    *(*values)++ = value;
    *(*errors)++ = error;
}

INLINE void put_table(lanes **values, lanes **errors, const lanes *table, const lanes *its_errors, whole count) {
    for (whole i = 0; i < count; i++) put(values, errors, table[i], its_errors[i]);
}

INLINE lanes load_sets(const double *column, whole count) {
    lanes x;
    if (count == LANES) memcpy(&x, column, sizeof x);
    else EACH_LANE(k) LANE(x, k) = column[k < count ? k : count - 1];
    return x;
}

INLINE void store_sets(double *row, lanes x, whole count) {
    if (count == LANES) memcpy(row, &x, sizeof x);
    else for (whole k = 0; k < count; k++) row[k] = LANE(x, k);
}

INLINE void store_results(const Batch *batch, whole set, whole count, const lanes *values, const lanes *errors,
                          whole stride) {
    mask finite = mask_of(1), exact = mask_of(1);
    for (whole i = 0; i < batch->output_count; i++) {
        finite &= is_finite(values[i * stride]);
        exact &= errors[i * stride] <= batch->tolerance * magnitude(values[i * stride]) + NEGLIGIBLE_ERROR;
        store_sets(batch->values + i * batch->set_count + set, values[i * stride], count);
    }
    for (whole i = 0; i < batch->error_count; i++)
        store_sets(batch->errors + i * batch->set_count + set, errors[i * stride], count);
    if (all(finite & exact)) return; /* the status starts as STATUS_OK */
    for (whole k = 0; k < count; k++)
        batch->status[set + k] = !LANE_IS_SET(finite, k) ? STATUS_NOT_FINITE
                               : !LANE_IS_SET(exact, k)  ? STATUS_INEXACT : STATUS_OK;
}

/* Each argument and result takes `vectors` vectors side by side, and each of those takes `width` sets. */
INLINE void run_sets(Work *work, Kernel kernel, whole width, whole vectors, const Batch *batch, whole start, whole stop) {
    lanes *reals = buffer(work, batch->real_count * vectors);
    lanes *values = buffer(work, batch->output_count * vectors), *errors = buffer(work, batch->output_count * vectors);
    Closure *plugins = take(work, (size_t)batch->plugin_count * sizeof(Closure));
    for (whole i = 0; i < batch->real_count * vectors; i++) reals[i] = splat(batch->constants[i / vectors]);
    Mark saved = work->top;
    for (whole set = start; set < stop; set += width * vectors) {
        work->has_one_set = LESSER(stop - set, width) == 1;
        work->landmarks = NULL;
        for (whole v = 0; v < vectors; v++) {
            const whole first = LESSER(set + v * width, stop - 1), count = LESSER(stop - first, width);
            for (whole i = 0; i < batch->column_count; i++)
                reals[batch->column_slots[i] * vectors + v] = load_sets(batch->columns[i] + first, count);
        }
        for (whole i = 0; i < batch->plugin_count; i++)
            batch->plugins[i](work, reals + batch->plugin_slots[i], plugins + i);
        kernel(work, reals, batch->integers, plugins, values, errors);
        for (whole v = 0, first = set; v < vectors && first < stop; v++, first += width)
            store_results(batch, first, LESSER(stop - first, width), values + v, errors + v, vectors);
        work->top = saved;
    }
}

/* How a kernel takes its sets. One that spreads its own nodes over the lanes takes one set at a time.
 * A long formula takes two vectors at once, so that the processor has two chains of work to overlap. */
enum { ONE_VECTOR, ONE_SET, TWO_VECTORS };

OUT_OF_LINE void run_all_sets(Work *work, Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    if (takes == TWO_VECTORS) run_sets(work, kernel, LANES, 2, batch, start, stop);
    else run_sets(work, kernel, takes == ONE_SET ? 1 : LANES, 1, batch, start, stop);
}

static int try_sets(Work *work, Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    if (setjmp(work->give_up)) return 1;
    jump_without_unwinding(work);
    run_all_sets(work, kernel, takes, batch, start, stop);
    return 0;
}

/* Returns 1 if memory ran out, or the caller gave up. */
static inline int run_batch(Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    struct {
        Slab head;
        char room[STACK_SCRATCH + SLAB_HEAD];
    } first;
    first.head = (Slab){NULL, STACK_SCRATCH};
    Work work; /* not cleared as a whole, which would take longer than a short formula */
    work.top = (Mark){&first.head, 0};
    work.tolerance = batch->driver_tolerance;
    work.width = LANES;
    work.memos = NULL;
    work.effort = 0;
    work.pause = batch->pause;
    work.host = batch->host;
    int failed = try_sets(&work, kernel, takes, batch, start, stop);
    free_slabs(first.head.next);
    for (Memo *memo = work.memos, *next; memo; memo = next) {
        next = memo->next;
        free_slabs(memo->memory);
        free(memo);
    }
    return failed;
}
