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
    cdef lanes log_x_1, v_12, v_13, v_14
    log_x_1 = x[0]
    v_12 = log_x_1 - frame.v_6
    v_13 = exp(log_x_1)
    v_14 = exp(frame.shape_1 * log_x_1 - frame.v_7 - v_13)
    out[0] = v_12 * v_14
    out[1] = v_12 * v_12 * v_14


cdef void likelihood_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes log_x_2, v_18, v_19, v_20
    log_x_2 = x[0]
    v_18 = log_x_2 - frame.v_6
    v_19 = exp(log_x_2)
    v_20 = exp(frame.shape_1 * log_x_2 - frame.v_7 - v_19)
    out[0] = v_18 * v_20
    out[1] = v_18 * v_18 * v_20


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 262 operations."""
    cdef likelihood_frame* frame = <likelihood_frame*>take(work, sizeof(likelihood_frame))
    cdef lanes t_1, scale_1, v_2, v_3, v_4, v_5, v_8, v_9
    cdef lanes v_10, v_11, v_15, v_16, v_17, quadrature_1, v_21, quadrature_2
    cdef lanes v_22, v_23, v_24, v_25, v_26, v_27, v_28, v_29
    cdef lanes v_30, v_31, quadrature_3, quadrature_4, v_32, v_33, v_34, v_35
    cdef lanes v_36, v_37, v_38, v_39, v_40, v_41, v_42, v_43
    cdef lanes v_44, v_45, v_46, v_47, v_48, v_49, v_50, v_51
    cdef lanes v_52, v_53, v_54, v_55, v_56, v_57, v_58, v_59
    cdef lanes v_60, v_61, v_62, v_63, v_64, v_65, v_66, v_67
    cdef lanes v_68, v_69, v_70, v_71, v_72, v_73, v_74, v_75
    cdef lanes v_76, v_77, v_78, v_79, v_80, v_81, v_82, v_83
    cdef lanes v_84, v_85, v_86, v_87, v_88, v_89, v_90
    cdef mask v_1
    cdef Closure integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    t_1 = reals[0]
    frame.shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = loggamma(frame.shape_1)
    v_3 = frame.shape_1 - 1.0
    v_4 = t_1 / scale_1
    v_5 = log_gamma_tail(frame.shape_1, v_4)
    frame.v_6 = digamma(frame.shape_1)
    frame.v_7 = v_5 + v_2
    v_8 = log(scale_1)
    v_9 = log(t_1)
    v_10 = v_9 - v_8
    v_11 = v_3 * v_10
    integrands_1 = closure(likelihood_integrands_1, frame)
    v_15 = maximum(frame.shape_1, v_4)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    v_16 = log(v_4)
    v_17 = log(v_15)
    integrate(work, integrands_1, 2, 2, v_16, v_17, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]
    integrands_2 = closure(likelihood_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 4)
    v_21 = log(60.0 + 12.0 * sqrt(frame.shape_1) + v_15)
    integrate(work, integrands_2, 2, 2, v_17, v_21, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_22 = quadrature_1 + quadrature_2
    v_23 = splat(1.0) / scale_1
    v_24 = scale_1 * scale_1
    v_25 = t_1 / v_24
    v_26 = v_3 / scale_1
    v_27 = v_3 * v_16
    v_28 = v_27 - v_5 - v_2 - v_4
    v_29 = trigamma(frame.shape_1)
    v_30 = -v_29
    v_31 = v_22 * v_22
    quadrature_3 = integrals_1[1]
    quadrature_4 = integrals_2[1]
    v_32 = -v_23
    v_33 = splat(1.0) / v_24
    v_34 = v_3 / v_24
    v_35 = v_24 * scale_1
    v_36 = 2.0 * t_1
    v_37 = exp(v_28)
    v_38 = expm1(v_28)
    v_39 = t_1 * v_37 / v_24
    v_40 = t_1 * (v_16 - quadrature_1 - quadrature_2 - frame.v_6) * v_37 / v_24
    v_41 = -(v_26 + t_1 * v_38 / v_24)
    v_42 = t_1 * v_41 * v_37 / v_24
    v_43 = v_42 - v_36 * v_37 / v_35
    values[0] = choose(v_1, v_11 - v_8 - v_2 - v_4, v_5)
    values[1] = choose(v_1, v_10 - frame.v_6, v_22)
    values[2] = choose(v_1, v_25 - v_23 - v_26, v_39)
    values[3] = choose(v_1, v_30, quadrature_3 + quadrature_4 - v_31 - v_29)
    values[4] = choose(v_1, v_32, v_40)
    values[5] = choose(v_1, v_33 + v_34 - v_36 / v_35, v_43)
    v_44 = carry(-v_8, splat(2.220446049250313e-16))
    v_45 = carry(-v_2, splat(2.220446049250313e-16))
    v_46 = -t_1
    v_47 = v_46 / scale_1
    v_48 = carry(v_47, splat(2.220446049250313e-16))
    v_49 = carry(v_47, splat(1.1102230246251565e-15))
    v_50 = carry(v_8, splat(8.881784197001252e-16))
    v_51 = carry(v_9, splat(8.881784197001252e-16))
    v_52 = carry(v_2, splat(8.881784197001252e-16))
    v_53 = 8.881784197001252e-16 + v_44 + v_45 + carry(v_11, splat(4.440892098500626e-16)) + carry(v_11, splat(2.220446049250313e-16))
    v_54 = v_53 + v_48 + v_49 + carry(v_3, carry(v_10, splat(2.220446049250313e-16)) + v_50 + v_51)
    v_55 = carry(v_4, splat(1.1102230246251565e-15))
    v_56 = carry(-v_37, v_55)
    v_57 = carry(v_5, splat(9.094947017729282e-13))
    v_58 = carry(-frame.v_6, splat(2.220446049250313e-16))
    v_59 = carry(frame.v_6, splat(8.881784197001252e-16))
    v_60 = v_44 + v_58 + v_50 + v_51 + carry(v_9, splat(2.220446049250313e-16)) + v_59
    v_61 = integrals_1[2] + integrals_2[2]
    v_62 = v_61 + carry(v_22, splat(2.220446049250313e-16))
    v_63 = carry(v_32, splat(8.881784197001252e-16))
    v_64 = -v_3 / scale_1
    v_65 = carry(v_64, splat(1.3322676295501878e-15))
    v_66 = v_63 + carry(v_32, splat(2.220446049250313e-16)) + carry(v_25, splat(2.220446049250313e-16)) + carry(v_25, splat(1.1102230246251565e-15))
    v_67 = carry(-v_5, splat(2.220446049250313e-16))
    v_68 = carry(v_27, splat(4.440892098500626e-16))
    v_69 = carry(v_27, splat(2.220446049250313e-16))
    v_70 = carry(scale_1 / t_1, v_55)
    v_71 = carry(v_16, splat(8.881784197001252e-16))
    v_72 = carry(v_3, v_70 + v_71)
    v_73 = 3.1086244689504383e-15 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_74 = choose(v_1, v_66 + carry(v_64, splat(2.220446049250313e-16)) + v_65, carry(v_39, v_73 + v_72 + v_57 + v_52))
    v_75 = carry(v_29, splat(8.881784197001252e-16))
    v_76 = -v_31
    v_77 = integrals_1[3] + integrals_2[3] + carry(v_76, splat(2.220446049250313e-16)) + carry(v_76, 8.881784197001252e-16 + 2.0 * carry(splat(1.0) / v_22, v_62))
    v_78 = v_77 + carry(v_30, splat(2.220446049250313e-16)) + carry(quadrature_3, splat(2.220446049250313e-16)) + carry(quadrature_4, splat(2.220446049250313e-16))
    v_79 = v_61 + carry(-quadrature_1, splat(2.220446049250313e-16)) + carry(-quadrature_2, splat(2.220446049250313e-16))
    v_80 = v_79 + v_58 + v_70 + v_71 + carry(v_16, splat(2.220446049250313e-16)) + v_59
    v_81 = 3.3306690738754696e-15 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_82 = v_81 + v_72 + v_57 + v_52
    v_83 = -2.0 * t_1
    v_84 = v_83 / v_35
    v_85 = carry(v_33, splat(8.881784197001252e-16)) + carry(v_33, splat(2.220446049250313e-16)) + carry(v_34, splat(2.220446049250313e-16))
    v_86 = v_85 + carry(v_34, splat(1.3322676295501878e-15)) + carry(v_84, splat(2.220446049250313e-16)) + carry(v_84, splat(1.3322676295501878e-15))
    v_87 = 8.881784197001252e-16 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_88 = carry(1.0 + v_38, v_87 + v_72 + v_57 + v_52) + carry(v_38, splat(8.881784197001252e-16))
    v_89 = carry(v_46 / v_24, v_88) + v_65 + carry(v_46 * v_38 / v_24, splat(1.3322676295501878e-15))
    v_90 = carry(v_39, v_89 + carry(v_41, splat(2.220446049250313e-16))) + carry(v_83 * v_37 / v_35, v_82)
    errors[0] = choose(v_1, v_54 + v_50 + v_52, v_56 + v_57)
    errors[1] = choose(v_1, v_60, v_62)
    errors[2] = v_74
    errors[3] = choose(v_1, v_75, v_78 + v_75)
    errors[4] = choose(v_1, v_63, carry(v_39, v_80) + carry(v_40, v_82))
    errors[5] = choose(v_1, v_86, v_90 + carry(v_42, v_82) + carry(v_43, splat(2.220446049250313e-16)))


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
