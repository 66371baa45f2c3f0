# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef void (*solve_uniformised_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_uniformised_type solve_uniformised
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global solve_uniformised
    solve_uniformised = <solve_uniformised_type><size_t>library.addresses["solve_uniformised"]
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]


# ---- components ----

cdef struct components_outputs:
    lanes expected_cost


cdef struct components_frame:  # what the callbacks share with the kernel
    whole limits
    const whole* first_source
    const whole* repairs_allowed
    const whole* source_mode
    lanes free_period
    lanes length
    const Closure* lifetimes
    lanes* visits_per_hazard
    lanes* cost_per_hazard
    lanes* lifetimes_out_1
    bint tmp44
    bint tmp45
    lanes* visits_per_hazard_1
    lanes* cost_per_hazard_1
    lanes* lifetimes_out_5
    whole tmp58
    whole tmp59
    lanes* lifetimes_out_6
    bint tmp102
    bint tmp103
    lanes* visits_per_hazard_2
    lanes* cost_per_hazard_2
    lanes* lifetimes_out_12
    whole tmp116
    whole tmp117
    lanes* lifetimes_out_13
    lanes tmp118
    lanes share_slope


cdef void components_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef whole node, c_1, repairs_allowed_here_1, tmp15
    cdef lanes visits_per_hazard_here, tmp14, cost_per_hazard_here, cumulative_hazard_1
    cdef lanes mean_count_1, at_limit_1, below_limit_1, within_1, per_way, hazard, tmp16
    cdef lanes in_service, lemon_rate, spending_rate

    for node in range(nodes):
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)
        value_by_node_1[node] = splat(1.0)
        value_by_node[node] = splat(0.0)

    for c_1 in range(frame.limits):
        visits_per_hazard_here = frame.visits_per_hazard[c_1]
        call_for_block(frame.lifetimes[frame.source_mode[c_1]], x, frame.lifetimes_out_1, nodes)
        repairs_allowed_here_1 = frame.repairs_allowed[c_1]
        tmp14 = splat(1.0) / factorial(repairs_allowed_here_1)
        tmp15 = repairs_allowed_here_1 - 1
        cost_per_hazard_here = frame.cost_per_hazard[c_1]
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            mean_count_1 = minimum(splat(800.0), visits_per_hazard_here * cumulative_hazard_1)
            at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) * tmp14
            below_limit_1 = exp_series(mean_count_1, tmp15)
            within_1 = at_limit_1 + below_limit_1
            per_way = splat(1.0) / within_1
            hazard = frame.lifetimes_out_1[1 * nodes + node]
            value_by_node_3[node] += visits_per_hazard_here * hazard * per_way * at_limit_1
            value_by_node_2[node] += cost_per_hazard_here * hazard * per_way * below_limit_1
            value_by_node_1[node] *= within_1
            value_by_node[node] += mean_count_1

    for node in range(nodes):
        tmp16 = exp(-value_by_node[node])
        in_service = value_by_node_1[node] * tmp16
        lemon_rate = in_service * value_by_node_3[node]
        spending_rate = in_service * value_by_node_2[node]
        out[node] = lemon_rate
        out[1 * nodes + node] = spending_rate


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef whole node, c_5, tmp60, first_source_here_3, tmp61, tmp62, first_source_here_4, s_1
    cdef whole repairs_allowed_here_4, tmp64, s_2
    cdef lanes visits_per_hazard_here_3, cost_per_hazard_here_1, hazard_1, cumulative_hazard_5
    cdef lanes tmp63, mean_count_5, at_limit_4, below_limit_4, within_4, per_way_1
    cdef lanes cost_per_hazard_here_2, hazard_2, tmp65, in_service_2, lemon_rate_1
    cdef lanes spending_rate_1

    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)
        value_by_node_7[node] = splat(1.0)
        value_by_node_6[node] = splat(0.0)
        value_by_node_5[node] = splat(0.0)

    for c_5 in range(frame.limits):
        tmp60 = 0
        first_source_here_3 = frame.first_source[c_5]
        if frame.tmp44:
            tmp60 = first_source_here_3
        else:
            tmp60 = c_5
        tmp61 = 0
        tmp62 = 1 + c_5
        first_source_here_4 = frame.first_source[tmp62]
        if frame.tmp44:
            tmp61 = first_source_here_4
        else:
            tmp61 = tmp62
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
            value_by_node_10[node] = splat(0.0)
            value_by_node_9[node] = splat(0.0)
        for s_1 in range(tmp60, tmp61):
            visits_per_hazard_here_3 = frame.visits_per_hazard_1[s_1]
            call_for_block(frame.lifetimes[frame.source_mode[s_1]], x, frame.lifetimes_out_5, nodes)
            cost_per_hazard_here_1 = frame.cost_per_hazard_1[s_1]
            for node in range(nodes):
                hazard_1 = frame.lifetimes_out_5[1 * nodes + node]
                cumulative_hazard_5 = frame.lifetimes_out_5[node]
                value_by_node_11[node] += visits_per_hazard_here_3 * hazard_1
                value_by_node_10[node] += cost_per_hazard_here_1 * hazard_1
                value_by_node_9[node] += visits_per_hazard_here_3 * cumulative_hazard_5
        repairs_allowed_here_4 = frame.repairs_allowed[c_5]
        tmp63 = splat(1.0) / factorial(repairs_allowed_here_4)
        tmp64 = repairs_allowed_here_4 - 1
        for node in range(nodes):
            mean_count_5 = minimum(splat(800.0), value_by_node_9[node])
            at_limit_4 = whole_power(mean_count_5, repairs_allowed_here_4) * tmp63
            below_limit_4 = exp_series(mean_count_5, tmp64)
            within_4 = at_limit_4 + below_limit_4
            per_way_1 = splat(1.0) / within_4
            value_by_node_8[node] += per_way_1 * at_limit_4 * value_by_node_11[node]
            value_by_node_7[node] *= within_4
            value_by_node_6[node] += per_way_1 * below_limit_4 * value_by_node_10[node]
            value_by_node_5[node] += mean_count_5

    for node in range(nodes):
        value_by_node_4[node] = splat(0.0)

    for s_2 in range(frame.tmp58, frame.tmp59):
        cost_per_hazard_here_2 = frame.cost_per_hazard_1[s_2]
        call_for_block(frame.lifetimes[frame.source_mode[s_2]], x, frame.lifetimes_out_6, nodes)
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_4[node] += cost_per_hazard_here_2 * hazard_2

    for node in range(nodes):
        tmp65 = exp(-value_by_node_5[node])
        in_service_2 = value_by_node_7[node] * tmp65
        lemon_rate_1 = in_service_2 * value_by_node_8[node]
        spending_rate_1 = (value_by_node_4[node] + value_by_node_6[node]) * in_service_2
        out[node] = lemon_rate_1
        out[1 * nodes + node] = spending_rate_1


cdef void components_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_12, share_by_node, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17, value_by_node_18
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef whole node, c_9, tmp119, first_source_here_12, tmp120, tmp121, first_source_here_13
    cdef whole s_8, repairs_allowed_here_7, tmp123, s_9
    cdef lanes visits_per_hazard_here_6, cost_per_hazard_here_3, hazard_3
    cdef lanes cumulative_hazard_11, tmp122, mean_count_9, at_limit_7, below_limit_7, within_7
    cdef lanes per_way_2, cost_per_hazard_here_4, hazard_4, x_1, share, tmp124, tmp125
    cdef lanes in_service_4, lemon_rate_2, share_1, spending_rate_2
    cdef lanes reward_repair_cost_integrand, reward_discounted_length_integrand

    for node in range(nodes):
        value_by_node_19[node] = splat(0.0)
        value_by_node_18[node] = splat(1.0)
        value_by_node_17[node] = splat(0.0)
        value_by_node_16[node] = splat(0.0)

    for c_9 in range(frame.limits):
        tmp119 = 0
        first_source_here_12 = frame.first_source[c_9]
        if frame.tmp102:
            tmp119 = first_source_here_12
        else:
            tmp119 = c_9
        tmp120 = 0
        tmp121 = 1 + c_9
        first_source_here_13 = frame.first_source[tmp121]
        if frame.tmp102:
            tmp120 = first_source_here_13
        else:
            tmp120 = tmp121
        for node in range(nodes):
            value_by_node_22[node] = splat(0.0)
            value_by_node_21[node] = splat(0.0)
            value_by_node_20[node] = splat(0.0)
        for s_8 in range(tmp119, tmp120):
            visits_per_hazard_here_6 = frame.visits_per_hazard_2[s_8]
            call_for_block(frame.lifetimes[frame.source_mode[s_8]], x, frame.lifetimes_out_12, nodes)
            cost_per_hazard_here_3 = frame.cost_per_hazard_2[s_8]
            for node in range(nodes):
                hazard_3 = frame.lifetimes_out_12[1 * nodes + node]
                cumulative_hazard_11 = frame.lifetimes_out_12[node]
                value_by_node_22[node] += visits_per_hazard_here_6 * hazard_3
                value_by_node_21[node] += cost_per_hazard_here_3 * hazard_3
                value_by_node_20[node] += visits_per_hazard_here_6 * cumulative_hazard_11
        repairs_allowed_here_7 = frame.repairs_allowed[c_9]
        tmp122 = splat(1.0) / factorial(repairs_allowed_here_7)
        tmp123 = repairs_allowed_here_7 - 1
        for node in range(nodes):
            mean_count_9 = minimum(splat(800.0), value_by_node_20[node])
            at_limit_7 = whole_power(mean_count_9, repairs_allowed_here_7) * tmp122
            below_limit_7 = exp_series(mean_count_9, tmp123)
            within_7 = at_limit_7 + below_limit_7
            per_way_2 = splat(1.0) / within_7
            value_by_node_19[node] += per_way_2 * at_limit_7 * value_by_node_22[node]
            value_by_node_18[node] *= within_7
            value_by_node_17[node] += per_way_2 * below_limit_7 * value_by_node_21[node]
            value_by_node_16[node] += mean_count_9

    for node in range(nodes):
        value_by_node_15[node] = splat(0.0)

    for s_9 in range(frame.tmp116, frame.tmp117):
        cost_per_hazard_here_4 = frame.cost_per_hazard_2[s_9]
        call_for_block(frame.lifetimes[frame.source_mode[s_9]], x, frame.lifetimes_out_13, nodes)
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_13[1 * nodes + node]
            value_by_node_15[node] += cost_per_hazard_here_4 * hazard_4

    for node in range(nodes):
        x_1 = x[node]
        share = choose(less(frame.free_period, x_1), frame.share_slope * (frame.length - x_1), splat(1.0))
        tmp124 = exp(-value_by_node_16[node])
        value_by_node_14[node] = frame.tmp118 * x_1
        value_by_node_13[node] = tmp124
        share_by_node[node] = share
        value_by_node_12[node] = value_by_node_15[node] + value_by_node_17[node]

    for node in range(nodes):
        tmp125 = exp(value_by_node_14[node])
        in_service_4 = value_by_node_18[node] * value_by_node_13[node]
        lemon_rate_2 = in_service_4 * value_by_node_19[node]
        share_1 = share_by_node[node]
        spending_rate_2 = value_by_node_12[node] * in_service_4
        reward_repair_cost_integrand = spending_rate_2 * tmp125
        reward_discounted_length_integrand = in_service_4 * tmp125
        out[node] = lemon_rate_2 * tmp125
        out[1 * nodes + node] = lemon_rate_2 * share_1 * tmp125
        out[2 * nodes + node] = reward_repair_cost_integrand
        out[3 * nodes + node] = reward_discounted_length_integrand
        out[4 * nodes + node] = lemon_rate_2


