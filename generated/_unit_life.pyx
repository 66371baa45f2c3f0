# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct constant_rates_frame:
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* fails_1
    const whole* first_route_1
    const whole* first_visit_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* layer_mode_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes discount_rate_1
    lanes extension_repair_loss_1
    lanes free_period_1
    lanes lemon_period_1
    lanes length_1
    lanes refund_chance_1
    lanes repair_loss_1
    lanes replacement_loss_1
    const lanes* extension_cost_step_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* price_1
    const lanes* repair_cost_step_1
    const lanes* replacement_cost_1
    const lanes* route_chance_1
    const lanes* salvage_1
    const lanes* start_1
    const lanes* switches_1
    const lanes* wear_rate_1
    lanes* visit_rate_1
    lanes* replaces_1
    double v_39
    lanes* bill_1
    lanes v_51
    bint v_52
    whole v_53
    lanes v_192
    lanes v_193
    lanes v_194


cdef void constant_rates_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, v_58, v_59, v_60, v_61, v_65, v_67, v_68
    cdef lanes v_69, v_70, v_74, v_77, v_78, v_79, v_80, v_81
    cdef lanes v_82, v_83, v_84, visit_rate_2, v_87, v_88, bill_2, v_90
    cdef lanes v_91, v_92, v_93, v_94, v_96, v_97, v_102, v_105
    cdef lanes v_106, v_107, v_108, v_109, v_110, visit_rate_3, v_111, v_112
    cdef lanes v_113, v_119, v_123, v_124, v_125, v_126, v_129, v_139
    cdef lanes v_143, v_144, v_145, v_146, v_150, v_152, v_160, v_161
    cdef lanes v_162, v_163, v_164, v_165, v_167, v_168, v_169, v_170
    cdef lanes visit_rate_4, v_177, v_178, v_179, v_180, v_181, v_184, v_185
    cdef lanes v_187, fraction_2, v_189, v_190
    cdef whole c_1, v_54, i_3, v_55, layer_1, v_56, c_2, v_57
    cdef whole e_1, v_62, v_63, i_4, v_64, v_66, n_6, m_2
    cdef whole v_71, v_72, c_3, v_73, visit_number_2, v_76, v_85, i_5
    cdef whole v_86, v_89, v_95, m_3, v_98, v_99, v_100, c_4
    cdef whole v_101, v_104, i_6, layer_2, layer_mode_2, v_115, m_4, v_116
    cdef whole first_route_2, first_route_3, v_117, v_118, c_5, v_121, v_127, v_128
    cdef whole i_7, layer_3, v_130, v_131, v_132, r_1, v_134, m_5
    cdef whole v_135, first_route_4, first_route_5, v_136, v_137, v_138, c_6, v_141
    cdef whole v_147, v_148, v_149, i_8, v_151, layer_4, v_153, r_2
    cdef whole v_155, m_6, v_156, v_157, c_7, v_159, v_166, i_9
    cdef whole layer_5, v_172, m_7, v_173, v_174, c_8, v_176, v_182
    cdef whole v_183, i_10, v_186, k_2, v_188, n_7, has_mode_2, v_191
    cdef whole e_2, start_states_2
    cdef bint v_75, v_103, v_120, v_122, v_133, v_140, v_142, v_154
    cdef bint v_158, v_171, v_175
    cdef double v_114
    t_1 = x[0]
    for c_1 in range(frame.tallies_1):
        v_54 = frame.states_1 * c_1
        for i_3 in range(frame.states_1):
            v_55 = v_54 + i_3
            add_earning(out, v_55, 0, 0, splat(1.0))
            add_earning(out, v_55, 11, 0, splat(1.0))
    for layer_1 in range(frame.layers_1):
        v_56 = frame.tallies_1 * layer_1
        for c_2 in range(frame.tallies_1):
            v_57 = frame.states_1 * (v_56 + c_2)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_57 + frame.wear_from_1[e_1], v_57 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_58 = choose(less(t_1, frame.length_1), splat(1.0), splat(0.0))
    v_59 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0)) * v_58
    v_60 = 1.0 - v_59
    v_61 = frame.length_1 - t_1
    for v_62 in range(frame.visits_1):
        v_63 = v_62 * frame.states_1
        for i_4 in range(frame.states_1):
            v_64 = v_63 + i_4
            v_65 = splat(1.0)
            v_66 = v_64 * frame.switch_count_1
            for n_6 in range(frame.switch_count_1):
                v_65 = v_65 * choose(at_most(frame.switches_1[v_66 + n_6], v_61), splat(-1.0), splat(1.0))
            frame.replaces_1[v_64] = 0.5 - 0.5 * v_65
    v_67 = frame.v_39 * v_58
    v_68 = 1.0 - v_58
    v_69 = frame.extension_repair_loss_1 * v_68
    v_70 = frame.repair_loss_1 * v_58
    for m_2 in range(frame.modes_1):
        for v_71 in range(frame.first_visit_1[m_2], frame.first_visit_1[1 + m_2]):
            v_72 = v_71 * frame.states_1
            for c_3 in range(frame.tallies_1):
                v_73 = (frame.kind_of_1[c_3] * frame.visits_1 + v_71) * frame.states_1
                visit_number_2 = frame.visit_number_1[c_3]
                v_74 = v_60 + v_59 * frame.in_time_1[visit_number_2]
                v_75 = frame.next_tally_1[c_3 * frame.visits_1 + v_71] < 0
                v_76 = 0
                if v_75:
                    v_76 = 1
                if not v_75:
                    v_76 = 0
                v_77 = v_59 * <double>v_76
                v_78 = 1.0 - v_77
                v_79 = v_58 * v_78
                v_80 = v_67 * v_78
                v_81 = 1.0 - v_80 - v_77
                v_82 = v_58 * v_74
                v_83 = v_59 * frame.overruns_1[visit_number_2]
                v_84 = v_70 * v_74
                v_85 = frame.states_1 * c_3
                for i_5 in range(frame.states_1):
                    visit_rate_2 = frame.visit_rate_1[v_73 + i_5]
                    v_86 = v_72 + i_5
                    v_87 = v_79 * frame.replaces_1[v_86]
                    v_88 = v_81 - v_87
                    v_89 = v_86 * 4
                    bill_2 = frame.bill_1[v_89]
                    v_90 = v_83 * v_88
                    v_91 = v_77 + v_90
                    v_92 = frame.v_51 * v_91
                    v_93 = v_92 + v_87
                    v_94 = v_80 + frame.refund_chance_1 * v_91
                    v_95 = v_85 + i_5
                    add_earning(out, v_95, 1, 0, visit_rate_2 * (v_74 * v_88 * bill_2))
                    add_earning(out, v_95, 5, 0, visit_rate_2 * (v_82 * v_88 * frame.bill_1[v_89 + 1]))
                    add_earning(out, v_95, 6, 0, visit_rate_2 * (v_90 * frame.bill_1[v_89 + 2]))
                    add_earning(out, v_95, 7, 0, visit_rate_2 * (v_68 * frame.bill_1[v_89 + 3]))
                    add_earning(out, v_95, 8, 0, visit_rate_2 * (v_69 * bill_2))
                    add_earning(out, v_95, 4, 0, visit_rate_2 * v_91)
                    add_earning(out, v_95, 2, 0, visit_rate_2 * v_93)
                    v_96 = visit_rate_2 * (v_93 * frame.replacement_cost_1[i_5])
                    add_earning(out, v_95, 13, 0, v_96)
                    add_earning(out, v_95, 15, 0, v_96)
                    add_earning(out, v_95, 10, 0, visit_rate_2 * (frame.replacement_loss_1 * v_93 + v_84 * v_88 * bill_2))
                    v_97 = visit_rate_2 * v_94
                    add_earning(out, v_95, 3, 0, v_97)
                    add_earning(out, v_95, 12, 0, v_97)
                    add_earning(out, v_95, 14, 0, visit_rate_2 * (v_94 * frame.price_1[i_5]))
                    add_earning(out, v_95, 9, 0, visit_rate_2 * ((v_94 + v_92 + v_87) * frame.salvage_1[i_5]))
    for m_3 in range(frame.modes_1):
        for v_98 in range(frame.first_visit_1[m_3], frame.first_visit_1[1 + m_3]):
            v_99 = v_98 * frame.states_1
            v_100 = v_98 * frame.modes_1
            for c_4 in range(frame.tallies_1):
                v_101 = (frame.kind_of_1[c_4] * frame.visits_1 + v_98) * frame.states_1
                v_102 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_4]]
                v_103 = frame.next_tally_1[c_4 * frame.visits_1 + v_98] < 0
                v_104 = 0
                if v_103:
                    v_104 = 1
                if not v_103:
                    v_104 = 0
                v_105 = v_59 * <double>v_104
                v_106 = 1.0 - v_105
                v_107 = v_58 * v_106
                v_108 = 1.0 - v_67 * v_106 - v_105
                v_109 = v_58 * v_102
                v_110 = v_68 * v_102
                for i_6 in range(frame.states_1):
                    visit_rate_3 = frame.visit_rate_1[v_101 + i_6]
                    v_111 = v_108 - v_107 * frame.replaces_1[v_99 + i_6]
                    v_112 = v_109 * v_111
                    v_113 = v_110 * v_111
                    for layer_2 in range(1, frame.layers_1):
                        layer_mode_2 = frame.layer_mode_1[layer_2]
                        v_114 = <double>frame.fails_1[v_100 + layer_mode_2]
                        v_115 = i_6 + frame.states_1 * (c_4 + frame.tallies_1 * layer_2)
                        add_earning(out, v_115, 5, 0, visit_rate_3 * (v_112 * frame.repair_cost_step_1[layer_mode_2] * v_114))
                        add_earning(out, v_115, 7, 0, visit_rate_3 * (v_113 * frame.extension_cost_step_1[layer_mode_2] * v_114))
    for m_4 in range(frame.modes_1):
        v_116 = 1 + m_4
        first_route_2 = frame.first_route_1[m_4]
        first_route_3 = frame.first_route_1[v_116]
        for v_117 in range(frame.first_visit_1[m_4], frame.first_visit_1[v_116]):
            v_118 = v_117 * frame.states_1
            for c_5 in range(frame.tallies_1):
                v_119 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_5]]
                v_120 = frame.next_tally_1[c_5 * frame.visits_1 + v_117] < 0
                v_121 = 0
                if v_120:
                    v_121 = 1
                v_122 = not v_120
                if v_122:
                    v_121 = 0
                v_123 = v_59 * <double>v_121
                v_124 = 1.0 - v_123
                v_125 = v_58 * v_124
                v_126 = 1.0 - v_67 * v_124 - v_123
                v_127 = (frame.kind_of_1[c_5] * frame.visits_1 + v_117) * frame.states_1
                v_128 = 0
                if v_120:
                    v_128 = c_5
                if v_122:
                    v_128 = frame.next_tally_1[c_5 * frame.visits_1 + v_117]
                for i_7 in range(frame.states_1):
                    v_129 = v_119 * (v_126 - v_125 * frame.replaces_1[v_118 + i_7]) * frame.visit_rate_1[v_127 + i_7]
                    for layer_3 in range(frame.layers_1):
                        v_130 = frame.tallies_1 * layer_3
                        v_131 = i_7 + frame.states_1 * (c_5 + v_130)
                        v_132 = frame.states_1 * (v_128 + v_130)
                        for r_1 in range(first_route_2, first_route_3):
                            v_133 = frame.route_to_1[r_1] < 0
                            v_134 = 0
                            if v_133:
                                v_134 = i_7
                            if not v_133:
                                v_134 = frame.route_to_1[r_1]
                            add_flow(out, v_131, v_132 + v_134, False, 0, v_129 * frame.route_chance_1[r_1])
    for m_5 in range(frame.modes_1):
        v_135 = 1 + m_5
        first_route_4 = frame.first_route_1[m_5]
        first_route_5 = frame.first_route_1[v_135]
        for v_136 in range(frame.first_visit_1[m_5], frame.first_visit_1[v_135]):
            v_137 = v_136 * frame.states_1
            v_138 = v_136 * frame.modes_1
            for c_6 in range(frame.tallies_1):
                v_139 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_6]]
                v_140 = frame.next_tally_1[c_6 * frame.visits_1 + v_136] < 0
                v_141 = 0
                if v_140:
                    v_141 = 1
                v_142 = not v_140
                if v_142:
                    v_141 = 0
                v_143 = v_59 * <double>v_141
                v_144 = 1.0 - v_143
                v_145 = v_58 * v_144
                v_146 = 1.0 - v_67 * v_144 - v_143
                v_147 = (frame.kind_of_1[c_6] * frame.visits_1 + v_136) * frame.states_1
                v_148 = frame.states_1 * c_6
                v_149 = 0
                if v_140:
                    v_149 = c_6
                if v_142:
                    v_149 = frame.next_tally_1[c_6 * frame.visits_1 + v_136]
                for i_8 in range(frame.states_1):
                    v_150 = v_139 * (v_146 - v_145 * frame.replaces_1[v_137 + i_8]) * frame.visit_rate_1[v_147 + i_8]
                    v_151 = v_148 + i_8
                    for layer_4 in range(1, frame.layers_1):
                        v_152 = v_150 * <double>frame.fails_1[v_138 + frame.layer_mode_1[layer_4]]
                        v_153 = frame.states_1 * (v_149 + frame.tallies_1 * layer_4)
                        for r_2 in range(first_route_4, first_route_5):
                            v_154 = frame.route_to_1[r_2] < 0
                            v_155 = 0
                            if v_154:
                                v_155 = i_8
                            if not v_154:
                                v_155 = frame.route_to_1[r_2]
                            add_flow(out, v_151, v_153 + v_155, True, 0, v_152 * frame.route_chance_1[r_2])
    for m_6 in range(frame.modes_1):
        for v_156 in range(frame.first_visit_1[m_6], frame.first_visit_1[1 + m_6]):
            v_157 = v_156 * frame.states_1
            for c_7 in range(frame.tallies_1):
                v_158 = frame.next_tally_1[c_7 * frame.visits_1 + v_156] < 0
                v_159 = 0
                if v_158:
                    v_159 = 1
                if not v_158:
                    v_159 = 0
                v_160 = v_59 * <double>v_159
                v_161 = 1.0 - v_160
                v_162 = v_58 * v_161
                v_163 = v_67 * v_161
                v_164 = 1.0 - v_163 - v_160
                v_165 = v_59 * frame.overruns_1[frame.visit_number_1[c_7]]
                v_166 = (frame.kind_of_1[c_7] * frame.visits_1 + v_156) * frame.states_1
                for i_9 in range(frame.states_1):
                    v_167 = v_162 * frame.replaces_1[v_157 + i_9]
                    v_168 = v_160 + v_165 * (v_164 - v_167)
                    v_169 = frame.v_51 * v_168 + v_167
                    v_170 = v_163 + frame.refund_chance_1 * v_168
                    visit_rate_4 = frame.visit_rate_1[v_166 + i_9]
                    for layer_5 in range(frame.layers_1):
                        v_171 = layer_5 == 0 and frame.v_52
                        v_172 = 0
                        if v_171:
                            v_172 = 1
                        if not v_171:
                            v_172 = 0
                        add_flow(out, i_9 + frame.states_1 * (c_7 + frame.tallies_1 * layer_5), -1, False, 0, visit_rate_4 * (v_170 + v_169 * <double>(1 - v_172)))
    for m_7 in range(frame.modes_1):
        for v_173 in range(frame.first_visit_1[m_7], frame.first_visit_1[1 + m_7]):
            v_174 = v_173 * frame.states_1
            for c_8 in range(frame.tallies_1):
                v_175 = frame.next_tally_1[c_8 * frame.visits_1 + v_173] < 0
                v_176 = 0
                if v_175:
                    v_176 = 1
                if not v_175:
                    v_176 = 0
                v_177 = v_59 * <double>v_176
                v_178 = 1.0 - v_177
                v_179 = v_58 * v_178
                v_180 = 1.0 - v_67 * v_178 - v_177
                v_181 = v_59 * frame.overruns_1[frame.visit_number_1[c_8]]
                v_182 = (frame.kind_of_1[c_8] * frame.visits_1 + v_173) * frame.states_1
                v_183 = frame.states_1 * c_8
                for i_10 in range(frame.states_1):
                    v_184 = v_179 * frame.replaces_1[v_174 + i_10]
                    v_185 = (frame.v_51 * (v_177 + v_181 * (v_180 - v_184)) + v_184) * frame.visit_rate_1[v_182 + i_10]
                    v_186 = v_183 + i_10
                    for k_2 in range(frame.v_53):
                        v_187 = splat(1.0)
                        v_188 = k_2 * frame.modes_1
                        for n_7 in range(frame.modes_1):
                            fraction_2 = frame.fraction_1[n_7]
                            has_mode_2 = frame.has_mode_1[v_188 + n_7]
                            v_189 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                            v_187 = v_187 * v_189
                        v_190 = v_185 * v_187
                        v_191 = frame.states_1 * k_2
                        for e_2 in range(frame.start_count_1):
                            start_states_2 = frame.start_states_1[e_2]
                            add_flow(out, v_186, v_191 + start_states_2, False, 0, v_190 * frame.start_1[start_states_2])


cdef void constant_rates_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_2, v_196, v_197, v_198
    cdef mask v_195
    t_2 = x[0]
    v_195 = less(frame.free_period_1, x[1])
    v_196 = exp(frame.v_192 * t_2)
    v_197 = choose(v_195, frame.v_193 * (frame.length_1 - t_2), splat(1.0)) * v_196
    v_198 = choose(v_195, frame.v_194, splat(0.0)) * v_196
    out[0] = splat(1.0)
    out[1] = splat(1.0)
    out[2] = splat(1.0)
    out[3] = splat(1.0)
    out[4] = splat(1.0)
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
    out[15] = choose(v_195, frame.v_193 * (t_2 - frame.free_period_1), splat(0.0)) * v_196
    out[16] = splat(0.0)
    out[17] = splat(0.0)
    out[18] = splat(0.0)
    out[19] = splat(0.0)
    out[20] = splat(0.0)
    out[21] = splat(0.0)
    out[22] = splat(0.0)
    out[23] = splat(0.0)
    out[24] = splat(0.0)
    out[25] = splat(0.0)
    out[26] = splat(0.0)
    out[27] = splat(0.0)
    out[28] = splat(0.0)
    out[29] = v_198
    out[30] = v_198
    out[31] = choose(v_195, frame.v_193, splat(0.0)) * v_196
    out[32] = splat(0.0)
    out[33] = splat(0.0)
    out[34] = splat(0.0)
    out[35] = splat(0.0)
    out[36] = splat(0.0)
    out[37] = frame.discount_rate_1
    out[38] = frame.discount_rate_1
    out[39] = frame.discount_rate_1
    out[40] = frame.discount_rate_1
    out[41] = frame.discount_rate_1
    out[42] = frame.discount_rate_1
    out[43] = frame.discount_rate_1
    out[44] = frame.discount_rate_1
    out[45] = frame.discount_rate_1
    out[46] = frame.discount_rate_1
    out[47] = frame.discount_rate_1


