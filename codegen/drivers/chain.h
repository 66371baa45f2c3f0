/* Assembles the flows of a Kolmogorov system (a continuous-time Markov chain with rewards) into a
 * sparse matrix, which is reused for many parameter sets.
 *
 * A flow's rate is the product of a coefficient, one of the `scales`, and one of a few factors,
 * which are functions of time. Factor 0 is the constant 1. The matrix holds the rates without their
 * factors.
 *
 * From one vector of sets to the next, only what has changed is computed again: the entries always,
 * the coefficients if their inputs differ, and the sparsity pattern if a flow has appeared or
 * vanished.
 */
#pragma once
#include "work.h"

/* The most earlier entries with which an entry is compared, in the search for an equal one. */
#define MOST_COMPARED 32

/* The indices of the matrix's three groups of rows: the flows into each state, the flows out of
 * each state, and the rates at which each reward is earned. An entry's column is
 * `factor * states + source`, where the source is the state that is left, or that earns. */
#define INFLOW(states, i) (i)
#define OUTFLOW(states, i) ((states) + (i))
#define EARNING(states, reward) (2 * (states) + (reward))

/* A matrix in compressed sparse row (CSR) form. Row i has the entries from `first[i]` up to
 * `first[i + 1]`. */
typedef struct {
    int32_t *first, *column;
    lanes *value;
} Rows;

INLINE int is_empty(const Rows *rows, whole i) { return rows->first[i] == rows->first[i + 1]; }

/* Returns `sum` plus the dot product of row i with `vector`. */
INLINE lanes row_times(const Rows *rows, whole i, const lanes *vector, lanes sum) {
    for (whole at = rows->first[i], end = rows->first[i + 1]; at < end; at++)
        sum += rows->value[at] * vector[rows->column[at]];
    return sum;
}

/* Generated code's description of a system's flows. `list` and `inputs` both take a time within the
 * piece, which is an interval in which the flows keep their form: see markov.h. */
typedef struct {
    Closure list;   /* lists the flows, by calling `add_flow` and `add_earning` on its `out` */
    Closure inputs; /* gives the values on which the coefficients depend */
    whole input_count;
    /* Whether equal inputs imply equal coefficients. If not, the flows are listed every time. */
    int inputs_suffice;
    const lanes *scales;
    whole scale_count;
    whole period; /* states this far apart often have the same flows */
    /* Makes one jump of the uniformised chain, if that is generated: see lowering/jumps.py. */
    Closure jump;
    const lanes *jump_rate; /* the uniformisation rate of `jump`, or NULL */
} Flows;

_Static_assert(sizeof(Flows) <= 12 * 8, "emit/llvm/calls.py keeps this much room for it");

INLINE Flows flows(Closure list, Closure inputs, whole input_count, int inputs_suffice, const lanes *scales,
                   whole scale_count, whole period) {
    return (Flows){list, inputs, input_count, inputs_suffice, scales, scale_count, period};
}

/* Returns the flows with a generated jump of the uniformised chain, and its rate, attached. */
INLINE Flows with_jump(Flows flows, Closure jump, const lanes *rate) {
    flows.jump = jump, flows.jump_rate = rate;
    return flows;
}

/* The sort keys of a term, from the least significant to the most. */
enum { BY_SCALE, BY_COLUMN, BY_ROW, KEYS };

/* The place of one listed contribution to the matrix: its scale, column and row. */
typedef struct {
    int32_t key[KEYS];
} Term;

/* The sparse matrix of a system's rates, with all that is needed to update it for new sets. */
typedef struct {
    Rows rates;
    int copies;     /* whether some flow adds to its target without taking from its source */
    int32_t *order; /* the states in topological order, or NULL if the flows form a cycle */
    lanes *inputs;  /* the inputs for which the coefficients were computed */
    /* The terms in the order of their listing, and the index of the product that each adds to. */
    Term *terms;
    int32_t *product_of;
    whole term_count;
    /* An entry is a sum of products, each a coefficient times a scale. */
    int32_t *first_product, *scale;
    lanes *coefficient;
    whole entry_count;
    /* Most entries equal an earlier one, whatever the scales. Only the distinct ones are added up. */
    int32_t *distinct, *equal_to;
    whole distinct_count; /* 0 until they have been found for the current coefficients */
    struct Jumps *jumps; /* the uniformised matrix of jumps.h, or NULL */
    Mark spare;          /* where the memo's unused memory starts */
} Chain;

/* The receiver of the terms that generated code lists. If `chain` is NULL, it collects the terms.
 * Otherwise it adds up the chain's coefficients, and clears `fits` if a term departs from the
 * chain's pattern. */
typedef struct {
    Work *work;
    whole states;
    const lanes *is_used; /* for each scale: 1 unless it is 0 in every lane */
    Chain *chain;
    Term *terms;
    whole count;
    int copies, fits;
} Listing;