cdef inline void components_kernel(
    Work* work,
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
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    const lanes* induces,  # modes * ties
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    components_outputs* values,
    components_outputs* errors,
) noexcept nogil:
    """As `components`, for expected_cost alone. 593 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef mask tmp1, tmp2, tmp132
    cdef bint tmp3, tmp8, tmp21, tmp25, tmp41, tmp48, tmp70, tmp74, tmp106, tmp131, tmp141
    cdef lanes tmp4, tmp5, rate_here, visit_chance, tmp9, tmp10, tmp11, tmp13
    cdef lanes cumulative_hazard, mean_count, at_limit, below_limit, within, salvage_here
    cdef lanes tmp17, reward_salvage, tmp18, reward_refund_cost, tmp19
    cdef lanes reward_replacement_cost, reward_repair_cost, tmp20, cycles, reward_refunds
    cdef lanes tmp22, in_service_1, tmp23, tmp24, expected_cost, cycles_error, tmp26
    cdef lanes reward_refunds_error, tmp27, visits_per_hazard_here_1, cumulative_hazard_2
    cdef lanes tmp28, cumulative_hazard_error, mean_count_error, mean_count_2, tmp29, tmp30
    cdef lanes visits_per_hazard_here_2, cumulative_hazard_3, tmp31, mean_count_3, at_limit_2
    cdef lanes below_limit_2, within_2, cumulative_hazard_error_1, mean_count_error_1, tmp33
    cdef lanes at_limit_error, tmp34, tmp35, below_limit_error, within_error, in_service_error
    cdef lanes tmp36, tmp37, reward_refund_cost_error, tmp38, reward_replacement_cost_error
    cdef lanes reward_salvage_error, reward_repair_cost_error, tmp39, tmp40
    cdef lanes expected_cost_error, tmp42, tmp43, rate_here_1, visit_chance_1, tmp49, tmp50
    cdef lanes tmp51, tmp53, tmp54, cumulative_hazard_4, mean_count_4, at_limit_3
    cdef lanes below_limit_3, within_3, salvage_here_1, tmp66, reward_salvage_1, tmp67
    cdef lanes reward_refund_cost_1, tmp68, reward_replacement_cost_1, reward_repair_cost_1
    cdef lanes tmp69, cycles_1, reward_refunds_1, tmp71, in_service_3, tmp72, tmp73
    cdef lanes expected_cost_1, cycles_error_1, tmp75, reward_refunds_error_1, tmp76
    cdef lanes mean_count_error_2, visits_per_hazard_here_4, cumulative_hazard_6, tmp80
    cdef lanes cumulative_hazard_error_2, tmp81, tmp82, cumulative_hazard_7, mean_count_6
    cdef lanes tmp83, tmp84, tmp88, cumulative_hazard_8, mean_count_7, at_limit_5
    cdef lanes below_limit_5, within_5, mean_count_error_3, visits_per_hazard_here_5
    cdef lanes cumulative_hazard_9, tmp90, cumulative_hazard_error_3, tmp91, tmp92
    cdef lanes at_limit_error_1, tmp93, tmp94, below_limit_error_1, within_error_1
    cdef lanes in_service_error_1, tmp95, tmp96, reward_refund_cost_error_1, tmp97
    cdef lanes reward_replacement_cost_error_1, reward_salvage_error_1
    cdef lanes reward_repair_cost_error_1, tmp98, tmp99, expected_cost_error_1, tmp100, tmp101
    cdef lanes rate_here_2, visit_chance_2, tmp107, tmp108, tmp109, tmp111, tmp112
    cdef lanes cumulative_hazard_10, mean_count_8, at_limit_6, below_limit_6, within_6
    cdef lanes salvage_here_2, tmp126, reward_salvage_2, tmp127, tmp128, reward_refund_cost_2
    cdef lanes tmp129, reward_replacement_cost_2, reward_repair_cost_2, tmp130
    cdef lanes reward_discounted_length, tmp133, tmp134, reward_discounted_refunds, cycles_2
    cdef lanes reward_refunds_2, tmp135, tmp136, in_service_5, tmp137, tmp138, tmp139, tmp140
    cdef lanes discounted_cycles, expected_cost_2, tmp142, tmp143
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, tmp144
    cdef lanes mean_count_error_4, visits_per_hazard_here_7, cumulative_hazard_12, tmp148
    cdef lanes cumulative_hazard_error_4, tmp149, tmp150, cumulative_hazard_13, mean_count_10
    cdef lanes tmp151, tmp152, tmp156, cumulative_hazard_14, mean_count_11, at_limit_8
    cdef lanes below_limit_8, within_8, mean_count_error_5, visits_per_hazard_here_8
    cdef lanes cumulative_hazard_15, tmp158, cumulative_hazard_error_5, tmp159, tmp160
    cdef lanes at_limit_error_2, tmp161, tmp162, below_limit_error_2, within_error_2
    cdef lanes in_service_error_2, tmp163, cycles_error_2, reward_refunds_error_2, tmp164
    cdef lanes discounted_cycles_error, tmp165, tmp166, reward_refund_cost_error_2, tmp167
    cdef lanes reward_replacement_cost_error_2, reward_salvage_error_2
    cdef lanes reward_repair_cost_error_2, tmp168, tmp169, expected_cost_error_2
    cdef whole m, tmp6, v, source_of_here, tmp7, n, n_1, tmp12, c, repairs_allowed_here, c_2
    cdef whole c_3, repairs_allowed_here_2, tmp32, m_1, tmp46, v_1, source_of_here_1, tmp47
    cdef whole n_2, n_3, tmp52, c_4, tmp55, first_source_here, tmp56, tmp57
    cdef whole first_source_here_1, s, repairs_allowed_here_3, first_source_here_2, c_6, tmp77
    cdef whole first_source_here_5, tmp78, tmp79, first_source_here_6, s_3, s_4, c_7
    cdef whole repairs_allowed_here_5, tmp85, first_source_here_7, tmp86, tmp87
    cdef whole first_source_here_8, s_5, tmp89, s_6, m_2, tmp104, v_2, source_of_here_2
    cdef whole tmp105, n_4, n_5, tmp110, c_8, tmp113, first_source_here_9, tmp114, tmp115
    cdef whole first_source_here_10, s_7, repairs_allowed_here_6, first_source_here_11, c_10
    cdef whole tmp145, first_source_here_14, tmp146, tmp147, first_source_here_15, s_10, s_11
    cdef whole c_11, repairs_allowed_here_8, tmp153, first_source_here_16, tmp154, tmp155
    cdef whole first_source_here_17, s_12, tmp157, s_13
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_2
    cdef lanes* lifetimes_out_4
    cdef lanes* at_3
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* lifetimes_out_7
    cdef lanes* at_4
    cdef lanes* lifetimes_out_8
    cdef lanes* at_5
    cdef lanes* lifetimes_out_9
    cdef lanes* at_6
    cdef lanes* lifetimes_out_10
    cdef lanes* at_7
    cdef lanes* lifetimes_out_11
    cdef lanes* at_8
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* lifetimes_out_14
    cdef lanes* at_9
    cdef lanes* lifetimes_out_15
    cdef lanes* at_10
    cdef lanes* lifetimes_out_16
    cdef lanes* at_11
    cdef lanes* lifetimes_out_17
    cdef lanes* at_12
    cdef Closure integrands, integrands_1, integrands_2

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.first_source = first_source
    frame.repairs_allowed = repairs_allowed
    frame.source_mode = source_mode
    frame.free_period = free_period
    frame.length = length
    frame.lifetimes = lifetimes

    tmp1 = equal(discount_rate, splat(0.0))
    tmp2 = equal(frame.free_period, frame.length)
    tmp3 = in_every_lane(mask_of(shares_limits == 0) & tmp1 & tmp2)
    if tmp3:
        # Where discount_rate is 0 and free_period is length and shares_limits is 0.
        tmp4 = splat(1.0)
        tmp5 = splat(0.0)
        frame.visits_per_hazard = buffer(work, sources)
        frame.cost_per_hazard = buffer(work, sources)
        fill(frame.visits_per_hazard, sources, 0.0)
        fill(frame.cost_per_hazard, sources, 0.0)

        # Tabulate per_hazard.
        for m in range(modes):
            rate_here = rate[m * states]
            tmp6 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                source_of_here = source_of[v]
                visit_chance = splat(1.0)
                tmp7 = v * ties
                for n in range(ties):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp6 + n]
                    else:
                        tmp9 = 1.0 - induces[tmp6 + n]
                    visit_chance *= tmp9
                tmp10 = rate_here * visit_chance
                frame.visits_per_hazard[source_of_here] += tmp10
                tmp11 = splat(0.0)
                for n_1 in range(ties):
                    tmp12 = tmp7 + n_1
                    tmp11 += repair_cost[tied[tmp12] * states] * <double>fails[tmp12]
                frame.cost_per_hazard[source_of_here] += tmp10 * tmp11
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp13 = log(frame.length)
        for c in range(frame.limits):
            repairs_allowed_here = frame.repairs_allowed[c]
            at[0] = frame.length
            at[1] = tmp13
            call(frame.lifetimes[frame.source_mode[c]], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            mean_count = minimum(splat(800.0), frame.visits_per_hazard[c] * cumulative_hazard)
            at_limit = whole_power(mean_count, repairs_allowed_here) / factorial(repairs_allowed_here)
            below_limit = exp_series(mean_count, repairs_allowed_here - 1)
            within = at_limit + below_limit
            tmp4 *= within
            tmp5 += mean_count
        salvage_here = salvage[0]
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        integrands = closure(components_integrands, frame)
        cuts = buffer(work, 0)
        integrals = buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 2, 2, True, splat(0.0), frame.length, cuts, 0, integrals)
        tmp17 = integrals[0]
        reward_salvage = salvage_here * tmp17
        tmp18 = refund_chance * price[0]
        reward_refund_cost = tmp18 * tmp17
        tmp19 = (1.0 - refund_chance) * replacement_cost[0]
        reward_replacement_cost = tmp19 * tmp17
        reward_repair_cost = integrals[1]
        tmp20 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp21 = 0 < renews
        cycles = splat(0.0)
        reward_refunds = refund_chance * tmp17
        tmp22 = exp(-tmp5)
        in_service_1 = tmp4 * tmp22
        tmp23 = reward_refunds + in_service_1
        tmp24 = splat(1.0) / tmp23
        if tmp21:
            cycles = tmp24
        tmp25 = not tmp21
        if tmp25:
            cycles = splat(1.0)
        expected_cost = tmp20 * cycles

        # Return the values.
        values.expected_cost = expected_cost

        # Bounds on their errors.
        cycles_error = splat(0.0)
        tmp26 = integrals[2]
        reward_refunds_error = carry(refund_chance, tmp26) + magnitude(reward_refunds) * 2.220446049250313e-16
        tmp27 = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for c_2 in range(frame.limits):
            visits_per_hazard_here_1 = frame.visits_per_hazard[c_2]
            at_1[0] = frame.length
            at_1[1] = tmp13
            call(frame.lifetimes[frame.source_mode[c_2]], at_1, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp28 = visits_per_hazard_here_1 * cumulative_hazard_2
            cumulative_hazard_error = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            mean_count_error = magnitude(tmp28) * 2.220446049250313e-16 + carry(visits_per_hazard_here_1, cumulative_hazard_error) + carry(cumulative_hazard_2, magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_2 = minimum(splat(800.0), tmp28)
            tmp27 += mean_count_error + magnitude(mean_count_2) * 8.881784197001252e-16
        tmp29 = splat(0.0)
        lifetimes_out_3 = buffer(work, 3)
        at_2 = buffer(work, 2)
        for c_3 in range(frame.limits):
            repairs_allowed_here_2 = frame.repairs_allowed[c_3]
            tmp30 = factorial(repairs_allowed_here_2)
            visits_per_hazard_here_2 = frame.visits_per_hazard[c_3]
            at_2[0] = frame.length
            at_2[1] = tmp13
            call(frame.lifetimes[frame.source_mode[c_3]], at_2, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp31 = visits_per_hazard_here_2 * cumulative_hazard_3
            mean_count_3 = minimum(splat(800.0), tmp31)
            at_limit_2 = whole_power(mean_count_3, repairs_allowed_here_2) / tmp30
            tmp32 = repairs_allowed_here_2 - 1
            below_limit_2 = exp_series(mean_count_3, tmp32)
            within_2 = at_limit_2 + below_limit_2
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            mean_count_error_1 = magnitude(tmp31) * 2.220446049250313e-16 + carry(visits_per_hazard_here_2, cumulative_hazard_error_1) + carry(cumulative_hazard_3, magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            tmp33 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp30, magnitude(tmp30) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_2), carry(splat(1.0) / mean_count_3, mean_count_error_1))
            at_limit_error = carry(at_limit_2, tmp33)
            tmp34 = magnitude(mean_count_3)
            tmp35 = mean_count_error_1 + magnitude(1.0 + minimum(splat(<double>tmp32), tmp34)) * 4.440892098500626e-16
            below_limit_error = carry(exp_series(tmp34, tmp32), tmp35)
            within_error = at_limit_error + below_limit_error + magnitude(within_2) * 2.220446049250313e-16
            tmp29 += 2.220446049250313e-16 + carry(splat(1.0) / within_2, within_error)
        in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp27) + carry(tmp22, carry(tmp4, tmp29))
        tmp36 = carry(tmp24, 8.881784197001252e-16 + carry(tmp24, reward_refunds_error + in_service_error + magnitude(tmp23) * 2.220446049250313e-16))
        if tmp21:
            cycles_error = tmp36
        else:
            cycles_error = splat(0.0)
        tmp37 = magnitude(reward_refund_cost)
        reward_refund_cost_error = carry(tmp18, tmp26) + tmp37 * 4.440892098500626e-16
        tmp38 = magnitude(reward_replacement_cost)
        reward_replacement_cost_error = carry(tmp19, tmp26) + tmp38 * 6.661338147750939e-16
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp26)
        reward_repair_cost_error = integrals[3]
        tmp39 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + magnitude(-reward_salvage) * 2.220446049250313e-16
        tmp40 = tmp39 + tmp37 * 2.220446049250313e-16 + tmp38 * 2.220446049250313e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16
        expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp20, cycles_error) + carry(cycles, tmp40)

        # Return the errors.
        errors.expected_cost = expected_cost_error
    else:
        tmp41 = in_every_lane(tmp1 & tmp2)
        if tmp41:
            # Where discount_rate is 0 and free_period is length.
            tmp42 = splat(1.0)
            tmp43 = splat(0.0)
            frame.tmp44 = 0 < shares_limits
            frame.tmp45 = not frame.tmp44
            frame.visits_per_hazard_1 = buffer(work, sources)
            frame.cost_per_hazard_1 = buffer(work, sources)
            fill(frame.visits_per_hazard_1, sources, 0.0)
            fill(frame.cost_per_hazard_1, sources, 0.0)

            # Tabulate per_hazard.
            for m_1 in range(modes):
                rate_here_1 = rate[m_1 * states]
                tmp46 = m_1 * ties
                for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                    source_of_here_1 = source_of[v_1]
                    visit_chance_1 = splat(1.0)
                    tmp47 = v_1 * ties
                    for n_2 in range(ties):
                        tmp48 = 0 < fails[tmp47 + n_2]
                        tmp49 = splat(0.0)
                        if tmp48:
                            tmp49 = induces[tmp46 + n_2]
                        else:
                            tmp49 = 1.0 - induces[tmp46 + n_2]
                        visit_chance_1 *= tmp49
                    tmp50 = rate_here_1 * visit_chance_1
                    frame.visits_per_hazard_1[source_of_here_1] += tmp50
                    tmp51 = splat(0.0)
                    for n_3 in range(ties):
                        tmp52 = tmp47 + n_3
                        tmp51 += repair_cost[tied[tmp52] * states] * <double>fails[tmp52]
                    frame.cost_per_hazard_1[source_of_here_1] += tmp50 * tmp51
            lifetimes_out_4 = buffer(work, 3)
            at_3 = buffer(work, 2)
            tmp53 = log(frame.length)
            for c_4 in range(frame.limits):
                tmp54 = splat(0.0)
                tmp55 = 0
                first_source_here = frame.first_source[c_4]
                if frame.tmp44:
                    tmp55 = first_source_here
                else:
                    tmp55 = c_4
                tmp56 = 0
                tmp57 = 1 + c_4
                first_source_here_1 = frame.first_source[tmp57]
                if frame.tmp44:
                    tmp56 = first_source_here_1
                else:
                    tmp56 = tmp57
                for s in range(tmp55, tmp56):
                    at_3[0] = frame.length
                    at_3[1] = tmp53
                    call(frame.lifetimes[frame.source_mode[s]], at_3, lifetimes_out_4)
                    cumulative_hazard_4 = lifetimes_out_4[0]
                    tmp54 += frame.visits_per_hazard_1[s] * cumulative_hazard_4
                repairs_allowed_here_3 = frame.repairs_allowed[c_4]
                mean_count_4 = minimum(splat(800.0), tmp54)
                at_limit_3 = whole_power(mean_count_4, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
                below_limit_3 = exp_series(mean_count_4, repairs_allowed_here_3 - 1)
                within_3 = at_limit_3 + below_limit_3
                tmp42 *= within_3
                tmp43 += mean_count_4
            salvage_here_1 = salvage[0]
            frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
            frame.tmp58 = 0
            first_source_here_2 = frame.first_source[frame.limits]
            if frame.tmp44:
                frame.tmp58 = first_source_here_2
            else:
                frame.tmp58 = frame.limits
            frame.tmp59 = 0
            if frame.tmp44:
                frame.tmp59 = sources
            else:
                frame.tmp59 = frame.limits
            frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
            integrands_1 = closure(components_integrands_1, frame)
            cuts_1 = buffer(work, 0)
            integrals_1 = buffer(work, 4)

            # Solve for integrals: the values, and then their errors.
            integrate(work, integrands_1, 2, 2, True, splat(0.0), frame.length, cuts_1, 0, integrals_1)
            tmp66 = integrals_1[0]
            reward_salvage_1 = salvage_here_1 * tmp66
            tmp67 = refund_chance * price[0]
            reward_refund_cost_1 = tmp67 * tmp66
            tmp68 = (1.0 - refund_chance) * replacement_cost[0]
            reward_replacement_cost_1 = tmp68 * tmp66
            reward_repair_cost_1 = integrals_1[1]
            tmp69 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
            tmp70 = 0 < renews
            cycles_1 = splat(0.0)
            reward_refunds_1 = refund_chance * tmp66
            tmp71 = exp(-tmp43)
            in_service_3 = tmp42 * tmp71
            tmp72 = reward_refunds_1 + in_service_3
            tmp73 = splat(1.0) / tmp72
            if tmp70:
                cycles_1 = tmp73
            tmp74 = not tmp70
            if tmp74:
                cycles_1 = splat(1.0)
            expected_cost_1 = tmp69 * cycles_1

            # Return the values.
            values.expected_cost = expected_cost_1

            # Bounds on their errors.
            cycles_error_1 = splat(0.0)
            tmp75 = integrals_1[2]
            reward_refunds_error_1 = carry(refund_chance, tmp75) + magnitude(reward_refunds_1) * 2.220446049250313e-16
            tmp76 = splat(0.0)
            lifetimes_out_7 = buffer(work, 3)
            at_4 = buffer(work, 2)
            lifetimes_out_8 = buffer(work, 3)
            at_5 = buffer(work, 2)
            for c_6 in range(frame.limits):
                tmp77 = 0
                first_source_here_5 = frame.first_source[c_6]
                if frame.tmp44:
                    tmp77 = first_source_here_5
                else:
                    tmp77 = c_6
                tmp78 = 0
                tmp79 = 1 + c_6
                first_source_here_6 = frame.first_source[tmp79]
                if frame.tmp44:
                    tmp78 = first_source_here_6
                else:
                    tmp78 = tmp79
                mean_count_error_2 = splat(0.0)
                for s_3 in range(tmp77, tmp78):
                    visits_per_hazard_here_4 = frame.visits_per_hazard_1[s_3]
                    at_4[0] = frame.length
                    at_4[1] = tmp53
                    call(frame.lifetimes[frame.source_mode[s_3]], at_4, lifetimes_out_7)
                    cumulative_hazard_6 = lifetimes_out_7[0]
                    tmp80 = magnitude(visits_per_hazard_here_4 * cumulative_hazard_6)
                    cumulative_hazard_error_2 = magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
                    tmp81 = tmp80 * 8.881784197001252e-16 + tmp80 * 2.220446049250313e-16 + carry(visits_per_hazard_here_4, cumulative_hazard_error_2) + carry(cumulative_hazard_6, magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                    mean_count_error_2 += tmp81
                tmp82 = splat(0.0)
                for s_4 in range(tmp77, tmp78):
                    at_5[0] = frame.length
                    at_5[1] = tmp53
                    call(frame.lifetimes[frame.source_mode[s_4]], at_5, lifetimes_out_8)
                    cumulative_hazard_7 = lifetimes_out_8[0]
                    tmp82 += frame.visits_per_hazard_1[s_4] * cumulative_hazard_7
                mean_count_6 = minimum(splat(800.0), tmp82)
                tmp76 += mean_count_error_2 + magnitude(mean_count_6) * 8.881784197001252e-16
            tmp83 = splat(0.0)
            lifetimes_out_9 = buffer(work, 3)
            at_6 = buffer(work, 2)
            lifetimes_out_10 = buffer(work, 3)
            at_7 = buffer(work, 2)
            for c_7 in range(frame.limits):
                repairs_allowed_here_5 = frame.repairs_allowed[c_7]
                tmp84 = factorial(repairs_allowed_here_5)
                tmp85 = 0
                first_source_here_7 = frame.first_source[c_7]
                if frame.tmp44:
                    tmp85 = first_source_here_7
                else:
                    tmp85 = c_7
                tmp86 = 0
                tmp87 = 1 + c_7
                first_source_here_8 = frame.first_source[tmp87]
                if frame.tmp44:
                    tmp86 = first_source_here_8
                else:
                    tmp86 = tmp87
                tmp88 = splat(0.0)
                for s_5 in range(tmp85, tmp86):
                    at_6[0] = frame.length
                    at_6[1] = tmp53
                    call(frame.lifetimes[frame.source_mode[s_5]], at_6, lifetimes_out_9)
                    cumulative_hazard_8 = lifetimes_out_9[0]
                    tmp88 += frame.visits_per_hazard_1[s_5] * cumulative_hazard_8
                mean_count_7 = minimum(splat(800.0), tmp88)
                at_limit_5 = whole_power(mean_count_7, repairs_allowed_here_5) / tmp84
                tmp89 = repairs_allowed_here_5 - 1
                below_limit_5 = exp_series(mean_count_7, tmp89)
                within_5 = at_limit_5 + below_limit_5
                mean_count_error_3 = splat(0.0)
                for s_6 in range(tmp85, tmp86):
                    visits_per_hazard_here_5 = frame.visits_per_hazard_1[s_6]
                    at_7[0] = frame.length
                    at_7[1] = tmp53
                    call(frame.lifetimes[frame.source_mode[s_6]], at_7, lifetimes_out_10)
                    cumulative_hazard_9 = lifetimes_out_10[0]
                    tmp90 = magnitude(visits_per_hazard_here_5 * cumulative_hazard_9)
                    cumulative_hazard_error_3 = magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
                    tmp91 = tmp90 * 8.881784197001252e-16 + tmp90 * 2.220446049250313e-16 + carry(visits_per_hazard_here_5, cumulative_hazard_error_3) + carry(cumulative_hazard_9, magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
                    mean_count_error_3 += tmp91
                tmp92 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp84, magnitude(tmp84) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_5), carry(splat(1.0) / mean_count_7, mean_count_error_3))
                at_limit_error_1 = carry(at_limit_5, tmp92)
                tmp93 = magnitude(mean_count_7)
                tmp94 = mean_count_error_3 + magnitude(1.0 + minimum(splat(<double>tmp89), tmp93)) * 4.440892098500626e-16
                below_limit_error_1 = carry(exp_series(tmp93, tmp89), tmp94)
                within_error_1 = at_limit_error_1 + below_limit_error_1 + magnitude(within_5) * 2.220446049250313e-16
                tmp83 += 2.220446049250313e-16 + carry(splat(1.0) / within_5, within_error_1)
            in_service_error_1 = carry(in_service_3, 1.1102230246251565e-15 + tmp76) + carry(tmp71, carry(tmp42, tmp83))
            tmp95 = carry(tmp73, 8.881784197001252e-16 + carry(tmp73, reward_refunds_error_1 + in_service_error_1 + magnitude(tmp72) * 2.220446049250313e-16))
            if tmp70:
                cycles_error_1 = tmp95
            else:
                cycles_error_1 = splat(0.0)
            tmp96 = magnitude(reward_refund_cost_1)
            reward_refund_cost_error_1 = carry(tmp67, tmp75) + tmp96 * 4.440892098500626e-16
            tmp97 = magnitude(reward_replacement_cost_1)
            reward_replacement_cost_error_1 = carry(tmp68, tmp75) + tmp97 * 6.661338147750939e-16
            reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp75)
            reward_repair_cost_error_1 = integrals_1[3]
            tmp98 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + magnitude(-reward_salvage_1) * 2.220446049250313e-16
            tmp99 = tmp98 + tmp96 * 2.220446049250313e-16 + tmp97 * 2.220446049250313e-16 + magnitude(reward_repair_cost_1) * 2.220446049250313e-16
            expected_cost_error_1 = magnitude(expected_cost_1) * 2.220446049250313e-16 + carry(tmp69, cycles_error_1) + carry(cycles_1, tmp99)

            # Return the errors.
            errors.expected_cost = expected_cost_error_1
        else:
            tmp100 = splat(1.0)
            tmp101 = splat(0.0)
            frame.tmp102 = 0 < shares_limits
            frame.tmp103 = not frame.tmp102
            frame.visits_per_hazard_2 = buffer(work, sources)
            frame.cost_per_hazard_2 = buffer(work, sources)
            fill(frame.visits_per_hazard_2, sources, 0.0)
            fill(frame.cost_per_hazard_2, sources, 0.0)

            # Tabulate per_hazard.
            for m_2 in range(modes):
                rate_here_2 = rate[m_2 * states]
                tmp104 = m_2 * ties
                for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                    source_of_here_2 = source_of[v_2]
                    visit_chance_2 = splat(1.0)
                    tmp105 = v_2 * ties
                    for n_4 in range(ties):
                        tmp106 = 0 < fails[tmp105 + n_4]
                        tmp107 = splat(0.0)
                        if tmp106:
                            tmp107 = induces[tmp104 + n_4]
                        else:
                            tmp107 = 1.0 - induces[tmp104 + n_4]
                        visit_chance_2 *= tmp107
                    tmp108 = rate_here_2 * visit_chance_2
                    frame.visits_per_hazard_2[source_of_here_2] += tmp108
                    tmp109 = splat(0.0)
                    for n_5 in range(ties):
                        tmp110 = tmp105 + n_5
                        tmp109 += repair_cost[tied[tmp110] * states] * <double>fails[tmp110]
                    frame.cost_per_hazard_2[source_of_here_2] += tmp108 * tmp109
            lifetimes_out_11 = buffer(work, 3)
            at_8 = buffer(work, 2)
            tmp111 = log(frame.length)
            for c_8 in range(frame.limits):
                tmp112 = splat(0.0)
                tmp113 = 0
                first_source_here_9 = frame.first_source[c_8]
                if frame.tmp102:
                    tmp113 = first_source_here_9
                else:
                    tmp113 = c_8
                tmp114 = 0
                tmp115 = 1 + c_8
                first_source_here_10 = frame.first_source[tmp115]
                if frame.tmp102:
                    tmp114 = first_source_here_10
                else:
                    tmp114 = tmp115
                for s_7 in range(tmp113, tmp114):
                    at_8[0] = frame.length
                    at_8[1] = tmp111
                    call(frame.lifetimes[frame.source_mode[s_7]], at_8, lifetimes_out_11)
                    cumulative_hazard_10 = lifetimes_out_11[0]
                    tmp112 += frame.visits_per_hazard_2[s_7] * cumulative_hazard_10
                repairs_allowed_here_6 = frame.repairs_allowed[c_8]
                mean_count_8 = minimum(splat(800.0), tmp112)
                at_limit_6 = whole_power(mean_count_8, repairs_allowed_here_6) / factorial(repairs_allowed_here_6)
                below_limit_6 = exp_series(mean_count_8, repairs_allowed_here_6 - 1)
                within_6 = at_limit_6 + below_limit_6
                tmp100 *= within_6
                tmp101 += mean_count_8
            salvage_here_2 = salvage[0]
            frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
            frame.tmp116 = 0
            first_source_here_11 = frame.first_source[frame.limits]
            if frame.tmp102:
                frame.tmp116 = first_source_here_11
            else:
                frame.tmp116 = frame.limits
            frame.tmp117 = 0
            if frame.tmp102:
                frame.tmp117 = sources
            else:
                frame.tmp117 = frame.limits
            frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
            frame.tmp118 = -discount_rate
            frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
            integrands_2 = closure(components_integrands_2, frame)
            cuts_2 = buffer(work, 1)
            cuts_2[0] = frame.free_period
            integrals_2 = buffer(work, 10)

            # Solve for integrals: the values, and then their errors.
            integrate(work, integrands_2, 5, 5, True, splat(0.0), frame.length, cuts_2, 1, integrals_2)
            tmp126 = integrals_2[0]
            reward_salvage_2 = salvage_here_2 * tmp126
            tmp127 = integrals_2[1]
            tmp128 = refund_chance * price[0]
            reward_refund_cost_2 = tmp128 * tmp127
            tmp129 = (1.0 - refund_chance) * replacement_cost[0]
            reward_replacement_cost_2 = tmp129 * tmp127
            reward_repair_cost_2 = integrals_2[2]
            tmp130 = reward_refund_cost_2 + reward_replacement_cost_2 + reward_repair_cost_2 - reward_salvage_2
            tmp131 = 0 < renews
            tmp132 = mask_of(tmp131) & less(splat(0.0), discount_rate)
            reward_discounted_length = integrals_2[3]
            tmp133 = discount_rate * reward_discounted_length
            tmp134 = frame.tmp118 * frame.length
            reward_discounted_refunds = refund_chance * tmp126
            cycles_2 = splat(0.0)
            reward_refunds_2 = refund_chance * integrals_2[4]
            tmp135 = exp(-tmp101)
            tmp136 = exp(tmp134)
            in_service_5 = tmp100 * tmp135
            tmp137 = in_service_5 * tmp136
            tmp138 = splat(1.0) / (tmp133 + tmp137 + reward_discounted_refunds)
            tmp139 = reward_refunds_2 + in_service_5
            tmp140 = splat(1.0) / tmp139
            if tmp131:
                cycles_2 = tmp140
            tmp141 = not tmp131
            if tmp141:
                cycles_2 = splat(1.0)
            discounted_cycles = choose(tmp132, tmp138, cycles_2)
            expected_cost_2 = tmp130 * discounted_cycles

            # Return the values.
            values.expected_cost = expected_cost_2

            # Bounds on their errors.
            tmp142 = integrals_2[5]
            tmp143 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
            reward_discounted_refunds_error = carry(refund_chance, tmp142) + tmp143
            reward_discounted_length_error = integrals_2[8]
            tmp144 = splat(0.0)
            lifetimes_out_14 = buffer(work, 3)
            at_9 = buffer(work, 2)
            lifetimes_out_15 = buffer(work, 3)
            at_10 = buffer(work, 2)
            for c_10 in range(frame.limits):
                tmp145 = 0
                first_source_here_14 = frame.first_source[c_10]
                if frame.tmp102:
                    tmp145 = first_source_here_14
                else:
                    tmp145 = c_10
                tmp146 = 0
                tmp147 = 1 + c_10
                first_source_here_15 = frame.first_source[tmp147]
                if frame.tmp102:
                    tmp146 = first_source_here_15
                else:
                    tmp146 = tmp147
                mean_count_error_4 = splat(0.0)
                for s_10 in range(tmp145, tmp146):
                    visits_per_hazard_here_7 = frame.visits_per_hazard_2[s_10]
                    at_9[0] = frame.length
                    at_9[1] = tmp111
                    call(frame.lifetimes[frame.source_mode[s_10]], at_9, lifetimes_out_14)
                    cumulative_hazard_12 = lifetimes_out_14[0]
                    tmp148 = magnitude(visits_per_hazard_here_7 * cumulative_hazard_12)
                    cumulative_hazard_error_4 = magnitude(cumulative_hazard_12) * 1.4210854715202004e-14
                    tmp149 = tmp148 * 8.881784197001252e-16 + tmp148 * 2.220446049250313e-16 + carry(visits_per_hazard_here_7, cumulative_hazard_error_4) + carry(cumulative_hazard_12, magnitude(visits_per_hazard_here_7) * 1.4210854715202004e-14)
                    mean_count_error_4 += tmp149
                tmp150 = splat(0.0)
                for s_11 in range(tmp145, tmp146):
                    at_10[0] = frame.length
                    at_10[1] = tmp111
                    call(frame.lifetimes[frame.source_mode[s_11]], at_10, lifetimes_out_15)
                    cumulative_hazard_13 = lifetimes_out_15[0]
                    tmp150 += frame.visits_per_hazard_2[s_11] * cumulative_hazard_13
                mean_count_10 = minimum(splat(800.0), tmp150)
                tmp144 += mean_count_error_4 + magnitude(mean_count_10) * 8.881784197001252e-16
            tmp151 = splat(0.0)
            lifetimes_out_16 = buffer(work, 3)
            at_11 = buffer(work, 2)
            lifetimes_out_17 = buffer(work, 3)
            at_12 = buffer(work, 2)
            for c_11 in range(frame.limits):
                repairs_allowed_here_8 = frame.repairs_allowed[c_11]
                tmp152 = factorial(repairs_allowed_here_8)
                tmp153 = 0
                first_source_here_16 = frame.first_source[c_11]
                if frame.tmp102:
                    tmp153 = first_source_here_16
                else:
                    tmp153 = c_11
                tmp154 = 0
                tmp155 = 1 + c_11
                first_source_here_17 = frame.first_source[tmp155]
                if frame.tmp102:
                    tmp154 = first_source_here_17
                else:
                    tmp154 = tmp155
                tmp156 = splat(0.0)
                for s_12 in range(tmp153, tmp154):
                    at_11[0] = frame.length
                    at_11[1] = tmp111
                    call(frame.lifetimes[frame.source_mode[s_12]], at_11, lifetimes_out_16)
                    cumulative_hazard_14 = lifetimes_out_16[0]
                    tmp156 += frame.visits_per_hazard_2[s_12] * cumulative_hazard_14
                mean_count_11 = minimum(splat(800.0), tmp156)
                at_limit_8 = whole_power(mean_count_11, repairs_allowed_here_8) / tmp152
                tmp157 = repairs_allowed_here_8 - 1
                below_limit_8 = exp_series(mean_count_11, tmp157)
                within_8 = at_limit_8 + below_limit_8
                mean_count_error_5 = splat(0.0)
                for s_13 in range(tmp153, tmp154):
                    visits_per_hazard_here_8 = frame.visits_per_hazard_2[s_13]
                    at_12[0] = frame.length
                    at_12[1] = tmp111
                    call(frame.lifetimes[frame.source_mode[s_13]], at_12, lifetimes_out_17)
                    cumulative_hazard_15 = lifetimes_out_17[0]
                    tmp158 = magnitude(visits_per_hazard_here_8 * cumulative_hazard_15)
                    cumulative_hazard_error_5 = magnitude(cumulative_hazard_15) * 1.4210854715202004e-14
                    tmp159 = tmp158 * 8.881784197001252e-16 + tmp158 * 2.220446049250313e-16 + carry(visits_per_hazard_here_8, cumulative_hazard_error_5) + carry(cumulative_hazard_15, magnitude(visits_per_hazard_here_8) * 1.4210854715202004e-14)
                    mean_count_error_5 += tmp159
                tmp160 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp152, magnitude(tmp152) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_8), carry(splat(1.0) / mean_count_11, mean_count_error_5))
                at_limit_error_2 = carry(at_limit_8, tmp160)
                tmp161 = magnitude(mean_count_11)
                tmp162 = mean_count_error_5 + magnitude(1.0 + minimum(splat(<double>tmp157), tmp161)) * 4.440892098500626e-16
                below_limit_error_2 = carry(exp_series(tmp161, tmp157), tmp162)
                within_error_2 = at_limit_error_2 + below_limit_error_2 + magnitude(within_8) * 2.220446049250313e-16
                tmp151 += 2.220446049250313e-16 + carry(splat(1.0) / within_8, within_error_2)
            in_service_error_2 = carry(in_service_5, 1.1102230246251565e-15 + tmp144) + carry(tmp135, carry(tmp100, tmp151))
            tmp163 = 2.0 * (magnitude(tmp133) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp137, 1.3322676295501878e-15 + magnitude(tmp134) * 2.220446049250313e-16)
            cycles_error_2 = splat(0.0)
            reward_refunds_error_2 = carry(refund_chance, integrals_2[9]) + magnitude(reward_refunds_2) * 2.220446049250313e-16
            tmp164 = carry(tmp140, 8.881784197001252e-16 + carry(tmp140, reward_refunds_error_2 + in_service_error_2 + magnitude(tmp139) * 2.220446049250313e-16))
            if tmp131:
                cycles_error_2 = tmp164
            else:
                cycles_error_2 = splat(0.0)
            discounted_cycles_error = choose(tmp132, carry(tmp138, 8.881784197001252e-16 + carry(tmp138, tmp163 + tmp143 + carry(tmp136, in_service_error_2))), cycles_error_2)
            tmp165 = integrals_2[6]
            tmp166 = magnitude(reward_refund_cost_2)
            reward_refund_cost_error_2 = carry(tmp128, tmp165) + tmp166 * 4.440892098500626e-16
            tmp167 = magnitude(reward_replacement_cost_2)
            reward_replacement_cost_error_2 = carry(tmp129, tmp165) + tmp167 * 6.661338147750939e-16
            reward_salvage_error_2 = magnitude(reward_salvage_2) * 2.220446049250313e-16 + carry(salvage_here_2, tmp142)
            reward_repair_cost_error_2 = integrals_2[7]
            tmp168 = reward_refund_cost_error_2 + reward_replacement_cost_error_2 + reward_salvage_error_2 + reward_repair_cost_error_2 + magnitude(-reward_salvage_2) * 2.220446049250313e-16
            tmp169 = tmp168 + tmp166 * 2.220446049250313e-16 + tmp167 * 2.220446049250313e-16 + magnitude(reward_repair_cost_2) * 2.220446049250313e-16
            expected_cost_error_2 = magnitude(expected_cost_2) * 2.220446049250313e-16 + carry(tmp130, discounted_cycles_error) + carry(discounted_cycles, tmp169)

            # Return the errors.
            errors.expected_cost = expected_cost_error_2


cdef void components_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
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
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources,
        states, ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode,
        source_of, tied, discount_rate, free_period, length, refund_chance, induces, price,
        rate, repair_cost, replacement_cost, salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_packed, False, batch, start, stop)


# ---- constant_rates ----

cdef struct constant_rates_outputs:
    lanes expected_cost


cdef struct constant_rates_frame:  # what the callbacks share with the kernel
    whole layers
    whole modes
    whole routes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* fails
    const whole* first_route
    const whole* first_visit
    const whole* has_mode
    const whole* kind_of
    const whole* layer_mode
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* tied
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes discount_rate
    lanes free_period
    lanes lemon_period
    lanes length
    lanes refund_chance
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* repair_cost_step
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    lanes tmp1
    lanes share_slope
    lanes tmp2
    whole tmp5
    whole tmp6
    whole tmp7
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes* replaces
    double tmp8
    lanes tmp9
    bint tmp10
    whole tmp11
    lanes* replaces_1
    whole tmp111
    whole tmp112
    whole tmp113
    whole tmp114
    whole tmp115
    whole tmp116
    whole tmp117
    whole tmp118
    whole tmp119
    whole tmp120
    whole tmp121
    whole tmp122
    whole tmp123
    whole tmp124
    whole tmp125
    whole tmp126
    whole tmp127


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, share, tmp4
    cdef mask tmp3

    t = x[0]
    tmp3 = less(frame.free_period, x[1])
    share = choose(tmp3, frame.share_slope * (frame.length - t), splat(1.0))
    tmp4 = exp(frame.tmp1 * t)
    out[0] = splat(1.0)
    out[1] = tmp4
    out[2] = share * tmp4
    out[3] = splat(0.0)
    out[4] = splat(0.0)
    out[5] = choose(tmp3, frame.tmp2, splat(0.0)) * tmp4
    out[6] = splat(0.0)
    out[7] = frame.discount_rate
    out[8] = frame.discount_rate


cdef void constant_rates_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, tmp18, tmp20, tmp21, tmp23, tmp24, tmp26, in_warranty, in_lemon_period
    cdef lanes tmp27, tmp28, tmp31, tmp33, tmp34, mode_in_time_here, tmp35, mode_overruns_here
    cdef lanes mark_here, tmp39, too_many, tmp40, tmp41, bought_back, tmp42, tmp43, exchanged
    cdef lanes attempted, repaired, repair_cost_1, overrun, long_repair_cost_1, extension_cost
    cdef lanes lemon, replaced, replacement_cost_1, refunded, refund_cost, salvage_1, tmp46
    cdef lanes tmp50, too_many_1, tmp51, tmp52, bought_back_1, tmp53, exchanged_1, attempted_1
    cdef lanes repaired_1, tmp55, mark_here_1, tmp56, tmp58, repair_cost_2, extension_cost_1
    cdef lanes tmp60, tmp63, too_many_2, tmp65, tmp66, bought_back_2, tmp67, exchanged_2
    cdef lanes attempted_2, repaired_2, repair_coefficient, tmp73, tmp77, too_many_3, tmp79
    cdef lanes tmp80, bought_back_3, tmp81, exchanged_3, attempted_3, repaired_3, tmp84, tmp86
    cdef lanes tmp87, count_repair_coefficient, mode_in_time_here_1, mode_overruns_here_1
    cdef lanes too_many_4, tmp92, tmp93, bought_back_4, tmp94, tmp95, exchanged_4, attempted_4
    cdef lanes overrun_1, lemon_1, lemon_coefficient, take_back_coefficient
    cdef lanes mode_in_time_here_2, mode_overruns_here_2, too_many_5, tmp100, tmp101
    cdef lanes bought_back_5, tmp102, tmp103, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp108, tmp109, new_unit_coefficient
    cdef whole c, tmp12, i, source, layer, tmp13, c_1, tmp14, e, source_1, target, v, tmp15
    cdef whole tmp16, i_1, tmp17, n, tmp19, tied_here, n_1, tmp22, tied_here_1, n_2, tmp25
    cdef whole tied_here_2, v_1, tmp29, i_2, tmp30, tmp32, n_3, m, v_2, tmp36, c_2, tmp37
    cdef whole tmp38, visit_number_here, over_limit, i_3, tmp44, source_2, tmp45, m_1, v_3
    cdef whole tmp47, tmp48, c_3, tmp49, over_limit_1, i_4, tmp54, layer_1, source_3
    cdef whole layer_mode_here, n_4, tmp57, m_2, tmp59, first_route_here, first_route_here_1
    cdef whole v_4, tmp61, c_4, tmp62, over_limit_2, counts_after, i_5, tmp68, layer_2, tmp69
    cdef whole source_4, tmp70, r, state_after, target_1, m_3, tmp72, first_route_here_2
    cdef whole first_route_here_3, v_5, tmp74, tmp75, c_5, tmp76, over_limit_3, tmp82
    cdef whole counts_after_1, i_6, tmp83, source_5, layer_3, layer_mode_here_1, n_5, tmp85
    cdef whole tmp88, r_1, state_after_1, target_2, m_4, v_6, tmp90, c_6, tmp91, over_limit_4
    cdef whole i_7, tmp96, layer_4, source_6, m_5, v_7, tmp98, c_7, tmp99, over_limit_5
    cdef whole tmp104, i_8, tmp105, source_7, k, tmp106, n_6, tmp110, e_1, start_states_here
    cdef whole target_3
    cdef bint tmp64, tmp71, tmp78, tmp89, tmp107
    cdef double tmp97

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp12 = (frame.tmp6 + c) * frame.states
        for i in range(frame.states):
            source = tmp12 + i
            add_earning(out, source, 6, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp13 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp14 = (tmp13 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp14 + frame.wear_from[e]
                target = tmp14 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(frame.visits):
        tmp15 = v * frame.states
        tmp16 = v * frame.ties
        for i_1 in range(frame.states):
            tmp17 = tmp15 + i_1
            tmp18 = splat(0.0)
            for n in range(frame.ties):
                tmp19 = tmp16 + n
                tied_here = frame.tied[tmp19]
                tmp20 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states + i_1] * <double>frame.fails[tmp19]
                tmp18 += tmp20
            frame.visit_cost[tmp17] = tmp18
            tmp21 = splat(0.0)
            for n_1 in range(frame.ties):
                tmp22 = tmp16 + n_1
                tied_here_1 = frame.tied[tmp22]
                tmp23 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states + i_1] * <double>frame.fails[tmp22]
                tmp21 += tmp23
            frame.long_visit_cost[tmp17] = tmp21
            tmp24 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp25 = tmp16 + n_2
                tied_here_2 = frame.tied[tmp25]
                tmp26 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states + i_1] * <double>frame.fails[tmp25]
                tmp24 += tmp26
            frame.extension_visit_cost[tmp17] = tmp24

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp27 = 1.0 - in_lemon_period
    tmp28 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp29 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp30 = tmp29 + i_2
            tmp31 = splat(1.0)
            tmp32 = tmp30 * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp31 *= choose(at_most(frame.switches[tmp32 + n_3], tmp28), splat(-1.0), splat(1.0))
            frame.replaces[tmp30] = 0.5 - 0.5 * tmp31

    tmp33 = frame.tmp8 * in_warranty
    tmp34 = 1.0 - in_warranty

    # Flows: visit.
    for m in range(frame.modes):
        mode_in_time_here = frame.mode_in_time[m]
        tmp35 = in_lemon_period * mode_in_time_here
        mode_overruns_here = frame.mode_overruns[m]
        mark_here = frame.mark[m]
        for v_2 in range(frame.first_visit[m], frame.first_visit[1 + m]):
            tmp36 = v_2 * frame.states
            for c_2 in range(frame.tallies):
                tmp37 = (frame.kind_of[c_2] * frame.visits + v_2) * frame.states
                tmp38 = (frame.tmp6 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp39 = tmp27 + tmp35 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_2] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp40 = 1.0 - too_many
                tmp41 = in_warranty * tmp40
                bought_back = tmp33 * tmp40
                tmp42 = tmp40 - bought_back
                tmp43 = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here])
                for i_3 in range(frame.states):
                    tmp44 = frame.tmp5 + (tmp37 + i_3)
                    source_2 = tmp38 + i_3
                    tmp45 = tmp36 + i_3
                    exchanged = tmp41 * frame.replaces[tmp45]
                    attempted = tmp42 - exchanged
                    repaired = tmp39 * attempted
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp45] * repaired
                    add_earning(out, source_2, 1, 0, tmp44, repair_cost_1)
                    overrun = tmp43 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp45] * overrun
                    add_earning(out, source_2, 2, 0, tmp44, long_repair_cost_1)
                    extension_cost = tmp34 * frame.extension_visit_cost[tmp45]
                    add_earning(out, source_2, 3, 0, tmp44, extension_cost)
                    lemon = too_many + overrun
                    replaced = frame.tmp9 * lemon + exchanged
                    replacement_cost_1 = mark_here * frame.replacement_cost[i_3] * replaced
                    add_earning(out, source_2, 8, 0, tmp44, replacement_cost_1)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 0, 0, tmp44, refunded)
                    add_earning(out, source_2, 7, 0, tmp44, refunded)
                    refund_cost = mark_here * frame.price[i_3] * refunded
                    add_earning(out, source_2, 9, 0, tmp44, refund_cost)
                    salvage_1 = mark_here * (refunded + replaced) * frame.salvage[i_3]
                    add_earning(out, source_2, 5, 0, tmp44, salvage_1)

    # Flows: dearer repair.
    for m_1 in range(frame.modes):
        tmp46 = in_lemon_period * frame.mode_in_time[m_1]
        for v_3 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            tmp47 = v_3 * frame.states
            tmp48 = v_3 * frame.ties
            for c_3 in range(frame.tallies):
                tmp49 = (frame.kind_of[c_3] * frame.visits + v_3) * frame.states
                tmp50 = tmp27 + tmp46 * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_3] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp51 = 1.0 - too_many_1
                tmp52 = in_warranty * tmp51
                bought_back_1 = tmp33 * tmp51
                tmp53 = tmp51 - bought_back_1
                for i_4 in range(frame.states):
                    tmp54 = frame.tmp5 + (tmp49 + i_4)
                    exchanged_1 = tmp52 * frame.replaces[tmp47 + i_4]
                    attempted_1 = tmp53 - exchanged_1
                    repaired_1 = tmp50 * attempted_1
                    tmp55 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_4
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_1 = frame.mark[layer_mode_here]
                        tmp56 = splat(0.0)
                        for n_4 in range(frame.ties):
                            tmp57 = tmp48 + n_4
                            tmp58 = splat(<double>(frame.fails[tmp57] * <whole>(layer_mode_here == frame.tied[tmp57])))
                            tmp56 += tmp58
                        repair_cost_2 = tmp55 * mark_here_1 * frame.repair_cost_step[layer_mode_here] * tmp56
                        add_earning(out, source_3, 1, 0, tmp54, repair_cost_2)
                        extension_cost_1 = tmp34 * frame.extension_cost_step[layer_mode_here] * mark_here_1 * tmp56
                        add_earning(out, source_3, 3, 0, tmp54, extension_cost_1)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp59 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp59]
        tmp60 = in_lemon_period * frame.mode_in_time[m_2]
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp59]):
            tmp61 = v_4 * frame.states
            for c_4 in range(frame.tallies):
                tmp62 = (frame.kind_of[c_4] * frame.visits + v_4) * frame.states
                tmp63 = tmp27 + tmp60 * frame.in_time[frame.visit_number[c_4]]
                tmp64 = frame.next_tally[c_4 * frame.visits + v_4] < 0
                over_limit_2 = <whole>tmp64
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp65 = 1.0 - too_many_2
                tmp66 = in_warranty * tmp65
                bought_back_2 = tmp33 * tmp65
                tmp67 = tmp65 - bought_back_2
                counts_after = 0
                if tmp64:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_4]
                for i_5 in range(frame.states):
                    tmp68 = frame.tmp5 + (tmp62 + i_5)
                    exchanged_2 = tmp66 * frame.replaces[tmp61 + i_5]
                    attempted_2 = tmp67 - exchanged_2
                    repaired_2 = tmp63 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp69 = layer_2 * frame.tallies
                        source_4 = (tmp69 + c_4) * frame.states + i_5
                        tmp70 = (tmp69 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp71 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp71:
                                state_after = i_5
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp70 + state_after
                            add_flow(out, source_4, target_1, False, 0, tmp68, repair_coefficient)

    # Flows: count repair.
    for m_3 in range(frame.modes):
        tmp72 = 1 + m_3
        first_route_here_2 = frame.first_route[m_3]
        first_route_here_3 = frame.first_route[tmp72]
        tmp73 = in_lemon_period * frame.mode_in_time[m_3]
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp72]):
            tmp74 = v_5 * frame.states
            tmp75 = v_5 * frame.ties
            for c_5 in range(frame.tallies):
                tmp76 = (frame.kind_of[c_5] * frame.visits + v_5) * frame.states
                tmp77 = tmp27 + tmp73 * frame.in_time[frame.visit_number[c_5]]
                tmp78 = frame.next_tally[c_5 * frame.visits + v_5] < 0
                over_limit_3 = <whole>tmp78
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp79 = 1.0 - too_many_3
                tmp80 = in_warranty * tmp79
                bought_back_3 = tmp33 * tmp79
                tmp81 = tmp79 - bought_back_3
                tmp82 = (frame.tmp6 + c_5) * frame.states
                counts_after_1 = 0
                if tmp78:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp83 = frame.tmp5 + (tmp76 + i_6)
                    exchanged_3 = tmp80 * frame.replaces[tmp74 + i_6]
                    attempted_3 = tmp81 - exchanged_3
                    repaired_3 = tmp77 * attempted_3
                    source_5 = tmp82 + i_6
                    for layer_3 in range(1, frame.layers):
                        tmp84 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_5 in range(frame.ties):
                            tmp85 = tmp75 + n_5
                            tmp86 = splat(<double>(frame.fails[tmp85] * <whole>(layer_mode_here_1 == frame.tied[tmp85])))
                            tmp84 += tmp86
                        tmp87 = repaired_3 * tmp84
                        tmp88 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp87 * frame.route_chance[r_1]
                            tmp89 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp89:
                                state_after_1 = i_6
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp88 + state_after_1
                            add_flow(out, source_5, target_2, True, 0, tmp83, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_4 in range(frame.modes):
        mode_in_time_here_1 = frame.mode_in_time[m_4]
        mode_overruns_here_1 = frame.mode_overruns[m_4]
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            tmp90 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                tmp91 = (frame.kind_of[c_6] * frame.visits + v_6) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_6] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp92 = 1.0 - too_many_4
                tmp93 = in_warranty * tmp92
                bought_back_4 = tmp33 * tmp92
                tmp94 = tmp92 - bought_back_4
                tmp95 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_6]])
                for i_7 in range(frame.states):
                    tmp96 = frame.tmp5 + (tmp91 + i_7)
                    exchanged_4 = tmp93 * frame.replaces[tmp90 + i_7]
                    attempted_4 = tmp94 - exchanged_4
                    overrun_1 = tmp95 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp97 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp10))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp9 * tmp97)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_7
                        add_flow(out, source_6, -1, False, 0, tmp96, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp97
                        add_flow(out, source_6, -1, False, 0, tmp96, take_back_coefficient)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        mode_in_time_here_2 = frame.mode_in_time[m_5]
        mode_overruns_here_2 = frame.mode_overruns[m_5]
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp98 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp99 = (frame.kind_of[c_7] * frame.visits + v_7) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_7] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp100 = 1.0 - too_many_5
                tmp101 = in_warranty * tmp100
                bought_back_5 = tmp33 * tmp100
                tmp102 = tmp100 - bought_back_5
                tmp103 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_7]])
                tmp104 = (frame.tmp6 + c_7) * frame.states
                for i_8 in range(frame.states):
                    tmp105 = frame.tmp5 + (tmp99 + i_8)
                    exchanged_5 = tmp101 * frame.replaces[tmp98 + i_8]
                    attempted_5 = tmp102 - exchanged_5
                    overrun_2 = tmp103 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp9 * lemon_2 + exchanged_5
                    source_7 = tmp104 + i_8
                    for k in range(frame.tmp11):
                        kind_chance = splat(1.0)
                        tmp106 = k * frame.modes
                        for n_6 in range(frame.modes):
                            tmp107 = 0 < frame.has_mode[tmp106 + n_6]
                            tmp108 = splat(0.0)
                            if tmp107:
                                tmp108 = frame.fraction[n_6]
                            else:
                                tmp108 = 1.0 - frame.fraction[n_6]
                            kind_chance *= tmp108
                        tmp109 = replaced_1 * kind_chance
                        tmp110 = (frame.tmp6 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp109 * frame.start[start_states_here]
                            target_3 = tmp110 + start_states_here
                            add_flow(out, source_7, target_3, False, 0, tmp105, new_unit_coefficient)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp128, tmp131
    cdef whole v_8, tmp129, i_9, tmp130, tmp132, n_7, i_10, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp128 = frame.length - t_2

    # Tabulate replaces.
    for v_8 in range(frame.visits):
        tmp129 = v_8 * frame.states
        for i_9 in range(frame.states):
            tmp130 = tmp129 + i_9
            tmp131 = splat(1.0)
            tmp132 = tmp130 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp131 *= choose(at_most(frame.switches[tmp132 + n_7], tmp128), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp130] = 0.5 - 0.5 * tmp131

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.refund_chance
    for i_10 in range(frame.tmp111):
        out[5 + i_10] = frame.extension_repair_cost[i_10]

    for i_11 in range(frame.tmp111):
        out[frame.tmp112 + i_11] = frame.long_repair_cost[i_11]

    for i_12 in range(frame.modes):
        out[frame.tmp113 + i_12] = frame.mark[i_12]

    for i_13 in range(frame.tmp111):
        out[frame.tmp114 + i_13] = frame.repair_cost[i_13]

    for i_14 in range(frame.visit_numbers):
        out[frame.tmp115 + i_14] = frame.in_time[i_14]

    for i_15 in range(frame.modes):
        out[frame.tmp116 + i_15] = frame.mode_in_time[i_15]

    for i_16 in range(frame.tmp7):
        out[frame.tmp117 + i_16] = frame.replaces_1[i_16]

    for i_17 in range(frame.modes):
        out[frame.tmp118 + i_17] = frame.mode_overruns[i_17]

    for i_18 in range(frame.visit_numbers):
        out[frame.tmp119 + i_18] = frame.overruns[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp120 + i_19] = frame.replacement_cost[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp121 + i_20] = frame.price[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp122 + i_21] = frame.salvage[i_21]

    for i_22 in range(frame.modes):
        out[frame.tmp123 + i_22] = frame.repair_cost_step[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp124 + i_23] = frame.extension_cost_step[i_23]

    for i_24 in range(frame.routes):
        out[frame.tmp125 + i_24] = frame.route_chance[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp126 + i_25] = frame.start[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp127 + i_26] = frame.fraction[i_26]


cdef inline void constant_rates_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes refund_chance,
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const lanes* replacement_cost,  # states
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    constant_rates_outputs* values,
    constant_rates_outputs* errors,
) noexcept nogil:
    """As `constant_rates`, for expected_cost alone. 512 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp133, tmp134, k_1, tmp135, tmp136, m_6, tmp137, tmp138, v_9, tmp139, tmp140
    cdef whole n_8, i_27, i_28, i_29, tmp145, k_2, tmp146, tmp147, n_9, i_30, tmp151, tmp152
    cdef whole v_10, tmp153, i_31, tmp154, n_10, tmp155, i_32, tmp156, c_8, tmp162, i_33, c_9
    cdef whole tmp171, i_34, tmp172
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* life
    cdef lanes visit_chance, tmp142, tmp143, tmp144, kind_chance_1, tmp149, tmp150
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_maintenance_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp157, reward_discounted_length, tmp160, survives, tmp161
    cdef lanes tmp163, reward_discounted_refunds, cycles, reward_refunds, tmp164, tmp165
    cdef lanes tmp166, tmp167, tmp168, discounted_cycles, expected_cost
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, survives_error
    cdef lanes tmp170, tmp173, tmp174, cycles_error, reward_refunds_error, tmp175
    cdef lanes discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_maintenance_cost_error, reward_salvage_error
    cdef lanes reward_replacement_cost_error, reward_refund_cost_error, tmp176, tmp177, tmp178
    cdef lanes expected_cost_error
    cdef bint tmp141, tmp148, tmp158, tmp169
    cdef mask tmp159

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.fails = fails
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.tied = tied
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches

    frame.tmp1 = -frame.discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp2 = -frame.share_slope
    weights = closure(constant_rates_weights, frame)
    frame.tmp5 = 1 + frame.wear_steps
    frame.tmp6 = 0 * frame.tallies
    frame.tmp7 = frame.visits * frame.states
    frame.visit_cost = buffer(work, frame.tmp7)
    frame.long_visit_cost = buffer(work, frame.tmp7)
    frame.extension_visit_cost = buffer(work, frame.tmp7)
    frame.replaces = buffer(work, frame.tmp7)
    frame.tmp8 = <double>refunds_all
    frame.tmp9 = 1.0 - frame.refund_chance
    frame.tmp10 = 0 < carries_on
    frame.tmp11 = carries_on * kinds
    list_flows = closure(constant_rates_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp7)
    frame.tmp111 = frame.modes * frame.states
    frame.tmp112 = 5 + frame.tmp111
    frame.tmp113 = frame.tmp112 + frame.tmp111
    frame.tmp114 = frame.tmp113 + frame.modes
    frame.tmp115 = frame.tmp114 + frame.tmp111
    frame.tmp116 = frame.tmp115 + frame.visit_numbers
    frame.tmp117 = frame.tmp116 + frame.modes
    frame.tmp118 = frame.tmp117 + frame.tmp7
    frame.tmp119 = frame.tmp118 + frame.modes
    frame.tmp120 = frame.tmp119 + frame.visit_numbers
    frame.tmp121 = frame.tmp120 + frame.states
    frame.tmp122 = frame.tmp121 + frame.states
    frame.tmp123 = frame.tmp122 + frame.states
    frame.tmp124 = frame.tmp123 + frame.modes
    frame.tmp125 = frame.tmp124 + frame.modes
    frame.tmp126 = frame.tmp125 + frame.routes
    frame.tmp127 = frame.tmp126 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp133 = kinds * frame.visits * frame.states
    tmp134 = frame.tmp5 + tmp133
    scales = buffer(work, tmp134)
    visit_rate = buffer(work, tmp133)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp135 = k_1 * frame.visits
        tmp136 = k_1 * frame.modes
        for m_6 in range(frame.modes):
            tmp137 = m_6 * frame.states
            tmp138 = m_6 * frame.ties
            for v_9 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                tmp139 = (tmp135 + v_9) * frame.states
                visit_chance = splat(1.0)
                tmp140 = v_9 * frame.ties
                for n_8 in range(frame.ties):
                    tmp141 = 0 < frame.fails[tmp140 + n_8]
                    tmp142 = splat(0.0)
                    if tmp141:
                        tmp143 = induces[tmp138 + n_8] * <double>frame.has_mode[tmp136 + frame.tied[v_9 * frame.ties + n_8]]
                        tmp142 = tmp143
                    else:
                        tmp144 = induces[tmp138 + n_8] * <double>frame.has_mode[tmp136 + frame.tied[v_9 * frame.ties + n_8]]
                        tmp142 = 1.0 - tmp144
                    visit_chance *= tmp142
                for i_27 in range(frame.states):
                    visit_rate[tmp139 + i_27] = visit_chance * rate[tmp137 + i_27]

    scales[0] = splat(1.0)
    for i_28 in range(frame.wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp133):
        scales[frame.tmp5 + i_29] = visit_rate[i_29]

    tmp145 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 10)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(1.0)
    kind_of_weight[2] = splat(1.0)
    kind_of_weight[3] = splat(1.0)
    kind_of_weight[4] = splat(1.0)
    kind_of_weight[5] = splat(1.0)
    kind_of_weight[6] = splat(1.0)
    kind_of_weight[7] = splat(1.0)
    kind_of_weight[8] = splat(2.0)
    kind_of_weight[9] = splat(2.0)
    first_unit = buffer(work, tmp145)
    fill(first_unit, tmp145, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp146 = (frame.tmp6 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp147 = k_2 * frame.modes
        for n_9 in range(frame.modes):
            tmp148 = 0 < frame.has_mode[tmp147 + n_9]
            tmp149 = splat(0.0)
            if tmp148:
                tmp149 = frame.fraction[n_9]
            else:
                tmp149 = 1.0 - frame.fraction[n_9]
            kind_chance_1 *= tmp149
        for i_30 in range(frame.states):
            first_unit[tmp146 + i_30] += kind_chance_1 * first_start[i_30]

    tmp150 = extension + frame.length
    tmp151 = frame.tmp7 * frame.switch_count
    tmp152 = 3 + tmp151
    changes = buffer(work, tmp152)
    switch_times = buffer(work, tmp151)

    # Tabulate switch_times.
    for v_10 in range(frame.visits):
        tmp153 = v_10 * frame.states
        for i_31 in range(frame.states):
            tmp154 = (tmp153 + i_31) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp155 = tmp154 + n_10
                switch_times[tmp155] = frame.length - frame.switches[tmp155]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_32 in range(tmp151):
        changes[3 + i_32] = switch_times[i_32]

    tmp156 = tmp145 + 10
    life = buffer(work, 2 * tmp156)

    # Solve for life: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp127 + frame.modes, True, scales, tmp134, frame.states), tmp145, 1, 10, weights, 3, kind_of_weight, first_unit, tmp150, changes, tmp152, life)
    reward_salvage = life[5]
    reward_repair_cost = life[1]
    reward_long_repair_cost = life[2]
    reward_extension_cost = life[3]
    reward_maintenance_cost = life[4]
    reward_replacement_cost = life[8]
    reward_refund_cost = life[9]
    tmp157 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp158 = 0 < renews
    tmp159 = mask_of(tmp158) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = life[6]
    tmp160 = frame.discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp161 = splat(0.0)
        tmp162 = (frame.tmp6 + c_8) * frame.states
        for i_33 in range(frame.states):
            tmp161 += life[10 + (tmp162 + i_33)]
        survives += tmp161

    tmp163 = frame.tmp1 * tmp150
    reward_discounted_refunds = life[7]
    cycles = splat(0.0)
    reward_refunds = life[0]
    tmp164 = reward_refunds + survives
    tmp165 = splat(1.0) / tmp164
    tmp166 = exp(tmp163)
    tmp167 = survives * tmp166
    tmp168 = splat(1.0) / (tmp160 + tmp167 + reward_discounted_refunds)
    if tmp158:
        cycles = tmp165
    tmp169 = not tmp158
    if tmp169:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp159, tmp168, cycles)
    expected_cost = tmp157 * discounted_cycles

    # Return the values.
    values.expected_cost = expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp156 + 7]
    reward_discounted_length_error = life[tmp156 + 6]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp170 = splat(0.0)
        tmp171 = (frame.tmp6 + c_9) * frame.states
        for i_34 in range(frame.states):
            tmp172 = 10 + (tmp171 + i_34)
            tmp170 += life[tmp156 + tmp172] + magnitude(life[tmp172]) * 8.881784197001252e-16
        survives_error += tmp170

    tmp173 = 2.0 * (magnitude(tmp160) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp167, 1.3322676295501878e-15 + magnitude(tmp163) * 4.440892098500626e-16)
    tmp174 = 8.881784197001252e-16 + carry(tmp168, tmp173 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp166, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp156]
    tmp175 = carry(tmp165, 8.881784197001252e-16 + carry(tmp165, reward_refunds_error + survives_error + magnitude(tmp164) * 2.220446049250313e-16))
    if tmp158:
        cycles_error = tmp175
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp159, carry(tmp168, tmp174), cycles_error)
    reward_repair_cost_error = life[tmp156 + 1]
    reward_long_repair_cost_error = life[tmp156 + 2]
    reward_extension_cost_error = life[tmp156 + 3]
    reward_maintenance_cost_error = life[tmp156 + 4]
    reward_salvage_error = life[tmp156 + 5]
    reward_replacement_cost_error = life[tmp156 + 8]
    reward_refund_cost_error = life[tmp156 + 9]
    tmp176 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp177 = tmp176 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp178 = tmp177 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp157, discounted_cycles_error) + carry(discounted_cycles, tmp178)

    # Return the errors.
    errors.expected_cost = expected_cost_error


