"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _cost_alone.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(
    work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources, states,
    ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode, source_of,
    tied, discount_rate, free_period, length, refund_chance, induces, price, rate, repair_cost,
    replacement_cost, salvage, lifetimes, values, errors
):
    """As `components`, for expected_cost alone. 593 operations."""
    tmp1 = twins.equal(discount_rate, twins.splat(0.0))
    tmp2 = twins.equal(free_period, length)
    tmp3 = twins.in_every_lane(twins.mask_of(shares_limits == 0) & tmp1 & tmp2)
    if tmp3:
        # Where discount_rate is 0 and free_period is length and shares_limits is 0.
        tmp4 = twins.splat(1.0)
        tmp5 = twins.splat(0.0)
        visits_per_hazard = twins.buffer(work, sources)
        cost_per_hazard = twins.buffer(work, sources)
        twins.fill(visits_per_hazard, sources, 0.0)
        twins.fill(cost_per_hazard, sources, 0.0)

        # Tabulate per_hazard.
        for m in range(modes):
            rate_here = rate[m * states]
            tmp6 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                source_of_here = source_of[v]
                visit_chance = twins.splat(1.0)
                tmp7 = v * ties
                for n in range(ties):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = twins.splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp6 + n]
                    else:
                        tmp9 = 1.0 - induces[tmp6 + n]
                    visit_chance = visit_chance * tmp9
                tmp10 = rate_here * visit_chance
                visits_per_hazard[source_of_here] = visits_per_hazard[source_of_here] + tmp10
                tmp11 = twins.splat(0.0)
                for n_1 in range(ties):
                    tmp12 = tmp7 + n_1
                    tmp11 = tmp11 + repair_cost[tied[tmp12] * states] * float(fails[tmp12])
                cost_per_hazard[source_of_here] = cost_per_hazard[source_of_here] + tmp10 * tmp11
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp13 = twins.log(length)
        for c in range(limits):
            repairs_allowed_here = repairs_allowed[c]
            at[0] = length
            at[1] = tmp13
            twins.call(lifetimes[source_mode[c]], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            mean_count = twins.minimum(twins.splat(800.0), visits_per_hazard[c] * cumulative_hazard)
            at_limit = twins.whole_power(mean_count, repairs_allowed_here) / twins.factorial(repairs_allowed_here)
            below_limit = twins.exp_series(mean_count, repairs_allowed_here - 1)
            within = at_limit + below_limit
            tmp4 = tmp4 * within
            tmp5 = tmp5 + mean_count
        salvage_here = salvage[0]
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            tmp14 = twins.splat(0.0)
            tmp15 = twins.splat(0.0)
            tmp16 = twins.splat(1.0)
            tmp17 = twins.splat(0.0)
            for c_1 in range(limits):
                visits_per_hazard_here = visits_per_hazard[c_1]
                at_1[0] = x_1
                at_1[1] = log_x
                twins.call(lifetimes[source_mode[c_1]], at_1, lifetimes_out_1)
                hazard = lifetimes_out_1[1]
                repairs_allowed_here_1 = repairs_allowed[c_1]
                cumulative_hazard_1 = lifetimes_out_1[0]
                mean_count_1 = twins.minimum(twins.splat(800.0), visits_per_hazard_here * cumulative_hazard_1)
                at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / twins.factorial(repairs_allowed_here_1)
                below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
                within_1 = at_limit_1 + below_limit_1
                per_way = twins.splat(1.0) / within_1
                tmp14 = tmp14 + visits_per_hazard_here * hazard * per_way * at_limit_1
                tmp15 = tmp15 + cost_per_hazard[c_1] * hazard * per_way * below_limit_1
                tmp16 = tmp16 * within_1
                tmp17 = tmp17 + mean_count_1

            tmp18 = twins.exp(-tmp17)
            in_service = tmp16 * tmp18
            lemon_rate = in_service * tmp14
            spending_rate = in_service * tmp15
            out[0] = lemon_rate
            out[1] = spending_rate

        cuts = twins.buffer(work, 0)
        integrals = twins.buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, True, twins.splat(0.0), length, cuts, 0, integrals)
        tmp19 = integrals[0]
        reward_salvage = salvage_here * tmp19
        tmp20 = refund_chance * price[0]
        reward_refund_cost = tmp20 * tmp19
        tmp21 = (1.0 - refund_chance) * replacement_cost[0]
        reward_replacement_cost = tmp21 * tmp19
        reward_repair_cost = integrals[1]
        tmp22 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp23 = 0 < renews
        cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp19
        tmp24 = twins.exp(-tmp5)
        in_service_1 = tmp4 * tmp24
        tmp25 = reward_refunds + in_service_1
        tmp26 = twins.splat(1.0) / tmp25
        if tmp23:
            cycles = tmp26
        tmp27 = not tmp23
        if tmp27:
            cycles = twins.splat(1.0)
        expected_cost = tmp22 * cycles

        # Return the values.
        values.expected_cost = expected_cost

        # Bounds on their errors.
        cycles_error = twins.splat(0.0)
        tmp28 = integrals[2]
        reward_refunds_error = twins.carry(refund_chance, tmp28) + twins.magnitude(reward_refunds) * 2.220446049250313e-16
        tmp29 = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for c_2 in range(limits):
            visits_per_hazard_here_1 = visits_per_hazard[c_2]
            at_2[0] = length
            at_2[1] = tmp13
            twins.call(lifetimes[source_mode[c_2]], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp30 = visits_per_hazard_here_1 * cumulative_hazard_2
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            mean_count_error = twins.magnitude(tmp30) * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_1, cumulative_hazard_error) + twins.carry(cumulative_hazard_2, twins.magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_2 = twins.minimum(twins.splat(800.0), tmp30)
            tmp29 = tmp29 + (mean_count_error + twins.magnitude(mean_count_2) * 8.881784197001252e-16)
        tmp31 = twins.splat(0.0)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        for c_3 in range(limits):
            repairs_allowed_here_2 = repairs_allowed[c_3]
            tmp32 = twins.factorial(repairs_allowed_here_2)
            visits_per_hazard_here_2 = visits_per_hazard[c_3]
            at_3[0] = length
            at_3[1] = tmp13
            twins.call(lifetimes[source_mode[c_3]], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp33 = visits_per_hazard_here_2 * cumulative_hazard_3
            mean_count_3 = twins.minimum(twins.splat(800.0), tmp33)
            at_limit_2 = twins.whole_power(mean_count_3, repairs_allowed_here_2) / tmp32
            tmp34 = repairs_allowed_here_2 - 1
            below_limit_2 = twins.exp_series(mean_count_3, tmp34)
            within_2 = at_limit_2 + below_limit_2
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            mean_count_error_1 = twins.magnitude(tmp33) * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_2, cumulative_hazard_error_1) + twins.carry(cumulative_hazard_3, twins.magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            tmp35 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp32, twins.magnitude(tmp32) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_2)), twins.carry(twins.splat(1.0) / mean_count_3, mean_count_error_1))
            at_limit_error = twins.carry(at_limit_2, tmp35)
            tmp36 = twins.magnitude(mean_count_3)
            tmp37 = mean_count_error_1 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp34)), tmp36)) * 4.440892098500626e-16
            below_limit_error = twins.carry(twins.exp_series(tmp36, tmp34), tmp37)
            within_error = at_limit_error + below_limit_error + twins.magnitude(within_2) * 2.220446049250313e-16
            tmp31 = tmp31 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_2, within_error))
        in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp29) + twins.carry(tmp24, twins.carry(tmp4, tmp31))
        tmp38 = twins.carry(tmp26, 8.881784197001252e-16 + twins.carry(tmp26, reward_refunds_error + in_service_error + twins.magnitude(tmp25) * 2.220446049250313e-16))
        if tmp23:
            cycles_error = tmp38
        else:
            cycles_error = twins.splat(0.0)
        tmp39 = twins.magnitude(reward_refund_cost)
        reward_refund_cost_error = twins.carry(tmp20, tmp28) + tmp39 * 4.440892098500626e-16
        tmp40 = twins.magnitude(reward_replacement_cost)
        reward_replacement_cost_error = twins.carry(tmp21, tmp28) + tmp40 * 6.661338147750939e-16
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp28)
        reward_repair_cost_error = integrals[3]
        tmp41 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.magnitude(-reward_salvage) * 2.220446049250313e-16
        tmp42 = tmp41 + tmp39 * 2.220446049250313e-16 + tmp40 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
        expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp22, cycles_error) + twins.carry(cycles, tmp42)

        # Return the errors.
        errors.expected_cost = expected_cost_error
    else:
        tmp43 = twins.in_every_lane(tmp1 & tmp2)
        if tmp43:
            # Where discount_rate is 0 and free_period is length.
            tmp44 = twins.splat(1.0)
            tmp45 = twins.splat(0.0)
            tmp46 = 0 < shares_limits
            tmp47 = not tmp46
            visits_per_hazard_1 = twins.buffer(work, sources)
            cost_per_hazard_1 = twins.buffer(work, sources)
            twins.fill(visits_per_hazard_1, sources, 0.0)
            twins.fill(cost_per_hazard_1, sources, 0.0)

            # Tabulate per_hazard.
            for m_1 in range(modes):
                rate_here_1 = rate[m_1 * states]
                tmp48 = m_1 * ties
                for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                    source_of_here_1 = source_of[v_1]
                    visit_chance_1 = twins.splat(1.0)
                    tmp49 = v_1 * ties
                    for n_2 in range(ties):
                        tmp50 = 0 < fails[tmp49 + n_2]
                        tmp51 = twins.splat(0.0)
                        if tmp50:
                            tmp51 = induces[tmp48 + n_2]
                        else:
                            tmp51 = 1.0 - induces[tmp48 + n_2]
                        visit_chance_1 = visit_chance_1 * tmp51
                    tmp52 = rate_here_1 * visit_chance_1
                    visits_per_hazard_1[source_of_here_1] = visits_per_hazard_1[source_of_here_1] + tmp52
                    tmp53 = twins.splat(0.0)
                    for n_3 in range(ties):
                        tmp54 = tmp49 + n_3
                        tmp53 = tmp53 + repair_cost[tied[tmp54] * states] * float(fails[tmp54])
                    cost_per_hazard_1[source_of_here_1] = cost_per_hazard_1[source_of_here_1] + tmp52 * tmp53
            lifetimes_out_4 = twins.buffer(work, 3)
            at_4 = twins.buffer(work, 2)
            tmp55 = twins.log(length)
            for c_4 in range(limits):
                tmp56 = twins.splat(0.0)
                tmp57 = 0
                first_source_here = first_source[c_4]
                if tmp46:
                    tmp57 = first_source_here
                else:
                    tmp57 = c_4
                tmp58 = 0
                tmp59 = 1 + c_4
                first_source_here_1 = first_source[tmp59]
                if tmp46:
                    tmp58 = first_source_here_1
                else:
                    tmp58 = tmp59
                for s in range(tmp57, tmp58):
                    at_4[0] = length
                    at_4[1] = tmp55
                    twins.call(lifetimes[source_mode[s]], at_4, lifetimes_out_4)
                    cumulative_hazard_4 = lifetimes_out_4[0]
                    tmp56 = tmp56 + visits_per_hazard_1[s] * cumulative_hazard_4
                repairs_allowed_here_3 = repairs_allowed[c_4]
                mean_count_4 = twins.minimum(twins.splat(800.0), tmp56)
                at_limit_3 = twins.whole_power(mean_count_4, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
                below_limit_3 = twins.exp_series(mean_count_4, repairs_allowed_here_3 - 1)
                within_3 = at_limit_3 + below_limit_3
                tmp44 = tmp44 * within_3
                tmp45 = tmp45 + mean_count_4
            salvage_here_1 = salvage[0]
            lifetimes_out_5 = twins.buffer(work, 3)
            at_5 = twins.buffer(work, 2)
            tmp60 = 0
            first_source_here_2 = first_source[limits]
            if tmp46:
                tmp60 = first_source_here_2
            else:
                tmp60 = limits
            tmp61 = 0
            if tmp46:
                tmp61 = sources
            else:
                tmp61 = limits
            lifetimes_out_6 = twins.buffer(work, 3)
            at_6 = twins.buffer(work, 2)

            def integrands_1(x, out):
                x_2 = x[0]
                log_x_1 = x[1]
                tmp62 = twins.splat(0.0)
                tmp63 = twins.splat(1.0)
                tmp64 = twins.splat(0.0)
                tmp65 = twins.splat(0.0)
                for c_5 in range(limits):
                    tmp66 = twins.splat(0.0)
                    tmp67 = twins.splat(0.0)
                    tmp68 = twins.splat(0.0)
                    tmp69 = 0
                    first_source_here_3 = first_source[c_5]
                    if tmp46:
                        tmp69 = first_source_here_3
                    else:
                        tmp69 = c_5
                    tmp70 = 0
                    tmp71 = 1 + c_5
                    first_source_here_4 = first_source[tmp71]
                    if tmp46:
                        tmp70 = first_source_here_4
                    else:
                        tmp70 = tmp71
                    for s_1 in range(tmp69, tmp70):
                        visits_per_hazard_here_3 = visits_per_hazard_1[s_1]
                        at_5[0] = x_2
                        at_5[1] = log_x_1
                        twins.call(lifetimes[source_mode[s_1]], at_5, lifetimes_out_5)
                        hazard_1 = lifetimes_out_5[1]
                        cumulative_hazard_5 = lifetimes_out_5[0]
                        tmp66 = tmp66 + visits_per_hazard_here_3 * hazard_1
                        tmp67 = tmp67 + cost_per_hazard_1[s_1] * hazard_1
                        tmp68 = tmp68 + visits_per_hazard_here_3 * cumulative_hazard_5
                    repairs_allowed_here_4 = repairs_allowed[c_5]
                    mean_count_5 = twins.minimum(twins.splat(800.0), tmp68)
                    at_limit_4 = twins.whole_power(mean_count_5, repairs_allowed_here_4) / twins.factorial(repairs_allowed_here_4)
                    below_limit_4 = twins.exp_series(mean_count_5, repairs_allowed_here_4 - 1)
                    within_4 = at_limit_4 + below_limit_4
                    per_way_1 = twins.splat(1.0) / within_4
                    tmp62 = tmp62 + per_way_1 * at_limit_4 * tmp66
                    tmp63 = tmp63 * within_4
                    tmp64 = tmp64 + per_way_1 * below_limit_4 * tmp67
                    tmp65 = tmp65 + mean_count_5

                tmp72 = twins.splat(0.0)
                for s_2 in range(tmp60, tmp61):
                    at_6[0] = x_2
                    at_6[1] = log_x_1
                    twins.call(lifetimes[source_mode[s_2]], at_6, lifetimes_out_6)
                    hazard_2 = lifetimes_out_6[1]
                    tmp72 = tmp72 + cost_per_hazard_1[s_2] * hazard_2

                tmp73 = twins.exp(-tmp65)
                in_service_2 = tmp63 * tmp73
                lemon_rate_1 = in_service_2 * tmp62
                spending_rate_1 = (tmp72 + tmp64) * in_service_2
                out[0] = lemon_rate_1
                out[1] = spending_rate_1

            cuts_1 = twins.buffer(work, 0)
            integrals_1 = twins.buffer(work, 4)

            # Solve for integrals: the values, and then their errors.
            twins.integrate(work, integrands_1, 2, 2, True, twins.splat(0.0), length, cuts_1, 0, integrals_1)
            tmp74 = integrals_1[0]
            reward_salvage_1 = salvage_here_1 * tmp74
            tmp75 = refund_chance * price[0]
            reward_refund_cost_1 = tmp75 * tmp74
            tmp76 = (1.0 - refund_chance) * replacement_cost[0]
            reward_replacement_cost_1 = tmp76 * tmp74
            reward_repair_cost_1 = integrals_1[1]
            tmp77 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
            tmp78 = 0 < renews
            cycles_1 = twins.splat(0.0)
            reward_refunds_1 = refund_chance * tmp74
            tmp79 = twins.exp(-tmp45)
            in_service_3 = tmp44 * tmp79
            tmp80 = reward_refunds_1 + in_service_3
            tmp81 = twins.splat(1.0) / tmp80
            if tmp78:
                cycles_1 = tmp81
            tmp82 = not tmp78
            if tmp82:
                cycles_1 = twins.splat(1.0)
            expected_cost_1 = tmp77 * cycles_1

            # Return the values.
            values.expected_cost = expected_cost_1

            # Bounds on their errors.
            cycles_error_1 = twins.splat(0.0)
            tmp83 = integrals_1[2]
            reward_refunds_error_1 = twins.carry(refund_chance, tmp83) + twins.magnitude(reward_refunds_1) * 2.220446049250313e-16
            tmp84 = twins.splat(0.0)
            lifetimes_out_7 = twins.buffer(work, 3)
            at_7 = twins.buffer(work, 2)
            lifetimes_out_8 = twins.buffer(work, 3)
            at_8 = twins.buffer(work, 2)
            for c_6 in range(limits):
                tmp85 = 0
                first_source_here_5 = first_source[c_6]
                if tmp46:
                    tmp85 = first_source_here_5
                else:
                    tmp85 = c_6
                tmp86 = 0
                tmp87 = 1 + c_6
                first_source_here_6 = first_source[tmp87]
                if tmp46:
                    tmp86 = first_source_here_6
                else:
                    tmp86 = tmp87
                mean_count_error_2 = twins.splat(0.0)
                for s_3 in range(tmp85, tmp86):
                    visits_per_hazard_here_4 = visits_per_hazard_1[s_3]
                    at_7[0] = length
                    at_7[1] = tmp55
                    twins.call(lifetimes[source_mode[s_3]], at_7, lifetimes_out_7)
                    cumulative_hazard_6 = lifetimes_out_7[0]
                    tmp88 = twins.magnitude(visits_per_hazard_here_4 * cumulative_hazard_6)
                    cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
                    tmp89 = tmp88 * 8.881784197001252e-16 + tmp88 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_4, cumulative_hazard_error_2) + twins.carry(cumulative_hazard_6, twins.magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                    mean_count_error_2 = mean_count_error_2 + tmp89
                tmp90 = twins.splat(0.0)
                for s_4 in range(tmp85, tmp86):
                    at_8[0] = length
                    at_8[1] = tmp55
                    twins.call(lifetimes[source_mode[s_4]], at_8, lifetimes_out_8)
                    cumulative_hazard_7 = lifetimes_out_8[0]
                    tmp90 = tmp90 + visits_per_hazard_1[s_4] * cumulative_hazard_7
                mean_count_6 = twins.minimum(twins.splat(800.0), tmp90)
                tmp84 = tmp84 + (mean_count_error_2 + twins.magnitude(mean_count_6) * 8.881784197001252e-16)
            tmp91 = twins.splat(0.0)
            lifetimes_out_9 = twins.buffer(work, 3)
            at_9 = twins.buffer(work, 2)
            lifetimes_out_10 = twins.buffer(work, 3)
            at_10 = twins.buffer(work, 2)
            for c_7 in range(limits):
                repairs_allowed_here_5 = repairs_allowed[c_7]
                tmp92 = twins.factorial(repairs_allowed_here_5)
                tmp93 = 0
                first_source_here_7 = first_source[c_7]
                if tmp46:
                    tmp93 = first_source_here_7
                else:
                    tmp93 = c_7
                tmp94 = 0
                tmp95 = 1 + c_7
                first_source_here_8 = first_source[tmp95]
                if tmp46:
                    tmp94 = first_source_here_8
                else:
                    tmp94 = tmp95
                tmp96 = twins.splat(0.0)
                for s_5 in range(tmp93, tmp94):
                    at_9[0] = length
                    at_9[1] = tmp55
                    twins.call(lifetimes[source_mode[s_5]], at_9, lifetimes_out_9)
                    cumulative_hazard_8 = lifetimes_out_9[0]
                    tmp96 = tmp96 + visits_per_hazard_1[s_5] * cumulative_hazard_8
                mean_count_7 = twins.minimum(twins.splat(800.0), tmp96)
                at_limit_5 = twins.whole_power(mean_count_7, repairs_allowed_here_5) / tmp92
                tmp97 = repairs_allowed_here_5 - 1
                below_limit_5 = twins.exp_series(mean_count_7, tmp97)
                within_5 = at_limit_5 + below_limit_5
                mean_count_error_3 = twins.splat(0.0)
                for s_6 in range(tmp93, tmp94):
                    visits_per_hazard_here_5 = visits_per_hazard_1[s_6]
                    at_10[0] = length
                    at_10[1] = tmp55
                    twins.call(lifetimes[source_mode[s_6]], at_10, lifetimes_out_10)
                    cumulative_hazard_9 = lifetimes_out_10[0]
                    tmp98 = twins.magnitude(visits_per_hazard_here_5 * cumulative_hazard_9)
                    cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
                    tmp99 = tmp98 * 8.881784197001252e-16 + tmp98 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_5, cumulative_hazard_error_3) + twins.carry(cumulative_hazard_9, twins.magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
                    mean_count_error_3 = mean_count_error_3 + tmp99
                tmp100 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp92, twins.magnitude(tmp92) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_5)), twins.carry(twins.splat(1.0) / mean_count_7, mean_count_error_3))
                at_limit_error_1 = twins.carry(at_limit_5, tmp100)
                tmp101 = twins.magnitude(mean_count_7)
                tmp102 = mean_count_error_3 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp97)), tmp101)) * 4.440892098500626e-16
                below_limit_error_1 = twins.carry(twins.exp_series(tmp101, tmp97), tmp102)
                within_error_1 = at_limit_error_1 + below_limit_error_1 + twins.magnitude(within_5) * 2.220446049250313e-16
                tmp91 = tmp91 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_5, within_error_1))
            in_service_error_1 = twins.carry(in_service_3, 1.1102230246251565e-15 + tmp84) + twins.carry(tmp79, twins.carry(tmp44, tmp91))
            tmp103 = twins.carry(tmp81, 8.881784197001252e-16 + twins.carry(tmp81, reward_refunds_error_1 + in_service_error_1 + twins.magnitude(tmp80) * 2.220446049250313e-16))
            if tmp78:
                cycles_error_1 = tmp103
            else:
                cycles_error_1 = twins.splat(0.0)
            tmp104 = twins.magnitude(reward_refund_cost_1)
            reward_refund_cost_error_1 = twins.carry(tmp75, tmp83) + tmp104 * 4.440892098500626e-16
            tmp105 = twins.magnitude(reward_replacement_cost_1)
            reward_replacement_cost_error_1 = twins.carry(tmp76, tmp83) + tmp105 * 6.661338147750939e-16
            reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp83)
            reward_repair_cost_error_1 = integrals_1[3]
            tmp106 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + twins.magnitude(-reward_salvage_1) * 2.220446049250313e-16
            tmp107 = tmp106 + tmp104 * 2.220446049250313e-16 + tmp105 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost_1) * 2.220446049250313e-16
            expected_cost_error_1 = twins.magnitude(expected_cost_1) * 2.220446049250313e-16 + twins.carry(tmp77, cycles_error_1) + twins.carry(cycles_1, tmp107)

            # Return the errors.
            errors.expected_cost = expected_cost_error_1
        else:
            tmp108 = twins.splat(1.0)
            tmp109 = twins.splat(0.0)
            tmp110 = 0 < shares_limits
            tmp111 = not tmp110
            visits_per_hazard_2 = twins.buffer(work, sources)
            cost_per_hazard_2 = twins.buffer(work, sources)
            twins.fill(visits_per_hazard_2, sources, 0.0)
            twins.fill(cost_per_hazard_2, sources, 0.0)

            # Tabulate per_hazard.
            for m_2 in range(modes):
                rate_here_2 = rate[m_2 * states]
                tmp112 = m_2 * ties
                for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                    source_of_here_2 = source_of[v_2]
                    visit_chance_2 = twins.splat(1.0)
                    tmp113 = v_2 * ties
                    for n_4 in range(ties):
                        tmp114 = 0 < fails[tmp113 + n_4]
                        tmp115 = twins.splat(0.0)
                        if tmp114:
                            tmp115 = induces[tmp112 + n_4]
                        else:
                            tmp115 = 1.0 - induces[tmp112 + n_4]
                        visit_chance_2 = visit_chance_2 * tmp115
                    tmp116 = rate_here_2 * visit_chance_2
                    visits_per_hazard_2[source_of_here_2] = visits_per_hazard_2[source_of_here_2] + tmp116
                    tmp117 = twins.splat(0.0)
                    for n_5 in range(ties):
                        tmp118 = tmp113 + n_5
                        tmp117 = tmp117 + repair_cost[tied[tmp118] * states] * float(fails[tmp118])
                    cost_per_hazard_2[source_of_here_2] = cost_per_hazard_2[source_of_here_2] + tmp116 * tmp117
            lifetimes_out_11 = twins.buffer(work, 3)
            at_11 = twins.buffer(work, 2)
            tmp119 = twins.log(length)
            for c_8 in range(limits):
                tmp120 = twins.splat(0.0)
                tmp121 = 0
                first_source_here_9 = first_source[c_8]
                if tmp110:
                    tmp121 = first_source_here_9
                else:
                    tmp121 = c_8
                tmp122 = 0
                tmp123 = 1 + c_8
                first_source_here_10 = first_source[tmp123]
                if tmp110:
                    tmp122 = first_source_here_10
                else:
                    tmp122 = tmp123
                for s_7 in range(tmp121, tmp122):
                    at_11[0] = length
                    at_11[1] = tmp119
                    twins.call(lifetimes[source_mode[s_7]], at_11, lifetimes_out_11)
                    cumulative_hazard_10 = lifetimes_out_11[0]
                    tmp120 = tmp120 + visits_per_hazard_2[s_7] * cumulative_hazard_10
                repairs_allowed_here_6 = repairs_allowed[c_8]
                mean_count_8 = twins.minimum(twins.splat(800.0), tmp120)
                at_limit_6 = twins.whole_power(mean_count_8, repairs_allowed_here_6) / twins.factorial(repairs_allowed_here_6)
                below_limit_6 = twins.exp_series(mean_count_8, repairs_allowed_here_6 - 1)
                within_6 = at_limit_6 + below_limit_6
                tmp108 = tmp108 * within_6
                tmp109 = tmp109 + mean_count_8
            salvage_here_2 = salvage[0]
            lifetimes_out_12 = twins.buffer(work, 3)
            at_12 = twins.buffer(work, 2)
            tmp124 = 0
            first_source_here_11 = first_source[limits]
            if tmp110:
                tmp124 = first_source_here_11
            else:
                tmp124 = limits
            tmp125 = 0
            if tmp110:
                tmp125 = sources
            else:
                tmp125 = limits
            lifetimes_out_13 = twins.buffer(work, 3)
            at_13 = twins.buffer(work, 2)
            tmp126 = -discount_rate
            share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))

            def integrands_2(x, out):
                x_3 = x[0]
                log_x_2 = x[1]
                tmp127 = twins.splat(0.0)
                tmp128 = twins.splat(1.0)
                tmp129 = twins.splat(0.0)
                tmp130 = twins.splat(0.0)
                for c_9 in range(limits):
                    tmp131 = twins.splat(0.0)
                    tmp132 = twins.splat(0.0)
                    tmp133 = twins.splat(0.0)
                    tmp134 = 0
                    first_source_here_12 = first_source[c_9]
                    if tmp110:
                        tmp134 = first_source_here_12
                    else:
                        tmp134 = c_9
                    tmp135 = 0
                    tmp136 = 1 + c_9
                    first_source_here_13 = first_source[tmp136]
                    if tmp110:
                        tmp135 = first_source_here_13
                    else:
                        tmp135 = tmp136
                    for s_8 in range(tmp134, tmp135):
                        visits_per_hazard_here_6 = visits_per_hazard_2[s_8]
                        at_12[0] = x_3
                        at_12[1] = log_x_2
                        twins.call(lifetimes[source_mode[s_8]], at_12, lifetimes_out_12)
                        hazard_3 = lifetimes_out_12[1]
                        cumulative_hazard_11 = lifetimes_out_12[0]
                        tmp131 = tmp131 + visits_per_hazard_here_6 * hazard_3
                        tmp132 = tmp132 + cost_per_hazard_2[s_8] * hazard_3
                        tmp133 = tmp133 + visits_per_hazard_here_6 * cumulative_hazard_11
                    repairs_allowed_here_7 = repairs_allowed[c_9]
                    mean_count_9 = twins.minimum(twins.splat(800.0), tmp133)
                    at_limit_7 = twins.whole_power(mean_count_9, repairs_allowed_here_7) / twins.factorial(repairs_allowed_here_7)
                    below_limit_7 = twins.exp_series(mean_count_9, repairs_allowed_here_7 - 1)
                    within_7 = at_limit_7 + below_limit_7
                    per_way_2 = twins.splat(1.0) / within_7
                    tmp127 = tmp127 + per_way_2 * at_limit_7 * tmp131
                    tmp128 = tmp128 * within_7
                    tmp129 = tmp129 + per_way_2 * below_limit_7 * tmp132
                    tmp130 = tmp130 + mean_count_9

                tmp137 = twins.splat(0.0)
                for s_9 in range(tmp124, tmp125):
                    at_13[0] = x_3
                    at_13[1] = log_x_2
                    twins.call(lifetimes[source_mode[s_9]], at_13, lifetimes_out_13)
                    hazard_4 = lifetimes_out_13[1]
                    tmp137 = tmp137 + cost_per_hazard_2[s_9] * hazard_4

                share = twins.choose(twins.less(free_period, x_3), share_slope * (length - x_3), twins.splat(1.0))
                tmp138 = twins.exp(-tmp130)
                tmp139 = twins.exp(tmp126 * x_3)
                in_service_4 = tmp128 * tmp138
                lemon_rate_2 = in_service_4 * tmp127
                spending_rate_2 = (tmp137 + tmp129) * in_service_4
                reward_repair_cost_integrand = spending_rate_2 * tmp139
                reward_discounted_length_integrand = in_service_4 * tmp139
                out[0] = lemon_rate_2 * tmp139
                out[1] = lemon_rate_2 * share * tmp139
                out[2] = reward_repair_cost_integrand
                out[3] = reward_discounted_length_integrand
                out[4] = lemon_rate_2

            cuts_2 = twins.buffer(work, 1)
            cuts_2[0] = free_period
            integrals_2 = twins.buffer(work, 10)

            # Solve for integrals: the values, and then their errors.
            twins.integrate(work, integrands_2, 5, 5, True, twins.splat(0.0), length, cuts_2, 1, integrals_2)
            tmp140 = integrals_2[0]
            reward_salvage_2 = salvage_here_2 * tmp140
            tmp141 = integrals_2[1]
            tmp142 = refund_chance * price[0]
            reward_refund_cost_2 = tmp142 * tmp141
            tmp143 = (1.0 - refund_chance) * replacement_cost[0]
            reward_replacement_cost_2 = tmp143 * tmp141
            reward_repair_cost_2 = integrals_2[2]
            tmp144 = reward_refund_cost_2 + reward_replacement_cost_2 + reward_repair_cost_2 - reward_salvage_2
            tmp145 = 0 < renews
            tmp146 = twins.mask_of(tmp145) & twins.less(twins.splat(0.0), discount_rate)
            reward_discounted_length = integrals_2[3]
            tmp147 = discount_rate * reward_discounted_length
            tmp148 = tmp126 * length
            reward_discounted_refunds = refund_chance * tmp140
            cycles_2 = twins.splat(0.0)
            reward_refunds_2 = refund_chance * integrals_2[4]
            tmp149 = twins.exp(-tmp109)
            tmp150 = twins.exp(tmp148)
            in_service_5 = tmp108 * tmp149
            tmp151 = in_service_5 * tmp150
            tmp152 = twins.splat(1.0) / (tmp147 + tmp151 + reward_discounted_refunds)
            tmp153 = reward_refunds_2 + in_service_5
            tmp154 = twins.splat(1.0) / tmp153
            if tmp145:
                cycles_2 = tmp154
            tmp155 = not tmp145
            if tmp155:
                cycles_2 = twins.splat(1.0)
            discounted_cycles = twins.choose(tmp146, tmp152, cycles_2)
            expected_cost_2 = tmp144 * discounted_cycles

            # Return the values.
            values.expected_cost = expected_cost_2

            # Bounds on their errors.
            tmp156 = integrals_2[5]
            tmp157 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
            reward_discounted_refunds_error = twins.carry(refund_chance, tmp156) + tmp157
            reward_discounted_length_error = integrals_2[8]
            tmp158 = twins.splat(0.0)
            lifetimes_out_14 = twins.buffer(work, 3)
            at_14 = twins.buffer(work, 2)
            lifetimes_out_15 = twins.buffer(work, 3)
            at_15 = twins.buffer(work, 2)
            for c_10 in range(limits):
                tmp159 = 0
                first_source_here_14 = first_source[c_10]
                if tmp110:
                    tmp159 = first_source_here_14
                else:
                    tmp159 = c_10
                tmp160 = 0
                tmp161 = 1 + c_10
                first_source_here_15 = first_source[tmp161]
                if tmp110:
                    tmp160 = first_source_here_15
                else:
                    tmp160 = tmp161
                mean_count_error_4 = twins.splat(0.0)
                for s_10 in range(tmp159, tmp160):
                    visits_per_hazard_here_7 = visits_per_hazard_2[s_10]
                    at_14[0] = length
                    at_14[1] = tmp119
                    twins.call(lifetimes[source_mode[s_10]], at_14, lifetimes_out_14)
                    cumulative_hazard_12 = lifetimes_out_14[0]
                    tmp162 = twins.magnitude(visits_per_hazard_here_7 * cumulative_hazard_12)
                    cumulative_hazard_error_4 = twins.magnitude(cumulative_hazard_12) * 1.4210854715202004e-14
                    tmp163 = tmp162 * 8.881784197001252e-16 + tmp162 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_7, cumulative_hazard_error_4) + twins.carry(cumulative_hazard_12, twins.magnitude(visits_per_hazard_here_7) * 1.4210854715202004e-14)
                    mean_count_error_4 = mean_count_error_4 + tmp163
                tmp164 = twins.splat(0.0)
                for s_11 in range(tmp159, tmp160):
                    at_15[0] = length
                    at_15[1] = tmp119
                    twins.call(lifetimes[source_mode[s_11]], at_15, lifetimes_out_15)
                    cumulative_hazard_13 = lifetimes_out_15[0]
                    tmp164 = tmp164 + visits_per_hazard_2[s_11] * cumulative_hazard_13
                mean_count_10 = twins.minimum(twins.splat(800.0), tmp164)
                tmp158 = tmp158 + (mean_count_error_4 + twins.magnitude(mean_count_10) * 8.881784197001252e-16)
            tmp165 = twins.splat(0.0)
            lifetimes_out_16 = twins.buffer(work, 3)
            at_16 = twins.buffer(work, 2)
            lifetimes_out_17 = twins.buffer(work, 3)
            at_17 = twins.buffer(work, 2)
            for c_11 in range(limits):
                repairs_allowed_here_8 = repairs_allowed[c_11]
                tmp166 = twins.factorial(repairs_allowed_here_8)
                tmp167 = 0
                first_source_here_16 = first_source[c_11]
                if tmp110:
                    tmp167 = first_source_here_16
                else:
                    tmp167 = c_11
                tmp168 = 0
                tmp169 = 1 + c_11
                first_source_here_17 = first_source[tmp169]
                if tmp110:
                    tmp168 = first_source_here_17
                else:
                    tmp168 = tmp169
                tmp170 = twins.splat(0.0)
                for s_12 in range(tmp167, tmp168):
                    at_16[0] = length
                    at_16[1] = tmp119
                    twins.call(lifetimes[source_mode[s_12]], at_16, lifetimes_out_16)
                    cumulative_hazard_14 = lifetimes_out_16[0]
                    tmp170 = tmp170 + visits_per_hazard_2[s_12] * cumulative_hazard_14
                mean_count_11 = twins.minimum(twins.splat(800.0), tmp170)
                at_limit_8 = twins.whole_power(mean_count_11, repairs_allowed_here_8) / tmp166
                tmp171 = repairs_allowed_here_8 - 1
                below_limit_8 = twins.exp_series(mean_count_11, tmp171)
                within_8 = at_limit_8 + below_limit_8
                mean_count_error_5 = twins.splat(0.0)
                for s_13 in range(tmp167, tmp168):
                    visits_per_hazard_here_8 = visits_per_hazard_2[s_13]
                    at_17[0] = length
                    at_17[1] = tmp119
                    twins.call(lifetimes[source_mode[s_13]], at_17, lifetimes_out_17)
                    cumulative_hazard_15 = lifetimes_out_17[0]
                    tmp172 = twins.magnitude(visits_per_hazard_here_8 * cumulative_hazard_15)
                    cumulative_hazard_error_5 = twins.magnitude(cumulative_hazard_15) * 1.4210854715202004e-14
                    tmp173 = tmp172 * 8.881784197001252e-16 + tmp172 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_8, cumulative_hazard_error_5) + twins.carry(cumulative_hazard_15, twins.magnitude(visits_per_hazard_here_8) * 1.4210854715202004e-14)
                    mean_count_error_5 = mean_count_error_5 + tmp173
                tmp174 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp166, twins.magnitude(tmp166) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_8)), twins.carry(twins.splat(1.0) / mean_count_11, mean_count_error_5))
                at_limit_error_2 = twins.carry(at_limit_8, tmp174)
                tmp175 = twins.magnitude(mean_count_11)
                tmp176 = mean_count_error_5 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp171)), tmp175)) * 4.440892098500626e-16
                below_limit_error_2 = twins.carry(twins.exp_series(tmp175, tmp171), tmp176)
                within_error_2 = at_limit_error_2 + below_limit_error_2 + twins.magnitude(within_8) * 2.220446049250313e-16
                tmp165 = tmp165 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_8, within_error_2))
            in_service_error_2 = twins.carry(in_service_5, 1.1102230246251565e-15 + tmp158) + twins.carry(tmp149, twins.carry(tmp108, tmp165))
            tmp177 = 2.0 * (twins.magnitude(tmp147) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp151, 1.3322676295501878e-15 + twins.magnitude(tmp148) * 2.220446049250313e-16)
            cycles_error_2 = twins.splat(0.0)
            reward_refunds_error_2 = twins.carry(refund_chance, integrals_2[9]) + twins.magnitude(reward_refunds_2) * 2.220446049250313e-16
            tmp178 = twins.carry(tmp154, 8.881784197001252e-16 + twins.carry(tmp154, reward_refunds_error_2 + in_service_error_2 + twins.magnitude(tmp153) * 2.220446049250313e-16))
            if tmp145:
                cycles_error_2 = tmp178
            else:
                cycles_error_2 = twins.splat(0.0)
            discounted_cycles_error = twins.choose(tmp146, twins.carry(tmp152, 8.881784197001252e-16 + twins.carry(tmp152, tmp177 + tmp157 + twins.carry(tmp150, in_service_error_2))), cycles_error_2)
            tmp179 = integrals_2[6]
            tmp180 = twins.magnitude(reward_refund_cost_2)
            reward_refund_cost_error_2 = twins.carry(tmp142, tmp179) + tmp180 * 4.440892098500626e-16
            tmp181 = twins.magnitude(reward_replacement_cost_2)
            reward_replacement_cost_error_2 = twins.carry(tmp143, tmp179) + tmp181 * 6.661338147750939e-16
            reward_salvage_error_2 = twins.magnitude(reward_salvage_2) * 2.220446049250313e-16 + twins.carry(salvage_here_2, tmp156)
            reward_repair_cost_error_2 = integrals_2[7]
            tmp182 = reward_refund_cost_error_2 + reward_replacement_cost_error_2 + reward_salvage_error_2 + reward_repair_cost_error_2 + twins.magnitude(-reward_salvage_2) * 2.220446049250313e-16
            tmp183 = tmp182 + tmp180 * 2.220446049250313e-16 + tmp181 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost_2) * 2.220446049250313e-16
            expected_cost_error_2 = twins.magnitude(expected_cost_2) * 2.220446049250313e-16 + twins.carry(tmp144, discounted_cycles_error) + twins.carry(discounted_cycles, tmp183)

            # Return the errors.
            errors.expected_cost = expected_cost_error_2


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
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
    },
    arrays={
        'induces': ('modes', 'ties'),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
    },
    driver_depth=1,
)


