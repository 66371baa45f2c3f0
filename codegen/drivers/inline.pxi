# Declares to Cython the short C functions that each generated module compiles for itself. The C
# headers document them. Cython is told that `lanes` is a double, but the C compiler sees the
# vector type of lanes.h.

from libc.math cimport INFINITY, NAN

cdef extern from "drivers.h" nogil:
    ctypedef double lanes
    ctypedef long long mask
    ctypedef Py_ssize_t whole
    ctypedef struct Work
    ctypedef struct Batch
    ctypedef struct Curve
    ctypedef struct Closure:
        pass
    ctypedef struct Flows:
        pass
    enum: MOST_NODES
    ctypedef void (*Function)(void*, const lanes*, lanes*, whole) noexcept nogil
    ctypedef void (*Kernel)(Work*, const lanes*, const whole*, const Closure*, lanes*, lanes*) noexcept nogil

    void prepare_series()
    int run_batch(Kernel, int, const Batch*, whole, whole)
    int run_watched_batch(Kernel, int, const Batch*, whole, whole)
    whole next_integer(const whole**)
    const whole* next_integers(const whole**, whole)
    lanes next_real(const lanes**)
    const lanes* next_reals(const lanes**, whole)
    const Closure* next_plugins(const Closure**, whole)
    void put(lanes**, lanes**, lanes, lanes)
    void put_table(lanes**, lanes**, const lanes*, const lanes*, whole)
    void* take(Work*, size_t)
    lanes* buffer(Work*, whole)
    void fill(lanes*, whole, double)
    Closure closure(Function, void*)
    void call(Closure, const lanes*, lanes*)
    void call_for_block(Closure, const lanes*, lanes*, whole)

    lanes splat(double)
    mask less(lanes, lanes)
    mask at_most(lanes, lanes)
    mask equal(lanes, lanes)
    mask negate(mask)
    mask mask_of(bint)
    bint in_every_lane "all"(mask)
    lanes choose(mask, lanes, lanes)
    lanes magnitude(lanes)
    lanes rough_inverse(lanes)
    lanes minimum(lanes, lanes)
    lanes maximum(lanes, lanes)
    lanes carry(lanes, lanes)
    mask countable(lanes, lanes)
    whole highest(lanes)

    lanes sqrt "lanes_sqrt"(lanes)
    lanes exp "inline_exp"(lanes)
    lanes expm1 "inline_expm1"(lanes)
    lanes log "inline_log"(lanes)
    lanes log1p "inline_log1p"(lanes)
    lanes power "lanes_pow"(lanes, lanes)
    lanes sin "inline_sin"(lanes)
    lanes cos "inline_cos"(lanes)
    lanes tan "lanes_tan"(lanes)
    lanes arcsin "lanes_asin"(lanes)
    lanes arccos "lanes_acos"(lanes)
    lanes arctan "lanes_atan"(lanes)
    lanes sinh "lanes_sinh"(lanes)
    lanes cosh "lanes_cosh"(lanes)
    lanes tanh "lanes_tanh"(lanes)
    lanes arctan2 "inline_atan2"(lanes, lanes)
    lanes log_modulus(lanes, lanes)
    lanes erf "lanes_erf"(lanes)
    lanes erfc "lanes_erfc"(lanes)
    lanes floor "lanes_floor"(lanes)
    lanes ceil "lanes_ceil"(lanes)
    lanes gamma "lanes_tgamma"(lanes)
    lanes factorial(whole)
    lanes whole_power(lanes, whole)
    lanes exp_series(lanes, whole)
    lanes log_normal_tail(lanes)
    lanes scaled(lanes, lanes)
    lanes unit(lanes)
    lanes log_size(lanes)
    lanes balancing(lanes)
    lanes if_finite(lanes)
    double noted(double)

    Flows flows(Closure, Closure, whole, bint, const lanes*, whole, whole)
    Flows with_jump(Flows, Closure, const lanes*)
    void add_flow(lanes*, whole, whole, bint, whole, whole, lanes)
    void add_earning(lanes*, whole, whole, whole, whole, lanes)

prepare_series()
