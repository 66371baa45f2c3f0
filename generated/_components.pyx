# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- components ----

cdef struct components_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct components_frame:  # what the callbacks share with the kernel
    whole limits
    whole modes
    const whole* first_visit
    const whole* limit_of
    const whole* repairs_allowed
    lanes free_period
    lanes length
    const Closure* lifetimes
    lanes* mean_counts
    lanes* withins
    lanes* full
    lanes* room
    whole tmp1
    lanes* means
    lanes* visits_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out
    lanes* at
    lanes tmp6
    lanes tmp7
    lanes* cost_per_hazard
    lanes* repairs_per_hazard


cdef void components_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes x_1, log_x, tmp18, cumulative_hazard, hazard, cumulative_hazards_here
    cdef lanes mean_count, at_limit, below_limit, within, tmp19, tmp20, tmp21, in_service
    cdef lanes tmp22, hazards_here, tmp24, lemon_rate, share, tmp26, tmp27, tmp28, tmp29
    cdef lanes hazards_here_1, tmp31, spending_rate, reward_repair_cost_integrand
    cdef lanes reward_discounted_length_integrand, customer_share, tmp32, tmp33
    cdef lanes hazards_here_2, tmp35, repair_rate
    cdef whole m_3, m_4, v_3, c, repairs_allowed_here, c_1, c_2, m_5, v_4, m_6, v_5, m_7, v_6
    cdef bint tmp23, tmp30, tmp34
    cdef mask tmp25

    x_1 = x[0]
    log_x = x[1]
    tmp18 = splat(1.0)
    fill(frame.means, frame.tmp1, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        frame.at[0] = x_1
        frame.at[1] = log_x
        call(frame.lifetimes[m_3], frame.at, frame.lifetimes_out)
        cumulative_hazard = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_3] = cumulative_hazard
        hazard = frame.lifetimes_out[1]
        frame.hazards[m_3] = hazard

    # Tabulate means.
    for m_4 in range(frame.modes):
        cumulative_hazards_here = frame.cumulative_hazards[m_4]
        for v_3 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            frame.means[frame.limit_of[v_3]] += cumulative_hazards_here * frame.visits_per_hazard[v_3]

    # Tabulate mean_counts, withins, full, room.
    for c in range(frame.limits):
        mean_count = minimum(splat(800.0), frame.means[c])
        frame.mean_counts[c] = mean_count
        repairs_allowed_here = frame.repairs_allowed[c]
        at_limit = whole_power(mean_count, repairs_allowed_here) / factorial(repairs_allowed_here)
        below_limit = exp_series(mean_count, repairs_allowed_here - 1)
        within = at_limit + below_limit
        frame.withins[c] = within
        frame.full[c] = at_limit / within
        frame.room[c] = below_limit / within

    for c_1 in range(frame.limits):
        tmp18 *= frame.withins[c_1]

    tmp19 = splat(0.0)
    for c_2 in range(frame.limits):
        tmp19 += frame.mean_counts[c_2]

    tmp20 = splat(0.0)
    tmp21 = exp(-tmp19)
    in_service = tmp18 * tmp21
    for m_5 in range(frame.modes):
        tmp22 = splat(0.0)
        hazards_here = frame.hazards[m_5]
        for v_4 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp23 = frame.limit_of[v_4] < frame.limits
            tmp24 = splat(0.0)
            if tmp23:
                tmp24 = hazards_here * frame.visits_per_hazard[v_4] * frame.full[frame.limit_of[v_4]]
            else:
                tmp24 = splat(0.0)
            tmp22 += tmp24
        tmp20 += tmp22

    lemon_rate = in_service * tmp20
    tmp25 = less(frame.free_period, x_1)
    share = frame.tmp7 * (frame.length - x_1)
    tmp26 = splat(0.0)
    tmp27 = exp(frame.tmp6 * x_1)
    tmp28 = lemon_rate * tmp27
    for m_6 in range(frame.modes):
        tmp29 = splat(0.0)
        hazards_here_1 = frame.hazards[m_6]
        for v_5 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
            tmp30 = frame.limit_of[v_5] < frame.limits
            tmp31 = splat(0.0)
            if tmp30:
                tmp31 = hazards_here_1 * frame.cost_per_hazard[v_5] * frame.room[frame.limit_of[v_5]]
            else:
                tmp31 = hazards_here_1 * frame.cost_per_hazard[v_5]
            tmp29 += tmp31
        tmp26 += tmp29

    spending_rate = in_service * tmp26
    reward_repair_cost_integrand = spending_rate * tmp27
    reward_discounted_length_integrand = in_service * tmp27
    customer_share = frame.tmp7 * (x_1 - frame.free_period)
    tmp32 = splat(0.0)
    for m_7 in range(frame.modes):
        tmp33 = splat(0.0)
        hazards_here_2 = frame.hazards[m_7]
        for v_6 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
            tmp34 = frame.limit_of[v_6] < frame.limits
            tmp35 = splat(0.0)
            if tmp34:
                tmp35 = hazards_here_2 * frame.repairs_per_hazard[v_6] * frame.room[frame.limit_of[v_6]]
            else:
                tmp35 = hazards_here_2 * frame.repairs_per_hazard[v_6]
            tmp33 += tmp35
        tmp32 += tmp33

    repair_rate = in_service * tmp32
    out[0] = tmp28
    out[1] = choose(tmp25, share * lemon_rate * tmp27, tmp28)
    out[2] = reward_repair_cost_integrand
    out[3] = reward_discounted_length_integrand
    out[4] = lemon_rate
    out[5] = in_service
    out[6] = choose(tmp25, customer_share * lemon_rate * tmp27, splat(0.0))
    out[7] = repair_rate * tmp27
    out[8] = repair_rate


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
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* induces,  # modes * modes
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    components_outputs* values,
    components_outputs* errors,
) noexcept nogil:
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 295 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef lanes salvage_here, rate_here, visit_chance, tmp5, rate_here_1, visit_chance_1, tmp11
    cdef lanes tmp12, rate_here_2, visit_chance_2, tmp16, tmp17, tmp36, reward_salvage, tmp37
    cdef lanes tmp38, reward_refund_cost, tmp39, tmp40, reward_replacement_cost
    cdef lanes reward_repair_cost, tmp41, reward_discounted_length, tmp44, tmp45, tmp46
    cdef lanes cumulative_hazard_1, cumulative_hazards_here_1, mean_count_1, at_limit_1
    cdef lanes below_limit_1, within_1, tmp47, tmp48, reward_discounted_refunds, cycles
    cdef lanes reward_lemons, reward_refunds, tmp49, tmp50, in_service_1, tmp51, tmp52, tmp53
    cdef lanes tmp54, discounted_cycles, expected_cost, repair_cost_1, replacement_cost_1
    cdef lanes refund_cost, tmp56, salvage_1, reward_length, expected_length
    cdef lanes reward_customer_share, tmp57, tmp58, tmp59, reward_customer_losses, tmp60
    cdef lanes customer_cost, cost_rate, customer_cost_rate, reward_repairs, repairs
    cdef lanes reward_replacements, replacements, refunds, tmp61, tmp62
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, tmp63
    cdef lanes mean_counts_here, tmp64, withins_here, in_service_error, tmp65, tmp66
    cdef lanes cycles_error, reward_lemons_error, reward_refunds_error, tmp67
    cdef lanes discounted_cycles_error, tmp68, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, reward_repair_cost_error
    cdef lanes tmp69, tmp70, expected_cost_error, repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_customer_share_error, tmp71, reward_customer_losses_error
    cdef lanes customer_cost_error, tmp72, tmp73, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error
    cdef whole m, tmp2, v, tmp3, n, m_1, tmp8, v_1, tmp9, n_1, n_2, m_2, tmp13, v_2, tmp14
    cdef whole n_3, n_4, m_8, m_9, v_7, c_3, repairs_allowed_here_1, c_4, c_5, c_6, c_7
    cdef bint tmp4, tmp10, tmp15, tmp42, tmp55
    cdef Closure integrands
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* mean_counts_1
    cdef lanes* withins_1
    cdef lanes* means_1
    cdef lanes* cumulative_hazards_1
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef mask tmp43

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.modes = modes
    frame.first_visit = first_visit
    frame.limit_of = limit_of
    frame.repairs_allowed = repairs_allowed
    frame.free_period = free_period
    frame.length = length
    frame.lifetimes = lifetimes

    salvage_here = salvage[0]
    frame.mean_counts = buffer(work, frame.limits)
    frame.withins = buffer(work, frame.limits)
    frame.full = buffer(work, frame.limits)
    frame.room = buffer(work, frame.limits)
    frame.tmp1 = 1 + frame.limits
    frame.means = buffer(work, frame.tmp1)
    frame.visits_per_hazard = buffer(work, visits)

    # Tabulate visits_per_hazard.
    for m in range(frame.modes):
        rate_here = rate[m * states]
        tmp2 = m * frame.modes
        for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
            visit_chance = splat(1.0)
            tmp3 = v * frame.modes
            for n in range(frame.modes):
                tmp4 = 0 < fails[tmp3 + n]
                tmp5 = splat(0.0)
                if tmp4:
                    tmp5 = induces[tmp2 + n]
                else:
                    tmp5 = 1.0 - induces[tmp2 + n]
                visit_chance *= tmp5
            frame.visits_per_hazard[v] = rate_here * visit_chance

    frame.cumulative_hazards = buffer(work, frame.modes)
    frame.hazards = buffer(work, frame.modes)
    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp6 = -discount_rate
    frame.tmp7 = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.cost_per_hazard = buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_1 in range(frame.modes):
        rate_here_1 = rate[m_1 * states]
        tmp8 = m_1 * frame.modes
        for v_1 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            visit_chance_1 = splat(1.0)
            tmp9 = v_1 * frame.modes
            for n_1 in range(frame.modes):
                tmp10 = 0 < fails[tmp9 + n_1]
                tmp11 = splat(0.0)
                if tmp10:
                    tmp11 = induces[tmp8 + n_1]
                else:
                    tmp11 = 1.0 - induces[tmp8 + n_1]
                visit_chance_1 *= tmp11
            tmp12 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp12 += repair_cost[n_2 * states] * <double>fails[tmp9 + n_2]
            frame.cost_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp12

    frame.repairs_per_hazard = buffer(work, visits)

    # Tabulate repairs_per_hazard.
    for m_2 in range(frame.modes):
        rate_here_2 = rate[m_2 * states]
        tmp13 = m_2 * frame.modes
        for v_2 in range(frame.first_visit[m_2], frame.first_visit[1 + m_2]):
            visit_chance_2 = splat(1.0)
            tmp14 = v_2 * frame.modes
            for n_3 in range(frame.modes):
                tmp15 = 0 < fails[tmp14 + n_3]
                tmp16 = splat(0.0)
                if tmp15:
                    tmp16 = induces[tmp13 + n_3]
                else:
                    tmp16 = 1.0 - induces[tmp13 + n_3]
                visit_chance_2 *= tmp16
            tmp17 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp17 += splat(<double>fails[tmp14 + n_4])
            frame.repairs_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp17

    integrands = closure(components_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 18)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 9, 9, splat(0.0), frame.length, cuts, 1, integrals)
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
    tmp43 = mask_of(tmp42) & less(splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp44 = discount_rate * reward_discounted_length
    tmp45 = splat(1.0)
    mean_counts_1 = buffer(work, frame.limits)
    withins_1 = buffer(work, frame.limits)
    means_1 = buffer(work, frame.tmp1)
    fill(means_1, frame.tmp1, 0.0)
    cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp46 = log(frame.length)

    # Tabulate cumulative_hazards, hazards.
    for m_8 in range(frame.modes):
        at_1[0] = frame.length
        at_1[1] = tmp46
        call(frame.lifetimes[m_8], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_8] = cumulative_hazard_1

    # Tabulate means.
    for m_9 in range(frame.modes):
        cumulative_hazards_here_1 = cumulative_hazards_1[m_9]
        for v_7 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
            means_1[frame.limit_of[v_7]] += cumulative_hazards_here_1 * frame.visits_per_hazard[v_7]

    # Tabulate mean_counts, withins, full, room.
    for c_3 in range(frame.limits):
        mean_count_1 = minimum(splat(800.0), means_1[c_3])
        mean_counts_1[c_3] = mean_count_1
        repairs_allowed_here_1 = frame.repairs_allowed[c_3]
        at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) / factorial(repairs_allowed_here_1)
        below_limit_1 = exp_series(mean_count_1, repairs_allowed_here_1 - 1)
        within_1 = at_limit_1 + below_limit_1
        withins_1[c_3] = within_1

    for c_4 in range(frame.limits):
        tmp45 *= withins_1[c_4]

    tmp47 = splat(0.0)
    for c_5 in range(frame.limits):
        tmp47 += mean_counts_1[c_5]

    tmp48 = frame.tmp6 * frame.length
    reward_discounted_refunds = refund_chance * tmp36
    cycles = splat(0.0)
    reward_lemons = integrals[4]
    reward_refunds = refund_chance * reward_lemons
    tmp49 = exp(-tmp47)
    tmp50 = exp(tmp48)
    in_service_1 = tmp45 * tmp49
    tmp51 = in_service_1 * tmp50
    tmp52 = splat(1.0) / (tmp44 + tmp51 + reward_discounted_refunds)
    tmp53 = reward_refunds + in_service_1
    tmp54 = splat(1.0) / tmp53
    if tmp42:
        cycles = tmp54
    tmp55 = not tmp42
    if tmp55:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp43, tmp52, cycles)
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
    tmp62 = carry(reward_discounted_refunds, splat(2.220446049250313e-16))
    reward_discounted_refunds_error = carry(refund_chance, tmp61) + tmp62
    reward_discounted_length_error = integrals[12]
    tmp63 = splat(0.0)
    for c_6 in range(frame.limits):
        mean_counts_here = mean_counts_1[c_6]
        tmp63 += carry(mean_counts_here, splat(1.4210854715202004e-14)) + carry(mean_counts_here, splat(8.881784197001252e-16))

    tmp64 = splat(0.0)
    for c_7 in range(frame.limits):
        withins_here = withins_1[c_7]
        tmp64 += 2.220446049250313e-16 + carry(splat(1.0) / withins_here, carry(withins_here, splat(1.4210854715202004e-14)))

    in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp63) + carry(tmp49, carry(tmp45, tmp64))
    tmp65 = 2.0 * carry(tmp44, splat(2.220446049250313e-16)) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp51, splat(2.220446049250313e-16))
    tmp66 = tmp65 + carry(tmp51, 1.1102230246251565e-15 + carry(tmp48, splat(2.220446049250313e-16))) + tmp62 + carry(tmp50, in_service_error)
    cycles_error = splat(0.0)
    reward_lemons_error = integrals[13]
    reward_refunds_error = carry(refund_chance, reward_lemons_error) + carry(reward_refunds, splat(2.220446049250313e-16))
    tmp67 = carry(tmp54, 8.881784197001252e-16 + carry(tmp54, reward_refunds_error + in_service_error + carry(tmp53, splat(2.220446049250313e-16))))
    if tmp42:
        cycles_error = tmp67
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp43, carry(tmp52, 8.881784197001252e-16 + carry(tmp52, tmp66)), cycles_error)
    tmp68 = integrals[10]
    reward_refund_cost_error = carry(tmp38, tmp68) + carry(reward_refund_cost, splat(4.440892098500626e-16))
    reward_replacement_cost_error = carry(tmp40, tmp68) + carry(reward_replacement_cost, splat(6.661338147750939e-16))
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp61)
    reward_repair_cost_error = integrals[11]
    tmp69 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + carry(tmp56, splat(2.220446049250313e-16)) + carry(reward_refund_cost, splat(2.220446049250313e-16))
    tmp70 = carry(discounted_cycles, tmp69 + carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(reward_repair_cost, splat(2.220446049250313e-16)))
    expected_cost_error = carry(expected_cost, splat(2.220446049250313e-16)) + carry(tmp41, discounted_cycles_error) + tmp70
    repair_cost_error = carry(repair_cost_1, splat(2.220446049250313e-16)) + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    replacement_cost_error = carry(replacement_cost_1, splat(2.220446049250313e-16)) + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = carry(refund_cost, splat(2.220446049250313e-16)) + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    salvage_error = carry(tmp56, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + carry(salvage_1, splat(2.220446049250313e-16))
    reward_length_error = integrals[14]
    expected_length_error = carry(expected_length, splat(2.220446049250313e-16)) + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_share_error = carry(tmp40, integrals[15]) + carry(reward_customer_share, splat(6.661338147750939e-16))
    tmp71 = carry(repair_loss, integrals[16]) + carry(tmp57, splat(2.220446049250313e-16)) + carry(tmp58, tmp61)
    reward_customer_losses_error = tmp71 + carry(tmp59, splat(6.661338147750939e-16)) + carry(reward_customer_losses, splat(2.220446049250313e-16))
    customer_cost_error = carry(customer_cost, splat(2.220446049250313e-16)) + carry(tmp60, discounted_cycles_error) + carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error + carry(tmp60, splat(2.220446049250313e-16)))
    tmp72 = splat(1.0) / expected_length
    tmp73 = 1.1102230246251565e-15 + carry(tmp72, expected_length_error)
    cost_rate_error = carry(tmp72, expected_cost_error) + carry(cost_rate, tmp73)
    customer_cost_rate_error = carry(tmp72, customer_cost_error) + carry(customer_cost_rate, tmp73)
    reward_repairs_error = integrals[17]
    repairs_error = carry(repairs, splat(2.220446049250313e-16)) + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = carry(reward_replacements, splat(4.440892098500626e-16)) + carry(tmp39, reward_lemons_error)
    replacements_error = carry(replacements, splat(2.220446049250313e-16)) + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = carry(refunds, splat(2.220446049250313e-16)) + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)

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
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit,
        limit_of, repairs_allowed, discount_rate, free_period, length, refund_chance,
        repair_loss, replacement_loss, induces, price, rate, repair_cost, replacement_cost,
        salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_packed, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
}
