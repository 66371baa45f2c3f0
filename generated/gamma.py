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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 262 operations."""
    t_1 = reals[0]
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.loggamma(shape_1)
    v_3 = shape_1 - 1.0
    v_4 = t_1 / scale_1
    v_5 = twins.log_gamma_tail(shape_1, v_4)
    v_6 = twins.digamma(shape_1)
    v_7 = v_5 + v_2
    v_8 = twins.log(scale_1)
    v_9 = twins.log(t_1)
    v_10 = v_9 - v_8
    v_11 = v_3 * v_10

    def integrands_1(x, out):
        log_x_1 = x[0]
        v_12 = log_x_1 - v_6
        v_13 = twins.exp(log_x_1)
        v_14 = twins.exp(shape_1 * log_x_1 - v_7 - v_13)
        out[0] = v_12 * v_14
        out[1] = v_12 * v_12 * v_14

    v_15 = twins.maximum(shape_1, v_4)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    v_16 = twins.log(v_4)
    v_17 = twins.log(v_15)
    twins.integrate(work, integrands_1, 2, 2, v_16, v_17, cuts_1, 0, integrals_1)
    quadrature_1 = integrals_1[0]

    def integrands_2(x, out):
        log_x_2 = x[0]
        v_18 = log_x_2 - v_6
        v_19 = twins.exp(log_x_2)
        v_20 = twins.exp(shape_1 * log_x_2 - v_7 - v_19)
        out[0] = v_18 * v_20
        out[1] = v_18 * v_18 * v_20

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 4)
    v_21 = twins.log(60.0 + 12.0 * twins.sqrt(shape_1) + v_15)
    twins.integrate(work, integrands_2, 2, 2, v_17, v_21, cuts_2, 0, integrals_2)
    quadrature_2 = integrals_2[0]
    v_22 = quadrature_1 + quadrature_2
    v_23 = twins.splat(1.0) / scale_1
    v_24 = scale_1 * scale_1
    v_25 = t_1 / v_24
    v_26 = v_3 / scale_1
    v_27 = v_3 * v_16
    v_28 = v_27 - v_5 - v_2 - v_4
    v_29 = twins.trigamma(shape_1)
    v_30 = -v_29
    v_31 = v_22 * v_22
    quadrature_3 = integrals_1[1]
    quadrature_4 = integrals_2[1]
    v_32 = -v_23
    v_33 = twins.splat(1.0) / v_24
    v_34 = v_3 / v_24
    v_35 = v_24 * scale_1
    v_36 = 2.0 * t_1
    v_37 = twins.exp(v_28)
    v_38 = twins.expm1(v_28)
    v_39 = t_1 * v_37 / v_24
    v_40 = t_1 * (v_16 - quadrature_1 - quadrature_2 - v_6) * v_37 / v_24
    v_41 = -(v_26 + t_1 * v_38 / v_24)
    v_42 = t_1 * v_41 * v_37 / v_24
    v_43 = v_42 - v_36 * v_37 / v_35
    values[0] = twins.choose(v_1, v_11 - v_8 - v_2 - v_4, v_5)
    values[1] = twins.choose(v_1, v_10 - v_6, v_22)
    values[2] = twins.choose(v_1, v_25 - v_23 - v_26, v_39)
    values[3] = twins.choose(v_1, v_30, quadrature_3 + quadrature_4 - v_31 - v_29)
    values[4] = twins.choose(v_1, v_32, v_40)
    values[5] = twins.choose(v_1, v_33 + v_34 - v_36 / v_35, v_43)
    v_44 = twins.carry(-v_8, twins.splat(2.220446049250313e-16))
    v_45 = twins.carry(-v_2, twins.splat(2.220446049250313e-16))
    v_46 = -t_1
    v_47 = v_46 / scale_1
    v_48 = twins.carry(v_47, twins.splat(2.220446049250313e-16))
    v_49 = twins.carry(v_47, twins.splat(1.1102230246251565e-15))
    v_50 = twins.carry(v_8, twins.splat(8.881784197001252e-16))
    v_51 = twins.carry(v_9, twins.splat(8.881784197001252e-16))
    v_52 = twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_53 = 8.881784197001252e-16 + v_44 + v_45 + twins.carry(v_11, twins.splat(4.440892098500626e-16)) + twins.carry(v_11, twins.splat(2.220446049250313e-16))
    v_54 = v_53 + v_48 + v_49 + twins.carry(v_3, twins.carry(v_10, twins.splat(2.220446049250313e-16)) + v_50 + v_51)
    v_55 = twins.carry(v_4, twins.splat(1.1102230246251565e-15))
    v_56 = twins.carry(-v_37, v_55)
    v_57 = twins.carry(v_5, twins.splat(9.094947017729282e-13))
    v_58 = twins.carry(-v_6, twins.splat(2.220446049250313e-16))
    v_59 = twins.carry(v_6, twins.splat(8.881784197001252e-16))
    v_60 = v_44 + v_58 + v_50 + v_51 + twins.carry(v_9, twins.splat(2.220446049250313e-16)) + v_59
    v_61 = integrals_1[2] + integrals_2[2]
    v_62 = v_61 + twins.carry(v_22, twins.splat(2.220446049250313e-16))
    v_63 = twins.carry(v_32, twins.splat(8.881784197001252e-16))
    v_64 = -v_3 / scale_1
    v_65 = twins.carry(v_64, twins.splat(1.3322676295501878e-15))
    v_66 = v_63 + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(v_25, twins.splat(1.1102230246251565e-15))
    v_67 = twins.carry(-v_5, twins.splat(2.220446049250313e-16))
    v_68 = twins.carry(v_27, twins.splat(4.440892098500626e-16))
    v_69 = twins.carry(v_27, twins.splat(2.220446049250313e-16))
    v_70 = twins.carry(scale_1 / t_1, v_55)
    v_71 = twins.carry(v_16, twins.splat(8.881784197001252e-16))
    v_72 = twins.carry(v_3, v_70 + v_71)
    v_73 = 3.1086244689504383e-15 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_74 = twins.choose(v_1, v_66 + twins.carry(v_64, twins.splat(2.220446049250313e-16)) + v_65, twins.carry(v_39, v_73 + v_72 + v_57 + v_52))
    v_75 = twins.carry(v_29, twins.splat(8.881784197001252e-16))
    v_76 = -v_31
    v_77 = integrals_1[3] + integrals_2[3] + twins.carry(v_76, twins.splat(2.220446049250313e-16)) + twins.carry(v_76, 8.881784197001252e-16 + 2.0 * twins.carry(twins.splat(1.0) / v_22, v_62))
    v_78 = v_77 + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_3, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_4, twins.splat(2.220446049250313e-16))
    v_79 = v_61 + twins.carry(-quadrature_1, twins.splat(2.220446049250313e-16)) + twins.carry(-quadrature_2, twins.splat(2.220446049250313e-16))
    v_80 = v_79 + v_58 + v_70 + v_71 + twins.carry(v_16, twins.splat(2.220446049250313e-16)) + v_59
    v_81 = 3.3306690738754696e-15 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_82 = v_81 + v_72 + v_57 + v_52
    v_83 = -2.0 * t_1
    v_84 = v_83 / v_35
    v_85 = twins.carry(v_33, twins.splat(8.881784197001252e-16)) + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_86 = v_85 + twins.carry(v_34, twins.splat(1.3322676295501878e-15)) + twins.carry(v_84, twins.splat(2.220446049250313e-16)) + twins.carry(v_84, twins.splat(1.3322676295501878e-15))
    v_87 = 8.881784197001252e-16 + v_56 + v_67 + v_45 + v_68 + v_69 + v_48 + v_49
    v_88 = twins.carry(1.0 + v_38, v_87 + v_72 + v_57 + v_52) + twins.carry(v_38, twins.splat(8.881784197001252e-16))
    v_89 = twins.carry(v_46 / v_24, v_88) + v_65 + twins.carry(v_46 * v_38 / v_24, twins.splat(1.3322676295501878e-15))
    v_90 = twins.carry(v_39, v_89 + twins.carry(v_41, twins.splat(2.220446049250313e-16))) + twins.carry(v_83 * v_37 / v_35, v_82)
    errors[0] = twins.choose(v_1, v_54 + v_50 + v_52, v_56 + v_57)
    errors[1] = twins.choose(v_1, v_60, v_62)
    errors[2] = v_74
    errors[3] = twins.choose(v_1, v_75, v_78 + v_75)
    errors[4] = twins.choose(v_1, v_63, twins.carry(v_39, v_80) + twins.carry(v_40, v_82))
    errors[5] = twins.choose(v_1, v_86, v_90 + twins.carry(v_42, v_82) + twins.carry(v_43, twins.splat(2.220446049250313e-16)))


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
