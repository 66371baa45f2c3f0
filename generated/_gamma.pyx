# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes tmp1
    lanes tmp2
    lanes tmp3


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes[MOST_NODES] cumulative_hazard_by_node, value_by_node
    cdef whole node
    cdef lanes tmp4, tmp5, cumulative_hazard, tmp6, tmp7, hazard, cumulative_hazard_1

    for node in range(nodes):
        tmp4 = frame.tmp1 * x[node]
        tmp5 = log_gamma_tail(frame.shape, tmp4)
        cumulative_hazard = -tmp5
        tmp6 = log(tmp4)
        value_by_node[node] = frame.tmp3 * tmp6 - frame.tmp2 - tmp5 - tmp4
        cumulative_hazard_by_node[node] = cumulative_hazard

    for node in range(nodes):
        tmp7 = exp(value_by_node[node])
        hazard = frame.tmp1 * tmp7
        cumulative_hazard_1 = cumulative_hazard_by_node[node]
        out[node] = cumulative_hazard_1
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The cumulative hazard and the hazard of the gamma family. 13 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape

    frame.tmp1 = splat(1.0) / scale
    frame.tmp2 = loggamma(frame.shape)
    frame.tmp3 = frame.shape - 1.0
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    made[0] = hazards_kernel(work, shape, scale)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes scale


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef whole node
    cdef lanes age

    for node in range(nodes):
        age = frame.scale * gamma_tail_at(frame.shape, -x[node])
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes shape,
    lanes scale,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 3 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.scale = scale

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
    lanes before
    lanes tmp1
    lanes tmp2
    lanes tmp3
    lanes tmp4


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef lanes[MOST_NODES] cumulative_hazard_by_node, value_by_node
    cdef whole node
    cdef lanes tmp5, tmp6, cumulative_hazard, tmp7, tmp8, hazard, cumulative_hazard_1

    for node in range(nodes):
        tmp5 = frame.tmp1 * (frame.used_age + x[node])
        tmp6 = log_gamma_tail(frame.shape, tmp5)
        cumulative_hazard = frame.factor * -(frame.before + tmp6)
        tmp7 = log(tmp5)
        value_by_node[node] = frame.tmp3 * tmp7 - frame.tmp2 - tmp6 - tmp5
        cumulative_hazard_by_node[node] = cumulative_hazard

    for node in range(nodes):
        tmp8 = exp(value_by_node[node])
        hazard = frame.tmp4 * tmp8
        cumulative_hazard_1 = cumulative_hazard_by_node[node]
        out[node] = cumulative_hazard_1
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the gamma family, times a factor. 22 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.used_age = used_age
    frame.factor = factor

    frame.before = choose(less(splat(0.0), frame.used_age), -log_gamma_tail(frame.shape, frame.used_age / scale), splat(0.0))
    frame.tmp1 = splat(1.0) / scale
    frame.tmp2 = loggamma(frame.shape)
    frame.tmp3 = frame.shape - 1.0
    frame.tmp4 = frame.factor * frame.tmp1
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


cdef struct likelihood_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes tmp6
    lanes tmp7


cdef void likelihood_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2
    cdef whole node
    cdef lanes log_x, tmp10, tmp11, tmp12

    for node in range(nodes):
        log_x = x[node]
        tmp10 = log_x - frame.tmp6
        tmp11 = exp(log_x)
        value_by_node_2[node] = frame.shape * log_x - frame.tmp7 - tmp11
        value_by_node_1[node] = tmp10
        value_by_node[node] = tmp10 * tmp10

    for node in range(nodes):
        tmp12 = exp(value_by_node_2[node])
        out[node] = value_by_node_1[node] * tmp12
        out[1 * nodes + node] = value_by_node[node] * tmp12


