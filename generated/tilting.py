"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _tilting.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _claim_costs(work, reals, integers, plugins, values, errors):
    """What each claim costs, unshared and shared. 133 operations."""
    claims_1 = integers[0]
    modes_1 = integers[1]
    states_1 = integers[2]
    visits_1 = integers[3]
    claim_outcome_1 = integers[4:]
    v_1 = 4 + claims_1
    claim_state_1 = integers[v_1:]
    v_2 = v_1 + claims_1
    claim_visit_1 = integers[v_2:]
    fails_1 = integers[v_2 + claims_1:]
    extension_repair_cost_1 = reals[0:]
    v_3 = modes_1 * states_1
    long_repair_cost_1 = reals[v_3:]
    v_4 = v_3 + v_3
    price_1 = reals[v_4:]
    v_5 = v_4 + states_1
    repair_cost_1 = reals[v_5:]
    v_6 = v_5 + v_3
    replacement_cost_1 = reals[v_6:]
    salvage_1 = reals[v_6 + states_1:]
    v_7 = claims_1 * 2
    amounts_1 = twins.buffer(work, v_7)
    bill_1 = twins.buffer(work, visits_1 * states_1 * 4)
    for v_8 in range(visits_1):
        v_9 = v_8 * states_1
        v_10 = twins.splat(0.0)
        v_11 = v_8 * modes_1
        for n_1 in range(modes_1):
            v_10 = v_10 + twins.splat(float(fails_1[v_11 + n_1]))
        for i_1 in range(states_1):
            v_12 = (v_9 + i_1) * 4
            bill_1[v_12] = v_10
            v_13 = twins.splat(0.0)
            for n_2 in range(modes_1):
                v_14 = repair_cost_1[n_2 * states_1 + i_1] * float(fails_1[v_11 + n_2])
                v_13 = v_13 + v_14
            bill_1[v_12 + 1] = v_13
            v_15 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_16 = long_repair_cost_1[n_3 * states_1 + i_1] * float(fails_1[v_11 + n_3])
                v_15 = v_15 + v_16
            bill_1[v_12 + 2] = v_15
            v_17 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_18 = extension_repair_cost_1[n_4 * states_1 + i_1] * float(fails_1[v_11 + n_4])
                v_17 = v_17 + v_18
            bill_1[v_12 + 3] = v_17
    for q_1 in range(claims_1):
        v_19 = q_1 * 2
        claim_outcome_2 = claim_outcome_1[q_1]
        v_20 = claim_outcome_2 == 4
        v_21 = 0
        if v_20:
            v_21 = 1
        if not v_20:
            v_21 = 0
        v_22 = claim_outcome_2 == 5
        v_23 = 0
        if v_22:
            v_23 = 1
        if not v_22:
            v_23 = 0
        claim_state_2 = claim_state_1[q_1]
        v_24 = (claim_visit_1[q_1] * states_1 + claim_state_2) * 4
        v_25 = claim_outcome_2 == 1
        v_26 = 0
        if v_25:
            v_26 = 1
        if not v_25:
            v_26 = 0
        v_27 = claim_outcome_2 == 2
        v_28 = 0
        if v_27:
            v_28 = 1
        if not v_27:
            v_28 = 0
        v_29 = claim_outcome_2 == 3
        v_30 = 0
        if v_29:
            v_30 = 1
        if not v_29:
            v_30 = 0
        v_31 = claim_outcome_2 == 0
        v_32 = 0
        if v_31:
            v_32 = 1
        if not v_31:
            v_32 = 0
        v_33 = float((1 - v_26) * (v_32 + v_26)) * bill_1[v_24 + 1]
        v_34 = float(v_21 + v_23) * bill_1[v_24 + 2] + bill_1[v_24 + 3] * float(v_26)
        v_35 = v_34 + v_33 - float(v_28 + v_30 + v_21 + v_23) * salvage_1[claim_state_2]
        amounts_1[v_19] = v_35
        v_36 = float(v_28 + v_21) * replacement_cost_1[claim_state_2] + float(v_30 + v_23) * price_1[claim_state_2]
        amounts_1[v_19 + 1] = v_36
    for i_2 in range(v_7):
        values[i_2] = amounts_1[i_2]
    errors_1 = twins.buffer(work, v_7)
    for q_2 in range(claims_1):
        v_37 = q_2 * 2
        claim_outcome_3 = claim_outcome_1[q_2]
        v_38 = claim_outcome_3 == 4
        v_39 = 0
        if v_38:
            v_39 = 1
        if not v_38:
            v_39 = 0
        v_40 = claim_outcome_3 == 5
        v_41 = 0
        if v_40:
            v_41 = 1
        if not v_40:
            v_41 = 0
        claim_state_3 = claim_state_1[q_2]
        v_42 = (claim_visit_1[q_2] * states_1 + claim_state_3) * 4
        bill_2 = bill_1[v_42 + 2]
        v_43 = float(v_39 + v_41)
        bill_3 = bill_1[v_42 + 3]
        v_44 = claim_outcome_3 == 1
        v_45 = 0
        if v_44:
            v_45 = 1
        if not v_44:
            v_45 = 0
        v_46 = float(v_45)
        v_47 = claim_outcome_3 == 2
        v_48 = 0
        if v_47:
            v_48 = 1
        if not v_47:
            v_48 = 0
        v_49 = claim_outcome_3 == 3
        v_50 = 0
        if v_49:
            v_50 = 1
        if not v_49:
            v_50 = 0
        v_51 = float(-(v_48 + v_50 + v_39 + v_41)) * salvage_1[claim_state_3]
        v_52 = claim_outcome_3 == 0
        v_53 = 0
        if v_52:
            v_53 = 1
        if not v_52:
            v_53 = 0
        bill_4 = bill_1[v_42 + 1]
        v_54 = float((1 - v_45) * (v_53 + v_45))
        v_55 = v_54 * bill_4
        v_56 = 2.0 * twins.carry(v_43 * bill_2, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(bill_3 * v_46, twins.splat(2.220446049250313e-16))
        v_57 = v_56 + 2.0 * twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_54), twins.carry(bill_4, twins.splat(1.4210854715202004e-14)))
        v_58 = v_57 + twins.carry(v_55, twins.splat(4.440892098500626e-16)) + twins.carry(v_55, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_43), twins.carry(bill_2, twins.splat(1.4210854715202004e-14)))
        errors_1[v_37] = v_58 + twins.carry(twins.splat(v_46), twins.carry(bill_3, twins.splat(1.4210854715202004e-14)))
        v_59 = float(v_48 + v_39) * replacement_cost_1[claim_state_3]
        v_60 = float(v_50 + v_41) * price_1[claim_state_3]
        v_61 = twins.carry(v_59, twins.splat(2.220446049250313e-16)) + twins.carry(v_60, twins.splat(2.220446049250313e-16)) + twins.carry(v_59 + v_60, twins.splat(2.220446049250313e-16))
        errors_1[v_37 + 1] = v_61
    for i_3 in range(v_7):
        errors[i_3] = errors_1[i_3]


claim_costs = runtime.Kernel(
    module=__name__,
    name="claim_costs",
    twin=_claim_costs,
    sizes={
        'claims': (),
        'modes': (),
        'states': (),
        'visits': (),
    },
    index_arrays={
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'modes'),
    },
    arrays={
        'extension_repair_cost': ('modes', 'states'),
        'long_repair_cost': ('modes', 'states'),
        'price': ('states',),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    outputs={
        'costs': ('claims', 2),
    },
    driver_depth=0,
)


