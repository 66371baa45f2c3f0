# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- components ----

cdef struct components_outputs:
    lanes derivative


cdef struct components_frame:  # what the callbacks share with the kernel
    whole limits
    const whole* first_source
    const whole* repairs_allowed
    const whole* source_mode
    lanes d_length
    lanes free_period
    lanes length
    const Closure* d_lifetimes
    const Closure* lifetimes
    bint tmp5
    bint tmp6
    lanes* visits_per_hazard
    lanes* cost_per_hazard
    mask tmp14
    mask tmp15
    lanes* d_visits_per_hazard
    lanes* d_cost_per_hazard
    lanes* lifetimes_out_5
    lanes* at_6
    lanes* d_lifetimes_out_1
    lanes* at_7
    lanes* lifetimes_out_6
    lanes* at_8
    lanes* lifetimes_out_7
    lanes* at_9
    lanes* lifetimes_out_8
    lanes* at_10
    lanes* d_lifetimes_out_2
    lanes* at_11
    lanes* lifetimes_out_9
    lanes* at_12
    whole tmp50
    whole tmp51
    lanes* lifetimes_out_10
    lanes* at_13
    lanes* d_lifetimes_out_3
    lanes* at_14
    lanes tmp52
    lanes share_slope
    lanes tmp55
    lanes tmp56
    lanes d_share_slope