cdef void constant_rates_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """One unit's Kolmogorov system, with constant rates. 618 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef whole carries_on_1, kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_15, v_16, v_17, v_18, v_19
    cdef whole v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef whole v_28, k_1, v_29, v_30, m_1, v_31, v_32, v_33
    cdef whole v_34, v_36, n_1, fails_2, i_1, v_40, v_41, v_43
    cdef whole n_2, i_2, v_44, n_3, n_4, n_5, v_199, k_3
    cdef whole v_200, v_202, n_8, has_mode_3, i_11, v_205, v_206, v_207
    cdef whole i_12, v_208, n_9, v_209, i_13, v_210, v_215, j_1
    cdef whole j_2, v_249
    cdef lanes extension_price_1, v_35, induces_2, v_38, v_42, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_201, fraction_3, v_203, v_204, life_2
    cdef lanes life_3, life_4, life_5, life_6, life_7, v_211, v_214, v_216
    cdef lanes v_217, life_8, v_218, life_9, v_219, v_220, v_221, v_222
    cdef lanes v_223, v_225, v_226, v_227, v_228, v_229, v_230, v_231
    cdef lanes v_232, v_233, life_10, v_234, v_235, v_236, v_237, life_11
    cdef lanes life_12, life_13, v_238, life_14, v_239, life_15, v_240, v_241
    cdef lanes v_242, v_243, v_244, v_245, v_246, v_247, v_248, v_250
    cdef lanes v_251, v_252, v_253, error_1, v_254, v_255, v_256, error_2
    cdef lanes error_3, error_4, error_5, error_6, error_7, v_257, v_258, v_259
    cdef lanes v_260, error_8, v_261, v_262, v_263, v_264, v_265, v_266
    cdef lanes v_267, v_268, v_269, v_270, v_271, v_272
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef double v_37
    cdef Closure flows_1, weights_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* life_1
    cdef bint v_212, v_224
    cdef mask v_213
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    frame.layers_1 = integers[2]
    frame.modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[7]
    frame.start_count_1 = integers[8]
    frame.states_1 = integers[9]
    frame.switch_count_1 = integers[10]
    frame.tallies_1 = integers[11]
    visit_numbers_1 = integers[12]
    frame.visits_1 = integers[13]
    frame.wear_steps_1 = integers[14]
    frame.fails_1 = &integers[15]
    v_1 = 15 + frame.visits_1 * frame.modes_1
    frame.first_route_1 = &integers[v_1]
    v_2 = v_1 + modes_and_one_1
    frame.first_visit_1 = &integers[v_2]
    v_3 = v_2 + modes_and_one_1
    frame.has_mode_1 = &integers[v_3]
    v_4 = v_3 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_4]
    v_5 = v_4 + frame.tallies_1
    frame.layer_mode_1 = &integers[v_5]
    v_6 = v_5 + frame.layers_1
    frame.next_tally_1 = &integers[v_6]
    v_7 = v_6 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_7]
    v_8 = v_7 + routes_1
    frame.start_states_1 = &integers[v_8]
    v_9 = v_8 + frame.start_count_1
    frame.visit_number_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1
    frame.wear_from_1 = &integers[v_10]
    frame.wear_to_1 = &integers[v_10 + frame.wear_steps_1]
    frame.discount_rate_1 = reals[0]
    extension_price_1 = reals[2]
    frame.extension_repair_loss_1 = reals[3]
    frame.free_period_1 = reals[4]
    frame.lemon_period_1 = reals[5]
    frame.length_1 = reals[6]
    frame.refund_chance_1 = reals[7]
    frame.repair_loss_1 = reals[8]
    frame.replacement_loss_1 = reals[9]
    frame.extension_cost_step_1 = &reals[10]
    v_11 = 10 + frame.modes_1
    extension_repair_cost_1 = &reals[v_11]
    v_12 = frame.modes_1 * frame.states_1
    v_13 = v_11 + v_12
    frame.fraction_1 = &reals[v_13]
    v_14 = v_13 + frame.modes_1
    frame.in_time_1 = &reals[v_14]
    v_15 = v_14 + visit_numbers_1
    induces_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_16]
    v_17 = v_16 + v_12
    frame.overruns_1 = &reals[v_17]
    v_18 = v_17 + visit_numbers_1
    frame.price_1 = &reals[v_18]
    v_19 = v_18 + frame.states_1
    rate_1 = &reals[v_19]
    v_20 = v_19 + v_12
    repair_cost_1 = &reals[v_20]
    v_21 = v_20 + v_12
    frame.repair_cost_step_1 = &reals[v_21]
    v_22 = v_21 + frame.modes_1
    frame.replacement_cost_1 = &reals[v_22]
    v_23 = v_22 + frame.states_1
    frame.route_chance_1 = &reals[v_23]
    v_24 = v_23 + routes_1
    frame.salvage_1 = &reals[v_24]
    v_25 = v_24 + frame.states_1
    frame.start_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.switches_1 = &reals[v_26]
    v_27 = frame.visits_1 * frame.states_1
    v_28 = v_27 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_26 + v_28]
    frame.visit_rate_1 = buffer(work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * frame.visits_1
        v_30 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_31 = m_1 * frame.states_1
            v_32 = m_1 * frame.modes_1
            for v_33 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * frame.states_1
                v_35 = splat(1.0)
                v_36 = v_33 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = frame.fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = <double>frame.has_mode_1[v_30 + n_1]
                    v_38 = <double>(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * <double>fails_2 * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    frame.replaces_1 = buffer(work, v_27)
    frame.v_39 = <double>integers[5]
    frame.bill_1 = buffer(work, v_27 * 4)
    for v_40 in range(frame.visits_1):
        v_41 = v_40 * frame.states_1
        v_42 = splat(0.0)
        v_43 = v_40 * frame.modes_1
        for n_2 in range(frame.modes_1):
            v_42 = v_42 + splat(<double>frame.fails_1[v_43 + n_2])
        for i_2 in range(frame.states_1):
            v_44 = (v_41 + i_2) * 4
            frame.bill_1[v_44] = v_42
            v_45 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_46 = repair_cost_1[n_3 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_3]
                v_45 = v_45 + v_46
            frame.bill_1[v_44 + 1] = v_45
            v_47 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_48 = long_repair_cost_1[n_4 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_4]
                v_47 = v_47 + v_48
            frame.bill_1[v_44 + 2] = v_47
            v_49 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_50 = extension_repair_cost_1[n_5 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_5]
                v_49 = v_49 + v_50
            frame.bill_1[v_44 + 3] = v_49
    frame.v_51 = 1.0 - frame.refund_chance_1
    frame.v_52 = 0 < carries_on_1
    frame.v_53 = carries_on_1 * kinds_1
    flows_1 = closure(constant_rates_flows_1, frame)
    frame.v_192 = -frame.discount_rate_1
    frame.v_193 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_194 = -frame.v_193
    weights_1 = closure(constant_rates_weights_1, frame)
    v_199 = frame.layers_1 * frame.states_1 * frame.tallies_1
    new_unit_1 = buffer(work, v_199)
    fill(new_unit_1, v_199, 0.0)
    for k_3 in range(kinds_1):
        v_200 = frame.states_1 * k_3
        v_201 = splat(1.0)
        v_202 = k_3 * frame.modes_1
        for n_8 in range(frame.modes_1):
            fraction_3 = frame.fraction_1[n_8]
            has_mode_3 = frame.has_mode_1[v_202 + n_8]
            v_203 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
            v_201 = v_201 * v_203
        for i_11 in range(frame.states_1):
            new_unit_1[v_200 + i_11] = new_unit_1[v_200 + i_11] + v_201 * frame.start_1[i_11]
    v_204 = reals[1] + frame.length_1
    v_205 = 3 + v_28
    changes_1 = buffer(work, v_205)
    switch_times_1 = buffer(work, v_28)
    for v_206 in range(frame.visits_1):
        v_207 = v_206 * frame.states_1
        for i_12 in range(frame.states_1):
            v_208 = (v_207 + i_12) * frame.switch_count_1
            for n_9 in range(frame.switch_count_1):
                v_209 = v_208 + n_9
                switch_times_1[v_209] = frame.length_1 - frame.switches_1[v_209]
    changes_1[0] = frame.free_period_1
    changes_1[1] = frame.lemon_period_1
    changes_1[2] = frame.length_1
    for i_13 in range(v_28):
        changes_1[3 + i_13] = switch_times_1[i_13]
    v_210 = v_199 + 16
    life_1 = buffer(work, 2 * v_210)
    solve_uniformised(work, v_199, 1, 16, flows_1, weights_1, new_unit_1, v_204, changes_1, v_205, life_1)
    life_2 = life_1[9]
    life_3 = life_1[5]
    life_4 = life_1[6]
    life_5 = life_1[7]
    life_6 = life_1[13]
    life_7 = life_1[14]
    v_211 = life_3 + life_4 + life_5 + life_6 + life_7 - life_2
    v_212 = 0 < integers[6]
    v_213 = mask_of(v_212) & less(splat(0.0), frame.discount_rate_1)
    v_214 = frame.discount_rate_1 * life_1[11]
    v_215 = frame.states_1 * frame.tallies_1
    v_216 = splat(0.0)
    for j_1 in range(v_215):
        v_216 = v_216 + life_1[16 + j_1]
    v_217 = frame.v_192 * v_204
    life_8 = life_1[12]
    v_218 = splat(0.0)
    life_9 = life_1[3]
    v_219 = life_9 + v_216
    v_220 = splat(1.0) / v_219
    v_221 = exp(v_217)
    v_222 = v_216 * v_221
    v_223 = splat(1.0) / (v_214 + v_222 + life_8)
    if v_212:
        v_218 = v_220
    v_224 = not v_212
    if v_224:
        v_218 = splat(1.0)
    v_225 = choose(v_213, v_223, v_218)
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
    v_235 = splat(0.0)
    if v_212:
        v_235 = v_219
    if v_224:
        v_235 = splat(1.0)
    v_236 = v_226 * v_235 / life_10
    v_237 = frame.v_192 * frame.length_1
    life_11 = life_1[8]
    life_12 = life_1[10]
    life_13 = life_1[15]
    v_238 = extension_price_1 * v_225
    life_14 = life_1[1]
    v_239 = life_14 * v_218
    life_15 = life_1[2]
    v_240 = life_15 * v_218
    v_241 = life_9 * v_218
    v_242 = exp(v_237)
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
    v_248 = splat(0.0)
    for j_2 in range(v_215):
        v_249 = 16 + j_2
        v_248 = v_248 + (life_1[v_210 + v_249] + carry(life_1[v_249], splat(8.881784197001252e-16)))
    v_250 = 2.0 * carry(v_214, splat(2.220446049250313e-16)) + life_1[v_210 + 12] + carry(frame.discount_rate_1, life_1[v_210 + 11])
    v_251 = v_250 + carry(v_222, splat(2.220446049250313e-16)) + carry(v_222, 1.1102230246251565e-15 + carry(v_217, splat(4.440892098500626e-16)))
    v_252 = 8.881784197001252e-16 + carry(v_223, v_251 + carry(life_8, splat(2.220446049250313e-16)) + carry(v_221, v_248))
    v_253 = splat(0.0)
    error_1 = life_1[v_210 + 3]
    v_254 = error_1 + v_248 + carry(v_219, splat(2.220446049250313e-16))
    v_255 = carry(v_220, 8.881784197001252e-16 + carry(v_220, v_254))
    if v_212:
        v_253 = v_255
    if v_224:
        v_253 = splat(0.0)
    v_256 = choose(v_213, carry(v_223, v_252), v_253)
    error_2 = life_1[v_210 + 5]
    error_3 = life_1[v_210 + 6]
    error_4 = life_1[v_210 + 7]
    error_5 = life_1[v_210 + 9]
    error_6 = life_1[v_210 + 13]
    error_7 = life_1[v_210 + 14]
    v_257 = error_2 + error_3 + error_4 + error_5 + error_6 + error_7 + carry(v_232, splat(2.220446049250313e-16))
    v_258 = v_257 + carry(life_3, splat(2.220446049250313e-16)) + carry(life_4, splat(2.220446049250313e-16)) + carry(life_5, splat(2.220446049250313e-16))
    v_259 = v_258 + carry(life_6, splat(2.220446049250313e-16)) + carry(life_7, splat(2.220446049250313e-16))
    v_260 = carry(v_232, v_256) + carry(-v_225, error_5) + carry(v_233, splat(2.220446049250313e-16))
    error_8 = life_1[v_210]
    v_261 = splat(0.0)
    if v_212:
        v_261 = v_254
    if v_224:
        v_261 = splat(0.0)
    v_262 = v_225 * v_235 / life_10
    v_263 = 1.5543122344752192e-15 + carry(splat(1.0) / life_10, error_8)
    v_264 = carry(v_226 / life_10, v_261) + carry(v_211 * v_235 / life_10, v_256) + carry(v_262, v_259)
    v_265 = carry(v_237, splat(2.220446049250313e-16))
    v_266 = life_1[v_210 + 8] + life_1[v_210 + 10] + life_1[v_210 + 15]
    v_267 = v_266 + carry(extension_price_1 * v_242, v_248) + carry(v_243, splat(2.220446049250313e-16)) + carry(v_243, 1.3322676295501878e-15 + v_265)
    v_268 = v_267 + carry(life_11, splat(2.220446049250313e-16)) + carry(life_12, splat(2.220446049250313e-16)) + carry(life_13, splat(2.220446049250313e-16))
    v_269 = carry(v_245 / life_10, v_261) + carry(v_244 * v_235 / life_10, v_256) + carry(v_262, v_268)
    v_270 = carry(v_238 * v_242, v_248) + carry(v_243, v_256) + carry(v_247, 1.5543122344752192e-15 + v_265)
    v_271 = carry(v_239, splat(2.220446049250313e-16)) + carry(life_14, v_253) + carry(v_218, life_1[v_210 + 1])
    v_272 = carry(v_240, splat(2.220446049250313e-16)) + carry(life_15, v_253) + carry(v_218, life_1[v_210 + 2])
    errors[0] = carry(v_226, splat(2.220446049250313e-16)) + carry(v_211, v_256) + carry(v_225, v_259)
    errors[1] = carry(v_227, splat(2.220446049250313e-16)) + carry(life_3, v_256) + carry(v_225, error_2)
    errors[2] = carry(v_228, splat(2.220446049250313e-16)) + carry(life_4, v_256) + carry(v_225, error_3)
    errors[3] = carry(v_229, splat(2.220446049250313e-16)) + carry(life_6, v_256) + carry(v_225, error_6)
    errors[4] = carry(v_230, splat(2.220446049250313e-16)) + carry(life_7, v_256) + carry(v_225, error_7)
    errors[5] = carry(v_231, splat(2.220446049250313e-16)) + carry(life_5, v_256) + carry(v_225, error_4)
    errors[6] = v_260
    errors[7] = carry(v_234, splat(2.220446049250313e-16)) + carry(life_10, v_253) + carry(v_218, error_8)
    errors[8] = v_264 + carry(v_236, v_263)
    errors[9] = carry(v_245, splat(2.220446049250313e-16)) + carry(v_244, v_256) + carry(v_225, v_268)
    errors[10] = v_269 + carry(v_246, v_263)
    errors[11] = v_270
    errors[12] = v_271
    errors[13] = v_272
    errors[14] = carry(v_241, splat(2.220446049250313e-16)) + carry(life_9, v_253) + carry(v_218, error_1)
    errors[15] = life_1[v_210 + 4]


cdef int constant_rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(constant_rates_kernel, False, batch, start, stop)


cdef struct ageing_frame:
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* fails_1
    const whole* first_route_1
    const whole* first_visit_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* layer_mode_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes extension_repair_loss_1
    lanes free_period_1
    lanes lemon_period_1
    lanes length_1
    lanes offset_age_1
    lanes refund_chance_1
    lanes repair_loss_1
    lanes replacement_loss_1
    const lanes* extension_cost_step_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* price_1
    const lanes* repair_cost_step_1
    const lanes* replacement_cost_1
    const lanes* route_chance_1
    const lanes* salvage_1
    const lanes* start_1
    const lanes* switches_1
    const lanes* wear_rate_1
    const Closure* lifetimes_1
    lanes* visit_rate_1
    lanes* replaces_1
    double v_39
    lanes* bill_1
    lanes v_51
    bint v_52
    whole v_53
    lanes* paces_1
    lanes* lifetimes_2
    lanes* at_1
    lanes v_196
    lanes v_197
    lanes v_198
    whole v_199
    whole v_200
    whole v_201
    whole v_202
    whole v_203
    whole v_204
    whole v_205
    whole v_206
    whole v_207
    whole v_208
    whole v_209
    whole v_210
    whole v_211
    whole v_212
    whole v_213
    whole v_214


cdef void ageing_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, v_58, v_59, v_60, v_61, v_65, v_67, v_68
    cdef lanes v_69, v_70, v_75, v_78, v_79, v_80, v_81, v_82
    cdef lanes v_83, v_84, v_85, visit_rate_2, v_88, v_89, bill_2, v_91
    cdef lanes v_92, v_93, v_94, v_95, v_97, v_98, v_104, v_107
    cdef lanes v_108, v_109, v_110, v_111, v_112, visit_rate_3, v_113, v_114
    cdef lanes v_115, v_121, v_125, v_126, v_127, v_128, v_131, v_141
    cdef lanes v_145, v_146, v_147, v_148, v_152, v_154, v_163, v_164
    cdef lanes v_165, v_166, v_167, v_168, v_170, v_171, v_172, v_173
    cdef lanes visit_rate_4, v_181, v_182, v_183, v_184, v_185, v_188, v_189
    cdef lanes v_191, fraction_2, v_193, v_194
    cdef whole c_1, v_54, i_3, v_55, layer_1, v_56, c_2, v_57
    cdef whole e_1, v_62, v_63, i_4, v_64, v_66, n_6, m_2
    cdef whole v_71, v_72, v_73, c_3, v_74, visit_number_2, v_77, v_86
    cdef whole i_5, v_87, v_90, v_96, m_3, v_99, v_100, v_101
    cdef whole v_102, c_4, v_103, v_106, i_6, layer_2, layer_mode_2, v_117
    cdef whole m_4, v_118, first_route_2, first_route_3, v_119, v_120, c_5, v_123
    cdef whole v_129, v_130, i_7, layer_3, v_132, v_133, v_134, r_1
    cdef whole v_136, m_5, v_137, first_route_4, first_route_5, v_138, v_139, v_140
    cdef whole c_6, v_143, v_149, v_150, v_151, i_8, v_153, layer_4
    cdef whole v_155, r_2, v_157, m_6, v_158, v_159, v_160, c_7
    cdef whole v_162, v_169, i_9, layer_5, v_175, m_7, v_176, v_177
    cdef whole v_178, c_8, v_180, v_186, v_187, i_10, v_190, k_2
    cdef whole v_192, n_7, has_mode_2, v_195, e_2, start_states_2
    cdef bint v_76, v_105, v_122, v_124, v_135, v_142, v_144, v_156
    cdef bint v_161, v_174, v_179
    cdef double v_116
    t_1 = x[0]
    for c_1 in range(frame.tallies_1):
        v_54 = frame.states_1 * c_1
        for i_3 in range(frame.states_1):
            v_55 = v_54 + i_3
            add_earning(out, v_55, 0, 0, splat(1.0))
            add_earning(out, v_55, 11, 0, splat(1.0))
    for layer_1 in range(frame.layers_1):
        v_56 = frame.tallies_1 * layer_1
        for c_2 in range(frame.tallies_1):
            v_57 = frame.states_1 * (v_56 + c_2)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_57 + frame.wear_from_1[e_1], v_57 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_58 = choose(less(t_1, frame.length_1), splat(1.0), splat(0.0))
    v_59 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0)) * v_58
    v_60 = 1.0 - v_59
    v_61 = frame.length_1 - t_1
    for v_62 in range(frame.visits_1):
        v_63 = v_62 * frame.states_1
        for i_4 in range(frame.states_1):
            v_64 = v_63 + i_4
            v_65 = splat(1.0)
            v_66 = v_64 * frame.switch_count_1
            for n_6 in range(frame.switch_count_1):
                v_65 = v_65 * choose(at_most(frame.switches_1[v_66 + n_6], v_61), splat(-1.0), splat(1.0))
            frame.replaces_1[v_64] = 0.5 - 0.5 * v_65
    v_67 = frame.v_39 * v_58
    v_68 = 1.0 - v_58
    v_69 = frame.extension_repair_loss_1 * v_68
    v_70 = frame.repair_loss_1 * v_58
    for m_2 in range(frame.modes_1):
        v_71 = 1 + m_2
        for v_72 in range(frame.first_visit_1[m_2], frame.first_visit_1[v_71]):
            v_73 = v_72 * frame.states_1
            for c_3 in range(frame.tallies_1):
                v_74 = (frame.kind_of_1[c_3] * frame.visits_1 + v_72) * frame.states_1
                visit_number_2 = frame.visit_number_1[c_3]
                v_75 = v_60 + v_59 * frame.in_time_1[visit_number_2]
                v_76 = frame.next_tally_1[c_3 * frame.visits_1 + v_72] < 0
                v_77 = 0
                if v_76:
                    v_77 = 1
                if not v_76:
                    v_77 = 0
                v_78 = v_59 * <double>v_77
                v_79 = 1.0 - v_78
                v_80 = v_58 * v_79
                v_81 = v_67 * v_79
                v_82 = 1.0 - v_81 - v_78
                v_83 = v_58 * v_75
                v_84 = v_59 * frame.overruns_1[visit_number_2]
                v_85 = v_70 * v_75
                v_86 = frame.states_1 * c_3
                for i_5 in range(frame.states_1):
                    visit_rate_2 = frame.visit_rate_1[v_74 + i_5]
                    v_87 = v_73 + i_5
                    v_88 = v_80 * frame.replaces_1[v_87]
                    v_89 = v_82 - v_88
                    v_90 = v_87 * 4
                    bill_2 = frame.bill_1[v_90]
                    v_91 = v_84 * v_89
                    v_92 = v_78 + v_91
                    v_93 = frame.v_51 * v_92
                    v_94 = v_93 + v_88
                    v_95 = v_81 + frame.refund_chance_1 * v_92
                    v_96 = v_86 + i_5
                    add_earning(out, v_96, 1, v_71, visit_rate_2 * (v_75 * v_89 * bill_2))
                    add_earning(out, v_96, 5, v_71, visit_rate_2 * (v_83 * v_89 * frame.bill_1[v_90 + 1]))
                    add_earning(out, v_96, 6, v_71, visit_rate_2 * (v_91 * frame.bill_1[v_90 + 2]))
                    add_earning(out, v_96, 7, v_71, visit_rate_2 * (v_68 * frame.bill_1[v_90 + 3]))
                    add_earning(out, v_96, 8, v_71, visit_rate_2 * (v_69 * bill_2))
                    add_earning(out, v_96, 4, v_71, visit_rate_2 * v_92)
                    add_earning(out, v_96, 2, v_71, visit_rate_2 * v_94)
                    v_97 = visit_rate_2 * (v_94 * frame.replacement_cost_1[i_5])
                    add_earning(out, v_96, 13, v_71, v_97)
                    add_earning(out, v_96, 15, v_71, v_97)
                    add_earning(out, v_96, 10, v_71, visit_rate_2 * (frame.replacement_loss_1 * v_94 + v_85 * v_89 * bill_2))
                    v_98 = visit_rate_2 * v_95
                    add_earning(out, v_96, 3, v_71, v_98)
                    add_earning(out, v_96, 12, v_71, v_98)
                    add_earning(out, v_96, 14, v_71, visit_rate_2 * (v_95 * frame.price_1[i_5]))
                    add_earning(out, v_96, 9, v_71, visit_rate_2 * ((v_95 + v_93 + v_88) * frame.salvage_1[i_5]))
    for m_3 in range(frame.modes_1):
        v_99 = 1 + m_3
        for v_100 in range(frame.first_visit_1[m_3], frame.first_visit_1[v_99]):
            v_101 = v_100 * frame.states_1
            v_102 = v_100 * frame.modes_1
            for c_4 in range(frame.tallies_1):
                v_103 = (frame.kind_of_1[c_4] * frame.visits_1 + v_100) * frame.states_1
                v_104 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_4]]
                v_105 = frame.next_tally_1[c_4 * frame.visits_1 + v_100] < 0
                v_106 = 0
                if v_105:
                    v_106 = 1
                if not v_105:
                    v_106 = 0
                v_107 = v_59 * <double>v_106
                v_108 = 1.0 - v_107
                v_109 = v_58 * v_108
                v_110 = 1.0 - v_67 * v_108 - v_107
                v_111 = v_58 * v_104
                v_112 = v_68 * v_104
                for i_6 in range(frame.states_1):
                    visit_rate_3 = frame.visit_rate_1[v_103 + i_6]
                    v_113 = v_110 - v_109 * frame.replaces_1[v_101 + i_6]
                    v_114 = v_111 * v_113
                    v_115 = v_112 * v_113
                    for layer_2 in range(1, frame.layers_1):
                        layer_mode_2 = frame.layer_mode_1[layer_2]
                        v_116 = <double>frame.fails_1[v_102 + layer_mode_2]
                        v_117 = i_6 + frame.states_1 * (c_4 + frame.tallies_1 * layer_2)
                        add_earning(out, v_117, 5, v_99, visit_rate_3 * (v_114 * frame.repair_cost_step_1[layer_mode_2] * v_116))
                        add_earning(out, v_117, 7, v_99, visit_rate_3 * (v_115 * frame.extension_cost_step_1[layer_mode_2] * v_116))
    for m_4 in range(frame.modes_1):
        v_118 = 1 + m_4
        first_route_2 = frame.first_route_1[m_4]
        first_route_3 = frame.first_route_1[v_118]
        for v_119 in range(frame.first_visit_1[m_4], frame.first_visit_1[v_118]):
            v_120 = v_119 * frame.states_1
            for c_5 in range(frame.tallies_1):
                v_121 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_5]]
                v_122 = frame.next_tally_1[c_5 * frame.visits_1 + v_119] < 0
                v_123 = 0
                if v_122:
                    v_123 = 1
                v_124 = not v_122
                if v_124:
                    v_123 = 0
                v_125 = v_59 * <double>v_123
                v_126 = 1.0 - v_125
                v_127 = v_58 * v_126
                v_128 = 1.0 - v_67 * v_126 - v_125
                v_129 = (frame.kind_of_1[c_5] * frame.visits_1 + v_119) * frame.states_1
                v_130 = 0
                if v_122:
                    v_130 = c_5
                if v_124:
                    v_130 = frame.next_tally_1[c_5 * frame.visits_1 + v_119]
                for i_7 in range(frame.states_1):
                    v_131 = v_121 * (v_128 - v_127 * frame.replaces_1[v_120 + i_7]) * frame.visit_rate_1[v_129 + i_7]
                    for layer_3 in range(frame.layers_1):
                        v_132 = frame.tallies_1 * layer_3
                        v_133 = i_7 + frame.states_1 * (c_5 + v_132)
                        v_134 = frame.states_1 * (v_130 + v_132)
                        for r_1 in range(first_route_2, first_route_3):
                            v_135 = frame.route_to_1[r_1] < 0
                            v_136 = 0
                            if v_135:
                                v_136 = i_7
                            if not v_135:
                                v_136 = frame.route_to_1[r_1]
                            add_flow(out, v_133, v_134 + v_136, False, v_118, v_131 * frame.route_chance_1[r_1])
    for m_5 in range(frame.modes_1):
        v_137 = 1 + m_5
        first_route_4 = frame.first_route_1[m_5]
        first_route_5 = frame.first_route_1[v_137]
        for v_138 in range(frame.first_visit_1[m_5], frame.first_visit_1[v_137]):
            v_139 = v_138 * frame.states_1
            v_140 = v_138 * frame.modes_1
            for c_6 in range(frame.tallies_1):
                v_141 = v_60 + v_59 * frame.in_time_1[frame.visit_number_1[c_6]]
                v_142 = frame.next_tally_1[c_6 * frame.visits_1 + v_138] < 0
                v_143 = 0
                if v_142:
                    v_143 = 1
                v_144 = not v_142
                if v_144:
                    v_143 = 0
                v_145 = v_59 * <double>v_143
                v_146 = 1.0 - v_145
                v_147 = v_58 * v_146
                v_148 = 1.0 - v_67 * v_146 - v_145
                v_149 = (frame.kind_of_1[c_6] * frame.visits_1 + v_138) * frame.states_1
                v_150 = frame.states_1 * c_6
                v_151 = 0
                if v_142:
                    v_151 = c_6
                if v_144:
                    v_151 = frame.next_tally_1[c_6 * frame.visits_1 + v_138]
                for i_8 in range(frame.states_1):
                    v_152 = v_141 * (v_148 - v_147 * frame.replaces_1[v_139 + i_8]) * frame.visit_rate_1[v_149 + i_8]
                    v_153 = v_150 + i_8
                    for layer_4 in range(1, frame.layers_1):
                        v_154 = v_152 * <double>frame.fails_1[v_140 + frame.layer_mode_1[layer_4]]
                        v_155 = frame.states_1 * (v_151 + frame.tallies_1 * layer_4)
                        for r_2 in range(first_route_4, first_route_5):
                            v_156 = frame.route_to_1[r_2] < 0
                            v_157 = 0
                            if v_156:
                                v_157 = i_8
                            if not v_156:
                                v_157 = frame.route_to_1[r_2]
                            add_flow(out, v_153, v_155 + v_157, True, v_137, v_154 * frame.route_chance_1[r_2])
    for m_6 in range(frame.modes_1):
        v_158 = 1 + m_6
        for v_159 in range(frame.first_visit_1[m_6], frame.first_visit_1[v_158]):
            v_160 = v_159 * frame.states_1
            for c_7 in range(frame.tallies_1):
                v_161 = frame.next_tally_1[c_7 * frame.visits_1 + v_159] < 0
                v_162 = 0
                if v_161:
                    v_162 = 1
                if not v_161:
                    v_162 = 0
                v_163 = v_59 * <double>v_162
                v_164 = 1.0 - v_163
                v_165 = v_58 * v_164
                v_166 = v_67 * v_164
                v_167 = 1.0 - v_166 - v_163
                v_168 = v_59 * frame.overruns_1[frame.visit_number_1[c_7]]
                v_169 = (frame.kind_of_1[c_7] * frame.visits_1 + v_159) * frame.states_1
                for i_9 in range(frame.states_1):
                    v_170 = v_165 * frame.replaces_1[v_160 + i_9]
                    v_171 = v_163 + v_168 * (v_167 - v_170)
                    v_172 = frame.v_51 * v_171 + v_170
                    v_173 = v_166 + frame.refund_chance_1 * v_171
                    visit_rate_4 = frame.visit_rate_1[v_169 + i_9]
                    for layer_5 in range(frame.layers_1):
                        v_174 = layer_5 == 0 and frame.v_52
                        v_175 = 0
                        if v_174:
                            v_175 = 1
                        if not v_174:
                            v_175 = 0
                        add_flow(out, i_9 + frame.states_1 * (c_7 + frame.tallies_1 * layer_5), -1, False, v_158, visit_rate_4 * (v_173 + v_172 * <double>(1 - v_175)))
    for m_7 in range(frame.modes_1):
        v_176 = 1 + m_7
        for v_177 in range(frame.first_visit_1[m_7], frame.first_visit_1[v_176]):
            v_178 = v_177 * frame.states_1
            for c_8 in range(frame.tallies_1):
                v_179 = frame.next_tally_1[c_8 * frame.visits_1 + v_177] < 0
                v_180 = 0
                if v_179:
                    v_180 = 1
                if not v_179:
                    v_180 = 0
                v_181 = v_59 * <double>v_180
                v_182 = 1.0 - v_181
                v_183 = v_58 * v_182
                v_184 = 1.0 - v_67 * v_182 - v_181
                v_185 = v_59 * frame.overruns_1[frame.visit_number_1[c_8]]
                v_186 = (frame.kind_of_1[c_8] * frame.visits_1 + v_177) * frame.states_1
                v_187 = frame.states_1 * c_8
                for i_10 in range(frame.states_1):
                    v_188 = v_183 * frame.replaces_1[v_178 + i_10]
                    v_189 = (frame.v_51 * (v_181 + v_185 * (v_184 - v_188)) + v_188) * frame.visit_rate_1[v_186 + i_10]
                    v_190 = v_187 + i_10
                    for k_2 in range(frame.v_53):
                        v_191 = splat(1.0)
                        v_192 = k_2 * frame.modes_1
                        for n_7 in range(frame.modes_1):
                            fraction_2 = frame.fraction_1[n_7]
                            has_mode_2 = frame.has_mode_1[v_192 + n_7]
                            v_193 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                            v_191 = v_191 * v_193
                        v_194 = v_189 * v_191
                        v_195 = frame.states_1 * k_2
                        for e_2 in range(frame.start_count_1):
                            start_states_2 = frame.start_states_1[e_2]
                            add_flow(out, v_190, v_195 + start_states_2, False, v_176, v_194 * frame.start_1[start_states_2])


cdef void ageing_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, middle_1, v_215, v_217, v_218, v_219
    cdef whole m_8, i_11
    cdef mask v_216
    t_2 = x[0]
    middle_1 = x[1]
    v_215 = log(t_2)
    for m_8 in range(frame.modes_1):
        frame.at_1[0] = t_2
        frame.at_1[1] = v_215
        call(frame.lifetimes_1[m_8], frame.at_1, frame.lifetimes_2)
        frame.paces_1[m_8] = frame.lifetimes_2[1]
    v_216 = less(frame.free_period_1, middle_1)
    v_217 = choose(v_216, frame.v_197 * (frame.length_1 - t_2), splat(1.0))
    v_218 = exp(frame.v_196 * t_2)
    v_219 = v_217 * choose(less(middle_1, frame.offset_age_1), 1.0 - frame.v_198 * t_2, splat(0.0)) * v_218
    out[0] = splat(1.0)
    for i_11 in range(frame.modes_1):
        out[1 + i_11] = frame.paces_1[i_11]
    out[frame.v_199] = splat(1.0)
    out[frame.v_200] = splat(1.0)
    out[frame.v_201] = splat(1.0)
    out[frame.v_202] = splat(1.0)
    out[frame.v_203] = splat(1.0)
    out[frame.v_204] = v_218
    out[frame.v_205] = v_218
    out[frame.v_206] = v_218
    out[frame.v_207] = v_218
    out[frame.v_208] = v_218
    out[frame.v_209] = v_218
    out[frame.v_210] = v_218
    out[frame.v_211] = v_218
    out[frame.v_212] = v_217 * v_218
    out[frame.v_213] = v_219
    out[frame.v_214] = choose(v_216, frame.v_197 * (t_2 - frame.free_period_1), splat(0.0)) * v_218


cdef void ageing_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """One unit's Kolmogorov system, with ageing rates. 640 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef whole carries_on_1, kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_15, v_16, v_17, v_18, v_19
    cdef whole v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef whole v_28, k_1, v_29, v_30, m_1, v_31, v_32, v_33
    cdef whole v_34, v_36, n_1, fails_2, i_1, v_40, v_41, v_43
    cdef whole n_2, i_2, v_44, n_3, n_4, n_5, v_220, k_3
    cdef whole v_221, v_223, n_8, has_mode_3, i_12, v_226, v_227, v_228
    cdef whole v_229, i_13, v_230, n_9, v_231, m_9, i_14, i_15
    cdef whole v_232, v_237, j_1, j_2, v_271
    cdef lanes discount_rate_1, extension_price_1, v_35, induces_2, v_38, v_42, v_45, v_46
    cdef lanes v_47, v_48, v_49, v_50, v_222, fraction_3, v_224, v_225
    cdef lanes life_2, life_3, life_4, life_5, life_6, life_7, v_233, v_236
    cdef lanes v_238, v_239, life_8, v_240, life_9, v_241, v_242, v_243
    cdef lanes v_244, v_245, v_247, v_248, v_249, v_250, v_251, v_252
    cdef lanes v_253, v_254, v_255, life_10, v_256, v_257, v_258, v_259
    cdef lanes life_11, life_12, life_13, v_260, life_14, v_261, life_15, v_262
    cdef lanes v_263, v_264, v_265, v_266, v_267, v_268, v_269, v_270
    cdef lanes v_272, v_273, v_274, v_275, error_1, v_276, v_277, v_278
    cdef lanes error_2, error_3, error_4, error_5, error_6, error_7, v_279, v_280
    cdef lanes v_281, v_282, error_8, v_283, v_284, v_285, v_286, v_287
    cdef lanes v_288, v_289, v_290, v_291, v_292, v_293, v_294
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef double v_37
    cdef Closure flows_1, weights_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    cdef lanes* life_1
    cdef bint v_234, v_246
    cdef mask v_235
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    frame.layers_1 = integers[2]
    frame.modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[7]
    frame.start_count_1 = integers[8]
    frame.states_1 = integers[9]
    frame.switch_count_1 = integers[10]
    frame.tallies_1 = integers[11]
    visit_numbers_1 = integers[12]
    frame.visits_1 = integers[13]
    frame.wear_steps_1 = integers[14]
    frame.fails_1 = &integers[15]
    v_1 = 15 + frame.visits_1 * frame.modes_1
    frame.first_route_1 = &integers[v_1]
    v_2 = v_1 + modes_and_one_1
    frame.first_visit_1 = &integers[v_2]
    v_3 = v_2 + modes_and_one_1
    frame.has_mode_1 = &integers[v_3]
    v_4 = v_3 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_4]
    v_5 = v_4 + frame.tallies_1
    frame.layer_mode_1 = &integers[v_5]
    v_6 = v_5 + frame.layers_1
    frame.next_tally_1 = &integers[v_6]
    v_7 = v_6 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_7]
    v_8 = v_7 + routes_1
    frame.start_states_1 = &integers[v_8]
    v_9 = v_8 + frame.start_count_1
    frame.visit_number_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1
    frame.wear_from_1 = &integers[v_10]
    frame.wear_to_1 = &integers[v_10 + frame.wear_steps_1]
    discount_rate_1 = reals[0]
    extension_price_1 = reals[2]
    frame.extension_repair_loss_1 = reals[3]
    frame.free_period_1 = reals[4]
    frame.lemon_period_1 = reals[5]
    frame.length_1 = reals[6]
    frame.offset_age_1 = reals[7]
    frame.refund_chance_1 = reals[8]
    frame.repair_loss_1 = reals[9]
    frame.replacement_loss_1 = reals[10]
    frame.extension_cost_step_1 = &reals[11]
    v_11 = 11 + frame.modes_1
    extension_repair_cost_1 = &reals[v_11]
    v_12 = frame.modes_1 * frame.states_1
    v_13 = v_11 + v_12
    frame.fraction_1 = &reals[v_13]
    v_14 = v_13 + frame.modes_1
    frame.in_time_1 = &reals[v_14]
    v_15 = v_14 + visit_numbers_1
    induces_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_16]
    v_17 = v_16 + v_12
    frame.overruns_1 = &reals[v_17]
    v_18 = v_17 + visit_numbers_1
    frame.price_1 = &reals[v_18]
    v_19 = v_18 + frame.states_1
    rate_1 = &reals[v_19]
    v_20 = v_19 + v_12
    repair_cost_1 = &reals[v_20]
    v_21 = v_20 + v_12
    frame.repair_cost_step_1 = &reals[v_21]
    v_22 = v_21 + frame.modes_1
    frame.replacement_cost_1 = &reals[v_22]
    v_23 = v_22 + frame.states_1
    frame.route_chance_1 = &reals[v_23]
    v_24 = v_23 + routes_1
    frame.salvage_1 = &reals[v_24]
    v_25 = v_24 + frame.states_1
    frame.start_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.switches_1 = &reals[v_26]
    v_27 = frame.visits_1 * frame.states_1
    v_28 = v_27 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_26 + v_28]
    frame.lifetimes_1 = &plugins[0]
    frame.visit_rate_1 = buffer(work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * frame.visits_1
        v_30 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_31 = m_1 * frame.states_1
            v_32 = m_1 * frame.modes_1
            for v_33 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * frame.states_1
                v_35 = splat(1.0)
                v_36 = v_33 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = frame.fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = <double>frame.has_mode_1[v_30 + n_1]
                    v_38 = <double>(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * <double>fails_2 * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    frame.replaces_1 = buffer(work, v_27)
    frame.v_39 = <double>integers[5]
    frame.bill_1 = buffer(work, v_27 * 4)
    for v_40 in range(frame.visits_1):
        v_41 = v_40 * frame.states_1
        v_42 = splat(0.0)
        v_43 = v_40 * frame.modes_1
        for n_2 in range(frame.modes_1):
            v_42 = v_42 + splat(<double>frame.fails_1[v_43 + n_2])
        for i_2 in range(frame.states_1):
            v_44 = (v_41 + i_2) * 4
            frame.bill_1[v_44] = v_42
            v_45 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_46 = repair_cost_1[n_3 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_3]
                v_45 = v_45 + v_46
            frame.bill_1[v_44 + 1] = v_45
            v_47 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_48 = long_repair_cost_1[n_4 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_4]
                v_47 = v_47 + v_48
            frame.bill_1[v_44 + 2] = v_47
            v_49 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_50 = extension_repair_cost_1[n_5 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_5]
                v_49 = v_49 + v_50
            frame.bill_1[v_44 + 3] = v_49
    frame.v_51 = 1.0 - frame.refund_chance_1
    frame.v_52 = 0 < carries_on_1
    frame.v_53 = carries_on_1 * kinds_1
    flows_1 = closure(ageing_flows_1, frame)
    frame.paces_1 = buffer(work, frame.modes_1)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_196 = -discount_rate_1
    frame.v_197 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_198 = splat(1.0) / frame.offset_age_1
    frame.v_199 = 1 + frame.modes_1
    frame.v_200 = frame.v_199 + 1
    frame.v_201 = frame.v_200 + 1
    frame.v_202 = frame.v_201 + 1
    frame.v_203 = frame.v_202 + 1
    frame.v_204 = frame.v_203 + 1
    frame.v_205 = frame.v_204 + 1
    frame.v_206 = frame.v_205 + 1
    frame.v_207 = frame.v_206 + 1
    frame.v_208 = frame.v_207 + 1
    frame.v_209 = frame.v_208 + 1
    frame.v_210 = frame.v_209 + 1
    frame.v_211 = frame.v_210 + 1
    frame.v_212 = frame.v_211 + 1
    frame.v_213 = frame.v_212 + 1
    frame.v_214 = frame.v_213 + 1
    weights_1 = closure(ageing_weights_1, frame)
    v_220 = frame.layers_1 * frame.states_1 * frame.tallies_1
    new_unit_1 = buffer(work, v_220)
    fill(new_unit_1, v_220, 0.0)
    for k_3 in range(kinds_1):
        v_221 = frame.states_1 * k_3
        v_222 = splat(1.0)
        v_223 = k_3 * frame.modes_1
        for n_8 in range(frame.modes_1):
            fraction_3 = frame.fraction_1[n_8]
            has_mode_3 = frame.has_mode_1[v_223 + n_8]
            v_224 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
            v_222 = v_222 * v_224
        for i_12 in range(frame.states_1):
            new_unit_1[v_221 + i_12] = new_unit_1[v_221 + i_12] + v_222 * frame.start_1[i_12]
    v_225 = reals[1] + frame.length_1
    v_226 = 4 + v_28
    v_227 = v_226 + frame.modes_1
    changes_1 = buffer(work, v_227)
    switch_times_1 = buffer(work, v_28)
    for v_228 in range(frame.visits_1):
        v_229 = v_228 * frame.states_1
        for i_13 in range(frame.states_1):
            v_230 = (v_229 + i_13) * frame.switch_count_1
            for n_9 in range(frame.switch_count_1):
                v_231 = v_230 + n_9
                switch_times_1[v_231] = frame.length_1 - frame.switches_1[v_231]
    onsets_1 = buffer(work, frame.modes_1)
    lifetimes_3 = buffer(work, 3)
    at_2 = buffer(work, 2)
    for m_9 in range(frame.modes_1):
        at_2[0] = splat(1.0)
        at_2[1] = splat(0.0)
        call(frame.lifetimes_1[m_9], at_2, lifetimes_3)
        onsets_1[m_9] = lifetimes_3[2]
    changes_1[0] = frame.free_period_1
    changes_1[1] = frame.lemon_period_1
    changes_1[2] = frame.length_1
    changes_1[3] = frame.offset_age_1
    for i_14 in range(v_28):
        changes_1[4 + i_14] = switch_times_1[i_14]
    for i_15 in range(frame.modes_1):
        changes_1[v_226 + i_15] = onsets_1[i_15]
    v_232 = v_220 + 16
    life_1 = buffer(work, 2 * v_232)
    solve_stepped(work, v_220, frame.v_199, 16, flows_1, weights_1, new_unit_1, v_225, changes_1, v_227, life_1)
    life_2 = life_1[9]
    life_3 = life_1[5]
    life_4 = life_1[6]
    life_5 = life_1[7]
    life_6 = life_1[13]
    life_7 = life_1[14]
    v_233 = life_3 + life_4 + life_5 + life_6 + life_7 - life_2
    v_234 = 0 < integers[6]
    v_235 = mask_of(v_234) & less(splat(0.0), discount_rate_1)
    v_236 = discount_rate_1 * life_1[11]
    v_237 = frame.states_1 * frame.tallies_1
    v_238 = splat(0.0)
    for j_1 in range(v_237):
        v_238 = v_238 + life_1[16 + j_1]
    v_239 = frame.v_196 * v_225
    life_8 = life_1[12]
    v_240 = splat(0.0)
    life_9 = life_1[3]
    v_241 = life_9 + v_238
    v_242 = splat(1.0) / v_241
    v_243 = exp(v_239)
    v_244 = v_238 * v_243
    v_245 = splat(1.0) / (v_236 + v_244 + life_8)
    if v_234:
        v_240 = v_242
    v_246 = not v_234
    if v_246:
        v_240 = splat(1.0)
    v_247 = choose(v_235, v_245, v_240)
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
    v_257 = splat(0.0)
    if v_234:
        v_257 = v_241
    if v_246:
        v_257 = splat(1.0)
    v_258 = v_248 * v_257 / life_10
    v_259 = frame.v_196 * frame.length_1
    life_11 = life_1[8]
    life_12 = life_1[10]
    life_13 = life_1[15]
    v_260 = extension_price_1 * v_247
    life_14 = life_1[1]
    v_261 = life_14 * v_240
    life_15 = life_1[2]
    v_262 = life_15 * v_240
    v_263 = life_9 * v_240
    v_264 = exp(v_259)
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
    v_270 = splat(0.0)
    for j_2 in range(v_237):
        v_271 = 16 + j_2
        v_270 = v_270 + (life_1[v_232 + v_271] + carry(life_1[v_271], splat(8.881784197001252e-16)))
    v_272 = 2.0 * carry(v_236, splat(2.220446049250313e-16)) + life_1[v_232 + 12] + carry(discount_rate_1, life_1[v_232 + 11])
    v_273 = v_272 + carry(v_244, splat(2.220446049250313e-16)) + carry(v_244, 1.1102230246251565e-15 + carry(v_239, splat(4.440892098500626e-16)))
    v_274 = 8.881784197001252e-16 + carry(v_245, v_273 + carry(life_8, splat(2.220446049250313e-16)) + carry(v_243, v_270))
    v_275 = splat(0.0)
    error_1 = life_1[v_232 + 3]
    v_276 = error_1 + v_270 + carry(v_241, splat(2.220446049250313e-16))
    v_277 = carry(v_242, 8.881784197001252e-16 + carry(v_242, v_276))
    if v_234:
        v_275 = v_277
    if v_246:
        v_275 = splat(0.0)
    v_278 = choose(v_235, carry(v_245, v_274), v_275)
    error_2 = life_1[v_232 + 5]
    error_3 = life_1[v_232 + 6]
    error_4 = life_1[v_232 + 7]
    error_5 = life_1[v_232 + 9]
    error_6 = life_1[v_232 + 13]
    error_7 = life_1[v_232 + 14]
    v_279 = error_2 + error_3 + error_4 + error_5 + error_6 + error_7 + carry(v_254, splat(2.220446049250313e-16))
    v_280 = v_279 + carry(life_3, splat(2.220446049250313e-16)) + carry(life_4, splat(2.220446049250313e-16)) + carry(life_5, splat(2.220446049250313e-16))
    v_281 = v_280 + carry(life_6, splat(2.220446049250313e-16)) + carry(life_7, splat(2.220446049250313e-16))
    v_282 = carry(v_254, v_278) + carry(-v_247, error_5) + carry(v_255, splat(2.220446049250313e-16))
    error_8 = life_1[v_232]
    v_283 = splat(0.0)
    if v_234:
        v_283 = v_276
    if v_246:
        v_283 = splat(0.0)
    v_284 = v_247 * v_257 / life_10
    v_285 = 1.5543122344752192e-15 + carry(splat(1.0) / life_10, error_8)
    v_286 = carry(v_248 / life_10, v_283) + carry(v_233 * v_257 / life_10, v_278) + carry(v_284, v_281)
    v_287 = carry(v_259, splat(2.220446049250313e-16))
    v_288 = life_1[v_232 + 8] + life_1[v_232 + 10] + life_1[v_232 + 15]
    v_289 = v_288 + carry(extension_price_1 * v_264, v_270) + carry(v_265, splat(2.220446049250313e-16)) + carry(v_265, 1.3322676295501878e-15 + v_287)
    v_290 = v_289 + carry(life_11, splat(2.220446049250313e-16)) + carry(life_12, splat(2.220446049250313e-16)) + carry(life_13, splat(2.220446049250313e-16))
    v_291 = carry(v_267 / life_10, v_283) + carry(v_266 * v_257 / life_10, v_278) + carry(v_284, v_290)
    v_292 = carry(v_260 * v_264, v_270) + carry(v_265, v_278) + carry(v_269, 1.5543122344752192e-15 + v_287)
    v_293 = carry(v_261, splat(2.220446049250313e-16)) + carry(life_14, v_275) + carry(v_240, life_1[v_232 + 1])
    v_294 = carry(v_262, splat(2.220446049250313e-16)) + carry(life_15, v_275) + carry(v_240, life_1[v_232 + 2])
    errors[0] = carry(v_248, splat(2.220446049250313e-16)) + carry(v_233, v_278) + carry(v_247, v_281)
    errors[1] = carry(v_249, splat(2.220446049250313e-16)) + carry(life_3, v_278) + carry(v_247, error_2)
    errors[2] = carry(v_250, splat(2.220446049250313e-16)) + carry(life_4, v_278) + carry(v_247, error_3)
    errors[3] = carry(v_251, splat(2.220446049250313e-16)) + carry(life_6, v_278) + carry(v_247, error_6)
    errors[4] = carry(v_252, splat(2.220446049250313e-16)) + carry(life_7, v_278) + carry(v_247, error_7)
    errors[5] = carry(v_253, splat(2.220446049250313e-16)) + carry(life_5, v_278) + carry(v_247, error_4)
    errors[6] = v_282
    errors[7] = carry(v_256, splat(2.220446049250313e-16)) + carry(life_10, v_275) + carry(v_240, error_8)
    errors[8] = v_286 + carry(v_258, v_285)
    errors[9] = carry(v_267, splat(2.220446049250313e-16)) + carry(v_266, v_278) + carry(v_247, v_290)
    errors[10] = v_291 + carry(v_268, v_285)
    errors[11] = v_292
    errors[12] = v_293
    errors[13] = v_294
    errors[14] = carry(v_263, splat(2.220446049250313e-16)) + carry(life_9, v_275) + carry(v_240, error_1)
    errors[15] = life_1[v_232 + 4]


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_kernel, False, batch, start, stop)


cdef struct laplace_frame:
    lanes discount_rate_1
    whole v_27
    lanes* generator_1
    lanes* new_unit_1
    lanes* occupancy_1
    lanes* earnings_1
    mask v_220
    lanes v_221
    whole v_222
    lanes* occupancy_2
    Work* work


cdef void laplace_transforms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef laplace_frame* frame = <laplace_frame*>captured
    cdef lanes s_re_1, s_im_1, v_223, v_224, earnings_2, v_226, v_227, v_228
    cdef lanes v_229, v_230, v_231, v_232, v_233, earnings_3, v_235, v_236
    cdef lanes earnings_4, v_238, v_239, earnings_5, v_241, v_242, v_243, v_244
    cdef lanes v_245, v_246, v_247, v_248, v_249, v_250, v_251, v_252
    cdef lanes earnings_6, v_254, v_255, earnings_7, v_257, v_258, earnings_8, v_260
    cdef lanes v_261, v_263, v_264, earnings_9, v_266, v_267, earnings_10, v_269
    cdef lanes v_270, earnings_11, v_272, v_273, earnings_12, v_275, v_276, earnings_13
    cdef lanes v_278, v_279, v_280, v_281, earnings_14, v_283, v_284, earnings_15
    cdef lanes v_286, v_287, earnings_16, v_289, v_290, earnings_17
    cdef whole i_18, v_225, i_19, v_234, i_20, v_237, i_21, v_240
    cdef whole i_22, v_253, i_23, v_256, i_24, v_259, j_1, v_262
    cdef whole i_25, v_265, i_26, v_268, i_27, v_271, i_28, v_274
    cdef whole i_29, v_277, i_30, v_282, i_31, v_285, i_32, v_288
    cdef whole i_33, v_291
    s_re_1 = x[0]
    s_im_1 = x[1]
    v_223 = splat(0.0)
    v_224 = splat(0.0)
    resolve(frame.work, frame.v_27, frame.generator_1, frame.new_unit_1, frame.discount_rate_1 + s_re_1, s_im_1, frame.occupancy_1)
    for i_18 in range(frame.v_27):
        v_225 = 2 * i_18
        earnings_2 = frame.earnings_1[i_18 * 16 + 9]
        v_223 = v_223 + earnings_2 * frame.occupancy_1[v_225]
        v_224 = v_224 + earnings_2 * frame.occupancy_1[1 + v_225]
    v_226 = splat(1.0) / (magnitude(s_re_1) + magnitude(s_im_1))
    v_227 = s_re_1 * v_226
    v_228 = s_im_1 * v_226
    v_229 = v_226 / (v_227 * v_227 + v_228 * v_228)
    v_230 = v_227 * v_229
    v_231 = -(v_228 * v_229)
    out[0] = v_223 * v_230 - v_224 * v_231
    out[17] = v_223 * v_231 + v_224 * v_230
    v_232 = splat(0.0)
    v_233 = splat(0.0)
    for i_19 in range(frame.v_27):
        v_234 = 2 * i_19
        earnings_3 = frame.earnings_1[i_19 * 16 + 5]
        v_232 = v_232 + earnings_3 * frame.occupancy_1[v_234]
        v_233 = v_233 + earnings_3 * frame.occupancy_1[1 + v_234]
    out[1] = v_232 * v_230 - v_233 * v_231
    out[18] = v_232 * v_231 + v_233 * v_230
    v_235 = splat(0.0)
    v_236 = splat(0.0)
    for i_20 in range(frame.v_27):
        v_237 = 2 * i_20
        earnings_4 = frame.earnings_1[i_20 * 16 + 6]
        v_235 = v_235 + earnings_4 * frame.occupancy_1[v_237]
        v_236 = v_236 + earnings_4 * frame.occupancy_1[1 + v_237]
    out[2] = v_235 * v_230 - v_236 * v_231
    out[19] = v_235 * v_231 + v_236 * v_230
    v_238 = splat(0.0)
    v_239 = splat(0.0)
    for i_21 in range(frame.v_27):
        v_240 = 2 * i_21
        earnings_5 = frame.earnings_1[i_21 * 16 + 7]
        v_238 = v_238 + earnings_5 * frame.occupancy_1[v_240]
        v_239 = v_239 + earnings_5 * frame.occupancy_1[1 + v_240]
    out[3] = v_238 * v_230 - v_239 * v_231
    out[20] = v_238 * v_231 + v_239 * v_230
    v_241 = s_re_1 * s_re_1 - s_im_1 * s_im_1
    v_242 = s_re_1 * s_im_1 + s_im_1 * s_re_1
    v_243 = splat(1.0) / (magnitude(v_241) + magnitude(v_242))
    v_244 = v_241 * v_243
    v_245 = v_242 * v_243
    v_246 = v_243 / (v_244 * v_244 + v_245 * v_245)
    v_247 = frame.v_221 * (v_244 * v_246)
    v_248 = frame.v_221 * -(v_245 * v_246)
    v_249 = choose(frame.v_220, v_247, v_230)
    v_250 = choose(frame.v_220, v_248, v_231)
    v_251 = splat(0.0)
    v_252 = splat(0.0)
    for i_22 in range(frame.v_27):
        v_253 = 2 * i_22
        earnings_6 = frame.earnings_1[i_22 * 16 + 13]
        v_251 = v_251 + earnings_6 * frame.occupancy_1[v_253]
        v_252 = v_252 + earnings_6 * frame.occupancy_1[1 + v_253]
    out[4] = v_249 * v_251 - v_250 * v_252
    out[21] = v_249 * v_252 + v_250 * v_251
    v_254 = splat(0.0)
    v_255 = splat(0.0)
    for i_23 in range(frame.v_27):
        v_256 = 2 * i_23
        earnings_7 = frame.earnings_1[i_23 * 16 + 14]
        v_254 = v_254 + earnings_7 * frame.occupancy_1[v_256]
        v_255 = v_255 + earnings_7 * frame.occupancy_1[1 + v_256]
    out[5] = v_249 * v_254 - v_250 * v_255
    out[22] = v_249 * v_255 + v_250 * v_254
    v_257 = splat(0.0)
    v_258 = splat(0.0)
    for i_24 in range(frame.v_27):
        v_259 = 2 * i_24
        earnings_8 = frame.earnings_1[i_24 * 16 + 11]
        v_257 = v_257 + earnings_8 * frame.occupancy_1[v_259]
        v_258 = v_258 + earnings_8 * frame.occupancy_1[1 + v_259]
    out[6] = v_257 * v_230 - v_258 * v_231
    out[23] = v_257 * v_231 + v_258 * v_230
    v_260 = splat(0.0)
    v_261 = splat(0.0)
    resolve(frame.work, frame.v_27, frame.generator_1, frame.new_unit_1, s_re_1, s_im_1, frame.occupancy_2)
    for j_1 in range(frame.v_222):
        v_262 = 2 * j_1
        v_260 = v_260 + frame.occupancy_2[v_262]
        v_261 = v_261 + frame.occupancy_2[1 + v_262]
    out[7] = v_260
    out[24] = v_261
    v_263 = splat(0.0)
    v_264 = splat(0.0)
    for i_25 in range(frame.v_27):
        v_265 = 2 * i_25
        earnings_9 = frame.earnings_1[i_25 * 16 + 12]
        v_263 = v_263 + earnings_9 * frame.occupancy_1[v_265]
        v_264 = v_264 + earnings_9 * frame.occupancy_1[1 + v_265]
    out[8] = v_263 * v_230 - v_264 * v_231
    out[25] = v_263 * v_231 + v_264 * v_230
    v_266 = splat(0.0)
    v_267 = splat(0.0)
    for i_26 in range(frame.v_27):
        v_268 = 2 * i_26
        earnings_10 = frame.earnings_1[i_26 * 16 + 3]
        v_266 = v_266 + earnings_10 * frame.occupancy_2[v_268]
        v_267 = v_267 + earnings_10 * frame.occupancy_2[1 + v_268]
    out[9] = v_266 * v_230 - v_267 * v_231
    out[26] = v_266 * v_231 + v_267 * v_230
    v_269 = splat(0.0)
    v_270 = splat(0.0)
    for i_27 in range(frame.v_27):
        v_271 = 2 * i_27
        earnings_11 = frame.earnings_1[i_27 * 16]
        v_269 = v_269 + earnings_11 * frame.occupancy_2[v_271]
        v_270 = v_270 + earnings_11 * frame.occupancy_2[1 + v_271]
    out[10] = v_269 * v_230 - v_270 * v_231
    out[27] = v_269 * v_231 + v_270 * v_230
    v_272 = splat(0.0)
    v_273 = splat(0.0)
    for i_28 in range(frame.v_27):
        v_274 = 2 * i_28
        earnings_12 = frame.earnings_1[i_28 * 16 + 8]
        v_272 = v_272 + earnings_12 * frame.occupancy_1[v_274]
        v_273 = v_273 + earnings_12 * frame.occupancy_1[1 + v_274]
    out[11] = v_272 * v_230 - v_273 * v_231
    out[28] = v_272 * v_231 + v_273 * v_230
    v_275 = splat(0.0)
    v_276 = splat(0.0)
    for i_29 in range(frame.v_27):
        v_277 = 2 * i_29
        earnings_13 = frame.earnings_1[i_29 * 16 + 10]
        v_275 = v_275 + earnings_13 * frame.occupancy_1[v_277]
        v_276 = v_276 + earnings_13 * frame.occupancy_1[1 + v_277]
    out[12] = v_275 * v_230 - v_276 * v_231
    out[29] = v_275 * v_231 + v_276 * v_230
    v_278 = choose(frame.v_220, v_230 - v_247, splat(0.0))
    v_279 = choose(frame.v_220, v_231 - v_248, splat(0.0))
    v_280 = splat(0.0)
    v_281 = splat(0.0)
    for i_30 in range(frame.v_27):
        v_282 = 2 * i_30
        earnings_14 = frame.earnings_1[i_30 * 16 + 15]
        v_280 = v_280 + earnings_14 * frame.occupancy_1[v_282]
        v_281 = v_281 + earnings_14 * frame.occupancy_1[1 + v_282]
    out[13] = v_278 * v_280 - v_279 * v_281
    out[30] = v_278 * v_281 + v_279 * v_280
    v_283 = splat(0.0)
    v_284 = splat(0.0)
    for i_31 in range(frame.v_27):
        v_285 = 2 * i_31
        earnings_15 = frame.earnings_1[i_31 * 16 + 1]
        v_283 = v_283 + earnings_15 * frame.occupancy_2[v_285]
        v_284 = v_284 + earnings_15 * frame.occupancy_2[1 + v_285]
    out[14] = v_283 * v_230 - v_284 * v_231
    out[31] = v_283 * v_231 + v_284 * v_230
    v_286 = splat(0.0)
    v_287 = splat(0.0)
    for i_32 in range(frame.v_27):
        v_288 = 2 * i_32
        earnings_16 = frame.earnings_1[i_32 * 16 + 2]
        v_286 = v_286 + earnings_16 * frame.occupancy_2[v_288]
        v_287 = v_287 + earnings_16 * frame.occupancy_2[1 + v_288]
    out[15] = v_286 * v_230 - v_287 * v_231
    out[32] = v_286 * v_231 + v_287 * v_230
    v_289 = splat(0.0)
    v_290 = splat(0.0)
    for i_33 in range(frame.v_27):
        v_291 = 2 * i_33
        earnings_17 = frame.earnings_1[i_33 * 16 + 4]
        v_289 = v_289 + earnings_17 * frame.occupancy_2[v_291]
        v_290 = v_290 + earnings_17 * frame.occupancy_2[1 + v_291]
    out[16] = v_289 * v_230 - v_290 * v_231
    out[33] = v_289 * v_231 + v_290 * v_230


cdef void laplace_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """One unit's life, by its transform. 839 operations."""
    cdef laplace_frame* frame = <laplace_frame*>take(work, sizeof(laplace_frame))
    cdef whole carries_on_1, kinds_1, layers_1, modes_1, modes_and_one_1, refunds_all_1, routes_1, start_count_1
    cdef whole states_1, switch_count_1, tallies_1, visit_numbers_1, visits_1, wear_steps_1, v_1, v_2
    cdef whole v_3, v_4, v_5, v_6, v_7, v_8, v_9, v_10
    cdef whole v_11, v_12, v_13, v_14, v_15, v_16, v_17, v_18
    cdef whole v_19, v_20, v_21, v_22, v_23, v_24, v_25, v_26
    cdef whole v_28, layer_1, v_29, c_1, v_30, e_1, layer_2, v_31
    cdef whole c_2, v_32, e_2, v_33, v_34, v_35, i_1, v_36
    cdef whole v_38, n_1, k_1, v_39, v_40, m_1, v_41, v_42
    cdef whole v_43, v_44, v_46, n_2, fails_2, i_2, m_2, v_49
    cdef whole first_route_2, first_route_3, v_50, v_51, c_3, v_53, v_55, v_56
    cdef whole v_59, i_3, layer_3, v_61, v_62, v_63, r_1, v_65
    cdef whole m_3, v_66, first_route_4, first_route_5, v_67, v_68, c_4, v_70
    cdef whole v_71, v_74, i_4, layer_4, v_77, v_78, r_2, m_4
    cdef whole v_79, first_route_6, first_route_7, v_80, v_81, v_82, c_5, v_83
    cdef whole v_85, v_87, v_88, v_91, i_5, v_92, layer_5, v_94
    cdef whole r_3, v_97, m_5, v_100, v_101, c_6, v_103, v_104
    cdef whole v_106, v_110, i_6, layer_6, v_116, v_118, v_119, m_6
    cdef whole v_120, v_121, c_7, v_122, v_124, v_125, v_129, i_7
    cdef whole v_130, k_2, v_133, v_135, n_3, has_mode_2, e_3, start_states_2
    cdef whole m_7, v_138, v_139, c_8, v_140, v_142, v_143, v_147
    cdef whole i_8, v_148, v_149, k_3, v_153, n_4, has_mode_3, e_4
    cdef whole k_4, v_156, v_158, n_5, has_mode_4, i_9, v_160, v_161
    cdef whole c_9, v_162, i_10, v_163, layer_7, c_10, e_5, v_164
    cdef whole v_165, v_167, n_6, i_11, v_168, n_7, n_8, n_9
    cdef whole m_8, v_175, v_176, c_11, v_177, v_179, v_180, v_182
    cdef whole visit_number_2, v_184, i_12, v_188, v_189, v_192, m_9, v_201
    cdef whole v_202, v_203, c_12, v_205, v_206, v_209, i_13, layer_8
    cdef whole v_211, layer_mode_2, m_10, v_212, first_route_8, first_route_9, v_213, c_13
    cdef whole i_14, layer_9, r_4, m_11, v_214, first_route_10, first_route_11, v_215
    cdef whole c_14, i_15, layer_10, r_5, m_12, v_216, c_15, i_16
    cdef whole layer_11, m_13, v_217, c_16, i_17, k_5, e_6
    cdef const whole* fails_1
    cdef const whole* first_route_1
    cdef const whole* first_visit_1
    cdef const whole* has_mode_1
    cdef const whole* kind_of_1
    cdef const whole* layer_mode_1
    cdef const whole* next_tally_1
    cdef const whole* route_to_1
    cdef const whole* start_states_1
    cdef const whole* visit_number_1
    cdef const whole* wear_from_1
    cdef const whole* wear_to_1
    cdef lanes free_period_1, length_1, refund_chance_1, repair_loss_1, replacement_loss_1, v_37, v_45, induces_2
    cdef lanes v_48, in_time_2, v_60, v_75, v_76, in_time_3, v_93, v_95
    cdef lanes v_99, overruns_2, v_111, v_112, v_113, v_114, v_115, overruns_3
    cdef lanes v_131, v_132, v_134, fraction_2, v_136, v_137, overruns_4, v_150
    cdef lanes v_151, v_152, fraction_3, v_154, v_155, v_157, fraction_4, v_159
    cdef lanes v_166, v_169, v_170, v_171, v_172, v_173, v_174, in_time_4
    cdef lanes overruns_5, v_186, v_190, v_191, bill_2, visit_rate_2, v_193, v_194
    cdef lanes v_195, v_196, v_197, v_198, v_199, v_200, in_time_5, v_210
    cdef lanes v_219, inversion_1, inversion_2, inversion_3, inversion_4, inversion_5, inversion_6, v_292
    cdef lanes v_295, inversion_7, v_296, inversion_8, v_297, inversion_9, v_298, v_299
    cdef lanes v_300, v_301, v_302, v_304, v_305, v_306, v_307, v_308
    cdef lanes v_309, v_310, v_311, v_312, inversion_10, v_313, v_314, v_315
    cdef lanes inversion_11, inversion_12, inversion_13, v_316, v_317, v_318, inversion_14, v_319
    cdef lanes inversion_15, v_320, v_321, error_1, v_322, v_323, v_324, v_325
    cdef lanes error_2, v_326, v_327, v_328, error_3, error_4, error_5, error_6
    cdef lanes error_7, error_8, v_329, v_330, v_331, v_332, error_9, v_333
    cdef lanes v_334, v_335, v_336, v_337, v_338, v_339, v_340, v_341
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* fraction_1
    cdef const lanes* in_time_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* overruns_1
    cdef const lanes* price_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef const lanes* repair_cost_step_1
    cdef const lanes* replacement_cost_1
    cdef const lanes* route_chance_1
    cdef const lanes* salvage_1
    cdef const lanes* start_1
    cdef const lanes* switches_1
    cdef const lanes* wear_rate_1
    cdef lanes* replaces_1
    cdef lanes* visit_rate_1
    cdef lanes* bill_1
    cdef lanes* inverses_1
    cdef double v_47, v_57, v_58, v_72, v_73, v_89, v_90, v_105
    cdef double v_107, v_108, v_109, v_126, v_127, v_128, v_144, v_145
    cdef double v_146, v_181, v_183, v_185, v_187, v_207, v_208
    cdef bint v_52, v_54, v_64, v_69, v_84, v_86, v_96, v_98
    cdef bint v_102, v_117, v_123, v_141, v_178, v_204, v_293, v_303
    cdef mask v_218, v_294
    cdef Closure transforms_1
    frame.work = work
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
    fails_1 = &integers[15]
    v_1 = 15 + visits_1 * modes_1
    first_route_1 = &integers[v_1]
    v_2 = v_1 + modes_and_one_1
    first_visit_1 = &integers[v_2]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = &integers[v_3]
    v_4 = v_3 + kinds_1 * modes_1
    kind_of_1 = &integers[v_4]
    v_5 = v_4 + tallies_1
    layer_mode_1 = &integers[v_5]
    v_6 = v_5 + layers_1
    next_tally_1 = &integers[v_6]
    v_7 = v_6 + tallies_1 * visits_1
    route_to_1 = &integers[v_7]
    v_8 = v_7 + routes_1
    start_states_1 = &integers[v_8]
    v_9 = v_8 + start_count_1
    visit_number_1 = &integers[v_9]
    v_10 = v_9 + tallies_1
    wear_from_1 = &integers[v_10]
    wear_to_1 = &integers[v_10 + wear_steps_1]
    frame.discount_rate_1 = reals[0]
    free_period_1 = reals[2]
    length_1 = reals[3]
    refund_chance_1 = reals[4]
    repair_loss_1 = reals[5]
    replacement_loss_1 = reals[6]
    extension_repair_cost_1 = &reals[7]
    v_11 = modes_1 * states_1
    v_12 = 7 + v_11
    fraction_1 = &reals[v_12]
    v_13 = v_12 + modes_1
    in_time_1 = &reals[v_13]
    v_14 = v_13 + visit_numbers_1
    induces_1 = &reals[v_14]
    v_15 = v_14 + modes_1 * modes_1
    long_repair_cost_1 = &reals[v_15]
    v_16 = v_15 + v_11
    overruns_1 = &reals[v_16]
    v_17 = v_16 + visit_numbers_1
    price_1 = &reals[v_17]
    v_18 = v_17 + states_1
    rate_1 = &reals[v_18]
    v_19 = v_18 + v_11
    repair_cost_1 = &reals[v_19]
    v_20 = v_19 + v_11
    repair_cost_step_1 = &reals[v_20]
    v_21 = v_20 + modes_1
    replacement_cost_1 = &reals[v_21]
    v_22 = v_21 + states_1
    route_chance_1 = &reals[v_22]
    v_23 = v_22 + routes_1
    salvage_1 = &reals[v_23]
    v_24 = v_23 + states_1
    start_1 = &reals[v_24]
    v_25 = v_24 + states_1
    switches_1 = &reals[v_25]
    v_26 = visits_1 * states_1
    wear_rate_1 = &reals[v_25 + v_26 * switch_count_1]
    frame.v_27 = layers_1 * states_1 * tallies_1
    v_28 = frame.v_27 * frame.v_27
    frame.generator_1 = buffer(frame.work, v_28)
    fill(frame.generator_1, v_28, 0.0)
    for layer_1 in range(layers_1):
        v_29 = tallies_1 * layer_1
        for c_1 in range(tallies_1):
            v_30 = states_1 * (v_29 + c_1)
            for e_1 in range(wear_steps_1):
                frame.generator_1[(v_30 + wear_from_1[e_1]) * frame.v_27 + (v_30 + wear_to_1[e_1])] = frame.generator_1[(v_30 + wear_from_1[e_1]) * frame.v_27 + (v_30 + wear_to_1[e_1])] + wear_rate_1[e_1]
    for layer_2 in range(layers_1):
        v_31 = tallies_1 * layer_2
        for c_2 in range(tallies_1):
            v_32 = states_1 * (v_31 + c_2)
            for e_2 in range(wear_steps_1):
                v_33 = v_32 + wear_from_1[e_2]
                frame.generator_1[v_33 * frame.v_27 + v_33] = frame.generator_1[v_33 * frame.v_27 + v_33] + -wear_rate_1[e_2]
    replaces_1 = buffer(frame.work, v_26)
    for v_34 in range(visits_1):
        v_35 = v_34 * states_1
        for i_1 in range(states_1):
            v_36 = v_35 + i_1
            v_37 = splat(1.0)
            v_38 = v_36 * switch_count_1
            for n_1 in range(switch_count_1):
                v_37 = v_37 * choose(at_most(switches_1[v_38 + n_1], length_1), splat(-1.0), splat(1.0))
            replaces_1[v_36] = 0.5 - 0.5 * v_37
    visit_rate_1 = buffer(frame.work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_39 = k_1 * visits_1
        v_40 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_41 = m_1 * states_1
            v_42 = m_1 * modes_1
            for v_43 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_44 = (v_39 + v_43) * states_1
                v_45 = splat(1.0)
                v_46 = v_43 * modes_1
                for n_2 in range(modes_1):
                    fails_2 = fails_1[v_46 + n_2]
                    induces_2 = induces_1[v_42 + n_2]
                    v_47 = <double>has_mode_1[v_40 + n_2]
                    v_48 = <double>(1 - fails_2) * (1.0 - induces_2 * v_47) + induces_2 * <double>fails_2 * v_47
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
                v_57 = <double>v_56
                v_58 = <double>(v_56 - refunds_all_1 * v_56)
                in_time_2 = in_time_1[visit_number_1[c_3]]
                v_59 = (kind_of_1[c_3] * visits_1 + v_50) * states_1
                for i_3 in range(states_1):
                    v_60 = in_time_2 * (v_58 - v_57 * replaces_1[v_51 + i_3]) * visit_rate_1[v_59 + i_3]
                    for layer_3 in range(layers_1):
                        v_61 = tallies_1 * layer_3
                        v_62 = (i_3 + states_1 * (c_3 + v_61)) * frame.v_27
                        v_63 = states_1 * (v_53 + v_61)
                        for r_1 in range(first_route_2, first_route_3):
                            v_64 = route_to_1[r_1] < 0
                            v_65 = 0
                            if v_64:
                                v_65 = i_3
                            if not v_64:
                                v_65 = route_to_1[r_1]
                            frame.generator_1[v_62 + (v_63 + v_65)] = frame.generator_1[v_62 + (v_63 + v_65)] + v_60 * route_chance_1[r_1]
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
                v_72 = <double>v_71
                v_73 = <double>(v_71 - refunds_all_1 * v_71)
                v_74 = (kind_of_1[c_4] * visits_1 + v_67) * states_1
                v_75 = -in_time_1[visit_number_1[c_4]]
                for i_4 in range(states_1):
                    v_76 = v_75 * (v_73 - v_72 * replaces_1[v_68 + i_4]) * visit_rate_1[v_74 + i_4]
                    for layer_4 in range(layers_1):
                        v_77 = i_4 + states_1 * (c_4 + tallies_1 * layer_4)
                        v_78 = v_77 * frame.v_27 + v_77
                        for r_2 in range(first_route_4, first_route_5):
                            frame.generator_1[v_78] = frame.generator_1[v_78] + v_76 * route_chance_1[r_2]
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
                v_89 = <double>v_88
                v_90 = <double>(v_88 - refunds_all_1 * v_88)
                in_time_3 = in_time_1[visit_number_1[c_5]]
                v_91 = (kind_of_1[c_5] * visits_1 + v_80) * states_1
                for i_5 in range(states_1):
                    v_92 = (v_83 + i_5) * frame.v_27
                    v_93 = in_time_3 * (v_90 - v_89 * replaces_1[v_81 + i_5]) * visit_rate_1[v_91 + i_5]
                    for layer_5 in range(1, layers_1):
                        v_94 = states_1 * (v_85 + tallies_1 * layer_5)
                        v_95 = v_93 * <double>fails_1[v_82 + layer_mode_1[layer_5]]
                        for r_3 in range(first_route_6, first_route_7):
                            v_96 = route_to_1[r_3] < 0
                            v_97 = 0
                            if v_96:
                                v_97 = i_5
                            if not v_96:
                                v_97 = route_to_1[r_3]
                            frame.generator_1[v_92 + (v_94 + v_97)] = frame.generator_1[v_92 + (v_94 + v_97)] + v_95 * route_chance_1[r_3]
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
                v_105 = <double>v_104
                v_106 = refunds_all_1 * v_104
                v_107 = <double>(v_104 - v_106)
                overruns_2 = overruns_1[visit_number_1[c_6]]
                v_108 = <double>v_103
                v_109 = <double>v_106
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
                        frame.generator_1[v_116 * frame.v_27 + v_116] = frame.generator_1[v_116 * frame.v_27 + v_116] + v_115 * (v_114 + v_113 * <double>(1 - v_118))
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
                v_126 = <double>v_125
                v_127 = <double>(v_125 - refunds_all_1 * v_125)
                overruns_3 = overruns_1[visit_number_1[c_7]]
                v_128 = <double>v_124
                v_129 = (kind_of_1[c_7] * visits_1 + v_120) * states_1
                for i_7 in range(states_1):
                    v_130 = (v_122 + i_7) * frame.v_27
                    v_131 = v_126 * replaces_1[v_121 + i_7]
                    v_132 = (v_99 * (v_128 + overruns_3 * (v_127 - v_131)) + v_131) * visit_rate_1[v_129 + i_7]
                    for k_2 in range(v_119):
                        v_133 = states_1 * k_2
                        v_134 = splat(1.0)
                        v_135 = k_2 * modes_1
                        for n_3 in range(modes_1):
                            fraction_2 = fraction_1[n_3]
                            has_mode_2 = has_mode_1[v_135 + n_3]
                            v_136 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                            v_134 = v_134 * v_136
                        v_137 = v_132 * v_134
                        for e_3 in range(start_count_1):
                            start_states_2 = start_states_1[e_3]
                            frame.generator_1[v_130 + (v_133 + start_states_2)] = frame.generator_1[v_130 + (v_133 + start_states_2)] + v_137 * start_1[start_states_2]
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
                v_144 = <double>v_143
                v_145 = <double>(v_143 - refunds_all_1 * v_143)
                overruns_4 = overruns_1[visit_number_1[c_8]]
                v_146 = <double>v_142
                v_147 = (kind_of_1[c_8] * visits_1 + v_138) * states_1
                for i_8 in range(states_1):
                    v_148 = v_140 + i_8
                    v_149 = v_148 * frame.v_27 + v_148
                    v_150 = v_144 * replaces_1[v_139 + i_8]
                    v_151 = -(v_99 * (v_146 + overruns_4 * (v_145 - v_150)) + v_150) * visit_rate_1[v_147 + i_8]
                    for k_3 in range(v_119):
                        v_152 = splat(1.0)
                        v_153 = k_3 * modes_1
                        for n_4 in range(modes_1):
                            fraction_3 = fraction_1[n_4]
                            has_mode_3 = has_mode_1[v_153 + n_4]
                            v_154 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
                            v_152 = v_152 * v_154
                        v_155 = v_151 * v_152
                        for e_4 in range(start_count_1):
                            frame.generator_1[v_149] = frame.generator_1[v_149] + v_155 * start_1[start_states_1[e_4]]
    frame.new_unit_1 = buffer(frame.work, frame.v_27)
    fill(frame.new_unit_1, frame.v_27, 0.0)
    for k_4 in range(kinds_1):
        v_156 = states_1 * k_4
        v_157 = splat(1.0)
        v_158 = k_4 * modes_1
        for n_5 in range(modes_1):
            fraction_4 = fraction_1[n_5]
            has_mode_4 = has_mode_1[v_158 + n_5]
            v_159 = (1.0 - fraction_4) * <double>(1 - has_mode_4) + fraction_4 * <double>has_mode_4
            v_157 = v_157 * v_159
        for i_9 in range(states_1):
            frame.new_unit_1[v_156 + i_9] = frame.new_unit_1[v_156 + i_9] + v_157 * start_1[i_9]
    v_160 = 2 * frame.v_27
    frame.occupancy_1 = buffer(frame.work, v_160)
    v_161 = frame.v_27 * 16
    frame.earnings_1 = buffer(frame.work, v_161)
    fill(frame.earnings_1, v_161, 0.0)
    for c_9 in range(tallies_1):
        v_162 = states_1 * c_9
        for i_10 in range(states_1):
            v_163 = (v_162 + i_10) * 16
            frame.earnings_1[v_163] = frame.earnings_1[v_163] + splat(1.0)
            frame.earnings_1[v_163 + 11] = frame.earnings_1[v_163 + 11] + splat(1.0)
    for layer_7 in range(layers_1):
        for c_10 in range(tallies_1):
            for e_5 in range(wear_steps_1):
                pass
    bill_1 = buffer(frame.work, v_26 * 4)
    for v_164 in range(visits_1):
        v_165 = v_164 * states_1
        v_166 = splat(0.0)
        v_167 = v_164 * modes_1
        for n_6 in range(modes_1):
            v_166 = v_166 + splat(<double>fails_1[v_167 + n_6])
        for i_11 in range(states_1):
            v_168 = (v_165 + i_11) * 4
            bill_1[v_168] = v_166
            v_169 = splat(0.0)
            for n_7 in range(modes_1):
                v_170 = repair_cost_1[n_7 * states_1 + i_11] * <double>fails_1[v_167 + n_7]
                v_169 = v_169 + v_170
            bill_1[v_168 + 1] = v_169
            v_171 = splat(0.0)
            for n_8 in range(modes_1):
                v_172 = long_repair_cost_1[n_8 * states_1 + i_11] * <double>fails_1[v_167 + n_8]
                v_171 = v_171 + v_172
            bill_1[v_168 + 2] = v_171
            v_173 = splat(0.0)
            for n_9 in range(modes_1):
                v_174 = extension_repair_cost_1[n_9 * states_1 + i_11] * <double>fails_1[v_167 + n_9]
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
                v_181 = <double>v_180
                v_182 = refunds_all_1 * v_180
                v_183 = <double>(v_180 - v_182)
                visit_number_2 = visit_number_1[c_11]
                in_time_4 = in_time_1[visit_number_2]
                v_184 = (kind_of_1[c_11] * visits_1 + v_175) * states_1
                overruns_5 = overruns_1[visit_number_2]
                v_185 = <double>v_179
                v_186 = repair_loss_1 * in_time_4
                v_187 = <double>v_182
                for i_12 in range(states_1):
                    v_188 = (v_177 + i_12) * 16
                    v_189 = v_176 + i_12
                    v_190 = v_181 * replaces_1[v_189]
                    v_191 = v_183 - v_190
                    v_192 = v_189 * 4
                    bill_2 = bill_1[v_192]
                    visit_rate_2 = visit_rate_1[v_184 + i_12]
                    v_193 = in_time_4 * v_191
                    frame.earnings_1[v_188 + 1] = frame.earnings_1[v_188 + 1] + v_193 * bill_2 * visit_rate_2
                    frame.earnings_1[v_188 + 5] = frame.earnings_1[v_188 + 5] + v_193 * bill_1[v_192 + 1] * visit_rate_2
                    v_194 = overruns_5 * v_191
                    frame.earnings_1[v_188 + 6] = frame.earnings_1[v_188 + 6] + v_194 * bill_1[v_192 + 2] * visit_rate_2
                    frame.earnings_1[v_188 + 7] = frame.earnings_1[v_188 + 7] + splat(0.0)
                    frame.earnings_1[v_188 + 8] = frame.earnings_1[v_188 + 8] + splat(0.0)
                    v_195 = v_185 + v_194
                    frame.earnings_1[v_188 + 4] = frame.earnings_1[v_188 + 4] + v_195 * visit_rate_2
                    v_196 = v_99 * v_195
                    v_197 = v_196 + v_190
                    frame.earnings_1[v_188 + 2] = frame.earnings_1[v_188 + 2] + v_197 * visit_rate_2
                    v_198 = v_197 * replacement_cost_1[i_12] * visit_rate_2
                    frame.earnings_1[v_188 + 13] = frame.earnings_1[v_188 + 13] + v_198
                    frame.earnings_1[v_188 + 15] = frame.earnings_1[v_188 + 15] + v_198
                    frame.earnings_1[v_188 + 10] = frame.earnings_1[v_188 + 10] + (replacement_loss_1 * v_197 + v_186 * v_191 * bill_2) * visit_rate_2
                    v_199 = v_187 + refund_chance_1 * v_195
                    v_200 = v_199 * visit_rate_2
                    frame.earnings_1[v_188 + 3] = frame.earnings_1[v_188 + 3] + v_200
                    frame.earnings_1[v_188 + 12] = frame.earnings_1[v_188 + 12] + v_200
                    frame.earnings_1[v_188 + 14] = frame.earnings_1[v_188 + 14] + v_199 * price_1[i_12] * visit_rate_2
                    frame.earnings_1[v_188 + 9] = frame.earnings_1[v_188 + 9] + (v_199 + v_196 + v_190) * salvage_1[i_12] * visit_rate_2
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
                v_207 = <double>v_206
                v_208 = <double>(v_206 - refunds_all_1 * v_206)
                in_time_5 = in_time_1[visit_number_1[c_12]]
                v_209 = (kind_of_1[c_12] * visits_1 + v_201) * states_1
                for i_13 in range(states_1):
                    v_210 = in_time_5 * (v_208 - v_207 * replaces_1[v_202 + i_13]) * visit_rate_1[v_209 + i_13]
                    for layer_8 in range(1, layers_1):
                        v_211 = (i_13 + states_1 * (c_12 + tallies_1 * layer_8)) * 16
                        layer_mode_2 = layer_mode_1[layer_8]
                        frame.earnings_1[v_211 + 5] = frame.earnings_1[v_211 + 5] + v_210 * repair_cost_step_1[layer_mode_2] * <double>fails_1[v_203 + layer_mode_2]
                        frame.earnings_1[v_211 + 7] = frame.earnings_1[v_211 + 7] + splat(0.0)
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
    v_218 = less(free_period_1, length_1)
    v_219 = splat(1.0) / (length_1 - free_period_1)
    frame.v_220 = v_218 & (at_most(length_1, free_period_1) | less(splat(0.0), v_219))
    frame.v_221 = choose(v_218, v_219, splat(0.0))
    frame.v_222 = states_1 * tallies_1
    frame.occupancy_2 = buffer(frame.work, v_160)
    transforms_1 = closure(laplace_transforms_1, frame)
    inverses_1 = buffer(frame.work, 34)
    invert(frame.work, transforms_1, 17, length_1, frame.discount_rate_1 + reals[1], inverses_1)
    inversion_1 = inverses_1[0]
    inversion_2 = inverses_1[1]
    inversion_3 = inverses_1[2]
    inversion_4 = inverses_1[3]
    inversion_5 = inverses_1[4]
    inversion_6 = inverses_1[5]
    v_292 = inversion_2 + inversion_3 + inversion_4 + inversion_5 + inversion_6 - inversion_1
    v_293 = 0 < integers[6]
    v_294 = mask_of(v_293) & less(splat(0.0), frame.discount_rate_1)
    v_295 = frame.discount_rate_1 * inverses_1[6]
    inversion_7 = inverses_1[7]
    v_296 = -frame.discount_rate_1 * length_1
    inversion_8 = inverses_1[8]
    v_297 = splat(0.0)
    inversion_9 = inverses_1[9]
    v_298 = inversion_7 + inversion_9
    v_299 = splat(1.0) / v_298
    v_300 = exp(v_296)
    v_301 = inversion_7 * v_300
    v_302 = splat(1.0) / (v_295 + v_301 + inversion_8)
    if v_293:
        v_297 = v_299
    v_303 = not v_293
    if v_303:
        v_297 = splat(1.0)
    v_304 = choose(v_294, v_302, v_297)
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
    v_314 = splat(0.0)
    if v_293:
        v_314 = v_298
    if v_303:
        v_314 = splat(1.0)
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
    v_322 = 2.0 * carry(v_295, splat(2.220446049250313e-16)) + inverses_1[25] + carry(frame.discount_rate_1, inverses_1[23])
    v_323 = v_322 + carry(v_301, splat(2.220446049250313e-16)) + carry(v_301, 1.1102230246251565e-15 + carry(v_296, splat(2.220446049250313e-16)))
    v_324 = 8.881784197001252e-16 + carry(v_302, v_323 + carry(inversion_8, splat(2.220446049250313e-16)) + carry(v_300, error_1))
    v_325 = splat(0.0)
    error_2 = inverses_1[26]
    v_326 = error_1 + error_2 + carry(v_298, splat(2.220446049250313e-16))
    v_327 = carry(v_299, 8.881784197001252e-16 + carry(v_299, v_326))
    if v_293:
        v_325 = v_327
    if v_303:
        v_325 = splat(0.0)
    v_328 = choose(v_294, carry(v_302, v_324), v_325)
    error_3 = inverses_1[17]
    error_4 = inverses_1[18]
    error_5 = inverses_1[19]
    error_6 = inverses_1[20]
    error_7 = inverses_1[21]
    error_8 = inverses_1[22]
    v_329 = error_3 + error_4 + error_5 + error_6 + error_7 + error_8 + carry(v_311, splat(2.220446049250313e-16))
    v_330 = v_329 + carry(inversion_2, splat(2.220446049250313e-16)) + carry(inversion_3, splat(2.220446049250313e-16)) + carry(inversion_4, splat(2.220446049250313e-16))
    v_331 = v_330 + carry(inversion_5, splat(2.220446049250313e-16)) + carry(inversion_6, splat(2.220446049250313e-16))
    v_332 = carry(v_311, v_328) + carry(-v_304, error_3) + carry(v_312, splat(2.220446049250313e-16))
    error_9 = inverses_1[27]
    v_333 = splat(0.0)
    if v_293:
        v_333 = v_326
    if v_303:
        v_333 = splat(0.0)
    v_334 = v_304 * v_314 / inversion_10
    v_335 = 1.5543122344752192e-15 + carry(splat(1.0) / inversion_10, error_9)
    v_336 = carry(v_305 / inversion_10, v_333) + carry(v_292 * v_314 / inversion_10, v_328) + carry(v_334, v_331)
    v_337 = inverses_1[28] + inverses_1[29] + inverses_1[30] + carry(inversion_11, splat(2.220446049250313e-16))
    v_338 = v_337 + carry(inversion_12, splat(2.220446049250313e-16)) + carry(inversion_13, splat(2.220446049250313e-16))
    v_339 = carry(v_317 / inversion_10, v_333) + carry(v_316 * v_314 / inversion_10, v_328) + carry(v_334, v_338)
    v_340 = carry(v_319, splat(2.220446049250313e-16)) + carry(inversion_14, v_325) + carry(v_297, inverses_1[31])
    v_341 = carry(v_320, splat(2.220446049250313e-16)) + carry(inversion_15, v_325) + carry(v_297, inverses_1[32])
    errors[0] = carry(v_305, splat(2.220446049250313e-16)) + carry(v_292, v_328) + carry(v_304, v_331)
    errors[1] = carry(v_306, splat(2.220446049250313e-16)) + carry(inversion_2, v_328) + carry(v_304, error_4)
    errors[2] = carry(v_307, splat(2.220446049250313e-16)) + carry(inversion_3, v_328) + carry(v_304, error_5)
    errors[3] = carry(v_308, splat(2.220446049250313e-16)) + carry(inversion_5, v_328) + carry(v_304, error_7)
    errors[4] = carry(v_309, splat(2.220446049250313e-16)) + carry(inversion_6, v_328) + carry(v_304, error_8)
    errors[5] = carry(v_310, splat(2.220446049250313e-16)) + carry(inversion_4, v_328) + carry(v_304, error_6)
    errors[6] = v_332
    errors[7] = carry(v_313, splat(2.220446049250313e-16)) + carry(inversion_10, v_325) + carry(v_297, error_9)
    errors[8] = v_336 + carry(v_315, v_335)
    errors[9] = carry(v_317, splat(2.220446049250313e-16)) + carry(v_316, v_328) + carry(v_304, v_338)
    errors[10] = v_339 + carry(v_318, v_335)
    errors[11] = v_340
    errors[12] = v_341
    errors[13] = carry(v_321, splat(2.220446049250313e-16)) + carry(inversion_9, v_325) + carry(v_297, error_2)
    errors[14] = inverses_1[33]


cdef int laplace_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(laplace_kernel, False, batch, start, stop)


cdef struct renewal_frame:
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* fails_1
    const whole* first_route_1
    const whole* first_visit_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* layer_mode_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes discount_rate_1
    lanes extension_1
    lanes extension_repair_loss_1
    lanes free_period_1
    lanes lemon_period_1
    lanes length_1
    lanes offset_age_1
    lanes refund_chance_1
    lanes repair_loss_1
    lanes replacement_loss_1
    const lanes* extension_cost_step_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* price_1
    const lanes* repair_cost_step_1
    const lanes* replacement_cost_1
    const lanes* route_chance_1
    const lanes* salvage_1
    const lanes* start_1
    const lanes* switches_1
    whole v_28
    const lanes* wear_rate_1
    const Closure* lifetimes_1
    lanes* visit_rate_1
    lanes* replaces_1
    double v_39
    lanes* bill_1
    lanes v_51
    bint v_52
    whole v_53
    lanes* paces_1
    lanes* lifetimes_2
    lanes* at_1
    lanes v_54
    lanes v_55
    whole v_56
    whole v_57
    whole v_58
    whole v_59
    whole v_60
    whole v_61
    whole v_62
    whole v_63
    whole v_64
    whole v_65
    whole v_66
    whole v_67
    whole v_68
    whole v_69
    whole v_70
    whole v_71
    whole v_72
    lanes* new_unit_1
    whole v_77
    whole v_78
    lanes* changes_1
    lanes* switch_times_1
    lanes* onsets_1
    whole v_83
    lanes* life_1
    whole v_84
    whole v_85
    whole v_86
    whole v_87
    whole v_88
    whole v_89
    whole v_90
    whole v_91
    whole v_92
    whole v_93
    whole v_94
    whole v_95
    whole v_96
    lanes age_1
    lanes v_239
    Curve* renewals_1
    lanes v_248
    lanes v_249
    Work* work


cdef void renewal_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, v_101, v_102, v_103, v_104, v_108, v_110, v_111
    cdef lanes v_112, v_113, v_118, v_121, v_122, v_123, v_124, v_125
    cdef lanes v_126, v_127, v_128, visit_rate_2, v_131, v_132, bill_2, v_134
    cdef lanes v_135, v_136, v_137, v_138, v_140, v_141, v_147, v_150
    cdef lanes v_151, v_152, v_153, v_154, v_155, visit_rate_3, v_156, v_157
    cdef lanes v_158, v_164, v_168, v_169, v_170, v_171, v_174, v_184
    cdef lanes v_188, v_189, v_190, v_191, v_195, v_197, v_206, v_207
    cdef lanes v_208, v_209, v_210, v_211, v_213, v_214, v_215, v_216
    cdef lanes visit_rate_4, v_224, v_225, v_226, v_227, v_228, v_231, v_232
    cdef lanes v_234, fraction_3, v_236, v_237
    cdef whole c_1, v_97, i_5, v_98, layer_1, v_99, c_2, v_100
    cdef whole e_1, v_105, v_106, i_6, v_107, v_109, n_8, m_3
    cdef whole v_114, v_115, v_116, c_3, v_117, visit_number_2, v_120, v_129
    cdef whole i_7, v_130, v_133, v_139, m_4, v_142, v_143, v_144
    cdef whole v_145, c_4, v_146, v_149, i_8, layer_2, layer_mode_2, v_160
    cdef whole m_5, v_161, first_route_2, first_route_3, v_162, v_163, c_5, v_166
    cdef whole v_172, v_173, i_9, layer_3, v_175, v_176, v_177, r_1
    cdef whole v_179, m_6, v_180, first_route_4, first_route_5, v_181, v_182, v_183
    cdef whole c_6, v_186, v_192, v_193, v_194, i_10, v_196, layer_4
    cdef whole v_198, r_2, v_200, m_7, v_201, v_202, v_203, c_7
    cdef whole v_205, v_212, i_11, layer_5, v_218, m_8, v_219, v_220
    cdef whole v_221, c_8, v_223, v_229, v_230, i_12, v_233, k_3
    cdef whole v_235, n_9, has_mode_3, v_238, e_2, start_states_2
    cdef bint v_119, v_148, v_165, v_167, v_178, v_185, v_187, v_199
    cdef bint v_204, v_217, v_222
    cdef double v_159
    t_1 = x[0]
    for c_1 in range(frame.tallies_1):
        v_97 = frame.states_1 * c_1
        for i_5 in range(frame.states_1):
            v_98 = v_97 + i_5
            add_earning(out, v_98, 0, 0, splat(1.0))
            add_earning(out, v_98, 11, 0, splat(1.0))
    for layer_1 in range(frame.layers_1):
        v_99 = frame.tallies_1 * layer_1
        for c_2 in range(frame.tallies_1):
            v_100 = frame.states_1 * (v_99 + c_2)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_100 + frame.wear_from_1[e_1], v_100 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_101 = choose(less(t_1, frame.age_1), splat(1.0), splat(0.0))
    v_102 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0)) * v_101
    v_103 = 1.0 - v_102
    v_104 = frame.length_1 - t_1
    for v_105 in range(frame.visits_1):
        v_106 = v_105 * frame.states_1
        for i_6 in range(frame.states_1):
            v_107 = v_106 + i_6
            v_108 = splat(1.0)
            v_109 = v_107 * frame.switch_count_1
            for n_8 in range(frame.switch_count_1):
                v_108 = v_108 * choose(at_most(frame.switches_1[v_109 + n_8], v_104), splat(-1.0), splat(1.0))
            frame.replaces_1[v_107] = 0.5 - 0.5 * v_108
    v_110 = frame.v_39 * v_101
    v_111 = 1.0 - v_101
    v_112 = frame.extension_repair_loss_1 * v_111
    v_113 = frame.repair_loss_1 * v_101
    for m_3 in range(frame.modes_1):
        v_114 = 1 + m_3
        for v_115 in range(frame.first_visit_1[m_3], frame.first_visit_1[v_114]):
            v_116 = v_115 * frame.states_1
            for c_3 in range(frame.tallies_1):
                v_117 = (frame.kind_of_1[c_3] * frame.visits_1 + v_115) * frame.states_1
                visit_number_2 = frame.visit_number_1[c_3]
                v_118 = v_103 + v_102 * frame.in_time_1[visit_number_2]
                v_119 = frame.next_tally_1[c_3 * frame.visits_1 + v_115] < 0
                v_120 = 0
                if v_119:
                    v_120 = 1
                if not v_119:
                    v_120 = 0
                v_121 = v_102 * <double>v_120
                v_122 = 1.0 - v_121
                v_123 = v_101 * v_122
                v_124 = v_110 * v_122
                v_125 = 1.0 - v_124 - v_121
                v_126 = v_101 * v_118
                v_127 = v_102 * frame.overruns_1[visit_number_2]
                v_128 = v_113 * v_118
                v_129 = frame.states_1 * c_3
                for i_7 in range(frame.states_1):
                    visit_rate_2 = frame.visit_rate_1[v_117 + i_7]
                    v_130 = v_116 + i_7
                    v_131 = v_123 * frame.replaces_1[v_130]
                    v_132 = v_125 - v_131
                    v_133 = v_130 * 4
                    bill_2 = frame.bill_1[v_133]
                    v_134 = v_127 * v_132
                    v_135 = v_121 + v_134
                    v_136 = frame.v_51 * v_135
                    v_137 = v_136 + v_131
                    v_138 = v_124 + frame.refund_chance_1 * v_135
                    v_139 = v_129 + i_7
                    add_earning(out, v_139, 1, v_114, visit_rate_2 * (v_118 * v_132 * bill_2))
                    add_earning(out, v_139, 5, v_114, visit_rate_2 * (v_126 * v_132 * frame.bill_1[v_133 + 1]))
                    add_earning(out, v_139, 6, v_114, visit_rate_2 * (v_134 * frame.bill_1[v_133 + 2]))
                    add_earning(out, v_139, 7, v_114, visit_rate_2 * (v_111 * frame.bill_1[v_133 + 3]))
                    add_earning(out, v_139, 8, v_114, visit_rate_2 * (v_112 * bill_2))
                    add_earning(out, v_139, 4, v_114, visit_rate_2 * v_135)
                    add_earning(out, v_139, 2, v_114, visit_rate_2 * v_137)
                    v_140 = visit_rate_2 * (v_137 * frame.replacement_cost_1[i_7])
                    add_earning(out, v_139, 13, v_114, v_140)
                    add_earning(out, v_139, 15, v_114, v_140)
                    add_earning(out, v_139, 10, v_114, visit_rate_2 * (frame.replacement_loss_1 * v_137 + v_128 * v_132 * bill_2))
                    v_141 = visit_rate_2 * v_138
                    add_earning(out, v_139, 3, v_114, v_141)
                    add_earning(out, v_139, 12, v_114, v_141)
                    add_earning(out, v_139, 14, v_114, visit_rate_2 * (v_138 * frame.price_1[i_7]))
                    add_earning(out, v_139, 9, v_114, visit_rate_2 * ((v_138 + v_136 + v_131) * frame.salvage_1[i_7]))
    for m_4 in range(frame.modes_1):
        v_142 = 1 + m_4
        for v_143 in range(frame.first_visit_1[m_4], frame.first_visit_1[v_142]):
            v_144 = v_143 * frame.states_1
            v_145 = v_143 * frame.modes_1
            for c_4 in range(frame.tallies_1):
                v_146 = (frame.kind_of_1[c_4] * frame.visits_1 + v_143) * frame.states_1
                v_147 = v_103 + v_102 * frame.in_time_1[frame.visit_number_1[c_4]]
                v_148 = frame.next_tally_1[c_4 * frame.visits_1 + v_143] < 0
                v_149 = 0
                if v_148:
                    v_149 = 1
                if not v_148:
                    v_149 = 0
                v_150 = v_102 * <double>v_149
                v_151 = 1.0 - v_150
                v_152 = v_101 * v_151
                v_153 = 1.0 - v_110 * v_151 - v_150
                v_154 = v_101 * v_147
                v_155 = v_111 * v_147
                for i_8 in range(frame.states_1):
                    visit_rate_3 = frame.visit_rate_1[v_146 + i_8]
                    v_156 = v_153 - v_152 * frame.replaces_1[v_144 + i_8]
                    v_157 = v_154 * v_156
                    v_158 = v_155 * v_156
                    for layer_2 in range(1, frame.layers_1):
                        layer_mode_2 = frame.layer_mode_1[layer_2]
                        v_159 = <double>frame.fails_1[v_145 + layer_mode_2]
                        v_160 = i_8 + frame.states_1 * (c_4 + frame.tallies_1 * layer_2)
                        add_earning(out, v_160, 5, v_142, visit_rate_3 * (v_157 * frame.repair_cost_step_1[layer_mode_2] * v_159))
                        add_earning(out, v_160, 7, v_142, visit_rate_3 * (v_158 * frame.extension_cost_step_1[layer_mode_2] * v_159))
    for m_5 in range(frame.modes_1):
        v_161 = 1 + m_5
        first_route_2 = frame.first_route_1[m_5]
        first_route_3 = frame.first_route_1[v_161]
        for v_162 in range(frame.first_visit_1[m_5], frame.first_visit_1[v_161]):
            v_163 = v_162 * frame.states_1
            for c_5 in range(frame.tallies_1):
                v_164 = v_103 + v_102 * frame.in_time_1[frame.visit_number_1[c_5]]
                v_165 = frame.next_tally_1[c_5 * frame.visits_1 + v_162] < 0
                v_166 = 0
                if v_165:
                    v_166 = 1
                v_167 = not v_165
                if v_167:
                    v_166 = 0
                v_168 = v_102 * <double>v_166
                v_169 = 1.0 - v_168
                v_170 = v_101 * v_169
                v_171 = 1.0 - v_110 * v_169 - v_168
                v_172 = (frame.kind_of_1[c_5] * frame.visits_1 + v_162) * frame.states_1
                v_173 = 0
                if v_165:
                    v_173 = c_5
                if v_167:
                    v_173 = frame.next_tally_1[c_5 * frame.visits_1 + v_162]
                for i_9 in range(frame.states_1):
                    v_174 = v_164 * (v_171 - v_170 * frame.replaces_1[v_163 + i_9]) * frame.visit_rate_1[v_172 + i_9]
                    for layer_3 in range(frame.layers_1):
                        v_175 = frame.tallies_1 * layer_3
                        v_176 = i_9 + frame.states_1 * (c_5 + v_175)
                        v_177 = frame.states_1 * (v_173 + v_175)
                        for r_1 in range(first_route_2, first_route_3):
                            v_178 = frame.route_to_1[r_1] < 0
                            v_179 = 0
                            if v_178:
                                v_179 = i_9
                            if not v_178:
                                v_179 = frame.route_to_1[r_1]
                            add_flow(out, v_176, v_177 + v_179, False, v_161, v_174 * frame.route_chance_1[r_1])
    for m_6 in range(frame.modes_1):
        v_180 = 1 + m_6
        first_route_4 = frame.first_route_1[m_6]
        first_route_5 = frame.first_route_1[v_180]
        for v_181 in range(frame.first_visit_1[m_6], frame.first_visit_1[v_180]):
            v_182 = v_181 * frame.states_1
            v_183 = v_181 * frame.modes_1
            for c_6 in range(frame.tallies_1):
                v_184 = v_103 + v_102 * frame.in_time_1[frame.visit_number_1[c_6]]
                v_185 = frame.next_tally_1[c_6 * frame.visits_1 + v_181] < 0
                v_186 = 0
                if v_185:
                    v_186 = 1
                v_187 = not v_185
                if v_187:
                    v_186 = 0
                v_188 = v_102 * <double>v_186
                v_189 = 1.0 - v_188
                v_190 = v_101 * v_189
                v_191 = 1.0 - v_110 * v_189 - v_188
                v_192 = (frame.kind_of_1[c_6] * frame.visits_1 + v_181) * frame.states_1
                v_193 = frame.states_1 * c_6
                v_194 = 0
                if v_185:
                    v_194 = c_6
                if v_187:
                    v_194 = frame.next_tally_1[c_6 * frame.visits_1 + v_181]
                for i_10 in range(frame.states_1):
                    v_195 = v_184 * (v_191 - v_190 * frame.replaces_1[v_182 + i_10]) * frame.visit_rate_1[v_192 + i_10]
                    v_196 = v_193 + i_10
                    for layer_4 in range(1, frame.layers_1):
                        v_197 = v_195 * <double>frame.fails_1[v_183 + frame.layer_mode_1[layer_4]]
                        v_198 = frame.states_1 * (v_194 + frame.tallies_1 * layer_4)
                        for r_2 in range(first_route_4, first_route_5):
                            v_199 = frame.route_to_1[r_2] < 0
                            v_200 = 0
                            if v_199:
                                v_200 = i_10
                            if not v_199:
                                v_200 = frame.route_to_1[r_2]
                            add_flow(out, v_196, v_198 + v_200, True, v_180, v_197 * frame.route_chance_1[r_2])
    for m_7 in range(frame.modes_1):
        v_201 = 1 + m_7
        for v_202 in range(frame.first_visit_1[m_7], frame.first_visit_1[v_201]):
            v_203 = v_202 * frame.states_1
            for c_7 in range(frame.tallies_1):
                v_204 = frame.next_tally_1[c_7 * frame.visits_1 + v_202] < 0
                v_205 = 0
                if v_204:
                    v_205 = 1
                if not v_204:
                    v_205 = 0
                v_206 = v_102 * <double>v_205
                v_207 = 1.0 - v_206
                v_208 = v_101 * v_207
                v_209 = v_110 * v_207
                v_210 = 1.0 - v_209 - v_206
                v_211 = v_102 * frame.overruns_1[frame.visit_number_1[c_7]]
                v_212 = (frame.kind_of_1[c_7] * frame.visits_1 + v_202) * frame.states_1
                for i_11 in range(frame.states_1):
                    v_213 = v_208 * frame.replaces_1[v_203 + i_11]
                    v_214 = v_206 + v_211 * (v_210 - v_213)
                    v_215 = frame.v_51 * v_214 + v_213
                    v_216 = v_209 + frame.refund_chance_1 * v_214
                    visit_rate_4 = frame.visit_rate_1[v_212 + i_11]
                    for layer_5 in range(frame.layers_1):
                        v_217 = layer_5 == 0 and frame.v_52
                        v_218 = 0
                        if v_217:
                            v_218 = 1
                        if not v_217:
                            v_218 = 0
                        add_flow(out, i_11 + frame.states_1 * (c_7 + frame.tallies_1 * layer_5), -1, False, v_201, visit_rate_4 * (v_216 + v_215 * <double>(1 - v_218)))
    for m_8 in range(frame.modes_1):
        v_219 = 1 + m_8
        for v_220 in range(frame.first_visit_1[m_8], frame.first_visit_1[v_219]):
            v_221 = v_220 * frame.states_1
            for c_8 in range(frame.tallies_1):
                v_222 = frame.next_tally_1[c_8 * frame.visits_1 + v_220] < 0
                v_223 = 0
                if v_222:
                    v_223 = 1
                if not v_222:
                    v_223 = 0
                v_224 = v_102 * <double>v_223
                v_225 = 1.0 - v_224
                v_226 = v_101 * v_225
                v_227 = 1.0 - v_110 * v_225 - v_224
                v_228 = v_102 * frame.overruns_1[frame.visit_number_1[c_8]]
                v_229 = (frame.kind_of_1[c_8] * frame.visits_1 + v_220) * frame.states_1
                v_230 = frame.states_1 * c_8
                for i_12 in range(frame.states_1):
                    v_231 = v_226 * frame.replaces_1[v_221 + i_12]
                    v_232 = (frame.v_51 * (v_224 + v_228 * (v_227 - v_231)) + v_231) * frame.visit_rate_1[v_229 + i_12]
                    v_233 = v_230 + i_12
                    for k_3 in range(frame.v_53):
                        v_234 = splat(1.0)
                        v_235 = k_3 * frame.modes_1
                        for n_9 in range(frame.modes_1):
                            fraction_3 = frame.fraction_1[n_9]
                            has_mode_3 = frame.has_mode_1[v_235 + n_9]
                            v_236 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
                            v_234 = v_234 * v_236
                        v_237 = v_232 * v_234
                        v_238 = frame.states_1 * k_3
                        for e_2 in range(frame.start_count_1):
                            start_states_2 = frame.start_states_1[e_2]
                            add_flow(out, v_233, v_238 + start_states_2, False, v_219, v_237 * frame.start_1[start_states_2])


