# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes tmp1


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes[MOST_NODES] hazard_by_node, value_by_node
    cdef whole node
    cdef lanes tmp2, hazard, cumulative_hazard, hazard_1

    for node in range(nodes):
        tmp2 = exp(frame.shape * (x[1 * nodes + node] - frame.tmp1))
        hazard = frame.shape * tmp2 / x[node] / (1.0 + tmp2)
        value_by_node[node] = tmp2
        hazard_by_node[node] = hazard

    for node in range(nodes):
        cumulative_hazard = log1p(value_by_node[node])
        out[node] = cumulative_hazard
        hazard_1 = hazard_by_node[node]
        out[1 * nodes + node] = hazard_1
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape

    frame.tmp1 = log(scale)
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    made[0] = hazards_kernel(work, shape, scale)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes scale
    lanes tmp1


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node
    cdef lanes tmp2, tmp3, tmp4, age

    for node in range(nodes):
        tmp2 = expm1(x[node])
        value_by_node_1[node] = tmp2

    for node in range(nodes):
        tmp3 = log(value_by_node_1[node])
        value_by_node[node] = frame.tmp1 * tmp3

    for node in range(nodes):
        tmp4 = exp(value_by_node[node])
        age = frame.scale * tmp4
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.scale = scale

    frame.tmp1 = splat(1.0) / shape
    evaluate = closure(age_at_evaluate, frame)
    return evaluate


cdef void age_at_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    made[0] = age_at_kernel(work, shape, scale)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes used_age
    lanes factor
    lanes tmp1
    lanes tmp2
    lanes before


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef lanes[MOST_NODES] hazard_by_node, value_by_node, value_by_node_1, value_by_node_2
    cdef whole node
    cdef lanes tmp6, tmp7, tmp8, hazard, tmp9, cumulative_hazard, hazard_1

    for node in range(nodes):
        tmp6 = frame.used_age + x[node]
        tmp7 = log(tmp6)
        value_by_node_2[node] = frame.shape * (tmp7 - frame.tmp2)
        value_by_node_1[node] = tmp6

    for node in range(nodes):
        tmp8 = exp(value_by_node_2[node])
        hazard = frame.tmp1 * tmp8 / (1.0 + tmp8) / value_by_node_1[node]
        value_by_node[node] = tmp8
        hazard_by_node[node] = hazard

    for node in range(nodes):
        tmp9 = log1p(value_by_node[node])
        cumulative_hazard = frame.factor * (tmp9 - frame.before)
        out[node] = cumulative_hazard
        hazard_1 = hazard_by_node[node]
        out[1 * nodes + node] = hazard_1
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the loglogistic family, times a factor. 21 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp3, tmp4, tmp5
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.used_age = used_age
    frame.factor = factor

    frame.tmp1 = frame.factor * frame.shape
    frame.tmp2 = log(scale)
    tmp3 = log(frame.used_age)
    tmp4 = exp(frame.shape * (tmp3 - frame.tmp2))
    tmp5 = log1p(tmp4)
    frame.before = choose(less(splat(0.0), frame.used_age), tmp5, splat(0.0))
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, shape, scale, used_age, factor)


# ---- likelihood ----

