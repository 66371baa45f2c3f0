"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _components.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _free_repair(
    work, modes, modes_and_one, states, ties, visits, fails, first_visit, tied, discount_rate,
    length, repair_loss, induces, rate, repair_cost, lifetimes, values, errors
):
    """Minimal repairs, with no limit on their number. 159 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        reward_repair_cost = twins.splat(0.0)
        reward_repairs = twins.splat(0.0)
        repairs_per_hazard = twins.buffer(work, modes)
        cost_per_hazard = twins.buffer(work, modes)
        twins.fill(repairs_per_hazard, modes, 0.0)
        twins.fill(cost_per_hazard, modes, 0.0)

        # Tabulate per_hazard.
        for m in range(modes):
            rate_here = rate[m * states]
            tmp2 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                visit_chance = twins.splat(1.0)
                tmp3 = v * ties
                for n in range(ties):
                    tmp4 = 0 < fails[tmp3 + n]
                    tmp5 = twins.splat(0.0)
                    if tmp4:
                        tmp5 = induces[tmp2 + n]
                    else:
                        tmp5 = 1.0 - induces[tmp2 + n]
                    visit_chance = visit_chance * tmp5
                tmp6 = rate_here * visit_chance
                tmp7 = twins.splat(0.0)
                for n_1 in range(ties):
                    tmp7 = tmp7 + twins.splat(float(fails[tmp3 + n_1]))
                repairs_per_hazard[m] = repairs_per_hazard[m] + tmp6 * tmp7
                tmp8 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp9 = tmp3 + n_2
                    tmp8 = tmp8 + repair_cost[tied[tmp9] * states] * float(fails[tmp9])
                cost_per_hazard[m] = cost_per_hazard[m] + tmp6 * tmp8
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp10 = twins.log(length)
        for m_1 in range(modes):
            at[0] = length
            at[1] = tmp10
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            reward_repair_cost = reward_repair_cost + cost_per_hazard[m_1] * cumulative_hazard
            reward_repairs = reward_repairs + repairs_per_hazard[m_1] * cumulative_hazard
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
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        for m_2 in range(modes):
            cost_per_hazard_here = cost_per_hazard[m_2]
            at_1[0] = length
            at_1[1] = tmp10
            twins.call(lifetimes[m_2], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp11 = twins.magnitude(cost_per_hazard_here * cumulative_hazard_1)
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_1) * 1.4210854715202004e-14
            tmp12 = tmp11 * 8.881784197001252e-16 + tmp11 * 2.220446049250313e-16 + twins.carry(cost_per_hazard_here, cumulative_hazard_error) + twins.carry(cumulative_hazard_1, twins.magnitude(cost_per_hazard_here) * 1.4210854715202004e-14)
            reward_repair_cost_error = reward_repair_cost_error + tmp12
        reward_repairs_error = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for m_3 in range(modes):
            repairs_per_hazard_here = repairs_per_hazard[m_3]
            at_2[0] = length
            at_2[1] = tmp10
            twins.call(lifetimes[m_3], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp13 = twins.magnitude(repairs_per_hazard_here * cumulative_hazard_2)
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp14 = tmp13 * 8.881784197001252e-16 + tmp13 * 2.220446049250313e-16 + twins.carry(repairs_per_hazard_here, cumulative_hazard_error_1) + twins.carry(cumulative_hazard_2, twins.magnitude(repairs_per_hazard_here) * 1.4210854715202004e-14)
            reward_repairs_error = reward_repairs_error + tmp14
        reward_customer_losses_error = twins.carry(repair_loss, reward_repairs_error) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        tmp15 = twins.splat(1.0) / length
        cost_rate_error = twins.carry(tmp15, reward_repair_cost_error) + twins.magnitude(cost_rate) * 1.1102230246251565e-15
        customer_cost_rate_error = twins.carry(tmp15, reward_customer_losses_error) + twins.magnitude(customer_cost_rate) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error
        errors.repair_cost = reward_repair_cost_error
        errors.expected_length = twins.splat(0.0)
        errors.customer_cost = reward_customer_losses_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = reward_repairs_error
    else:
        reward_repairs_1 = twins.splat(0.0)
        tmp16 = twins.splat(0.0)
        repairs_per_hazard_1 = twins.buffer(work, modes)
        cost_per_hazard_1 = twins.buffer(work, modes)
        twins.fill(repairs_per_hazard_1, modes, 0.0)
        twins.fill(cost_per_hazard_1, modes, 0.0)

        # Tabulate per_hazard.
        for m_4 in range(modes):
            rate_here_1 = rate[m_4 * states]
            tmp17 = m_4 * ties
            for v_1 in range(first_visit[m_4], first_visit[1 + m_4]):
                visit_chance_1 = twins.splat(1.0)
                tmp18 = v_1 * ties
                for n_3 in range(ties):
                    tmp19 = 0 < fails[tmp18 + n_3]
                    tmp20 = twins.splat(0.0)
                    if tmp19:
                        tmp20 = induces[tmp17 + n_3]
                    else:
                        tmp20 = 1.0 - induces[tmp17 + n_3]
                    visit_chance_1 = visit_chance_1 * tmp20
                tmp21 = rate_here_1 * visit_chance_1
                tmp22 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp22 = tmp22 + twins.splat(float(fails[tmp18 + n_4]))
                repairs_per_hazard_1[m_4] = repairs_per_hazard_1[m_4] + tmp21 * tmp22
                tmp23 = twins.splat(0.0)
                for n_5 in range(ties):
                    tmp24 = tmp18 + n_5
                    tmp23 = tmp23 + repair_cost[tied[tmp24] * states] * float(fails[tmp24])
                cost_per_hazard_1[m_4] = cost_per_hazard_1[m_4] + tmp21 * tmp23
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        tmp25 = twins.log(length)
        for m_5 in range(modes):
            at_3[0] = length
            at_3[1] = tmp25
            twins.call(lifetimes[m_5], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            reward_repairs_1 = reward_repairs_1 + repairs_per_hazard_1[m_5] * cumulative_hazard_3
            tmp16 = tmp16 + cost_per_hazard_1[m_5] * cumulative_hazard_3
        tmp26 = -discount_rate
        tmp27 = tmp26 * length
        lifetimes_out_4 = twins.buffer(work, 3)
        at_4 = twins.buffer(work, 2)
        tmp28 = twins.exp(tmp27)
        tmp29 = tmp16 * tmp28

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            tmp30 = twins.splat(0.0)
            tmp31 = twins.splat(0.0)
            for m_6 in range(modes):
                at_4[0] = x_1
                at_4[1] = log_x
                twins.call(lifetimes[m_6], at_4, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp30 = tmp30 + cost_per_hazard_1[m_6] * cumulative_hazard_4
                tmp31 = tmp31 + repairs_per_hazard_1[m_6] * cumulative_hazard_4

            tmp32 = twins.exp(tmp26 * x_1)
            out[0] = discount_rate * tmp30 * tmp32
            out[1] = discount_rate * tmp31 * tmp32

        cuts = twins.buffer(work, 0)
        integrals = twins.buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, True, twins.splat(0.0), length, cuts, 0, integrals)
        reward_repair_cost_1 = tmp29 + integrals[0]
        tmp33 = reward_repairs_1 * tmp28
        tmp34 = tmp33 + integrals[1]
        reward_customer_losses_1 = repair_loss * tmp34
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
        tmp35 = 1.1102230246251565e-15 + twins.magnitude(tmp27) * 2.220446049250313e-16
        tmp36 = twins.splat(0.0)
        lifetimes_out_5 = twins.buffer(work, 3)
        at_5 = twins.buffer(work, 2)
        for m_7 in range(modes):
            cost_per_hazard_here_1 = cost_per_hazard_1[m_7]
            at_5[0] = length
            at_5[1] = tmp25
            twins.call(lifetimes[m_7], at_5, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            tmp37 = twins.magnitude(cost_per_hazard_here_1 * cumulative_hazard_5)
            cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_5) * 1.4210854715202004e-14
            tmp38 = tmp37 * 8.881784197001252e-16 + tmp37 * 2.220446049250313e-16 + twins.carry(cost_per_hazard_here_1, cumulative_hazard_error_2) + twins.carry(cumulative_hazard_5, twins.magnitude(cost_per_hazard_here_1) * 1.4210854715202004e-14)
            tmp36 = tmp36 + tmp38
        reward_repair_cost_error_1 = integrals[2] + twins.carry(tmp29, tmp35) + twins.magnitude(reward_repair_cost_1) * 2.220446049250313e-16 + twins.carry(tmp28, tmp36)
        reward_repairs_error_1 = twins.splat(0.0)
        lifetimes_out_6 = twins.buffer(work, 3)
        at_6 = twins.buffer(work, 2)
        for m_8 in range(modes):
            repairs_per_hazard_here_1 = repairs_per_hazard_1[m_8]
            at_6[0] = length
            at_6[1] = tmp25
            twins.call(lifetimes[m_8], at_6, lifetimes_out_6)
            cumulative_hazard_6 = lifetimes_out_6[0]
            tmp39 = twins.magnitude(repairs_per_hazard_here_1 * cumulative_hazard_6)
            cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
            tmp40 = tmp39 * 8.881784197001252e-16 + tmp39 * 2.220446049250313e-16 + twins.carry(repairs_per_hazard_here_1, cumulative_hazard_error_3) + twins.carry(cumulative_hazard_6, twins.magnitude(repairs_per_hazard_here_1) * 1.4210854715202004e-14)
            reward_repairs_error_1 = reward_repairs_error_1 + tmp40
        tmp41 = integrals[3] + twins.carry(tmp33, tmp35) + twins.magnitude(tmp34) * 2.220446049250313e-16 + twins.carry(tmp28, reward_repairs_error_1)
        reward_customer_losses_error_1 = twins.carry(repair_loss, tmp41) + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        tmp42 = twins.splat(1.0) / length
        cost_rate_error_1 = twins.carry(tmp42, reward_repair_cost_error_1) + twins.magnitude(cost_rate_1) * 1.1102230246251565e-15
        customer_cost_rate_error_1 = twins.carry(tmp42, reward_customer_losses_error_1) + twins.magnitude(customer_cost_rate_1) * 1.1102230246251565e-15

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
        'ties': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_visit': ('modes_and_one',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'discount_rate': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'induces': ('modes', 'ties'),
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
    work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources, states,
    ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode, source_of,
    tied, discount_rate, free_period, length, refund_chance, repair_loss, replacement_loss,
    induces, price, rate, repair_cost, replacement_cost, salvage, lifetimes, values, errors
):
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 917 operations."""
    tmp1 = twins.equal(discount_rate, twins.splat(0.0))
    tmp2 = twins.equal(free_period, length)
    tmp3 = twins.in_every_lane(twins.mask_of(shares_limits == 0) & tmp1 & tmp2)
    if tmp3:
        # Where discount_rate is 0 and free_period is length and shares_limits is 0.
        tmp4 = twins.splat(1.0)
        tmp5 = twins.splat(0.0)
        visits_per_hazard = twins.buffer(work, sources)
        repairs_per_hazard = twins.buffer(work, sources)
        cost_per_hazard = twins.buffer(work, sources)
        twins.fill(visits_per_hazard, sources, 0.0)
        twins.fill(repairs_per_hazard, sources, 0.0)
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
                    tmp11 = tmp11 + twins.splat(float(fails[tmp7 + n_1]))
                repairs_per_hazard[source_of_here] = repairs_per_hazard[source_of_here] + tmp10 * tmp11
                tmp12 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp13 = tmp7 + n_2
                    tmp12 = tmp12 + repair_cost[tied[tmp13] * states] * float(fails[tmp13])
                cost_per_hazard[source_of_here] = cost_per_hazard[source_of_here] + tmp10 * tmp12
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp14 = twins.log(length)
        for c in range(limits):
            repairs_allowed_here = repairs_allowed[c]
            at[0] = length
            at[1] = tmp14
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
            tmp15 = twins.splat(0.0)
            tmp16 = twins.splat(0.0)
            tmp17 = twins.splat(0.0)
            tmp18 = twins.splat(1.0)
            tmp19 = twins.splat(0.0)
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
                tmp15 = tmp15 + visits_per_hazard_here * hazard * per_way * at_limit_1
                tmp16 = tmp16 + repairs_per_hazard[c_1] * hazard * per_way * below_limit_1
                tmp17 = tmp17 + cost_per_hazard[c_1] * hazard * per_way * below_limit_1
                tmp18 = tmp18 * within_1
                tmp19 = tmp19 + mean_count_1

            tmp20 = twins.exp(-tmp19)
            in_service = tmp18 * tmp20
            lemon_rate = in_service * tmp15
            spending_rate = in_service * tmp17
            repair_rate = in_service * tmp16
            out[0] = lemon_rate
            out[1] = spending_rate
            out[2] = in_service
            out[3] = repair_rate

        cuts = twins.buffer(work, 0)
        integrals = twins.buffer(work, 8)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, True, twins.splat(0.0), length, cuts, 0, integrals)
        reward_lemons = integrals[0]
        reward_salvage = salvage_here * reward_lemons
        tmp21 = refund_chance * price[0]
        reward_refund_cost = tmp21 * reward_lemons
        tmp22 = 1.0 - refund_chance
        tmp23 = tmp22 * replacement_cost[0]
        reward_replacement_cost = tmp23 * reward_lemons
        reward_repair_cost = integrals[1]
        tmp24 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp25 = 0 < renews
        cycles = twins.splat(0.0)
        reward_refunds = refund_chance * reward_lemons
        tmp26 = twins.exp(-tmp5)
        in_service_1 = tmp4 * tmp26
        tmp27 = reward_refunds + in_service_1
        tmp28 = twins.splat(1.0) / tmp27
        if tmp25:
            cycles = tmp28
        tmp29 = not tmp25
        if tmp29:
            cycles = twins.splat(1.0)
        expected_cost = tmp24 * cycles
        repair_cost_1 = reward_repair_cost * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        refund_cost = reward_refund_cost * cycles
        tmp30 = -reward_salvage
        salvage_1 = tmp30 * cycles
        reward_length = integrals[2]
        expected_length = reward_length * cycles
        reward_repairs = integrals[3]
        tmp31 = repair_loss * reward_repairs
        tmp32 = replacement_loss * tmp22
        tmp33 = tmp32 * reward_lemons
        reward_customer_losses = tmp31 + tmp33
        customer_cost = reward_customer_losses * cycles
        cost_rate = expected_cost / expected_length
        customer_cost_rate = customer_cost / expected_length
        repairs = reward_repairs * cycles
        reward_replacements = tmp22 * reward_lemons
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
        tmp34 = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for c_2 in range(limits):
            visits_per_hazard_here_1 = visits_per_hazard[c_2]
            at_2[0] = length
            at_2[1] = tmp14
            twins.call(lifetimes[source_mode[c_2]], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp35 = visits_per_hazard_here_1 * cumulative_hazard_2
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            mean_count_error = twins.magnitude(tmp35) * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_1, cumulative_hazard_error) + twins.carry(cumulative_hazard_2, twins.magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_2 = twins.minimum(twins.splat(800.0), tmp35)
            tmp34 = tmp34 + (mean_count_error + twins.magnitude(mean_count_2) * 8.881784197001252e-16)
        tmp36 = twins.splat(0.0)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        for c_3 in range(limits):
            repairs_allowed_here_2 = repairs_allowed[c_3]
            tmp37 = twins.factorial(repairs_allowed_here_2)
            visits_per_hazard_here_2 = visits_per_hazard[c_3]
            at_3[0] = length
            at_3[1] = tmp14
            twins.call(lifetimes[source_mode[c_3]], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp38 = visits_per_hazard_here_2 * cumulative_hazard_3
            mean_count_3 = twins.minimum(twins.splat(800.0), tmp38)
            at_limit_2 = twins.whole_power(mean_count_3, repairs_allowed_here_2) / tmp37
            tmp39 = repairs_allowed_here_2 - 1
            below_limit_2 = twins.exp_series(mean_count_3, tmp39)
            within_2 = at_limit_2 + below_limit_2
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            mean_count_error_1 = twins.magnitude(tmp38) * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_2, cumulative_hazard_error_1) + twins.carry(cumulative_hazard_3, twins.magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            tmp40 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp37, twins.magnitude(tmp37) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_2)), twins.carry(twins.splat(1.0) / mean_count_3, mean_count_error_1))
            at_limit_error = twins.carry(at_limit_2, tmp40)
            tmp41 = twins.magnitude(mean_count_3)
            tmp42 = mean_count_error_1 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp39)), tmp41)) * 4.440892098500626e-16
            below_limit_error = twins.carry(twins.exp_series(tmp41, tmp39), tmp42)
            within_error = at_limit_error + below_limit_error + twins.magnitude(within_2) * 2.220446049250313e-16
            tmp36 = tmp36 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_2, within_error))
        in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp34) + twins.carry(tmp26, twins.carry(tmp4, tmp36))
        tmp43 = twins.carry(tmp28, 8.881784197001252e-16 + twins.carry(tmp28, reward_refunds_error + in_service_error + twins.magnitude(tmp27) * 2.220446049250313e-16))
        if tmp25:
            cycles_error = tmp43
        else:
            cycles_error = twins.splat(0.0)
        tmp44 = twins.magnitude(reward_refund_cost)
        reward_refund_cost_error = twins.carry(tmp21, reward_lemons_error) + tmp44 * 4.440892098500626e-16
        tmp45 = twins.magnitude(reward_replacement_cost)
        reward_replacement_cost_error = twins.carry(tmp23, reward_lemons_error) + tmp45 * 6.661338147750939e-16
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, reward_lemons_error)
        reward_repair_cost_error = integrals[5]
        tmp46 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.magnitude(tmp30) * 2.220446049250313e-16 + tmp44 * 2.220446049250313e-16
        expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp24, cycles_error) + twins.carry(cycles, tmp46 + tmp45 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16)
        repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, cycles_error) + twins.carry(cycles, reward_repair_cost_error)
        replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, cycles_error) + twins.carry(cycles, reward_replacement_cost_error)
        refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, cycles_error) + twins.carry(cycles, reward_refund_cost_error)
        salvage_error = twins.carry(tmp30, cycles_error) + twins.carry(-cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[6]
        expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
        reward_repairs_error = integrals[7]
        tmp47 = twins.carry(repair_loss, reward_repairs_error) + twins.magnitude(tmp31) * 2.220446049250313e-16 + twins.carry(tmp32, reward_lemons_error) + twins.magnitude(tmp33) * 6.661338147750939e-16
        reward_customer_losses_error = tmp47 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(reward_customer_losses, cycles_error) + twins.carry(cycles, reward_customer_losses_error)
        tmp48 = twins.splat(1.0) / expected_length
        tmp49 = 1.1102230246251565e-15 + twins.carry(tmp48, expected_length_error)
        cost_rate_error = twins.carry(tmp48, expected_cost_error) + twins.carry(cost_rate, tmp49)
        customer_cost_rate_error = twins.carry(tmp48, customer_cost_error) + twins.carry(customer_cost_rate, tmp49)
        repairs_error = twins.magnitude(repairs) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
        reward_replacements_error = twins.magnitude(reward_replacements) * 4.440892098500626e-16 + twins.carry(tmp22, reward_lemons_error)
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
        tmp50 = twins.in_every_lane(tmp1 & tmp2)
        if tmp50:
            # Where discount_rate is 0 and free_period is length.
            tmp51 = twins.splat(1.0)
            tmp52 = twins.splat(0.0)
            tmp53 = 0 < shares_limits
            tmp54 = not tmp53
            visits_per_hazard_1 = twins.buffer(work, sources)
            repairs_per_hazard_1 = twins.buffer(work, sources)
            cost_per_hazard_1 = twins.buffer(work, sources)
            twins.fill(visits_per_hazard_1, sources, 0.0)
            twins.fill(repairs_per_hazard_1, sources, 0.0)
            twins.fill(cost_per_hazard_1, sources, 0.0)

            # Tabulate per_hazard.
            for m_1 in range(modes):
                rate_here_1 = rate[m_1 * states]
                tmp55 = m_1 * ties
                for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                    source_of_here_1 = source_of[v_1]
                    visit_chance_1 = twins.splat(1.0)
                    tmp56 = v_1 * ties
                    for n_3 in range(ties):
                        tmp57 = 0 < fails[tmp56 + n_3]
                        tmp58 = twins.splat(0.0)
                        if tmp57:
                            tmp58 = induces[tmp55 + n_3]
                        else:
                            tmp58 = 1.0 - induces[tmp55 + n_3]
                        visit_chance_1 = visit_chance_1 * tmp58
                    tmp59 = rate_here_1 * visit_chance_1
                    visits_per_hazard_1[source_of_here_1] = visits_per_hazard_1[source_of_here_1] + tmp59
                    tmp60 = twins.splat(0.0)
                    for n_4 in range(ties):
                        tmp60 = tmp60 + twins.splat(float(fails[tmp56 + n_4]))
                    repairs_per_hazard_1[source_of_here_1] = repairs_per_hazard_1[source_of_here_1] + tmp59 * tmp60
                    tmp61 = twins.splat(0.0)
                    for n_5 in range(ties):
                        tmp62 = tmp56 + n_5
                        tmp61 = tmp61 + repair_cost[tied[tmp62] * states] * float(fails[tmp62])
                    cost_per_hazard_1[source_of_here_1] = cost_per_hazard_1[source_of_here_1] + tmp59 * tmp61
            lifetimes_out_4 = twins.buffer(work, 3)
            at_4 = twins.buffer(work, 2)
            tmp63 = twins.log(length)
            for c_4 in range(limits):
                tmp64 = twins.splat(0.0)
                tmp65 = 0
                first_source_here = first_source[c_4]
                if tmp53:
                    tmp65 = first_source_here
                else:
                    tmp65 = c_4
                tmp66 = 0
                tmp67 = 1 + c_4
                first_source_here_1 = first_source[tmp67]
                if tmp53:
                    tmp66 = first_source_here_1
                else:
                    tmp66 = tmp67
                for s in range(tmp65, tmp66):
                    at_4[0] = length
                    at_4[1] = tmp63
                    twins.call(lifetimes[source_mode[s]], at_4, lifetimes_out_4)
                    cumulative_hazard_4 = lifetimes_out_4[0]
                    tmp64 = tmp64 + visits_per_hazard_1[s] * cumulative_hazard_4
                repairs_allowed_here_3 = repairs_allowed[c_4]
                mean_count_4 = twins.minimum(twins.splat(800.0), tmp64)
                at_limit_3 = twins.whole_power(mean_count_4, repairs_allowed_here_3) / twins.factorial(repairs_allowed_here_3)
                below_limit_3 = twins.exp_series(mean_count_4, repairs_allowed_here_3 - 1)
                within_3 = at_limit_3 + below_limit_3
                tmp51 = tmp51 * within_3
                tmp52 = tmp52 + mean_count_4
            salvage_here_1 = salvage[0]
            lifetimes_out_5 = twins.buffer(work, 3)
            at_5 = twins.buffer(work, 2)
            tmp68 = 0
            first_source_here_2 = first_source[limits]
            if tmp53:
                tmp68 = first_source_here_2
            else:
                tmp68 = limits
            tmp69 = 0
            if tmp53:
                tmp69 = sources
            else:
                tmp69 = limits
            lifetimes_out_6 = twins.buffer(work, 3)
            at_6 = twins.buffer(work, 2)

            def integrands_1(x, out):
                x_2 = x[0]
                log_x_1 = x[1]
                tmp70 = twins.splat(0.0)
                tmp71 = twins.splat(1.0)
                tmp72 = twins.splat(0.0)
                tmp73 = twins.splat(0.0)
                tmp74 = twins.splat(0.0)
                for c_5 in range(limits):
                    tmp75 = twins.splat(0.0)
                    tmp76 = twins.splat(0.0)
                    tmp77 = twins.splat(0.0)
                    tmp78 = twins.splat(0.0)
                    tmp79 = 0
                    first_source_here_3 = first_source[c_5]
                    if tmp53:
                        tmp79 = first_source_here_3
                    else:
                        tmp79 = c_5
                    tmp80 = 0
                    tmp81 = 1 + c_5
                    first_source_here_4 = first_source[tmp81]
                    if tmp53:
                        tmp80 = first_source_here_4
                    else:
                        tmp80 = tmp81
                    for s_1 in range(tmp79, tmp80):
                        visits_per_hazard_here_3 = visits_per_hazard_1[s_1]
                        at_5[0] = x_2
                        at_5[1] = log_x_1
                        twins.call(lifetimes[source_mode[s_1]], at_5, lifetimes_out_5)
                        hazard_1 = lifetimes_out_5[1]
                        cumulative_hazard_5 = lifetimes_out_5[0]
                        tmp75 = tmp75 + visits_per_hazard_here_3 * hazard_1
                        tmp76 = tmp76 + repairs_per_hazard_1[s_1] * hazard_1
                        tmp77 = tmp77 + cost_per_hazard_1[s_1] * hazard_1
                        tmp78 = tmp78 + visits_per_hazard_here_3 * cumulative_hazard_5
                    repairs_allowed_here_4 = repairs_allowed[c_5]
                    mean_count_5 = twins.minimum(twins.splat(800.0), tmp78)
                    at_limit_4 = twins.whole_power(mean_count_5, repairs_allowed_here_4) / twins.factorial(repairs_allowed_here_4)
                    below_limit_4 = twins.exp_series(mean_count_5, repairs_allowed_here_4 - 1)
                    within_4 = at_limit_4 + below_limit_4
                    per_way_1 = twins.splat(1.0) / within_4
                    tmp82 = per_way_1 * below_limit_4
                    tmp70 = tmp70 + per_way_1 * at_limit_4 * tmp75
                    tmp71 = tmp71 * within_4
                    tmp72 = tmp72 + tmp82 * tmp76
                    tmp73 = tmp73 + tmp82 * tmp77
                    tmp74 = tmp74 + mean_count_5

                tmp83 = twins.splat(0.0)
                tmp84 = twins.splat(0.0)
                for s_2 in range(tmp68, tmp69):
                    at_6[0] = x_2
                    at_6[1] = log_x_1
                    twins.call(lifetimes[source_mode[s_2]], at_6, lifetimes_out_6)
                    hazard_2 = lifetimes_out_6[1]
                    tmp83 = tmp83 + repairs_per_hazard_1[s_2] * hazard_2
                    tmp84 = tmp84 + cost_per_hazard_1[s_2] * hazard_2

                tmp85 = twins.exp(-tmp74)
                in_service_2 = tmp71 * tmp85
                lemon_rate_1 = in_service_2 * tmp70
                spending_rate_1 = (tmp84 + tmp73) * in_service_2
                repair_rate_1 = (tmp83 + tmp72) * in_service_2
                out[0] = lemon_rate_1
                out[1] = spending_rate_1
                out[2] = in_service_2
                out[3] = repair_rate_1

            cuts_1 = twins.buffer(work, 0)
            integrals_1 = twins.buffer(work, 8)

            # Solve for integrals: the values, and then their errors.
            twins.integrate(work, integrands_1, 4, 4, True, twins.splat(0.0), length, cuts_1, 0, integrals_1)
            reward_lemons_1 = integrals_1[0]
            reward_salvage_1 = salvage_here_1 * reward_lemons_1
            tmp86 = refund_chance * price[0]
            reward_refund_cost_1 = tmp86 * reward_lemons_1
            tmp87 = 1.0 - refund_chance
            tmp88 = tmp87 * replacement_cost[0]
            reward_replacement_cost_1 = tmp88 * reward_lemons_1
            reward_repair_cost_1 = integrals_1[1]
            tmp89 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
            tmp90 = 0 < renews
            cycles_1 = twins.splat(0.0)
            reward_refunds_1 = refund_chance * reward_lemons_1
            tmp91 = twins.exp(-tmp52)
            in_service_3 = tmp51 * tmp91
            tmp92 = reward_refunds_1 + in_service_3
            tmp93 = twins.splat(1.0) / tmp92
            if tmp90:
                cycles_1 = tmp93
            tmp94 = not tmp90
            if tmp94:
                cycles_1 = twins.splat(1.0)
            expected_cost_1 = tmp89 * cycles_1
            repair_cost_2 = reward_repair_cost_1 * cycles_1
            replacement_cost_2 = reward_replacement_cost_1 * cycles_1
            refund_cost_1 = reward_refund_cost_1 * cycles_1
            tmp95 = -reward_salvage_1
            salvage_2 = tmp95 * cycles_1
            reward_length_1 = integrals_1[2]
            expected_length_1 = reward_length_1 * cycles_1
            reward_repairs_1 = integrals_1[3]
            tmp96 = repair_loss * reward_repairs_1
            tmp97 = replacement_loss * tmp87
            tmp98 = tmp97 * reward_lemons_1
            reward_customer_losses_1 = tmp96 + tmp98
            customer_cost_1 = reward_customer_losses_1 * cycles_1
            cost_rate_1 = expected_cost_1 / expected_length_1
            customer_cost_rate_1 = customer_cost_1 / expected_length_1
            repairs_1 = reward_repairs_1 * cycles_1
            reward_replacements_1 = tmp87 * reward_lemons_1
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
            cycles_error_1 = twins.splat(0.0)
            reward_lemons_error_1 = integrals_1[4]
            reward_refunds_error_1 = twins.carry(refund_chance, reward_lemons_error_1) + twins.magnitude(reward_refunds_1) * 2.220446049250313e-16
            tmp99 = twins.splat(0.0)
            lifetimes_out_7 = twins.buffer(work, 3)
            at_7 = twins.buffer(work, 2)
            lifetimes_out_8 = twins.buffer(work, 3)
            at_8 = twins.buffer(work, 2)
            for c_6 in range(limits):
                tmp100 = 0
                first_source_here_5 = first_source[c_6]
                if tmp53:
                    tmp100 = first_source_here_5
                else:
                    tmp100 = c_6
                tmp101 = 0
                tmp102 = 1 + c_6
                first_source_here_6 = first_source[tmp102]
                if tmp53:
                    tmp101 = first_source_here_6
                else:
                    tmp101 = tmp102
                mean_count_error_2 = twins.splat(0.0)
                for s_3 in range(tmp100, tmp101):
                    visits_per_hazard_here_4 = visits_per_hazard_1[s_3]
                    at_7[0] = length
                    at_7[1] = tmp63
                    twins.call(lifetimes[source_mode[s_3]], at_7, lifetimes_out_7)
                    cumulative_hazard_6 = lifetimes_out_7[0]
                    tmp103 = twins.magnitude(visits_per_hazard_here_4 * cumulative_hazard_6)
                    cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
                    tmp104 = tmp103 * 8.881784197001252e-16 + tmp103 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_4, cumulative_hazard_error_2) + twins.carry(cumulative_hazard_6, twins.magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                    mean_count_error_2 = mean_count_error_2 + tmp104
                tmp105 = twins.splat(0.0)
                for s_4 in range(tmp100, tmp101):
                    at_8[0] = length
                    at_8[1] = tmp63
                    twins.call(lifetimes[source_mode[s_4]], at_8, lifetimes_out_8)
                    cumulative_hazard_7 = lifetimes_out_8[0]
                    tmp105 = tmp105 + visits_per_hazard_1[s_4] * cumulative_hazard_7
                mean_count_6 = twins.minimum(twins.splat(800.0), tmp105)
                tmp99 = tmp99 + (mean_count_error_2 + twins.magnitude(mean_count_6) * 8.881784197001252e-16)
            tmp106 = twins.splat(0.0)
            lifetimes_out_9 = twins.buffer(work, 3)
            at_9 = twins.buffer(work, 2)
            lifetimes_out_10 = twins.buffer(work, 3)
            at_10 = twins.buffer(work, 2)
            for c_7 in range(limits):
                repairs_allowed_here_5 = repairs_allowed[c_7]
                tmp107 = twins.factorial(repairs_allowed_here_5)
                tmp108 = 0
                first_source_here_7 = first_source[c_7]
                if tmp53:
                    tmp108 = first_source_here_7
                else:
                    tmp108 = c_7
                tmp109 = 0
                tmp110 = 1 + c_7
                first_source_here_8 = first_source[tmp110]
                if tmp53:
                    tmp109 = first_source_here_8
                else:
                    tmp109 = tmp110
                tmp111 = twins.splat(0.0)
                for s_5 in range(tmp108, tmp109):
                    at_9[0] = length
                    at_9[1] = tmp63
                    twins.call(lifetimes[source_mode[s_5]], at_9, lifetimes_out_9)
                    cumulative_hazard_8 = lifetimes_out_9[0]
                    tmp111 = tmp111 + visits_per_hazard_1[s_5] * cumulative_hazard_8
                mean_count_7 = twins.minimum(twins.splat(800.0), tmp111)
                at_limit_5 = twins.whole_power(mean_count_7, repairs_allowed_here_5) / tmp107
                tmp112 = repairs_allowed_here_5 - 1
                below_limit_5 = twins.exp_series(mean_count_7, tmp112)
                within_5 = at_limit_5 + below_limit_5
                mean_count_error_3 = twins.splat(0.0)
                for s_6 in range(tmp108, tmp109):
                    visits_per_hazard_here_5 = visits_per_hazard_1[s_6]
                    at_10[0] = length
                    at_10[1] = tmp63
                    twins.call(lifetimes[source_mode[s_6]], at_10, lifetimes_out_10)
                    cumulative_hazard_9 = lifetimes_out_10[0]
                    tmp113 = twins.magnitude(visits_per_hazard_here_5 * cumulative_hazard_9)
                    cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
                    tmp114 = tmp113 * 8.881784197001252e-16 + tmp113 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_5, cumulative_hazard_error_3) + twins.carry(cumulative_hazard_9, twins.magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
                    mean_count_error_3 = mean_count_error_3 + tmp114
                tmp115 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp107, twins.magnitude(tmp107) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_5)), twins.carry(twins.splat(1.0) / mean_count_7, mean_count_error_3))
                at_limit_error_1 = twins.carry(at_limit_5, tmp115)
                tmp116 = twins.magnitude(mean_count_7)
                tmp117 = mean_count_error_3 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp112)), tmp116)) * 4.440892098500626e-16
                below_limit_error_1 = twins.carry(twins.exp_series(tmp116, tmp112), tmp117)
                within_error_1 = at_limit_error_1 + below_limit_error_1 + twins.magnitude(within_5) * 2.220446049250313e-16
                tmp106 = tmp106 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_5, within_error_1))
            in_service_error_1 = twins.carry(in_service_3, 1.1102230246251565e-15 + tmp99) + twins.carry(tmp91, twins.carry(tmp51, tmp106))
            tmp118 = twins.carry(tmp93, 8.881784197001252e-16 + twins.carry(tmp93, reward_refunds_error_1 + in_service_error_1 + twins.magnitude(tmp92) * 2.220446049250313e-16))
            if tmp90:
                cycles_error_1 = tmp118
            else:
                cycles_error_1 = twins.splat(0.0)
            tmp119 = twins.magnitude(reward_refund_cost_1)
            reward_refund_cost_error_1 = twins.carry(tmp86, reward_lemons_error_1) + tmp119 * 4.440892098500626e-16
            tmp120 = twins.magnitude(reward_replacement_cost_1)
            reward_replacement_cost_error_1 = twins.carry(tmp88, reward_lemons_error_1) + tmp120 * 6.661338147750939e-16
            reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, reward_lemons_error_1)
            reward_repair_cost_error_1 = integrals_1[5]
            tmp121 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + twins.magnitude(tmp95) * 2.220446049250313e-16 + tmp119 * 2.220446049250313e-16
            expected_cost_error_1 = twins.magnitude(expected_cost_1) * 2.220446049250313e-16 + twins.carry(tmp89, cycles_error_1) + twins.carry(cycles_1, tmp121 + tmp120 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost_1) * 2.220446049250313e-16)
            repair_cost_error_1 = twins.magnitude(repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_repair_cost_1, cycles_error_1) + twins.carry(cycles_1, reward_repair_cost_error_1)
            replacement_cost_error_1 = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost_1, cycles_error_1) + twins.carry(cycles_1, reward_replacement_cost_error_1)
            refund_cost_error_1 = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost_1, cycles_error_1) + twins.carry(cycles_1, reward_refund_cost_error_1)
            salvage_error_1 = twins.carry(tmp95, cycles_error_1) + twins.carry(-cycles_1, reward_salvage_error_1) + twins.magnitude(salvage_2) * 2.220446049250313e-16
            reward_length_error_1 = integrals_1[6]
            expected_length_error_1 = twins.magnitude(expected_length_1) * 2.220446049250313e-16 + twins.carry(reward_length_1, cycles_error_1) + twins.carry(cycles_1, reward_length_error_1)
            reward_repairs_error_1 = integrals_1[7]
            tmp122 = twins.carry(repair_loss, reward_repairs_error_1) + twins.magnitude(tmp96) * 2.220446049250313e-16 + twins.carry(tmp97, reward_lemons_error_1) + twins.magnitude(tmp98) * 6.661338147750939e-16
            reward_customer_losses_error_1 = tmp122 + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
            customer_cost_error_1 = twins.magnitude(customer_cost_1) * 2.220446049250313e-16 + twins.carry(reward_customer_losses_1, cycles_error_1) + twins.carry(cycles_1, reward_customer_losses_error_1)
            tmp123 = twins.splat(1.0) / expected_length_1
            tmp124 = 1.1102230246251565e-15 + twins.carry(tmp123, expected_length_error_1)
            cost_rate_error_1 = twins.carry(tmp123, expected_cost_error_1) + twins.carry(cost_rate_1, tmp124)
            customer_cost_rate_error_1 = twins.carry(tmp123, customer_cost_error_1) + twins.carry(customer_cost_rate_1, tmp124)
            repairs_error_1 = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs_1, cycles_error_1) + twins.carry(cycles_1, reward_repairs_error_1)
            reward_replacements_error_1 = twins.magnitude(reward_replacements_1) * 4.440892098500626e-16 + twins.carry(tmp87, reward_lemons_error_1)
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
        else:
            tmp125 = twins.splat(1.0)
            tmp126 = twins.splat(0.0)
            tmp127 = 0 < shares_limits
            tmp128 = not tmp127
            visits_per_hazard_2 = twins.buffer(work, sources)
            repairs_per_hazard_2 = twins.buffer(work, sources)
            cost_per_hazard_2 = twins.buffer(work, sources)
            twins.fill(visits_per_hazard_2, sources, 0.0)
            twins.fill(repairs_per_hazard_2, sources, 0.0)
            twins.fill(cost_per_hazard_2, sources, 0.0)

            # Tabulate per_hazard.
            for m_2 in range(modes):
                rate_here_2 = rate[m_2 * states]
                tmp129 = m_2 * ties
                for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                    source_of_here_2 = source_of[v_2]
                    visit_chance_2 = twins.splat(1.0)
                    tmp130 = v_2 * ties
                    for n_6 in range(ties):
                        tmp131 = 0 < fails[tmp130 + n_6]
                        tmp132 = twins.splat(0.0)
                        if tmp131:
                            tmp132 = induces[tmp129 + n_6]
                        else:
                            tmp132 = 1.0 - induces[tmp129 + n_6]
                        visit_chance_2 = visit_chance_2 * tmp132
                    tmp133 = rate_here_2 * visit_chance_2
                    visits_per_hazard_2[source_of_here_2] = visits_per_hazard_2[source_of_here_2] + tmp133
                    tmp134 = twins.splat(0.0)
                    for n_7 in range(ties):
                        tmp134 = tmp134 + twins.splat(float(fails[tmp130 + n_7]))
                    repairs_per_hazard_2[source_of_here_2] = repairs_per_hazard_2[source_of_here_2] + tmp133 * tmp134
                    tmp135 = twins.splat(0.0)
                    for n_8 in range(ties):
                        tmp136 = tmp130 + n_8
                        tmp135 = tmp135 + repair_cost[tied[tmp136] * states] * float(fails[tmp136])
                    cost_per_hazard_2[source_of_here_2] = cost_per_hazard_2[source_of_here_2] + tmp133 * tmp135
            lifetimes_out_11 = twins.buffer(work, 3)
            at_11 = twins.buffer(work, 2)
            tmp137 = twins.log(length)
            for c_8 in range(limits):
                tmp138 = twins.splat(0.0)
                tmp139 = 0
                first_source_here_9 = first_source[c_8]
                if tmp127:
                    tmp139 = first_source_here_9
                else:
                    tmp139 = c_8
                tmp140 = 0
                tmp141 = 1 + c_8
                first_source_here_10 = first_source[tmp141]
                if tmp127:
                    tmp140 = first_source_here_10
                else:
                    tmp140 = tmp141
                for s_7 in range(tmp139, tmp140):
                    at_11[0] = length
                    at_11[1] = tmp137
                    twins.call(lifetimes[source_mode[s_7]], at_11, lifetimes_out_11)
                    cumulative_hazard_10 = lifetimes_out_11[0]
                    tmp138 = tmp138 + visits_per_hazard_2[s_7] * cumulative_hazard_10
                repairs_allowed_here_6 = repairs_allowed[c_8]
                mean_count_8 = twins.minimum(twins.splat(800.0), tmp138)
                at_limit_6 = twins.whole_power(mean_count_8, repairs_allowed_here_6) / twins.factorial(repairs_allowed_here_6)
                below_limit_6 = twins.exp_series(mean_count_8, repairs_allowed_here_6 - 1)
                within_6 = at_limit_6 + below_limit_6
                tmp125 = tmp125 * within_6
                tmp126 = tmp126 + mean_count_8
            salvage_here_2 = salvage[0]
            lifetimes_out_12 = twins.buffer(work, 3)
            at_12 = twins.buffer(work, 2)
            tmp142 = 0
            first_source_here_11 = first_source[limits]
            if tmp127:
                tmp142 = first_source_here_11
            else:
                tmp142 = limits
            tmp143 = 0
            if tmp127:
                tmp143 = sources
            else:
                tmp143 = limits
            lifetimes_out_13 = twins.buffer(work, 3)
            at_13 = twins.buffer(work, 2)
            tmp144 = -discount_rate
            share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))

            def integrands_2(x, out):
                x_3 = x[0]
                log_x_2 = x[1]
                tmp145 = twins.splat(0.0)
                tmp146 = twins.splat(1.0)
                tmp147 = twins.splat(0.0)
                tmp148 = twins.splat(0.0)
                tmp149 = twins.splat(0.0)
                for c_9 in range(limits):
                    tmp150 = twins.splat(0.0)
                    tmp151 = twins.splat(0.0)
                    tmp152 = twins.splat(0.0)
                    tmp153 = twins.splat(0.0)
                    tmp154 = 0
                    first_source_here_12 = first_source[c_9]
                    if tmp127:
                        tmp154 = first_source_here_12
                    else:
                        tmp154 = c_9
                    tmp155 = 0
                    tmp156 = 1 + c_9
                    first_source_here_13 = first_source[tmp156]
                    if tmp127:
                        tmp155 = first_source_here_13
                    else:
                        tmp155 = tmp156
                    for s_8 in range(tmp154, tmp155):
                        visits_per_hazard_here_6 = visits_per_hazard_2[s_8]
                        at_12[0] = x_3
                        at_12[1] = log_x_2
                        twins.call(lifetimes[source_mode[s_8]], at_12, lifetimes_out_12)
                        hazard_3 = lifetimes_out_12[1]
                        cumulative_hazard_11 = lifetimes_out_12[0]
                        tmp150 = tmp150 + visits_per_hazard_here_6 * hazard_3
                        tmp151 = tmp151 + repairs_per_hazard_2[s_8] * hazard_3
                        tmp152 = tmp152 + cost_per_hazard_2[s_8] * hazard_3
                        tmp153 = tmp153 + visits_per_hazard_here_6 * cumulative_hazard_11
                    repairs_allowed_here_7 = repairs_allowed[c_9]
                    mean_count_9 = twins.minimum(twins.splat(800.0), tmp153)
                    at_limit_7 = twins.whole_power(mean_count_9, repairs_allowed_here_7) / twins.factorial(repairs_allowed_here_7)
                    below_limit_7 = twins.exp_series(mean_count_9, repairs_allowed_here_7 - 1)
                    within_7 = at_limit_7 + below_limit_7
                    per_way_2 = twins.splat(1.0) / within_7
                    tmp157 = per_way_2 * below_limit_7
                    tmp145 = tmp145 + per_way_2 * at_limit_7 * tmp150
                    tmp146 = tmp146 * within_7
                    tmp147 = tmp147 + tmp157 * tmp151
                    tmp148 = tmp148 + tmp157 * tmp152
                    tmp149 = tmp149 + mean_count_9

                tmp158 = twins.splat(0.0)
                tmp159 = twins.splat(0.0)
                for s_9 in range(tmp142, tmp143):
                    at_13[0] = x_3
                    at_13[1] = log_x_2
                    twins.call(lifetimes[source_mode[s_9]], at_13, lifetimes_out_13)
                    hazard_4 = lifetimes_out_13[1]
                    tmp158 = tmp158 + repairs_per_hazard_2[s_9] * hazard_4
                    tmp159 = tmp159 + cost_per_hazard_2[s_9] * hazard_4

                tmp160 = twins.less(free_period, x_3)
                share = twins.choose(tmp160, share_slope * (length - x_3), twins.splat(1.0))
                customer_share = twins.choose(tmp160, share_slope * (x_3 - free_period), twins.splat(0.0))
                tmp161 = twins.exp(-tmp149)
                tmp162 = twins.exp(tmp144 * x_3)
                in_service_4 = tmp146 * tmp161
                lemon_rate_2 = in_service_4 * tmp145
                spending_rate_2 = (tmp159 + tmp148) * in_service_4
                reward_repair_cost_integrand = spending_rate_2 * tmp162
                reward_discounted_length_integrand = in_service_4 * tmp162
                repair_rate_2 = (tmp158 + tmp147) * in_service_4
                out[0] = lemon_rate_2 * tmp162
                out[1] = lemon_rate_2 * share * tmp162
                out[2] = reward_repair_cost_integrand
                out[3] = reward_discounted_length_integrand
                out[4] = lemon_rate_2
                out[5] = in_service_4
                out[6] = lemon_rate_2 * customer_share * tmp162
                out[7] = repair_rate_2 * tmp162
                out[8] = repair_rate_2

            cuts_2 = twins.buffer(work, 1)
            cuts_2[0] = free_period
            integrals_2 = twins.buffer(work, 18)

            # Solve for integrals: the values, and then their errors.
            twins.integrate(work, integrands_2, 9, 9, True, twins.splat(0.0), length, cuts_2, 1, integrals_2)
            tmp163 = integrals_2[0]
            reward_salvage_2 = salvage_here_2 * tmp163
            tmp164 = integrals_2[1]
            tmp165 = refund_chance * price[0]
            reward_refund_cost_2 = tmp165 * tmp164
            tmp166 = 1.0 - refund_chance
            tmp167 = tmp166 * replacement_cost[0]
            reward_replacement_cost_2 = tmp167 * tmp164
            reward_repair_cost_2 = integrals_2[2]
            tmp168 = reward_refund_cost_2 + reward_replacement_cost_2 + reward_repair_cost_2 - reward_salvage_2
            tmp169 = 0 < renews
            tmp170 = twins.mask_of(tmp169) & twins.less(twins.splat(0.0), discount_rate)
            reward_discounted_length = integrals_2[3]
            tmp171 = discount_rate * reward_discounted_length
            tmp172 = tmp144 * length
            reward_discounted_refunds = refund_chance * tmp163
            cycles_2 = twins.splat(0.0)
            reward_lemons_2 = integrals_2[4]
            reward_refunds_2 = refund_chance * reward_lemons_2
            tmp173 = twins.exp(-tmp126)
            tmp174 = twins.exp(tmp172)
            in_service_5 = tmp125 * tmp173
            tmp175 = in_service_5 * tmp174
            tmp176 = twins.splat(1.0) / (tmp171 + tmp175 + reward_discounted_refunds)
            tmp177 = reward_refunds_2 + in_service_5
            tmp178 = twins.splat(1.0) / tmp177
            if tmp169:
                cycles_2 = tmp178
            tmp179 = not tmp169
            if tmp179:
                cycles_2 = twins.splat(1.0)
            discounted_cycles = twins.choose(tmp170, tmp176, cycles_2)
            expected_cost_2 = tmp168 * discounted_cycles
            repair_cost_3 = reward_repair_cost_2 * discounted_cycles
            replacement_cost_3 = reward_replacement_cost_2 * discounted_cycles
            refund_cost_2 = reward_refund_cost_2 * discounted_cycles
            tmp180 = -reward_salvage_2
            salvage_3 = tmp180 * discounted_cycles
            reward_length_2 = integrals_2[5]
            expected_length_2 = reward_length_2 * cycles_2
            reward_customer_share = tmp167 * integrals_2[6]
            tmp181 = repair_loss * integrals_2[7]
            tmp182 = replacement_loss * tmp166
            tmp183 = tmp182 * tmp163
            reward_customer_losses_2 = tmp181 + tmp183
            tmp184 = reward_customer_share + reward_customer_losses_2
            customer_cost_2 = tmp184 * discounted_cycles
            cost_rate_2 = expected_cost_2 / expected_length_2
            customer_cost_rate_2 = customer_cost_2 / expected_length_2
            reward_repairs_2 = integrals_2[8]
            repairs_2 = reward_repairs_2 * cycles_2
            reward_replacements_2 = tmp166 * reward_lemons_2
            replacements_2 = reward_replacements_2 * cycles_2
            refunds_2 = reward_refunds_2 * cycles_2

            # Return the values.
            values.expected_cost = expected_cost_2
            values.repair_cost = repair_cost_3
            values.replacement_cost = replacement_cost_3
            values.refund_cost = refund_cost_2
            values.salvage = salvage_3
            values.expected_length = expected_length_2
            values.customer_cost = customer_cost_2
            values.cost_rate = cost_rate_2
            values.customer_cost_rate = customer_cost_rate_2
            values.repairs = repairs_2
            values.replacements = replacements_2
            values.refunds = refunds_2
            values.lemon_probability = reward_lemons_2

            # Bounds on their errors.
            tmp185 = integrals_2[9]
            tmp186 = twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16
            reward_discounted_refunds_error = twins.carry(refund_chance, tmp185) + tmp186
            reward_discounted_length_error = integrals_2[12]
            tmp187 = twins.splat(0.0)
            lifetimes_out_14 = twins.buffer(work, 3)
            at_14 = twins.buffer(work, 2)
            lifetimes_out_15 = twins.buffer(work, 3)
            at_15 = twins.buffer(work, 2)
            for c_10 in range(limits):
                tmp188 = 0
                first_source_here_14 = first_source[c_10]
                if tmp127:
                    tmp188 = first_source_here_14
                else:
                    tmp188 = c_10
                tmp189 = 0
                tmp190 = 1 + c_10
                first_source_here_15 = first_source[tmp190]
                if tmp127:
                    tmp189 = first_source_here_15
                else:
                    tmp189 = tmp190
                mean_count_error_4 = twins.splat(0.0)
                for s_10 in range(tmp188, tmp189):
                    visits_per_hazard_here_7 = visits_per_hazard_2[s_10]
                    at_14[0] = length
                    at_14[1] = tmp137
                    twins.call(lifetimes[source_mode[s_10]], at_14, lifetimes_out_14)
                    cumulative_hazard_12 = lifetimes_out_14[0]
                    tmp191 = twins.magnitude(visits_per_hazard_here_7 * cumulative_hazard_12)
                    cumulative_hazard_error_4 = twins.magnitude(cumulative_hazard_12) * 1.4210854715202004e-14
                    tmp192 = tmp191 * 8.881784197001252e-16 + tmp191 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_7, cumulative_hazard_error_4) + twins.carry(cumulative_hazard_12, twins.magnitude(visits_per_hazard_here_7) * 1.4210854715202004e-14)
                    mean_count_error_4 = mean_count_error_4 + tmp192
                tmp193 = twins.splat(0.0)
                for s_11 in range(tmp188, tmp189):
                    at_15[0] = length
                    at_15[1] = tmp137
                    twins.call(lifetimes[source_mode[s_11]], at_15, lifetimes_out_15)
                    cumulative_hazard_13 = lifetimes_out_15[0]
                    tmp193 = tmp193 + visits_per_hazard_2[s_11] * cumulative_hazard_13
                mean_count_10 = twins.minimum(twins.splat(800.0), tmp193)
                tmp187 = tmp187 + (mean_count_error_4 + twins.magnitude(mean_count_10) * 8.881784197001252e-16)
            tmp194 = twins.splat(0.0)
            lifetimes_out_16 = twins.buffer(work, 3)
            at_16 = twins.buffer(work, 2)
            lifetimes_out_17 = twins.buffer(work, 3)
            at_17 = twins.buffer(work, 2)
            for c_11 in range(limits):
                repairs_allowed_here_8 = repairs_allowed[c_11]
                tmp195 = twins.factorial(repairs_allowed_here_8)
                tmp196 = 0
                first_source_here_16 = first_source[c_11]
                if tmp127:
                    tmp196 = first_source_here_16
                else:
                    tmp196 = c_11
                tmp197 = 0
                tmp198 = 1 + c_11
                first_source_here_17 = first_source[tmp198]
                if tmp127:
                    tmp197 = first_source_here_17
                else:
                    tmp197 = tmp198
                tmp199 = twins.splat(0.0)
                for s_12 in range(tmp196, tmp197):
                    at_16[0] = length
                    at_16[1] = tmp137
                    twins.call(lifetimes[source_mode[s_12]], at_16, lifetimes_out_16)
                    cumulative_hazard_14 = lifetimes_out_16[0]
                    tmp199 = tmp199 + visits_per_hazard_2[s_12] * cumulative_hazard_14
                mean_count_11 = twins.minimum(twins.splat(800.0), tmp199)
                at_limit_8 = twins.whole_power(mean_count_11, repairs_allowed_here_8) / tmp195
                tmp200 = repairs_allowed_here_8 - 1
                below_limit_8 = twins.exp_series(mean_count_11, tmp200)
                within_8 = at_limit_8 + below_limit_8
                mean_count_error_5 = twins.splat(0.0)
                for s_13 in range(tmp196, tmp197):
                    visits_per_hazard_here_8 = visits_per_hazard_2[s_13]
                    at_17[0] = length
                    at_17[1] = tmp137
                    twins.call(lifetimes[source_mode[s_13]], at_17, lifetimes_out_17)
                    cumulative_hazard_15 = lifetimes_out_17[0]
                    tmp201 = twins.magnitude(visits_per_hazard_here_8 * cumulative_hazard_15)
                    cumulative_hazard_error_5 = twins.magnitude(cumulative_hazard_15) * 1.4210854715202004e-14
                    tmp202 = tmp201 * 8.881784197001252e-16 + tmp201 * 2.220446049250313e-16 + twins.carry(visits_per_hazard_here_8, cumulative_hazard_error_5) + twins.carry(cumulative_hazard_15, twins.magnitude(visits_per_hazard_here_8) * 1.4210854715202004e-14)
                    mean_count_error_5 = mean_count_error_5 + tmp202
                tmp203 = 1.9984014443252818e-15 + twins.carry(twins.splat(1.0) / tmp195, twins.magnitude(tmp195) * 8.881784197001252e-16) + twins.carry(twins.splat(float(repairs_allowed_here_8)), twins.carry(twins.splat(1.0) / mean_count_11, mean_count_error_5))
                at_limit_error_2 = twins.carry(at_limit_8, tmp203)
                tmp204 = twins.magnitude(mean_count_11)
                tmp205 = mean_count_error_5 + twins.magnitude(1.0 + twins.minimum(twins.splat(float(tmp200)), tmp204)) * 4.440892098500626e-16
                below_limit_error_2 = twins.carry(twins.exp_series(tmp204, tmp200), tmp205)
                within_error_2 = at_limit_error_2 + below_limit_error_2 + twins.magnitude(within_8) * 2.220446049250313e-16
                tmp194 = tmp194 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / within_8, within_error_2))
            in_service_error_2 = twins.carry(in_service_5, 1.1102230246251565e-15 + tmp187) + twins.carry(tmp173, twins.carry(tmp125, tmp194))
            tmp206 = 2.0 * (twins.magnitude(tmp171) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp175, 1.3322676295501878e-15 + twins.magnitude(tmp172) * 2.220446049250313e-16)
            cycles_error_2 = twins.splat(0.0)
            reward_lemons_error_2 = integrals_2[13]
            reward_refunds_error_2 = twins.carry(refund_chance, reward_lemons_error_2) + twins.magnitude(reward_refunds_2) * 2.220446049250313e-16
            tmp207 = twins.carry(tmp178, 8.881784197001252e-16 + twins.carry(tmp178, reward_refunds_error_2 + in_service_error_2 + twins.magnitude(tmp177) * 2.220446049250313e-16))
            if tmp169:
                cycles_error_2 = tmp207
            else:
                cycles_error_2 = twins.splat(0.0)
            discounted_cycles_error = twins.choose(tmp170, twins.carry(tmp176, 8.881784197001252e-16 + twins.carry(tmp176, tmp206 + tmp186 + twins.carry(tmp174, in_service_error_2))), cycles_error_2)
            tmp208 = integrals_2[10]
            tmp209 = twins.magnitude(reward_refund_cost_2)
            reward_refund_cost_error_2 = twins.carry(tmp165, tmp208) + tmp209 * 4.440892098500626e-16
            tmp210 = twins.magnitude(reward_replacement_cost_2)
            reward_replacement_cost_error_2 = twins.carry(tmp167, tmp208) + tmp210 * 6.661338147750939e-16
            reward_salvage_error_2 = twins.magnitude(reward_salvage_2) * 2.220446049250313e-16 + twins.carry(salvage_here_2, tmp185)
            reward_repair_cost_error_2 = integrals_2[11]
            tmp211 = reward_refund_cost_error_2 + reward_replacement_cost_error_2 + reward_salvage_error_2 + reward_repair_cost_error_2 + twins.magnitude(tmp180) * 2.220446049250313e-16 + tmp209 * 2.220446049250313e-16
            expected_cost_error_2 = twins.magnitude(expected_cost_2) * 2.220446049250313e-16 + twins.carry(tmp168, discounted_cycles_error) + twins.carry(discounted_cycles, tmp211 + tmp210 * 2.220446049250313e-16 + twins.magnitude(reward_repair_cost_2) * 2.220446049250313e-16)
            repair_cost_error_2 = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost_2, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error_2)
            replacement_cost_error_2 = twins.magnitude(replacement_cost_3) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost_2, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error_2)
            refund_cost_error_2 = twins.magnitude(refund_cost_2) * 2.220446049250313e-16 + twins.carry(reward_refund_cost_2, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error_2)
            salvage_error_2 = twins.carry(tmp180, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error_2) + twins.magnitude(salvage_3) * 2.220446049250313e-16
            reward_length_error_2 = integrals_2[14]
            expected_length_error_2 = twins.magnitude(expected_length_2) * 2.220446049250313e-16 + twins.carry(reward_length_2, cycles_error_2) + twins.carry(cycles_2, reward_length_error_2)
            reward_customer_share_error = twins.carry(tmp167, integrals_2[15]) + twins.magnitude(reward_customer_share) * 6.661338147750939e-16
            tmp212 = twins.carry(repair_loss, integrals_2[16]) + twins.magnitude(tmp181) * 2.220446049250313e-16 + twins.carry(tmp182, tmp185)
            reward_customer_losses_error_2 = tmp212 + twins.magnitude(tmp183) * 6.661338147750939e-16 + twins.magnitude(reward_customer_losses_2) * 2.220446049250313e-16
            customer_cost_error_2 = twins.magnitude(customer_cost_2) * 2.220446049250313e-16 + twins.carry(tmp184, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error_2 + twins.magnitude(tmp184) * 2.220446049250313e-16)
            tmp213 = twins.splat(1.0) / expected_length_2
            tmp214 = 1.1102230246251565e-15 + twins.carry(tmp213, expected_length_error_2)
            cost_rate_error_2 = twins.carry(tmp213, expected_cost_error_2) + twins.carry(cost_rate_2, tmp214)
            customer_cost_rate_error_2 = twins.carry(tmp213, customer_cost_error_2) + twins.carry(customer_cost_rate_2, tmp214)
            reward_repairs_error_2 = integrals_2[17]
            repairs_error_2 = twins.magnitude(repairs_2) * 2.220446049250313e-16 + twins.carry(reward_repairs_2, cycles_error_2) + twins.carry(cycles_2, reward_repairs_error_2)
            reward_replacements_error_2 = twins.magnitude(reward_replacements_2) * 4.440892098500626e-16 + twins.carry(tmp166, reward_lemons_error_2)
            replacements_error_2 = twins.magnitude(replacements_2) * 2.220446049250313e-16 + twins.carry(reward_replacements_2, cycles_error_2) + twins.carry(cycles_2, reward_replacements_error_2)
            refunds_error_2 = twins.magnitude(refunds_2) * 2.220446049250313e-16 + twins.carry(reward_refunds_2, cycles_error_2) + twins.carry(cycles_2, reward_refunds_error_2)

            # Return the errors.
            errors.expected_cost = expected_cost_error_2
            errors.repair_cost = repair_cost_error_2
            errors.replacement_cost = replacement_cost_error_2
            errors.refund_cost = refund_cost_error_2
            errors.salvage = salvage_error_2
            errors.expected_length = expected_length_error_2
            errors.customer_cost = customer_cost_error_2
            errors.cost_rate = cost_rate_error_2
            errors.customer_cost_rate = customer_cost_rate_error_2
            errors.repairs = repairs_error_2
            errors.replacements = replacements_error_2
            errors.refunds = refunds_error_2
            errors.lemon_probability = reward_lemons_error_2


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
        'repair_loss': (),
        'replacement_loss': (),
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
