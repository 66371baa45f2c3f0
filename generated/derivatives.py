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
    """The derivative of that cost, in a direction. 694 operations."""
    salvage_here = salvage[0]
    rates_per_unit = twins.buffer(work, 3)
    visits_per_hazard = twins.buffer(work, visits)

    # Tabulate visits_per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp1 = m * modes
        for v in range(first_visit[m], first_visit[1 + m]):
            visit_chance = twins.splat(1.0)
            tmp2 = v * modes
            for n in range(modes):
                tmp3 = 0 < fails[tmp2 + n]
                tmp4 = twins.splat(0.0)
                if tmp3:
                    tmp4 = induces[tmp1 + n]
                else:
                    tmp4 = 1.0 - induces[tmp1 + n]
                visit_chance = visit_chance * tmp4
            visits_per_hazard[v] = rate_here * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp5 = 1 + limits
    full = twins.buffer(work, tmp5)
    room = twins.buffer(work, tmp5)
    withins = twins.buffer(work, tmp5)
    means = twins.buffer(work, tmp5)
    repairs_per_hazard = twins.buffer(work, visits)

    # Tabulate repairs_per_hazard.
    for m_1 in range(modes):
        rate_here_1 = rate[m_1 * states]
        tmp6 = m_1 * modes
        for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
            visit_chance_1 = twins.splat(1.0)
            tmp7 = v_1 * modes
            for n_1 in range(modes):
                tmp8 = 0 < fails[tmp7 + n_1]
                tmp9 = twins.splat(0.0)
                if tmp8:
                    tmp9 = induces[tmp6 + n_1]
                else:
                    tmp9 = 1.0 - induces[tmp6 + n_1]
                visit_chance_1 = visit_chance_1 * tmp9
            tmp10 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp10 = tmp10 + twins.splat(float(fails[tmp7 + n_2]))
            repairs_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp10

    cost_per_hazard = twins.buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_2 in range(modes):
        rate_here_2 = rate[m_2 * states]
        tmp11 = m_2 * modes
        for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
            visit_chance_2 = twins.splat(1.0)
            tmp12 = v_2 * modes
            for n_3 in range(modes):
                tmp13 = 0 < fails[tmp12 + n_3]
                tmp14 = twins.splat(0.0)
                if tmp13:
                    tmp14 = induces[tmp11 + n_3]
                else:
                    tmp14 = 1.0 - induces[tmp11 + n_3]
                visit_chance_2 = visit_chance_2 * tmp14
            tmp15 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp15 = tmp15 + repair_cost[n_4 * states] * float(fails[tmp12 + n_4])
            cost_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp15

    tmp16 = -discount_rate * length
    tmp17 = twins.less(free_period, length)
    tmp18 = length - free_period
    tmp19 = twins.choose(tmp17, twins.splat(1.0) / tmp18, twins.splat(0.0))
    d_full = twins.buffer(work, tmp5)
    d_room = twins.buffer(work, tmp5)
    d_withins = twins.buffer(work, tmp5)
    d_means = twins.buffer(work, tmp5)
    d_visits_per_hazard = twins.buffer(work, visits)

    # Tabulate d_visits_per_hazard.
    for m_3 in range(modes):
        tmp20 = m_3 * states
        d_rate_here = d_rate[tmp20]
        tmp21 = m_3 * modes
        rate_here_3 = rate[tmp20]
        for v_3 in range(first_visit[m_3], first_visit[1 + m_3]):
            visit_chance_3 = twins.splat(1.0)
            tmp22 = v_3 * modes
            for n_5 in range(modes):
                tmp23 = 0 < fails[tmp22 + n_5]
                tmp24 = twins.splat(0.0)
                if tmp23:
                    tmp24 = induces[tmp21 + n_5]
                else:
                    tmp24 = 1.0 - induces[tmp21 + n_5]
                visit_chance_3 = visit_chance_3 * tmp24
            tmp25 = twins.splat(0.0)
            for n_6 in range(modes):
                tmp26 = 0 < fails[tmp22 + n_6]
                tmp27 = twins.splat(0.0)
                if tmp26:
                    tmp28 = tmp21 + n_6
                    tmp27 = d_induces[tmp28] / induces[tmp28]
                else:
                    tmp29 = tmp21 + n_6
                    tmp27 = -d_induces[tmp29] / (1.0 - induces[tmp29])
                tmp25 = tmp25 + tmp27
            d_visit_chance = visit_chance_3 * tmp25
            d_visits_per_hazard[v_3] = d_rate_here * visit_chance_3 + rate_here_3 * d_visit_chance

    d_cumulative_hazards = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    d_lifetimes_out = twins.buffer(work, 6)
    at_1 = twins.buffer(work, 2)
    tmp30 = d_discount_rate * length
    tmp31 = d_length * discount_rate
    d_rates_per_unit = twins.buffer(work, 3)
    d_repairs_per_hazard = twins.buffer(work, visits)

    # Tabulate d_repairs_per_hazard.
    for m_4 in range(modes):
        tmp32 = m_4 * states
        d_rate_here_1 = d_rate[tmp32]
        tmp33 = m_4 * modes
        rate_here_4 = rate[tmp32]
        for v_4 in range(first_visit[m_4], first_visit[1 + m_4]):
            visit_chance_4 = twins.splat(1.0)
            tmp34 = v_4 * modes
            for n_7 in range(modes):
                tmp35 = 0 < fails[tmp34 + n_7]
                tmp36 = twins.splat(0.0)
                if tmp35:
                    tmp36 = induces[tmp33 + n_7]
                else:
                    tmp36 = 1.0 - induces[tmp33 + n_7]
                visit_chance_4 = visit_chance_4 * tmp36
            tmp37 = twins.splat(0.0)
            for n_8 in range(modes):
                tmp37 = tmp37 + twins.splat(float(fails[tmp34 + n_8]))
            tmp38 = twins.splat(0.0)
            for n_9 in range(modes):
                tmp39 = 0 < fails[tmp34 + n_9]
                tmp40 = twins.splat(0.0)
                if tmp39:
                    tmp41 = tmp33 + n_9
                    tmp40 = d_induces[tmp41] / induces[tmp41]
                else:
                    tmp42 = tmp33 + n_9
                    tmp40 = -d_induces[tmp42] / (1.0 - induces[tmp42])
                tmp38 = tmp38 + tmp40
            d_visit_chance_1 = visit_chance_4 * tmp38
            d_repairs_per_hazard[v_4] = d_rate_here_1 * visit_chance_4 * tmp37 + rate_here_4 * d_visit_chance_1 * tmp37

    d_cost_per_hazard = twins.buffer(work, visits)

    # Tabulate d_cost_per_hazard.
    for m_5 in range(modes):
        tmp43 = m_5 * states
        d_rate_here_2 = d_rate[tmp43]
        tmp44 = m_5 * modes
        rate_here_5 = rate[tmp43]
        for v_5 in range(first_visit[m_5], first_visit[1 + m_5]):
            visit_chance_5 = twins.splat(1.0)
            tmp45 = v_5 * modes
            for n_10 in range(modes):
                tmp46 = 0 < fails[tmp45 + n_10]
                tmp47 = twins.splat(0.0)
                if tmp46:
                    tmp47 = induces[tmp44 + n_10]
                else:
                    tmp47 = 1.0 - induces[tmp44 + n_10]
                visit_chance_5 = visit_chance_5 * tmp47
            tmp48 = twins.splat(0.0)
            for n_11 in range(modes):
                tmp48 = tmp48 + repair_cost[n_11 * states] * float(fails[tmp45 + n_11])
            tmp49 = twins.splat(0.0)
            for n_12 in range(modes):
                tmp50 = 0 < fails[tmp45 + n_12]
                tmp51 = twins.splat(0.0)
                if tmp50:
                    tmp52 = tmp44 + n_12
                    tmp51 = d_induces[tmp52] / induces[tmp52]
                else:
                    tmp53 = tmp44 + n_12
                    tmp51 = -d_induces[tmp53] / (1.0 - induces[tmp53])
                tmp49 = tmp49 + tmp51
            d_visit_chance_2 = visit_chance_5 * tmp49
            tmp54 = twins.splat(0.0)
            for n_13 in range(modes):
                tmp54 = tmp54 + d_repair_cost[n_13 * states] * float(fails[tmp45 + n_13])
            tmp55 = d_rate_here_2 * visit_chance_5 * tmp48 + rate_here_5 * d_visit_chance_2 * tmp48 + rate_here_5 * visit_chance_5 * tmp54
            d_cost_per_hazard[v_5] = tmp55

    tmp56 = twins.choose(tmp17, -(d_length - d_free_period) / (tmp18 * tmp18), twins.splat(0.0))

    def integrands(x, out):
        x_1 = x[0]
        twins.fill(rates_per_unit, 3, 0.0)
        tmp57 = length * x_1
        tmp58 = twins.log(tmp57)

        # Tabulate cumulative_hazards, hazards.
        for m_6 in range(modes):
            at[0] = tmp57
            at[1] = tmp58
            twins.call(lifetimes[m_6], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            cumulative_hazards[m_6] = cumulative_hazard
            hazard = lifetimes_out[1]
            hazards[m_6] = hazard

        twins.fill(means, tmp5, 0.0)

        # Tabulate means.
        for m_7 in range(modes):
            cumulative_hazards_here = cumulative_hazards[m_7]
            for v_6 in range(first_visit[m_7], first_visit[1 + m_7]):
                means[limit_of[v_6]] = means[limit_of[v_6]] + cumulative_hazards_here * visits_per_hazard[v_6]

        # Tabulate limit.
        for c in range(limits):
            repairs_allowed_here = repairs_allowed[c]
            mean_count = twins.minimum(twins.splat(800.0), means[c])
            at_limit = twins.whole_power(mean_count, repairs_allowed_here) / twins.factorial(repairs_allowed_here)
            below_limit = twins.exp_series(mean_count, repairs_allowed_here - 1)
            within = at_limit + below_limit
            full[c] = at_limit / within
            room[c] = below_limit / within
            withins[c] = within

        # Tabulate limit.
        full[limits] = twins.splat(0.0)
        room[limits] = twins.splat(1.0)

        # Tabulate rates_per_unit.
        for m_8 in range(modes):
            hazards_here = hazards[m_8]
            for v_7 in range(first_visit[m_8], first_visit[1 + m_8]):
                limit_of_here = limit_of[v_7]
                rates_per_unit[0] = rates_per_unit[0] + hazards_here * visits_per_hazard[v_7] * full[limit_of_here]
                room_here = room[limit_of_here]
                rates_per_unit[1] = rates_per_unit[1] + hazards_here * repairs_per_hazard[v_7] * room_here
                rates_per_unit[2] = rates_per_unit[2] + hazards_here * cost_per_hazard[v_7] * room_here

        rates_per_unit_here = rates_per_unit[0]
        tmp59 = twins.splat(1.0)
        for c_1 in range(limits):
            tmp59 = tmp59 * withins[c_1]

        tmp60 = twins.splat(0.0)
        for c_2 in range(limits):
            tmp60 = tmp60 + means[c_2]

        tmp61 = twins.less(free_period, tmp57)
        tmp62 = length - tmp57
        share = tmp19 * tmp62
        rates_per_unit_here_1 = rates_per_unit[2]
        tmp63 = twins.splat(0.0)
        tmp64 = twins.exp(-tmp60)
        tmp65 = twins.exp(tmp16 * x_1)
        in_service = tmp59 * tmp64
        lemon_rate = rates_per_unit_here * in_service
        tmp66 = length * lemon_rate
        tmp67 = tmp66 * tmp65
        spending_rate = rates_per_unit_here_1 * in_service
        reward_repair_cost_integrand = length * spending_rate * tmp65
        reward_discounted_length_integrand = length * in_service * tmp65
        twins.fill(d_means, tmp5, 0.0)
        tmp68 = d_length * x_1

        # Tabulate d_cumulative_hazards, hazards.
        for m_9 in range(modes):
            at_1[0] = tmp57
            at_1[1] = tmp58
            twins.call(d_lifetimes[m_9], at_1, d_lifetimes_out)
            d_cumulative_hazard = tmp68 * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_9] = d_cumulative_hazard
            d_hazard = tmp68 * d_lifetimes_out[4] + d_lifetimes_out[1]
            d_hazards[m_9] = d_hazard

        # Tabulate d_means.
        for m_10 in range(modes):
            cumulative_hazards_here_1 = cumulative_hazards[m_10]
            d_cumulative_hazards_here = d_cumulative_hazards[m_10]
            for v_8 in range(first_visit[m_10], first_visit[1 + m_10]):
                d_means[limit_of[v_8]] = d_means[limit_of[v_8]] + (cumulative_hazards_here_1 * d_visits_per_hazard[v_8] + d_cumulative_hazards_here * visits_per_hazard[v_8])

        # Tabulate d_limit.
        for c_3 in range(limits):
            repairs_allowed_here_1 = repairs_allowed[c_3]
            tmp69 = twins.factorial(repairs_allowed_here_1)
            mean_count_1 = twins.minimum(twins.splat(800.0), means[c_3])
            at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / tmp69
            below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
            within_1 = at_limit_1 + below_limit_1
            d_mean_count = twins.choose(twins.equal(mean_count_1, twins.splat(800.0)), twins.splat(0.0), d_means[c_3])
            tmp70 = repairs_allowed_here_1 != 0
            tmp71 = twins.splat(0.0)
            if tmp70:
                mean_count_2 = twins.minimum(twins.splat(800.0), means[c_3])
                repairs_allowed_here_2 = repairs_allowed[c_3]
                tmp71 = twins.whole_power(mean_count_2, repairs_allowed_here_2 - 1) * float(repairs_allowed_here_2)
            else:
                tmp71 = twins.splat(0.0)
            d_at_limit = d_mean_count * tmp71 / tmp69
            tmp72 = within_1 * within_1
            d_below_limit = twins.splat(0.0)
            for n_14 in range(repairs_allowed_here_1):
                tmp73 = n_14 != 0
                tmp74 = twins.splat(0.0)
                if tmp73:
                    tmp75 = d_mean_count * float(n_14) * twins.whole_power(mean_count_1, n_14 - 1) / twins.factorial(n_14)
                    tmp74 = tmp75
                else:
                    tmp74 = twins.splat(0.0)
                d_below_limit = d_below_limit + tmp74
            d_within = d_at_limit + d_below_limit
            d_full[c_3] = d_at_limit / within_1 - d_within * at_limit_1 / tmp72
            d_room[c_3] = d_below_limit / within_1 - d_within * below_limit_1 / tmp72
            d_withins[c_3] = d_within

        # Tabulate d_limit.
        d_full[limits] = twins.splat(0.0)
        d_room[limits] = twins.splat(0.0)
        for c_4 in range(limits):
            tmp63 = tmp63 + d_withins[c_4] / withins[c_4]

        tmp76 = twins.splat(0.0)
        for c_5 in range(limits):
            tmp76 = tmp76 + d_means[c_5]

        d_in_service = tmp59 * tmp63 * tmp64 - tmp59 * tmp76 * tmp64
        tmp77 = length * -(tmp30 * x_1 + tmp31 * x_1)
        d_reward_discounted_length_integrand = d_length * in_service * tmp65 + length * d_in_service * tmp65 + tmp77 * in_service * tmp65
        tmp78 = d_length * lemon_rate
        twins.fill(d_rates_per_unit, 3, 0.0)

        # Tabulate d_rates_per_unit.
        for m_11 in range(modes):
            hazards_here_1 = hazards[m_11]
            d_hazards_here = d_hazards[m_11]
            for v_9 in range(first_visit[m_11], first_visit[1 + m_11]):
                limit_of_here_1 = limit_of[v_9]
                full_here = full[limit_of_here_1]
                visits_per_hazard_here = visits_per_hazard[v_9]
                tmp79 = hazards_here_1 * d_visits_per_hazard[v_9] * full_here + hazards_here_1 * visits_per_hazard_here * d_full[limit_of_here_1]
                d_rates_per_unit[0] = d_rates_per_unit[0] + (tmp79 + d_hazards_here * visits_per_hazard_here * full_here)
                room_here_1 = room[limit_of_here_1]
                repairs_per_hazard_here = repairs_per_hazard[v_9]
                d_room_here = d_room[limit_of_here_1]
                tmp80 = hazards_here_1 * d_repairs_per_hazard[v_9] * room_here_1 + hazards_here_1 * repairs_per_hazard_here * d_room_here + d_hazards_here * repairs_per_hazard_here * room_here_1
                d_rates_per_unit[1] = d_rates_per_unit[1] + tmp80
                cost_per_hazard_here = cost_per_hazard[v_9]
                tmp81 = hazards_here_1 * cost_per_hazard_here * d_room_here + d_hazards_here * cost_per_hazard_here * room_here_1 + hazards_here_1 * d_cost_per_hazard[v_9] * room_here_1
                d_rates_per_unit[2] = d_rates_per_unit[2] + tmp81

        d_lemon_rate = d_rates_per_unit[0] * in_service + rates_per_unit_here * d_in_service
        tmp82 = length * d_lemon_rate
        tmp83 = tmp78 * tmp65 + tmp82 * tmp65 + tmp77 * lemon_rate * tmp65
        d_share = tmp19 * (d_length - tmp68) + tmp56 * tmp62
        tmp84 = d_length * share * lemon_rate * tmp65 + length * d_share * lemon_rate * tmp65
        tmp85 = tmp84 + tmp82 * share * tmp65 + tmp77 * share * lemon_rate * tmp65
        d_spending_rate = d_rates_per_unit[2] * in_service + rates_per_unit_here_1 * d_in_service
        d_reward_repair_cost_integrand = d_length * spending_rate * tmp65 + length * d_spending_rate * tmp65 + tmp77 * spending_rate * tmp65
        out[0] = tmp67
        out[1] = twins.choose(tmp61, length * share * lemon_rate * tmp65, tmp67)
        out[2] = reward_repair_cost_integrand
        out[3] = reward_discounted_length_integrand
        out[4] = d_reward_discounted_length_integrand
        out[5] = tmp83
        out[6] = tmp66
        out[7] = tmp78 + tmp82
        out[8] = twins.choose(tmp61, tmp85, tmp83)
        out[9] = d_reward_repair_cost_integrand

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period / length
    integrals = twins.buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 10, 10, twins.splat(0.0), twins.splat(1.0), cuts, 1, integrals)
    tmp86 = integrals[0]
    reward_salvage = salvage_here * tmp86
    price_here = price[0]
    tmp87 = integrals[1]
    tmp88 = refund_chance * price_here
    reward_refund_cost = tmp88 * tmp87
    tmp89 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp90 = tmp89 * replacement_cost_here
    reward_replacement_cost = tmp90 * tmp87
    reward_repair_cost = integrals[2]
    tmp91 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp92 = 0 < renews
    tmp93 = twins.mask_of(tmp92) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp94 = discount_rate * reward_discounted_length
    tmp95 = twins.splat(1.0)
    withins_1 = twins.buffer(work, tmp5)
    means_1 = twins.buffer(work, tmp5)
    twins.fill(means_1, tmp5, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp96 = twins.log(length)

    # Tabulate cumulative_hazards, hazards.
    for m_12 in range(modes):
        at_2[0] = length
        at_2[1] = tmp96
        twins.call(lifetimes[m_12], at_2, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_12] = cumulative_hazard_1

    # Tabulate means.
    for m_13 in range(modes):
        cumulative_hazards_here_2 = cumulative_hazards_1[m_13]
        for v_10 in range(first_visit[m_13], first_visit[1 + m_13]):
            means_1[limit_of[v_10]] = means_1[limit_of[v_10]] + cumulative_hazards_here_2 * visits_per_hazard[v_10]

    # Tabulate limit.
    for c_6 in range(limits):
        repairs_allowed_here_3 = repairs_allowed[c_6]
        mean_count_3 = twins.minimum(twins.splat(800.0), means_1[c_6])
        at_limit_2 = twins.whole_power(mean_count_3, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
        below_limit_2 = twins.exp_series(mean_count_3, repairs_allowed_here_3 - 1)
        within_2 = at_limit_2 + below_limit_2
        withins_1[c_6] = within_2

    # Tabulate limit.
    for c_7 in range(limits):
        tmp95 = tmp95 * withins_1[c_7]

    tmp97 = twins.splat(0.0)
    for c_8 in range(limits):
        tmp97 = tmp97 + means_1[c_8]

    reward_discounted_refunds = refund_chance * tmp86
    tmp98 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp99 = discount_rate * d_reward_discounted_length
    tmp100 = twins.splat(0.0)
    d_withins_1 = twins.buffer(work, tmp5)
    d_means_1 = twins.buffer(work, tmp5)
    tmp101 = twins.exp(-tmp97)
    tmp102 = twins.exp(tmp16)
    in_service_1 = tmp95 * tmp101
    tmp103 = in_service_1 * tmp102
    tmp104 = tmp94 + tmp103 + reward_discounted_refunds
    tmp105 = tmp104 * tmp104
    twins.fill(d_means_1, tmp5, 0.0)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_3 = twins.buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_14 in range(modes):
        at_3[0] = length
        at_3[1] = tmp96
        twins.call(d_lifetimes[m_14], at_3, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        d_cumulative_hazards_1[m_14] = d_cumulative_hazard_1

    # Tabulate d_means.
    for m_15 in range(modes):
        cumulative_hazards_here_3 = cumulative_hazards_1[m_15]
        d_cumulative_hazards_here_1 = d_cumulative_hazards_1[m_15]
        for v_11 in range(first_visit[m_15], first_visit[1 + m_15]):
            d_means_1[limit_of[v_11]] = d_means_1[limit_of[v_11]] + (cumulative_hazards_here_3 * d_visits_per_hazard[v_11] + d_cumulative_hazards_here_1 * visits_per_hazard[v_11])

    # Tabulate d_limit.
    for c_9 in range(limits):
        repairs_allowed_here_4 = repairs_allowed[c_9]
        mean_count_4 = twins.minimum(twins.splat(800.0), means_1[c_9])
        d_mean_count_1 = twins.choose(twins.equal(mean_count_4, twins.splat(800.0)), twins.splat(0.0), d_means_1[c_9])
        tmp106 = repairs_allowed_here_4 != 0
        tmp107 = twins.splat(0.0)
        if tmp106:
            mean_count_5 = twins.minimum(twins.splat(800.0), means_1[c_9])
            repairs_allowed_here_5 = repairs_allowed[c_9]
            tmp107 = twins.whole_power(mean_count_5, repairs_allowed_here_5 - 1) * float(repairs_allowed_here_5)
        else:
            tmp107 = twins.splat(0.0)
        d_at_limit_1 = d_mean_count_1 * tmp107 / twins.factorial(repairs_allowed_here_4)
        d_below_limit_1 = twins.splat(0.0)
        for n_15 in range(repairs_allowed_here_4):
            tmp108 = n_15 != 0
            tmp109 = twins.splat(0.0)
            if tmp108:
                tmp110 = d_mean_count_1 * float(n_15) * twins.whole_power(mean_count_4, n_15 - 1) / twins.factorial(n_15)
                tmp109 = tmp110
            else:
                tmp109 = twins.splat(0.0)
            d_below_limit_1 = d_below_limit_1 + tmp109
        d_within_1 = d_at_limit_1 + d_below_limit_1
        d_withins_1[c_9] = d_within_1

    # Tabulate d_limit.
    for c_10 in range(limits):
        tmp100 = tmp100 + d_withins_1[c_10] / withins_1[c_10]

    tmp111 = tmp95 * tmp100 * tmp101
    tmp112 = twins.splat(0.0)
    for c_11 in range(limits):
        tmp112 = tmp112 + d_means_1[c_11]

    d_in_service_1 = tmp111 - tmp95 * tmp112 * tmp101
    tmp113 = d_in_service_1 * tmp102
    tmp114 = -(tmp30 + tmp31)
    tmp115 = tmp114 * in_service_1 * tmp102
    tmp116 = d_refund_chance * tmp86
    tmp117 = integrals[5]
    tmp118 = refund_chance * tmp117
    d_reward_discounted_refunds = tmp116 + tmp118
    tmp119 = -(tmp98 + tmp99 + tmp113 + tmp115 + d_reward_discounted_refunds) / tmp105
    d_cycles = twins.splat(0.0)
    tmp120 = integrals[6]
    reward_refunds = refund_chance * tmp120
    tmp121 = reward_refunds + in_service_1
    tmp122 = tmp121 * tmp121
    tmp123 = d_refund_chance * tmp120
    tmp124 = refund_chance * integrals[7]
    d_reward_refunds = tmp123 + tmp124
    tmp125 = d_reward_refunds + d_in_service_1
    tmp126 = -tmp125 / tmp122
    if tmp92:
        d_cycles = tmp126
    tmp127 = not tmp92
    if tmp127:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp93, tmp119, d_cycles)
    tmp128 = tmp91 * d_discounted_cycles
    d_salvage_here = d_salvage[0]
    tmp129 = d_salvage_here * tmp86
    tmp130 = salvage_here * tmp117
    d_reward_salvage = tmp129 + tmp130
    tmp131 = d_refund_chance * price_here
    tmp132 = tmp131 * tmp87
    tmp133 = refund_chance * d_price[0]
    tmp134 = tmp133 * tmp87
    tmp135 = integrals[8]
    tmp136 = tmp88 * tmp135
    d_reward_refund_cost = tmp132 + tmp134 + tmp136
    tmp137 = tmp89 * d_replacement_cost[0]
    tmp138 = tmp137 * tmp87
    tmp139 = tmp90 * tmp135
    d_reward_replacement_cost = tmp138 + tmp139 - d_refund_chance * replacement_cost_here * tmp87
    d_reward_repair_cost = integrals[9]
    tmp140 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_repair_cost - d_reward_salvage
    tmp141 = twins.splat(1.0) / tmp104
    cycles = twins.splat(0.0)
    tmp142 = twins.splat(1.0) / tmp121
    if tmp92:
        cycles = tmp142
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp93, tmp141, cycles)
    tmp143 = tmp140 * discounted_cycles
    d_expected_cost = tmp128 + tmp143

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp144 = integrals[10]
    tmp145 = integrals[15]
    tmp146 = twins.magnitude(d_reward_discounted_refunds) * 2.220446049250313e-16
    tmp147 = twins.carry(d_refund_chance, tmp144) + twins.carry(refund_chance, tmp145) + twins.magnitude(tmp116) * 2.220446049250313e-16 + twins.magnitude(tmp118) * 2.220446049250313e-16
    d_reward_discounted_refunds_error = tmp147 + tmp146
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp148 = twins.splat(0.0)
    for c_12 in range(limits):
        tmp149 = twins.magnitude(means_1[c_12])
        tmp148 = tmp148 + (tmp149 * 1.4210854715202004e-14 + tmp149 * 8.881784197001252e-16)

    tmp150 = twins.splat(0.0)
    for c_13 in range(limits):
        withins_here = withins_1[c_13]
        tmp150 = tmp150 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / withins_here, twins.magnitude(withins_here) * 1.4210854715202004e-14))

    tmp151 = twins.carry(tmp95, tmp150)
    in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp148) + twins.carry(tmp101, tmp151)
    tmp152 = twins.magnitude(tmp16) * 2.220446049250313e-16
    tmp153 = 1.3322676295501878e-15 + tmp152
    tmp154 = twins.magnitude(-d_discount_rate * length) * 2.220446049250313e-16 + twins.magnitude(-d_length * discount_rate) * 2.220446049250313e-16
    tmp155 = twins.splat(0.0)
    for c_14 in range(limits):
        withins_here_1 = withins_1[c_14]
        tmp156 = twins.splat(1.0) / withins_here_1
        d_withins_here = d_withins_1[c_14]
        tmp157 = d_withins_here / withins_here_1
        tmp158 = twins.carry(tmp156, twins.magnitude(d_withins_here) * 1.4210854715202004e-14) + twins.magnitude(tmp157) * 8.881784197001252e-16 + twins.carry(tmp157, 1.1102230246251565e-15 + twins.carry(tmp156, twins.magnitude(withins_here_1) * 1.4210854715202004e-14))
        tmp155 = tmp155 + tmp158

    tmp159 = -tmp95
    tmp160 = twins.splat(0.0)
    for c_15 in range(limits):
        tmp161 = twins.magnitude(d_means_1[c_15])
        tmp160 = tmp160 + (tmp161 * 1.4210854715202004e-14 + tmp161 * 8.881784197001252e-16)

    tmp162 = 1.3322676295501878e-15 + tmp148
    tmp163 = twins.carry(in_service_1, tmp155) + twins.carry(tmp100 * tmp101, tmp151) + twins.carry(tmp159 * tmp101, tmp160)
    tmp164 = tmp163 + twins.carry(-tmp112 * tmp101, tmp151) + twins.carry(tmp111, tmp162) + twins.carry(tmp159 * tmp112 * tmp101, tmp162)
    d_in_service_error = tmp164 + twins.magnitude(d_in_service_1) * 2.220446049250313e-16
    tmp165 = 2.0 * (twins.magnitude(tmp98) * 2.220446049250313e-16) + 2.0 * (twins.magnitude(tmp99) * 2.220446049250313e-16)
    tmp166 = tmp165 + d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp114 * tmp102, in_service_error)
    tmp167 = tmp166 + twins.carry(tmp113, tmp153) + twins.carry(tmp103, tmp154 + twins.magnitude(tmp114) * 2.220446049250313e-16)
    tmp168 = twins.carry(-(twins.splat(1.0) / tmp105), tmp167 + twins.carry(tmp115, 1.5543122344752192e-15 + tmp152) + tmp146 + twins.carry(tmp102, d_in_service_error))
    tmp169 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp144) + tmp169
    tmp170 = 2.0 * (twins.magnitude(tmp94) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp103, tmp153)
    tmp171 = twins.carry(tmp141, tmp170 + tmp169 + twins.carry(tmp102, in_service_error))
    d_cycles_error = twins.splat(0.0)
    tmp172 = integrals[16]
    tmp173 = twins.carry(d_refund_chance, tmp172) + twins.carry(refund_chance, integrals[17]) + twins.magnitude(tmp123) * 2.220446049250313e-16
    d_reward_refunds_error = tmp173 + twins.magnitude(tmp124) * 2.220446049250313e-16 + twins.magnitude(d_reward_refunds) * 2.220446049250313e-16
    tmp174 = twins.carry(-(twins.splat(1.0) / tmp122), d_reward_refunds_error + d_in_service_error + twins.magnitude(tmp125) * 2.220446049250313e-16)
    reward_refunds_error = twins.carry(refund_chance, tmp172) + twins.magnitude(reward_refunds) * 2.220446049250313e-16
    tmp175 = twins.carry(tmp142, reward_refunds_error + in_service_error + twins.magnitude(tmp121) * 2.220446049250313e-16)
    tmp176 = tmp174 + twins.carry(tmp126, 1.1102230246251565e-15 + 2.0 * tmp175)
    if tmp92:
        d_cycles_error = tmp176
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp93, tmp168 + twins.carry(tmp119, 1.1102230246251565e-15 + 2.0 * tmp171), d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp177 = twins.carry(tmp142, 8.881784197001252e-16 + tmp175)
    if tmp92:
        cycles_error = tmp177
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp93, twins.carry(tmp141, 8.881784197001252e-16 + tmp171), cycles_error)
    tmp178 = twins.magnitude(tmp129) * 2.220446049250313e-16 + twins.magnitude(tmp130) * 2.220446049250313e-16 + twins.magnitude(d_reward_salvage) * 2.220446049250313e-16
    d_reward_salvage_error = tmp178 + twins.carry(d_salvage_here, tmp144) + twins.carry(salvage_here, tmp145)
    tmp179 = integrals[11]
    tmp180 = integrals[18]
    tmp181 = twins.carry(tmp131, tmp179) + twins.carry(tmp133, tmp179) + twins.carry(tmp88, tmp180) + twins.magnitude(tmp132) * 6.661338147750939e-16
    d_reward_refund_cost_error = tmp181 + twins.magnitude(tmp134) * 6.661338147750939e-16 + twins.magnitude(tmp136) * 6.661338147750939e-16
    tmp182 = -d_refund_chance * replacement_cost_here
    tmp183 = twins.carry(tmp137, tmp179) + twins.carry(tmp90, tmp180) + twins.carry(tmp182, tmp179) + twins.magnitude(tmp138) * 8.881784197001252e-16
    d_reward_replacement_cost_error = tmp183 + twins.magnitude(tmp139) * 8.881784197001252e-16 + twins.magnitude(tmp182 * tmp87) * 6.661338147750939e-16
    d_reward_repair_cost_error = integrals[19]
    tmp184 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + twins.magnitude(-d_reward_salvage) * 2.220446049250313e-16
    tmp185 = tmp184 + twins.magnitude(d_reward_refund_cost) * 2.220446049250313e-16 + twins.magnitude(d_reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(d_reward_repair_cost) * 2.220446049250313e-16
    tmp186 = twins.magnitude(reward_refund_cost)
    reward_refund_cost_error = twins.carry(tmp88, tmp179) + tmp186 * 4.440892098500626e-16
    tmp187 = twins.magnitude(reward_replacement_cost)
    reward_replacement_cost_error = twins.carry(tmp90, tmp179) + tmp187 * 6.661338147750939e-16
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp144)
    reward_repair_cost_error = integrals[12]
    tmp188 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp189 = tmp188 + tmp186 * 2.220446049250313e-16 + tmp187 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp190 = twins.magnitude(tmp128) * 2.220446049250313e-16 + twins.magnitude(tmp143) * 2.220446049250313e-16 + twins.magnitude(d_expected_cost) * 2.220446049250313e-16
    d_expected_cost_error = tmp190 + twins.carry(tmp91, d_discounted_cycles_error) + twins.carry(tmp140, discounted_cycles_error) + twins.carry(discounted_cycles, tmp185) + twins.carry(d_discounted_cycles, tmp189)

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
