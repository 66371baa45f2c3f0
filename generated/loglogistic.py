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
        out[0] = twins.log1p(v_2)
        out[1] = shape_1 * v_2 / x[0] / (1.0 + v_2)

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
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    scale_1 = reals[1]
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        out[0] = scale_1 * twins.exp(v_1 * twins.log(twins.expm1(x[0])))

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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 509 operations."""
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = twins.log(reals[0])
    v_3 = twins.log(scale_1)
    v_4 = v_2 - v_3
    v_5 = shape_1 * v_4
    v_6 = twins.exp(v_5)
    v_7 = twins.log1p(v_6)
    v_8 = twins.log(shape_1)
    v_9 = -v_7
    values[0] = twins.choose(v_1, v_5 + v_8 - v_2 - 2.0 * v_7, v_9)
    v_10 = twins.splat(1.0) / shape_1
    v_11 = 1.0 + v_6
    v_12 = -v_4
    v_13 = v_12 * v_6
    v_14 = v_13 / v_11
    v_15 = twins.choose(v_1, v_10 + v_2 - v_3 - 2.0 * v_4 * v_6 / v_11, v_14)
    values[1] = v_15
    v_16 = shape_1 / scale_1
    v_17 = 2.0 * shape_1
    v_18 = v_17 * v_6
    v_19 = v_18 / scale_1
    v_20 = v_19 / v_11
    v_21 = v_20 - v_16
    v_22 = shape_1 * v_6
    v_23 = v_22 / scale_1
    v_24 = v_23 / v_11
    values[2] = twins.choose(v_1, v_21, v_24)
    v_25 = shape_1 * shape_1
    v_26 = twins.splat(1.0) / v_25
    v_27 = v_4 * v_4
    v_28 = 2.0 * v_27
    v_29 = v_11 * v_11
    v_30 = v_17 * v_4
    v_31 = twins.exp(v_30)
    v_32 = v_28 * v_31
    v_33 = v_32 / v_29
    v_34 = v_27 * v_31
    v_35 = v_34 / v_29
    v_36 = v_35 - v_27 * v_6 / v_11
    values[3] = twins.choose(v_1, v_33 - v_26 - v_28 * v_6 / v_11, v_36)
    v_37 = twins.splat(1.0) / scale_1
    v_38 = 2.0 * v_6
    v_39 = v_38 / scale_1
    v_40 = v_39 / v_11
    v_41 = v_30 * v_6
    v_42 = v_41 / scale_1
    v_43 = v_42 / v_11
    v_44 = v_6 / scale_1
    v_45 = v_44 / v_11
    v_46 = v_5 * v_6
    v_47 = v_46 / scale_1
    v_48 = v_47 / v_11
    v_49 = twins.choose(v_1, v_40 + v_43 - v_37 - v_30 * v_31 / scale_1 / v_29, v_45 + v_48 - v_5 * v_31 / scale_1 / v_29)
    values[4] = v_49
    v_50 = scale_1 * scale_1
    v_51 = shape_1 / v_50
    v_52 = 2.0 * v_25
    v_53 = v_52 * v_31
    v_54 = v_53 / v_50
    v_55 = v_54 / v_29
    v_56 = v_51 + v_55 - v_18 / v_50 / v_11 - v_52 * v_6 / v_50 / v_11
    v_57 = v_25 * v_31
    v_58 = v_57 / v_50
    v_59 = v_58 / v_29
    v_60 = v_59 - v_22 / v_50 / v_11 - v_25 * v_6 / v_50 / v_11
    values[5] = twins.choose(v_1, v_56, v_60)
    v_61 = twins.splat(1.0) / v_11
    v_62 = twins.carry(v_6, twins.splat(8.881784197001252e-16))
    v_63 = twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_64 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_65 = twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_66 = v_63 + twins.carry(v_4, twins.splat(2.220446049250313e-16)) + v_64 + v_65
    v_67 = twins.carry(shape_1, v_66)
    v_68 = twins.carry(v_5, twins.splat(2.220446049250313e-16))
    v_69 = twins.carry(v_6, v_67 + v_68)
    v_70 = v_62 + v_69
    v_71 = twins.carry(v_61, v_70)
    v_72 = twins.carry(v_7, twins.splat(8.881784197001252e-16))
    v_73 = 2.0 * v_71 + 2.0 * twins.carry(-v_2, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-2.0 * v_7, twins.splat(2.220446049250313e-16))
    v_74 = v_73 + 2.0 * v_68 + 2.0 * v_72 + v_67 + twins.carry(v_8, twins.splat(8.881784197001252e-16))
    v_75 = twins.choose(v_1, v_74 + twins.carry(v_8, twins.splat(2.220446049250313e-16)) + v_65, v_71 + twins.carry(v_9, twins.splat(2.220446049250313e-16)) + v_72)
    errors[0] = v_75
    v_76 = -2.0 * v_4
    v_77 = -2.0 * v_6
    v_78 = v_77 / v_11
    v_79 = v_76 * v_6
    v_80 = twins.carry(v_11, twins.splat(2.220446049250313e-16)) + v_62 + v_69
    v_81 = twins.carry(v_61, twins.splat(8.881784197001252e-16)) + twins.carry(-v_61 / v_11, v_80)
    v_82 = v_79 / v_11
    v_83 = 2.0 * v_63 + twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_84 = v_83 + twins.carry(v_76 / v_11, v_70) + twins.carry(v_78, v_66) + twins.carry(v_79, v_81)
    v_85 = v_84 + twins.carry(v_82, twins.splat(4.440892098500626e-16)) + twins.carry(v_82, twins.splat(2.220446049250313e-16)) + v_64
    v_86 = -v_6
    v_87 = v_86 / v_11
    v_88 = twins.carry(v_12 / v_11, v_70) + twins.carry(v_87, v_66) + twins.carry(v_13, v_81) + twins.carry(v_14, twins.splat(4.440892098500626e-16))
    errors[1] = twins.choose(v_1, v_85 + v_65 + twins.carry(v_2, twins.splat(2.220446049250313e-16)), v_88)
    v_89 = -shape_1
    v_90 = twins.carry(v_37, twins.splat(8.881784197001252e-16))
    v_91 = twins.carry(v_89, v_90) + twins.carry(v_89 / scale_1, twins.splat(3.3306690738754696e-16)) + twins.carry(v_17 / scale_1 / v_11, v_70)
    v_92 = v_91 + twins.carry(v_19, v_81) + twins.carry(v_18 / v_11, v_90) + twins.carry(v_20, twins.splat(5.551115123125783e-16))
    v_93 = twins.carry(v_16 / v_11, v_70) + twins.carry(v_23, v_81) + twins.carry(v_22 / v_11, v_90)
    v_94 = twins.choose(v_1, v_92 + twins.carry(v_21, twins.splat(2.220446049250313e-16)), v_93 + twins.carry(v_24, twins.splat(4.440892098500626e-16)))
    errors[2] = v_94
    v_95 = -2.0 * v_27
    v_96 = twins.carry(v_27, twins.splat(8.881784197001252e-16)) + twins.carry(v_27 * 2.0 / v_4, v_66)
    v_97 = v_95 * v_6
    v_98 = twins.carry(v_31, twins.splat(8.881784197001252e-16)) + twins.carry(v_31, twins.carry(v_17, v_66) + twins.carry(v_30, twins.splat(3.3306690738754696e-16)))
    v_99 = 2.0 * v_31
    v_100 = twins.carry(twins.splat(1.0) / v_29, twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(-2.0) / v_29 / v_11, v_80)
    v_101 = v_97 / v_11
    v_102 = 2.0 * twins.carry(-v_26, twins.splat(2.220446049250313e-16)) + twins.carry(v_26, twins.splat(8.881784197001252e-16))
    v_103 = v_102 + twins.carry(v_95 / v_11, v_70) + twins.carry(v_78, v_96) + twins.carry(v_97, v_81)
    v_104 = v_103 + twins.carry(v_28 / v_29, v_98) + twins.carry(v_99 / v_29, v_96) + twins.carry(v_32, v_100)
    v_105 = v_104 + twins.carry(v_101, twins.splat(4.440892098500626e-16)) + twins.carry(v_101, twins.splat(2.220446049250313e-16)) + twins.carry(v_33, twins.splat(4.440892098500626e-16))
    v_106 = -v_27
    v_107 = v_106 * v_6
    v_108 = twins.carry(v_27 / v_29, v_98) + twins.carry(v_31 / v_29, v_96) + twins.carry(v_34, v_100)
    v_109 = v_108 + twins.carry(v_106 / v_11, v_70) + twins.carry(v_87, v_96) + twins.carry(v_107, v_81)
    v_110 = v_109 + twins.carry(v_35, twins.splat(3.3306690738754696e-16)) + twins.carry(v_107 / v_11, twins.splat(4.440892098500626e-16))
    v_111 = twins.choose(v_1, v_105 + twins.carry(v_33, twins.splat(2.220446049250313e-16)), v_110 + twins.carry(v_36, twins.splat(2.220446049250313e-16)))
    errors[3] = v_111
    v_112 = -2.0 * shape_1
    v_113 = v_112 * v_4
    v_114 = v_113 * v_31
    v_115 = v_114 / scale_1
    v_116 = v_115 / v_29
    v_117 = 2.0 * twins.carry(-v_37, twins.splat(2.220446049250313e-16)) + v_90 + twins.carry(twins.splat(2.0) / scale_1 / v_11, v_70)
    v_118 = v_117 + twins.carry(v_39, v_81) + twins.carry(v_38 / v_11, v_90) + twins.carry(v_40, twins.splat(4.440892098500626e-16))
    v_119 = v_118 + twins.carry(v_40, twins.splat(2.220446049250313e-16)) + twins.carry(v_113 / scale_1 / v_29, v_98)
    v_120 = v_119 + twins.carry(v_112 * v_31 / scale_1 / v_29, v_66) + twins.carry(v_115, v_100)
    v_121 = v_120 + twins.carry(v_114 / v_29, v_90) + twins.carry(v_30 / scale_1 / v_11, v_70)
    v_122 = v_121 + twins.carry(v_20, v_66) + twins.carry(v_42, v_81) + twins.carry(v_41 / v_11, v_90)
    v_123 = v_122 + twins.carry(v_116, twins.splat(2.220446049250313e-16)) + twins.carry(v_116, twins.splat(6.661338147750939e-16)) + twins.carry(v_43, twins.splat(2.220446049250313e-16))
    v_124 = v_89 * v_4
    v_125 = v_124 * v_31
    v_126 = v_125 / scale_1
    v_127 = v_126 / v_29
    v_128 = twins.carry(v_37 / v_11, v_70) + twins.carry(v_44, v_81) + twins.carry(v_6 / v_11, v_90)
    v_129 = v_128 + twins.carry(v_45, twins.splat(2.220446049250313e-16)) + twins.carry(v_45, twins.splat(3.3306690738754696e-16)) + twins.carry(v_5 / scale_1 / v_11, v_70)
    v_130 = v_129 + twins.carry(v_24, v_66) + twins.carry(v_47, v_81) + twins.carry(v_46 / v_11, v_90)
    v_131 = v_130 + twins.carry(v_124 / scale_1 / v_29, v_98) + twins.carry(v_89 * v_31 / scale_1 / v_29, v_66)
    v_132 = v_131 + twins.carry(v_126, v_100) + twins.carry(v_125 / v_29, v_90) + twins.carry(v_48, twins.splat(2.220446049250313e-16))
    v_133 = v_132 + twins.carry(v_48, twins.splat(5.551115123125783e-16)) + twins.carry(v_127, twins.splat(2.220446049250313e-16)) + twins.carry(v_127, twins.splat(6.661338147750939e-16))
    errors[4] = twins.choose(v_1, v_123 + twins.carry(v_43, twins.splat(6.661338147750939e-16)), v_133)
    v_134 = twins.carry(twins.splat(1.0) / v_50, twins.splat(8.881784197001252e-16))
    v_135 = v_112 * v_6
    v_136 = v_135 / v_50
    v_137 = -2.0 * v_25
    v_138 = v_137 * v_6
    v_139 = v_138 / v_50
    v_140 = twins.carry(v_25, twins.splat(8.881784197001252e-16))
    v_141 = v_136 / v_11
    v_142 = v_139 / v_11
    v_143 = 2.0 * twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(shape_1, v_134) + twins.carry(v_112 / v_50 / v_11, v_70)
    v_144 = v_143 + twins.carry(v_136, v_81) + twins.carry(v_135 / v_11, v_134) + twins.carry(v_137 / v_50 / v_11, v_70)
    v_145 = v_144 + twins.carry(v_139, v_81) + twins.carry(v_77 / v_50 / v_11, v_140) + twins.carry(v_138 / v_11, v_134)
    v_146 = v_145 + twins.carry(v_52 / v_50 / v_29, v_98) + twins.carry(v_54, v_100) + twins.carry(v_99 / v_50 / v_29, v_140)
    v_147 = v_146 + twins.carry(v_53 / v_29, v_134) + twins.carry(v_141, twins.splat(2.220446049250313e-16)) + twins.carry(v_141, twins.splat(5.551115123125783e-16))
    v_148 = v_147 + twins.carry(v_142, twins.splat(2.220446049250313e-16)) + twins.carry(v_142, twins.splat(5.551115123125783e-16)) + twins.carry(v_55, twins.splat(2.220446049250313e-16))
    v_149 = v_89 * v_6
    v_150 = v_149 / v_50
    v_151 = -v_25
    v_152 = v_151 * v_6
    v_153 = v_152 / v_50
    v_154 = v_150 / v_11
    v_155 = v_153 / v_11
    v_156 = twins.carry(v_25 / v_50 / v_29, v_98) + twins.carry(v_58, v_100) + twins.carry(v_31 / v_50 / v_29, v_140)
    v_157 = v_156 + twins.carry(v_57 / v_29, v_134) + twins.carry(v_89 / v_50 / v_11, v_70)
    v_158 = v_157 + twins.carry(v_150, v_81) + twins.carry(v_149 / v_11, v_134) + twins.carry(v_151 / v_50 / v_11, v_70)
    v_159 = v_158 + twins.carry(v_153, v_81) + twins.carry(v_86 / v_50 / v_11, v_140) + twins.carry(v_152 / v_11, v_134)
    v_160 = v_159 + twins.carry(v_59, twins.splat(4.440892098500626e-16)) + twins.carry(v_59, twins.splat(2.220446049250313e-16)) + twins.carry(v_154, twins.splat(2.220446049250313e-16))
    v_161 = v_160 + twins.carry(v_154, twins.splat(5.551115123125783e-16)) + twins.carry(v_155, twins.splat(2.220446049250313e-16)) + twins.carry(v_155, twins.splat(5.551115123125783e-16))
    errors[5] = twins.choose(v_1, v_148 + twins.carry(v_55, twins.splat(5.551115123125783e-16)), v_161)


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
