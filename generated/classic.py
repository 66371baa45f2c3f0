"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _classic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _refund(work, reals, integers, plugins, values, errors):
    """A refund at the first failure. 84 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_5 = twins.exp(v_4)
    v_6 = twins.log(length_1)
    at_1[0] = length_1
    at_1[1] = v_6
    v_7 = plugins[0:][0]
    twins.call(v_7, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_8 = twins.choose(v_1, twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_9 = discount_rate_1 * v_8
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    v_10 = twins.expm1(-lifetimes_2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_11 = twins.exp(v_3 * x_1)
        at_2[0] = x_1
        at_2[1] = x[1]
        twins.call(v_7, at_2, lifetimes_3)
        v_12 = -lifetimes_3[0]
        v_13 = twins.expm1(v_12)
        v_14 = twins.exp(v_12)
        v_15 = -(v_8 * v_11 + v_9 * (length_1 - x_1) * v_11) * v_13
        v_16 = v_3 * v_11 * v_13
        out[0] = twins.choose(twins.less(free_period_1, x_1), v_15, v_16)
        out[1] = v_16
        out[2] = v_14

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_17 = integrals_1[0] - v_2 * v_5 * v_10
    price_1 = reals[3:][0]
    v_18 = v_17 * price_1
    v_19 = integrals_1[1] - v_5 * v_10
    salvage_1 = reals[3 + integers[1]:][0]
    v_20 = v_18 - v_19 * salvage_1
    v_21 = -v_19 * salvage_1
    quadrature_1 = integrals_1[2]
    v_22 = v_20 / quadrature_1
    values[0] = v_20
    values[1] = v_18
    values[2] = v_21
    values[3] = quadrature_1
    values[4] = v_22
    values[5] = -v_10
    v_23 = -v_5
    v_24 = twins.carry(1.0 + v_10, twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14))) + twins.carry(v_10, twins.splat(8.881784197001252e-16))
    v_25 = twins.carry(v_4, twins.splat(2.220446049250313e-16))
    v_26 = integrals_1[4] + twins.carry(v_23, v_24) + twins.carry(v_23 * v_10, 1.1102230246251565e-15 + v_25)
    v_27 = twins.carry(-salvage_1, v_26 + twins.carry(v_19, twins.splat(2.220446049250313e-16)))
    v_28 = twins.carry(v_18, twins.splat(2.220446049250313e-16))
    v_29 = twins.carry(v_21, twins.splat(2.220446049250313e-16))
    v_30 = -v_2 * v_5
    v_31 = integrals_1[3] + twins.carry(v_30, v_24) + twins.carry(v_30 * v_10, 1.3322676295501878e-15 + v_25)
    v_32 = twins.carry(price_1, v_31 + twins.carry(v_17, twins.splat(2.220446049250313e-16)))
    v_33 = v_27 + v_28 + v_29 + twins.carry(v_20, twins.splat(2.220446049250313e-16)) + v_32
    error_1 = integrals_1[5]
    v_34 = twins.splat(1.0) / quadrature_1
    errors[0] = v_33
    errors[1] = v_28 + v_32
    errors[2] = v_27 + v_29
    errors[3] = error_1
    errors[4] = twins.carry(v_34, v_33) + twins.carry(v_22, 1.1102230246251565e-15 + twins.carry(v_34, error_1))
    errors[5] = v_24


refund = runtime.Kernel(
    module=__name__,
    name="refund",
    twin=_refund,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing(work, reals, integers, plugins, values, errors):
    """A new unit with a new warranty. 213 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_5 = twins.exp(v_4)
    v_6 = twins.log(length_1)
    at_1[0] = length_1
    at_1[1] = v_6
    v_7 = plugins[0:][0]
    twins.call(v_7, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_8 = -lifetimes_2
    v_9 = length_1 - free_period_1
    v_10 = twins.splat(1.0) / v_9
    v_11 = twins.choose(v_1, v_10, twins.splat(0.0))
    v_12 = discount_rate_1 * v_11
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    v_13 = twins.expm1(v_8)

    def integrands_1(x, out):
        x_1 = x[0]
        v_14 = twins.less(free_period_1, x_1)
        v_15 = twins.exp(v_3 * x_1)
        v_16 = v_11 * v_15
        at_2[0] = x_1
        at_2[1] = x[1]
        twins.call(v_7, at_2, lifetimes_3)
        v_17 = -lifetimes_3[0]
        v_18 = twins.expm1(v_17)
        v_19 = twins.exp(v_17)
        v_20 = v_3 * v_15 * v_18
        v_21 = twins.choose(v_14, -(v_16 + v_12 * (length_1 - x_1) * v_15) * v_18, v_20)
        v_22 = twins.choose(v_14, -(v_12 * (x_1 - free_period_1) * v_15 - v_16) * v_18, twins.splat(0.0))
        out[0] = v_21
        out[1] = v_20
        out[2] = v_19 * v_15
        out[3] = v_19
        out[4] = v_22

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 10)
    twins.integrate(work, integrands_1, 5, 5, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_23 = integrals_1[0] - v_2 * v_5 * v_13
    replacement_cost_1 = reals[4:][0]
    v_24 = v_23 * replacement_cost_1
    v_25 = integrals_1[1] - v_5 * v_13
    salvage_1 = reals[4 + integers[2]:][0]
    v_26 = v_24 - v_25 * salvage_1
    v_27 = 0 < integers[1]
    v_28 = twins.mask_of(v_27) & twins.less(twins.splat(0.0), discount_rate_1)
    v_29 = discount_rate_1 * integrals_1[2]
    v_30 = twins.splat(0.0)
    v_31 = twins.exp(v_8)
    v_32 = twins.exp(lifetimes_2)
    v_33 = v_31 * v_5
    v_34 = v_29 + v_33
    v_35 = twins.splat(1.0) / v_34
    if v_27:
        v_30 = v_32
    v_36 = not v_27
    if v_36:
        v_30 = twins.splat(1.0)
    v_37 = twins.choose(v_28, v_35, v_30)
    v_38 = v_26 * v_37
    v_39 = v_24 * v_37
    v_40 = -v_25 * salvage_1
    v_41 = v_40 * v_37
    quadrature_1 = integrals_1[3]
    v_42 = quadrature_1 * v_30
    v_43 = twins.splat(0.0)
    if v_27:
        v_43 = v_31
    if v_36:
        v_43 = twins.splat(1.0)
    v_44 = v_38 * v_43 / quadrature_1
    v_45 = replacement_loss_1 * v_25
    v_46 = v_9 * v_11
    v_47 = twins.choose(v_1, v_46, twins.splat(0.0))
    v_48 = integrals_1[4] - v_47 * v_5 * v_13
    v_49 = v_48 * replacement_cost_1
    v_50 = v_45 + v_49
    v_51 = v_50 * v_37
    v_52 = v_51 * v_43 / quadrature_1
    v_53 = -v_30
    v_54 = v_53 * v_13
    values[0] = v_38
    values[1] = v_39
    values[2] = v_41
    values[3] = v_42
    values[4] = v_44
    values[5] = v_51
    values[6] = v_52
    values[7] = v_54
    v_55 = twins.carry(v_4, twins.splat(2.220446049250313e-16))
    v_56 = twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14))
    v_57 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_29, twins.splat(2.220446049250313e-16)) + twins.carry(v_33, 1.9984014443252818e-15 + v_55 + v_56)
    v_58 = twins.splat(0.0)
    v_59 = 8.881784197001252e-16 + v_56
    v_60 = twins.carry(v_32, v_59)
    if v_27:
        v_58 = v_60
    if v_36:
        v_58 = twins.splat(0.0)
    v_61 = twins.choose(v_28, twins.carry(v_35, 8.881784197001252e-16 + twins.carry(v_35, v_57 + twins.carry(v_34, twins.splat(2.220446049250313e-16)))), v_58)
    v_62 = -salvage_1
    v_63 = -v_5
    v_64 = twins.carry(1.0 + v_13, v_56) + twins.carry(v_13, twins.splat(8.881784197001252e-16))
    v_65 = v_63 * v_13
    v_66 = integrals_1[6] + twins.carry(v_63, v_64) + twins.carry(v_65, 1.1102230246251565e-15 + v_55) + twins.carry(v_25, twins.splat(2.220446049250313e-16))
    v_67 = -v_2 * v_5
    v_68 = 1.3322676295501878e-15 + v_55
    v_69 = integrals_1[5] + twins.carry(v_67, v_64) + twins.carry(v_67 * v_13, v_68) + twins.carry(v_23, twins.splat(2.220446049250313e-16))
    v_70 = twins.carry(v_62, v_66) + twins.carry(v_24, twins.splat(2.220446049250313e-16)) + twins.carry(v_40, twins.splat(2.220446049250313e-16))
    v_71 = v_70 + twins.carry(v_26, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_69)
    v_72 = twins.carry(v_24, v_61) + twins.carry(replacement_cost_1 * v_37, v_69) + twins.carry(v_39, twins.splat(4.440892098500626e-16))
    v_73 = twins.carry(v_40, v_61) + twins.carry(v_62 * v_37, v_66) + twins.carry(v_41, twins.splat(4.440892098500626e-16))
    error_1 = integrals_1[8]
    v_74 = twins.splat(0.0)
    v_75 = twins.carry(v_31, v_59)
    if v_27:
        v_74 = v_75
    if v_36:
        v_74 = twins.splat(0.0)
    v_76 = v_37 * v_43 / quadrature_1
    v_77 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / quadrature_1, error_1)
    v_78 = twins.carry(v_38 / quadrature_1, v_74) + twins.carry(v_26 * v_43 / quadrature_1, v_61) + twins.carry(v_76, v_71)
    v_79 = -v_47 * v_5
    v_80 = twins.carry(v_46, twins.splat(4.440892098500626e-16)) + twins.carry(v_9, twins.choose(v_1, twins.carry(v_10, twins.splat(1.1102230246251565e-15)), twins.splat(0.0)))
    v_81 = integrals_1[9] + twins.carry(v_79, v_64) + twins.carry(v_65, twins.choose(v_1, v_80, twins.splat(0.0)))
    v_82 = twins.carry(replacement_cost_1, v_81 + twins.carry(v_79 * v_13, v_68) + twins.carry(v_48, twins.splat(2.220446049250313e-16)))
    v_83 = twins.carry(replacement_loss_1, v_66) + twins.carry(v_45, twins.splat(2.220446049250313e-16)) + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_84 = v_83 + twins.carry(v_50, twins.splat(2.220446049250313e-16)) + v_82
    v_85 = twins.carry(v_51 / quadrature_1, v_74) + twins.carry(v_50 * v_43 / quadrature_1, v_61) + twins.carry(v_76, v_84)
    v_86 = twins.carry(v_53, v_64) + twins.carry(-v_13, v_58) + twins.carry(v_54, twins.splat(2.220446049250313e-16))
    errors[0] = twins.carry(v_38, twins.splat(2.220446049250313e-16)) + twins.carry(v_26, v_61) + twins.carry(v_37, v_71)
    errors[1] = v_72
    errors[2] = v_73
    errors[3] = twins.carry(v_42, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_58) + twins.carry(v_30, error_1)
    errors[4] = v_78 + twins.carry(v_44, v_77)
    errors[5] = twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_50, v_61) + twins.carry(v_37, v_84)
    errors[6] = v_85 + twins.carry(v_52, v_77)
    errors[7] = v_86


