/* What a kernel works with: scratch memory, a tolerance, and functions to call back. */
#pragma once
#include <setjmp.h>
#include <stdlib.h>

#include "lanes.h"

typedef struct Slab {
    struct Slab *next;
    size_t size;
} Slab;

typedef struct {
    Slab *slab;
    size_t used;
} Mark;

/* What a driver keeps from one vector of parameter sets to the next. */
typedef struct Memo {
    struct Memo *next;
    const void *owner;
    whole number;
    Slab *memory;
    void *content; /* NULL at first */
} Memo;

typedef struct {
    Mark top;         /* scratch memory is a stack: `work->top = saved` frees what came after */
    double tolerance; /* relative; what each driver aims for */
    int has_one_set;  /* in all the lanes, outside any callback */
    int width;        /* LANES, for a plug-in that is built only once */
    Memo *memos;
    struct Announced *landmarks; /* of the plug-ins: see survey.h */
    double effort;             /* since the last pause, in about nanoseconds */
    int (*pause)(void *host);  /* lets the caller hear Ctrl-C; nonzero gives up. It may be NULL */
    void *host;
    jmp_buf give_up;
} Work;

/* On 64-bit Windows, longjmp unwinds the stack unless the buffer's frame is 0. It cannot unwind
 * through a kernel that LLVM compiled at run time, and no kernel has anything to clean up. */
INLINE void jump_without_unwinding(Work *work) {
#ifdef _WIN64
    ((_JUMP_BUFFER *)work->give_up)->Frame = 0;
#endif
}

enum { OUT_OF_MEMORY = 1, INTERRUPTED };
#define SOME_EFFORT 1e5 /* is taken for a callback, whose own is unknown */

/* Every loop that can run long calls this. */
INLINE void spend(Work *work, double effort) {
    if ((work->effort += effort) < 1e7) return;
    work->effort = 0;
    if (work->pause && work->pause(work->host)) longjmp(work->give_up, INTERRUPTED);
}

/* A generated function, and the values that it captured. It works on a block of nodes, and has
 * a row of them for each variable in `x`, and for each output in `out`. */
#define MOST_NODES 41
typedef void (*Function)(void *frame, const lanes *x, lanes *out, whole nodes);
typedef struct {
    Function function;
    void *frame;
} Closure;

INLINE Closure closure(Function function, void *frame) { return (Closure){function, frame}; }
INLINE void call_for_block(Closure f, const lanes *x, lanes *out, whole nodes) { f.function(f.frame, x, out, nodes); }
INLINE void call(Closure f, const lanes *x, lanes *out) { call_for_block(f, x, out, 1); }

#define SLAB_HEAD 128 /* room for the header, and for alignment */

static inline Slab *new_slab(Work *work, size_t size) {
    Slab *slab = malloc(size + SLAB_HEAD);
    if (!slab) longjmp(work->give_up, OUT_OF_MEMORY);
    *slab = (Slab){NULL, size};
    return slab;
}

static inline void free_slabs(Slab *slab) {
    for (Slab *next; slab; slab = next) {
        next = slab->next;
        free(slab);
    }
}

static inline void next_slab(Work *work, size_t bytes) {
    const size_t least = 1 << 16;
    Slab *last = work->top.slab;
    while (last->next && last->next->size < bytes) last = last->next;
    if (!last->next) last->next = new_slab(work, bytes > least ? bytes : least);
    work->top = (Mark){last->next, 0};
}

static inline Memo *memo_of(Work *work, const void *owner, whole number) {
    for (Memo *memo = work->memos; memo; memo = memo->next)
        if (memo->owner == owner && memo->number == number) return memo;
    Memo *memo = malloc(sizeof(Memo));
    if (!memo) longjmp(work->give_up, OUT_OF_MEMORY);
    *memo = (Memo){work->memos, owner, number, NULL, NULL};
    return work->memos = memo;
}

/* Until `work->top` is set back, what is taken belongs to the memo, in place of what it held. */
static inline void take_from(Work *work, Memo *memo) {
    if (!memo->memory) memo->memory = new_slab(work, 0);
    work->top = (Mark){memo->memory, 0};
}

/* Uninitialised scratch memory, aligned for any vector. */
INLINE void *take(Work *work, size_t bytes) {
    bytes = (bytes + 127) & ~(size_t)63;
    if (work->top.used + bytes > work->top.slab->size) next_slab(work, bytes);
    uintptr_t start = ((uintptr_t)(work->top.slab + 1) + 63) & ~(uintptr_t)63;
    work->top.used += bytes;
    return (void *)(start + work->top.used - bytes);
}

INLINE lanes *buffer(Work *work, whole count) { return take(work, (size_t)count * sizeof(lanes)); }

INLINE lanes *zeros(Work *work, whole count) {
    lanes *result = buffer(work, count);
    fill(result, count, 0);
    return result;
}

/* Room for one more item in a list that doubles its capacity whenever it is full. */
static inline void *with_room(Work *work, void *items, whole count, size_t item_size) {
    if (count > 0 && (count < 64 || (count & (count - 1)))) return items;
    void *larger = take(work, (size_t)(count ? 2 * count : 64) * item_size);
    return count ? memcpy(larger, items, (size_t)count * item_size) : larger;
}

/* The ends of the pieces into which `cuts` divide [lower, upper], in order: `count + 2` values. */
static inline lanes *piece_ends(Work *work, lanes lower, lanes upper, const lanes *cuts, whole count) {
    lanes *ends = buffer(work, count + 2);
    ends[0] = lower;
    for (whole i = 1; i <= count; i++) {
        lanes cut = choose(cuts[i - 1] > lower, minimum(cuts[i - 1], upper), upper);
        whole j = i;
        for (; j > 1 && any(ends[j - 1] > cut); j--) {
            ends[j] = maximum(ends[j - 1], cut);
            cut = minimum(ends[j - 1], cut);
        }
        ends[j] = cut;
    }
    ends[count + 1] = upper;
    return ends;
}
