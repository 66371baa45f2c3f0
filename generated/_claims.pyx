# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- cell_likelihood ----

cdef struct cell_likelihood_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void cell_likelihood_kernel(
    Work* work,
    lanes log_rate,
    lanes exposure,
    lanes counts,
    cell_likelihood_outputs* values,
    cell_likelihood_outputs* errors,
) noexcept nogil:
    """Returns the Poisson log-likelihood of a cell's claims, without its constant terms. 7 operations."""
    cdef lanes tmp1, tmp2, value, gradient, hessian

    tmp1 = exp(log_rate)
    tmp2 = exposure * tmp1
    value = counts * log_rate - tmp2
    gradient = counts - tmp2
    hessian = -exposure * tmp1

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void cell_likelihood_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_rate = next_real(&reals)
    cdef lanes exposure = next_real(&reals)
    cdef lanes counts = next_real(&reals)
    cdef cell_likelihood_outputs values, errors
    cell_likelihood_kernel(
        work, log_rate, exposure, counts, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int cell_likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(cell_likelihood_packed, False, batch, start, stop)


# ---- usage_likelihood ----

cdef struct usage_likelihood_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void usage_likelihood_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
    lanes age,
    lanes limit,
    lanes claims,
    lanes logs,
    lanes squared_logs,
    usage_likelihood_outputs* values,
    usage_likelihood_outputs* errors,
) noexcept nogil:
    """Returns the log-likelihood of the claims' rates of use at one age, up to a constant. 91 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12
    cdef lanes tmp13, tmp14, value, tmp15, tmp16, tmp17, gradient, tmp18, gradient_1, tmp19
    cdef lanes tmp20, hessian, tmp21, hessian_1, tmp22, hessian_2

    tmp1 = sigma * sigma
    tmp2 = 2.0 * logs
    tmp3 = tmp2 * mu - squared_logs - claims * (mu * mu)
    tmp4 = 2.0 * mu
    tmp5 = tmp2 - tmp4 * claims
    tmp6 = sqrt(splat(2.0))
    tmp7 = sqrt(splat(3.141592653589793))
    tmp8 = 0.5 * claims * tmp6
    tmp9 = 0.5 * tmp6
    tmp10 = tmp1 * sigma
    tmp11 = log(sigma)
    tmp12 = log(limit / age)
    tmp13 = mu - tmp12
    tmp14 = log_normal_tail(tmp13 / sigma)
    value = 0.5 * tmp3 / tmp1 - claims * (tmp11 + tmp14)
    tmp15 = tmp13 * tmp13
    tmp16 = tmp9 * tmp13
    tmp17 = exp(-(tmp14 + 0.5 * tmp15 / tmp1))
    gradient = 0.5 * tmp5 / tmp1 + tmp8 * tmp17 / tmp7 / sigma
    tmp18 = tmp16 * tmp17 / tmp7 / tmp1
    gradient_1 = -(claims * (splat(1.0) / sigma + tmp18) + tmp3 / tmp10)
    tmp19 = tmp9 * tmp17 / tmp7
    tmp20 = tmp19 / sigma - 0.5 * (tmp4 - 2.0 * tmp12) / tmp1
    hessian = tmp8 * tmp20 * tmp17 / tmp7 / sigma - claims / tmp1
    tmp21 = claims * (tmp19 / tmp1 + tmp16 * tmp20 * tmp17 / tmp7 / tmp1)
    hessian_1 = -(tmp21 + tmp5 / tmp10)
    tmp22 = tmp16 * (tmp15 / tmp10 - tmp18) * tmp17 / tmp7 / tmp1 - splat(1.0) / tmp1
    hessian_2 = 3.0 * tmp3 / (tmp1 * tmp1) - claims * (tmp22 - tmp6 * tmp13 * tmp17 / tmp7 / tmp10)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void usage_likelihood_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes age = next_real(&reals)
    cdef lanes limit = next_real(&reals)
    cdef lanes claims = next_real(&reals)
    cdef lanes logs = next_real(&reals)
    cdef lanes squared_logs = next_real(&reals)
    cdef usage_likelihood_outputs values, errors
    usage_likelihood_kernel(
        work, mu, sigma, age, limit, claims, logs, squared_logs, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int usage_likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(usage_likelihood_packed, False, batch, start, stop)


# ---- claims_of_one_unit ----

cdef struct claims_of_one_unit_outputs:
    lanes value


cdef inline void claims_of_one_unit_kernel(
    Work* work,
    lanes end,
    lanes log_level,
    lanes log_shape,
    lanes start,
    claims_of_one_unit_outputs* values,
    claims_of_one_unit_outputs* errors,
) noexcept nogil:
    """A unit's mean claims in a band of ages. 12 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, value

    tmp1 = exp(log_shape)
    tmp2 = log(start)
    tmp3 = log(end)
    tmp4 = exp(log_level)
    tmp5 = exp(tmp1 * tmp2)
    tmp6 = exp(tmp1 * tmp3)
    value = (tmp6 - choose(less(splat(0.0), start), tmp5, splat(0.0))) * tmp4

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = splat(0.0)


