"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _formulas.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, age, life, values, errors
):
    """Scalar lifetime's curves, to check a user's formula. 1 operations."""
    life_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(age)
    at[0] = age
    at[1] = tmp1
    twins.call(life[0], at, life_out)
    cumulative_hazard = life_out[0]
    hazard = life_out[1]

    # Return the values.
    values.cumulative_hazard = cumulative_hazard
    values.hazard = hazard

    # Bounds on their errors.
    # Return the errors.
    errors.cumulative_hazard = twins.splat(0.0)
    errors.hazard = twins.splat(0.0)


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
