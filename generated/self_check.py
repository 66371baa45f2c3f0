"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _self_check.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _sample(
    work, a, length, values, errors
):
    """One result from each of several drivers. 105 operations."""
    tmp1 = a / length
    tmp2 = twins.arctan(tmp1)
    tmp3 = twins.tanh(a)
    tmp4 = a - 1.0
    tmp5 = twins.log1p(a)
    tmp6 = twins.sin(a)
    tmp7 = twins.erfc(a)
    tmp8 = tmp2 * tmp5
    tmp9 = tmp6 * tmp3
    formula = tmp8 + tmp9 + tmp7

    def integrands(x, out):
        log_t = x[1]
        tmp10 = twins.exp(tmp4 * log_t)
        tmp11 = twins.exp(a * log_t)
        tmp12 = twins.exp(-tmp11)
        integral_integrand = a * tmp10 * tmp12
        out[0] = integral_integrand

    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 1, 1, True, twins.splat(0.0), length, cuts, 0, integrals)
    integral = integrals[0]
    tmp13 = -a

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp14 = 1.0 + s_re
        tmp15 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp16 = s_re * tmp15
        tmp17 = s_im * tmp15
        tmp18 = tmp15 / (tmp16 * tmp16 + tmp17 * tmp17)
        tmp19 = tmp16 * tmp18
        tmp20 = -(tmp17 * tmp18)
        tmp21 = twins.log_modulus(tmp14, s_im)
        tmp22 = twins.arctan2(s_im, tmp14)
        tmp23 = tmp13 * tmp22
        tmp24 = twins.cos(tmp23)
        tmp25 = twins.sin(tmp23)
        tmp26 = twins.exp(tmp13 * tmp21)
        tmp27 = tmp26 * tmp24
        tmp28 = tmp26 * tmp25
        inverse_transform_re = tmp27 * tmp19 - tmp28 * tmp20
        inverse_transform_im = tmp27 * tmp20 + tmp28 * tmp19
        out[0] = inverse_transform_re
        out[1] = inverse_transform_im

    inverses = twins.buffer(work, 2)

    # Solve for inverses: the values, and then their errors.
    twins.invert(work, transforms, 1, length, twins.splat(1.0), twins.splat(0.0), 0.0, inverses)
    inverse = inverses[0]

    def weights(x, out):
        out[0] = twins.splat(0.0)
        out[1] = twins.splat(0.0)
        out[2] = twins.splat(0.0)


    def list_flows(x, out):
        # Flows: from state 0, from state 1.
        twins.add_flow(out, 0, 1, False, 0, 1, twins.splat(1.0))
        twins.add_flow(out, 1, 0, False, 0, 0, twins.splat(1.0))


    def flow_inputs(x, out):
        pass

    scales = twins.buffer(work, 2)
    scales[0] = twins.splat(1.0)
    scales[1] = a
    tmp29 = twins.maximum(1.001 * twins.maximum(a, twins.splat(1.0)), twins.splat(0.001) / twins.maximum(length, twins.splat(1e-300)))
    tmp30 = twins.splat(1.0) / tmp29
    tmp31 = a * tmp30
    tmp32 = 1.0 - tmp31
    tmp33 = twins.splat(1.0) * tmp30
    tmp34 = 1.0 - tmp33

    def jump(x, out):
        tmp35 = x[0]
        tmp36 = x[1]
        out[0] = tmp32 * tmp35 + tmp33 * tmp36
        out[1] = tmp34 * tmp36 + tmp31 * tmp35

    jump_rate = twins.buffer(work, 1)
    jump_rate[0] = tmp29
    kind_of_weight = twins.buffer(work, 1)
    kind_of_weight[0] = twins.splat(0.0)
    start = twins.buffer(work, 2)

    # Tabulate start.
    start[0] = twins.splat(1.0)
    start[1] = twins.splat(0.0)
    changes = twins.buffer(work, 0)
    system = twins.buffer(work, 6)

    # Solve for system: the values, and then their errors.
    twins.solve_uniformised(work, twins.with_jump(twins.flows(list_flows, flow_inputs, 0, True, scales, 2, 1), jump, jump_rate), 2, 1, 1, weights, 1, kind_of_weight, start, length, changes, 0, system)
    constant = system[2]

    def weights_1(x, out):
        tmp37 = twins.exp(tmp4 * x[1])
        out[0] = twins.splat(1.0)
        out[1] = tmp37
        out[2] = twins.splat(0.0)


    def list_flows_1(x, out):
        # Flows: from state 0.
        twins.add_flow(out, 0, -1, False, 1, 1, twins.splat(1.0))
        twins.add_earning(out, 0, 0, 1, 1, twins.splat(1.0))


    def flow_inputs_1(x, out):
        pass

    scales_1 = twins.buffer(work, 2)
    scales_1[0] = twins.splat(1.0)
    scales_1[1] = a
    kind_of_weight_1 = twins.buffer(work, 1)
    kind_of_weight_1[0] = twins.splat(0.0)
    start_1 = twins.buffer(work, 1)

    # Tabulate start.
    start_1[0] = twins.splat(1.0)
    changes_1 = twins.buffer(work, 0)
    system_1 = twins.buffer(work, 4)

    # Solve for system: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows_1, flow_inputs_1, 0, True, scales_1, 2, 1), 1, 2, 1, weights_1, 1, kind_of_weight_1, start_1, length, changes_1, 0, system_1)
    ageing = system_1[1]

    # Return the values.
    values.formula = formula
    values.integral = integral
    values.inverse = inverse
    values.constant = constant
    values.ageing = ageing

    # Bounds on their errors.
    tmp38 = twins.carry(twins.splat(1.0) / (1.0 + a * a / (length * length)), twins.magnitude(tmp1) * 1.1102230246251565e-15)
    tmp39 = 2.0 * (twins.magnitude(tmp8) * 2.220446049250313e-16) + 2.0 * (twins.magnitude(tmp9) * 2.220446049250313e-16)
    tmp40 = tmp39 + twins.carry(tmp2, twins.magnitude(tmp5) * 8.881784197001252e-16) + twins.magnitude(tmp7) * 1.1102230246251565e-15
    tmp41 = tmp40 + twins.carry(tmp5, tmp38 + twins.magnitude(tmp2) * 8.881784197001252e-16) + twins.carry(tmp6, twins.magnitude(tmp3) * 8.881784197001252e-16)
    formula_error = tmp41 + twins.carry(tmp3, twins.magnitude(tmp6) * 8.881784197001252e-16)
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


sample = runtime.Kernel(
    module=__name__,
    name="sample",
    twin=_sample,
    scalars={
        'a': (),
        'length': (),
    },
    outputs={
        'formula': (),
        'integral': (),
        'inverse': (),
        'constant': (),
        'ageing': (),
    },
    driver_depth=1,
)
