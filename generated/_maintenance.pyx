# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]


# ---- serviced ----

cdef struct serviced_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes maintenance_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct serviced_frame:  # what the callbacks share with the kernel
    whole intervals
    whole limits
    whole modes
    whole states
    whole ties
    const whole* fails
    const whole* first_source
    const whole* first_visit
    const whole* repairs_allowed
    const whole* source_mode
    const whole* tied
    lanes free_period
    lanes offset_age
    const lanes* extension_repair_cost
    const lanes* induces
    const lanes* rate
    const Closure* lifetimes
    bint tmp16
    bint tmp17
    lanes* visits_per_hazard
    lanes* repairs_per_hazard
    lanes* cost_per_hazard
    lanes* lifetimes_out
    lanes* at
    lanes* at_start
    lanes* before
    whole tmp40
    whole tmp41
    lanes* lifetimes_out_3
    lanes* at_3
    lanes tmp42
    lanes share_slope
    lanes tmp43
    whole j_3
    lanes age_here_1
    lanes tmp46
    lanes tmp47
    lanes tmp48
    lanes* repairs_per_hazard_1
    lanes* cost_per_hazard_1
    lanes* lifetimes_out_4
    lanes* at_4
    lanes* lifetimes_out_5
    lanes* at_5
    lanes age_here_2
    lanes tmp76
    lanes* lifetimes_out_6
    lanes* at_6
    lanes age_here_3
    lanes tmp91


cdef void serviced_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef serviced_frame* frame = <serviced_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, after_offset_by_node, customer_share_by_node
    cdef lanes[MOST_NODES] share_by_node, value_by_node_2, value_by_node_3, value_by_node_4
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6, value_by_node_7, value_by_node_8
    cdef lanes[MOST_NODES] value_by_node_9, value_by_node_10, value_by_node_11, value_by_node_12
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, value_by_node_15, value_by_node_16
    cdef whole node, c, tmp51, first_source_here_1, tmp52, tmp53, first_source_here_2, s
    cdef whole source_mode_here, tmp54, repairs_allowed_here, tmp56, s_1
    cdef lanes tmp49, tmp50, visits_per_hazard_here, repairs_per_hazard_here
    cdef lanes cost_per_hazard_here, at_start_here, before_here, hazard, cumulative_hazard_2
    cdef lanes tmp55, mean_count, at_limit, below_limit, within, per_way, tmp57
    cdef lanes repairs_per_hazard_here_1, cost_per_hazard_here_1, hazard_1, x_1, tmp58, share
    cdef lanes customer_share, after_offset, tmp60, tmp61, in_service, lemon_rate, share_1
    cdef lanes tmp62, customer_share_1, after_offset_1, repair_rate, spending_rate
    cdef mask tmp59

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)
        value_by_node_11[node] = splat(1.0)
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = splat(0.0)
        value_by_node_8[node] = splat(0.0)
        tmp49 = frame.age_here_1 + x[node]
        tmp50 = log(tmp49)
        value_by_node_7[node] = tmp49
        value_by_node_6[node] = tmp50

    for c in range(frame.limits):
        tmp51 = 0
        first_source_here_1 = frame.first_source[c]
        if frame.tmp16:
            tmp51 = first_source_here_1
        else:
            tmp51 = c
        tmp52 = 0
        tmp53 = 1 + c
        first_source_here_2 = frame.first_source[tmp53]
        if frame.tmp16:
            tmp52 = first_source_here_2
        else:
            tmp52 = tmp53
        for node in range(nodes):
            value_by_node_16[node] = splat(0.0)
            value_by_node_15[node] = splat(0.0)
            value_by_node_14[node] = splat(0.0)
            value_by_node_13[node] = splat(0.0)
        for s in range(tmp51, tmp52):
            visits_per_hazard_here = frame.visits_per_hazard[s]
            source_mode_here = frame.source_mode[s]
            for node in range(nodes):
                frame.at[node] = value_by_node_7[node]
                frame.at[1 * nodes + node] = value_by_node_6[node]
            call_for_block(frame.lifetimes[source_mode_here], frame.at, frame.lifetimes_out, nodes)
            repairs_per_hazard_here = frame.repairs_per_hazard[s]
            cost_per_hazard_here = frame.cost_per_hazard[s]
            tmp54 = source_mode_here * frame.intervals + frame.j_3
            at_start_here = frame.at_start[tmp54]
            before_here = frame.before[tmp54]
            for node in range(nodes):
                hazard = frame.lifetimes_out[1 * nodes + node]
                cumulative_hazard_2 = frame.lifetimes_out[node]
                value_by_node_16[node] += visits_per_hazard_here * hazard
                value_by_node_15[node] += repairs_per_hazard_here * hazard
                value_by_node_14[node] += cost_per_hazard_here * hazard
                value_by_node_13[node] += (before_here + cumulative_hazard_2 - at_start_here) * visits_per_hazard_here
        repairs_allowed_here = frame.repairs_allowed[c]
        tmp55 = splat(1.0) / factorial(repairs_allowed_here)
        tmp56 = repairs_allowed_here - 1
        for node in range(nodes):
            mean_count = minimum(splat(800.0), value_by_node_13[node])
            at_limit = whole_power(mean_count, repairs_allowed_here) * tmp55
            below_limit = exp_series(mean_count, tmp56)
            within = at_limit + below_limit
            per_way = splat(1.0) / within
            tmp57 = per_way * below_limit
            value_by_node_12[node] += per_way * at_limit * value_by_node_16[node]
            value_by_node_11[node] *= within
            value_by_node_10[node] += tmp57 * value_by_node_15[node]
            value_by_node_9[node] += tmp57 * value_by_node_14[node]
            value_by_node_8[node] += mean_count

    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)
        value_by_node_4[node] = splat(0.0)

    for s_1 in range(frame.tmp40, frame.tmp41):
        repairs_per_hazard_here_1 = frame.repairs_per_hazard[s_1]
        for node in range(nodes):
            frame.at_3[node] = value_by_node_7[node]
            frame.at_3[1 * nodes + node] = value_by_node_6[node]
        call_for_block(frame.lifetimes[frame.source_mode[s_1]], frame.at_3, frame.lifetimes_out_3, nodes)
        cost_per_hazard_here_1 = frame.cost_per_hazard[s_1]
        for node in range(nodes):
            hazard_1 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_5[node] += repairs_per_hazard_here_1 * hazard_1
            value_by_node_4[node] += cost_per_hazard_here_1 * hazard_1

    for node in range(nodes):
        x_1 = x[node]
        tmp58 = frame.tmp46 + x_1
        tmp59 = less(frame.free_period, tmp58)
        share = choose(tmp59, frame.share_slope * (frame.tmp47 - x_1), splat(1.0))
        customer_share = choose(tmp59, frame.share_slope * (frame.tmp48 + x_1), splat(0.0))
        after_offset = choose(less(tmp58, frame.offset_age), 1.0 - frame.tmp43 * tmp58, splat(0.0))
        tmp60 = exp(-value_by_node_8[node])
        value_by_node_3[node] = frame.tmp42 * tmp58
        value_by_node_2[node] = tmp60
        share_by_node[node] = share
        customer_share_by_node[node] = customer_share
        after_offset_by_node[node] = after_offset
        value_by_node_1[node] = value_by_node_5[node] + value_by_node_10[node]
        value_by_node[node] = value_by_node_4[node] + value_by_node_9[node]

    for node in range(nodes):
        tmp61 = exp(value_by_node_3[node])
        in_service = value_by_node_11[node] * value_by_node_2[node]
        lemon_rate = in_service * value_by_node_12[node]
        share_1 = share_by_node[node]
        tmp62 = lemon_rate * share_1
        customer_share_1 = customer_share_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        repair_rate = value_by_node_1[node] * in_service
        spending_rate = value_by_node[node] * in_service
        out[node] = lemon_rate
        out[1 * nodes + node] = lemon_rate * tmp61
        out[2 * nodes + node] = tmp62 * tmp61
        out[3 * nodes + node] = lemon_rate * customer_share_1 * tmp61
        out[4 * nodes + node] = tmp62 * after_offset_1 * tmp61
        out[5 * nodes + node] = repair_rate
        out[6 * nodes + node] = repair_rate * tmp61
        out[7 * nodes + node] = spending_rate * tmp61
        out[8 * nodes + node] = in_service
        out[9 * nodes + node] = in_service * tmp61


