"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _components.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(work, reals, integers, plugins, values, errors):
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 349 operations."""
    limits_1 = integers[0]
    modes_1 = integers[1]
    states_1 = integers[4]
    visits_1 = integers[5]
    fails_1 = integers[6:]
    v_1 = 6 + visits_1 * modes_1
    first_visit_1 = integers[v_1:]
    v_2 = v_1 + integers[2]
    limit_of_1 = integers[v_2:]
    repairs_allowed_1 = integers[v_2 + visits_1:]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    refund_chance_1 = reals[3]
    repair_loss_1 = reals[4]
    induces_1 = reals[6:]
    v_3 = 6 + modes_1 * modes_1
    v_4 = v_3 + states_1
    rate_1 = reals[v_4:]
    v_5 = modes_1 * states_1
    v_6 = v_4 + v_5
    repair_cost_1 = reals[v_6:]
    v_7 = v_6 + v_5
    lifetimes_1 = plugins[0:]
    salvage_1 = reals[v_7 + states_1:][0]
    rates_1 = twins.buffer(work, 3)
    v_8 = 1 + limits_1
    v_9 = v_8 * 4
    counts_1 = twins.buffer(work, v_9)
    means_1 = twins.buffer(work, v_8)
    v_10 = modes_1 * 2
    curves_1 = twins.buffer(work, v_10)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    per_hazard_1 = twins.buffer(work, visits_1 * 3)
    for m_1 in range(modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_11 = m_1 * modes_1
        for v_12 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
            v_13 = v_12 * 3
            v_14 = twins.splat(1.0)
            v_15 = v_12 * modes_1
            for n_1 in range(modes_1):
                induces_2 = induces_1[v_11 + n_1]
                fails_2 = fails_1[v_15 + n_1]
                v_16 = (1.0 - induces_2) * float(1 - fails_2) + induces_2 * float(fails_2)
                v_14 = v_14 * v_16
            v_17 = rate_2 * v_14
            per_hazard_1[v_13] = v_17
            v_18 = twins.splat(0.0)
            for n_2 in range(modes_1):
                v_18 = v_18 + twins.splat(float(fails_1[v_15 + n_2]))
            per_hazard_1[v_13 + 1] = v_17 * v_18
            v_19 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_19 = v_19 + repair_cost_1[n_3 * states_1] * float(fails_1[v_15 + n_3])
            per_hazard_1[v_13 + 2] = v_17 * v_19
    v_20 = limits_1 * 4
    v_21 = v_20 + 2
    v_22 = v_20 + 3
    v_23 = -discount_rate_1
    v_24 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))

    def integrands_1(x, out):
        x_1 = x[0]
        log_x_1 = x[1]
        twins.fill(rates_1, 3, 0.0)
        twins.fill(means_1, v_8, 0.0)
        for m_2 in range(modes_1):
            v_25 = m_2 * 2
            at_1[0] = x_1
            at_1[1] = log_x_1
            twins.call(lifetimes_1[m_2], at_1, lifetimes_2)
            curves_1[v_25] = lifetimes_2[0]
            curves_1[v_25 + 1] = lifetimes_2[1]
        for m_3 in range(modes_1):
            curves_2 = curves_1[m_3 * 2]
            for v_26 in range(first_visit_1[m_3], first_visit_1[1 + m_3]):
                means_1[limit_of_1[v_26]] = means_1[limit_of_1[v_26]] + curves_2 * per_hazard_1[v_26 * 3]
        for c_1 in range(limits_1):
            v_27 = c_1 * 4
            v_28 = twins.minimum(twins.splat(800.0), means_1[c_1])
            counts_1[v_27] = v_28
            repairs_allowed_2 = repairs_allowed_1[c_1]
            v_29 = twins.factorial(repairs_allowed_2)
            v_30 = twins.whole_power(v_28, repairs_allowed_2)
            v_31 = twins.exp_series(v_28, repairs_allowed_2 - 1)
            v_32 = v_30 / v_29 + v_31
            counts_1[v_27 + 1] = v_32
            counts_1[v_27 + 2] = v_30 / v_32 / v_29
            counts_1[v_27 + 3] = v_31 / v_32
        counts_1[v_21] = twins.splat(0.0)
        counts_1[v_22] = twins.splat(1.0)
        for m_4 in range(modes_1):
            curves_3 = curves_1[m_4 * 2 + 1]
            for v_33 in range(first_visit_1[m_4], first_visit_1[1 + m_4]):
                v_34 = limit_of_1[v_33] * 4
                v_35 = v_33 * 3
                rates_1[0] = rates_1[0] + curves_3 * counts_1[v_34 + 2] * per_hazard_1[v_35]
                v_36 = curves_3 * counts_1[v_34 + 3]
                rates_1[1] = rates_1[1] + v_36 * per_hazard_1[v_35 + 1]
                rates_1[2] = rates_1[2] + v_36 * per_hazard_1[v_35 + 2]
        rates_2 = rates_1[0]
        v_37 = twins.splat(1.0)
        for c_2 in range(limits_1):
            v_37 = v_37 * counts_1[c_2 * 4 + 1]
        v_38 = twins.splat(0.0)
        for c_3 in range(limits_1):
            v_38 = v_38 + counts_1[c_3 * 4]
        v_39 = twins.less(free_period_1, x_1)
        v_40 = twins.exp(-v_38)
        v_41 = twins.exp(v_23 * x_1)
        v_42 = rates_2 * v_37 * v_40
        v_43 = v_42 * v_41
        v_44 = twins.choose(v_39, v_24 * (length_1 - x_1) * rates_2 * v_37 * v_40 * v_41, v_43)
        v_45 = v_37 * v_40
        v_46 = rates_1[1] * v_37 * v_40
        v_47 = twins.choose(v_39, v_24 * (x_1 - free_period_1) * rates_2 * v_37 * v_40 * v_41, twins.splat(0.0))
        out[0] = v_43
        out[1] = v_44
        out[2] = rates_1[2] * v_37 * v_40 * v_41
        out[3] = v_45 * v_41
        out[4] = v_42
        out[5] = v_45
        out[6] = v_46 * v_41
        out[7] = v_47
        out[8] = v_46

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 18)
    twins.integrate(work, integrands_1, 9, 9, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    quadrature_2 = integrals_1[1]
    v_48 = refund_chance_1 * reals[v_3:][0]
    v_49 = v_48 * quadrature_2
    v_50 = 1.0 - refund_chance_1
    v_51 = v_50 * reals[v_7:][0]
    v_52 = v_51 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_53 = v_49 + v_52 + quadrature_3 - salvage_1 * quadrature_1
    v_54 = 0 < integers[3]
    v_55 = twins.mask_of(v_54) & twins.less(twins.splat(0.0), discount_rate_1)
    v_56 = discount_rate_1 * integrals_1[3]
    v_57 = refund_chance_1 * quadrature_1
    v_58 = twins.splat(1.0)
    counts_2 = twins.buffer(work, v_9)
    means_2 = twins.buffer(work, v_8)
    twins.fill(means_2, v_8, 0.0)
    curves_4 = twins.buffer(work, v_10)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    v_59 = twins.log(length_1)
    for m_5 in range(modes_1):
        v_60 = m_5 * 2
        at_2[0] = length_1
        at_2[1] = v_59
        twins.call(lifetimes_1[m_5], at_2, lifetimes_3)
        curves_4[v_60] = lifetimes_3[0]
        curves_4[v_60 + 1] = lifetimes_3[1]
    for m_6 in range(modes_1):
        curves_5 = curves_4[m_6 * 2]
        for v_61 in range(first_visit_1[m_6], first_visit_1[1 + m_6]):
            means_2[limit_of_1[v_61]] = means_2[limit_of_1[v_61]] + curves_5 * per_hazard_1[v_61 * 3]
    for c_4 in range(limits_1):
        v_62 = c_4 * 4
        v_63 = twins.minimum(twins.splat(800.0), means_2[c_4])
        counts_2[v_62] = v_63
        repairs_allowed_3 = repairs_allowed_1[c_4]
        v_64 = twins.factorial(repairs_allowed_3)
        v_65 = twins.whole_power(v_63, repairs_allowed_3)
        v_66 = twins.exp_series(v_63, repairs_allowed_3 - 1)
        v_67 = v_65 / v_64 + v_66
        counts_2[v_62 + 1] = v_67
        counts_2[v_62 + 2] = v_65 / v_67 / v_64
        counts_2[v_62 + 3] = v_66 / v_67
    counts_2[v_21] = twins.splat(0.0)
    counts_2[v_22] = twins.splat(1.0)
    for c_5 in range(limits_1):
        v_58 = v_58 * counts_2[c_5 * 4 + 1]
    v_68 = twins.splat(0.0)
    for c_6 in range(limits_1):
        v_68 = v_68 + counts_2[c_6 * 4]
    v_69 = v_23 * length_1
    v_70 = twins.splat(0.0)
    quadrature_4 = integrals_1[4]
    v_71 = refund_chance_1 * quadrature_4
    v_72 = twins.exp(-v_68)
    v_73 = twins.exp(v_69)
    v_74 = v_58 * v_72
    v_75 = v_74 * v_73
    v_76 = twins.splat(1.0) / (v_56 + v_57 + v_75)
    v_77 = v_71 + v_74
    v_78 = twins.splat(1.0) / v_77
    if v_54:
        v_70 = v_78
    v_79 = not v_54
    if v_79:
        v_70 = twins.splat(1.0)
    v_80 = twins.choose(v_55, v_76, v_70)
    v_81 = v_53 * v_80
    v_82 = quadrature_3 * v_80
    v_83 = v_52 * v_80
    v_84 = v_49 * v_80
    v_85 = -salvage_1
    v_86 = v_85 * quadrature_1
    v_87 = v_86 * v_80
    quadrature_5 = integrals_1[5]
    v_88 = quadrature_5 * v_70
    v_89 = twins.splat(0.0)
    if v_54:
        v_89 = v_77
    if v_79:
        v_89 = twins.splat(1.0)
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
    v_102 = twins.splat(0.0)
    for c_7 in range(limits_1):
        counts_3 = counts_2[c_7 * 4 + 1]
        v_102 = v_102 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / counts_3, twins.carry(counts_3, twins.splat(1.4210854715202004e-14))))
    v_103 = twins.carry(v_58, v_102)
    v_104 = twins.splat(0.0)
    for c_8 in range(limits_1):
        counts_4 = counts_2[c_8 * 4]
        v_104 = v_104 + (twins.carry(counts_4, twins.splat(1.4210854715202004e-14)) + twins.carry(counts_4, twins.splat(8.881784197001252e-16)))
    v_105 = 2.0 * twins.carry(v_56, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_57, twins.splat(2.220446049250313e-16))
    v_106 = v_105 + twins.carry(discount_rate_1, integrals_1[12]) + twins.carry(refund_chance_1, error_1) + twins.carry(v_72 * v_73, v_103)
    v_107 = v_106 + twins.carry(v_75, twins.splat(2.220446049250313e-16)) + twins.carry(v_75, 2.220446049250313e-15 + v_104 + twins.carry(v_69, twins.splat(2.220446049250313e-16)))
    v_108 = twins.splat(0.0)
    error_2 = integrals_1[13]
    v_109 = twins.carry(refund_chance_1, error_2) + twins.carry(v_71, twins.splat(2.220446049250313e-16)) + twins.carry(v_74, 1.1102230246251565e-15 + v_104)
    v_110 = v_109 + twins.carry(v_77, twins.splat(2.220446049250313e-16)) + twins.carry(v_72, v_103)
    v_111 = twins.carry(v_78, 8.881784197001252e-16 + twins.carry(v_78, v_110))
    if v_54:
        v_108 = v_111
    if v_79:
        v_108 = twins.splat(0.0)
    v_112 = twins.choose(v_55, twins.carry(v_76, 8.881784197001252e-16 + twins.carry(v_76, v_107)), v_108)
    error_3 = integrals_1[11]
    error_4 = integrals_1[10]
    v_113 = 2.0 * twins.carry(v_86, twins.splat(2.220446049250313e-16)) + error_3 + twins.carry(v_85, error_1) + twins.carry(v_48, error_4)
    v_114 = v_113 + twins.carry(v_51, error_4) + twins.carry(v_49, twins.splat(4.440892098500626e-16)) + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_115 = v_114 + twins.carry(v_52, twins.splat(2.220446049250313e-16)) + twins.carry(v_52, twins.splat(6.661338147750939e-16)) + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16))
    v_116 = twins.carry(v_52, v_112) + twins.carry(v_51 * v_80, error_4) + twins.carry(v_83, twins.splat(8.881784197001252e-16))
    v_117 = twins.carry(v_49, v_112) + twins.carry(v_48 * v_80, error_4) + twins.carry(v_84, twins.splat(6.661338147750939e-16))
    v_118 = twins.carry(v_86, v_112) + twins.carry(v_85 * v_80, error_1) + twins.carry(v_87, twins.splat(4.440892098500626e-16))
    error_5 = integrals_1[14]
    v_119 = twins.splat(0.0)
    if v_54:
        v_119 = v_110
    if v_79:
        v_119 = twins.splat(0.0)
    v_120 = v_80 * v_89 / quadrature_5
    v_121 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / quadrature_5, error_5)
    v_122 = twins.carry(v_81 / quadrature_5, v_119) + twins.carry(v_53 * v_89 / quadrature_5, v_112) + twins.carry(v_120, v_115)
    v_123 = 2.0 * twins.carry(v_91, twins.splat(2.220446049250313e-16)) + twins.carry(repair_loss_1, integrals_1[15]) + twins.carry(v_92, error_1)
    v_124 = v_123 + twins.carry(v_51, integrals_1[16]) + twins.carry(v_93, twins.splat(2.220446049250313e-16)) + twins.carry(v_93, twins.splat(6.661338147750939e-16))
    v_125 = v_124 + twins.carry(v_94, twins.splat(2.220446049250313e-16)) + twins.carry(v_94, twins.splat(6.661338147750939e-16))
    v_126 = twins.carry(v_96 / quadrature_5, v_119) + twins.carry(v_95 * v_89 / quadrature_5, v_112) + twins.carry(v_120, v_125)
    v_127 = twins.carry(v_98, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_6, v_108) + twins.carry(v_70, integrals_1[17])
    v_128 = twins.carry(v_99, v_108) + twins.carry(v_50 * v_70, error_2) + twins.carry(v_100, twins.splat(6.661338147750939e-16))
    v_129 = twins.carry(v_71, v_108) + twins.carry(refund_chance_1 * v_70, error_2) + twins.carry(v_101, twins.splat(4.440892098500626e-16))
    errors[0] = twins.carry(v_81, twins.splat(2.220446049250313e-16)) + twins.carry(v_53, v_112) + twins.carry(v_80, v_115)
    errors[1] = twins.carry(v_82, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_3, v_112) + twins.carry(v_80, error_3)
    errors[2] = v_116
    errors[3] = v_117
    errors[4] = v_118
    errors[5] = twins.carry(v_88, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_5, v_108) + twins.carry(v_70, error_5)
    errors[6] = v_122 + twins.carry(v_90, v_121)
    errors[7] = twins.carry(v_96, twins.splat(2.220446049250313e-16)) + twins.carry(v_95, v_112) + twins.carry(v_80, v_125)
    errors[8] = v_126 + twins.carry(v_97, v_121)
    errors[9] = v_127
    errors[10] = v_128
    errors[11] = v_129
    errors[12] = error_2


components = runtime.Kernel(
    module=__name__,
    name="components",
    twin=_components,
    sizes={
        'limits': (),
        'modes': (),
        'modes_and_one': (),
        'renews': (),
        'states': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_visit': ('modes_and_one',),
        'limit_of': ('visits',),
        'repairs_allowed': ('limits',),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'induces': ('modes', 'modes'),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)
