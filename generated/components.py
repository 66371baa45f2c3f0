"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _components.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _free_repair(
    work, modes, modes_and_one, states, visits, fails, first_visit, discount_rate, length,
    repair_loss, induces, rate, repair_cost, lifetimes, values, errors
):
    """Minimal repairs, with no limit. 191 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        reward_repair_cost = twins.splat(0.0)
        cost_per_hazard = twins.buffer(work, visits)

        # Tabulate cost_per_hazard.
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
                tmp6 = twins.splat(0.0)
                for n_1 in range(modes):
                    tmp6 = tmp6 + repair_cost[n_1 * states] * float(fails[tmp3 + n_1])
                cost_per_hazard[v] = rate_here * visit_chance * tmp6
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp7 = twins.log(length)
        for m_1 in range(modes):
            tmp8 = twins.splat(0.0)
            at[0] = length
            at[1] = tmp7
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp8 = tmp8 + cumulative_hazard * cost_per_hazard[v_1]
            reward_repair_cost = reward_repair_cost + tmp8
        reward_repairs = twins.splat(0.0)
        repairs_per_hazard = twins.buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_2 in range(modes):
            rate_here_1 = rate[m_2 * states]
            tmp9 = m_2 * modes
            for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                visit_chance_1 = twins.splat(1.0)
                tmp10 = v_2 * modes
                for n_2 in range(modes):
                    tmp11 = 0 < fails[tmp10 + n_2]
                    tmp12 = twins.splat(0.0)
                    if tmp11:
                        tmp12 = induces[tmp9 + n_2]
                    else:
                        tmp12 = 1.0 - induces[tmp9 + n_2]
                    visit_chance_1 = visit_chance_1 * tmp12
                tmp13 = twins.splat(0.0)
                for n_3 in range(modes):
                    tmp13 = tmp13 + twins.splat(float(fails[tmp10 + n_3]))
                repairs_per_hazard[v_2] = rate_here_1 * visit_chance_1 * tmp13
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        for m_3 in range(modes):
            tmp14 = twins.splat(0.0)
            at_1[0] = length
            at_1[1] = tmp7
            twins.call(lifetimes[m_3], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            for v_3 in range(first_visit[m_3], first_visit[1 + m_3]):
                tmp14 = tmp14 + cumulative_hazard_1 * repairs_per_hazard[v_3]
            reward_repairs = reward_repairs + tmp14
        reward_customer_losses = repair_loss * reward_repairs
        cost_rate = reward_repair_cost / length
        customer_cost_rate = reward_customer_losses / length

        # Return the values.
        values.expected_cost = reward_repair_cost
        values.repair_cost = reward_repair_cost
        values.expected_length = length
        values.customer_cost = reward_customer_losses
        values.cost_rate = cost_rate
        values.customer_cost_rate = customer_cost_rate
        values.repairs = reward_repairs

        # Bounds on their errors.
        reward_repair_cost_error = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for m_4 in range(modes):
            tmp15 = twins.splat(0.0)
            at_2[0] = length
            at_2[1] = tmp7
            twins.call(lifetimes[m_4], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            for v_4 in range(first_visit[m_4], first_visit[1 + m_4]):
                cost_per_hazard_here = cost_per_hazard[v_4]
                tmp16 = twins.magnitude(cumulative_hazard_2 * cost_per_hazard_here)
                tmp17 = tmp16 * 8.881784197001252e-16 + tmp16 * 2.220446049250313e-16 + twins.carry(cost_per_hazard_here, cumulative_hazard_error) + twins.carry(cumulative_hazard_2, twins.magnitude(cost_per_hazard_here) * 1.4210854715202004e-14)
                tmp15 = tmp15 + tmp17
            reward_repair_cost_error = reward_repair_cost_error + tmp15
        reward_repairs_error = twins.splat(0.0)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        for m_5 in range(modes):
            tmp18 = twins.splat(0.0)
            at_3[0] = length
            at_3[1] = tmp7
            twins.call(lifetimes[m_5], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            for v_5 in range(first_visit[m_5], first_visit[1 + m_5]):
                repairs_per_hazard_here = repairs_per_hazard[v_5]
                tmp19 = twins.magnitude(cumulative_hazard_3 * repairs_per_hazard_here)
                tmp20 = tmp19 * 8.881784197001252e-16 + tmp19 * 2.220446049250313e-16 + twins.carry(repairs_per_hazard_here, cumulative_hazard_error_1) + twins.carry(cumulative_hazard_3, twins.magnitude(repairs_per_hazard_here) * 1.4210854715202004e-14)
                tmp18 = tmp18 + tmp20
            reward_repairs_error = reward_repairs_error + tmp18
        reward_customer_losses_error = twins.carry(repair_loss, reward_repairs_error) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        tmp21 = twins.splat(1.0) / length
        cost_rate_error = twins.carry(tmp21, reward_repair_cost_error) + twins.magnitude(cost_rate) * 1.1102230246251565e-15
        customer_cost_rate_error = twins.carry(tmp21, reward_customer_losses_error) + twins.magnitude(customer_cost_rate) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error
        errors.repair_cost = reward_repair_cost_error
        errors.expected_length = twins.splat(0.0)
        errors.customer_cost = reward_customer_losses_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = reward_repairs_error
    else:
        tmp22 = twins.splat(0.0)
        cost_per_hazard_1 = twins.buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_6 in range(modes):
            rate_here_2 = rate[m_6 * states]
            tmp23 = m_6 * modes
            for v_6 in range(first_visit[m_6], first_visit[1 + m_6]):
                visit_chance_2 = twins.splat(1.0)
                tmp24 = v_6 * modes
                for n_4 in range(modes):
                    tmp25 = 0 < fails[tmp24 + n_4]
                    tmp26 = twins.splat(0.0)
                    if tmp25:
                        tmp26 = induces[tmp23 + n_4]
                    else:
                        tmp26 = 1.0 - induces[tmp23 + n_4]
                    visit_chance_2 = visit_chance_2 * tmp26
                tmp27 = twins.splat(0.0)
                for n_5 in range(modes):
                    tmp27 = tmp27 + repair_cost[n_5 * states] * float(fails[tmp24 + n_5])
                cost_per_hazard_1[v_6] = rate_here_2 * visit_chance_2 * tmp27
        lifetimes_out_4 = twins.buffer(work, 3)
        at_4 = twins.buffer(work, 2)
        tmp28 = twins.log(length)
        for m_7 in range(modes):
            tmp29 = twins.splat(0.0)
            at_4[0] = length
            at_4[1] = tmp28
            twins.call(lifetimes[m_7], at_4, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            for v_7 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp29 = tmp29 + cumulative_hazard_4 * cost_per_hazard_1[v_7]
            tmp22 = tmp22 + tmp29
        tmp30 = -discount_rate
        tmp31 = tmp30 * length
        lifetimes_out_5 = twins.buffer(work, 3)
        at_5 = twins.buffer(work, 2)
        repairs_per_hazard_1 = twins.buffer(work, visits)
        tmp32 = twins.exp(tmp31)
        tmp33 = tmp22 * tmp32

        # Tabulate repairs_per_hazard.
        for m_8 in range(modes):
            rate_here_3 = rate[m_8 * states]
            tmp34 = m_8 * modes
            for v_8 in range(first_visit[m_8], first_visit[1 + m_8]):
                visit_chance_3 = twins.splat(1.0)
                tmp35 = v_8 * modes
                for n_6 in range(modes):
                    tmp36 = 0 < fails[tmp35 + n_6]
                    tmp37 = twins.splat(0.0)
                    if tmp36:
                        tmp37 = induces[tmp34 + n_6]
                    else:
                        tmp37 = 1.0 - induces[tmp34 + n_6]
                    visit_chance_3 = visit_chance_3 * tmp37
                tmp38 = twins.splat(0.0)
                for n_7 in range(modes):
                    tmp38 = tmp38 + twins.splat(float(fails[tmp35 + n_7]))
                repairs_per_hazard_1[v_8] = rate_here_3 * visit_chance_3 * tmp38
        lifetimes_out_6 = twins.buffer(work, 3)
        at_6 = twins.buffer(work, 2)

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            tmp39 = twins.splat(0.0)
            for m_9 in range(modes):
                tmp40 = twins.splat(0.0)
                at_5[0] = x_1
                at_5[1] = log_x
                twins.call(lifetimes[m_9], at_5, lifetimes_out_5)
                cumulative_hazard_5 = lifetimes_out_5[0]
                for v_9 in range(first_visit[m_9], first_visit[1 + m_9]):
                    tmp40 = tmp40 + cumulative_hazard_5 * cost_per_hazard_1[v_9]
                tmp39 = tmp39 + tmp40

            tmp41 = twins.splat(0.0)
            tmp42 = twins.exp(tmp30 * x_1)
            for m_10 in range(modes):
                tmp43 = twins.splat(0.0)
                at_6[0] = x_1
                at_6[1] = log_x
                twins.call(lifetimes[m_10], at_6, lifetimes_out_6)
                cumulative_hazard_6 = lifetimes_out_6[0]
                for v_10 in range(first_visit[m_10], first_visit[1 + m_10]):
                    tmp43 = tmp43 + cumulative_hazard_6 * repairs_per_hazard_1[v_10]
                tmp41 = tmp41 + tmp43

            out[0] = discount_rate * tmp39 * tmp42
            out[1] = discount_rate * tmp41 * tmp42

        cuts = twins.buffer(work, 0)
        integrals = twins.buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, twins.splat(0.0), length, cuts, 0, integrals)
        reward_repair_cost_1 = tmp33 + integrals[0]
        reward_repairs_1 = twins.splat(0.0)
        lifetimes_out_7 = twins.buffer(work, 3)
        at_7 = twins.buffer(work, 2)
        for m_11 in range(modes):
            tmp44 = twins.splat(0.0)
            at_7[0] = length
            at_7[1] = tmp28
            twins.call(lifetimes[m_11], at_7, lifetimes_out_7)
            cumulative_hazard_7 = lifetimes_out_7[0]
            for v_11 in range(first_visit[m_11], first_visit[1 + m_11]):
                tmp44 = tmp44 + cumulative_hazard_7 * repairs_per_hazard_1[v_11]
            reward_repairs_1 = reward_repairs_1 + tmp44
        tmp45 = reward_repairs_1 * tmp32
        tmp46 = tmp45 + integrals[1]
        reward_customer_losses_1 = repair_loss * tmp46
        cost_rate_1 = reward_repair_cost_1 / length
        customer_cost_rate_1 = reward_customer_losses_1 / length

        # Return the values.
        values.expected_cost = reward_repair_cost_1
        values.repair_cost = reward_repair_cost_1
        values.expected_length = length
        values.customer_cost = reward_customer_losses_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.repairs = reward_repairs_1

        # Bounds on their errors.
        tmp47 = 1.1102230246251565e-15 + twins.magnitude(tmp31) * 2.220446049250313e-16
        tmp48 = twins.splat(0.0)
        lifetimes_out_8 = twins.buffer(work, 3)
        at_8 = twins.buffer(work, 2)
        for m_12 in range(modes):
            tmp49 = twins.splat(0.0)
            at_8[0] = length
            at_8[1] = tmp28
            twins.call(lifetimes[m_12], at_8, lifetimes_out_8)
            cumulative_hazard_8 = lifetimes_out_8[0]
            cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_8) * 1.4210854715202004e-14
            for v_12 in range(first_visit[m_12], first_visit[1 + m_12]):
                cost_per_hazard_here_1 = cost_per_hazard_1[v_12]
                tmp50 = twins.magnitude(cumulative_hazard_8 * cost_per_hazard_here_1)
                tmp51 = tmp50 * 8.881784197001252e-16 + tmp50 * 2.220446049250313e-16 + twins.carry(cost_per_hazard_here_1, cumulative_hazard_error_2) + twins.carry(cumulative_hazard_8, twins.magnitude(cost_per_hazard_here_1) * 1.4210854715202004e-14)
                tmp49 = tmp49 + tmp51
            tmp48 = tmp48 + tmp49
        reward_repair_cost_error_1 = integrals[2] + twins.carry(tmp33, tmp47) + twins.magnitude(reward_repair_cost_1) * 2.220446049250313e-16 + twins.carry(tmp32, tmp48)
        reward_repairs_error_1 = twins.splat(0.0)
        lifetimes_out_9 = twins.buffer(work, 3)
        at_9 = twins.buffer(work, 2)
        for m_13 in range(modes):
            tmp52 = twins.splat(0.0)
            at_9[0] = length
            at_9[1] = tmp28
            twins.call(lifetimes[m_13], at_9, lifetimes_out_9)
            cumulative_hazard_9 = lifetimes_out_9[0]
            cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
            for v_13 in range(first_visit[m_13], first_visit[1 + m_13]):
                repairs_per_hazard_here_1 = repairs_per_hazard_1[v_13]
                tmp53 = twins.magnitude(cumulative_hazard_9 * repairs_per_hazard_here_1)
                tmp54 = tmp53 * 8.881784197001252e-16 + tmp53 * 2.220446049250313e-16 + twins.carry(repairs_per_hazard_here_1, cumulative_hazard_error_3) + twins.carry(cumulative_hazard_9, twins.magnitude(repairs_per_hazard_here_1) * 1.4210854715202004e-14)
                tmp52 = tmp52 + tmp54
            reward_repairs_error_1 = reward_repairs_error_1 + tmp52
        tmp55 = integrals[3] + twins.carry(tmp45, tmp47) + twins.magnitude(tmp46) * 2.220446049250313e-16 + twins.carry(tmp32, reward_repairs_error_1)
        reward_customer_losses_error_1 = twins.carry(repair_loss, tmp55) + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        tmp56 = twins.splat(1.0) / length
        cost_rate_error_1 = twins.carry(tmp56, reward_repair_cost_error_1) + twins.magnitude(cost_rate_1) * 1.1102230246251565e-15
        customer_cost_rate_error_1 = twins.carry(tmp56, reward_customer_losses_error_1) + twins.magnitude(customer_cost_rate_1) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error_1
        errors.repair_cost = reward_repair_cost_error_1
        errors.expected_length = twins.splat(0.0)
        errors.customer_cost = reward_customer_losses_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.repairs = reward_repairs_error_1


free_repair = runtime.Kernel(
    module=__name__,
    name="free_repair",
    twin=_free_repair,
    sizes={
        'modes': (),
        'modes_and_one': (),
        'states': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_visit': ('modes_and_one',),
    },
    scalars={
        'discount_rate': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'induces': ('modes', 'modes'),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'repairs': (),
    },
    driver_depth=1,
)


def _components(
    work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit, limit_of,
    repairs_allowed, discount_rate, free_period, length, refund_chance, repair_loss,
    replacement_loss, induces, price, rate, repair_cost, replacement_cost, salvage, lifetimes,
    values, errors
):
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 561 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)) & twins.equal(free_period, length))
    if tmp1:
        # Where discount_rate is 0 and free_period is length.
        salvage_here = salvage[0]
        rates_per_unit = twins.buffer(work, 3)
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
        tmp6 = 1 + limits
        full = twins.buffer(work, tmp6)
        room = twins.buffer(work, tmp6)
        withins = twins.buffer(work, tmp6)
        means = twins.buffer(work, tmp6)
        repairs_per_hazard = twins.buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_1 in range(modes):
            rate_here_1 = rate[m_1 * states]
            tmp7 = m_1 * modes
            for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                visit_chance_1 = twins.splat(1.0)
                tmp8 = v_1 * modes
                for n_1 in range(modes):
                    tmp9 = 0 < fails[tmp8 + n_1]
                    tmp10 = twins.splat(0.0)
                    if tmp9:
                        tmp10 = induces[tmp7 + n_1]
                    else:
                        tmp10 = 1.0 - induces[tmp7 + n_1]
                    visit_chance_1 = visit_chance_1 * tmp10
                tmp11 = twins.splat(0.0)
                for n_2 in range(modes):
                    tmp11 = tmp11 + twins.splat(float(fails[tmp8 + n_2]))
                repairs_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp11
        cost_per_hazard = twins.buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_2 in range(modes):
            rate_here_2 = rate[m_2 * states]
            tmp12 = m_2 * modes
            for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                visit_chance_2 = twins.splat(1.0)
                tmp13 = v_2 * modes
                for n_3 in range(modes):
                    tmp14 = 0 < fails[tmp13 + n_3]
                    tmp15 = twins.splat(0.0)
                    if tmp14:
                        tmp15 = induces[tmp12 + n_3]
                    else:
                        tmp15 = 1.0 - induces[tmp12 + n_3]
                    visit_chance_2 = visit_chance_2 * tmp15
                tmp16 = twins.splat(0.0)
                for n_4 in range(modes):
                    tmp16 = tmp16 + repair_cost[n_4 * states] * float(fails[tmp13 + n_4])
                cost_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp16

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            twins.fill(rates_per_unit, 3, 0.0)

            # Tabulate cumulative_hazards, hazards.
            for m_3 in range(modes):
                at[0] = x_1
                at[1] = log_x
                twins.call(lifetimes[m_3], at, lifetimes_out)
                cumulative_hazard = lifetimes_out[0]
                cumulative_hazards[m_3] = cumulative_hazard
                hazard = lifetimes_out[1]
                hazards[m_3] = hazard

            twins.fill(means, tmp6, 0.0)

            # Tabulate means.
            for m_4 in range(modes):
                cumulative_hazards_here = cumulative_hazards[m_4]
                for v_3 in range(first_visit[m_4], first_visit[1 + m_4]):
                    means[limit_of[v_3]] = means[limit_of[v_3]] + cumulative_hazards_here * visits_per_hazard[v_3]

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
            for m_5 in range(modes):
                hazards_here = hazards[m_5]
                for v_4 in range(first_visit[m_5], first_visit[1 + m_5]):
                    limit_of_here = limit_of[v_4]
                    rates_per_unit[0] = rates_per_unit[0] + hazards_here * visits_per_hazard[v_4] * full[limit_of_here]
                    room_here = room[limit_of_here]
                    rates_per_unit[1] = rates_per_unit[1] + hazards_here * repairs_per_hazard[v_4] * room_here
                    rates_per_unit[2] = rates_per_unit[2] + hazards_here * cost_per_hazard[v_4] * room_here

            tmp17 = twins.splat(1.0)
            for c_1 in range(limits):
                tmp17 = tmp17 * withins[c_1]

            tmp18 = twins.splat(0.0)
            for c_2 in range(limits):
                tmp18 = tmp18 + means[c_2]

            tmp19 = twins.exp(-tmp18)
            in_service = tmp17 * tmp19
            lemon_rate = rates_per_unit[0] * in_service
            spending_rate = rates_per_unit[2] * in_service
            repair_rate = rates_per_unit[1] * in_service
            out[0] = lemon_rate
            out[1] = spending_rate
            out[2] = in_service
            out[3] = repair_rate

        cuts = twins.buffer(work, 0)
        integrals = twins.buffer(work, 8)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, twins.splat(0.0), length, cuts, 0, integrals)
        reward_lemons = integrals[0]
        reward_salvage = salvage_here * reward_lemons
        tmp20 = refund_chance * price[0]
        reward_refund_cost = tmp20 * reward_lemons
        tmp21 = 1.0 - refund_chance
        tmp22 = tmp21 * replacement_cost[0]
        reward_replacement_cost = tmp22 * reward_lemons
        reward_repair_cost = integrals[1]
        tmp23 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp24 = 0 < renews
        cycles = twins.splat(0.0)
        reward_refunds = refund_chance * reward_lemons
        tmp25 = twins.splat(1.0)
        withins_1 = twins.buffer(work, tmp6)
        means_1 = twins.buffer(work, tmp6)
        twins.fill(means_1, tmp6, 0.0)
        cumulative_hazards_1 = twins.buffer(work, modes)
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        tmp26 = twins.log(length)

        # Tabulate cumulative_hazards, hazards.
        for m_6 in range(modes):
            at_1[0] = length
            at_1[1] = tmp26
            twins.call(lifetimes[m_6], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            cumulative_hazards_1[m_6] = cumulative_hazard_1

        # Tabulate means.
        for m_7 in range(modes):
            cumulative_hazards_here_1 = cumulative_hazards_1[m_7]
            for v_5 in range(first_visit[m_7], first_visit[1 + m_7]):
                means_1[limit_of[v_5]] = means_1[limit_of[v_5]] + cumulative_hazards_here_1 * visits_per_hazard[v_5]

        # Tabulate limit.
        for c_3 in range(limits):
            repairs_allowed_here_1 = repairs_allowed[c_3]
            mean_count_1 = twins.minimum(twins.splat(800.0), means_1[c_3])
            at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / twins.factorial(repairs_allowed_here_1)
            below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
            within_1 = at_limit_1 + below_limit_1
            withins_1[c_3] = within_1

        # Tabulate limit.
        for c_4 in range(limits):
            tmp25 = tmp25 * withins_1[c_4]
        tmp27 = twins.splat(0.0)
        for c_5 in range(limits):
            tmp27 = tmp27 + means_1[c_5]
        tmp28 = twins.exp(-tmp27)
        in_service_1 = tmp25 * tmp28
        tmp29 = reward_refunds + in_service_1
        tmp30 = twins.splat(1.0) / tmp29
        if tmp24:
            cycles = tmp30
        tmp31 = not tmp24
        if tmp31:
            cycles = twins.splat(1.0)
        expected_cost = tmp23 * cycles
        repair_cost_1 = reward_repair_cost * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        refund_cost = reward_refund_cost * cycles
        tmp32 = -reward_salvage
        salvage_1 = tmp32 * cycles
        reward_length = integrals[2]
        expected_length = reward_length * cycles
        reward_repairs = integrals[3]
        tmp33 = repair_loss * reward_repairs
        tmp34 = replacement_loss * tmp21
        tmp35 = tmp34 * reward_lemons
        reward_customer_losses = tmp33 + tmp35
        customer_cost = reward_customer_losses * cycles
        cost_rate = expected_cost / expected_length
        customer_cost_rate = customer_cost / expected_length
        repairs = reward_repairs * cycles
        reward_replacements = tmp21 * reward_lemons
        replacements = reward_replacements * cycles
        refunds = reward_refunds * cycles

        # Return the values.
        values.expected_cost = expected_cost
        values.repair_cost = repair_cost_1
        values.replacement_cost = replacement_cost_1
        values.refund_cost = refund_cost
        values.salvage = salvage_1
        values.expected_length = expected_length
        values.customer_cost = customer_cost
        values.cost_rate = cost_rate
        values.customer_cost_rate = customer_cost_rate
        values.repairs = repairs
        values.replacements = replacements
        values.refunds = refunds
        values.lemon_probability = reward_lemons

        # Bounds on their errors.
        cycles_error = twins.splat(0.0)
        reward_lemons_error = integrals[4]
        reward_refunds_error = twins.carry(refund_chance, reward_lemons_error) + twins.magnitude(reward_refunds) * 2.220446049250313e-16
        tmp36 = twins.splat(0.0)
        for c_6 in range(limits):
            tmp37 = twins.magnitude(means_1[c_6])
            tmp36 = tmp36 + (tmp37 * 1.4210854715202004e-14 + tmp37 * 8.881784197001252e-16)
        tmp38 = twins.splat(0.0)
        for c_7 in range(limits):
            withins_here = withins_1[c_7]
            tmp38 = tmp38 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / withins_here, twins.magnitude(withins_here) * 1.4210854715202004e-14))
        in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp36) + twins.carry(tmp28, twins.carry(tmp25, tmp38))
        tmp39 = twins.carry(tmp30, 8.881784197001252e-16 + twins.carry(tmp30, reward_refunds_error + in_service_error + twins.magnitude(tmp29) * 2.220446049250313e-16))
        if tmp24:
            cycles_error = tmp39
        else:
            cycles_error = twins.splat(0.0)
        tmp40 = twins.magnitude(reward_refund_cost)
        reward_refund_cost_error = twins.carry(tmp20, reward_lemons_error) + tmp40 * 4.440892098500626e-16
        tmp41 = twins.magnitude(reward_replacement_cost)
        reward_replacement_cost_error = twins.carry(tmp22, reward_lemons_error) + tmp41 * 6.661338147750939e-16
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, reward_lemons_error)
        reward_repair_cost_error = integrals[5]
        tmp42 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.magnitude(tmp32) * 2.220446049250313e-16 + tmp40 * 2.220446049250313e-16
        expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp23, cycles_error) + twins.carry(cycles, tmp42 + tmp41 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16)
        repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, cycles_error) + twins.carry(cycles, reward_repair_cost_error)
        replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, cycles_error) + twins.carry(cycles, reward_replacement_cost_error)
        refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, cycles_error) + twins.carry(cycles, reward_refund_cost_error)
        salvage_error = twins.carry(tmp32, cycles_error) + twins.carry(-cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[6]
        expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
        reward_repairs_error = integrals[7]
        tmp43 = twins.carry(repair_loss, reward_repairs_error) + twins.magnitude(tmp33) * 2.220446049250313e-16 + twins.carry(tmp34, reward_lemons_error) + twins.magnitude(tmp35) * 6.661338147750939e-16
        reward_customer_losses_error = tmp43 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(reward_customer_losses, cycles_error) + twins.carry(cycles, reward_customer_losses_error)
        tmp44 = twins.splat(1.0) / expected_length
        tmp45 = 1.1102230246251565e-15 + twins.carry(tmp44, expected_length_error)
        cost_rate_error = twins.carry(tmp44, expected_cost_error) + twins.carry(cost_rate, tmp45)
        customer_cost_rate_error = twins.carry(tmp44, customer_cost_error) + twins.carry(customer_cost_rate, tmp45)
        repairs_error = twins.magnitude(repairs) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
        reward_replacements_error = twins.magnitude(reward_replacements) * 4.440892098500626e-16 + twins.carry(tmp21, reward_lemons_error)
        replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
        refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.repair_cost = repair_cost_error
        errors.replacement_cost = replacement_cost_error
        errors.refund_cost = refund_cost_error
        errors.salvage = salvage_error
        errors.expected_length = expected_length_error
        errors.customer_cost = customer_cost_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = repairs_error
        errors.replacements = replacements_error
        errors.refunds = refunds_error
        errors.lemon_probability = reward_lemons_error
    else:
        salvage_here_1 = salvage[0]
        rates_per_unit_1 = twins.buffer(work, 3)
        visits_per_hazard_1 = twins.buffer(work, visits)

        # Tabulate visits_per_hazard.
        for m_8 in range(modes):
            rate_here_3 = rate[m_8 * states]
            tmp46 = m_8 * modes
            for v_6 in range(first_visit[m_8], first_visit[1 + m_8]):
                visit_chance_3 = twins.splat(1.0)
                tmp47 = v_6 * modes
                for n_5 in range(modes):
                    tmp48 = 0 < fails[tmp47 + n_5]
                    tmp49 = twins.splat(0.0)
                    if tmp48:
                        tmp49 = induces[tmp46 + n_5]
                    else:
                        tmp49 = 1.0 - induces[tmp46 + n_5]
                    visit_chance_3 = visit_chance_3 * tmp49
                visits_per_hazard_1[v_6] = rate_here_3 * visit_chance_3
        cumulative_hazards_2 = twins.buffer(work, modes)
        hazards_1 = twins.buffer(work, modes)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        tmp50 = 1 + limits
        full_1 = twins.buffer(work, tmp50)
        room_1 = twins.buffer(work, tmp50)
        withins_2 = twins.buffer(work, tmp50)
        means_2 = twins.buffer(work, tmp50)
        repairs_per_hazard_1 = twins.buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_9 in range(modes):
            rate_here_4 = rate[m_9 * states]
            tmp51 = m_9 * modes
            for v_7 in range(first_visit[m_9], first_visit[1 + m_9]):
                visit_chance_4 = twins.splat(1.0)
                tmp52 = v_7 * modes
                for n_6 in range(modes):
                    tmp53 = 0 < fails[tmp52 + n_6]
                    tmp54 = twins.splat(0.0)
                    if tmp53:
                        tmp54 = induces[tmp51 + n_6]
                    else:
                        tmp54 = 1.0 - induces[tmp51 + n_6]
                    visit_chance_4 = visit_chance_4 * tmp54
                tmp55 = twins.splat(0.0)
                for n_7 in range(modes):
                    tmp55 = tmp55 + twins.splat(float(fails[tmp52 + n_7]))
                repairs_per_hazard_1[v_7] = rate_here_4 * visit_chance_4 * tmp55
        cost_per_hazard_1 = twins.buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_10 in range(modes):
            rate_here_5 = rate[m_10 * states]
            tmp56 = m_10 * modes
            for v_8 in range(first_visit[m_10], first_visit[1 + m_10]):
                visit_chance_5 = twins.splat(1.0)
                tmp57 = v_8 * modes
                for n_8 in range(modes):
                    tmp58 = 0 < fails[tmp57 + n_8]
                    tmp59 = twins.splat(0.0)
                    if tmp58:
                        tmp59 = induces[tmp56 + n_8]
                    else:
                        tmp59 = 1.0 - induces[tmp56 + n_8]
                    visit_chance_5 = visit_chance_5 * tmp59
                tmp60 = twins.splat(0.0)
                for n_9 in range(modes):
                    tmp60 = tmp60 + repair_cost[n_9 * states] * float(fails[tmp57 + n_9])
                cost_per_hazard_1[v_8] = rate_here_5 * visit_chance_5 * tmp60
        tmp61 = -discount_rate
        tmp62 = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))

        def integrands_1(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            twins.fill(rates_per_unit_1, 3, 0.0)

            # Tabulate cumulative_hazards, hazards.
            for m_11 in range(modes):
                at_2[0] = x_2
                at_2[1] = log_x_1
                twins.call(lifetimes[m_11], at_2, lifetimes_out_2)
                cumulative_hazard_2 = lifetimes_out_2[0]
                cumulative_hazards_2[m_11] = cumulative_hazard_2
                hazard_1 = lifetimes_out_2[1]
                hazards_1[m_11] = hazard_1

            twins.fill(means_2, tmp50, 0.0)

            # Tabulate means.
            for m_12 in range(modes):
                cumulative_hazards_here_2 = cumulative_hazards_2[m_12]
                for v_9 in range(first_visit[m_12], first_visit[1 + m_12]):
                    means_2[limit_of[v_9]] = means_2[limit_of[v_9]] + cumulative_hazards_here_2 * visits_per_hazard_1[v_9]

            # Tabulate limit.
            for c_8 in range(limits):
                repairs_allowed_here_2 = repairs_allowed[c_8]
                mean_count_2 = twins.minimum(twins.splat(800.0), means_2[c_8])
                at_limit_2 = twins.whole_power(mean_count_2, repairs_allowed_here_2) / twins.factorial(repairs_allowed_here_2)
                below_limit_2 = twins.exp_series(mean_count_2, repairs_allowed_here_2 - 1)
                within_2 = at_limit_2 + below_limit_2
                full_1[c_8] = at_limit_2 / within_2
                room_1[c_8] = below_limit_2 / within_2
                withins_2[c_8] = within_2

            # Tabulate limit.
            full_1[limits] = twins.splat(0.0)
            room_1[limits] = twins.splat(1.0)

            # Tabulate rates_per_unit.
            for m_13 in range(modes):
                hazards_here_1 = hazards_1[m_13]
                for v_10 in range(first_visit[m_13], first_visit[1 + m_13]):
                    limit_of_here_1 = limit_of[v_10]
                    rates_per_unit_1[0] = rates_per_unit_1[0] + hazards_here_1 * visits_per_hazard_1[v_10] * full_1[limit_of_here_1]
                    room_here_1 = room_1[limit_of_here_1]
                    rates_per_unit_1[1] = rates_per_unit_1[1] + hazards_here_1 * repairs_per_hazard_1[v_10] * room_here_1
                    rates_per_unit_1[2] = rates_per_unit_1[2] + hazards_here_1 * cost_per_hazard_1[v_10] * room_here_1

            tmp63 = twins.splat(1.0)
            for c_9 in range(limits):
                tmp63 = tmp63 * withins_2[c_9]

            tmp64 = twins.splat(0.0)
            for c_10 in range(limits):
                tmp64 = tmp64 + means_2[c_10]

            tmp65 = twins.less(free_period, x_2)
            share = tmp62 * (length - x_2)
            customer_share = tmp62 * (x_2 - free_period)
            tmp66 = twins.exp(-tmp64)
            tmp67 = twins.exp(tmp61 * x_2)
            in_service_2 = tmp63 * tmp66
            lemon_rate_1 = rates_per_unit_1[0] * in_service_2
            tmp68 = lemon_rate_1 * tmp67
            spending_rate_1 = rates_per_unit_1[2] * in_service_2
            reward_repair_cost_integrand = spending_rate_1 * tmp67
            reward_discounted_length_integrand = in_service_2 * tmp67
            repair_rate_1 = rates_per_unit_1[1] * in_service_2
            out[0] = tmp68
            out[1] = twins.choose(tmp65, share * lemon_rate_1 * tmp67, tmp68)
            out[2] = reward_repair_cost_integrand
            out[3] = reward_discounted_length_integrand
            out[4] = lemon_rate_1
            out[5] = in_service_2
            out[6] = twins.choose(tmp65, customer_share * lemon_rate_1 * tmp67, twins.splat(0.0))
            out[7] = repair_rate_1 * tmp67
            out[8] = repair_rate_1

        cuts_1 = twins.buffer(work, 1)
        cuts_1[0] = free_period
        integrals_1 = twins.buffer(work, 18)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 9, 9, twins.splat(0.0), length, cuts_1, 1, integrals_1)
        tmp69 = integrals_1[0]
        reward_salvage_1 = salvage_here_1 * tmp69
        tmp70 = integrals_1[1]
        tmp71 = refund_chance * price[0]
        reward_refund_cost_1 = tmp71 * tmp70
        tmp72 = 1.0 - refund_chance
        tmp73 = tmp72 * replacement_cost[0]
        reward_replacement_cost_1 = tmp73 * tmp70
        reward_repair_cost_1 = integrals_1[2]
        tmp74 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
        tmp75 = 0 < renews
        tmp76 = twins.mask_of(tmp75) & twins.less(twins.splat(0.0), discount_rate)
        reward_discounted_length = integrals_1[3]
        tmp77 = discount_rate * reward_discounted_length
        tmp78 = twins.splat(1.0)
        withins_3 = twins.buffer(work, tmp50)
        means_3 = twins.buffer(work, tmp50)
        twins.fill(means_3, tmp50, 0.0)
        cumulative_hazards_3 = twins.buffer(work, modes)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        tmp79 = twins.log(length)

        # Tabulate cumulative_hazards, hazards.
        for m_14 in range(modes):
            at_3[0] = length
            at_3[1] = tmp79
            twins.call(lifetimes[m_14], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazards_3[m_14] = cumulative_hazard_3

        # Tabulate means.
        for m_15 in range(modes):
            cumulative_hazards_here_3 = cumulative_hazards_3[m_15]
            for v_11 in range(first_visit[m_15], first_visit[1 + m_15]):
                means_3[limit_of[v_11]] = means_3[limit_of[v_11]] + cumulative_hazards_here_3 * visits_per_hazard_1[v_11]

        # Tabulate limit.
        for c_11 in range(limits):
            repairs_allowed_here_3 = repairs_allowed[c_11]
            mean_count_3 = twins.minimum(twins.splat(800.0), means_3[c_11])
            at_limit_3 = twins.whole_power(mean_count_3, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
            below_limit_3 = twins.exp_series(mean_count_3, repairs_allowed_here_3 - 1)
            within_3 = at_limit_3 + below_limit_3
            withins_3[c_11] = within_3

        # Tabulate limit.
        for c_12 in range(limits):
            tmp78 = tmp78 * withins_3[c_12]
        tmp80 = twins.splat(0.0)
        for c_13 in range(limits):
            tmp80 = tmp80 + means_3[c_13]
        tmp81 = tmp61 * length
        reward_discounted_refunds = refund_chance * tmp69
        cycles_1 = twins.splat(0.0)
        reward_lemons_1 = integrals_1[4]
        reward_refunds_1 = refund_chance * reward_lemons_1
        tmp82 = twins.exp(-tmp80)
        tmp83 = twins.exp(tmp81)
        in_service_3 = tmp78 * tmp82
        tmp84 = in_service_3 * tmp83
        tmp85 = twins.splat(1.0) / (tmp77 + tmp84 + reward_discounted_refunds)
        tmp86 = reward_refunds_1 + in_service_3
        tmp87 = twins.splat(1.0) / tmp86
        if tmp75:
            cycles_1 = tmp87
        tmp88 = not tmp75
        if tmp88:
            cycles_1 = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp76, tmp85, cycles_1)
        expected_cost_1 = tmp74 * discounted_cycles
        repair_cost_2 = reward_repair_cost_1 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        refund_cost_1 = reward_refund_cost_1 * discounted_cycles
        tmp89 = -reward_salvage_1
        salvage_2 = tmp89 * discounted_cycles
        reward_length_1 = integrals_1[5]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_share = tmp73 * integrals_1[6]
        tmp90 = repair_loss * integrals_1[7]
        tmp91 = replacement_loss * tmp72
        tmp92 = tmp91 * tmp69
        reward_customer_losses_1 = tmp90 + tmp92
        tmp93 = reward_customer_share + reward_customer_losses_1
        customer_cost_1 = tmp93 * discounted_cycles
        cost_rate_1 = expected_cost_1 / expected_length_1
        customer_cost_rate_1 = customer_cost_1 / expected_length_1
        reward_repairs_1 = integrals_1[8]
        repairs_1 = reward_repairs_1 * cycles_1
        reward_replacements_1 = tmp72 * reward_lemons_1
        replacements_1 = reward_replacements_1 * cycles_1
        refunds_1 = reward_refunds_1 * cycles_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.repair_cost = repair_cost_2
        values.replacement_cost = replacement_cost_2
        values.refund_cost = refund_cost_1
        values.salvage = salvage_2
        values.expected_length = expected_length_1
        values.customer_cost = customer_cost_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.repairs = repairs_1
        values.replacements = replacements_1
        values.refunds = refunds_1
        values.lemon_probability = reward_lemons_1

        # Bounds on their errors.
        tmp94 = integrals_1[9]
        tmp95 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp94) + tmp95
        reward_discounted_length_error = integrals_1[12]
        tmp96 = twins.splat(0.0)
        for c_14 in range(limits):
            tmp97 = twins.magnitude(means_3[c_14])
            tmp96 = tmp96 + (tmp97 * 1.4210854715202004e-14 + tmp97 * 8.881784197001252e-16)
        tmp98 = twins.splat(0.0)
        for c_15 in range(limits):
            withins_here_1 = withins_3[c_15]
            tmp98 = tmp98 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / withins_here_1, twins.magnitude(withins_here_1) * 1.4210854715202004e-14))
        in_service_error_1 = twins.carry(in_service_3, 1.1102230246251565e-15 + tmp96) + twins.carry(tmp82, twins.carry(tmp78, tmp98))
        tmp99 = 2.0 * (twins.magnitude(tmp77) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp84, 1.3322676295501878e-15 + twins.magnitude(tmp81) * 2.220446049250313e-16)
        cycles_error_1 = twins.splat(0.0)
        reward_lemons_error_1 = integrals_1[13]
        reward_refunds_error_1 = twins.carry(refund_chance, reward_lemons_error_1) + twins.magnitude(reward_refunds_1) * 2.220446049250313e-16
        tmp100 = twins.carry(tmp87, 8.881784197001252e-16 + twins.carry(tmp87, reward_refunds_error_1 + in_service_error_1 + twins.magnitude(tmp86) * 2.220446049250313e-16))
        if tmp75:
            cycles_error_1 = tmp100
        else:
            cycles_error_1 = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp76, twins.carry(tmp85, 8.881784197001252e-16 + twins.carry(tmp85, tmp99 + tmp95 + twins.carry(tmp83, in_service_error_1))), cycles_error_1)
        tmp101 = integrals_1[10]
        tmp102 = twins.magnitude(reward_refund_cost_1)
        reward_refund_cost_error_1 = twins.carry(tmp71, tmp101) + tmp102 * 4.440892098500626e-16
        tmp103 = twins.magnitude(reward_replacement_cost_1)
        reward_replacement_cost_error_1 = twins.carry(tmp73, tmp101) + tmp103 * 6.661338147750939e-16
        reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp94)
        reward_repair_cost_error_1 = integrals_1[11]
        tmp104 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + twins.magnitude(tmp89) * 2.220446049250313e-16 + tmp102 * 2.220446049250313e-16
        expected_cost_error_1 = twins.magnitude(expected_cost_1) * 2.220446049250313e-16 + twins.carry(tmp74, discounted_cycles_error) + twins.carry(discounted_cycles, tmp104 + tmp103 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost_1) * 2.220446049250313e-16)
        repair_cost_error_1 = twins.magnitude(repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_repair_cost_1, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error_1)
        replacement_cost_error_1 = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost_1, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error_1)
        refund_cost_error_1 = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost_1, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error_1)
        salvage_error_1 = twins.carry(tmp89, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error_1) + twins.magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[14]
        expected_length_error_1 = twins.magnitude(expected_length_1) * 2.220446049250313e-16 + twins.carry(reward_length_1, cycles_error_1) + twins.carry(cycles_1, reward_length_error_1)
        reward_customer_share_error = twins.carry(tmp73, integrals_1[15]) + twins.magnitude(reward_customer_share) * 6.661338147750939e-16
        tmp105 = twins.carry(repair_loss, integrals_1[16]) + twins.magnitude(tmp90) * 2.220446049250313e-16 + twins.carry(tmp91, tmp94)
        reward_customer_losses_error_1 = tmp105 + twins.magnitude(tmp92) * 6.661338147750939e-16 + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        customer_cost_error_1 = twins.magnitude(customer_cost_1) * 2.220446049250313e-16 + twins.carry(tmp93, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error_1 + twins.magnitude(tmp93) * 2.220446049250313e-16)
        tmp106 = twins.splat(1.0) / expected_length_1
        tmp107 = 1.1102230246251565e-15 + twins.carry(tmp106, expected_length_error_1)
        cost_rate_error_1 = twins.carry(tmp106, expected_cost_error_1) + twins.carry(cost_rate_1, tmp107)
        customer_cost_rate_error_1 = twins.carry(tmp106, customer_cost_error_1) + twins.carry(customer_cost_rate_1, tmp107)
        reward_repairs_error_1 = integrals_1[17]
        repairs_error_1 = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs_1, cycles_error_1) + twins.carry(cycles_1, reward_repairs_error_1)
        reward_replacements_error_1 = twins.magnitude(reward_replacements_1) * 4.440892098500626e-16 + twins.carry(tmp72, reward_lemons_error_1)
        replacements_error_1 = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(reward_replacements_1, cycles_error_1) + twins.carry(cycles_1, reward_replacements_error_1)
        refunds_error_1 = twins.magnitude(refunds_1) * 2.220446049250313e-16 + twins.carry(reward_refunds_1, cycles_error_1) + twins.carry(cycles_1, reward_refunds_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.repair_cost = repair_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.refund_cost = refund_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.repairs = repairs_error_1
        errors.replacements = replacements_error_1
        errors.refunds = refunds_error_1
        errors.lemon_probability = reward_lemons_error_1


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
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'induces': ('modes', 'modes'),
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
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)
