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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 165 operations."""
    cdef lanes shape_1, scale_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_32, v_33, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_42, v_43, v_44, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef mask v_1
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = splat(1.0) / shape_1
    v_3 = shape_1 * shape_1
    v_4 = splat(1.0) / v_3
    v_5 = scale_1 * scale_1
    v_6 = log(scale_1)
    v_7 = log(reals[0])
    v_8 = log(shape_1)
    v_9 = v_7 - v_6
    v_10 = shape_1 * v_9
    v_11 = v_9 * v_9
    v_12 = exp(v_10)
    v_13 = expm1(v_10)
    v_14 = -v_12
    v_15 = -v_9 * v_12
    v_16 = shape_1 * v_13
    v_17 = v_16 / scale_1
    v_18 = shape_1 * v_12
    v_19 = v_18 / scale_1
    v_20 = -(v_4 + v_11 * v_12)
    v_21 = -v_11 * v_12
    v_22 = v_13 / scale_1
    v_23 = v_10 * v_12 / scale_1
    v_24 = v_22 + v_23
    v_25 = v_12 / scale_1
    v_26 = v_25 + v_23
    v_27 = v_3 * v_12 / v_5
    v_28 = -(v_16 / v_5 + v_27)
    v_29 = -(v_18 / v_5 + v_27)
    values[0] = choose(v_1, v_10 + v_8 - v_12 - v_7, v_14)
    values[1] = choose(v_1, v_2 + v_7 - v_6 - v_9 * v_12, v_15)
    values[2] = choose(v_1, v_17, v_19)
    values[3] = choose(v_1, v_20, v_21)
    values[4] = choose(v_1, v_24, v_26)
    values[5] = choose(v_1, v_28, v_29)
    v_30 = carry(v_10, splat(2.220446049250313e-16))
    v_31 = carry(v_6, splat(8.881784197001252e-16))
    v_32 = carry(v_7, splat(8.881784197001252e-16))
    v_33 = carry(v_9, splat(2.220446049250313e-16)) + v_31 + v_32
    v_34 = carry(shape_1, v_33)
    v_35 = carry(v_14, 8.881784197001252e-16 + v_34 + v_30)
    v_36 = 2.0 * v_30 + v_34 + carry(v_14, splat(2.220446049250313e-16)) + v_35 + carry(-v_7, splat(2.220446049250313e-16))
    v_37 = v_36 + carry(v_8, splat(8.881784197001252e-16)) + carry(v_8, splat(2.220446049250313e-16)) + v_32
    v_38 = carry(v_14, v_33)
    v_39 = carry(v_15, 1.1102230246251565e-15 + v_34 + v_30)
    v_40 = carry(v_2, splat(8.881784197001252e-16)) + carry(v_2, splat(2.220446049250313e-16)) + v_38 + carry(-v_6, splat(2.220446049250313e-16))
    v_41 = v_40 + carry(v_15, splat(2.220446049250313e-16)) + v_39 + v_31 + v_32 + carry(v_7, splat(2.220446049250313e-16))
    v_42 = carry(1.0 + v_13, v_34 + v_30) + carry(v_13, splat(8.881784197001252e-16))
    v_43 = 2.220446049250313e-15 + v_34 + v_30
    v_44 = choose(v_1, carry(shape_1 / scale_1, v_42) + carry(v_17, splat(1.3322676295501878e-15)), carry(v_19, v_43))
    v_45 = 1.9984014443252818e-15 + 2.0 * carry(splat(1.0) / v_9, v_33) + v_34 + v_30
    v_46 = carry(v_21, v_45)
    v_47 = carry(-v_4, splat(8.881784197001252e-16)) + v_46 + carry(v_20, splat(2.220446049250313e-16))
    v_48 = carry(v_19, v_33)
    v_49 = carry(v_23, 2.4424906541753444e-15 + v_34 + v_30)
    v_50 = carry(splat(1.0) / scale_1, v_42) + carry(v_22, splat(1.1102230246251565e-15)) + v_48
    v_51 = carry(v_25, 1.9984014443252818e-15 + v_34 + v_30) + v_48 + v_49 + carry(v_26, splat(2.220446049250313e-16))
    v_52 = -shape_1
    v_53 = carry(-v_3 * v_12 / v_5, 3.1086244689504383e-15 + v_34 + v_30)
    v_54 = carry(v_52 / v_5, v_42) + carry(v_52 * v_13 / v_5, splat(1.3322676295501878e-15))
    v_55 = carry(v_52 * v_12 / v_5, v_43) + v_53 + carry(v_29, splat(2.220446049250313e-16))
    errors[0] = choose(v_1, v_37, v_35)
    errors[1] = choose(v_1, v_41, v_38 + v_39)
    errors[2] = v_44
    errors[3] = choose(v_1, v_47, v_46)
    errors[4] = choose(v_1, v_50 + v_49 + carry(v_24, splat(2.220446049250313e-16)), v_51)
    errors[5] = choose(v_1, v_54 + v_53 + carry(v_28, splat(2.220446049250313e-16)), v_55)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
