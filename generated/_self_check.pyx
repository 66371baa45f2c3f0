# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef void (*invert_type)(Work*, Closure, whole, lanes, lanes, lanes, double, lanes*) noexcept nogil
cdef invert_type invert
ctypedef void (*solve_uniformised_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_uniformised_type solve_uniformised
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global invert
    invert = <invert_type><size_t>library.addresses["invert"]
    global solve_uniformised
    solve_uniformised = <solve_uniformised_type><size_t>library.addresses["solve_uniformised"]
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]


# ---- sample ----

cdef struct sample_outputs:
    lanes formula
    lanes integral
    lanes inverse
    lanes constant
    lanes ageing


cdef struct sample_frame:  # what the callbacks share with the kernel
    lanes a
    lanes tmp4
    lanes tmp13
    lanes tmp31
    lanes tmp32
    lanes tmp33
    lanes tmp34


cdef void sample_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef whole node
    cdef lanes log_t, tmp10, tmp11, tmp12, integral_integrand

    for node in range(nodes):
        log_t = x[1 * nodes + node]
        tmp10 = exp(frame.tmp4 * log_t)
        value_by_node_3[node] = frame.a * log_t
        value_by_node_2[node] = tmp10

    for node in range(nodes):
        tmp11 = exp(value_by_node_3[node])
        value_by_node_1[node] = -tmp11
        value_by_node[node] = frame.a * value_by_node_2[node]

    for node in range(nodes):
        tmp12 = exp(value_by_node_1[node])
        integral_integrand = value_by_node[node] * tmp12
        out[node] = integral_integrand


cdef void sample_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef whole node
    cdef lanes s_re, tmp14, s_im, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22
    cdef lanes tmp23, tmp24, tmp25, tmp26, tmp27, tmp28, inverse_transform_re
    cdef lanes inverse_transform_im

    for node in range(nodes):
        s_re = x[node]
        tmp14 = 1.0 + s_re
        s_im = x[1 * nodes + node]
        tmp15 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp16 = s_re * tmp15
        tmp17 = s_im * tmp15
        tmp18 = tmp15 / (tmp16 * tmp16 + tmp17 * tmp17)
        tmp19 = log_modulus(tmp14, s_im)
        value_by_node_11[node] = tmp14
        value_by_node_10[node] = tmp19
        value_by_node_5[node] = tmp16 * tmp18
        value_by_node_4[node] = -(tmp17 * tmp18)

    for node in range(nodes):
        tmp20 = arctan2(x[1 * nodes + node], value_by_node_11[node])
        value_by_node_9[node] = frame.tmp13 * tmp20
        value_by_node_8[node] = frame.tmp13 * value_by_node_10[node]

    for node in range(nodes):
        tmp21 = value_by_node_9[node]
        tmp22 = cos(tmp21)
        tmp23 = sin(tmp21)
        value_by_node_7[node] = tmp22
        value_by_node_6[node] = tmp23

    for node in range(nodes):
        tmp24 = exp(value_by_node_8[node])
        tmp25 = tmp24 * value_by_node_7[node]
        tmp26 = tmp24 * value_by_node_6[node]
        tmp27 = value_by_node_5[node]
        tmp28 = value_by_node_4[node]
        inverse_transform_re = tmp25 * tmp27 - tmp26 * tmp28
        inverse_transform_im = tmp25 * tmp28 + tmp26 * tmp27
        out[node] = inverse_transform_re
        out[1 * nodes + node] = inverse_transform_im


cdef void sample_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    out[0] = splat(0.0)
    out[1] = splat(0.0)
    out[2] = splat(0.0)


cdef void sample_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    # Flows: from state 0, from state 1.
    add_flow(out, 0, 1, False, 0, 1, splat(1.0))
    add_flow(out, 1, 0, False, 0, 0, splat(1.0))


cdef void sample_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    


