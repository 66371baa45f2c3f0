# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct components_frame:
    whole limits_1
    whole modes_1
    const whole* repairs_allowed_1
    lanes free_period_1
    lanes length_1
    const Closure* lifetimes_1
    lanes* counts_1
    lanes* curves_1
    lanes* lifetimes_2
    lanes* at_1
    lanes* per_hazard_1
    lanes v_20
    lanes v_21
    whole v_22


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes x_1, v_23, v_24, v_27, v_29, v_30, v_31, v_32
    cdef lanes v_33, v_34, v_35, v_36, v_37, v_38, v_39, v_40
    cdef lanes v_41, v_42, v_43, v_44, v_45, v_47, v_48, v_49
    cdef lanes v_50, v_51, v_52, v_53, v_54, v_55, v_56
    cdef whole m_2, v_25, c_1, v_26, v_28, m_3, repairs_allowed_2, m_4
    cdef whole m_5, m_6, c_2, c_3, c_4, m_7, c_5, m_8
    cdef whole c_6
    cdef mask v_46
    x_1 = x[0]
    v_23 = splat(1.0)
    v_24 = log(x_1)
    for m_2 in range(frame.modes_1):
        v_25 = m_2 * 2
        frame.at_1[0] = x_1
        frame.at_1[1] = v_24
        call(frame.lifetimes_1[m_2], frame.at_1, frame.lifetimes_2)
        frame.curves_1[v_25] = frame.lifetimes_2[0]
        frame.curves_1[v_25 + 1] = frame.lifetimes_2[1]
    for c_1 in range(frame.limits_1):
        v_26 = c_1 * 5
        v_27 = splat(0.0)
        v_28 = c_1 * frame.modes_1
        for m_3 in range(frame.modes_1):
            v_27 = v_27 + frame.curves_1[m_3 * 2] * frame.per_hazard_1[(v_28 + m_3) * 3]
        v_29 = minimum(splat(800.0), v_27)
        frame.counts_1[v_26] = v_29
        repairs_allowed_2 = frame.repairs_allowed_1[c_1]
        v_30 = gamma(splat(<double>(1 + repairs_allowed_2)))
        v_31 = whole_power(v_29, repairs_allowed_2)
        v_32 = exp_series(v_29, repairs_allowed_2 - 1)
        v_33 = v_31 / v_30 + v_32
        frame.counts_1[v_26 + 1] = v_33
        v_34 = splat(0.0)
        for m_4 in range(frame.modes_1):
            v_35 = frame.curves_1[m_4 * 2 + 1] * frame.per_hazard_1[(v_28 + m_4) * 3]
            v_34 = v_34 + v_35
        frame.counts_1[v_26 + 2] = v_31 * v_34 / v_33 / v_30
        v_36 = splat(0.0)
        for m_5 in range(frame.modes_1):
            v_37 = frame.curves_1[m_5 * 2 + 1] * frame.per_hazard_1[(v_28 + m_5) * 3 + 1]
            v_36 = v_36 + v_37
        frame.counts_1[v_26 + 3] = v_32 * v_36 / v_33
        v_38 = splat(0.0)
        for m_6 in range(frame.modes_1):
            v_39 = frame.curves_1[m_6 * 2 + 1] * frame.per_hazard_1[(v_28 + m_6) * 3 + 2]
            v_38 = v_38 + v_39
        frame.counts_1[v_26 + 4] = v_32 * v_38 / v_33
    for c_2 in range(frame.limits_1):
        v_23 = v_23 * frame.counts_1[c_2 * 5 + 1]
    v_40 = splat(0.0)
    for c_3 in range(frame.limits_1):
        v_40 = v_40 + frame.counts_1[c_3 * 5 + 2]
    v_41 = splat(0.0)
    for c_4 in range(frame.limits_1):
        v_41 = v_41 + frame.counts_1[c_4 * 5]
    v_42 = exp(-v_41)
    v_43 = exp(frame.v_20 * x_1)
    v_44 = v_23 * v_40 * v_42
    v_45 = v_44 * v_43
    out[0] = v_45
    v_46 = less(frame.free_period_1, x_1)
    v_47 = choose(v_46, frame.v_21 * (frame.length_1 - x_1) * v_23 * v_40 * v_42 * v_43, v_45)
    out[1] = v_47
    v_48 = splat(0.0)
    for m_7 in range(frame.modes_1):
        v_49 = frame.curves_1[m_7 * 2 + 1] * frame.per_hazard_1[(frame.v_22 + m_7) * 3 + 2]
        v_48 = v_48 + v_49
    v_50 = splat(0.0)
    for c_5 in range(frame.limits_1):
        v_50 = v_50 + frame.counts_1[c_5 * 5 + 4]
    out[2] = (v_48 + v_50) * v_23 * v_42 * v_43
    v_51 = v_23 * v_42
    out[3] = v_51 * v_43
    out[4] = v_44
    out[5] = v_51
    v_52 = splat(0.0)
    for m_8 in range(frame.modes_1):
        v_53 = frame.curves_1[m_8 * 2 + 1] * frame.per_hazard_1[(frame.v_22 + m_8) * 3 + 1]
        v_52 = v_52 + v_53
    v_54 = splat(0.0)
    for c_6 in range(frame.limits_1):
        v_54 = v_54 + frame.counts_1[c_6 * 5 + 3]
    v_55 = (v_52 + v_54) * v_23 * v_42
    out[6] = v_55 * v_43
    v_56 = choose(v_46, frame.v_21 * (x_1 - frame.free_period_1) * v_23 * v_40 * v_42 * v_43, splat(0.0))
    out[7] = v_56
    out[8] = v_55


