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
    lanes tmp9
    lanes* cost_per_hazard
    lanes* d_mean_counts
    lanes* d_withins
    lanes* d_full
    lanes* d_room
    lanes* d_means
    lanes* d_visits_per_hazard
    lanes* d_cumulative_hazards
    lanes* d_hazards
    lanes* d_lifetimes_out
    lanes* at_1
    lanes tmp25
    lanes tmp26
    lanes tmp27
    lanes* d_cost_per_hazard


cdef void components_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes x_1, tmp41, tmp42, tmp43, cumulative_hazard, hazard, cumulative_hazards_here
    cdef lanes mean_count, at_limit, below_limit, within, tmp44, tmp45, tmp46, in_service
    cdef lanes tmp47, hazards_here, tmp49, lemon_rate, tmp50, tmp52, share, tmp53, tmp54
    cdef lanes tmp55, tmp56, hazards_here_1, tmp58, spending_rate
    cdef lanes reward_repair_cost_integrand, reward_discounted_length_integrand, tmp59, tmp60
    cdef lanes d_cumulative_hazard, d_hazard, cumulative_hazards_here_1
    cdef lanes d_cumulative_hazards_here, mean_count_1, d_mean_count, tmp61, tmp63
    cdef lanes mean_count_2, d_at_limit, d_below_limit, tmp65, tmp66, d_within, at_limit_1
    cdef lanes below_limit_1, within_1, tmp67, tmp68, d_in_service, tmp69
    cdef lanes d_reward_discounted_length_integrand, tmp70, tmp71, tmp72, hazards_here_2
    cdef lanes d_hazards_here, tmp74, full_here, visits_per_hazard_here, tmp75, d_lemon_rate
    cdef lanes tmp76, tmp77, d_share, tmp78, tmp79, tmp80, tmp81, hazards_here_3
    cdef lanes d_hazards_here_1, tmp83, cost_per_hazard_here, room_here, tmp84
    cdef lanes d_spending_rate, d_reward_repair_cost_integrand
    cdef whole m_4, m_5, v_4, c, repairs_allowed_here, c_1, c_2, m_6, v_5, m_7, v_6, m_8, m_9
    cdef whole v_7, c_3, repairs_allowed_here_1, repairs_allowed_here_2, n_9, c_4, c_5, m_10
    cdef whole v_8, limit_of_here, m_11, v_9, limit_of_here_1
    cdef bint tmp48, tmp57, tmp62, tmp64, tmp73, tmp82
    cdef mask tmp51

    x_1 = x[0]
    tmp41 = splat(1.0)
    fill(frame.means, frame.tmp1, 0.0)
    tmp42 = frame.length * x_1
    tmp43 = log(tmp42)

    # Tabulate cumulative_hazards, hazards.
    for m_4 in range(frame.modes):
        frame.at[0] = tmp42
        frame.at[1] = tmp43
        call(frame.lifetimes[m_4], frame.at, frame.lifetimes_out)
        cumulative_hazard = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_4] = cumulative_hazard
        hazard = frame.lifetimes_out[1]
        frame.hazards[m_4] = hazard

    # Tabulate means.
    for m_5 in range(frame.modes):
        cumulative_hazards_here = frame.cumulative_hazards[m_5]
        for v_4 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            frame.means[frame.limit_of[v_4]] += cumulative_hazards_here * frame.visits_per_hazard[v_4]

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
        tmp41 *= frame.withins[c_1]

    tmp44 = splat(0.0)
    for c_2 in range(frame.limits):
        tmp44 += frame.mean_counts[c_2]

    tmp45 = splat(0.0)
    tmp46 = exp(-tmp44)
    in_service = tmp41 * tmp46
    for m_6 in range(frame.modes):
        tmp47 = splat(0.0)
        hazards_here = frame.hazards[m_6]
        for v_5 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
            tmp48 = frame.limit_of[v_5] < frame.limits
            tmp49 = splat(0.0)
            if tmp48:
                tmp49 = hazards_here * frame.visits_per_hazard[v_5] * frame.full[frame.limit_of[v_5]]
            else:
                tmp49 = splat(0.0)
            tmp47 += tmp49
        tmp45 += tmp47

    lemon_rate = in_service * tmp45
    tmp50 = frame.length * lemon_rate
    tmp51 = less(frame.free_period, tmp42)
    tmp52 = frame.length - tmp42
    share = frame.tmp9 * tmp52
    tmp53 = splat(0.0)
    tmp54 = exp(frame.tmp6 * x_1)
    tmp55 = tmp50 * tmp54
    for m_7 in range(frame.modes):
        tmp56 = splat(0.0)
        hazards_here_1 = frame.hazards[m_7]
        for v_6 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
            tmp57 = frame.limit_of[v_6] < frame.limits
            tmp58 = splat(0.0)
            if tmp57:
                tmp58 = hazards_here_1 * frame.cost_per_hazard[v_6] * frame.room[frame.limit_of[v_6]]
            else:
                tmp58 = hazards_here_1 * frame.cost_per_hazard[v_6]
            tmp56 += tmp58
        tmp53 += tmp56

    spending_rate = in_service * tmp53
    reward_repair_cost_integrand = frame.length * spending_rate * tmp54
    reward_discounted_length_integrand = frame.length * in_service * tmp54
    tmp59 = splat(0.0)
    fill(frame.d_means, frame.tmp1, 0.0)
    tmp60 = frame.d_length * x_1

    # Tabulate d_cumulative_hazards, hazards.
    for m_8 in range(frame.modes):
        frame.at_1[0] = tmp42
        frame.at_1[1] = tmp43
        call(frame.d_lifetimes[m_8], frame.at_1, frame.d_lifetimes_out)
        d_cumulative_hazard = tmp60 * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_8] = d_cumulative_hazard
        d_hazard = tmp60 * frame.d_lifetimes_out[4] + frame.d_lifetimes_out[1]
        frame.d_hazards[m_8] = d_hazard

    # Tabulate d_means.
    for m_9 in range(frame.modes):
        cumulative_hazards_here_1 = frame.cumulative_hazards[m_9]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[m_9]
        for v_7 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
            frame.d_means[frame.limit_of[v_7]] += cumulative_hazards_here_1 * frame.d_visits_per_hazard[v_7] + d_cumulative_hazards_here * frame.visits_per_hazard[v_7]

    # Tabulate d_mean_counts, withins, full, room.
    for c_3 in range(frame.limits):
        mean_count_1 = minimum(splat(800.0), frame.means[c_3])
        d_mean_count = choose(equal(mean_count_1, splat(800.0)), splat(0.0), frame.d_means[c_3])
        frame.d_mean_counts[c_3] = d_mean_count
        repairs_allowed_here_1 = frame.repairs_allowed[c_3]
        tmp61 = factorial(repairs_allowed_here_1)
        tmp62 = repairs_allowed_here_1 != 0
        tmp63 = splat(0.0)
        if tmp62:
            mean_count_2 = minimum(splat(800.0), frame.means[c_3])
            repairs_allowed_here_2 = frame.repairs_allowed[c_3]
            tmp63 = whole_power(mean_count_2, repairs_allowed_here_2 - 1) * <double>repairs_allowed_here_2
        else:
            tmp63 = splat(0.0)
        d_at_limit = d_mean_count * tmp63 / tmp61
        d_below_limit = splat(0.0)
        for n_9 in range(repairs_allowed_here_1):
            tmp64 = n_9 != 0
            tmp65 = splat(0.0)
            if tmp64:
                tmp66 = d_mean_count * <double>n_9 * whole_power(mean_count_1, n_9 - 1) / factorial(n_9)
                tmp65 = tmp66
            else:
                tmp65 = splat(0.0)
            d_below_limit += tmp65
        d_within = d_at_limit + d_below_limit
        frame.d_withins[c_3] = d_within
        at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) / tmp61
        below_limit_1 = exp_series(mean_count_1, repairs_allowed_here_1 - 1)
        within_1 = at_limit_1 + below_limit_1
        tmp67 = within_1 * within_1
        frame.d_full[c_3] = d_at_limit / within_1 - d_within * at_limit_1 / tmp67
        frame.d_room[c_3] = d_below_limit / within_1 - d_within * below_limit_1 / tmp67

    for c_4 in range(frame.limits):
        tmp59 += frame.d_withins[c_4] / frame.withins[c_4]

    tmp68 = splat(0.0)
    for c_5 in range(frame.limits):
        tmp68 += frame.d_mean_counts[c_5]

    d_in_service = tmp41 * tmp59 * tmp46 - tmp41 * tmp68 * tmp46
    tmp69 = frame.length * -(frame.tmp25 * x_1 + frame.tmp26 * x_1)
    d_reward_discounted_length_integrand = frame.d_length * in_service * tmp54 + frame.length * d_in_service * tmp54 + tmp69 * in_service * tmp54
    tmp70 = frame.d_length * lemon_rate
    tmp71 = splat(0.0)
    for m_10 in range(frame.modes):
        tmp72 = splat(0.0)
        hazards_here_2 = frame.hazards[m_10]
        d_hazards_here = frame.d_hazards[m_10]
        for v_8 in range(frame.first_visit[m_10], frame.first_visit[1 + m_10]):
            tmp73 = frame.limit_of[v_8] < frame.limits
            tmp74 = splat(0.0)
            if tmp73:
                limit_of_here = frame.limit_of[v_8]
                full_here = frame.full[limit_of_here]
                visits_per_hazard_here = frame.visits_per_hazard[v_8]
                tmp75 = hazards_here_2 * frame.d_visits_per_hazard[v_8] * full_here + hazards_here_2 * visits_per_hazard_here * frame.d_full[limit_of_here]
                tmp74 = tmp75 + d_hazards_here * visits_per_hazard_here * full_here
            else:
                tmp74 = splat(0.0)
            tmp72 += tmp74
        tmp71 += tmp72

    d_lemon_rate = d_in_service * tmp45 + in_service * tmp71
    tmp76 = frame.length * d_lemon_rate
    tmp77 = tmp70 * tmp54 + tmp76 * tmp54 + tmp69 * lemon_rate * tmp54
    d_share = frame.tmp9 * (frame.d_length - tmp60) + frame.tmp27 * tmp52
    tmp78 = frame.d_length * share * lemon_rate * tmp54 + frame.length * d_share * lemon_rate * tmp54
    tmp79 = tmp78 + tmp76 * share * tmp54 + tmp69 * share * lemon_rate * tmp54
    tmp80 = splat(0.0)
    for m_11 in range(frame.modes):
        tmp81 = splat(0.0)
        hazards_here_3 = frame.hazards[m_11]
        d_hazards_here_1 = frame.d_hazards[m_11]
        for v_9 in range(frame.first_visit[m_11], frame.first_visit[1 + m_11]):
            tmp82 = frame.limit_of[v_9] < frame.limits
            tmp83 = splat(0.0)
            if tmp82:
                cost_per_hazard_here = frame.cost_per_hazard[v_9]
                limit_of_here_1 = frame.limit_of[v_9]
                room_here = frame.room[limit_of_here_1]
                tmp84 = hazards_here_3 * cost_per_hazard_here * frame.d_room[limit_of_here_1] + d_hazards_here_1 * cost_per_hazard_here * room_here + hazards_here_3 * frame.d_cost_per_hazard[v_9] * room_here
                tmp83 = tmp84
            else:
                tmp83 = d_hazards_here_1 * frame.cost_per_hazard[v_9] + hazards_here_3 * frame.d_cost_per_hazard[v_9]
            tmp81 += tmp83
        tmp80 += tmp81

    d_spending_rate = d_in_service * tmp53 + in_service * tmp80
    d_reward_repair_cost_integrand = frame.d_length * spending_rate * tmp54 + frame.length * d_spending_rate * tmp54 + tmp69 * spending_rate * tmp54
    out[0] = tmp55
    out[1] = choose(tmp51, frame.length * share * lemon_rate * tmp54, tmp55)
    out[2] = reward_repair_cost_integrand
    out[3] = reward_discounted_length_integrand
    out[4] = d_reward_discounted_length_integrand
    out[5] = tmp77
    out[6] = tmp50
    out[7] = tmp70 + tmp76
    out[8] = choose(tmp51, tmp79, tmp77)
    out[9] = d_reward_repair_cost_integrand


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
    """The derivative of that cost, in a direction. 632 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef lanes salvage_here, rate_here, visit_chance, tmp5, tmp8, rate_here_1, visit_chance_1
    cdef lanes tmp13, tmp14, d_rate_here, rate_here_2, visit_chance_2, tmp19, tmp20, tmp22
    cdef lanes d_visit_chance, d_rate_here_1, rate_here_3, visit_chance_3, tmp32, tmp33, tmp34
    cdef lanes tmp36, d_visit_chance_1, tmp39, tmp40, tmp85, reward_salvage, price_here, tmp86
    cdef lanes tmp87, reward_refund_cost, tmp88, replacement_cost_here, tmp89
    cdef lanes reward_replacement_cost, reward_repair_cost, tmp90, reward_discounted_length
    cdef lanes tmp93, tmp94, tmp95, cumulative_hazard_1, cumulative_hazards_here_2
    cdef lanes mean_count_3, at_limit_2, below_limit_2, within_2, tmp96
    cdef lanes reward_discounted_refunds, tmp97, d_reward_discounted_length, tmp98, tmp99
    cdef lanes tmp100, tmp101, in_service_1, tmp102, tmp103, tmp104, d_cumulative_hazard_1
    cdef lanes cumulative_hazards_here_3, d_cumulative_hazards_here_1, mean_count_4
    cdef lanes d_mean_count_1, tmp106, mean_count_5, d_at_limit_1, d_below_limit_1, tmp108
    cdef lanes tmp109, d_within_1, tmp110, tmp111, d_in_service_1, tmp112, tmp113, tmp114
    cdef lanes tmp115, tmp116, tmp117, d_reward_discounted_refunds, tmp118, d_cycles, tmp119
    cdef lanes reward_refunds, tmp120, tmp121, tmp122, tmp123, d_reward_refunds, tmp124
    cdef lanes tmp125, d_discounted_cycles, tmp127, d_salvage_here, tmp128, tmp129
    cdef lanes d_reward_salvage, tmp130, tmp131, tmp132, tmp133, tmp134, tmp135
    cdef lanes d_reward_refund_cost, tmp136, tmp137, tmp138, d_reward_replacement_cost
    cdef lanes d_reward_repair_cost, tmp139, tmp140, cycles, tmp141, discounted_cycles, tmp142
    cdef lanes d_expected_cost, tmp143, tmp144, tmp145, tmp146
    cdef lanes d_reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes d_reward_discounted_length_error, tmp147, mean_counts_here, tmp148
    cdef lanes withins_here, tmp149, in_service_error, tmp150, tmp151, tmp152, tmp153
    cdef lanes withins_here_1, tmp154, d_withins_here, tmp155, tmp156, tmp157, tmp158
    cdef lanes d_mean_counts_here, tmp159, tmp160, tmp161, d_in_service_error, tmp162, tmp163
    cdef lanes tmp164, tmp165, tmp166, reward_discounted_refunds_error, tmp167, tmp168, tmp169
    cdef lanes d_cycles_error, tmp170, tmp171, d_reward_refunds_error, tmp172
    cdef lanes reward_refunds_error, tmp173, tmp174, d_discounted_cycles_error, cycles_error
    cdef lanes tmp175, discounted_cycles_error, tmp176, d_reward_salvage_error, tmp177, tmp178
    cdef lanes tmp179, tmp180, d_reward_refund_cost_error, tmp181, tmp182, tmp183, tmp184
    cdef lanes d_reward_replacement_cost_error, d_reward_repair_cost_error, tmp185, tmp186
    cdef lanes reward_refund_cost_error, reward_replacement_cost_error, reward_salvage_error
    cdef lanes reward_repair_cost_error, tmp187, tmp188, tmp189, d_expected_cost_error
    cdef whole m, tmp2, v, tmp3, n, m_1, tmp10, v_1, tmp11, n_1, n_2, m_2, tmp15, tmp16, v_2
    cdef whole tmp17, n_3, n_4, tmp23, tmp24, m_3, tmp28, tmp29, v_3, tmp30, n_5, n_6, n_7
    cdef whole tmp37, tmp38, n_8, m_12, m_13, v_10, c_6, repairs_allowed_here_3, c_7, c_8
    cdef whole m_14, m_15, v_11, c_9, repairs_allowed_here_4, repairs_allowed_here_5, n_10
    cdef whole c_10, c_11, c_12, c_13, c_14, c_15
    cdef bint tmp4, tmp12, tmp18, tmp21, tmp31, tmp35, tmp91, tmp105, tmp107, tmp126
    cdef mask tmp7, tmp92
    cdef Closure integrands
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* mean_counts_1
    cdef lanes* withins_1
    cdef lanes* means_1
    cdef lanes* cumulative_hazards_1
    cdef lanes* lifetimes_out_1
    cdef lanes* at_2
    cdef lanes* d_mean_counts_1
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
    frame.tmp6 = -discount_rate * frame.length
    tmp7 = less(frame.free_period, frame.length)
    tmp8 = frame.length - frame.free_period
    frame.tmp9 = choose(tmp7, splat(1.0) / tmp8, splat(0.0))
    frame.cost_per_hazard = buffer(work, visits)

    # Tabulate cost_per_hazard.
    for m_1 in range(frame.modes):
        rate_here_1 = rate[m_1 * states]
        tmp10 = m_1 * frame.modes
        for v_1 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            visit_chance_1 = splat(1.0)
            tmp11 = v_1 * frame.modes
            for n_1 in range(frame.modes):
                tmp12 = 0 < fails[tmp11 + n_1]
                tmp13 = splat(0.0)
                if tmp12:
                    tmp13 = induces[tmp10 + n_1]
                else:
                    tmp13 = 1.0 - induces[tmp10 + n_1]
                visit_chance_1 *= tmp13
            tmp14 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp14 += repair_cost[n_2 * states] * <double>fails[tmp11 + n_2]
            frame.cost_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp14

    frame.d_mean_counts = buffer(work, frame.limits)
    frame.d_withins = buffer(work, frame.limits)
    frame.d_full = buffer(work, frame.limits)
    frame.d_room = buffer(work, frame.limits)
    frame.d_means = buffer(work, frame.tmp1)
    frame.d_visits_per_hazard = buffer(work, visits)

    # Tabulate d_visits_per_hazard.
    for m_2 in range(frame.modes):
        tmp15 = m_2 * states
        d_rate_here = d_rate[tmp15]
        tmp16 = m_2 * frame.modes
        rate_here_2 = rate[tmp15]
        for v_2 in range(frame.first_visit[m_2], frame.first_visit[1 + m_2]):
            visit_chance_2 = splat(1.0)
            tmp17 = v_2 * frame.modes
            for n_3 in range(frame.modes):
                tmp18 = 0 < fails[tmp17 + n_3]
                tmp19 = splat(0.0)
                if tmp18:
                    tmp19 = induces[tmp16 + n_3]
                else:
                    tmp19 = 1.0 - induces[tmp16 + n_3]
                visit_chance_2 *= tmp19
            tmp20 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp21 = 0 < fails[tmp17 + n_4]
                tmp22 = splat(0.0)
                if tmp21:
                    tmp23 = tmp16 + n_4
                    tmp22 = d_induces[tmp23] / induces[tmp23]
                else:
                    tmp24 = tmp16 + n_4
                    tmp22 = -d_induces[tmp24] / (1.0 - induces[tmp24])
                tmp20 += tmp22
            d_visit_chance = visit_chance_2 * tmp20
            frame.d_visits_per_hazard[v_2] = d_rate_here * visit_chance_2 + rate_here_2 * d_visit_chance

    frame.d_cumulative_hazards = buffer(work, frame.modes)
    frame.d_hazards = buffer(work, frame.modes)
    frame.d_lifetimes_out = buffer(work, 6)
    frame.at_1 = buffer(work, 2)
    frame.tmp25 = d_discount_rate * frame.length
    frame.tmp26 = frame.d_length * discount_rate
    frame.tmp27 = choose(tmp7, -(frame.d_length - d_free_period) / (tmp8 * tmp8), splat(0.0))
    frame.d_cost_per_hazard = buffer(work, visits)

    # Tabulate d_cost_per_hazard.
    for m_3 in range(frame.modes):
        tmp28 = m_3 * states
        d_rate_here_1 = d_rate[tmp28]
        tmp29 = m_3 * frame.modes
        rate_here_3 = rate[tmp28]
        for v_3 in range(frame.first_visit[m_3], frame.first_visit[1 + m_3]):
            visit_chance_3 = splat(1.0)
            tmp30 = v_3 * frame.modes
            for n_5 in range(frame.modes):
                tmp31 = 0 < fails[tmp30 + n_5]
                tmp32 = splat(0.0)
                if tmp31:
                    tmp32 = induces[tmp29 + n_5]
                else:
                    tmp32 = 1.0 - induces[tmp29 + n_5]
                visit_chance_3 *= tmp32
            tmp33 = splat(0.0)
            for n_6 in range(frame.modes):
                tmp33 += repair_cost[n_6 * states] * <double>fails[tmp30 + n_6]
            tmp34 = splat(0.0)
            for n_7 in range(frame.modes):
                tmp35 = 0 < fails[tmp30 + n_7]
                tmp36 = splat(0.0)
                if tmp35:
                    tmp37 = tmp29 + n_7
                    tmp36 = d_induces[tmp37] / induces[tmp37]
                else:
                    tmp38 = tmp29 + n_7
                    tmp36 = -d_induces[tmp38] / (1.0 - induces[tmp38])
                tmp34 += tmp36
            d_visit_chance_1 = visit_chance_3 * tmp34
            tmp39 = splat(0.0)
            for n_8 in range(frame.modes):
                tmp39 += d_repair_cost[n_8 * states] * <double>fails[tmp30 + n_8]
            tmp40 = d_rate_here_1 * visit_chance_3 * tmp33 + rate_here_3 * d_visit_chance_1 * tmp33 + rate_here_3 * visit_chance_3 * tmp39
            frame.d_cost_per_hazard[v_3] = tmp40

    integrands = closure(components_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period / frame.length
    integrals = buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 10, 10, splat(0.0), splat(1.0), cuts, 1, integrals)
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
    tmp92 = mask_of(tmp91) & less(splat(0.0), discount_rate)
    reward_discounted_length = integrals[3]
    tmp93 = discount_rate * reward_discounted_length
    tmp94 = splat(1.0)
    mean_counts_1 = buffer(work, frame.limits)
    withins_1 = buffer(work, frame.limits)
    means_1 = buffer(work, frame.tmp1)
    fill(means_1, frame.tmp1, 0.0)
    cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp95 = log(frame.length)

    # Tabulate cumulative_hazards, hazards.
    for m_12 in range(frame.modes):
        at_2[0] = frame.length
        at_2[1] = tmp95
        call(frame.lifetimes[m_12], at_2, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_12] = cumulative_hazard_1

    # Tabulate means.
    for m_13 in range(frame.modes):
        cumulative_hazards_here_2 = cumulative_hazards_1[m_13]
        for v_10 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
            means_1[frame.limit_of[v_10]] += cumulative_hazards_here_2 * frame.visits_per_hazard[v_10]

    # Tabulate mean_counts, withins, full, room.
    for c_6 in range(frame.limits):
        mean_count_3 = minimum(splat(800.0), means_1[c_6])
        mean_counts_1[c_6] = mean_count_3
        repairs_allowed_here_3 = frame.repairs_allowed[c_6]
        at_limit_2 = whole_power(mean_count_3, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
        below_limit_2 = exp_series(mean_count_3, repairs_allowed_here_3 - 1)
        within_2 = at_limit_2 + below_limit_2
        withins_1[c_6] = within_2

    for c_7 in range(frame.limits):
        tmp94 *= withins_1[c_7]

    tmp96 = splat(0.0)
    for c_8 in range(frame.limits):
        tmp96 += mean_counts_1[c_8]

    reward_discounted_refunds = refund_chance * tmp85
    tmp97 = d_discount_rate * reward_discounted_length
    d_reward_discounted_length = integrals[4]
    tmp98 = discount_rate * d_reward_discounted_length
    tmp99 = splat(0.0)
    d_mean_counts_1 = buffer(work, frame.limits)
    d_withins_1 = buffer(work, frame.limits)
    d_means_1 = buffer(work, frame.tmp1)
    tmp100 = exp(-tmp96)
    tmp101 = exp(frame.tmp6)
    in_service_1 = tmp94 * tmp100
    tmp102 = in_service_1 * tmp101
    tmp103 = tmp93 + tmp102 + reward_discounted_refunds
    tmp104 = tmp103 * tmp103
    fill(d_means_1, frame.tmp1, 0.0)
    d_cumulative_hazards_1 = buffer(work, frame.modes)
    d_lifetimes_out_1 = buffer(work, 6)
    at_3 = buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_14 in range(frame.modes):
        at_3[0] = frame.length
        at_3[1] = tmp95
        call(frame.d_lifetimes[m_14], at_3, d_lifetimes_out_1)
        d_cumulative_hazard_1 = frame.d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        d_cumulative_hazards_1[m_14] = d_cumulative_hazard_1

    # Tabulate d_means.
    for m_15 in range(frame.modes):
        cumulative_hazards_here_3 = cumulative_hazards_1[m_15]
        d_cumulative_hazards_here_1 = d_cumulative_hazards_1[m_15]
        for v_11 in range(frame.first_visit[m_15], frame.first_visit[1 + m_15]):
            d_means_1[frame.limit_of[v_11]] += cumulative_hazards_here_3 * frame.d_visits_per_hazard[v_11] + d_cumulative_hazards_here_1 * frame.visits_per_hazard[v_11]

    # Tabulate d_mean_counts, withins, full, room.
    for c_9 in range(frame.limits):
        mean_count_4 = minimum(splat(800.0), means_1[c_9])
        d_mean_count_1 = choose(equal(mean_count_4, splat(800.0)), splat(0.0), d_means_1[c_9])
        d_mean_counts_1[c_9] = d_mean_count_1
        repairs_allowed_here_4 = frame.repairs_allowed[c_9]
        tmp105 = repairs_allowed_here_4 != 0
        tmp106 = splat(0.0)
        if tmp105:
            mean_count_5 = minimum(splat(800.0), means_1[c_9])
            repairs_allowed_here_5 = frame.repairs_allowed[c_9]
            tmp106 = whole_power(mean_count_5, repairs_allowed_here_5 - 1) * <double>repairs_allowed_here_5
        else:
            tmp106 = splat(0.0)
        d_at_limit_1 = d_mean_count_1 * tmp106 / factorial(repairs_allowed_here_4)
        d_below_limit_1 = splat(0.0)
        for n_10 in range(repairs_allowed_here_4):
            tmp107 = n_10 != 0
            tmp108 = splat(0.0)
            if tmp107:
                tmp109 = d_mean_count_1 * <double>n_10 * whole_power(mean_count_4, n_10 - 1) / factorial(n_10)
                tmp108 = tmp109
            else:
                tmp108 = splat(0.0)
            d_below_limit_1 += tmp108
        d_within_1 = d_at_limit_1 + d_below_limit_1
        d_withins_1[c_9] = d_within_1

    for c_10 in range(frame.limits):
        tmp99 += d_withins_1[c_10] / withins_1[c_10]

    tmp110 = tmp94 * tmp99 * tmp100
    tmp111 = splat(0.0)
    for c_11 in range(frame.limits):
        tmp111 += d_mean_counts_1[c_11]

    d_in_service_1 = tmp110 - tmp94 * tmp111 * tmp100
    tmp112 = d_in_service_1 * tmp101
    tmp113 = -(frame.tmp25 + frame.tmp26)
    tmp114 = tmp113 * in_service_1 * tmp101
    tmp115 = d_refund_chance * tmp85
    tmp116 = integrals[5]
    tmp117 = refund_chance * tmp116
    d_reward_discounted_refunds = tmp115 + tmp117
    tmp118 = -(tmp97 + tmp98 + tmp112 + tmp114 + d_reward_discounted_refunds) / tmp104
    d_cycles = splat(0.0)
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
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp92, tmp118, d_cycles)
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
    tmp140 = splat(1.0) / tmp103
    cycles = splat(0.0)
    tmp141 = splat(1.0) / tmp120
    if tmp91:
        cycles = tmp141
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp92, tmp140, cycles)
    tmp142 = tmp139 * discounted_cycles
    d_expected_cost = tmp127 + tmp142

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp143 = integrals[10]
    tmp144 = integrals[15]
    tmp145 = carry(d_reward_discounted_refunds, splat(2.220446049250313e-16))
    tmp146 = carry(d_refund_chance, tmp143) + carry(refund_chance, tmp144) + carry(tmp115, splat(2.220446049250313e-16)) + carry(tmp117, splat(2.220446049250313e-16))
    d_reward_discounted_refunds_error = tmp146 + tmp145
    reward_discounted_length_error = integrals[13]
    d_reward_discounted_length_error = integrals[14]
    tmp147 = splat(0.0)
    for c_12 in range(frame.limits):
        mean_counts_here = mean_counts_1[c_12]
        tmp147 += carry(mean_counts_here, splat(1.4210854715202004e-14)) + carry(mean_counts_here, splat(8.881784197001252e-16))

    tmp148 = splat(0.0)
    for c_13 in range(frame.limits):
        withins_here = withins_1[c_13]
        tmp148 += 2.220446049250313e-16 + carry(splat(1.0) / withins_here, carry(withins_here, splat(1.4210854715202004e-14)))

    tmp149 = carry(tmp94, tmp148)
    in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp147) + carry(tmp100, tmp149)
    tmp150 = carry(frame.tmp6, splat(2.220446049250313e-16))
    tmp151 = 1.1102230246251565e-15 + tmp150
    tmp152 = carry(-d_discount_rate * frame.length, splat(2.220446049250313e-16)) + carry(-frame.d_length * discount_rate, splat(2.220446049250313e-16))
    tmp153 = splat(0.0)
    for c_14 in range(frame.limits):
        withins_here_1 = withins_1[c_14]
        tmp154 = splat(1.0) / withins_here_1
        d_withins_here = d_withins_1[c_14]
        tmp155 = d_withins_here / withins_here_1
        tmp156 = carry(tmp154, carry(d_withins_here, splat(1.4210854715202004e-14))) + carry(tmp155, splat(8.881784197001252e-16)) + carry(tmp155, 1.1102230246251565e-15 + carry(tmp154, carry(withins_here_1, splat(1.4210854715202004e-14))))
        tmp153 += tmp156

    tmp157 = -tmp94
    tmp158 = splat(0.0)
    for c_15 in range(frame.limits):
        d_mean_counts_here = d_mean_counts_1[c_15]
        tmp158 += carry(d_mean_counts_here, splat(1.4210854715202004e-14)) + carry(d_mean_counts_here, splat(8.881784197001252e-16))

    tmp159 = 1.3322676295501878e-15 + tmp147
    tmp160 = carry(in_service_1, tmp153) + carry(tmp99 * tmp100, tmp149) + carry(tmp157 * tmp100, tmp158)
    tmp161 = tmp160 + carry(-tmp111 * tmp100, tmp149) + carry(tmp110, tmp159) + carry(tmp157 * tmp111 * tmp100, tmp159)
    d_in_service_error = tmp161 + carry(d_in_service_1, splat(2.220446049250313e-16))
    tmp162 = 2.0 * carry(tmp97, splat(2.220446049250313e-16)) + 2.0 * carry(tmp98, splat(2.220446049250313e-16))
    tmp163 = tmp162 + d_reward_discounted_refunds_error + carry(d_discount_rate, reward_discounted_length_error) + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp113 * tmp101, in_service_error)
    tmp164 = tmp163 + carry(tmp112, splat(2.220446049250313e-16)) + carry(tmp112, tmp151) + carry(tmp102, tmp152 + carry(tmp113, splat(2.220446049250313e-16)))
    tmp165 = tmp164 + carry(tmp114, splat(2.220446049250313e-16)) + carry(tmp114, 1.3322676295501878e-15 + tmp150) + tmp145
    tmp166 = carry(reward_discounted_refunds, splat(2.220446049250313e-16))
    reward_discounted_refunds_error = carry(refund_chance, tmp143) + tmp166
    tmp167 = 2.0 * carry(tmp93, splat(2.220446049250313e-16)) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp102, splat(2.220446049250313e-16))
    tmp168 = carry(tmp140, tmp167 + carry(tmp102, tmp151) + tmp166 + carry(tmp101, in_service_error))
    tmp169 = carry(-(splat(1.0) / tmp104), tmp165 + carry(tmp101, d_in_service_error)) + carry(tmp118, 1.1102230246251565e-15 + 2.0 * tmp168)
    d_cycles_error = splat(0.0)
    tmp170 = integrals[16]
    tmp171 = carry(d_refund_chance, tmp170) + carry(refund_chance, integrals[17]) + carry(tmp122, splat(2.220446049250313e-16))
    d_reward_refunds_error = tmp171 + carry(tmp123, splat(2.220446049250313e-16)) + carry(d_reward_refunds, splat(2.220446049250313e-16))
    tmp172 = carry(-(splat(1.0) / tmp121), d_reward_refunds_error + d_in_service_error + carry(tmp124, splat(2.220446049250313e-16)))
    reward_refunds_error = carry(refund_chance, tmp170) + carry(reward_refunds, splat(2.220446049250313e-16))
    tmp173 = carry(tmp141, reward_refunds_error + in_service_error + carry(tmp120, splat(2.220446049250313e-16)))
    tmp174 = tmp172 + carry(tmp125, 1.1102230246251565e-15 + 2.0 * tmp173)
    if tmp91:
        d_cycles_error = tmp174
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp92, tmp169, d_cycles_error)
    cycles_error = splat(0.0)
    tmp175 = carry(tmp141, 8.881784197001252e-16 + tmp173)
    if tmp91:
        cycles_error = tmp175
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp92, carry(tmp140, 8.881784197001252e-16 + tmp168), cycles_error)
    tmp176 = carry(tmp128, splat(2.220446049250313e-16)) + carry(tmp129, splat(2.220446049250313e-16)) + carry(d_reward_salvage, splat(2.220446049250313e-16))
    d_reward_salvage_error = tmp176 + carry(d_salvage_here, tmp143) + carry(salvage_here, tmp144)
    tmp177 = integrals[11]
    tmp178 = integrals[18]
    tmp179 = carry(tmp130, tmp177) + carry(tmp132, tmp177) + carry(tmp87, tmp178) + carry(tmp131, splat(4.440892098500626e-16))
    tmp180 = tmp179 + carry(tmp131, splat(2.220446049250313e-16)) + carry(tmp133, splat(4.440892098500626e-16)) + carry(tmp133, splat(2.220446049250313e-16))
    d_reward_refund_cost_error = tmp180 + carry(tmp135, splat(4.440892098500626e-16)) + carry(tmp135, splat(2.220446049250313e-16))
    tmp181 = -d_refund_chance * replacement_cost_here
    tmp182 = tmp181 * tmp86
    tmp183 = carry(tmp136, tmp177) + carry(tmp89, tmp178) + carry(tmp181, tmp177) + carry(tmp137, splat(2.220446049250313e-16))
    tmp184 = tmp183 + carry(tmp137, splat(6.661338147750939e-16)) + carry(tmp138, splat(2.220446049250313e-16)) + carry(tmp138, splat(6.661338147750939e-16))
    d_reward_replacement_cost_error = tmp184 + carry(tmp182, splat(4.440892098500626e-16)) + carry(tmp182, splat(2.220446049250313e-16))
    d_reward_repair_cost_error = integrals[19]
    tmp185 = d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_repair_cost_error + carry(-d_reward_salvage, splat(2.220446049250313e-16))
    tmp186 = tmp185 + carry(d_reward_refund_cost, splat(2.220446049250313e-16)) + carry(d_reward_replacement_cost, splat(2.220446049250313e-16)) + carry(d_reward_repair_cost, splat(2.220446049250313e-16))
    reward_refund_cost_error = carry(tmp87, tmp177) + carry(reward_refund_cost, splat(4.440892098500626e-16))
    reward_replacement_cost_error = carry(tmp89, tmp177) + carry(reward_replacement_cost, splat(6.661338147750939e-16))
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp143)
    reward_repair_cost_error = integrals[12]
    tmp187 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + carry(-reward_salvage, splat(2.220446049250313e-16))
    tmp188 = tmp187 + carry(reward_refund_cost, splat(2.220446049250313e-16)) + carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(reward_repair_cost, splat(2.220446049250313e-16))
    tmp189 = carry(tmp127, splat(2.220446049250313e-16)) + carry(tmp142, splat(2.220446049250313e-16)) + carry(d_expected_cost, splat(2.220446049250313e-16))
    d_expected_cost_error = tmp189 + carry(tmp90, d_discounted_cycles_error) + carry(tmp139, discounted_cycles_error) + carry(discounted_cycles, tmp186) + carry(d_discounted_cycles, tmp188)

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
