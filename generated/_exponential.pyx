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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 21 operations."""
    cdef lanes mean_1, t_1, v_2, v_3, v_4, v_5, v_6
    cdef mask v_1
    mean_1 = reals[0]
    t_1 = reals[1]
    v_1 = less(splat(0.0), reals[2])
    v_2 = mean_1 * mean_1
    v_3 = t_1 / v_2
    v_4 = v_2 * mean_1
    v_5 = choose(v_1, splat(1.0) / v_2 - 2.0 * t_1 / v_4, -2.0 * t_1 / v_4)
    v_6 = log(mean_1)
    values[0] = choose(v_1, -(v_6 + t_1 / mean_1), -t_1 / mean_1)
    values[1] = choose(v_1, v_3 - splat(1.0) / mean_1, v_3)
    values[2] = v_5
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


cdef void likelihood_in_age_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 22 operations."""
    cdef lanes mean_1, t_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef mask v_1
    mean_1 = reals[0]
    t_1 = reals[1]
    v_1 = less(splat(0.0), reals[2])
    v_2 = splat(1.0) / mean_1
    v_3 = mean_1 * mean_1
    v_4 = t_1 / v_3
    v_5 = splat(1.0) / v_3
    v_6 = v_3 * mean_1
    v_7 = log(mean_1)
    values[0] = choose(v_1, -(v_7 + t_1 / mean_1), -t_1 / mean_1)
    values[1] = choose(v_1, v_4 - v_2, v_4)
    values[2] = -v_2
    values[3] = choose(v_1, v_5 - 2.0 * t_1 / v_6, -2.0 * t_1 / v_6)
    values[4] = v_5
    values[5] = splat(0.0)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
}