def _constant_rates(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, discount_rate, extension, free_period, lemon_period,
    length, refund_chance, extension_cost_step, extension_repair_cost, first_start, fraction,
    in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price,
    rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, values, errors
):
    """As `constant_rates`, for expected_cost alone. 512 operations."""
    tmp1 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp2 = -share_slope

    def weights(x, out):
        t = x[0]
        tmp3 = twins.less(free_period, x[1])
        share = twins.choose(tmp3, share_slope * (length - t), twins.splat(1.0))
        tmp4 = twins.exp(tmp1 * t)
        out[0] = twins.splat(1.0)
        out[1] = tmp4
        out[2] = share * tmp4
        out[3] = twins.splat(0.0)
        out[4] = twins.splat(0.0)
        out[5] = twins.choose(tmp3, tmp2, twins.splat(0.0)) * tmp4
        out[6] = twins.splat(0.0)
        out[7] = discount_rate
        out[8] = discount_rate

    tmp5 = 1 + wear_steps
    tmp6 = 0 * tallies
    tmp7 = visits * states
    visit_cost = twins.buffer(work, tmp7)
    long_visit_cost = twins.buffer(work, tmp7)
    extension_visit_cost = twins.buffer(work, tmp7)
    replaces = twins.buffer(work, tmp7)
    tmp8 = float(refunds_all)
    tmp9 = 1.0 - refund_chance
    tmp10 = 0 < carries_on
    tmp11 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp12 = (tmp6 + c) * states
            for i in range(states):
                source = tmp12 + i
                twins.add_earning(out, source, 6, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp13 = layer * tallies
            for c_1 in range(tallies):
                tmp14 = (tmp13 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp14 + wear_from[e]
                    target = tmp14 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v in range(visits):
            tmp15 = v * states
            tmp16 = v * ties
            for i_1 in range(states):
                tmp17 = tmp15 + i_1
                tmp18 = twins.splat(0.0)
                for n in range(ties):
                    tmp19 = tmp16 + n
                    tied_here = tied[tmp19]
                    tmp20 = mark[tied_here] * repair_cost[tied_here * states + i_1] * float(fails[tmp19])
                    tmp18 = tmp18 + tmp20
                visit_cost[tmp17] = tmp18
                tmp21 = twins.splat(0.0)
                for n_1 in range(ties):
                    tmp22 = tmp16 + n_1
                    tied_here_1 = tied[tmp22]
                    tmp23 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i_1] * float(fails[tmp22])
                    tmp21 = tmp21 + tmp23
                long_visit_cost[tmp17] = tmp21
                tmp24 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp25 = tmp16 + n_2
                    tied_here_2 = tied[tmp25]
                    tmp26 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i_1] * float(fails[tmp25])
                    tmp24 = tmp24 + tmp26
                extension_visit_cost[tmp17] = tmp24

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp27 = 1.0 - in_lemon_period
        tmp28 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp29 = v_1 * states
            for i_2 in range(states):
                tmp30 = tmp29 + i_2
                tmp31 = twins.splat(1.0)
                tmp32 = tmp30 * switch_count
                for n_3 in range(switch_count):
                    tmp31 = tmp31 * twins.choose(twins.at_most(switches[tmp32 + n_3], tmp28), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp30] = 0.5 - 0.5 * tmp31

        tmp33 = tmp8 * in_warranty
        tmp34 = 1.0 - in_warranty

        # Flows: visit.
        for m in range(modes):
            mode_in_time_here = mode_in_time[m]
            tmp35 = in_lemon_period * mode_in_time_here
            mode_overruns_here = mode_overruns[m]
            mark_here = mark[m]
            for v_2 in range(first_visit[m], first_visit[1 + m]):
                tmp36 = v_2 * states
                for c_2 in range(tallies):
                    tmp37 = (kind_of[c_2] * visits + v_2) * states
                    tmp38 = (tmp6 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp39 = tmp27 + tmp35 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_2] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp40 = 1.0 - too_many
                    tmp41 = in_warranty * tmp40
                    bought_back = tmp33 * tmp40
                    tmp42 = tmp40 - bought_back
                    tmp43 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
                    for i_3 in range(states):
                        tmp44 = tmp5 + (tmp37 + i_3)
                        source_2 = tmp38 + i_3
                        tmp45 = tmp36 + i_3
                        exchanged = tmp41 * replaces[tmp45]
                        attempted = tmp42 - exchanged
                        repaired = tmp39 * attempted
                        repair_cost_1 = in_warranty * visit_cost[tmp45] * repaired
                        twins.add_earning(out, source_2, 1, 0, tmp44, repair_cost_1)
                        overrun = tmp43 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp45] * overrun
                        twins.add_earning(out, source_2, 2, 0, tmp44, long_repair_cost_1)
                        extension_cost = tmp34 * extension_visit_cost[tmp45]
                        twins.add_earning(out, source_2, 3, 0, tmp44, extension_cost)
                        lemon = too_many + overrun
                        replaced = tmp9 * lemon + exchanged
                        replacement_cost_1 = mark_here * replacement_cost[i_3] * replaced
                        twins.add_earning(out, source_2, 8, 0, tmp44, replacement_cost_1)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 0, 0, tmp44, refunded)
                        twins.add_earning(out, source_2, 7, 0, tmp44, refunded)
                        refund_cost = mark_here * price[i_3] * refunded
                        twins.add_earning(out, source_2, 9, 0, tmp44, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_3]
                        twins.add_earning(out, source_2, 5, 0, tmp44, salvage_1)

        # Flows: dearer repair.
        for m_1 in range(modes):
            tmp46 = in_lemon_period * mode_in_time[m_1]
            for v_3 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp47 = v_3 * states
                tmp48 = v_3 * ties
                for c_3 in range(tallies):
                    tmp49 = (kind_of[c_3] * visits + v_3) * states
                    tmp50 = tmp27 + tmp46 * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp51 = 1.0 - too_many_1
                    tmp52 = in_warranty * tmp51
                    bought_back_1 = tmp33 * tmp51
                    tmp53 = tmp51 - bought_back_1
                    for i_4 in range(states):
                        tmp54 = tmp5 + (tmp49 + i_4)
                        exchanged_1 = tmp52 * replaces[tmp47 + i_4]
                        attempted_1 = tmp53 - exchanged_1
                        repaired_1 = tmp50 * attempted_1
                        tmp55 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_4
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp56 = twins.splat(0.0)
                            for n_4 in range(ties):
                                tmp57 = tmp48 + n_4
                                tmp58 = twins.splat(float(fails[tmp57] * int((layer_mode_here == tied[tmp57]))))
                                tmp56 = tmp56 + tmp58
                            repair_cost_2 = tmp55 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp56
                            twins.add_earning(out, source_3, 1, 0, tmp54, repair_cost_2)
                            extension_cost_1 = tmp34 * extension_cost_step[layer_mode_here] * mark_here_1 * tmp56
                            twins.add_earning(out, source_3, 3, 0, tmp54, extension_cost_1)

        # Flows: repair.
        for m_2 in range(modes):
            tmp59 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp59]
            tmp60 = in_lemon_period * mode_in_time[m_2]
            for v_4 in range(first_visit[m_2], first_visit[tmp59]):
                tmp61 = v_4 * states
                for c_4 in range(tallies):
                    tmp62 = (kind_of[c_4] * visits + v_4) * states
                    tmp63 = tmp27 + tmp60 * in_time[visit_number[c_4]]
                    tmp64 = next_tally[c_4 * visits + v_4] < 0
                    over_limit_2 = int(tmp64)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp65 = 1.0 - too_many_2
                    tmp66 = in_warranty * tmp65
                    bought_back_2 = tmp33 * tmp65
                    tmp67 = tmp65 - bought_back_2
                    counts_after = 0
                    if tmp64:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_4]
                    for i_5 in range(states):
                        tmp68 = tmp5 + (tmp62 + i_5)
                        exchanged_2 = tmp66 * replaces[tmp61 + i_5]
                        attempted_2 = tmp67 - exchanged_2
                        repaired_2 = tmp63 * attempted_2
                        for layer_2 in range(layers):
                            tmp69 = layer_2 * tallies
                            source_4 = (tmp69 + c_4) * states + i_5
                            tmp70 = (tmp69 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp71 = route_to[r] < 0
                                state_after = 0
                                if tmp71:
                                    state_after = i_5
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp70 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, tmp68, repair_coefficient)

        # Flows: count repair.
        for m_3 in range(modes):
            tmp72 = 1 + m_3
            first_route_here_2 = first_route[m_3]
            first_route_here_3 = first_route[tmp72]
            tmp73 = in_lemon_period * mode_in_time[m_3]
            for v_5 in range(first_visit[m_3], first_visit[tmp72]):
                tmp74 = v_5 * states
                tmp75 = v_5 * ties
                for c_5 in range(tallies):
                    tmp76 = (kind_of[c_5] * visits + v_5) * states
                    tmp77 = tmp27 + tmp73 * in_time[visit_number[c_5]]
                    tmp78 = next_tally[c_5 * visits + v_5] < 0
                    over_limit_3 = int(tmp78)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp79 = 1.0 - too_many_3
                    tmp80 = in_warranty * tmp79
                    bought_back_3 = tmp33 * tmp79
                    tmp81 = tmp79 - bought_back_3
                    tmp82 = (tmp6 + c_5) * states
                    counts_after_1 = 0
                    if tmp78:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_5]
                    for i_6 in range(states):
                        tmp83 = tmp5 + (tmp76 + i_6)
                        exchanged_3 = tmp80 * replaces[tmp74 + i_6]
                        attempted_3 = tmp81 - exchanged_3
                        repaired_3 = tmp77 * attempted_3
                        source_5 = tmp82 + i_6
                        for layer_3 in range(1, layers):
                            tmp84 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_5 in range(ties):
                                tmp85 = tmp75 + n_5
                                tmp86 = twins.splat(float(fails[tmp85] * int((layer_mode_here_1 == tied[tmp85]))))
                                tmp84 = tmp84 + tmp86
                            tmp87 = repaired_3 * tmp84
                            tmp88 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp87 * route_chance[r_1]
                                tmp89 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp89:
                                    state_after_1 = i_6
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp88 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, 0, tmp83, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_4 in range(modes):
            mode_in_time_here_1 = mode_in_time[m_4]
            mode_overruns_here_1 = mode_overruns[m_4]
            for v_6 in range(first_visit[m_4], first_visit[1 + m_4]):
                tmp90 = v_6 * states
                for c_6 in range(tallies):
                    tmp91 = (kind_of[c_6] * visits + v_6) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_6] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp92 = 1.0 - too_many_4
                    tmp93 = in_warranty * tmp92
                    bought_back_4 = tmp33 * tmp92
                    tmp94 = tmp92 - bought_back_4
                    tmp95 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_6]])
                    for i_7 in range(states):
                        tmp96 = tmp5 + (tmp91 + i_7)
                        exchanged_4 = tmp93 * replaces[tmp90 + i_7]
                        attempted_4 = tmp94 - exchanged_4
                        overrun_1 = tmp95 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp97 = float(1 - int((layer_4 == 0 and tmp10)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp9 * tmp97)
                            source_6 = (layer_4 * tallies + c_6) * states + i_7
                            twins.add_flow(out, source_6, -1, False, 0, tmp96, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp97
                            twins.add_flow(out, source_6, -1, False, 0, tmp96, take_back_coefficient)

        # Flows: new unit.
        for m_5 in range(modes):
            mode_in_time_here_2 = mode_in_time[m_5]
            mode_overruns_here_2 = mode_overruns[m_5]
            for v_7 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp98 = v_7 * states
                for c_7 in range(tallies):
                    tmp99 = (kind_of[c_7] * visits + v_7) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp100 = 1.0 - too_many_5
                    tmp101 = in_warranty * tmp100
                    bought_back_5 = tmp33 * tmp100
                    tmp102 = tmp100 - bought_back_5
                    tmp103 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_7]])
                    tmp104 = (tmp6 + c_7) * states
                    for i_8 in range(states):
                        tmp105 = tmp5 + (tmp99 + i_8)
                        exchanged_5 = tmp101 * replaces[tmp98 + i_8]
                        attempted_5 = tmp102 - exchanged_5
                        overrun_2 = tmp103 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp9 * lemon_2 + exchanged_5
                        source_7 = tmp104 + i_8
                        for k in range(tmp11):
                            kind_chance = twins.splat(1.0)
                            tmp106 = k * modes
                            for n_6 in range(modes):
                                tmp107 = 0 < has_mode[tmp106 + n_6]
                                tmp108 = twins.splat(0.0)
                                if tmp107:
                                    tmp108 = fraction[n_6]
                                else:
                                    tmp108 = 1.0 - fraction[n_6]
                                kind_chance = kind_chance * tmp108
                            tmp109 = replaced_1 * kind_chance
                            tmp110 = (tmp6 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp109 * start[start_states_here]
                                target_3 = tmp110 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, 0, tmp105, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp7)
    tmp111 = modes * states
    tmp112 = 5 + tmp111
    tmp113 = tmp112 + tmp111
    tmp114 = tmp113 + modes
    tmp115 = tmp114 + tmp111
    tmp116 = tmp115 + visit_numbers
    tmp117 = tmp116 + modes
    tmp118 = tmp117 + tmp7
    tmp119 = tmp118 + modes
    tmp120 = tmp119 + visit_numbers
    tmp121 = tmp120 + states
    tmp122 = tmp121 + states
    tmp123 = tmp122 + states
    tmp124 = tmp123 + modes
    tmp125 = tmp124 + modes
    tmp126 = tmp125 + routes
    tmp127 = tmp126 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp128 = length - t_2

        # Tabulate replaces.
        for v_8 in range(visits):
            tmp129 = v_8 * states
            for i_9 in range(states):
                tmp130 = tmp129 + i_9
                tmp131 = twins.splat(1.0)
                tmp132 = tmp130 * switch_count
                for n_7 in range(switch_count):
                    tmp131 = tmp131 * twins.choose(twins.at_most(switches[tmp132 + n_7], tmp128), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp130] = 0.5 - 0.5 * tmp131

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = refund_chance
        for i_10 in range(tmp111):
            out[5 + i_10] = extension_repair_cost[i_10]

        for i_11 in range(tmp111):
            out[tmp112 + i_11] = long_repair_cost[i_11]

        for i_12 in range(modes):
            out[tmp113 + i_12] = mark[i_12]

        for i_13 in range(tmp111):
            out[tmp114 + i_13] = repair_cost[i_13]

        for i_14 in range(visit_numbers):
            out[tmp115 + i_14] = in_time[i_14]

        for i_15 in range(modes):
            out[tmp116 + i_15] = mode_in_time[i_15]

        for i_16 in range(tmp7):
            out[tmp117 + i_16] = replaces_1[i_16]

        for i_17 in range(modes):
            out[tmp118 + i_17] = mode_overruns[i_17]

        for i_18 in range(visit_numbers):
            out[tmp119 + i_18] = overruns[i_18]

        for i_19 in range(states):
            out[tmp120 + i_19] = replacement_cost[i_19]

        for i_20 in range(states):
            out[tmp121 + i_20] = price[i_20]

        for i_21 in range(states):
            out[tmp122 + i_21] = salvage[i_21]

        for i_22 in range(modes):
            out[tmp123 + i_22] = repair_cost_step[i_22]

        for i_23 in range(modes):
            out[tmp124 + i_23] = extension_cost_step[i_23]

        for i_24 in range(routes):
            out[tmp125 + i_24] = route_chance[i_24]

        for i_25 in range(states):
            out[tmp126 + i_25] = start[i_25]

        for i_26 in range(modes):
            out[tmp127 + i_26] = fraction[i_26]

    tmp133 = kinds * visits * states
    tmp134 = tmp5 + tmp133
    scales = twins.buffer(work, tmp134)
    visit_rate = twins.buffer(work, tmp133)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp135 = k_1 * visits
        tmp136 = k_1 * modes
        for m_6 in range(modes):
            tmp137 = m_6 * states
            tmp138 = m_6 * ties
            for v_9 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp139 = (tmp135 + v_9) * states
                visit_chance = twins.splat(1.0)
                tmp140 = v_9 * ties
                for n_8 in range(ties):
                    tmp141 = 0 < fails[tmp140 + n_8]
                    tmp142 = twins.splat(0.0)
                    if tmp141:
                        tmp143 = induces[tmp138 + n_8] * float(has_mode[tmp136 + tied[v_9 * ties + n_8]])
                        tmp142 = tmp143
                    else:
                        tmp144 = induces[tmp138 + n_8] * float(has_mode[tmp136 + tied[v_9 * ties + n_8]])
                        tmp142 = 1.0 - tmp144
                    visit_chance = visit_chance * tmp142
                for i_27 in range(states):
                    visit_rate[tmp139 + i_27] = visit_chance * rate[tmp137 + i_27]

    scales[0] = twins.splat(1.0)
    for i_28 in range(wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp133):
        scales[tmp5 + i_29] = visit_rate[i_29]

    tmp145 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 10)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(1.0)
    kind_of_weight[2] = twins.splat(1.0)
    kind_of_weight[3] = twins.splat(1.0)
    kind_of_weight[4] = twins.splat(1.0)
    kind_of_weight[5] = twins.splat(1.0)
    kind_of_weight[6] = twins.splat(1.0)
    kind_of_weight[7] = twins.splat(1.0)
    kind_of_weight[8] = twins.splat(2.0)
    kind_of_weight[9] = twins.splat(2.0)
    first_unit = twins.buffer(work, tmp145)
    twins.fill(first_unit, tmp145, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp146 = (tmp6 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp147 = k_2 * modes
        for n_9 in range(modes):
            tmp148 = 0 < has_mode[tmp147 + n_9]
            tmp149 = twins.splat(0.0)
            if tmp148:
                tmp149 = fraction[n_9]
            else:
                tmp149 = 1.0 - fraction[n_9]
            kind_chance_1 = kind_chance_1 * tmp149
        for i_30 in range(states):
            first_unit[tmp146 + i_30] = first_unit[tmp146 + i_30] + kind_chance_1 * first_start[i_30]

    tmp150 = extension + length
    tmp151 = tmp7 * switch_count
    tmp152 = 3 + tmp151
    changes = twins.buffer(work, tmp152)
    switch_times = twins.buffer(work, tmp151)

    # Tabulate switch_times.
    for v_10 in range(visits):
        tmp153 = v_10 * states
        for i_31 in range(states):
            tmp154 = (tmp153 + i_31) * switch_count
            for n_10 in range(switch_count):
                tmp155 = tmp154 + n_10
                switch_times[tmp155] = length - switches[tmp155]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_32 in range(tmp151):
        changes[3 + i_32] = switch_times[i_32]

    tmp156 = tmp145 + 10
    life = twins.buffer(work, 2 * tmp156)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp127 + modes, True, scales, tmp134, states), tmp145, 1, 10, weights, 3, kind_of_weight, first_unit, tmp150, changes, tmp152, life)
    reward_salvage = life[5]
    reward_repair_cost = life[1]
    reward_long_repair_cost = life[2]
    reward_extension_cost = life[3]
    reward_maintenance_cost = life[4]
    reward_replacement_cost = life[8]
    reward_refund_cost = life[9]
    tmp157 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp158 = 0 < renews
    tmp159 = twins.mask_of(tmp158) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[6]
    tmp160 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp161 = twins.splat(0.0)
        tmp162 = (tmp6 + c_8) * states
        for i_33 in range(states):
            tmp161 = tmp161 + life[10 + (tmp162 + i_33)]
        survives = survives + tmp161

    tmp163 = tmp1 * tmp150
    reward_discounted_refunds = life[7]
    cycles = twins.splat(0.0)
    reward_refunds = life[0]
    tmp164 = reward_refunds + survives
    tmp165 = twins.splat(1.0) / tmp164
    tmp166 = twins.exp(tmp163)
    tmp167 = survives * tmp166
    tmp168 = twins.splat(1.0) / (tmp160 + tmp167 + reward_discounted_refunds)
    if tmp158:
        cycles = tmp165
    tmp169 = not tmp158
    if tmp169:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp159, tmp168, cycles)
    expected_cost = tmp157 * discounted_cycles

    # Return the values.
    values.expected_cost = expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp156 + 7]
    reward_discounted_length_error = life[tmp156 + 6]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp170 = twins.splat(0.0)
        tmp171 = (tmp6 + c_9) * states
        for i_34 in range(states):
            tmp172 = 10 + (tmp171 + i_34)
            tmp170 = tmp170 + (life[tmp156 + tmp172] + twins.magnitude(life[tmp172]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp170

    tmp173 = 2.0 * (twins.magnitude(tmp160) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp167, 1.3322676295501878e-15 + twins.magnitude(tmp163) * 4.440892098500626e-16)
    tmp174 = 8.881784197001252e-16 + twins.carry(tmp168, tmp173 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp166, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp156]
    tmp175 = twins.carry(tmp165, 8.881784197001252e-16 + twins.carry(tmp165, reward_refunds_error + survives_error + twins.magnitude(tmp164) * 2.220446049250313e-16))
    if tmp158:
        cycles_error = tmp175
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp159, twins.carry(tmp168, tmp174), cycles_error)
    reward_repair_cost_error = life[tmp156 + 1]
    reward_long_repair_cost_error = life[tmp156 + 2]
    reward_extension_cost_error = life[tmp156 + 3]
    reward_maintenance_cost_error = life[tmp156 + 4]
    reward_salvage_error = life[tmp156 + 5]
    reward_replacement_cost_error = life[tmp156 + 8]
    reward_refund_cost_error = life[tmp156 + 9]
    tmp176 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp177 = tmp176 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp178 = tmp177 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp157, discounted_cycles_error) + twins.carry(discounted_cycles, tmp178)

    # Return the errors.
    errors.expected_cost = expected_cost_error


