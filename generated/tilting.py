"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _tilting.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _claim_costs(
    work, claims, modes, states, ties, visits, claim_outcome, claim_state, claim_visit, fails,
    tied, extension_repair_cost, long_repair_cost, mark, price, repair_cost, replacement_cost,
    salvage, values, errors
):
    """What each claim costs, before any discount or share. 137 operations."""
    in_full = twins.buffer(work, claims)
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
                tied_here = tied[tmp6]
                tmp7 = mark[tied_here] * repair_cost[tied_here * states + i] * float(fails[tmp6])
                tmp5 = tmp5 + tmp7
            visit_cost[tmp4] = tmp5
            tmp8 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp9 = tmp3 + n_1
                tied_here_1 = tied[tmp9]
                tmp10 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i] * float(fails[tmp9])
                tmp8 = tmp8 + tmp10
            long_visit_cost[tmp4] = tmp8
            tmp11 = twins.splat(0.0)
            for n_2 in range(ties):
                tmp12 = tmp3 + n_2
                tied_here_2 = tied[tmp12]
                tmp13 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i] * float(fails[tmp12])
                tmp11 = tmp11 + tmp13
            extension_visit_cost[tmp4] = tmp11

    # Tabulate in_full.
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
        in_full[q] = expected_cost

    shared = twins.buffer(work, claims)

    # Tabulate shared.
    for q_1 in range(claims):
        claim_state_here_1 = claim_state[q_1]
        claim_outcome_here_1 = claim_outcome[q_1]
        refunded_1 = int((claim_outcome_here_1 == 3)) + int((claim_outcome_here_1 == 5))
        reward_refund_cost = price[claim_state_here_1] * float(refunded_1)
        replaced_1 = int((claim_outcome_here_1 == 2)) + int((claim_outcome_here_1 == 4))
        reward_replacement_cost = replacement_cost[claim_state_here_1] * float(replaced_1)
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared[q_1] = expected_cost_1

    # Return the values.
    values.in_full = in_full
    values.shared = shared

    # Bounds on their errors.
    in_full_errors = twins.buffer(work, claims)

    # Tabulate in_full_errors.
    for q_2 in range(claims):
        claim_outcome_here_2 = claim_outcome[q_2]
        tmp18 = int((claim_outcome_here_2 == 1))
        claim_state_here_2 = claim_state[q_2]
        tmp19 = claim_visit[q_2] * states + claim_state_here_2
        visit_cost_here = visit_cost[tmp19]
        tmp20 = float((1 - tmp18) * (int((claim_outcome_here_2 == 0)) + tmp18))
        reward_repair_cost_1 = tmp20 * visit_cost_here
        tmp21 = twins.magnitude(reward_repair_cost_1)
        reward_repair_cost_error = twins.carry(twins.splat(tmp20), twins.magnitude(visit_cost_here) * 1.4210854715202004e-14) + tmp21 * 4.440892098500626e-16
        tmp22 = int((claim_outcome_here_2 == 4))
        tmp23 = int((claim_outcome_here_2 == 5))
        long_visit_cost_here = long_visit_cost[tmp19]
        tmp24 = float(tmp22 + tmp23)
        reward_long_repair_cost_1 = tmp24 * long_visit_cost_here
        tmp25 = twins.magnitude(reward_long_repair_cost_1) * 2.220446049250313e-16
        reward_long_repair_cost_error = tmp25 + twins.carry(twins.splat(tmp24), twins.magnitude(long_visit_cost_here) * 1.4210854715202004e-14)
        extension_visit_cost_here = extension_visit_cost[tmp19]
        tmp26 = float(tmp18)
        reward_extension_cost_1 = extension_visit_cost_here * tmp26
        tmp27 = twins.magnitude(reward_extension_cost_1) * 2.220446049250313e-16
        reward_extension_cost_error = tmp27 + twins.carry(twins.splat(tmp26), twins.magnitude(extension_visit_cost_here) * 1.4210854715202004e-14)
        replaced_2 = int((claim_outcome_here_2 == 2)) + tmp22
        refunded_2 = int((claim_outcome_here_2 == 3)) + tmp23
        reward_salvage_1 = float(replaced_2 + refunded_2) * salvage[claim_state_here_2]
        reward_salvage_error = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16
        tmp28 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + twins.magnitude(-reward_salvage_1) * 2.220446049250313e-16
        expected_cost_error = tmp28 + tmp25 + tmp27 + tmp21 * 2.220446049250313e-16
        in_full_errors[q_2] = expected_cost_error

    shared_errors = twins.buffer(work, claims)

    # Tabulate shared_errors.
    for q_3 in range(claims):
        claim_state_here_3 = claim_state[q_3]
        claim_outcome_here_3 = claim_outcome[q_3]
        refunded_3 = int((claim_outcome_here_3 == 3)) + int((claim_outcome_here_3 == 5))
        reward_refund_cost_1 = price[claim_state_here_3] * float(refunded_3)
        reward_refund_cost_error = twins.magnitude(reward_refund_cost_1) * 2.220446049250313e-16
        replaced_3 = int((claim_outcome_here_3 == 2)) + int((claim_outcome_here_3 == 4))
        reward_replacement_cost_1 = replacement_cost[claim_state_here_3] * float(replaced_3)
        reward_replacement_cost_error = twins.magnitude(reward_replacement_cost_1) * 2.220446049250313e-16
        expected_cost_error_1 = reward_refund_cost_error + reward_replacement_cost_error + twins.magnitude(reward_refund_cost_1 + reward_replacement_cost_1) * 2.220446049250313e-16
        shared_errors[q_3] = expected_cost_error_1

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
        'mark': ('modes',),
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
    wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_claim,
    first_route, first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied,
    visit_number, wear_from, wear_to, extension, frequency, lemon_period, length, money,
    refund_chance, claim_after, claim_until, first_start, fraction, in_full, in_time, induces,
    mode_in_time, mode_overruns, overruns, rate, route_chance, shared, spread_sine,
    spread_versine, start, switches, wear_rate, values, errors
):
    """The characteristic function of one cycle's cost. 1032 operations."""
    
    def weights(x, out):
        out[0] = twins.splat(1.0)
        out[1] = twins.splat(0.0)
        out[2] = twins.splat(0.0)

    tmp1 = 1 + wear_steps
    tmp2 = visits * states
    replaces = twins.buffer(work, tmp2)
    tmp3 = float(refunds_all)
    tmp4 = 1.0 - refund_chance
    in_span = twins.buffer(work, claims)
    tmp5 = carries_on * kinds
    tmp6 = frequency * frequency
    tmp7 = 0 < any_cost
    tmp8 = not tmp7
    tmp9 = frequency * (twins.splat(1.0) / money)
    tmp10 = 2.0 * (twins.splat(1.0) / tmp6)
    tmp11 = twins.splat(1.0) / frequency
    tmp12 = -tmp6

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

        in_warranty = twins.choose(twins.at_most(t, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp15 = length - t

        # Tabulate replaces.
        for v in range(visits):
            tmp16 = v * states
            for i in range(states):
                tmp17 = tmp16 + i
                tmp18 = twins.splat(1.0)
                tmp19 = tmp17 * switch_count
                for n in range(switch_count):
                    tmp18 = tmp18 * twins.choose(twins.at_most(switches[tmp19 + n], tmp15), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp17] = 0.5 - 0.5 * tmp18

        tmp20 = tmp3 * in_warranty
        tmp21 = 1.0 - in_warranty
        tmp22 = 1.0 - in_lemon_period

        # Tabulate in_span.
        for q in range(claims):
            tmp23 = twins.choose(twins.at_most(t, claim_until[q]) & twins.less(claim_after[q], t), twins.splat(1.0), twins.splat(0.0))
            in_span[q] = tmp23

        # Flows: claim, tilt.
        for m in range(modes):
            for q_1 in range(first_claim[m], first_claim[1 + m]):
                claim_visit_here = claim_visit[q_1]
                claim_state_here = claim_state[q_1]
                claim_mode_here = claim_mode[q_1]
                mode_in_time_here = mode_in_time[claim_mode_here]
                mode_overruns_here = mode_overruns[claim_mode_here]
                tmp24 = in_warranty * replaces[claim_visit_here * states + claim_state_here]
                claim_outcome_here = claim_outcome[q_1]
                tmp25 = int((claim_outcome_here == 3))
                tmp26 = float(tmp25)
                tmp27 = int((claim_outcome_here == 2))
                tmp28 = float(tmp27)
                tmp29 = int((claim_outcome_here == 5))
                tmp30 = refund_chance * float(tmp29)
                tmp31 = int((claim_outcome_here == 4))
                tmp32 = tmp4 * float(tmp31)
                tmp33 = in_lemon_period * mode_in_time_here
                tmp34 = tmp21 * float(int((claim_outcome_here == 1)))
                tmp35 = in_warranty * float(int((claim_outcome_here == 0)))
                in_span_here = in_span[q_1]
                tmp36 = tmp27 + tmp31
                tmp37 = tmp25 + tmp29
                for c_1 in range(tallies):
                    tmp38 = tmp1 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp39 = 1.0 - too_many
                    exchanged = tmp24 * tmp39
                    bought_back = tmp20 * tmp39
                    attempted = tmp39 - exchanged - bought_back
                    overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here]) * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp4 * lemon + exchanged
                    repaired = (tmp22 + tmp33 * in_time[visit_number_here]) * attempted
                    tmp40 = tmp26 * (refunded - refund_chance * overrun) + tmp28 * (replaced - tmp4 * overrun)
                    tmp41 = tmp40 + tmp30 * overrun + tmp32 * overrun + tmp34 * repaired + tmp35 * repaired
                    claim_coefficient = in_span_here * tmp41
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, 0, tmp38, claim_coefficient)
                        claims_1 = int((layer_1 == 0))
                        tmp42 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, 0, tmp38, tmp42)
                        twins.add_earning(out, source_1, 1, 0, tmp38, tmp42)
                        twins.add_earning(out, source_1, 2, 0, tmp38, tmp42)
                        replaced_a = tmp36 * int((layer_1 == 1)) + claims_1
                        twins.add_earning(out, source_1, 3, 0, tmp38, claim_coefficient * float(replaced_a))
                        replaced_b = tmp36 * int((layer_1 == 2)) + claims_1
                        twins.add_earning(out, source_1, 4, 0, tmp38, claim_coefficient * float(replaced_b))
                        refunds = tmp37 * claims_1
                        twins.add_earning(out, source_1, 5, 0, tmp38, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_1 in range(modes):
            tmp43 = 1 + m_1
            first_route_here = first_route[m_1]
            first_route_here_1 = first_route[tmp43]
            for q_2 in range(first_claim[m_1], first_claim[tmp43]):
                claim_visit_here_1 = claim_visit[q_2]
                claim_state_here_1 = claim_state[q_2]
                claim_outcome_here_1 = claim_outcome[q_2]
                tmp44 = int((claim_outcome_here_1 == 0))
                tmp45 = int((claim_outcome_here_1 == 1))
                claim_mode_here_1 = claim_mode[q_2]
                mode_in_time_here_1 = mode_in_time[claim_mode_here_1]
                mode_overruns_here_1 = mode_overruns[claim_mode_here_1]
                tmp46 = in_warranty * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp47 = float(int((claim_outcome_here_1 == 3)))
                tmp48 = float(int((claim_outcome_here_1 == 2)))
                tmp49 = refund_chance * float(int((claim_outcome_here_1 == 5)))
                tmp50 = tmp4 * float(int((claim_outcome_here_1 == 4)))
                tmp51 = in_lemon_period * mode_in_time_here_1
                tmp52 = tmp21 * float(tmp45)
                tmp53 = in_warranty * float(tmp44)
                tmp54 = float(tmp44 + tmp45) * in_span[q_2]
                for c_2 in range(tallies):
                    tmp55 = tmp1 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp56 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = int(tmp56)
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp57 = 1.0 - too_many_1
                    exchanged_1 = tmp46 * tmp57
                    bought_back_1 = tmp20 * tmp57
                    attempted_1 = tmp57 - exchanged_1 - bought_back_1
                    overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number_here_1]) * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp4 * lemon_1 + exchanged_1
                    repaired_1 = (tmp22 + tmp51 * in_time[visit_number_here_1]) * attempted_1
                    tmp58 = tmp47 * (refunded_1 - refund_chance * overrun_1) + tmp48 * (replaced_1 - tmp4 * overrun_1)
                    tmp59 = tmp58 + tmp49 * overrun_1 + tmp50 * overrun_1 + tmp52 * repaired_1 + tmp53 * repaired_1
                    tmp60 = tmp54 * tmp59
                    counts_after = 0
                    if tmp56:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_2]]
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
                            twins.add_flow(out, source_2, target_1, True, 0, tmp55, repair_coefficient)

        # Flows: new unit.
        for m_2 in range(modes):
            for q_3 in range(first_claim[m_2], first_claim[1 + m_2]):
                claim_visit_here_2 = claim_visit[q_3]
                claim_state_here_2 = claim_state[q_3]
                claim_outcome_here_2 = claim_outcome[q_3]
                tmp64 = int((claim_outcome_here_2 == 2))
                tmp65 = int((claim_outcome_here_2 == 4))
                claim_mode_here_2 = claim_mode[q_3]
                mode_in_time_here_2 = mode_in_time[claim_mode_here_2]
                mode_overruns_here_2 = mode_overruns[claim_mode_here_2]
                tmp66 = in_warranty * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp67 = float(int((claim_outcome_here_2 == 3)))
                tmp68 = float(tmp64)
                tmp69 = refund_chance * float(int((claim_outcome_here_2 == 5)))
                tmp70 = tmp4 * float(tmp65)
                tmp71 = in_lemon_period * mode_in_time_here_2
                tmp72 = tmp21 * float(int((claim_outcome_here_2 == 1)))
                tmp73 = in_warranty * float(int((claim_outcome_here_2 == 0)))
                tmp74 = float(tmp64 + tmp65) * in_span[q_3]
                for c_3 in range(tallies):
                    tmp75 = tmp1 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp76 = 1.0 - too_many_2
                    exchanged_2 = tmp66 * tmp76
                    bought_back_2 = tmp20 * tmp76
                    attempted_2 = tmp76 - exchanged_2 - bought_back_2
                    overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number_here_2]) * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp4 * lemon_2 + exchanged_2
                    repaired_2 = (tmp22 + tmp71 * in_time[visit_number_here_2]) * attempted_2
                    tmp77 = tmp67 * (refunded_2 - refund_chance * overrun_2) + tmp68 * (replaced_2 - tmp4 * overrun_2)
                    tmp78 = tmp77 + tmp69 * overrun_2 + tmp70 * overrun_2 + tmp72 * repaired_2 + tmp73 * repaired_2
                    tmp79 = tmp74 * tmp78
                    for layer_3 in range(3):
                        tmp80 = layer_3 * tallies
                        source_3 = (tmp80 + c_3) * states + claim_state_here_2
                        for k in range(tmp5):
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
                                twins.add_flow(out, source_3, target_2, True, 0, tmp75, new_unit_coefficient)

        # Flows: tilt.
        for m_3 in range(modes):
            for q_4 in range(first_claim[m_3], first_claim[1 + m_3]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_3 = claim_state[q_4]
                claim_mode_here_3 = claim_mode[q_4]
                mode_in_time_here_3 = mode_in_time[claim_mode_here_3]
                mode_overruns_here_3 = mode_overruns[claim_mode_here_3]
                tmp86 = in_warranty * replaces[claim_visit_here_3 * states + claim_state_here_3]
                claim_outcome_here_3 = claim_outcome[q_4]
                tmp87 = float(int((claim_outcome_here_3 == 3)))
                tmp88 = int((claim_outcome_here_3 == 2))
                tmp89 = float(tmp88)
                tmp90 = refund_chance * float(int((claim_outcome_here_3 == 5)))
                tmp91 = int((claim_outcome_here_3 == 4))
                tmp92 = tmp4 * float(tmp91)
                tmp93 = in_lemon_period * mode_in_time_here_3
                tmp94 = tmp21 * float(int((claim_outcome_here_3 == 1)))
                tmp95 = in_warranty * float(int((claim_outcome_here_3 == 0)))
                spread_sine_here = spread_sine[q_4]
                versine = twins.splat(0.0)
                tmp96 = in_full[q_4] + shared[q_4]
                tmp97 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp96)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine = tmp97
                angle = tmp9 * tmp96
                tmp98 = twins.sin(0.5 * angle)
                tmp99 = tmp10 * (tmp98 * tmp98)
                if tmp8:
                    versine = tmp99
                sine = twins.splat(0.0)
                if tmp7:
                    sine = twins.splat(0.0)
                tmp100 = twins.sin(angle)
                tmp101 = tmp11 * tmp100
                if tmp8:
                    sine = tmp101
                whole_sine = spread_sine_here + sine - tmp6 * (spread_sine_here * versine + spread_versine[q_4] * sine)
                tmp102 = in_span[q_4] * whole_sine
                tmp103 = tmp88 + tmp91
                for c_4 in range(tallies):
                    tmp104 = tmp1 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_3)
                    visit_number_here_3 = visit_number[c_4]
                    over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp105 = 1.0 - too_many_3
                    exchanged_3 = tmp86 * tmp105
                    bought_back_3 = tmp20 * tmp105
                    attempted_3 = tmp105 - exchanged_3 - bought_back_3
                    overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * overruns[visit_number_here_3]) * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_3 = refund_chance * lemon_3 + bought_back_3
                    replaced_3 = tmp4 * lemon_3 + exchanged_3
                    repaired_3 = (tmp22 + tmp93 * in_time[visit_number_here_3]) * attempted_3
                    tmp106 = tmp87 * (refunded_3 - refund_chance * overrun_3) + tmp89 * (replaced_3 - tmp4 * overrun_3)
                    tmp107 = tmp106 + tmp90 * overrun_3 + tmp92 * overrun_3 + tmp94 * repaired_3 + tmp95 * repaired_3
                    tmp108 = tmp102 * tmp107
                    for layer_4 in range(3):
                        tmp109 = layer_4 == 0
                        tmp110 = twins.splat(0.0)
                        if tmp109:
                            tmp110 = twins.splat(1.0)
                        else:
                            tmp111 = layer_4 == 1
                            tmp112 = twins.splat(0.0)
                            if tmp111:
                                tmp112 = twins.splat(1.0)
                            else:
                                tmp112 = tmp12
                            tmp110 = tmp112
                        tilt_coefficient = tmp108 * tmp110
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_3
                        a = int((tmp109 or layer_4 != 1))
                        replaced_a_1 = tmp103 * a
                        twins.add_earning(out, source_4, 3, 0, tmp104, tilt_coefficient * float(replaced_a_1))
                        b = int((layer_4 != 0 and (tmp109 or layer_4 == 1)))
                        replaced_b_1 = tmp103 * b
                        twins.add_earning(out, source_4, 4, 0, tmp104, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, 0, tmp104, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, 0, tmp104, tilt_coefficient * float(b))

        # Flows: repair.
        for m_4 in range(modes):
            tmp113 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp113]
            for q_5 in range(first_claim[m_4], first_claim[tmp113]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_4 = claim_state[q_5]
                claim_outcome_here_4 = claim_outcome[q_5]
                tmp114 = int((claim_outcome_here_4 == 0))
                tmp115 = int((claim_outcome_here_4 == 1))
                claim_mode_here_4 = claim_mode[q_5]
                mode_in_time_here_4 = mode_in_time[claim_mode_here_4]
                mode_overruns_here_4 = mode_overruns[claim_mode_here_4]
                tmp116 = in_warranty * replaces[claim_visit_here_4 * states + claim_state_here_4]
                tmp117 = float(int((claim_outcome_here_4 == 3)))
                tmp118 = float(int((claim_outcome_here_4 == 2)))
                tmp119 = refund_chance * float(int((claim_outcome_here_4 == 5)))
                tmp120 = tmp4 * float(int((claim_outcome_here_4 == 4)))
                tmp121 = in_lemon_period * mode_in_time_here_4
                tmp122 = tmp21 * float(tmp115)
                tmp123 = in_warranty * float(tmp114)
                spread_sine_here_1 = spread_sine[q_5]
                versine_1 = twins.splat(0.0)
                tmp124 = in_full[q_5] + shared[q_5]
                tmp125 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp124)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_1 = tmp125
                angle_1 = tmp9 * tmp124
                tmp126 = twins.sin(0.5 * angle_1)
                tmp127 = tmp10 * (tmp126 * tmp126)
                if tmp8:
                    versine_1 = tmp127
                sine_1 = twins.splat(0.0)
                if tmp7:
                    sine_1 = twins.splat(0.0)
                tmp128 = twins.sin(angle_1)
                tmp129 = tmp11 * tmp128
                if tmp8:
                    sine_1 = tmp129
                whole_sine_1 = spread_sine_here_1 + sine_1 - tmp6 * (spread_sine_here_1 * versine_1 + spread_versine[q_5] * sine_1)
                tmp130 = float(tmp114 + tmp115) * in_span[q_5] * whole_sine_1
                for c_5 in range(tallies):
                    tmp131 = tmp1 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_4)
                    visit_number_here_4 = visit_number[c_5]
                    tmp132 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = int(tmp132)
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp133 = 1.0 - too_many_4
                    exchanged_4 = tmp116 * tmp133
                    bought_back_4 = tmp20 * tmp133
                    attempted_4 = tmp133 - exchanged_4 - bought_back_4
                    overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * overruns[visit_number_here_4]) * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_4 = refund_chance * lemon_4 + bought_back_4
                    replaced_4 = tmp4 * lemon_4 + exchanged_4
                    repaired_4 = (tmp22 + tmp121 * in_time[visit_number_here_4]) * attempted_4
                    tmp134 = tmp117 * (refunded_4 - refund_chance * overrun_4) + tmp118 * (replaced_4 - tmp4 * overrun_4)
                    tmp135 = tmp134 + tmp119 * overrun_4 + tmp120 * overrun_4 + tmp122 * repaired_4 + tmp123 * repaired_4
                    tmp136 = tmp130 * tmp135
                    counts_after_1 = 0
                    if tmp132:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp137 = layer_5 == 0
                        tmp138 = twins.splat(0.0)
                        if tmp137:
                            tmp138 = twins.splat(1.0)
                        tmp139 = not tmp137
                        if tmp139:
                            tmp140 = layer_5 == 1
                            tmp141 = twins.splat(0.0)
                            if tmp140:
                                tmp141 = twins.splat(1.0)
                            else:
                                tmp141 = tmp12
                            tmp138 = tmp141
                        tmp142 = tmp136 * tmp138
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_4
                        tmp143 = 0
                        if tmp137:
                            tmp143 = 1
                        else:
                            tmp144 = layer_5 == 1
                            tmp145 = 0
                            if tmp144:
                                tmp145 = 2
                            else:
                                tmp145 = 1
                            tmp143 = tmp145
                        tmp146 = (tmp143 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp142 * route_chance[r_1]
                            tmp147 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp147:
                                state_after_1 = claim_state_here_4
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp146 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, 0, tmp131, repair_coefficient_1)

        # Flows: new unit.
        for m_5 in range(modes):
            for q_6 in range(first_claim[m_5], first_claim[1 + m_5]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_5 = claim_state[q_6]
                claim_outcome_here_5 = claim_outcome[q_6]
                tmp148 = int((claim_outcome_here_5 == 2))
                tmp149 = int((claim_outcome_here_5 == 4))
                claim_mode_here_5 = claim_mode[q_6]
                mode_in_time_here_5 = mode_in_time[claim_mode_here_5]
                mode_overruns_here_5 = mode_overruns[claim_mode_here_5]
                tmp150 = in_warranty * replaces[claim_visit_here_5 * states + claim_state_here_5]
                tmp151 = float(int((claim_outcome_here_5 == 3)))
                tmp152 = float(tmp148)
                tmp153 = refund_chance * float(int((claim_outcome_here_5 == 5)))
                tmp154 = tmp4 * float(tmp149)
                tmp155 = in_lemon_period * mode_in_time_here_5
                tmp156 = tmp21 * float(int((claim_outcome_here_5 == 1)))
                tmp157 = in_warranty * float(int((claim_outcome_here_5 == 0)))
                spread_sine_here_2 = spread_sine[q_6]
                versine_2 = twins.splat(0.0)
                tmp158 = in_full[q_6] + shared[q_6]
                tmp159 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp158)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_2 = tmp159
                angle_2 = tmp9 * tmp158
                tmp160 = twins.sin(0.5 * angle_2)
                tmp161 = tmp10 * (tmp160 * tmp160)
                if tmp8:
                    versine_2 = tmp161
                sine_2 = twins.splat(0.0)
                if tmp7:
                    sine_2 = twins.splat(0.0)
                tmp162 = twins.sin(angle_2)
                tmp163 = tmp11 * tmp162
                if tmp8:
                    sine_2 = tmp163
                whole_sine_2 = spread_sine_here_2 + sine_2 - tmp6 * (spread_sine_here_2 * versine_2 + spread_versine[q_6] * sine_2)
                tmp164 = float(tmp148 + tmp149) * in_span[q_6] * whole_sine_2
                for c_6 in range(tallies):
                    tmp165 = tmp1 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_5)
                    visit_number_here_5 = visit_number[c_6]
                    over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp166 = 1.0 - too_many_5
                    exchanged_5 = tmp150 * tmp166
                    bought_back_5 = tmp20 * tmp166
                    attempted_5 = tmp166 - exchanged_5 - bought_back_5
                    overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * overruns[visit_number_here_5]) * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_5 = refund_chance * lemon_5 + bought_back_5
                    replaced_5 = tmp4 * lemon_5 + exchanged_5
                    repaired_5 = (tmp22 + tmp155 * in_time[visit_number_here_5]) * attempted_5
                    tmp167 = tmp151 * (refunded_5 - refund_chance * overrun_5) + tmp152 * (replaced_5 - tmp4 * overrun_5)
                    tmp168 = tmp167 + tmp153 * overrun_5 + tmp154 * overrun_5 + tmp156 * repaired_5 + tmp157 * repaired_5
                    tmp169 = tmp164 * tmp168
                    for layer_6 in range(3):
                        tmp170 = layer_6 == 0
                        tmp171 = twins.splat(0.0)
                        if tmp170:
                            tmp171 = twins.splat(1.0)
                        tmp172 = not tmp170
                        if tmp172:
                            tmp173 = layer_6 == 1
                            tmp174 = twins.splat(0.0)
                            if tmp173:
                                tmp174 = twins.splat(1.0)
                            else:
                                tmp174 = tmp12
                            tmp171 = tmp174
                        tmp175 = tmp169 * tmp171
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_5
                        tmp176 = 0
                        if tmp170:
                            tmp176 = 1
                        else:
                            tmp177 = layer_6 == 1
                            tmp178 = 0
                            if tmp177:
                                tmp178 = 2
                            else:
                                tmp178 = 1
                            tmp176 = tmp178
                        tmp179 = tmp176 * tallies
                        for k_1 in range(tmp5):
                            kind_chance_1 = twins.splat(1.0)
                            tmp180 = k_1 * modes
                            for n_2 in range(modes):
                                tmp181 = 0 < has_mode[tmp180 + n_2]
                                tmp182 = twins.splat(0.0)
                                if tmp181:
                                    tmp182 = fraction[n_2]
                                else:
                                    tmp182 = 1.0 - fraction[n_2]
                                kind_chance_1 = kind_chance_1 * tmp182
                            tmp183 = tmp175 * kind_chance_1
                            tmp184 = (tmp179 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp183 * start[start_states_here_1]
                                target_4 = tmp184 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, 0, tmp165, new_unit_coefficient_1)

        # Flows: tilt.
        for m_6 in range(modes):
            for q_7 in range(first_claim[m_6], first_claim[1 + m_6]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_6 = claim_state[q_7]
                claim_mode_here_6 = claim_mode[q_7]
                mode_in_time_here_6 = mode_in_time[claim_mode_here_6]
                mode_overruns_here_6 = mode_overruns[claim_mode_here_6]
                tmp185 = in_warranty * replaces[claim_visit_here_6 * states + claim_state_here_6]
                claim_outcome_here_6 = claim_outcome[q_7]
                tmp186 = float(int((claim_outcome_here_6 == 3)))
                tmp187 = int((claim_outcome_here_6 == 2))
                tmp188 = float(tmp187)
                tmp189 = refund_chance * float(int((claim_outcome_here_6 == 5)))
                tmp190 = int((claim_outcome_here_6 == 4))
                tmp191 = tmp4 * float(tmp190)
                tmp192 = in_lemon_period * mode_in_time_here_6
                tmp193 = tmp21 * float(int((claim_outcome_here_6 == 1)))
                tmp194 = in_warranty * float(int((claim_outcome_here_6 == 0)))
                sine_3 = twins.splat(0.0)
                if tmp7:
                    sine_3 = twins.splat(0.0)
                tmp195 = in_full[q_7] + shared[q_7]
                angle_3 = tmp9 * tmp195
                tmp196 = twins.sin(angle_3)
                tmp197 = tmp11 * tmp196
                if tmp8:
                    sine_3 = tmp197
                spread_versine_here = spread_versine[q_7]
                versine_3 = twins.splat(0.0)
                tmp198 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp195)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_3 = tmp198
                tmp199 = twins.sin(0.5 * angle_3)
                tmp200 = tmp10 * (tmp199 * tmp199)
                if tmp8:
                    versine_3 = tmp200
                whole_versine = spread_sine[q_7] * sine_3 + spread_versine_here + versine_3 - tmp6 * spread_versine_here * versine_3
                tmp201 = in_span[q_7] * whole_versine
                tmp202 = tmp187 + tmp190
                for c_7 in range(tallies):
                    tmp203 = tmp1 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_6)
                    visit_number_here_6 = visit_number[c_7]
                    over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_6)
                    tmp204 = 1.0 - too_many_6
                    exchanged_6 = tmp185 * tmp204
                    bought_back_6 = tmp20 * tmp204
                    attempted_6 = tmp204 - exchanged_6 - bought_back_6
                    overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * overruns[visit_number_here_6]) * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_6 = refund_chance * lemon_6 + bought_back_6
                    replaced_6 = tmp4 * lemon_6 + exchanged_6
                    repaired_6 = (tmp22 + tmp192 * in_time[visit_number_here_6]) * attempted_6
                    tmp205 = tmp186 * (refunded_6 - refund_chance * overrun_6) + tmp188 * (replaced_6 - tmp4 * overrun_6)
                    tmp206 = tmp205 + tmp189 * overrun_6 + tmp191 * overrun_6 + tmp193 * repaired_6 + tmp194 * repaired_6
                    tmp207 = tmp201 * tmp206
                    for layer_7 in range(3):
                        tmp208 = layer_7 == 0
                        tmp209 = twins.splat(0.0)
                        if tmp208:
                            tmp209 = twins.splat(1.0)
                        else:
                            tmp209 = tmp12
                        tilt_coefficient_1 = tmp207 * tmp209
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_6
                        a_1 = int((layer_7 != 0 and (tmp208 or layer_7 == 1)))
                        replaced_a_2 = tmp202 * a_1
                        twins.add_earning(out, source_7, 3, 0, tmp203, tilt_coefficient_1 * float(replaced_a_2))
                        b_1 = int((tmp208 or layer_7 != 1))
                        replaced_b_2 = tmp202 * b_1
                        twins.add_earning(out, source_7, 4, 0, tmp203, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, 0, tmp203, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, 0, tmp203, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_7 in range(modes):
            tmp210 = 1 + m_7
            first_route_here_4 = first_route[m_7]
            first_route_here_5 = first_route[tmp210]
            for q_8 in range(first_claim[m_7], first_claim[tmp210]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_7 = claim_state[q_8]
                claim_outcome_here_7 = claim_outcome[q_8]
                tmp211 = int((claim_outcome_here_7 == 0))
                tmp212 = int((claim_outcome_here_7 == 1))
                claim_mode_here_7 = claim_mode[q_8]
                mode_in_time_here_7 = mode_in_time[claim_mode_here_7]
                mode_overruns_here_7 = mode_overruns[claim_mode_here_7]
                tmp213 = in_warranty * replaces[claim_visit_here_7 * states + claim_state_here_7]
                tmp214 = float(int((claim_outcome_here_7 == 3)))
                tmp215 = float(int((claim_outcome_here_7 == 2)))
                tmp216 = refund_chance * float(int((claim_outcome_here_7 == 5)))
                tmp217 = tmp4 * float(int((claim_outcome_here_7 == 4)))
                tmp218 = in_lemon_period * mode_in_time_here_7
                tmp219 = tmp21 * float(tmp212)
                tmp220 = in_warranty * float(tmp211)
                sine_4 = twins.splat(0.0)
                if tmp7:
                    sine_4 = twins.splat(0.0)
                tmp221 = in_full[q_8] + shared[q_8]
                angle_4 = tmp9 * tmp221
                tmp222 = twins.sin(angle_4)
                tmp223 = tmp11 * tmp222
                if tmp8:
                    sine_4 = tmp223
                spread_versine_here_1 = spread_versine[q_8]
                versine_4 = twins.splat(0.0)
                tmp224 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp221)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_4 = tmp224
                tmp225 = twins.sin(0.5 * angle_4)
                tmp226 = tmp10 * (tmp225 * tmp225)
                if tmp8:
                    versine_4 = tmp226
                whole_versine_1 = spread_sine[q_8] * sine_4 + spread_versine_here_1 + versine_4 - tmp6 * spread_versine_here_1 * versine_4
                tmp227 = float(tmp211 + tmp212) * in_span[q_8] * whole_versine_1
                for c_8 in range(tallies):
                    tmp228 = tmp1 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_7)
                    visit_number_here_7 = visit_number[c_8]
                    tmp229 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = int(tmp229)
                    too_many_7 = in_lemon_period * float(over_limit_7)
                    tmp230 = 1.0 - too_many_7
                    exchanged_7 = tmp213 * tmp230
                    bought_back_7 = tmp20 * tmp230
                    attempted_7 = tmp230 - exchanged_7 - bought_back_7
                    overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * overruns[visit_number_here_7]) * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_7 = refund_chance * lemon_7 + bought_back_7
                    replaced_7 = tmp4 * lemon_7 + exchanged_7
                    repaired_7 = (tmp22 + tmp218 * in_time[visit_number_here_7]) * attempted_7
                    tmp231 = tmp214 * (refunded_7 - refund_chance * overrun_7) + tmp215 * (replaced_7 - tmp4 * overrun_7)
                    tmp232 = tmp231 + tmp216 * overrun_7 + tmp217 * overrun_7 + tmp219 * repaired_7 + tmp220 * repaired_7
                    tmp233 = tmp227 * tmp232
                    counts_after_2 = 0
                    if tmp229:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp234 = layer_8 == 0
                        tmp235 = twins.splat(0.0)
                        if tmp234:
                            tmp235 = twins.splat(1.0)
                        tmp236 = not tmp234
                        if tmp236:
                            tmp235 = tmp12
                        tmp237 = tmp233 * tmp235
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_7
                        tmp238 = 0
                        if tmp234:
                            tmp238 = 2
                        else:
                            tmp239 = layer_8 == 1
                            tmp240 = 0
                            if tmp239:
                                tmp240 = 1
                            else:
                                tmp240 = 2
                            tmp238 = tmp240
                        tmp241 = (tmp238 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp237 * route_chance[r_2]
                            tmp242 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp242:
                                state_after_2 = claim_state_here_7
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp241 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, 0, tmp228, repair_coefficient_2)

        # Flows: new unit.
        for m_8 in range(modes):
            for q_9 in range(first_claim[m_8], first_claim[1 + m_8]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_8 = claim_state[q_9]
                claim_outcome_here_8 = claim_outcome[q_9]
                tmp243 = int((claim_outcome_here_8 == 2))
                tmp244 = int((claim_outcome_here_8 == 4))
                claim_mode_here_8 = claim_mode[q_9]
                mode_in_time_here_8 = mode_in_time[claim_mode_here_8]
                mode_overruns_here_8 = mode_overruns[claim_mode_here_8]
                tmp245 = in_warranty * replaces[claim_visit_here_8 * states + claim_state_here_8]
                tmp246 = float(int((claim_outcome_here_8 == 3)))
                tmp247 = float(tmp243)
                tmp248 = refund_chance * float(int((claim_outcome_here_8 == 5)))
                tmp249 = tmp4 * float(tmp244)
                tmp250 = in_lemon_period * mode_in_time_here_8
                tmp251 = tmp21 * float(int((claim_outcome_here_8 == 1)))
                tmp252 = in_warranty * float(int((claim_outcome_here_8 == 0)))
                sine_5 = twins.splat(0.0)
                if tmp7:
                    sine_5 = twins.splat(0.0)
                tmp253 = in_full[q_9] + shared[q_9]
                angle_5 = tmp9 * tmp253
                tmp254 = twins.sin(angle_5)
                tmp255 = tmp11 * tmp254
                if tmp8:
                    sine_5 = tmp255
                spread_versine_here_2 = spread_versine[q_9]
                versine_5 = twins.splat(0.0)
                tmp256 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp253)), twins.splat(1.0), twins.splat(0.0))
                if tmp7:
                    versine_5 = tmp256
                tmp257 = twins.sin(0.5 * angle_5)
                tmp258 = tmp10 * (tmp257 * tmp257)
                if tmp8:
                    versine_5 = tmp258
                whole_versine_2 = spread_sine[q_9] * sine_5 + spread_versine_here_2 + versine_5 - tmp6 * spread_versine_here_2 * versine_5
                tmp259 = float(tmp243 + tmp244) * in_span[q_9] * whole_versine_2
                for c_9 in range(tallies):
                    tmp260 = tmp1 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_8)
                    visit_number_here_8 = visit_number[c_9]
                    over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                    too_many_8 = in_lemon_period * float(over_limit_8)
                    tmp261 = 1.0 - too_many_8
                    exchanged_8 = tmp245 * tmp261
                    bought_back_8 = tmp20 * tmp261
                    attempted_8 = tmp261 - exchanged_8 - bought_back_8
                    overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * overruns[visit_number_here_8]) * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_8 = refund_chance * lemon_8 + bought_back_8
                    replaced_8 = tmp4 * lemon_8 + exchanged_8
                    repaired_8 = (tmp22 + tmp250 * in_time[visit_number_here_8]) * attempted_8
                    tmp262 = tmp246 * (refunded_8 - refund_chance * overrun_8) + tmp247 * (replaced_8 - tmp4 * overrun_8)
                    tmp263 = tmp262 + tmp248 * overrun_8 + tmp249 * overrun_8 + tmp251 * repaired_8 + tmp252 * repaired_8
                    tmp264 = tmp259 * tmp263
                    for layer_9 in range(3):
                        tmp265 = layer_9 == 0
                        tmp266 = twins.splat(0.0)
                        if tmp265:
                            tmp266 = twins.splat(1.0)
                        tmp267 = not tmp265
                        if tmp267:
                            tmp266 = tmp12
                        tmp268 = tmp264 * tmp266
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_8
                        tmp269 = 0
                        if tmp265:
                            tmp269 = 2
                        else:
                            tmp270 = layer_9 == 1
                            tmp271 = 0
                            if tmp270:
                                tmp271 = 1
                            else:
                                tmp271 = 2
                            tmp269 = tmp271
                        tmp272 = tmp269 * tallies
                        for k_2 in range(tmp5):
                            kind_chance_2 = twins.splat(1.0)
                            tmp273 = k_2 * modes
                            for n_3 in range(modes):
                                tmp274 = 0 < has_mode[tmp273 + n_3]
                                tmp275 = twins.splat(0.0)
                                if tmp274:
                                    tmp275 = fraction[n_3]
                                else:
                                    tmp275 = 1.0 - fraction[n_3]
                                kind_chance_2 = kind_chance_2 * tmp275
                            tmp276 = tmp268 * kind_chance_2
                            tmp277 = (tmp272 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp276 * start[start_states_here_2]
                                target_6 = tmp277 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, 0, tmp260, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp2)
    in_span_1 = twins.buffer(work, claims)
    tmp278 = 7 + modes
    tmp279 = tmp278 + modes
    tmp280 = tmp279 + visit_numbers
    tmp281 = tmp280 + tmp2
    tmp282 = tmp281 + visit_numbers
    tmp283 = tmp282 + claims
    tmp284 = tmp283 + routes
    tmp285 = tmp284 + states
    tmp286 = tmp285 + modes
    tmp287 = tmp286 + claims
    tmp288 = tmp287 + claims
    tmp289 = tmp288 + claims

    def flow_inputs(x, out):
        t_1 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp290 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp291 = v_1 * states
            for i_1 in range(states):
                tmp292 = tmp291 + i_1
                tmp293 = twins.splat(1.0)
                tmp294 = tmp292 * switch_count
                for n_4 in range(switch_count):
                    tmp293 = tmp293 * twins.choose(twins.at_most(switches[tmp294 + n_4], tmp290), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp292] = 0.5 - 0.5 * tmp293

        # Tabulate in_span.
        for q_10 in range(claims):
            tmp295 = twins.choose(twins.at_most(t_1, claim_until[q_10]) & twins.less(claim_after[q_10], t_1), twins.splat(1.0), twins.splat(0.0))
            in_span_1[q_10] = tmp295

        out[0] = refund_chance
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = -in_lemon_period_1
        out[5] = frequency
        out[6] = money
        for i_2 in range(modes):
            out[7 + i_2] = mode_in_time[i_2]

        for i_3 in range(modes):
            out[tmp278 + i_3] = mode_overruns[i_3]

        for i_4 in range(visit_numbers):
            out[tmp279 + i_4] = overruns[i_4]

        for i_5 in range(tmp2):
            out[tmp280 + i_5] = replaces_1[i_5]

        for i_6 in range(visit_numbers):
            out[tmp281 + i_6] = in_time[i_6]

        for i_7 in range(claims):
            out[tmp282 + i_7] = in_span_1[i_7]

        for i_8 in range(routes):
            out[tmp283 + i_8] = route_chance[i_8]

        for i_9 in range(states):
            out[tmp284 + i_9] = start[i_9]

        for i_10 in range(modes):
            out[tmp285 + i_10] = fraction[i_10]

        for i_11 in range(claims):
            out[tmp286 + i_11] = in_full[i_11]

        for i_12 in range(claims):
            out[tmp287 + i_12] = shared[i_12]

        for i_13 in range(claims):
            out[tmp288 + i_13] = spread_sine[i_13]

        for i_14 in range(claims):
            out[tmp289 + i_14] = spread_versine[i_14]

    tmp296 = kinds * visits * states
    tmp297 = tmp1 + tmp296
    scales = twins.buffer(work, tmp297)
    visit_rate = twins.buffer(work, tmp296)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp298 = k_3 * visits
        tmp299 = k_3 * modes
        for m_9 in range(modes):
            tmp300 = m_9 * states
            tmp301 = m_9 * ties
            for v_2 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp302 = (tmp298 + v_2) * states
                visit_chance = twins.splat(1.0)
                tmp303 = v_2 * ties
                for n_5 in range(ties):
                    tmp304 = 0 < fails[tmp303 + n_5]
                    tmp305 = twins.splat(0.0)
                    if tmp304:
                        tmp306 = induces[tmp301 + n_5] * float(has_mode[tmp299 + tied[v_2 * ties + n_5]])
                        tmp305 = tmp306
                    else:
                        tmp307 = induces[tmp301 + n_5] * float(has_mode[tmp299 + tied[v_2 * ties + n_5]])
                        tmp305 = 1.0 - tmp307
                    visit_chance = visit_chance * tmp305
                for i_15 in range(states):
                    visit_rate[tmp302 + i_15] = visit_chance * rate[tmp300 + i_15]

    scales[0] = twins.splat(1.0)
    for i_16 in range(wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp296):
        scales[tmp1 + i_17] = visit_rate[i_17]

    tmp308 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    first_unit = twins.buffer(work, tmp308)
    twins.fill(first_unit, tmp308, 0.0)
    tmp309 = 0 * tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp310 = (tmp309 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp311 = k_4 * modes
        for n_6 in range(modes):
            tmp312 = 0 < has_mode[tmp311 + n_6]
            tmp313 = twins.splat(0.0)
            if tmp312:
                tmp313 = fraction[n_6]
            else:
                tmp313 = 1.0 - fraction[n_6]
            kind_chance_3 = kind_chance_3 * tmp313
        for i_18 in range(states):
            first_unit[tmp310 + i_18] = first_unit[tmp310 + i_18] + kind_chance_3 * first_start[i_18]

    tmp314 = tmp2 * switch_count
    tmp315 = 2 + tmp314
    tmp316 = tmp315 + claims
    changes = twins.buffer(work, tmp316)
    switch_times = twins.buffer(work, tmp314)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp317 = v_3 * states
        for i_19 in range(states):
            tmp318 = (tmp317 + i_19) * switch_count
            for n_7 in range(switch_count):
                tmp319 = tmp318 + n_7
                switch_times[tmp319] = length - switches[tmp319]

    span_ends = twins.buffer(work, claims)

    # Tabulate span_ends.
    for q_11 in range(claims):
        span_ends[q_11] = claim_until[q_11]

    changes[0] = lemon_period
    changes[1] = length
    for i_20 in range(tmp314):
        changes[2 + i_20] = switch_times[i_20]

    for i_21 in range(claims):
        changes[tmp315 + i_21] = span_ends[i_21]

    tmp320 = tmp308 + 6
    tilted = twins.buffer(work, 2 * tmp320)

    # Solve for tilted: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp289 + claims, True, scales, tmp297, states), tmp308, 1, 6, weights, 1, kind_of_weight, first_unit, extension + length, changes, tmp316, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp321 = 0 < renews
    ends = twins.splat(0.0)
    tmp322 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp323 = twins.splat(0.0)
        tmp324 = (tmp309 + c_10) * states
        for i_22 in range(states):
            tmp323 = tmp323 + tilted[6 + (tmp324 + i_22)]
        tmp322 = tmp322 + tmp323

    tmp325 = tilted[5] + tmp322
    if tmp321:
        ends = tmp325
    tmp326 = not tmp321
    if tmp326:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp320]
    a_error = tilted[tmp320 + 1]
    b_error = tilted[tmp320 + 2]
    replaced_a_error = tilted[tmp320 + 3]
    replaced_b_error = tilted[tmp320 + 4]
    ends_error = twins.splat(0.0)
    tmp327 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp328 = twins.splat(0.0)
        tmp329 = (tmp309 + c_11) * states
        for i_23 in range(states):
            tmp328 = tmp328 + tilted[tmp320 + (6 + (tmp329 + i_23))]
        tmp327 = tmp327 + tmp328

    tmp330 = tilted[tmp320 + 5] + tmp327
    if tmp321:
        ends_error = tmp330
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
        'claim_mode': ('claims',),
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
        'claim_after': ('claims',),
        'claim_until': ('claims',),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_full': ('claims',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
        'rate': ('modes', 'states'),
        'route_chance': ('routes',),
        'shared': ('claims',),
        'spread_sine': ('claims',),
        'spread_versine': ('claims',),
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
    wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_claim,
    first_route, first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied,
    visit_number, wear_from, wear_to, extension, frequency, lemon_period, length, money,
    refund_chance, claim_after, claim_until, first_start, fraction, in_full, in_time, induces,
    mode_in_time, mode_overruns, overruns, rate, route_chance, shared, spread_sine,
    spread_versine, start, switches, wear_rate, lifetimes, values, errors
):
    """The characteristic function of one cycle's cost. 1036 operations."""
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
    in_span = twins.buffer(work, claims)
    tmp6 = carries_on * kinds
    tmp7 = frequency * frequency
    tmp8 = 0 < any_cost
    tmp9 = not tmp8
    tmp10 = frequency * (twins.splat(1.0) / money)
    tmp11 = 2.0 * (twins.splat(1.0) / tmp7)
    tmp12 = twins.splat(1.0) / frequency
    tmp13 = -tmp7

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

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp16 = length - t_1

        # Tabulate replaces.
        for v in range(visits):
            tmp17 = v * states
            for i_1 in range(states):
                tmp18 = tmp17 + i_1
                tmp19 = twins.splat(1.0)
                tmp20 = tmp18 * switch_count
                for n in range(switch_count):
                    tmp19 = tmp19 * twins.choose(twins.at_most(switches[tmp20 + n], tmp16), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp18] = 0.5 - 0.5 * tmp19

        tmp21 = tmp4 * in_warranty
        tmp22 = 1.0 - in_warranty
        tmp23 = 1.0 - in_lemon_period

        # Tabulate in_span.
        for q in range(claims):
            tmp24 = twins.choose(twins.at_most(t_1, claim_until[q]) & twins.less(claim_after[q], t_1), twins.splat(1.0), twins.splat(0.0))
            in_span[q] = tmp24

        # Flows: claim, tilt.
        for m_1 in range(modes):
            tmp25 = 1 + m_1
            for q_1 in range(first_claim[m_1], first_claim[tmp25]):
                claim_visit_here = claim_visit[q_1]
                claim_state_here = claim_state[q_1]
                claim_mode_here = claim_mode[q_1]
                mode_in_time_here = mode_in_time[claim_mode_here]
                mode_overruns_here = mode_overruns[claim_mode_here]
                tmp26 = in_warranty * replaces[claim_visit_here * states + claim_state_here]
                claim_outcome_here = claim_outcome[q_1]
                tmp27 = int((claim_outcome_here == 3))
                tmp28 = float(tmp27)
                tmp29 = int((claim_outcome_here == 2))
                tmp30 = float(tmp29)
                tmp31 = int((claim_outcome_here == 5))
                tmp32 = refund_chance * float(tmp31)
                tmp33 = int((claim_outcome_here == 4))
                tmp34 = tmp5 * float(tmp33)
                tmp35 = in_lemon_period * mode_in_time_here
                tmp36 = tmp22 * float(int((claim_outcome_here == 1)))
                tmp37 = in_warranty * float(int((claim_outcome_here == 0)))
                in_span_here = in_span[q_1]
                tmp38 = tmp29 + tmp33
                tmp39 = tmp27 + tmp31
                for c_1 in range(tallies):
                    tmp40 = tmp2 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                    visit_number_here = visit_number[c_1]
                    over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp41 = 1.0 - too_many
                    exchanged = tmp26 * tmp41
                    bought_back = tmp21 * tmp41
                    attempted = tmp41 - exchanged - bought_back
                    overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here]) * attempted
                    lemon = too_many + overrun
                    refunded = refund_chance * lemon + bought_back
                    replaced = tmp5 * lemon + exchanged
                    repaired = (tmp23 + tmp35 * in_time[visit_number_here]) * attempted
                    tmp42 = tmp28 * (refunded - refund_chance * overrun) + tmp30 * (replaced - tmp5 * overrun)
                    tmp43 = tmp42 + tmp32 * overrun + tmp34 * overrun + tmp36 * repaired + tmp37 * repaired
                    claim_coefficient = in_span_here * tmp43
                    for layer_1 in range(3):
                        source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                        twins.add_flow(out, source_1, -1, False, tmp25, tmp40, claim_coefficient)
                        claims_1 = int((layer_1 == 0))
                        tmp44 = claim_coefficient * float(claims_1)
                        twins.add_earning(out, source_1, 0, tmp25, tmp40, tmp44)
                        twins.add_earning(out, source_1, 1, tmp25, tmp40, tmp44)
                        twins.add_earning(out, source_1, 2, tmp25, tmp40, tmp44)
                        replaced_a = tmp38 * int((layer_1 == 1)) + claims_1
                        twins.add_earning(out, source_1, 3, tmp25, tmp40, claim_coefficient * float(replaced_a))
                        replaced_b = tmp38 * int((layer_1 == 2)) + claims_1
                        twins.add_earning(out, source_1, 4, tmp25, tmp40, claim_coefficient * float(replaced_b))
                        refunds = tmp39 * claims_1
                        twins.add_earning(out, source_1, 5, tmp25, tmp40, claim_coefficient * float(refunds))

        # Flows: repair.
        for m_2 in range(modes):
            tmp45 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp45]
            for q_2 in range(first_claim[m_2], first_claim[tmp45]):
                claim_visit_here_1 = claim_visit[q_2]
                claim_state_here_1 = claim_state[q_2]
                claim_outcome_here_1 = claim_outcome[q_2]
                tmp46 = int((claim_outcome_here_1 == 0))
                tmp47 = int((claim_outcome_here_1 == 1))
                claim_mode_here_1 = claim_mode[q_2]
                mode_in_time_here_1 = mode_in_time[claim_mode_here_1]
                mode_overruns_here_1 = mode_overruns[claim_mode_here_1]
                tmp48 = in_warranty * replaces[claim_visit_here_1 * states + claim_state_here_1]
                tmp49 = float(int((claim_outcome_here_1 == 3)))
                tmp50 = float(int((claim_outcome_here_1 == 2)))
                tmp51 = refund_chance * float(int((claim_outcome_here_1 == 5)))
                tmp52 = tmp5 * float(int((claim_outcome_here_1 == 4)))
                tmp53 = in_lemon_period * mode_in_time_here_1
                tmp54 = tmp22 * float(tmp47)
                tmp55 = in_warranty * float(tmp46)
                tmp56 = float(tmp46 + tmp47) * in_span[q_2]
                for c_2 in range(tallies):
                    tmp57 = tmp2 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                    visit_number_here_1 = visit_number[c_2]
                    tmp58 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                    over_limit_1 = int(tmp58)
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp59 = 1.0 - too_many_1
                    exchanged_1 = tmp48 * tmp59
                    bought_back_1 = tmp21 * tmp59
                    attempted_1 = tmp59 - exchanged_1 - bought_back_1
                    overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number_here_1]) * attempted_1
                    lemon_1 = too_many_1 + overrun_1
                    refunded_1 = refund_chance * lemon_1 + bought_back_1
                    replaced_1 = tmp5 * lemon_1 + exchanged_1
                    repaired_1 = (tmp23 + tmp53 * in_time[visit_number_here_1]) * attempted_1
                    tmp60 = tmp49 * (refunded_1 - refund_chance * overrun_1) + tmp50 * (replaced_1 - tmp5 * overrun_1)
                    tmp61 = tmp60 + tmp51 * overrun_1 + tmp52 * overrun_1 + tmp54 * repaired_1 + tmp55 * repaired_1
                    tmp62 = tmp56 * tmp61
                    counts_after = 0
                    if tmp58:
                        counts_after = c_2
                    else:
                        counts_after = next_tally[c_2 * visits + claim_visit[q_2]]
                    for layer_2 in range(3):
                        tmp63 = layer_2 * tallies
                        source_2 = (tmp63 + c_2) * states + claim_state_here_1
                        tmp64 = (tmp63 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = tmp62 * route_chance[r]
                            tmp65 = route_to[r] < 0
                            state_after = 0
                            if tmp65:
                                state_after = claim_state_here_1
                            else:
                                state_after = route_to[r]
                            target_1 = tmp64 + state_after
                            twins.add_flow(out, source_2, target_1, True, tmp45, tmp57, repair_coefficient)

        # Flows: new unit.
        for m_3 in range(modes):
            tmp66 = 1 + m_3
            for q_3 in range(first_claim[m_3], first_claim[tmp66]):
                claim_visit_here_2 = claim_visit[q_3]
                claim_state_here_2 = claim_state[q_3]
                claim_outcome_here_2 = claim_outcome[q_3]
                tmp67 = int((claim_outcome_here_2 == 2))
                tmp68 = int((claim_outcome_here_2 == 4))
                claim_mode_here_2 = claim_mode[q_3]
                mode_in_time_here_2 = mode_in_time[claim_mode_here_2]
                mode_overruns_here_2 = mode_overruns[claim_mode_here_2]
                tmp69 = in_warranty * replaces[claim_visit_here_2 * states + claim_state_here_2]
                tmp70 = float(int((claim_outcome_here_2 == 3)))
                tmp71 = float(tmp67)
                tmp72 = refund_chance * float(int((claim_outcome_here_2 == 5)))
                tmp73 = tmp5 * float(tmp68)
                tmp74 = in_lemon_period * mode_in_time_here_2
                tmp75 = tmp22 * float(int((claim_outcome_here_2 == 1)))
                tmp76 = in_warranty * float(int((claim_outcome_here_2 == 0)))
                tmp77 = float(tmp67 + tmp68) * in_span[q_3]
                for c_3 in range(tallies):
                    tmp78 = tmp2 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                    visit_number_here_2 = visit_number[c_3]
                    over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp79 = 1.0 - too_many_2
                    exchanged_2 = tmp69 * tmp79
                    bought_back_2 = tmp21 * tmp79
                    attempted_2 = tmp79 - exchanged_2 - bought_back_2
                    overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number_here_2]) * attempted_2
                    lemon_2 = too_many_2 + overrun_2
                    refunded_2 = refund_chance * lemon_2 + bought_back_2
                    replaced_2 = tmp5 * lemon_2 + exchanged_2
                    repaired_2 = (tmp23 + tmp74 * in_time[visit_number_here_2]) * attempted_2
                    tmp80 = tmp70 * (refunded_2 - refund_chance * overrun_2) + tmp71 * (replaced_2 - tmp5 * overrun_2)
                    tmp81 = tmp80 + tmp72 * overrun_2 + tmp73 * overrun_2 + tmp75 * repaired_2 + tmp76 * repaired_2
                    tmp82 = tmp77 * tmp81
                    for layer_3 in range(3):
                        tmp83 = layer_3 * tallies
                        source_3 = (tmp83 + c_3) * states + claim_state_here_2
                        for k in range(tmp6):
                            kind_chance = twins.splat(1.0)
                            tmp84 = k * modes
                            for n_1 in range(modes):
                                tmp85 = 0 < has_mode[tmp84 + n_1]
                                tmp86 = twins.splat(0.0)
                                if tmp85:
                                    tmp86 = fraction[n_1]
                                else:
                                    tmp86 = 1.0 - fraction[n_1]
                                kind_chance = kind_chance * tmp86
                            tmp87 = tmp82 * kind_chance
                            tmp88 = (tmp83 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp87 * start[start_states_here]
                                target_2 = tmp88 + start_states_here
                                twins.add_flow(out, source_3, target_2, True, tmp66, tmp78, new_unit_coefficient)

        # Flows: tilt.
        for m_4 in range(modes):
            tmp89 = 1 + m_4
            for q_4 in range(first_claim[m_4], first_claim[tmp89]):
                claim_visit_here_3 = claim_visit[q_4]
                claim_state_here_3 = claim_state[q_4]
                claim_mode_here_3 = claim_mode[q_4]
                mode_in_time_here_3 = mode_in_time[claim_mode_here_3]
                mode_overruns_here_3 = mode_overruns[claim_mode_here_3]
                tmp90 = in_warranty * replaces[claim_visit_here_3 * states + claim_state_here_3]
                claim_outcome_here_3 = claim_outcome[q_4]
                tmp91 = float(int((claim_outcome_here_3 == 3)))
                tmp92 = int((claim_outcome_here_3 == 2))
                tmp93 = float(tmp92)
                tmp94 = refund_chance * float(int((claim_outcome_here_3 == 5)))
                tmp95 = int((claim_outcome_here_3 == 4))
                tmp96 = tmp5 * float(tmp95)
                tmp97 = in_lemon_period * mode_in_time_here_3
                tmp98 = tmp22 * float(int((claim_outcome_here_3 == 1)))
                tmp99 = in_warranty * float(int((claim_outcome_here_3 == 0)))
                spread_sine_here = spread_sine[q_4]
                versine = twins.splat(0.0)
                tmp100 = in_full[q_4] + shared[q_4]
                tmp101 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp100)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine = tmp101
                angle = tmp10 * tmp100
                tmp102 = twins.sin(0.5 * angle)
                tmp103 = tmp11 * (tmp102 * tmp102)
                if tmp9:
                    versine = tmp103
                sine = twins.splat(0.0)
                if tmp8:
                    sine = twins.splat(0.0)
                tmp104 = twins.sin(angle)
                tmp105 = tmp12 * tmp104
                if tmp9:
                    sine = tmp105
                whole_sine = spread_sine_here + sine - tmp7 * (spread_sine_here * versine + spread_versine[q_4] * sine)
                tmp106 = in_span[q_4] * whole_sine
                tmp107 = tmp92 + tmp95
                for c_4 in range(tallies):
                    tmp108 = tmp2 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_3)
                    visit_number_here_3 = visit_number[c_4]
                    over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp109 = 1.0 - too_many_3
                    exchanged_3 = tmp90 * tmp109
                    bought_back_3 = tmp21 * tmp109
                    attempted_3 = tmp109 - exchanged_3 - bought_back_3
                    overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * overruns[visit_number_here_3]) * attempted_3
                    lemon_3 = too_many_3 + overrun_3
                    refunded_3 = refund_chance * lemon_3 + bought_back_3
                    replaced_3 = tmp5 * lemon_3 + exchanged_3
                    repaired_3 = (tmp23 + tmp97 * in_time[visit_number_here_3]) * attempted_3
                    tmp110 = tmp91 * (refunded_3 - refund_chance * overrun_3) + tmp93 * (replaced_3 - tmp5 * overrun_3)
                    tmp111 = tmp110 + tmp94 * overrun_3 + tmp96 * overrun_3 + tmp98 * repaired_3 + tmp99 * repaired_3
                    tmp112 = tmp106 * tmp111
                    for layer_4 in range(3):
                        tmp113 = layer_4 == 0
                        tmp114 = twins.splat(0.0)
                        if tmp113:
                            tmp114 = twins.splat(1.0)
                        else:
                            tmp115 = layer_4 == 1
                            tmp116 = twins.splat(0.0)
                            if tmp115:
                                tmp116 = twins.splat(1.0)
                            else:
                                tmp116 = tmp13
                            tmp114 = tmp116
                        tilt_coefficient = tmp112 * tmp114
                        source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_3
                        a = int((tmp113 or layer_4 != 1))
                        replaced_a_1 = tmp107 * a
                        twins.add_earning(out, source_4, 3, tmp89, tmp108, tilt_coefficient * float(replaced_a_1))
                        b = int((layer_4 != 0 and (tmp113 or layer_4 == 1)))
                        replaced_b_1 = tmp107 * b
                        twins.add_earning(out, source_4, 4, tmp89, tmp108, tilt_coefficient * float(replaced_b_1))
                        twins.add_earning(out, source_4, 1, tmp89, tmp108, tilt_coefficient * float(a))
                        twins.add_earning(out, source_4, 2, tmp89, tmp108, tilt_coefficient * float(b))

        # Flows: repair.
        for m_5 in range(modes):
            tmp117 = 1 + m_5
            first_route_here_2 = first_route[m_5]
            first_route_here_3 = first_route[tmp117]
            for q_5 in range(first_claim[m_5], first_claim[tmp117]):
                claim_visit_here_4 = claim_visit[q_5]
                claim_state_here_4 = claim_state[q_5]
                claim_outcome_here_4 = claim_outcome[q_5]
                tmp118 = int((claim_outcome_here_4 == 0))
                tmp119 = int((claim_outcome_here_4 == 1))
                claim_mode_here_4 = claim_mode[q_5]
                mode_in_time_here_4 = mode_in_time[claim_mode_here_4]
                mode_overruns_here_4 = mode_overruns[claim_mode_here_4]
                tmp120 = in_warranty * replaces[claim_visit_here_4 * states + claim_state_here_4]
                tmp121 = float(int((claim_outcome_here_4 == 3)))
                tmp122 = float(int((claim_outcome_here_4 == 2)))
                tmp123 = refund_chance * float(int((claim_outcome_here_4 == 5)))
                tmp124 = tmp5 * float(int((claim_outcome_here_4 == 4)))
                tmp125 = in_lemon_period * mode_in_time_here_4
                tmp126 = tmp22 * float(tmp119)
                tmp127 = in_warranty * float(tmp118)
                spread_sine_here_1 = spread_sine[q_5]
                versine_1 = twins.splat(0.0)
                tmp128 = in_full[q_5] + shared[q_5]
                tmp129 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp128)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine_1 = tmp129
                angle_1 = tmp10 * tmp128
                tmp130 = twins.sin(0.5 * angle_1)
                tmp131 = tmp11 * (tmp130 * tmp130)
                if tmp9:
                    versine_1 = tmp131
                sine_1 = twins.splat(0.0)
                if tmp8:
                    sine_1 = twins.splat(0.0)
                tmp132 = twins.sin(angle_1)
                tmp133 = tmp12 * tmp132
                if tmp9:
                    sine_1 = tmp133
                whole_sine_1 = spread_sine_here_1 + sine_1 - tmp7 * (spread_sine_here_1 * versine_1 + spread_versine[q_5] * sine_1)
                tmp134 = float(tmp118 + tmp119) * in_span[q_5] * whole_sine_1
                for c_5 in range(tallies):
                    tmp135 = tmp2 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_4)
                    visit_number_here_4 = visit_number[c_5]
                    tmp136 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                    over_limit_4 = int(tmp136)
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp137 = 1.0 - too_many_4
                    exchanged_4 = tmp120 * tmp137
                    bought_back_4 = tmp21 * tmp137
                    attempted_4 = tmp137 - exchanged_4 - bought_back_4
                    overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * overruns[visit_number_here_4]) * attempted_4
                    lemon_4 = too_many_4 + overrun_4
                    refunded_4 = refund_chance * lemon_4 + bought_back_4
                    replaced_4 = tmp5 * lemon_4 + exchanged_4
                    repaired_4 = (tmp23 + tmp125 * in_time[visit_number_here_4]) * attempted_4
                    tmp138 = tmp121 * (refunded_4 - refund_chance * overrun_4) + tmp122 * (replaced_4 - tmp5 * overrun_4)
                    tmp139 = tmp138 + tmp123 * overrun_4 + tmp124 * overrun_4 + tmp126 * repaired_4 + tmp127 * repaired_4
                    tmp140 = tmp134 * tmp139
                    counts_after_1 = 0
                    if tmp136:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + claim_visit[q_5]]
                    for layer_5 in range(3):
                        tmp141 = layer_5 == 0
                        tmp142 = twins.splat(0.0)
                        if tmp141:
                            tmp142 = twins.splat(1.0)
                        tmp143 = not tmp141
                        if tmp143:
                            tmp144 = layer_5 == 1
                            tmp145 = twins.splat(0.0)
                            if tmp144:
                                tmp145 = twins.splat(1.0)
                            else:
                                tmp145 = tmp13
                            tmp142 = tmp145
                        tmp146 = tmp140 * tmp142
                        source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_4
                        tmp147 = 0
                        if tmp141:
                            tmp147 = 1
                        else:
                            tmp148 = layer_5 == 1
                            tmp149 = 0
                            if tmp148:
                                tmp149 = 2
                            else:
                                tmp149 = 1
                            tmp147 = tmp149
                        tmp150 = (tmp147 * tallies + counts_after_1) * states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            repair_coefficient_1 = tmp146 * route_chance[r_1]
                            tmp151 = route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp151:
                                state_after_1 = claim_state_here_4
                            else:
                                state_after_1 = route_to[r_1]
                            target_3 = tmp150 + state_after_1
                            twins.add_flow(out, source_5, target_3, True, tmp117, tmp135, repair_coefficient_1)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp152 = 1 + m_6
            for q_6 in range(first_claim[m_6], first_claim[tmp152]):
                claim_visit_here_5 = claim_visit[q_6]
                claim_state_here_5 = claim_state[q_6]
                claim_outcome_here_5 = claim_outcome[q_6]
                tmp153 = int((claim_outcome_here_5 == 2))
                tmp154 = int((claim_outcome_here_5 == 4))
                claim_mode_here_5 = claim_mode[q_6]
                mode_in_time_here_5 = mode_in_time[claim_mode_here_5]
                mode_overruns_here_5 = mode_overruns[claim_mode_here_5]
                tmp155 = in_warranty * replaces[claim_visit_here_5 * states + claim_state_here_5]
                tmp156 = float(int((claim_outcome_here_5 == 3)))
                tmp157 = float(tmp153)
                tmp158 = refund_chance * float(int((claim_outcome_here_5 == 5)))
                tmp159 = tmp5 * float(tmp154)
                tmp160 = in_lemon_period * mode_in_time_here_5
                tmp161 = tmp22 * float(int((claim_outcome_here_5 == 1)))
                tmp162 = in_warranty * float(int((claim_outcome_here_5 == 0)))
                spread_sine_here_2 = spread_sine[q_6]
                versine_2 = twins.splat(0.0)
                tmp163 = in_full[q_6] + shared[q_6]
                tmp164 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp163)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine_2 = tmp164
                angle_2 = tmp10 * tmp163
                tmp165 = twins.sin(0.5 * angle_2)
                tmp166 = tmp11 * (tmp165 * tmp165)
                if tmp9:
                    versine_2 = tmp166
                sine_2 = twins.splat(0.0)
                if tmp8:
                    sine_2 = twins.splat(0.0)
                tmp167 = twins.sin(angle_2)
                tmp168 = tmp12 * tmp167
                if tmp9:
                    sine_2 = tmp168
                whole_sine_2 = spread_sine_here_2 + sine_2 - tmp7 * (spread_sine_here_2 * versine_2 + spread_versine[q_6] * sine_2)
                tmp169 = float(tmp153 + tmp154) * in_span[q_6] * whole_sine_2
                for c_6 in range(tallies):
                    tmp170 = tmp2 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_5)
                    visit_number_here_5 = visit_number[c_6]
                    over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp171 = 1.0 - too_many_5
                    exchanged_5 = tmp155 * tmp171
                    bought_back_5 = tmp21 * tmp171
                    attempted_5 = tmp171 - exchanged_5 - bought_back_5
                    overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * overruns[visit_number_here_5]) * attempted_5
                    lemon_5 = too_many_5 + overrun_5
                    refunded_5 = refund_chance * lemon_5 + bought_back_5
                    replaced_5 = tmp5 * lemon_5 + exchanged_5
                    repaired_5 = (tmp23 + tmp160 * in_time[visit_number_here_5]) * attempted_5
                    tmp172 = tmp156 * (refunded_5 - refund_chance * overrun_5) + tmp157 * (replaced_5 - tmp5 * overrun_5)
                    tmp173 = tmp172 + tmp158 * overrun_5 + tmp159 * overrun_5 + tmp161 * repaired_5 + tmp162 * repaired_5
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
                                tmp179 = tmp13
                            tmp176 = tmp179
                        tmp180 = tmp174 * tmp176
                        source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_5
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
                        for k_1 in range(tmp6):
                            kind_chance_1 = twins.splat(1.0)
                            tmp185 = k_1 * modes
                            for n_2 in range(modes):
                                tmp186 = 0 < has_mode[tmp185 + n_2]
                                tmp187 = twins.splat(0.0)
                                if tmp186:
                                    tmp187 = fraction[n_2]
                                else:
                                    tmp187 = 1.0 - fraction[n_2]
                                kind_chance_1 = kind_chance_1 * tmp187
                            tmp188 = tmp180 * kind_chance_1
                            tmp189 = (tmp184 + k_1) * states
                            for e_2 in range(start_count):
                                start_states_here_1 = start_states[e_2]
                                new_unit_coefficient_1 = tmp188 * start[start_states_here_1]
                                target_4 = tmp189 + start_states_here_1
                                twins.add_flow(out, source_6, target_4, True, tmp152, tmp170, new_unit_coefficient_1)

        # Flows: tilt.
        for m_7 in range(modes):
            tmp190 = 1 + m_7
            for q_7 in range(first_claim[m_7], first_claim[tmp190]):
                claim_visit_here_6 = claim_visit[q_7]
                claim_state_here_6 = claim_state[q_7]
                claim_mode_here_6 = claim_mode[q_7]
                mode_in_time_here_6 = mode_in_time[claim_mode_here_6]
                mode_overruns_here_6 = mode_overruns[claim_mode_here_6]
                tmp191 = in_warranty * replaces[claim_visit_here_6 * states + claim_state_here_6]
                claim_outcome_here_6 = claim_outcome[q_7]
                tmp192 = float(int((claim_outcome_here_6 == 3)))
                tmp193 = int((claim_outcome_here_6 == 2))
                tmp194 = float(tmp193)
                tmp195 = refund_chance * float(int((claim_outcome_here_6 == 5)))
                tmp196 = int((claim_outcome_here_6 == 4))
                tmp197 = tmp5 * float(tmp196)
                tmp198 = in_lemon_period * mode_in_time_here_6
                tmp199 = tmp22 * float(int((claim_outcome_here_6 == 1)))
                tmp200 = in_warranty * float(int((claim_outcome_here_6 == 0)))
                sine_3 = twins.splat(0.0)
                if tmp8:
                    sine_3 = twins.splat(0.0)
                tmp201 = in_full[q_7] + shared[q_7]
                angle_3 = tmp10 * tmp201
                tmp202 = twins.sin(angle_3)
                tmp203 = tmp12 * tmp202
                if tmp9:
                    sine_3 = tmp203
                spread_versine_here = spread_versine[q_7]
                versine_3 = twins.splat(0.0)
                tmp204 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp201)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine_3 = tmp204
                tmp205 = twins.sin(0.5 * angle_3)
                tmp206 = tmp11 * (tmp205 * tmp205)
                if tmp9:
                    versine_3 = tmp206
                whole_versine = spread_sine[q_7] * sine_3 + spread_versine_here + versine_3 - tmp7 * spread_versine_here * versine_3
                tmp207 = in_span[q_7] * whole_versine
                tmp208 = tmp193 + tmp196
                for c_7 in range(tallies):
                    tmp209 = tmp2 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_6)
                    visit_number_here_6 = visit_number[c_7]
                    over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_6)
                    tmp210 = 1.0 - too_many_6
                    exchanged_6 = tmp191 * tmp210
                    bought_back_6 = tmp21 * tmp210
                    attempted_6 = tmp210 - exchanged_6 - bought_back_6
                    overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * overruns[visit_number_here_6]) * attempted_6
                    lemon_6 = too_many_6 + overrun_6
                    refunded_6 = refund_chance * lemon_6 + bought_back_6
                    replaced_6 = tmp5 * lemon_6 + exchanged_6
                    repaired_6 = (tmp23 + tmp198 * in_time[visit_number_here_6]) * attempted_6
                    tmp211 = tmp192 * (refunded_6 - refund_chance * overrun_6) + tmp194 * (replaced_6 - tmp5 * overrun_6)
                    tmp212 = tmp211 + tmp195 * overrun_6 + tmp197 * overrun_6 + tmp199 * repaired_6 + tmp200 * repaired_6
                    tmp213 = tmp207 * tmp212
                    for layer_7 in range(3):
                        tmp214 = layer_7 == 0
                        tmp215 = twins.splat(0.0)
                        if tmp214:
                            tmp215 = twins.splat(1.0)
                        else:
                            tmp215 = tmp13
                        tilt_coefficient_1 = tmp213 * tmp215
                        source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_6
                        a_1 = int((layer_7 != 0 and (tmp214 or layer_7 == 1)))
                        replaced_a_2 = tmp208 * a_1
                        twins.add_earning(out, source_7, 3, tmp190, tmp209, tilt_coefficient_1 * float(replaced_a_2))
                        b_1 = int((tmp214 or layer_7 != 1))
                        replaced_b_2 = tmp208 * b_1
                        twins.add_earning(out, source_7, 4, tmp190, tmp209, tilt_coefficient_1 * float(replaced_b_2))
                        twins.add_earning(out, source_7, 1, tmp190, tmp209, tilt_coefficient_1 * float(a_1))
                        twins.add_earning(out, source_7, 2, tmp190, tmp209, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for m_8 in range(modes):
            tmp216 = 1 + m_8
            first_route_here_4 = first_route[m_8]
            first_route_here_5 = first_route[tmp216]
            for q_8 in range(first_claim[m_8], first_claim[tmp216]):
                claim_visit_here_7 = claim_visit[q_8]
                claim_state_here_7 = claim_state[q_8]
                claim_outcome_here_7 = claim_outcome[q_8]
                tmp217 = int((claim_outcome_here_7 == 0))
                tmp218 = int((claim_outcome_here_7 == 1))
                claim_mode_here_7 = claim_mode[q_8]
                mode_in_time_here_7 = mode_in_time[claim_mode_here_7]
                mode_overruns_here_7 = mode_overruns[claim_mode_here_7]
                tmp219 = in_warranty * replaces[claim_visit_here_7 * states + claim_state_here_7]
                tmp220 = float(int((claim_outcome_here_7 == 3)))
                tmp221 = float(int((claim_outcome_here_7 == 2)))
                tmp222 = refund_chance * float(int((claim_outcome_here_7 == 5)))
                tmp223 = tmp5 * float(int((claim_outcome_here_7 == 4)))
                tmp224 = in_lemon_period * mode_in_time_here_7
                tmp225 = tmp22 * float(tmp218)
                tmp226 = in_warranty * float(tmp217)
                sine_4 = twins.splat(0.0)
                if tmp8:
                    sine_4 = twins.splat(0.0)
                tmp227 = in_full[q_8] + shared[q_8]
                angle_4 = tmp10 * tmp227
                tmp228 = twins.sin(angle_4)
                tmp229 = tmp12 * tmp228
                if tmp9:
                    sine_4 = tmp229
                spread_versine_here_1 = spread_versine[q_8]
                versine_4 = twins.splat(0.0)
                tmp230 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp227)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine_4 = tmp230
                tmp231 = twins.sin(0.5 * angle_4)
                tmp232 = tmp11 * (tmp231 * tmp231)
                if tmp9:
                    versine_4 = tmp232
                whole_versine_1 = spread_sine[q_8] * sine_4 + spread_versine_here_1 + versine_4 - tmp7 * spread_versine_here_1 * versine_4
                tmp233 = float(tmp217 + tmp218) * in_span[q_8] * whole_versine_1
                for c_8 in range(tallies):
                    tmp234 = tmp2 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_7)
                    visit_number_here_7 = visit_number[c_8]
                    tmp235 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                    over_limit_7 = int(tmp235)
                    too_many_7 = in_lemon_period * float(over_limit_7)
                    tmp236 = 1.0 - too_many_7
                    exchanged_7 = tmp219 * tmp236
                    bought_back_7 = tmp21 * tmp236
                    attempted_7 = tmp236 - exchanged_7 - bought_back_7
                    overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * overruns[visit_number_here_7]) * attempted_7
                    lemon_7 = too_many_7 + overrun_7
                    refunded_7 = refund_chance * lemon_7 + bought_back_7
                    replaced_7 = tmp5 * lemon_7 + exchanged_7
                    repaired_7 = (tmp23 + tmp224 * in_time[visit_number_here_7]) * attempted_7
                    tmp237 = tmp220 * (refunded_7 - refund_chance * overrun_7) + tmp221 * (replaced_7 - tmp5 * overrun_7)
                    tmp238 = tmp237 + tmp222 * overrun_7 + tmp223 * overrun_7 + tmp225 * repaired_7 + tmp226 * repaired_7
                    tmp239 = tmp233 * tmp238
                    counts_after_2 = 0
                    if tmp235:
                        counts_after_2 = c_8
                    else:
                        counts_after_2 = next_tally[c_8 * visits + claim_visit[q_8]]
                    for layer_8 in range(3):
                        tmp240 = layer_8 == 0
                        tmp241 = twins.splat(0.0)
                        if tmp240:
                            tmp241 = twins.splat(1.0)
                        tmp242 = not tmp240
                        if tmp242:
                            tmp241 = tmp13
                        tmp243 = tmp239 * tmp241
                        source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_7
                        tmp244 = 0
                        if tmp240:
                            tmp244 = 2
                        else:
                            tmp245 = layer_8 == 1
                            tmp246 = 0
                            if tmp245:
                                tmp246 = 1
                            else:
                                tmp246 = 2
                            tmp244 = tmp246
                        tmp247 = (tmp244 * tallies + counts_after_2) * states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_2 = tmp243 * route_chance[r_2]
                            tmp248 = route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp248:
                                state_after_2 = claim_state_here_7
                            else:
                                state_after_2 = route_to[r_2]
                            target_5 = tmp247 + state_after_2
                            twins.add_flow(out, source_8, target_5, True, tmp216, tmp234, repair_coefficient_2)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp249 = 1 + m_9
            for q_9 in range(first_claim[m_9], first_claim[tmp249]):
                claim_visit_here_8 = claim_visit[q_9]
                claim_state_here_8 = claim_state[q_9]
                claim_outcome_here_8 = claim_outcome[q_9]
                tmp250 = int((claim_outcome_here_8 == 2))
                tmp251 = int((claim_outcome_here_8 == 4))
                claim_mode_here_8 = claim_mode[q_9]
                mode_in_time_here_8 = mode_in_time[claim_mode_here_8]
                mode_overruns_here_8 = mode_overruns[claim_mode_here_8]
                tmp252 = in_warranty * replaces[claim_visit_here_8 * states + claim_state_here_8]
                tmp253 = float(int((claim_outcome_here_8 == 3)))
                tmp254 = float(tmp250)
                tmp255 = refund_chance * float(int((claim_outcome_here_8 == 5)))
                tmp256 = tmp5 * float(tmp251)
                tmp257 = in_lemon_period * mode_in_time_here_8
                tmp258 = tmp22 * float(int((claim_outcome_here_8 == 1)))
                tmp259 = in_warranty * float(int((claim_outcome_here_8 == 0)))
                sine_5 = twins.splat(0.0)
                if tmp8:
                    sine_5 = twins.splat(0.0)
                tmp260 = in_full[q_9] + shared[q_9]
                angle_5 = tmp10 * tmp260
                tmp261 = twins.sin(angle_5)
                tmp262 = tmp12 * tmp261
                if tmp9:
                    sine_5 = tmp262
                spread_versine_here_2 = spread_versine[q_9]
                versine_5 = twins.splat(0.0)
                tmp263 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(tmp260)), twins.splat(1.0), twins.splat(0.0))
                if tmp8:
                    versine_5 = tmp263
                tmp264 = twins.sin(0.5 * angle_5)
                tmp265 = tmp11 * (tmp264 * tmp264)
                if tmp9:
                    versine_5 = tmp265
                whole_versine_2 = spread_sine[q_9] * sine_5 + spread_versine_here_2 + versine_5 - tmp7 * spread_versine_here_2 * versine_5
                tmp266 = float(tmp250 + tmp251) * in_span[q_9] * whole_versine_2
                for c_9 in range(tallies):
                    tmp267 = tmp2 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_8)
                    visit_number_here_8 = visit_number[c_9]
                    over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                    too_many_8 = in_lemon_period * float(over_limit_8)
                    tmp268 = 1.0 - too_many_8
                    exchanged_8 = tmp252 * tmp268
                    bought_back_8 = tmp21 * tmp268
                    attempted_8 = tmp268 - exchanged_8 - bought_back_8
                    overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * overruns[visit_number_here_8]) * attempted_8
                    lemon_8 = too_many_8 + overrun_8
                    refunded_8 = refund_chance * lemon_8 + bought_back_8
                    replaced_8 = tmp5 * lemon_8 + exchanged_8
                    repaired_8 = (tmp23 + tmp257 * in_time[visit_number_here_8]) * attempted_8
                    tmp269 = tmp253 * (refunded_8 - refund_chance * overrun_8) + tmp254 * (replaced_8 - tmp5 * overrun_8)
                    tmp270 = tmp269 + tmp255 * overrun_8 + tmp256 * overrun_8 + tmp258 * repaired_8 + tmp259 * repaired_8
                    tmp271 = tmp266 * tmp270
                    for layer_9 in range(3):
                        tmp272 = layer_9 == 0
                        tmp273 = twins.splat(0.0)
                        if tmp272:
                            tmp273 = twins.splat(1.0)
                        tmp274 = not tmp272
                        if tmp274:
                            tmp273 = tmp13
                        tmp275 = tmp271 * tmp273
                        source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_8
                        tmp276 = 0
                        if tmp272:
                            tmp276 = 2
                        else:
                            tmp277 = layer_9 == 1
                            tmp278 = 0
                            if tmp277:
                                tmp278 = 1
                            else:
                                tmp278 = 2
                            tmp276 = tmp278
                        tmp279 = tmp276 * tallies
                        for k_2 in range(tmp6):
                            kind_chance_2 = twins.splat(1.0)
                            tmp280 = k_2 * modes
                            for n_3 in range(modes):
                                tmp281 = 0 < has_mode[tmp280 + n_3]
                                tmp282 = twins.splat(0.0)
                                if tmp281:
                                    tmp282 = fraction[n_3]
                                else:
                                    tmp282 = 1.0 - fraction[n_3]
                                kind_chance_2 = kind_chance_2 * tmp282
                            tmp283 = tmp275 * kind_chance_2
                            tmp284 = (tmp279 + k_2) * states
                            for e_3 in range(start_count):
                                start_states_here_2 = start_states[e_3]
                                new_unit_coefficient_2 = tmp283 * start[start_states_here_2]
                                target_6 = tmp284 + start_states_here_2
                                twins.add_flow(out, source_9, target_6, True, tmp249, tmp267, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp3)
    in_span_1 = twins.buffer(work, claims)
    tmp285 = 7 + modes
    tmp286 = tmp285 + modes
    tmp287 = tmp286 + visit_numbers
    tmp288 = tmp287 + tmp3
    tmp289 = tmp288 + visit_numbers
    tmp290 = tmp289 + claims
    tmp291 = tmp290 + routes
    tmp292 = tmp291 + states
    tmp293 = tmp292 + modes
    tmp294 = tmp293 + claims
    tmp295 = tmp294 + claims
    tmp296 = tmp295 + claims

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp297 = length - t_2

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp298 = v_1 * states
            for i_2 in range(states):
                tmp299 = tmp298 + i_2
                tmp300 = twins.splat(1.0)
                tmp301 = tmp299 * switch_count
                for n_4 in range(switch_count):
                    tmp300 = tmp300 * twins.choose(twins.at_most(switches[tmp301 + n_4], tmp297), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp299] = 0.5 - 0.5 * tmp300

        # Tabulate in_span.
        for q_10 in range(claims):
            tmp302 = twins.choose(twins.at_most(t_2, claim_until[q_10]) & twins.less(claim_after[q_10], t_2), twins.splat(1.0), twins.splat(0.0))
            in_span_1[q_10] = tmp302

        out[0] = refund_chance
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = -in_lemon_period_1
        out[5] = frequency
        out[6] = money
        for i_3 in range(modes):
            out[7 + i_3] = mode_in_time[i_3]

        for i_4 in range(modes):
            out[tmp285 + i_4] = mode_overruns[i_4]

        for i_5 in range(visit_numbers):
            out[tmp286 + i_5] = overruns[i_5]

        for i_6 in range(tmp3):
            out[tmp287 + i_6] = replaces_1[i_6]

        for i_7 in range(visit_numbers):
            out[tmp288 + i_7] = in_time[i_7]

        for i_8 in range(claims):
            out[tmp289 + i_8] = in_span_1[i_8]

        for i_9 in range(routes):
            out[tmp290 + i_9] = route_chance[i_9]

        for i_10 in range(states):
            out[tmp291 + i_10] = start[i_10]

        for i_11 in range(modes):
            out[tmp292 + i_11] = fraction[i_11]

        for i_12 in range(claims):
            out[tmp293 + i_12] = in_full[i_12]

        for i_13 in range(claims):
            out[tmp294 + i_13] = shared[i_13]

        for i_14 in range(claims):
            out[tmp295 + i_14] = spread_sine[i_14]

        for i_15 in range(claims):
            out[tmp296 + i_15] = spread_versine[i_15]

    tmp303 = kinds * visits * states
    tmp304 = tmp2 + tmp303
    scales = twins.buffer(work, tmp304)
    visit_rate = twins.buffer(work, tmp303)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp305 = k_3 * visits
        tmp306 = k_3 * modes
        for m_10 in range(modes):
            tmp307 = m_10 * states
            tmp308 = m_10 * ties
            for v_2 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp309 = (tmp305 + v_2) * states
                visit_chance = twins.splat(1.0)
                tmp310 = v_2 * ties
                for n_5 in range(ties):
                    tmp311 = 0 < fails[tmp310 + n_5]
                    tmp312 = twins.splat(0.0)
                    if tmp311:
                        tmp313 = induces[tmp308 + n_5] * float(has_mode[tmp306 + tied[v_2 * ties + n_5]])
                        tmp312 = tmp313
                    else:
                        tmp314 = induces[tmp308 + n_5] * float(has_mode[tmp306 + tied[v_2 * ties + n_5]])
                        tmp312 = 1.0 - tmp314
                    visit_chance = visit_chance * tmp312
                for i_16 in range(states):
                    visit_rate[tmp309 + i_16] = visit_chance * rate[tmp307 + i_16]

    scales[0] = twins.splat(1.0)
    for i_17 in range(wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp303):
        scales[tmp2 + i_18] = visit_rate[i_18]

    tmp315 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    first_unit = twins.buffer(work, tmp315)
    twins.fill(first_unit, tmp315, 0.0)
    tmp316 = 0 * tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp317 = (tmp316 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp318 = k_4 * modes
        for n_6 in range(modes):
            tmp319 = 0 < has_mode[tmp318 + n_6]
            tmp320 = twins.splat(0.0)
            if tmp319:
                tmp320 = fraction[n_6]
            else:
                tmp320 = 1.0 - fraction[n_6]
            kind_chance_3 = kind_chance_3 * tmp320
        for i_19 in range(states):
            first_unit[tmp317 + i_19] = first_unit[tmp317 + i_19] + kind_chance_3 * first_start[i_19]

    tmp321 = tmp3 * switch_count
    tmp322 = 2 + tmp321
    tmp323 = tmp322 + modes
    tmp324 = tmp323 + claims
    changes = twins.buffer(work, tmp324)
    switch_times = twins.buffer(work, tmp321)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp325 = v_3 * states
        for i_20 in range(states):
            tmp326 = (tmp325 + i_20) * switch_count
            for n_7 in range(switch_count):
                tmp327 = tmp326 + n_7
                switch_times[tmp327] = length - switches[tmp327]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_11 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_11], at_1, lifetimes_out_1)
        onsets[m_11] = lifetimes_out_1[2]

    span_ends = twins.buffer(work, claims)

    # Tabulate span_ends.
    for q_11 in range(claims):
        span_ends[q_11] = claim_until[q_11]

    changes[0] = lemon_period
    changes[1] = length
    for i_21 in range(tmp321):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(modes):
        changes[tmp322 + i_22] = onsets[i_22]

    for i_23 in range(claims):
        changes[tmp323 + i_23] = span_ends[i_23]

    tmp328 = tmp315 + 6
    tilted = twins.buffer(work, 2 * tmp328)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp296 + claims, True, scales, tmp304, states), tmp315, tmp1, 6, weights, 1, kind_of_weight, first_unit, extension + length, changes, tmp324, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp329 = 0 < renews
    ends = twins.splat(0.0)
    tmp330 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp331 = twins.splat(0.0)
        tmp332 = (tmp316 + c_10) * states
        for i_24 in range(states):
            tmp331 = tmp331 + tilted[6 + (tmp332 + i_24)]
        tmp330 = tmp330 + tmp331

    tmp333 = tilted[5] + tmp330
    if tmp329:
        ends = tmp333
    tmp334 = not tmp329
    if tmp334:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp328]
    a_error = tilted[tmp328 + 1]
    b_error = tilted[tmp328 + 2]
    replaced_a_error = tilted[tmp328 + 3]
    replaced_b_error = tilted[tmp328 + 4]
    ends_error = twins.splat(0.0)
    tmp335 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp336 = twins.splat(0.0)
        tmp337 = (tmp316 + c_11) * states
        for i_25 in range(states):
            tmp336 = tmp336 + tilted[tmp328 + (6 + (tmp337 + i_25))]
        tmp335 = tmp335 + tmp336

    tmp338 = tilted[tmp328 + 5] + tmp335
    if tmp329:
        ends_error = tmp338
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
        'claim_mode': ('claims',),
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
        'claim_after': ('claims',),
        'claim_until': ('claims',),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_full': ('claims',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
        'rate': ('modes', 'states'),
        'route_chance': ('routes',),
        'shared': ('claims',),
        'spread_sine': ('claims',),
        'spread_versine': ('claims',),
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
    money, refund_chance, claim_after, claim_until, first_start, fraction, in_full, in_time,
    induces, mode_in_time, mode_overruns, overruns, rate, route_chance, shared, start, switches,
    wear_rate, lifetimes, values, errors
):
    """The characteristic function of one cycle's cost. 960 operations."""
    time_factors = twins.buffer(work, claims)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    time_factors_1 = twins.buffer(work, claims)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp1 = 0 < any_cost
    tmp2 = not tmp1
    tmp3 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp4 = frequency * (twins.splat(1.0) / money)
    tmp5 = twins.splat(1.0) / frequency
    time_factors_2 = twins.buffer(work, claims)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp6 = frequency * frequency
    tmp7 = 2.0 * (twins.splat(1.0) / tmp6)
    tmp8 = 1 + claims
    tmp9 = tmp8 + claims
    tmp10 = tmp9 + claims

    def weights(x, out):
        t = x[0]
        log_t = x[1]

        # Tabulate time_factors.
        for q in range(claims):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[claim_mode[q]], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[q] = hazard

        share = twins.choose(twins.less(free_period, x[2]), share_slope * (length - t), twins.splat(1.0))
        tmp11 = twins.exp(tmp3 * t)
        tmp12 = share * tmp11

        # Tabulate time_factors.
        for q_1 in range(claims):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[claim_mode[q_1]], at_1, lifetimes_out_1)
            hazard_1 = lifetimes_out_1[1]
            sine = twins.splat(0.0)
            if tmp1:
                sine = twins.splat(0.0)
            angle = tmp4 * (tmp11 * in_full[q_1] + tmp12 * shared[q_1])
            tmp13 = twins.sin(angle)
            tmp14 = tmp5 * tmp13
            if tmp2:
                sine = tmp14
            time_factors_1[q_1] = hazard_1 * sine

        # Tabulate time_factors.
        for q_2 in range(claims):
            at_2[0] = t
            at_2[1] = log_t
            twins.call(lifetimes[claim_mode[q_2]], at_2, lifetimes_out_2)
            hazard_2 = lifetimes_out_2[1]
            versine = twins.splat(0.0)
            in_full_here = in_full[q_2]
            shared_here = shared[q_2]
            tmp15 = twins.choose(twins.less(twins.splat(0.0), twins.magnitude(in_full_here) + twins.magnitude(shared_here)), twins.splat(1.0), twins.splat(0.0))
            if tmp1:
                versine = tmp15
            angle_1 = tmp4 * (tmp11 * in_full_here + tmp12 * shared_here)
            tmp16 = twins.sin(0.5 * angle_1)
            tmp17 = tmp7 * (tmp16 * tmp16)
            if tmp2:
                versine = tmp17
            time_factors_2[q_2] = hazard_2 * versine

        out[0] = twins.splat(1.0)
        for i in range(claims):
            out[1 + i] = time_factors[i]

        for i_1 in range(claims):
            out[tmp8 + i_1] = time_factors_1[i_1]

        for i_2 in range(claims):
            out[tmp9 + i_2] = time_factors_2[i_2]

        out[tmp10] = twins.splat(1.0)

    tmp18 = 1 + wear_steps
    tmp19 = visits * states
    replaces = twins.buffer(work, tmp19)
    tmp20 = float(refunds_all)
    tmp21 = 1.0 - refund_chance
    in_span = twins.buffer(work, claims)
    tmp22 = carries_on * kinds
    tmp23 = -tmp6

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: wear.
        for layer in range(layers):
            tmp24 = layer * tallies
            for c in range(tallies):
                tmp25 = (tmp24 + c) * states
                for e in range(wear_steps):
                    source = tmp25 + wear_from[e]
                    target = tmp25 + wear_to[e]
                    twins.add_flow(out, source, target, False, 0, 1 + e, twins.splat(1.0))

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp26 = length - t_1

        # Tabulate replaces.
        for v in range(visits):
            tmp27 = v * states
            for i_3 in range(states):
                tmp28 = tmp27 + i_3
                tmp29 = twins.splat(1.0)
                tmp30 = tmp28 * switch_count
                for n in range(switch_count):
                    tmp29 = tmp29 * twins.choose(twins.at_most(switches[tmp30 + n], tmp26), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp28] = 0.5 - 0.5 * tmp29

        tmp31 = tmp20 * in_warranty
        tmp32 = 1.0 - in_warranty
        tmp33 = 1.0 - in_lemon_period

        # Tabulate in_span.
        for q_3 in range(claims):
            tmp34 = twins.choose(twins.at_most(t_1, claim_until[q_3]) & twins.less(claim_after[q_3], t_1), twins.splat(1.0), twins.splat(0.0))
            in_span[q_3] = tmp34

        # Flows: claim, tilt.
        for q_4 in range(claims):
            tmp35 = 1 + q_4
            claim_visit_here = claim_visit[q_4]
            claim_state_here = claim_state[q_4]
            claim_mode_here = claim_mode[q_4]
            mode_in_time_here = mode_in_time[claim_mode_here]
            mode_overruns_here = mode_overruns[claim_mode_here]
            tmp36 = in_warranty * replaces[claim_visit_here * states + claim_state_here]
            claim_outcome_here = claim_outcome[q_4]
            tmp37 = int((claim_outcome_here == 3))
            tmp38 = float(tmp37)
            tmp39 = int((claim_outcome_here == 2))
            tmp40 = float(tmp39)
            tmp41 = int((claim_outcome_here == 5))
            tmp42 = refund_chance * float(tmp41)
            tmp43 = int((claim_outcome_here == 4))
            tmp44 = tmp21 * float(tmp43)
            tmp45 = in_lemon_period * mode_in_time_here
            tmp46 = tmp32 * float(int((claim_outcome_here == 1)))
            tmp47 = in_warranty * float(int((claim_outcome_here == 0)))
            in_span_here = in_span[q_4]
            tmp48 = tmp39 + tmp43
            tmp49 = tmp37 + tmp41
            for c_1 in range(tallies):
                tmp50 = tmp18 + ((kind_of[c_1] * visits + claim_visit_here) * states + claim_state_here)
                visit_number_here = visit_number[c_1]
                over_limit = int((next_tally[c_1 * visits + claim_visit_here] < 0))
                too_many = in_lemon_period * float(over_limit)
                tmp51 = 1.0 - too_many
                exchanged = tmp36 * tmp51
                bought_back = tmp31 * tmp51
                attempted = tmp51 - exchanged - bought_back
                overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here]) * attempted
                lemon = too_many + overrun
                refunded = refund_chance * lemon + bought_back
                replaced = tmp21 * lemon + exchanged
                repaired = (tmp33 + tmp45 * in_time[visit_number_here]) * attempted
                tmp52 = tmp38 * (refunded - refund_chance * overrun) + tmp40 * (replaced - tmp21 * overrun)
                tmp53 = tmp52 + tmp42 * overrun + tmp44 * overrun + tmp46 * repaired + tmp47 * repaired
                claim_coefficient = in_span_here * tmp53
                for layer_1 in range(3):
                    source_1 = (layer_1 * tallies + c_1) * states + claim_state_here
                    twins.add_flow(out, source_1, -1, False, tmp35, tmp50, claim_coefficient)
                    claims_1 = int((layer_1 == 0))
                    tmp54 = claim_coefficient * float(claims_1)
                    twins.add_earning(out, source_1, 0, tmp35, tmp50, tmp54)
                    twins.add_earning(out, source_1, 1, tmp35, tmp50, tmp54)
                    twins.add_earning(out, source_1, 2, tmp35, tmp50, tmp54)
                    replaced_a = tmp48 * int((layer_1 == 1)) + claims_1
                    twins.add_earning(out, source_1, 3, tmp35, tmp50, claim_coefficient * float(replaced_a))
                    replaced_b = tmp48 * int((layer_1 == 2)) + claims_1
                    twins.add_earning(out, source_1, 4, tmp35, tmp50, claim_coefficient * float(replaced_b))
                    refunds = tmp49 * claims_1
                    twins.add_earning(out, source_1, 5, tmp35, tmp50, claim_coefficient * float(refunds))

        # Flows: repair.
        for q_5 in range(claims):
            claim_mode_here_1 = claim_mode[q_5]
            first_route_here = first_route[claim_mode_here_1]
            first_route_here_1 = first_route[1 + claim_mode_here_1]
            tmp55 = 1 + q_5
            claim_visit_here_1 = claim_visit[q_5]
            claim_state_here_1 = claim_state[q_5]
            claim_outcome_here_1 = claim_outcome[q_5]
            tmp56 = int((claim_outcome_here_1 == 0))
            tmp57 = int((claim_outcome_here_1 == 1))
            mode_in_time_here_1 = mode_in_time[claim_mode_here_1]
            mode_overruns_here_1 = mode_overruns[claim_mode_here_1]
            tmp58 = in_warranty * replaces[claim_visit_here_1 * states + claim_state_here_1]
            tmp59 = float(int((claim_outcome_here_1 == 3)))
            tmp60 = float(int((claim_outcome_here_1 == 2)))
            tmp61 = refund_chance * float(int((claim_outcome_here_1 == 5)))
            tmp62 = tmp21 * float(int((claim_outcome_here_1 == 4)))
            tmp63 = in_lemon_period * mode_in_time_here_1
            tmp64 = tmp32 * float(tmp57)
            tmp65 = in_warranty * float(tmp56)
            tmp66 = float(tmp56 + tmp57) * in_span[q_5]
            for c_2 in range(tallies):
                tmp67 = tmp18 + ((kind_of[c_2] * visits + claim_visit_here_1) * states + claim_state_here_1)
                visit_number_here_1 = visit_number[c_2]
                tmp68 = next_tally[c_2 * visits + claim_visit_here_1] < 0
                over_limit_1 = int(tmp68)
                too_many_1 = in_lemon_period * float(over_limit_1)
                tmp69 = 1.0 - too_many_1
                exchanged_1 = tmp58 * tmp69
                bought_back_1 = tmp31 * tmp69
                attempted_1 = tmp69 - exchanged_1 - bought_back_1
                overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number_here_1]) * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = refund_chance * lemon_1 + bought_back_1
                replaced_1 = tmp21 * lemon_1 + exchanged_1
                repaired_1 = (tmp33 + tmp63 * in_time[visit_number_here_1]) * attempted_1
                tmp70 = tmp59 * (refunded_1 - refund_chance * overrun_1) + tmp60 * (replaced_1 - tmp21 * overrun_1)
                tmp71 = tmp70 + tmp61 * overrun_1 + tmp62 * overrun_1 + tmp64 * repaired_1 + tmp65 * repaired_1
                tmp72 = tmp66 * tmp71
                counts_after = 0
                if tmp68:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + claim_visit[q_5]]
                for layer_2 in range(3):
                    tmp73 = layer_2 * tallies
                    source_2 = (tmp73 + c_2) * states + claim_state_here_1
                    tmp74 = (tmp73 + counts_after) * states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp72 * route_chance[r]
                        tmp75 = route_to[r] < 0
                        state_after = 0
                        if tmp75:
                            state_after = claim_state_here_1
                        else:
                            state_after = route_to[r]
                        target_1 = tmp74 + state_after
                        twins.add_flow(out, source_2, target_1, True, tmp55, tmp67, repair_coefficient)

        # Flows: new unit.
        for q_6 in range(claims):
            tmp76 = 1 + q_6
            claim_visit_here_2 = claim_visit[q_6]
            claim_state_here_2 = claim_state[q_6]
            claim_outcome_here_2 = claim_outcome[q_6]
            tmp77 = int((claim_outcome_here_2 == 2))
            tmp78 = int((claim_outcome_here_2 == 4))
            claim_mode_here_2 = claim_mode[q_6]
            mode_in_time_here_2 = mode_in_time[claim_mode_here_2]
            mode_overruns_here_2 = mode_overruns[claim_mode_here_2]
            tmp79 = in_warranty * replaces[claim_visit_here_2 * states + claim_state_here_2]
            tmp80 = float(int((claim_outcome_here_2 == 3)))
            tmp81 = float(tmp77)
            tmp82 = refund_chance * float(int((claim_outcome_here_2 == 5)))
            tmp83 = tmp21 * float(tmp78)
            tmp84 = in_lemon_period * mode_in_time_here_2
            tmp85 = tmp32 * float(int((claim_outcome_here_2 == 1)))
            tmp86 = in_warranty * float(int((claim_outcome_here_2 == 0)))
            tmp87 = float(tmp77 + tmp78) * in_span[q_6]
            for c_3 in range(tallies):
                tmp88 = tmp18 + ((kind_of[c_3] * visits + claim_visit_here_2) * states + claim_state_here_2)
                visit_number_here_2 = visit_number[c_3]
                over_limit_2 = int((next_tally[c_3 * visits + claim_visit_here_2] < 0))
                too_many_2 = in_lemon_period * float(over_limit_2)
                tmp89 = 1.0 - too_many_2
                exchanged_2 = tmp79 * tmp89
                bought_back_2 = tmp31 * tmp89
                attempted_2 = tmp89 - exchanged_2 - bought_back_2
                overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number_here_2]) * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = refund_chance * lemon_2 + bought_back_2
                replaced_2 = tmp21 * lemon_2 + exchanged_2
                repaired_2 = (tmp33 + tmp84 * in_time[visit_number_here_2]) * attempted_2
                tmp90 = tmp80 * (refunded_2 - refund_chance * overrun_2) + tmp81 * (replaced_2 - tmp21 * overrun_2)
                tmp91 = tmp90 + tmp82 * overrun_2 + tmp83 * overrun_2 + tmp85 * repaired_2 + tmp86 * repaired_2
                tmp92 = tmp87 * tmp91
                for layer_3 in range(3):
                    tmp93 = layer_3 * tallies
                    source_3 = (tmp93 + c_3) * states + claim_state_here_2
                    for k in range(tmp22):
                        kind_chance = twins.splat(1.0)
                        tmp94 = k * modes
                        for n_1 in range(modes):
                            tmp95 = 0 < has_mode[tmp94 + n_1]
                            tmp96 = twins.splat(0.0)
                            if tmp95:
                                tmp96 = fraction[n_1]
                            else:
                                tmp96 = 1.0 - fraction[n_1]
                            kind_chance = kind_chance * tmp96
                        tmp97 = tmp92 * kind_chance
                        tmp98 = (tmp93 + k) * states
                        for e_1 in range(start_count):
                            start_states_here = start_states[e_1]
                            new_unit_coefficient = tmp97 * start[start_states_here]
                            target_2 = tmp98 + start_states_here
                            twins.add_flow(out, source_3, target_2, True, tmp76, tmp88, new_unit_coefficient)

        # Flows: tilt.
        for q_7 in range(claims):
            tmp99 = tmp8 + q_7
            claim_visit_here_3 = claim_visit[q_7]
            claim_state_here_3 = claim_state[q_7]
            claim_mode_here_3 = claim_mode[q_7]
            mode_in_time_here_3 = mode_in_time[claim_mode_here_3]
            mode_overruns_here_3 = mode_overruns[claim_mode_here_3]
            tmp100 = in_warranty * replaces[claim_visit_here_3 * states + claim_state_here_3]
            claim_outcome_here_3 = claim_outcome[q_7]
            tmp101 = float(int((claim_outcome_here_3 == 3)))
            tmp102 = int((claim_outcome_here_3 == 2))
            tmp103 = float(tmp102)
            tmp104 = refund_chance * float(int((claim_outcome_here_3 == 5)))
            tmp105 = int((claim_outcome_here_3 == 4))
            tmp106 = tmp21 * float(tmp105)
            tmp107 = in_lemon_period * mode_in_time_here_3
            tmp108 = tmp32 * float(int((claim_outcome_here_3 == 1)))
            tmp109 = in_warranty * float(int((claim_outcome_here_3 == 0)))
            in_span_here_1 = in_span[q_7]
            tmp110 = tmp102 + tmp105
            for c_4 in range(tallies):
                tmp111 = tmp18 + ((kind_of[c_4] * visits + claim_visit_here_3) * states + claim_state_here_3)
                visit_number_here_3 = visit_number[c_4]
                over_limit_3 = int((next_tally[c_4 * visits + claim_visit_here_3] < 0))
                too_many_3 = in_lemon_period * float(over_limit_3)
                tmp112 = 1.0 - too_many_3
                exchanged_3 = tmp100 * tmp112
                bought_back_3 = tmp31 * tmp112
                attempted_3 = tmp112 - exchanged_3 - bought_back_3
                overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * overruns[visit_number_here_3]) * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_3 = refund_chance * lemon_3 + bought_back_3
                replaced_3 = tmp21 * lemon_3 + exchanged_3
                repaired_3 = (tmp33 + tmp107 * in_time[visit_number_here_3]) * attempted_3
                tmp113 = tmp101 * (refunded_3 - refund_chance * overrun_3) + tmp103 * (replaced_3 - tmp21 * overrun_3)
                tmp114 = tmp113 + tmp104 * overrun_3 + tmp106 * overrun_3 + tmp108 * repaired_3 + tmp109 * repaired_3
                tmp115 = in_span_here_1 * tmp114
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
                            tmp119 = tmp23
                        tmp117 = tmp119
                    tilt_coefficient = tmp115 * tmp117
                    source_4 = (layer_4 * tallies + c_4) * states + claim_state_here_3
                    a = int((tmp116 or layer_4 != 1))
                    replaced_a_1 = tmp110 * a
                    twins.add_earning(out, source_4, 3, tmp99, tmp111, tilt_coefficient * float(replaced_a_1))
                    b = int((layer_4 != 0 and (tmp116 or layer_4 == 1)))
                    replaced_b_1 = tmp110 * b
                    twins.add_earning(out, source_4, 4, tmp99, tmp111, tilt_coefficient * float(replaced_b_1))
                    twins.add_earning(out, source_4, 1, tmp99, tmp111, tilt_coefficient * float(a))
                    twins.add_earning(out, source_4, 2, tmp99, tmp111, tilt_coefficient * float(b))

        # Flows: repair.
        for q_8 in range(claims):
            claim_mode_here_4 = claim_mode[q_8]
            first_route_here_2 = first_route[claim_mode_here_4]
            first_route_here_3 = first_route[1 + claim_mode_here_4]
            tmp120 = tmp8 + q_8
            claim_visit_here_4 = claim_visit[q_8]
            claim_state_here_4 = claim_state[q_8]
            claim_outcome_here_4 = claim_outcome[q_8]
            tmp121 = int((claim_outcome_here_4 == 0))
            tmp122 = int((claim_outcome_here_4 == 1))
            mode_in_time_here_4 = mode_in_time[claim_mode_here_4]
            mode_overruns_here_4 = mode_overruns[claim_mode_here_4]
            tmp123 = in_warranty * replaces[claim_visit_here_4 * states + claim_state_here_4]
            tmp124 = float(int((claim_outcome_here_4 == 3)))
            tmp125 = float(int((claim_outcome_here_4 == 2)))
            tmp126 = refund_chance * float(int((claim_outcome_here_4 == 5)))
            tmp127 = tmp21 * float(int((claim_outcome_here_4 == 4)))
            tmp128 = in_lemon_period * mode_in_time_here_4
            tmp129 = tmp32 * float(tmp122)
            tmp130 = in_warranty * float(tmp121)
            tmp131 = float(tmp121 + tmp122) * in_span[q_8]
            for c_5 in range(tallies):
                tmp132 = tmp18 + ((kind_of[c_5] * visits + claim_visit_here_4) * states + claim_state_here_4)
                visit_number_here_4 = visit_number[c_5]
                tmp133 = next_tally[c_5 * visits + claim_visit_here_4] < 0
                over_limit_4 = int(tmp133)
                too_many_4 = in_lemon_period * float(over_limit_4)
                tmp134 = 1.0 - too_many_4
                exchanged_4 = tmp123 * tmp134
                bought_back_4 = tmp31 * tmp134
                attempted_4 = tmp134 - exchanged_4 - bought_back_4
                overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * overruns[visit_number_here_4]) * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_4 = refund_chance * lemon_4 + bought_back_4
                replaced_4 = tmp21 * lemon_4 + exchanged_4
                repaired_4 = (tmp33 + tmp128 * in_time[visit_number_here_4]) * attempted_4
                tmp135 = tmp124 * (refunded_4 - refund_chance * overrun_4) + tmp125 * (replaced_4 - tmp21 * overrun_4)
                tmp136 = tmp135 + tmp126 * overrun_4 + tmp127 * overrun_4 + tmp129 * repaired_4 + tmp130 * repaired_4
                tmp137 = tmp131 * tmp136
                counts_after_1 = 0
                if tmp133:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = next_tally[c_5 * visits + claim_visit[q_8]]
                for layer_5 in range(3):
                    tmp138 = layer_5 == 0
                    tmp139 = twins.splat(0.0)
                    if tmp138:
                        tmp139 = twins.splat(1.0)
                    tmp140 = not tmp138
                    if tmp140:
                        tmp141 = layer_5 == 1
                        tmp142 = twins.splat(0.0)
                        if tmp141:
                            tmp142 = twins.splat(1.0)
                        else:
                            tmp142 = tmp23
                        tmp139 = tmp142
                    tmp143 = tmp137 * tmp139
                    source_5 = (layer_5 * tallies + c_5) * states + claim_state_here_4
                    tmp144 = 0
                    if tmp138:
                        tmp144 = 1
                    else:
                        tmp145 = layer_5 == 1
                        tmp146 = 0
                        if tmp145:
                            tmp146 = 2
                        else:
                            tmp146 = 1
                        tmp144 = tmp146
                    tmp147 = (tmp144 * tallies + counts_after_1) * states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp143 * route_chance[r_1]
                        tmp148 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp148:
                            state_after_1 = claim_state_here_4
                        else:
                            state_after_1 = route_to[r_1]
                        target_3 = tmp147 + state_after_1
                        twins.add_flow(out, source_5, target_3, True, tmp120, tmp132, repair_coefficient_1)

        # Flows: new unit.
        for q_9 in range(claims):
            tmp149 = tmp8 + q_9
            claim_visit_here_5 = claim_visit[q_9]
            claim_state_here_5 = claim_state[q_9]
            claim_outcome_here_5 = claim_outcome[q_9]
            tmp150 = int((claim_outcome_here_5 == 2))
            tmp151 = int((claim_outcome_here_5 == 4))
            claim_mode_here_5 = claim_mode[q_9]
            mode_in_time_here_5 = mode_in_time[claim_mode_here_5]
            mode_overruns_here_5 = mode_overruns[claim_mode_here_5]
            tmp152 = in_warranty * replaces[claim_visit_here_5 * states + claim_state_here_5]
            tmp153 = float(int((claim_outcome_here_5 == 3)))
            tmp154 = float(tmp150)
            tmp155 = refund_chance * float(int((claim_outcome_here_5 == 5)))
            tmp156 = tmp21 * float(tmp151)
            tmp157 = in_lemon_period * mode_in_time_here_5
            tmp158 = tmp32 * float(int((claim_outcome_here_5 == 1)))
            tmp159 = in_warranty * float(int((claim_outcome_here_5 == 0)))
            tmp160 = float(tmp150 + tmp151) * in_span[q_9]
            for c_6 in range(tallies):
                tmp161 = tmp18 + ((kind_of[c_6] * visits + claim_visit_here_5) * states + claim_state_here_5)
                visit_number_here_5 = visit_number[c_6]
                over_limit_5 = int((next_tally[c_6 * visits + claim_visit_here_5] < 0))
                too_many_5 = in_lemon_period * float(over_limit_5)
                tmp162 = 1.0 - too_many_5
                exchanged_5 = tmp152 * tmp162
                bought_back_5 = tmp31 * tmp162
                attempted_5 = tmp162 - exchanged_5 - bought_back_5
                overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * overruns[visit_number_here_5]) * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_5 = refund_chance * lemon_5 + bought_back_5
                replaced_5 = tmp21 * lemon_5 + exchanged_5
                repaired_5 = (tmp33 + tmp157 * in_time[visit_number_here_5]) * attempted_5
                tmp163 = tmp153 * (refunded_5 - refund_chance * overrun_5) + tmp154 * (replaced_5 - tmp21 * overrun_5)
                tmp164 = tmp163 + tmp155 * overrun_5 + tmp156 * overrun_5 + tmp158 * repaired_5 + tmp159 * repaired_5
                tmp165 = tmp160 * tmp164
                for layer_6 in range(3):
                    tmp166 = layer_6 == 0
                    tmp167 = twins.splat(0.0)
                    if tmp166:
                        tmp167 = twins.splat(1.0)
                    tmp168 = not tmp166
                    if tmp168:
                        tmp169 = layer_6 == 1
                        tmp170 = twins.splat(0.0)
                        if tmp169:
                            tmp170 = twins.splat(1.0)
                        else:
                            tmp170 = tmp23
                        tmp167 = tmp170
                    tmp171 = tmp165 * tmp167
                    source_6 = (layer_6 * tallies + c_6) * states + claim_state_here_5
                    tmp172 = 0
                    if tmp166:
                        tmp172 = 1
                    else:
                        tmp173 = layer_6 == 1
                        tmp174 = 0
                        if tmp173:
                            tmp174 = 2
                        else:
                            tmp174 = 1
                        tmp172 = tmp174
                    tmp175 = tmp172 * tallies
                    for k_1 in range(tmp22):
                        kind_chance_1 = twins.splat(1.0)
                        tmp176 = k_1 * modes
                        for n_2 in range(modes):
                            tmp177 = 0 < has_mode[tmp176 + n_2]
                            tmp178 = twins.splat(0.0)
                            if tmp177:
                                tmp178 = fraction[n_2]
                            else:
                                tmp178 = 1.0 - fraction[n_2]
                            kind_chance_1 = kind_chance_1 * tmp178
                        tmp179 = tmp171 * kind_chance_1
                        tmp180 = (tmp175 + k_1) * states
                        for e_2 in range(start_count):
                            start_states_here_1 = start_states[e_2]
                            new_unit_coefficient_1 = tmp179 * start[start_states_here_1]
                            target_4 = tmp180 + start_states_here_1
                            twins.add_flow(out, source_6, target_4, True, tmp149, tmp161, new_unit_coefficient_1)

        # Flows: tilt.
        for q_10 in range(claims):
            tmp181 = tmp9 + q_10
            claim_visit_here_6 = claim_visit[q_10]
            claim_state_here_6 = claim_state[q_10]
            claim_mode_here_6 = claim_mode[q_10]
            mode_in_time_here_6 = mode_in_time[claim_mode_here_6]
            mode_overruns_here_6 = mode_overruns[claim_mode_here_6]
            tmp182 = in_warranty * replaces[claim_visit_here_6 * states + claim_state_here_6]
            claim_outcome_here_6 = claim_outcome[q_10]
            tmp183 = float(int((claim_outcome_here_6 == 3)))
            tmp184 = int((claim_outcome_here_6 == 2))
            tmp185 = float(tmp184)
            tmp186 = refund_chance * float(int((claim_outcome_here_6 == 5)))
            tmp187 = int((claim_outcome_here_6 == 4))
            tmp188 = tmp21 * float(tmp187)
            tmp189 = in_lemon_period * mode_in_time_here_6
            tmp190 = tmp32 * float(int((claim_outcome_here_6 == 1)))
            tmp191 = in_warranty * float(int((claim_outcome_here_6 == 0)))
            in_span_here_2 = in_span[q_10]
            tmp192 = tmp184 + tmp187
            for c_7 in range(tallies):
                tmp193 = tmp18 + ((kind_of[c_7] * visits + claim_visit_here_6) * states + claim_state_here_6)
                visit_number_here_6 = visit_number[c_7]
                over_limit_6 = int((next_tally[c_7 * visits + claim_visit_here_6] < 0))
                too_many_6 = in_lemon_period * float(over_limit_6)
                tmp194 = 1.0 - too_many_6
                exchanged_6 = tmp182 * tmp194
                bought_back_6 = tmp31 * tmp194
                attempted_6 = tmp194 - exchanged_6 - bought_back_6
                overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * overruns[visit_number_here_6]) * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_6 = refund_chance * lemon_6 + bought_back_6
                replaced_6 = tmp21 * lemon_6 + exchanged_6
                repaired_6 = (tmp33 + tmp189 * in_time[visit_number_here_6]) * attempted_6
                tmp195 = tmp183 * (refunded_6 - refund_chance * overrun_6) + tmp185 * (replaced_6 - tmp21 * overrun_6)
                tmp196 = tmp195 + tmp186 * overrun_6 + tmp188 * overrun_6 + tmp190 * repaired_6 + tmp191 * repaired_6
                tmp197 = in_span_here_2 * tmp196
                for layer_7 in range(3):
                    tmp198 = layer_7 == 0
                    tmp199 = twins.splat(0.0)
                    if tmp198:
                        tmp199 = twins.splat(1.0)
                    else:
                        tmp199 = tmp23
                    tilt_coefficient_1 = tmp197 * tmp199
                    source_7 = (layer_7 * tallies + c_7) * states + claim_state_here_6
                    a_1 = int((layer_7 != 0 and (tmp198 or layer_7 == 1)))
                    replaced_a_2 = tmp192 * a_1
                    twins.add_earning(out, source_7, 3, tmp181, tmp193, tilt_coefficient_1 * float(replaced_a_2))
                    b_1 = int((tmp198 or layer_7 != 1))
                    replaced_b_2 = tmp192 * b_1
                    twins.add_earning(out, source_7, 4, tmp181, tmp193, tilt_coefficient_1 * float(replaced_b_2))
                    twins.add_earning(out, source_7, 1, tmp181, tmp193, tilt_coefficient_1 * float(a_1))
                    twins.add_earning(out, source_7, 2, tmp181, tmp193, tilt_coefficient_1 * float(b_1))

        # Flows: repair.
        for q_11 in range(claims):
            claim_mode_here_7 = claim_mode[q_11]
            first_route_here_4 = first_route[claim_mode_here_7]
            first_route_here_5 = first_route[1 + claim_mode_here_7]
            tmp200 = tmp9 + q_11
            claim_visit_here_7 = claim_visit[q_11]
            claim_state_here_7 = claim_state[q_11]
            claim_outcome_here_7 = claim_outcome[q_11]
            tmp201 = int((claim_outcome_here_7 == 0))
            tmp202 = int((claim_outcome_here_7 == 1))
            mode_in_time_here_7 = mode_in_time[claim_mode_here_7]
            mode_overruns_here_7 = mode_overruns[claim_mode_here_7]
            tmp203 = in_warranty * replaces[claim_visit_here_7 * states + claim_state_here_7]
            tmp204 = float(int((claim_outcome_here_7 == 3)))
            tmp205 = float(int((claim_outcome_here_7 == 2)))
            tmp206 = refund_chance * float(int((claim_outcome_here_7 == 5)))
            tmp207 = tmp21 * float(int((claim_outcome_here_7 == 4)))
            tmp208 = in_lemon_period * mode_in_time_here_7
            tmp209 = tmp32 * float(tmp202)
            tmp210 = in_warranty * float(tmp201)
            tmp211 = float(tmp201 + tmp202) * in_span[q_11]
            for c_8 in range(tallies):
                tmp212 = tmp18 + ((kind_of[c_8] * visits + claim_visit_here_7) * states + claim_state_here_7)
                visit_number_here_7 = visit_number[c_8]
                tmp213 = next_tally[c_8 * visits + claim_visit_here_7] < 0
                over_limit_7 = int(tmp213)
                too_many_7 = in_lemon_period * float(over_limit_7)
                tmp214 = 1.0 - too_many_7
                exchanged_7 = tmp203 * tmp214
                bought_back_7 = tmp31 * tmp214
                attempted_7 = tmp214 - exchanged_7 - bought_back_7
                overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * overruns[visit_number_here_7]) * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_7 = refund_chance * lemon_7 + bought_back_7
                replaced_7 = tmp21 * lemon_7 + exchanged_7
                repaired_7 = (tmp33 + tmp208 * in_time[visit_number_here_7]) * attempted_7
                tmp215 = tmp204 * (refunded_7 - refund_chance * overrun_7) + tmp205 * (replaced_7 - tmp21 * overrun_7)
                tmp216 = tmp215 + tmp206 * overrun_7 + tmp207 * overrun_7 + tmp209 * repaired_7 + tmp210 * repaired_7
                tmp217 = tmp211 * tmp216
                counts_after_2 = 0
                if tmp213:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = next_tally[c_8 * visits + claim_visit[q_11]]
                for layer_8 in range(3):
                    tmp218 = layer_8 == 0
                    tmp219 = twins.splat(0.0)
                    if tmp218:
                        tmp219 = twins.splat(1.0)
                    tmp220 = not tmp218
                    if tmp220:
                        tmp219 = tmp23
                    tmp221 = tmp217 * tmp219
                    source_8 = (layer_8 * tallies + c_8) * states + claim_state_here_7
                    tmp222 = 0
                    if tmp218:
                        tmp222 = 2
                    else:
                        tmp223 = layer_8 == 1
                        tmp224 = 0
                        if tmp223:
                            tmp224 = 1
                        else:
                            tmp224 = 2
                        tmp222 = tmp224
                    tmp225 = (tmp222 * tallies + counts_after_2) * states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp221 * route_chance[r_2]
                        tmp226 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp226:
                            state_after_2 = claim_state_here_7
                        else:
                            state_after_2 = route_to[r_2]
                        target_5 = tmp225 + state_after_2
                        twins.add_flow(out, source_8, target_5, True, tmp200, tmp212, repair_coefficient_2)

        # Flows: new unit.
        for q_12 in range(claims):
            tmp227 = tmp9 + q_12
            claim_visit_here_8 = claim_visit[q_12]
            claim_state_here_8 = claim_state[q_12]
            claim_outcome_here_8 = claim_outcome[q_12]
            tmp228 = int((claim_outcome_here_8 == 2))
            tmp229 = int((claim_outcome_here_8 == 4))
            claim_mode_here_8 = claim_mode[q_12]
            mode_in_time_here_8 = mode_in_time[claim_mode_here_8]
            mode_overruns_here_8 = mode_overruns[claim_mode_here_8]
            tmp230 = in_warranty * replaces[claim_visit_here_8 * states + claim_state_here_8]
            tmp231 = float(int((claim_outcome_here_8 == 3)))
            tmp232 = float(tmp228)
            tmp233 = refund_chance * float(int((claim_outcome_here_8 == 5)))
            tmp234 = tmp21 * float(tmp229)
            tmp235 = in_lemon_period * mode_in_time_here_8
            tmp236 = tmp32 * float(int((claim_outcome_here_8 == 1)))
            tmp237 = in_warranty * float(int((claim_outcome_here_8 == 0)))
            tmp238 = float(tmp228 + tmp229) * in_span[q_12]
            for c_9 in range(tallies):
                tmp239 = tmp18 + ((kind_of[c_9] * visits + claim_visit_here_8) * states + claim_state_here_8)
                visit_number_here_8 = visit_number[c_9]
                over_limit_8 = int((next_tally[c_9 * visits + claim_visit_here_8] < 0))
                too_many_8 = in_lemon_period * float(over_limit_8)
                tmp240 = 1.0 - too_many_8
                exchanged_8 = tmp230 * tmp240
                bought_back_8 = tmp31 * tmp240
                attempted_8 = tmp240 - exchanged_8 - bought_back_8
                overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * overruns[visit_number_here_8]) * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_8 = refund_chance * lemon_8 + bought_back_8
                replaced_8 = tmp21 * lemon_8 + exchanged_8
                repaired_8 = (tmp33 + tmp235 * in_time[visit_number_here_8]) * attempted_8
                tmp241 = tmp231 * (refunded_8 - refund_chance * overrun_8) + tmp232 * (replaced_8 - tmp21 * overrun_8)
                tmp242 = tmp241 + tmp233 * overrun_8 + tmp234 * overrun_8 + tmp236 * repaired_8 + tmp237 * repaired_8
                tmp243 = tmp238 * tmp242
                for layer_9 in range(3):
                    tmp244 = layer_9 == 0
                    tmp245 = twins.splat(0.0)
                    if tmp244:
                        tmp245 = twins.splat(1.0)
                    tmp246 = not tmp244
                    if tmp246:
                        tmp245 = tmp23
                    tmp247 = tmp243 * tmp245
                    source_9 = (layer_9 * tallies + c_9) * states + claim_state_here_8
                    tmp248 = 0
                    if tmp244:
                        tmp248 = 2
                    else:
                        tmp249 = layer_9 == 1
                        tmp250 = 0
                        if tmp249:
                            tmp250 = 1
                        else:
                            tmp250 = 2
                        tmp248 = tmp250
                    tmp251 = tmp248 * tallies
                    for k_2 in range(tmp22):
                        kind_chance_2 = twins.splat(1.0)
                        tmp252 = k_2 * modes
                        for n_3 in range(modes):
                            tmp253 = 0 < has_mode[tmp252 + n_3]
                            tmp254 = twins.splat(0.0)
                            if tmp253:
                                tmp254 = fraction[n_3]
                            else:
                                tmp254 = 1.0 - fraction[n_3]
                            kind_chance_2 = kind_chance_2 * tmp254
                        tmp255 = tmp247 * kind_chance_2
                        tmp256 = (tmp251 + k_2) * states
                        for e_3 in range(start_count):
                            start_states_here_2 = start_states[e_3]
                            new_unit_coefficient_2 = tmp255 * start[start_states_here_2]
                            target_6 = tmp256 + start_states_here_2
                            twins.add_flow(out, source_9, target_6, True, tmp227, tmp239, new_unit_coefficient_2)

    replaces_1 = twins.buffer(work, tmp19)
    in_span_1 = twins.buffer(work, claims)
    tmp257 = 6 + modes
    tmp258 = tmp257 + modes
    tmp259 = tmp258 + visit_numbers
    tmp260 = tmp259 + tmp19
    tmp261 = tmp260 + visit_numbers
    tmp262 = tmp261 + claims
    tmp263 = tmp262 + routes
    tmp264 = tmp263 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp265 = length - t_2

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp266 = v_1 * states
            for i_4 in range(states):
                tmp267 = tmp266 + i_4
                tmp268 = twins.splat(1.0)
                tmp269 = tmp267 * switch_count
                for n_4 in range(switch_count):
                    tmp268 = tmp268 * twins.choose(twins.at_most(switches[tmp269 + n_4], tmp265), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp267] = 0.5 - 0.5 * tmp268

        # Tabulate in_span.
        for q_13 in range(claims):
            tmp270 = twins.choose(twins.at_most(t_2, claim_until[q_13]) & twins.less(claim_after[q_13], t_2), twins.splat(1.0), twins.splat(0.0))
            in_span_1[q_13] = tmp270

        out[0] = refund_chance
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = -in_lemon_period_1
        out[5] = frequency
        for i_5 in range(modes):
            out[6 + i_5] = mode_in_time[i_5]

        for i_6 in range(modes):
            out[tmp257 + i_6] = mode_overruns[i_6]

        for i_7 in range(visit_numbers):
            out[tmp258 + i_7] = overruns[i_7]

        for i_8 in range(tmp19):
            out[tmp259 + i_8] = replaces_1[i_8]

        for i_9 in range(visit_numbers):
            out[tmp260 + i_9] = in_time[i_9]

        for i_10 in range(claims):
            out[tmp261 + i_10] = in_span_1[i_10]

        for i_11 in range(routes):
            out[tmp262 + i_11] = route_chance[i_11]

        for i_12 in range(states):
            out[tmp263 + i_12] = start[i_12]

        for i_13 in range(modes):
            out[tmp264 + i_13] = fraction[i_13]

    tmp271 = kinds * visits * states
    tmp272 = tmp18 + tmp271
    scales = twins.buffer(work, tmp272)
    visit_rate = twins.buffer(work, tmp271)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp273 = k_3 * visits
        tmp274 = k_3 * modes
        for m in range(modes):
            tmp275 = m * states
            tmp276 = m * ties
            for v_2 in range(first_visit[m], first_visit[1 + m]):
                tmp277 = (tmp273 + v_2) * states
                visit_chance = twins.splat(1.0)
                tmp278 = v_2 * ties
                for n_5 in range(ties):
                    tmp279 = 0 < fails[tmp278 + n_5]
                    tmp280 = twins.splat(0.0)
                    if tmp279:
                        tmp281 = induces[tmp276 + n_5] * float(has_mode[tmp274 + tied[v_2 * ties + n_5]])
                        tmp280 = tmp281
                    else:
                        tmp282 = induces[tmp276 + n_5] * float(has_mode[tmp274 + tied[v_2 * ties + n_5]])
                        tmp280 = 1.0 - tmp282
                    visit_chance = visit_chance * tmp280
                for i_14 in range(states):
                    visit_rate[tmp277 + i_14] = visit_chance * rate[tmp275 + i_14]

    scales[0] = twins.splat(1.0)
    for i_15 in range(wear_steps):
        scales[1 + i_15] = wear_rate[i_15]

    for i_16 in range(tmp271):
        scales[tmp18 + i_16] = visit_rate[i_16]

    tmp283 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 6)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(0.0)
    first_unit = twins.buffer(work, tmp283)
    twins.fill(first_unit, tmp283, 0.0)
    tmp284 = 0 * tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp285 = (tmp284 + k_4) * states
        kind_chance_3 = twins.splat(1.0)
        tmp286 = k_4 * modes
        for n_6 in range(modes):
            tmp287 = 0 < has_mode[tmp286 + n_6]
            tmp288 = twins.splat(0.0)
            if tmp287:
                tmp288 = fraction[n_6]
            else:
                tmp288 = 1.0 - fraction[n_6]
            kind_chance_3 = kind_chance_3 * tmp288
        for i_17 in range(states):
            first_unit[tmp285 + i_17] = first_unit[tmp285 + i_17] + kind_chance_3 * first_start[i_17]

    tmp289 = tmp19 * switch_count
    tmp290 = 3 + tmp289
    tmp291 = tmp290 + modes
    tmp292 = tmp291 + claims
    changes = twins.buffer(work, tmp292)
    switch_times = twins.buffer(work, tmp289)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp293 = v_3 * states
        for i_18 in range(states):
            tmp294 = (tmp293 + i_18) * switch_count
            for n_7 in range(switch_count):
                tmp295 = tmp294 + n_7
                switch_times[tmp295] = length - switches[tmp295]

    onsets = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_3[0] = twins.splat(1.0)
        at_3[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_3, lifetimes_out_3)
        onsets[m_1] = lifetimes_out_3[2]

    span_ends = twins.buffer(work, claims)

    # Tabulate span_ends.
    for q_14 in range(claims):
        span_ends[q_14] = claim_until[q_14]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_19 in range(tmp289):
        changes[3 + i_19] = switch_times[i_19]

    for i_20 in range(modes):
        changes[tmp290 + i_20] = onsets[i_20]

    for i_21 in range(claims):
        changes[tmp291 + i_21] = span_ends[i_21]

    tmp296 = tmp283 + 6
    tilted = twins.buffer(work, 2 * tmp296)

    # Solve for tilted: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp264 + modes, True, scales, tmp272, states), tmp283, tmp10, 6, weights, 1, kind_of_weight, first_unit, extension + length, changes, tmp292, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp297 = 0 < renews
    ends = twins.splat(0.0)
    tmp298 = twins.splat(0.0)
    for c_10 in range(tallies):
        tmp299 = twins.splat(0.0)
        tmp300 = (tmp284 + c_10) * states
        for i_22 in range(states):
            tmp299 = tmp299 + tilted[6 + (tmp300 + i_22)]
        tmp298 = tmp298 + tmp299

    tmp301 = tilted[5] + tmp298
    if tmp297:
        ends = tmp301
    tmp302 = not tmp297
    if tmp302:
        ends = twins.splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp296]
    a_error = tilted[tmp296 + 1]
    b_error = tilted[tmp296 + 2]
    replaced_a_error = tilted[tmp296 + 3]
    replaced_b_error = tilted[tmp296 + 4]
    ends_error = twins.splat(0.0)
    tmp303 = twins.splat(0.0)
    for c_11 in range(tallies):
        tmp304 = twins.splat(0.0)
        tmp305 = (tmp284 + c_11) * states
        for i_23 in range(states):
            tmp304 = tmp304 + tilted[tmp296 + (6 + (tmp305 + i_23))]
        tmp303 = tmp303 + tmp304

    tmp306 = tilted[tmp296 + 5] + tmp303
    if tmp297:
        ends_error = tmp306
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
        'claim_after': ('claims',),
        'claim_until': ('claims',),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_full': ('claims',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
        'rate': ('modes', 'states'),
        'route_chance': ('routes',),
        'shared': ('claims',),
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
    work, modes, most_gaps, extension, gap_ratio, length, fraction, lifetimes, values, errors
):
    """The distribution of the number of repairs. 27 operations."""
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

    # Return the values.
    values.exceeded = exceeded

    # Bounds on their errors.
    exceeded_errors = twins.buffer(work, most_gaps)

    # Tabulate exceeded_errors.
    for n_1 in range(most_gaps):
        tmp11 = n_1 < tmp8
        tmp12 = twins.splat(0.0)
        if tmp11:
            tmp13 = 1 + n_1
            tmp14 = twins.magnitude(fraction_here * twins.curve_value(sums, tmp13, tmp7)) * 2.220446049250313e-16 + twins.carry(fraction_here, twins.curve_error(sums, tmp13, tmp7))
            tmp12 = tmp14
        else:
            tmp12 = twins.splat(0.0)
        exceeded_errors[n_1] = tmp12

    # Return the errors.
    errors.exceeded = exceeded_errors


counts = runtime.Kernel(
    module=__name__,
    name="counts",
    twin=_counts,
    sizes={
        'modes': (),
        'most_gaps': (),
    },
    scalars={
        'extension': (),
        'gap_ratio': (),
        'length': (),
    },
    arrays={
        'fraction': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'exceeded': ('most_gaps',),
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