cdef void constant_rates_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef constant_rates_outputs values, errors
    constant_rates_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        free_period, lemon_period, length, refund_chance, extension_cost_step,
        extension_repair_cost, first_start, fraction, in_time, induces, long_repair_cost, mark,
        mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, route_chance, salvage, start, switches, wear_rate, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)


cdef int constant_rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(constant_rates_packed, False, batch, start, stop)


# ---- ageing ----

cdef struct ageing_outputs:
    lanes expected_cost


cdef struct ageing_frame:  # what the callbacks share with the kernel
    whole layers
    whole modes
    whole routes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* fails
    const whole* first_route
    const whole* first_visit
    const whole* has_mode
    const whole* kind_of
    const whole* layer_mode
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* tied
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes refund_chance
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* repair_cost_step
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    const Closure* lifetimes
    lanes tmp1
    bint tmp2
    lanes* time_factors
    lanes* lifetimes_out
    lanes share_slope
    lanes tmp3
    whole tmp4
    whole tmp5
    whole tmp6
    whole tmp7
    whole tmp11
    whole tmp12
    whole tmp13
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes* replaces
    double tmp14
    lanes tmp15
    bint tmp16
    whole tmp17
    lanes* replaces_1
    whole tmp121
    whole tmp122
    whole tmp123
    whole tmp124
    whole tmp125
    whole tmp126
    whole tmp127
    whole tmp128
    whole tmp129
    whole tmp130
    whole tmp131
    whole tmp132
    whole tmp133
    whole tmp134
    whole tmp135
    whole tmp136
    whole tmp137


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, discount_by_node
    cdef whole node, m, i, tmp10
    cdef lanes tmp8, hazard, middle, t, share, tmp9, after_offset

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp8 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp8

    # Tabulate time_factors.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m * nodes + node] = hazard

    for node in range(nodes):
        middle = x[2 * nodes + node]
        t = x[node]
        share = choose(less(frame.free_period, middle), frame.share_slope * (frame.length - t), splat(1.0))
        tmp9 = discount_by_node[node] * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp3 * t, splat(0.0))
        out[node] = splat(1.0)
        value_by_node_1[node] = tmp9
        value_by_node[node] = tmp9 * after_offset

    for i in range(frame.modes):
        tmp10 = 1 + i
        for node in range(nodes):
            out[tmp10 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp5 * nodes + node] = discount_by_node[node]
        out[frame.tmp6 * nodes + node] = value_by_node_1[node]
        out[frame.tmp7 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp24, tmp26, tmp27, tmp29, tmp30, tmp32, in_warranty, in_lemon_period
    cdef lanes tmp33, tmp34, tmp37, tmp39, tmp40, mode_in_time_here, tmp42, mode_overruns_here
    cdef lanes mark_here, tmp46, too_many, tmp47, tmp48, bought_back, tmp49, tmp50, exchanged
    cdef lanes attempted, repaired, repair_cost_1, overrun, long_repair_cost_1, extension_cost
    cdef lanes lemon, replaced, replacement_cost_1, refunded, refund_cost, salvage_1, tmp54
    cdef lanes tmp58, too_many_1, tmp59, tmp60, bought_back_1, tmp61, exchanged_1, attempted_1
    cdef lanes repaired_1, tmp63, mark_here_1, tmp64, tmp66, repair_cost_2, extension_cost_1
    cdef lanes tmp68, tmp71, too_many_2, tmp73, tmp74, bought_back_2, tmp75, exchanged_2
    cdef lanes attempted_2, repaired_2, repair_coefficient, tmp81, tmp85, too_many_3, tmp87
    cdef lanes tmp88, bought_back_3, tmp89, exchanged_3, attempted_3, repaired_3, tmp92, tmp94
    cdef lanes tmp95, count_repair_coefficient, mode_in_time_here_1, mode_overruns_here_1
    cdef lanes too_many_4, tmp101, tmp102, bought_back_4, tmp103, tmp104, exchanged_4
    cdef lanes attempted_4, overrun_1, lemon_1, lemon_coefficient, take_back_coefficient
    cdef lanes mode_in_time_here_2, mode_overruns_here_2, too_many_5, tmp110, tmp111
    cdef lanes bought_back_5, tmp112, tmp113, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp118, tmp119, new_unit_coefficient
    cdef whole c, tmp18, i_1, source, layer, tmp19, c_1, tmp20, e, source_1, target, v, tmp21
    cdef whole tmp22, i_2, tmp23, n, tmp25, tied_here, n_1, tmp28, tied_here_1, n_2, tmp31
    cdef whole tied_here_2, v_1, tmp35, i_3, tmp36, tmp38, n_3, m_1, tmp41, v_2, tmp43, c_2
    cdef whole tmp44, tmp45, visit_number_here, over_limit, i_4, tmp51, source_2, tmp52, m_2
    cdef whole tmp53, v_3, tmp55, tmp56, c_3, tmp57, over_limit_1, i_5, tmp62, layer_1
    cdef whole source_3, layer_mode_here, n_4, tmp65, m_3, tmp67, first_route_here
    cdef whole first_route_here_1, v_4, tmp69, c_4, tmp70, over_limit_2, counts_after, i_6
    cdef whole tmp76, layer_2, tmp77, source_4, tmp78, r, state_after, target_1, m_4, tmp80
    cdef whole first_route_here_2, first_route_here_3, v_5, tmp82, tmp83, c_5, tmp84
    cdef whole over_limit_3, tmp90, counts_after_1, i_7, tmp91, source_5, layer_3
    cdef whole layer_mode_here_1, n_5, tmp93, tmp96, r_1, state_after_1, target_2, m_5, tmp98
    cdef whole v_6, tmp99, c_6, tmp100, over_limit_4, i_8, tmp105, layer_4, source_6, m_6
    cdef whole tmp107, v_7, tmp108, c_7, tmp109, over_limit_5, tmp114, i_9, tmp115, source_7
    cdef whole k, tmp116, n_6, tmp120, e_1, start_states_here, target_3
    cdef bint tmp72, tmp79, tmp86, tmp97, tmp117
    cdef double tmp106

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp18 = (frame.tmp12 + c) * frame.states
        for i_1 in range(frame.states):
            source = tmp18 + i_1
            add_earning(out, source, 6, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp19 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp20 = (tmp19 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp20 + frame.wear_from[e]
                target = tmp20 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(frame.visits):
        tmp21 = v * frame.states
        tmp22 = v * frame.ties
        for i_2 in range(frame.states):
            tmp23 = tmp21 + i_2
            tmp24 = splat(0.0)
            for n in range(frame.ties):
                tmp25 = tmp22 + n
                tied_here = frame.tied[tmp25]
                tmp26 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states + i_2] * <double>frame.fails[tmp25]
                tmp24 += tmp26
            frame.visit_cost[tmp23] = tmp24
            tmp27 = splat(0.0)
            for n_1 in range(frame.ties):
                tmp28 = tmp22 + n_1
                tied_here_1 = frame.tied[tmp28]
                tmp29 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states + i_2] * <double>frame.fails[tmp28]
                tmp27 += tmp29
            frame.long_visit_cost[tmp23] = tmp27
            tmp30 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp31 = tmp22 + n_2
                tied_here_2 = frame.tied[tmp31]
                tmp32 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states + i_2] * <double>frame.fails[tmp31]
                tmp30 += tmp32
            frame.extension_visit_cost[tmp23] = tmp30

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp33 = 1.0 - in_lemon_period
    tmp34 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp35 = v_1 * frame.states
        for i_3 in range(frame.states):
            tmp36 = tmp35 + i_3
            tmp37 = splat(1.0)
            tmp38 = tmp36 * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp37 *= choose(at_most(frame.switches[tmp38 + n_3], tmp34), splat(-1.0), splat(1.0))
            frame.replaces[tmp36] = 0.5 - 0.5 * tmp37

    tmp39 = frame.tmp14 * in_warranty
    tmp40 = 1.0 - in_warranty

    # Flows: visit.
    for m_1 in range(frame.modes):
        tmp41 = 1 + m_1
        mode_in_time_here = frame.mode_in_time[m_1]
        tmp42 = in_lemon_period * mode_in_time_here
        mode_overruns_here = frame.mode_overruns[m_1]
        mark_here = frame.mark[m_1]
        for v_2 in range(frame.first_visit[m_1], frame.first_visit[tmp41]):
            tmp43 = v_2 * frame.states
            for c_2 in range(frame.tallies):
                tmp44 = (frame.kind_of[c_2] * frame.visits + v_2) * frame.states
                tmp45 = (frame.tmp12 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp46 = tmp33 + tmp42 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_2] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp47 = 1.0 - too_many
                tmp48 = in_warranty * tmp47
                bought_back = tmp39 * tmp47
                tmp49 = tmp47 - bought_back
                tmp50 = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here])
                for i_4 in range(frame.states):
                    tmp51 = frame.tmp11 + (tmp44 + i_4)
                    source_2 = tmp45 + i_4
                    tmp52 = tmp43 + i_4
                    exchanged = tmp48 * frame.replaces[tmp52]
                    attempted = tmp49 - exchanged
                    repaired = tmp46 * attempted
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp52] * repaired
                    add_earning(out, source_2, 1, tmp41, tmp51, repair_cost_1)
                    overrun = tmp50 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp52] * overrun
                    add_earning(out, source_2, 2, tmp41, tmp51, long_repair_cost_1)
                    extension_cost = tmp40 * frame.extension_visit_cost[tmp52]
                    add_earning(out, source_2, 3, tmp41, tmp51, extension_cost)
                    lemon = too_many + overrun
                    replaced = frame.tmp15 * lemon + exchanged
                    replacement_cost_1 = mark_here * frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 8, tmp41, tmp51, replacement_cost_1)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 0, tmp41, tmp51, refunded)
                    add_earning(out, source_2, 7, tmp41, tmp51, refunded)
                    refund_cost = mark_here * frame.price[i_4] * refunded
                    add_earning(out, source_2, 9, tmp41, tmp51, refund_cost)
                    salvage_1 = mark_here * (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 5, tmp41, tmp51, salvage_1)

    # Flows: dearer repair.
    for m_2 in range(frame.modes):
        tmp53 = 1 + m_2
        tmp54 = in_lemon_period * frame.mode_in_time[m_2]
        for v_3 in range(frame.first_visit[m_2], frame.first_visit[tmp53]):
            tmp55 = v_3 * frame.states
            tmp56 = v_3 * frame.ties
            for c_3 in range(frame.tallies):
                tmp57 = (frame.kind_of[c_3] * frame.visits + v_3) * frame.states
                tmp58 = tmp33 + tmp54 * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_3] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp59 = 1.0 - too_many_1
                tmp60 = in_warranty * tmp59
                bought_back_1 = tmp39 * tmp59
                tmp61 = tmp59 - bought_back_1
                for i_5 in range(frame.states):
                    tmp62 = frame.tmp11 + (tmp57 + i_5)
                    exchanged_1 = tmp60 * frame.replaces[tmp55 + i_5]
                    attempted_1 = tmp61 - exchanged_1
                    repaired_1 = tmp58 * attempted_1
                    tmp63 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_1 = frame.mark[layer_mode_here]
                        tmp64 = splat(0.0)
                        for n_4 in range(frame.ties):
                            tmp65 = tmp56 + n_4
                            tmp66 = splat(<double>(frame.fails[tmp65] * <whole>(layer_mode_here == frame.tied[tmp65])))
                            tmp64 += tmp66
                        repair_cost_2 = tmp63 * mark_here_1 * frame.repair_cost_step[layer_mode_here] * tmp64
                        add_earning(out, source_3, 1, tmp53, tmp62, repair_cost_2)
                        extension_cost_1 = tmp40 * frame.extension_cost_step[layer_mode_here] * mark_here_1 * tmp64
                        add_earning(out, source_3, 3, tmp53, tmp62, extension_cost_1)

    # Flows: repair.
    for m_3 in range(frame.modes):
        tmp67 = 1 + m_3
        first_route_here = frame.first_route[m_3]
        first_route_here_1 = frame.first_route[tmp67]
        tmp68 = in_lemon_period * frame.mode_in_time[m_3]
        for v_4 in range(frame.first_visit[m_3], frame.first_visit[tmp67]):
            tmp69 = v_4 * frame.states
            for c_4 in range(frame.tallies):
                tmp70 = (frame.kind_of[c_4] * frame.visits + v_4) * frame.states
                tmp71 = tmp33 + tmp68 * frame.in_time[frame.visit_number[c_4]]
                tmp72 = frame.next_tally[c_4 * frame.visits + v_4] < 0
                over_limit_2 = <whole>tmp72
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp73 = 1.0 - too_many_2
                tmp74 = in_warranty * tmp73
                bought_back_2 = tmp39 * tmp73
                tmp75 = tmp73 - bought_back_2
                counts_after = 0
                if tmp72:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_4]
                for i_6 in range(frame.states):
                    tmp76 = frame.tmp11 + (tmp70 + i_6)
                    exchanged_2 = tmp74 * frame.replaces[tmp69 + i_6]
                    attempted_2 = tmp75 - exchanged_2
                    repaired_2 = tmp71 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp77 = layer_2 * frame.tallies
                        source_4 = (tmp77 + c_4) * frame.states + i_6
                        tmp78 = (tmp77 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp79 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp79:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp78 + state_after
                            add_flow(out, source_4, target_1, False, tmp67, tmp76, repair_coefficient)

    # Flows: count repair.
    for m_4 in range(frame.modes):
        tmp80 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp80]
        tmp81 = in_lemon_period * frame.mode_in_time[m_4]
        for v_5 in range(frame.first_visit[m_4], frame.first_visit[tmp80]):
            tmp82 = v_5 * frame.states
            tmp83 = v_5 * frame.ties
            for c_5 in range(frame.tallies):
                tmp84 = (frame.kind_of[c_5] * frame.visits + v_5) * frame.states
                tmp85 = tmp33 + tmp81 * frame.in_time[frame.visit_number[c_5]]
                tmp86 = frame.next_tally[c_5 * frame.visits + v_5] < 0
                over_limit_3 = <whole>tmp86
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp87 = 1.0 - too_many_3
                tmp88 = in_warranty * tmp87
                bought_back_3 = tmp39 * tmp87
                tmp89 = tmp87 - bought_back_3
                tmp90 = (frame.tmp12 + c_5) * frame.states
                counts_after_1 = 0
                if tmp86:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_5]
                for i_7 in range(frame.states):
                    tmp91 = frame.tmp11 + (tmp84 + i_7)
                    exchanged_3 = tmp88 * frame.replaces[tmp82 + i_7]
                    attempted_3 = tmp89 - exchanged_3
                    repaired_3 = tmp85 * attempted_3
                    source_5 = tmp90 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp92 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_5 in range(frame.ties):
                            tmp93 = tmp83 + n_5
                            tmp94 = splat(<double>(frame.fails[tmp93] * <whole>(layer_mode_here_1 == frame.tied[tmp93])))
                            tmp92 += tmp94
                        tmp95 = repaired_3 * tmp92
                        tmp96 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp95 * frame.route_chance[r_1]
                            tmp97 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp97:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp96 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp80, tmp91, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_5 in range(frame.modes):
        tmp98 = 1 + m_5
        mode_in_time_here_1 = frame.mode_in_time[m_5]
        mode_overruns_here_1 = frame.mode_overruns[m_5]
        for v_6 in range(frame.first_visit[m_5], frame.first_visit[tmp98]):
            tmp99 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                tmp100 = (frame.kind_of[c_6] * frame.visits + v_6) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_6] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp101 = 1.0 - too_many_4
                tmp102 = in_warranty * tmp101
                bought_back_4 = tmp39 * tmp101
                tmp103 = tmp101 - bought_back_4
                tmp104 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_6]])
                for i_8 in range(frame.states):
                    tmp105 = frame.tmp11 + (tmp100 + i_8)
                    exchanged_4 = tmp102 * frame.replaces[tmp99 + i_8]
                    attempted_4 = tmp103 - exchanged_4
                    overrun_1 = tmp104 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp106 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp16))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp15 * tmp106)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp98, tmp105, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp106
                        add_flow(out, source_6, -1, False, tmp98, tmp105, take_back_coefficient)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp107 = 1 + m_6
        mode_in_time_here_2 = frame.mode_in_time[m_6]
        mode_overruns_here_2 = frame.mode_overruns[m_6]
        for v_7 in range(frame.first_visit[m_6], frame.first_visit[tmp107]):
            tmp108 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp109 = (frame.kind_of[c_7] * frame.visits + v_7) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_7] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp110 = 1.0 - too_many_5
                tmp111 = in_warranty * tmp110
                bought_back_5 = tmp39 * tmp110
                tmp112 = tmp110 - bought_back_5
                tmp113 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_7]])
                tmp114 = (frame.tmp12 + c_7) * frame.states
                for i_9 in range(frame.states):
                    tmp115 = frame.tmp11 + (tmp109 + i_9)
                    exchanged_5 = tmp111 * frame.replaces[tmp108 + i_9]
                    attempted_5 = tmp112 - exchanged_5
                    overrun_2 = tmp113 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp15 * lemon_2 + exchanged_5
                    source_7 = tmp114 + i_9
                    for k in range(frame.tmp17):
                        kind_chance = splat(1.0)
                        tmp116 = k * frame.modes
                        for n_6 in range(frame.modes):
                            tmp117 = 0 < frame.has_mode[tmp116 + n_6]
                            tmp118 = splat(0.0)
                            if tmp117:
                                tmp118 = frame.fraction[n_6]
                            else:
                                tmp118 = 1.0 - frame.fraction[n_6]
                            kind_chance *= tmp118
                        tmp119 = replaced_1 * kind_chance
                        tmp120 = (frame.tmp12 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp119 * frame.start[start_states_here]
                            target_3 = tmp120 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp107, tmp115, new_unit_coefficient)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp138, tmp141
    cdef whole v_8, tmp139, i_10, tmp140, tmp142, n_7, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26, i_27

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp138 = frame.length - t_2

    # Tabulate replaces.
    for v_8 in range(frame.visits):
        tmp139 = v_8 * frame.states
        for i_10 in range(frame.states):
            tmp140 = tmp139 + i_10
            tmp141 = splat(1.0)
            tmp142 = tmp140 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp141 *= choose(at_most(frame.switches[tmp142 + n_7], tmp138), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp140] = 0.5 - 0.5 * tmp141

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.refund_chance
    for i_11 in range(frame.tmp121):
        out[5 + i_11] = frame.extension_repair_cost[i_11]

    for i_12 in range(frame.tmp121):
        out[frame.tmp122 + i_12] = frame.long_repair_cost[i_12]

    for i_13 in range(frame.modes):
        out[frame.tmp123 + i_13] = frame.mark[i_13]

    for i_14 in range(frame.tmp121):
        out[frame.tmp124 + i_14] = frame.repair_cost[i_14]

    for i_15 in range(frame.visit_numbers):
        out[frame.tmp125 + i_15] = frame.in_time[i_15]

    for i_16 in range(frame.modes):
        out[frame.tmp126 + i_16] = frame.mode_in_time[i_16]

    for i_17 in range(frame.tmp13):
        out[frame.tmp127 + i_17] = frame.replaces_1[i_17]

    for i_18 in range(frame.modes):
        out[frame.tmp128 + i_18] = frame.mode_overruns[i_18]

    for i_19 in range(frame.visit_numbers):
        out[frame.tmp129 + i_19] = frame.overruns[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp130 + i_20] = frame.replacement_cost[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp131 + i_21] = frame.price[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp132 + i_22] = frame.salvage[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp133 + i_23] = frame.repair_cost_step[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp134 + i_24] = frame.extension_cost_step[i_24]

    for i_25 in range(frame.routes):
        out[frame.tmp135 + i_25] = frame.route_chance[i_25]

    for i_26 in range(frame.states):
        out[frame.tmp136 + i_26] = frame.start[i_26]

    for i_27 in range(frame.modes):
        out[frame.tmp137 + i_27] = frame.fraction[i_27]


