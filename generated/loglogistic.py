"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _loglogistic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
    shape_1 = reals[0]
    v_1 = twins.log(reals[1])

    def evaluate_1(x, out):
        v_2 = twins.exp(shape_1 * (x[1] - v_1))
        v_3 = twins.log1p(v_2)
        out[0] = v_3
        out[1] = shape_1 * v_2 / x[0] / (1.0 + v_2)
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
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    scale_1 = reals[1]
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        v_2 = twins.expm1(x[0])
        v_3 = twins.log(v_2)
        v_4 = twins.exp(v_1 * v_3)
        out[0] = scale_1 * v_4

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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 350 operations."""
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.splat(1.0) / shape_1
    v_3 = 2.0 * shape_1
    v_4 = shape_1 * shape_1
    v_5 = twins.splat(1.0) / v_4
    v_6 = twins.splat(1.0) / scale_1
    v_7 = scale_1 * scale_1
    v_8 = shape_1 / v_7
    v_9 = 2.0 * v_4
    v_10 = twins.log(reals[0])
    v_11 = twins.log(scale_1)
    v_12 = twins.log(shape_1)
    v_13 = v_10 - v_11
    v_14 = shape_1 * v_13
    v_15 = v_13 * v_13
    v_16 = 2.0 * v_15
    v_17 = v_3 * v_13
    v_18 = twins.exp(v_14)
    v_19 = twins.exp(v_17)
    v_20 = 1.0 + v_18
    v_21 = -v_13 * v_18 / v_20
    v_22 = twins.choose(v_1, v_2 + v_10 - v_11 - 2.0 * v_13 * v_18 / v_20, v_21)
    v_23 = v_3 * v_18
    v_24 = v_23 / scale_1 / v_20
    v_25 = v_24 - shape_1 / scale_1
    v_26 = shape_1 * v_18
    v_27 = v_26 / scale_1 / v_20
    v_28 = v_20 * v_20
    v_29 = v_16 * v_19 / v_28
    v_30 = v_15 * v_19 / v_28
    v_31 = v_30 - v_15 * v_18 / v_20
    v_32 = 2.0 * v_18 / scale_1 / v_20
    v_33 = v_17 * v_18 / scale_1 / v_20
    v_34 = v_18 / scale_1 / v_20
    v_35 = v_14 * v_18 / scale_1 / v_20
    v_36 = twins.choose(v_1, v_32 + v_33 - v_6 - v_17 * v_19 / scale_1 / v_28, v_34 + v_35 - v_14 * v_19 / scale_1 / v_28)
    v_37 = v_9 * v_19 / v_7 / v_28
    v_38 = v_8 + v_37 - v_23 / v_7 / v_20 - v_9 * v_18 / v_7 / v_20
    v_39 = v_4 * v_19 / v_7 / v_28
    v_40 = v_39 - v_26 / v_7 / v_20 - v_4 * v_18 / v_7 / v_20
    v_41 = twins.log1p(v_18)
    values[0] = twins.choose(v_1, v_14 + v_12 - v_10 - 2.0 * v_41, -v_41)
    values[1] = v_22
    values[2] = twins.choose(v_1, v_25, v_27)
    values[3] = twins.choose(v_1, v_29 - v_5 - v_16 * v_18 / v_20, v_31)
    values[4] = v_36
    values[5] = twins.choose(v_1, v_38, v_40)
    v_42 = twins.splat(1.0) / v_20
    v_43 = twins.carry(v_11, twins.splat(8.881784197001252e-16))
    v_44 = twins.carry(v_10, twins.splat(8.881784197001252e-16))
    v_45 = twins.carry(v_13, twins.splat(2.220446049250313e-16)) + v_43 + v_44
    v_46 = twins.carry(shape_1, v_45)
    v_47 = twins.carry(v_14, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_18, 8.881784197001252e-16 + v_46 + v_47)
    v_49 = twins.carry(v_42, v_48)
    v_50 = twins.carry(v_41, twins.splat(8.881784197001252e-16))
    v_51 = 2.0 * v_49 + 2.0 * twins.carry(-2.0 * v_41, twins.splat(2.220446049250313e-16)) + 2.0 * v_47
    v_52 = v_51 + 2.0 * v_50 + v_46 + twins.carry(-v_10, twins.splat(2.220446049250313e-16))
    v_53 = v_52 + twins.carry(v_12, twins.splat(8.881784197001252e-16)) + twins.carry(v_12, twins.splat(2.220446049250313e-16)) + v_44
    v_54 = -2.0 * v_13 * v_18 / v_20
    v_55 = twins.carry(v_42, twins.carry(v_20, twins.splat(2.220446049250313e-16)) + v_48)
    v_56 = twins.carry(v_2, twins.splat(8.881784197001252e-16)) + twins.carry(v_2, twins.splat(2.220446049250313e-16)) + twins.carry(-v_11, twins.splat(2.220446049250313e-16))
    v_57 = v_56 + twins.carry(-2.0 * v_18 / v_20, v_45) + twins.carry(v_54, twins.splat(2.220446049250313e-16))
    v_58 = v_57 + twins.carry(v_54, 2.4424906541753444e-15 + v_46 + v_55 + v_47) + v_43 + v_44
    v_59 = twins.carry(-v_18 / v_20, v_45) + twins.carry(v_21, 2.220446049250313e-15 + v_46 + v_55 + v_47)
    v_60 = -shape_1
    v_61 = 3.552713678800501e-15 + v_46 + v_55 + v_47
    v_62 = twins.carry(v_60 / scale_1, twins.splat(1.1102230246251565e-15)) + twins.carry(v_24, v_61) + twins.carry(v_25, twins.splat(2.220446049250313e-16))
    v_63 = 3.3306690738754696e-15 + v_46 + v_55 + v_47
    v_64 = -v_5
    v_65 = -2.0 * v_15 * v_18 / v_20
    v_66 = 2.0 * twins.carry(twins.splat(1.0) / v_13, v_45)
    v_67 = 2.0 * v_55
    v_68 = twins.carry(v_3, v_45)
    v_69 = twins.carry(v_17, twins.splat(4.440892098500626e-16))
    v_70 = twins.carry(v_64, twins.splat(8.881784197001252e-16)) + twins.carry(v_64, twins.splat(2.220446049250313e-16)) + twins.carry(v_65, twins.splat(2.220446049250313e-16))
    v_71 = v_70 + twins.carry(v_65, 3.3306690738754696e-15 + v_66 + v_46 + v_55 + v_47) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_72 = twins.carry(-v_15 * v_18 / v_20, 3.1086244689504383e-15 + v_66 + v_46 + v_55 + v_47)
    v_73 = twins.carry(v_30, 3.1086244689504383e-15 + v_67 + v_66 + v_68 + v_69) + v_72 + twins.carry(v_31, twins.splat(2.220446049250313e-16))
    v_74 = twins.choose(v_1, v_71 + twins.carry(v_29, 3.3306690738754696e-15 + v_67 + v_66 + v_68 + v_69), v_73)
    v_75 = -v_6
    v_76 = -2.0 * shape_1
    v_77 = v_76 * v_13 * v_19 / scale_1 / v_28
    v_78 = twins.carry(v_75, twins.splat(8.881784197001252e-16)) + twins.carry(v_75, twins.splat(2.220446049250313e-16)) + twins.carry(v_32, twins.splat(2.220446049250313e-16))
    v_79 = v_78 + twins.carry(v_32, v_63) + twins.carry(v_76 * v_19 / scale_1 / v_28, v_45)
    v_80 = v_79 + twins.carry(v_24, v_45) + twins.carry(v_77, twins.splat(2.220446049250313e-16)) + twins.carry(v_77, 3.774758283725532e-15 + v_67 + v_68 + v_69)
    v_81 = v_80 + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_33, 3.774758283725532e-15 + v_46 + v_55 + v_47)
    v_82 = v_60 * v_13 * v_19 / scale_1 / v_28
    v_83 = twins.carry(v_34, twins.splat(2.220446049250313e-16)) + twins.carry(v_34, 3.1086244689504383e-15 + v_46 + v_55 + v_47)
    v_84 = v_83 + twins.carry(v_27, v_45) + twins.carry(v_60 * v_19 / scale_1 / v_28, v_45)
    v_85 = v_84 + twins.carry(v_35, twins.splat(2.220446049250313e-16)) + twins.carry(v_35, v_61) + twins.carry(v_82, twins.splat(2.220446049250313e-16))
    v_86 = v_76 * v_18 / v_7 / v_20
    v_87 = -2.0 * v_4 * v_18 / v_7 / v_20
    v_88 = twins.carry(v_8, twins.splat(2.220446049250313e-16)) + twins.carry(v_8, twins.splat(1.1102230246251565e-15)) + twins.carry(v_86, twins.splat(2.220446049250313e-16))
    v_89 = v_88 + twins.carry(v_86, v_61) + twins.carry(v_87, twins.splat(2.220446049250313e-16)) + twins.carry(v_87, 4.440892098500626e-15 + v_46 + v_55 + v_47)
    v_90 = v_89 + twins.carry(v_37, twins.splat(2.220446049250313e-16)) + twins.carry(v_37, 4.440892098500626e-15 + v_67 + v_68 + v_69)
    v_91 = v_60 * v_18 / v_7 / v_20
    v_92 = -v_4 * v_18 / v_7 / v_20
    v_93 = twins.carry(v_39, twins.splat(2.220446049250313e-16)) + twins.carry(v_39, 4.218847493575595e-15 + v_67 + v_68 + v_69)
    v_94 = v_93 + twins.carry(v_91, twins.splat(2.220446049250313e-16)) + twins.carry(v_91, v_63) + twins.carry(v_92, twins.splat(2.220446049250313e-16))
    errors[0] = twins.choose(v_1, v_53, v_49 + v_50)
    errors[1] = twins.choose(v_1, v_58 + twins.carry(v_10, twins.splat(2.220446049250313e-16)), v_59)
    errors[2] = twins.choose(v_1, v_62, twins.carry(v_27, v_63))
    errors[3] = v_74
    errors[4] = twins.choose(v_1, v_81, v_85 + twins.carry(v_82, 3.552713678800501e-15 + v_67 + v_68 + v_69))
    errors[5] = twins.choose(v_1, v_90, v_94 + twins.carry(v_92, 4.218847493575595e-15 + v_46 + v_55 + v_47))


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