cdef void renewal_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_2, v_240, v_241, v_242
    cdef whole m_9, i_13
    t_2 = x[0]
    v_240 = log(t_2)
    for m_9 in range(frame.modes_1):
        frame.at_1[0] = t_2
        frame.at_1[1] = v_240
        call(frame.lifetimes_1[m_9], frame.at_1, frame.lifetimes_2)
        frame.paces_1[m_9] = frame.lifetimes_2[1]
    v_241 = exp(frame.v_54 * t_2)
    v_242 = frame.v_239 * v_241
    out[0] = splat(1.0)
    for i_13 in range(frame.modes_1):
        out[1 + i_13] = frame.paces_1[i_13]
    out[frame.v_56] = splat(1.0)
    out[frame.v_57] = splat(1.0)
    out[frame.v_58] = splat(1.0)
    out[frame.v_59] = splat(1.0)
    out[frame.v_60] = splat(1.0)
    out[frame.v_61] = splat(1.0)
    out[frame.v_62] = splat(1.0)
    out[frame.v_63] = v_242
    out[frame.v_64] = v_242
    out[frame.v_65] = splat(1.0)
    out[frame.v_66] = splat(1.0)
    out[frame.v_67] = splat(1.0)
    out[frame.v_68] = splat(1.0)
    out[frame.v_69] = splat(1.0)
    out[frame.v_70] = choose(less(x[1], frame.offset_age_1), 1.0 - frame.v_55 * t_2, splat(0.0))
    out[frame.v_71] = splat(1.0)


