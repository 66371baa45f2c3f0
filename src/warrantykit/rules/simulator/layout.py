"""The data layout and the constants that the generated simulator shares with its caller."""

import ctypes
from typing import ClassVar

FAULTS = "faults.json"  # the generated file that lists the message of each fault
ENDLESS = "endless: "  # the prefix of a fault's message if a sale's events never end
MOST_LANES = 16  # the number of lanes on the widest instruction set


class Job(ctypes.Structure):
    """The inputs and the output arrays of one call of the simulator, as a C structure.

    `KINDS` lists the fields in order, with their types. Each field takes 8 bytes, and the type None
    stands for the address of an array.
    """

    KINDS: ClassVar[dict[str, type[int] | type[float] | None]] = {
        "key": int,  # the key that seeds the random streams
        "first": int,  # the number of the first sale
        "count": int,  # how many sales to follow
        "periods": int,  # the number of periods of spend, or 0 if the spend is not wanted
        "period": float,  # the length of each period
        "lanes": None,  # the lanes' numbers: 0, 1, 2, ...
        "parameters": None,  # the values of all the parameters, in one flat array
        # `costs` and `lengths` have an entry for each sale, and a spare one for each idle lane.
        "costs": None,
        "lengths": None,
        "tallies": None,  # for each lane: the number of steps, then each case's count and cost
        "spend": None,  # the spend in each period, and then all the later spend
    }
    _fields_ = [(k, ctypes.c_double if x is float else ctypes.c_uint64) for k, x in KINDS.items()]
