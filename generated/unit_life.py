"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _unit_life.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _constant_rates(work, reals, integers, plugins, values, errors):
    """One unit's Kolmogorov system, with constant rates. 618 operations."""
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    layers_1 = integers[2]
    modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[7]
    start_count_1 = integers[8]
    states_1 = integers[9]
    switch_count_1 = integers[10]
    tallies_1 = integers[11]
    visit_numbers_1 = integers[12]
    visits_1 = integers[13]
    wear_steps_1 = integers[14]
    fails_1 = integers[15:]
    v_1 = 15 + visits_1 * modes_1
    first_route_1 = integers[v_1:]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = integers[v_2:]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = integers[v_3:]
    v_4 = v_3 + kinds_1 * modes_1
    kind_of_1 = integers[v_4:]
    v_5 = v_4 + tallies_1
    layer_mode_1 = integers[v_5:]
    v_6 = v_5 + layers_1
    next_tally_1 = integers[v_6:]
    v_7 = v_6 + tallies_1 * visits_1
    route_to_1 = integers[v_7:]
    v_8 = v_7 + routes_1
    start_states_1 = integers[v_8:]
    v_9 = v_8 + start_count_1
    visit_number_1 = integers[v_9:]
    v_10 = v_9 + tallies_1
    wear_from_1 = integers[v_10:]
    wear_to_1 = integers[v_10 + wear_steps_1:]
    discount_rate_1 = reals[0]
    extension_price_1 = reals[2]
    extension_repair_loss_1 = reals[3]
    free_period_1 = reals[4]
    lemon_period_1 = reals[5]
    length_1 = reals[6]
    refund_chance_1 = reals[7]
    repair_loss_1 = reals[8]
    replacement_loss_1 = reals[9]
    extension_cost_step_1 = reals[10:]
    v_11 = 10 + modes_1
    extension_repair_cost_1 = reals[v_11:]
    v_12 = modes_1 * states_1
    v_13 = v_11 + v_12
    fraction_1 = reals[v_13:]
    v_14 = v_13 + modes_1
    in_time_1 = reals[v_14:]
    v_15 = v_14 + visit_numbers_1
    induces_1 = reals[v_15:]
    v_16 = v_15 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_16:]
    v_17 = v_16 + v_12
    overruns_1 = reals[v_17:]
    v_18 = v_17 + visit_numbers_1
    price_1 = reals[v_18:]
    v_19 = v_18 + states_1
    rate_1 = reals[v_19:]
    v_20 = v_19 + v_12
    repair_cost_1 = reals[v_20:]
    v_21 = v_20 + v_12
    repair_cost_step_1 = reals[v_21:]
    v_22 = v_21 + modes_1
    replacement_cost_1 = reals[v_22:]
    v_23 = v_22 + states_1
    route_chance_1 = reals[v_23:]
    v_24 = v_23 + routes_1
    salvage_1 = reals[v_24:]
    v_25 = v_24 + states_1
    start_1 = reals[v_25:]
    v_26 = v_25 + states_1
    switches_1 = reals[v_26:]
    v_27 = visits_1 * states_1
    v_28 = v_27 * switch_count_1
    wear_rate_1 = reals[v_26 + v_28:]
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * visits_1
        v_30 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_31 = m_1 * states_1
            v_32 = m_1 * modes_1
            for v_33 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * states_1
                v_35 = twins.splat(1.0)
                v_36 = v_33 * modes_1
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = float(has_mode_1[v_30 + n_1])
                    v_38 = float(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * float(fails_2) * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(states_1):
                    visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    replaces_1 = twins.buffer(work, v_27)
    v_39 = float(integers[5])
    bill_1 = twins.buffer(work, v_27 * 4)
    for v_40 in range(visits_1):
        v_41 = v_40 * states_1
        v_42 = twins.splat(0.0)
        v_43 = v_40 * modes_1
        for n_2 in range(modes_1):
            v_42 = v_42 + twins.splat(float(fails_1[v_43 + n_2]))
        for i_2 in range(states_1):
            v_44 = (v_41 + i_2) * 4
            bill_1[v_44] = v_42
            v_45 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_46 = repair_cost_1[n_3 * states_1 + i_2] * float(fails_1[v_43 + n_3])
                v_45 = v_45 + v_46
            bill_1[v_44 + 1] = v_45
            v_47 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_48 = long_repair_cost_1[n_4 * states_1 + i_2] * float(fails_1[v_43 + n_4])
                v_47 = v_47 + v_48
            bill_1[v_44 + 2] = v_47
            v_49 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_50 = extension_repair_cost_1[n_5 * states_1 + i_2] * float(fails_1[v_43 + n_5])
                v_49 = v_49 + v_50
            bill_1[v_44 + 3] = v_49
    v_51 = 1.0 - refund_chance_1
    v_52 = 0 < carries_on_1
    v_53 = carries_on_1 * kinds_1

    def flows_1(x, out):
        t_1 = x[0]
        for c_1 in range(tallies_1):
            v_54 = states_1 * c_1
            for i_3 in range(states_1):
                v_55 = v_54 + i_3
                twins.add_earning(out, v_55, 0, 0, twins.splat(1.0))
                twins.add_earning(out, v_55, 11, 0, twins.splat(1.0))
        for layer_1 in range(layers_1):
            v_56 = tallies_1 * layer_1
            for c_2 in range(tallies_1):
                v_57 = states_1 * (v_56 + c_2)
                for e_1 in range(wear_steps_1):
                    twins.add_flow(out, v_57 + wear_from_1[e_1], v_57 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
        v_58 = twins.choose(twins.less(t_1, length_1), twins.splat(1.0), twins.splat(0.0))
        v_59 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0)) * v_58
        v_60 = 1.0 - v_59
        v_61 = length_1 - t_1
        for v_62 in range(visits_1):
            v_63 = v_62 * states_1
            for i_4 in range(states_1):
                v_64 = v_63 + i_4
                v_65 = twins.splat(1.0)
                v_66 = v_64 * switch_count_1
                for n_6 in range(switch_count_1):
                    v_65 = v_65 * twins.choose(twins.at_most(switches_1[v_66 + n_6], v_61), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[v_64] = 0.5 - 0.5 * v_65
        v_67 = v_39 * v_58
        v_68 = 1.0 - v_58
        v_69 = extension_repair_loss_1 * v_68
        v_70 = repair_loss_1 * v_58
        for m_2 in range(modes_1):
            for v_71 in range(first_visit_1[m_2], first_visit_1[1 + m_2]):
                v_72 = v_71 * states_1
                for c_3 in range(tallies_1):
                    v_73 = (kind_of_1[c_3] * visits_1 + v_71) * states_1
                    visit_number_2 = visit_number_1[c_3]
                    v_74 = v_60 + v_59 * in_time_1[visit_number_2]
                    v_75 = next_tally_1[c_3 * visits_1 + v_71] < 0
                    v_76 = 0
                    if v_75:
                        v_76 = 1
                    if not v_75:
                        v_76 = 0
                    v_77 = v_59 * float(v_76)
                    v_78 = 1.0 - v_77
                    v_79 = v_58 * v_78
                    v_80 = v_67 * v_78
                    v_81 = 1.0 - v_80 - v_77
                    v_82 = v_58 * v_74
                    v_83 = v_59 * overruns_1[visit_number_2]
                    v_84 = v_70 * v_74
                    v_85 = states_1 * c_3
                    for i_5 in range(states_1):
                        visit_rate_2 = visit_rate_1[v_73 + i_5]
                        v_86 = v_72 + i_5
                        v_87 = v_79 * replaces_1[v_86]
                        v_88 = v_81 - v_87
                        v_89 = v_86 * 4
                        bill_2 = bill_1[v_89]
                        v_90 = v_83 * v_88
                        v_91 = v_77 + v_90
                        v_92 = v_51 * v_91
                        v_93 = v_92 + v_87
                        v_94 = v_80 + refund_chance_1 * v_91
                        v_95 = v_85 + i_5
                        twins.add_earning(out, v_95, 1, 0, visit_rate_2 * (v_74 * v_88 * bill_2))
                        twins.add_earning(out, v_95, 5, 0, visit_rate_2 * (v_82 * v_88 * bill_1[v_89 + 1]))
                        twins.add_earning(out, v_95, 6, 0, visit_rate_2 * (v_90 * bill_1[v_89 + 2]))
                        twins.add_earning(out, v_95, 7, 0, visit_rate_2 * (v_68 * bill_1[v_89 + 3]))
                        twins.add_earning(out, v_95, 8, 0, visit_rate_2 * (v_69 * bill_2))
                        twins.add_earning(out, v_95, 4, 0, visit_rate_2 * v_91)
                        twins.add_earning(out, v_95, 2, 0, visit_rate_2 * v_93)
                        v_96 = visit_rate_2 * (v_93 * replacement_cost_1[i_5])
                        twins.add_earning(out, v_95, 13, 0, v_96)
                        twins.add_earning(out, v_95, 15, 0, v_96)
                        twins.add_earning(out, v_95, 10, 0, visit_rate_2 * (replacement_loss_1 * v_93 + v_84 * v_88 * bill_2))
                        v_97 = visit_rate_2 * v_94
                        twins.add_earning(out, v_95, 3, 0, v_97)
                        twins.add_earning(out, v_95, 12, 0, v_97)
                        twins.add_earning(out, v_95, 14, 0, visit_rate_2 * (v_94 * price_1[i_5]))
                        twins.add_earning(out, v_95, 9, 0, visit_rate_2 * ((v_94 + v_92 + v_87) * salvage_1[i_5]))
        for m_3 in range(modes_1):
            for v_98 in range(first_visit_1[m_3], first_visit_1[1 + m_3]):
                v_99 = v_98 * states_1
                v_100 = v_98 * modes_1
                for c_4 in range(tallies_1):
                    v_101 = (kind_of_1[c_4] * visits_1 + v_98) * states_1
                    v_102 = v_60 + v_59 * in_time_1[visit_number_1[c_4]]
                    v_103 = next_tally_1[c_4 * visits_1 + v_98] < 0
                    v_104 = 0
                    if v_103:
                        v_104 = 1
                    if not v_103:
                        v_104 = 0
                    v_105 = v_59 * float(v_104)
                    v_106 = 1.0 - v_105
                    v_107 = v_58 * v_106
                    v_108 = 1.0 - v_67 * v_106 - v_105
                    v_109 = v_58 * v_102
                    v_110 = v_68 * v_102
                    for i_6 in range(states_1):
                        visit_rate_3 = visit_rate_1[v_101 + i_6]
                        v_111 = v_108 - v_107 * replaces_1[v_99 + i_6]
                        v_112 = v_109 * v_111
                        v_113 = v_110 * v_111
                        for layer_2 in range(1, layers_1):
                            layer_mode_2 = layer_mode_1[layer_2]
                            v_114 = float(fails_1[v_100 + layer_mode_2])
                            v_115 = i_6 + states_1 * (c_4 + tallies_1 * layer_2)
                            twins.add_earning(out, v_115, 5, 0, visit_rate_3 * (v_112 * repair_cost_step_1[layer_mode_2] * v_114))
                            twins.add_earning(out, v_115, 7, 0, visit_rate_3 * (v_113 * extension_cost_step_1[layer_mode_2] * v_114))
        for m_4 in range(modes_1):
            v_116 = 1 + m_4
            first_route_2 = first_route_1[m_4]
            first_route_3 = first_route_1[v_116]
            for v_117 in range(first_visit_1[m_4], first_visit_1[v_116]):
                v_118 = v_117 * states_1
                for c_5 in range(tallies_1):
                    v_119 = v_60 + v_59 * in_time_1[visit_number_1[c_5]]
                    v_120 = next_tally_1[c_5 * visits_1 + v_117] < 0
                    v_121 = 0
                    if v_120:
                        v_121 = 1
                    v_122 = not v_120
                    if v_122:
                        v_121 = 0
                    v_123 = v_59 * float(v_121)
                    v_124 = 1.0 - v_123
                    v_125 = v_58 * v_124
                    v_126 = 1.0 - v_67 * v_124 - v_123
                    v_127 = (kind_of_1[c_5] * visits_1 + v_117) * states_1
                    v_128 = 0
                    if v_120:
                        v_128 = c_5
                    if v_122:
                        v_128 = next_tally_1[c_5 * visits_1 + v_117]
                    for i_7 in range(states_1):
                        v_129 = v_119 * (v_126 - v_125 * replaces_1[v_118 + i_7]) * visit_rate_1[v_127 + i_7]
                        for layer_3 in range(layers_1):
                            v_130 = tallies_1 * layer_3
                            v_131 = i_7 + states_1 * (c_5 + v_130)
                            v_132 = states_1 * (v_128 + v_130)
                            for r_1 in range(first_route_2, first_route_3):
                                v_133 = route_to_1[r_1] < 0
                                v_134 = 0
                                if v_133:
                                    v_134 = i_7
                                if not v_133:
                                    v_134 = route_to_1[r_1]
                                twins.add_flow(out, v_131, v_132 + v_134, False, 0, v_129 * route_chance_1[r_1])
        for m_5 in range(modes_1):
            v_135 = 1 + m_5
            first_route_4 = first_route_1[m_5]
            first_route_5 = first_route_1[v_135]
            for v_136 in range(first_visit_1[m_5], first_visit_1[v_135]):
                v_137 = v_136 * states_1
                v_138 = v_136 * modes_1
                for c_6 in range(tallies_1):
                    v_139 = v_60 + v_59 * in_time_1[visit_number_1[c_6]]
                    v_140 = next_tally_1[c_6 * visits_1 + v_136] < 0
                    v_141 = 0
                    if v_140:
                        v_141 = 1
                    v_142 = not v_140
                    if v_142:
                        v_141 = 0
                    v_143 = v_59 * float(v_141)
                    v_144 = 1.0 - v_143
                    v_145 = v_58 * v_144
                    v_146 = 1.0 - v_67 * v_144 - v_143
                    v_147 = (kind_of_1[c_6] * visits_1 + v_136) * states_1
                    v_148 = states_1 * c_6
                    v_149 = 0
                    if v_140:
                        v_149 = c_6
                    if v_142:
                        v_149 = next_tally_1[c_6 * visits_1 + v_136]
                    for i_8 in range(states_1):
                        v_150 = v_139 * (v_146 - v_145 * replaces_1[v_137 + i_8]) * visit_rate_1[v_147 + i_8]
                        v_151 = v_148 + i_8
                        for layer_4 in range(1, layers_1):
                            v_152 = v_150 * float(fails_1[v_138 + layer_mode_1[layer_4]])
                            v_153 = states_1 * (v_149 + tallies_1 * layer_4)
                            for r_2 in range(first_route_4, first_route_5):
                                v_154 = route_to_1[r_2] < 0
                                v_155 = 0
                                if v_154:
                                    v_155 = i_8
                                if not v_154:
                                    v_155 = route_to_1[r_2]
                                twins.add_flow(out, v_151, v_153 + v_155, True, 0, v_152 * route_chance_1[r_2])
        for m_6 in range(modes_1):
            for v_156 in range(first_visit_1[m_6], first_visit_1[1 + m_6]):
                v_157 = v_156 * states_1
                for c_7 in range(tallies_1):
                    v_158 = next_tally_1[c_7 * visits_1 + v_156] < 0
                    v_159 = 0
                    if v_158:
                        v_159 = 1
                    if not v_158:
                        v_159 = 0
                    v_160 = v_59 * float(v_159)
                    v_161 = 1.0 - v_160
                    v_162 = v_58 * v_161
                    v_163 = v_67 * v_161
                    v_164 = 1.0 - v_163 - v_160
                    v_165 = v_59 * overruns_1[visit_number_1[c_7]]
                    v_166 = (kind_of_1[c_7] * visits_1 + v_156) * states_1
                    for i_9 in range(states_1):
                        v_167 = v_162 * replaces_1[v_157 + i_9]
                        v_168 = v_160 + v_165 * (v_164 - v_167)
                        v_169 = v_51 * v_168 + v_167
                        v_170 = v_163 + refund_chance_1 * v_168
                        visit_rate_4 = visit_rate_1[v_166 + i_9]
                        for layer_5 in range(layers_1):
                            v_171 = layer_5 == 0 and v_52
                            v_172 = 0
                            if v_171:
                                v_172 = 1
                            if not v_171:
                                v_172 = 0
                            twins.add_flow(out, i_9 + states_1 * (c_7 + tallies_1 * layer_5), -1, False, 0, visit_rate_4 * (v_170 + v_169 * float(1 - v_172)))
        for m_7 in range(modes_1):
            for v_173 in range(first_visit_1[m_7], first_visit_1[1 + m_7]):
                v_174 = v_173 * states_1
                for c_8 in range(tallies_1):
                    v_175 = next_tally_1[c_8 * visits_1 + v_173] < 0
                    v_176 = 0
                    if v_175:
                        v_176 = 1
                    if not v_175:
                        v_176 = 0
                    v_177 = v_59 * float(v_176)
                    v_178 = 1.0 - v_177
                    v_179 = v_58 * v_178
                    v_180 = 1.0 - v_67 * v_178 - v_177
                    v_181 = v_59 * overruns_1[visit_number_1[c_8]]
                    v_182 = (kind_of_1[c_8] * visits_1 + v_173) * states_1
                    v_183 = states_1 * c_8
                    for i_10 in range(states_1):
                        v_184 = v_179 * replaces_1[v_174 + i_10]
                        v_185 = (v_51 * (v_177 + v_181 * (v_180 - v_184)) + v_184) * visit_rate_1[v_182 + i_10]
                        v_186 = v_183 + i_10
                        for k_2 in range(v_53):
                            v_187 = twins.splat(1.0)
                            v_188 = k_2 * modes_1
                            for n_7 in range(modes_1):
                                fraction_2 = fraction_1[n_7]
                                has_mode_2 = has_mode_1[v_188 + n_7]
                                v_189 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                                v_187 = v_187 * v_189
                            v_190 = v_185 * v_187
                            v_191 = states_1 * k_2
                            for e_2 in range(start_count_1):
                                start_states_2 = start_states_1[e_2]
                                twins.add_flow(out, v_186, v_191 + start_states_2, False, 0, v_190 * start_1[start_states_2])

    v_192 = -discount_rate_1
    v_193 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_194 = -v_193

    def weights_1(x, out):
        t_2 = x[0]
        v_195 = twins.less(free_period_1, x[1])
        v_196 = twins.exp(v_192 * t_2)
        v_197 = twins.choose(v_195, v_193 * (length_1 - t_2), twins.splat(1.0)) * v_196
        v_198 = twins.choose(v_195, v_194, twins.splat(0.0)) * v_196
        out[0] = twins.splat(1.0)
        out[1] = twins.splat(1.0)
        out[2] = twins.splat(1.0)
        out[3] = twins.splat(1.0)
        out[4] = twins.splat(1.0)
        out[5] = v_196
        out[6] = v_196
        out[7] = v_196
        out[8] = v_196
        out[9] = v_196
        out[10] = v_196
        out[11] = v_196
        out[12] = v_196
        out[13] = v_197
        out[14] = v_197
        out[15] = twins.choose(v_195, v_193 * (t_2 - free_period_1), twins.splat(0.0)) * v_196
        out[16] = twins.splat(0.0)
        out[17] = twins.splat(0.0)
        out[18] = twins.splat(0.0)
        out[19] = twins.splat(0.0)
        out[20] = twins.splat(0.0)
        out[21] = twins.splat(0.0)
        out[22] = twins.splat(0.0)
        out[23] = twins.splat(0.0)
        out[24] = twins.splat(0.0)
        out[25] = twins.splat(0.0)
        out[26] = twins.splat(0.0)
        out[27] = twins.splat(0.0)
        out[28] = twins.splat(0.0)
        out[29] = v_198
        out[30] = v_198
        out[31] = twins.choose(v_195, v_193, twins.splat(0.0)) * v_196
        out[32] = twins.splat(0.0)
        out[33] = twins.splat(0.0)
        out[34] = twins.splat(0.0)
        out[35] = twins.splat(0.0)
        out[36] = twins.splat(0.0)
        out[37] = discount_rate_1
        out[38] = discount_rate_1
        out[39] = discount_rate_1
        out[40] = discount_rate_1
        out[41] = discount_rate_1
        out[42] = discount_rate_1
        out[43] = discount_rate_1
        out[44] = discount_rate_1
        out[45] = discount_rate_1
        out[46] = discount_rate_1
        out[47] = discount_rate_1

    v_199 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_199)
    twins.fill(new_unit_1, v_199, 0.0)
    for k_3 in range(kinds_1):
        v_200 = states_1 * k_3
        v_201 = twins.splat(1.0)
        v_202 = k_3 * modes_1
        for n_8 in range(modes_1):
            fraction_3 = fraction_1[n_8]
            has_mode_3 = has_mode_1[v_202 + n_8]
            v_203 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
            v_201 = v_201 * v_203
        for i_11 in range(states_1):
            new_unit_1[v_200 + i_11] = new_unit_1[v_200 + i_11] + v_201 * start_1[i_11]
    v_204 = reals[1] + length_1
    v_205 = 3 + v_28
    changes_1 = twins.buffer(work, v_205)
    switch_times_1 = twins.buffer(work, v_28)
    for v_206 in range(visits_1):
        v_207 = v_206 * states_1
        for i_12 in range(states_1):
            v_208 = (v_207 + i_12) * switch_count_1
            for n_9 in range(switch_count_1):
                v_209 = v_208 + n_9
                switch_times_1[v_209] = length_1 - switches_1[v_209]
    changes_1[0] = free_period_1
    changes_1[1] = lemon_period_1
    changes_1[2] = length_1
    for i_13 in range(v_28):
        changes_1[3 + i_13] = switch_times_1[i_13]
    v_210 = v_199 + 16
    life_1 = twins.buffer(work, 2 * v_210)
    twins.solve_uniformised(work, v_199, 1, 16, flows_1, weights_1, new_unit_1, v_204, changes_1, v_205, life_1)
    life_2 = life_1[9]
    life_3 = life_1[5]
    life_4 = life_1[6]
    life_5 = life_1[7]
    life_6 = life_1[13]
    life_7 = life_1[14]
    v_211 = life_3 + life_4 + life_5 + life_6 + life_7 - life_2
    v_212 = 0 < integers[6]
    v_213 = twins.mask_of(v_212) & twins.less(twins.splat(0.0), discount_rate_1)
    v_214 = discount_rate_1 * life_1[11]
    v_215 = states_1 * tallies_1
    v_216 = twins.splat(0.0)
    for j_1 in range(v_215):
        v_216 = v_216 + life_1[16 + j_1]
    v_217 = v_192 * v_204
    life_8 = life_1[12]
    v_218 = twins.splat(0.0)
    life_9 = life_1[3]
    v_219 = life_9 + v_216
    v_220 = twins.splat(1.0) / v_219
    v_221 = twins.exp(v_217)
    v_222 = v_216 * v_221
    v_223 = twins.splat(1.0) / (v_214 + v_222 + life_8)
    if v_212:
        v_218 = v_220
    v_224 = not v_212
    if v_224:
        v_218 = twins.splat(1.0)
    v_225 = twins.choose(v_213, v_223, v_218)
    v_226 = v_211 * v_225
    v_227 = life_3 * v_225
    v_228 = life_4 * v_225
    v_229 = life_6 * v_225
    v_230 = life_7 * v_225
    v_231 = life_5 * v_225
    v_232 = -life_2
    v_233 = v_232 * v_225
    life_10 = life_1[0]
    v_234 = life_10 * v_218
    v_235 = twins.splat(0.0)
    if v_212:
        v_235 = v_219
    if v_224:
        v_235 = twins.splat(1.0)
    v_236 = v_226 * v_235 / life_10
    v_237 = v_192 * length_1
    life_11 = life_1[8]
    life_12 = life_1[10]
    life_13 = life_1[15]
    v_238 = extension_price_1 * v_225
    life_14 = life_1[1]
    v_239 = life_14 * v_218
    life_15 = life_1[2]
    v_240 = life_15 * v_218
    v_241 = life_9 * v_218
    v_242 = twins.exp(v_237)
    v_243 = extension_price_1 * v_216 * v_242
    v_244 = v_243 + life_11 + life_12 + life_13
    v_245 = v_244 * v_225
    v_246 = v_245 * v_235 / life_10
    v_247 = v_238 * v_216 * v_242
    values[0] = v_226
    values[1] = v_227
    values[2] = v_228
    values[3] = v_229
    values[4] = v_230
    values[5] = v_231
    values[6] = v_233
    values[7] = v_234
    values[8] = v_236
    values[9] = v_245
    values[10] = v_246
    values[11] = v_247
    values[12] = v_239
    values[13] = v_240
    values[14] = v_241
    values[15] = life_1[4]
    v_248 = twins.splat(0.0)
    for j_2 in range(v_215):
        v_249 = 16 + j_2
        v_248 = v_248 + (life_1[v_210 + v_249] + twins.carry(life_1[v_249], twins.splat(8.881784197001252e-16)))
    v_250 = 2.0 * twins.carry(v_214, twins.splat(2.220446049250313e-16)) + life_1[v_210 + 12] + twins.carry(discount_rate_1, life_1[v_210 + 11])
    v_251 = v_250 + twins.carry(v_222, twins.splat(2.220446049250313e-16)) + twins.carry(v_222, 1.1102230246251565e-15 + twins.carry(v_217, twins.splat(4.440892098500626e-16)))
    v_252 = 8.881784197001252e-16 + twins.carry(v_223, v_251 + twins.carry(life_8, twins.splat(2.220446049250313e-16)) + twins.carry(v_221, v_248))
    v_253 = twins.splat(0.0)
    error_1 = life_1[v_210 + 3]
    v_254 = error_1 + v_248 + twins.carry(v_219, twins.splat(2.220446049250313e-16))
    v_255 = twins.carry(v_220, 8.881784197001252e-16 + twins.carry(v_220, v_254))
    if v_212:
        v_253 = v_255
    if v_224:
        v_253 = twins.splat(0.0)
    v_256 = twins.choose(v_213, twins.carry(v_223, v_252), v_253)
    error_2 = life_1[v_210 + 5]
    error_3 = life_1[v_210 + 6]
    error_4 = life_1[v_210 + 7]
    error_5 = life_1[v_210 + 9]
    error_6 = life_1[v_210 + 13]
    error_7 = life_1[v_210 + 14]
    v_257 = error_2 + error_3 + error_4 + error_5 + error_6 + error_7 + twins.carry(v_232, twins.splat(2.220446049250313e-16))
    v_258 = v_257 + twins.carry(life_3, twins.splat(2.220446049250313e-16)) + twins.carry(life_4, twins.splat(2.220446049250313e-16)) + twins.carry(life_5, twins.splat(2.220446049250313e-16))
    v_259 = v_258 + twins.carry(life_6, twins.splat(2.220446049250313e-16)) + twins.carry(life_7, twins.splat(2.220446049250313e-16))
    v_260 = twins.carry(v_232, v_256) + twins.carry(-v_225, error_5) + twins.carry(v_233, twins.splat(2.220446049250313e-16))
    error_8 = life_1[v_210]
    v_261 = twins.splat(0.0)
    if v_212:
        v_261 = v_254
    if v_224:
        v_261 = twins.splat(0.0)
    v_262 = v_225 * v_235 / life_10
    v_263 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / life_10, error_8)
    v_264 = twins.carry(v_226 / life_10, v_261) + twins.carry(v_211 * v_235 / life_10, v_256) + twins.carry(v_262, v_259)
    v_265 = twins.carry(v_237, twins.splat(2.220446049250313e-16))
    v_266 = life_1[v_210 + 8] + life_1[v_210 + 10] + life_1[v_210 + 15]
    v_267 = v_266 + twins.carry(extension_price_1 * v_242, v_248) + twins.carry(v_243, twins.splat(2.220446049250313e-16)) + twins.carry(v_243, 1.3322676295501878e-15 + v_265)
    v_268 = v_267 + twins.carry(life_11, twins.splat(2.220446049250313e-16)) + twins.carry(life_12, twins.splat(2.220446049250313e-16)) + twins.carry(life_13, twins.splat(2.220446049250313e-16))
    v_269 = twins.carry(v_245 / life_10, v_261) + twins.carry(v_244 * v_235 / life_10, v_256) + twins.carry(v_262, v_268)
    v_270 = twins.carry(v_238 * v_242, v_248) + twins.carry(v_243, v_256) + twins.carry(v_247, 1.5543122344752192e-15 + v_265)
    v_271 = twins.carry(v_239, twins.splat(2.220446049250313e-16)) + twins.carry(life_14, v_253) + twins.carry(v_218, life_1[v_210 + 1])
    v_272 = twins.carry(v_240, twins.splat(2.220446049250313e-16)) + twins.carry(life_15, v_253) + twins.carry(v_218, life_1[v_210 + 2])
    errors[0] = twins.carry(v_226, twins.splat(2.220446049250313e-16)) + twins.carry(v_211, v_256) + twins.carry(v_225, v_259)
    errors[1] = twins.carry(v_227, twins.splat(2.220446049250313e-16)) + twins.carry(life_3, v_256) + twins.carry(v_225, error_2)
    errors[2] = twins.carry(v_228, twins.splat(2.220446049250313e-16)) + twins.carry(life_4, v_256) + twins.carry(v_225, error_3)
    errors[3] = twins.carry(v_229, twins.splat(2.220446049250313e-16)) + twins.carry(life_6, v_256) + twins.carry(v_225, error_6)
    errors[4] = twins.carry(v_230, twins.splat(2.220446049250313e-16)) + twins.carry(life_7, v_256) + twins.carry(v_225, error_7)
    errors[5] = twins.carry(v_231, twins.splat(2.220446049250313e-16)) + twins.carry(life_5, v_256) + twins.carry(v_225, error_4)
    errors[6] = v_260
    errors[7] = twins.carry(v_234, twins.splat(2.220446049250313e-16)) + twins.carry(life_10, v_253) + twins.carry(v_218, error_8)
    errors[8] = v_264 + twins.carry(v_236, v_263)
    errors[9] = twins.carry(v_245, twins.splat(2.220446049250313e-16)) + twins.carry(v_244, v_256) + twins.carry(v_225, v_268)
    errors[10] = v_269 + twins.carry(v_246, v_263)
    errors[11] = v_270
    errors[12] = v_271
    errors[13] = v_272
    errors[14] = twins.carry(v_241, twins.splat(2.220446049250313e-16)) + twins.carry(life_9, v_253) + twins.carry(v_218, error_1)
    errors[15] = life_1[v_210 + 4]