cdef void renewal_terms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef Closure flows_1, weights_1
    cdef whole i_14, i_15, j_1, j_2
    cdef lanes life_2, v_243, error_1, v_244
    frame.age_1 = x[0]
    flows_1 = closure(renewal_flows_1, frame)
    frame.v_239 = exp(frame.discount_rate_1 * frame.age_1)
    weights_1 = closure(renewal_weights_1, frame)
    frame.changes_1[0] = frame.age_1
    frame.changes_1[1] = frame.lemon_period_1
    frame.changes_1[2] = frame.offset_age_1
    for i_14 in range(frame.v_28):
        frame.changes_1[3 + i_14] = frame.switch_times_1[i_14]
    for i_15 in range(frame.modes_1):
        frame.changes_1[frame.v_77 + i_15] = frame.onsets_1[i_15]
    solve_stepped(frame.work, frame.v_72, frame.v_56, 16, flows_1, weights_1, frame.new_unit_1, frame.extension_1 + frame.age_1, frame.changes_1, frame.v_78, frame.life_1)
    life_2 = frame.life_1[3]
    v_243 = splat(0.0)
    for j_1 in range(frame.v_84):
        v_243 = v_243 + frame.life_1[16 + j_1]
    error_1 = frame.life_1[frame.v_85]
    v_244 = splat(0.0)
    for j_2 in range(frame.v_84):
        v_244 = v_244 + frame.life_1[frame.v_83 + (16 + j_2)]
    out[0] = life_2 + v_243
    out[1] = frame.life_1[0]
    out[2] = frame.life_1[1]
    out[3] = frame.life_1[2]
    out[4] = life_2
    out[5] = frame.life_1[5]
    out[6] = frame.life_1[6]
    out[7] = frame.life_1[7]
    out[8] = frame.life_1[8]
    out[9] = frame.life_1[9]
    out[10] = frame.life_1[10]
    out[11] = frame.life_1[13]
    out[12] = frame.life_1[14]
    out[13] = frame.life_1[15]
    out[14] = v_243
    out[15] = error_1 + v_244
    out[16] = frame.life_1[frame.v_83]
    out[17] = frame.life_1[frame.v_86]
    out[18] = frame.life_1[frame.v_87]
    out[19] = error_1
    out[20] = frame.life_1[frame.v_88]
    out[21] = frame.life_1[frame.v_89]
    out[22] = frame.life_1[frame.v_90]
    out[23] = frame.life_1[frame.v_91]
    out[24] = frame.life_1[frame.v_92]
    out[25] = frame.life_1[frame.v_93]
    out[26] = frame.life_1[frame.v_94]
    out[27] = frame.life_1[frame.v_95]
    out[28] = frame.life_1[frame.v_96]
    out[29] = v_244


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes x_1, v_251, v_252, v_253, v_254, v_255, v_256, v_257
    cdef lanes v_258, v_259
    cdef mask v_250
    x_1 = x[0]
    v_250 = less(frame.free_period_1, x_1)
    v_251 = curve_value(frame.renewals_1, 10, x_1)
    v_252 = curve_value(frame.renewals_1, 11, x_1)
    v_253 = curve_error(frame.renewals_1, 10, x_1)
    v_254 = curve_error(frame.renewals_1, 11, x_1)
    v_255 = exp(frame.v_54 * x_1)
    v_256 = frame.v_248 * v_255
    v_257 = v_256 + frame.v_249 * (frame.length_1 - x_1) * v_255
    v_258 = frame.v_249 * (x_1 - frame.free_period_1) * v_255 - v_256
    v_259 = frame.discount_rate_1 * v_255
    out[0] = frame.discount_rate_1 * curve_value(frame.renewals_1, 8, x_1) * v_255
    out[1] = frame.discount_rate_1 * curve_value(frame.renewals_1, 4, x_1) * v_255
    out[2] = frame.discount_rate_1 * curve_value(frame.renewals_1, 5, x_1) * v_255
    out[3] = choose(v_250, v_257 * v_251, frame.discount_rate_1 * v_251 * v_255)
    out[4] = choose(v_250, v_257 * v_252, frame.discount_rate_1 * v_252 * v_255)
    out[5] = frame.discount_rate_1 * curve_value(frame.renewals_1, 9, x_1) * v_255
    out[6] = choose(v_250, v_258 * curve_value(frame.renewals_1, 12, x_1), splat(0.0))
    out[7] = carry(v_259, curve_error(frame.renewals_1, 8, x_1))
    out[8] = carry(v_259, curve_error(frame.renewals_1, 4, x_1))
    out[9] = carry(v_259, curve_error(frame.renewals_1, 5, x_1))
    out[10] = choose(v_250, carry(v_257, v_253), carry(v_259, v_253))
    out[11] = choose(v_250, carry(v_257, v_254), carry(v_259, v_254))
    out[12] = carry(v_259, curve_error(frame.renewals_1, 9, x_1))
    out[13] = choose(v_250, carry(v_258, curve_error(frame.renewals_1, 12, x_1)), splat(0.0))


