# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes v_1


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    out[0] = frame.v_1 * x[0]
    out[1] = frame.v_1
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the exponential family. 2 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate_1
    frame.v_1 = splat(1.0) / reals[0]
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes mean_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    out[0] = frame.mean_1 * x[0]


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 1 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.mean_1 = reals[0]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 40 operations."""
    cdef lanes t_1, mean_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18
    cdef mask v_1
    t_1 = reals[0]
    mean_1 = reals[2]
    v_1 = less(splat(0.0), reals[1])
    v_2 = -t_1 / mean_1
    v_3 = splat(1.0) / mean_1
    v_4 = mean_1 * mean_1
    v_5 = t_1 / v_4
    v_6 = v_5 - v_3
    v_7 = splat(1.0) / v_4
    v_8 = v_4 * mean_1
    v_9 = v_7 - 2.0 * t_1 / v_8
    v_10 = -2.0 * t_1 / v_8
    v_11 = log(mean_1)
    v_12 = -(v_11 + t_1 / mean_1)
    values[0] = choose(v_1, v_12, v_2)
    values[1] = choose(v_1, v_6, v_5)
    values[2] = choose(v_1, v_9, v_10)
    v_13 = carry(v_2, splat(1.1102230246251565e-15))
    v_14 = choose(v_1, v_13 + carry(v_12, splat(2.220446049250313e-16)) + carry(v_11, splat(8.881784197001252e-16)), v_13)
    v_15 = carry(v_5, splat(1.1102230246251565e-15))
    v_16 = carry(-v_3, splat(8.881784197001252e-16)) + v_15 + carry(v_6, splat(2.220446049250313e-16))
    v_17 = carry(v_10, splat(1.3322676295501878e-15))
    v_18 = choose(v_1, carry(v_7, splat(8.881784197001252e-16)) + v_17 + carry(v_9, splat(2.220446049250313e-16)), v_17)
    errors[0] = v_14
    errors[1] = choose(v_1, v_16, v_15)
    errors[2] = v_18


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
