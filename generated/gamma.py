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
        out[0] = -v_5
        v_6 = v_1 * twins.exp(v_3 * twins.log(v_4) - v_2 - v_5 - v_4)
        out[1] = v_6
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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 285 operations."""
    t_1 = reals[0]
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.log(scale_1)
    v_3 = twins.loggamma(shape_1)
    v_4 = shape_1 - 1.0
    v_5 = twins.log(t_1)
    v_6 = v_5 - v_2
    v_7 = v_4 * v_6
    v_8 = t_1 / scale_1
    v_9 = twins.log_gamma_tail(shape_1, v_8)
    values[0] = twins.choose(v_1, v_7 - v_2 - v_3 - v_8, v_9)
    v_10 = twins.digamma(shape_1)
    v_11 = v_9 + v_3

    def integrands_1(x, out):
        log_x_1 = x[0]
        v_12 = log_x_1 - v_10
        v_13 = twins.exp(shape_1 * log_x_1 - v_11 - twins.exp(log_x_1))
        out[0] = v_12 * v_13
        out[1] = v_12 * v_12 * v_13

    v_14 = twins.log(v_8)
    v_15 = twins.maximum(shape_1, v_8)
    v_16 = twins.log(v_15)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    twins.integrate(work, integrands_1, 2, 2, v_14, v_16, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]

    def integrands_2(x, out):
        log_x_2 = x[0]
        v_17 = log_x_2 - v_10
        v_18 = twins.exp(shape_1 * log_x_2 - v_11 - twins.exp(log_x_2))
        out[0] = v_17 * v_18
        out[1] = v_17 * v_17 * v_18

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 4)
    twins.integrate(work, integrands_2, 2, 2, v_16, twins.log(60.0 + 12.0 * twins.sqrt(shape_1) + v_15), cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_19 = quadrature_1 + quadrature_2
    values[1] = twins.choose(v_1, v_6 - v_10, v_19)
    v_20 = twins.splat(1.0) / scale_1
    v_21 = scale_1 * scale_1
    v_22 = t_1 / v_21
    v_23 = v_4 / scale_1
    v_24 = v_4 * v_14
    v_25 = v_24 - v_9 - v_3 - v_8
    v_26 = twins.exp(v_25)
    v_27 = t_1 * v_26
    v_28 = v_27 / v_21
    values[2] = twins.choose(v_1, v_22 - v_20 - v_23, v_28)
    v_29 = twins.trigamma(shape_1)
    v_30 = -v_29
    v_31 = v_19 * v_19
    quadrature_3 = integrals_1[1]
    quadrature_4 = integrals_2[1]
    values[3] = twins.choose(v_1, v_30, quadrature_3 + quadrature_4 - v_31 - v_29)
    v_32 = -v_20
    v_33 = t_1 * (v_14 - quadrature_1 - quadrature_2 - v_10)
    v_34 = v_33 * v_26
    v_35 = v_34 / v_21
    values[4] = twins.choose(v_1, v_32, v_35)
    v_36 = twins.splat(1.0) / v_21
    v_37 = v_4 / v_21
    v_38 = v_21 * scale_1
    v_39 = 2.0 * t_1
    v_40 = twins.expm1(v_25)
    v_41 = -(v_23 + t_1 * v_40 / v_21)
    v_42 = t_1 * v_41
    v_43 = v_42 * v_26
    v_44 = v_43 / v_21
    v_45 = v_44 - v_39 * v_26 / v_38
    values[5] = twins.choose(v_1, v_36 + v_37 - v_39 / v_38, v_45)
    v_46 = -t_1
    v_47 = 2.0 * twins.carry(v_46 / scale_1, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_20, twins.splat(8.881784197001252e-16))
    v_49 = twins.carry(v_46, v_48)
    v_50 = twins.carry(-v_2, twins.splat(2.220446049250313e-16))
    v_51 = twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_52 = twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_53 = twins.carry(v_5, twins.splat(8.881784197001252e-16))
    v_54 = twins.carry(v_4, twins.splat(2.220446049250313e-16))
    v_55 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_56 = 8.881784197001252e-16 + 2.0 * twins.carry(v_7, twins.splat(2.220446049250313e-16)) + v_47 + v_49 + v_50
    v_57 = v_56 + v_51 + twins.carry(v_4, twins.carry(v_6, twins.splat(2.220446049250313e-16)) + v_52 + v_53)
    v_58 = twins.carry(t_1, v_48) + twins.carry(v_8, twins.splat(2.220446049250313e-16))
    v_59 = twins.carry(-v_26, v_58)
    v_60 = twins.carry(v_9, twins.splat(9.094947017729282e-13))
    errors[0] = twins.choose(v_1, v_57 + twins.carry(v_6, v_54) + v_52 + v_55, v_59 + v_60)
    v_61 = twins.carry(-v_10, twins.splat(2.220446049250313e-16))
    v_62 = twins.carry(v_10, twins.splat(8.881784197001252e-16))
    v_63 = v_50 + v_61 + v_52 + v_53 + twins.carry(v_5, twins.splat(2.220446049250313e-16)) + v_62
    v_64 = integrals_1[2] + integrals_2[2]
    v_65 = v_64 + twins.carry(v_19, twins.splat(2.220446049250313e-16))
    errors[1] = twins.choose(v_1, v_63, v_65)
    v_66 = twins.carry(-v_4 / scale_1, twins.splat(2.220446049250313e-16))
    v_67 = twins.carry(v_36, twins.splat(8.881784197001252e-16))
    v_68 = twins.carry(v_32, v_54)
    v_69 = twins.carry(1.0 - shape_1, v_48)
    v_70 = 2.0 * twins.carry(v_22, twins.splat(2.220446049250313e-16)) + 2.0 * v_66 + twins.carry(t_1, v_67)
    v_71 = twins.carry(scale_1 / t_1, v_58)
    v_72 = twins.carry(v_14, twins.splat(8.881784197001252e-16))
    v_73 = 8.881784197001252e-16 + 2.0 * twins.carry(v_24, twins.splat(2.220446049250313e-16)) + v_47 + v_49 + v_59
    v_74 = v_73 + twins.carry(-v_9, twins.splat(2.220446049250313e-16)) + v_51 + twins.carry(v_4, v_71 + v_72)
    v_75 = v_74 + twins.carry(v_14, v_54) + v_60 + v_55
    v_76 = twins.carry(v_26, twins.splat(8.881784197001252e-16)) + twins.carry(v_26, v_75)
    v_77 = twins.choose(v_1, v_70 + v_48 + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + v_68 + v_69, twins.carry(v_22, v_76) + twins.carry(v_27, v_67) + twins.carry(v_28, twins.splat(4.440892098500626e-16)))
    errors[2] = v_77
    v_78 = twins.carry(v_29, twins.splat(8.881784197001252e-16))
    v_79 = integrals_1[3] + integrals_2[3] + twins.carry(v_31, twins.splat(8.881784197001252e-16)) + twins.carry(-v_31, twins.splat(2.220446049250313e-16))
    v_80 = v_79 + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + twins.carry(v_31 * 2.0 / v_19, v_65)
    v_81 = v_80 + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_4, twins.splat(2.220446049250313e-16)) + v_78
    errors[3] = twins.choose(v_1, v_78, v_81)
    v_82 = v_64 + twins.carry(-quadrature_1, twins.splat(2.220446049250313e-16)) + twins.carry(-quadrature_2, twins.splat(2.220446049250313e-16))
    v_83 = v_82 + v_61 + v_71 + v_72 + twins.carry(v_14, twins.splat(2.220446049250313e-16)) + v_62
    v_84 = twins.carry(v_33 / v_21, v_76) + twins.carry(v_28, v_83) + twins.carry(v_34, v_67) + twins.carry(v_35, twins.splat(6.661338147750939e-16))
    errors[4] = twins.choose(v_1, v_48, v_84)
    v_85 = -2.0 * t_1
    v_86 = twins.carry(twins.splat(1.0) / v_38, twins.splat(8.881784197001252e-16))
    v_87 = v_85 / v_38
    v_88 = 2.0 * twins.carry(v_37, twins.splat(2.220446049250313e-16)) + v_67 + twins.carry(v_36, twins.splat(2.220446049250313e-16))
    v_89 = v_88 + twins.carry(v_36, v_54) + twins.carry(v_85, v_86) + twins.carry(v_87, twins.splat(4.440892098500626e-16))
    v_90 = v_85 * v_26
    v_91 = twins.carry(v_46 / v_21, twins.carry(1.0 + v_40, v_75) + twins.carry(v_40, twins.splat(8.881784197001252e-16)))
    v_92 = v_46 * v_40
    v_93 = v_68 + v_91 + twins.carry(v_92, v_67) + v_66 + twins.carry(v_92 / v_21, twins.splat(4.440892098500626e-16))
    v_94 = twins.carry(v_87, v_76) + twins.carry(v_90, v_86) + twins.carry(v_42 / v_21, v_76) + twins.carry(v_28, v_93 + v_69 + twins.carry(v_41, twins.splat(2.220446049250313e-16)))
    v_95 = v_94 + twins.carry(v_43, v_67) + twins.carry(v_90 / v_38, twins.splat(6.661338147750939e-16)) + twins.carry(v_44, twins.splat(6.661338147750939e-16))
    v_96 = twins.choose(v_1, v_89 + twins.carry(v_87, twins.splat(2.220446049250313e-16)) + twins.carry(v_4, v_67), v_95 + twins.carry(v_45, twins.splat(2.220446049250313e-16)))
    errors[5] = v_96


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
    driver_depth=1,
)