cdef void components_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 442 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef whole states_1, visits_1, v_1, v_2, v_3, v_4, v_5, v_6
    cdef whole v_7, v_8, v_9, v_10, m_1, v_11, v_12, v_13
    cdef whole v_15, n_1, fails_2, n_2, n_3, m_9, v_69, c_7
    cdef whole v_70, v_72, m_10, repairs_allowed_3, m_11, m_12, m_13, c_8
    cdef whole c_9, c_10, c_11
    cdef const whole* fails_1
    cdef const whole* first_visit_1
    cdef const whole* limit_of_1
    cdef lanes discount_rate_1, refund_chance_1, repair_loss_1, replacement_loss_1, salvage_1, rate_2, v_14, induces_2
    cdef lanes v_16, v_17, v_18, v_19, quadrature_1, quadrature_2, v_57, v_58
    cdef lanes v_59, replacement_cost_1, v_60, v_61, quadrature_3, v_62, v_65, v_66
    cdef lanes v_67, v_68, v_71, v_73, v_74, v_75, v_76, v_77
    cdef lanes v_78, v_79, v_80, v_81, v_82, v_83, v_84, v_85
    cdef lanes v_86, v_87, v_88, v_89, v_90, v_91, v_92, quadrature_4
    cdef lanes v_93, v_94, v_95, v_97, v_98, v_99, v_100, v_101
    cdef lanes v_102, v_103, v_104, quadrature_5, v_105, v_106, v_107, v_108
    cdef lanes v_109, v_110, v_111, quadrature_6, v_112, v_113, v_114, v_115
    cdef lanes v_116, quadrature_7, v_117, v_118, v_119, v_120, error_1, v_121
    cdef lanes v_122, counts_3, v_123, v_124, counts_4, v_125, v_126, v_127
    cdef lanes v_128, v_129, error_2, v_130, v_131, v_132, v_133, error_3
    cdef lanes error_4, v_134, v_135, v_136, v_137, v_138, v_139, v_140
    cdef lanes v_141, v_142, error_5, v_143, v_144, v_145, v_146, v_147
    cdef lanes v_148, v_149, v_150, v_151, v_152, v_153, v_154, v_155
    cdef const lanes* induces_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef Closure integrands_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* counts_2
    cdef lanes* curves_2
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    cdef bint v_63, v_96
    cdef mask v_64
    frame.limits_1 = integers[0]
    frame.modes_1 = integers[1]
    states_1 = integers[4]
    visits_1 = integers[5]
    fails_1 = &integers[6]
    v_1 = 6 + visits_1 * frame.modes_1
    first_visit_1 = &integers[v_1]
    v_2 = v_1 + integers[2]
    limit_of_1 = &integers[v_2]
    frame.repairs_allowed_1 = &integers[v_2 + visits_1]
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    refund_chance_1 = reals[3]
    repair_loss_1 = reals[4]
    replacement_loss_1 = reals[5]
    induces_1 = &reals[6]
    v_3 = 6 + frame.modes_1 * frame.modes_1
    v_4 = v_3 + states_1
    rate_1 = &reals[v_4]
    v_5 = frame.modes_1 * states_1
    v_6 = v_4 + v_5
    repair_cost_1 = &reals[v_6]
    v_7 = v_6 + v_5
    frame.lifetimes_1 = &plugins[0]
    salvage_1 = (&reals[v_7 + states_1])[0]
    v_8 = frame.limits_1 * 5
    frame.counts_1 = buffer(work, v_8)
    v_9 = frame.modes_1 * 2
    frame.curves_1 = buffer(work, v_9)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    v_10 = (1 + frame.limits_1) * frame.modes_1 * 3
    frame.per_hazard_1 = buffer(work, v_10)
    fill(frame.per_hazard_1, v_10, 0.0)
    for m_1 in range(frame.modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_11 = m_1 * frame.modes_1
        for v_12 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
            v_13 = (limit_of_1[v_12] * frame.modes_1 + m_1) * 3
            v_14 = splat(1.0)
            v_15 = v_12 * frame.modes_1
            for n_1 in range(frame.modes_1):
                induces_2 = induces_1[v_11 + n_1]
                fails_2 = fails_1[v_15 + n_1]
                v_16 = (1.0 - induces_2) * <double>(1 - fails_2) + induces_2 * <double>fails_2
                v_14 = v_14 * v_16
            v_17 = rate_2 * v_14
            frame.per_hazard_1[v_13] = frame.per_hazard_1[v_13] + v_17
            v_18 = splat(0.0)
            for n_2 in range(frame.modes_1):
                v_18 = v_18 + splat(<double>fails_1[v_15 + n_2])
            frame.per_hazard_1[v_13 + 1] = frame.per_hazard_1[v_13 + 1] + v_17 * v_18
            v_19 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_19 = v_19 + repair_cost_1[n_3 * states_1] * <double>fails_1[v_15 + n_3]
            frame.per_hazard_1[v_13 + 2] = frame.per_hazard_1[v_13 + 2] + v_17 * v_19
    frame.v_20 = -discount_rate_1
    frame.v_21 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_22 = frame.limits_1 * frame.modes_1
    integrands_1 = closure(components_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 18)
    integrate(work, integrands_1, 9, 9, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    quadrature_2 = integrals_1[1]
    v_57 = refund_chance_1 * (&reals[v_3])[0]
    v_58 = v_57 * quadrature_2
    v_59 = 1.0 - refund_chance_1
    replacement_cost_1 = (&reals[v_7])[0]
    v_60 = v_59 * replacement_cost_1
    v_61 = v_60 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_62 = v_58 + v_61 + quadrature_3 - salvage_1 * quadrature_1
    v_63 = 0 < integers[3]
    v_64 = mask_of(v_63) & less(splat(0.0), discount_rate_1)
    v_65 = discount_rate_1 * integrals_1[3]
    v_66 = refund_chance_1 * quadrature_1
    v_67 = splat(1.0)
    counts_2 = buffer(work, v_8)
    curves_2 = buffer(work, v_9)
    lifetimes_3 = buffer(work, 3)
    at_2 = buffer(work, 2)
    v_68 = log(frame.length_1)
    for m_9 in range(frame.modes_1):
        v_69 = m_9 * 2
        at_2[0] = frame.length_1
        at_2[1] = v_68
        call(frame.lifetimes_1[m_9], at_2, lifetimes_3)
        curves_2[v_69] = lifetimes_3[0]
        curves_2[v_69 + 1] = lifetimes_3[1]
    for c_7 in range(frame.limits_1):
        v_70 = c_7 * 5
        v_71 = splat(0.0)
        v_72 = c_7 * frame.modes_1
        for m_10 in range(frame.modes_1):
            v_71 = v_71 + curves_2[m_10 * 2] * frame.per_hazard_1[(v_72 + m_10) * 3]
        v_73 = minimum(splat(800.0), v_71)
        counts_2[v_70] = v_73
        repairs_allowed_3 = frame.repairs_allowed_1[c_7]
        v_74 = gamma(splat(<double>(1 + repairs_allowed_3)))
        v_75 = whole_power(v_73, repairs_allowed_3)
        v_76 = exp_series(v_73, repairs_allowed_3 - 1)
        v_77 = v_75 / v_74 + v_76
        counts_2[v_70 + 1] = v_77
        v_78 = splat(0.0)
        for m_11 in range(frame.modes_1):
            v_79 = curves_2[m_11 * 2 + 1] * frame.per_hazard_1[(v_72 + m_11) * 3]
            v_78 = v_78 + v_79
        counts_2[v_70 + 2] = v_75 * v_78 / v_77 / v_74
        v_80 = splat(0.0)
        for m_12 in range(frame.modes_1):
            v_81 = curves_2[m_12 * 2 + 1] * frame.per_hazard_1[(v_72 + m_12) * 3 + 1]
            v_80 = v_80 + v_81
        counts_2[v_70 + 3] = v_76 * v_80 / v_77
        v_82 = splat(0.0)
        for m_13 in range(frame.modes_1):
            v_83 = curves_2[m_13 * 2 + 1] * frame.per_hazard_1[(v_72 + m_13) * 3 + 2]
            v_82 = v_82 + v_83
        counts_2[v_70 + 4] = v_76 * v_82 / v_77
    for c_8 in range(frame.limits_1):
        v_67 = v_67 * counts_2[c_8 * 5 + 1]
    v_84 = splat(0.0)
    for c_9 in range(frame.limits_1):
        v_84 = v_84 + counts_2[c_9 * 5]
    v_85 = exp(-v_84)
    v_86 = frame.v_20 * frame.length_1
    v_87 = exp(v_86)
    v_88 = v_67 * v_85
    v_89 = v_88 * v_87
    v_90 = v_65 + v_66 + v_89
    v_91 = splat(1.0) / v_90
    v_92 = splat(0.0)
    quadrature_4 = integrals_1[4]
    v_93 = refund_chance_1 * quadrature_4
    v_94 = v_93 + v_88
    v_95 = splat(1.0) / v_94
    if v_63:
        v_92 = v_95
    v_96 = not v_63
    if v_96:
        v_92 = splat(1.0)
    v_97 = choose(v_64, v_91, v_92)
    v_98 = v_62 * v_97
    values[0] = v_98
    v_99 = quadrature_3 * v_97
    values[1] = v_99
    v_100 = v_61 * v_97
    values[2] = v_100
    v_101 = v_58 * v_97
    values[3] = v_101
    v_102 = -salvage_1
    v_103 = v_102 * quadrature_1
    v_104 = v_103 * v_97
    values[4] = v_104
    quadrature_5 = integrals_1[5]
    v_105 = quadrature_5 * v_92
    values[5] = v_105
    v_106 = splat(0.0)
    if v_63:
        v_106 = v_94
    if v_96:
        v_106 = splat(1.0)
    v_107 = v_98 * v_106
    v_108 = v_107 / quadrature_5
    values[6] = v_108
    v_109 = repair_loss_1 * integrals_1[6]
    v_110 = replacement_loss_1 * v_59
    v_111 = v_110 * quadrature_1
    quadrature_6 = integrals_1[7]
    v_112 = v_60 * quadrature_6
    v_113 = v_109 + v_111 + v_112
    v_114 = v_113 * v_97
    values[7] = v_114
    v_115 = v_114 * v_106
    v_116 = v_115 / quadrature_5
    values[8] = v_116
    quadrature_7 = integrals_1[8]
    v_117 = quadrature_7 * v_92
    values[9] = v_117
    v_118 = v_59 * quadrature_4
    v_119 = v_118 * v_92
    values[10] = v_119
    v_120 = v_93 * v_92
    values[11] = v_120
    values[12] = quadrature_4
    error_1 = integrals_1[9]
    v_121 = carry(v_88, carry(v_87, splat(8.881784197001252e-16)) + carry(v_87, carry(v_86, splat(2.220446049250313e-16))))
    v_122 = splat(0.0)
    for c_10 in range(frame.limits_1):
        counts_3 = counts_2[c_10 * 5]
        v_122 = v_122 + (carry(counts_3, splat(1.4210854715202004e-14)) + carry(counts_3, splat(8.881784197001252e-16)))
    v_123 = carry(v_85, splat(8.881784197001252e-16)) + carry(v_85, v_122)
    v_124 = splat(0.0)
    for c_11 in range(frame.limits_1):
        counts_4 = counts_2[c_11 * 5 + 1]
        v_124 = v_124 + (2.220446049250313e-16 + carry(splat(1.0) / counts_4, carry(counts_4, splat(1.4210854715202004e-14))))
    v_125 = carry(v_67, v_124)
    v_126 = 2.0 * carry(v_65, splat(2.220446049250313e-16)) + 2.0 * carry(v_66, splat(2.220446049250313e-16))
    v_127 = v_126 + carry(discount_rate_1, integrals_1[12]) + carry(refund_chance_1, error_1) + v_121 + carry(v_67 * v_87, v_123)
    v_128 = v_127 + carry(v_85 * v_87, v_125) + carry(v_89, splat(4.440892098500626e-16)) + carry(v_89, splat(2.220446049250313e-16))
    v_129 = splat(0.0)
    error_2 = integrals_1[13]
    v_130 = carry(refund_chance_1, error_2) + carry(v_93, splat(2.220446049250313e-16)) + carry(v_88, splat(2.220446049250313e-16))
    v_131 = v_130 + carry(v_94, splat(2.220446049250313e-16)) + carry(v_67, v_123) + carry(v_85, v_125)
    v_132 = carry(v_95, splat(8.881784197001252e-16)) + carry(-v_95 / v_94, v_131)
    if v_63:
        v_129 = v_132
    if v_96:
        v_129 = splat(0.0)
    v_133 = choose(v_64, carry(v_91, splat(8.881784197001252e-16)) + carry(-v_91 / v_90, v_128), v_129)
    error_3 = integrals_1[11]
    error_4 = integrals_1[10]
    v_134 = replacement_cost_1 * quadrature_2
    v_135 = carry(v_59, splat(2.220446049250313e-16))
    v_136 = 2.0 * carry(v_103, splat(2.220446049250313e-16)) + error_3 + carry(v_102, error_1) + carry(v_57, error_4)
    v_137 = v_136 + carry(v_60, error_4) + carry(v_134, v_135) + carry(v_58, splat(4.440892098500626e-16))
    v_138 = v_137 + carry(v_58, splat(2.220446049250313e-16)) + carry(v_61, splat(4.440892098500626e-16)) + carry(v_61, splat(2.220446049250313e-16))
    v_139 = v_138 + carry(quadrature_3, splat(2.220446049250313e-16))
    errors[0] = carry(v_98, splat(2.220446049250313e-16)) + carry(v_62, v_133) + carry(v_97, v_139)
    errors[1] = carry(v_99, splat(2.220446049250313e-16)) + carry(quadrature_3, v_133) + carry(v_97, error_3)
    v_140 = carry(v_61, v_133) + carry(v_60 * v_97, error_4) + carry(v_134 * v_97, v_135)
    errors[2] = v_140 + carry(v_100, splat(6.661338147750939e-16))
    v_141 = carry(v_58, v_133) + carry(v_57 * v_97, error_4) + carry(v_101, splat(6.661338147750939e-16))
    errors[3] = v_141
    v_142 = carry(v_103, v_133) + carry(v_102 * v_97, error_1) + carry(v_104, splat(4.440892098500626e-16))
    errors[4] = v_142
    error_5 = integrals_1[14]
    errors[5] = carry(v_105, splat(2.220446049250313e-16)) + carry(quadrature_5, v_129) + carry(v_92, error_5)
    v_143 = splat(0.0)
    if v_63:
        v_143 = v_131
    if v_96:
        v_143 = splat(0.0)
    v_144 = v_97 * v_106 / quadrature_5
    v_145 = splat(1.0) / quadrature_5
    v_146 = carry(v_145, splat(8.881784197001252e-16)) + carry(-v_145 / quadrature_5, error_5)
    v_147 = carry(v_98 / quadrature_5, v_143) + carry(v_62 * v_106 / quadrature_5, v_133) + carry(v_144, v_139)
    errors[6] = v_147 + carry(v_107, v_146) + carry(v_108, splat(6.661338147750939e-16))
    v_148 = 2.0 * carry(v_109, splat(2.220446049250313e-16)) + carry(repair_loss_1, integrals_1[15]) + carry(v_110, error_1)
    v_149 = v_148 + carry(replacement_loss_1 * quadrature_1, v_135) + carry(v_60, integrals_1[16]) + carry(replacement_cost_1 * quadrature_6, v_135)
    v_150 = v_149 + carry(v_111, splat(4.440892098500626e-16)) + carry(v_111, splat(2.220446049250313e-16)) + carry(v_112, splat(4.440892098500626e-16))
    v_151 = v_150 + carry(v_112, splat(2.220446049250313e-16))
    errors[7] = carry(v_114, splat(2.220446049250313e-16)) + carry(v_113, v_133) + carry(v_97, v_151)
    v_152 = carry(v_114 / quadrature_5, v_143) + carry(v_113 * v_106 / quadrature_5, v_133) + carry(v_144, v_151)
    errors[8] = v_152 + carry(v_115, v_146) + carry(v_116, splat(6.661338147750939e-16))
    v_153 = carry(v_117, splat(2.220446049250313e-16)) + carry(quadrature_7, v_129) + carry(v_92, integrals_1[17])
    errors[9] = v_153
    v_154 = carry(v_118, v_129) + carry(v_59 * v_92, error_2) + carry(quadrature_4 * v_92, v_135)
    errors[10] = v_154 + carry(v_119, splat(4.440892098500626e-16))
    v_155 = carry(v_93, v_129) + carry(refund_chance_1 * v_92, error_2) + carry(v_120, splat(4.440892098500626e-16))
    errors[11] = v_155
    errors[12] = error_2


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_kernel, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
}
