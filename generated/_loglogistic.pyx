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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 102 operations."""
    cdef lanes shape_1, scale_1, log_of_scale_1, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27
    cdef mask v_1
    shape_1 = reals[0]
    scale_1 = reals[1]
    log_of_scale_1 = reals[5]
    v_1 = less(splat(0.0), reals[3])
    v_2 = 2.0 * shape_1
    v_3 = shape_1 * shape_1
    v_4 = scale_1 * scale_1
    v_5 = 2.0 * v_3
    v_6 = log(reals[2])
    v_7 = v_6 - log_of_scale_1
    v_8 = shape_1 * v_7
    v_9 = v_7 * v_7
    v_10 = 2.0 * v_9
    v_11 = v_2 * v_7
    v_12 = exp(v_8)
    v_13 = exp(v_11)
    v_14 = 1.0 + v_12
    v_15 = splat(1.0) / shape_1 + v_6 - log_of_scale_1 - 2.0 * v_7 * v_12 / v_14
    v_16 = v_2 * v_12
    v_17 = shape_1 * v_12
    v_18 = choose(v_1, v_16 / scale_1 / v_14 - shape_1 / scale_1, v_17 / scale_1 / v_14)
    v_19 = v_14 * v_14
    v_20 = v_10 * v_13 / v_19 - splat(1.0) / v_3 - v_10 * v_12 / v_14
    v_21 = 2.0 * v_12 / scale_1 / v_14 + v_11 * v_12 / scale_1 / v_14
    v_22 = v_21 - splat(1.0) / scale_1 - v_11 * v_13 / scale_1 / v_19
    v_23 = v_12 / scale_1 / v_14 + v_8 * v_12 / scale_1 / v_14 - v_8 * v_13 / scale_1 / v_19
    v_24 = shape_1 / v_4 + v_5 * v_13 / v_4 / v_19 - v_16 / v_4 / v_14
    v_25 = v_3 * v_13 / v_4 / v_19 - v_17 / v_4 / v_14 - v_3 * v_12 / v_4 / v_14
    v_26 = log1p(v_12)
    v_27 = choose(v_1, reals[4] + v_8 - v_6 - 2.0 * v_26, -v_26)
    values[0] = v_27
    values[1] = choose(v_1, v_15, -v_7 * v_12 / v_14)
    values[2] = v_18
    values[3] = choose(v_1, v_20, v_9 * v_13 / v_19 - v_9 * v_12 / v_14)
    values[4] = choose(v_1, v_22, v_23)
    values[5] = choose(v_1, v_24 - v_5 * v_12 / v_4 / v_14, v_25)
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 168 operations."""
    cdef lanes shape_1, scale_1, t_1, log_of_scale_1, v_2, v_3, v_4, v_5
    cdef lanes v_6, v_7, v_8, v_9, v_10, v_11, v_12, v_13
    cdef lanes v_14, v_15, v_16, v_17, v_18, v_19, v_20, v_21
    cdef lanes v_22, v_23, v_24, v_25, v_26, v_27, v_28, v_29
    cdef lanes v_30, v_31, v_32, v_33, v_34, v_35, v_36, v_37
    cdef lanes v_38, v_39, v_40, v_41, v_42, v_43, v_44
    cdef mask v_1
    shape_1 = reals[0]
    scale_1 = reals[1]
    t_1 = reals[2]
    log_of_scale_1 = reals[5]
    v_1 = less(splat(0.0), reals[3])
    v_2 = 2.0 * shape_1
    v_3 = splat(1.0) / t_1
    v_4 = shape_1 * shape_1
    v_5 = scale_1 * scale_1
    v_6 = 2.0 * v_4
    v_7 = t_1 * t_1
    v_8 = log(t_1)
    v_9 = v_8 - log_of_scale_1
    v_10 = shape_1 * v_9
    v_11 = v_9 * v_9
    v_12 = 2.0 * v_11
    v_13 = v_2 * v_9
    v_14 = exp(v_10)
    v_15 = exp(v_13)
    v_16 = 1.0 + v_14
    v_17 = splat(1.0) / shape_1 + v_8 - log_of_scale_1 - 2.0 * v_9 * v_14 / v_16
    v_18 = v_2 * v_14
    v_19 = shape_1 * v_14
    v_20 = choose(v_1, v_18 / scale_1 / v_16 - shape_1 / scale_1, v_19 / scale_1 / v_16)
    v_21 = choose(v_1, shape_1 / t_1 - v_3 - v_18 / t_1 / v_16, -shape_1 * v_14 / t_1 / v_16)
    v_22 = v_16 * v_16
    v_23 = v_12 * v_15 / v_22 - splat(1.0) / v_4 - v_12 * v_14 / v_16
    v_24 = 2.0 * v_14
    v_25 = v_13 * v_15
    v_26 = v_13 * v_14
    v_27 = v_24 / scale_1 / v_16 + v_26 / scale_1 / v_16 - splat(1.0) / scale_1
    v_28 = v_10 * v_14
    v_29 = v_10 * v_15
    v_30 = v_14 / scale_1 / v_16 + v_28 / scale_1 / v_16 - v_29 / scale_1 / v_22
    v_31 = v_6 * v_14
    v_32 = v_6 * v_15
    v_33 = shape_1 / v_5 + v_32 / v_5 / v_22 - v_18 / v_5 / v_16
    v_34 = v_4 * v_15
    v_35 = v_4 * v_14
    v_36 = v_34 / v_5 / v_22 - v_19 / v_5 / v_16 - v_35 / v_5 / v_16
    v_37 = v_3 + v_25 / t_1 / v_22 - v_24 / t_1 / v_16 - v_26 / t_1 / v_16
    v_38 = v_29 / t_1 / v_22 - v_14 / t_1 / v_16 - v_28 / t_1 / v_16
    v_39 = v_31 / scale_1 / t_1 / v_16 - v_32 / scale_1 / t_1 / v_22
    v_40 = v_35 / scale_1 / t_1 / v_16 - v_34 / scale_1 / t_1 / v_22
    v_41 = splat(1.0) / v_7 + v_18 / v_7 / v_16 + v_32 / v_7 / v_22
    v_42 = v_19 / v_7 / v_16 + v_34 / v_7 / v_22 - v_35 / v_7 / v_16
    v_43 = log1p(v_14)
    v_44 = choose(v_1, reals[4] + v_10 - v_8 - 2.0 * v_43, -v_43)
    values[0] = v_44
    values[1] = choose(v_1, v_17, -v_9 * v_14 / v_16)
    values[2] = v_20
    values[3] = v_21
    values[4] = choose(v_1, v_23, v_11 * v_15 / v_22 - v_11 * v_14 / v_16)
    values[5] = choose(v_1, v_27 - v_25 / scale_1 / v_22, v_30)
    values[6] = choose(v_1, v_33 - v_31 / v_5 / v_16, v_36)
    values[7] = choose(v_1, v_37, v_38)
    values[8] = choose(v_1, v_39, v_40)
    values[9] = choose(v_1, v_41 - shape_1 / v_7 - v_31 / v_7 / v_16, v_42)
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