cdef void renewal_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """One unit's Kolmogorov system, inside a renewal equation. 695 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole carries_on_1, kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_15, v_16, v_17, v_18, v_19
    cdef whole v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef whole k_1, v_29, v_30, m_1, v_31, v_32, v_33, v_34
    cdef whole v_36, n_1, fails_2, i_1, v_40, v_41, v_43, n_2
    cdef whole i_2, v_44, n_3, n_4, n_5, k_2, v_73, v_75
    cdef whole n_6, has_mode_2, i_3, v_79, v_80, i_4, v_81, n_7
    cdef whole v_82, m_2
    cdef lanes extension_price_1, v_35, induces_2, v_38, v_42, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_74, fraction_2, v_76, v_246, v_247
    cdef lanes quadrature_1, v_260, v_261, v_262, quadrature_2, quadrature_3, quadrature_4, quadrature_5
    cdef lanes v_263, v_264, v_265, v_266, quadrature_6, quadrature_7, v_267, v_268
    cdef lanes v_269, v_270, v_271, v_272, v_273, v_274, v_275, v_276
    cdef lanes v_277, v_278, v_279, v_280, v_281, v_282, v_283, v_284
    cdef lanes v_285, v_286, v_287, error_2, error_3, error_4, error_5, error_6
    cdef lanes v_288, v_289, v_290, v_291, v_292, v_293, v_294, v_295
    cdef lanes v_296, v_297, v_298, v_299, v_300, v_301, v_302, v_303
    cdef lanes v_304, v_305, v_306, v_307, v_308, v_309, v_310, v_311
    cdef lanes v_312, v_313, v_314, v_315, v_316, v_317, v_318, v_319
    cdef lanes v_320, v_321, v_322, v_323
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef double v_37
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef Closure terms_1, integrands_1
    cdef mask v_245
    frame.work = work
    carries_on_1 = integers[0]
    kinds_1 = integers[1]
    frame.layers_1 = integers[2]
    frame.modes_1 = integers[3]
    modes_and_one_1 = integers[4]
    routes_1 = integers[6]
    frame.start_count_1 = integers[7]
    frame.states_1 = integers[8]
    frame.switch_count_1 = integers[9]
    frame.tallies_1 = integers[10]
    visit_numbers_1 = integers[11]
    frame.visits_1 = integers[12]
    frame.wear_steps_1 = integers[13]
    frame.fails_1 = &integers[14]
    v_1 = 14 + frame.visits_1 * frame.modes_1
    frame.first_route_1 = &integers[v_1]
    v_2 = v_1 + modes_and_one_1
    frame.first_visit_1 = &integers[v_2]
    v_3 = v_2 + modes_and_one_1
    frame.has_mode_1 = &integers[v_3]
    v_4 = v_3 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_4]
    v_5 = v_4 + frame.tallies_1
    frame.layer_mode_1 = &integers[v_5]
    v_6 = v_5 + frame.layers_1
    frame.next_tally_1 = &integers[v_6]
    v_7 = v_6 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_7]
    v_8 = v_7 + routes_1
    frame.start_states_1 = &integers[v_8]
    v_9 = v_8 + frame.start_count_1
    frame.visit_number_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1
    frame.wear_from_1 = &integers[v_10]
    frame.wear_to_1 = &integers[v_10 + frame.wear_steps_1]
    frame.discount_rate_1 = reals[0]
    frame.extension_1 = reals[1]
    extension_price_1 = reals[2]
    frame.extension_repair_loss_1 = reals[3]
    frame.free_period_1 = reals[4]
    frame.lemon_period_1 = reals[5]
    frame.length_1 = reals[6]
    frame.offset_age_1 = reals[7]
    frame.refund_chance_1 = reals[8]
    frame.repair_loss_1 = reals[9]
    frame.replacement_loss_1 = reals[10]
    frame.extension_cost_step_1 = &reals[11]
    v_11 = 11 + frame.modes_1
    extension_repair_cost_1 = &reals[v_11]
    v_12 = frame.modes_1 * frame.states_1
    v_13 = v_11 + v_12
    frame.fraction_1 = &reals[v_13]
    v_14 = v_13 + frame.modes_1
    frame.in_time_1 = &reals[v_14]
    v_15 = v_14 + visit_numbers_1
    induces_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_16]
    v_17 = v_16 + v_12
    frame.overruns_1 = &reals[v_17]
    v_18 = v_17 + visit_numbers_1
    frame.price_1 = &reals[v_18]
    v_19 = v_18 + frame.states_1
    rate_1 = &reals[v_19]
    v_20 = v_19 + v_12
    repair_cost_1 = &reals[v_20]
    v_21 = v_20 + v_12
    frame.repair_cost_step_1 = &reals[v_21]
    v_22 = v_21 + frame.modes_1
    frame.replacement_cost_1 = &reals[v_22]
    v_23 = v_22 + frame.states_1
    frame.route_chance_1 = &reals[v_23]
    v_24 = v_23 + routes_1
    frame.salvage_1 = &reals[v_24]
    v_25 = v_24 + frame.states_1
    frame.start_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.switches_1 = &reals[v_26]
    v_27 = frame.visits_1 * frame.states_1
    frame.v_28 = v_27 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_26 + frame.v_28]
    frame.lifetimes_1 = &plugins[0]
    frame.visit_rate_1 = buffer(frame.work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_29 = k_1 * frame.visits_1
        v_30 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_31 = m_1 * frame.states_1
            v_32 = m_1 * frame.modes_1
            for v_33 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
                v_34 = (v_29 + v_33) * frame.states_1
                v_35 = splat(1.0)
                v_36 = v_33 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = frame.fails_1[v_36 + n_1]
                    induces_2 = induces_1[v_32 + n_1]
                    v_37 = <double>frame.has_mode_1[v_30 + n_1]
                    v_38 = <double>(1 - fails_2) * (1.0 - induces_2 * v_37) + induces_2 * <double>fails_2 * v_37
                    v_35 = v_35 * v_38
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_34 + i_1] = v_35 * rate_1[v_31 + i_1]
    frame.replaces_1 = buffer(frame.work, v_27)
    frame.v_39 = <double>integers[5]
    frame.bill_1 = buffer(frame.work, v_27 * 4)
    for v_40 in range(frame.visits_1):
        v_41 = v_40 * frame.states_1
        v_42 = splat(0.0)
        v_43 = v_40 * frame.modes_1
        for n_2 in range(frame.modes_1):
            v_42 = v_42 + splat(<double>frame.fails_1[v_43 + n_2])
        for i_2 in range(frame.states_1):
            v_44 = (v_41 + i_2) * 4
            frame.bill_1[v_44] = v_42
            v_45 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_46 = repair_cost_1[n_3 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_3]
                v_45 = v_45 + v_46
            frame.bill_1[v_44 + 1] = v_45
            v_47 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_48 = long_repair_cost_1[n_4 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_4]
                v_47 = v_47 + v_48
            frame.bill_1[v_44 + 2] = v_47
            v_49 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_50 = extension_repair_cost_1[n_5 * frame.states_1 + i_2] * <double>frame.fails_1[v_43 + n_5]
                v_49 = v_49 + v_50
            frame.bill_1[v_44 + 3] = v_49
    frame.v_51 = 1.0 - frame.refund_chance_1
    frame.v_52 = 0 < carries_on_1
    frame.v_53 = carries_on_1 * kinds_1
    frame.paces_1 = buffer(frame.work, frame.modes_1)
    frame.lifetimes_2 = buffer(frame.work, 3)
    frame.at_1 = buffer(frame.work, 2)
    frame.v_54 = -frame.discount_rate_1
    frame.v_55 = splat(1.0) / frame.offset_age_1
    frame.v_56 = 1 + frame.modes_1
    frame.v_57 = frame.v_56 + 1
    frame.v_58 = frame.v_57 + 1
    frame.v_59 = frame.v_58 + 1
    frame.v_60 = frame.v_59 + 1
    frame.v_61 = frame.v_60 + 1
    frame.v_62 = frame.v_61 + 1
    frame.v_63 = frame.v_62 + 1
    frame.v_64 = frame.v_63 + 1
    frame.v_65 = frame.v_64 + 1
    frame.v_66 = frame.v_65 + 1
    frame.v_67 = frame.v_66 + 1
    frame.v_68 = frame.v_67 + 1
    frame.v_69 = frame.v_68 + 1
    frame.v_70 = frame.v_69 + 1
    frame.v_71 = frame.v_70 + 1
    frame.v_72 = frame.layers_1 * frame.states_1 * frame.tallies_1
    frame.new_unit_1 = buffer(frame.work, frame.v_72)
    fill(frame.new_unit_1, frame.v_72, 0.0)
    for k_2 in range(kinds_1):
        v_73 = frame.states_1 * k_2
        v_74 = splat(1.0)
        v_75 = k_2 * frame.modes_1
        for n_6 in range(frame.modes_1):
            fraction_2 = frame.fraction_1[n_6]
            has_mode_2 = frame.has_mode_1[v_75 + n_6]
            v_76 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
            v_74 = v_74 * v_76
        for i_3 in range(frame.states_1):
            frame.new_unit_1[v_73 + i_3] = frame.new_unit_1[v_73 + i_3] + v_74 * frame.start_1[i_3]
    frame.v_77 = 3 + frame.v_28
    frame.v_78 = frame.v_77 + frame.modes_1
    frame.changes_1 = buffer(frame.work, frame.v_78)
    frame.switch_times_1 = buffer(frame.work, frame.v_28)
    for v_79 in range(frame.visits_1):
        v_80 = v_79 * frame.states_1
        for i_4 in range(frame.states_1):
            v_81 = (v_80 + i_4) * frame.switch_count_1
            for n_7 in range(frame.switch_count_1):
                v_82 = v_81 + n_7
                frame.switch_times_1[v_82] = frame.length_1 - frame.switches_1[v_82]
    frame.onsets_1 = buffer(frame.work, frame.modes_1)
    lifetimes_3 = buffer(frame.work, 3)
    at_2 = buffer(frame.work, 2)
    for m_2 in range(frame.modes_1):
        at_2[0] = splat(1.0)
        at_2[1] = splat(0.0)
        call(frame.lifetimes_1[m_2], at_2, lifetimes_3)
        frame.onsets_1[m_2] = lifetimes_3[2]
    frame.v_83 = frame.v_72 + 16
    frame.life_1 = buffer(frame.work, 2 * frame.v_83)
    frame.v_84 = frame.states_1 * frame.tallies_1
    frame.v_85 = frame.v_83 + 3
    frame.v_86 = frame.v_83 + 1
    frame.v_87 = frame.v_83 + 2
    frame.v_88 = frame.v_83 + 5
    frame.v_89 = frame.v_83 + 6
    frame.v_90 = frame.v_83 + 7
    frame.v_91 = frame.v_83 + 8
    frame.v_92 = frame.v_83 + 9
    frame.v_93 = frame.v_83 + 10
    frame.v_94 = frame.v_83 + 13
    frame.v_95 = frame.v_83 + 14
    frame.v_96 = frame.v_83 + 15
    terms_1 = closure(renewal_terms_1, frame)
    cuts_1 = buffer(frame.work, 0)
    frame.renewals_1 = solve_renewal(frame.work, terms_1, 14, frame.length_1, cuts_1, 0)
    v_245 = less(frame.free_period_1, frame.length_1)
    v_246 = frame.length_1 - frame.free_period_1
    v_247 = splat(1.0) / v_246
    frame.v_248 = choose(v_245, v_247, splat(0.0))
    frame.v_249 = frame.discount_rate_1 * frame.v_248
    integrands_1 = closure(renewal_integrands_1, frame)
    cuts_2 = buffer(frame.work, 1)
    cuts_2[0] = frame.free_period_1
    integrals_1 = buffer(frame.work, 28)
    integrate(frame.work, integrands_1, 14, 7, splat(0.0), frame.length_1, cuts_2, 1, integrals_1)
    integrals_1[14] = integrals_1[14] + magnitude(integrals_1[7])
    integrals_1[15] = integrals_1[15] + magnitude(integrals_1[8])
    integrals_1[16] = integrals_1[16] + magnitude(integrals_1[9])
    integrals_1[17] = integrals_1[17] + magnitude(integrals_1[10])
    integrals_1[18] = integrals_1[18] + magnitude(integrals_1[11])
    integrals_1[19] = integrals_1[19] + magnitude(integrals_1[12])
    integrals_1[20] = integrals_1[20] + magnitude(integrals_1[13])
    quadrature_1 = integrals_1[0]
    v_260 = frame.v_54 * frame.length_1
    v_261 = curve_value(frame.renewals_1, 8, frame.length_1)
    v_262 = choose(v_245, splat(0.0), splat(1.0))
    quadrature_2 = integrals_1[1]
    quadrature_3 = integrals_1[2]
    quadrature_4 = integrals_1[3]
    quadrature_5 = integrals_1[4]
    v_263 = curve_value(frame.renewals_1, 0, frame.length_1)
    v_264 = curve_value(frame.renewals_1, 12, frame.length_1)
    v_265 = v_246 * frame.v_248
    v_266 = choose(v_245, v_265, splat(0.0))
    quadrature_6 = integrals_1[5]
    quadrature_7 = integrals_1[6]
    v_267 = exp(v_260)
    v_268 = curve_value(frame.renewals_1, 4, frame.length_1) * v_267
    v_269 = curve_value(frame.renewals_1, 5, frame.length_1) * v_267
    v_270 = curve_value(frame.renewals_1, 6, frame.length_1) * v_267
    v_271 = v_261 * v_267
    v_272 = curve_value(frame.renewals_1, 10, frame.length_1) * v_262 * v_267
    v_273 = curve_value(frame.renewals_1, 11, frame.length_1) * v_262 * v_267
    v_274 = v_268 + v_269 + v_270 + v_272 + v_273 + quadrature_2 + quadrature_3 + quadrature_4
    v_275 = v_274 + quadrature_5 - quadrature_1 - v_271
    v_276 = v_268 + quadrature_2
    v_277 = v_269 + quadrature_3
    v_278 = v_272 + quadrature_4
    v_279 = v_273 + quadrature_5
    v_280 = -(quadrature_1 + v_271)
    v_281 = v_275 / v_263
    v_282 = curve_value(frame.renewals_1, 7, frame.length_1) * v_267
    v_283 = curve_value(frame.renewals_1, 9, frame.length_1) * v_267
    v_284 = extension_price_1 * curve_value(frame.renewals_1, 13, frame.length_1) * v_267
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
    values[12] = curve_value(frame.renewals_1, 1, frame.length_1)
    values[13] = curve_value(frame.renewals_1, 2, frame.length_1)
    values[14] = curve_value(frame.renewals_1, 3, frame.length_1)
    error_2 = integrals_1[14]
    error_3 = integrals_1[15]
    error_4 = integrals_1[16]
    error_5 = integrals_1[17]
    error_6 = integrals_1[18]
    v_288 = carry(-v_267, curve_error(frame.renewals_1, 8, frame.length_1))
    v_289 = carry(v_260, splat(2.220446049250313e-16))
    v_290 = 1.1102230246251565e-15 + v_289
    v_291 = carry(v_268, v_290)
    v_292 = carry(v_269, v_290)
    v_293 = carry(v_270, v_290)
    v_294 = v_262 * v_267
    v_295 = carry(v_294, curve_error(frame.renewals_1, 10, frame.length_1))
    v_296 = carry(v_294, curve_error(frame.renewals_1, 11, frame.length_1))
    v_297 = -v_261 * v_267
    v_298 = carry(v_297, v_290)
    v_299 = 1.3322676295501878e-15 + v_289
    v_300 = carry(v_272, v_299)
    v_301 = carry(v_273, v_299)
    v_302 = carry(v_267, curve_error(frame.renewals_1, 4, frame.length_1))
    v_303 = carry(v_267, curve_error(frame.renewals_1, 5, frame.length_1))
    v_304 = carry(v_267, curve_error(frame.renewals_1, 6, frame.length_1))
    v_305 = error_2 + error_3 + error_4 + error_5 + error_6 + carry(-quadrature_1, splat(2.220446049250313e-16))
    v_306 = v_305 + v_288 + carry(v_268, splat(2.220446049250313e-16)) + v_291 + carry(v_269, splat(2.220446049250313e-16))
    v_307 = v_306 + v_292 + carry(v_270, splat(2.220446049250313e-16)) + v_293 + v_295 + v_296
    v_308 = v_307 + carry(v_297, splat(2.220446049250313e-16)) + v_298 + carry(v_272, splat(2.220446049250313e-16))
    v_309 = v_308 + v_300 + carry(v_273, splat(2.220446049250313e-16)) + v_301 + carry(quadrature_2, splat(2.220446049250313e-16))
    v_310 = v_309 + carry(quadrature_3, splat(2.220446049250313e-16)) + carry(quadrature_4, splat(2.220446049250313e-16)) + carry(quadrature_5, splat(2.220446049250313e-16))
    v_311 = v_310 + v_302 + v_303 + v_304
    v_312 = curve_error(frame.renewals_1, 0, frame.length_1)
    v_313 = splat(1.0) / v_263
    v_314 = 1.1102230246251565e-15 + carry(v_313, v_312)
    v_315 = carry(extension_price_1 * v_267, curve_error(frame.renewals_1, 13, frame.length_1))
    v_316 = carry(v_265, splat(4.440892098500626e-16)) + carry(v_246, choose(v_245, carry(v_247, splat(1.1102230246251565e-15)), splat(0.0)))
    v_317 = carry(v_284, v_299)
    v_318 = integrals_1[19] + integrals_1[20] + v_315 + carry(v_282, splat(2.220446049250313e-16))
    v_319 = v_318 + carry(v_282, v_290) + carry(v_283, splat(2.220446049250313e-16)) + carry(v_283, v_290)
    v_320 = v_319 + carry(v_264 * v_267, choose(v_245, v_316, splat(0.0))) + carry(v_266 * v_267, curve_error(frame.renewals_1, 12, frame.length_1))
    v_321 = v_320 + carry(v_284, splat(2.220446049250313e-16)) + v_317 + carry(v_285, splat(2.220446049250313e-16))
    v_322 = v_321 + carry(v_285, v_299) + carry(quadrature_6, splat(2.220446049250313e-16)) + carry(quadrature_7, splat(2.220446049250313e-16))
    v_323 = v_322 + carry(v_267, curve_error(frame.renewals_1, 7, frame.length_1)) + carry(v_267, curve_error(frame.renewals_1, 9, frame.length_1))
    errors[0] = v_311
    errors[1] = error_3 + v_291 + carry(v_276, splat(2.220446049250313e-16)) + v_302
    errors[2] = error_4 + v_292 + carry(v_277, splat(2.220446049250313e-16)) + v_303
    errors[3] = error_5 + v_295 + v_300 + carry(v_278, splat(2.220446049250313e-16))
    errors[4] = error_6 + v_296 + v_301 + carry(v_279, splat(2.220446049250313e-16))
    errors[5] = v_293 + v_304
    errors[6] = error_2 + v_288 + v_298 + carry(v_280, splat(2.220446049250313e-16))
    errors[7] = v_312
    errors[8] = carry(v_313, v_311) + carry(v_281, v_314)
    errors[9] = v_323
    errors[10] = carry(v_313, v_323) + carry(v_287, v_314)
    errors[11] = v_315 + v_317
    errors[12] = curve_error(frame.renewals_1, 1, frame.length_1)
    errors[13] = curve_error(frame.renewals_1, 2, frame.length_1)
    errors[14] = curve_error(frame.renewals_1, 3, frame.length_1)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_kernel, True, batch, start, stop)


cdef void most_visits_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A bound on one unit's mean number of visits. 9 operations."""
    cdef whole modes_1, m_1, m_2
    cdef lanes length_1, v_1, v_2, v_3, highest_rate_2, lifetimes_4, v_4, v_5
    cdef const lanes* highest_rate_1
    cdef const Closure* lifetimes_1
    cdef lanes* lifetimes_2
    cdef lanes* at_1
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    modes_1 = integers[0]
    length_1 = reals[0]
    highest_rate_1 = &reals[1]
    lifetimes_1 = &plugins[0]
    v_1 = splat(0.0)
    lifetimes_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_2 = log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_2
        call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_1 = v_1 + highest_rate_1[m_1] * lifetimes_2[0]
    values[0] = v_1
    v_3 = splat(0.0)
    lifetimes_3 = buffer(work, 3)
    at_2 = buffer(work, 2)
    for m_2 in range(modes_1):
        highest_rate_2 = highest_rate_1[m_2]
        at_2[0] = length_1
        at_2[1] = v_2
        call(lifetimes_1[m_2], at_2, lifetimes_3)
        lifetimes_4 = lifetimes_3[0]
        v_4 = highest_rate_2 * lifetimes_4
        v_5 = carry(v_4, splat(8.881784197001252e-16)) + carry(v_4, splat(2.220446049250313e-16)) + carry(highest_rate_2, carry(lifetimes_4, splat(1.4210854715202004e-14)))
        v_3 = v_3 + v_5
    errors[0] = v_3


