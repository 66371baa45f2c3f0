"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _maintenance.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _serviced(
    work, intervals, limits, limits_and_one, modes, modes_and_one, renews, shares_limits,
    sources, states, ties, visits, fails, first_source, first_visit, repairs_allowed,
    source_mode, source_of, tied, age_kept, discount_rate, every, extension, extension_price,
    extension_repair_loss, first_age, free_period, lemon_period, length, maintenance_cost,
    maintenance_loss, most_services, new_age_kept, offset_age, refund_chance, repair_loss,
    replacement_loss, extension_repair_cost, induces, price, rate, repair_cost,
    replacement_cost, salvage, lifetimes, values, errors
):
    """Minimal repairs between regular services, until one too many makes a lemon. 880 operations."""
    reward_lemons = twins.splat(0.0)
    tmp1 = twins.splat(0.0)
    tmp2 = twins.splat(0.0)
    tmp3 = twins.splat(0.0)
    tmp4 = twins.splat(0.0)
    tmp5 = twins.splat(0.0)
    tmp6 = twins.splat(0.0)
    tmp7 = twins.splat(0.0)
    tmp8 = twins.splat(0.0)
    tmp9 = twins.splat(0.0)
    tmp10 = twins.splat(0.0)
    tmp11 = twins.splat(0.0)
    tmp12 = twins.splat(0.0)
    tmp13 = twins.splat(0.0)
    tmp14 = twins.splat(0.0)
    tmp15 = twins.splat(0.0)
    count_lemons_by_interval = twins.buffer(work, intervals)
    money_lemons_by_interval = twins.buffer(work, intervals)
    shared_lemons_by_interval = twins.buffer(work, intervals)
    customer_lemons_by_interval = twins.buffer(work, intervals)
    offset_lemons_by_interval = twins.buffer(work, intervals)
    repairs_by_interval = twins.buffer(work, intervals)
    discounted_repairs_by_interval = twins.buffer(work, intervals)
    repair_cost_by_interval = twins.buffer(work, intervals)
    length_by_interval = twins.buffer(work, intervals)
    discounted_length_by_interval = twins.buffer(work, intervals)
    tmp16 = 0 < shares_limits
    tmp17 = not tmp16
    visits_per_hazard = twins.buffer(work, sources)
    repairs_per_hazard = twins.buffer(work, sources)
    cost_per_hazard = twins.buffer(work, sources)
    twins.fill(visits_per_hazard, sources, 0.0)
    twins.fill(repairs_per_hazard, sources, 0.0)
    twins.fill(cost_per_hazard, sources, 0.0)

    # Tabulate per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp18 = m * ties
        for v in range(first_visit[m], first_visit[1 + m]):
            source_of_here = source_of[v]
            visit_chance = twins.splat(1.0)
            tmp19 = v * ties
            for n in range(ties):
                tmp20 = 0 < fails[tmp19 + n]
                tmp21 = twins.splat(0.0)
                if tmp20:
                    tmp21 = induces[tmp18 + n]
                else:
                    tmp21 = 1.0 - induces[tmp18 + n]
                visit_chance = visit_chance * tmp21
            tmp22 = rate_here * visit_chance
            visits_per_hazard[source_of_here] = visits_per_hazard[source_of_here] + tmp22
            tmp23 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp23 = tmp23 + twins.splat(float(fails[tmp19 + n_1]))
            repairs_per_hazard[source_of_here] = repairs_per_hazard[source_of_here] + tmp22 * tmp23
            tmp24 = twins.splat(0.0)
            for n_2 in range(ties):
                tmp25 = tmp19 + n_2
                tmp24 = tmp24 + repair_cost[tied[tmp25] * states] * float(fails[tmp25])
            cost_per_hazard[source_of_here] = cost_per_hazard[source_of_here] + tmp22 * tmp24

    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    age = twins.buffer(work, intervals)
    twins.fill(age, intervals, 0.0)

    # Tabulate age.
    age[0] = age[0] + first_age
    services = twins.minimum(most_services, twins.ceil(0.999999999 * length / every) - 1.0)
    tmp26 = new_age_kept * every

    # Tabulate age.
    for j in range(1, intervals):
        tmp27 = twins.choose(twins.less(services, twins.splat(float(j))), twins.splat(0.0), age_kept * (tmp26 + age[j - 1]))
        age[j] = age[j] + tmp27

    tmp28 = modes * intervals
    at_start = twins.buffer(work, tmp28)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate at_start.
    for m_1 in range(modes):
        tmp29 = m_1 * intervals
        tmp30 = lifetimes[m_1]
        for j_1 in range(intervals):
            age_here = age[j_1]
            tmp31 = twins.log(age_here)
            at_1[0] = age_here
            at_1[1] = tmp31
            twins.call(tmp30, at_1, lifetimes_out_1)
            cumulative_hazard = lifetimes_out_1[0]
            at_start[tmp29 + j_1] = twins.choose(twins.less(twins.splat(0.0), age_here), cumulative_hazard, twins.splat(0.0))

    before = twins.buffer(work, tmp28)
    twins.fill(before, tmp28, 0.0)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    # Tabulate before.
    for m_2 in range(modes):
        tmp32 = m_2 * intervals
        tmp33 = lifetimes[m_2]
        for j_2 in range(1, intervals):
            tmp34 = j_2 - 1
            tmp35 = tmp32 + tmp34
            tmp36 = twins.splat(float(j_2))
            tmp37 = age[tmp34] + twins.choose(twins.less(services, tmp36), twins.splat(0.0), every)
            tmp38 = twins.log(tmp37)
            at_2[0] = tmp37
            at_2[1] = tmp38
            twins.call(tmp33, at_2, lifetimes_out_2)
            cumulative_hazard_1 = lifetimes_out_2[0]
            tmp39 = before[tmp35] + twins.choose(twins.at_most(tmp36, services), cumulative_hazard_1 - at_start[tmp35], twins.splat(0.0))
            before[tmp32 + j_2] = before[tmp32 + j_2] + tmp39

    tmp40 = 0
    first_source_here = first_source[limits]
    if tmp16:
        tmp40 = first_source_here
    else:
        tmp40 = limits
    tmp41 = 0
    if tmp16:
        tmp41 = sources
    else:
        tmp41 = limits
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp42 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp43 = twins.splat(1.0) / offset_age
    tmp44 = -every
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 20)

    # Tabulate count_lemons_by_interval, money_lemons_by_interval, shared_lemons_by_interval, customer_lemons_by_interval, offset_lemons_by_interval, repairs_by_interval, discounted_repairs_by_interval, repair_cost_by_interval, length_by_interval, discounted_length_by_interval.
    for j_3 in range(intervals):
        age_here_1 = age[j_3]
        tmp45 = float(j_3)
        tmp46 = every * tmp45
        tmp47 = length - tmp46
        tmp48 = tmp46 - free_period

        def integrands(x, out):
            x_1 = x[0]
            tmp49 = twins.splat(0.0)
            tmp50 = twins.splat(1.0)
            tmp51 = twins.splat(0.0)
            tmp52 = twins.splat(0.0)
            tmp53 = twins.splat(0.0)
            tmp54 = age_here_1 + x_1
            tmp55 = twins.log(tmp54)
            for c in range(limits):
                tmp56 = twins.splat(0.0)
                tmp57 = twins.splat(0.0)
                tmp58 = twins.splat(0.0)
                tmp59 = twins.splat(0.0)
                tmp60 = 0
                first_source_here_1 = first_source[c]
                if tmp16:
                    tmp60 = first_source_here_1
                else:
                    tmp60 = c
                tmp61 = 0
                tmp62 = 1 + c
                first_source_here_2 = first_source[tmp62]
                if tmp16:
                    tmp61 = first_source_here_2
                else:
                    tmp61 = tmp62
                for s in range(tmp60, tmp61):
                    visits_per_hazard_here = visits_per_hazard[s]
                    at[0] = tmp54
                    at[1] = tmp55
                    source_mode_here = source_mode[s]
                    twins.call(lifetimes[source_mode_here], at, lifetimes_out)
                    hazard = lifetimes_out[1]
                    tmp63 = source_mode_here * intervals + j_3
                    cumulative_hazard_2 = lifetimes_out[0]
                    tmp56 = tmp56 + visits_per_hazard_here * hazard
                    tmp57 = tmp57 + repairs_per_hazard[s] * hazard
                    tmp58 = tmp58 + cost_per_hazard[s] * hazard
                    tmp59 = tmp59 + (before[tmp63] + cumulative_hazard_2 - at_start[tmp63]) * visits_per_hazard_here
                repairs_allowed_here = repairs_allowed[c]
                mean_count = twins.minimum(twins.splat(800.0), tmp59)
                at_limit = twins.whole_power(mean_count, repairs_allowed_here) / twins.factorial(repairs_allowed_here)
                below_limit = twins.exp_series(mean_count, repairs_allowed_here - 1)
                within = at_limit + below_limit
                per_way = twins.splat(1.0) / within
                tmp64 = per_way * below_limit
                tmp49 = tmp49 + per_way * at_limit * tmp56
                tmp50 = tmp50 * within
                tmp51 = tmp51 + tmp64 * tmp57
                tmp52 = tmp52 + tmp64 * tmp58
                tmp53 = tmp53 + mean_count

            tmp65 = twins.splat(0.0)
            tmp66 = twins.splat(0.0)
            for s_1 in range(tmp40, tmp41):
                at_3[0] = tmp54
                at_3[1] = tmp55
                twins.call(lifetimes[source_mode[s_1]], at_3, lifetimes_out_3)
                hazard_1 = lifetimes_out_3[1]
                tmp65 = tmp65 + repairs_per_hazard[s_1] * hazard_1
                tmp66 = tmp66 + cost_per_hazard[s_1] * hazard_1

            tmp67 = tmp46 + x_1
            tmp68 = twins.less(free_period, tmp67)
            share = twins.choose(tmp68, share_slope * (tmp47 - x_1), twins.splat(1.0))
            customer_share = twins.choose(tmp68, share_slope * (tmp48 + x_1), twins.splat(0.0))
            after_offset = twins.choose(twins.less(tmp67, offset_age), 1.0 - tmp43 * tmp67, twins.splat(0.0))
            tmp69 = twins.exp(-tmp53)
            tmp70 = twins.exp(tmp42 * tmp67)
            in_service = tmp50 * tmp69
            lemon_rate = in_service * tmp49
            tmp71 = lemon_rate * share
            repair_rate = (tmp65 + tmp51) * in_service
            spending_rate = (tmp66 + tmp52) * in_service
            out[0] = lemon_rate
            out[1] = lemon_rate * tmp70
            out[2] = tmp71 * tmp70
            out[3] = lemon_rate * customer_share * tmp70
            out[4] = tmp71 * after_offset * tmp70
            out[5] = repair_rate
            out[6] = repair_rate * tmp70
            out[7] = spending_rate * tmp70
            out[8] = in_service
            out[9] = in_service * tmp70

        tmp72 = twins.splat(tmp45)
        tmp73 = twins.less(services, tmp72)
        tmp74 = twins.choose(twins.less(tmp72, services), every, twins.splat(1e+200))
        cuts[0] = free_period - tmp46
        cuts[1] = offset_age - tmp46

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 10, 10, True, twins.choose(tmp73, twins.splat(0.0), twins.minimum(twins.maximum(twins.splat(0.0), tmp44 * tmp45), tmp74)), twins.choose(tmp73, twins.splat(0.0), twins.minimum(twins.maximum(twins.splat(0.0), lemon_period - tmp46), tmp74)), cuts, 2, integrals)
        count_lemons_by_interval[j_3] = integrals[0]
        money_lemons_by_interval[j_3] = integrals[1]
        shared_lemons_by_interval[j_3] = integrals[2]
        customer_lemons_by_interval[j_3] = integrals[3]
        offset_lemons_by_interval[j_3] = integrals[4]
        repairs_by_interval[j_3] = integrals[5]
        discounted_repairs_by_interval[j_3] = integrals[6]
        repair_cost_by_interval[j_3] = integrals[7]
        length_by_interval[j_3] = integrals[8]
        discounted_length_by_interval[j_3] = integrals[9]

    cost_by_interval = twins.buffer(work, intervals)
    count_by_interval = twins.buffer(work, intervals)
    discounted_by_interval = twins.buffer(work, intervals)
    repairs_per_hazard_1 = twins.buffer(work, modes)
    cost_per_hazard_1 = twins.buffer(work, modes)
    twins.fill(repairs_per_hazard_1, modes, 0.0)
    twins.fill(cost_per_hazard_1, modes, 0.0)

    # Tabulate per_hazard.
    for m_3 in range(modes):
        rate_here_1 = rate[m_3 * states]
        tmp75 = m_3 * ties
        for v_1 in range(first_visit[m_3], first_visit[1 + m_3]):
            visit_chance_1 = twins.splat(1.0)
            tmp76 = v_1 * ties
            for n_3 in range(ties):
                tmp77 = 0 < fails[tmp76 + n_3]
                tmp78 = twins.splat(0.0)
                if tmp77:
                    tmp78 = induces[tmp75 + n_3]
                else:
                    tmp78 = 1.0 - induces[tmp75 + n_3]
                visit_chance_1 = visit_chance_1 * tmp78
            tmp79 = rate_here_1 * visit_chance_1
            tmp80 = twins.splat(0.0)
            for n_4 in range(ties):
                tmp80 = tmp80 + twins.splat(float(fails[tmp76 + n_4]))
            repairs_per_hazard_1[m_3] = repairs_per_hazard_1[m_3] + tmp79 * tmp80
            tmp81 = twins.splat(0.0)
            for n_5 in range(ties):
                tmp82 = tmp76 + n_5
                tmp81 = tmp81 + repair_cost[tied[tmp82] * states] * float(fails[tmp82])
            cost_per_hazard_1[m_3] = cost_per_hazard_1[m_3] + tmp79 * tmp81

    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp83 = extension + length
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 6)

    # Tabulate cost_by_interval, count_by_interval, discounted_by_interval.
    for j_4 in range(intervals):
        age_here_2 = age[j_4]
        tmp84 = float(j_4)
        tmp85 = every * tmp84

        def integrands_1(x, out):
            x_2 = x[0]
            tmp86 = twins.splat(0.0)
            tmp87 = age_here_2 + x_2
            tmp88 = twins.log(tmp87)
            for m_4 in range(modes):
                at_4[0] = tmp87
                at_4[1] = tmp88
                twins.call(lifetimes[m_4], at_4, lifetimes_out_4)
                hazard_2 = lifetimes_out_4[1]
                tmp86 = tmp86 + repairs_per_hazard_1[m_4] * hazard_2

            tmp89 = twins.splat(0.0)
            for m_5 in range(modes):
                tmp90 = twins.splat(0.0)
                at_5[0] = tmp87
                at_5[1] = tmp88
                twins.call(lifetimes[m_5], at_5, lifetimes_out_5)
                hazard_3 = lifetimes_out_5[1]
                tmp91 = m_5 * ties
                tmp92 = rate[m_5 * states] * hazard_3
                for v_2 in range(first_visit[m_5], first_visit[1 + m_5]):
                    visit_chance_2 = twins.splat(1.0)
                    tmp93 = v_2 * ties
                    for n_6 in range(ties):
                        tmp94 = 0 < fails[tmp93 + n_6]
                        tmp95 = twins.splat(0.0)
                        if tmp94:
                            tmp95 = induces[tmp91 + n_6]
                        else:
                            tmp95 = 1.0 - induces[tmp91 + n_6]
                        visit_chance_2 = visit_chance_2 * tmp95
                    tmp96 = twins.splat(0.0)
                    for n_7 in range(ties):
                        tmp97 = tmp93 + n_7
                        tmp96 = tmp96 + extension_repair_cost[tied[tmp97] * states] * float(fails[tmp97])
                    tmp90 = tmp90 + tmp92 * visit_chance_2 * tmp96
                tmp89 = tmp89 + tmp90

            tmp98 = twins.exp(tmp42 * (tmp85 + x_2))
            out[0] = tmp89 * tmp98
            out[1] = tmp86
            out[2] = tmp86 * tmp98

        tmp99 = twins.splat(tmp84)
        tmp100 = twins.less(services, tmp99)
        tmp101 = twins.choose(twins.less(tmp99, services), every, twins.splat(1e+200))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 3, 3, True, twins.choose(tmp100, twins.splat(0.0), twins.minimum(twins.maximum(twins.splat(0.0), length - tmp85), tmp101)), twins.choose(tmp100, twins.splat(0.0), twins.minimum(tmp101, twins.maximum(twins.splat(0.0), tmp83 - tmp85))), cuts_1, 0, integrals_1)
        cost_by_interval[j_4] = integrals_1[0]
        count_by_interval[j_4] = integrals_1[1]
        discounted_by_interval[j_4] = integrals_1[2]

    cost_by_interval_1 = twins.buffer(work, intervals)
    count_by_interval_1 = twins.buffer(work, intervals)
    discounted_by_interval_1 = twins.buffer(work, intervals)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)

    # Tabulate cost_by_interval, count_by_interval, discounted_by_interval.
    for j_5 in range(intervals):
        age_here_3 = age[j_5]
        tmp102 = float(j_5)
        tmp103 = every * tmp102

        def integrands_2(x, out):
            x_3 = x[0]
            tmp104 = twins.splat(0.0)
            tmp105 = twins.splat(0.0)
            tmp106 = age_here_3 + x_3
            tmp107 = twins.log(tmp106)
            for m_6 in range(modes):
                at_6[0] = tmp106
                at_6[1] = tmp107
                twins.call(lifetimes[m_6], at_6, lifetimes_out_6)
                hazard_4 = lifetimes_out_6[1]
                tmp104 = tmp104 + repairs_per_hazard_1[m_6] * hazard_4
                tmp105 = tmp105 + cost_per_hazard_1[m_6] * hazard_4

            tmp108 = twins.exp(tmp42 * (tmp103 + x_3))
            out[0] = tmp105 * tmp108
            out[1] = tmp104
            out[2] = tmp104 * tmp108

        tmp109 = twins.splat(tmp102)
        tmp110 = twins.less(services, tmp109)
        tmp111 = twins.choose(twins.less(tmp109, services), every, twins.splat(1e+200))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 3, 3, True, twins.choose(tmp110, twins.splat(0.0), twins.minimum(twins.maximum(twins.splat(0.0), lemon_period - tmp103), tmp111)), twins.choose(tmp110, twins.splat(0.0), twins.minimum(twins.maximum(twins.splat(0.0), length - tmp103), tmp111)), cuts_2, 0, integrals_2)
        cost_by_interval_1[j_5] = integrals_2[0]
        count_by_interval_1[j_5] = integrals_2[1]
        discounted_by_interval_1[j_5] = integrals_2[2]

    for j_6 in range(intervals):
        reward_lemons = reward_lemons + count_lemons_by_interval[j_6]
        tmp1 = tmp1 + repair_cost_by_interval[j_6]
        tmp2 = tmp2 + shared_lemons_by_interval[j_6]
        tmp3 = tmp3 + offset_lemons_by_interval[j_6]
        tmp4 = tmp4 + cost_by_interval[j_6]
        tmp5 = tmp5 + money_lemons_by_interval[j_6]
        tmp6 = tmp6 + repairs_by_interval[j_6]
        tmp7 = tmp7 + cost_by_interval_1[j_6]
        tmp8 = tmp8 + length_by_interval[j_6]
        tmp9 = tmp9 + discounted_by_interval[j_6]
        tmp10 = tmp10 + customer_lemons_by_interval[j_6]
        tmp11 = tmp11 + count_by_interval_1[j_6]
        tmp12 = tmp12 + count_by_interval[j_6]
        tmp13 = tmp13 + discounted_repairs_by_interval[j_6]
        tmp14 = tmp14 + discounted_by_interval_1[j_6]
        tmp15 = tmp15 + discounted_length_by_interval[j_6]

    discounted_services = twins.splat(0.0)
    tmp112 = twins.splat(1.0)
    by_period = twins.buffer(work, modes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)

    # Tabulate by_period.
    for m_7 in range(modes):
        tmp113 = twins.splat(0.0)
        tmp114 = m_7 * intervals
        tmp115 = lifetimes[m_7]
        for k in range(intervals):
            tmp116 = float(k)
            tmp117 = twins.splat(tmp116)
            tmp118 = twins.less(services, tmp117)
            tmp119 = twins.maximum(twins.splat(0.0), lemon_period - every * tmp116)
            tmp120 = twins.less(tmp117, services)
            tmp121 = (twins.less(twins.splat(0.0), twins.minimum(twins.splat(1e+200), tmp119)) | tmp120) & (twins.less(twins.splat(0.0), twins.minimum(every, tmp119)) | twins.at_most(services, tmp117))
            tmp122 = age[k] + twins.choose(tmp118, twins.splat(0.0), twins.minimum(tmp119, twins.choose(tmp120, every, twins.splat(1e+200))))
            tmp123 = twins.log(tmp122)
            at_7[0] = tmp122
            at_7[1] = tmp123
            twins.call(tmp115, at_7, lifetimes_out_7)
            cumulative_hazard_3 = lifetimes_out_7[0]
            tmp124 = twins.choose(twins.at_most(tmp117, services) & (tmp118 | tmp121), cumulative_hazard_3 - at_start[tmp114 + k], twins.splat(0.0))
            tmp113 = tmp113 + tmp124
        by_period[m_7] = tmp113

    for c_1 in range(limits):
        repairs_allowed_here_1 = repairs_allowed[c_1]
        tmp125 = 0
        first_source_here_3 = first_source[c_1]
        if tmp16:
            tmp125 = first_source_here_3
        else:
            tmp125 = c_1
        tmp126 = 0
        tmp127 = 1 + c_1
        first_source_here_4 = first_source[tmp127]
        if tmp16:
            tmp126 = first_source_here_4
        else:
            tmp126 = tmp127
        tmp128 = twins.splat(0.0)
        for s_2 in range(tmp125, tmp126):
            tmp128 = tmp128 + by_period[source_mode[s_2]] * visits_per_hazard[s_2]
        mean_count_1 = twins.minimum(twins.splat(800.0), tmp128)
        at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / twins.factorial(repairs_allowed_here_1)
        below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
        within_1 = at_limit_1 + below_limit_1
        tmp112 = tmp112 * within_1

    tmp129 = twins.splat(0.0)
    for c_2 in range(limits):
        tmp130 = 0
        first_source_here_5 = first_source[c_2]
        if tmp16:
            tmp130 = first_source_here_5
        else:
            tmp130 = c_2
        tmp131 = 0
        tmp132 = 1 + c_2
        first_source_here_6 = first_source[tmp132]
        if tmp16:
            tmp131 = first_source_here_6
        else:
            tmp131 = tmp132
        tmp133 = twins.splat(0.0)
        for s_3 in range(tmp130, tmp131):
            tmp133 = tmp133 + by_period[source_mode[s_3]] * visits_per_hazard[s_3]
        mean_count_2 = twins.minimum(twins.splat(800.0), tmp133)
        tmp129 = tmp129 + mean_count_2

    tmp134 = tmp42 * every
    tmp135 = twins.exp(-tmp129)
    in_service_1 = tmp112 * tmp135
    for j_7 in range(1, intervals):
        tmp136 = float(j_7)
        tmp137 = twins.splat(1.0)
        for c_3 in range(limits):
            repairs_allowed_here_2 = repairs_allowed[c_3]
            tmp138 = 0
            first_source_here_7 = first_source[c_3]
            if tmp16:
                tmp138 = first_source_here_7
            else:
                tmp138 = c_3
            tmp139 = 0
            tmp140 = 1 + c_3
            first_source_here_8 = first_source[tmp140]
            if tmp16:
                tmp139 = first_source_here_8
            else:
                tmp139 = tmp140
            tmp141 = twins.splat(0.0)
            for s_4 in range(tmp138, tmp139):
                tmp141 = tmp141 + before[source_mode[s_4] * intervals + j_7] * visits_per_hazard[s_4]
            mean_count_3 = twins.minimum(twins.splat(800.0), tmp141)
            at_limit_2 = twins.whole_power(mean_count_3, repairs_allowed_here_2) / twins.factorial(repairs_allowed_here_2)
            below_limit_2 = twins.exp_series(mean_count_3, repairs_allowed_here_2 - 1)
            within_2 = at_limit_2 + below_limit_2
            tmp137 = tmp137 * within_2
        tmp142 = twins.splat(0.0)
        for c_4 in range(limits):
            tmp143 = 0
            first_source_here_9 = first_source[c_4]
            if tmp16:
                tmp143 = first_source_here_9
            else:
                tmp143 = c_4
            tmp144 = 0
            tmp145 = 1 + c_4
            first_source_here_10 = first_source[tmp145]
            if tmp16:
                tmp144 = first_source_here_10
            else:
                tmp144 = tmp145
            tmp146 = twins.splat(0.0)
            for s_5 in range(tmp143, tmp144):
                tmp146 = tmp146 + before[source_mode[s_5] * intervals + j_7] * visits_per_hazard[s_5]
            mean_count_4 = twins.minimum(twins.splat(800.0), tmp146)
            tmp142 = tmp142 + mean_count_4
        tmp147 = twins.exp(-tmp142)
        tmp148 = twins.exp(tmp134 * tmp136)
        in_service_2 = tmp137 * tmp147
        tmp149 = twins.choose(twins.less(services, twins.splat(tmp136)), twins.splat(0.0), twins.choose(twins.less(every * tmp136, lemon_period), in_service_2, in_service_1) * tmp148)
        discounted_services = discounted_services + tmp149

    tmp150 = twins.splat(1.0)
    for c_5 in range(limits):
        tmp151 = twins.splat(0.0)
        tmp152 = 0
        first_source_here_11 = first_source[c_5]
        if tmp16:
            tmp152 = first_source_here_11
        else:
            tmp152 = c_5
        tmp153 = 0
        tmp154 = 1 + c_5
        first_source_here_12 = first_source[tmp154]
        if tmp16:
            tmp153 = first_source_here_12
        else:
            tmp153 = tmp154
        for s_6 in range(tmp152, tmp153):
            tmp151 = tmp151 + by_period[source_mode[s_6]] * visits_per_hazard[s_6]
        repairs_allowed_here_3 = repairs_allowed[c_5]
        mean_count_5 = twins.minimum(twins.splat(800.0), tmp151)
        at_limit_3 = twins.whole_power(mean_count_5, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
        below_limit_3 = twins.exp_series(mean_count_5, repairs_allowed_here_3 - 1)
        within_3 = at_limit_3 + below_limit_3
        tmp150 = tmp150 * within_3

    salvage_here = salvage[0]
    reward_salvage = salvage_here * tmp5
    reward_maintenance_cost = maintenance_cost * discounted_services
    reward_extension_cost = in_service_1 * tmp4
    tmp155 = refund_chance * price[0]
    reward_refund_cost = tmp155 * tmp3
    tmp156 = 1.0 - refund_chance
    tmp157 = tmp156 * replacement_cost[0]
    reward_replacement_cost = tmp157 * tmp2
    tmp158 = in_service_1 * tmp7
    reward_repair_cost = tmp158 + tmp1
    tmp159 = reward_maintenance_cost + reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp160 = 0 < renews
    tmp161 = twins.mask_of(tmp160) & twins.less(twins.splat(0.0), discount_rate)

    def integrands_3(x, out):
        tmp162 = twins.exp(tmp42 * x[0])
        out[0] = tmp162

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 1, 1, True, lemon_period, tmp83, cuts_3, 0, integrals_3)
    tmp163 = integrals_3[0]
    tmp164 = tmp163 * in_service_1
    reward_discounted_length = tmp164 + tmp15
    tmp165 = discount_rate * reward_discounted_length
    tmp166 = tmp42 * tmp83
    reward_discounted_refunds = refund_chance * tmp5
    cycles = twins.splat(0.0)
    reward_refunds = refund_chance * reward_lemons
    tmp167 = reward_refunds + in_service_1
    tmp168 = twins.splat(1.0) / tmp167
    tmp169 = twins.exp(tmp166)
    tmp170 = in_service_1 * tmp169
    tmp171 = twins.splat(1.0) / (tmp165 + tmp170 + reward_discounted_refunds)
    if tmp160:
        cycles = tmp168
    tmp172 = not tmp160
    if tmp172:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp161, tmp171, cycles)
    expected_cost = tmp159 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    maintenance_cost_1 = reward_maintenance_cost * discounted_cycles
    tmp173 = -reward_salvage
    salvage_1 = tmp173 * discounted_cycles
    tmp174 = tmp83 - lemon_period
    tmp175 = tmp174 * in_service_1
    reward_length = tmp175 + tmp8
    expected_length = reward_length * cycles
    tmp176 = tmp42 * length
    tmp177 = extension_price * in_service_1
    tmp178 = extension_repair_loss * in_service_1
    reward_extension_losses = tmp178 * tmp9
    reward_customer_share = tmp157 * tmp10
    tmp179 = maintenance_loss * discounted_services
    tmp180 = repair_loss * tmp13
    tmp181 = repair_loss * in_service_1
    tmp182 = tmp181 * tmp14
    tmp183 = replacement_loss * tmp156
    tmp184 = tmp183 * tmp5
    reward_customer_losses = tmp179 + tmp180 + tmp182 + tmp184
    cost_rate = expected_cost / expected_length
    tmp185 = tmp11 + tmp12
    tmp186 = tmp185 * in_service_1
    reward_repairs = tmp186 + tmp6
    repairs = reward_repairs * cycles
    reward_replacements = tmp156 * reward_lemons
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    tmp187 = twins.exp(tmp176)
    tmp188 = tmp177 * tmp187
    tmp189 = tmp188 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp189 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp177 * discounted_cycles * tmp187

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_1
    values.replacement_cost = replacement_cost_1
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
    values.maintenance_cost = maintenance_cost_1
    values.salvage = salvage_1
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    tmp190 = twins.splat(0.0)
    for j_8 in range(intervals):
        tmp191 = twins.magnitude(money_lemons_by_interval[j_8])
        tmp190 = tmp190 + (tmp191 * 1.4210854715202004e-14 + tmp191 * 8.881784197001252e-16)

    tmp192 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp190) + tmp192
    tmp193 = twins.splat(0.0)
    for j_9 in range(intervals):
        tmp194 = twins.magnitude(discounted_length_by_interval[j_9])
        tmp193 = tmp193 + (tmp194 * 1.4210854715202004e-14 + tmp194 * 8.881784197001252e-16)

    tmp195 = twins.splat(0.0)
    for c_6 in range(limits):
        tmp196 = 0
        first_source_here_13 = first_source[c_6]
        if tmp16:
            tmp196 = first_source_here_13
        else:
            tmp196 = c_6
        tmp197 = 0
        tmp198 = 1 + c_6
        first_source_here_14 = first_source[tmp198]
        if tmp16:
            tmp197 = first_source_here_14
        else:
            tmp197 = tmp198
        mean_count_error = twins.splat(0.0)
        for s_7 in range(tmp196, tmp197):
            by_period_here = by_period[source_mode[s_7]]
            visits_per_hazard_here_1 = visits_per_hazard[s_7]
            tmp199 = twins.magnitude(by_period_here * visits_per_hazard_here_1)
            tmp200 = tmp199 * 8.881784197001252e-16 + tmp199 * 2.220446049250313e-16 + twins.carry(by_period_here, twins.magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_error = mean_count_error + (tmp200 + twins.carry(visits_per_hazard_here_1, twins.magnitude(by_period_here) * 1.4210854715202004e-14))
        tmp201 = twins.splat(0.0)
        for s_8 in range(tmp196, tmp197):
            tmp201 = tmp201 + by_period[source_mode[s_8]] * visits_per_hazard[s_8]
        mean_count_6 = twins.minimum(twins.splat(800.0), tmp201)
        tmp195 = tmp195 + (mean_count_error + twins.magnitude(mean_count_6) * 8.881784197001252e-16)

    tmp202 = twins.splat(0.0)
    for c_7 in range(limits):
        repairs_allowed_here_4 = repairs_allowed[c_7]
        tmp203 = twins.factorial(repairs_allowed_here_4)
        tmp204 = 0
        first_source_here_15 = first_source[c_7]
        if tmp16:
            tmp204 = first_source_here_15
        else:
            tmp204 = c_7
        tmp205 = 0
        tmp206 = 1 + c_7
        first_source_here_16 = first_source[tmp206]
        if tmp16:
            tmp205 = first_source_here_16
        else:
            tmp205 = tmp206
        tmp207 = twins.splat(0.0)
        for s_9 in range(tmp204, tmp205):
            tmp207 = tmp207 + by_period[source_mode[s_9]] * visits_per_hazard[s_9]
        mean_count_7 = twins.minimum(twins.splat(800.0), tmp207)
        at_limit_4 = twins.whole_power(mean_count_7, repairs_allowed_here_4) / tmp203
        tmp208 = repairs_allowed_here_4 - 1
        below_limit_4 = twins.exp_series(mean_count_7, tmp208)
        within_4 = at_limit_4 + below_limit_4
        mean_count_error_1 = twins.splat(0.0)
        for s_10 in range(tmp204, tmp205):
            by_period_here_1 = by_period[source_mode[s_10]]
            visits_per_hazard_here_2 = visits_per_hazard[s_10]
            tmp209 = twins.magnitude(by_period_here_1 * visits_per_hazard_here_2)
            tmp210 = tmp209 * 8.881784197001252e-16 + tmp209 * 2.220446049250313e-16 + twins.carry(by_period_here_1, twins.magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            mean_count_error_1 = mean_count_error_1 + (tmp210 + twins.carry(visits_per_hazard_here_2, twins.magnitude(by_period_here_1) * 1.4210854715202004e-14))
        tmp211 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp203, twins.magnitude(tmp203) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_4)), twins.carry(twins.splat(1.0) / mean_count_7, mean_count_error_1))
        at_limit_error = twins.carry(at_limit_4, tmp211)
        tmp212 = twins.magnitude(mean_count_7)
        tmp213 = mean_count_error_1 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp208)), tmp212)) * 4.440892098500626e-16
        below_limit_error = twins.carry(twins.exp_series(tmp212, tmp208), tmp213)
        within_error = at_limit_error + below_limit_error + twins.magnitude(within_4) * 2.220446049250313e-16
        tmp202 = tmp202 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_4, within_error))

    in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp195) + twins.carry(tmp135, twins.carry(tmp150, tmp202))
    tmp214 = tmp193 + twins.magnitude(tmp164) * 2.220446049250313e-16 + twins.magnitude(reward_discounted_length) * 2.220446049250313e-16 + twins.carry(tmp163, in_service_error)
    reward_discounted_length_error = tmp214 + twins.carry(in_service_1, integrals_3[1])
    tmp215 = 2.0 * (twins.magnitude(tmp165) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp170, 1.3322676295501878e-15 + twins.magnitude(tmp166) * 4.440892098500626e-16)
    cycles_error = twins.splat(0.0)
    reward_lemons_error = twins.splat(0.0)
    for j_10 in range(intervals):
        tmp216 = twins.magnitude(count_lemons_by_interval[j_10])
        reward_lemons_error = reward_lemons_error + (tmp216 * 1.4210854715202004e-14 + tmp216 * 8.881784197001252e-16)

    reward_refunds_error = twins.carry(refund_chance, reward_lemons_error) + twins.magnitude(reward_refunds) * 2.220446049250313e-16
    tmp217 = twins.carry(tmp168, 8.881784197001252e-16 + twins.carry(tmp168, reward_refunds_error + in_service_error + twins.magnitude(tmp167) * 2.220446049250313e-16))
    if tmp160:
        cycles_error = tmp217
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp161, twins.carry(tmp171, 8.881784197001252e-16 + twins.carry(tmp171, tmp215 + tmp192 + twins.carry(tmp169, in_service_error))), cycles_error)
    discounted_services_error = twins.splat(0.0)
    for j_11 in range(1, intervals):
        tmp218 = float(j_11)
        tmp219 = twins.less(services, twins.splat(tmp218))
        tmp220 = twins.less(every * tmp218, lemon_period)
        tmp221 = twins.splat(1.0)
        for c_8 in range(limits):
            repairs_allowed_here_5 = repairs_allowed[c_8]
            tmp222 = 0
            first_source_here_17 = first_source[c_8]
            if tmp16:
                tmp222 = first_source_here_17
            else:
                tmp222 = c_8
            tmp223 = 0
            tmp224 = 1 + c_8
            first_source_here_18 = first_source[tmp224]
            if tmp16:
                tmp223 = first_source_here_18
            else:
                tmp223 = tmp224
            tmp225 = twins.splat(0.0)
            for s_11 in range(tmp222, tmp223):
                tmp225 = tmp225 + before[source_mode[s_11] * intervals + j_11] * visits_per_hazard[s_11]
            mean_count_8 = twins.minimum(twins.splat(800.0), tmp225)
            at_limit_5 = twins.whole_power(mean_count_8, repairs_allowed_here_5) / twins.factorial(repairs_allowed_here_5)
            below_limit_5 = twins.exp_series(mean_count_8, repairs_allowed_here_5 - 1)
            within_5 = at_limit_5 + below_limit_5
            tmp221 = tmp221 * within_5
        tmp226 = twins.splat(0.0)
        for c_9 in range(limits):
            tmp227 = 0
            first_source_here_19 = first_source[c_9]
            if tmp16:
                tmp227 = first_source_here_19
            else:
                tmp227 = c_9
            tmp228 = 0
            tmp229 = 1 + c_9
            first_source_here_20 = first_source[tmp229]
            if tmp16:
                tmp228 = first_source_here_20
            else:
                tmp228 = tmp229
            tmp230 = twins.splat(0.0)
            for s_12 in range(tmp227, tmp228):
                tmp230 = tmp230 + before[source_mode[s_12] * intervals + j_11] * visits_per_hazard[s_12]
            mean_count_9 = twins.minimum(twins.splat(800.0), tmp230)
            tmp226 = tmp226 + mean_count_9
        tmp231 = tmp134 * tmp218
        tmp232 = twins.splat(0.0)
        tmp233 = twins.exp(-tmp226)
        tmp234 = twins.exp(tmp231)
        in_service_3 = tmp221 * tmp233
        tmp235 = twins.choose(tmp220, in_service_3, in_service_1) * tmp234
        for c_10 in range(limits):
            tmp236 = 0
            first_source_here_21 = first_source[c_10]
            if tmp16:
                tmp236 = first_source_here_21
            else:
                tmp236 = c_10
            tmp237 = 0
            tmp238 = 1 + c_10
            first_source_here_22 = first_source[tmp238]
            if tmp16:
                tmp237 = first_source_here_22
            else:
                tmp237 = tmp238
            mean_count_error_2 = twins.splat(0.0)
            for s_13 in range(tmp236, tmp237):
                before_here = before[source_mode[s_13] * intervals + j_11]
                visits_per_hazard_here_3 = visits_per_hazard[s_13]
                tmp239 = twins.magnitude(before_here * visits_per_hazard_here_3)
                tmp240 = tmp239 * 8.881784197001252e-16 + tmp239 * 2.220446049250313e-16 + twins.carry(before_here, twins.magnitude(visits_per_hazard_here_3) * 1.4210854715202004e-14)
                mean_count_error_2 = mean_count_error_2 + (tmp240 + twins.carry(visits_per_hazard_here_3, twins.magnitude(before_here) * 1.4210854715202004e-14))
            tmp241 = twins.splat(0.0)
            for s_14 in range(tmp236, tmp237):
                tmp241 = tmp241 + before[source_mode[s_14] * intervals + j_11] * visits_per_hazard[s_14]
            mean_count_10 = twins.minimum(twins.splat(800.0), tmp241)
            tmp232 = tmp232 + (mean_count_error_2 + twins.magnitude(mean_count_10) * 8.881784197001252e-16)
        tmp242 = twins.splat(0.0)
        for c_11 in range(limits):
            repairs_allowed_here_6 = repairs_allowed[c_11]
            tmp243 = twins.factorial(repairs_allowed_here_6)
            tmp244 = 0
            first_source_here_23 = first_source[c_11]
            if tmp16:
                tmp244 = first_source_here_23
            else:
                tmp244 = c_11
            tmp245 = 0
            tmp246 = 1 + c_11
            first_source_here_24 = first_source[tmp246]
            if tmp16:
                tmp245 = first_source_here_24
            else:
                tmp245 = tmp246
            tmp247 = twins.splat(0.0)
            for s_15 in range(tmp244, tmp245):
                tmp247 = tmp247 + before[source_mode[s_15] * intervals + j_11] * visits_per_hazard[s_15]
            mean_count_11 = twins.minimum(twins.splat(800.0), tmp247)
            at_limit_6 = twins.whole_power(mean_count_11, repairs_allowed_here_6) / tmp243
            tmp248 = repairs_allowed_here_6 - 1
            below_limit_6 = twins.exp_series(mean_count_11, tmp248)
            within_6 = at_limit_6 + below_limit_6
            mean_count_error_3 = twins.splat(0.0)
            for s_16 in range(tmp244, tmp245):
                before_here_1 = before[source_mode[s_16] * intervals + j_11]
                visits_per_hazard_here_4 = visits_per_hazard[s_16]
                tmp249 = twins.magnitude(before_here_1 * visits_per_hazard_here_4)
                tmp250 = tmp249 * 8.881784197001252e-16 + tmp249 * 2.220446049250313e-16 + twins.carry(before_here_1, twins.magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                mean_count_error_3 = mean_count_error_3 + (tmp250 + twins.carry(visits_per_hazard_here_4, twins.magnitude(before_here_1) * 1.4210854715202004e-14))
            tmp251 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp243, twins.magnitude(tmp243) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_6)), twins.carry(twins.splat(1.0) / mean_count_11, mean_count_error_3))
            at_limit_error_1 = twins.carry(at_limit_6, tmp251)
            tmp252 = twins.magnitude(mean_count_11)
            tmp253 = mean_count_error_3 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp248)), tmp252)) * 4.440892098500626e-16
            below_limit_error_1 = twins.carry(twins.exp_series(tmp252, tmp248), tmp253)
            within_error_1 = at_limit_error_1 + below_limit_error_1 + twins.magnitude(within_6) * 2.220446049250313e-16
            tmp242 = tmp242 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_6, within_error_1))
        in_service_error_1 = twins.carry(in_service_3, 1.1102230246251565e-15 + tmp232) + twins.carry(tmp233, twins.carry(tmp221, tmp242))
        tmp254 = twins.carry(tmp235, 1.1102230246251565e-15 + twins.magnitude(tmp231) * 4.440892098500626e-16) + twins.carry(tmp234, twins.choose(tmp220, in_service_error_1, in_service_error))
        tmp255 = twins.choose(tmp219, twins.splat(0.0), tmp254) + twins.magnitude(twins.choose(tmp219, twins.splat(0.0), tmp235)) * 8.881784197001252e-16
        discounted_services_error = discounted_services_error + tmp255

    tmp256 = twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16
    reward_maintenance_cost_error = twins.carry(maintenance_cost, discounted_services_error) + tmp256
    tmp257 = twins.splat(0.0)
    for j_12 in range(intervals):
        tmp258 = twins.magnitude(offset_lemons_by_interval[j_12])
        tmp257 = tmp257 + (tmp258 * 1.4210854715202004e-14 + tmp258 * 8.881784197001252e-16)

    tmp259 = twins.magnitude(reward_refund_cost)
    reward_refund_cost_error = twins.carry(tmp155, tmp257) + tmp259 * 4.440892098500626e-16
    tmp260 = twins.splat(0.0)
    for j_13 in range(intervals):
        tmp261 = twins.magnitude(shared_lemons_by_interval[j_13])
        tmp260 = tmp260 + (tmp261 * 1.4210854715202004e-14 + tmp261 * 8.881784197001252e-16)

    tmp262 = twins.magnitude(reward_replacement_cost)
    reward_replacement_cost_error = twins.carry(tmp157, tmp260) + tmp262 * 6.661338147750939e-16
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp190)
    tmp263 = twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp264 = twins.splat(0.0)
    for j_14 in range(intervals):
        tmp265 = twins.magnitude(cost_by_interval[j_14])
        tmp264 = tmp264 + (tmp265 * 1.4210854715202004e-14 + tmp265 * 8.881784197001252e-16)

    reward_extension_cost_error = tmp263 + twins.carry(in_service_1, tmp264) + twins.carry(tmp4, in_service_error)
    tmp266 = twins.splat(0.0)
    for j_15 in range(intervals):
        tmp267 = twins.magnitude(repair_cost_by_interval[j_15])
        tmp266 = tmp266 + (tmp267 * 1.4210854715202004e-14 + tmp267 * 8.881784197001252e-16)

    tmp268 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp269 = twins.splat(0.0)
    for j_16 in range(intervals):
        tmp270 = twins.magnitude(cost_by_interval_1[j_16])
        tmp269 = tmp269 + (tmp270 * 1.4210854715202004e-14 + tmp270 * 8.881784197001252e-16)

    reward_repair_cost_error = tmp266 + twins.magnitude(tmp158) * 2.220446049250313e-16 + tmp268 + twins.carry(in_service_1, tmp269) + twins.carry(tmp7, in_service_error)
    tmp271 = reward_maintenance_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error + reward_repair_cost_error + twins.magnitude(tmp173) * 2.220446049250313e-16
    tmp272 = tmp271 + tmp256 + tmp263 + tmp259 * 2.220446049250313e-16 + tmp262 * 2.220446049250313e-16 + tmp268
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp159, discounted_cycles_error) + twins.carry(discounted_cycles, tmp272)
    repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = twins.magnitude(maintenance_cost_1) * 2.220446049250313e-16 + twins.carry(reward_maintenance_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = twins.carry(tmp173, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
    tmp273 = twins.splat(0.0)
    for j_17 in range(intervals):
        tmp274 = twins.magnitude(length_by_interval[j_17])
        tmp273 = tmp273 + (tmp274 * 1.4210854715202004e-14 + tmp274 * 8.881784197001252e-16)

    tmp275 = twins.magnitude(extension) * 2.220446049250313e-16 + twins.magnitude(length) * 2.220446049250313e-16 + twins.magnitude(-lemon_period) * 2.220446049250313e-16
    tmp276 = tmp273 + twins.magnitude(tmp175) * 2.220446049250313e-16 + twins.magnitude(reward_length) * 2.220446049250313e-16 + twins.carry(tmp174, in_service_error)
    reward_length_error = tmp276 + twins.carry(in_service_1, tmp275)
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    tmp277 = twins.splat(0.0)
    for j_18 in range(intervals):
        tmp278 = twins.magnitude(customer_lemons_by_interval[j_18])
        tmp277 = tmp277 + (tmp278 * 1.4210854715202004e-14 + tmp278 * 8.881784197001252e-16)

    tmp279 = twins.magnitude(reward_customer_share)
    reward_customer_share_error = twins.carry(tmp157, tmp277) + tmp279 * 6.661338147750939e-16
    tmp280 = twins.splat(0.0)
    for j_19 in range(intervals):
        tmp281 = twins.magnitude(discounted_by_interval[j_19])
        tmp280 = tmp280 + (tmp281 * 1.4210854715202004e-14 + tmp281 * 8.881784197001252e-16)

    tmp282 = twins.magnitude(reward_extension_losses)
    reward_extension_losses_error = twins.carry(tmp178, tmp280) + twins.carry(extension_repair_loss * tmp9, in_service_error) + tmp282 * 4.440892098500626e-16
    tmp283 = twins.splat(0.0)
    for j_20 in range(intervals):
        tmp284 = twins.magnitude(discounted_repairs_by_interval[j_20])
        tmp283 = tmp283 + (tmp284 * 1.4210854715202004e-14 + tmp284 * 8.881784197001252e-16)

    tmp285 = twins.splat(0.0)
    for j_21 in range(intervals):
        tmp286 = twins.magnitude(discounted_by_interval_1[j_21])
        tmp285 = tmp285 + (tmp286 * 1.4210854715202004e-14 + tmp286 * 8.881784197001252e-16)

    tmp287 = 2.0 * (twins.magnitude(tmp179) * 2.220446049250313e-16) + 2.0 * (twins.magnitude(tmp180) * 2.220446049250313e-16)
    tmp288 = tmp287 + twins.carry(maintenance_loss, discounted_services_error) + twins.carry(repair_loss, tmp283) + twins.carry(tmp181, tmp285) + twins.carry(repair_loss * tmp14, in_service_error)
    reward_customer_losses_error = tmp288 + twins.carry(tmp183, tmp190) + twins.magnitude(tmp182) * 6.661338147750939e-16 + twins.magnitude(tmp184) * 8.881784197001252e-16
    tmp289 = 1.5543122344752192e-15 + twins.magnitude(tmp176) * 2.220446049250313e-16
    tmp290 = reward_customer_share_error + reward_extension_losses_error + reward_customer_losses_error + twins.carry(extension_price * tmp187, in_service_error) + twins.carry(tmp188, tmp289)
    tmp291 = tmp290 + tmp282 * 2.220446049250313e-16 + tmp279 * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp189, discounted_cycles_error) + twins.carry(discounted_cycles, tmp291)
    tmp292 = twins.splat(1.0) / expected_length
    tmp293 = 1.1102230246251565e-15 + twins.carry(tmp292, expected_length_error)
    cost_rate_error = twins.carry(tmp292, expected_cost_error) + twins.carry(cost_rate, tmp293)
    customer_cost_rate_error = twins.carry(tmp292, customer_cost_error) + twins.carry(customer_cost_rate, tmp293)
    revenue_error = twins.carry(tmp188, discounted_cycles_error) + twins.carry(extension_price * discounted_cycles * tmp187, in_service_error) + twins.carry(revenue, tmp289)
    tmp294 = twins.splat(0.0)
    for j_22 in range(intervals):
        tmp295 = twins.magnitude(repairs_by_interval[j_22])
        tmp294 = tmp294 + (tmp295 * 1.4210854715202004e-14 + tmp295 * 8.881784197001252e-16)

    tmp296 = twins.splat(0.0)
    for j_23 in range(intervals):
        tmp297 = twins.magnitude(count_by_interval_1[j_23])
        tmp296 = tmp296 + (tmp297 * 1.4210854715202004e-14 + tmp297 * 8.881784197001252e-16)

    tmp298 = twins.splat(0.0)
    for j_24 in range(intervals):
        tmp299 = twins.magnitude(count_by_interval[j_24])
        tmp298 = tmp298 + (tmp299 * 1.4210854715202004e-14 + tmp299 * 8.881784197001252e-16)

    tmp300 = tmp294 + twins.magnitude(tmp186) * 2.220446049250313e-16 + twins.magnitude(reward_repairs) * 2.220446049250313e-16 + twins.carry(tmp185, in_service_error)
    reward_repairs_error = tmp300 + twins.carry(in_service_1, tmp296 + tmp298 + twins.magnitude(tmp185) * 2.220446049250313e-16)
    repairs_error = twins.magnitude(repairs) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = twins.magnitude(reward_replacements) * 4.440892098500626e-16 + twins.carry(tmp156, reward_lemons_error)
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = reward_lemons_error


serviced = runtime.Kernel(
    module=__name__,
    name="serviced",
    twin=_serviced,
    sizes={
        'intervals': (),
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
        'age_kept': (),
        'discount_rate': (),
        'every': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'first_age': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'maintenance_cost': (),
        'maintenance_loss': (),
        'most_services': (),
        'new_age_kept': (),
        'offset_age': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'extension_repair_cost': ('modes', 'states'),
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
        'repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'maintenance_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)