constant_rates = runtime.Kernel(
    module=__name__,
    name="constant_rates",
    twin=_constant_rates,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
        'renews': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'switch_count': (),
        'tallies': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'modes'),
        'long_repair_cost': ('modes', 'states'),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)


def _ageing(work, reals, integers, plugins, values, errors):
    """One unit's Kolmogorov system, with ageing rates. 640 operations."""
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    layers_1 = integers[2]
    modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[7]
    start_count_1 = integers[8]
    states_1 = integers[9]
    switch_count_1 = integers[10]
    tallies_1 = integers[11]
    visit_numbers_1 = integers[12]
    visits_1 = integers[13]
    wear_steps_1 = integers[14]
    fails_1 = integers[15:]
    v_1 = 15 + visits_1 * modes_1
    first_route_1 = integers[v_1:]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = integers[v_2:]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = integers[v_3:]
    v_4 = v_3 + kinds_1 * modes_1
    kind_of_1 = integers[v_4:]
    v_5 = v_4 + tallies_1
    layer_mode_1 = integers[v_5:]
    v_6 = v_5 + layers_1
    next_tally_1 = integers[v_6:]
    v_7 = v_6 + tallies_1 * visits_1
    route_to_1 = integers[v_7:]
    v_8 = v_7 + routes_1
    start_states_1 = integers[v_8:]
    v_9 = v_8 + start_count_1
    visit_number_1 = integers[v_9:]
    v_10 = v_9 + tallies_1
    wear_from_1 = integers[v_10:]
    wear_to_1 = integers[v_10 + wear_steps_1:]
    discount_rate_1 = reals[0]
    extension_price_1 = reals[2]
    extension_repair_loss_1 = reals[3]
    free_period_1 = reals[4]
    lemon_period_1 = reals[5]
    length_1 = reals[6]
    offset_age_1 = reals[7]
    refund_chance_1 = reals[8]
    repair_loss_1 = reals[9]
    replacement_loss_1 = reals[10]
    extension_cost_step_1 = reals[11:]
    v_11 = 11 + modes_1
    extension_repair_cost_1 = reals[v_11:]
    v_12 = modes_1 * states_1
    v_13 = v_11 + v_12
    fraction_1 = reals[v_13:]
    v_14 = v_13 + modes_1
    in_time_1 = reals[v_14:]
    v_15 = v_14 + visit_numbers_1
    induces_1 = reals[v_15:]
    v_16 = v_15 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_16:]
    v_17 = v_16 + v_12
    overruns_1 = reals[v_17:]
    v_18 = v_17 + visit_numbers_1
    price_1 = reals[v_18:]
    v_19 = v_18 + states_1
    rate_1 = reals[v_19:]
    v_20 = v_19 + v_12
    repair_cost_1 = reals[v_20:]
    v_21 = v_20 + v_12
    repair_cost_step_1 = reals[v_21:]
    v_22 = v_21 + modes_1
    replacement_cost_1 = reals[v_22:]
    v_23 = v_22 + states_1
    route_chance_1 = reals[v_23:]
    v_24 = v_23 + routes_1
    salvage_1 = reals[v_24:]
    v_25 = v_24 + states_1
    start_1 = reals[v_25:]
    v_26 = v_25 + states_1
    switches_1 = reals[v_26:]
    v_27 = visits_1 * states_1
    v_28 = v_27 * switch_count_1
    wear_rate_1 = reals[v_26 + v_28:]
    lifetimes_1 = plugins[0:]
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * visits_1
        v_30 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_31 = m_1 * states_1
            v_32 = m_1 * modes_1
            for v_33 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * states_1
                v_35 = twins.splat(1.0)
                v_36 = v_33 * modes_1
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = float(has_mode_1[v_30 + n_1])
                    v_38 = float(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * float(fails_2) * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(states_1):
                    visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    replaces_1 = twins.buffer(work, v_27)
    v_39 = float(integers[5])
    bill_1 = twins.buffer(work, v_27 * 4)
    for v_40 in range(visits_1):
        v_41 = v_40 * states_1
        v_42 = twins.splat(0.0)
        v_43 = v_40 * modes_1
        for n_2 in range(modes_1):
            v_42 = v_42 + twins.splat(float(fails_1[v_43 + n_2]))
        for i_2 in range(states_1):
            v_44 = (v_41 + i_2) * 4
            bill_1[v_44] = v_42
            v_45 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_46 = repair_cost_1[n_3 * states_1 + i_2] * float(fails_1[v_43 + n_3])
                v_45 = v_45 + v_46
            bill_1[v_44 + 1] = v_45
            v_47 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_48 = long_repair_cost_1[n_4 * states_1 + i_2] * float(fails_1[v_43 + n_4])
                v_47 = v_47 + v_48
            bill_1[v_44 + 2] = v_47
            v_49 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_50 = extension_repair_cost_1[n_5 * states_1 + i_2] * float(fails_1[v_43 + n_5])
                v_49 = v_49 + v_50
            bill_1[v_44 + 3] = v_49
    v_51 = 1.0 - refund_chance_1
    v_52 = 0 < carries_on_1
    v_53 = carries_on_1 * kinds_1

    def flows_1(x, out):
        t_1 = x[0]
        for c_1 in range(tallies_1):
            v_54 = states_1 * c_1
            for i_3 in range(states_1):
                v_55 = v_54 + i_3
                twins.add_earning(out, v_55, 0, 0, twins.splat(1.0))
                twins.add_earning(out, v_55, 11, 0, twins.splat(1.0))
        for layer_1 in range(layers_1):
            v_56 = tallies_1 * layer_1
            for c_2 in range(tallies_1):
                v_57 = states_1 * (v_56 + c_2)
                for e_1 in range(wear_steps_1):
                    twins.add_flow(out, v_57 + wear_from_1[e_1], v_57 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
        v_58 = twins.choose(twins.less(t_1, length_1), twins.splat(1.0), twins.splat(0.0))
        v_59 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0)) * v_58
        v_60 = 1.0 - v_59
        v_61 = length_1 - t_1
        for v_62 in range(visits_1):
            v_63 = v_62 * states_1
            for i_4 in range(states_1):
                v_64 = v_63 + i_4
                v_65 = twins.splat(1.0)
                v_66 = v_64 * switch_count_1
                for n_6 in range(switch_count_1):
                    v_65 = v_65 * twins.choose(twins.at_most(switches_1[v_66 + n_6], v_61), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[v_64] = 0.5 - 0.5 * v_65
        v_67 = v_39 * v_58
        v_68 = 1.0 - v_58
        v_69 = extension_repair_loss_1 * v_68
        v_70 = repair_loss_1 * v_58
        for m_2 in range(modes_1):
            v_71 = 1 + m_2
            for v_72 in range(first_visit_1[m_2], first_visit_1[v_71]):
                v_73 = v_72 * states_1
                for c_3 in range(tallies_1):
                    v_74 = (kind_of_1[c_3] * visits_1 + v_72) * states_1
                    visit_number_2 = visit_number_1[c_3]
                    v_75 = v_60 + v_59 * in_time_1[visit_number_2]
                    v_76 = next_tally_1[c_3 * visits_1 + v_72] < 0
                    v_77 = 0
                    if v_76:
                        v_77 = 1
                    if not v_76:
                        v_77 = 0
                    v_78 = v_59 * float(v_77)
                    v_79 = 1.0 - v_78
                    v_80 = v_58 * v_79
                    v_81 = v_67 * v_79
                    v_82 = 1.0 - v_81 - v_78
                    v_83 = v_58 * v_75
                    v_84 = v_59 * overruns_1[visit_number_2]
                    v_85 = v_70 * v_75
                    v_86 = states_1 * c_3
                    for i_5 in range(states_1):
                        visit_rate_2 = visit_rate_1[v_74 + i_5]
                        v_87 = v_73 + i_5
                        v_88 = v_80 * replaces_1[v_87]
                        v_89 = v_82 - v_88
                        v_90 = v_87 * 4
                        bill_2 = bill_1[v_90]
                        v_91 = v_84 * v_89
                        v_92 = v_78 + v_91
                        v_93 = v_51 * v_92
                        v_94 = v_93 + v_88
                        v_95 = v_81 + refund_chance_1 * v_92
                        v_96 = v_86 + i_5
                        twins.add_earning(out, v_96, 1, v_71, visit_rate_2 * (v_75 * v_89 * bill_2))
                        twins.add_earning(out, v_96, 5, v_71, visit_rate_2 * (v_83 * v_89 * bill_1[v_90 + 1]))
                        twins.add_earning(out, v_96, 6, v_71, visit_rate_2 * (v_91 * bill_1[v_90 + 2]))
                        twins.add_earning(out, v_96, 7, v_71, visit_rate_2 * (v_68 * bill_1[v_90 + 3]))
                        twins.add_earning(out, v_96, 8, v_71, visit_rate_2 * (v_69 * bill_2))
                        twins.add_earning(out, v_96, 4, v_71, visit_rate_2 * v_92)
                        twins.add_earning(out, v_96, 2, v_71, visit_rate_2 * v_94)
                        v_97 = visit_rate_2 * (v_94 * replacement_cost_1[i_5])
                        twins.add_earning(out, v_96, 13, v_71, v_97)
                        twins.add_earning(out, v_96, 15, v_71, v_97)
                        twins.add_earning(out, v_96, 10, v_71, visit_rate_2 * (replacement_loss_1 * v_94 + v_85 * v_89 * bill_2))
                        v_98 = visit_rate_2 * v_95
                        twins.add_earning(out, v_96, 3, v_71, v_98)
                        twins.add_earning(out, v_96, 12, v_71, v_98)
                        twins.add_earning(out, v_96, 14, v_71, visit_rate_2 * (v_95 * price_1[i_5]))
                        twins.add_earning(out, v_96, 9, v_71, visit_rate_2 * ((v_95 + v_93 + v_88) * salvage_1[i_5]))
        for m_3 in range(modes_1):
            v_99 = 1 + m_3
            for v_100 in range(first_visit_1[m_3], first_visit_1[v_99]):
                v_101 = v_100 * states_1
                v_102 = v_100 * modes_1
                for c_4 in range(tallies_1):
                    v_103 = (kind_of_1[c_4] * visits_1 + v_100) * states_1
                    v_104 = v_60 + v_59 * in_time_1[visit_number_1[c_4]]
                    v_105 = next_tally_1[c_4 * visits_1 + v_100] < 0
                    v_106 = 0
                    if v_105:
                        v_106 = 1
                    if not v_105:
                        v_106 = 0
                    v_107 = v_59 * float(v_106)
                    v_108 = 1.0 - v_107
                    v_109 = v_58 * v_108
                    v_110 = 1.0 - v_67 * v_108 - v_107
                    v_111 = v_58 * v_104
                    v_112 = v_68 * v_104
                    for i_6 in range(states_1):
                        visit_rate_3 = visit_rate_1[v_103 + i_6]
                        v_113 = v_110 - v_109 * replaces_1[v_101 + i_6]
                        v_114 = v_111 * v_113
                        v_115 = v_112 * v_113
                        for layer_2 in range(1, layers_1):
                            layer_mode_2 = layer_mode_1[layer_2]
                            v_116 = float(fails_1[v_102 + layer_mode_2])
                            v_117 = i_6 + states_1 * (c_4 + tallies_1 * layer_2)
                            twins.add_earning(out, v_117, 5, v_99, visit_rate_3 * (v_114 * repair_cost_step_1[layer_mode_2] * v_116))
                            twins.add_earning(out, v_117, 7, v_99, visit_rate_3 * (v_115 * extension_cost_step_1[layer_mode_2] * v_116))
        for m_4 in range(modes_1):
            v_118 = 1 + m_4
            first_route_2 = first_route_1[m_4]
            first_route_3 = first_route_1[v_118]
            for v_119 in range(first_visit_1[m_4], first_visit_1[v_118]):
                v_120 = v_119 * states_1
                for c_5 in range(tallies_1):
                    v_121 = v_60 + v_59 * in_time_1[visit_number_1[c_5]]
                    v_122 = next_tally_1[c_5 * visits_1 + v_119] < 0
                    v_123 = 0
                    if v_122:
                        v_123 = 1
                    v_124 = not v_122
                    if v_124:
                        v_123 = 0
                    v_125 = v_59 * float(v_123)
                    v_126 = 1.0 - v_125
                    v_127 = v_58 * v_126
                    v_128 = 1.0 - v_67 * v_126 - v_125
                    v_129 = (kind_of_1[c_5] * visits_1 + v_119) * states_1
                    v_130 = 0
                    if v_122:
                        v_130 = c_5
                    if v_124:
                        v_130 = next_tally_1[c_5 * visits_1 + v_119]
                    for i_7 in range(states_1):
                        v_131 = v_121 * (v_128 - v_127 * replaces_1[v_120 + i_7]) * visit_rate_1[v_129 + i_7]
                        for layer_3 in range(layers_1):
                            v_132 = tallies_1 * layer_3
                            v_133 = i_7 + states_1 * (c_5 + v_132)
                            v_134 = states_1 * (v_130 + v_132)
                            for r_1 in range(first_route_2, first_route_3):
                                v_135 = route_to_1[r_1] < 0
                                v_136 = 0
                                if v_135:
                                    v_136 = i_7
                                if not v_135:
                                    v_136 = route_to_1[r_1]
                                twins.add_flow(out, v_133, v_134 + v_136, False, v_118, v_131 * route_chance_1[r_1])
        for m_5 in range(modes_1):
            v_137 = 1 + m_5
            first_route_4 = first_route_1[m_5]
            first_route_5 = first_route_1[v_137]
            for v_138 in range(first_visit_1[m_5], first_visit_1[v_137]):
                v_139 = v_138 * states_1
                v_140 = v_138 * modes_1
                for c_6 in range(tallies_1):
                    v_141 = v_60 + v_59 * in_time_1[visit_number_1[c_6]]
                    v_142 = next_tally_1[c_6 * visits_1 + v_138] < 0
                    v_143 = 0
                    if v_142:
                        v_143 = 1
                    v_144 = not v_142
                    if v_144:
                        v_143 = 0
                    v_145 = v_59 * float(v_143)
                    v_146 = 1.0 - v_145
                    v_147 = v_58 * v_146
                    v_148 = 1.0 - v_67 * v_146 - v_145
                    v_149 = (kind_of_1[c_6] * visits_1 + v_138) * states_1
                    v_150 = states_1 * c_6
                    v_151 = 0
                    if v_142:
                        v_151 = c_6
                    if v_144:
                        v_151 = next_tally_1[c_6 * visits_1 + v_138]
                    for i_8 in range(states_1):
                        v_152 = v_141 * (v_148 - v_147 * replaces_1[v_139 + i_8]) * visit_rate_1[v_149 + i_8]
                        v_153 = v_150 + i_8
                        for layer_4 in range(1, layers_1):
                            v_154 = v_152 * float(fails_1[v_140 + layer_mode_1[layer_4]])
                            v_155 = states_1 * (v_151 + tallies_1 * layer_4)
                            for r_2 in range(first_route_4, first_route_5):
                                v_156 = route_to_1[r_2] < 0
                                v_157 = 0
                                if v_156:
                                    v_157 = i_8
                                if not v_156:
                                    v_157 = route_to_1[r_2]
                                twins.add_flow(out, v_153, v_155 + v_157, True, v_137, v_154 * route_chance_1[r_2])
        for m_6 in range(modes_1):
            v_158 = 1 + m_6
            for v_159 in range(first_visit_1[m_6], first_visit_1[v_158]):
                v_160 = v_159 * states_1
                for c_7 in range(tallies_1):
                    v_161 = next_tally_1[c_7 * visits_1 + v_159] < 0
                    v_162 = 0
                    if v_161:
                        v_162 = 1
                    if not v_161:
                        v_162 = 0
                    v_163 = v_59 * float(v_162)
                    v_164 = 1.0 - v_163
                    v_165 = v_58 * v_164
                    v_166 = v_67 * v_164
                    v_167 = 1.0 - v_166 - v_163
                    v_168 = v_59 * overruns_1[visit_number_1[c_7]]
                    v_169 = (kind_of_1[c_7] * visits_1 + v_159) * states_1
                    for i_9 in range(states_1):
                        v_170 = v_165 * replaces_1[v_160 + i_9]
                        v_171 = v_163 + v_168 * (v_167 - v_170)
                        v_172 = v_51 * v_171 + v_170
                        v_173 = v_166 + refund_chance_1 * v_171
                        visit_rate_4 = visit_rate_1[v_169 + i_9]
                        for layer_5 in range(layers_1):
                            v_174 = layer_5 == 0 and v_52
                            v_175 = 0
                            if v_174:
                                v_175 = 1
                            if not v_174:
                                v_175 = 0
                            twins.add_flow(out, i_9 + states_1 * (c_7 + tallies_1 * layer_5), -1, False, v_158, visit_rate_4 * (v_173 + v_172 * float(1 - v_175)))
        for m_7 in range(modes_1):
            v_176 = 1 + m_7
            for v_177 in range(first_visit_1[m_7], first_visit_1[v_176]):
                v_178 = v_177 * states_1
                for c_8 in range(tallies_1):
                    v_179 = next_tally_1[c_8 * visits_1 + v_177] < 0
                    v_180 = 0
                    if v_179:
                        v_180 = 1
                    if not v_179:
                        v_180 = 0
                    v_181 = v_59 * float(v_180)
                    v_182 = 1.0 - v_181
                    v_183 = v_58 * v_182
                    v_184 = 1.0 - v_67 * v_182 - v_181
                    v_185 = v_59 * overruns_1[visit_number_1[c_8]]
                    v_186 = (kind_of_1[c_8] * visits_1 + v_177) * states_1
                    v_187 = states_1 * c_8
                    for i_10 in range(states_1):
                        v_188 = v_183 * replaces_1[v_178 + i_10]
                        v_189 = (v_51 * (v_181 + v_185 * (v_184 - v_188)) + v_188) * visit_rate_1[v_186 + i_10]
                        v_190 = v_187 + i_10
                        for k_2 in range(v_53):
                            v_191 = twins.splat(1.0)
                            v_192 = k_2 * modes_1
                            for n_7 in range(modes_1):
                                fraction_2 = fraction_1[n_7]
                                has_mode_2 = has_mode_1[v_192 + n_7]
                                v_193 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                                v_191 = v_191 * v_193
                            v_194 = v_189 * v_191
                            v_195 = states_1 * k_2
                            for e_2 in range(start_count_1):
                                start_states_2 = start_states_1[e_2]
                                twins.add_flow(out, v_190, v_195 + start_states_2, False, v_176, v_194 * start_1[start_states_2])

    paces_1 = twins.buffer(work, modes_1)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_196 = -discount_rate_1
    v_197 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_198 = twins.splat(1.0) / offset_age_1
    v_199 = 1 + modes_1
    v_200 = v_199 + 1
    v_201 = v_200 + 1
    v_202 = v_201 + 1
    v_203 = v_202 + 1
    v_204 = v_203 + 1
    v_205 = v_204 + 1
    v_206 = v_205 + 1
    v_207 = v_206 + 1
    v_208 = v_207 + 1
    v_209 = v_208 + 1
    v_210 = v_209 + 1
    v_211 = v_210 + 1
    v_212 = v_211 + 1
    v_213 = v_212 + 1
    v_214 = v_213 + 1

    def weights_1(x, out):
        t_2 = x[0]
        middle_1 = x[1]
        v_215 = twins.log(t_2)
        for m_8 in range(modes_1):
            at_1[0] = t_2
            at_1[1] = v_215
            twins.call(lifetimes_1[m_8], at_1, lifetimes_2)
            paces_1[m_8] = lifetimes_2[1]
        v_216 = twins.less(free_period_1, middle_1)
        v_217 = twins.choose(v_216, v_197 * (length_1 - t_2), twins.splat(1.0))
        v_218 = twins.exp(v_196 * t_2)
        v_219 = v_217 * twins.choose(twins.less(middle_1, offset_age_1), 1.0 - v_198 * t_2, twins.splat(0.0)) * v_218
        out[0] = twins.splat(1.0)
        for i_11 in range(modes_1):
            out[1 + i_11] = paces_1[i_11]
        out[v_199] = twins.splat(1.0)
        out[v_200] = twins.splat(1.0)
        out[v_201] = twins.splat(1.0)
        out[v_202] = twins.splat(1.0)
        out[v_203] = twins.splat(1.0)
        out[v_204] = v_218
        out[v_205] = v_218
        out[v_206] = v_218
        out[v_207] = v_218
        out[v_208] = v_218
        out[v_209] = v_218
        out[v_210] = v_218
        out[v_211] = v_218
        out[v_212] = v_217 * v_218
        out[v_213] = v_219
        out[v_214] = twins.choose(v_216, v_197 * (t_2 - free_period_1), twins.splat(0.0)) * v_218

    v_220 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_220)
    twins.fill(new_unit_1, v_220, 0.0)
    for k_3 in range(kinds_1):
        v_221 = states_1 * k_3
        v_222 = twins.splat(1.0)
        v_223 = k_3 * modes_1
        for n_8 in range(modes_1):
            fraction_3 = fraction_1[n_8]
            has_mode_3 = has_mode_1[v_223 + n_8]
            v_224 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
            v_222 = v_222 * v_224
        for i_12 in range(states_1):
            new_unit_1[v_221 + i_12] = new_unit_1[v_221 + i_12] + v_222 * start_1[i_12]
    v_225 = reals[1] + length_1
    v_226 = 4 + v_28
    v_227 = v_226 + modes_1
    changes_1 = twins.buffer(work, v_227)
    switch_times_1 = twins.buffer(work, v_28)
    for v_228 in range(visits_1):
        v_229 = v_228 * states_1
        for i_13 in range(states_1):
            v_230 = (v_229 + i_13) * switch_count_1
            for n_9 in range(switch_count_1):
                v_231 = v_230 + n_9
                switch_times_1[v_231] = length_1 - switches_1[v_231]
    onsets_1 = twins.buffer(work, modes_1)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    for m_9 in range(modes_1):
        at_2[0] = twins.splat(1.0)
        at_2[1] = twins.splat(0.0)
        twins.call(lifetimes_1[m_9], at_2, lifetimes_3)
        onsets_1[m_9] = lifetimes_3[2]
    changes_1[0] = free_period_1
    changes_1[1] = lemon_period_1
    changes_1[2] = length_1
    changes_1[3] = offset_age_1
    for i_14 in range(v_28):
        changes_1[4 + i_14] = switch_times_1[i_14]
    for i_15 in range(modes_1):
        changes_1[v_226 + i_15] = onsets_1[i_15]
    v_232 = v_220 + 16
    life_1 = twins.buffer(work, 2 * v_232)
    twins.solve_stepped(work, v_220, v_199, 16, flows_1, weights_1, new_unit_1, v_225, changes_1, v_227, life_1)
    life_2 = life_1[9]
    life_3 = life_1[5]
    life_4 = life_1[6]
    life_5 = life_1[7]
    life_6 = life_1[13]
    life_7 = life_1[14]
    v_233 = life_3 + life_4 + life_5 + life_6 + life_7 - life_2
    v_234 = 0 < integers[6]
    v_235 = twins.mask_of(v_234) & twins.less(twins.splat(0.0), discount_rate_1)
    v_236 = discount_rate_1 * life_1[11]
    v_237 = states_1 * tallies_1
    v_238 = twins.splat(0.0)
    for j_1 in range(v_237):
        v_238 = v_238 + life_1[16 + j_1]
    v_239 = v_196 * v_225
    life_8 = life_1[12]
    v_240 = twins.splat(0.0)
    life_9 = life_1[3]
    v_241 = life_9 + v_238
    v_242 = twins.splat(1.0) / v_241
    v_243 = twins.exp(v_239)
    v_244 = v_238 * v_243
    v_245 = twins.splat(1.0) / (v_236 + v_244 + life_8)
    if v_234:
        v_240 = v_242
    v_246 = not v_234
    if v_246:
        v_240 = twins.splat(1.0)
    v_247 = twins.choose(v_235, v_245, v_240)
    v_248 = v_233 * v_247
    v_249 = life_3 * v_247
    v_250 = life_4 * v_247
    v_251 = life_6 * v_247
    v_252 = life_7 * v_247
    v_253 = life_5 * v_247
    v_254 = -life_2
    v_255 = v_254 * v_247
    life_10 = life_1[0]
    v_256 = life_10 * v_240
    v_257 = twins.splat(0.0)
    if v_234:
        v_257 = v_241
    if v_246:
        v_257 = twins.splat(1.0)
    v_258 = v_248 * v_257 / life_10
    v_259 = v_196 * length_1
    life_11 = life_1[8]
    life_12 = life_1[10]
    life_13 = life_1[15]
    v_260 = extension_price_1 * v_247
    life_14 = life_1[1]
    v_261 = life_14 * v_240
    life_15 = life_1[2]
    v_262 = life_15 * v_240
    v_263 = life_9 * v_240
    v_264 = twins.exp(v_259)
    v_265 = extension_price_1 * v_238 * v_264
    v_266 = v_265 + life_11 + life_12 + life_13
    v_267 = v_266 * v_247
    v_268 = v_267 * v_257 / life_10
    v_269 = v_260 * v_238 * v_264
    values[0] = v_248
    values[1] = v_249
    values[2] = v_250
    values[3] = v_251
    values[4] = v_252
    values[5] = v_253
    values[6] = v_255
    values[7] = v_256
    values[8] = v_258
    values[9] = v_267
    values[10] = v_268
    values[11] = v_269
    values[12] = v_261
    values[13] = v_262
    values[14] = v_263
    values[15] = life_1[4]
    v_270 = twins.splat(0.0)
    for j_2 in range(v_237):
        v_271 = 16 + j_2
        v_270 = v_270 + (life_1[v_232 + v_271] + twins.carry(life_1[v_271], twins.splat(8.881784197001252e-16)))
    v_272 = 2.0 * twins.carry(v_236, twins.splat(2.220446049250313e-16)) + life_1[v_232 + 12] + twins.carry(discount_rate_1, life_1[v_232 + 11])
    v_273 = v_272 + twins.carry(v_244, twins.splat(2.220446049250313e-16)) + twins.carry(v_244, 1.1102230246251565e-15 + twins.carry(v_239, twins.splat(4.440892098500626e-16)))
    v_274 = 8.881784197001252e-16 + twins.carry(v_245, v_273 + twins.carry(life_8, twins.splat(2.220446049250313e-16)) + twins.carry(v_243, v_270))
    v_275 = twins.splat(0.0)
    error_1 = life_1[v_232 + 3]
    v_276 = error_1 + v_270 + twins.carry(v_241, twins.splat(2.220446049250313e-16))
    v_277 = twins.carry(v_242, 8.881784197001252e-16 + twins.carry(v_242, v_276))
    if v_234:
        v_275 = v_277
    if v_246:
        v_275 = twins.splat(0.0)
    v_278 = twins.choose(v_235, twins.carry(v_245, v_274), v_275)
    error_2 = life_1[v_232 + 5]
    error_3 = life_1[v_232 + 6]
    error_4 = life_1[v_232 + 7]
    error_5 = life_1[v_232 + 9]
    error_6 = life_1[v_232 + 13]
    error_7 = life_1[v_232 + 14]
    v_279 = error_2 + error_3 + error_4 + error_5 + error_6 + error_7 + twins.carry(v_254, twins.splat(2.220446049250313e-16))
    v_280 = v_279 + twins.carry(life_3, twins.splat(2.220446049250313e-16)) + twins.carry(life_4, twins.splat(2.220446049250313e-16)) + twins.carry(life_5, twins.splat(2.220446049250313e-16))
    v_281 = v_280 + twins.carry(life_6, twins.splat(2.220446049250313e-16)) + twins.carry(life_7, twins.splat(2.220446049250313e-16))
    v_282 = twins.carry(v_254, v_278) + twins.carry(-v_247, error_5) + twins.carry(v_255, twins.splat(2.220446049250313e-16))
    error_8 = life_1[v_232]
    v_283 = twins.splat(0.0)
    if v_234:
        v_283 = v_276
    if v_246:
        v_283 = twins.splat(0.0)
    v_284 = v_247 * v_257 / life_10
    v_285 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / life_10, error_8)
    v_286 = twins.carry(v_248 / life_10, v_283) + twins.carry(v_233 * v_257 / life_10, v_278) + twins.carry(v_284, v_281)
    v_287 = twins.carry(v_259, twins.splat(2.220446049250313e-16))
    v_288 = life_1[v_232 + 8] + life_1[v_232 + 10] + life_1[v_232 + 15]
    v_289 = v_288 + twins.carry(extension_price_1 * v_264, v_270) + twins.carry(v_265, twins.splat(2.220446049250313e-16)) + twins.carry(v_265, 1.3322676295501878e-15 + v_287)
    v_290 = v_289 + twins.carry(life_11, twins.splat(2.220446049250313e-16)) + twins.carry(life_12, twins.splat(2.220446049250313e-16)) + twins.carry(life_13, twins.splat(2.220446049250313e-16))
    v_291 = twins.carry(v_267 / life_10, v_283) + twins.carry(v_266 * v_257 / life_10, v_278) + twins.carry(v_284, v_290)
    v_292 = twins.carry(v_260 * v_264, v_270) + twins.carry(v_265, v_278) + twins.carry(v_269, 1.5543122344752192e-15 + v_287)
    v_293 = twins.carry(v_261, twins.splat(2.220446049250313e-16)) + twins.carry(life_14, v_275) + twins.carry(v_240, life_1[v_232 + 1])
    v_294 = twins.carry(v_262, twins.splat(2.220446049250313e-16)) + twins.carry(life_15, v_275) + twins.carry(v_240, life_1[v_232 + 2])
    errors[0] = twins.carry(v_248, twins.splat(2.220446049250313e-16)) + twins.carry(v_233, v_278) + twins.carry(v_247, v_281)
    errors[1] = twins.carry(v_249, twins.splat(2.220446049250313e-16)) + twins.carry(life_3, v_278) + twins.carry(v_247, error_2)
    errors[2] = twins.carry(v_250, twins.splat(2.220446049250313e-16)) + twins.carry(life_4, v_278) + twins.carry(v_247, error_3)
    errors[3] = twins.carry(v_251, twins.splat(2.220446049250313e-16)) + twins.carry(life_6, v_278) + twins.carry(v_247, error_6)
    errors[4] = twins.carry(v_252, twins.splat(2.220446049250313e-16)) + twins.carry(life_7, v_278) + twins.carry(v_247, error_7)
    errors[5] = twins.carry(v_253, twins.splat(2.220446049250313e-16)) + twins.carry(life_5, v_278) + twins.carry(v_247, error_4)
    errors[6] = v_282
    errors[7] = twins.carry(v_256, twins.splat(2.220446049250313e-16)) + twins.carry(life_10, v_275) + twins.carry(v_240, error_8)
    errors[8] = v_286 + twins.carry(v_258, v_285)
    errors[9] = twins.carry(v_267, twins.splat(2.220446049250313e-16)) + twins.carry(v_266, v_278) + twins.carry(v_247, v_290)
    errors[10] = v_291 + twins.carry(v_268, v_285)
    errors[11] = v_292
    errors[12] = v_293
    errors[13] = v_294
    errors[14] = twins.carry(v_263, twins.splat(2.220446049250313e-16)) + twins.carry(life_9, v_275) + twins.carry(v_240, error_1)
    errors[15] = life_1[v_232 + 4]


