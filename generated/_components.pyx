# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct components_frame:
    whole limits_1
    whole modes_1
    const whole* first_visit_1
    const whole* limit_of_1
    const whole* repairs_allowed_1
    lanes free_period_1
    lanes length_1
    const Closure* lifetimes_1
    lanes* rates_1
    whole v_8
    lanes* counts_1
    lanes* means_1
    lanes* curves_1
    lanes* lifetimes_2
    lanes* at_1
    lanes* per_hazard_1
    whole v_21
    whole v_22
    lanes v_23
    lanes v_24


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes x_1, log_x_1, curves_2, v_28, v_29, v_30, v_31, v_32
    cdef lanes curves_3, v_36, rates_2, v_37, v_38, v_40, v_41, v_42
    cdef lanes v_43, v_44, v_45, v_46, v_47
    cdef whole m_2, v_25, m_3, v_26, c_1, v_27, repairs_allowed_2, m_4
    cdef whole v_33, v_34, v_35, c_2, c_3
    cdef mask v_39
    x_1 = x[0]
    log_x_1 = x[1]
    fill(frame.rates_1, 3, 0.0)
    fill(frame.means_1, frame.v_8, 0.0)
    for m_2 in range(frame.modes_1):
        v_25 = m_2 * 2
        frame.at_1[0] = x_1
        frame.at_1[1] = log_x_1
        call(frame.lifetimes_1[m_2], frame.at_1, frame.lifetimes_2)
        frame.curves_1[v_25] = frame.lifetimes_2[0]
        frame.curves_1[v_25 + 1] = frame.lifetimes_2[1]
    for m_3 in range(frame.modes_1):
        curves_2 = frame.curves_1[m_3 * 2]
        for v_26 in range(frame.first_visit_1[m_3], frame.first_visit_1[1 + m_3]):
            frame.means_1[frame.limit_of_1[v_26]] = frame.means_1[frame.limit_of_1[v_26]] + curves_2 * frame.per_hazard_1[v_26 * 3]
    for c_1 in range(frame.limits_1):
        v_27 = c_1 * 4
        v_28 = minimum(splat(800.0), frame.means_1[c_1])
        frame.counts_1[v_27] = v_28
        repairs_allowed_2 = frame.repairs_allowed_1[c_1]
        v_29 = factorial(repairs_allowed_2)
        v_30 = whole_power(v_28, repairs_allowed_2)
        v_31 = exp_series(v_28, repairs_allowed_2 - 1)
        v_32 = v_30 / v_29 + v_31
        frame.counts_1[v_27 + 1] = v_32
        frame.counts_1[v_27 + 2] = v_30 / v_32 / v_29
        frame.counts_1[v_27 + 3] = v_31 / v_32
    frame.counts_1[frame.v_21] = splat(0.0)
    frame.counts_1[frame.v_22] = splat(1.0)
    for m_4 in range(frame.modes_1):
        curves_3 = frame.curves_1[m_4 * 2 + 1]
        for v_33 in range(frame.first_visit_1[m_4], frame.first_visit_1[1 + m_4]):
            v_34 = frame.limit_of_1[v_33] * 4
            v_35 = v_33 * 3
            frame.rates_1[0] = frame.rates_1[0] + curves_3 * frame.counts_1[v_34 + 2] * frame.per_hazard_1[v_35]
            v_36 = curves_3 * frame.counts_1[v_34 + 3]
            frame.rates_1[1] = frame.rates_1[1] + v_36 * frame.per_hazard_1[v_35 + 1]
            frame.rates_1[2] = frame.rates_1[2] + v_36 * frame.per_hazard_1[v_35 + 2]
    rates_2 = frame.rates_1[0]
    v_37 = splat(1.0)
    for c_2 in range(frame.limits_1):
        v_37 = v_37 * frame.counts_1[c_2 * 4 + 1]
    v_38 = splat(0.0)
    for c_3 in range(frame.limits_1):
        v_38 = v_38 + frame.counts_1[c_3 * 4]
    v_39 = less(frame.free_period_1, x_1)
    v_40 = exp(-v_38)
    v_41 = exp(frame.v_23 * x_1)
    v_42 = rates_2 * v_37 * v_40
    v_43 = v_42 * v_41
    v_44 = choose(v_39, frame.v_24 * (frame.length_1 - x_1) * rates_2 * v_37 * v_40 * v_41, v_43)
    v_45 = v_37 * v_40
    v_46 = frame.rates_1[1] * v_37 * v_40
    v_47 = choose(v_39, frame.v_24 * (x_1 - frame.free_period_1) * rates_2 * v_37 * v_40 * v_41, splat(0.0))
    out[0] = v_43
    out[1] = v_44
    out[2] = frame.rates_1[2] * v_37 * v_40 * v_41
    out[3] = v_45 * v_41
    out[4] = v_42
    out[5] = v_45
    out[6] = v_46 * v_41
    out[7] = v_47
    out[8] = v_46