cdef void serviced_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef serviced_frame* frame = <serviced_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18, value_by_node_19, value_by_node_20
    cdef lanes[MOST_NODES] value_by_node_21, value_by_node_22
    cdef whole node, m_4, m_5, tmp79, v_2, tmp80, n_6, n_7, tmp84
    cdef lanes tmp77, tmp78, repairs_per_hazard_here_2, hazard_2, rate_here_2, hazard_3
    cdef lanes visit_chance_2, tmp82, tmp83, tmp85, tmp86
    cdef bint tmp81

    for node in range(nodes):
        value_by_node_20[node] = splat(0.0)
        tmp77 = frame.age_here_2 + x[node]
        tmp78 = log(tmp77)
        value_by_node_19[node] = tmp77
        value_by_node_18[node] = tmp78

    for m_4 in range(frame.modes):
        repairs_per_hazard_here_2 = frame.repairs_per_hazard_1[m_4]
        for node in range(nodes):
            frame.at_4[node] = value_by_node_19[node]
            frame.at_4[1 * nodes + node] = value_by_node_18[node]
        call_for_block(frame.lifetimes[m_4], frame.at_4, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_4[1 * nodes + node]
            value_by_node_20[node] += repairs_per_hazard_here_2 * hazard_2

    for node in range(nodes):
        value_by_node_17[node] = splat(0.0)

    for m_5 in range(frame.modes):
        rate_here_2 = frame.rate[m_5 * frame.states]
        for node in range(nodes):
            value_by_node_22[node] = splat(0.0)
            frame.at_5[node] = value_by_node_19[node]
            frame.at_5[1 * nodes + node] = value_by_node_18[node]
        call_for_block(frame.lifetimes[m_5], frame.at_5, frame.lifetimes_out_5, nodes)
        tmp79 = m_5 * frame.ties
        for node in range(nodes):
            hazard_3 = frame.lifetimes_out_5[1 * nodes + node]
            value_by_node_21[node] = rate_here_2 * hazard_3
        for v_2 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            visit_chance_2 = splat(1.0)
            tmp80 = v_2 * frame.ties
            for n_6 in range(frame.ties):
                tmp81 = 0 < frame.fails[tmp80 + n_6]
                tmp82 = splat(0.0)
                if tmp81:
                    tmp82 = frame.induces[tmp79 + n_6]
                else:
                    tmp82 = 1.0 - frame.induces[tmp79 + n_6]
                visit_chance_2 *= tmp82
            tmp83 = splat(0.0)
            for n_7 in range(frame.ties):
                tmp84 = tmp80 + n_7
                tmp83 += frame.extension_repair_cost[frame.tied[tmp84] * frame.states] * <double>frame.fails[tmp84]
            for node in range(nodes):
                value_by_node_22[node] += value_by_node_21[node] * visit_chance_2 * tmp83
        for node in range(nodes):
            value_by_node_17[node] += value_by_node_22[node]

    for node in range(nodes):
        tmp85 = exp(frame.tmp42 * (frame.tmp76 + x[node]))
        tmp86 = value_by_node_20[node]
        out[node] = value_by_node_17[node] * tmp85
        out[1 * nodes + node] = tmp86
        out[2 * nodes + node] = tmp86 * tmp85


cdef void serviced_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef serviced_frame* frame = <serviced_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole node, m_6
    cdef lanes tmp92, tmp93, repairs_per_hazard_here_3, cost_per_hazard_here_2, hazard_4
    cdef lanes tmp94, tmp95

    for node in range(nodes):
        value_by_node_26[node] = splat(0.0)
        value_by_node_25[node] = splat(0.0)
        tmp92 = frame.age_here_3 + x[node]
        tmp93 = log(tmp92)
        value_by_node_24[node] = tmp92
        value_by_node_23[node] = tmp93

    for m_6 in range(frame.modes):
        repairs_per_hazard_here_3 = frame.repairs_per_hazard_1[m_6]
        for node in range(nodes):
            frame.at_6[node] = value_by_node_24[node]
            frame.at_6[1 * nodes + node] = value_by_node_23[node]
        call_for_block(frame.lifetimes[m_6], frame.at_6, frame.lifetimes_out_6, nodes)
        cost_per_hazard_here_2 = frame.cost_per_hazard_1[m_6]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_26[node] += repairs_per_hazard_here_3 * hazard_4
            value_by_node_25[node] += cost_per_hazard_here_2 * hazard_4

    for node in range(nodes):
        tmp94 = exp(frame.tmp42 * (frame.tmp91 + x[node]))
        tmp95 = value_by_node_26[node]
        out[node] = value_by_node_25[node] * tmp94
        out[1 * nodes + node] = tmp95
        out[2 * nodes + node] = tmp95 * tmp94


cdef void serviced_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef serviced_frame* frame = <serviced_frame*>captured
    cdef whole node
    cdef lanes tmp149

    for node in range(nodes):
        tmp149 = exp(frame.tmp42 * x[node])
        out[node] = tmp149


cdef inline void serviced_kernel(
    Work* work,
    whole intervals,
    whole limits,
    whole limits_and_one,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole shares_limits,
    whole sources,
    whole states,
    whole ties,
    whole visits,
    const whole* fails,  # visits * ties
    const whole* first_source,  # limits_and_one
    const whole* first_visit,  # modes_and_one
    const whole* repairs_allowed,  # limits
    const whole* source_mode,  # sources
    const whole* source_of,  # visits
    const whole* tied,  # visits * ties
    lanes age_kept,
    lanes discount_rate,
    lanes every,
    lanes extension,
    lanes extension_price,
    lanes extension_repair_loss,
    lanes first_age,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes maintenance_cost,
    lanes maintenance_loss,
    lanes most_services,
    lanes new_age_kept,
    lanes offset_age,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* induces,  # modes * ties
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    serviced_outputs* values,
    serviced_outputs* errors,
) noexcept nogil:
    """Minimal repairs between regular services, until one too many makes a lemon. 880 operations."""
    cdef serviced_frame* frame = <serviced_frame*>take(work, sizeof(serviced_frame))
    cdef lanes reward_lemons, tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10
    cdef lanes tmp11, tmp12, tmp13, tmp14, tmp15, rate_here, visit_chance, tmp21, tmp22, tmp23
    cdef lanes tmp24, services, tmp26, tmp27, age_here, tmp31, cumulative_hazard, tmp36, tmp37
    cdef lanes tmp38, cumulative_hazard_1, tmp39, tmp44, tmp63, tmp65, rate_here_1
    cdef lanes visit_chance_1, tmp69, tmp70, tmp71, tmp72, tmp74, tmp87, tmp89, tmp96, tmp98
    cdef lanes discounted_services, tmp99, tmp100, tmp104, tmp106, tmp109, tmp110
    cdef lanes cumulative_hazard_3, tmp111, tmp115, mean_count_1, at_limit_1, below_limit_1
    cdef lanes within_1, tmp116, tmp120, mean_count_2, tmp121, tmp122, in_service_1, tmp124
    cdef lanes tmp128, mean_count_3, at_limit_2, below_limit_2, within_2, tmp129, tmp133
    cdef lanes mean_count_4, tmp134, tmp135, in_service_2, tmp136, tmp137, tmp138
    cdef lanes mean_count_5, at_limit_3, below_limit_3, within_3, salvage_here, reward_salvage
    cdef lanes reward_maintenance_cost, reward_extension_cost, tmp142, reward_refund_cost
    cdef lanes tmp143, tmp144, reward_replacement_cost, tmp145, reward_repair_cost, tmp146
    cdef lanes tmp150, tmp151, reward_discounted_length, tmp152, tmp153
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp154, tmp155, tmp156
    cdef lanes tmp157, tmp158, discounted_cycles, expected_cost, repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, extension_cost, maintenance_cost_1, tmp160
    cdef lanes salvage_1, tmp161, tmp162, reward_length, expected_length, tmp163, tmp164
    cdef lanes tmp165, reward_extension_losses, reward_customer_share, tmp166, tmp167, tmp168
    cdef lanes tmp169, tmp170, tmp171, reward_customer_losses, cost_rate, tmp172, tmp173
    cdef lanes reward_repairs, repairs, reward_replacements, replacements, refunds, tmp174
    cdef lanes tmp175, tmp176, customer_cost, customer_cost_rate, revenue, tmp177, tmp178
    cdef lanes tmp179, reward_discounted_refunds_error, tmp180, tmp181, tmp182
    cdef lanes mean_count_error, by_period_here, visits_per_hazard_here_1, tmp186, tmp187
    cdef lanes tmp188, mean_count_6, tmp189, tmp190, tmp194, mean_count_7, at_limit_4
    cdef lanes below_limit_4, within_4, mean_count_error_1, by_period_here_1
    cdef lanes visits_per_hazard_here_2, tmp196, tmp197, tmp198, at_limit_error, tmp199
    cdef lanes tmp200, below_limit_error, within_error, in_service_error, tmp201
    cdef lanes reward_discounted_length_error, tmp202, cycles_error, reward_lemons_error
    cdef lanes tmp203, reward_refunds_error, tmp204, discounted_cycles_error
    cdef lanes discounted_services_error, tmp208, tmp212, mean_count_8, at_limit_5
    cdef lanes below_limit_5, within_5, tmp213, tmp217, mean_count_9, tmp218, tmp219, tmp220
    cdef lanes tmp221, in_service_3, tmp222, mean_count_error_2, before_here_1
    cdef lanes visits_per_hazard_here_3, tmp226, tmp227, tmp228, mean_count_10, tmp229, tmp230
    cdef lanes tmp234, mean_count_11, at_limit_6, below_limit_6, within_6, mean_count_error_3
    cdef lanes before_here_2, visits_per_hazard_here_4, tmp236, tmp237, tmp238
    cdef lanes at_limit_error_1, tmp239, tmp240, below_limit_error_1, within_error_1
    cdef lanes in_service_error_1, tmp241, tmp242, tmp243, reward_maintenance_cost_error
    cdef lanes tmp244, tmp245, tmp246, reward_refund_cost_error, tmp247, tmp248, tmp249
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp250, tmp251, tmp252
    cdef lanes reward_extension_cost_error, tmp253, tmp254, tmp255, tmp256, tmp257
    cdef lanes reward_repair_cost_error, tmp258, tmp259, expected_cost_error
    cdef lanes repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, maintenance_cost_error, salvage_error, tmp260, tmp261
    cdef lanes tmp262, tmp263, reward_length_error, expected_length_error, tmp264, tmp265
    cdef lanes tmp266, reward_customer_share_error, tmp267, tmp268, tmp269
    cdef lanes reward_extension_losses_error, tmp270, tmp271, tmp272, tmp273, tmp274, tmp275
    cdef lanes reward_customer_losses_error, tmp276, tmp277, tmp278, customer_cost_error
    cdef lanes tmp279, tmp280, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes tmp281, tmp282, tmp283, tmp284, tmp285, tmp286, tmp287, reward_repairs_error
    cdef lanes repairs_error, reward_replacements_error, replacements_error, refunds_error
    cdef lanes* count_lemons_by_interval
    cdef lanes* money_lemons_by_interval
    cdef lanes* shared_lemons_by_interval
    cdef lanes* customer_lemons_by_interval
    cdef lanes* offset_lemons_by_interval
    cdef lanes* repairs_by_interval
    cdef lanes* discounted_repairs_by_interval
    cdef lanes* repair_cost_by_interval
    cdef lanes* length_by_interval
    cdef lanes* discounted_length_by_interval
    cdef lanes* age
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cost_by_interval
    cdef lanes* count_by_interval
    cdef lanes* discounted_by_interval
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cost_by_interval_1
    cdef lanes* count_by_interval_1
    cdef lanes* discounted_by_interval_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* by_period
    cdef lanes* lifetimes_out_7
    cdef lanes* at_7
    cdef lanes* cuts_3
    cdef lanes* integrals_3
    cdef whole m, tmp18, v, source_of_here, tmp19, n, n_1, n_2, tmp25, j, tmp28, m_1, tmp29
    cdef whole j_1, m_2, tmp32, j_2, tmp34, tmp35, first_source_here, j_3, m_3, tmp66, v_1
    cdef whole tmp67, n_3, n_4, n_5, tmp73, j_4, j_5, j_6, m_7, tmp101, k, c_1
    cdef whole repairs_allowed_here_1, tmp112, first_source_here_3, tmp113, tmp114
    cdef whole first_source_here_4, s_2, c_2, tmp117, first_source_here_5, tmp118, tmp119
    cdef whole first_source_here_6, s_3, j_7, c_3, repairs_allowed_here_2, tmp125
    cdef whole first_source_here_7, tmp126, tmp127, first_source_here_8, s_4, c_4, tmp130
    cdef whole first_source_here_9, tmp131, tmp132, first_source_here_10, s_5, c_5, tmp139
    cdef whole first_source_here_11, tmp140, tmp141, first_source_here_12, s_6
    cdef whole repairs_allowed_here_3, j_8, j_9, c_6, tmp183, first_source_here_13, tmp184
    cdef whole tmp185, first_source_here_14, s_7, s_8, c_7, repairs_allowed_here_4, tmp191
    cdef whole first_source_here_15, tmp192, tmp193, first_source_here_16, s_9, tmp195, s_10
    cdef whole j_10, j_11, c_8, repairs_allowed_here_5, tmp209, first_source_here_17, tmp210
    cdef whole tmp211, first_source_here_18, s_11, c_9, tmp214, first_source_here_19, tmp215
    cdef whole tmp216, first_source_here_20, s_12, c_10, tmp223, first_source_here_21, tmp224
    cdef whole tmp225, first_source_here_22, s_13, s_14, c_11, repairs_allowed_here_6, tmp231
    cdef whole first_source_here_23, tmp232, tmp233, first_source_here_24, s_15, tmp235, s_16
    cdef whole j_12, j_13, j_14, j_15, j_16, j_17, j_18, j_19, j_20, j_21, j_22, j_23, j_24
    cdef bint tmp20, tmp68, tmp147, tmp159
    cdef Closure tmp30, tmp33, integrands, integrands_1, integrands_2, tmp102, integrands_3
    cdef double tmp45, tmp75, tmp90, tmp103, tmp123, tmp205
    cdef mask tmp64, tmp88, tmp97, tmp105, tmp107, tmp108, tmp148, tmp206, tmp207

    # Arguments that the callbacks read.
    frame.intervals = intervals
    frame.limits = limits
    frame.modes = modes
    frame.states = states
    frame.ties = ties
    frame.fails = fails
    frame.first_source = first_source
    frame.first_visit = first_visit
    frame.repairs_allowed = repairs_allowed
    frame.source_mode = source_mode
    frame.tied = tied
    frame.free_period = free_period
    frame.offset_age = offset_age
    frame.extension_repair_cost = extension_repair_cost
    frame.induces = induces
    frame.rate = rate
    frame.lifetimes = lifetimes

    reward_lemons = splat(0.0)
    tmp1 = splat(0.0)
    tmp2 = splat(0.0)
    tmp3 = splat(0.0)
    tmp4 = splat(0.0)
    tmp5 = splat(0.0)
    tmp6 = splat(0.0)
    tmp7 = splat(0.0)
    tmp8 = splat(0.0)
    tmp9 = splat(0.0)
    tmp10 = splat(0.0)
    tmp11 = splat(0.0)
    tmp12 = splat(0.0)
    tmp13 = splat(0.0)
    tmp14 = splat(0.0)
    tmp15 = splat(0.0)
    count_lemons_by_interval = buffer(work, frame.intervals)
    money_lemons_by_interval = buffer(work, frame.intervals)
    shared_lemons_by_interval = buffer(work, frame.intervals)
    customer_lemons_by_interval = buffer(work, frame.intervals)
    offset_lemons_by_interval = buffer(work, frame.intervals)
    repairs_by_interval = buffer(work, frame.intervals)
    discounted_repairs_by_interval = buffer(work, frame.intervals)
    repair_cost_by_interval = buffer(work, frame.intervals)
    length_by_interval = buffer(work, frame.intervals)
    discounted_length_by_interval = buffer(work, frame.intervals)
    frame.tmp16 = 0 < shares_limits
    frame.tmp17 = not frame.tmp16
    frame.visits_per_hazard = buffer(work, sources)
    frame.repairs_per_hazard = buffer(work, sources)
    frame.cost_per_hazard = buffer(work, sources)
    fill(frame.visits_per_hazard, sources, 0.0)
    fill(frame.repairs_per_hazard, sources, 0.0)
    fill(frame.cost_per_hazard, sources, 0.0)

    # Tabulate per_hazard.
    for m in range(frame.modes):
        rate_here = frame.rate[m * frame.states]
        tmp18 = m * frame.ties
        for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
            source_of_here = source_of[v]
            visit_chance = splat(1.0)
            tmp19 = v * frame.ties
            for n in range(frame.ties):
                tmp20 = 0 < frame.fails[tmp19 + n]
                tmp21 = splat(0.0)
                if tmp20:
                    tmp21 = frame.induces[tmp18 + n]
                else:
                    tmp21 = 1.0 - frame.induces[tmp18 + n]
                visit_chance *= tmp21
            tmp22 = rate_here * visit_chance
            frame.visits_per_hazard[source_of_here] += tmp22
            tmp23 = splat(0.0)
            for n_1 in range(frame.ties):
                tmp23 += splat(<double>frame.fails[tmp19 + n_1])
            frame.repairs_per_hazard[source_of_here] += tmp22 * tmp23
            tmp24 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp25 = tmp19 + n_2
                tmp24 += repair_cost[frame.tied[tmp25] * frame.states] * <double>frame.fails[tmp25]
            frame.cost_per_hazard[source_of_here] += tmp22 * tmp24

    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.at = buffer(work, 2 * MOST_NODES)
    age = buffer(work, frame.intervals)
    fill(age, frame.intervals, 0.0)

    # Tabulate age.
    age[0] += first_age
    services = minimum(most_services, ceil(0.999999999 * length / every) - 1.0)
    tmp26 = new_age_kept * every

    # Tabulate age.
    for j in range(1, frame.intervals):
        tmp27 = choose(less(services, splat(<double>j)), splat(0.0), age_kept * (tmp26 + age[j - 1]))
        age[j] += tmp27

    tmp28 = frame.modes * frame.intervals
    frame.at_start = buffer(work, tmp28)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)

    # Tabulate at_start.
    for m_1 in range(frame.modes):
        tmp29 = m_1 * frame.intervals
        tmp30 = frame.lifetimes[m_1]
        for j_1 in range(frame.intervals):
            age_here = age[j_1]
            tmp31 = log(age_here)
            at_1[0] = age_here
            at_1[1] = tmp31
            call(tmp30, at_1, lifetimes_out_1)
            cumulative_hazard = lifetimes_out_1[0]
            frame.at_start[tmp29 + j_1] = choose(less(splat(0.0), age_here), cumulative_hazard, splat(0.0))

    frame.before = buffer(work, tmp28)
    fill(frame.before, tmp28, 0.0)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)

    # Tabulate before.
    for m_2 in range(frame.modes):
        tmp32 = m_2 * frame.intervals
        tmp33 = frame.lifetimes[m_2]
        for j_2 in range(1, frame.intervals):
            tmp34 = j_2 - 1
            tmp35 = tmp32 + tmp34
            tmp36 = splat(<double>j_2)
            tmp37 = age[tmp34] + choose(less(services, tmp36), splat(0.0), every)
            tmp38 = log(tmp37)
            at_2[0] = tmp37
            at_2[1] = tmp38
            call(tmp33, at_2, lifetimes_out_2)
            cumulative_hazard_1 = lifetimes_out_2[0]
            tmp39 = frame.before[tmp35] + choose(at_most(tmp36, services), cumulative_hazard_1 - frame.at_start[tmp35], splat(0.0))
            frame.before[tmp32 + j_2] += tmp39

    frame.tmp40 = 0
    first_source_here = frame.first_source[frame.limits]
    if frame.tmp16:
        frame.tmp40 = first_source_here
    else:
        frame.tmp40 = frame.limits
    frame.tmp41 = 0
    if frame.tmp16:
        frame.tmp41 = sources
    else:
        frame.tmp41 = frame.limits
    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.at_3 = buffer(work, 2 * MOST_NODES)
    frame.tmp42 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, length), splat(1.0) / (length - frame.free_period), splat(0.0))
    frame.tmp43 = splat(1.0) / frame.offset_age
    tmp44 = -every
    cuts = buffer(work, 2)
    integrals = buffer(work, 20)

    # Tabulate count_lemons_by_interval, money_lemons_by_interval, shared_lemons_by_interval, customer_lemons_by_interval, offset_lemons_by_interval, repairs_by_interval, discounted_repairs_by_interval, repair_cost_by_interval, length_by_interval, discounted_length_by_interval.
    for j_3 in range(frame.intervals):
        frame.j_3 = j_3
        frame.age_here_1 = age[frame.j_3]
        tmp45 = <double>frame.j_3
        frame.tmp46 = every * tmp45
        frame.tmp47 = length - frame.tmp46
        frame.tmp48 = frame.tmp46 - frame.free_period
        integrands = closure(serviced_integrands, frame)
        tmp63 = splat(tmp45)
        tmp64 = less(services, tmp63)
        tmp65 = choose(less(tmp63, services), every, splat(1e+200))
        cuts[0] = frame.free_period - frame.tmp46
        cuts[1] = frame.offset_age - frame.tmp46

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 10, 10, True, choose(tmp64, splat(0.0), minimum(maximum(splat(0.0), tmp44 * tmp45), tmp65)), choose(tmp64, splat(0.0), minimum(maximum(splat(0.0), lemon_period - frame.tmp46), tmp65)), cuts, 2, integrals)
        count_lemons_by_interval[frame.j_3] = integrals[0]
        money_lemons_by_interval[frame.j_3] = integrals[1]
        shared_lemons_by_interval[frame.j_3] = integrals[2]
        customer_lemons_by_interval[frame.j_3] = integrals[3]
        offset_lemons_by_interval[frame.j_3] = integrals[4]
        repairs_by_interval[frame.j_3] = integrals[5]
        discounted_repairs_by_interval[frame.j_3] = integrals[6]
        repair_cost_by_interval[frame.j_3] = integrals[7]
        length_by_interval[frame.j_3] = integrals[8]
        discounted_length_by_interval[frame.j_3] = integrals[9]

    cost_by_interval = buffer(work, frame.intervals)
    count_by_interval = buffer(work, frame.intervals)
    discounted_by_interval = buffer(work, frame.intervals)
    frame.repairs_per_hazard_1 = buffer(work, frame.modes)
    frame.cost_per_hazard_1 = buffer(work, frame.modes)
    fill(frame.repairs_per_hazard_1, frame.modes, 0.0)
    fill(frame.cost_per_hazard_1, frame.modes, 0.0)

    # Tabulate per_hazard.
    for m_3 in range(frame.modes):
        rate_here_1 = frame.rate[m_3 * frame.states]
        tmp66 = m_3 * frame.ties
        for v_1 in range(frame.first_visit[m_3], frame.first_visit[1 + m_3]):
            visit_chance_1 = splat(1.0)
            tmp67 = v_1 * frame.ties
            for n_3 in range(frame.ties):
                tmp68 = 0 < frame.fails[tmp67 + n_3]
                tmp69 = splat(0.0)
                if tmp68:
                    tmp69 = frame.induces[tmp66 + n_3]
                else:
                    tmp69 = 1.0 - frame.induces[tmp66 + n_3]
                visit_chance_1 *= tmp69
            tmp70 = rate_here_1 * visit_chance_1
            tmp71 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp71 += splat(<double>frame.fails[tmp67 + n_4])
            frame.repairs_per_hazard_1[m_3] += tmp70 * tmp71
            tmp72 = splat(0.0)
            for n_5 in range(frame.ties):
                tmp73 = tmp67 + n_5
                tmp72 += repair_cost[frame.tied[tmp73] * frame.states] * <double>frame.fails[tmp73]
            frame.cost_per_hazard_1[m_3] += tmp70 * tmp72

    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.at_4 = buffer(work, 2 * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.at_5 = buffer(work, 2 * MOST_NODES)
    tmp74 = extension + length
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 6)

    # Tabulate cost_by_interval, count_by_interval, discounted_by_interval.
    for j_4 in range(frame.intervals):
        frame.age_here_2 = age[j_4]
        tmp75 = <double>j_4
        frame.tmp76 = every * tmp75
        integrands_1 = closure(serviced_integrands_1, frame)
        tmp87 = splat(tmp75)
        tmp88 = less(services, tmp87)
        tmp89 = choose(less(tmp87, services), every, splat(1e+200))

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 3, 3, True, choose(tmp88, splat(0.0), minimum(maximum(splat(0.0), length - frame.tmp76), tmp89)), choose(tmp88, splat(0.0), minimum(tmp89, maximum(splat(0.0), tmp74 - frame.tmp76))), cuts_1, 0, integrals_1)
        cost_by_interval[j_4] = integrals_1[0]
        count_by_interval[j_4] = integrals_1[1]
        discounted_by_interval[j_4] = integrals_1[2]

    cost_by_interval_1 = buffer(work, frame.intervals)
    count_by_interval_1 = buffer(work, frame.intervals)
    discounted_by_interval_1 = buffer(work, frame.intervals)
    frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
    frame.at_6 = buffer(work, 2 * MOST_NODES)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 6)

    # Tabulate cost_by_interval, count_by_interval, discounted_by_interval.
    for j_5 in range(frame.intervals):
        frame.age_here_3 = age[j_5]
        tmp90 = <double>j_5
        frame.tmp91 = every * tmp90
        integrands_2 = closure(serviced_integrands_2, frame)
        tmp96 = splat(tmp90)
        tmp97 = less(services, tmp96)
        tmp98 = choose(less(tmp96, services), every, splat(1e+200))

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_2, 3, 3, True, choose(tmp97, splat(0.0), minimum(maximum(splat(0.0), lemon_period - frame.tmp91), tmp98)), choose(tmp97, splat(0.0), minimum(maximum(splat(0.0), length - frame.tmp91), tmp98)), cuts_2, 0, integrals_2)
        cost_by_interval_1[j_5] = integrals_2[0]
        count_by_interval_1[j_5] = integrals_2[1]
        discounted_by_interval_1[j_5] = integrals_2[2]

    for j_6 in range(frame.intervals):
        reward_lemons += count_lemons_by_interval[j_6]
        tmp1 += repair_cost_by_interval[j_6]
        tmp2 += shared_lemons_by_interval[j_6]
        tmp3 += offset_lemons_by_interval[j_6]
        tmp4 += cost_by_interval[j_6]
        tmp5 += money_lemons_by_interval[j_6]
        tmp6 += repairs_by_interval[j_6]
        tmp7 += cost_by_interval_1[j_6]
        tmp8 += length_by_interval[j_6]
        tmp9 += discounted_by_interval[j_6]
        tmp10 += customer_lemons_by_interval[j_6]
        tmp11 += count_by_interval_1[j_6]
        tmp12 += count_by_interval[j_6]
        tmp13 += discounted_repairs_by_interval[j_6]
        tmp14 += discounted_by_interval_1[j_6]
        tmp15 += discounted_length_by_interval[j_6]

    discounted_services = splat(0.0)
    tmp99 = splat(1.0)
    by_period = buffer(work, frame.modes)
    lifetimes_out_7 = buffer(work, 3)
    at_7 = buffer(work, 2)

    # Tabulate by_period.
    for m_7 in range(frame.modes):
        tmp100 = splat(0.0)
        tmp101 = m_7 * frame.intervals
        tmp102 = frame.lifetimes[m_7]
        for k in range(frame.intervals):
            tmp103 = <double>k
            tmp104 = splat(tmp103)
            tmp105 = less(services, tmp104)
            tmp106 = maximum(splat(0.0), lemon_period - every * tmp103)
            tmp107 = less(tmp104, services)
            tmp108 = (less(splat(0.0), minimum(splat(1e+200), tmp106)) | tmp107) & (less(splat(0.0), minimum(every, tmp106)) | at_most(services, tmp104))
            tmp109 = age[k] + choose(tmp105, splat(0.0), minimum(tmp106, choose(tmp107, every, splat(1e+200))))
            tmp110 = log(tmp109)
            at_7[0] = tmp109
            at_7[1] = tmp110
            call(tmp102, at_7, lifetimes_out_7)
            cumulative_hazard_3 = lifetimes_out_7[0]
            tmp111 = choose(at_most(tmp104, services) & (tmp105 | tmp108), cumulative_hazard_3 - frame.at_start[tmp101 + k], splat(0.0))
            tmp100 += tmp111
        by_period[m_7] = tmp100

    for c_1 in range(frame.limits):
        repairs_allowed_here_1 = frame.repairs_allowed[c_1]
        tmp112 = 0
        first_source_here_3 = frame.first_source[c_1]
        if frame.tmp16:
            tmp112 = first_source_here_3
        else:
            tmp112 = c_1
        tmp113 = 0
        tmp114 = 1 + c_1
        first_source_here_4 = frame.first_source[tmp114]
        if frame.tmp16:
            tmp113 = first_source_here_4
        else:
            tmp113 = tmp114
        tmp115 = splat(0.0)
        for s_2 in range(tmp112, tmp113):
            tmp115 += by_period[frame.source_mode[s_2]] * frame.visits_per_hazard[s_2]
        mean_count_1 = minimum(splat(800.0), tmp115)
        at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) / factorial(repairs_allowed_here_1)
        below_limit_1 = exp_series(mean_count_1, repairs_allowed_here_1 - 1)
        within_1 = at_limit_1 + below_limit_1
        tmp99 *= within_1

    tmp116 = splat(0.0)
    for c_2 in range(frame.limits):
        tmp117 = 0
        first_source_here_5 = frame.first_source[c_2]
        if frame.tmp16:
            tmp117 = first_source_here_5
        else:
            tmp117 = c_2
        tmp118 = 0
        tmp119 = 1 + c_2
        first_source_here_6 = frame.first_source[tmp119]
        if frame.tmp16:
            tmp118 = first_source_here_6
        else:
            tmp118 = tmp119
        tmp120 = splat(0.0)
        for s_3 in range(tmp117, tmp118):
            tmp120 += by_period[frame.source_mode[s_3]] * frame.visits_per_hazard[s_3]
        mean_count_2 = minimum(splat(800.0), tmp120)
        tmp116 += mean_count_2

    tmp121 = frame.tmp42 * every
    tmp122 = exp(-tmp116)
    in_service_1 = tmp99 * tmp122
    for j_7 in range(1, frame.intervals):
        tmp123 = <double>j_7
        tmp124 = splat(1.0)
        for c_3 in range(frame.limits):
            repairs_allowed_here_2 = frame.repairs_allowed[c_3]
            tmp125 = 0
            first_source_here_7 = frame.first_source[c_3]
            if frame.tmp16:
                tmp125 = first_source_here_7
            else:
                tmp125 = c_3
            tmp126 = 0
            tmp127 = 1 + c_3
            first_source_here_8 = frame.first_source[tmp127]
            if frame.tmp16:
                tmp126 = first_source_here_8
            else:
                tmp126 = tmp127
            tmp128 = splat(0.0)
            for s_4 in range(tmp125, tmp126):
                tmp128 += frame.before[frame.source_mode[s_4] * frame.intervals + j_7] * frame.visits_per_hazard[s_4]
            mean_count_3 = minimum(splat(800.0), tmp128)
            at_limit_2 = whole_power(mean_count_3, repairs_allowed_here_2) / factorial(repairs_allowed_here_2)
            below_limit_2 = exp_series(mean_count_3, repairs_allowed_here_2 - 1)
            within_2 = at_limit_2 + below_limit_2
            tmp124 *= within_2
        tmp129 = splat(0.0)
        for c_4 in range(frame.limits):
            tmp130 = 0
            first_source_here_9 = frame.first_source[c_4]
            if frame.tmp16:
                tmp130 = first_source_here_9
            else:
                tmp130 = c_4
            tmp131 = 0
            tmp132 = 1 + c_4
            first_source_here_10 = frame.first_source[tmp132]
            if frame.tmp16:
                tmp131 = first_source_here_10
            else:
                tmp131 = tmp132
            tmp133 = splat(0.0)
            for s_5 in range(tmp130, tmp131):
                tmp133 += frame.before[frame.source_mode[s_5] * frame.intervals + j_7] * frame.visits_per_hazard[s_5]
            mean_count_4 = minimum(splat(800.0), tmp133)
            tmp129 += mean_count_4
        tmp134 = exp(-tmp129)
        tmp135 = exp(tmp121 * tmp123)
        in_service_2 = tmp124 * tmp134
        tmp136 = choose(less(services, splat(tmp123)), splat(0.0), choose(less(every * tmp123, lemon_period), in_service_2, in_service_1) * tmp135)
        discounted_services += tmp136

    tmp137 = splat(1.0)
    for c_5 in range(frame.limits):
        tmp138 = splat(0.0)
        tmp139 = 0
        first_source_here_11 = frame.first_source[c_5]
        if frame.tmp16:
            tmp139 = first_source_here_11
        else:
            tmp139 = c_5
        tmp140 = 0
        tmp141 = 1 + c_5
        first_source_here_12 = frame.first_source[tmp141]
        if frame.tmp16:
            tmp140 = first_source_here_12
        else:
            tmp140 = tmp141
        for s_6 in range(tmp139, tmp140):
            tmp138 += by_period[frame.source_mode[s_6]] * frame.visits_per_hazard[s_6]
        repairs_allowed_here_3 = frame.repairs_allowed[c_5]
        mean_count_5 = minimum(splat(800.0), tmp138)
        at_limit_3 = whole_power(mean_count_5, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
        below_limit_3 = exp_series(mean_count_5, repairs_allowed_here_3 - 1)
        within_3 = at_limit_3 + below_limit_3
        tmp137 *= within_3

    salvage_here = salvage[0]
    reward_salvage = salvage_here * tmp5
    reward_maintenance_cost = maintenance_cost * discounted_services
    reward_extension_cost = in_service_1 * tmp4
    tmp142 = refund_chance * price[0]
    reward_refund_cost = tmp142 * tmp3
    tmp143 = 1.0 - refund_chance
    tmp144 = tmp143 * replacement_cost[0]
    reward_replacement_cost = tmp144 * tmp2
    tmp145 = in_service_1 * tmp7
    reward_repair_cost = tmp145 + tmp1
    tmp146 = reward_maintenance_cost + reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
    tmp147 = 0 < renews
    tmp148 = mask_of(tmp147) & less(splat(0.0), discount_rate)
    integrands_3 = closure(serviced_integrands_3, frame)
    cuts_3 = buffer(work, 0)
    integrals_3 = buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, 1, 1, True, lemon_period, tmp74, cuts_3, 0, integrals_3)
    tmp150 = integrals_3[0]
    tmp151 = tmp150 * in_service_1
    reward_discounted_length = tmp151 + tmp15
    tmp152 = discount_rate * reward_discounted_length
    tmp153 = frame.tmp42 * tmp74
    reward_discounted_refunds = refund_chance * tmp5
    cycles = splat(0.0)
    reward_refunds = refund_chance * reward_lemons
    tmp154 = reward_refunds + in_service_1
    tmp155 = splat(1.0) / tmp154
    tmp156 = exp(tmp153)
    tmp157 = in_service_1 * tmp156
    tmp158 = splat(1.0) / (tmp152 + tmp157 + reward_discounted_refunds)
    if tmp147:
        cycles = tmp155
    tmp159 = not tmp147
    if tmp159:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp148, tmp158, cycles)
    expected_cost = tmp146 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    maintenance_cost_1 = reward_maintenance_cost * discounted_cycles
    tmp160 = -reward_salvage
    salvage_1 = tmp160 * discounted_cycles
    tmp161 = tmp74 - lemon_period
    tmp162 = tmp161 * in_service_1
    reward_length = tmp162 + tmp8
    expected_length = reward_length * cycles
    tmp163 = frame.tmp42 * length
    tmp164 = extension_price * in_service_1
    tmp165 = extension_repair_loss * in_service_1
    reward_extension_losses = tmp165 * tmp9
    reward_customer_share = tmp144 * tmp10
    tmp166 = maintenance_loss * discounted_services
    tmp167 = repair_loss * tmp13
    tmp168 = repair_loss * in_service_1
    tmp169 = tmp168 * tmp14
    tmp170 = replacement_loss * tmp143
    tmp171 = tmp170 * tmp5
    reward_customer_losses = tmp166 + tmp167 + tmp169 + tmp171
    cost_rate = expected_cost / expected_length
    tmp172 = tmp11 + tmp12
    tmp173 = tmp172 * in_service_1
    reward_repairs = tmp173 + tmp6
    repairs = reward_repairs * cycles
    reward_replacements = tmp143 * reward_lemons
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    tmp174 = exp(tmp163)
    tmp175 = tmp164 * tmp174
    tmp176 = tmp175 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp176 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp164 * discounted_cycles * tmp174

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
    tmp177 = splat(0.0)
    for j_8 in range(frame.intervals):
        tmp178 = magnitude(money_lemons_by_interval[j_8])
        tmp177 += tmp178 * 1.4210854715202004e-14 + tmp178 * 8.881784197001252e-16

    tmp179 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
    reward_discounted_refunds_error = carry(refund_chance, tmp177) + tmp179
    tmp180 = splat(0.0)
    for j_9 in range(frame.intervals):
        tmp181 = magnitude(discounted_length_by_interval[j_9])
        tmp180 += tmp181 * 1.4210854715202004e-14 + tmp181 * 8.881784197001252e-16

    tmp182 = splat(0.0)
    for c_6 in range(frame.limits):
        tmp183 = 0
        first_source_here_13 = frame.first_source[c_6]
        if frame.tmp16:
            tmp183 = first_source_here_13
        else:
            tmp183 = c_6
        tmp184 = 0
        tmp185 = 1 + c_6
        first_source_here_14 = frame.first_source[tmp185]
        if frame.tmp16:
            tmp184 = first_source_here_14
        else:
            tmp184 = tmp185
        mean_count_error = splat(0.0)
        for s_7 in range(tmp183, tmp184):
            by_period_here = by_period[frame.source_mode[s_7]]
            visits_per_hazard_here_1 = frame.visits_per_hazard[s_7]
            tmp186 = magnitude(by_period_here * visits_per_hazard_here_1)
            tmp187 = tmp186 * 8.881784197001252e-16 + tmp186 * 2.220446049250313e-16 + carry(by_period_here, magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_error += tmp187 + carry(visits_per_hazard_here_1, magnitude(by_period_here) * 1.4210854715202004e-14)
        tmp188 = splat(0.0)
        for s_8 in range(tmp183, tmp184):
            tmp188 += by_period[frame.source_mode[s_8]] * frame.visits_per_hazard[s_8]
        mean_count_6 = minimum(splat(800.0), tmp188)
        tmp182 += mean_count_error + magnitude(mean_count_6) * 8.881784197001252e-16

    tmp189 = splat(0.0)
    for c_7 in range(frame.limits):
        repairs_allowed_here_4 = frame.repairs_allowed[c_7]
        tmp190 = factorial(repairs_allowed_here_4)
        tmp191 = 0
        first_source_here_15 = frame.first_source[c_7]
        if frame.tmp16:
            tmp191 = first_source_here_15
        else:
            tmp191 = c_7
        tmp192 = 0
        tmp193 = 1 + c_7
        first_source_here_16 = frame.first_source[tmp193]
        if frame.tmp16:
            tmp192 = first_source_here_16
        else:
            tmp192 = tmp193
        tmp194 = splat(0.0)
        for s_9 in range(tmp191, tmp192):
            tmp194 += by_period[frame.source_mode[s_9]] * frame.visits_per_hazard[s_9]
        mean_count_7 = minimum(splat(800.0), tmp194)
        at_limit_4 = whole_power(mean_count_7, repairs_allowed_here_4) / tmp190
        tmp195 = repairs_allowed_here_4 - 1
        below_limit_4 = exp_series(mean_count_7, tmp195)
        within_4 = at_limit_4 + below_limit_4
        mean_count_error_1 = splat(0.0)
        for s_10 in range(tmp191, tmp192):
            by_period_here_1 = by_period[frame.source_mode[s_10]]
            visits_per_hazard_here_2 = frame.visits_per_hazard[s_10]
            tmp196 = magnitude(by_period_here_1 * visits_per_hazard_here_2)
            tmp197 = tmp196 * 8.881784197001252e-16 + tmp196 * 2.220446049250313e-16 + carry(by_period_here_1, magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            mean_count_error_1 += tmp197 + carry(visits_per_hazard_here_2, magnitude(by_period_here_1) * 1.4210854715202004e-14)
        tmp198 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp190, magnitude(tmp190) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_4), carry(splat(1.0) / mean_count_7, mean_count_error_1))
        at_limit_error = carry(at_limit_4, tmp198)
        tmp199 = magnitude(mean_count_7)
        tmp200 = mean_count_error_1 + magnitude(1.0 + minimum(splat(<double>tmp195), tmp199)) * 4.440892098500626e-16
        below_limit_error = carry(exp_series(tmp199, tmp195), tmp200)
        within_error = at_limit_error + below_limit_error + magnitude(within_4) * 2.220446049250313e-16
        tmp189 += 2.220446049250313e-16 + carry(splat(1.0) / within_4, within_error)

    in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp182) + carry(tmp122, carry(tmp137, tmp189))
    tmp201 = tmp180 + magnitude(tmp151) * 2.220446049250313e-16 + magnitude(reward_discounted_length) * 2.220446049250313e-16 + carry(tmp150, in_service_error)
    reward_discounted_length_error = tmp201 + carry(in_service_1, integrals_3[1])
    tmp202 = 2.0 * (magnitude(tmp152) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp157, 1.3322676295501878e-15 + magnitude(tmp153) * 4.440892098500626e-16)
    cycles_error = splat(0.0)
    reward_lemons_error = splat(0.0)
    for j_10 in range(frame.intervals):
        tmp203 = magnitude(count_lemons_by_interval[j_10])
        reward_lemons_error += tmp203 * 1.4210854715202004e-14 + tmp203 * 8.881784197001252e-16

    reward_refunds_error = carry(refund_chance, reward_lemons_error) + magnitude(reward_refunds) * 2.220446049250313e-16
    tmp204 = carry(tmp155, 8.881784197001252e-16 + carry(tmp155, reward_refunds_error + in_service_error + magnitude(tmp154) * 2.220446049250313e-16))
    if tmp147:
        cycles_error = tmp204
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp148, carry(tmp158, 8.881784197001252e-16 + carry(tmp158, tmp202 + tmp179 + carry(tmp156, in_service_error))), cycles_error)
    discounted_services_error = splat(0.0)
    for j_11 in range(1, frame.intervals):
        tmp205 = <double>j_11
        tmp206 = less(services, splat(tmp205))
        tmp207 = less(every * tmp205, lemon_period)
        tmp208 = splat(1.0)
        for c_8 in range(frame.limits):
            repairs_allowed_here_5 = frame.repairs_allowed[c_8]
            tmp209 = 0
            first_source_here_17 = frame.first_source[c_8]
            if frame.tmp16:
                tmp209 = first_source_here_17
            else:
                tmp209 = c_8
            tmp210 = 0
            tmp211 = 1 + c_8
            first_source_here_18 = frame.first_source[tmp211]
            if frame.tmp16:
                tmp210 = first_source_here_18
            else:
                tmp210 = tmp211
            tmp212 = splat(0.0)
            for s_11 in range(tmp209, tmp210):
                tmp212 += frame.before[frame.source_mode[s_11] * frame.intervals + j_11] * frame.visits_per_hazard[s_11]
            mean_count_8 = minimum(splat(800.0), tmp212)
            at_limit_5 = whole_power(mean_count_8, repairs_allowed_here_5) / factorial(repairs_allowed_here_5)
            below_limit_5 = exp_series(mean_count_8, repairs_allowed_here_5 - 1)
            within_5 = at_limit_5 + below_limit_5
            tmp208 *= within_5
        tmp213 = splat(0.0)
        for c_9 in range(frame.limits):
            tmp214 = 0
            first_source_here_19 = frame.first_source[c_9]
            if frame.tmp16:
                tmp214 = first_source_here_19
            else:
                tmp214 = c_9
            tmp215 = 0
            tmp216 = 1 + c_9
            first_source_here_20 = frame.first_source[tmp216]
            if frame.tmp16:
                tmp215 = first_source_here_20
            else:
                tmp215 = tmp216
            tmp217 = splat(0.0)
            for s_12 in range(tmp214, tmp215):
                tmp217 += frame.before[frame.source_mode[s_12] * frame.intervals + j_11] * frame.visits_per_hazard[s_12]
            mean_count_9 = minimum(splat(800.0), tmp217)
            tmp213 += mean_count_9
        tmp218 = tmp121 * tmp205
        tmp219 = splat(0.0)
        tmp220 = exp(-tmp213)
        tmp221 = exp(tmp218)
        in_service_3 = tmp208 * tmp220
        tmp222 = choose(tmp207, in_service_3, in_service_1) * tmp221
        for c_10 in range(frame.limits):
            tmp223 = 0
            first_source_here_21 = frame.first_source[c_10]
            if frame.tmp16:
                tmp223 = first_source_here_21
            else:
                tmp223 = c_10
            tmp224 = 0
            tmp225 = 1 + c_10
            first_source_here_22 = frame.first_source[tmp225]
            if frame.tmp16:
                tmp224 = first_source_here_22
            else:
                tmp224 = tmp225
            mean_count_error_2 = splat(0.0)
            for s_13 in range(tmp223, tmp224):
                before_here_1 = frame.before[frame.source_mode[s_13] * frame.intervals + j_11]
                visits_per_hazard_here_3 = frame.visits_per_hazard[s_13]
                tmp226 = magnitude(before_here_1 * visits_per_hazard_here_3)
                tmp227 = tmp226 * 8.881784197001252e-16 + tmp226 * 2.220446049250313e-16 + carry(before_here_1, magnitude(visits_per_hazard_here_3) * 1.4210854715202004e-14)
                mean_count_error_2 += tmp227 + carry(visits_per_hazard_here_3, magnitude(before_here_1) * 1.4210854715202004e-14)
            tmp228 = splat(0.0)
            for s_14 in range(tmp223, tmp224):
                tmp228 += frame.before[frame.source_mode[s_14] * frame.intervals + j_11] * frame.visits_per_hazard[s_14]
            mean_count_10 = minimum(splat(800.0), tmp228)
            tmp219 += mean_count_error_2 + magnitude(mean_count_10) * 8.881784197001252e-16
        tmp229 = splat(0.0)
        for c_11 in range(frame.limits):
            repairs_allowed_here_6 = frame.repairs_allowed[c_11]
            tmp230 = factorial(repairs_allowed_here_6)
            tmp231 = 0
            first_source_here_23 = frame.first_source[c_11]
            if frame.tmp16:
                tmp231 = first_source_here_23
            else:
                tmp231 = c_11
            tmp232 = 0
            tmp233 = 1 + c_11
            first_source_here_24 = frame.first_source[tmp233]
            if frame.tmp16:
                tmp232 = first_source_here_24
            else:
                tmp232 = tmp233
            tmp234 = splat(0.0)
            for s_15 in range(tmp231, tmp232):
                tmp234 += frame.before[frame.source_mode[s_15] * frame.intervals + j_11] * frame.visits_per_hazard[s_15]
            mean_count_11 = minimum(splat(800.0), tmp234)
            at_limit_6 = whole_power(mean_count_11, repairs_allowed_here_6) / tmp230
            tmp235 = repairs_allowed_here_6 - 1
            below_limit_6 = exp_series(mean_count_11, tmp235)
            within_6 = at_limit_6 + below_limit_6
            mean_count_error_3 = splat(0.0)
            for s_16 in range(tmp231, tmp232):
                before_here_2 = frame.before[frame.source_mode[s_16] * frame.intervals + j_11]
                visits_per_hazard_here_4 = frame.visits_per_hazard[s_16]
                tmp236 = magnitude(before_here_2 * visits_per_hazard_here_4)
                tmp237 = tmp236 * 8.881784197001252e-16 + tmp236 * 2.220446049250313e-16 + carry(before_here_2, magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                mean_count_error_3 += tmp237 + carry(visits_per_hazard_here_4, magnitude(before_here_2) * 1.4210854715202004e-14)
            tmp238 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp230, magnitude(tmp230) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_6), carry(splat(1.0) / mean_count_11, mean_count_error_3))
            at_limit_error_1 = carry(at_limit_6, tmp238)
            tmp239 = magnitude(mean_count_11)
            tmp240 = mean_count_error_3 + magnitude(1.0 + minimum(splat(<double>tmp235), tmp239)) * 4.440892098500626e-16
            below_limit_error_1 = carry(exp_series(tmp239, tmp235), tmp240)
            within_error_1 = at_limit_error_1 + below_limit_error_1 + magnitude(within_6) * 2.220446049250313e-16
            tmp229 += 2.220446049250313e-16 + carry(splat(1.0) / within_6, within_error_1)
        in_service_error_1 = carry(in_service_3, 1.1102230246251565e-15 + tmp219) + carry(tmp220, carry(tmp208, tmp229))
        tmp241 = carry(tmp222, 1.1102230246251565e-15 + magnitude(tmp218) * 4.440892098500626e-16) + carry(tmp221, choose(tmp207, in_service_error_1, in_service_error))
        tmp242 = choose(tmp206, splat(0.0), tmp241) + magnitude(choose(tmp206, splat(0.0), tmp222)) * 8.881784197001252e-16
        discounted_services_error += tmp242

    tmp243 = magnitude(reward_maintenance_cost) * 2.220446049250313e-16
    reward_maintenance_cost_error = carry(maintenance_cost, discounted_services_error) + tmp243
    tmp244 = splat(0.0)
    for j_12 in range(frame.intervals):
        tmp245 = magnitude(offset_lemons_by_interval[j_12])
        tmp244 += tmp245 * 1.4210854715202004e-14 + tmp245 * 8.881784197001252e-16

    tmp246 = magnitude(reward_refund_cost)
    reward_refund_cost_error = carry(tmp142, tmp244) + tmp246 * 4.440892098500626e-16
    tmp247 = splat(0.0)
    for j_13 in range(frame.intervals):
        tmp248 = magnitude(shared_lemons_by_interval[j_13])
        tmp247 += tmp248 * 1.4210854715202004e-14 + tmp248 * 8.881784197001252e-16

    tmp249 = magnitude(reward_replacement_cost)
    reward_replacement_cost_error = carry(tmp144, tmp247) + tmp249 * 6.661338147750939e-16
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp177)
    tmp250 = magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp251 = splat(0.0)
    for j_14 in range(frame.intervals):
        tmp252 = magnitude(cost_by_interval[j_14])
        tmp251 += tmp252 * 1.4210854715202004e-14 + tmp252 * 8.881784197001252e-16

    reward_extension_cost_error = tmp250 + carry(in_service_1, tmp251) + carry(tmp4, in_service_error)
    tmp253 = splat(0.0)
    for j_15 in range(frame.intervals):
        tmp254 = magnitude(repair_cost_by_interval[j_15])
        tmp253 += tmp254 * 1.4210854715202004e-14 + tmp254 * 8.881784197001252e-16

    tmp255 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    tmp256 = splat(0.0)
    for j_16 in range(frame.intervals):
        tmp257 = magnitude(cost_by_interval_1[j_16])
        tmp256 += tmp257 * 1.4210854715202004e-14 + tmp257 * 8.881784197001252e-16

    reward_repair_cost_error = tmp253 + magnitude(tmp145) * 2.220446049250313e-16 + tmp255 + carry(in_service_1, tmp256) + carry(tmp7, in_service_error)
    tmp258 = reward_maintenance_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error + reward_repair_cost_error + magnitude(tmp160) * 2.220446049250313e-16
    tmp259 = tmp258 + tmp243 + tmp250 + tmp246 * 2.220446049250313e-16 + tmp249 * 2.220446049250313e-16 + tmp255
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp146, discounted_cycles_error) + carry(discounted_cycles, tmp259)
    repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = magnitude(maintenance_cost_1) * 2.220446049250313e-16 + carry(reward_maintenance_cost, discounted_cycles_error) + carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = carry(tmp160, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
    tmp260 = splat(0.0)
    for j_17 in range(frame.intervals):
        tmp261 = magnitude(length_by_interval[j_17])
        tmp260 += tmp261 * 1.4210854715202004e-14 + tmp261 * 8.881784197001252e-16

    tmp262 = magnitude(extension) * 2.220446049250313e-16 + magnitude(length) * 2.220446049250313e-16 + magnitude(-lemon_period) * 2.220446049250313e-16
    tmp263 = tmp260 + magnitude(tmp162) * 2.220446049250313e-16 + magnitude(reward_length) * 2.220446049250313e-16 + carry(tmp161, in_service_error)
    reward_length_error = tmp263 + carry(in_service_1, tmp262)
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    tmp264 = splat(0.0)
    for j_18 in range(frame.intervals):
        tmp265 = magnitude(customer_lemons_by_interval[j_18])
        tmp264 += tmp265 * 1.4210854715202004e-14 + tmp265 * 8.881784197001252e-16

    tmp266 = magnitude(reward_customer_share)
    reward_customer_share_error = carry(tmp144, tmp264) + tmp266 * 6.661338147750939e-16
    tmp267 = splat(0.0)
    for j_19 in range(frame.intervals):
        tmp268 = magnitude(discounted_by_interval[j_19])
        tmp267 += tmp268 * 1.4210854715202004e-14 + tmp268 * 8.881784197001252e-16

    tmp269 = magnitude(reward_extension_losses)
    reward_extension_losses_error = carry(tmp165, tmp267) + carry(extension_repair_loss * tmp9, in_service_error) + tmp269 * 4.440892098500626e-16
    tmp270 = splat(0.0)
    for j_20 in range(frame.intervals):
        tmp271 = magnitude(discounted_repairs_by_interval[j_20])
        tmp270 += tmp271 * 1.4210854715202004e-14 + tmp271 * 8.881784197001252e-16

    tmp272 = splat(0.0)
    for j_21 in range(frame.intervals):
        tmp273 = magnitude(discounted_by_interval_1[j_21])
        tmp272 += tmp273 * 1.4210854715202004e-14 + tmp273 * 8.881784197001252e-16

    tmp274 = 2.0 * (magnitude(tmp166) * 2.220446049250313e-16) + 2.0 * (magnitude(tmp167) * 2.220446049250313e-16)
    tmp275 = tmp274 + carry(maintenance_loss, discounted_services_error) + carry(repair_loss, tmp270) + carry(tmp168, tmp272) + carry(repair_loss * tmp14, in_service_error)
    reward_customer_losses_error = tmp275 + carry(tmp170, tmp177) + magnitude(tmp169) * 6.661338147750939e-16 + magnitude(tmp171) * 8.881784197001252e-16
    tmp276 = 1.5543122344752192e-15 + magnitude(tmp163) * 2.220446049250313e-16
    tmp277 = reward_customer_share_error + reward_extension_losses_error + reward_customer_losses_error + carry(extension_price * tmp174, in_service_error) + carry(tmp175, tmp276)
    tmp278 = tmp277 + tmp269 * 2.220446049250313e-16 + tmp266 * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp176, discounted_cycles_error) + carry(discounted_cycles, tmp278)
    tmp279 = splat(1.0) / expected_length
    tmp280 = 1.1102230246251565e-15 + carry(tmp279, expected_length_error)
    cost_rate_error = carry(tmp279, expected_cost_error) + carry(cost_rate, tmp280)
    customer_cost_rate_error = carry(tmp279, customer_cost_error) + carry(customer_cost_rate, tmp280)
    revenue_error = carry(tmp175, discounted_cycles_error) + carry(extension_price * discounted_cycles * tmp174, in_service_error) + carry(revenue, tmp276)
    tmp281 = splat(0.0)
    for j_22 in range(frame.intervals):
        tmp282 = magnitude(repairs_by_interval[j_22])
        tmp281 += tmp282 * 1.4210854715202004e-14 + tmp282 * 8.881784197001252e-16

    tmp283 = splat(0.0)
    for j_23 in range(frame.intervals):
        tmp284 = magnitude(count_by_interval_1[j_23])
        tmp283 += tmp284 * 1.4210854715202004e-14 + tmp284 * 8.881784197001252e-16

    tmp285 = splat(0.0)
    for j_24 in range(frame.intervals):
        tmp286 = magnitude(count_by_interval[j_24])
        tmp285 += tmp286 * 1.4210854715202004e-14 + tmp286 * 8.881784197001252e-16

    tmp287 = tmp281 + magnitude(tmp173) * 2.220446049250313e-16 + magnitude(reward_repairs) * 2.220446049250313e-16 + carry(tmp172, in_service_error)
    reward_repairs_error = tmp287 + carry(in_service_1, tmp283 + tmp285 + magnitude(tmp172) * 2.220446049250313e-16)
    repairs_error = magnitude(repairs) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = magnitude(reward_replacements) * 4.440892098500626e-16 + carry(tmp143, reward_lemons_error)
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)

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