/* Records one term in the listing, or adds its coefficient to the listing's chain. */
INLINE void add_term(Listing *listing, whole row, whole column, whole scale, lanes coefficient) {
    const Term term = {{(int32_t)scale, (int32_t)column, (int32_t)row}};
    Chain *chain = listing->chain;
    whole at = listing->count++;
    if (!chain) {
        listing->terms = with_room(listing->work, listing->terms, at, sizeof(Term));
        listing->terms[at] = term;
    } else if (at < chain->term_count && !memcmp(&term, chain->terms + at, sizeof term)) {
        chain->coefficient[chain->product_of[at]] += coefficient;
    } else {
        listing->fits = 0;
    }
}

/* Lists a flow from the state `source` to the state `target`, unless its rate is 0 in every lane.
 *
 * `out` is really a `Listing`. A target of -1 leaves the system. A flow that `copies` adds to its
 * target and takes nothing from its source. */
static inline void add_flow(lanes *out, whole source, whole target, int copies, whole factor, whole scale,
                            lanes coefficient) {
    Listing *listing = (Listing *)out;
    const whole n = listing->states;
    if (!any(coefficient != 0.0) || !LANE(listing->is_used[scale], 0) || (source == target && !copies)) return;
    listing->copies |= copies;
    if (!copies) add_term(listing, OUTFLOW(n, source), factor * n + source, scale, coefficient);
    if (target >= 0) add_term(listing, INFLOW(n, target), factor * n + source, scale, coefficient);
}

/* Lists a rate at which the state `source` earns a reward, unless the rate is 0 in every lane. */
INLINE void add_earning(lanes *out, whole source, whole reward, whole factor, whole scale, lanes coefficient) {
    Listing *listing = (Listing *)out;
    if (any(coefficient != 0.0) && LANE(listing->is_used[scale], 0))
        add_term(listing, EARNING(listing->states, reward), factor * listing->states + source, scale, coefficient);
}

/* Returns scratch memory for `count` integers, set to 0. */
INLINE int32_t *integers_of(Work *work, whole count) {
    return memset(take(work, (size_t)count * sizeof(int32_t)), 0, (size_t)count * sizeof(int32_t));
}

/* Returns the indices of the terms, sorted by row, then column, then scale, by a radix sort. Each
 * key must be below its entry in `limits`. */
static inline int32_t *sort_terms(Work *work, const Term *terms, whole count, const whole *limits) {
    int32_t *order = integers_of(work, count), *sorted = integers_of(work, count);
    for (whole i = 0; i < count; i++) order[i] = (int32_t)i;
    for (int key = 0; key < KEYS; key++) {
        int32_t *next = integers_of(work, limits[key] + 1), *before = order;
        for (whole i = 0; i < count; i++) next[terms[i].key[key] + 1]++;
        for (whole k = 0; k < limits[key]; k++) next[k + 1] += next[k];
        for (whole i = 0; i < count; i++) sorted[next[terms[order[i]].key[key]]++] = order[i];
        order = sorted;
        sorted = before;
    }
    return order;
}

/* Writes the n states to `order` so that every flow leads to a later state, by Kahn's topological
 * sort from the last state back. Returns 0 if there is a cycle. `targets` is zeroed scratch. */
static inline int order_states(const Rows *rates, whole n, int32_t *targets, int32_t *order) {
    whole placed = n;
    for (whole at = 0; at < rates->first[n]; at++) targets[rates->column[at] % n]++;
    for (whole i = n - 1; i >= 0; i--)
        if (!targets[i]) order[--placed] = (int32_t)i;
    for (whole k = n - 1; k >= placed; k--)
        for (whole at = rates->first[order[k]]; at < rates->first[order[k] + 1]; at++)
            if (!--targets[rates->column[at] % n]) order[--placed] = (int32_t)(rates->column[at] % n);
    return placed == 0;
}

/* Returns a new chain, in the memory of `memo`, with the sparsity pattern of the listing's terms.
 * Its coefficients and entries are not yet set. `inputs` is the number of inputs. */
static inline Chain *find_pattern(Work *work, Memo *memo, const Listing *listing, const whole *limits, whole inputs) {
    const whole count = listing->count, rows = limits[BY_ROW];
    const int32_t *order = sort_terms(work, listing->terms, count, limits);
    int32_t *targets = integers_of(work, listing->states);
    Mark saved = work->top;
    take_from(work, memo);
    Chain *chain = memo->content = take(work, sizeof(Chain));
    *chain = (Chain){{integers_of(work, rows + 1), integers_of(work, count), NULL}, listing->copies,
                     integers_of(work, listing->states), buffer(work, inputs),
                     take(work, (size_t)count * sizeof(Term)), integers_of(work, count), count,
                     integers_of(work, count + 1), integers_of(work, count), NULL, 0,
                     take(work, (size_t)count * sizeof(int32_t)), take(work, (size_t)count * sizeof(int32_t))};
    int32_t products = 0;
    Term last = {{-1, -1, -1}};
    for (whole i = 0; i < count; i++) {
        const Term term = chain->terms[order[i]] = listing->terms[order[i]];
        if (term.key[BY_ROW] != last.key[BY_ROW] || term.key[BY_COLUMN] != last.key[BY_COLUMN]) {
            chain->rates.first[term.key[BY_ROW] + 1]++;
            chain->rates.column[chain->entry_count] = term.key[BY_COLUMN];
            chain->first_product[chain->entry_count++] = products;
        }
        if (memcmp(&term, &last, sizeof term)) chain->scale[products++] = term.key[BY_SCALE];
        chain->product_of[order[i]] = products - 1;
        last = term;
    }
    chain->first_product[chain->entry_count] = products;
    for (whole i = 0; i < rows; i++) chain->rates.first[i + 1] += chain->rates.first[i];
    chain->coefficient = buffer(work, products);
    chain->rates.value = buffer(work, chain->entry_count);
    if (!order_states(&chain->rates, listing->states, targets, chain->order)) chain->order = NULL;
    chain->spare = work->top;
    work->top = saved;
    return chain;
}

