"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _tilting.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _claim_costs(
    work, claims, modes, states, ties, visits, claim_outcome, claim_state, claim_visit, fails,
    tied, extension_repair_cost, long_repair_cost, price, repair_cost, replacement_cost,
    salvage, values, errors
):
    """What each claim costs, before any discount or share. 51 operations."""
    in_full = twins.buffer(work, claims)
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    tmp1 = visits * states
    visit_cost = twins.buffer(work, tmp1)
    long_visit_cost = twins.buffer(work, tmp1)
    extension_visit_cost = twins.buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(visits):
        tmp2 = v * states
        tmp3 = v * ties
        for i in range(states):
            tmp4 = tmp2 + i
            tmp5 = twins.splat(0.0)
            for n in range(ties):
                tmp6 = tmp3 + n
                tmp7 = repair_cost[tied[tmp6] * states + i] * float(fails[tmp6])
                tmp5 = tmp5 + tmp7
            visit_cost[tmp4] = tmp5
            tmp8 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp9 = tmp3 + n_1
                tmp10 = long_repair_cost[tied[tmp9] * states + i] * float(fails[tmp9])
                tmp8 = tmp8 + tmp10
            long_visit_cost[tmp4] = tmp8
            tmp11 = twins.splat(0.0)
            for n_2 in range(ties):
                tmp12 = tmp3 + n_2
                tmp13 = extension_repair_cost[tied[tmp12] * states + i] * float(fails[tmp12])
                tmp11 = tmp11 + tmp13
            extension_visit_cost[tmp4] = tmp11

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp14 = claim_outcome_here == 2
        tmp15 = 0
        if tmp14:
            tmp15 = 1
        else:
            tmp15 = 0
        tmp16 = claim_outcome_here == 4
        tmp17 = 0
        if tmp16:
            tmp17 = 1
        else:
            tmp17 = 0
        replaced = tmp15 + tmp17
        tmp18 = claim_outcome_here == 3
        tmp19 = 0
        if tmp18:
            tmp19 = 1
        else:
            tmp19 = 0
        tmp20 = claim_outcome_here == 5
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        refunded = tmp19 + tmp21
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp22 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp17 + tmp21) * long_visit_cost[tmp22]
        tmp23 = claim_outcome_here == 1
        tmp24 = 0
        if tmp23:
            tmp24 = 1
        else:
            tmp24 = 0
        reward_extension_cost = extension_visit_cost[tmp22] * float(tmp24)
        tmp25 = claim_outcome_here == 0
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        reward_repair_cost = float((1 - tmp24) * (tmp26 + tmp24)) * visit_cost[tmp22]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    # Tabulate in_full.
    for q_1 in range(claims):
        in_full[q_1] = paid_in_full[q_1]

    shared = twins.buffer(work, claims)

    # Tabulate shared.
    for q_2 in range(claims):
        shared[q_2] = shared_pro_rata[q_2]

    # Return the values.
    values.in_full = in_full
    values.shared = shared

    # Bounds on their errors.
    in_full_errors = twins.buffer(work, claims)

    # Tabulate in_full_errors.
    for q_3 in range(claims):
        in_full_errors[q_3] = twins.magnitude(paid_in_full[q_3]) * 1.4210854715202004e-14

    shared_errors = twins.buffer(work, claims)

    # Tabulate shared_errors.
    for q_4 in range(claims):
        shared_errors[q_4] = twins.magnitude(shared_pro_rata[q_4]) * 1.4210854715202004e-14

    # Return the errors.
    errors.in_full = in_full_errors
    errors.shared = shared_errors


claim_costs = runtime.Kernel(
    module=__name__,
    name="claim_costs",
    twin=_claim_costs,
    sizes={
        'claims': (),
        'modes': (),
        'states': (),
        'ties': (),
        'visits': (),
    },
    index_arrays={
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'ties'),
        'tied': ('visits', 'ties'),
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
        'in_full': ('claims',),
        'shared': ('claims',),
    },
    driver_depth=0,
)


