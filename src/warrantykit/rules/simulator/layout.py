"""What the generated simulator and its caller agree on."""

import ctypes
from typing import ClassVar

FAULTS = "faults.json"  # the module's file with the message of each fault
ENDLESS = "endless: "  # leads the message of a fault that means an infinite cost
MOST_LANES = 16


class Job(ctypes.Structure):
    """One call's work. Each field takes eight bytes, and a kind of None is an array's address."""

    KINDS: ClassVar[dict[str, type[int] | type[float] | None]] = {
        "key": int,  # of the random streams
        "first": int,  # the number of the first sale
        "count": int,
        "periods": int,  # 0 unless the spend is wanted
        "period": float,
        "lanes": None,  # 0, 1, 2, ...
        "parameters": None,
        "costs": None,  # these two have an entry for each sale, and one more for each lane
        "lengths": None,
        "tallies": None,  # by lane: the steps, and then each case's count and cost
        "spend": None,  # in each period, and after them all
    }
    _fields_ = [(k, ctypes.c_double if x is float else ctypes.c_uint64) for k, x in KINDS.items()]