def _constant_rates(work, reals, integers, plugins, values, errors):
    """The transform of one unit's cost. 1102 operations."""
    claims_1 = integers[2]
    kinds_1 = integers[3]
    layers_1 = integers[4]
    modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    start_count_1 = integers[10]
    states_1 = integers[11]
    switch_count_1 = integers[12]
    tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    visits_1 = integers[15]
    wear_steps_1 = integers[16]
    claim_outcome_1 = integers[17:]
    v_1 = 17 + claims_1
    claim_state_1 = integers[v_1:]
    v_2 = v_1 + claims_1
    claim_visit_1 = integers[v_2:]
    v_3 = v_2 + claims_1
    fails_1 = integers[v_3:]
    v_4 = v_3 + visits_1 * modes_1
    first_claim_1 = integers[v_4:]
    v_5 = v_4 + modes_and_one_1
    first_route_1 = integers[v_5:]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = integers[v_6:]
    v_7 = v_6 + modes_and_one_1
    has_mode_1 = integers[v_7:]
    v_8 = v_7 + kinds_1 * modes_1
    kind_of_1 = integers[v_8:]
    v_9 = v_8 + tallies_1
    next_tally_1 = integers[v_9:]
    v_10 = v_9 + tallies_1 * visits_1
    route_to_1 = integers[v_10:]
    v_11 = v_10 + routes_1
    start_states_1 = integers[v_11:]
    v_12 = v_11 + start_count_1
    visit_number_1 = integers[v_12:]
    v_13 = v_12 + tallies_1
    wear_from_1 = integers[v_13:]
    wear_to_1 = integers[v_13 + wear_steps_1:]
    frequency_1 = reals[1]
    lemon_period_1 = reals[2]
    length_1 = reals[3]
    refund_chance_1 = reals[5]
    extension_repair_cost_1 = reals[6:]
    v_14 = modes_1 * states_1
    v_15 = 6 + v_14
    fraction_1 = reals[v_15:]
    v_16 = v_15 + modes_1
    in_time_1 = reals[v_16:]
    v_17 = v_16 + visit_numbers_1
    induces_1 = reals[v_17:]
    v_18 = v_17 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_18:]
    v_19 = v_18 + v_14
    overruns_1 = reals[v_19:]
    v_20 = v_19 + visit_numbers_1
    price_1 = reals[v_20:]
    v_21 = v_20 + states_1
    rate_1 = reals[v_21:]
    v_22 = v_21 + v_14
    repair_cost_1 = reals[v_22:]
    v_23 = v_22 + v_14
    replacement_cost_1 = reals[v_23:]
    v_24 = v_23 + states_1
    route_chance_1 = reals[v_24:]
    v_25 = v_24 + routes_1
    salvage_1 = reals[v_25:]
    v_26 = v_25 + states_1
    start_1 = reals[v_26:]
    v_27 = v_26 + states_1
    switches_1 = reals[v_27:]
    v_28 = visits_1 * states_1
    v_29 = v_28 * switch_count_1
    wear_rate_1 = reals[v_27 + v_29:]
    replaces_1 = twins.buffer(work, v_28)
    v_30 = float(integers[7])
    v_31 = 1.0 - refund_chance_1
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
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_39 + n_1]
                    induces_2 = induces_1[v_35 + n_1]
                    v_40 = float(has_mode_1[v_33 + n_1])
                    v_41 = float(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * float(fails_2) * v_40
                    v_38 = v_38 * v_41
                for i_1 in range(states_1):
                    visit_rate_1[v_37 + i_1] = v_38 * rate_1[v_34 + i_1]
    v_42 = integers[1] * kinds_1
    v_43 = 0 < integers[0]
    v_44 = not v_43
    amounts_1 = twins.buffer(work, claims_1 * 2)
    bill_1 = twins.buffer(work, v_28 * 4)
    for v_45 in range(visits_1):
        v_46 = v_45 * states_1
        v_47 = twins.splat(0.0)
        v_48 = v_45 * modes_1
        for n_2 in range(modes_1):
            v_47 = v_47 + twins.splat(float(fails_1[v_48 + n_2]))
        for i_2 in range(states_1):
            v_49 = (v_46 + i_2) * 4
            bill_1[v_49] = v_47
            v_50 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_51 = repair_cost_1[n_3 * states_1 + i_2] * float(fails_1[v_48 + n_3])
                v_50 = v_50 + v_51
            bill_1[v_49 + 1] = v_50
            v_52 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_53 = long_repair_cost_1[n_4 * states_1 + i_2] * float(fails_1[v_48 + n_4])
                v_52 = v_52 + v_53
            bill_1[v_49 + 2] = v_52
            v_54 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_55 = extension_repair_cost_1[n_5 * states_1 + i_2] * float(fails_1[v_48 + n_5])
                v_54 = v_54 + v_55
            bill_1[v_49 + 3] = v_54
    for q_1 in range(claims_1):
        v_56 = q_1 * 2
        claim_outcome_2 = claim_outcome_1[q_1]
        v_57 = claim_outcome_2 == 4
        v_58 = 0
        if v_57:
            v_58 = 1
        if not v_57:
            v_58 = 0
        v_59 = claim_outcome_2 == 5
        v_60 = 0
        if v_59:
            v_60 = 1
        if not v_59:
            v_60 = 0
        claim_state_2 = claim_state_1[q_1]
        v_61 = (claim_visit_1[q_1] * states_1 + claim_state_2) * 4
        v_62 = claim_outcome_2 == 1
        v_63 = 0
        if v_62:
            v_63 = 1
        if not v_62:
            v_63 = 0
        v_64 = claim_outcome_2 == 2
        v_65 = 0
        if v_64:
            v_65 = 1
        if not v_64:
            v_65 = 0
        v_66 = claim_outcome_2 == 3
        v_67 = 0
        if v_66:
            v_67 = 1
        if not v_66:
            v_67 = 0
        v_68 = claim_outcome_2 == 0
        v_69 = 0
        if v_68:
            v_69 = 1
        if not v_68:
            v_69 = 0
        v_70 = float((1 - v_63) * (v_69 + v_63)) * bill_1[v_61 + 1]
        v_71 = float(v_58 + v_60) * bill_1[v_61 + 2] + bill_1[v_61 + 3] * float(v_63)
        v_72 = v_71 + v_70 - float(v_65 + v_67 + v_58 + v_60) * salvage_1[claim_state_2]
        amounts_1[v_56] = v_72
        v_73 = float(v_65 + v_58) * replacement_cost_1[claim_state_2] + float(v_67 + v_60) * price_1[claim_state_2]
        amounts_1[v_56 + 1] = v_73
    v_74 = twins.splat(1.0) / reals[4]
    v_75 = frequency_1 * v_74
    v_76 = twins.splat(1.0) / frequency_1
    v_77 = frequency_1 * frequency_1
    v_78 = -v_77
    v_79 = 0.5 * frequency_1 * v_74
    v_80 = 2.0 * (twins.splat(1.0) / v_77)

    def flows_1(x, out):
        t_1 = x[0]
        for layer_1 in range(layers_1):
            v_81 = tallies_1 * layer_1
            for c_1 in range(tallies_1):
                v_82 = states_1 * (v_81 + c_1)
                for e_1 in range(wear_steps_1):
                    twins.add_flow(out, v_82 + wear_from_1[e_1], v_82 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
        v_83 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0))
        v_84 = twins.choose(twins.less(t_1, length_1), twins.splat(1.0), twins.splat(0.0))
        v_85 = v_83 * v_84
        v_86 = length_1 - t_1
        for v_87 in range(visits_1):
            v_88 = v_87 * states_1
            for i_3 in range(states_1):
                v_89 = v_88 + i_3
                v_90 = twins.splat(1.0)
                v_91 = v_89 * switch_count_1
                for n_6 in range(switch_count_1):
                    v_90 = v_90 * twins.choose(twins.at_most(switches_1[v_91 + n_6], v_86), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[v_89] = 0.5 - 0.5 * v_90
        v_92 = v_30 * v_84
        v_93 = refund_chance_1 * v_83 * v_84
        v_94 = v_31 * v_83 * v_84
        v_95 = 1.0 - v_84
        v_96 = 1.0 - v_85
        for m_2 in range(modes_1):
            for q_2 in range(first_claim_1[m_2], first_claim_1[1 + m_2]):
                claim_visit_2 = claim_visit_1[q_2]
                claim_state_3 = claim_state_1[q_2]
                v_97 = v_84 * replaces_1[claim_visit_2 * states_1 + claim_state_3]
                claim_outcome_3 = claim_outcome_1[q_2]
                v_98 = claim_outcome_3 == 3
                v_99 = 0
                if v_98:
                    v_99 = 1
                if not v_98:
                    v_99 = 0
                v_100 = float(v_99)
                v_101 = claim_outcome_3 == 2
                v_102 = 0
                if v_101:
                    v_102 = 1
                if not v_101:
                    v_102 = 0
                v_103 = float(v_102)
                v_104 = claim_outcome_3 == 1
                v_105 = 0
                if v_104:
                    v_105 = 1
                if not v_104:
                    v_105 = 0
                v_106 = v_95 * float(v_105)
                v_107 = claim_outcome_3 == 0
                v_108 = 0
                if v_107:
                    v_108 = 1
                if not v_107:
                    v_108 = 0
                v_109 = v_84 * float(v_108)
                v_110 = claim_outcome_3 == 5
                v_111 = 0
                if v_110:
                    v_111 = 1
                if not v_110:
                    v_111 = 0
                v_112 = v_93 * float(v_111)
                v_113 = claim_outcome_3 == 4
                v_114 = 0
                if v_113:
                    v_114 = 1
                if not v_113:
                    v_114 = 0
                v_115 = v_94 * float(v_114)
                for c_2 in range(tallies_1):
                    v_116 = next_tally_1[c_2 * visits_1 + claim_visit_2] < 0
                    v_117 = 0
                    if v_116:
                        v_117 = 1
                    if not v_116:
                        v_117 = 0
                    v_118 = v_85 * float(v_117)
                    v_119 = 1.0 - v_118
                    v_120 = v_97 * v_119
                    v_121 = v_92 * v_119
                    v_122 = 1.0 - v_120 - v_121 - v_118
                    visit_number_2 = visit_number_1[c_2]
                    overruns_2 = overruns_1[visit_number_2]
                    v_123 = v_118 + v_85 * v_122 * overruns_2
                    v_124 = v_96 + v_85 * in_time_1[visit_number_2]
                    v_125 = v_100 * (refund_chance_1 * v_123 + v_121 - v_93 * v_122 * overruns_2) + v_103 * (v_31 * v_123 + v_120 - v_94 * v_122 * overruns_2)
                    v_126 = v_125 + v_106 * v_124 * v_122 + v_109 * v_124 * v_122 + v_112 * v_122 * overruns_2
                    v_127 = (v_126 + v_115 * v_122 * overruns_2) * visit_rate_1[(kind_of_1[c_2] * visits_1 + claim_visit_2) * states_1 + claim_state_3]
                    for layer_2 in range(3):
                        twins.add_flow(out, claim_state_3 + states_1 * (c_2 + tallies_1 * layer_2), -1, False, 0, v_127)
        for m_3 in range(modes_1):
            for q_3 in range(first_claim_1[m_3], first_claim_1[1 + m_3]):
                claim_visit_3 = claim_visit_1[q_3]
                claim_state_4 = claim_state_1[q_3]
                v_128 = v_84 * replaces_1[claim_visit_3 * states_1 + claim_state_4]
                claim_outcome_4 = claim_outcome_1[q_3]
                v_129 = claim_outcome_4 == 3
                v_130 = 0
                if v_129:
                    v_130 = 1
                if not v_129:
                    v_130 = 0
                v_131 = float(v_130)
                v_132 = claim_outcome_4 == 2
                v_133 = 0
                if v_132:
                    v_133 = 1
                if not v_132:
                    v_133 = 0
                v_134 = float(v_133)
                v_135 = claim_outcome_4 == 1
                v_136 = 0
                if v_135:
                    v_136 = 1
                if not v_135:
                    v_136 = 0
                v_137 = v_95 * float(v_136)
                v_138 = claim_outcome_4 == 0
                v_139 = 0
                if v_138:
                    v_139 = 1
                if not v_138:
                    v_139 = 0
                v_140 = v_84 * float(v_139)
                v_141 = claim_outcome_4 == 5
                v_142 = 0
                if v_141:
                    v_142 = 1
                if not v_141:
                    v_142 = 0
                v_143 = v_93 * float(v_142)
                v_144 = claim_outcome_4 == 4
                v_145 = 0
                if v_144:
                    v_145 = 1
                if not v_144:
                    v_145 = 0
                v_146 = v_94 * float(v_145)
                v_147 = v_133 + v_145
                v_148 = v_130 + v_142
                for c_3 in range(tallies_1):
                    v_149 = next_tally_1[c_3 * visits_1 + claim_visit_3] < 0
                    v_150 = 0
                    if v_149:
                        v_150 = 1
                    if not v_149:
                        v_150 = 0
                    v_151 = v_85 * float(v_150)
                    v_152 = 1.0 - v_151
                    v_153 = v_128 * v_152
                    v_154 = v_92 * v_152
                    v_155 = 1.0 - v_153 - v_154 - v_151
                    visit_number_3 = visit_number_1[c_3]
                    overruns_3 = overruns_1[visit_number_3]
                    v_156 = v_151 + v_85 * v_155 * overruns_3
                    v_157 = v_96 + v_85 * in_time_1[visit_number_3]
                    v_158 = v_131 * (refund_chance_1 * v_156 + v_154 - v_93 * v_155 * overruns_3) + v_134 * (v_31 * v_156 + v_153 - v_94 * v_155 * overruns_3)
                    v_159 = v_158 + v_137 * v_157 * v_155 + v_140 * v_157 * v_155 + v_143 * v_155 * overruns_3
                    v_160 = (v_159 + v_146 * v_155 * overruns_3) * visit_rate_1[(kind_of_1[c_3] * visits_1 + claim_visit_3) * states_1 + claim_state_4]
                    for layer_3 in range(3):
                        v_161 = layer_3 == 0
                        v_162 = 0
                        if v_161:
                            v_162 = 1
                        if not v_161:
                            v_162 = 0
                        v_163 = layer_3 == 1
                        v_164 = 0
                        if v_163:
                            v_164 = 1
                        if not v_163:
                            v_164 = 0
                        v_165 = layer_3 == 2
                        v_166 = 0
                        if v_165:
                            v_166 = 1
                        if not v_165:
                            v_166 = 0
                        v_167 = claim_state_4 + states_1 * (c_3 + tallies_1 * layer_3)
                        v_168 = v_160 * float(v_162)
                        twins.add_earning(out, v_167, 0, 0, v_168)
                        twins.add_earning(out, v_167, 1, 0, v_168)
                        twins.add_earning(out, v_167, 2, 0, v_168)
                        twins.add_earning(out, v_167, 3, 0, v_160 * float(v_147 * v_164 + v_162))
                        twins.add_earning(out, v_167, 4, 0, v_160 * float(v_147 * v_166 + v_162))
                        twins.add_earning(out, v_167, 5, 0, v_160 * float(v_148 * v_162))
        for m_4 in range(modes_1):
            v_169 = 1 + m_4
            first_route_2 = first_route_1[m_4]
            first_route_3 = first_route_1[v_169]
            for q_4 in range(first_claim_1[m_4], first_claim_1[v_169]):
                claim_outcome_5 = claim_outcome_1[q_4]
                v_170 = claim_outcome_5 == 0
                v_171 = 0
                if v_170:
                    v_171 = 1
                if not v_170:
                    v_171 = 0
                v_172 = claim_outcome_5 == 1
                v_173 = 0
                if v_172:
                    v_173 = 1
                if not v_172:
                    v_173 = 0
                claim_visit_4 = claim_visit_1[q_4]
                claim_state_5 = claim_state_1[q_4]
                v_174 = v_84 * replaces_1[claim_visit_4 * states_1 + claim_state_5]
                v_175 = claim_outcome_5 == 3
                v_176 = 0
                if v_175:
                    v_176 = 1
                if not v_175:
                    v_176 = 0
                v_177 = float(v_176)
                v_178 = claim_outcome_5 == 2
                v_179 = 0
                if v_178:
                    v_179 = 1
                if not v_178:
                    v_179 = 0
                v_180 = float(v_179)
                v_181 = v_95 * float(v_173)
                v_182 = v_84 * float(v_171)
                v_183 = claim_outcome_5 == 5
                v_184 = 0
                if v_183:
                    v_184 = 1
                if not v_183:
                    v_184 = 0
                v_185 = v_93 * float(v_184)
                v_186 = claim_outcome_5 == 4
                v_187 = 0
                if v_186:
                    v_187 = 1
                if not v_186:
                    v_187 = 0
                v_188 = v_94 * float(v_187)
                v_189 = float(v_171 + v_173)
                for c_4 in range(tallies_1):
                    v_190 = next_tally_1[c_4 * visits_1 + claim_visit_4] < 0
                    v_191 = 0
                    if v_190:
                        v_191 = 1
                    v_192 = not v_190
                    if v_192:
                        v_191 = 0
                    v_193 = v_85 * float(v_191)
                    v_194 = 1.0 - v_193
                    v_195 = v_174 * v_194
                    v_196 = v_92 * v_194
                    v_197 = 1.0 - v_195 - v_196 - v_193
                    visit_number_4 = visit_number_1[c_4]
                    overruns_4 = overruns_1[visit_number_4]
                    v_198 = v_193 + v_85 * v_197 * overruns_4
                    v_199 = v_96 + v_85 * in_time_1[visit_number_4]
                    v_200 = v_177 * (refund_chance_1 * v_198 + v_196 - v_93 * v_197 * overruns_4) + v_180 * (v_31 * v_198 + v_195 - v_94 * v_197 * overruns_4)
                    v_201 = v_200 + v_181 * v_199 * v_197 + v_182 * v_199 * v_197 + v_185 * v_197 * overruns_4
                    v_202 = v_189 * (v_201 + v_188 * v_197 * overruns_4) * visit_rate_1[(kind_of_1[c_4] * visits_1 + claim_visit_4) * states_1 + claim_state_5]
                    v_203 = 0
                    if v_190:
                        v_203 = c_4
                    if v_192:
                        v_203 = next_tally_1[c_4 * visits_1 + claim_visit_1[q_4]]
                    for layer_4 in range(3):
                        v_204 = tallies_1 * layer_4
                        v_205 = claim_state_5 + states_1 * (c_4 + v_204)
                        v_206 = states_1 * (v_203 + v_204)
                        for r_1 in range(first_route_2, first_route_3):
                            v_207 = route_to_1[r_1] < 0
                            v_208 = 0
                            if v_207:
                                v_208 = claim_state_5
                            if not v_207:
                                v_208 = route_to_1[r_1]
                            twins.add_flow(out, v_205, v_206 + v_208, True, 0, v_202 * route_chance_1[r_1])
        for m_5 in range(modes_1):
            for q_5 in range(first_claim_1[m_5], first_claim_1[1 + m_5]):
                claim_outcome_6 = claim_outcome_1[q_5]
                v_209 = claim_outcome_6 == 2
                v_210 = 0
                if v_209:
                    v_210 = 1
                if not v_209:
                    v_210 = 0
                v_211 = claim_outcome_6 == 4
                v_212 = 0
                if v_211:
                    v_212 = 1
                if not v_211:
                    v_212 = 0
                claim_visit_5 = claim_visit_1[q_5]
                claim_state_6 = claim_state_1[q_5]
                v_213 = v_84 * replaces_1[claim_visit_5 * states_1 + claim_state_6]
                v_214 = claim_outcome_6 == 3
                v_215 = 0
                if v_214:
                    v_215 = 1
                if not v_214:
                    v_215 = 0
                v_216 = float(v_215)
                v_217 = float(v_210)
                v_218 = claim_outcome_6 == 1
                v_219 = 0
                if v_218:
                    v_219 = 1
                if not v_218:
                    v_219 = 0
                v_220 = v_95 * float(v_219)
                v_221 = claim_outcome_6 == 0
                v_222 = 0
                if v_221:
                    v_222 = 1
                if not v_221:
                    v_222 = 0
                v_223 = v_84 * float(v_222)
                v_224 = claim_outcome_6 == 5
                v_225 = 0
                if v_224:
                    v_225 = 1
                if not v_224:
                    v_225 = 0
                v_226 = v_93 * float(v_225)
                v_227 = v_94 * float(v_212)
                v_228 = float(v_210 + v_212)
                for c_5 in range(tallies_1):
                    v_229 = next_tally_1[c_5 * visits_1 + claim_visit_5] < 0
                    v_230 = 0
                    if v_229:
                        v_230 = 1
                    if not v_229:
                        v_230 = 0
                    v_231 = v_85 * float(v_230)
                    v_232 = 1.0 - v_231
                    v_233 = v_213 * v_232
                    v_234 = v_92 * v_232
                    v_235 = 1.0 - v_233 - v_234 - v_231
                    visit_number_5 = visit_number_1[c_5]
                    overruns_5 = overruns_1[visit_number_5]
                    v_236 = v_231 + v_85 * v_235 * overruns_5
                    v_237 = v_96 + v_85 * in_time_1[visit_number_5]
                    v_238 = v_216 * (refund_chance_1 * v_236 + v_234 - v_93 * v_235 * overruns_5) + v_217 * (v_31 * v_236 + v_233 - v_94 * v_235 * overruns_5)
                    v_239 = v_238 + v_220 * v_237 * v_235 + v_223 * v_237 * v_235 + v_226 * v_235 * overruns_5
                    v_240 = v_228 * (v_239 + v_227 * v_235 * overruns_5) * visit_rate_1[(kind_of_1[c_5] * visits_1 + claim_visit_5) * states_1 + claim_state_6]
                    for layer_5 in range(3):
                        v_241 = tallies_1 * layer_5
                        v_242 = claim_state_6 + states_1 * (c_5 + v_241)
                        for k_2 in range(v_42):
                            v_243 = twins.splat(1.0)
                            v_244 = k_2 * modes_1
                            for n_7 in range(modes_1):
                                fraction_2 = fraction_1[n_7]
                                has_mode_2 = has_mode_1[v_244 + n_7]
                                v_245 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                                v_243 = v_243 * v_245
                            v_246 = v_240 * v_243
                            v_247 = states_1 * (v_241 + k_2)
                            for e_2 in range(start_count_1):
                                start_states_2 = start_states_1[e_2]
                                twins.add_flow(out, v_242, v_247 + start_states_2, True, 0, v_246 * start_1[start_states_2])
        for m_6 in range(modes_1):
            for q_6 in range(first_claim_1[m_6], first_claim_1[1 + m_6]):
                claim_visit_6 = claim_visit_1[q_6]
                claim_state_7 = claim_state_1[q_6]
                v_248 = v_84 * replaces_1[claim_visit_6 * states_1 + claim_state_7]
                claim_outcome_7 = claim_outcome_1[q_6]
                v_249 = claim_outcome_7 == 3
                v_250 = 0
                if v_249:
                    v_250 = 1
                if not v_249:
                    v_250 = 0
                v_251 = float(v_250)
                v_252 = claim_outcome_7 == 2
                v_253 = 0
                if v_252:
                    v_253 = 1
                if not v_252:
                    v_253 = 0
                v_254 = float(v_253)
                v_255 = claim_outcome_7 == 1
                v_256 = 0
                if v_255:
                    v_256 = 1
                if not v_255:
                    v_256 = 0
                v_257 = v_95 * float(v_256)
                v_258 = claim_outcome_7 == 0
                v_259 = 0
                if v_258:
                    v_259 = 1
                if not v_258:
                    v_259 = 0
                v_260 = v_84 * float(v_259)
                v_261 = claim_outcome_7 == 5
                v_262 = 0
                if v_261:
                    v_262 = 1
                if not v_261:
                    v_262 = 0
                v_263 = v_93 * float(v_262)
                v_264 = claim_outcome_7 == 4
                v_265 = 0
                if v_264:
                    v_265 = 1
                if not v_264:
                    v_265 = 0
                v_266 = v_94 * float(v_265)
                v_267 = twins.splat(0.0)
                if v_43:
                    v_267 = twins.splat(0.0)
                v_268 = q_6 * 2
                v_269 = twins.sin(v_75 * (amounts_1[v_268] + amounts_1[v_268 + 1]))
                v_270 = v_76 * v_269
                if v_44:
                    v_267 = v_270
                v_271 = v_253 + v_265
                for c_6 in range(tallies_1):
                    v_272 = next_tally_1[c_6 * visits_1 + claim_visit_6] < 0
                    v_273 = 0
                    if v_272:
                        v_273 = 1
                    if not v_272:
                        v_273 = 0
                    v_274 = v_85 * float(v_273)
                    v_275 = 1.0 - v_274
                    v_276 = v_248 * v_275
                    v_277 = v_92 * v_275
                    v_278 = 1.0 - v_276 - v_277 - v_274
                    visit_number_6 = visit_number_1[c_6]
                    overruns_6 = overruns_1[visit_number_6]
                    v_279 = v_274 + v_85 * v_278 * overruns_6
                    v_280 = v_96 + v_85 * in_time_1[visit_number_6]
                    v_281 = v_251 * (refund_chance_1 * v_279 + v_277 - v_93 * v_278 * overruns_6) + v_254 * (v_31 * v_279 + v_276 - v_94 * v_278 * overruns_6)
                    v_282 = v_281 + v_257 * v_280 * v_278 + v_260 * v_280 * v_278 + v_263 * v_278 * overruns_6
                    v_283 = v_267 * (v_282 + v_266 * v_278 * overruns_6) * visit_rate_1[(kind_of_1[c_6] * visits_1 + claim_visit_6) * states_1 + claim_state_7]
                    for layer_6 in range(3):
                        v_284 = layer_6 == 0
                        v_285 = twins.splat(0.0)
                        if v_284:
                            v_285 = twins.splat(1.0)
                        if not v_284:
                            v_286 = layer_6 == 1
                            v_287 = twins.splat(0.0)
                            if v_286:
                                v_287 = twins.splat(1.0)
                            if not v_286:
                                v_287 = v_78
                            v_285 = v_287
                        v_288 = v_283 * v_285
                        v_289 = v_284 or layer_6 != 1
                        v_290 = 0
                        if v_289:
                            v_290 = 1
                        if not v_289:
                            v_290 = 0
                        v_291 = layer_6 != 0 and (v_284 or layer_6 == 1)
                        v_292 = 0
                        if v_291:
                            v_292 = 1
                        if not v_291:
                            v_292 = 0
                        v_293 = claim_state_7 + states_1 * (c_6 + tallies_1 * layer_6)
                        twins.add_earning(out, v_293, 3, 0, v_288 * float(v_271 * v_290))
                        twins.add_earning(out, v_293, 4, 0, v_288 * float(v_271 * v_292))
                        twins.add_earning(out, v_293, 1, 0, v_288 * float(v_290))
                        twins.add_earning(out, v_293, 2, 0, v_288 * float(v_292))
        for m_7 in range(modes_1):
            v_294 = 1 + m_7
            first_route_4 = first_route_1[m_7]
            first_route_5 = first_route_1[v_294]
            for q_7 in range(first_claim_1[m_7], first_claim_1[v_294]):
                claim_outcome_8 = claim_outcome_1[q_7]
                v_295 = claim_outcome_8 == 0
                v_296 = 0
                if v_295:
                    v_296 = 1
                if not v_295:
                    v_296 = 0
                v_297 = claim_outcome_8 == 1
                v_298 = 0
                if v_297:
                    v_298 = 1
                if not v_297:
                    v_298 = 0
                claim_visit_7 = claim_visit_1[q_7]
                claim_state_8 = claim_state_1[q_7]
                v_299 = v_84 * replaces_1[claim_visit_7 * states_1 + claim_state_8]
                v_300 = claim_outcome_8 == 3
                v_301 = 0
                if v_300:
                    v_301 = 1
                if not v_300:
                    v_301 = 0
                v_302 = float(v_301)
                v_303 = claim_outcome_8 == 2
                v_304 = 0
                if v_303:
                    v_304 = 1
                if not v_303:
                    v_304 = 0
                v_305 = float(v_304)
                v_306 = v_95 * float(v_298)
                v_307 = v_84 * float(v_296)
                v_308 = claim_outcome_8 == 5
                v_309 = 0
                if v_308:
                    v_309 = 1
                if not v_308:
                    v_309 = 0
                v_310 = v_93 * float(v_309)
                v_311 = claim_outcome_8 == 4
                v_312 = 0
                if v_311:
                    v_312 = 1
                if not v_311:
                    v_312 = 0
                v_313 = v_94 * float(v_312)
                v_314 = twins.splat(0.0)
                if v_43:
                    v_314 = twins.splat(0.0)
                v_315 = q_7 * 2
                v_316 = twins.sin(v_75 * (amounts_1[v_315] + amounts_1[v_315 + 1]))
                v_317 = v_76 * v_316
                if v_44:
                    v_314 = v_317
                v_318 = float(v_296 + v_298) * v_314
                for c_7 in range(tallies_1):
                    v_319 = next_tally_1[c_7 * visits_1 + claim_visit_7] < 0
                    v_320 = 0
                    if v_319:
                        v_320 = 1
                    v_321 = not v_319
                    if v_321:
                        v_320 = 0
                    v_322 = v_85 * float(v_320)
                    v_323 = 1.0 - v_322
                    v_324 = v_299 * v_323
                    v_325 = v_92 * v_323
                    v_326 = 1.0 - v_324 - v_325 - v_322
                    visit_number_7 = visit_number_1[c_7]
                    overruns_7 = overruns_1[visit_number_7]
                    v_327 = v_322 + v_85 * v_326 * overruns_7
                    v_328 = v_96 + v_85 * in_time_1[visit_number_7]
                    v_329 = v_302 * (refund_chance_1 * v_327 + v_325 - v_93 * v_326 * overruns_7) + v_305 * (v_31 * v_327 + v_324 - v_94 * v_326 * overruns_7)
                    v_330 = v_329 + v_306 * v_328 * v_326 + v_307 * v_328 * v_326 + v_310 * v_326 * overruns_7
                    v_331 = v_318 * (v_330 + v_313 * v_326 * overruns_7) * visit_rate_1[(kind_of_1[c_7] * visits_1 + claim_visit_7) * states_1 + claim_state_8]
                    v_332 = 0
                    if v_319:
                        v_332 = c_7
                    if v_321:
                        v_332 = next_tally_1[c_7 * visits_1 + claim_visit_1[q_7]]
                    for layer_7 in range(3):
                        v_333 = layer_7 == 0
                        v_334 = twins.splat(0.0)
                        if v_333:
                            v_334 = twins.splat(1.0)
                        v_335 = not v_333
                        if v_335:
                            v_336 = layer_7 == 1
                            v_337 = twins.splat(0.0)
                            if v_336:
                                v_337 = twins.splat(1.0)
                            if not v_336:
                                v_337 = v_78
                            v_334 = v_337
                        v_338 = v_331 * v_334
                        v_339 = claim_state_8 + states_1 * (c_7 + tallies_1 * layer_7)
                        v_340 = 0
                        if v_333:
                            v_340 = 1
                        if v_335:
                            v_341 = layer_7 == 1
                            v_342 = 0
                            if v_341:
                                v_342 = 2
                            if not v_341:
                                v_342 = 1
                            v_340 = v_342
                        v_343 = states_1 * (v_332 + tallies_1 * v_340)
                        for r_2 in range(first_route_4, first_route_5):
                            v_344 = route_to_1[r_2] < 0
                            v_345 = 0
                            if v_344:
                                v_345 = claim_state_8
                            if not v_344:
                                v_345 = route_to_1[r_2]
                            twins.add_flow(out, v_339, v_343 + v_345, True, 0, v_338 * route_chance_1[r_2])
        for m_8 in range(modes_1):
            for q_8 in range(first_claim_1[m_8], first_claim_1[1 + m_8]):
                claim_outcome_9 = claim_outcome_1[q_8]
                v_346 = claim_outcome_9 == 2
                v_347 = 0
                if v_346:
                    v_347 = 1
                if not v_346:
                    v_347 = 0
                v_348 = claim_outcome_9 == 4
                v_349 = 0
                if v_348:
                    v_349 = 1
                if not v_348:
                    v_349 = 0
                claim_visit_8 = claim_visit_1[q_8]
                claim_state_9 = claim_state_1[q_8]
                v_350 = v_84 * replaces_1[claim_visit_8 * states_1 + claim_state_9]
                v_351 = claim_outcome_9 == 3
                v_352 = 0
                if v_351:
                    v_352 = 1
                if not v_351:
                    v_352 = 0
                v_353 = float(v_352)
                v_354 = float(v_347)
                v_355 = claim_outcome_9 == 1
                v_356 = 0
                if v_355:
                    v_356 = 1
                if not v_355:
                    v_356 = 0
                v_357 = v_95 * float(v_356)
                v_358 = claim_outcome_9 == 0
                v_359 = 0
                if v_358:
                    v_359 = 1
                if not v_358:
                    v_359 = 0
                v_360 = v_84 * float(v_359)
                v_361 = claim_outcome_9 == 5
                v_362 = 0
                if v_361:
                    v_362 = 1
                if not v_361:
                    v_362 = 0
                v_363 = v_93 * float(v_362)
                v_364 = v_94 * float(v_349)
                v_365 = twins.splat(0.0)
                if v_43:
                    v_365 = twins.splat(0.0)
                v_366 = q_8 * 2
                v_367 = twins.sin(v_75 * (amounts_1[v_366] + amounts_1[v_366 + 1]))
                v_368 = v_76 * v_367
                if v_44:
                    v_365 = v_368
                v_369 = float(v_347 + v_349) * v_365
                for c_8 in range(tallies_1):
                    v_370 = next_tally_1[c_8 * visits_1 + claim_visit_8] < 0
                    v_371 = 0
                    if v_370:
                        v_371 = 1
                    if not v_370:
                        v_371 = 0
                    v_372 = v_85 * float(v_371)
                    v_373 = 1.0 - v_372
                    v_374 = v_350 * v_373
                    v_375 = v_92 * v_373
                    v_376 = 1.0 - v_374 - v_375 - v_372
                    visit_number_8 = visit_number_1[c_8]
                    overruns_8 = overruns_1[visit_number_8]
                    v_377 = v_372 + v_85 * v_376 * overruns_8
                    v_378 = v_96 + v_85 * in_time_1[visit_number_8]
                    v_379 = v_353 * (refund_chance_1 * v_377 + v_375 - v_93 * v_376 * overruns_8) + v_354 * (v_31 * v_377 + v_374 - v_94 * v_376 * overruns_8)
                    v_380 = v_379 + v_357 * v_378 * v_376 + v_360 * v_378 * v_376 + v_363 * v_376 * overruns_8
                    v_381 = v_369 * (v_380 + v_364 * v_376 * overruns_8) * visit_rate_1[(kind_of_1[c_8] * visits_1 + claim_visit_8) * states_1 + claim_state_9]
                    for layer_8 in range(3):
                        v_382 = layer_8 == 0
                        v_383 = twins.splat(0.0)
                        if v_382:
                            v_383 = twins.splat(1.0)
                        v_384 = not v_382
                        if v_384:
                            v_385 = layer_8 == 1
                            v_386 = twins.splat(0.0)
                            if v_385:
                                v_386 = twins.splat(1.0)
                            if not v_385:
                                v_386 = v_78
                            v_383 = v_386
                        v_387 = v_381 * v_383
                        v_388 = claim_state_9 + states_1 * (c_8 + tallies_1 * layer_8)
                        v_389 = 0
                        if v_382:
                            v_389 = 1
                        if v_384:
                            v_390 = layer_8 == 1
                            v_391 = 0
                            if v_390:
                                v_391 = 2
                            if not v_390:
                                v_391 = 1
                            v_389 = v_391
                        v_392 = tallies_1 * v_389
                        for k_3 in range(v_42):
                            v_393 = twins.splat(1.0)
                            v_394 = k_3 * modes_1
                            for n_8 in range(modes_1):
                                fraction_3 = fraction_1[n_8]
                                has_mode_3 = has_mode_1[v_394 + n_8]
                                v_395 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
                                v_393 = v_393 * v_395
                            v_396 = v_387 * v_393
                            v_397 = states_1 * (v_392 + k_3)
                            for e_3 in range(start_count_1):
                                start_states_3 = start_states_1[e_3]
                                twins.add_flow(out, v_388, v_397 + start_states_3, True, 0, v_396 * start_1[start_states_3])
        for m_9 in range(modes_1):
            for q_9 in range(first_claim_1[m_9], first_claim_1[1 + m_9]):
                claim_visit_9 = claim_visit_1[q_9]
                claim_state_10 = claim_state_1[q_9]
                v_398 = v_84 * replaces_1[claim_visit_9 * states_1 + claim_state_10]
                claim_outcome_10 = claim_outcome_1[q_9]
                v_399 = claim_outcome_10 == 3
                v_400 = 0
                if v_399:
                    v_400 = 1
                if not v_399:
                    v_400 = 0
                v_401 = float(v_400)
                v_402 = claim_outcome_10 == 2
                v_403 = 0
                if v_402:
                    v_403 = 1
                if not v_402:
                    v_403 = 0
                v_404 = float(v_403)
                v_405 = claim_outcome_10 == 1
                v_406 = 0
                if v_405:
                    v_406 = 1
                if not v_405:
                    v_406 = 0
                v_407 = v_95 * float(v_406)
                v_408 = claim_outcome_10 == 0
                v_409 = 0
                if v_408:
                    v_409 = 1
                if not v_408:
                    v_409 = 0
                v_410 = v_84 * float(v_409)
                v_411 = claim_outcome_10 == 5
                v_412 = 0
                if v_411:
                    v_412 = 1
                if not v_411:
                    v_412 = 0
                v_413 = v_93 * float(v_412)
                v_414 = claim_outcome_10 == 4
                v_415 = 0
                if v_414:
                    v_415 = 1
                if not v_414:
                    v_415 = 0
                v_416 = v_94 * float(v_415)
                v_417 = twins.splat(0.0)
                v_418 = q_9 * 2
                v_419 = amounts_1[v_418] + amounts_1[v_418 + 1]
                v_420 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_419)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_417 = v_420
                v_421 = twins.sin(v_79 * v_419)
                v_422 = v_80 * (v_421 * v_421)
                if v_44:
                    v_417 = v_422
                v_423 = v_403 + v_415
                for c_9 in range(tallies_1):
                    v_424 = next_tally_1[c_9 * visits_1 + claim_visit_9] < 0
                    v_425 = 0
                    if v_424:
                        v_425 = 1
                    if not v_424:
                        v_425 = 0
                    v_426 = v_85 * float(v_425)
                    v_427 = 1.0 - v_426
                    v_428 = v_398 * v_427
                    v_429 = v_92 * v_427
                    v_430 = 1.0 - v_428 - v_429 - v_426
                    visit_number_9 = visit_number_1[c_9]
                    overruns_9 = overruns_1[visit_number_9]
                    v_431 = v_426 + v_85 * v_430 * overruns_9
                    v_432 = v_96 + v_85 * in_time_1[visit_number_9]
                    v_433 = v_401 * (refund_chance_1 * v_431 + v_429 - v_93 * v_430 * overruns_9) + v_404 * (v_31 * v_431 + v_428 - v_94 * v_430 * overruns_9)
                    v_434 = v_433 + v_407 * v_432 * v_430 + v_410 * v_432 * v_430 + v_413 * v_430 * overruns_9
                    v_435 = v_417 * (v_434 + v_416 * v_430 * overruns_9) * visit_rate_1[(kind_of_1[c_9] * visits_1 + claim_visit_9) * states_1 + claim_state_10]
                    for layer_9 in range(3):
                        v_436 = layer_9 == 0
                        v_437 = twins.splat(0.0)
                        if v_436:
                            v_437 = twins.splat(1.0)
                        if not v_436:
                            v_437 = v_78
                        v_438 = v_435 * v_437
                        v_439 = layer_9 != 0 and (v_436 or layer_9 == 1)
                        v_440 = 0
                        if v_439:
                            v_440 = 1
                        if not v_439:
                            v_440 = 0
                        v_441 = v_436 or layer_9 != 1
                        v_442 = 0
                        if v_441:
                            v_442 = 1
                        if not v_441:
                            v_442 = 0
                        v_443 = claim_state_10 + states_1 * (c_9 + tallies_1 * layer_9)
                        twins.add_earning(out, v_443, 3, 0, v_438 * float(v_423 * v_440))
                        twins.add_earning(out, v_443, 4, 0, v_438 * float(v_423 * v_442))
                        twins.add_earning(out, v_443, 1, 0, v_438 * float(v_440))
                        twins.add_earning(out, v_443, 2, 0, v_438 * float(v_442))
        for m_10 in range(modes_1):
            v_444 = 1 + m_10
            first_route_6 = first_route_1[m_10]
            first_route_7 = first_route_1[v_444]
            for q_10 in range(first_claim_1[m_10], first_claim_1[v_444]):
                claim_outcome_11 = claim_outcome_1[q_10]
                v_445 = claim_outcome_11 == 0
                v_446 = 0
                if v_445:
                    v_446 = 1
                if not v_445:
                    v_446 = 0
                v_447 = claim_outcome_11 == 1
                v_448 = 0
                if v_447:
                    v_448 = 1
                if not v_447:
                    v_448 = 0
                claim_visit_10 = claim_visit_1[q_10]
                claim_state_11 = claim_state_1[q_10]
                v_449 = v_84 * replaces_1[claim_visit_10 * states_1 + claim_state_11]
                v_450 = claim_outcome_11 == 3
                v_451 = 0
                if v_450:
                    v_451 = 1
                if not v_450:
                    v_451 = 0
                v_452 = float(v_451)
                v_453 = claim_outcome_11 == 2
                v_454 = 0
                if v_453:
                    v_454 = 1
                if not v_453:
                    v_454 = 0
                v_455 = float(v_454)
                v_456 = v_95 * float(v_448)
                v_457 = v_84 * float(v_446)
                v_458 = claim_outcome_11 == 5
                v_459 = 0
                if v_458:
                    v_459 = 1
                if not v_458:
                    v_459 = 0
                v_460 = v_93 * float(v_459)
                v_461 = claim_outcome_11 == 4
                v_462 = 0
                if v_461:
                    v_462 = 1
                if not v_461:
                    v_462 = 0
                v_463 = v_94 * float(v_462)
                v_464 = twins.splat(0.0)
                v_465 = q_10 * 2
                v_466 = amounts_1[v_465] + amounts_1[v_465 + 1]
                v_467 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_466)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_464 = v_467
                v_468 = twins.sin(v_79 * v_466)
                v_469 = v_80 * (v_468 * v_468)
                if v_44:
                    v_464 = v_469
                v_470 = float(v_446 + v_448) * v_464
                for c_10 in range(tallies_1):
                    v_471 = next_tally_1[c_10 * visits_1 + claim_visit_10] < 0
                    v_472 = 0
                    if v_471:
                        v_472 = 1
                    v_473 = not v_471
                    if v_473:
                        v_472 = 0
                    v_474 = v_85 * float(v_472)
                    v_475 = 1.0 - v_474
                    v_476 = v_449 * v_475
                    v_477 = v_92 * v_475
                    v_478 = 1.0 - v_476 - v_477 - v_474
                    visit_number_10 = visit_number_1[c_10]
                    overruns_10 = overruns_1[visit_number_10]
                    v_479 = v_474 + v_85 * v_478 * overruns_10
                    v_480 = v_96 + v_85 * in_time_1[visit_number_10]
                    v_481 = v_452 * (refund_chance_1 * v_479 + v_477 - v_93 * v_478 * overruns_10) + v_455 * (v_31 * v_479 + v_476 - v_94 * v_478 * overruns_10)
                    v_482 = v_481 + v_456 * v_480 * v_478 + v_457 * v_480 * v_478 + v_460 * v_478 * overruns_10
                    v_483 = v_470 * (v_482 + v_463 * v_478 * overruns_10) * visit_rate_1[(kind_of_1[c_10] * visits_1 + claim_visit_10) * states_1 + claim_state_11]
                    v_484 = 0
                    if v_471:
                        v_484 = c_10
                    if v_473:
                        v_484 = next_tally_1[c_10 * visits_1 + claim_visit_1[q_10]]
                    for layer_10 in range(3):
                        v_485 = layer_10 == 0
                        v_486 = twins.splat(0.0)
                        if v_485:
                            v_486 = twins.splat(1.0)
                        v_487 = not v_485
                        if v_487:
                            v_486 = v_78
                        v_488 = v_483 * v_486
                        v_489 = claim_state_11 + states_1 * (c_10 + tallies_1 * layer_10)
                        v_490 = 0
                        if v_485:
                            v_490 = 2
                        if v_487:
                            v_491 = layer_10 == 1
                            v_492 = 0
                            if v_491:
                                v_492 = 1
                            if not v_491:
                                v_492 = 2
                            v_490 = v_492
                        v_493 = states_1 * (v_484 + tallies_1 * v_490)
                        for r_3 in range(first_route_6, first_route_7):
                            v_494 = route_to_1[r_3] < 0
                            v_495 = 0
                            if v_494:
                                v_495 = claim_state_11
                            if not v_494:
                                v_495 = route_to_1[r_3]
                            twins.add_flow(out, v_489, v_493 + v_495, True, 0, v_488 * route_chance_1[r_3])
        for m_11 in range(modes_1):
            for q_11 in range(first_claim_1[m_11], first_claim_1[1 + m_11]):
                claim_outcome_12 = claim_outcome_1[q_11]
                v_496 = claim_outcome_12 == 2
                v_497 = 0
                if v_496:
                    v_497 = 1
                if not v_496:
                    v_497 = 0
                v_498 = claim_outcome_12 == 4
                v_499 = 0
                if v_498:
                    v_499 = 1
                if not v_498:
                    v_499 = 0
                claim_visit_11 = claim_visit_1[q_11]
                claim_state_12 = claim_state_1[q_11]
                v_500 = v_84 * replaces_1[claim_visit_11 * states_1 + claim_state_12]
                v_501 = claim_outcome_12 == 3
                v_502 = 0
                if v_501:
                    v_502 = 1
                if not v_501:
                    v_502 = 0
                v_503 = float(v_502)
                v_504 = float(v_497)
                v_505 = claim_outcome_12 == 1
                v_506 = 0
                if v_505:
                    v_506 = 1
                if not v_505:
                    v_506 = 0
                v_507 = v_95 * float(v_506)
                v_508 = claim_outcome_12 == 0
                v_509 = 0
                if v_508:
                    v_509 = 1
                if not v_508:
                    v_509 = 0
                v_510 = v_84 * float(v_509)
                v_511 = claim_outcome_12 == 5
                v_512 = 0
                if v_511:
                    v_512 = 1
                if not v_511:
                    v_512 = 0
                v_513 = v_93 * float(v_512)
                v_514 = v_94 * float(v_499)
                v_515 = twins.splat(0.0)
                v_516 = q_11 * 2
                v_517 = amounts_1[v_516] + amounts_1[v_516 + 1]
                v_518 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_517)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_515 = v_518
                v_519 = twins.sin(v_79 * v_517)
                v_520 = v_80 * (v_519 * v_519)
                if v_44:
                    v_515 = v_520
                v_521 = float(v_497 + v_499) * v_515
                for c_11 in range(tallies_1):
                    v_522 = next_tally_1[c_11 * visits_1 + claim_visit_11] < 0
                    v_523 = 0
                    if v_522:
                        v_523 = 1
                    if not v_522:
                        v_523 = 0
                    v_524 = v_85 * float(v_523)
                    v_525 = 1.0 - v_524
                    v_526 = v_500 * v_525
                    v_527 = v_92 * v_525
                    v_528 = 1.0 - v_526 - v_527 - v_524
                    visit_number_11 = visit_number_1[c_11]
                    overruns_11 = overruns_1[visit_number_11]
                    v_529 = v_524 + v_85 * v_528 * overruns_11
                    v_530 = v_96 + v_85 * in_time_1[visit_number_11]
                    v_531 = v_503 * (refund_chance_1 * v_529 + v_527 - v_93 * v_528 * overruns_11) + v_504 * (v_31 * v_529 + v_526 - v_94 * v_528 * overruns_11)
                    v_532 = v_531 + v_507 * v_530 * v_528 + v_510 * v_530 * v_528 + v_513 * v_528 * overruns_11
                    v_533 = v_521 * (v_532 + v_514 * v_528 * overruns_11) * visit_rate_1[(kind_of_1[c_11] * visits_1 + claim_visit_11) * states_1 + claim_state_12]
                    for layer_11 in range(3):
                        v_534 = layer_11 == 0
                        v_535 = twins.splat(0.0)
                        if v_534:
                            v_535 = twins.splat(1.0)
                        v_536 = not v_534
                        if v_536:
                            v_535 = v_78
                        v_537 = v_533 * v_535
                        v_538 = claim_state_12 + states_1 * (c_11 + tallies_1 * layer_11)
                        v_539 = 0
                        if v_534:
                            v_539 = 2
                        if v_536:
                            v_540 = layer_11 == 1
                            v_541 = 0
                            if v_540:
                                v_541 = 1
                            if not v_540:
                                v_541 = 2
                            v_539 = v_541
                        v_542 = tallies_1 * v_539
                        for k_4 in range(v_42):
                            v_543 = twins.splat(1.0)
                            v_544 = k_4 * modes_1
                            for n_9 in range(modes_1):
                                fraction_4 = fraction_1[n_9]
                                has_mode_4 = has_mode_1[v_544 + n_9]
                                v_545 = (1.0 - fraction_4) * float(1 - has_mode_4) + fraction_4 * float(has_mode_4)
                                v_543 = v_543 * v_545
                            v_546 = v_537 * v_543
                            v_547 = states_1 * (v_542 + k_4)
                            for e_4 in range(start_count_1):
                                start_states_4 = start_states_1[e_4]
                                twins.add_flow(out, v_538, v_547 + start_states_4, True, 0, v_546 * start_1[start_states_4])


    def weights_1(x, out):
        out[0] = twins.splat(1.0)
        out[1] = twins.splat(1.0)
        out[2] = twins.splat(1.0)
        out[3] = twins.splat(1.0)
        out[4] = twins.splat(1.0)
        out[5] = twins.splat(1.0)
        out[6] = twins.splat(0.0)
        out[7] = twins.splat(0.0)
        out[8] = twins.splat(0.0)
        out[9] = twins.splat(0.0)
        out[10] = twins.splat(0.0)
        out[11] = twins.splat(0.0)
        out[12] = twins.splat(0.0)
        out[13] = twins.splat(0.0)
        out[14] = twins.splat(0.0)
        out[15] = twins.splat(0.0)
        out[16] = twins.splat(0.0)
        out[17] = twins.splat(0.0)

    v_548 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_548)
    twins.fill(new_unit_1, v_548, 0.0)
    for k_5 in range(kinds_1):
        v_549 = states_1 * k_5
        v_550 = twins.splat(1.0)
        v_551 = k_5 * modes_1
        for n_10 in range(modes_1):
            fraction_5 = fraction_1[n_10]
            has_mode_5 = has_mode_1[v_551 + n_10]
            v_552 = (1.0 - fraction_5) * float(1 - has_mode_5) + fraction_5 * float(has_mode_5)
            v_550 = v_550 * v_552
        for i_4 in range(states_1):
            new_unit_1[v_549 + i_4] = new_unit_1[v_549 + i_4] + v_550 * start_1[i_4]
    v_553 = 2 + v_29
    changes_1 = twins.buffer(work, v_553)
    switch_times_1 = twins.buffer(work, v_29)
    for v_554 in range(visits_1):
        v_555 = v_554 * states_1
        for i_5 in range(states_1):
            v_556 = (v_555 + i_5) * switch_count_1
            for n_11 in range(switch_count_1):
                v_557 = v_556 + n_11
                switch_times_1[v_557] = length_1 - switches_1[v_557]
    changes_1[0] = lemon_period_1
    changes_1[1] = length_1
    for i_6 in range(v_29):
        changes_1[2 + i_6] = switch_times_1[i_6]
    v_558 = v_548 + 6
    tilted_1 = twins.buffer(work, 2 * v_558)
    twins.solve_uniformised(work, v_548, 1, 6, flows_1, weights_1, new_unit_1, reals[0] + length_1, changes_1, v_553, tilted_1)
    v_559 = 0 < integers[8]
    v_560 = twins.splat(0.0)
    v_561 = states_1 * tallies_1
    v_562 = twins.splat(0.0)
    for j_1 in range(v_561):
        v_562 = v_562 + tilted_1[6 + j_1]
    v_563 = tilted_1[5] + v_562
    if v_559:
        v_560 = v_563
    v_564 = not v_559
    if v_564:
        v_560 = twins.splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_560
    v_565 = twins.splat(0.0)
    v_566 = twins.splat(0.0)
    for j_2 in range(v_561):
        v_566 = v_566 + tilted_1[v_558 + (6 + j_2)]
    v_567 = tilted_1[v_558 + 5] + v_566
    if v_559:
        v_565 = v_567
    if v_564:
        v_565 = twins.splat(0.0)
    errors[0] = tilted_1[v_558]
    errors[1] = tilted_1[v_558 + 1]
    errors[2] = tilted_1[v_558 + 2]
    errors[3] = tilted_1[v_558 + 3]
    errors[4] = tilted_1[v_558 + 4]
    errors[5] = v_565


