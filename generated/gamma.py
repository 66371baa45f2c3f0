"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gamma.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the gamma family. 13 operations."""
    shape_1 = reals[0]
    v_1 = twins.splat(1.0) / reals[1]
    v_2 = twins.loggamma(shape_1)
    v_3 = shape_1 - 1.0

    def evaluate_1(x, out):
        v_4 = v_1 * x[0]
        v_5 = twins.log_gamma_tail(shape_1, v_4)
        v_6 = twins.log(v_4)
        v_7 = twins.exp(v_3 * v_6 - v_2 - v_5 - v_4)
        out[0] = -v_5
        out[1] = v_1 * v_7
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'shape': (),
        'scale': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 3 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]

    def evaluate_1(x, out):
        out[0] = scale_1 * twins.gamma_tail_at(shape_1, -x[0])

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'shape': (),
        'scale': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 94 operations."""
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    log_of_scale_1 = reals[5]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = twins.loggamma(shape_1)
    v_3 = shape_1 - 1.0
    v_4 = inverse_of_scale_1 * t_1
    v_5 = twins.log_gamma_tail(shape_1, v_4)
    v_6 = twins.digamma(shape_1)
    v_7 = v_5 + v_2
    v_8 = twins.log(t_1)
    v_9 = v_8 - log_of_scale_1

    def integrands_1(x, out):
        log_x_1 = x[0]
        v_10 = log_x_1 - v_6
        v_11 = twins.exp(log_x_1)
        v_12 = twins.exp(shape_1 * log_x_1 - v_7 - v_11)
        out[0] = v_10 * v_12
        out[1] = v_10 * v_10 * v_12

    v_13 = twins.maximum(shape_1, v_4)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    v_14 = twins.log(v_4)
    v_15 = twins.log(v_13)
    twins.integrate(work, integrands_1, 2, 2, v_14, v_15, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]

    def integrands_2(x, out):
        log_x_2 = x[0]
        v_16 = log_x_2 - v_6
        v_17 = twins.exp(log_x_2)
        v_18 = twins.exp(shape_1 * log_x_2 - v_7 - v_17)
        out[0] = v_16 * v_18
        out[1] = v_16 * v_16 * v_18

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 4)
    v_19 = twins.log(60.0 + 12.0 * twins.sqrt(shape_1) + v_13)
    twins.integrate(work, integrands_2, 2, 2, v_15, v_19, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_20 = quadrature_1 + quadrature_2
    v_21 = inverse_of_scale_1 * inverse_of_scale_1
    v_22 = t_1 * v_21
    v_23 = inverse_of_scale_1 * v_3
    v_24 = v_3 * v_14 - v_5 - v_2 - v_4
    v_25 = twins.trigamma(shape_1)
    v_26 = v_20 * v_20
    v_27 = twins.choose(v_1, -v_25, integrals_1[1] + integrals_2[1] - v_26 - v_25)
    v_28 = 2.0 * t_1 * (v_21 * inverse_of_scale_1)
    v_29 = twins.exp(v_24)
    v_30 = twins.expm1(v_24)
    v_31 = v_22 * v_29
    v_32 = twins.choose(v_1, -inverse_of_scale_1, v_22 * (v_14 - quadrature_1 - quadrature_2 - v_6) * v_29)
    v_33 = v_22 * -(v_23 + v_22 * v_30) * v_29 - v_28 * v_29
    values[0] = twins.choose(v_1, v_3 * v_9 - log_of_scale_1 - v_2 - v_4, v_5)
    values[1] = twins.choose(v_1, v_9 - v_6, v_20)
    values[2] = twins.choose(v_1, v_22 - inverse_of_scale_1 - v_23, v_31)
    values[3] = v_27
    values[4] = v_32
    values[5] = twins.choose(v_1, v_21 + v_21 * v_3 - v_28, v_33)
    v_34 = integrals_1[2] + integrals_2[2]
    v_35 = integrals_1[3] + integrals_2[3] + twins.carry(v_26 * 2.0 / v_20, v_34)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.choose(v_1, twins.splat(0.0), v_34)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.choose(v_1, twins.splat(0.0), v_35)
    errors[4] = twins.choose(v_1, twins.splat(0.0), twins.carry(v_31, v_34))
    errors[5] = twins.splat(0.0)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        'shape': (),
        'scale': (),
        't': (),
        'failed': (),
        'inverse_of_scale': (),
        'log_of_scale': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'gradient_1': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
    },
    driver_depth=1,
)


def _likelihood_in_age(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 117 operations."""
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    log_of_scale_1 = reals[5]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = twins.loggamma(shape_1)
    v_3 = shape_1 - 1.0
    v_4 = inverse_of_scale_1 * t_1
    v_5 = twins.log_gamma_tail(shape_1, v_4)
    v_6 = twins.digamma(shape_1)
    v_7 = v_5 + v_2
    v_8 = twins.log(t_1)
    v_9 = v_8 - log_of_scale_1

    def integrands_1(x, out):
        log_x_1 = x[0]
        v_10 = log_x_1 - v_6
        v_11 = twins.exp(log_x_1)
        v_12 = twins.exp(shape_1 * log_x_1 - v_7 - v_11)
        out[0] = v_10 * v_12
        out[1] = v_10 * v_10 * v_12

    v_13 = twins.maximum(shape_1, v_4)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    v_14 = twins.log(v_4)
    v_15 = twins.log(v_13)
    twins.integrate(work, integrands_1, 2, 2, v_14, v_15, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]

    def integrands_2(x, out):
        log_x_2 = x[0]
        v_16 = log_x_2 - v_6
        v_17 = twins.exp(log_x_2)
        v_18 = twins.exp(shape_1 * log_x_2 - v_7 - v_17)
        out[0] = v_16 * v_18
        out[1] = v_16 * v_16 * v_18

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 4)
    v_19 = twins.log(60.0 + 12.0 * twins.sqrt(shape_1) + v_13)
    twins.integrate(work, integrands_2, 2, 2, v_15, v_19, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_20 = quadrature_1 + quadrature_2
    v_21 = inverse_of_scale_1 * inverse_of_scale_1
    v_22 = t_1 * v_21
    v_23 = inverse_of_scale_1 * v_3
    v_24 = v_3 * v_14 - v_5 - v_2 - v_4
    v_25 = v_3 / t_1
    v_26 = -inverse_of_scale_1
    v_27 = twins.trigamma(shape_1)
    v_28 = v_20 * v_20
    v_29 = twins.choose(v_1, -v_27, integrals_1[1] + integrals_2[1] - v_28 - v_27)
    v_30 = v_14 - quadrature_1 - quadrature_2 - v_6
    v_31 = 2.0 * t_1 * (v_21 * inverse_of_scale_1)
    v_32 = twins.exp(v_24)
    v_33 = twins.expm1(v_24)
    v_34 = v_22 * v_32
    v_35 = v_26 * v_32
    v_36 = -(v_23 + v_22 * v_33)
    v_37 = twins.choose(v_1, v_21 + v_21 * v_3 - v_31, v_22 * v_36 * v_32 - v_31 * v_32)
    v_38 = twins.choose(v_1, -v_3 / (t_1 * t_1), v_26 * (inverse_of_scale_1 * v_33 + v_25) * v_32)
    values[0] = twins.choose(v_1, v_3 * v_9 - log_of_scale_1 - v_2 - v_4, v_5)
    values[1] = twins.choose(v_1, v_9 - v_6, v_20)
    values[2] = twins.choose(v_1, v_22 - inverse_of_scale_1 - v_23, v_34)
    values[3] = twins.choose(v_1, v_25 - inverse_of_scale_1, v_35)
    values[4] = v_29
    values[5] = twins.choose(v_1, v_26, v_22 * v_30 * v_32)
    values[6] = v_37
    values[7] = twins.choose(v_1, twins.splat(1.0) / t_1, v_26 * v_30 * v_32)
    values[8] = twins.choose(v_1, v_21, v_21 * v_32 - inverse_of_scale_1 * v_36 * v_32)
    values[9] = v_38
    v_39 = integrals_1[2] + integrals_2[2]
    v_40 = integrals_1[3] + integrals_2[3] + twins.carry(v_28 * 2.0 / v_20, v_39)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.choose(v_1, twins.splat(0.0), v_39)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.choose(v_1, twins.splat(0.0), v_40)
    errors[5] = twins.choose(v_1, twins.splat(0.0), twins.carry(v_34, v_39))
    errors[6] = twins.splat(0.0)
    errors[7] = twins.choose(v_1, twins.splat(0.0), twins.carry(v_35, v_39))
    errors[8] = twins.splat(0.0)
    errors[9] = twins.splat(0.0)


likelihood_in_age = runtime.Kernel(
    module=__name__,
    name="likelihood_in_age",
    twin=_likelihood_in_age,
    scalars={
        'shape': (),
        'scale': (),
        't': (),
        'failed': (),
        'inverse_of_scale': (),
        'log_of_scale': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'gradient_1': (),
        'gradient_2': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
        'hessian_2_0': (),
        'hessian_2_1': (),
        'hessian_2_2': (),
    },
    driver_depth=1,
)


def _hazard_changes(work, reals):
    """How the hazards change with the parameters, in a direction, and with the age. 67 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]
    d_shape_1 = reals[2]
    d_scale_1 = reals[3]
    v_1 = twins.digamma(shape_1)
    v_2 = twins.splat(1.0) / scale_1
    v_3 = twins.loggamma(shape_1)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 2)
    v_4 = 60.0 + 12.0 * twins.sqrt(shape_1)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 2)
    v_5 = shape_1 - 1.0
    v_6 = twins.splat(1.0) / (scale_1 * scale_1)
    v_7 = d_scale_1 * v_6
    v_8 = v_5 / scale_1
    v_9 = d_shape_1 * v_2

    def evaluate_1(x, out):
        t_1 = x[0]
        v_10 = v_2 * t_1
        v_11 = twins.log_gamma_tail(shape_1, v_10)
        v_12 = v_3 + v_11

        def integrands_1(x, out):
            log_x_1 = x[0]
            v_13 = twins.exp(log_x_1)
            v_14 = twins.exp(shape_1 * log_x_1 - v_12 - v_13)
            out[0] = (log_x_1 - v_1) * v_14

        v_15 = twins.maximum(shape_1, v_10)
        v_16 = twins.log(v_10)
        v_17 = twins.log(v_15)
        twins.integrate(work, integrands_1, 1, 1, v_16, v_17, cuts_1, 0, integrals_1)
        quadrature_1 = integrals_1[0]

        def integrands_2(x, out):
            log_x_2 = x[0]
            v_18 = twins.exp(log_x_2)
            v_19 = twins.exp(shape_1 * log_x_2 - v_12 - v_18)
            out[0] = (log_x_2 - v_1) * v_19

        v_20 = twins.log(v_4 + v_15)
        twins.integrate(work, integrands_2, 1, 1, v_17, v_20, cuts_2, 0, integrals_2)
        quadrature_2 = integrals_2[0]
        v_21 = v_5 * v_16 - v_3 - v_11 - v_10
        v_22 = twins.exp(v_21)
        v_23 = twins.expm1(v_21)
        v_24 = v_2 * -(v_8 + v_6 * t_1 * v_23) * v_22 - v_6 * v_22
        v_25 = d_scale_1 * v_24 + v_9 * (v_16 - v_1 - quadrature_1 - quadrature_2) * v_22
        out[0] = -(d_shape_1 * (quadrature_1 + quadrature_2) + v_7 * t_1 * v_22)
        out[1] = v_25
        out[2] = twins.splat(0.0)
        out[3] = v_2 * v_22
        out[4] = v_2 * (v_2 * v_23 + v_5 / t_1) * v_22
        out[5] = twins.splat(0.0)

    return evaluate_1


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'shape': (),
        'scale': (),
        'd_shape': (),
        'd_scale': (),
    },
    outputs={
        'cumulative_hazard_change': (),
        'hazard_change': (),
        'onset_change': (),
        'cumulative_hazard_slope': (),
        'hazard_slope': (),
        'onset_slope': (),
    },
)
