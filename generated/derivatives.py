"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(
    work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit, limit_of,
    repairs_allowed, d_discount_rate, d_free_period, d_length, d_refund_chance, discount_rate,
    free_period, length, refund_chance, d_induces, d_price, d_rate, d_repair_cost,
    d_replacement_cost, d_salvage, induces, price, rate, repair_cost, replacement_cost, salvage,
    d_lifetimes, lifetimes, values, errors
):
    """The derivative of that cost, in a direction. 632 operations."""
    salvage_here = salvage[0]
    mean_counts = twins.buffer(work, limits)
    withins = twins.buffer(work, limits)
    full = twins.buffer(work, limits)
    room = twins.buffer(work, limits)
    tmp1 = 1 + limits
    means = twins.buffer(work, tmp1)
    visits_per_hazard = twins.buffer(work, visits)

    # Tabulate visits_per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp2 = m * modes
        for v in range(first_visit[m], first_visit[1 + m]):
            visit_chance = twins.splat(1.0)
            tmp3 = v * modes
            for n in range(modes):
                tmp4 = 0 < fails[tmp3 + n]
                tmp5 = twins.splat(0.0)
                if tmp4:
                    tmp5 = induces[tmp2 + n]
                else:
                    tmp5 = 1.0 - induces[tmp2 + n]
                visit_chance = visit_chance * tmp5
            visits_per_hazard[v] = rate_here * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp6 = -discount_rate * length
    tmp7 = twins.less(free_period, length)
    tmp8 = length - free_period
    tmp9 = twins.choose(tmp7, twins.splat(1.0) / tmp8, twins.splat(0.0))
    cost_per_hazard = twins.buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_1 in range(modes):
        rate_here_1 = rate[m_1 * states]
        tmp10 = m_1 * modes
        for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
            visit_chance_1 = twins.splat(1.0)
            tmp11 = v_1 * modes
            for n_1 in range(modes):
                tmp12 = 0 < fails[tmp11 + n_1]
                tmp13 = twins.splat(0.0)
                if tmp12:
                    tmp13 = induces[tmp10 + n_1]
                else:
                    tmp13 = 1.0 - induces[tmp10 + n_1]
                visit_chance_1 = visit_chance_1 * tmp13
            tmp14 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp14 = tmp14 + repair_cost[n_2 * states] * float(fails[tmp11 + n_2])
            cost_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp14

    d_mean_counts = twins.buffer(work, limits)
    d_withins = twins.buffer(work, limits)
    d_full = twins.buffer(work, limits)
    d_room = twins.buffer(work, limits)
    d_means = twins.buffer(work, tmp1)
    d_visits_per_hazard = twins.buffer(work, visits)

    # Tabulate d_visits_per_hazard.
    for m_2 in range(modes):
        tmp15 = m_2 * states
        d_rate_here = d_rate[tmp15]
        tmp16 = m_2 * modes
        rate_here_2 = rate[tmp15]
        for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
            visit_chance_2 = twins.splat(1.0)
            tmp17 = v_2 * modes
            for n_3 in range(modes):
                tmp18 = 0 < fails[tmp17 + n_3]
                tmp19 = twins.splat(0.0)
                if tmp18:
                    tmp19 = induces[tmp16 + n_3]
                else:
                    tmp19 = 1.0 - induces[tmp16 + n_3]
                visit_chance_2 = visit_chance_2 * tmp19
            tmp20 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp21 = 0 < fails[tmp17 + n_4]
                tmp22 = twins.splat(0.0)
                if tmp21:
                    tmp23 = tmp16 + n_4
                    tmp22 = d_induces[tmp23] / induces[tmp23]
                else:
                    tmp24 = tmp16 + n_4
                    tmp22 = -d_induces[tmp24] / (1.0 - induces[tmp24])
                tmp20 = tmp20 + tmp22
            d_visit_chance = visit_chance_2 * tmp20
            d_visits_per_hazard[v_2] = d_rate_here * visit_chance_2 + rate_here_2 * d_visit_chance

    d_cumulative_hazards = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    d_lifetimes_out = twins.buffer(work, 6)
    at_1 = twins.buffer(work, 2)
    tmp25 = d_discount_rate * length
    tmp26 = d_length * discount_rate
    tmp27 = twins.choose(tmp7, -(d_length - d_free_period) / (tmp8 * tmp8), twins.splat(0.0))
    d_cost_per_hazard = twins.buffer(work, visits)

    # Tabulate d_cost_per_hazard.
    for m_3 in range(modes):
        tmp28 = m_3 * states
        d_rate_here_1 = d_rate[tmp28]
        tmp29 = m_3 * modes
        rate_here_3 = rate[tmp28]
        for v_3 in range(first_visit[m_3], first_visit[1 + m_3]):
            visit_chance_3 = twins.splat(1.0)
            tmp30 = v_3 * modes
            for n_5 in range(modes):
                tmp31 = 0 < fails[tmp30 + n_5]
                tmp32 = twins.splat(0.0)
                if tmp31:
                    tmp32 = induces[tmp29 + n_5]
                else:
                    tmp32 = 1.0 - induces[tmp29 + n_5]
                visit_chance_3 = visit_chance_3 * tmp32
            tmp33 = twins.splat(0.0)
            for n_6 in range(modes):
                tmp33 = tmp33 + repair_cost[n_6 * states] * float(fails[tmp30 + n_6])
            tmp34 = twins.splat(0.0)
            for n_7 in range(modes):
                tmp35 = 0 < fails[tmp30 + n_7]
                tmp36 = twins.splat(0.0)
                if tmp35:
                    tmp37 = tmp29 + n_7
                    tmp36 = d_induces[tmp37] / induces[tmp37]
                else:
                    tmp38 = tmp29 + n_7
                    tmp36 = -d_induces[tmp38] / (1.0 - induces[tmp38])
                tmp34 = tmp34 + tmp36
            d_visit_chance_1 = visit_chance_3 * tmp34
            tmp39 = twins.splat(0.0)
            for n_8 in range(modes):
                tmp39 = tmp39 + d_repair_cost[n_8 * states] * float(fails[tmp30 + n_8])
            tmp40 = d_rate_here_1 * visit_chance_3 * tmp33 + rate_here_3 * d_visit_chance_1 * tmp33 + rate_here_3 * visit_chance_3 * tmp39
            d_cost_per_hazard[v_3] = tmp40


    def integrands(x, out):
        x_1 = x[0]
        tmp41 = twins.splat(1.0)
        twins.fill(means, tmp1, 0.0)
        tmp42 = length * x_1
        tmp43 = twins.log(tmp42)

        # Tabulate cumulative_hazards, hazards.
        for m_4 in range(modes):
            at[0] = tmp42
            at[1] = tmp43
            twins.call(lifetimes[m_4], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            cumulative_hazards[m_4] = cumulative_hazard
            hazard = lifetimes_out[1]
            hazards[m_4] = hazard

        # Tabulate means.
        for m_5 in range(modes):
            cumulative_hazards_here = cumulative_hazards[m_5]
            for v_4 in range(first_visit[m_5], first_visit[1 + m_5]):
                means[limit_of[v_4]] = means[limit_of[v_4]] + cumulative_hazards_here * visits_per_hazard[v_4]

        # Tabulate mean_counts, withins, full, room.
        for c in range(limits):
            mean_count = twins.minimum(twins.splat(800.0), means[c])
            mean_counts[c] = mean_count
            repairs_allowed_here = repairs_allowed[c]
            at_limit = twins.whole_power(mean_count, repairs_allowed_here) / twins.factorial(repairs_allowed_here)
            below_limit = twins.exp_series(mean_count, repairs_allowed_here - 1)
            within = at_limit + below_limit
            withins[c] = within
            full[c] = at_limit / within
            room[c] = below_limit / within

        for c_1 in range(limits):
            tmp41 = tmp41 * withins[c_1]

        tmp44 = twins.splat(0.0)
        for c_2 in range(limits):
            tmp44 = tmp44 + mean_counts[c_2]

        tmp45 = twins.splat(0.0)
        tmp46 = twins.exp(-tmp44)
        in_service = tmp41 * tmp46
        for m_6 in range(modes):
            tmp47 = twins.splat(0.0)
            hazards_here = hazards[m_6]
            for v_5 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp48 = limit_of[v_5] < limits
                tmp49 = twins.splat(0.0)
                if tmp48:
                    tmp49 = hazards_here * visits_per_hazard[v_5] * full[limit_of[v_5]]
                else:
                    tmp49 = twins.splat(0.0)
                tmp47 = tmp47 + tmp49
            tmp45 = tmp45 + tmp47

        lemon_rate = in_service * tmp45
        tmp50 = length * lemon_rate
        tmp51 = twins.less(free_period, tmp42)
        tmp52 = length - tmp42
        share = tmp9 * tmp52
        tmp53 = twins.splat(0.0)
        tmp54 = twins.exp(tmp6 * x_1)
        tmp55 = tmp50 * tmp54
        for m_7 in range(modes):
            tmp56 = twins.splat(0.0)
            hazards_here_1 = hazards[m_7]
            for v_6 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp57 = limit_of[v_6] < limits
                tmp58 = twins.splat(0.0)
                if tmp57:
                    tmp58 = hazards_here_1 * cost_per_hazard[v_6] * room[limit_of[v_6]]
                else:
                    tmp58 = hazards_here_1 * cost_per_hazard[v_6]
                tmp56 = tmp56 + tmp58
            tmp53 = tmp53 + tmp56

        spending_rate = in_service * tmp53
        reward_repair_cost_integrand = length * spending_rate * tmp54
        reward_discounted_length_integrand = length * in_service * tmp54
        tmp59 = twins.splat(0.0)
        twins.fill(d_means, tmp1, 0.0)
        tmp60 = d_length * x_1

        # Tabulate d_cumulative_hazards, hazards.
        for m_8 in range(modes):
            at_1[0] = tmp42
            at_1[1] = tmp43
            twins.call(d_lifetimes[m_8], at_1, d_lifetimes_out)
            d_cumulative_hazard = tmp60 * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_8] = d_cumulative_hazard
            d_hazard = tmp60 * d_lifetimes_out[4] + d_lifetimes_out[1]
            d_hazards[m_8] = d_hazard

        # Tabulate d_means.
        for m_9 in range(modes):
            cumulative_hazards_here_1 = cumulative_hazards[m_9]
            d_cumulative_hazards_here = d_cumulative_hazards[m_9]
            for v_7 in range(first_visit[m_9], first_visit[1 + m_9]):
                d_means[limit_of[v_7]] = d_means[limit_of[v_7]] + (cumulative_hazards_here_1 * d_visits_per_hazard[v_7] + d_cumulative_hazards_here * visits_per_hazard[v_7])

        # Tabulate d_mean_counts, withins, full, room.
        for c_3 in range(limits):
            mean_count_1 = twins.minimum(twins.splat(800.0), means[c_3])
            d_mean_count = twins.choose(twins.equal(mean_count_1, twins.splat(800.0)), twins.splat(0.0), d_means[c_3])
            d_mean_counts[c_3] = d_mean_count
            repairs_allowed_here_1 = repairs_allowed[c_3]
            tmp61 = twins.factorial(repairs_allowed_here_1)
            tmp62 = repairs_allowed_here_1 != 0
            tmp63 = twins.splat(0.0)
            if tmp62:
                mean_count_2 = twins.minimum(twins.splat(800.0), means[c_3])
                repairs_allowed_here_2 = repairs_allowed[c_3]
                tmp63 = twins.whole_power(mean_count_2, repairs_allowed_here_2 - 1) * float(repairs_allowed_here_2)
            else:
                tmp63 = twins.splat(0.0)
            d_at_limit = d_mean_count * tmp63 / tmp61
            d_below_limit = twins.splat(0.0)
            for n_9 in range(repairs_allowed_here_1):
                tmp64 = n_9 != 0
                tmp65 = twins.splat(0.0)
                if tmp64:
                    tmp66 = d_mean_count * float(n_9) * twins.whole_power(mean_count_1, n_9 - 1) / twins.factorial(n_9)
                    tmp65 = tmp66
                else:
                    tmp65 = twins.splat(0.0)
                d_below_limit = d_below_limit + tmp65
            d_within = d_at_limit + d_below_limit
            d_withins[c_3] = d_within
            at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / tmp61
            below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
            within_1 = at_limit_1 + below_limit_1
            tmp67 = within_1 * within_1
            d_full[c_3] = d_at_limit / within_1 - d_within * at_limit_1 / tmp67
            d_room[c_3] = d_below_limit / within_1 - d_within * below_limit_1 / tmp67

        for c_4 in range(limits):
            tmp59 = tmp59 + d_withins[c_4] / withins[c_4]

        tmp68 = twins.splat(0.0)
        for c_5 in range(limits):
            tmp68 = tmp68 + d_mean_counts[c_5]

        d_in_service = tmp41 * tmp59 * tmp46 - tmp41 * tmp68 * tmp46
        tmp69 = length * -(tmp25 * x_1 + tmp26 * x_1)
        d_reward_discounted_length_integrand = d_length * in_service * tmp54 + length * d_in_service * tmp54 + tmp69 * in_service * tmp54
        tmp70 = d_length * lemon_rate
        tmp71 = twins.splat(0.0)
        for m_10 in range(modes):
            tmp72 = twins.splat(0.0)
            hazards_here_2 = hazards[m_10]
            d_hazards_here = d_hazards[m_10]
            for v_8 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp73 = limit_of[v_8] < limits
                tmp74 = twins.splat(0.0)
                if tmp73:
                    limit_of_here = limit_of[v_8]
                    full_here = full[limit_of_here]
                    visits_per_hazard_here = visits_per_hazard[v_8]
                    tmp75 = hazards_here_2 * d_visits_per_hazard[v_8] * full_here + hazards_here_2 * visits_per_hazard_here * d_full[limit_of_here]
                    tmp74 = tmp75 + d_hazards_here * visits_per_hazard_here * full_here
                else:
                    tmp74 = twins.splat(0.0)
                tmp72 = tmp72 + tmp74
            tmp71 = tmp71 + tmp72

        d_lemon_rate = d_in_service * tmp45 + in_service * tmp71
        tmp76 = length * d_lemon_rate
        tmp77 = tmp70 * tmp54 + tmp76 * tmp54 + tmp69 * lemon_rate * tmp54
        d_share = tmp9 * (d_length - tmp60) + tmp27 * tmp52
        tmp78 = d_length * share * lemon_rate * tmp54 + length * d_share * lemon_rate * tmp54
        tmp79 = tmp78 + tmp76 * share * tmp54 + tmp69 * share * lemon_rate * tmp54
        tmp80 = twins.splat(0.0)
        for m_11 in range(modes):
            tmp81 = twins.splat(0.0)
            hazards_here_3 = hazards[m_11]
            d_hazards_here_1 = d_hazards[m_11]
            for v_9 in range(first_visit[m_11], first_visit[1 + m_11]):
                tmp82 = limit_of[v_9] < limits
                tmp83 = twins.splat(0.0)
                if tmp82:
                    cost_per_hazard_here = cost_per_hazard[v_9]
                    limit_of_here_1 = limit_of[v_9]
                    room_here = room[limit_of_here_1]
                    tmp84 = hazards_here_3 * cost_per_hazard_here * d_room[limit_of_here_1] + d_hazards_here_1 * cost_per_hazard_here * room_here + hazards_here_3 * d_cost_per_hazard[v_9] * room_here
                    tmp83 = tmp84
                else:
                    tmp83 = d_hazards_here_1 * cost_per_hazard[v_9] + hazards_here_3 * d_cost_per_hazard[v_9]
                tmp81 = tmp81 + tmp83
            tmp80 = tmp80 + tmp81

        d_spending_rate = d_in_service * tmp53 + in_service * tmp80
        d_reward_repair_cost_integrand = d_length * spending_rate * tmp54 + length * d_spending_rate * tmp54 + tmp69 * spending_rate * tmp54
        out[0] = tmp55
        out[1] = twins.choose(tmp51, length * share * lemon_rate * tmp54, tmp55)
        out[2] = reward_repair_cost_integrand
        out[3] = reward_discounted_length_integrand
        out[4] = d_reward_discounted_length_integrand
        out[5] = tmp77
        out[6] = tmp50
        out[7] = tmp70 + tmp76
        out[8] = twins.choose(tmp51, tmp79, tmp77)
        out[9] = d_reward_repair_cost_integrand

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period / length
    integrals = twins.buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 10, 10, twins.splat(0.0), twins.splat(1.0), cuts, 1, integrals)
    tmp85 = integrals[0]
    reward_salvage = salvage_here * tmp85
    price_here = price[0]
    tmp86 = integrals[1]
    tmp87 = refund_chance * price_here
    reward_refund_cost = tmp87 * tmp86
    tmp88 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp89 = tmp88 * replacement_cost_here
    reward_replacement_cost = tmp89 * tmp86
    reward_repair_cost = integrals[2]
    tmp90 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp91 = 0 < renews
    tmp92 = twins.mask_of(tmp91) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp93 = discount_rate * reward_discounted_length
    tmp94 = twins.splat(1.0)
    mean_counts_1 = twins.buffer(work, limits)
    withins_1 = twins.buffer(work, limits)
    means_1 = twins.buffer(work, tmp1)
    twins.fill(means_1, tmp1, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp95 = twins.log(length)

    # Tabulate cumulative_hazards, hazards.
    for m_12 in range(modes):
        at_2[0] = length
        at_2[1] = tmp95
        twins.call(lifetimes[m_12], at_2, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_12] = cumulative_hazard_1

    # Tabulate means.
    for m_13 in range(modes):
        cumulative_hazards_here_2 = cumulative_hazards_1[m_13]
        for v_10 in range(first_visit[m_13], first_visit[1 + m_13]):
            means_1[limit_of[v_10]] = means_1[limit_of[v_10]] + cumulative_hazards_here_2 * visits_per_hazard[v_10]

    # Tabulate mean_counts, withins, full, room.
    for c_6 in range(limits):
        mean_count_3 = twins.minimum(twins.splat(800.0), means_1[c_6])
        mean_counts_1[c_6] = mean_count_3
        repairs_allowed_here_3 = repairs_allowed[c_6]
        at_limit_2 = twins.whole_power(mean_count_3, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
        below_limit_2 = twins.exp_series(mean_count_3, repairs_allowed_here_3 - 1)
        within_2 = at_limit_2 + below_limit_2
        withins_1[c_6] = within_2

    for c_7 in range(limits):
        tmp94 = tmp94 * withins_1[c_7]

    tmp96 = twins.splat(0.0)
    for c_8 in range(limits):
        tmp96 = tmp96 + mean_counts_1[c_8]

    reward_discounted_refunds = refund_chance * tmp85
    tmp97 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp98 = discount_rate * d_reward_discounted_length
    tmp99 = twins.splat(0.0)
    d_mean_counts_1 = twins.buffer(work, limits)
    d_withins_1 = twins.buffer(work, limits)
    d_means_1 = twins.buffer(work, tmp1)
    tmp100 = twins.exp(-tmp96)
    tmp101 = twins.exp(tmp6)
    in_service_1 = tmp94 * tmp100
    tmp102 = in_service_1 * tmp101
    tmp103 = tmp93 + tmp102 + reward_discounted_refunds
    tmp104 = tmp103 * tmp103
    twins.fill(d_means_1, tmp1, 0.0)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_3 = twins.buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_14 in range(modes):
        at_3[0] = length
        at_3[1] = tmp95
        twins.call(d_lifetimes[m_14], at_3, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        d_cumulative_hazards_1[m_14] = d_cumulative_hazard_1

    # Tabulate d_means.
    for m_15 in range(modes):
        cumulative_hazards_here_3 = cumulative_hazards_1[m_15]
        d_cumulative_hazards_here_1 = d_cumulative_hazards_1[m_15]
        for v_11 in range(first_visit[m_15], first_visit[1 + m_15]):
            d_means_1[limit_of[v_11]] = d_means_1[limit_of[v_11]] + (cumulative_hazards_here_3 * d_visits_per_hazard[v_11] + d_cumulative_hazards_here_1 * visits_per_hazard[v_11])

    # Tabulate d_mean_counts, withins, full, room.
    for c_9 in range(limits):
        mean_count_4 = twins.minimum(twins.splat(800.0), means_1[c_9])
        d_mean_count_1 = twins.choose(twins.equal(mean_count_4, twins.splat(800.0)), twins.splat(0.0), d_means_1[c_9])
        d_mean_counts_1[c_9] = d_mean_count_1
        repairs_allowed_here_4 = repairs_allowed[c_9]
        tmp105 = repairs_allowed_here_4 != 0
        tmp106 = twins.splat(0.0)
        if tmp105:
            mean_count_5 = twins.minimum(twins.splat(800.0), means_1[c_9])
            repairs_allowed_here_5 = repairs_allowed[c_9]
            tmp106 = twins.whole_power(mean_count_5, repairs_allowed_here_5 - 1) * float(repairs_allowed_here_5)
        else:
            tmp106 = twins.splat(0.0)
        d_at_limit_1 = d_mean_count_1 * tmp106 / twins.factorial(repairs_allowed_here_4)
        d_below_limit_1 = twins.splat(0.0)
        for n_10 in range(repairs_allowed_here_4):
            tmp107 = n_10 != 0
            tmp108 = twins.splat(0.0)
            if tmp107:
                tmp109 = d_mean_count_1 * float(n_10) * twins.whole_power(mean_count_4, n_10 - 1) / twins.factorial(n_10)
                tmp108 = tmp109
            else:
                tmp108 = twins.splat(0.0)
            d_below_limit_1 = d_below_limit_1 + tmp108
        d_within_1 = d_at_limit_1 + d_below_limit_1
        d_withins_1[c_9] = d_within_1

    for c_10 in range(limits):
        tmp99 = tmp99 + d_withins_1[c_10] / withins_1[c_10]

    tmp110 = tmp94 * tmp99 * tmp100
    tmp111 = twins.splat(0.0)
    for c_11 in range(limits):
        tmp111 = tmp111 + d_mean_counts_1[c_11]

    d_in_service_1 = tmp110 - tmp94 * tmp111 * tmp100
    tmp112 = d_in_service_1 * tmp101
    tmp113 = -(tmp25 + tmp26)
    tmp114 = tmp113 * in_service_1 * tmp101
    tmp115 = d_refund_chance * tmp85
    tmp116 = integrals[5]
    tmp117 = refund_chance * tmp116
    d_reward_discounted_refunds = tmp115 + tmp117
    tmp118 = -(tmp97 + tmp98 + tmp112 + tmp114 + d_reward_discounted_refunds) / tmp104
    d_cycles = twins.splat(0.0)
    tmp119 = integrals[6]
    reward_refunds = refund_chance * tmp119
    tmp120 = reward_refunds + in_service_1
    tmp121 = tmp120 * tmp120
    tmp122 = d_refund_chance * tmp119
    tmp123 = refund_chance * integrals[7]
    d_reward_refunds = tmp122 + tmp123
    tmp124 = d_reward_refunds + d_in_service_1
    tmp125 = -tmp124 / tmp121
    if tmp91:
        d_cycles = tmp125
    tmp126 = not tmp91
    if tmp126:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp92, tmp118, d_cycles)
    tmp127 = tmp90 * d_discounted_cycles
    d_salvage_here = d_salvage[0]
    tmp128 = d_salvage_here * tmp85
    tmp129 = salvage_here * tmp116
    d_reward_salvage = tmp128 + tmp129
    tmp130 = d_refund_chance * price_here
    tmp131 = tmp130 * tmp86
    tmp132 = refund_chance * d_price[0]
    tmp133 = tmp132 * tmp86
    tmp134 = integrals[8]
    tmp135 = tmp87 * tmp134
    d_reward_refund_cost = tmp131 + tmp133 + tmp135
    tmp136 = tmp88 * d_replacement_cost[0]
    tmp137 = tmp136 * tmp86
    tmp138 = tmp89 * tmp134
    d_reward_replacement_cost = tmp137 + tmp138 - d_refund_chance * replacement_cost_here * tmp86
    d_reward_repair_cost = integrals[9]
    tmp139 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_repair_cost - d_reward_salvage
    tmp140 = twins.splat(1.0) / tmp103
    cycles = twins.splat(0.0)
    tmp141 = twins.splat(1.0) / tmp120
    if tmp91:
        cycles = tmp141
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp92, tmp140, cycles)
    tmp142 = tmp139 * discounted_cycles
    d_expected_cost = tmp127 + tmp142

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp143 = integrals[10]
    tmp144 = integrals[15]
    tmp145 = twins.carry(d_reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    tmp146 = twins.carry(d_refund_chance, tmp143) + twins.carry(refund_chance, tmp144) + twins.carry(tmp115, twins.splat(2.220446049250313e-16)) + twins.carry(tmp117, twins.splat(2.220446049250313e-16))
    d_reward_discounted_refunds_error = tmp146 + tmp145
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp147 = twins.splat(0.0)
    for c_12 in range(limits):
        mean_counts_here = mean_counts_1[c_12]
        tmp147 = tmp147 + (twins.carry(mean_counts_here, twins.splat(1.4210854715202004e-14)) + twins.carry(mean_counts_here, twins.splat(8.881784197001252e-16)))

    tmp148 = twins.splat(0.0)
    for c_13 in range(limits):
        withins_here = withins_1[c_13]
        tmp148 = tmp148 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / withins_here, twins.carry(withins_here, twins.splat(1.4210854715202004e-14))))

    tmp149 = twins.carry(tmp94, tmp148)
    in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp147) + twins.carry(tmp100, tmp149)
    tmp150 = twins.carry(tmp6, twins.splat(2.220446049250313e-16))
    tmp151 = 1.1102230246251565e-15 + tmp150
    tmp152 = twins.carry(-d_discount_rate * length, twins.splat(2.220446049250313e-16)) + twins.carry(-d_length * discount_rate, twins.splat(2.220446049250313e-16))
    tmp153 = twins.splat(0.0)
    for c_14 in range(limits):
        withins_here_1 = withins_1[c_14]
        tmp154 = twins.splat(1.0) / withins_here_1
        d_withins_here = d_withins_1[c_14]
        tmp155 = d_withins_here / withins_here_1
        tmp156 = twins.carry(tmp154, twins.carry(d_withins_here, twins.splat(1.4210854715202004e-14))) + twins.carry(tmp155, twins.splat(8.881784197001252e-16)) + twins.carry(tmp155, 1.1102230246251565e-15 + twins.carry(tmp154, twins.carry(withins_here_1, twins.splat(1.4210854715202004e-14))))
        tmp153 = tmp153 + tmp156

    tmp157 = -tmp94
    tmp158 = twins.splat(0.0)
    for c_15 in range(limits):
        d_mean_counts_here = d_mean_counts_1[c_15]
        tmp158 = tmp158 + (twins.carry(d_mean_counts_here, twins.splat(1.4210854715202004e-14)) + twins.carry(d_mean_counts_here, twins.splat(8.881784197001252e-16)))

    tmp159 = 1.3322676295501878e-15 + tmp147
    tmp160 = twins.carry(in_service_1, tmp153) + twins.carry(tmp99 * tmp100, tmp149) + twins.carry(tmp157 * tmp100, tmp158)
    tmp161 = tmp160 + twins.carry(-tmp111 * tmp100, tmp149) + twins.carry(tmp110, tmp159) + twins.carry(tmp157 * tmp111 * tmp100, tmp159)
    d_in_service_error = tmp161 + twins.carry(d_in_service_1, twins.splat(2.220446049250313e-16))
    tmp162 = 2.0 * twins.carry(tmp97, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(tmp98, twins.splat(2.220446049250313e-16))
    tmp163 = tmp162 + d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp113 * tmp101, in_service_error)
    tmp164 = tmp163 + twins.carry(tmp112, twins.splat(2.220446049250313e-16)) + twins.carry(tmp112, tmp151) + twins.carry(tmp102, tmp152 + twins.carry(tmp113, twins.splat(2.220446049250313e-16)))
    tmp165 = tmp164 + twins.carry(tmp114, twins.splat(2.220446049250313e-16)) + twins.carry(tmp114, 1.3322676295501878e-15 + tmp150) + tmp145
    tmp166 = twins.carry(reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp143) + tmp166
    tmp167 = 2.0 * twins.carry(tmp93, twins.splat(2.220446049250313e-16)) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp102, twins.splat(2.220446049250313e-16))
    tmp168 = twins.carry(tmp140, tmp167 + twins.carry(tmp102, tmp151) + tmp166 + twins.carry(tmp101, in_service_error))
    tmp169 = twins.carry(-(twins.splat(1.0) / tmp104), tmp165 + twins.carry(tmp101, d_in_service_error)) + twins.carry(tmp118, 1.1102230246251565e-15 + 2.0 * tmp168)
    d_cycles_error = twins.splat(0.0)
    tmp170 = integrals[16]
    tmp171 = twins.carry(d_refund_chance, tmp170) + twins.carry(refund_chance, integrals[17]) + twins.carry(tmp122, twins.splat(2.220446049250313e-16))
    d_reward_refunds_error = tmp171 + twins.carry(tmp123, twins.splat(2.220446049250313e-16)) + twins.carry(d_reward_refunds, twins.splat(2.220446049250313e-16))
    tmp172 = twins.carry(-(twins.splat(1.0) / tmp121), d_reward_refunds_error + d_in_service_error + twins.carry(tmp124, twins.splat(2.220446049250313e-16)))
    reward_refunds_error = twins.carry(refund_chance, tmp170) + twins.carry(reward_refunds, twins.splat(2.220446049250313e-16))
    tmp173 = twins.carry(tmp141, reward_refunds_error + in_service_error + twins.carry(tmp120, twins.splat(2.220446049250313e-16)))
    tmp174 = tmp172 + twins.carry(tmp125, 1.1102230246251565e-15 + 2.0 * tmp173)
    if tmp91:
        d_cycles_error = tmp174
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp92, tmp169, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp175 = twins.carry(tmp141, 8.881784197001252e-16 + tmp173)
    if tmp91:
        cycles_error = tmp175
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp92, twins.carry(tmp140, 8.881784197001252e-16 + tmp168), cycles_error)
    tmp176 = twins.carry(tmp128, twins.splat(2.220446049250313e-16)) + twins.carry(tmp129, twins.splat(2.220446049250313e-16)) + twins.carry(d_reward_salvage, twins.splat(2.220446049250313e-16))
    d_reward_salvage_error = tmp176 + twins.carry(d_salvage_here, tmp143) + twins.carry(salvage_here, tmp144)
    tmp177 = integrals[11]
    tmp178 = integrals[18]
    tmp179 = twins.carry(tmp130, tmp177) + twins.carry(tmp132, tmp177) + twins.carry(tmp87, tmp178) + twins.carry(tmp131, twins.splat(4.440892098500626e-16))
    tmp180 = tmp179 + twins.carry(tmp131, twins.splat(2.220446049250313e-16)) + twins.carry(tmp133, twins.splat(4.440892098500626e-16)) + twins.carry(tmp133, twins.splat(2.220446049250313e-16))
    d_reward_refund_cost_error = tmp180 + twins.carry(tmp135, twins.splat(4.440892098500626e-16)) + twins.carry(tmp135, twins.splat(2.220446049250313e-16))
    tmp181 = -d_refund_chance * replacement_cost_here
    tmp182 = tmp181 * tmp86
    tmp183 = twins.carry(tmp136, tmp177) + twins.carry(tmp89, tmp178) + twins.carry(tmp181, tmp177) + twins.carry(tmp137, twins.splat(2.220446049250313e-16))
    tmp184 = tmp183 + twins.carry(tmp137, twins.splat(6.661338147750939e-16)) + twins.carry(tmp138, twins.splat(2.220446049250313e-16)) + twins.carry(tmp138, twins.splat(6.661338147750939e-16))
    d_reward_replacement_cost_error = tmp184 + twins.carry(tmp182, twins.splat(4.440892098500626e-16)) + twins.carry(tmp182, twins.splat(2.220446049250313e-16))
    d_reward_repair_cost_error = integrals[19]
    tmp185 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + twins.carry(-d_reward_salvage, twins.splat(2.220446049250313e-16))
    tmp186 = tmp185 + twins.carry(d_reward_refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(d_reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(d_reward_repair_cost, twins.splat(2.220446049250313e-16))
    reward_refund_cost_error = twins.carry(tmp87, tmp177) + twins.carry(reward_refund_cost, twins.splat(4.440892098500626e-16))
    reward_replacement_cost_error = twins.carry(tmp89, tmp177) + twins.carry(reward_replacement_cost, twins.splat(6.661338147750939e-16))
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp143)
    reward_repair_cost_error = integrals[12]
    tmp187 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.carry(-reward_salvage, twins.splat(2.220446049250313e-16))
    tmp188 = tmp187 + twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16))
    tmp189 = twins.carry(tmp127, twins.splat(2.220446049250313e-16)) + twins.carry(tmp142, twins.splat(2.220446049250313e-16)) + twins.carry(d_expected_cost, twins.splat(2.220446049250313e-16))
    d_expected_cost_error = tmp189 + twins.carry(tmp90, d_discounted_cycles_error) + twins.carry(tmp139, discounted_cycles_error) + twins.carry(discounted_cycles, tmp186) + twins.carry(d_discounted_cycles, tmp188)

    # Return the errors.
    errors.derivative = d_expected_cost_error


components = runtime.Kernel(
    module=__name__,
    name="components",
    twin=_components,
    sizes={
        'limits': (),
        'modes': (),
        'modes_and_one': (),
        'renews': (),
        'states': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_visit': ('modes_and_one',),
        'limit_of': ('visits',),
        'repairs_allowed': ('limits',),
    },
    scalars={
        'd_discount_rate': (),
        'd_free_period': (),
        'd_length': (),
        'd_refund_chance': (),
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
    },
    arrays={
        'd_induces': ('modes', 'modes'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'induces': ('modes', 'modes'),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'salvage': ('states',),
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
