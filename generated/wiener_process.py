"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _wiener_process.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, drift, sd, threshold
):
    """The cumulative hazard and the hazard of the wiener-process family. 42 operations."""
    tmp1 = twins.splat(1.0) / sd
    tmp2 = sd * sd
    tmp3 = 2.0 * drift * threshold / tmp2
    tmp4 = 0.5 * (twins.splat(1.0) / tmp2)
    tmp5 = -0.5 * threshold * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp6 = tmp5 * tmp1

    def evaluate(x, out):
        t = x[0]
        tmp7 = twins.sqrt(t)
        tmp8 = drift * t
        tmp9 = tmp8 - threshold
        tmp10 = twins.log_normal_tail(tmp1 * tmp9 / tmp7)
        tmp11 = twins.expm1(tmp3 + twins.log_normal_tail(tmp1 * (threshold + tmp8) / tmp7) - tmp10)
        tmp12 = twins.exp(-(tmp10 + tmp4 * (tmp9 * tmp9) / t))
        hazard = tmp6 * tmp12 / (tmp7 * tmp7 * tmp7) / tmp11
        tmp13 = twins.log(-tmp11)
        cumulative_hazard = -(tmp13 + tmp10)
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'drift': (),
        'sd': (),
        'threshold': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _used_hazards(
    work, drift, sd, threshold, used_age, factor
):
    """The hazards of a used unit of the wiener-process family, times a factor. 65 operations."""
    tmp1 = twins.sqrt(used_age)
    tmp2 = used_age * drift
    tmp3 = twins.log_normal_tail((tmp2 - threshold) / tmp1 / sd)
    tmp4 = sd * sd
    tmp5 = 2.0 * drift * threshold / tmp4
    tmp6 = twins.splat(1.0) / sd
    tmp7 = 0.5 * (twins.splat(1.0) / tmp4)
    tmp8 = -0.5 * factor * threshold * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp9 = tmp8 * tmp6
    tmp10 = twins.expm1(tmp5 + twins.log_normal_tail((threshold + tmp2) / tmp1 / sd) - tmp3)
    tmp11 = twins.log(-tmp10)
    before = twins.choose(twins.less(twins.splat(0.0), used_age), -(tmp11 + tmp3), twins.splat(0.0))

    def evaluate(x, out):
        tmp12 = used_age + x[0]
        tmp13 = twins.sqrt(tmp12)
        tmp14 = drift * tmp12
        tmp15 = tmp14 - threshold
        tmp16 = twins.log_normal_tail(tmp6 * tmp15 / tmp13)
        tmp17 = twins.expm1(tmp5 + twins.log_normal_tail(tmp6 * (threshold + tmp14) / tmp13) - tmp16)
        tmp18 = twins.exp(-(tmp16 + tmp7 * (tmp15 * tmp15) / tmp12))
        hazard = tmp9 * tmp18 / (tmp13 * tmp13 * tmp13) / tmp17
        tmp19 = twins.log(-tmp17)
        cumulative_hazard = factor * -(before + tmp19 + tmp16)
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'drift': (),
        'sd': (),
        'threshold': (),
        'used_age': (),
        'factor': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)
