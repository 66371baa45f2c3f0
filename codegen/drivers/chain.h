/* The flows of a Kolmogorov system as a sparse matrix, found once for many parameter sets.
 *
 * A flow's rate is a coefficient, times one of the `scales`, times one of a few factors that are
 * functions of time; factor 0 is the constant 1. From one vector of sets to the next, only what
 * changed is redone: the entries always, the coefficients if their inputs differ, and the pattern
 * if a flow has come or gone.
 */
#pragma once
#include "work.h"

#define MOST_COMPARED 32 /* earlier entries, in the search for an equal one */

/* The matrix has three groups of rows. Its column is factor * states + the state left. */
#define INFLOW(states, i) (i)
#define OUTFLOW(states, i) ((states) + (i))
#define EARNING(states, reward) (2 * (states) + (reward))

typedef struct {
    int32_t *first, *column;
    lanes *value;
} Rows;

INLINE int is_empty(const Rows *rows, whole i) { return rows->first[i] == rows->first[i + 1]; }

INLINE lanes row_times(const Rows *rows, whole i, const lanes *vector, lanes sum) {
    for (whole at = rows->first[i], end = rows->first[i + 1]; at < end; at++)
        sum += rows->value[at] * vector[rows->column[at]];
    return sum;
}

/* What generated code says of the flows. Both functions take a time within the piece. */
typedef struct {
    Closure list;   /* calls add_flow and add_earning on `out` */
    Closure inputs; /* all that the coefficients depend on */
    whole input_count;
    int inputs_suffice; /* or else the flows are listed every time */
    const lanes *scales;
    whole scale_count;
    whole period; /* states this far apart often have the same flows */
    Closure jump; /* of the uniformised chain, if it is written out: see lowering/jumps.py */
    const lanes *jump_rate;
} Flows;

_Static_assert(sizeof(Flows) <= 12 * 8, "emit/llvm/calls.py keeps this much room for it");

INLINE Flows flows(Closure list, Closure inputs, whole input_count, int inputs_suffice, const lanes *scales,
                   whole scale_count, whole period) {
    return (Flows){list, inputs, input_count, inputs_suffice, scales, scale_count, period};
}

INLINE Flows with_jump(Flows flows, Closure jump, const lanes *rate) {
    flows.jump = jump, flows.jump_rate = rate;
    return flows;
}

enum { BY_SCALE, BY_COLUMN, BY_ROW, KEYS };
typedef struct {
    int32_t key[KEYS];
} Term;

typedef struct {
    Rows rates;
    int copies;     /* whether a flow adds to its target, and takes nothing from its source */
    int32_t *order; /* of the states, such that every flow leads to a later one; NULL with a cycle */
    lanes *inputs;
    /* The terms as they are listed, and the product that each goes into. */
    Term *terms;
    int32_t *product_of;
    whole term_count;
    /* An entry is a sum of products, each a coefficient times a scale. */
    int32_t *first_product, *scale;
    lanes *coefficient;
    whole entry_count;
    /* Most entries equal an earlier one, whatever the scales. Only the distinct ones are added up. */
    int32_t *distinct, *equal_to;
    whole distinct_count; /* or 0 until they have been found for the present coefficients */
    struct Jumps *jumps; /* if it has been uniformised */
    Mark spare;          /* the rest of its memory */
} Chain;

/* Without a chain it collects the terms. With one it adds up the coefficients, while the terms fit. */
typedef struct {
    Work *work;
    whole states;
    const lanes *is_used; /* for each scale: 1 unless it is 0 in every lane */
    Chain *chain;
    Term *terms;
    whole count;
    int copies, fits;
} Listing;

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

/* A target of -1 leaves the system. A flow that `copies` takes nothing from its source. */
static inline void add_flow(lanes *out, whole source, whole target, int copies, whole factor, whole scale,
                            lanes coefficient) {
    Listing *listing = (Listing *)out;
    const whole n = listing->states;
    if (!any(coefficient != 0.0) || !LANE(listing->is_used[scale], 0) || (source == target && !copies)) return;
    listing->copies |= copies;
    if (!copies) add_term(listing, OUTFLOW(n, source), factor * n + source, scale, coefficient);
    if (target >= 0) add_term(listing, INFLOW(n, target), factor * n + source, scale, coefficient);
}

INLINE void add_earning(lanes *out, whole source, whole reward, whole factor, whole scale, lanes coefficient) {
    Listing *listing = (Listing *)out;
    if (any(coefficient != 0.0) && LANE(listing->is_used[scale], 0))
        add_term(listing, EARNING(listing->states, reward), factor * listing->states + source, scale, coefficient);
}

INLINE int32_t *integers_of(Work *work, whole count) {
    return memset(take(work, (size_t)count * sizeof(int32_t)), 0, (size_t)count * sizeof(int32_t));
}

/* The terms' numbers by row, then column, then scale: a radix sort. Each key is below its limit. */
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

/* Kahn's topological sort, from the last state back. Returns 0 if there is a cycle. */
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

/* The chain for the terms that were collected, in the memory of `memo`. */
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

/* Returns 0 if the flows no longer fit the chain's pattern. */
static inline int find_coefficients(const Flows *flows, Listing listing, Chain *chain, lanes time) {
    listing.chain = chain;
    fill(chain->coefficient, chain->first_product[chain->entry_count], 0);
    call(flows->list, &time, (lanes *)&listing);
    return listing.fits && listing.count == chain->term_count && listing.copies == chain->copies;
}

static inline int have_equal_products(const Chain *c, whole entry, whole other) {
    const whole first = c->first_product[entry], end = c->first_product[entry + 1], offset = c->first_product[other] - first;
    if (c->first_product[other + 1] != end + offset) return 0;
    for (whole at = first; at < end; at++)
        if (c->scale[at] != c->scale[at + offset] || any(c->coefficient[at] != c->coefficient[at + offset])) return 0;
    return 1;
}

static inline void find_distinct_entries(Chain *c) {
    for (int32_t entry = 0; entry < c->entry_count; entry++) {
        const whole oldest = GREATER(c->distinct_count - MOST_COMPARED, 0);
        whole k = c->distinct_count - 1;
        while (k >= oldest && !have_equal_products(c, entry, c->distinct[k])) k--;
        if (k < oldest) c->distinct[k = c->distinct_count++] = entry;
        c->equal_to[entry] = c->distinct[k];
    }
}

INLINE void add_products(const Chain *c, whole entry, const lanes *scales) {
    whole at = c->first_product[entry];
    lanes sum = c->coefficient[at] * scales[c->scale[at]];
    for (whole end = c->first_product[entry + 1]; ++at < end;) sum += c->coefficient[at] * scales[c->scale[at]];
    c->rates.value[entry] = sum;
}

OUT_OF_LINE void find_entries(const Chain *chain, const lanes *scales) {
    const Chain c = *chain;
    if (!c.distinct_count) {
        for (whole entry = 0; entry < c.entry_count; entry++) add_products(&c, entry, scales);
        return;
    }
    for (whole k = 0; k < c.distinct_count; k++) add_products(&c, c.distinct[k], scales);
    IN_FOURS for (whole entry = 0; entry < c.entry_count; entry++) c.rates.value[entry] = c.rates.value[c.equal_to[entry]];
}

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
    } else if (!chain->distinct_count) { /* the search pays only if the coefficients stay */
        find_distinct_entries(chain);
    }
    find_entries(chain, flows->scales);
    work->top = saved;
    return chain;
}
