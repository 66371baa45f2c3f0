# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- components ----

cdef struct components_outputs:
    lanes derivative


cdef struct components_frame:  # what the callbacks share with the kernel
    whole limits
    whole modes
    const whole* first_visit
    const whole* limit_of
    const whole* repairs_allowed
    lanes d_length
    lanes free_period
    lanes length
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* rates_per_unit
    lanes* visits_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out
    lanes* at
    whole tmp5
    lanes* full
    lanes* room
    lanes* withins
    lanes* means
    lanes* repairs_per_hazard
    lanes* cost_per_hazard
    lanes tmp16
    lanes tmp19
    lanes* d_full
    lanes* d_room
    lanes* d_withins
    lanes* d_means
    lanes* d_visits_per_hazard
    lanes* d_cumulative_hazards
    lanes* d_hazards
    lanes* d_lifetimes_out
    lanes* at_1
    lanes tmp30
    lanes tmp31
    lanes* d_rates_per_unit
    lanes* d_repairs_per_hazard
    lanes* d_cost_per_hazard
    lanes tmp56


cdef void components_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, d_reward_discounted_length_integrand_by
    cdef lanes[MOST_NODES] reward_discounted_length_integrand_by_no, reward_repair_cost_integrand_by_node
    cdef lanes[MOST_NODES] value_by_node_1, value_by_node_2, spending_rate_by_node, value_by_node_3
    cdef lanes[MOST_NODES] share_by_node, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] d_in_service_by_node, lemon_rate_by_node, value_by_node_7, in_service_by_node
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, value_by_node_15, value_by_node_16
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18, value_by_node_19, value_by_node_20
    cdef lanes[MOST_NODES] below_limit_by_node, value_by_node_21, value_by_node_22, at_limit_by_node
    cdef lanes[MOST_NODES] d_at_limit_by_node, mean_count_by_node, d_below_limit_by_node, within_by_node
    cdef lanes[MOST_NODES] d_mean_count_by_node, value_by_node_23, value_by_node_24
    cdef mask[MOST_NODES] value_by_node_12
    cdef whole node, m_6, m_7, v_6, limit_of_here, c, repairs_allowed_here, tmp60, m_8, v_7
    cdef whole limit_of_here_1, c_1, c_2, m_9, m_10, v_8, limit_of_here_2, c_3
    cdef whole repairs_allowed_here_1, tmp71, repairs_allowed_here_2, tmp73, n_14, tmp77, c_4
    cdef whole c_5, m_11, v_9, limit_of_here_3
    cdef lanes tmp57, tmp58, cumulative_hazard, hazard, visits_per_hazard_here, tmp59
    cdef lanes mean_count, at_limit, below_limit, within, visits_per_hazard_here_1
    cdef lanes repairs_per_hazard_here, cost_per_hazard_here, hazards_here, room_here, tmp61
    cdef lanes tmp62, share, tmp63, tmp64, in_service, lemon_rate, tmp65, tmp66, spending_rate
    cdef lanes reward_repair_cost_integrand, reward_discounted_length_integrand, tmp67
    cdef lanes d_cumulative_hazard, d_hazard, d_visits_per_hazard_here
    cdef lanes visits_per_hazard_here_2, tmp68, tmp69, tmp70, mean_count_1, at_limit_1
    cdef lanes below_limit_1, within_1, d_mean_count, mean_count_2, tmp75, d_mean_count_1
    cdef lanes d_at_limit, within_2, tmp79, mean_count_3, d_mean_count_2, d_at_limit_1
    cdef lanes d_below_limit, d_within, at_limit_2, tmp80, within_3, below_limit_2, tmp81
    cdef lanes d_in_service, tmp82, x_1, tmp83, in_service_1
    cdef lanes d_reward_discounted_length_integrand, lemon_rate_1, tmp84
    cdef lanes d_visits_per_hazard_here_1, visits_per_hazard_here_3, d_repairs_per_hazard_here
    cdef lanes repairs_per_hazard_here_1, cost_per_hazard_here_1, d_cost_per_hazard_here
    cdef lanes hazards_here_1, full_here, d_hazards_here, tmp85, room_here_1, d_room_here
    cdef lanes tmp86, tmp87, in_service_2, d_in_service_1, d_lemon_rate, tmp88, tmp89, tmp90
    cdef lanes lemon_rate_2, tmp91, share_1, d_share, tmp92, tmp93, spending_rate_1
    cdef lanes d_spending_rate, d_reward_repair_cost_integrand, reward_repair_cost_integrand_1
    cdef lanes reward_discounted_length_integrand_1, d_reward_discounted_length_integrand_1
    cdef bint tmp72, tmp76
    cdef double tmp74, tmp78

    fill(frame.rates_per_unit, 3 * nodes, 0.0)
    for node in range(nodes):
        tmp57 = frame.length * x[node]
        tmp58 = log(tmp57)
        value_by_node_20[node] = tmp57
        value_by_node_19[node] = tmp58

    # Tabulate cumulative_hazards, hazards.
    for m_6 in range(frame.modes):
        for node in range(nodes):
            frame.at[node] = value_by_node_20[node]
            frame.at[1 * nodes + node] = value_by_node_19[node]
        call_for_block(frame.lifetimes[m_6], frame.at, frame.lifetimes_out, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out[node]
            frame.cumulative_hazards[m_6 * nodes + node] = cumulative_hazard
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.hazards[m_6 * nodes + node] = hazard

    fill(frame.means, frame.tmp5 * nodes, 0.0)

    # Tabulate means.
    for m_7 in range(frame.modes):
        for v_6 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
            limit_of_here = frame.limit_of[v_6]
            visits_per_hazard_here = frame.visits_per_hazard[v_6]
            for node in range(nodes):
                frame.means[limit_of_here * nodes + node] += frame.cumulative_hazards[m_7 * nodes + node] * visits_per_hazard_here

    # Tabulate limit.
    for c in range(frame.limits):
        repairs_allowed_here = frame.repairs_allowed[c]
        tmp59 = splat(1.0) / factorial(repairs_allowed_here)
        tmp60 = repairs_allowed_here - 1
        for node in range(nodes):
            mean_count = minimum(splat(800.0), frame.means[c * nodes + node])
            at_limit = whole_power(mean_count, repairs_allowed_here) * tmp59
            below_limit = exp_series(mean_count, tmp60)
            within = at_limit + below_limit
            frame.full[c * nodes + node] = at_limit / within
            frame.room[c * nodes + node] = below_limit / within
            frame.withins[c * nodes + node] = within

    # Tabulate limit.
    for node in range(nodes):
        frame.full[frame.limits * nodes + node] = splat(0.0)
        frame.room[frame.limits * nodes + node] = splat(1.0)

    # Tabulate rates_per_unit.
    for m_8 in range(frame.modes):
        for v_7 in range(frame.first_visit[m_8], frame.first_visit[1 + m_8]):
            visits_per_hazard_here_1 = frame.visits_per_hazard[v_7]
            limit_of_here_1 = frame.limit_of[v_7]
            repairs_per_hazard_here = frame.repairs_per_hazard[v_7]
            cost_per_hazard_here = frame.cost_per_hazard[v_7]
            for node in range(nodes):
                hazards_here = frame.hazards[m_8 * nodes + node]
                frame.rates_per_unit[node] += hazards_here * visits_per_hazard_here_1 * frame.full[limit_of_here_1 * nodes + node]
                room_here = frame.room[limit_of_here_1 * nodes + node]
                frame.rates_per_unit[1 * nodes + node] += hazards_here * repairs_per_hazard_here * room_here
                frame.rates_per_unit[2 * nodes + node] += hazards_here * cost_per_hazard_here * room_here

    for node in range(nodes):
        value_by_node_18[node] = splat(1.0)

    for c_1 in range(frame.limits):
        for node in range(nodes):
            value_by_node_18[node] *= frame.withins[c_1 * nodes + node]

    for node in range(nodes):
        value_by_node_17[node] = splat(0.0)

    for c_2 in range(frame.limits):
        for node in range(nodes):
            value_by_node_17[node] += frame.means[c_2 * nodes + node]

    for node in range(nodes):
        tmp61 = value_by_node_20[node]
        tmp62 = frame.length - tmp61
        share = frame.tmp19 * tmp62
        value_by_node_16[node] = splat(0.0)
        tmp63 = exp(-value_by_node_17[node])
        value_by_node_15[node] = frame.tmp16 * x[node]
        value_by_node_14[node] = tmp63
        value_by_node_13[node] = frame.length * share
        value_by_node_12[node] = less(frame.free_period, tmp61)
        share_by_node[node] = share
        value_by_node_3[node] = tmp62

    fill(frame.d_means, frame.tmp5 * nodes, 0.0)
    for node in range(nodes):
        tmp64 = exp(value_by_node_15[node])
        in_service = value_by_node_18[node] * value_by_node_14[node]
        lemon_rate = frame.rates_per_unit[node] * in_service
        tmp65 = frame.length * lemon_rate
        tmp66 = tmp65 * tmp64
        spending_rate = frame.rates_per_unit[2 * nodes + node] * in_service
        reward_repair_cost_integrand = frame.length * spending_rate * tmp64
        reward_discounted_length_integrand = frame.length * in_service * tmp64
        value_by_node_11[node] = frame.d_length * x[node]
        value_by_node_8[node] = tmp64
        in_service_by_node[node] = in_service
        value_by_node_7[node] = frame.d_length * in_service * tmp64
        lemon_rate_by_node[node] = lemon_rate
        spending_rate_by_node[node] = spending_rate
        value_by_node_2[node] = tmp66
        value_by_node_1[node] = choose(value_by_node_12[node], value_by_node_13[node] * lemon_rate * tmp64, tmp66)
        reward_repair_cost_integrand_by_node[node] = reward_repair_cost_integrand
        reward_discounted_length_integrand_by_no[node] = reward_discounted_length_integrand
        value_by_node[node] = tmp65

    # Tabulate d_cumulative_hazards, hazards.
    for m_9 in range(frame.modes):
        for node in range(nodes):
            frame.at_1[node] = value_by_node_20[node]
            frame.at_1[1 * nodes + node] = value_by_node_19[node]
        call_for_block(frame.d_lifetimes[m_9], frame.at_1, frame.d_lifetimes_out, nodes)
        for node in range(nodes):
            tmp67 = value_by_node_11[node]
            d_cumulative_hazard = tmp67 * frame.d_lifetimes_out[3 * nodes + node] + frame.d_lifetimes_out[node]
            frame.d_cumulative_hazards[m_9 * nodes + node] = d_cumulative_hazard
            d_hazard = tmp67 * frame.d_lifetimes_out[4 * nodes + node] + frame.d_lifetimes_out[1 * nodes + node]
            frame.d_hazards[m_9 * nodes + node] = d_hazard

    # Tabulate d_means.
    for m_10 in range(frame.modes):
        for v_8 in range(frame.first_visit[m_10], frame.first_visit[1 + m_10]):
            limit_of_here_2 = frame.limit_of[v_8]
            d_visits_per_hazard_here = frame.d_visits_per_hazard[v_8]
            visits_per_hazard_here_2 = frame.visits_per_hazard[v_8]
            for node in range(nodes):
                tmp68 = frame.cumulative_hazards[m_10 * nodes + node] * d_visits_per_hazard_here + frame.d_cumulative_hazards[m_10 * nodes + node] * visits_per_hazard_here_2
                frame.d_means[limit_of_here_2 * nodes + node] += tmp68

    # Tabulate d_limit.
    for c_3 in range(frame.limits):
        repairs_allowed_here_1 = frame.repairs_allowed[c_3]
        tmp69 = factorial(repairs_allowed_here_1)
        tmp70 = splat(1.0) / tmp69
        tmp71 = repairs_allowed_here_1 - 1
        tmp72 = repairs_allowed_here_1 != 0
        for node in range(nodes):
            mean_count_1 = minimum(splat(800.0), frame.means[c_3 * nodes + node])
            at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) * tmp70
            below_limit_1 = exp_series(mean_count_1, tmp71)
            within_1 = at_limit_1 + below_limit_1
            d_mean_count = choose(equal(mean_count_1, splat(800.0)), splat(0.0), frame.d_means[c_3 * nodes + node])
            value_by_node_23[node] = splat(0.0)
            d_mean_count_by_node[node] = d_mean_count
            within_by_node[node] = within_1
            mean_count_by_node[node] = mean_count_1
            at_limit_by_node[node] = at_limit_1
            below_limit_by_node[node] = below_limit_1
        if tmp72:
            repairs_allowed_here_2 = frame.repairs_allowed[c_3]
            tmp73 = repairs_allowed_here_2 - 1
            tmp74 = <double>repairs_allowed_here_2
            for node in range(nodes):
                mean_count_2 = minimum(splat(800.0), frame.means[c_3 * nodes + node])
                value_by_node_23[node] = whole_power(mean_count_2, tmp73) * tmp74
        else:
            for node in range(nodes):
                value_by_node_23[node] = splat(0.0)
        tmp75 = splat(1.0) / tmp69
        for node in range(nodes):
            d_mean_count_1 = d_mean_count_by_node[node]
            d_at_limit = d_mean_count_1 * value_by_node_23[node] * tmp75
            within_2 = within_by_node[node]
            d_below_limit_by_node[node] = splat(0.0)
            d_at_limit_by_node[node] = d_at_limit
            value_by_node_22[node] = within_2 * within_2
            value_by_node_21[node] = d_at_limit / within_2
        for n_14 in range(repairs_allowed_here_1):
            tmp76 = n_14 != 0
            for node in range(nodes):
                value_by_node_24[node] = splat(0.0)
            if tmp76:
                tmp77 = n_14 - 1
                tmp78 = <double>n_14
                tmp79 = splat(1.0) / factorial(n_14)
                for node in range(nodes):
                    mean_count_3 = mean_count_by_node[node]
                    d_mean_count_2 = d_mean_count_by_node[node]
                    value_by_node_24[node] = d_mean_count_2 * tmp78 * whole_power(mean_count_3, tmp77) * tmp79
            else:
                for node in range(nodes):
                    value_by_node_24[node] = splat(0.0)
            for node in range(nodes):
                d_below_limit_by_node[node] += value_by_node_24[node]
        for node in range(nodes):
            d_at_limit_1 = d_at_limit_by_node[node]
            d_below_limit = d_below_limit_by_node[node]
            d_within = d_at_limit_1 + d_below_limit
            at_limit_2 = at_limit_by_node[node]
            tmp80 = value_by_node_22[node]
            frame.d_full[c_3 * nodes + node] = value_by_node_21[node] - d_within * at_limit_2 / tmp80
            within_3 = within_by_node[node]
            below_limit_2 = below_limit_by_node[node]
            frame.d_room[c_3 * nodes + node] = d_below_limit / within_3 - d_within * below_limit_2 / tmp80
            frame.d_withins[c_3 * nodes + node] = d_within

    # Tabulate d_limit.
    for node in range(nodes):
        frame.d_full[frame.limits * nodes + node] = splat(0.0)
        frame.d_room[frame.limits * nodes + node] = splat(0.0)

    for c_4 in range(frame.limits):
        for node in range(nodes):
            tmp81 = frame.d_withins[c_4 * nodes + node] / frame.withins[c_4 * nodes + node]
            value_by_node_16[node] += tmp81

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = value_by_node_18[node] * value_by_node_16[node] * value_by_node_14[node]

    for c_5 in range(frame.limits):
        for node in range(nodes):
            value_by_node_10[node] += frame.d_means[c_5 * nodes + node]

    fill(frame.d_rates_per_unit, 3 * nodes, 0.0)
    for node in range(nodes):
        d_in_service = value_by_node_9[node] - value_by_node_18[node] * value_by_node_10[node] * value_by_node_14[node]
        tmp82 = value_by_node_8[node]
        x_1 = x[node]
        tmp83 = frame.length * -(frame.tmp30 * x_1 + frame.tmp31 * x_1)
        in_service_1 = in_service_by_node[node]
        d_reward_discounted_length_integrand = value_by_node_7[node] + frame.length * d_in_service * tmp82 + tmp83 * in_service_1 * tmp82
        lemon_rate_1 = lemon_rate_by_node[node]
        tmp84 = frame.d_length * lemon_rate_1
        d_in_service_by_node[node] = d_in_service
        value_by_node_6[node] = tmp83
        value_by_node_5[node] = tmp84 * tmp82
        value_by_node_4[node] = tmp84
        d_reward_discounted_length_integrand_by[node] = d_reward_discounted_length_integrand

    # Tabulate d_rates_per_unit.
    for m_11 in range(frame.modes):
        for v_9 in range(frame.first_visit[m_11], frame.first_visit[1 + m_11]):
            d_visits_per_hazard_here_1 = frame.d_visits_per_hazard[v_9]
            limit_of_here_3 = frame.limit_of[v_9]
            visits_per_hazard_here_3 = frame.visits_per_hazard[v_9]
            d_repairs_per_hazard_here = frame.d_repairs_per_hazard[v_9]
            repairs_per_hazard_here_1 = frame.repairs_per_hazard[v_9]
            cost_per_hazard_here_1 = frame.cost_per_hazard[v_9]
            d_cost_per_hazard_here = frame.d_cost_per_hazard[v_9]
            for node in range(nodes):
                hazards_here_1 = frame.hazards[m_11 * nodes + node]
                full_here = frame.full[limit_of_here_3 * nodes + node]
                d_hazards_here = frame.d_hazards[m_11 * nodes + node]
                tmp85 = hazards_here_1 * d_visits_per_hazard_here_1 * full_here + hazards_here_1 * visits_per_hazard_here_3 * frame.d_full[limit_of_here_3 * nodes + node]
                frame.d_rates_per_unit[node] += tmp85 + d_hazards_here * visits_per_hazard_here_3 * full_here
                room_here_1 = frame.room[limit_of_here_3 * nodes + node]
                d_room_here = frame.d_room[limit_of_here_3 * nodes + node]
                tmp86 = hazards_here_1 * d_repairs_per_hazard_here * room_here_1 + hazards_here_1 * repairs_per_hazard_here_1 * d_room_here + d_hazards_here * repairs_per_hazard_here_1 * room_here_1
                frame.d_rates_per_unit[1 * nodes + node] += tmp86
                tmp87 = hazards_here_1 * cost_per_hazard_here_1 * d_room_here + d_hazards_here * cost_per_hazard_here_1 * room_here_1 + hazards_here_1 * d_cost_per_hazard_here * room_here_1
                frame.d_rates_per_unit[2 * nodes + node] += tmp87

    for node in range(nodes):
        in_service_2 = in_service_by_node[node]
        d_in_service_1 = d_in_service_by_node[node]
        d_lemon_rate = frame.d_rates_per_unit[node] * in_service_2 + frame.rates_per_unit[node] * d_in_service_1
        tmp88 = frame.length * d_lemon_rate
        tmp89 = value_by_node_8[node]
        tmp90 = value_by_node_6[node]
        lemon_rate_2 = lemon_rate_by_node[node]
        tmp91 = value_by_node_5[node] + tmp88 * tmp89 + tmp90 * lemon_rate_2 * tmp89
        share_1 = share_by_node[node]
        d_share = frame.tmp19 * (frame.d_length - value_by_node_11[node]) + frame.tmp56 * value_by_node_3[node]
        tmp92 = frame.d_length * share_1 * lemon_rate_2 * tmp89 + frame.length * d_share * lemon_rate_2 * tmp89
        tmp93 = tmp92 + tmp88 * share_1 * tmp89 + tmp90 * share_1 * lemon_rate_2 * tmp89
        spending_rate_1 = spending_rate_by_node[node]
        d_spending_rate = frame.d_rates_per_unit[2 * nodes + node] * in_service_2 + frame.rates_per_unit[2 * nodes + node] * d_in_service_1
        d_reward_repair_cost_integrand = frame.d_length * spending_rate_1 * tmp89 + frame.length * d_spending_rate * tmp89 + tmp90 * spending_rate_1 * tmp89
        out[node] = value_by_node_2[node]
        out[1 * nodes + node] = value_by_node_1[node]
        reward_repair_cost_integrand_1 = reward_repair_cost_integrand_by_node[node]
        out[2 * nodes + node] = reward_repair_cost_integrand_1
        reward_discounted_length_integrand_1 = reward_discounted_length_integrand_by_no[node]
        out[3 * nodes + node] = reward_discounted_length_integrand_1
        d_reward_discounted_length_integrand_1 = d_reward_discounted_length_integrand_by[node]
        out[4 * nodes + node] = d_reward_discounted_length_integrand_1
        out[5 * nodes + node] = tmp91
        out[6 * nodes + node] = value_by_node[node]
        out[7 * nodes + node] = value_by_node_4[node] + tmp88
        out[8 * nodes + node] = choose(value_by_node_12[node], tmp93, tmp91)
        out[9 * nodes + node] = d_reward_repair_cost_integrand


