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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 130 operations."""
    cdef lanes mean_1, sd_1, t_1, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41
    cdef mask v_1
    mean_1 = reals[0]
    sd_1 = reals[1]
    t_1 = reals[2]
    v_1 = less(splat(0.0), reals[3])
    v_2 = log_normal_tail(-mean_1 / sd_1)
    v_3 = sd_1 * sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_5 / v_3
    v_7 = log_normal_tail(v_4 / sd_1)
    v_8 = 2.0 * mean_1 - 2.0 * t_1
    v_9 = 0.5 * v_8 / v_3
    v_10 = sqrt(splat(2.0))
    v_11 = sqrt(splat(3.141592653589793))
    v_12 = mean_1 * mean_1
    v_13 = 0.5 * v_10
    v_14 = v_3 * sd_1
    v_15 = v_5 / v_14
    v_16 = 0.5 * mean_1 * v_10
    v_17 = v_13 * v_4
    v_18 = splat(1.0) / v_3
    v_19 = log(sd_1)
    v_20 = log(splat(2.0))
    v_21 = log(splat(3.141592653589793))
    v_22 = exp(-(v_2 + 0.5 * v_12 / v_3))
    v_23 = exp(-(v_7 + v_6))
    v_24 = -(v_19 + v_2 + 0.5 * v_20 + 0.5 * v_21 + v_6)
    v_25 = v_13 * v_22 / v_11
    v_26 = v_25 / sd_1
    v_27 = v_13 * v_23 / v_11
    v_28 = v_27 / sd_1
    v_29 = v_16 * v_22 / v_11 / v_3
    v_30 = v_17 * v_23 / v_11 / v_3
    v_31 = -(mean_1 / v_3 + v_26)
    v_32 = v_13 * v_31 * v_22 / v_11 / sd_1
    v_33 = -(v_9 + v_28)
    v_34 = choose(v_1, -(v_18 + v_32), v_13 * v_33 * v_23 / v_11 / sd_1 - v_32)
    v_35 = v_25 / v_3
    v_36 = v_16 * v_31 * v_22 / v_11 / v_3
    v_37 = v_35 + v_36 + v_17 * v_33 * v_23 / v_11 / v_3 - v_27 / v_3
    v_38 = mean_1 * v_10 * v_22 / v_11 / v_14
    v_39 = v_16 * (v_12 / v_14 + v_29) * v_22 / v_11 / v_3
    v_40 = v_39 + v_17 * (v_15 - v_30) * v_23 / v_11 / v_3 - v_38
    v_41 = choose(v_1, v_18 + v_39 - 3.0 * v_5 / (v_3 * v_3) - v_38, v_40 - v_10 * v_4 * v_23 / v_11 / v_14)
    values[0] = choose(v_1, v_24, v_7 - v_2)
    values[1] = choose(v_1, -(v_9 + v_26), v_28 - v_26)
    values[2] = choose(v_1, v_15 + v_29 - splat(1.0) / sd_1, v_29 + v_30)
    values[3] = v_34
    values[4] = choose(v_1, v_8 / v_14 + v_35 + v_36, v_37)
    values[5] = v_41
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 159 operations."""
    cdef lanes mean_1, sd_1, t_1, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41, v_42, v_43, v_44, v_45, v_46
    cdef lanes v_47, v_48, v_49
    cdef mask v_1
    mean_1 = reals[0]
    sd_1 = reals[1]
    t_1 = reals[2]
    v_1 = less(splat(0.0), reals[3])
    v_2 = log_normal_tail(-mean_1 / sd_1)
    v_3 = sd_1 * sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_5 / v_3
    v_7 = log_normal_tail(v_4 / sd_1)
    v_8 = 2.0 * t_1
    v_9 = 2.0 * mean_1
    v_10 = v_9 - v_8
    v_11 = 0.5 * v_10 / v_3
    v_12 = sqrt(splat(2.0))
    v_13 = sqrt(splat(3.141592653589793))
    v_14 = mean_1 * mean_1
    v_15 = 0.5 * v_12
    v_16 = v_3 * sd_1
    v_17 = v_5 / v_16
    v_18 = 0.5 * mean_1 * v_12
    v_19 = v_15 * v_4
    v_20 = v_8 - v_9
    v_21 = -0.5 * v_12
    v_22 = splat(1.0) / v_3
    v_23 = log(sd_1)
    v_24 = log(splat(2.0))
    v_25 = log(splat(3.141592653589793))
    v_26 = exp(-(v_2 + 0.5 * v_14 / v_3))
    v_27 = exp(-(v_7 + v_6))
    v_28 = -(v_23 + v_2 + 0.5 * v_24 + 0.5 * v_25 + v_6)
    v_29 = v_15 * v_26 / v_13
    v_30 = v_29 / sd_1
    v_31 = v_15 * v_27 / v_13
    v_32 = v_31 / sd_1
    v_33 = v_18 * v_26 / v_13 / v_3
    v_34 = v_19 * v_27 / v_13 / v_3
    v_35 = -(mean_1 / v_3 + v_30)
    v_36 = v_15 * v_35 * v_26 / v_13 / sd_1
    v_37 = -(v_11 + v_32)
    v_38 = choose(v_1, -(v_22 + v_36), v_15 * v_37 * v_27 / v_13 / sd_1 - v_36)
    v_39 = v_29 / v_3
    v_40 = v_18 * v_35 * v_26 / v_13 / v_3
    v_41 = v_31 / v_3
    v_42 = v_39 + v_40 + v_19 * v_37 * v_27 / v_13 / v_3 - v_41
    v_43 = mean_1 * v_12 * v_26 / v_13 / v_16
    v_44 = v_18 * (v_14 / v_16 + v_33) * v_26 / v_13 / v_3
    v_45 = v_17 - v_34
    v_46 = v_44 + v_19 * v_45 * v_27 / v_13 / v_3 - v_43 - v_12 * v_4 * v_27 / v_13 / v_16
    v_47 = choose(v_1, v_22 + v_44 - 3.0 * v_5 / (v_3 * v_3) - v_43, v_46)
    v_48 = choose(v_1, v_20 / v_16, v_41 - v_15 * v_45 * v_27 / v_13 / sd_1)
    v_49 = v_21 * (v_32 - 0.5 * v_20 / v_3) * v_27 / v_13 / sd_1
    values[0] = choose(v_1, v_28, v_7 - v_2)
    values[1] = choose(v_1, -(v_11 + v_30), v_32 - v_30)
    values[2] = choose(v_1, v_17 + v_33 - splat(1.0) / sd_1, v_33 + v_34)
    values[3] = choose(v_1, -0.5 * v_20 / v_3, v_21 * v_27 / v_13 / sd_1)
    values[4] = v_38
    values[5] = choose(v_1, v_10 / v_16 + v_39 + v_40, v_42)
    values[6] = v_47
    values[7] = choose(v_1, v_22, v_21 * v_37 * v_27 / v_13 / sd_1)
    values[8] = v_48
    values[9] = choose(v_1, -v_22, v_49)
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


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
}
