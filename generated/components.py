"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _components.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _components(
    work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit, limit_of,
    repairs_allowed, discount_rate, free_period, length, refund_chance, repair_loss,
    replacement_loss, induces, price, rate, repair_cost, replacement_cost, salvage, lifetimes,
    values, errors
):
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 295 operations."""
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
    tmp6 = -discount_rate
    tmp7 = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    cost_per_hazard = twins.buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_1 in range(modes):
        rate_here_1 = rate[m_1 * states]
        tmp8 = m_1 * modes
        for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
            visit_chance_1 = twins.splat(1.0)
            tmp9 = v_1 * modes
            for n_1 in range(modes):
                tmp10 = 0 < fails[tmp9 + n_1]
                tmp11 = twins.splat(0.0)
                if tmp10:
                    tmp11 = induces[tmp8 + n_1]
                else:
                    tmp11 = 1.0 - induces[tmp8 + n_1]
                visit_chance_1 = visit_chance_1 * tmp11
            tmp12 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp12 = tmp12 + repair_cost[n_2 * states] * float(fails[tmp9 + n_2])
            cost_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp12

    repairs_per_hazard = twins.buffer(work, visits)

    # Tabulate repairs_per_hazard.
    for m_2 in range(modes):
        rate_here_2 = rate[m_2 * states]
        tmp13 = m_2 * modes
        for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
            visit_chance_2 = twins.splat(1.0)
            tmp14 = v_2 * modes
            for n_3 in range(modes):
                tmp15 = 0 < fails[tmp14 + n_3]
                tmp16 = twins.splat(0.0)
                if tmp15:
                    tmp16 = induces[tmp13 + n_3]
                else:
                    tmp16 = 1.0 - induces[tmp13 + n_3]
                visit_chance_2 = visit_chance_2 * tmp16
            tmp17 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp17 = tmp17 + twins.splat(float(fails[tmp14 + n_4]))
            repairs_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp17


    def integrands(x, out):
        x_1 = x[0]
        log_x = x[1]
        tmp18 = twins.splat(1.0)
        twins.fill(means, tmp1, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_3 in range(modes):
            at[0] = x_1
            at[1] = log_x
            twins.call(lifetimes[m_3], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            cumulative_hazards[m_3] = cumulative_hazard
            hazard = lifetimes_out[1]
            hazards[m_3] = hazard

        # Tabulate means.
        for m_4 in range(modes):
            cumulative_hazards_here = cumulative_hazards[m_4]
            for v_3 in range(first_visit[m_4], first_visit[1 + m_4]):
                means[limit_of[v_3]] = means[limit_of[v_3]] + cumulative_hazards_here * visits_per_hazard[v_3]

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
            tmp18 = tmp18 * withins[c_1]

        tmp19 = twins.splat(0.0)
        for c_2 in range(limits):
            tmp19 = tmp19 + mean_counts[c_2]

        tmp20 = twins.splat(0.0)
        tmp21 = twins.exp(-tmp19)
        in_service = tmp18 * tmp21
        for m_5 in range(modes):
            tmp22 = twins.splat(0.0)
            hazards_here = hazards[m_5]
            for v_4 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp23 = limit_of[v_4] < limits
                tmp24 = twins.splat(0.0)
                if tmp23:
                    tmp24 = hazards_here * visits_per_hazard[v_4] * full[limit_of[v_4]]
                else:
                    tmp24 = twins.splat(0.0)
                tmp22 = tmp22 + tmp24
            tmp20 = tmp20 + tmp22

        lemon_rate = in_service * tmp20
        tmp25 = twins.less(free_period, x_1)
        share = tmp7 * (length - x_1)
        tmp26 = twins.splat(0.0)
        tmp27 = twins.exp(tmp6 * x_1)
        tmp28 = lemon_rate * tmp27
        for m_6 in range(modes):
            tmp29 = twins.splat(0.0)
            hazards_here_1 = hazards[m_6]
            for v_5 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp30 = limit_of[v_5] < limits
                tmp31 = twins.splat(0.0)
                if tmp30:
                    tmp31 = hazards_here_1 * cost_per_hazard[v_5] * room[limit_of[v_5]]
                else:
                    tmp31 = hazards_here_1 * cost_per_hazard[v_5]
                tmp29 = tmp29 + tmp31
            tmp26 = tmp26 + tmp29

        spending_rate = in_service * tmp26
        reward_repair_cost_integrand = spending_rate * tmp27
        reward_discounted_length_integrand = in_service * tmp27
        customer_share = tmp7 * (x_1 - free_period)
        tmp32 = twins.splat(0.0)
        for m_7 in range(modes):
            tmp33 = twins.splat(0.0)
            hazards_here_2 = hazards[m_7]
            for v_6 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp34 = limit_of[v_6] < limits
                tmp35 = twins.splat(0.0)
                if tmp34:
                    tmp35 = hazards_here_2 * repairs_per_hazard[v_6] * room[limit_of[v_6]]
                else:
                    tmp35 = hazards_here_2 * repairs_per_hazard[v_6]
                tmp33 = tmp33 + tmp35
            tmp32 = tmp32 + tmp33

        repair_rate = in_service * tmp32
        out[0] = tmp28
        out[1] = twins.choose(tmp25, share * lemon_rate * tmp27, tmp28)
        out[2] = reward_repair_cost_integrand
        out[3] = reward_discounted_length_integrand
        out[4] = lemon_rate
        out[5] = in_service
        out[6] = twins.choose(tmp25, customer_share * lemon_rate * tmp27, twins.splat(0.0))
        out[7] = repair_rate * tmp27
        out[8] = repair_rate

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 18)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 9, 9, twins.splat(0.0), length, cuts, 1, integrals)
    tmp36 = integrals[0]
    reward_salvage = salvage_here * tmp36
    tmp37 = integrals[1]
    tmp38 = refund_chance * price[0]
    reward_refund_cost = tmp38 * tmp37
    tmp39 = 1.0 - refund_chance
    tmp40 = tmp39 * replacement_cost[0]
    reward_replacement_cost = tmp40 * tmp37
    reward_repair_cost = integrals[2]
    tmp41 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp42 = 0 < renews
    tmp43 = twins.mask_of(tmp42) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp44 = discount_rate * reward_discounted_length
    tmp45 = twins.splat(1.0)
    mean_counts_1 = twins.buffer(work, limits)
    withins_1 = twins.buffer(work, limits)
    means_1 = twins.buffer(work, tmp1)
    twins.fill(means_1, tmp1, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp46 = twins.log(length)

    # Tabulate cumulative_hazards, hazards.
    for m_8 in range(modes):
        at_1[0] = length
        at_1[1] = tmp46
        twins.call(lifetimes[m_8], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_8] = cumulative_hazard_1

    # Tabulate means.
    for m_9 in range(modes):
        cumulative_hazards_here_1 = cumulative_hazards_1[m_9]
        for v_7 in range(first_visit[m_9], first_visit[1 + m_9]):
            means_1[limit_of[v_7]] = means_1[limit_of[v_7]] + cumulative_hazards_here_1 * visits_per_hazard[v_7]

    # Tabulate mean_counts, withins, full, room.
    for c_3 in range(limits):
        mean_count_1 = twins.minimum(twins.splat(800.0), means_1[c_3])
        mean_counts_1[c_3] = mean_count_1
        repairs_allowed_here_1 = repairs_allowed[c_3]
        at_limit_1 = twins.whole_power(mean_count_1, repairs_allowed_here_1) / twins.factorial(repairs_allowed_here_1)
        below_limit_1 = twins.exp_series(mean_count_1, repairs_allowed_here_1 - 1)
        within_1 = at_limit_1 + below_limit_1
        withins_1[c_3] = within_1

    for c_4 in range(limits):
        tmp45 = tmp45 * withins_1[c_4]

    tmp47 = twins.splat(0.0)
    for c_5 in range(limits):
        tmp47 = tmp47 + mean_counts_1[c_5]

    tmp48 = tmp6 * length
    reward_discounted_refunds = refund_chance * tmp36
    cycles = twins.splat(0.0)
    reward_lemons = integrals[4]
    reward_refunds = refund_chance * reward_lemons
    tmp49 = twins.exp(-tmp47)
    tmp50 = twins.exp(tmp48)
    in_service_1 = tmp45 * tmp49
    tmp51 = in_service_1 * tmp50
    tmp52 = twins.splat(1.0) / (tmp44 + tmp51 + reward_discounted_refunds)
    tmp53 = reward_refunds + in_service_1
    tmp54 = twins.splat(1.0) / tmp53
    if tmp42:
        cycles = tmp54
    tmp55 = not tmp42
    if tmp55:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp43, tmp52, cycles)
    expected_cost = tmp41 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    tmp56 = -reward_salvage
    salvage_1 = tmp56 * discounted_cycles
    reward_length = integrals[5]
    expected_length = reward_length * cycles
    reward_customer_share = tmp40 * integrals[6]
    tmp57 = repair_loss * integrals[7]
    tmp58 = replacement_loss * tmp39
    tmp59 = tmp58 * tmp36
    reward_customer_losses = tmp57 + tmp59
    tmp60 = reward_customer_share + reward_customer_losses
    customer_cost = tmp60 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    reward_repairs = integrals[8]
    repairs = reward_repairs * cycles
    reward_replacements = tmp39 * reward_lemons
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
    tmp61 = integrals[9]
    tmp62 = twins.carry(reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp61) + tmp62
    reward_discounted_length_error = integrals[12]
    tmp63 = twins.splat(0.0)
    for c_6 in range(limits):
        mean_counts_here = mean_counts_1[c_6]
        tmp63 = tmp63 + (twins.carry(mean_counts_here, twins.splat(1.4210854715202004e-14)) + twins.carry(mean_counts_here, twins.splat(8.881784197001252e-16)))

    tmp64 = twins.splat(0.0)
    for c_7 in range(limits):
        withins_here = withins_1[c_7]
        tmp64 = tmp64 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / withins_here, twins.carry(withins_here, twins.splat(1.4210854715202004e-14))))

    in_service_error = twins.carry(in_service_1, 1.1102230246251565e-15 + tmp63) + twins.carry(tmp49, twins.carry(tmp45, tmp64))
    tmp65 = 2.0 * twins.carry(tmp44, twins.splat(2.220446049250313e-16)) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp51, twins.splat(2.220446049250313e-16))
    tmp66 = tmp65 + twins.carry(tmp51, 1.1102230246251565e-15 + twins.carry(tmp48, twins.splat(2.220446049250313e-16))) + tmp62 + twins.carry(tmp50, in_service_error)
    cycles_error = twins.splat(0.0)
    reward_lemons_error = integrals[13]
    reward_refunds_error = twins.carry(refund_chance, reward_lemons_error) + twins.carry(reward_refunds, twins.splat(2.220446049250313e-16))
    tmp67 = twins.carry(tmp54, 8.881784197001252e-16 + twins.carry(tmp54, reward_refunds_error + in_service_error + twins.carry(tmp53, twins.splat(2.220446049250313e-16))))
    if tmp42:
        cycles_error = tmp67
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp43, twins.carry(tmp52, 8.881784197001252e-16 + twins.carry(tmp52, tmp66)), cycles_error)
    tmp68 = integrals[10]
    reward_refund_cost_error = twins.carry(tmp38, tmp68) + twins.carry(reward_refund_cost, twins.splat(4.440892098500626e-16))
    reward_replacement_cost_error = twins.carry(tmp40, tmp68) + twins.carry(reward_replacement_cost, twins.splat(6.661338147750939e-16))
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp61)
    reward_repair_cost_error = integrals[11]
    tmp69 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + twins.carry(tmp56, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16))
    tmp70 = twins.carry(discounted_cycles, tmp69 + twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16)))
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp41, discounted_cycles_error) + tmp70
    repair_cost_error = twins.carry(repair_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    replacement_cost_error = twins.carry(replacement_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    salvage_error = twins.carry(tmp56, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_1, twins.splat(2.220446049250313e-16))
    reward_length_error = integrals[14]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_customer_share_error = twins.carry(tmp40, integrals[15]) + twins.carry(reward_customer_share, twins.splat(6.661338147750939e-16))
    tmp71 = twins.carry(repair_loss, integrals[16]) + twins.carry(tmp57, twins.splat(2.220446049250313e-16)) + twins.carry(tmp58, tmp61)
    reward_customer_losses_error = tmp71 + twins.carry(tmp59, twins.splat(6.661338147750939e-16)) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp60, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error + twins.carry(tmp60, twins.splat(2.220446049250313e-16)))
    tmp72 = twins.splat(1.0) / expected_length
    tmp73 = 1.1102230246251565e-15 + twins.carry(tmp72, expected_length_error)
    cost_rate_error = twins.carry(tmp72, expected_cost_error) + twins.carry(cost_rate, tmp73)
    customer_cost_rate_error = twins.carry(tmp72, customer_cost_error) + twins.carry(customer_cost_rate, tmp73)
    reward_repairs_error = integrals[17]
    repairs_error = twins.carry(repairs, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = twins.carry(reward_replacements, twins.splat(4.440892098500626e-16)) + twins.carry(tmp39, reward_lemons_error)
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.carry(refunds, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)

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
