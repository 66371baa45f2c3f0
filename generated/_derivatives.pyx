# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct components_frame:
    whole limits_1
    whole modes_1
    const whole* first_visit_1
    const whole* limit_of_1
    const whole* repairs_allowed_1
    lanes d_length_1
    lanes free_period_1
    lanes length_1
    const Closure* d_lifetimes_1
    const Closure* lifetimes_1
    lanes* rates_1
    whole v_15
    lanes* counts_1
    lanes* means_1
    lanes* curves_1
    lanes* lifetimes_2
    lanes* at_1
    lanes* per_hazard_1
    whole v_29
    whole v_30
    lanes v_31
    lanes v_35
    lanes v_36
    lanes v_37
    lanes* d_counts_1
    lanes* d_means_1
    lanes* d_per_hazard_1
    lanes* d_curves_1
    lanes* d_lifetimes_2
    lanes* at_2
    lanes* d_rates_1
    lanes v_56
    lanes v_58


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes x_1, v_59, v_60, curves_2, v_64, v_65, v_66, v_67
    cdef lanes v_68, curves_3, v_72, rates_2, v_73, v_74, v_75, v_77
    cdef lanes v_78, v_79, rates_3, v_80, v_81, v_82, v_83, v_84
    cdef lanes v_85, v_86, v_87, v_88, v_89, curves_4, d_curves_2, v_95
    cdef lanes v_96, v_97, v_99, v_100, v_101, v_102, v_104, v_105
    cdef lanes v_106, v_107, v_108, v_109, v_110, v_112, v_113, v_114
    cdef lanes v_115, curves_5, d_curves_3, counts_2, per_hazard_2, v_121, counts_3, v_124
    cdef lanes per_hazard_3, v_125, v_126, per_hazard_4, d_rates_2, v_128, v_129, v_130
    cdef lanes v_131, v_132, v_133, v_134, v_135, v_136, v_137
    cdef whole m_3, v_61, m_4, v_62, c_1, v_63, repairs_allowed_2, m_5
    cdef whole v_69, v_70, v_71, c_2, c_3, m_6, v_90, m_7
    cdef whole v_91, v_92, v_93, c_4, v_94, repairs_allowed_3, repairs_allowed_4, n_9
    cdef whole c_5, v_111, c_6, m_8, v_116, v_117, v_118, v_119
    cdef whole v_120, v_122, v_123, v_127
    cdef mask v_76
    cdef bint v_98, v_103
    x_1 = x[0]
    fill(frame.rates_1, 3, 0.0)
    fill(frame.means_1, frame.v_15, 0.0)
    v_59 = frame.length_1 * x_1
    v_60 = log(v_59)
    for m_3 in range(frame.modes_1):
        v_61 = m_3 * 2
        frame.at_1[0] = v_59
        frame.at_1[1] = v_60
        call(frame.lifetimes_1[m_3], frame.at_1, frame.lifetimes_2)
        frame.curves_1[v_61] = frame.lifetimes_2[0]
        frame.curves_1[v_61 + 1] = frame.lifetimes_2[1]
    for m_4 in range(frame.modes_1):
        curves_2 = frame.curves_1[m_4 * 2]
        for v_62 in range(frame.first_visit_1[m_4], frame.first_visit_1[1 + m_4]):
            frame.means_1[frame.limit_of_1[v_62]] = frame.means_1[frame.limit_of_1[v_62]] + curves_2 * frame.per_hazard_1[v_62 * 3]
    for c_1 in range(frame.limits_1):
        v_63 = c_1 * 4
        v_64 = minimum(splat(800.0), frame.means_1[c_1])
        frame.counts_1[v_63] = v_64
        repairs_allowed_2 = frame.repairs_allowed_1[c_1]
        v_65 = factorial(repairs_allowed_2)
        v_66 = whole_power(v_64, repairs_allowed_2)
        v_67 = exp_series(v_64, repairs_allowed_2 - 1)
        v_68 = v_66 / v_65 + v_67
        frame.counts_1[v_63 + 1] = v_68
        frame.counts_1[v_63 + 2] = v_66 / v_68 / v_65
        frame.counts_1[v_63 + 3] = v_67 / v_68
    frame.counts_1[frame.v_29] = splat(0.0)
    frame.counts_1[frame.v_30] = splat(1.0)
    for m_5 in range(frame.modes_1):
        curves_3 = frame.curves_1[m_5 * 2 + 1]
        for v_69 in range(frame.first_visit_1[m_5], frame.first_visit_1[1 + m_5]):
            v_70 = frame.limit_of_1[v_69] * 4
            v_71 = v_69 * 3
            frame.rates_1[0] = frame.rates_1[0] + curves_3 * frame.counts_1[v_70 + 2] * frame.per_hazard_1[v_71]
            v_72 = curves_3 * frame.counts_1[v_70 + 3]
            frame.rates_1[1] = frame.rates_1[1] + v_72 * frame.per_hazard_1[v_71 + 1]
            frame.rates_1[2] = frame.rates_1[2] + v_72 * frame.per_hazard_1[v_71 + 2]
    rates_2 = frame.rates_1[0]
    v_73 = splat(1.0)
    for c_2 in range(frame.limits_1):
        v_73 = v_73 * frame.counts_1[c_2 * 4 + 1]
    v_74 = splat(0.0)
    for c_3 in range(frame.limits_1):
        v_74 = v_74 + frame.counts_1[c_3 * 4]
    v_75 = frame.length_1 * rates_2 * v_73
    v_76 = less(frame.free_period_1, v_59)
    v_77 = frame.length_1 - v_59
    v_78 = frame.v_35 * v_77
    v_79 = v_78 * rates_2 * v_73
    rates_3 = frame.rates_1[2]
    v_80 = frame.length_1 * rates_3 * v_73
    v_81 = frame.length_1 * v_73
    v_82 = -(frame.v_36 * x_1 + frame.v_37 * x_1)
    v_83 = frame.length_1 * v_82
    v_84 = splat(0.0)
    v_85 = exp(-v_74)
    v_86 = exp(frame.v_31 * x_1)
    v_87 = v_75 * v_85
    v_88 = v_87 * v_86
    fill(frame.d_means_1, frame.v_15, 0.0)
    v_89 = frame.d_length_1 * x_1
    for m_6 in range(frame.modes_1):
        v_90 = m_6 * 2
        frame.at_2[0] = v_59
        frame.at_2[1] = v_60
        call(frame.d_lifetimes_1[m_6], frame.at_2, frame.d_lifetimes_2)
        frame.d_curves_1[v_90] = v_89 * frame.d_lifetimes_2[3] + frame.d_lifetimes_2[0]
        frame.d_curves_1[v_90 + 1] = v_89 * frame.d_lifetimes_2[4] + frame.d_lifetimes_2[1]
    for m_7 in range(frame.modes_1):
        v_91 = m_7 * 2
        curves_4 = frame.curves_1[v_91]
        d_curves_2 = frame.d_curves_1[v_91]
        for v_92 in range(frame.first_visit_1[m_7], frame.first_visit_1[1 + m_7]):
            v_93 = v_92 * 3
            frame.d_means_1[frame.limit_of_1[v_92]] = frame.d_means_1[frame.limit_of_1[v_92]] + (curves_4 * frame.d_per_hazard_1[v_93] + d_curves_2 * frame.per_hazard_1[v_93])
    for c_4 in range(frame.limits_1):
        v_94 = c_4 * 4
        v_95 = minimum(splat(800.0), frame.means_1[c_4])
        v_96 = choose(equal(v_95, splat(800.0)), splat(0.0), frame.d_means_1[c_4])
        frame.d_counts_1[v_94] = v_96
        repairs_allowed_3 = frame.repairs_allowed_1[c_4]
        v_97 = factorial(repairs_allowed_3)
        v_98 = repairs_allowed_3 != 0
        v_99 = splat(0.0)
        if v_98:
            repairs_allowed_4 = frame.repairs_allowed_1[c_4]
            v_100 = whole_power(minimum(splat(800.0), frame.means_1[c_4]), repairs_allowed_4 - 1) * <double>repairs_allowed_4
            v_99 = v_100
        if not v_98:
            v_99 = splat(0.0)
        v_101 = v_96 * v_99
        v_102 = splat(0.0)
        for n_9 in range(repairs_allowed_3):
            v_103 = n_9 != 0
            v_104 = splat(0.0)
            if v_103:
                v_105 = v_96 * <double>n_9 * whole_power(v_95, n_9 - 1) / factorial(n_9)
                v_104 = v_105
            if not v_103:
                v_104 = splat(0.0)
            v_102 = v_102 + v_104
        v_106 = v_101 / v_97 + v_102
        frame.d_counts_1[v_94 + 1] = v_106
        v_107 = whole_power(v_95, repairs_allowed_3)
        v_108 = exp_series(v_95, repairs_allowed_3 - 1)
        v_109 = v_107 / v_97 + v_108
        v_110 = v_109 * v_109
        frame.d_counts_1[v_94 + 2] = v_101 / v_109 / v_97 - v_107 * v_106 / v_110 / v_97
        frame.d_counts_1[v_94 + 3] = v_102 / v_109 - v_106 * v_108 / v_110
    frame.d_counts_1[frame.v_29] = splat(0.0)
    frame.d_counts_1[frame.v_30] = splat(0.0)
    for c_5 in range(frame.limits_1):
        v_111 = c_5 * 4 + 1
        v_84 = v_84 + frame.d_counts_1[v_111] / frame.counts_1[v_111]
    v_112 = splat(0.0)
    for c_6 in range(frame.limits_1):
        v_112 = v_112 + frame.d_counts_1[c_6 * 4]
    v_113 = frame.d_length_1 * v_73 * v_85 * v_86 + v_83 * v_73 * v_85 * v_86
    v_114 = v_113 + v_81 * v_84 * v_85 * v_86 - v_81 * v_112 * v_85 * v_86
    v_115 = frame.d_length_1 * rates_2 * v_73 * v_85
    fill(frame.d_rates_1, 3, 0.0)
    for m_8 in range(frame.modes_1):
        v_116 = m_8 * 2 + 1
        curves_5 = frame.curves_1[v_116]
        d_curves_3 = frame.d_curves_1[v_116]
        for v_117 in range(frame.first_visit_1[m_8], frame.first_visit_1[1 + m_8]):
            v_118 = frame.limit_of_1[v_117] * 4
            v_119 = v_118 + 2
            counts_2 = frame.counts_1[v_119]
            v_120 = v_117 * 3
            per_hazard_2 = frame.per_hazard_1[v_120]
            v_121 = curves_5 * counts_2 * frame.d_per_hazard_1[v_120] + d_curves_3 * counts_2 * per_hazard_2 + curves_5 * frame.d_counts_1[v_119] * per_hazard_2
            frame.d_rates_1[0] = frame.d_rates_1[0] + v_121
            v_122 = v_118 + 3
            counts_3 = frame.counts_1[v_122]
            v_123 = v_120 + 1
            v_124 = curves_5 * counts_3
            per_hazard_3 = frame.per_hazard_1[v_123]
            v_125 = d_curves_3 * counts_3
            v_126 = curves_5 * frame.d_counts_1[v_122]
            frame.d_rates_1[1] = frame.d_rates_1[1] + (v_124 * frame.d_per_hazard_1[v_123] + v_125 * per_hazard_3 + v_126 * per_hazard_3)
            v_127 = v_120 + 2
            per_hazard_4 = frame.per_hazard_1[v_127]
            frame.d_rates_1[2] = frame.d_rates_1[2] + (v_124 * frame.d_per_hazard_1[v_127] + v_125 * per_hazard_4 + v_126 * per_hazard_4)
    d_rates_2 = frame.d_rates_1[0]
    v_128 = frame.length_1 * d_rates_2 * v_73 * v_85
    v_129 = v_75 * v_84 * v_85
    v_130 = v_75 * v_112 * v_85
    v_131 = v_115 * v_86 + v_128 * v_86 + v_83 * rates_2 * v_73 * v_85 * v_86
    v_132 = v_131 + v_129 * v_86 - v_130 * v_86
    v_133 = frame.v_56 * v_77 * rates_2 * v_73 * v_85 * v_86 + frame.v_35 * (frame.d_length_1 - v_89) * rates_2 * v_73 * v_85 * v_86
    v_134 = v_133 + v_78 * d_rates_2 * v_73 * v_85 * v_86 + frame.v_58 * v_77 * rates_2 * v_73 * v_85 * v_86
    v_135 = v_134 + v_78 * v_82 * rates_2 * v_73 * v_85 * v_86 + v_79 * v_84 * v_85 * v_86
    v_136 = frame.d_length_1 * rates_3 * v_73 * v_85 * v_86 + frame.length_1 * frame.d_rates_1[2] * v_73 * v_85 * v_86
    v_137 = v_136 + v_83 * rates_3 * v_73 * v_85 * v_86 + v_80 * v_84 * v_85 * v_86
    out[0] = v_88
    out[1] = choose(v_76, v_79 * v_85 * v_86, v_88)
    out[2] = v_80 * v_85 * v_86
    out[3] = v_81 * v_85 * v_86
    out[4] = v_114
    out[5] = v_132
    out[6] = v_87
    out[7] = v_115 + v_128 + v_129 - v_130
    out[8] = choose(v_76, v_135 - v_79 * v_112 * v_85 * v_86, v_132)
    out[9] = v_137 - v_80 * v_112 * v_85 * v_86


