"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _formulas.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals, integers, plugins, values, errors):
    """Any lifetime's curves, to check a user's formula. 1 operations."""
    age_1 = reals[0]
    life_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = twins.log(age_1)
    at_1[0] = age_1
    at_1[1] = v_1
    twins.call(plugins[0:][0], at_1, life_1)
    values[0] = life_1[0]
    values[1] = life_1[1]
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)


hazards = runtime.Kernel(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'age': (),
    },
    plugins={
        'life': (1,),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
    },
    driver_depth=0,
)
