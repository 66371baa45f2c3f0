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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 383 operations."""
    cdef lanes t_1, mean_1, sd_1, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef lanes v_15, v_16, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41, v_42, v_43, v_44, v_45, v_46
    cdef lanes v_47, v_48, v_49, v_50, v_51, v_52, v_53, v_54
    cdef lanes v_55, v_56, v_57, v_58, v_59, v_60, v_61, v_62
    cdef lanes v_63, v_64, v_65, v_66, v_67, v_68, v_69, v_70
    cdef lanes v_71, v_72, v_73, v_74, v_75, v_76, v_77, v_78
    cdef lanes v_79, v_80, v_81, v_82, v_83, v_84, v_85, v_86
    cdef lanes v_87, v_88, v_89, v_90, v_91, v_92, v_93, v_94
    cdef lanes v_95, v_96, v_97, v_98, v_99, v_100, v_101, v_102
    cdef lanes v_103, v_104, v_105, v_106, v_107, v_108, v_109, v_110
    cdef lanes v_111, v_112, v_113, v_114, v_115, v_116, v_117, v_118
    cdef lanes v_119, v_120, v_121, v_122, v_123, v_124, v_125, v_126
    cdef lanes v_127
    cdef mask v_1
    t_1 = reals[0]
    mean_1 = reals[2]
    sd_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = -mean_1
    v_3 = v_2 / sd_1
    v_4 = log_normal_tail(v_3)
    v_5 = sd_1 * sd_1
    v_6 = t_1 - mean_1
    v_7 = v_6 * v_6
    v_8 = 0.5 * v_7 / v_5
    v_9 = v_6 / sd_1
    v_10 = log_normal_tail(v_9)
    v_11 = v_10 - v_4
    v_12 = 2.0 * mean_1
    v_13 = v_12 - 2.0 * t_1
    v_14 = 0.5 * v_13 / v_5
    v_15 = sqrt(splat(2.0))
    v_16 = sqrt(splat(3.141592653589793))
    v_17 = mean_1 * mean_1
    v_18 = -(v_4 + 0.5 * v_17 / v_5)
    v_19 = 0.5 * v_15
    v_20 = -(v_10 + v_8)
    v_21 = splat(1.0) / sd_1
    v_22 = v_5 * sd_1
    v_23 = v_7 / v_22
    v_24 = 0.5 * mean_1 * v_15
    v_25 = v_19 * v_6
    v_26 = splat(1.0) / v_5
    v_27 = v_13 / v_22
    v_28 = v_5 * v_5
    v_29 = v_17 / v_22
    v_30 = log(sd_1)
    v_31 = log(splat(2.0))
    v_32 = log(splat(3.141592653589793))
    v_33 = exp(v_18)
    v_34 = exp(v_20)
    v_35 = -(v_30 + v_4 + 0.5 * v_31 + 0.5 * v_32 + v_8)
    v_36 = v_19 * v_33 / v_16
    v_37 = v_36 / sd_1
    v_38 = -(v_14 + v_37)
    v_39 = v_19 * v_34 / v_16
    v_40 = v_39 / sd_1
    v_41 = v_40 - v_37
    v_42 = v_24 * v_33 / v_16 / v_5
    v_43 = v_25 * v_34 / v_16 / v_5
    v_44 = v_42 + v_43
    v_45 = -(mean_1 / v_5 + v_37)
    v_46 = v_19 * v_45 * v_33 / v_16 / sd_1
    v_47 = -(v_26 + v_46)
    v_48 = -(v_14 + v_40)
    v_49 = v_19 * v_48 * v_34 / v_16 / sd_1
    v_50 = v_49 - v_46
    v_51 = v_36 / v_5
    v_52 = v_24 * v_45 * v_33 / v_16 / v_5
    v_53 = v_25 * v_48 * v_34 / v_16 / v_5
    v_54 = choose(v_1, v_27 + v_51 + v_52, v_51 + v_52 + v_53 - v_39 / v_5)
    v_55 = mean_1 * v_15 * v_33 / v_16 / v_22
    v_56 = v_29 + v_42
    v_57 = v_24 * v_56 * v_33 / v_16 / v_5
    v_58 = v_23 - v_43
    v_59 = v_25 * v_58 * v_34 / v_16 / v_5
    v_60 = v_57 + v_59 - v_55 - v_15 * v_6 * v_34 / v_16 / v_22
    values[0] = choose(v_1, v_35, v_11)
    values[1] = choose(v_1, v_38, v_41)
    values[2] = choose(v_1, v_23 + v_42 - v_21, v_44)
    values[3] = choose(v_1, v_47, v_50)
    values[4] = v_54
    values[5] = choose(v_1, v_26 + v_57 - 3.0 * v_7 / v_28 - v_55, v_60)
    v_61 = minimum(splat(0.0), v_3)
    v_62 = carry(v_61 * v_61 * v_4, splat(8.881784197001252e-16))
    v_63 = -0.5 * v_7 / v_5
    v_64 = carry(v_63, splat(2.6645352591003757e-15))
    v_65 = -0.5 * v_15
    v_66 = v_65 * v_33 / v_16
    v_67 = carry(v_66, carry(v_3, splat(1.1102230246251565e-15)))
    v_68 = carry(v_4, splat(8.881784197001252e-16))
    v_69 = 0.5 * carry(v_31, splat(8.881784197001252e-16)) + 0.5 * carry(v_32, splat(8.881784197001252e-16))
    v_70 = v_69 + 2.0 * carry(-0.5 * v_31, splat(2.220446049250313e-16)) + 2.0 * carry(-0.5 * v_32, splat(2.220446049250313e-16))
    v_71 = v_70 + carry(-v_30, splat(2.220446049250313e-16)) + carry(-v_4, splat(2.220446049250313e-16))
    v_72 = v_71 + v_62 + carry(v_63, splat(2.220446049250313e-16)) + v_64 + v_67 + carry(v_30, splat(8.881784197001252e-16))
    v_73 = minimum(splat(0.0), v_9)
    v_74 = carry(v_73 * v_73 * v_10, splat(8.881784197001252e-16))
    v_75 = v_65 * v_34 / v_16
    v_76 = carry(v_75, carry(v_9, splat(1.3322676295501878e-15)))
    v_77 = carry(v_10, splat(8.881784197001252e-16))
    v_78 = v_74 + v_62 + v_76 + v_67 + carry(v_11, splat(2.220446049250313e-16)) + v_77
    v_79 = carry(-2.0 * t_1, splat(2.220446049250313e-16)) + carry(v_12, splat(2.220446049250313e-16)) + carry(v_13, splat(2.220446049250313e-16))
    v_80 = v_66 / sd_1
    v_81 = carry(-0.5 * v_17 / v_5, splat(2.220446049250313e-15))
    v_82 = carry(v_18, splat(2.220446049250313e-16))
    v_83 = 4.440892098500626e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_84 = carry(v_80, v_83)
    v_85 = carry(splat(-0.5) / v_5, v_79) + carry(-0.5 * v_13 / v_5, splat(1.3322676295501878e-15))
    v_86 = carry(v_20, splat(2.220446049250313e-16))
    v_87 = 4.440892098500626e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_88 = choose(v_1, v_85 + v_84 + carry(v_38, splat(2.220446049250313e-16)), carry(v_40, v_87) + v_84 + carry(v_41, splat(2.220446049250313e-16)))
    v_89 = -v_21
    v_90 = carry(v_23, splat(2.4424906541753444e-15))
    v_91 = 4.6629367034256575e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_92 = carry(v_42, v_91)
    v_93 = carry(v_89, splat(8.881784197001252e-16)) + carry(v_89, splat(2.220446049250313e-16)) + carry(v_23, splat(2.220446049250313e-16))
    v_94 = 4.884981308350689e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_95 = choose(v_1, v_93 + v_90 + carry(v_42, splat(2.220446049250313e-16)) + v_92, v_92 + carry(v_43, v_94) + carry(v_44, splat(2.220446049250313e-16)))
    v_96 = carry(v_2 / v_5, splat(1.1102230246251565e-15)) + v_84 + carry(v_45, splat(2.220446049250313e-16))
    v_97 = carry(v_80, v_96)
    v_98 = carry(v_65 * v_45 * v_33 / v_16 / sd_1, v_91)
    v_99 = carry(-v_26, splat(8.881784197001252e-16)) + v_97 + v_98 + carry(v_47, splat(2.220446049250313e-16))
    v_100 = v_85 + carry(v_75 / sd_1, v_87) + carry(v_48, splat(2.220446049250313e-16))
    v_101 = 4.6629367034256575e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_102 = carry(v_40, v_100) + v_97 + carry(v_49, v_101) + v_98 + carry(v_50, splat(2.220446049250313e-16))
    v_103 = carry(v_51, splat(2.220446049250313e-16))
    v_104 = carry(v_51, v_83)
    v_105 = carry(v_42, v_96)
    v_106 = carry(v_52, splat(2.220446049250313e-16))
    v_107 = 4.884981308350689e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_108 = carry(v_52, v_107)
    v_109 = carry(splat(1.0) / v_22, v_79) + carry(v_27, splat(2.220446049250313e-16)) + carry(v_27, splat(1.1102230246251565e-15))
    v_110 = v_75 / v_5
    v_111 = 5.10702591327572e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_112 = v_103 + v_104 + carry(v_110, splat(2.220446049250313e-16)) + carry(v_110, v_87) + v_105
    v_113 = v_112 + carry(v_43, v_100) + v_106 + v_108 + carry(v_53, splat(2.220446049250313e-16))
    v_114 = choose(v_1, v_109 + v_103 + v_104 + v_105 + v_106 + v_108, v_113 + carry(v_53, v_111))
    v_115 = -3.0 * v_7 / v_28
    v_116 = carry(v_42, carry(v_29, splat(1.9984014443252818e-15)) + v_92 + carry(v_56, splat(2.220446049250313e-16)))
    v_117 = v_2 * v_15 * v_33 / v_16 / v_22
    v_118 = carry(v_117, splat(2.220446049250313e-16))
    v_119 = carry(v_117, v_83)
    v_120 = carry(v_57, splat(2.220446049250313e-16))
    v_121 = carry(v_57, v_107)
    v_122 = carry(v_26, splat(8.881784197001252e-16)) + carry(v_26, splat(2.220446049250313e-16)) + carry(v_115, splat(2.220446049250313e-16))
    v_123 = v_122 + carry(v_115, splat(2.6645352591003757e-15)) + v_116 + v_118 + v_119 + v_120
    v_124 = v_90 + carry(v_65 * v_6 * v_34 / v_16 / v_5, v_94) + carry(v_58, splat(2.220446049250313e-16))
    v_125 = -v_15 * v_6 * v_34 / v_16 / v_22
    v_126 = v_116 + carry(v_43, v_124) + v_118 + v_119 + carry(v_125, splat(2.220446049250313e-16))
    v_127 = v_126 + carry(v_125, v_101) + v_120 + v_121 + carry(v_59, splat(2.220446049250313e-16))
    errors[0] = choose(v_1, v_72 + v_68, v_78 + v_68)
    errors[1] = v_88
    errors[2] = v_95
    errors[3] = choose(v_1, v_99, v_102)
    errors[4] = v_114
    errors[5] = choose(v_1, v_123 + v_121, v_127 + carry(v_59, v_111))


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
