"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gamma_process.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, shape, power_1, scale, threshold
):
    """The cumulative hazard and the hazard of the gamma-process family. 12 operations."""
    tmp1 = threshold / scale
    tmp2 = -power_1 * shape

    def evaluate(x, out):
        tmp3 = twins.exp(power_1 * x[1])
        tmp4 = shape * tmp3
        cumulative_hazard = -twins.log_gamma_head(tmp4, tmp1)
        hazard = tmp2 * tmp3 * twins.gamma_head_slope(tmp4, tmp1) / x[0]
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'shape': (),
        'power': (),
        'scale': (),
        'threshold': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _used_hazards(
    work, shape, power_1, scale, threshold, used_age, factor
):
    """The hazards of a used unit of the gamma-process family, times a factor. 25 operations."""
    tmp1 = threshold / scale
    tmp2 = -factor * power_1 * shape
    tmp3 = twins.log(used_age)
    tmp4 = twins.exp(power_1 * tmp3)
    before = twins.choose(twins.less(twins.splat(0.0), used_age), -twins.log_gamma_head(shape * tmp4, tmp1), twins.splat(0.0))

    def evaluate(x, out):
        tmp5 = used_age + x[0]
        tmp6 = twins.log(tmp5)
        tmp7 = twins.exp(power_1 * tmp6)
        tmp8 = shape * tmp7
        cumulative_hazard = factor * -(before + twins.log_gamma_head(tmp8, tmp1))
        hazard = tmp2 * tmp7 * twins.gamma_head_slope(tmp8, tmp1) / tmp5
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'shape': (),
        'power': (),
        'scale': (),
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
