# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


cdef struct hazards_frame:
    lanes shape_1
    lanes v_1
    lanes v_2
    lanes v_3


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_4, v_5, v_6, v_7
    v_4 = frame.v_1 * x[0]
    v_5 = log_gamma_tail(frame.shape_1, v_4)
    v_6 = log(v_4)
    v_7 = exp(frame.v_3 * v_6 - frame.v_2 - v_5 - v_4)
    out[0] = -v_5
    out[1] = frame.v_1 * v_7
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the gamma family. 13 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    frame.v_1 = splat(1.0) / reals[1]
    frame.v_2 = loggamma(frame.shape_1)
    frame.v_3 = frame.shape_1 - 1.0
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes shape_1
    lanes scale_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    out[0] = frame.scale_1 * gamma_tail_at(frame.shape_1, -x[0])


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 3 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    frame.scale_1 = reals[1]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef struct likelihood_frame:
    lanes shape_1
    lanes v_6
    lanes v_7


cdef void likelihood_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes log_x_1, v_10, v_11, v_12
    log_x_1 = x[0]
    v_10 = log_x_1 - frame.v_6
    v_11 = exp(log_x_1)
    v_12 = exp(frame.shape_1 * log_x_1 - frame.v_7 - v_11)
    out[0] = v_10 * v_12
    out[1] = v_10 * v_10 * v_12


