# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


cdef struct hazards_frame:
    lanes mean_1
    lanes v_1
    lanes v_2
    lanes v_3
    lanes v_5


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_6, v_7, v_8
    v_6 = x[0] - frame.mean_1
    v_7 = log_normal_tail(frame.v_1 * v_6)
    v_8 = exp(-(v_7 + frame.v_3 * (v_6 * v_6)))
    out[0] = frame.v_2 - v_7
    out[1] = frame.v_5 * v_8
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes sd_1, v_4
    cdef Closure evaluate_1
    frame.mean_1 = reals[0]
    sd_1 = reals[1]
    frame.v_1 = splat(1.0) / sd_1
    frame.v_2 = log_normal_tail(-frame.mean_1 / sd_1)
    frame.v_3 = 0.5 * (splat(1.0) / (sd_1 * sd_1))
    v_4 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.v_5 = v_4 * frame.v_1
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes mean_1
    lanes sd_1
    lanes v_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    out[0] = frame.mean_1 + frame.sd_1 * normal_tail_at(frame.v_1 - x[0])


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.mean_1 = reals[0]
    frame.sd_1 = reals[1]
    frame.v_1 = log_normal_tail(-frame.mean_1 / frame.sd_1)
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 115 operations."""
    cdef lanes mean_1, t_1, inverse_of_sd_1, v_1, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34
    cdef mask v_2
    mean_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sd_1 = reals[4]
    v_1 = log_normal_tail(-mean_1 * inverse_of_sd_1)
    v_2 = less(splat(0.0), reals[3])
    v_3 = inverse_of_sd_1 * inverse_of_sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_3
    v_7 = v_6 * v_5
    v_8 = log_normal_tail(inverse_of_sd_1 * v_4)
    v_9 = sqrt(splat(2.0))
    v_10 = sqrt(splat(3.141592653589793))
    v_11 = mean_1 * mean_1
    v_12 = 0.5 * inverse_of_sd_1 * v_9
    v_13 = 2.0 * mean_1 - 2.0 * t_1
    v_14 = 0.5 * mean_1 * v_9 * v_3
    v_15 = v_3 * inverse_of_sd_1
    v_16 = v_15 * v_5
    v_17 = 0.5 * v_9 * v_3
    v_18 = v_17 * v_4
    v_19 = log(splat(2.0))
    v_20 = log(splat(3.141592653589793))
    v_21 = exp(-(v_1 + 0.5 * v_11 * v_3))
    v_22 = exp(-(v_8 + v_7))
    v_23 = -(reals[5] + 0.5 * v_19 + 0.5 * v_20 + v_7)
    v_24 = v_12 * v_21 / v_10
    v_25 = v_12 * v_22 / v_10
    v_26 = v_14 * v_21 / v_10
    v_27 = v_18 * v_22 / v_10
    v_28 = -(mean_1 * v_3 + v_24)
    v_29 = -(v_6 * v_13 + v_25)
    v_30 = choose(v_2, -v_3, v_12 * v_29 * v_22 / v_10) - v_12 * v_28 * v_21 / v_10
    v_31 = choose(v_2, v_15 * v_13, v_18 * v_29 * v_22 / v_10 - v_17 * v_22 / v_10)
    v_32 = v_17 * v_21 / v_10 + v_14 * v_28 * v_21 / v_10 + v_31
    v_33 = v_18 * (v_16 - v_27) * v_22 / v_10 - v_9 * v_15 * v_4 * v_22 / v_10
    v_34 = v_14 * (v_11 * v_15 + v_26) * v_21 / v_10 + choose(v_2, v_3 - 3.0 * (v_3 * v_3) * v_5, v_33)
    values[0] = choose(v_2, v_23, v_8) - v_1
    values[1] = choose(v_2, -0.5 * v_3 * v_13, v_25) - v_24
    values[2] = v_26 + choose(v_2, v_16 - inverse_of_sd_1, v_27)
    values[3] = v_30
    values[4] = v_32
    values[5] = v_34 - mean_1 * v_9 * v_15 * v_21 / v_10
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 138 operations."""
    cdef lanes mean_1, t_1, inverse_of_sd_1, v_1, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41
    cdef mask v_2
    mean_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sd_1 = reals[4]
    v_1 = log_normal_tail(-mean_1 * inverse_of_sd_1)
    v_2 = less(splat(0.0), reals[3])
    v_3 = inverse_of_sd_1 * inverse_of_sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_3
    v_7 = v_6 * v_5
    v_8 = log_normal_tail(inverse_of_sd_1 * v_4)
    v_9 = sqrt(splat(2.0))
    v_10 = sqrt(splat(3.141592653589793))
    v_11 = mean_1 * mean_1
    v_12 = 0.5 * inverse_of_sd_1 * v_9
    v_13 = 2.0 * t_1
    v_14 = 2.0 * mean_1
    v_15 = v_14 - v_13
    v_16 = -0.5 * v_3
    v_17 = 0.5 * mean_1 * v_9 * v_3
    v_18 = v_3 * inverse_of_sd_1
    v_19 = v_18 * v_5
    v_20 = 0.5 * v_9 * v_3
    v_21 = v_20 * v_4
    v_22 = v_13 - v_14
    v_23 = -0.5 * inverse_of_sd_1 * v_9
    v_24 = -v_3
    v_25 = log(splat(2.0))
    v_26 = log(splat(3.141592653589793))
    v_27 = exp(-(v_1 + 0.5 * v_11 * v_3))
    v_28 = exp(-(v_8 + v_7))
    v_29 = -(reals[5] + 0.5 * v_25 + 0.5 * v_26 + v_7)
    v_30 = v_12 * v_27 / v_10
    v_31 = v_12 * v_28 / v_10
    v_32 = v_17 * v_27 / v_10
    v_33 = v_21 * v_28 / v_10
    v_34 = -(mean_1 * v_3 + v_30)
    v_35 = -(v_6 * v_15 + v_31)
    v_36 = choose(v_2, v_24, v_12 * v_35 * v_28 / v_10) - v_12 * v_34 * v_27 / v_10
    v_37 = v_20 * v_28 / v_10
    v_38 = v_20 * v_27 / v_10 + v_17 * v_34 * v_27 / v_10 + choose(v_2, v_18 * v_15, v_21 * v_35 * v_28 / v_10 - v_37)
    v_39 = v_19 - v_33
    v_40 = v_21 * v_39 * v_28 / v_10 - v_9 * v_18 * v_4 * v_28 / v_10
    v_41 = v_17 * (v_11 * v_18 + v_32) * v_27 / v_10 + choose(v_2, v_3 - 3.0 * (v_3 * v_3) * v_5, v_40)
    values[0] = choose(v_2, v_29, v_8) - v_1
    values[1] = choose(v_2, v_16 * v_15, v_31) - v_30
    values[2] = v_32 + choose(v_2, v_19 - inverse_of_sd_1, v_33)
    values[3] = choose(v_2, v_16 * v_22, v_23 * v_28 / v_10)
    values[4] = v_36
    values[5] = v_38
    values[6] = v_41 - mean_1 * v_9 * v_18 * v_27 / v_10
    values[7] = choose(v_2, v_3, v_23 * v_35 * v_28 / v_10)
    values[8] = choose(v_2, v_18 * v_22, v_37 - v_12 * v_39 * v_28 / v_10)
    values[9] = choose(v_2, v_24, v_23 * (v_31 - v_6 * v_22) * v_28 / v_10)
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
    lanes mean_1
    lanes d_mean_1
    lanes d_sd_1
    lanes v_6
    lanes v_8
    lanes v_11
    lanes v_12
    lanes v_13
    lanes v_14
    lanes v_15
    lanes v_17
    lanes v_18


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes t_1, v_19, v_20, v_21, v_22, v_23, v_24, v_25
    cdef lanes v_26
    t_1 = x[0]
    v_19 = t_1 - frame.mean_1
    v_20 = v_19 * v_19
    v_21 = 2.0 * t_1
    v_22 = exp(-(log_normal_tail(frame.v_6 * v_19) + frame.v_8 * v_20))
    v_23 = frame.v_11 * v_22
    v_24 = frame.v_12 * v_19 * v_22
    v_25 = frame.d_sd_1 * (frame.v_11 * (frame.v_13 * v_20 - v_24) * v_22 - frame.v_12 * v_22)
    v_26 = v_25 + frame.v_15 * -(frame.v_8 * (frame.v_14 - v_21) + v_23) * v_22
    out[0] = frame.d_mean_1 * (frame.v_17 - v_23) + frame.d_sd_1 * -(frame.v_18 + v_24)
    out[1] = v_26
    out[2] = splat(0.0)
    out[3] = v_23
    out[4] = frame.v_11 * (v_23 - frame.v_8 * (v_21 - frame.v_14)) * v_22
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 72 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes sd_1, v_1, v_2, v_3, v_4, v_5, v_7, v_9
    cdef lanes v_10, v_16
    cdef Closure evaluate_1
    frame.mean_1 = reals[0]
    sd_1 = reals[1]
    frame.d_mean_1 = reals[2]
    frame.d_sd_1 = reals[3]
    v_1 = sqrt(splat(2.0))
    v_2 = sqrt(splat(3.141592653589793))
    v_3 = sd_1 * sd_1
    v_4 = log_normal_tail(-frame.mean_1 / sd_1) + 0.5 * (frame.mean_1 * frame.mean_1) / v_3
    v_5 = 0.5 * v_1
    frame.v_6 = splat(1.0) / sd_1
    v_7 = splat(1.0) / v_3
    frame.v_8 = 0.5 * v_7
    v_9 = splat(1.0) / v_2
    v_10 = v_5 * v_9
    frame.v_11 = v_10 * frame.v_6
    frame.v_12 = v_10 * v_7
    frame.v_13 = splat(1.0) / (v_3 * sd_1)
    frame.v_14 = 2.0 * frame.mean_1
    frame.v_15 = 0.5 * frame.d_mean_1 * v_1 * v_9 * frame.v_6
    v_16 = exp(-v_4)
    frame.v_17 = v_5 * v_16 / v_2 / sd_1
    frame.v_18 = 0.5 * frame.mean_1 * v_1 * v_16 / v_2 / v_3
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
