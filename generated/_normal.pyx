# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes mean
    lanes tmp1
    lanes tmp2
    lanes tmp3
    lanes tmp5


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef whole node
    cdef lanes tmp6, tmp7, cumulative_hazard, tmp8, hazard

    for node in range(nodes):
        tmp6 = x[node] - frame.mean
        tmp7 = log_normal_tail(frame.tmp1 * tmp6)
        cumulative_hazard = frame.tmp2 - tmp7
        tmp8 = exp(-(tmp7 + frame.tmp3 * (tmp6 * tmp6)))
        hazard = frame.tmp5 * tmp8
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes mean,
    lanes sd,
) noexcept nogil:
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes tmp4
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mean = mean

    frame.tmp1 = splat(1.0) / sd
    frame.tmp2 = log_normal_tail(-frame.mean / sd)
    frame.tmp3 = 0.5 * (splat(1.0) / (sd * sd))
    tmp4 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp5 = tmp4 * frame.tmp1
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    made[0] = hazards_kernel(work, mean, sd)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes mean
    lanes sd
    lanes tmp1


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef whole node
    cdef lanes age

    for node in range(nodes):
        age = frame.mean + frame.sd * normal_tail_at(frame.tmp1 - x[node])
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes mean,
    lanes sd,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mean = mean
    frame.sd = sd

    frame.tmp1 = log_normal_tail(-frame.mean / frame.sd)
    evaluate = closure(age_at_evaluate, frame)
    return evaluate