cdef void likelihood_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes log_x_2, v_16, v_17, v_18
    log_x_2 = x[0]
    v_16 = log_x_2 - frame.v_6
    v_17 = exp(log_x_2)
    v_18 = exp(frame.shape_1 * log_x_2 - frame.v_7 - v_17)
    out[0] = v_16 * v_18
    out[1] = v_16 * v_16 * v_18


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 94 operations."""
    cdef likelihood_frame* frame = <likelihood_frame*>take(work, sizeof(likelihood_frame))
    cdef lanes t_1, inverse_of_scale_1, log_of_scale_1, v_2, v_3, v_4, v_5, v_8
    cdef lanes v_9, v_13, v_14, v_15, quadrature_1, v_19, quadrature_2, v_20
    cdef lanes v_21, v_22, v_23, v_24, v_25, v_26, v_27, v_28
    cdef lanes v_29, v_30, v_31, v_32, v_33, v_34, v_35
    cdef mask v_1
    cdef Closure integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    frame.shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    log_of_scale_1 = reals[5]
    v_1 = less(splat(0.0), reals[3])
    v_2 = loggamma(frame.shape_1)
    v_3 = frame.shape_1 - 1.0
    v_4 = inverse_of_scale_1 * t_1
    v_5 = log_gamma_tail(frame.shape_1, v_4)
    frame.v_6 = digamma(frame.shape_1)
    frame.v_7 = v_5 + v_2
    v_8 = log(t_1)
    v_9 = v_8 - log_of_scale_1
    integrands_1 = closure(likelihood_integrands_1, frame)
    v_13 = maximum(frame.shape_1, v_4)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    v_14 = log(v_4)
    v_15 = log(v_13)
    integrate(work, integrands_1, 2, 2, v_14, v_15, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]
    integrands_2 = closure(likelihood_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 4)
    v_19 = log(60.0 + 12.0 * sqrt(frame.shape_1) + v_13)
    integrate(work, integrands_2, 2, 2, v_15, v_19, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_20 = quadrature_1 + quadrature_2
    v_21 = inverse_of_scale_1 * inverse_of_scale_1
    v_22 = t_1 * v_21
    v_23 = inverse_of_scale_1 * v_3
    v_24 = v_3 * v_14 - v_5 - v_2 - v_4
    v_25 = trigamma(frame.shape_1)
    v_26 = v_20 * v_20
    v_27 = choose(v_1, -v_25, integrals_1[1] + integrals_2[1] - v_26 - v_25)
    v_28 = 2.0 * t_1 * (v_21 * inverse_of_scale_1)
    v_29 = exp(v_24)
    v_30 = expm1(v_24)
    v_31 = v_22 * v_29
    v_32 = choose(v_1, -inverse_of_scale_1, v_22 * (v_14 - quadrature_1 - quadrature_2 - frame.v_6) * v_29)
    v_33 = v_22 * -(v_23 + v_22 * v_30) * v_29 - v_28 * v_29
    values[0] = choose(v_1, v_3 * v_9 - log_of_scale_1 - v_2 - v_4, v_5)
    values[1] = choose(v_1, v_9 - frame.v_6, v_20)
    values[2] = choose(v_1, v_22 - inverse_of_scale_1 - v_23, v_31)
    values[3] = v_27
    values[4] = v_32
    values[5] = choose(v_1, v_21 + v_21 * v_3 - v_28, v_33)
    v_34 = integrals_1[2] + integrals_2[2]
    v_35 = integrals_1[3] + integrals_2[3] + carry(v_26 * 2.0 / v_20, v_34)
    errors[0] = splat(0.0)
    errors[1] = choose(v_1, splat(0.0), v_34)
    errors[2] = splat(0.0)
    errors[3] = choose(v_1, splat(0.0), v_35)
    errors[4] = choose(v_1, splat(0.0), carry(v_31, v_34))
    errors[5] = splat(0.0)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


cdef struct likelihood_in_age_frame:
    lanes shape_1
    lanes v_6
    lanes v_7


cdef void likelihood_in_age_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>captured
    cdef lanes log_x_1, v_10, v_11, v_12
    log_x_1 = x[0]
    v_10 = log_x_1 - frame.v_6
    v_11 = exp(log_x_1)
    v_12 = exp(frame.shape_1 * log_x_1 - frame.v_7 - v_11)
    out[0] = v_10 * v_12
    out[1] = v_10 * v_10 * v_12


cdef void likelihood_in_age_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>captured
    cdef lanes log_x_2, v_16, v_17, v_18
    log_x_2 = x[0]
    v_16 = log_x_2 - frame.v_6
    v_17 = exp(log_x_2)
    v_18 = exp(frame.shape_1 * log_x_2 - frame.v_7 - v_17)
    out[0] = v_16 * v_18
    out[1] = v_16 * v_16 * v_18


cdef void likelihood_in_age_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 117 operations."""
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>take(work, sizeof(likelihood_in_age_frame))
    cdef lanes t_1, inverse_of_scale_1, log_of_scale_1, v_2, v_3, v_4, v_5, v_8
    cdef lanes v_9, v_13, v_14, v_15, quadrature_1, v_19, quadrature_2, v_20
    cdef lanes v_21, v_22, v_23, v_24, v_25, v_26, v_27, v_28
    cdef lanes v_29, v_30, v_31, v_32, v_33, v_34, v_35, v_36
    cdef lanes v_37, v_38, v_39, v_40
    cdef mask v_1
    cdef Closure integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    frame.shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    log_of_scale_1 = reals[5]
    v_1 = less(splat(0.0), reals[3])
    v_2 = loggamma(frame.shape_1)
    v_3 = frame.shape_1 - 1.0
    v_4 = inverse_of_scale_1 * t_1
    v_5 = log_gamma_tail(frame.shape_1, v_4)
    frame.v_6 = digamma(frame.shape_1)
    frame.v_7 = v_5 + v_2
    v_8 = log(t_1)
    v_9 = v_8 - log_of_scale_1
    integrands_1 = closure(likelihood_in_age_integrands_1, frame)
    v_13 = maximum(frame.shape_1, v_4)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    v_14 = log(v_4)
    v_15 = log(v_13)
    integrate(work, integrands_1, 2, 2, v_14, v_15, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]
    integrands_2 = closure(likelihood_in_age_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 4)
    v_19 = log(60.0 + 12.0 * sqrt(frame.shape_1) + v_13)
    integrate(work, integrands_2, 2, 2, v_15, v_19, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_20 = quadrature_1 + quadrature_2
    v_21 = inverse_of_scale_1 * inverse_of_scale_1
    v_22 = t_1 * v_21
    v_23 = inverse_of_scale_1 * v_3
    v_24 = v_3 * v_14 - v_5 - v_2 - v_4
    v_25 = v_3 / t_1
    v_26 = -inverse_of_scale_1
    v_27 = trigamma(frame.shape_1)
    v_28 = v_20 * v_20
    v_29 = choose(v_1, -v_27, integrals_1[1] + integrals_2[1] - v_28 - v_27)
    v_30 = v_14 - quadrature_1 - quadrature_2 - frame.v_6
    v_31 = 2.0 * t_1 * (v_21 * inverse_of_scale_1)
    v_32 = exp(v_24)
    v_33 = expm1(v_24)
    v_34 = v_22 * v_32
    v_35 = v_26 * v_32
    v_36 = -(v_23 + v_22 * v_33)
    v_37 = choose(v_1, v_21 + v_21 * v_3 - v_31, v_22 * v_36 * v_32 - v_31 * v_32)
    v_38 = choose(v_1, -v_3 / (t_1 * t_1), v_26 * (inverse_of_scale_1 * v_33 + v_25) * v_32)
    values[0] = choose(v_1, v_3 * v_9 - log_of_scale_1 - v_2 - v_4, v_5)
    values[1] = choose(v_1, v_9 - frame.v_6, v_20)
    values[2] = choose(v_1, v_22 - inverse_of_scale_1 - v_23, v_34)
    values[3] = choose(v_1, v_25 - inverse_of_scale_1, v_35)
    values[4] = v_29
    values[5] = choose(v_1, v_26, v_22 * v_30 * v_32)
    values[6] = v_37
    values[7] = choose(v_1, splat(1.0) / t_1, v_26 * v_30 * v_32)
    values[8] = choose(v_1, v_21, v_21 * v_32 - inverse_of_scale_1 * v_36 * v_32)
    values[9] = v_38
    v_39 = integrals_1[2] + integrals_2[2]
    v_40 = integrals_1[3] + integrals_2[3] + carry(v_28 * 2.0 / v_20, v_39)
    errors[0] = splat(0.0)
    errors[1] = choose(v_1, splat(0.0), v_39)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = choose(v_1, splat(0.0), v_40)
    errors[5] = choose(v_1, splat(0.0), carry(v_34, v_39))
    errors[6] = splat(0.0)
    errors[7] = choose(v_1, splat(0.0), carry(v_35, v_39))
    errors[8] = splat(0.0)
    errors[9] = splat(0.0)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_kernel, False, batch, start, stop)


