/* Runs a kernel over a batch of parameter sets, one vector of sets at a time, and stores the
 * values, the errors and a status for each set.
 */
#pragma once
#include "work.h"

/* The status of a parameter set. runtime/status.py has the same codes. */
enum { STATUS_OK, STATUS_INEXACT, STATUS_NOT_FINITE, STATUS_OUT_OF_RANGE };

/* An absolute error this small meets any tolerance, even for a value of 0. */
#define NEGLIGIBLE_ERROR 1e-280
/* The bytes of scratch memory on the C stack, so that a small call needs no malloc. */
#define STACK_SCRATCH 32768

/* A function that binds a plug-in, such as a lifetime, to its parameters `reals`, and stores the
 * resulting callback in `made`. */
typedef void (*Plugin)(Work *work, const lanes *reals, Closure *made);

/* A generated kernel. It reads flat lists of arguments, and writes its outputs and their errors. */
typedef void (*Kernel)(Work *work, const lanes *reals, const whole *integers, const Closure *plugins,
                       lanes *values, lanes *errors);

/* The arguments and the result arrays of one call of a kernel. runtime/_launcher.pyx mirrors this
 * struct.
 *
 * A real argument takes its value from `constants`, unless one of the `columns` gives it a value
 * for each set. `column_slots` holds the index of the real argument that each column varies, and
 * `plugin_slots` the index of each plug-in's first parameter. The status is judged by `tolerance`,
 * while the drivers aim for `driver_tolerance`. */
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

/* Each of these returns the next argument, or the next `count` arguments, of a flat list, and
 * advances the list's pointer. */
INLINE const whole *next_integers(const whole **list, whole count) { return (*list += count) - count; }
INLINE const lanes *next_reals(const lanes **list, whole count) { return (*list += count) - count; }
INLINE const Closure *next_plugins(const Closure **list, whole count) { return (*list += count) - count; }
INLINE whole next_integer(const whole **list) { return *(*list)++; }
INLINE lanes next_real(const lanes **list) { return *(*list)++; }

/* Appends one output and its error to the kernel's lists of results. */
INLINE void put(lanes **values, lanes **errors, lanes value, lanes error) {
    *(*values)++ = value;
    *(*errors)++ = error;
}

/* Appends `count` outputs and their errors to the kernel's lists of results. */
INLINE void put_table(lanes **values, lanes **errors, const lanes *table, const lanes *table_errors, whole count) {
    for (whole i = 0; i < count; i++) put(values, errors, table[i], table_errors[i]);
}

/* Returns a vector of the first `count` values of a column. Spare lanes repeat the last value. */
INLINE lanes load_sets(const double *column, whole count) {
    lanes x;
    if (count == LANES) memcpy(&x, column, sizeof x);
    else EACH_LANE(k) LANE(x, k) = column[k < count ? k : count - 1];
    return x;
}

/* Stores the first `count` lanes of x in `row`. */
INLINE void store_sets(double *row, lanes x, whole count) {
    if (count == LANES) memcpy(row, &x, sizeof x);
    else for (whole k = 0; k < count; k++) row[k] = LANE(x, k);
}

/* Stores the values, errors and statuses of `count` sets in the batch, from the index `set` on.
 * Successive outputs lie `stride` vectors apart in `values` and `errors`. */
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

/* Runs the kernel on the sets from `start` up to `stop`. In each call of the kernel, an argument or
 * a result is `vectors` vectors side by side, and each vector holds `width` sets. */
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

/* How many sets a kernel takes in one call. A kernel that spreads its nodes over the lanes takes
 * one set. A long formula takes two vectors, so that the processor has two independent chains of
 * work to overlap. */
enum { ONE_VECTOR, ONE_SET, TWO_VECTORS };

/* Calls `run_sets` with the layout that `takes` names: ONE_VECTOR, ONE_SET or TWO_VECTORS. */
OUT_OF_LINE void run_all_sets(Work *work, Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    if (takes == TWO_VECTORS) run_sets(work, kernel, LANES, 2, batch, start, stop);
    else run_sets(work, kernel, takes == ONE_SET ? 1 : LANES, 1, batch, start, stop);
}

/* Runs the sets, and catches the longjmp that abandons a run. Returns 1 if the run was abandoned,
 * and otherwise 0. */
static int try_sets(Work *work, Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    if (setjmp(work->give_up)) return 1;
    jump_without_unwinding(work);
    run_all_sets(work, kernel, takes, batch, start, stop);
    return 0;
}

/* Runs the kernel on the batch's sets from `start` up to `stop`, in a new `Work` context. Returns 1
 * if memory ran out or the caller interrupted the run, and otherwise 0. */
static inline int run_batch(Kernel kernel, int takes, const Batch *batch, whole start, whole stop) {
    struct {
        Slab head;
        char room[STACK_SCRATCH + SLAB_HEAD];
    } first;
    first.head = (Slab){NULL, STACK_SCRATCH};
    Work work; /* clearing the whole struct would take longer than a short formula does */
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