ageing = runtime.Kernel(
    module=__name__,
    name="ageing",
    twin=_ageing,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
        'renews': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'switch_count': (),
        'tallies': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'offset_age': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'modes'),
        'long_repair_cost': ('modes', 'states'),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)


def _laplace(work, reals, integers, plugins, values, errors):
    """One unit's life, by its transform. 839 operations."""
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    layers_1 = integers[2]
    modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    refunds_all_1 = integers[5]
    routes_1 = integers[7]
    start_count_1 = integers[8]
    states_1 = integers[9]
    switch_count_1 = integers[10]
    tallies_1 = integers[11]
    visit_numbers_1 = integers[12]
    visits_1 = integers[13]
    wear_steps_1 = integers[14]
    fails_1 = integers[15:]
    v_1 = 15 + visits_1 * modes_1
    first_route_1 = integers[v_1:]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = integers[v_2:]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = integers[v_3:]
    v_4 = v_3 + kinds_1 * modes_1
    kind_of_1 = integers[v_4:]
    v_5 = v_4 + tallies_1
    layer_mode_1 = integers[v_5:]
    v_6 = v_5 + layers_1
    next_tally_1 = integers[v_6:]
    v_7 = v_6 + tallies_1 * visits_1
    route_to_1 = integers[v_7:]
    v_8 = v_7 + routes_1
    start_states_1 = integers[v_8:]
    v_9 = v_8 + start_count_1
    visit_number_1 = integers[v_9:]
    v_10 = v_9 + tallies_1
    wear_from_1 = integers[v_10:]
    wear_to_1 = integers[v_10 + wear_steps_1:]
    discount_rate_1 = reals[0]
    free_period_1 = reals[2]
    length_1 = reals[3]
    refund_chance_1 = reals[4]
    repair_loss_1 = reals[5]
    replacement_loss_1 = reals[6]
    extension_repair_cost_1 = reals[7:]
    v_11 = modes_1 * states_1
    v_12 = 7 + v_11
    fraction_1 = reals[v_12:]
    v_13 = v_12 + modes_1
    in_time_1 = reals[v_13:]
    v_14 = v_13 + visit_numbers_1
    induces_1 = reals[v_14:]
    v_15 = v_14 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_15:]
    v_16 = v_15 + v_11
    overruns_1 = reals[v_16:]
    v_17 = v_16 + visit_numbers_1
    price_1 = reals[v_17:]
    v_18 = v_17 + states_1
    rate_1 = reals[v_18:]
    v_19 = v_18 + v_11
    repair_cost_1 = reals[v_19:]
    v_20 = v_19 + v_11
    repair_cost_step_1 = reals[v_20:]
    v_21 = v_20 + modes_1
    replacement_cost_1 = reals[v_21:]
    v_22 = v_21 + states_1
    route_chance_1 = reals[v_22:]
    v_23 = v_22 + routes_1
    salvage_1 = reals[v_23:]
    v_24 = v_23 + states_1
    start_1 = reals[v_24:]
    v_25 = v_24 + states_1
    switches_1 = reals[v_25:]
    v_26 = visits_1 * states_1
    wear_rate_1 = reals[v_25 + v_26 * switch_count_1:]
    v_27 = layers_1 * states_1 * tallies_1
    v_28 = v_27 * v_27
    generator_1 = twins.buffer(work, v_28)
    twins.fill(generator_1, v_28, 0.0)
    for layer_1 in range(layers_1):
        v_29 = tallies_1 * layer_1
        for c_1 in range(tallies_1):
            v_30 = states_1 * (v_29 + c_1)
            for e_1 in range(wear_steps_1):
                generator_1[(v_30 + wear_from_1[e_1]) * v_27 + (v_30 + wear_to_1[e_1])] = generator_1[(v_30 + wear_from_1[e_1]) * v_27 + (v_30 + wear_to_1[e_1])] + wear_rate_1[e_1]
    for layer_2 in range(layers_1):
        v_31 = tallies_1 * layer_2
        for c_2 in range(tallies_1):
            v_32 = states_1 * (v_31 + c_2)
            for e_2 in range(wear_steps_1):
                v_33 = v_32 + wear_from_1[e_2]
                generator_1[v_33 * v_27 + v_33] = generator_1[v_33 * v_27 + v_33] + -wear_rate_1[e_2]
    replaces_1 = twins.buffer(work, v_26)
    for v_34 in range(visits_1):
        v_35 = v_34 * states_1
        for i_1 in range(states_1):
            v_36 = v_35 + i_1
            v_37 = twins.splat(1.0)
            v_38 = v_36 * switch_count_1
            for n_1 in range(switch_count_1):
                v_37 = v_37 * twins.choose(twins.at_most(switches_1[v_38 + n_1], length_1), twins.splat(-1.0), twins.splat(1.0))
            replaces_1[v_36] = 0.5 - 0.5 * v_37
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_39 = k_1 * visits_1
        v_40 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_41 = m_1 * states_1
            v_42 = m_1 * modes_1
            for v_43 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_44 = (v_39 + v_43) * states_1
                v_45 = twins.splat(1.0)
                v_46 = v_43 * modes_1
                for n_2 in range(modes_1):
                    fails_2 = fails_1[v_46 + n_2]
                    induces_2 = induces_1[v_42 + n_2]
                    v_47 = float(has_mode_1[v_40 + n_2])
                    v_48 = float(1 - fails_2) * (1.0 - induces_2 * v_47) + induces_2 * float(fails_2) * v_47
                    v_45 = v_45 * v_48
                for i_2 in range(states_1):
                    visit_rate_1[v_44 + i_2] = v_45 * rate_1[v_41 + i_2]
    for m_2 in range(modes_1):
        v_49 = 1 + m_2
        first_route_2 = first_route_1[m_2]
        first_route_3 = first_route_1[v_49]
        for v_50 in range(first_visit_1[m_2], first_visit_1[v_49]):
            v_51 = v_50 * states_1
            for c_3 in range(tallies_1):
                v_52 = next_tally_1[c_3 * visits_1 + v_50] < 0
                v_53 = 0
                if v_52:
                    v_53 = c_3
                v_54 = not v_52
                if v_54:
                    v_53 = next_tally_1[c_3 * visits_1 + v_50]
                v_55 = 0
                if v_52:
                    v_55 = 1
                if v_54:
                    v_55 = 0
                v_56 = 1 - v_55
                v_57 = float(v_56)
                v_58 = float(v_56 - refunds_all_1 * v_56)
                in_time_2 = in_time_1[visit_number_1[c_3]]
                v_59 = (kind_of_1[c_3] * visits_1 + v_50) * states_1
                for i_3 in range(states_1):
                    v_60 = in_time_2 * (v_58 - v_57 * replaces_1[v_51 + i_3]) * visit_rate_1[v_59 + i_3]
                    for layer_3 in range(layers_1):
                        v_61 = tallies_1 * layer_3
                        v_62 = (i_3 + states_1 * (c_3 + v_61)) * v_27
                        v_63 = states_1 * (v_53 + v_61)
                        for r_1 in range(first_route_2, first_route_3):
                            v_64 = route_to_1[r_1] < 0
                            v_65 = 0
                            if v_64:
                                v_65 = i_3
                            if not v_64:
                                v_65 = route_to_1[r_1]
                            generator_1[v_62 + (v_63 + v_65)] = generator_1[v_62 + (v_63 + v_65)] + v_60 * route_chance_1[r_1]
    for m_3 in range(modes_1):
        v_66 = 1 + m_3
        first_route_4 = first_route_1[m_3]
        first_route_5 = first_route_1[v_66]
        for v_67 in range(first_visit_1[m_3], first_visit_1[v_66]):
            v_68 = v_67 * states_1
            for c_4 in range(tallies_1):
                v_69 = next_tally_1[c_4 * visits_1 + v_67] < 0
                v_70 = 0
                if v_69:
                    v_70 = 1
                if not v_69:
                    v_70 = 0
                v_71 = 1 - v_70
                v_72 = float(v_71)
                v_73 = float(v_71 - refunds_all_1 * v_71)
                v_74 = (kind_of_1[c_4] * visits_1 + v_67) * states_1
                v_75 = -in_time_1[visit_number_1[c_4]]
                for i_4 in range(states_1):
                    v_76 = v_75 * (v_73 - v_72 * replaces_1[v_68 + i_4]) * visit_rate_1[v_74 + i_4]
                    for layer_4 in range(layers_1):
                        v_77 = i_4 + states_1 * (c_4 + tallies_1 * layer_4)
                        v_78 = v_77 * v_27 + v_77
                        for r_2 in range(first_route_4, first_route_5):
                            generator_1[v_78] = generator_1[v_78] + v_76 * route_chance_1[r_2]
    for m_4 in range(modes_1):
        v_79 = 1 + m_4
        first_route_6 = first_route_1[m_4]
        first_route_7 = first_route_1[v_79]
        for v_80 in range(first_visit_1[m_4], first_visit_1[v_79]):
            v_81 = v_80 * states_1
            v_82 = v_80 * modes_1
            for c_5 in range(tallies_1):
                v_83 = states_1 * c_5
                v_84 = next_tally_1[c_5 * visits_1 + v_80] < 0
                v_85 = 0
                if v_84:
                    v_85 = c_5
                v_86 = not v_84
                if v_86:
                    v_85 = next_tally_1[c_5 * visits_1 + v_80]
                v_87 = 0
                if v_84:
                    v_87 = 1
                if v_86:
                    v_87 = 0
                v_88 = 1 - v_87
                v_89 = float(v_88)
                v_90 = float(v_88 - refunds_all_1 * v_88)
                in_time_3 = in_time_1[visit_number_1[c_5]]
                v_91 = (kind_of_1[c_5] * visits_1 + v_80) * states_1
                for i_5 in range(states_1):
                    v_92 = (v_83 + i_5) * v_27
                    v_93 = in_time_3 * (v_90 - v_89 * replaces_1[v_81 + i_5]) * visit_rate_1[v_91 + i_5]
                    for layer_5 in range(1, layers_1):
                        v_94 = states_1 * (v_85 + tallies_1 * layer_5)
                        v_95 = v_93 * float(fails_1[v_82 + layer_mode_1[layer_5]])
                        for r_3 in range(first_route_6, first_route_7):
                            v_96 = route_to_1[r_3] < 0
                            v_97 = 0
                            if v_96:
                                v_97 = i_5
                            if not v_96:
                                v_97 = route_to_1[r_3]
                            generator_1[v_92 + (v_94 + v_97)] = generator_1[v_92 + (v_94 + v_97)] + v_95 * route_chance_1[r_3]
    v_98 = 0 < carries_on_1
    v_99 = 1.0 - refund_chance_1
    for m_5 in range(modes_1):
        for v_100 in range(first_visit_1[m_5], first_visit_1[1 + m_5]):
            v_101 = v_100 * states_1
            for c_6 in range(tallies_1):
                v_102 = next_tally_1[c_6 * visits_1 + v_100] < 0
                v_103 = 0
                if v_102:
                    v_103 = 1
                if not v_102:
                    v_103 = 0
                v_104 = 1 - v_103
                v_105 = float(v_104)
                v_106 = refunds_all_1 * v_104
                v_107 = float(v_104 - v_106)
                overruns_2 = overruns_1[visit_number_1[c_6]]
                v_108 = float(v_103)
                v_109 = float(v_106)
                v_110 = (kind_of_1[c_6] * visits_1 + v_100) * states_1
                for i_6 in range(states_1):
                    v_111 = v_105 * replaces_1[v_101 + i_6]
                    v_112 = v_108 + overruns_2 * (v_107 - v_111)
                    v_113 = v_99 * v_112 + v_111
                    v_114 = v_109 + refund_chance_1 * v_112
                    v_115 = -visit_rate_1[v_110 + i_6]
                    for layer_6 in range(layers_1):
                        v_116 = i_6 + states_1 * (c_6 + tallies_1 * layer_6)
                        v_117 = layer_6 == 0 and v_98
                        v_118 = 0
                        if v_117:
                            v_118 = 1
                        if not v_117:
                            v_118 = 0
                        generator_1[v_116 * v_27 + v_116] = generator_1[v_116 * v_27 + v_116] + v_115 * (v_114 + v_113 * float(1 - v_118))
    v_119 = carries_on_1 * kinds_1
    for m_6 in range(modes_1):
        for v_120 in range(first_visit_1[m_6], first_visit_1[1 + m_6]):
            v_121 = v_120 * states_1
            for c_7 in range(tallies_1):
                v_122 = states_1 * c_7
                v_123 = next_tally_1[c_7 * visits_1 + v_120] < 0
                v_124 = 0
                if v_123:
                    v_124 = 1
                if not v_123:
                    v_124 = 0
                v_125 = 1 - v_124
                v_126 = float(v_125)
                v_127 = float(v_125 - refunds_all_1 * v_125)
                overruns_3 = overruns_1[visit_number_1[c_7]]
                v_128 = float(v_124)
                v_129 = (kind_of_1[c_7] * visits_1 + v_120) * states_1
                for i_7 in range(states_1):
                    v_130 = (v_122 + i_7) * v_27
                    v_131 = v_126 * replaces_1[v_121 + i_7]
                    v_132 = (v_99 * (v_128 + overruns_3 * (v_127 - v_131)) + v_131) * visit_rate_1[v_129 + i_7]
                    for k_2 in range(v_119):
                        v_133 = states_1 * k_2
                        v_134 = twins.splat(1.0)
                        v_135 = k_2 * modes_1
                        for n_3 in range(modes_1):
                            fraction_2 = fraction_1[n_3]
                            has_mode_2 = has_mode_1[v_135 + n_3]
                            v_136 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                            v_134 = v_134 * v_136
                        v_137 = v_132 * v_134
                        for e_3 in range(start_count_1):
                            start_states_2 = start_states_1[e_3]
                            generator_1[v_130 + (v_133 + start_states_2)] = generator_1[v_130 + (v_133 + start_states_2)] + v_137 * start_1[start_states_2]
    for m_7 in range(modes_1):
        for v_138 in range(first_visit_1[m_7], first_visit_1[1 + m_7]):
            v_139 = v_138 * states_1
            for c_8 in range(tallies_1):
                v_140 = states_1 * c_8
                v_141 = next_tally_1[c_8 * visits_1 + v_138] < 0
                v_142 = 0
                if v_141:
                    v_142 = 1
                if not v_141:
                    v_142 = 0
                v_143 = 1 - v_142
                v_144 = float(v_143)
                v_145 = float(v_143 - refunds_all_1 * v_143)
                overruns_4 = overruns_1[visit_number_1[c_8]]
                v_146 = float(v_142)
                v_147 = (kind_of_1[c_8] * visits_1 + v_138) * states_1
                for i_8 in range(states_1):
                    v_148 = v_140 + i_8
                    v_149 = v_148 * v_27 + v_148
                    v_150 = v_144 * replaces_1[v_139 + i_8]
                    v_151 = -(v_99 * (v_146 + overruns_4 * (v_145 - v_150)) + v_150) * visit_rate_1[v_147 + i_8]
                    for k_3 in range(v_119):
                        v_152 = twins.splat(1.0)
                        v_153 = k_3 * modes_1
                        for n_4 in range(modes_1):
                            fraction_3 = fraction_1[n_4]
                            has_mode_3 = has_mode_1[v_153 + n_4]
                            v_154 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
                            v_152 = v_152 * v_154
                        v_155 = v_151 * v_152
                        for e_4 in range(start_count_1):
                            generator_1[v_149] = generator_1[v_149] + v_155 * start_1[start_states_1[e_4]]
    new_unit_1 = twins.buffer(work, v_27)
    twins.fill(new_unit_1, v_27, 0.0)
    for k_4 in range(kinds_1):
        v_156 = states_1 * k_4
        v_157 = twins.splat(1.0)
        v_158 = k_4 * modes_1
        for n_5 in range(modes_1):
            fraction_4 = fraction_1[n_5]
            has_mode_4 = has_mode_1[v_158 + n_5]
            v_159 = (1.0 - fraction_4) * float(1 - has_mode_4) + fraction_4 * float(has_mode_4)
            v_157 = v_157 * v_159
        for i_9 in range(states_1):
            new_unit_1[v_156 + i_9] = new_unit_1[v_156 + i_9] + v_157 * start_1[i_9]
    v_160 = 2 * v_27
    occupancy_1 = twins.buffer(work, v_160)
    v_161 = v_27 * 16
    earnings_1 = twins.buffer(work, v_161)
    twins.fill(earnings_1, v_161, 0.0)
    for c_9 in range(tallies_1):
        v_162 = states_1 * c_9
        for i_10 in range(states_1):
            v_163 = (v_162 + i_10) * 16
            earnings_1[v_163] = earnings_1[v_163] + twins.splat(1.0)
            earnings_1[v_163 + 11] = earnings_1[v_163 + 11] + twins.splat(1.0)
    for layer_7 in range(layers_1):
        for c_10 in range(tallies_1):
            for e_5 in range(wear_steps_1):
                pass
    bill_1 = twins.buffer(work, v_26 * 4)
    for v_164 in range(visits_1):
        v_165 = v_164 * states_1
        v_166 = twins.splat(0.0)
        v_167 = v_164 * modes_1
        for n_6 in range(modes_1):
            v_166 = v_166 + twins.splat(float(fails_1[v_167 + n_6]))
        for i_11 in range(states_1):
            v_168 = (v_165 + i_11) * 4
            bill_1[v_168] = v_166
            v_169 = twins.splat(0.0)
            for n_7 in range(modes_1):
                v_170 = repair_cost_1[n_7 * states_1 + i_11] * float(fails_1[v_167 + n_7])
                v_169 = v_169 + v_170
            bill_1[v_168 + 1] = v_169
            v_171 = twins.splat(0.0)
            for n_8 in range(modes_1):
                v_172 = long_repair_cost_1[n_8 * states_1 + i_11] * float(fails_1[v_167 + n_8])
                v_171 = v_171 + v_172
            bill_1[v_168 + 2] = v_171
            v_173 = twins.splat(0.0)
            for n_9 in range(modes_1):
                v_174 = extension_repair_cost_1[n_9 * states_1 + i_11] * float(fails_1[v_167 + n_9])
                v_173 = v_173 + v_174
            bill_1[v_168 + 3] = v_173
    for m_8 in range(modes_1):
        for v_175 in range(first_visit_1[m_8], first_visit_1[1 + m_8]):
            v_176 = v_175 * states_1
            for c_11 in range(tallies_1):
                v_177 = states_1 * c_11
                v_178 = next_tally_1[c_11 * visits_1 + v_175] < 0
                v_179 = 0
                if v_178:
                    v_179 = 1
                if not v_178:
                    v_179 = 0
                v_180 = 1 - v_179
                v_181 = float(v_180)
                v_182 = refunds_all_1 * v_180
                v_183 = float(v_180 - v_182)
                visit_number_2 = visit_number_1[c_11]
                in_time_4 = in_time_1[visit_number_2]
                v_184 = (kind_of_1[c_11] * visits_1 + v_175) * states_1
                overruns_5 = overruns_1[visit_number_2]
                v_185 = float(v_179)
                v_186 = repair_loss_1 * in_time_4
                v_187 = float(v_182)
                for i_12 in range(states_1):
                    v_188 = (v_177 + i_12) * 16
                    v_189 = v_176 + i_12
                    v_190 = v_181 * replaces_1[v_189]
                    v_191 = v_183 - v_190
                    v_192 = v_189 * 4
                    bill_2 = bill_1[v_192]
                    visit_rate_2 = visit_rate_1[v_184 + i_12]
                    v_193 = in_time_4 * v_191
                    earnings_1[v_188 + 1] = earnings_1[v_188 + 1] + v_193 * bill_2 * visit_rate_2
                    earnings_1[v_188 + 5] = earnings_1[v_188 + 5] + v_193 * bill_1[v_192 + 1] * visit_rate_2
                    v_194 = overruns_5 * v_191
                    earnings_1[v_188 + 6] = earnings_1[v_188 + 6] + v_194 * bill_1[v_192 + 2] * visit_rate_2
                    earnings_1[v_188 + 7] = earnings_1[v_188 + 7] + twins.splat(0.0)
                    earnings_1[v_188 + 8] = earnings_1[v_188 + 8] + twins.splat(0.0)
                    v_195 = v_185 + v_194
                    earnings_1[v_188 + 4] = earnings_1[v_188 + 4] + v_195 * visit_rate_2
                    v_196 = v_99 * v_195
                    v_197 = v_196 + v_190
                    earnings_1[v_188 + 2] = earnings_1[v_188 + 2] + v_197 * visit_rate_2
                    v_198 = v_197 * replacement_cost_1[i_12] * visit_rate_2
                    earnings_1[v_188 + 13] = earnings_1[v_188 + 13] + v_198
                    earnings_1[v_188 + 15] = earnings_1[v_188 + 15] + v_198
                    earnings_1[v_188 + 10] = earnings_1[v_188 + 10] + (replacement_loss_1 * v_197 + v_186 * v_191 * bill_2) * visit_rate_2
                    v_199 = v_187 + refund_chance_1 * v_195
                    v_200 = v_199 * visit_rate_2
                    earnings_1[v_188 + 3] = earnings_1[v_188 + 3] + v_200
                    earnings_1[v_188 + 12] = earnings_1[v_188 + 12] + v_200
                    earnings_1[v_188 + 14] = earnings_1[v_188 + 14] + v_199 * price_1[i_12] * visit_rate_2
                    earnings_1[v_188 + 9] = earnings_1[v_188 + 9] + (v_199 + v_196 + v_190) * salvage_1[i_12] * visit_rate_2
    for m_9 in range(modes_1):
        for v_201 in range(first_visit_1[m_9], first_visit_1[1 + m_9]):
            v_202 = v_201 * states_1
            v_203 = v_201 * modes_1
            for c_12 in range(tallies_1):
                v_204 = next_tally_1[c_12 * visits_1 + v_201] < 0
                v_205 = 0
                if v_204:
                    v_205 = 1
                if not v_204:
                    v_205 = 0
                v_206 = 1 - v_205
                v_207 = float(v_206)
                v_208 = float(v_206 - refunds_all_1 * v_206)
                in_time_5 = in_time_1[visit_number_1[c_12]]
                v_209 = (kind_of_1[c_12] * visits_1 + v_201) * states_1
                for i_13 in range(states_1):
                    v_210 = in_time_5 * (v_208 - v_207 * replaces_1[v_202 + i_13]) * visit_rate_1[v_209 + i_13]
                    for layer_8 in range(1, layers_1):
                        v_211 = (i_13 + states_1 * (c_12 + tallies_1 * layer_8)) * 16
                        layer_mode_2 = layer_mode_1[layer_8]
                        earnings_1[v_211 + 5] = earnings_1[v_211 + 5] + v_210 * repair_cost_step_1[layer_mode_2] * float(fails_1[v_203 + layer_mode_2])
                        earnings_1[v_211 + 7] = earnings_1[v_211 + 7] + twins.splat(0.0)
    for m_10 in range(modes_1):
        v_212 = 1 + m_10
        first_route_8 = first_route_1[m_10]
        first_route_9 = first_route_1[v_212]
        for v_213 in range(first_visit_1[m_10], first_visit_1[v_212]):
            for c_13 in range(tallies_1):
                for i_14 in range(states_1):
                    for layer_9 in range(layers_1):
                        for r_4 in range(first_route_8, first_route_9):
                            pass
    for m_11 in range(modes_1):
        v_214 = 1 + m_11
        first_route_10 = first_route_1[m_11]
        first_route_11 = first_route_1[v_214]
        for v_215 in range(first_visit_1[m_11], first_visit_1[v_214]):
            for c_14 in range(tallies_1):
                for i_15 in range(states_1):
                    for layer_10 in range(1, layers_1):
                        for r_5 in range(first_route_10, first_route_11):
                            pass
    for m_12 in range(modes_1):
        for v_216 in range(first_visit_1[m_12], first_visit_1[1 + m_12]):
            for c_15 in range(tallies_1):
                for i_16 in range(states_1):
                    for layer_11 in range(layers_1):
                        pass
    for m_13 in range(modes_1):
        for v_217 in range(first_visit_1[m_13], first_visit_1[1 + m_13]):
            for c_16 in range(tallies_1):
                for i_17 in range(states_1):
                    for k_5 in range(v_119):
                        for e_6 in range(start_count_1):
                            pass
    v_218 = twins.less(free_period_1, length_1)
    v_219 = twins.splat(1.0) / (length_1 - free_period_1)
    v_220 = v_218 & (twins.at_most(length_1, free_period_1) | twins.less(twins.splat(0.0), v_219))
    v_221 = twins.choose(v_218, v_219, twins.splat(0.0))
    v_222 = states_1 * tallies_1
    occupancy_2 = twins.buffer(work, v_160)

    def transforms_1(x, out):
        s_re_1 = x[0]
        s_im_1 = x[1]
        v_223 = twins.splat(0.0)
        v_224 = twins.splat(0.0)
        twins.resolve(work, v_27, generator_1, new_unit_1, discount_rate_1 + s_re_1, s_im_1, occupancy_1)
        for i_18 in range(v_27):
            v_225 = 2 * i_18
            earnings_2 = earnings_1[i_18 * 16 + 9]
            v_223 = v_223 + earnings_2 * occupancy_1[v_225]
            v_224 = v_224 + earnings_2 * occupancy_1[1 + v_225]
        v_226 = twins.splat(1.0) / (twins.magnitude(s_re_1) + twins.magnitude(s_im_1))
        v_227 = s_re_1 * v_226
        v_228 = s_im_1 * v_226
        v_229 = v_226 / (v_227 * v_227 + v_228 * v_228)
        v_230 = v_227 * v_229
        v_231 = -(v_228 * v_229)
        out[0] = v_223 * v_230 - v_224 * v_231
        out[17] = v_223 * v_231 + v_224 * v_230
        v_232 = twins.splat(0.0)
        v_233 = twins.splat(0.0)
        for i_19 in range(v_27):
            v_234 = 2 * i_19
            earnings_3 = earnings_1[i_19 * 16 + 5]
            v_232 = v_232 + earnings_3 * occupancy_1[v_234]
            v_233 = v_233 + earnings_3 * occupancy_1[1 + v_234]
        out[1] = v_232 * v_230 - v_233 * v_231
        out[18] = v_232 * v_231 + v_233 * v_230
        v_235 = twins.splat(0.0)
        v_236 = twins.splat(0.0)
        for i_20 in range(v_27):
            v_237 = 2 * i_20
            earnings_4 = earnings_1[i_20 * 16 + 6]
            v_235 = v_235 + earnings_4 * occupancy_1[v_237]
            v_236 = v_236 + earnings_4 * occupancy_1[1 + v_237]
        out[2] = v_235 * v_230 - v_236 * v_231
        out[19] = v_235 * v_231 + v_236 * v_230
        v_238 = twins.splat(0.0)
        v_239 = twins.splat(0.0)
        for i_21 in range(v_27):
            v_240 = 2 * i_21
            earnings_5 = earnings_1[i_21 * 16 + 7]
            v_238 = v_238 + earnings_5 * occupancy_1[v_240]
            v_239 = v_239 + earnings_5 * occupancy_1[1 + v_240]
        out[3] = v_238 * v_230 - v_239 * v_231
        out[20] = v_238 * v_231 + v_239 * v_230
        v_241 = s_re_1 * s_re_1 - s_im_1 * s_im_1
        v_242 = s_re_1 * s_im_1 + s_im_1 * s_re_1
        v_243 = twins.splat(1.0) / (twins.magnitude(v_241) + twins.magnitude(v_242))
        v_244 = v_241 * v_243
        v_245 = v_242 * v_243
        v_246 = v_243 / (v_244 * v_244 + v_245 * v_245)
        v_247 = v_221 * (v_244 * v_246)
        v_248 = v_221 * -(v_245 * v_246)
        v_249 = twins.choose(v_220, v_247, v_230)
        v_250 = twins.choose(v_220, v_248, v_231)
        v_251 = twins.splat(0.0)
        v_252 = twins.splat(0.0)
        for i_22 in range(v_27):
            v_253 = 2 * i_22
            earnings_6 = earnings_1[i_22 * 16 + 13]
            v_251 = v_251 + earnings_6 * occupancy_1[v_253]
            v_252 = v_252 + earnings_6 * occupancy_1[1 + v_253]
        out[4] = v_249 * v_251 - v_250 * v_252
        out[21] = v_249 * v_252 + v_250 * v_251
        v_254 = twins.splat(0.0)
        v_255 = twins.splat(0.0)
        for i_23 in range(v_27):
            v_256 = 2 * i_23
            earnings_7 = earnings_1[i_23 * 16 + 14]
            v_254 = v_254 + earnings_7 * occupancy_1[v_256]
            v_255 = v_255 + earnings_7 * occupancy_1[1 + v_256]
        out[5] = v_249 * v_254 - v_250 * v_255
        out[22] = v_249 * v_255 + v_250 * v_254
        v_257 = twins.splat(0.0)
        v_258 = twins.splat(0.0)
        for i_24 in range(v_27):
            v_259 = 2 * i_24
            earnings_8 = earnings_1[i_24 * 16 + 11]
            v_257 = v_257 + earnings_8 * occupancy_1[v_259]
            v_258 = v_258 + earnings_8 * occupancy_1[1 + v_259]
        out[6] = v_257 * v_230 - v_258 * v_231
        out[23] = v_257 * v_231 + v_258 * v_230
        v_260 = twins.splat(0.0)
        v_261 = twins.splat(0.0)
        twins.resolve(work, v_27, generator_1, new_unit_1, s_re_1, s_im_1, occupancy_2)
        for j_1 in range(v_222):
            v_262 = 2 * j_1
            v_260 = v_260 + occupancy_2[v_262]
            v_261 = v_261 + occupancy_2[1 + v_262]
        out[7] = v_260
        out[24] = v_261
        v_263 = twins.splat(0.0)
        v_264 = twins.splat(0.0)
        for i_25 in range(v_27):
            v_265 = 2 * i_25
            earnings_9 = earnings_1[i_25 * 16 + 12]
            v_263 = v_263 + earnings_9 * occupancy_1[v_265]
            v_264 = v_264 + earnings_9 * occupancy_1[1 + v_265]
        out[8] = v_263 * v_230 - v_264 * v_231
        out[25] = v_263 * v_231 + v_264 * v_230
        v_266 = twins.splat(0.0)
        v_267 = twins.splat(0.0)
        for i_26 in range(v_27):
            v_268 = 2 * i_26
            earnings_10 = earnings_1[i_26 * 16 + 3]
            v_266 = v_266 + earnings_10 * occupancy_2[v_268]
            v_267 = v_267 + earnings_10 * occupancy_2[1 + v_268]
        out[9] = v_266 * v_230 - v_267 * v_231
        out[26] = v_266 * v_231 + v_267 * v_230
        v_269 = twins.splat(0.0)
        v_270 = twins.splat(0.0)
        for i_27 in range(v_27):
            v_271 = 2 * i_27
            earnings_11 = earnings_1[i_27 * 16]
            v_269 = v_269 + earnings_11 * occupancy_2[v_271]
            v_270 = v_270 + earnings_11 * occupancy_2[1 + v_271]
        out[10] = v_269 * v_230 - v_270 * v_231
        out[27] = v_269 * v_231 + v_270 * v_230
        v_272 = twins.splat(0.0)
        v_273 = twins.splat(0.0)
        for i_28 in range(v_27):
            v_274 = 2 * i_28
            earnings_12 = earnings_1[i_28 * 16 + 8]
            v_272 = v_272 + earnings_12 * occupancy_1[v_274]
            v_273 = v_273 + earnings_12 * occupancy_1[1 + v_274]
        out[11] = v_272 * v_230 - v_273 * v_231
        out[28] = v_272 * v_231 + v_273 * v_230
        v_275 = twins.splat(0.0)
        v_276 = twins.splat(0.0)
        for i_29 in range(v_27):
            v_277 = 2 * i_29
            earnings_13 = earnings_1[i_29 * 16 + 10]
            v_275 = v_275 + earnings_13 * occupancy_1[v_277]
            v_276 = v_276 + earnings_13 * occupancy_1[1 + v_277]
        out[12] = v_275 * v_230 - v_276 * v_231
        out[29] = v_275 * v_231 + v_276 * v_230
        v_278 = twins.choose(v_220, v_230 - v_247, twins.splat(0.0))
        v_279 = twins.choose(v_220, v_231 - v_248, twins.splat(0.0))
        v_280 = twins.splat(0.0)
        v_281 = twins.splat(0.0)
        for i_30 in range(v_27):
            v_282 = 2 * i_30
            earnings_14 = earnings_1[i_30 * 16 + 15]
            v_280 = v_280 + earnings_14 * occupancy_1[v_282]
            v_281 = v_281 + earnings_14 * occupancy_1[1 + v_282]
        out[13] = v_278 * v_280 - v_279 * v_281
        out[30] = v_278 * v_281 + v_279 * v_280
        v_283 = twins.splat(0.0)
        v_284 = twins.splat(0.0)
        for i_31 in range(v_27):
            v_285 = 2 * i_31
            earnings_15 = earnings_1[i_31 * 16 + 1]
            v_283 = v_283 + earnings_15 * occupancy_2[v_285]
            v_284 = v_284 + earnings_15 * occupancy_2[1 + v_285]
        out[14] = v_283 * v_230 - v_284 * v_231
        out[31] = v_283 * v_231 + v_284 * v_230
        v_286 = twins.splat(0.0)
        v_287 = twins.splat(0.0)
        for i_32 in range(v_27):
            v_288 = 2 * i_32
            earnings_16 = earnings_1[i_32 * 16 + 2]
            v_286 = v_286 + earnings_16 * occupancy_2[v_288]
            v_287 = v_287 + earnings_16 * occupancy_2[1 + v_288]
        out[15] = v_286 * v_230 - v_287 * v_231
        out[32] = v_286 * v_231 + v_287 * v_230
        v_289 = twins.splat(0.0)
        v_290 = twins.splat(0.0)
        for i_33 in range(v_27):
            v_291 = 2 * i_33
            earnings_17 = earnings_1[i_33 * 16 + 4]
            v_289 = v_289 + earnings_17 * occupancy_2[v_291]
            v_290 = v_290 + earnings_17 * occupancy_2[1 + v_291]
        out[16] = v_289 * v_230 - v_290 * v_231
        out[33] = v_289 * v_231 + v_290 * v_230

    inverses_1 = twins.buffer(work, 34)
    twins.invert(work, transforms_1, 17, length_1, discount_rate_1 + reals[1], inverses_1)
    inversion_1 = inverses_1[0]
    inversion_2 = inverses_1[1]
    inversion_3 = inverses_1[2]
    inversion_4 = inverses_1[3]
    inversion_5 = inverses_1[4]
    inversion_6 = inverses_1[5]
    v_292 = inversion_2 + inversion_3 + inversion_4 + inversion_5 + inversion_6 - inversion_1
    v_293 = 0 < integers[6]
    v_294 = twins.mask_of(v_293) & twins.less(twins.splat(0.0), discount_rate_1)
    v_295 = discount_rate_1 * inverses_1[6]
    inversion_7 = inverses_1[7]
    v_296 = -discount_rate_1 * length_1
    inversion_8 = inverses_1[8]
    v_297 = twins.splat(0.0)
    inversion_9 = inverses_1[9]
    v_298 = inversion_7 + inversion_9
    v_299 = twins.splat(1.0) / v_298
    v_300 = twins.exp(v_296)
    v_301 = inversion_7 * v_300
    v_302 = twins.splat(1.0) / (v_295 + v_301 + inversion_8)
    if v_293:
        v_297 = v_299
    v_303 = not v_293
    if v_303:
        v_297 = twins.splat(1.0)
    v_304 = twins.choose(v_294, v_302, v_297)
    v_305 = v_292 * v_304
    v_306 = inversion_2 * v_304
    v_307 = inversion_3 * v_304
    v_308 = inversion_5 * v_304
    v_309 = inversion_6 * v_304
    v_310 = inversion_4 * v_304
    v_311 = -inversion_1
    v_312 = v_311 * v_304
    inversion_10 = inverses_1[10]
    v_313 = inversion_10 * v_297
    v_314 = twins.splat(0.0)
    if v_293:
        v_314 = v_298
    if v_303:
        v_314 = twins.splat(1.0)
    v_315 = v_305 * v_314 / inversion_10
    inversion_11 = inverses_1[11]
    inversion_12 = inverses_1[12]
    inversion_13 = inverses_1[13]
    v_316 = inversion_11 + inversion_12 + inversion_13
    v_317 = v_316 * v_304
    v_318 = v_317 * v_314 / inversion_10
    inversion_14 = inverses_1[14]
    v_319 = inversion_14 * v_297
    inversion_15 = inverses_1[15]
    v_320 = inversion_15 * v_297
    v_321 = inversion_9 * v_297
    values[0] = v_305
    values[1] = v_306
    values[2] = v_307
    values[3] = v_308
    values[4] = v_309
    values[5] = v_310
    values[6] = v_312
    values[7] = v_313
    values[8] = v_315
    values[9] = v_317
    values[10] = v_318
    values[11] = v_319
    values[12] = v_320
    values[13] = v_321
    values[14] = inverses_1[16]
    error_1 = inverses_1[24]
    v_322 = 2.0 * twins.carry(v_295, twins.splat(2.220446049250313e-16)) + inverses_1[25] + twins.carry(discount_rate_1, inverses_1[23])
    v_323 = v_322 + twins.carry(v_301, twins.splat(2.220446049250313e-16)) + twins.carry(v_301, 1.1102230246251565e-15 + twins.carry(v_296, twins.splat(2.220446049250313e-16)))
    v_324 = 8.881784197001252e-16 + twins.carry(v_302, v_323 + twins.carry(inversion_8, twins.splat(2.220446049250313e-16)) + twins.carry(v_300, error_1))
    v_325 = twins.splat(0.0)
    error_2 = inverses_1[26]
    v_326 = error_1 + error_2 + twins.carry(v_298, twins.splat(2.220446049250313e-16))
    v_327 = twins.carry(v_299, 8.881784197001252e-16 + twins.carry(v_299, v_326))
    if v_293:
        v_325 = v_327
    if v_303:
        v_325 = twins.splat(0.0)
    v_328 = twins.choose(v_294, twins.carry(v_302, v_324), v_325)
    error_3 = inverses_1[17]
    error_4 = inverses_1[18]
    error_5 = inverses_1[19]
    error_6 = inverses_1[20]
    error_7 = inverses_1[21]
    error_8 = inverses_1[22]
    v_329 = error_3 + error_4 + error_5 + error_6 + error_7 + error_8 + twins.carry(v_311, twins.splat(2.220446049250313e-16))
    v_330 = v_329 + twins.carry(inversion_2, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_3, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_4, twins.splat(2.220446049250313e-16))
    v_331 = v_330 + twins.carry(inversion_5, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_6, twins.splat(2.220446049250313e-16))
    v_332 = twins.carry(v_311, v_328) + twins.carry(-v_304, error_3) + twins.carry(v_312, twins.splat(2.220446049250313e-16))
    error_9 = inverses_1[27]
    v_333 = twins.splat(0.0)
    if v_293:
        v_333 = v_326
    if v_303:
        v_333 = twins.splat(0.0)
    v_334 = v_304 * v_314 / inversion_10
    v_335 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / inversion_10, error_9)
    v_336 = twins.carry(v_305 / inversion_10, v_333) + twins.carry(v_292 * v_314 / inversion_10, v_328) + twins.carry(v_334, v_331)
    v_337 = inverses_1[28] + inverses_1[29] + inverses_1[30] + twins.carry(inversion_11, twins.splat(2.220446049250313e-16))
    v_338 = v_337 + twins.carry(inversion_12, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_13, twins.splat(2.220446049250313e-16))
    v_339 = twins.carry(v_317 / inversion_10, v_333) + twins.carry(v_316 * v_314 / inversion_10, v_328) + twins.carry(v_334, v_338)
    v_340 = twins.carry(v_319, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_14, v_325) + twins.carry(v_297, inverses_1[31])
    v_341 = twins.carry(v_320, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_15, v_325) + twins.carry(v_297, inverses_1[32])
    errors[0] = twins.carry(v_305, twins.splat(2.220446049250313e-16)) + twins.carry(v_292, v_328) + twins.carry(v_304, v_331)
    errors[1] = twins.carry(v_306, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_2, v_328) + twins.carry(v_304, error_4)
    errors[2] = twins.carry(v_307, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_3, v_328) + twins.carry(v_304, error_5)
    errors[3] = twins.carry(v_308, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_5, v_328) + twins.carry(v_304, error_7)
    errors[4] = twins.carry(v_309, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_6, v_328) + twins.carry(v_304, error_8)
    errors[5] = twins.carry(v_310, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_4, v_328) + twins.carry(v_304, error_6)
    errors[6] = v_332
    errors[7] = twins.carry(v_313, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_10, v_325) + twins.carry(v_297, error_9)
    errors[8] = v_336 + twins.carry(v_315, v_335)
    errors[9] = twins.carry(v_317, twins.splat(2.220446049250313e-16)) + twins.carry(v_316, v_328) + twins.carry(v_304, v_338)
    errors[10] = v_339 + twins.carry(v_318, v_335)
    errors[11] = v_340
    errors[12] = v_341
    errors[13] = twins.carry(v_321, twins.splat(2.220446049250313e-16)) + twins.carry(inversion_9, v_325) + twins.carry(v_297, error_2)
    errors[14] = inverses_1[33]


