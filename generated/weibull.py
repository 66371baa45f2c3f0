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
        out[0] = scale_1 * twins.exp(v_1 * twins.log(x[0]))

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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 203 operations."""
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.log(scale_1)
    v_3 = twins.log(reals[0])
    v_4 = v_3 - v_2
    v_5 = shape_1 * v_4
    v_6 = twins.exp(v_5)
    v_7 = twins.log(shape_1)
    v_8 = -v_6
    values[0] = twins.choose(v_1, v_5 + v_7 - v_6 - v_3, v_8)
    v_9 = twins.splat(1.0) / shape_1
    v_10 = -v_4 * v_6
    values[1] = twins.choose(v_1, v_9 + v_3 - v_2 - v_4 * v_6, v_10)
    v_11 = twins.expm1(v_5)
    v_12 = shape_1 * v_11
    v_13 = v_12 / scale_1
    v_14 = shape_1 * v_6
    v_15 = v_14 / scale_1
    values[2] = twins.choose(v_1, v_13, v_15)
    v_16 = shape_1 * shape_1
    v_17 = twins.splat(1.0) / v_16
    v_18 = v_4 * v_4
    v_19 = -(v_17 + v_18 * v_6)
    v_20 = -v_18
    v_21 = v_20 * v_6
    values[3] = twins.choose(v_1, v_19, v_21)
    v_22 = v_11 / scale_1
    v_23 = v_5 * v_6
    v_24 = v_23 / scale_1
    v_25 = v_22 + v_24
    v_26 = v_6 / scale_1
    v_27 = v_26 + v_24
    values[4] = twins.choose(v_1, v_25, v_27)
    v_28 = scale_1 * scale_1
    v_29 = v_16 * v_6 / v_28
    v_30 = -(v_12 / v_28 + v_29)
    v_31 = -(v_14 / v_28 + v_29)
    values[5] = twins.choose(v_1, v_30, v_31)
    v_32 = twins.carry(v_5, twins.splat(2.220446049250313e-16))
    v_33 = twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_34 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_35 = twins.carry(v_4, twins.splat(2.220446049250313e-16)) + v_33 + v_34
    v_36 = twins.carry(shape_1, v_35)
    v_37 = twins.carry(v_6, twins.splat(8.881784197001252e-16))
    v_38 = v_36 + v_32
    v_39 = twins.carry(v_6, v_38)
    v_40 = 2.0 * v_32 + v_36 + twins.carry(v_8, twins.splat(2.220446049250313e-16)) + twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_41 = v_40 + v_37 + v_39 + twins.carry(v_7, twins.splat(8.881784197001252e-16)) + twins.carry(v_7, twins.splat(2.220446049250313e-16))
    v_42 = v_37 + v_39
    errors[0] = twins.choose(v_1, v_41 + v_34, v_42)
    v_43 = twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_44 = twins.carry(v_8, v_35)
    v_45 = twins.carry(v_2 - v_3, v_42)
    v_46 = 2.0 * v_43 + twins.carry(v_9, twins.splat(8.881784197001252e-16)) + twins.carry(v_9, twins.splat(2.220446049250313e-16))
    v_47 = v_46 + v_44 + twins.carry(-v_2, twins.splat(2.220446049250313e-16)) + v_45 + v_33
    v_48 = twins.choose(v_1, v_47 + v_34 + twins.carry(v_3, twins.splat(2.220446049250313e-16)), v_44 + v_43 + v_45)
    errors[1] = v_48
    v_49 = shape_1 / scale_1
    v_50 = twins.carry(1.0 + v_11, v_38) + twins.carry(v_11, twins.splat(8.881784197001252e-16))
    v_51 = twins.splat(1.0) / scale_1
    v_52 = twins.carry(v_51, twins.splat(8.881784197001252e-16))
    v_53 = twins.choose(v_1, twins.carry(v_49, v_50) + twins.carry(v_12, v_52) + twins.carry(v_13, twins.splat(4.440892098500626e-16)), twins.carry(v_49, v_42) + twins.carry(v_14, v_52) + twins.carry(v_15, twins.splat(4.440892098500626e-16)))
    errors[2] = v_53
    v_54 = twins.carry(v_20, v_42)
    v_55 = twins.carry(v_8, twins.carry(v_18, twins.splat(8.881784197001252e-16)) + twins.carry(v_18 * 2.0 / v_4, v_35))
    v_56 = twins.carry(v_21, twins.splat(2.220446049250313e-16))
    v_57 = twins.carry(v_17, twins.splat(8.881784197001252e-16)) + v_54 + v_55 + v_56 + twins.carry(v_19, twins.splat(2.220446049250313e-16))
    errors[3] = twins.choose(v_1, v_57, v_54 + v_55 + v_56)
    v_58 = twins.carry(v_5 / scale_1, v_42)
    v_59 = twins.carry(v_15, v_35)
    v_60 = twins.carry(v_23, v_52)
    v_61 = twins.carry(v_24, twins.splat(6.661338147750939e-16))
    v_62 = twins.carry(v_51, v_50) + twins.carry(v_22, twins.splat(2.220446049250313e-16)) + v_58 + v_59 + v_60
    v_63 = twins.carry(v_51, v_42) + twins.carry(v_26, twins.splat(2.220446049250313e-16)) + v_58 + v_59 + v_60
    v_64 = twins.choose(v_1, v_62 + v_61 + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(v_11, v_52), v_63 + v_61 + twins.carry(v_27, twins.splat(2.220446049250313e-16)) + twins.carry(v_6, v_52))
    errors[4] = v_64
    v_65 = -shape_1
    v_66 = v_65 / v_28
    v_67 = v_65 * v_11
    v_68 = twins.carry(twins.splat(1.0) / v_28, twins.splat(8.881784197001252e-16))
    v_69 = -v_16
    v_70 = twins.carry(v_69 / v_28, v_42)
    v_71 = twins.carry(v_8 / v_28, twins.carry(v_16, twins.splat(8.881784197001252e-16)))
    v_72 = v_69 * v_6
    v_73 = twins.carry(v_72, v_68)
    v_74 = twins.carry(v_72 / v_28, twins.splat(4.440892098500626e-16))
    v_75 = twins.carry(v_66, v_50) + twins.carry(v_67, v_68) + v_70 + v_71 + v_73 + twins.carry(v_67 / v_28, twins.splat(4.440892098500626e-16))
    v_76 = v_65 * v_6
    v_77 = twins.carry(v_66, v_42) + twins.carry(v_76, v_68) + v_70 + v_71 + v_73 + twins.carry(v_76 / v_28, twins.splat(4.440892098500626e-16))
    v_78 = twins.choose(v_1, v_75 + v_74 + twins.carry(v_30, twins.splat(2.220446049250313e-16)), v_77 + v_74 + twins.carry(v_31, twins.splat(2.220446049250313e-16)))
    errors[5] = v_78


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