cdef void sample_jump(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    cdef lanes tmp35, tmp36

    tmp35 = x[0]
    tmp36 = x[1]
    out[0] = frame.tmp32 * tmp35 + frame.tmp33 * tmp36
    out[1] = frame.tmp34 * tmp36 + frame.tmp31 * tmp35


cdef void sample_weights_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    cdef whole node
    cdef lanes tmp37

    for node in range(nodes):
        tmp37 = exp(frame.tmp4 * x[1 * nodes + node])
        out[node] = splat(1.0)
        out[1 * nodes + node] = tmp37
        out[2 * nodes + node] = splat(0.0)


cdef void sample_list_flows_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    # Flows: from state 0.
    add_flow(out, 0, -1, False, 1, 1, splat(1.0))
    add_earning(out, 0, 0, 1, 1, splat(1.0))


cdef void sample_flow_inputs_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef sample_frame* frame = <sample_frame*>captured
    


cdef inline void sample_kernel(
    Work* work,
    lanes a,
    lanes length,
    sample_outputs* values,
    sample_outputs* errors,
) noexcept nogil:
    """One result from each of several drivers. 105 operations."""
    cdef sample_frame* frame = <sample_frame*>take(work, sizeof(sample_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp5, tmp6, tmp7, tmp8, tmp9, formula, integral, inverse
    cdef lanes tmp29, tmp30, constant, ageing, tmp38, tmp39, tmp40, tmp41, formula_error
    cdef lanes integral_error, inverse_error, constant_error, ageing_error
    cdef Closure integrands, transforms, weights, list_flows, flow_inputs, jump, weights_1
    cdef Closure list_flows_1, flow_inputs_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* inverses
    cdef lanes* scales
    cdef lanes* jump_rate
    cdef lanes* kind_of_weight
    cdef lanes* start
    cdef lanes* changes
    cdef lanes* system
    cdef lanes* scales_1
    cdef lanes* kind_of_weight_1
    cdef lanes* start_1
    cdef lanes* changes_1
    cdef lanes* system_1

    # Arguments that the callbacks read.
    frame.a = a

    tmp1 = frame.a / length
    tmp2 = arctan(tmp1)
    tmp3 = tanh(frame.a)
    frame.tmp4 = frame.a - 1.0
    tmp5 = log1p(frame.a)
    tmp6 = sin(frame.a)
    tmp7 = erfc(frame.a)
    tmp8 = tmp2 * tmp5
    tmp9 = tmp6 * tmp3
    formula = tmp8 + tmp9 + tmp7
    integrands = closure(sample_integrands, frame)
    cuts = buffer(work, 0)
    integrals = buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 1, 1, True, splat(0.0), length, cuts, 0, integrals)
    integral = integrals[0]
    frame.tmp13 = -frame.a
    transforms = closure(sample_transforms, frame)
    inverses = buffer(work, 2)

    # Solve for inverses: the values, and then their errors.
    invert(work, transforms, 1, length, splat(1.0), splat(0.0), 0.0, inverses)
    inverse = inverses[0]
    weights = closure(sample_weights, frame)
    list_flows = closure(sample_list_flows, frame)
    flow_inputs = closure(sample_flow_inputs, frame)
    scales = buffer(work, 2)
    scales[0] = splat(1.0)
    scales[1] = frame.a
    tmp29 = maximum(1.001 * maximum(frame.a, splat(1.0)), splat(0.001) / maximum(length, splat(1e-300)))
    tmp30 = splat(1.0) / tmp29
    frame.tmp31 = frame.a * tmp30
    frame.tmp32 = 1.0 - frame.tmp31
    frame.tmp33 = splat(1.0) * tmp30
    frame.tmp34 = 1.0 - frame.tmp33
    jump = closure(sample_jump, frame)
    jump_rate = buffer(work, 1)
    jump_rate[0] = tmp29
    kind_of_weight = buffer(work, 1)
    kind_of_weight[0] = splat(0.0)
    start = buffer(work, 2)

    # Tabulate start.
    start[0] = splat(1.0)
    start[1] = splat(0.0)
    changes = buffer(work, 0)
    system = buffer(work, 6)

    # Solve for system: the values, and then their errors.
    solve_uniformised(work, with_jump(flows(list_flows, flow_inputs, 0, True, scales, 2, 1), jump, jump_rate), 2, 1, 1, weights, 1, kind_of_weight, start, length, changes, 0, system)
    constant = system[2]
    weights_1 = closure(sample_weights_1, frame)
    list_flows_1 = closure(sample_list_flows_1, frame)
    flow_inputs_1 = closure(sample_flow_inputs_1, frame)
    scales_1 = buffer(work, 2)
    scales_1[0] = splat(1.0)
    scales_1[1] = frame.a
    kind_of_weight_1 = buffer(work, 1)
    kind_of_weight_1[0] = splat(0.0)
    start_1 = buffer(work, 1)

    # Tabulate start.
    start_1[0] = splat(1.0)
    changes_1 = buffer(work, 0)
    system_1 = buffer(work, 4)

    # Solve for system: the values, and then their errors.
    solve_ageing(work, flows(list_flows_1, flow_inputs_1, 0, True, scales_1, 2, 1), 1, 2, 1, weights_1, 1, kind_of_weight_1, start_1, length, changes_1, 0, system_1)
    ageing = system_1[1]

    # Return the values.
    values.formula = formula
    values.integral = integral
    values.inverse = inverse
    values.constant = constant
    values.ageing = ageing

    # Bounds on their errors.
    tmp38 = carry(splat(1.0) / (1.0 + frame.a * frame.a / (length * length)), magnitude(tmp1) * 1.1102230246251565e-15)
    tmp39 = 2.0 * (magnitude(tmp8) * 2.220446049250313e-16) + 2.0 * (magnitude(tmp9) * 2.220446049250313e-16)
    tmp40 = tmp39 + carry(tmp2, magnitude(tmp5) * 8.881784197001252e-16) + magnitude(tmp7) * 1.1102230246251565e-15
    tmp41 = tmp40 + carry(tmp5, tmp38 + magnitude(tmp2) * 8.881784197001252e-16) + carry(tmp6, magnitude(tmp3) * 8.881784197001252e-16)
    formula_error = tmp41 + carry(tmp3, magnitude(tmp6) * 8.881784197001252e-16)
    integral_error = integrals[1]
    inverse_error = inverses[1]
    constant_error = system[5]
    ageing_error = system_1[3]

    # Return the errors.
    errors.formula = formula_error
    errors.integral = integral_error
    errors.inverse = inverse_error
    errors.constant = constant_error
    errors.ageing = ageing_error


cdef void sample_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes a = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef sample_outputs values, errors
    sample_kernel(
        work, a, length, &values, &errors
    )
    put(&to_values, &to_errors, values.formula, errors.formula)
    put(&to_values, &to_errors, values.integral, errors.integral)
    put(&to_values, &to_errors, values.inverse, errors.inverse)
    put(&to_values, &to_errors, values.constant, errors.constant)
    put(&to_values, &to_errors, values.ageing, errors.ageing)


cdef int sample_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(sample_packed, False, batch, start, stop)


addresses = {
    "sample": <size_t><void*>sample_batch,
}
