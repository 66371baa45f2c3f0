"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _weibull.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
    shape_1 = reals[0]
    v_1 = twins.log(reals[1])

    def evaluate_1(x, out):
        v_2 = twins.exp(shape_1 * (x[1] - v_1))
        out[0] = v_2
        out[1] = shape_1 * v_2 / x[0]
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
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    scale_1 = reals[1]
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        v_2 = twins.log(x[0])
        v_3 = twins.exp(v_1 * v_2)
        out[0] = scale_1 * v_3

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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 165 operations."""
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.splat(1.0) / shape_1
    v_3 = shape_1 * shape_1
    v_4 = twins.splat(1.0) / v_3
    v_5 = scale_1 * scale_1
    v_6 = twins.log(scale_1)
    v_7 = twins.log(reals[0])
    v_8 = twins.log(shape_1)
    v_9 = v_7 - v_6
    v_10 = shape_1 * v_9
    v_11 = v_9 * v_9
    v_12 = twins.exp(v_10)
    v_13 = twins.expm1(v_10)
    v_14 = -v_12
    v_15 = -v_9 * v_12
    v_16 = shape_1 * v_13
    v_17 = v_16 / scale_1
    v_18 = shape_1 * v_12
    v_19 = v_18 / scale_1
    v_20 = -(v_4 + v_11 * v_12)
    v_21 = -v_11 * v_12
    v_22 = v_13 / scale_1
    v_23 = v_10 * v_12 / scale_1
    v_24 = v_22 + v_23
    v_25 = v_12 / scale_1
    v_26 = v_25 + v_23
    v_27 = v_3 * v_12 / v_5
    v_28 = -(v_16 / v_5 + v_27)
    v_29 = -(v_18 / v_5 + v_27)
    values[0] = twins.choose(v_1, v_10 + v_8 - v_12 - v_7, v_14)
    values[1] = twins.choose(v_1, v_2 + v_7 - v_6 - v_9 * v_12, v_15)
    values[2] = twins.choose(v_1, v_17, v_19)
    values[3] = twins.choose(v_1, v_20, v_21)
    values[4] = twins.choose(v_1, v_24, v_26)
    values[5] = twins.choose(v_1, v_28, v_29)
    v_30 = twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_31 = twins.carry(v_6, twins.splat(8.881784197001252e-16))
    v_32 = twins.carry(v_7, twins.splat(8.881784197001252e-16))
    v_33 = twins.carry(v_9, twins.splat(2.220446049250313e-16)) + v_31 + v_32
    v_34 = twins.carry(shape_1, v_33)
    v_35 = twins.carry(v_14, 8.881784197001252e-16 + v_34 + v_30)
    v_36 = 2.0 * v_30 + v_34 + twins.carry(v_14, twins.splat(2.220446049250313e-16)) + v_35 + twins.carry(-v_7, twins.splat(2.220446049250313e-16))
    v_37 = v_36 + twins.carry(v_8, twins.splat(8.881784197001252e-16)) + twins.carry(v_8, twins.splat(2.220446049250313e-16)) + v_32
    v_38 = twins.carry(v_14, v_33)
    v_39 = twins.carry(v_15, 1.1102230246251565e-15 + v_34 + v_30)
    v_40 = twins.carry(v_2, twins.splat(8.881784197001252e-16)) + twins.carry(v_2, twins.splat(2.220446049250313e-16)) + v_38 + twins.carry(-v_6, twins.splat(2.220446049250313e-16))
    v_41 = v_40 + twins.carry(v_15, twins.splat(2.220446049250313e-16)) + v_39 + v_31 + v_32 + twins.carry(v_7, twins.splat(2.220446049250313e-16))
    v_42 = twins.carry(1.0 + v_13, v_34 + v_30) + twins.carry(v_13, twins.splat(8.881784197001252e-16))
    v_43 = 2.220446049250313e-15 + v_34 + v_30
    v_44 = twins.choose(v_1, twins.carry(shape_1 / scale_1, v_42) + twins.carry(v_17, twins.splat(1.3322676295501878e-15)), twins.carry(v_19, v_43))
    v_45 = 1.9984014443252818e-15 + 2.0 * twins.carry(twins.splat(1.0) / v_9, v_33) + v_34 + v_30
    v_46 = twins.carry(v_21, v_45)
    v_47 = twins.carry(-v_4, twins.splat(8.881784197001252e-16)) + v_46 + twins.carry(v_20, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_19, v_33)
    v_49 = twins.carry(v_23, 2.4424906541753444e-15 + v_34 + v_30)
    v_50 = twins.carry(twins.splat(1.0) / scale_1, v_42) + twins.carry(v_22, twins.splat(1.1102230246251565e-15)) + v_48
    v_51 = twins.carry(v_25, 1.9984014443252818e-15 + v_34 + v_30) + v_48 + v_49 + twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_52 = -shape_1
    v_53 = twins.carry(-v_3 * v_12 / v_5, 3.1086244689504383e-15 + v_34 + v_30)
    v_54 = twins.carry(v_52 / v_5, v_42) + twins.carry(v_52 * v_13 / v_5, twins.splat(1.3322676295501878e-15))
    v_55 = twins.carry(v_52 * v_12 / v_5, v_43) + v_53 + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    errors[0] = twins.choose(v_1, v_37, v_35)
    errors[1] = twins.choose(v_1, v_41, v_38 + v_39)
    errors[2] = v_44
    errors[3] = twins.choose(v_1, v_47, v_46)
    errors[4] = twins.choose(v_1, v_50 + v_49 + twins.carry(v_24, twins.splat(2.220446049250313e-16)), v_51)
    errors[5] = twins.choose(v_1, v_54 + v_53 + twins.carry(v_28, twins.splat(2.220446049250313e-16)), v_55)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        't': (),
        'failed': (),
        'shape': (),
        'scale': (),
    },
    outputs={
        'log_likelihood': (),
        'gradient_0': (),
        'gradient_1': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
    },
    driver_depth=0,
)
