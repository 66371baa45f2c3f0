"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _usage.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _customer(work, reals, integers, plugins, values, errors):
    """The terms as they are for one customer. 46 operations."""
    acceleration_1 = reals[0]
    length_1 = reals[3]
    nominal_rate_1 = reals[4]
    score_1 = reals[5]
    v_1 = -0.5 * (score_1 * score_1)
    rate_at_1 = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    v_2 = twins.exp(v_1)
    v_3 = 0.5 * twins.sqrt(twins.splat(2.0)) * v_2 / twins.sqrt(twins.splat(3.141592653589793))
    at_1[0] = -twins.log_normal_tail(score_1)
    twins.call(plugins[0:][0], at_1, rate_at_1)
    rate_at_2 = rate_at_1[0]
    v_4 = twins.maximum(twins.splat(1e-100), rate_at_2)
    v_5 = v_4 / nominal_rate_1
    v_6 = reals[6] / v_4
    v_7 = reals[2] / v_4
    v_8 = reals[7] / v_4
    v_9 = twins.log(v_5)
    v_10 = acceleration_1 * v_9
    v_11 = twins.exp(v_10)
    values[0] = v_3
    values[1] = v_11
    values[2] = twins.minimum(length_1, v_6)
    values[3] = twins.minimum(twins.minimum(twins.minimum(reals[1], length_1), v_7), v_6)
    values[4] = v_8
    v_12 = twins.carry(rate_at_2, twins.splat(1.4210854715202004e-14))
    v_13 = twins.carry(nominal_rate_1 / v_4, twins.carry(twins.splat(1.0) / nominal_rate_1, v_12) + twins.carry(v_5, twins.splat(1.1102230246251565e-15)))
    v_14 = 8.881784197001252e-16 + twins.carry(acceleration_1, v_13 + twins.carry(v_9, twins.splat(8.881784197001252e-16))) + twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_15 = 1.1102230246251565e-15 + twins.carry(twins.splat(1.0) / v_4, v_12)
    v_16 = twins.carry(v_6, v_15)
    errors[0] = twins.carry(v_3, 3.3306690738754696e-15 + twins.carry(v_1, twins.splat(1.1102230246251565e-15)))
    errors[1] = twins.carry(v_11, v_14)
    errors[2] = v_16
    errors[3] = twins.carry(v_7, v_15) + v_16
    errors[4] = twins.carry(v_8, v_15)


customer = runtime.Kernel(
    module=__name__,
    name="customer",
    twin=_customer,
    scalars={
        'acceleration': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'nominal_rate': (),
        'score': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    plugins={
        'rate_at': (1,),
    },
    outputs={
        'density': (),
        'speed': (),
        'cover': (),
        'lemon_period': (),
        'offset_age': (),
    },
    driver_depth=0,
)


def _heavier(work, reals, integers, plugins, values, errors):
    """The customers who use more than a given rate. 21 operations."""
    usage_rate_1 = reals[0]
    rates_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = twins.log(usage_rate_1)
    at_1[0] = usage_rate_1
    at_1[1] = v_1
    twins.call(plugins[0:][0], at_1, rates_1)
    rates_2 = rates_1[0]
    v_2 = -rates_2
    v_3 = twins.normal_tail_at(v_2)
    v_4 = twins.exp(v_2)
    values[0] = v_4
    values[1] = v_3
    v_5 = twins.carry(rates_2, twins.splat(1.4210854715202004e-14))
    v_6 = twins.exp(0.5 * (v_3 * v_3) + twins.log_normal_tail(v_3))
    v_7 = -twins.sqrt(twins.splat(2.0)) * twins.sqrt(twins.splat(3.141592653589793)) * v_6
    errors[0] = twins.carry(v_4, 8.881784197001252e-16 + v_5)
    errors[1] = 8.881784197001252e-16 + twins.carry(v_7, v_5) + twins.carry(v_3, twins.splat(9.094947017729282e-13))


heavier = runtime.Kernel(
    module=__name__,
    name="heavier",
    twin=_heavier,
    scalars={
        'usage_rate': (),
    },
    plugins={
        'rates': (1,),
    },
    outputs={
        'share': (),
        'score': (),
    },
    driver_depth=0,
)