cdef void serviced_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole intervals = next_integer(&integers)
    cdef whole limits = next_integer(&integers)
    cdef whole limits_and_one = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole shares_limits = next_integer(&integers)
    cdef whole sources = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_source = next_integers(&integers, limits_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* repairs_allowed = next_integers(&integers, limits)
    cdef const whole* source_mode = next_integers(&integers, sources)
    cdef const whole* source_of = next_integers(&integers, visits)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes age_kept = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes every = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes first_age = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes maintenance_cost = next_real(&reals)
    cdef lanes maintenance_loss = next_real(&reals)
    cdef lanes most_services = next_real(&reals)
    cdef lanes new_age_kept = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef serviced_outputs values, errors
    serviced_kernel(
        work, intervals, limits, limits_and_one, modes, modes_and_one, renews, shares_limits,
        sources, states, ties, visits, fails, first_source, first_visit, repairs_allowed,
        source_mode, source_of, tied, age_kept, discount_rate, every, extension,
        extension_price, extension_repair_loss, first_age, free_period, lemon_period, length,
        maintenance_cost, maintenance_loss, most_services, new_age_kept, offset_age,
        refund_chance, repair_loss, replacement_loss, extension_repair_cost, induces, price,
        rate, repair_cost, replacement_cost, salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int serviced_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(serviced_packed, False, batch, start, stop)


addresses = {
    "serviced": <size_t><void*>serviced_batch,
}