cdef int most_visits_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(most_visits_kernel, False, batch, start, stop)


cdef struct best_rule_frame:
    whole modes_1
    whole states_1
    whole wear_steps_1
    const whole* first_route_1
    const whole* first_visit_1
    const whole* route_to_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes free_period_1
    lanes length_1
    lanes renewed_value_1
    const lanes* replacement_cost_1
    const lanes* route_chance_1
    const lanes* salvage_1
    const lanes* start_1
    const lanes* wear_rate_1
    lanes* slopes_1
    lanes v_16
    lanes v_17
    bint v_18
    bint v_19
    whole v_20
    lanes* bill_1
    lanes* visit_rate_1
    whole v_42
    lanes* savings_1
    lanes* slopes_3
    lanes* none_1


cdef void best_rule_slopes_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value_1
    cdef lanes remaining_1, v_43, v_44, v_45, value_2, v_50, v_52, v_53
    cdef lanes bill_2, v_58, value_3, v_60, salvage_2, v_61, v_62
    cdef whole i_3, e_1, wear_from_2, j_1, m_2, v_46, first_route_2, first_route_3
    cdef whole v_47, v_48, v_49, i_4, r_1, m_3, v_54, first_route_4
    cdef whole first_route_5, v_55, v_56, i_5, v_57, r_2, i_6, i_7
    cdef bint v_51, v_59
    value_1 = &x[1]
    remaining_1 = x[0]
    fill(frame.slopes_1, frame.states_1, 0.0)
    for i_3 in range(frame.states_1):
        frame.slopes_1[i_3] = frame.slopes_1[i_3] + frame.v_16 * value_1[i_3]
    for e_1 in range(frame.wear_steps_1):
        wear_from_2 = frame.wear_from_1[e_1]
        frame.slopes_1[wear_from_2] = frame.slopes_1[wear_from_2] + (value_1[frame.wear_to_1[e_1]] - value_1[wear_from_2]) * frame.wear_rate_1[e_1]
    v_43 = choose(less(frame.free_period_1, frame.length_1 - remaining_1), frame.v_17 * remaining_1, splat(1.0))
    v_44 = splat(0.0)
    if frame.v_18:
        v_44 = frame.renewed_value_1
    v_45 = splat(0.0)
    for j_1 in range(frame.states_1):
        v_45 = v_45 + frame.start_1[j_1] * value_1[j_1]
    if frame.v_19:
        v_44 = v_45
    for m_2 in range(frame.modes_1):
        v_46 = 1 + m_2
        first_route_2 = frame.first_route_1[m_2]
        first_route_3 = frame.first_route_1[v_46]
        for v_47 in range(frame.first_visit_1[m_2], frame.first_visit_1[v_46]):
            v_48 = v_47 * frame.states_1
            v_49 = (frame.v_42 + v_47) * frame.states_1
            for i_4 in range(frame.states_1):
                value_2 = value_1[i_4]
                v_50 = splat(0.0)
                for r_1 in range(first_route_2, first_route_3):
                    v_51 = frame.route_to_1[r_1] < 0
                    v_52 = splat(0.0)
                    if v_51:
                        v_52 = value_2 * frame.route_chance_1[r_1]
                    if not v_51:
                        v_52 = frame.route_chance_1[r_1] * value_1[frame.route_to_1[r_1]]
                    v_50 = v_50 + v_52
                v_53 = minimum(v_44 + v_43 * frame.replacement_cost_1[i_4] - frame.salvage_1[i_4], frame.bill_1[(v_48 + i_4) * 4 + 1] + v_50)
                frame.slopes_1[i_4] = frame.slopes_1[i_4] + (v_53 - value_2) * frame.visit_rate_1[v_49 + i_4]
    for m_3 in range(frame.modes_1):
        v_54 = 1 + m_3
        first_route_4 = frame.first_route_1[m_3]
        first_route_5 = frame.first_route_1[v_54]
        for v_55 in range(frame.first_visit_1[m_3], frame.first_visit_1[v_54]):
            v_56 = v_55 * frame.states_1
            for i_5 in range(frame.states_1):
                v_57 = v_56 + i_5
                bill_2 = frame.bill_1[v_57 * 4 + 1]
                v_58 = splat(0.0)
                value_3 = value_1[i_5]
                for r_2 in range(first_route_4, first_route_5):
                    v_59 = frame.route_to_1[r_2] < 0
                    v_60 = splat(0.0)
                    if v_59:
                        v_60 = value_3 * frame.route_chance_1[r_2]
                    if not v_59:
                        v_60 = frame.route_chance_1[r_2] * value_1[frame.route_to_1[r_2]]
                    v_58 = v_58 + v_60
                salvage_2 = frame.salvage_1[i_5]
                v_61 = v_43 * frame.replacement_cost_1[i_5]
                v_62 = salvage_2 - v_44 + bill_2 + v_58 - 1e-12 * magnitude(bill_2 + v_58)
                frame.savings_1[v_57] = v_62 - 1e-12 * magnitude(v_44 + v_61 - salvage_2) - v_61
    for i_6 in range(frame.states_1):
        out[i_6] = frame.slopes_1[i_6]
    for i_7 in range(frame.v_20):
        out[frame.states_1 + i_7] = frame.savings_1[i_7]


