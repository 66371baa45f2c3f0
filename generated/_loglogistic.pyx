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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 509 operations."""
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
    cdef lanes v_152, v_153, v_154, v_155, v_156, v_157, v_158, v_159
    cdef lanes v_160, v_161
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
    v_9 = -v_7
    values[0] = choose(v_1, v_5 + v_8 - v_2 - 2.0 * v_7, v_9)
    v_10 = splat(1.0) / shape_1
    v_11 = 1.0 + v_6
    v_12 = -v_4
    v_13 = v_12 * v_6
    v_14 = v_13 / v_11
    v_15 = choose(v_1, v_10 + v_2 - v_3 - 2.0 * v_4 * v_6 / v_11, v_14)
    values[1] = v_15
    v_16 = shape_1 / scale_1
    v_17 = 2.0 * shape_1
    v_18 = v_17 * v_6
    v_19 = v_18 / scale_1
    v_20 = v_19 / v_11
    v_21 = v_20 - v_16
    v_22 = shape_1 * v_6
    v_23 = v_22 / scale_1
    v_24 = v_23 / v_11
    values[2] = choose(v_1, v_21, v_24)
    v_25 = shape_1 * shape_1
    v_26 = splat(1.0) / v_25
    v_27 = v_4 * v_4
    v_28 = 2.0 * v_27
    v_29 = v_11 * v_11
    v_30 = v_17 * v_4
    v_31 = exp(v_30)
    v_32 = v_28 * v_31
    v_33 = v_32 / v_29
    v_34 = v_27 * v_31
    v_35 = v_34 / v_29
    v_36 = v_35 - v_27 * v_6 / v_11
    values[3] = choose(v_1, v_33 - v_26 - v_28 * v_6 / v_11, v_36)
    v_37 = splat(1.0) / scale_1
    v_38 = 2.0 * v_6
    v_39 = v_38 / scale_1
    v_40 = v_39 / v_11
    v_41 = v_30 * v_6
    v_42 = v_41 / scale_1
    v_43 = v_42 / v_11
    v_44 = v_6 / scale_1
    v_45 = v_44 / v_11
    v_46 = v_5 * v_6
    v_47 = v_46 / scale_1
    v_48 = v_47 / v_11
    v_49 = choose(v_1, v_40 + v_43 - v_37 - v_30 * v_31 / scale_1 / v_29, v_45 + v_48 - v_5 * v_31 / scale_1 / v_29)
    values[4] = v_49
    v_50 = scale_1 * scale_1
    v_51 = shape_1 / v_50
    v_52 = 2.0 * v_25
    v_53 = v_52 * v_31
    v_54 = v_53 / v_50
    v_55 = v_54 / v_29
    v_56 = v_51 + v_55 - v_18 / v_50 / v_11 - v_52 * v_6 / v_50 / v_11
    v_57 = v_25 * v_31
    v_58 = v_57 / v_50
    v_59 = v_58 / v_29
    v_60 = v_59 - v_22 / v_50 / v_11 - v_25 * v_6 / v_50 / v_11
    values[5] = choose(v_1, v_56, v_60)
    v_61 = splat(1.0) / v_11
    v_62 = carry(v_6, splat(8.881784197001252e-16))
    v_63 = carry(-v_3, splat(2.220446049250313e-16))
    v_64 = carry(v_3, splat(8.881784197001252e-16))
    v_65 = carry(v_2, splat(8.881784197001252e-16))
    v_66 = v_63 + carry(v_4, splat(2.220446049250313e-16)) + v_64 + v_65
    v_67 = carry(shape_1, v_66)
    v_68 = carry(v_5, splat(2.220446049250313e-16))
    v_69 = carry(v_6, v_67 + v_68)
    v_70 = v_62 + v_69
    v_71 = carry(v_61, v_70)
    v_72 = carry(v_7, splat(8.881784197001252e-16))
    v_73 = 2.0 * v_71 + 2.0 * carry(-v_2, splat(2.220446049250313e-16)) + 2.0 * carry(-2.0 * v_7, splat(2.220446049250313e-16))
    v_74 = v_73 + 2.0 * v_68 + 2.0 * v_72 + v_67 + carry(v_8, splat(8.881784197001252e-16))
    v_75 = choose(v_1, v_74 + carry(v_8, splat(2.220446049250313e-16)) + v_65, v_71 + carry(v_9, splat(2.220446049250313e-16)) + v_72)
    errors[0] = v_75
    v_76 = -2.0 * v_4
    v_77 = -2.0 * v_6
    v_78 = v_77 / v_11
    v_79 = v_76 * v_6
    v_80 = carry(v_11, splat(2.220446049250313e-16)) + v_62 + v_69
    v_81 = carry(v_61, splat(8.881784197001252e-16)) + carry(-v_61 / v_11, v_80)
    v_82 = v_79 / v_11
    v_83 = 2.0 * v_63 + carry(v_10, splat(8.881784197001252e-16)) + carry(v_10, splat(2.220446049250313e-16))
    v_84 = v_83 + carry(v_76 / v_11, v_70) + carry(v_78, v_66) + carry(v_79, v_81)
    v_85 = v_84 + carry(v_82, splat(4.440892098500626e-16)) + carry(v_82, splat(2.220446049250313e-16)) + v_64
    v_86 = -v_6
    v_87 = v_86 / v_11
    v_88 = carry(v_12 / v_11, v_70) + carry(v_87, v_66) + carry(v_13, v_81) + carry(v_14, splat(4.440892098500626e-16))
    errors[1] = choose(v_1, v_85 + v_65 + carry(v_2, splat(2.220446049250313e-16)), v_88)
    v_89 = -shape_1
    v_90 = carry(v_37, splat(8.881784197001252e-16))
    v_91 = carry(v_89, v_90) + carry(v_89 / scale_1, splat(3.3306690738754696e-16)) + carry(v_17 / scale_1 / v_11, v_70)
    v_92 = v_91 + carry(v_19, v_81) + carry(v_18 / v_11, v_90) + carry(v_20, splat(5.551115123125783e-16))
    v_93 = carry(v_16 / v_11, v_70) + carry(v_23, v_81) + carry(v_22 / v_11, v_90)
    v_94 = choose(v_1, v_92 + carry(v_21, splat(2.220446049250313e-16)), v_93 + carry(v_24, splat(4.440892098500626e-16)))
    errors[2] = v_94
    v_95 = -2.0 * v_27
    v_96 = carry(v_27, splat(8.881784197001252e-16)) + carry(v_27 * 2.0 / v_4, v_66)
    v_97 = v_95 * v_6
    v_98 = carry(v_31, splat(8.881784197001252e-16)) + carry(v_31, carry(v_17, v_66) + carry(v_30, splat(3.3306690738754696e-16)))
    v_99 = 2.0 * v_31
    v_100 = carry(splat(1.0) / v_29, splat(8.881784197001252e-16)) + carry(splat(-2.0) / v_29 / v_11, v_80)
    v_101 = v_97 / v_11
    v_102 = 2.0 * carry(-v_26, splat(2.220446049250313e-16)) + carry(v_26, splat(8.881784197001252e-16))
    v_103 = v_102 + carry(v_95 / v_11, v_70) + carry(v_78, v_96) + carry(v_97, v_81)
    v_104 = v_103 + carry(v_28 / v_29, v_98) + carry(v_99 / v_29, v_96) + carry(v_32, v_100)
    v_105 = v_104 + carry(v_101, splat(4.440892098500626e-16)) + carry(v_101, splat(2.220446049250313e-16)) + carry(v_33, splat(4.440892098500626e-16))
    v_106 = -v_27
    v_107 = v_106 * v_6
    v_108 = carry(v_27 / v_29, v_98) + carry(v_31 / v_29, v_96) + carry(v_34, v_100)
    v_109 = v_108 + carry(v_106 / v_11, v_70) + carry(v_87, v_96) + carry(v_107, v_81)
    v_110 = v_109 + carry(v_35, splat(3.3306690738754696e-16)) + carry(v_107 / v_11, splat(4.440892098500626e-16))
    v_111 = choose(v_1, v_105 + carry(v_33, splat(2.220446049250313e-16)), v_110 + carry(v_36, splat(2.220446049250313e-16)))
    errors[3] = v_111
    v_112 = -2.0 * shape_1
    v_113 = v_112 * v_4
    v_114 = v_113 * v_31
    v_115 = v_114 / scale_1
    v_116 = v_115 / v_29
    v_117 = 2.0 * carry(-v_37, splat(2.220446049250313e-16)) + v_90 + carry(splat(2.0) / scale_1 / v_11, v_70)
    v_118 = v_117 + carry(v_39, v_81) + carry(v_38 / v_11, v_90) + carry(v_40, splat(4.440892098500626e-16))
    v_119 = v_118 + carry(v_40, splat(2.220446049250313e-16)) + carry(v_113 / scale_1 / v_29, v_98)
    v_120 = v_119 + carry(v_112 * v_31 / scale_1 / v_29, v_66) + carry(v_115, v_100)
    v_121 = v_120 + carry(v_114 / v_29, v_90) + carry(v_30 / scale_1 / v_11, v_70)
    v_122 = v_121 + carry(v_20, v_66) + carry(v_42, v_81) + carry(v_41 / v_11, v_90)
    v_123 = v_122 + carry(v_116, splat(2.220446049250313e-16)) + carry(v_116, splat(6.661338147750939e-16)) + carry(v_43, splat(2.220446049250313e-16))
    v_124 = v_89 * v_4
    v_125 = v_124 * v_31
    v_126 = v_125 / scale_1
    v_127 = v_126 / v_29
    v_128 = carry(v_37 / v_11, v_70) + carry(v_44, v_81) + carry(v_6 / v_11, v_90)
    v_129 = v_128 + carry(v_45, splat(2.220446049250313e-16)) + carry(v_45, splat(3.3306690738754696e-16)) + carry(v_5 / scale_1 / v_11, v_70)
    v_130 = v_129 + carry(v_24, v_66) + carry(v_47, v_81) + carry(v_46 / v_11, v_90)
    v_131 = v_130 + carry(v_124 / scale_1 / v_29, v_98) + carry(v_89 * v_31 / scale_1 / v_29, v_66)
    v_132 = v_131 + carry(v_126, v_100) + carry(v_125 / v_29, v_90) + carry(v_48, splat(2.220446049250313e-16))
    v_133 = v_132 + carry(v_48, splat(5.551115123125783e-16)) + carry(v_127, splat(2.220446049250313e-16)) + carry(v_127, splat(6.661338147750939e-16))
    errors[4] = choose(v_1, v_123 + carry(v_43, splat(6.661338147750939e-16)), v_133)
    v_134 = carry(splat(1.0) / v_50, splat(8.881784197001252e-16))
    v_135 = v_112 * v_6
    v_136 = v_135 / v_50
    v_137 = -2.0 * v_25
    v_138 = v_137 * v_6
    v_139 = v_138 / v_50
    v_140 = carry(v_25, splat(8.881784197001252e-16))
    v_141 = v_136 / v_11
    v_142 = v_139 / v_11
    v_143 = 2.0 * carry(v_51, splat(2.220446049250313e-16)) + carry(shape_1, v_134) + carry(v_112 / v_50 / v_11, v_70)
    v_144 = v_143 + carry(v_136, v_81) + carry(v_135 / v_11, v_134) + carry(v_137 / v_50 / v_11, v_70)
    v_145 = v_144 + carry(v_139, v_81) + carry(v_77 / v_50 / v_11, v_140) + carry(v_138 / v_11, v_134)
    v_146 = v_145 + carry(v_52 / v_50 / v_29, v_98) + carry(v_54, v_100) + carry(v_99 / v_50 / v_29, v_140)
    v_147 = v_146 + carry(v_53 / v_29, v_134) + carry(v_141, splat(2.220446049250313e-16)) + carry(v_141, splat(5.551115123125783e-16))
    v_148 = v_147 + carry(v_142, splat(2.220446049250313e-16)) + carry(v_142, splat(5.551115123125783e-16)) + carry(v_55, splat(2.220446049250313e-16))
    v_149 = v_89 * v_6
    v_150 = v_149 / v_50
    v_151 = -v_25
    v_152 = v_151 * v_6
    v_153 = v_152 / v_50
    v_154 = v_150 / v_11
    v_155 = v_153 / v_11
    v_156 = carry(v_25 / v_50 / v_29, v_98) + carry(v_58, v_100) + carry(v_31 / v_50 / v_29, v_140)
    v_157 = v_156 + carry(v_57 / v_29, v_134) + carry(v_89 / v_50 / v_11, v_70)
    v_158 = v_157 + carry(v_150, v_81) + carry(v_149 / v_11, v_134) + carry(v_151 / v_50 / v_11, v_70)
    v_159 = v_158 + carry(v_153, v_81) + carry(v_86 / v_50 / v_11, v_140) + carry(v_152 / v_11, v_134)
    v_160 = v_159 + carry(v_59, splat(4.440892098500626e-16)) + carry(v_59, splat(2.220446049250313e-16)) + carry(v_154, splat(2.220446049250313e-16))
    v_161 = v_160 + carry(v_154, splat(5.551115123125783e-16)) + carry(v_155, splat(2.220446049250313e-16)) + carry(v_155, splat(5.551115123125783e-16))
    errors[5] = choose(v_1, v_148 + carry(v_55, splat(5.551115123125783e-16)), v_161)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
