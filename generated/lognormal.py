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
        v_7 = twins.exp(-(v_6 + v_2 * (v_5 * v_5)))
        out[0] = -v_6
        out[1] = v_4 * v_7 / x[0]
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
        v_1 = twins.exp(mu_1 + sigma_1 * twins.normal_tail_at(-x[0]))
        out[0] = v_1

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
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 236 operations."""
    mu_1 = reals[2]
    sigma_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = sigma_1 * sigma_1
    v_3 = 2.0 * mu_1
    v_4 = twins.sqrt(twins.splat(2.0))
    v_5 = twins.sqrt(twins.splat(3.141592653589793))
    v_6 = 0.5 * v_4
    v_7 = twins.splat(1.0) / sigma_1
    v_8 = v_2 * sigma_1
    v_9 = twins.splat(1.0) / v_2
    v_10 = -v_9
    v_11 = v_2 * v_2
    v_12 = twins.log(sigma_1)
    v_13 = twins.log(reals[0])
    v_14 = twins.log(twins.splat(2.0))
    v_15 = twins.log(twins.splat(3.141592653589793))
    v_16 = v_13 - mu_1
    v_17 = v_16 * v_16
    v_18 = 0.5 * v_17 / v_2
    v_19 = -(v_12 + v_13 + 0.5 * v_14 + 0.5 * v_15 + v_18)
    v_20 = v_16 / sigma_1
    v_21 = twins.log_normal_tail(v_20)
    v_22 = v_3 - 2.0 * v_13
    v_23 = -0.5 * v_22 / v_2
    v_24 = -(v_21 + v_18)
    v_25 = v_17 / v_8
    v_26 = v_25 - v_7
    v_27 = v_6 * v_16
    v_28 = v_22 / v_8
    v_29 = v_9 - 3.0 * v_17 / v_11
    v_30 = twins.exp(v_24)
    v_31 = v_6 * v_30 / v_5
    v_32 = v_31 / sigma_1
    v_33 = v_27 * v_30 / v_5 / v_2
    v_34 = -(0.5 * v_22 / v_2 + v_32)
    v_35 = v_6 * v_34 * v_30 / v_5
    v_36 = v_35 / sigma_1
    v_37 = v_31 / v_2
    v_38 = v_27 * v_34 * v_30 / v_5 / v_2
    v_39 = v_38 - v_37
    v_40 = v_25 - v_33
    v_41 = v_27 * v_40 * v_30 / v_5 / v_2
    v_42 = v_41 - v_4 * v_16 * v_30 / v_5 / v_8
    values[0] = twins.choose(v_1, v_19, v_21)
    values[1] = twins.choose(v_1, v_23, v_32)
    values[2] = twins.choose(v_1, v_26, v_33)
    values[3] = twins.choose(v_1, v_10, v_36)
    values[4] = twins.choose(v_1, v_28, v_39)
    values[5] = twins.choose(v_1, v_29, v_42)
    v_43 = -0.5 * v_17 / v_2
    v_44 = twins.carry(v_13, twins.splat(8.881784197001252e-16))
    v_45 = twins.carry(v_16, twins.splat(2.220446049250313e-16)) + v_44
    v_46 = 2.0 * twins.carry(twins.splat(1.0) / v_16, v_45)
    v_47 = 2.220446049250313e-15 + v_46
    v_48 = twins.carry(v_43, v_47)
    v_49 = 0.5 * twins.carry(v_14, twins.splat(8.881784197001252e-16)) + 0.5 * twins.carry(v_15, twins.splat(8.881784197001252e-16))
    v_50 = v_49 + 2.0 * twins.carry(-0.5 * v_14, twins.splat(2.220446049250313e-16)) + 2.0 * twins.carry(-0.5 * v_15, twins.splat(2.220446049250313e-16))
    v_51 = v_50 + twins.carry(-v_12, twins.splat(2.220446049250313e-16)) + twins.carry(-v_13, twins.splat(2.220446049250313e-16))
    v_52 = v_51 + twins.carry(v_43, twins.splat(2.220446049250313e-16)) + v_48 + twins.carry(v_12, twins.splat(8.881784197001252e-16))
    v_53 = twins.minimum(twins.splat(0.0), v_20)
    v_54 = twins.carry(v_53 * v_53 * v_21, twins.splat(8.881784197001252e-16))
    v_55 = -0.5 * v_4
    v_56 = v_55 * v_30 / v_5
    v_57 = twins.carry(v_56, twins.carry(v_7, v_45) + twins.carry(v_20, twins.splat(1.1102230246251565e-15)))
    v_58 = twins.carry(v_21, twins.splat(8.881784197001252e-16))
    v_59 = 2.0 * v_44 + twins.carry(-2.0 * v_13, twins.splat(2.220446049250313e-16)) + twins.carry(v_3, twins.splat(2.220446049250313e-16))
    v_60 = v_59 + twins.carry(v_22, twins.splat(2.220446049250313e-16))
    v_61 = twins.carry(twins.splat(-0.5) / v_2, v_60) + twins.carry(v_23, twins.splat(1.3322676295501878e-15))
    v_62 = twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_63 = 4.440892098500626e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_64 = twins.carry(v_25, 1.9984014443252818e-15 + v_46)
    v_65 = twins.carry(-v_7, twins.splat(8.881784197001252e-16)) + v_64 + twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_66 = 4.6629367034256575e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_67 = v_61 + twins.carry(v_56 / sigma_1, v_63) + twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_68 = v_56 / v_2
    v_69 = 4.884981308350689e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_70 = twins.carry(v_68, v_63) + twins.carry(v_33, v_67) + twins.carry(v_35 / v_2, v_45) + twins.carry(v_38, v_69)
    v_71 = twins.choose(v_1, twins.carry(twins.splat(1.0) / v_8, v_60) + twins.carry(v_28, twins.splat(1.1102230246251565e-15)), v_70 + twins.carry(v_39, twins.splat(2.220446049250313e-16)))
    v_72 = twins.carry(v_9, twins.splat(8.881784197001252e-16)) + twins.carry(-3.0 * v_17 / v_11, v_47) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_73 = -v_4
    v_74 = v_64 + twins.carry(v_68, v_45) + twins.carry(v_55 * v_16 * v_30 / v_5 / v_2, v_66)
    v_75 = twins.carry(v_73 * v_30 / v_5 / v_8, v_45) + twins.carry(v_33, v_74 + twins.carry(v_40, twins.splat(2.220446049250313e-16)))
    v_76 = v_75 + twins.carry(v_6 * v_40 * v_30 / v_5 / v_2, v_45) + twins.carry(v_73 * v_16 * v_30 / v_5 / v_8, v_63)
    errors[0] = twins.choose(v_1, v_52 + v_44, v_54 + v_57 + v_58)
    errors[1] = twins.choose(v_1, v_61, twins.carry(v_32, v_63))
    errors[2] = twins.choose(v_1, v_65, twins.carry(v_37, v_45) + twins.carry(v_33, v_66))
    errors[3] = twins.choose(v_1, twins.carry(v_10, twins.splat(8.881784197001252e-16)), twins.carry(v_32, v_67) + twins.carry(v_36, v_66))
    errors[4] = v_71
    errors[5] = twins.choose(v_1, v_72, v_76 + twins.carry(v_41, v_69) + twins.carry(v_42, twins.splat(2.220446049250313e-16)))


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