cdef void likelihood_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef likelihood_frame* frame = <likelihood_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node
    cdef lanes log_x_1, tmp17, tmp18, tmp19

    for node in range(nodes):
        log_x_1 = x[node]
        tmp17 = log_x_1 - frame.tmp6
        tmp18 = exp(log_x_1)
        value_by_node_5[node] = frame.shape * log_x_1 - frame.tmp7 - tmp18
        value_by_node_4[node] = tmp17
        value_by_node_3[node] = tmp17 * tmp17

    for node in range(nodes):
        tmp19 = exp(value_by_node_5[node])
        out[node] = value_by_node_4[node] * tmp19
        out[1 * nodes + node] = value_by_node_3[node] * tmp19


cdef inline void likelihood_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes t,
    lanes failed,
    lanes inverse_of_scale,
    lanes log_of_scale,
    likelihood_outputs* values,
    likelihood_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 94 operations."""
    cdef likelihood_frame* frame = <likelihood_frame*>take(work, sizeof(likelihood_frame))
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp8, tmp9, value, tmp13, tmp14, tmp15, tmp16, tmp20
    cdef lanes tmp21, tmp22, gradient, tmp23, tmp24, tmp25, tmp26, tmp27, tmp28, hessian
    cdef lanes tmp29, tmp30, tmp31, tmp32, gradient_1, hessian_1, tmp33, hessian_2, tmp34
    cdef lanes gradient_error, tmp35, hessian_error, hessian_error_1
    cdef Closure integrands, integrands_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1

    # Arguments that the callbacks read.
    frame.shape = shape

    tmp1 = less(splat(0.0), failed)
    tmp2 = loggamma(frame.shape)
    tmp3 = frame.shape - 1.0
    tmp4 = inverse_of_scale * t
    tmp5 = log_gamma_tail(frame.shape, tmp4)
    frame.tmp6 = digamma(frame.shape)
    frame.tmp7 = tmp5 + tmp2
    tmp8 = log(t)
    tmp9 = tmp8 - log_of_scale
    value = choose(tmp1, tmp3 * tmp9 - log_of_scale - tmp2 - tmp4, tmp5)
    integrands = closure(likelihood_integrands, frame)
    tmp13 = maximum(frame.shape, tmp4)
    cuts = buffer(work, 0)
    integrals = buffer(work, 4)
    tmp14 = log(tmp4)
    tmp15 = log(tmp13)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 2, 2, True, tmp14, tmp15, cuts, 0, integrals)
    tmp16 = integrals[0]
    integrands_1 = closure(likelihood_integrands_1, frame)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    tmp20 = log(60.0 + 12.0 * sqrt(frame.shape) + tmp13)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 2, 2, True, tmp15, tmp20, cuts_1, 0, integrals_1)
    tmp21 = integrals_1[0]
    tmp22 = tmp16 + tmp21
    gradient = choose(tmp1, tmp9 - frame.tmp6, tmp22)
    tmp23 = inverse_of_scale * inverse_of_scale
    tmp24 = t * tmp23
    tmp25 = inverse_of_scale * tmp3
    tmp26 = tmp3 * tmp14 - tmp5 - tmp2 - tmp4
    tmp27 = trigamma(frame.shape)
    tmp28 = tmp22 * tmp22
    hessian = choose(tmp1, -tmp27, integrals[1] + integrals_1[1] - tmp28 - tmp27)
    tmp29 = 2.0 * t * (tmp23 * inverse_of_scale)
    tmp30 = exp(tmp26)
    tmp31 = expm1(tmp26)
    tmp32 = tmp24 * tmp30
    gradient_1 = choose(tmp1, tmp24 - inverse_of_scale - tmp25, tmp32)
    hessian_1 = choose(tmp1, -inverse_of_scale, tmp24 * (tmp14 - tmp16 - tmp21 - frame.tmp6) * tmp30)
    tmp33 = tmp24 * -(tmp25 + tmp24 * tmp31) * tmp30 - tmp29 * tmp30
    hessian_2 = choose(tmp1, tmp23 + tmp23 * tmp3 - tmp29, tmp33)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Bounds on their errors.
    tmp34 = integrals[2] + integrals_1[2]
    gradient_error = choose(tmp1, splat(0.0), tmp34)
    tmp35 = integrals[3] + integrals_1[3] + carry(tmp28 * 2.0 / tmp22, tmp34)
    hessian_error = choose(tmp1, splat(0.0), tmp35)
    hessian_error_1 = choose(tmp1, splat(0.0), carry(tmp32, tmp34))

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = gradient_error
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = hessian_error
    errors.hessian_1_0 = hessian_error_1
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
    cdef lanes log_of_scale = next_real(&reals)
    cdef likelihood_outputs values, errors
    likelihood_kernel(
        work, shape, scale, t, failed, inverse_of_scale, log_of_scale, &values, &errors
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


cdef struct likelihood_in_age_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes tmp6
    lanes tmp7


cdef void likelihood_in_age_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2
    cdef whole node
    cdef lanes log_x, tmp10, tmp11, tmp12

    for node in range(nodes):
        log_x = x[node]
        tmp10 = log_x - frame.tmp6
        tmp11 = exp(log_x)
        value_by_node_2[node] = frame.shape * log_x - frame.tmp7 - tmp11
        value_by_node_1[node] = tmp10
        value_by_node[node] = tmp10 * tmp10

    for node in range(nodes):
        tmp12 = exp(value_by_node_2[node])
        out[node] = value_by_node_1[node] * tmp12
        out[1 * nodes + node] = value_by_node[node] * tmp12


cdef void likelihood_in_age_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node
    cdef lanes log_x_1, tmp17, tmp18, tmp19

    for node in range(nodes):
        log_x_1 = x[node]
        tmp17 = log_x_1 - frame.tmp6
        tmp18 = exp(log_x_1)
        value_by_node_5[node] = frame.shape * log_x_1 - frame.tmp7 - tmp18
        value_by_node_4[node] = tmp17
        value_by_node_3[node] = tmp17 * tmp17

    for node in range(nodes):
        tmp19 = exp(value_by_node_5[node])
        out[node] = value_by_node_4[node] * tmp19
        out[1 * nodes + node] = value_by_node_3[node] * tmp19


cdef inline void likelihood_in_age_kernel(
    Work* work,
    lanes shape,
    lanes scale,
    lanes t,
    lanes failed,
    lanes inverse_of_scale,
    lanes log_of_scale,
    likelihood_in_age_outputs* values,
    likelihood_in_age_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 117 operations."""
    cdef likelihood_in_age_frame* frame = <likelihood_in_age_frame*>take(work, sizeof(likelihood_in_age_frame))
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp8, tmp9, value, tmp13, tmp14, tmp15, tmp16, tmp20
    cdef lanes tmp21, tmp22, gradient, tmp23, tmp24, tmp25, tmp26, tmp27, tmp28, tmp29, tmp30
    cdef lanes hessian, tmp31, tmp32, tmp33, tmp34, tmp35, gradient_1, tmp36, gradient_2
    cdef lanes hessian_1, tmp37, hessian_2, hessian_3, hessian_4, hessian_5, tmp38
    cdef lanes gradient_error, tmp39, hessian_error, hessian_error_1, hessian_error_2
    cdef Closure integrands, integrands_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1

    # Arguments that the callbacks read.
    frame.shape = shape

    tmp1 = less(splat(0.0), failed)
    tmp2 = loggamma(frame.shape)
    tmp3 = frame.shape - 1.0
    tmp4 = inverse_of_scale * t
    tmp5 = log_gamma_tail(frame.shape, tmp4)
    frame.tmp6 = digamma(frame.shape)
    frame.tmp7 = tmp5 + tmp2
    tmp8 = log(t)
    tmp9 = tmp8 - log_of_scale
    value = choose(tmp1, tmp3 * tmp9 - log_of_scale - tmp2 - tmp4, tmp5)
    integrands = closure(likelihood_in_age_integrands, frame)
    tmp13 = maximum(frame.shape, tmp4)
    cuts = buffer(work, 0)
    integrals = buffer(work, 4)
    tmp14 = log(tmp4)
    tmp15 = log(tmp13)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 2, 2, True, tmp14, tmp15, cuts, 0, integrals)
    tmp16 = integrals[0]
    integrands_1 = closure(likelihood_in_age_integrands_1, frame)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 4)
    tmp20 = log(60.0 + 12.0 * sqrt(frame.shape) + tmp13)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 2, 2, True, tmp15, tmp20, cuts_1, 0, integrals_1)
    tmp21 = integrals_1[0]
    tmp22 = tmp16 + tmp21
    gradient = choose(tmp1, tmp9 - frame.tmp6, tmp22)
    tmp23 = inverse_of_scale * inverse_of_scale
    tmp24 = t * tmp23
    tmp25 = inverse_of_scale * tmp3
    tmp26 = tmp3 * tmp14 - tmp5 - tmp2 - tmp4
    tmp27 = tmp3 / t
    tmp28 = -inverse_of_scale
    tmp29 = trigamma(frame.shape)
    tmp30 = tmp22 * tmp22
    hessian = choose(tmp1, -tmp29, integrals[1] + integrals_1[1] - tmp30 - tmp29)
    tmp31 = tmp14 - tmp16 - tmp21 - frame.tmp6
    tmp32 = 2.0 * t * (tmp23 * inverse_of_scale)
    tmp33 = exp(tmp26)
    tmp34 = expm1(tmp26)
    tmp35 = tmp24 * tmp33
    gradient_1 = choose(tmp1, tmp24 - inverse_of_scale - tmp25, tmp35)
    tmp36 = tmp28 * tmp33
    gradient_2 = choose(tmp1, tmp27 - inverse_of_scale, tmp36)
    hessian_1 = choose(tmp1, tmp28, tmp24 * tmp31 * tmp33)
    tmp37 = -(tmp25 + tmp24 * tmp34)
    hessian_2 = choose(tmp1, tmp23 + tmp23 * tmp3 - tmp32, tmp24 * tmp37 * tmp33 - tmp32 * tmp33)
    hessian_3 = choose(tmp1, splat(1.0) / t, tmp28 * tmp31 * tmp33)
    hessian_4 = choose(tmp1, tmp23, tmp23 * tmp33 - inverse_of_scale * tmp37 * tmp33)
    hessian_5 = choose(tmp1, -tmp3 / (t * t), tmp28 * (inverse_of_scale * tmp34 + tmp27) * tmp33)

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

    # Bounds on their errors.
    tmp38 = integrals[2] + integrals_1[2]
    gradient_error = choose(tmp1, splat(0.0), tmp38)
    tmp39 = integrals[3] + integrals_1[3] + carry(tmp30 * 2.0 / tmp22, tmp38)
    hessian_error = choose(tmp1, splat(0.0), tmp39)
    hessian_error_1 = choose(tmp1, splat(0.0), carry(tmp35, tmp38))
    hessian_error_2 = choose(tmp1, splat(0.0), carry(tmp36, tmp38))

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = gradient_error
    errors.gradient_1 = splat(0.0)
    errors.gradient_2 = splat(0.0)
    errors.hessian_0_0 = hessian_error
    errors.hessian_1_0 = hessian_error_1
    errors.hessian_1_1 = splat(0.0)
    errors.hessian_2_0 = hessian_error_2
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
    cdef lanes log_of_scale = next_real(&reals)
    cdef likelihood_in_age_outputs values, errors
    likelihood_in_age_kernel(
        work, shape, scale, t, failed, inverse_of_scale, log_of_scale, &values, &errors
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
    lanes tmp1
    lanes tmp2
    lanes tmp3
    lanes* cuts
    lanes* integrals
    lanes tmp4
    lanes* cuts_1
    lanes* integrals_1
    lanes tmp5
    lanes tmp6
    lanes tmp7
    lanes tmp8
    lanes tmp9
    lanes tmp12
    Work* work


cdef void hazard_changes_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node
    cdef lanes log_x, tmp13, tmp14

    for node in range(nodes):
        log_x = x[node]
        tmp13 = exp(log_x)
        value_by_node_1[node] = frame.shape * log_x - frame.tmp12 - tmp13
        value_by_node[node] = log_x - frame.tmp1

    for node in range(nodes):
        tmp14 = exp(value_by_node_1[node])
        out[node] = value_by_node[node] * tmp14


cdef void hazard_changes_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3
    cdef whole node
    cdef lanes log_x_1, tmp19, tmp20

    for node in range(nodes):
        log_x_1 = x[node]
        tmp19 = exp(log_x_1)
        value_by_node_3[node] = frame.shape * log_x_1 - frame.tmp12 - tmp19
        value_by_node_2[node] = log_x_1 - frame.tmp1

    for node in range(nodes):
        tmp20 = exp(value_by_node_3[node])
        out[node] = value_by_node_2[node] * tmp20


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef whole node
    cdef lanes t, tmp10, tmp11, tmp15, tmp16, tmp17, tmp18, tmp21, tmp22, tmp23, tmp24, tmp25
    cdef lanes cumulative_hazard_change, tmp26, hazard_change, cumulative_hazard_slope
    cdef lanes hazard_slope
    cdef Closure integrands, integrands_1

    for node in range(nodes):
        t = x[node]
        tmp10 = frame.tmp2 * t
        tmp11 = log_gamma_tail(frame.shape, tmp10)
        frame.tmp12 = frame.tmp3 + tmp11
        integrands = closure(hazard_changes_integrands, frame)
        tmp15 = maximum(frame.shape, tmp10)
        tmp16 = log(tmp10)
        tmp17 = log(tmp15)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands, 1, 1, False, tmp16, tmp17, frame.cuts, 0, frame.integrals)
        tmp18 = frame.integrals[0]
        integrands_1 = closure(hazard_changes_integrands_1, frame)
        tmp21 = log(frame.tmp4 + tmp15)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 1, 1, False, tmp17, tmp21, frame.cuts_1, 0, frame.integrals_1)
        tmp22 = frame.integrals_1[0]
        tmp23 = frame.tmp5 * tmp16 - frame.tmp3 - tmp11 - tmp10
        tmp24 = exp(tmp23)
        tmp25 = expm1(tmp23)
        cumulative_hazard_change = -(frame.d_shape * (tmp18 + tmp22) + frame.tmp7 * t * tmp24)
        tmp26 = frame.tmp2 * -(frame.tmp8 + frame.tmp6 * t * tmp25) * tmp24 - frame.tmp6 * tmp24
        hazard_change = frame.d_scale * tmp26 + frame.tmp9 * (tmp16 - frame.tmp1 - tmp18 - tmp22) * tmp24
        cumulative_hazard_slope = frame.tmp2 * tmp24
        hazard_slope = frame.tmp2 * (frame.tmp2 * tmp25 + frame.tmp5 / t) * tmp24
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
    """How the hazards change with the parameters, in a direction, and with the age. 67 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.d_shape = d_shape
    frame.d_scale = d_scale
    frame.work = work

    frame.tmp1 = digamma(frame.shape)
    frame.tmp2 = splat(1.0) / scale
    frame.tmp3 = loggamma(frame.shape)
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 2)
    frame.tmp4 = 60.0 + 12.0 * sqrt(frame.shape)
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 2)
    frame.tmp5 = frame.shape - 1.0
    frame.tmp6 = splat(1.0) / (scale * scale)
    frame.tmp7 = frame.d_scale * frame.tmp6
    frame.tmp8 = frame.tmp5 / scale
    frame.tmp9 = frame.d_shape * frame.tmp2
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