/* Lists the flows again to compute the chain's coefficients. Returns 0 if the flows no longer fit
 * the chain's pattern. */
static inline int find_coefficients(const Flows *flows, Listing listing, Chain *chain, lanes time) {
    listing.chain = chain;
    fill(chain->coefficient, chain->first_product[chain->entry_count], 0);
    call(flows->list, &time, (lanes *)&listing);
    return listing.fits && listing.count == chain->term_count && listing.copies == chain->copies;
}

/* Returns whether two entries have the same scales and coefficients, and so are always equal. */
static inline int have_equal_products(const Chain *c, whole entry, whole other) {
    const whole first = c->first_product[entry], end = c->first_product[entry + 1], offset = c->first_product[other] - first;
    if (c->first_product[other + 1] != end + offset) return 0;
    for (whole at = first; at < end; at++)
        if (c->scale[at] != c->scale[at + offset] || any(c->coefficient[at] != c->coefficient[at + offset])) return 0;
    return 1;
}

/* Lists the chain's distinct entries, and maps each entry to the distinct entry that it equals. */
static inline void find_distinct_entries(Chain *c) {
    for (int32_t entry = 0; entry < c->entry_count; entry++) {
        const whole oldest = GREATER(c->distinct_count - MOST_COMPARED, 0);
        whole k = c->distinct_count - 1;
        while (k >= oldest && !have_equal_products(c, entry, c->distinct[k])) k--;
        if (k < oldest) c->distinct[k = c->distinct_count++] = entry;
        c->equal_to[entry] = c->distinct[k];
    }
}

/* Sets one entry of the matrix to the sum of its coefficients times their scales. */
INLINE void add_products(const Chain *c, whole entry, const lanes *scales) {
    whole at = c->first_product[entry];
    lanes sum = c->coefficient[at] * scales[c->scale[at]];
    for (whole end = c->first_product[entry + 1]; ++at < end;) sum += c->coefficient[at] * scales[c->scale[at]];
    c->rates.value[entry] = sum;
}

/* Computes all the entries of the chain's matrix for the given scales. */
OUT_OF_LINE void find_entries(const Chain *chain, const lanes *scales) {
    const Chain c = *chain;
    if (!c.distinct_count) {
        for (whole entry = 0; entry < c.entry_count; entry++) add_products(&c, entry, scales);
        return;
    }
    for (whole k = 0; k < c.distinct_count; k++) add_products(&c, c.distinct[k], scales);
    IN_FOURS for (whole entry = 0; entry < c.entry_count; entry++) c.rates.value[entry] = c.rates.value[c.equal_to[entry]];
}

/* Returns the chain of the flows at `time`, for the current parameter sets. The chain is cached in
 * `memo`, and only the parts that have changed are computed again. */
static inline Chain *find_chain(Work *work, Memo *memo, const Flows *flows, whole states, whole factors,
                                whole rewards, lanes time) {
    Mark saved = work->top;
    const whole count = flows->scale_count + flows->input_count;
    lanes *inputs = buffer(work, count);
    for (whole k = 0; k < flows->scale_count; k++) inputs[k] = splat(any(flows->scales[k] != 0.0));
    call(flows->inputs, &time, inputs + flows->scale_count);
    Chain *chain = memo->content;
    if (!chain || !flows->inputs_suffice || memcmp(inputs, chain->inputs, (size_t)count * sizeof(lanes))) {
        const Listing blank = {work, states, inputs, NULL, NULL, 0, 0, 1};
        if (!chain || !find_coefficients(flows, blank, chain, time)) {
            const whole limits[KEYS] = {flows->scale_count, factors * states, EARNING(states, rewards)};
            Listing listing = blank;
            call(flows->list, &time, (lanes *)&listing);
            chain = find_pattern(work, memo, &listing, limits, count);
            find_coefficients(flows, blank, chain, time);
        }
        copy(chain->inputs, inputs, count);
        chain->distinct_count = 0;
    } else if (!chain->distinct_count) { /* the search pays only if the coefficients are reused */
        find_distinct_entries(chain);
    }
    find_entries(chain, flows->scales);
    work->top = saved;
    return chain;
}