laplace = runtime.Kernel(
    module=__name__,
    name="laplace",
    twin=_laplace,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
        'renews': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'switch_count': (),
        'tallies': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'fastest_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'modes'),
        'long_repair_cost': ('modes', 'states'),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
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
    driver_depth=2,
)


def _renewal(work, reals, integers, plugins, values, errors):
    """One unit's Kolmogorov system, inside a renewal equation. 695 operations."""
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    layers_1 = integers[2]
    modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[6]
    start_count_1 = integers[7]
    states_1 = integers[8]
    switch_count_1 = integers[9]
    tallies_1 = integers[10]
    visit_numbers_1 = integers[11]
    visits_1 = integers[12]
    wear_steps_1 = integers[13]
    fails_1 = integers[14:]
    v_1 = 14 + visits_1 * modes_1
    first_route_1 = integers[v_1:]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = integers[v_2:]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = integers[v_3:]
    v_4 = v_3 + kinds_1 * modes_1
    kind_of_1 = integers[v_4:]
    v_5 = v_4 + tallies_1
    layer_mode_1 = integers[v_5:]
    v_6 = v_5 + layers_1
    next_tally_1 = integers[v_6:]
    v_7 = v_6 + tallies_1 * visits_1
    route_to_1 = integers[v_7:]
    v_8 = v_7 + routes_1
    start_states_1 = integers[v_8:]
    v_9 = v_8 + start_count_1
    visit_number_1 = integers[v_9:]
    v_10 = v_9 + tallies_1
    wear_from_1 = integers[v_10:]
    wear_to_1 = integers[v_10 + wear_steps_1:]
    discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_price_1 = reals[2]
    extension_repair_loss_1 = reals[3]
    free_period_1 = reals[4]
    lemon_period_1 = reals[5]
    length_1 = reals[6]
    offset_age_1 = reals[7]
    refund_chance_1 = reals[8]
    repair_loss_1 = reals[9]
    replacement_loss_1 = reals[10]
    extension_cost_step_1 = reals[11:]
    v_11 = 11 + modes_1
    extension_repair_cost_1 = reals[v_11:]
    v_12 = modes_1 * states_1
    v_13 = v_11 + v_12
    fraction_1 = reals[v_13:]
    v_14 = v_13 + modes_1
    in_time_1 = reals[v_14:]
    v_15 = v_14 + visit_numbers_1
    induces_1 = reals[v_15:]
    v_16 = v_15 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_16:]
    v_17 = v_16 + v_12
    overruns_1 = reals[v_17:]
    v_18 = v_17 + visit_numbers_1
    price_1 = reals[v_18:]
    v_19 = v_18 + states_1
    rate_1 = reals[v_19:]
    v_20 = v_19 + v_12
    repair_cost_1 = reals[v_20:]
    v_21 = v_20 + v_12
    repair_cost_step_1 = reals[v_21:]
    v_22 = v_21 + modes_1
    replacement_cost_1 = reals[v_22:]
    v_23 = v_22 + states_1
    route_chance_1 = reals[v_23:]
    v_24 = v_23 + routes_1
    salvage_1 = reals[v_24:]
    v_25 = v_24 + states_1
    start_1 = reals[v_25:]
    v_26 = v_25 + states_1
    switches_1 = reals[v_26:]
    v_27 = visits_1 * states_1
    v_28 = v_27 * switch_count_1
    wear_rate_1 = reals[v_26 + v_28:]
    lifetimes_1 = plugins[0:]
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * visits_1
        v_30 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_31 = m_1 * states_1
            v_32 = m_1 * modes_1
            for v_33 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * states_1
                v_35 = twins.splat(1.0)
                v_36 = v_33 * modes_1
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = float(has_mode_1[v_30 + n_1])
                    v_38 = float(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * float(fails_2) * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(states_1):
                    visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    replaces_1 = twins.buffer(work, v_27)
    v_39 = float(integers[5])
    bill_1 = twins.buffer(work, v_27 * 4)
    for v_40 in range(visits_1):
        v_41 = v_40 * states_1
        v_42 = twins.splat(0.0)
        v_43 = v_40 * modes_1
        for n_2 in range(modes_1):
            v_42 = v_42 + twins.splat(float(fails_1[v_43 + n_2]))
        for i_2 in range(states_1):
            v_44 = (v_41 + i_2) * 4
            bill_1[v_44] = v_42
            v_45 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_46 = repair_cost_1[n_3 * states_1 + i_2] * float(fails_1[v_43 + n_3])
                v_45 = v_45 + v_46
            bill_1[v_44 + 1] = v_45
            v_47 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_48 = long_repair_cost_1[n_4 * states_1 + i_2] * float(fails_1[v_43 + n_4])
                v_47 = v_47 + v_48
            bill_1[v_44 + 2] = v_47
            v_49 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_50 = extension_repair_cost_1[n_5 * states_1 + i_2] * float(fails_1[v_43 + n_5])
                v_49 = v_49 + v_50
            bill_1[v_44 + 3] = v_49
    v_51 = 1.0 - refund_chance_1
    v_52 = 0 < carries_on_1
    v_53 = carries_on_1 * kinds_1
    paces_1 = twins.buffer(work, modes_1)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_54 = -discount_rate_1
    v_55 = twins.splat(1.0) / offset_age_1
    v_56 = 1 + modes_1
    v_57 = v_56 + 1
    v_58 = v_57 + 1
    v_59 = v_58 + 1
    v_60 = v_59 + 1
    v_61 = v_60 + 1
    v_62 = v_61 + 1
    v_63 = v_62 + 1
    v_64 = v_63 + 1
    v_65 = v_64 + 1
    v_66 = v_65 + 1
    v_67 = v_66 + 1
    v_68 = v_67 + 1
    v_69 = v_68 + 1
    v_70 = v_69 + 1
    v_71 = v_70 + 1
    v_72 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_72)
    twins.fill(new_unit_1, v_72, 0.0)
    for k_2 in range(kinds_1):
        v_73 = states_1 * k_2
        v_74 = twins.splat(1.0)
        v_75 = k_2 * modes_1
        for n_6 in range(modes_1):
            fraction_2 = fraction_1[n_6]
            has_mode_2 = has_mode_1[v_75 + n_6]
            v_76 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
            v_74 = v_74 * v_76
        for i_3 in range(states_1):
            new_unit_1[v_73 + i_3] = new_unit_1[v_73 + i_3] + v_74 * start_1[i_3]
    v_77 = 3 + v_28
    v_78 = v_77 + modes_1
    changes_1 = twins.buffer(work, v_78)
    switch_times_1 = twins.buffer(work, v_28)
    for v_79 in range(visits_1):
        v_80 = v_79 * states_1
        for i_4 in range(states_1):
            v_81 = (v_80 + i_4) * switch_count_1
            for n_7 in range(switch_count_1):
                v_82 = v_81 + n_7
                switch_times_1[v_82] = length_1 - switches_1[v_82]
    onsets_1 = twins.buffer(work, modes_1)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    for m_2 in range(modes_1):
        at_2[0] = twins.splat(1.0)
        at_2[1] = twins.splat(0.0)
        twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
        onsets_1[m_2] = lifetimes_3[2]
    v_83 = v_72 + 16
    life_1 = twins.buffer(work, 2 * v_83)
    v_84 = states_1 * tallies_1
    v_85 = v_83 + 3
    v_86 = v_83 + 1
    v_87 = v_83 + 2
    v_88 = v_83 + 5
    v_89 = v_83 + 6
    v_90 = v_83 + 7
    v_91 = v_83 + 8
    v_92 = v_83 + 9
    v_93 = v_83 + 10
    v_94 = v_83 + 13
    v_95 = v_83 + 14
    v_96 = v_83 + 15

    def terms_1(x, out):
        age_1 = x[0]

        def flows_1(x, out):
            t_1 = x[0]
            for c_1 in range(tallies_1):
                v_97 = states_1 * c_1
                for i_5 in range(states_1):
                    v_98 = v_97 + i_5
                    twins.add_earning(out, v_98, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, v_98, 11, 0, twins.splat(1.0))
            for layer_1 in range(layers_1):
                v_99 = tallies_1 * layer_1
                for c_2 in range(tallies_1):
                    v_100 = states_1 * (v_99 + c_2)
                    for e_1 in range(wear_steps_1):
                        twins.add_flow(out, v_100 + wear_from_1[e_1], v_100 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
            v_101 = twins.choose(twins.less(t_1, age_1), twins.splat(1.0), twins.splat(0.0))
            v_102 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0)) * v_101
            v_103 = 1.0 - v_102
            v_104 = length_1 - t_1
            for v_105 in range(visits_1):
                v_106 = v_105 * states_1
                for i_6 in range(states_1):
                    v_107 = v_106 + i_6
                    v_108 = twins.splat(1.0)
                    v_109 = v_107 * switch_count_1
                    for n_8 in range(switch_count_1):
                        v_108 = v_108 * twins.choose(twins.at_most(switches_1[v_109 + n_8], v_104), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[v_107] = 0.5 - 0.5 * v_108
            v_110 = v_39 * v_101
            v_111 = 1.0 - v_101
            v_112 = extension_repair_loss_1 * v_111
            v_113 = repair_loss_1 * v_101
            for m_3 in range(modes_1):
                v_114 = 1 + m_3
                for v_115 in range(first_visit_1[m_3], first_visit_1[v_114]):
                    v_116 = v_115 * states_1
                    for c_3 in range(tallies_1):
                        v_117 = (kind_of_1[c_3] * visits_1 + v_115) * states_1
                        visit_number_2 = visit_number_1[c_3]
                        v_118 = v_103 + v_102 * in_time_1[visit_number_2]
                        v_119 = next_tally_1[c_3 * visits_1 + v_115] < 0
                        v_120 = 0
                        if v_119:
                            v_120 = 1
                        if not v_119:
                            v_120 = 0
                        v_121 = v_102 * float(v_120)
                        v_122 = 1.0 - v_121
                        v_123 = v_101 * v_122
                        v_124 = v_110 * v_122
                        v_125 = 1.0 - v_124 - v_121
                        v_126 = v_101 * v_118
                        v_127 = v_102 * overruns_1[visit_number_2]
                        v_128 = v_113 * v_118
                        v_129 = states_1 * c_3
                        for i_7 in range(states_1):
                            visit_rate_2 = visit_rate_1[v_117 + i_7]
                            v_130 = v_116 + i_7
                            v_131 = v_123 * replaces_1[v_130]
                            v_132 = v_125 - v_131
                            v_133 = v_130 * 4
                            bill_2 = bill_1[v_133]
                            v_134 = v_127 * v_132
                            v_135 = v_121 + v_134
                            v_136 = v_51 * v_135
                            v_137 = v_136 + v_131
                            v_138 = v_124 + refund_chance_1 * v_135
                            v_139 = v_129 + i_7
                            twins.add_earning(out, v_139, 1, v_114, visit_rate_2 * (v_118 * v_132 * bill_2))
                            twins.add_earning(out, v_139, 5, v_114, visit_rate_2 * (v_126 * v_132 * bill_1[v_133 + 1]))
                            twins.add_earning(out, v_139, 6, v_114, visit_rate_2 * (v_134 * bill_1[v_133 + 2]))
                            twins.add_earning(out, v_139, 7, v_114, visit_rate_2 * (v_111 * bill_1[v_133 + 3]))
                            twins.add_earning(out, v_139, 8, v_114, visit_rate_2 * (v_112 * bill_2))
                            twins.add_earning(out, v_139, 4, v_114, visit_rate_2 * v_135)
                            twins.add_earning(out, v_139, 2, v_114, visit_rate_2 * v_137)
                            v_140 = visit_rate_2 * (v_137 * replacement_cost_1[i_7])
                            twins.add_earning(out, v_139, 13, v_114, v_140)
                            twins.add_earning(out, v_139, 15, v_114, v_140)
                            twins.add_earning(out, v_139, 10, v_114, visit_rate_2 * (replacement_loss_1 * v_137 + v_128 * v_132 * bill_2))
                            v_141 = visit_rate_2 * v_138
                            twins.add_earning(out, v_139, 3, v_114, v_141)
                            twins.add_earning(out, v_139, 12, v_114, v_141)
                            twins.add_earning(out, v_139, 14, v_114, visit_rate_2 * (v_138 * price_1[i_7]))
                            twins.add_earning(out, v_139, 9, v_114, visit_rate_2 * ((v_138 + v_136 + v_131) * salvage_1[i_7]))
            for m_4 in range(modes_1):
                v_142 = 1 + m_4
                for v_143 in range(first_visit_1[m_4], first_visit_1[v_142]):
                    v_144 = v_143 * states_1
                    v_145 = v_143 * modes_1
                    for c_4 in range(tallies_1):
                        v_146 = (kind_of_1[c_4] * visits_1 + v_143) * states_1
                        v_147 = v_103 + v_102 * in_time_1[visit_number_1[c_4]]
                        v_148 = next_tally_1[c_4 * visits_1 + v_143] < 0
                        v_149 = 0
                        if v_148:
                            v_149 = 1
                        if not v_148:
                            v_149 = 0
                        v_150 = v_102 * float(v_149)
                        v_151 = 1.0 - v_150
                        v_152 = v_101 * v_151
                        v_153 = 1.0 - v_110 * v_151 - v_150
                        v_154 = v_101 * v_147
                        v_155 = v_111 * v_147
                        for i_8 in range(states_1):
                            visit_rate_3 = visit_rate_1[v_146 + i_8]
                            v_156 = v_153 - v_152 * replaces_1[v_144 + i_8]
                            v_157 = v_154 * v_156
                            v_158 = v_155 * v_156
                            for layer_2 in range(1, layers_1):
                                layer_mode_2 = layer_mode_1[layer_2]
                                v_159 = float(fails_1[v_145 + layer_mode_2])
                                v_160 = i_8 + states_1 * (c_4 + tallies_1 * layer_2)
                                twins.add_earning(out, v_160, 5, v_142, visit_rate_3 * (v_157 * repair_cost_step_1[layer_mode_2] * v_159))
                                twins.add_earning(out, v_160, 7, v_142, visit_rate_3 * (v_158 * extension_cost_step_1[layer_mode_2] * v_159))
            for m_5 in range(modes_1):
                v_161 = 1 + m_5
                first_route_2 = first_route_1[m_5]
                first_route_3 = first_route_1[v_161]
                for v_162 in range(first_visit_1[m_5], first_visit_1[v_161]):
                    v_163 = v_162 * states_1
                    for c_5 in range(tallies_1):
                        v_164 = v_103 + v_102 * in_time_1[visit_number_1[c_5]]
                        v_165 = next_tally_1[c_5 * visits_1 + v_162] < 0
                        v_166 = 0
                        if v_165:
                            v_166 = 1
                        v_167 = not v_165
                        if v_167:
                            v_166 = 0
                        v_168 = v_102 * float(v_166)
                        v_169 = 1.0 - v_168
                        v_170 = v_101 * v_169
                        v_171 = 1.0 - v_110 * v_169 - v_168
                        v_172 = (kind_of_1[c_5] * visits_1 + v_162) * states_1
                        v_173 = 0
                        if v_165:
                            v_173 = c_5
                        if v_167:
                            v_173 = next_tally_1[c_5 * visits_1 + v_162]
                        for i_9 in range(states_1):
                            v_174 = v_164 * (v_171 - v_170 * replaces_1[v_163 + i_9]) * visit_rate_1[v_172 + i_9]
                            for layer_3 in range(layers_1):
                                v_175 = tallies_1 * layer_3
                                v_176 = i_9 + states_1 * (c_5 + v_175)
                                v_177 = states_1 * (v_173 + v_175)
                                for r_1 in range(first_route_2, first_route_3):
                                    v_178 = route_to_1[r_1] < 0
                                    v_179 = 0
                                    if v_178:
                                        v_179 = i_9
                                    if not v_178:
                                        v_179 = route_to_1[r_1]
                                    twins.add_flow(out, v_176, v_177 + v_179, False, v_161, v_174 * route_chance_1[r_1])
            for m_6 in range(modes_1):
                v_180 = 1 + m_6
                first_route_4 = first_route_1[m_6]
                first_route_5 = first_route_1[v_180]
                for v_181 in range(first_visit_1[m_6], first_visit_1[v_180]):
                    v_182 = v_181 * states_1
                    v_183 = v_181 * modes_1
                    for c_6 in range(tallies_1):
                        v_184 = v_103 + v_102 * in_time_1[visit_number_1[c_6]]
                        v_185 = next_tally_1[c_6 * visits_1 + v_181] < 0
                        v_186 = 0
                        if v_185:
                            v_186 = 1
                        v_187 = not v_185
                        if v_187:
                            v_186 = 0
                        v_188 = v_102 * float(v_186)
                        v_189 = 1.0 - v_188
                        v_190 = v_101 * v_189
                        v_191 = 1.0 - v_110 * v_189 - v_188
                        v_192 = (kind_of_1[c_6] * visits_1 + v_181) * states_1
                        v_193 = states_1 * c_6
                        v_194 = 0
                        if v_185:
                            v_194 = c_6
                        if v_187:
                            v_194 = next_tally_1[c_6 * visits_1 + v_181]
                        for i_10 in range(states_1):
                            v_195 = v_184 * (v_191 - v_190 * replaces_1[v_182 + i_10]) * visit_rate_1[v_192 + i_10]
                            v_196 = v_193 + i_10
                            for layer_4 in range(1, layers_1):
                                v_197 = v_195 * float(fails_1[v_183 + layer_mode_1[layer_4]])
                                v_198 = states_1 * (v_194 + tallies_1 * layer_4)
                                for r_2 in range(first_route_4, first_route_5):
                                    v_199 = route_to_1[r_2] < 0
                                    v_200 = 0
                                    if v_199:
                                        v_200 = i_10
                                    if not v_199:
                                        v_200 = route_to_1[r_2]
                                    twins.add_flow(out, v_196, v_198 + v_200, True, v_180, v_197 * route_chance_1[r_2])
            for m_7 in range(modes_1):
                v_201 = 1 + m_7
                for v_202 in range(first_visit_1[m_7], first_visit_1[v_201]):
                    v_203 = v_202 * states_1
                    for c_7 in range(tallies_1):
                        v_204 = next_tally_1[c_7 * visits_1 + v_202] < 0
                        v_205 = 0
                        if v_204:
                            v_205 = 1
                        if not v_204:
                            v_205 = 0
                        v_206 = v_102 * float(v_205)
                        v_207 = 1.0 - v_206
                        v_208 = v_101 * v_207
                        v_209 = v_110 * v_207
                        v_210 = 1.0 - v_209 - v_206
                        v_211 = v_102 * overruns_1[visit_number_1[c_7]]
                        v_212 = (kind_of_1[c_7] * visits_1 + v_202) * states_1
                        for i_11 in range(states_1):
                            v_213 = v_208 * replaces_1[v_203 + i_11]
                            v_214 = v_206 + v_211 * (v_210 - v_213)
                            v_215 = v_51 * v_214 + v_213
                            v_216 = v_209 + refund_chance_1 * v_214
                            visit_rate_4 = visit_rate_1[v_212 + i_11]
                            for layer_5 in range(layers_1):
                                v_217 = layer_5 == 0 and v_52
                                v_218 = 0
                                if v_217:
                                    v_218 = 1
                                if not v_217:
                                    v_218 = 0
                                twins.add_flow(out, i_11 + states_1 * (c_7 + tallies_1 * layer_5), -1, False, v_201, visit_rate_4 * (v_216 + v_215 * float(1 - v_218)))
            for m_8 in range(modes_1):
                v_219 = 1 + m_8
                for v_220 in range(first_visit_1[m_8], first_visit_1[v_219]):
                    v_221 = v_220 * states_1
                    for c_8 in range(tallies_1):
                        v_222 = next_tally_1[c_8 * visits_1 + v_220] < 0
                        v_223 = 0
                        if v_222:
                            v_223 = 1
                        if not v_222:
                            v_223 = 0
                        v_224 = v_102 * float(v_223)
                        v_225 = 1.0 - v_224
                        v_226 = v_101 * v_225
                        v_227 = 1.0 - v_110 * v_225 - v_224
                        v_228 = v_102 * overruns_1[visit_number_1[c_8]]
                        v_229 = (kind_of_1[c_8] * visits_1 + v_220) * states_1
                        v_230 = states_1 * c_8
                        for i_12 in range(states_1):
                            v_231 = v_226 * replaces_1[v_221 + i_12]
                            v_232 = (v_51 * (v_224 + v_228 * (v_227 - v_231)) + v_231) * visit_rate_1[v_229 + i_12]
                            v_233 = v_230 + i_12
                            for k_3 in range(v_53):
                                v_234 = twins.splat(1.0)
                                v_235 = k_3 * modes_1
                                for n_9 in range(modes_1):
                                    fraction_3 = fraction_1[n_9]
                                    has_mode_3 = has_mode_1[v_235 + n_9]
                                    v_236 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
                                    v_234 = v_234 * v_236
                                v_237 = v_232 * v_234
                                v_238 = states_1 * k_3
                                for e_2 in range(start_count_1):
                                    start_states_2 = start_states_1[e_2]
                                    twins.add_flow(out, v_233, v_238 + start_states_2, False, v_219, v_237 * start_1[start_states_2])

        v_239 = twins.exp(discount_rate_1 * age_1)

        def weights_1(x, out):
            t_2 = x[0]
            v_240 = twins.log(t_2)
            for m_9 in range(modes_1):
                at_1[0] = t_2
                at_1[1] = v_240
                twins.call(lifetimes_1[m_9], at_1, lifetimes_2)
                paces_1[m_9] = lifetimes_2[1]
            v_241 = twins.exp(v_54 * t_2)
            v_242 = v_239 * v_241
            out[0] = twins.splat(1.0)
            for i_13 in range(modes_1):
                out[1 + i_13] = paces_1[i_13]
            out[v_56] = twins.splat(1.0)
            out[v_57] = twins.splat(1.0)
            out[v_58] = twins.splat(1.0)
            out[v_59] = twins.splat(1.0)
            out[v_60] = twins.splat(1.0)
            out[v_61] = twins.splat(1.0)
            out[v_62] = twins.splat(1.0)
            out[v_63] = v_242
            out[v_64] = v_242
            out[v_65] = twins.splat(1.0)
            out[v_66] = twins.splat(1.0)
            out[v_67] = twins.splat(1.0)
            out[v_68] = twins.splat(1.0)
            out[v_69] = twins.splat(1.0)
            out[v_70] = twins.choose(twins.less(x[1], offset_age_1), 1.0 - v_55 * t_2, twins.splat(0.0))
            out[v_71] = twins.splat(1.0)

        changes_1[0] = age_1
        changes_1[1] = lemon_period_1
        changes_1[2] = offset_age_1
        for i_14 in range(v_28):
            changes_1[3 + i_14] = switch_times_1[i_14]
        for i_15 in range(modes_1):
            changes_1[v_77 + i_15] = onsets_1[i_15]
        twins.solve_stepped(work, v_72, v_56, 16, flows_1, weights_1, new_unit_1, extension_1 + age_1, changes_1, v_78, life_1)
        life_2 = life_1[3]
        v_243 = twins.splat(0.0)
        for j_1 in range(v_84):
            v_243 = v_243 + life_1[16 + j_1]
        error_1 = life_1[v_85]
        v_244 = twins.splat(0.0)
        for j_2 in range(v_84):
            v_244 = v_244 + life_1[v_83 + (16 + j_2)]
        out[0] = life_2 + v_243
        out[1] = life_1[0]
        out[2] = life_1[1]
        out[3] = life_1[2]
        out[4] = life_2
        out[5] = life_1[5]
        out[6] = life_1[6]
        out[7] = life_1[7]
        out[8] = life_1[8]
        out[9] = life_1[9]
        out[10] = life_1[10]
        out[11] = life_1[13]
        out[12] = life_1[14]
        out[13] = life_1[15]
        out[14] = v_243
        out[15] = error_1 + v_244
        out[16] = life_1[v_83]
        out[17] = life_1[v_86]
        out[18] = life_1[v_87]
        out[19] = error_1
        out[20] = life_1[v_88]
        out[21] = life_1[v_89]
        out[22] = life_1[v_90]
        out[23] = life_1[v_91]
        out[24] = life_1[v_92]
        out[25] = life_1[v_93]
        out[26] = life_1[v_94]
        out[27] = life_1[v_95]
        out[28] = life_1[v_96]
        out[29] = v_244

    cuts_1 = twins.buffer(work, 0)
    renewals_1 = twins.solve_renewal(work, terms_1, 14, length_1, cuts_1, 0)
    v_245 = twins.less(free_period_1, length_1)
    v_246 = length_1 - free_period_1
    v_247 = twins.splat(1.0) / v_246
    v_248 = twins.choose(v_245, v_247, twins.splat(0.0))
    v_249 = discount_rate_1 * v_248

    def integrands_1(x, out):
        x_1 = x[0]
        v_250 = twins.less(free_period_1, x_1)
        v_251 = twins.curve_value(renewals_1, 10, x_1)
        v_252 = twins.curve_value(renewals_1, 11, x_1)
        v_253 = twins.curve_error(renewals_1, 10, x_1)
        v_254 = twins.curve_error(renewals_1, 11, x_1)
        v_255 = twins.exp(v_54 * x_1)
        v_256 = v_248 * v_255
        v_257 = v_256 + v_249 * (length_1 - x_1) * v_255
        v_258 = v_249 * (x_1 - free_period_1) * v_255 - v_256
        v_259 = discount_rate_1 * v_255
        out[0] = discount_rate_1 * twins.curve_value(renewals_1, 8, x_1) * v_255
        out[1] = discount_rate_1 * twins.curve_value(renewals_1, 4, x_1) * v_255
        out[2] = discount_rate_1 * twins.curve_value(renewals_1, 5, x_1) * v_255
        out[3] = twins.choose(v_250, v_257 * v_251, discount_rate_1 * v_251 * v_255)
        out[4] = twins.choose(v_250, v_257 * v_252, discount_rate_1 * v_252 * v_255)
        out[5] = discount_rate_1 * twins.curve_value(renewals_1, 9, x_1) * v_255
        out[6] = twins.choose(v_250, v_258 * twins.curve_value(renewals_1, 12, x_1), twins.splat(0.0))
        out[7] = twins.carry(v_259, twins.curve_error(renewals_1, 8, x_1))
        out[8] = twins.carry(v_259, twins.curve_error(renewals_1, 4, x_1))
        out[9] = twins.carry(v_259, twins.curve_error(renewals_1, 5, x_1))
        out[10] = twins.choose(v_250, twins.carry(v_257, v_253), twins.carry(v_259, v_253))
        out[11] = twins.choose(v_250, twins.carry(v_257, v_254), twins.carry(v_259, v_254))
        out[12] = twins.carry(v_259, twins.curve_error(renewals_1, 9, x_1))
        out[13] = twins.choose(v_250, twins.carry(v_258, twins.curve_error(renewals_1, 12, x_1)), twins.splat(0.0))

    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period_1
    integrals_1 = twins.buffer(work, 28)
    twins.integrate(work, integrands_1, 14, 7, twins.splat(0.0), length_1, cuts_2, 1, integrals_1)
    integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[7])
    integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[8])
    integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[9])
    integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[10])
    integrals_1[18] = integrals_1[18] + twins.magnitude(integrals_1[11])
    integrals_1[19] = integrals_1[19] + twins.magnitude(integrals_1[12])
    integrals_1[20] = integrals_1[20] + twins.magnitude(integrals_1[13])
    quadrature_1 = integrals_1[0]
    v_260 = v_54 * length_1
    v_261 = twins.curve_value(renewals_1, 8, length_1)
    v_262 = twins.choose(v_245, twins.splat(0.0), twins.splat(1.0))
    quadrature_2 = integrals_1[1]
    quadrature_3 = integrals_1[2]
    quadrature_4 = integrals_1[3]
    quadrature_5 = integrals_1[4]
    v_263 = twins.curve_value(renewals_1, 0, length_1)
    v_264 = twins.curve_value(renewals_1, 12, length_1)
    v_265 = v_246 * v_248
    v_266 = twins.choose(v_245, v_265, twins.splat(0.0))
    quadrature_6 = integrals_1[5]
    quadrature_7 = integrals_1[6]
    v_267 = twins.exp(v_260)
    v_268 = twins.curve_value(renewals_1, 4, length_1) * v_267
    v_269 = twins.curve_value(renewals_1, 5, length_1) * v_267
    v_270 = twins.curve_value(renewals_1, 6, length_1) * v_267
    v_271 = v_261 * v_267
    v_272 = twins.curve_value(renewals_1, 10, length_1) * v_262 * v_267
    v_273 = twins.curve_value(renewals_1, 11, length_1) * v_262 * v_267
    v_274 = v_268 + v_269 + v_270 + v_272 + v_273 + quadrature_2 + quadrature_3 + quadrature_4
    v_275 = v_274 + quadrature_5 - quadrature_1 - v_271
    v_276 = v_268 + quadrature_2
    v_277 = v_269 + quadrature_3
    v_278 = v_272 + quadrature_4
    v_279 = v_273 + quadrature_5
    v_280 = -(quadrature_1 + v_271)
    v_281 = v_275 / v_263
    v_282 = twins.curve_value(renewals_1, 7, length_1) * v_267
    v_283 = twins.curve_value(renewals_1, 9, length_1) * v_267
    v_284 = extension_price_1 * twins.curve_value(renewals_1, 13, length_1) * v_267
    v_285 = v_264 * v_266 * v_267
    v_286 = v_282 + v_283 + v_284 + v_285 + quadrature_6 + quadrature_7
    v_287 = v_286 / v_263
    values[0] = v_275
    values[1] = v_276
    values[2] = v_277
    values[3] = v_278
    values[4] = v_279
    values[5] = v_270
    values[6] = v_280
    values[7] = v_263
    values[8] = v_281
    values[9] = v_286
    values[10] = v_287
    values[11] = v_284
    values[12] = twins.curve_value(renewals_1, 1, length_1)
    values[13] = twins.curve_value(renewals_1, 2, length_1)
    values[14] = twins.curve_value(renewals_1, 3, length_1)
    error_2 = integrals_1[14]
    error_3 = integrals_1[15]
    error_4 = integrals_1[16]
    error_5 = integrals_1[17]
    error_6 = integrals_1[18]
    v_288 = twins.carry(-v_267, twins.curve_error(renewals_1, 8, length_1))
    v_289 = twins.carry(v_260, twins.splat(2.220446049250313e-16))
    v_290 = 1.1102230246251565e-15 + v_289
    v_291 = twins.carry(v_268, v_290)
    v_292 = twins.carry(v_269, v_290)
    v_293 = twins.carry(v_270, v_290)
    v_294 = v_262 * v_267
    v_295 = twins.carry(v_294, twins.curve_error(renewals_1, 10, length_1))
    v_296 = twins.carry(v_294, twins.curve_error(renewals_1, 11, length_1))
    v_297 = -v_261 * v_267
    v_298 = twins.carry(v_297, v_290)
    v_299 = 1.3322676295501878e-15 + v_289
    v_300 = twins.carry(v_272, v_299)
    v_301 = twins.carry(v_273, v_299)
    v_302 = twins.carry(v_267, twins.curve_error(renewals_1, 4, length_1))
    v_303 = twins.carry(v_267, twins.curve_error(renewals_1, 5, length_1))
    v_304 = twins.carry(v_267, twins.curve_error(renewals_1, 6, length_1))
    v_305 = error_2 + error_3 + error_4 + error_5 + error_6 + twins.carry(-quadrature_1, twins.splat(2.220446049250313e-16))
    v_306 = v_305 + v_288 + twins.carry(v_268, twins.splat(2.220446049250313e-16)) + v_291 + twins.carry(v_269, twins.splat(2.220446049250313e-16))
    v_307 = v_306 + v_292 + twins.carry(v_270, twins.splat(2.220446049250313e-16)) + v_293 + v_295 + v_296
    v_308 = v_307 + twins.carry(v_297, twins.splat(2.220446049250313e-16)) + v_298 + twins.carry(v_272, twins.splat(2.220446049250313e-16))
    v_309 = v_308 + v_300 + twins.carry(v_273, twins.splat(2.220446049250313e-16)) + v_301 + twins.carry(quadrature_2, twins.splat(2.220446049250313e-16))
    v_310 = v_309 + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_4, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_5, twins.splat(2.220446049250313e-16))
    v_311 = v_310 + v_302 + v_303 + v_304
    v_312 = twins.curve_error(renewals_1, 0, length_1)
    v_313 = twins.splat(1.0) / v_263
    v_314 = 1.1102230246251565e-15 + twins.carry(v_313, v_312)
    v_315 = twins.carry(extension_price_1 * v_267, twins.curve_error(renewals_1, 13, length_1))
    v_316 = twins.carry(v_265, twins.splat(4.440892098500626e-16)) + twins.carry(v_246, twins.choose(v_245, twins.carry(v_247, twins.splat(1.1102230246251565e-15)), twins.splat(0.0)))
    v_317 = twins.carry(v_284, v_299)
    v_318 = integrals_1[19] + integrals_1[20] + v_315 + twins.carry(v_282, twins.splat(2.220446049250313e-16))
    v_319 = v_318 + twins.carry(v_282, v_290) + twins.carry(v_283, twins.splat(2.220446049250313e-16)) + twins.carry(v_283, v_290)
    v_320 = v_319 + twins.carry(v_264 * v_267, twins.choose(v_245, v_316, twins.splat(0.0))) + twins.carry(v_266 * v_267, twins.curve_error(renewals_1, 12, length_1))
    v_321 = v_320 + twins.carry(v_284, twins.splat(2.220446049250313e-16)) + v_317 + twins.carry(v_285, twins.splat(2.220446049250313e-16))
    v_322 = v_321 + twins.carry(v_285, v_299) + twins.carry(quadrature_6, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_7, twins.splat(2.220446049250313e-16))
    v_323 = v_322 + twins.carry(v_267, twins.curve_error(renewals_1, 7, length_1)) + twins.carry(v_267, twins.curve_error(renewals_1, 9, length_1))
    errors[0] = v_311
    errors[1] = error_3 + v_291 + twins.carry(v_276, twins.splat(2.220446049250313e-16)) + v_302
    errors[2] = error_4 + v_292 + twins.carry(v_277, twins.splat(2.220446049250313e-16)) + v_303
    errors[3] = error_5 + v_295 + v_300 + twins.carry(v_278, twins.splat(2.220446049250313e-16))
    errors[4] = error_6 + v_296 + v_301 + twins.carry(v_279, twins.splat(2.220446049250313e-16))
    errors[5] = v_293 + v_304
    errors[6] = error_2 + v_288 + v_298 + twins.carry(v_280, twins.splat(2.220446049250313e-16))
    errors[7] = v_312
    errors[8] = twins.carry(v_313, v_311) + twins.carry(v_281, v_314)
    errors[9] = v_323
    errors[10] = twins.carry(v_313, v_323) + twins.carry(v_287, v_314)
    errors[11] = v_315 + v_317
    errors[12] = twins.curve_error(renewals_1, 1, length_1)
    errors[13] = twins.curve_error(renewals_1, 2, length_1)
    errors[14] = twins.curve_error(renewals_1, 3, length_1)


