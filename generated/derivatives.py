"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(
    work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources, states,
    ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode, source_of,
    tied, d_discount_rate, d_free_period, d_length, d_refund_chance, discount_rate, free_period,
    length, refund_chance, d_induces, d_price, d_rate, d_repair_cost, d_replacement_cost,
    d_salvage, induces, price, rate, repair_cost, replacement_cost, salvage, d_lifetimes,
    lifetimes, values, errors
):
    """The derivative of that cost, in a direction. 925 operations."""
    tmp1 = twins.splat(1.0)
    tmp2 = twins.splat(0.0)
    tmp3 = twins.splat(0.0)
    tmp4 = twins.splat(0.0)
    tmp5 = 0 < shares_limits
    tmp6 = not tmp5
    visits_per_hazard = twins.buffer(work, sources)
    cost_per_hazard = twins.buffer(work, sources)
    twins.fill(visits_per_hazard, sources, 0.0)
    twins.fill(cost_per_hazard, sources, 0.0)

    # Tabulate per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp7 = m * ties
        for v in range(first_visit[m], first_visit[1 + m]):
            source_of_here = source_of[v]
            visit_chance = twins.splat(1.0)
            tmp8 = v * ties
            for n in range(ties):
                tmp9 = 0 < fails[tmp8 + n]
                tmp10 = twins.splat(0.0)
                if tmp9:
                    tmp10 = induces[tmp7 + n]
                else:
                    tmp10 = 1.0 - induces[tmp7 + n]
                visit_chance = visit_chance * tmp10
            tmp11 = rate_here * visit_chance
            visits_per_hazard[source_of_here] = visits_per_hazard[source_of_here] + tmp11
            tmp12 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp13 = tmp8 + n_1
                tmp12 = tmp12 + repair_cost[tied[tmp13] * states] * float(fails[tmp13])
            cost_per_hazard[source_of_here] = cost_per_hazard[source_of_here] + tmp11 * tmp12

    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp14 = twins.mask_of(tmp5)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp15 = twins.mask_of(shares_limits <= 0)
    d_visits_per_hazard = twins.buffer(work, sources)
    d_cost_per_hazard = twins.buffer(work, sources)
    tmp16 = twins.log(length)
    twins.fill(d_visits_per_hazard, sources, 0.0)
    twins.fill(d_cost_per_hazard, sources, 0.0)

    # Tabulate d_per_hazard.
    for m_1 in range(modes):
        tmp17 = m_1 * states
        d_rate_here = d_rate[tmp17]
        tmp18 = m_1 * ties
        rate_here_1 = rate[tmp17]
        for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
            source_of_here_1 = source_of[v_1]
            visit_chance_1 = twins.splat(1.0)
            tmp19 = v_1 * ties
            for n_2 in range(ties):
                tmp20 = 0 < fails[tmp19 + n_2]
                tmp21 = twins.splat(0.0)
                if tmp20:
                    tmp21 = induces[tmp18 + n_2]
                else:
                    tmp21 = 1.0 - induces[tmp18 + n_2]
                visit_chance_1 = visit_chance_1 * tmp21
            tmp22 = d_rate_here * visit_chance_1
            tmp23 = twins.splat(0.0)
            for n_3 in range(ties):
                tmp24 = 0 < fails[tmp19 + n_3]
                tmp25 = twins.splat(0.0)
                if tmp24:
                    tmp25 = twins.splat(1.0) / induces[tmp18 + n_3]
                tmp26 = not tmp24
                if tmp26:
                    tmp25 = twins.splat(1.0) / (1.0 - induces[tmp18 + n_3])
                tmp27 = twins.splat(0.0)
                if tmp24:
                    tmp27 = d_induces[tmp18 + n_3]
                else:
                    tmp27 = -d_induces[tmp18 + n_3]
                tmp23 = tmp23 + tmp25 * tmp27
            d_visit_chance = visit_chance_1 * tmp23
            tmp28 = rate_here_1 * d_visit_chance
            d_visits_per_hazard[source_of_here_1] = d_visits_per_hazard[source_of_here_1] + (tmp22 + tmp28)
            tmp29 = twins.splat(0.0)
            for n_4 in range(ties):
                tmp30 = tmp19 + n_4
                tmp29 = tmp29 + repair_cost[tied[tmp30] * states] * float(fails[tmp30])
            tmp31 = twins.splat(0.0)
            for n_5 in range(ties):
                tmp32 = tmp19 + n_5
                tmp31 = tmp31 + d_repair_cost[tied[tmp32] * states] * float(fails[tmp32])
            d_cost_per_hazard[source_of_here_1] = d_cost_per_hazard[source_of_here_1] + (tmp22 * tmp29 + tmp28 * tmp29 + rate_here_1 * visit_chance_1 * tmp31)

    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    for c in range(limits):
        tmp33 = twins.splat(0.0)
        tmp34 = 0
        first_source_here = first_source[c]
        if tmp5:
            tmp34 = first_source_here
        else:
            tmp34 = c
        tmp35 = 0
        tmp36 = 1 + c
        first_source_here_1 = first_source[tmp36]
        if tmp5:
            tmp35 = first_source_here_1
        else:
            tmp35 = tmp36
        for s in range(tmp34, tmp35):
            at[0] = length
            at[1] = tmp16
            twins.call(lifetimes[source_mode[s]], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp33 = tmp33 + visits_per_hazard[s] * cumulative_hazard
        repairs_allowed_here = repairs_allowed[c]
        tmp37 = twins.factorial(repairs_allowed_here)
        mean_count = twins.minimum(twins.splat(800.0), tmp33)
        at_limit = twins.whole_power(mean_count, repairs_allowed_here) / tmp37
        below_limit = twins.exp_series(mean_count, repairs_allowed_here - 1)
        within = at_limit + below_limit
        tmp38 = twins.splat(0.0)
        for s_1 in range(c, tmp36):
            at_1[0] = length
            at_1[1] = tmp16
            twins.call(lifetimes[source_mode[s_1]], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp38 = tmp38 + visits_per_hazard[s_1] * cumulative_hazard_1
        tmp39 = twins.splat(0.0)
        for s_2 in range(first_source_here, first_source_here_1):
            at_2[0] = length
            at_2[1] = tmp16
            twins.call(lifetimes[source_mode[s_2]], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp39 = tmp39 + visits_per_hazard[s_2] * cumulative_hazard_2
        tmp40 = (tmp14 | twins.equal(twins.minimum(twins.splat(800.0), tmp38), twins.splat(800.0))) & (tmp15 | twins.equal(twins.minimum(twins.splat(800.0), tmp39), twins.splat(800.0)))
        tmp41 = twins.splat(0.0)
        for s_3 in range(tmp34, tmp35):
            at_3[0] = length
            at_3[1] = tmp16
            source_mode_here = source_mode[s_3]
            twins.call(lifetimes[source_mode_here], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            at_4[0] = length
            at_4[1] = tmp16
            twins.call(d_lifetimes[source_mode_here], at_4, d_lifetimes_out)
            d_cumulative_hazard = d_length * d_lifetimes_out[3] + d_lifetimes_out[0]
            tmp41 = tmp41 + (d_visits_per_hazard[s_3] * cumulative_hazard_3 + visits_per_hazard[s_3] * d_cumulative_hazard)
        d_mean_count = twins.choose(tmp40, twins.splat(0.0), tmp41)
        tmp42 = repairs_allowed_here != 0
        tmp43 = twins.splat(0.0)
        if tmp42:
            tmp44 = 0
            first_source_here_2 = first_source[c]
            if tmp5:
                tmp44 = first_source_here_2
            else:
                tmp44 = c
            tmp45 = 0
            tmp46 = 1 + c
            first_source_here_3 = first_source[tmp46]
            if tmp5:
                tmp45 = first_source_here_3
            else:
                tmp45 = tmp46
            tmp47 = twins.splat(0.0)
            for s_4 in range(tmp44, tmp45):
                at_5[0] = length
                at_5[1] = tmp16
                twins.call(lifetimes[source_mode[s_4]], at_5, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp47 = tmp47 + visits_per_hazard[s_4] * cumulative_hazard_4
            mean_count_1 = twins.minimum(twins.splat(800.0), tmp47)
            repairs_allowed_here_1 = repairs_allowed[c]
            tmp43 = twins.whole_power(mean_count_1, repairs_allowed_here_1 - 1) * float(repairs_allowed_here_1)
        else:
            tmp43 = twins.splat(0.0)
        d_at_limit = d_mean_count * tmp43 / tmp37
        d_below_limit = twins.splat(0.0)
        for n_6 in range(repairs_allowed_here):
            tmp48 = n_6 != 0
            tmp49 = twins.splat(0.0)
            if tmp48:
                tmp49 = float(n_6) * twins.whole_power(mean_count, n_6 - 1)
            else:
                tmp49 = twins.splat(0.0)
            d_below_limit = d_below_limit + d_mean_count * tmp49 / twins.factorial(n_6)
        d_within = d_at_limit + d_below_limit
        tmp1 = tmp1 * within
        tmp2 = tmp2 + d_within / within
        tmp3 = tmp3 + d_mean_count
        tmp4 = tmp4 + mean_count

    salvage_here = salvage[0]
    lifetimes_out_5 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_7 = twins.buffer(work, 2)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_11 = twins.buffer(work, 2)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    tmp50 = 0
    first_source_here_4 = first_source[limits]
    if tmp5:
        tmp50 = first_source_here_4
    else:
        tmp50 = limits
    tmp51 = 0
    if tmp5:
        tmp51 = sources
    else:
        tmp51 = limits
    lifetimes_out_10 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_14 = twins.buffer(work, 2)
    tmp52 = -discount_rate * length
    tmp53 = twins.less(free_period, length)
    tmp54 = length - free_period
    share_slope = twins.choose(tmp53, twins.splat(1.0) / tmp54, twins.splat(0.0))
    tmp55 = d_discount_rate * length
    tmp56 = d_length * discount_rate
    d_share_slope = twins.choose(tmp53, -(d_length - d_free_period) / (tmp54 * tmp54), twins.splat(0.0))

    def integrands(x, out):
        x_1 = x[0]
        tmp57 = twins.splat(0.0)
        tmp58 = twins.splat(1.0)
        tmp59 = twins.splat(0.0)
        tmp60 = twins.splat(0.0)
        tmp61 = twins.splat(0.0)
        tmp62 = twins.splat(0.0)
        tmp63 = twins.splat(0.0)
        tmp64 = twins.splat(0.0)
        tmp65 = length * x_1
        tmp66 = d_length * x_1
        tmp67 = twins.log(tmp65)
        for c_1 in range(limits):
            tmp68 = twins.splat(0.0)
            tmp69 = twins.splat(0.0)
            tmp70 = twins.splat(0.0)
            tmp71 = twins.splat(0.0)
            tmp72 = twins.splat(0.0)
            tmp73 = 0
            first_source_here_5 = first_source[c_1]
            if tmp5:
                tmp73 = first_source_here_5
            else:
                tmp73 = c_1
            tmp74 = 0
            tmp75 = 1 + c_1
            first_source_here_6 = first_source[tmp75]
            if tmp5:
                tmp74 = first_source_here_6
            else:
                tmp74 = tmp75
            for s_5 in range(tmp73, tmp74):
                visits_per_hazard_here = visits_per_hazard[s_5]
                at_6[0] = tmp65
                at_6[1] = tmp67
                source_mode_here_1 = source_mode[s_5]
                twins.call(lifetimes[source_mode_here_1], at_6, lifetimes_out_5)
                hazard = lifetimes_out_5[1]
                cost_per_hazard_here = cost_per_hazard[s_5]
                at_7[0] = tmp65
                at_7[1] = tmp67
                twins.call(d_lifetimes[source_mode_here_1], at_7, d_lifetimes_out_1)
                d_hazard = tmp66 * d_lifetimes_out_1[4] + d_lifetimes_out_1[1]
                cumulative_hazard_5 = lifetimes_out_5[0]
                tmp68 = tmp68 + visits_per_hazard_here * hazard
                tmp69 = tmp69 + cost_per_hazard_here * hazard
                tmp70 = tmp70 + (d_visits_per_hazard[s_5] * hazard + visits_per_hazard_here * d_hazard)
                tmp71 = tmp71 + visits_per_hazard_here * cumulative_hazard_5
                tmp72 = tmp72 + (d_cost_per_hazard[s_5] * hazard + cost_per_hazard_here * d_hazard)
            repairs_allowed_here_2 = repairs_allowed[c_1]
            tmp76 = twins.factorial(repairs_allowed_here_2)
            mean_count_2 = twins.minimum(twins.splat(800.0), tmp71)
            at_limit_1 = twins.whole_power(mean_count_2, repairs_allowed_here_2) / tmp76
            below_limit_1 = twins.exp_series(mean_count_2, repairs_allowed_here_2 - 1)
            within_1 = at_limit_1 + below_limit_1
            per_way = twins.splat(1.0) / within_1
            tmp77 = per_way * at_limit_1
            tmp78 = per_way * below_limit_1
            tmp79 = twins.splat(0.0)
            for s_6 in range(c_1, tmp75):
                at_8[0] = tmp65
                at_8[1] = tmp67
                twins.call(lifetimes[source_mode[s_6]], at_8, lifetimes_out_6)
                cumulative_hazard_6 = lifetimes_out_6[0]
                tmp79 = tmp79 + visits_per_hazard[s_6] * cumulative_hazard_6
            tmp80 = twins.splat(0.0)
            for s_7 in range(first_source_here_5, first_source_here_6):
                at_9[0] = tmp65
                at_9[1] = tmp67
                twins.call(lifetimes[source_mode[s_7]], at_9, lifetimes_out_7)
                cumulative_hazard_7 = lifetimes_out_7[0]
                tmp80 = tmp80 + visits_per_hazard[s_7] * cumulative_hazard_7
            tmp81 = (tmp14 | twins.equal(twins.minimum(twins.splat(800.0), tmp79), twins.splat(800.0))) & (tmp15 | twins.equal(twins.minimum(twins.splat(800.0), tmp80), twins.splat(800.0)))
            tmp82 = twins.splat(0.0)
            for s_8 in range(tmp73, tmp74):
                at_10[0] = tmp65
                at_10[1] = tmp67
                source_mode_here_2 = source_mode[s_8]
                twins.call(lifetimes[source_mode_here_2], at_10, lifetimes_out_8)
                cumulative_hazard_8 = lifetimes_out_8[0]
                at_11[0] = tmp65
                at_11[1] = tmp67
                twins.call(d_lifetimes[source_mode_here_2], at_11, d_lifetimes_out_2)
                d_cumulative_hazard_1 = tmp66 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
                tmp82 = tmp82 + (d_visits_per_hazard[s_8] * cumulative_hazard_8 + visits_per_hazard[s_8] * d_cumulative_hazard_1)
            d_mean_count_1 = twins.choose(tmp81, twins.splat(0.0), tmp82)
            tmp83 = repairs_allowed_here_2 != 0
            tmp84 = twins.splat(0.0)
            if tmp83:
                tmp85 = 0
                first_source_here_7 = first_source[c_1]
                if tmp5:
                    tmp85 = first_source_here_7
                else:
                    tmp85 = c_1
                tmp86 = 0
                tmp87 = 1 + c_1
                first_source_here_8 = first_source[tmp87]
                if tmp5:
                    tmp86 = first_source_here_8
                else:
                    tmp86 = tmp87
                tmp88 = twins.splat(0.0)
                for s_9 in range(tmp85, tmp86):
                    at_12[0] = tmp65
                    at_12[1] = tmp67
                    twins.call(lifetimes[source_mode[s_9]], at_12, lifetimes_out_9)
                    cumulative_hazard_9 = lifetimes_out_9[0]
                    tmp88 = tmp88 + visits_per_hazard[s_9] * cumulative_hazard_9
                mean_count_3 = twins.minimum(twins.splat(800.0), tmp88)
                repairs_allowed_here_3 = repairs_allowed[c_1]
                tmp84 = twins.whole_power(mean_count_3, repairs_allowed_here_3 - 1) * float(repairs_allowed_here_3)
            else:
                tmp84 = twins.splat(0.0)
            d_at_limit_1 = d_mean_count_1 * tmp84 / tmp76
            d_below_limit_1 = twins.splat(0.0)
            for n_7 in range(repairs_allowed_here_2):
                tmp89 = n_7 != 0
                tmp90 = twins.splat(0.0)
                if tmp89:
                    tmp90 = float(n_7) * twins.whole_power(mean_count_2, n_7 - 1)
                else:
                    tmp90 = twins.splat(0.0)
                d_below_limit_1 = d_below_limit_1 + d_mean_count_1 * tmp90 / twins.factorial(n_7)
            d_within_1 = d_at_limit_1 + d_below_limit_1
            d_per_way = -d_within_1 / (within_1 * within_1)
            tmp91 = d_per_way * at_limit_1 * tmp68 + d_at_limit_1 * per_way * tmp68 + tmp77 * tmp70
            tmp92 = d_per_way * below_limit_1 * tmp69 + d_below_limit_1 * per_way * tmp69 + tmp78 * tmp72
            tmp57 = tmp57 + tmp77 * tmp68
            tmp58 = tmp58 * within_1
            tmp59 = tmp59 + tmp78 * tmp69
            tmp60 = tmp60 + tmp91
            tmp61 = tmp61 + mean_count_2
            tmp62 = tmp62 + d_within_1 / within_1
            tmp63 = tmp63 + d_mean_count_1
            tmp64 = tmp64 + tmp92

        tmp93 = twins.splat(0.0)
        tmp94 = twins.splat(0.0)
        for s_10 in range(tmp50, tmp51):
            cost_per_hazard_here_1 = cost_per_hazard[s_10]
            at_13[0] = tmp65
            at_13[1] = tmp67
            source_mode_here_3 = source_mode[s_10]
            twins.call(lifetimes[source_mode_here_3], at_13, lifetimes_out_10)
            hazard_1 = lifetimes_out_10[1]
            at_14[0] = tmp65
            at_14[1] = tmp67
            twins.call(d_lifetimes[source_mode_here_3], at_14, d_lifetimes_out_3)
            d_hazard_1 = tmp66 * d_lifetimes_out_3[4] + d_lifetimes_out_3[1]
            tmp93 = tmp93 + cost_per_hazard_here_1 * hazard_1
            tmp94 = tmp94 + (d_cost_per_hazard[s_10] * hazard_1 + cost_per_hazard_here_1 * d_hazard_1)

        tmp95 = twins.less(free_period, tmp65)
        tmp96 = length - tmp65
        share = twins.choose(tmp95, share_slope * tmp96, twins.splat(1.0))
        tmp97 = tmp93 + tmp59
        tmp98 = length * -(tmp55 * x_1 + tmp56 * x_1)
        d_share = twins.choose(tmp95, share_slope * (d_length - tmp66) + d_share_slope * tmp96, twins.splat(0.0))
        tmp99 = twins.exp(-tmp61)
        tmp100 = twins.exp(tmp52 * x_1)
        in_service = tmp58 * tmp99
        lemon_rate = in_service * tmp57
        tmp101 = length * lemon_rate
        spending_rate = tmp97 * in_service
        reward_repair_cost_integrand = length * spending_rate * tmp100
        reward_discounted_length_integrand = length * in_service * tmp100
        d_in_service = tmp58 * tmp62 * tmp99 - tmp58 * tmp63 * tmp99
        d_reward_discounted_length_integrand = d_length * in_service * tmp100 + length * d_in_service * tmp100 + tmp98 * in_service * tmp100
        tmp102 = d_length * lemon_rate
        d_lemon_rate = d_in_service * tmp57 + in_service * tmp60
        tmp103 = length * d_lemon_rate
        tmp104 = tmp98 * lemon_rate
        tmp105 = tmp102 * share * tmp100 + tmp103 * share * tmp100 + length * d_share * lemon_rate * tmp100
        d_spending_rate = tmp97 * d_in_service + (tmp94 + tmp64) * in_service
        d_reward_repair_cost_integrand = d_length * spending_rate * tmp100 + length * d_spending_rate * tmp100 + tmp98 * spending_rate * tmp100
        out[0] = tmp101 * tmp100
        out[1] = tmp101 * share * tmp100
        out[2] = reward_repair_cost_integrand
        out[3] = reward_discounted_length_integrand
        out[4] = d_reward_discounted_length_integrand
        out[5] = tmp102 * tmp100 + tmp103 * tmp100 + tmp104 * tmp100
        out[6] = tmp101
        out[7] = tmp102 + tmp103
        out[8] = tmp105 + tmp104 * share * tmp100
        out[9] = d_reward_repair_cost_integrand

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period / length
    integrals = twins.buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 10, 10, True, twins.splat(0.0), twins.splat(1.0), cuts, 1, integrals)
    tmp106 = integrals[0]
    reward_salvage = salvage_here * tmp106
    price_here = price[0]
    tmp107 = integrals[1]
    tmp108 = refund_chance * price_here
    reward_refund_cost = tmp108 * tmp107
    tmp109 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp110 = tmp109 * replacement_cost_here
    reward_replacement_cost = tmp110 * tmp107
    reward_repair_cost = integrals[2]
    tmp111 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp112 = 0 < renews
    tmp113 = twins.mask_of(tmp112) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp114 = discount_rate * reward_discounted_length
    reward_discounted_refunds = refund_chance * tmp106
    tmp115 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp116 = discount_rate * d_reward_discounted_length
    tmp117 = -(tmp55 + tmp56)
    tmp118 = d_refund_chance * tmp106
    tmp119 = integrals[5]
    tmp120 = refund_chance * tmp119
    d_reward_discounted_refunds = tmp118 + tmp120
    d_cycles = twins.splat(0.0)
    tmp121 = integrals[6]
    reward_refunds = refund_chance * tmp121
    tmp122 = d_refund_chance * tmp121
    tmp123 = refund_chance * integrals[7]
    d_reward_refunds = tmp122 + tmp123
    tmp124 = twins.exp(-tmp4)
    tmp125 = twins.exp(tmp52)
    in_service_1 = tmp1 * tmp124
    tmp126 = in_service_1 * tmp125
    tmp127 = tmp114 + tmp126 + reward_discounted_refunds
    tmp128 = tmp127 * tmp127
    tmp129 = tmp1 * tmp2 * tmp124
    d_in_service_1 = tmp129 - tmp1 * tmp3 * tmp124
    tmp130 = d_in_service_1 * tmp125
    tmp131 = tmp117 * in_service_1 * tmp125
    tmp132 = -(tmp115 + tmp116 + tmp130 + tmp131 + d_reward_discounted_refunds) / tmp128
    tmp133 = reward_refunds + in_service_1
    tmp134 = tmp133 * tmp133
    tmp135 = d_reward_refunds + d_in_service_1
    tmp136 = -tmp135 / tmp134
    if tmp112:
        d_cycles = tmp136
    tmp137 = not tmp112
    if tmp137:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp113, tmp132, d_cycles)
    tmp138 = tmp111 * d_discounted_cycles
    d_salvage_here = d_salvage[0]
    tmp139 = d_salvage_here * tmp106
    tmp140 = salvage_here * tmp119
    d_reward_salvage = tmp139 + tmp140
    tmp141 = d_refund_chance * price_here
    tmp142 = tmp141 * tmp107
    tmp143 = refund_chance * d_price[0]
    tmp144 = tmp143 * tmp107
    tmp145 = integrals[8]
    tmp146 = tmp108 * tmp145
    d_reward_refund_cost = tmp142 + tmp144 + tmp146
    tmp147 = tmp109 * d_replacement_cost[0]
    tmp148 = tmp147 * tmp107
    tmp149 = tmp110 * tmp145
    d_reward_replacement_cost = tmp148 + tmp149 - d_refund_chance * replacement_cost_here * tmp107
    d_reward_repair_cost = integrals[9]
    tmp150 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_repair_cost - d_reward_salvage
    tmp151 = twins.splat(1.0) / tmp127
    cycles = twins.splat(0.0)
    tmp152 = twins.splat(1.0) / tmp133
    if tmp112:
        cycles = tmp152
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp113, tmp151, cycles)
    tmp153 = tmp150 * discounted_cycles
    d_expected_cost = tmp138 + tmp153

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp154 = integrals[10]
    tmp155 = integrals[15]
    tmp156 = twins.magnitude(d_reward_discounted_refunds) * 2.220446049250313e-16
    tmp157 = twins.carry(d_refund_chance, tmp154) + twins.carry(refund_chance, tmp155) + twins.magnitude(tmp118) * 2.220446049250313e-16 + twins.magnitude(tmp120) * 2.220446049250313e-16
    d_reward_discounted_refunds_error = tmp157 + tmp156
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp158 = twins.splat(0.0)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    for c_2 in range(limits):
        tmp159 = 0
        first_source_here_9 = first_source[c_2]
        if tmp5:
            tmp159 = first_source_here_9
        else:
            tmp159 = c_2
        tmp160 = 0
        tmp161 = 1 + c_2
        first_source_here_10 = first_source[tmp161]
        if tmp5:
            tmp160 = first_source_here_10
        else:
            tmp160 = tmp161
        mean_count_error = twins.splat(0.0)
        for s_11 in range(tmp159, tmp160):
            visits_per_hazard_here_1 = visits_per_hazard[s_11]
            at_15[0] = length
            at_15[1] = tmp16
            twins.call(lifetimes[source_mode[s_11]], at_15, lifetimes_out_11)
            cumulative_hazard_10 = lifetimes_out_11[0]
            tmp162 = twins.magnitude(visits_per_hazard_here_1 * cumulative_hazard_10)
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_10) * 1.4210854715202004e-14
            tmp163 = tmp162 * 8.881784197001252e-16 + tmp162 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_1, cumulative_hazard_error) + twins.carry(cumulative_hazard_10, twins.magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_error = mean_count_error + tmp163
        tmp164 = twins.splat(0.0)
        for s_12 in range(tmp159, tmp160):
            at_16[0] = length
            at_16[1] = tmp16
            twins.call(lifetimes[source_mode[s_12]], at_16, lifetimes_out_12)
            cumulative_hazard_11 = lifetimes_out_12[0]
            tmp164 = tmp164 + visits_per_hazard[s_12] * cumulative_hazard_11
        mean_count_4 = twins.minimum(twins.splat(800.0), tmp164)
        tmp158 = tmp158 + (mean_count_error + twins.magnitude(mean_count_4) * 8.881784197001252e-16)

    tmp165 = twins.splat(0.0)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_18 = twins.buffer(work, 2)
    for c_3 in range(limits):
        repairs_allowed_here_4 = repairs_allowed[c_3]
        tmp166 = twins.factorial(repairs_allowed_here_4)
        tmp167 = 0
        first_source_here_11 = first_source[c_3]
        if tmp5:
            tmp167 = first_source_here_11
        else:
            tmp167 = c_3
        tmp168 = 0
        tmp169 = 1 + c_3
        first_source_here_12 = first_source[tmp169]
        if tmp5:
            tmp168 = first_source_here_12
        else:
            tmp168 = tmp169
        tmp170 = twins.splat(0.0)
        for s_13 in range(tmp167, tmp168):
            at_17[0] = length
            at_17[1] = tmp16
            twins.call(lifetimes[source_mode[s_13]], at_17, lifetimes_out_13)
            cumulative_hazard_12 = lifetimes_out_13[0]
            tmp170 = tmp170 + visits_per_hazard[s_13] * cumulative_hazard_12
        mean_count_5 = twins.minimum(twins.splat(800.0), tmp170)
        at_limit_2 = twins.whole_power(mean_count_5, repairs_allowed_here_4) / tmp166
        tmp171 = repairs_allowed_here_4 - 1
        below_limit_2 = twins.exp_series(mean_count_5, tmp171)
        within_2 = at_limit_2 + below_limit_2
        mean_count_error_1 = twins.splat(0.0)
        for s_14 in range(tmp167, tmp168):
            visits_per_hazard_here_2 = visits_per_hazard[s_14]
            at_18[0] = length
            at_18[1] = tmp16
            twins.call(lifetimes[source_mode[s_14]], at_18, lifetimes_out_14)
            cumulative_hazard_13 = lifetimes_out_14[0]
            tmp172 = twins.magnitude(visits_per_hazard_here_2 * cumulative_hazard_13)
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_13) * 1.4210854715202004e-14
            tmp173 = tmp172 * 8.881784197001252e-16 + tmp172 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_2, cumulative_hazard_error_1) + twins.carry(cumulative_hazard_13, twins.magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            mean_count_error_1 = mean_count_error_1 + tmp173
        tmp174 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp166, twins.magnitude(tmp166) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_4)), twins.carry(twins.splat(1.0) / mean_count_5, mean_count_error_1))
        at_limit_error = twins.carry(at_limit_2, tmp174)
        tmp175 = twins.magnitude(mean_count_5)
        tmp176 = mean_count_error_1 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp171)), tmp175)) * 4.440892098500626e-16
        below_limit_error = twins.carry(twins.exp_series(tmp175, tmp171), tmp176)
        within_error = at_limit_error + below_limit_error + twins.magnitude(within_2) * 2.220446049250313e-16
        tmp165 = tmp165 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_2, within_error))

    tmp177 = twins.carry(tmp1, tmp165)
    in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp158) + twins.carry(tmp124, tmp177)
    tmp178 = twins.magnitude(tmp52) * 2.220446049250313e-16
    tmp179 = 1.3322676295501878e-15 + tmp178
    tmp180 = twins.magnitude(-d_discount_rate * length) * 2.220446049250313e-16 + twins.magnitude(-d_length * discount_rate) * 2.220446049250313e-16
    tmp181 = twins.splat(0.0)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_19 = twins.buffer(work, 2)
    lifetimes_out_16 = twins.buffer(work, 3)
    at_20 = twins.buffer(work, 2)
    lifetimes_out_17 = twins.buffer(work, 3)
    at_21 = twins.buffer(work, 2)
    lifetimes_out_18 = twins.buffer(work, 3)
    at_22 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_23 = twins.buffer(work, 2)
    lifetimes_out_19 = twins.buffer(work, 3)
    at_24 = twins.buffer(work, 2)
    lifetimes_out_20 = twins.buffer(work, 3)
    at_25 = twins.buffer(work, 2)
    lifetimes_out_21 = twins.buffer(work, 3)
    at_26 = twins.buffer(work, 2)
    lifetimes_out_22 = twins.buffer(work, 3)
    at_27 = twins.buffer(work, 2)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_28 = twins.buffer(work, 2)
    lifetimes_out_23 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    for c_4 in range(limits):
        repairs_allowed_here_5 = repairs_allowed[c_4]
        tmp182 = twins.factorial(repairs_allowed_here_5)
        tmp183 = 0
        first_source_here_13 = first_source[c_4]
        if tmp5:
            tmp183 = first_source_here_13
        else:
            tmp183 = c_4
        tmp184 = 0
        tmp185 = 1 + c_4
        first_source_here_14 = first_source[tmp185]
        if tmp5:
            tmp184 = first_source_here_14
        else:
            tmp184 = tmp185
        tmp186 = twins.splat(0.0)
        for s_15 in range(tmp183, tmp184):
            at_19[0] = length
            at_19[1] = tmp16
            twins.call(lifetimes[source_mode[s_15]], at_19, lifetimes_out_15)
            cumulative_hazard_14 = lifetimes_out_15[0]
            tmp186 = tmp186 + visits_per_hazard[s_15] * cumulative_hazard_14
        mean_count_6 = twins.minimum(twins.splat(800.0), tmp186)
        at_limit_3 = twins.whole_power(mean_count_6, repairs_allowed_here_5) / tmp182
        tmp187 = repairs_allowed_here_5 - 1
        below_limit_3 = twins.exp_series(mean_count_6, tmp187)
        within_3 = at_limit_3 + below_limit_3
        tmp188 = twins.splat(1.0) / within_3
        tmp189 = twins.splat(0.0)
        for s_16 in range(c_4, tmp185):
            at_20[0] = length
            at_20[1] = tmp16
            twins.call(lifetimes[source_mode[s_16]], at_20, lifetimes_out_16)
            cumulative_hazard_15 = lifetimes_out_16[0]
            tmp189 = tmp189 + visits_per_hazard[s_16] * cumulative_hazard_15
        tmp190 = twins.splat(0.0)
        for s_17 in range(first_source_here_13, first_source_here_14):
            at_21[0] = length
            at_21[1] = tmp16
            twins.call(lifetimes[source_mode[s_17]], at_21, lifetimes_out_17)
            cumulative_hazard_16 = lifetimes_out_17[0]
            tmp190 = tmp190 + visits_per_hazard[s_17] * cumulative_hazard_16
        tmp191 = (tmp14 | twins.equal(twins.minimum(twins.splat(800.0), tmp189), twins.splat(800.0))) & (tmp15 | twins.equal(twins.minimum(twins.splat(800.0), tmp190), twins.splat(800.0)))
        tmp192 = twins.splat(0.0)
        for s_18 in range(tmp183, tmp184):
            at_22[0] = length
            at_22[1] = tmp16
            source_mode_here_4 = source_mode[s_18]
            twins.call(lifetimes[source_mode_here_4], at_22, lifetimes_out_18)
            cumulative_hazard_17 = lifetimes_out_18[0]
            at_23[0] = length
            at_23[1] = tmp16
            twins.call(d_lifetimes[source_mode_here_4], at_23, d_lifetimes_out_4)
            d_cumulative_hazard_2 = d_length * d_lifetimes_out_4[3] + d_lifetimes_out_4[0]
            tmp192 = tmp192 + (d_visits_per_hazard[s_18] * cumulative_hazard_17 + visits_per_hazard[s_18] * d_cumulative_hazard_2)
        d_mean_count_2 = twins.choose(tmp191, twins.splat(0.0), tmp192)
        tmp193 = repairs_allowed_here_5 != 0
        tmp194 = twins.splat(0.0)
        if tmp193:
            tmp195 = 0
            first_source_here_15 = first_source[c_4]
            if tmp5:
                tmp195 = first_source_here_15
            else:
                tmp195 = c_4
            tmp196 = 0
            tmp197 = 1 + c_4
            first_source_here_16 = first_source[tmp197]
            if tmp5:
                tmp196 = first_source_here_16
            else:
                tmp196 = tmp197
            tmp198 = twins.splat(0.0)
            for s_19 in range(tmp195, tmp196):
                at_24[0] = length
                at_24[1] = tmp16
                twins.call(lifetimes[source_mode[s_19]], at_24, lifetimes_out_19)
                cumulative_hazard_18 = lifetimes_out_19[0]
                tmp198 = tmp198 + visits_per_hazard[s_19] * cumulative_hazard_18
            mean_count_7 = twins.minimum(twins.splat(800.0), tmp198)
            repairs_allowed_here_6 = repairs_allowed[c_4]
            tmp199 = repairs_allowed_here_6 - 1
            mean_count_error_2 = twins.splat(0.0)
            for s_20 in range(tmp195, tmp196):
                visits_per_hazard_here_3 = visits_per_hazard[s_20]
                at_25[0] = length
                at_25[1] = tmp16
                twins.call(lifetimes[source_mode[s_20]], at_25, lifetimes_out_20)
                cumulative_hazard_19 = lifetimes_out_20[0]
                tmp200 = twins.magnitude(visits_per_hazard_here_3 * cumulative_hazard_19)
                cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_19) * 1.4210854715202004e-14
                tmp201 = tmp200 * 8.881784197001252e-16 + tmp200 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_3, cumulative_hazard_error_2) + twins.carry(cumulative_hazard_19, twins.magnitude(visits_per_hazard_here_3) * 1.4210854715202004e-14)
                mean_count_error_2 = mean_count_error_2 + tmp201
            tmp202 = 1.1102230246251565e-15 + twins.carry(twins.splat(float(tmp199)), twins.carry(twins.splat(1.0) / mean_count_7, mean_count_error_2))
            tmp194 = twins.carry(twins.whole_power(mean_count_7, tmp199) * float(repairs_allowed_here_6), tmp202)
        tmp203 = not tmp193
        if tmp203:
            tmp194 = twins.splat(0.0)
        tmp204 = twins.splat(0.0)
        if tmp193:
            tmp205 = 0
            first_source_here_17 = first_source[c_4]
            if tmp5:
                tmp205 = first_source_here_17
            else:
                tmp205 = c_4
            tmp206 = 0
            tmp207 = 1 + c_4
            first_source_here_18 = first_source[tmp207]
            if tmp5:
                tmp206 = first_source_here_18
            else:
                tmp206 = tmp207
            tmp208 = twins.splat(0.0)
            for s_21 in range(tmp205, tmp206):
                at_26[0] = length
                at_26[1] = tmp16
                twins.call(lifetimes[source_mode[s_21]], at_26, lifetimes_out_21)
                cumulative_hazard_20 = lifetimes_out_21[0]
                tmp208 = tmp208 + visits_per_hazard[s_21] * cumulative_hazard_20
            mean_count_8 = twins.minimum(twins.splat(800.0), tmp208)
            repairs_allowed_here_7 = repairs_allowed[c_4]
            tmp204 = twins.whole_power(mean_count_8, repairs_allowed_here_7 - 1) * float(repairs_allowed_here_7)
        else:
            tmp204 = twins.splat(0.0)
        tmp209 = twins.splat(0.0)
        for s_22 in range(tmp183, tmp184):
            d_visits_per_hazard_here = d_visits_per_hazard[s_22]
            at_27[0] = length
            at_27[1] = tmp16
            source_mode_here_5 = source_mode[s_22]
            twins.call(lifetimes[source_mode_here_5], at_27, lifetimes_out_22)
            cumulative_hazard_21 = lifetimes_out_22[0]
            tmp210 = d_visits_per_hazard_here * cumulative_hazard_21
            visits_per_hazard_here_4 = visits_per_hazard[s_22]
            at_28[0] = length
            at_28[1] = tmp16
            twins.call(d_lifetimes[source_mode_here_5], at_28, d_lifetimes_out_5)
            tmp211 = d_lifetimes_out_5[3]
            tmp212 = d_length * tmp211
            tmp213 = d_lifetimes_out_5[0]
            d_cumulative_hazard_3 = tmp212 + tmp213
            tmp214 = visits_per_hazard_here_4 * d_cumulative_hazard_3
            tmp215 = twins.magnitude(tmp210 + tmp214)
            cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_21) * 1.4210854715202004e-14
            tmp216 = twins.carry(d_length, twins.magnitude(tmp211) * 1.4210854715202004e-14) + twins.magnitude(tmp212) * 2.220446049250313e-16 + twins.magnitude(d_cumulative_hazard_3) * 2.220446049250313e-16
            d_cumulative_hazard_error = tmp216 + twins.magnitude(tmp213) * 1.4210854715202004e-14
            tmp217 = twins.magnitude(tmp210) * 2.220446049250313e-16 + twins.magnitude(tmp214) * 2.220446049250313e-16 + tmp215 * 8.881784197001252e-16
            tmp218 = tmp217 + tmp215 * 2.220446049250313e-16 + twins.carry(d_visits_per_hazard_here, cumulative_hazard_error_3) + twins.carry(visits_per_hazard_here_4, d_cumulative_hazard_error) + twins.carry(d_cumulative_hazard_3, twins.magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
            tmp209 = tmp209 + (tmp218 + twins.carry(cumulative_hazard_21, twins.magnitude(d_visits_per_hazard_here) * 1.4210854715202004e-14))
        d_mean_count_error = twins.choose(tmp191, twins.splat(0.0), tmp209)
        d_at_limit_2 = d_mean_count_2 * tmp204 / tmp182
        tmp219 = twins.carry(twins.splat(1.0) / tmp182, twins.magnitude(tmp182) * 8.881784197001252e-16)
        d_at_limit_error = twins.carry(d_mean_count_2 / tmp182, tmp194) + twins.carry(tmp204 / tmp182, d_mean_count_error) + twins.carry(d_at_limit_2, 1.3322676295501878e-15 + tmp219)
        d_below_limit_error = twins.splat(0.0)
        mean_count_error_3 = twins.splat(0.0)
        for s_23 in range(tmp183, tmp184):
            visits_per_hazard_here_5 = visits_per_hazard[s_23]
            at_29[0] = length
            at_29[1] = tmp16
            twins.call(lifetimes[source_mode[s_23]], at_29, lifetimes_out_23)
            cumulative_hazard_22 = lifetimes_out_23[0]
            tmp220 = twins.magnitude(visits_per_hazard_here_5 * cumulative_hazard_22)
            cumulative_hazard_error_4 = twins.magnitude(cumulative_hazard_22) * 1.4210854715202004e-14
            tmp221 = tmp220 * 8.881784197001252e-16 + tmp220 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_5, cumulative_hazard_error_4) + twins.carry(cumulative_hazard_22, twins.magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
            mean_count_error_3 = mean_count_error_3 + tmp221
        tmp222 = twins.carry(twins.splat(1.0) / mean_count_6, mean_count_error_3)
        for n_8 in range(repairs_allowed_here_5):
            tmp223 = twins.factorial(n_8)
            tmp224 = n_8 != 0
            tmp225 = twins.splat(0.0)
            if tmp224:
                tmp226 = n_8 - 1
                tmp227 = twins.carry(float(n_8) * twins.whole_power(mean_count_6, tmp226), 1.1102230246251565e-15 + twins.carry(twins.splat(float(tmp226)), tmp222))
                tmp225 = tmp227
            tmp228 = not tmp224
            if tmp228:
                tmp225 = twins.splat(0.0)
            tmp229 = twins.splat(0.0)
            if tmp224:
                tmp229 = float(n_8) * twins.whole_power(mean_count_6, n_8 - 1)
            else:
                tmp229 = twins.splat(0.0)
            tmp230 = d_mean_count_2 * tmp229 / tmp223
            tmp231 = twins.carry(tmp230, 1.3322676295501878e-15 + twins.carry(twins.splat(1.0) / tmp223, twins.magnitude(tmp223) * 8.881784197001252e-16))
            tmp232 = twins.carry(d_mean_count_2 / tmp223, tmp225) + twins.carry(tmp229 / tmp223, d_mean_count_error) + twins.magnitude(tmp230) * 8.881784197001252e-16
            d_below_limit_error = d_below_limit_error + (tmp232 + tmp231)
        d_below_limit_2 = twins.splat(0.0)
        for n_9 in range(repairs_allowed_here_5):
            tmp233 = n_9 != 0
            tmp234 = twins.splat(0.0)
            if tmp233:
                tmp234 = float(n_9) * twins.whole_power(mean_count_6, n_9 - 1)
            else:
                tmp234 = twins.splat(0.0)
            d_below_limit_2 = d_below_limit_2 + d_mean_count_2 * tmp234 / twins.factorial(n_9)
        d_within_2 = d_at_limit_2 + d_below_limit_2
        d_within_error = d_at_limit_error + d_below_limit_error + twins.magnitude(d_within_2) * 2.220446049250313e-16
        tmp235 = d_within_2 / within_3
        at_limit_error_1 = twins.carry(at_limit_3, 1.9984014443252818e-15 + tmp219 + twins.carry(twins.splat(float(repairs_allowed_here_5)), tmp222))
        tmp236 = twins.magnitude(mean_count_6)
        tmp237 = mean_count_error_3 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp187)), tmp236)) * 4.440892098500626e-16
        below_limit_error_1 = twins.carry(twins.exp_series(tmp236, tmp187), tmp237)
        within_error_1 = at_limit_error_1 + below_limit_error_1 + twins.magnitude(within_3) * 2.220446049250313e-16
        tmp238 = twins.carry(tmp188, d_within_error) + twins.magnitude(tmp235) * 8.881784197001252e-16 + twins.carry(tmp235, 1.1102230246251565e-15 + twins.carry(tmp188, within_error_1))
        tmp181 = tmp181 + tmp238

    tmp239 = -tmp1
    tmp240 = twins.splat(0.0)
    lifetimes_out_24 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    lifetimes_out_25 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    lifetimes_out_26 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    d_lifetimes_out_6 = twins.buffer(work, 6)
    at_33 = twins.buffer(work, 2)
    lifetimes_out_27 = twins.buffer(work, 3)
    at_34 = twins.buffer(work, 2)
    d_lifetimes_out_7 = twins.buffer(work, 6)
    at_35 = twins.buffer(work, 2)
    for c_5 in range(limits):
        tmp241 = twins.splat(0.0)
        tmp242 = 1 + c_5
        for s_24 in range(c_5, tmp242):
            at_30[0] = length
            at_30[1] = tmp16
            twins.call(lifetimes[source_mode[s_24]], at_30, lifetimes_out_24)
            cumulative_hazard_23 = lifetimes_out_24[0]
            tmp241 = tmp241 + visits_per_hazard[s_24] * cumulative_hazard_23
        first_source_here_19 = first_source[c_5]
        first_source_here_20 = first_source[tmp242]
        tmp243 = twins.splat(0.0)
        for s_25 in range(first_source_here_19, first_source_here_20):
            at_31[0] = length
            at_31[1] = tmp16
            twins.call(lifetimes[source_mode[s_25]], at_31, lifetimes_out_25)
            cumulative_hazard_24 = lifetimes_out_25[0]
            tmp243 = tmp243 + visits_per_hazard[s_25] * cumulative_hazard_24
        tmp244 = (tmp14 | twins.equal(twins.minimum(twins.splat(800.0), tmp241), twins.splat(800.0))) & (tmp15 | twins.equal(twins.minimum(twins.splat(800.0), tmp243), twins.splat(800.0)))
        tmp245 = 0
        if tmp5:
            tmp245 = first_source_here_19
        else:
            tmp245 = c_5
        tmp246 = 0
        if tmp5:
            tmp246 = first_source_here_20
        else:
            tmp246 = tmp242
        tmp247 = twins.splat(0.0)
        for s_26 in range(tmp245, tmp246):
            d_visits_per_hazard_here_1 = d_visits_per_hazard[s_26]
            at_32[0] = length
            at_32[1] = tmp16
            source_mode_here_6 = source_mode[s_26]
            twins.call(lifetimes[source_mode_here_6], at_32, lifetimes_out_26)
            cumulative_hazard_25 = lifetimes_out_26[0]
            tmp248 = d_visits_per_hazard_here_1 * cumulative_hazard_25
            visits_per_hazard_here_6 = visits_per_hazard[s_26]
            at_33[0] = length
            at_33[1] = tmp16
            twins.call(d_lifetimes[source_mode_here_6], at_33, d_lifetimes_out_6)
            tmp249 = d_lifetimes_out_6[3]
            tmp250 = d_length * tmp249
            tmp251 = d_lifetimes_out_6[0]
            d_cumulative_hazard_4 = tmp250 + tmp251
            tmp252 = visits_per_hazard_here_6 * d_cumulative_hazard_4
            tmp253 = twins.magnitude(tmp248 + tmp252)
            cumulative_hazard_error_5 = twins.magnitude(cumulative_hazard_25) * 1.4210854715202004e-14
            tmp254 = twins.carry(d_length, twins.magnitude(tmp249) * 1.4210854715202004e-14) + twins.magnitude(tmp250) * 2.220446049250313e-16 + twins.magnitude(d_cumulative_hazard_4) * 2.220446049250313e-16
            d_cumulative_hazard_error_1 = tmp254 + twins.magnitude(tmp251) * 1.4210854715202004e-14
            tmp255 = twins.magnitude(tmp248) * 2.220446049250313e-16 + twins.magnitude(tmp252) * 2.220446049250313e-16 + tmp253 * 8.881784197001252e-16
            tmp256 = tmp255 + tmp253 * 2.220446049250313e-16 + twins.carry(d_visits_per_hazard_here_1, cumulative_hazard_error_5) + twins.carry(visits_per_hazard_here_6, d_cumulative_hazard_error_1) + twins.carry(d_cumulative_hazard_4, twins.magnitude(visits_per_hazard_here_6) * 1.4210854715202004e-14)
            tmp247 = tmp247 + (tmp256 + twins.carry(cumulative_hazard_25, twins.magnitude(d_visits_per_hazard_here_1) * 1.4210854715202004e-14))
        d_mean_count_error_1 = twins.choose(tmp244, twins.splat(0.0), tmp247)
        tmp257 = twins.splat(0.0)
        for s_27 in range(tmp245, tmp246):
            at_34[0] = length
            at_34[1] = tmp16
            source_mode_here_7 = source_mode[s_27]
            twins.call(lifetimes[source_mode_here_7], at_34, lifetimes_out_27)
            cumulative_hazard_26 = lifetimes_out_27[0]
            at_35[0] = length
            at_35[1] = tmp16
            twins.call(d_lifetimes[source_mode_here_7], at_35, d_lifetimes_out_7)
            d_cumulative_hazard_5 = d_length * d_lifetimes_out_7[3] + d_lifetimes_out_7[0]
            tmp257 = tmp257 + (d_visits_per_hazard[s_27] * cumulative_hazard_26 + visits_per_hazard[s_27] * d_cumulative_hazard_5)
        d_mean_count_3 = twins.choose(tmp244, twins.splat(0.0), tmp257)
        tmp240 = tmp240 + (d_mean_count_error_1 + twins.magnitude(d_mean_count_3) * 8.881784197001252e-16)

    tmp258 = 1.3322676295501878e-15 + tmp158
    tmp259 = twins.carry(in_service_1, tmp181) + twins.carry(tmp2 * tmp124, tmp177) + twins.carry(tmp239 * tmp124, tmp240)
    tmp260 = tmp259 + twins.carry(-tmp3 * tmp124, tmp177) + twins.carry(tmp129, tmp258) + twins.carry(tmp239 * tmp3 * tmp124, tmp258)
    d_in_service_error = tmp260 + twins.magnitude(d_in_service_1) * 2.220446049250313e-16
    tmp261 = 2.0 * (twins.magnitude(tmp115) * 2.220446049250313e-16) + 2.0 * (twins.magnitude(tmp116) * 2.220446049250313e-16)
    tmp262 = tmp261 + d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp117 * tmp125, in_service_error)
    tmp263 = tmp262 + twins.carry(tmp130, tmp179) + twins.carry(tmp126, tmp180 + twins.magnitude(tmp117) * 2.220446049250313e-16)
    tmp264 = twins.carry(-(twins.splat(1.0) / tmp128), tmp263 + twins.carry(tmp131, 1.5543122344752192e-15 + tmp178) + tmp156 + twins.carry(tmp125, d_in_service_error))
    tmp265 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp154) + tmp265
    tmp266 = 2.0 * (twins.magnitude(tmp114) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp126, tmp179)
    tmp267 = twins.carry(tmp151, tmp266 + tmp265 + twins.carry(tmp125, in_service_error))
    d_cycles_error = twins.splat(0.0)
    tmp268 = integrals[16]
    tmp269 = twins.carry(d_refund_chance, tmp268) + twins.carry(refund_chance, integrals[17]) + twins.magnitude(tmp122) * 2.220446049250313e-16
    d_reward_refunds_error = tmp269 + twins.magnitude(tmp123) * 2.220446049250313e-16 + twins.magnitude(d_reward_refunds) * 2.220446049250313e-16
    tmp270 = twins.carry(-(twins.splat(1.0) / tmp134), d_reward_refunds_error + d_in_service_error + twins.magnitude(tmp135) * 2.220446049250313e-16)
    reward_refunds_error = twins.carry(refund_chance, tmp268) + twins.magnitude(reward_refunds) * 2.220446049250313e-16
    tmp271 = twins.carry(tmp152, reward_refunds_error + in_service_error + twins.magnitude(tmp133) * 2.220446049250313e-16)
    tmp272 = tmp270 + twins.carry(tmp136, 1.1102230246251565e-15 + 2.0 * tmp271)
    if tmp112:
        d_cycles_error = tmp272
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp113, tmp264 + twins.carry(tmp132, 1.1102230246251565e-15 + 2.0 * tmp267), d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp273 = twins.carry(tmp152, 8.881784197001252e-16 + tmp271)
    if tmp112:
        cycles_error = tmp273
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp113, twins.carry(tmp151, 8.881784197001252e-16 + tmp267), cycles_error)
    tmp274 = twins.magnitude(tmp139) * 2.220446049250313e-16 + twins.magnitude(tmp140) * 2.220446049250313e-16 + twins.magnitude(d_reward_salvage) * 2.220446049250313e-16
    d_reward_salvage_error = tmp274 + twins.carry(d_salvage_here, tmp154) + twins.carry(salvage_here, tmp155)
    tmp275 = integrals[11]
    tmp276 = integrals[18]
    tmp277 = twins.carry(tmp141, tmp275) + twins.carry(tmp143, tmp275) + twins.carry(tmp108, tmp276) + twins.magnitude(tmp142) * 6.661338147750939e-16
    d_reward_refund_cost_error = tmp277 + twins.magnitude(tmp144) * 6.661338147750939e-16 + twins.magnitude(tmp146) * 6.661338147750939e-16
    tmp278 = -d_refund_chance * replacement_cost_here
    tmp279 = twins.carry(tmp147, tmp275) + twins.carry(tmp110, tmp276) + twins.carry(tmp278, tmp275) + twins.magnitude(tmp148) * 8.881784197001252e-16
    d_reward_replacement_cost_error = tmp279 + twins.magnitude(tmp149) * 8.881784197001252e-16 + twins.magnitude(tmp278 * tmp107) * 6.661338147750939e-16
    d_reward_repair_cost_error = integrals[19]
    tmp280 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + twins.magnitude(-d_reward_salvage) * 2.220446049250313e-16
    tmp281 = tmp280 + twins.magnitude(d_reward_refund_cost) * 2.220446049250313e-16 + twins.magnitude(d_reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(d_reward_repair_cost) * 2.220446049250313e-16
    tmp282 = twins.magnitude(reward_refund_cost)
    reward_refund_cost_error = twins.carry(tmp108, tmp275) + tmp282 * 4.440892098500626e-16
    tmp283 = twins.magnitude(reward_replacement_cost)
    reward_replacement_cost_error = twins.carry(tmp110, tmp275) + tmp283 * 6.661338147750939e-16
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp154)
    reward_repair_cost_error = integrals[12]
    tmp284 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp285 = tmp284 + tmp282 * 2.220446049250313e-16 + tmp283 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp286 = twins.magnitude(tmp138) * 2.220446049250313e-16 + twins.magnitude(tmp153) * 2.220446049250313e-16 + twins.magnitude(d_expected_cost) * 2.220446049250313e-16
    d_expected_cost_error = tmp286 + twins.carry(tmp111, d_discounted_cycles_error) + twins.carry(tmp150, discounted_cycles_error) + twins.carry(discounted_cycles, tmp281) + twins.carry(d_discounted_cycles, tmp285)

    # Return the errors.
    errors.derivative = d_expected_cost_error


components = runtime.Kernel(
    module=__name__,
    name="components",
    twin=_components,
    sizes={
        'limits': (),
        'limits_and_one': (),
        'modes': (),
        'modes_and_one': (),
        'renews': (),
        'shares_limits': (),
        'sources': (),
        'states': (),
        'ties': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_source': ('limits_and_one',),
        'first_visit': ('modes_and_one',),
        'repairs_allowed': ('limits',),
        'source_mode': ('sources',),
        'source_of': ('visits',),
        'tied': ('visits', 'ties'),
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
        'd_induces': ('modes', 'ties'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'induces': ('modes', 'ties'),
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