def _constant_rates(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
    wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
    wear_from, wear_to, extension, frequency, lemon_period, length, money, refund_chance,
    extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate, values,
    errors
):
    """The transform of one unit's cost. 974 operations."""
    
    def weights(x, out):
        out[0] = twins.splat(1.0)
        out[1] = twins.splat(0.0)
        out[2] = twins.splat(0.0)

    tmp1 = 1 + wear_steps
    tmp2 = visits * states
    replaces = twins.buffer(work, tmp2)
    tmp3 = float(refunds_all)
    tmp4 = 1.0 - refund_chance
    tmp5 = carries_on * kinds
    tmp6 = 0 < any_cost
    tmp7 = not tmp6
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    visit_cost = twins.buffer(work, tmp2)
    long_visit_cost = twins.buffer(work, tmp2)
    extension_visit_cost = twins.buffer(work, tmp2)
    tmp8 = frequency * (twins.splat(1.0) / money)
    tmp9 = twins.splat(1.0) / frequency
    tmp10 = frequency * frequency
    tmp11 = -tmp10
    tmp12 = 2.0 * (twins.splat(1.0) / tmp10)

    def list_flows(x, out):
        t = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp13 = layer * tallies
            for c in range(tallies):
                tmp14 = (tmp13 + c) * states
                for e in range(wear_steps):
                    source = tmp14 + wear_from[e]
                    target = tmp14 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        tmp15 = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        tmp16 = twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp15
        tmp17 = length - t

        # Tabulate replaces.
        for v in range(visits):
            tmp18 = v * states
            for i in range(states):
                tmp19 = tmp18 + i
                tmp20 = twins.splat(1.0)
                tmp21 = tmp19 * switch_count
                for n in range(switch_count):
                    tmp20 = tmp20 * twins.choose(twins.at_most(switches[tmp21 + n], tmp17), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp19] = 0.5 - 0.5 * tmp20

        tmp22 = tmp3 * tmp15
        tmp23 = 1.0 - tmp15
        tmp24 = 1.0 - tmp16

        # Flows: claim, tilt.
        for m in range(modes):
            for q in range(first_claim[m], first_claim[1 + m]):
                claim_visit_here = claim_visit[q]
                claim_state_here = claim_state[q]
                tmp25 = tmp15 * replaces[claim_visit_here * states + claim_state_here]
                claim_outcome_here = claim_outcome[q]
                tmp26 = claim_outcome_here == 3
                tmp27 = 0
                if tmp26:
                    tmp27 = 1
                else:
                    tmp27 = 0
                tmp28 = float(tmp27)
                tmp29 = claim_outcome_here == 2
                tmp30 = 0
                if tmp29:
                    tmp30 = 1
                else:
                    tmp30 = 0
                tmp31 = float(tmp30)
                tmp32 = claim_outcome_here == 5
                tmp33 = 0
                if tmp32:
                    tmp33 = 1
                else:
                    tmp33 = 0
                tmp34 = refund_chance * float(tmp33)
                tmp35 = claim_outcome_here == 4
                tmp36 = 0
                if tmp35:
                    tmp36 = 1
                else:
                    tmp36 = 0
                tmp37 = tmp4 * float(tmp36)
                tmp38 = claim_outcome_here == 1
                tmp39 = 0
                if tmp38:
                    tmp39 = 1
                else:
                    tmp39 = 0
                tmp40 = tmp23 * float(tmp39)
                tmp41 = claim_outcome_here == 0
                tmp42 = 0
                if tmp41:
                    tmp42 = 1
                else:
                    tmp42 = 0
                tmp43 = tmp15 * float(tmp42)
                tmp44 = tmp30 + tmp36
                tmp45 = tmp27 + tmp33
                for c_1 in range(tallies):
                    tmp46 = tmp1 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    tmp47 = next_tally[c_1 * visits + claim_visit_here] < 0
                    over_limit = 0
                    if tmp47:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = tmp16 * float(over_limit)
                    tmp48 = 1.0 - too_many
                    exchanged = tmp25 * tmp48
                    bought_back = tmp22 * tmp48
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp16 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp4 * lemon + exchanged
                    repaired = (tmp24 + tmp16 * in_time[visit_number_here]) * attempted
                    tmp49 = tmp28 * (refunded - refund_chance * overrun) + tmp31 * (replaced - tmp4 * overrun)
                    claim_coefficient = tmp49 + tmp34 * overrun + tmp37 * overrun + tmp40 * repaired + tmp43 * repaired
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, 0, tmp46, claim_coefficient)
                        tmp50 = layer_1 == 0
                        claims_1 = 0
                        if tmp50:
                            claims_1 = 1
                        else:
                            claims_1 = 0
                        tmp51 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, 0, tmp46, tmp51)
                        twins.add_earning(out, source_1, 1, 0, tmp46, tmp51)
                        twins.add_earning(out, source_1, 2, 0, tmp46, tmp51)
                        tmp52 = layer_1 == 1
                        tmp53 = 0
                        if tmp52:
                            tmp53 = 1
                        else:
                            tmp53 = 0
                        replaced_a = tmp44 * tmp53 + claims_1
                        twins.add_earning(out, source_1, 3, 0, tmp46, claim_coefficient * float(replaced_a))
                        tmp54 = layer_1 == 2
                        tmp55 = 0
                        if tmp54:
                            tmp55 = 1
                        else:
                            tmp55 = 0
                        replaced_b = tmp44 * tmp55 + claims_1
                        twins.add_earning(out, source_1, 4, 0, tmp46, claim_coefficient * float(replaced_b))
                        refunds = tmp45 * claims_1
                        twins.add_earning(out, source_1, 5, 0, tmp46, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_1 in range(modes):
            tmp56 = 1 + m_1
            first_route_here = first_route[m_1]
            first_route_here_1 = first_route[tmp56]
            for q_1 in range(first_claim[m_1], first_claim[tmp56]):
                claim_visit_here_1 = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp57 = claim_outcome_here_1 == 0
                tmp58 = 0
                if tmp57:
                    tmp58 = 1
                else:
                    tmp58 = 0
                tmp59 = claim_outcome_here_1 == 1
                tmp60 = 0
                if tmp59:
                    tmp60 = 1
                else:
                    tmp60 = 0
                tmp61 = tmp15 * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp62 = claim_outcome_here_1 == 3
                tmp63 = 0
                if tmp62:
                    tmp63 = 1
                else:
                    tmp63 = 0
                tmp64 = float(tmp63)
                tmp65 = claim_outcome_here_1 == 2
                tmp66 = 0
                if tmp65:
                    tmp66 = 1
                else:
                    tmp66 = 0
                tmp67 = float(tmp66)
                tmp68 = claim_outcome_here_1 == 5
                tmp69 = 0
                if tmp68:
                    tmp69 = 1
                else:
                    tmp69 = 0
                tmp70 = refund_chance * float(tmp69)
                tmp71 = claim_outcome_here_1 == 4
                tmp72 = 0
                if tmp71:
                    tmp72 = 1
                else:
                    tmp72 = 0
                tmp73 = tmp4 * float(tmp72)
                tmp74 = tmp23 * float(tmp60)
                tmp75 = tmp15 * float(tmp58)
                tmp76 = float(tmp58 + tmp60)
                for c_2 in range(tallies):
                    tmp77 = tmp1 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp78 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = 0
                    if tmp78:
                        over_limit_1 = 1
                    tmp79 = not tmp78
                    if tmp79:
                        over_limit_1 = 0
                    too_many_1 = tmp16 * float(over_limit_1)
                    tmp80 = 1.0 - too_many_1
                    exchanged_1 = tmp61 * tmp80
                    bought_back_1 = tmp22 * tmp80
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp16 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp4 * lemon_1 + exchanged_1
                    repaired_1 = (tmp24 + tmp16 * in_time[visit_number_here_1]) * attempted_1
                    tmp81 = tmp64 * (refunded_1 - refund_chance * overrun_1) + tmp67 * (replaced_1 - tmp4 * overrun_1)
                    tmp82 = tmp81 + tmp70 * overrun_1 + tmp73 * overrun_1 + tmp74 * repaired_1 + tmp75 * repaired_1
                    tmp83 = tmp76 * tmp82
                    counts_after = 0
                    if tmp78:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_1]]
                    for layer_2 in range(3):
                        tmp84 = layer_2 * tallies
                        source_2 = (tmp84 + c_2) * states + claim_state_here_1
                        tmp85 = (tmp84 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = tmp83 * route_chance[r]
                            tmp86 = route_to[r] < 0
                            state_after = 0
                            if tmp86:
                                state_after = claim_state_here_1
                            else:
                                state_after = route_to[r]
                            target_1 = tmp85 + state_after
                            twins.add_flow(out, source_2, target_1, True, 0, tmp77, repair_coefficient)

        # Flows: new unit.
        for m_2 in range(modes):
            for q_2 in range(first_claim[m_2], first_claim[1 + m_2]):
                claim_visit_here_2 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp87 = claim_outcome_here_2 == 2
                tmp88 = 0
                if tmp87:
                    tmp88 = 1
                else:
                    tmp88 = 0
                tmp89 = claim_outcome_here_2 == 4
                tmp90 = 0
                if tmp89:
                    tmp90 = 1
                else:
                    tmp90 = 0
                tmp91 = tmp15 * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp92 = claim_outcome_here_2 == 3
                tmp93 = 0
                if tmp92:
                    tmp93 = 1
                else:
                    tmp93 = 0
                tmp94 = float(tmp93)
                tmp95 = float(tmp88)
                tmp96 = claim_outcome_here_2 == 5
                tmp97 = 0
                if tmp96:
                    tmp97 = 1
                else:
                    tmp97 = 0
                tmp98 = refund_chance * float(tmp97)
                tmp99 = tmp4 * float(tmp90)
                tmp100 = claim_outcome_here_2 == 1
                tmp101 = 0
                if tmp100:
                    tmp101 = 1
                else:
                    tmp101 = 0
                tmp102 = tmp23 * float(tmp101)
                tmp103 = claim_outcome_here_2 == 0
                tmp104 = 0
                if tmp103:
                    tmp104 = 1
                else:
                    tmp104 = 0
                tmp105 = tmp15 * float(tmp104)
                tmp106 = float(tmp88 + tmp90)
                for c_3 in range(tallies):
                    tmp107 = tmp1 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    tmp108 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                    over_limit_2 = 0
                    if tmp108:
                        over_limit_2 = 1
                    else:
                        over_limit_2 = 0
                    too_many_2 = tmp16 * float(over_limit_2)
                    tmp109 = 1.0 - too_many_2
                    exchanged_2 = tmp91 * tmp109
                    bought_back_2 = tmp22 * tmp109
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp16 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp4 * lemon_2 + exchanged_2
                    repaired_2 = (tmp24 + tmp16 * in_time[visit_number_here_2]) * attempted_2
                    tmp110 = tmp94 * (refunded_2 - refund_chance * overrun_2) + tmp95 * (replaced_2 - tmp4 * overrun_2)
                    tmp111 = tmp110 + tmp98 * overrun_2 + tmp99 * overrun_2 + tmp102 * repaired_2 + tmp105 * repaired_2
                    tmp112 = tmp106 * tmp111
                    for layer_3 in range(3):
                        tmp113 = layer_3 * tallies
                        source_3 = (tmp113 + c_3) * states + claim_state_here_2
                        for k in range(tmp5):
                            kind_chance = twins.splat(1.0)
                            tmp114 = k * modes
                            for n_1 in range(modes):
                                tmp115 = 0 < has_mode[tmp114 + n_1]
                                tmp116 = twins.splat(0.0)
                                if tmp115:
                                    tmp116 = fraction[n_1]
                                else:
                                    tmp116 = 1.0 - fraction[n_1]
                                kind_chance = kind_chance * tmp116
                            tmp117 = tmp112 * kind_chance
                            tmp118 = (tmp113 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp117 * start[start_states_here]
                                target_2 = tmp118 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, 0, tmp107, new_unit_coefficient)

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_1 in range(visits):
            tmp119 = v_1 * states
            tmp120 = v_1 * ties
            for i_1 in range(states):
                tmp121 = tmp119 + i_1
                tmp122 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp123 = tmp120 + n_2
                    tmp124 = repair_cost[tied[tmp123] * states + i_1] * float(fails[tmp123])
                    tmp122 = tmp122 + tmp124
                visit_cost[tmp121] = tmp122
                tmp125 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp126 = tmp120 + n_3
                    tmp127 = long_repair_cost[tied[tmp126] * states + i_1] * float(fails[tmp126])
                    tmp125 = tmp125 + tmp127
                long_visit_cost[tmp121] = tmp125
                tmp128 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp129 = tmp120 + n_4
                    tmp130 = extension_repair_cost[tied[tmp129] * states + i_1] * float(fails[tmp129])
                    tmp128 = tmp128 + tmp130
                extension_visit_cost[tmp121] = tmp128

        # Tabulate paid_in_full, shared_pro_rata.
        for q_3 in range(claims):
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp131 = claim_outcome_here_3 == 2
            tmp132 = 0
            if tmp131:
                tmp132 = 1
            else:
                tmp132 = 0
            tmp133 = claim_outcome_here_3 == 4
            tmp134 = 0
            if tmp133:
                tmp134 = 1
            else:
                tmp134 = 0
            replaced_3 = tmp132 + tmp134
            tmp135 = claim_outcome_here_3 == 3
            tmp136 = 0
            if tmp135:
                tmp136 = 1
            else:
                tmp136 = 0
            tmp137 = claim_outcome_here_3 == 5
            tmp138 = 0
            if tmp137:
                tmp138 = 1
            else:
                tmp138 = 0
            refunded_3 = tmp136 + tmp138
            claim_state_here_3 = claim_state[q_3]
            reward_salvage = float(replaced_3 + refunded_3) * salvage[claim_state_here_3]
            tmp139 = claim_visit[q_3] * states + claim_state_here_3
            reward_long_repair_cost = float(tmp134 + tmp138) * long_visit_cost[tmp139]
            tmp140 = claim_outcome_here_3 == 1
            tmp141 = 0
            if tmp140:
                tmp141 = 1
            else:
                tmp141 = 0
            reward_extension_cost = extension_visit_cost[tmp139] * float(tmp141)
            tmp142 = claim_outcome_here_3 == 0
            tmp143 = 0
            if tmp142:
                tmp143 = 1
            else:
                tmp143 = 0
            reward_repair_cost = float((1 - tmp141) * (tmp143 + tmp141)) * visit_cost[tmp139]
            expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
            paid_in_full[q_3] = expected_cost
            reward_refund_cost = price[claim_state_here_3] * float(refunded_3)
            reward_replacement_cost = replacement_cost[claim_state_here_3] * float(replaced_3)
            expected_cost_1 = reward_refund_cost + reward_replacement_cost
            shared_pro_rata[q_3] = expected_cost_1

        # Flows: tilt.
        for m_3 in range(modes):
            for q_4 in range(first_claim[m_3], first_claim[1 + m_3]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp144 = tmp15 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp145 = claim_outcome_here_4 == 3
                tmp146 = 0
                if tmp145:
                    tmp146 = 1
                else:
                    tmp146 = 0
                tmp147 = float(tmp146)
                tmp148 = claim_outcome_here_4 == 2
                tmp149 = 0
                if tmp148:
                    tmp149 = 1
                else:
                    tmp149 = 0
                tmp150 = float(tmp149)
                tmp151 = claim_outcome_here_4 == 5
                tmp152 = 0
                if tmp151:
                    tmp152 = 1
                else:
                    tmp152 = 0
                tmp153 = refund_chance * float(tmp152)
                tmp154 = claim_outcome_here_4 == 4
                tmp155 = 0
                if tmp154:
                    tmp155 = 1
                else:
                    tmp155 = 0
                tmp156 = tmp4 * float(tmp155)
                tmp157 = claim_outcome_here_4 == 1
                tmp158 = 0
                if tmp157:
                    tmp158 = 1
                else:
                    tmp158 = 0
                tmp159 = tmp23 * float(tmp158)
                tmp160 = claim_outcome_here_4 == 0
                tmp161 = 0
                if tmp160:
                    tmp161 = 1
                else:
                    tmp161 = 0
                tmp162 = tmp15 * float(tmp161)
                sine = twins.splat(0.0)
                if tmp6:
                    sine = twins.splat(0.0)
                angle = tmp8 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp163 = twins.sin(angle)
                tmp164 = tmp9 * tmp163
                if tmp7:
                    sine = tmp164
                tmp165 = tmp149 + tmp155
                for c_4 in range(tallies):
                    tmp166 = tmp1 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    tmp167 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp167:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp16 * float(over_limit_3)
                    tmp168 = 1.0 - too_many_3
                    exchanged_3 = tmp144 * tmp168
                    bought_back_3 = tmp22 * tmp168
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp16 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp4 * lemon_3 + exchanged_3
                    repaired_3 = (tmp24 + tmp16 * in_time[visit_number_here_3]) * attempted_3
                    tmp169 = tmp147 * (refunded_4 - refund_chance * overrun_3) + tmp150 * (replaced_4 - tmp4 * overrun_3)
                    tmp170 = tmp169 + tmp153 * overrun_3 + tmp156 * overrun_3 + tmp159 * repaired_3 + tmp162 * repaired_3
                    tmp171 = sine * tmp170
                    for layer_4 in range(3):
                        tmp172 = layer_4 == 0
                        tmp173 = twins.splat(0.0)
                        if tmp172:
                            tmp173 = twins.splat(1.0)
                        else:
                            tmp174 = layer_4 == 1
                            tmp175 = twins.splat(0.0)
                            if tmp174:
                                tmp175 = twins.splat(1.0)
                            else:
                                tmp175 = tmp11
                            tmp173 = tmp175
                        tilt_coefficient = tmp171 * tmp173
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp176 = tmp172 or layer_4 != 1
                        a = 0
                        if tmp176:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp165 * a
                        twins.add_earning(out, source_4, 3, 0, tmp166, tilt_coefficient * float(replaced_a_1))
                        tmp177 = layer_4 != 0 and (tmp172 or layer_4 == 1)
                        b = 0
                        if tmp177:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp165 * b
                        twins.add_earning(out, source_4, 4, 0, tmp166, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, 0, tmp166, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, 0, tmp166, tilt_coefficient * float(b))

        # Flows: repair.
        for m_4 in range(modes):
            tmp178 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp178]
            for q_5 in range(first_claim[m_4], first_claim[tmp178]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp179 = claim_outcome_here_5 == 0
                tmp180 = 0
                if tmp179:
                    tmp180 = 1
                else:
                    tmp180 = 0
                tmp181 = claim_outcome_here_5 == 1
                tmp182 = 0
                if tmp181:
                    tmp182 = 1
                else:
                    tmp182 = 0
                tmp183 = tmp15 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp184 = claim_outcome_here_5 == 3
                tmp185 = 0
                if tmp184:
                    tmp185 = 1
                else:
                    tmp185 = 0
                tmp186 = float(tmp185)
                tmp187 = claim_outcome_here_5 == 2
                tmp188 = 0
                if tmp187:
                    tmp188 = 1
                else:
                    tmp188 = 0
                tmp189 = float(tmp188)
                tmp190 = claim_outcome_here_5 == 5
                tmp191 = 0
                if tmp190:
                    tmp191 = 1
                else:
                    tmp191 = 0
                tmp192 = refund_chance * float(tmp191)
                tmp193 = claim_outcome_here_5 == 4
                tmp194 = 0
                if tmp193:
                    tmp194 = 1
                else:
                    tmp194 = 0
                tmp195 = tmp4 * float(tmp194)
                tmp196 = tmp23 * float(tmp182)
                tmp197 = tmp15 * float(tmp180)
                sine_1 = twins.splat(0.0)
                if tmp6:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp8 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp198 = twins.sin(angle_1)
                tmp199 = tmp9 * tmp198
                if tmp7:
                    sine_1 = tmp199
                tmp200 = float(tmp180 + tmp182) * sine_1
                for c_5 in range(tallies):
                    tmp201 = tmp1 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp202 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp202:
                        over_limit_4 = 1
                    tmp203 = not tmp202
                    if tmp203:
                        over_limit_4 = 0
                    too_many_4 = tmp16 * float(over_limit_4)
                    tmp204 = 1.0 - too_many_4
                    exchanged_4 = tmp183 * tmp204
                    bought_back_4 = tmp22 * tmp204
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp16 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp4 * lemon_4 + exchanged_4
                    repaired_4 = (tmp24 + tmp16 * in_time[visit_number_here_4]) * attempted_4
                    tmp205 = tmp186 * (refunded_5 - refund_chance * overrun_4) + tmp189 * (replaced_5 - tmp4 * overrun_4)
                    tmp206 = tmp205 + tmp192 * overrun_4 + tmp195 * overrun_4 + tmp196 * repaired_4 + tmp197 * repaired_4
                    tmp207 = tmp200 * tmp206
                    counts_after_1 = 0
                    if tmp202:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp208 = layer_5 == 0
                        tmp209 = twins.splat(0.0)
                        if tmp208:
                            tmp209 = twins.splat(1.0)
                        tmp210 = not tmp208
                        if tmp210:
                            tmp211 = layer_5 == 1
                            tmp212 = twins.splat(0.0)
                            if tmp211:
                                tmp212 = twins.splat(1.0)
                            else:
                                tmp212 = tmp11
                            tmp209 = tmp212
                        tmp213 = tmp207 * tmp209
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp214 = 0
                        if tmp208:
                            tmp214 = 1
                        else:
                            tmp215 = layer_5 == 1
                            tmp216 = 0
                            if tmp215:
                                tmp216 = 2
                            else:
                                tmp216 = 1
                            tmp214 = tmp216
                        tmp217 = (tmp214 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp213 * route_chance[r_1]
                            tmp218 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp218:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp217 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, 0, tmp201, repair_coefficient_1)

        # Flows: new unit.
        for m_5 in range(modes):
            for q_6 in range(first_claim[m_5], first_claim[1 + m_5]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp219 = claim_outcome_here_6 == 2
                tmp220 = 0
                if tmp219:
                    tmp220 = 1
                else:
                    tmp220 = 0
                tmp221 = claim_outcome_here_6 == 4
                tmp222 = 0
                if tmp221:
                    tmp222 = 1
                else:
                    tmp222 = 0
                tmp223 = tmp15 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp224 = claim_outcome_here_6 == 3
                tmp225 = 0
                if tmp224:
                    tmp225 = 1
                else:
                    tmp225 = 0
                tmp226 = float(tmp225)
                tmp227 = float(tmp220)
                tmp228 = claim_outcome_here_6 == 5
                tmp229 = 0
                if tmp228:
                    tmp229 = 1
                else:
                    tmp229 = 0
                tmp230 = refund_chance * float(tmp229)
                tmp231 = tmp4 * float(tmp222)
                tmp232 = claim_outcome_here_6 == 1
                tmp233 = 0
                if tmp232:
                    tmp233 = 1
                else:
                    tmp233 = 0
                tmp234 = tmp23 * float(tmp233)
                tmp235 = claim_outcome_here_6 == 0
                tmp236 = 0
                if tmp235:
                    tmp236 = 1
                else:
                    tmp236 = 0
                tmp237 = tmp15 * float(tmp236)
                sine_2 = twins.splat(0.0)
                if tmp6:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp8 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp238 = twins.sin(angle_2)
                tmp239 = tmp9 * tmp238
                if tmp7:
                    sine_2 = tmp239
                tmp240 = float(tmp220 + tmp222) * sine_2
                for c_6 in range(tallies):
                    tmp241 = tmp1 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    tmp242 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp242:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp16 * float(over_limit_5)
                    tmp243 = 1.0 - too_many_5
                    exchanged_5 = tmp223 * tmp243
                    bought_back_5 = tmp22 * tmp243
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp16 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp4 * lemon_5 + exchanged_5
                    repaired_5 = (tmp24 + tmp16 * in_time[visit_number_here_5]) * attempted_5
                    tmp244 = tmp226 * (refunded_6 - refund_chance * overrun_5) + tmp227 * (replaced_6 - tmp4 * overrun_5)
                    tmp245 = tmp244 + tmp230 * overrun_5 + tmp231 * overrun_5 + tmp234 * repaired_5 + tmp237 * repaired_5
                    tmp246 = tmp240 * tmp245
                    for layer_6 in range(3):
                        tmp247 = layer_6 == 0
                        tmp248 = twins.splat(0.0)
                        if tmp247:
                            tmp248 = twins.splat(1.0)
                        tmp249 = not tmp247
                        if tmp249:
                            tmp250 = layer_6 == 1
                            tmp251 = twins.splat(0.0)
                            if tmp250:
                                tmp251 = twins.splat(1.0)
                            else:
                                tmp251 = tmp11
                            tmp248 = tmp251
                        tmp252 = tmp246 * tmp248
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp253 = 0
                        if tmp247:
                            tmp253 = 1
                        else:
                            tmp254 = layer_6 == 1
                            tmp255 = 0
                            if tmp254:
                                tmp255 = 2
                            else:
                                tmp255 = 1
                            tmp253 = tmp255
                        tmp256 = tmp253 * tallies
                        for k_1 in range(tmp5):
                            kind_chance_1 = twins.splat(1.0)
                            tmp257 = k_1 * modes
                            for n_5 in range(modes):
                                tmp258 = 0 < has_mode[tmp257 + n_5]
                                tmp259 = twins.splat(0.0)
                                if tmp258:
                                    tmp259 = fraction[n_5]
                                else:
                                    tmp259 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp259
                            tmp260 = tmp252 * kind_chance_1
                            tmp261 = (tmp256 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp260 * start[start_states_here_1]
                                target_4 = tmp261 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, 0, tmp241, new_unit_coefficient_1)

        # Flows: tilt.
        for m_6 in range(modes):
            for q_7 in range(first_claim[m_6], first_claim[1 + m_6]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp262 = tmp15 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp263 = claim_outcome_here_7 == 3
                tmp264 = 0
                if tmp263:
                    tmp264 = 1
                else:
                    tmp264 = 0
                tmp265 = float(tmp264)
                tmp266 = claim_outcome_here_7 == 2
                tmp267 = 0
                if tmp266:
                    tmp267 = 1
                else:
                    tmp267 = 0
                tmp268 = float(tmp267)
                tmp269 = claim_outcome_here_7 == 5
                tmp270 = 0
                if tmp269:
                    tmp270 = 1
                else:
                    tmp270 = 0
                tmp271 = refund_chance * float(tmp270)
                tmp272 = claim_outcome_here_7 == 4
                tmp273 = 0
                if tmp272:
                    tmp273 = 1
                else:
                    tmp273 = 0
                tmp274 = tmp4 * float(tmp273)
                tmp275 = claim_outcome_here_7 == 1
                tmp276 = 0
                if tmp275:
                    tmp276 = 1
                else:
                    tmp276 = 0
                tmp277 = tmp23 * float(tmp276)
                tmp278 = claim_outcome_here_7 == 0
                tmp279 = 0
                if tmp278:
                    tmp279 = 1
                else:
                    tmp279 = 0
                tmp280 = tmp15 * float(tmp279)
                versine = twins.splat(0.0)
                tmp281 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp282 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp281)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine = tmp282
                angle_3 = tmp8 * tmp281
                tmp283 = twins.sin(0.5 * angle_3)
                tmp284 = tmp12 * (tmp283 * tmp283)
                if tmp7:
                    versine = tmp284
                tmp285 = tmp267 + tmp273
                for c_7 in range(tallies):
                    tmp286 = tmp1 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    tmp287 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp287:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp16 * float(over_limit_6)
                    tmp288 = 1.0 - too_many_6
                    exchanged_6 = tmp262 * tmp288
                    bought_back_6 = tmp22 * tmp288
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp16 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp4 * lemon_6 + exchanged_6
                    repaired_6 = (tmp24 + tmp16 * in_time[visit_number_here_6]) * attempted_6
                    tmp289 = tmp265 * (refunded_7 - refund_chance * overrun_6) + tmp268 * (replaced_7 - tmp4 * overrun_6)
                    tmp290 = tmp289 + tmp271 * overrun_6 + tmp274 * overrun_6 + tmp277 * repaired_6 + tmp280 * repaired_6
                    tmp291 = versine * tmp290
                    for layer_7 in range(3):
                        tmp292 = layer_7 == 0
                        tmp293 = twins.splat(0.0)
                        if tmp292:
                            tmp293 = twins.splat(1.0)
                        else:
                            tmp293 = tmp11
                        tilt_coefficient_1 = tmp291 * tmp293
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp294 = layer_7 != 0 and (tmp292 or layer_7 == 1)
                        a_1 = 0
                        if tmp294:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp285 * a_1
                        twins.add_earning(out, source_7, 3, 0, tmp286, tilt_coefficient_1 * float(replaced_a_2))
                        tmp295 = tmp292 or layer_7 != 1
                        b_1 = 0
                        if tmp295:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp285 * b_1
                        twins.add_earning(out, source_7, 4, 0, tmp286, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, 0, tmp286, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, 0, tmp286, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_7 in range(modes):
            tmp296 = 1 + m_7
            first_route_here_4 = first_route[m_7]
            first_route_here_5 = first_route[tmp296]
            for q_8 in range(first_claim[m_7], first_claim[tmp296]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp297 = claim_outcome_here_8 == 0
                tmp298 = 0
                if tmp297:
                    tmp298 = 1
                else:
                    tmp298 = 0
                tmp299 = claim_outcome_here_8 == 1
                tmp300 = 0
                if tmp299:
                    tmp300 = 1
                else:
                    tmp300 = 0
                tmp301 = tmp15 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp302 = claim_outcome_here_8 == 3
                tmp303 = 0
                if tmp302:
                    tmp303 = 1
                else:
                    tmp303 = 0
                tmp304 = float(tmp303)
                tmp305 = claim_outcome_here_8 == 2
                tmp306 = 0
                if tmp305:
                    tmp306 = 1
                else:
                    tmp306 = 0
                tmp307 = float(tmp306)
                tmp308 = claim_outcome_here_8 == 5
                tmp309 = 0
                if tmp308:
                    tmp309 = 1
                else:
                    tmp309 = 0
                tmp310 = refund_chance * float(tmp309)
                tmp311 = claim_outcome_here_8 == 4
                tmp312 = 0
                if tmp311:
                    tmp312 = 1
                else:
                    tmp312 = 0
                tmp313 = tmp4 * float(tmp312)
                tmp314 = tmp23 * float(tmp300)
                tmp315 = tmp15 * float(tmp298)
                versine_1 = twins.splat(0.0)
                tmp316 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp317 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp316)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_1 = tmp317
                angle_4 = tmp8 * tmp316
                tmp318 = twins.sin(0.5 * angle_4)
                tmp319 = tmp12 * (tmp318 * tmp318)
                if tmp7:
                    versine_1 = tmp319
                tmp320 = float(tmp298 + tmp300) * versine_1
                for c_8 in range(tallies):
                    tmp321 = tmp1 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp322 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp322:
                        over_limit_7 = 1
                    tmp323 = not tmp322
                    if tmp323:
                        over_limit_7 = 0
                    too_many_7 = tmp16 * float(over_limit_7)
                    tmp324 = 1.0 - too_many_7
                    exchanged_7 = tmp301 * tmp324
                    bought_back_7 = tmp22 * tmp324
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp16 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp4 * lemon_7 + exchanged_7
                    repaired_7 = (tmp24 + tmp16 * in_time[visit_number_here_7]) * attempted_7
                    tmp325 = tmp304 * (refunded_8 - refund_chance * overrun_7) + tmp307 * (replaced_8 - tmp4 * overrun_7)
                    tmp326 = tmp325 + tmp310 * overrun_7 + tmp313 * overrun_7 + tmp314 * repaired_7 + tmp315 * repaired_7
                    tmp327 = tmp320 * tmp326
                    counts_after_2 = 0
                    if tmp322:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp328 = layer_8 == 0
                        tmp329 = twins.splat(0.0)
                        if tmp328:
                            tmp329 = twins.splat(1.0)
                        tmp330 = not tmp328
                        if tmp330:
                            tmp329 = tmp11
                        tmp331 = tmp327 * tmp329
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp332 = 0
                        if tmp328:
                            tmp332 = 2
                        else:
                            tmp333 = layer_8 == 1
                            tmp334 = 0
                            if tmp333:
                                tmp334 = 1
                            else:
                                tmp334 = 2
                            tmp332 = tmp334
                        tmp335 = (tmp332 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp331 * route_chance[r_2]
                            tmp336 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp336:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp335 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, 0, tmp321, repair_coefficient_2)

        # Flows: new unit.
        for m_8 in range(modes):
            for q_9 in range(first_claim[m_8], first_claim[1 + m_8]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp337 = claim_outcome_here_9 == 2
                tmp338 = 0
                if tmp337:
                    tmp338 = 1
                else:
                    tmp338 = 0
                tmp339 = claim_outcome_here_9 == 4
                tmp340 = 0
                if tmp339:
                    tmp340 = 1
                else:
                    tmp340 = 0
                tmp341 = tmp15 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp342 = claim_outcome_here_9 == 3
                tmp343 = 0
                if tmp342:
                    tmp343 = 1
                else:
                    tmp343 = 0
                tmp344 = float(tmp343)
                tmp345 = float(tmp338)
                tmp346 = claim_outcome_here_9 == 5
                tmp347 = 0
                if tmp346:
                    tmp347 = 1
                else:
                    tmp347 = 0
                tmp348 = refund_chance * float(tmp347)
                tmp349 = tmp4 * float(tmp340)
                tmp350 = claim_outcome_here_9 == 1
                tmp351 = 0
                if tmp350:
                    tmp351 = 1
                else:
                    tmp351 = 0
                tmp352 = tmp23 * float(tmp351)
                tmp353 = claim_outcome_here_9 == 0
                tmp354 = 0
                if tmp353:
                    tmp354 = 1
                else:
                    tmp354 = 0
                tmp355 = tmp15 * float(tmp354)
                versine_2 = twins.splat(0.0)
                tmp356 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp357 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp356)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_2 = tmp357
                angle_5 = tmp8 * tmp356
                tmp358 = twins.sin(0.5 * angle_5)
                tmp359 = tmp12 * (tmp358 * tmp358)
                if tmp7:
                    versine_2 = tmp359
                tmp360 = float(tmp338 + tmp340) * versine_2
                for c_9 in range(tallies):
                    tmp361 = tmp1 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    tmp362 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp362:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp16 * float(over_limit_8)
                    tmp363 = 1.0 - too_many_8
                    exchanged_8 = tmp341 * tmp363
                    bought_back_8 = tmp22 * tmp363
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp16 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp4 * lemon_8 + exchanged_8
                    repaired_8 = (tmp24 + tmp16 * in_time[visit_number_here_8]) * attempted_8
                    tmp364 = tmp344 * (refunded_9 - refund_chance * overrun_8) + tmp345 * (replaced_9 - tmp4 * overrun_8)
                    tmp365 = tmp364 + tmp348 * overrun_8 + tmp349 * overrun_8 + tmp352 * repaired_8 + tmp355 * repaired_8
                    tmp366 = tmp360 * tmp365
                    for layer_9 in range(3):
                        tmp367 = layer_9 == 0
                        tmp368 = twins.splat(0.0)
                        if tmp367:
                            tmp368 = twins.splat(1.0)
                        tmp369 = not tmp367
                        if tmp369:
                            tmp368 = tmp11
                        tmp370 = tmp366 * tmp368
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp371 = 0
                        if tmp367:
                            tmp371 = 2
                        else:
                            tmp372 = layer_9 == 1
                            tmp373 = 0
                            if tmp372:
                                tmp373 = 1
                            else:
                                tmp373 = 2
                            tmp371 = tmp373
                        tmp374 = tmp371 * tallies
                        for k_2 in range(tmp5):
                            kind_chance_2 = twins.splat(1.0)
                            tmp375 = k_2 * modes
                            for n_6 in range(modes):
                                tmp376 = 0 < has_mode[tmp375 + n_6]
                                tmp377 = twins.splat(0.0)
                                if tmp376:
                                    tmp377 = fraction[n_6]
                                else:
                                    tmp377 = 1.0 - fraction[n_6]
                                kind_chance_2 = kind_chance_2 * tmp377
                            tmp378 = tmp370 * kind_chance_2
                            tmp379 = (tmp374 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp378 * start[start_states_here_2]
                                target_6 = tmp379 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, 0, tmp361, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp2)
    tmp380 = 7 + visit_numbers
    tmp381 = tmp380 + tmp2
    tmp382 = tmp381 + visit_numbers
    tmp383 = tmp382 + routes
    tmp384 = tmp383 + states
    tmp385 = tmp384 + modes
    tmp386 = modes * states
    tmp387 = tmp385 + tmp386
    tmp388 = tmp387 + tmp386
    tmp389 = tmp388 + states
    tmp390 = tmp389 + tmp386
    tmp391 = tmp390 + states

    def flow_inputs(x, out):
        t_1 = x[0]
        tmp392 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp393 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp394 = length - t_1

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp395 = v_2 * states
            for i_2 in range(states):
                tmp396 = tmp395 + i_2
                tmp397 = twins.splat(1.0)
                tmp398 = tmp396 * switch_count
                for n_7 in range(switch_count):
                    tmp397 = tmp397 * twins.choose(twins.at_most(switches[tmp398 + n_7], tmp394), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp396] = 0.5 - 0.5 * tmp397

        out[0] = refund_chance
        out[1] = tmp392
        out[2] = tmp393
        out[3] = 1.0 - tmp393
        out[4] = -tmp392 * tmp393
        out[5] = frequency
        out[6] = money
        for i_3 in range(visit_numbers):
            out[7 + i_3] = overruns[i_3]

        for i_4 in range(tmp2):
            out[tmp380 + i_4] = replaces_1[i_4]

        for i_5 in range(visit_numbers):
            out[tmp381 + i_5] = in_time[i_5]

        for i_6 in range(routes):
            out[tmp382 + i_6] = route_chance[i_6]

        for i_7 in range(states):
            out[tmp383 + i_7] = start[i_7]

        for i_8 in range(modes):
            out[tmp384 + i_8] = fraction[i_8]

        for i_9 in range(tmp386):
            out[tmp385 + i_9] = extension_repair_cost[i_9]

        for i_10 in range(tmp386):
            out[tmp387 + i_10] = long_repair_cost[i_10]

        for i_11 in range(states):
            out[tmp388 + i_11] = price[i_11]

        for i_12 in range(tmp386):
            out[tmp389 + i_12] = repair_cost[i_12]

        for i_13 in range(states):
            out[tmp390 + i_13] = replacement_cost[i_13]

        for i_14 in range(states):
            out[tmp391 + i_14] = salvage[i_14]

    tmp399 = kinds * visits * states
    tmp400 = tmp1 + tmp399
    scales = twins.buffer(work, tmp400)
    visit_rate = twins.buffer(work, tmp399)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp401 = k_3 * visits
        tmp402 = k_3 * modes
        for m_9 in range(modes):
            tmp403 = m_9 * states
            tmp404 = m_9 * ties
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp405 = (tmp401 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp406 = v_3 * ties
                for n_8 in range(ties):
                    tmp407 = 0 < fails[tmp406 + n_8]
                    tmp408 = twins.splat(0.0)
                    if tmp407:
                        tmp409 = induces[tmp404 + n_8] * float(has_mode[tmp402 + tied[v_3 * ties + n_8]])
                        tmp408 = tmp409
                    else:
                        tmp410 = induces[tmp404 + n_8] * float(has_mode[tmp402 + tied[v_3 * ties + n_8]])
                        tmp408 = 1.0 - tmp410
                    visit_chance = visit_chance * tmp408
                for i_15 in range(states):
                    visit_rate[tmp405 + i_15] = visit_chance * rate[tmp403 + i_15]

    scales[0] = twins.splat(1.0)
    for i_16 in range(wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp399):
        scales[tmp1 + i_17] = visit_rate[i_17]

    tmp411 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp411)
    twins.fill(new_unit, tmp411, 0.0)
    tmp412 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp413 = (tmp412 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp414 = k_4 * modes
        for n_9 in range(modes):
            tmp415 = 0 < has_mode[tmp414 + n_9]
            tmp416 = twins.splat(0.0)
            if tmp415:
                tmp416 = fraction[n_9]
            else:
                tmp416 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp416
        for i_18 in range(states):
            new_unit[tmp413 + i_18] = new_unit[tmp413 + i_18] + kind_chance_3 * start[i_18]

    tmp417 = tmp2 * switch_count
    tmp418 = 2 + tmp417
    changes = twins.buffer(work, tmp418)
    switch_times = twins.buffer(work, tmp417)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp419 = v_4 * states
        for i_19 in range(states):
            tmp420 = (tmp419 + i_19) * switch_count
            for n_10 in range(switch_count):
                tmp421 = tmp420 + n_10
                switch_times[tmp421] = length - switches[tmp421]

    changes[0] = lemon_period
    changes[1] = length
    for i_20 in range(tmp417):
        changes[2 + i_20] = switch_times[i_20]

    tmp422 = tmp411 + 6
    tilted = twins.buffer(work, 2 * tmp422)

    # Solve for tilted: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp391 + states, True, scales, tmp400, states), tmp411, 1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp418, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp423 = 0 < renews
    ends = twins.splat(0.0)
    tmp424 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp425 = twins.splat(0.0)
        tmp426 = (tmp412 + c_10) * states
        for i_21 in range(states):
            tmp425 = tmp425 + tilted[6 + (tmp426 + i_21)]
        tmp424 = tmp424 + tmp425

    tmp427 = tilted[5] + tmp424
    if tmp423:
        ends = tmp427
    tmp428 = not tmp423
    if tmp428:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp422]
    a_error = tilted[tmp422 + 1]
    b_error = tilted[tmp422 + 2]
    replaced_a_error = tilted[tmp422 + 3]
    replaced_b_error = tilted[tmp422 + 4]
    ends_error = twins.splat(0.0)
    tmp429 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp430 = twins.splat(0.0)
        tmp431 = (tmp412 + c_11) * states
        for i_22 in range(states):
            tmp430 = tmp430 + tilted[tmp422 + (6 + (tmp431 + i_22))]
        tmp429 = tmp429 + tmp430

    tmp432 = tilted[tmp422 + 5] + tmp429
    if tmp423:
        ends_error = tmp432
    else:
        ends_error = twins.splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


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
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'ties'),
        'first_claim': ('modes_and_one',),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'tied': ('visits', 'ties'),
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
        'induces': ('modes', 'ties'),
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


def _ageing(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
    wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
    wear_from, wear_to, extension, frequency, lemon_period, length, money, refund_chance,
    extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes,
    values, errors
):
    """The transform of one unit's cost. 978 operations."""
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = 1 + modes

    def weights(x, out):
        t = x[0]
        log_t = x[1]

        # Tabulate time_factors.
        for m in range(modes):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[m], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m] = hazard

        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp1] = twins.splat(1.0)

    tmp2 = 1 + wear_steps
    tmp3 = visits * states
    replaces = twins.buffer(work, tmp3)
    tmp4 = float(refunds_all)
    tmp5 = 1.0 - refund_chance
    tmp6 = carries_on * kinds
    tmp7 = 0 < any_cost
    tmp8 = not tmp7
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    visit_cost = twins.buffer(work, tmp3)
    long_visit_cost = twins.buffer(work, tmp3)
    extension_visit_cost = twins.buffer(work, tmp3)
    tmp9 = frequency * (twins.splat(1.0) / money)
    tmp10 = twins.splat(1.0) / frequency
    tmp11 = frequency * frequency
    tmp12 = -tmp11
    tmp13 = 2.0 * (twins.splat(1.0) / tmp11)

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp14 = layer * tallies
            for c in range(tallies):
                tmp15 = (tmp14 + c) * states
                for e in range(wear_steps):
                    source = tmp15 + wear_from[e]
                    target = tmp15 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        tmp16 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp17 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp16
        tmp18 = length - t_1

        # Tabulate replaces.
        for v in range(visits):
            tmp19 = v * states
            for i_1 in range(states):
                tmp20 = tmp19 + i_1
                tmp21 = twins.splat(1.0)
                tmp22 = tmp20 * switch_count
                for n in range(switch_count):
                    tmp21 = tmp21 * twins.choose(twins.at_most(switches[tmp22 + n], tmp18), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp20] = 0.5 - 0.5 * tmp21

        tmp23 = tmp4 * tmp16
        tmp24 = 1.0 - tmp16
        tmp25 = 1.0 - tmp17

        # Flows: claim, tilt.
        for m_1 in range(modes):
            tmp26 = 1 + m_1
            for q in range(first_claim[m_1], first_claim[tmp26]):
                claim_visit_here = claim_visit[q]
                claim_state_here = claim_state[q]
                tmp27 = tmp16 * replaces[claim_visit_here * states + claim_state_here]
                claim_outcome_here = claim_outcome[q]
                tmp28 = claim_outcome_here == 3
                tmp29 = 0
                if tmp28:
                    tmp29 = 1
                else:
                    tmp29 = 0
                tmp30 = float(tmp29)
                tmp31 = claim_outcome_here == 2
                tmp32 = 0
                if tmp31:
                    tmp32 = 1
                else:
                    tmp32 = 0
                tmp33 = float(tmp32)
                tmp34 = claim_outcome_here == 5
                tmp35 = 0
                if tmp34:
                    tmp35 = 1
                else:
                    tmp35 = 0
                tmp36 = refund_chance * float(tmp35)
                tmp37 = claim_outcome_here == 4
                tmp38 = 0
                if tmp37:
                    tmp38 = 1
                else:
                    tmp38 = 0
                tmp39 = tmp5 * float(tmp38)
                tmp40 = claim_outcome_here == 1
                tmp41 = 0
                if tmp40:
                    tmp41 = 1
                else:
                    tmp41 = 0
                tmp42 = tmp24 * float(tmp41)
                tmp43 = claim_outcome_here == 0
                tmp44 = 0
                if tmp43:
                    tmp44 = 1
                else:
                    tmp44 = 0
                tmp45 = tmp16 * float(tmp44)
                tmp46 = tmp32 + tmp38
                tmp47 = tmp29 + tmp35
                for c_1 in range(tallies):
                    tmp48 = tmp2 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    tmp49 = next_tally[c_1 * visits + claim_visit_here] < 0
                    over_limit = 0
                    if tmp49:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = tmp17 * float(over_limit)
                    tmp50 = 1.0 - too_many
                    exchanged = tmp27 * tmp50
                    bought_back = tmp23 * tmp50
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp17 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp5 * lemon + exchanged
                    repaired = (tmp25 + tmp17 * in_time[visit_number_here]) * attempted
                    tmp51 = tmp30 * (refunded - refund_chance * overrun) + tmp33 * (replaced - tmp5 * overrun)
                    claim_coefficient = tmp51 + tmp36 * overrun + tmp39 * overrun + tmp42 * repaired + tmp45 * repaired
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, tmp26, tmp48, claim_coefficient)
                        tmp52 = layer_1 == 0
                        claims_1 = 0
                        if tmp52:
                            claims_1 = 1
                        else:
                            claims_1 = 0
                        tmp53 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, tmp26, tmp48, tmp53)
                        twins.add_earning(out, source_1, 1, tmp26, tmp48, tmp53)
                        twins.add_earning(out, source_1, 2, tmp26, tmp48, tmp53)
                        tmp54 = layer_1 == 1
                        tmp55 = 0
                        if tmp54:
                            tmp55 = 1
                        else:
                            tmp55 = 0
                        replaced_a = tmp46 * tmp55 + claims_1
                        twins.add_earning(out, source_1, 3, tmp26, tmp48, claim_coefficient * float(replaced_a))
                        tmp56 = layer_1 == 2
                        tmp57 = 0
                        if tmp56:
                            tmp57 = 1
                        else:
                            tmp57 = 0
                        replaced_b = tmp46 * tmp57 + claims_1
                        twins.add_earning(out, source_1, 4, tmp26, tmp48, claim_coefficient * float(replaced_b))
                        refunds = tmp47 * claims_1
                        twins.add_earning(out, source_1, 5, tmp26, tmp48, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_2 in range(modes):
            tmp58 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp58]
            for q_1 in range(first_claim[m_2], first_claim[tmp58]):
                claim_visit_here_1 = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp59 = claim_outcome_here_1 == 0
                tmp60 = 0
                if tmp59:
                    tmp60 = 1
                else:
                    tmp60 = 0
                tmp61 = claim_outcome_here_1 == 1
                tmp62 = 0
                if tmp61:
                    tmp62 = 1
                else:
                    tmp62 = 0
                tmp63 = tmp16 * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp64 = claim_outcome_here_1 == 3
                tmp65 = 0
                if tmp64:
                    tmp65 = 1
                else:
                    tmp65 = 0
                tmp66 = float(tmp65)
                tmp67 = claim_outcome_here_1 == 2
                tmp68 = 0
                if tmp67:
                    tmp68 = 1
                else:
                    tmp68 = 0
                tmp69 = float(tmp68)
                tmp70 = claim_outcome_here_1 == 5
                tmp71 = 0
                if tmp70:
                    tmp71 = 1
                else:
                    tmp71 = 0
                tmp72 = refund_chance * float(tmp71)
                tmp73 = claim_outcome_here_1 == 4
                tmp74 = 0
                if tmp73:
                    tmp74 = 1
                else:
                    tmp74 = 0
                tmp75 = tmp5 * float(tmp74)
                tmp76 = tmp24 * float(tmp62)
                tmp77 = tmp16 * float(tmp60)
                tmp78 = float(tmp60 + tmp62)
                for c_2 in range(tallies):
                    tmp79 = tmp2 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp80 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = 0
                    if tmp80:
                        over_limit_1 = 1
                    tmp81 = not tmp80
                    if tmp81:
                        over_limit_1 = 0
                    too_many_1 = tmp17 * float(over_limit_1)
                    tmp82 = 1.0 - too_many_1
                    exchanged_1 = tmp63 * tmp82
                    bought_back_1 = tmp23 * tmp82
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp17 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp5 * lemon_1 + exchanged_1
                    repaired_1 = (tmp25 + tmp17 * in_time[visit_number_here_1]) * attempted_1
                    tmp83 = tmp66 * (refunded_1 - refund_chance * overrun_1) + tmp69 * (replaced_1 - tmp5 * overrun_1)
                    tmp84 = tmp83 + tmp72 * overrun_1 + tmp75 * overrun_1 + tmp76 * repaired_1 + tmp77 * repaired_1
                    tmp85 = tmp78 * tmp84
                    counts_after = 0
                    if tmp80:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_1]]
                    for layer_2 in range(3):
                        tmp86 = layer_2 * tallies
                        source_2 = (tmp86 + c_2) * states + claim_state_here_1
                        tmp87 = (tmp86 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = tmp85 * route_chance[r]
                            tmp88 = route_to[r] < 0
                            state_after = 0
                            if tmp88:
                                state_after = claim_state_here_1
                            else:
                                state_after = route_to[r]
                            target_1 = tmp87 + state_after
                            twins.add_flow(out, source_2, target_1, True, tmp58, tmp79, repair_coefficient)

        # Flows: new unit.
        for m_3 in range(modes):
            tmp89 = 1 + m_3
            for q_2 in range(first_claim[m_3], first_claim[tmp89]):
                claim_visit_here_2 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp90 = claim_outcome_here_2 == 2
                tmp91 = 0
                if tmp90:
                    tmp91 = 1
                else:
                    tmp91 = 0
                tmp92 = claim_outcome_here_2 == 4
                tmp93 = 0
                if tmp92:
                    tmp93 = 1
                else:
                    tmp93 = 0
                tmp94 = tmp16 * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp95 = claim_outcome_here_2 == 3
                tmp96 = 0
                if tmp95:
                    tmp96 = 1
                else:
                    tmp96 = 0
                tmp97 = float(tmp96)
                tmp98 = float(tmp91)
                tmp99 = claim_outcome_here_2 == 5
                tmp100 = 0
                if tmp99:
                    tmp100 = 1
                else:
                    tmp100 = 0
                tmp101 = refund_chance * float(tmp100)
                tmp102 = tmp5 * float(tmp93)
                tmp103 = claim_outcome_here_2 == 1
                tmp104 = 0
                if tmp103:
                    tmp104 = 1
                else:
                    tmp104 = 0
                tmp105 = tmp24 * float(tmp104)
                tmp106 = claim_outcome_here_2 == 0
                tmp107 = 0
                if tmp106:
                    tmp107 = 1
                else:
                    tmp107 = 0
                tmp108 = tmp16 * float(tmp107)
                tmp109 = float(tmp91 + tmp93)
                for c_3 in range(tallies):
                    tmp110 = tmp2 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    tmp111 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                    over_limit_2 = 0
                    if tmp111:
                        over_limit_2 = 1
                    else:
                        over_limit_2 = 0
                    too_many_2 = tmp17 * float(over_limit_2)
                    tmp112 = 1.0 - too_many_2
                    exchanged_2 = tmp94 * tmp112
                    bought_back_2 = tmp23 * tmp112
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp17 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp5 * lemon_2 + exchanged_2
                    repaired_2 = (tmp25 + tmp17 * in_time[visit_number_here_2]) * attempted_2
                    tmp113 = tmp97 * (refunded_2 - refund_chance * overrun_2) + tmp98 * (replaced_2 - tmp5 * overrun_2)
                    tmp114 = tmp113 + tmp101 * overrun_2 + tmp102 * overrun_2 + tmp105 * repaired_2 + tmp108 * repaired_2
                    tmp115 = tmp109 * tmp114
                    for layer_3 in range(3):
                        tmp116 = layer_3 * tallies
                        source_3 = (tmp116 + c_3) * states + claim_state_here_2
                        for k in range(tmp6):
                            kind_chance = twins.splat(1.0)
                            tmp117 = k * modes
                            for n_1 in range(modes):
                                tmp118 = 0 < has_mode[tmp117 + n_1]
                                tmp119 = twins.splat(0.0)
                                if tmp118:
                                    tmp119 = fraction[n_1]
                                else:
                                    tmp119 = 1.0 - fraction[n_1]
                                kind_chance = kind_chance * tmp119
                            tmp120 = tmp115 * kind_chance
                            tmp121 = (tmp116 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp120 * start[start_states_here]
                                target_2 = tmp121 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, tmp89, tmp110, new_unit_coefficient)

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_1 in range(visits):
            tmp122 = v_1 * states
            tmp123 = v_1 * ties
            for i_2 in range(states):
                tmp124 = tmp122 + i_2
                tmp125 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp126 = tmp123 + n_2
                    tmp127 = repair_cost[tied[tmp126] * states + i_2] * float(fails[tmp126])
                    tmp125 = tmp125 + tmp127
                visit_cost[tmp124] = tmp125
                tmp128 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp129 = tmp123 + n_3
                    tmp130 = long_repair_cost[tied[tmp129] * states + i_2] * float(fails[tmp129])
                    tmp128 = tmp128 + tmp130
                long_visit_cost[tmp124] = tmp128
                tmp131 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp132 = tmp123 + n_4
                    tmp133 = extension_repair_cost[tied[tmp132] * states + i_2] * float(fails[tmp132])
                    tmp131 = tmp131 + tmp133
                extension_visit_cost[tmp124] = tmp131

        # Tabulate paid_in_full, shared_pro_rata.
        for q_3 in range(claims):
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp134 = claim_outcome_here_3 == 2
            tmp135 = 0
            if tmp134:
                tmp135 = 1
            else:
                tmp135 = 0
            tmp136 = claim_outcome_here_3 == 4
            tmp137 = 0
            if tmp136:
                tmp137 = 1
            else:
                tmp137 = 0
            replaced_3 = tmp135 + tmp137
            tmp138 = claim_outcome_here_3 == 3
            tmp139 = 0
            if tmp138:
                tmp139 = 1
            else:
                tmp139 = 0
            tmp140 = claim_outcome_here_3 == 5
            tmp141 = 0
            if tmp140:
                tmp141 = 1
            else:
                tmp141 = 0
            refunded_3 = tmp139 + tmp141
            claim_state_here_3 = claim_state[q_3]
            reward_salvage = float(replaced_3 + refunded_3) * salvage[claim_state_here_3]
            tmp142 = claim_visit[q_3] * states + claim_state_here_3
            reward_long_repair_cost = float(tmp137 + tmp141) * long_visit_cost[tmp142]
            tmp143 = claim_outcome_here_3 == 1
            tmp144 = 0
            if tmp143:
                tmp144 = 1
            else:
                tmp144 = 0
            reward_extension_cost = extension_visit_cost[tmp142] * float(tmp144)
            tmp145 = claim_outcome_here_3 == 0
            tmp146 = 0
            if tmp145:
                tmp146 = 1
            else:
                tmp146 = 0
            reward_repair_cost = float((1 - tmp144) * (tmp146 + tmp144)) * visit_cost[tmp142]
            expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
            paid_in_full[q_3] = expected_cost
            reward_refund_cost = price[claim_state_here_3] * float(refunded_3)
            reward_replacement_cost = replacement_cost[claim_state_here_3] * float(replaced_3)
            expected_cost_1 = reward_refund_cost + reward_replacement_cost
            shared_pro_rata[q_3] = expected_cost_1

        # Flows: tilt.
        for m_4 in range(modes):
            tmp147 = 1 + m_4
            for q_4 in range(first_claim[m_4], first_claim[tmp147]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp148 = tmp16 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp149 = claim_outcome_here_4 == 3
                tmp150 = 0
                if tmp149:
                    tmp150 = 1
                else:
                    tmp150 = 0
                tmp151 = float(tmp150)
                tmp152 = claim_outcome_here_4 == 2
                tmp153 = 0
                if tmp152:
                    tmp153 = 1
                else:
                    tmp153 = 0
                tmp154 = float(tmp153)
                tmp155 = claim_outcome_here_4 == 5
                tmp156 = 0
                if tmp155:
                    tmp156 = 1
                else:
                    tmp156 = 0
                tmp157 = refund_chance * float(tmp156)
                tmp158 = claim_outcome_here_4 == 4
                tmp159 = 0
                if tmp158:
                    tmp159 = 1
                else:
                    tmp159 = 0
                tmp160 = tmp5 * float(tmp159)
                tmp161 = claim_outcome_here_4 == 1
                tmp162 = 0
                if tmp161:
                    tmp162 = 1
                else:
                    tmp162 = 0
                tmp163 = tmp24 * float(tmp162)
                tmp164 = claim_outcome_here_4 == 0
                tmp165 = 0
                if tmp164:
                    tmp165 = 1
                else:
                    tmp165 = 0
                tmp166 = tmp16 * float(tmp165)
                sine = twins.splat(0.0)
                if tmp7:
                    sine = twins.splat(0.0)
                angle = tmp9 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp167 = twins.sin(angle)
                tmp168 = tmp10 * tmp167
                if tmp8:
                    sine = tmp168
                tmp169 = tmp153 + tmp159
                for c_4 in range(tallies):
                    tmp170 = tmp2 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    tmp171 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp171:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp17 * float(over_limit_3)
                    tmp172 = 1.0 - too_many_3
                    exchanged_3 = tmp148 * tmp172
                    bought_back_3 = tmp23 * tmp172
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp17 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp5 * lemon_3 + exchanged_3
                    repaired_3 = (tmp25 + tmp17 * in_time[visit_number_here_3]) * attempted_3
                    tmp173 = tmp151 * (refunded_4 - refund_chance * overrun_3) + tmp154 * (replaced_4 - tmp5 * overrun_3)
                    tmp174 = tmp173 + tmp157 * overrun_3 + tmp160 * overrun_3 + tmp163 * repaired_3 + tmp166 * repaired_3
                    tmp175 = sine * tmp174
                    for layer_4 in range(3):
                        tmp176 = layer_4 == 0
                        tmp177 = twins.splat(0.0)
                        if tmp176:
                            tmp177 = twins.splat(1.0)
                        else:
                            tmp178 = layer_4 == 1
                            tmp179 = twins.splat(0.0)
                            if tmp178:
                                tmp179 = twins.splat(1.0)
                            else:
                                tmp179 = tmp12
                            tmp177 = tmp179
                        tilt_coefficient = tmp175 * tmp177
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp180 = tmp176 or layer_4 != 1
                        a = 0
                        if tmp180:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp169 * a
                        twins.add_earning(out, source_4, 3, tmp147, tmp170, tilt_coefficient * float(replaced_a_1))
                        tmp181 = layer_4 != 0 and (tmp176 or layer_4 == 1)
                        b = 0
                        if tmp181:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp169 * b
                        twins.add_earning(out, source_4, 4, tmp147, tmp170, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, tmp147, tmp170, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, tmp147, tmp170, tilt_coefficient * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp182 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp182]
            for q_5 in range(first_claim[m_5], first_claim[tmp182]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp183 = claim_outcome_here_5 == 0
                tmp184 = 0
                if tmp183:
                    tmp184 = 1
                else:
                    tmp184 = 0
                tmp185 = claim_outcome_here_5 == 1
                tmp186 = 0
                if tmp185:
                    tmp186 = 1
                else:
                    tmp186 = 0
                tmp187 = tmp16 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp188 = claim_outcome_here_5 == 3
                tmp189 = 0
                if tmp188:
                    tmp189 = 1
                else:
                    tmp189 = 0
                tmp190 = float(tmp189)
                tmp191 = claim_outcome_here_5 == 2
                tmp192 = 0
                if tmp191:
                    tmp192 = 1
                else:
                    tmp192 = 0
                tmp193 = float(tmp192)
                tmp194 = claim_outcome_here_5 == 5
                tmp195 = 0
                if tmp194:
                    tmp195 = 1
                else:
                    tmp195 = 0
                tmp196 = refund_chance * float(tmp195)
                tmp197 = claim_outcome_here_5 == 4
                tmp198 = 0
                if tmp197:
                    tmp198 = 1
                else:
                    tmp198 = 0
                tmp199 = tmp5 * float(tmp198)
                tmp200 = tmp24 * float(tmp186)
                tmp201 = tmp16 * float(tmp184)
                sine_1 = twins.splat(0.0)
                if tmp7:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp9 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp202 = twins.sin(angle_1)
                tmp203 = tmp10 * tmp202
                if tmp8:
                    sine_1 = tmp203
                tmp204 = float(tmp184 + tmp186) * sine_1
                for c_5 in range(tallies):
                    tmp205 = tmp2 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp206 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp206:
                        over_limit_4 = 1
                    tmp207 = not tmp206
                    if tmp207:
                        over_limit_4 = 0
                    too_many_4 = tmp17 * float(over_limit_4)
                    tmp208 = 1.0 - too_many_4
                    exchanged_4 = tmp187 * tmp208
                    bought_back_4 = tmp23 * tmp208
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp17 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp5 * lemon_4 + exchanged_4
                    repaired_4 = (tmp25 + tmp17 * in_time[visit_number_here_4]) * attempted_4
                    tmp209 = tmp190 * (refunded_5 - refund_chance * overrun_4) + tmp193 * (replaced_5 - tmp5 * overrun_4)
                    tmp210 = tmp209 + tmp196 * overrun_4 + tmp199 * overrun_4 + tmp200 * repaired_4 + tmp201 * repaired_4
                    tmp211 = tmp204 * tmp210
                    counts_after_1 = 0
                    if tmp206:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp212 = layer_5 == 0
                        tmp213 = twins.splat(0.0)
                        if tmp212:
                            tmp213 = twins.splat(1.0)
                        tmp214 = not tmp212
                        if tmp214:
                            tmp215 = layer_5 == 1
                            tmp216 = twins.splat(0.0)
                            if tmp215:
                                tmp216 = twins.splat(1.0)
                            else:
                                tmp216 = tmp12
                            tmp213 = tmp216
                        tmp217 = tmp211 * tmp213
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp218 = 0
                        if tmp212:
                            tmp218 = 1
                        else:
                            tmp219 = layer_5 == 1
                            tmp220 = 0
                            if tmp219:
                                tmp220 = 2
                            else:
                                tmp220 = 1
                            tmp218 = tmp220
                        tmp221 = (tmp218 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp217 * route_chance[r_1]
                            tmp222 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp222:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp221 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, tmp182, tmp205, repair_coefficient_1)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp223 = 1 + m_6
            for q_6 in range(first_claim[m_6], first_claim[tmp223]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp224 = claim_outcome_here_6 == 2
                tmp225 = 0
                if tmp224:
                    tmp225 = 1
                else:
                    tmp225 = 0
                tmp226 = claim_outcome_here_6 == 4
                tmp227 = 0
                if tmp226:
                    tmp227 = 1
                else:
                    tmp227 = 0
                tmp228 = tmp16 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp229 = claim_outcome_here_6 == 3
                tmp230 = 0
                if tmp229:
                    tmp230 = 1
                else:
                    tmp230 = 0
                tmp231 = float(tmp230)
                tmp232 = float(tmp225)
                tmp233 = claim_outcome_here_6 == 5
                tmp234 = 0
                if tmp233:
                    tmp234 = 1
                else:
                    tmp234 = 0
                tmp235 = refund_chance * float(tmp234)
                tmp236 = tmp5 * float(tmp227)
                tmp237 = claim_outcome_here_6 == 1
                tmp238 = 0
                if tmp237:
                    tmp238 = 1
                else:
                    tmp238 = 0
                tmp239 = tmp24 * float(tmp238)
                tmp240 = claim_outcome_here_6 == 0
                tmp241 = 0
                if tmp240:
                    tmp241 = 1
                else:
                    tmp241 = 0
                tmp242 = tmp16 * float(tmp241)
                sine_2 = twins.splat(0.0)
                if tmp7:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp9 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp243 = twins.sin(angle_2)
                tmp244 = tmp10 * tmp243
                if tmp8:
                    sine_2 = tmp244
                tmp245 = float(tmp225 + tmp227) * sine_2
                for c_6 in range(tallies):
                    tmp246 = tmp2 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    tmp247 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp247:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp17 * float(over_limit_5)
                    tmp248 = 1.0 - too_many_5
                    exchanged_5 = tmp228 * tmp248
                    bought_back_5 = tmp23 * tmp248
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp17 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp5 * lemon_5 + exchanged_5
                    repaired_5 = (tmp25 + tmp17 * in_time[visit_number_here_5]) * attempted_5
                    tmp249 = tmp231 * (refunded_6 - refund_chance * overrun_5) + tmp232 * (replaced_6 - tmp5 * overrun_5)
                    tmp250 = tmp249 + tmp235 * overrun_5 + tmp236 * overrun_5 + tmp239 * repaired_5 + tmp242 * repaired_5
                    tmp251 = tmp245 * tmp250
                    for layer_6 in range(3):
                        tmp252 = layer_6 == 0
                        tmp253 = twins.splat(0.0)
                        if tmp252:
                            tmp253 = twins.splat(1.0)
                        tmp254 = not tmp252
                        if tmp254:
                            tmp255 = layer_6 == 1
                            tmp256 = twins.splat(0.0)
                            if tmp255:
                                tmp256 = twins.splat(1.0)
                            else:
                                tmp256 = tmp12
                            tmp253 = tmp256
                        tmp257 = tmp251 * tmp253
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp258 = 0
                        if tmp252:
                            tmp258 = 1
                        else:
                            tmp259 = layer_6 == 1
                            tmp260 = 0
                            if tmp259:
                                tmp260 = 2
                            else:
                                tmp260 = 1
                            tmp258 = tmp260
                        tmp261 = tmp258 * tallies
                        for k_1 in range(tmp6):
                            kind_chance_1 = twins.splat(1.0)
                            tmp262 = k_1 * modes
                            for n_5 in range(modes):
                                tmp263 = 0 < has_mode[tmp262 + n_5]
                                tmp264 = twins.splat(0.0)
                                if tmp263:
                                    tmp264 = fraction[n_5]
                                else:
                                    tmp264 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp264
                            tmp265 = tmp257 * kind_chance_1
                            tmp266 = (tmp261 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp265 * start[start_states_here_1]
                                target_4 = tmp266 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, tmp223, tmp246, new_unit_coefficient_1)

        # Flows: tilt.
        for m_7 in range(modes):
            tmp267 = 1 + m_7
            for q_7 in range(first_claim[m_7], first_claim[tmp267]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp268 = tmp16 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp269 = claim_outcome_here_7 == 3
                tmp270 = 0
                if tmp269:
                    tmp270 = 1
                else:
                    tmp270 = 0
                tmp271 = float(tmp270)
                tmp272 = claim_outcome_here_7 == 2
                tmp273 = 0
                if tmp272:
                    tmp273 = 1
                else:
                    tmp273 = 0
                tmp274 = float(tmp273)
                tmp275 = claim_outcome_here_7 == 5
                tmp276 = 0
                if tmp275:
                    tmp276 = 1
                else:
                    tmp276 = 0
                tmp277 = refund_chance * float(tmp276)
                tmp278 = claim_outcome_here_7 == 4
                tmp279 = 0
                if tmp278:
                    tmp279 = 1
                else:
                    tmp279 = 0
                tmp280 = tmp5 * float(tmp279)
                tmp281 = claim_outcome_here_7 == 1
                tmp282 = 0
                if tmp281:
                    tmp282 = 1
                else:
                    tmp282 = 0
                tmp283 = tmp24 * float(tmp282)
                tmp284 = claim_outcome_here_7 == 0
                tmp285 = 0
                if tmp284:
                    tmp285 = 1
                else:
                    tmp285 = 0
                tmp286 = tmp16 * float(tmp285)
                versine = twins.splat(0.0)
                tmp287 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp288 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp287)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine = tmp288
                angle_3 = tmp9 * tmp287
                tmp289 = twins.sin(0.5 * angle_3)
                tmp290 = tmp13 * (tmp289 * tmp289)
                if tmp8:
                    versine = tmp290
                tmp291 = tmp273 + tmp279
                for c_7 in range(tallies):
                    tmp292 = tmp2 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    tmp293 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp293:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp17 * float(over_limit_6)
                    tmp294 = 1.0 - too_many_6
                    exchanged_6 = tmp268 * tmp294
                    bought_back_6 = tmp23 * tmp294
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp17 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp5 * lemon_6 + exchanged_6
                    repaired_6 = (tmp25 + tmp17 * in_time[visit_number_here_6]) * attempted_6
                    tmp295 = tmp271 * (refunded_7 - refund_chance * overrun_6) + tmp274 * (replaced_7 - tmp5 * overrun_6)
                    tmp296 = tmp295 + tmp277 * overrun_6 + tmp280 * overrun_6 + tmp283 * repaired_6 + tmp286 * repaired_6
                    tmp297 = versine * tmp296
                    for layer_7 in range(3):
                        tmp298 = layer_7 == 0
                        tmp299 = twins.splat(0.0)
                        if tmp298:
                            tmp299 = twins.splat(1.0)
                        else:
                            tmp299 = tmp12
                        tilt_coefficient_1 = tmp297 * tmp299
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp300 = layer_7 != 0 and (tmp298 or layer_7 == 1)
                        a_1 = 0
                        if tmp300:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp291 * a_1
                        twins.add_earning(out, source_7, 3, tmp267, tmp292, tilt_coefficient_1 * float(replaced_a_2))
                        tmp301 = tmp298 or layer_7 != 1
                        b_1 = 0
                        if tmp301:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp291 * b_1
                        twins.add_earning(out, source_7, 4, tmp267, tmp292, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, tmp267, tmp292, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, tmp267, tmp292, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp302 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp302]
            for q_8 in range(first_claim[m_8], first_claim[tmp302]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp303 = claim_outcome_here_8 == 0
                tmp304 = 0
                if tmp303:
                    tmp304 = 1
                else:
                    tmp304 = 0
                tmp305 = claim_outcome_here_8 == 1
                tmp306 = 0
                if tmp305:
                    tmp306 = 1
                else:
                    tmp306 = 0
                tmp307 = tmp16 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp308 = claim_outcome_here_8 == 3
                tmp309 = 0
                if tmp308:
                    tmp309 = 1
                else:
                    tmp309 = 0
                tmp310 = float(tmp309)
                tmp311 = claim_outcome_here_8 == 2
                tmp312 = 0
                if tmp311:
                    tmp312 = 1
                else:
                    tmp312 = 0
                tmp313 = float(tmp312)
                tmp314 = claim_outcome_here_8 == 5
                tmp315 = 0
                if tmp314:
                    tmp315 = 1
                else:
                    tmp315 = 0
                tmp316 = refund_chance * float(tmp315)
                tmp317 = claim_outcome_here_8 == 4
                tmp318 = 0
                if tmp317:
                    tmp318 = 1
                else:
                    tmp318 = 0
                tmp319 = tmp5 * float(tmp318)
                tmp320 = tmp24 * float(tmp306)
                tmp321 = tmp16 * float(tmp304)
                versine_1 = twins.splat(0.0)
                tmp322 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp323 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp322)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_1 = tmp323
                angle_4 = tmp9 * tmp322
                tmp324 = twins.sin(0.5 * angle_4)
                tmp325 = tmp13 * (tmp324 * tmp324)
                if tmp8:
                    versine_1 = tmp325
                tmp326 = float(tmp304 + tmp306) * versine_1
                for c_8 in range(tallies):
                    tmp327 = tmp2 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp328 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp328:
                        over_limit_7 = 1
                    tmp329 = not tmp328
                    if tmp329:
                        over_limit_7 = 0
                    too_many_7 = tmp17 * float(over_limit_7)
                    tmp330 = 1.0 - too_many_7
                    exchanged_7 = tmp307 * tmp330
                    bought_back_7 = tmp23 * tmp330
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp17 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp5 * lemon_7 + exchanged_7
                    repaired_7 = (tmp25 + tmp17 * in_time[visit_number_here_7]) * attempted_7
                    tmp331 = tmp310 * (refunded_8 - refund_chance * overrun_7) + tmp313 * (replaced_8 - tmp5 * overrun_7)
                    tmp332 = tmp331 + tmp316 * overrun_7 + tmp319 * overrun_7 + tmp320 * repaired_7 + tmp321 * repaired_7
                    tmp333 = tmp326 * tmp332
                    counts_after_2 = 0
                    if tmp328:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp334 = layer_8 == 0
                        tmp335 = twins.splat(0.0)
                        if tmp334:
                            tmp335 = twins.splat(1.0)
                        tmp336 = not tmp334
                        if tmp336:
                            tmp335 = tmp12
                        tmp337 = tmp333 * tmp335
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp338 = 0
                        if tmp334:
                            tmp338 = 2
                        else:
                            tmp339 = layer_8 == 1
                            tmp340 = 0
                            if tmp339:
                                tmp340 = 1
                            else:
                                tmp340 = 2
                            tmp338 = tmp340
                        tmp341 = (tmp338 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp337 * route_chance[r_2]
                            tmp342 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp342:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp341 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, tmp302, tmp327, repair_coefficient_2)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp343 = 1 + m_9
            for q_9 in range(first_claim[m_9], first_claim[tmp343]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp344 = claim_outcome_here_9 == 2
                tmp345 = 0
                if tmp344:
                    tmp345 = 1
                else:
                    tmp345 = 0
                tmp346 = claim_outcome_here_9 == 4
                tmp347 = 0
                if tmp346:
                    tmp347 = 1
                else:
                    tmp347 = 0
                tmp348 = tmp16 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp349 = claim_outcome_here_9 == 3
                tmp350 = 0
                if tmp349:
                    tmp350 = 1
                else:
                    tmp350 = 0
                tmp351 = float(tmp350)
                tmp352 = float(tmp345)
                tmp353 = claim_outcome_here_9 == 5
                tmp354 = 0
                if tmp353:
                    tmp354 = 1
                else:
                    tmp354 = 0
                tmp355 = refund_chance * float(tmp354)
                tmp356 = tmp5 * float(tmp347)
                tmp357 = claim_outcome_here_9 == 1
                tmp358 = 0
                if tmp357:
                    tmp358 = 1
                else:
                    tmp358 = 0
                tmp359 = tmp24 * float(tmp358)
                tmp360 = claim_outcome_here_9 == 0
                tmp361 = 0
                if tmp360:
                    tmp361 = 1
                else:
                    tmp361 = 0
                tmp362 = tmp16 * float(tmp361)
                versine_2 = twins.splat(0.0)
                tmp363 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp364 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp363)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_2 = tmp364
                angle_5 = tmp9 * tmp363
                tmp365 = twins.sin(0.5 * angle_5)
                tmp366 = tmp13 * (tmp365 * tmp365)
                if tmp8:
                    versine_2 = tmp366
                tmp367 = float(tmp345 + tmp347) * versine_2
                for c_9 in range(tallies):
                    tmp368 = tmp2 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    tmp369 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp369:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp17 * float(over_limit_8)
                    tmp370 = 1.0 - too_many_8
                    exchanged_8 = tmp348 * tmp370
                    bought_back_8 = tmp23 * tmp370
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp17 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp5 * lemon_8 + exchanged_8
                    repaired_8 = (tmp25 + tmp17 * in_time[visit_number_here_8]) * attempted_8
                    tmp371 = tmp351 * (refunded_9 - refund_chance * overrun_8) + tmp352 * (replaced_9 - tmp5 * overrun_8)
                    tmp372 = tmp371 + tmp355 * overrun_8 + tmp356 * overrun_8 + tmp359 * repaired_8 + tmp362 * repaired_8
                    tmp373 = tmp367 * tmp372
                    for layer_9 in range(3):
                        tmp374 = layer_9 == 0
                        tmp375 = twins.splat(0.0)
                        if tmp374:
                            tmp375 = twins.splat(1.0)
                        tmp376 = not tmp374
                        if tmp376:
                            tmp375 = tmp12
                        tmp377 = tmp373 * tmp375
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp378 = 0
                        if tmp374:
                            tmp378 = 2
                        else:
                            tmp379 = layer_9 == 1
                            tmp380 = 0
                            if tmp379:
                                tmp380 = 1
                            else:
                                tmp380 = 2
                            tmp378 = tmp380
                        tmp381 = tmp378 * tallies
                        for k_2 in range(tmp6):
                            kind_chance_2 = twins.splat(1.0)
                            tmp382 = k_2 * modes
                            for n_6 in range(modes):
                                tmp383 = 0 < has_mode[tmp382 + n_6]
                                tmp384 = twins.splat(0.0)
                                if tmp383:
                                    tmp384 = fraction[n_6]
                                else:
                                    tmp384 = 1.0 - fraction[n_6]
                                kind_chance_2 = kind_chance_2 * tmp384
                            tmp385 = tmp377 * kind_chance_2
                            tmp386 = (tmp381 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp385 * start[start_states_here_2]
                                target_6 = tmp386 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, tmp343, tmp368, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp387 = 7 + visit_numbers
    tmp388 = tmp387 + tmp3
    tmp389 = tmp388 + visit_numbers
    tmp390 = tmp389 + routes
    tmp391 = tmp390 + states
    tmp392 = tmp391 + modes
    tmp393 = modes * states
    tmp394 = tmp392 + tmp393
    tmp395 = tmp394 + tmp393
    tmp396 = tmp395 + states
    tmp397 = tmp396 + tmp393
    tmp398 = tmp397 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp399 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp400 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp401 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp402 = v_2 * states
            for i_3 in range(states):
                tmp403 = tmp402 + i_3
                tmp404 = twins.splat(1.0)
                tmp405 = tmp403 * switch_count
                for n_7 in range(switch_count):
                    tmp404 = tmp404 * twins.choose(twins.at_most(switches[tmp405 + n_7], tmp401), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp403] = 0.5 - 0.5 * tmp404

        out[0] = refund_chance
        out[1] = tmp399
        out[2] = tmp400
        out[3] = 1.0 - tmp400
        out[4] = -tmp399 * tmp400
        out[5] = frequency
        out[6] = money
        for i_4 in range(visit_numbers):
            out[7 + i_4] = overruns[i_4]

        for i_5 in range(tmp3):
            out[tmp387 + i_5] = replaces_1[i_5]

        for i_6 in range(visit_numbers):
            out[tmp388 + i_6] = in_time[i_6]

        for i_7 in range(routes):
            out[tmp389 + i_7] = route_chance[i_7]

        for i_8 in range(states):
            out[tmp390 + i_8] = start[i_8]

        for i_9 in range(modes):
            out[tmp391 + i_9] = fraction[i_9]

        for i_10 in range(tmp393):
            out[tmp392 + i_10] = extension_repair_cost[i_10]

        for i_11 in range(tmp393):
            out[tmp394 + i_11] = long_repair_cost[i_11]

        for i_12 in range(states):
            out[tmp395 + i_12] = price[i_12]

        for i_13 in range(tmp393):
            out[tmp396 + i_13] = repair_cost[i_13]

        for i_14 in range(states):
            out[tmp397 + i_14] = replacement_cost[i_14]

        for i_15 in range(states):
            out[tmp398 + i_15] = salvage[i_15]

    tmp406 = kinds * visits * states
    tmp407 = tmp2 + tmp406
    scales = twins.buffer(work, tmp407)
    visit_rate = twins.buffer(work, tmp406)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp408 = k_3 * visits
        tmp409 = k_3 * modes
        for m_10 in range(modes):
            tmp410 = m_10 * states
            tmp411 = m_10 * ties
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp412 = (tmp408 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp413 = v_3 * ties
                for n_8 in range(ties):
                    tmp414 = 0 < fails[tmp413 + n_8]
                    tmp415 = twins.splat(0.0)
                    if tmp414:
                        tmp416 = induces[tmp411 + n_8] * float(has_mode[tmp409 + tied[v_3 * ties + n_8]])
                        tmp415 = tmp416
                    else:
                        tmp417 = induces[tmp411 + n_8] * float(has_mode[tmp409 + tied[v_3 * ties + n_8]])
                        tmp415 = 1.0 - tmp417
                    visit_chance = visit_chance * tmp415
                for i_16 in range(states):
                    visit_rate[tmp412 + i_16] = visit_chance * rate[tmp410 + i_16]

    scales[0] = twins.splat(1.0)
    for i_17 in range(wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp406):
        scales[tmp2 + i_18] = visit_rate[i_18]

    tmp418 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp418)
    twins.fill(new_unit, tmp418, 0.0)
    tmp419 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp420 = (tmp419 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp421 = k_4 * modes
        for n_9 in range(modes):
            tmp422 = 0 < has_mode[tmp421 + n_9]
            tmp423 = twins.splat(0.0)
            if tmp422:
                tmp423 = fraction[n_9]
            else:
                tmp423 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp423
        for i_19 in range(states):
            new_unit[tmp420 + i_19] = new_unit[tmp420 + i_19] + kind_chance_3 * start[i_19]

    tmp424 = tmp3 * switch_count
    tmp425 = 2 + tmp424
    tmp426 = tmp425 + modes
    changes = twins.buffer(work, tmp426)
    switch_times = twins.buffer(work, tmp424)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp427 = v_4 * states
        for i_20 in range(states):
            tmp428 = (tmp427 + i_20) * switch_count
            for n_10 in range(switch_count):
                tmp429 = tmp428 + n_10
                switch_times[tmp429] = length - switches[tmp429]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_11 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_11], at_1, lifetimes_out_1)
        onsets[m_11] = lifetimes_out_1[2]

    changes[0] = lemon_period
    changes[1] = length
    for i_21 in range(tmp424):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(modes):
        changes[tmp425 + i_22] = onsets[i_22]

    tmp430 = tmp418 + 6
    tilted = twins.buffer(work, 2 * tmp430)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp398 + states, True, scales, tmp407, states), tmp418, tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp426, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp431 = 0 < renews
    ends = twins.splat(0.0)
    tmp432 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp433 = twins.splat(0.0)
        tmp434 = (tmp419 + c_10) * states
        for i_23 in range(states):
            tmp433 = tmp433 + tilted[6 + (tmp434 + i_23)]
        tmp432 = tmp432 + tmp433

    tmp435 = tilted[5] + tmp432
    if tmp431:
        ends = tmp435
    tmp436 = not tmp431
    if tmp436:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp430]
    a_error = tilted[tmp430 + 1]
    b_error = tilted[tmp430 + 2]
    replaced_a_error = tilted[tmp430 + 3]
    replaced_b_error = tilted[tmp430 + 4]
    ends_error = twins.splat(0.0)
    tmp437 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp438 = twins.splat(0.0)
        tmp439 = (tmp419 + c_11) * states
        for i_24 in range(states):
            tmp438 = tmp438 + tilted[tmp430 + (6 + (tmp439 + i_24))]
        tmp437 = tmp437 + tmp438

    tmp440 = tilted[tmp430 + 5] + tmp437
    if tmp431:
        ends_error = tmp440
    else:
        ends_error = twins.splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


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
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'ties'),
        'first_claim': ('modes_and_one',),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'tied': ('visits', 'ties'),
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
        'induces': ('modes', 'ties'),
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


def _timed(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
    wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
    wear_from, wear_to, discount_rate, extension, free_period, frequency, lemon_period, length,
    money, refund_chance, extension_repair_cost, fraction, in_time, induces, long_repair_cost,
    overruns, price, rate, repair_cost, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, lifetimes, values, errors
):
    """The transform of one unit's cost. 960 operations."""
    time_factors = twins.buffer(work, claims)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    time_factors_1 = twins.buffer(work, claims)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp1 = 0 < any_cost
    tmp2 = not tmp1
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    tmp3 = visits * states
    visit_cost = twins.buffer(work, tmp3)
    long_visit_cost = twins.buffer(work, tmp3)
    extension_visit_cost = twins.buffer(work, tmp3)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(visits):
        tmp4 = v * states
        tmp5 = v * ties
        for i in range(states):
            tmp6 = tmp4 + i
            tmp7 = twins.splat(0.0)
            for n in range(ties):
                tmp8 = tmp5 + n
                tmp9 = repair_cost[tied[tmp8] * states + i] * float(fails[tmp8])
                tmp7 = tmp7 + tmp9
            visit_cost[tmp6] = tmp7
            tmp10 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp11 = tmp5 + n_1
                tmp12 = long_repair_cost[tied[tmp11] * states + i] * float(fails[tmp11])
                tmp10 = tmp10 + tmp12
            long_visit_cost[tmp6] = tmp10
            tmp13 = twins.splat(0.0)
            for n_2 in range(ties):
                tmp14 = tmp5 + n_2
                tmp15 = extension_repair_cost[tied[tmp14] * states + i] * float(fails[tmp14])
                tmp13 = tmp13 + tmp15
            extension_visit_cost[tmp6] = tmp13

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp16 = claim_outcome_here == 2
        tmp17 = 0
        if tmp16:
            tmp17 = 1
        else:
            tmp17 = 0
        tmp18 = claim_outcome_here == 4
        tmp19 = 0
        if tmp18:
            tmp19 = 1
        else:
            tmp19 = 0
        replaced = tmp17 + tmp19
        tmp20 = claim_outcome_here == 3
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        tmp22 = claim_outcome_here == 5
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        refunded = tmp21 + tmp23
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp24 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp19 + tmp23) * long_visit_cost[tmp24]
        tmp25 = claim_outcome_here == 1
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        reward_extension_cost = extension_visit_cost[tmp24] * float(tmp26)
        tmp27 = claim_outcome_here == 0
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        reward_repair_cost = float((1 - tmp26) * (tmp28 + tmp26)) * visit_cost[tmp24]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    tmp29 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp30 = frequency * (twins.splat(1.0) / money)
    tmp31 = twins.splat(1.0) / frequency
    time_factors_2 = twins.buffer(work, claims)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp32 = frequency * frequency
    tmp33 = 2.0 * (twins.splat(1.0) / tmp32)
    tmp34 = 1 + claims
    tmp35 = tmp34 + claims
    tmp36 = tmp35 + claims

    def weights(x, out):
        t = x[0]
        log_t = x[1]

        # Tabulate time_factors.
        for q_1 in range(claims):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[claim_mode[q_1]], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[q_1] = hazard

        share = twins.choose(twins.less(free_period, x[2]), share_slope * (length - t), twins.splat(1.0))
        tmp37 = twins.exp(tmp29 * t)
        tmp38 = share * tmp37

        # Tabulate time_factors.
        for q_2 in range(claims):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[claim_mode[q_2]], at_1, lifetimes_out_1)
            hazard_1 = lifetimes_out_1[1]
            sine = twins.splat(0.0)
            if tmp1:
                sine = twins.splat(0.0)
            angle = tmp30 * (tmp37 * paid_in_full[q_2] + tmp38 * shared_pro_rata[q_2])
            tmp39 = twins.sin(angle)
            tmp40 = tmp31 * tmp39
            if tmp2:
                sine = tmp40
            time_factors_1[q_2] = hazard_1 * sine

        # Tabulate time_factors.
        for q_3 in range(claims):
            at_2[0] = t
            at_2[1] = log_t
            twins.call(lifetimes[claim_mode[q_3]], at_2, lifetimes_out_2)
            hazard_2 = lifetimes_out_2[1]
            versine = twins.splat(0.0)
            paid_in_full_here = paid_in_full[q_3]
            shared_pro_rata_here = shared_pro_rata[q_3]
            tmp41 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(paid_in_full_here) + twins.magnitude(shared_pro_rata_here)), twins.splat(1.0), twins.splat(0.0))
            if tmp1:
                versine = tmp41
            angle_1 = tmp30 * (tmp37 * paid_in_full_here + tmp38 * shared_pro_rata_here)
            tmp42 = twins.sin(0.5 * angle_1)
            tmp43 = tmp33 * (tmp42 * tmp42)
            if tmp2:
                versine = tmp43
            time_factors_2[q_3] = hazard_2 * versine

        out[0] = twins.splat(1.0)
        for i_1 in range(claims):
            out[1 + i_1] = time_factors[i_1]

        for i_2 in range(claims):
            out[tmp34 + i_2] = time_factors_1[i_2]

        for i_3 in range(claims):
            out[tmp35 + i_3] = time_factors_2[i_3]

        out[tmp36] = twins.splat(1.0)

    tmp44 = 1 + wear_steps
    replaces = twins.buffer(work, tmp3)
    tmp45 = float(refunds_all)
    tmp46 = 1.0 - refund_chance
    tmp47 = carries_on * kinds
    tmp48 = -tmp32

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp49 = layer * tallies
            for c in range(tallies):
                tmp50 = (tmp49 + c) * states
                for e in range(wear_steps):
                    source = tmp50 + wear_from[e]
                    target = tmp50 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        tmp51 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp52 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp51
        tmp53 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp54 = v_1 * states
            for i_4 in range(states):
                tmp55 = tmp54 + i_4
                tmp56 = twins.splat(1.0)
                tmp57 = tmp55 * switch_count
                for n_3 in range(switch_count):
                    tmp56 = tmp56 * twins.choose(twins.at_most(switches[tmp57 + n_3], tmp53), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp55] = 0.5 - 0.5 * tmp56

        tmp58 = tmp45 * tmp51
        tmp59 = 1.0 - tmp51
        tmp60 = 1.0 - tmp52

        # Flows: claim, tilt.
        for q_4 in range(claims):
            tmp61 = 1 + q_4
            claim_visit_here = claim_visit[q_4]
            claim_state_here_1 = claim_state[q_4]
            tmp62 = tmp51 * replaces[claim_visit_here * states + claim_state_here_1]
            claim_outcome_here_1 = claim_outcome[q_4]
            tmp63 = claim_outcome_here_1 == 3
            tmp64 = 0
            if tmp63:
                tmp64 = 1
            else:
                tmp64 = 0
            tmp65 = float(tmp64)
            tmp66 = claim_outcome_here_1 == 2
            tmp67 = 0
            if tmp66:
                tmp67 = 1
            else:
                tmp67 = 0
            tmp68 = float(tmp67)
            tmp69 = claim_outcome_here_1 == 5
            tmp70 = 0
            if tmp69:
                tmp70 = 1
            else:
                tmp70 = 0
            tmp71 = refund_chance * float(tmp70)
            tmp72 = claim_outcome_here_1 == 4
            tmp73 = 0
            if tmp72:
                tmp73 = 1
            else:
                tmp73 = 0
            tmp74 = tmp46 * float(tmp73)
            tmp75 = claim_outcome_here_1 == 1
            tmp76 = 0
            if tmp75:
                tmp76 = 1
            else:
                tmp76 = 0
            tmp77 = tmp59 * float(tmp76)
            tmp78 = claim_outcome_here_1 == 0
            tmp79 = 0
            if tmp78:
                tmp79 = 1
            else:
                tmp79 = 0
            tmp80 = tmp51 * float(tmp79)
            tmp81 = tmp67 + tmp73
            tmp82 = tmp64 + tmp70
            for c_1 in range(tallies):
                tmp83 = tmp44 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here_1)
                visit_number_here = visit_number[c_1]
                tmp84 = next_tally[c_1 * visits + claim_visit_here] < 0
                over_limit = 0
                if tmp84:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp52 * float(over_limit)
                tmp85 = 1.0 - too_many
                exchanged = tmp62 * tmp85
                bought_back = tmp58 * tmp85
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp52 * overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded_1 = refund_chance * lemon + bought_back
                replaced_1 = tmp46 * lemon + exchanged
                repaired = (tmp60 + tmp52 * in_time[visit_number_here]) * attempted
                tmp86 = tmp65 * (refunded_1 - refund_chance * overrun) + tmp68 * (replaced_1 - tmp46 * overrun)
                claim_coefficient = tmp86 + tmp71 * overrun + tmp74 * overrun + tmp77 * repaired + tmp80 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * tallies + c_1) * states + claim_state_here_1
                    twins.add_flow(out, source_1, -1, False, tmp61, tmp83, claim_coefficient)
                    tmp87 = layer_1 == 0
                    claims_1 = 0
                    if tmp87:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp88 = claim_coefficient * float(claims_1)
                    twins.add_earning(out, source_1, 0, tmp61, tmp83, tmp88)
                    twins.add_earning(out, source_1, 1, tmp61, tmp83, tmp88)
                    twins.add_earning(out, source_1, 2, tmp61, tmp83, tmp88)
                    tmp89 = layer_1 == 1
                    tmp90 = 0
                    if tmp89:
                        tmp90 = 1
                    else:
                        tmp90 = 0
                    replaced_a = tmp81 * tmp90 + claims_1
                    twins.add_earning(out, source_1, 3, tmp61, tmp83, claim_coefficient * float(replaced_a))
                    tmp91 = layer_1 == 2
                    tmp92 = 0
                    if tmp91:
                        tmp92 = 1
                    else:
                        tmp92 = 0
                    replaced_b = tmp81 * tmp92 + claims_1
                    twins.add_earning(out, source_1, 4, tmp61, tmp83, claim_coefficient * float(replaced_b))
                    refunds = tmp82 * claims_1
                    twins.add_earning(out, source_1, 5, tmp61, tmp83, claim_coefficient * float(refunds))

        # Flows: repair.
        for q_5 in range(claims):
            claim_mode_here = claim_mode[q_5]
            first_route_here = first_route[claim_mode_here]
            first_route_here_1 = first_route[1 + claim_mode_here]
            tmp93 = 1 + q_5
            claim_visit_here_1 = claim_visit[q_5]
            claim_state_here_2 = claim_state[q_5]
            claim_outcome_here_2 = claim_outcome[q_5]
            tmp94 = claim_outcome_here_2 == 0
            tmp95 = 0
            if tmp94:
                tmp95 = 1
            else:
                tmp95 = 0
            tmp96 = claim_outcome_here_2 == 1
            tmp97 = 0
            if tmp96:
                tmp97 = 1
            else:
                tmp97 = 0
            tmp98 = tmp51 * replaces[claim_visit_here_1 * states + claim_state_here_2]
            tmp99 = claim_outcome_here_2 == 3
            tmp100 = 0
            if tmp99:
                tmp100 = 1
            else:
                tmp100 = 0
            tmp101 = float(tmp100)
            tmp102 = claim_outcome_here_2 == 2
            tmp103 = 0
            if tmp102:
                tmp103 = 1
            else:
                tmp103 = 0
            tmp104 = float(tmp103)
            tmp105 = claim_outcome_here_2 == 5
            tmp106 = 0
            if tmp105:
                tmp106 = 1
            else:
                tmp106 = 0
            tmp107 = refund_chance * float(tmp106)
            tmp108 = claim_outcome_here_2 == 4
            tmp109 = 0
            if tmp108:
                tmp109 = 1
            else:
                tmp109 = 0
            tmp110 = tmp46 * float(tmp109)
            tmp111 = tmp59 * float(tmp97)
            tmp112 = tmp51 * float(tmp95)
            tmp113 = float(tmp95 + tmp97)
            for c_2 in range(tallies):
                tmp114 = tmp44 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_2)
                visit_number_here_1 = visit_number[c_2]
                tmp115 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp115:
                    over_limit_1 = 1
                tmp116 = not tmp115
                if tmp116:
                    over_limit_1 = 0
                too_many_1 = tmp52 * float(over_limit_1)
                tmp117 = 1.0 - too_many_1
                exchanged_1 = tmp98 * tmp117
                bought_back_1 = tmp58 * tmp117
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp52 * overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_2 = refund_chance * lemon_1 + bought_back_1
                replaced_2 = tmp46 * lemon_1 + exchanged_1
                repaired_1 = (tmp60 + tmp52 * in_time[visit_number_here_1]) * attempted_1
                tmp118 = tmp101 * (refunded_2 - refund_chance * overrun_1) + tmp104 * (replaced_2 - tmp46 * overrun_1)
                tmp119 = tmp118 + tmp107 * overrun_1 + tmp110 * overrun_1 + tmp111 * repaired_1 + tmp112 * repaired_1
                tmp120 = tmp113 * tmp119
                counts_after = 0
                if tmp115:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + claim_visit[q_5]]
                for layer_2 in range(3):
                    tmp121 = layer_2 * tallies
                    source_2 = (tmp121 + c_2) * states + claim_state_here_2
                    tmp122 = (tmp121 + counts_after) * states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp120 * route_chance[r]
                        tmp123 = route_to[r] < 0
                        state_after = 0
                        if tmp123:
                            state_after = claim_state_here_2
                        else:
                            state_after = route_to[r]
                        target_1 = tmp122 + state_after
                        twins.add_flow(out, source_2, target_1, True, tmp93, tmp114, repair_coefficient)

        # Flows: new unit.
        for q_6 in range(claims):
            tmp124 = 1 + q_6
            claim_visit_here_2 = claim_visit[q_6]
            claim_state_here_3 = claim_state[q_6]
            claim_outcome_here_3 = claim_outcome[q_6]
            tmp125 = claim_outcome_here_3 == 2
            tmp126 = 0
            if tmp125:
                tmp126 = 1
            else:
                tmp126 = 0
            tmp127 = claim_outcome_here_3 == 4
            tmp128 = 0
            if tmp127:
                tmp128 = 1
            else:
                tmp128 = 0
            tmp129 = tmp51 * replaces[claim_visit_here_2 * states + claim_state_here_3]
            tmp130 = claim_outcome_here_3 == 3
            tmp131 = 0
            if tmp130:
                tmp131 = 1
            else:
                tmp131 = 0
            tmp132 = float(tmp131)
            tmp133 = float(tmp126)
            tmp134 = claim_outcome_here_3 == 5
            tmp135 = 0
            if tmp134:
                tmp135 = 1
            else:
                tmp135 = 0
            tmp136 = refund_chance * float(tmp135)
            tmp137 = tmp46 * float(tmp128)
            tmp138 = claim_outcome_here_3 == 1
            tmp139 = 0
            if tmp138:
                tmp139 = 1
            else:
                tmp139 = 0
            tmp140 = tmp59 * float(tmp139)
            tmp141 = claim_outcome_here_3 == 0
            tmp142 = 0
            if tmp141:
                tmp142 = 1
            else:
                tmp142 = 0
            tmp143 = tmp51 * float(tmp142)
            tmp144 = float(tmp126 + tmp128)
            for c_3 in range(tallies):
                tmp145 = tmp44 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_3)
                visit_number_here_2 = visit_number[c_3]
                tmp146 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp146:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp52 * float(over_limit_2)
                tmp147 = 1.0 - too_many_2
                exchanged_2 = tmp129 * tmp147
                bought_back_2 = tmp58 * tmp147
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp52 * overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_3 = refund_chance * lemon_2 + bought_back_2
                replaced_3 = tmp46 * lemon_2 + exchanged_2
                repaired_2 = (tmp60 + tmp52 * in_time[visit_number_here_2]) * attempted_2
                tmp148 = tmp132 * (refunded_3 - refund_chance * overrun_2) + tmp133 * (replaced_3 - tmp46 * overrun_2)
                tmp149 = tmp148 + tmp136 * overrun_2 + tmp137 * overrun_2 + tmp140 * repaired_2 + tmp143 * repaired_2
                tmp150 = tmp144 * tmp149
                for layer_3 in range(3):
                    tmp151 = layer_3 * tallies
                    source_3 = (tmp151 + c_3) * states + claim_state_here_3
                    for k in range(tmp47):
                        kind_chance = twins.splat(1.0)
                        tmp152 = k * modes
                        for n_4 in range(modes):
                            tmp153 = 0 < has_mode[tmp152 + n_4]
                            tmp154 = twins.splat(0.0)
                            if tmp153:
                                tmp154 = fraction[n_4]
                            else:
                                tmp154 = 1.0 - fraction[n_4]
                            kind_chance = kind_chance * tmp154
                        tmp155 = tmp150 * kind_chance
                        tmp156 = (tmp151 + k) * states
                        for e_1 in range(start_count):
                            start_states_here = start_states[e_1]
                            new_unit_coefficient = tmp155 * start[start_states_here]
                            target_2 = tmp156 + start_states_here
                            twins.add_flow(out, source_3, target_2, True, tmp124, tmp145, new_unit_coefficient)

        # Flows: tilt.
        for q_7 in range(claims):
            tmp157 = tmp34 + q_7
            claim_visit_here_3 = claim_visit[q_7]
            claim_state_here_4 = claim_state[q_7]
            tmp158 = tmp51 * replaces[claim_visit_here_3 * states + claim_state_here_4]
            claim_outcome_here_4 = claim_outcome[q_7]
            tmp159 = claim_outcome_here_4 == 3
            tmp160 = 0
            if tmp159:
                tmp160 = 1
            else:
                tmp160 = 0
            tmp161 = float(tmp160)
            tmp162 = claim_outcome_here_4 == 2
            tmp163 = 0
            if tmp162:
                tmp163 = 1
            else:
                tmp163 = 0
            tmp164 = float(tmp163)
            tmp165 = claim_outcome_here_4 == 5
            tmp166 = 0
            if tmp165:
                tmp166 = 1
            else:
                tmp166 = 0
            tmp167 = refund_chance * float(tmp166)
            tmp168 = claim_outcome_here_4 == 4
            tmp169 = 0
            if tmp168:
                tmp169 = 1
            else:
                tmp169 = 0
            tmp170 = tmp46 * float(tmp169)
            tmp171 = claim_outcome_here_4 == 1
            tmp172 = 0
            if tmp171:
                tmp172 = 1
            else:
                tmp172 = 0
            tmp173 = tmp59 * float(tmp172)
            tmp174 = claim_outcome_here_4 == 0
            tmp175 = 0
            if tmp174:
                tmp175 = 1
            else:
                tmp175 = 0
            tmp176 = tmp51 * float(tmp175)
            tmp177 = tmp163 + tmp169
            for c_4 in range(tallies):
                tmp178 = tmp44 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                visit_number_here_3 = visit_number[c_4]
                tmp179 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp179:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp52 * float(over_limit_3)
                tmp180 = 1.0 - too_many_3
                exchanged_3 = tmp158 * tmp180
                bought_back_3 = tmp58 * tmp180
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp52 * overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = refund_chance * lemon_3 + bought_back_3
                replaced_4 = tmp46 * lemon_3 + exchanged_3
                repaired_3 = (tmp60 + tmp52 * in_time[visit_number_here_3]) * attempted_3
                tmp181 = tmp161 * (refunded_4 - refund_chance * overrun_3) + tmp164 * (replaced_4 - tmp46 * overrun_3)
                tmp182 = tmp181 + tmp167 * overrun_3 + tmp170 * overrun_3 + tmp173 * repaired_3 + tmp176 * repaired_3
                for layer_4 in range(3):
                    tmp183 = layer_4 == 0
                    tmp184 = twins.splat(0.0)
                    if tmp183:
                        tmp184 = twins.splat(1.0)
                    else:
                        tmp185 = layer_4 == 1
                        tmp186 = twins.splat(0.0)
                        if tmp185:
                            tmp186 = twins.splat(1.0)
                        else:
                            tmp186 = tmp48
                        tmp184 = tmp186
                    tilt_coefficient = tmp182 * tmp184
                    source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                    tmp187 = tmp183 or layer_4 != 1
                    a = 0
                    if tmp187:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp177 * a
                    twins.add_earning(out, source_4, 3, tmp157, tmp178, tilt_coefficient * float(replaced_a_1))
                    tmp188 = layer_4 != 0 and (tmp183 or layer_4 == 1)
                    b = 0
                    if tmp188:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp177 * b
                    twins.add_earning(out, source_4, 4, tmp157, tmp178, tilt_coefficient * float(replaced_b_1))
                    twins.add_earning(out, source_4, 1, tmp157, tmp178, tilt_coefficient * float(a))
                    twins.add_earning(out, source_4, 2, tmp157, tmp178, tilt_coefficient * float(b))

        # Flows: repair.
        for q_8 in range(claims):
            claim_mode_here_1 = claim_mode[q_8]
            first_route_here_2 = first_route[claim_mode_here_1]
            first_route_here_3 = first_route[1 + claim_mode_here_1]
            tmp189 = tmp34 + q_8
            claim_visit_here_4 = claim_visit[q_8]
            claim_state_here_5 = claim_state[q_8]
            claim_outcome_here_5 = claim_outcome[q_8]
            tmp190 = claim_outcome_here_5 == 0
            tmp191 = 0
            if tmp190:
                tmp191 = 1
            else:
                tmp191 = 0
            tmp192 = claim_outcome_here_5 == 1
            tmp193 = 0
            if tmp192:
                tmp193 = 1
            else:
                tmp193 = 0
            tmp194 = tmp51 * replaces[claim_visit_here_4 * states + claim_state_here_5]
            tmp195 = claim_outcome_here_5 == 3
            tmp196 = 0
            if tmp195:
                tmp196 = 1
            else:
                tmp196 = 0
            tmp197 = float(tmp196)
            tmp198 = claim_outcome_here_5 == 2
            tmp199 = 0
            if tmp198:
                tmp199 = 1
            else:
                tmp199 = 0
            tmp200 = float(tmp199)
            tmp201 = claim_outcome_here_5 == 5
            tmp202 = 0
            if tmp201:
                tmp202 = 1
            else:
                tmp202 = 0
            tmp203 = refund_chance * float(tmp202)
            tmp204 = claim_outcome_here_5 == 4
            tmp205 = 0
            if tmp204:
                tmp205 = 1
            else:
                tmp205 = 0
            tmp206 = tmp46 * float(tmp205)
            tmp207 = tmp59 * float(tmp193)
            tmp208 = tmp51 * float(tmp191)
            tmp209 = float(tmp191 + tmp193)
            for c_5 in range(tallies):
                tmp210 = tmp44 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                visit_number_here_4 = visit_number[c_5]
                tmp211 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp211:
                    over_limit_4 = 1
                tmp212 = not tmp211
                if tmp212:
                    over_limit_4 = 0
                too_many_4 = tmp52 * float(over_limit_4)
                tmp213 = 1.0 - too_many_4
                exchanged_4 = tmp194 * tmp213
                bought_back_4 = tmp58 * tmp213
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp52 * overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = refund_chance * lemon_4 + bought_back_4
                replaced_5 = tmp46 * lemon_4 + exchanged_4
                repaired_4 = (tmp60 + tmp52 * in_time[visit_number_here_4]) * attempted_4
                tmp214 = tmp197 * (refunded_5 - refund_chance * overrun_4) + tmp200 * (replaced_5 - tmp46 * overrun_4)
                tmp215 = tmp214 + tmp203 * overrun_4 + tmp206 * overrun_4 + tmp207 * repaired_4 + tmp208 * repaired_4
                tmp216 = tmp209 * tmp215
                counts_after_1 = 0
                if tmp211:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = next_tally[c_5 * visits + claim_visit[q_8]]
                for layer_5 in range(3):
                    tmp217 = layer_5 == 0
                    tmp218 = twins.splat(0.0)
                    if tmp217:
                        tmp218 = twins.splat(1.0)
                    tmp219 = not tmp217
                    if tmp219:
                        tmp220 = layer_5 == 1
                        tmp221 = twins.splat(0.0)
                        if tmp220:
                            tmp221 = twins.splat(1.0)
                        else:
                            tmp221 = tmp48
                        tmp218 = tmp221
                    tmp222 = tmp216 * tmp218
                    source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                    tmp223 = 0
                    if tmp217:
                        tmp223 = 1
                    else:
                        tmp224 = layer_5 == 1
                        tmp225 = 0
                        if tmp224:
                            tmp225 = 2
                        else:
                            tmp225 = 1
                        tmp223 = tmp225
                    tmp226 = (tmp223 * tallies + counts_after_1) * states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp222 * route_chance[r_1]
                        tmp227 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp227:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = route_to[r_1]
                        target_3 = tmp226 + state_after_1
                        twins.add_flow(out, source_5, target_3, True, tmp189, tmp210, repair_coefficient_1)

        # Flows: new unit.
        for q_9 in range(claims):
            tmp228 = tmp34 + q_9
            claim_visit_here_5 = claim_visit[q_9]
            claim_state_here_6 = claim_state[q_9]
            claim_outcome_here_6 = claim_outcome[q_9]
            tmp229 = claim_outcome_here_6 == 2
            tmp230 = 0
            if tmp229:
                tmp230 = 1
            else:
                tmp230 = 0
            tmp231 = claim_outcome_here_6 == 4
            tmp232 = 0
            if tmp231:
                tmp232 = 1
            else:
                tmp232 = 0
            tmp233 = tmp51 * replaces[claim_visit_here_5 * states + claim_state_here_6]
            tmp234 = claim_outcome_here_6 == 3
            tmp235 = 0
            if tmp234:
                tmp235 = 1
            else:
                tmp235 = 0
            tmp236 = float(tmp235)
            tmp237 = float(tmp230)
            tmp238 = claim_outcome_here_6 == 5
            tmp239 = 0
            if tmp238:
                tmp239 = 1
            else:
                tmp239 = 0
            tmp240 = refund_chance * float(tmp239)
            tmp241 = tmp46 * float(tmp232)
            tmp242 = claim_outcome_here_6 == 1
            tmp243 = 0
            if tmp242:
                tmp243 = 1
            else:
                tmp243 = 0
            tmp244 = tmp59 * float(tmp243)
            tmp245 = claim_outcome_here_6 == 0
            tmp246 = 0
            if tmp245:
                tmp246 = 1
            else:
                tmp246 = 0
            tmp247 = tmp51 * float(tmp246)
            tmp248 = float(tmp230 + tmp232)
            for c_6 in range(tallies):
                tmp249 = tmp44 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                visit_number_here_5 = visit_number[c_6]
                tmp250 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp250:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp52 * float(over_limit_5)
                tmp251 = 1.0 - too_many_5
                exchanged_5 = tmp233 * tmp251
                bought_back_5 = tmp58 * tmp251
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp52 * overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = refund_chance * lemon_5 + bought_back_5
                replaced_6 = tmp46 * lemon_5 + exchanged_5
                repaired_5 = (tmp60 + tmp52 * in_time[visit_number_here_5]) * attempted_5
                tmp252 = tmp236 * (refunded_6 - refund_chance * overrun_5) + tmp237 * (replaced_6 - tmp46 * overrun_5)
                tmp253 = tmp252 + tmp240 * overrun_5 + tmp241 * overrun_5 + tmp244 * repaired_5 + tmp247 * repaired_5
                tmp254 = tmp248 * tmp253
                for layer_6 in range(3):
                    tmp255 = layer_6 == 0
                    tmp256 = twins.splat(0.0)
                    if tmp255:
                        tmp256 = twins.splat(1.0)
                    tmp257 = not tmp255
                    if tmp257:
                        tmp258 = layer_6 == 1
                        tmp259 = twins.splat(0.0)
                        if tmp258:
                            tmp259 = twins.splat(1.0)
                        else:
                            tmp259 = tmp48
                        tmp256 = tmp259
                    tmp260 = tmp254 * tmp256
                    source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                    tmp261 = 0
                    if tmp255:
                        tmp261 = 1
                    else:
                        tmp262 = layer_6 == 1
                        tmp263 = 0
                        if tmp262:
                            tmp263 = 2
                        else:
                            tmp263 = 1
                        tmp261 = tmp263
                    tmp264 = tmp261 * tallies
                    for k_1 in range(tmp47):
                        kind_chance_1 = twins.splat(1.0)
                        tmp265 = k_1 * modes
                        for n_5 in range(modes):
                            tmp266 = 0 < has_mode[tmp265 + n_5]
                            tmp267 = twins.splat(0.0)
                            if tmp266:
                                tmp267 = fraction[n_5]
                            else:
                                tmp267 = 1.0 - fraction[n_5]
                            kind_chance_1 = kind_chance_1 * tmp267
                        tmp268 = tmp260 * kind_chance_1
                        tmp269 = (tmp264 + k_1) * states
                        for e_2 in range(start_count):
                            start_states_here_1 = start_states[e_2]
                            new_unit_coefficient_1 = tmp268 * start[start_states_here_1]
                            target_4 = tmp269 + start_states_here_1
                            twins.add_flow(out, source_6, target_4, True, tmp228, tmp249, new_unit_coefficient_1)

        # Flows: tilt.
        for q_10 in range(claims):
            tmp270 = tmp35 + q_10
            claim_visit_here_6 = claim_visit[q_10]
            claim_state_here_7 = claim_state[q_10]
            tmp271 = tmp51 * replaces[claim_visit_here_6 * states + claim_state_here_7]
            claim_outcome_here_7 = claim_outcome[q_10]
            tmp272 = claim_outcome_here_7 == 3
            tmp273 = 0
            if tmp272:
                tmp273 = 1
            else:
                tmp273 = 0
            tmp274 = float(tmp273)
            tmp275 = claim_outcome_here_7 == 2
            tmp276 = 0
            if tmp275:
                tmp276 = 1
            else:
                tmp276 = 0
            tmp277 = float(tmp276)
            tmp278 = claim_outcome_here_7 == 5
            tmp279 = 0
            if tmp278:
                tmp279 = 1
            else:
                tmp279 = 0
            tmp280 = refund_chance * float(tmp279)
            tmp281 = claim_outcome_here_7 == 4
            tmp282 = 0
            if tmp281:
                tmp282 = 1
            else:
                tmp282 = 0
            tmp283 = tmp46 * float(tmp282)
            tmp284 = claim_outcome_here_7 == 1
            tmp285 = 0
            if tmp284:
                tmp285 = 1
            else:
                tmp285 = 0
            tmp286 = tmp59 * float(tmp285)
            tmp287 = claim_outcome_here_7 == 0
            tmp288 = 0
            if tmp287:
                tmp288 = 1
            else:
                tmp288 = 0
            tmp289 = tmp51 * float(tmp288)
            tmp290 = tmp276 + tmp282
            for c_7 in range(tallies):
                tmp291 = tmp44 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                visit_number_here_6 = visit_number[c_7]
                tmp292 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp292:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp52 * float(over_limit_6)
                tmp293 = 1.0 - too_many_6
                exchanged_6 = tmp271 * tmp293
                bought_back_6 = tmp58 * tmp293
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp52 * overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = refund_chance * lemon_6 + bought_back_6
                replaced_7 = tmp46 * lemon_6 + exchanged_6
                repaired_6 = (tmp60 + tmp52 * in_time[visit_number_here_6]) * attempted_6
                tmp294 = tmp274 * (refunded_7 - refund_chance * overrun_6) + tmp277 * (replaced_7 - tmp46 * overrun_6)
                tmp295 = tmp294 + tmp280 * overrun_6 + tmp283 * overrun_6 + tmp286 * repaired_6 + tmp289 * repaired_6
                for layer_7 in range(3):
                    tmp296 = layer_7 == 0
                    tmp297 = twins.splat(0.0)
                    if tmp296:
                        tmp297 = twins.splat(1.0)
                    else:
                        tmp297 = tmp48
                    tilt_coefficient_1 = tmp295 * tmp297
                    source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                    tmp298 = layer_7 != 0 and (tmp296 or layer_7 == 1)
                    a_1 = 0
                    if tmp298:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp290 * a_1
                    twins.add_earning(out, source_7, 3, tmp270, tmp291, tilt_coefficient_1 * float(replaced_a_2))
                    tmp299 = tmp296 or layer_7 != 1
                    b_1 = 0
                    if tmp299:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp290 * b_1
                    twins.add_earning(out, source_7, 4, tmp270, tmp291, tilt_coefficient_1 * float(replaced_b_2))
                    twins.add_earning(out, source_7, 1, tmp270, tmp291, tilt_coefficient_1 * float(a_1))
                    twins.add_earning(out, source_7, 2, tmp270, tmp291, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for q_11 in range(claims):
            claim_mode_here_2 = claim_mode[q_11]
            first_route_here_4 = first_route[claim_mode_here_2]
            first_route_here_5 = first_route[1 + claim_mode_here_2]
            tmp300 = tmp35 + q_11
            claim_visit_here_7 = claim_visit[q_11]
            claim_state_here_8 = claim_state[q_11]
            claim_outcome_here_8 = claim_outcome[q_11]
            tmp301 = claim_outcome_here_8 == 0
            tmp302 = 0
            if tmp301:
                tmp302 = 1
            else:
                tmp302 = 0
            tmp303 = claim_outcome_here_8 == 1
            tmp304 = 0
            if tmp303:
                tmp304 = 1
            else:
                tmp304 = 0
            tmp305 = tmp51 * replaces[claim_visit_here_7 * states + claim_state_here_8]
            tmp306 = claim_outcome_here_8 == 3
            tmp307 = 0
            if tmp306:
                tmp307 = 1
            else:
                tmp307 = 0
            tmp308 = float(tmp307)
            tmp309 = claim_outcome_here_8 == 2
            tmp310 = 0
            if tmp309:
                tmp310 = 1
            else:
                tmp310 = 0
            tmp311 = float(tmp310)
            tmp312 = claim_outcome_here_8 == 5
            tmp313 = 0
            if tmp312:
                tmp313 = 1
            else:
                tmp313 = 0
            tmp314 = refund_chance * float(tmp313)
            tmp315 = claim_outcome_here_8 == 4
            tmp316 = 0
            if tmp315:
                tmp316 = 1
            else:
                tmp316 = 0
            tmp317 = tmp46 * float(tmp316)
            tmp318 = tmp59 * float(tmp304)
            tmp319 = tmp51 * float(tmp302)
            tmp320 = float(tmp302 + tmp304)
            for c_8 in range(tallies):
                tmp321 = tmp44 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                visit_number_here_7 = visit_number[c_8]
                tmp322 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp322:
                    over_limit_7 = 1
                tmp323 = not tmp322
                if tmp323:
                    over_limit_7 = 0
                too_many_7 = tmp52 * float(over_limit_7)
                tmp324 = 1.0 - too_many_7
                exchanged_7 = tmp305 * tmp324
                bought_back_7 = tmp58 * tmp324
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp52 * overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = refund_chance * lemon_7 + bought_back_7
                replaced_8 = tmp46 * lemon_7 + exchanged_7
                repaired_7 = (tmp60 + tmp52 * in_time[visit_number_here_7]) * attempted_7
                tmp325 = tmp308 * (refunded_8 - refund_chance * overrun_7) + tmp311 * (replaced_8 - tmp46 * overrun_7)
                tmp326 = tmp325 + tmp314 * overrun_7 + tmp317 * overrun_7 + tmp318 * repaired_7 + tmp319 * repaired_7
                tmp327 = tmp320 * tmp326
                counts_after_2 = 0
                if tmp322:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = next_tally[c_8 * visits + claim_visit[q_11]]
                for layer_8 in range(3):
                    tmp328 = layer_8 == 0
                    tmp329 = twins.splat(0.0)
                    if tmp328:
                        tmp329 = twins.splat(1.0)
                    tmp330 = not tmp328
                    if tmp330:
                        tmp329 = tmp48
                    tmp331 = tmp327 * tmp329
                    source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                    tmp332 = 0
                    if tmp328:
                        tmp332 = 2
                    else:
                        tmp333 = layer_8 == 1
                        tmp334 = 0
                        if tmp333:
                            tmp334 = 1
                        else:
                            tmp334 = 2
                        tmp332 = tmp334
                    tmp335 = (tmp332 * tallies + counts_after_2) * states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp331 * route_chance[r_2]
                        tmp336 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp336:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = route_to[r_2]
                        target_5 = tmp335 + state_after_2
                        twins.add_flow(out, source_8, target_5, True, tmp300, tmp321, repair_coefficient_2)

        # Flows: new unit.
        for q_12 in range(claims):
            tmp337 = tmp35 + q_12
            claim_visit_here_8 = claim_visit[q_12]
            claim_state_here_9 = claim_state[q_12]
            claim_outcome_here_9 = claim_outcome[q_12]
            tmp338 = claim_outcome_here_9 == 2
            tmp339 = 0
            if tmp338:
                tmp339 = 1
            else:
                tmp339 = 0
            tmp340 = claim_outcome_here_9 == 4
            tmp341 = 0
            if tmp340:
                tmp341 = 1
            else:
                tmp341 = 0
            tmp342 = tmp51 * replaces[claim_visit_here_8 * states + claim_state_here_9]
            tmp343 = claim_outcome_here_9 == 3
            tmp344 = 0
            if tmp343:
                tmp344 = 1
            else:
                tmp344 = 0
            tmp345 = float(tmp344)
            tmp346 = float(tmp339)
            tmp347 = claim_outcome_here_9 == 5
            tmp348 = 0
            if tmp347:
                tmp348 = 1
            else:
                tmp348 = 0
            tmp349 = refund_chance * float(tmp348)
            tmp350 = tmp46 * float(tmp341)
            tmp351 = claim_outcome_here_9 == 1
            tmp352 = 0
            if tmp351:
                tmp352 = 1
            else:
                tmp352 = 0
            tmp353 = tmp59 * float(tmp352)
            tmp354 = claim_outcome_here_9 == 0
            tmp355 = 0
            if tmp354:
                tmp355 = 1
            else:
                tmp355 = 0
            tmp356 = tmp51 * float(tmp355)
            tmp357 = float(tmp339 + tmp341)
            for c_9 in range(tallies):
                tmp358 = tmp44 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                visit_number_here_8 = visit_number[c_9]
                tmp359 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp359:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp52 * float(over_limit_8)
                tmp360 = 1.0 - too_many_8
                exchanged_8 = tmp342 * tmp360
                bought_back_8 = tmp58 * tmp360
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp52 * overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = refund_chance * lemon_8 + bought_back_8
                replaced_9 = tmp46 * lemon_8 + exchanged_8
                repaired_8 = (tmp60 + tmp52 * in_time[visit_number_here_8]) * attempted_8
                tmp361 = tmp345 * (refunded_9 - refund_chance * overrun_8) + tmp346 * (replaced_9 - tmp46 * overrun_8)
                tmp362 = tmp361 + tmp349 * overrun_8 + tmp350 * overrun_8 + tmp353 * repaired_8 + tmp356 * repaired_8
                tmp363 = tmp357 * tmp362
                for layer_9 in range(3):
                    tmp364 = layer_9 == 0
                    tmp365 = twins.splat(0.0)
                    if tmp364:
                        tmp365 = twins.splat(1.0)
                    tmp366 = not tmp364
                    if tmp366:
                        tmp365 = tmp48
                    tmp367 = tmp363 * tmp365
                    source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                    tmp368 = 0
                    if tmp364:
                        tmp368 = 2
                    else:
                        tmp369 = layer_9 == 1
                        tmp370 = 0
                        if tmp369:
                            tmp370 = 1
                        else:
                            tmp370 = 2
                        tmp368 = tmp370
                    tmp371 = tmp368 * tallies
                    for k_2 in range(tmp47):
                        kind_chance_2 = twins.splat(1.0)
                        tmp372 = k_2 * modes
                        for n_6 in range(modes):
                            tmp373 = 0 < has_mode[tmp372 + n_6]
                            tmp374 = twins.splat(0.0)
                            if tmp373:
                                tmp374 = fraction[n_6]
                            else:
                                tmp374 = 1.0 - fraction[n_6]
                            kind_chance_2 = kind_chance_2 * tmp374
                        tmp375 = tmp367 * kind_chance_2
                        tmp376 = (tmp371 + k_2) * states
                        for e_3 in range(start_count):
                            start_states_here_2 = start_states[e_3]
                            new_unit_coefficient_2 = tmp375 * start[start_states_here_2]
                            target_6 = tmp376 + start_states_here_2
                            twins.add_flow(out, source_9, target_6, True, tmp337, tmp358, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp377 = 6 + visit_numbers
    tmp378 = tmp377 + tmp3
    tmp379 = tmp378 + visit_numbers
    tmp380 = tmp379 + routes
    tmp381 = tmp380 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp382 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp383 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp384 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp385 = v_2 * states
            for i_5 in range(states):
                tmp386 = tmp385 + i_5
                tmp387 = twins.splat(1.0)
                tmp388 = tmp386 * switch_count
                for n_7 in range(switch_count):
                    tmp387 = tmp387 * twins.choose(twins.at_most(switches[tmp388 + n_7], tmp384), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp386] = 0.5 - 0.5 * tmp387

        out[0] = refund_chance
        out[1] = tmp382
        out[2] = tmp383
        out[3] = 1.0 - tmp383
        out[4] = -tmp382 * tmp383
        out[5] = frequency
        for i_6 in range(visit_numbers):
            out[6 + i_6] = overruns[i_6]

        for i_7 in range(tmp3):
            out[tmp377 + i_7] = replaces_1[i_7]

        for i_8 in range(visit_numbers):
            out[tmp378 + i_8] = in_time[i_8]

        for i_9 in range(routes):
            out[tmp379 + i_9] = route_chance[i_9]

        for i_10 in range(states):
            out[tmp380 + i_10] = start[i_10]

        for i_11 in range(modes):
            out[tmp381 + i_11] = fraction[i_11]

    tmp389 = kinds * visits * states
    tmp390 = tmp44 + tmp389
    scales = twins.buffer(work, tmp390)
    visit_rate = twins.buffer(work, tmp389)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp391 = k_3 * visits
        tmp392 = k_3 * modes
        for m in range(modes):
            tmp393 = m * states
            tmp394 = m * ties
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp395 = (tmp391 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp396 = v_3 * ties
                for n_8 in range(ties):
                    tmp397 = 0 < fails[tmp396 + n_8]
                    tmp398 = twins.splat(0.0)
                    if tmp397:
                        tmp399 = induces[tmp394 + n_8] * float(has_mode[tmp392 + tied[v_3 * ties + n_8]])
                        tmp398 = tmp399
                    else:
                        tmp400 = induces[tmp394 + n_8] * float(has_mode[tmp392 + tied[v_3 * ties + n_8]])
                        tmp398 = 1.0 - tmp400
                    visit_chance = visit_chance * tmp398
                for i_12 in range(states):
                    visit_rate[tmp395 + i_12] = visit_chance * rate[tmp393 + i_12]

    scales[0] = twins.splat(1.0)
    for i_13 in range(wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp389):
        scales[tmp44 + i_14] = visit_rate[i_14]

    tmp401 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp401)
    twins.fill(new_unit, tmp401, 0.0)
    tmp402 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp403 = (tmp402 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp404 = k_4 * modes
        for n_9 in range(modes):
            tmp405 = 0 < has_mode[tmp404 + n_9]
            tmp406 = twins.splat(0.0)
            if tmp405:
                tmp406 = fraction[n_9]
            else:
                tmp406 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp406
        for i_15 in range(states):
            new_unit[tmp403 + i_15] = new_unit[tmp403 + i_15] + kind_chance_3 * start[i_15]

    tmp407 = tmp3 * switch_count
    tmp408 = 3 + tmp407
    tmp409 = tmp408 + modes
    changes = twins.buffer(work, tmp409)
    switch_times = twins.buffer(work, tmp407)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp410 = v_4 * states
        for i_16 in range(states):
            tmp411 = (tmp410 + i_16) * switch_count
            for n_10 in range(switch_count):
                tmp412 = tmp411 + n_10
                switch_times[tmp412] = length - switches[tmp412]

    onsets = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_3[0] = twins.splat(1.0)
        at_3[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_3, lifetimes_out_3)
        onsets[m_1] = lifetimes_out_3[2]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_17 in range(tmp407):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(modes):
        changes[tmp408 + i_18] = onsets[i_18]

    tmp413 = tmp401 + 6
    tilted = twins.buffer(work, 2 * tmp413)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp381 + modes, True, scales, tmp390, states), tmp401, tmp36, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp409, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp414 = 0 < renews
    ends = twins.splat(0.0)
    tmp415 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp416 = twins.splat(0.0)
        tmp417 = (tmp402 + c_10) * states
        for i_19 in range(states):
            tmp416 = tmp416 + tilted[6 + (tmp417 + i_19)]
        tmp415 = tmp415 + tmp416

    tmp418 = tilted[5] + tmp415
    if tmp414:
        ends = tmp418
    tmp419 = not tmp414
    if tmp419:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp413]
    a_error = tilted[tmp413 + 1]
    b_error = tilted[tmp413 + 2]
    replaced_a_error = tilted[tmp413 + 3]
    replaced_b_error = tilted[tmp413 + 4]
    ends_error = twins.splat(0.0)
    tmp420 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp421 = twins.splat(0.0)
        tmp422 = (tmp402 + c_11) * states
        for i_20 in range(states):
            tmp421 = tmp421 + tilted[tmp413 + (6 + (tmp422 + i_20))]
        tmp420 = tmp420 + tmp421

    tmp423 = tilted[tmp413 + 5] + tmp420
    if tmp414:
        ends_error = tmp423
    else:
        ends_error = twins.splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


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
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'claim_mode': ('claims',),
        'claim_outcome': ('claims',),
        'claim_state': ('claims',),
        'claim_visit': ('claims',),
        'fails': ('visits', 'ties'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'tied': ('visits', 'ties'),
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
        'induces': ('modes', 'ties'),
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


def _counts(
    work, modes, most_gaps, states, extension, gap_ratio, length, fraction, repair_cost,
    repair_cost_step, lifetimes, values, errors
):
    """The distribution of the number of repairs. 47 operations."""
    exceeded = twins.buffer(work, most_gaps)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = lifetimes[0]
    tmp2 = twins.log(gap_ratio)

    def gap(x, out):
        tmp3 = twins.exp((1.0 - x[1]) * tmp2)
        tmp4 = x[0] * tmp3
        tmp5 = twins.log(tmp4)
        at[0] = tmp4
        at[1] = tmp5
        twins.call(tmp1, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp6 = twins.expm1(-cumulative_hazard)
        failure = -tmp6
        out[0] = failure

    tmp7 = extension + length
    sums = twins.convolve_gaps(work, gap, most_gaps, twins.splat(1e-12), tmp7)
    tmp8 = twins.sum_count(sums)
    fraction_here = fraction[0]

    # Tabulate exceeded.
    for n in range(most_gaps):
        tmp9 = n < tmp8
        tmp10 = twins.splat(0.0)
        if tmp9:
            tmp10 = fraction_here * twins.curve_value(sums, 1 + n, tmp7)
        else:
            tmp10 = twins.splat(0.0)
        exceeded[n] = tmp10

    cost = twins.buffer(work, most_gaps)
    repair_cost_here = repair_cost[0 * states]
    tmp11 = 0.5 * repair_cost_step[0]

    # Tabulate cost.
    for n_1 in range(most_gaps):
        tmp12 = float(1 + n_1)
        cost[n_1] = repair_cost_here * tmp12 + tmp11 * float(n_1) * tmp12

    # Return the values.
    values.exceeded = exceeded
    values.cost = cost

    # Bounds on their errors.
    exceeded_errors = twins.buffer(work, most_gaps)

    # Tabulate exceeded_errors.
    for n_2 in range(most_gaps):
        tmp13 = n_2 < tmp8
        tmp14 = twins.splat(0.0)
        if tmp13:
            tmp15 = 1 + n_2
            tmp16 = twins.magnitude(fraction_here * twins.curve_value(sums, tmp15, tmp7)) * 2.220446049250313e-16 + twins.carry(fraction_here, twins.curve_error(sums, tmp15, tmp7))
            tmp14 = tmp16
        else:
            tmp14 = twins.splat(0.0)
        exceeded_errors[n_2] = tmp14

    cost_errors = twins.buffer(work, most_gaps)

    # Tabulate cost_errors.
    for n_3 in range(most_gaps):
        tmp17 = float(1 + n_3)
        tmp18 = repair_cost_here * tmp17
        tmp19 = tmp11 * float(n_3) * tmp17
        tmp20 = twins.magnitude(tmp18) * 2.220446049250313e-16 + twins.magnitude(tmp19) * 6.661338147750939e-16 + twins.magnitude(tmp18 + tmp19) * 2.220446049250313e-16
        cost_errors[n_3] = tmp20

    # Return the errors.
    errors.exceeded = exceeded_errors
    errors.cost = cost_errors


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
        'exceeded': ('most_gaps',),
        'cost': ('most_gaps',),
    },
    driver_depth=1,
)


def _replacement(
    work, states, replacement_cost, salvage, values, errors
):
    """What one free replacement costs. 3 operations."""
    cost = replacement_cost[0] - salvage[0]

    # Return the values.
    values.cost = cost

    # Bounds on their errors.
    cost_error = twins.magnitude(cost) * 2.220446049250313e-16

    # Return the errors.
    errors.cost = cost_error


replacement = runtime.Kernel(
    module=__name__,
    name="replacement",
    twin=_replacement,
    sizes={
        'states': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    outputs={
        'cost': (),
    },
    driver_depth=0,
)
