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
    cdef whole node
    cdef lanes cumulative_hazard, hazard

    for node in range(nodes):
        cumulative_hazard = exp(frame.shape * (x[1 * nodes + node] - frame.tmp1))
        hazard = frame.shape * cumulative_hazard / x[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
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
    cdef lanes[MOST_NODES] value_by_node
    cdef whole node
    cdef lanes tmp2, tmp3, age

    for node in range(nodes):
        tmp2 = log(x[node])
        value_by_node[node] = frame.tmp1 * tmp2

    for node in range(nodes):
        tmp3 = exp(value_by_node[node])
        age = frame.scale * tmp3
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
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
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node
    cdef lanes tmp5, tmp6, tmp7, cumulative_hazard, hazard

    for node in range(nodes):
        tmp5 = frame.used_age + x[node]
        tmp6 = log(tmp5)
        value_by_node_1[node] = frame.shape * (tmp6 - frame.tmp2)
        value_by_node[node] = tmp5

    for node in range(nodes):
        tmp7 = exp(value_by_node_1[node])
        cumulative_hazard = frame.factor * (tmp7 - frame.before)
        hazard = frame.tmp1 * tmp7 / value_by_node[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the weibull family, times a factor. 17 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp3, tmp4
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.used_age = used_age
    frame.factor = factor

    frame.tmp1 = frame.factor * frame.shape
    frame.tmp2 = log(scale)
    tmp3 = log(frame.used_age)
    tmp4 = exp(frame.shape * (tmp3 - frame.tmp2))
    frame.before = choose(less(splat(0.0), frame.used_age), tmp4, splat(0.0))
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
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 41 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, value, gradient, gradient_1
    cdef lanes hessian, hessian_1, hessian_2

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = -inverse_of_scale
    tmp4 = inverse_of_scale * inverse_of_scale
    tmp5 = shape * tmp4
    tmp6 = log(t)
    tmp7 = tmp6 - log_of_scale
    tmp8 = shape * tmp7
    tmp9 = exp(tmp8)
    value = choose(tmp1, log_of_shape + tmp8 - tmp6, splat(0.0)) - tmp9
    gradient = choose(tmp1, inverse_of_shape + tmp6 - log_of_scale, splat(0.0)) - tmp7 * tmp9
    gradient_1 = tmp2 * tmp9 + choose(tmp1, tmp3 * shape, splat(0.0))
    hessian = choose(tmp1, -(inverse_of_shape * inverse_of_shape), splat(0.0)) - tmp7 * tmp7 * tmp9
    hessian_1 = inverse_of_scale * tmp9 + tmp2 * tmp7 * tmp9 + choose(tmp1, tmp3, splat(0.0))
    hessian_2 = choose(tmp1, tmp5, splat(0.0)) - tmp5 * tmp9 - tmp4 * (shape * shape) * tmp9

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
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 67 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, value
    cdef lanes gradient, gradient_1, tmp13, gradient_2, hessian, hessian_1, hessian_2
    cdef lanes hessian_3, hessian_4, tmp14, hessian_5

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = -inverse_of_scale
    tmp4 = splat(1.0) / t
    tmp5 = inverse_of_scale * inverse_of_scale
    tmp6 = shape * tmp5
    tmp7 = shape * shape
    tmp8 = t * t
    tmp9 = log(t)
    tmp10 = tmp9 - log_of_scale
    tmp11 = shape * tmp10
    tmp12 = exp(tmp11)
    value = choose(tmp1, log_of_shape + tmp11 - tmp9, splat(0.0)) - tmp12
    gradient = choose(tmp1, inverse_of_shape + tmp9 - log_of_scale, splat(0.0)) - tmp10 * tmp12
    gradient_1 = tmp2 * tmp12 + choose(tmp1, tmp3 * shape, splat(0.0))
    tmp13 = shape * tmp12
    gradient_2 = choose(tmp1, shape / t - tmp4, splat(0.0)) - tmp13 / t
    hessian = choose(tmp1, -(inverse_of_shape * inverse_of_shape), splat(0.0)) - tmp10 * tmp10 * tmp12
    hessian_1 = inverse_of_scale * tmp12 + tmp2 * tmp10 * tmp12 + choose(tmp1, tmp3, splat(0.0))
    hessian_2 = choose(tmp1, tmp6, splat(0.0)) - tmp6 * tmp12 - tmp5 * tmp7 * tmp12
    hessian_3 = choose(tmp1, tmp4, splat(0.0)) - tmp12 / t - tmp11 * tmp12 / t
    hessian_4 = inverse_of_scale * tmp7 * tmp12 / t
    tmp14 = tmp13 / tmp8 + choose(tmp1, splat(1.0) / tmp8 - shape / tmp8, splat(0.0))
    hessian_5 = tmp14 - tmp7 * tmp12 / tmp8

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
    lanes tmp2
    lanes tmp3
    lanes tmp4
    lanes tmp5


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef whole node
    cdef lanes tmp6, tmp7, t, tmp8, tmp9, cumulative_hazard_change, hazard_change, tmp10
    cdef lanes cumulative_hazard_slope, hazard_slope

    for node in range(nodes):
        tmp6 = x[1 * nodes + node] - frame.tmp5
        tmp7 = frame.shape * tmp6
        t = x[node]
        tmp8 = t * t
        tmp9 = exp(tmp7)
        cumulative_hazard_change = frame.d_shape * tmp6 * tmp9 - frame.tmp2 * tmp9
        hazard_change = frame.d_shape * (tmp9 / t + tmp7 * tmp9 / t) - frame.tmp4 * tmp9 / t
        tmp10 = frame.shape * tmp9
        cumulative_hazard_slope = tmp10 / t
        hazard_slope = frame.tmp3 * tmp9 / tmp8 - tmp10 / tmp8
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
    """How the hazards change with the parameters, in a direction, and with the age. 29 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes tmp1
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.d_shape = d_shape

    tmp1 = splat(1.0) / scale
    frame.tmp2 = d_scale * frame.shape * tmp1
    frame.tmp3 = frame.shape * frame.shape
    frame.tmp4 = d_scale * frame.tmp3 * tmp1
    frame.tmp5 = log(scale)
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
