"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _tilting.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _claim_costs(
    work, claims, modes, states, visits, claim_outcome, claim_state, claim_visit, fails,
    extension_repair_cost, long_repair_cost, price, repair_cost, replacement_cost, salvage,
    values, errors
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
        tmp3 = v * modes
        for i in range(states):
            tmp4 = tmp2 + i
            tmp5 = twins.splat(0.0)
            for n in range(modes):
                tmp6 = repair_cost[n * states + i] * float(fails[tmp3 + n])
                tmp5 = tmp5 + tmp6
            visit_cost[tmp4] = tmp5
            tmp7 = twins.splat(0.0)
            for n_1 in range(modes):
                tmp8 = long_repair_cost[n_1 * states + i] * float(fails[tmp3 + n_1])
                tmp7 = tmp7 + tmp8
            long_visit_cost[tmp4] = tmp7
            tmp9 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp10 = extension_repair_cost[n_2 * states + i] * float(fails[tmp3 + n_2])
                tmp9 = tmp9 + tmp10
            extension_visit_cost[tmp4] = tmp9

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp11 = claim_outcome_here == 2
        tmp12 = 0
        if tmp11:
            tmp12 = 1
        else:
            tmp12 = 0
        tmp13 = claim_outcome_here == 4
        tmp14 = 0
        if tmp13:
            tmp14 = 1
        else:
            tmp14 = 0
        replaced = tmp12 + tmp14
        tmp15 = claim_outcome_here == 3
        tmp16 = 0
        if tmp15:
            tmp16 = 1
        else:
            tmp16 = 0
        tmp17 = claim_outcome_here == 5
        tmp18 = 0
        if tmp17:
            tmp18 = 1
        else:
            tmp18 = 0
        refunded = tmp16 + tmp18
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp19 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp14 + tmp18) * long_visit_cost[tmp19]
        tmp20 = claim_outcome_here == 1
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        reward_extension_cost = extension_visit_cost[tmp19] * float(tmp21)
        tmp22 = claim_outcome_here == 0
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        reward_repair_cost = float((1 - tmp21) * (tmp23 + tmp21)) * visit_cost[tmp19]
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
        'in_full': ('claims',),
        'shared': ('claims',),
    },
    driver_depth=0,
)