cdef struct likelihood_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void likelihood_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes t,
    lanes failed,
    lanes inverse_of_scale,
    lanes inverse_of_shape,
    lanes log_of_scale,
    lanes log_of_shape,
    likelihood_outputs* values,
    likelihood_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 96 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, gradient, gradient_1, tmp21
    cdef lanes tmp22, hessian, tmp23, tmp24, hessian_1, tmp25, tmp26, hessian_2, tmp27, value

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = 2.0 * inverse_of_scale
    tmp4 = tmp3 * shape
    tmp5 = 2.0 * shape
    tmp6 = inverse_of_scale * inverse_of_scale
    tmp7 = shape * tmp6
    tmp8 = shape * shape
    tmp9 = 2.0 * tmp6 * tmp8
    tmp10 = tmp6 * tmp8
    tmp11 = log(t)
    tmp12 = tmp11 - log_of_scale
    tmp13 = shape * tmp12
    tmp14 = tmp12 * tmp12
    tmp15 = 2.0 * tmp14
    tmp16 = tmp4 * tmp12
    tmp17 = tmp2 * tmp12
    tmp18 = exp(tmp13)
    tmp19 = exp(tmp5 * tmp12)
    tmp20 = 1.0 + tmp18
    gradient = choose(tmp1, inverse_of_shape + tmp11 - log_of_scale - 2.0 * tmp12 * tmp18 / tmp20, -tmp12 * tmp18 / tmp20)
    gradient_1 = choose(tmp1, tmp4 * tmp18 / tmp20 - tmp2, tmp2 * tmp18 / tmp20)
    tmp21 = tmp20 * tmp20
    tmp22 = tmp15 * tmp19 / tmp21 - inverse_of_shape * inverse_of_shape - tmp15 * tmp18 / tmp20
    hessian = choose(tmp1, tmp22, tmp14 * tmp19 / tmp21 - tmp14 * tmp18 / tmp20)
    tmp23 = tmp3 * tmp18 / tmp20 + tmp16 * tmp18 / tmp20 - inverse_of_scale - tmp16 * tmp19 / tmp21
    tmp24 = inverse_of_scale * tmp18 / tmp20 + tmp17 * tmp18 / tmp20 - tmp17 * tmp19 / tmp21
    hessian_1 = choose(tmp1, tmp23, tmp24)
    tmp25 = tmp7 + tmp9 * tmp19 / tmp21 - tmp5 * tmp6 * tmp18 / tmp20
    tmp26 = tmp10 * tmp19 / tmp21 - tmp7 * tmp18 / tmp20 - tmp10 * tmp18 / tmp20
    hessian_2 = choose(tmp1, tmp25 - tmp9 * tmp18 / tmp20, tmp26)
    tmp27 = log1p(tmp18)
    value = choose(tmp1, log_of_shape + tmp13 - tmp11 - 2.0 * tmp27, -tmp27)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void likelihood_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_scale = next_real(&reals)
    cdef lanes inverse_of_shape = next_real(&reals)
    cdef lanes log_of_scale = next_real(&reals)
    cdef lanes log_of_shape = next_real(&reals)
    cdef likelihood_outputs values, errors
    likelihood_kernel(
        work, shape, scale, t, failed, inverse_of_scale, inverse_of_shape, log_of_scale,
        log_of_shape, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_packed, False, batch, start, stop)


# ---- likelihood_in_age ----

cdef struct likelihood_in_age_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes gradient_2
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1
    lanes hessian_2_0
    lanes hessian_2_1
    lanes hessian_2_2