cdef void components_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 349 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef whole states_1, visits_1, v_1, v_2, v_3, v_4, v_5, v_6
    cdef whole v_7, v_9, v_10, m_1, v_11, v_12, v_13, v_15
    cdef whole n_1, fails_2, n_2, n_3, v_20, m_5, v_60, m_6
    cdef whole v_61, c_4, v_62, repairs_allowed_3, c_5, c_6, c_7, c_8
    cdef const whole* fails_1
    cdef lanes discount_rate_1, refund_chance_1, repair_loss_1, salvage_1, rate_2, v_14, induces_2, v_16
    cdef lanes v_17, v_18, v_19, quadrature_1, quadrature_2, v_48, v_49, v_50
    cdef lanes v_51, v_52, quadrature_3, v_53, v_56, v_57, v_58, v_59
    cdef lanes curves_5, v_63, v_64, v_65, v_66, v_67, v_68, v_69
    cdef lanes v_70, quadrature_4, v_71, v_72, v_73, v_74, v_75, v_76
    cdef lanes v_77, v_78, v_80, v_81, v_82, v_83, v_84, v_85
    cdef lanes v_86, v_87, quadrature_5, v_88, v_89, v_90, v_91, v_92
    cdef lanes v_93, v_94, v_95, v_96, v_97, quadrature_6, v_98, v_99
    cdef lanes v_100, v_101, error_1, v_102, counts_3, v_103, v_104, counts_4
    cdef lanes v_105, v_106, v_107, v_108, error_2, v_109, v_110, v_111
    cdef lanes v_112, error_3, error_4, v_113, v_114, v_115, v_116, v_117
    cdef lanes v_118, error_5, v_119, v_120, v_121, v_122, v_123, v_124
    cdef lanes v_125, v_126, v_127, v_128, v_129
    cdef const lanes* induces_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef Closure integrands_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* counts_2
    cdef lanes* means_2
    cdef lanes* curves_4
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    cdef bint v_54, v_79
    cdef mask v_55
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
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    refund_chance_1 = reals[3]
    repair_loss_1 = reals[4]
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
    frame.rates_1 = buffer(work, 3)
    frame.v_8 = 1 + frame.limits_1
    v_9 = frame.v_8 * 4
    frame.counts_1 = buffer(work, v_9)
    frame.means_1 = buffer(work, frame.v_8)
    v_10 = frame.modes_1 * 2
    frame.curves_1 = buffer(work, v_10)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.per_hazard_1 = buffer(work, visits_1 * 3)
    for m_1 in range(frame.modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_11 = m_1 * frame.modes_1
        for v_12 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
            v_13 = v_12 * 3
            v_14 = splat(1.0)
            v_15 = v_12 * frame.modes_1
            for n_1 in range(frame.modes_1):
                induces_2 = induces_1[v_11 + n_1]
                fails_2 = fails_1[v_15 + n_1]
                v_16 = (1.0 - induces_2) * <double>(1 - fails_2) + induces_2 * <double>fails_2
                v_14 = v_14 * v_16
            v_17 = rate_2 * v_14
            frame.per_hazard_1[v_13] = v_17
            v_18 = splat(0.0)
            for n_2 in range(frame.modes_1):
                v_18 = v_18 + splat(<double>fails_1[v_15 + n_2])
            frame.per_hazard_1[v_13 + 1] = v_17 * v_18
            v_19 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_19 = v_19 + repair_cost_1[n_3 * states_1] * <double>fails_1[v_15 + n_3]
            frame.per_hazard_1[v_13 + 2] = v_17 * v_19
    v_20 = frame.limits_1 * 4
    frame.v_21 = v_20 + 2
    frame.v_22 = v_20 + 3
    frame.v_23 = -discount_rate_1
    frame.v_24 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    integrands_1 = closure(components_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 18)
    integrate(work, integrands_1, 9, 9, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    quadrature_2 = integrals_1[1]
    v_48 = refund_chance_1 * (&reals[v_3])[0]
    v_49 = v_48 * quadrature_2
    v_50 = 1.0 - refund_chance_1
    v_51 = v_50 * (&reals[v_7])[0]
    v_52 = v_51 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_53 = v_49 + v_52 + quadrature_3 - salvage_1 * quadrature_1
    v_54 = 0 < integers[3]
    v_55 = mask_of(v_54) & less(splat(0.0), discount_rate_1)
    v_56 = discount_rate_1 * integrals_1[3]
    v_57 = refund_chance_1 * quadrature_1
    v_58 = splat(1.0)
    counts_2 = buffer(work, v_9)
    means_2 = buffer(work, frame.v_8)
    fill(means_2, frame.v_8, 0.0)
    curves_4 = buffer(work, v_10)
    lifetimes_3 = buffer(work, 3)
    at_2 = buffer(work, 2)
    v_59 = log(frame.length_1)
    for m_5 in range(frame.modes_1):
        v_60 = m_5 * 2
        at_2[0] = frame.length_1
        at_2[1] = v_59
        call(frame.lifetimes_1[m_5], at_2, lifetimes_3)
        curves_4[v_60] = lifetimes_3[0]
        curves_4[v_60 + 1] = lifetimes_3[1]
    for m_6 in range(frame.modes_1):
        curves_5 = curves_4[m_6 * 2]
        for v_61 in range(frame.first_visit_1[m_6], frame.first_visit_1[1 + m_6]):
            means_2[frame.limit_of_1[v_61]] = means_2[frame.limit_of_1[v_61]] + curves_5 * frame.per_hazard_1[v_61 * 3]
    for c_4 in range(frame.limits_1):
        v_62 = c_4 * 4
        v_63 = minimum(splat(800.0), means_2[c_4])
        counts_2[v_62] = v_63
        repairs_allowed_3 = frame.repairs_allowed_1[c_4]
        v_64 = factorial(repairs_allowed_3)
        v_65 = whole_power(v_63, repairs_allowed_3)
        v_66 = exp_series(v_63, repairs_allowed_3 - 1)
        v_67 = v_65 / v_64 + v_66
        counts_2[v_62 + 1] = v_67
        counts_2[v_62 + 2] = v_65 / v_67 / v_64
        counts_2[v_62 + 3] = v_66 / v_67
    counts_2[frame.v_21] = splat(0.0)
    counts_2[frame.v_22] = splat(1.0)
    for c_5 in range(frame.limits_1):
        v_58 = v_58 * counts_2[c_5 * 4 + 1]
    v_68 = splat(0.0)
    for c_6 in range(frame.limits_1):
        v_68 = v_68 + counts_2[c_6 * 4]
    v_69 = frame.v_23 * frame.length_1
    v_70 = splat(0.0)
    quadrature_4 = integrals_1[4]
    v_71 = refund_chance_1 * quadrature_4
    v_72 = exp(-v_68)
    v_73 = exp(v_69)
    v_74 = v_58 * v_72
    v_75 = v_74 * v_73
    v_76 = splat(1.0) / (v_56 + v_57 + v_75)
    v_77 = v_71 + v_74
    v_78 = splat(1.0) / v_77
    if v_54:
        v_70 = v_78
    v_79 = not v_54
    if v_79:
        v_70 = splat(1.0)
    v_80 = choose(v_55, v_76, v_70)
    v_81 = v_53 * v_80
    v_82 = quadrature_3 * v_80
    v_83 = v_52 * v_80
    v_84 = v_49 * v_80
    v_85 = -salvage_1
    v_86 = v_85 * quadrature_1
    v_87 = v_86 * v_80
    quadrature_5 = integrals_1[5]
    v_88 = quadrature_5 * v_70
    v_89 = splat(0.0)
    if v_54:
        v_89 = v_77
    if v_79:
        v_89 = splat(1.0)
    v_90 = v_81 * v_89 / quadrature_5
    v_91 = repair_loss_1 * integrals_1[6]
    v_92 = reals[5] * v_50
    v_93 = v_92 * quadrature_1
    v_94 = v_51 * integrals_1[7]
    v_95 = v_91 + v_93 + v_94
    v_96 = v_95 * v_80
    v_97 = v_96 * v_89 / quadrature_5
    quadrature_6 = integrals_1[8]
    v_98 = quadrature_6 * v_70
    v_99 = v_50 * quadrature_4
    v_100 = v_99 * v_70
    v_101 = v_71 * v_70
    values[0] = v_81
    values[1] = v_82
    values[2] = v_83
    values[3] = v_84
    values[4] = v_87
    values[5] = v_88
    values[6] = v_90
    values[7] = v_96
    values[8] = v_97
    values[9] = v_98
    values[10] = v_100
    values[11] = v_101
    values[12] = quadrature_4
    error_1 = integrals_1[9]
    v_102 = splat(0.0)
    for c_7 in range(frame.limits_1):
        counts_3 = counts_2[c_7 * 4 + 1]
        v_102 = v_102 + (2.220446049250313e-16 + carry(splat(1.0) / counts_3, carry(counts_3, splat(1.4210854715202004e-14))))
    v_103 = carry(v_58, v_102)
    v_104 = splat(0.0)
    for c_8 in range(frame.limits_1):
        counts_4 = counts_2[c_8 * 4]
        v_104 = v_104 + (carry(counts_4, splat(1.4210854715202004e-14)) + carry(counts_4, splat(8.881784197001252e-16)))
    v_105 = 2.0 * carry(v_56, splat(2.220446049250313e-16)) + 2.0 * carry(v_57, splat(2.220446049250313e-16))
    v_106 = v_105 + carry(discount_rate_1, integrals_1[12]) + carry(refund_chance_1, error_1) + carry(v_72 * v_73, v_103)
    v_107 = v_106 + carry(v_75, splat(2.220446049250313e-16)) + carry(v_75, 2.220446049250313e-15 + v_104 + carry(v_69, splat(2.220446049250313e-16)))
    v_108 = splat(0.0)
    error_2 = integrals_1[13]
    v_109 = carry(refund_chance_1, error_2) + carry(v_71, splat(2.220446049250313e-16)) + carry(v_74, 1.1102230246251565e-15 + v_104)
    v_110 = v_109 + carry(v_77, splat(2.220446049250313e-16)) + carry(v_72, v_103)
    v_111 = carry(v_78, 8.881784197001252e-16 + carry(v_78, v_110))
    if v_54:
        v_108 = v_111
    if v_79:
        v_108 = splat(0.0)
    v_112 = choose(v_55, carry(v_76, 8.881784197001252e-16 + carry(v_76, v_107)), v_108)
    error_3 = integrals_1[11]
    error_4 = integrals_1[10]
    v_113 = 2.0 * carry(v_86, splat(2.220446049250313e-16)) + error_3 + carry(v_85, error_1) + carry(v_48, error_4)
    v_114 = v_113 + carry(v_51, error_4) + carry(v_49, splat(4.440892098500626e-16)) + carry(v_49, splat(2.220446049250313e-16))
    v_115 = v_114 + carry(v_52, splat(2.220446049250313e-16)) + carry(v_52, splat(6.661338147750939e-16)) + carry(quadrature_3, splat(2.220446049250313e-16))
    v_116 = carry(v_52, v_112) + carry(v_51 * v_80, error_4) + carry(v_83, splat(8.881784197001252e-16))
    v_117 = carry(v_49, v_112) + carry(v_48 * v_80, error_4) + carry(v_84, splat(6.661338147750939e-16))
    v_118 = carry(v_86, v_112) + carry(v_85 * v_80, error_1) + carry(v_87, splat(4.440892098500626e-16))
    error_5 = integrals_1[14]
    v_119 = splat(0.0)
    if v_54:
        v_119 = v_110
    if v_79:
        v_119 = splat(0.0)
    v_120 = v_80 * v_89 / quadrature_5
    v_121 = 1.5543122344752192e-15 + carry(splat(1.0) / quadrature_5, error_5)
    v_122 = carry(v_81 / quadrature_5, v_119) + carry(v_53 * v_89 / quadrature_5, v_112) + carry(v_120, v_115)
    v_123 = 2.0 * carry(v_91, splat(2.220446049250313e-16)) + carry(repair_loss_1, integrals_1[15]) + carry(v_92, error_1)
    v_124 = v_123 + carry(v_51, integrals_1[16]) + carry(v_93, splat(2.220446049250313e-16)) + carry(v_93, splat(6.661338147750939e-16))
    v_125 = v_124 + carry(v_94, splat(2.220446049250313e-16)) + carry(v_94, splat(6.661338147750939e-16))
    v_126 = carry(v_96 / quadrature_5, v_119) + carry(v_95 * v_89 / quadrature_5, v_112) + carry(v_120, v_125)
    v_127 = carry(v_98, splat(2.220446049250313e-16)) + carry(quadrature_6, v_108) + carry(v_70, integrals_1[17])
    v_128 = carry(v_99, v_108) + carry(v_50 * v_70, error_2) + carry(v_100, splat(6.661338147750939e-16))
    v_129 = carry(v_71, v_108) + carry(refund_chance_1 * v_70, error_2) + carry(v_101, splat(4.440892098500626e-16))
    errors[0] = carry(v_81, splat(2.220446049250313e-16)) + carry(v_53, v_112) + carry(v_80, v_115)
    errors[1] = carry(v_82, splat(2.220446049250313e-16)) + carry(quadrature_3, v_112) + carry(v_80, error_3)
    errors[2] = v_116
    errors[3] = v_117
    errors[4] = v_118
    errors[5] = carry(v_88, splat(2.220446049250313e-16)) + carry(quadrature_5, v_108) + carry(v_70, error_5)
    errors[6] = v_122 + carry(v_90, v_121)
    errors[7] = carry(v_96, splat(2.220446049250313e-16)) + carry(v_95, v_112) + carry(v_80, v_125)
    errors[8] = v_126 + carry(v_97, v_121)
    errors[9] = v_127
    errors[10] = v_128
    errors[11] = v_129
    errors[12] = error_2


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_kernel, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
}
