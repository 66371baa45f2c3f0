"""What the NumPy twins call: the functions of drivers/drivers.pxi and special.pxi, by name.

Lanes are NumPy scalars or arrays, buffers are lists, and closures are functions `f(x, out)`.
SciPy is imported where it is used, since every start of the program imports this package.
"""

# ruff: noqa: F401  (every name is imported for the generated code)

from numpy import (
    arccos,
    arcsin,
    arctan,
    arctan2,
    ceil,
    cos,
    cosh,
    exp,
    expm1,
    floor,
    log,
    log1p,
    maximum,
    minimum,
    power,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
)

from .backward import solve_backward
from .batch import run_twin
from .convolution import convolve_gaps, sum_count
from .curve import convolution_error, curve_convolution, curve_error, curve_value
from .lanes import (
    INFINITY,
    NAN,
    at_most,
    carry,
    choose,
    countable,
    equal,
    exp_series,
    factorial,
    highest,
    in_every_lane,
    less,
    log_modulus,
    magnitude,
    mask_of,
    negate,
    rough_inverse,
    splat,
    whole_power,
)
from .laplace import invert, resolve, root_shift
from .markov import add_earning, add_flow, flows
from .quadrature import integrate
from .renewal import solve_renewal
from .running import accumulate
from .special import (
    digamma,
    erf,
    erfc,
    gamma,
    gamma_tail_at,
    log_gamma_tail,
    log_normal_tail,
    loggamma,
    normal_tail_at,
    trigamma,
)
from .stepping import solve_ageing
from .uniformisation import solve_uniformised
from .work import buffer, call, fill
