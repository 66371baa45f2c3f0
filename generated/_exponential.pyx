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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 15 operations."""
    cdef lanes t_1, inverse_of_mean_1, v_2
    cdef mask v_1
    t_1 = reals[1]
    inverse_of_mean_1 = reals[3]
    v_1 = less(splat(0.0), reals[2])
    v_2 = inverse_of_mean_1 * inverse_of_mean_1
    values[0] = choose(v_1, -reals[4], splat(0.0)) - inverse_of_mean_1 * t_1
    values[1] = t_1 * v_2 + choose(v_1, -inverse_of_mean_1, splat(0.0))
    values[2] = choose(v_1, v_2, splat(0.0)) - 2.0 * t_1 * (v_2 * inverse_of_mean_1)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


cdef void likelihood_in_age_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 15 operations."""
    cdef lanes t_1, inverse_of_mean_1, v_2, v_3
    cdef mask v_1
    t_1 = reals[1]
    inverse_of_mean_1 = reals[3]
    v_1 = less(splat(0.0), reals[2])
    v_2 = inverse_of_mean_1 * inverse_of_mean_1
    v_3 = -inverse_of_mean_1
    values[0] = choose(v_1, -reals[4], splat(0.0)) - inverse_of_mean_1 * t_1
    values[1] = t_1 * v_2 + choose(v_1, v_3, splat(0.0))
    values[2] = v_3
    values[3] = choose(v_1, v_2, splat(0.0)) - 2.0 * t_1 * (v_2 * inverse_of_mean_1)
    values[4] = v_2
    values[5] = splat(0.0)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_kernel, False, batch, start, stop)


cdef struct hazard_changes_frame:
    lanes v_3
    lanes v_4
    lanes v_5


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    out[0] = frame.v_3 * x[0]
    out[1] = frame.v_4
    out[2] = splat(0.0)
    out[3] = frame.v_5
    out[4] = splat(0.0)
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 7 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes mean_1, v_1, v_2
    cdef Closure evaluate_1
    mean_1 = reals[0]
    v_1 = mean_1 * mean_1
    v_2 = -reals[1]
    frame.v_3 = v_2 * (splat(1.0) / v_1)
    frame.v_4 = v_2 / v_1
    frame.v_5 = splat(1.0) / mean_1
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
