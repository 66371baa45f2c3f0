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
    cdef lanes v_6, v_7
    v_6 = x[0] - frame.mean_1
    v_7 = log_normal_tail(frame.v_1 * v_6)
    out[0] = frame.v_2 - v_7
    out[1] = frame.v_5 * exp(-(v_7 + frame.v_3 * (v_6 * v_6)))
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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 690 operations."""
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
    cdef lanes v_127, v_128, v_129, v_130, v_131, v_132, v_133, v_134
    cdef lanes v_135, v_136, v_137, v_138, v_139, v_140, v_141, v_142
    cdef lanes v_143, v_144, v_145, v_146, v_147, v_148, v_149, v_150
    cdef lanes v_151, v_152, v_153, v_154, v_155, v_156, v_157, v_158
    cdef lanes v_159, v_160, v_161, v_162, v_163, v_164, v_165, v_166
    cdef lanes v_167, v_168, v_169, v_170, v_171, v_172, v_173, v_174
    cdef lanes v_175, v_176, v_177, v_178, v_179, v_180, v_181, v_182
    cdef lanes v_183, v_184, v_185, v_186, v_187, v_188, v_189, v_190
    cdef lanes v_191, v_192, v_193, v_194, v_195, v_196, v_197, v_198
    cdef lanes v_199, v_200, v_201, v_202, v_203, v_204, v_205, v_206
    cdef lanes v_207, v_208, v_209, v_210, v_211, v_212, v_213, v_214
    cdef lanes v_215, v_216, v_217, v_218, v_219, v_220, v_221, v_222
    cdef lanes v_223, v_224, v_225, v_226, v_227, v_228, v_229, v_230
    cdef lanes v_231, v_232, v_233, v_234, v_235, v_236, v_237, v_238
    cdef mask v_1
    t_1 = reals[0]
    mean_1 = reals[2]
    sd_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = log(sd_1)
    v_3 = -mean_1
    v_4 = v_3 / sd_1
    v_5 = log_normal_tail(v_4)
    v_6 = log(splat(2.0))
    v_7 = log(splat(3.141592653589793))
    v_8 = sd_1 * sd_1
    v_9 = t_1 - mean_1
    v_10 = v_9 * v_9
    v_11 = 0.5 * v_10 / v_8
    v_12 = -(v_2 + v_5 + 0.5 * v_6 + 0.5 * v_7 + v_11)
    v_13 = v_9 / sd_1
    v_14 = log_normal_tail(v_13)
    v_15 = v_14 - v_5
    values[0] = choose(v_1, v_12, v_15)
    v_16 = 2.0 * mean_1
    v_17 = v_16 - 2.0 * t_1
    v_18 = 0.5 * v_17 / v_8
    v_19 = sqrt(splat(2.0))
    v_20 = sqrt(splat(3.141592653589793))
    v_21 = mean_1 * mean_1
    v_22 = -(v_5 + 0.5 * v_21 / v_8)
    v_23 = exp(v_22)
    v_24 = 0.5 * v_19
    v_25 = v_24 * v_23
    v_26 = v_25 / v_20
    v_27 = v_26 / sd_1
    v_28 = -(v_18 + v_27)
    v_29 = -(v_14 + v_11)
    v_30 = exp(v_29)
    v_31 = v_24 * v_30
    v_32 = v_31 / v_20
    v_33 = v_32 / sd_1
    v_34 = v_33 - v_27
    values[1] = choose(v_1, v_28, v_34)
    v_35 = splat(1.0) / sd_1
    v_36 = v_8 * sd_1
    v_37 = v_10 / v_36
    v_38 = 0.5 * mean_1
    v_39 = v_38 * v_19
    v_40 = v_39 * v_23
    v_41 = v_40 / v_20
    v_42 = v_41 / v_8
    v_43 = v_24 * v_9
    v_44 = v_43 * v_30
    v_45 = v_44 / v_20
    v_46 = v_45 / v_8
    v_47 = v_42 + v_46
    values[2] = choose(v_1, v_37 + v_42 - v_35, v_47)
    v_48 = splat(1.0) / v_8
    v_49 = -(mean_1 / v_8 + v_27)
    v_50 = v_24 * v_49 * v_23 / v_20 / sd_1
    v_51 = -(v_48 + v_50)
    v_52 = -(v_18 + v_33)
    v_53 = v_24 * v_52
    v_54 = v_53 * v_30
    v_55 = v_54 / v_20
    v_56 = v_55 / sd_1
    v_57 = v_56 - v_50
    values[3] = choose(v_1, v_51, v_57)
    v_58 = v_17 / v_36
    v_59 = v_26 / v_8
    v_60 = v_39 * v_49
    v_61 = v_60 * v_23
    v_62 = v_61 / v_20
    v_63 = v_62 / v_8
    v_64 = v_32 / v_8
    v_65 = v_43 * v_52
    v_66 = v_65 * v_30
    v_67 = v_66 / v_20
    v_68 = v_67 / v_8
    values[4] = choose(v_1, v_58 + v_59 + v_63, v_59 + v_63 + v_68 - v_64)
    v_69 = v_8 * v_8
    v_70 = mean_1 * v_19 * v_23 / v_20 / v_36
    v_71 = v_21 / v_36
    v_72 = v_71 + v_42
    v_73 = v_39 * v_72
    v_74 = v_73 * v_23
    v_75 = v_74 / v_20
    v_76 = v_75 / v_8
    v_77 = v_37 - v_46
    v_78 = v_43 * v_77
    v_79 = v_78 * v_30
    v_80 = v_79 / v_20
    v_81 = v_80 / v_8
    v_82 = v_76 + v_81 - v_70 - v_19 * v_9 * v_30 / v_20 / v_36
    values[5] = choose(v_1, v_48 + v_76 - 3.0 * v_10 / v_69 - v_70, v_82)
    v_83 = splat(-0.5) / v_8
    v_84 = carry(v_9, splat(2.220446049250313e-16))
    v_85 = carry(v_10, splat(8.881784197001252e-16)) + carry(v_10 * 2.0 / v_9, v_84)
    v_86 = carry(v_83, v_85)
    v_87 = -0.5 * v_10
    v_88 = carry(v_48, splat(8.881784197001252e-16))
    v_89 = carry(v_87, v_88)
    v_90 = minimum(splat(0.0), v_4)
    v_91 = carry(v_90 * v_90 * v_5, splat(8.881784197001252e-16))
    v_92 = v_87 / v_8
    v_93 = carry(v_92, splat(4.440892098500626e-16))
    v_94 = -0.5 * v_19
    v_95 = v_94 * v_23
    v_96 = v_95 / v_20
    v_97 = carry(v_35, splat(8.881784197001252e-16))
    v_98 = carry(v_96, carry(v_3, v_97) + carry(v_4, splat(2.220446049250313e-16)))
    v_99 = carry(v_5, splat(8.881784197001252e-16))
    v_100 = 0.5 * carry(v_6, splat(8.881784197001252e-16)) + 0.5 * carry(v_7, splat(8.881784197001252e-16))
    v_101 = v_100 + 2.0 * carry(-0.5 * v_6, splat(2.220446049250313e-16)) + 2.0 * carry(-0.5 * v_7, splat(2.220446049250313e-16))
    v_102 = v_101 + carry(-v_2, splat(2.220446049250313e-16)) + carry(-v_5, splat(2.220446049250313e-16))
    v_103 = v_102 + v_86 + v_89 + v_91 + v_93 + carry(v_92, splat(2.220446049250313e-16))
    v_104 = minimum(splat(0.0), v_13)
    v_105 = carry(v_104 * v_104 * v_14, splat(8.881784197001252e-16))
    v_106 = v_94 * v_30
    v_107 = v_106 / v_20
    v_108 = carry(v_107, carry(v_35, v_84) + carry(v_13, splat(2.220446049250313e-16)) + carry(v_9, v_97))
    v_109 = carry(v_14, splat(8.881784197001252e-16))
    v_110 = v_105 + v_91 + v_108 + v_98 + carry(v_15, splat(2.220446049250313e-16)) + v_109
    v_111 = choose(v_1, v_103 + v_98 + carry(v_2, splat(8.881784197001252e-16)) + v_99, v_110 + v_99)
    errors[0] = v_111
    v_112 = carry(-2.0 * t_1, splat(2.220446049250313e-16)) + carry(v_16, splat(2.220446049250313e-16)) + carry(v_17, splat(2.220446049250313e-16))
    v_113 = v_94 / v_20
    v_114 = v_113 / sd_1
    v_115 = -0.5 * v_21
    v_116 = carry(v_21, splat(8.881784197001252e-16))
    v_117 = carry(v_115, v_88) + carry(v_83, v_116) + v_91 + carry(v_115 / v_8, splat(4.440892098500626e-16))
    v_118 = carry(v_23, splat(8.881784197001252e-16)) + carry(v_23, v_117 + v_98 + carry(v_22, splat(2.220446049250313e-16)) + v_99)
    v_119 = carry(v_114, v_118)
    v_120 = carry(v_96, v_97)
    v_121 = carry(splat(1.0) / v_20, splat(8.881784197001252e-16))
    v_122 = carry(v_95 / sd_1, v_121)
    v_123 = carry(v_19, splat(8.881784197001252e-16))
    v_124 = carry(-0.5 * v_23 / v_20 / sd_1, v_123)
    v_125 = v_96 / sd_1
    v_126 = carry(v_125, splat(8.881784197001252e-16))
    v_127 = carry(v_9, v_88)
    v_128 = carry(v_83, v_112) + carry(-0.5 * v_17 / v_8, splat(4.440892098500626e-16))
    v_129 = v_128 + v_119 + v_120 + v_122 + v_124 + v_126 + v_127 + carry(v_28, splat(2.220446049250313e-16))
    v_130 = v_24 / v_20
    v_131 = v_86 + v_89 + v_105 + v_93 + v_108 + carry(v_29, splat(2.220446049250313e-16))
    v_132 = carry(v_30, splat(8.881784197001252e-16)) + carry(v_30, v_131 + v_109)
    v_133 = carry(v_130 / sd_1, v_132) + carry(v_32, v_97) + carry(v_31 / sd_1, v_121)
    v_134 = v_133 + carry(0.5 * v_30 / v_20 / sd_1, v_123) + v_119 + v_120
    v_135 = v_134 + v_122 + v_124 + carry(v_33, splat(8.881784197001252e-16)) + v_126 + carry(v_34, splat(2.220446049250313e-16))
    errors[1] = choose(v_1, v_129, v_135)
    v_136 = carry(v_37, splat(2.220446049250313e-16))
    v_137 = splat(1.0) / v_36
    v_138 = carry(v_137, v_85)
    v_139 = carry(v_137, splat(8.881784197001252e-16))
    v_140 = carry(v_10, v_139)
    v_141 = carry(v_39 / v_20 / v_8, v_118)
    v_142 = carry(v_41, v_88)
    v_143 = carry(v_40 / v_8, v_121)
    v_144 = carry(v_38 * v_23 / v_20 / v_8, v_123)
    v_145 = carry(v_42, splat(1.1102230246251565e-15))
    v_146 = 2.0 * v_136 + v_97 + v_138 + v_140 + carry(-v_35, splat(2.220446049250313e-16))
    v_147 = v_146 + v_141 + v_142 + v_143 + v_144 + carry(v_42, splat(2.220446049250313e-16))
    v_148 = 0.5 * v_9
    v_149 = v_141 + v_142 + v_143 + v_144 + carry(v_43 / v_20 / v_8, v_132)
    v_150 = v_149 + carry(v_64, v_84) + carry(v_45, v_88) + carry(v_44 / v_8, v_121)
    v_151 = v_150 + carry(v_148 * v_30 / v_20 / v_8, v_123) + v_145 + carry(v_46, splat(1.1102230246251565e-15))
    errors[2] = choose(v_1, v_147 + v_145, v_151 + carry(v_47, splat(2.220446049250313e-16)))
    v_152 = v_94 * v_49
    v_153 = carry(v_152 / v_20 / sd_1, v_118)
    v_154 = carry(v_3, v_88) + carry(v_3 / v_8, splat(2.220446049250313e-16)) + v_119 + v_120
    v_155 = v_154 + v_122 + v_124 + v_126 + carry(v_49, splat(2.220446049250313e-16))
    v_156 = carry(v_125, v_155)
    v_157 = v_152 * v_23
    v_158 = v_157 / v_20
    v_159 = carry(v_158, v_97)
    v_160 = carry(v_157 / sd_1, v_121)
    v_161 = carry(-0.5 * v_49 * v_23 / v_20 / sd_1, v_123)
    v_162 = carry(v_158 / sd_1, splat(1.1102230246251565e-15))
    v_163 = v_88 + v_153 + v_156 + v_159 + v_160 + v_161 + v_162 + carry(v_51, splat(2.220446049250313e-16))
    v_164 = -0.5 * v_30 / v_20
    v_165 = v_128 + carry(v_114, v_132) + carry(v_107, v_97) + carry(v_106 / sd_1, v_121)
    v_166 = v_165 + carry(v_164 / sd_1, v_123) + carry(v_107 / sd_1, splat(8.881784197001252e-16))
    v_167 = v_166 + v_127 + carry(v_52, splat(2.220446049250313e-16))
    v_168 = carry(v_53 / v_20 / sd_1, v_132) + carry(v_33, v_167) + carry(v_55, v_97)
    v_169 = v_168 + carry(v_54 / sd_1, v_121) + carry(0.5 * v_52 * v_30 / v_20 / sd_1, v_123)
    v_170 = v_169 + v_153 + v_156 + v_159 + v_160 + v_161 + carry(v_56, splat(1.1102230246251565e-15))
    errors[3] = choose(v_1, v_163, v_170 + v_162 + carry(v_57, splat(2.220446049250313e-16)))
    v_171 = carry(v_130 / v_8, v_118)
    v_172 = carry(v_26, v_88)
    v_173 = carry(v_25 / v_8, v_121)
    v_174 = carry(0.5 * v_23 / v_20 / v_8, v_123)
    v_175 = carry(v_59, splat(8.881784197001252e-16))
    v_176 = carry(v_59, splat(2.220446049250313e-16))
    v_177 = carry(v_60 / v_20 / v_8, v_118)
    v_178 = carry(v_42, v_155)
    v_179 = carry(v_62, v_88)
    v_180 = carry(v_61 / v_8, v_121)
    v_181 = carry(v_38 * v_49 * v_23 / v_20 / v_8, v_123)
    v_182 = carry(v_63, splat(2.220446049250313e-16))
    v_183 = carry(v_63, splat(1.3322676295501878e-15))
    v_184 = 2.0 * carry(v_58, splat(2.220446049250313e-16)) + carry(v_137, v_112) + v_171 + v_172
    v_185 = v_184 + v_173 + v_174 + v_175 + v_176 + v_177 + v_178 + v_179
    v_186 = v_107 / v_8
    v_187 = v_171 + v_172 + v_173 + v_174 + carry(v_113 / v_8, v_132) + carry(v_107, v_88)
    v_188 = v_187 + carry(v_106 / v_8, v_121) + carry(v_164 / v_8, v_123) + v_175
    v_189 = v_188 + v_176 + carry(v_186, splat(8.881784197001252e-16)) + carry(v_186, splat(2.220446049250313e-16))
    v_190 = v_189 + v_177 + v_178 + v_179 + v_180 + v_181 + carry(v_65 / v_20 / v_8, v_132)
    v_191 = v_190 + carry(v_46, v_167) + carry(v_55 / v_8, v_84) + carry(v_67, v_88)
    v_192 = v_191 + carry(v_66 / v_8, v_121) + carry(v_148 * v_52 * v_30 / v_20 / v_8, v_123)
    v_193 = v_192 + v_182 + v_183 + carry(v_68, splat(2.220446049250313e-16)) + carry(v_68, splat(1.3322676295501878e-15))
    v_194 = choose(v_1, v_185 + v_180 + v_181 + v_182 + v_183 + carry(v_17, v_139), v_193)
    errors[4] = v_194
    v_195 = -3.0 * v_10
    v_196 = v_195 / v_69
    v_197 = v_3 * v_19
    v_198 = carry(v_197 / v_20 / v_36, v_118)
    v_199 = v_197 * v_23
    v_200 = v_199 / v_20
    v_201 = carry(v_200, v_139)
    v_202 = carry(v_199 / v_36, v_121)
    v_203 = carry(v_3 * v_23 / v_20 / v_36, v_123)
    v_204 = carry(v_73 / v_20 / v_8, v_118)
    v_205 = carry(v_21, v_139) + carry(v_137, v_116) + carry(v_71, splat(2.220446049250313e-16)) + v_141
    v_206 = v_205 + v_142 + v_143 + v_144 + v_145 + carry(v_72, splat(2.220446049250313e-16))
    v_207 = carry(v_42, v_206)
    v_208 = carry(v_75, v_88)
    v_209 = carry(v_74 / v_8, v_121)
    v_210 = carry(v_38 * v_72 * v_23 / v_20 / v_8, v_123)
    v_211 = v_200 / v_36
    v_212 = carry(v_211, splat(8.881784197001252e-16))
    v_213 = carry(v_211, splat(2.220446049250313e-16))
    v_214 = carry(v_76, splat(2.220446049250313e-16))
    v_215 = carry(v_76, splat(1.3322676295501878e-15))
    v_216 = v_88 + carry(v_48, splat(2.220446049250313e-16)) + carry(splat(-3.0) / v_69, v_85)
    v_217 = v_216 + carry(v_195, carry(splat(1.0) / v_69, splat(8.881784197001252e-16))) + carry(v_196, splat(4.440892098500626e-16))
    v_218 = v_217 + carry(v_196, splat(2.220446049250313e-16)) + v_198 + v_201 + v_202 + v_203
    v_219 = v_218 + v_204 + v_207 + v_208 + v_209 + v_210 + v_212 + v_213
    v_220 = -v_19
    v_221 = v_220 * v_9
    v_222 = v_221 * v_30
    v_223 = v_222 / v_20
    v_224 = v_94 * v_9
    v_225 = v_224 * v_30
    v_226 = v_225 / v_20
    v_227 = v_138 + v_140 + v_136 + carry(v_224 / v_20 / v_8, v_132) + carry(v_186, v_84)
    v_228 = v_227 + carry(v_226, v_88) + carry(v_225 / v_8, v_121) + carry(-0.5 * v_9 * v_30 / v_20 / v_8, v_123)
    v_229 = v_228 + carry(v_226 / v_8, splat(1.1102230246251565e-15)) + carry(v_77, splat(2.220446049250313e-16))
    v_230 = v_223 / v_36
    v_231 = v_198 + v_201 + v_202 + v_203 + carry(v_221 / v_20 / v_36, v_132)
    v_232 = v_231 + carry(v_220 * v_30 / v_20 / v_36, v_84) + carry(v_223, v_139)
    v_233 = v_232 + carry(v_222 / v_36, v_121) + carry(-v_9 * v_30 / v_20 / v_36, v_123)
    v_234 = v_233 + v_204 + v_207 + v_208 + v_209 + v_210 + carry(v_78 / v_20 / v_8, v_132)
    v_235 = v_234 + carry(v_46, v_229) + carry(v_24 * v_77 * v_30 / v_20 / v_8, v_84)
    v_236 = v_235 + carry(v_80, v_88) + carry(v_79 / v_8, v_121) + carry(v_148 * v_77 * v_30 / v_20 / v_8, v_123)
    v_237 = v_236 + v_212 + v_213 + carry(v_230, splat(8.881784197001252e-16)) + carry(v_230, splat(2.220446049250313e-16))
    v_238 = v_237 + v_214 + v_215 + carry(v_81, splat(2.220446049250313e-16)) + carry(v_81, splat(1.3322676295501878e-15))
    errors[5] = choose(v_1, v_219 + v_214 + v_215, v_238)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