cdef void components_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, share_by_node, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17, value_by_node_18
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef lanes[MOST_NODES] value_by_node_23, below_limit_by_node, within_by_node, value_by_node_24
    cdef lanes[MOST_NODES] per_way_by_node, at_limit_by_node, value_by_node_25, d_at_limit_by_node
    cdef lanes[MOST_NODES] mean_count_by_node, d_below_limit_by_node, d_mean_count_by_node
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_28, value_by_node_30, value_by_node_31
    cdef lanes[MOST_NODES] value_by_node_32, value_by_node_33, value_by_node_34, value_by_node_35
    cdef lanes[MOST_NODES] value_by_node_36, value_by_node_37, value_by_node_38, value_by_node_39
    cdef lanes[MOST_NODES] value_by_node_40, value_by_node_41, value_by_node_42, value_by_node_43
    cdef lanes[MOST_NODES] value_by_node_44
    cdef whole node, c_1, tmp59, first_source_here_5, tmp60, tmp61, first_source_here_6, s_5
    cdef whole source_mode_here_1, repairs_allowed_here_2, tmp64, s_6, s_7, s_8
    cdef whole source_mode_here_2, tmp69, first_source_here_7, tmp70, tmp71
    cdef whole first_source_here_8, s_9, repairs_allowed_here_3, tmp72, n_7, tmp76, s_10
    cdef whole source_mode_here_3
    cdef lanes x_1, tmp57, tmp58, visits_per_hazard_here, cost_per_hazard_here
    cdef lanes d_visits_per_hazard_here, hazard, d_cost_per_hazard_here, d_hazard
    cdef lanes cumulative_hazard_5, hazard_1, tmp62, tmp63, mean_count_2, at_limit_1
    cdef lanes below_limit_1, within_1, per_way, tmp65, tmp66, visits_per_hazard_here_1
    cdef lanes cumulative_hazard_6, visits_per_hazard_here_2, cumulative_hazard_7
    cdef lanes d_visits_per_hazard_here_1, visits_per_hazard_here_3, cumulative_hazard_8
    cdef lanes d_cumulative_hazard_1, d_mean_count_1, visits_per_hazard_here_4
    cdef lanes cumulative_hazard_9, mean_count_3, tmp74, d_mean_count_2, d_at_limit_1
    cdef lanes mean_count_4, tmp78, d_mean_count_3, d_at_limit_2, d_below_limit_1, d_within_1
    cdef lanes d_per_way, at_limit_2, tmp79, per_way_1, tmp80, within_2, below_limit_2, tmp81
    cdef lanes tmp82, mean_count_5, d_mean_count_4, cost_per_hazard_here_1
    cdef lanes d_cost_per_hazard_here_1, hazard_2, d_hazard_1, x_2, tmp83, tmp85, share, tmp86
    cdef lanes d_share, tmp87, tmp88, tmp89, in_service, tmp90, lemon_rate, tmp91, share_1
    cdef lanes tmp92, spending_rate, reward_repair_cost_integrand
    cdef lanes reward_discounted_length_integrand, d_in_service, tmp93
    cdef lanes d_reward_discounted_length_integrand, tmp94, d_lemon_rate, tmp95, tmp96, tmp97
    cdef lanes d_spending_rate, d_reward_repair_cost_integrand
    cdef mask[MOST_NODES] value_by_node_27, value_by_node_29
    cdef mask tmp67, tmp84
    cdef bint tmp68, tmp75
    cdef double tmp73, tmp77

    for node in range(nodes):
        value_by_node_20[node] = splat(0.0)
        value_by_node_19[node] = splat(1.0)
        value_by_node_18[node] = splat(0.0)
        value_by_node_17[node] = splat(0.0)
        value_by_node_16[node] = splat(0.0)
        value_by_node_15[node] = splat(0.0)
        value_by_node_14[node] = splat(0.0)
        value_by_node_13[node] = splat(0.0)
        x_1 = x[node]
        tmp57 = frame.length * x_1
        tmp58 = log(tmp57)
        value_by_node_12[node] = tmp57
        value_by_node_11[node] = tmp58
        value_by_node_10[node] = frame.d_length * x_1

    for c_1 in range(frame.limits):
        tmp59 = 0
        first_source_here_5 = frame.first_source[c_1]
        if frame.tmp5:
            tmp59 = first_source_here_5
        else:
            tmp59 = c_1
        tmp60 = 0
        tmp61 = 1 + c_1
        first_source_here_6 = frame.first_source[tmp61]
        if frame.tmp5:
            tmp60 = first_source_here_6
        else:
            tmp60 = tmp61
        for node in range(nodes):
            value_by_node_36[node] = splat(0.0)
            value_by_node_35[node] = splat(0.0)
            value_by_node_34[node] = splat(0.0)
            value_by_node_33[node] = splat(0.0)
            value_by_node_32[node] = splat(0.0)
        for s_5 in range(tmp59, tmp60):
            visits_per_hazard_here = frame.visits_per_hazard[s_5]
            source_mode_here_1 = frame.source_mode[s_5]
            for node in range(nodes):
                frame.at_6[node] = value_by_node_12[node]
                frame.at_6[1 * nodes + node] = value_by_node_11[node]
            call_for_block(frame.lifetimes[source_mode_here_1], frame.at_6, frame.lifetimes_out_5, nodes)
            cost_per_hazard_here = frame.cost_per_hazard[s_5]
            d_visits_per_hazard_here = frame.d_visits_per_hazard[s_5]
            for node in range(nodes):
                hazard = frame.lifetimes_out_5[1 * nodes + node]
                frame.at_7[node] = value_by_node_12[node]
                frame.at_7[1 * nodes + node] = value_by_node_11[node]
                value_by_node_39[node] = d_visits_per_hazard_here * hazard
                value_by_node_38[node] = visits_per_hazard_here * hazard
                value_by_node_37[node] = cost_per_hazard_here * hazard
            call_for_block(frame.d_lifetimes[source_mode_here_1], frame.at_7, frame.d_lifetimes_out_1, nodes)
            d_cost_per_hazard_here = frame.d_cost_per_hazard[s_5]
            for node in range(nodes):
                d_hazard = value_by_node_10[node] * frame.d_lifetimes_out_1[4 * nodes + node] + frame.d_lifetimes_out_1[1 * nodes + node]
                cumulative_hazard_5 = frame.lifetimes_out_5[node]
                hazard_1 = frame.lifetimes_out_5[1 * nodes + node]
                value_by_node_36[node] += value_by_node_38[node]
                value_by_node_35[node] += value_by_node_37[node]
                value_by_node_34[node] += value_by_node_39[node] + visits_per_hazard_here * d_hazard
                value_by_node_33[node] += visits_per_hazard_here * cumulative_hazard_5
                value_by_node_32[node] += d_cost_per_hazard_here * hazard_1 + cost_per_hazard_here * d_hazard
        repairs_allowed_here_2 = frame.repairs_allowed[c_1]
        tmp62 = factorial(repairs_allowed_here_2)
        tmp63 = splat(1.0) / tmp62
        tmp64 = repairs_allowed_here_2 - 1
        for node in range(nodes):
            mean_count_2 = minimum(splat(800.0), value_by_node_33[node])
            at_limit_1 = whole_power(mean_count_2, repairs_allowed_here_2) * tmp63
            below_limit_1 = exp_series(mean_count_2, tmp64)
            within_1 = at_limit_1 + below_limit_1
            per_way = splat(1.0) / within_1
            tmp65 = per_way * at_limit_1
            tmp66 = per_way * below_limit_1
            value_by_node_31[node] = splat(0.0)
            mean_count_by_node[node] = mean_count_2
            value_by_node_25[node] = within_1 * within_1
            at_limit_by_node[node] = at_limit_1
            per_way_by_node[node] = per_way
            value_by_node_24[node] = tmp65
            within_by_node[node] = within_1
            below_limit_by_node[node] = below_limit_1
            value_by_node_23[node] = tmp66
            value_by_node_22[node] = tmp65 * value_by_node_36[node]
            value_by_node_21[node] = tmp66 * value_by_node_35[node]
        for s_6 in range(c_1, tmp61):
            visits_per_hazard_here_1 = frame.visits_per_hazard[s_6]
            for node in range(nodes):
                frame.at_8[node] = value_by_node_12[node]
                frame.at_8[1 * nodes + node] = value_by_node_11[node]
            call_for_block(frame.lifetimes[frame.source_mode[s_6]], frame.at_8, frame.lifetimes_out_6, nodes)
            for node in range(nodes):
                cumulative_hazard_6 = frame.lifetimes_out_6[node]
                value_by_node_31[node] += visits_per_hazard_here_1 * cumulative_hazard_6
        for node in range(nodes):
            value_by_node_30[node] = splat(0.0)
            value_by_node_29[node] = frame.tmp14 | equal(minimum(splat(800.0), value_by_node_31[node]), splat(800.0))
        for s_7 in range(first_source_here_5, first_source_here_6):
            visits_per_hazard_here_2 = frame.visits_per_hazard[s_7]
            for node in range(nodes):
                frame.at_9[node] = value_by_node_12[node]
                frame.at_9[1 * nodes + node] = value_by_node_11[node]
            call_for_block(frame.lifetimes[frame.source_mode[s_7]], frame.at_9, frame.lifetimes_out_7, nodes)
            for node in range(nodes):
                cumulative_hazard_7 = frame.lifetimes_out_7[node]
                value_by_node_30[node] += visits_per_hazard_here_2 * cumulative_hazard_7
        for node in range(nodes):
            tmp67 = value_by_node_29[node] & (frame.tmp15 | equal(minimum(splat(800.0), value_by_node_30[node]), splat(800.0)))
            value_by_node_28[node] = splat(0.0)
            value_by_node_27[node] = tmp67
        for s_8 in range(tmp59, tmp60):
            d_visits_per_hazard_here_1 = frame.d_visits_per_hazard[s_8]
            source_mode_here_2 = frame.source_mode[s_8]
            for node in range(nodes):
                frame.at_10[node] = value_by_node_12[node]
                frame.at_10[1 * nodes + node] = value_by_node_11[node]
            call_for_block(frame.lifetimes[source_mode_here_2], frame.at_10, frame.lifetimes_out_8, nodes)
            visits_per_hazard_here_3 = frame.visits_per_hazard[s_8]
            for node in range(nodes):
                cumulative_hazard_8 = frame.lifetimes_out_8[node]
                frame.at_11[node] = value_by_node_12[node]
                frame.at_11[1 * nodes + node] = value_by_node_11[node]
                value_by_node_40[node] = d_visits_per_hazard_here_1 * cumulative_hazard_8
            call_for_block(frame.d_lifetimes[source_mode_here_2], frame.at_11, frame.d_lifetimes_out_2, nodes)
            for node in range(nodes):
                d_cumulative_hazard_1 = value_by_node_10[node] * frame.d_lifetimes_out_2[3 * nodes + node] + frame.d_lifetimes_out_2[node]
                value_by_node_28[node] += value_by_node_40[node] + visits_per_hazard_here_3 * d_cumulative_hazard_1
        tmp68 = repairs_allowed_here_2 != 0
        for node in range(nodes):
            d_mean_count_1 = choose(value_by_node_27[node], splat(0.0), value_by_node_28[node])
            value_by_node_26[node] = splat(0.0)
            d_mean_count_by_node[node] = d_mean_count_1
        if tmp68:
            tmp69 = 0
            first_source_here_7 = frame.first_source[c_1]
            if frame.tmp5:
                tmp69 = first_source_here_7
            else:
                tmp69 = c_1
            tmp70 = 0
            tmp71 = 1 + c_1
            first_source_here_8 = frame.first_source[tmp71]
            if frame.tmp5:
                tmp70 = first_source_here_8
            else:
                tmp70 = tmp71
            for node in range(nodes):
                value_by_node_41[node] = splat(0.0)
            for s_9 in range(tmp69, tmp70):
                visits_per_hazard_here_4 = frame.visits_per_hazard[s_9]
                for node in range(nodes):
                    frame.at_12[node] = value_by_node_12[node]
                    frame.at_12[1 * nodes + node] = value_by_node_11[node]
                call_for_block(frame.lifetimes[frame.source_mode[s_9]], frame.at_12, frame.lifetimes_out_9, nodes)
                for node in range(nodes):
                    cumulative_hazard_9 = frame.lifetimes_out_9[node]
                    value_by_node_41[node] += visits_per_hazard_here_4 * cumulative_hazard_9
            repairs_allowed_here_3 = frame.repairs_allowed[c_1]
            tmp72 = repairs_allowed_here_3 - 1
            tmp73 = <double>repairs_allowed_here_3
            for node in range(nodes):
                mean_count_3 = minimum(splat(800.0), value_by_node_41[node])
                value_by_node_26[node] = whole_power(mean_count_3, tmp72) * tmp73
        else:
            for node in range(nodes):
                value_by_node_26[node] = splat(0.0)
        tmp74 = splat(1.0) / tmp62
        for node in range(nodes):
            d_mean_count_2 = d_mean_count_by_node[node]
            d_at_limit_1 = d_mean_count_2 * value_by_node_26[node] * tmp74
            d_below_limit_by_node[node] = splat(0.0)
            d_at_limit_by_node[node] = d_at_limit_1
        for n_7 in range(repairs_allowed_here_2):
            tmp75 = n_7 != 0
            for node in range(nodes):
                value_by_node_42[node] = splat(0.0)
            if tmp75:
                tmp76 = n_7 - 1
                tmp77 = <double>n_7
                for node in range(nodes):
                    mean_count_4 = mean_count_by_node[node]
                    value_by_node_42[node] = tmp77 * whole_power(mean_count_4, tmp76)
            else:
                for node in range(nodes):
                    value_by_node_42[node] = splat(0.0)
            tmp78 = splat(1.0) / factorial(n_7)
            for node in range(nodes):
                d_mean_count_3 = d_mean_count_by_node[node]
                d_below_limit_by_node[node] += d_mean_count_3 * value_by_node_42[node] * tmp78
        for node in range(nodes):
            d_at_limit_2 = d_at_limit_by_node[node]
            d_below_limit_1 = d_below_limit_by_node[node]
            d_within_1 = d_at_limit_2 + d_below_limit_1
            d_per_way = -d_within_1 / value_by_node_25[node]
            at_limit_2 = at_limit_by_node[node]
            tmp79 = value_by_node_36[node]
            per_way_1 = per_way_by_node[node]
            tmp80 = d_per_way * at_limit_2 * tmp79 + d_at_limit_2 * per_way_1 * tmp79 + value_by_node_24[node] * value_by_node_34[node]
            within_2 = within_by_node[node]
            below_limit_2 = below_limit_by_node[node]
            tmp81 = value_by_node_35[node]
            tmp82 = d_per_way * below_limit_2 * tmp81 + d_below_limit_1 * per_way_1 * tmp81 + value_by_node_23[node] * value_by_node_32[node]
            value_by_node_20[node] += value_by_node_22[node]
            value_by_node_19[node] *= within_2
            value_by_node_18[node] += value_by_node_21[node]
            value_by_node_17[node] += tmp80
            mean_count_5 = mean_count_by_node[node]
            value_by_node_16[node] += mean_count_5
            value_by_node_15[node] += d_within_1 / within_2
            d_mean_count_4 = d_mean_count_by_node[node]
            value_by_node_14[node] += d_mean_count_4
            value_by_node_13[node] += tmp82

    for node in range(nodes):
        value_by_node_9[node] = splat(0.0)
        value_by_node_8[node] = splat(0.0)

    for s_10 in range(frame.tmp50, frame.tmp51):
        cost_per_hazard_here_1 = frame.cost_per_hazard[s_10]
        source_mode_here_3 = frame.source_mode[s_10]
        for node in range(nodes):
            frame.at_13[node] = value_by_node_12[node]
            frame.at_13[1 * nodes + node] = value_by_node_11[node]
        call_for_block(frame.lifetimes[source_mode_here_3], frame.at_13, frame.lifetimes_out_10, nodes)
        d_cost_per_hazard_here_1 = frame.d_cost_per_hazard[s_10]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_10[1 * nodes + node]
            frame.at_14[node] = value_by_node_12[node]
            frame.at_14[1 * nodes + node] = value_by_node_11[node]
            value_by_node_44[node] = d_cost_per_hazard_here_1 * hazard_2
            value_by_node_43[node] = cost_per_hazard_here_1 * hazard_2
        call_for_block(frame.d_lifetimes[source_mode_here_3], frame.at_14, frame.d_lifetimes_out_3, nodes)
        for node in range(nodes):
            d_hazard_1 = value_by_node_10[node] * frame.d_lifetimes_out_3[4 * nodes + node] + frame.d_lifetimes_out_3[1 * nodes + node]
            value_by_node_9[node] += value_by_node_43[node]
            value_by_node_8[node] += value_by_node_44[node] + cost_per_hazard_here_1 * d_hazard_1

    for node in range(nodes):
        x_2 = x[node]
        tmp83 = value_by_node_12[node]
        tmp84 = less(frame.free_period, tmp83)
        tmp85 = frame.length - tmp83
        share = choose(tmp84, frame.share_slope * tmp85, splat(1.0))
        tmp86 = value_by_node_19[node]
        d_share = choose(tmp84, frame.share_slope * (frame.d_length - value_by_node_10[node]) + frame.d_share_slope * tmp85, splat(0.0))
        tmp87 = exp(-value_by_node_16[node])
        value_by_node_7[node] = frame.tmp52 * x_2
        value_by_node_6[node] = tmp87
        share_by_node[node] = share
        value_by_node_5[node] = value_by_node_9[node] + value_by_node_18[node]
        value_by_node_4[node] = tmp86 * value_by_node_15[node]
        value_by_node_3[node] = tmp86 * value_by_node_14[node]
        value_by_node_2[node] = frame.length * -(frame.tmp55 * x_2 + frame.tmp56 * x_2)
        value_by_node_1[node] = frame.length * d_share
        value_by_node[node] = value_by_node_8[node] + value_by_node_13[node]

    for node in range(nodes):
        tmp88 = exp(value_by_node_7[node])
        tmp89 = value_by_node_6[node]
        in_service = value_by_node_19[node] * tmp89
        tmp90 = value_by_node_20[node]
        lemon_rate = in_service * tmp90
        tmp91 = frame.length * lemon_rate
        share_1 = share_by_node[node]
        tmp92 = value_by_node_5[node]
        spending_rate = tmp92 * in_service
        reward_repair_cost_integrand = frame.length * spending_rate * tmp88
        reward_discounted_length_integrand = frame.length * in_service * tmp88
        d_in_service = value_by_node_4[node] * tmp89 - value_by_node_3[node] * tmp89
        tmp93 = value_by_node_2[node]
        d_reward_discounted_length_integrand = frame.d_length * in_service * tmp88 + frame.length * d_in_service * tmp88 + tmp93 * in_service * tmp88
        tmp94 = frame.d_length * lemon_rate
        d_lemon_rate = d_in_service * tmp90 + in_service * value_by_node_17[node]
        tmp95 = frame.length * d_lemon_rate
        tmp96 = tmp93 * lemon_rate
        tmp97 = tmp94 * share_1 * tmp88 + tmp95 * share_1 * tmp88 + value_by_node_1[node] * lemon_rate * tmp88
        d_spending_rate = tmp92 * d_in_service + value_by_node[node] * in_service
        d_reward_repair_cost_integrand = frame.d_length * spending_rate * tmp88 + frame.length * d_spending_rate * tmp88 + tmp93 * spending_rate * tmp88
        out[node] = tmp91 * tmp88
        out[1 * nodes + node] = tmp91 * share_1 * tmp88
        out[2 * nodes + node] = reward_repair_cost_integrand
        out[3 * nodes + node] = reward_discounted_length_integrand
        out[4 * nodes + node] = d_reward_discounted_length_integrand
        out[5 * nodes + node] = tmp94 * tmp88 + tmp95 * tmp88 + tmp96 * tmp88
        out[6 * nodes + node] = tmp91
        out[7 * nodes + node] = tmp94 + tmp95
        out[8 * nodes + node] = tmp97 + tmp96 * share_1 * tmp88
        out[9 * nodes + node] = d_reward_repair_cost_integrand


