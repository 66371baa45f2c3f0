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
    out[0] = -v_6
    v_7 = frame.v_4 * exp(-(v_6 + frame.v_2 * (v_5 * v_5))) / x[0]
    out[1] = v_7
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
    out[0] = exp(frame.mu_1 + frame.sigma_1 * normal_tail_at(-x[0]))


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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 385 operations."""
    cdef lanes mu_1, sigma_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_32, v_33, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_42, v_43, v_44, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61, v_62, v_63
    cdef lanes v_64, v_65, v_66, v_67, v_68, v_69, v_70, v_71
    cdef lanes v_72, v_73, v_74, v_75, v_76, v_77, v_78, v_79
    cdef lanes v_80, v_81, v_82, v_83, v_84, v_85, v_86, v_87
    cdef lanes v_88, v_89, v_90, v_91, v_92, v_93, v_94, v_95
    cdef lanes v_96, v_97, v_98, v_99, v_100, v_101, v_102, v_103
    cdef lanes v_104, v_105, v_106, v_107, v_108, v_109, v_110, v_111
    cdef lanes v_112, v_113, v_114, v_115, v_116, v_117, v_118, v_119
    cdef lanes v_120, v_121, v_122, v_123, v_124
    cdef mask v_1
    mu_1 = reals[2]
    sigma_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = log(sigma_1)
    v_3 = log(reals[0])
    v_4 = log(splat(2.0))
    v_5 = log(splat(3.141592653589793))
    v_6 = sigma_1 * sigma_1
    v_7 = v_3 - mu_1
    v_8 = v_7 * v_7
    v_9 = 0.5 * v_8 / v_6
    v_10 = -(v_2 + v_3 + 0.5 * v_4 + 0.5 * v_5 + v_9)
    v_11 = v_7 / sigma_1
    v_12 = log_normal_tail(v_11)
    values[0] = choose(v_1, v_10, v_12)
    v_13 = 2.0 * mu_1
    v_14 = v_13 - 2.0 * v_3
    v_15 = -0.5 * v_14 / v_6
    v_16 = sqrt(splat(2.0))
    v_17 = sqrt(splat(3.141592653589793))
    v_18 = -(v_12 + v_9)
    v_19 = exp(v_18)
    v_20 = 0.5 * v_16
    v_21 = v_20 * v_19
    v_22 = v_21 / v_17
    v_23 = v_22 / sigma_1
    values[1] = choose(v_1, v_15, v_23)
    v_24 = splat(1.0) / sigma_1
    v_25 = v_6 * sigma_1
    v_26 = v_8 / v_25
    v_27 = v_26 - v_24
    v_28 = v_20 * v_7
    v_29 = v_28 * v_19
    v_30 = v_29 / v_17
    v_31 = v_30 / v_6
    values[2] = choose(v_1, v_27, v_31)
    v_32 = splat(1.0) / v_6
    v_33 = -(0.5 * v_14 / v_6 + v_23)
    v_34 = v_20 * v_33
    v_35 = v_34 * v_19
    v_36 = v_35 / v_17
    v_37 = v_36 / sigma_1
    values[3] = choose(v_1, -v_32, v_37)
    v_38 = v_14 / v_25
    v_39 = v_22 / v_6
    v_40 = v_28 * v_33
    v_41 = v_40 * v_19
    v_42 = v_41 / v_17
    v_43 = v_42 / v_6
    v_44 = v_43 - v_39
    values[4] = choose(v_1, v_38, v_44)
    v_45 = v_6 * v_6
    v_46 = v_32 - 3.0 * v_8 / v_45
    v_47 = v_26 - v_31
    v_48 = v_28 * v_47
    v_49 = v_48 * v_19
    v_50 = v_49 / v_17
    v_51 = v_50 / v_6
    v_52 = v_51 - v_16 * v_7 * v_19 / v_17 / v_25
    values[5] = choose(v_1, v_46, v_52)
    v_53 = splat(-0.5) / v_6
    v_54 = carry(v_3, splat(8.881784197001252e-16))
    v_55 = carry(v_7, splat(2.220446049250313e-16)) + v_54
    v_56 = carry(v_8, splat(8.881784197001252e-16)) + carry(v_8 * 2.0 / v_7, v_55)
    v_57 = carry(v_53, v_56)
    v_58 = -0.5 * v_8
    v_59 = carry(v_32, splat(8.881784197001252e-16))
    v_60 = carry(v_58, v_59)
    v_61 = v_58 / v_6
    v_62 = carry(v_61, splat(4.440892098500626e-16))
    v_63 = 0.5 * carry(v_4, splat(8.881784197001252e-16)) + 0.5 * carry(v_5, splat(8.881784197001252e-16))
    v_64 = v_63 + 2.0 * carry(-0.5 * v_4, splat(2.220446049250313e-16)) + 2.0 * carry(-0.5 * v_5, splat(2.220446049250313e-16))
    v_65 = v_64 + carry(-v_2, splat(2.220446049250313e-16)) + carry(-v_3, splat(2.220446049250313e-16))
    v_66 = v_65 + v_57 + v_60 + v_62 + carry(v_61, splat(2.220446049250313e-16)) + carry(v_2, splat(8.881784197001252e-16))
    v_67 = minimum(splat(0.0), v_11)
    v_68 = carry(v_67 * v_67 * v_12, splat(8.881784197001252e-16))
    v_69 = -0.5 * v_16
    v_70 = v_69 * v_19
    v_71 = v_70 / v_17
    v_72 = carry(v_24, splat(8.881784197001252e-16))
    v_73 = carry(v_71, carry(v_24, v_55) + carry(v_11, splat(2.220446049250313e-16)) + carry(v_7, v_72))
    v_74 = carry(v_12, splat(8.881784197001252e-16))
    errors[0] = choose(v_1, v_66 + v_54, v_68 + v_73 + v_74)
    v_75 = 2.0 * v_54 + carry(-2.0 * v_3, splat(2.220446049250313e-16)) + carry(v_13, splat(2.220446049250313e-16))
    v_76 = v_75 + carry(v_14, splat(2.220446049250313e-16))
    v_77 = carry(v_7, v_59)
    v_78 = carry(v_53, v_76) + carry(v_15, splat(4.440892098500626e-16))
    v_79 = v_57 + v_60 + v_68 + v_62 + v_73 + carry(v_18, splat(2.220446049250313e-16))
    v_80 = carry(v_19, splat(8.881784197001252e-16)) + carry(v_19, v_79 + v_74)
    v_81 = carry(splat(1.0) / v_17, splat(8.881784197001252e-16))
    v_82 = carry(v_16, splat(8.881784197001252e-16))
    v_83 = carry(v_20 / v_17 / sigma_1, v_80) + carry(v_22, v_72) + carry(v_21 / sigma_1, v_81)
    v_84 = v_83 + carry(0.5 * v_19 / v_17 / sigma_1, v_82) + carry(v_23, splat(8.881784197001252e-16))
    errors[1] = choose(v_1, v_78 + v_77, v_84)
    v_85 = splat(1.0) / v_25
    v_86 = carry(v_85, v_56)
    v_87 = carry(v_85, splat(8.881784197001252e-16))
    v_88 = carry(v_8, v_87)
    v_89 = carry(v_26, splat(2.220446049250313e-16))
    v_90 = 0.5 * v_7
    v_91 = carry(v_28 / v_17 / v_6, v_80) + carry(v_39, v_55) + carry(v_30, v_59)
    v_92 = v_91 + carry(v_29 / v_6, v_81) + carry(v_90 * v_19 / v_17 / v_6, v_82)
    v_93 = choose(v_1, v_72 + v_86 + v_88 + v_89 + carry(v_27, splat(2.220446049250313e-16)), v_92 + carry(v_31, splat(1.1102230246251565e-15)))
    errors[2] = v_93
    v_94 = v_69 / v_17
    v_95 = -0.5 * v_19 / v_17
    v_96 = v_78 + carry(v_94 / sigma_1, v_80) + carry(v_71, v_72) + carry(v_70 / sigma_1, v_81)
    v_97 = v_96 + carry(v_95 / sigma_1, v_82) + carry(v_71 / sigma_1, splat(8.881784197001252e-16))
    v_98 = v_97 + v_77 + carry(v_33, splat(2.220446049250313e-16))
    v_99 = carry(v_34 / v_17 / sigma_1, v_80) + carry(v_23, v_98) + carry(v_36, v_72)
    v_100 = v_99 + carry(v_35 / sigma_1, v_81) + carry(0.5 * v_33 * v_19 / v_17 / sigma_1, v_82)
    errors[3] = choose(v_1, v_59, v_100 + carry(v_37, splat(1.1102230246251565e-15)))
    v_101 = v_71 / v_6
    v_102 = carry(v_94 / v_6, v_80) + carry(v_71, v_59) + carry(v_70 / v_6, v_81)
    v_103 = v_102 + carry(v_95 / v_6, v_82) + carry(v_101, splat(8.881784197001252e-16)) + carry(v_40 / v_17 / v_6, v_80)
    v_104 = v_103 + carry(v_31, v_98) + carry(v_36 / v_6, v_55) + carry(v_42, v_59)
    v_105 = v_104 + carry(v_41 / v_6, v_81) + carry(v_90 * v_33 * v_19 / v_17 / v_6, v_82)
    v_106 = choose(v_1, carry(v_85, v_76) + carry(v_38, splat(2.220446049250313e-16)) + carry(v_14, v_87), v_105 + carry(v_43, splat(1.3322676295501878e-15)) + carry(v_44, splat(2.220446049250313e-16)))
    errors[4] = v_106
    v_107 = -3.0 * v_8
    v_108 = v_59 + carry(splat(-3.0) / v_45, v_56) + carry(v_107, carry(splat(1.0) / v_45, splat(8.881784197001252e-16)))
    v_109 = v_108 + carry(v_107 / v_45, splat(4.440892098500626e-16)) + carry(v_46, splat(2.220446049250313e-16))
    v_110 = -v_16
    v_111 = v_110 * v_7
    v_112 = v_111 * v_19
    v_113 = v_112 / v_17
    v_114 = v_69 * v_7
    v_115 = v_114 * v_19
    v_116 = v_115 / v_17
    v_117 = v_86 + v_88 + v_89 + carry(v_114 / v_17 / v_6, v_80) + carry(v_101, v_55)
    v_118 = v_117 + carry(v_116, v_59) + carry(v_115 / v_6, v_81) + carry(-0.5 * v_7 * v_19 / v_17 / v_6, v_82)
    v_119 = v_118 + carry(v_116 / v_6, splat(1.1102230246251565e-15)) + carry(v_47, splat(2.220446049250313e-16))
    v_120 = carry(v_111 / v_17 / v_25, v_80) + carry(v_110 * v_19 / v_17 / v_25, v_55)
    v_121 = v_120 + carry(v_113, v_87) + carry(v_112 / v_25, v_81) + carry(-v_7 * v_19 / v_17 / v_25, v_82)
    v_122 = v_121 + carry(v_48 / v_17 / v_6, v_80) + carry(v_31, v_119) + carry(v_20 * v_47 * v_19 / v_17 / v_6, v_55)
    v_123 = v_122 + carry(v_50, v_59) + carry(v_49 / v_6, v_81) + carry(v_90 * v_47 * v_19 / v_17 / v_6, v_82)
    v_124 = v_123 + carry(v_113 / v_25, splat(8.881784197001252e-16)) + carry(v_51, splat(1.3322676295501878e-15))
    errors[5] = choose(v_1, v_109, v_124 + carry(v_52, splat(2.220446049250313e-16)))


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