def _constant_rates(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
    wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number, wear_from,
    wear_to, extension, frequency, lemon_period, length, money, refund_chance,
    extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate, values,
    errors
):
    """The transform of one unit's cost. 970 operations."""
    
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
            tmp120 = v_1 * modes
            for i_1 in range(states):
                tmp121 = tmp119 + i_1
                tmp122 = twins.splat(0.0)
                for n_2 in range(modes):
                    tmp123 = repair_cost[n_2 * states + i_1] * float(fails[tmp120 + n_2])
                    tmp122 = tmp122 + tmp123
                visit_cost[tmp121] = tmp122
                tmp124 = twins.splat(0.0)
                for n_3 in range(modes):
                    tmp125 = long_repair_cost[n_3 * states + i_1] * float(fails[tmp120 + n_3])
                    tmp124 = tmp124 + tmp125
                long_visit_cost[tmp121] = tmp124
                tmp126 = twins.splat(0.0)
                for n_4 in range(modes):
                    tmp127 = extension_repair_cost[n_4 * states + i_1] * float(fails[tmp120 + n_4])
                    tmp126 = tmp126 + tmp127
                extension_visit_cost[tmp121] = tmp126

        # Tabulate paid_in_full, shared_pro_rata.
        for q_3 in range(claims):
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp128 = claim_outcome_here_3 == 2
            tmp129 = 0
            if tmp128:
                tmp129 = 1
            else:
                tmp129 = 0
            tmp130 = claim_outcome_here_3 == 4
            tmp131 = 0
            if tmp130:
                tmp131 = 1
            else:
                tmp131 = 0
            replaced_3 = tmp129 + tmp131
            tmp132 = claim_outcome_here_3 == 3
            tmp133 = 0
            if tmp132:
                tmp133 = 1
            else:
                tmp133 = 0
            tmp134 = claim_outcome_here_3 == 5
            tmp135 = 0
            if tmp134:
                tmp135 = 1
            else:
                tmp135 = 0
            refunded_3 = tmp133 + tmp135
            claim_state_here_3 = claim_state[q_3]
            reward_salvage = float(replaced_3 + refunded_3) * salvage[claim_state_here_3]
            tmp136 = claim_visit[q_3] * states + claim_state_here_3
            reward_long_repair_cost = float(tmp131 + tmp135) * long_visit_cost[tmp136]
            tmp137 = claim_outcome_here_3 == 1
            tmp138 = 0
            if tmp137:
                tmp138 = 1
            else:
                tmp138 = 0
            reward_extension_cost = extension_visit_cost[tmp136] * float(tmp138)
            tmp139 = claim_outcome_here_3 == 0
            tmp140 = 0
            if tmp139:
                tmp140 = 1
            else:
                tmp140 = 0
            reward_repair_cost = float((1 - tmp138) * (tmp140 + tmp138)) * visit_cost[tmp136]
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
                tmp141 = tmp15 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp142 = claim_outcome_here_4 == 3
                tmp143 = 0
                if tmp142:
                    tmp143 = 1
                else:
                    tmp143 = 0
                tmp144 = float(tmp143)
                tmp145 = claim_outcome_here_4 == 2
                tmp146 = 0
                if tmp145:
                    tmp146 = 1
                else:
                    tmp146 = 0
                tmp147 = float(tmp146)
                tmp148 = claim_outcome_here_4 == 5
                tmp149 = 0
                if tmp148:
                    tmp149 = 1
                else:
                    tmp149 = 0
                tmp150 = refund_chance * float(tmp149)
                tmp151 = claim_outcome_here_4 == 4
                tmp152 = 0
                if tmp151:
                    tmp152 = 1
                else:
                    tmp152 = 0
                tmp153 = tmp4 * float(tmp152)
                tmp154 = claim_outcome_here_4 == 1
                tmp155 = 0
                if tmp154:
                    tmp155 = 1
                else:
                    tmp155 = 0
                tmp156 = tmp23 * float(tmp155)
                tmp157 = claim_outcome_here_4 == 0
                tmp158 = 0
                if tmp157:
                    tmp158 = 1
                else:
                    tmp158 = 0
                tmp159 = tmp15 * float(tmp158)
                sine = twins.splat(0.0)
                if tmp6:
                    sine = twins.splat(0.0)
                angle = tmp8 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp160 = twins.sin(angle)
                tmp161 = tmp9 * tmp160
                if tmp7:
                    sine = tmp161
                tmp162 = tmp146 + tmp152
                for c_4 in range(tallies):
                    tmp163 = tmp1 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    tmp164 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp164:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp16 * float(over_limit_3)
                    tmp165 = 1.0 - too_many_3
                    exchanged_3 = tmp141 * tmp165
                    bought_back_3 = tmp22 * tmp165
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp16 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp4 * lemon_3 + exchanged_3
                    repaired_3 = (tmp24 + tmp16 * in_time[visit_number_here_3]) * attempted_3
                    tmp166 = tmp144 * (refunded_4 - refund_chance * overrun_3) + tmp147 * (replaced_4 - tmp4 * overrun_3)
                    tmp167 = tmp166 + tmp150 * overrun_3 + tmp153 * overrun_3 + tmp156 * repaired_3 + tmp159 * repaired_3
                    tmp168 = sine * tmp167
                    for layer_4 in range(3):
                        tmp169 = layer_4 == 0
                        tmp170 = twins.splat(0.0)
                        if tmp169:
                            tmp170 = twins.splat(1.0)
                        else:
                            tmp171 = layer_4 == 1
                            tmp172 = twins.splat(0.0)
                            if tmp171:
                                tmp172 = twins.splat(1.0)
                            else:
                                tmp172 = tmp11
                            tmp170 = tmp172
                        tilt_coefficient = tmp168 * tmp170
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp173 = tmp169 or layer_4 != 1
                        a = 0
                        if tmp173:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp162 * a
                        twins.add_earning(out, source_4, 3, 0, tmp163, tilt_coefficient * float(replaced_a_1))
                        tmp174 = layer_4 != 0 and (tmp169 or layer_4 == 1)
                        b = 0
                        if tmp174:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp162 * b
                        twins.add_earning(out, source_4, 4, 0, tmp163, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, 0, tmp163, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, 0, tmp163, tilt_coefficient * float(b))

        # Flows: repair.
        for m_4 in range(modes):
            tmp175 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp175]
            for q_5 in range(first_claim[m_4], first_claim[tmp175]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp176 = claim_outcome_here_5 == 0
                tmp177 = 0
                if tmp176:
                    tmp177 = 1
                else:
                    tmp177 = 0
                tmp178 = claim_outcome_here_5 == 1
                tmp179 = 0
                if tmp178:
                    tmp179 = 1
                else:
                    tmp179 = 0
                tmp180 = tmp15 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp181 = claim_outcome_here_5 == 3
                tmp182 = 0
                if tmp181:
                    tmp182 = 1
                else:
                    tmp182 = 0
                tmp183 = float(tmp182)
                tmp184 = claim_outcome_here_5 == 2
                tmp185 = 0
                if tmp184:
                    tmp185 = 1
                else:
                    tmp185 = 0
                tmp186 = float(tmp185)
                tmp187 = claim_outcome_here_5 == 5
                tmp188 = 0
                if tmp187:
                    tmp188 = 1
                else:
                    tmp188 = 0
                tmp189 = refund_chance * float(tmp188)
                tmp190 = claim_outcome_here_5 == 4
                tmp191 = 0
                if tmp190:
                    tmp191 = 1
                else:
                    tmp191 = 0
                tmp192 = tmp4 * float(tmp191)
                tmp193 = tmp23 * float(tmp179)
                tmp194 = tmp15 * float(tmp177)
                sine_1 = twins.splat(0.0)
                if tmp6:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp8 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp195 = twins.sin(angle_1)
                tmp196 = tmp9 * tmp195
                if tmp7:
                    sine_1 = tmp196
                tmp197 = float(tmp177 + tmp179) * sine_1
                for c_5 in range(tallies):
                    tmp198 = tmp1 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp199 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp199:
                        over_limit_4 = 1
                    tmp200 = not tmp199
                    if tmp200:
                        over_limit_4 = 0
                    too_many_4 = tmp16 * float(over_limit_4)
                    tmp201 = 1.0 - too_many_4
                    exchanged_4 = tmp180 * tmp201
                    bought_back_4 = tmp22 * tmp201
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp16 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp4 * lemon_4 + exchanged_4
                    repaired_4 = (tmp24 + tmp16 * in_time[visit_number_here_4]) * attempted_4
                    tmp202 = tmp183 * (refunded_5 - refund_chance * overrun_4) + tmp186 * (replaced_5 - tmp4 * overrun_4)
                    tmp203 = tmp202 + tmp189 * overrun_4 + tmp192 * overrun_4 + tmp193 * repaired_4 + tmp194 * repaired_4
                    tmp204 = tmp197 * tmp203
                    counts_after_1 = 0
                    if tmp199:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp205 = layer_5 == 0
                        tmp206 = twins.splat(0.0)
                        if tmp205:
                            tmp206 = twins.splat(1.0)
                        tmp207 = not tmp205
                        if tmp207:
                            tmp208 = layer_5 == 1
                            tmp209 = twins.splat(0.0)
                            if tmp208:
                                tmp209 = twins.splat(1.0)
                            else:
                                tmp209 = tmp11
                            tmp206 = tmp209
                        tmp210 = tmp204 * tmp206
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp211 = 0
                        if tmp205:
                            tmp211 = 1
                        else:
                            tmp212 = layer_5 == 1
                            tmp213 = 0
                            if tmp212:
                                tmp213 = 2
                            else:
                                tmp213 = 1
                            tmp211 = tmp213
                        tmp214 = (tmp211 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp210 * route_chance[r_1]
                            tmp215 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp215:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp214 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, 0, tmp198, repair_coefficient_1)

        # Flows: new unit.
        for m_5 in range(modes):
            for q_6 in range(first_claim[m_5], first_claim[1 + m_5]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp216 = claim_outcome_here_6 == 2
                tmp217 = 0
                if tmp216:
                    tmp217 = 1
                else:
                    tmp217 = 0
                tmp218 = claim_outcome_here_6 == 4
                tmp219 = 0
                if tmp218:
                    tmp219 = 1
                else:
                    tmp219 = 0
                tmp220 = tmp15 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp221 = claim_outcome_here_6 == 3
                tmp222 = 0
                if tmp221:
                    tmp222 = 1
                else:
                    tmp222 = 0
                tmp223 = float(tmp222)
                tmp224 = float(tmp217)
                tmp225 = claim_outcome_here_6 == 5
                tmp226 = 0
                if tmp225:
                    tmp226 = 1
                else:
                    tmp226 = 0
                tmp227 = refund_chance * float(tmp226)
                tmp228 = tmp4 * float(tmp219)
                tmp229 = claim_outcome_here_6 == 1
                tmp230 = 0
                if tmp229:
                    tmp230 = 1
                else:
                    tmp230 = 0
                tmp231 = tmp23 * float(tmp230)
                tmp232 = claim_outcome_here_6 == 0
                tmp233 = 0
                if tmp232:
                    tmp233 = 1
                else:
                    tmp233 = 0
                tmp234 = tmp15 * float(tmp233)
                sine_2 = twins.splat(0.0)
                if tmp6:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp8 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp235 = twins.sin(angle_2)
                tmp236 = tmp9 * tmp235
                if tmp7:
                    sine_2 = tmp236
                tmp237 = float(tmp217 + tmp219) * sine_2
                for c_6 in range(tallies):
                    tmp238 = tmp1 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    tmp239 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp239:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp16 * float(over_limit_5)
                    tmp240 = 1.0 - too_many_5
                    exchanged_5 = tmp220 * tmp240
                    bought_back_5 = tmp22 * tmp240
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp16 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp4 * lemon_5 + exchanged_5
                    repaired_5 = (tmp24 + tmp16 * in_time[visit_number_here_5]) * attempted_5
                    tmp241 = tmp223 * (refunded_6 - refund_chance * overrun_5) + tmp224 * (replaced_6 - tmp4 * overrun_5)
                    tmp242 = tmp241 + tmp227 * overrun_5 + tmp228 * overrun_5 + tmp231 * repaired_5 + tmp234 * repaired_5
                    tmp243 = tmp237 * tmp242
                    for layer_6 in range(3):
                        tmp244 = layer_6 == 0
                        tmp245 = twins.splat(0.0)
                        if tmp244:
                            tmp245 = twins.splat(1.0)
                        tmp246 = not tmp244
                        if tmp246:
                            tmp247 = layer_6 == 1
                            tmp248 = twins.splat(0.0)
                            if tmp247:
                                tmp248 = twins.splat(1.0)
                            else:
                                tmp248 = tmp11
                            tmp245 = tmp248
                        tmp249 = tmp243 * tmp245
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp250 = 0
                        if tmp244:
                            tmp250 = 1
                        else:
                            tmp251 = layer_6 == 1
                            tmp252 = 0
                            if tmp251:
                                tmp252 = 2
                            else:
                                tmp252 = 1
                            tmp250 = tmp252
                        tmp253 = tmp250 * tallies
                        for k_1 in range(tmp5):
                            kind_chance_1 = twins.splat(1.0)
                            tmp254 = k_1 * modes
                            for n_5 in range(modes):
                                tmp255 = 0 < has_mode[tmp254 + n_5]
                                tmp256 = twins.splat(0.0)
                                if tmp255:
                                    tmp256 = fraction[n_5]
                                else:
                                    tmp256 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp256
                            tmp257 = tmp249 * kind_chance_1
                            tmp258 = (tmp253 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp257 * start[start_states_here_1]
                                target_4 = tmp258 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, 0, tmp238, new_unit_coefficient_1)

        # Flows: tilt.
        for m_6 in range(modes):
            for q_7 in range(first_claim[m_6], first_claim[1 + m_6]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp259 = tmp15 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp260 = claim_outcome_here_7 == 3
                tmp261 = 0
                if tmp260:
                    tmp261 = 1
                else:
                    tmp261 = 0
                tmp262 = float(tmp261)
                tmp263 = claim_outcome_here_7 == 2
                tmp264 = 0
                if tmp263:
                    tmp264 = 1
                else:
                    tmp264 = 0
                tmp265 = float(tmp264)
                tmp266 = claim_outcome_here_7 == 5
                tmp267 = 0
                if tmp266:
                    tmp267 = 1
                else:
                    tmp267 = 0
                tmp268 = refund_chance * float(tmp267)
                tmp269 = claim_outcome_here_7 == 4
                tmp270 = 0
                if tmp269:
                    tmp270 = 1
                else:
                    tmp270 = 0
                tmp271 = tmp4 * float(tmp270)
                tmp272 = claim_outcome_here_7 == 1
                tmp273 = 0
                if tmp272:
                    tmp273 = 1
                else:
                    tmp273 = 0
                tmp274 = tmp23 * float(tmp273)
                tmp275 = claim_outcome_here_7 == 0
                tmp276 = 0
                if tmp275:
                    tmp276 = 1
                else:
                    tmp276 = 0
                tmp277 = tmp15 * float(tmp276)
                versine = twins.splat(0.0)
                tmp278 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp279 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp278)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine = tmp279
                angle_3 = tmp8 * tmp278
                tmp280 = twins.sin(0.5 * angle_3)
                tmp281 = tmp12 * (tmp280 * tmp280)
                if tmp7:
                    versine = tmp281
                tmp282 = tmp264 + tmp270
                for c_7 in range(tallies):
                    tmp283 = tmp1 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    tmp284 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp284:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp16 * float(over_limit_6)
                    tmp285 = 1.0 - too_many_6
                    exchanged_6 = tmp259 * tmp285
                    bought_back_6 = tmp22 * tmp285
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp16 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp4 * lemon_6 + exchanged_6
                    repaired_6 = (tmp24 + tmp16 * in_time[visit_number_here_6]) * attempted_6
                    tmp286 = tmp262 * (refunded_7 - refund_chance * overrun_6) + tmp265 * (replaced_7 - tmp4 * overrun_6)
                    tmp287 = tmp286 + tmp268 * overrun_6 + tmp271 * overrun_6 + tmp274 * repaired_6 + tmp277 * repaired_6
                    tmp288 = versine * tmp287
                    for layer_7 in range(3):
                        tmp289 = layer_7 == 0
                        tmp290 = twins.splat(0.0)
                        if tmp289:
                            tmp290 = twins.splat(1.0)
                        else:
                            tmp290 = tmp11
                        tilt_coefficient_1 = tmp288 * tmp290
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp291 = layer_7 != 0 and (tmp289 or layer_7 == 1)
                        a_1 = 0
                        if tmp291:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp282 * a_1
                        twins.add_earning(out, source_7, 3, 0, tmp283, tilt_coefficient_1 * float(replaced_a_2))
                        tmp292 = tmp289 or layer_7 != 1
                        b_1 = 0
                        if tmp292:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp282 * b_1
                        twins.add_earning(out, source_7, 4, 0, tmp283, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, 0, tmp283, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, 0, tmp283, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_7 in range(modes):
            tmp293 = 1 + m_7
            first_route_here_4 = first_route[m_7]
            first_route_here_5 = first_route[tmp293]
            for q_8 in range(first_claim[m_7], first_claim[tmp293]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp294 = claim_outcome_here_8 == 0
                tmp295 = 0
                if tmp294:
                    tmp295 = 1
                else:
                    tmp295 = 0
                tmp296 = claim_outcome_here_8 == 1
                tmp297 = 0
                if tmp296:
                    tmp297 = 1
                else:
                    tmp297 = 0
                tmp298 = tmp15 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp299 = claim_outcome_here_8 == 3
                tmp300 = 0
                if tmp299:
                    tmp300 = 1
                else:
                    tmp300 = 0
                tmp301 = float(tmp300)
                tmp302 = claim_outcome_here_8 == 2
                tmp303 = 0
                if tmp302:
                    tmp303 = 1
                else:
                    tmp303 = 0
                tmp304 = float(tmp303)
                tmp305 = claim_outcome_here_8 == 5
                tmp306 = 0
                if tmp305:
                    tmp306 = 1
                else:
                    tmp306 = 0
                tmp307 = refund_chance * float(tmp306)
                tmp308 = claim_outcome_here_8 == 4
                tmp309 = 0
                if tmp308:
                    tmp309 = 1
                else:
                    tmp309 = 0
                tmp310 = tmp4 * float(tmp309)
                tmp311 = tmp23 * float(tmp297)
                tmp312 = tmp15 * float(tmp295)
                versine_1 = twins.splat(0.0)
                tmp313 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp314 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp313)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_1 = tmp314
                angle_4 = tmp8 * tmp313
                tmp315 = twins.sin(0.5 * angle_4)
                tmp316 = tmp12 * (tmp315 * tmp315)
                if tmp7:
                    versine_1 = tmp316
                tmp317 = float(tmp295 + tmp297) * versine_1
                for c_8 in range(tallies):
                    tmp318 = tmp1 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp319 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp319:
                        over_limit_7 = 1
                    tmp320 = not tmp319
                    if tmp320:
                        over_limit_7 = 0
                    too_many_7 = tmp16 * float(over_limit_7)
                    tmp321 = 1.0 - too_many_7
                    exchanged_7 = tmp298 * tmp321
                    bought_back_7 = tmp22 * tmp321
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp16 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp4 * lemon_7 + exchanged_7
                    repaired_7 = (tmp24 + tmp16 * in_time[visit_number_here_7]) * attempted_7
                    tmp322 = tmp301 * (refunded_8 - refund_chance * overrun_7) + tmp304 * (replaced_8 - tmp4 * overrun_7)
                    tmp323 = tmp322 + tmp307 * overrun_7 + tmp310 * overrun_7 + tmp311 * repaired_7 + tmp312 * repaired_7
                    tmp324 = tmp317 * tmp323
                    counts_after_2 = 0
                    if tmp319:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp325 = layer_8 == 0
                        tmp326 = twins.splat(0.0)
                        if tmp325:
                            tmp326 = twins.splat(1.0)
                        tmp327 = not tmp325
                        if tmp327:
                            tmp326 = tmp11
                        tmp328 = tmp324 * tmp326
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp329 = 0
                        if tmp325:
                            tmp329 = 2
                        else:
                            tmp330 = layer_8 == 1
                            tmp331 = 0
                            if tmp330:
                                tmp331 = 1
                            else:
                                tmp331 = 2
                            tmp329 = tmp331
                        tmp332 = (tmp329 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp328 * route_chance[r_2]
                            tmp333 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp333:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp332 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, 0, tmp318, repair_coefficient_2)

        # Flows: new unit.
        for m_8 in range(modes):
            for q_9 in range(first_claim[m_8], first_claim[1 + m_8]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp334 = claim_outcome_here_9 == 2
                tmp335 = 0
                if tmp334:
                    tmp335 = 1
                else:
                    tmp335 = 0
                tmp336 = claim_outcome_here_9 == 4
                tmp337 = 0
                if tmp336:
                    tmp337 = 1
                else:
                    tmp337 = 0
                tmp338 = tmp15 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp339 = claim_outcome_here_9 == 3
                tmp340 = 0
                if tmp339:
                    tmp340 = 1
                else:
                    tmp340 = 0
                tmp341 = float(tmp340)
                tmp342 = float(tmp335)
                tmp343 = claim_outcome_here_9 == 5
                tmp344 = 0
                if tmp343:
                    tmp344 = 1
                else:
                    tmp344 = 0
                tmp345 = refund_chance * float(tmp344)
                tmp346 = tmp4 * float(tmp337)
                tmp347 = claim_outcome_here_9 == 1
                tmp348 = 0
                if tmp347:
                    tmp348 = 1
                else:
                    tmp348 = 0
                tmp349 = tmp23 * float(tmp348)
                tmp350 = claim_outcome_here_9 == 0
                tmp351 = 0
                if tmp350:
                    tmp351 = 1
                else:
                    tmp351 = 0
                tmp352 = tmp15 * float(tmp351)
                versine_2 = twins.splat(0.0)
                tmp353 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp354 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp353)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_2 = tmp354
                angle_5 = tmp8 * tmp353
                tmp355 = twins.sin(0.5 * angle_5)
                tmp356 = tmp12 * (tmp355 * tmp355)
                if tmp7:
                    versine_2 = tmp356
                tmp357 = float(tmp335 + tmp337) * versine_2
                for c_9 in range(tallies):
                    tmp358 = tmp1 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    tmp359 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp359:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp16 * float(over_limit_8)
                    tmp360 = 1.0 - too_many_8
                    exchanged_8 = tmp338 * tmp360
                    bought_back_8 = tmp22 * tmp360
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp16 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp4 * lemon_8 + exchanged_8
                    repaired_8 = (tmp24 + tmp16 * in_time[visit_number_here_8]) * attempted_8
                    tmp361 = tmp341 * (refunded_9 - refund_chance * overrun_8) + tmp342 * (replaced_9 - tmp4 * overrun_8)
                    tmp362 = tmp361 + tmp345 * overrun_8 + tmp346 * overrun_8 + tmp349 * repaired_8 + tmp352 * repaired_8
                    tmp363 = tmp357 * tmp362
                    for layer_9 in range(3):
                        tmp364 = layer_9 == 0
                        tmp365 = twins.splat(0.0)
                        if tmp364:
                            tmp365 = twins.splat(1.0)
                        tmp366 = not tmp364
                        if tmp366:
                            tmp365 = tmp11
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
                        for k_2 in range(tmp5):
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
                                twins.add_flow(out, source_9, target_6, True, 0, tmp358, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp2)
    tmp377 = 7 + visit_numbers
    tmp378 = tmp377 + tmp2
    tmp379 = tmp378 + visit_numbers
    tmp380 = tmp379 + routes
    tmp381 = tmp380 + states
    tmp382 = tmp381 + modes
    tmp383 = modes * states
    tmp384 = tmp382 + tmp383
    tmp385 = tmp384 + tmp383
    tmp386 = tmp385 + states
    tmp387 = tmp386 + tmp383
    tmp388 = tmp387 + states

    def flow_inputs(x, out):
        t_1 = x[0]
        tmp389 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp390 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp391 = length - t_1

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp392 = v_2 * states
            for i_2 in range(states):
                tmp393 = tmp392 + i_2
                tmp394 = twins.splat(1.0)
                tmp395 = tmp393 * switch_count
                for n_7 in range(switch_count):
                    tmp394 = tmp394 * twins.choose(twins.at_most(switches[tmp395 + n_7], tmp391), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp393] = 0.5 - 0.5 * tmp394

        out[0] = refund_chance
        out[1] = tmp389
        out[2] = tmp390
        out[3] = 1.0 - tmp390
        out[4] = -tmp389 * tmp390
        out[5] = frequency
        out[6] = money
        for i_3 in range(visit_numbers):
            out[7 + i_3] = overruns[i_3]

        for i_4 in range(tmp2):
            out[tmp377 + i_4] = replaces_1[i_4]

        for i_5 in range(visit_numbers):
            out[tmp378 + i_5] = in_time[i_5]

        for i_6 in range(routes):
            out[tmp379 + i_6] = route_chance[i_6]

        for i_7 in range(states):
            out[tmp380 + i_7] = start[i_7]

        for i_8 in range(modes):
            out[tmp381 + i_8] = fraction[i_8]

        for i_9 in range(tmp383):
            out[tmp382 + i_9] = extension_repair_cost[i_9]

        for i_10 in range(tmp383):
            out[tmp384 + i_10] = long_repair_cost[i_10]

        for i_11 in range(states):
            out[tmp385 + i_11] = price[i_11]

        for i_12 in range(tmp383):
            out[tmp386 + i_12] = repair_cost[i_12]

        for i_13 in range(states):
            out[tmp387 + i_13] = replacement_cost[i_13]

        for i_14 in range(states):
            out[tmp388 + i_14] = salvage[i_14]

    tmp396 = kinds * visits * states
    tmp397 = tmp1 + tmp396
    scales = twins.buffer(work, tmp397)
    visit_rate = twins.buffer(work, tmp396)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp398 = k_3 * visits
        tmp399 = k_3 * modes
        for m_9 in range(modes):
            tmp400 = m_9 * states
            tmp401 = m_9 * modes
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp402 = (tmp398 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp403 = v_3 * modes
                for n_8 in range(modes):
                    tmp404 = 0 < fails[tmp403 + n_8]
                    tmp405 = twins.splat(0.0)
                    if tmp404:
                        tmp405 = induces[tmp401 + n_8] * float(has_mode[tmp399 + n_8])
                    else:
                        tmp406 = 1.0 - induces[tmp401 + n_8] * float(has_mode[tmp399 + n_8])
                        tmp405 = tmp406
                    visit_chance = visit_chance * tmp405
                for i_15 in range(states):
                    visit_rate[tmp402 + i_15] = visit_chance * rate[tmp400 + i_15]

    scales[0] = twins.splat(1.0)
    for i_16 in range(wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp396):
        scales[tmp1 + i_17] = visit_rate[i_17]

    tmp407 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp407)
    twins.fill(new_unit, tmp407, 0.0)
    tmp408 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp409 = (tmp408 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp410 = k_4 * modes
        for n_9 in range(modes):
            tmp411 = 0 < has_mode[tmp410 + n_9]
            tmp412 = twins.splat(0.0)
            if tmp411:
                tmp412 = fraction[n_9]
            else:
                tmp412 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp412
        for i_18 in range(states):
            new_unit[tmp409 + i_18] = new_unit[tmp409 + i_18] + kind_chance_3 * start[i_18]

    tmp413 = tmp2 * switch_count
    tmp414 = 2 + tmp413
    changes = twins.buffer(work, tmp414)
    switch_times = twins.buffer(work, tmp413)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp415 = v_4 * states
        for i_19 in range(states):
            tmp416 = (tmp415 + i_19) * switch_count
            for n_10 in range(switch_count):
                tmp417 = tmp416 + n_10
                switch_times[tmp417] = length - switches[tmp417]

    changes[0] = lemon_period
    changes[1] = length
    for i_20 in range(tmp413):
        changes[2 + i_20] = switch_times[i_20]

    tmp418 = tmp407 + 6
    tilted = twins.buffer(work, 2 * tmp418)

    # Solve for tilted: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp388 + states, True, scales, tmp397, states), tmp407, 1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp414, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp419 = 0 < renews
    ends = twins.splat(0.0)
    tmp420 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp421 = twins.splat(0.0)
        tmp422 = (tmp408 + c_10) * states
        for i_21 in range(states):
            tmp421 = tmp421 + tilted[6 + (tmp422 + i_21)]
        tmp420 = tmp420 + tmp421

    tmp423 = tilted[5] + tmp420
    if tmp419:
        ends = tmp423
    tmp424 = not tmp419
    if tmp424:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp418]
    a_error = tilted[tmp418 + 1]
    b_error = tilted[tmp418 + 2]
    replaced_a_error = tilted[tmp418 + 3]
    replaced_b_error = tilted[tmp418 + 4]
    ends_error = twins.splat(0.0)
    tmp425 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp426 = twins.splat(0.0)
        tmp427 = (tmp408 + c_11) * states
        for i_22 in range(states):
            tmp426 = tmp426 + tilted[tmp418 + (6 + (tmp427 + i_22))]
        tmp425 = tmp425 + tmp426

    tmp428 = tilted[tmp418 + 5] + tmp425
    if tmp419:
        ends_error = tmp428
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


def _ageing(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
    wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number, wear_from,
    wear_to, extension, frequency, lemon_period, length, money, refund_chance,
    extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes,
    values, errors
):
    """The transform of one unit's cost. 974 operations."""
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
            tmp123 = v_1 * modes
            for i_2 in range(states):
                tmp124 = tmp122 + i_2
                tmp125 = twins.splat(0.0)
                for n_2 in range(modes):
                    tmp126 = repair_cost[n_2 * states + i_2] * float(fails[tmp123 + n_2])
                    tmp125 = tmp125 + tmp126
                visit_cost[tmp124] = tmp125
                tmp127 = twins.splat(0.0)
                for n_3 in range(modes):
                    tmp128 = long_repair_cost[n_3 * states + i_2] * float(fails[tmp123 + n_3])
                    tmp127 = tmp127 + tmp128
                long_visit_cost[tmp124] = tmp127
                tmp129 = twins.splat(0.0)
                for n_4 in range(modes):
                    tmp130 = extension_repair_cost[n_4 * states + i_2] * float(fails[tmp123 + n_4])
                    tmp129 = tmp129 + tmp130
                extension_visit_cost[tmp124] = tmp129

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
        for m_4 in range(modes):
            tmp144 = 1 + m_4
            for q_4 in range(first_claim[m_4], first_claim[tmp144]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp145 = tmp16 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp146 = claim_outcome_here_4 == 3
                tmp147 = 0
                if tmp146:
                    tmp147 = 1
                else:
                    tmp147 = 0
                tmp148 = float(tmp147)
                tmp149 = claim_outcome_here_4 == 2
                tmp150 = 0
                if tmp149:
                    tmp150 = 1
                else:
                    tmp150 = 0
                tmp151 = float(tmp150)
                tmp152 = claim_outcome_here_4 == 5
                tmp153 = 0
                if tmp152:
                    tmp153 = 1
                else:
                    tmp153 = 0
                tmp154 = refund_chance * float(tmp153)
                tmp155 = claim_outcome_here_4 == 4
                tmp156 = 0
                if tmp155:
                    tmp156 = 1
                else:
                    tmp156 = 0
                tmp157 = tmp5 * float(tmp156)
                tmp158 = claim_outcome_here_4 == 1
                tmp159 = 0
                if tmp158:
                    tmp159 = 1
                else:
                    tmp159 = 0
                tmp160 = tmp24 * float(tmp159)
                tmp161 = claim_outcome_here_4 == 0
                tmp162 = 0
                if tmp161:
                    tmp162 = 1
                else:
                    tmp162 = 0
                tmp163 = tmp16 * float(tmp162)
                sine = twins.splat(0.0)
                if tmp7:
                    sine = twins.splat(0.0)
                angle = tmp9 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp164 = twins.sin(angle)
                tmp165 = tmp10 * tmp164
                if tmp8:
                    sine = tmp165
                tmp166 = tmp150 + tmp156
                for c_4 in range(tallies):
                    tmp167 = tmp2 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    tmp168 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp168:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp17 * float(over_limit_3)
                    tmp169 = 1.0 - too_many_3
                    exchanged_3 = tmp145 * tmp169
                    bought_back_3 = tmp23 * tmp169
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp17 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp5 * lemon_3 + exchanged_3
                    repaired_3 = (tmp25 + tmp17 * in_time[visit_number_here_3]) * attempted_3
                    tmp170 = tmp148 * (refunded_4 - refund_chance * overrun_3) + tmp151 * (replaced_4 - tmp5 * overrun_3)
                    tmp171 = tmp170 + tmp154 * overrun_3 + tmp157 * overrun_3 + tmp160 * repaired_3 + tmp163 * repaired_3
                    tmp172 = sine * tmp171
                    for layer_4 in range(3):
                        tmp173 = layer_4 == 0
                        tmp174 = twins.splat(0.0)
                        if tmp173:
                            tmp174 = twins.splat(1.0)
                        else:
                            tmp175 = layer_4 == 1
                            tmp176 = twins.splat(0.0)
                            if tmp175:
                                tmp176 = twins.splat(1.0)
                            else:
                                tmp176 = tmp12
                            tmp174 = tmp176
                        tilt_coefficient = tmp172 * tmp174
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp177 = tmp173 or layer_4 != 1
                        a = 0
                        if tmp177:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp166 * a
                        twins.add_earning(out, source_4, 3, tmp144, tmp167, tilt_coefficient * float(replaced_a_1))
                        tmp178 = layer_4 != 0 and (tmp173 or layer_4 == 1)
                        b = 0
                        if tmp178:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp166 * b
                        twins.add_earning(out, source_4, 4, tmp144, tmp167, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, tmp144, tmp167, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, tmp144, tmp167, tilt_coefficient * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp179 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp179]
            for q_5 in range(first_claim[m_5], first_claim[tmp179]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp180 = claim_outcome_here_5 == 0
                tmp181 = 0
                if tmp180:
                    tmp181 = 1
                else:
                    tmp181 = 0
                tmp182 = claim_outcome_here_5 == 1
                tmp183 = 0
                if tmp182:
                    tmp183 = 1
                else:
                    tmp183 = 0
                tmp184 = tmp16 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp185 = claim_outcome_here_5 == 3
                tmp186 = 0
                if tmp185:
                    tmp186 = 1
                else:
                    tmp186 = 0
                tmp187 = float(tmp186)
                tmp188 = claim_outcome_here_5 == 2
                tmp189 = 0
                if tmp188:
                    tmp189 = 1
                else:
                    tmp189 = 0
                tmp190 = float(tmp189)
                tmp191 = claim_outcome_here_5 == 5
                tmp192 = 0
                if tmp191:
                    tmp192 = 1
                else:
                    tmp192 = 0
                tmp193 = refund_chance * float(tmp192)
                tmp194 = claim_outcome_here_5 == 4
                tmp195 = 0
                if tmp194:
                    tmp195 = 1
                else:
                    tmp195 = 0
                tmp196 = tmp5 * float(tmp195)
                tmp197 = tmp24 * float(tmp183)
                tmp198 = tmp16 * float(tmp181)
                sine_1 = twins.splat(0.0)
                if tmp7:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp9 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp199 = twins.sin(angle_1)
                tmp200 = tmp10 * tmp199
                if tmp8:
                    sine_1 = tmp200
                tmp201 = float(tmp181 + tmp183) * sine_1
                for c_5 in range(tallies):
                    tmp202 = tmp2 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp203 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp203:
                        over_limit_4 = 1
                    tmp204 = not tmp203
                    if tmp204:
                        over_limit_4 = 0
                    too_many_4 = tmp17 * float(over_limit_4)
                    tmp205 = 1.0 - too_many_4
                    exchanged_4 = tmp184 * tmp205
                    bought_back_4 = tmp23 * tmp205
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp17 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp5 * lemon_4 + exchanged_4
                    repaired_4 = (tmp25 + tmp17 * in_time[visit_number_here_4]) * attempted_4
                    tmp206 = tmp187 * (refunded_5 - refund_chance * overrun_4) + tmp190 * (replaced_5 - tmp5 * overrun_4)
                    tmp207 = tmp206 + tmp193 * overrun_4 + tmp196 * overrun_4 + tmp197 * repaired_4 + tmp198 * repaired_4
                    tmp208 = tmp201 * tmp207
                    counts_after_1 = 0
                    if tmp203:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp209 = layer_5 == 0
                        tmp210 = twins.splat(0.0)
                        if tmp209:
                            tmp210 = twins.splat(1.0)
                        tmp211 = not tmp209
                        if tmp211:
                            tmp212 = layer_5 == 1
                            tmp213 = twins.splat(0.0)
                            if tmp212:
                                tmp213 = twins.splat(1.0)
                            else:
                                tmp213 = tmp12
                            tmp210 = tmp213
                        tmp214 = tmp208 * tmp210
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp215 = 0
                        if tmp209:
                            tmp215 = 1
                        else:
                            tmp216 = layer_5 == 1
                            tmp217 = 0
                            if tmp216:
                                tmp217 = 2
                            else:
                                tmp217 = 1
                            tmp215 = tmp217
                        tmp218 = (tmp215 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp214 * route_chance[r_1]
                            tmp219 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp219:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp218 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, tmp179, tmp202, repair_coefficient_1)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp220 = 1 + m_6
            for q_6 in range(first_claim[m_6], first_claim[tmp220]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp221 = claim_outcome_here_6 == 2
                tmp222 = 0
                if tmp221:
                    tmp222 = 1
                else:
                    tmp222 = 0
                tmp223 = claim_outcome_here_6 == 4
                tmp224 = 0
                if tmp223:
                    tmp224 = 1
                else:
                    tmp224 = 0
                tmp225 = tmp16 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp226 = claim_outcome_here_6 == 3
                tmp227 = 0
                if tmp226:
                    tmp227 = 1
                else:
                    tmp227 = 0
                tmp228 = float(tmp227)
                tmp229 = float(tmp222)
                tmp230 = claim_outcome_here_6 == 5
                tmp231 = 0
                if tmp230:
                    tmp231 = 1
                else:
                    tmp231 = 0
                tmp232 = refund_chance * float(tmp231)
                tmp233 = tmp5 * float(tmp224)
                tmp234 = claim_outcome_here_6 == 1
                tmp235 = 0
                if tmp234:
                    tmp235 = 1
                else:
                    tmp235 = 0
                tmp236 = tmp24 * float(tmp235)
                tmp237 = claim_outcome_here_6 == 0
                tmp238 = 0
                if tmp237:
                    tmp238 = 1
                else:
                    tmp238 = 0
                tmp239 = tmp16 * float(tmp238)
                sine_2 = twins.splat(0.0)
                if tmp7:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp9 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp240 = twins.sin(angle_2)
                tmp241 = tmp10 * tmp240
                if tmp8:
                    sine_2 = tmp241
                tmp242 = float(tmp222 + tmp224) * sine_2
                for c_6 in range(tallies):
                    tmp243 = tmp2 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    tmp244 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp244:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp17 * float(over_limit_5)
                    tmp245 = 1.0 - too_many_5
                    exchanged_5 = tmp225 * tmp245
                    bought_back_5 = tmp23 * tmp245
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp17 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp5 * lemon_5 + exchanged_5
                    repaired_5 = (tmp25 + tmp17 * in_time[visit_number_here_5]) * attempted_5
                    tmp246 = tmp228 * (refunded_6 - refund_chance * overrun_5) + tmp229 * (replaced_6 - tmp5 * overrun_5)
                    tmp247 = tmp246 + tmp232 * overrun_5 + tmp233 * overrun_5 + tmp236 * repaired_5 + tmp239 * repaired_5
                    tmp248 = tmp242 * tmp247
                    for layer_6 in range(3):
                        tmp249 = layer_6 == 0
                        tmp250 = twins.splat(0.0)
                        if tmp249:
                            tmp250 = twins.splat(1.0)
                        tmp251 = not tmp249
                        if tmp251:
                            tmp252 = layer_6 == 1
                            tmp253 = twins.splat(0.0)
                            if tmp252:
                                tmp253 = twins.splat(1.0)
                            else:
                                tmp253 = tmp12
                            tmp250 = tmp253
                        tmp254 = tmp248 * tmp250
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp255 = 0
                        if tmp249:
                            tmp255 = 1
                        else:
                            tmp256 = layer_6 == 1
                            tmp257 = 0
                            if tmp256:
                                tmp257 = 2
                            else:
                                tmp257 = 1
                            tmp255 = tmp257
                        tmp258 = tmp255 * tallies
                        for k_1 in range(tmp6):
                            kind_chance_1 = twins.splat(1.0)
                            tmp259 = k_1 * modes
                            for n_5 in range(modes):
                                tmp260 = 0 < has_mode[tmp259 + n_5]
                                tmp261 = twins.splat(0.0)
                                if tmp260:
                                    tmp261 = fraction[n_5]
                                else:
                                    tmp261 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp261
                            tmp262 = tmp254 * kind_chance_1
                            tmp263 = (tmp258 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp262 * start[start_states_here_1]
                                target_4 = tmp263 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, tmp220, tmp243, new_unit_coefficient_1)

        # Flows: tilt.
        for m_7 in range(modes):
            tmp264 = 1 + m_7
            for q_7 in range(first_claim[m_7], first_claim[tmp264]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp265 = tmp16 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp266 = claim_outcome_here_7 == 3
                tmp267 = 0
                if tmp266:
                    tmp267 = 1
                else:
                    tmp267 = 0
                tmp268 = float(tmp267)
                tmp269 = claim_outcome_here_7 == 2
                tmp270 = 0
                if tmp269:
                    tmp270 = 1
                else:
                    tmp270 = 0
                tmp271 = float(tmp270)
                tmp272 = claim_outcome_here_7 == 5
                tmp273 = 0
                if tmp272:
                    tmp273 = 1
                else:
                    tmp273 = 0
                tmp274 = refund_chance * float(tmp273)
                tmp275 = claim_outcome_here_7 == 4
                tmp276 = 0
                if tmp275:
                    tmp276 = 1
                else:
                    tmp276 = 0
                tmp277 = tmp5 * float(tmp276)
                tmp278 = claim_outcome_here_7 == 1
                tmp279 = 0
                if tmp278:
                    tmp279 = 1
                else:
                    tmp279 = 0
                tmp280 = tmp24 * float(tmp279)
                tmp281 = claim_outcome_here_7 == 0
                tmp282 = 0
                if tmp281:
                    tmp282 = 1
                else:
                    tmp282 = 0
                tmp283 = tmp16 * float(tmp282)
                versine = twins.splat(0.0)
                tmp284 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp285 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp284)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine = tmp285
                angle_3 = tmp9 * tmp284
                tmp286 = twins.sin(0.5 * angle_3)
                tmp287 = tmp13 * (tmp286 * tmp286)
                if tmp8:
                    versine = tmp287
                tmp288 = tmp270 + tmp276
                for c_7 in range(tallies):
                    tmp289 = tmp2 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    tmp290 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp290:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp17 * float(over_limit_6)
                    tmp291 = 1.0 - too_many_6
                    exchanged_6 = tmp265 * tmp291
                    bought_back_6 = tmp23 * tmp291
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp17 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp5 * lemon_6 + exchanged_6
                    repaired_6 = (tmp25 + tmp17 * in_time[visit_number_here_6]) * attempted_6
                    tmp292 = tmp268 * (refunded_7 - refund_chance * overrun_6) + tmp271 * (replaced_7 - tmp5 * overrun_6)
                    tmp293 = tmp292 + tmp274 * overrun_6 + tmp277 * overrun_6 + tmp280 * repaired_6 + tmp283 * repaired_6
                    tmp294 = versine * tmp293
                    for layer_7 in range(3):
                        tmp295 = layer_7 == 0
                        tmp296 = twins.splat(0.0)
                        if tmp295:
                            tmp296 = twins.splat(1.0)
                        else:
                            tmp296 = tmp12
                        tilt_coefficient_1 = tmp294 * tmp296
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp297 = layer_7 != 0 and (tmp295 or layer_7 == 1)
                        a_1 = 0
                        if tmp297:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp288 * a_1
                        twins.add_earning(out, source_7, 3, tmp264, tmp289, tilt_coefficient_1 * float(replaced_a_2))
                        tmp298 = tmp295 or layer_7 != 1
                        b_1 = 0
                        if tmp298:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp288 * b_1
                        twins.add_earning(out, source_7, 4, tmp264, tmp289, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, tmp264, tmp289, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, tmp264, tmp289, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp299 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp299]
            for q_8 in range(first_claim[m_8], first_claim[tmp299]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp300 = claim_outcome_here_8 == 0
                tmp301 = 0
                if tmp300:
                    tmp301 = 1
                else:
                    tmp301 = 0
                tmp302 = claim_outcome_here_8 == 1
                tmp303 = 0
                if tmp302:
                    tmp303 = 1
                else:
                    tmp303 = 0
                tmp304 = tmp16 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp305 = claim_outcome_here_8 == 3
                tmp306 = 0
                if tmp305:
                    tmp306 = 1
                else:
                    tmp306 = 0
                tmp307 = float(tmp306)
                tmp308 = claim_outcome_here_8 == 2
                tmp309 = 0
                if tmp308:
                    tmp309 = 1
                else:
                    tmp309 = 0
                tmp310 = float(tmp309)
                tmp311 = claim_outcome_here_8 == 5
                tmp312 = 0
                if tmp311:
                    tmp312 = 1
                else:
                    tmp312 = 0
                tmp313 = refund_chance * float(tmp312)
                tmp314 = claim_outcome_here_8 == 4
                tmp315 = 0
                if tmp314:
                    tmp315 = 1
                else:
                    tmp315 = 0
                tmp316 = tmp5 * float(tmp315)
                tmp317 = tmp24 * float(tmp303)
                tmp318 = tmp16 * float(tmp301)
                versine_1 = twins.splat(0.0)
                tmp319 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp320 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp319)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_1 = tmp320
                angle_4 = tmp9 * tmp319
                tmp321 = twins.sin(0.5 * angle_4)
                tmp322 = tmp13 * (tmp321 * tmp321)
                if tmp8:
                    versine_1 = tmp322
                tmp323 = float(tmp301 + tmp303) * versine_1
                for c_8 in range(tallies):
                    tmp324 = tmp2 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp325 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp325:
                        over_limit_7 = 1
                    tmp326 = not tmp325
                    if tmp326:
                        over_limit_7 = 0
                    too_many_7 = tmp17 * float(over_limit_7)
                    tmp327 = 1.0 - too_many_7
                    exchanged_7 = tmp304 * tmp327
                    bought_back_7 = tmp23 * tmp327
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp17 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp5 * lemon_7 + exchanged_7
                    repaired_7 = (tmp25 + tmp17 * in_time[visit_number_here_7]) * attempted_7
                    tmp328 = tmp307 * (refunded_8 - refund_chance * overrun_7) + tmp310 * (replaced_8 - tmp5 * overrun_7)
                    tmp329 = tmp328 + tmp313 * overrun_7 + tmp316 * overrun_7 + tmp317 * repaired_7 + tmp318 * repaired_7
                    tmp330 = tmp323 * tmp329
                    counts_after_2 = 0
                    if tmp325:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp331 = layer_8 == 0
                        tmp332 = twins.splat(0.0)
                        if tmp331:
                            tmp332 = twins.splat(1.0)
                        tmp333 = not tmp331
                        if tmp333:
                            tmp332 = tmp12
                        tmp334 = tmp330 * tmp332
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp335 = 0
                        if tmp331:
                            tmp335 = 2
                        else:
                            tmp336 = layer_8 == 1
                            tmp337 = 0
                            if tmp336:
                                tmp337 = 1
                            else:
                                tmp337 = 2
                            tmp335 = tmp337
                        tmp338 = (tmp335 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp334 * route_chance[r_2]
                            tmp339 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp339:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp338 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, tmp299, tmp324, repair_coefficient_2)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp340 = 1 + m_9
            for q_9 in range(first_claim[m_9], first_claim[tmp340]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp341 = claim_outcome_here_9 == 2
                tmp342 = 0
                if tmp341:
                    tmp342 = 1
                else:
                    tmp342 = 0
                tmp343 = claim_outcome_here_9 == 4
                tmp344 = 0
                if tmp343:
                    tmp344 = 1
                else:
                    tmp344 = 0
                tmp345 = tmp16 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp346 = claim_outcome_here_9 == 3
                tmp347 = 0
                if tmp346:
                    tmp347 = 1
                else:
                    tmp347 = 0
                tmp348 = float(tmp347)
                tmp349 = float(tmp342)
                tmp350 = claim_outcome_here_9 == 5
                tmp351 = 0
                if tmp350:
                    tmp351 = 1
                else:
                    tmp351 = 0
                tmp352 = refund_chance * float(tmp351)
                tmp353 = tmp5 * float(tmp344)
                tmp354 = claim_outcome_here_9 == 1
                tmp355 = 0
                if tmp354:
                    tmp355 = 1
                else:
                    tmp355 = 0
                tmp356 = tmp24 * float(tmp355)
                tmp357 = claim_outcome_here_9 == 0
                tmp358 = 0
                if tmp357:
                    tmp358 = 1
                else:
                    tmp358 = 0
                tmp359 = tmp16 * float(tmp358)
                versine_2 = twins.splat(0.0)
                tmp360 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp361 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp360)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_2 = tmp361
                angle_5 = tmp9 * tmp360
                tmp362 = twins.sin(0.5 * angle_5)
                tmp363 = tmp13 * (tmp362 * tmp362)
                if tmp8:
                    versine_2 = tmp363
                tmp364 = float(tmp342 + tmp344) * versine_2
                for c_9 in range(tallies):
                    tmp365 = tmp2 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    tmp366 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp366:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp17 * float(over_limit_8)
                    tmp367 = 1.0 - too_many_8
                    exchanged_8 = tmp345 * tmp367
                    bought_back_8 = tmp23 * tmp367
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp17 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp5 * lemon_8 + exchanged_8
                    repaired_8 = (tmp25 + tmp17 * in_time[visit_number_here_8]) * attempted_8
                    tmp368 = tmp348 * (refunded_9 - refund_chance * overrun_8) + tmp349 * (replaced_9 - tmp5 * overrun_8)
                    tmp369 = tmp368 + tmp352 * overrun_8 + tmp353 * overrun_8 + tmp356 * repaired_8 + tmp359 * repaired_8
                    tmp370 = tmp364 * tmp369
                    for layer_9 in range(3):
                        tmp371 = layer_9 == 0
                        tmp372 = twins.splat(0.0)
                        if tmp371:
                            tmp372 = twins.splat(1.0)
                        tmp373 = not tmp371
                        if tmp373:
                            tmp372 = tmp12
                        tmp374 = tmp370 * tmp372
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp375 = 0
                        if tmp371:
                            tmp375 = 2
                        else:
                            tmp376 = layer_9 == 1
                            tmp377 = 0
                            if tmp376:
                                tmp377 = 1
                            else:
                                tmp377 = 2
                            tmp375 = tmp377
                        tmp378 = tmp375 * tallies
                        for k_2 in range(tmp6):
                            kind_chance_2 = twins.splat(1.0)
                            tmp379 = k_2 * modes
                            for n_6 in range(modes):
                                tmp380 = 0 < has_mode[tmp379 + n_6]
                                tmp381 = twins.splat(0.0)
                                if tmp380:
                                    tmp381 = fraction[n_6]
                                else:
                                    tmp381 = 1.0 - fraction[n_6]
                                kind_chance_2 = kind_chance_2 * tmp381
                            tmp382 = tmp374 * kind_chance_2
                            tmp383 = (tmp378 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp382 * start[start_states_here_2]
                                target_6 = tmp383 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, tmp340, tmp365, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp384 = 7 + visit_numbers
    tmp385 = tmp384 + tmp3
    tmp386 = tmp385 + visit_numbers
    tmp387 = tmp386 + routes
    tmp388 = tmp387 + states
    tmp389 = tmp388 + modes
    tmp390 = modes * states
    tmp391 = tmp389 + tmp390
    tmp392 = tmp391 + tmp390
    tmp393 = tmp392 + states
    tmp394 = tmp393 + tmp390
    tmp395 = tmp394 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp396 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp397 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp398 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp399 = v_2 * states
            for i_3 in range(states):
                tmp400 = tmp399 + i_3
                tmp401 = twins.splat(1.0)
                tmp402 = tmp400 * switch_count
                for n_7 in range(switch_count):
                    tmp401 = tmp401 * twins.choose(twins.at_most(switches[tmp402 + n_7], tmp398), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp400] = 0.5 - 0.5 * tmp401

        out[0] = refund_chance
        out[1] = tmp396
        out[2] = tmp397
        out[3] = 1.0 - tmp397
        out[4] = -tmp396 * tmp397
        out[5] = frequency
        out[6] = money
        for i_4 in range(visit_numbers):
            out[7 + i_4] = overruns[i_4]

        for i_5 in range(tmp3):
            out[tmp384 + i_5] = replaces_1[i_5]

        for i_6 in range(visit_numbers):
            out[tmp385 + i_6] = in_time[i_6]

        for i_7 in range(routes):
            out[tmp386 + i_7] = route_chance[i_7]

        for i_8 in range(states):
            out[tmp387 + i_8] = start[i_8]

        for i_9 in range(modes):
            out[tmp388 + i_9] = fraction[i_9]

        for i_10 in range(tmp390):
            out[tmp389 + i_10] = extension_repair_cost[i_10]

        for i_11 in range(tmp390):
            out[tmp391 + i_11] = long_repair_cost[i_11]

        for i_12 in range(states):
            out[tmp392 + i_12] = price[i_12]

        for i_13 in range(tmp390):
            out[tmp393 + i_13] = repair_cost[i_13]

        for i_14 in range(states):
            out[tmp394 + i_14] = replacement_cost[i_14]

        for i_15 in range(states):
            out[tmp395 + i_15] = salvage[i_15]

    tmp403 = kinds * visits * states
    tmp404 = tmp2 + tmp403
    scales = twins.buffer(work, tmp404)
    visit_rate = twins.buffer(work, tmp403)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp405 = k_3 * visits
        tmp406 = k_3 * modes
        for m_10 in range(modes):
            tmp407 = m_10 * states
            tmp408 = m_10 * modes
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp409 = (tmp405 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp410 = v_3 * modes
                for n_8 in range(modes):
                    tmp411 = 0 < fails[tmp410 + n_8]
                    tmp412 = twins.splat(0.0)
                    if tmp411:
                        tmp412 = induces[tmp408 + n_8] * float(has_mode[tmp406 + n_8])
                    else:
                        tmp413 = 1.0 - induces[tmp408 + n_8] * float(has_mode[tmp406 + n_8])
                        tmp412 = tmp413
                    visit_chance = visit_chance * tmp412
                for i_16 in range(states):
                    visit_rate[tmp409 + i_16] = visit_chance * rate[tmp407 + i_16]

    scales[0] = twins.splat(1.0)
    for i_17 in range(wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp403):
        scales[tmp2 + i_18] = visit_rate[i_18]

    tmp414 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp414)
    twins.fill(new_unit, tmp414, 0.0)
    tmp415 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp416 = (tmp415 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp417 = k_4 * modes
        for n_9 in range(modes):
            tmp418 = 0 < has_mode[tmp417 + n_9]
            tmp419 = twins.splat(0.0)
            if tmp418:
                tmp419 = fraction[n_9]
            else:
                tmp419 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp419
        for i_19 in range(states):
            new_unit[tmp416 + i_19] = new_unit[tmp416 + i_19] + kind_chance_3 * start[i_19]

    tmp420 = tmp3 * switch_count
    tmp421 = 2 + tmp420
    tmp422 = tmp421 + modes
    changes = twins.buffer(work, tmp422)
    switch_times = twins.buffer(work, tmp420)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp423 = v_4 * states
        for i_20 in range(states):
            tmp424 = (tmp423 + i_20) * switch_count
            for n_10 in range(switch_count):
                tmp425 = tmp424 + n_10
                switch_times[tmp425] = length - switches[tmp425]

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
    for i_21 in range(tmp420):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(modes):
        changes[tmp421 + i_22] = onsets[i_22]

    tmp426 = tmp414 + 6
    tilted = twins.buffer(work, 2 * tmp426)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp395 + states, True, scales, tmp404, states), tmp414, tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp422, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp427 = 0 < renews
    ends = twins.splat(0.0)
    tmp428 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp429 = twins.splat(0.0)
        tmp430 = (tmp415 + c_10) * states
        for i_23 in range(states):
            tmp429 = tmp429 + tilted[6 + (tmp430 + i_23)]
        tmp428 = tmp428 + tmp429

    tmp431 = tilted[5] + tmp428
    if tmp427:
        ends = tmp431
    tmp432 = not tmp427
    if tmp432:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp426]
    a_error = tilted[tmp426 + 1]
    b_error = tilted[tmp426 + 2]
    replaced_a_error = tilted[tmp426 + 3]
    replaced_b_error = tilted[tmp426 + 4]
    ends_error = twins.splat(0.0)
    tmp433 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp434 = twins.splat(0.0)
        tmp435 = (tmp415 + c_11) * states
        for i_24 in range(states):
            tmp434 = tmp434 + tilted[tmp426 + (6 + (tmp435 + i_24))]
        tmp433 = tmp433 + tmp434

    tmp436 = tilted[tmp426 + 5] + tmp433
    if tmp427:
        ends_error = tmp436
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


def _timed(
    work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
    renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
    wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_route,
    first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number, wear_from,
    wear_to, discount_rate, extension, free_period, frequency, lemon_period, length, money,
    refund_chance, extension_repair_cost, fraction, in_time, induces, long_repair_cost,
    overruns, price, rate, repair_cost, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, lifetimes, values, errors
):
    """The transform of one unit's cost. 956 operations."""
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
        tmp5 = v * modes
        for i in range(states):
            tmp6 = tmp4 + i
            tmp7 = twins.splat(0.0)
            for n in range(modes):
                tmp8 = repair_cost[n * states + i] * float(fails[tmp5 + n])
                tmp7 = tmp7 + tmp8
            visit_cost[tmp6] = tmp7
            tmp9 = twins.splat(0.0)
            for n_1 in range(modes):
                tmp10 = long_repair_cost[n_1 * states + i] * float(fails[tmp5 + n_1])
                tmp9 = tmp9 + tmp10
            long_visit_cost[tmp6] = tmp9
            tmp11 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp12 = extension_repair_cost[n_2 * states + i] * float(fails[tmp5 + n_2])
                tmp11 = tmp11 + tmp12
            extension_visit_cost[tmp6] = tmp11

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp13 = claim_outcome_here == 2
        tmp14 = 0
        if tmp13:
            tmp14 = 1
        else:
            tmp14 = 0
        tmp15 = claim_outcome_here == 4
        tmp16 = 0
        if tmp15:
            tmp16 = 1
        else:
            tmp16 = 0
        replaced = tmp14 + tmp16
        tmp17 = claim_outcome_here == 3
        tmp18 = 0
        if tmp17:
            tmp18 = 1
        else:
            tmp18 = 0
        tmp19 = claim_outcome_here == 5
        tmp20 = 0
        if tmp19:
            tmp20 = 1
        else:
            tmp20 = 0
        refunded = tmp18 + tmp20
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp21 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp16 + tmp20) * long_visit_cost[tmp21]
        tmp22 = claim_outcome_here == 1
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        reward_extension_cost = extension_visit_cost[tmp21] * float(tmp23)
        tmp24 = claim_outcome_here == 0
        tmp25 = 0
        if tmp24:
            tmp25 = 1
        else:
            tmp25 = 0
        reward_repair_cost = float((1 - tmp23) * (tmp25 + tmp23)) * visit_cost[tmp21]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    tmp26 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp27 = frequency * (twins.splat(1.0) / money)
    tmp28 = twins.splat(1.0) / frequency
    time_factors_2 = twins.buffer(work, claims)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp29 = frequency * frequency
    tmp30 = 2.0 * (twins.splat(1.0) / tmp29)
    tmp31 = 1 + claims
    tmp32 = tmp31 + claims
    tmp33 = tmp32 + claims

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
        tmp34 = twins.exp(tmp26 * t)
        tmp35 = share * tmp34

        # Tabulate time_factors.
        for q_2 in range(claims):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[claim_mode[q_2]], at_1, lifetimes_out_1)
            hazard_1 = lifetimes_out_1[1]
            sine = twins.splat(0.0)
            if tmp1:
                sine = twins.splat(0.0)
            angle = tmp27 * (tmp34 * paid_in_full[q_2] + tmp35 * shared_pro_rata[q_2])
            tmp36 = twins.sin(angle)
            tmp37 = tmp28 * tmp36
            if tmp2:
                sine = tmp37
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
            tmp38 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(paid_in_full_here) + twins.magnitude(shared_pro_rata_here)), twins.splat(1.0), twins.splat(0.0))
            if tmp1:
                versine = tmp38
            angle_1 = tmp27 * (tmp34 * paid_in_full_here + tmp35 * shared_pro_rata_here)
            tmp39 = twins.sin(0.5 * angle_1)
            tmp40 = tmp30 * (tmp39 * tmp39)
            if tmp2:
                versine = tmp40
            time_factors_2[q_3] = hazard_2 * versine

        out[0] = twins.splat(1.0)
        for i_1 in range(claims):
            out[1 + i_1] = time_factors[i_1]

        for i_2 in range(claims):
            out[tmp31 + i_2] = time_factors_1[i_2]

        for i_3 in range(claims):
            out[tmp32 + i_3] = time_factors_2[i_3]

        out[tmp33] = twins.splat(1.0)

    tmp41 = 1 + wear_steps
    replaces = twins.buffer(work, tmp3)
    tmp42 = float(refunds_all)
    tmp43 = 1.0 - refund_chance
    tmp44 = carries_on * kinds
    tmp45 = -tmp29

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp46 = layer * tallies
            for c in range(tallies):
                tmp47 = (tmp46 + c) * states
                for e in range(wear_steps):
                    source = tmp47 + wear_from[e]
                    target = tmp47 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        tmp48 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp49 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp48
        tmp50 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp51 = v_1 * states
            for i_4 in range(states):
                tmp52 = tmp51 + i_4
                tmp53 = twins.splat(1.0)
                tmp54 = tmp52 * switch_count
                for n_3 in range(switch_count):
                    tmp53 = tmp53 * twins.choose(twins.at_most(switches[tmp54 + n_3], tmp50), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp52] = 0.5 - 0.5 * tmp53

        tmp55 = tmp42 * tmp48
        tmp56 = 1.0 - tmp48
        tmp57 = 1.0 - tmp49

        # Flows: claim, tilt.
        for q_4 in range(claims):
            tmp58 = 1 + q_4
            claim_visit_here = claim_visit[q_4]
            claim_state_here_1 = claim_state[q_4]
            tmp59 = tmp48 * replaces[claim_visit_here * states + claim_state_here_1]
            claim_outcome_here_1 = claim_outcome[q_4]
            tmp60 = claim_outcome_here_1 == 3
            tmp61 = 0
            if tmp60:
                tmp61 = 1
            else:
                tmp61 = 0
            tmp62 = float(tmp61)
            tmp63 = claim_outcome_here_1 == 2
            tmp64 = 0
            if tmp63:
                tmp64 = 1
            else:
                tmp64 = 0
            tmp65 = float(tmp64)
            tmp66 = claim_outcome_here_1 == 5
            tmp67 = 0
            if tmp66:
                tmp67 = 1
            else:
                tmp67 = 0
            tmp68 = refund_chance * float(tmp67)
            tmp69 = claim_outcome_here_1 == 4
            tmp70 = 0
            if tmp69:
                tmp70 = 1
            else:
                tmp70 = 0
            tmp71 = tmp43 * float(tmp70)
            tmp72 = claim_outcome_here_1 == 1
            tmp73 = 0
            if tmp72:
                tmp73 = 1
            else:
                tmp73 = 0
            tmp74 = tmp56 * float(tmp73)
            tmp75 = claim_outcome_here_1 == 0
            tmp76 = 0
            if tmp75:
                tmp76 = 1
            else:
                tmp76 = 0
            tmp77 = tmp48 * float(tmp76)
            tmp78 = tmp64 + tmp70
            tmp79 = tmp61 + tmp67
            for c_1 in range(tallies):
                tmp80 = tmp41 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here_1)
                visit_number_here = visit_number[c_1]
                tmp81 = next_tally[c_1 * visits + claim_visit_here] < 0
                over_limit = 0
                if tmp81:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp49 * float(over_limit)
                tmp82 = 1.0 - too_many
                exchanged = tmp59 * tmp82
                bought_back = tmp55 * tmp82
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp49 * overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded_1 = refund_chance * lemon + bought_back
                replaced_1 = tmp43 * lemon + exchanged
                repaired = (tmp57 + tmp49 * in_time[visit_number_here]) * attempted
                tmp83 = tmp62 * (refunded_1 - refund_chance * overrun) + tmp65 * (replaced_1 - tmp43 * overrun)
                claim_coefficient = tmp83 + tmp68 * overrun + tmp71 * overrun + tmp74 * repaired + tmp77 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * tallies + c_1) * states + claim_state_here_1
                    twins.add_flow(out, source_1, -1, False, tmp58, tmp80, claim_coefficient)
                    tmp84 = layer_1 == 0
                    claims_1 = 0
                    if tmp84:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp85 = claim_coefficient * float(claims_1)
                    twins.add_earning(out, source_1, 0, tmp58, tmp80, tmp85)
                    twins.add_earning(out, source_1, 1, tmp58, tmp80, tmp85)
                    twins.add_earning(out, source_1, 2, tmp58, tmp80, tmp85)
                    tmp86 = layer_1 == 1
                    tmp87 = 0
                    if tmp86:
                        tmp87 = 1
                    else:
                        tmp87 = 0
                    replaced_a = tmp78 * tmp87 + claims_1
                    twins.add_earning(out, source_1, 3, tmp58, tmp80, claim_coefficient * float(replaced_a))
                    tmp88 = layer_1 == 2
                    tmp89 = 0
                    if tmp88:
                        tmp89 = 1
                    else:
                        tmp89 = 0
                    replaced_b = tmp78 * tmp89 + claims_1
                    twins.add_earning(out, source_1, 4, tmp58, tmp80, claim_coefficient * float(replaced_b))
                    refunds = tmp79 * claims_1
                    twins.add_earning(out, source_1, 5, tmp58, tmp80, claim_coefficient * float(refunds))

        # Flows: repair.
        for q_5 in range(claims):
            claim_mode_here = claim_mode[q_5]
            first_route_here = first_route[claim_mode_here]
            first_route_here_1 = first_route[1 + claim_mode_here]
            tmp90 = 1 + q_5
            claim_visit_here_1 = claim_visit[q_5]
            claim_state_here_2 = claim_state[q_5]
            claim_outcome_here_2 = claim_outcome[q_5]
            tmp91 = claim_outcome_here_2 == 0
            tmp92 = 0
            if tmp91:
                tmp92 = 1
            else:
                tmp92 = 0
            tmp93 = claim_outcome_here_2 == 1
            tmp94 = 0
            if tmp93:
                tmp94 = 1
            else:
                tmp94 = 0
            tmp95 = tmp48 * replaces[claim_visit_here_1 * states + claim_state_here_2]
            tmp96 = claim_outcome_here_2 == 3
            tmp97 = 0
            if tmp96:
                tmp97 = 1
            else:
                tmp97 = 0
            tmp98 = float(tmp97)
            tmp99 = claim_outcome_here_2 == 2
            tmp100 = 0
            if tmp99:
                tmp100 = 1
            else:
                tmp100 = 0
            tmp101 = float(tmp100)
            tmp102 = claim_outcome_here_2 == 5
            tmp103 = 0
            if tmp102:
                tmp103 = 1
            else:
                tmp103 = 0
            tmp104 = refund_chance * float(tmp103)
            tmp105 = claim_outcome_here_2 == 4
            tmp106 = 0
            if tmp105:
                tmp106 = 1
            else:
                tmp106 = 0
            tmp107 = tmp43 * float(tmp106)
            tmp108 = tmp56 * float(tmp94)
            tmp109 = tmp48 * float(tmp92)
            tmp110 = float(tmp92 + tmp94)
            for c_2 in range(tallies):
                tmp111 = tmp41 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_2)
                visit_number_here_1 = visit_number[c_2]
                tmp112 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp112:
                    over_limit_1 = 1
                tmp113 = not tmp112
                if tmp113:
                    over_limit_1 = 0
                too_many_1 = tmp49 * float(over_limit_1)
                tmp114 = 1.0 - too_many_1
                exchanged_1 = tmp95 * tmp114
                bought_back_1 = tmp55 * tmp114
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp49 * overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_2 = refund_chance * lemon_1 + bought_back_1
                replaced_2 = tmp43 * lemon_1 + exchanged_1
                repaired_1 = (tmp57 + tmp49 * in_time[visit_number_here_1]) * attempted_1
                tmp115 = tmp98 * (refunded_2 - refund_chance * overrun_1) + tmp101 * (replaced_2 - tmp43 * overrun_1)
                tmp116 = tmp115 + tmp104 * overrun_1 + tmp107 * overrun_1 + tmp108 * repaired_1 + tmp109 * repaired_1
                tmp117 = tmp110 * tmp116
                counts_after = 0
                if tmp112:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + claim_visit[q_5]]
                for layer_2 in range(3):
                    tmp118 = layer_2 * tallies
                    source_2 = (tmp118 + c_2) * states + claim_state_here_2
                    tmp119 = (tmp118 + counts_after) * states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp117 * route_chance[r]
                        tmp120 = route_to[r] < 0
                        state_after = 0
                        if tmp120:
                            state_after = claim_state_here_2
                        else:
                            state_after = route_to[r]
                        target_1 = tmp119 + state_after
                        twins.add_flow(out, source_2, target_1, True, tmp90, tmp111, repair_coefficient)

        # Flows: new unit.
        for q_6 in range(claims):
            tmp121 = 1 + q_6
            claim_visit_here_2 = claim_visit[q_6]
            claim_state_here_3 = claim_state[q_6]
            claim_outcome_here_3 = claim_outcome[q_6]
            tmp122 = claim_outcome_here_3 == 2
            tmp123 = 0
            if tmp122:
                tmp123 = 1
            else:
                tmp123 = 0
            tmp124 = claim_outcome_here_3 == 4
            tmp125 = 0
            if tmp124:
                tmp125 = 1
            else:
                tmp125 = 0
            tmp126 = tmp48 * replaces[claim_visit_here_2 * states + claim_state_here_3]
            tmp127 = claim_outcome_here_3 == 3
            tmp128 = 0
            if tmp127:
                tmp128 = 1
            else:
                tmp128 = 0
            tmp129 = float(tmp128)
            tmp130 = float(tmp123)
            tmp131 = claim_outcome_here_3 == 5
            tmp132 = 0
            if tmp131:
                tmp132 = 1
            else:
                tmp132 = 0
            tmp133 = refund_chance * float(tmp132)
            tmp134 = tmp43 * float(tmp125)
            tmp135 = claim_outcome_here_3 == 1
            tmp136 = 0
            if tmp135:
                tmp136 = 1
            else:
                tmp136 = 0
            tmp137 = tmp56 * float(tmp136)
            tmp138 = claim_outcome_here_3 == 0
            tmp139 = 0
            if tmp138:
                tmp139 = 1
            else:
                tmp139 = 0
            tmp140 = tmp48 * float(tmp139)
            tmp141 = float(tmp123 + tmp125)
            for c_3 in range(tallies):
                tmp142 = tmp41 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_3)
                visit_number_here_2 = visit_number[c_3]
                tmp143 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp143:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp49 * float(over_limit_2)
                tmp144 = 1.0 - too_many_2
                exchanged_2 = tmp126 * tmp144
                bought_back_2 = tmp55 * tmp144
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp49 * overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_3 = refund_chance * lemon_2 + bought_back_2
                replaced_3 = tmp43 * lemon_2 + exchanged_2
                repaired_2 = (tmp57 + tmp49 * in_time[visit_number_here_2]) * attempted_2
                tmp145 = tmp129 * (refunded_3 - refund_chance * overrun_2) + tmp130 * (replaced_3 - tmp43 * overrun_2)
                tmp146 = tmp145 + tmp133 * overrun_2 + tmp134 * overrun_2 + tmp137 * repaired_2 + tmp140 * repaired_2
                tmp147 = tmp141 * tmp146
                for layer_3 in range(3):
                    tmp148 = layer_3 * tallies
                    source_3 = (tmp148 + c_3) * states + claim_state_here_3
                    for k in range(tmp44):
                        kind_chance = twins.splat(1.0)
                        tmp149 = k * modes
                        for n_4 in range(modes):
                            tmp150 = 0 < has_mode[tmp149 + n_4]
                            tmp151 = twins.splat(0.0)
                            if tmp150:
                                tmp151 = fraction[n_4]
                            else:
                                tmp151 = 1.0 - fraction[n_4]
                            kind_chance = kind_chance * tmp151
                        tmp152 = tmp147 * kind_chance
                        tmp153 = (tmp148 + k) * states
                        for e_1 in range(start_count):
                            start_states_here = start_states[e_1]
                            new_unit_coefficient = tmp152 * start[start_states_here]
                            target_2 = tmp153 + start_states_here
                            twins.add_flow(out, source_3, target_2, True, tmp121, tmp142, new_unit_coefficient)

        # Flows: tilt.
        for q_7 in range(claims):
            tmp154 = tmp31 + q_7
            claim_visit_here_3 = claim_visit[q_7]
            claim_state_here_4 = claim_state[q_7]
            tmp155 = tmp48 * replaces[claim_visit_here_3 * states + claim_state_here_4]
            claim_outcome_here_4 = claim_outcome[q_7]
            tmp156 = claim_outcome_here_4 == 3
            tmp157 = 0
            if tmp156:
                tmp157 = 1
            else:
                tmp157 = 0
            tmp158 = float(tmp157)
            tmp159 = claim_outcome_here_4 == 2
            tmp160 = 0
            if tmp159:
                tmp160 = 1
            else:
                tmp160 = 0
            tmp161 = float(tmp160)
            tmp162 = claim_outcome_here_4 == 5
            tmp163 = 0
            if tmp162:
                tmp163 = 1
            else:
                tmp163 = 0
            tmp164 = refund_chance * float(tmp163)
            tmp165 = claim_outcome_here_4 == 4
            tmp166 = 0
            if tmp165:
                tmp166 = 1
            else:
                tmp166 = 0
            tmp167 = tmp43 * float(tmp166)
            tmp168 = claim_outcome_here_4 == 1
            tmp169 = 0
            if tmp168:
                tmp169 = 1
            else:
                tmp169 = 0
            tmp170 = tmp56 * float(tmp169)
            tmp171 = claim_outcome_here_4 == 0
            tmp172 = 0
            if tmp171:
                tmp172 = 1
            else:
                tmp172 = 0
            tmp173 = tmp48 * float(tmp172)
            tmp174 = tmp160 + tmp166
            for c_4 in range(tallies):
                tmp175 = tmp41 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                visit_number_here_3 = visit_number[c_4]
                tmp176 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp176:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp49 * float(over_limit_3)
                tmp177 = 1.0 - too_many_3
                exchanged_3 = tmp155 * tmp177
                bought_back_3 = tmp55 * tmp177
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp49 * overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = refund_chance * lemon_3 + bought_back_3
                replaced_4 = tmp43 * lemon_3 + exchanged_3
                repaired_3 = (tmp57 + tmp49 * in_time[visit_number_here_3]) * attempted_3
                tmp178 = tmp158 * (refunded_4 - refund_chance * overrun_3) + tmp161 * (replaced_4 - tmp43 * overrun_3)
                tmp179 = tmp178 + tmp164 * overrun_3 + tmp167 * overrun_3 + tmp170 * repaired_3 + tmp173 * repaired_3
                for layer_4 in range(3):
                    tmp180 = layer_4 == 0
                    tmp181 = twins.splat(0.0)
                    if tmp180:
                        tmp181 = twins.splat(1.0)
                    else:
                        tmp182 = layer_4 == 1
                        tmp183 = twins.splat(0.0)
                        if tmp182:
                            tmp183 = twins.splat(1.0)
                        else:
                            tmp183 = tmp45
                        tmp181 = tmp183
                    tilt_coefficient = tmp179 * tmp181
                    source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                    tmp184 = tmp180 or layer_4 != 1
                    a = 0
                    if tmp184:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp174 * a
                    twins.add_earning(out, source_4, 3, tmp154, tmp175, tilt_coefficient * float(replaced_a_1))
                    tmp185 = layer_4 != 0 and (tmp180 or layer_4 == 1)
                    b = 0
                    if tmp185:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp174 * b
                    twins.add_earning(out, source_4, 4, tmp154, tmp175, tilt_coefficient * float(replaced_b_1))
                    twins.add_earning(out, source_4, 1, tmp154, tmp175, tilt_coefficient * float(a))
                    twins.add_earning(out, source_4, 2, tmp154, tmp175, tilt_coefficient * float(b))

        # Flows: repair.
        for q_8 in range(claims):
            claim_mode_here_1 = claim_mode[q_8]
            first_route_here_2 = first_route[claim_mode_here_1]
            first_route_here_3 = first_route[1 + claim_mode_here_1]
            tmp186 = tmp31 + q_8
            claim_visit_here_4 = claim_visit[q_8]
            claim_state_here_5 = claim_state[q_8]
            claim_outcome_here_5 = claim_outcome[q_8]
            tmp187 = claim_outcome_here_5 == 0
            tmp188 = 0
            if tmp187:
                tmp188 = 1
            else:
                tmp188 = 0
            tmp189 = claim_outcome_here_5 == 1
            tmp190 = 0
            if tmp189:
                tmp190 = 1
            else:
                tmp190 = 0
            tmp191 = tmp48 * replaces[claim_visit_here_4 * states + claim_state_here_5]
            tmp192 = claim_outcome_here_5 == 3
            tmp193 = 0
            if tmp192:
                tmp193 = 1
            else:
                tmp193 = 0
            tmp194 = float(tmp193)
            tmp195 = claim_outcome_here_5 == 2
            tmp196 = 0
            if tmp195:
                tmp196 = 1
            else:
                tmp196 = 0
            tmp197 = float(tmp196)
            tmp198 = claim_outcome_here_5 == 5
            tmp199 = 0
            if tmp198:
                tmp199 = 1
            else:
                tmp199 = 0
            tmp200 = refund_chance * float(tmp199)
            tmp201 = claim_outcome_here_5 == 4
            tmp202 = 0
            if tmp201:
                tmp202 = 1
            else:
                tmp202 = 0
            tmp203 = tmp43 * float(tmp202)
            tmp204 = tmp56 * float(tmp190)
            tmp205 = tmp48 * float(tmp188)
            tmp206 = float(tmp188 + tmp190)
            for c_5 in range(tallies):
                tmp207 = tmp41 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                visit_number_here_4 = visit_number[c_5]
                tmp208 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp208:
                    over_limit_4 = 1
                tmp209 = not tmp208
                if tmp209:
                    over_limit_4 = 0
                too_many_4 = tmp49 * float(over_limit_4)
                tmp210 = 1.0 - too_many_4
                exchanged_4 = tmp191 * tmp210
                bought_back_4 = tmp55 * tmp210
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp49 * overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = refund_chance * lemon_4 + bought_back_4
                replaced_5 = tmp43 * lemon_4 + exchanged_4
                repaired_4 = (tmp57 + tmp49 * in_time[visit_number_here_4]) * attempted_4
                tmp211 = tmp194 * (refunded_5 - refund_chance * overrun_4) + tmp197 * (replaced_5 - tmp43 * overrun_4)
                tmp212 = tmp211 + tmp200 * overrun_4 + tmp203 * overrun_4 + tmp204 * repaired_4 + tmp205 * repaired_4
                tmp213 = tmp206 * tmp212
                counts_after_1 = 0
                if tmp208:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = next_tally[c_5 * visits + claim_visit[q_8]]
                for layer_5 in range(3):
                    tmp214 = layer_5 == 0
                    tmp215 = twins.splat(0.0)
                    if tmp214:
                        tmp215 = twins.splat(1.0)
                    tmp216 = not tmp214
                    if tmp216:
                        tmp217 = layer_5 == 1
                        tmp218 = twins.splat(0.0)
                        if tmp217:
                            tmp218 = twins.splat(1.0)
                        else:
                            tmp218 = tmp45
                        tmp215 = tmp218
                    tmp219 = tmp213 * tmp215
                    source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                    tmp220 = 0
                    if tmp214:
                        tmp220 = 1
                    else:
                        tmp221 = layer_5 == 1
                        tmp222 = 0
                        if tmp221:
                            tmp222 = 2
                        else:
                            tmp222 = 1
                        tmp220 = tmp222
                    tmp223 = (tmp220 * tallies + counts_after_1) * states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp219 * route_chance[r_1]
                        tmp224 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp224:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = route_to[r_1]
                        target_3 = tmp223 + state_after_1
                        twins.add_flow(out, source_5, target_3, True, tmp186, tmp207, repair_coefficient_1)

        # Flows: new unit.
        for q_9 in range(claims):
            tmp225 = tmp31 + q_9
            claim_visit_here_5 = claim_visit[q_9]
            claim_state_here_6 = claim_state[q_9]
            claim_outcome_here_6 = claim_outcome[q_9]
            tmp226 = claim_outcome_here_6 == 2
            tmp227 = 0
            if tmp226:
                tmp227 = 1
            else:
                tmp227 = 0
            tmp228 = claim_outcome_here_6 == 4
            tmp229 = 0
            if tmp228:
                tmp229 = 1
            else:
                tmp229 = 0
            tmp230 = tmp48 * replaces[claim_visit_here_5 * states + claim_state_here_6]
            tmp231 = claim_outcome_here_6 == 3
            tmp232 = 0
            if tmp231:
                tmp232 = 1
            else:
                tmp232 = 0
            tmp233 = float(tmp232)
            tmp234 = float(tmp227)
            tmp235 = claim_outcome_here_6 == 5
            tmp236 = 0
            if tmp235:
                tmp236 = 1
            else:
                tmp236 = 0
            tmp237 = refund_chance * float(tmp236)
            tmp238 = tmp43 * float(tmp229)
            tmp239 = claim_outcome_here_6 == 1
            tmp240 = 0
            if tmp239:
                tmp240 = 1
            else:
                tmp240 = 0
            tmp241 = tmp56 * float(tmp240)
            tmp242 = claim_outcome_here_6 == 0
            tmp243 = 0
            if tmp242:
                tmp243 = 1
            else:
                tmp243 = 0
            tmp244 = tmp48 * float(tmp243)
            tmp245 = float(tmp227 + tmp229)
            for c_6 in range(tallies):
                tmp246 = tmp41 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                visit_number_here_5 = visit_number[c_6]
                tmp247 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp247:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp49 * float(over_limit_5)
                tmp248 = 1.0 - too_many_5
                exchanged_5 = tmp230 * tmp248
                bought_back_5 = tmp55 * tmp248
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp49 * overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = refund_chance * lemon_5 + bought_back_5
                replaced_6 = tmp43 * lemon_5 + exchanged_5
                repaired_5 = (tmp57 + tmp49 * in_time[visit_number_here_5]) * attempted_5
                tmp249 = tmp233 * (refunded_6 - refund_chance * overrun_5) + tmp234 * (replaced_6 - tmp43 * overrun_5)
                tmp250 = tmp249 + tmp237 * overrun_5 + tmp238 * overrun_5 + tmp241 * repaired_5 + tmp244 * repaired_5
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
                            tmp256 = tmp45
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
                    for k_1 in range(tmp44):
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
                            twins.add_flow(out, source_6, target_4, True, tmp225, tmp246, new_unit_coefficient_1)

        # Flows: tilt.
        for q_10 in range(claims):
            tmp267 = tmp32 + q_10
            claim_visit_here_6 = claim_visit[q_10]
            claim_state_here_7 = claim_state[q_10]
            tmp268 = tmp48 * replaces[claim_visit_here_6 * states + claim_state_here_7]
            claim_outcome_here_7 = claim_outcome[q_10]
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
            tmp280 = tmp43 * float(tmp279)
            tmp281 = claim_outcome_here_7 == 1
            tmp282 = 0
            if tmp281:
                tmp282 = 1
            else:
                tmp282 = 0
            tmp283 = tmp56 * float(tmp282)
            tmp284 = claim_outcome_here_7 == 0
            tmp285 = 0
            if tmp284:
                tmp285 = 1
            else:
                tmp285 = 0
            tmp286 = tmp48 * float(tmp285)
            tmp287 = tmp273 + tmp279
            for c_7 in range(tallies):
                tmp288 = tmp41 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                visit_number_here_6 = visit_number[c_7]
                tmp289 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp289:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp49 * float(over_limit_6)
                tmp290 = 1.0 - too_many_6
                exchanged_6 = tmp268 * tmp290
                bought_back_6 = tmp55 * tmp290
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp49 * overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = refund_chance * lemon_6 + bought_back_6
                replaced_7 = tmp43 * lemon_6 + exchanged_6
                repaired_6 = (tmp57 + tmp49 * in_time[visit_number_here_6]) * attempted_6
                tmp291 = tmp271 * (refunded_7 - refund_chance * overrun_6) + tmp274 * (replaced_7 - tmp43 * overrun_6)
                tmp292 = tmp291 + tmp277 * overrun_6 + tmp280 * overrun_6 + tmp283 * repaired_6 + tmp286 * repaired_6
                for layer_7 in range(3):
                    tmp293 = layer_7 == 0
                    tmp294 = twins.splat(0.0)
                    if tmp293:
                        tmp294 = twins.splat(1.0)
                    else:
                        tmp294 = tmp45
                    tilt_coefficient_1 = tmp292 * tmp294
                    source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                    tmp295 = layer_7 != 0 and (tmp293 or layer_7 == 1)
                    a_1 = 0
                    if tmp295:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp287 * a_1
                    twins.add_earning(out, source_7, 3, tmp267, tmp288, tilt_coefficient_1 * float(replaced_a_2))
                    tmp296 = tmp293 or layer_7 != 1
                    b_1 = 0
                    if tmp296:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp287 * b_1
                    twins.add_earning(out, source_7, 4, tmp267, tmp288, tilt_coefficient_1 * float(replaced_b_2))
                    twins.add_earning(out, source_7, 1, tmp267, tmp288, tilt_coefficient_1 * float(a_1))
                    twins.add_earning(out, source_7, 2, tmp267, tmp288, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for q_11 in range(claims):
            claim_mode_here_2 = claim_mode[q_11]
            first_route_here_4 = first_route[claim_mode_here_2]
            first_route_here_5 = first_route[1 + claim_mode_here_2]
            tmp297 = tmp32 + q_11
            claim_visit_here_7 = claim_visit[q_11]
            claim_state_here_8 = claim_state[q_11]
            claim_outcome_here_8 = claim_outcome[q_11]
            tmp298 = claim_outcome_here_8 == 0
            tmp299 = 0
            if tmp298:
                tmp299 = 1
            else:
                tmp299 = 0
            tmp300 = claim_outcome_here_8 == 1
            tmp301 = 0
            if tmp300:
                tmp301 = 1
            else:
                tmp301 = 0
            tmp302 = tmp48 * replaces[claim_visit_here_7 * states + claim_state_here_8]
            tmp303 = claim_outcome_here_8 == 3
            tmp304 = 0
            if tmp303:
                tmp304 = 1
            else:
                tmp304 = 0
            tmp305 = float(tmp304)
            tmp306 = claim_outcome_here_8 == 2
            tmp307 = 0
            if tmp306:
                tmp307 = 1
            else:
                tmp307 = 0
            tmp308 = float(tmp307)
            tmp309 = claim_outcome_here_8 == 5
            tmp310 = 0
            if tmp309:
                tmp310 = 1
            else:
                tmp310 = 0
            tmp311 = refund_chance * float(tmp310)
            tmp312 = claim_outcome_here_8 == 4
            tmp313 = 0
            if tmp312:
                tmp313 = 1
            else:
                tmp313 = 0
            tmp314 = tmp43 * float(tmp313)
            tmp315 = tmp56 * float(tmp301)
            tmp316 = tmp48 * float(tmp299)
            tmp317 = float(tmp299 + tmp301)
            for c_8 in range(tallies):
                tmp318 = tmp41 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                visit_number_here_7 = visit_number[c_8]
                tmp319 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp319:
                    over_limit_7 = 1
                tmp320 = not tmp319
                if tmp320:
                    over_limit_7 = 0
                too_many_7 = tmp49 * float(over_limit_7)
                tmp321 = 1.0 - too_many_7
                exchanged_7 = tmp302 * tmp321
                bought_back_7 = tmp55 * tmp321
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp49 * overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = refund_chance * lemon_7 + bought_back_7
                replaced_8 = tmp43 * lemon_7 + exchanged_7
                repaired_7 = (tmp57 + tmp49 * in_time[visit_number_here_7]) * attempted_7
                tmp322 = tmp305 * (refunded_8 - refund_chance * overrun_7) + tmp308 * (replaced_8 - tmp43 * overrun_7)
                tmp323 = tmp322 + tmp311 * overrun_7 + tmp314 * overrun_7 + tmp315 * repaired_7 + tmp316 * repaired_7
                tmp324 = tmp317 * tmp323
                counts_after_2 = 0
                if tmp319:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = next_tally[c_8 * visits + claim_visit[q_11]]
                for layer_8 in range(3):
                    tmp325 = layer_8 == 0
                    tmp326 = twins.splat(0.0)
                    if tmp325:
                        tmp326 = twins.splat(1.0)
                    tmp327 = not tmp325
                    if tmp327:
                        tmp326 = tmp45
                    tmp328 = tmp324 * tmp326
                    source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                    tmp329 = 0
                    if tmp325:
                        tmp329 = 2
                    else:
                        tmp330 = layer_8 == 1
                        tmp331 = 0
                        if tmp330:
                            tmp331 = 1
                        else:
                            tmp331 = 2
                        tmp329 = tmp331
                    tmp332 = (tmp329 * tallies + counts_after_2) * states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp328 * route_chance[r_2]
                        tmp333 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp333:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = route_to[r_2]
                        target_5 = tmp332 + state_after_2
                        twins.add_flow(out, source_8, target_5, True, tmp297, tmp318, repair_coefficient_2)

        # Flows: new unit.
        for q_12 in range(claims):
            tmp334 = tmp32 + q_12
            claim_visit_here_8 = claim_visit[q_12]
            claim_state_here_9 = claim_state[q_12]
            claim_outcome_here_9 = claim_outcome[q_12]
            tmp335 = claim_outcome_here_9 == 2
            tmp336 = 0
            if tmp335:
                tmp336 = 1
            else:
                tmp336 = 0
            tmp337 = claim_outcome_here_9 == 4
            tmp338 = 0
            if tmp337:
                tmp338 = 1
            else:
                tmp338 = 0
            tmp339 = tmp48 * replaces[claim_visit_here_8 * states + claim_state_here_9]
            tmp340 = claim_outcome_here_9 == 3
            tmp341 = 0
            if tmp340:
                tmp341 = 1
            else:
                tmp341 = 0
            tmp342 = float(tmp341)
            tmp343 = float(tmp336)
            tmp344 = claim_outcome_here_9 == 5
            tmp345 = 0
            if tmp344:
                tmp345 = 1
            else:
                tmp345 = 0
            tmp346 = refund_chance * float(tmp345)
            tmp347 = tmp43 * float(tmp338)
            tmp348 = claim_outcome_here_9 == 1
            tmp349 = 0
            if tmp348:
                tmp349 = 1
            else:
                tmp349 = 0
            tmp350 = tmp56 * float(tmp349)
            tmp351 = claim_outcome_here_9 == 0
            tmp352 = 0
            if tmp351:
                tmp352 = 1
            else:
                tmp352 = 0
            tmp353 = tmp48 * float(tmp352)
            tmp354 = float(tmp336 + tmp338)
            for c_9 in range(tallies):
                tmp355 = tmp41 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                visit_number_here_8 = visit_number[c_9]
                tmp356 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp356:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp49 * float(over_limit_8)
                tmp357 = 1.0 - too_many_8
                exchanged_8 = tmp339 * tmp357
                bought_back_8 = tmp55 * tmp357
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp49 * overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = refund_chance * lemon_8 + bought_back_8
                replaced_9 = tmp43 * lemon_8 + exchanged_8
                repaired_8 = (tmp57 + tmp49 * in_time[visit_number_here_8]) * attempted_8
                tmp358 = tmp342 * (refunded_9 - refund_chance * overrun_8) + tmp343 * (replaced_9 - tmp43 * overrun_8)
                tmp359 = tmp358 + tmp346 * overrun_8 + tmp347 * overrun_8 + tmp350 * repaired_8 + tmp353 * repaired_8
                tmp360 = tmp354 * tmp359
                for layer_9 in range(3):
                    tmp361 = layer_9 == 0
                    tmp362 = twins.splat(0.0)
                    if tmp361:
                        tmp362 = twins.splat(1.0)
                    tmp363 = not tmp361
                    if tmp363:
                        tmp362 = tmp45
                    tmp364 = tmp360 * tmp362
                    source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                    tmp365 = 0
                    if tmp361:
                        tmp365 = 2
                    else:
                        tmp366 = layer_9 == 1
                        tmp367 = 0
                        if tmp366:
                            tmp367 = 1
                        else:
                            tmp367 = 2
                        tmp365 = tmp367
                    tmp368 = tmp365 * tallies
                    for k_2 in range(tmp44):
                        kind_chance_2 = twins.splat(1.0)
                        tmp369 = k_2 * modes
                        for n_6 in range(modes):
                            tmp370 = 0 < has_mode[tmp369 + n_6]
                            tmp371 = twins.splat(0.0)
                            if tmp370:
                                tmp371 = fraction[n_6]
                            else:
                                tmp371 = 1.0 - fraction[n_6]
                            kind_chance_2 = kind_chance_2 * tmp371
                        tmp372 = tmp364 * kind_chance_2
                        tmp373 = (tmp368 + k_2) * states
                        for e_3 in range(start_count):
                            start_states_here_2 = start_states[e_3]
                            new_unit_coefficient_2 = tmp372 * start[start_states_here_2]
                            target_6 = tmp373 + start_states_here_2
                            twins.add_flow(out, source_9, target_6, True, tmp334, tmp355, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp374 = 6 + visit_numbers
    tmp375 = tmp374 + tmp3
    tmp376 = tmp375 + visit_numbers
    tmp377 = tmp376 + routes
    tmp378 = tmp377 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp379 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp380 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp381 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp382 = v_2 * states
            for i_5 in range(states):
                tmp383 = tmp382 + i_5
                tmp384 = twins.splat(1.0)
                tmp385 = tmp383 * switch_count
                for n_7 in range(switch_count):
                    tmp384 = tmp384 * twins.choose(twins.at_most(switches[tmp385 + n_7], tmp381), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp383] = 0.5 - 0.5 * tmp384

        out[0] = refund_chance
        out[1] = tmp379
        out[2] = tmp380
        out[3] = 1.0 - tmp380
        out[4] = -tmp379 * tmp380
        out[5] = frequency
        for i_6 in range(visit_numbers):
            out[6 + i_6] = overruns[i_6]

        for i_7 in range(tmp3):
            out[tmp374 + i_7] = replaces_1[i_7]

        for i_8 in range(visit_numbers):
            out[tmp375 + i_8] = in_time[i_8]

        for i_9 in range(routes):
            out[tmp376 + i_9] = route_chance[i_9]

        for i_10 in range(states):
            out[tmp377 + i_10] = start[i_10]

        for i_11 in range(modes):
            out[tmp378 + i_11] = fraction[i_11]

    tmp386 = kinds * visits * states
    tmp387 = tmp41 + tmp386
    scales = twins.buffer(work, tmp387)
    visit_rate = twins.buffer(work, tmp386)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp388 = k_3 * visits
        tmp389 = k_3 * modes
        for m in range(modes):
            tmp390 = m * states
            tmp391 = m * modes
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp392 = (tmp388 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp393 = v_3 * modes
                for n_8 in range(modes):
                    tmp394 = 0 < fails[tmp393 + n_8]
                    tmp395 = twins.splat(0.0)
                    if tmp394:
                        tmp395 = induces[tmp391 + n_8] * float(has_mode[tmp389 + n_8])
                    else:
                        tmp396 = 1.0 - induces[tmp391 + n_8] * float(has_mode[tmp389 + n_8])
                        tmp395 = tmp396
                    visit_chance = visit_chance * tmp395
                for i_12 in range(states):
                    visit_rate[tmp392 + i_12] = visit_chance * rate[tmp390 + i_12]

    scales[0] = twins.splat(1.0)
    for i_13 in range(wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp386):
        scales[tmp41 + i_14] = visit_rate[i_14]

    tmp397 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp397)
    twins.fill(new_unit, tmp397, 0.0)
    tmp398 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp399 = (tmp398 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp400 = k_4 * modes
        for n_9 in range(modes):
            tmp401 = 0 < has_mode[tmp400 + n_9]
            tmp402 = twins.splat(0.0)
            if tmp401:
                tmp402 = fraction[n_9]
            else:
                tmp402 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp402
        for i_15 in range(states):
            new_unit[tmp399 + i_15] = new_unit[tmp399 + i_15] + kind_chance_3 * start[i_15]

    tmp403 = tmp3 * switch_count
    tmp404 = 3 + tmp403
    tmp405 = tmp404 + modes
    changes = twins.buffer(work, tmp405)
    switch_times = twins.buffer(work, tmp403)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp406 = v_4 * states
        for i_16 in range(states):
            tmp407 = (tmp406 + i_16) * switch_count
            for n_10 in range(switch_count):
                tmp408 = tmp407 + n_10
                switch_times[tmp408] = length - switches[tmp408]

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
    for i_17 in range(tmp403):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(modes):
        changes[tmp404 + i_18] = onsets[i_18]

    tmp409 = tmp397 + 6
    tilted = twins.buffer(work, 2 * tmp409)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp378 + modes, True, scales, tmp387, states), tmp397, tmp33, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp405, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp410 = 0 < renews
    ends = twins.splat(0.0)
    tmp411 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp412 = twins.splat(0.0)
        tmp413 = (tmp398 + c_10) * states
        for i_19 in range(states):
            tmp412 = tmp412 + tilted[6 + (tmp413 + i_19)]
        tmp411 = tmp411 + tmp412

    tmp414 = tilted[5] + tmp411
    if tmp410:
        ends = tmp414
    tmp415 = not tmp410
    if tmp415:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp409]
    a_error = tilted[tmp409 + 1]
    b_error = tilted[tmp409 + 2]
    replaced_a_error = tilted[tmp409 + 3]
    replaced_b_error = tilted[tmp409 + 4]
    ends_error = twins.splat(0.0)
    tmp416 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp417 = twins.splat(0.0)
        tmp418 = (tmp398 + c_11) * states
        for i_20 in range(states):
            tmp417 = tmp417 + tilted[tmp409 + (6 + (tmp418 + i_20))]
        tmp416 = tmp416 + tmp417

    tmp419 = tilted[tmp409 + 5] + tmp416
    if tmp410:
        ends_error = tmp419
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
