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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 502 operations."""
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
    values[0] = twins.choose(v_1, v_5 + v_8 - v_2 - 2.0 * v_7, -v_7)
    v_9 = twins.splat(1.0) / shape_1
    v_10 = 1.0 + v_6
    v_11 = -v_4
    v_12 = v_11 * v_6
    v_13 = v_12 / v_10
    v_14 = twins.choose(v_1, v_9 + v_2 - v_3 - 2.0 * v_4 * v_6 / v_10, v_13)
    values[1] = v_14
    v_15 = shape_1 / scale_1
    v_16 = 2.0 * shape_1
    v_17 = v_16 * v_6
    v_18 = v_17 / scale_1
    v_19 = v_18 / v_10
    v_20 = v_19 - v_15
    v_21 = shape_1 * v_6
    v_22 = v_21 / scale_1
    v_23 = v_22 / v_10
    values[2] = twins.choose(v_1, v_20, v_23)
    v_24 = shape_1 * shape_1
    v_25 = twins.splat(1.0) / v_24
    v_26 = v_4 * v_4
    v_27 = 2.0 * v_26
    v_28 = v_10 * v_10
    v_29 = v_16 * v_4
    v_30 = twins.exp(v_29)
    v_31 = v_27 * v_30
    v_32 = v_31 / v_28
    v_33 = v_26 * v_30
    v_34 = v_33 / v_28
    v_35 = v_34 - v_26 * v_6 / v_10
    values[3] = twins.choose(v_1, v_32 - v_25 - v_27 * v_6 / v_10, v_35)
    v_36 = twins.splat(1.0) / scale_1
    v_37 = 2.0 * v_6
    v_38 = v_37 / scale_1
    v_39 = v_38 / v_10
    v_40 = v_29 * v_6
    v_41 = v_40 / scale_1
    v_42 = v_41 / v_10
    v_43 = v_6 / scale_1
    v_44 = v_43 / v_10
    v_45 = v_5 * v_6
    v_46 = v_45 / scale_1
    v_47 = v_46 / v_10
    v_48 = twins.choose(v_1, v_39 + v_42 - v_36 - v_29 * v_30 / scale_1 / v_28, v_44 + v_47 - v_5 * v_30 / scale_1 / v_28)
    values[4] = v_48
    v_49 = scale_1 * scale_1
    v_50 = shape_1 / v_49
    v_51 = 2.0 * v_24
    v_52 = v_51 * v_30
    v_53 = v_52 / v_49
    v_54 = v_53 / v_28
    v_55 = v_50 + v_54 - v_17 / v_49 / v_10 - v_51 * v_6 / v_49 / v_10
    v_56 = v_24 * v_30
    v_57 = v_56 / v_49
    v_58 = v_57 / v_28
    v_59 = v_58 - v_21 / v_49 / v_10 - v_24 * v_6 / v_49 / v_10
    values[5] = twins.choose(v_1, v_55, v_59)
    v_60 = twins.splat(1.0) / v_10
    v_61 = twins.carry(v_6, twins.splat(8.881784197001252e-16))
    v_62 = twins.carry(v_3, twins.splat(8.881784197001252e-16))
    v_63 = twins.carry(v_2, twins.splat(8.881784197001252e-16))
    v_64 = twins.carry(v_4, twins.splat(2.220446049250313e-16)) + v_62 + v_63
    v_65 = twins.carry(shape_1, v_64)
    v_66 = twins.carry(v_5, twins.splat(2.220446049250313e-16))
    v_67 = twins.carry(v_6, v_65 + v_66)
    v_68 = v_61 + v_67
    v_69 = twins.carry(v_60, v_68)
    v_70 = twins.carry(v_7, twins.splat(8.881784197001252e-16))
    v_71 = 2.0 * v_69 + 2.0 * twins.carry(-2.0 * v_7, twins.splat(2.220446049250313e-16)) + 2.0 * v_66
    v_72 = v_71 + 2.0 * v_70 + v_65 + twins.carry(-v_2, twins.splat(2.220446049250313e-16))
    v_73 = v_72 + twins.carry(v_8, twins.splat(8.881784197001252e-16)) + twins.carry(v_8, twins.splat(2.220446049250313e-16)) + v_63
    errors[0] = twins.choose(v_1, v_73, v_69 + v_70)
    v_74 = -2.0 * v_4
    v_75 = -2.0 * v_6
    v_76 = v_75 / v_10
    v_77 = v_74 * v_6
    v_78 = twins.carry(v_10, twins.splat(2.220446049250313e-16)) + v_61 + v_67
    v_79 = twins.carry(v_60, twins.splat(8.881784197001252e-16)) + twins.carry(-v_60 / v_10, v_78)
    v_80 = v_77 / v_10
    v_81 = twins.carry(v_9, twins.splat(8.881784197001252e-16)) + twins.carry(v_9, twins.splat(2.220446049250313e-16)) + twins.carry(-v_3, twins.splat(2.220446049250313e-16))
    v_82 = v_81 + twins.carry(v_74 / v_10, v_68) + twins.carry(v_76, v_64) + twins.carry(v_77, v_79)
    v_83 = v_82 + twins.carry(v_80, twins.splat(2.220446049250313e-16)) + twins.carry(v_80, twins.splat(6.661338147750939e-16)) + v_62
    v_84 = -v_6
    v_85 = v_84 / v_10
    v_86 = twins.carry(v_11 / v_10, v_68) + twins.carry(v_85, v_64) + twins.carry(v_12, v_79) + twins.carry(v_13, twins.splat(4.440892098500626e-16))
    errors[1] = twins.choose(v_1, v_83 + v_63 + twins.carry(v_2, twins.splat(2.220446049250313e-16)), v_86)
    v_87 = -shape_1
    v_88 = twins.carry(v_36, twins.splat(8.881784197001252e-16))
    v_89 = twins.carry(v_87, v_88) + twins.carry(v_87 / scale_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_16 / scale_1 / v_10, v_68)
    v_90 = v_89 + twins.carry(v_18, v_79) + twins.carry(v_17 / v_10, v_88) + twins.carry(v_19, twins.splat(8.881784197001252e-16))
    v_91 = twins.carry(v_15 / v_10, v_68) + twins.carry(v_22, v_79) + twins.carry(v_21 / v_10, v_88)
    v_92 = twins.choose(v_1, v_90 + twins.carry(v_20, twins.splat(2.220446049250313e-16)), v_91 + twins.carry(v_23, twins.splat(6.661338147750939e-16)))
    errors[2] = v_92
    v_93 = -2.0 * v_26
    v_94 = twins.carry(v_26, twins.splat(8.881784197001252e-16)) + twins.carry(v_26 * 2.0 / v_4, v_64)
    v_95 = v_93 * v_6
    v_96 = twins.carry(v_30, twins.splat(8.881784197001252e-16)) + twins.carry(v_30, twins.carry(v_16, v_64) + twins.carry(v_29, twins.splat(4.440892098500626e-16)))
    v_97 = 2.0 * v_30
    v_98 = twins.carry(twins.splat(1.0) / v_28, twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(-2.0) / v_28 / v_10, v_78)
    v_99 = v_95 / v_10
    v_100 = twins.carry(v_25, twins.splat(8.881784197001252e-16)) + twins.carry(-v_25, twins.splat(2.220446049250313e-16)) + twins.carry(v_93 / v_10, v_68)
    v_101 = v_100 + twins.carry(v_76, v_94) + twins.carry(v_95, v_79) + twins.carry(v_27 / v_28, v_96)
    v_102 = v_101 + twins.carry(v_97 / v_28, v_94) + twins.carry(v_31, v_98) + twins.carry(v_99, twins.splat(2.220446049250313e-16))
    v_103 = v_102 + twins.carry(v_99, twins.splat(6.661338147750939e-16)) + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(v_32, twins.splat(6.661338147750939e-16))
    v_104 = -v_26
    v_105 = v_104 * v_6
    v_106 = twins.carry(v_26 / v_28, v_96) + twins.carry(v_30 / v_28, v_94) + twins.carry(v_33, v_98)
    v_107 = v_106 + twins.carry(v_104 / v_10, v_68) + twins.carry(v_85, v_94) + twins.carry(v_105, v_79)
    v_108 = v_107 + twins.carry(v_34, twins.splat(4.440892098500626e-16)) + twins.carry(v_105 / v_10, twins.splat(4.440892098500626e-16))
    errors[3] = twins.choose(v_1, v_103, v_108 + twins.carry(v_35, twins.splat(2.220446049250313e-16)))
    v_109 = -2.0 * shape_1
    v_110 = v_109 * v_4
    v_111 = v_110 * v_30
    v_112 = v_111 / scale_1
    v_113 = v_112 / v_28
    v_114 = v_88 + twins.carry(-v_36, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(2.0) / scale_1 / v_10, v_68)
    v_115 = v_114 + twins.carry(v_38, v_79) + twins.carry(v_37 / v_10, v_88) + twins.carry(v_39, twins.splat(2.220446049250313e-16))
    v_116 = v_115 + twins.carry(v_39, twins.splat(6.661338147750939e-16)) + twins.carry(v_110 / scale_1 / v_28, v_96)
    v_117 = v_116 + twins.carry(v_109 * v_30 / scale_1 / v_28, v_64) + twins.carry(v_112, v_98)
    v_118 = v_117 + twins.carry(v_111 / v_28, v_88) + twins.carry(v_29 / scale_1 / v_10, v_68)
    v_119 = v_118 + twins.carry(v_19, v_64) + twins.carry(v_41, v_79) + twins.carry(v_40 / v_10, v_88)
    v_120 = v_119 + twins.carry(v_113, twins.splat(2.220446049250313e-16)) + twins.carry(v_113, twins.splat(1.1102230246251565e-15)) + twins.carry(v_42, twins.splat(2.220446049250313e-16))
    v_121 = v_87 * v_4
    v_122 = v_121 * v_30
    v_123 = v_122 / scale_1
    v_124 = v_123 / v_28
    v_125 = twins.carry(v_36 / v_10, v_68) + twins.carry(v_43, v_79) + twins.carry(v_6 / v_10, v_88)
    v_126 = v_125 + twins.carry(v_44, twins.splat(4.440892098500626e-16)) + twins.carry(v_44, twins.splat(2.220446049250313e-16)) + twins.carry(v_5 / scale_1 / v_10, v_68)
    v_127 = v_126 + twins.carry(v_23, v_64) + twins.carry(v_46, v_79) + twins.carry(v_45 / v_10, v_88)
    v_128 = v_127 + twins.carry(v_121 / scale_1 / v_28, v_96) + twins.carry(v_87 * v_30 / scale_1 / v_28, v_64)
    v_129 = v_128 + twins.carry(v_123, v_98) + twins.carry(v_122 / v_28, v_88) + twins.carry(v_47, twins.splat(8.881784197001252e-16))
    v_130 = v_129 + twins.carry(v_47, twins.splat(2.220446049250313e-16)) + twins.carry(v_124, twins.splat(8.881784197001252e-16)) + twins.carry(v_124, twins.splat(2.220446049250313e-16))
    errors[4] = twins.choose(v_1, v_120 + twins.carry(v_42, twins.splat(1.1102230246251565e-15)), v_130)
    v_131 = twins.carry(twins.splat(1.0) / v_49, twins.splat(8.881784197001252e-16))
    v_132 = v_109 * v_6
    v_133 = v_132 / v_49
    v_134 = -2.0 * v_24
    v_135 = v_134 * v_6
    v_136 = v_135 / v_49
    v_137 = twins.carry(v_24, twins.splat(8.881784197001252e-16))
    v_138 = v_133 / v_10
    v_139 = v_136 / v_10
    v_140 = 2.0 * twins.carry(v_50, twins.splat(2.220446049250313e-16)) + twins.carry(shape_1, v_131) + twins.carry(v_109 / v_49 / v_10, v_68)
    v_141 = v_140 + twins.carry(v_133, v_79) + twins.carry(v_132 / v_10, v_131) + twins.carry(v_134 / v_49 / v_10, v_68)
    v_142 = v_141 + twins.carry(v_136, v_79) + twins.carry(v_75 / v_49 / v_10, v_137) + twins.carry(v_135 / v_10, v_131)
    v_143 = v_142 + twins.carry(v_51 / v_49 / v_28, v_96) + twins.carry(v_53, v_98) + twins.carry(v_97 / v_49 / v_28, v_137)
    v_144 = v_143 + twins.carry(v_52 / v_28, v_131) + twins.carry(v_138, twins.splat(8.881784197001252e-16)) + twins.carry(v_138, twins.splat(2.220446049250313e-16))
    v_145 = v_144 + twins.carry(v_139, twins.splat(8.881784197001252e-16)) + twins.carry(v_139, twins.splat(2.220446049250313e-16)) + twins.carry(v_54, twins.splat(8.881784197001252e-16))
    v_146 = v_87 * v_6
    v_147 = v_146 / v_49
    v_148 = -v_24
    v_149 = v_148 * v_6
    v_150 = v_149 / v_49
    v_151 = v_147 / v_10
    v_152 = v_150 / v_10
    v_153 = twins.carry(v_24 / v_49 / v_28, v_96) + twins.carry(v_57, v_98) + twins.carry(v_30 / v_49 / v_28, v_137)
    v_154 = v_153 + twins.carry(v_56 / v_28, v_131) + twins.carry(v_87 / v_49 / v_10, v_68)
    v_155 = v_154 + twins.carry(v_147, v_79) + twins.carry(v_146 / v_10, v_131) + twins.carry(v_148 / v_49 / v_10, v_68)
    v_156 = v_155 + twins.carry(v_150, v_79) + twins.carry(v_84 / v_49 / v_10, v_137) + twins.carry(v_149 / v_10, v_131)
    v_157 = v_156 + twins.carry(v_58, twins.splat(2.220446049250313e-16)) + twins.carry(v_58, twins.splat(6.661338147750939e-16)) + twins.carry(v_151, twins.splat(2.220446049250313e-16))
    v_158 = v_157 + twins.carry(v_151, twins.splat(6.661338147750939e-16)) + twins.carry(v_152, twins.splat(2.220446049250313e-16)) + twins.carry(v_152, twins.splat(6.661338147750939e-16))
    errors[5] = twins.choose(v_1, v_145 + twins.carry(v_54, twins.splat(2.220446049250313e-16)), v_158)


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