cdef inline void components_kernel(
    Work* work,
    whole limits,
    whole limits_and_one,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole shares_limits,
    whole sources,
    whole states,
    whole ties,
    whole visits,
    const whole* fails,  # visits * ties
    const whole* first_source,  # limits_and_one
    const whole* first_visit,  # modes_and_one
    const whole* repairs_allowed,  # limits
    const whole* source_mode,  # sources
    const whole* source_of,  # visits
    const whole* tied,  # visits * ties
    lanes d_discount_rate,
    lanes d_free_period,
    lanes d_length,
    lanes d_refund_chance,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    const lanes* d_induces,  # modes * ties
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_replacement_cost,  # states
    const lanes* d_salvage,  # states
    const lanes* induces,  # modes * ties
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* d_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    components_outputs* values,
    components_outputs* errors,
) noexcept nogil:
    """The derivative of that cost, in a direction. 925 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, rate_here, visit_chance, tmp10, tmp11, tmp12, tmp16
    cdef lanes d_rate_here, rate_here_1, visit_chance_1, tmp21, tmp22, tmp23, tmp25, tmp27
    cdef lanes d_visit_chance, tmp28, tmp29, tmp31, tmp33, cumulative_hazard, tmp37
    cdef lanes mean_count, at_limit, below_limit, within, tmp38, cumulative_hazard_1, tmp39
    cdef lanes cumulative_hazard_2, tmp41, cumulative_hazard_3, d_cumulative_hazard
    cdef lanes d_mean_count, tmp43, tmp47, cumulative_hazard_4, mean_count_1, d_at_limit
    cdef lanes d_below_limit, tmp49, d_within, salvage_here, tmp54, tmp98, reward_salvage
    cdef lanes price_here, tmp99, tmp100, reward_refund_cost, tmp101, replacement_cost_here
    cdef lanes tmp102, reward_replacement_cost, reward_repair_cost, tmp103
    cdef lanes reward_discounted_length, tmp106, reward_discounted_refunds, tmp107
    cdef lanes d_reward_discounted_length, tmp108, tmp109, tmp110, tmp111, tmp112
    cdef lanes d_reward_discounted_refunds, d_cycles, tmp113, reward_refunds, tmp114, tmp115
    cdef lanes d_reward_refunds, tmp116, tmp117, in_service_1, tmp118, tmp119, tmp120, tmp121
    cdef lanes d_in_service_1, tmp122, tmp123, tmp124, tmp125, tmp126, tmp127, tmp128
    cdef lanes d_discounted_cycles, tmp130, d_salvage_here, tmp131, tmp132, d_reward_salvage
    cdef lanes tmp133, tmp134, tmp135, tmp136, tmp137, tmp138, d_reward_refund_cost, tmp139
    cdef lanes tmp140, tmp141, d_reward_replacement_cost, d_reward_repair_cost, tmp142, tmp143
    cdef lanes cycles, tmp144, discounted_cycles, tmp145, d_expected_cost, tmp146, tmp147
    cdef lanes tmp148, tmp149, d_reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, d_reward_discounted_length_error, tmp150
    cdef lanes mean_count_error, visits_per_hazard_here_5, cumulative_hazard_10, tmp154
    cdef lanes cumulative_hazard_error, tmp155, tmp156, cumulative_hazard_11, mean_count_6
    cdef lanes tmp157, tmp158, tmp162, cumulative_hazard_12, mean_count_7, at_limit_3
    cdef lanes below_limit_3, within_3, mean_count_error_1, visits_per_hazard_here_6
    cdef lanes cumulative_hazard_13, tmp164, cumulative_hazard_error_1, tmp165, tmp166
    cdef lanes at_limit_error, tmp167, tmp168, below_limit_error, within_error, tmp169
    cdef lanes in_service_error, tmp170, tmp171, tmp172, tmp173, tmp174, tmp178
    cdef lanes cumulative_hazard_14, mean_count_8, at_limit_4, below_limit_4, within_4, tmp180
    cdef lanes tmp181, cumulative_hazard_15, tmp182, cumulative_hazard_16, tmp184
    cdef lanes cumulative_hazard_17, d_cumulative_hazard_2, d_mean_count_5, tmp186, tmp190
    cdef lanes cumulative_hazard_18, mean_count_9, mean_count_error_2
    cdef lanes visits_per_hazard_here_7, cumulative_hazard_19, tmp192
    cdef lanes cumulative_hazard_error_2, tmp193, tmp194, tmp196, tmp200, cumulative_hazard_20
    cdef lanes mean_count_10, tmp201, d_visits_per_hazard_here_2, cumulative_hazard_21, tmp202
    cdef lanes visits_per_hazard_here_8, tmp203, tmp204, tmp205, d_cumulative_hazard_3, tmp206
    cdef lanes tmp207, cumulative_hazard_error_3, tmp208, d_cumulative_hazard_error, tmp209
    cdef lanes tmp210, d_mean_count_error, d_at_limit_3, tmp211, d_at_limit_error
    cdef lanes d_below_limit_error, mean_count_error_3, visits_per_hazard_here_9
    cdef lanes cumulative_hazard_22, tmp212, cumulative_hazard_error_4, tmp213, tmp214, tmp215
    cdef lanes tmp217, tmp219, tmp221, tmp222, tmp223, tmp224, d_below_limit_2, tmp226
    cdef lanes d_within_2, d_within_error, tmp227, at_limit_error_1, tmp228, tmp229
    cdef lanes below_limit_error_1, within_error_1, tmp230, tmp231, tmp232, tmp233
    cdef lanes cumulative_hazard_23, tmp235, cumulative_hazard_24, tmp239
    cdef lanes d_visits_per_hazard_here_3, cumulative_hazard_25, tmp240
    cdef lanes visits_per_hazard_here_10, tmp241, tmp242, tmp243, d_cumulative_hazard_4
    cdef lanes tmp244, tmp245, cumulative_hazard_error_5, tmp246, d_cumulative_hazard_error_1
    cdef lanes tmp247, tmp248, d_mean_count_error_1, tmp249, cumulative_hazard_26
    cdef lanes d_cumulative_hazard_5, d_mean_count_6, tmp250, tmp251, tmp252
    cdef lanes d_in_service_error, tmp253, tmp254, tmp255, tmp256, tmp257
    cdef lanes reward_discounted_refunds_error, tmp258, tmp259, d_cycles_error, tmp260, tmp261
    cdef lanes d_reward_refunds_error, tmp262, reward_refunds_error, tmp263, tmp264
    cdef lanes d_discounted_cycles_error, cycles_error, tmp265, discounted_cycles_error
    cdef lanes tmp266, d_reward_salvage_error, tmp267, tmp268, tmp269
    cdef lanes d_reward_refund_cost_error, tmp270, tmp271, d_reward_replacement_cost_error
    cdef lanes d_reward_repair_cost_error, tmp272, tmp273, tmp274, reward_refund_cost_error
    cdef lanes tmp275, reward_replacement_cost_error, reward_salvage_error
    cdef lanes reward_repair_cost_error, tmp276, tmp277, tmp278, d_expected_cost_error
    cdef whole m, tmp7, v, source_of_here, tmp8, n, n_1, tmp13, m_1, tmp17, tmp18, v_1
    cdef whole source_of_here_1, tmp19, n_2, n_3, n_4, tmp30, n_5, tmp32, c, tmp34
    cdef whole first_source_here, tmp35, tmp36, first_source_here_1, s, repairs_allowed_here
    cdef whole s_1, s_2, s_3, source_mode_here, tmp44, first_source_here_2, tmp45, tmp46
    cdef whole first_source_here_3, s_4, repairs_allowed_here_1, n_6, first_source_here_4, c_2
    cdef whole tmp151, first_source_here_9, tmp152, tmp153, first_source_here_10, s_11, s_12
    cdef whole c_3, repairs_allowed_here_4, tmp159, first_source_here_11, tmp160, tmp161
    cdef whole first_source_here_12, s_13, tmp163, s_14, c_4, repairs_allowed_here_5, tmp175
    cdef whole first_source_here_13, tmp176, tmp177, first_source_here_14, s_15, tmp179, s_16
    cdef whole s_17, s_18, source_mode_here_4, tmp187, first_source_here_15, tmp188, tmp189
    cdef whole first_source_here_16, s_19, repairs_allowed_here_6, tmp191, s_20, tmp197
    cdef whole first_source_here_17, tmp198, tmp199, first_source_here_18, s_21
    cdef whole repairs_allowed_here_7, s_22, source_mode_here_5, s_23, n_8, tmp218, n_9, c_5
    cdef whole tmp234, s_24, first_source_here_19, first_source_here_20, s_25, tmp237, tmp238
    cdef whole s_26, source_mode_here_6, s_27, source_mode_here_7
    cdef bint tmp9, tmp20, tmp24, tmp26, tmp42, tmp48, tmp104, tmp129, tmp185, tmp195, tmp216
    cdef bint tmp220, tmp225
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* d_lifetimes_out
    cdef lanes* at_4
    cdef lanes* lifetimes_out_4
    cdef lanes* at_5
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_11
    cdef lanes* at_15
    cdef lanes* lifetimes_out_12
    cdef lanes* at_16
    cdef lanes* lifetimes_out_13
    cdef lanes* at_17
    cdef lanes* lifetimes_out_14
    cdef lanes* at_18
    cdef lanes* lifetimes_out_15
    cdef lanes* at_19
    cdef lanes* lifetimes_out_16
    cdef lanes* at_20
    cdef lanes* lifetimes_out_17
    cdef lanes* at_21
    cdef lanes* lifetimes_out_18
    cdef lanes* at_22
    cdef lanes* d_lifetimes_out_4
    cdef lanes* at_23
    cdef lanes* lifetimes_out_19
    cdef lanes* at_24
    cdef lanes* lifetimes_out_20
    cdef lanes* at_25
    cdef lanes* lifetimes_out_21
    cdef lanes* at_26
    cdef lanes* lifetimes_out_22
    cdef lanes* at_27
    cdef lanes* d_lifetimes_out_5
    cdef lanes* at_28
    cdef lanes* lifetimes_out_23
    cdef lanes* at_29
    cdef lanes* lifetimes_out_24
    cdef lanes* at_30
    cdef lanes* lifetimes_out_25
    cdef lanes* at_31
    cdef lanes* lifetimes_out_26
    cdef lanes* at_32
    cdef lanes* d_lifetimes_out_6
    cdef lanes* at_33
    cdef lanes* lifetimes_out_27
    cdef lanes* at_34
    cdef lanes* d_lifetimes_out_7
    cdef lanes* at_35
    cdef mask tmp40, tmp53, tmp105, tmp183, tmp236
    cdef Closure integrands

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.first_source = first_source
    frame.repairs_allowed = repairs_allowed
    frame.source_mode = source_mode
    frame.d_length = d_length
    frame.free_period = free_period
    frame.length = length
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes

    tmp1 = splat(1.0)
    tmp2 = splat(0.0)
    tmp3 = splat(0.0)
    tmp4 = splat(0.0)
    frame.tmp5 = 0 < shares_limits
    frame.tmp6 = not frame.tmp5
    frame.visits_per_hazard = buffer(work, sources)
    frame.cost_per_hazard = buffer(work, sources)
    fill(frame.visits_per_hazard, sources, 0.0)
    fill(frame.cost_per_hazard, sources, 0.0)

    # Tabulate per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp7 = m * ties
        for v in range(first_visit[m], first_visit[1 + m]):
            source_of_here = source_of[v]
            visit_chance = splat(1.0)
            tmp8 = v * ties
            for n in range(ties):
                tmp9 = 0 < fails[tmp8 + n]
                tmp10 = splat(0.0)
                if tmp9:
                    tmp10 = induces[tmp7 + n]
                else:
                    tmp10 = 1.0 - induces[tmp7 + n]
                visit_chance *= tmp10
            tmp11 = rate_here * visit_chance
            frame.visits_per_hazard[source_of_here] += tmp11
            tmp12 = splat(0.0)
            for n_1 in range(ties):
                tmp13 = tmp8 + n_1
                tmp12 += repair_cost[tied[tmp13] * states] * <double>fails[tmp13]
            frame.cost_per_hazard[source_of_here] += tmp11 * tmp12

    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    frame.tmp14 = mask_of(frame.tmp5)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    frame.tmp15 = mask_of(shares_limits <= 0)
    frame.d_visits_per_hazard = buffer(work, sources)
    frame.d_cost_per_hazard = buffer(work, sources)
    tmp16 = log(frame.length)
    fill(frame.d_visits_per_hazard, sources, 0.0)
    fill(frame.d_cost_per_hazard, sources, 0.0)

    # Tabulate d_per_hazard.
    for m_1 in range(modes):
        tmp17 = m_1 * states
        d_rate_here = d_rate[tmp17]
        tmp18 = m_1 * ties
        rate_here_1 = rate[tmp17]
        for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
            source_of_here_1 = source_of[v_1]
            visit_chance_1 = splat(1.0)
            tmp19 = v_1 * ties
            for n_2 in range(ties):
                tmp20 = 0 < fails[tmp19 + n_2]
                tmp21 = splat(0.0)
                if tmp20:
                    tmp21 = induces[tmp18 + n_2]
                else:
                    tmp21 = 1.0 - induces[tmp18 + n_2]
                visit_chance_1 *= tmp21
            tmp22 = d_rate_here * visit_chance_1
            tmp23 = splat(0.0)
            for n_3 in range(ties):
                tmp24 = 0 < fails[tmp19 + n_3]
                tmp25 = splat(0.0)
                if tmp24:
                    tmp25 = splat(1.0) / induces[tmp18 + n_3]
                tmp26 = not tmp24
                if tmp26:
                    tmp25 = splat(1.0) / (1.0 - induces[tmp18 + n_3])
                tmp27 = splat(0.0)
                if tmp24:
                    tmp27 = d_induces[tmp18 + n_3]
                else:
                    tmp27 = -d_induces[tmp18 + n_3]
                tmp23 += tmp25 * tmp27
            d_visit_chance = visit_chance_1 * tmp23
            tmp28 = rate_here_1 * d_visit_chance
            frame.d_visits_per_hazard[source_of_here_1] += tmp22 + tmp28
            tmp29 = splat(0.0)
            for n_4 in range(ties):
                tmp30 = tmp19 + n_4
                tmp29 += repair_cost[tied[tmp30] * states] * <double>fails[tmp30]
            tmp31 = splat(0.0)
            for n_5 in range(ties):
                tmp32 = tmp19 + n_5
                tmp31 += d_repair_cost[tied[tmp32] * states] * <double>fails[tmp32]
            frame.d_cost_per_hazard[source_of_here_1] += tmp22 * tmp29 + tmp28 * tmp29 + rate_here_1 * visit_chance_1 * tmp31

    lifetimes_out_3 = buffer(work, 3)
    at_3 = buffer(work, 2)
    d_lifetimes_out = buffer(work, 6)
    at_4 = buffer(work, 2)
    lifetimes_out_4 = buffer(work, 3)
    at_5 = buffer(work, 2)
    for c in range(frame.limits):
        tmp33 = splat(0.0)
        tmp34 = 0
        first_source_here = frame.first_source[c]
        if frame.tmp5:
            tmp34 = first_source_here
        else:
            tmp34 = c
        tmp35 = 0
        tmp36 = 1 + c
        first_source_here_1 = frame.first_source[tmp36]
        if frame.tmp5:
            tmp35 = first_source_here_1
        else:
            tmp35 = tmp36
        for s in range(tmp34, tmp35):
            at[0] = frame.length
            at[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s]], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp33 += frame.visits_per_hazard[s] * cumulative_hazard
        repairs_allowed_here = frame.repairs_allowed[c]
        tmp37 = factorial(repairs_allowed_here)
        mean_count = minimum(splat(800.0), tmp33)
        at_limit = whole_power(mean_count, repairs_allowed_here) / tmp37
        below_limit = exp_series(mean_count, repairs_allowed_here - 1)
        within = at_limit + below_limit
        tmp38 = splat(0.0)
        for s_1 in range(c, tmp36):
            at_1[0] = frame.length
            at_1[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_1]], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp38 += frame.visits_per_hazard[s_1] * cumulative_hazard_1
        tmp39 = splat(0.0)
        for s_2 in range(first_source_here, first_source_here_1):
            at_2[0] = frame.length
            at_2[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_2]], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp39 += frame.visits_per_hazard[s_2] * cumulative_hazard_2
        tmp40 = (frame.tmp14 | equal(minimum(splat(800.0), tmp38), splat(800.0))) & (frame.tmp15 | equal(minimum(splat(800.0), tmp39), splat(800.0)))
        tmp41 = splat(0.0)
        for s_3 in range(tmp34, tmp35):
            at_3[0] = frame.length
            at_3[1] = tmp16
            source_mode_here = frame.source_mode[s_3]
            call(frame.lifetimes[source_mode_here], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            at_4[0] = frame.length
            at_4[1] = tmp16
            call(frame.d_lifetimes[source_mode_here], at_4, d_lifetimes_out)
            d_cumulative_hazard = frame.d_length * d_lifetimes_out[3] + d_lifetimes_out[0]
            tmp41 += frame.d_visits_per_hazard[s_3] * cumulative_hazard_3 + frame.visits_per_hazard[s_3] * d_cumulative_hazard
        d_mean_count = choose(tmp40, splat(0.0), tmp41)
        tmp42 = repairs_allowed_here != 0
        tmp43 = splat(0.0)
        if tmp42:
            tmp44 = 0
            first_source_here_2 = frame.first_source[c]
            if frame.tmp5:
                tmp44 = first_source_here_2
            else:
                tmp44 = c
            tmp45 = 0
            tmp46 = 1 + c
            first_source_here_3 = frame.first_source[tmp46]
            if frame.tmp5:
                tmp45 = first_source_here_3
            else:
                tmp45 = tmp46
            tmp47 = splat(0.0)
            for s_4 in range(tmp44, tmp45):
                at_5[0] = frame.length
                at_5[1] = tmp16
                call(frame.lifetimes[frame.source_mode[s_4]], at_5, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp47 += frame.visits_per_hazard[s_4] * cumulative_hazard_4
            mean_count_1 = minimum(splat(800.0), tmp47)
            repairs_allowed_here_1 = frame.repairs_allowed[c]
            tmp43 = whole_power(mean_count_1, repairs_allowed_here_1 - 1) * <double>repairs_allowed_here_1
        else:
            tmp43 = splat(0.0)
        d_at_limit = d_mean_count * tmp43 / tmp37
        d_below_limit = splat(0.0)
        for n_6 in range(repairs_allowed_here):
            tmp48 = n_6 != 0
            tmp49 = splat(0.0)
            if tmp48:
                tmp49 = <double>n_6 * whole_power(mean_count, n_6 - 1)
            else:
                tmp49 = splat(0.0)
            d_below_limit += d_mean_count * tmp49 / factorial(n_6)
        d_within = d_at_limit + d_below_limit
        tmp1 *= within
        tmp2 += d_within / within
        tmp3 += d_mean_count
        tmp4 += mean_count

    salvage_here = salvage[0]
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.at_6 = buffer(work, 2 * MOST_NODES)
    frame.d_lifetimes_out_1 = buffer(work, 6 * MOST_NODES)
    frame.at_7 = buffer(work, 2 * MOST_NODES)
    frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
    frame.at_8 = buffer(work, 2 * MOST_NODES)
    frame.lifetimes_out_7 = buffer(work, 3 * MOST_NODES)
    frame.at_9 = buffer(work, 2 * MOST_NODES)
    frame.lifetimes_out_8 = buffer(work, 3 * MOST_NODES)
    frame.at_10 = buffer(work, 2 * MOST_NODES)
    frame.d_lifetimes_out_2 = buffer(work, 6 * MOST_NODES)
    frame.at_11 = buffer(work, 2 * MOST_NODES)
    frame.lifetimes_out_9 = buffer(work, 3 * MOST_NODES)
    frame.at_12 = buffer(work, 2 * MOST_NODES)
    frame.tmp50 = 0
    first_source_here_4 = frame.first_source[frame.limits]
    if frame.tmp5:
        frame.tmp50 = first_source_here_4
    else:
        frame.tmp50 = frame.limits
    frame.tmp51 = 0
    if frame.tmp5:
        frame.tmp51 = sources
    else:
        frame.tmp51 = frame.limits
    frame.lifetimes_out_10 = buffer(work, 3 * MOST_NODES)
    frame.at_13 = buffer(work, 2 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(work, 6 * MOST_NODES)
    frame.at_14 = buffer(work, 2 * MOST_NODES)
    frame.tmp52 = -discount_rate * frame.length
    tmp53 = less(frame.free_period, frame.length)
    tmp54 = frame.length - frame.free_period
    frame.share_slope = choose(tmp53, splat(1.0) / tmp54, splat(0.0))
    frame.tmp55 = d_discount_rate * frame.length
    frame.tmp56 = frame.d_length * discount_rate
    frame.d_share_slope = choose(tmp53, -(frame.d_length - d_free_period) / (tmp54 * tmp54), splat(0.0))
    integrands = closure(components_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period / frame.length
    integrals = buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 10, 10, True, splat(0.0), splat(1.0), cuts, 1, integrals)
    tmp98 = integrals[0]
    reward_salvage = salvage_here * tmp98
    price_here = price[0]
    tmp99 = integrals[1]
    tmp100 = refund_chance * price_here
    reward_refund_cost = tmp100 * tmp99
    tmp101 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp102 = tmp101 * replacement_cost_here
    reward_replacement_cost = tmp102 * tmp99
    reward_repair_cost = integrals[2]
    tmp103 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp104 = 0 < renews
    tmp105 = mask_of(tmp104) & less(splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp106 = discount_rate * reward_discounted_length
    reward_discounted_refunds = refund_chance * tmp98
    tmp107 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp108 = discount_rate * d_reward_discounted_length
    tmp109 = -(frame.tmp55 + frame.tmp56)
    tmp110 = d_refund_chance * tmp98
    tmp111 = integrals[5]
    tmp112 = refund_chance * tmp111
    d_reward_discounted_refunds = tmp110 + tmp112
    d_cycles = splat(0.0)
    tmp113 = integrals[6]
    reward_refunds = refund_chance * tmp113
    tmp114 = d_refund_chance * tmp113
    tmp115 = refund_chance * integrals[7]
    d_reward_refunds = tmp114 + tmp115
    tmp116 = exp(-tmp4)
    tmp117 = exp(frame.tmp52)
    in_service_1 = tmp1 * tmp116
    tmp118 = in_service_1 * tmp117
    tmp119 = tmp106 + tmp118 + reward_discounted_refunds
    tmp120 = tmp119 * tmp119
    tmp121 = tmp1 * tmp2 * tmp116
    d_in_service_1 = tmp121 - tmp1 * tmp3 * tmp116
    tmp122 = d_in_service_1 * tmp117
    tmp123 = tmp109 * in_service_1 * tmp117
    tmp124 = -(tmp107 + tmp108 + tmp122 + tmp123 + d_reward_discounted_refunds) / tmp120
    tmp125 = reward_refunds + in_service_1
    tmp126 = tmp125 * tmp125
    tmp127 = d_reward_refunds + d_in_service_1
    tmp128 = -tmp127 / tmp126
    if tmp104:
        d_cycles = tmp128
    tmp129 = not tmp104
    if tmp129:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp105, tmp124, d_cycles)
    tmp130 = tmp103 * d_discounted_cycles
    d_salvage_here = d_salvage[0]
    tmp131 = d_salvage_here * tmp98
    tmp132 = salvage_here * tmp111
    d_reward_salvage = tmp131 + tmp132
    tmp133 = d_refund_chance * price_here
    tmp134 = tmp133 * tmp99
    tmp135 = refund_chance * d_price[0]
    tmp136 = tmp135 * tmp99
    tmp137 = integrals[8]
    tmp138 = tmp100 * tmp137
    d_reward_refund_cost = tmp134 + tmp136 + tmp138
    tmp139 = tmp101 * d_replacement_cost[0]
    tmp140 = tmp139 * tmp99
    tmp141 = tmp102 * tmp137
    d_reward_replacement_cost = tmp140 + tmp141 - d_refund_chance * replacement_cost_here * tmp99
    d_reward_repair_cost = integrals[9]
    tmp142 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_repair_cost - d_reward_salvage
    tmp143 = splat(1.0) / tmp119
    cycles = splat(0.0)
    tmp144 = splat(1.0) / tmp125
    if tmp104:
        cycles = tmp144
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp105, tmp143, cycles)
    tmp145 = tmp142 * discounted_cycles
    d_expected_cost = tmp130 + tmp145

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp146 = integrals[10]
    tmp147 = integrals[15]
    tmp148 = magnitude(d_reward_discounted_refunds) * 2.220446049250313e-16
    tmp149 = carry(d_refund_chance, tmp146) + carry(refund_chance, tmp147) + magnitude(tmp110) * 2.220446049250313e-16 + magnitude(tmp112) * 2.220446049250313e-16
    d_reward_discounted_refunds_error = tmp149 + tmp148
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp150 = splat(0.0)
    lifetimes_out_11 = buffer(work, 3)
    at_15 = buffer(work, 2)
    lifetimes_out_12 = buffer(work, 3)
    at_16 = buffer(work, 2)
    for c_2 in range(frame.limits):
        tmp151 = 0
        first_source_here_9 = frame.first_source[c_2]
        if frame.tmp5:
            tmp151 = first_source_here_9
        else:
            tmp151 = c_2
        tmp152 = 0
        tmp153 = 1 + c_2
        first_source_here_10 = frame.first_source[tmp153]
        if frame.tmp5:
            tmp152 = first_source_here_10
        else:
            tmp152 = tmp153
        mean_count_error = splat(0.0)
        for s_11 in range(tmp151, tmp152):
            visits_per_hazard_here_5 = frame.visits_per_hazard[s_11]
            at_15[0] = frame.length
            at_15[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_11]], at_15, lifetimes_out_11)
            cumulative_hazard_10 = lifetimes_out_11[0]
            tmp154 = magnitude(visits_per_hazard_here_5 * cumulative_hazard_10)
            cumulative_hazard_error = magnitude(cumulative_hazard_10) * 1.4210854715202004e-14
            tmp155 = tmp154 * 8.881784197001252e-16 + tmp154 * 2.220446049250313e-16 + carry(visits_per_hazard_here_5, cumulative_hazard_error) + carry(cumulative_hazard_10, magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
            mean_count_error += tmp155
        tmp156 = splat(0.0)
        for s_12 in range(tmp151, tmp152):
            at_16[0] = frame.length
            at_16[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_12]], at_16, lifetimes_out_12)
            cumulative_hazard_11 = lifetimes_out_12[0]
            tmp156 += frame.visits_per_hazard[s_12] * cumulative_hazard_11
        mean_count_6 = minimum(splat(800.0), tmp156)
        tmp150 += mean_count_error + magnitude(mean_count_6) * 8.881784197001252e-16

    tmp157 = splat(0.0)
    lifetimes_out_13 = buffer(work, 3)
    at_17 = buffer(work, 2)
    lifetimes_out_14 = buffer(work, 3)
    at_18 = buffer(work, 2)
    for c_3 in range(frame.limits):
        repairs_allowed_here_4 = frame.repairs_allowed[c_3]
        tmp158 = factorial(repairs_allowed_here_4)
        tmp159 = 0
        first_source_here_11 = frame.first_source[c_3]
        if frame.tmp5:
            tmp159 = first_source_here_11
        else:
            tmp159 = c_3
        tmp160 = 0
        tmp161 = 1 + c_3
        first_source_here_12 = frame.first_source[tmp161]
        if frame.tmp5:
            tmp160 = first_source_here_12
        else:
            tmp160 = tmp161
        tmp162 = splat(0.0)
        for s_13 in range(tmp159, tmp160):
            at_17[0] = frame.length
            at_17[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_13]], at_17, lifetimes_out_13)
            cumulative_hazard_12 = lifetimes_out_13[0]
            tmp162 += frame.visits_per_hazard[s_13] * cumulative_hazard_12
        mean_count_7 = minimum(splat(800.0), tmp162)
        at_limit_3 = whole_power(mean_count_7, repairs_allowed_here_4) / tmp158
        tmp163 = repairs_allowed_here_4 - 1
        below_limit_3 = exp_series(mean_count_7, tmp163)
        within_3 = at_limit_3 + below_limit_3
        mean_count_error_1 = splat(0.0)
        for s_14 in range(tmp159, tmp160):
            visits_per_hazard_here_6 = frame.visits_per_hazard[s_14]
            at_18[0] = frame.length
            at_18[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_14]], at_18, lifetimes_out_14)
            cumulative_hazard_13 = lifetimes_out_14[0]
            tmp164 = magnitude(visits_per_hazard_here_6 * cumulative_hazard_13)
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_13) * 1.4210854715202004e-14
            tmp165 = tmp164 * 8.881784197001252e-16 + tmp164 * 2.220446049250313e-16 + carry(visits_per_hazard_here_6, cumulative_hazard_error_1) + carry(cumulative_hazard_13, magnitude(visits_per_hazard_here_6) * 1.4210854715202004e-14)
            mean_count_error_1 += tmp165
        tmp166 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp158, magnitude(tmp158) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_4), carry(splat(1.0) / mean_count_7, mean_count_error_1))
        at_limit_error = carry(at_limit_3, tmp166)
        tmp167 = magnitude(mean_count_7)
        tmp168 = mean_count_error_1 + magnitude(1.0 + minimum(splat(<double>tmp163), tmp167)) * 4.440892098500626e-16
        below_limit_error = carry(exp_series(tmp167, tmp163), tmp168)
        within_error = at_limit_error + below_limit_error + magnitude(within_3) * 2.220446049250313e-16
        tmp157 += 2.220446049250313e-16 + carry(splat(1.0) / within_3, within_error)

    tmp169 = carry(tmp1, tmp157)
    in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp150) + carry(tmp116, tmp169)
    tmp170 = magnitude(frame.tmp52) * 2.220446049250313e-16
    tmp171 = 1.3322676295501878e-15 + tmp170
    tmp172 = magnitude(-d_discount_rate * frame.length) * 2.220446049250313e-16 + magnitude(-frame.d_length * discount_rate) * 2.220446049250313e-16
    tmp173 = splat(0.0)
    lifetimes_out_15 = buffer(work, 3)
    at_19 = buffer(work, 2)
    lifetimes_out_16 = buffer(work, 3)
    at_20 = buffer(work, 2)
    lifetimes_out_17 = buffer(work, 3)
    at_21 = buffer(work, 2)
    lifetimes_out_18 = buffer(work, 3)
    at_22 = buffer(work, 2)
    d_lifetimes_out_4 = buffer(work, 6)
    at_23 = buffer(work, 2)
    lifetimes_out_19 = buffer(work, 3)
    at_24 = buffer(work, 2)
    lifetimes_out_20 = buffer(work, 3)
    at_25 = buffer(work, 2)
    lifetimes_out_21 = buffer(work, 3)
    at_26 = buffer(work, 2)
    lifetimes_out_22 = buffer(work, 3)
    at_27 = buffer(work, 2)
    d_lifetimes_out_5 = buffer(work, 6)
    at_28 = buffer(work, 2)
    lifetimes_out_23 = buffer(work, 3)
    at_29 = buffer(work, 2)
    for c_4 in range(frame.limits):
        repairs_allowed_here_5 = frame.repairs_allowed[c_4]
        tmp174 = factorial(repairs_allowed_here_5)
        tmp175 = 0
        first_source_here_13 = frame.first_source[c_4]
        if frame.tmp5:
            tmp175 = first_source_here_13
        else:
            tmp175 = c_4
        tmp176 = 0
        tmp177 = 1 + c_4
        first_source_here_14 = frame.first_source[tmp177]
        if frame.tmp5:
            tmp176 = first_source_here_14
        else:
            tmp176 = tmp177
        tmp178 = splat(0.0)
        for s_15 in range(tmp175, tmp176):
            at_19[0] = frame.length
            at_19[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_15]], at_19, lifetimes_out_15)
            cumulative_hazard_14 = lifetimes_out_15[0]
            tmp178 += frame.visits_per_hazard[s_15] * cumulative_hazard_14
        mean_count_8 = minimum(splat(800.0), tmp178)
        at_limit_4 = whole_power(mean_count_8, repairs_allowed_here_5) / tmp174
        tmp179 = repairs_allowed_here_5 - 1
        below_limit_4 = exp_series(mean_count_8, tmp179)
        within_4 = at_limit_4 + below_limit_4
        tmp180 = splat(1.0) / within_4
        tmp181 = splat(0.0)
        for s_16 in range(c_4, tmp177):
            at_20[0] = frame.length
            at_20[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_16]], at_20, lifetimes_out_16)
            cumulative_hazard_15 = lifetimes_out_16[0]
            tmp181 += frame.visits_per_hazard[s_16] * cumulative_hazard_15
        tmp182 = splat(0.0)
        for s_17 in range(first_source_here_13, first_source_here_14):
            at_21[0] = frame.length
            at_21[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_17]], at_21, lifetimes_out_17)
            cumulative_hazard_16 = lifetimes_out_17[0]
            tmp182 += frame.visits_per_hazard[s_17] * cumulative_hazard_16
        tmp183 = (frame.tmp14 | equal(minimum(splat(800.0), tmp181), splat(800.0))) & (frame.tmp15 | equal(minimum(splat(800.0), tmp182), splat(800.0)))
        tmp184 = splat(0.0)
        for s_18 in range(tmp175, tmp176):
            at_22[0] = frame.length
            at_22[1] = tmp16
            source_mode_here_4 = frame.source_mode[s_18]
            call(frame.lifetimes[source_mode_here_4], at_22, lifetimes_out_18)
            cumulative_hazard_17 = lifetimes_out_18[0]
            at_23[0] = frame.length
            at_23[1] = tmp16
            call(frame.d_lifetimes[source_mode_here_4], at_23, d_lifetimes_out_4)
            d_cumulative_hazard_2 = frame.d_length * d_lifetimes_out_4[3] + d_lifetimes_out_4[0]
            tmp184 += frame.d_visits_per_hazard[s_18] * cumulative_hazard_17 + frame.visits_per_hazard[s_18] * d_cumulative_hazard_2
        d_mean_count_5 = choose(tmp183, splat(0.0), tmp184)
        tmp185 = repairs_allowed_here_5 != 0
        tmp186 = splat(0.0)
        if tmp185:
            tmp187 = 0
            first_source_here_15 = frame.first_source[c_4]
            if frame.tmp5:
                tmp187 = first_source_here_15
            else:
                tmp187 = c_4
            tmp188 = 0
            tmp189 = 1 + c_4
            first_source_here_16 = frame.first_source[tmp189]
            if frame.tmp5:
                tmp188 = first_source_here_16
            else:
                tmp188 = tmp189
            tmp190 = splat(0.0)
            for s_19 in range(tmp187, tmp188):
                at_24[0] = frame.length
                at_24[1] = tmp16
                call(frame.lifetimes[frame.source_mode[s_19]], at_24, lifetimes_out_19)
                cumulative_hazard_18 = lifetimes_out_19[0]
                tmp190 += frame.visits_per_hazard[s_19] * cumulative_hazard_18
            mean_count_9 = minimum(splat(800.0), tmp190)
            repairs_allowed_here_6 = frame.repairs_allowed[c_4]
            tmp191 = repairs_allowed_here_6 - 1
            mean_count_error_2 = splat(0.0)
            for s_20 in range(tmp187, tmp188):
                visits_per_hazard_here_7 = frame.visits_per_hazard[s_20]
                at_25[0] = frame.length
                at_25[1] = tmp16
                call(frame.lifetimes[frame.source_mode[s_20]], at_25, lifetimes_out_20)
                cumulative_hazard_19 = lifetimes_out_20[0]
                tmp192 = magnitude(visits_per_hazard_here_7 * cumulative_hazard_19)
                cumulative_hazard_error_2 = magnitude(cumulative_hazard_19) * 1.4210854715202004e-14
                tmp193 = tmp192 * 8.881784197001252e-16 + tmp192 * 2.220446049250313e-16 + carry(visits_per_hazard_here_7, cumulative_hazard_error_2) + carry(cumulative_hazard_19, magnitude(visits_per_hazard_here_7) * 1.4210854715202004e-14)
                mean_count_error_2 += tmp193
            tmp194 = 1.1102230246251565e-15 + carry(splat(<double>tmp191), carry(splat(1.0) / mean_count_9, mean_count_error_2))
            tmp186 = carry(whole_power(mean_count_9, tmp191) * <double>repairs_allowed_here_6, tmp194)
        tmp195 = not tmp185
        if tmp195:
            tmp186 = splat(0.0)
        tmp196 = splat(0.0)
        if tmp185:
            tmp197 = 0
            first_source_here_17 = frame.first_source[c_4]
            if frame.tmp5:
                tmp197 = first_source_here_17
            else:
                tmp197 = c_4
            tmp198 = 0
            tmp199 = 1 + c_4
            first_source_here_18 = frame.first_source[tmp199]
            if frame.tmp5:
                tmp198 = first_source_here_18
            else:
                tmp198 = tmp199
            tmp200 = splat(0.0)
            for s_21 in range(tmp197, tmp198):
                at_26[0] = frame.length
                at_26[1] = tmp16
                call(frame.lifetimes[frame.source_mode[s_21]], at_26, lifetimes_out_21)
                cumulative_hazard_20 = lifetimes_out_21[0]
                tmp200 += frame.visits_per_hazard[s_21] * cumulative_hazard_20
            mean_count_10 = minimum(splat(800.0), tmp200)
            repairs_allowed_here_7 = frame.repairs_allowed[c_4]
            tmp196 = whole_power(mean_count_10, repairs_allowed_here_7 - 1) * <double>repairs_allowed_here_7
        else:
            tmp196 = splat(0.0)
        tmp201 = splat(0.0)
        for s_22 in range(tmp175, tmp176):
            d_visits_per_hazard_here_2 = frame.d_visits_per_hazard[s_22]
            at_27[0] = frame.length
            at_27[1] = tmp16
            source_mode_here_5 = frame.source_mode[s_22]
            call(frame.lifetimes[source_mode_here_5], at_27, lifetimes_out_22)
            cumulative_hazard_21 = lifetimes_out_22[0]
            tmp202 = d_visits_per_hazard_here_2 * cumulative_hazard_21
            visits_per_hazard_here_8 = frame.visits_per_hazard[s_22]
            at_28[0] = frame.length
            at_28[1] = tmp16
            call(frame.d_lifetimes[source_mode_here_5], at_28, d_lifetimes_out_5)
            tmp203 = d_lifetimes_out_5[3]
            tmp204 = frame.d_length * tmp203
            tmp205 = d_lifetimes_out_5[0]
            d_cumulative_hazard_3 = tmp204 + tmp205
            tmp206 = visits_per_hazard_here_8 * d_cumulative_hazard_3
            tmp207 = magnitude(tmp202 + tmp206)
            cumulative_hazard_error_3 = magnitude(cumulative_hazard_21) * 1.4210854715202004e-14
            tmp208 = carry(frame.d_length, magnitude(tmp203) * 1.4210854715202004e-14) + magnitude(tmp204) * 2.220446049250313e-16 + magnitude(d_cumulative_hazard_3) * 2.220446049250313e-16
            d_cumulative_hazard_error = tmp208 + magnitude(tmp205) * 1.4210854715202004e-14
            tmp209 = magnitude(tmp202) * 2.220446049250313e-16 + magnitude(tmp206) * 2.220446049250313e-16 + tmp207 * 8.881784197001252e-16
            tmp210 = tmp209 + tmp207 * 2.220446049250313e-16 + carry(d_visits_per_hazard_here_2, cumulative_hazard_error_3) + carry(visits_per_hazard_here_8, d_cumulative_hazard_error) + carry(d_cumulative_hazard_3, magnitude(visits_per_hazard_here_8) * 1.4210854715202004e-14)
            tmp201 += tmp210 + carry(cumulative_hazard_21, magnitude(d_visits_per_hazard_here_2) * 1.4210854715202004e-14)
        d_mean_count_error = choose(tmp183, splat(0.0), tmp201)
        d_at_limit_3 = d_mean_count_5 * tmp196 / tmp174
        tmp211 = carry(splat(1.0) / tmp174, magnitude(tmp174) * 8.881784197001252e-16)
        d_at_limit_error = carry(d_mean_count_5 / tmp174, tmp186) + carry(tmp196 / tmp174, d_mean_count_error) + carry(d_at_limit_3, 1.3322676295501878e-15 + tmp211)
        d_below_limit_error = splat(0.0)
        mean_count_error_3 = splat(0.0)
        for s_23 in range(tmp175, tmp176):
            visits_per_hazard_here_9 = frame.visits_per_hazard[s_23]
            at_29[0] = frame.length
            at_29[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_23]], at_29, lifetimes_out_23)
            cumulative_hazard_22 = lifetimes_out_23[0]
            tmp212 = magnitude(visits_per_hazard_here_9 * cumulative_hazard_22)
            cumulative_hazard_error_4 = magnitude(cumulative_hazard_22) * 1.4210854715202004e-14
            tmp213 = tmp212 * 8.881784197001252e-16 + tmp212 * 2.220446049250313e-16 + carry(visits_per_hazard_here_9, cumulative_hazard_error_4) + carry(cumulative_hazard_22, magnitude(visits_per_hazard_here_9) * 1.4210854715202004e-14)
            mean_count_error_3 += tmp213
        tmp214 = carry(splat(1.0) / mean_count_8, mean_count_error_3)
        for n_8 in range(repairs_allowed_here_5):
            tmp215 = factorial(n_8)
            tmp216 = n_8 != 0
            tmp217 = splat(0.0)
            if tmp216:
                tmp218 = n_8 - 1
                tmp219 = carry(<double>n_8 * whole_power(mean_count_8, tmp218), 1.1102230246251565e-15 + carry(splat(<double>tmp218), tmp214))
                tmp217 = tmp219
            tmp220 = not tmp216
            if tmp220:
                tmp217 = splat(0.0)
            tmp221 = splat(0.0)
            if tmp216:
                tmp221 = <double>n_8 * whole_power(mean_count_8, n_8 - 1)
            else:
                tmp221 = splat(0.0)
            tmp222 = d_mean_count_5 * tmp221 / tmp215
            tmp223 = carry(tmp222, 1.3322676295501878e-15 + carry(splat(1.0) / tmp215, magnitude(tmp215) * 8.881784197001252e-16))
            tmp224 = carry(d_mean_count_5 / tmp215, tmp217) + carry(tmp221 / tmp215, d_mean_count_error) + magnitude(tmp222) * 8.881784197001252e-16
            d_below_limit_error += tmp224 + tmp223
        d_below_limit_2 = splat(0.0)
        for n_9 in range(repairs_allowed_here_5):
            tmp225 = n_9 != 0
            tmp226 = splat(0.0)
            if tmp225:
                tmp226 = <double>n_9 * whole_power(mean_count_8, n_9 - 1)
            else:
                tmp226 = splat(0.0)
            d_below_limit_2 += d_mean_count_5 * tmp226 / factorial(n_9)
        d_within_2 = d_at_limit_3 + d_below_limit_2
        d_within_error = d_at_limit_error + d_below_limit_error + magnitude(d_within_2) * 2.220446049250313e-16
        tmp227 = d_within_2 / within_4
        at_limit_error_1 = carry(at_limit_4, 1.9984014443252818e-15 + tmp211 + carry(splat(<double>repairs_allowed_here_5), tmp214))
        tmp228 = magnitude(mean_count_8)
        tmp229 = mean_count_error_3 + magnitude(1.0 + minimum(splat(<double>tmp179), tmp228)) * 4.440892098500626e-16
        below_limit_error_1 = carry(exp_series(tmp228, tmp179), tmp229)
        within_error_1 = at_limit_error_1 + below_limit_error_1 + magnitude(within_4) * 2.220446049250313e-16
        tmp230 = carry(tmp180, d_within_error) + magnitude(tmp227) * 8.881784197001252e-16 + carry(tmp227, 1.1102230246251565e-15 + carry(tmp180, within_error_1))
        tmp173 += tmp230

    tmp231 = -tmp1
    tmp232 = splat(0.0)
    lifetimes_out_24 = buffer(work, 3)
    at_30 = buffer(work, 2)
    lifetimes_out_25 = buffer(work, 3)
    at_31 = buffer(work, 2)
    lifetimes_out_26 = buffer(work, 3)
    at_32 = buffer(work, 2)
    d_lifetimes_out_6 = buffer(work, 6)
    at_33 = buffer(work, 2)
    lifetimes_out_27 = buffer(work, 3)
    at_34 = buffer(work, 2)
    d_lifetimes_out_7 = buffer(work, 6)
    at_35 = buffer(work, 2)
    for c_5 in range(frame.limits):
        tmp233 = splat(0.0)
        tmp234 = 1 + c_5
        for s_24 in range(c_5, tmp234):
            at_30[0] = frame.length
            at_30[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_24]], at_30, lifetimes_out_24)
            cumulative_hazard_23 = lifetimes_out_24[0]
            tmp233 += frame.visits_per_hazard[s_24] * cumulative_hazard_23
        first_source_here_19 = frame.first_source[c_5]
        first_source_here_20 = frame.first_source[tmp234]
        tmp235 = splat(0.0)
        for s_25 in range(first_source_here_19, first_source_here_20):
            at_31[0] = frame.length
            at_31[1] = tmp16
            call(frame.lifetimes[frame.source_mode[s_25]], at_31, lifetimes_out_25)
            cumulative_hazard_24 = lifetimes_out_25[0]
            tmp235 += frame.visits_per_hazard[s_25] * cumulative_hazard_24
        tmp236 = (frame.tmp14 | equal(minimum(splat(800.0), tmp233), splat(800.0))) & (frame.tmp15 | equal(minimum(splat(800.0), tmp235), splat(800.0)))
        tmp237 = 0
        if frame.tmp5:
            tmp237 = first_source_here_19
        else:
            tmp237 = c_5
        tmp238 = 0
        if frame.tmp5:
            tmp238 = first_source_here_20
        else:
            tmp238 = tmp234
        tmp239 = splat(0.0)
        for s_26 in range(tmp237, tmp238):
            d_visits_per_hazard_here_3 = frame.d_visits_per_hazard[s_26]
            at_32[0] = frame.length
            at_32[1] = tmp16
            source_mode_here_6 = frame.source_mode[s_26]
            call(frame.lifetimes[source_mode_here_6], at_32, lifetimes_out_26)
            cumulative_hazard_25 = lifetimes_out_26[0]
            tmp240 = d_visits_per_hazard_here_3 * cumulative_hazard_25
            visits_per_hazard_here_10 = frame.visits_per_hazard[s_26]
            at_33[0] = frame.length
            at_33[1] = tmp16
            call(frame.d_lifetimes[source_mode_here_6], at_33, d_lifetimes_out_6)
            tmp241 = d_lifetimes_out_6[3]
            tmp242 = frame.d_length * tmp241
            tmp243 = d_lifetimes_out_6[0]
            d_cumulative_hazard_4 = tmp242 + tmp243
            tmp244 = visits_per_hazard_here_10 * d_cumulative_hazard_4
            tmp245 = magnitude(tmp240 + tmp244)
            cumulative_hazard_error_5 = magnitude(cumulative_hazard_25) * 1.4210854715202004e-14
            tmp246 = carry(frame.d_length, magnitude(tmp241) * 1.4210854715202004e-14) + magnitude(tmp242) * 2.220446049250313e-16 + magnitude(d_cumulative_hazard_4) * 2.220446049250313e-16
            d_cumulative_hazard_error_1 = tmp246 + magnitude(tmp243) * 1.4210854715202004e-14
            tmp247 = magnitude(tmp240) * 2.220446049250313e-16 + magnitude(tmp244) * 2.220446049250313e-16 + tmp245 * 8.881784197001252e-16
            tmp248 = tmp247 + tmp245 * 2.220446049250313e-16 + carry(d_visits_per_hazard_here_3, cumulative_hazard_error_5) + carry(visits_per_hazard_here_10, d_cumulative_hazard_error_1) + carry(d_cumulative_hazard_4, magnitude(visits_per_hazard_here_10) * 1.4210854715202004e-14)
            tmp239 += tmp248 + carry(cumulative_hazard_25, magnitude(d_visits_per_hazard_here_3) * 1.4210854715202004e-14)
        d_mean_count_error_1 = choose(tmp236, splat(0.0), tmp239)
        tmp249 = splat(0.0)
        for s_27 in range(tmp237, tmp238):
            at_34[0] = frame.length
            at_34[1] = tmp16
            source_mode_here_7 = frame.source_mode[s_27]
            call(frame.lifetimes[source_mode_here_7], at_34, lifetimes_out_27)
            cumulative_hazard_26 = lifetimes_out_27[0]
            at_35[0] = frame.length
            at_35[1] = tmp16
            call(frame.d_lifetimes[source_mode_here_7], at_35, d_lifetimes_out_7)
            d_cumulative_hazard_5 = frame.d_length * d_lifetimes_out_7[3] + d_lifetimes_out_7[0]
            tmp249 += frame.d_visits_per_hazard[s_27] * cumulative_hazard_26 + frame.visits_per_hazard[s_27] * d_cumulative_hazard_5
        d_mean_count_6 = choose(tmp236, splat(0.0), tmp249)
        tmp232 += d_mean_count_error_1 + magnitude(d_mean_count_6) * 8.881784197001252e-16

    tmp250 = 1.3322676295501878e-15 + tmp150
    tmp251 = carry(in_service_1, tmp173) + carry(tmp2 * tmp116, tmp169) + carry(tmp231 * tmp116, tmp232)
    tmp252 = tmp251 + carry(-tmp3 * tmp116, tmp169) + carry(tmp121, tmp250) + carry(tmp231 * tmp3 * tmp116, tmp250)
    d_in_service_error = tmp252 + magnitude(d_in_service_1) * 2.220446049250313e-16
    tmp253 = 2.0 * (magnitude(tmp107) * 2.220446049250313e-16) + 2.0 * (magnitude(tmp108) * 2.220446049250313e-16)
    tmp254 = tmp253 + d_reward_discounted_refunds_error + carry(d_discount_rate, reward_discounted_length_error) + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp109 * tmp117, in_service_error)
    tmp255 = tmp254 + carry(tmp122, tmp171) + carry(tmp118, tmp172 + magnitude(tmp109) * 2.220446049250313e-16)
    tmp256 = carry(-(splat(1.0) / tmp120), tmp255 + carry(tmp123, 1.5543122344752192e-15 + tmp170) + tmp148 + carry(tmp117, d_in_service_error))
    tmp257 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = carry(refund_chance, tmp146) + tmp257
    tmp258 = 2.0 * (magnitude(tmp106) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp118, tmp171)
    tmp259 = carry(tmp143, tmp258 + tmp257 + carry(tmp117, in_service_error))
    d_cycles_error = splat(0.0)
    tmp260 = integrals[16]
    tmp261 = carry(d_refund_chance, tmp260) + carry(refund_chance, integrals[17]) + magnitude(tmp114) * 2.220446049250313e-16
    d_reward_refunds_error = tmp261 + magnitude(tmp115) * 2.220446049250313e-16 + magnitude(d_reward_refunds) * 2.220446049250313e-16
    tmp262 = carry(-(splat(1.0) / tmp126), d_reward_refunds_error + d_in_service_error + magnitude(tmp127) * 2.220446049250313e-16)
    reward_refunds_error = carry(refund_chance, tmp260) + magnitude(reward_refunds) * 2.220446049250313e-16
    tmp263 = carry(tmp144, reward_refunds_error + in_service_error + magnitude(tmp125) * 2.220446049250313e-16)
    tmp264 = tmp262 + carry(tmp128, 1.1102230246251565e-15 + 2.0 * tmp263)
    if tmp104:
        d_cycles_error = tmp264
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp105, tmp256 + carry(tmp124, 1.1102230246251565e-15 + 2.0 * tmp259), d_cycles_error)
    cycles_error = splat(0.0)
    tmp265 = carry(tmp144, 8.881784197001252e-16 + tmp263)
    if tmp104:
        cycles_error = tmp265
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp105, carry(tmp143, 8.881784197001252e-16 + tmp259), cycles_error)
    tmp266 = magnitude(tmp131) * 2.220446049250313e-16 + magnitude(tmp132) * 2.220446049250313e-16 + magnitude(d_reward_salvage) * 2.220446049250313e-16
    d_reward_salvage_error = tmp266 + carry(d_salvage_here, tmp146) + carry(salvage_here, tmp147)
    tmp267 = integrals[11]
    tmp268 = integrals[18]
    tmp269 = carry(tmp133, tmp267) + carry(tmp135, tmp267) + carry(tmp100, tmp268) + magnitude(tmp134) * 6.661338147750939e-16
    d_reward_refund_cost_error = tmp269 + magnitude(tmp136) * 6.661338147750939e-16 + magnitude(tmp138) * 6.661338147750939e-16
    tmp270 = -d_refund_chance * replacement_cost_here
    tmp271 = carry(tmp139, tmp267) + carry(tmp102, tmp268) + carry(tmp270, tmp267) + magnitude(tmp140) * 8.881784197001252e-16
    d_reward_replacement_cost_error = tmp271 + magnitude(tmp141) * 8.881784197001252e-16 + magnitude(tmp270 * tmp99) * 6.661338147750939e-16
    d_reward_repair_cost_error = integrals[19]
    tmp272 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + magnitude(-d_reward_salvage) * 2.220446049250313e-16
    tmp273 = tmp272 + magnitude(d_reward_refund_cost) * 2.220446049250313e-16 + magnitude(d_reward_replacement_cost) * 2.220446049250313e-16 + magnitude(d_reward_repair_cost) * 2.220446049250313e-16
    tmp274 = magnitude(reward_refund_cost)
    reward_refund_cost_error = carry(tmp100, tmp267) + tmp274 * 4.440892098500626e-16
    tmp275 = magnitude(reward_replacement_cost)
    reward_replacement_cost_error = carry(tmp102, tmp267) + tmp275 * 6.661338147750939e-16
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp146)
    reward_repair_cost_error = integrals[12]
    tmp276 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp277 = tmp276 + tmp274 * 2.220446049250313e-16 + tmp275 * 2.220446049250313e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp278 = magnitude(tmp130) * 2.220446049250313e-16 + magnitude(tmp145) * 2.220446049250313e-16 + magnitude(d_expected_cost) * 2.220446049250313e-16
    d_expected_cost_error = tmp278 + carry(tmp103, d_discounted_cycles_error) + carry(tmp142, discounted_cycles_error) + carry(discounted_cycles, tmp273) + carry(d_discounted_cycles, tmp277)

    # Return the errors.
    errors.derivative = d_expected_cost_error


cdef void components_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole limits = next_integer(&integers)
    cdef whole limits_and_one = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole shares_limits = next_integer(&integers)
    cdef whole sources = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_source = next_integers(&integers, limits_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* repairs_allowed = next_integers(&integers, limits)
    cdef const whole* source_mode = next_integers(&integers, sources)
    cdef const whole* source_of = next_integers(&integers, visits)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes d_discount_rate = next_real(&reals)
    cdef lanes d_free_period = next_real(&reals)
    cdef lanes d_length = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* d_induces = next_reals(&reals, modes * ties)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_salvage = next_reals(&reals, states)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources,
        states, ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode,
        source_of, tied, d_discount_rate, d_free_period, d_length, d_refund_chance,
        discount_rate, free_period, length, refund_chance, d_induces, d_price, d_rate,
        d_repair_cost, d_replacement_cost, d_salvage, induces, price, rate, repair_cost,
        replacement_cost, salvage, d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_packed, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
}
