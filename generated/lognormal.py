"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _lognormal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    mu_1 = reals[0]
    sigma_1 = reals[1]
    v_1 = twins.splat(1.0) / sigma_1
    v_2 = 0.5 * (twins.splat(1.0) / (sigma_1 * sigma_1))
    v_3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    v_4 = v_3 * v_1

    def evaluate_1(x, out):
        v_5 = x[1] - mu_1
        v_6 = twins.log_normal_tail(v_1 * v_5)
        out[0] = -v_6
        v_7 = v_4 * twins.exp(-(v_6 + v_2 * (v_5 * v_5))) / x[0]
        out[1] = v_7
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mu': (),
        'sigma': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    mu_1 = reals[0]
    sigma_1 = reals[1]

    def evaluate_1(x, out):
        out[0] = twins.exp(mu_1 + sigma_1 * twins.normal_tail_at(-x[0]))

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mu': (),
        'sigma': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 385 operations."""
    mu_1 = reals[2]
    sigma_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.log(sigma_1)
    v_3 = twins.log(reals[0])
    v_4 = twins.log(twins.splat(2.0))
    v_5 = twins.log(twins.splat(3.141592653589793))
    v_6 = sigma_1 * sigma_1
    v_7 = v_3 - mu_1
    v_8 = v_7 * v_7
    v_9 = 0.5 * v_8 / v_6
    v_10 = -(v_2 + v_3 + 0.5 * v_4 + 0.5 * v_5 + v_9)
    v_11 = v_7 / sigma_1
    v_12 = twins.log_normal_tail(v_11)
    values[0] = twins.choose(v_1, v_10, v_12)
    v_13 = 2.0 * mu_1
    v_14 = v_13 - 2.0 * v_3
    v_15 = -0.5 * v_14 / v_6
    v_16 = twins.sqrt(twins.splat(2.0))
    v_17 = twins.sqrt(twins.splat(3.141592653589793))
    v_18 = -(v_12 + v_9)
    v_19 = twins.exp(v_18)
    v_20 = 0.5 * v_16
    v_21 = v_20 * v_19
    v_22 = v_21 / v_17
    v_23 = v_22 / sigma_1
    values[1] = twins.choose(v_1, v_15, v_23)
    v_24 = twins.splat(1.0) / sigma_1
    v_25 = v_6 * sigma_1
    v_26 = v_8 / v_25
    v_27 = v_26 - v_24
    v_28 = v_20 * v_7
    v_29 = v_28 * v_19
    v_30 = v_29 / v_17
    v_31 = v_30 / v_6
    values[2] = twins.choose(v_1, v_27, v_31)
    v_32 = twins.splat(1.0) / v_6
    v_33 = -(0.5 * v_14 / v_6 + v_23)
    v_34 = v_20 * v_33
    v_35 = v_34 * v_19
    v_36 = v_35 / v_17
    v_37 = v_36 / sigma_1
    values[3] = twins.choose(v_1, -v_32, v_37)
    v_38 = v_14 / v_25
    v_39 = v_22 / v_6
    v_40 = v_28 * v_33
    v_41 = v_40 * v_19
    v_42 = v_41 / v_17
    v_43 = v_42 / v_6
    v_44 = v_43 - v_39
    values[4] = twins.choose(v_1, v_38, v_44)
    v_45 = v_6 * v_6
    v_46 = v_32 - 3.0 * v_8 / v_45
    v_47 = v_26 - v_31
    v_48 = v_28 * v_47
    v_49 = v_48 * v_19
    v_50 = v_49 / v_17
    v_51 = v_50 / v_6
    v_52 = v_51 - v_16 * v_7 * v_19 / v_17 / v_25
    values[5] = twins.choose(v_1, v_46, v_52)
    v_53 = twins.splat(-0.5) / v_6
    v_54 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_55 = twins.carry(v_7, twins.splat(2.220446049250313e-16)) + v_54
    v_56 = twins.carry(v_8, twins.splat(8.881784197001252e-16)) + twins.carry(v_8 * 2.0 / v_7, v_55)
    v_57 = twins.carry(v_53, v_56)
    v_58 = -0.5 * v_8
    v_59 = twins.carry(v_32, twins.splat(8.881784197001252e-16))
    v_60 = twins.carry(v_58, v_59)
    v_61 = v_58 / v_6
    v_62 = twins.carry(v_61, twins.splat(4.440892098500626e-16))
    v_63 = 0.5 * twins.carry(v_4, twins.splat(8.881784197001252e-16)) + 0.5 * twins.carry(v_5, twins.splat(8.881784197001252e-16))
    v_64 = v_63 + 2.0 * twins.carry(-0.5 * v_4, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-0.5 * v_5, twins.splat(2.220446049250313e-16))
    v_65 = v_64 + twins.carry(-v_2, twins.splat(2.220446049250313e-16)) + twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_66 = v_65 + v_57 + v_60 + v_62 + twins.carry(v_61, twins.splat(2.220446049250313e-16)) + twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_67 = twins.minimum(twins.splat(0.0), v_11)
    v_68 = twins.carry(v_67 * v_67 * v_12, twins.splat(8.881784197001252e-16))
    v_69 = -0.5 * v_16
    v_70 = v_69 * v_19
    v_71 = v_70 / v_17
    v_72 = twins.carry(v_24, twins.splat(8.881784197001252e-16))
    v_73 = twins.carry(v_71, twins.carry(v_24, v_55) + twins.carry(v_11, twins.splat(2.220446049250313e-16)) + twins.carry(v_7, v_72))
    v_74 = twins.carry(v_12, twins.splat(8.881784197001252e-16))
    errors[0] = twins.choose(v_1, v_66 + v_54, v_68 + v_73 + v_74)
    v_75 = 2.0 * v_54 + twins.carry(-2.0 * v_3, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_76 = v_75 + twins.carry(v_14, twins.splat(2.220446049250313e-16))
    v_77 = twins.carry(v_7, v_59)
    v_78 = twins.carry(v_53, v_76) + twins.carry(v_15, twins.splat(4.440892098500626e-16))
    v_79 = v_57 + v_60 + v_68 + v_62 + v_73 + twins.carry(v_18, twins.splat(2.220446049250313e-16))
    v_80 = twins.carry(v_19, twins.splat(8.881784197001252e-16)) + twins.carry(v_19, v_79 + v_74)
    v_81 = twins.carry(twins.splat(1.0) / v_17, twins.splat(8.881784197001252e-16))
    v_82 = twins.carry(v_16, twins.splat(8.881784197001252e-16))
    v_83 = twins.carry(v_20 / v_17 / sigma_1, v_80) + twins.carry(v_22, v_72) + twins.carry(v_21 / sigma_1, v_81)
    v_84 = v_83 + twins.carry(0.5 * v_19 / v_17 / sigma_1, v_82) + twins.carry(v_23, twins.splat(8.881784197001252e-16))
    errors[1] = twins.choose(v_1, v_78 + v_77, v_84)
    v_85 = twins.splat(1.0) / v_25
    v_86 = twins.carry(v_85, v_56)
    v_87 = twins.carry(v_85, twins.splat(8.881784197001252e-16))
    v_88 = twins.carry(v_8, v_87)
    v_89 = twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_90 = 0.5 * v_7
    v_91 = twins.carry(v_28 / v_17 / v_6, v_80) + twins.carry(v_39, v_55) + twins.carry(v_30, v_59)
    v_92 = v_91 + twins.carry(v_29 / v_6, v_81) + twins.carry(v_90 * v_19 / v_17 / v_6, v_82)
    v_93 = twins.choose(v_1, v_72 + v_86 + v_88 + v_89 + twins.carry(v_27, twins.splat(2.220446049250313e-16)), v_92 + twins.carry(v_31, twins.splat(1.1102230246251565e-15)))
    errors[2] = v_93
    v_94 = v_69 / v_17
    v_95 = -0.5 * v_19 / v_17
    v_96 = v_78 + twins.carry(v_94 / sigma_1, v_80) + twins.carry(v_71, v_72) + twins.carry(v_70 / sigma_1, v_81)
    v_97 = v_96 + twins.carry(v_95 / sigma_1, v_82) + twins.carry(v_71 / sigma_1, twins.splat(8.881784197001252e-16))
    v_98 = v_97 + v_77 + twins.carry(v_33, twins.splat(2.220446049250313e-16))
    v_99 = twins.carry(v_34 / v_17 / sigma_1, v_80) + twins.carry(v_23, v_98) + twins.carry(v_36, v_72)
    v_100 = v_99 + twins.carry(v_35 / sigma_1, v_81) + twins.carry(0.5 * v_33 * v_19 / v_17 / sigma_1, v_82)
    errors[3] = twins.choose(v_1, v_59, v_100 + twins.carry(v_37, twins.splat(1.1102230246251565e-15)))
    v_101 = v_71 / v_6
    v_102 = twins.carry(v_94 / v_6, v_80) + twins.carry(v_71, v_59) + twins.carry(v_70 / v_6, v_81)
    v_103 = v_102 + twins.carry(v_95 / v_6, v_82) + twins.carry(v_101, twins.splat(8.881784197001252e-16)) + twins.carry(v_40 / v_17 / v_6, v_80)
    v_104 = v_103 + twins.carry(v_31, v_98) + twins.carry(v_36 / v_6, v_55) + twins.carry(v_42, v_59)
    v_105 = v_104 + twins.carry(v_41 / v_6, v_81) + twins.carry(v_90 * v_33 * v_19 / v_17 / v_6, v_82)
    v_106 = twins.choose(v_1, twins.carry(v_85, v_76) + twins.carry(v_38, twins.splat(2.220446049250313e-16)) + twins.carry(v_14, v_87), v_105 + twins.carry(v_43, twins.splat(1.3322676295501878e-15)) + twins.carry(v_44, twins.splat(2.220446049250313e-16)))
    errors[4] = v_106
    v_107 = -3.0 * v_8
    v_108 = v_59 + twins.carry(twins.splat(-3.0) / v_45, v_56) + twins.carry(v_107, twins.carry(twins.splat(1.0) / v_45, twins.splat(8.881784197001252e-16)))
    v_109 = v_108 + twins.carry(v_107 / v_45, twins.splat(4.440892098500626e-16)) + twins.carry(v_46, twins.splat(2.220446049250313e-16))
    v_110 = -v_16
    v_111 = v_110 * v_7
    v_112 = v_111 * v_19
    v_113 = v_112 / v_17
    v_114 = v_69 * v_7
    v_115 = v_114 * v_19
    v_116 = v_115 / v_17
    v_117 = v_86 + v_88 + v_89 + twins.carry(v_114 / v_17 / v_6, v_80) + twins.carry(v_101, v_55)
    v_118 = v_117 + twins.carry(v_116, v_59) + twins.carry(v_115 / v_6, v_81) + twins.carry(-0.5 * v_7 * v_19 / v_17 / v_6, v_82)
    v_119 = v_118 + twins.carry(v_116 / v_6, twins.splat(1.1102230246251565e-15)) + twins.carry(v_47, twins.splat(2.220446049250313e-16))
    v_120 = twins.carry(v_111 / v_17 / v_25, v_80) + twins.carry(v_110 * v_19 / v_17 / v_25, v_55)
    v_121 = v_120 + twins.carry(v_113, v_87) + twins.carry(v_112 / v_25, v_81) + twins.carry(-v_7 * v_19 / v_17 / v_25, v_82)
    v_122 = v_121 + twins.carry(v_48 / v_17 / v_6, v_80) + twins.carry(v_31, v_119) + twins.carry(v_20 * v_47 * v_19 / v_17 / v_6, v_55)
    v_123 = v_122 + twins.carry(v_50, v_59) + twins.carry(v_49 / v_6, v_81) + twins.carry(v_90 * v_47 * v_19 / v_17 / v_6, v_82)
    v_124 = v_123 + twins.carry(v_113 / v_25, twins.splat(8.881784197001252e-16)) + twins.carry(v_51, twins.splat(1.3322676295501878e-15))
    errors[5] = twins.choose(v_1, v_109, v_124 + twins.carry(v_52, twins.splat(2.220446049250313e-16)))


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        't': (),
        'failed': (),
        'mu': (),
        'sigma': (),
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
