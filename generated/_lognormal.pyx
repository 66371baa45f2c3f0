# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes mu
    lanes tmp1
    lanes tmp2
    lanes tmp4


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef whole node
    cdef lanes tmp5, tmp6, cumulative_hazard, tmp7, hazard

    for node in range(nodes):
        tmp5 = x[1 * nodes + node] - frame.mu
        tmp6 = log_normal_tail(frame.tmp1 * tmp5)
        cumulative_hazard = -tmp6
        tmp7 = exp(-(tmp6 + frame.tmp2 * (tmp5 * tmp5)))
        hazard = frame.tmp4 * tmp7 / x[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
) noexcept nogil:
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes tmp3
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mu = mu

    frame.tmp1 = splat(1.0) / sigma
    frame.tmp2 = 0.5 * (splat(1.0) / (sigma * sigma))
    tmp3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp4 = tmp3 * frame.tmp1
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    made[0] = hazards_kernel(work, mu, sigma)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes mu
    lanes sigma


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef whole node
    cdef lanes age

    for node in range(nodes):
        age = exp(frame.mu + frame.sigma * normal_tail_at(-x[node]))
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mu = mu
    frame.sigma = sigma

    evaluate = closure(age_at_evaluate, frame)
    return evaluate


cdef void age_at_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    made[0] = age_at_kernel(work, mu, sigma)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes mu
    lanes used_age
    lanes factor
    lanes tmp1
    lanes tmp2
    lanes tmp4
    lanes before


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef lanes[MOST_NODES] cumulative_hazard_by_node, value_by_node, value_by_node_1
    cdef whole node
    cdef lanes tmp6, tmp7, tmp8, tmp9, cumulative_hazard, tmp10, hazard, cumulative_hazard_1

    for node in range(nodes):
        tmp6 = frame.used_age + x[node]
        tmp7 = log(tmp6)
        tmp8 = tmp7 - frame.mu
        tmp9 = log_normal_tail(frame.tmp1 * tmp8)
        cumulative_hazard = frame.factor * -(frame.before + tmp9)
        value_by_node_1[node] = -(tmp9 + frame.tmp2 * (tmp8 * tmp8))
        value_by_node[node] = tmp6
        cumulative_hazard_by_node[node] = cumulative_hazard

    for node in range(nodes):
        tmp10 = exp(value_by_node_1[node])
        hazard = frame.tmp4 * tmp10 / value_by_node[node]
        cumulative_hazard_1 = cumulative_hazard_by_node[node]
        out[node] = cumulative_hazard_1
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the lognormal family, times a factor. 33 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp3, tmp5
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mu = mu
    frame.used_age = used_age
    frame.factor = factor

    frame.tmp1 = splat(1.0) / sigma
    frame.tmp2 = 0.5 * (splat(1.0) / (sigma * sigma))
    tmp3 = 0.5 * frame.factor * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp4 = tmp3 * frame.tmp1
    tmp5 = log(frame.used_age)
    frame.before = choose(less(splat(0.0), frame.used_age), -log_normal_tail((tmp5 - frame.mu) / sigma), splat(0.0))
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, mu, sigma, used_age, factor)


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
    lanes mu,
    lanes sigma,
    lanes t,
    lanes failed,
    lanes inverse_of_sigma,
    lanes log_of_sigma,
    likelihood_outputs* values,
    likelihood_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 73 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, value, tmp17, tmp18, tmp19, tmp20, tmp21, gradient, tmp22
    cdef lanes gradient_1, tmp23, hessian, hessian_1, tmp24, hessian_2

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_sigma * inverse_of_sigma
    tmp3 = 0.5 * tmp2
    tmp4 = sqrt(splat(2.0))
    tmp5 = sqrt(splat(3.141592653589793))
    tmp6 = 0.5 * inverse_of_sigma * tmp4
    tmp7 = tmp2 * inverse_of_sigma
    tmp8 = 0.5 * tmp4 * tmp2
    tmp9 = log(t)
    tmp10 = log(splat(2.0))
    tmp11 = log(splat(3.141592653589793))
    tmp12 = tmp9 - mu
    tmp13 = tmp12 * tmp12
    tmp14 = tmp3 * tmp13
    tmp15 = -(log_of_sigma + tmp9 + 0.5 * tmp10 + 0.5 * tmp11 + tmp14)
    tmp16 = log_normal_tail(inverse_of_sigma * tmp12)
    value = choose(tmp1, tmp15, tmp16)
    tmp17 = 2.0 * mu - 2.0 * tmp9
    tmp18 = tmp7 * tmp13
    tmp19 = tmp8 * tmp12
    tmp20 = exp(-(tmp16 + tmp14))
    tmp21 = tmp6 * tmp20 / tmp5
    gradient = choose(tmp1, -0.5 * tmp2 * tmp17, tmp21)
    tmp22 = tmp19 * tmp20 / tmp5
    gradient_1 = choose(tmp1, tmp18 - inverse_of_sigma, tmp22)
    tmp23 = -(tmp3 * tmp17 + tmp21)
    hessian = choose(tmp1, -tmp2, tmp6 * tmp23 * tmp20 / tmp5)
    hessian_1 = choose(tmp1, tmp7 * tmp17, tmp19 * tmp23 * tmp20 / tmp5 - tmp8 * tmp20 / tmp5)
    tmp24 = tmp19 * (tmp18 - tmp22) * tmp20 / tmp5 - tmp4 * tmp7 * tmp12 * tmp20 / tmp5
    hessian_2 = choose(tmp1, tmp2 - 3.0 * (tmp2 * tmp2) * tmp13, tmp24)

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
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_sigma = next_real(&reals)
    cdef lanes log_of_sigma = next_real(&reals)
    cdef likelihood_outputs values, errors
    likelihood_kernel(
        work, mu, sigma, t, failed, inverse_of_sigma, log_of_sigma, &values, &errors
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
    lanes mu,
    lanes sigma,
    lanes t,
    lanes failed,
    lanes inverse_of_sigma,
    lanes log_of_sigma,
    likelihood_in_age_outputs* values,
    likelihood_in_age_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 115 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, tmp17, tmp18, value, tmp19, tmp20, tmp21, tmp22, tmp23
    cdef lanes tmp24, tmp25, gradient, tmp26, gradient_1, gradient_2, tmp27, hessian, tmp28
    cdef lanes hessian_1, tmp29, tmp30, hessian_2, hessian_3, hessian_4, tmp31, hessian_5

    tmp1 = less(splat(0.0), failed)
    tmp2 = inverse_of_sigma * inverse_of_sigma
    tmp3 = 0.5 * tmp2
    tmp4 = sqrt(splat(2.0))
    tmp5 = sqrt(splat(3.141592653589793))
    tmp6 = 0.5 * inverse_of_sigma * tmp4
    tmp7 = tmp2 * inverse_of_sigma
    tmp8 = 0.5 * tmp4 * tmp2
    tmp9 = -0.5 * inverse_of_sigma * tmp4
    tmp10 = t * t
    tmp11 = log(t)
    tmp12 = log(splat(2.0))
    tmp13 = log(splat(3.141592653589793))
    tmp14 = tmp11 - mu
    tmp15 = tmp14 * tmp14
    tmp16 = tmp3 * tmp15
    tmp17 = -(log_of_sigma + tmp11 + 0.5 * tmp12 + 0.5 * tmp13 + tmp16)
    tmp18 = log_normal_tail(inverse_of_sigma * tmp14)
    value = choose(tmp1, tmp17, tmp18)
    tmp19 = 2.0 * mu - 2.0 * tmp11
    tmp20 = tmp7 * tmp15
    tmp21 = tmp8 * tmp14
    tmp22 = tmp2 * tmp14
    tmp23 = tmp22 / t
    tmp24 = exp(-(tmp18 + tmp16))
    tmp25 = tmp6 * tmp24 / tmp5
    gradient = choose(tmp1, -0.5 * tmp2 * tmp19, tmp25)
    tmp26 = tmp21 * tmp24 / tmp5
    gradient_1 = choose(tmp1, tmp20 - inverse_of_sigma, tmp26)
    gradient_2 = choose(tmp1, -(splat(1.0) / t + tmp23), tmp9 * tmp24 / tmp5 / t)
    tmp27 = -(tmp3 * tmp19 + tmp25)
    hessian = choose(tmp1, -tmp2, tmp6 * tmp27 * tmp24 / tmp5)
    tmp28 = tmp8 * tmp24 / tmp5
    hessian_1 = choose(tmp1, tmp7 * tmp19, tmp21 * tmp27 * tmp24 / tmp5 - tmp28)
    tmp29 = tmp20 - tmp26
    tmp30 = tmp21 * tmp29 * tmp24 / tmp5 - tmp4 * tmp7 * tmp14 * tmp24 / tmp5
    hessian_2 = choose(tmp1, tmp2 - 3.0 * (tmp2 * tmp2) * tmp15, tmp30)
    hessian_3 = choose(tmp1, tmp2 / t, tmp9 * tmp27 * tmp24 / tmp5 / t)
    hessian_4 = choose(tmp1, 2.0 * tmp7 * tmp14 / t, tmp28 / t - tmp6 * tmp29 * tmp24 / tmp5 / t)
    tmp31 = tmp25 / tmp10 - tmp6 * (tmp25 / t - tmp23) * tmp24 / tmp5 / t
    hessian_5 = choose(tmp1, splat(1.0) / tmp10 + tmp22 / tmp10 - tmp2 / tmp10, tmp31)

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
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_sigma = next_real(&reals)
    cdef lanes log_of_sigma = next_real(&reals)
    cdef likelihood_in_age_outputs values, errors
    likelihood_in_age_kernel(
        work, mu, sigma, t, failed, inverse_of_sigma, log_of_sigma, &values, &errors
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
    lanes mu
    lanes d_sigma
    lanes tmp2
    lanes tmp4
    lanes tmp5
    lanes tmp7
    lanes tmp8
    lanes tmp10
    lanes tmp11
    lanes tmp12
    lanes tmp13


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef whole node
    cdef lanes log_t, tmp14, tmp15, t, tmp16, cumulative_hazard_change, tmp17, tmp18, tmp19
    cdef lanes hazard_change, cumulative_hazard_slope, hazard_slope

    for node in range(nodes):
        log_t = x[1 * nodes + node]
        tmp14 = log_t - frame.mu
        tmp15 = tmp14 * tmp14
        t = x[node]
        tmp16 = exp(-(log_normal_tail(frame.tmp2 * tmp14) + frame.tmp5 * tmp15))
        cumulative_hazard_change = -(frame.tmp7 * tmp16 + frame.tmp8 * tmp14 * tmp16)
        tmp17 = frame.tmp12 * (frame.tmp11 * tmp15 - frame.tmp10 * tmp14 * tmp16) * tmp16 / t
        tmp18 = frame.tmp12 * tmp16
        tmp19 = frame.tmp7 * -(frame.tmp5 * (frame.tmp13 - 2.0 * log_t) + tmp18) * tmp16
        hazard_change = frame.d_sigma * (tmp17 - frame.tmp10 * tmp16 / t) + tmp19 / t
        cumulative_hazard_slope = tmp18 / t
        hazard_slope = frame.tmp12 * (cumulative_hazard_slope - frame.tmp4 * tmp14 / t) * tmp16 / t - tmp18 / (t * t)
        out[node] = cumulative_hazard_change
        out[1 * nodes + node] = hazard_change
        out[2 * nodes + node] = splat(0.0)
        out[3 * nodes + node] = cumulative_hazard_slope
        out[4 * nodes + node] = hazard_slope
        out[5 * nodes + node] = splat(0.0)


cdef inline Closure hazard_changes_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
    lanes d_mu,
    lanes d_sigma,
) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 66 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes tmp1, tmp3, tmp6, tmp9
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mu = mu
    frame.d_sigma = d_sigma

    tmp1 = sqrt(splat(2.0))
    frame.tmp2 = splat(1.0) / sigma
    tmp3 = sigma * sigma
    frame.tmp4 = splat(1.0) / tmp3
    frame.tmp5 = 0.5 * frame.tmp4
    tmp6 = splat(1.0) / sqrt(splat(3.141592653589793))
    frame.tmp7 = 0.5 * d_mu * tmp1 * tmp6 * frame.tmp2
    frame.tmp8 = 0.5 * frame.d_sigma * tmp1 * tmp6 * frame.tmp4
    tmp9 = 0.5 * tmp1 * tmp6
    frame.tmp10 = tmp9 * frame.tmp4
    frame.tmp11 = splat(1.0) / (tmp3 * sigma)
    frame.tmp12 = tmp9 * frame.tmp2
    frame.tmp13 = 2.0 * frame.mu
    evaluate = closure(hazard_changes_evaluate, frame)
    return evaluate


cdef void hazard_changes_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes d_mu = next_real(&reals)
    cdef lanes d_sigma = next_real(&reals)
    made[0] = hazard_changes_kernel(work, mu, sigma, d_mu, d_sigma)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "age_at": <size_t><void*>age_at_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_packed,
}
