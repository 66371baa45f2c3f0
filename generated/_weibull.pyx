# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes shape_1
    lanes v_1


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_2
    v_2 = exp(frame.shape_1 * (x[1] - frame.v_1))
    out[0] = v_2
    out[1] = frame.shape_1 * v_2 / x[0]
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    frame.v_1 = log(reals[1])
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes scale_1
    lanes v_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef lanes v_2, v_3
    v_2 = log(x[0])
    v_3 = exp(frame.v_1 * v_2)
    out[0] = frame.scale_1 * v_3


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.scale_1 = reals[1]
    frame.v_1 = splat(1.0) / reals[0]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 41 operations."""
    cdef lanes shape_1, inverse_of_scale_1, inverse_of_shape_1, log_of_scale_1, v_2, v_3, v_4, v_5
    cdef lanes v_6, v_7, v_8, v_9, v_10, v_11, v_12
    cdef mask v_1
    shape_1 = reals[0]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = -inverse_of_scale_1
    v_4 = inverse_of_scale_1 * inverse_of_scale_1
    v_5 = shape_1 * v_4
    v_6 = log(reals[2])
    v_7 = v_6 - log_of_scale_1
    v_8 = shape_1 * v_7
    v_9 = exp(v_8)
    v_10 = choose(v_1, -(inverse_of_shape_1 * inverse_of_shape_1), splat(0.0)) - v_7 * v_7 * v_9
    v_11 = inverse_of_scale_1 * v_9 + v_2 * v_7 * v_9 + choose(v_1, v_3, splat(0.0))
    v_12 = choose(v_1, v_5, splat(0.0)) - v_5 * v_9 - v_4 * (shape_1 * shape_1) * v_9
    values[0] = choose(v_1, reals[7] + v_8 - v_6, splat(0.0)) - v_9
    values[1] = choose(v_1, inverse_of_shape_1 + v_6 - log_of_scale_1, splat(0.0)) - v_7 * v_9
    values[2] = v_2 * v_9 + choose(v_1, v_3 * shape_1, splat(0.0))
    values[3] = v_10
    values[4] = v_11
    values[5] = v_12
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


cdef void likelihood_in_age_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 67 operations."""
    cdef lanes shape_1, t_1, inverse_of_scale_1, inverse_of_shape_1, log_of_scale_1, v_2, v_3, v_4
    cdef lanes v_5, v_6, v_7, v_8, v_9, v_10, v_11, v_12
    cdef lanes v_13, v_14, v_15, v_16, v_17, v_18
    cdef mask v_1
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = -inverse_of_scale_1
    v_4 = splat(1.0) / t_1
    v_5 = inverse_of_scale_1 * inverse_of_scale_1
    v_6 = shape_1 * v_5
    v_7 = shape_1 * shape_1
    v_8 = t_1 * t_1
    v_9 = log(t_1)
    v_10 = v_9 - log_of_scale_1
    v_11 = shape_1 * v_10
    v_12 = exp(v_11)
    v_13 = shape_1 * v_12
    v_14 = choose(v_1, -(inverse_of_shape_1 * inverse_of_shape_1), splat(0.0)) - v_10 * v_10 * v_12
    v_15 = inverse_of_scale_1 * v_12 + v_2 * v_10 * v_12 + choose(v_1, v_3, splat(0.0))
    v_16 = choose(v_1, v_6, splat(0.0)) - v_6 * v_12 - v_5 * v_7 * v_12
    v_17 = choose(v_1, v_4, splat(0.0)) - v_12 / t_1 - v_11 * v_12 / t_1
    v_18 = v_13 / v_8 + choose(v_1, splat(1.0) / v_8 - shape_1 / v_8, splat(0.0))
    values[0] = choose(v_1, reals[7] + v_11 - v_9, splat(0.0)) - v_12
    values[1] = choose(v_1, inverse_of_shape_1 + v_9 - log_of_scale_1, splat(0.0)) - v_10 * v_12
    values[2] = v_2 * v_12 + choose(v_1, v_3 * shape_1, splat(0.0))
    values[3] = choose(v_1, shape_1 / t_1 - v_4, splat(0.0)) - v_13 / t_1
    values[4] = v_14
    values[5] = v_15
    values[6] = v_16
    values[7] = v_17
    values[8] = inverse_of_scale_1 * v_7 * v_12 / t_1
    values[9] = v_18 - v_7 * v_12 / v_8
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)
    errors[6] = splat(0.0)
    errors[7] = splat(0.0)
    errors[8] = splat(0.0)
    errors[9] = splat(0.0)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_kernel, False, batch, start, stop)


cdef struct hazard_changes_frame:
    lanes shape_1
    lanes d_shape_1
    lanes v_2
    lanes v_3
    lanes v_4
    lanes v_5


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes t_1, v_6, v_7, v_8, v_9, v_10, v_11
    t_1 = x[0]
    v_6 = x[1] - frame.v_5
    v_7 = frame.shape_1 * v_6
    v_8 = t_1 * t_1
    v_9 = exp(v_7)
    v_10 = frame.d_shape_1 * (v_9 / t_1 + v_7 * v_9 / t_1) - frame.v_4 * v_9 / t_1
    v_11 = frame.shape_1 * v_9
    out[0] = frame.d_shape_1 * v_6 * v_9 - frame.v_2 * v_9
    out[1] = v_10
    out[2] = splat(0.0)
    out[3] = v_11 / t_1
    out[4] = frame.v_3 * v_9 / v_8 - v_11 / v_8
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 29 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes scale_1, d_scale_1, v_1
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    scale_1 = reals[1]
    frame.d_shape_1 = reals[2]
    d_scale_1 = reals[3]
    v_1 = splat(1.0) / scale_1
    frame.v_2 = d_scale_1 * frame.shape_1 * v_1
    frame.v_3 = frame.shape_1 * frame.shape_1
    frame.v_4 = d_scale_1 * frame.v_3 * v_1
    frame.v_5 = log(scale_1)
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
