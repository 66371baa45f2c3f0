# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes low_1
    lanes high_1
    lanes v_1
    lanes v_2
    lanes v_3


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes t_1, v_6, v_7, v_8
    cdef mask v_4, v_5
    t_1 = x[0]
    v_4 = at_most(t_1, frame.low_1)
    v_5 = less(t_1, frame.high_1)
    v_6 = t_1 - frame.low_1
    v_7 = choose(v_4, splat(0.0), choose(v_5, frame.v_1 / (1.0 - frame.v_1 * v_6), splat(0.0)))
    v_8 = log1p(frame.v_2 * v_6)
    out[0] = choose(v_4, splat(0.0), choose(v_5, -v_8, splat(INFINITY)))
    out[1] = v_7
    out[2] = frame.v_3


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the uniform family. 17 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate_1
    frame.low_1 = reals[0]
    frame.high_1 = reals[1]
    frame.v_1 = splat(1.0) / (frame.high_1 - frame.low_1)
    frame.v_2 = -frame.v_1
    frame.v_3 = minimum(frame.high_1, frame.low_1)
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes low_1
    lanes v_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef lanes v_2
    v_2 = expm1(-x[0])
    out[0] = frame.low_1 + frame.v_1 * v_2


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.low_1 = reals[0]
    frame.v_1 = frame.low_1 - reals[1]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
}
