/* Defines the `Work` context that every kernel and driver is given, and the callbacks that drivers
 * call.
 *
 * The context holds the scratch memory, the tolerance, and the means to abandon a run. Scratch
 * memory is a stack: a function saves `work->top`, allocates what it needs, and frees it all by
 * restoring `work->top`.
 */
#pragma once
#include <setjmp.h>
#include <stdlib.h>

#include "lanes.h"

/* The header of one block of scratch memory. `size` usable bytes follow the header. */
typedef struct Slab {
    struct Slab *next;
    size_t size;
} Slab;

/* A position in scratch memory: a slab, and the number of its bytes that are in use. */
typedef struct {
    Slab *slab;
    size_t used;
} Mark;

/* A cache entry that a driver keeps from one vector of parameter sets to the next. `owner` and
 * `number` together are its key. */
typedef struct Memo {
    struct Memo *next;
    const void *owner;
    whole number;
    Slab *memory;
    void *content; /* NULL until the driver stores something */
} Memo;

/* The state of one run of a kernel, on one thread. */
typedef struct {
    Mark top;         /* the top of the stack of scratch memory */
    double tolerance; /* the relative error that each driver aims for */
    int has_one_set;  /* whether all lanes hold the same set; valid outside any callback */
    int width;        /* LANES, for a plug-in that is built once for all instruction sets */
    Memo *memos;
    struct Announced *landmarks; /* the landmarks that plug-ins have announced: see survey.h */
    double effort;             /* the work done since the last pause, roughly in nanoseconds */
    /* Lets the caller handle Ctrl-C, and returns nonzero to abandon the run. It may be NULL. */
    int (*pause)(void *host);
    void *host;      /* the argument of `pause` */
    jmp_buf give_up; /* where to jump if memory runs out or the run is interrupted */
} Work;

/* Stops a longjmp to `work->give_up` from unwinding the stack.
 *
 * On 64-bit Windows, longjmp unwinds unless the buffer's frame is 0. It cannot unwind through a
 * kernel that LLVM compiled at run time, and no kernel has anything to clean up. */
INLINE void jump_without_unwinding(Work *work) {
#ifdef _WIN64
    ((_JUMP_BUFFER *)work->give_up)->Frame = 0;
#endif
}

enum { OUT_OF_MEMORY = 1, INTERRUPTED };

/* The effort in nanoseconds that is assumed for a callback, whose true cost is unknown. */
#define SOME_EFFORT 1e5

/* Counts `effort` nanoseconds of work, and lets the caller interrupt the run after about every 10
 * milliseconds. Every loop that can run long calls this function. */
INLINE void spend(Work *work, double effort) {
    if ((work->effort += effort) < 1e7) return;
    work->effort = 0;
    if (work->pause && work->pause(work->host)) longjmp(work->give_up, INTERRUPTED);
}

/* The largest number of nodes in one block, which is what a callback evaluates in one call. */
#define MOST_NODES 41

/* A generated callback, which evaluates a block of `nodes` points. `x` has a row of `nodes` values
 * for each variable, and `out` gets such a row for each output. */
typedef void (*Function)(void *frame, const lanes *x, lanes *out, whole nodes);

/* A generated callback, together with the `frame` of values that it captured. */
typedef struct {
    Function function;
    void *frame;
} Closure;

INLINE Closure closure(Function function, void *frame) { return (Closure){function, frame}; }
INLINE void call_for_block(Closure f, const lanes *x, lanes *out, whole nodes) { f.function(f.frame, x, out, nodes); }

/* Evaluates the callback `f` at a single node. */
INLINE void call(Closure f, const lanes *x, lanes *out) { call_for_block(f, x, out, 1); }

/* The extra bytes in each slab, for its header and for alignment. */
#define SLAB_HEAD 128

/* Returns a new slab of `size` usable bytes. Abandons the run if memory has run out. */
static inline Slab *new_slab(Work *work, size_t size) {
    Slab *slab = malloc(size + SLAB_HEAD);
    if (!slab) longjmp(work->give_up, OUT_OF_MEMORY);
    *slab = (Slab){NULL, size};
    return slab;
}

/* Frees a slab and all the slabs that are linked after it. */
static inline void free_slabs(Slab *slab) {
    for (Slab *next; slab; slab = next) {
        next = slab->next;
        free(slab);
    }
}

/* Moves the top of the scratch stack to a later slab that can hold `bytes`, and allocates that slab
 * if there is none. */
static inline void next_slab(Work *work, size_t bytes) {
    const size_t least = 1 << 16;
    Slab *last = work->top.slab;
    while (last->next && last->next->size < bytes) last = last->next;
    if (!last->next) last->next = new_slab(work, bytes > least ? bytes : least);
    work->top = (Mark){last->next, 0};
}

/* Returns the memo with the key (`owner`, `number`), and creates an empty memo if there is none. */
static inline Memo *memo_of(Work *work, const void *owner, whole number) {
    for (Memo *memo = work->memos; memo; memo = memo->next)
        if (memo->owner == owner && memo->number == number) return memo;
    Memo *memo = malloc(sizeof(Memo));
    if (!memo) longjmp(work->give_up, OUT_OF_MEMORY);
    *memo = (Memo){work->memos, owner, number, NULL, NULL};
    return work->memos = memo;
}

/* Redirects allocation to the memo's memory, until the caller restores `work->top`. What is
 * allocated there outlives the current parameter sets, and overwrites what the memo held. */
static inline void take_from(Work *work, Memo *memo) {
    if (!memo->memory) memo->memory = new_slab(work, 0);
    work->top = (Mark){memo->memory, 0};
}

/* Returns `bytes` of uninitialised scratch memory, aligned for any vector. */
INLINE void *take(Work *work, size_t bytes) {
    bytes = (bytes + 127) & ~(size_t)63;
    if (work->top.used + bytes > work->top.slab->size) next_slab(work, bytes);
    uintptr_t start = ((uintptr_t)(work->top.slab + 1) + 63) & ~(uintptr_t)63;
    work->top.used += bytes;
    return (void *)(start + work->top.used - bytes);
}

/* Returns uninitialised scratch memory for `count` vectors. */
INLINE lanes *buffer(Work *work, whole count) { return take(work, (size_t)count * sizeof(lanes)); }

/* Returns scratch memory for `count` vectors, set to 0. */
INLINE lanes *zeros(Work *work, whole count) {
    lanes *result = buffer(work, count);
    fill(result, count, 0);
    return result;
}

/* Returns a list that holds the `count` given items and has room for one more. A full list is
 * copied to one of twice the capacity. The capacity starts at 64, and follows from `count`. */
static inline void *with_room(Work *work, void *items, whole count, size_t item_size) {
    if (count > 0 && (count < 64 || (count & (count - 1)))) return items;
    void *larger = take(work, (size_t)(count ? 2 * count : 64) * item_size);
    return count ? memcpy(larger, items, (size_t)count * item_size) : larger;
}

/* Returns the `count + 2` ends, in ascending order, of the pieces into which `cuts` divide the
 * range from `lower` to `upper`. A cut that is NaN or outside the range gives an empty piece at
 * `upper`. */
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
