# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes shape_1
    lanes v_1


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_2, v_3
    v_2 = exp(frame.shape_1 * (x[1] - frame.v_1))
    v_3 = log1p(v_2)
    out[0] = v_3
    out[1] = frame.shape_1 * v_2 / x[0] / (1.0 + v_2)
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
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
    cdef lanes v_2, v_3, v_4
    v_2 = expm1(x[0])
    v_3 = log(v_2)
    v_4 = exp(frame.v_1 * v_3)
    out[0] = frame.scale_1 * v_4


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.scale_1 = reals[1]
    frame.v_1 = splat(1.0) / reals[0]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 96 operations."""
    cdef lanes shape_1, inverse_of_scale_1, inverse_of_shape_1, log_of_scale_1, v_2, v_3, v_4, v_5
    cdef lanes v_6, v_7, v_8, v_9, v_10, v_11, v_12, v_13
    cdef lanes v_14, v_15, v_16, v_17, v_18, v_19, v_20, v_21
    cdef lanes v_22, v_23, v_24, v_25, v_26, v_27, v_28, v_29
    cdef mask v_1
    shape_1 = reals[0]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = 2.0 * inverse_of_scale_1
    v_4 = v_3 * shape_1
    v_5 = 2.0 * shape_1
    v_6 = inverse_of_scale_1 * inverse_of_scale_1
    v_7 = shape_1 * v_6
    v_8 = shape_1 * shape_1
    v_9 = 2.0 * v_6 * v_8
    v_10 = v_6 * v_8
    v_11 = log(reals[2])
    v_12 = v_11 - log_of_scale_1
    v_13 = shape_1 * v_12
    v_14 = v_12 * v_12
    v_15 = 2.0 * v_14
    v_16 = v_4 * v_12
    v_17 = v_2 * v_12
    v_18 = exp(v_13)
    v_19 = exp(v_5 * v_12)
    v_20 = 1.0 + v_18
    v_21 = choose(v_1, inverse_of_shape_1 + v_11 - log_of_scale_1 - 2.0 * v_12 * v_18 / v_20, -v_12 * v_18 / v_20)
    v_22 = v_20 * v_20
    v_23 = v_15 * v_19 / v_22 - inverse_of_shape_1 * inverse_of_shape_1 - v_15 * v_18 / v_20
    v_24 = v_3 * v_18 / v_20 + v_16 * v_18 / v_20 - inverse_of_scale_1 - v_16 * v_19 / v_22
    v_25 = inverse_of_scale_1 * v_18 / v_20 + v_17 * v_18 / v_20 - v_17 * v_19 / v_22
    v_26 = v_7 + v_9 * v_19 / v_22 - v_5 * v_6 * v_18 / v_20
    v_27 = v_10 * v_19 / v_22 - v_7 * v_18 / v_20 - v_10 * v_18 / v_20
    v_28 = log1p(v_18)
    v_29 = choose(v_1, reals[7] + v_13 - v_11 - 2.0 * v_28, -v_28)
    values[0] = v_29
    values[1] = v_21
    values[2] = choose(v_1, v_4 * v_18 / v_20 - v_2, v_2 * v_18 / v_20)
    values[3] = choose(v_1, v_23, v_14 * v_19 / v_22 - v_14 * v_18 / v_20)
    values[4] = choose(v_1, v_24, v_25)
    values[5] = choose(v_1, v_26 - v_9 * v_18 / v_20, v_27)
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 176 operations."""
    cdef lanes shape_1, t_1, inverse_of_scale_1, inverse_of_shape_1, log_of_scale_1, v_2, v_3, v_4
    cdef lanes v_5, v_6, v_7, v_8, v_9, v_10, v_11, v_12
    cdef lanes v_13, v_14, v_15, v_16, v_17, v_18, v_19, v_20
    cdef lanes v_21, v_22, v_23, v_24, v_25, v_26, v_27, v_28
    cdef lanes v_29, v_30, v_31, v_32, v_33, v_34, v_35, v_36
    cdef lanes v_37, v_38, v_39, v_40, v_41, v_42, v_43, v_44
    cdef mask v_1
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = 2.0 * inverse_of_scale_1
    v_4 = v_3 * shape_1
    v_5 = splat(1.0) / t_1
    v_6 = 2.0 * shape_1
    v_7 = inverse_of_scale_1 * inverse_of_scale_1
    v_8 = shape_1 * v_7
    v_9 = shape_1 * shape_1
    v_10 = 2.0 * v_7 * v_9
    v_11 = v_7 * v_9
    v_12 = v_3 * v_9
    v_13 = inverse_of_scale_1 * v_9
    v_14 = t_1 * t_1
    v_15 = 2.0 * v_9
    v_16 = log(t_1)
    v_17 = v_16 - log_of_scale_1
    v_18 = shape_1 * v_17
    v_19 = v_17 * v_17
    v_20 = 2.0 * v_19
    v_21 = v_6 * v_17
    v_22 = v_4 * v_17
    v_23 = v_2 * v_17
    v_24 = exp(v_18)
    v_25 = exp(v_21)
    v_26 = 1.0 + v_24
    v_27 = choose(v_1, inverse_of_shape_1 + v_16 - log_of_scale_1 - 2.0 * v_17 * v_24 / v_26, -v_17 * v_24 / v_26)
    v_28 = v_6 * v_24
    v_29 = choose(v_1, shape_1 / t_1 - v_5 - v_28 / t_1 / v_26, -shape_1 * v_24 / t_1 / v_26)
    v_30 = v_26 * v_26
    v_31 = v_20 * v_25 / v_30 - inverse_of_shape_1 * inverse_of_shape_1 - v_20 * v_24 / v_26
    v_32 = v_3 * v_24 / v_26 + v_22 * v_24 / v_26 - inverse_of_scale_1 - v_22 * v_25 / v_30
    v_33 = inverse_of_scale_1 * v_24 / v_26 + v_23 * v_24 / v_26 - v_23 * v_25 / v_30
    v_34 = v_8 + v_10 * v_25 / v_30 - v_6 * v_7 * v_24 / v_26
    v_35 = v_11 * v_25 / v_30 - v_8 * v_24 / v_26 - v_11 * v_24 / v_26
    v_36 = v_5 + v_21 * v_25 / t_1 / v_30 - 2.0 * v_24 / t_1 / v_26
    v_37 = v_18 * v_25 / t_1 / v_30 - v_24 / t_1 / v_26 - v_18 * v_24 / t_1 / v_26
    v_38 = v_12 * v_24 / t_1 / v_26 - v_12 * v_25 / t_1 / v_30
    v_39 = v_13 * v_24 / t_1 / v_26 - v_13 * v_25 / t_1 / v_30
    v_40 = splat(1.0) / v_14 + v_28 / v_14 / v_26 + v_15 * v_25 / v_14 / v_30
    v_41 = shape_1 * v_24 / v_14 / v_26 + v_9 * v_25 / v_14 / v_30
    v_42 = choose(v_1, v_40 - shape_1 / v_14 - v_15 * v_24 / v_14 / v_26, v_41 - v_9 * v_24 / v_14 / v_26)
    v_43 = log1p(v_24)
    v_44 = choose(v_1, reals[7] + v_18 - v_16 - 2.0 * v_43, -v_43)
    values[0] = v_44
    values[1] = v_27
    values[2] = choose(v_1, v_4 * v_24 / v_26 - v_2, v_2 * v_24 / v_26)
    values[3] = v_29
    values[4] = choose(v_1, v_31, v_19 * v_25 / v_30 - v_19 * v_24 / v_26)
    values[5] = choose(v_1, v_32, v_33)
    values[6] = choose(v_1, v_34 - v_10 * v_24 / v_26, v_35)
    values[7] = choose(v_1, v_36 - v_21 * v_24 / t_1 / v_26, v_37)
    values[8] = choose(v_1, v_38, v_39)
    values[9] = v_42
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
    lanes d_scale_1
    lanes v_2
    lanes v_3
    lanes v_4
    lanes v_5
    lanes v_6


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes t_1, v_7, v_8, v_9, v_10, v_11, v_12, v_13
    cdef lanes v_14, v_15, v_16, v_17
    t_1 = x[0]
    v_7 = x[1] - frame.v_6
    v_8 = frame.shape_1 * v_7
    v_9 = t_1 * t_1
    v_10 = exp(v_8)
    v_11 = exp(frame.v_4 * v_7)
    v_12 = 1.0 + v_10
    v_13 = v_12 * v_12
    v_14 = frame.v_5 * v_11 / t_1 / v_13 - frame.v_5 * v_10 / t_1 / v_12
    v_15 = v_10 / t_1 / v_12 + v_8 * v_10 / t_1 / v_12 - v_8 * v_11 / t_1 / v_13
    v_16 = frame.shape_1 * v_10
    v_17 = frame.v_3 * v_10 / v_9 / v_12 - v_16 / v_9 / v_12 - frame.v_3 * v_11 / v_9 / v_13
    out[0] = frame.d_shape_1 * v_7 * v_10 / v_12 - frame.v_2 * v_10 / v_12
    out[1] = frame.d_scale_1 * v_14 + frame.d_shape_1 * v_15
    out[2] = splat(0.0)
    out[3] = v_16 / t_1 / v_12
    out[4] = v_17
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 54 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes scale_1, v_1
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    scale_1 = reals[1]
    frame.d_shape_1 = reals[2]
    frame.d_scale_1 = reals[3]
    v_1 = splat(1.0) / scale_1
    frame.v_2 = frame.d_scale_1 * frame.shape_1 * v_1
    frame.v_3 = frame.shape_1 * frame.shape_1
    frame.v_4 = 2.0 * frame.shape_1
    frame.v_5 = frame.v_3 * v_1
    frame.v_6 = log(scale_1)
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
