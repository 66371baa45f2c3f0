"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _normal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.splat(1.0) / sd_1
    v_2 = twins.log_normal_tail(-mean_1 / sd_1)
    v_3 = 0.5 * (twins.splat(1.0) / (sd_1 * sd_1))
    v_4 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    v_5 = v_4 * v_1

    def evaluate_1(x, out):
        v_6 = x[0] - mean_1
        v_7 = twins.log_normal_tail(v_1 * v_6)
        v_8 = twins.exp(-(v_7 + v_3 * (v_6 * v_6)))
        out[0] = v_2 - v_7
        out[1] = v_5 * v_8
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.log_normal_tail(-mean_1 / sd_1)

    def evaluate_1(x, out):
        out[0] = mean_1 + sd_1 * twins.normal_tail_at(v_1 - x[0])

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 383 operations."""
    t_1 = reals[0]
    mean_1 = reals[2]
    sd_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = -mean_1
    v_3 = v_2 / sd_1
    v_4 = twins.log_normal_tail(v_3)
    v_5 = sd_1 * sd_1
    v_6 = t_1 - mean_1
    v_7 = v_6 * v_6
    v_8 = 0.5 * v_7 / v_5
    v_9 = v_6 / sd_1
    v_10 = twins.log_normal_tail(v_9)
    v_11 = v_10 - v_4
    v_12 = 2.0 * mean_1
    v_13 = v_12 - 2.0 * t_1
    v_14 = 0.5 * v_13 / v_5
    v_15 = twins.sqrt(twins.splat(2.0))
    v_16 = twins.sqrt(twins.splat(3.141592653589793))
    v_17 = mean_1 * mean_1
    v_18 = -(v_4 + 0.5 * v_17 / v_5)
    v_19 = 0.5 * v_15
    v_20 = -(v_10 + v_8)
    v_21 = twins.splat(1.0) / sd_1
    v_22 = v_5 * sd_1
    v_23 = v_7 / v_22
    v_24 = 0.5 * mean_1 * v_15
    v_25 = v_19 * v_6
    v_26 = twins.splat(1.0) / v_5
    v_27 = v_13 / v_22
    v_28 = v_5 * v_5
    v_29 = v_17 / v_22
    v_30 = twins.log(sd_1)
    v_31 = twins.log(twins.splat(2.0))
    v_32 = twins.log(twins.splat(3.141592653589793))
    v_33 = twins.exp(v_18)
    v_34 = twins.exp(v_20)
    v_35 = -(v_30 + v_4 + 0.5 * v_31 + 0.5 * v_32 + v_8)
    v_36 = v_19 * v_33 / v_16
    v_37 = v_36 / sd_1
    v_38 = -(v_14 + v_37)
    v_39 = v_19 * v_34 / v_16
    v_40 = v_39 / sd_1
    v_41 = v_40 - v_37
    v_42 = v_24 * v_33 / v_16 / v_5
    v_43 = v_25 * v_34 / v_16 / v_5
    v_44 = v_42 + v_43
    v_45 = -(mean_1 / v_5 + v_37)
    v_46 = v_19 * v_45 * v_33 / v_16 / sd_1
    v_47 = -(v_26 + v_46)
    v_48 = -(v_14 + v_40)
    v_49 = v_19 * v_48 * v_34 / v_16 / sd_1
    v_50 = v_49 - v_46
    v_51 = v_36 / v_5
    v_52 = v_24 * v_45 * v_33 / v_16 / v_5
    v_53 = v_25 * v_48 * v_34 / v_16 / v_5
    v_54 = twins.choose(v_1, v_27 + v_51 + v_52, v_51 + v_52 + v_53 - v_39 / v_5)
    v_55 = mean_1 * v_15 * v_33 / v_16 / v_22
    v_56 = v_29 + v_42
    v_57 = v_24 * v_56 * v_33 / v_16 / v_5
    v_58 = v_23 - v_43
    v_59 = v_25 * v_58 * v_34 / v_16 / v_5
    v_60 = v_57 + v_59 - v_55 - v_15 * v_6 * v_34 / v_16 / v_22
    values[0] = twins.choose(v_1, v_35, v_11)
    values[1] = twins.choose(v_1, v_38, v_41)
    values[2] = twins.choose(v_1, v_23 + v_42 - v_21, v_44)
    values[3] = twins.choose(v_1, v_47, v_50)
    values[4] = v_54
    values[5] = twins.choose(v_1, v_26 + v_57 - 3.0 * v_7 / v_28 - v_55, v_60)
    v_61 = twins.minimum(twins.splat(0.0), v_3)
    v_62 = twins.carry(v_61 * v_61 * v_4, twins.splat(8.881784197001252e-16))
    v_63 = -0.5 * v_7 / v_5
    v_64 = twins.carry(v_63, twins.splat(2.6645352591003757e-15))
    v_65 = -0.5 * v_15
    v_66 = v_65 * v_33 / v_16
    v_67 = twins.carry(v_66, twins.carry(v_3, twins.splat(1.1102230246251565e-15)))
    v_68 = twins.carry(v_4, twins.splat(8.881784197001252e-16))
    v_69 = 0.5 * twins.carry(v_31, twins.splat(8.881784197001252e-16)) + 0.5 * twins.carry(v_32, twins.splat(8.881784197001252e-16))
    v_70 = v_69 + 2.0 * twins.carry(-0.5 * v_31, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-0.5 * v_32, twins.splat(2.220446049250313e-16))
    v_71 = v_70 + twins.carry(-v_30, twins.splat(2.220446049250313e-16)) + twins.carry(-v_4, twins.splat(2.220446049250313e-16))
    v_72 = v_71 + v_62 + twins.carry(v_63, twins.splat(2.220446049250313e-16)) + v_64 + v_67 + twins.carry(v_30, twins.splat(8.881784197001252e-16))
    v_73 = twins.minimum(twins.splat(0.0), v_9)
    v_74 = twins.carry(v_73 * v_73 * v_10, twins.splat(8.881784197001252e-16))
    v_75 = v_65 * v_34 / v_16
    v_76 = twins.carry(v_75, twins.carry(v_9, twins.splat(1.3322676295501878e-15)))
    v_77 = twins.carry(v_10, twins.splat(8.881784197001252e-16))
    v_78 = v_74 + v_62 + v_76 + v_67 + twins.carry(v_11, twins.splat(2.220446049250313e-16)) + v_77
    v_79 = twins.carry(-2.0 * t_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_12, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_80 = v_66 / sd_1
    v_81 = twins.carry(-0.5 * v_17 / v_5, twins.splat(2.220446049250313e-15))
    v_82 = twins.carry(v_18, twins.splat(2.220446049250313e-16))
    v_83 = 4.440892098500626e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_84 = twins.carry(v_80, v_83)
    v_85 = twins.carry(twins.splat(-0.5) / v_5, v_79) + twins.carry(-0.5 * v_13 / v_5, twins.splat(1.3322676295501878e-15))
    v_86 = twins.carry(v_20, twins.splat(2.220446049250313e-16))
    v_87 = 4.440892098500626e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_88 = twins.choose(v_1, v_85 + v_84 + twins.carry(v_38, twins.splat(2.220446049250313e-16)), twins.carry(v_40, v_87) + v_84 + twins.carry(v_41, twins.splat(2.220446049250313e-16)))
    v_89 = -v_21
    v_90 = twins.carry(v_23, twins.splat(2.4424906541753444e-15))
    v_91 = 4.6629367034256575e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_92 = twins.carry(v_42, v_91)
    v_93 = twins.carry(v_89, twins.splat(8.881784197001252e-16)) + twins.carry(v_89, twins.splat(2.220446049250313e-16)) + twins.carry(v_23, twins.splat(2.220446049250313e-16))
    v_94 = 4.884981308350689e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_95 = twins.choose(v_1, v_93 + v_90 + twins.carry(v_42, twins.splat(2.220446049250313e-16)) + v_92, v_92 + twins.carry(v_43, v_94) + twins.carry(v_44, twins.splat(2.220446049250313e-16)))
    v_96 = twins.carry(v_2 / v_5, twins.splat(1.1102230246251565e-15)) + v_84 + twins.carry(v_45, twins.splat(2.220446049250313e-16))
    v_97 = twins.carry(v_80, v_96)
    v_98 = twins.carry(v_65 * v_45 * v_33 / v_16 / sd_1, v_91)
    v_99 = twins.carry(-v_26, twins.splat(8.881784197001252e-16)) + v_97 + v_98 + twins.carry(v_47, twins.splat(2.220446049250313e-16))
    v_100 = v_85 + twins.carry(v_75 / sd_1, v_87) + twins.carry(v_48, twins.splat(2.220446049250313e-16))
    v_101 = 4.6629367034256575e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_102 = twins.carry(v_40, v_100) + v_97 + twins.carry(v_49, v_101) + v_98 + twins.carry(v_50, twins.splat(2.220446049250313e-16))
    v_103 = twins.carry(v_51, twins.splat(2.220446049250313e-16))
    v_104 = twins.carry(v_51, v_83)
    v_105 = twins.carry(v_42, v_96)
    v_106 = twins.carry(v_52, twins.splat(2.220446049250313e-16))
    v_107 = 4.884981308350689e-15 + v_62 + v_81 + v_67 + v_82 + v_68
    v_108 = twins.carry(v_52, v_107)
    v_109 = twins.carry(twins.splat(1.0) / v_22, v_79) + twins.carry(v_27, twins.splat(2.220446049250313e-16)) + twins.carry(v_27, twins.splat(1.1102230246251565e-15))
    v_110 = v_75 / v_5
    v_111 = 5.10702591327572e-15 + v_74 + v_64 + v_76 + v_86 + v_77
    v_112 = v_103 + v_104 + twins.carry(v_110, twins.splat(2.220446049250313e-16)) + twins.carry(v_110, v_87) + v_105
    v_113 = v_112 + twins.carry(v_43, v_100) + v_106 + v_108 + twins.carry(v_53, twins.splat(2.220446049250313e-16))
    v_114 = twins.choose(v_1, v_109 + v_103 + v_104 + v_105 + v_106 + v_108, v_113 + twins.carry(v_53, v_111))
    v_115 = -3.0 * v_7 / v_28
    v_116 = twins.carry(v_42, twins.carry(v_29, twins.splat(1.9984014443252818e-15)) + v_92 + twins.carry(v_56, twins.splat(2.220446049250313e-16)))
    v_117 = v_2 * v_15 * v_33 / v_16 / v_22
    v_118 = twins.carry(v_117, twins.splat(2.220446049250313e-16))
    v_119 = twins.carry(v_117, v_83)
    v_120 = twins.carry(v_57, twins.splat(2.220446049250313e-16))
    v_121 = twins.carry(v_57, v_107)
    v_122 = twins.carry(v_26, twins.splat(8.881784197001252e-16)) + twins.carry(v_26, twins.splat(2.220446049250313e-16)) + twins.carry(v_115, twins.splat(2.220446049250313e-16))
    v_123 = v_122 + twins.carry(v_115, twins.splat(2.6645352591003757e-15)) + v_116 + v_118 + v_119 + v_120
    v_124 = v_90 + twins.carry(v_65 * v_6 * v_34 / v_16 / v_5, v_94) + twins.carry(v_58, twins.splat(2.220446049250313e-16))
    v_125 = -v_15 * v_6 * v_34 / v_16 / v_22
    v_126 = v_116 + twins.carry(v_43, v_124) + v_118 + v_119 + twins.carry(v_125, twins.splat(2.220446049250313e-16))
    v_127 = v_126 + twins.carry(v_125, v_101) + v_120 + v_121 + twins.carry(v_59, twins.splat(2.220446049250313e-16))
    errors[0] = twins.choose(v_1, v_72 + v_68, v_78 + v_68)
    errors[1] = v_88
    errors[2] = v_95
    errors[3] = twins.choose(v_1, v_99, v_102)
    errors[4] = v_114
    errors[5] = twins.choose(v_1, v_123 + v_121, v_127 + twins.carry(v_59, v_111))


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        't': (),
        'failed': (),
        'mean': (),
        'sd': (),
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
