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
    out[0] = log1p(v_2)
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
    out[0] = frame.scale_1 * exp(frame.v_1 * log(expm1(x[0])))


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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 502 operations."""
    cdef lanes shape_1, scale_1, v_2, v_3, v_4, v_5, v_6, v_7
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
    cdef lanes v_120, v_121, v_122, v_123, v_124, v_125, v_126, v_127
    cdef lanes v_128, v_129, v_130, v_131, v_132, v_133, v_134, v_135
    cdef lanes v_136, v_137, v_138, v_139, v_140, v_141, v_142, v_143
    cdef lanes v_144, v_145, v_146, v_147, v_148, v_149, v_150, v_151
    cdef lanes v_152, v_153, v_154, v_155, v_156, v_157, v_158
    cdef mask v_1
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = log(reals[0])
    v_3 = log(scale_1)
    v_4 = v_2 - v_3
    v_5 = shape_1 * v_4
    v_6 = exp(v_5)
    v_7 = log1p(v_6)
    v_8 = log(shape_1)
    values[0] = choose(v_1, v_5 + v_8 - v_2 - 2.0 * v_7, -v_7)
    v_9 = splat(1.0) / shape_1
    v_10 = 1.0 + v_6
    v_11 = -v_4
    v_12 = v_11 * v_6
    v_13 = v_12 / v_10
    v_14 = choose(v_1, v_9 + v_2 - v_3 - 2.0 * v_4 * v_6 / v_10, v_13)
    values[1] = v_14
    v_15 = shape_1 / scale_1
    v_16 = 2.0 * shape_1
    v_17 = v_16 * v_6
    v_18 = v_17 / scale_1
    v_19 = v_18 / v_10
    v_20 = v_19 - v_15
    v_21 = shape_1 * v_6
    v_22 = v_21 / scale_1
    v_23 = v_22 / v_10
    values[2] = choose(v_1, v_20, v_23)
    v_24 = shape_1 * shape_1
    v_25 = splat(1.0) / v_24
    v_26 = v_4 * v_4
    v_27 = 2.0 * v_26
    v_28 = v_10 * v_10
    v_29 = v_16 * v_4
    v_30 = exp(v_29)
    v_31 = v_27 * v_30
    v_32 = v_31 / v_28
    v_33 = v_26 * v_30
    v_34 = v_33 / v_28
    v_35 = v_34 - v_26 * v_6 / v_10
    values[3] = choose(v_1, v_32 - v_25 - v_27 * v_6 / v_10, v_35)
    v_36 = splat(1.0) / scale_1
    v_37 = 2.0 * v_6
    v_38 = v_37 / scale_1
    v_39 = v_38 / v_10
    v_40 = v_29 * v_6
    v_41 = v_40 / scale_1
    v_42 = v_41 / v_10
    v_43 = v_6 / scale_1
    v_44 = v_43 / v_10
    v_45 = v_5 * v_6
    v_46 = v_45 / scale_1
    v_47 = v_46 / v_10
    v_48 = choose(v_1, v_39 + v_42 - v_36 - v_29 * v_30 / scale_1 / v_28, v_44 + v_47 - v_5 * v_30 / scale_1 / v_28)
    values[4] = v_48
    v_49 = scale_1 * scale_1
    v_50 = shape_1 / v_49
    v_51 = 2.0 * v_24
    v_52 = v_51 * v_30
    v_53 = v_52 / v_49
    v_54 = v_53 / v_28
    v_55 = v_50 + v_54 - v_17 / v_49 / v_10 - v_51 * v_6 / v_49 / v_10
    v_56 = v_24 * v_30
    v_57 = v_56 / v_49
    v_58 = v_57 / v_28
    v_59 = v_58 - v_21 / v_49 / v_10 - v_24 * v_6 / v_49 / v_10
    values[5] = choose(v_1, v_55, v_59)
    v_60 = splat(1.0) / v_10
    v_61 = carry(v_6, splat(8.881784197001252e-16))
    v_62 = carry(v_3, splat(8.881784197001252e-16))
    v_63 = carry(v_2, splat(8.881784197001252e-16))
    v_64 = carry(v_4, splat(2.220446049250313e-16)) + v_62 + v_63
    v_65 = carry(shape_1, v_64)
    v_66 = carry(v_5, splat(2.220446049250313e-16))
    v_67 = carry(v_6, v_65 + v_66)
    v_68 = v_61 + v_67
    v_69 = carry(v_60, v_68)
    v_70 = carry(v_7, splat(8.881784197001252e-16))
    v_71 = 2.0 * v_69 + 2.0 * carry(-2.0 * v_7, splat(2.220446049250313e-16)) + 2.0 * v_66
    v_72 = v_71 + 2.0 * v_70 + v_65 + carry(-v_2, splat(2.220446049250313e-16))
    v_73 = v_72 + carry(v_8, splat(8.881784197001252e-16)) + carry(v_8, splat(2.220446049250313e-16)) + v_63
    errors[0] = choose(v_1, v_73, v_69 + v_70)
    v_74 = -2.0 * v_4
    v_75 = -2.0 * v_6
    v_76 = v_75 / v_10
    v_77 = v_74 * v_6
    v_78 = carry(v_10, splat(2.220446049250313e-16)) + v_61 + v_67
    v_79 = carry(v_60, splat(8.881784197001252e-16)) + carry(-v_60 / v_10, v_78)
    v_80 = v_77 / v_10
    v_81 = carry(v_9, splat(8.881784197001252e-16)) + carry(v_9, splat(2.220446049250313e-16)) + carry(-v_3, splat(2.220446049250313e-16))
    v_82 = v_81 + carry(v_74 / v_10, v_68) + carry(v_76, v_64) + carry(v_77, v_79)
    v_83 = v_82 + carry(v_80, splat(2.220446049250313e-16)) + carry(v_80, splat(6.661338147750939e-16)) + v_62
    v_84 = -v_6
    v_85 = v_84 / v_10
    v_86 = carry(v_11 / v_10, v_68) + carry(v_85, v_64) + carry(v_12, v_79) + carry(v_13, splat(4.440892098500626e-16))
    errors[1] = choose(v_1, v_83 + v_63 + carry(v_2, splat(2.220446049250313e-16)), v_86)
    v_87 = -shape_1
    v_88 = carry(v_36, splat(8.881784197001252e-16))
    v_89 = carry(v_87, v_88) + carry(v_87 / scale_1, splat(2.220446049250313e-16)) + carry(v_16 / scale_1 / v_10, v_68)
    v_90 = v_89 + carry(v_18, v_79) + carry(v_17 / v_10, v_88) + carry(v_19, splat(8.881784197001252e-16))
    v_91 = carry(v_15 / v_10, v_68) + carry(v_22, v_79) + carry(v_21 / v_10, v_88)
    v_92 = choose(v_1, v_90 + carry(v_20, splat(2.220446049250313e-16)), v_91 + carry(v_23, splat(6.661338147750939e-16)))
    errors[2] = v_92
    v_93 = -2.0 * v_26
    v_94 = carry(v_26, splat(8.881784197001252e-16)) + carry(v_26 * 2.0 / v_4, v_64)
    v_95 = v_93 * v_6
    v_96 = carry(v_30, splat(8.881784197001252e-16)) + carry(v_30, carry(v_16, v_64) + carry(v_29, splat(4.440892098500626e-16)))
    v_97 = 2.0 * v_30
    v_98 = carry(splat(1.0) / v_28, splat(8.881784197001252e-16)) + carry(splat(-2.0) / v_28 / v_10, v_78)
    v_99 = v_95 / v_10
    v_100 = carry(v_25, splat(8.881784197001252e-16)) + carry(-v_25, splat(2.220446049250313e-16)) + carry(v_93 / v_10, v_68)
    v_101 = v_100 + carry(v_76, v_94) + carry(v_95, v_79) + carry(v_27 / v_28, v_96)
    v_102 = v_101 + carry(v_97 / v_28, v_94) + carry(v_31, v_98) + carry(v_99, splat(2.220446049250313e-16))
    v_103 = v_102 + carry(v_99, splat(6.661338147750939e-16)) + carry(v_32, splat(2.220446049250313e-16)) + carry(v_32, splat(6.661338147750939e-16))
    v_104 = -v_26
    v_105 = v_104 * v_6
    v_106 = carry(v_26 / v_28, v_96) + carry(v_30 / v_28, v_94) + carry(v_33, v_98)
    v_107 = v_106 + carry(v_104 / v_10, v_68) + carry(v_85, v_94) + carry(v_105, v_79)
    v_108 = v_107 + carry(v_34, splat(4.440892098500626e-16)) + carry(v_105 / v_10, splat(4.440892098500626e-16))
    errors[3] = choose(v_1, v_103, v_108 + carry(v_35, splat(2.220446049250313e-16)))
    v_109 = -2.0 * shape_1
    v_110 = v_109 * v_4
    v_111 = v_110 * v_30
    v_112 = v_111 / scale_1
    v_113 = v_112 / v_28
    v_114 = v_88 + carry(-v_36, splat(2.220446049250313e-16)) + carry(splat(2.0) / scale_1 / v_10, v_68)
    v_115 = v_114 + carry(v_38, v_79) + carry(v_37 / v_10, v_88) + carry(v_39, splat(2.220446049250313e-16))
    v_116 = v_115 + carry(v_39, splat(6.661338147750939e-16)) + carry(v_110 / scale_1 / v_28, v_96)
    v_117 = v_116 + carry(v_109 * v_30 / scale_1 / v_28, v_64) + carry(v_112, v_98)
    v_118 = v_117 + carry(v_111 / v_28, v_88) + carry(v_29 / scale_1 / v_10, v_68)
    v_119 = v_118 + carry(v_19, v_64) + carry(v_41, v_79) + carry(v_40 / v_10, v_88)
    v_120 = v_119 + carry(v_113, splat(2.220446049250313e-16)) + carry(v_113, splat(1.1102230246251565e-15)) + carry(v_42, splat(2.220446049250313e-16))
    v_121 = v_87 * v_4
    v_122 = v_121 * v_30
    v_123 = v_122 / scale_1
    v_124 = v_123 / v_28
    v_125 = carry(v_36 / v_10, v_68) + carry(v_43, v_79) + carry(v_6 / v_10, v_88)
    v_126 = v_125 + carry(v_44, splat(4.440892098500626e-16)) + carry(v_44, splat(2.220446049250313e-16)) + carry(v_5 / scale_1 / v_10, v_68)
    v_127 = v_126 + carry(v_23, v_64) + carry(v_46, v_79) + carry(v_45 / v_10, v_88)
    v_128 = v_127 + carry(v_121 / scale_1 / v_28, v_96) + carry(v_87 * v_30 / scale_1 / v_28, v_64)
    v_129 = v_128 + carry(v_123, v_98) + carry(v_122 / v_28, v_88) + carry(v_47, splat(8.881784197001252e-16))
    v_130 = v_129 + carry(v_47, splat(2.220446049250313e-16)) + carry(v_124, splat(8.881784197001252e-16)) + carry(v_124, splat(2.220446049250313e-16))
    errors[4] = choose(v_1, v_120 + carry(v_42, splat(1.1102230246251565e-15)), v_130)
    v_131 = carry(splat(1.0) / v_49, splat(8.881784197001252e-16))
    v_132 = v_109 * v_6
    v_133 = v_132 / v_49
    v_134 = -2.0 * v_24
    v_135 = v_134 * v_6
    v_136 = v_135 / v_49
    v_137 = carry(v_24, splat(8.881784197001252e-16))
    v_138 = v_133 / v_10
    v_139 = v_136 / v_10
    v_140 = 2.0 * carry(v_50, splat(2.220446049250313e-16)) + carry(shape_1, v_131) + carry(v_109 / v_49 / v_10, v_68)
    v_141 = v_140 + carry(v_133, v_79) + carry(v_132 / v_10, v_131) + carry(v_134 / v_49 / v_10, v_68)
    v_142 = v_141 + carry(v_136, v_79) + carry(v_75 / v_49 / v_10, v_137) + carry(v_135 / v_10, v_131)
    v_143 = v_142 + carry(v_51 / v_49 / v_28, v_96) + carry(v_53, v_98) + carry(v_97 / v_49 / v_28, v_137)
    v_144 = v_143 + carry(v_52 / v_28, v_131) + carry(v_138, splat(8.881784197001252e-16)) + carry(v_138, splat(2.220446049250313e-16))
    v_145 = v_144 + carry(v_139, splat(8.881784197001252e-16)) + carry(v_139, splat(2.220446049250313e-16)) + carry(v_54, splat(8.881784197001252e-16))
    v_146 = v_87 * v_6
    v_147 = v_146 / v_49
    v_148 = -v_24
    v_149 = v_148 * v_6
    v_150 = v_149 / v_49
    v_151 = v_147 / v_10
    v_152 = v_150 / v_10
    v_153 = carry(v_24 / v_49 / v_28, v_96) + carry(v_57, v_98) + carry(v_30 / v_49 / v_28, v_137)
    v_154 = v_153 + carry(v_56 / v_28, v_131) + carry(v_87 / v_49 / v_10, v_68)
    v_155 = v_154 + carry(v_147, v_79) + carry(v_146 / v_10, v_131) + carry(v_148 / v_49 / v_10, v_68)
    v_156 = v_155 + carry(v_150, v_79) + carry(v_84 / v_49 / v_10, v_137) + carry(v_149 / v_10, v_131)
    v_157 = v_156 + carry(v_58, splat(2.220446049250313e-16)) + carry(v_58, splat(6.661338147750939e-16)) + carry(v_151, splat(2.220446049250313e-16))
    v_158 = v_157 + carry(v_151, splat(6.661338147750939e-16)) + carry(v_152, splat(2.220446049250313e-16)) + carry(v_152, splat(6.661338147750939e-16))
    errors[5] = choose(v_1, v_145 + carry(v_54, splat(2.220446049250313e-16)), v_158)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
