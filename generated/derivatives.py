"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _ageing(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, d_extension_repair_loss, d_refund_chance,
    d_repair_loss, d_replacement_loss, discount_rate, extension, extension_repair_loss,
    free_period, lemon_period, length, offset_age, refund_chance, repair_loss, replacement_loss,
    d_extension_cost_step, d_extension_repair_cost, d_fraction, d_induces, d_long_repair_cost,
    d_price, d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_route_chance,
    d_salvage, d_start, d_wear_rate, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, d_lifetimes, lifetimes,
    values, errors
):
    """The derivative of the expected cost of `ageing`, in a direction. 1222 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    time_factors_1 = twins.buffer(work, modes)
    d_lifetimes_out = twins.buffer(work, 6)
    at_1 = twins.buffer(work, 2)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp3 = twins.splat(1.0) / offset_age
    tmp4 = 1 + modes
    tmp5 = tmp4 + modes
    tmp6 = tmp5 + 1
    tmp7 = tmp6 + 1
    tmp8 = tmp7 + 1
    tmp9 = tmp8 + 1

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp10 = twins.exp(tmp1 * t)
            discount = tmp10

        # Tabulate time_factors.
        for m in range(modes):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[m], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m] = hazard

        # Tabulate time_factors.
        for m_1 in range(modes):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(d_lifetimes[m_1], at_1, d_lifetimes_out)
            d_hazard = d_lifetimes_out[1]
            time_factors_1[m_1] = d_hazard

        tmp11 = twins.less(free_period, middle)
        share = twins.choose(tmp11, share_slope * (length - t), twins.splat(1.0))
        tmp12 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp3 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp11, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        for i_1 in range(modes):
            out[tmp4 + i_1] = time_factors_1[i_1]

        out[tmp5] = twins.splat(1.0)
        out[tmp6] = discount
        out[tmp7] = tmp12
        out[tmp8] = tmp12 * after_offset
        out[tmp9] = discount * customer_share

    tmp13 = 1 + wear_steps
    tmp14 = tmp13 + wear_steps
    tmp15 = kinds * visits * states
    tmp16 = tmp14 + tmp15
    tmp17 = layers * states * tallies
    tmp18 = 0 * tallies
    tmp19 = visits * states
    d_visit_cost = twins.buffer(work, tmp19)
    d_long_visit_cost = twins.buffer(work, tmp19)
    d_extension_visit_cost = twins.buffer(work, tmp19)
    replaces = twins.buffer(work, tmp19)
    tmp20 = float(refunds_all)
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp21 = twins.splat(0.0)
        tmp22 = v * ties
        for n in range(ties):
            tmp21 = tmp21 + twins.splat(float(fails[tmp22 + n]))
        repairs_in[v] = tmp21

    tmp23 = -d_refund_chance
    tmp24 = 1.0 - refund_chance
    visit_cost = twins.buffer(work, tmp19)
    long_visit_cost = twins.buffer(work, tmp19)
    extension_visit_cost = twins.buffer(work, tmp19)
    visit_rate = twins.buffer(work, tmp15)
    d_visit_rate = twins.buffer(work, tmp15)
    tmp25 = 0 < carries_on
    tmp26 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp27 = (tmp18 + c) * states
            for i_2 in range(states):
                source = tmp17 + (tmp27 + i_2)
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp28 = layer * tallies
            for c_1 in range(tallies):
                tmp29 = (tmp28 + c_1) * states
                for e in range(wear_steps):
                    tmp30 = 1 + e
                    source_1 = tmp29 + wear_from[e]
                    target = tmp29 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, tmp30, twins.splat(1.0))
                    source_2 = tmp17 + source_1
                    target_1 = tmp17 + target
                    twins.add_flow(out, source_2, target_1, False, 0, tmp30, twins.splat(1.0))
                    tmp31 = tmp13 + e
                    twins.add_flow(out, source_1, target_1, True, 0, tmp31, twins.splat(1.0))
                    twins.add_flow(out, source_1, source_2, True, 0, tmp31, twins.splat(-1.0))

        # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
        for v_1 in range(visits):
            tmp32 = v_1 * states
            tmp33 = v_1 * ties
            for i_3 in range(states):
                tmp34 = tmp32 + i_3
                tmp35 = twins.splat(0.0)
                for n_1 in range(ties):
                    tmp36 = tmp33 + n_1
                    tmp37 = d_repair_cost[tied[tmp36] * states + i_3] * float(fails[tmp36])
                    tmp35 = tmp35 + tmp37
                d_visit_cost[tmp34] = tmp35
                tmp38 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp39 = tmp33 + n_2
                    tmp40 = d_long_repair_cost[tied[tmp39] * states + i_3] * float(fails[tmp39])
                    tmp38 = tmp38 + tmp40
                d_long_visit_cost[tmp34] = tmp38
                tmp41 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp42 = tmp33 + n_3
                    tmp43 = d_extension_repair_cost[tied[tmp42] * states + i_3] * float(fails[tmp42])
                    tmp41 = tmp41 + tmp43
                d_extension_visit_cost[tmp34] = tmp41

        in_warranty = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp44 = 1.0 - in_lemon_period
        tmp45 = length - t_1

        # Tabulate replaces.
        for v_2 in range(visits):
            tmp46 = v_2 * states
            for i_4 in range(states):
                tmp47 = tmp46 + i_4
                tmp48 = twins.splat(1.0)
                tmp49 = tmp47 * switch_count
                for n_4 in range(switch_count):
                    tmp48 = tmp48 * twins.choose(twins.at_most(switches[tmp49 + n_4], tmp45), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp47] = 0.5 - 0.5 * tmp48

        tmp50 = tmp20 * in_warranty
        tmp51 = 1.0 - in_warranty
        tmp52 = d_extension_repair_loss * tmp51
        tmp53 = d_repair_loss * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_3 in range(visits):
            tmp54 = v_3 * states
            tmp55 = v_3 * ties
            for i_5 in range(states):
                tmp56 = tmp54 + i_5
                tmp57 = twins.splat(0.0)
                for n_5 in range(ties):
                    tmp58 = tmp55 + n_5
                    tmp59 = repair_cost[tied[tmp58] * states + i_5] * float(fails[tmp58])
                    tmp57 = tmp57 + tmp59
                visit_cost[tmp56] = tmp57
                tmp60 = twins.splat(0.0)
                for n_6 in range(ties):
                    tmp61 = tmp55 + n_6
                    tmp62 = long_repair_cost[tied[tmp61] * states + i_5] * float(fails[tmp61])
                    tmp60 = tmp60 + tmp62
                long_visit_cost[tmp56] = tmp60
                tmp63 = twins.splat(0.0)
                for n_7 in range(ties):
                    tmp64 = tmp55 + n_7
                    tmp65 = extension_repair_cost[tied[tmp64] * states + i_5] * float(fails[tmp64])
                    tmp63 = tmp63 + tmp65
                extension_visit_cost[tmp56] = tmp63

        tmp66 = extension_repair_loss * tmp51
        tmp67 = repair_loss * in_warranty

        # Flows: visit.
        for m_2 in range(modes):
            tmp68 = 1 + m_2
            tmp69 = tmp4 + m_2
            for v_4 in range(first_visit[m_2], first_visit[tmp68]):
                tmp70 = v_4 * states
                repairs_in_here = repairs_in[v_4]
                extension_losses = tmp52 * repairs_in_here
                tmp71 = tmp53 * repairs_in_here
                extension_losses_1 = tmp66 * repairs_in_here
                tmp72 = tmp67 * repairs_in_here
                for c_2 in range(tallies):
                    tmp73 = (kind_of[c_2] * visits + v_4) * states
                    tmp74 = (tmp18 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp75 = tmp44 + in_lemon_period * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_4] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp76 = 1.0 - too_many
                    tmp77 = in_warranty * tmp76
                    bought_back = tmp50 * tmp76
                    tmp78 = tmp76 - bought_back
                    tmp79 = in_lemon_period * overruns[visit_number_here]
                    for i_6 in range(states):
                        tmp80 = tmp73 + i_6
                        tmp81 = tmp14 + tmp80
                        source_3 = tmp74 + i_6
                        tmp82 = tmp70 + i_6
                        exchanged = tmp77 * replaces[tmp82]
                        attempted = tmp78 - exchanged
                        repaired = tmp75 * attempted
                        repair_cost_1 = in_warranty * d_visit_cost[tmp82] * repaired
                        twins.add_earning(out, source_3, 5, tmp68, tmp81, repair_cost_1)
                        overrun = tmp79 * attempted
                        long_repair_cost_1 = d_long_visit_cost[tmp82] * overrun
                        twins.add_earning(out, source_3, 6, tmp68, tmp81, long_repair_cost_1)
                        extension_cost = tmp51 * d_extension_visit_cost[tmp82]
                        twins.add_earning(out, source_3, 7, tmp68, tmp81, extension_cost)
                        twins.add_earning(out, source_3, 8, tmp68, tmp81, extension_losses)
                        lemon = too_many + overrun
                        d_replaced = tmp23 * lemon
                        twins.add_earning(out, source_3, 2, tmp68, tmp81, d_replaced)
                        replaced = tmp24 * lemon + exchanged
                        replacement_cost_here = replacement_cost[i_6]
                        replacement_cost_1 = d_replacement_cost[i_6] * replaced + replacement_cost_here * d_replaced
                        twins.add_earning(out, source_3, 13, tmp68, tmp81, replacement_cost_1)
                        twins.add_earning(out, source_3, 15, tmp68, tmp81, replacement_cost_1)
                        customer_losses = d_replacement_loss * replaced + replacement_loss * d_replaced + tmp71 * repaired
                        twins.add_earning(out, source_3, 10, tmp68, tmp81, customer_losses)
                        d_refunded = d_refund_chance * lemon
                        twins.add_earning(out, source_3, 3, tmp68, tmp81, d_refunded)
                        twins.add_earning(out, source_3, 12, tmp68, tmp81, d_refunded)
                        refunded = bought_back + refund_chance * lemon
                        price_here = price[i_6]
                        refund_cost = d_price[i_6] * refunded + price_here * d_refunded
                        twins.add_earning(out, source_3, 14, tmp68, tmp81, refund_cost)
                        salvage_here = salvage[i_6]
                        tmp83 = refunded + replaced
                        salvage_1 = (d_refunded + d_replaced) * salvage_here + tmp83 * d_salvage[i_6]
                        twins.add_earning(out, source_3, 9, tmp68, tmp81, salvage_1)
                        source_4 = tmp17 + source_3
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_4, 1, tmp68, tmp81, repairs)
                        repair_cost_2 = in_warranty * visit_cost[tmp82] * repaired
                        twins.add_earning(out, source_4, 5, tmp68, tmp81, repair_cost_2)
                        long_repair_cost_2 = long_visit_cost[tmp82] * overrun
                        twins.add_earning(out, source_4, 6, tmp68, tmp81, long_repair_cost_2)
                        extension_cost_1 = tmp51 * extension_visit_cost[tmp82]
                        twins.add_earning(out, source_4, 7, tmp68, tmp81, extension_cost_1)
                        twins.add_earning(out, source_4, 8, tmp68, tmp81, extension_losses_1)
                        twins.add_earning(out, source_4, 4, tmp68, tmp81, lemon)
                        twins.add_earning(out, source_4, 2, tmp68, tmp81, replaced)
                        replacement_cost_2 = replacement_cost_here * replaced
                        twins.add_earning(out, source_4, 13, tmp68, tmp81, replacement_cost_2)
                        twins.add_earning(out, source_4, 15, tmp68, tmp81, replacement_cost_2)
                        customer_losses_1 = replacement_loss * replaced + tmp72 * repaired
                        twins.add_earning(out, source_4, 10, tmp68, tmp81, customer_losses_1)
                        twins.add_earning(out, source_4, 3, tmp68, tmp81, refunded)
                        twins.add_earning(out, source_4, 12, tmp68, tmp81, refunded)
                        refund_cost_1 = price_here * refunded
                        twins.add_earning(out, source_4, 14, tmp68, tmp81, refund_cost_1)
                        salvage_2 = tmp83 * salvage_here
                        twins.add_earning(out, source_4, 9, tmp68, tmp81, salvage_2)
                        tmp84 = tmp16 + tmp80
                        twins.add_earning(out, source_3, 1, tmp68, tmp84, repairs)
                        twins.add_earning(out, source_3, 5, tmp68, tmp84, repair_cost_2)
                        twins.add_earning(out, source_3, 6, tmp68, tmp84, long_repair_cost_2)
                        twins.add_earning(out, source_3, 7, tmp68, tmp84, extension_cost_1)
                        twins.add_earning(out, source_3, 8, tmp68, tmp84, extension_losses_1)
                        twins.add_earning(out, source_3, 4, tmp68, tmp84, lemon)
                        twins.add_earning(out, source_3, 2, tmp68, tmp84, replaced)
                        twins.add_earning(out, source_3, 13, tmp68, tmp84, replacement_cost_2)
                        twins.add_earning(out, source_3, 15, tmp68, tmp84, replacement_cost_2)
                        twins.add_earning(out, source_3, 10, tmp68, tmp84, customer_losses_1)
                        twins.add_earning(out, source_3, 3, tmp68, tmp84, refunded)
                        twins.add_earning(out, source_3, 12, tmp68, tmp84, refunded)
                        twins.add_earning(out, source_3, 14, tmp68, tmp84, refund_cost_1)
                        twins.add_earning(out, source_3, 9, tmp68, tmp84, salvage_2)
                        twins.add_earning(out, source_3, 1, tmp69, tmp81, repairs)
                        twins.add_earning(out, source_3, 5, tmp69, tmp81, repair_cost_2)
                        twins.add_earning(out, source_3, 6, tmp69, tmp81, long_repair_cost_2)
                        twins.add_earning(out, source_3, 7, tmp69, tmp81, extension_cost_1)
                        twins.add_earning(out, source_3, 8, tmp69, tmp81, extension_losses_1)
                        twins.add_earning(out, source_3, 4, tmp69, tmp81, lemon)
                        twins.add_earning(out, source_3, 2, tmp69, tmp81, replaced)
                        twins.add_earning(out, source_3, 13, tmp69, tmp81, replacement_cost_2)
                        twins.add_earning(out, source_3, 15, tmp69, tmp81, replacement_cost_2)
                        twins.add_earning(out, source_3, 10, tmp69, tmp81, customer_losses_1)
                        twins.add_earning(out, source_3, 3, tmp69, tmp81, refunded)
                        twins.add_earning(out, source_3, 12, tmp69, tmp81, refunded)
                        twins.add_earning(out, source_3, 14, tmp69, tmp81, refund_cost_1)
                        twins.add_earning(out, source_3, 9, tmp69, tmp81, salvage_2)

        # Flows: dearer repair.
        for m_3 in range(modes):
            tmp85 = 1 + m_3
            tmp86 = tmp4 + m_3
            for v_5 in range(first_visit[m_3], first_visit[tmp85]):
                tmp87 = v_5 * states
                tmp88 = v_5 * ties
                for c_3 in range(tallies):
                    tmp89 = (kind_of[c_3] * visits + v_5) * states
                    tmp90 = tmp44 + in_lemon_period * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_5] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp91 = 1.0 - too_many_1
                    tmp92 = in_warranty * tmp91
                    bought_back_1 = tmp50 * tmp91
                    tmp93 = tmp91 - bought_back_1
                    for i_7 in range(states):
                        tmp94 = tmp89 + i_7
                        tmp95 = tmp14 + tmp94
                        exchanged_1 = tmp92 * replaces[tmp87 + i_7]
                        attempted_1 = tmp93 - exchanged_1
                        repaired_1 = tmp90 * attempted_1
                        tmp96 = in_warranty * repaired_1
                        tmp97 = tmp16 + tmp94
                        for layer_1 in range(1, layers):
                            source_5 = (layer_1 * tallies + c_3) * states + i_7
                            layer_mode_here = layer_mode[layer_1]
                            tmp98 = twins.splat(0.0)
                            for n_8 in range(ties):
                                tmp99 = tmp88 + n_8
                                tmp100 = twins.splat(float(fails[tmp99] * int((layer_mode_here == tied[tmp99]))))
                                tmp98 = tmp98 + tmp100
                            repair_cost_3 = tmp96 * d_repair_cost_step[layer_mode_here] * tmp98
                            twins.add_earning(out, source_5, 5, tmp85, tmp95, repair_cost_3)
                            extension_cost_2 = tmp51 * d_extension_cost_step[layer_mode_here] * tmp98
                            twins.add_earning(out, source_5, 7, tmp85, tmp95, extension_cost_2)
                            source_6 = tmp17 + source_5
                            repair_cost_4 = tmp96 * repair_cost_step[layer_mode_here] * tmp98
                            twins.add_earning(out, source_6, 5, tmp85, tmp95, repair_cost_4)
                            extension_cost_3 = tmp51 * extension_cost_step[layer_mode_here] * tmp98
                            twins.add_earning(out, source_6, 7, tmp85, tmp95, extension_cost_3)
                            twins.add_earning(out, source_5, 5, tmp85, tmp97, repair_cost_4)
                            twins.add_earning(out, source_5, 7, tmp85, tmp97, extension_cost_3)
                            twins.add_earning(out, source_5, 5, tmp86, tmp95, repair_cost_4)
                            twins.add_earning(out, source_5, 7, tmp86, tmp95, extension_cost_3)

        # Tabulate visit_rate.
        for k in range(kinds):
            tmp101 = k * visits
            tmp102 = k * modes
            for m_4 in range(modes):
                tmp103 = m_4 * states
                tmp104 = m_4 * ties
                for v_6 in range(first_visit[m_4], first_visit[1 + m_4]):
                    tmp105 = (tmp101 + v_6) * states
                    visit_chance = twins.splat(1.0)
                    tmp106 = v_6 * ties
                    for n_9 in range(ties):
                        tmp107 = 0 < fails[tmp106 + n_9]
                        tmp108 = twins.splat(0.0)
                        if tmp107:
                            tmp109 = induces[tmp104 + n_9] * float(has_mode[tmp102 + tied[v_6 * ties + n_9]])
                            tmp108 = tmp109
                        else:
                            tmp110 = induces[tmp104 + n_9] * float(has_mode[tmp102 + tied[v_6 * ties + n_9]])
                            tmp108 = 1.0 - tmp110
                        visit_chance = visit_chance * tmp108
                    for i_8 in range(states):
                        visit_rate[tmp105 + i_8] = visit_chance * rate[tmp103 + i_8]

        # Tabulate d_visit_rate.
        for k_1 in range(kinds):
            tmp111 = k_1 * visits
            tmp112 = k_1 * modes
            for m_5 in range(modes):
                tmp113 = m_5 * states
                tmp114 = m_5 * ties
                for v_7 in range(first_visit[m_5], first_visit[1 + m_5]):
                    tmp115 = (tmp111 + v_7) * states
                    visit_chance_1 = twins.splat(1.0)
                    tmp116 = v_7 * ties
                    for n_10 in range(ties):
                        tmp117 = 0 < fails[tmp116 + n_10]
                        tmp118 = twins.splat(0.0)
                        if tmp117:
                            tmp119 = induces[tmp114 + n_10] * float(has_mode[tmp112 + tied[v_7 * ties + n_10]])
                            tmp118 = tmp119
                        else:
                            tmp120 = induces[tmp114 + n_10] * float(has_mode[tmp112 + tied[v_7 * ties + n_10]])
                            tmp118 = 1.0 - tmp120
                        visit_chance_1 = visit_chance_1 * tmp118
                    tmp121 = twins.splat(0.0)
                    for n_11 in range(ties):
                        tmp122 = 0 < fails[tmp116 + n_11]
                        tmp123 = twins.splat(0.0)
                        if tmp122:
                            tmp124 = twins.splat(float(has_mode[tmp112 + tied[v_7 * ties + n_11]]))
                            tmp123 = twins.splat(1.0) / induces[tmp114 + n_11] / tmp124
                        tmp125 = not tmp122
                        if tmp125:
                            tmp126 = induces[tmp114 + n_11] * float(has_mode[tmp112 + tied[v_7 * ties + n_11]])
                            tmp123 = twins.splat(1.0) / (1.0 - tmp126)
                        tmp127 = twins.splat(0.0)
                        if tmp122:
                            tmp128 = d_induces[tmp114 + n_11] * float(has_mode[tmp112 + tied[v_7 * ties + n_11]])
                            tmp127 = tmp128
                        else:
                            tmp129 = -d_induces[tmp114 + n_11] * float(has_mode[tmp112 + tied[v_7 * ties + n_11]])
                            tmp127 = tmp129
                        tmp121 = tmp121 + tmp123 * tmp127
                    d_visit_chance = visit_chance_1 * tmp121
                    for i_9 in range(states):
                        tmp130 = tmp113 + i_9
                        d_visit_rate[tmp115 + i_9] = visit_chance_1 * d_rate[tmp130] + d_visit_chance * rate[tmp130]

        # Flows: repair.
        for m_6 in range(modes):
            tmp131 = 1 + m_6
            first_route_here = first_route[m_6]
            first_route_here_1 = first_route[tmp131]
            tmp132 = tmp4 + m_6
            for v_8 in range(first_visit[m_6], first_visit[tmp131]):
                tmp133 = v_8 * states
                for c_4 in range(tallies):
                    tmp134 = (kind_of[c_4] * visits + v_8) * states
                    tmp135 = tmp44 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp136 = next_tally[c_4 * visits + v_8] < 0
                    over_limit_2 = int(tmp136)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp137 = 1.0 - too_many_2
                    tmp138 = in_warranty * tmp137
                    bought_back_2 = tmp50 * tmp137
                    tmp139 = tmp137 - bought_back_2
                    counts_after = 0
                    if tmp136:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_8]
                    for i_10 in range(states):
                        tmp140 = tmp134 + i_10
                        tmp141 = tmp14 + tmp140
                        exchanged_2 = tmp138 * replaces[tmp133 + i_10]
                        attempted_2 = tmp139 - exchanged_2
                        repaired_2 = tmp135 * attempted_2
                        tmp142 = visit_rate[tmp140] * repaired_2
                        tmp143 = d_visit_rate[tmp140] * repaired_2
                        tmp144 = -repaired_2
                        for layer_2 in range(layers):
                            tmp145 = layer_2 * tallies
                            source_7 = (tmp145 + c_4) * states + i_10
                            tmp146 = (tmp145 + counts_after) * states
                            source_8 = tmp17 + source_7
                            for r in range(first_route_here, first_route_here_1):
                                route_chance_here = route_chance[r]
                                repair_coefficient = repaired_2 * route_chance_here
                                tmp147 = route_to[r] < 0
                                state_after = 0
                                if tmp147:
                                    state_after = i_10
                                else:
                                    state_after = route_to[r]
                                target_2 = tmp146 + state_after
                                twins.add_flow(out, source_7, target_2, False, tmp131, tmp141, repair_coefficient)
                                target_3 = tmp17 + target_2
                                twins.add_flow(out, source_8, target_3, False, tmp131, tmp141, repair_coefficient)
                                repair_coefficient_1 = tmp142 * d_route_chance[r] + tmp143 * route_chance_here
                                twins.add_flow(out, source_7, target_3, True, tmp131, 0, repair_coefficient_1)
                                repair_coefficient_2 = -repair_coefficient_1
                                twins.add_flow(out, source_7, source_8, True, tmp131, 0, repair_coefficient_2)
                                twins.add_flow(out, source_7, target_3, True, tmp132, tmp141, repair_coefficient)
                                repair_coefficient_3 = tmp144 * route_chance_here
                                twins.add_flow(out, source_7, source_8, True, tmp132, tmp141, repair_coefficient_3)

        # Flows: count repair.
        for m_7 in range(modes):
            tmp148 = 1 + m_7
            first_route_here_2 = first_route[m_7]
            first_route_here_3 = first_route[tmp148]
            tmp149 = tmp4 + m_7
            for v_9 in range(first_visit[m_7], first_visit[tmp148]):
                tmp150 = v_9 * states
                tmp151 = v_9 * ties
                for c_5 in range(tallies):
                    tmp152 = (kind_of[c_5] * visits + v_9) * states
                    tmp153 = tmp44 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp154 = next_tally[c_5 * visits + v_9] < 0
                    over_limit_3 = int(tmp154)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp155 = 1.0 - too_many_3
                    tmp156 = in_warranty * tmp155
                    bought_back_3 = tmp50 * tmp155
                    tmp157 = tmp155 - bought_back_3
                    tmp158 = (tmp18 + c_5) * states
                    counts_after_1 = 0
                    if tmp154:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_9]
                    for i_11 in range(states):
                        tmp159 = tmp152 + i_11
                        tmp160 = tmp14 + tmp159
                        exchanged_3 = tmp156 * replaces[tmp150 + i_11]
                        attempted_3 = tmp157 - exchanged_3
                        repaired_3 = tmp153 * attempted_3
                        source_9 = tmp158 + i_11
                        source_10 = tmp17 + source_9
                        tmp161 = visit_rate[tmp159] * repaired_3
                        tmp162 = d_visit_rate[tmp159] * repaired_3
                        for layer_3 in range(1, layers):
                            tmp163 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_12 in range(ties):
                                tmp164 = tmp151 + n_12
                                tmp165 = twins.splat(float(fails[tmp164] * int((layer_mode_here_1 == tied[tmp164]))))
                                tmp163 = tmp163 + tmp165
                            tmp166 = repaired_3 * tmp163
                            tmp167 = (layer_3 * tallies + counts_after_1) * states
                            tmp168 = tmp161 * tmp163
                            tmp169 = tmp162 * tmp163
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                route_chance_here_1 = route_chance[r_1]
                                count_repair_coefficient = tmp166 * route_chance_here_1
                                tmp170 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp170:
                                    state_after_1 = i_11
                                else:
                                    state_after_1 = route_to[r_1]
                                target_4 = tmp167 + state_after_1
                                twins.add_flow(out, source_9, target_4, True, tmp148, tmp160, count_repair_coefficient)
                                target_5 = tmp17 + target_4
                                twins.add_flow(out, source_10, target_5, True, tmp148, tmp160, count_repair_coefficient)
                                count_repair_coefficient_1 = tmp168 * d_route_chance[r_1] + tmp169 * route_chance_here_1
                                twins.add_flow(out, source_9, target_5, True, tmp148, 0, count_repair_coefficient_1)
                                twins.add_flow(out, source_9, target_5, True, tmp149, tmp160, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_8 in range(modes):
            tmp171 = 1 + m_8
            tmp172 = tmp4 + m_8
            for v_10 in range(first_visit[m_8], first_visit[tmp171]):
                tmp173 = v_10 * states
                for c_6 in range(tallies):
                    tmp174 = (kind_of[c_6] * visits + v_10) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_10] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp175 = 1.0 - too_many_4
                    tmp176 = in_warranty * tmp175
                    bought_back_4 = tmp50 * tmp175
                    tmp177 = tmp175 - bought_back_4
                    tmp178 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_12 in range(states):
                        tmp179 = tmp174 + i_12
                        tmp180 = tmp14 + tmp179
                        exchanged_4 = tmp176 * replaces[tmp173 + i_12]
                        attempted_4 = tmp177 - exchanged_4
                        overrun_1 = tmp178 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        tmp181 = visit_rate[tmp179] * lemon_1
                        tmp182 = d_visit_rate[tmp179] * lemon_1
                        tmp183 = -lemon_1
                        tmp184 = tmp16 + tmp179
                        for layer_4 in range(layers):
                            tmp185 = float(1 - int((layer_4 == 0 and tmp25)))
                            tmp186 = refund_chance + tmp24 * tmp185
                            lemon_coefficient = lemon_1 * tmp186
                            source_11 = (layer_4 * tallies + c_6) * states + i_12
                            twins.add_flow(out, source_11, -1, False, tmp171, tmp180, lemon_coefficient)
                            source_12 = tmp17 + source_11
                            twins.add_flow(out, source_12, -1, False, tmp171, tmp180, lemon_coefficient)
                            lemon_coefficient_1 = -(tmp181 * (d_refund_chance - d_refund_chance * tmp185) + tmp182 * tmp186)
                            twins.add_flow(out, source_11, source_12, True, tmp171, 0, lemon_coefficient_1)
                            lemon_coefficient_2 = tmp183 * tmp186
                            twins.add_flow(out, source_11, source_12, True, tmp172, tmp180, lemon_coefficient_2)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp185
                            twins.add_flow(out, source_11, -1, False, tmp171, tmp180, take_back_coefficient)
                            twins.add_flow(out, source_12, -1, False, tmp171, tmp180, take_back_coefficient)
                            take_back_coefficient_1 = -take_back_coefficient
                            twins.add_flow(out, source_11, source_12, True, tmp171, tmp184, take_back_coefficient_1)
                            twins.add_flow(out, source_11, source_12, True, tmp172, tmp180, take_back_coefficient_1)

        # Flows: new unit.
        for m_9 in range(modes):
            tmp187 = 1 + m_9
            tmp188 = tmp4 + m_9
            for v_11 in range(first_visit[m_9], first_visit[tmp187]):
                tmp189 = v_11 * states
                for c_7 in range(tallies):
                    tmp190 = (kind_of[c_7] * visits + v_11) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_11] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp191 = 1.0 - too_many_5
                    tmp192 = in_warranty * tmp191
                    bought_back_5 = tmp50 * tmp191
                    tmp193 = tmp191 - bought_back_5
                    tmp194 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp195 = (tmp18 + c_7) * states
                    for i_13 in range(states):
                        tmp196 = tmp190 + i_13
                        tmp197 = tmp14 + tmp196
                        exchanged_5 = tmp192 * replaces[tmp189 + i_13]
                        attempted_5 = tmp193 - exchanged_5
                        overrun_2 = tmp194 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp24 * lemon_2 + exchanged_5
                        source_13 = tmp195 + i_13
                        source_14 = tmp17 + source_13
                        visit_rate_here = visit_rate[tmp196]
                        tmp198 = visit_rate_here * replaced_1
                        tmp199 = d_visit_rate[tmp196] * replaced_1
                        d_replaced_1 = tmp23 * lemon_2
                        tmp200 = visit_rate_here * d_replaced_1
                        tmp201 = -replaced_1
                        for k_2 in range(tmp26):
                            kind_chance = twins.splat(1.0)
                            tmp202 = k_2 * modes
                            for n_13 in range(modes):
                                tmp203 = 0 < has_mode[tmp202 + n_13]
                                tmp204 = twins.splat(0.0)
                                if tmp203:
                                    tmp204 = fraction[n_13]
                                else:
                                    tmp204 = 1.0 - fraction[n_13]
                                kind_chance = kind_chance * tmp204
                            tmp205 = replaced_1 * kind_chance
                            tmp206 = (tmp18 + k_2) * states
                            tmp207 = tmp198 * kind_chance
                            tmp208 = tmp199 * kind_chance
                            tmp209 = twins.splat(0.0)
                            for n_14 in range(modes):
                                tmp210 = 0 < has_mode[tmp202 + n_14]
                                tmp211 = twins.splat(0.0)
                                if tmp210:
                                    tmp211 = twins.splat(1.0) / fraction[n_14]
                                tmp212 = not tmp210
                                if tmp212:
                                    tmp211 = twins.splat(1.0) / (1.0 - fraction[n_14])
                                tmp213 = twins.splat(0.0)
                                if tmp210:
                                    tmp213 = d_fraction[n_14]
                                else:
                                    tmp213 = -d_fraction[n_14]
                                tmp209 = tmp209 + tmp211 * tmp213
                            d_kind_chance = kind_chance * tmp209
                            tmp214 = tmp198 * d_kind_chance
                            tmp215 = tmp200 * kind_chance
                            tmp216 = tmp201 * kind_chance
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                start_here = start[start_states_here]
                                new_unit_coefficient = tmp205 * start_here
                                target_6 = tmp206 + start_states_here
                                twins.add_flow(out, source_13, target_6, False, tmp187, tmp197, new_unit_coefficient)
                                target_7 = tmp17 + target_6
                                twins.add_flow(out, source_14, target_7, False, tmp187, tmp197, new_unit_coefficient)
                                new_unit_coefficient_1 = tmp207 * d_start[start_states_here] + tmp208 * start_here + tmp214 * start_here + tmp215 * start_here
                                twins.add_flow(out, source_13, target_7, True, tmp187, 0, new_unit_coefficient_1)
                                new_unit_coefficient_2 = -new_unit_coefficient_1
                                twins.add_flow(out, source_13, source_14, True, tmp187, 0, new_unit_coefficient_2)
                                twins.add_flow(out, source_13, target_7, True, tmp188, tmp197, new_unit_coefficient)
                                new_unit_coefficient_3 = tmp216 * start_here
                                twins.add_flow(out, source_13, source_14, True, tmp188, tmp197, new_unit_coefficient_3)

    replaces_1 = twins.buffer(work, tmp19)
    tmp217 = modes * states
    tmp218 = 12 + tmp217
    tmp219 = tmp218 + tmp217
    tmp220 = tmp219 + tmp217
    tmp221 = tmp220 + visit_numbers
    tmp222 = tmp221 + tmp19
    tmp223 = tmp222 + visit_numbers
    tmp224 = tmp223 + states
    tmp225 = tmp224 + states
    tmp226 = tmp225 + states
    tmp227 = tmp226 + states
    tmp228 = tmp227 + states
    tmp229 = tmp228 + states
    tmp230 = tmp229 + tmp217
    tmp231 = tmp230 + tmp217
    tmp232 = tmp231 + tmp217
    tmp233 = tmp232 + modes
    tmp234 = tmp233 + modes
    tmp235 = tmp234 + modes
    tmp236 = tmp235 + modes
    tmp237 = tmp236 + routes
    tmp238 = tmp237 + routes
    tmp239 = modes * ties
    tmp240 = tmp238 + tmp239
    tmp241 = tmp240 + tmp217
    tmp242 = tmp241 + tmp239
    tmp243 = tmp242 + tmp217
    tmp244 = tmp243 + states
    tmp245 = tmp244 + modes
    tmp246 = tmp245 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp247 = length - t_2

        # Tabulate replaces.
        for v_12 in range(visits):
            tmp248 = v_12 * states
            for i_14 in range(states):
                tmp249 = tmp248 + i_14
                tmp250 = twins.splat(1.0)
                tmp251 = tmp249 * switch_count
                for n_15 in range(switch_count):
                    tmp250 = tmp250 * twins.choose(twins.at_most(switches[tmp251 + n_15], tmp247), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp249] = 0.5 - 0.5 * tmp250

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = d_extension_repair_loss
        out[5] = d_refund_chance
        out[6] = refund_chance
        out[7] = d_replacement_loss
        out[8] = replacement_loss
        out[9] = d_repair_loss
        out[10] = extension_repair_loss
        out[11] = repair_loss
        for i_15 in range(tmp217):
            out[12 + i_15] = d_extension_repair_cost[i_15]

        for i_16 in range(tmp217):
            out[tmp218 + i_16] = d_long_repair_cost[i_16]

        for i_17 in range(tmp217):
            out[tmp219 + i_17] = d_repair_cost[i_17]

        for i_18 in range(visit_numbers):
            out[tmp220 + i_18] = in_time[i_18]

        for i_19 in range(tmp19):
            out[tmp221 + i_19] = replaces_1[i_19]

        for i_20 in range(visit_numbers):
            out[tmp222 + i_20] = overruns[i_20]

        for i_21 in range(states):
            out[tmp223 + i_21] = d_replacement_cost[i_21]

        for i_22 in range(states):
            out[tmp224 + i_22] = replacement_cost[i_22]

        for i_23 in range(states):
            out[tmp225 + i_23] = d_price[i_23]

        for i_24 in range(states):
            out[tmp226 + i_24] = price[i_24]

        for i_25 in range(states):
            out[tmp227 + i_25] = salvage[i_25]

        for i_26 in range(states):
            out[tmp228 + i_26] = d_salvage[i_26]

        for i_27 in range(tmp217):
            out[tmp229 + i_27] = extension_repair_cost[i_27]

        for i_28 in range(tmp217):
            out[tmp230 + i_28] = long_repair_cost[i_28]

        for i_29 in range(tmp217):
            out[tmp231 + i_29] = repair_cost[i_29]

        for i_30 in range(modes):
            out[tmp232 + i_30] = d_repair_cost_step[i_30]

        for i_31 in range(modes):
            out[tmp233 + i_31] = d_extension_cost_step[i_31]

        for i_32 in range(modes):
            out[tmp234 + i_32] = repair_cost_step[i_32]

        for i_33 in range(modes):
            out[tmp235 + i_33] = extension_cost_step[i_33]

        for i_34 in range(routes):
            out[tmp236 + i_34] = route_chance[i_34]

        for i_35 in range(routes):
            out[tmp237 + i_35] = d_route_chance[i_35]

        for i_36 in range(tmp239):
            out[tmp238 + i_36] = induces[i_36]

        for i_37 in range(tmp217):
            out[tmp240 + i_37] = rate[i_37]

        for i_38 in range(tmp239):
            out[tmp241 + i_38] = d_induces[i_38]

        for i_39 in range(tmp217):
            out[tmp242 + i_39] = d_rate[i_39]

        for i_40 in range(states):
            out[tmp243 + i_40] = start[i_40]

        for i_41 in range(modes):
            out[tmp244 + i_41] = fraction[i_41]

        for i_42 in range(states):
            out[tmp245 + i_42] = d_start[i_42]

        for i_43 in range(modes):
            out[tmp246 + i_43] = d_fraction[i_43]

    tmp252 = tmp16 + tmp15
    scales = twins.buffer(work, tmp252)
    visit_rate_1 = twins.buffer(work, tmp15)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp253 = k_3 * visits
        tmp254 = k_3 * modes
        for m_10 in range(modes):
            tmp255 = m_10 * states
            tmp256 = m_10 * ties
            for v_13 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp257 = (tmp253 + v_13) * states
                visit_chance_2 = twins.splat(1.0)
                tmp258 = v_13 * ties
                for n_16 in range(ties):
                    tmp259 = 0 < fails[tmp258 + n_16]
                    tmp260 = twins.splat(0.0)
                    if tmp259:
                        tmp261 = induces[tmp256 + n_16] * float(has_mode[tmp254 + tied[v_13 * ties + n_16]])
                        tmp260 = tmp261
                    else:
                        tmp262 = induces[tmp256 + n_16] * float(has_mode[tmp254 + tied[v_13 * ties + n_16]])
                        tmp260 = 1.0 - tmp262
                    visit_chance_2 = visit_chance_2 * tmp260
                for i_44 in range(states):
                    visit_rate_1[tmp257 + i_44] = visit_chance_2 * rate[tmp255 + i_44]

    d_visit_rate_1 = twins.buffer(work, tmp15)

    # Tabulate d_visit_rate.
    for k_4 in range(kinds):
        tmp263 = k_4 * visits
        tmp264 = k_4 * modes
        for m_11 in range(modes):
            tmp265 = m_11 * states
            tmp266 = m_11 * ties
            for v_14 in range(first_visit[m_11], first_visit[1 + m_11]):
                tmp267 = (tmp263 + v_14) * states
                visit_chance_3 = twins.splat(1.0)
                tmp268 = v_14 * ties
                for n_17 in range(ties):
                    tmp269 = 0 < fails[tmp268 + n_17]
                    tmp270 = twins.splat(0.0)
                    if tmp269:
                        tmp271 = induces[tmp266 + n_17] * float(has_mode[tmp264 + tied[v_14 * ties + n_17]])
                        tmp270 = tmp271
                    else:
                        tmp272 = induces[tmp266 + n_17] * float(has_mode[tmp264 + tied[v_14 * ties + n_17]])
                        tmp270 = 1.0 - tmp272
                    visit_chance_3 = visit_chance_3 * tmp270
                tmp273 = twins.splat(0.0)
                for n_18 in range(ties):
                    tmp274 = 0 < fails[tmp268 + n_18]
                    tmp275 = twins.splat(0.0)
                    if tmp274:
                        tmp276 = twins.splat(float(has_mode[tmp264 + tied[v_14 * ties + n_18]]))
                        tmp275 = twins.splat(1.0) / induces[tmp266 + n_18] / tmp276
                    tmp277 = not tmp274
                    if tmp277:
                        tmp278 = induces[tmp266 + n_18] * float(has_mode[tmp264 + tied[v_14 * ties + n_18]])
                        tmp275 = twins.splat(1.0) / (1.0 - tmp278)
                    tmp279 = twins.splat(0.0)
                    if tmp274:
                        tmp280 = d_induces[tmp266 + n_18] * float(has_mode[tmp264 + tied[v_14 * ties + n_18]])
                        tmp279 = tmp280
                    else:
                        tmp281 = -d_induces[tmp266 + n_18] * float(has_mode[tmp264 + tied[v_14 * ties + n_18]])
                        tmp279 = tmp281
                    tmp273 = tmp273 + tmp275 * tmp279
                d_visit_chance_1 = visit_chance_3 * tmp273
                for i_45 in range(states):
                    tmp282 = tmp265 + i_45
                    d_visit_rate_1[tmp267 + i_45] = visit_chance_3 * d_rate[tmp282] + d_visit_chance_1 * rate[tmp282]

    scales[0] = twins.splat(1.0)
    for i_46 in range(wear_steps):
        scales[1 + i_46] = wear_rate[i_46]

    for i_47 in range(wear_steps):
        scales[tmp13 + i_47] = d_wear_rate[i_47]

    for i_48 in range(tmp15):
        scales[tmp14 + i_48] = visit_rate_1[i_48]

    for i_49 in range(tmp15):
        scales[tmp16 + i_49] = d_visit_rate_1[i_49]

    tmp283 = 2 * layers * states * tallies
    kind_of_weight = twins.buffer(work, 16)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(1.0)
    kind_of_weight[6] = twins.splat(1.0)
    kind_of_weight[7] = twins.splat(1.0)
    kind_of_weight[8] = twins.splat(1.0)
    kind_of_weight[9] = twins.splat(1.0)
    kind_of_weight[10] = twins.splat(1.0)
    kind_of_weight[11] = twins.splat(1.0)
    kind_of_weight[12] = twins.splat(1.0)
    kind_of_weight[13] = twins.splat(2.0)
    kind_of_weight[14] = twins.splat(3.0)
    kind_of_weight[15] = twins.splat(4.0)
    start_and_change = twins.buffer(work, tmp283)
    new_unit = twins.buffer(work, tmp17)
    twins.fill(new_unit, tmp17, 0.0)

    # Tabulate new_unit.
    for k_5 in range(kinds):
        tmp284 = (tmp18 + k_5) * states
        kind_chance_1 = twins.splat(1.0)
        tmp285 = k_5 * modes
        for n_19 in range(modes):
            tmp286 = 0 < has_mode[tmp285 + n_19]
            tmp287 = twins.splat(0.0)
            if tmp286:
                tmp287 = fraction[n_19]
            else:
                tmp287 = 1.0 - fraction[n_19]
            kind_chance_1 = kind_chance_1 * tmp287
        for i_50 in range(states):
            new_unit[tmp284 + i_50] = new_unit[tmp284 + i_50] + kind_chance_1 * start[i_50]

    d_new_unit = twins.buffer(work, tmp17)
    twins.fill(d_new_unit, tmp17, 0.0)

    # Tabulate d_new_unit.
    for k_6 in range(kinds):
        tmp288 = (tmp18 + k_6) * states
        kind_chance_2 = twins.splat(1.0)
        tmp289 = k_6 * modes
        for n_20 in range(modes):
            tmp290 = 0 < has_mode[tmp289 + n_20]
            tmp291 = twins.splat(0.0)
            if tmp290:
                tmp291 = fraction[n_20]
            else:
                tmp291 = 1.0 - fraction[n_20]
            kind_chance_2 = kind_chance_2 * tmp291
        tmp292 = twins.splat(0.0)
        for n_21 in range(modes):
            tmp293 = 0 < has_mode[tmp289 + n_21]
            tmp294 = twins.splat(0.0)
            if tmp293:
                tmp294 = twins.splat(1.0) / fraction[n_21]
            tmp295 = not tmp293
            if tmp295:
                tmp294 = twins.splat(1.0) / (1.0 - fraction[n_21])
            tmp296 = twins.splat(0.0)
            if tmp293:
                tmp296 = d_fraction[n_21]
            else:
                tmp296 = -d_fraction[n_21]
            tmp292 = tmp292 + tmp294 * tmp296
        d_kind_chance_1 = kind_chance_2 * tmp292
        for i_51 in range(states):
            d_new_unit[tmp288 + i_51] = d_new_unit[tmp288 + i_51] + (kind_chance_2 * d_start[i_51] + d_kind_chance_1 * start[i_51])

    # Tabulate start_and_change.
    for state in range(tmp17):
        start_and_change[state] = new_unit[state]
        start_and_change[tmp17 + state] = d_new_unit[state]

    tmp297 = extension + length
    tmp298 = tmp19 * switch_count
    tmp299 = 4 + tmp298
    tmp300 = tmp299 + modes
    changes = twins.buffer(work, tmp300)
    switch_times = twins.buffer(work, tmp298)

    # Tabulate switch_times.
    for v_15 in range(visits):
        tmp301 = v_15 * states
        for i_52 in range(states):
            tmp302 = (tmp301 + i_52) * switch_count
            for n_22 in range(switch_count):
                tmp303 = tmp302 + n_22
                switch_times[tmp303] = length - switches[tmp303]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_12 in range(modes):
        at_2[0] = twins.splat(1.0)
        at_2[1] = twins.splat(0.0)
        twins.call(lifetimes[m_12], at_2, lifetimes_out_1)
        onsets[m_12] = lifetimes_out_1[2]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    changes[3] = offset_age
    for i_53 in range(tmp298):
        changes[4 + i_53] = switch_times[i_53]

    for i_54 in range(modes):
        changes[tmp299 + i_54] = onsets[i_54]

    tmp304 = tmp283 + 16
    d_life = twins.buffer(work, 2 * tmp304)

    # Solve for d_life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp246 + modes, True, scales, tmp252, states), tmp283, tmp5, 16, weights, 5, kind_of_weight, start_and_change, tmp297, changes, tmp300, d_life)
    d_reward_salvage = d_life[9]
    d_reward_repair_cost = d_life[5]
    d_reward_long_repair_cost = d_life[6]
    d_reward_extension_cost = d_life[7]
    d_reward_replacement_cost = d_life[13]
    d_reward_refund_cost = d_life[14]
    tmp305 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp306 = 0 < renews
    tmp307 = twins.mask_of(tmp306) & twins.less(twins.splat(0.0), discount_rate)
    time_factors_2 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp308 = tmp4 + 1
    tmp309 = tmp308 + 1
    tmp310 = tmp309 + 1
    tmp311 = tmp310 + 1

    def weights_1(x, out):
        t_3 = x[0]
        log_t_1 = x[1]
        middle_1 = x[2]
        discount_1 = twins.splat(1.0)
        if tmp2:
            tmp312 = twins.exp(tmp1 * t_3)
            discount_1 = tmp312

        # Tabulate time_factors.
        for m_13 in range(modes):
            at_3[0] = t_3
            at_3[1] = log_t_1
            twins.call(lifetimes[m_13], at_3, lifetimes_out_2)
            hazard_1 = lifetimes_out_2[1]
            time_factors_2[m_13] = hazard_1

        tmp313 = twins.less(free_period, middle_1)
        share_1 = twins.choose(tmp313, share_slope * (length - t_3), twins.splat(1.0))
        tmp314 = discount_1 * share_1
        after_offset_1 = twins.choose(twins.less(middle_1, offset_age), 1.0 - tmp3 * t_3, twins.splat(0.0))
        customer_share_1 = twins.choose(tmp313, share_slope * (t_3 - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i_55 in range(modes):
            out[1 + i_55] = time_factors_2[i_55]

        out[tmp4] = twins.splat(1.0)
        out[tmp308] = discount_1
        out[tmp309] = tmp314
        out[tmp310] = tmp314 * after_offset_1
        out[tmp311] = discount_1 * customer_share_1

    replaces_2 = twins.buffer(work, tmp19)
    visit_cost_1 = twins.buffer(work, tmp19)
    long_visit_cost_1 = twins.buffer(work, tmp19)
    extension_visit_cost_1 = twins.buffer(work, tmp19)

    def list_flows_1(x, out):
        t_4 = x[0]

        # Flows: service.
        for c_8 in range(tallies):
            tmp315 = (tmp18 + c_8) * states
            for i_56 in range(states):
                source_15 = tmp315 + i_56
                twins.add_earning(out, source_15, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source_15, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer_5 in range(layers):
            tmp316 = layer_5 * tallies
            for c_9 in range(tallies):
                tmp317 = (tmp316 + c_9) * states
                for e_2 in range(wear_steps):
                    source_16 = tmp317 + wear_from[e_2]
                    target_8 = tmp317 + wear_to[e_2]
                    twins.add_flow(out, source_16, target_8, False, 0, 1 + e_2, twins.splat(1.0))

        in_warranty_2 = twins.choose(twins.less(t_4, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_2 = in_warranty_2 * twins.choose(twins.less(t_4, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp318 = 1.0 - in_lemon_period_2
        tmp319 = length - t_4

        # Tabulate replaces.
        for v_16 in range(visits):
            tmp320 = v_16 * states
            for i_57 in range(states):
                tmp321 = tmp320 + i_57
                tmp322 = twins.splat(1.0)
                tmp323 = tmp321 * switch_count
                for n_23 in range(switch_count):
                    tmp322 = tmp322 * twins.choose(twins.at_most(switches[tmp323 + n_23], tmp319), twins.splat(-1.0), twins.splat(1.0))
                replaces_2[tmp321] = 0.5 - 0.5 * tmp322

        tmp324 = tmp20 * in_warranty_2

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_17 in range(visits):
            tmp325 = v_17 * states
            tmp326 = v_17 * ties
            for i_58 in range(states):
                tmp327 = tmp325 + i_58
                tmp328 = twins.splat(0.0)
                for n_24 in range(ties):
                    tmp329 = tmp326 + n_24
                    tmp330 = repair_cost[tied[tmp329] * states + i_58] * float(fails[tmp329])
                    tmp328 = tmp328 + tmp330
                visit_cost_1[tmp327] = tmp328
                tmp331 = twins.splat(0.0)
                for n_25 in range(ties):
                    tmp332 = tmp326 + n_25
                    tmp333 = long_repair_cost[tied[tmp332] * states + i_58] * float(fails[tmp332])
                    tmp331 = tmp331 + tmp333
                long_visit_cost_1[tmp327] = tmp331
                tmp334 = twins.splat(0.0)
                for n_26 in range(ties):
                    tmp335 = tmp326 + n_26
                    tmp336 = extension_repair_cost[tied[tmp335] * states + i_58] * float(fails[tmp335])
                    tmp334 = tmp334 + tmp336
                extension_visit_cost_1[tmp327] = tmp334

        tmp337 = 1.0 - in_warranty_2
        tmp338 = extension_repair_loss * tmp337
        tmp339 = repair_loss * in_warranty_2

        # Flows: visit.
        for m_14 in range(modes):
            tmp340 = 1 + m_14
            for v_18 in range(first_visit[m_14], first_visit[tmp340]):
                repairs_in_here_1 = repairs_in[v_18]
                tmp341 = v_18 * states
                extension_losses_2 = tmp338 * repairs_in_here_1
                tmp342 = tmp339 * repairs_in_here_1
                for c_10 in range(tallies):
                    tmp343 = (kind_of[c_10] * visits + v_18) * states
                    tmp344 = (tmp18 + c_10) * states
                    visit_number_here_1 = visit_number[c_10]
                    tmp345 = tmp318 + in_lemon_period_2 * in_time[visit_number_here_1]
                    over_limit_6 = int((next_tally[c_10 * visits + v_18] < 0))
                    too_many_6 = in_lemon_period_2 * float(over_limit_6)
                    tmp346 = 1.0 - too_many_6
                    tmp347 = in_warranty_2 * tmp346
                    bought_back_6 = tmp324 * tmp346
                    tmp348 = tmp346 - bought_back_6
                    tmp349 = in_lemon_period_2 * overruns[visit_number_here_1]
                    for i_59 in range(states):
                        tmp350 = tmp13 + (tmp343 + i_59)
                        source_17 = tmp344 + i_59
                        tmp351 = tmp341 + i_59
                        exchanged_6 = tmp347 * replaces_2[tmp351]
                        attempted_6 = tmp348 - exchanged_6
                        repaired_4 = tmp345 * attempted_6
                        repairs_1 = repairs_in_here_1 * repaired_4
                        twins.add_earning(out, source_17, 1, tmp340, tmp350, repairs_1)
                        repair_cost_5 = in_warranty_2 * visit_cost_1[tmp351] * repaired_4
                        twins.add_earning(out, source_17, 5, tmp340, tmp350, repair_cost_5)
                        overrun_3 = tmp349 * attempted_6
                        long_repair_cost_3 = long_visit_cost_1[tmp351] * overrun_3
                        twins.add_earning(out, source_17, 6, tmp340, tmp350, long_repair_cost_3)
                        extension_cost_4 = tmp337 * extension_visit_cost_1[tmp351]
                        twins.add_earning(out, source_17, 7, tmp340, tmp350, extension_cost_4)
                        twins.add_earning(out, source_17, 8, tmp340, tmp350, extension_losses_2)
                        lemon_3 = too_many_6 + overrun_3
                        twins.add_earning(out, source_17, 4, tmp340, tmp350, lemon_3)
                        replaced_2 = tmp24 * lemon_3 + exchanged_6
                        twins.add_earning(out, source_17, 2, tmp340, tmp350, replaced_2)
                        replacement_cost_3 = replacement_cost[i_59] * replaced_2
                        twins.add_earning(out, source_17, 13, tmp340, tmp350, replacement_cost_3)
                        twins.add_earning(out, source_17, 15, tmp340, tmp350, replacement_cost_3)
                        customer_losses_2 = replacement_loss * replaced_2 + tmp342 * repaired_4
                        twins.add_earning(out, source_17, 10, tmp340, tmp350, customer_losses_2)
                        refunded_1 = bought_back_6 + refund_chance * lemon_3
                        twins.add_earning(out, source_17, 3, tmp340, tmp350, refunded_1)
                        twins.add_earning(out, source_17, 12, tmp340, tmp350, refunded_1)
                        refund_cost_2 = price[i_59] * refunded_1
                        twins.add_earning(out, source_17, 14, tmp340, tmp350, refund_cost_2)
                        salvage_3 = (refunded_1 + replaced_2) * salvage[i_59]
                        twins.add_earning(out, source_17, 9, tmp340, tmp350, salvage_3)

        # Flows: dearer repair.
        for m_15 in range(modes):
            tmp352 = 1 + m_15
            for v_19 in range(first_visit[m_15], first_visit[tmp352]):
                tmp353 = v_19 * states
                tmp354 = v_19 * ties
                for c_11 in range(tallies):
                    tmp355 = (kind_of[c_11] * visits + v_19) * states
                    tmp356 = tmp318 + in_lemon_period_2 * in_time[visit_number[c_11]]
                    over_limit_7 = int((next_tally[c_11 * visits + v_19] < 0))
                    too_many_7 = in_lemon_period_2 * float(over_limit_7)
                    tmp357 = 1.0 - too_many_7
                    tmp358 = in_warranty_2 * tmp357
                    bought_back_7 = tmp324 * tmp357
                    tmp359 = tmp357 - bought_back_7
                    for i_60 in range(states):
                        tmp360 = tmp13 + (tmp355 + i_60)
                        exchanged_7 = tmp358 * replaces_2[tmp353 + i_60]
                        attempted_7 = tmp359 - exchanged_7
                        repaired_5 = tmp356 * attempted_7
                        tmp361 = in_warranty_2 * repaired_5
                        for layer_6 in range(1, layers):
                            source_18 = (layer_6 * tallies + c_11) * states + i_60
                            layer_mode_here_2 = layer_mode[layer_6]
                            tmp362 = twins.splat(0.0)
                            for n_27 in range(ties):
                                tmp363 = tmp354 + n_27
                                tmp364 = twins.splat(float(fails[tmp363] * int((layer_mode_here_2 == tied[tmp363]))))
                                tmp362 = tmp362 + tmp364
                            repair_cost_6 = tmp361 * repair_cost_step[layer_mode_here_2] * tmp362
                            twins.add_earning(out, source_18, 5, tmp352, tmp360, repair_cost_6)
                            extension_cost_5 = tmp337 * extension_cost_step[layer_mode_here_2] * tmp362
                            twins.add_earning(out, source_18, 7, tmp352, tmp360, extension_cost_5)

        # Flows: repair.
        for m_16 in range(modes):
            tmp365 = 1 + m_16
            first_route_here_4 = first_route[m_16]
            first_route_here_5 = first_route[tmp365]
            for v_20 in range(first_visit[m_16], first_visit[tmp365]):
                tmp366 = v_20 * states
                for c_12 in range(tallies):
                    tmp367 = (kind_of[c_12] * visits + v_20) * states
                    tmp368 = tmp318 + in_lemon_period_2 * in_time[visit_number[c_12]]
                    tmp369 = next_tally[c_12 * visits + v_20] < 0
                    over_limit_8 = int(tmp369)
                    too_many_8 = in_lemon_period_2 * float(over_limit_8)
                    tmp370 = 1.0 - too_many_8
                    tmp371 = in_warranty_2 * tmp370
                    bought_back_8 = tmp324 * tmp370
                    tmp372 = tmp370 - bought_back_8
                    counts_after_2 = 0
                    if tmp369:
                        counts_after_2 = c_12
                    else:
                        counts_after_2 = next_tally[c_12 * visits + v_20]
                    for i_61 in range(states):
                        tmp373 = tmp13 + (tmp367 + i_61)
                        exchanged_8 = tmp371 * replaces_2[tmp366 + i_61]
                        attempted_8 = tmp372 - exchanged_8
                        repaired_6 = tmp368 * attempted_8
                        for layer_7 in range(layers):
                            tmp374 = layer_7 * tallies
                            source_19 = (tmp374 + c_12) * states + i_61
                            tmp375 = (tmp374 + counts_after_2) * states
                            for r_2 in range(first_route_here_4, first_route_here_5):
                                repair_coefficient_4 = repaired_6 * route_chance[r_2]
                                tmp376 = route_to[r_2] < 0
                                state_after_2 = 0
                                if tmp376:
                                    state_after_2 = i_61
                                else:
                                    state_after_2 = route_to[r_2]
                                target_9 = tmp375 + state_after_2
                                twins.add_flow(out, source_19, target_9, False, tmp365, tmp373, repair_coefficient_4)

        # Flows: count repair.
        for m_17 in range(modes):
            tmp377 = 1 + m_17
            first_route_here_6 = first_route[m_17]
            first_route_here_7 = first_route[tmp377]
            for v_21 in range(first_visit[m_17], first_visit[tmp377]):
                tmp378 = v_21 * states
                tmp379 = v_21 * ties
                for c_13 in range(tallies):
                    tmp380 = (kind_of[c_13] * visits + v_21) * states
                    tmp381 = tmp318 + in_lemon_period_2 * in_time[visit_number[c_13]]
                    tmp382 = next_tally[c_13 * visits + v_21] < 0
                    over_limit_9 = int(tmp382)
                    too_many_9 = in_lemon_period_2 * float(over_limit_9)
                    tmp383 = 1.0 - too_many_9
                    tmp384 = in_warranty_2 * tmp383
                    bought_back_9 = tmp324 * tmp383
                    tmp385 = tmp383 - bought_back_9
                    tmp386 = (tmp18 + c_13) * states
                    counts_after_3 = 0
                    if tmp382:
                        counts_after_3 = c_13
                    else:
                        counts_after_3 = next_tally[c_13 * visits + v_21]
                    for i_62 in range(states):
                        tmp387 = tmp13 + (tmp380 + i_62)
                        exchanged_9 = tmp384 * replaces_2[tmp378 + i_62]
                        attempted_9 = tmp385 - exchanged_9
                        repaired_7 = tmp381 * attempted_9
                        source_20 = tmp386 + i_62
                        for layer_8 in range(1, layers):
                            tmp388 = twins.splat(0.0)
                            layer_mode_here_3 = layer_mode[layer_8]
                            for n_28 in range(ties):
                                tmp389 = tmp379 + n_28
                                tmp390 = twins.splat(float(fails[tmp389] * int((layer_mode_here_3 == tied[tmp389]))))
                                tmp388 = tmp388 + tmp390
                            tmp391 = repaired_7 * tmp388
                            tmp392 = (layer_8 * tallies + counts_after_3) * states
                            for r_3 in range(first_route_here_6, first_route_here_7):
                                count_repair_coefficient_2 = tmp391 * route_chance[r_3]
                                tmp393 = route_to[r_3] < 0
                                state_after_3 = 0
                                if tmp393:
                                    state_after_3 = i_62
                                else:
                                    state_after_3 = route_to[r_3]
                                target_10 = tmp392 + state_after_3
                                twins.add_flow(out, source_20, target_10, True, tmp377, tmp387, count_repair_coefficient_2)

        # Flows: lemon, take back.
        for m_18 in range(modes):
            tmp394 = 1 + m_18
            for v_22 in range(first_visit[m_18], first_visit[tmp394]):
                tmp395 = v_22 * states
                for c_14 in range(tallies):
                    tmp396 = (kind_of[c_14] * visits + v_22) * states
                    over_limit_10 = int((next_tally[c_14 * visits + v_22] < 0))
                    too_many_10 = in_lemon_period_2 * float(over_limit_10)
                    tmp397 = 1.0 - too_many_10
                    tmp398 = in_warranty_2 * tmp397
                    bought_back_10 = tmp324 * tmp397
                    tmp399 = tmp397 - bought_back_10
                    tmp400 = in_lemon_period_2 * overruns[visit_number[c_14]]
                    for i_63 in range(states):
                        tmp401 = tmp13 + (tmp396 + i_63)
                        exchanged_10 = tmp398 * replaces_2[tmp395 + i_63]
                        attempted_10 = tmp399 - exchanged_10
                        overrun_4 = tmp400 * attempted_10
                        lemon_4 = too_many_10 + overrun_4
                        for layer_9 in range(layers):
                            tmp402 = float(1 - int((layer_9 == 0 and tmp25)))
                            lemon_coefficient_3 = lemon_4 * (refund_chance + tmp24 * tmp402)
                            source_21 = (layer_9 * tallies + c_14) * states + i_63
                            twins.add_flow(out, source_21, -1, False, tmp394, tmp401, lemon_coefficient_3)
                            take_back_coefficient_2 = bought_back_10 + exchanged_10 * tmp402
                            twins.add_flow(out, source_21, -1, False, tmp394, tmp401, take_back_coefficient_2)

        # Flows: new unit.
        for m_19 in range(modes):
            tmp403 = 1 + m_19
            for v_23 in range(first_visit[m_19], first_visit[tmp403]):
                tmp404 = v_23 * states
                for c_15 in range(tallies):
                    tmp405 = (kind_of[c_15] * visits + v_23) * states
                    over_limit_11 = int((next_tally[c_15 * visits + v_23] < 0))
                    too_many_11 = in_lemon_period_2 * float(over_limit_11)
                    tmp406 = 1.0 - too_many_11
                    tmp407 = in_warranty_2 * tmp406
                    bought_back_11 = tmp324 * tmp406
                    tmp408 = tmp406 - bought_back_11
                    tmp409 = in_lemon_period_2 * overruns[visit_number[c_15]]
                    tmp410 = (tmp18 + c_15) * states
                    for i_64 in range(states):
                        tmp411 = tmp13 + (tmp405 + i_64)
                        exchanged_11 = tmp407 * replaces_2[tmp404 + i_64]
                        attempted_11 = tmp408 - exchanged_11
                        overrun_5 = tmp409 * attempted_11
                        lemon_5 = too_many_11 + overrun_5
                        replaced_3 = tmp24 * lemon_5 + exchanged_11
                        source_22 = tmp410 + i_64
                        for k_7 in range(tmp26):
                            kind_chance_3 = twins.splat(1.0)
                            tmp412 = k_7 * modes
                            for n_29 in range(modes):
                                tmp413 = 0 < has_mode[tmp412 + n_29]
                                tmp414 = twins.splat(0.0)
                                if tmp413:
                                    tmp414 = fraction[n_29]
                                else:
                                    tmp414 = 1.0 - fraction[n_29]
                                kind_chance_3 = kind_chance_3 * tmp414
                            tmp415 = replaced_3 * kind_chance_3
                            tmp416 = (tmp18 + k_7) * states
                            for e_3 in range(start_count):
                                start_states_here_1 = start_states[e_3]
                                new_unit_coefficient_4 = tmp415 * start[start_states_here_1]
                                target_11 = tmp416 + start_states_here_1
                                twins.add_flow(out, source_22, target_11, False, tmp403, tmp411, new_unit_coefficient_4)

    replaces_3 = twins.buffer(work, tmp19)
    tmp417 = 8 + visit_numbers
    tmp418 = tmp417 + tmp19
    tmp419 = tmp418 + tmp217
    tmp420 = tmp419 + tmp217
    tmp421 = tmp420 + tmp217
    tmp422 = tmp421 + visit_numbers
    tmp423 = tmp422 + states
    tmp424 = tmp423 + states
    tmp425 = tmp424 + states
    tmp426 = tmp425 + modes
    tmp427 = tmp426 + modes
    tmp428 = tmp427 + routes
    tmp429 = tmp428 + states

    def flow_inputs_1(x, out):
        t_5 = x[0]
        in_warranty_3 = twins.choose(twins.less(t_5, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_3 = in_warranty_3 * twins.choose(twins.less(t_5, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp430 = length - t_5

        # Tabulate replaces.
        for v_24 in range(visits):
            tmp431 = v_24 * states
            for i_65 in range(states):
                tmp432 = tmp431 + i_65
                tmp433 = twins.splat(1.0)
                tmp434 = tmp432 * switch_count
                for n_30 in range(switch_count):
                    tmp433 = tmp433 * twins.choose(twins.at_most(switches[tmp434 + n_30], tmp430), twins.splat(-1.0), twins.splat(1.0))
                replaces_3[tmp432] = 0.5 - 0.5 * tmp433

        out[0] = -in_lemon_period_3
        out[1] = in_lemon_period_3
        out[2] = in_warranty_3
        out[3] = 1.0 - in_warranty_3
        out[4] = extension_repair_loss
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        for i_66 in range(visit_numbers):
            out[8 + i_66] = in_time[i_66]

        for i_67 in range(tmp19):
            out[tmp417 + i_67] = replaces_3[i_67]

        for i_68 in range(tmp217):
            out[tmp418 + i_68] = extension_repair_cost[i_68]

        for i_69 in range(tmp217):
            out[tmp419 + i_69] = long_repair_cost[i_69]

        for i_70 in range(tmp217):
            out[tmp420 + i_70] = repair_cost[i_70]

        for i_71 in range(visit_numbers):
            out[tmp421 + i_71] = overruns[i_71]

        for i_72 in range(states):
            out[tmp422 + i_72] = replacement_cost[i_72]

        for i_73 in range(states):
            out[tmp423 + i_73] = price[i_73]

        for i_74 in range(states):
            out[tmp424 + i_74] = salvage[i_74]

        for i_75 in range(modes):
            out[tmp425 + i_75] = repair_cost_step[i_75]

        for i_76 in range(modes):
            out[tmp426 + i_76] = extension_cost_step[i_76]

        for i_77 in range(routes):
            out[tmp427 + i_77] = route_chance[i_77]

        for i_78 in range(states):
            out[tmp428 + i_78] = start[i_78]

        for i_79 in range(modes):
            out[tmp429 + i_79] = fraction[i_79]

    tmp435 = tmp13 + tmp15
    scales_1 = twins.buffer(work, tmp435)
    scales_1[0] = twins.splat(1.0)
    for i_80 in range(wear_steps):
        scales_1[1 + i_80] = wear_rate[i_80]

    for i_81 in range(tmp15):
        scales_1[tmp13 + i_81] = visit_rate_1[i_81]

    kind_of_weight_1 = twins.buffer(work, 16)
    kind_of_weight_1[0] = twins.splat(0.0)
    kind_of_weight_1[1] = twins.splat(0.0)
    kind_of_weight_1[2] = twins.splat(0.0)
    kind_of_weight_1[3] = twins.splat(0.0)
    kind_of_weight_1[4] = twins.splat(0.0)
    kind_of_weight_1[5] = twins.splat(1.0)
    kind_of_weight_1[6] = twins.splat(1.0)
    kind_of_weight_1[7] = twins.splat(1.0)
    kind_of_weight_1[8] = twins.splat(1.0)
    kind_of_weight_1[9] = twins.splat(1.0)
    kind_of_weight_1[10] = twins.splat(1.0)
    kind_of_weight_1[11] = twins.splat(1.0)
    kind_of_weight_1[12] = twins.splat(1.0)
    kind_of_weight_1[13] = twins.splat(2.0)
    kind_of_weight_1[14] = twins.splat(3.0)
    kind_of_weight_1[15] = twins.splat(4.0)
    new_unit_1 = twins.buffer(work, tmp17)
    twins.fill(new_unit_1, tmp17, 0.0)

    # Tabulate new_unit.
    for k_8 in range(kinds):
        tmp436 = (tmp18 + k_8) * states
        kind_chance_4 = twins.splat(1.0)
        tmp437 = k_8 * modes
        for n_31 in range(modes):
            tmp438 = 0 < has_mode[tmp437 + n_31]
            tmp439 = twins.splat(0.0)
            if tmp438:
                tmp439 = fraction[n_31]
            else:
                tmp439 = 1.0 - fraction[n_31]
            kind_chance_4 = kind_chance_4 * tmp439
        for i_82 in range(states):
            new_unit_1[tmp436 + i_82] = new_unit_1[tmp436 + i_82] + kind_chance_4 * start[i_82]

    changes_1 = twins.buffer(work, tmp300)
    switch_times_1 = twins.buffer(work, tmp298)

    # Tabulate switch_times.
    for v_25 in range(visits):
        tmp440 = v_25 * states
        for i_83 in range(states):
            tmp441 = (tmp440 + i_83) * switch_count
            for n_32 in range(switch_count):
                tmp442 = tmp441 + n_32
                switch_times_1[tmp442] = length - switches[tmp442]

    onsets_1 = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_20 in range(modes):
        at_4[0] = twins.splat(1.0)
        at_4[1] = twins.splat(0.0)
        twins.call(lifetimes[m_20], at_4, lifetimes_out_3)
        onsets_1[m_20] = lifetimes_out_3[2]

    changes_1[0] = free_period
    changes_1[1] = lemon_period
    changes_1[2] = length
    changes_1[3] = offset_age
    for i_84 in range(tmp298):
        changes_1[4 + i_84] = switch_times_1[i_84]

    for i_85 in range(modes):
        changes_1[tmp299 + i_85] = onsets_1[i_85]

    tmp443 = tmp17 + 16
    life = twins.buffer(work, 2 * tmp443)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows_1, flow_inputs_1, tmp429 + modes, True, scales_1, tmp435, states), tmp17, tmp4, 16, weights_1, 5, kind_of_weight_1, new_unit_1, tmp297, changes_1, tmp300, life)
    reward_discounted_length = life[11]
    survives = twins.splat(0.0)
    for c_16 in range(tallies):
        tmp444 = twins.splat(0.0)
        tmp445 = (tmp18 + c_16) * states
        for i_86 in range(states):
            tmp444 = tmp444 + life[16 + (tmp445 + i_86)]
        survives = survives + tmp444

    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp446 = reward_refunds + survives
    tmp447 = twins.splat(1.0) / tmp446
    tmp448 = twins.exp(tmp1 * tmp297)
    tmp449 = discount_rate * reward_discounted_length + survives * tmp448 + reward_discounted_refunds
    tmp450 = twins.splat(1.0) / tmp449
    if tmp306:
        cycles = tmp447
    tmp451 = not tmp306
    if tmp451:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp307, tmp450, cycles)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp452 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp453 = tmp449 * tmp449
    d_reward_discounted_length = d_life[11]
    tmp454 = discount_rate * d_reward_discounted_length
    d_survives = twins.splat(0.0)
    tmp455 = 16 + tmp17
    for c_17 in range(tallies):
        tmp456 = twins.splat(0.0)
        tmp457 = (tmp18 + c_17) * states
        for i_87 in range(states):
            tmp456 = tmp456 + d_life[tmp455 + (tmp457 + i_87)]
        d_survives = d_survives + tmp456

    tmp458 = d_survives * tmp448
    d_reward_discounted_refunds = d_life[12]
    d_cycles = twins.splat(0.0)
    tmp459 = tmp446 * tmp446
    d_reward_refunds = d_life[3]
    tmp460 = -(d_reward_refunds + d_survives)
    tmp461 = tmp460 / tmp459
    if tmp306:
        d_cycles = tmp461
    else:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp307, -(tmp454 + tmp458 + d_reward_discounted_refunds) / tmp453, d_cycles)
    d_expected_cost = tmp305 * discounted_cycles + tmp452 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp443 + 12]
    reward_discounted_length_error = life[tmp443 + 11]
    survives_error = twins.splat(0.0)
    for c_18 in range(tallies):
        tmp462 = twins.splat(0.0)
        tmp463 = (tmp18 + c_18) * states
        for i_88 in range(states):
            tmp462 = tmp462 + life[tmp443 + (16 + (tmp463 + i_88))]
        survives_error = survives_error + tmp462

    tmp464 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp448, survives_error)
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp443 + 3]
    tmp465 = reward_refunds_error + survives_error
    tmp466 = twins.carry(-tmp447 / tmp446, tmp465)
    if tmp306:
        cycles_error = tmp466
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp307, twins.carry(-tmp450 / tmp449, tmp464), cycles_error)
    d_reward_discounted_refunds_error = d_life[tmp304 + 12]
    d_reward_discounted_length_error = d_life[tmp304 + 11]
    d_survives_error = twins.splat(0.0)
    for c_19 in range(tallies):
        tmp467 = twins.splat(0.0)
        tmp468 = (tmp18 + c_19) * states
        for i_89 in range(states):
            tmp467 = tmp467 + d_life[tmp304 + (tmp455 + (tmp468 + i_89))]
        d_survives_error = d_survives_error + tmp467

    tmp469 = twins.carry(-(twins.splat(1.0) / tmp453), d_reward_discounted_refunds_error + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp448, d_survives_error))
    tmp470 = twins.carry(-(d_reward_discounted_refunds + tmp454 + tmp458), twins.carry(twins.splat(-2.0) / tmp453 / tmp449, tmp464))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = d_life[tmp304 + 3]
    tmp471 = twins.carry(-(twins.splat(1.0) / tmp459), d_reward_refunds_error + d_survives_error) + twins.carry(tmp460, twins.carry(twins.splat(-2.0) / tmp459 / tmp446, tmp465))
    if tmp306:
        d_cycles_error = tmp471
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp307, tmp469 + tmp470, d_cycles_error)
    d_reward_repair_cost_error = d_life[tmp304 + 5]
    d_reward_long_repair_cost_error = d_life[tmp304 + 6]
    d_reward_extension_cost_error = d_life[tmp304 + 7]
    d_reward_salvage_error = d_life[tmp304 + 9]
    d_reward_replacement_cost_error = d_life[tmp304 + 13]
    d_reward_refund_cost_error = d_life[tmp304 + 14]
    reward_repair_cost_error = life[tmp443 + 5]
    reward_long_repair_cost_error = life[tmp443 + 6]
    reward_extension_cost_error = life[tmp443 + 7]
    reward_salvage_error = life[tmp443 + 9]
    reward_replacement_cost_error = life[tmp443 + 13]
    reward_refund_cost_error = life[tmp443 + 14]
    tmp472 = twins.carry(tmp305, discounted_cycles_error) + twins.carry(tmp452, d_discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    d_expected_cost_error = tmp472 + twins.carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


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
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'tied': ('visits', 'ties'),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'd_extension_repair_loss': (),
        'd_refund_chance': (),
        'd_repair_loss': (),
        'd_replacement_loss': (),
        'discount_rate': (),
        'extension': (),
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
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
        'd_fraction': ('modes',),
        'd_induces': ('modes', 'ties'),
        'd_long_repair_cost': ('modes', 'states'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_repair_cost_step': ('modes',),
        'd_replacement_cost': ('states',),
        'd_route_chance': ('routes',),
        'd_salvage': ('states',),
        'd_start': ('states',),
        'd_wear_rate': ('wear_steps',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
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
        'd_lifetimes': ('modes',),
        'lifetimes': ('modes',),
    },
    outputs={
        'derivative': (),
    },
    driver_depth=1,
)