cdef struct hazard_changes_frame:
    lanes shape_1
    lanes d_shape_1
    lanes d_scale_1
    lanes v_1
    lanes v_2
    lanes v_3
    lanes* cuts_1
    lanes* integrals_1
    lanes v_4
    lanes* cuts_2
    lanes* integrals_2
    lanes v_5
    lanes v_6
    lanes v_7
    lanes v_8
    lanes v_9
    lanes v_12
    Work* work


cdef void hazard_changes_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes log_x_1, v_13, v_14
    log_x_1 = x[0]
    v_13 = exp(log_x_1)
    v_14 = exp(frame.shape_1 * log_x_1 - frame.v_12 - v_13)
    out[0] = (log_x_1 - frame.v_1) * v_14


cdef void hazard_changes_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes log_x_2, v_18, v_19
    log_x_2 = x[0]
    v_18 = exp(log_x_2)
    v_19 = exp(frame.shape_1 * log_x_2 - frame.v_12 - v_18)
    out[0] = (log_x_2 - frame.v_1) * v_19


cdef void hazard_changes_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes t_1, v_10, v_11, v_15, v_16, v_17, quadrature_1, v_20
    cdef lanes quadrature_2, v_21, v_22, v_23, v_24, v_25
    cdef Closure integrands_1, integrands_2
    t_1 = x[0]
    v_10 = frame.v_2 * t_1
    v_11 = log_gamma_tail(frame.shape_1, v_10)
    frame.v_12 = frame.v_3 + v_11
    integrands_1 = closure(hazard_changes_integrands_1, frame)
    v_15 = maximum(frame.shape_1, v_10)
    v_16 = log(v_10)
    v_17 = log(v_15)
    integrate(frame.work, integrands_1, 1, 1, v_16, v_17, frame.cuts_1, 0, frame.integrals_1)
    quadrature_1 = frame.integrals_1[0]
    integrands_2 = closure(hazard_changes_integrands_2, frame)
    v_20 = log(frame.v_4 + v_15)
    integrate(frame.work, integrands_2, 1, 1, v_17, v_20, frame.cuts_2, 0, frame.integrals_2)
    quadrature_2 = frame.integrals_2[0]
    v_21 = frame.v_5 * v_16 - frame.v_3 - v_11 - v_10
    v_22 = exp(v_21)
    v_23 = expm1(v_21)
    v_24 = frame.v_2 * -(frame.v_8 + frame.v_6 * t_1 * v_23) * v_22 - frame.v_6 * v_22
    v_25 = frame.d_scale_1 * v_24 + frame.v_9 * (v_16 - frame.v_1 - quadrature_1 - quadrature_2) * v_22
    out[0] = -(frame.d_shape_1 * (quadrature_1 + quadrature_2) + frame.v_7 * t_1 * v_22)
    out[1] = v_25
    out[2] = splat(0.0)
    out[3] = frame.v_2 * v_22
    out[4] = frame.v_2 * (frame.v_2 * v_23 + frame.v_5 / t_1) * v_22
    out[5] = splat(0.0)


cdef Closure hazard_changes_kernel(Work* work, const lanes* reals) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 67 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes scale_1
    cdef Closure evaluate_1
    frame.work = work
    frame.shape_1 = reals[0]
    scale_1 = reals[1]
    frame.d_shape_1 = reals[2]
    frame.d_scale_1 = reals[3]
    frame.v_1 = digamma(frame.shape_1)
    frame.v_2 = splat(1.0) / scale_1
    frame.v_3 = loggamma(frame.shape_1)
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 2)
    frame.v_4 = 60.0 + 12.0 * sqrt(frame.shape_1)
    frame.cuts_2 = buffer(frame.work, 0)
    frame.integrals_2 = buffer(frame.work, 2)
    frame.v_5 = frame.shape_1 - 1.0
    frame.v_6 = splat(1.0) / (scale_1 * scale_1)
    frame.v_7 = frame.d_scale_1 * frame.v_6
    frame.v_8 = frame.v_5 / scale_1
    frame.v_9 = frame.d_shape_1 * frame.v_2
    evaluate_1 = closure(hazard_changes_evaluate_1, frame)
    return evaluate_1


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_kernel,
}