cdef inline void components_kernel(
    Work* work,
    whole limits,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole states,
    whole visits,
    const whole* fails,  # visits * modes
    const whole* first_visit,  # modes_and_one
    const whole* limit_of,  # visits
    const whole* repairs_allowed,  # limits
    lanes d_discount_rate,
    lanes d_free_period,
    lanes d_length,
    lanes d_refund_chance,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    const lanes* d_induces,  # modes * modes
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_replacement_cost,  # states
    const lanes* d_salvage,  # states
    const lanes* induces,  # modes * modes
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
    """The derivative of that cost, in a direction. 694 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef lanes salvage_here, rate_here, visit_chance, tmp4, rate_here_1, visit_chance_1, tmp9
    cdef lanes tmp10, rate_here_2, visit_chance_2, tmp14, tmp15, tmp18, d_rate_here
    cdef lanes rate_here_3, visit_chance_3, tmp24, tmp25, tmp27, d_visit_chance, d_rate_here_1
    cdef lanes rate_here_4, visit_chance_4, tmp36, tmp37, tmp38, tmp40, d_visit_chance_1
    cdef lanes d_rate_here_2, rate_here_5, visit_chance_5, tmp47, tmp48, tmp49, tmp51
    cdef lanes d_visit_chance_2, tmp54, tmp55, tmp94, reward_salvage, price_here, tmp95, tmp96
    cdef lanes reward_refund_cost, tmp97, replacement_cost_here, tmp98
    cdef lanes reward_replacement_cost, reward_repair_cost, tmp99, reward_discounted_length
    cdef lanes tmp102, tmp103, tmp104, cumulative_hazard_1, cumulative_hazards_here
    cdef lanes mean_count_4, at_limit_3, below_limit_3, within_4, tmp105
    cdef lanes reward_discounted_refunds, tmp106, d_reward_discounted_length, tmp107, tmp108
    cdef lanes tmp109, tmp110, in_service_3, tmp111, tmp112, tmp113, d_cumulative_hazard_1
    cdef lanes cumulative_hazards_here_1, d_cumulative_hazards_here, mean_count_5
    cdef lanes d_mean_count_3, tmp115, mean_count_6, d_at_limit_2, d_below_limit_1, tmp117
    cdef lanes tmp118, d_within_1, tmp119, tmp120, d_in_service_2, tmp121, tmp122, tmp123
    cdef lanes tmp124, tmp125, tmp126, d_reward_discounted_refunds, tmp127, d_cycles, tmp128
    cdef lanes reward_refunds, tmp129, tmp130, tmp131, tmp132, d_reward_refunds, tmp133
    cdef lanes tmp134, d_discounted_cycles, tmp136, d_salvage_here, tmp137, tmp138
    cdef lanes d_reward_salvage, tmp139, tmp140, tmp141, tmp142, tmp143, tmp144
    cdef lanes d_reward_refund_cost, tmp145, tmp146, tmp147, d_reward_replacement_cost
    cdef lanes d_reward_repair_cost, tmp148, tmp149, cycles, tmp150, discounted_cycles, tmp151
    cdef lanes d_expected_cost, tmp152, tmp153, tmp154, tmp155
    cdef lanes d_reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes d_reward_discounted_length_error, tmp156, tmp157, tmp158, withins_here, tmp159
    cdef lanes in_service_error, tmp160, tmp161, tmp162, tmp163, withins_here_1, tmp164
    cdef lanes d_withins_here, tmp165, tmp166, tmp167, tmp168, tmp169, tmp170, tmp171, tmp172
    cdef lanes d_in_service_error, tmp173, tmp174, tmp175, tmp176, tmp177
    cdef lanes reward_discounted_refunds_error, tmp178, tmp179, d_cycles_error, tmp180, tmp181
    cdef lanes d_reward_refunds_error, tmp182, reward_refunds_error, tmp183, tmp184
    cdef lanes d_discounted_cycles_error, cycles_error, tmp185, discounted_cycles_error
    cdef lanes tmp186, d_reward_salvage_error, tmp187, tmp188, tmp189
    cdef lanes d_reward_refund_cost_error, tmp190, tmp191, d_reward_replacement_cost_error
    cdef lanes d_reward_repair_cost_error, tmp192, tmp193, tmp194, reward_refund_cost_error
    cdef lanes tmp195, reward_replacement_cost_error, reward_salvage_error
    cdef lanes reward_repair_cost_error, tmp196, tmp197, tmp198, d_expected_cost_error
    cdef whole m, tmp1, v, tmp2, n, m_1, tmp6, v_1, tmp7, n_1, n_2, m_2, tmp11, v_2, tmp12
    cdef whole n_3, n_4, m_3, tmp20, tmp21, v_3, tmp22, n_5, n_6, tmp28, tmp29, m_4, tmp32
    cdef whole tmp33, v_4, tmp34, n_7, n_8, n_9, tmp41, tmp42, m_5, tmp43, tmp44, v_5, tmp45
    cdef whole n_10, n_11, n_12, tmp52, tmp53, n_13, m_12, m_13, v_10, c_6
    cdef whole repairs_allowed_here_3, c_7, c_8, m_14, m_15, v_11, c_9, repairs_allowed_here_4
    cdef whole repairs_allowed_here_5, n_15, c_10, c_11, c_12, c_13, c_14, c_15
    cdef bint tmp3, tmp8, tmp13, tmp23, tmp26, tmp35, tmp39, tmp46, tmp50, tmp100, tmp114
    cdef bint tmp116, tmp135
    cdef mask tmp17, tmp101
    cdef Closure integrands
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* withins_1
    cdef lanes* means_1
    cdef lanes* cumulative_hazards_1
    cdef lanes* lifetimes_out_1
    cdef lanes* at_2
    cdef lanes* d_withins_1
    cdef lanes* d_means_1
    cdef lanes* d_cumulative_hazards_1
    cdef lanes* d_lifetimes_out_1
    cdef lanes* at_3

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.modes = modes
    frame.first_visit = first_visit
    frame.limit_of = limit_of
    frame.repairs_allowed = repairs_allowed
    frame.d_length = d_length
    frame.free_period = free_period
    frame.length = length
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes

    salvage_here = salvage[0]
    frame.rates_per_unit = buffer(work, 3 * MOST_NODES)
    frame.visits_per_hazard = buffer(work, visits)

    # Tabulate visits_per_hazard.
    for m in range(frame.modes):
        rate_here = rate[m * states]
        tmp1 = m * frame.modes
        for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
            visit_chance = splat(1.0)
            tmp2 = v * frame.modes
            for n in range(frame.modes):
                tmp3 = 0 < fails[tmp2 + n]
                tmp4 = splat(0.0)
                if tmp3:
                    tmp4 = induces[tmp1 + n]
                else:
                    tmp4 = 1.0 - induces[tmp1 + n]
                visit_chance *= tmp4
            frame.visits_per_hazard[v] = rate_here * visit_chance

    frame.cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.at = buffer(work, 2 * MOST_NODES)
    frame.tmp5 = 1 + frame.limits
    frame.full = buffer(work, frame.tmp5 * MOST_NODES)
    frame.room = buffer(work, frame.tmp5 * MOST_NODES)
    frame.withins = buffer(work, frame.tmp5 * MOST_NODES)
    frame.means = buffer(work, frame.tmp5 * MOST_NODES)
    frame.repairs_per_hazard = buffer(work, visits)

    # Tabulate repairs_per_hazard.
    for m_1 in range(frame.modes):
        rate_here_1 = rate[m_1 * states]
        tmp6 = m_1 * frame.modes
        for v_1 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            visit_chance_1 = splat(1.0)
            tmp7 = v_1 * frame.modes
            for n_1 in range(frame.modes):
                tmp8 = 0 < fails[tmp7 + n_1]
                tmp9 = splat(0.0)
                if tmp8:
                    tmp9 = induces[tmp6 + n_1]
                else:
                    tmp9 = 1.0 - induces[tmp6 + n_1]
                visit_chance_1 *= tmp9
            tmp10 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp10 += splat(<double>fails[tmp7 + n_2])
            frame.repairs_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp10

    frame.cost_per_hazard = buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_2 in range(frame.modes):
        rate_here_2 = rate[m_2 * states]
        tmp11 = m_2 * frame.modes
        for v_2 in range(frame.first_visit[m_2], frame.first_visit[1 + m_2]):
            visit_chance_2 = splat(1.0)
            tmp12 = v_2 * frame.modes
            for n_3 in range(frame.modes):
                tmp13 = 0 < fails[tmp12 + n_3]
                tmp14 = splat(0.0)
                if tmp13:
                    tmp14 = induces[tmp11 + n_3]
                else:
                    tmp14 = 1.0 - induces[tmp11 + n_3]
                visit_chance_2 *= tmp14
            tmp15 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp15 += repair_cost[n_4 * states] * <double>fails[tmp12 + n_4]
            frame.cost_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp15

    frame.tmp16 = -discount_rate * frame.length
    tmp17 = less(frame.free_period, frame.length)
    tmp18 = frame.length - frame.free_period
    frame.tmp19 = choose(tmp17, splat(1.0) / tmp18, splat(0.0))
    frame.d_full = buffer(work, frame.tmp5 * MOST_NODES)
    frame.d_room = buffer(work, frame.tmp5 * MOST_NODES)
    frame.d_withins = buffer(work, frame.tmp5 * MOST_NODES)
    frame.d_means = buffer(work, frame.tmp5 * MOST_NODES)
    frame.d_visits_per_hazard = buffer(work, visits)

    # Tabulate d_visits_per_hazard.
    for m_3 in range(frame.modes):
        tmp20 = m_3 * states
        d_rate_here = d_rate[tmp20]
        tmp21 = m_3 * frame.modes
        rate_here_3 = rate[tmp20]
        for v_3 in range(frame.first_visit[m_3], frame.first_visit[1 + m_3]):
            visit_chance_3 = splat(1.0)
            tmp22 = v_3 * frame.modes
            for n_5 in range(frame.modes):
                tmp23 = 0 < fails[tmp22 + n_5]
                tmp24 = splat(0.0)
                if tmp23:
                    tmp24 = induces[tmp21 + n_5]
                else:
                    tmp24 = 1.0 - induces[tmp21 + n_5]
                visit_chance_3 *= tmp24
            tmp25 = splat(0.0)
            for n_6 in range(frame.modes):
                tmp26 = 0 < fails[tmp22 + n_6]
                tmp27 = splat(0.0)
                if tmp26:
                    tmp28 = tmp21 + n_6
                    tmp27 = d_induces[tmp28] / induces[tmp28]
                else:
                    tmp29 = tmp21 + n_6
                    tmp27 = -d_induces[tmp29] / (1.0 - induces[tmp29])
                tmp25 += tmp27
            d_visit_chance = visit_chance_3 * tmp25
            frame.d_visits_per_hazard[v_3] = d_rate_here * visit_chance_3 + rate_here_3 * d_visit_chance

    frame.d_cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.d_lifetimes_out = buffer(work, 6 * MOST_NODES)
    frame.at_1 = buffer(work, 2 * MOST_NODES)
    frame.tmp30 = d_discount_rate * frame.length
    frame.tmp31 = frame.d_length * discount_rate
    frame.d_rates_per_unit = buffer(work, 3 * MOST_NODES)
    frame.d_repairs_per_hazard = buffer(work, visits)

    # Tabulate d_repairs_per_hazard.
    for m_4 in range(frame.modes):
        tmp32 = m_4 * states
        d_rate_here_1 = d_rate[tmp32]
        tmp33 = m_4 * frame.modes
        rate_here_4 = rate[tmp32]
        for v_4 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            visit_chance_4 = splat(1.0)
            tmp34 = v_4 * frame.modes
            for n_7 in range(frame.modes):
                tmp35 = 0 < fails[tmp34 + n_7]
                tmp36 = splat(0.0)
                if tmp35:
                    tmp36 = induces[tmp33 + n_7]
                else:
                    tmp36 = 1.0 - induces[tmp33 + n_7]
                visit_chance_4 *= tmp36
            tmp37 = splat(0.0)
            for n_8 in range(frame.modes):
                tmp37 += splat(<double>fails[tmp34 + n_8])
            tmp38 = splat(0.0)
            for n_9 in range(frame.modes):
                tmp39 = 0 < fails[tmp34 + n_9]
                tmp40 = splat(0.0)
                if tmp39:
                    tmp41 = tmp33 + n_9
                    tmp40 = d_induces[tmp41] / induces[tmp41]
                else:
                    tmp42 = tmp33 + n_9
                    tmp40 = -d_induces[tmp42] / (1.0 - induces[tmp42])
                tmp38 += tmp40
            d_visit_chance_1 = visit_chance_4 * tmp38
            frame.d_repairs_per_hazard[v_4] = d_rate_here_1 * visit_chance_4 * tmp37 + rate_here_4 * d_visit_chance_1 * tmp37

    frame.d_cost_per_hazard = buffer(work, visits)

    # Tabulate d_cost_per_hazard.
    for m_5 in range(frame.modes):
        tmp43 = m_5 * states
        d_rate_here_2 = d_rate[tmp43]
        tmp44 = m_5 * frame.modes
        rate_here_5 = rate[tmp43]
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            visit_chance_5 = splat(1.0)
            tmp45 = v_5 * frame.modes
            for n_10 in range(frame.modes):
                tmp46 = 0 < fails[tmp45 + n_10]
                tmp47 = splat(0.0)
                if tmp46:
                    tmp47 = induces[tmp44 + n_10]
                else:
                    tmp47 = 1.0 - induces[tmp44 + n_10]
                visit_chance_5 *= tmp47
            tmp48 = splat(0.0)
            for n_11 in range(frame.modes):
                tmp48 += repair_cost[n_11 * states] * <double>fails[tmp45 + n_11]
            tmp49 = splat(0.0)
            for n_12 in range(frame.modes):
                tmp50 = 0 < fails[tmp45 + n_12]
                tmp51 = splat(0.0)
                if tmp50:
                    tmp52 = tmp44 + n_12
                    tmp51 = d_induces[tmp52] / induces[tmp52]
                else:
                    tmp53 = tmp44 + n_12
                    tmp51 = -d_induces[tmp53] / (1.0 - induces[tmp53])
                tmp49 += tmp51
            d_visit_chance_2 = visit_chance_5 * tmp49
            tmp54 = splat(0.0)
            for n_13 in range(frame.modes):
                tmp54 += d_repair_cost[n_13 * states] * <double>fails[tmp45 + n_13]
            tmp55 = d_rate_here_2 * visit_chance_5 * tmp48 + rate_here_5 * d_visit_chance_2 * tmp48 + rate_here_5 * visit_chance_5 * tmp54
            frame.d_cost_per_hazard[v_5] = tmp55

    frame.tmp56 = choose(tmp17, -(frame.d_length - d_free_period) / (tmp18 * tmp18), splat(0.0))
    integrands = closure(components_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period / frame.length
    integrals = buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 10, 10, splat(0.0), splat(1.0), cuts, 1, integrals)
    tmp94 = integrals[0]
    reward_salvage = salvage_here * tmp94
    price_here = price[0]
    tmp95 = integrals[1]
    tmp96 = refund_chance * price_here
    reward_refund_cost = tmp96 * tmp95
    tmp97 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp98 = tmp97 * replacement_cost_here
    reward_replacement_cost = tmp98 * tmp95
    reward_repair_cost = integrals[2]
    tmp99 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp100 = 0 < renews
    tmp101 = mask_of(tmp100) & less(splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp102 = discount_rate * reward_discounted_length
    tmp103 = splat(1.0)
    withins_1 = buffer(work, frame.tmp5)
    means_1 = buffer(work, frame.tmp5)
    fill(means_1, frame.tmp5, 0.0)
    cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp104 = log(frame.length)

    # Tabulate cumulative_hazards, hazards.
    for m_12 in range(frame.modes):
        at_2[0] = frame.length
        at_2[1] = tmp104
        call(frame.lifetimes[m_12], at_2, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_12] = cumulative_hazard_1

    # Tabulate means.
    for m_13 in range(frame.modes):
        cumulative_hazards_here = cumulative_hazards_1[m_13]
        for v_10 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
            means_1[frame.limit_of[v_10]] += cumulative_hazards_here * frame.visits_per_hazard[v_10]

    # Tabulate limit.
    for c_6 in range(frame.limits):
        repairs_allowed_here_3 = frame.repairs_allowed[c_6]
        mean_count_4 = minimum(splat(800.0), means_1[c_6])
        at_limit_3 = whole_power(mean_count_4, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
        below_limit_3 = exp_series(mean_count_4, repairs_allowed_here_3 - 1)
        within_4 = at_limit_3 + below_limit_3
        withins_1[c_6] = within_4

    # Tabulate limit.
    for c_7 in range(frame.limits):
        tmp103 *= withins_1[c_7]

    tmp105 = splat(0.0)
    for c_8 in range(frame.limits):
        tmp105 += means_1[c_8]

    reward_discounted_refunds = refund_chance * tmp94
    tmp106 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp107 = discount_rate * d_reward_discounted_length
    tmp108 = splat(0.0)
    d_withins_1 = buffer(work, frame.tmp5)
    d_means_1 = buffer(work, frame.tmp5)
    tmp109 = exp(-tmp105)
    tmp110 = exp(frame.tmp16)
    in_service_3 = tmp103 * tmp109
    tmp111 = in_service_3 * tmp110
    tmp112 = tmp102 + tmp111 + reward_discounted_refunds
    tmp113 = tmp112 * tmp112
    fill(d_means_1, frame.tmp5, 0.0)
    d_cumulative_hazards_1 = buffer(work, frame.modes)
    d_lifetimes_out_1 = buffer(work, 6)
    at_3 = buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_14 in range(frame.modes):
        at_3[0] = frame.length
        at_3[1] = tmp104
        call(frame.d_lifetimes[m_14], at_3, d_lifetimes_out_1)
        d_cumulative_hazard_1 = frame.d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        d_cumulative_hazards_1[m_14] = d_cumulative_hazard_1

    # Tabulate d_means.
    for m_15 in range(frame.modes):
        cumulative_hazards_here_1 = cumulative_hazards_1[m_15]
        d_cumulative_hazards_here = d_cumulative_hazards_1[m_15]
        for v_11 in range(frame.first_visit[m_15], frame.first_visit[1 + m_15]):
            d_means_1[frame.limit_of[v_11]] += cumulative_hazards_here_1 * frame.d_visits_per_hazard[v_11] + d_cumulative_hazards_here * frame.visits_per_hazard[v_11]

    # Tabulate d_limit.
    for c_9 in range(frame.limits):
        repairs_allowed_here_4 = frame.repairs_allowed[c_9]
        mean_count_5 = minimum(splat(800.0), means_1[c_9])
        d_mean_count_3 = choose(equal(mean_count_5, splat(800.0)), splat(0.0), d_means_1[c_9])
        tmp114 = repairs_allowed_here_4 != 0
        tmp115 = splat(0.0)
        if tmp114:
            mean_count_6 = minimum(splat(800.0), means_1[c_9])
            repairs_allowed_here_5 = frame.repairs_allowed[c_9]
            tmp115 = whole_power(mean_count_6, repairs_allowed_here_5 - 1) * <double>repairs_allowed_here_5
        else:
            tmp115 = splat(0.0)
        d_at_limit_2 = d_mean_count_3 * tmp115 / factorial(repairs_allowed_here_4)
        d_below_limit_1 = splat(0.0)
        for n_15 in range(repairs_allowed_here_4):
            tmp116 = n_15 != 0
            tmp117 = splat(0.0)
            if tmp116:
                tmp118 = d_mean_count_3 * <double>n_15 * whole_power(mean_count_5, n_15 - 1) / factorial(n_15)
                tmp117 = tmp118
            else:
                tmp117 = splat(0.0)
            d_below_limit_1 += tmp117
        d_within_1 = d_at_limit_2 + d_below_limit_1
        d_withins_1[c_9] = d_within_1

    # Tabulate d_limit.
    for c_10 in range(frame.limits):
        tmp108 += d_withins_1[c_10] / withins_1[c_10]

    tmp119 = tmp103 * tmp108 * tmp109
    tmp120 = splat(0.0)
    for c_11 in range(frame.limits):
        tmp120 += d_means_1[c_11]

    d_in_service_2 = tmp119 - tmp103 * tmp120 * tmp109
    tmp121 = d_in_service_2 * tmp110
    tmp122 = -(frame.tmp30 + frame.tmp31)
    tmp123 = tmp122 * in_service_3 * tmp110
    tmp124 = d_refund_chance * tmp94
    tmp125 = integrals[5]
    tmp126 = refund_chance * tmp125
    d_reward_discounted_refunds = tmp124 + tmp126
    tmp127 = -(tmp106 + tmp107 + tmp121 + tmp123 + d_reward_discounted_refunds) / tmp113
    d_cycles = splat(0.0)
    tmp128 = integrals[6]
    reward_refunds = refund_chance * tmp128
    tmp129 = reward_refunds + in_service_3
    tmp130 = tmp129 * tmp129
    tmp131 = d_refund_chance * tmp128
    tmp132 = refund_chance * integrals[7]
    d_reward_refunds = tmp131 + tmp132
    tmp133 = d_reward_refunds + d_in_service_2
    tmp134 = -tmp133 / tmp130
    if tmp100:
        d_cycles = tmp134
    tmp135 = not tmp100
    if tmp135:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp101, tmp127, d_cycles)
    tmp136 = tmp99 * d_discounted_cycles
    d_salvage_here = d_salvage[0]
    tmp137 = d_salvage_here * tmp94
    tmp138 = salvage_here * tmp125
    d_reward_salvage = tmp137 + tmp138
    tmp139 = d_refund_chance * price_here
    tmp140 = tmp139 * tmp95
    tmp141 = refund_chance * d_price[0]
    tmp142 = tmp141 * tmp95
    tmp143 = integrals[8]
    tmp144 = tmp96 * tmp143
    d_reward_refund_cost = tmp140 + tmp142 + tmp144
    tmp145 = tmp97 * d_replacement_cost[0]
    tmp146 = tmp145 * tmp95
    tmp147 = tmp98 * tmp143
    d_reward_replacement_cost = tmp146 + tmp147 - d_refund_chance * replacement_cost_here * tmp95
    d_reward_repair_cost = integrals[9]
    tmp148 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_repair_cost - d_reward_salvage
    tmp149 = splat(1.0) / tmp112
    cycles = splat(0.0)
    tmp150 = splat(1.0) / tmp129
    if tmp100:
        cycles = tmp150
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp101, tmp149, cycles)
    tmp151 = tmp148 * discounted_cycles
    d_expected_cost = tmp136 + tmp151

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp152 = integrals[10]
    tmp153 = integrals[15]
    tmp154 = magnitude(d_reward_discounted_refunds) * 2.220446049250313e-16
    tmp155 = carry(d_refund_chance, tmp152) + carry(refund_chance, tmp153) + magnitude(tmp124) * 2.220446049250313e-16 + magnitude(tmp126) * 2.220446049250313e-16
    d_reward_discounted_refunds_error = tmp155 + tmp154
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp156 = splat(0.0)
    for c_12 in range(frame.limits):
        tmp157 = magnitude(means_1[c_12])
        tmp156 += tmp157 * 1.4210854715202004e-14 + tmp157 * 8.881784197001252e-16

    tmp158 = splat(0.0)
    for c_13 in range(frame.limits):
        withins_here = withins_1[c_13]
        tmp158 += 2.220446049250313e-16 + carry(splat(1.0) / withins_here, magnitude(withins_here) * 1.4210854715202004e-14)

    tmp159 = carry(tmp103, tmp158)
    in_service_error = carry(in_service_3, 1.1102230246251565e-15 + tmp156) + carry(tmp109, tmp159)
    tmp160 = magnitude(frame.tmp16) * 2.220446049250313e-16
    tmp161 = 1.3322676295501878e-15 + tmp160
    tmp162 = magnitude(-d_discount_rate * frame.length) * 2.220446049250313e-16 + magnitude(-frame.d_length * discount_rate) * 2.220446049250313e-16
    tmp163 = splat(0.0)
    for c_14 in range(frame.limits):
        withins_here_1 = withins_1[c_14]
        tmp164 = splat(1.0) / withins_here_1
        d_withins_here = d_withins_1[c_14]
        tmp165 = d_withins_here / withins_here_1
        tmp166 = carry(tmp164, magnitude(d_withins_here) * 1.4210854715202004e-14) + magnitude(tmp165) * 8.881784197001252e-16 + carry(tmp165, 1.1102230246251565e-15 + carry(tmp164, magnitude(withins_here_1) * 1.4210854715202004e-14))
        tmp163 += tmp166

    tmp167 = -tmp103
    tmp168 = splat(0.0)
    for c_15 in range(frame.limits):
        tmp169 = magnitude(d_means_1[c_15])
        tmp168 += tmp169 * 1.4210854715202004e-14 + tmp169 * 8.881784197001252e-16

    tmp170 = 1.3322676295501878e-15 + tmp156
    tmp171 = carry(in_service_3, tmp163) + carry(tmp108 * tmp109, tmp159) + carry(tmp167 * tmp109, tmp168)
    tmp172 = tmp171 + carry(-tmp120 * tmp109, tmp159) + carry(tmp119, tmp170) + carry(tmp167 * tmp120 * tmp109, tmp170)
    d_in_service_error = tmp172 + magnitude(d_in_service_2) * 2.220446049250313e-16
    tmp173 = 2.0 * (magnitude(tmp106) * 2.220446049250313e-16) + 2.0 * (magnitude(tmp107) * 2.220446049250313e-16)
    tmp174 = tmp173 + d_reward_discounted_refunds_error + carry(d_discount_rate, reward_discounted_length_error) + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp122 * tmp110, in_service_error)
    tmp175 = tmp174 + carry(tmp121, tmp161) + carry(tmp111, tmp162 + magnitude(tmp122) * 2.220446049250313e-16)
    tmp176 = carry(-(splat(1.0) / tmp113), tmp175 + carry(tmp123, 1.5543122344752192e-15 + tmp160) + tmp154 + carry(tmp110, d_in_service_error))
    tmp177 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = carry(refund_chance, tmp152) + tmp177
    tmp178 = 2.0 * (magnitude(tmp102) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp111, tmp161)
    tmp179 = carry(tmp149, tmp178 + tmp177 + carry(tmp110, in_service_error))
    d_cycles_error = splat(0.0)
    tmp180 = integrals[16]
    tmp181 = carry(d_refund_chance, tmp180) + carry(refund_chance, integrals[17]) + magnitude(tmp131) * 2.220446049250313e-16
    d_reward_refunds_error = tmp181 + magnitude(tmp132) * 2.220446049250313e-16 + magnitude(d_reward_refunds) * 2.220446049250313e-16
    tmp182 = carry(-(splat(1.0) / tmp130), d_reward_refunds_error + d_in_service_error + magnitude(tmp133) * 2.220446049250313e-16)
    reward_refunds_error = carry(refund_chance, tmp180) + magnitude(reward_refunds) * 2.220446049250313e-16
    tmp183 = carry(tmp150, reward_refunds_error + in_service_error + magnitude(tmp129) * 2.220446049250313e-16)
    tmp184 = tmp182 + carry(tmp134, 1.1102230246251565e-15 + 2.0 * tmp183)
    if tmp100:
        d_cycles_error = tmp184
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp101, tmp176 + carry(tmp127, 1.1102230246251565e-15 + 2.0 * tmp179), d_cycles_error)
    cycles_error = splat(0.0)
    tmp185 = carry(tmp150, 8.881784197001252e-16 + tmp183)
    if tmp100:
        cycles_error = tmp185
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp101, carry(tmp149, 8.881784197001252e-16 + tmp179), cycles_error)
    tmp186 = magnitude(tmp137) * 2.220446049250313e-16 + magnitude(tmp138) * 2.220446049250313e-16 + magnitude(d_reward_salvage) * 2.220446049250313e-16
    d_reward_salvage_error = tmp186 + carry(d_salvage_here, tmp152) + carry(salvage_here, tmp153)
    tmp187 = integrals[11]
    tmp188 = integrals[18]
    tmp189 = carry(tmp139, tmp187) + carry(tmp141, tmp187) + carry(tmp96, tmp188) + magnitude(tmp140) * 6.661338147750939e-16
    d_reward_refund_cost_error = tmp189 + magnitude(tmp142) * 6.661338147750939e-16 + magnitude(tmp144) * 6.661338147750939e-16
    tmp190 = -d_refund_chance * replacement_cost_here
    tmp191 = carry(tmp145, tmp187) + carry(tmp98, tmp188) + carry(tmp190, tmp187) + magnitude(tmp146) * 8.881784197001252e-16
    d_reward_replacement_cost_error = tmp191 + magnitude(tmp147) * 8.881784197001252e-16 + magnitude(tmp190 * tmp95) * 6.661338147750939e-16
    d_reward_repair_cost_error = integrals[19]
    tmp192 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + magnitude(-d_reward_salvage) * 2.220446049250313e-16
    tmp193 = tmp192 + magnitude(d_reward_refund_cost) * 2.220446049250313e-16 + magnitude(d_reward_replacement_cost) * 2.220446049250313e-16 + magnitude(d_reward_repair_cost) * 2.220446049250313e-16
    tmp194 = magnitude(reward_refund_cost)
    reward_refund_cost_error = carry(tmp96, tmp187) + tmp194 * 4.440892098500626e-16
    tmp195 = magnitude(reward_replacement_cost)
    reward_replacement_cost_error = carry(tmp98, tmp187) + tmp195 * 6.661338147750939e-16
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp152)
    reward_repair_cost_error = integrals[12]
    tmp196 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp197 = tmp196 + tmp194 * 2.220446049250313e-16 + tmp195 * 2.220446049250313e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp198 = magnitude(tmp136) * 2.220446049250313e-16 + magnitude(tmp151) * 2.220446049250313e-16 + magnitude(d_expected_cost) * 2.220446049250313e-16
    d_expected_cost_error = tmp198 + carry(tmp99, d_discounted_cycles_error) + carry(tmp148, discounted_cycles_error) + carry(discounted_cycles, tmp193) + carry(d_discounted_cycles, tmp197)

    # Return the errors.
    errors.derivative = d_expected_cost_error


cdef void components_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole limits = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* limit_of = next_integers(&integers, visits)
    cdef const whole* repairs_allowed = next_integers(&integers, limits)
    cdef lanes d_discount_rate = next_real(&reals)
    cdef lanes d_free_period = next_real(&reals)
    cdef lanes d_length = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* d_induces = next_reals(&reals, modes * modes)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_salvage = next_reals(&reals, states)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit,
        limit_of, repairs_allowed, d_discount_rate, d_free_period, d_length, d_refund_chance,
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