renewal = runtime.Kernel(
    module=__name__,
    name="renewal",
    twin=_renewal,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'switch_count': (),
        'tallies': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'offset_age': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'modes'),
        'long_repair_cost': ('modes', 'states'),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
    },
    driver_depth=2,
)


def _most_visits(work, reals, integers, plugins, values, errors):
    """A bound on one unit's mean number of visits. 9 operations."""
    modes_1 = integers[0]
    length_1 = reals[0]
    highest_rate_1 = reals[1:]
    lifetimes_1 = plugins[0:]
    v_1 = twins.splat(0.0)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_2 = twins.log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_2
        twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_1 = v_1 + highest_rate_1[m_1] * lifetimes_2[0]
    values[0] = v_1
    v_3 = twins.splat(0.0)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    for m_2 in range(modes_1):
        highest_rate_2 = highest_rate_1[m_2]
        at_2[0] = length_1
        at_2[1] = v_2
        twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
        lifetimes_4 = lifetimes_3[0]
        v_4 = highest_rate_2 * lifetimes_4
        v_5 = twins.carry(v_4, twins.splat(8.881784197001252e-16)) + twins.carry(v_4, twins.splat(2.220446049250313e-16)) + twins.carry(highest_rate_2, twins.carry(lifetimes_4, twins.splat(1.4210854715202004e-14)))
        v_3 = v_3 + v_5
    errors[0] = v_3