cdef inline void likelihood_in_age_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes t,
    lanes failed,
    lanes inverse_of_scale,
    lanes inverse_of_shape,
    lanes log_of_scale,
    lanes log_of_shape,
    likelihood_in_age_outputs* values,
    likelihood_in_age_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 176 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22, tmp23, tmp24
    cdef lanes tmp25, tmp26, gradient, gradient_1, tmp27, gradient_2, tmp28, tmp29, hessian
    cdef lanes tmp30, tmp31, hessian_1, tmp32, tmp33, hessian_2, tmp34, tmp35, hessian_3
    cdef lanes tmp36, tmp37, hessian_4, tmp38, tmp39, hessian_5, tmp40, value

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = 2.0 * inverse_of_scale
    tmp4 = tmp3 * shape
    tmp5 = splat(1.0) / t
    tmp6 = 2.0 * shape
    tmp7 = inverse_of_scale * inverse_of_scale
    tmp8 = shape * tmp7
    tmp9 = shape * shape
    tmp10 = 2.0 * tmp7 * tmp9
    tmp11 = tmp7 * tmp9
    tmp12 = tmp3 * tmp9
    tmp13 = inverse_of_scale * tmp9
    tmp14 = t * t
    tmp15 = 2.0 * tmp9
    tmp16 = log(t)
    tmp17 = tmp16 - log_of_scale
    tmp18 = shape * tmp17
    tmp19 = tmp17 * tmp17
    tmp20 = 2.0 * tmp19
    tmp21 = tmp6 * tmp17
    tmp22 = tmp4 * tmp17
    tmp23 = tmp2 * tmp17
    tmp24 = exp(tmp18)
    tmp25 = exp(tmp21)
    tmp26 = 1.0 + tmp24
    gradient = choose(tmp1, inverse_of_shape + tmp16 - log_of_scale - 2.0 * tmp17 * tmp24 / tmp26, -tmp17 * tmp24 / tmp26)
    gradient_1 = choose(tmp1, tmp4 * tmp24 / tmp26 - tmp2, tmp2 * tmp24 / tmp26)
    tmp27 = tmp6 * tmp24
    gradient_2 = choose(tmp1, shape / t - tmp5 - tmp27 / t / tmp26, -shape * tmp24 / t / tmp26)
    tmp28 = tmp26 * tmp26
    tmp29 = tmp20 * tmp25 / tmp28 - inverse_of_shape * inverse_of_shape - tmp20 * tmp24 / tmp26
    hessian = choose(tmp1, tmp29, tmp19 * tmp25 / tmp28 - tmp19 * tmp24 / tmp26)
    tmp30 = tmp3 * tmp24 / tmp26 + tmp22 * tmp24 / tmp26 - inverse_of_scale - tmp22 * tmp25 / tmp28
    tmp31 = inverse_of_scale * tmp24 / tmp26 + tmp23 * tmp24 / tmp26 - tmp23 * tmp25 / tmp28
    hessian_1 = choose(tmp1, tmp30, tmp31)
    tmp32 = tmp8 + tmp10 * tmp25 / tmp28 - tmp6 * tmp7 * tmp24 / tmp26
    tmp33 = tmp11 * tmp25 / tmp28 - tmp8 * tmp24 / tmp26 - tmp11 * tmp24 / tmp26
    hessian_2 = choose(tmp1, tmp32 - tmp10 * tmp24 / tmp26, tmp33)
    tmp34 = tmp5 + tmp21 * tmp25 / t / tmp28 - 2.0 * tmp24 / t / tmp26
    tmp35 = tmp18 * tmp25 / t / tmp28 - tmp24 / t / tmp26 - tmp18 * tmp24 / t / tmp26
    hessian_3 = choose(tmp1, tmp34 - tmp21 * tmp24 / t / tmp26, tmp35)
    tmp36 = tmp12 * tmp24 / t / tmp26 - tmp12 * tmp25 / t / tmp28
    tmp37 = tmp13 * tmp24 / t / tmp26 - tmp13 * tmp25 / t / tmp28
    hessian_4 = choose(tmp1, tmp36, tmp37)
    tmp38 = splat(1.0) / tmp14 + tmp27 / tmp14 / tmp26 + tmp15 * tmp25 / tmp14 / tmp28
    tmp39 = shape * tmp24 / tmp14 / tmp26 + tmp9 * tmp25 / tmp14 / tmp28
    hessian_5 = choose(tmp1, tmp38 - shape / tmp14 - tmp15 * tmp24 / tmp14 / tmp26, tmp39 - tmp9 * tmp24 / tmp14 / tmp26)
    tmp40 = log1p(tmp24)
    value = choose(tmp1, log_of_shape + tmp18 - tmp16 - 2.0 * tmp40, -tmp40)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.gradient_2 = gradient_2
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2
    values.hessian_2_0 = hessian_3
    values.hessian_2_1 = hessian_4
    values.hessian_2_2 = hessian_5

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.gradient_2 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)
    errors.hessian_2_0 = splat(0.0)
    errors.hessian_2_1 = splat(0.0)
    errors.hessian_2_2 = splat(0.0)