cdef void components_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The derivative of that cost, in a direction. 786 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef whole states_1, visits_1, v_1, v_2, v_3, v_4, v_5, v_6
    cdef whole v_7, v_8, v_9, v_10, v_11, v_12, v_13, v_14
    cdef whole v_16, v_17, v_18, m_1, v_19, v_20, v_21, v_23
    cdef whole n_1, fails_2, n_2, n_3, v_28, m_2, v_38, v_39
    cdef whole v_40, v_41, v_43, n_4, fails_3, n_5, v_47, fails_4
    cdef whole n_6, n_7, n_8, m_9, v_150, m_10, v_151, c_7
    cdef whole v_152, repairs_allowed_5, c_8, c_9, m_11, v_172, m_12, v_173
    cdef whole v_174, v_175, c_10, v_176, repairs_allowed_6, repairs_allowed_7, n_10, c_11
    cdef whole v_193, c_12, c_13, c_14, v_230, c_15, c_16
    cdef const whole* fails_1
    cdef lanes d_discount_rate_1, d_refund_chance_1, discount_rate_1, refund_chance_1, salvage_1, rate_2, v_22, induces_2
    cdef lanes v_24, v_25, v_26, v_27, v_33, v_34, d_rate_2, rate_3
    cdef lanes v_42, induces_3, v_44, v_45, v_46, induces_4, d_induces_2, v_50
    cdef lanes v_51, v_52, v_53, v_54, v_55, v_57, quadrature_1, price_1
    cdef lanes quadrature_2, v_138, v_139, v_140, replacement_cost_1, v_141, v_142, quadrature_3
    cdef lanes v_143, quadrature_4, v_146, v_147, v_148, v_149, curves_7, v_153
    cdef lanes v_154, v_155, v_156, v_157, v_158, v_159, v_160, v_161
    cdef lanes quadrature_5, v_162, v_163, v_164, v_165, v_166, v_167, v_168
    cdef lanes v_169, v_170, v_171, curves_8, d_curves_5, v_177, v_178, v_179
    cdef lanes v_181, v_182, v_183, v_184, v_186, v_187, v_188, v_189
    cdef lanes v_190, v_191, v_192, v_194, v_195, v_196, v_197, v_198
    cdef lanes v_199, v_200, quadrature_6, v_201, v_202, v_203, v_204, v_205
    cdef lanes v_206, v_208, v_209, d_salvage_1, v_210, v_211, v_212, v_213
    cdef lanes quadrature_7, v_214, v_215, v_216, v_217, quadrature_8, v_218, v_219
    cdef lanes v_220, v_221, v_222, v_223, v_224, v_225, error_1, error_2
    cdef lanes error_3, v_226, counts_5, v_227, v_228, v_229, counts_6, v_231
    cdef lanes d_counts_3, v_232, v_233, v_234, v_235, v_236, v_237, d_counts_4
    cdef lanes v_238, v_239, counts_7, v_240, v_241, v_242, v_243, v_244
    cdef lanes v_245, v_246, v_247, v_248, v_249, v_250, v_251, v_252
    cdef lanes v_253, v_254, v_255, v_256, error_4, v_257, v_258, v_259
    cdef lanes v_260, v_261, v_262, v_263, v_264, v_265, v_266, v_267
    cdef lanes v_268, error_5, error_6, v_269, v_270, v_271, v_272, v_273
    cdef lanes v_274, v_275, v_276, v_277, v_278, v_279, v_280, v_281
    cdef lanes v_282, v_283
    cdef const lanes* d_induces_1
    cdef const lanes* d_rate_1
    cdef const lanes* d_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef mask v_32, v_145
    cdef double v_48, v_49
    cdef Closure integrands_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* counts_4
    cdef lanes* means_2
    cdef lanes* curves_6
    cdef lanes* lifetimes_3
    cdef lanes* at_3
    cdef lanes* d_counts_2
    cdef lanes* d_means_2
    cdef lanes* d_curves_4
    cdef lanes* d_lifetimes_3
    cdef lanes* at_4
    cdef bint v_144, v_180, v_185, v_207
    frame.limits_1 = integers[0]
    frame.modes_1 = integers[1]
    states_1 = integers[4]
    visits_1 = integers[5]
    fails_1 = &integers[6]
    v_1 = 6 + visits_1 * frame.modes_1
    frame.first_visit_1 = &integers[v_1]
    v_2 = v_1 + integers[2]
    frame.limit_of_1 = &integers[v_2]
    frame.repairs_allowed_1 = &integers[v_2 + visits_1]
    d_discount_rate_1 = reals[0]
    frame.d_length_1 = reals[2]
    d_refund_chance_1 = reals[3]
    discount_rate_1 = reals[4]
    frame.free_period_1 = reals[5]
    frame.length_1 = reals[6]
    refund_chance_1 = reals[7]
    d_induces_1 = &reals[8]
    v_3 = frame.modes_1 * frame.modes_1
    v_4 = 8 + v_3
    v_5 = v_4 + states_1
    d_rate_1 = &reals[v_5]
    v_6 = frame.modes_1 * states_1
    v_7 = v_5 + v_6
    d_repair_cost_1 = &reals[v_7]
    v_8 = v_7 + v_6
    v_9 = v_8 + states_1
    v_10 = v_9 + states_1
    induces_1 = &reals[v_10]
    v_11 = v_10 + v_3
    v_12 = v_11 + states_1
    rate_1 = &reals[v_12]
    v_13 = v_12 + v_6
    repair_cost_1 = &reals[v_13]
    v_14 = v_13 + v_6
    frame.d_lifetimes_1 = &plugins[0]
    frame.lifetimes_1 = &plugins[frame.modes_1]
    salvage_1 = (&reals[v_14 + states_1])[0]
    frame.rates_1 = buffer(work, 3)
    frame.v_15 = 1 + frame.limits_1
    v_16 = frame.v_15 * 4
    frame.counts_1 = buffer(work, v_16)
    frame.means_1 = buffer(work, frame.v_15)
    v_17 = frame.modes_1 * 2
    frame.curves_1 = buffer(work, v_17)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    v_18 = visits_1 * 3
    frame.per_hazard_1 = buffer(work, v_18)
    for m_1 in range(frame.modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_19 = m_1 * frame.modes_1
        for v_20 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
            v_21 = v_20 * 3
            v_22 = splat(1.0)
            v_23 = v_20 * frame.modes_1
            for n_1 in range(frame.modes_1):
                induces_2 = induces_1[v_19 + n_1]
                fails_2 = fails_1[v_23 + n_1]
                v_24 = (1.0 - induces_2) * <double>(1 - fails_2) + induces_2 * <double>fails_2
                v_22 = v_22 * v_24
            v_25 = rate_2 * v_22
            frame.per_hazard_1[v_21] = v_25
            v_26 = splat(0.0)
            for n_2 in range(frame.modes_1):
                v_26 = v_26 + splat(<double>fails_1[v_23 + n_2])
            frame.per_hazard_1[v_21 + 1] = v_25 * v_26
            v_27 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_27 = v_27 + repair_cost_1[n_3 * states_1] * <double>fails_1[v_23 + n_3]
            frame.per_hazard_1[v_21 + 2] = v_25 * v_27
    v_28 = frame.limits_1 * 4
    frame.v_29 = v_28 + 2
    frame.v_30 = v_28 + 3
    frame.v_31 = -discount_rate_1 * frame.length_1
    v_32 = less(frame.free_period_1, frame.length_1)
    v_33 = frame.length_1 - frame.free_period_1
    v_34 = choose(v_32, splat(1.0) / v_33, splat(0.0))
    frame.v_35 = frame.length_1 * v_34
    frame.v_36 = d_discount_rate_1 * frame.length_1
    frame.v_37 = frame.d_length_1 * discount_rate_1
    frame.d_counts_1 = buffer(work, v_16)
    frame.d_means_1 = buffer(work, frame.v_15)
    frame.d_per_hazard_1 = buffer(work, v_18)
    for m_2 in range(frame.modes_1):
        v_38 = m_2 * states_1
        d_rate_2 = d_rate_1[v_38]
        v_39 = m_2 * frame.modes_1
        rate_3 = rate_1[v_38]
        for v_40 in range(frame.first_visit_1[m_2], frame.first_visit_1[1 + m_2]):
            v_41 = v_40 * 3
            v_42 = splat(1.0)
            v_43 = v_40 * frame.modes_1
            for n_4 in range(frame.modes_1):
                induces_3 = induces_1[v_39 + n_4]
                fails_3 = fails_1[v_43 + n_4]
                v_44 = (1.0 - induces_3) * <double>(1 - fails_3) + induces_3 * <double>fails_3
                v_42 = v_42 * v_44
            v_45 = d_rate_2 * v_42
            v_46 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_47 = v_39 + n_5
                induces_4 = induces_1[v_47]
                fails_4 = fails_1[v_43 + n_5]
                v_48 = <double>(1 - fails_4)
                v_49 = <double>fails_4
                d_induces_2 = d_induces_1[v_47]
                v_50 = (d_induces_2 * v_49 - v_48 * d_induces_2) / ((1.0 - induces_4) * v_48 + induces_4 * v_49)
                v_46 = v_46 + v_50
            v_51 = rate_3 * v_42
            v_52 = v_51 * v_46
            frame.d_per_hazard_1[v_41] = v_45 + v_52
            v_53 = splat(0.0)
            for n_6 in range(frame.modes_1):
                v_53 = v_53 + splat(<double>fails_1[v_43 + n_6])
            frame.d_per_hazard_1[v_41 + 1] = v_45 * v_53 + v_52 * v_53
            v_54 = splat(0.0)
            for n_7 in range(frame.modes_1):
                v_54 = v_54 + repair_cost_1[n_7 * states_1] * <double>fails_1[v_43 + n_7]
            v_55 = splat(0.0)
            for n_8 in range(frame.modes_1):
                v_55 = v_55 + d_repair_cost_1[n_8 * states_1] * <double>fails_1[v_43 + n_8]
            frame.d_per_hazard_1[v_41 + 2] = v_45 * v_54 + v_51 * v_55 + v_52 * v_54
    frame.d_curves_1 = buffer(work, v_17)
    frame.d_lifetimes_2 = buffer(work, 6)
    frame.at_2 = buffer(work, 2)
    frame.d_rates_1 = buffer(work, 3)
    frame.v_56 = frame.d_length_1 * v_34
    v_57 = choose(v_32, -(frame.d_length_1 - reals[1]) / (v_33 * v_33), splat(0.0))
    frame.v_58 = frame.length_1 * v_57
    integrands_1 = closure(components_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1 / frame.length_1
    integrals_1 = buffer(work, 20)
    integrate(work, integrands_1, 10, 10, splat(0.0), splat(1.0), cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    price_1 = (&reals[v_11])[0]
    quadrature_2 = integrals_1[1]
    v_138 = refund_chance_1 * price_1
    v_139 = v_138 * quadrature_2
    v_140 = 1.0 - refund_chance_1
    replacement_cost_1 = (&reals[v_14])[0]
    v_141 = v_140 * replacement_cost_1
    v_142 = v_141 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_143 = v_139 + v_142 + quadrature_3 - salvage_1 * quadrature_1
    v_144 = 0 < integers[3]
    v_145 = mask_of(v_144) & less(splat(0.0), discount_rate_1)
    quadrature_4 = integrals_1[3]
    v_146 = discount_rate_1 * quadrature_4
    v_147 = refund_chance_1 * quadrature_1
    v_148 = splat(1.0)
    counts_4 = buffer(work, v_16)
    means_2 = buffer(work, frame.v_15)
    fill(means_2, frame.v_15, 0.0)
    curves_6 = buffer(work, v_17)
    lifetimes_3 = buffer(work, 3)
    at_3 = buffer(work, 2)
    v_149 = log(frame.length_1)
    for m_9 in range(frame.modes_1):
        v_150 = m_9 * 2
        at_3[0] = frame.length_1
        at_3[1] = v_149
        call(frame.lifetimes_1[m_9], at_3, lifetimes_3)
        curves_6[v_150] = lifetimes_3[0]
        curves_6[v_150 + 1] = lifetimes_3[1]
    for m_10 in range(frame.modes_1):
        curves_7 = curves_6[m_10 * 2]
        for v_151 in range(frame.first_visit_1[m_10], frame.first_visit_1[1 + m_10]):
            means_2[frame.limit_of_1[v_151]] = means_2[frame.limit_of_1[v_151]] + curves_7 * frame.per_hazard_1[v_151 * 3]
    for c_7 in range(frame.limits_1):
        v_152 = c_7 * 4
        v_153 = minimum(splat(800.0), means_2[c_7])
        counts_4[v_152] = v_153
        repairs_allowed_5 = frame.repairs_allowed_1[c_7]
        v_154 = factorial(repairs_allowed_5)
        v_155 = whole_power(v_153, repairs_allowed_5)
        v_156 = exp_series(v_153, repairs_allowed_5 - 1)
        v_157 = v_155 / v_154 + v_156
        counts_4[v_152 + 1] = v_157
        counts_4[v_152 + 2] = v_155 / v_157 / v_154
        counts_4[v_152 + 3] = v_156 / v_157
    counts_4[frame.v_29] = splat(0.0)
    counts_4[frame.v_30] = splat(1.0)
    for c_8 in range(frame.limits_1):
        v_148 = v_148 * counts_4[c_8 * 4 + 1]
    v_158 = splat(0.0)
    for c_9 in range(frame.limits_1):
        v_158 = v_158 + counts_4[c_9 * 4]
    v_159 = d_discount_rate_1 * quadrature_4
    v_160 = d_refund_chance_1 * quadrature_1
    v_161 = discount_rate_1 * integrals_1[4]
    quadrature_5 = integrals_1[5]
    v_162 = refund_chance_1 * quadrature_5
    v_163 = -(frame.v_36 + frame.v_37)
    v_164 = splat(0.0)
    d_counts_2 = buffer(work, v_16)
    d_means_2 = buffer(work, frame.v_15)
    v_165 = exp(-v_158)
    v_166 = exp(frame.v_31)
    v_167 = v_148 * v_165
    v_168 = v_167 * v_166
    v_169 = v_146 + v_147 + v_168
    v_170 = v_169 * v_169
    v_171 = v_163 * v_148 * v_165 * v_166
    fill(d_means_2, frame.v_15, 0.0)
    d_curves_4 = buffer(work, v_17)
    d_lifetimes_3 = buffer(work, 6)
    at_4 = buffer(work, 2)
    for m_11 in range(frame.modes_1):
        v_172 = m_11 * 2
        at_4[0] = frame.length_1
        at_4[1] = v_149
        call(frame.d_lifetimes_1[m_11], at_4, d_lifetimes_3)
        d_curves_4[v_172] = frame.d_length_1 * d_lifetimes_3[3] + d_lifetimes_3[0]
        d_curves_4[v_172 + 1] = frame.d_length_1 * d_lifetimes_3[4] + d_lifetimes_3[1]
    for m_12 in range(frame.modes_1):
        v_173 = m_12 * 2
        curves_8 = curves_6[v_173]
        d_curves_5 = d_curves_4[v_173]
        for v_174 in range(frame.first_visit_1[m_12], frame.first_visit_1[1 + m_12]):
            v_175 = v_174 * 3
            d_means_2[frame.limit_of_1[v_174]] = d_means_2[frame.limit_of_1[v_174]] + (curves_8 * frame.d_per_hazard_1[v_175] + d_curves_5 * frame.per_hazard_1[v_175])
    for c_10 in range(frame.limits_1):
        v_176 = c_10 * 4
        v_177 = minimum(splat(800.0), means_2[c_10])
        v_178 = choose(equal(v_177, splat(800.0)), splat(0.0), d_means_2[c_10])
        d_counts_2[v_176] = v_178
        repairs_allowed_6 = frame.repairs_allowed_1[c_10]
        v_179 = factorial(repairs_allowed_6)
        v_180 = repairs_allowed_6 != 0
        v_181 = splat(0.0)
        if v_180:
            repairs_allowed_7 = frame.repairs_allowed_1[c_10]
            v_182 = whole_power(minimum(splat(800.0), means_2[c_10]), repairs_allowed_7 - 1) * <double>repairs_allowed_7
            v_181 = v_182
        if not v_180:
            v_181 = splat(0.0)
        v_183 = v_178 * v_181
        v_184 = splat(0.0)
        for n_10 in range(repairs_allowed_6):
            v_185 = n_10 != 0
            v_186 = splat(0.0)
            if v_185:
                v_187 = v_178 * <double>n_10 * whole_power(v_177, n_10 - 1) / factorial(n_10)
                v_186 = v_187
            if not v_185:
                v_186 = splat(0.0)
            v_184 = v_184 + v_186
        v_188 = v_183 / v_179 + v_184
        d_counts_2[v_176 + 1] = v_188
        v_189 = whole_power(v_177, repairs_allowed_6)
        v_190 = exp_series(v_177, repairs_allowed_6 - 1)
        v_191 = v_189 / v_179 + v_190
        v_192 = v_191 * v_191
        d_counts_2[v_176 + 2] = v_183 / v_191 / v_179 - v_189 * v_188 / v_192 / v_179
        d_counts_2[v_176 + 3] = v_184 / v_191 - v_188 * v_190 / v_192
    d_counts_2[frame.v_29] = splat(0.0)
    d_counts_2[frame.v_30] = splat(0.0)
    for c_11 in range(frame.limits_1):
        v_193 = c_11 * 4 + 1
        v_164 = v_164 + d_counts_2[v_193] / counts_4[v_193]
    v_194 = v_148 * v_164 * v_165
    v_195 = v_194 * v_166
    v_196 = splat(0.0)
    for c_12 in range(frame.limits_1):
        v_196 = v_196 + d_counts_2[c_12 * 4]
    v_197 = v_148 * v_196 * v_165
    v_198 = v_159 + v_160 + v_161 + v_162 + v_171 + v_195 - v_197 * v_166
    v_199 = -v_198 / v_170
    v_200 = splat(0.0)
    quadrature_6 = integrals_1[6]
    v_201 = refund_chance_1 * quadrature_6
    v_202 = v_201 + v_167
    v_203 = v_202 * v_202
    v_204 = d_refund_chance_1 * quadrature_6
    v_205 = refund_chance_1 * integrals_1[7]
    v_206 = -(v_204 + v_205 + v_194 - v_197) / v_203
    if v_144:
        v_200 = v_206
    v_207 = not v_144
    if v_207:
        v_200 = splat(0.0)
    v_208 = choose(v_145, v_199, v_200)
    v_209 = v_143 * v_208
    d_salvage_1 = (&reals[v_9])[0]
    v_210 = d_refund_chance_1 * price_1
    v_211 = v_210 * quadrature_2
    v_212 = refund_chance_1 * (&reals[v_4])[0]
    v_213 = v_212 * quadrature_2
    quadrature_7 = integrals_1[8]
    v_214 = v_138 * quadrature_7
    v_215 = v_140 * (&reals[v_8])[0]
    v_216 = v_215 * quadrature_2
    v_217 = v_141 * quadrature_7
    quadrature_8 = integrals_1[9]
    v_218 = v_211 + v_213 + v_214 + v_216 + v_217 + quadrature_8 - d_salvage_1 * quadrature_1
    v_219 = v_218 - salvage_1 * quadrature_5 - d_refund_chance_1 * replacement_cost_1 * quadrature_2
    v_220 = splat(1.0) / v_169
    v_221 = splat(0.0)
    v_222 = splat(1.0) / v_202
    if v_144:
        v_221 = v_222
    if v_207:
        v_221 = splat(1.0)
    v_223 = choose(v_145, v_220, v_221)
    v_224 = v_219 * v_223
    v_225 = v_209 + v_224
    values[0] = v_225
    error_1 = integrals_1[13]
    error_2 = integrals_1[10]
    error_3 = integrals_1[15]
    v_226 = splat(0.0)
    for c_13 in range(frame.limits_1):
        counts_5 = counts_4[c_13 * 4 + 1]
        v_226 = v_226 + (2.220446049250313e-16 + carry(splat(1.0) / counts_5, carry(counts_5, splat(1.4210854715202004e-14))))
    v_227 = carry(v_148, v_226)
    v_228 = carry(-d_discount_rate_1 * frame.length_1, splat(2.220446049250313e-16)) + carry(-frame.d_length_1 * discount_rate_1, splat(2.220446049250313e-16))
    v_229 = splat(0.0)
    for c_14 in range(frame.limits_1):
        v_230 = c_14 * 4 + 1
        counts_6 = counts_4[v_230]
        v_231 = splat(1.0) / counts_6
        d_counts_3 = d_counts_2[v_230]
        v_232 = d_counts_3 / counts_6
        v_233 = carry(v_231, carry(d_counts_3, splat(1.4210854715202004e-14))) + carry(v_232, splat(8.881784197001252e-16)) + carry(v_232, 1.1102230246251565e-15 + carry(v_231, carry(counts_6, splat(1.4210854715202004e-14))))
        v_229 = v_229 + v_233
    v_234 = v_164 * v_165
    v_235 = -v_148
    v_236 = v_235 * v_165
    v_237 = splat(0.0)
    for c_15 in range(frame.limits_1):
        d_counts_4 = d_counts_2[c_15 * 4]
        v_237 = v_237 + (carry(d_counts_4, splat(1.4210854715202004e-14)) + carry(d_counts_4, splat(8.881784197001252e-16)))
    v_238 = -v_196 * v_165
    v_239 = splat(0.0)
    for c_16 in range(frame.limits_1):
        counts_7 = counts_4[c_16 * 4]
        v_239 = v_239 + (carry(counts_7, splat(1.4210854715202004e-14)) + carry(counts_7, splat(8.881784197001252e-16)))
    v_240 = carry(frame.v_31, splat(2.220446049250313e-16))
    v_241 = 2.4424906541753444e-15 + v_239 + v_240
    v_242 = v_235 * v_196 * v_165
    v_243 = v_242 * v_166
    v_244 = 2.0 * carry(v_159, splat(2.220446049250313e-16)) + 2.0 * carry(v_160, splat(2.220446049250313e-16))
    v_245 = v_244 + 2.0 * carry(v_161, splat(2.220446049250313e-16)) + 2.0 * carry(v_162, splat(2.220446049250313e-16))
    v_246 = v_245 + carry(d_discount_rate_1, error_1) + carry(d_refund_chance_1, error_2) + carry(discount_rate_1, integrals_1[14])
    v_247 = v_246 + carry(refund_chance_1, error_3) + carry(v_163 * v_165 * v_166, v_227) + carry(v_168, v_228 + carry(v_163, splat(2.220446049250313e-16)))
    v_248 = v_247 + carry(v_168, v_229) + carry(v_234 * v_166, v_227) + carry(v_236 * v_166, v_237)
    v_249 = v_248 + carry(v_238 * v_166, v_227) + carry(v_171, splat(2.220446049250313e-16)) + carry(v_171, v_241)
    v_250 = v_249 + carry(v_195, splat(2.220446049250313e-16)) + carry(v_195, v_241) + carry(v_243, splat(2.220446049250313e-16))
    v_251 = 2.0 * carry(v_146, splat(2.220446049250313e-16)) + 2.0 * carry(v_147, splat(2.220446049250313e-16))
    v_252 = v_251 + carry(discount_rate_1, error_1) + carry(refund_chance_1, error_2) + carry(v_165 * v_166, v_227)
    v_253 = v_252 + carry(v_168, splat(2.220446049250313e-16)) + carry(v_168, 2.220446049250313e-15 + v_239 + v_240)
    v_254 = carry(v_220, v_253)
    v_255 = carry(-(splat(1.0) / v_170), v_250 + carry(v_243, v_241)) + carry(v_199, 1.1102230246251565e-15 + 2.0 * v_254)
    v_256 = splat(0.0)
    error_4 = integrals_1[16]
    v_257 = 1.3322676295501878e-15 + v_239
    v_258 = 2.0 * carry(v_204, splat(2.220446049250313e-16)) + 2.0 * carry(v_205, splat(2.220446049250313e-16))
    v_259 = v_258 + carry(d_refund_chance_1, error_4) + carry(refund_chance_1, integrals_1[17]) + carry(v_167, v_229)
    v_260 = v_259 + carry(v_234, v_227) + carry(v_236, v_237) + carry(v_238, v_227) + carry(v_194, splat(2.220446049250313e-16))
    v_261 = v_260 + carry(v_194, v_257) + carry(v_242, splat(2.220446049250313e-16)) + carry(v_242, v_257)
    v_262 = carry(refund_chance_1, error_4) + carry(v_201, splat(2.220446049250313e-16)) + carry(v_167, 1.1102230246251565e-15 + v_239)
    v_263 = carry(v_222, v_262 + carry(v_202, splat(2.220446049250313e-16)) + carry(v_165, v_227))
    v_264 = carry(-(splat(1.0) / v_203), v_261) + carry(v_206, 1.1102230246251565e-15 + 2.0 * v_263)
    if v_144:
        v_256 = v_264
    if v_207:
        v_256 = splat(0.0)
    v_265 = splat(0.0)
    v_266 = carry(v_222, 8.881784197001252e-16 + v_263)
    if v_144:
        v_265 = v_266
    if v_207:
        v_265 = splat(0.0)
    v_267 = -d_salvage_1
    v_268 = -salvage_1
    error_5 = integrals_1[11]
    error_6 = integrals_1[18]
    v_269 = -d_refund_chance_1 * replacement_cost_1
    v_270 = v_269 * quadrature_2
    v_271 = 2.0 * carry(v_267 * quadrature_1, splat(2.220446049250313e-16)) + 2.0 * carry(v_268 * quadrature_5, splat(2.220446049250313e-16))
    v_272 = v_271 + integrals_1[19] + carry(v_267, error_2) + carry(v_268, error_3) + carry(v_210, error_5)
    v_273 = v_272 + carry(v_212, error_5) + carry(v_138, error_6) + carry(v_215, error_5) + carry(v_141, error_6)
    v_274 = v_273 + carry(v_269, error_5) + carry(v_211, splat(4.440892098500626e-16)) + carry(v_211, splat(2.220446049250313e-16))
    v_275 = v_274 + carry(v_213, splat(4.440892098500626e-16)) + carry(v_213, splat(2.220446049250313e-16)) + carry(v_214, splat(4.440892098500626e-16))
    v_276 = v_275 + carry(v_214, splat(2.220446049250313e-16)) + carry(v_216, splat(2.220446049250313e-16)) + carry(v_216, splat(6.661338147750939e-16))
    v_277 = v_276 + carry(v_217, splat(2.220446049250313e-16)) + carry(v_217, splat(6.661338147750939e-16)) + carry(v_270, splat(4.440892098500626e-16))
    v_278 = carry(v_223, v_277 + carry(v_270, splat(2.220446049250313e-16)) + carry(quadrature_8, splat(2.220446049250313e-16)))
    v_279 = 2.0 * carry(v_268 * quadrature_1, splat(2.220446049250313e-16)) + integrals_1[12] + carry(v_268, error_2)
    v_280 = v_279 + carry(v_138, error_5) + carry(v_141, error_5) + carry(v_139, splat(4.440892098500626e-16))
    v_281 = v_280 + carry(v_139, splat(2.220446049250313e-16)) + carry(v_142, splat(2.220446049250313e-16)) + carry(v_142, splat(6.661338147750939e-16))
    v_282 = carry(v_209, splat(2.220446049250313e-16)) + carry(v_224, splat(2.220446049250313e-16)) + carry(v_225, splat(2.220446049250313e-16))
    v_283 = v_282 + carry(v_143, choose(v_145, v_255, v_256)) + carry(v_219, choose(v_145, carry(v_220, 8.881784197001252e-16 + v_254), v_265))
    errors[0] = v_283 + v_278 + carry(v_208, v_281 + carry(quadrature_3, splat(2.220446049250313e-16)))


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_kernel, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
}
