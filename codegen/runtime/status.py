"""How a kernel judges each parameter set. drivers/batch.h has the same codes."""

from enum import IntEnum

NEGLIGIBLE_ERROR = 1e-280  # whatever the value


class Status(IntEnum):
    OK = 0
    INEXACT = 1  # some output's estimated error is over the tolerance
    NOT_FINITE = 2
    OUT_OF_RANGE = 3  # something overflowed or underflowed on the way; only if a kernel is watched
