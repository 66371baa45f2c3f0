"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _components.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(work, reals, integers, plugins, values, errors):
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 442 operations."""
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
    replacement_loss_1 = reals[5]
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
    v_8 = limits_1 * 5
    counts_1 = twins.buffer(work, v_8)
    v_9 = modes_1 * 2
    curves_1 = twins.buffer(work, v_9)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_10 = (1 + limits_1) * modes_1 * 3
    per_hazard_1 = twins.buffer(work, v_10)
    twins.fill(per_hazard_1, v_10, 0.0)
    for m_1 in range(modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_11 = m_1 * modes_1
        for v_12 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
            v_13 = (limit_of_1[v_12] * modes_1 + m_1) * 3
            v_14 = twins.splat(1.0)
            v_15 = v_12 * modes_1
            for n_1 in range(modes_1):
                induces_2 = induces_1[v_11 + n_1]
                fails_2 = fails_1[v_15 + n_1]
                v_16 = (1.0 - induces_2) * float(1 - fails_2) + induces_2 * float(fails_2)
                v_14 = v_14 * v_16
            v_17 = rate_2 * v_14
            per_hazard_1[v_13] = per_hazard_1[v_13] + v_17
            v_18 = twins.splat(0.0)
            for n_2 in range(modes_1):
                v_18 = v_18 + twins.splat(float(fails_1[v_15 + n_2]))
            per_hazard_1[v_13 + 1] = per_hazard_1[v_13 + 1] + v_17 * v_18
            v_19 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_19 = v_19 + repair_cost_1[n_3 * states_1] * float(fails_1[v_15 + n_3])
            per_hazard_1[v_13 + 2] = per_hazard_1[v_13 + 2] + v_17 * v_19
    v_20 = -discount_rate_1
    v_21 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_22 = limits_1 * modes_1

    def integrands_1(x, out):
        x_1 = x[0]
        v_23 = twins.splat(1.0)
        v_24 = twins.log(x_1)
        for m_2 in range(modes_1):
            v_25 = m_2 * 2
            at_1[0] = x_1
            at_1[1] = v_24
            twins.call(lifetimes_1[m_2], at_1, lifetimes_2)
            curves_1[v_25] = lifetimes_2[0]
            curves_1[v_25 + 1] = lifetimes_2[1]
        for c_1 in range(limits_1):
            v_26 = c_1 * 5
            v_27 = twins.splat(0.0)
            v_28 = c_1 * modes_1
            for m_3 in range(modes_1):
                v_27 = v_27 + curves_1[m_3 * 2] * per_hazard_1[(v_28 + m_3) * 3]
            v_29 = twins.minimum(twins.splat(800.0), v_27)
            counts_1[v_26] = v_29
            repairs_allowed_2 = repairs_allowed_1[c_1]
            v_30 = twins.gamma(twins.splat(float(1 + repairs_allowed_2)))
            v_31 = twins.whole_power(v_29, repairs_allowed_2)
            v_32 = twins.exp_series(v_29, repairs_allowed_2 - 1)
            v_33 = v_31 / v_30 + v_32
            counts_1[v_26 + 1] = v_33
            v_34 = twins.splat(0.0)
            for m_4 in range(modes_1):
                v_35 = curves_1[m_4 * 2 + 1] * per_hazard_1[(v_28 + m_4) * 3]
                v_34 = v_34 + v_35
            counts_1[v_26 + 2] = v_31 * v_34 / v_33 / v_30
            v_36 = twins.splat(0.0)
            for m_5 in range(modes_1):
                v_37 = curves_1[m_5 * 2 + 1] * per_hazard_1[(v_28 + m_5) * 3 + 1]
                v_36 = v_36 + v_37
            counts_1[v_26 + 3] = v_32 * v_36 / v_33
            v_38 = twins.splat(0.0)
            for m_6 in range(modes_1):
                v_39 = curves_1[m_6 * 2 + 1] * per_hazard_1[(v_28 + m_6) * 3 + 2]
                v_38 = v_38 + v_39
            counts_1[v_26 + 4] = v_32 * v_38 / v_33
        for c_2 in range(limits_1):
            v_23 = v_23 * counts_1[c_2 * 5 + 1]
        v_40 = twins.splat(0.0)
        for c_3 in range(limits_1):
            v_40 = v_40 + counts_1[c_3 * 5 + 2]
        v_41 = twins.splat(0.0)
        for c_4 in range(limits_1):
            v_41 = v_41 + counts_1[c_4 * 5]
        v_42 = twins.exp(-v_41)
        v_43 = twins.exp(v_20 * x_1)
        v_44 = v_23 * v_40 * v_42
        v_45 = v_44 * v_43
        out[0] = v_45
        v_46 = twins.less(free_period_1, x_1)
        v_47 = twins.choose(v_46, v_21 * (length_1 - x_1) * v_23 * v_40 * v_42 * v_43, v_45)
        out[1] = v_47
        v_48 = twins.splat(0.0)
        for m_7 in range(modes_1):
            v_49 = curves_1[m_7 * 2 + 1] * per_hazard_1[(v_22 + m_7) * 3 + 2]
            v_48 = v_48 + v_49
        v_50 = twins.splat(0.0)
        for c_5 in range(limits_1):
            v_50 = v_50 + counts_1[c_5 * 5 + 4]
        out[2] = (v_48 + v_50) * v_23 * v_42 * v_43
        v_51 = v_23 * v_42
        out[3] = v_51 * v_43
        out[4] = v_44
        out[5] = v_51
        v_52 = twins.splat(0.0)
        for m_8 in range(modes_1):
            v_53 = curves_1[m_8 * 2 + 1] * per_hazard_1[(v_22 + m_8) * 3 + 1]
            v_52 = v_52 + v_53
        v_54 = twins.splat(0.0)
        for c_6 in range(limits_1):
            v_54 = v_54 + counts_1[c_6 * 5 + 3]
        v_55 = (v_52 + v_54) * v_23 * v_42
        out[6] = v_55 * v_43
        v_56 = twins.choose(v_46, v_21 * (x_1 - free_period_1) * v_23 * v_40 * v_42 * v_43, twins.splat(0.0))
        out[7] = v_56
        out[8] = v_55

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 18)
    twins.integrate(work, integrands_1, 9, 9, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    quadrature_2 = integrals_1[1]
    v_57 = refund_chance_1 * reals[v_3:][0]
    v_58 = v_57 * quadrature_2
    v_59 = 1.0 - refund_chance_1
    replacement_cost_1 = reals[v_7:][0]
    v_60 = v_59 * replacement_cost_1
    v_61 = v_60 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_62 = v_58 + v_61 + quadrature_3 - salvage_1 * quadrature_1
    v_63 = 0 < integers[3]
    v_64 = twins.mask_of(v_63) & twins.less(twins.splat(0.0), discount_rate_1)
    v_65 = discount_rate_1 * integrals_1[3]
    v_66 = refund_chance_1 * quadrature_1
    v_67 = twins.splat(1.0)
    counts_2 = twins.buffer(work, v_8)
    curves_2 = twins.buffer(work, v_9)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    v_68 = twins.log(length_1)
    for m_9 in range(modes_1):
        v_69 = m_9 * 2
        at_2[0] = length_1
        at_2[1] = v_68
        twins.call(lifetimes_1[m_9], at_2, lifetimes_3)
        curves_2[v_69] = lifetimes_3[0]
        curves_2[v_69 + 1] = lifetimes_3[1]
    for c_7 in range(limits_1):
        v_70 = c_7 * 5
        v_71 = twins.splat(0.0)
        v_72 = c_7 * modes_1
        for m_10 in range(modes_1):
            v_71 = v_71 + curves_2[m_10 * 2] * per_hazard_1[(v_72 + m_10) * 3]
        v_73 = twins.minimum(twins.splat(800.0), v_71)
        counts_2[v_70] = v_73
        repairs_allowed_3 = repairs_allowed_1[c_7]
        v_74 = twins.gamma(twins.splat(float(1 + repairs_allowed_3)))
        v_75 = twins.whole_power(v_73, repairs_allowed_3)
        v_76 = twins.exp_series(v_73, repairs_allowed_3 - 1)
        v_77 = v_75 / v_74 + v_76
        counts_2[v_70 + 1] = v_77
        v_78 = twins.splat(0.0)
        for m_11 in range(modes_1):
            v_79 = curves_2[m_11 * 2 + 1] * per_hazard_1[(v_72 + m_11) * 3]
            v_78 = v_78 + v_79
        counts_2[v_70 + 2] = v_75 * v_78 / v_77 / v_74
        v_80 = twins.splat(0.0)
        for m_12 in range(modes_1):
            v_81 = curves_2[m_12 * 2 + 1] * per_hazard_1[(v_72 + m_12) * 3 + 1]
            v_80 = v_80 + v_81
        counts_2[v_70 + 3] = v_76 * v_80 / v_77
        v_82 = twins.splat(0.0)
        for m_13 in range(modes_1):
            v_83 = curves_2[m_13 * 2 + 1] * per_hazard_1[(v_72 + m_13) * 3 + 2]
            v_82 = v_82 + v_83
        counts_2[v_70 + 4] = v_76 * v_82 / v_77
    for c_8 in range(limits_1):
        v_67 = v_67 * counts_2[c_8 * 5 + 1]
    v_84 = twins.splat(0.0)
    for c_9 in range(limits_1):
        v_84 = v_84 + counts_2[c_9 * 5]
    v_85 = twins.exp(-v_84)
    v_86 = v_20 * length_1
    v_87 = twins.exp(v_86)
    v_88 = v_67 * v_85
    v_89 = v_88 * v_87
    v_90 = v_65 + v_66 + v_89
    v_91 = twins.splat(1.0) / v_90
    v_92 = twins.splat(0.0)
    quadrature_4 = integrals_1[4]
    v_93 = refund_chance_1 * quadrature_4
    v_94 = v_93 + v_88
    v_95 = twins.splat(1.0) / v_94
    if v_63:
        v_92 = v_95
    v_96 = not v_63
    if v_96:
        v_92 = twins.splat(1.0)
    v_97 = twins.choose(v_64, v_91, v_92)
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
    v_106 = twins.splat(0.0)
    if v_63:
        v_106 = v_94
    if v_96:
        v_106 = twins.splat(1.0)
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
    v_121 = twins.carry(v_88, twins.carry(v_87, twins.splat(8.881784197001252e-16)) + twins.carry(v_87, twins.carry(v_86, twins.splat(2.220446049250313e-16))))
    v_122 = twins.splat(0.0)
    for c_10 in range(limits_1):
        counts_3 = counts_2[c_10 * 5]
        v_122 = v_122 + (twins.carry(counts_3, twins.splat(1.4210854715202004e-14)) + twins.carry(counts_3, twins.splat(8.881784197001252e-16)))
    v_123 = twins.carry(v_85, twins.splat(8.881784197001252e-16)) + twins.carry(v_85, v_122)
    v_124 = twins.splat(0.0)
    for c_11 in range(limits_1):
        counts_4 = counts_2[c_11 * 5 + 1]
        v_124 = v_124 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / counts_4, twins.carry(counts_4, twins.splat(1.4210854715202004e-14))))
    v_125 = twins.carry(v_67, v_124)
    v_126 = 2.0 * twins.carry(v_65, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_66, twins.splat(2.220446049250313e-16))
    v_127 = v_126 + twins.carry(discount_rate_1, integrals_1[12]) + twins.carry(refund_chance_1, error_1) + v_121 + twins.carry(v_67 * v_87, v_123)
    v_128 = v_127 + twins.carry(v_85 * v_87, v_125) + twins.carry(v_89, twins.splat(4.440892098500626e-16)) + twins.carry(v_89, twins.splat(2.220446049250313e-16))
    v_129 = twins.splat(0.0)
    error_2 = integrals_1[13]
    v_130 = twins.carry(refund_chance_1, error_2) + twins.carry(v_93, twins.splat(2.220446049250313e-16)) + twins.carry(v_88, twins.splat(2.220446049250313e-16))
    v_131 = v_130 + twins.carry(v_94, twins.splat(2.220446049250313e-16)) + twins.carry(v_67, v_123) + twins.carry(v_85, v_125)
    v_132 = twins.carry(v_95, twins.splat(8.881784197001252e-16)) + twins.carry(-v_95 / v_94, v_131)
    if v_63:
        v_129 = v_132
    if v_96:
        v_129 = twins.splat(0.0)
    v_133 = twins.choose(v_64, twins.carry(v_91, twins.splat(8.881784197001252e-16)) + twins.carry(-v_91 / v_90, v_128), v_129)
    error_3 = integrals_1[11]
    error_4 = integrals_1[10]
    v_134 = replacement_cost_1 * quadrature_2
    v_135 = twins.carry(v_59, twins.splat(2.220446049250313e-16))
    v_136 = 2.0 * twins.carry(v_103, twins.splat(2.220446049250313e-16)) + error_3 + twins.carry(v_102, error_1) + twins.carry(v_57, error_4)
    v_137 = v_136 + twins.carry(v_60, error_4) + twins.carry(v_134, v_135) + twins.carry(v_58, twins.splat(4.440892098500626e-16))
    v_138 = v_137 + twins.carry(v_58, twins.splat(2.220446049250313e-16)) + twins.carry(v_61, twins.splat(4.440892098500626e-16)) + twins.carry(v_61, twins.splat(2.220446049250313e-16))
    v_139 = v_138 + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16))
    errors[0] = twins.carry(v_98, twins.splat(2.220446049250313e-16)) + twins.carry(v_62, v_133) + twins.carry(v_97, v_139)
    errors[1] = twins.carry(v_99, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_3, v_133) + twins.carry(v_97, error_3)
    v_140 = twins.carry(v_61, v_133) + twins.carry(v_60 * v_97, error_4) + twins.carry(v_134 * v_97, v_135)
    errors[2] = v_140 + twins.carry(v_100, twins.splat(6.661338147750939e-16))
    v_141 = twins.carry(v_58, v_133) + twins.carry(v_57 * v_97, error_4) + twins.carry(v_101, twins.splat(6.661338147750939e-16))
    errors[3] = v_141
    v_142 = twins.carry(v_103, v_133) + twins.carry(v_102 * v_97, error_1) + twins.carry(v_104, twins.splat(4.440892098500626e-16))
    errors[4] = v_142
    error_5 = integrals_1[14]
    errors[5] = twins.carry(v_105, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_5, v_129) + twins.carry(v_92, error_5)
    v_143 = twins.splat(0.0)
    if v_63:
        v_143 = v_131
    if v_96:
        v_143 = twins.splat(0.0)
    v_144 = v_97 * v_106 / quadrature_5
    v_145 = twins.splat(1.0) / quadrature_5
    v_146 = twins.carry(v_145, twins.splat(8.881784197001252e-16)) + twins.carry(-v_145 / quadrature_5, error_5)
    v_147 = twins.carry(v_98 / quadrature_5, v_143) + twins.carry(v_62 * v_106 / quadrature_5, v_133) + twins.carry(v_144, v_139)
    errors[6] = v_147 + twins.carry(v_107, v_146) + twins.carry(v_108, twins.splat(6.661338147750939e-16))
    v_148 = 2.0 * twins.carry(v_109, twins.splat(2.220446049250313e-16)) + twins.carry(repair_loss_1, integrals_1[15]) + twins.carry(v_110, error_1)
    v_149 = v_148 + twins.carry(replacement_loss_1 * quadrature_1, v_135) + twins.carry(v_60, integrals_1[16]) + twins.carry(replacement_cost_1 * quadrature_6, v_135)
    v_150 = v_149 + twins.carry(v_111, twins.splat(4.440892098500626e-16)) + twins.carry(v_111, twins.splat(2.220446049250313e-16)) + twins.carry(v_112, twins.splat(4.440892098500626e-16))
    v_151 = v_150 + twins.carry(v_112, twins.splat(2.220446049250313e-16))
    errors[7] = twins.carry(v_114, twins.splat(2.220446049250313e-16)) + twins.carry(v_113, v_133) + twins.carry(v_97, v_151)
    v_152 = twins.carry(v_114 / quadrature_5, v_143) + twins.carry(v_113 * v_106 / quadrature_5, v_133) + twins.carry(v_144, v_151)
    errors[8] = v_152 + twins.carry(v_115, v_146) + twins.carry(v_116, twins.splat(6.661338147750939e-16))
    v_153 = twins.carry(v_117, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_7, v_129) + twins.carry(v_92, integrals_1[17])
    errors[9] = v_153
    v_154 = twins.carry(v_118, v_129) + twins.carry(v_59 * v_92, error_2) + twins.carry(quadrature_4 * v_92, v_135)
    errors[10] = v_154 + twins.carry(v_119, twins.splat(4.440892098500626e-16))
    v_155 = twins.carry(v_93, v_129) + twins.carry(refund_chance_1 * v_92, error_2) + twins.carry(v_120, twins.splat(4.440892098500626e-16))
    errors[11] = v_155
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
