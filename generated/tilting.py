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
    """What each claim costs, before any discount or share. 49 operations."""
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
        in_full_errors[q_3] = twins.carry(paid_in_full[q_3], twins.splat(1.4210854715202004e-14))

    shared_errors = twins.buffer(work, claims)

    # Tabulate shared_errors.
    for q_4 in range(claims):
        shared_errors[q_4] = twins.carry(shared_pro_rata[q_4], twins.splat(1.4210854715202004e-14))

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
    """The transform of one unit's cost. 923 operations."""
    tmp1 = visits * states
    replaces = twins.buffer(work, tmp1)
    tmp2 = float(refunds_all)
    tmp3 = 1.0 - refund_chance
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp4 = k * visits
        tmp5 = k * modes
        for m in range(modes):
            tmp6 = m * states
            tmp7 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp8 = (tmp4 + v) * states
                visit_chance = twins.splat(1.0)
                tmp9 = v * modes
                for n in range(modes):
                    tmp10 = 0 < fails[tmp9 + n]
                    tmp11 = twins.splat(0.0)
                    if tmp10:
                        tmp11 = induces[tmp7 + n] * float(has_mode[tmp5 + n])
                    else:
                        tmp12 = 1.0 - induces[tmp7 + n] * float(has_mode[tmp5 + n])
                        tmp11 = tmp12
                    visit_chance = visit_chance * tmp11
                for i in range(states):
                    visit_rate[tmp8 + i] = visit_chance * rate[tmp6 + i]

    tmp13 = carries_on * kinds
    tmp14 = 0 < any_cost
    tmp15 = not tmp14
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    visit_cost = twins.buffer(work, tmp1)
    long_visit_cost = twins.buffer(work, tmp1)
    extension_visit_cost = twins.buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(visits):
        tmp16 = v_1 * states
        tmp17 = v_1 * modes
        for i_1 in range(states):
            tmp18 = tmp16 + i_1
            tmp19 = twins.splat(0.0)
            for n_1 in range(modes):
                tmp20 = repair_cost[n_1 * states + i_1] * float(fails[tmp17 + n_1])
                tmp19 = tmp19 + tmp20
            visit_cost[tmp18] = tmp19
            tmp21 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp22 = long_repair_cost[n_2 * states + i_1] * float(fails[tmp17 + n_2])
                tmp21 = tmp21 + tmp22
            long_visit_cost[tmp18] = tmp21
            tmp23 = twins.splat(0.0)
            for n_3 in range(modes):
                tmp24 = extension_repair_cost[n_3 * states + i_1] * float(fails[tmp17 + n_3])
                tmp23 = tmp23 + tmp24
            extension_visit_cost[tmp18] = tmp23

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp25 = claim_outcome_here == 2
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        tmp27 = claim_outcome_here == 4
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        replaced = tmp26 + tmp28
        tmp29 = claim_outcome_here == 3
        tmp30 = 0
        if tmp29:
            tmp30 = 1
        else:
            tmp30 = 0
        tmp31 = claim_outcome_here == 5
        tmp32 = 0
        if tmp31:
            tmp32 = 1
        else:
            tmp32 = 0
        refunded = tmp30 + tmp32
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp33 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp28 + tmp32) * long_visit_cost[tmp33]
        tmp34 = claim_outcome_here == 1
        tmp35 = 0
        if tmp34:
            tmp35 = 1
        else:
            tmp35 = 0
        reward_extension_cost = extension_visit_cost[tmp33] * float(tmp35)
        tmp36 = claim_outcome_here == 0
        tmp37 = 0
        if tmp36:
            tmp37 = 1
        else:
            tmp37 = 0
        reward_repair_cost = float((1 - tmp35) * (tmp37 + tmp35)) * visit_cost[tmp33]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    tmp38 = frequency * (twins.splat(1.0) / money)
    tmp39 = twins.splat(1.0) / frequency
    tmp40 = frequency * frequency
    tmp41 = -tmp40
    tmp42 = 2.0 * (twins.splat(1.0) / tmp40)

    def flows(x, out):
        t = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp43 = layer * tallies
            for c in range(tallies):
                tmp44 = (tmp43 + c) * states
                for e in range(wear_steps):
                    wear_rate_1 = wear_rate[e]
                    source = tmp44 + wear_from[e]
                    target = tmp44 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, wear_rate_1)

        tmp45 = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        tmp46 = twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp45
        tmp47 = length - t

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp48 = v_2 * states
            for i_2 in range(states):
                tmp49 = tmp48 + i_2
                tmp50 = twins.splat(1.0)
                tmp51 = tmp49 * switch_count
                for n_4 in range(switch_count):
                    tmp50 = tmp50 * twins.choose(twins.at_most(switches[tmp51 + n_4], tmp47), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp49] = 0.5 - 0.5 * tmp50

        tmp52 = tmp2 * tmp45
        tmp53 = 1.0 - tmp45
        tmp54 = 1.0 - tmp46

        # Flows: claim, tilt.
        for m_1 in range(modes):
            for q_1 in range(first_claim[m_1], first_claim[1 + m_1]):
                claim_visit_here = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                tmp55 = tmp45 * replaces[claim_visit_here * states + claim_state_here_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp56 = claim_outcome_here_1 == 3
                tmp57 = 0
                if tmp56:
                    tmp57 = 1
                else:
                    tmp57 = 0
                tmp58 = float(tmp57)
                tmp59 = claim_outcome_here_1 == 2
                tmp60 = 0
                if tmp59:
                    tmp60 = 1
                else:
                    tmp60 = 0
                tmp61 = float(tmp60)
                tmp62 = claim_outcome_here_1 == 5
                tmp63 = 0
                if tmp62:
                    tmp63 = 1
                else:
                    tmp63 = 0
                tmp64 = refund_chance * float(tmp63)
                tmp65 = claim_outcome_here_1 == 4
                tmp66 = 0
                if tmp65:
                    tmp66 = 1
                else:
                    tmp66 = 0
                tmp67 = tmp3 * float(tmp66)
                tmp68 = claim_outcome_here_1 == 1
                tmp69 = 0
                if tmp68:
                    tmp69 = 1
                else:
                    tmp69 = 0
                tmp70 = tmp53 * float(tmp69)
                tmp71 = claim_outcome_here_1 == 0
                tmp72 = 0
                if tmp71:
                    tmp72 = 1
                else:
                    tmp72 = 0
                tmp73 = tmp45 * float(tmp72)
                tmp74 = tmp60 + tmp66
                tmp75 = tmp57 + tmp63
                for c_1 in range(tallies):
                    visit_number_here = visit_number[c_1]
                    tmp76 = next_tally[c_1 * visits + claim_visit_here] < 0
                    over_limit = 0
                    if tmp76:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = tmp46 * float(over_limit)
                    tmp77 = 1.0 - too_many
                    exchanged = tmp55 * tmp77
                    bought_back = tmp52 * tmp77
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp46 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded_1 = refund_chance * lemon + bought_back
                    replaced_1 = tmp3 * lemon + exchanged
                    repaired = (tmp54 + tmp46 * in_time[visit_number_here]) * attempted
                    tmp78 = tmp58 * (refunded_1 - refund_chance * overrun) + tmp61 * (replaced_1 - tmp3 * overrun)
                    tmp79 = tmp78 + tmp64 * overrun + tmp67 * overrun + tmp70 * repaired + tmp73 * repaired
                    claim_rate = tmp79 * visit_rate[(kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here_1]
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here_1
                        twins.add_flow(out, source_1, -1, False, 0, claim_rate)
                        tmp80 = layer_1 == 0
                        claims_1 = 0
                        if tmp80:
                            claims_1 = 1
                        else:
                            claims_1 = 0
                        tmp81 = claim_rate * float(claims_1)
                        twins.add_earning(out, source_1, 0, 0, tmp81)
                        twins.add_earning(out, source_1, 1, 0, tmp81)
                        twins.add_earning(out, source_1, 2, 0, tmp81)
                        tmp82 = layer_1 == 1
                        tmp83 = 0
                        if tmp82:
                            tmp83 = 1
                        else:
                            tmp83 = 0
                        replaced_a = tmp74 * tmp83 + claims_1
                        twins.add_earning(out, source_1, 3, 0, claim_rate * float(replaced_a))
                        tmp84 = layer_1 == 2
                        tmp85 = 0
                        if tmp84:
                            tmp85 = 1
                        else:
                            tmp85 = 0
                        replaced_b = tmp74 * tmp85 + claims_1
                        twins.add_earning(out, source_1, 4, 0, claim_rate * float(replaced_b))
                        refunds = tmp75 * claims_1
                        twins.add_earning(out, source_1, 5, 0, claim_rate * float(refunds))

        # Flows: repair.
        for m_2 in range(modes):
            tmp86 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp86]
            for q_2 in range(first_claim[m_2], first_claim[tmp86]):
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp87 = claim_outcome_here_2 == 0
                tmp88 = 0
                if tmp87:
                    tmp88 = 1
                else:
                    tmp88 = 0
                tmp89 = claim_outcome_here_2 == 1
                tmp90 = 0
                if tmp89:
                    tmp90 = 1
                else:
                    tmp90 = 0
                claim_visit_here_1 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                tmp91 = tmp45 * replaces[claim_visit_here_1 * states + claim_state_here_2]
                tmp92 = claim_outcome_here_2 == 3
                tmp93 = 0
                if tmp92:
                    tmp93 = 1
                else:
                    tmp93 = 0
                tmp94 = float(tmp93)
                tmp95 = claim_outcome_here_2 == 2
                tmp96 = 0
                if tmp95:
                    tmp96 = 1
                else:
                    tmp96 = 0
                tmp97 = float(tmp96)
                tmp98 = claim_outcome_here_2 == 5
                tmp99 = 0
                if tmp98:
                    tmp99 = 1
                else:
                    tmp99 = 0
                tmp100 = refund_chance * float(tmp99)
                tmp101 = claim_outcome_here_2 == 4
                tmp102 = 0
                if tmp101:
                    tmp102 = 1
                else:
                    tmp102 = 0
                tmp103 = tmp3 * float(tmp102)
                tmp104 = tmp53 * float(tmp90)
                tmp105 = tmp45 * float(tmp88)
                tmp106 = float(tmp88 + tmp90)
                for c_2 in range(tallies):
                    visit_number_here_1 = visit_number[c_2]
                    tmp107 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = 0
                    if tmp107:
                        over_limit_1 = 1
                    tmp108 = not tmp107
                    if tmp108:
                        over_limit_1 = 0
                    too_many_1 = tmp46 * float(over_limit_1)
                    tmp109 = 1.0 - too_many_1
                    exchanged_1 = tmp91 * tmp109
                    bought_back_1 = tmp52 * tmp109
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp46 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_2 = refund_chance * lemon_1 + bought_back_1
                    replaced_2 = tmp3 * lemon_1 + exchanged_1
                    repaired_1 = (tmp54 + tmp46 * in_time[visit_number_here_1]) * attempted_1
                    tmp110 = tmp94 * (refunded_2 - refund_chance * overrun_1) + tmp97 * (replaced_2 - tmp3 * overrun_1)
                    tmp111 = tmp110 + tmp100 * overrun_1 + tmp103 * overrun_1 + tmp104 * repaired_1 + tmp105 * repaired_1
                    tmp112 = tmp106 * tmp111 * visit_rate[(kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_2]
                    counts_after = 0
                    if tmp107:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_2]]
                    for layer_2 in range(3):
                        tmp113 = layer_2 * tallies
                        source_2 = (tmp113 + c_2) * states + claim_state_here_2
                        tmp114 = (tmp113 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_rate = tmp112 * route_chance[r]
                            tmp115 = route_to[r] < 0
                            state_after = 0
                            if tmp115:
                                state_after = claim_state_here_2
                            else:
                                state_after = route_to[r]
                            target_1 = tmp114 + state_after
                            twins.add_flow(out, source_2, target_1, True, 0, repair_rate)

        # Flows: new unit.
        for m_3 in range(modes):
            for q_3 in range(first_claim[m_3], first_claim[1 + m_3]):
                claim_outcome_here_3 = claim_outcome[q_3]
                tmp116 = claim_outcome_here_3 == 2
                tmp117 = 0
                if tmp116:
                    tmp117 = 1
                else:
                    tmp117 = 0
                tmp118 = claim_outcome_here_3 == 4
                tmp119 = 0
                if tmp118:
                    tmp119 = 1
                else:
                    tmp119 = 0
                claim_visit_here_2 = claim_visit[q_3]
                claim_state_here_3 = claim_state[q_3]
                tmp120 = tmp45 * replaces[claim_visit_here_2 * states + claim_state_here_3]
                tmp121 = claim_outcome_here_3 == 3
                tmp122 = 0
                if tmp121:
                    tmp122 = 1
                else:
                    tmp122 = 0
                tmp123 = float(tmp122)
                tmp124 = float(tmp117)
                tmp125 = claim_outcome_here_3 == 5
                tmp126 = 0
                if tmp125:
                    tmp126 = 1
                else:
                    tmp126 = 0
                tmp127 = refund_chance * float(tmp126)
                tmp128 = tmp3 * float(tmp119)
                tmp129 = claim_outcome_here_3 == 1
                tmp130 = 0
                if tmp129:
                    tmp130 = 1
                else:
                    tmp130 = 0
                tmp131 = tmp53 * float(tmp130)
                tmp132 = claim_outcome_here_3 == 0
                tmp133 = 0
                if tmp132:
                    tmp133 = 1
                else:
                    tmp133 = 0
                tmp134 = tmp45 * float(tmp133)
                tmp135 = float(tmp117 + tmp119)
                for c_3 in range(tallies):
                    visit_number_here_2 = visit_number[c_3]
                    tmp136 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                    over_limit_2 = 0
                    if tmp136:
                        over_limit_2 = 1
                    else:
                        over_limit_2 = 0
                    too_many_2 = tmp46 * float(over_limit_2)
                    tmp137 = 1.0 - too_many_2
                    exchanged_2 = tmp120 * tmp137
                    bought_back_2 = tmp52 * tmp137
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp46 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_3 = refund_chance * lemon_2 + bought_back_2
                    replaced_3 = tmp3 * lemon_2 + exchanged_2
                    repaired_2 = (tmp54 + tmp46 * in_time[visit_number_here_2]) * attempted_2
                    tmp138 = tmp123 * (refunded_3 - refund_chance * overrun_2) + tmp124 * (replaced_3 - tmp3 * overrun_2)
                    tmp139 = tmp138 + tmp127 * overrun_2 + tmp128 * overrun_2 + tmp131 * repaired_2 + tmp134 * repaired_2
                    tmp140 = tmp135 * tmp139 * visit_rate[(kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_3]
                    for layer_3 in range(3):
                        tmp141 = layer_3 * tallies
                        source_3 = (tmp141 + c_3) * states + claim_state_here_3
                        for k_1 in range(tmp13):
                            kind_chance = twins.splat(1.0)
                            tmp142 = k_1 * modes
                            for n_5 in range(modes):
                                tmp143 = 0 < has_mode[tmp142 + n_5]
                                tmp144 = twins.splat(0.0)
                                if tmp143:
                                    tmp144 = fraction[n_5]
                                else:
                                    tmp144 = 1.0 - fraction[n_5]
                                kind_chance = kind_chance * tmp144
                            tmp145 = tmp140 * kind_chance
                            tmp146 = (tmp141 + k_1) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_rate = tmp145 * start[start_states_here]
                                target_2 = tmp146 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, 0, new_unit_rate)

        # Flows: tilt.
        for m_4 in range(modes):
            for q_4 in range(first_claim[m_4], first_claim[1 + m_4]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp147 = tmp45 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp148 = claim_outcome_here_4 == 3
                tmp149 = 0
                if tmp148:
                    tmp149 = 1
                else:
                    tmp149 = 0
                tmp150 = float(tmp149)
                tmp151 = claim_outcome_here_4 == 2
                tmp152 = 0
                if tmp151:
                    tmp152 = 1
                else:
                    tmp152 = 0
                tmp153 = float(tmp152)
                tmp154 = claim_outcome_here_4 == 5
                tmp155 = 0
                if tmp154:
                    tmp155 = 1
                else:
                    tmp155 = 0
                tmp156 = refund_chance * float(tmp155)
                tmp157 = claim_outcome_here_4 == 4
                tmp158 = 0
                if tmp157:
                    tmp158 = 1
                else:
                    tmp158 = 0
                tmp159 = tmp3 * float(tmp158)
                tmp160 = claim_outcome_here_4 == 1
                tmp161 = 0
                if tmp160:
                    tmp161 = 1
                else:
                    tmp161 = 0
                tmp162 = tmp53 * float(tmp161)
                tmp163 = claim_outcome_here_4 == 0
                tmp164 = 0
                if tmp163:
                    tmp164 = 1
                else:
                    tmp164 = 0
                tmp165 = tmp45 * float(tmp164)
                sine = twins.splat(0.0)
                if tmp14:
                    sine = twins.splat(0.0)
                angle = tmp38 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp166 = twins.sin(angle)
                tmp167 = tmp39 * tmp166
                if tmp15:
                    sine = tmp167
                tmp168 = tmp152 + tmp158
                for c_4 in range(tallies):
                    visit_number_here_3 = visit_number[c_4]
                    tmp169 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp169:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp46 * float(over_limit_3)
                    tmp170 = 1.0 - too_many_3
                    exchanged_3 = tmp147 * tmp170
                    bought_back_3 = tmp52 * tmp170
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp46 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp3 * lemon_3 + exchanged_3
                    repaired_3 = (tmp54 + tmp46 * in_time[visit_number_here_3]) * attempted_3
                    tmp171 = tmp150 * (refunded_4 - refund_chance * overrun_3) + tmp153 * (replaced_4 - tmp3 * overrun_3)
                    tmp172 = tmp171 + tmp156 * overrun_3 + tmp159 * overrun_3 + tmp162 * repaired_3 + tmp165 * repaired_3
                    tmp173 = sine * tmp172 * visit_rate[(kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4]
                    for layer_4 in range(3):
                        tmp174 = layer_4 == 0
                        tmp175 = twins.splat(0.0)
                        if tmp174:
                            tmp175 = twins.splat(1.0)
                        else:
                            tmp176 = layer_4 == 1
                            tmp177 = twins.splat(0.0)
                            if tmp176:
                                tmp177 = twins.splat(1.0)
                            else:
                                tmp177 = tmp41
                            tmp175 = tmp177
                        tilt_rate = tmp173 * tmp175
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp178 = tmp174 or layer_4 != 1
                        a = 0
                        if tmp178:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp168 * a
                        twins.add_earning(out, source_4, 3, 0, tilt_rate * float(replaced_a_1))
                        tmp179 = layer_4 != 0 and (tmp174 or layer_4 == 1)
                        b = 0
                        if tmp179:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp168 * b
                        twins.add_earning(out, source_4, 4, 0, tilt_rate * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, 0, tilt_rate * float(a))
                        twins.add_earning(out, source_4, 2, 0, tilt_rate * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp180 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp180]
            for q_5 in range(first_claim[m_5], first_claim[tmp180]):
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp181 = claim_outcome_here_5 == 0
                tmp182 = 0
                if tmp181:
                    tmp182 = 1
                else:
                    tmp182 = 0
                tmp183 = claim_outcome_here_5 == 1
                tmp184 = 0
                if tmp183:
                    tmp184 = 1
                else:
                    tmp184 = 0
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                tmp185 = tmp45 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp186 = claim_outcome_here_5 == 3
                tmp187 = 0
                if tmp186:
                    tmp187 = 1
                else:
                    tmp187 = 0
                tmp188 = float(tmp187)
                tmp189 = claim_outcome_here_5 == 2
                tmp190 = 0
                if tmp189:
                    tmp190 = 1
                else:
                    tmp190 = 0
                tmp191 = float(tmp190)
                tmp192 = claim_outcome_here_5 == 5
                tmp193 = 0
                if tmp192:
                    tmp193 = 1
                else:
                    tmp193 = 0
                tmp194 = refund_chance * float(tmp193)
                tmp195 = claim_outcome_here_5 == 4
                tmp196 = 0
                if tmp195:
                    tmp196 = 1
                else:
                    tmp196 = 0
                tmp197 = tmp3 * float(tmp196)
                tmp198 = tmp53 * float(tmp184)
                tmp199 = tmp45 * float(tmp182)
                sine_1 = twins.splat(0.0)
                if tmp14:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp38 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp200 = twins.sin(angle_1)
                tmp201 = tmp39 * tmp200
                if tmp15:
                    sine_1 = tmp201
                tmp202 = float(tmp182 + tmp184) * sine_1
                for c_5 in range(tallies):
                    visit_number_here_4 = visit_number[c_5]
                    tmp203 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp203:
                        over_limit_4 = 1
                    tmp204 = not tmp203
                    if tmp204:
                        over_limit_4 = 0
                    too_many_4 = tmp46 * float(over_limit_4)
                    tmp205 = 1.0 - too_many_4
                    exchanged_4 = tmp185 * tmp205
                    bought_back_4 = tmp52 * tmp205
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp46 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp3 * lemon_4 + exchanged_4
                    repaired_4 = (tmp54 + tmp46 * in_time[visit_number_here_4]) * attempted_4
                    tmp206 = tmp188 * (refunded_5 - refund_chance * overrun_4) + tmp191 * (replaced_5 - tmp3 * overrun_4)
                    tmp207 = tmp206 + tmp194 * overrun_4 + tmp197 * overrun_4 + tmp198 * repaired_4 + tmp199 * repaired_4
                    tmp208 = tmp202 * tmp207 * visit_rate[(kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5]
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
                                tmp213 = tmp41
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
                            repair_rate_1 = tmp214 * route_chance[r_1]
                            tmp219 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp219:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp218 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, 0, repair_rate_1)

        # Flows: new unit.
        for m_6 in range(modes):
            for q_6 in range(first_claim[m_6], first_claim[1 + m_6]):
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp220 = claim_outcome_here_6 == 2
                tmp221 = 0
                if tmp220:
                    tmp221 = 1
                else:
                    tmp221 = 0
                tmp222 = claim_outcome_here_6 == 4
                tmp223 = 0
                if tmp222:
                    tmp223 = 1
                else:
                    tmp223 = 0
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                tmp224 = tmp45 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp225 = claim_outcome_here_6 == 3
                tmp226 = 0
                if tmp225:
                    tmp226 = 1
                else:
                    tmp226 = 0
                tmp227 = float(tmp226)
                tmp228 = float(tmp221)
                tmp229 = claim_outcome_here_6 == 5
                tmp230 = 0
                if tmp229:
                    tmp230 = 1
                else:
                    tmp230 = 0
                tmp231 = refund_chance * float(tmp230)
                tmp232 = tmp3 * float(tmp223)
                tmp233 = claim_outcome_here_6 == 1
                tmp234 = 0
                if tmp233:
                    tmp234 = 1
                else:
                    tmp234 = 0
                tmp235 = tmp53 * float(tmp234)
                tmp236 = claim_outcome_here_6 == 0
                tmp237 = 0
                if tmp236:
                    tmp237 = 1
                else:
                    tmp237 = 0
                tmp238 = tmp45 * float(tmp237)
                sine_2 = twins.splat(0.0)
                if tmp14:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp38 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp239 = twins.sin(angle_2)
                tmp240 = tmp39 * tmp239
                if tmp15:
                    sine_2 = tmp240
                tmp241 = float(tmp221 + tmp223) * sine_2
                for c_6 in range(tallies):
                    visit_number_here_5 = visit_number[c_6]
                    tmp242 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp242:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp46 * float(over_limit_5)
                    tmp243 = 1.0 - too_many_5
                    exchanged_5 = tmp224 * tmp243
                    bought_back_5 = tmp52 * tmp243
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp46 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp3 * lemon_5 + exchanged_5
                    repaired_5 = (tmp54 + tmp46 * in_time[visit_number_here_5]) * attempted_5
                    tmp244 = tmp227 * (refunded_6 - refund_chance * overrun_5) + tmp228 * (replaced_6 - tmp3 * overrun_5)
                    tmp245 = tmp244 + tmp231 * overrun_5 + tmp232 * overrun_5 + tmp235 * repaired_5 + tmp238 * repaired_5
                    tmp246 = tmp241 * tmp245 * visit_rate[(kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6]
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
                                tmp251 = tmp41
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
                        for k_2 in range(tmp13):
                            kind_chance_1 = twins.splat(1.0)
                            tmp257 = k_2 * modes
                            for n_6 in range(modes):
                                tmp258 = 0 < has_mode[tmp257 + n_6]
                                tmp259 = twins.splat(0.0)
                                if tmp258:
                                    tmp259 = fraction[n_6]
                                else:
                                    tmp259 = 1.0 - fraction[n_6]
                                kind_chance_1 = kind_chance_1 * tmp259
                            tmp260 = tmp252 * kind_chance_1
                            tmp261 = (tmp256 + k_2) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_rate_1 = tmp260 * start[start_states_here_1]
                                target_4 = tmp261 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, 0, new_unit_rate_1)

        # Flows: tilt.
        for m_7 in range(modes):
            for q_7 in range(first_claim[m_7], first_claim[1 + m_7]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp262 = tmp45 * replaces[claim_visit_here_6 * states + claim_state_here_7]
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
                tmp274 = tmp3 * float(tmp273)
                tmp275 = claim_outcome_here_7 == 1
                tmp276 = 0
                if tmp275:
                    tmp276 = 1
                else:
                    tmp276 = 0
                tmp277 = tmp53 * float(tmp276)
                tmp278 = claim_outcome_here_7 == 0
                tmp279 = 0
                if tmp278:
                    tmp279 = 1
                else:
                    tmp279 = 0
                tmp280 = tmp45 * float(tmp279)
                versine = twins.splat(0.0)
                tmp281 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp282 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp281)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine = tmp282
                angle_3 = tmp38 * tmp281
                tmp283 = twins.sin(0.5 * angle_3)
                tmp284 = tmp42 * (tmp283 * tmp283)
                if tmp15:
                    versine = tmp284
                tmp285 = tmp267 + tmp273
                for c_7 in range(tallies):
                    visit_number_here_6 = visit_number[c_7]
                    tmp286 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp286:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp46 * float(over_limit_6)
                    tmp287 = 1.0 - too_many_6
                    exchanged_6 = tmp262 * tmp287
                    bought_back_6 = tmp52 * tmp287
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp46 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp3 * lemon_6 + exchanged_6
                    repaired_6 = (tmp54 + tmp46 * in_time[visit_number_here_6]) * attempted_6
                    tmp288 = tmp265 * (refunded_7 - refund_chance * overrun_6) + tmp268 * (replaced_7 - tmp3 * overrun_6)
                    tmp289 = tmp288 + tmp271 * overrun_6 + tmp274 * overrun_6 + tmp277 * repaired_6 + tmp280 * repaired_6
                    tmp290 = versine * tmp289 * visit_rate[(kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7]
                    for layer_7 in range(3):
                        tmp291 = layer_7 == 0
                        tmp292 = twins.splat(0.0)
                        if tmp291:
                            tmp292 = twins.splat(1.0)
                        else:
                            tmp292 = tmp41
                        tilt_rate_1 = tmp290 * tmp292
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp293 = layer_7 != 0 and (tmp291 or layer_7 == 1)
                        a_1 = 0
                        if tmp293:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp285 * a_1
                        twins.add_earning(out, source_7, 3, 0, tilt_rate_1 * float(replaced_a_2))
                        tmp294 = tmp291 or layer_7 != 1
                        b_1 = 0
                        if tmp294:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp285 * b_1
                        twins.add_earning(out, source_7, 4, 0, tilt_rate_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, 0, tilt_rate_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, 0, tilt_rate_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp295 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp295]
            for q_8 in range(first_claim[m_8], first_claim[tmp295]):
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp296 = claim_outcome_here_8 == 0
                tmp297 = 0
                if tmp296:
                    tmp297 = 1
                else:
                    tmp297 = 0
                tmp298 = claim_outcome_here_8 == 1
                tmp299 = 0
                if tmp298:
                    tmp299 = 1
                else:
                    tmp299 = 0
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                tmp300 = tmp45 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp301 = claim_outcome_here_8 == 3
                tmp302 = 0
                if tmp301:
                    tmp302 = 1
                else:
                    tmp302 = 0
                tmp303 = float(tmp302)
                tmp304 = claim_outcome_here_8 == 2
                tmp305 = 0
                if tmp304:
                    tmp305 = 1
                else:
                    tmp305 = 0
                tmp306 = float(tmp305)
                tmp307 = claim_outcome_here_8 == 5
                tmp308 = 0
                if tmp307:
                    tmp308 = 1
                else:
                    tmp308 = 0
                tmp309 = refund_chance * float(tmp308)
                tmp310 = claim_outcome_here_8 == 4
                tmp311 = 0
                if tmp310:
                    tmp311 = 1
                else:
                    tmp311 = 0
                tmp312 = tmp3 * float(tmp311)
                tmp313 = tmp53 * float(tmp299)
                tmp314 = tmp45 * float(tmp297)
                versine_1 = twins.splat(0.0)
                tmp315 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp316 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp315)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine_1 = tmp316
                angle_4 = tmp38 * tmp315
                tmp317 = twins.sin(0.5 * angle_4)
                tmp318 = tmp42 * (tmp317 * tmp317)
                if tmp15:
                    versine_1 = tmp318
                tmp319 = float(tmp297 + tmp299) * versine_1
                for c_8 in range(tallies):
                    visit_number_here_7 = visit_number[c_8]
                    tmp320 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp320:
                        over_limit_7 = 1
                    tmp321 = not tmp320
                    if tmp321:
                        over_limit_7 = 0
                    too_many_7 = tmp46 * float(over_limit_7)
                    tmp322 = 1.0 - too_many_7
                    exchanged_7 = tmp300 * tmp322
                    bought_back_7 = tmp52 * tmp322
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp46 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp3 * lemon_7 + exchanged_7
                    repaired_7 = (tmp54 + tmp46 * in_time[visit_number_here_7]) * attempted_7
                    tmp323 = tmp303 * (refunded_8 - refund_chance * overrun_7) + tmp306 * (replaced_8 - tmp3 * overrun_7)
                    tmp324 = tmp323 + tmp309 * overrun_7 + tmp312 * overrun_7 + tmp313 * repaired_7 + tmp314 * repaired_7
                    tmp325 = tmp319 * tmp324 * visit_rate[(kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8]
                    counts_after_2 = 0
                    if tmp320:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp326 = layer_8 == 0
                        tmp327 = twins.splat(0.0)
                        if tmp326:
                            tmp327 = twins.splat(1.0)
                        tmp328 = not tmp326
                        if tmp328:
                            tmp327 = tmp41
                        tmp329 = tmp325 * tmp327
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp330 = 0
                        if tmp326:
                            tmp330 = 2
                        else:
                            tmp331 = layer_8 == 1
                            tmp332 = 0
                            if tmp331:
                                tmp332 = 1
                            else:
                                tmp332 = 2
                            tmp330 = tmp332
                        tmp333 = (tmp330 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_rate_2 = tmp329 * route_chance[r_2]
                            tmp334 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp334:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp333 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, 0, repair_rate_2)

        # Flows: new unit.
        for m_9 in range(modes):
            for q_9 in range(first_claim[m_9], first_claim[1 + m_9]):
                claim_outcome_here_9 = claim_outcome[q_9]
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
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                tmp339 = tmp45 * replaces[claim_visit_here_8 * states + claim_state_here_9]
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
                tmp347 = tmp3 * float(tmp338)
                tmp348 = claim_outcome_here_9 == 1
                tmp349 = 0
                if tmp348:
                    tmp349 = 1
                else:
                    tmp349 = 0
                tmp350 = tmp53 * float(tmp349)
                tmp351 = claim_outcome_here_9 == 0
                tmp352 = 0
                if tmp351:
                    tmp352 = 1
                else:
                    tmp352 = 0
                tmp353 = tmp45 * float(tmp352)
                versine_2 = twins.splat(0.0)
                tmp354 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp355 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp354)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine_2 = tmp355
                angle_5 = tmp38 * tmp354
                tmp356 = twins.sin(0.5 * angle_5)
                tmp357 = tmp42 * (tmp356 * tmp356)
                if tmp15:
                    versine_2 = tmp357
                tmp358 = float(tmp336 + tmp338) * versine_2
                for c_9 in range(tallies):
                    visit_number_here_8 = visit_number[c_9]
                    tmp359 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp359:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp46 * float(over_limit_8)
                    tmp360 = 1.0 - too_many_8
                    exchanged_8 = tmp339 * tmp360
                    bought_back_8 = tmp52 * tmp360
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp46 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp3 * lemon_8 + exchanged_8
                    repaired_8 = (tmp54 + tmp46 * in_time[visit_number_here_8]) * attempted_8
                    tmp361 = tmp342 * (refunded_9 - refund_chance * overrun_8) + tmp343 * (replaced_9 - tmp3 * overrun_8)
                    tmp362 = tmp361 + tmp346 * overrun_8 + tmp347 * overrun_8 + tmp350 * repaired_8 + tmp353 * repaired_8
                    tmp363 = tmp358 * tmp362 * visit_rate[(kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9]
                    for layer_9 in range(3):
                        tmp364 = layer_9 == 0
                        tmp365 = twins.splat(0.0)
                        if tmp364:
                            tmp365 = twins.splat(1.0)
                        tmp366 = not tmp364
                        if tmp366:
                            tmp365 = tmp41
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
                        for k_3 in range(tmp13):
                            kind_chance_2 = twins.splat(1.0)
                            tmp372 = k_3 * modes
                            for n_7 in range(modes):
                                tmp373 = 0 < has_mode[tmp372 + n_7]
                                tmp374 = twins.splat(0.0)
                                if tmp373:
                                    tmp374 = fraction[n_7]
                                else:
                                    tmp374 = 1.0 - fraction[n_7]
                                kind_chance_2 = kind_chance_2 * tmp374
                            tmp375 = tmp367 * kind_chance_2
                            tmp376 = (tmp371 + k_3) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_rate_2 = tmp375 * start[start_states_here_2]
                                target_6 = tmp376 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, 0, new_unit_rate_2)


    def weights(x, out):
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

    tmp377 = layers * states * tallies
    new_unit = twins.buffer(work, tmp377)
    twins.fill(new_unit, tmp377, 0.0)
    tmp378 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp379 = (tmp378 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp380 = k_4 * modes
        for n_8 in range(modes):
            tmp381 = 0 < has_mode[tmp380 + n_8]
            tmp382 = twins.splat(0.0)
            if tmp381:
                tmp382 = fraction[n_8]
            else:
                tmp382 = 1.0 - fraction[n_8]
            kind_chance_3 = kind_chance_3 * tmp382
        for i_3 in range(states):
            new_unit[tmp379 + i_3] = new_unit[tmp379 + i_3] + kind_chance_3 * start[i_3]

    tmp383 = tmp1 * switch_count
    tmp384 = 2 + tmp383
    changes = twins.buffer(work, tmp384)
    switch_times = twins.buffer(work, tmp383)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp385 = v_3 * states
        for i_4 in range(states):
            tmp386 = (tmp385 + i_4) * switch_count
            for n_9 in range(switch_count):
                tmp387 = tmp386 + n_9
                switch_times[tmp387] = length - switches[tmp387]

    changes[0] = lemon_period
    changes[1] = length
    for i_5 in range(tmp383):
        changes[2 + i_5] = switch_times[i_5]

    tmp388 = tmp377 + 6
    tilted = twins.buffer(work, 2 * tmp388)

    # Solve for tilted: the values, and then their errors.
    twins.solve_uniformised(work, tmp377, 1, 6, flows, weights, new_unit, extension + length, changes, tmp384, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp389 = 0 < renews
    ends = twins.splat(0.0)
    tmp390 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp391 = twins.splat(0.0)
        tmp392 = (tmp378 + c_10) * states
        for i_6 in range(states):
            tmp391 = tmp391 + tilted[6 + (tmp392 + i_6)]
        tmp390 = tmp390 + tmp391

    tmp393 = tilted[5] + tmp390
    if tmp389:
        ends = tmp393
    tmp394 = not tmp389
    if tmp394:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp388]
    a_error = tilted[tmp388 + 1]
    b_error = tilted[tmp388 + 2]
    replaced_a_error = tilted[tmp388 + 3]
    replaced_b_error = tilted[tmp388 + 4]
    ends_error = twins.splat(0.0)
    tmp395 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp396 = twins.splat(0.0)
        tmp397 = (tmp378 + c_11) * states
        for i_7 in range(states):
            tmp396 = tmp396 + tilted[tmp388 + (6 + (tmp397 + i_7))]
        tmp395 = tmp395 + tmp396

    tmp398 = tilted[tmp388 + 5] + tmp395
    if tmp389:
        ends_error = tmp398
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
    """The transform of one unit's cost. 933 operations."""
    tmp1 = visits * states
    replaces = twins.buffer(work, tmp1)
    tmp2 = float(refunds_all)
    tmp3 = 1.0 - refund_chance
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp4 = k * visits
        tmp5 = k * modes
        for m in range(modes):
            tmp6 = m * states
            tmp7 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp8 = (tmp4 + v) * states
                visit_chance = twins.splat(1.0)
                tmp9 = v * modes
                for n in range(modes):
                    tmp10 = 0 < fails[tmp9 + n]
                    tmp11 = twins.splat(0.0)
                    if tmp10:
                        tmp11 = induces[tmp7 + n] * float(has_mode[tmp5 + n])
                    else:
                        tmp12 = 1.0 - induces[tmp7 + n] * float(has_mode[tmp5 + n])
                        tmp11 = tmp12
                    visit_chance = visit_chance * tmp11
                for i in range(states):
                    visit_rate[tmp8 + i] = visit_chance * rate[tmp6 + i]

    tmp13 = carries_on * kinds
    tmp14 = 0 < any_cost
    tmp15 = not tmp14
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    visit_cost = twins.buffer(work, tmp1)
    long_visit_cost = twins.buffer(work, tmp1)
    extension_visit_cost = twins.buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(visits):
        tmp16 = v_1 * states
        tmp17 = v_1 * modes
        for i_1 in range(states):
            tmp18 = tmp16 + i_1
            tmp19 = twins.splat(0.0)
            for n_1 in range(modes):
                tmp20 = repair_cost[n_1 * states + i_1] * float(fails[tmp17 + n_1])
                tmp19 = tmp19 + tmp20
            visit_cost[tmp18] = tmp19
            tmp21 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp22 = long_repair_cost[n_2 * states + i_1] * float(fails[tmp17 + n_2])
                tmp21 = tmp21 + tmp22
            long_visit_cost[tmp18] = tmp21
            tmp23 = twins.splat(0.0)
            for n_3 in range(modes):
                tmp24 = extension_repair_cost[n_3 * states + i_1] * float(fails[tmp17 + n_3])
                tmp23 = tmp23 + tmp24
            extension_visit_cost[tmp18] = tmp23

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp25 = claim_outcome_here == 2
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        tmp27 = claim_outcome_here == 4
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        replaced = tmp26 + tmp28
        tmp29 = claim_outcome_here == 3
        tmp30 = 0
        if tmp29:
            tmp30 = 1
        else:
            tmp30 = 0
        tmp31 = claim_outcome_here == 5
        tmp32 = 0
        if tmp31:
            tmp32 = 1
        else:
            tmp32 = 0
        refunded = tmp30 + tmp32
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp33 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp28 + tmp32) * long_visit_cost[tmp33]
        tmp34 = claim_outcome_here == 1
        tmp35 = 0
        if tmp34:
            tmp35 = 1
        else:
            tmp35 = 0
        reward_extension_cost = extension_visit_cost[tmp33] * float(tmp35)
        tmp36 = claim_outcome_here == 0
        tmp37 = 0
        if tmp36:
            tmp37 = 1
        else:
            tmp37 = 0
        reward_repair_cost = float((1 - tmp35) * (tmp37 + tmp35)) * visit_cost[tmp33]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    tmp38 = frequency * (twins.splat(1.0) / money)
    tmp39 = twins.splat(1.0) / frequency
    tmp40 = frequency * frequency
    tmp41 = -tmp40
    tmp42 = 2.0 * (twins.splat(1.0) / tmp40)

    def flows(x, out):
        t = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp43 = layer * tallies
            for c in range(tallies):
                tmp44 = (tmp43 + c) * states
                for e in range(wear_steps):
                    wear_rate_1 = wear_rate[e]
                    source = tmp44 + wear_from[e]
                    target = tmp44 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, wear_rate_1)

        tmp45 = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        tmp46 = twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp45
        tmp47 = length - t

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp48 = v_2 * states
            for i_2 in range(states):
                tmp49 = tmp48 + i_2
                tmp50 = twins.splat(1.0)
                tmp51 = tmp49 * switch_count
                for n_4 in range(switch_count):
                    tmp50 = tmp50 * twins.choose(twins.at_most(switches[tmp51 + n_4], tmp47), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp49] = 0.5 - 0.5 * tmp50

        tmp52 = tmp2 * tmp45
        tmp53 = 1.0 - tmp45
        tmp54 = 1.0 - tmp46

        # Flows: claim, tilt.
        for m_1 in range(modes):
            tmp55 = 1 + m_1
            for q_1 in range(first_claim[m_1], first_claim[tmp55]):
                claim_visit_here = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                tmp56 = tmp45 * replaces[claim_visit_here * states + claim_state_here_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp57 = claim_outcome_here_1 == 3
                tmp58 = 0
                if tmp57:
                    tmp58 = 1
                else:
                    tmp58 = 0
                tmp59 = float(tmp58)
                tmp60 = claim_outcome_here_1 == 2
                tmp61 = 0
                if tmp60:
                    tmp61 = 1
                else:
                    tmp61 = 0
                tmp62 = float(tmp61)
                tmp63 = claim_outcome_here_1 == 5
                tmp64 = 0
                if tmp63:
                    tmp64 = 1
                else:
                    tmp64 = 0
                tmp65 = refund_chance * float(tmp64)
                tmp66 = claim_outcome_here_1 == 4
                tmp67 = 0
                if tmp66:
                    tmp67 = 1
                else:
                    tmp67 = 0
                tmp68 = tmp3 * float(tmp67)
                tmp69 = claim_outcome_here_1 == 1
                tmp70 = 0
                if tmp69:
                    tmp70 = 1
                else:
                    tmp70 = 0
                tmp71 = tmp53 * float(tmp70)
                tmp72 = claim_outcome_here_1 == 0
                tmp73 = 0
                if tmp72:
                    tmp73 = 1
                else:
                    tmp73 = 0
                tmp74 = tmp45 * float(tmp73)
                tmp75 = tmp61 + tmp67
                tmp76 = tmp58 + tmp64
                for c_1 in range(tallies):
                    visit_number_here = visit_number[c_1]
                    tmp77 = next_tally[c_1 * visits + claim_visit_here] < 0
                    over_limit = 0
                    if tmp77:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = tmp46 * float(over_limit)
                    tmp78 = 1.0 - too_many
                    exchanged = tmp56 * tmp78
                    bought_back = tmp52 * tmp78
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp46 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded_1 = refund_chance * lemon + bought_back
                    replaced_1 = tmp3 * lemon + exchanged
                    repaired = (tmp54 + tmp46 * in_time[visit_number_here]) * attempted
                    tmp79 = tmp59 * (refunded_1 - refund_chance * overrun) + tmp62 * (replaced_1 - tmp3 * overrun)
                    tmp80 = tmp79 + tmp65 * overrun + tmp68 * overrun + tmp71 * repaired + tmp74 * repaired
                    claim_rate = tmp80 * visit_rate[(kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here_1]
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here_1
                        twins.add_flow(out, source_1, -1, False, tmp55, claim_rate)
                        tmp81 = layer_1 == 0
                        claims_1 = 0
                        if tmp81:
                            claims_1 = 1
                        else:
                            claims_1 = 0
                        tmp82 = claim_rate * float(claims_1)
                        twins.add_earning(out, source_1, 0, tmp55, tmp82)
                        twins.add_earning(out, source_1, 1, tmp55, tmp82)
                        twins.add_earning(out, source_1, 2, tmp55, tmp82)
                        tmp83 = layer_1 == 1
                        tmp84 = 0
                        if tmp83:
                            tmp84 = 1
                        else:
                            tmp84 = 0
                        replaced_a = tmp75 * tmp84 + claims_1
                        twins.add_earning(out, source_1, 3, tmp55, claim_rate * float(replaced_a))
                        tmp85 = layer_1 == 2
                        tmp86 = 0
                        if tmp85:
                            tmp86 = 1
                        else:
                            tmp86 = 0
                        replaced_b = tmp75 * tmp86 + claims_1
                        twins.add_earning(out, source_1, 4, tmp55, claim_rate * float(replaced_b))
                        refunds = tmp76 * claims_1
                        twins.add_earning(out, source_1, 5, tmp55, claim_rate * float(refunds))

        # Flows: repair.
        for m_2 in range(modes):
            tmp87 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp87]
            for q_2 in range(first_claim[m_2], first_claim[tmp87]):
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp88 = claim_outcome_here_2 == 0
                tmp89 = 0
                if tmp88:
                    tmp89 = 1
                else:
                    tmp89 = 0
                tmp90 = claim_outcome_here_2 == 1
                tmp91 = 0
                if tmp90:
                    tmp91 = 1
                else:
                    tmp91 = 0
                claim_visit_here_1 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                tmp92 = tmp45 * replaces[claim_visit_here_1 * states + claim_state_here_2]
                tmp93 = claim_outcome_here_2 == 3
                tmp94 = 0
                if tmp93:
                    tmp94 = 1
                else:
                    tmp94 = 0
                tmp95 = float(tmp94)
                tmp96 = claim_outcome_here_2 == 2
                tmp97 = 0
                if tmp96:
                    tmp97 = 1
                else:
                    tmp97 = 0
                tmp98 = float(tmp97)
                tmp99 = claim_outcome_here_2 == 5
                tmp100 = 0
                if tmp99:
                    tmp100 = 1
                else:
                    tmp100 = 0
                tmp101 = refund_chance * float(tmp100)
                tmp102 = claim_outcome_here_2 == 4
                tmp103 = 0
                if tmp102:
                    tmp103 = 1
                else:
                    tmp103 = 0
                tmp104 = tmp3 * float(tmp103)
                tmp105 = tmp53 * float(tmp91)
                tmp106 = tmp45 * float(tmp89)
                tmp107 = float(tmp89 + tmp91)
                for c_2 in range(tallies):
                    visit_number_here_1 = visit_number[c_2]
                    tmp108 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = 0
                    if tmp108:
                        over_limit_1 = 1
                    tmp109 = not tmp108
                    if tmp109:
                        over_limit_1 = 0
                    too_many_1 = tmp46 * float(over_limit_1)
                    tmp110 = 1.0 - too_many_1
                    exchanged_1 = tmp92 * tmp110
                    bought_back_1 = tmp52 * tmp110
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp46 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_2 = refund_chance * lemon_1 + bought_back_1
                    replaced_2 = tmp3 * lemon_1 + exchanged_1
                    repaired_1 = (tmp54 + tmp46 * in_time[visit_number_here_1]) * attempted_1
                    tmp111 = tmp95 * (refunded_2 - refund_chance * overrun_1) + tmp98 * (replaced_2 - tmp3 * overrun_1)
                    tmp112 = tmp111 + tmp101 * overrun_1 + tmp104 * overrun_1 + tmp105 * repaired_1 + tmp106 * repaired_1
                    tmp113 = tmp107 * tmp112 * visit_rate[(kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_2]
                    counts_after = 0
                    if tmp108:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_2]]
                    for layer_2 in range(3):
                        tmp114 = layer_2 * tallies
                        source_2 = (tmp114 + c_2) * states + claim_state_here_2
                        tmp115 = (tmp114 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_rate = tmp113 * route_chance[r]
                            tmp116 = route_to[r] < 0
                            state_after = 0
                            if tmp116:
                                state_after = claim_state_here_2
                            else:
                                state_after = route_to[r]
                            target_1 = tmp115 + state_after
                            twins.add_flow(out, source_2, target_1, True, tmp87, repair_rate)

        # Flows: new unit.
        for m_3 in range(modes):
            tmp117 = 1 + m_3
            for q_3 in range(first_claim[m_3], first_claim[tmp117]):
                claim_outcome_here_3 = claim_outcome[q_3]
                tmp118 = claim_outcome_here_3 == 2
                tmp119 = 0
                if tmp118:
                    tmp119 = 1
                else:
                    tmp119 = 0
                tmp120 = claim_outcome_here_3 == 4
                tmp121 = 0
                if tmp120:
                    tmp121 = 1
                else:
                    tmp121 = 0
                claim_visit_here_2 = claim_visit[q_3]
                claim_state_here_3 = claim_state[q_3]
                tmp122 = tmp45 * replaces[claim_visit_here_2 * states + claim_state_here_3]
                tmp123 = claim_outcome_here_3 == 3
                tmp124 = 0
                if tmp123:
                    tmp124 = 1
                else:
                    tmp124 = 0
                tmp125 = float(tmp124)
                tmp126 = float(tmp119)
                tmp127 = claim_outcome_here_3 == 5
                tmp128 = 0
                if tmp127:
                    tmp128 = 1
                else:
                    tmp128 = 0
                tmp129 = refund_chance * float(tmp128)
                tmp130 = tmp3 * float(tmp121)
                tmp131 = claim_outcome_here_3 == 1
                tmp132 = 0
                if tmp131:
                    tmp132 = 1
                else:
                    tmp132 = 0
                tmp133 = tmp53 * float(tmp132)
                tmp134 = claim_outcome_here_3 == 0
                tmp135 = 0
                if tmp134:
                    tmp135 = 1
                else:
                    tmp135 = 0
                tmp136 = tmp45 * float(tmp135)
                tmp137 = float(tmp119 + tmp121)
                for c_3 in range(tallies):
                    visit_number_here_2 = visit_number[c_3]
                    tmp138 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                    over_limit_2 = 0
                    if tmp138:
                        over_limit_2 = 1
                    else:
                        over_limit_2 = 0
                    too_many_2 = tmp46 * float(over_limit_2)
                    tmp139 = 1.0 - too_many_2
                    exchanged_2 = tmp122 * tmp139
                    bought_back_2 = tmp52 * tmp139
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp46 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_3 = refund_chance * lemon_2 + bought_back_2
                    replaced_3 = tmp3 * lemon_2 + exchanged_2
                    repaired_2 = (tmp54 + tmp46 * in_time[visit_number_here_2]) * attempted_2
                    tmp140 = tmp125 * (refunded_3 - refund_chance * overrun_2) + tmp126 * (replaced_3 - tmp3 * overrun_2)
                    tmp141 = tmp140 + tmp129 * overrun_2 + tmp130 * overrun_2 + tmp133 * repaired_2 + tmp136 * repaired_2
                    tmp142 = tmp137 * tmp141 * visit_rate[(kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_3]
                    for layer_3 in range(3):
                        tmp143 = layer_3 * tallies
                        source_3 = (tmp143 + c_3) * states + claim_state_here_3
                        for k_1 in range(tmp13):
                            kind_chance = twins.splat(1.0)
                            tmp144 = k_1 * modes
                            for n_5 in range(modes):
                                tmp145 = 0 < has_mode[tmp144 + n_5]
                                tmp146 = twins.splat(0.0)
                                if tmp145:
                                    tmp146 = fraction[n_5]
                                else:
                                    tmp146 = 1.0 - fraction[n_5]
                                kind_chance = kind_chance * tmp146
                            tmp147 = tmp142 * kind_chance
                            tmp148 = (tmp143 + k_1) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_rate = tmp147 * start[start_states_here]
                                target_2 = tmp148 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, tmp117, new_unit_rate)

        # Flows: tilt.
        for m_4 in range(modes):
            tmp149 = 1 + m_4
            for q_4 in range(first_claim[m_4], first_claim[tmp149]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp150 = tmp45 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp151 = claim_outcome_here_4 == 3
                tmp152 = 0
                if tmp151:
                    tmp152 = 1
                else:
                    tmp152 = 0
                tmp153 = float(tmp152)
                tmp154 = claim_outcome_here_4 == 2
                tmp155 = 0
                if tmp154:
                    tmp155 = 1
                else:
                    tmp155 = 0
                tmp156 = float(tmp155)
                tmp157 = claim_outcome_here_4 == 5
                tmp158 = 0
                if tmp157:
                    tmp158 = 1
                else:
                    tmp158 = 0
                tmp159 = refund_chance * float(tmp158)
                tmp160 = claim_outcome_here_4 == 4
                tmp161 = 0
                if tmp160:
                    tmp161 = 1
                else:
                    tmp161 = 0
                tmp162 = tmp3 * float(tmp161)
                tmp163 = claim_outcome_here_4 == 1
                tmp164 = 0
                if tmp163:
                    tmp164 = 1
                else:
                    tmp164 = 0
                tmp165 = tmp53 * float(tmp164)
                tmp166 = claim_outcome_here_4 == 0
                tmp167 = 0
                if tmp166:
                    tmp167 = 1
                else:
                    tmp167 = 0
                tmp168 = tmp45 * float(tmp167)
                sine = twins.splat(0.0)
                if tmp14:
                    sine = twins.splat(0.0)
                angle = tmp38 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp169 = twins.sin(angle)
                tmp170 = tmp39 * tmp169
                if tmp15:
                    sine = tmp170
                tmp171 = tmp155 + tmp161
                for c_4 in range(tallies):
                    visit_number_here_3 = visit_number[c_4]
                    tmp172 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                    over_limit_3 = 0
                    if tmp172:
                        over_limit_3 = 1
                    else:
                        over_limit_3 = 0
                    too_many_3 = tmp46 * float(over_limit_3)
                    tmp173 = 1.0 - too_many_3
                    exchanged_3 = tmp150 * tmp173
                    bought_back_3 = tmp52 * tmp173
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp46 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp3 * lemon_3 + exchanged_3
                    repaired_3 = (tmp54 + tmp46 * in_time[visit_number_here_3]) * attempted_3
                    tmp174 = tmp153 * (refunded_4 - refund_chance * overrun_3) + tmp156 * (replaced_4 - tmp3 * overrun_3)
                    tmp175 = tmp174 + tmp159 * overrun_3 + tmp162 * overrun_3 + tmp165 * repaired_3 + tmp168 * repaired_3
                    tmp176 = sine * tmp175 * visit_rate[(kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4]
                    for layer_4 in range(3):
                        tmp177 = layer_4 == 0
                        tmp178 = twins.splat(0.0)
                        if tmp177:
                            tmp178 = twins.splat(1.0)
                        else:
                            tmp179 = layer_4 == 1
                            tmp180 = twins.splat(0.0)
                            if tmp179:
                                tmp180 = twins.splat(1.0)
                            else:
                                tmp180 = tmp41
                            tmp178 = tmp180
                        tilt_rate = tmp176 * tmp178
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        tmp181 = tmp177 or layer_4 != 1
                        a = 0
                        if tmp181:
                            a = 1
                        else:
                            a = 0
                        replaced_a_1 = tmp171 * a
                        twins.add_earning(out, source_4, 3, tmp149, tilt_rate * float(replaced_a_1))
                        tmp182 = layer_4 != 0 and (tmp177 or layer_4 == 1)
                        b = 0
                        if tmp182:
                            b = 1
                        else:
                            b = 0
                        replaced_b_1 = tmp171 * b
                        twins.add_earning(out, source_4, 4, tmp149, tilt_rate * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, tmp149, tilt_rate * float(a))
                        twins.add_earning(out, source_4, 2, tmp149, tilt_rate * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp183 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp183]
            for q_5 in range(first_claim[m_5], first_claim[tmp183]):
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp184 = claim_outcome_here_5 == 0
                tmp185 = 0
                if tmp184:
                    tmp185 = 1
                else:
                    tmp185 = 0
                tmp186 = claim_outcome_here_5 == 1
                tmp187 = 0
                if tmp186:
                    tmp187 = 1
                else:
                    tmp187 = 0
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                tmp188 = tmp45 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp189 = claim_outcome_here_5 == 3
                tmp190 = 0
                if tmp189:
                    tmp190 = 1
                else:
                    tmp190 = 0
                tmp191 = float(tmp190)
                tmp192 = claim_outcome_here_5 == 2
                tmp193 = 0
                if tmp192:
                    tmp193 = 1
                else:
                    tmp193 = 0
                tmp194 = float(tmp193)
                tmp195 = claim_outcome_here_5 == 5
                tmp196 = 0
                if tmp195:
                    tmp196 = 1
                else:
                    tmp196 = 0
                tmp197 = refund_chance * float(tmp196)
                tmp198 = claim_outcome_here_5 == 4
                tmp199 = 0
                if tmp198:
                    tmp199 = 1
                else:
                    tmp199 = 0
                tmp200 = tmp3 * float(tmp199)
                tmp201 = tmp53 * float(tmp187)
                tmp202 = tmp45 * float(tmp185)
                sine_1 = twins.splat(0.0)
                if tmp14:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp38 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp203 = twins.sin(angle_1)
                tmp204 = tmp39 * tmp203
                if tmp15:
                    sine_1 = tmp204
                tmp205 = float(tmp185 + tmp187) * sine_1
                for c_5 in range(tallies):
                    visit_number_here_4 = visit_number[c_5]
                    tmp206 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = 0
                    if tmp206:
                        over_limit_4 = 1
                    tmp207 = not tmp206
                    if tmp207:
                        over_limit_4 = 0
                    too_many_4 = tmp46 * float(over_limit_4)
                    tmp208 = 1.0 - too_many_4
                    exchanged_4 = tmp188 * tmp208
                    bought_back_4 = tmp52 * tmp208
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp46 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp3 * lemon_4 + exchanged_4
                    repaired_4 = (tmp54 + tmp46 * in_time[visit_number_here_4]) * attempted_4
                    tmp209 = tmp191 * (refunded_5 - refund_chance * overrun_4) + tmp194 * (replaced_5 - tmp3 * overrun_4)
                    tmp210 = tmp209 + tmp197 * overrun_4 + tmp200 * overrun_4 + tmp201 * repaired_4 + tmp202 * repaired_4
                    tmp211 = tmp205 * tmp210 * visit_rate[(kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5]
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
                                tmp216 = tmp41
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
                            repair_rate_1 = tmp217 * route_chance[r_1]
                            tmp222 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp222:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp221 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, tmp183, repair_rate_1)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp223 = 1 + m_6
            for q_6 in range(first_claim[m_6], first_claim[tmp223]):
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
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                tmp228 = tmp45 * replaces[claim_visit_here_5 * states + claim_state_here_6]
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
                tmp236 = tmp3 * float(tmp227)
                tmp237 = claim_outcome_here_6 == 1
                tmp238 = 0
                if tmp237:
                    tmp238 = 1
                else:
                    tmp238 = 0
                tmp239 = tmp53 * float(tmp238)
                tmp240 = claim_outcome_here_6 == 0
                tmp241 = 0
                if tmp240:
                    tmp241 = 1
                else:
                    tmp241 = 0
                tmp242 = tmp45 * float(tmp241)
                sine_2 = twins.splat(0.0)
                if tmp14:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp38 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp243 = twins.sin(angle_2)
                tmp244 = tmp39 * tmp243
                if tmp15:
                    sine_2 = tmp244
                tmp245 = float(tmp225 + tmp227) * sine_2
                for c_6 in range(tallies):
                    visit_number_here_5 = visit_number[c_6]
                    tmp246 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                    over_limit_5 = 0
                    if tmp246:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = tmp46 * float(over_limit_5)
                    tmp247 = 1.0 - too_many_5
                    exchanged_5 = tmp228 * tmp247
                    bought_back_5 = tmp52 * tmp247
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp46 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp3 * lemon_5 + exchanged_5
                    repaired_5 = (tmp54 + tmp46 * in_time[visit_number_here_5]) * attempted_5
                    tmp248 = tmp231 * (refunded_6 - refund_chance * overrun_5) + tmp232 * (replaced_6 - tmp3 * overrun_5)
                    tmp249 = tmp248 + tmp235 * overrun_5 + tmp236 * overrun_5 + tmp239 * repaired_5 + tmp242 * repaired_5
                    tmp250 = tmp245 * tmp249 * visit_rate[(kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6]
                    for layer_6 in range(3):
                        tmp251 = layer_6 == 0
                        tmp252 = twins.splat(0.0)
                        if tmp251:
                            tmp252 = twins.splat(1.0)
                        tmp253 = not tmp251
                        if tmp253:
                            tmp254 = layer_6 == 1
                            tmp255 = twins.splat(0.0)
                            if tmp254:
                                tmp255 = twins.splat(1.0)
                            else:
                                tmp255 = tmp41
                            tmp252 = tmp255
                        tmp256 = tmp250 * tmp252
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp257 = 0
                        if tmp251:
                            tmp257 = 1
                        else:
                            tmp258 = layer_6 == 1
                            tmp259 = 0
                            if tmp258:
                                tmp259 = 2
                            else:
                                tmp259 = 1
                            tmp257 = tmp259
                        tmp260 = tmp257 * tallies
                        for k_2 in range(tmp13):
                            kind_chance_1 = twins.splat(1.0)
                            tmp261 = k_2 * modes
                            for n_6 in range(modes):
                                tmp262 = 0 < has_mode[tmp261 + n_6]
                                tmp263 = twins.splat(0.0)
                                if tmp262:
                                    tmp263 = fraction[n_6]
                                else:
                                    tmp263 = 1.0 - fraction[n_6]
                                kind_chance_1 = kind_chance_1 * tmp263
                            tmp264 = tmp256 * kind_chance_1
                            tmp265 = (tmp260 + k_2) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_rate_1 = tmp264 * start[start_states_here_1]
                                target_4 = tmp265 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, tmp223, new_unit_rate_1)

        # Flows: tilt.
        for m_7 in range(modes):
            tmp266 = 1 + m_7
            for q_7 in range(first_claim[m_7], first_claim[tmp266]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp267 = tmp45 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp268 = claim_outcome_here_7 == 3
                tmp269 = 0
                if tmp268:
                    tmp269 = 1
                else:
                    tmp269 = 0
                tmp270 = float(tmp269)
                tmp271 = claim_outcome_here_7 == 2
                tmp272 = 0
                if tmp271:
                    tmp272 = 1
                else:
                    tmp272 = 0
                tmp273 = float(tmp272)
                tmp274 = claim_outcome_here_7 == 5
                tmp275 = 0
                if tmp274:
                    tmp275 = 1
                else:
                    tmp275 = 0
                tmp276 = refund_chance * float(tmp275)
                tmp277 = claim_outcome_here_7 == 4
                tmp278 = 0
                if tmp277:
                    tmp278 = 1
                else:
                    tmp278 = 0
                tmp279 = tmp3 * float(tmp278)
                tmp280 = claim_outcome_here_7 == 1
                tmp281 = 0
                if tmp280:
                    tmp281 = 1
                else:
                    tmp281 = 0
                tmp282 = tmp53 * float(tmp281)
                tmp283 = claim_outcome_here_7 == 0
                tmp284 = 0
                if tmp283:
                    tmp284 = 1
                else:
                    tmp284 = 0
                tmp285 = tmp45 * float(tmp284)
                versine = twins.splat(0.0)
                tmp286 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp287 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp286)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine = tmp287
                angle_3 = tmp38 * tmp286
                tmp288 = twins.sin(0.5 * angle_3)
                tmp289 = tmp42 * (tmp288 * tmp288)
                if tmp15:
                    versine = tmp289
                tmp290 = tmp272 + tmp278
                for c_7 in range(tallies):
                    visit_number_here_6 = visit_number[c_7]
                    tmp291 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                    over_limit_6 = 0
                    if tmp291:
                        over_limit_6 = 1
                    else:
                        over_limit_6 = 0
                    too_many_6 = tmp46 * float(over_limit_6)
                    tmp292 = 1.0 - too_many_6
                    exchanged_6 = tmp267 * tmp292
                    bought_back_6 = tmp52 * tmp292
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp46 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp3 * lemon_6 + exchanged_6
                    repaired_6 = (tmp54 + tmp46 * in_time[visit_number_here_6]) * attempted_6
                    tmp293 = tmp270 * (refunded_7 - refund_chance * overrun_6) + tmp273 * (replaced_7 - tmp3 * overrun_6)
                    tmp294 = tmp293 + tmp276 * overrun_6 + tmp279 * overrun_6 + tmp282 * repaired_6 + tmp285 * repaired_6
                    tmp295 = versine * tmp294 * visit_rate[(kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7]
                    for layer_7 in range(3):
                        tmp296 = layer_7 == 0
                        tmp297 = twins.splat(0.0)
                        if tmp296:
                            tmp297 = twins.splat(1.0)
                        else:
                            tmp297 = tmp41
                        tilt_rate_1 = tmp295 * tmp297
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        tmp298 = layer_7 != 0 and (tmp296 or layer_7 == 1)
                        a_1 = 0
                        if tmp298:
                            a_1 = 1
                        else:
                            a_1 = 0
                        replaced_a_2 = tmp290 * a_1
                        twins.add_earning(out, source_7, 3, tmp266, tilt_rate_1 * float(replaced_a_2))
                        tmp299 = tmp296 or layer_7 != 1
                        b_1 = 0
                        if tmp299:
                            b_1 = 1
                        else:
                            b_1 = 0
                        replaced_b_2 = tmp290 * b_1
                        twins.add_earning(out, source_7, 4, tmp266, tilt_rate_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, tmp266, tilt_rate_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, tmp266, tilt_rate_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp300 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp300]
            for q_8 in range(first_claim[m_8], first_claim[tmp300]):
                claim_outcome_here_8 = claim_outcome[q_8]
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
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                tmp305 = tmp45 * replaces[claim_visit_here_7 * states + claim_state_here_8]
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
                tmp317 = tmp3 * float(tmp316)
                tmp318 = tmp53 * float(tmp304)
                tmp319 = tmp45 * float(tmp302)
                versine_1 = twins.splat(0.0)
                tmp320 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp321 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp320)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine_1 = tmp321
                angle_4 = tmp38 * tmp320
                tmp322 = twins.sin(0.5 * angle_4)
                tmp323 = tmp42 * (tmp322 * tmp322)
                if tmp15:
                    versine_1 = tmp323
                tmp324 = float(tmp302 + tmp304) * versine_1
                for c_8 in range(tallies):
                    visit_number_here_7 = visit_number[c_8]
                    tmp325 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = 0
                    if tmp325:
                        over_limit_7 = 1
                    tmp326 = not tmp325
                    if tmp326:
                        over_limit_7 = 0
                    too_many_7 = tmp46 * float(over_limit_7)
                    tmp327 = 1.0 - too_many_7
                    exchanged_7 = tmp305 * tmp327
                    bought_back_7 = tmp52 * tmp327
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp46 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp3 * lemon_7 + exchanged_7
                    repaired_7 = (tmp54 + tmp46 * in_time[visit_number_here_7]) * attempted_7
                    tmp328 = tmp308 * (refunded_8 - refund_chance * overrun_7) + tmp311 * (replaced_8 - tmp3 * overrun_7)
                    tmp329 = tmp328 + tmp314 * overrun_7 + tmp317 * overrun_7 + tmp318 * repaired_7 + tmp319 * repaired_7
                    tmp330 = tmp324 * tmp329 * visit_rate[(kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8]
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
                            tmp332 = tmp41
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
                            repair_rate_2 = tmp334 * route_chance[r_2]
                            tmp339 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp339:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp338 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, tmp300, repair_rate_2)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp340 = 1 + m_9
            for q_9 in range(first_claim[m_9], first_claim[tmp340]):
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
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                tmp345 = tmp45 * replaces[claim_visit_here_8 * states + claim_state_here_9]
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
                tmp353 = tmp3 * float(tmp344)
                tmp354 = claim_outcome_here_9 == 1
                tmp355 = 0
                if tmp354:
                    tmp355 = 1
                else:
                    tmp355 = 0
                tmp356 = tmp53 * float(tmp355)
                tmp357 = claim_outcome_here_9 == 0
                tmp358 = 0
                if tmp357:
                    tmp358 = 1
                else:
                    tmp358 = 0
                tmp359 = tmp45 * float(tmp358)
                versine_2 = twins.splat(0.0)
                tmp360 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp361 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp360)), twins.splat(1.0), twins.splat(0.0))
                if tmp14:
                    versine_2 = tmp361
                angle_5 = tmp38 * tmp360
                tmp362 = twins.sin(0.5 * angle_5)
                tmp363 = tmp42 * (tmp362 * tmp362)
                if tmp15:
                    versine_2 = tmp363
                tmp364 = float(tmp342 + tmp344) * versine_2
                for c_9 in range(tallies):
                    visit_number_here_8 = visit_number[c_9]
                    tmp365 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                    over_limit_8 = 0
                    if tmp365:
                        over_limit_8 = 1
                    else:
                        over_limit_8 = 0
                    too_many_8 = tmp46 * float(over_limit_8)
                    tmp366 = 1.0 - too_many_8
                    exchanged_8 = tmp345 * tmp366
                    bought_back_8 = tmp52 * tmp366
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp46 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp3 * lemon_8 + exchanged_8
                    repaired_8 = (tmp54 + tmp46 * in_time[visit_number_here_8]) * attempted_8
                    tmp367 = tmp348 * (refunded_9 - refund_chance * overrun_8) + tmp349 * (replaced_9 - tmp3 * overrun_8)
                    tmp368 = tmp367 + tmp352 * overrun_8 + tmp353 * overrun_8 + tmp356 * repaired_8 + tmp359 * repaired_8
                    tmp369 = tmp364 * tmp368 * visit_rate[(kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9]
                    for layer_9 in range(3):
                        tmp370 = layer_9 == 0
                        tmp371 = twins.splat(0.0)
                        if tmp370:
                            tmp371 = twins.splat(1.0)
                        tmp372 = not tmp370
                        if tmp372:
                            tmp371 = tmp41
                        tmp373 = tmp369 * tmp371
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp374 = 0
                        if tmp370:
                            tmp374 = 2
                        else:
                            tmp375 = layer_9 == 1
                            tmp376 = 0
                            if tmp375:
                                tmp376 = 1
                            else:
                                tmp376 = 2
                            tmp374 = tmp376
                        tmp377 = tmp374 * tallies
                        for k_3 in range(tmp13):
                            kind_chance_2 = twins.splat(1.0)
                            tmp378 = k_3 * modes
                            for n_7 in range(modes):
                                tmp379 = 0 < has_mode[tmp378 + n_7]
                                tmp380 = twins.splat(0.0)
                                if tmp379:
                                    tmp380 = fraction[n_7]
                                else:
                                    tmp380 = 1.0 - fraction[n_7]
                                kind_chance_2 = kind_chance_2 * tmp380
                            tmp381 = tmp373 * kind_chance_2
                            tmp382 = (tmp377 + k_3) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_rate_2 = tmp381 * start[start_states_here_2]
                                target_6 = tmp382 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, tmp340, new_unit_rate_2)

    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp383 = 1 + modes
    tmp384 = tmp383 + 1
    tmp385 = tmp384 + 1
    tmp386 = tmp385 + 1
    tmp387 = tmp386 + 1
    tmp388 = tmp387 + 1

    def weights(x, out):
        t_1 = x[0]
        tmp389 = twins.log(t_1)

        # Tabulate time_factors.
        for m_10 in range(modes):
            at[0] = t_1
            at[1] = tmp389
            twins.call(lifetimes[m_10], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m_10] = hazard

        out[0] = twins.splat(1.0)
        for i_3 in range(modes):
            out[1 + i_3] = time_factors[i_3]

        out[tmp383] = twins.splat(1.0)
        out[tmp384] = twins.splat(1.0)
        out[tmp385] = twins.splat(1.0)
        out[tmp386] = twins.splat(1.0)
        out[tmp387] = twins.splat(1.0)
        out[tmp388] = twins.splat(1.0)

    tmp390 = layers * states * tallies
    new_unit = twins.buffer(work, tmp390)
    twins.fill(new_unit, tmp390, 0.0)
    tmp391 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp392 = (tmp391 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp393 = k_4 * modes
        for n_8 in range(modes):
            tmp394 = 0 < has_mode[tmp393 + n_8]
            tmp395 = twins.splat(0.0)
            if tmp394:
                tmp395 = fraction[n_8]
            else:
                tmp395 = 1.0 - fraction[n_8]
            kind_chance_3 = kind_chance_3 * tmp395
        for i_4 in range(states):
            new_unit[tmp392 + i_4] = new_unit[tmp392 + i_4] + kind_chance_3 * start[i_4]

    tmp396 = tmp1 * switch_count
    tmp397 = 2 + tmp396
    tmp398 = tmp397 + modes
    changes = twins.buffer(work, tmp398)
    switch_times = twins.buffer(work, tmp396)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp399 = v_3 * states
        for i_5 in range(states):
            tmp400 = (tmp399 + i_5) * switch_count
            for n_9 in range(switch_count):
                tmp401 = tmp400 + n_9
                switch_times[tmp401] = length - switches[tmp401]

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
    for i_6 in range(tmp396):
        changes[2 + i_6] = switch_times[i_6]

    for i_7 in range(modes):
        changes[tmp397 + i_7] = onsets[i_7]

    tmp402 = tmp390 + 6
    tilted = twins.buffer(work, 2 * tmp402)

    # Solve for tilted: the values, and then their errors.
    twins.solve_stepped(work, tmp390, tmp383, 6, flows, weights, new_unit, extension + length, changes, tmp398, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp403 = 0 < renews
    ends = twins.splat(0.0)
    tmp404 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp405 = twins.splat(0.0)
        tmp406 = (tmp391 + c_10) * states
        for i_8 in range(states):
            tmp405 = tmp405 + tilted[6 + (tmp406 + i_8)]
        tmp404 = tmp404 + tmp405

    tmp407 = tilted[5] + tmp404
    if tmp403:
        ends = tmp407
    tmp408 = not tmp403
    if tmp408:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp402]
    a_error = tilted[tmp402 + 1]
    b_error = tilted[tmp402 + 2]
    replaced_a_error = tilted[tmp402 + 3]
    replaced_b_error = tilted[tmp402 + 4]
    ends_error = twins.splat(0.0)
    tmp409 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp410 = twins.splat(0.0)
        tmp411 = (tmp391 + c_11) * states
        for i_9 in range(states):
            tmp410 = tmp410 + tilted[tmp402 + (6 + (tmp411 + i_9))]
        tmp409 = tmp409 + tmp410

    tmp412 = tilted[tmp402 + 5] + tmp409
    if tmp403:
        ends_error = tmp412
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
    """The transform of one unit's cost. 928 operations."""
    tmp1 = 1 + claims
    tmp2 = tmp1 + claims
    tmp3 = visits * states
    replaces = twins.buffer(work, tmp3)
    tmp4 = float(refunds_all)
    tmp5 = 1.0 - refund_chance
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp6 = k * visits
        tmp7 = k * modes
        for m in range(modes):
            tmp8 = m * states
            tmp9 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp10 = (tmp6 + v) * states
                visit_chance = twins.splat(1.0)
                tmp11 = v * modes
                for n in range(modes):
                    tmp12 = 0 < fails[tmp11 + n]
                    tmp13 = twins.splat(0.0)
                    if tmp12:
                        tmp13 = induces[tmp9 + n] * float(has_mode[tmp7 + n])
                    else:
                        tmp14 = 1.0 - induces[tmp9 + n] * float(has_mode[tmp7 + n])
                        tmp13 = tmp14
                    visit_chance = visit_chance * tmp13
                for i in range(states):
                    visit_rate[tmp10 + i] = visit_chance * rate[tmp8 + i]

    tmp15 = carries_on * kinds
    tmp16 = frequency * frequency
    tmp17 = -tmp16

    def flows(x, out):
        t = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp18 = layer * tallies
            for c in range(tallies):
                tmp19 = (tmp18 + c) * states
                for e in range(wear_steps):
                    wear_rate_1 = wear_rate[e]
                    source = tmp19 + wear_from[e]
                    target = tmp19 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, wear_rate_1)

        tmp20 = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        tmp21 = twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp20
        tmp22 = length - t

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp23 = v_1 * states
            for i_1 in range(states):
                tmp24 = tmp23 + i_1
                tmp25 = twins.splat(1.0)
                tmp26 = tmp24 * switch_count
                for n_1 in range(switch_count):
                    tmp25 = tmp25 * twins.choose(twins.at_most(switches[tmp26 + n_1], tmp22), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp24] = 0.5 - 0.5 * tmp25

        tmp27 = tmp4 * tmp20
        tmp28 = 1.0 - tmp20
        tmp29 = 1.0 - tmp21

        # Flows: claim, tilt.
        for q in range(claims):
            tmp30 = 1 + q
            claim_visit_here = claim_visit[q]
            claim_state_here = claim_state[q]
            tmp31 = tmp20 * replaces[claim_visit_here * states + claim_state_here]
            claim_outcome_here = claim_outcome[q]
            tmp32 = claim_outcome_here == 3
            tmp33 = 0
            if tmp32:
                tmp33 = 1
            else:
                tmp33 = 0
            tmp34 = float(tmp33)
            tmp35 = claim_outcome_here == 2
            tmp36 = 0
            if tmp35:
                tmp36 = 1
            else:
                tmp36 = 0
            tmp37 = float(tmp36)
            tmp38 = claim_outcome_here == 5
            tmp39 = 0
            if tmp38:
                tmp39 = 1
            else:
                tmp39 = 0
            tmp40 = refund_chance * float(tmp39)
            tmp41 = claim_outcome_here == 4
            tmp42 = 0
            if tmp41:
                tmp42 = 1
            else:
                tmp42 = 0
            tmp43 = tmp5 * float(tmp42)
            tmp44 = claim_outcome_here == 1
            tmp45 = 0
            if tmp44:
                tmp45 = 1
            else:
                tmp45 = 0
            tmp46 = tmp28 * float(tmp45)
            tmp47 = claim_outcome_here == 0
            tmp48 = 0
            if tmp47:
                tmp48 = 1
            else:
                tmp48 = 0
            tmp49 = tmp20 * float(tmp48)
            tmp50 = tmp36 + tmp42
            tmp51 = tmp33 + tmp39
            for c_1 in range(tallies):
                visit_number_here = visit_number[c_1]
                tmp52 = next_tally[c_1 * visits + claim_visit_here] < 0
                over_limit = 0
                if tmp52:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp21 * float(over_limit)
                tmp53 = 1.0 - too_many
                exchanged = tmp31 * tmp53
                bought_back = tmp27 * tmp53
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp21 * overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded = refund_chance * lemon + bought_back
                replaced = tmp5 * lemon + exchanged
                repaired = (tmp29 + tmp21 * in_time[visit_number_here]) * attempted
                tmp54 = tmp34 * (refunded - refund_chance * overrun) + tmp37 * (replaced - tmp5 * overrun)
                tmp55 = tmp54 + tmp40 * overrun + tmp43 * overrun + tmp46 * repaired + tmp49 * repaired
                claim_rate = tmp55 * visit_rate[(kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here]
                for layer_1 in range(3):
                    source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                    twins.add_flow(out, source_1, -1, False, tmp30, claim_rate)
                    tmp56 = layer_1 == 0
                    claims_1 = 0
                    if tmp56:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp57 = claim_rate * float(claims_1)
                    twins.add_earning(out, source_1, 0, tmp30, tmp57)
                    twins.add_earning(out, source_1, 1, tmp30, tmp57)
                    twins.add_earning(out, source_1, 2, tmp30, tmp57)
                    tmp58 = layer_1 == 1
                    tmp59 = 0
                    if tmp58:
                        tmp59 = 1
                    else:
                        tmp59 = 0
                    replaced_a = tmp50 * tmp59 + claims_1
                    twins.add_earning(out, source_1, 3, tmp30, claim_rate * float(replaced_a))
                    tmp60 = layer_1 == 2
                    tmp61 = 0
                    if tmp60:
                        tmp61 = 1
                    else:
                        tmp61 = 0
                    replaced_b = tmp50 * tmp61 + claims_1
                    twins.add_earning(out, source_1, 4, tmp30, claim_rate * float(replaced_b))
                    refunds = tmp51 * claims_1
                    twins.add_earning(out, source_1, 5, tmp30, claim_rate * float(refunds))

        # Flows: repair.
        for q_1 in range(claims):
            claim_mode_here = claim_mode[q_1]
            first_route_here = first_route[claim_mode_here]
            first_route_here_1 = first_route[1 + claim_mode_here]
            tmp62 = 1 + q_1
            claim_outcome_here_1 = claim_outcome[q_1]
            tmp63 = claim_outcome_here_1 == 0
            tmp64 = 0
            if tmp63:
                tmp64 = 1
            else:
                tmp64 = 0
            tmp65 = claim_outcome_here_1 == 1
            tmp66 = 0
            if tmp65:
                tmp66 = 1
            else:
                tmp66 = 0
            claim_visit_here_1 = claim_visit[q_1]
            claim_state_here_1 = claim_state[q_1]
            tmp67 = tmp20 * replaces[claim_visit_here_1 * states + claim_state_here_1]
            tmp68 = claim_outcome_here_1 == 3
            tmp69 = 0
            if tmp68:
                tmp69 = 1
            else:
                tmp69 = 0
            tmp70 = float(tmp69)
            tmp71 = claim_outcome_here_1 == 2
            tmp72 = 0
            if tmp71:
                tmp72 = 1
            else:
                tmp72 = 0
            tmp73 = float(tmp72)
            tmp74 = claim_outcome_here_1 == 5
            tmp75 = 0
            if tmp74:
                tmp75 = 1
            else:
                tmp75 = 0
            tmp76 = refund_chance * float(tmp75)
            tmp77 = claim_outcome_here_1 == 4
            tmp78 = 0
            if tmp77:
                tmp78 = 1
            else:
                tmp78 = 0
            tmp79 = tmp5 * float(tmp78)
            tmp80 = tmp28 * float(tmp66)
            tmp81 = tmp20 * float(tmp64)
            tmp82 = float(tmp64 + tmp66)
            for c_2 in range(tallies):
                visit_number_here_1 = visit_number[c_2]
                tmp83 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp83:
                    over_limit_1 = 1
                tmp84 = not tmp83
                if tmp84:
                    over_limit_1 = 0
                too_many_1 = tmp21 * float(over_limit_1)
                tmp85 = 1.0 - too_many_1
                exchanged_1 = tmp67 * tmp85
                bought_back_1 = tmp27 * tmp85
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp21 * overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = refund_chance * lemon_1 + bought_back_1
                replaced_1 = tmp5 * lemon_1 + exchanged_1
                repaired_1 = (tmp29 + tmp21 * in_time[visit_number_here_1]) * attempted_1
                tmp86 = tmp70 * (refunded_1 - refund_chance * overrun_1) + tmp73 * (replaced_1 - tmp5 * overrun_1)
                tmp87 = tmp86 + tmp76 * overrun_1 + tmp79 * overrun_1 + tmp80 * repaired_1 + tmp81 * repaired_1
                tmp88 = tmp82 * tmp87 * visit_rate[(kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1]
                counts_after = 0
                if tmp83:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + claim_visit[q_1]]
                for layer_2 in range(3):
                    tmp89 = layer_2 * tallies
                    source_2 = (tmp89 + c_2) * states + claim_state_here_1
                    tmp90 = (tmp89 + counts_after) * states
                    for r in range(first_route_here, first_route_here_1):
                        repair_rate = tmp88 * route_chance[r]
                        tmp91 = route_to[r] < 0
                        state_after = 0
                        if tmp91:
                            state_after = claim_state_here_1
                        else:
                            state_after = route_to[r]
                        target_1 = tmp90 + state_after
                        twins.add_flow(out, source_2, target_1, True, tmp62, repair_rate)

        # Flows: new unit.
        for q_2 in range(claims):
            tmp92 = 1 + q_2
            claim_outcome_here_2 = claim_outcome[q_2]
            tmp93 = claim_outcome_here_2 == 2
            tmp94 = 0
            if tmp93:
                tmp94 = 1
            else:
                tmp94 = 0
            tmp95 = claim_outcome_here_2 == 4
            tmp96 = 0
            if tmp95:
                tmp96 = 1
            else:
                tmp96 = 0
            claim_visit_here_2 = claim_visit[q_2]
            claim_state_here_2 = claim_state[q_2]
            tmp97 = tmp20 * replaces[claim_visit_here_2 * states + claim_state_here_2]
            tmp98 = claim_outcome_here_2 == 3
            tmp99 = 0
            if tmp98:
                tmp99 = 1
            else:
                tmp99 = 0
            tmp100 = float(tmp99)
            tmp101 = float(tmp94)
            tmp102 = claim_outcome_here_2 == 5
            tmp103 = 0
            if tmp102:
                tmp103 = 1
            else:
                tmp103 = 0
            tmp104 = refund_chance * float(tmp103)
            tmp105 = tmp5 * float(tmp96)
            tmp106 = claim_outcome_here_2 == 1
            tmp107 = 0
            if tmp106:
                tmp107 = 1
            else:
                tmp107 = 0
            tmp108 = tmp28 * float(tmp107)
            tmp109 = claim_outcome_here_2 == 0
            tmp110 = 0
            if tmp109:
                tmp110 = 1
            else:
                tmp110 = 0
            tmp111 = tmp20 * float(tmp110)
            tmp112 = float(tmp94 + tmp96)
            for c_3 in range(tallies):
                visit_number_here_2 = visit_number[c_3]
                tmp113 = next_tally[c_3 * visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp113:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp21 * float(over_limit_2)
                tmp114 = 1.0 - too_many_2
                exchanged_2 = tmp97 * tmp114
                bought_back_2 = tmp27 * tmp114
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp21 * overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = refund_chance * lemon_2 + bought_back_2
                replaced_2 = tmp5 * lemon_2 + exchanged_2
                repaired_2 = (tmp29 + tmp21 * in_time[visit_number_here_2]) * attempted_2
                tmp115 = tmp100 * (refunded_2 - refund_chance * overrun_2) + tmp101 * (replaced_2 - tmp5 * overrun_2)
                tmp116 = tmp115 + tmp104 * overrun_2 + tmp105 * overrun_2 + tmp108 * repaired_2 + tmp111 * repaired_2
                tmp117 = tmp112 * tmp116 * visit_rate[(kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2]
                for layer_3 in range(3):
                    tmp118 = layer_3 * tallies
                    source_3 = (tmp118 + c_3) * states + claim_state_here_2
                    for k_1 in range(tmp15):
                        kind_chance = twins.splat(1.0)
                        tmp119 = k_1 * modes
                        for n_2 in range(modes):
                            tmp120 = 0 < has_mode[tmp119 + n_2]
                            tmp121 = twins.splat(0.0)
                            if tmp120:
                                tmp121 = fraction[n_2]
                            else:
                                tmp121 = 1.0 - fraction[n_2]
                            kind_chance = kind_chance * tmp121
                        tmp122 = tmp117 * kind_chance
                        tmp123 = (tmp118 + k_1) * states
                        for e_1 in range(start_count):
                            start_states_here = start_states[e_1]
                            new_unit_rate = tmp122 * start[start_states_here]
                            target_2 = tmp123 + start_states_here
                            twins.add_flow(out, source_3, target_2, True, tmp92, new_unit_rate)

        # Flows: tilt.
        for q_3 in range(claims):
            tmp124 = tmp1 + q_3
            claim_visit_here_3 = claim_visit[q_3]
            claim_state_here_3 = claim_state[q_3]
            tmp125 = tmp20 * replaces[claim_visit_here_3 * states + claim_state_here_3]
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp126 = claim_outcome_here_3 == 3
            tmp127 = 0
            if tmp126:
                tmp127 = 1
            else:
                tmp127 = 0
            tmp128 = float(tmp127)
            tmp129 = claim_outcome_here_3 == 2
            tmp130 = 0
            if tmp129:
                tmp130 = 1
            else:
                tmp130 = 0
            tmp131 = float(tmp130)
            tmp132 = claim_outcome_here_3 == 5
            tmp133 = 0
            if tmp132:
                tmp133 = 1
            else:
                tmp133 = 0
            tmp134 = refund_chance * float(tmp133)
            tmp135 = claim_outcome_here_3 == 4
            tmp136 = 0
            if tmp135:
                tmp136 = 1
            else:
                tmp136 = 0
            tmp137 = tmp5 * float(tmp136)
            tmp138 = claim_outcome_here_3 == 1
            tmp139 = 0
            if tmp138:
                tmp139 = 1
            else:
                tmp139 = 0
            tmp140 = tmp28 * float(tmp139)
            tmp141 = claim_outcome_here_3 == 0
            tmp142 = 0
            if tmp141:
                tmp142 = 1
            else:
                tmp142 = 0
            tmp143 = tmp20 * float(tmp142)
            tmp144 = tmp130 + tmp136
            for c_4 in range(tallies):
                visit_number_here_3 = visit_number[c_4]
                tmp145 = next_tally[c_4 * visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp145:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp21 * float(over_limit_3)
                tmp146 = 1.0 - too_many_3
                exchanged_3 = tmp125 * tmp146
                bought_back_3 = tmp27 * tmp146
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp21 * overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_3 = refund_chance * lemon_3 + bought_back_3
                replaced_3 = tmp5 * lemon_3 + exchanged_3
                repaired_3 = (tmp29 + tmp21 * in_time[visit_number_here_3]) * attempted_3
                tmp147 = tmp128 * (refunded_3 - refund_chance * overrun_3) + tmp131 * (replaced_3 - tmp5 * overrun_3)
                tmp148 = tmp147 + tmp134 * overrun_3 + tmp137 * overrun_3 + tmp140 * repaired_3 + tmp143 * repaired_3
                tmp149 = tmp148 * visit_rate[(kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_3]
                for layer_4 in range(3):
                    tmp150 = layer_4 == 0
                    tmp151 = twins.splat(0.0)
                    if tmp150:
                        tmp151 = twins.splat(1.0)
                    else:
                        tmp152 = layer_4 == 1
                        tmp153 = twins.splat(0.0)
                        if tmp152:
                            tmp153 = twins.splat(1.0)
                        else:
                            tmp153 = tmp17
                        tmp151 = tmp153
                    tilt_rate = tmp149 * tmp151
                    source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_3
                    tmp154 = tmp150 or layer_4 != 1
                    a = 0
                    if tmp154:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp144 * a
                    twins.add_earning(out, source_4, 3, tmp124, tilt_rate * float(replaced_a_1))
                    tmp155 = layer_4 != 0 and (tmp150 or layer_4 == 1)
                    b = 0
                    if tmp155:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp144 * b
                    twins.add_earning(out, source_4, 4, tmp124, tilt_rate * float(replaced_b_1))
                    twins.add_earning(out, source_4, 1, tmp124, tilt_rate * float(a))
                    twins.add_earning(out, source_4, 2, tmp124, tilt_rate * float(b))

        # Flows: repair.
        for q_4 in range(claims):
            claim_mode_here_1 = claim_mode[q_4]
            first_route_here_2 = first_route[claim_mode_here_1]
            first_route_here_3 = first_route[1 + claim_mode_here_1]
            tmp156 = tmp1 + q_4
            claim_outcome_here_4 = claim_outcome[q_4]
            tmp157 = claim_outcome_here_4 == 0
            tmp158 = 0
            if tmp157:
                tmp158 = 1
            else:
                tmp158 = 0
            tmp159 = claim_outcome_here_4 == 1
            tmp160 = 0
            if tmp159:
                tmp160 = 1
            else:
                tmp160 = 0
            claim_visit_here_4 = claim_visit[q_4]
            claim_state_here_4 = claim_state[q_4]
            tmp161 = tmp20 * replaces[claim_visit_here_4 * states + claim_state_here_4]
            tmp162 = claim_outcome_here_4 == 3
            tmp163 = 0
            if tmp162:
                tmp163 = 1
            else:
                tmp163 = 0
            tmp164 = float(tmp163)
            tmp165 = claim_outcome_here_4 == 2
            tmp166 = 0
            if tmp165:
                tmp166 = 1
            else:
                tmp166 = 0
            tmp167 = float(tmp166)
            tmp168 = claim_outcome_here_4 == 5
            tmp169 = 0
            if tmp168:
                tmp169 = 1
            else:
                tmp169 = 0
            tmp170 = refund_chance * float(tmp169)
            tmp171 = claim_outcome_here_4 == 4
            tmp172 = 0
            if tmp171:
                tmp172 = 1
            else:
                tmp172 = 0
            tmp173 = tmp5 * float(tmp172)
            tmp174 = tmp28 * float(tmp160)
            tmp175 = tmp20 * float(tmp158)
            tmp176 = float(tmp158 + tmp160)
            for c_5 in range(tallies):
                visit_number_here_4 = visit_number[c_5]
                tmp177 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp177:
                    over_limit_4 = 1
                tmp178 = not tmp177
                if tmp178:
                    over_limit_4 = 0
                too_many_4 = tmp21 * float(over_limit_4)
                tmp179 = 1.0 - too_many_4
                exchanged_4 = tmp161 * tmp179
                bought_back_4 = tmp27 * tmp179
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp21 * overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_4 = refund_chance * lemon_4 + bought_back_4
                replaced_4 = tmp5 * lemon_4 + exchanged_4
                repaired_4 = (tmp29 + tmp21 * in_time[visit_number_here_4]) * attempted_4
                tmp180 = tmp164 * (refunded_4 - refund_chance * overrun_4) + tmp167 * (replaced_4 - tmp5 * overrun_4)
                tmp181 = tmp180 + tmp170 * overrun_4 + tmp173 * overrun_4 + tmp174 * repaired_4 + tmp175 * repaired_4
                tmp182 = tmp176 * tmp181 * visit_rate[(kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_4]
                counts_after_1 = 0
                if tmp177:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = next_tally[c_5 * visits + claim_visit[q_4]]
                for layer_5 in range(3):
                    tmp183 = layer_5 == 0
                    tmp184 = twins.splat(0.0)
                    if tmp183:
                        tmp184 = twins.splat(1.0)
                    tmp185 = not tmp183
                    if tmp185:
                        tmp186 = layer_5 == 1
                        tmp187 = twins.splat(0.0)
                        if tmp186:
                            tmp187 = twins.splat(1.0)
                        else:
                            tmp187 = tmp17
                        tmp184 = tmp187
                    tmp188 = tmp182 * tmp184
                    source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_4
                    tmp189 = 0
                    if tmp183:
                        tmp189 = 1
                    else:
                        tmp190 = layer_5 == 1
                        tmp191 = 0
                        if tmp190:
                            tmp191 = 2
                        else:
                            tmp191 = 1
                        tmp189 = tmp191
                    tmp192 = (tmp189 * tallies + counts_after_1) * states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_rate_1 = tmp188 * route_chance[r_1]
                        tmp193 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp193:
                            state_after_1 = claim_state_here_4
                        else:
                            state_after_1 = route_to[r_1]
                        target_3 = tmp192 + state_after_1
                        twins.add_flow(out, source_5, target_3, True, tmp156, repair_rate_1)

        # Flows: new unit.
        for q_5 in range(claims):
            tmp194 = tmp1 + q_5
            claim_outcome_here_5 = claim_outcome[q_5]
            tmp195 = claim_outcome_here_5 == 2
            tmp196 = 0
            if tmp195:
                tmp196 = 1
            else:
                tmp196 = 0
            tmp197 = claim_outcome_here_5 == 4
            tmp198 = 0
            if tmp197:
                tmp198 = 1
            else:
                tmp198 = 0
            claim_visit_here_5 = claim_visit[q_5]
            claim_state_here_5 = claim_state[q_5]
            tmp199 = tmp20 * replaces[claim_visit_here_5 * states + claim_state_here_5]
            tmp200 = claim_outcome_here_5 == 3
            tmp201 = 0
            if tmp200:
                tmp201 = 1
            else:
                tmp201 = 0
            tmp202 = float(tmp201)
            tmp203 = float(tmp196)
            tmp204 = claim_outcome_here_5 == 5
            tmp205 = 0
            if tmp204:
                tmp205 = 1
            else:
                tmp205 = 0
            tmp206 = refund_chance * float(tmp205)
            tmp207 = tmp5 * float(tmp198)
            tmp208 = claim_outcome_here_5 == 1
            tmp209 = 0
            if tmp208:
                tmp209 = 1
            else:
                tmp209 = 0
            tmp210 = tmp28 * float(tmp209)
            tmp211 = claim_outcome_here_5 == 0
            tmp212 = 0
            if tmp211:
                tmp212 = 1
            else:
                tmp212 = 0
            tmp213 = tmp20 * float(tmp212)
            tmp214 = float(tmp196 + tmp198)
            for c_6 in range(tallies):
                visit_number_here_5 = visit_number[c_6]
                tmp215 = next_tally[c_6 * visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp215:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp21 * float(over_limit_5)
                tmp216 = 1.0 - too_many_5
                exchanged_5 = tmp199 * tmp216
                bought_back_5 = tmp27 * tmp216
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp21 * overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_5 = refund_chance * lemon_5 + bought_back_5
                replaced_5 = tmp5 * lemon_5 + exchanged_5
                repaired_5 = (tmp29 + tmp21 * in_time[visit_number_here_5]) * attempted_5
                tmp217 = tmp202 * (refunded_5 - refund_chance * overrun_5) + tmp203 * (replaced_5 - tmp5 * overrun_5)
                tmp218 = tmp217 + tmp206 * overrun_5 + tmp207 * overrun_5 + tmp210 * repaired_5 + tmp213 * repaired_5
                tmp219 = tmp214 * tmp218 * visit_rate[(kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_5]
                for layer_6 in range(3):
                    tmp220 = layer_6 == 0
                    tmp221 = twins.splat(0.0)
                    if tmp220:
                        tmp221 = twins.splat(1.0)
                    tmp222 = not tmp220
                    if tmp222:
                        tmp223 = layer_6 == 1
                        tmp224 = twins.splat(0.0)
                        if tmp223:
                            tmp224 = twins.splat(1.0)
                        else:
                            tmp224 = tmp17
                        tmp221 = tmp224
                    tmp225 = tmp219 * tmp221
                    source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_5
                    tmp226 = 0
                    if tmp220:
                        tmp226 = 1
                    else:
                        tmp227 = layer_6 == 1
                        tmp228 = 0
                        if tmp227:
                            tmp228 = 2
                        else:
                            tmp228 = 1
                        tmp226 = tmp228
                    tmp229 = tmp226 * tallies
                    for k_2 in range(tmp15):
                        kind_chance_1 = twins.splat(1.0)
                        tmp230 = k_2 * modes
                        for n_3 in range(modes):
                            tmp231 = 0 < has_mode[tmp230 + n_3]
                            tmp232 = twins.splat(0.0)
                            if tmp231:
                                tmp232 = fraction[n_3]
                            else:
                                tmp232 = 1.0 - fraction[n_3]
                            kind_chance_1 = kind_chance_1 * tmp232
                        tmp233 = tmp225 * kind_chance_1
                        tmp234 = (tmp229 + k_2) * states
                        for e_2 in range(start_count):
                            start_states_here_1 = start_states[e_2]
                            new_unit_rate_1 = tmp233 * start[start_states_here_1]
                            target_4 = tmp234 + start_states_here_1
                            twins.add_flow(out, source_6, target_4, True, tmp194, new_unit_rate_1)

        # Flows: tilt.
        for q_6 in range(claims):
            tmp235 = tmp2 + q_6
            claim_visit_here_6 = claim_visit[q_6]
            claim_state_here_6 = claim_state[q_6]
            tmp236 = tmp20 * replaces[claim_visit_here_6 * states + claim_state_here_6]
            claim_outcome_here_6 = claim_outcome[q_6]
            tmp237 = claim_outcome_here_6 == 3
            tmp238 = 0
            if tmp237:
                tmp238 = 1
            else:
                tmp238 = 0
            tmp239 = float(tmp238)
            tmp240 = claim_outcome_here_6 == 2
            tmp241 = 0
            if tmp240:
                tmp241 = 1
            else:
                tmp241 = 0
            tmp242 = float(tmp241)
            tmp243 = claim_outcome_here_6 == 5
            tmp244 = 0
            if tmp243:
                tmp244 = 1
            else:
                tmp244 = 0
            tmp245 = refund_chance * float(tmp244)
            tmp246 = claim_outcome_here_6 == 4
            tmp247 = 0
            if tmp246:
                tmp247 = 1
            else:
                tmp247 = 0
            tmp248 = tmp5 * float(tmp247)
            tmp249 = claim_outcome_here_6 == 1
            tmp250 = 0
            if tmp249:
                tmp250 = 1
            else:
                tmp250 = 0
            tmp251 = tmp28 * float(tmp250)
            tmp252 = claim_outcome_here_6 == 0
            tmp253 = 0
            if tmp252:
                tmp253 = 1
            else:
                tmp253 = 0
            tmp254 = tmp20 * float(tmp253)
            tmp255 = tmp241 + tmp247
            for c_7 in range(tallies):
                visit_number_here_6 = visit_number[c_7]
                tmp256 = next_tally[c_7 * visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp256:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp21 * float(over_limit_6)
                tmp257 = 1.0 - too_many_6
                exchanged_6 = tmp236 * tmp257
                bought_back_6 = tmp27 * tmp257
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp21 * overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_6 = refund_chance * lemon_6 + bought_back_6
                replaced_6 = tmp5 * lemon_6 + exchanged_6
                repaired_6 = (tmp29 + tmp21 * in_time[visit_number_here_6]) * attempted_6
                tmp258 = tmp239 * (refunded_6 - refund_chance * overrun_6) + tmp242 * (replaced_6 - tmp5 * overrun_6)
                tmp259 = tmp258 + tmp245 * overrun_6 + tmp248 * overrun_6 + tmp251 * repaired_6 + tmp254 * repaired_6
                tmp260 = tmp259 * visit_rate[(kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_6]
                for layer_7 in range(3):
                    tmp261 = layer_7 == 0
                    tmp262 = twins.splat(0.0)
                    if tmp261:
                        tmp262 = twins.splat(1.0)
                    else:
                        tmp262 = tmp17
                    tilt_rate_1 = tmp260 * tmp262
                    source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_6
                    tmp263 = layer_7 != 0 and (tmp261 or layer_7 == 1)
                    a_1 = 0
                    if tmp263:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp255 * a_1
                    twins.add_earning(out, source_7, 3, tmp235, tilt_rate_1 * float(replaced_a_2))
                    tmp264 = tmp261 or layer_7 != 1
                    b_1 = 0
                    if tmp264:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp255 * b_1
                    twins.add_earning(out, source_7, 4, tmp235, tilt_rate_1 * float(replaced_b_2))
                    twins.add_earning(out, source_7, 1, tmp235, tilt_rate_1 * float(a_1))
                    twins.add_earning(out, source_7, 2, tmp235, tilt_rate_1 * float(b_1))

        # Flows: repair.
        for q_7 in range(claims):
            claim_mode_here_2 = claim_mode[q_7]
            first_route_here_4 = first_route[claim_mode_here_2]
            first_route_here_5 = first_route[1 + claim_mode_here_2]
            tmp265 = tmp2 + q_7
            claim_outcome_here_7 = claim_outcome[q_7]
            tmp266 = claim_outcome_here_7 == 0
            tmp267 = 0
            if tmp266:
                tmp267 = 1
            else:
                tmp267 = 0
            tmp268 = claim_outcome_here_7 == 1
            tmp269 = 0
            if tmp268:
                tmp269 = 1
            else:
                tmp269 = 0
            claim_visit_here_7 = claim_visit[q_7]
            claim_state_here_7 = claim_state[q_7]
            tmp270 = tmp20 * replaces[claim_visit_here_7 * states + claim_state_here_7]
            tmp271 = claim_outcome_here_7 == 3
            tmp272 = 0
            if tmp271:
                tmp272 = 1
            else:
                tmp272 = 0
            tmp273 = float(tmp272)
            tmp274 = claim_outcome_here_7 == 2
            tmp275 = 0
            if tmp274:
                tmp275 = 1
            else:
                tmp275 = 0
            tmp276 = float(tmp275)
            tmp277 = claim_outcome_here_7 == 5
            tmp278 = 0
            if tmp277:
                tmp278 = 1
            else:
                tmp278 = 0
            tmp279 = refund_chance * float(tmp278)
            tmp280 = claim_outcome_here_7 == 4
            tmp281 = 0
            if tmp280:
                tmp281 = 1
            else:
                tmp281 = 0
            tmp282 = tmp5 * float(tmp281)
            tmp283 = tmp28 * float(tmp269)
            tmp284 = tmp20 * float(tmp267)
            tmp285 = float(tmp267 + tmp269)
            for c_8 in range(tallies):
                visit_number_here_7 = visit_number[c_8]
                tmp286 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp286:
                    over_limit_7 = 1
                tmp287 = not tmp286
                if tmp287:
                    over_limit_7 = 0
                too_many_7 = tmp21 * float(over_limit_7)
                tmp288 = 1.0 - too_many_7
                exchanged_7 = tmp270 * tmp288
                bought_back_7 = tmp27 * tmp288
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp21 * overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_7 = refund_chance * lemon_7 + bought_back_7
                replaced_7 = tmp5 * lemon_7 + exchanged_7
                repaired_7 = (tmp29 + tmp21 * in_time[visit_number_here_7]) * attempted_7
                tmp289 = tmp273 * (refunded_7 - refund_chance * overrun_7) + tmp276 * (replaced_7 - tmp5 * overrun_7)
                tmp290 = tmp289 + tmp279 * overrun_7 + tmp282 * overrun_7 + tmp283 * repaired_7 + tmp284 * repaired_7
                tmp291 = tmp285 * tmp290 * visit_rate[(kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_7]
                counts_after_2 = 0
                if tmp286:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = next_tally[c_8 * visits + claim_visit[q_7]]
                for layer_8 in range(3):
                    tmp292 = layer_8 == 0
                    tmp293 = twins.splat(0.0)
                    if tmp292:
                        tmp293 = twins.splat(1.0)
                    tmp294 = not tmp292
                    if tmp294:
                        tmp293 = tmp17
                    tmp295 = tmp291 * tmp293
                    source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_7
                    tmp296 = 0
                    if tmp292:
                        tmp296 = 2
                    else:
                        tmp297 = layer_8 == 1
                        tmp298 = 0
                        if tmp297:
                            tmp298 = 1
                        else:
                            tmp298 = 2
                        tmp296 = tmp298
                    tmp299 = (tmp296 * tallies + counts_after_2) * states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_rate_2 = tmp295 * route_chance[r_2]
                        tmp300 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp300:
                            state_after_2 = claim_state_here_7
                        else:
                            state_after_2 = route_to[r_2]
                        target_5 = tmp299 + state_after_2
                        twins.add_flow(out, source_8, target_5, True, tmp265, repair_rate_2)

        # Flows: new unit.
        for q_8 in range(claims):
            tmp301 = tmp2 + q_8
            claim_outcome_here_8 = claim_outcome[q_8]
            tmp302 = claim_outcome_here_8 == 2
            tmp303 = 0
            if tmp302:
                tmp303 = 1
            else:
                tmp303 = 0
            tmp304 = claim_outcome_here_8 == 4
            tmp305 = 0
            if tmp304:
                tmp305 = 1
            else:
                tmp305 = 0
            claim_visit_here_8 = claim_visit[q_8]
            claim_state_here_8 = claim_state[q_8]
            tmp306 = tmp20 * replaces[claim_visit_here_8 * states + claim_state_here_8]
            tmp307 = claim_outcome_here_8 == 3
            tmp308 = 0
            if tmp307:
                tmp308 = 1
            else:
                tmp308 = 0
            tmp309 = float(tmp308)
            tmp310 = float(tmp303)
            tmp311 = claim_outcome_here_8 == 5
            tmp312 = 0
            if tmp311:
                tmp312 = 1
            else:
                tmp312 = 0
            tmp313 = refund_chance * float(tmp312)
            tmp314 = tmp5 * float(tmp305)
            tmp315 = claim_outcome_here_8 == 1
            tmp316 = 0
            if tmp315:
                tmp316 = 1
            else:
                tmp316 = 0
            tmp317 = tmp28 * float(tmp316)
            tmp318 = claim_outcome_here_8 == 0
            tmp319 = 0
            if tmp318:
                tmp319 = 1
            else:
                tmp319 = 0
            tmp320 = tmp20 * float(tmp319)
            tmp321 = float(tmp303 + tmp305)
            for c_9 in range(tallies):
                visit_number_here_8 = visit_number[c_9]
                tmp322 = next_tally[c_9 * visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp322:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp21 * float(over_limit_8)
                tmp323 = 1.0 - too_many_8
                exchanged_8 = tmp306 * tmp323
                bought_back_8 = tmp27 * tmp323
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp21 * overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_8 = refund_chance * lemon_8 + bought_back_8
                replaced_8 = tmp5 * lemon_8 + exchanged_8
                repaired_8 = (tmp29 + tmp21 * in_time[visit_number_here_8]) * attempted_8
                tmp324 = tmp309 * (refunded_8 - refund_chance * overrun_8) + tmp310 * (replaced_8 - tmp5 * overrun_8)
                tmp325 = tmp324 + tmp313 * overrun_8 + tmp314 * overrun_8 + tmp317 * repaired_8 + tmp320 * repaired_8
                tmp326 = tmp321 * tmp325 * visit_rate[(kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_8]
                for layer_9 in range(3):
                    tmp327 = layer_9 == 0
                    tmp328 = twins.splat(0.0)
                    if tmp327:
                        tmp328 = twins.splat(1.0)
                    tmp329 = not tmp327
                    if tmp329:
                        tmp328 = tmp17
                    tmp330 = tmp326 * tmp328
                    source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_8
                    tmp331 = 0
                    if tmp327:
                        tmp331 = 2
                    else:
                        tmp332 = layer_9 == 1
                        tmp333 = 0
                        if tmp332:
                            tmp333 = 1
                        else:
                            tmp333 = 2
                        tmp331 = tmp333
                    tmp334 = tmp331 * tallies
                    for k_3 in range(tmp15):
                        kind_chance_2 = twins.splat(1.0)
                        tmp335 = k_3 * modes
                        for n_4 in range(modes):
                            tmp336 = 0 < has_mode[tmp335 + n_4]
                            tmp337 = twins.splat(0.0)
                            if tmp336:
                                tmp337 = fraction[n_4]
                            else:
                                tmp337 = 1.0 - fraction[n_4]
                            kind_chance_2 = kind_chance_2 * tmp337
                        tmp338 = tmp330 * kind_chance_2
                        tmp339 = (tmp334 + k_3) * states
                        for e_3 in range(start_count):
                            start_states_here_2 = start_states[e_3]
                            new_unit_rate_2 = tmp338 * start[start_states_here_2]
                            target_6 = tmp339 + start_states_here_2
                            twins.add_flow(out, source_9, target_6, True, tmp301, new_unit_rate_2)

    time_factors = twins.buffer(work, claims)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    time_factors_1 = twins.buffer(work, claims)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp340 = 0 < any_cost
    tmp341 = not tmp340
    paid_in_full = twins.buffer(work, claims)
    shared_pro_rata = twins.buffer(work, claims)
    visit_cost = twins.buffer(work, tmp3)
    long_visit_cost = twins.buffer(work, tmp3)
    extension_visit_cost = twins.buffer(work, tmp3)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(visits):
        tmp342 = v_2 * states
        tmp343 = v_2 * modes
        for i_2 in range(states):
            tmp344 = tmp342 + i_2
            tmp345 = twins.splat(0.0)
            for n_5 in range(modes):
                tmp346 = repair_cost[n_5 * states + i_2] * float(fails[tmp343 + n_5])
                tmp345 = tmp345 + tmp346
            visit_cost[tmp344] = tmp345
            tmp347 = twins.splat(0.0)
            for n_6 in range(modes):
                tmp348 = long_repair_cost[n_6 * states + i_2] * float(fails[tmp343 + n_6])
                tmp347 = tmp347 + tmp348
            long_visit_cost[tmp344] = tmp347
            tmp349 = twins.splat(0.0)
            for n_7 in range(modes):
                tmp350 = extension_repair_cost[n_7 * states + i_2] * float(fails[tmp343 + n_7])
                tmp349 = tmp349 + tmp350
            extension_visit_cost[tmp344] = tmp349

    # Tabulate paid_in_full, shared_pro_rata.
    for q_9 in range(claims):
        claim_outcome_here_9 = claim_outcome[q_9]
        tmp351 = claim_outcome_here_9 == 2
        tmp352 = 0
        if tmp351:
            tmp352 = 1
        else:
            tmp352 = 0
        tmp353 = claim_outcome_here_9 == 4
        tmp354 = 0
        if tmp353:
            tmp354 = 1
        else:
            tmp354 = 0
        replaced_9 = tmp352 + tmp354
        tmp355 = claim_outcome_here_9 == 3
        tmp356 = 0
        if tmp355:
            tmp356 = 1
        else:
            tmp356 = 0
        tmp357 = claim_outcome_here_9 == 5
        tmp358 = 0
        if tmp357:
            tmp358 = 1
        else:
            tmp358 = 0
        refunded_9 = tmp356 + tmp358
        claim_state_here_9 = claim_state[q_9]
        reward_salvage = float(replaced_9 + refunded_9) * salvage[claim_state_here_9]
        tmp359 = claim_visit[q_9] * states + claim_state_here_9
        reward_long_repair_cost = float(tmp354 + tmp358) * long_visit_cost[tmp359]
        tmp360 = claim_outcome_here_9 == 1
        tmp361 = 0
        if tmp360:
            tmp361 = 1
        else:
            tmp361 = 0
        reward_extension_cost = extension_visit_cost[tmp359] * float(tmp361)
        tmp362 = claim_outcome_here_9 == 0
        tmp363 = 0
        if tmp362:
            tmp363 = 1
        else:
            tmp363 = 0
        reward_repair_cost = float((1 - tmp361) * (tmp363 + tmp361)) * visit_cost[tmp359]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q_9] = expected_cost
        reward_refund_cost = price[claim_state_here_9] * float(refunded_9)
        reward_replacement_cost = replacement_cost[claim_state_here_9] * float(replaced_9)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q_9] = expected_cost_1

    tmp364 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp365 = frequency * (twins.splat(1.0) / money)
    tmp366 = twins.splat(1.0) / frequency
    time_factors_2 = twins.buffer(work, claims)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp367 = 2.0 * (twins.splat(1.0) / tmp16)
    tmp368 = tmp2 + claims
    tmp369 = tmp368 + 1
    tmp370 = tmp369 + 1
    tmp371 = tmp370 + 1
    tmp372 = tmp371 + 1
    tmp373 = tmp372 + 1

    def weights(x, out):
        t_1 = x[0]
        tmp374 = twins.log(t_1)

        # Tabulate time_factors.
        for q_10 in range(claims):
            at[0] = t_1
            at[1] = tmp374
            twins.call(lifetimes[claim_mode[q_10]], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[q_10] = hazard

        share = twins.choose(twins.less(free_period, x[1]), share_slope * (length - t_1), twins.splat(1.0))
        tmp375 = twins.exp(tmp364 * t_1)
        tmp376 = share * tmp375

        # Tabulate time_factors.
        for q_11 in range(claims):
            at_1[0] = t_1
            at_1[1] = tmp374
            twins.call(lifetimes[claim_mode[q_11]], at_1, lifetimes_out_1)
            hazard_1 = lifetimes_out_1[1]
            sine = twins.splat(0.0)
            if tmp340:
                sine = twins.splat(0.0)
            angle = tmp365 * (tmp375 * paid_in_full[q_11] + tmp376 * shared_pro_rata[q_11])
            tmp377 = twins.sin(angle)
            tmp378 = tmp366 * tmp377
            if tmp341:
                sine = tmp378
            time_factors_1[q_11] = hazard_1 * sine

        # Tabulate time_factors.
        for q_12 in range(claims):
            at_2[0] = t_1
            at_2[1] = tmp374
            twins.call(lifetimes[claim_mode[q_12]], at_2, lifetimes_out_2)
            hazard_2 = lifetimes_out_2[1]
            versine = twins.splat(0.0)
            paid_in_full_here = paid_in_full[q_12]
            shared_pro_rata_here = shared_pro_rata[q_12]
            tmp379 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(paid_in_full_here) + twins.magnitude(shared_pro_rata_here)), twins.splat(1.0), twins.splat(0.0))
            if tmp340:
                versine = tmp379
            angle_1 = tmp365 * (tmp375 * paid_in_full_here + tmp376 * shared_pro_rata_here)
            tmp380 = twins.sin(0.5 * angle_1)
            tmp381 = tmp367 * (tmp380 * tmp380)
            if tmp341:
                versine = tmp381
            time_factors_2[q_12] = hazard_2 * versine

        out[0] = twins.splat(1.0)
        for i_3 in range(claims):
            out[1 + i_3] = time_factors[i_3]

        for i_4 in range(claims):
            out[tmp1 + i_4] = time_factors_1[i_4]

        for i_5 in range(claims):
            out[tmp2 + i_5] = time_factors_2[i_5]

        out[tmp368] = twins.splat(1.0)
        out[tmp369] = twins.splat(1.0)
        out[tmp370] = twins.splat(1.0)
        out[tmp371] = twins.splat(1.0)
        out[tmp372] = twins.splat(1.0)
        out[tmp373] = twins.splat(1.0)

    tmp382 = layers * states * tallies
    new_unit = twins.buffer(work, tmp382)
    twins.fill(new_unit, tmp382, 0.0)
    tmp383 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp384 = (tmp383 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp385 = k_4 * modes
        for n_8 in range(modes):
            tmp386 = 0 < has_mode[tmp385 + n_8]
            tmp387 = twins.splat(0.0)
            if tmp386:
                tmp387 = fraction[n_8]
            else:
                tmp387 = 1.0 - fraction[n_8]
            kind_chance_3 = kind_chance_3 * tmp387
        for i_6 in range(states):
            new_unit[tmp384 + i_6] = new_unit[tmp384 + i_6] + kind_chance_3 * start[i_6]

    tmp388 = tmp3 * switch_count
    tmp389 = 3 + tmp388
    tmp390 = tmp389 + modes
    changes = twins.buffer(work, tmp390)
    switch_times = twins.buffer(work, tmp388)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp391 = v_3 * states
        for i_7 in range(states):
            tmp392 = (tmp391 + i_7) * switch_count
            for n_9 in range(switch_count):
                tmp393 = tmp392 + n_9
                switch_times[tmp393] = length - switches[tmp393]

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
    for i_8 in range(tmp388):
        changes[3 + i_8] = switch_times[i_8]

    for i_9 in range(modes):
        changes[tmp389 + i_9] = onsets[i_9]

    tmp394 = tmp382 + 6
    tilted = twins.buffer(work, 2 * tmp394)

    # Solve for tilted: the values, and then their errors.
    twins.solve_stepped(work, tmp382, tmp368, 6, flows, weights, new_unit, extension + length, changes, tmp390, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp395 = 0 < renews
    ends = twins.splat(0.0)
    tmp396 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp397 = twins.splat(0.0)
        tmp398 = (tmp383 + c_10) * states
        for i_10 in range(states):
            tmp397 = tmp397 + tilted[6 + (tmp398 + i_10)]
        tmp396 = tmp396 + tmp397

    tmp399 = tilted[5] + tmp396
    if tmp395:
        ends = tmp399
    tmp400 = not tmp395
    if tmp400:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp394]
    a_error = tilted[tmp394 + 1]
    b_error = tilted[tmp394 + 2]
    replaced_a_error = tilted[tmp394 + 3]
    replaced_b_error = tilted[tmp394 + 4]
    ends_error = twins.splat(0.0)
    tmp401 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp402 = twins.splat(0.0)
        tmp403 = (tmp383 + c_11) * states
        for i_11 in range(states):
            tmp402 = tmp402 + tilted[tmp394 + (6 + (tmp403 + i_11))]
        tmp401 = tmp401 + tmp402

    tmp404 = tilted[tmp394 + 5] + tmp401
    if tmp395:
        ends_error = tmp404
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
    """The distribution of the number of repairs. 43 operations."""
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
            tmp16 = twins.carry(fraction_here * twins.curve_value(sums, tmp15, tmp7), twins.splat(2.220446049250313e-16)) + twins.carry(fraction_here, twins.curve_error(sums, tmp15, tmp7))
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
        tmp20 = twins.carry(tmp18, twins.splat(2.220446049250313e-16)) + twins.carry(tmp19, twins.splat(6.661338147750939e-16)) + twins.carry(tmp18 + tmp19, twins.splat(2.220446049250313e-16))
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