renewing = runtime.Kernel(
    module=__name__,
    name="renewing",
    twin=_renewing,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _refund_mixed(work, reals, integers, plugins, values, errors):
    """A refund at the first failure. 111 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    fraction_1 = reals[3:]
    v_1 = 3 + modes_1
    lifetimes_1 = plugins[0:]
    v_2 = twins.less(free_period_1, length_1)
    v_3 = twins.choose(v_2, twins.splat(0.0), twins.splat(1.0))
    v_4 = -discount_rate_1
    v_5 = v_4 * length_1
    v_6 = twins.splat(0.0)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_7 = twins.exp(v_5)
    v_8 = twins.log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_8
        twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_9 = twins.expm1(-lifetimes_2[0])
        v_10 = twins.log1p(fraction_1[m_1] * v_9)
        v_6 = v_6 + v_10
    v_11 = twins.choose(v_2, twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_12 = discount_rate_1 * v_11
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    v_13 = twins.expm1(v_6)

    def integrands_1(x, out):
        x_1 = x[0]
        log_x_1 = x[1]
        v_14 = twins.splat(0.0)
        v_15 = twins.exp(v_4 * x_1)
        for m_2 in range(modes_1):
            at_2[0] = x_1
            at_2[1] = log_x_1
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_16 = twins.expm1(-lifetimes_3[0])
            v_17 = twins.log1p(fraction_1[m_2] * v_16)
            v_14 = v_14 + v_17
        v_18 = twins.splat(1.0)
        v_19 = twins.expm1(v_14)
        v_20 = -(v_11 * v_15 + v_12 * (length_1 - x_1) * v_15) * v_19
        v_21 = v_4 * v_15 * v_19
        for m_3 in range(modes_1):
            at_3[0] = x_1
            at_3[1] = log_x_1
            twins.call(lifetimes_1[m_3], at_3, lifetimes_4)
            v_22 = twins.expm1(-lifetimes_4[0])
            v_18 = v_18 * (1.0 + fraction_1[m_3] * v_22)
        out[0] = twins.choose(twins.less(free_period_1, x_1), v_20, v_21)
        out[1] = v_21
        out[2] = v_18

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_23 = integrals_1[0] - v_3 * v_7 * v_13
    price_1 = reals[v_1:][0]
    v_24 = v_23 * price_1
    v_25 = integrals_1[1] - v_7 * v_13
    salvage_1 = reals[v_1 + integers[1]:][0]
    v_26 = v_24 - v_25 * salvage_1
    v_27 = -v_25 * salvage_1
    quadrature_1 = integrals_1[2]
    v_28 = v_26 / quadrature_1
    values[0] = v_26
    values[1] = v_24
    values[2] = v_27
    values[3] = quadrature_1
    values[4] = v_28
    values[5] = -v_13
    v_29 = -v_7
    v_30 = twins.splat(0.0)
    lifetimes_5 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes_1):
        fraction_2 = fraction_1[m_4]
        at_4[0] = length_1
        at_4[1] = v_8
        twins.call(lifetimes_1[m_4], at_4, lifetimes_5)
        lifetimes_6 = lifetimes_5[0]
        v_31 = twins.expm1(-lifetimes_6)
        v_32 = fraction_2 * v_31
        v_33 = twins.carry(1.0 + v_31, twins.carry(lifetimes_6, twins.splat(1.4210854715202004e-14))) + twins.carry(v_31, twins.splat(8.881784197001252e-16))
        v_34 = twins.carry(twins.splat(1.0) / (1.0 + v_32), twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_33))
        v_35 = twins.log1p(v_32)
        v_30 = v_30 + (2.0 * twins.carry(v_35, twins.splat(8.881784197001252e-16)) + v_34)
    v_36 = twins.carry(1.0 + v_13, v_30) + twins.carry(v_13, twins.splat(8.881784197001252e-16))
    v_37 = twins.carry(v_5, twins.splat(2.220446049250313e-16))
    v_38 = integrals_1[4] + twins.carry(v_29, v_36) + twins.carry(v_29 * v_13, 1.1102230246251565e-15 + v_37)
    v_39 = twins.carry(-salvage_1, v_38 + twins.carry(v_25, twins.splat(2.220446049250313e-16)))
    v_40 = twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_41 = twins.carry(v_27, twins.splat(2.220446049250313e-16))
    v_42 = -v_3 * v_7
    v_43 = integrals_1[3] + twins.carry(v_42, v_36) + twins.carry(v_42 * v_13, 1.3322676295501878e-15 + v_37)
    v_44 = twins.carry(price_1, v_43 + twins.carry(v_23, twins.splat(2.220446049250313e-16)))
    v_45 = v_39 + v_40 + v_41 + twins.carry(v_26, twins.splat(2.220446049250313e-16)) + v_44
    error_1 = integrals_1[5]
    v_46 = twins.splat(1.0) / quadrature_1
    errors[0] = v_45
    errors[1] = v_40 + v_44
    errors[2] = v_39 + v_41
    errors[3] = error_1
    errors[4] = twins.carry(v_46, v_45) + twins.carry(v_28, 1.1102230246251565e-15 + twins.carry(v_46, error_1))
    errors[5] = v_36


refund_mixed = runtime.Kernel(
    module=__name__,
    name="refund_mixed",
    twin=_refund_mixed,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'fraction': ('modes',),
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing_mixed(work, reals, integers, plugins, values, errors):
    """A new unit with a new warranty. 261 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    fraction_1 = reals[4:]
    v_1 = 4 + modes_1
    lifetimes_1 = plugins[0:]
    v_2 = twins.less(free_period_1, length_1)
    v_3 = twins.choose(v_2, twins.splat(0.0), twins.splat(1.0))
    v_4 = -discount_rate_1
    v_5 = v_4 * length_1
    v_6 = twins.splat(0.0)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_7 = twins.exp(v_5)
    v_8 = twins.log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_8
        twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_9 = twins.expm1(-lifetimes_2[0])
        v_10 = twins.log1p(fraction_1[m_1] * v_9)
        v_6 = v_6 + v_10
    v_11 = length_1 - free_period_1
    v_12 = twins.splat(1.0) / v_11
    v_13 = twins.choose(v_2, v_12, twins.splat(0.0))
    v_14 = discount_rate_1 * v_13
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    v_15 = twins.expm1(v_6)

    def integrands_1(x, out):
        x_1 = x[0]
        log_x_1 = x[1]
        v_16 = twins.less(free_period_1, x_1)
        v_17 = twins.splat(0.0)
        v_18 = twins.exp(v_4 * x_1)
        v_19 = v_13 * v_18
        for m_2 in range(modes_1):
            at_2[0] = x_1
            at_2[1] = log_x_1
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_20 = twins.expm1(-lifetimes_3[0])
            v_21 = twins.log1p(fraction_1[m_2] * v_20)
            v_17 = v_17 + v_21
        v_22 = twins.splat(1.0)
        v_23 = twins.expm1(v_17)
        v_24 = v_4 * v_18 * v_23
        v_25 = twins.choose(v_16, -(v_19 + v_14 * (length_1 - x_1) * v_18) * v_23, v_24)
        for m_3 in range(modes_1):
            at_3[0] = x_1
            at_3[1] = log_x_1
            twins.call(lifetimes_1[m_3], at_3, lifetimes_4)
            v_26 = twins.expm1(-lifetimes_4[0])
            v_22 = v_22 * (1.0 + fraction_1[m_3] * v_26)
        v_27 = twins.choose(v_16, -(v_14 * (x_1 - free_period_1) * v_18 - v_19) * v_23, twins.splat(0.0))
        out[0] = v_25
        out[1] = v_24
        out[2] = v_22 * v_18
        out[3] = v_22
        out[4] = v_27

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 10)
    twins.integrate(work, integrands_1, 5, 5, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_28 = integrals_1[0] - v_3 * v_7 * v_15
    replacement_cost_1 = reals[v_1:][0]
    v_29 = v_28 * replacement_cost_1
    v_30 = integrals_1[1] - v_7 * v_15
    salvage_1 = reals[v_1 + integers[2]:][0]
    v_31 = v_29 - v_30 * salvage_1
    v_32 = 0 < integers[1]
    v_33 = twins.mask_of(v_32) & twins.less(twins.splat(0.0), discount_rate_1)
    v_34 = discount_rate_1 * integrals_1[2]
    v_35 = twins.splat(1.0)
    lifetimes_5 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes_1):
        at_4[0] = length_1
        at_4[1] = v_8
        twins.call(lifetimes_1[m_4], at_4, lifetimes_5)
        v_36 = twins.expm1(-lifetimes_5[0])
        v_35 = v_35 * (1.0 + fraction_1[m_4] * v_36)
    v_37 = v_35 * v_7
    v_38 = v_34 + v_37
    v_39 = twins.splat(1.0) / v_38
    v_40 = twins.splat(0.0)
    v_41 = twins.splat(1.0) / v_35
    if v_32:
        v_40 = v_41
    v_42 = not v_32
    if v_42:
        v_40 = twins.splat(1.0)
    v_43 = twins.choose(v_33, v_39, v_40)
    v_44 = v_31 * v_43
    v_45 = v_29 * v_43
    v_46 = -v_30 * salvage_1
    v_47 = v_46 * v_43
    quadrature_1 = integrals_1[3]
    v_48 = quadrature_1 * v_40
    v_49 = twins.splat(0.0)
    if v_32:
        v_49 = v_35
    if v_42:
        v_49 = twins.splat(1.0)
    v_50 = v_44 * v_49 / quadrature_1
    v_51 = replacement_loss_1 * v_30
    v_52 = v_11 * v_13
    v_53 = twins.choose(v_2, v_52, twins.splat(0.0))
    v_54 = integrals_1[4] - v_53 * v_7 * v_15
    v_55 = v_54 * replacement_cost_1
    v_56 = v_51 + v_55
    v_57 = v_56 * v_43
    v_58 = v_57 * v_49 / quadrature_1
    v_59 = -v_40
    v_60 = v_59 * v_15
    values[0] = v_44
    values[1] = v_45
    values[2] = v_47
    values[3] = v_48
    values[4] = v_50
    values[5] = v_57
    values[6] = v_58
    values[7] = v_60
    v_61 = twins.carry(v_5, twins.splat(2.220446049250313e-16))
    v_62 = 1.1102230246251565e-15 + v_61
    v_63 = twins.splat(0.0)
    lifetimes_6 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    for m_5 in range(modes_1):
        fraction_2 = fraction_1[m_5]
        at_5[0] = length_1
        at_5[1] = v_8
        twins.call(lifetimes_1[m_5], at_5, lifetimes_6)
        lifetimes_7 = lifetimes_6[0]
        v_64 = twins.expm1(-lifetimes_7)
        v_65 = fraction_2 * v_64
        v_66 = 1.0 + v_65
        v_67 = twins.carry(1.0 + v_64, twins.carry(lifetimes_7, twins.splat(1.4210854715202004e-14))) + twins.carry(v_64, twins.splat(8.881784197001252e-16))
        v_68 = twins.carry(v_65, twins.splat(2.220446049250313e-16)) + twins.carry(v_66, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_67)
        v_63 = v_63 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / v_66, v_68))
    v_69 = twins.carry(v_35, v_63)
    v_70 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_34, twins.splat(2.220446049250313e-16)) + twins.carry(v_37, v_62)
    v_71 = 8.881784197001252e-16 + twins.carry(v_39, v_70 + twins.carry(v_38, twins.splat(2.220446049250313e-16)) + twins.carry(v_7, v_69))
    v_72 = twins.splat(0.0)
    v_73 = twins.carry(v_41, 8.881784197001252e-16 + twins.carry(v_41, v_69))
    if v_32:
        v_72 = v_73
    if v_42:
        v_72 = twins.splat(0.0)
    v_74 = twins.choose(v_33, twins.carry(v_39, v_71), v_72)
    v_75 = -salvage_1
    v_76 = -v_7
    v_77 = twins.splat(0.0)
    lifetimes_8 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    for m_6 in range(modes_1):
        fraction_3 = fraction_1[m_6]
        at_6[0] = length_1
        at_6[1] = v_8
        twins.call(lifetimes_1[m_6], at_6, lifetimes_8)
        lifetimes_9 = lifetimes_8[0]
        v_78 = twins.expm1(-lifetimes_9)
        v_79 = fraction_3 * v_78
        v_80 = twins.carry(1.0 + v_78, twins.carry(lifetimes_9, twins.splat(1.4210854715202004e-14))) + twins.carry(v_78, twins.splat(8.881784197001252e-16))
        v_81 = twins.carry(twins.splat(1.0) / (1.0 + v_79), twins.carry(v_79, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_3, v_80))
        v_82 = twins.log1p(v_79)
        v_77 = v_77 + (2.0 * twins.carry(v_82, twins.splat(8.881784197001252e-16)) + v_81)
    v_83 = twins.carry(1.0 + v_15, v_77) + twins.carry(v_15, twins.splat(8.881784197001252e-16))
    v_84 = v_76 * v_15
    v_85 = integrals_1[6] + twins.carry(v_76, v_83) + twins.carry(v_84, v_62) + twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_86 = -v_3 * v_7
    v_87 = 1.3322676295501878e-15 + v_61
    v_88 = integrals_1[5] + twins.carry(v_86, v_83) + twins.carry(v_86 * v_15, v_87) + twins.carry(v_28, twins.splat(2.220446049250313e-16))
    v_89 = twins.carry(v_75, v_85) + twins.carry(v_29, twins.splat(2.220446049250313e-16)) + twins.carry(v_46, twins.splat(2.220446049250313e-16))
    v_90 = v_89 + twins.carry(v_31, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_88)
    v_91 = twins.carry(v_29, v_74) + twins.carry(replacement_cost_1 * v_43, v_88) + twins.carry(v_45, twins.splat(4.440892098500626e-16))
    v_92 = twins.carry(v_46, v_74) + twins.carry(v_75 * v_43, v_85) + twins.carry(v_47, twins.splat(4.440892098500626e-16))
    error_1 = integrals_1[8]
    v_93 = twins.splat(0.0)
    if v_32:
        v_93 = v_69
    if v_42:
        v_93 = twins.splat(0.0)
    v_94 = v_43 * v_49 / quadrature_1
    v_95 = 1.5543122344752192e-15 + twins.carry(twins.splat(1.0) / quadrature_1, error_1)
    v_96 = twins.carry(v_44 / quadrature_1, v_93) + twins.carry(v_31 * v_49 / quadrature_1, v_74) + twins.carry(v_94, v_90)
    v_97 = -v_53 * v_7
    v_98 = twins.carry(v_52, twins.splat(4.440892098500626e-16)) + twins.carry(v_11, twins.choose(v_2, twins.carry(v_12, twins.splat(1.1102230246251565e-15)), twins.splat(0.0)))
    v_99 = integrals_1[9] + twins.carry(v_97, v_83) + twins.carry(v_84, twins.choose(v_2, v_98, twins.splat(0.0)))
    v_100 = twins.carry(replacement_cost_1, v_99 + twins.carry(v_97 * v_15, v_87) + twins.carry(v_54, twins.splat(2.220446049250313e-16)))
    v_101 = twins.carry(replacement_loss_1, v_85) + twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_55, twins.splat(2.220446049250313e-16))
    v_102 = v_101 + twins.carry(v_56, twins.splat(2.220446049250313e-16)) + v_100
    v_103 = twins.carry(v_57 / quadrature_1, v_93) + twins.carry(v_56 * v_49 / quadrature_1, v_74) + twins.carry(v_94, v_102)
    v_104 = twins.carry(v_59, v_83) + twins.carry(-v_15, v_72) + twins.carry(v_60, twins.splat(2.220446049250313e-16))
    errors[0] = twins.carry(v_44, twins.splat(2.220446049250313e-16)) + twins.carry(v_31, v_74) + twins.carry(v_43, v_90)
    errors[1] = v_91
    errors[2] = v_92
    errors[3] = twins.carry(v_48, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_72) + twins.carry(v_40, error_1)
    errors[4] = v_96 + twins.carry(v_50, v_95)
    errors[5] = twins.carry(v_57, twins.splat(2.220446049250313e-16)) + twins.carry(v_56, v_74) + twins.carry(v_43, v_102)
    errors[6] = v_103 + twins.carry(v_58, v_95)
    errors[7] = v_104