cdef inline void ageing_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes refund_chance,
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const lanes* replacement_cost,  # states
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    ageing_outputs* values,
    ageing_outputs* errors,
) noexcept nogil:
    """As `ageing`, for expected_cost alone. 525 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp143, tmp144, k_1, tmp145, tmp146, m_7, tmp147, tmp148, v_9, tmp149, tmp150
    cdef whole n_8, i_28, i_29, i_30, tmp155, k_2, tmp156, tmp157, n_9, i_31, tmp161, tmp162
    cdef whole tmp163, v_10, tmp164, i_32, tmp165, n_10, tmp166, m_8, i_33, i_34, tmp167, c_8
    cdef whole tmp173, i_35, c_9, tmp182, i_36, tmp183
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* life
    cdef lanes visit_chance, tmp152, tmp153, tmp154, kind_chance_1, tmp159, tmp160
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_maintenance_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp168, reward_discounted_length, tmp171, survives, tmp172
    cdef lanes tmp174, reward_discounted_refunds, cycles, reward_refunds, tmp175, tmp176
    cdef lanes tmp177, tmp178, tmp179, discounted_cycles, expected_cost
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, survives_error
    cdef lanes tmp181, tmp184, tmp185, cycles_error, reward_refunds_error, tmp186
    cdef lanes discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_maintenance_cost_error, reward_salvage_error
    cdef lanes reward_replacement_cost_error, reward_refund_cost_error, tmp187, tmp188, tmp189
    cdef lanes expected_cost_error
    cdef bint tmp151, tmp158, tmp169, tmp180
    cdef mask tmp170

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.fails = fails
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.tied = tied
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.refund_chance = refund_chance
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches
    frame.lifetimes = lifetimes

    frame.tmp1 = -discount_rate
    frame.tmp2 = not in_every_lane(equal(frame.tmp1, splat(0.0)))
    frame.time_factors = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp3 = splat(1.0) / frame.offset_age
    frame.tmp4 = 1 + frame.modes
    frame.tmp5 = frame.tmp4 + 1
    frame.tmp6 = frame.tmp5 + 1
    frame.tmp7 = frame.tmp6 + 1
    weights = closure(ageing_weights, frame)
    frame.tmp11 = 1 + frame.wear_steps
    frame.tmp12 = 0 * frame.tallies
    frame.tmp13 = frame.visits * frame.states
    frame.visit_cost = buffer(work, frame.tmp13)
    frame.long_visit_cost = buffer(work, frame.tmp13)
    frame.extension_visit_cost = buffer(work, frame.tmp13)
    frame.replaces = buffer(work, frame.tmp13)
    frame.tmp14 = <double>refunds_all
    frame.tmp15 = 1.0 - frame.refund_chance
    frame.tmp16 = 0 < carries_on
    frame.tmp17 = carries_on * kinds
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp13)
    frame.tmp121 = frame.modes * frame.states
    frame.tmp122 = 5 + frame.tmp121
    frame.tmp123 = frame.tmp122 + frame.tmp121
    frame.tmp124 = frame.tmp123 + frame.modes
    frame.tmp125 = frame.tmp124 + frame.tmp121
    frame.tmp126 = frame.tmp125 + frame.visit_numbers
    frame.tmp127 = frame.tmp126 + frame.modes
    frame.tmp128 = frame.tmp127 + frame.tmp13
    frame.tmp129 = frame.tmp128 + frame.modes
    frame.tmp130 = frame.tmp129 + frame.visit_numbers
    frame.tmp131 = frame.tmp130 + frame.states
    frame.tmp132 = frame.tmp131 + frame.states
    frame.tmp133 = frame.tmp132 + frame.states
    frame.tmp134 = frame.tmp133 + frame.modes
    frame.tmp135 = frame.tmp134 + frame.modes
    frame.tmp136 = frame.tmp135 + frame.routes
    frame.tmp137 = frame.tmp136 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp143 = kinds * frame.visits * frame.states
    tmp144 = frame.tmp11 + tmp143
    scales = buffer(work, tmp144)
    visit_rate = buffer(work, tmp143)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp145 = k_1 * frame.visits
        tmp146 = k_1 * frame.modes
        for m_7 in range(frame.modes):
            tmp147 = m_7 * frame.states
            tmp148 = m_7 * frame.ties
            for v_9 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                tmp149 = (tmp145 + v_9) * frame.states
                visit_chance = splat(1.0)
                tmp150 = v_9 * frame.ties
                for n_8 in range(frame.ties):
                    tmp151 = 0 < frame.fails[tmp150 + n_8]
                    tmp152 = splat(0.0)
                    if tmp151:
                        tmp153 = induces[tmp148 + n_8] * <double>frame.has_mode[tmp146 + frame.tied[v_9 * frame.ties + n_8]]
                        tmp152 = tmp153
                    else:
                        tmp154 = induces[tmp148 + n_8] * <double>frame.has_mode[tmp146 + frame.tied[v_9 * frame.ties + n_8]]
                        tmp152 = 1.0 - tmp154
                    visit_chance *= tmp152
                for i_28 in range(frame.states):
                    visit_rate[tmp149 + i_28] = visit_chance * rate[tmp147 + i_28]

    scales[0] = splat(1.0)
    for i_29 in range(frame.wear_steps):
        scales[1 + i_29] = wear_rate[i_29]

    for i_30 in range(tmp143):
        scales[frame.tmp11 + i_30] = visit_rate[i_30]

    tmp155 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 10)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(1.0)
    kind_of_weight[2] = splat(1.0)
    kind_of_weight[3] = splat(1.0)
    kind_of_weight[4] = splat(1.0)
    kind_of_weight[5] = splat(1.0)
    kind_of_weight[6] = splat(1.0)
    kind_of_weight[7] = splat(1.0)
    kind_of_weight[8] = splat(2.0)
    kind_of_weight[9] = splat(3.0)
    first_unit = buffer(work, tmp155)
    fill(first_unit, tmp155, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp156 = (frame.tmp12 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp157 = k_2 * frame.modes
        for n_9 in range(frame.modes):
            tmp158 = 0 < frame.has_mode[tmp157 + n_9]
            tmp159 = splat(0.0)
            if tmp158:
                tmp159 = frame.fraction[n_9]
            else:
                tmp159 = 1.0 - frame.fraction[n_9]
            kind_chance_1 *= tmp159
        for i_31 in range(frame.states):
            first_unit[tmp156 + i_31] += kind_chance_1 * first_start[i_31]

    tmp160 = extension + frame.length
    tmp161 = frame.tmp13 * frame.switch_count
    tmp162 = 4 + tmp161
    tmp163 = tmp162 + frame.modes
    changes = buffer(work, tmp163)
    switch_times = buffer(work, tmp161)

    # Tabulate switch_times.
    for v_10 in range(frame.visits):
        tmp164 = v_10 * frame.states
        for i_32 in range(frame.states):
            tmp165 = (tmp164 + i_32) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp166 = tmp165 + n_10
                switch_times[tmp166] = frame.length - frame.switches[tmp166]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_8 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_8], at, lifetimes_out_1)
        onsets[m_8] = lifetimes_out_1[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    changes[3] = frame.offset_age
    for i_33 in range(tmp161):
        changes[4 + i_33] = switch_times[i_33]

    for i_34 in range(frame.modes):
        changes[tmp162 + i_34] = onsets[i_34]

    tmp167 = tmp155 + 10
    life = buffer(work, 2 * tmp167)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp137 + frame.modes, True, scales, tmp144, frame.states), tmp155, frame.tmp4, 10, weights, 4, kind_of_weight, first_unit, tmp160, changes, tmp163, life)
    reward_salvage = life[5]
    reward_repair_cost = life[1]
    reward_long_repair_cost = life[2]
    reward_extension_cost = life[3]
    reward_maintenance_cost = life[4]
    reward_replacement_cost = life[8]
    reward_refund_cost = life[9]
    tmp168 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp169 = 0 < renews
    tmp170 = mask_of(tmp169) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[6]
    tmp171 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp172 = splat(0.0)
        tmp173 = (frame.tmp12 + c_8) * frame.states
        for i_35 in range(frame.states):
            tmp172 += life[10 + (tmp173 + i_35)]
        survives += tmp172

    tmp174 = frame.tmp1 * tmp160
    reward_discounted_refunds = life[7]
    cycles = splat(0.0)
    reward_refunds = life[0]
    tmp175 = reward_refunds + survives
    tmp176 = splat(1.0) / tmp175
    tmp177 = exp(tmp174)
    tmp178 = survives * tmp177
    tmp179 = splat(1.0) / (tmp171 + tmp178 + reward_discounted_refunds)
    if tmp169:
        cycles = tmp176
    tmp180 = not tmp169
    if tmp180:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp170, tmp179, cycles)
    expected_cost = tmp168 * discounted_cycles

    # Return the values.
    values.expected_cost = expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp167 + 7]
    reward_discounted_length_error = life[tmp167 + 6]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp181 = splat(0.0)
        tmp182 = (frame.tmp12 + c_9) * frame.states
        for i_36 in range(frame.states):
            tmp183 = 10 + (tmp182 + i_36)
            tmp181 += life[tmp167 + tmp183] + magnitude(life[tmp183]) * 8.881784197001252e-16
        survives_error += tmp181

    tmp184 = 2.0 * (magnitude(tmp171) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp178, 1.3322676295501878e-15 + magnitude(tmp174) * 4.440892098500626e-16)
    tmp185 = 8.881784197001252e-16 + carry(tmp179, tmp184 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp177, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp167]
    tmp186 = carry(tmp176, 8.881784197001252e-16 + carry(tmp176, reward_refunds_error + survives_error + magnitude(tmp175) * 2.220446049250313e-16))
    if tmp169:
        cycles_error = tmp186
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp170, carry(tmp179, tmp185), cycles_error)
    reward_repair_cost_error = life[tmp167 + 1]
    reward_long_repair_cost_error = life[tmp167 + 2]
    reward_extension_cost_error = life[tmp167 + 3]
    reward_maintenance_cost_error = life[tmp167 + 4]
    reward_salvage_error = life[tmp167 + 5]
    reward_replacement_cost_error = life[tmp167 + 8]
    reward_refund_cost_error = life[tmp167 + 9]
    tmp187 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(-reward_salvage) * 2.220446049250313e-16
    tmp188 = tmp187 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp189 = tmp188 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp168, discounted_cycles_error) + carry(discounted_cycles, tmp189)

    # Return the errors.
    errors.expected_cost = expected_cost_error


cdef void ageing_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        free_period, lemon_period, length, offset_age, refund_chance, extension_cost_step,
        extension_repair_cost, first_start, fraction, in_time, induces, long_repair_cost, mark,
        mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes, &values,
        &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_packed, False, batch, start, stop)


addresses = {
    "components": <size_t><void*>components_batch,
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
}
