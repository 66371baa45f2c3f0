"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _normal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.splat(1.0) / sd_1
    v_2 = twins.log_normal_tail(-mean_1 / sd_1)
    v_3 = 0.5 * (twins.splat(1.0) / (sd_1 * sd_1))
    v_4 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    v_5 = v_4 * v_1

    def evaluate_1(x, out):
        v_6 = x[0] - mean_1
        v_7 = twins.log_normal_tail(v_1 * v_6)
        out[0] = v_2 - v_7
        out[1] = v_5 * twins.exp(-(v_7 + v_3 * (v_6 * v_6)))
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.log_normal_tail(-mean_1 / sd_1)

    def evaluate_1(x, out):
        out[0] = mean_1 + sd_1 * twins.normal_tail_at(v_1 - x[0])

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 690 operations."""
    t_1 = reals[0]
    mean_1 = reals[2]
    sd_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.log(sd_1)
    v_3 = -mean_1
    v_4 = v_3 / sd_1
    v_5 = twins.log_normal_tail(v_4)
    v_6 = twins.log(twins.splat(2.0))
    v_7 = twins.log(twins.splat(3.141592653589793))
    v_8 = sd_1 * sd_1
    v_9 = t_1 - mean_1
    v_10 = v_9 * v_9
    v_11 = 0.5 * v_10 / v_8
    v_12 = -(v_2 + v_5 + 0.5 * v_6 + 0.5 * v_7 + v_11)
    v_13 = v_9 / sd_1
    v_14 = twins.log_normal_tail(v_13)
    v_15 = v_14 - v_5
    values[0] = twins.choose(v_1, v_12, v_15)
    v_16 = 2.0 * mean_1
    v_17 = v_16 - 2.0 * t_1
    v_18 = 0.5 * v_17 / v_8
    v_19 = twins.sqrt(twins.splat(2.0))
    v_20 = twins.sqrt(twins.splat(3.141592653589793))
    v_21 = mean_1 * mean_1
    v_22 = -(v_5 + 0.5 * v_21 / v_8)
    v_23 = twins.exp(v_22)
    v_24 = 0.5 * v_19
    v_25 = v_24 * v_23
    v_26 = v_25 / v_20
    v_27 = v_26 / sd_1
    v_28 = -(v_18 + v_27)
    v_29 = -(v_14 + v_11)
    v_30 = twins.exp(v_29)
    v_31 = v_24 * v_30
    v_32 = v_31 / v_20
    v_33 = v_32 / sd_1
    v_34 = v_33 - v_27
    values[1] = twins.choose(v_1, v_28, v_34)
    v_35 = twins.splat(1.0) / sd_1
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
    values[2] = twins.choose(v_1, v_37 + v_42 - v_35, v_47)
    v_48 = twins.splat(1.0) / v_8
    v_49 = -(mean_1 / v_8 + v_27)
    v_50 = v_24 * v_49 * v_23 / v_20 / sd_1
    v_51 = -(v_48 + v_50)
    v_52 = -(v_18 + v_33)
    v_53 = v_24 * v_52
    v_54 = v_53 * v_30
    v_55 = v_54 / v_20
    v_56 = v_55 / sd_1
    v_57 = v_56 - v_50
    values[3] = twins.choose(v_1, v_51, v_57)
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
    values[4] = twins.choose(v_1, v_58 + v_59 + v_63, v_59 + v_63 + v_68 - v_64)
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
    values[5] = twins.choose(v_1, v_48 + v_76 - 3.0 * v_10 / v_69 - v_70, v_82)
    v_83 = twins.splat(-0.5) / v_8
    v_84 = twins.carry(v_9, twins.splat(2.220446049250313e-16))
    v_85 = twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(v_10 * 2.0 / v_9, v_84)
    v_86 = twins.carry(v_83, v_85)
    v_87 = -0.5 * v_10
    v_88 = twins.carry(v_48, twins.splat(8.881784197001252e-16))
    v_89 = twins.carry(v_87, v_88)
    v_90 = twins.minimum(twins.splat(0.0), v_4)
    v_91 = twins.carry(v_90 * v_90 * v_5, twins.splat(8.881784197001252e-16))
    v_92 = v_87 / v_8
    v_93 = twins.carry(v_92, twins.splat(4.440892098500626e-16))
    v_94 = -0.5 * v_19
    v_95 = v_94 * v_23
    v_96 = v_95 / v_20
    v_97 = twins.carry(v_35, twins.splat(8.881784197001252e-16))
    v_98 = twins.carry(v_96, twins.carry(v_3, v_97) + twins.carry(v_4, twins.splat(2.220446049250313e-16)))
    v_99 = twins.carry(v_5, twins.splat(8.881784197001252e-16))
    v_100 = 0.5 * twins.carry(v_6, twins.splat(8.881784197001252e-16)) + 0.5 * twins.carry(v_7, twins.splat(8.881784197001252e-16))
    v_101 = v_100 + 2.0 * twins.carry(-0.5 * v_6, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-0.5 * v_7, twins.splat(2.220446049250313e-16))
    v_102 = v_101 + twins.carry(-v_2, twins.splat(2.220446049250313e-16)) + twins.carry(-v_5, twins.splat(2.220446049250313e-16))
    v_103 = v_102 + v_86 + v_89 + v_91 + v_93 + twins.carry(v_92, twins.splat(2.220446049250313e-16))
    v_104 = twins.minimum(twins.splat(0.0), v_13)
    v_105 = twins.carry(v_104 * v_104 * v_14, twins.splat(8.881784197001252e-16))
    v_106 = v_94 * v_30
    v_107 = v_106 / v_20
    v_108 = twins.carry(v_107, twins.carry(v_35, v_84) + twins.carry(v_13, twins.splat(2.220446049250313e-16)) + twins.carry(v_9, v_97))
    v_109 = twins.carry(v_14, twins.splat(8.881784197001252e-16))
    v_110 = v_105 + v_91 + v_108 + v_98 + twins.carry(v_15, twins.splat(2.220446049250313e-16)) + v_109
    v_111 = twins.choose(v_1, v_103 + v_98 + twins.carry(v_2, twins.splat(8.881784197001252e-16)) + v_99, v_110 + v_99)
    errors[0] = v_111
    v_112 = twins.carry(-2.0 * t_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_16, twins.splat(2.220446049250313e-16)) + twins.carry(v_17, twins.splat(2.220446049250313e-16))
    v_113 = v_94 / v_20
    v_114 = v_113 / sd_1
    v_115 = -0.5 * v_21
    v_116 = twins.carry(v_21, twins.splat(8.881784197001252e-16))
    v_117 = twins.carry(v_115, v_88) + twins.carry(v_83, v_116) + v_91 + twins.carry(v_115 / v_8, twins.splat(4.440892098500626e-16))
    v_118 = twins.carry(v_23, twins.splat(8.881784197001252e-16)) + twins.carry(v_23, v_117 + v_98 + twins.carry(v_22, twins.splat(2.220446049250313e-16)) + v_99)
    v_119 = twins.carry(v_114, v_118)
    v_120 = twins.carry(v_96, v_97)
    v_121 = twins.carry(twins.splat(1.0) / v_20, twins.splat(8.881784197001252e-16))
    v_122 = twins.carry(v_95 / sd_1, v_121)
    v_123 = twins.carry(v_19, twins.splat(8.881784197001252e-16))
    v_124 = twins.carry(-0.5 * v_23 / v_20 / sd_1, v_123)
    v_125 = v_96 / sd_1
    v_126 = twins.carry(v_125, twins.splat(8.881784197001252e-16))
    v_127 = twins.carry(v_9, v_88)
    v_128 = twins.carry(v_83, v_112) + twins.carry(-0.5 * v_17 / v_8, twins.splat(4.440892098500626e-16))
    v_129 = v_128 + v_119 + v_120 + v_122 + v_124 + v_126 + v_127 + twins.carry(v_28, twins.splat(2.220446049250313e-16))
    v_130 = v_24 / v_20
    v_131 = v_86 + v_89 + v_105 + v_93 + v_108 + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_132 = twins.carry(v_30, twins.splat(8.881784197001252e-16)) + twins.carry(v_30, v_131 + v_109)
    v_133 = twins.carry(v_130 / sd_1, v_132) + twins.carry(v_32, v_97) + twins.carry(v_31 / sd_1, v_121)
    v_134 = v_133 + twins.carry(0.5 * v_30 / v_20 / sd_1, v_123) + v_119 + v_120
    v_135 = v_134 + v_122 + v_124 + twins.carry(v_33, twins.splat(8.881784197001252e-16)) + v_126 + twins.carry(v_34, twins.splat(2.220446049250313e-16))
    errors[1] = twins.choose(v_1, v_129, v_135)
    v_136 = twins.carry(v_37, twins.splat(2.220446049250313e-16))
    v_137 = twins.splat(1.0) / v_36
    v_138 = twins.carry(v_137, v_85)
    v_139 = twins.carry(v_137, twins.splat(8.881784197001252e-16))
    v_140 = twins.carry(v_10, v_139)
    v_141 = twins.carry(v_39 / v_20 / v_8, v_118)
    v_142 = twins.carry(v_41, v_88)
    v_143 = twins.carry(v_40 / v_8, v_121)
    v_144 = twins.carry(v_38 * v_23 / v_20 / v_8, v_123)
    v_145 = twins.carry(v_42, twins.splat(1.1102230246251565e-15))
    v_146 = 2.0 * v_136 + v_97 + v_138 + v_140 + twins.carry(-v_35, twins.splat(2.220446049250313e-16))
    v_147 = v_146 + v_141 + v_142 + v_143 + v_144 + twins.carry(v_42, twins.splat(2.220446049250313e-16))
    v_148 = 0.5 * v_9
    v_149 = v_141 + v_142 + v_143 + v_144 + twins.carry(v_43 / v_20 / v_8, v_132)
    v_150 = v_149 + twins.carry(v_64, v_84) + twins.carry(v_45, v_88) + twins.carry(v_44 / v_8, v_121)
    v_151 = v_150 + twins.carry(v_148 * v_30 / v_20 / v_8, v_123) + v_145 + twins.carry(v_46, twins.splat(1.1102230246251565e-15))
    errors[2] = twins.choose(v_1, v_147 + v_145, v_151 + twins.carry(v_47, twins.splat(2.220446049250313e-16)))
    v_152 = v_94 * v_49
    v_153 = twins.carry(v_152 / v_20 / sd_1, v_118)
    v_154 = twins.carry(v_3, v_88) + twins.carry(v_3 / v_8, twins.splat(2.220446049250313e-16)) + v_119 + v_120
    v_155 = v_154 + v_122 + v_124 + v_126 + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_156 = twins.carry(v_125, v_155)
    v_157 = v_152 * v_23
    v_158 = v_157 / v_20
    v_159 = twins.carry(v_158, v_97)
    v_160 = twins.carry(v_157 / sd_1, v_121)
    v_161 = twins.carry(-0.5 * v_49 * v_23 / v_20 / sd_1, v_123)
    v_162 = twins.carry(v_158 / sd_1, twins.splat(1.1102230246251565e-15))
    v_163 = v_88 + v_153 + v_156 + v_159 + v_160 + v_161 + v_162 + twins.carry(v_51, twins.splat(2.220446049250313e-16))
    v_164 = -0.5 * v_30 / v_20
    v_165 = v_128 + twins.carry(v_114, v_132) + twins.carry(v_107, v_97) + twins.carry(v_106 / sd_1, v_121)
    v_166 = v_165 + twins.carry(v_164 / sd_1, v_123) + twins.carry(v_107 / sd_1, twins.splat(8.881784197001252e-16))
    v_167 = v_166 + v_127 + twins.carry(v_52, twins.splat(2.220446049250313e-16))
    v_168 = twins.carry(v_53 / v_20 / sd_1, v_132) + twins.carry(v_33, v_167) + twins.carry(v_55, v_97)
    v_169 = v_168 + twins.carry(v_54 / sd_1, v_121) + twins.carry(0.5 * v_52 * v_30 / v_20 / sd_1, v_123)
    v_170 = v_169 + v_153 + v_156 + v_159 + v_160 + v_161 + twins.carry(v_56, twins.splat(1.1102230246251565e-15))
    errors[3] = twins.choose(v_1, v_163, v_170 + v_162 + twins.carry(v_57, twins.splat(2.220446049250313e-16)))
    v_171 = twins.carry(v_130 / v_8, v_118)
    v_172 = twins.carry(v_26, v_88)
    v_173 = twins.carry(v_25 / v_8, v_121)
    v_174 = twins.carry(0.5 * v_23 / v_20 / v_8, v_123)
    v_175 = twins.carry(v_59, twins.splat(8.881784197001252e-16))
    v_176 = twins.carry(v_59, twins.splat(2.220446049250313e-16))
    v_177 = twins.carry(v_60 / v_20 / v_8, v_118)
    v_178 = twins.carry(v_42, v_155)
    v_179 = twins.carry(v_62, v_88)
    v_180 = twins.carry(v_61 / v_8, v_121)
    v_181 = twins.carry(v_38 * v_49 * v_23 / v_20 / v_8, v_123)
    v_182 = twins.carry(v_63, twins.splat(2.220446049250313e-16))
    v_183 = twins.carry(v_63, twins.splat(1.3322676295501878e-15))
    v_184 = 2.0 * twins.carry(v_58, twins.splat(2.220446049250313e-16)) + twins.carry(v_137, v_112) + v_171 + v_172
    v_185 = v_184 + v_173 + v_174 + v_175 + v_176 + v_177 + v_178 + v_179
    v_186 = v_107 / v_8
    v_187 = v_171 + v_172 + v_173 + v_174 + twins.carry(v_113 / v_8, v_132) + twins.carry(v_107, v_88)
    v_188 = v_187 + twins.carry(v_106 / v_8, v_121) + twins.carry(v_164 / v_8, v_123) + v_175
    v_189 = v_188 + v_176 + twins.carry(v_186, twins.splat(8.881784197001252e-16)) + twins.carry(v_186, twins.splat(2.220446049250313e-16))
    v_190 = v_189 + v_177 + v_178 + v_179 + v_180 + v_181 + twins.carry(v_65 / v_20 / v_8, v_132)
    v_191 = v_190 + twins.carry(v_46, v_167) + twins.carry(v_55 / v_8, v_84) + twins.carry(v_67, v_88)
    v_192 = v_191 + twins.carry(v_66 / v_8, v_121) + twins.carry(v_148 * v_52 * v_30 / v_20 / v_8, v_123)
    v_193 = v_192 + v_182 + v_183 + twins.carry(v_68, twins.splat(2.220446049250313e-16)) + twins.carry(v_68, twins.splat(1.3322676295501878e-15))
    v_194 = twins.choose(v_1, v_185 + v_180 + v_181 + v_182 + v_183 + twins.carry(v_17, v_139), v_193)
    errors[4] = v_194
    v_195 = -3.0 * v_10
    v_196 = v_195 / v_69
    v_197 = v_3 * v_19
    v_198 = twins.carry(v_197 / v_20 / v_36, v_118)
    v_199 = v_197 * v_23
    v_200 = v_199 / v_20
    v_201 = twins.carry(v_200, v_139)
    v_202 = twins.carry(v_199 / v_36, v_121)
    v_203 = twins.carry(v_3 * v_23 / v_20 / v_36, v_123)
    v_204 = twins.carry(v_73 / v_20 / v_8, v_118)
    v_205 = twins.carry(v_21, v_139) + twins.carry(v_137, v_116) + twins.carry(v_71, twins.splat(2.220446049250313e-16)) + v_141
    v_206 = v_205 + v_142 + v_143 + v_144 + v_145 + twins.carry(v_72, twins.splat(2.220446049250313e-16))
    v_207 = twins.carry(v_42, v_206)
    v_208 = twins.carry(v_75, v_88)
    v_209 = twins.carry(v_74 / v_8, v_121)
    v_210 = twins.carry(v_38 * v_72 * v_23 / v_20 / v_8, v_123)
    v_211 = v_200 / v_36
    v_212 = twins.carry(v_211, twins.splat(8.881784197001252e-16))
    v_213 = twins.carry(v_211, twins.splat(2.220446049250313e-16))
    v_214 = twins.carry(v_76, twins.splat(2.220446049250313e-16))
    v_215 = twins.carry(v_76, twins.splat(1.3322676295501878e-15))
    v_216 = v_88 + twins.carry(v_48, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(-3.0) / v_69, v_85)
    v_217 = v_216 + twins.carry(v_195, twins.carry(twins.splat(1.0) / v_69, twins.splat(8.881784197001252e-16))) + twins.carry(v_196, twins.splat(4.440892098500626e-16))
    v_218 = v_217 + twins.carry(v_196, twins.splat(2.220446049250313e-16)) + v_198 + v_201 + v_202 + v_203
    v_219 = v_218 + v_204 + v_207 + v_208 + v_209 + v_210 + v_212 + v_213
    v_220 = -v_19
    v_221 = v_220 * v_9
    v_222 = v_221 * v_30
    v_223 = v_222 / v_20
    v_224 = v_94 * v_9
    v_225 = v_224 * v_30
    v_226 = v_225 / v_20
    v_227 = v_138 + v_140 + v_136 + twins.carry(v_224 / v_20 / v_8, v_132) + twins.carry(v_186, v_84)
    v_228 = v_227 + twins.carry(v_226, v_88) + twins.carry(v_225 / v_8, v_121) + twins.carry(-0.5 * v_9 * v_30 / v_20 / v_8, v_123)
    v_229 = v_228 + twins.carry(v_226 / v_8, twins.splat(1.1102230246251565e-15)) + twins.carry(v_77, twins.splat(2.220446049250313e-16))
    v_230 = v_223 / v_36
    v_231 = v_198 + v_201 + v_202 + v_203 + twins.carry(v_221 / v_20 / v_36, v_132)
    v_232 = v_231 + twins.carry(v_220 * v_30 / v_20 / v_36, v_84) + twins.carry(v_223, v_139)
    v_233 = v_232 + twins.carry(v_222 / v_36, v_121) + twins.carry(-v_9 * v_30 / v_20 / v_36, v_123)
    v_234 = v_233 + v_204 + v_207 + v_208 + v_209 + v_210 + twins.carry(v_78 / v_20 / v_8, v_132)
    v_235 = v_234 + twins.carry(v_46, v_229) + twins.carry(v_24 * v_77 * v_30 / v_20 / v_8, v_84)
    v_236 = v_235 + twins.carry(v_80, v_88) + twins.carry(v_79 / v_8, v_121) + twins.carry(v_148 * v_77 * v_30 / v_20 / v_8, v_123)
    v_237 = v_236 + v_212 + v_213 + twins.carry(v_230, twins.splat(8.881784197001252e-16)) + twins.carry(v_230, twins.splat(2.220446049250313e-16))
    v_238 = v_237 + v_214 + v_215 + twins.carry(v_81, twins.splat(2.220446049250313e-16)) + twins.carry(v_81, twins.splat(1.3322676295501878e-15))
    errors[5] = twins.choose(v_1, v_219 + v_214 + v_215, v_238)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        't': (),
        'failed': (),
        'mean': (),
        'sd': (),
    },
    outputs={
        'log_likelihood': (),
        'gradient_0': (),
        'gradient_1': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
    },
    driver_depth=0,
)
