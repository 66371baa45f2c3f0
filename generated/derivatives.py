"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(work, reals, integers, plugins, values, errors):
    """The derivative of that cost, in a direction. 786 operations."""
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
    d_discount_rate_1 = reals[0]
    d_length_1 = reals[2]
    d_refund_chance_1 = reals[3]
    discount_rate_1 = reals[4]
    free_period_1 = reals[5]
    length_1 = reals[6]
    refund_chance_1 = reals[7]
    d_induces_1 = reals[8:]
    v_3 = modes_1 * modes_1
    v_4 = 8 + v_3
    v_5 = v_4 + states_1
    d_rate_1 = reals[v_5:]
    v_6 = modes_1 * states_1
    v_7 = v_5 + v_6
    d_repair_cost_1 = reals[v_7:]
    v_8 = v_7 + v_6
    v_9 = v_8 + states_1
    v_10 = v_9 + states_1
    induces_1 = reals[v_10:]
    v_11 = v_10 + v_3
    v_12 = v_11 + states_1
    rate_1 = reals[v_12:]
    v_13 = v_12 + v_6
    repair_cost_1 = reals[v_13:]
    v_14 = v_13 + v_6
    d_lifetimes_1 = plugins[0:]
    lifetimes_1 = plugins[modes_1:]
    salvage_1 = reals[v_14 + states_1:][0]
    rates_1 = twins.buffer(work, 3)
    v_15 = 1 + limits_1
    v_16 = v_15 * 4
    counts_1 = twins.buffer(work, v_16)
    means_1 = twins.buffer(work, v_15)
    v_17 = modes_1 * 2
    curves_1 = twins.buffer(work, v_17)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_18 = visits_1 * 3
    per_hazard_1 = twins.buffer(work, v_18)
    for m_1 in range(modes_1):
        rate_2 = rate_1[m_1 * states_1]
        v_19 = m_1 * modes_1
        for v_20 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
            v_21 = v_20 * 3
            v_22 = twins.splat(1.0)
            v_23 = v_20 * modes_1
            for n_1 in range(modes_1):
                induces_2 = induces_1[v_19 + n_1]
                fails_2 = fails_1[v_23 + n_1]
                v_24 = (1.0 - induces_2) * float(1 - fails_2) + induces_2 * float(fails_2)
                v_22 = v_22 * v_24
            v_25 = rate_2 * v_22
            per_hazard_1[v_21] = v_25
            v_26 = twins.splat(0.0)
            for n_2 in range(modes_1):
                v_26 = v_26 + twins.splat(float(fails_1[v_23 + n_2]))
            per_hazard_1[v_21 + 1] = v_25 * v_26
            v_27 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_27 = v_27 + repair_cost_1[n_3 * states_1] * float(fails_1[v_23 + n_3])
            per_hazard_1[v_21 + 2] = v_25 * v_27
    v_28 = limits_1 * 4
    v_29 = v_28 + 2
    v_30 = v_28 + 3
    v_31 = -discount_rate_1 * length_1
    v_32 = twins.less(free_period_1, length_1)
    v_33 = length_1 - free_period_1
    v_34 = twins.choose(v_32, twins.splat(1.0) / v_33, twins.splat(0.0))
    v_35 = length_1 * v_34
    v_36 = d_discount_rate_1 * length_1
    v_37 = d_length_1 * discount_rate_1
    d_counts_1 = twins.buffer(work, v_16)
    d_means_1 = twins.buffer(work, v_15)
    d_per_hazard_1 = twins.buffer(work, v_18)
    for m_2 in range(modes_1):
        v_38 = m_2 * states_1
        d_rate_2 = d_rate_1[v_38]
        v_39 = m_2 * modes_1
        rate_3 = rate_1[v_38]
        for v_40 in range(first_visit_1[m_2], first_visit_1[1 + m_2]):
            v_41 = v_40 * 3
            v_42 = twins.splat(1.0)
            v_43 = v_40 * modes_1
            for n_4 in range(modes_1):
                induces_3 = induces_1[v_39 + n_4]
                fails_3 = fails_1[v_43 + n_4]
                v_44 = (1.0 - induces_3) * float(1 - fails_3) + induces_3 * float(fails_3)
                v_42 = v_42 * v_44
            v_45 = d_rate_2 * v_42
            v_46 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_47 = v_39 + n_5
                induces_4 = induces_1[v_47]
                fails_4 = fails_1[v_43 + n_5]
                v_48 = float(1 - fails_4)
                v_49 = float(fails_4)
                d_induces_2 = d_induces_1[v_47]
                v_50 = (d_induces_2 * v_49 - v_48 * d_induces_2) / ((1.0 - induces_4) * v_48 + induces_4 * v_49)
                v_46 = v_46 + v_50
            v_51 = rate_3 * v_42
            v_52 = v_51 * v_46
            d_per_hazard_1[v_41] = v_45 + v_52
            v_53 = twins.splat(0.0)
            for n_6 in range(modes_1):
                v_53 = v_53 + twins.splat(float(fails_1[v_43 + n_6]))
            d_per_hazard_1[v_41 + 1] = v_45 * v_53 + v_52 * v_53
            v_54 = twins.splat(0.0)
            for n_7 in range(modes_1):
                v_54 = v_54 + repair_cost_1[n_7 * states_1] * float(fails_1[v_43 + n_7])
            v_55 = twins.splat(0.0)
            for n_8 in range(modes_1):
                v_55 = v_55 + d_repair_cost_1[n_8 * states_1] * float(fails_1[v_43 + n_8])
            d_per_hazard_1[v_41 + 2] = v_45 * v_54 + v_51 * v_55 + v_52 * v_54
    d_curves_1 = twins.buffer(work, v_17)
    d_lifetimes_2 = twins.buffer(work, 6)
    at_2 = twins.buffer(work, 2)
    d_rates_1 = twins.buffer(work, 3)
    v_56 = d_length_1 * v_34
    v_57 = twins.choose(v_32, -(d_length_1 - reals[1]) / (v_33 * v_33), twins.splat(0.0))
    v_58 = length_1 * v_57

    def integrands_1(x, out):
        x_1 = x[0]
        twins.fill(rates_1, 3, 0.0)
        twins.fill(means_1, v_15, 0.0)
        v_59 = length_1 * x_1
        v_60 = twins.log(v_59)
        for m_3 in range(modes_1):
            v_61 = m_3 * 2
            at_1[0] = v_59
            at_1[1] = v_60
            twins.call(lifetimes_1[m_3], at_1, lifetimes_2)
            curves_1[v_61] = lifetimes_2[0]
            curves_1[v_61 + 1] = lifetimes_2[1]
        for m_4 in range(modes_1):
            curves_2 = curves_1[m_4 * 2]
            for v_62 in range(first_visit_1[m_4], first_visit_1[1 + m_4]):
                means_1[limit_of_1[v_62]] = means_1[limit_of_1[v_62]] + curves_2 * per_hazard_1[v_62 * 3]
        for c_1 in range(limits_1):
            v_63 = c_1 * 4
            v_64 = twins.minimum(twins.splat(800.0), means_1[c_1])
            counts_1[v_63] = v_64
            repairs_allowed_2 = repairs_allowed_1[c_1]
            v_65 = twins.factorial(repairs_allowed_2)
            v_66 = twins.whole_power(v_64, repairs_allowed_2)
            v_67 = twins.exp_series(v_64, repairs_allowed_2 - 1)
            v_68 = v_66 / v_65 + v_67
            counts_1[v_63 + 1] = v_68
            counts_1[v_63 + 2] = v_66 / v_68 / v_65
            counts_1[v_63 + 3] = v_67 / v_68
        counts_1[v_29] = twins.splat(0.0)
        counts_1[v_30] = twins.splat(1.0)
        for m_5 in range(modes_1):
            curves_3 = curves_1[m_5 * 2 + 1]
            for v_69 in range(first_visit_1[m_5], first_visit_1[1 + m_5]):
                v_70 = limit_of_1[v_69] * 4
                v_71 = v_69 * 3
                rates_1[0] = rates_1[0] + curves_3 * counts_1[v_70 + 2] * per_hazard_1[v_71]
                v_72 = curves_3 * counts_1[v_70 + 3]
                rates_1[1] = rates_1[1] + v_72 * per_hazard_1[v_71 + 1]
                rates_1[2] = rates_1[2] + v_72 * per_hazard_1[v_71 + 2]
        rates_2 = rates_1[0]
        v_73 = twins.splat(1.0)
        for c_2 in range(limits_1):
            v_73 = v_73 * counts_1[c_2 * 4 + 1]
        v_74 = twins.splat(0.0)
        for c_3 in range(limits_1):
            v_74 = v_74 + counts_1[c_3 * 4]
        v_75 = length_1 * rates_2 * v_73
        v_76 = twins.less(free_period_1, v_59)
        v_77 = length_1 - v_59
        v_78 = v_35 * v_77
        v_79 = v_78 * rates_2 * v_73
        rates_3 = rates_1[2]
        v_80 = length_1 * rates_3 * v_73
        v_81 = length_1 * v_73
        v_82 = -(v_36 * x_1 + v_37 * x_1)
        v_83 = length_1 * v_82
        v_84 = twins.splat(0.0)
        v_85 = twins.exp(-v_74)
        v_86 = twins.exp(v_31 * x_1)
        v_87 = v_75 * v_85
        v_88 = v_87 * v_86
        twins.fill(d_means_1, v_15, 0.0)
        v_89 = d_length_1 * x_1
        for m_6 in range(modes_1):
            v_90 = m_6 * 2
            at_2[0] = v_59
            at_2[1] = v_60
            twins.call(d_lifetimes_1[m_6], at_2, d_lifetimes_2)
            d_curves_1[v_90] = v_89 * d_lifetimes_2[3] + d_lifetimes_2[0]
            d_curves_1[v_90 + 1] = v_89 * d_lifetimes_2[4] + d_lifetimes_2[1]
        for m_7 in range(modes_1):
            v_91 = m_7 * 2
            curves_4 = curves_1[v_91]
            d_curves_2 = d_curves_1[v_91]
            for v_92 in range(first_visit_1[m_7], first_visit_1[1 + m_7]):
                v_93 = v_92 * 3
                d_means_1[limit_of_1[v_92]] = d_means_1[limit_of_1[v_92]] + (curves_4 * d_per_hazard_1[v_93] + d_curves_2 * per_hazard_1[v_93])
        for c_4 in range(limits_1):
            v_94 = c_4 * 4
            v_95 = twins.minimum(twins.splat(800.0), means_1[c_4])
            v_96 = twins.choose(twins.equal(v_95, twins.splat(800.0)), twins.splat(0.0), d_means_1[c_4])
            d_counts_1[v_94] = v_96
            repairs_allowed_3 = repairs_allowed_1[c_4]
            v_97 = twins.factorial(repairs_allowed_3)
            v_98 = repairs_allowed_3 != 0
            v_99 = twins.splat(0.0)
            if v_98:
                repairs_allowed_4 = repairs_allowed_1[c_4]
                v_100 = twins.whole_power(twins.minimum(twins.splat(800.0), means_1[c_4]), repairs_allowed_4 - 1) * float(repairs_allowed_4)
                v_99 = v_100
            if not v_98:
                v_99 = twins.splat(0.0)
            v_101 = v_96 * v_99
            v_102 = twins.splat(0.0)
            for n_9 in range(repairs_allowed_3):
                v_103 = n_9 != 0
                v_104 = twins.splat(0.0)
                if v_103:
                    v_105 = v_96 * float(n_9) * twins.whole_power(v_95, n_9 - 1) / twins.factorial(n_9)
                    v_104 = v_105
                if not v_103:
                    v_104 = twins.splat(0.0)
                v_102 = v_102 + v_104
            v_106 = v_101 / v_97 + v_102
            d_counts_1[v_94 + 1] = v_106
            v_107 = twins.whole_power(v_95, repairs_allowed_3)
            v_108 = twins.exp_series(v_95, repairs_allowed_3 - 1)
            v_109 = v_107 / v_97 + v_108
            v_110 = v_109 * v_109
            d_counts_1[v_94 + 2] = v_101 / v_109 / v_97 - v_107 * v_106 / v_110 / v_97
            d_counts_1[v_94 + 3] = v_102 / v_109 - v_106 * v_108 / v_110
        d_counts_1[v_29] = twins.splat(0.0)
        d_counts_1[v_30] = twins.splat(0.0)
        for c_5 in range(limits_1):
            v_111 = c_5 * 4 + 1
            v_84 = v_84 + d_counts_1[v_111] / counts_1[v_111]
        v_112 = twins.splat(0.0)
        for c_6 in range(limits_1):
            v_112 = v_112 + d_counts_1[c_6 * 4]
        v_113 = d_length_1 * v_73 * v_85 * v_86 + v_83 * v_73 * v_85 * v_86
        v_114 = v_113 + v_81 * v_84 * v_85 * v_86 - v_81 * v_112 * v_85 * v_86
        v_115 = d_length_1 * rates_2 * v_73 * v_85
        twins.fill(d_rates_1, 3, 0.0)
        for m_8 in range(modes_1):
            v_116 = m_8 * 2 + 1
            curves_5 = curves_1[v_116]
            d_curves_3 = d_curves_1[v_116]
            for v_117 in range(first_visit_1[m_8], first_visit_1[1 + m_8]):
                v_118 = limit_of_1[v_117] * 4
                v_119 = v_118 + 2
                counts_2 = counts_1[v_119]
                v_120 = v_117 * 3
                per_hazard_2 = per_hazard_1[v_120]
                v_121 = curves_5 * counts_2 * d_per_hazard_1[v_120] + d_curves_3 * counts_2 * per_hazard_2 + curves_5 * d_counts_1[v_119] * per_hazard_2
                d_rates_1[0] = d_rates_1[0] + v_121
                v_122 = v_118 + 3
                counts_3 = counts_1[v_122]
                v_123 = v_120 + 1
                v_124 = curves_5 * counts_3
                per_hazard_3 = per_hazard_1[v_123]
                v_125 = d_curves_3 * counts_3
                v_126 = curves_5 * d_counts_1[v_122]
                d_rates_1[1] = d_rates_1[1] + (v_124 * d_per_hazard_1[v_123] + v_125 * per_hazard_3 + v_126 * per_hazard_3)
                v_127 = v_120 + 2
                per_hazard_4 = per_hazard_1[v_127]
                d_rates_1[2] = d_rates_1[2] + (v_124 * d_per_hazard_1[v_127] + v_125 * per_hazard_4 + v_126 * per_hazard_4)
        d_rates_2 = d_rates_1[0]
        v_128 = length_1 * d_rates_2 * v_73 * v_85
        v_129 = v_75 * v_84 * v_85
        v_130 = v_75 * v_112 * v_85
        v_131 = v_115 * v_86 + v_128 * v_86 + v_83 * rates_2 * v_73 * v_85 * v_86
        v_132 = v_131 + v_129 * v_86 - v_130 * v_86
        v_133 = v_56 * v_77 * rates_2 * v_73 * v_85 * v_86 + v_35 * (d_length_1 - v_89) * rates_2 * v_73 * v_85 * v_86
        v_134 = v_133 + v_78 * d_rates_2 * v_73 * v_85 * v_86 + v_58 * v_77 * rates_2 * v_73 * v_85 * v_86
        v_135 = v_134 + v_78 * v_82 * rates_2 * v_73 * v_85 * v_86 + v_79 * v_84 * v_85 * v_86
        v_136 = d_length_1 * rates_3 * v_73 * v_85 * v_86 + length_1 * d_rates_1[2] * v_73 * v_85 * v_86
        v_137 = v_136 + v_83 * rates_3 * v_73 * v_85 * v_86 + v_80 * v_84 * v_85 * v_86
        out[0] = v_88
        out[1] = twins.choose(v_76, v_79 * v_85 * v_86, v_88)
        out[2] = v_80 * v_85 * v_86
        out[3] = v_81 * v_85 * v_86
        out[4] = v_114
        out[5] = v_132
        out[6] = v_87
        out[7] = v_115 + v_128 + v_129 - v_130
        out[8] = twins.choose(v_76, v_135 - v_79 * v_112 * v_85 * v_86, v_132)
        out[9] = v_137 - v_80 * v_112 * v_85 * v_86

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1 / length_1
    integrals_1 = twins.buffer(work, 20)
    twins.integrate(work, integrands_1, 10, 10, twins.splat(0.0), twins.splat(1.0), cuts_1, 1, integrals_1)
    quadrature_1 = integrals_1[0]
    price_1 = reals[v_11:][0]
    quadrature_2 = integrals_1[1]
    v_138 = refund_chance_1 * price_1
    v_139 = v_138 * quadrature_2
    v_140 = 1.0 - refund_chance_1
    replacement_cost_1 = reals[v_14:][0]
    v_141 = v_140 * replacement_cost_1
    v_142 = v_141 * quadrature_2
    quadrature_3 = integrals_1[2]
    v_143 = v_139 + v_142 + quadrature_3 - salvage_1 * quadrature_1
    v_144 = 0 < integers[3]
    v_145 = twins.mask_of(v_144) & twins.less(twins.splat(0.0), discount_rate_1)
    quadrature_4 = integrals_1[3]
    v_146 = discount_rate_1 * quadrature_4
    v_147 = refund_chance_1 * quadrature_1
    v_148 = twins.splat(1.0)
    counts_4 = twins.buffer(work, v_16)
    means_2 = twins.buffer(work, v_15)
    twins.fill(means_2, v_15, 0.0)
    curves_6 = twins.buffer(work, v_17)
    lifetimes_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    v_149 = twins.log(length_1)
    for m_9 in range(modes_1):
        v_150 = m_9 * 2
        at_3[0] = length_1
        at_3[1] = v_149
        twins.call(lifetimes_1[m_9], at_3, lifetimes_3)
        curves_6[v_150] = lifetimes_3[0]
        curves_6[v_150 + 1] = lifetimes_3[1]
    for m_10 in range(modes_1):
        curves_7 = curves_6[m_10 * 2]
        for v_151 in range(first_visit_1[m_10], first_visit_1[1 + m_10]):
            means_2[limit_of_1[v_151]] = means_2[limit_of_1[v_151]] + curves_7 * per_hazard_1[v_151 * 3]
    for c_7 in range(limits_1):
        v_152 = c_7 * 4
        v_153 = twins.minimum(twins.splat(800.0), means_2[c_7])
        counts_4[v_152] = v_153
        repairs_allowed_5 = repairs_allowed_1[c_7]
        v_154 = twins.factorial(repairs_allowed_5)
        v_155 = twins.whole_power(v_153, repairs_allowed_5)
        v_156 = twins.exp_series(v_153, repairs_allowed_5 - 1)
        v_157 = v_155 / v_154 + v_156
        counts_4[v_152 + 1] = v_157
        counts_4[v_152 + 2] = v_155 / v_157 / v_154
        counts_4[v_152 + 3] = v_156 / v_157
    counts_4[v_29] = twins.splat(0.0)
    counts_4[v_30] = twins.splat(1.0)
    for c_8 in range(limits_1):
        v_148 = v_148 * counts_4[c_8 * 4 + 1]
    v_158 = twins.splat(0.0)
    for c_9 in range(limits_1):
        v_158 = v_158 + counts_4[c_9 * 4]
    v_159 = d_discount_rate_1 * quadrature_4
    v_160 = d_refund_chance_1 * quadrature_1
    v_161 = discount_rate_1 * integrals_1[4]
    quadrature_5 = integrals_1[5]
    v_162 = refund_chance_1 * quadrature_5
    v_163 = -(v_36 + v_37)
    v_164 = twins.splat(0.0)
    d_counts_2 = twins.buffer(work, v_16)
    d_means_2 = twins.buffer(work, v_15)
    v_165 = twins.exp(-v_158)
    v_166 = twins.exp(v_31)
    v_167 = v_148 * v_165
    v_168 = v_167 * v_166
    v_169 = v_146 + v_147 + v_168
    v_170 = v_169 * v_169
    v_171 = v_163 * v_148 * v_165 * v_166
    twins.fill(d_means_2, v_15, 0.0)
    d_curves_4 = twins.buffer(work, v_17)
    d_lifetimes_3 = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)
    for m_11 in range(modes_1):
        v_172 = m_11 * 2
        at_4[0] = length_1
        at_4[1] = v_149
        twins.call(d_lifetimes_1[m_11], at_4, d_lifetimes_3)
        d_curves_4[v_172] = d_length_1 * d_lifetimes_3[3] + d_lifetimes_3[0]
        d_curves_4[v_172 + 1] = d_length_1 * d_lifetimes_3[4] + d_lifetimes_3[1]
    for m_12 in range(modes_1):
        v_173 = m_12 * 2
        curves_8 = curves_6[v_173]
        d_curves_5 = d_curves_4[v_173]
        for v_174 in range(first_visit_1[m_12], first_visit_1[1 + m_12]):
            v_175 = v_174 * 3
            d_means_2[limit_of_1[v_174]] = d_means_2[limit_of_1[v_174]] + (curves_8 * d_per_hazard_1[v_175] + d_curves_5 * per_hazard_1[v_175])
    for c_10 in range(limits_1):
        v_176 = c_10 * 4
        v_177 = twins.minimum(twins.splat(800.0), means_2[c_10])
        v_178 = twins.choose(twins.equal(v_177, twins.splat(800.0)), twins.splat(0.0), d_means_2[c_10])
        d_counts_2[v_176] = v_178
        repairs_allowed_6 = repairs_allowed_1[c_10]
        v_179 = twins.factorial(repairs_allowed_6)
        v_180 = repairs_allowed_6 != 0
        v_181 = twins.splat(0.0)
        if v_180:
            repairs_allowed_7 = repairs_allowed_1[c_10]
            v_182 = twins.whole_power(twins.minimum(twins.splat(800.0), means_2[c_10]), repairs_allowed_7 - 1) * float(repairs_allowed_7)
            v_181 = v_182
        if not v_180:
            v_181 = twins.splat(0.0)
        v_183 = v_178 * v_181
        v_184 = twins.splat(0.0)
        for n_10 in range(repairs_allowed_6):
            v_185 = n_10 != 0
            v_186 = twins.splat(0.0)
            if v_185:
                v_187 = v_178 * float(n_10) * twins.whole_power(v_177, n_10 - 1) / twins.factorial(n_10)
                v_186 = v_187
            if not v_185:
                v_186 = twins.splat(0.0)
            v_184 = v_184 + v_186
        v_188 = v_183 / v_179 + v_184
        d_counts_2[v_176 + 1] = v_188
        v_189 = twins.whole_power(v_177, repairs_allowed_6)
        v_190 = twins.exp_series(v_177, repairs_allowed_6 - 1)
        v_191 = v_189 / v_179 + v_190
        v_192 = v_191 * v_191
        d_counts_2[v_176 + 2] = v_183 / v_191 / v_179 - v_189 * v_188 / v_192 / v_179
        d_counts_2[v_176 + 3] = v_184 / v_191 - v_188 * v_190 / v_192
    d_counts_2[v_29] = twins.splat(0.0)
    d_counts_2[v_30] = twins.splat(0.0)
    for c_11 in range(limits_1):
        v_193 = c_11 * 4 + 1
        v_164 = v_164 + d_counts_2[v_193] / counts_4[v_193]
    v_194 = v_148 * v_164 * v_165
    v_195 = v_194 * v_166
    v_196 = twins.splat(0.0)
    for c_12 in range(limits_1):
        v_196 = v_196 + d_counts_2[c_12 * 4]
    v_197 = v_148 * v_196 * v_165
    v_198 = v_159 + v_160 + v_161 + v_162 + v_171 + v_195 - v_197 * v_166
    v_199 = -v_198 / v_170
    v_200 = twins.splat(0.0)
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
        v_200 = twins.splat(0.0)
    v_208 = twins.choose(v_145, v_199, v_200)
    v_209 = v_143 * v_208
    d_salvage_1 = reals[v_9:][0]
    v_210 = d_refund_chance_1 * price_1
    v_211 = v_210 * quadrature_2
    v_212 = refund_chance_1 * reals[v_4:][0]
    v_213 = v_212 * quadrature_2
    quadrature_7 = integrals_1[8]
    v_214 = v_138 * quadrature_7
    v_215 = v_140 * reals[v_8:][0]
    v_216 = v_215 * quadrature_2
    v_217 = v_141 * quadrature_7
    quadrature_8 = integrals_1[9]
    v_218 = v_211 + v_213 + v_214 + v_216 + v_217 + quadrature_8 - d_salvage_1 * quadrature_1
    v_219 = v_218 - salvage_1 * quadrature_5 - d_refund_chance_1 * replacement_cost_1 * quadrature_2
    v_220 = twins.splat(1.0) / v_169
    v_221 = twins.splat(0.0)
    v_222 = twins.splat(1.0) / v_202
    if v_144:
        v_221 = v_222
    if v_207:
        v_221 = twins.splat(1.0)
    v_223 = twins.choose(v_145, v_220, v_221)
    v_224 = v_219 * v_223
    v_225 = v_209 + v_224
    values[0] = v_225
    error_1 = integrals_1[13]
    error_2 = integrals_1[10]
    error_3 = integrals_1[15]
    v_226 = twins.splat(0.0)
    for c_13 in range(limits_1):
        counts_5 = counts_4[c_13 * 4 + 1]
        v_226 = v_226 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / counts_5, twins.carry(counts_5, twins.splat(1.4210854715202004e-14))))
    v_227 = twins.carry(v_148, v_226)
    v_228 = twins.carry(-d_discount_rate_1 * length_1, twins.splat(2.220446049250313e-16)) + twins.carry(-d_length_1 * discount_rate_1, twins.splat(2.220446049250313e-16))
    v_229 = twins.splat(0.0)
    for c_14 in range(limits_1):
        v_230 = c_14 * 4 + 1
        counts_6 = counts_4[v_230]
        v_231 = twins.splat(1.0) / counts_6
        d_counts_3 = d_counts_2[v_230]
        v_232 = d_counts_3 / counts_6
        v_233 = twins.carry(v_231, twins.carry(d_counts_3, twins.splat(1.4210854715202004e-14))) + twins.carry(v_232, twins.splat(8.881784197001252e-16)) + twins.carry(v_232, 1.1102230246251565e-15 + twins.carry(v_231, twins.carry(counts_6, twins.splat(1.4210854715202004e-14))))
        v_229 = v_229 + v_233
    v_234 = v_164 * v_165
    v_235 = -v_148
    v_236 = v_235 * v_165
    v_237 = twins.splat(0.0)
    for c_15 in range(limits_1):
        d_counts_4 = d_counts_2[c_15 * 4]
        v_237 = v_237 + (twins.carry(d_counts_4, twins.splat(1.4210854715202004e-14)) + twins.carry(d_counts_4, twins.splat(8.881784197001252e-16)))
    v_238 = -v_196 * v_165
    v_239 = twins.splat(0.0)
    for c_16 in range(limits_1):
        counts_7 = counts_4[c_16 * 4]
        v_239 = v_239 + (twins.carry(counts_7, twins.splat(1.4210854715202004e-14)) + twins.carry(counts_7, twins.splat(8.881784197001252e-16)))
    v_240 = twins.carry(v_31, twins.splat(2.220446049250313e-16))
    v_241 = 2.4424906541753444e-15 + v_239 + v_240
    v_242 = v_235 * v_196 * v_165
    v_243 = v_242 * v_166
    v_244 = 2.0 * twins.carry(v_159, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_160, twins.splat(2.220446049250313e-16))
    v_245 = v_244 + 2.0 * twins.carry(v_161, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_162, twins.splat(2.220446049250313e-16))
    v_246 = v_245 + twins.carry(d_discount_rate_1, error_1) + twins.carry(d_refund_chance_1, error_2) + twins.carry(discount_rate_1, integrals_1[14])
    v_247 = v_246 + twins.carry(refund_chance_1, error_3) + twins.carry(v_163 * v_165 * v_166, v_227) + twins.carry(v_168, v_228 + twins.carry(v_163, twins.splat(2.220446049250313e-16)))
    v_248 = v_247 + twins.carry(v_168, v_229) + twins.carry(v_234 * v_166, v_227) + twins.carry(v_236 * v_166, v_237)
    v_249 = v_248 + twins.carry(v_238 * v_166, v_227) + twins.carry(v_171, twins.splat(2.220446049250313e-16)) + twins.carry(v_171, v_241)
    v_250 = v_249 + twins.carry(v_195, twins.splat(2.220446049250313e-16)) + twins.carry(v_195, v_241) + twins.carry(v_243, twins.splat(2.220446049250313e-16))
    v_251 = 2.0 * twins.carry(v_146, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_147, twins.splat(2.220446049250313e-16))
    v_252 = v_251 + twins.carry(discount_rate_1, error_1) + twins.carry(refund_chance_1, error_2) + twins.carry(v_165 * v_166, v_227)
    v_253 = v_252 + twins.carry(v_168, twins.splat(2.220446049250313e-16)) + twins.carry(v_168, 2.220446049250313e-15 + v_239 + v_240)
    v_254 = twins.carry(v_220, v_253)
    v_255 = twins.carry(-(twins.splat(1.0) / v_170), v_250 + twins.carry(v_243, v_241)) + twins.carry(v_199, 1.1102230246251565e-15 + 2.0 * v_254)
    v_256 = twins.splat(0.0)
    error_4 = integrals_1[16]
    v_257 = 1.3322676295501878e-15 + v_239
    v_258 = 2.0 * twins.carry(v_204, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_205, twins.splat(2.220446049250313e-16))
    v_259 = v_258 + twins.carry(d_refund_chance_1, error_4) + twins.carry(refund_chance_1, integrals_1[17]) + twins.carry(v_167, v_229)
    v_260 = v_259 + twins.carry(v_234, v_227) + twins.carry(v_236, v_237) + twins.carry(v_238, v_227) + twins.carry(v_194, twins.splat(2.220446049250313e-16))
    v_261 = v_260 + twins.carry(v_194, v_257) + twins.carry(v_242, twins.splat(2.220446049250313e-16)) + twins.carry(v_242, v_257)
    v_262 = twins.carry(refund_chance_1, error_4) + twins.carry(v_201, twins.splat(2.220446049250313e-16)) + twins.carry(v_167, 1.1102230246251565e-15 + v_239)
    v_263 = twins.carry(v_222, v_262 + twins.carry(v_202, twins.splat(2.220446049250313e-16)) + twins.carry(v_165, v_227))
    v_264 = twins.carry(-(twins.splat(1.0) / v_203), v_261) + twins.carry(v_206, 1.1102230246251565e-15 + 2.0 * v_263)
    if v_144:
        v_256 = v_264
    if v_207:
        v_256 = twins.splat(0.0)
    v_265 = twins.splat(0.0)
    v_266 = twins.carry(v_222, 8.881784197001252e-16 + v_263)
    if v_144:
        v_265 = v_266
    if v_207:
        v_265 = twins.splat(0.0)
    v_267 = -d_salvage_1
    v_268 = -salvage_1
    error_5 = integrals_1[11]
    error_6 = integrals_1[18]
    v_269 = -d_refund_chance_1 * replacement_cost_1
    v_270 = v_269 * quadrature_2
    v_271 = 2.0 * twins.carry(v_267 * quadrature_1, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(v_268 * quadrature_5, twins.splat(2.220446049250313e-16))
    v_272 = v_271 + integrals_1[19] + twins.carry(v_267, error_2) + twins.carry(v_268, error_3) + twins.carry(v_210, error_5)
    v_273 = v_272 + twins.carry(v_212, error_5) + twins.carry(v_138, error_6) + twins.carry(v_215, error_5) + twins.carry(v_141, error_6)
    v_274 = v_273 + twins.carry(v_269, error_5) + twins.carry(v_211, twins.splat(4.440892098500626e-16)) + twins.carry(v_211, twins.splat(2.220446049250313e-16))
    v_275 = v_274 + twins.carry(v_213, twins.splat(4.440892098500626e-16)) + twins.carry(v_213, twins.splat(2.220446049250313e-16)) + twins.carry(v_214, twins.splat(4.440892098500626e-16))
    v_276 = v_275 + twins.carry(v_214, twins.splat(2.220446049250313e-16)) + twins.carry(v_216, twins.splat(2.220446049250313e-16)) + twins.carry(v_216, twins.splat(6.661338147750939e-16))
    v_277 = v_276 + twins.carry(v_217, twins.splat(2.220446049250313e-16)) + twins.carry(v_217, twins.splat(6.661338147750939e-16)) + twins.carry(v_270, twins.splat(4.440892098500626e-16))
    v_278 = twins.carry(v_223, v_277 + twins.carry(v_270, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_8, twins.splat(2.220446049250313e-16)))
    v_279 = 2.0 * twins.carry(v_268 * quadrature_1, twins.splat(2.220446049250313e-16)) + integrals_1[12] + twins.carry(v_268, error_2)
    v_280 = v_279 + twins.carry(v_138, error_5) + twins.carry(v_141, error_5) + twins.carry(v_139, twins.splat(4.440892098500626e-16))
    v_281 = v_280 + twins.carry(v_139, twins.splat(2.220446049250313e-16)) + twins.carry(v_142, twins.splat(2.220446049250313e-16)) + twins.carry(v_142, twins.splat(6.661338147750939e-16))
    v_282 = twins.carry(v_209, twins.splat(2.220446049250313e-16)) + twins.carry(v_224, twins.splat(2.220446049250313e-16)) + twins.carry(v_225, twins.splat(2.220446049250313e-16))
    v_283 = v_282 + twins.carry(v_143, twins.choose(v_145, v_255, v_256)) + twins.carry(v_219, twins.choose(v_145, twins.carry(v_220, 8.881784197001252e-16 + v_254), v_265))
    errors[0] = v_283 + v_278 + twins.carry(v_208, v_281 + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16)))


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
        'd_discount_rate': (),
        'd_free_period': (),
        'd_length': (),
        'd_refund_chance': (),
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
    },
    arrays={
        'd_induces': ('modes', 'modes'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'induces': ('modes', 'modes'),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'd_lifetimes': ('modes',),
        'lifetimes': ('modes',),
    },
    outputs={
        'derivative': (),
    },
    driver_depth=1,
)