constant_rates = runtime.Kernel(
    module=__name__,
    name="constant_rates",
    twin=_constant_rates,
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
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'refund_chance': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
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
    outputs={
        'expected_cost': (),
    },
    driver_depth=1,
)


def _ageing(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, discount_rate, extension, free_period, lemon_period,
    length, offset_age, refund_chance, extension_cost_step, extension_repair_cost, first_start,
    fraction, in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns,
    price, rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, lifetimes, values, errors
):
    """As `ageing`, for expected_cost alone. 525 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp3 = twins.splat(1.0) / offset_age
    tmp4 = 1 + modes
    tmp5 = tmp4 + 1
    tmp6 = tmp5 + 1
    tmp7 = tmp6 + 1

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp8 = twins.exp(tmp1 * t)
            discount = tmp8

        # Tabulate time_factors.
        for m in range(modes):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[m], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m] = hazard

        share = twins.choose(twins.less(free_period, middle), share_slope * (length - t), twins.splat(1.0))
        tmp9 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp3 * t, twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp4] = twins.splat(1.0)
        out[tmp5] = discount
        out[tmp6] = tmp9
        out[tmp7] = tmp9 * after_offset

    tmp10 = 1 + wear_steps
    tmp11 = 0 * tallies
    tmp12 = visits * states
    visit_cost = twins.buffer(work, tmp12)
    long_visit_cost = twins.buffer(work, tmp12)
    extension_visit_cost = twins.buffer(work, tmp12)
    replaces = twins.buffer(work, tmp12)
    tmp13 = float(refunds_all)
    tmp14 = 1.0 - refund_chance
    tmp15 = 0 < carries_on
    tmp16 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp17 = (tmp11 + c) * states
            for i_1 in range(states):
                source = tmp17 + i_1
                twins.add_earning(out, source, 6, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp18 = layer * tallies
            for c_1 in range(tallies):
                tmp19 = (tmp18 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp19 + wear_from[e]
                    target = tmp19 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v in range(visits):
            tmp20 = v * states
            tmp21 = v * ties
            for i_2 in range(states):
                tmp22 = tmp20 + i_2
                tmp23 = twins.splat(0.0)
                for n in range(ties):
                    tmp24 = tmp21 + n
                    tied_here = tied[tmp24]
                    tmp25 = mark[tied_here] * repair_cost[tied_here * states + i_2] * float(fails[tmp24])
                    tmp23 = tmp23 + tmp25
                visit_cost[tmp22] = tmp23
                tmp26 = twins.splat(0.0)
                for n_1 in range(ties):
                    tmp27 = tmp21 + n_1
                    tied_here_1 = tied[tmp27]
                    tmp28 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i_2] * float(fails[tmp27])
                    tmp26 = tmp26 + tmp28
                long_visit_cost[tmp22] = tmp26
                tmp29 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp30 = tmp21 + n_2
                    tied_here_2 = tied[tmp30]
                    tmp31 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i_2] * float(fails[tmp30])
                    tmp29 = tmp29 + tmp31
                extension_visit_cost[tmp22] = tmp29

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp32 = 1.0 - in_lemon_period
        tmp33 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp34 = v_1 * states
            for i_3 in range(states):
                tmp35 = tmp34 + i_3
                tmp36 = twins.splat(1.0)
                tmp37 = tmp35 * switch_count
                for n_3 in range(switch_count):
                    tmp36 = tmp36 * twins.choose(twins.at_most(switches[tmp37 + n_3], tmp33), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp35] = 0.5 - 0.5 * tmp36

        tmp38 = tmp13 * in_warranty
        tmp39 = 1.0 - in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp40 = 1 + m_1
            mode_in_time_here = mode_in_time[m_1]
            tmp41 = in_lemon_period * mode_in_time_here
            mode_overruns_here = mode_overruns[m_1]
            mark_here = mark[m_1]
            for v_2 in range(first_visit[m_1], first_visit[tmp40]):
                tmp42 = v_2 * states
                for c_2 in range(tallies):
                    tmp43 = (kind_of[c_2] * visits + v_2) * states
                    tmp44 = (tmp11 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp45 = tmp32 + tmp41 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_2] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp46 = 1.0 - too_many
                    tmp47 = in_warranty * tmp46
                    bought_back = tmp38 * tmp46
                    tmp48 = tmp46 - bought_back
                    tmp49 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
                    for i_4 in range(states):
                        tmp50 = tmp10 + (tmp43 + i_4)
                        source_2 = tmp44 + i_4
                        tmp51 = tmp42 + i_4
                        exchanged = tmp47 * replaces[tmp51]
                        attempted = tmp48 - exchanged
                        repaired = tmp45 * attempted
                        repair_cost_1 = in_warranty * visit_cost[tmp51] * repaired
                        twins.add_earning(out, source_2, 1, tmp40, tmp50, repair_cost_1)
                        overrun = tmp49 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp51] * overrun
                        twins.add_earning(out, source_2, 2, tmp40, tmp50, long_repair_cost_1)
                        extension_cost = tmp39 * extension_visit_cost[tmp51]
                        twins.add_earning(out, source_2, 3, tmp40, tmp50, extension_cost)
                        lemon = too_many + overrun
                        replaced = tmp14 * lemon + exchanged
                        replacement_cost_1 = mark_here * replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 8, tmp40, tmp50, replacement_cost_1)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 0, tmp40, tmp50, refunded)
                        twins.add_earning(out, source_2, 7, tmp40, tmp50, refunded)
                        refund_cost = mark_here * price[i_4] * refunded
                        twins.add_earning(out, source_2, 9, tmp40, tmp50, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 5, tmp40, tmp50, salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp52 = 1 + m_2
            tmp53 = in_lemon_period * mode_in_time[m_2]
            for v_3 in range(first_visit[m_2], first_visit[tmp52]):
                tmp54 = v_3 * states
                tmp55 = v_3 * ties
                for c_3 in range(tallies):
                    tmp56 = (kind_of[c_3] * visits + v_3) * states
                    tmp57 = tmp32 + tmp53 * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp58 = 1.0 - too_many_1
                    tmp59 = in_warranty * tmp58
                    bought_back_1 = tmp38 * tmp58
                    tmp60 = tmp58 - bought_back_1
                    for i_5 in range(states):
                        tmp61 = tmp10 + (tmp56 + i_5)
                        exchanged_1 = tmp59 * replaces[tmp54 + i_5]
                        attempted_1 = tmp60 - exchanged_1
                        repaired_1 = tmp57 * attempted_1
                        tmp62 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp63 = twins.splat(0.0)
                            for n_4 in range(ties):
                                tmp64 = tmp55 + n_4
                                tmp65 = twins.splat(float(fails[tmp64] * int((layer_mode_here == tied[tmp64]))))
                                tmp63 = tmp63 + tmp65
                            repair_cost_2 = tmp62 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp63
                            twins.add_earning(out, source_3, 1, tmp52, tmp61, repair_cost_2)
                            extension_cost_1 = tmp39 * extension_cost_step[layer_mode_here] * mark_here_1 * tmp63
                            twins.add_earning(out, source_3, 3, tmp52, tmp61, extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp66 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp66]
            tmp67 = in_lemon_period * mode_in_time[m_3]
            for v_4 in range(first_visit[m_3], first_visit[tmp66]):
                tmp68 = v_4 * states
                for c_4 in range(tallies):
                    tmp69 = (kind_of[c_4] * visits + v_4) * states
                    tmp70 = tmp32 + tmp67 * in_time[visit_number[c_4]]
                    tmp71 = next_tally[c_4 * visits + v_4] < 0
                    over_limit_2 = int(tmp71)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp72 = 1.0 - too_many_2
                    tmp73 = in_warranty * tmp72
                    bought_back_2 = tmp38 * tmp72
                    tmp74 = tmp72 - bought_back_2
                    counts_after = 0
                    if tmp71:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_4]
                    for i_6 in range(states):
                        tmp75 = tmp10 + (tmp69 + i_6)
                        exchanged_2 = tmp73 * replaces[tmp68 + i_6]
                        attempted_2 = tmp74 - exchanged_2
                        repaired_2 = tmp70 * attempted_2
                        for layer_2 in range(layers):
                            tmp76 = layer_2 * tallies
                            source_4 = (tmp76 + c_4) * states + i_6
                            tmp77 = (tmp76 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp78 = route_to[r] < 0
                                state_after = 0
                                if tmp78:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp77 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp66, tmp75, repair_coefficient)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp79 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp79]
            tmp80 = in_lemon_period * mode_in_time[m_4]
            for v_5 in range(first_visit[m_4], first_visit[tmp79]):
                tmp81 = v_5 * states
                tmp82 = v_5 * ties
                for c_5 in range(tallies):
                    tmp83 = (kind_of[c_5] * visits + v_5) * states
                    tmp84 = tmp32 + tmp80 * in_time[visit_number[c_5]]
                    tmp85 = next_tally[c_5 * visits + v_5] < 0
                    over_limit_3 = int(tmp85)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp86 = 1.0 - too_many_3
                    tmp87 = in_warranty * tmp86
                    bought_back_3 = tmp38 * tmp86
                    tmp88 = tmp86 - bought_back_3
                    tmp89 = (tmp11 + c_5) * states
                    counts_after_1 = 0
                    if tmp85:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_5]
                    for i_7 in range(states):
                        tmp90 = tmp10 + (tmp83 + i_7)
                        exchanged_3 = tmp87 * replaces[tmp81 + i_7]
                        attempted_3 = tmp88 - exchanged_3
                        repaired_3 = tmp84 * attempted_3
                        source_5 = tmp89 + i_7
                        for layer_3 in range(1, layers):
                            tmp91 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_5 in range(ties):
                                tmp92 = tmp82 + n_5
                                tmp93 = twins.splat(float(fails[tmp92] * int((layer_mode_here_1 == tied[tmp92]))))
                                tmp91 = tmp91 + tmp93
                            tmp94 = repaired_3 * tmp91
                            tmp95 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp94 * route_chance[r_1]
                                tmp96 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp96:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp95 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp79, tmp90, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp97 = 1 + m_5
            mode_in_time_here_1 = mode_in_time[m_5]
            mode_overruns_here_1 = mode_overruns[m_5]
            for v_6 in range(first_visit[m_5], first_visit[tmp97]):
                tmp98 = v_6 * states
                for c_6 in range(tallies):
                    tmp99 = (kind_of[c_6] * visits + v_6) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_6] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp100 = 1.0 - too_many_4
                    tmp101 = in_warranty * tmp100
                    bought_back_4 = tmp38 * tmp100
                    tmp102 = tmp100 - bought_back_4
                    tmp103 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_6]])
                    for i_8 in range(states):
                        tmp104 = tmp10 + (tmp99 + i_8)
                        exchanged_4 = tmp101 * replaces[tmp98 + i_8]
                        attempted_4 = tmp102 - exchanged_4
                        overrun_1 = tmp103 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp105 = float(1 - int((layer_4 == 0 and tmp15)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp14 * tmp105)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp97, tmp104, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp105
                            twins.add_flow(out, source_6, -1, False, tmp97, tmp104, take_back_coefficient)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp106 = 1 + m_6
            mode_in_time_here_2 = mode_in_time[m_6]
            mode_overruns_here_2 = mode_overruns[m_6]
            for v_7 in range(first_visit[m_6], first_visit[tmp106]):
                tmp107 = v_7 * states
                for c_7 in range(tallies):
                    tmp108 = (kind_of[c_7] * visits + v_7) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp109 = 1.0 - too_many_5
                    tmp110 = in_warranty * tmp109
                    bought_back_5 = tmp38 * tmp109
                    tmp111 = tmp109 - bought_back_5
                    tmp112 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_7]])
                    tmp113 = (tmp11 + c_7) * states
                    for i_9 in range(states):
                        tmp114 = tmp10 + (tmp108 + i_9)
                        exchanged_5 = tmp110 * replaces[tmp107 + i_9]
                        attempted_5 = tmp111 - exchanged_5
                        overrun_2 = tmp112 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp14 * lemon_2 + exchanged_5
                        source_7 = tmp113 + i_9
                        for k in range(tmp16):
                            kind_chance = twins.splat(1.0)
                            tmp115 = k * modes
                            for n_6 in range(modes):
                                tmp116 = 0 < has_mode[tmp115 + n_6]
                                tmp117 = twins.splat(0.0)
                                if tmp116:
                                    tmp117 = fraction[n_6]
                                else:
                                    tmp117 = 1.0 - fraction[n_6]
                                kind_chance = kind_chance * tmp117
                            tmp118 = replaced_1 * kind_chance
                            tmp119 = (tmp11 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp118 * start[start_states_here]
                                target_3 = tmp119 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp106, tmp114, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp12)
    tmp120 = modes * states
    tmp121 = 5 + tmp120
    tmp122 = tmp121 + tmp120
    tmp123 = tmp122 + modes
    tmp124 = tmp123 + tmp120
    tmp125 = tmp124 + visit_numbers
    tmp126 = tmp125 + modes
    tmp127 = tmp126 + tmp12
    tmp128 = tmp127 + modes
    tmp129 = tmp128 + visit_numbers
    tmp130 = tmp129 + states
    tmp131 = tmp130 + states
    tmp132 = tmp131 + states
    tmp133 = tmp132 + modes
    tmp134 = tmp133 + modes
    tmp135 = tmp134 + routes
    tmp136 = tmp135 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp137 = length - t_2

        # Tabulate replaces.
        for v_8 in range(visits):
            tmp138 = v_8 * states
            for i_10 in range(states):
                tmp139 = tmp138 + i_10
                tmp140 = twins.splat(1.0)
                tmp141 = tmp139 * switch_count
                for n_7 in range(switch_count):
                    tmp140 = tmp140 * twins.choose(twins.at_most(switches[tmp141 + n_7], tmp137), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp139] = 0.5 - 0.5 * tmp140

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = refund_chance
        for i_11 in range(tmp120):
            out[5 + i_11] = extension_repair_cost[i_11]

        for i_12 in range(tmp120):
            out[tmp121 + i_12] = long_repair_cost[i_12]

        for i_13 in range(modes):
            out[tmp122 + i_13] = mark[i_13]

        for i_14 in range(tmp120):
            out[tmp123 + i_14] = repair_cost[i_14]

        for i_15 in range(visit_numbers):
            out[tmp124 + i_15] = in_time[i_15]

        for i_16 in range(modes):
            out[tmp125 + i_16] = mode_in_time[i_16]

        for i_17 in range(tmp12):
            out[tmp126 + i_17] = replaces_1[i_17]

        for i_18 in range(modes):
            out[tmp127 + i_18] = mode_overruns[i_18]

        for i_19 in range(visit_numbers):
            out[tmp128 + i_19] = overruns[i_19]

        for i_20 in range(states):
            out[tmp129 + i_20] = replacement_cost[i_20]

        for i_21 in range(states):
            out[tmp130 + i_21] = price[i_21]

        for i_22 in range(states):
            out[tmp131 + i_22] = salvage[i_22]

        for i_23 in range(modes):
            out[tmp132 + i_23] = repair_cost_step[i_23]

        for i_24 in range(modes):
            out[tmp133 + i_24] = extension_cost_step[i_24]

        for i_25 in range(routes):
            out[tmp134 + i_25] = route_chance[i_25]

        for i_26 in range(states):
            out[tmp135 + i_26] = start[i_26]

        for i_27 in range(modes):
            out[tmp136 + i_27] = fraction[i_27]

    tmp142 = kinds * visits * states
    tmp143 = tmp10 + tmp142
    scales = twins.buffer(work, tmp143)
    visit_rate = twins.buffer(work, tmp142)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp144 = k_1 * visits
        tmp145 = k_1 * modes
        for m_7 in range(modes):
            tmp146 = m_7 * states
            tmp147 = m_7 * ties
            for v_9 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp148 = (tmp144 + v_9) * states
                visit_chance = twins.splat(1.0)
                tmp149 = v_9 * ties
                for n_8 in range(ties):
                    tmp150 = 0 < fails[tmp149 + n_8]
                    tmp151 = twins.splat(0.0)
                    if tmp150:
                        tmp152 = induces[tmp147 + n_8] * float(has_mode[tmp145 + tied[v_9 * ties + n_8]])
                        tmp151 = tmp152
                    else:
                        tmp153 = induces[tmp147 + n_8] * float(has_mode[tmp145 + tied[v_9 * ties + n_8]])
                        tmp151 = 1.0 - tmp153
                    visit_chance = visit_chance * tmp151
                for i_28 in range(states):
                    visit_rate[tmp148 + i_28] = visit_chance * rate[tmp146 + i_28]

    scales[0] = twins.splat(1.0)
    for i_29 in range(wear_steps):
        scales[1 + i_29] = wear_rate[i_29]

    for i_30 in range(tmp142):
        scales[tmp10 + i_30] = visit_rate[i_30]

    tmp154 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 10)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(1.0)
    kind_of_weight[2] = twins.splat(1.0)
    kind_of_weight[3] = twins.splat(1.0)
    kind_of_weight[4] = twins.splat(1.0)
    kind_of_weight[5] = twins.splat(1.0)
    kind_of_weight[6] = twins.splat(1.0)
    kind_of_weight[7] = twins.splat(1.0)
    kind_of_weight[8] = twins.splat(2.0)
    kind_of_weight[9] = twins.splat(3.0)
    first_unit = twins.buffer(work, tmp154)
    twins.fill(first_unit, tmp154, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp155 = (tmp11 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp156 = k_2 * modes
        for n_9 in range(modes):
            tmp157 = 0 < has_mode[tmp156 + n_9]
            tmp158 = twins.splat(0.0)
            if tmp157:
                tmp158 = fraction[n_9]
            else:
                tmp158 = 1.0 - fraction[n_9]
            kind_chance_1 = kind_chance_1 * tmp158
        for i_31 in range(states):
            first_unit[tmp155 + i_31] = first_unit[tmp155 + i_31] + kind_chance_1 * first_start[i_31]

    tmp159 = extension + length
    tmp160 = tmp12 * switch_count
    tmp161 = 4 + tmp160
    tmp162 = tmp161 + modes
    changes = twins.buffer(work, tmp162)
    switch_times = twins.buffer(work, tmp160)

    # Tabulate switch_times.
    for v_10 in range(visits):
        tmp163 = v_10 * states
        for i_32 in range(states):
            tmp164 = (tmp163 + i_32) * switch_count
            for n_10 in range(switch_count):
                tmp165 = tmp164 + n_10
                switch_times[tmp165] = length - switches[tmp165]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_8 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_8], at_1, lifetimes_out_1)
        onsets[m_8] = lifetimes_out_1[2]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    changes[3] = offset_age
    for i_33 in range(tmp160):
        changes[4 + i_33] = switch_times[i_33]

    for i_34 in range(modes):
        changes[tmp161 + i_34] = onsets[i_34]

    tmp166 = tmp154 + 10
    life = twins.buffer(work, 2 * tmp166)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp136 + modes, True, scales, tmp143, states), tmp154, tmp4, 10, weights, 4, kind_of_weight, first_unit, tmp159, changes, tmp162, life)
    reward_salvage = life[5]
    reward_repair_cost = life[1]
    reward_long_repair_cost = life[2]
    reward_extension_cost = life[3]
    reward_maintenance_cost = life[4]
    reward_replacement_cost = life[8]
    reward_refund_cost = life[9]
    tmp167 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp168 = 0 < renews
    tmp169 = twins.mask_of(tmp168) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[6]
    tmp170 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp171 = twins.splat(0.0)
        tmp172 = (tmp11 + c_8) * states
        for i_35 in range(states):
            tmp171 = tmp171 + life[10 + (tmp172 + i_35)]
        survives = survives + tmp171

    tmp173 = tmp1 * tmp159
    reward_discounted_refunds = life[7]
    cycles = twins.splat(0.0)
    reward_refunds = life[0]
    tmp174 = reward_refunds + survives
    tmp175 = twins.splat(1.0) / tmp174
    tmp176 = twins.exp(tmp173)
    tmp177 = survives * tmp176
    tmp178 = twins.splat(1.0) / (tmp170 + tmp177 + reward_discounted_refunds)
    if tmp168:
        cycles = tmp175
    tmp179 = not tmp168
    if tmp179:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp169, tmp178, cycles)
    expected_cost = tmp167 * discounted_cycles

    # Return the values.
    values.expected_cost = expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp166 + 7]
    reward_discounted_length_error = life[tmp166 + 6]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp180 = twins.splat(0.0)
        tmp181 = (tmp11 + c_9) * states
        for i_36 in range(states):
            tmp182 = 10 + (tmp181 + i_36)
            tmp180 = tmp180 + (life[tmp166 + tmp182] + twins.magnitude(life[tmp182]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp180

    tmp183 = 2.0 * (twins.magnitude(tmp170) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp177, 1.3322676295501878e-15 + twins.magnitude(tmp173) * 4.440892098500626e-16)
    tmp184 = 8.881784197001252e-16 + twins.carry(tmp178, tmp183 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp176, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp166]
    tmp185 = twins.carry(tmp175, 8.881784197001252e-16 + twins.carry(tmp175, reward_refunds_error + survives_error + twins.magnitude(tmp174) * 2.220446049250313e-16))
    if tmp168:
        cycles_error = tmp185
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp169, twins.carry(tmp178, tmp184), cycles_error)
    reward_repair_cost_error = life[tmp166 + 1]
    reward_long_repair_cost_error = life[tmp166 + 2]
    reward_extension_cost_error = life[tmp166 + 3]
    reward_maintenance_cost_error = life[tmp166 + 4]
    reward_salvage_error = life[tmp166 + 5]
    reward_replacement_cost_error = life[tmp166 + 8]
    reward_refund_cost_error = life[tmp166 + 9]
    tmp186 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp187 = tmp186 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp188 = tmp187 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp167, discounted_cycles_error) + twins.carry(discounted_cycles, tmp188)

    # Return the errors.
    errors.expected_cost = expected_cost_error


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
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'offset_age': (),
        'refund_chance': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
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
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
    },
    driver_depth=1,
)