most_visits = runtime.Kernel(
    module=__name__,
    name="most_visits",
    twin=_most_visits,
    sizes={
        'modes': (),
    },
    scalars={
        'length': (),
    },
    arrays={
        'highest_rate': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'mean': (),
    },
    driver_depth=0,
)


def _best_rule(work, reals, integers, plugins, values, errors):
    """The times at which the cheaper action changes. 177 operations."""
    kinds_1 = integers[0]
    modes_1 = integers[1]
    modes_and_one_1 = integers[2]
    routes_1 = integers[4]
    states_1 = integers[5]
    switch_count_1 = integers[6]
    visits_1 = integers[7]
    wear_steps_1 = integers[8]
    fails_1 = integers[9:]
    v_1 = 9 + visits_1 * modes_1
    first_route_1 = integers[v_1:]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = integers[v_2:]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = integers[v_3:]
    v_4 = v_3 + kinds_1 * modes_1
    route_to_1 = integers[v_4:]
    v_5 = v_4 + routes_1
    wear_from_1 = integers[v_5:]
    wear_to_1 = integers[v_5 + wear_steps_1:]
    free_period_1 = reals[2]
    length_1 = reals[3]
    renewed_value_1 = reals[4]
    extension_repair_cost_1 = reals[5:]
    v_6 = modes_1 * states_1
    v_7 = 5 + v_6
    induces_1 = reals[v_7:]
    v_8 = v_7 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_8:]
    v_9 = v_8 + v_6
    rate_1 = reals[v_9:]
    v_10 = v_9 + v_6
    repair_cost_1 = reals[v_10:]
    v_11 = v_10 + v_6
    replacement_cost_1 = reals[v_11:]
    v_12 = v_11 + states_1
    route_chance_1 = reals[v_12:]
    v_13 = v_12 + routes_1
    salvage_1 = reals[v_13:]
    v_14 = v_13 + states_1
    start_1 = reals[v_14:]
    wear_rate_1 = reals[v_14 + states_1:]
    v_15 = twins.splat(0.0)
    slopes_1 = twins.buffer(work, states_1)
    v_16 = -reals[0]
    v_17 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_18 = 0 < integers[3]
    v_19 = not v_18
    v_20 = visits_1 * states_1
    bill_1 = twins.buffer(work, v_20 * 4)
    for v_21 in range(visits_1):
        v_22 = v_21 * states_1
        v_23 = twins.splat(0.0)
        v_24 = v_21 * modes_1
        for n_1 in range(modes_1):
            v_23 = v_23 + twins.splat(float(fails_1[v_24 + n_1]))
        for i_1 in range(states_1):
            v_25 = (v_22 + i_1) * 4
            bill_1[v_25] = v_23
            v_26 = twins.splat(0.0)
            for n_2 in range(modes_1):
                v_27 = repair_cost_1[n_2 * states_1 + i_1] * float(fails_1[v_24 + n_2])
                v_26 = v_26 + v_27
            bill_1[v_25 + 1] = v_26
            v_28 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_29 = long_repair_cost_1[n_3 * states_1 + i_1] * float(fails_1[v_24 + n_3])
                v_28 = v_28 + v_29
            bill_1[v_25 + 2] = v_28
            v_30 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_31 = extension_repair_cost_1[n_4 * states_1 + i_1] * float(fails_1[v_24 + n_4])
                v_30 = v_30 + v_31
            bill_1[v_25 + 3] = v_30
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_32 = k_1 * visits_1
        v_33 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_34 = m_1 * states_1
            v_35 = m_1 * modes_1
            for v_36 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_37 = (v_32 + v_36) * states_1
                v_38 = twins.splat(1.0)
                v_39 = v_36 * modes_1
                for n_5 in range(modes_1):
                    fails_2 = fails_1[v_39 + n_5]
                    induces_2 = induces_1[v_35 + n_5]
                    v_40 = float(has_mode_1[v_33 + n_5])
                    v_41 = float(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * float(fails_2) * v_40
                    v_38 = v_38 * v_41
                for i_2 in range(states_1):
                    visit_rate_1[v_37 + i_2] = v_38 * rate_1[v_34 + i_2]
    v_42 = 0 * visits_1
    savings_1 = twins.buffer(work, v_20)

    def slopes_2(x, out):
        value_1 = x[1:]
        remaining_1 = x[0]
        twins.fill(slopes_1, states_1, 0.0)
        for i_3 in range(states_1):
            slopes_1[i_3] = slopes_1[i_3] + v_16 * value_1[i_3]
        for e_1 in range(wear_steps_1):
            wear_from_2 = wear_from_1[e_1]
            slopes_1[wear_from_2] = slopes_1[wear_from_2] + (value_1[wear_to_1[e_1]] - value_1[wear_from_2]) * wear_rate_1[e_1]
        v_43 = twins.choose(twins.less(free_period_1, length_1 - remaining_1), v_17 * remaining_1, twins.splat(1.0))
        v_44 = twins.splat(0.0)
        if v_18:
            v_44 = renewed_value_1
        v_45 = twins.splat(0.0)
        for j_1 in range(states_1):
            v_45 = v_45 + start_1[j_1] * value_1[j_1]
        if v_19:
            v_44 = v_45
        for m_2 in range(modes_1):
            v_46 = 1 + m_2
            first_route_2 = first_route_1[m_2]
            first_route_3 = first_route_1[v_46]
            for v_47 in range(first_visit_1[m_2], first_visit_1[v_46]):
                v_48 = v_47 * states_1
                v_49 = (v_42 + v_47) * states_1
                for i_4 in range(states_1):
                    value_2 = value_1[i_4]
                    v_50 = twins.splat(0.0)
                    for r_1 in range(first_route_2, first_route_3):
                        v_51 = route_to_1[r_1] < 0
                        v_52 = twins.splat(0.0)
                        if v_51:
                            v_52 = value_2 * route_chance_1[r_1]
                        if not v_51:
                            v_52 = route_chance_1[r_1] * value_1[route_to_1[r_1]]
                        v_50 = v_50 + v_52
                    v_53 = twins.minimum(v_44 + v_43 * replacement_cost_1[i_4] - salvage_1[i_4], bill_1[(v_48 + i_4) * 4 + 1] + v_50)
                    slopes_1[i_4] = slopes_1[i_4] + (v_53 - value_2) * visit_rate_1[v_49 + i_4]
        for m_3 in range(modes_1):
            v_54 = 1 + m_3
            first_route_4 = first_route_1[m_3]
            first_route_5 = first_route_1[v_54]
            for v_55 in range(first_visit_1[m_3], first_visit_1[v_54]):
                v_56 = v_55 * states_1
                for i_5 in range(states_1):
                    v_57 = v_56 + i_5
                    bill_2 = bill_1[v_57 * 4 + 1]
                    v_58 = twins.splat(0.0)
                    value_3 = value_1[i_5]
                    for r_2 in range(first_route_4, first_route_5):
                        v_59 = route_to_1[r_2] < 0
                        v_60 = twins.splat(0.0)
                        if v_59:
                            v_60 = value_3 * route_chance_1[r_2]
                        if not v_59:
                            v_60 = route_chance_1[r_2] * value_1[route_to_1[r_2]]
                        v_58 = v_58 + v_60
                    salvage_2 = salvage_1[i_5]
                    v_61 = v_43 * replacement_cost_1[i_5]
                    v_62 = salvage_2 - v_44 + bill_2 + v_58 - 1e-12 * twins.magnitude(bill_2 + v_58)
                    savings_1[v_57] = v_62 - 1e-12 * twins.magnitude(v_44 + v_61 - salvage_2) - v_61
        for i_6 in range(states_1):
            out[i_6] = slopes_1[i_6]
        for i_7 in range(v_20):
            out[states_1 + i_7] = savings_1[i_7]

    v_63 = v_20 * switch_count_1
    v_64 = states_1 + v_63
    initial_1 = twins.buffer(work, states_1)
    slopes_3 = twins.buffer(work, states_1)
    none_1 = twins.buffer(work, 0)
    twins.fill(none_1, 0, 0.0)

    def slopes_4(x, out):
        value_4 = x[1:]
        twins.fill(slopes_3, states_1, 0.0)
        for i_8 in range(states_1):
            slopes_3[i_8] = slopes_3[i_8] + v_16 * value_4[i_8]
        for e_2 in range(wear_steps_1):
            wear_from_3 = wear_from_1[e_2]
            slopes_3[wear_from_3] = slopes_3[wear_from_3] + (value_4[wear_to_1[e_2]] - value_4[wear_from_3]) * wear_rate_1[e_2]
        for m_4 in range(modes_1):
            v_65 = 1 + m_4
            first_route_6 = first_route_1[m_4]
            first_route_7 = first_route_1[v_65]
            for v_66 in range(first_visit_1[m_4], first_visit_1[v_65]):
                v_67 = v_66 * states_1
                v_68 = (v_42 + v_66) * states_1
                for i_9 in range(states_1):
                    value_5 = value_4[i_9]
                    v_69 = twins.splat(0.0)
                    for r_3 in range(first_route_6, first_route_7):
                        v_70 = route_to_1[r_3] < 0
                        v_71 = twins.splat(0.0)
                        if v_70:
                            v_71 = value_5 * route_chance_1[r_3]
                        if not v_70:
                            v_71 = route_chance_1[r_3] * value_4[route_to_1[r_3]]
                        v_69 = v_69 + v_71
                    v_72 = (bill_1[(v_67 + i_9) * 4 + 3] + v_69 - value_5) * visit_rate_1[v_68 + i_9]
                    slopes_3[i_9] = slopes_3[i_9] + v_72
        for i_10 in range(states_1):
            out[i_10] = slopes_3[i_10]
        for i_11 in range(0):
            out[states_1 + i_11] = none_1[i_11]

    initial_2 = twins.buffer(work, states_1)
    for i_12 in range(states_1):
        initial_2[i_12] = twins.splat(0.0)
    extended_1 = twins.buffer(work, 2 * (states_1 + 0 * switch_count_1))
    twins.solve_backward(work, slopes_4, states_1, 0, switch_count_1, initial_2, reals[1], extended_1)
    for i_13 in range(states_1):
        initial_1[i_13] = extended_1[i_13]
    rule_1 = twins.buffer(work, 2 * v_64)
    twins.solve_backward(work, slopes_2, states_1, v_20, switch_count_1, initial_1, length_1, rule_1)
    for j_2 in range(states_1):
        v_15 = v_15 + start_1[j_2] * rule_1[j_2]
    switches_1 = twins.buffer(work, v_63)
    for v_73 in range(visits_1):
        v_74 = v_73 * states_1
        v_75 = states_1 * v_73
        for i_14 in range(states_1):
            v_76 = (v_74 + i_14) * switch_count_1
            v_77 = states_1 + switch_count_1 * (v_75 + i_14)
            for n_6 in range(switch_count_1):
                switches_1[v_76 + n_6] = rule_1[v_77 + n_6]
    values[0] = v_15
    for i_15 in range(v_63):
        values[1 + i_15] = switches_1[i_15]
    v_78 = twins.splat(0.0)
    for j_3 in range(states_1):
        start_2 = start_1[j_3]
        v_79 = start_2 * rule_1[j_3]
        v_80 = twins.carry(v_79, twins.splat(8.881784197001252e-16)) + twins.carry(v_79, twins.splat(2.220446049250313e-16)) + twins.carry(start_2, rule_1[v_64 + j_3])
        v_78 = v_78 + v_80
    errors_1 = twins.buffer(work, v_63)
    for v_81 in range(visits_1):
        v_82 = v_81 * states_1
        v_83 = states_1 * v_81
        for i_16 in range(states_1):
            v_84 = (v_82 + i_16) * switch_count_1
            v_85 = states_1 + switch_count_1 * (v_83 + i_16)
            for n_7 in range(switch_count_1):
                errors_1[v_84 + n_7] = rule_1[v_64 + (v_85 + n_7)]
    errors[0] = v_78
    for i_17 in range(v_63):
        errors[1 + i_17] = errors_1[i_17]


best_rule = runtime.Kernel(
    module=__name__,
    name="best_rule",
    twin=_best_rule,
    sizes={
        'kinds': (),
        'modes': (),
        'modes_and_one': (),
        'renews': (),
        'routes': (),
        'states': (),
        'switch_count': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'route_to': ('routes',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'length': (),
        'renewed_value': (),
    },
    arrays={
        'extension_repair_cost': ('modes', 'states'),
        'induces': ('modes', 'modes'),
        'long_repair_cost': ('modes', 'states'),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'wear_rate': ('wear_steps',),
    },
    outputs={
        'expected_cost': (),
        'switches': ('visits', 'states', 'switch_count'),
    },
    driver_depth=1,
)