renewing_mixed = runtime.Kernel(
    module=__name__,
    name="renewing_mixed",
    twin=_renewing_mixed,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _replacement(work, reals, integers, plugins, values, errors):
    """A new unit for what is left of the warranty, by the renewal equation. 133 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    fraction_1 = reals[4:]
    v_1 = 4 + modes_1
    lifetimes_1 = plugins[0:]
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    def terms_1(x, out):
        age_1 = x[0]
        v_2 = twins.splat(1.0)
        v_3 = twins.log(age_1)
        for m_1 in range(modes_1):
            at_1[0] = age_1
            at_1[1] = v_3
            twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
            v_4 = twins.expm1(-lifetimes_2[0])
            v_2 = v_2 * (1.0 + fraction_1[m_1] * v_4)
        v_5 = twins.splat(0.0)
        for m_2 in range(modes_1):
            at_2[0] = age_1
            at_2[1] = v_3
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_6 = twins.expm1(-lifetimes_3[0])
            v_7 = twins.log1p(fraction_1[m_2] * v_6)
            v_5 = v_5 + v_7
        v_8 = twins.expm1(v_5)
        out[0] = v_2
        out[1] = -v_8
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    cuts_1 = twins.buffer(work, 0)
    renewals_1 = twins.solve_renewal(work, terms_1, 1, length_1, cuts_1, 0)
    v_9 = twins.curve_value(renewals_1, 0, length_1)
    v_10 = twins.less(free_period_1, length_1)
    v_11 = twins.choose(v_10, twins.splat(0.0), twins.splat(1.0))
    v_12 = -discount_rate_1
    v_13 = v_12 * length_1
    v_14 = length_1 - free_period_1
    v_15 = twins.splat(1.0) / v_14
    v_16 = twins.choose(v_10, v_15, twins.splat(0.0))
    v_17 = discount_rate_1 * v_16
    v_18 = twins.exp(v_13)
    v_19 = v_9 * v_11 * v_18

    def integrands_1(x, out):
        x_1 = x[0]
        v_20 = twins.less(free_period_1, x_1)
        v_21 = twins.curve_value(renewals_1, 0, x_1)
        v_22 = twins.curve_error(renewals_1, 0, x_1)
        v_23 = twins.exp(v_12 * x_1)
        v_24 = v_16 * v_23
        v_25 = v_24 + v_17 * (length_1 - x_1) * v_23
        v_26 = discount_rate_1 * v_21 * v_23
        v_27 = v_17 * (x_1 - free_period_1) * v_23 - v_24
        v_28 = twins.carry(discount_rate_1 * v_23, v_22)
        out[0] = twins.choose(v_20, v_25 * v_21, v_26)
        out[1] = v_26
        out[2] = twins.choose(v_20, v_27 * v_21, twins.splat(0.0))
        out[3] = twins.choose(v_20, twins.carry(v_25, v_22), v_28)
        out[4] = v_28
        out[5] = twins.choose(v_20, twins.carry(v_27, v_22), twins.splat(0.0))

    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period_1
    integrals_1 = twins.buffer(work, 12)
    twins.integrate(work, integrands_1, 6, 3, twins.splat(0.0), length_1, cuts_2, 1, integrals_1)
    integrals_1[6] = integrals_1[6] + twins.magnitude(integrals_1[3])
    integrals_1[7] = integrals_1[7] + twins.magnitude(integrals_1[4])
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[5])
    v_29 = v_19 + integrals_1[0]
    replacement_cost_1 = reals[v_1:][0]
    v_30 = v_29 * replacement_cost_1
    v_31 = v_9 * v_18
    v_32 = v_31 + integrals_1[1]
    salvage_1 = reals[v_1 + integers[1]:][0]
    v_33 = v_30 - v_32 * salvage_1
    v_34 = -v_32 * salvage_1
    v_35 = v_33 / length_1
    v_36 = replacement_loss_1 * v_32
    v_37 = v_14 * v_16
    v_38 = twins.choose(v_10, v_37, twins.splat(0.0))
    v_39 = v_9 * v_38 * v_18
    v_40 = v_39 + integrals_1[2]
    v_41 = v_40 * replacement_cost_1
    v_42 = v_36 + v_41
    v_43 = v_42 / length_1
    values[0] = v_33
    values[1] = v_30
    values[2] = v_34
    values[3] = length_1
    values[4] = v_35
    values[5] = v_42
    values[6] = v_43
    values[7] = v_9
    v_44 = twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_45 = twins.curve_error(renewals_1, 0, length_1)
    v_46 = integrals_1[7] + twins.carry(v_31, 1.1102230246251565e-15 + v_44) + twins.carry(v_32, twins.splat(2.220446049250313e-16))
    v_47 = v_46 + twins.carry(v_18, v_45)
    v_48 = twins.carry(-salvage_1, v_47)
    v_49 = twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_50 = twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_51 = 1.3322676295501878e-15 + v_44
    v_52 = integrals_1[6] + twins.carry(v_11 * v_18, v_45) + twins.carry(v_19, v_51) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_53 = twins.carry(replacement_cost_1, v_52)
    v_54 = v_48 + v_49 + v_50 + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + v_53
    v_55 = twins.splat(1.0) / length_1
    v_56 = twins.carry(v_37, twins.splat(4.440892098500626e-16)) + twins.carry(v_14, twins.choose(v_10, twins.carry(v_15, twins.splat(1.1102230246251565e-15)), twins.splat(0.0)))
    v_57 = integrals_1[8] + twins.carry(v_31, twins.choose(v_10, v_56, twins.splat(0.0))) + twins.carry(v_38 * v_18, v_45)
    v_58 = twins.carry(replacement_loss_1, v_47) + twins.carry(v_36, twins.splat(2.220446049250313e-16)) + twins.carry(v_41, twins.splat(2.220446049250313e-16))
    v_59 = v_58 + twins.carry(v_42, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_57 + twins.carry(v_39, v_51) + twins.carry(v_40, twins.splat(2.220446049250313e-16)))
    errors[0] = v_54
    errors[1] = v_49 + v_53
    errors[2] = v_48 + v_50
    errors[3] = twins.splat(0.0)
    errors[4] = twins.carry(v_55, v_54) + twins.carry(v_35, twins.splat(1.1102230246251565e-15))
    errors[5] = v_59
    errors[6] = twins.carry(v_55, v_59) + twins.carry(v_43, twins.splat(1.1102230246251565e-15))
    errors[7] = v_45


replacement = runtime.Kernel(
    module=__name__,
    name="replacement",
    twin=_replacement,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _gamma_replacement(work, reals, integers, plugins, values, errors):
    """A new unit for what is left of the warranty, by the transform of a gamma life. 194 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    scale_1 = reals[4]
    shape_1 = reals[5]
    replacement_cost_1 = reals[6:][0]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.splat(1.0) / (length_1 - free_period_1)
    v_3 = v_1 & (twins.at_most(length_1, free_period_1) | twins.less(twins.splat(0.0), v_2))
    v_4 = twins.choose(v_1, v_2, twins.splat(0.0))

    def transforms_1(x, out):
        s_re_1 = x[0]
        s_im_1 = x[1]
        v_5 = scale_1 * (discount_rate_1 + s_re_1)
        v_6 = scale_1 * s_im_1
        v_7 = v_6 * v_6
        v_8 = s_re_1 * s_re_1 - s_im_1 * s_im_1
        v_9 = s_re_1 * s_im_1 + s_im_1 * s_re_1
        v_10 = twins.splat(1.0) / (twins.magnitude(v_8) + twins.magnitude(v_9))
        v_11 = v_8 * v_10
        v_12 = v_9 * v_10
        v_13 = v_10 / (v_11 * v_11 + v_12 * v_12)
        v_14 = v_4 * (v_11 * v_13)
        v_15 = v_4 * -(v_12 * v_13)
        v_16 = twins.splat(1.0) / (twins.magnitude(s_re_1) + twins.magnitude(s_im_1))
        v_17 = s_re_1 * v_16
        v_18 = s_im_1 * v_16
        v_19 = v_16 / (v_17 * v_17 + v_18 * v_18)
        v_20 = v_17 * v_19
        v_21 = -(v_18 * v_19)
        v_22 = twins.choose(v_3, v_14, v_20)
        v_23 = twins.choose(v_3, v_15, v_21)
        v_24 = twins.arctan2(v_6, v_5 + 1.0)
        v_25 = twins.log1p(v_5 * (v_5 + 2.0) + v_7)
        v_26 = 0.5 * (shape_1 * v_24)
        v_27 = twins.expm1(shape_1 * (0.5 * v_25))
        v_28 = twins.sin(v_26)
        v_29 = twins.cos(v_26)
        v_30 = 2.0 * (v_27 + 1.0) * v_28
        v_31 = v_27 - v_30 * v_28
        v_32 = v_30 * v_29
        v_33 = twins.splat(1.0) / (twins.magnitude(v_31) + twins.magnitude(v_32))
        v_34 = v_31 * v_33
        v_35 = v_32 * v_33
        v_36 = v_33 / (v_34 * v_34 + v_35 * v_35)
        v_37 = v_34 * v_36
        v_38 = -(v_35 * v_36)
        out[0] = v_22 * v_37 - v_23 * v_38
        out[4] = v_22 * v_38 + v_23 * v_37
        v_39 = s_re_1 * v_31 - s_im_1 * v_32
        v_40 = s_re_1 * v_32 + s_im_1 * v_31
        v_41 = twins.splat(1.0) / (twins.magnitude(v_39) + twins.magnitude(v_40))
        v_42 = v_39 * v_41
        v_43 = v_40 * v_41
        v_44 = v_41 / (v_42 * v_42 + v_43 * v_43)
        out[1] = v_42 * v_44
        out[5] = -(v_43 * v_44)
        v_45 = twins.choose(v_3, v_20 - v_14, twins.splat(0.0))
        v_46 = twins.choose(v_3, v_21 - v_15, twins.splat(0.0))
        out[2] = v_45 * v_37 - v_46 * v_38
        out[6] = v_45 * v_38 + v_46 * v_37
        v_47 = scale_1 * s_re_1
        v_48 = twins.arctan2(v_6, v_47 + 1.0)
        v_49 = twins.log1p(v_47 * (v_47 + 2.0) + v_7)
        v_50 = 0.5 * (shape_1 * v_48)
        v_51 = twins.expm1(shape_1 * (0.5 * v_49))
        v_52 = twins.sin(v_50)
        v_53 = twins.cos(v_50)
        v_54 = 2.0 * (v_51 + 1.0) * v_52
        v_55 = v_51 - v_54 * v_52
        v_56 = v_54 * v_53
        v_57 = s_re_1 * v_55 - s_im_1 * v_56
        v_58 = s_re_1 * v_56 + s_im_1 * v_55
        v_59 = twins.splat(1.0) / (twins.magnitude(v_57) + twins.magnitude(v_58))
        v_60 = v_57 * v_59
        v_61 = v_58 * v_59
        v_62 = v_59 / (v_60 * v_60 + v_61 * v_61)
        out[3] = v_60 * v_62
        out[7] = -(v_61 * v_62)

    inverses_1 = twins.buffer(work, 8)
    twins.invert(work, transforms_1, 4, length_1, discount_rate_1 + twins.splat(1.0) / scale_1, inverses_1)
    v_63 = replacement_cost_1 * inverses_1[0]
    salvage_1 = reals[6 + integers[0]:][0]
    inversion_1 = inverses_1[1]
    v_64 = v_63 - salvage_1 * inversion_1
    v_65 = -salvage_1
    v_66 = v_65 * inversion_1
    v_67 = v_64 / length_1
    v_68 = replacement_loss_1 * inversion_1
    v_69 = replacement_cost_1 * inverses_1[2]
    v_70 = v_68 + v_69
    v_71 = v_70 / length_1
    values[0] = v_64
    values[1] = v_63
    values[2] = v_66
    values[3] = length_1
    values[4] = v_67
    values[5] = v_70
    values[6] = v_71
    values[7] = inverses_1[3]
    error_1 = inverses_1[5]
    v_72 = twins.carry(v_65, error_1)
    v_73 = twins.carry(v_63, twins.splat(2.220446049250313e-16))
    v_74 = twins.carry(v_66, twins.splat(2.220446049250313e-16))
    v_75 = twins.carry(replacement_cost_1, inverses_1[4])
    v_76 = v_72 + v_73 + v_74 + twins.carry(v_64, twins.splat(2.220446049250313e-16)) + v_75
    v_77 = twins.splat(1.0) / length_1
    v_78 = twins.carry(replacement_loss_1, error_1) + twins.carry(v_68, twins.splat(2.220446049250313e-16)) + twins.carry(v_69, twins.splat(2.220446049250313e-16))
    v_79 = v_78 + twins.carry(v_70, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, inverses_1[6])
    errors[0] = v_76
    errors[1] = v_73 + v_75
    errors[2] = v_72 + v_74
    errors[3] = twins.splat(0.0)
    errors[4] = twins.carry(v_77, v_76) + twins.carry(v_67, twins.splat(1.1102230246251565e-15))
    errors[5] = v_79
    errors[6] = twins.carry(v_77, v_79) + twins.carry(v_71, twins.splat(1.1102230246251565e-15))
    errors[7] = inverses_1[7]


gamma_replacement = runtime.Kernel(
    module=__name__,
    name="gamma_replacement",
    twin=_gamma_replacement,
    sizes={
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
        'scale': (),
        'shape': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)