constant_rates = runtime.Kernel(
    module=__name__,
    name="constant_rates",
    twin=_constant_rates,
    sizes={
        'any_cost': (),
        'carries_on': (),
        'claims': (),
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
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'modes'),
        'first_claim': ('modes_and_one',),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'extension': (),
        'frequency': (),
        'lemon_period': (),
        'length': (),
        'money': (),
        'refund_chance': (),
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
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    outputs={
        'claims': (),
        'a': (),
        'b': (),
        'replaced_a': (),
        'replaced_b': (),
        'ends': (),
    },
    driver_depth=1,
)


def _ageing(work, reals, integers, plugins, values, errors):
    """The transform of one unit's cost. 1112 operations."""
    claims_1 = integers[2]
    kinds_1 = integers[3]
    layers_1 = integers[4]
    modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    start_count_1 = integers[10]
    states_1 = integers[11]
    switch_count_1 = integers[12]
    tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    visits_1 = integers[15]
    wear_steps_1 = integers[16]
    claim_outcome_1 = integers[17:]
    v_1 = 17 + claims_1
    claim_state_1 = integers[v_1:]
    v_2 = v_1 + claims_1
    claim_visit_1 = integers[v_2:]
    v_3 = v_2 + claims_1
    fails_1 = integers[v_3:]
    v_4 = v_3 + visits_1 * modes_1
    first_claim_1 = integers[v_4:]
    v_5 = v_4 + modes_and_one_1
    first_route_1 = integers[v_5:]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = integers[v_6:]
    v_7 = v_6 + modes_and_one_1
    has_mode_1 = integers[v_7:]
    v_8 = v_7 + kinds_1 * modes_1
    kind_of_1 = integers[v_8:]
    v_9 = v_8 + tallies_1
    next_tally_1 = integers[v_9:]
    v_10 = v_9 + tallies_1 * visits_1
    route_to_1 = integers[v_10:]
    v_11 = v_10 + routes_1
    start_states_1 = integers[v_11:]
    v_12 = v_11 + start_count_1
    visit_number_1 = integers[v_12:]
    v_13 = v_12 + tallies_1
    wear_from_1 = integers[v_13:]
    wear_to_1 = integers[v_13 + wear_steps_1:]
    frequency_1 = reals[1]
    lemon_period_1 = reals[2]
    length_1 = reals[3]
    refund_chance_1 = reals[5]
    extension_repair_cost_1 = reals[6:]
    v_14 = modes_1 * states_1
    v_15 = 6 + v_14
    fraction_1 = reals[v_15:]
    v_16 = v_15 + modes_1
    in_time_1 = reals[v_16:]
    v_17 = v_16 + visit_numbers_1
    induces_1 = reals[v_17:]
    v_18 = v_17 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_18:]
    v_19 = v_18 + v_14
    overruns_1 = reals[v_19:]
    v_20 = v_19 + visit_numbers_1
    price_1 = reals[v_20:]
    v_21 = v_20 + states_1
    rate_1 = reals[v_21:]
    v_22 = v_21 + v_14
    repair_cost_1 = reals[v_22:]
    v_23 = v_22 + v_14
    replacement_cost_1 = reals[v_23:]
    v_24 = v_23 + states_1
    route_chance_1 = reals[v_24:]
    v_25 = v_24 + routes_1
    salvage_1 = reals[v_25:]
    v_26 = v_25 + states_1
    start_1 = reals[v_26:]
    v_27 = v_26 + states_1
    switches_1 = reals[v_27:]
    v_28 = visits_1 * states_1
    v_29 = v_28 * switch_count_1
    wear_rate_1 = reals[v_27 + v_29:]
    lifetimes_1 = plugins[0:]
    replaces_1 = twins.buffer(work, v_28)
    v_30 = float(integers[7])
    v_31 = 1.0 - refund_chance_1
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
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_39 + n_1]
                    induces_2 = induces_1[v_35 + n_1]
                    v_40 = float(has_mode_1[v_33 + n_1])
                    v_41 = float(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * float(fails_2) * v_40
                    v_38 = v_38 * v_41
                for i_1 in range(states_1):
                    visit_rate_1[v_37 + i_1] = v_38 * rate_1[v_34 + i_1]
    v_42 = integers[1] * kinds_1
    v_43 = 0 < integers[0]
    v_44 = not v_43
    amounts_1 = twins.buffer(work, claims_1 * 2)
    bill_1 = twins.buffer(work, v_28 * 4)
    for v_45 in range(visits_1):
        v_46 = v_45 * states_1
        v_47 = twins.splat(0.0)
        v_48 = v_45 * modes_1
        for n_2 in range(modes_1):
            v_47 = v_47 + twins.splat(float(fails_1[v_48 + n_2]))
        for i_2 in range(states_1):
            v_49 = (v_46 + i_2) * 4
            bill_1[v_49] = v_47
            v_50 = twins.splat(0.0)
            for n_3 in range(modes_1):
                v_51 = repair_cost_1[n_3 * states_1 + i_2] * float(fails_1[v_48 + n_3])
                v_50 = v_50 + v_51
            bill_1[v_49 + 1] = v_50
            v_52 = twins.splat(0.0)
            for n_4 in range(modes_1):
                v_53 = long_repair_cost_1[n_4 * states_1 + i_2] * float(fails_1[v_48 + n_4])
                v_52 = v_52 + v_53
            bill_1[v_49 + 2] = v_52
            v_54 = twins.splat(0.0)
            for n_5 in range(modes_1):
                v_55 = extension_repair_cost_1[n_5 * states_1 + i_2] * float(fails_1[v_48 + n_5])
                v_54 = v_54 + v_55
            bill_1[v_49 + 3] = v_54
    for q_1 in range(claims_1):
        v_56 = q_1 * 2
        claim_outcome_2 = claim_outcome_1[q_1]
        v_57 = claim_outcome_2 == 4
        v_58 = 0
        if v_57:
            v_58 = 1
        if not v_57:
            v_58 = 0
        v_59 = claim_outcome_2 == 5
        v_60 = 0
        if v_59:
            v_60 = 1
        if not v_59:
            v_60 = 0
        claim_state_2 = claim_state_1[q_1]
        v_61 = (claim_visit_1[q_1] * states_1 + claim_state_2) * 4
        v_62 = claim_outcome_2 == 1
        v_63 = 0
        if v_62:
            v_63 = 1
        if not v_62:
            v_63 = 0
        v_64 = claim_outcome_2 == 2
        v_65 = 0
        if v_64:
            v_65 = 1
        if not v_64:
            v_65 = 0
        v_66 = claim_outcome_2 == 3
        v_67 = 0
        if v_66:
            v_67 = 1
        if not v_66:
            v_67 = 0
        v_68 = claim_outcome_2 == 0
        v_69 = 0
        if v_68:
            v_69 = 1
        if not v_68:
            v_69 = 0
        v_70 = float((1 - v_63) * (v_69 + v_63)) * bill_1[v_61 + 1]
        v_71 = float(v_58 + v_60) * bill_1[v_61 + 2] + bill_1[v_61 + 3] * float(v_63)
        v_72 = v_71 + v_70 - float(v_65 + v_67 + v_58 + v_60) * salvage_1[claim_state_2]
        amounts_1[v_56] = v_72
        v_73 = float(v_65 + v_58) * replacement_cost_1[claim_state_2] + float(v_67 + v_60) * price_1[claim_state_2]
        amounts_1[v_56 + 1] = v_73
    v_74 = twins.splat(1.0) / reals[4]
    v_75 = frequency_1 * v_74
    v_76 = twins.splat(1.0) / frequency_1
    v_77 = frequency_1 * frequency_1
    v_78 = -v_77
    v_79 = 0.5 * frequency_1 * v_74
    v_80 = 2.0 * (twins.splat(1.0) / v_77)

    def flows_1(x, out):
        t_1 = x[0]
        for layer_1 in range(layers_1):
            v_81 = tallies_1 * layer_1
            for c_1 in range(tallies_1):
                v_82 = states_1 * (v_81 + c_1)
                for e_1 in range(wear_steps_1):
                    twins.add_flow(out, v_82 + wear_from_1[e_1], v_82 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
        v_83 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0))
        v_84 = twins.choose(twins.less(t_1, length_1), twins.splat(1.0), twins.splat(0.0))
        v_85 = v_83 * v_84
        v_86 = length_1 - t_1
        for v_87 in range(visits_1):
            v_88 = v_87 * states_1
            for i_3 in range(states_1):
                v_89 = v_88 + i_3
                v_90 = twins.splat(1.0)
                v_91 = v_89 * switch_count_1
                for n_6 in range(switch_count_1):
                    v_90 = v_90 * twins.choose(twins.at_most(switches_1[v_91 + n_6], v_86), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[v_89] = 0.5 - 0.5 * v_90
        v_92 = v_30 * v_84
        v_93 = refund_chance_1 * v_83 * v_84
        v_94 = v_31 * v_83 * v_84
        v_95 = 1.0 - v_84
        v_96 = 1.0 - v_85
        for m_2 in range(modes_1):
            v_97 = 1 + m_2
            for q_2 in range(first_claim_1[m_2], first_claim_1[v_97]):
                claim_visit_2 = claim_visit_1[q_2]
                claim_state_3 = claim_state_1[q_2]
                v_98 = v_84 * replaces_1[claim_visit_2 * states_1 + claim_state_3]
                claim_outcome_3 = claim_outcome_1[q_2]
                v_99 = claim_outcome_3 == 3
                v_100 = 0
                if v_99:
                    v_100 = 1
                if not v_99:
                    v_100 = 0
                v_101 = float(v_100)
                v_102 = claim_outcome_3 == 2
                v_103 = 0
                if v_102:
                    v_103 = 1
                if not v_102:
                    v_103 = 0
                v_104 = float(v_103)
                v_105 = claim_outcome_3 == 1
                v_106 = 0
                if v_105:
                    v_106 = 1
                if not v_105:
                    v_106 = 0
                v_107 = v_95 * float(v_106)
                v_108 = claim_outcome_3 == 0
                v_109 = 0
                if v_108:
                    v_109 = 1
                if not v_108:
                    v_109 = 0
                v_110 = v_84 * float(v_109)
                v_111 = claim_outcome_3 == 5
                v_112 = 0
                if v_111:
                    v_112 = 1
                if not v_111:
                    v_112 = 0
                v_113 = v_93 * float(v_112)
                v_114 = claim_outcome_3 == 4
                v_115 = 0
                if v_114:
                    v_115 = 1
                if not v_114:
                    v_115 = 0
                v_116 = v_94 * float(v_115)
                for c_2 in range(tallies_1):
                    v_117 = next_tally_1[c_2 * visits_1 + claim_visit_2] < 0
                    v_118 = 0
                    if v_117:
                        v_118 = 1
                    if not v_117:
                        v_118 = 0
                    v_119 = v_85 * float(v_118)
                    v_120 = 1.0 - v_119
                    v_121 = v_98 * v_120
                    v_122 = v_92 * v_120
                    v_123 = 1.0 - v_121 - v_122 - v_119
                    visit_number_2 = visit_number_1[c_2]
                    overruns_2 = overruns_1[visit_number_2]
                    v_124 = v_119 + v_85 * v_123 * overruns_2
                    v_125 = v_96 + v_85 * in_time_1[visit_number_2]
                    v_126 = v_101 * (refund_chance_1 * v_124 + v_122 - v_93 * v_123 * overruns_2) + v_104 * (v_31 * v_124 + v_121 - v_94 * v_123 * overruns_2)
                    v_127 = v_126 + v_107 * v_125 * v_123 + v_110 * v_125 * v_123 + v_113 * v_123 * overruns_2
                    v_128 = (v_127 + v_116 * v_123 * overruns_2) * visit_rate_1[(kind_of_1[c_2] * visits_1 + claim_visit_2) * states_1 + claim_state_3]
                    for layer_2 in range(3):
                        twins.add_flow(out, claim_state_3 + states_1 * (c_2 + tallies_1 * layer_2), -1, False, v_97, v_128)
        for m_3 in range(modes_1):
            v_129 = 1 + m_3
            for q_3 in range(first_claim_1[m_3], first_claim_1[v_129]):
                claim_visit_3 = claim_visit_1[q_3]
                claim_state_4 = claim_state_1[q_3]
                v_130 = v_84 * replaces_1[claim_visit_3 * states_1 + claim_state_4]
                claim_outcome_4 = claim_outcome_1[q_3]
                v_131 = claim_outcome_4 == 3
                v_132 = 0
                if v_131:
                    v_132 = 1
                if not v_131:
                    v_132 = 0
                v_133 = float(v_132)
                v_134 = claim_outcome_4 == 2
                v_135 = 0
                if v_134:
                    v_135 = 1
                if not v_134:
                    v_135 = 0
                v_136 = float(v_135)
                v_137 = claim_outcome_4 == 1
                v_138 = 0
                if v_137:
                    v_138 = 1
                if not v_137:
                    v_138 = 0
                v_139 = v_95 * float(v_138)
                v_140 = claim_outcome_4 == 0
                v_141 = 0
                if v_140:
                    v_141 = 1
                if not v_140:
                    v_141 = 0
                v_142 = v_84 * float(v_141)
                v_143 = claim_outcome_4 == 5
                v_144 = 0
                if v_143:
                    v_144 = 1
                if not v_143:
                    v_144 = 0
                v_145 = v_93 * float(v_144)
                v_146 = claim_outcome_4 == 4
                v_147 = 0
                if v_146:
                    v_147 = 1
                if not v_146:
                    v_147 = 0
                v_148 = v_94 * float(v_147)
                v_149 = v_135 + v_147
                v_150 = v_132 + v_144
                for c_3 in range(tallies_1):
                    v_151 = next_tally_1[c_3 * visits_1 + claim_visit_3] < 0
                    v_152 = 0
                    if v_151:
                        v_152 = 1
                    if not v_151:
                        v_152 = 0
                    v_153 = v_85 * float(v_152)
                    v_154 = 1.0 - v_153
                    v_155 = v_130 * v_154
                    v_156 = v_92 * v_154
                    v_157 = 1.0 - v_155 - v_156 - v_153
                    visit_number_3 = visit_number_1[c_3]
                    overruns_3 = overruns_1[visit_number_3]
                    v_158 = v_153 + v_85 * v_157 * overruns_3
                    v_159 = v_96 + v_85 * in_time_1[visit_number_3]
                    v_160 = v_133 * (refund_chance_1 * v_158 + v_156 - v_93 * v_157 * overruns_3) + v_136 * (v_31 * v_158 + v_155 - v_94 * v_157 * overruns_3)
                    v_161 = v_160 + v_139 * v_159 * v_157 + v_142 * v_159 * v_157 + v_145 * v_157 * overruns_3
                    v_162 = (v_161 + v_148 * v_157 * overruns_3) * visit_rate_1[(kind_of_1[c_3] * visits_1 + claim_visit_3) * states_1 + claim_state_4]
                    for layer_3 in range(3):
                        v_163 = layer_3 == 0
                        v_164 = 0
                        if v_163:
                            v_164 = 1
                        if not v_163:
                            v_164 = 0
                        v_165 = layer_3 == 1
                        v_166 = 0
                        if v_165:
                            v_166 = 1
                        if not v_165:
                            v_166 = 0
                        v_167 = layer_3 == 2
                        v_168 = 0
                        if v_167:
                            v_168 = 1
                        if not v_167:
                            v_168 = 0
                        v_169 = claim_state_4 + states_1 * (c_3 + tallies_1 * layer_3)
                        v_170 = v_162 * float(v_164)
                        twins.add_earning(out, v_169, 0, v_129, v_170)
                        twins.add_earning(out, v_169, 1, v_129, v_170)
                        twins.add_earning(out, v_169, 2, v_129, v_170)
                        twins.add_earning(out, v_169, 3, v_129, v_162 * float(v_149 * v_166 + v_164))
                        twins.add_earning(out, v_169, 4, v_129, v_162 * float(v_149 * v_168 + v_164))
                        twins.add_earning(out, v_169, 5, v_129, v_162 * float(v_150 * v_164))
        for m_4 in range(modes_1):
            v_171 = 1 + m_4
            first_route_2 = first_route_1[m_4]
            first_route_3 = first_route_1[v_171]
            for q_4 in range(first_claim_1[m_4], first_claim_1[v_171]):
                claim_outcome_5 = claim_outcome_1[q_4]
                v_172 = claim_outcome_5 == 0
                v_173 = 0
                if v_172:
                    v_173 = 1
                if not v_172:
                    v_173 = 0
                v_174 = claim_outcome_5 == 1
                v_175 = 0
                if v_174:
                    v_175 = 1
                if not v_174:
                    v_175 = 0
                claim_visit_4 = claim_visit_1[q_4]
                claim_state_5 = claim_state_1[q_4]
                v_176 = v_84 * replaces_1[claim_visit_4 * states_1 + claim_state_5]
                v_177 = claim_outcome_5 == 3
                v_178 = 0
                if v_177:
                    v_178 = 1
                if not v_177:
                    v_178 = 0
                v_179 = float(v_178)
                v_180 = claim_outcome_5 == 2
                v_181 = 0
                if v_180:
                    v_181 = 1
                if not v_180:
                    v_181 = 0
                v_182 = float(v_181)
                v_183 = v_95 * float(v_175)
                v_184 = v_84 * float(v_173)
                v_185 = claim_outcome_5 == 5
                v_186 = 0
                if v_185:
                    v_186 = 1
                if not v_185:
                    v_186 = 0
                v_187 = v_93 * float(v_186)
                v_188 = claim_outcome_5 == 4
                v_189 = 0
                if v_188:
                    v_189 = 1
                if not v_188:
                    v_189 = 0
                v_190 = v_94 * float(v_189)
                v_191 = float(v_173 + v_175)
                for c_4 in range(tallies_1):
                    v_192 = next_tally_1[c_4 * visits_1 + claim_visit_4] < 0
                    v_193 = 0
                    if v_192:
                        v_193 = 1
                    v_194 = not v_192
                    if v_194:
                        v_193 = 0
                    v_195 = v_85 * float(v_193)
                    v_196 = 1.0 - v_195
                    v_197 = v_176 * v_196
                    v_198 = v_92 * v_196
                    v_199 = 1.0 - v_197 - v_198 - v_195
                    visit_number_4 = visit_number_1[c_4]
                    overruns_4 = overruns_1[visit_number_4]
                    v_200 = v_195 + v_85 * v_199 * overruns_4
                    v_201 = v_96 + v_85 * in_time_1[visit_number_4]
                    v_202 = v_179 * (refund_chance_1 * v_200 + v_198 - v_93 * v_199 * overruns_4) + v_182 * (v_31 * v_200 + v_197 - v_94 * v_199 * overruns_4)
                    v_203 = v_202 + v_183 * v_201 * v_199 + v_184 * v_201 * v_199 + v_187 * v_199 * overruns_4
                    v_204 = v_191 * (v_203 + v_190 * v_199 * overruns_4) * visit_rate_1[(kind_of_1[c_4] * visits_1 + claim_visit_4) * states_1 + claim_state_5]
                    v_205 = 0
                    if v_192:
                        v_205 = c_4
                    if v_194:
                        v_205 = next_tally_1[c_4 * visits_1 + claim_visit_1[q_4]]
                    for layer_4 in range(3):
                        v_206 = tallies_1 * layer_4
                        v_207 = claim_state_5 + states_1 * (c_4 + v_206)
                        v_208 = states_1 * (v_205 + v_206)
                        for r_1 in range(first_route_2, first_route_3):
                            v_209 = route_to_1[r_1] < 0
                            v_210 = 0
                            if v_209:
                                v_210 = claim_state_5
                            if not v_209:
                                v_210 = route_to_1[r_1]
                            twins.add_flow(out, v_207, v_208 + v_210, True, v_171, v_204 * route_chance_1[r_1])
        for m_5 in range(modes_1):
            v_211 = 1 + m_5
            for q_5 in range(first_claim_1[m_5], first_claim_1[v_211]):
                claim_outcome_6 = claim_outcome_1[q_5]
                v_212 = claim_outcome_6 == 2
                v_213 = 0
                if v_212:
                    v_213 = 1
                if not v_212:
                    v_213 = 0
                v_214 = claim_outcome_6 == 4
                v_215 = 0
                if v_214:
                    v_215 = 1
                if not v_214:
                    v_215 = 0
                claim_visit_5 = claim_visit_1[q_5]
                claim_state_6 = claim_state_1[q_5]
                v_216 = v_84 * replaces_1[claim_visit_5 * states_1 + claim_state_6]
                v_217 = claim_outcome_6 == 3
                v_218 = 0
                if v_217:
                    v_218 = 1
                if not v_217:
                    v_218 = 0
                v_219 = float(v_218)
                v_220 = float(v_213)
                v_221 = claim_outcome_6 == 1
                v_222 = 0
                if v_221:
                    v_222 = 1
                if not v_221:
                    v_222 = 0
                v_223 = v_95 * float(v_222)
                v_224 = claim_outcome_6 == 0
                v_225 = 0
                if v_224:
                    v_225 = 1
                if not v_224:
                    v_225 = 0
                v_226 = v_84 * float(v_225)
                v_227 = claim_outcome_6 == 5
                v_228 = 0
                if v_227:
                    v_228 = 1
                if not v_227:
                    v_228 = 0
                v_229 = v_93 * float(v_228)
                v_230 = v_94 * float(v_215)
                v_231 = float(v_213 + v_215)
                for c_5 in range(tallies_1):
                    v_232 = next_tally_1[c_5 * visits_1 + claim_visit_5] < 0
                    v_233 = 0
                    if v_232:
                        v_233 = 1
                    if not v_232:
                        v_233 = 0
                    v_234 = v_85 * float(v_233)
                    v_235 = 1.0 - v_234
                    v_236 = v_216 * v_235
                    v_237 = v_92 * v_235
                    v_238 = 1.0 - v_236 - v_237 - v_234
                    visit_number_5 = visit_number_1[c_5]
                    overruns_5 = overruns_1[visit_number_5]
                    v_239 = v_234 + v_85 * v_238 * overruns_5
                    v_240 = v_96 + v_85 * in_time_1[visit_number_5]
                    v_241 = v_219 * (refund_chance_1 * v_239 + v_237 - v_93 * v_238 * overruns_5) + v_220 * (v_31 * v_239 + v_236 - v_94 * v_238 * overruns_5)
                    v_242 = v_241 + v_223 * v_240 * v_238 + v_226 * v_240 * v_238 + v_229 * v_238 * overruns_5
                    v_243 = v_231 * (v_242 + v_230 * v_238 * overruns_5) * visit_rate_1[(kind_of_1[c_5] * visits_1 + claim_visit_5) * states_1 + claim_state_6]
                    for layer_5 in range(3):
                        v_244 = tallies_1 * layer_5
                        v_245 = claim_state_6 + states_1 * (c_5 + v_244)
                        for k_2 in range(v_42):
                            v_246 = twins.splat(1.0)
                            v_247 = k_2 * modes_1
                            for n_7 in range(modes_1):
                                fraction_2 = fraction_1[n_7]
                                has_mode_2 = has_mode_1[v_247 + n_7]
                                v_248 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                                v_246 = v_246 * v_248
                            v_249 = v_243 * v_246
                            v_250 = states_1 * (v_244 + k_2)
                            for e_2 in range(start_count_1):
                                start_states_2 = start_states_1[e_2]
                                twins.add_flow(out, v_245, v_250 + start_states_2, True, v_211, v_249 * start_1[start_states_2])
        for m_6 in range(modes_1):
            v_251 = 1 + m_6
            for q_6 in range(first_claim_1[m_6], first_claim_1[v_251]):
                claim_visit_6 = claim_visit_1[q_6]
                claim_state_7 = claim_state_1[q_6]
                v_252 = v_84 * replaces_1[claim_visit_6 * states_1 + claim_state_7]
                claim_outcome_7 = claim_outcome_1[q_6]
                v_253 = claim_outcome_7 == 3
                v_254 = 0
                if v_253:
                    v_254 = 1
                if not v_253:
                    v_254 = 0
                v_255 = float(v_254)
                v_256 = claim_outcome_7 == 2
                v_257 = 0
                if v_256:
                    v_257 = 1
                if not v_256:
                    v_257 = 0
                v_258 = float(v_257)
                v_259 = claim_outcome_7 == 1
                v_260 = 0
                if v_259:
                    v_260 = 1
                if not v_259:
                    v_260 = 0
                v_261 = v_95 * float(v_260)
                v_262 = claim_outcome_7 == 0
                v_263 = 0
                if v_262:
                    v_263 = 1
                if not v_262:
                    v_263 = 0
                v_264 = v_84 * float(v_263)
                v_265 = claim_outcome_7 == 5
                v_266 = 0
                if v_265:
                    v_266 = 1
                if not v_265:
                    v_266 = 0
                v_267 = v_93 * float(v_266)
                v_268 = claim_outcome_7 == 4
                v_269 = 0
                if v_268:
                    v_269 = 1
                if not v_268:
                    v_269 = 0
                v_270 = v_94 * float(v_269)
                v_271 = twins.splat(0.0)
                if v_43:
                    v_271 = twins.splat(0.0)
                v_272 = q_6 * 2
                v_273 = twins.sin(v_75 * (amounts_1[v_272] + amounts_1[v_272 + 1]))
                v_274 = v_76 * v_273
                if v_44:
                    v_271 = v_274
                v_275 = v_257 + v_269
                for c_6 in range(tallies_1):
                    v_276 = next_tally_1[c_6 * visits_1 + claim_visit_6] < 0
                    v_277 = 0
                    if v_276:
                        v_277 = 1
                    if not v_276:
                        v_277 = 0
                    v_278 = v_85 * float(v_277)
                    v_279 = 1.0 - v_278
                    v_280 = v_252 * v_279
                    v_281 = v_92 * v_279
                    v_282 = 1.0 - v_280 - v_281 - v_278
                    visit_number_6 = visit_number_1[c_6]
                    overruns_6 = overruns_1[visit_number_6]
                    v_283 = v_278 + v_85 * v_282 * overruns_6
                    v_284 = v_96 + v_85 * in_time_1[visit_number_6]
                    v_285 = v_255 * (refund_chance_1 * v_283 + v_281 - v_93 * v_282 * overruns_6) + v_258 * (v_31 * v_283 + v_280 - v_94 * v_282 * overruns_6)
                    v_286 = v_285 + v_261 * v_284 * v_282 + v_264 * v_284 * v_282 + v_267 * v_282 * overruns_6
                    v_287 = v_271 * (v_286 + v_270 * v_282 * overruns_6) * visit_rate_1[(kind_of_1[c_6] * visits_1 + claim_visit_6) * states_1 + claim_state_7]
                    for layer_6 in range(3):
                        v_288 = layer_6 == 0
                        v_289 = twins.splat(0.0)
                        if v_288:
                            v_289 = twins.splat(1.0)
                        if not v_288:
                            v_290 = layer_6 == 1
                            v_291 = twins.splat(0.0)
                            if v_290:
                                v_291 = twins.splat(1.0)
                            if not v_290:
                                v_291 = v_78
                            v_289 = v_291
                        v_292 = v_287 * v_289
                        v_293 = v_288 or layer_6 != 1
                        v_294 = 0
                        if v_293:
                            v_294 = 1
                        if not v_293:
                            v_294 = 0
                        v_295 = layer_6 != 0 and (v_288 or layer_6 == 1)
                        v_296 = 0
                        if v_295:
                            v_296 = 1
                        if not v_295:
                            v_296 = 0
                        v_297 = claim_state_7 + states_1 * (c_6 + tallies_1 * layer_6)
                        twins.add_earning(out, v_297, 3, v_251, v_292 * float(v_275 * v_294))
                        twins.add_earning(out, v_297, 4, v_251, v_292 * float(v_275 * v_296))
                        twins.add_earning(out, v_297, 1, v_251, v_292 * float(v_294))
                        twins.add_earning(out, v_297, 2, v_251, v_292 * float(v_296))
        for m_7 in range(modes_1):
            v_298 = 1 + m_7
            first_route_4 = first_route_1[m_7]
            first_route_5 = first_route_1[v_298]
            for q_7 in range(first_claim_1[m_7], first_claim_1[v_298]):
                claim_outcome_8 = claim_outcome_1[q_7]
                v_299 = claim_outcome_8 == 0
                v_300 = 0
                if v_299:
                    v_300 = 1
                if not v_299:
                    v_300 = 0
                v_301 = claim_outcome_8 == 1
                v_302 = 0
                if v_301:
                    v_302 = 1
                if not v_301:
                    v_302 = 0
                claim_visit_7 = claim_visit_1[q_7]
                claim_state_8 = claim_state_1[q_7]
                v_303 = v_84 * replaces_1[claim_visit_7 * states_1 + claim_state_8]
                v_304 = claim_outcome_8 == 3
                v_305 = 0
                if v_304:
                    v_305 = 1
                if not v_304:
                    v_305 = 0
                v_306 = float(v_305)
                v_307 = claim_outcome_8 == 2
                v_308 = 0
                if v_307:
                    v_308 = 1
                if not v_307:
                    v_308 = 0
                v_309 = float(v_308)
                v_310 = v_95 * float(v_302)
                v_311 = v_84 * float(v_300)
                v_312 = claim_outcome_8 == 5
                v_313 = 0
                if v_312:
                    v_313 = 1
                if not v_312:
                    v_313 = 0
                v_314 = v_93 * float(v_313)
                v_315 = claim_outcome_8 == 4
                v_316 = 0
                if v_315:
                    v_316 = 1
                if not v_315:
                    v_316 = 0
                v_317 = v_94 * float(v_316)
                v_318 = twins.splat(0.0)
                if v_43:
                    v_318 = twins.splat(0.0)
                v_319 = q_7 * 2
                v_320 = twins.sin(v_75 * (amounts_1[v_319] + amounts_1[v_319 + 1]))
                v_321 = v_76 * v_320
                if v_44:
                    v_318 = v_321
                v_322 = float(v_300 + v_302) * v_318
                for c_7 in range(tallies_1):
                    v_323 = next_tally_1[c_7 * visits_1 + claim_visit_7] < 0
                    v_324 = 0
                    if v_323:
                        v_324 = 1
                    v_325 = not v_323
                    if v_325:
                        v_324 = 0
                    v_326 = v_85 * float(v_324)
                    v_327 = 1.0 - v_326
                    v_328 = v_303 * v_327
                    v_329 = v_92 * v_327
                    v_330 = 1.0 - v_328 - v_329 - v_326
                    visit_number_7 = visit_number_1[c_7]
                    overruns_7 = overruns_1[visit_number_7]
                    v_331 = v_326 + v_85 * v_330 * overruns_7
                    v_332 = v_96 + v_85 * in_time_1[visit_number_7]
                    v_333 = v_306 * (refund_chance_1 * v_331 + v_329 - v_93 * v_330 * overruns_7) + v_309 * (v_31 * v_331 + v_328 - v_94 * v_330 * overruns_7)
                    v_334 = v_333 + v_310 * v_332 * v_330 + v_311 * v_332 * v_330 + v_314 * v_330 * overruns_7
                    v_335 = v_322 * (v_334 + v_317 * v_330 * overruns_7) * visit_rate_1[(kind_of_1[c_7] * visits_1 + claim_visit_7) * states_1 + claim_state_8]
                    v_336 = 0
                    if v_323:
                        v_336 = c_7
                    if v_325:
                        v_336 = next_tally_1[c_7 * visits_1 + claim_visit_1[q_7]]
                    for layer_7 in range(3):
                        v_337 = layer_7 == 0
                        v_338 = twins.splat(0.0)
                        if v_337:
                            v_338 = twins.splat(1.0)
                        v_339 = not v_337
                        if v_339:
                            v_340 = layer_7 == 1
                            v_341 = twins.splat(0.0)
                            if v_340:
                                v_341 = twins.splat(1.0)
                            if not v_340:
                                v_341 = v_78
                            v_338 = v_341
                        v_342 = v_335 * v_338
                        v_343 = claim_state_8 + states_1 * (c_7 + tallies_1 * layer_7)
                        v_344 = 0
                        if v_337:
                            v_344 = 1
                        if v_339:
                            v_345 = layer_7 == 1
                            v_346 = 0
                            if v_345:
                                v_346 = 2
                            if not v_345:
                                v_346 = 1
                            v_344 = v_346
                        v_347 = states_1 * (v_336 + tallies_1 * v_344)
                        for r_2 in range(first_route_4, first_route_5):
                            v_348 = route_to_1[r_2] < 0
                            v_349 = 0
                            if v_348:
                                v_349 = claim_state_8
                            if not v_348:
                                v_349 = route_to_1[r_2]
                            twins.add_flow(out, v_343, v_347 + v_349, True, v_298, v_342 * route_chance_1[r_2])
        for m_8 in range(modes_1):
            v_350 = 1 + m_8
            for q_8 in range(first_claim_1[m_8], first_claim_1[v_350]):
                claim_outcome_9 = claim_outcome_1[q_8]
                v_351 = claim_outcome_9 == 2
                v_352 = 0
                if v_351:
                    v_352 = 1
                if not v_351:
                    v_352 = 0
                v_353 = claim_outcome_9 == 4
                v_354 = 0
                if v_353:
                    v_354 = 1
                if not v_353:
                    v_354 = 0
                claim_visit_8 = claim_visit_1[q_8]
                claim_state_9 = claim_state_1[q_8]
                v_355 = v_84 * replaces_1[claim_visit_8 * states_1 + claim_state_9]
                v_356 = claim_outcome_9 == 3
                v_357 = 0
                if v_356:
                    v_357 = 1
                if not v_356:
                    v_357 = 0
                v_358 = float(v_357)
                v_359 = float(v_352)
                v_360 = claim_outcome_9 == 1
                v_361 = 0
                if v_360:
                    v_361 = 1
                if not v_360:
                    v_361 = 0
                v_362 = v_95 * float(v_361)
                v_363 = claim_outcome_9 == 0
                v_364 = 0
                if v_363:
                    v_364 = 1
                if not v_363:
                    v_364 = 0
                v_365 = v_84 * float(v_364)
                v_366 = claim_outcome_9 == 5
                v_367 = 0
                if v_366:
                    v_367 = 1
                if not v_366:
                    v_367 = 0
                v_368 = v_93 * float(v_367)
                v_369 = v_94 * float(v_354)
                v_370 = twins.splat(0.0)
                if v_43:
                    v_370 = twins.splat(0.0)
                v_371 = q_8 * 2
                v_372 = twins.sin(v_75 * (amounts_1[v_371] + amounts_1[v_371 + 1]))
                v_373 = v_76 * v_372
                if v_44:
                    v_370 = v_373
                v_374 = float(v_352 + v_354) * v_370
                for c_8 in range(tallies_1):
                    v_375 = next_tally_1[c_8 * visits_1 + claim_visit_8] < 0
                    v_376 = 0
                    if v_375:
                        v_376 = 1
                    if not v_375:
                        v_376 = 0
                    v_377 = v_85 * float(v_376)
                    v_378 = 1.0 - v_377
                    v_379 = v_355 * v_378
                    v_380 = v_92 * v_378
                    v_381 = 1.0 - v_379 - v_380 - v_377
                    visit_number_8 = visit_number_1[c_8]
                    overruns_8 = overruns_1[visit_number_8]
                    v_382 = v_377 + v_85 * v_381 * overruns_8
                    v_383 = v_96 + v_85 * in_time_1[visit_number_8]
                    v_384 = v_358 * (refund_chance_1 * v_382 + v_380 - v_93 * v_381 * overruns_8) + v_359 * (v_31 * v_382 + v_379 - v_94 * v_381 * overruns_8)
                    v_385 = v_384 + v_362 * v_383 * v_381 + v_365 * v_383 * v_381 + v_368 * v_381 * overruns_8
                    v_386 = v_374 * (v_385 + v_369 * v_381 * overruns_8) * visit_rate_1[(kind_of_1[c_8] * visits_1 + claim_visit_8) * states_1 + claim_state_9]
                    for layer_8 in range(3):
                        v_387 = layer_8 == 0
                        v_388 = twins.splat(0.0)
                        if v_387:
                            v_388 = twins.splat(1.0)
                        v_389 = not v_387
                        if v_389:
                            v_390 = layer_8 == 1
                            v_391 = twins.splat(0.0)
                            if v_390:
                                v_391 = twins.splat(1.0)
                            if not v_390:
                                v_391 = v_78
                            v_388 = v_391
                        v_392 = v_386 * v_388
                        v_393 = claim_state_9 + states_1 * (c_8 + tallies_1 * layer_8)
                        v_394 = 0
                        if v_387:
                            v_394 = 1
                        if v_389:
                            v_395 = layer_8 == 1
                            v_396 = 0
                            if v_395:
                                v_396 = 2
                            if not v_395:
                                v_396 = 1
                            v_394 = v_396
                        v_397 = tallies_1 * v_394
                        for k_3 in range(v_42):
                            v_398 = twins.splat(1.0)
                            v_399 = k_3 * modes_1
                            for n_8 in range(modes_1):
                                fraction_3 = fraction_1[n_8]
                                has_mode_3 = has_mode_1[v_399 + n_8]
                                v_400 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
                                v_398 = v_398 * v_400
                            v_401 = v_392 * v_398
                            v_402 = states_1 * (v_397 + k_3)
                            for e_3 in range(start_count_1):
                                start_states_3 = start_states_1[e_3]
                                twins.add_flow(out, v_393, v_402 + start_states_3, True, v_350, v_401 * start_1[start_states_3])
        for m_9 in range(modes_1):
            v_403 = 1 + m_9
            for q_9 in range(first_claim_1[m_9], first_claim_1[v_403]):
                claim_visit_9 = claim_visit_1[q_9]
                claim_state_10 = claim_state_1[q_9]
                v_404 = v_84 * replaces_1[claim_visit_9 * states_1 + claim_state_10]
                claim_outcome_10 = claim_outcome_1[q_9]
                v_405 = claim_outcome_10 == 3
                v_406 = 0
                if v_405:
                    v_406 = 1
                if not v_405:
                    v_406 = 0
                v_407 = float(v_406)
                v_408 = claim_outcome_10 == 2
                v_409 = 0
                if v_408:
                    v_409 = 1
                if not v_408:
                    v_409 = 0
                v_410 = float(v_409)
                v_411 = claim_outcome_10 == 1
                v_412 = 0
                if v_411:
                    v_412 = 1
                if not v_411:
                    v_412 = 0
                v_413 = v_95 * float(v_412)
                v_414 = claim_outcome_10 == 0
                v_415 = 0
                if v_414:
                    v_415 = 1
                if not v_414:
                    v_415 = 0
                v_416 = v_84 * float(v_415)
                v_417 = claim_outcome_10 == 5
                v_418 = 0
                if v_417:
                    v_418 = 1
                if not v_417:
                    v_418 = 0
                v_419 = v_93 * float(v_418)
                v_420 = claim_outcome_10 == 4
                v_421 = 0
                if v_420:
                    v_421 = 1
                if not v_420:
                    v_421 = 0
                v_422 = v_94 * float(v_421)
                v_423 = twins.splat(0.0)
                v_424 = q_9 * 2
                v_425 = amounts_1[v_424] + amounts_1[v_424 + 1]
                v_426 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_425)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_423 = v_426
                v_427 = twins.sin(v_79 * v_425)
                v_428 = v_80 * (v_427 * v_427)
                if v_44:
                    v_423 = v_428
                v_429 = v_409 + v_421
                for c_9 in range(tallies_1):
                    v_430 = next_tally_1[c_9 * visits_1 + claim_visit_9] < 0
                    v_431 = 0
                    if v_430:
                        v_431 = 1
                    if not v_430:
                        v_431 = 0
                    v_432 = v_85 * float(v_431)
                    v_433 = 1.0 - v_432
                    v_434 = v_404 * v_433
                    v_435 = v_92 * v_433
                    v_436 = 1.0 - v_434 - v_435 - v_432
                    visit_number_9 = visit_number_1[c_9]
                    overruns_9 = overruns_1[visit_number_9]
                    v_437 = v_432 + v_85 * v_436 * overruns_9
                    v_438 = v_96 + v_85 * in_time_1[visit_number_9]
                    v_439 = v_407 * (refund_chance_1 * v_437 + v_435 - v_93 * v_436 * overruns_9) + v_410 * (v_31 * v_437 + v_434 - v_94 * v_436 * overruns_9)
                    v_440 = v_439 + v_413 * v_438 * v_436 + v_416 * v_438 * v_436 + v_419 * v_436 * overruns_9
                    v_441 = v_423 * (v_440 + v_422 * v_436 * overruns_9) * visit_rate_1[(kind_of_1[c_9] * visits_1 + claim_visit_9) * states_1 + claim_state_10]
                    for layer_9 in range(3):
                        v_442 = layer_9 == 0
                        v_443 = twins.splat(0.0)
                        if v_442:
                            v_443 = twins.splat(1.0)
                        if not v_442:
                            v_443 = v_78
                        v_444 = v_441 * v_443
                        v_445 = layer_9 != 0 and (v_442 or layer_9 == 1)
                        v_446 = 0
                        if v_445:
                            v_446 = 1
                        if not v_445:
                            v_446 = 0
                        v_447 = v_442 or layer_9 != 1
                        v_448 = 0
                        if v_447:
                            v_448 = 1
                        if not v_447:
                            v_448 = 0
                        v_449 = claim_state_10 + states_1 * (c_9 + tallies_1 * layer_9)
                        twins.add_earning(out, v_449, 3, v_403, v_444 * float(v_429 * v_446))
                        twins.add_earning(out, v_449, 4, v_403, v_444 * float(v_429 * v_448))
                        twins.add_earning(out, v_449, 1, v_403, v_444 * float(v_446))
                        twins.add_earning(out, v_449, 2, v_403, v_444 * float(v_448))
        for m_10 in range(modes_1):
            v_450 = 1 + m_10
            first_route_6 = first_route_1[m_10]
            first_route_7 = first_route_1[v_450]
            for q_10 in range(first_claim_1[m_10], first_claim_1[v_450]):
                claim_outcome_11 = claim_outcome_1[q_10]
                v_451 = claim_outcome_11 == 0
                v_452 = 0
                if v_451:
                    v_452 = 1
                if not v_451:
                    v_452 = 0
                v_453 = claim_outcome_11 == 1
                v_454 = 0
                if v_453:
                    v_454 = 1
                if not v_453:
                    v_454 = 0
                claim_visit_10 = claim_visit_1[q_10]
                claim_state_11 = claim_state_1[q_10]
                v_455 = v_84 * replaces_1[claim_visit_10 * states_1 + claim_state_11]
                v_456 = claim_outcome_11 == 3
                v_457 = 0
                if v_456:
                    v_457 = 1
                if not v_456:
                    v_457 = 0
                v_458 = float(v_457)
                v_459 = claim_outcome_11 == 2
                v_460 = 0
                if v_459:
                    v_460 = 1
                if not v_459:
                    v_460 = 0
                v_461 = float(v_460)
                v_462 = v_95 * float(v_454)
                v_463 = v_84 * float(v_452)
                v_464 = claim_outcome_11 == 5
                v_465 = 0
                if v_464:
                    v_465 = 1
                if not v_464:
                    v_465 = 0
                v_466 = v_93 * float(v_465)
                v_467 = claim_outcome_11 == 4
                v_468 = 0
                if v_467:
                    v_468 = 1
                if not v_467:
                    v_468 = 0
                v_469 = v_94 * float(v_468)
                v_470 = twins.splat(0.0)
                v_471 = q_10 * 2
                v_472 = amounts_1[v_471] + amounts_1[v_471 + 1]
                v_473 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_472)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_470 = v_473
                v_474 = twins.sin(v_79 * v_472)
                v_475 = v_80 * (v_474 * v_474)
                if v_44:
                    v_470 = v_475
                v_476 = float(v_452 + v_454) * v_470
                for c_10 in range(tallies_1):
                    v_477 = next_tally_1[c_10 * visits_1 + claim_visit_10] < 0
                    v_478 = 0
                    if v_477:
                        v_478 = 1
                    v_479 = not v_477
                    if v_479:
                        v_478 = 0
                    v_480 = v_85 * float(v_478)
                    v_481 = 1.0 - v_480
                    v_482 = v_455 * v_481
                    v_483 = v_92 * v_481
                    v_484 = 1.0 - v_482 - v_483 - v_480
                    visit_number_10 = visit_number_1[c_10]
                    overruns_10 = overruns_1[visit_number_10]
                    v_485 = v_480 + v_85 * v_484 * overruns_10
                    v_486 = v_96 + v_85 * in_time_1[visit_number_10]
                    v_487 = v_458 * (refund_chance_1 * v_485 + v_483 - v_93 * v_484 * overruns_10) + v_461 * (v_31 * v_485 + v_482 - v_94 * v_484 * overruns_10)
                    v_488 = v_487 + v_462 * v_486 * v_484 + v_463 * v_486 * v_484 + v_466 * v_484 * overruns_10
                    v_489 = v_476 * (v_488 + v_469 * v_484 * overruns_10) * visit_rate_1[(kind_of_1[c_10] * visits_1 + claim_visit_10) * states_1 + claim_state_11]
                    v_490 = 0
                    if v_477:
                        v_490 = c_10
                    if v_479:
                        v_490 = next_tally_1[c_10 * visits_1 + claim_visit_1[q_10]]
                    for layer_10 in range(3):
                        v_491 = layer_10 == 0
                        v_492 = twins.splat(0.0)
                        if v_491:
                            v_492 = twins.splat(1.0)
                        v_493 = not v_491
                        if v_493:
                            v_492 = v_78
                        v_494 = v_489 * v_492
                        v_495 = claim_state_11 + states_1 * (c_10 + tallies_1 * layer_10)
                        v_496 = 0
                        if v_491:
                            v_496 = 2
                        if v_493:
                            v_497 = layer_10 == 1
                            v_498 = 0
                            if v_497:
                                v_498 = 1
                            if not v_497:
                                v_498 = 2
                            v_496 = v_498
                        v_499 = states_1 * (v_490 + tallies_1 * v_496)
                        for r_3 in range(first_route_6, first_route_7):
                            v_500 = route_to_1[r_3] < 0
                            v_501 = 0
                            if v_500:
                                v_501 = claim_state_11
                            if not v_500:
                                v_501 = route_to_1[r_3]
                            twins.add_flow(out, v_495, v_499 + v_501, True, v_450, v_494 * route_chance_1[r_3])
        for m_11 in range(modes_1):
            v_502 = 1 + m_11
            for q_11 in range(first_claim_1[m_11], first_claim_1[v_502]):
                claim_outcome_12 = claim_outcome_1[q_11]
                v_503 = claim_outcome_12 == 2
                v_504 = 0
                if v_503:
                    v_504 = 1
                if not v_503:
                    v_504 = 0
                v_505 = claim_outcome_12 == 4
                v_506 = 0
                if v_505:
                    v_506 = 1
                if not v_505:
                    v_506 = 0
                claim_visit_11 = claim_visit_1[q_11]
                claim_state_12 = claim_state_1[q_11]
                v_507 = v_84 * replaces_1[claim_visit_11 * states_1 + claim_state_12]
                v_508 = claim_outcome_12 == 3
                v_509 = 0
                if v_508:
                    v_509 = 1
                if not v_508:
                    v_509 = 0
                v_510 = float(v_509)
                v_511 = float(v_504)
                v_512 = claim_outcome_12 == 1
                v_513 = 0
                if v_512:
                    v_513 = 1
                if not v_512:
                    v_513 = 0
                v_514 = v_95 * float(v_513)
                v_515 = claim_outcome_12 == 0
                v_516 = 0
                if v_515:
                    v_516 = 1
                if not v_515:
                    v_516 = 0
                v_517 = v_84 * float(v_516)
                v_518 = claim_outcome_12 == 5
                v_519 = 0
                if v_518:
                    v_519 = 1
                if not v_518:
                    v_519 = 0
                v_520 = v_93 * float(v_519)
                v_521 = v_94 * float(v_506)
                v_522 = twins.splat(0.0)
                v_523 = q_11 * 2
                v_524 = amounts_1[v_523] + amounts_1[v_523 + 1]
                v_525 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(v_524)), twins.splat(1.0), twins.splat(0.0))
                if v_43:
                    v_522 = v_525
                v_526 = twins.sin(v_79 * v_524)
                v_527 = v_80 * (v_526 * v_526)
                if v_44:
                    v_522 = v_527
                v_528 = float(v_504 + v_506) * v_522
                for c_11 in range(tallies_1):
                    v_529 = next_tally_1[c_11 * visits_1 + claim_visit_11] < 0
                    v_530 = 0
                    if v_529:
                        v_530 = 1
                    if not v_529:
                        v_530 = 0
                    v_531 = v_85 * float(v_530)
                    v_532 = 1.0 - v_531
                    v_533 = v_507 * v_532
                    v_534 = v_92 * v_532
                    v_535 = 1.0 - v_533 - v_534 - v_531
                    visit_number_11 = visit_number_1[c_11]
                    overruns_11 = overruns_1[visit_number_11]
                    v_536 = v_531 + v_85 * v_535 * overruns_11
                    v_537 = v_96 + v_85 * in_time_1[visit_number_11]
                    v_538 = v_510 * (refund_chance_1 * v_536 + v_534 - v_93 * v_535 * overruns_11) + v_511 * (v_31 * v_536 + v_533 - v_94 * v_535 * overruns_11)
                    v_539 = v_538 + v_514 * v_537 * v_535 + v_517 * v_537 * v_535 + v_520 * v_535 * overruns_11
                    v_540 = v_528 * (v_539 + v_521 * v_535 * overruns_11) * visit_rate_1[(kind_of_1[c_11] * visits_1 + claim_visit_11) * states_1 + claim_state_12]
                    for layer_11 in range(3):
                        v_541 = layer_11 == 0
                        v_542 = twins.splat(0.0)
                        if v_541:
                            v_542 = twins.splat(1.0)
                        v_543 = not v_541
                        if v_543:
                            v_542 = v_78
                        v_544 = v_540 * v_542
                        v_545 = claim_state_12 + states_1 * (c_11 + tallies_1 * layer_11)
                        v_546 = 0
                        if v_541:
                            v_546 = 2
                        if v_543:
                            v_547 = layer_11 == 1
                            v_548 = 0
                            if v_547:
                                v_548 = 1
                            if not v_547:
                                v_548 = 2
                            v_546 = v_548
                        v_549 = tallies_1 * v_546
                        for k_4 in range(v_42):
                            v_550 = twins.splat(1.0)
                            v_551 = k_4 * modes_1
                            for n_9 in range(modes_1):
                                fraction_4 = fraction_1[n_9]
                                has_mode_4 = has_mode_1[v_551 + n_9]
                                v_552 = (1.0 - fraction_4) * float(1 - has_mode_4) + fraction_4 * float(has_mode_4)
                                v_550 = v_550 * v_552
                            v_553 = v_544 * v_550
                            v_554 = states_1 * (v_549 + k_4)
                            for e_4 in range(start_count_1):
                                start_states_4 = start_states_1[e_4]
                                twins.add_flow(out, v_545, v_554 + start_states_4, True, v_502, v_553 * start_1[start_states_4])

    paces_1 = twins.buffer(work, modes_1)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_555 = 1 + modes_1
    v_556 = v_555 + 1
    v_557 = v_556 + 1
    v_558 = v_557 + 1
    v_559 = v_558 + 1
    v_560 = v_559 + 1

    def weights_1(x, out):
        t_2 = x[0]
        v_561 = twins.log(t_2)
        for m_12 in range(modes_1):
            at_1[0] = t_2
            at_1[1] = v_561
            twins.call(lifetimes_1[m_12], at_1, lifetimes_2)
            paces_1[m_12] = lifetimes_2[1]
        out[0] = twins.splat(1.0)
        for i_4 in range(modes_1):
            out[1 + i_4] = paces_1[i_4]
        out[v_555] = twins.splat(1.0)
        out[v_556] = twins.splat(1.0)
        out[v_557] = twins.splat(1.0)
        out[v_558] = twins.splat(1.0)
        out[v_559] = twins.splat(1.0)
        out[v_560] = twins.splat(1.0)

    v_562 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_562)
    twins.fill(new_unit_1, v_562, 0.0)
    for k_5 in range(kinds_1):
        v_563 = states_1 * k_5
        v_564 = twins.splat(1.0)
        v_565 = k_5 * modes_1
        for n_10 in range(modes_1):
            fraction_5 = fraction_1[n_10]
            has_mode_5 = has_mode_1[v_565 + n_10]
            v_566 = (1.0 - fraction_5) * float(1 - has_mode_5) + fraction_5 * float(has_mode_5)
            v_564 = v_564 * v_566
        for i_5 in range(states_1):
            new_unit_1[v_563 + i_5] = new_unit_1[v_563 + i_5] + v_564 * start_1[i_5]
    v_567 = 2 + v_29
    v_568 = v_567 + modes_1
    changes_1 = twins.buffer(work, v_568)
    switch_times_1 = twins.buffer(work, v_29)
    for v_569 in range(visits_1):
        v_570 = v_569 * states_1
        for i_6 in range(states_1):
            v_571 = (v_570 + i_6) * switch_count_1
            for n_11 in range(switch_count_1):
                v_572 = v_571 + n_11
                switch_times_1[v_572] = length_1 - switches_1[v_572]
    onsets_1 = twins.buffer(work, modes_1)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    for m_13 in range(modes_1):
        at_2[0] = twins.splat(1.0)
        at_2[1] = twins.splat(0.0)
        twins.call(lifetimes_1[m_13], at_2, lifetimes_3)
        onsets_1[m_13] = lifetimes_3[2]
    changes_1[0] = lemon_period_1
    changes_1[1] = length_1
    for i_7 in range(v_29):
        changes_1[2 + i_7] = switch_times_1[i_7]
    for i_8 in range(modes_1):
        changes_1[v_567 + i_8] = onsets_1[i_8]
    v_573 = v_562 + 6
    tilted_1 = twins.buffer(work, 2 * v_573)
    twins.solve_stepped(work, v_562, v_555, 6, flows_1, weights_1, new_unit_1, reals[0] + length_1, changes_1, v_568, tilted_1)
    v_574 = 0 < integers[8]
    v_575 = twins.splat(0.0)
    v_576 = states_1 * tallies_1
    v_577 = twins.splat(0.0)
    for j_1 in range(v_576):
        v_577 = v_577 + tilted_1[6 + j_1]
    v_578 = tilted_1[5] + v_577
    if v_574:
        v_575 = v_578
    v_579 = not v_574
    if v_579:
        v_575 = twins.splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_575
    v_580 = twins.splat(0.0)
    v_581 = twins.splat(0.0)
    for j_2 in range(v_576):
        v_581 = v_581 + tilted_1[v_573 + (6 + j_2)]
    v_582 = tilted_1[v_573 + 5] + v_581
    if v_574:
        v_580 = v_582
    if v_579:
        v_580 = twins.splat(0.0)
    errors[0] = tilted_1[v_573]
    errors[1] = tilted_1[v_573 + 1]
    errors[2] = tilted_1[v_573 + 2]
    errors[3] = tilted_1[v_573 + 3]
    errors[4] = tilted_1[v_573 + 4]
    errors[5] = v_580