cdef void age_at_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    made[0] = age_at_kernel(work, mean, sd)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes factor
    lanes tmp1
    lanes tmp3
    lanes tmp4
    lanes tmp5
    lanes tmp7


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef whole node
    cdef lanes tmp8, tmp9, cumulative_hazard, tmp10, hazard

    for node in range(nodes):
        tmp8 = frame.tmp1 + x[node]
        tmp9 = log_normal_tail(frame.tmp3 * tmp8)
        cumulative_hazard = frame.factor * (frame.tmp4 - tmp9)
        tmp10 = exp(-(tmp9 + frame.tmp5 * (tmp8 * tmp8)))
        hazard = frame.tmp7 * tmp10
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes mean,
    lanes sd,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the normal family, times a factor. 32 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp2, before, tmp6
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.factor = factor

    frame.tmp1 = used_age - mean
    tmp2 = log_normal_tail(-mean / sd)
    before = choose(less(splat(0.0), used_age), tmp2 - log_normal_tail(frame.tmp1 / sd), splat(0.0))
    frame.tmp3 = splat(1.0) / sd
    frame.tmp4 = tmp2 - before
    frame.tmp5 = 0.5 * (splat(1.0) / (sd * sd))
    tmp6 = 0.5 * frame.factor * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp7 = tmp6 * frame.tmp3
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, mean, sd, used_age, factor)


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
    lanes mean,
    lanes sd,
    lanes t,
    lanes failed,
    lanes inverse_of_sd,
    lanes log_of_sd,
    likelihood_outputs* values,
    likelihood_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 115 operations."""
    cdef lanes tmp1, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22, tmp23, value
    cdef lanes tmp24, tmp25, gradient, tmp26, tmp27, gradient_1, tmp28, tmp29, hessian, tmp30
    cdef lanes hessian_1, tmp31, tmp32, hessian_2
    cdef mask tmp2

    tmp1 = log_normal_tail(-mean * inverse_of_sd)
    tmp2 = less(splat(0.0), failed)
    tmp3 = inverse_of_sd * inverse_of_sd
    tmp4 = t - mean
    tmp5 = tmp4 * tmp4
    tmp6 = 0.5 * tmp3
    tmp7 = tmp6 * tmp5
    tmp8 = log_normal_tail(inverse_of_sd * tmp4)
    tmp9 = sqrt(splat(2.0))
    tmp10 = sqrt(splat(3.141592653589793))
    tmp11 = mean * mean
    tmp12 = 0.5 * inverse_of_sd * tmp9
    tmp13 = 2.0 * mean - 2.0 * t
    tmp14 = 0.5 * mean * tmp9 * tmp3
    tmp15 = tmp3 * inverse_of_sd
    tmp16 = tmp15 * tmp5
    tmp17 = 0.5 * tmp9 * tmp3
    tmp18 = tmp17 * tmp4
    tmp19 = log(splat(2.0))
    tmp20 = log(splat(3.141592653589793))
    tmp21 = exp(-(tmp1 + 0.5 * tmp11 * tmp3))
    tmp22 = exp(-(tmp8 + tmp7))
    tmp23 = choose(tmp2, -(log_of_sd + 0.5 * tmp19 + 0.5 * tmp20 + tmp7), tmp8)
    value = tmp23 - tmp1
    tmp24 = tmp12 * tmp21 / tmp10
    tmp25 = tmp12 * tmp22 / tmp10
    gradient = choose(tmp2, -0.5 * tmp3 * tmp13, tmp25) - tmp24
    tmp26 = tmp14 * tmp21 / tmp10
    tmp27 = tmp18 * tmp22 / tmp10
    gradient_1 = tmp26 + choose(tmp2, tmp16 - inverse_of_sd, tmp27)
    tmp28 = -(mean * tmp3 + tmp24)
    tmp29 = -(tmp6 * tmp13 + tmp25)
    hessian = choose(tmp2, -tmp3, tmp12 * tmp29 * tmp22 / tmp10) - tmp12 * tmp28 * tmp21 / tmp10
    tmp30 = choose(tmp2, tmp15 * tmp13, tmp18 * tmp29 * tmp22 / tmp10 - tmp17 * tmp22 / tmp10)
    hessian_1 = tmp17 * tmp21 / tmp10 + tmp14 * tmp28 * tmp21 / tmp10 + tmp30
    tmp31 = tmp18 * (tmp16 - tmp27) * tmp22 / tmp10 - tmp9 * tmp15 * tmp4 * tmp22 / tmp10
    tmp32 = tmp14 * (tmp11 * tmp15 + tmp26) * tmp21 / tmp10 + choose(tmp2, tmp3 - 3.0 * (tmp3 * tmp3) * tmp5, tmp31)
    hessian_2 = tmp32 - mean * tmp9 * tmp15 * tmp21 / tmp10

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
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_sd = next_real(&reals)
    cdef lanes log_of_sd = next_real(&reals)
    cdef likelihood_outputs values, errors
    likelihood_kernel(
        work, mean, sd, t, failed, inverse_of_sd, log_of_sd, &values, &errors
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
    lanes mean,
    lanes sd,
    lanes t,
    lanes failed,
    lanes inverse_of_sd,
    lanes log_of_sd,
    likelihood_in_age_outputs* values,
    likelihood_in_age_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 138 operations."""
    cdef lanes tmp1, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13
    cdef lanes tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22, tmp23, tmp24
    cdef lanes tmp25, tmp26, tmp27, tmp28, tmp29, value, tmp30, tmp31, gradient, tmp32, tmp33
    cdef lanes gradient_1, gradient_2, tmp34, tmp35, hessian, tmp36, hessian_1, tmp37, tmp38
    cdef lanes tmp39, hessian_2, hessian_3, hessian_4, hessian_5
    cdef mask tmp2

    tmp1 = log_normal_tail(-mean * inverse_of_sd)
    tmp2 = less(splat(0.0), failed)
    tmp3 = inverse_of_sd * inverse_of_sd
    tmp4 = t - mean
    tmp5 = tmp4 * tmp4
    tmp6 = 0.5 * tmp3
    tmp7 = tmp6 * tmp5
    tmp8 = log_normal_tail(inverse_of_sd * tmp4)
    tmp9 = sqrt(splat(2.0))
    tmp10 = sqrt(splat(3.141592653589793))
    tmp11 = mean * mean
    tmp12 = 0.5 * inverse_of_sd * tmp9
    tmp13 = 2.0 * t
    tmp14 = 2.0 * mean
    tmp15 = tmp14 - tmp13
    tmp16 = -0.5 * tmp3
    tmp17 = 0.5 * mean * tmp9 * tmp3
    tmp18 = tmp3 * inverse_of_sd
    tmp19 = tmp18 * tmp5
    tmp20 = 0.5 * tmp9 * tmp3
    tmp21 = tmp20 * tmp4
    tmp22 = tmp13 - tmp14
    tmp23 = -0.5 * inverse_of_sd * tmp9
    tmp24 = -tmp3
    tmp25 = log(splat(2.0))
    tmp26 = log(splat(3.141592653589793))
    tmp27 = exp(-(tmp1 + 0.5 * tmp11 * tmp3))
    tmp28 = exp(-(tmp8 + tmp7))
    tmp29 = choose(tmp2, -(log_of_sd + 0.5 * tmp25 + 0.5 * tmp26 + tmp7), tmp8)
    value = tmp29 - tmp1
    tmp30 = tmp12 * tmp27 / tmp10
    tmp31 = tmp12 * tmp28 / tmp10
    gradient = choose(tmp2, tmp16 * tmp15, tmp31) - tmp30
    tmp32 = tmp17 * tmp27 / tmp10
    tmp33 = tmp21 * tmp28 / tmp10
    gradient_1 = tmp32 + choose(tmp2, tmp19 - inverse_of_sd, tmp33)
    gradient_2 = choose(tmp2, tmp16 * tmp22, tmp23 * tmp28 / tmp10)
    tmp34 = -(mean * tmp3 + tmp30)
    tmp35 = -(tmp6 * tmp15 + tmp31)
    hessian = choose(tmp2, tmp24, tmp12 * tmp35 * tmp28 / tmp10) - tmp12 * tmp34 * tmp27 / tmp10
    tmp36 = tmp20 * tmp28 / tmp10
    hessian_1 = tmp20 * tmp27 / tmp10 + tmp17 * tmp34 * tmp27 / tmp10 + choose(tmp2, tmp18 * tmp15, tmp21 * tmp35 * tmp28 / tmp10 - tmp36)
    tmp37 = tmp19 - tmp33
    tmp38 = tmp21 * tmp37 * tmp28 / tmp10 - tmp9 * tmp18 * tmp4 * tmp28 / tmp10
    tmp39 = tmp17 * (tmp11 * tmp18 + tmp32) * tmp27 / tmp10 + choose(tmp2, tmp3 - 3.0 * (tmp3 * tmp3) * tmp5, tmp38)
    hessian_2 = tmp39 - mean * tmp9 * tmp18 * tmp27 / tmp10
    hessian_3 = choose(tmp2, tmp3, tmp23 * tmp35 * tmp28 / tmp10)
    hessian_4 = choose(tmp2, tmp18 * tmp22, tmp36 - tmp12 * tmp37 * tmp28 / tmp10)
    hessian_5 = choose(tmp2, tmp24, tmp23 * (tmp31 - tmp6 * tmp22) * tmp28 / tmp10)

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
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_sd = next_real(&reals)
    cdef lanes log_of_sd = next_real(&reals)
    cdef likelihood_in_age_outputs values, errors
    likelihood_in_age_kernel(
        work, mean, sd, t, failed, inverse_of_sd, log_of_sd, &values, &errors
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
    lanes mean
    lanes d_mean
    lanes d_sd
    lanes tmp6
    lanes tmp8
    lanes tmp11
    lanes tmp12
    lanes tmp13
    lanes tmp14
    lanes tmp15
    lanes tmp17
    lanes tmp18


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef whole node
    cdef lanes t, tmp19, tmp20, tmp21, tmp22, cumulative_hazard_slope, tmp23
    cdef lanes cumulative_hazard_change, tmp24, hazard_change, hazard_slope

    for node in range(nodes):
        t = x[node]
        tmp19 = t - frame.mean
        tmp20 = tmp19 * tmp19
        tmp21 = 2.0 * t
        tmp22 = exp(-(log_normal_tail(frame.tmp6 * tmp19) + frame.tmp8 * tmp20))
        cumulative_hazard_slope = frame.tmp11 * tmp22
        tmp23 = frame.tmp12 * tmp19 * tmp22
        cumulative_hazard_change = frame.d_mean * (frame.tmp17 - cumulative_hazard_slope) + frame.d_sd * -(frame.tmp18 + tmp23)
        tmp24 = frame.d_sd * (frame.tmp11 * (frame.tmp13 * tmp20 - tmp23) * tmp22 - frame.tmp12 * tmp22)
        hazard_change = tmp24 + frame.tmp15 * -(frame.tmp8 * (frame.tmp14 - tmp21) + cumulative_hazard_slope) * tmp22
        hazard_slope = frame.tmp11 * (cumulative_hazard_slope - frame.tmp8 * (tmp21 - frame.tmp14)) * tmp22
        out[node] = cumulative_hazard_change
        out[1 * nodes + node] = hazard_change
        out[2 * nodes + node] = splat(0.0)
        out[3 * nodes + node] = cumulative_hazard_slope
        out[4 * nodes + node] = hazard_slope
        out[5 * nodes + node] = splat(0.0)


cdef inline Closure hazard_changes_kernel(
    Work* work,
    lanes mean,
    lanes sd,
    lanes d_mean,
    lanes d_sd,
) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 72 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp7, tmp9, tmp10, tmp16
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mean = mean
    frame.d_mean = d_mean
    frame.d_sd = d_sd

    tmp1 = sqrt(splat(2.0))
    tmp2 = sqrt(splat(3.141592653589793))
    tmp3 = sd * sd
    tmp4 = log_normal_tail(-frame.mean / sd) + 0.5 * (frame.mean * frame.mean) / tmp3
    tmp5 = 0.5 * tmp1
    frame.tmp6 = splat(1.0) / sd
    tmp7 = splat(1.0) / tmp3
    frame.tmp8 = 0.5 * tmp7
    tmp9 = splat(1.0) / tmp2
    tmp10 = tmp5 * tmp9
    frame.tmp11 = tmp10 * frame.tmp6
    frame.tmp12 = tmp10 * tmp7
    frame.tmp13 = splat(1.0) / (tmp3 * sd)
    frame.tmp14 = 2.0 * frame.mean
    frame.tmp15 = 0.5 * frame.d_mean * tmp1 * tmp9 * frame.tmp6
    tmp16 = exp(-tmp4)
    frame.tmp17 = tmp5 * tmp16 / tmp2 / sd
    frame.tmp18 = 0.5 * frame.mean * tmp1 * tmp16 / tmp2 / tmp3
    evaluate = closure(hazard_changes_evaluate, frame)
    return evaluate


cdef void hazard_changes_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes d_mean = next_real(&reals)
    cdef lanes d_sd = next_real(&reals)
    made[0] = hazard_changes_kernel(work, mean, sd, d_mean, d_sd)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "age_at": <size_t><void*>age_at_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_packed,
}