cdef void claims_of_one_unit_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes end = next_real(&reals)
    cdef lanes log_level = next_real(&reals)
    cdef lanes log_shape = next_real(&reals)
    cdef lanes start = next_real(&reals)
    cdef claims_of_one_unit_outputs values, errors
    claims_of_one_unit_kernel(
        work, end, log_level, log_shape, start, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int claims_of_one_unit_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(claims_of_one_unit_packed, False, batch, start, stop)


# ---- still_covered ----

cdef struct still_covered_outputs:
    lanes value


cdef inline void still_covered_kernel(
    Work* work,
    lanes age,
    lanes limit,
    lanes mu,
    lanes sigma,
    still_covered_outputs* values,
    still_covered_outputs* errors,
) noexcept nogil:
    """The share of customers within the usage limit at an age. 6 operations."""
    cdef lanes tmp1, value

    tmp1 = log(limit / age)
    value = exp(log_normal_tail((mu - tmp1) / sigma))

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)


cdef void still_covered_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes age = next_real(&reals)
    cdef lanes limit = next_real(&reals)
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef still_covered_outputs values, errors
    still_covered_kernel(
        work, age, limit, mu, sigma, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int still_covered_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(still_covered_packed, False, batch, start, stop)


# ---- weibull_scale ----

cdef struct weibull_scale_outputs:
    lanes value


cdef inline void weibull_scale_kernel(
    Work* work,
    lanes log_level,
    lanes log_shape,
    weibull_scale_outputs* values,
    weibull_scale_outputs* errors,
) noexcept nogil:
    """Returns the scale of the Weibull whose cumulative hazard is level * t**shape. 5 operations."""
    cdef lanes tmp1, value

    tmp1 = exp(-log_shape)
    value = exp(-log_level * tmp1)

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)


cdef void weibull_scale_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_level = next_real(&reals)
    cdef lanes log_shape = next_real(&reals)
    cdef weibull_scale_outputs values, errors
    weibull_scale_kernel(
        work, log_level, log_shape, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int weibull_scale_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(weibull_scale_packed, False, batch, start, stop)


# ---- present_value ----

cdef struct present_value_outputs:
    lanes value


cdef inline void present_value_kernel(
    Work* work,
    lanes discount_rate,
    lanes inflation,
    lanes years,
    present_value_outputs* values,
    present_value_outputs* errors,
) noexcept nogil:
    """Returns the present value of a payment `years` ahead that costs 1 at today's prices. 3 operations."""
    cdef lanes value

    value = exp(years * (inflation - discount_rate))

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)


cdef void present_value_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes inflation = next_real(&reals)
    cdef lanes years = next_real(&reals)
    cdef present_value_outputs values, errors
    present_value_kernel(
        work, discount_rate, inflation, years, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int present_value_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(present_value_packed, False, batch, start, stop)


# ---- unit_variance ----

cdef struct unit_variance_outputs:
    lanes value


cdef inline void unit_variance_kernel(
    Work* work,
    lanes frailty,
    lanes mean,
    lanes squares,
    unit_variance_outputs* values,
    unit_variance_outputs* errors,
) noexcept nogil:
    """Returns the variance of a unit's cost, from its mean and its claims' expected squares. 3 operations."""
    cdef lanes value

    value = squares + frailty * (mean * mean)

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)


cdef void unit_variance_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frailty = next_real(&reals)
    cdef lanes mean = next_real(&reals)
    cdef lanes squares = next_real(&reals)
    cdef unit_variance_outputs values, errors
    unit_variance_kernel(
        work, frailty, mean, squares, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int unit_variance_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(unit_variance_packed, False, batch, start, stop)


addresses = {
    "cell_likelihood": <size_t><void*>cell_likelihood_batch,
    "usage_likelihood": <size_t><void*>usage_likelihood_batch,
    "claims_of_one_unit": <size_t><void*>claims_of_one_unit_batch,
    "still_covered": <size_t><void*>still_covered_batch,
    "weibull_scale": <size_t><void*>weibull_scale_batch,
    "present_value": <size_t><void*>present_value_batch,
    "unit_variance": <size_t><void*>unit_variance_batch,
}
