"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _amounts.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _exponential_moments(
    work, mean, values, errors
):
    """An amount's mean and variance. 1 operations."""
    variance = mean * mean

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


exponential_moments = runtime.Kernel(
    module=__name__,
    name="exponential_moments",
    twin=_exponential_moments,
    scalars={
        'mean': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _gamma_moments(
    work, scale, shape, values, errors
):
    """An amount's mean and variance. 3 operations."""
    mean = scale * shape
    variance = shape * (scale * scale)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


gamma_moments = runtime.Kernel(
    module=__name__,
    name="gamma_moments",
    twin=_gamma_moments,
    scalars={
        'scale': (),
        'shape': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _weibull_moments(
    work, scale, shape, values, errors
):
    """An amount's mean and variance. 14 operations."""
    tmp1 = twins.loggamma(1.0 + twins.splat(1.0) / shape)
    tmp2 = twins.exp(tmp1)
    tmp3 = twins.exp(2.0 * tmp1)
    tmp4 = twins.exp(twins.loggamma(1.0 + twins.splat(2.0) / shape))
    mean = scale * tmp2
    variance = scale * scale * (tmp4 - tmp3)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


weibull_moments = runtime.Kernel(
    module=__name__,
    name="weibull_moments",
    twin=_weibull_moments,
    scalars={
        'scale': (),
        'shape': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _lognormal_moments(
    work, mu, sigma, values, errors
):
    """An amount's mean and variance. 9 operations."""
    tmp1 = sigma * sigma
    mean = twins.exp(mu + 0.5 * tmp1)
    tmp2 = twins.exp(tmp1 + 2.0 * mu)
    tmp3 = twins.expm1(tmp1)
    variance = tmp2 * tmp3

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


lognormal_moments = runtime.Kernel(
    module=__name__,
    name="lognormal_moments",
    twin=_lognormal_moments,
    scalars={
        'mu': (),
        'sigma': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _loglogistic_moments(
    work, scale, shape, values, errors
):
    """An amount's mean and variance. 21 operations."""
    tmp1 = twins.splat(2.0 * 3.141592653589793) / shape
    tmp2 = twins.sin(twins.splat(3.141592653589793) / shape)
    tmp3 = twins.sin(tmp1)
    mean = twins.choose(twins.less(twins.splat(1.0), shape), 3.141592653589793 * scale / shape / tmp2, twins.splat(twins.INFINITY))
    tmp4 = tmp1 / tmp3 - twins.splat(3.141592653589793 * 3.141592653589793) / (shape * shape) / (tmp2 * tmp2)
    variance = twins.choose(twins.less(twins.splat(2.0), shape), scale * scale * tmp4, twins.splat(twins.INFINITY))

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


loglogistic_moments = runtime.Kernel(
    module=__name__,
    name="loglogistic_moments",
    twin=_loglogistic_moments,
    scalars={
        'scale': (),
        'shape': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _normal_moments(
    work, mean, sd, values, errors
):
    """An amount's mean and variance. 32 operations."""
    tmp1 = twins.sqrt(twins.splat(2.0))
    tmp2 = twins.sqrt(twins.splat(3.141592653589793))
    tmp3 = twins.log_normal_tail(-mean / sd)
    tmp4 = mean * mean
    tmp5 = sd * sd
    tmp6 = twins.exp(-(tmp3 + 0.5 * tmp4 / tmp5))
    tmp7 = twins.exp(-(2.0 * tmp3 + tmp4 / tmp5))
    mean_1 = mean + 0.5 * sd * tmp1 * tmp6 / tmp2
    tmp8 = 1.0 - 0.5 * tmp7 / twins.splat(3.141592653589793) - 0.5 * mean * tmp1 * tmp6 / tmp2 / sd
    variance = tmp5 * tmp8

    # Return the values.
    values.mean = mean_1
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


normal_moments = runtime.Kernel(
    module=__name__,
    name="normal_moments",
    twin=_normal_moments,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _uniform_moments(
    work, high, low, values, errors
):
    """An amount's mean and variance. 6 operations."""
    mean = 0.5 * low + 0.5 * high
    tmp1 = high - low
    variance = 0.08333333333333333 * (tmp1 * tmp1)

    # Return the values.
    values.mean = mean
    values.variance = variance

    # Bounds on their errors.
    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)


uniform_moments = runtime.Kernel(
    module=__name__,
    name="uniform_moments",
    twin=_uniform_moments,
    scalars={
        'high': (),
        'low': (),
    },
    outputs={
        'mean': (),
        'variance': (),
    },
    driver_depth=0,
)


def _weibull_along_a_ray(
    work, angle, scale, shape, u, values, errors
):
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 20 operations."""
    imaginary_part = angle * shape
    tmp1 = twins.log(scale)
    tmp2 = twins.sin(imaginary_part)
    tmp3 = twins.cos(imaginary_part)
    real_part = shape * (u - tmp1)
    tmp4 = twins.exp(real_part)
    imaginary_part_1 = -tmp4 * tmp2
    tmp5 = imaginary_part + imaginary_part_1
    real_part_1 = -tmp3 * tmp4
    tmp6 = twins.cos(tmp5)
    tmp7 = twins.exp(real_part + real_part_1)
    tmp8 = twins.sin(tmp5)
    real_part_2 = shape * tmp6 * tmp7
    imaginary_part_2 = shape * tmp7 * tmp8

    # Return the values.
    values.real = real_part_2
    values.imaginary = imaginary_part_2

    # Bounds on their errors.
    # Return the errors.
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


weibull_along_a_ray = runtime.Kernel(
    module=__name__,
    name="weibull_along_a_ray",
    twin=_weibull_along_a_ray,
    scalars={
        'angle': (),
        'scale': (),
        'shape': (),
        'u': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _lognormal_along_a_ray(
    work, angle, mu, sigma, u, values, errors
):
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 30 operations."""
    tmp1 = twins.sqrt(twins.splat(2.0))
    tmp2 = twins.sqrt(twins.splat(3.141592653589793))
    tmp3 = sigma * sigma
    tmp4 = u - mu
    tmp5 = angle * angle + tmp4 * tmp4
    tmp6 = twins.arctan2(angle, tmp4)
    tmp7 = 2.0 * tmp6
    tmp8 = twins.sin(tmp7)
    tmp9 = twins.cos(tmp7)
    imaginary_part = tmp5 * tmp8 / tmp3
    imaginary_part_1 = -0.5 * imaginary_part
    real_part = tmp5 * tmp9 / tmp3
    real_part_1 = -0.5 * real_part
    tmp10 = twins.cos(imaginary_part_1)
    tmp11 = twins.exp(real_part_1)
    tmp12 = twins.sin(imaginary_part_1)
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
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


lognormal_along_a_ray = runtime.Kernel(
    module=__name__,
    name="lognormal_along_a_ray",
    twin=_lognormal_along_a_ray,
    scalars={
        'angle': (),
        'mu': (),
        'sigma': (),
        'u': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _loglogistic_along_a_ray(
    work, angle, scale, shape, u, values, errors
):
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 41 operations."""
    imaginary_part = angle * shape
    tmp1 = twins.cos(imaginary_part)
    tmp2 = twins.log(scale)
    tmp3 = twins.sin(imaginary_part)
    real_part = shape * (u - tmp2)
    tmp4 = twins.exp(real_part)
    tmp5 = twins.exp(2.0 * real_part)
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
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


loglogistic_along_a_ray = runtime.Kernel(
    module=__name__,
    name="loglogistic_along_a_ray",
    twin=_loglogistic_along_a_ray,
    scalars={
        'angle': (),
        'scale': (),
        'shape': (),
        'u': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _normal_along_a_ray(
    work, angle, mean, sd, u, values, errors
):
    """Returns the real and imaginary parts of x density(x), at x = exp(u + i angle). 52 operations."""
    tmp1 = twins.sqrt(twins.splat(2.0))
    tmp2 = twins.sqrt(twins.splat(3.141592653589793))
    tmp3 = sd * sd
    tmp4 = twins.cos(angle)
    tmp5 = twins.exp(u)
    tmp6 = twins.sin(angle)
    tmp7 = twins.exp(2.0 * u)
    tmp8 = tmp4 * tmp5 - mean
    tmp9 = tmp8 * tmp8 + tmp6 * tmp6 * tmp7
    tmp10 = twins.arctan2(tmp5 * tmp6, tmp8)
    tmp11 = 2.0 * tmp10
    tmp12 = twins.sin(tmp11)
    tmp13 = twins.cos(tmp11)
    imaginary_part = tmp9 * tmp12 / tmp3
    imaginary_part_1 = -0.5 * imaginary_part
    real_part = tmp9 * tmp13 / tmp3
    real_part_1 = -0.5 * real_part
    tmp14 = twins.cos(imaginary_part_1)
    tmp15 = twins.exp(real_part_1 - twins.log_normal_tail(-mean / sd))
    tmp16 = twins.sin(imaginary_part_1)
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
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


normal_along_a_ray = runtime.Kernel(
    module=__name__,
    name="normal_along_a_ray",
    twin=_normal_along_a_ray,
    scalars={
        'angle': (),
        'mean': (),
        'sd': (),
        'u': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _gamma_transform(
    work, frequency, scale, shape, values, errors
):
    """E[exp(i w X)] - 1, for a gamma X. 20 operations."""
    phase = shape * twins.arctan(frequency * scale)
    tmp1 = twins.sin(0.5 * phase)
    tmp2 = twins.log1p(frequency * frequency * (scale * scale))
    tmp3 = twins.cos(phase)
    tmp4 = twins.sin(phase)
    log_size_1 = -0.5 * shape * tmp2
    shrinks = twins.expm1(log_size_1)
    tmp5 = twins.exp(log_size_1)
    real = shrinks * tmp3 - 2.0 * (tmp1 * tmp1)
    imaginary = tmp5 * tmp4

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Bounds on their errors.
    # Return the errors.
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


gamma_transform = runtime.Kernel(
    module=__name__,
    name="gamma_transform",
    twin=_gamma_transform,
    scalars={
        'frequency': (),
        'scale': (),
        'shape': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _uniform_transform(
    work, frequency, high, low, values, errors
):
    """E[exp(i w X)] - 1, for a uniform X. 37 operations."""
    tmp1 = low + high
    tmp2 = 0.5 * frequency
    half = tmp2 * (high - low)
    tmp3 = half * half
    tmp4 = tmp3 * half
    tmp5 = tmp3 * tmp3
    tmp6 = tmp5 * half
    tmp7 = 0.008333333333333333 * tmp5 + 2.7557319223985893e-06 * (tmp5 * tmp5) - 0.16666666666666666 * tmp3 - 0.0001984126984126984 * (tmp4 * tmp4)
    tmp8 = tmp2 * tmp1
    tmp9 = twins.sin(0.25 * frequency * tmp1)
    tmp10 = twins.sin(half)
    tmp11 = twins.cos(tmp8)
    tmp12 = twins.sin(tmp8)
    shrinks = twins.choose(twins.less(half, twins.splat(0.1)), tmp7 - 2.505210838544172e-08 * (tmp6 * tmp6), tmp10 / half - 1.0)
    real = shrinks * tmp11 - 2.0 * (tmp9 * tmp9)
    imaginary = (1.0 + shrinks) * tmp12

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Bounds on their errors.
    # Return the errors.
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


uniform_transform = runtime.Kernel(
    module=__name__,
    name="uniform_transform",
    twin=_uniform_transform,
    scalars={
        'frequency': (),
        'high': (),
        'low': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _compound_poisson(
    work, frailty, imaginary, real, values, errors
):
    """E[exp(i w C)] - 1, for a unit's cost C. 29 operations."""
    tmp1 = twins.less(twins.splat(0.0), frailty)
    tmp2 = real * frailty
    phase = twins.choose(tmp1, twins.arctan(imaginary * frailty / (1.0 - tmp2)) / frailty, imaginary)
    growth = imaginary * imaginary * (frailty * frailty) - tmp2 * (2.0 - tmp2)
    tmp3 = twins.sin(0.5 * phase)
    tmp4 = twins.log1p(growth)
    tmp5 = twins.cos(phase)
    tmp6 = twins.sin(phase)
    log_size_1 = twins.choose(tmp1, -0.5 * tmp4 / frailty, real)
    shrinks = twins.expm1(log_size_1)
    tmp7 = twins.exp(log_size_1)
    real_1 = shrinks * tmp5 - 2.0 * (tmp3 * tmp3)
    imaginary_1 = tmp7 * tmp6

    # Return the values.
    values.real = real_1
    values.imaginary = imaginary_1

    # Return the errors.
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


compound_poisson = runtime.Kernel(
    module=__name__,
    name="compound_poisson",
    twin=_compound_poisson,
    scalars={
        'frailty': (),
        'imaginary': (),
        'real': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)
