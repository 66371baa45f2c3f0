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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 392 operations."""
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
    v_33 = -v_32
    v_34 = -(0.5 * v_14 / v_6 + v_23)
    v_35 = v_20 * v_34
    v_36 = v_35 * v_19
    v_37 = v_36 / v_17
    v_38 = v_37 / sigma_1
    values[3] = twins.choose(v_1, v_33, v_38)
    v_39 = v_14 / v_25
    v_40 = v_22 / v_6
    v_41 = v_28 * v_34
    v_42 = v_41 * v_19
    v_43 = v_42 / v_17
    v_44 = v_43 / v_6
    v_45 = v_44 - v_40
    values[4] = twins.choose(v_1, v_39, v_45)
    v_46 = v_6 * v_6
    v_47 = v_32 - 3.0 * v_8 / v_46
    v_48 = v_26 - v_31
    v_49 = v_28 * v_48
    v_50 = v_49 * v_19
    v_51 = v_50 / v_17
    v_52 = v_51 / v_6
    v_53 = v_52 - v_16 * v_7 * v_19 / v_17 / v_25
    values[5] = twins.choose(v_1, v_47, v_53)
    v_54 = twins.splat(-0.5) / v_6
    v_55 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_56 = twins.carry(-mu_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_7, twins.splat(2.220446049250313e-16)) + v_55
    v_57 = twins.carry(v_8, twins.splat(8.881784197001252e-16)) + twins.carry(v_8 * 2.0 / v_7, v_56)
    v_58 = twins.carry(v_54, v_57)
    v_59 = -0.5 * v_8
    v_60 = twins.carry(v_32, twins.splat(8.881784197001252e-16))
    v_61 = twins.carry(v_59, v_60)
    v_62 = v_59 / v_6
    v_63 = twins.carry(v_62, twins.splat(3.3306690738754696e-16))
    v_64 = 0.5 * twins.carry(v_4, twins.splat(8.881784197001252e-16)) + 0.5 * twins.carry(v_5, twins.splat(8.881784197001252e-16))
    v_65 = v_64 + 2.0 * twins.carry(-v_2, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_66 = v_65 + 2.0 * twins.carry(-0.5 * v_4, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-0.5 * v_5, twins.splat(2.220446049250313e-16))
    v_67 = v_66 + v_58 + v_61 + twins.carry(v_62, twins.splat(2.220446049250313e-16)) + v_63 + twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_68 = -0.5 * v_16
    v_69 = v_68 * v_19
    v_70 = v_69 / v_17
    v_71 = twins.carry(v_24, twins.splat(8.881784197001252e-16))
    v_72 = twins.carry(v_70, twins.carry(v_24, v_56) + twins.carry(v_11, twins.splat(2.220446049250313e-16)) + twins.carry(v_7, v_71))
    v_73 = twins.carry(v_12, twins.splat(8.881784197001252e-16))
    errors[0] = twins.choose(v_1, v_67 + v_55, v_72 + v_73)
    v_74 = 2.0 * v_55 + twins.carry(-2.0 * v_3, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_75 = v_74 + twins.carry(v_14, twins.splat(2.220446049250313e-16))
    v_76 = twins.carry(v_7, v_60)
    v_77 = twins.carry(v_54, v_75) + twins.carry(v_15, twins.splat(3.3306690738754696e-16))
    v_78 = twins.carry(-v_12, twins.splat(2.220446049250313e-16)) + v_58 + v_61 + v_63 + v_72
    v_79 = twins.carry(v_19, twins.splat(8.881784197001252e-16)) + twins.carry(v_19, v_78 + twins.carry(v_18, twins.splat(2.220446049250313e-16)) + v_73)
    v_80 = twins.carry(twins.splat(1.0) / v_17, twins.splat(8.881784197001252e-16))
    v_81 = twins.carry(v_16, twins.splat(8.881784197001252e-16))
    v_82 = twins.carry(v_20 / v_17 / sigma_1, v_79) + twins.carry(v_22, v_71) + twins.carry(v_21 / sigma_1, v_80)
    v_83 = v_82 + twins.carry(0.5 * v_19 / v_17 / sigma_1, v_81) + twins.carry(v_23, twins.splat(5.551115123125783e-16))
    errors[1] = twins.choose(v_1, v_77 + v_76, v_83)
    v_84 = twins.splat(1.0) / v_25
    v_85 = twins.carry(v_84, v_57)
    v_86 = twins.carry(v_84, twins.splat(8.881784197001252e-16))
    v_87 = twins.carry(v_8, v_86)
    v_88 = twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_89 = v_71 + v_85 + v_87 + twins.carry(-v_24, twins.splat(2.220446049250313e-16)) + v_88
    v_90 = 0.5 * v_7
    v_91 = twins.carry(v_28 / v_17 / v_6, v_79) + twins.carry(v_40, v_56) + twins.carry(v_30, v_60)
    v_92 = v_91 + twins.carry(v_29 / v_6, v_80) + twins.carry(v_90 * v_19 / v_17 / v_6, v_81)
    v_93 = twins.choose(v_1, v_89 + twins.carry(v_27, twins.splat(2.220446049250313e-16)), v_92 + twins.carry(v_31, twins.splat(6.661338147750939e-16)))
    errors[2] = v_93
    v_94 = v_68 / v_17
    v_95 = -0.5 * v_19 / v_17
    v_96 = v_77 + twins.carry(v_94 / sigma_1, v_79) + twins.carry(v_70, v_71) + twins.carry(v_69 / sigma_1, v_80)
    v_97 = v_96 + twins.carry(v_95 / sigma_1, v_81) + twins.carry(v_70 / sigma_1, twins.splat(5.551115123125783e-16))
    v_98 = v_97 + v_76 + twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_99 = twins.carry(v_35 / v_17 / sigma_1, v_79) + twins.carry(v_23, v_98) + twins.carry(v_37, v_71)
    v_100 = v_99 + twins.carry(v_36 / sigma_1, v_80) + twins.carry(0.5 * v_34 * v_19 / v_17 / sigma_1, v_81)
    v_101 = twins.choose(v_1, v_60 + twins.carry(v_33, twins.splat(2.220446049250313e-16)), v_100 + twins.carry(v_38, twins.splat(6.661338147750939e-16)))
    errors[3] = v_101
    v_102 = v_70 / v_6
    v_103 = twins.carry(v_94 / v_6, v_79) + twins.carry(v_70, v_60) + twins.carry(v_69 / v_6, v_80)
    v_104 = v_103 + twins.carry(v_95 / v_6, v_81) + twins.carry(v_102, twins.splat(5.551115123125783e-16)) + twins.carry(v_41 / v_17 / v_6, v_79)
    v_105 = v_104 + twins.carry(v_31, v_98) + twins.carry(v_37 / v_6, v_56) + twins.carry(v_43, v_60)
    v_106 = v_105 + twins.carry(v_42 / v_6, v_80) + twins.carry(v_90 * v_34 * v_19 / v_17 / v_6, v_81)
    v_107 = twins.choose(v_1, twins.carry(v_84, v_75) + twins.carry(v_39, twins.splat(2.220446049250313e-16)) + twins.carry(v_14, v_86), v_106 + twins.carry(v_44, twins.splat(7.771561172376096e-16)) + twins.carry(v_45, twins.splat(2.220446049250313e-16)))
    errors[4] = v_107
    v_108 = -3.0 * v_8
    v_109 = v_60 + twins.carry(twins.splat(-3.0) / v_46, v_57) + twins.carry(v_108, twins.carry(twins.splat(1.0) / v_46, twins.splat(8.881784197001252e-16)))
    v_110 = v_109 + twins.carry(v_108 / v_46, twins.splat(3.3306690738754696e-16)) + twins.carry(v_47, twins.splat(2.220446049250313e-16))
    v_111 = -v_16
    v_112 = v_111 * v_7
    v_113 = v_112 * v_19
    v_114 = v_113 / v_17
    v_115 = v_68 * v_7
    v_116 = v_115 * v_19
    v_117 = v_116 / v_17
    v_118 = v_85 + v_87 + v_88 + twins.carry(v_115 / v_17 / v_6, v_79) + twins.carry(v_102, v_56)
    v_119 = v_118 + twins.carry(v_117, v_60) + twins.carry(v_116 / v_6, v_80) + twins.carry(-0.5 * v_7 * v_19 / v_17 / v_6, v_81)
    v_120 = v_119 + twins.carry(v_117 / v_6, twins.splat(6.661338147750939e-16)) + twins.carry(v_48, twins.splat(2.220446049250313e-16))
    v_121 = twins.carry(v_112 / v_17 / v_25, v_79) + twins.carry(v_111 * v_19 / v_17 / v_25, v_56)
    v_122 = v_121 + twins.carry(v_114, v_86) + twins.carry(v_113 / v_25, v_80) + twins.carry(-v_7 * v_19 / v_17 / v_25, v_81)
    v_123 = v_122 + twins.carry(v_49 / v_17 / v_6, v_79) + twins.carry(v_31, v_120) + twins.carry(v_20 * v_48 * v_19 / v_17 / v_6, v_56)
    v_124 = v_123 + twins.carry(v_51, v_60) + twins.carry(v_50 / v_6, v_80) + twins.carry(v_90 * v_48 * v_19 / v_17 / v_6, v_81)
    v_125 = v_124 + twins.carry(v_114 / v_25, twins.splat(6.661338147750939e-16)) + twins.carry(v_52, twins.splat(7.771561172376096e-16))
    errors[5] = twins.choose(v_1, v_110, v_125 + twins.carry(v_53, twins.splat(2.220446049250313e-16)))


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