cdef void best_rule_slopes_4(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value_4
    cdef whole i_8, e_2, wear_from_3, m_4, v_65, first_route_6, first_route_7, v_66
    cdef whole v_67, v_68, i_9, r_3, i_10, i_11
    cdef lanes value_5, v_69, v_71, v_72
    cdef bint v_70
    value_4 = &x[1]
    fill(frame.slopes_3, frame.states_1, 0.0)
    for i_8 in range(frame.states_1):
        frame.slopes_3[i_8] = frame.slopes_3[i_8] + frame.v_16 * value_4[i_8]
    for e_2 in range(frame.wear_steps_1):
        wear_from_3 = frame.wear_from_1[e_2]
        frame.slopes_3[wear_from_3] = frame.slopes_3[wear_from_3] + (value_4[frame.wear_to_1[e_2]] - value_4[wear_from_3]) * frame.wear_rate_1[e_2]
    for m_4 in range(frame.modes_1):
        v_65 = 1 + m_4
        first_route_6 = frame.first_route_1[m_4]
        first_route_7 = frame.first_route_1[v_65]
        for v_66 in range(frame.first_visit_1[m_4], frame.first_visit_1[v_65]):
            v_67 = v_66 * frame.states_1
            v_68 = (frame.v_42 + v_66) * frame.states_1
            for i_9 in range(frame.states_1):
                value_5 = value_4[i_9]
                v_69 = splat(0.0)
                for r_3 in range(first_route_6, first_route_7):
                    v_70 = frame.route_to_1[r_3] < 0
                    v_71 = splat(0.0)
                    if v_70:
                        v_71 = value_5 * frame.route_chance_1[r_3]
                    if not v_70:
                        v_71 = frame.route_chance_1[r_3] * value_4[frame.route_to_1[r_3]]
                    v_69 = v_69 + v_71
                v_72 = (frame.bill_1[(v_67 + i_9) * 4 + 3] + v_69 - value_5) * frame.visit_rate_1[v_68 + i_9]
                frame.slopes_3[i_9] = frame.slopes_3[i_9] + v_72
    for i_10 in range(frame.states_1):
        out[i_10] = frame.slopes_3[i_10]
    for i_11 in range(0):
        out[frame.states_1 + i_11] = frame.none_1[i_11]


cdef void best_rule_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The times at which the cheaper action changes. 177 operations."""
    cdef best_rule_frame* frame = <best_rule_frame*>take(work, sizeof(best_rule_frame))
    cdef whole kinds_1, modes_and_one_1, routes_1, switch_count_1, visits_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_21, v_22, v_24, n_1, i_1
    cdef whole v_25, n_2, n_3, n_4, k_1, v_32, v_33, m_1
    cdef whole v_34, v_35, v_36, v_37, v_39, n_5, fails_2, i_2
    cdef whole v_63, v_64, i_12, i_13, j_2, v_73, v_74, v_75
    cdef whole i_14, v_76, v_77, n_6, i_15, j_3, v_81, v_82
    cdef whole v_83, i_16, v_84, v_85, n_7, i_17
    cdef const whole* fails_1
    cdef const whole* has_mode_1
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef lanes v_15, v_23, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_38, induces_2, v_41, v_78, start_2, v_79, v_80
    cdef double v_40
    cdef Closure slopes_2, slopes_4
    cdef lanes* initial_1
    cdef lanes* initial_2
    cdef lanes* extended_1
    cdef lanes* rule_1
    cdef lanes* switches_1
    cdef lanes* errors_1
    kinds_1 = integers[0]
    frame.modes_1 = integers[1]
    modes_and_one_1 = integers[2]
    routes_1 = integers[4]
    frame.states_1 = integers[5]
    switch_count_1 = integers[6]
    visits_1 = integers[7]
    frame.wear_steps_1 = integers[8]
    fails_1 = &integers[9]
    v_1 = 9 + visits_1 * frame.modes_1
    frame.first_route_1 = &integers[v_1]
    v_2 = v_1 + modes_and_one_1
    frame.first_visit_1 = &integers[v_2]
    v_3 = v_2 + modes_and_one_1
    has_mode_1 = &integers[v_3]
    v_4 = v_3 + kinds_1 * frame.modes_1
    frame.route_to_1 = &integers[v_4]
    v_5 = v_4 + routes_1
    frame.wear_from_1 = &integers[v_5]
    frame.wear_to_1 = &integers[v_5 + frame.wear_steps_1]
    frame.free_period_1 = reals[2]
    frame.length_1 = reals[3]
    frame.renewed_value_1 = reals[4]
    extension_repair_cost_1 = &reals[5]
    v_6 = frame.modes_1 * frame.states_1
    v_7 = 5 + v_6
    induces_1 = &reals[v_7]
    v_8 = v_7 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_8]
    v_9 = v_8 + v_6
    rate_1 = &reals[v_9]
    v_10 = v_9 + v_6
    repair_cost_1 = &reals[v_10]
    v_11 = v_10 + v_6
    frame.replacement_cost_1 = &reals[v_11]
    v_12 = v_11 + frame.states_1
    frame.route_chance_1 = &reals[v_12]
    v_13 = v_12 + routes_1
    frame.salvage_1 = &reals[v_13]
    v_14 = v_13 + frame.states_1
    frame.start_1 = &reals[v_14]
    frame.wear_rate_1 = &reals[v_14 + frame.states_1]
    v_15 = splat(0.0)
    frame.slopes_1 = buffer(work, frame.states_1)
    frame.v_16 = -reals[0]
    frame.v_17 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_18 = 0 < integers[3]
    frame.v_19 = not frame.v_18
    frame.v_20 = visits_1 * frame.states_1
    frame.bill_1 = buffer(work, frame.v_20 * 4)
    for v_21 in range(visits_1):
        v_22 = v_21 * frame.states_1
        v_23 = splat(0.0)
        v_24 = v_21 * frame.modes_1
        for n_1 in range(frame.modes_1):
            v_23 = v_23 + splat(<double>fails_1[v_24 + n_1])
        for i_1 in range(frame.states_1):
            v_25 = (v_22 + i_1) * 4
            frame.bill_1[v_25] = v_23
            v_26 = splat(0.0)
            for n_2 in range(frame.modes_1):
                v_27 = repair_cost_1[n_2 * frame.states_1 + i_1] * <double>fails_1[v_24 + n_2]
                v_26 = v_26 + v_27
            frame.bill_1[v_25 + 1] = v_26
            v_28 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_29 = long_repair_cost_1[n_3 * frame.states_1 + i_1] * <double>fails_1[v_24 + n_3]
                v_28 = v_28 + v_29
            frame.bill_1[v_25 + 2] = v_28
            v_30 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_31 = extension_repair_cost_1[n_4 * frame.states_1 + i_1] * <double>fails_1[v_24 + n_4]
                v_30 = v_30 + v_31
            frame.bill_1[v_25 + 3] = v_30
    frame.visit_rate_1 = buffer(work, kinds_1 * visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_32 = k_1 * visits_1
        v_33 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_34 = m_1 * frame.states_1
            v_35 = m_1 * frame.modes_1
            for v_36 in range(frame.first_visit_1[m_1], frame.first_visit_1[1 + m_1]):
                v_37 = (v_32 + v_36) * frame.states_1
                v_38 = splat(1.0)
                v_39 = v_36 * frame.modes_1
                for n_5 in range(frame.modes_1):
                    fails_2 = fails_1[v_39 + n_5]
                    induces_2 = induces_1[v_35 + n_5]
                    v_40 = <double>has_mode_1[v_33 + n_5]
                    v_41 = <double>(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * <double>fails_2 * v_40
                    v_38 = v_38 * v_41
                for i_2 in range(frame.states_1):
                    frame.visit_rate_1[v_37 + i_2] = v_38 * rate_1[v_34 + i_2]
    frame.v_42 = 0 * visits_1
    frame.savings_1 = buffer(work, frame.v_20)
    slopes_2 = closure(best_rule_slopes_2, frame)
    v_63 = frame.v_20 * switch_count_1
    v_64 = frame.states_1 + v_63
    initial_1 = buffer(work, frame.states_1)
    frame.slopes_3 = buffer(work, frame.states_1)
    frame.none_1 = buffer(work, 0)
    fill(frame.none_1, 0, 0.0)
    slopes_4 = closure(best_rule_slopes_4, frame)
    initial_2 = buffer(work, frame.states_1)
    for i_12 in range(frame.states_1):
        initial_2[i_12] = splat(0.0)
    extended_1 = buffer(work, 2 * (frame.states_1 + 0 * switch_count_1))
    solve_backward(work, slopes_4, frame.states_1, 0, switch_count_1, initial_2, reals[1], extended_1)
    for i_13 in range(frame.states_1):
        initial_1[i_13] = extended_1[i_13]
    rule_1 = buffer(work, 2 * v_64)
    solve_backward(work, slopes_2, frame.states_1, frame.v_20, switch_count_1, initial_1, frame.length_1, rule_1)
    for j_2 in range(frame.states_1):
        v_15 = v_15 + frame.start_1[j_2] * rule_1[j_2]
    switches_1 = buffer(work, v_63)
    for v_73 in range(visits_1):
        v_74 = v_73 * frame.states_1
        v_75 = frame.states_1 * v_73
        for i_14 in range(frame.states_1):
            v_76 = (v_74 + i_14) * switch_count_1
            v_77 = frame.states_1 + switch_count_1 * (v_75 + i_14)
            for n_6 in range(switch_count_1):
                switches_1[v_76 + n_6] = rule_1[v_77 + n_6]
    values[0] = v_15
    for i_15 in range(v_63):
        values[1 + i_15] = switches_1[i_15]
    v_78 = splat(0.0)
    for j_3 in range(frame.states_1):
        start_2 = frame.start_1[j_3]
        v_79 = start_2 * rule_1[j_3]
        v_80 = carry(v_79, splat(8.881784197001252e-16)) + carry(v_79, splat(2.220446049250313e-16)) + carry(start_2, rule_1[v_64 + j_3])
        v_78 = v_78 + v_80
    errors_1 = buffer(work, v_63)
    for v_81 in range(visits_1):
        v_82 = v_81 * frame.states_1
        v_83 = frame.states_1 * v_81
        for i_16 in range(frame.states_1):
            v_84 = (v_82 + i_16) * switch_count_1
            v_85 = frame.states_1 + switch_count_1 * (v_83 + i_16)
            for n_7 in range(switch_count_1):
                errors_1[v_84 + n_7] = rule_1[v_64 + (v_85 + n_7)]
    errors[0] = v_78
    for i_17 in range(v_63):
        errors[1 + i_17] = errors_1[i_17]


cdef int best_rule_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(best_rule_kernel, False, batch, start, stop)


addresses = {
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
    "laplace": <size_t><void*>laplace_batch,
    "renewal": <size_t><void*>renewal_batch,
    "most_visits": <size_t><void*>most_visits_batch,
    "best_rule": <size_t><void*>best_rule_batch,
}