cdef void likelihood_in_age_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_scale = next_real(&reals)
    cdef lanes inverse_of_shape = next_real(&reals)
    cdef lanes log_of_scale = next_real(&reals)
    cdef lanes log_of_shape = next_real(&reals)
    cdef likelihood_in_age_outputs values, errors
    likelihood_in_age_kernel(
        work, shape, scale, t, failed, inverse_of_scale, inverse_of_shape, log_of_scale,
        log_of_shape, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.gradient_2, errors.gradient_2)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)
    put(&to_values, &to_errors, values.hessian_2_0, errors.hessian_2_0)
    put(&to_values, &to_errors, values.hessian_2_1, errors.hessian_2_1)
    put(&to_values, &to_errors, values.hessian_2_2, errors.hessian_2_2)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_packed, False, batch, start, stop)


# ---- hazard_changes ----


cdef struct hazard_changes_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes d_shape
    lanes d_scale
    lanes tmp2
    lanes tmp3
    lanes tmp4
    lanes tmp5
    lanes tmp6


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4
    cdef whole node
    cdef lanes tmp7, tmp8, t, tmp9, tmp10, tmp11, tmp12, cumulative_hazard_change, tmp13, t_1
    cdef lanes tmp14, tmp15, tmp16, hazard_change, tmp17, cumulative_hazard_slope, tmp18
    cdef lanes hazard_slope

    for node in range(nodes):
        tmp7 = x[1 * nodes + node] - frame.tmp6
        tmp8 = frame.shape * tmp7
        t = x[node]
        tmp9 = exp(tmp8)
        value_by_node_4[node] = frame.tmp4 * tmp7
        value_by_node_3[node] = tmp9
        value_by_node_2[node] = frame.d_shape * tmp7
        value_by_node_1[node] = tmp8
        value_by_node[node] = t * t

    for node in range(nodes):
        tmp10 = exp(value_by_node_4[node])
        tmp11 = value_by_node_3[node]
        tmp12 = 1.0 + tmp11
        cumulative_hazard_change = value_by_node_2[node] * tmp11 / tmp12 - frame.tmp2 * tmp11 / tmp12
        tmp13 = tmp12 * tmp12
        t_1 = x[node]
        tmp14 = frame.tmp5 * tmp10 / t_1 / tmp13 - frame.tmp5 * tmp11 / t_1 / tmp12
        tmp15 = value_by_node_1[node]
        tmp16 = tmp11 / t_1 / tmp12 + tmp15 * tmp11 / t_1 / tmp12 - tmp15 * tmp10 / t_1 / tmp13
        hazard_change = frame.d_scale * tmp14 + frame.d_shape * tmp16
        tmp17 = frame.shape * tmp11
        cumulative_hazard_slope = tmp17 / t_1 / tmp12
        tmp18 = value_by_node[node]
        hazard_slope = frame.tmp3 * tmp11 / tmp18 / tmp12 - tmp17 / tmp18 / tmp12 - frame.tmp3 * tmp10 / tmp18 / tmp13
        out[node] = cumulative_hazard_change
        out[1 * nodes + node] = hazard_change
        out[2 * nodes + node] = splat(0.0)
        out[3 * nodes + node] = cumulative_hazard_slope
        out[4 * nodes + node] = hazard_slope
        out[5 * nodes + node] = splat(0.0)


cdef inline Closure hazard_changes_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes d_shape,
    lanes d_scale,
) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 54 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes tmp1
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.d_shape = d_shape
    frame.d_scale = d_scale

    tmp1 = splat(1.0) / scale
    frame.tmp2 = frame.d_scale * frame.shape * tmp1
    frame.tmp3 = frame.shape * frame.shape
    frame.tmp4 = 2.0 * frame.shape
    frame.tmp5 = frame.tmp3 * tmp1
    frame.tmp6 = log(scale)
    evaluate = closure(hazard_changes_evaluate, frame)
    return evaluate


cdef void hazard_changes_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes d_shape = next_real(&reals)
    cdef lanes d_scale = next_real(&reals)
    made[0] = hazard_changes_kernel(work, shape, scale, d_shape, d_scale)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "age_at": <size_t><void*>age_at_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_packed,
}
