"""Defines the status that a kernel gives each parameter set. drivers/batch.h has the same codes."""

from enum import IntEnum

NEGLIGIBLE_ERROR = 1e-280  # an absolute error this small meets the tolerance, whatever the value


class Status(IntEnum):
    """Whether the outputs of one parameter set met the tolerance, and why not if they did not."""

    OK = 0
    INEXACT = 1  # some output's estimated error is over the tolerance
    NOT_FINITE = 2  # some output is NaN or infinite
    OUT_OF_RANGE = 3  # a number overflowed or underflowed on the way (watched kernels only)
