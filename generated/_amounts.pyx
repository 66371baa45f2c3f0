# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- exponential_moments ----

cdef struct exponential_moments_outputs:
    lanes mean
    lanes variance


cdef inline void exponential_moments_kernel(
    Work* work,
    lanes mean,
    exponential_moments_outputs* values,
    exponential_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 1 operations."""
    cdef lanes variance

    variance = mean * mean

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void exponential_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef exponential_moments_outputs values, errors
    exponential_moments_kernel(
        work, mean, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int exponential_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(exponential_moments_packed, False, batch, start, stop)


# ---- gamma_moments ----

cdef struct gamma_moments_outputs:
    lanes mean
    lanes variance


cdef inline void gamma_moments_kernel(
    Work* work,
    lanes scale,
    lanes shape,
    gamma_moments_outputs* values,
    gamma_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 3 operations."""
    cdef lanes mean, variance

    mean = scale * shape
    variance = shape * (scale * scale)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void gamma_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef gamma_moments_outputs values, errors
    gamma_moments_kernel(
        work, scale, shape, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int gamma_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(gamma_moments_packed, False, batch, start, stop)


# ---- weibull_moments ----

cdef struct weibull_moments_outputs:
    lanes mean
    lanes variance


cdef inline void weibull_moments_kernel(
    Work* work,
    lanes scale,
    lanes shape,
    weibull_moments_outputs* values,
    weibull_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 14 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, mean, variance

    tmp1 = loggamma(1.0 + splat(1.0) / shape)
    tmp2 = exp(tmp1)
    tmp3 = exp(2.0 * tmp1)
    tmp4 = exp(loggamma(1.0 + splat(2.0) / shape))
    mean = scale * tmp2
    variance = scale * scale * (tmp4 - tmp3)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void weibull_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef weibull_moments_outputs values, errors
    weibull_moments_kernel(
        work, scale, shape, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int weibull_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(weibull_moments_packed, False, batch, start, stop)


# ---- lognormal_moments ----

cdef struct lognormal_moments_outputs:
    lanes mean
    lanes variance


cdef inline void lognormal_moments_kernel(
    Work* work,
    lanes mu,
    lanes sigma,
    lognormal_moments_outputs* values,
    lognormal_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 9 operations."""
    cdef lanes tmp1, mean, tmp2, tmp3, variance

    tmp1 = sigma * sigma
    mean = exp(mu + 0.5 * tmp1)
    tmp2 = exp(tmp1 + 2.0 * mu)
    tmp3 = expm1(tmp1)
    variance = tmp2 * tmp3

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void lognormal_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lognormal_moments_outputs values, errors
    lognormal_moments_kernel(
        work, mu, sigma, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int lognormal_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(lognormal_moments_packed, False, batch, start, stop)


# ---- loglogistic_moments ----

cdef struct loglogistic_moments_outputs:
    lanes mean
    lanes variance


cdef inline void loglogistic_moments_kernel(
    Work* work,
    lanes scale,
    lanes shape,
    loglogistic_moments_outputs* values,
    loglogistic_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 21 operations."""
    cdef lanes tmp1, tmp2, tmp3, mean, tmp4, variance

    tmp1 = splat(2.0 * 3.141592653589793) / shape
    tmp2 = sin(splat(3.141592653589793) / shape)
    tmp3 = sin(tmp1)
    mean = choose(less(splat(1.0), shape), 3.141592653589793 * scale / shape / tmp2, splat(INFINITY))
    tmp4 = tmp1 / tmp3 - splat(3.141592653589793 * 3.141592653589793) / (shape * shape) / (tmp2 * tmp2)
    variance = choose(less(splat(2.0), shape), scale * scale * tmp4, splat(INFINITY))

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void loglogistic_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef loglogistic_moments_outputs values, errors
    loglogistic_moments_kernel(
        work, scale, shape, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int loglogistic_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(loglogistic_moments_packed, False, batch, start, stop)


# ---- normal_moments ----

cdef struct normal_moments_outputs:
    lanes mean
    lanes variance


cdef inline void normal_moments_kernel(
    Work* work,
    lanes mean,
    lanes sd,
    normal_moments_outputs* values,
    normal_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 32 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, mean_1, tmp8, variance

    tmp1 = sqrt(splat(2.0))
    tmp2 = sqrt(splat(3.141592653589793))
    tmp3 = log_normal_tail(-mean / sd)
    tmp4 = mean * mean
    tmp5 = sd * sd
    tmp6 = exp(-(tmp3 + 0.5 * tmp4 / tmp5))
    tmp7 = exp(-(2.0 * tmp3 + tmp4 / tmp5))
    mean_1 = mean + 0.5 * sd * tmp1 * tmp6 / tmp2
    tmp8 = 1.0 - 0.5 * tmp7 / splat(3.141592653589793) - 0.5 * mean * tmp1 * tmp6 / tmp2 / sd
    variance = tmp5 * tmp8

    # Return the values.
    values.mean = mean_1
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void normal_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef normal_moments_outputs values, errors
    normal_moments_kernel(
        work, mean, sd, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int normal_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(normal_moments_packed, False, batch, start, stop)


# ---- uniform_moments ----

cdef struct uniform_moments_outputs:
    lanes mean
    lanes variance


cdef inline void uniform_moments_kernel(
    Work* work,
    lanes high,
    lanes low,
    uniform_moments_outputs* values,
    uniform_moments_outputs* errors,
) noexcept nogil:
    """An amount's mean and variance. 6 operations."""
    cdef lanes mean, tmp1, variance

    mean = 0.5 * low + 0.5 * high
    tmp1 = high - low
    variance = 0.08333333333333333 * (tmp1 * tmp1)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)


cdef void uniform_moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes high = next_real(&reals)
    cdef lanes low = next_real(&reals)
    cdef uniform_moments_outputs values, errors
    uniform_moments_kernel(
        work, high, low, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)


cdef int uniform_moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(uniform_moments_packed, False, batch, start, stop)


# ---- weibull_along_a_ray ----

cdef struct weibull_along_a_ray_outputs:
    lanes real
    lanes imaginary


cdef inline void weibull_along_a_ray_kernel(
    Work* work,
    lanes angle,
    lanes scale,
    lanes shape,
    lanes u,
    weibull_along_a_ray_outputs* values,
    weibull_along_a_ray_outputs* errors,
) noexcept nogil:
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 20 operations."""
    cdef lanes imaginary_part, tmp1, tmp2, tmp3, real_part, tmp4, imaginary_part_1, tmp5
    cdef lanes real_part_1, tmp6, tmp7, tmp8, real_part_2, imaginary_part_2

    imaginary_part = angle * shape
    tmp1 = log(scale)
    tmp2 = sin(imaginary_part)
    tmp3 = cos(imaginary_part)
    real_part = shape * (u - tmp1)
    tmp4 = exp(real_part)
    imaginary_part_1 = -tmp4 * tmp2
    tmp5 = imaginary_part + imaginary_part_1
    real_part_1 = -tmp3 * tmp4
    tmp6 = cos(tmp5)
    tmp7 = exp(real_part + real_part_1)
    tmp8 = sin(tmp5)
    real_part_2 = shape * tmp6 * tmp7
    imaginary_part_2 = shape * tmp7 * tmp8

    # Return the values.
    values.real = real_part_2
    values.imaginary = imaginary_part_2

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void weibull_along_a_ray_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes angle = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef lanes u = next_real(&reals)
    cdef weibull_along_a_ray_outputs values, errors
    weibull_along_a_ray_kernel(
        work, angle, scale, shape, u, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int weibull_along_a_ray_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(weibull_along_a_ray_packed, False, batch, start, stop)


# ---- lognormal_along_a_ray ----

cdef struct lognormal_along_a_ray_outputs:
    lanes real
    lanes imaginary


cdef inline void lognormal_along_a_ray_kernel(
    Work* work,
    lanes angle,
    lanes mu,
    lanes sigma,
    lanes u,
    lognormal_along_a_ray_outputs* values,
    lognormal_along_a_ray_outputs* errors,
) noexcept nogil:
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 30 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, imaginary_part
    cdef lanes imaginary_part_1, real_part, real_part_1, tmp10, tmp11, tmp12, real_part_2
    cdef lanes real_part_3, real_part_4, real_part_5, imaginary_part_2, imaginary_part_3
    cdef lanes imaginary_part_4, imaginary_part_5

    tmp1 = sqrt(splat(2.0))
    tmp2 = sqrt(splat(3.141592653589793))
    tmp3 = sigma * sigma
    tmp4 = u - mu
    tmp5 = angle * angle + tmp4 * tmp4
    tmp6 = arctan2(angle, tmp4)
    tmp7 = 2.0 * tmp6
    tmp8 = sin(tmp7)
    tmp9 = cos(tmp7)
    imaginary_part = tmp5 * tmp8 / tmp3
    imaginary_part_1 = -0.5 * imaginary_part
    real_part = tmp5 * tmp9 / tmp3
    real_part_1 = -0.5 * real_part
    tmp10 = cos(imaginary_part_1)
    tmp11 = exp(real_part_1)
    tmp12 = sin(imaginary_part_1)
    real_part_2 = tmp10 * tmp11 / sigma
    real_part_3 = real_part_2 / tmp2
    real_part_4 = tmp1 * real_part_3
    real_part_5 = 0.5 * real_part_4
    imaginary_part_2 = tmp11 * tmp12 / sigma
    imaginary_part_3 = imaginary_part_2 / tmp2
    imaginary_part_4 = tmp1 * imaginary_part_3
    imaginary_part_5 = 0.5 * imaginary_part_4

    # Return the values.
    values.real = real_part_5
    values.imaginary = imaginary_part_5

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void lognormal_along_a_ray_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes angle = next_real(&reals)
    cdef lanes mu = next_real(&reals)
    cdef lanes sigma = next_real(&reals)
    cdef lanes u = next_real(&reals)
    cdef lognormal_along_a_ray_outputs values, errors
    lognormal_along_a_ray_kernel(
        work, angle, mu, sigma, u, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int lognormal_along_a_ray_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(lognormal_along_a_ray_packed, False, batch, start, stop)


# ---- loglogistic_along_a_ray ----

cdef struct loglogistic_along_a_ray_outputs:
    lanes real
    lanes imaginary


cdef inline void loglogistic_along_a_ray_kernel(
    Work* work,
    lanes angle,
    lanes scale,
    lanes shape,
    lanes u,
    loglogistic_along_a_ray_outputs* values,
    loglogistic_along_a_ray_outputs* errors,
) noexcept nogil:
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 41 operations."""
    cdef lanes imaginary_part, tmp1, tmp2, tmp3, real_part, tmp4, tmp5, tmp6, tmp7, tmp8
    cdef lanes real_part_1, imaginary_part_1, real_part_2, real_part_3, imaginary_part_2
    cdef lanes imaginary_part_3

    imaginary_part = angle * shape
    tmp1 = cos(imaginary_part)
    tmp2 = log(scale)
    tmp3 = sin(imaginary_part)
    real_part = shape * (u - tmp2)
    tmp4 = exp(real_part)
    tmp5 = exp(2.0 * real_part)
    tmp6 = 1.0 + tmp1 * tmp4
    tmp7 = tmp3 * tmp3 * tmp5
    tmp8 = tmp6 * tmp6 + tmp7
    real_part_1 = tmp7 / tmp8 + tmp6 * tmp1 * tmp4 / tmp8
    imaginary_part_1 = tmp6 * tmp4 * tmp3 / tmp8 - tmp1 * tmp5 * tmp3 / tmp8
    real_part_2 = tmp6 * real_part_1 / tmp8 + imaginary_part_1 * tmp4 * tmp3 / tmp8
    real_part_3 = shape * real_part_2
    imaginary_part_2 = tmp6 * imaginary_part_1 / tmp8 - real_part_1 * tmp4 * tmp3 / tmp8
    imaginary_part_3 = shape * imaginary_part_2

    # Return the values.
    values.real = real_part_3
    values.imaginary = imaginary_part_3

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void loglogistic_along_a_ray_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes angle = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef lanes u = next_real(&reals)
    cdef loglogistic_along_a_ray_outputs values, errors
    loglogistic_along_a_ray_kernel(
        work, angle, scale, shape, u, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int loglogistic_along_a_ray_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(loglogistic_along_a_ray_packed, False, batch, start, stop)


# ---- normal_along_a_ray ----

cdef struct normal_along_a_ray_outputs:
    lanes real
    lanes imaginary


cdef inline void normal_along_a_ray_kernel(
    Work* work,
    lanes angle,
    lanes mean,
    lanes sd,
    lanes u,
    normal_along_a_ray_outputs* values,
    normal_along_a_ray_outputs* errors,
) noexcept nogil:
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 52 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12
    cdef lanes tmp13, imaginary_part, imaginary_part_1, real_part, real_part_1, tmp14, tmp15
    cdef lanes tmp16, real_part_2, real_part_3, real_part_4, imaginary_part_2
    cdef lanes imaginary_part_3, imaginary_part_4, real_part_5, real_part_6, imaginary_part_5
    cdef lanes imaginary_part_6

    tmp1 = sqrt(splat(2.0))
    tmp2 = sqrt(splat(3.141592653589793))
    tmp3 = sd * sd
    tmp4 = cos(angle)
    tmp5 = exp(u)
    tmp6 = sin(angle)
    tmp7 = exp(2.0 * u)
    tmp8 = tmp4 * tmp5 - mean
    tmp9 = tmp8 * tmp8 + tmp6 * tmp6 * tmp7
    tmp10 = arctan2(tmp5 * tmp6, tmp8)
    tmp11 = 2.0 * tmp10
    tmp12 = sin(tmp11)
    tmp13 = cos(tmp11)
    imaginary_part = tmp9 * tmp12 / tmp3
    imaginary_part_1 = -0.5 * imaginary_part
    real_part = tmp9 * tmp13 / tmp3
    real_part_1 = -0.5 * real_part
    tmp14 = cos(imaginary_part_1)
    tmp15 = exp(real_part_1 - log_normal_tail(-mean / sd))
    tmp16 = sin(imaginary_part_1)
    real_part_2 = tmp14 * tmp15 / sd
    real_part_3 = real_part_2 / tmp2
    real_part_4 = tmp1 * real_part_3
    imaginary_part_2 = tmp15 * tmp16 / sd
    imaginary_part_3 = imaginary_part_2 / tmp2
    imaginary_part_4 = tmp1 * imaginary_part_3
    real_part_5 = real_part_4 * tmp4 * tmp5 - imaginary_part_4 * tmp5 * tmp6
    real_part_6 = 0.5 * real_part_5
    imaginary_part_5 = real_part_4 * tmp5 * tmp6 + imaginary_part_4 * tmp4 * tmp5
    imaginary_part_6 = 0.5 * imaginary_part_5

    # Return the values.
    values.real = real_part_6
    values.imaginary = imaginary_part_6

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void normal_along_a_ray_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes angle = next_real(&reals)
    cdef lanes mean = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes u = next_real(&reals)
    cdef normal_along_a_ray_outputs values, errors
    normal_along_a_ray_kernel(
        work, angle, mean, sd, u, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int normal_along_a_ray_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(normal_along_a_ray_packed, False, batch, start, stop)


# ---- gamma_transform ----

cdef struct gamma_transform_outputs:
    lanes real
    lanes imaginary


cdef inline void gamma_transform_kernel(
    Work* work,
    lanes frequency,
    lanes scale,
    lanes shape,
    gamma_transform_outputs* values,
    gamma_transform_outputs* errors,
) noexcept nogil:
    """E[exp(i w X)] - 1, for a gamma X. 20 operations."""
    cdef lanes phase, tmp1, tmp2, tmp3, tmp4, log_size_1, shrinks, tmp5, real, imaginary

    phase = shape * arctan(frequency * scale)
    tmp1 = sin(0.5 * phase)
    tmp2 = log1p(frequency * frequency * (scale * scale))
    tmp3 = cos(phase)
    tmp4 = sin(phase)
    log_size_1 = -0.5 * shape * tmp2
    shrinks = expm1(log_size_1)
    tmp5 = exp(log_size_1)
    real = shrinks * tmp3 - 2.0 * (tmp1 * tmp1)
    imaginary = tmp5 * tmp4

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void gamma_transform_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frequency = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef gamma_transform_outputs values, errors
    gamma_transform_kernel(
        work, frequency, scale, shape, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int gamma_transform_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(gamma_transform_packed, False, batch, start, stop)


# ---- uniform_transform ----

cdef struct uniform_transform_outputs:
    lanes real
    lanes imaginary


cdef inline void uniform_transform_kernel(
    Work* work,
    lanes frequency,
    lanes high,
    lanes low,
    uniform_transform_outputs* values,
    uniform_transform_outputs* errors,
) noexcept nogil:
    """E[exp(i w X)] - 1, for a uniform X. 37 operations."""
    cdef lanes tmp1, tmp2, half, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12
    cdef lanes shrinks, real, imaginary

    tmp1 = low + high
    tmp2 = 0.5 * frequency
    half = tmp2 * (high - low)
    tmp3 = half * half
    tmp4 = tmp3 * half
    tmp5 = tmp3 * tmp3
    tmp6 = tmp5 * half
    tmp7 = 0.008333333333333333 * tmp5 + 2.7557319223985893e-06 * (tmp5 * tmp5) - 0.16666666666666666 * tmp3 - 0.0001984126984126984 * (tmp4 * tmp4)
    tmp8 = tmp2 * tmp1
    tmp9 = sin(0.25 * frequency * tmp1)
    tmp10 = sin(half)
    tmp11 = cos(tmp8)
    tmp12 = sin(tmp8)
    shrinks = choose(less(half, splat(0.1)), tmp7 - 2.505210838544172e-08 * (tmp6 * tmp6), tmp10 / half - 1.0)
    real = shrinks * tmp11 - 2.0 * (tmp9 * tmp9)
    imaginary = (1.0 + shrinks) * tmp12

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Bounds on their errors.
    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void uniform_transform_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frequency = next_real(&reals)
    cdef lanes high = next_real(&reals)
    cdef lanes low = next_real(&reals)
    cdef uniform_transform_outputs values, errors
    uniform_transform_kernel(
        work, frequency, high, low, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int uniform_transform_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(uniform_transform_packed, False, batch, start, stop)


# ---- compound_poisson ----

cdef struct compound_poisson_outputs:
    lanes real
    lanes imaginary


cdef inline void compound_poisson_kernel(
    Work* work,
    lanes frailty,
    lanes imaginary,
    lanes real,
    compound_poisson_outputs* values,
    compound_poisson_outputs* errors,
) noexcept nogil:
    """E[exp(i w C)] - 1, for a unit's cost C. 29 operations."""
    cdef mask tmp1
    cdef lanes tmp2, phase, growth, tmp3, tmp4, tmp5, tmp6, log_size_1, shrinks, tmp7, real_1
    cdef lanes imaginary_1

    tmp1 = less(splat(0.0), frailty)
    tmp2 = real * frailty
    phase = choose(tmp1, arctan(imaginary * frailty / (1.0 - tmp2)) / frailty, imaginary)
    growth = imaginary * imaginary * (frailty * frailty) - tmp2 * (2.0 - tmp2)
    tmp3 = sin(0.5 * phase)
    tmp4 = log1p(growth)
    tmp5 = cos(phase)
    tmp6 = sin(phase)
    log_size_1 = choose(tmp1, -0.5 * tmp4 / frailty, real)
    shrinks = expm1(log_size_1)
    tmp7 = exp(log_size_1)
    real_1 = shrinks * tmp5 - 2.0 * (tmp3 * tmp3)
    imaginary_1 = tmp7 * tmp6

    # Return the values.
    values.real = real_1
    values.imaginary = imaginary_1

    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void compound_poisson_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frailty = next_real(&reals)
    cdef lanes imaginary = next_real(&reals)
    cdef lanes real = next_real(&reals)
    cdef compound_poisson_outputs values, errors
    compound_poisson_kernel(
        work, frailty, imaginary, real, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int compound_poisson_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(compound_poisson_packed, False, batch, start, stop)


addresses = {
    "exponential_moments": <size_t><void*>exponential_moments_batch,
    "gamma_moments": <size_t><void*>gamma_moments_batch,
    "weibull_moments": <size_t><void*>weibull_moments_batch,
    "lognormal_moments": <size_t><void*>lognormal_moments_batch,
    "loglogistic_moments": <size_t><void*>loglogistic_moments_batch,
    "normal_moments": <size_t><void*>normal_moments_batch,
    "uniform_moments": <size_t><void*>uniform_moments_batch,
    "weibull_along_a_ray": <size_t><void*>weibull_along_a_ray_batch,
    "lognormal_along_a_ray": <size_t><void*>lognormal_along_a_ray_batch,
    "loglogistic_along_a_ray": <size_t><void*>loglogistic_along_a_ray_batch,
    "normal_along_a_ray": <size_t><void*>normal_along_a_ray_batch,
    "gamma_transform": <size_t><void*>gamma_transform_batch,
    "uniform_transform": <size_t><void*>uniform_transform_batch,
    "compound_poisson": <size_t><void*>compound_poisson_batch,
}