ageing = runtime.Kernel(
    module=__name__,
    name="ageing",
    twin=_ageing,
    sizes={
        'any_cost': (),
        'carries_on': (),
        'claims': (),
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
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'modes'),
        'first_claim': ('modes_and_one',),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'extension': (),
        'frequency': (),
        'lemon_period': (),
        'length': (),
        'money': (),
        'refund_chance': (),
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
        'claims': (),
        'a': (),
        'b': (),
        'replaced_a': (),
        'replaced_b': (),
        'ends': (),
    },
    driver_depth=1,
)


def _timed(work, reals, integers, plugins, values, errors):
    """The transform of one unit's cost. 1101 operations."""
    claims_1 = integers[2]
    kinds_1 = integers[3]
    layers_1 = integers[4]
    modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    start_count_1 = integers[10]
    states_1 = integers[11]
    switch_count_1 = integers[12]
    tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    visits_1 = integers[15]
    wear_steps_1 = integers[16]
    claim_mode_1 = integers[17:]
    v_1 = 17 + claims_1
    claim_outcome_1 = integers[v_1:]
    v_2 = v_1 + claims_1
    claim_state_1 = integers[v_2:]
    v_3 = v_2 + claims_1
    claim_visit_1 = integers[v_3:]
    v_4 = v_3 + claims_1
    fails_1 = integers[v_4:]
    v_5 = v_4 + visits_1 * modes_1
    first_route_1 = integers[v_5:]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = integers[v_6:]
    v_7 = v_6 + modes_and_one_1
    has_mode_1 = integers[v_7:]
    v_8 = v_7 + kinds_1 * modes_1
    kind_of_1 = integers[v_8:]
    v_9 = v_8 + tallies_1
    next_tally_1 = integers[v_9:]
    v_10 = v_9 + tallies_1 * visits_1
    route_to_1 = integers[v_10:]
    v_11 = v_10 + routes_1
    start_states_1 = integers[v_11:]
    v_12 = v_11 + start_count_1
    visit_number_1 = integers[v_12:]
    v_13 = v_12 + tallies_1
    wear_from_1 = integers[v_13:]
    wear_to_1 = integers[v_13 + wear_steps_1:]
    free_period_1 = reals[2]
    frequency_1 = reals[3]
    lemon_period_1 = reals[4]
    length_1 = reals[5]
    refund_chance_1 = reals[7]
    extension_repair_cost_1 = reals[8:]
    v_14 = modes_1 * states_1
    v_15 = 8 + v_14
    fraction_1 = reals[v_15:]
    v_16 = v_15 + modes_1
    in_time_1 = reals[v_16:]
    v_17 = v_16 + visit_numbers_1
    induces_1 = reals[v_17:]
    v_18 = v_17 + modes_1 * modes_1
    long_repair_cost_1 = reals[v_18:]
    v_19 = v_18 + v_14
    overruns_1 = reals[v_19:]
    v_20 = v_19 + visit_numbers_1
    price_1 = reals[v_20:]
    v_21 = v_20 + states_1
    rate_1 = reals[v_21:]
    v_22 = v_21 + v_14
    repair_cost_1 = reals[v_22:]
    v_23 = v_22 + v_14
    replacement_cost_1 = reals[v_23:]
    v_24 = v_23 + states_1
    route_chance_1 = reals[v_24:]
    v_25 = v_24 + routes_1
    salvage_1 = reals[v_25:]
    v_26 = v_25 + states_1
    start_1 = reals[v_26:]
    v_27 = v_26 + states_1
    switches_1 = reals[v_27:]
    v_28 = visits_1 * states_1
    v_29 = v_28 * switch_count_1
    wear_rate_1 = reals[v_27 + v_29:]
    lifetimes_1 = plugins[0:]
    v_30 = 1 + claims_1
    v_31 = v_30 + claims_1
    replaces_1 = twins.buffer(work, v_28)
    v_32 = float(integers[7])
    v_33 = 1.0 - refund_chance_1
    visit_rate_1 = twins.buffer(work, kinds_1 * visits_1 * states_1)
    for k_1 in range(kinds_1):
        v_34 = k_1 * visits_1
        v_35 = k_1 * modes_1
        for m_1 in range(modes_1):
            v_36 = m_1 * states_1
            v_37 = m_1 * modes_1
            for v_38 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_39 = (v_34 + v_38) * states_1
                v_40 = twins.splat(1.0)
                v_41 = v_38 * modes_1
                for n_1 in range(modes_1):
                    fails_2 = fails_1[v_41 + n_1]
                    induces_2 = induces_1[v_37 + n_1]
                    v_42 = float(has_mode_1[v_35 + n_1])
                    v_43 = float(1 - fails_2) * (1.0 - induces_2 * v_42) + induces_2 * float(fails_2) * v_42
                    v_40 = v_40 * v_43
                for i_1 in range(states_1):
                    visit_rate_1[v_39 + i_1] = v_40 * rate_1[v_36 + i_1]
    v_44 = integers[1] * kinds_1
    v_45 = frequency_1 * frequency_1
    v_46 = -v_45

    def flows_1(x, out):
        t_1 = x[0]
        for layer_1 in range(layers_1):
            v_47 = tallies_1 * layer_1
            for c_1 in range(tallies_1):
                v_48 = states_1 * (v_47 + c_1)
                for e_1 in range(wear_steps_1):
                    twins.add_flow(out, v_48 + wear_from_1[e_1], v_48 + wear_to_1[e_1], False, 0, wear_rate_1[e_1])
        v_49 = twins.choose(twins.less(t_1, lemon_period_1), twins.splat(1.0), twins.splat(0.0))
        v_50 = twins.choose(twins.less(t_1, length_1), twins.splat(1.0), twins.splat(0.0))
        v_51 = v_49 * v_50
        v_52 = length_1 - t_1
        for v_53 in range(visits_1):
            v_54 = v_53 * states_1
            for i_2 in range(states_1):
                v_55 = v_54 + i_2
                v_56 = twins.splat(1.0)
                v_57 = v_55 * switch_count_1
                for n_2 in range(switch_count_1):
                    v_56 = v_56 * twins.choose(twins.at_most(switches_1[v_57 + n_2], v_52), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[v_55] = 0.5 - 0.5 * v_56
        v_58 = v_32 * v_50
        v_59 = refund_chance_1 * v_49 * v_50
        v_60 = v_33 * v_49 * v_50
        v_61 = 1.0 - v_50
        v_62 = 1.0 - v_51
        for q_1 in range(claims_1):
            v_63 = 1 + q_1
            claim_visit_2 = claim_visit_1[q_1]
            claim_state_2 = claim_state_1[q_1]
            v_64 = v_50 * replaces_1[claim_visit_2 * states_1 + claim_state_2]
            claim_outcome_2 = claim_outcome_1[q_1]
            v_65 = claim_outcome_2 == 3
            v_66 = 0
            if v_65:
                v_66 = 1
            if not v_65:
                v_66 = 0
            v_67 = float(v_66)
            v_68 = claim_outcome_2 == 2
            v_69 = 0
            if v_68:
                v_69 = 1
            if not v_68:
                v_69 = 0
            v_70 = float(v_69)
            v_71 = claim_outcome_2 == 1
            v_72 = 0
            if v_71:
                v_72 = 1
            if not v_71:
                v_72 = 0
            v_73 = v_61 * float(v_72)
            v_74 = claim_outcome_2 == 0
            v_75 = 0
            if v_74:
                v_75 = 1
            if not v_74:
                v_75 = 0
            v_76 = v_50 * float(v_75)
            v_77 = claim_outcome_2 == 5
            v_78 = 0
            if v_77:
                v_78 = 1
            if not v_77:
                v_78 = 0
            v_79 = v_59 * float(v_78)
            v_80 = claim_outcome_2 == 4
            v_81 = 0
            if v_80:
                v_81 = 1
            if not v_80:
                v_81 = 0
            v_82 = v_60 * float(v_81)
            for c_2 in range(tallies_1):
                v_83 = next_tally_1[c_2 * visits_1 + claim_visit_2] < 0
                v_84 = 0
                if v_83:
                    v_84 = 1
                if not v_83:
                    v_84 = 0
                v_85 = v_51 * float(v_84)
                v_86 = 1.0 - v_85
                v_87 = v_64 * v_86
                v_88 = v_58 * v_86
                v_89 = 1.0 - v_87 - v_88 - v_85
                visit_number_2 = visit_number_1[c_2]
                overruns_2 = overruns_1[visit_number_2]
                v_90 = v_85 + v_51 * v_89 * overruns_2
                v_91 = v_62 + v_51 * in_time_1[visit_number_2]
                v_92 = v_67 * (refund_chance_1 * v_90 + v_88 - v_59 * v_89 * overruns_2) + v_70 * (v_33 * v_90 + v_87 - v_60 * v_89 * overruns_2)
                v_93 = v_92 + v_73 * v_91 * v_89 + v_76 * v_91 * v_89 + v_79 * v_89 * overruns_2
                v_94 = (v_93 + v_82 * v_89 * overruns_2) * visit_rate_1[(kind_of_1[c_2] * visits_1 + claim_visit_2) * states_1 + claim_state_2]
                for layer_2 in range(3):
                    twins.add_flow(out, claim_state_2 + states_1 * (c_2 + tallies_1 * layer_2), -1, False, v_63, v_94)
        for q_2 in range(claims_1):
            v_95 = 1 + q_2
            claim_visit_3 = claim_visit_1[q_2]
            claim_state_3 = claim_state_1[q_2]
            v_96 = v_50 * replaces_1[claim_visit_3 * states_1 + claim_state_3]
            claim_outcome_3 = claim_outcome_1[q_2]
            v_97 = claim_outcome_3 == 3
            v_98 = 0
            if v_97:
                v_98 = 1
            if not v_97:
                v_98 = 0
            v_99 = float(v_98)
            v_100 = claim_outcome_3 == 2
            v_101 = 0
            if v_100:
                v_101 = 1
            if not v_100:
                v_101 = 0
            v_102 = float(v_101)
            v_103 = claim_outcome_3 == 1
            v_104 = 0
            if v_103:
                v_104 = 1
            if not v_103:
                v_104 = 0
            v_105 = v_61 * float(v_104)
            v_106 = claim_outcome_3 == 0
            v_107 = 0
            if v_106:
                v_107 = 1
            if not v_106:
                v_107 = 0
            v_108 = v_50 * float(v_107)
            v_109 = claim_outcome_3 == 5
            v_110 = 0
            if v_109:
                v_110 = 1
            if not v_109:
                v_110 = 0
            v_111 = v_59 * float(v_110)
            v_112 = claim_outcome_3 == 4
            v_113 = 0
            if v_112:
                v_113 = 1
            if not v_112:
                v_113 = 0
            v_114 = v_60 * float(v_113)
            v_115 = v_101 + v_113
            v_116 = v_98 + v_110
            for c_3 in range(tallies_1):
                v_117 = next_tally_1[c_3 * visits_1 + claim_visit_3] < 0
                v_118 = 0
                if v_117:
                    v_118 = 1
                if not v_117:
                    v_118 = 0
                v_119 = v_51 * float(v_118)
                v_120 = 1.0 - v_119
                v_121 = v_96 * v_120
                v_122 = v_58 * v_120
                v_123 = 1.0 - v_121 - v_122 - v_119
                visit_number_3 = visit_number_1[c_3]
                overruns_3 = overruns_1[visit_number_3]
                v_124 = v_119 + v_51 * v_123 * overruns_3
                v_125 = v_62 + v_51 * in_time_1[visit_number_3]
                v_126 = v_99 * (refund_chance_1 * v_124 + v_122 - v_59 * v_123 * overruns_3) + v_102 * (v_33 * v_124 + v_121 - v_60 * v_123 * overruns_3)
                v_127 = v_126 + v_105 * v_125 * v_123 + v_108 * v_125 * v_123 + v_111 * v_123 * overruns_3
                v_128 = (v_127 + v_114 * v_123 * overruns_3) * visit_rate_1[(kind_of_1[c_3] * visits_1 + claim_visit_3) * states_1 + claim_state_3]
                for layer_3 in range(3):
                    v_129 = layer_3 == 0
                    v_130 = 0
                    if v_129:
                        v_130 = 1
                    if not v_129:
                        v_130 = 0
                    v_131 = layer_3 == 1
                    v_132 = 0
                    if v_131:
                        v_132 = 1
                    if not v_131:
                        v_132 = 0
                    v_133 = layer_3 == 2
                    v_134 = 0
                    if v_133:
                        v_134 = 1
                    if not v_133:
                        v_134 = 0
                    v_135 = claim_state_3 + states_1 * (c_3 + tallies_1 * layer_3)
                    v_136 = v_128 * float(v_130)
                    twins.add_earning(out, v_135, 0, v_95, v_136)
                    twins.add_earning(out, v_135, 1, v_95, v_136)
                    twins.add_earning(out, v_135, 2, v_95, v_136)
                    twins.add_earning(out, v_135, 3, v_95, v_128 * float(v_115 * v_132 + v_130))
                    twins.add_earning(out, v_135, 4, v_95, v_128 * float(v_115 * v_134 + v_130))
                    twins.add_earning(out, v_135, 5, v_95, v_128 * float(v_116 * v_130))
        for q_3 in range(claims_1):
            claim_mode_2 = claim_mode_1[q_3]
            first_route_2 = first_route_1[claim_mode_2]
            first_route_3 = first_route_1[1 + claim_mode_2]
            v_137 = 1 + q_3
            claim_outcome_4 = claim_outcome_1[q_3]
            v_138 = claim_outcome_4 == 0
            v_139 = 0
            if v_138:
                v_139 = 1
            if not v_138:
                v_139 = 0
            v_140 = claim_outcome_4 == 1
            v_141 = 0
            if v_140:
                v_141 = 1
            if not v_140:
                v_141 = 0
            claim_visit_4 = claim_visit_1[q_3]
            claim_state_4 = claim_state_1[q_3]
            v_142 = v_50 * replaces_1[claim_visit_4 * states_1 + claim_state_4]
            v_143 = claim_outcome_4 == 3
            v_144 = 0
            if v_143:
                v_144 = 1
            if not v_143:
                v_144 = 0
            v_145 = float(v_144)
            v_146 = claim_outcome_4 == 2
            v_147 = 0
            if v_146:
                v_147 = 1
            if not v_146:
                v_147 = 0
            v_148 = float(v_147)
            v_149 = v_61 * float(v_141)
            v_150 = v_50 * float(v_139)
            v_151 = claim_outcome_4 == 5
            v_152 = 0
            if v_151:
                v_152 = 1
            if not v_151:
                v_152 = 0
            v_153 = v_59 * float(v_152)
            v_154 = claim_outcome_4 == 4
            v_155 = 0
            if v_154:
                v_155 = 1
            if not v_154:
                v_155 = 0
            v_156 = v_60 * float(v_155)
            v_157 = float(v_139 + v_141)
            for c_4 in range(tallies_1):
                v_158 = next_tally_1[c_4 * visits_1 + claim_visit_4] < 0
                v_159 = 0
                if v_158:
                    v_159 = 1
                v_160 = not v_158
                if v_160:
                    v_159 = 0
                v_161 = v_51 * float(v_159)
                v_162 = 1.0 - v_161
                v_163 = v_142 * v_162
                v_164 = v_58 * v_162
                v_165 = 1.0 - v_163 - v_164 - v_161
                visit_number_4 = visit_number_1[c_4]
                overruns_4 = overruns_1[visit_number_4]
                v_166 = v_161 + v_51 * v_165 * overruns_4
                v_167 = v_62 + v_51 * in_time_1[visit_number_4]
                v_168 = v_145 * (refund_chance_1 * v_166 + v_164 - v_59 * v_165 * overruns_4) + v_148 * (v_33 * v_166 + v_163 - v_60 * v_165 * overruns_4)
                v_169 = v_168 + v_149 * v_167 * v_165 + v_150 * v_167 * v_165 + v_153 * v_165 * overruns_4
                v_170 = v_157 * (v_169 + v_156 * v_165 * overruns_4) * visit_rate_1[(kind_of_1[c_4] * visits_1 + claim_visit_4) * states_1 + claim_state_4]
                v_171 = 0
                if v_158:
                    v_171 = c_4
                if v_160:
                    v_171 = next_tally_1[c_4 * visits_1 + claim_visit_1[q_3]]
                for layer_4 in range(3):
                    v_172 = tallies_1 * layer_4
                    v_173 = claim_state_4 + states_1 * (c_4 + v_172)
                    v_174 = states_1 * (v_171 + v_172)
                    for r_1 in range(first_route_2, first_route_3):
                        v_175 = route_to_1[r_1] < 0
                        v_176 = 0
                        if v_175:
                            v_176 = claim_state_4
                        if not v_175:
                            v_176 = route_to_1[r_1]
                        twins.add_flow(out, v_173, v_174 + v_176, True, v_137, v_170 * route_chance_1[r_1])
        for q_4 in range(claims_1):
            v_177 = 1 + q_4
            claim_outcome_5 = claim_outcome_1[q_4]
            v_178 = claim_outcome_5 == 2
            v_179 = 0
            if v_178:
                v_179 = 1
            if not v_178:
                v_179 = 0
            v_180 = claim_outcome_5 == 4
            v_181 = 0
            if v_180:
                v_181 = 1
            if not v_180:
                v_181 = 0
            claim_visit_5 = claim_visit_1[q_4]
            claim_state_5 = claim_state_1[q_4]
            v_182 = v_50 * replaces_1[claim_visit_5 * states_1 + claim_state_5]
            v_183 = claim_outcome_5 == 3
            v_184 = 0
            if v_183:
                v_184 = 1
            if not v_183:
                v_184 = 0
            v_185 = float(v_184)
            v_186 = float(v_179)
            v_187 = claim_outcome_5 == 1
            v_188 = 0
            if v_187:
                v_188 = 1
            if not v_187:
                v_188 = 0
            v_189 = v_61 * float(v_188)
            v_190 = claim_outcome_5 == 0
            v_191 = 0
            if v_190:
                v_191 = 1
            if not v_190:
                v_191 = 0
            v_192 = v_50 * float(v_191)
            v_193 = claim_outcome_5 == 5
            v_194 = 0
            if v_193:
                v_194 = 1
            if not v_193:
                v_194 = 0
            v_195 = v_59 * float(v_194)
            v_196 = v_60 * float(v_181)
            v_197 = float(v_179 + v_181)
            for c_5 in range(tallies_1):
                v_198 = next_tally_1[c_5 * visits_1 + claim_visit_5] < 0
                v_199 = 0
                if v_198:
                    v_199 = 1
                if not v_198:
                    v_199 = 0
                v_200 = v_51 * float(v_199)
                v_201 = 1.0 - v_200
                v_202 = v_182 * v_201
                v_203 = v_58 * v_201
                v_204 = 1.0 - v_202 - v_203 - v_200
                visit_number_5 = visit_number_1[c_5]
                overruns_5 = overruns_1[visit_number_5]
                v_205 = v_200 + v_51 * v_204 * overruns_5
                v_206 = v_62 + v_51 * in_time_1[visit_number_5]
                v_207 = v_185 * (refund_chance_1 * v_205 + v_203 - v_59 * v_204 * overruns_5) + v_186 * (v_33 * v_205 + v_202 - v_60 * v_204 * overruns_5)
                v_208 = v_207 + v_189 * v_206 * v_204 + v_192 * v_206 * v_204 + v_195 * v_204 * overruns_5
                v_209 = v_197 * (v_208 + v_196 * v_204 * overruns_5) * visit_rate_1[(kind_of_1[c_5] * visits_1 + claim_visit_5) * states_1 + claim_state_5]
                for layer_5 in range(3):
                    v_210 = tallies_1 * layer_5
                    v_211 = claim_state_5 + states_1 * (c_5 + v_210)
                    for k_2 in range(v_44):
                        v_212 = twins.splat(1.0)
                        v_213 = k_2 * modes_1
                        for n_3 in range(modes_1):
                            fraction_2 = fraction_1[n_3]
                            has_mode_2 = has_mode_1[v_213 + n_3]
                            v_214 = (1.0 - fraction_2) * float(1 - has_mode_2) + fraction_2 * float(has_mode_2)
                            v_212 = v_212 * v_214
                        v_215 = v_209 * v_212
                        v_216 = states_1 * (v_210 + k_2)
                        for e_2 in range(start_count_1):
                            start_states_2 = start_states_1[e_2]
                            twins.add_flow(out, v_211, v_216 + start_states_2, True, v_177, v_215 * start_1[start_states_2])
        for q_5 in range(claims_1):
            v_217 = v_30 + q_5
            claim_visit_6 = claim_visit_1[q_5]
            claim_state_6 = claim_state_1[q_5]
            v_218 = v_50 * replaces_1[claim_visit_6 * states_1 + claim_state_6]
            claim_outcome_6 = claim_outcome_1[q_5]
            v_219 = claim_outcome_6 == 3
            v_220 = 0
            if v_219:
                v_220 = 1
            if not v_219:
                v_220 = 0
            v_221 = float(v_220)
            v_222 = claim_outcome_6 == 2
            v_223 = 0
            if v_222:
                v_223 = 1
            if not v_222:
                v_223 = 0
            v_224 = float(v_223)
            v_225 = claim_outcome_6 == 1
            v_226 = 0
            if v_225:
                v_226 = 1
            if not v_225:
                v_226 = 0
            v_227 = v_61 * float(v_226)
            v_228 = claim_outcome_6 == 0
            v_229 = 0
            if v_228:
                v_229 = 1
            if not v_228:
                v_229 = 0
            v_230 = v_50 * float(v_229)
            v_231 = claim_outcome_6 == 5
            v_232 = 0
            if v_231:
                v_232 = 1
            if not v_231:
                v_232 = 0
            v_233 = v_59 * float(v_232)
            v_234 = claim_outcome_6 == 4
            v_235 = 0
            if v_234:
                v_235 = 1
            if not v_234:
                v_235 = 0
            v_236 = v_60 * float(v_235)
            v_237 = v_223 + v_235
            for c_6 in range(tallies_1):
                v_238 = next_tally_1[c_6 * visits_1 + claim_visit_6] < 0
                v_239 = 0
                if v_238:
                    v_239 = 1
                if not v_238:
                    v_239 = 0
                v_240 = v_51 * float(v_239)
                v_241 = 1.0 - v_240
                v_242 = v_218 * v_241
                v_243 = v_58 * v_241
                v_244 = 1.0 - v_242 - v_243 - v_240
                visit_number_6 = visit_number_1[c_6]
                overruns_6 = overruns_1[visit_number_6]
                v_245 = v_240 + v_51 * v_244 * overruns_6
                v_246 = v_62 + v_51 * in_time_1[visit_number_6]
                v_247 = v_221 * (refund_chance_1 * v_245 + v_243 - v_59 * v_244 * overruns_6) + v_224 * (v_33 * v_245 + v_242 - v_60 * v_244 * overruns_6)
                v_248 = v_247 + v_227 * v_246 * v_244 + v_230 * v_246 * v_244 + v_233 * v_244 * overruns_6
                v_249 = (v_248 + v_236 * v_244 * overruns_6) * visit_rate_1[(kind_of_1[c_6] * visits_1 + claim_visit_6) * states_1 + claim_state_6]
                for layer_6 in range(3):
                    v_250 = layer_6 == 0
                    v_251 = twins.splat(0.0)
                    if v_250:
                        v_251 = twins.splat(1.0)
                    if not v_250:
                        v_252 = layer_6 == 1
                        v_253 = twins.splat(0.0)
                        if v_252:
                            v_253 = twins.splat(1.0)
                        if not v_252:
                            v_253 = v_46
                        v_251 = v_253
                    v_254 = v_249 * v_251
                    v_255 = v_250 or layer_6 != 1
                    v_256 = 0
                    if v_255:
                        v_256 = 1
                    if not v_255:
                        v_256 = 0
                    v_257 = layer_6 != 0 and (v_250 or layer_6 == 1)
                    v_258 = 0
                    if v_257:
                        v_258 = 1
                    if not v_257:
                        v_258 = 0
                    v_259 = claim_state_6 + states_1 * (c_6 + tallies_1 * layer_6)
                    twins.add_earning(out, v_259, 3, v_217, v_254 * float(v_237 * v_256))
                    twins.add_earning(out, v_259, 4, v_217, v_254 * float(v_237 * v_258))
                    twins.add_earning(out, v_259, 1, v_217, v_254 * float(v_256))
                    twins.add_earning(out, v_259, 2, v_217, v_254 * float(v_258))
        for q_6 in range(claims_1):
            claim_mode_3 = claim_mode_1[q_6]
            first_route_4 = first_route_1[claim_mode_3]
            first_route_5 = first_route_1[1 + claim_mode_3]
            v_260 = v_30 + q_6
            claim_outcome_7 = claim_outcome_1[q_6]
            v_261 = claim_outcome_7 == 0
            v_262 = 0
            if v_261:
                v_262 = 1
            if not v_261:
                v_262 = 0
            v_263 = claim_outcome_7 == 1
            v_264 = 0
            if v_263:
                v_264 = 1
            if not v_263:
                v_264 = 0
            claim_visit_7 = claim_visit_1[q_6]
            claim_state_7 = claim_state_1[q_6]
            v_265 = v_50 * replaces_1[claim_visit_7 * states_1 + claim_state_7]
            v_266 = claim_outcome_7 == 3
            v_267 = 0
            if v_266:
                v_267 = 1
            if not v_266:
                v_267 = 0
            v_268 = float(v_267)
            v_269 = claim_outcome_7 == 2
            v_270 = 0
            if v_269:
                v_270 = 1
            if not v_269:
                v_270 = 0
            v_271 = float(v_270)
            v_272 = v_61 * float(v_264)
            v_273 = v_50 * float(v_262)
            v_274 = claim_outcome_7 == 5
            v_275 = 0
            if v_274:
                v_275 = 1
            if not v_274:
                v_275 = 0
            v_276 = v_59 * float(v_275)
            v_277 = claim_outcome_7 == 4
            v_278 = 0
            if v_277:
                v_278 = 1
            if not v_277:
                v_278 = 0
            v_279 = v_60 * float(v_278)
            v_280 = float(v_262 + v_264)
            for c_7 in range(tallies_1):
                v_281 = next_tally_1[c_7 * visits_1 + claim_visit_7] < 0
                v_282 = 0
                if v_281:
                    v_282 = 1
                v_283 = not v_281
                if v_283:
                    v_282 = 0
                v_284 = v_51 * float(v_282)
                v_285 = 1.0 - v_284
                v_286 = v_265 * v_285
                v_287 = v_58 * v_285
                v_288 = 1.0 - v_286 - v_287 - v_284
                visit_number_7 = visit_number_1[c_7]
                overruns_7 = overruns_1[visit_number_7]
                v_289 = v_284 + v_51 * v_288 * overruns_7
                v_290 = v_62 + v_51 * in_time_1[visit_number_7]
                v_291 = v_268 * (refund_chance_1 * v_289 + v_287 - v_59 * v_288 * overruns_7) + v_271 * (v_33 * v_289 + v_286 - v_60 * v_288 * overruns_7)
                v_292 = v_291 + v_272 * v_290 * v_288 + v_273 * v_290 * v_288 + v_276 * v_288 * overruns_7
                v_293 = v_280 * (v_292 + v_279 * v_288 * overruns_7) * visit_rate_1[(kind_of_1[c_7] * visits_1 + claim_visit_7) * states_1 + claim_state_7]
                v_294 = 0
                if v_281:
                    v_294 = c_7
                if v_283:
                    v_294 = next_tally_1[c_7 * visits_1 + claim_visit_1[q_6]]
                for layer_7 in range(3):
                    v_295 = layer_7 == 0
                    v_296 = twins.splat(0.0)
                    if v_295:
                        v_296 = twins.splat(1.0)
                    v_297 = not v_295
                    if v_297:
                        v_298 = layer_7 == 1
                        v_299 = twins.splat(0.0)
                        if v_298:
                            v_299 = twins.splat(1.0)
                        if not v_298:
                            v_299 = v_46
                        v_296 = v_299
                    v_300 = v_293 * v_296
                    v_301 = claim_state_7 + states_1 * (c_7 + tallies_1 * layer_7)
                    v_302 = 0
                    if v_295:
                        v_302 = 1
                    if v_297:
                        v_303 = layer_7 == 1
                        v_304 = 0
                        if v_303:
                            v_304 = 2
                        if not v_303:
                            v_304 = 1
                        v_302 = v_304
                    v_305 = states_1 * (v_294 + tallies_1 * v_302)
                    for r_2 in range(first_route_4, first_route_5):
                        v_306 = route_to_1[r_2] < 0
                        v_307 = 0
                        if v_306:
                            v_307 = claim_state_7
                        if not v_306:
                            v_307 = route_to_1[r_2]
                        twins.add_flow(out, v_301, v_305 + v_307, True, v_260, v_300 * route_chance_1[r_2])
        for q_7 in range(claims_1):
            v_308 = v_30 + q_7
            claim_outcome_8 = claim_outcome_1[q_7]
            v_309 = claim_outcome_8 == 2
            v_310 = 0
            if v_309:
                v_310 = 1
            if not v_309:
                v_310 = 0
            v_311 = claim_outcome_8 == 4
            v_312 = 0
            if v_311:
                v_312 = 1
            if not v_311:
                v_312 = 0
            claim_visit_8 = claim_visit_1[q_7]
            claim_state_8 = claim_state_1[q_7]
            v_313 = v_50 * replaces_1[claim_visit_8 * states_1 + claim_state_8]
            v_314 = claim_outcome_8 == 3
            v_315 = 0
            if v_314:
                v_315 = 1
            if not v_314:
                v_315 = 0
            v_316 = float(v_315)
            v_317 = float(v_310)
            v_318 = claim_outcome_8 == 1
            v_319 = 0
            if v_318:
                v_319 = 1
            if not v_318:
                v_319 = 0
            v_320 = v_61 * float(v_319)
            v_321 = claim_outcome_8 == 0
            v_322 = 0
            if v_321:
                v_322 = 1
            if not v_321:
                v_322 = 0
            v_323 = v_50 * float(v_322)
            v_324 = claim_outcome_8 == 5
            v_325 = 0
            if v_324:
                v_325 = 1
            if not v_324:
                v_325 = 0
            v_326 = v_59 * float(v_325)
            v_327 = v_60 * float(v_312)
            v_328 = float(v_310 + v_312)
            for c_8 in range(tallies_1):
                v_329 = next_tally_1[c_8 * visits_1 + claim_visit_8] < 0
                v_330 = 0
                if v_329:
                    v_330 = 1
                if not v_329:
                    v_330 = 0
                v_331 = v_51 * float(v_330)
                v_332 = 1.0 - v_331
                v_333 = v_313 * v_332
                v_334 = v_58 * v_332
                v_335 = 1.0 - v_333 - v_334 - v_331
                visit_number_8 = visit_number_1[c_8]
                overruns_8 = overruns_1[visit_number_8]
                v_336 = v_331 + v_51 * v_335 * overruns_8
                v_337 = v_62 + v_51 * in_time_1[visit_number_8]
                v_338 = v_316 * (refund_chance_1 * v_336 + v_334 - v_59 * v_335 * overruns_8) + v_317 * (v_33 * v_336 + v_333 - v_60 * v_335 * overruns_8)
                v_339 = v_338 + v_320 * v_337 * v_335 + v_323 * v_337 * v_335 + v_326 * v_335 * overruns_8
                v_340 = v_328 * (v_339 + v_327 * v_335 * overruns_8) * visit_rate_1[(kind_of_1[c_8] * visits_1 + claim_visit_8) * states_1 + claim_state_8]
                for layer_8 in range(3):
                    v_341 = layer_8 == 0
                    v_342 = twins.splat(0.0)
                    if v_341:
                        v_342 = twins.splat(1.0)
                    v_343 = not v_341
                    if v_343:
                        v_344 = layer_8 == 1
                        v_345 = twins.splat(0.0)
                        if v_344:
                            v_345 = twins.splat(1.0)
                        if not v_344:
                            v_345 = v_46
                        v_342 = v_345
                    v_346 = v_340 * v_342
                    v_347 = claim_state_8 + states_1 * (c_8 + tallies_1 * layer_8)
                    v_348 = 0
                    if v_341:
                        v_348 = 1
                    if v_343:
                        v_349 = layer_8 == 1
                        v_350 = 0
                        if v_349:
                            v_350 = 2
                        if not v_349:
                            v_350 = 1
                        v_348 = v_350
                    v_351 = tallies_1 * v_348
                    for k_3 in range(v_44):
                        v_352 = twins.splat(1.0)
                        v_353 = k_3 * modes_1
                        for n_4 in range(modes_1):
                            fraction_3 = fraction_1[n_4]
                            has_mode_3 = has_mode_1[v_353 + n_4]
                            v_354 = (1.0 - fraction_3) * float(1 - has_mode_3) + fraction_3 * float(has_mode_3)
                            v_352 = v_352 * v_354
                        v_355 = v_346 * v_352
                        v_356 = states_1 * (v_351 + k_3)
                        for e_3 in range(start_count_1):
                            start_states_3 = start_states_1[e_3]
                            twins.add_flow(out, v_347, v_356 + start_states_3, True, v_308, v_355 * start_1[start_states_3])
        for q_8 in range(claims_1):
            v_357 = v_31 + q_8
            claim_visit_9 = claim_visit_1[q_8]
            claim_state_9 = claim_state_1[q_8]
            v_358 = v_50 * replaces_1[claim_visit_9 * states_1 + claim_state_9]
            claim_outcome_9 = claim_outcome_1[q_8]
            v_359 = claim_outcome_9 == 3
            v_360 = 0
            if v_359:
                v_360 = 1
            if not v_359:
                v_360 = 0
            v_361 = float(v_360)
            v_362 = claim_outcome_9 == 2
            v_363 = 0
            if v_362:
                v_363 = 1
            if not v_362:
                v_363 = 0
            v_364 = float(v_363)
            v_365 = claim_outcome_9 == 1
            v_366 = 0
            if v_365:
                v_366 = 1
            if not v_365:
                v_366 = 0
            v_367 = v_61 * float(v_366)
            v_368 = claim_outcome_9 == 0
            v_369 = 0
            if v_368:
                v_369 = 1
            if not v_368:
                v_369 = 0
            v_370 = v_50 * float(v_369)
            v_371 = claim_outcome_9 == 5
            v_372 = 0
            if v_371:
                v_372 = 1
            if not v_371:
                v_372 = 0
            v_373 = v_59 * float(v_372)
            v_374 = claim_outcome_9 == 4
            v_375 = 0
            if v_374:
                v_375 = 1
            if not v_374:
                v_375 = 0
            v_376 = v_60 * float(v_375)
            v_377 = v_363 + v_375
            for c_9 in range(tallies_1):
                v_378 = next_tally_1[c_9 * visits_1 + claim_visit_9] < 0
                v_379 = 0
                if v_378:
                    v_379 = 1
                if not v_378:
                    v_379 = 0
                v_380 = v_51 * float(v_379)
                v_381 = 1.0 - v_380
                v_382 = v_358 * v_381
                v_383 = v_58 * v_381
                v_384 = 1.0 - v_382 - v_383 - v_380
                visit_number_9 = visit_number_1[c_9]
                overruns_9 = overruns_1[visit_number_9]
                v_385 = v_380 + v_51 * v_384 * overruns_9
                v_386 = v_62 + v_51 * in_time_1[visit_number_9]
                v_387 = v_361 * (refund_chance_1 * v_385 + v_383 - v_59 * v_384 * overruns_9) + v_364 * (v_33 * v_385 + v_382 - v_60 * v_384 * overruns_9)
                v_388 = v_387 + v_367 * v_386 * v_384 + v_370 * v_386 * v_384 + v_373 * v_384 * overruns_9
                v_389 = (v_388 + v_376 * v_384 * overruns_9) * visit_rate_1[(kind_of_1[c_9] * visits_1 + claim_visit_9) * states_1 + claim_state_9]
                for layer_9 in range(3):
                    v_390 = layer_9 == 0
                    v_391 = twins.splat(0.0)
                    if v_390:
                        v_391 = twins.splat(1.0)
                    if not v_390:
                        v_391 = v_46
                    v_392 = v_389 * v_391
                    v_393 = layer_9 != 0 and (v_390 or layer_9 == 1)
                    v_394 = 0
                    if v_393:
                        v_394 = 1
                    if not v_393:
                        v_394 = 0
                    v_395 = v_390 or layer_9 != 1
                    v_396 = 0
                    if v_395:
                        v_396 = 1
                    if not v_395:
                        v_396 = 0
                    v_397 = claim_state_9 + states_1 * (c_9 + tallies_1 * layer_9)
                    twins.add_earning(out, v_397, 3, v_357, v_392 * float(v_377 * v_394))
                    twins.add_earning(out, v_397, 4, v_357, v_392 * float(v_377 * v_396))
                    twins.add_earning(out, v_397, 1, v_357, v_392 * float(v_394))
                    twins.add_earning(out, v_397, 2, v_357, v_392 * float(v_396))
        for q_9 in range(claims_1):
            claim_mode_4 = claim_mode_1[q_9]
            first_route_6 = first_route_1[claim_mode_4]
            first_route_7 = first_route_1[1 + claim_mode_4]
            v_398 = v_31 + q_9
            claim_outcome_10 = claim_outcome_1[q_9]
            v_399 = claim_outcome_10 == 0
            v_400 = 0
            if v_399:
                v_400 = 1
            if not v_399:
                v_400 = 0
            v_401 = claim_outcome_10 == 1
            v_402 = 0
            if v_401:
                v_402 = 1
            if not v_401:
                v_402 = 0
            claim_visit_10 = claim_visit_1[q_9]
            claim_state_10 = claim_state_1[q_9]
            v_403 = v_50 * replaces_1[claim_visit_10 * states_1 + claim_state_10]
            v_404 = claim_outcome_10 == 3
            v_405 = 0
            if v_404:
                v_405 = 1
            if not v_404:
                v_405 = 0
            v_406 = float(v_405)
            v_407 = claim_outcome_10 == 2
            v_408 = 0
            if v_407:
                v_408 = 1
            if not v_407:
                v_408 = 0
            v_409 = float(v_408)
            v_410 = v_61 * float(v_402)
            v_411 = v_50 * float(v_400)
            v_412 = claim_outcome_10 == 5
            v_413 = 0
            if v_412:
                v_413 = 1
            if not v_412:
                v_413 = 0
            v_414 = v_59 * float(v_413)
            v_415 = claim_outcome_10 == 4
            v_416 = 0
            if v_415:
                v_416 = 1
            if not v_415:
                v_416 = 0
            v_417 = v_60 * float(v_416)
            v_418 = float(v_400 + v_402)
            for c_10 in range(tallies_1):
                v_419 = next_tally_1[c_10 * visits_1 + claim_visit_10] < 0
                v_420 = 0
                if v_419:
                    v_420 = 1
                v_421 = not v_419
                if v_421:
                    v_420 = 0
                v_422 = v_51 * float(v_420)
                v_423 = 1.0 - v_422
                v_424 = v_403 * v_423
                v_425 = v_58 * v_423
                v_426 = 1.0 - v_424 - v_425 - v_422
                visit_number_10 = visit_number_1[c_10]
                overruns_10 = overruns_1[visit_number_10]
                v_427 = v_422 + v_51 * v_426 * overruns_10
                v_428 = v_62 + v_51 * in_time_1[visit_number_10]
                v_429 = v_406 * (refund_chance_1 * v_427 + v_425 - v_59 * v_426 * overruns_10) + v_409 * (v_33 * v_427 + v_424 - v_60 * v_426 * overruns_10)
                v_430 = v_429 + v_410 * v_428 * v_426 + v_411 * v_428 * v_426 + v_414 * v_426 * overruns_10
                v_431 = v_418 * (v_430 + v_417 * v_426 * overruns_10) * visit_rate_1[(kind_of_1[c_10] * visits_1 + claim_visit_10) * states_1 + claim_state_10]
                v_432 = 0
                if v_419:
                    v_432 = c_10
                if v_421:
                    v_432 = next_tally_1[c_10 * visits_1 + claim_visit_1[q_9]]
                for layer_10 in range(3):
                    v_433 = layer_10 == 0
                    v_434 = twins.splat(0.0)
                    if v_433:
                        v_434 = twins.splat(1.0)
                    v_435 = not v_433
                    if v_435:
                        v_434 = v_46
                    v_436 = v_431 * v_434
                    v_437 = claim_state_10 + states_1 * (c_10 + tallies_1 * layer_10)
                    v_438 = 0
                    if v_433:
                        v_438 = 2
                    if v_435:
                        v_439 = layer_10 == 1
                        v_440 = 0
                        if v_439:
                            v_440 = 1
                        if not v_439:
                            v_440 = 2
                        v_438 = v_440
                    v_441 = states_1 * (v_432 + tallies_1 * v_438)
                    for r_3 in range(first_route_6, first_route_7):
                        v_442 = route_to_1[r_3] < 0
                        v_443 = 0
                        if v_442:
                            v_443 = claim_state_10
                        if not v_442:
                            v_443 = route_to_1[r_3]
                        twins.add_flow(out, v_437, v_441 + v_443, True, v_398, v_436 * route_chance_1[r_3])
        for q_10 in range(claims_1):
            v_444 = v_31 + q_10
            claim_outcome_11 = claim_outcome_1[q_10]
            v_445 = claim_outcome_11 == 2
            v_446 = 0
            if v_445:
                v_446 = 1
            if not v_445:
                v_446 = 0
            v_447 = claim_outcome_11 == 4
            v_448 = 0
            if v_447:
                v_448 = 1
            if not v_447:
                v_448 = 0
            claim_visit_11 = claim_visit_1[q_10]
            claim_state_11 = claim_state_1[q_10]
            v_449 = v_50 * replaces_1[claim_visit_11 * states_1 + claim_state_11]
            v_450 = claim_outcome_11 == 3
            v_451 = 0
            if v_450:
                v_451 = 1
            if not v_450:
                v_451 = 0
            v_452 = float(v_451)
            v_453 = float(v_446)
            v_454 = claim_outcome_11 == 1
            v_455 = 0
            if v_454:
                v_455 = 1
            if not v_454:
                v_455 = 0
            v_456 = v_61 * float(v_455)
            v_457 = claim_outcome_11 == 0
            v_458 = 0
            if v_457:
                v_458 = 1
            if not v_457:
                v_458 = 0
            v_459 = v_50 * float(v_458)
            v_460 = claim_outcome_11 == 5
            v_461 = 0
            if v_460:
                v_461 = 1
            if not v_460:
                v_461 = 0
            v_462 = v_59 * float(v_461)
            v_463 = v_60 * float(v_448)
            v_464 = float(v_446 + v_448)
            for c_11 in range(tallies_1):
                v_465 = next_tally_1[c_11 * visits_1 + claim_visit_11] < 0
                v_466 = 0
                if v_465:
                    v_466 = 1
                if not v_465:
                    v_466 = 0
                v_467 = v_51 * float(v_466)
                v_468 = 1.0 - v_467
                v_469 = v_449 * v_468
                v_470 = v_58 * v_468
                v_471 = 1.0 - v_469 - v_470 - v_467
                visit_number_11 = visit_number_1[c_11]
                overruns_11 = overruns_1[visit_number_11]
                v_472 = v_467 + v_51 * v_471 * overruns_11
                v_473 = v_62 + v_51 * in_time_1[visit_number_11]
                v_474 = v_452 * (refund_chance_1 * v_472 + v_470 - v_59 * v_471 * overruns_11) + v_453 * (v_33 * v_472 + v_469 - v_60 * v_471 * overruns_11)
                v_475 = v_474 + v_456 * v_473 * v_471 + v_459 * v_473 * v_471 + v_462 * v_471 * overruns_11
                v_476 = v_464 * (v_475 + v_463 * v_471 * overruns_11) * visit_rate_1[(kind_of_1[c_11] * visits_1 + claim_visit_11) * states_1 + claim_state_11]
                for layer_11 in range(3):
                    v_477 = layer_11 == 0
                    v_478 = twins.splat(0.0)
                    if v_477:
                        v_478 = twins.splat(1.0)
                    v_479 = not v_477
                    if v_479:
                        v_478 = v_46
                    v_480 = v_476 * v_478
                    v_481 = claim_state_11 + states_1 * (c_11 + tallies_1 * layer_11)
                    v_482 = 0
                    if v_477:
                        v_482 = 2
                    if v_479:
                        v_483 = layer_11 == 1
                        v_484 = 0
                        if v_483:
                            v_484 = 1
                        if not v_483:
                            v_484 = 2
                        v_482 = v_484
                    v_485 = tallies_1 * v_482
                    for k_4 in range(v_44):
                        v_486 = twins.splat(1.0)
                        v_487 = k_4 * modes_1
                        for n_5 in range(modes_1):
                            fraction_4 = fraction_1[n_5]
                            has_mode_4 = has_mode_1[v_487 + n_5]
                            v_488 = (1.0 - fraction_4) * float(1 - has_mode_4) + fraction_4 * float(has_mode_4)
                            v_486 = v_486 * v_488
                        v_489 = v_480 * v_486
                        v_490 = states_1 * (v_485 + k_4)
                        for e_4 in range(start_count_1):
                            start_states_4 = start_states_1[e_4]
                            twins.add_flow(out, v_481, v_490 + start_states_4, True, v_444, v_489 * start_1[start_states_4])

    paces_1 = twins.buffer(work, claims_1)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    paces_2 = twins.buffer(work, claims_1)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    v_491 = 0 < integers[0]
    v_492 = not v_491
    amounts_1 = twins.buffer(work, claims_1 * 2)
    bill_1 = twins.buffer(work, v_28 * 4)
    for v_493 in range(visits_1):
        v_494 = v_493 * states_1
        v_495 = twins.splat(0.0)
        v_496 = v_493 * modes_1
        for n_6 in range(modes_1):
            v_495 = v_495 + twins.splat(float(fails_1[v_496 + n_6]))
        for i_3 in range(states_1):
            v_497 = (v_494 + i_3) * 4
            bill_1[v_497] = v_495
            v_498 = twins.splat(0.0)
            for n_7 in range(modes_1):
                v_499 = repair_cost_1[n_7 * states_1 + i_3] * float(fails_1[v_496 + n_7])
                v_498 = v_498 + v_499
            bill_1[v_497 + 1] = v_498
            v_500 = twins.splat(0.0)
            for n_8 in range(modes_1):
                v_501 = long_repair_cost_1[n_8 * states_1 + i_3] * float(fails_1[v_496 + n_8])
                v_500 = v_500 + v_501
            bill_1[v_497 + 2] = v_500
            v_502 = twins.splat(0.0)
            for n_9 in range(modes_1):
                v_503 = extension_repair_cost_1[n_9 * states_1 + i_3] * float(fails_1[v_496 + n_9])
                v_502 = v_502 + v_503
            bill_1[v_497 + 3] = v_502
    for q_11 in range(claims_1):
        v_504 = q_11 * 2
        claim_outcome_12 = claim_outcome_1[q_11]
        v_505 = claim_outcome_12 == 4
        v_506 = 0
        if v_505:
            v_506 = 1
        if not v_505:
            v_506 = 0
        v_507 = claim_outcome_12 == 5
        v_508 = 0
        if v_507:
            v_508 = 1
        if not v_507:
            v_508 = 0
        claim_state_12 = claim_state_1[q_11]
        v_509 = (claim_visit_1[q_11] * states_1 + claim_state_12) * 4
        v_510 = claim_outcome_12 == 1
        v_511 = 0
        if v_510:
            v_511 = 1
        if not v_510:
            v_511 = 0
        v_512 = claim_outcome_12 == 2
        v_513 = 0
        if v_512:
            v_513 = 1
        if not v_512:
            v_513 = 0
        v_514 = claim_outcome_12 == 3
        v_515 = 0
        if v_514:
            v_515 = 1
        if not v_514:
            v_515 = 0
        v_516 = claim_outcome_12 == 0
        v_517 = 0
        if v_516:
            v_517 = 1
        if not v_516:
            v_517 = 0
        v_518 = float((1 - v_511) * (v_517 + v_511)) * bill_1[v_509 + 1]
        v_519 = float(v_506 + v_508) * bill_1[v_509 + 2] + bill_1[v_509 + 3] * float(v_511)
        v_520 = v_519 + v_518 - float(v_513 + v_515 + v_506 + v_508) * salvage_1[claim_state_12]
        amounts_1[v_504] = v_520
        v_521 = float(v_513 + v_506) * replacement_cost_1[claim_state_12] + float(v_515 + v_508) * price_1[claim_state_12]
        amounts_1[v_504 + 1] = v_521
    v_522 = -reals[0]
    v_523 = twins.choose(twins.less(free_period_1, length_1), twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_524 = twins.splat(1.0) / reals[6]
    v_525 = frequency_1 * v_524
    v_526 = twins.splat(1.0) / frequency_1
    paces_3 = twins.buffer(work, claims_1)
    lifetimes_4 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    v_527 = 0.5 * frequency_1 * v_524
    v_528 = 2.0 * (twins.splat(1.0) / v_45)
    v_529 = v_31 + claims_1
    v_530 = v_529 + 1
    v_531 = v_530 + 1
    v_532 = v_531 + 1
    v_533 = v_532 + 1
    v_534 = v_533 + 1

    def weights_1(x, out):
        t_2 = x[0]
        v_535 = twins.log(t_2)
        for q_12 in range(claims_1):
            at_1[0] = t_2
            at_1[1] = v_535
            twins.call(lifetimes_1[claim_mode_1[q_12]], at_1, lifetimes_2)
            paces_1[q_12] = lifetimes_2[1]
        v_536 = twins.exp(v_522 * t_2)
        v_537 = twins.choose(twins.less(free_period_1, x[1]), v_523 * (length_1 - t_2), twins.splat(1.0)) * v_536
        for q_13 in range(claims_1):
            at_2[0] = t_2
            at_2[1] = v_535
            twins.call(lifetimes_1[claim_mode_1[q_13]], at_2, lifetimes_3)
            v_538 = twins.splat(0.0)
            if v_491:
                v_538 = twins.splat(0.0)
            v_539 = q_13 * 2
            v_540 = v_525 * (v_536 * amounts_1[v_539] + v_537 * amounts_1[v_539 + 1])
            v_541 = twins.sin(v_540)
            v_542 = v_526 * v_541
            if v_492:
                v_538 = v_542
            paces_2[q_13] = lifetimes_3[1] * v_538
        for q_14 in range(claims_1):
            at_3[0] = t_2
            at_3[1] = v_535
            twins.call(lifetimes_1[claim_mode_1[q_14]], at_3, lifetimes_4)
            v_543 = twins.splat(0.0)
            v_544 = q_14 * 2
            amounts_2 = amounts_1[v_544]
            amounts_3 = amounts_1[v_544 + 1]
            v_545 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(amounts_2) + twins.magnitude(amounts_3)), twins.splat(1.0), twins.splat(0.0))
            if v_491:
                v_543 = v_545
            v_546 = twins.sin(v_527 * (v_536 * amounts_2 + v_537 * amounts_3))
            v_547 = v_528 * (v_546 * v_546)
            if v_492:
                v_543 = v_547
            paces_3[q_14] = lifetimes_4[1] * v_543
        out[0] = twins.splat(1.0)
        for i_4 in range(claims_1):
            out[1 + i_4] = paces_1[i_4]
        for i_5 in range(claims_1):
            out[v_30 + i_5] = paces_2[i_5]
        for i_6 in range(claims_1):
            out[v_31 + i_6] = paces_3[i_6]
        out[v_529] = twins.splat(1.0)
        out[v_530] = twins.splat(1.0)
        out[v_531] = twins.splat(1.0)
        out[v_532] = twins.splat(1.0)
        out[v_533] = twins.splat(1.0)
        out[v_534] = twins.splat(1.0)

    v_548 = layers_1 * states_1 * tallies_1
    new_unit_1 = twins.buffer(work, v_548)
    twins.fill(new_unit_1, v_548, 0.0)
    for k_5 in range(kinds_1):
        v_549 = states_1 * k_5
        v_550 = twins.splat(1.0)
        v_551 = k_5 * modes_1
        for n_10 in range(modes_1):
            fraction_5 = fraction_1[n_10]
            has_mode_5 = has_mode_1[v_551 + n_10]
            v_552 = (1.0 - fraction_5) * float(1 - has_mode_5) + fraction_5 * float(has_mode_5)
            v_550 = v_550 * v_552
        for i_7 in range(states_1):
            new_unit_1[v_549 + i_7] = new_unit_1[v_549 + i_7] + v_550 * start_1[i_7]
    v_553 = 3 + v_29
    v_554 = v_553 + modes_1
    changes_1 = twins.buffer(work, v_554)
    switch_times_1 = twins.buffer(work, v_29)
    for v_555 in range(visits_1):
        v_556 = v_555 * states_1
        for i_8 in range(states_1):
            v_557 = (v_556 + i_8) * switch_count_1
            for n_11 in range(switch_count_1):
                v_558 = v_557 + n_11
                switch_times_1[v_558] = length_1 - switches_1[v_558]
    onsets_1 = twins.buffer(work, modes_1)
    lifetimes_5 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_2 in range(modes_1):
        at_4[0] = twins.splat(1.0)
        at_4[1] = twins.splat(0.0)
        twins.call(lifetimes_1[m_2], at_4, lifetimes_5)
        onsets_1[m_2] = lifetimes_5[2]
    changes_1[0] = free_period_1
    changes_1[1] = lemon_period_1
    changes_1[2] = length_1
    for i_9 in range(v_29):
        changes_1[3 + i_9] = switch_times_1[i_9]
    for i_10 in range(modes_1):
        changes_1[v_553 + i_10] = onsets_1[i_10]
    v_559 = v_548 + 6
    tilted_1 = twins.buffer(work, 2 * v_559)
    twins.solve_stepped(work, v_548, v_529, 6, flows_1, weights_1, new_unit_1, reals[1] + length_1, changes_1, v_554, tilted_1)
    v_560 = 0 < integers[8]
    v_561 = twins.splat(0.0)
    v_562 = states_1 * tallies_1
    v_563 = twins.splat(0.0)
    for j_1 in range(v_562):
        v_563 = v_563 + tilted_1[6 + j_1]
    v_564 = tilted_1[5] + v_563
    if v_560:
        v_561 = v_564
    v_565 = not v_560
    if v_565:
        v_561 = twins.splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_561
    v_566 = twins.splat(0.0)
    v_567 = twins.splat(0.0)
    for j_2 in range(v_562):
        v_567 = v_567 + tilted_1[v_559 + (6 + j_2)]
    v_568 = tilted_1[v_559 + 5] + v_567
    if v_560:
        v_566 = v_568
    if v_565:
        v_566 = twins.splat(0.0)
    errors[0] = tilted_1[v_559]
    errors[1] = tilted_1[v_559 + 1]
    errors[2] = tilted_1[v_559 + 2]
    errors[3] = tilted_1[v_559 + 3]
    errors[4] = tilted_1[v_559 + 4]
    errors[5] = v_566


