# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


cdef struct hazards_frame:
    lanes mu_1
    lanes v_1
    lanes v_2
    lanes v_4


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_5, v_6, v_7
    v_5 = x[1] - frame.mu_1
    v_6 = log_normal_tail(frame.v_1 * v_5)
    v_7 = exp(-(v_6 + frame.v_2 * (v_5 * v_5)))
    out[0] = -v_6
    out[1] = frame.v_4 * v_7 / x[0]
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes sigma_1, v_3
    cdef Closure evaluate_1
    frame.mu_1 = reals[0]
    sigma_1 = reals[1]
    frame.v_1 = splat(1.0) / sigma_1
    frame.v_2 = 0.5 * (splat(1.0) / (sigma_1 * sigma_1))
    v_3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.v_4 = v_3 * frame.v_1
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes mu_1
    lanes sigma_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef lanes v_1
    v_1 = exp(frame.mu_1 + frame.sigma_1 * normal_tail_at(-x[0]))
    out[0] = v_1


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.mu_1 = reals[0]
    frame.sigma_1 = reals[1]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 73 operations."""
    cdef lanes mu_1, inverse_of_sigma_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25
    cdef mask v_1
    mu_1 = reals[0]
    inverse_of_sigma_1 = reals[4]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_sigma_1 * inverse_of_sigma_1
    v_3 = 0.5 * v_2
    v_4 = sqrt(splat(2.0))
    v_5 = sqrt(splat(3.141592653589793))
    v_6 = 0.5 * inverse_of_sigma_1 * v_4
    v_7 = v_2 * inverse_of_sigma_1
    v_8 = 0.5 * v_4 * v_2
    v_9 = log(reals[2])
    v_10 = log(splat(2.0))
    v_11 = log(splat(3.141592653589793))
    v_12 = v_9 - mu_1
    v_13 = v_12 * v_12
    v_14 = v_3 * v_13
    v_15 = reals[5] + v_9 + 0.5 * v_10 + 0.5 * v_11 + v_14
    v_16 = log_normal_tail(inverse_of_sigma_1 * v_12)
    v_17 = 2.0 * mu_1 - 2.0 * v_9
    v_18 = v_7 * v_13
    v_19 = v_8 * v_12
    v_20 = exp(-(v_16 + v_14))
    v_21 = v_6 * v_20 / v_5
    v_22 = v_19 * v_20 / v_5
    v_23 = -(v_3 * v_17 + v_21)
    v_24 = choose(v_1, v_7 * v_17, v_19 * v_23 * v_20 / v_5 - v_8 * v_20 / v_5)
    v_25 = v_19 * (v_18 - v_22) * v_20 / v_5 - v_4 * v_7 * v_12 * v_20 / v_5
    values[0] = choose(v_1, -v_15, v_16)
    values[1] = choose(v_1, -0.5 * v_2 * v_17, v_21)
    values[2] = choose(v_1, v_18 - inverse_of_sigma_1, v_22)
    values[3] = choose(v_1, -v_2, v_6 * v_23 * v_20 / v_5)
    values[4] = v_24
    values[5] = choose(v_1, v_2 - 3.0 * (v_2 * v_2) * v_13, v_25)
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 115 operations."""
    cdef lanes mu_1, t_1, inverse_of_sigma_1, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34
    cdef mask v_1
    mu_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sigma_1 = reals[4]
    v_1 = less(splat(0.0), reals[3])
    v_2 = inverse_of_sigma_1 * inverse_of_sigma_1
    v_3 = 0.5 * v_2
    v_4 = sqrt(splat(2.0))
    v_5 = sqrt(splat(3.141592653589793))
    v_6 = 0.5 * inverse_of_sigma_1 * v_4
    v_7 = v_2 * inverse_of_sigma_1
    v_8 = 0.5 * v_4 * v_2
    v_9 = -0.5 * inverse_of_sigma_1 * v_4
    v_10 = t_1 * t_1
    v_11 = log(t_1)
    v_12 = log(splat(2.0))
    v_13 = log(splat(3.141592653589793))
    v_14 = v_11 - mu_1
    v_15 = v_14 * v_14
    v_16 = v_3 * v_15
    v_17 = reals[5] + v_11 + 0.5 * v_12 + 0.5 * v_13 + v_16
    v_18 = log_normal_tail(inverse_of_sigma_1 * v_14)
    v_19 = 2.0 * mu_1 - 2.0 * v_11
    v_20 = v_7 * v_15
    v_21 = v_8 * v_14
    v_22 = v_2 * v_14
    v_23 = v_22 / t_1
    v_24 = exp(-(v_18 + v_16))
    v_25 = v_6 * v_24 / v_5
    v_26 = v_21 * v_24 / v_5
    v_27 = choose(v_1, -(splat(1.0) / t_1 + v_23), v_9 * v_24 / v_5 / t_1)
    v_28 = -(v_3 * v_19 + v_25)
    v_29 = v_8 * v_24 / v_5
    v_30 = v_20 - v_26
    v_31 = v_21 * v_30 * v_24 / v_5 - v_4 * v_7 * v_14 * v_24 / v_5
    v_32 = choose(v_1, 2.0 * v_7 * v_14 / t_1, v_29 / t_1 - v_6 * v_30 * v_24 / v_5 / t_1)
    v_33 = v_25 / v_10 - v_6 * (v_25 / t_1 - v_23) * v_24 / v_5 / t_1
    v_34 = choose(v_1, splat(1.0) / v_10 + v_22 / v_10 - v_2 / v_10, v_33)
    values[0] = choose(v_1, -v_17, v_18)
    values[1] = choose(v_1, -0.5 * v_2 * v_19, v_25)
    values[2] = choose(v_1, v_20 - inverse_of_sigma_1, v_26)
    values[3] = v_27
    values[4] = choose(v_1, -v_2, v_6 * v_28 * v_24 / v_5)
    values[5] = choose(v_1, v_7 * v_19, v_21 * v_28 * v_24 / v_5 - v_29)
    values[6] = choose(v_1, v_2 - 3.0 * (v_2 * v_2) * v_15, v_31)
    values[7] = choose(v_1, v_2 / t_1, v_9 * v_28 * v_24 / v_5 / t_1)
    values[8] = v_32
    values[9] = v_34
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
    lanes mu_1
    lanes d_sigma_1
    lanes v_2
    lanes v_4
    lanes v_5
    lanes v_7
    lanes v_8
    lanes v_10
    lanes v_11
    lanes v_12
    lanes v_13


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes t_1, log_t_1, v_14, v_15, v_16, v_17, v_18, v_19
    cdef lanes v_20, v_21
    t_1 = x[0]
    log_t_1 = x[1]
    v_14 = log_t_1 - frame.mu_1
    v_15 = v_14 * v_14
    v_16 = exp(-(log_normal_tail(frame.v_2 * v_14) + frame.v_5 * v_15))
    v_17 = frame.v_12 * (frame.v_11 * v_15 - frame.v_10 * v_14 * v_16) * v_16 / t_1
    v_18 = frame.v_12 * v_16
    v_19 = frame.v_7 * -(frame.v_5 * (frame.v_13 - 2.0 * log_t_1) + v_18) * v_16
    v_20 = v_18 / t_1
    v_21 = frame.v_12 * (v_20 - frame.v_4 * v_14 / t_1) * v_16 / t_1 - v_18 / (t_1 * t_1)
    out[0] = -(frame.v_7 * v_16 + frame.v_8 * v_14 * v_16)
    out[1] = frame.d_sigma_1 * (v_17 - frame.v_10 * v_16 / t_1) + v_19 / t_1
    out[2] = splat(0.0)
    out[3] = v_20
    out[4] = v_21
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 66 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes sigma_1, v_1, v_3, v_6, v_9
    cdef Closure evaluate_1
    frame.mu_1 = reals[0]
    sigma_1 = reals[1]
    frame.d_sigma_1 = reals[3]
    v_1 = sqrt(splat(2.0))
    frame.v_2 = splat(1.0) / sigma_1
    v_3 = sigma_1 * sigma_1
    frame.v_4 = splat(1.0) / v_3
    frame.v_5 = 0.5 * frame.v_4
    v_6 = splat(1.0) / sqrt(splat(3.141592653589793))
    frame.v_7 = 0.5 * reals[2] * v_1 * v_6 * frame.v_2
    frame.v_8 = 0.5 * frame.d_sigma_1 * v_1 * v_6 * frame.v_4
    v_9 = 0.5 * v_1 * v_6
    frame.v_10 = v_9 * frame.v_4
    frame.v_11 = splat(1.0) / (v_3 * sigma_1)
    frame.v_12 = v_9 * frame.v_2
    frame.v_13 = 2.0 * frame.mu_1
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
