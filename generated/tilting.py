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
        tmp14 = int((claim_outcome_here == 4))
        replaced = int((claim_outcome_here == 2)) + tmp14
        tmp15 = int((claim_outcome_here == 5))
        refunded = int((claim_outcome_here == 3)) + tmp15
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp16 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp14 + tmp15) * long_visit_cost[tmp16]
        tmp17 = int((claim_outcome_here == 1))
        reward_extension_cost = extension_visit_cost[tmp16] * float(tmp17)
        reward_repair_cost = float((1 - tmp17) * (int((claim_outcome_here == 0)) + tmp17)) * visit_cost[tmp16]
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
    """The transform of one unit's cost. 977 operations."""
    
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
                tmp26 = int((claim_outcome_here == 3))
                tmp27 = float(tmp26)
                tmp28 = int((claim_outcome_here == 2))
                tmp29 = float(tmp28)
                tmp30 = int((claim_outcome_here == 5))
                tmp31 = refund_chance * float(tmp30)
                tmp32 = int((claim_outcome_here == 4))
                tmp33 = tmp4 * float(tmp32)
                tmp34 = tmp23 * float(int((claim_outcome_here == 1)))
                tmp35 = tmp15 * float(int((claim_outcome_here == 0)))
                tmp36 = tmp28 + tmp32
                tmp37 = tmp26 + tmp30
                for c_1 in range(tallies):
                    tmp38 = tmp1 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                    too_many = tmp16 * float(over_limit)
                    tmp39 = 1.0 - too_many
                    exchanged = tmp25 * tmp39
                    bought_back = tmp22 * tmp39
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp16 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp4 * lemon + exchanged
                    repaired = (tmp24 + tmp16 * in_time[visit_number_here]) * attempted
                    tmp40 = tmp27 * (refunded - refund_chance * overrun) + tmp29 * (replaced - tmp4 * overrun)
                    claim_coefficient = tmp40 + tmp31 * overrun + tmp33 * overrun + tmp34 * repaired + tmp35 * repaired
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, 0, tmp38, claim_coefficient)
                        claims_1 = int((layer_1 == 0))
                        tmp41 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, 0, tmp38, tmp41)
                        twins.add_earning(out, source_1, 1, 0, tmp38, tmp41)
                        twins.add_earning(out, source_1, 2, 0, tmp38, tmp41)
                        replaced_a = tmp36 * int((layer_1 == 1)) + claims_1
                        twins.add_earning(out, source_1, 3, 0, tmp38, claim_coefficient * float(replaced_a))
                        replaced_b = tmp36 * int((layer_1 == 2)) + claims_1
                        twins.add_earning(out, source_1, 4, 0, tmp38, claim_coefficient * float(replaced_b))
                        refunds = tmp37 * claims_1
                        twins.add_earning(out, source_1, 5, 0, tmp38, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_1 in range(modes):
            tmp42 = 1 + m_1
            first_route_here = first_route[m_1]
            first_route_here_1 = first_route[tmp42]
            for q_1 in range(first_claim[m_1], first_claim[tmp42]):
                claim_visit_here_1 = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp43 = int((claim_outcome_here_1 == 0))
                tmp44 = int((claim_outcome_here_1 == 1))
                tmp45 = tmp15 * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp46 = float(int((claim_outcome_here_1 == 3)))
                tmp47 = float(int((claim_outcome_here_1 == 2)))
                tmp48 = refund_chance * float(int((claim_outcome_here_1 == 5)))
                tmp49 = tmp4 * float(int((claim_outcome_here_1 == 4)))
                tmp50 = tmp23 * float(tmp44)
                tmp51 = tmp15 * float(tmp43)
                tmp52 = float(tmp43 + tmp44)
                for c_2 in range(tallies):
                    tmp53 = tmp1 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp54 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = int(tmp54)
                    too_many_1 = tmp16 * float(over_limit_1)
                    tmp55 = 1.0 - too_many_1
                    exchanged_1 = tmp45 * tmp55
                    bought_back_1 = tmp22 * tmp55
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp16 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp4 * lemon_1 + exchanged_1
                    repaired_1 = (tmp24 + tmp16 * in_time[visit_number_here_1]) * attempted_1
                    tmp56 = tmp46 * (refunded_1 - refund_chance * overrun_1) + tmp47 * (replaced_1 - tmp4 * overrun_1)
                    tmp57 = tmp56 + tmp48 * overrun_1 + tmp49 * overrun_1 + tmp50 * repaired_1 + tmp51 * repaired_1
                    tmp58 = tmp52 * tmp57
                    counts_after = 0
                    if tmp54:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_1]]
                    for layer_2 in range(3):
                        tmp59 = layer_2 * tallies
                        source_2 = (tmp59 + c_2) * states + claim_state_here_1
                        tmp60 = (tmp59 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = tmp58 * route_chance[r]
                            tmp61 = route_to[r] < 0
                            state_after = 0
                            if tmp61:
                                state_after = claim_state_here_1
                            else:
                                state_after = route_to[r]
                            target_1 = tmp60 + state_after
                            twins.add_flow(out, source_2, target_1, True, 0, tmp53, repair_coefficient)

        # Flows: new unit.
        for m_2 in range(modes):
            for q_2 in range(first_claim[m_2], first_claim[1 + m_2]):
                claim_visit_here_2 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp62 = int((claim_outcome_here_2 == 2))
                tmp63 = int((claim_outcome_here_2 == 4))
                tmp64 = tmp15 * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp65 = float(int((claim_outcome_here_2 == 3)))
                tmp66 = float(tmp62)
                tmp67 = refund_chance * float(int((claim_outcome_here_2 == 5)))
                tmp68 = tmp4 * float(tmp63)
                tmp69 = tmp23 * float(int((claim_outcome_here_2 == 1)))
                tmp70 = tmp15 * float(int((claim_outcome_here_2 == 0)))
                tmp71 = float(tmp62 + tmp63)
                for c_3 in range(tallies):
                    tmp72 = tmp1 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                    too_many_2 = tmp16 * float(over_limit_2)
                    tmp73 = 1.0 - too_many_2
                    exchanged_2 = tmp64 * tmp73
                    bought_back_2 = tmp22 * tmp73
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp16 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp4 * lemon_2 + exchanged_2
                    repaired_2 = (tmp24 + tmp16 * in_time[visit_number_here_2]) * attempted_2
                    tmp74 = tmp65 * (refunded_2 - refund_chance * overrun_2) + tmp66 * (replaced_2 - tmp4 * overrun_2)
                    tmp75 = tmp74 + tmp67 * overrun_2 + tmp68 * overrun_2 + tmp69 * repaired_2 + tmp70 * repaired_2
                    tmp76 = tmp71 * tmp75
                    for layer_3 in range(3):
                        tmp77 = layer_3 * tallies
                        source_3 = (tmp77 + c_3) * states + claim_state_here_2
                        for k in range(tmp5):
                            kind_chance = twins.splat(1.0)
                            tmp78 = k * modes
                            for n_1 in range(modes):
                                tmp79 = 0 < has_mode[tmp78 + n_1]
                                tmp80 = twins.splat(0.0)
                                if tmp79:
                                    tmp80 = fraction[n_1]
                                else:
                                    tmp80 = 1.0 - fraction[n_1]
                                kind_chance = kind_chance * tmp80
                            tmp81 = tmp76 * kind_chance
                            tmp82 = (tmp77 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp81 * start[start_states_here]
                                target_2 = tmp82 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, 0, tmp72, new_unit_coefficient)

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_1 in range(visits):
            tmp83 = v_1 * states
            tmp84 = v_1 * ties
            for i_1 in range(states):
                tmp85 = tmp83 + i_1
                tmp86 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp87 = tmp84 + n_2
                    tmp88 = repair_cost[tied[tmp87] * states + i_1] * float(fails[tmp87])
                    tmp86 = tmp86 + tmp88
                visit_cost[tmp85] = tmp86
                tmp89 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp90 = tmp84 + n_3
                    tmp91 = long_repair_cost[tied[tmp90] * states + i_1] * float(fails[tmp90])
                    tmp89 = tmp89 + tmp91
                long_visit_cost[tmp85] = tmp89
                tmp92 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp93 = tmp84 + n_4
                    tmp94 = extension_repair_cost[tied[tmp93] * states + i_1] * float(fails[tmp93])
                    tmp92 = tmp92 + tmp94
                extension_visit_cost[tmp85] = tmp92

        # Tabulate paid_in_full, shared_pro_rata.
        for q_3 in range(claims):
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp95 = int((claim_outcome_here_3 == 4))
            replaced_3 = int((claim_outcome_here_3 == 2)) + tmp95
            tmp96 = int((claim_outcome_here_3 == 5))
            refunded_3 = int((claim_outcome_here_3 == 3)) + tmp96
            claim_state_here_3 = claim_state[q_3]
            reward_salvage = float(replaced_3 + refunded_3) * salvage[claim_state_here_3]
            tmp97 = claim_visit[q_3] * states + claim_state_here_3
            reward_long_repair_cost = float(tmp95 + tmp96) * long_visit_cost[tmp97]
            tmp98 = int((claim_outcome_here_3 == 1))
            reward_extension_cost = extension_visit_cost[tmp97] * float(tmp98)
            reward_repair_cost = float((1 - tmp98) * (int((claim_outcome_here_3 == 0)) + tmp98)) * visit_cost[tmp97]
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
                tmp99 = tmp15 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp100 = float(int((claim_outcome_here_4 == 3)))
                tmp101 = int((claim_outcome_here_4 == 2))
                tmp102 = float(tmp101)
                tmp103 = refund_chance * float(int((claim_outcome_here_4 == 5)))
                tmp104 = int((claim_outcome_here_4 == 4))
                tmp105 = tmp4 * float(tmp104)
                tmp106 = tmp23 * float(int((claim_outcome_here_4 == 1)))
                tmp107 = tmp15 * float(int((claim_outcome_here_4 == 0)))
                sine = twins.splat(0.0)
                if tmp6:
                    sine = twins.splat(0.0)
                angle = tmp8 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp108 = twins.sin(angle)
                tmp109 = tmp9 * tmp108
                if tmp7:
                    sine = tmp109
                tmp110 = tmp101 + tmp104
                for c_4 in range(tallies):
                    tmp111 = tmp1 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                    too_many_3 = tmp16 * float(over_limit_3)
                    tmp112 = 1.0 - too_many_3
                    exchanged_3 = tmp99 * tmp112
                    bought_back_3 = tmp22 * tmp112
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp16 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp4 * lemon_3 + exchanged_3
                    repaired_3 = (tmp24 + tmp16 * in_time[visit_number_here_3]) * attempted_3
                    tmp113 = tmp100 * (refunded_4 - refund_chance * overrun_3) + tmp102 * (replaced_4 - tmp4 * overrun_3)
                    tmp114 = tmp113 + tmp103 * overrun_3 + tmp105 * overrun_3 + tmp106 * repaired_3 + tmp107 * repaired_3
                    tmp115 = sine * tmp114
                    for layer_4 in range(3):
                        tmp116 = layer_4 == 0
                        tmp117 = twins.splat(0.0)
                        if tmp116:
                            tmp117 = twins.splat(1.0)
                        else:
                            tmp118 = layer_4 == 1
                            tmp119 = twins.splat(0.0)
                            if tmp118:
                                tmp119 = twins.splat(1.0)
                            else:
                                tmp119 = tmp11
                            tmp117 = tmp119
                        tilt_coefficient = tmp115 * tmp117
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        a = int((tmp116 or layer_4 != 1))
                        replaced_a_1 = tmp110 * a
                        twins.add_earning(out, source_4, 3, 0, tmp111, tilt_coefficient * float(replaced_a_1))
                        b = int((layer_4 != 0 and (tmp116 or layer_4 == 1)))
                        replaced_b_1 = tmp110 * b
                        twins.add_earning(out, source_4, 4, 0, tmp111, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, 0, tmp111, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, 0, tmp111, tilt_coefficient * float(b))

        # Flows: repair.
        for m_4 in range(modes):
            tmp120 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp120]
            for q_5 in range(first_claim[m_4], first_claim[tmp120]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp121 = int((claim_outcome_here_5 == 0))
                tmp122 = int((claim_outcome_here_5 == 1))
                tmp123 = tmp15 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp124 = float(int((claim_outcome_here_5 == 3)))
                tmp125 = float(int((claim_outcome_here_5 == 2)))
                tmp126 = refund_chance * float(int((claim_outcome_here_5 == 5)))
                tmp127 = tmp4 * float(int((claim_outcome_here_5 == 4)))
                tmp128 = tmp23 * float(tmp122)
                tmp129 = tmp15 * float(tmp121)
                sine_1 = twins.splat(0.0)
                if tmp6:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp8 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp130 = twins.sin(angle_1)
                tmp131 = tmp9 * tmp130
                if tmp7:
                    sine_1 = tmp131
                tmp132 = float(tmp121 + tmp122) * sine_1
                for c_5 in range(tallies):
                    tmp133 = tmp1 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp134 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = int(tmp134)
                    too_many_4 = tmp16 * float(over_limit_4)
                    tmp135 = 1.0 - too_many_4
                    exchanged_4 = tmp123 * tmp135
                    bought_back_4 = tmp22 * tmp135
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp16 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp4 * lemon_4 + exchanged_4
                    repaired_4 = (tmp24 + tmp16 * in_time[visit_number_here_4]) * attempted_4
                    tmp136 = tmp124 * (refunded_5 - refund_chance * overrun_4) + tmp125 * (replaced_5 - tmp4 * overrun_4)
                    tmp137 = tmp136 + tmp126 * overrun_4 + tmp127 * overrun_4 + tmp128 * repaired_4 + tmp129 * repaired_4
                    tmp138 = tmp132 * tmp137
                    counts_after_1 = 0
                    if tmp134:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp139 = layer_5 == 0
                        tmp140 = twins.splat(0.0)
                        if tmp139:
                            tmp140 = twins.splat(1.0)
                        tmp141 = not tmp139
                        if tmp141:
                            tmp142 = layer_5 == 1
                            tmp143 = twins.splat(0.0)
                            if tmp142:
                                tmp143 = twins.splat(1.0)
                            else:
                                tmp143 = tmp11
                            tmp140 = tmp143
                        tmp144 = tmp138 * tmp140
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp145 = 0
                        if tmp139:
                            tmp145 = 1
                        else:
                            tmp146 = layer_5 == 1
                            tmp147 = 0
                            if tmp146:
                                tmp147 = 2
                            else:
                                tmp147 = 1
                            tmp145 = tmp147
                        tmp148 = (tmp145 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp144 * route_chance[r_1]
                            tmp149 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp149:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp148 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, 0, tmp133, repair_coefficient_1)

        # Flows: new unit.
        for m_5 in range(modes):
            for q_6 in range(first_claim[m_5], first_claim[1 + m_5]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp150 = int((claim_outcome_here_6 == 2))
                tmp151 = int((claim_outcome_here_6 == 4))
                tmp152 = tmp15 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp153 = float(int((claim_outcome_here_6 == 3)))
                tmp154 = float(tmp150)
                tmp155 = refund_chance * float(int((claim_outcome_here_6 == 5)))
                tmp156 = tmp4 * float(tmp151)
                tmp157 = tmp23 * float(int((claim_outcome_here_6 == 1)))
                tmp158 = tmp15 * float(int((claim_outcome_here_6 == 0)))
                sine_2 = twins.splat(0.0)
                if tmp6:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp8 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp159 = twins.sin(angle_2)
                tmp160 = tmp9 * tmp159
                if tmp7:
                    sine_2 = tmp160
                tmp161 = float(tmp150 + tmp151) * sine_2
                for c_6 in range(tallies):
                    tmp162 = tmp1 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                    too_many_5 = tmp16 * float(over_limit_5)
                    tmp163 = 1.0 - too_many_5
                    exchanged_5 = tmp152 * tmp163
                    bought_back_5 = tmp22 * tmp163
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp16 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp4 * lemon_5 + exchanged_5
                    repaired_5 = (tmp24 + tmp16 * in_time[visit_number_here_5]) * attempted_5
                    tmp164 = tmp153 * (refunded_6 - refund_chance * overrun_5) + tmp154 * (replaced_6 - tmp4 * overrun_5)
                    tmp165 = tmp164 + tmp155 * overrun_5 + tmp156 * overrun_5 + tmp157 * repaired_5 + tmp158 * repaired_5
                    tmp166 = tmp161 * tmp165
                    for layer_6 in range(3):
                        tmp167 = layer_6 == 0
                        tmp168 = twins.splat(0.0)
                        if tmp167:
                            tmp168 = twins.splat(1.0)
                        tmp169 = not tmp167
                        if tmp169:
                            tmp170 = layer_6 == 1
                            tmp171 = twins.splat(0.0)
                            if tmp170:
                                tmp171 = twins.splat(1.0)
                            else:
                                tmp171 = tmp11
                            tmp168 = tmp171
                        tmp172 = tmp166 * tmp168
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp173 = 0
                        if tmp167:
                            tmp173 = 1
                        else:
                            tmp174 = layer_6 == 1
                            tmp175 = 0
                            if tmp174:
                                tmp175 = 2
                            else:
                                tmp175 = 1
                            tmp173 = tmp175
                        tmp176 = tmp173 * tallies
                        for k_1 in range(tmp5):
                            kind_chance_1 = twins.splat(1.0)
                            tmp177 = k_1 * modes
                            for n_5 in range(modes):
                                tmp178 = 0 < has_mode[tmp177 + n_5]
                                tmp179 = twins.splat(0.0)
                                if tmp178:
                                    tmp179 = fraction[n_5]
                                else:
                                    tmp179 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp179
                            tmp180 = tmp172 * kind_chance_1
                            tmp181 = (tmp176 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp180 * start[start_states_here_1]
                                target_4 = tmp181 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, 0, tmp162, new_unit_coefficient_1)

        # Flows: tilt.
        for m_6 in range(modes):
            for q_7 in range(first_claim[m_6], first_claim[1 + m_6]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp182 = tmp15 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp183 = float(int((claim_outcome_here_7 == 3)))
                tmp184 = int((claim_outcome_here_7 == 2))
                tmp185 = float(tmp184)
                tmp186 = refund_chance * float(int((claim_outcome_here_7 == 5)))
                tmp187 = int((claim_outcome_here_7 == 4))
                tmp188 = tmp4 * float(tmp187)
                tmp189 = tmp23 * float(int((claim_outcome_here_7 == 1)))
                tmp190 = tmp15 * float(int((claim_outcome_here_7 == 0)))
                versine = twins.splat(0.0)
                tmp191 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp192 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp191)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine = tmp192
                angle_3 = tmp8 * tmp191
                tmp193 = twins.sin(0.5 * angle_3)
                tmp194 = tmp12 * (tmp193 * tmp193)
                if tmp7:
                    versine = tmp194
                tmp195 = tmp184 + tmp187
                for c_7 in range(tallies):
                    tmp196 = tmp1 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                    too_many_6 = tmp16 * float(over_limit_6)
                    tmp197 = 1.0 - too_many_6
                    exchanged_6 = tmp182 * tmp197
                    bought_back_6 = tmp22 * tmp197
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp16 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp4 * lemon_6 + exchanged_6
                    repaired_6 = (tmp24 + tmp16 * in_time[visit_number_here_6]) * attempted_6
                    tmp198 = tmp183 * (refunded_7 - refund_chance * overrun_6) + tmp185 * (replaced_7 - tmp4 * overrun_6)
                    tmp199 = tmp198 + tmp186 * overrun_6 + tmp188 * overrun_6 + tmp189 * repaired_6 + tmp190 * repaired_6
                    tmp200 = versine * tmp199
                    for layer_7 in range(3):
                        tmp201 = layer_7 == 0
                        tmp202 = twins.splat(0.0)
                        if tmp201:
                            tmp202 = twins.splat(1.0)
                        else:
                            tmp202 = tmp11
                        tilt_coefficient_1 = tmp200 * tmp202
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        a_1 = int((layer_7 != 0 and (tmp201 or layer_7 == 1)))
                        replaced_a_2 = tmp195 * a_1
                        twins.add_earning(out, source_7, 3, 0, tmp196, tilt_coefficient_1 * float(replaced_a_2))
                        b_1 = int((tmp201 or layer_7 != 1))
                        replaced_b_2 = tmp195 * b_1
                        twins.add_earning(out, source_7, 4, 0, tmp196, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, 0, tmp196, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, 0, tmp196, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_7 in range(modes):
            tmp203 = 1 + m_7
            first_route_here_4 = first_route[m_7]
            first_route_here_5 = first_route[tmp203]
            for q_8 in range(first_claim[m_7], first_claim[tmp203]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp204 = int((claim_outcome_here_8 == 0))
                tmp205 = int((claim_outcome_here_8 == 1))
                tmp206 = tmp15 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp207 = float(int((claim_outcome_here_8 == 3)))
                tmp208 = float(int((claim_outcome_here_8 == 2)))
                tmp209 = refund_chance * float(int((claim_outcome_here_8 == 5)))
                tmp210 = tmp4 * float(int((claim_outcome_here_8 == 4)))
                tmp211 = tmp23 * float(tmp205)
                tmp212 = tmp15 * float(tmp204)
                versine_1 = twins.splat(0.0)
                tmp213 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp214 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp213)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_1 = tmp214
                angle_4 = tmp8 * tmp213
                tmp215 = twins.sin(0.5 * angle_4)
                tmp216 = tmp12 * (tmp215 * tmp215)
                if tmp7:
                    versine_1 = tmp216
                tmp217 = float(tmp204 + tmp205) * versine_1
                for c_8 in range(tallies):
                    tmp218 = tmp1 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp219 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = int(tmp219)
                    too_many_7 = tmp16 * float(over_limit_7)
                    tmp220 = 1.0 - too_many_7
                    exchanged_7 = tmp206 * tmp220
                    bought_back_7 = tmp22 * tmp220
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp16 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp4 * lemon_7 + exchanged_7
                    repaired_7 = (tmp24 + tmp16 * in_time[visit_number_here_7]) * attempted_7
                    tmp221 = tmp207 * (refunded_8 - refund_chance * overrun_7) + tmp208 * (replaced_8 - tmp4 * overrun_7)
                    tmp222 = tmp221 + tmp209 * overrun_7 + tmp210 * overrun_7 + tmp211 * repaired_7 + tmp212 * repaired_7
                    tmp223 = tmp217 * tmp222
                    counts_after_2 = 0
                    if tmp219:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp224 = layer_8 == 0
                        tmp225 = twins.splat(0.0)
                        if tmp224:
                            tmp225 = twins.splat(1.0)
                        tmp226 = not tmp224
                        if tmp226:
                            tmp225 = tmp11
                        tmp227 = tmp223 * tmp225
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp228 = 0
                        if tmp224:
                            tmp228 = 2
                        else:
                            tmp229 = layer_8 == 1
                            tmp230 = 0
                            if tmp229:
                                tmp230 = 1
                            else:
                                tmp230 = 2
                            tmp228 = tmp230
                        tmp231 = (tmp228 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp227 * route_chance[r_2]
                            tmp232 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp232:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp231 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, 0, tmp218, repair_coefficient_2)

        # Flows: new unit.
        for m_8 in range(modes):
            for q_9 in range(first_claim[m_8], first_claim[1 + m_8]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp233 = int((claim_outcome_here_9 == 2))
                tmp234 = int((claim_outcome_here_9 == 4))
                tmp235 = tmp15 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp236 = float(int((claim_outcome_here_9 == 3)))
                tmp237 = float(tmp233)
                tmp238 = refund_chance * float(int((claim_outcome_here_9 == 5)))
                tmp239 = tmp4 * float(tmp234)
                tmp240 = tmp23 * float(int((claim_outcome_here_9 == 1)))
                tmp241 = tmp15 * float(int((claim_outcome_here_9 == 0)))
                versine_2 = twins.splat(0.0)
                tmp242 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp243 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp242)), twins.splat(1.0), twins.splat(0.0))
                if tmp6:
                    versine_2 = tmp243
                angle_5 = tmp8 * tmp242
                tmp244 = twins.sin(0.5 * angle_5)
                tmp245 = tmp12 * (tmp244 * tmp244)
                if tmp7:
                    versine_2 = tmp245
                tmp246 = float(tmp233 + tmp234) * versine_2
                for c_9 in range(tallies):
                    tmp247 = tmp1 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                    too_many_8 = tmp16 * float(over_limit_8)
                    tmp248 = 1.0 - too_many_8
                    exchanged_8 = tmp235 * tmp248
                    bought_back_8 = tmp22 * tmp248
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp16 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp4 * lemon_8 + exchanged_8
                    repaired_8 = (tmp24 + tmp16 * in_time[visit_number_here_8]) * attempted_8
                    tmp249 = tmp236 * (refunded_9 - refund_chance * overrun_8) + tmp237 * (replaced_9 - tmp4 * overrun_8)
                    tmp250 = tmp249 + tmp238 * overrun_8 + tmp239 * overrun_8 + tmp240 * repaired_8 + tmp241 * repaired_8
                    tmp251 = tmp246 * tmp250
                    for layer_9 in range(3):
                        tmp252 = layer_9 == 0
                        tmp253 = twins.splat(0.0)
                        if tmp252:
                            tmp253 = twins.splat(1.0)
                        tmp254 = not tmp252
                        if tmp254:
                            tmp253 = tmp11
                        tmp255 = tmp251 * tmp253
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp256 = 0
                        if tmp252:
                            tmp256 = 2
                        else:
                            tmp257 = layer_9 == 1
                            tmp258 = 0
                            if tmp257:
                                tmp258 = 1
                            else:
                                tmp258 = 2
                            tmp256 = tmp258
                        tmp259 = tmp256 * tallies
                        for k_2 in range(tmp5):
                            kind_chance_2 = twins.splat(1.0)
                            tmp260 = k_2 * modes
                            for n_6 in range(modes):
                                tmp261 = 0 < has_mode[tmp260 + n_6]
                                tmp262 = twins.splat(0.0)
                                if tmp261:
                                    tmp262 = fraction[n_6]
                                else:
                                    tmp262 = 1.0 - fraction[n_6]
                                kind_chance_2 = kind_chance_2 * tmp262
                            tmp263 = tmp255 * kind_chance_2
                            tmp264 = (tmp259 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp263 * start[start_states_here_2]
                                target_6 = tmp264 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, 0, tmp247, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp2)
    tmp265 = 7 + visit_numbers
    tmp266 = tmp265 + tmp2
    tmp267 = tmp266 + visit_numbers
    tmp268 = tmp267 + routes
    tmp269 = tmp268 + states
    tmp270 = tmp269 + modes
    tmp271 = modes * states
    tmp272 = tmp270 + tmp271
    tmp273 = tmp272 + tmp271
    tmp274 = tmp273 + states
    tmp275 = tmp274 + tmp271
    tmp276 = tmp275 + states

    def flow_inputs(x, out):
        t_1 = x[0]
        tmp277 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp278 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp279 = length - t_1

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp280 = v_2 * states
            for i_2 in range(states):
                tmp281 = tmp280 + i_2
                tmp282 = twins.splat(1.0)
                tmp283 = tmp281 * switch_count
                for n_7 in range(switch_count):
                    tmp282 = tmp282 * twins.choose(twins.at_most(switches[tmp283 + n_7], tmp279), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp281] = 0.5 - 0.5 * tmp282

        out[0] = refund_chance
        out[1] = tmp277
        out[2] = tmp278
        out[3] = 1.0 - tmp278
        out[4] = -tmp277 * tmp278
        out[5] = frequency
        out[6] = money
        for i_3 in range(visit_numbers):
            out[7 + i_3] = overruns[i_3]

        for i_4 in range(tmp2):
            out[tmp265 + i_4] = replaces_1[i_4]

        for i_5 in range(visit_numbers):
            out[tmp266 + i_5] = in_time[i_5]

        for i_6 in range(routes):
            out[tmp267 + i_6] = route_chance[i_6]

        for i_7 in range(states):
            out[tmp268 + i_7] = start[i_7]

        for i_8 in range(modes):
            out[tmp269 + i_8] = fraction[i_8]

        for i_9 in range(tmp271):
            out[tmp270 + i_9] = extension_repair_cost[i_9]

        for i_10 in range(tmp271):
            out[tmp272 + i_10] = long_repair_cost[i_10]

        for i_11 in range(states):
            out[tmp273 + i_11] = price[i_11]

        for i_12 in range(tmp271):
            out[tmp274 + i_12] = repair_cost[i_12]

        for i_13 in range(states):
            out[tmp275 + i_13] = replacement_cost[i_13]

        for i_14 in range(states):
            out[tmp276 + i_14] = salvage[i_14]

    tmp284 = kinds * visits * states
    tmp285 = tmp1 + tmp284
    scales = twins.buffer(work, tmp285)
    visit_rate = twins.buffer(work, tmp284)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp286 = k_3 * visits
        tmp287 = k_3 * modes
        for m_9 in range(modes):
            tmp288 = m_9 * states
            tmp289 = m_9 * ties
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp290 = (tmp286 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp291 = v_3 * ties
                for n_8 in range(ties):
                    tmp292 = 0 < fails[tmp291 + n_8]
                    tmp293 = twins.splat(0.0)
                    if tmp292:
                        tmp294 = induces[tmp289 + n_8] * float(has_mode[tmp287 + tied[v_3 * ties + n_8]])
                        tmp293 = tmp294
                    else:
                        tmp295 = induces[tmp289 + n_8] * float(has_mode[tmp287 + tied[v_3 * ties + n_8]])
                        tmp293 = 1.0 - tmp295
                    visit_chance = visit_chance * tmp293
                for i_15 in range(states):
                    visit_rate[tmp290 + i_15] = visit_chance * rate[tmp288 + i_15]

    scales[0] = twins.splat(1.0)
    for i_16 in range(wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp284):
        scales[tmp1 + i_17] = visit_rate[i_17]

    tmp296 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp296)
    twins.fill(new_unit, tmp296, 0.0)
    tmp297 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp298 = (tmp297 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp299 = k_4 * modes
        for n_9 in range(modes):
            tmp300 = 0 < has_mode[tmp299 + n_9]
            tmp301 = twins.splat(0.0)
            if tmp300:
                tmp301 = fraction[n_9]
            else:
                tmp301 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp301
        for i_18 in range(states):
            new_unit[tmp298 + i_18] = new_unit[tmp298 + i_18] + kind_chance_3 * start[i_18]

    tmp302 = tmp2 * switch_count
    tmp303 = 2 + tmp302
    changes = twins.buffer(work, tmp303)
    switch_times = twins.buffer(work, tmp302)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp304 = v_4 * states
        for i_19 in range(states):
            tmp305 = (tmp304 + i_19) * switch_count
            for n_10 in range(switch_count):
                tmp306 = tmp305 + n_10
                switch_times[tmp306] = length - switches[tmp306]

    changes[0] = lemon_period
    changes[1] = length
    for i_20 in range(tmp302):
        changes[2 + i_20] = switch_times[i_20]

    tmp307 = tmp296 + 6
    tilted = twins.buffer(work, 2 * tmp307)

    # Solve for tilted: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp276 + states, True, scales, tmp285, states), tmp296, 1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp303, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp308 = 0 < renews
    ends = twins.splat(0.0)
    tmp309 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp310 = twins.splat(0.0)
        tmp311 = (tmp297 + c_10) * states
        for i_21 in range(states):
            tmp310 = tmp310 + tilted[6 + (tmp311 + i_21)]
        tmp309 = tmp309 + tmp310

    tmp312 = tilted[5] + tmp309
    if tmp308:
        ends = tmp312
    tmp313 = not tmp308
    if tmp313:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp307]
    a_error = tilted[tmp307 + 1]
    b_error = tilted[tmp307 + 2]
    replaced_a_error = tilted[tmp307 + 3]
    replaced_b_error = tilted[tmp307 + 4]
    ends_error = twins.splat(0.0)
    tmp314 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp315 = twins.splat(0.0)
        tmp316 = (tmp297 + c_11) * states
        for i_22 in range(states):
            tmp315 = tmp315 + tilted[tmp307 + (6 + (tmp316 + i_22))]
        tmp314 = tmp314 + tmp315

    tmp317 = tilted[tmp307 + 5] + tmp314
    if tmp308:
        ends_error = tmp317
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
    """The transform of one unit's cost. 981 operations."""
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
                tmp28 = int((claim_outcome_here == 3))
                tmp29 = float(tmp28)
                tmp30 = int((claim_outcome_here == 2))
                tmp31 = float(tmp30)
                tmp32 = int((claim_outcome_here == 5))
                tmp33 = refund_chance * float(tmp32)
                tmp34 = int((claim_outcome_here == 4))
                tmp35 = tmp5 * float(tmp34)
                tmp36 = tmp24 * float(int((claim_outcome_here == 1)))
                tmp37 = tmp16 * float(int((claim_outcome_here == 0)))
                tmp38 = tmp30 + tmp34
                tmp39 = tmp28 + tmp32
                for c_1 in range(tallies):
                    tmp40 = tmp2 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                    too_many = tmp17 * float(over_limit)
                    tmp41 = 1.0 - too_many
                    exchanged = tmp27 * tmp41
                    bought_back = tmp23 * tmp41
                    attempted = 1.0 - exchanged - bought_back - too_many
                    overrun = tmp17 * overruns[visit_number_here] * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp5 * lemon + exchanged
                    repaired = (tmp25 + tmp17 * in_time[visit_number_here]) * attempted
                    tmp42 = tmp29 * (refunded - refund_chance * overrun) + tmp31 * (replaced - tmp5 * overrun)
                    claim_coefficient = tmp42 + tmp33 * overrun + tmp35 * overrun + tmp36 * repaired + tmp37 * repaired
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, tmp26, tmp40, claim_coefficient)
                        claims_1 = int((layer_1 == 0))
                        tmp43 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, tmp26, tmp40, tmp43)
                        twins.add_earning(out, source_1, 1, tmp26, tmp40, tmp43)
                        twins.add_earning(out, source_1, 2, tmp26, tmp40, tmp43)
                        replaced_a = tmp38 * int((layer_1 == 1)) + claims_1
                        twins.add_earning(out, source_1, 3, tmp26, tmp40, claim_coefficient * float(replaced_a))
                        replaced_b = tmp38 * int((layer_1 == 2)) + claims_1
                        twins.add_earning(out, source_1, 4, tmp26, tmp40, claim_coefficient * float(replaced_b))
                        refunds = tmp39 * claims_1
                        twins.add_earning(out, source_1, 5, tmp26, tmp40, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_2 in range(modes):
            tmp44 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp44]
            for q_1 in range(first_claim[m_2], first_claim[tmp44]):
                claim_visit_here_1 = claim_visit[q_1]
                claim_state_here_1 = claim_state[q_1]
                claim_outcome_here_1 = claim_outcome[q_1]
                tmp45 = int((claim_outcome_here_1 == 0))
                tmp46 = int((claim_outcome_here_1 == 1))
                tmp47 = tmp16 * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp48 = float(int((claim_outcome_here_1 == 3)))
                tmp49 = float(int((claim_outcome_here_1 == 2)))
                tmp50 = refund_chance * float(int((claim_outcome_here_1 == 5)))
                tmp51 = tmp5 * float(int((claim_outcome_here_1 == 4)))
                tmp52 = tmp24 * float(tmp46)
                tmp53 = tmp16 * float(tmp45)
                tmp54 = float(tmp45 + tmp46)
                for c_2 in range(tallies):
                    tmp55 = tmp2 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp56 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = int(tmp56)
                    too_many_1 = tmp17 * float(over_limit_1)
                    tmp57 = 1.0 - too_many_1
                    exchanged_1 = tmp47 * tmp57
                    bought_back_1 = tmp23 * tmp57
                    attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                    overrun_1 = tmp17 * overruns[visit_number_here_1] * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp5 * lemon_1 + exchanged_1
                    repaired_1 = (tmp25 + tmp17 * in_time[visit_number_here_1]) * attempted_1
                    tmp58 = tmp48 * (refunded_1 - refund_chance * overrun_1) + tmp49 * (replaced_1 - tmp5 * overrun_1)
                    tmp59 = tmp58 + tmp50 * overrun_1 + tmp51 * overrun_1 + tmp52 * repaired_1 + tmp53 * repaired_1
                    tmp60 = tmp54 * tmp59
                    counts_after = 0
                    if tmp56:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_1]]
                    for layer_2 in range(3):
                        tmp61 = layer_2 * tallies
                        source_2 = (tmp61 + c_2) * states + claim_state_here_1
                        tmp62 = (tmp61 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = tmp60 * route_chance[r]
                            tmp63 = route_to[r] < 0
                            state_after = 0
                            if tmp63:
                                state_after = claim_state_here_1
                            else:
                                state_after = route_to[r]
                            target_1 = tmp62 + state_after
                            twins.add_flow(out, source_2, target_1, True, tmp44, tmp55, repair_coefficient)

        # Flows: new unit.
        for m_3 in range(modes):
            tmp64 = 1 + m_3
            for q_2 in range(first_claim[m_3], first_claim[tmp64]):
                claim_visit_here_2 = claim_visit[q_2]
                claim_state_here_2 = claim_state[q_2]
                claim_outcome_here_2 = claim_outcome[q_2]
                tmp65 = int((claim_outcome_here_2 == 2))
                tmp66 = int((claim_outcome_here_2 == 4))
                tmp67 = tmp16 * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp68 = float(int((claim_outcome_here_2 == 3)))
                tmp69 = float(tmp65)
                tmp70 = refund_chance * float(int((claim_outcome_here_2 == 5)))
                tmp71 = tmp5 * float(tmp66)
                tmp72 = tmp24 * float(int((claim_outcome_here_2 == 1)))
                tmp73 = tmp16 * float(int((claim_outcome_here_2 == 0)))
                tmp74 = float(tmp65 + tmp66)
                for c_3 in range(tallies):
                    tmp75 = tmp2 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                    too_many_2 = tmp17 * float(over_limit_2)
                    tmp76 = 1.0 - too_many_2
                    exchanged_2 = tmp67 * tmp76
                    bought_back_2 = tmp23 * tmp76
                    attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                    overrun_2 = tmp17 * overruns[visit_number_here_2] * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp5 * lemon_2 + exchanged_2
                    repaired_2 = (tmp25 + tmp17 * in_time[visit_number_here_2]) * attempted_2
                    tmp77 = tmp68 * (refunded_2 - refund_chance * overrun_2) + tmp69 * (replaced_2 - tmp5 * overrun_2)
                    tmp78 = tmp77 + tmp70 * overrun_2 + tmp71 * overrun_2 + tmp72 * repaired_2 + tmp73 * repaired_2
                    tmp79 = tmp74 * tmp78
                    for layer_3 in range(3):
                        tmp80 = layer_3 * tallies
                        source_3 = (tmp80 + c_3) * states + claim_state_here_2
                        for k in range(tmp6):
                            kind_chance = twins.splat(1.0)
                            tmp81 = k * modes
                            for n_1 in range(modes):
                                tmp82 = 0 < has_mode[tmp81 + n_1]
                                tmp83 = twins.splat(0.0)
                                if tmp82:
                                    tmp83 = fraction[n_1]
                                else:
                                    tmp83 = 1.0 - fraction[n_1]
                                kind_chance = kind_chance * tmp83
                            tmp84 = tmp79 * kind_chance
                            tmp85 = (tmp80 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp84 * start[start_states_here]
                                target_2 = tmp85 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, tmp64, tmp75, new_unit_coefficient)

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_1 in range(visits):
            tmp86 = v_1 * states
            tmp87 = v_1 * ties
            for i_2 in range(states):
                tmp88 = tmp86 + i_2
                tmp89 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp90 = tmp87 + n_2
                    tmp91 = repair_cost[tied[tmp90] * states + i_2] * float(fails[tmp90])
                    tmp89 = tmp89 + tmp91
                visit_cost[tmp88] = tmp89
                tmp92 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp93 = tmp87 + n_3
                    tmp94 = long_repair_cost[tied[tmp93] * states + i_2] * float(fails[tmp93])
                    tmp92 = tmp92 + tmp94
                long_visit_cost[tmp88] = tmp92
                tmp95 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp96 = tmp87 + n_4
                    tmp97 = extension_repair_cost[tied[tmp96] * states + i_2] * float(fails[tmp96])
                    tmp95 = tmp95 + tmp97
                extension_visit_cost[tmp88] = tmp95

        # Tabulate paid_in_full, shared_pro_rata.
        for q_3 in range(claims):
            claim_outcome_here_3 = claim_outcome[q_3]
            tmp98 = int((claim_outcome_here_3 == 4))
            replaced_3 = int((claim_outcome_here_3 == 2)) + tmp98
            tmp99 = int((claim_outcome_here_3 == 5))
            refunded_3 = int((claim_outcome_here_3 == 3)) + tmp99
            claim_state_here_3 = claim_state[q_3]
            reward_salvage = float(replaced_3 + refunded_3) * salvage[claim_state_here_3]
            tmp100 = claim_visit[q_3] * states + claim_state_here_3
            reward_long_repair_cost = float(tmp98 + tmp99) * long_visit_cost[tmp100]
            tmp101 = int((claim_outcome_here_3 == 1))
            reward_extension_cost = extension_visit_cost[tmp100] * float(tmp101)
            reward_repair_cost = float((1 - tmp101) * (int((claim_outcome_here_3 == 0)) + tmp101)) * visit_cost[tmp100]
            expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
            paid_in_full[q_3] = expected_cost
            reward_refund_cost = price[claim_state_here_3] * float(refunded_3)
            reward_replacement_cost = replacement_cost[claim_state_here_3] * float(replaced_3)
            expected_cost_1 = reward_refund_cost + reward_replacement_cost
            shared_pro_rata[q_3] = expected_cost_1

        # Flows: tilt.
        for m_4 in range(modes):
            tmp102 = 1 + m_4
            for q_4 in range(first_claim[m_4], first_claim[tmp102]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_4 = claim_state[q_4]
                tmp103 = tmp16 * replaces[claim_visit_here_3 * states + claim_state_here_4]
                claim_outcome_here_4 = claim_outcome[q_4]
                tmp104 = float(int((claim_outcome_here_4 == 3)))
                tmp105 = int((claim_outcome_here_4 == 2))
                tmp106 = float(tmp105)
                tmp107 = refund_chance * float(int((claim_outcome_here_4 == 5)))
                tmp108 = int((claim_outcome_here_4 == 4))
                tmp109 = tmp5 * float(tmp108)
                tmp110 = tmp24 * float(int((claim_outcome_here_4 == 1)))
                tmp111 = tmp16 * float(int((claim_outcome_here_4 == 0)))
                sine = twins.splat(0.0)
                if tmp7:
                    sine = twins.splat(0.0)
                angle = tmp9 * (paid_in_full[q_4] + shared_pro_rata[q_4])
                tmp112 = twins.sin(angle)
                tmp113 = tmp10 * tmp112
                if tmp8:
                    sine = tmp113
                tmp114 = tmp105 + tmp108
                for c_4 in range(tallies):
                    tmp115 = tmp2 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                    visit_number_here_3 = visit_number[c_4]
                    over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                    too_many_3 = tmp17 * float(over_limit_3)
                    tmp116 = 1.0 - too_many_3
                    exchanged_3 = tmp103 * tmp116
                    bought_back_3 = tmp23 * tmp116
                    attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                    overrun_3 = tmp17 * overruns[visit_number_here_3] * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_4 = refund_chance * lemon_3 + bought_back_3
                    replaced_4 = tmp5 * lemon_3 + exchanged_3
                    repaired_3 = (tmp25 + tmp17 * in_time[visit_number_here_3]) * attempted_3
                    tmp117 = tmp104 * (refunded_4 - refund_chance * overrun_3) + tmp106 * (replaced_4 - tmp5 * overrun_3)
                    tmp118 = tmp117 + tmp107 * overrun_3 + tmp109 * overrun_3 + tmp110 * repaired_3 + tmp111 * repaired_3
                    tmp119 = sine * tmp118
                    for layer_4 in range(3):
                        tmp120 = layer_4 == 0
                        tmp121 = twins.splat(0.0)
                        if tmp120:
                            tmp121 = twins.splat(1.0)
                        else:
                            tmp122 = layer_4 == 1
                            tmp123 = twins.splat(0.0)
                            if tmp122:
                                tmp123 = twins.splat(1.0)
                            else:
                                tmp123 = tmp12
                            tmp121 = tmp123
                        tilt_coefficient = tmp119 * tmp121
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                        a = int((tmp120 or layer_4 != 1))
                        replaced_a_1 = tmp114 * a
                        twins.add_earning(out, source_4, 3, tmp102, tmp115, tilt_coefficient * float(replaced_a_1))
                        b = int((layer_4 != 0 and (tmp120 or layer_4 == 1)))
                        replaced_b_1 = tmp114 * b
                        twins.add_earning(out, source_4, 4, tmp102, tmp115, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, tmp102, tmp115, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, tmp102, tmp115, tilt_coefficient * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp124 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp124]
            for q_5 in range(first_claim[m_5], first_claim[tmp124]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_5 = claim_state[q_5]
                claim_outcome_here_5 = claim_outcome[q_5]
                tmp125 = int((claim_outcome_here_5 == 0))
                tmp126 = int((claim_outcome_here_5 == 1))
                tmp127 = tmp16 * replaces[claim_visit_here_4 * states + claim_state_here_5]
                tmp128 = float(int((claim_outcome_here_5 == 3)))
                tmp129 = float(int((claim_outcome_here_5 == 2)))
                tmp130 = refund_chance * float(int((claim_outcome_here_5 == 5)))
                tmp131 = tmp5 * float(int((claim_outcome_here_5 == 4)))
                tmp132 = tmp24 * float(tmp126)
                tmp133 = tmp16 * float(tmp125)
                sine_1 = twins.splat(0.0)
                if tmp7:
                    sine_1 = twins.splat(0.0)
                angle_1 = tmp9 * (paid_in_full[q_5] + shared_pro_rata[q_5])
                tmp134 = twins.sin(angle_1)
                tmp135 = tmp10 * tmp134
                if tmp8:
                    sine_1 = tmp135
                tmp136 = float(tmp125 + tmp126) * sine_1
                for c_5 in range(tallies):
                    tmp137 = tmp2 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                    visit_number_here_4 = visit_number[c_5]
                    tmp138 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = int(tmp138)
                    too_many_4 = tmp17 * float(over_limit_4)
                    tmp139 = 1.0 - too_many_4
                    exchanged_4 = tmp127 * tmp139
                    bought_back_4 = tmp23 * tmp139
                    attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                    overrun_4 = tmp17 * overruns[visit_number_here_4] * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_5 = refund_chance * lemon_4 + bought_back_4
                    replaced_5 = tmp5 * lemon_4 + exchanged_4
                    repaired_4 = (tmp25 + tmp17 * in_time[visit_number_here_4]) * attempted_4
                    tmp140 = tmp128 * (refunded_5 - refund_chance * overrun_4) + tmp129 * (replaced_5 - tmp5 * overrun_4)
                    tmp141 = tmp140 + tmp130 * overrun_4 + tmp131 * overrun_4 + tmp132 * repaired_4 + tmp133 * repaired_4
                    tmp142 = tmp136 * tmp141
                    counts_after_1 = 0
                    if tmp138:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp143 = layer_5 == 0
                        tmp144 = twins.splat(0.0)
                        if tmp143:
                            tmp144 = twins.splat(1.0)
                        tmp145 = not tmp143
                        if tmp145:
                            tmp146 = layer_5 == 1
                            tmp147 = twins.splat(0.0)
                            if tmp146:
                                tmp147 = twins.splat(1.0)
                            else:
                                tmp147 = tmp12
                            tmp144 = tmp147
                        tmp148 = tmp142 * tmp144
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                        tmp149 = 0
                        if tmp143:
                            tmp149 = 1
                        else:
                            tmp150 = layer_5 == 1
                            tmp151 = 0
                            if tmp150:
                                tmp151 = 2
                            else:
                                tmp151 = 1
                            tmp149 = tmp151
                        tmp152 = (tmp149 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp148 * route_chance[r_1]
                            tmp153 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp153:
                                state_after_1 = claim_state_here_5
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp152 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, tmp124, tmp137, repair_coefficient_1)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp154 = 1 + m_6
            for q_6 in range(first_claim[m_6], first_claim[tmp154]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_6 = claim_state[q_6]
                claim_outcome_here_6 = claim_outcome[q_6]
                tmp155 = int((claim_outcome_here_6 == 2))
                tmp156 = int((claim_outcome_here_6 == 4))
                tmp157 = tmp16 * replaces[claim_visit_here_5 * states + claim_state_here_6]
                tmp158 = float(int((claim_outcome_here_6 == 3)))
                tmp159 = float(tmp155)
                tmp160 = refund_chance * float(int((claim_outcome_here_6 == 5)))
                tmp161 = tmp5 * float(tmp156)
                tmp162 = tmp24 * float(int((claim_outcome_here_6 == 1)))
                tmp163 = tmp16 * float(int((claim_outcome_here_6 == 0)))
                sine_2 = twins.splat(0.0)
                if tmp7:
                    sine_2 = twins.splat(0.0)
                angle_2 = tmp9 * (paid_in_full[q_6] + shared_pro_rata[q_6])
                tmp164 = twins.sin(angle_2)
                tmp165 = tmp10 * tmp164
                if tmp8:
                    sine_2 = tmp165
                tmp166 = float(tmp155 + tmp156) * sine_2
                for c_6 in range(tallies):
                    tmp167 = tmp2 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                    visit_number_here_5 = visit_number[c_6]
                    over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                    too_many_5 = tmp17 * float(over_limit_5)
                    tmp168 = 1.0 - too_many_5
                    exchanged_5 = tmp157 * tmp168
                    bought_back_5 = tmp23 * tmp168
                    attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                    overrun_5 = tmp17 * overruns[visit_number_here_5] * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_6 = refund_chance * lemon_5 + bought_back_5
                    replaced_6 = tmp5 * lemon_5 + exchanged_5
                    repaired_5 = (tmp25 + tmp17 * in_time[visit_number_here_5]) * attempted_5
                    tmp169 = tmp158 * (refunded_6 - refund_chance * overrun_5) + tmp159 * (replaced_6 - tmp5 * overrun_5)
                    tmp170 = tmp169 + tmp160 * overrun_5 + tmp161 * overrun_5 + tmp162 * repaired_5 + tmp163 * repaired_5
                    tmp171 = tmp166 * tmp170
                    for layer_6 in range(3):
                        tmp172 = layer_6 == 0
                        tmp173 = twins.splat(0.0)
                        if tmp172:
                            tmp173 = twins.splat(1.0)
                        tmp174 = not tmp172
                        if tmp174:
                            tmp175 = layer_6 == 1
                            tmp176 = twins.splat(0.0)
                            if tmp175:
                                tmp176 = twins.splat(1.0)
                            else:
                                tmp176 = tmp12
                            tmp173 = tmp176
                        tmp177 = tmp171 * tmp173
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                        tmp178 = 0
                        if tmp172:
                            tmp178 = 1
                        else:
                            tmp179 = layer_6 == 1
                            tmp180 = 0
                            if tmp179:
                                tmp180 = 2
                            else:
                                tmp180 = 1
                            tmp178 = tmp180
                        tmp181 = tmp178 * tallies
                        for k_1 in range(tmp6):
                            kind_chance_1 = twins.splat(1.0)
                            tmp182 = k_1 * modes
                            for n_5 in range(modes):
                                tmp183 = 0 < has_mode[tmp182 + n_5]
                                tmp184 = twins.splat(0.0)
                                if tmp183:
                                    tmp184 = fraction[n_5]
                                else:
                                    tmp184 = 1.0 - fraction[n_5]
                                kind_chance_1 = kind_chance_1 * tmp184
                            tmp185 = tmp177 * kind_chance_1
                            tmp186 = (tmp181 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp185 * start[start_states_here_1]
                                target_4 = tmp186 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, tmp154, tmp167, new_unit_coefficient_1)

        # Flows: tilt.
        for m_7 in range(modes):
            tmp187 = 1 + m_7
            for q_7 in range(first_claim[m_7], first_claim[tmp187]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_7 = claim_state[q_7]
                tmp188 = tmp16 * replaces[claim_visit_here_6 * states + claim_state_here_7]
                claim_outcome_here_7 = claim_outcome[q_7]
                tmp189 = float(int((claim_outcome_here_7 == 3)))
                tmp190 = int((claim_outcome_here_7 == 2))
                tmp191 = float(tmp190)
                tmp192 = refund_chance * float(int((claim_outcome_here_7 == 5)))
                tmp193 = int((claim_outcome_here_7 == 4))
                tmp194 = tmp5 * float(tmp193)
                tmp195 = tmp24 * float(int((claim_outcome_here_7 == 1)))
                tmp196 = tmp16 * float(int((claim_outcome_here_7 == 0)))
                versine = twins.splat(0.0)
                tmp197 = paid_in_full[q_7] + shared_pro_rata[q_7]
                tmp198 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp197)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine = tmp198
                angle_3 = tmp9 * tmp197
                tmp199 = twins.sin(0.5 * angle_3)
                tmp200 = tmp13 * (tmp199 * tmp199)
                if tmp8:
                    versine = tmp200
                tmp201 = tmp190 + tmp193
                for c_7 in range(tallies):
                    tmp202 = tmp2 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                    visit_number_here_6 = visit_number[c_7]
                    over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                    too_many_6 = tmp17 * float(over_limit_6)
                    tmp203 = 1.0 - too_many_6
                    exchanged_6 = tmp188 * tmp203
                    bought_back_6 = tmp23 * tmp203
                    attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                    overrun_6 = tmp17 * overruns[visit_number_here_6] * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_7 = refund_chance * lemon_6 + bought_back_6
                    replaced_7 = tmp5 * lemon_6 + exchanged_6
                    repaired_6 = (tmp25 + tmp17 * in_time[visit_number_here_6]) * attempted_6
                    tmp204 = tmp189 * (refunded_7 - refund_chance * overrun_6) + tmp191 * (replaced_7 - tmp5 * overrun_6)
                    tmp205 = tmp204 + tmp192 * overrun_6 + tmp194 * overrun_6 + tmp195 * repaired_6 + tmp196 * repaired_6
                    tmp206 = versine * tmp205
                    for layer_7 in range(3):
                        tmp207 = layer_7 == 0
                        tmp208 = twins.splat(0.0)
                        if tmp207:
                            tmp208 = twins.splat(1.0)
                        else:
                            tmp208 = tmp12
                        tilt_coefficient_1 = tmp206 * tmp208
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                        a_1 = int((layer_7 != 0 and (tmp207 or layer_7 == 1)))
                        replaced_a_2 = tmp201 * a_1
                        twins.add_earning(out, source_7, 3, tmp187, tmp202, tilt_coefficient_1 * float(replaced_a_2))
                        b_1 = int((tmp207 or layer_7 != 1))
                        replaced_b_2 = tmp201 * b_1
                        twins.add_earning(out, source_7, 4, tmp187, tmp202, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, tmp187, tmp202, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, tmp187, tmp202, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp209 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp209]
            for q_8 in range(first_claim[m_8], first_claim[tmp209]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_8 = claim_state[q_8]
                claim_outcome_here_8 = claim_outcome[q_8]
                tmp210 = int((claim_outcome_here_8 == 0))
                tmp211 = int((claim_outcome_here_8 == 1))
                tmp212 = tmp16 * replaces[claim_visit_here_7 * states + claim_state_here_8]
                tmp213 = float(int((claim_outcome_here_8 == 3)))
                tmp214 = float(int((claim_outcome_here_8 == 2)))
                tmp215 = refund_chance * float(int((claim_outcome_here_8 == 5)))
                tmp216 = tmp5 * float(int((claim_outcome_here_8 == 4)))
                tmp217 = tmp24 * float(tmp211)
                tmp218 = tmp16 * float(tmp210)
                versine_1 = twins.splat(0.0)
                tmp219 = paid_in_full[q_8] + shared_pro_rata[q_8]
                tmp220 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp219)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_1 = tmp220
                angle_4 = tmp9 * tmp219
                tmp221 = twins.sin(0.5 * angle_4)
                tmp222 = tmp13 * (tmp221 * tmp221)
                if tmp8:
                    versine_1 = tmp222
                tmp223 = float(tmp210 + tmp211) * versine_1
                for c_8 in range(tallies):
                    tmp224 = tmp2 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                    visit_number_here_7 = visit_number[c_8]
                    tmp225 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = int(tmp225)
                    too_many_7 = tmp17 * float(over_limit_7)
                    tmp226 = 1.0 - too_many_7
                    exchanged_7 = tmp212 * tmp226
                    bought_back_7 = tmp23 * tmp226
                    attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                    overrun_7 = tmp17 * overruns[visit_number_here_7] * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_8 = refund_chance * lemon_7 + bought_back_7
                    replaced_8 = tmp5 * lemon_7 + exchanged_7
                    repaired_7 = (tmp25 + tmp17 * in_time[visit_number_here_7]) * attempted_7
                    tmp227 = tmp213 * (refunded_8 - refund_chance * overrun_7) + tmp214 * (replaced_8 - tmp5 * overrun_7)
                    tmp228 = tmp227 + tmp215 * overrun_7 + tmp216 * overrun_7 + tmp217 * repaired_7 + tmp218 * repaired_7
                    tmp229 = tmp223 * tmp228
                    counts_after_2 = 0
                    if tmp225:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp230 = layer_8 == 0
                        tmp231 = twins.splat(0.0)
                        if tmp230:
                            tmp231 = twins.splat(1.0)
                        tmp232 = not tmp230
                        if tmp232:
                            tmp231 = tmp12
                        tmp233 = tmp229 * tmp231
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                        tmp234 = 0
                        if tmp230:
                            tmp234 = 2
                        else:
                            tmp235 = layer_8 == 1
                            tmp236 = 0
                            if tmp235:
                                tmp236 = 1
                            else:
                                tmp236 = 2
                            tmp234 = tmp236
                        tmp237 = (tmp234 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp233 * route_chance[r_2]
                            tmp238 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp238:
                                state_after_2 = claim_state_here_8
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp237 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, tmp209, tmp224, repair_coefficient_2)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp239 = 1 + m_9
            for q_9 in range(first_claim[m_9], first_claim[tmp239]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_9 = claim_state[q_9]
                claim_outcome_here_9 = claim_outcome[q_9]
                tmp240 = int((claim_outcome_here_9 == 2))
                tmp241 = int((claim_outcome_here_9 == 4))
                tmp242 = tmp16 * replaces[claim_visit_here_8 * states + claim_state_here_9]
                tmp243 = float(int((claim_outcome_here_9 == 3)))
                tmp244 = float(tmp240)
                tmp245 = refund_chance * float(int((claim_outcome_here_9 == 5)))
                tmp246 = tmp5 * float(tmp241)
                tmp247 = tmp24 * float(int((claim_outcome_here_9 == 1)))
                tmp248 = tmp16 * float(int((claim_outcome_here_9 == 0)))
                versine_2 = twins.splat(0.0)
                tmp249 = paid_in_full[q_9] + shared_pro_rata[q_9]
                tmp250 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp249)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_2 = tmp250
                angle_5 = tmp9 * tmp249
                tmp251 = twins.sin(0.5 * angle_5)
                tmp252 = tmp13 * (tmp251 * tmp251)
                if tmp8:
                    versine_2 = tmp252
                tmp253 = float(tmp240 + tmp241) * versine_2
                for c_9 in range(tallies):
                    tmp254 = tmp2 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                    visit_number_here_8 = visit_number[c_9]
                    over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                    too_many_8 = tmp17 * float(over_limit_8)
                    tmp255 = 1.0 - too_many_8
                    exchanged_8 = tmp242 * tmp255
                    bought_back_8 = tmp23 * tmp255
                    attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                    overrun_8 = tmp17 * overruns[visit_number_here_8] * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_9 = refund_chance * lemon_8 + bought_back_8
                    replaced_9 = tmp5 * lemon_8 + exchanged_8
                    repaired_8 = (tmp25 + tmp17 * in_time[visit_number_here_8]) * attempted_8
                    tmp256 = tmp243 * (refunded_9 - refund_chance * overrun_8) + tmp244 * (replaced_9 - tmp5 * overrun_8)
                    tmp257 = tmp256 + tmp245 * overrun_8 + tmp246 * overrun_8 + tmp247 * repaired_8 + tmp248 * repaired_8
                    tmp258 = tmp253 * tmp257
                    for layer_9 in range(3):
                        tmp259 = layer_9 == 0
                        tmp260 = twins.splat(0.0)
                        if tmp259:
                            tmp260 = twins.splat(1.0)
                        tmp261 = not tmp259
                        if tmp261:
                            tmp260 = tmp12
                        tmp262 = tmp258 * tmp260
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                        tmp263 = 0
                        if tmp259:
                            tmp263 = 2
                        else:
                            tmp264 = layer_9 == 1
                            tmp265 = 0
                            if tmp264:
                                tmp265 = 1
                            else:
                                tmp265 = 2
                            tmp263 = tmp265
                        tmp266 = tmp263 * tallies
                        for k_2 in range(tmp6):
                            kind_chance_2 = twins.splat(1.0)
                            tmp267 = k_2 * modes
                            for n_6 in range(modes):
                                tmp268 = 0 < has_mode[tmp267 + n_6]
                                tmp269 = twins.splat(0.0)
                                if tmp268:
                                    tmp269 = fraction[n_6]
                                else:
                                    tmp269 = 1.0 - fraction[n_6]
                                kind_chance_2 = kind_chance_2 * tmp269
                            tmp270 = tmp262 * kind_chance_2
                            tmp271 = (tmp266 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp270 * start[start_states_here_2]
                                target_6 = tmp271 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, tmp239, tmp254, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp272 = 7 + visit_numbers
    tmp273 = tmp272 + tmp3
    tmp274 = tmp273 + visit_numbers
    tmp275 = tmp274 + routes
    tmp276 = tmp275 + states
    tmp277 = tmp276 + modes
    tmp278 = modes * states
    tmp279 = tmp277 + tmp278
    tmp280 = tmp279 + tmp278
    tmp281 = tmp280 + states
    tmp282 = tmp281 + tmp278
    tmp283 = tmp282 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp284 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp285 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp286 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp287 = v_2 * states
            for i_3 in range(states):
                tmp288 = tmp287 + i_3
                tmp289 = twins.splat(1.0)
                tmp290 = tmp288 * switch_count
                for n_7 in range(switch_count):
                    tmp289 = tmp289 * twins.choose(twins.at_most(switches[tmp290 + n_7], tmp286), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp288] = 0.5 - 0.5 * tmp289

        out[0] = refund_chance
        out[1] = tmp284
        out[2] = tmp285
        out[3] = 1.0 - tmp285
        out[4] = -tmp284 * tmp285
        out[5] = frequency
        out[6] = money
        for i_4 in range(visit_numbers):
            out[7 + i_4] = overruns[i_4]

        for i_5 in range(tmp3):
            out[tmp272 + i_5] = replaces_1[i_5]

        for i_6 in range(visit_numbers):
            out[tmp273 + i_6] = in_time[i_6]

        for i_7 in range(routes):
            out[tmp274 + i_7] = route_chance[i_7]

        for i_8 in range(states):
            out[tmp275 + i_8] = start[i_8]

        for i_9 in range(modes):
            out[tmp276 + i_9] = fraction[i_9]

        for i_10 in range(tmp278):
            out[tmp277 + i_10] = extension_repair_cost[i_10]

        for i_11 in range(tmp278):
            out[tmp279 + i_11] = long_repair_cost[i_11]

        for i_12 in range(states):
            out[tmp280 + i_12] = price[i_12]

        for i_13 in range(tmp278):
            out[tmp281 + i_13] = repair_cost[i_13]

        for i_14 in range(states):
            out[tmp282 + i_14] = replacement_cost[i_14]

        for i_15 in range(states):
            out[tmp283 + i_15] = salvage[i_15]

    tmp291 = kinds * visits * states
    tmp292 = tmp2 + tmp291
    scales = twins.buffer(work, tmp292)
    visit_rate = twins.buffer(work, tmp291)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp293 = k_3 * visits
        tmp294 = k_3 * modes
        for m_10 in range(modes):
            tmp295 = m_10 * states
            tmp296 = m_10 * ties
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp297 = (tmp293 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp298 = v_3 * ties
                for n_8 in range(ties):
                    tmp299 = 0 < fails[tmp298 + n_8]
                    tmp300 = twins.splat(0.0)
                    if tmp299:
                        tmp301 = induces[tmp296 + n_8] * float(has_mode[tmp294 + tied[v_3 * ties + n_8]])
                        tmp300 = tmp301
                    else:
                        tmp302 = induces[tmp296 + n_8] * float(has_mode[tmp294 + tied[v_3 * ties + n_8]])
                        tmp300 = 1.0 - tmp302
                    visit_chance = visit_chance * tmp300
                for i_16 in range(states):
                    visit_rate[tmp297 + i_16] = visit_chance * rate[tmp295 + i_16]

    scales[0] = twins.splat(1.0)
    for i_17 in range(wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp291):
        scales[tmp2 + i_18] = visit_rate[i_18]

    tmp303 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp303)
    twins.fill(new_unit, tmp303, 0.0)
    tmp304 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp305 = (tmp304 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp306 = k_4 * modes
        for n_9 in range(modes):
            tmp307 = 0 < has_mode[tmp306 + n_9]
            tmp308 = twins.splat(0.0)
            if tmp307:
                tmp308 = fraction[n_9]
            else:
                tmp308 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp308
        for i_19 in range(states):
            new_unit[tmp305 + i_19] = new_unit[tmp305 + i_19] + kind_chance_3 * start[i_19]

    tmp309 = tmp3 * switch_count
    tmp310 = 2 + tmp309
    tmp311 = tmp310 + modes
    changes = twins.buffer(work, tmp311)
    switch_times = twins.buffer(work, tmp309)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp312 = v_4 * states
        for i_20 in range(states):
            tmp313 = (tmp312 + i_20) * switch_count
            for n_10 in range(switch_count):
                tmp314 = tmp313 + n_10
                switch_times[tmp314] = length - switches[tmp314]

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
    for i_21 in range(tmp309):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(modes):
        changes[tmp310 + i_22] = onsets[i_22]

    tmp315 = tmp303 + 6
    tilted = twins.buffer(work, 2 * tmp315)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp283 + states, True, scales, tmp292, states), tmp303, tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp311, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp316 = 0 < renews
    ends = twins.splat(0.0)
    tmp317 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp318 = twins.splat(0.0)
        tmp319 = (tmp304 + c_10) * states
        for i_23 in range(states):
            tmp318 = tmp318 + tilted[6 + (tmp319 + i_23)]
        tmp317 = tmp317 + tmp318

    tmp320 = tilted[5] + tmp317
    if tmp316:
        ends = tmp320
    tmp321 = not tmp316
    if tmp321:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp315]
    a_error = tilted[tmp315 + 1]
    b_error = tilted[tmp315 + 2]
    replaced_a_error = tilted[tmp315 + 3]
    replaced_b_error = tilted[tmp315 + 4]
    ends_error = twins.splat(0.0)
    tmp322 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp323 = twins.splat(0.0)
        tmp324 = (tmp304 + c_11) * states
        for i_24 in range(states):
            tmp323 = tmp323 + tilted[tmp315 + (6 + (tmp324 + i_24))]
        tmp322 = tmp322 + tmp323

    tmp325 = tilted[tmp315 + 5] + tmp322
    if tmp316:
        ends_error = tmp325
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
    """The transform of one unit's cost. 963 operations."""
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
        tmp16 = int((claim_outcome_here == 4))
        replaced = int((claim_outcome_here == 2)) + tmp16
        tmp17 = int((claim_outcome_here == 5))
        refunded = int((claim_outcome_here == 3)) + tmp17
        claim_state_here = claim_state[q]
        reward_salvage = float(replaced + refunded) * salvage[claim_state_here]
        tmp18 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = float(tmp16 + tmp17) * long_visit_cost[tmp18]
        tmp19 = int((claim_outcome_here == 1))
        reward_extension_cost = extension_visit_cost[tmp18] * float(tmp19)
        reward_repair_cost = float((1 - tmp19) * (int((claim_outcome_here == 0)) + tmp19)) * visit_cost[tmp18]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * float(refunded)
        reward_replacement_cost = replacement_cost[claim_state_here] * float(replaced)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    tmp20 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp21 = frequency * (twins.splat(1.0) / money)
    tmp22 = twins.splat(1.0) / frequency
    time_factors_2 = twins.buffer(work, claims)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp23 = frequency * frequency
    tmp24 = 2.0 * (twins.splat(1.0) / tmp23)
    tmp25 = 1 + claims
    tmp26 = tmp25 + claims
    tmp27 = tmp26 + claims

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
        tmp28 = twins.exp(tmp20 * t)
        tmp29 = share * tmp28

        # Tabulate time_factors.
        for q_2 in range(claims):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[claim_mode[q_2]], at_1, lifetimes_out_1)
            hazard_1 = lifetimes_out_1[1]
            sine = twins.splat(0.0)
            if tmp1:
                sine = twins.splat(0.0)
            angle = tmp21 * (tmp28 * paid_in_full[q_2] + tmp29 * shared_pro_rata[q_2])
            tmp30 = twins.sin(angle)
            tmp31 = tmp22 * tmp30
            if tmp2:
                sine = tmp31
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
            tmp32 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(paid_in_full_here) + twins.magnitude(shared_pro_rata_here)), twins.splat(1.0), twins.splat(0.0))
            if tmp1:
                versine = tmp32
            angle_1 = tmp21 * (tmp28 * paid_in_full_here + tmp29 * shared_pro_rata_here)
            tmp33 = twins.sin(0.5 * angle_1)
            tmp34 = tmp24 * (tmp33 * tmp33)
            if tmp2:
                versine = tmp34
            time_factors_2[q_3] = hazard_2 * versine

        out[0] = twins.splat(1.0)
        for i_1 in range(claims):
            out[1 + i_1] = time_factors[i_1]

        for i_2 in range(claims):
            out[tmp25 + i_2] = time_factors_1[i_2]

        for i_3 in range(claims):
            out[tmp26 + i_3] = time_factors_2[i_3]

        out[tmp27] = twins.splat(1.0)

    tmp35 = 1 + wear_steps
    replaces = twins.buffer(work, tmp3)
    tmp36 = float(refunds_all)
    tmp37 = 1.0 - refund_chance
    tmp38 = carries_on * kinds
    tmp39 = -tmp23

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp40 = layer * tallies
            for c in range(tallies):
                tmp41 = (tmp40 + c) * states
                for e in range(wear_steps):
                    source = tmp41 + wear_from[e]
                    target = tmp41 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        tmp42 = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        tmp43 = twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0)) * tmp42
        tmp44 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp45 = v_1 * states
            for i_4 in range(states):
                tmp46 = tmp45 + i_4
                tmp47 = twins.splat(1.0)
                tmp48 = tmp46 * switch_count
                for n_3 in range(switch_count):
                    tmp47 = tmp47 * twins.choose(twins.at_most(switches[tmp48 + n_3], tmp44), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp46] = 0.5 - 0.5 * tmp47

        tmp49 = tmp36 * tmp42
        tmp50 = 1.0 - tmp42
        tmp51 = 1.0 - tmp43

        # Flows: claim, tilt.
        for q_4 in range(claims):
            tmp52 = 1 + q_4
            claim_visit_here = claim_visit[q_4]
            claim_state_here_1 = claim_state[q_4]
            tmp53 = tmp42 * replaces[claim_visit_here * states + claim_state_here_1]
            claim_outcome_here_1 = claim_outcome[q_4]
            tmp54 = int((claim_outcome_here_1 == 3))
            tmp55 = float(tmp54)
            tmp56 = int((claim_outcome_here_1 == 2))
            tmp57 = float(tmp56)
            tmp58 = int((claim_outcome_here_1 == 5))
            tmp59 = refund_chance * float(tmp58)
            tmp60 = int((claim_outcome_here_1 == 4))
            tmp61 = tmp37 * float(tmp60)
            tmp62 = tmp50 * float(int((claim_outcome_here_1 == 1)))
            tmp63 = tmp42 * float(int((claim_outcome_here_1 == 0)))
            tmp64 = tmp56 + tmp60
            tmp65 = tmp54 + tmp58
            for c_1 in range(tallies):
                tmp66 = tmp35 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here_1)
                visit_number_here = visit_number[c_1]
                over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                too_many = tmp43 * float(over_limit)
                tmp67 = 1.0 - too_many
                exchanged = tmp53 * tmp67
                bought_back = tmp49 * tmp67
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp43 * overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded_1 = refund_chance * lemon + bought_back
                replaced_1 = tmp37 * lemon + exchanged
                repaired = (tmp51 + tmp43 * in_time[visit_number_here]) * attempted
                tmp68 = tmp55 * (refunded_1 - refund_chance * overrun) + tmp57 * (replaced_1 - tmp37 * overrun)
                claim_coefficient = tmp68 + tmp59 * overrun + tmp61 * overrun + tmp62 * repaired + tmp63 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * tallies + c_1) * states + claim_state_here_1
                    twins.add_flow(out, source_1, -1, False, tmp52, tmp66, claim_coefficient)
                    claims_1 = int((layer_1 == 0))
                    tmp69 = claim_coefficient * float(claims_1)
                    twins.add_earning(out, source_1, 0, tmp52, tmp66, tmp69)
                    twins.add_earning(out, source_1, 1, tmp52, tmp66, tmp69)
                    twins.add_earning(out, source_1, 2, tmp52, tmp66, tmp69)
                    replaced_a = tmp64 * int((layer_1 == 1)) + claims_1
                    twins.add_earning(out, source_1, 3, tmp52, tmp66, claim_coefficient * float(replaced_a))
                    replaced_b = tmp64 * int((layer_1 == 2)) + claims_1
                    twins.add_earning(out, source_1, 4, tmp52, tmp66, claim_coefficient * float(replaced_b))
                    refunds = tmp65 * claims_1
                    twins.add_earning(out, source_1, 5, tmp52, tmp66, claim_coefficient * float(refunds))

        # Flows: repair.
        for q_5 in range(claims):
            claim_mode_here = claim_mode[q_5]
            first_route_here = first_route[claim_mode_here]
            first_route_here_1 = first_route[1 + claim_mode_here]
            tmp70 = 1 + q_5
            claim_visit_here_1 = claim_visit[q_5]
            claim_state_here_2 = claim_state[q_5]
            claim_outcome_here_2 = claim_outcome[q_5]
            tmp71 = int((claim_outcome_here_2 == 0))
            tmp72 = int((claim_outcome_here_2 == 1))
            tmp73 = tmp42 * replaces[claim_visit_here_1 * states + claim_state_here_2]
            tmp74 = float(int((claim_outcome_here_2 == 3)))
            tmp75 = float(int((claim_outcome_here_2 == 2)))
            tmp76 = refund_chance * float(int((claim_outcome_here_2 == 5)))
            tmp77 = tmp37 * float(int((claim_outcome_here_2 == 4)))
            tmp78 = tmp50 * float(tmp72)
            tmp79 = tmp42 * float(tmp71)
            tmp80 = float(tmp71 + tmp72)
            for c_2 in range(tallies):
                tmp81 = tmp35 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_2)
                visit_number_here_1 = visit_number[c_2]
                tmp82 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                over_limit_1 = int(tmp82)
                too_many_1 = tmp43 * float(over_limit_1)
                tmp83 = 1.0 - too_many_1
                exchanged_1 = tmp73 * tmp83
                bought_back_1 = tmp49 * tmp83
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp43 * overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_2 = refund_chance * lemon_1 + bought_back_1
                replaced_2 = tmp37 * lemon_1 + exchanged_1
                repaired_1 = (tmp51 + tmp43 * in_time[visit_number_here_1]) * attempted_1
                tmp84 = tmp74 * (refunded_2 - refund_chance * overrun_1) + tmp75 * (replaced_2 - tmp37 * overrun_1)
                tmp85 = tmp84 + tmp76 * overrun_1 + tmp77 * overrun_1 + tmp78 * repaired_1 + tmp79 * repaired_1
                tmp86 = tmp80 * tmp85
                counts_after = 0
                if tmp82:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + claim_visit[q_5]]
                for layer_2 in range(3):
                    tmp87 = layer_2 * tallies
                    source_2 = (tmp87 + c_2) * states + claim_state_here_2
                    tmp88 = (tmp87 + counts_after) * states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp86 * route_chance[r]
                        tmp89 = route_to[r] < 0
                        state_after = 0
                        if tmp89:
                            state_after = claim_state_here_2
                        else:
                            state_after = route_to[r]
                        target_1 = tmp88 + state_after
                        twins.add_flow(out, source_2, target_1, True, tmp70, tmp81, repair_coefficient)

        # Flows: new unit.
        for q_6 in range(claims):
            tmp90 = 1 + q_6
            claim_visit_here_2 = claim_visit[q_6]
            claim_state_here_3 = claim_state[q_6]
            claim_outcome_here_3 = claim_outcome[q_6]
            tmp91 = int((claim_outcome_here_3 == 2))
            tmp92 = int((claim_outcome_here_3 == 4))
            tmp93 = tmp42 * replaces[claim_visit_here_2 * states + claim_state_here_3]
            tmp94 = float(int((claim_outcome_here_3 == 3)))
            tmp95 = float(tmp91)
            tmp96 = refund_chance * float(int((claim_outcome_here_3 == 5)))
            tmp97 = tmp37 * float(tmp92)
            tmp98 = tmp50 * float(int((claim_outcome_here_3 == 1)))
            tmp99 = tmp42 * float(int((claim_outcome_here_3 == 0)))
            tmp100 = float(tmp91 + tmp92)
            for c_3 in range(tallies):
                tmp101 = tmp35 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_3)
                visit_number_here_2 = visit_number[c_3]
                over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                too_many_2 = tmp43 * float(over_limit_2)
                tmp102 = 1.0 - too_many_2
                exchanged_2 = tmp93 * tmp102
                bought_back_2 = tmp49 * tmp102
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp43 * overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_3 = refund_chance * lemon_2 + bought_back_2
                replaced_3 = tmp37 * lemon_2 + exchanged_2
                repaired_2 = (tmp51 + tmp43 * in_time[visit_number_here_2]) * attempted_2
                tmp103 = tmp94 * (refunded_3 - refund_chance * overrun_2) + tmp95 * (replaced_3 - tmp37 * overrun_2)
                tmp104 = tmp103 + tmp96 * overrun_2 + tmp97 * overrun_2 + tmp98 * repaired_2 + tmp99 * repaired_2
                tmp105 = tmp100 * tmp104
                for layer_3 in range(3):
                    tmp106 = layer_3 * tallies
                    source_3 = (tmp106 + c_3) * states + claim_state_here_3
                    for k in range(tmp38):
                        kind_chance = twins.splat(1.0)
                        tmp107 = k * modes
                        for n_4 in range(modes):
                            tmp108 = 0 < has_mode[tmp107 + n_4]
                            tmp109 = twins.splat(0.0)
                            if tmp108:
                                tmp109 = fraction[n_4]
                            else:
                                tmp109 = 1.0 - fraction[n_4]
                            kind_chance = kind_chance * tmp109
                        tmp110 = tmp105 * kind_chance
                        tmp111 = (tmp106 + k) * states
                        for e_1 in range(start_count):
                            start_states_here = start_states[e_1]
                            new_unit_coefficient = tmp110 * start[start_states_here]
                            target_2 = tmp111 + start_states_here
                            twins.add_flow(out, source_3, target_2, True, tmp90, tmp101, new_unit_coefficient)

        # Flows: tilt.
        for q_7 in range(claims):
            tmp112 = tmp25 + q_7
            claim_visit_here_3 = claim_visit[q_7]
            claim_state_here_4 = claim_state[q_7]
            tmp113 = tmp42 * replaces[claim_visit_here_3 * states + claim_state_here_4]
            claim_outcome_here_4 = claim_outcome[q_7]
            tmp114 = float(int((claim_outcome_here_4 == 3)))
            tmp115 = int((claim_outcome_here_4 == 2))
            tmp116 = float(tmp115)
            tmp117 = refund_chance * float(int((claim_outcome_here_4 == 5)))
            tmp118 = int((claim_outcome_here_4 == 4))
            tmp119 = tmp37 * float(tmp118)
            tmp120 = tmp50 * float(int((claim_outcome_here_4 == 1)))
            tmp121 = tmp42 * float(int((claim_outcome_here_4 == 0)))
            tmp122 = tmp115 + tmp118
            for c_4 in range(tallies):
                tmp123 = tmp35 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_4)
                visit_number_here_3 = visit_number[c_4]
                over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                too_many_3 = tmp43 * float(over_limit_3)
                tmp124 = 1.0 - too_many_3
                exchanged_3 = tmp113 * tmp124
                bought_back_3 = tmp49 * tmp124
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp43 * overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = refund_chance * lemon_3 + bought_back_3
                replaced_4 = tmp37 * lemon_3 + exchanged_3
                repaired_3 = (tmp51 + tmp43 * in_time[visit_number_here_3]) * attempted_3
                tmp125 = tmp114 * (refunded_4 - refund_chance * overrun_3) + tmp116 * (replaced_4 - tmp37 * overrun_3)
                tmp126 = tmp125 + tmp117 * overrun_3 + tmp119 * overrun_3 + tmp120 * repaired_3 + tmp121 * repaired_3
                for layer_4 in range(3):
                    tmp127 = layer_4 == 0
                    tmp128 = twins.splat(0.0)
                    if tmp127:
                        tmp128 = twins.splat(1.0)
                    else:
                        tmp129 = layer_4 == 1
                        tmp130 = twins.splat(0.0)
                        if tmp129:
                            tmp130 = twins.splat(1.0)
                        else:
                            tmp130 = tmp39
                        tmp128 = tmp130
                    tilt_coefficient = tmp126 * tmp128
                    source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_4
                    a = int((tmp127 or layer_4 != 1))
                    replaced_a_1 = tmp122 * a
                    twins.add_earning(out, source_4, 3, tmp112, tmp123, tilt_coefficient * float(replaced_a_1))
                    b = int((layer_4 != 0 and (tmp127 or layer_4 == 1)))
                    replaced_b_1 = tmp122 * b
                    twins.add_earning(out, source_4, 4, tmp112, tmp123, tilt_coefficient * float(replaced_b_1))
                    twins.add_earning(out, source_4, 1, tmp112, tmp123, tilt_coefficient * float(a))
                    twins.add_earning(out, source_4, 2, tmp112, tmp123, tilt_coefficient * float(b))

        # Flows: repair.
        for q_8 in range(claims):
            claim_mode_here_1 = claim_mode[q_8]
            first_route_here_2 = first_route[claim_mode_here_1]
            first_route_here_3 = first_route[1 + claim_mode_here_1]
            tmp131 = tmp25 + q_8
            claim_visit_here_4 = claim_visit[q_8]
            claim_state_here_5 = claim_state[q_8]
            claim_outcome_here_5 = claim_outcome[q_8]
            tmp132 = int((claim_outcome_here_5 == 0))
            tmp133 = int((claim_outcome_here_5 == 1))
            tmp134 = tmp42 * replaces[claim_visit_here_4 * states + claim_state_here_5]
            tmp135 = float(int((claim_outcome_here_5 == 3)))
            tmp136 = float(int((claim_outcome_here_5 == 2)))
            tmp137 = refund_chance * float(int((claim_outcome_here_5 == 5)))
            tmp138 = tmp37 * float(int((claim_outcome_here_5 == 4)))
            tmp139 = tmp50 * float(tmp133)
            tmp140 = tmp42 * float(tmp132)
            tmp141 = float(tmp132 + tmp133)
            for c_5 in range(tallies):
                tmp142 = tmp35 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_5)
                visit_number_here_4 = visit_number[c_5]
                tmp143 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                over_limit_4 = int(tmp143)
                too_many_4 = tmp43 * float(over_limit_4)
                tmp144 = 1.0 - too_many_4
                exchanged_4 = tmp134 * tmp144
                bought_back_4 = tmp49 * tmp144
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp43 * overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = refund_chance * lemon_4 + bought_back_4
                replaced_5 = tmp37 * lemon_4 + exchanged_4
                repaired_4 = (tmp51 + tmp43 * in_time[visit_number_here_4]) * attempted_4
                tmp145 = tmp135 * (refunded_5 - refund_chance * overrun_4) + tmp136 * (replaced_5 - tmp37 * overrun_4)
                tmp146 = tmp145 + tmp137 * overrun_4 + tmp138 * overrun_4 + tmp139 * repaired_4 + tmp140 * repaired_4
                tmp147 = tmp141 * tmp146
                counts_after_1 = 0
                if tmp143:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = next_tally[c_5 * visits + claim_visit[q_8]]
                for layer_5 in range(3):
                    tmp148 = layer_5 == 0
                    tmp149 = twins.splat(0.0)
                    if tmp148:
                        tmp149 = twins.splat(1.0)
                    tmp150 = not tmp148
                    if tmp150:
                        tmp151 = layer_5 == 1
                        tmp152 = twins.splat(0.0)
                        if tmp151:
                            tmp152 = twins.splat(1.0)
                        else:
                            tmp152 = tmp39
                        tmp149 = tmp152
                    tmp153 = tmp147 * tmp149
                    source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_5
                    tmp154 = 0
                    if tmp148:
                        tmp154 = 1
                    else:
                        tmp155 = layer_5 == 1
                        tmp156 = 0
                        if tmp155:
                            tmp156 = 2
                        else:
                            tmp156 = 1
                        tmp154 = tmp156
                    tmp157 = (tmp154 * tallies + counts_after_1) * states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp153 * route_chance[r_1]
                        tmp158 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp158:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = route_to[r_1]
                        target_3 = tmp157 + state_after_1
                        twins.add_flow(out, source_5, target_3, True, tmp131, tmp142, repair_coefficient_1)

        # Flows: new unit.
        for q_9 in range(claims):
            tmp159 = tmp25 + q_9
            claim_visit_here_5 = claim_visit[q_9]
            claim_state_here_6 = claim_state[q_9]
            claim_outcome_here_6 = claim_outcome[q_9]
            tmp160 = int((claim_outcome_here_6 == 2))
            tmp161 = int((claim_outcome_here_6 == 4))
            tmp162 = tmp42 * replaces[claim_visit_here_5 * states + claim_state_here_6]
            tmp163 = float(int((claim_outcome_here_6 == 3)))
            tmp164 = float(tmp160)
            tmp165 = refund_chance * float(int((claim_outcome_here_6 == 5)))
            tmp166 = tmp37 * float(tmp161)
            tmp167 = tmp50 * float(int((claim_outcome_here_6 == 1)))
            tmp168 = tmp42 * float(int((claim_outcome_here_6 == 0)))
            tmp169 = float(tmp160 + tmp161)
            for c_6 in range(tallies):
                tmp170 = tmp35 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_6)
                visit_number_here_5 = visit_number[c_6]
                over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                too_many_5 = tmp43 * float(over_limit_5)
                tmp171 = 1.0 - too_many_5
                exchanged_5 = tmp162 * tmp171
                bought_back_5 = tmp49 * tmp171
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp43 * overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = refund_chance * lemon_5 + bought_back_5
                replaced_6 = tmp37 * lemon_5 + exchanged_5
                repaired_5 = (tmp51 + tmp43 * in_time[visit_number_here_5]) * attempted_5
                tmp172 = tmp163 * (refunded_6 - refund_chance * overrun_5) + tmp164 * (replaced_6 - tmp37 * overrun_5)
                tmp173 = tmp172 + tmp165 * overrun_5 + tmp166 * overrun_5 + tmp167 * repaired_5 + tmp168 * repaired_5
                tmp174 = tmp169 * tmp173
                for layer_6 in range(3):
                    tmp175 = layer_6 == 0
                    tmp176 = twins.splat(0.0)
                    if tmp175:
                        tmp176 = twins.splat(1.0)
                    tmp177 = not tmp175
                    if tmp177:
                        tmp178 = layer_6 == 1
                        tmp179 = twins.splat(0.0)
                        if tmp178:
                            tmp179 = twins.splat(1.0)
                        else:
                            tmp179 = tmp39
                        tmp176 = tmp179
                    tmp180 = tmp174 * tmp176
                    source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_6
                    tmp181 = 0
                    if tmp175:
                        tmp181 = 1
                    else:
                        tmp182 = layer_6 == 1
                        tmp183 = 0
                        if tmp182:
                            tmp183 = 2
                        else:
                            tmp183 = 1
                        tmp181 = tmp183
                    tmp184 = tmp181 * tallies
                    for k_1 in range(tmp38):
                        kind_chance_1 = twins.splat(1.0)
                        tmp185 = k_1 * modes
                        for n_5 in range(modes):
                            tmp186 = 0 < has_mode[tmp185 + n_5]
                            tmp187 = twins.splat(0.0)
                            if tmp186:
                                tmp187 = fraction[n_5]
                            else:
                                tmp187 = 1.0 - fraction[n_5]
                            kind_chance_1 = kind_chance_1 * tmp187
                        tmp188 = tmp180 * kind_chance_1
                        tmp189 = (tmp184 + k_1) * states
                        for e_2 in range(start_count):
                            start_states_here_1 = start_states[e_2]
                            new_unit_coefficient_1 = tmp188 * start[start_states_here_1]
                            target_4 = tmp189 + start_states_here_1
                            twins.add_flow(out, source_6, target_4, True, tmp159, tmp170, new_unit_coefficient_1)

        # Flows: tilt.
        for q_10 in range(claims):
            tmp190 = tmp26 + q_10
            claim_visit_here_6 = claim_visit[q_10]
            claim_state_here_7 = claim_state[q_10]
            tmp191 = tmp42 * replaces[claim_visit_here_6 * states + claim_state_here_7]
            claim_outcome_here_7 = claim_outcome[q_10]
            tmp192 = float(int((claim_outcome_here_7 == 3)))
            tmp193 = int((claim_outcome_here_7 == 2))
            tmp194 = float(tmp193)
            tmp195 = refund_chance * float(int((claim_outcome_here_7 == 5)))
            tmp196 = int((claim_outcome_here_7 == 4))
            tmp197 = tmp37 * float(tmp196)
            tmp198 = tmp50 * float(int((claim_outcome_here_7 == 1)))
            tmp199 = tmp42 * float(int((claim_outcome_here_7 == 0)))
            tmp200 = tmp193 + tmp196
            for c_7 in range(tallies):
                tmp201 = tmp35 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_7)
                visit_number_here_6 = visit_number[c_7]
                over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                too_many_6 = tmp43 * float(over_limit_6)
                tmp202 = 1.0 - too_many_6
                exchanged_6 = tmp191 * tmp202
                bought_back_6 = tmp49 * tmp202
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp43 * overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = refund_chance * lemon_6 + bought_back_6
                replaced_7 = tmp37 * lemon_6 + exchanged_6
                repaired_6 = (tmp51 + tmp43 * in_time[visit_number_here_6]) * attempted_6
                tmp203 = tmp192 * (refunded_7 - refund_chance * overrun_6) + tmp194 * (replaced_7 - tmp37 * overrun_6)
                tmp204 = tmp203 + tmp195 * overrun_6 + tmp197 * overrun_6 + tmp198 * repaired_6 + tmp199 * repaired_6
                for layer_7 in range(3):
                    tmp205 = layer_7 == 0
                    tmp206 = twins.splat(0.0)
                    if tmp205:
                        tmp206 = twins.splat(1.0)
                    else:
                        tmp206 = tmp39
                    tilt_coefficient_1 = tmp204 * tmp206
                    source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_7
                    a_1 = int((layer_7 != 0 and (tmp205 or layer_7 == 1)))
                    replaced_a_2 = tmp200 * a_1
                    twins.add_earning(out, source_7, 3, tmp190, tmp201, tilt_coefficient_1 * float(replaced_a_2))
                    b_1 = int((tmp205 or layer_7 != 1))
                    replaced_b_2 = tmp200 * b_1
                    twins.add_earning(out, source_7, 4, tmp190, tmp201, tilt_coefficient_1 * float(replaced_b_2))
                    twins.add_earning(out, source_7, 1, tmp190, tmp201, tilt_coefficient_1 * float(a_1))
                    twins.add_earning(out, source_7, 2, tmp190, tmp201, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for q_11 in range(claims):
            claim_mode_here_2 = claim_mode[q_11]
            first_route_here_4 = first_route[claim_mode_here_2]
            first_route_here_5 = first_route[1 + claim_mode_here_2]
            tmp207 = tmp26 + q_11
            claim_visit_here_7 = claim_visit[q_11]
            claim_state_here_8 = claim_state[q_11]
            claim_outcome_here_8 = claim_outcome[q_11]
            tmp208 = int((claim_outcome_here_8 == 0))
            tmp209 = int((claim_outcome_here_8 == 1))
            tmp210 = tmp42 * replaces[claim_visit_here_7 * states + claim_state_here_8]
            tmp211 = float(int((claim_outcome_here_8 == 3)))
            tmp212 = float(int((claim_outcome_here_8 == 2)))
            tmp213 = refund_chance * float(int((claim_outcome_here_8 == 5)))
            tmp214 = tmp37 * float(int((claim_outcome_here_8 == 4)))
            tmp215 = tmp50 * float(tmp209)
            tmp216 = tmp42 * float(tmp208)
            tmp217 = float(tmp208 + tmp209)
            for c_8 in range(tallies):
                tmp218 = tmp35 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_8)
                visit_number_here_7 = visit_number[c_8]
                tmp219 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                over_limit_7 = int(tmp219)
                too_many_7 = tmp43 * float(over_limit_7)
                tmp220 = 1.0 - too_many_7
                exchanged_7 = tmp210 * tmp220
                bought_back_7 = tmp49 * tmp220
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp43 * overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = refund_chance * lemon_7 + bought_back_7
                replaced_8 = tmp37 * lemon_7 + exchanged_7
                repaired_7 = (tmp51 + tmp43 * in_time[visit_number_here_7]) * attempted_7
                tmp221 = tmp211 * (refunded_8 - refund_chance * overrun_7) + tmp212 * (replaced_8 - tmp37 * overrun_7)
                tmp222 = tmp221 + tmp213 * overrun_7 + tmp214 * overrun_7 + tmp215 * repaired_7 + tmp216 * repaired_7
                tmp223 = tmp217 * tmp222
                counts_after_2 = 0
                if tmp219:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = next_tally[c_8 * visits + claim_visit[q_11]]
                for layer_8 in range(3):
                    tmp224 = layer_8 == 0
                    tmp225 = twins.splat(0.0)
                    if tmp224:
                        tmp225 = twins.splat(1.0)
                    tmp226 = not tmp224
                    if tmp226:
                        tmp225 = tmp39
                    tmp227 = tmp223 * tmp225
                    source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_8
                    tmp228 = 0
                    if tmp224:
                        tmp228 = 2
                    else:
                        tmp229 = layer_8 == 1
                        tmp230 = 0
                        if tmp229:
                            tmp230 = 1
                        else:
                            tmp230 = 2
                        tmp228 = tmp230
                    tmp231 = (tmp228 * tallies + counts_after_2) * states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp227 * route_chance[r_2]
                        tmp232 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp232:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = route_to[r_2]
                        target_5 = tmp231 + state_after_2
                        twins.add_flow(out, source_8, target_5, True, tmp207, tmp218, repair_coefficient_2)

        # Flows: new unit.
        for q_12 in range(claims):
            tmp233 = tmp26 + q_12
            claim_visit_here_8 = claim_visit[q_12]
            claim_state_here_9 = claim_state[q_12]
            claim_outcome_here_9 = claim_outcome[q_12]
            tmp234 = int((claim_outcome_here_9 == 2))
            tmp235 = int((claim_outcome_here_9 == 4))
            tmp236 = tmp42 * replaces[claim_visit_here_8 * states + claim_state_here_9]
            tmp237 = float(int((claim_outcome_here_9 == 3)))
            tmp238 = float(tmp234)
            tmp239 = refund_chance * float(int((claim_outcome_here_9 == 5)))
            tmp240 = tmp37 * float(tmp235)
            tmp241 = tmp50 * float(int((claim_outcome_here_9 == 1)))
            tmp242 = tmp42 * float(int((claim_outcome_here_9 == 0)))
            tmp243 = float(tmp234 + tmp235)
            for c_9 in range(tallies):
                tmp244 = tmp35 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_9)
                visit_number_here_8 = visit_number[c_9]
                over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                too_many_8 = tmp43 * float(over_limit_8)
                tmp245 = 1.0 - too_many_8
                exchanged_8 = tmp236 * tmp245
                bought_back_8 = tmp49 * tmp245
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp43 * overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = refund_chance * lemon_8 + bought_back_8
                replaced_9 = tmp37 * lemon_8 + exchanged_8
                repaired_8 = (tmp51 + tmp43 * in_time[visit_number_here_8]) * attempted_8
                tmp246 = tmp237 * (refunded_9 - refund_chance * overrun_8) + tmp238 * (replaced_9 - tmp37 * overrun_8)
                tmp247 = tmp246 + tmp239 * overrun_8 + tmp240 * overrun_8 + tmp241 * repaired_8 + tmp242 * repaired_8
                tmp248 = tmp243 * tmp247
                for layer_9 in range(3):
                    tmp249 = layer_9 == 0
                    tmp250 = twins.splat(0.0)
                    if tmp249:
                        tmp250 = twins.splat(1.0)
                    tmp251 = not tmp249
                    if tmp251:
                        tmp250 = tmp39
                    tmp252 = tmp248 * tmp250
                    source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_9
                    tmp253 = 0
                    if tmp249:
                        tmp253 = 2
                    else:
                        tmp254 = layer_9 == 1
                        tmp255 = 0
                        if tmp254:
                            tmp255 = 1
                        else:
                            tmp255 = 2
                        tmp253 = tmp255
                    tmp256 = tmp253 * tallies
                    for k_2 in range(tmp38):
                        kind_chance_2 = twins.splat(1.0)
                        tmp257 = k_2 * modes
                        for n_6 in range(modes):
                            tmp258 = 0 < has_mode[tmp257 + n_6]
                            tmp259 = twins.splat(0.0)
                            if tmp258:
                                tmp259 = fraction[n_6]
                            else:
                                tmp259 = 1.0 - fraction[n_6]
                            kind_chance_2 = kind_chance_2 * tmp259
                        tmp260 = tmp252 * kind_chance_2
                        tmp261 = (tmp256 + k_2) * states
                        for e_3 in range(start_count):
                            start_states_here_2 = start_states[e_3]
                            new_unit_coefficient_2 = tmp260 * start[start_states_here_2]
                            target_6 = tmp261 + start_states_here_2
                            twins.add_flow(out, source_9, target_6, True, tmp233, tmp244, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    tmp262 = 6 + visit_numbers
    tmp263 = tmp262 + tmp3
    tmp264 = tmp263 + visit_numbers
    tmp265 = tmp264 + routes
    tmp266 = tmp265 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        tmp267 = twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp268 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        tmp269 = length - t_2

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp270 = v_2 * states
            for i_5 in range(states):
                tmp271 = tmp270 + i_5
                tmp272 = twins.splat(1.0)
                tmp273 = tmp271 * switch_count
                for n_7 in range(switch_count):
                    tmp272 = tmp272 * twins.choose(twins.at_most(switches[tmp273 + n_7], tmp269), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp271] = 0.5 - 0.5 * tmp272

        out[0] = refund_chance
        out[1] = tmp267
        out[2] = tmp268
        out[3] = 1.0 - tmp268
        out[4] = -tmp267 * tmp268
        out[5] = frequency
        for i_6 in range(visit_numbers):
            out[6 + i_6] = overruns[i_6]

        for i_7 in range(tmp3):
            out[tmp262 + i_7] = replaces_1[i_7]

        for i_8 in range(visit_numbers):
            out[tmp263 + i_8] = in_time[i_8]

        for i_9 in range(routes):
            out[tmp264 + i_9] = route_chance[i_9]

        for i_10 in range(states):
            out[tmp265 + i_10] = start[i_10]

        for i_11 in range(modes):
            out[tmp266 + i_11] = fraction[i_11]

    tmp274 = kinds * visits * states
    tmp275 = tmp35 + tmp274
    scales = twins.buffer(work, tmp275)
    visit_rate = twins.buffer(work, tmp274)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp276 = k_3 * visits
        tmp277 = k_3 * modes
        for m in range(modes):
            tmp278 = m * states
            tmp279 = m * ties
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp280 = (tmp276 + v_3) * states
                visit_chance = twins.splat(1.0)
                tmp281 = v_3 * ties
                for n_8 in range(ties):
                    tmp282 = 0 < fails[tmp281 + n_8]
                    tmp283 = twins.splat(0.0)
                    if tmp282:
                        tmp284 = induces[tmp279 + n_8] * float(has_mode[tmp277 + tied[v_3 * ties + n_8]])
                        tmp283 = tmp284
                    else:
                        tmp285 = induces[tmp279 + n_8] * float(has_mode[tmp277 + tied[v_3 * ties + n_8]])
                        tmp283 = 1.0 - tmp285
                    visit_chance = visit_chance * tmp283
                for i_12 in range(states):
                    visit_rate[tmp280 + i_12] = visit_chance * rate[tmp278 + i_12]

    scales[0] = twins.splat(1.0)
    for i_13 in range(wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp274):
        scales[tmp35 + i_14] = visit_rate[i_14]

    tmp286 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp286)
    twins.fill(new_unit, tmp286, 0.0)
    tmp287 = 0 * tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp288 = (tmp287 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp289 = k_4 * modes
        for n_9 in range(modes):
            tmp290 = 0 < has_mode[tmp289 + n_9]
            tmp291 = twins.splat(0.0)
            if tmp290:
                tmp291 = fraction[n_9]
            else:
                tmp291 = 1.0 - fraction[n_9]
            kind_chance_3 = kind_chance_3 * tmp291
        for i_15 in range(states):
            new_unit[tmp288 + i_15] = new_unit[tmp288 + i_15] + kind_chance_3 * start[i_15]

    tmp292 = tmp3 * switch_count
    tmp293 = 3 + tmp292
    tmp294 = tmp293 + modes
    changes = twins.buffer(work, tmp294)
    switch_times = twins.buffer(work, tmp292)

    # Tabulate switch_times.
    for v_4 in range(visits):
        tmp295 = v_4 * states
        for i_16 in range(states):
            tmp296 = (tmp295 + i_16) * switch_count
            for n_10 in range(switch_count):
                tmp297 = tmp296 + n_10
                switch_times[tmp297] = length - switches[tmp297]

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
    for i_17 in range(tmp292):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(modes):
        changes[tmp293 + i_18] = onsets[i_18]

    tmp298 = tmp286 + 6
    tilted = twins.buffer(work, 2 * tmp298)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp266 + modes, True, scales, tmp275, states), tmp286, tmp27, 6, weights, 1, kind_of_weight, new_unit, extension + length, changes, tmp294, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp299 = 0 < renews
    ends = twins.splat(0.0)
    tmp300 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp301 = twins.splat(0.0)
        tmp302 = (tmp287 + c_10) * states
        for i_19 in range(states):
            tmp301 = tmp301 + tilted[6 + (tmp302 + i_19)]
        tmp300 = tmp300 + tmp301

    tmp303 = tilted[5] + tmp300
    if tmp299:
        ends = tmp303
    tmp304 = not tmp299
    if tmp304:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp298]
    a_error = tilted[tmp298 + 1]
    b_error = tilted[tmp298 + 2]
    replaced_a_error = tilted[tmp298 + 3]
    replaced_b_error = tilted[tmp298 + 4]
    ends_error = twins.splat(0.0)
    tmp305 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp306 = twins.splat(0.0)
        tmp307 = (tmp287 + c_11) * states
        for i_20 in range(states):
            tmp306 = tmp306 + tilted[tmp298 + (6 + (tmp307 + i_20))]
        tmp305 = tmp305 + tmp306

    tmp308 = tilted[tmp298 + 5] + tmp305
    if tmp299:
        ends_error = tmp308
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