timed = runtime.Kernel(
    module=__name__,
    name="timed",
    twin=_timed,
    sizes={
        'any_cost': (),
        'carries_on': (),
        'claims': (),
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
        'claim_mode': ('claims',),
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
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
        'free_period': (),
        'frequency': (),
        'lemon_period': (),
        'length': (),
        'money': (),
        'refund_chance': (),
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
        'claims': (),
        'a': (),
        'b': (),
        'replaced_a': (),
        'replaced_b': (),
        'ends': (),
    },
    driver_depth=1,
)


def _counts(work, reals, integers, plugins, values, errors):
    """The distribution of the number of repairs. 48 operations."""
    modes_1 = integers[0]
    most_gaps_1 = integers[1]
    states_1 = integers[2]
    v_1 = 3 + modes_1
    reached_1 = twins.buffer(work, most_gaps_1)
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_2 = plugins[0:][0]
    v_3 = twins.log(reals[1])

    def gap_1(x, out):
        v_4 = twins.exp((1.0 - x[1]) * v_3)
        v_5 = x[0] * v_4
        v_6 = twins.log(v_5)
        at_1[0] = v_5
        at_1[1] = v_6
        twins.call(v_2, at_1, lifetimes_1)
        v_7 = twins.expm1(-lifetimes_1[0])
        out[0] = -v_7

    v_8 = reals[0] + reals[2]
    sums_1 = twins.convolve_gaps(work, gap_1, most_gaps_1, twins.splat(1e-12), v_8)
    v_9 = twins.sum_count(sums_1)
    fraction_1 = reals[3:][0]
    for n_1 in range(most_gaps_1):
        v_10 = n_1 < v_9
        v_11 = twins.splat(0.0)
        if v_10:
            v_11 = fraction_1 * twins.curve_value(sums_1, 1 + n_1, v_8)
        if not v_10:
            v_11 = twins.splat(0.0)
        reached_1[n_1] = v_11
    cost_1 = twins.buffer(work, most_gaps_1)
    repair_cost_1 = reals[v_1:][0 * states_1]
    v_12 = 0.5 * reals[v_1 + modes_1 * states_1:][0]
    for n_2 in range(most_gaps_1):
        v_13 = float(1 + n_2)
        cost_1[n_2] = repair_cost_1 * v_13 + v_12 * float(n_2) * v_13
    for i_1 in range(most_gaps_1):
        values[i_1] = reached_1[i_1]
    for i_2 in range(most_gaps_1):
        values[most_gaps_1 + i_2] = cost_1[i_2]
    errors_1 = twins.buffer(work, most_gaps_1)
    for n_3 in range(most_gaps_1):
        v_14 = n_3 < v_9
        v_15 = twins.splat(0.0)
        if v_14:
            v_16 = 1 + n_3
            v_17 = twins.carry(fraction_1 * twins.curve_value(sums_1, v_16, v_8), twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, twins.curve_error(sums_1, v_16, v_8))
            v_15 = v_17
        if not v_14:
            v_15 = twins.splat(0.0)
        errors_1[n_3] = v_15
    errors_2 = twins.buffer(work, most_gaps_1)
    for n_4 in range(most_gaps_1):
        v_18 = float(1 + n_4)
        v_19 = repair_cost_1 * v_18
        v_20 = v_12 * float(n_4) * v_18
        v_21 = twins.carry(v_19, twins.splat(2.220446049250313e-16)) + twins.carry(v_20, twins.splat(6.661338147750939e-16)) + twins.carry(v_19 + v_20, twins.splat(2.220446049250313e-16))
        errors_2[n_4] = v_21
    for i_3 in range(most_gaps_1):
        errors[i_3] = errors_1[i_3]
    for i_4 in range(most_gaps_1):
        errors[most_gaps_1 + i_4] = errors_2[i_4]


counts = runtime.Kernel(
    module=__name__,
    name="counts",
    twin=_counts,
    sizes={
        'modes': (),
        'most_gaps': (),
        'states': (),
    },
    scalars={
        'extension': (),
        'gap_ratio': (),
        'length': (),
    },
    arrays={
        'fraction': ('modes',),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'reached': ('most_gaps',),
        'cost': ('most_gaps',),
    },
    driver_depth=1,
)
