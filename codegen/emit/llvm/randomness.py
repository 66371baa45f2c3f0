"""Writes the instructions that draw random numbers, with a separate stream for each lane.

Each stream is SplitMix64 (Steele, Lea and Flood 2014). A stream advances only when its lane uses a
number, so what one lane draws never depends on its neighbours.
"""

import math

from .elementary import INLINE, ONE_BITS, log_of_normal
from .instructions import BITS, LANES, MASK, FunctionWriter, Register

# SplitMix64's increment (2**64 over the golden ratio), and the multipliers of its mixing function.
GOLDEN, SCRAMBLERS = 0x9E3779B97F4A7C15, (0xBF58476D1CE4E5B9, 0x94D049BB133111EB)


def _signed(bits: int) -> int:
    """Returns the signed 64-bit integer that has the same bits as an unsigned one."""
    return bits - 2**64 * (bits >> 63)


def _scrambled(bits: Register) -> Register:
    """Returns SplitMix64's mixing function of the bits in each lane."""
    for shift, factor in zip((30, 27), SCRAMBLERS, strict=True):
        bits = (bits ^ (bits >> shift)) * _signed(factor)
    return bits ^ (bits >> 31)


class RandomStreams:
    """The random streams of one LLVM function, one for each lane.

    Each method draws only in the lanes of the mask `where`. The other lanes get harmless numbers,
    and their streams do not advance.
    """

    def __init__(self, function: FunctionWriter) -> None:
        self.function, self._counters = function, function.spilled(function.constant(0, BITS))

    def start(self, key: Register, numbers: Register, where: Register) -> None:
        """Seeds the streams in the lanes of `where`, from a shared key and each lane's number."""
        first, old = _scrambled(key + numbers * _signed(GOLDEN)), self._counters.load(BITS)
        self._counters.store(self.function.emit(BITS, f"select {where}, {first}, {old}"))

    def uniform(self, where: Register) -> Register:
        """Returns a uniform random number, strictly between 0 and 1."""
        counters = self._counters.load(BITS) + (where.cast("sext", BITS) & _signed(GOLDEN))
        self._counters.store(counters)
        return ((_scrambled(counters) >> 12) | ONE_BITS).as_lanes - (1 - 2**-53)

    def exponential(self, where: Register) -> Register:
        """Returns an exponential random number with mean 1."""
        return -log_of_normal(self.uniform(where))

    def normal(self, where: Register) -> Register:
        """Returns a standard normal number, by the method of Box and Muller."""
        radius = INLINE["sqrt"](2 * self.exponential(where))
        return radius * INLINE["cos"](math.pi * self.uniform(where))

    def gamma(self, shape: Register, where: Register) -> Register:
        """Returns a gamma number of scale 1, by Marsaglia and Tsang's rejection method (2000).

        For a shape below 1, it draws with shape + 1, and multiplies by U**(1 / shape) for a uniform
        U.
        """
        function, is_small = self.function, shape < 1
        middle = is_small.choose(shape + 1, shape) - 1 / 3
        step = function.constant(1, LANES) / INLINE["sqrt"](9 * middle)
        drawn, waiting = function.spilled(middle), function.spilled(where)
        with function.while_any(waiting) as pending:
            root = 1 + step * (z := self.normal(pending))
            cube = (root > 1e-100).choose(root * root * root, 1e-300)
            bound = 0.5 * z * z + middle * (1 - cube + log_of_normal(cube))
            is_accepted = pending & (-self.exponential(pending) < bound)
            drawn.store(is_accepted.choose(middle * cube, drawn.load(LANES)))
            waiting.store(waiting.load(MASK) & ~is_accepted)
        with function.branch((is_small := is_small & where).any()):
            shrinking = INLINE["exp"](is_small.choose(-self.exponential(is_small) / shape, 0))
            drawn.store(drawn.load(LANES) * shrinking)
        return drawn.load(LANES)
