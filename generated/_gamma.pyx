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
    cdef lanes v_4, v_5, v_6
    v_4 = frame.v_1 * x[0]
    v_5 = log_gamma_tail(frame.shape_1, v_4)
    out[0] = -v_5
    v_6 = frame.v_1 * exp(frame.v_3 * log(v_4) - frame.v_2 - v_5 - v_4)
    out[1] = v_6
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
    lanes v_10
    lanes v_11


cdef void likelihood_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes log_x_1, v_12, v_13
    log_x_1 = x[0]
    v_12 = log_x_1 - frame.v_10
    v_13 = exp(frame.shape_1 * log_x_1 - frame.v_11 - exp(log_x_1))
    out[0] = v_12 * v_13
    out[1] = v_12 * v_12 * v_13


cdef void likelihood_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes log_x_2, v_17, v_18
    log_x_2 = x[0]
    v_17 = log_x_2 - frame.v_10
    v_18 = exp(frame.shape_1 * log_x_2 - frame.v_11 - exp(log_x_2))
    out[0] = v_17 * v_18
    out[1] = v_17 * v_17 * v_18


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 285 operations."""
    cdef likelihood_frame* frame = <likelihood_frame*>take(work, sizeof(likelihood_frame))
    cdef lanes t_1, scale_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_14, v_15, v_16, quadrature_1, quadrature_2, v_19
    cdef lanes v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef lanes v_28, v_29, v_30, v_31, quadrature_3, quadrature_4, v_32, v_33
    cdef lanes v_34, v_35, v_36, v_37, v_38, v_39, v_40, v_41
    cdef lanes v_42, v_43, v_44, v_45, v_46, v_47, v_48, v_49
    cdef lanes v_50, v_51, v_52, v_53, v_54, v_55, v_56, v_57
    cdef lanes v_58, v_59, v_60, v_61, v_62, v_63, v_64, v_65
    cdef lanes v_66, v_67, v_68, v_69, v_70, v_71, v_72, v_73
    cdef lanes v_74, v_75, v_76, v_77, v_78, v_79, v_80, v_81
    cdef lanes v_82, v_83, v_84, v_85, v_86, v_87, v_88, v_89
    cdef lanes v_90, v_91, v_92, v_93, v_94, v_95, v_96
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
    v_2 = log(scale_1)
    v_3 = loggamma(frame.shape_1)
    v_4 = frame.shape_1 - 1.0
    v_5 = log(t_1)
    v_6 = v_5 - v_2
    v_7 = v_4 * v_6
    v_8 = t_1 / scale_1
    v_9 = log_gamma_tail(frame.shape_1, v_8)
    values[0] = choose(v_1, v_7 - v_2 - v_3 - v_8, v_9)
    frame.v_10 = digamma(frame.shape_1)
    frame.v_11 = v_9 + v_3
    integrands_1 = closure(likelihood_integrands_1, frame)
    v_14 = log(v_8)
    v_15 = maximum(frame.shape_1, v_8)
    v_16 = log(v_15)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    integrate(work, integrands_1, 2, 2, v_14, v_16, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]
    integrands_2 = closure(likelihood_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 4)
    integrate(work, integrands_2, 2, 2, v_16, log(60.0 + 12.0 * sqrt(frame.shape_1) + v_15), cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_19 = quadrature_1 + quadrature_2
    values[1] = choose(v_1, v_6 - frame.v_10, v_19)
    v_20 = splat(1.0) / scale_1
    v_21 = scale_1 * scale_1
    v_22 = t_1 / v_21
    v_23 = v_4 / scale_1
    v_24 = v_4 * v_14
    v_25 = v_24 - v_9 - v_3 - v_8
    v_26 = exp(v_25)
    v_27 = t_1 * v_26
    v_28 = v_27 / v_21
    values[2] = choose(v_1, v_22 - v_20 - v_23, v_28)
    v_29 = trigamma(frame.shape_1)
    v_30 = -v_29
    v_31 = v_19 * v_19
    quadrature_3 = integrals_1[1]
    quadrature_4 = integrals_2[1]
    values[3] = choose(v_1, v_30, quadrature_3 + quadrature_4 - v_31 - v_29)
    v_32 = -v_20
    v_33 = t_1 * (v_14 - quadrature_1 - quadrature_2 - frame.v_10)
    v_34 = v_33 * v_26
    v_35 = v_34 / v_21
    values[4] = choose(v_1, v_32, v_35)
    v_36 = splat(1.0) / v_21
    v_37 = v_4 / v_21
    v_38 = v_21 * scale_1
    v_39 = 2.0 * t_1
    v_40 = expm1(v_25)
    v_41 = -(v_23 + t_1 * v_40 / v_21)
    v_42 = t_1 * v_41
    v_43 = v_42 * v_26
    v_44 = v_43 / v_21
    v_45 = v_44 - v_39 * v_26 / v_38
    values[5] = choose(v_1, v_36 + v_37 - v_39 / v_38, v_45)
    v_46 = -t_1
    v_47 = 2.0 * carry(v_46 / scale_1, splat(2.220446049250313e-16))
    v_48 = carry(v_20, splat(8.881784197001252e-16))
    v_49 = carry(v_46, v_48)
    v_50 = carry(-v_2, splat(2.220446049250313e-16))
    v_51 = carry(-v_3, splat(2.220446049250313e-16))
    v_52 = carry(v_2, splat(8.881784197001252e-16))
    v_53 = carry(v_5, splat(8.881784197001252e-16))
    v_54 = carry(v_4, splat(2.220446049250313e-16))
    v_55 = carry(v_3, splat(8.881784197001252e-16))
    v_56 = 8.881784197001252e-16 + 2.0 * carry(v_7, splat(2.220446049250313e-16)) + v_47 + v_49 + v_50
    v_57 = v_56 + v_51 + carry(v_4, carry(v_6, splat(2.220446049250313e-16)) + v_52 + v_53)
    v_58 = carry(t_1, v_48) + carry(v_8, splat(2.220446049250313e-16))
    v_59 = carry(-v_26, v_58)
    v_60 = carry(v_9, splat(9.094947017729282e-13))
    errors[0] = choose(v_1, v_57 + carry(v_6, v_54) + v_52 + v_55, v_59 + v_60)
    v_61 = carry(-frame.v_10, splat(2.220446049250313e-16))
    v_62 = carry(frame.v_10, splat(8.881784197001252e-16))
    v_63 = v_50 + v_61 + v_52 + v_53 + carry(v_5, splat(2.220446049250313e-16)) + v_62
    v_64 = integrals_1[2] + integrals_2[2]
    v_65 = v_64 + carry(v_19, splat(2.220446049250313e-16))
    errors[1] = choose(v_1, v_63, v_65)
    v_66 = carry(-v_4 / scale_1, splat(2.220446049250313e-16))
    v_67 = carry(v_36, splat(8.881784197001252e-16))
    v_68 = carry(v_32, v_54)
    v_69 = carry(1.0 - frame.shape_1, v_48)
    v_70 = 2.0 * carry(v_22, splat(2.220446049250313e-16)) + 2.0 * v_66 + carry(t_1, v_67)
    v_71 = carry(scale_1 / t_1, v_58)
    v_72 = carry(v_14, splat(8.881784197001252e-16))
    v_73 = 8.881784197001252e-16 + 2.0 * carry(v_24, splat(2.220446049250313e-16)) + v_47 + v_49 + v_59
    v_74 = v_73 + carry(-v_9, splat(2.220446049250313e-16)) + v_51 + carry(v_4, v_71 + v_72)
    v_75 = v_74 + carry(v_14, v_54) + v_60 + v_55
    v_76 = carry(v_26, splat(8.881784197001252e-16)) + carry(v_26, v_75)
    v_77 = choose(v_1, v_70 + v_48 + carry(v_32, splat(2.220446049250313e-16)) + v_68 + v_69, carry(v_22, v_76) + carry(v_27, v_67) + carry(v_28, splat(4.440892098500626e-16)))
    errors[2] = v_77
    v_78 = carry(v_29, splat(8.881784197001252e-16))
    v_79 = integrals_1[3] + integrals_2[3] + carry(v_31, splat(8.881784197001252e-16)) + carry(-v_31, splat(2.220446049250313e-16))
    v_80 = v_79 + carry(v_30, splat(2.220446049250313e-16)) + carry(v_31 * 2.0 / v_19, v_65)
    v_81 = v_80 + carry(quadrature_3, splat(2.220446049250313e-16)) + carry(quadrature_4, splat(2.220446049250313e-16)) + v_78
    errors[3] = choose(v_1, v_78, v_81)
    v_82 = v_64 + carry(-quadrature_1, splat(2.220446049250313e-16)) + carry(-quadrature_2, splat(2.220446049250313e-16))
    v_83 = v_82 + v_61 + v_71 + v_72 + carry(v_14, splat(2.220446049250313e-16)) + v_62
    v_84 = carry(v_33 / v_21, v_76) + carry(v_28, v_83) + carry(v_34, v_67) + carry(v_35, splat(6.661338147750939e-16))
    errors[4] = choose(v_1, v_48, v_84)
    v_85 = -2.0 * t_1
    v_86 = carry(splat(1.0) / v_38, splat(8.881784197001252e-16))
    v_87 = v_85 / v_38
    v_88 = 2.0 * carry(v_37, splat(2.220446049250313e-16)) + v_67 + carry(v_36, splat(2.220446049250313e-16))
    v_89 = v_88 + carry(v_36, v_54) + carry(v_85, v_86) + carry(v_87, splat(4.440892098500626e-16))
    v_90 = v_85 * v_26
    v_91 = carry(v_46 / v_21, carry(1.0 + v_40, v_75) + carry(v_40, splat(8.881784197001252e-16)))
    v_92 = v_46 * v_40
    v_93 = v_68 + v_91 + carry(v_92, v_67) + v_66 + carry(v_92 / v_21, splat(4.440892098500626e-16))
    v_94 = carry(v_87, v_76) + carry(v_90, v_86) + carry(v_42 / v_21, v_76) + carry(v_28, v_93 + v_69 + carry(v_41, splat(2.220446049250313e-16)))
    v_95 = v_94 + carry(v_43, v_67) + carry(v_90 / v_38, splat(6.661338147750939e-16)) + carry(v_44, splat(6.661338147750939e-16))
    v_96 = choose(v_1, v_89 + carry(v_87, splat(2.220446049250313e-16)) + carry(v_4, v_67), v_95 + carry(v_45, splat(2.220446049250313e-16)))
    errors[5] = v_96


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
